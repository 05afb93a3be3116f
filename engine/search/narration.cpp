#include "engine/search/narration.h"

#include <cmath>

namespace cadencia {

Text valueText(double ticks) {
    return std::round(toUnits(ticks) * 100) / 100;
}

Text percentText(double share) {
    return Text::joined({std::round(share * 100), std::string("%")}, "");
}

Text pointText(const Goal& goal, Point point) {
    Text first = Text::joined({titleOf(goal.first), valueText(point.first)}, " ");
    if (!goal.second) return first;
    return Text::joined({first, Text::joined({titleOf(*goal.second), valueText(point.second)}, " ")}, ", ");
}

Text changeText(double ticks) {
    if (ticks == 0) return Text::tr("no change");
    return (ticks > 0 ? Text::tr("%1 worse") : Text::tr("%1 better")).with(valueText(std::abs(ticks)));
}

Text jobsText(const Instance& instance, std::span<const int> jobs) {
    constexpr std::size_t most = 12;
    std::vector<Text> names;
    for (const int job : jobs.first(std::min(most, jobs.size()))) names.emplace_back(instance.jobName(job));
    if (jobs.size() > most) names.emplace_back(std::string("…"));
    return Text::joined(names, ", ");
}

Text annealingText(const Text& action, double change, double temperature, bool accepted) {
    if (change <= 0) return Text::tr("%1: %2; accepted.").with(action, changeText(change));
    const Text verdict = accepted ? Text::tr("%1: %2; at T = %3 the chance is %4; accepted.")
                                  : Text::tr("%1: %2; at T = %3 the chance is %4; rejected.");
    return verdict.with(action, changeText(change), valueText(temperature),
                        percentText(std::exp(-change / temperature)));
}

}  // namespace cadencia
