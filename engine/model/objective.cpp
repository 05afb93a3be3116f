#include "engine/model/objective.h"

namespace cadencia {
namespace {

struct Entry {
    std::string name;
    std::string symbol;
    Text title;
    bool needsDueDates;
};

const Entry& entryOf(Objective objective) {
    static const std::array<Entry, allObjectives.size()> entries{{
        {"makespan", "Cmax", Text::tr("Makespan"), false},
        {"flow_time", "ΣFj", Text::tr("Flow time"), false},
        {"weighted_flow_time", "ΣwjFj", Text::tr("Weighted flow time"), false},
        {"tardiness", "ΣTj", Text::tr("Tardiness"), true},
        {"weighted_tardiness", "ΣwjTj", Text::tr("Weighted tardiness"), true},
        {"max_lateness", "Lmax", Text::tr("Maximum lateness"), true},
        {"late_jobs", "ΣUj", Text::tr("Late jobs"), true},
        {"setup_time", "Σs", Text::tr("Setup time"), false},
    }};
    return entries.at(static_cast<std::size_t>(objective));
}

}  // namespace

std::string nameOf(Objective objective) {
    return entryOf(objective).name;
}

std::optional<Objective> objectiveNamed(const std::string& name) {
    for (const Objective objective : allObjectives) {
        if (nameOf(objective) == name) return objective;
    }
    return std::nullopt;
}

Text titleOf(Objective objective) {
    return entryOf(objective).title;
}

std::string symbolOf(Objective objective) {
    return entryOf(objective).symbol;
}

bool needsDueDates(Objective objective) {
    return entryOf(objective).needsDueDates;
}

}  // namespace cadencia
