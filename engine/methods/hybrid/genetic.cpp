#include "engine/methods/flow_shop/neh.h"
#include "engine/methods/hybrid/crossover.h"
#include "engine/methods/hybrid/population.h"
#include "engine/methods/order/front_keeper.h"
#include "engine/methods/registry.h"
#include "engine/search/narration.h"

namespace cadencia {
namespace {

enum class Variant {
    /// AG_M: a random start, and a local search in the place of mutation.
    LocalSearch,
    /// GA_H: one member from NEH, and an insertion mutation.
    Mutation
};

class Genetic {
public:
    Genetic(Run& run, Variant variant)
        : run_(run),
          settings_(run.settings()),
          random_(run.random()),
          variant_(variant),
          jobs_(run.instance().jobCount()),
          size_(settings_.integer("population")),
          evaluator_(makeEvaluator(run)),
          population_(run.goal().second.has_value()),
          best_(run) {}

    void search() {
        if (variant_ == Variant::Mutation)
            population_.add(evaluate(insertOneByOne(run_, *evaluator_, longestFirst(run_.instance()))));
        do {
            population_.add(evaluate(random_.permutation(jobs_)));
        } while (population_.size() < size_ && !run_.interrupted());
        report(false);

        const bool endsItself = !run_.budget().isSet();
        int stalled = 0;
        while (jobs_ > 1 && (!endsItself || run_.iterations() < settings_.integer("generations")) &&
               run_.nextIteration()) {
            gained_ = false;
            for (int born = 0; born < size_ && !run_.interrupted(); born += 2)
                breed(std::min(2, size_ - born));
            stalled = gained_ ? 0 : stalled + 1;
            const bool restarts = stalled == settings_.integer("stall");
            if (restarts) {
                restart();
                stalled = 0;
            }
            report(restarts);
        }
    }

private:
    Individual evaluate(Order order) {
        const Point value = evaluator_->value(order);
        gained_ = best_.add(value, order) || gained_;
        return {std::move(order), value};
    }

    void breed(int children) {
        const std::array parents{population_.tournament(random_), population_.tournament(random_)};
        const bool crosses = random_.chance(settings_.real("crossover"));
        const int cut = random_.below(jobs_ + 1);
        const int otherCut = random_.belowExcept(jobs_ + 1, cut);
        const auto [from, to] = std::minmax(cut, otherCut);
        for (int index = 0; index < children; ++index) {
            const Individual& parent = parents.at(index);
            const Individual& other = parents.at(1 - index);
            Individual child =
                crosses ? evaluate(similarBlockCrossover(parent.order, other.order, from, to)) : parent;
            const bool changed = variant_ == Variant::LocalSearch ? searchLocally(child) : mutate(child);
            const bool entered = population_.offer(child);
            run_.step([&] {
                Text origin = crosses ? Text::tr("Crossed parents of %1 and %2 between positions %3 and %4")
                                            .with(valueText(parent.value.first), valueText(other.value.first),
                                                  from + 1, to)
                                      : Text::tr("Copied a parent of %1").with(valueText(parent.value.first));
                if (changed) {
                    origin = (variant_ == Variant::LocalSearch ? Text::tr("%1, then searched locally")
                                                               : Text::tr("%1, then mutated"))
                                 .with(origin);
                }
                const Text verdict =
                    entered ? Text::tr("%1: %2; the child replaces the worst member.")
                            : Text::tr("%1: %2; the child is not better or not new, and is dropped.");
                return StepReport{verdict.with(origin, pointText(run_.goal(), child.value)),
                                  run_.listOf(child.order)};
            });
        }
    }

    bool searchLocally(Individual& child) {
        if (!random_.chance(settings_.real("search"))) return false;
        const auto swaps = std::lround(settings_.real("neighbourhood") * jobs_);
        for (int i = 0; i < swaps && !run_.interruptedAfter(run_.instance().operationCount()); ++i) {
            Individual neighbour = evaluate(swapped(child.order));
            if (dominates(neighbour.value, child.value)) child = std::move(neighbour);
        }
        return true;
    }

    bool mutate(Individual& child) {
        if (!random_.chance(settings_.real("mutation"))) return false;
        child = evaluate(shifted(child.order));
        return true;
    }

    Order swapped(Order order) {
        const int first = random_.below(jobs_);
        std::swap(order[first], order[random_.belowExcept(jobs_, first)]);
        return order;
    }

    Order shifted(Order order) {
        const int from = random_.below(jobs_);
        moveItems(order, from, random_.belowExcept(jobs_, from));
        return order;
    }

    void restart() {
        const int kept = std::clamp(static_cast<int>(std::lround(settings_.real("kept") * size_)), 1, size_);
        population_.keepBest(kept);
        const Order best = population_.best().order;
        for (int i = 0; i < size_ - kept && !run_.interrupted(); ++i) {
            if (i % 2 == 1) {
                population_.add(evaluate(random_.permutation(jobs_)));
            } else {
                population_.add(evaluate(variant_ == Variant::LocalSearch ? swapped(best) : shifted(best)));
            }
        }
        run_.step([&] {
            return StepReport{Text::tr("No gain in %1 generations: kept the best %2, and refilled with "
                                       "mutants of the best and random orders.")
                                  .with(settings_.integer("stall"), kept)};
        });
    }

    void report(bool restarted) {
        best_.handIn();
        GenerationSample sample = population_.sample();
        sample.generation = static_cast<double>(run_.iterations());
        sample.restarted = restarted;
        run_.state().observer().bred(sample);
        run_.step([&] {
            return StepReport{Text::tr("Generation %1: best %2, mean %3, worst %4.")
                                  .with(run_.iterations(), valueText(sample.best), valueText(sample.mean),
                                        valueText(sample.worst)),
                              run_.listOf(population_.best().order)};
        });
    }

    Run& run_;
    const Settings& settings_;
    Random& random_;
    Variant variant_;
    int jobs_;
    int size_;
    std::unique_ptr<OrderEvaluator> evaluator_;
    Population population_;
    FrontKeeper best_;
    bool gained_ = false;
};

std::vector<Parameter> parametersOf(Variant variant) {
    const bool searches = variant == Variant::LocalSearch;
    std::vector<Parameter> all{
        Parameter::integer("population", Text::tr("Population"), searches ? 30 : 50, 2, 1000,
                           Text::tr("Members, and children in each generation.")),
        Parameter::integer("generations", Text::tr("Generations"), 100, 1, 10'000'000,
                           Text::tr("Given a time limit, it runs until then instead.")),
        Parameter::real("crossover", Text::tr("Crossover chance"), searches ? 0.9 : 0.5, 0, 1,
                        Text::tr("Otherwise the children are copies of their parents.")),
    };
    if (searches) {
        all.push_back(Parameter::real("search", Text::tr("Local search chance"), 0.223, 0, 1,
                                      Text::tr("How often a child is improved by random swaps.")));
        all.push_back(
            Parameter::real("neighbourhood", Text::tr("Swaps for each job"), 1, 0, 100,
                            Text::tr("The local search tries this many swaps times the number of jobs.")));
    } else {
        all.push_back(Parameter::real("mutation", Text::tr("Mutation chance"), 0.5, 0, 1,
                                      Text::tr("How often one job of a child is moved at random.")));
    }
    all.push_back(Parameter::integer("stall", Text::tr("Restart after"), searches ? 10 : 25, 1, 1'000'000,
                                     Text::tr("Generations with no gain before a restart.")));
    all.push_back(Parameter::real("kept", Text::tr("Share kept"), searches ? 0.1 : 0.2, 0, 1,
                                  Text::tr("The best members, which survive a restart.")));
    return all;
}

}  // namespace

std::vector<Method> geneticMethods() {
    return {{
                .name = "ga",
                .title = Text::tr("Genetic with local search"),
                .summary = Text::tr("Breeds job orders by SB2OX, improves some children by random swaps, and "
                                    "restarts when it stalls."),
                .group = Method::Group::Hybrid,
                .aim = Method::Aim::OneOrTwoObjectives,
                .run = [](Run& run) { Genetic(run, Variant::LocalSearch).search(); },
                .parameters = parametersOf(Variant::LocalSearch),
                .understands = jobOrderRules,
            },
            {
                .name = "ga-h",
                .title = Text::tr("Genetic from NEH"),
                .summary = Text::tr(
                    "Ruiz and Maroto’s rival: one member from NEH, SB2OX, and an insertion mutation."),
                .group = Method::Group::Hybrid,
                .aim = Method::Aim::OneOrTwoObjectives,
                .run = [](Run& run) { Genetic(run, Variant::Mutation).search(); },
                .parameters = parametersOf(Variant::Mutation),
                .understands = jobOrderRules,
            }};
}

}  // namespace cadencia
