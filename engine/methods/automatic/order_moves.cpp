#include "engine/methods/automatic/order_moves.h"

#include <bit>

#include "engine/timing/timetable.h"

namespace cadencia {

OrderPlan orderPlanOf(const Instance& instance, const Plan& plan) {
    OrderPlan result{jobOrderOf(instance, plan), Assignment(instance.operationCount())};
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        for (const Operation& operation : plan.byMachine[machine])
            result.assignment[operation.operation] = machine;
    }
    return result;
}

int positionNear(Random& random, int from, int size) {
    const int reach = 2 << random.below(static_cast<int>(std::bit_width(static_cast<unsigned>(size))));
    const int low = std::max(0, from - reach);
    return low + random.belowExcept(std::min(size - 1, from + reach) - low + 1, from - low);
}

OrderMoves::OrderMoves(const Run& run, OrderPlan start)
    : instance_(run.instance()),
      dispatcher_(run.dispatcher()),
      plan_(std::move(start)),
      stride_(std::max(2, instance_.jobCount() / 32)),
      checkpoints_(instance_.jobCount() / stride_ + 1, dispatcher_.start()) {
    if (instance_.hasChoiceOfMachines()) plan_.assignment.resize(instance_.operationCount(), noMachine);
    dispatcher_.setBusyWeight(plan_.busyWeight);
    accept();
}

const Floor& OrderMoves::propose(Random& random) {
    if (instance_.hasChoiceOfMachines() && (instance_.jobCount() == 1 || random.chance(0.05))) {
        changeMachine(random);
    } else if (instance_.jobCount() > 1) {
        changeOrder(random);
    }
    // An assembly before it in the order may have brought the job forward.
    if (instance_.partIndex(movedJob_) >= 0 && !plan_.assignment.empty()) firstChanged_ = 0;
    retime(false);
    return trial_.floor;
}

void OrderMoves::accept() {
    retime(true);
    floor_ = trial_.floor;
    accepted_ = plan_;
}

void OrderMoves::reject() {
    plan_ = accepted_;
}

/// How many jobs of one family stand in a row from here.
int OrderMoves::familyRunFrom(int position) const {
    int end = position + 1;
    while (end < sizeOf(plan_.order) &&
           instance_.family(plan_.order[end]) == instance_.family(plan_.order[position]))
        ++end;
    return end - position;
}

void OrderMoves::changeOrder(Random& random) {
    Order& order = plan_.order;
    const int size = sizeOf(order);
    const int from = random.below(size);
    movedJob_ = order[from];
    const double draw = random.uniform();
    int length = 1;
    if (draw > 0.75)
        length = std::min({std::max(random.between(2, 4), familyRunFrom(from)), size - from, size - 1});
    const int to = positionNear(random, from, size - length + 1);
    if (draw < 0.3) {
        std::swap(order[from], order[to]);
    } else {
        moveItems(order, from, to, length);
    }
    firstChanged_ = std::min(from, to);
    // Machines that suited the job's old place may not suit the new one.
    if (!plan_.assignment.empty() && random.chance(0.5)) {
        const Leg leg = Leg::wholeJob(instance_, movedJob_);
        std::fill(plan_.assignment.begin() + leg.first, plan_.assignment.begin() + leg.last + 1, noMachine);
    }
}

void OrderMoves::changeMachine(Random& random) {
    firstChanged_ = random.below(sizeOf(plan_.order));
    movedJob_ = plan_.order[firstChanged_];
    const int operation =
        random.between(instance_.firstOperation(movedJob_), instance_.lastOperation(movedJob_));
    int& machine = plan_.assignment[operation];
    machine = machine != noMachine && random.chance(0.5) ? noMachine
                                                         : random.pick(instance_.eligibleMachines(operation));
}

void OrderMoves::retime(bool keep) {
    trial_ = checkpoints_[firstChanged_ / stride_];
    for (int position = firstChanged_ / stride_ * stride_; position < sizeOf(plan_.order); ++position) {
        if (keep && position % stride_ == 0) checkpoints_[position / stride_] = trial_;
        dispatcher_.append(trial_, plan_.order[position], plan_.assignment);
    }
    dispatcher_.finish(trial_);
}

}  // namespace cadencia
