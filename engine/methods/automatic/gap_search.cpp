#include "engine/methods/automatic/gap_search.h"

#include "engine/bounds/assignment.h"
#include "engine/methods/automatic/no_wait_line.h"
#include "engine/search/narration.h"
#include "engine/search/node_budget.h"
#include "engine/support/portable_math.h"

namespace cadencia {
namespace {

bool addsUpOverJobs(const Criterion& objective) {
    return objective == Objective::FlowTime || objective == Objective::WeightedFlowTime ||
           objective == Objective::Tardiness || objective == Objective::WeightedTardiness;
}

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
            const bool isEarly = progress < 0.25;
            if (!isEarly && front_.size() > 1) crossWideGap();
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
            anneal(weights, movesAJob * size_, isEarly ? 0.15 : 0.08);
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
            if (!std::exchange(member.handedIn, true)) run_.offer(dispatcher_.listOf(member.order));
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
        // This is the hottest loop, so all its choices share one random word.
        std::uint64_t bits = run_.random().next();
        const auto below = [&](int count, int width) {
            const std::uint64_t share = std::exchange(bits, bits >> width) & ((1U << width) - 1);
            return static_cast<int>((share * count) >> width);
        };
        const auto suited = [&](int cut) {
            return line_.positionOf(
                nearest_[line_.jobAt(cut - 1) + 1][below(1 + below(nearest_.columns(), 8), 8)]);
        };
        const int a = below(size_, 24);
        const int b = suited(a);
        const int reach = 1 + below(4, 2);
        const int next = suited(b);
        const std::array options{next, next, std::min(size_, b + reach), std::max(0, a - reach)};
        const int c = options[below(4, 2)];
        const int first = std::min({a, b, c});
        const int third = std::max({a, b, c});
        return {first, a + b + c - first - third, third};
    }

    /// A weighted sum reaches only the front's corners. To fill the gap between two members, the search
    /// starts from one
    /// and is drawn to a point on the line that joins them.
    void crossWideGap() {
        Random& random = run_.random();
        int left = 0;
        double widest = 0;
        for (int index = 0; index + 1 < sizeOf(front_); ++index) {
            const Point a = front_[index].point;
            const Point b = front_[index + 1].point;
            const double area = (b.first - a.first) * (a.second - b.second) * random.uniform();
            if (area > widest) std::tie(widest, left) = std::pair(area, index);
        }
        const Point a = front_[left].point;
        const Point b = front_[left + 1].point;
        const double share = (b.first - a.first) / (b.first - a.first + a.second - b.second);
        const double along = random.uniform();
        line_.load(front_[left + random.below(2)].item.order);
        anneal({1 - share, share}, std::int64_t{300} * size_, 0.1,
               {a.first + along * (b.first - a.first), a.second + along * (b.second - a.second)});
    }

    /// Whatever passes `caps` counts twice.
    void anneal(Point weights, std::int64_t moves, double heat, Point caps = {HUGE_VAL, HUGE_VAL}) {
        const auto cost = [&](Point point) {
            return weights.first * std::max(point.first, 2 * point.first - caps.first) +
                   weights.second * std::max(point.second, 2 * point.second - caps.second);
        };
        // A delay counts once for every later job.
        const double scale = heat * (1 + run_.instance().meanOperationTime()) *
                             std::max(1.0, weights.first * line_.slope(0) + weights.second * line_.slope(1));
        constexpr int batch = 500;
        for (std::int64_t done = 0; done < moves && budget_.allows(std::int64_t{5} * batch); done += batch) {
            const double temperature =
                scale * portable::geometric(1, 0.2, static_cast<double>(done) / static_cast<double>(moves));
            double allowance = 0;
            double current = cost(line_.value());
            for (int step = 0; step < batch; ++step) {
                if (step % 16 == 0) allowance = -temperature * portable::log(1 - run_.random().uniform());
                const Exchange move = draw();
                if (move.first == move.second || move.second == move.third) continue;
                const NoWaitLine::Shifts shifts = line_.shiftsOf(move);
                const Point bound = line_.bound(move, shifts);
                const double limit = current + allowance;
                if (cost(bound) > limit || cost(line_.price(move, shifts, bound)) > limit) continue;
                line_.load(line_.after(move));
                current = cost(line_.value());
                if (front_.wants(line_.value())) front_.insert(line_.value(), {line_.order()});
            }
        }
    }

    /// Pareto local search: every short stretch of a few members is tried everywhere.
    void exploreFront() {
        constexpr int longest = 3;
        constexpr int membersARound = 6;
        for (int member = 0;
             member < membersARound && budget_.allows(std::int64_t{2} * longest * size_ * size_); ++member) {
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
        const NoWaitLine::Shifts shifts = line_.shiftsOf(move);
        const Point bound = line_.bound(move, shifts);
        if ((bound.first >= origin.first && bound.second >= origin.second) || !front_.wants(bound)) return;
        if (const Point point = line_.price(move, shifts, bound); front_.wants(point))
            front_.insert(point, {line_.after(move)});
    }

    Run& run_;
    int size_;
    NodeBudget budget_;
    NoWaitLine line_;
    Dispatcher dispatcher_;
    /// By job, from noJob on: the jobs that best follow it.
    Grid<int> nearest_;
    ParetoArchive<Member> front_;
    double handInAt_ = 0;
};

}  // namespace

bool suitsGapSearch(const Goal& goal) {
    return addsUpOverJobs(goal.first) && addsUpOverJobs(goal.second.value_or(goal.first));
}

void searchGaps(Run& run, const NoWaitTable& table, const std::vector<Order>& starts) {
    gapSearchRules.require(table.rules());
    if (run.instance().jobCount() > 1) GapSearch(run, table).search(starts);
}

}  // namespace cadencia
