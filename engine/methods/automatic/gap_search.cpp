#include "engine/methods/automatic/gap_search.h"

#include "engine/bounds/assignment.h"
#include "engine/search/narration.h"
#include "engine/search/node_budget.h"
#include "engine/support/portable_math.h"

namespace cadencia {
namespace {

bool isSum(Objective objective) {
    return objective == Objective::FlowTime || objective == Objective::WeightedFlowTime ||
           objective == Objective::Tardiness || objective == Objective::WeightedTardiness;
}

/// The stretch from `first` up to `second` trades places with that from `second` up to `third`.
struct Exchange {
    int first;
    int second;
    int third;
};

/// An order with running sums. Each objective is Σ weight × max(0, completion − threshold).
class Line {
public:
    Line(const Run& run, const NoWaitTable& table)
        : size_(run.instance().jobCount()), gaps_(size_ + 1, size_ + 1), positions_(size_), ends_(size_ + 1) {
        const Instance& instance = run.instance();
        for (int from = noJob; from < size_; ++from) {
            for (int to = 0; to < size_; ++to)
                gaps_[from + 1][to + 1] = static_cast<double>(table.gap(from, to));
        }
        for (int index = 0; index < 2; ++index) {
            const std::optional<Objective> objective = index == 0 ? run.goal().first : run.goal().second;
            Sum& sum = sums_.at(index);
            sum.isLinear = !objective || !needsDueDates(*objective);
            const bool isWeighted =
                objective == Objective::WeightedFlowTime || objective == Objective::WeightedTardiness;
            for (int job = 0; job < size_; ++job) {
                const double weight = isWeighted ? instance.weight(job) : 1;
                sum.jobs.push_back(
                    {objective ? weight : 0, sum.isLinear ? -1 : static_cast<double>(instance.due(job))});
            }
            sum.slopes.resize(size_ + 1);
            sum.placed.resize(size_);
        }
    }

    const Order& order() const { return order_; }
    Point value() const { return value_; }
    /// How fast an objective grows if all is delayed.
    double slope(int objective) const { return sums_.at(objective).slopes.back(); }
    int positionOf(int job) const { return positions_[job]; }
    /// noJob before the first position and after the last.
    int jobAt(int position) const { return position < 0 || position >= size_ ? noJob : order_[position]; }

    void load(const Order& order) {
        order_ = order;
        std::array<double, 2> totals{};
        for (int position = 0; position < size_; ++position) {
            const int job = order_[position];
            positions_[job] = position;
            ends_[position + 1] = ends_[position] + gap(jobAt(position - 1), job);
            for (int index = 0; index < 2; ++index) {
                Sum& sum = sums_.at(index);
                const Term term =
                    sum.placed[position] = {sum.jobs[job].weight, ends_[position + 1] - sum.jobs[job].offset};
                sum.slopes[position + 1] = sum.slopes[position] + (term.offset > 0 ? term.weight : 0);
                totals.at(index) += term.weight * std::max(0.0, term.offset);
            }
        }
        value_ = {totals[0], totals[1]};
    }

    Order after(Exchange move) const {
        Order order = order_;
        std::rotate(order.begin() + move.first, order.begin() + move.second, order.begin() + move.third);
        return order;
    }

    /// By how much the first stretch, the second and the rest are delayed.
    using Shifts = std::array<double, 3>;

    Shifts shiftsOf(Exchange move) const {
        const auto [first, second, third] = move;
        const double forward = ends_[first] + gap(jobAt(first - 1), order_[second]) - ends_[second + 1];
        const double back = ends_[third] + forward + gap(order_[third - 1], order_[first]) - ends_[first + 1];
        return {back, forward,
                third == size_
                    ? 0
                    : ends_[second] + back + gap(order_[second - 1], order_[third]) - ends_[third + 1]};
    }

    /// Never above the value after the move.
    Point bound(Exchange move, const Shifts& shifts) const {
        const auto change = [&](const Sum& sum) {
            const double* slopes = sum.slopes.data();
            return shifts[0] * (slopes[move.second] - slopes[move.first]) +
                   shifts[1] * (slopes[move.third] - slopes[move.second]) +
                   shifts[2] * (slopes[size_] - slopes[move.third]);
        };
        return {value_.first + change(sums_[0]), value_.second + change(sums_[1])};
    }

    Point price(Exchange move, const Shifts& shifts, Point bound) const {
        const auto change = [&](const Sum& sum) {
            const std::array cuts{move.first, move.second, move.third, size_};
            double total = 0;
            for (int stretch = 0; stretch < 3; ++stretch) {
                for (int position = cuts[stretch]; position < cuts[stretch + 1]; ++position) {
                    const Term& term = sum.placed[position];
                    total += term.weight *
                             (std::max(0.0, term.offset + shifts[stretch]) - std::max(0.0, term.offset));
                }
            }
            return total;
        };
        return {sums_[0].isLinear ? bound.first : value_.first + change(sums_[0]),
                sums_[1].isLinear ? bound.second : value_.second + change(sums_[1])};
    }

private:
    struct Term {
        double weight = 0;
        double offset = 0;
    };
    struct Sum {
        /// By job, with its threshold; by position, with its completion less that.
        std::vector<Term> jobs;
        std::vector<Term> placed;
        /// The weight of the jobs before each position that are past their thresholds.
        std::vector<double> slopes;
        bool isLinear = true;
    };

    double gap(int from, int to) const { return gaps_[from + 1][to + 1]; }

    int size_;
    Grid<double> gaps_;
    std::array<Sum, 2> sums_;
    Order order_;
    std::vector<int> positions_;
    std::vector<double> ends_;
    Point value_;
};

constexpr int candidatesAJob = 12;

class GapSearch {
public:
    GapSearch(Run& run, const NoWaitTable& table)
        : run_(run),
          size_(run.instance().jobCount()),
          budget_(run),
          line_(run, table),
          dispatcher_(run.dispatcher()),
          nearest_(size_ + 1, std::min(size_ - 1, candidatesAJob)) {
        // Less the assignment problem's prices, gaps show which jobs suit each other, and not just which are
        // short.
        Grid<Ticks> costs(size_ + 1, size_ + 1);
        for (int from = noJob; from < size_; ++from) {
            for (int to = 0; to < size_; ++to)
                costs[from + 1][to + 1] = from == to ? forbiddenCost : table.gap(from, to);
        }
        costs[0][0] = forbiddenCost;
        reduceCosts(costs, [&](std::int64_t work) { return run.interruptedAfter(work); });
        for (int row = 0; row <= size_ && !run.interruptedAfter(8 * std::int64_t{size_}); ++row) {
            std::copy_n(indicesBy(size_, [&](int to) { return costs[row][to + 1]; }).begin(),
                        nearest_.columns(), nearest_[row]);
        }
    }

    void search(const std::vector<Order>& starts) {
        for (const Order& start : starts) {
            line_.load(start);
            front_.insert(line_.value(), {start});
        }

        for (int round = 0; !budget_.isSpent(); ++round) {
            const double progress = run_.progress();
            const bool isEarly = progress < 0.35;
            const double share =
                round < 2 ? round : std::clamp(1.2 * run_.random().uniform() - 0.1, 0.0, 1.0);
            const Point weights = run_.goal().second ? Point{1 - share, share} : Point{1, 0};
            const auto cost = [&](const auto& entry) {
                return weights.first * entry.point.first + weights.second * entry.point.second;
            };
            line_.load(isEarly ? std::ranges::min_element(front_, {}, cost)->item.order
                               : front_[run_.random().below(sizeOf(front_))].item.order);
            // Long hot runs find where the front lies; short cool ones fill it in.
            const std::int64_t movesAJob = isEarly ? 1500 : 60;
            anneal(weights, movesAJob * size_, isEarly ? 0.15 : 0.05);
            if (!isEarly) exploreFront();
            // Timing a whole front takes long, and most of an early one is soon beaten.
            if (progress >= handInAt_) {
                handIn();
                handInAt_ = progress + 0.25;
            }
        }
        handIn();
    }

private:
    struct Member {
        Order order;
        bool explored = false;
        bool handedIn = false;
    };

    void handIn() {
        for (auto& [point, member] : front_) {
            if (!std::exchange(member.handedIn, true)) run_.offer(dispatcher_.sequences(member.order));
        }
        run_.step([&] {
            return StepReport{
                Text::tr("Exchanged stretches of the order; the best plan is now at %1.")
                    .with(pointText(run_.goal(), run_.state().plans().front()->objectives.on(run_.goal())))};
        });
    }

    /// One cut at random, one that brings a well-suited job next, and a third that does the same or is close
    /// by.
    Exchange draw() {
        Random& random = run_.random();
        const auto suited = [&](int cut) {
            return line_.positionOf(
                nearest_[line_.jobAt(cut - 1) + 1][random.below(1 + random.below(nearest_.columns()))]);
        };
        const int a = random.below(size_);
        const int b = suited(a);
        const int reach = random.between(1, 4);
        const std::array options{suited(b), b + reach, a - reach, suited(b)};
        const int c = std::clamp(options.at(random.below(4)), 0, size_);
        const int first = std::min({a, b, c});
        const int third = std::max({a, b, c});
        return {first, a + b + c - first - third, third};
    }

    void anneal(Point weights, std::int64_t moves, double heat) {
        const auto cost = [&](Point point) {
            return weights.first * point.first + weights.second * point.second;
        };
        // A delay counts once for every later job.
        const double scale = heat * (1 + run_.instance().meanOperationTime()) *
                             std::max(1.0, weights.first * line_.slope(0) + weights.second * line_.slope(1));
        constexpr int batch = 500;
        for (std::int64_t done = 0; done < moves && budget_.allows(std::int64_t{5} * batch); done += batch) {
            const double temperature =
                scale * portable::geometric(1, 0.1, static_cast<double>(done) / static_cast<double>(moves));
            double allowance = 0;
            for (int step = 0; step < batch; ++step) {
                if (step % 16 == 0) allowance = -temperature * portable::log(1 - run_.random().uniform());
                const Exchange move = draw();
                if (move.first == move.second || move.second == move.third) continue;
                const Line::Shifts shifts = line_.shiftsOf(move);
                const Point bound = line_.bound(move, shifts);
                const double limit = cost(line_.value()) + allowance;
                if (cost(bound) > limit || cost(line_.price(move, shifts, bound)) > limit) continue;
                line_.load(line_.after(move));
                if (front_.wants(line_.value())) front_.insert(line_.value(), {line_.order()});
            }
        }
    }

    /// Pareto local search: every short stretch of every member is tried everywhere.
    void exploreFront() {
        constexpr int longest = 3;
        while (budget_.allows(std::int64_t{2} * longest * size_ * size_)) {
            const auto next =
                std::ranges::find_if(front_, [](const auto& entry) { return !entry.item.explored; });
            if (next == front_.end()) return;
            next->item.explored = true;
            line_.load(next->item.order);
            const Point origin = line_.value();
            for (int first = 0; first < size_ && !run_.interruptedAfter(std::int64_t{longest} * size_);
                 ++first) {
                for (int second = first + 1; second < size_; ++second) {
                    for (int third = second + 1;
                         third <= (second - first <= longest ? size_ : std::min(size_, second + longest));
                         ++third)
                        tryOnFront({first, second, third}, origin);
                }
            }
        }
    }

    void tryOnFront(Exchange move, Point origin) {
        const Line::Shifts shifts = line_.shiftsOf(move);
        const Point bound = line_.bound(move, shifts);
        if ((bound.first >= origin.first && bound.second >= origin.second) || !front_.wants(bound)) return;
        if (const Point point = line_.price(move, shifts, bound); front_.wants(point))
            front_.insert(point, {line_.after(move)});
    }

    Run& run_;
    int size_;
    NodeBudget budget_;
    Line line_;
    Dispatcher dispatcher_;
    /// By job, from noJob on: the jobs that best follow it.
    Grid<int> nearest_;
    ParetoArchive<Member> front_;
    double handInAt_ = 0;
};

}  // namespace

bool suitsGapSearch(const Goal& goal) {
    return isSum(goal.first) && isSum(goal.second.value_or(goal.first));
}

void searchGaps(Run& run, const NoWaitTable& table, const std::vector<Order>& starts) {
    if (run.instance().jobCount() > 1) GapSearch(run, table).search(starts);
}

}  // namespace cadencia
