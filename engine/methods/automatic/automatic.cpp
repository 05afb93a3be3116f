#include "engine/methods/automatic/beam_search.h"
#include "engine/methods/automatic/critical_search.h"
#include "engine/methods/automatic/exact.h"
#include "engine/methods/automatic/first_come_search.h"
#include "engine/methods/automatic/flow_shop_proofs.h"
#include "engine/methods/automatic/gap_search.h"
#include "engine/methods/automatic/general_search.h"
#include "engine/methods/automatic/identical_machines.h"
#include "engine/methods/automatic/tours.h"
#include "engine/methods/automatic/twins.h"
#include "engine/methods/automatic/two_ended.h"
#include "engine/methods/automatic/vector_greedy.h"
#include "engine/methods/flow_shop/neh.h"
#include "engine/methods/order/flow_shop_evaluator.h"
#include "engine/methods/registry.h"
#include "engine/timing/timetable.h"

namespace cadencia {
namespace {

/// Chooses the searches that suit the shop and the goal, and shares the budget among them. Each phase starts
/// from the best plan of those before it, on every thread.
class Portfolio {
public:
    Portfolio(Run& run, const std::vector<Start>& starts)
        : run_(run), instance_(run.instance()), starts_(starts) {
        if (!instance_.hasClosedTime() || run.state().plans().empty()) return;
        twin_ = inOpenTime(instance_, static_cast<Ticks>(best()->objectives[Objective::Makespan] *
                                                         (run.goal() == Goal::makespan() ? 1 : 1.5)));
    }

    void search() {
        if (run_.state().plans().empty()) {
            if (isSmall(instance_) && suitsEnumeration(instance_)) prove(0.5, enumeratePlans);
            searchGenerally(run_, starts_);
            return;
        }
        const Goal& goal = run_.goal();
        const bool isMakespan = goal == Goal::makespan();
        const auto flowShop =
            isMakespan || goal == Goal{Objective::FlowTime} ? FlowShop::of(model(), run_) : nullptr;
        if (isMakespan && flowShop && model().fits(vectorGreedyRules)) {
            searchFlowShop(flowShop);
            return;
        }
        if (isMakespan && model().fits(identicalMachineRules)) {
            const PlanPtr start = best();
            prove(twin_ ? 0.7 : 1, [&](Run& part) {
                return searchIdenticalMachines(part, model(), *start) && modelIsExact();
            });
        }
        proveIfSmall();
        if (const auto table = suitsGapSearch(goal) ? relaxedView<NoWaitTable>(gapSearchRules) : nullptr) {
            searchByGaps(*table);
        } else if (goal.second) {
            searchFront(run_, starts_);
        } else if (!isMakespan && flowShop && model().fits(flowTimeBeamRules)) {
            run_.parallelPhase(releasesMatter() ? 0.3 : 0.8,
                               [&](Run& worker, int index) { beamSearchFlowTime(worker, *flowShop, index); });
            finish(releasesMatter());
        } else if (isMakespan && model().fits(criticalPathRules)) {
            searchFreeShop();
        } else {
            searchGenerally(run_, starts_);
        }
    }

private:
    /// The shop as the fast searches see it.
    const Instance& model() const { return twin_ ? *twin_ : instance_; }

    /// The model without its release dates, for a search that understands these rules; null if it has others.
    template <class View>
    std::shared_ptr<const View> relaxedView(Rules understood) const {
        if (!model().fits(understood.with({Rule::ReleaseDates}))) return nullptr;
        return model().hasReleaseDates() ? View::of(*withoutReleaseDates(model()), run_)
                                         : View::of(model(), run_);
    }

    /// After a search whose result may be `rough`, as it saw only part of the shop.
    void finish(bool rough) {
        if (rough) {
            searchGenerally(run_, starts_);
        } else {
            refine(run_);
        }
    }

    PlanPtr best() const { return run_.state().plans().front(); }
    Order bestOrder() const { return jobOrderOf(instance_, *best()); }

    /// A proof about the model holds for the shop if no machine closes before the best plan ends.
    bool modelIsExact() const {
        const auto end = static_cast<Ticks>(best()->objectives[Objective::Makespan]);
        return std::ranges::all_of(indices(instance_.machineCount()), [&](int machine) {
            return instance_.availability(machine).firstClosed() >= end;
        });
    }

    bool releasesMatter() const {
        const auto late = std::ranges::count_if(indices(instance_.jobCount()), [&](int job) {
            return static_cast<double>(instance_.release(job)) > instance_.meanOperationTime();
        });
        return 10 * late > instance_.jobCount();
    }

    void prove(double share, const std::function<bool(Run&)>& exactSearch) {
        run_.phase(share, [&](Run& part) {
            if (exactSearch(part)) part.state().markProved();
        });
    }

    void proveIfSmall() {
        if (!isSmall(instance_) || !suitsEnumeration(instance_)) return;
        if (!run_.goal().second) warmUp(run_);
        const bool isLikely =
            instance_.operationCount() <= 12 ||
            (!instance_.hasChoiceOfMachines() && instance_.keepsJobsWhole() && instance_.jobCount() <= 10);
        prove(isLikely ? 0.85 : 0.2, enumeratePlans);
    }

    void greedy(double share, const std::shared_ptr<const FlowShop>& shop, Cooling cooling) {
        const Order start = bestOrder();
        run_.parallelPhase(share,
                           [&](Run& worker, int /*index*/) { vectorGreedy(worker, shop, start, cooling); });
    }

    void searchFlowShop(const std::shared_ptr<const FlowShop>& shop) {
        FlowShopEvaluator evaluator(run_, shop);
        run_.offerOrder(insertOneByOne(run_, evaluator, longestFirst(instance_)));
        const bool ordersDecide = ordersSuffice(instance_);

        run_.phase(ordersDecide || instance_.shop().noWait ? 1 : 0.85,
                   [&](Run& orders) { Portfolio(*this, orders).searchOrders(shop); });

        proveIfSmall();
        if (!ordersDecide && model().fits(criticalPathRules)) criticalPath(0.7);
        refine(run_);
    }

    /// The same portfolio, on a part of the budget.
    Portfolio(const Portfolio& whole, Run& part)
        : run_(part), instance_(whole.instance_), starts_(whole.starts_), twin_(whole.twin_) {}

    void searchOrders(const std::shared_ptr<const FlowShop>& shop) {
        const int jobs = shop->jobCount();
        const bool twoEnded = TwoEnded::suits(*shop);
        const auto proveOrders = [&](double share) {
            if (!orderProofRules.covers(shop->rules())) return;
            prove(share, [&](Run& part) {
                return searchAllOrders(part, shop, bestOrder()) && ordersSuffice(instance_) && modelIsExact();
            });
        };
        if (jobs <= (twoEnded ? 22 : 13)) {
            greedy(0.01, shop, {});
            const bool isLikely = jobs <= 11 || (twoEnded && (jobs <= 15 || shop->machineCount() <= 10));
            proveOrders(isLikely ? 0.9 : 0.3);
        } else if (shop->machineCount() == 1 && jobs <= 2000) {
            const auto tour = tourRules.covers(shop->rules()) ? shop : relaxedView<FlowShop>(tourRules);
            if (tour)
                searchTours(run_, *tour, releasesMatter() ? 0.2 : 0.9, ordersSuffice(instance_) && !twin_);
        } else if (twoEnded && !releasesMatter()) {
            FlowShopEvaluator evaluator(run_, shop);
            const double toBeat = evaluator.value(bestOrder()).first;
            run_.parallelPhase(
                0.6, [&](Run& worker, int index) { beamSearchMakespan(worker, shop, index, toBeat); });
            if (shop->machineCount() <= 10) proveOrders(0.2);
            greedy(1, shop, {0.5, 1});
        }
        // Threads that pool their best do better than threads that each go the whole way alone.
        const int rounds = run_.threads() > 1 ? 8 : 1;
        for (int round = 0; round < rounds; ++round)
            greedy(1.0 / (rounds - round), shop, {1.0 * round / rounds, (round + 1.0) / rounds});
    }

    void searchByGaps(const NoWaitTable& table) {
        std::vector<Order> orders;
        for (const PlanPtr& plan : run_.state().plans()) orders.push_back(jobOrderOf(instance_, *plan));
        const bool isRough = releasesMatter() || !modelIsExact();
        run_.parallelPhase(isRough ? 0.2 : 0.97,
                           [&](Run& worker, int /*index*/) { searchGaps(worker, table, orders); });
        if (run_.goal().second) {
            searchFront(run_, starts_);
        } else {
            finish(isRough);
        }
    }

    void criticalPath(double share) {
        const Sequences start = best()->sequences();
        run_.parallelPhase(share,
                           [&](Run& worker, int /*index*/) { searchCriticalPath(worker, model(), start); });
    }

    void searchFreeShop() {
        if (suitsFirstComeSearch(model())) {
            const Order start = bestOrder();
            run_.parallelPhase(0.85,
                               [&](Run& worker, int /*index*/) { searchFirstCome(worker, model(), start); });
        } else if (!instance_.isJobShop()) {
            annealOrders(run_, starts_, 0.4);
        }
        criticalPath(0.9);
        refine(run_);
    }

    Run& run_;
    const Instance& instance_;
    const std::vector<Start>& starts_;
    std::shared_ptr<const Instance> twin_;
};

void planAutomatically(Run& run) {
    run.stopWhenSolved(true);
    const std::vector<Start> starts = offerStarts(run);
    run.phase(run.goal().second ? 1 : 0.99, [&](Run& search) { Portfolio(search, starts).search(); });
    if (run.goal().second) return;
    run.stopWhenSolved(false);
    tidyUp(run);
}

}  // namespace

std::vector<Method> automaticMethod() {
    return {{
        .name = "auto",
        .title = Text::tr("Automatic"),
        .summary = Text::tr("Chooses the best search for the shop and the objective, and improves the plan "
                            "until its time is up."),
        .group = Method::Group::Automatic,
        .aim = Method::Aim::OneOrTwoObjectives,
        .run = planAutomatically,
        .understands = generalRules,
        .standardSeconds = [](const Instance&) { return 10.0; },
    }};
}

}  // namespace cadencia
