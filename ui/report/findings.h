#pragma once

#include <optional>

#include <QCoreApplication>

#include "engine/io/sheet.h"
#include "engine/study/calibration.h"
#include "ui/chart/figure.h"

namespace cadencia {

/// One part of a report, the same in the window, on the terminal and on paper.
struct Section {
    QString title;
    QStringList sentences{};
    Sheet table{};
    std::optional<Figure> figure{};
};

/// What an experiment's results say, in tables, charts and plain sentences.
class Findings {
    Q_DECLARE_TR_FUNCTIONS(cadencia::Findings)

public:
    explicit Findings(Results results);

    const Results& results() const { return results_; }
    /// About missing and doubled runs.
    QStringList warnings() const;
    const std::vector<Section>& sections() const { return sections_; }
    const std::optional<Calibration>& calibration() const { return calibration_; }

private:
    void addSummary();
    void addStudy();
    void addAnalogy();
    void addGroups();
    void addSpread();
    void addProfile();
    void addTests();
    void addCalibration();
    void addRow(const std::vector<SheetCell>& cells) { sections_.back().table.rows.push_back(cells); }
    void addHeader(const QStringList& cells);
    QString criterionName() const;

    Results results_;
    std::optional<Calibration> calibration_;
    std::vector<Section> sections_;
};

/// As pdf, xlsx or csv, by the path's extension. Throws InputError.
void saveFindings(const Findings& findings, const std::string& path);
/// As png or svg.
void saveFigure(const Figure& figure, const std::string& path);

}  // namespace cadencia
