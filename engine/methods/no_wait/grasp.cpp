#include "engine/methods/no_wait/randomised_neh.h"
#include "engine/methods/registry.h"
#include "engine/search/narration.h"

namespace cadencia {
namespace {

/// GMO, Figures 2 and 3 of the paper.
class Grasp {
public:
    explicit Grasp(Run& run)
        : run_(run),
          instance_(run.instance()),
          evaluator_(makeEvaluator(run)),
          lists_{shortestFirst(instance_), tightestFirst(instance_)},
          built_(run.settings().integer("orders")),
          greed_(run.settings().real("alpha")),
          insertions_(run.settings().integer("insertions")) {
        if (greed_ == 0) greed_ = instance_.jobCount() <= 100 ? 0.5 : 0.2;
        if (insertions_ == 0) insertions_ = instance_.jobCount() / 2;
    }

    void search() {
        FrontKeeper best(run_);
        // However short the budget, one order is built.
        while (run_.nextIteration() || best.size() == 0) {
            ParetoArchive<Order> round;
            for (int i = 0; i < built_ && (i == 0 || !run_.interrupted()); ++i) build(round);
            for (int i = 0; i < insertions_ && instance_.jobCount() > 1 &&
                            !run_.interruptedAfter(instance_.operationCount());
                 ++i)
                tryInsertion(round);
            int joined = 0;
            for (const auto& [point, order] : round) joined += best.add(point, order) ? 1 : 0;
            best.handIn();
            run_.step([&] {
                return StepReport{
                    Text::tr("The round’s front has %1 plans; %2 join the best front, which now has %3.")
                        .with(round.size(), joined, best.size())};
            });
        }
    }

private:
    void build(ParetoArchive<Order>& round) {
        const double weight = run_.random().uniform();
        const int list = run_.random().below(2);
        const Order order = randomisedNeh(run_, *evaluator_, lists_.at(list), weight, greed_);
        const Point point = evaluator_->value(order);
        round.insert(point, order);
        run_.step([&] {
            return StepReport{
                Text::tr("Built an order from the %1 list, with weight %2 on the first objective: %3.")
                    .with(std::string(list == 0 ? "SPT" : "TLB"), percentText(weight),
                          pointText(run_.goal(), point)),
                run_.listOf(order)};
        });
    }

    void tryInsertion(ParetoArchive<Order>& round) {
        Order order = round[run_.random().below(sizeOf(round))].item;
        const int from = run_.random().below(sizeOf(order));
        const int to = run_.random().belowExcept(sizeOf(order), from);
        moveItems(order, from, to);
        const Point point = evaluator_->value(order);
        const bool kept = round.insert(point, order);
        run_.step([&] {
            const Text sentence = kept ? Text::tr("Moved %1 to position %2: %3; it joins the round’s front.")
                                       : Text::tr("Moved %1 to position %2: %3; it is dominated.");
            return StepReport{
                sentence.with(instance_.jobName(order[to]), to + 1, pointText(run_.goal(), point)),
                run_.listOf(order),
                {order[to]}};
        });
    }

    Run& run_;
    const Instance& instance_;
    std::unique_ptr<OrderEvaluator> evaluator_;
    std::array<Order, 2> lists_;
    int built_;
    double greed_;
    int insertions_;
};

}  // namespace

std::vector<Method> graspMethod() {
    return {{
        .name = "grasp",
        .title = Text::tr("Multi-objective GRASP"),
        .summary = Text::tr("Builds many orders by a randomised NEH with random weights, and tries random "
                            "insertions on their front."),
        .group = Method::Group::NoWait,
        .aim = Method::Aim::OneOrTwoObjectives,
        .run = [](Run& run) { Grasp(run).search(); },
        .parameters = {Parameter::integer("orders", Text::tr("Orders a round"), 20, 1, 1000,
                                          Text::tr("The paper’s d.")),
                       Parameter::real("alpha", Text::tr("Randomness α"), 0, 0, 1,
                                       Text::tr("The share of the list from which a job is drawn. Automatic: "
                                                "0.5 up to 100 jobs, else 0.2."))
                           .automatic(),
                       Parameter::integer("insertions", Text::tr("Insertions a round"), 0, 0, 100'000,
                                          Text::tr("The paper’s k. Automatic: half the number of jobs."))
                           .automatic()},
        .understands = jobOrderRules,
        .standardSeconds = paperSeconds,
    }};
}

}  // namespace cadencia
