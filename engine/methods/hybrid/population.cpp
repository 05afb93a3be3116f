#include "engine/methods/hybrid/population.h"

#include <cmath>

#include "engine/search/pareto_archive.h"

namespace cadencia {

void Population::add(Individual individual) {
    const auto place = twoObjectives_
                           ? members_.end()
                           : std::ranges::upper_bound(members_, individual.value, {}, &Individual::value);
    members_.insert(place, std::move(individual));
    if (twoObjectives_) sortByRankAndCrowding();
}

const Individual& Population::tournament(Random& random) const {
    const int first = random.below(size());
    return members_[std::min(first, random.belowExcept(size(), first))];
}

bool Population::offer(const Individual& child) {
    if (indexOf(members_, child.order, &Individual::order) >= 0) return false;
    add(child);
    const bool entered = members_.back().order != child.order;
    members_.pop_back();
    return entered;
}

void Population::sortByRankAndCrowding() {
    // In rising order of both objectives, a member joins the first front whose last member does not dominate
    // it.
    std::vector<std::vector<int>> fronts;
    for (const int index : indicesBy(size(), [&](int member) { return members_[member].value; })) {
        const auto front = std::ranges::find_if(fronts, [&](const auto& members) {
            return !dominates(members_[members.back()].value, members_[index].value);
        });
        (front == fronts.end() ? fronts.emplace_back() : *front).push_back(index);
    }
    std::vector<std::pair<int, double>> keys(size());
    for (int rank = 0; rank < sizeOf(fronts); ++rank) {
        const auto at = [&](int place) { return members_[fronts[rank][place]].value; };
        const int last = sizeOf(fronts[rank]) - 1;
        const double width = std::max(1.0, at(last).first - at(0).first);
        const double height = std::max(1.0, at(0).second - at(last).second);
        for (int place = 0; place <= last; ++place) {
            const double room = place == 0 || place == last
                                    ? HUGE_VAL
                                    : (at(place + 1).first - at(place - 1).first) / width +
                                          (at(place - 1).second - at(place + 1).second) / height;
            keys[fronts[rank][place]] = {rank, -room};
        }
    }
    std::vector<Individual> sorted;
    sorted.reserve(members_.size());
    for (const int index : indicesBy(size(), [&](int member) { return keys[member]; }))
        sorted.push_back(std::move(members_[index]));
    members_ = std::move(sorted);
}

GenerationSample Population::sample() const {
    GenerationSample sample{.best = HUGE_VAL, .worst = -HUGE_VAL};
    std::int64_t differences = 0;
    for (const Individual& member : members_) {
        sample.best = std::min(sample.best, member.value.first);
        sample.worst = std::max(sample.worst, member.value.first);
        sample.mean += member.value.first / size();
        for (std::size_t i = 0; i < member.order.size(); ++i)
            differences += member.order[i] != best().order[i] ? 1 : 0;
    }
    sample.diversity = static_cast<double>(differences) / size() / sizeOf(best().order);
    return sample;
}

}  // namespace cadencia
