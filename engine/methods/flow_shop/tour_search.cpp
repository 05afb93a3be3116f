#include "engine/methods/flow_shop/tour_search.h"

#include "engine/bounds/assignment.h"
#include "engine/support/portable_math.h"

namespace cadencia {

TourSearch::TourSearch(Run& run, int jobs, const std::function<Ticks(int, int)>& distance)
    : size_(jobs + 1), costs_(size_, size_), nearest_(size_, std::min(jobs, 10)), position_(size_) {
    for (int from = 0; from < size_; ++from) {
        if (!run.interruptedAfter(run.instance().operationCount())) {
            for (int to = 0; to < jobs; ++to) costs_[from][to] = distance(from == jobs ? noJob : from, to);
        }
        costs_[from][from] = forbiddenCost;
    }
    reduction_ = reduceCosts(costs_, [&](std::int64_t work) { return run.interruptedAfter(work); });
    std::vector<int> cities = indices(size_);
    for (int from = 0; from < size_; ++from) {
        std::ranges::partial_sort(cities, cities.begin() + nearest_.columns(), {},
                                  [&](int to) { return std::pair(costs_[from][to], to); });
        std::copy_n(cities.begin(), nearest_.columns(), nearest_[from]);
    }
    startFromNearest();
}

void TourSearch::startFromNearest() {
    std::vector<int> unused = indices(size_ - 1);
    tour_ = {size_ - 1};
    while (!unused.empty()) {
        const auto next =
            std::ranges::min_element(unused, {}, [&](int to) { return costs_[tour_.back()][to]; });
        position_[*next] = sizeOf(tour_);
        tour_.push_back(*next);
        unused.erase(next);
    }
    for (const int city : tour_) cost_ += costs_[city][after(city)];
    restless_ = tour_;
}

void TourSearch::search(Run& run, std::int64_t mostKicks,
                        const std::function<void(const Order&, Ticks)>& improved) {
    descend();
    Ticks best = cost_;
    improved(path(), best + reduction_);
    std::vector<int> kept = tour_;
    Ticks keptCost = cost_;
    for (std::int64_t kicks = 0; kicks < mostKicks && size_ > 2 && best > 0 && run.nextIteration(size_ + 200);
         ++kicks) {
        kick(run.random());
        descend();
        if (cost_ < best) {
            best = cost_;
            improved(path(), best + reduction_);
        }
        const double temperature = 0.8 * static_cast<double>(best) / size_;
        if (cost_ <= keptCost ||
            run.random().chance(portable::exp(static_cast<double>(keptCost - cost_) / temperature))) {
            kept = tour_;
            keptCost = cost_;
        } else {
            tour_ = kept;
            cost_ = keptCost;
            for (int position = 0; position < size_; ++position) position_[tour_[position]] = position;
        }
    }
}

void TourSearch::descend() {
    while (!restless_.empty()) {
        const int city = restless_.back();
        restless_.pop_back();
        improveFrom(city);
    }
}

/// Looks for a, b, c in tour order such that a → after b, b → after c, c → after a is shorter.
bool TourSearch::improveFrom(int a) {
    const int afterA = after(a);
    for (int i = 0; i < nearest_.columns(); ++i) {
        const int afterB = nearest_[a][i];
        const Ticks firstGain = costs_[a][afterA] - costs_[a][afterB];
        if (firstGain <= 0) break;
        const int b = before(afterB);
        for (int j = 0; j < nearest_.columns(); ++j) {
            const int afterC = nearest_[b][j];
            const Ticks secondGain = firstGain + costs_[b][afterB] - costs_[b][afterC];
            if (secondGain <= 0) break;
            const int c = before(afterC);
            if (stepsBetween(a, c) <= stepsBetween(a, b) ||
                secondGain + costs_[c][afterC] - costs_[c][afterA] <= 0)
                continue;
            exchange(a, b, c);
            return true;
        }
    }
    return false;
}

void TourSearch::exchange(int a, int b, int c) {
    cost_ += costs_[a][after(b)] + costs_[b][after(c)] + costs_[c][after(a)] - costs_[a][after(a)] -
             costs_[b][after(b)] - costs_[c][after(c)];
    restless_.insert(restless_.end(), {a, b, c});
    std::array cuts{position_[a] + 1, position_[b] + 1, position_[c] + 1};
    std::ranges::sort(cuts);
    std::rotate(tour_.begin() + cuts[0], tour_.begin() + cuts[1], tour_.begin() + cuts[2]);
    for (int position = cuts[0]; position < cuts[2]; ++position) position_[tour_[position]] = position;
}

/// Two random exchanges, each of which brings in one short link.
void TourSearch::kick(Random& random) {
    int a = random.below(size_);
    for (int round = 0; round < 2; ++round) {
        const int b = before(nearest_[a][random.below(nearest_.columns())]);
        const int room = size_ - 1 - stepsBetween(a, b);
        if (b == a || room == 0) continue;
        const int c = tour_[(position_[b] + random.between(1, room)) % size_];
        exchange(a, b, c);
        a = c;
    }
}

Order TourSearch::path() const {
    Order order;
    for (int city = after(size_ - 1); city != size_ - 1; city = after(city)) order.push_back(city);
    return order;
}

}  // namespace cadencia
