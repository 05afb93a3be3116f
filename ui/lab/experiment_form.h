#pragma once

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>

#include "engine/study/calibration.h"
#include "engine/study/studies.h"
#include "ui/run/contest_fields.h"
#include "ui/run/parameter_form.h"

namespace cadencia {

/// An experiment of one's own, a calibration, or a paper's study.
class ExperimentForm : public QWidget {
    Q_OBJECT

public:
    ExperimentForm();

    /// Throws InputError.
    Experiment experiment() const;
    /// The files that stand in for a recipe, if any.
    const QStringList& paths() const { return paths_; }

private:
    enum Kind { Own, Calibrating, FirstStudy };
    enum Source { ByRecipe, Files, Folder };
    struct RangeFields {
        QCheckBox* name;
        QDoubleSpinBox* low;
        QDoubleSpinBox* high;
    };

    const Study* study() const;
    std::vector<StudyShop> generatedShops() const;
    std::vector<Variant> calibrated() const;
    void chooseSource();
    void showRanges();
    void refresh();

    QComboBox* kind_ = new QComboBox;
    QLabel* summary_;
    QCheckBox* full_;
    QComboBox* source_ = new QComboBox;
    QLabel* sourceNote_;
    QStringList paths_;
    QComboBox* recipe_ = new QComboBox;
    QLineEdit* jobs_ = new QLineEdit("20, 50");
    QLineEdit* machines_ = new QLineEdit("5, 10");
    QSpinBox* copies_ = new QSpinBox;
    ParameterForm* recipeSettings_ = new ParameterForm;
    VariantList* methods_ = new VariantList({"auto", "neh", "ig"});
    QComboBox* tuned_ = new QComboBox;
    QGridLayout* rangeGrid_ = new QGridLayout;
    std::vector<RangeFields> ranges_;
    GoalFields* goal_ = new GoalFields;
    QSpinBox* runs_ = new QSpinBox;
    QDoubleSpinBox* seconds_;
    QWidget* recipePart_ = nullptr;
    QWidget* methodPart_ = nullptr;
    QWidget* rangePart_ = nullptr;
    QWidget* budgetPart_ = nullptr;
};

}  // namespace cadencia
