#include "engine/methods/registry.h"
#include "engine/model/jobs_by_machine.h"

namespace cadencia {
namespace {

/// Moore (1968), in Hodgson's form.
void mooreHodgson(Run& run) {
    const Instance& instance = run.instance();
    Dispatcher dispatcher = run.dispatcher();
    const JobsByMachine table(instance);
    const auto length = [&](int job) { return table.time(job, 0) + table.ownSetup(job, 0); };
    Order onTime;
    Order late;
    Dispatcher::State state = dispatcher.start();
    for (const int job : indicesBy(instance.jobCount(), [&](int index) { return instance.due(index); })) {
        onTime.push_back(job);
        if (run.interruptedAfter(sizeOf(onTime))) continue;
        dispatcher.append(state, job);
        const Ticks end = state.floor.machines[0].free;
        if (end <= instance.due(job)) {
            run.step([&] {
                return StepReport{Text::tr("%1 is due next; it ends at %2, on time.")
                                      .with(instance.jobName(job), toUnits(end)),
                                  run.listOf(onTime),
                                  {job}};
            });
            continue;
        }
        const int longest = late.emplace_back(std::ranges::max(onTime, {}, length));
        std::erase(onTime, longest);
        state = dispatcher.start();
        for (const int kept : onTime) dispatcher.append(state, kept);
        run.step([&] {
            return StepReport{Text::tr("%1 would end at %2, after its due date %3, so the longest job so "
                                       "far, %4, is set aside for the end.")
                                  .with(instance.jobName(job), toUnits(end), toUnits(instance.due(job)),
                                        instance.jobName(longest)),
                              run.listOf(onTime),
                              {job}};
        });
    }
    onTime.insert(onTime.end(), late.begin(), late.end());
    run.offerOrder(onTime);
    if (late.empty()) return;
    run.step([&] {
        return StepReport{Text::tr("The jobs that were set aside go last."), run.listOf(onTime), late};
    });
}

}  // namespace

std::vector<Method> mooreMethod() {
    return {{
        .name = "moore",
        .title = Text::tr("Moore’s algorithm"),
        .summary = Text::tr("The fewest late jobs on one machine: goes by due date, and sets the longest job "
                            "aside whenever one is late."),
        .run = mooreHodgson,
        .understands = lineRules.with({Rule::ClosedTime}).without({Rule::SeveralStages, Rule::SameOrder}),
        .obstacle = [](const Instance& instance) -> std::optional<Text> {
            if (instance.machineCount() > 1) return Text::tr("it needs a single machine");
            return std::nullopt;
        },
        .isConstructive = true,
    }};
}

}  // namespace cadencia
