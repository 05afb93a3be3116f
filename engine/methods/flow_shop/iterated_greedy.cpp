#include "engine/methods/flow_shop/iterated_greedy.h"

#include "engine/methods/flow_shop/neh.h"
#include "engine/methods/registry.h"
#include "engine/search/narration.h"
#include "engine/support/portable_math.h"

namespace cadencia {
namespace {

struct Solution {
    Order order;
    double value = 0;
};

class IteratedGreedy {
public:
    explicit IteratedGreedy(Run& run)
        : run_(run), evaluator_(makeEvaluator(run)), jobs_(indices(run.instance().jobCount())) {}

    double search(int removedCount, double temperatureFactor) {
        const double temperature = temperatureFactor * run_.instance().meanOperationTime() / 10;
        Solution current{insertOneByOne(run_, *evaluator_, longestFirst(run_.instance()))};
        current.value = evaluator_->value(current.order).first;
        run_.offerOrder(current.order);
        descend(current);
        run_.offerOrder(current.order);
        double best = current.value;

        while (run_.nextIteration()) {
            Solution trial = current;
            const Order removed = rebuild(trial, std::min(removedCount, sizeOf(jobs_)));
            descend(trial);
            const bool accepted =
                judgeRebuilt(run_, trial.order, removed, trial.value - current.value, temperature);
            if (trial.value < best) {
                best = trial.value;
                run_.offerOrder(trial.order);
            }
            if (accepted) current = std::move(trial);
        }
        return static_cast<double>(reinsertions_) / sizeOf(jobs_);
    }

private:
    Order rebuild(Solution& solution, int count) {
        Order removed;
        for (int i = 0; i < count; ++i)
            removed.push_back(takeAt(solution.order, run_.random().below(sizeOf(solution.order))));
        for (const int job : removed) {
            const auto [position, value] = evaluator_->bestInsertion(solution.order, job);
            insertAt(solution.order, position, job);
            solution.value = value;
        }
        return removed;
    }

    /// Moves each job, in random order, to its best position, until a whole pass gains nothing.
    void descend(Solution& solution) {
        for (bool gained = true; gained;) {
            gained = false;
            run_.random().shuffle(jobs_);
            for (const int job : jobs_) {
                if (run_.interruptedAfter(run_.instance().operationCount())) return;
                const int from = indexOf(solution.order, job);
                takeAt(solution.order, from);
                const auto [position, value] = evaluator_->bestInsertion(solution.order, job);
                insertAt(solution.order, value <= solution.value ? position : from, job);
                gained = gained || value < solution.value;
                solution.value = std::min(solution.value, value);
                ++reinsertions_;
            }
        }
    }

    Run& run_;
    std::unique_ptr<OrderEvaluator> evaluator_;
    Order jobs_;
    std::int64_t reinsertions_ = 0;
};

}  // namespace

bool judgeRebuilt(Run& run, const Order& order, const Order& removed, double change, double temperature) {
    const bool accepted = change <= 0 || run.random().chance(portable::exp(-change / temperature));
    run.step([&] {
        const Text action = Text::tr("Took out %1, put them back and searched locally")
                                .with(jobsText(run.instance(), removed));
        return StepReport{annealingText(action, change, temperature, accepted), run.listOf(order), removed};
    });
    return accepted;
}

double iteratedGreedy(Run& run, int removed, double temperatureFactor) {
    return IteratedGreedy(run).search(removed, temperatureFactor);
}

std::vector<Method> iteratedGreedyMethod() {
    return {{
        .name = "ig",
        .title = Text::tr("Iterated greedy"),
        .summary = Text::tr("Starts from NEH, then again and again takes out a few jobs, puts them back and "
                            "searches locally."),
        .group = Method::Group::FlowShop,
        .aim = Method::Aim::OneObjective,
        .run =
            [](Run& run) {
                iteratedGreedy(run, run.settings().integer("removed"), run.settings().real("temperature"));
            },
        .parameters = {Parameter::integer("removed", Text::tr("Jobs removed"), 4, 1, 50,
                                          Text::tr("How many jobs each iteration takes out.")),
                       Parameter::real(
                           "temperature", Text::tr("Temperature factor"), 0.5, 0.001, 100,
                           Text::tr("The temperature is this times a tenth of the mean processing time."))},
        .understands = jobOrderRules,
        .standardSeconds = [](const Instance&) { return 10.0; },
    }};
}

}  // namespace cadencia
