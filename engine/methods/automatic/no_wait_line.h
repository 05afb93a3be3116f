#pragma once

#include "engine/methods/order/no_wait_table.h"

namespace cadencia {

/// The stretch from `first` up to `second` trades places with that from `second` up to `third`.
struct Exchange {
    int first;
    int second;
    int third;
};

/// An order with running sums. Each objective is Σ weight × max(0, completion − threshold).
class NoWaitLine {
public:
    NoWaitLine(const Run& run, const NoWaitTable& table)
        : size_(run.instance().jobCount()), gaps_(size_ + 1, size_ + 1), positions_(size_), ends_(size_ + 1) {
        const Instance& instance = run.instance();
        for (int from = noJob; from < size_; ++from) {
            for (int to = 0; to < size_; ++to)
                gaps_[from + 1][to + 1] = static_cast<double>(table.gap(from, to));
        }
        for (int index = 0; index < 2; ++index) {
            const std::optional<Criterion> objective = index == 0 ? run.goal().first : run.goal().second;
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

}  // namespace cadencia
