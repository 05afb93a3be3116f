#pragma once

#include "ui/chart/gantt_painter.h"
#include "ui/report/pages.h"

namespace cadencia {

enum class ReportPart { Everything, Chart, DispatchLists, JobList };

/// A plan on paper and in files. Pictures and PDF need a QGuiApplication.
class PlanReport {
    Q_DECLARE_TR_FUNCTIONS(cadencia::PlanReport)

public:
    PlanReport(std::shared_ptr<const Instance> instance, PlanPtr plan, const QString& planName);

    /// The extensions that `save` knows.
    static QStringList formats() { return {"pdf", "svg", "png", "csv", "xlsx"}; }

    const QString& title() const { return title_; }
    void print(Pages& pages, ReportPart part) const;
    /// By the path's extension. A CSV holds the job list if that is asked for, else the dispatch lists.
    /// Throws InputError.
    void save(const std::string& path, ReportPart part) const;

    /// The chart cut into pages on which its bars can be read.
    std::vector<GanttFrame> tiles(QSizeF page) const;

private:
    GanttFrame wholeChart() const;
    double readableWidth() const;
    void printChart(Pages& pages) const;
    void paint(QPainter& painter, const GanttFrame& frame) const;

    std::string workbook() const;

    GanttScene scene_;
    TimeAxis axis_;
    QString title_;
};

}  // namespace cadencia
