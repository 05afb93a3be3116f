#include "ui/report/worked_solution.h"

#include "engine/methods/registry.h"
#include "ui/chart/gantt_painter.h"
#include "ui/report/pages.h"
#include "ui/report/plan_sheets.h"
#include "ui/text/time_format.h"
#include "ui/text/words.h"

namespace cadencia {
namespace {

constexpr int mostJobs = 30;
constexpr int mostMachines = 15;
constexpr double stepRowHeight = 24;

class StepRecorder final : public Observer {
public:
    StepRecorder() { attention = Attention::Watch; }
    void stepped(const Step& step) override { steps.push_back(step); }

    std::vector<Step> steps;
};

/// The operations of these jobs.
Sheet tableOf(const GanttScene& scene, const std::vector<int>& jobs) {
    const Instance& instance = scene.instance();
    const TimeFormat format(instance.shop());
    Sheet table{{}, {{}}};
    for (const Text& title :
         {Text::tr("Job"), Text::tr("Machine"), Text::tr("Setup"), Text::tr("Start"), Text::tr("End")})
        table.rows[0].emplace_back(shown(title).toStdString());
    for (const int job : jobs) {
        for (int operation = instance.firstOperation(job); operation <= instance.lastOperation(job);
             ++operation) {
            const Bar* bar = scene.find(operation);
            if (bar == nullptr) continue;
            const auto at = [&](Ticks instant) { return format.briefInstant(instant).toStdString(); };
            table.rows.push_back(
                {instance.jobName(job), scene.labelOf(bar->machine).toStdString(),
                 bar->setupStart < bar->start ? at(bar->setupStart) + " – " + at(bar->start) : "",
                 at(bar->start), at(bar->end)});
        }
    }
    return table;
}

void printPlan(Pages& pages, const GanttScene& scene, const std::vector<int>& jobs, Ticks horizon) {
    GanttFrame frame{.rowHeight = stepRowHeight};
    frame.measure(scene, QFont());
    frame.size = {pages.bodySize().width(), frame.axisHeight + scene.rowCount() * stepRowHeight + 1};
    frame.axis.pixelsPerTick = (frame.plot().width() - 12) / static_cast<double>(horizon);
    GanttMarks marks;
    marks.highlightedJobs.resize(jobs.empty() ? 0 : scene.instance().jobCount());
    for (const int job : jobs) marks.highlightedJobs[job] = true;
    pages.picture(frame.size.height(), [&](QPainter& painter, QSizeF /*size*/) {
        GanttPainter(painter, scene, frame, Colours::light(), marks).paint();
    });
    if (const Sheet table = tableOf(scene, jobs); table.rows.size() > 1) pages.table(table);
}

}  // namespace

std::string workedSolution(const std::shared_ptr<const Instance>& instance, const Request& request) {
    const Method* method = findMethod(request.algorithm);
    if (method == nullptr || !method->isConstructive)
        throw InputError(
            Text::tr("a worked solution needs a rule or a constructive method, such as spt or neh"));
    if (instance->jobCount() > mostJobs || instance->machineCount() > mostMachines)
        throw InputError(
            Text::tr("a worked solution holds at most %1 jobs and %2 machines").with(mostJobs, mostMachines));
    StepRecorder recorder;
    Request toTheEnd = request;
    toTheEnd.budget = {};
    const PlanPtr result = solve(*instance, toTheEnd, recorder).plans.front();
    // One scale for all steps, so that the plan is seen to grow.
    double horizon = std::max(1.0, result->objectives[Objective::Makespan]);
    for (const Step& step : recorder.steps)
        horizon = std::max(horizon, step.plan ? step.plan->objectives[Objective::Makespan] : 0);

    return Pages::pdf(shown(instance->shop().name), [&](Pages& pages) {
        pages.newPage(shown(Text::tr("Worked solution: %1").with(method->title)));
        pages.paragraph(shown(method->summary));
        const double chartHeight = 110 + stepRowHeight * instance->machineCount();
        int number = 0;
        for (const Step& step : recorder.steps) {
            if (step.plan) pages.keepTogether(chartHeight + 20.0 * instance->stageCount());
            pages.paragraph(shown(Text::tr("Step %1. %2").with(++number, step.sentence)), true);
            if (step.plan)
                printPlan(pages, {instance, step.plan, RowKind::Machines}, step.jobs,
                          static_cast<Ticks>(horizon));
        }
        pages.newPage(shown(Text::tr("Result")));
        const GanttScene scene(instance, result, RowKind::Machines);
        printPlan(pages, scene, {}, static_cast<Ticks>(horizon));
        const PlanSheets sheets(*instance, *result, PlanSheets::Paper);
        pages.table(sheets.figures());
        pages.table(sheets.jobList());
    });
}

}  // namespace cadencia
