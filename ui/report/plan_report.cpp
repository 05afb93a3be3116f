#include "ui/report/plan_report.h"

#include "engine/io/text/files.h"
#include "ui/report/pictures.h"
#include "ui/report/plan_sheets.h"
#include "ui/text/time_format.h"
#include "ui/text/words.h"

namespace cadencia {
namespace {

constexpr double chartRowHeight = 28;
constexpr double rightMargin = 12;
constexpr double captionHeight = 26;

}  // namespace

PlanReport::PlanReport(std::shared_ptr<const Instance> instance, PlanPtr plan, const QString& planName)
    : scene_(std::move(instance), std::move(plan), RowKind::Machines) {
    QStringList names{shown(scene_.instance().shop().name), planName};
    names.removeAll({});
    title_ = names.join(" · ");
    // Nights and weekends would fill pages with nothing.
    axis_.setFolds(closedForAll(scene_.instance(), scene_.end()));
}

/// Wide enough for a name on a bar of the usual length.
double PlanReport::readableWidth() const {
    const Instance& instance = scene_.instance();
    double letters = 0;
    for (int job = 0; job < instance.jobCount(); ++job)
        letters += std::min(10, sizeOf(instance.jobName(job)));
    const double barWidth = 8 + 7.5 * letters / instance.jobCount();
    return axis_.unfolded(scene_.end()) / std::max(1.0, instance.meanOperationTime()) * barWidth;
}

std::vector<GanttFrame> PlanReport::tiles(QSizeF page) const {
    constexpr double mostAcross = 60;
    GanttFrame frame{.size = page, .rowHeight = chartRowHeight, .axis = axis_};
    frame.measure(scene_, QFont());
    const double width = frame.plot().width();
    const int across =
        static_cast<int>(std::clamp(std::ceil(readableWidth() / width - 0.15), 1.0, mostAcross));
    const int mostRows = std::max(1, static_cast<int>(frame.plot().height() / chartRowHeight));
    const int down = (scene_.allRows() + mostRows - 1) / mostRows;
    const int rows = (scene_.allRows() + down - 1) / down;
    frame.rowHeight = std::min(44.0, std::floor(frame.plot().height() / rows));
    frame.axis.pixelsPerTick = (across * width - rightMargin) / std::max(1.0, axis_.unfolded(scene_.end()));
    std::vector<GanttFrame> all;
    for (int firstRow = 0; firstRow < scene_.allRows(); firstRow += rows) {
        for (int column = 0; column < across; ++column) {
            frame.axis.origin = column * width / frame.axis.pixelsPerTick;
            frame.scroll = firstRow * frame.rowHeight;
            frame.size.setHeight(frame.axisHeight +
                                 std::min(rows, scene_.allRows() - firstRow) * frame.rowHeight);
            all.push_back(frame);
        }
    }
    return all;
}

GanttFrame PlanReport::wholeChart() const {
    GanttFrame frame{.rowHeight = chartRowHeight, .axis = axis_};
    frame.measure(scene_, QFont());
    const double width = std::round(std::clamp(readableWidth(), 1100.0, 8000.0));
    frame.size = {frame.labelWidth + width + rightMargin,
                  frame.axisHeight + scene_.allRows() * chartRowHeight + 1};
    frame.axis.pixelsPerTick = width / std::max(1.0, axis_.unfolded(scene_.end()));
    return frame;
}

void PlanReport::paint(QPainter& painter, const GanttFrame& frame) const {
    const GanttMarks marks;
    GanttPainter(painter, scene_, frame, Colours::light(), marks).paint();
}

void PlanReport::printChart(Pages& pages) const {
    const TimeFormat format(scene_.instance().shop());
    QStringList figures;
    for (const Objective objective : {Objective::Makespan, Objective::LateJobs, Objective::SetupTime}) {
        figures << shown(titleOf(objective)) + ' ' +
                       format.value(objective, scene_.plan()->objectives[objective]);
    }
    figures << tr("Hatched: setup") << tr("Red underline: late job");
    if (scene_.longestWait() > 0) figures << tr("Line after a bar: wait");
    if (scene_.instance().rules().has(Rule::Transfers)) figures << tr("Notch: first pieces go on");
    QStringList legend;
    if (scene_.instance().rules().has(Rule::Loads)) legend << tr("Strip under a load: how full it is");
    if (scene_.instance().hasResources())
        legend << tr("Crews and tools: the line is how many there are, the filled area how many are in use");
    const std::vector<GanttFrame> frames =
        tiles(pages.bodySize() - QSizeF(0, captionHeight * (legend.empty() ? 1 : 2)));
    for (int index = 0; index < sizeOf(frames); ++index) {
        const GanttFrame& frame = frames[index];
        const Ticks until = std::min(scene_.end(), frame.instantAt(frame.size.width()));
        pages.newPage(
            frames.size() == 1
                ? tr("Gantt chart")
                : tr("Gantt chart, part %1 of %2: from %3 to %4")
                      .arg(shown(index + 1), shown(sizeOf(frames)),
                           format.briefInstant(snapped(scene_.instance().shop(), frame.axis,
                                                       frame.instantAt(frame.labelWidth))),
                           format.briefInstant(snapped(scene_.instance().shop(), frame.axis, until))));
        pages.paragraph(figures.join("   ·   "));
        if (!legend.empty()) pages.paragraph(legend.join("   ·   "));
        pages.picture(frame.size.height(),
                      [&](QPainter& painter, QSizeF /*size*/) { paint(painter, frame); });
    }
}

void PlanReport::print(Pages& pages, ReportPart part) const {
    const auto wanted = [&](ReportPart one) { return part == one || part == ReportPart::Everything; };
    const PlanSheets sheets(scene_.instance(), *scene_.plan(), PlanSheets::Paper);
    if (wanted(ReportPart::Chart)) printChart(pages);
    for (int machine = 0; wanted(ReportPart::DispatchLists) && machine < scene_.rowCount(); ++machine) {
        pages.newPage(tr("Dispatch list for %1").arg(scene_.labelOf(machine)));
        pages.table(sheets.dispatchList(machine));
    }
    for (int crew = 0; wanted(ReportPart::DispatchLists) && crew < sizeOf(scene_.instance().shop().crews);
         ++crew) {
        pages.newPage(tr("Dispatch list for the crew %1").arg(scene_.labelOf(scene_.rowCount() + crew)));
        pages.table(sheets.crewList(crew));
    }
    if (!wanted(ReportPart::JobList)) return;
    pages.newPage(tr("Job list"));
    pages.table(sheets.jobList());
}

std::string PlanReport::workbook() const {
    const PlanSheets sheets(scene_.instance(), *scene_.plan());
    std::vector<Sheet> all{sheets.jobList(), sheets.figures()};
    for (int machine = 0; machine < scene_.rowCount(); ++machine) all.push_back(sheets.dispatchList(machine));
    for (int crew = 0; crew < sizeOf(scene_.instance().shop().crews); ++crew)
        all.push_back(sheets.crewList(crew));
    return workbookBytes(all);
}

void PlanReport::save(const std::string& path, ReportPart part) const {
    const std::string extension = extensionOf(path);
    const PlanSheets sheets(scene_.instance(), *scene_.plan());
    std::string bytes;
    if (extension == "pdf") {
        bytes = Pages::pdf(title_, [&](Pages& pages) { print(pages, part); });
    } else if (extension == "svg" || extension == "png") {
        const GanttFrame frame = wholeChart();
        const Drawing draw = [&](QPainter& painter) { paint(painter, frame); };
        bytes = extension == "svg" ? svgOf(frame.size, tr("Gantt chart"), draw) : pngOf(frame.size, draw);
    } else if (extension == "xlsx") {
        bytes = workbook();
    } else if (extension == "csv") {
        bytes =
            csvText(part == ReportPart::JobList ? sheets.jobList() : sheets.dispatchLists(), localCsvStyle());
    } else {
        throw InputError(placed(
            path, Text::tr("the name must end in one of: %1").with(formats().join(", ").toStdString())));
    }
    writeFileAtomically(path, bytes);
}

}  // namespace cadencia
