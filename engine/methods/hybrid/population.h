#pragma once

#include "engine/search/observer.h"
#include "engine/support/random.h"

namespace cadencia {

struct Individual {
    Order order;
    Point value{};
};

/// Job orders, best first. With two objectives "best" is by non-dominated rank, then by crowding distance.
class Population {
public:
    explicit Population(bool twoObjectives) : twoObjectives_(twoObjectives) {}

    int size() const { return sizeOf(members_); }
    const Individual& best() const { return members_.front(); }
    const std::vector<Individual>& members() const { return members_; }

    void add(Individual individual);
    void keepBest(int count) { members_.resize(count); }
    /// The better of two drawn at random.
    const Individual& tournament(Random& random) const;
    /// The child takes the worst member's place if it is better, and new.
    bool offer(const Individual& child);

    /// On the first objective.
    GenerationSample sample() const;

private:
    void sortByRankAndCrowding();

    bool twoObjectives_;
    std::vector<Individual> members_;
};

}  // namespace cadencia
