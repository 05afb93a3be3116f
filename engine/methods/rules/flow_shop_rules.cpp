#include <cmath>

#include "engine/methods/registry.h"
#include "engine/model/jobs_by_machine.h"
#include "engine/search/narration.h"

namespace cadencia {
namespace {

/// 0 where the job skips the stage.
Ticks timeOn(const Instance& instance, int job, int machine) {
    return JobsByMachine(instance).time(job, machine);
}

/// Shows the order growing, with `explain(job)` for each, and hands it in.
template <class Explain>
void offerStepByStep(Run& run, const Order& order, Explain explain) {
    for (int count = 1; count <= sizeOf(order); ++count) {
        const int job = order[count - 1];
        run.step([&] {
            return StepReport{explain(job), run.listOf({order.begin(), order.begin() + count}), {job}};
        });
    }
    run.offerOrder(order);
}

/// `times(job)` gives the job's pair of times. Those with the shorter first come first, by rising first
/// time; the others follow by falling second time.
template <class Times>
Order johnsonOrder(int jobs, Times times) {
    return indicesBy(jobs, [&](int job) {
        const auto [first, second] = times(job);
        return first < second ? std::pair(0, first) : std::pair(1, -second);
    });
}

void johnson(Run& run) {
    const Instance& instance = run.instance();
    const JobsByMachine table(instance);
    const auto times = [&](int job) {
        const Ticks first = table.ownSetup(job, 0) + timeOn(instance, job, 0);
        // Yoshida and Hitomi (1979): the second machine is set up while the first one works.
        if (instance.shop().anticipatorySetups)
            return std::pair(first - table.ownSetup(job, 1), timeOn(instance, job, 1));
        return std::pair(first, table.ownSetup(job, 1) + timeOn(instance, job, 1));
    };
    offerStepByStep(run, johnsonOrder(instance.jobCount(), times), [&](int job) {
        const auto [first, second] = times(job);
        return (first < second ? Text::tr("%1 is quicker on the first machine (%2 against %3), so it goes "
                                          "early, by rising first time.")
                               : Text::tr("%1 is not quicker on the first machine (%2 against %3), so it "
                                          "goes late, by falling second time."))
            .with(instance.jobName(job), toUnits(first), toUnits(second));
    });
}

template <class Index>
void byFallingIndex(Run& run, Index index) {
    const Instance& instance = run.instance();
    offerStepByStep(run, indicesBy(instance.jobCount(), [&](int job) { return -index(job); }), [&](int job) {
        return Text::tr("%1 has the highest index left, %2, so it goes next.")
            .with(instance.jobName(job), index(job));
    });
}

void palmer(Run& run) {
    const Instance& instance = run.instance();
    byFallingIndex(run, [&](int job) {
        const int machines = instance.machineCount();
        Ticks slope = 0;
        for (int k = 0; k < machines; ++k) slope += (2 * k + 1 - machines) * timeOn(instance, job, k);
        return toUnits(slope);
    });
}

void gupta(Run& run) {
    const Instance& instance = run.instance();
    byFallingIndex(run, [&](int job) {
        const int last = instance.machineCount() - 1;
        Ticks shortestPair = never;
        for (int k = 0; k < last; ++k)
            shortestPair = std::min(shortestPair, timeOn(instance, job, k) + timeOn(instance, job, k + 1));
        return (timeOn(instance, job, 0) < timeOn(instance, job, last) ? 1 : -1) /
               toUnits(std::max<Ticks>(1, shortestPair));
    });
}

void campbellDudekSmith(Run& run) {
    const Instance& instance = run.instance();
    const int machines = instance.machineCount();
    Dispatcher dispatcher = run.dispatcher();
    std::vector<std::pair<Ticks, Ticks>> sums(instance.jobCount());
    Point best{HUGE_VAL};
    for (int count = 1; count < machines && (count == 1 || !run.interrupted()); ++count) {
        for (int job = 0; job < instance.jobCount(); ++job) {
            sums[job].first += timeOn(instance, job, count - 1);
            sums[job].second += timeOn(instance, job, machines - count);
        }
        const Order order = johnsonOrder(instance.jobCount(), [&](int job) { return sums[job]; });
        const Point value = dispatcher.floorAfter(order).objectives.on(run.goal());
        if (value < best) run.offerOrder(order);
        best = std::min(best, value);
        run.step([&] {
            return StepReport{
                Text::tr("Johnson’s rule on the first %1 and the last %1 machines gives %2: %3.")
                    .with(count, jobsText(instance, order), pointText(run.goal(), value)),
                run.listOf(order)};
        });
    }
}

std::optional<Text> needsSeveralMachines(const Instance& instance) {
    if (instance.stageCount() < 2) return Text::tr("it needs two stages or more");
    return std::nullopt;
}

std::optional<Text> needsTwoMachines(const Instance& instance) {
    if (instance.stageCount() != 2) return Text::tr("it needs exactly two stages");
    return std::nullopt;
}

}  // namespace

std::vector<Method> flowShopRules() {
    return {
        {.name = "johnson",
         .title = Text::tr("Johnson’s rule"),
         .summary = Text::tr("The least makespan on two machines: jobs that are quick on the first go early, "
                             "those quick on the second go late."),
         .run = johnson,
         .understands = flowRules,
         .obstacle = needsTwoMachines,
         .isConstructive = true},
        {.name = "palmer",
         .title = Text::tr("Palmer’s slope"),
         .summary = Text::tr("Jobs whose times grow along the line go first."),
         .run = palmer,
         .understands = flowRules,
         .obstacle = needsSeveralMachines,
         .isConstructive = true},
        {.name = "gupta",
         .title = Text::tr("Gupta’s index"),
         .summary = Text::tr("Carries Johnson’s idea to many machines through each job’s shortest pair of "
                             "neighbouring times."),
         .run = gupta,
         .understands = flowRules,
         .obstacle = needsSeveralMachines,
         .isConstructive = true},
        {.name = "cds",
         .title = Text::tr("Campbell, Dudek and Smith"),
         .summary = Text::tr(
             "Applies Johnson’s rule to sums of the first and last machines, and keeps the best order."),
         .aim = Method::Aim::OneObjective,
         .run = campbellDudekSmith,
         .understands = flowRules,
         .obstacle = needsSeveralMachines,
         .isConstructive = true},
    };
}

}  // namespace cadencia
