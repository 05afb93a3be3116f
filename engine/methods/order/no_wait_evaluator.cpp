#include "engine/methods/order/no_wait_evaluator.h"

namespace cadencia {

bool NoWaitEvaluator::handles(const Goal& goal) {
    return goal.first.weightOf(Objective::SetupTime) == 0 &&
           goal.second.value_or(goal.first).weightOf(Objective::SetupTime) == 0 && goal != Goal::makespan();
}

Point NoWaitEvaluator::value(const Order& order) {
    ObjectiveValues values;
    Ticks completion = 0;
    int previous = noJob;
    for (const int job : order) {
        completion = table_->completionAfter(completion, std::exchange(previous, job), job);
        values.addJob(run().instance(), job, completion);
    }
    return values.on(run().goal());
}

std::span<const Point> NoWaitEvaluator::insertions(const Order& order, int job) {
    points_.resize(order.size() + 1);
    if (run().goal() == Goal{Objective::FlowTime, Objective::Tardiness} &&
        !run().instance().hasReleaseDates()) {
        priceByShifting(order, job);
    } else {
        priceByRetiming(order, job);
    }
    return points_;
}

/// With no release dates an insertion delays all later jobs by the same amount.
void NoWaitEvaluator::priceByShifting(const Order& order, int job) {
    const Instance& instance = run().instance();
    const int size = sizeOf(order);
    lateness_.resize(size);
    Ticks flowTime = 0;
    Ticks completion = 0;
    for (int i = 0; i < size; ++i) {
        completion += table_->gap(i == 0 ? noJob : order[i - 1], order[i]);
        flowTime += completion;
        lateness_[i] = static_cast<double>(completion - instance.due(order[i]));
    }
    double earlierTardiness = 0;
    completion = 0;
    for (int position = 0; position <= size; ++position) {
        const int previous = position == 0 ? noJob : order[position - 1];
        const Ticks own = completion + table_->gap(previous, job);
        Ticks delay = 0;
        if (position < size) {
            completion += table_->gap(previous, order[position]);
            delay = own + table_->gap(job, order[position]) - completion;
        }
        // Sums of whole numbers are exact in any order, so four may run side by side.
        std::array<double, 4> sums{earlierTardiness,
                                   static_cast<double>(std::max<Ticks>(0, own - instance.due(job)))};
        const auto shift = static_cast<double>(delay);
        int i = position;
        for (; i + 4 <= size; i += 4) {
            for (int lane = 0; lane < 4; ++lane) sums[lane] += std::max(lateness_[i + lane] + shift, 0.0);
        }
        for (; i < size; ++i) sums[0] += std::max(lateness_[i] + shift, 0.0);
        points_[position] = {static_cast<double>(flowTime + own + delay * (size - position)),
                             sums[0] + sums[1] + sums[2] + sums[3]};
        if (position < size) earlierTardiness += std::max(lateness_[position], 0.0);
    }
}

void NoWaitEvaluator::priceByRetiming(const Order& order, int job) {
    const Instance& instance = run().instance();
    ObjectiveValues prefix;
    Ticks prefixEnd = 0;
    for (int position = 0; position <= sizeOf(order); ++position) {
        const int previous = position == 0 ? noJob : order[position - 1];
        ObjectiveValues values = prefix;
        Ticks completion = table_->completionAfter(prefixEnd, previous, job);
        values.addJob(instance, job, completion);
        for (int i = position; i < sizeOf(order); ++i) {
            completion = table_->completionAfter(completion, i == position ? job : order[i - 1], order[i]);
            values.addJob(instance, order[i], completion);
        }
        points_[position] = values.on(run().goal());
        if (position == sizeOf(order)) break;
        prefixEnd = table_->completionAfter(prefixEnd, previous, order[position]);
        prefix.addJob(instance, order[position], prefixEnd);
    }
    run().interruptedAfter(std::ssize(order) * std::ssize(order));
}

}  // namespace cadencia
