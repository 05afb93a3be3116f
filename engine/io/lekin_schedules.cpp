#include <unordered_map>

#include "engine/io/lekin_line.h"
#include "engine/timing/timetable.h"

namespace cadencia {
namespace {

int machineOf(const Shop& shop, const LekinLine& line) {
    const std::vector<std::string> parts = line.parts();
    const int stage = shop.findStage(parts[0]);
    if (stage < 0) line.refuse(Text::tr("there is no workcenter “%1”").with(parts[0]));
    for (int machine = shop.firstMachine(stage); machine < shop.firstMachine(stage + 1); ++machine) {
        const std::string& name = shop.machines[machine].name;
        if (shop.machinesIn(stage) == 1 || name == parts.back() || name == parts[0] + "/" + parts.back())
            return machine;
    }
    line.refuse(Text::tr("the stage has no machine “%1”").with(parts.back()));
}

}  // namespace

std::vector<SavedPlan> parseLekinSchedules(const LekinFile& schedules, const Instance& instance,
                                           std::vector<Text>& warnings) {
    std::unordered_map<std::string, int> jobs;
    for (int job = 0; job < instance.jobCount(); ++job) jobs[instance.jobName(job)] = job;
    const std::vector<LekinLine> lines = linesOf(schedules);
    std::vector<SavedPlan> plans;
    for (auto line = lines.begin(); line != lines.end();) {
        const LekinLine& head = *line;
        if (head.keyword != "schedule") head.refuse(Text::tr("expected “%1”").with(std::string("Schedule")));
        Sequences sequences(instance.machineCount());
        int machine = noMachine;
        for (++line; line != lines.end() && line->keyword != "schedule"; ++line) {
            if (line->keyword == "machine") machine = machineOf(instance.shop(), *line);
            if (line->keyword != "oper") continue;
            const std::vector<std::string> parts = line->parts();
            if (machine == noMachine) line->refuse(Text::tr("the machine is missing"));
            if (!jobs.contains(parts[0])) line->refuse(Text::tr("there is no job “%1”").with(parts[0]));
            if (parts.size() == 2)
                warnings.push_back(
                    placed(line->place(),
                           Text::tr("the plan does not hold this operation back; pin it to do that")));
            const int operation = instance.operationIn(jobs[parts[0]], instance.stageOf(machine));
            if (operation == noOperation)
                line->refuse(Text::tr("%1 cannot run on %2").with(parts[0], instance.machineName(machine)));
            sequences[machine].push_back(operation);
        }
        Text reason = Text::tr("it leaves out some operations");
        const std::optional<Plan> plan = timeSequences(instance, sequences, &reason);
        if (!plan || !plan->isComplete())
            head.refuse(Text::tr("schedule “%1” is not valid: %2").with(head.value, reason));
        plans.push_back(toSavedPlan(instance, *plan, head.value));
    }
    return plans;
}

}  // namespace cadencia
