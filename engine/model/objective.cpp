#include "engine/model/objective.h"

#include <iterator>
#include <sstream>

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

Text titleOf(Objective objective) {
    return entryOf(objective).title;
}

std::string symbolOf(Objective objective) {
    return entryOf(objective).symbol;
}

bool needsDueDates(Objective objective) {
    return entryOf(objective).needsDueDates;
}

std::string nameOf(const Goal& goal) {
    return nameOf(goal.first) + (goal.second ? "," + nameOf(*goal.second) : "");
}

Goal parseGoal(const std::string& text) {
    std::string spaced = text;
    std::ranges::replace(spaced, ',', ' ');
    std::istringstream words(spaced);
    return goalNamed({std::istream_iterator<std::string>(words), {}});
}

Goal goalNamed(const std::vector<std::string>& names) {
    std::vector<Objective> chosen;
    for (const std::string& name : names) {
        const int index = indexOf(allObjectives, name, [](Objective objective) { return nameOf(objective); });
        if (index < 0) {
            std::vector<Text> known;
            std::ranges::transform(allObjectives, std::back_inserter(known),
                                   [](Objective one) { return nameOf(one); });
            throw InputError(
                Text::tr("there is no objective “%1”; choose from %2").with(name, Text::joined(known, ", ")));
        }
        chosen.push_back(allObjectives.at(index));
    }
    if (chosen.empty() || chosen.size() > 2 || (chosen.size() == 2 && chosen[0] == chosen[1]))
        throw InputError(Text::tr("give one objective, or two different ones with a comma"));
    return {chosen[0], chosen.size() == 2 ? std::optional(chosen[1]) : std::nullopt};
}

}  // namespace cadencia
