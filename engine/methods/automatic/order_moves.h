#pragma once

#include "engine/search/run.h"

namespace cadencia {

/// A job order for the dispatcher, with some operations tied to machines.
struct OrderPlan {
    Order order;
    Assignment assignment{};
    double busyWeight = 0;
};

/// The order and machines of a plan. It gives the same plan again if the machines share one job order.
OrderPlan orderPlanOf(const Instance& instance, const Plan& plan);

/// Changes the job order, and now and then a machine. It suits every shop.
class OrderMoves {
public:
    OrderMoves(const Run& run, OrderPlan start);

    const Floor& floor() const { return floor_; }
    const Floor& propose(Random& random);
    void accept();
    void reject();
    void tidy() {}
    OrderPlan snapshot() const { return plan_; }
    OperationList listOf(const OrderPlan& plan) { return dispatcher_.listOf(plan.order, plan.assignment); }
    int movedJob() const { return movedJob_; }

private:
    void changeOrder(Random& random);
    void changeMachine(Random& random);
    int familyRunFrom(int position) const;
    void retime(bool keep);

    const Instance& instance_;
    Dispatcher dispatcher_;
    OrderPlan plan_;
    OrderPlan accepted_;
    /// The state before every `stride_`-th position.
    int stride_;
    std::vector<Dispatcher::State> checkpoints_;
    Dispatcher::State trial_;
    Floor floor_;
    int firstChanged_ = 0;
    int movedJob_ = 0;
};

/// A position near `from`, more often close than far, but not `from` itself.
int positionNear(Random& random, int from, int size);

}  // namespace cadencia
