#include "engine/study/studies.h"

#include "engine/bounds/lower_bound.h"
#include "engine/methods/registry.h"
#include "engine/study/analogy.h"
#include "engine/study/calibration.h"

namespace cadencia {
namespace {

using Judged = Results::Judged;
using Sizes = std::vector<std::pair<int, int>>;
using Comparisons = std::vector<Comparison>;

const std::vector<std::string> longestSetups{"9", "49", "99", "124"};
const std::vector<std::string> relations{"I", "II", "III", "IV", "V", "VI"};
const std::vector<std::string> constructives{"total", "setup", "tot-hs", "set-hs", "tot-ls", "set-ls"};
/// Each generation makes about 50 evaluations.
const std::string longRival = "ga-h:generations=400";

Sizes sizesOf(const std::vector<int>& jobCounts, const std::vector<int>& machineCounts) {
    Sizes sizes;
    for (const int jobs : jobCounts) {
        for (const int machines : machineCounts) sizes.emplace_back(jobs, machines);
    }
    return sizes;
}

std::vector<Variant> variantsNamed(const std::vector<std::string>& names) {
    std::vector<Variant> variants;
    std::ranges::transform(names, std::back_inserter(variants), Variant::named);
    return variants;
}

Results::Figure measured(const std::string& name) {
    return [name](const Judged& run) { return run.measures.contains(name) ? run.measures.at(name) : 0; };
}

void add(Comparisons& to, const Text& what, const Sample& ours, std::optional<double> published = {}) {
    if (!ours.empty()) to.push_back({what, mean(ours), published});
}

Experiment flowShopDesign(bool full) {
    Experiment experiment{
        shopsByRecipe("sdst", sizesOf({20, 50}, {5, 10, 20}), {{"max_setup", longestSetups}}, full ? 10 : 5),
        variantsNamed(constructives)};
    // From the shop itself, so that the original files fall into the paper's groups too.
    experiment.measure = [](const Instance& instance, RunRecord& record) {
        Ticks longest = 0;
        std::vector<int> onFirst = indices(instance.operationCount());
        std::erase_if(onFirst, [&](int operation) { return !instance.canRun(operation, 0); });
        for (const int from : onFirst) {
            for (const int to : onFirst) longest = std::max(longest, instance.setupBefore(to, 0, from));
        }
        const auto group = std::ranges::find_if(
            longestSetups, [&](const std::string& level) { return std::stoi(level) >= toUnits(longest); });
        if (group != longestSetups.end()) record.factors["max_setup"] = *group;
    };
    return experiment;
}

Comparisons flowShopFigures(const Results& results) {
    const std::vector<Sample> published{{12.61, 11.53, 10.29, 9.13, 0.75, 0.35},
                                        {8.75, 7.84, 8.43, 6.11, 0.83, 0.32},
                                        {7.94, 5.97, 7.15, 5.05, 1.01, 0.34},
                                        {5.99, 6.10, 6.76, 4.84, 1.32, 0.83}};
    Comparisons all;
    for (std::size_t set = 0; set < published.size(); ++set) {
        for (std::size_t method = 0; method < constructives.size(); ++method) {
            add(all,
                Text::tr("%1, setups up to %2: mean deviation, %")
                    .with(constructives[method], longestSetups[set]),
                results.sample(constructives[method], &Judged::deviation,
                               {{"max_setup", longestSetups[set]}}),
                published[set][method]);
        }
    }
    return all;
}

Experiment analogyDesign(bool full) {
    Experiment experiment{
        shopsByRecipe("analogy", sizesOf({10, 30, 50, 70, 90}, {4, 7}),
                      {{"relation", relations}, {"dependent", {"true", "false"}}}, full ? 50 : 3),
        variantsNamed({"atsp:kicks=200"})};
    experiment.measure = [](const Instance& instance, RunRecord& record) {
        Random random(record.seed);
        const AnalogyFigures figures = measureAnalogy(instance, 200, random);
        record.measures = {{"dr", 100 * figures.meanGap},
                           {"random", 100 * figures.deviation},
                           {"neighbourhood", 100 * figures.neighbourhoodDeviation}};
        if (const int relation =
                record.factors.contains("relation") ? indexOf(relations, record.factors["relation"]) : -1;
            relation >= 0)
            record.measures["bound"] = 100 * deviationBound(analogyRelations.at(relation),
                                                            instance.machineCount(), instance.jobCount());
        record.points = {{figures.points[0].first, figures.points[0].second}};
    };
    return experiment;
}

Comparisons analogyFigures(const Results& results) {
    const Sample gaps{29.6, 16.6, 36.6, 15.1, 29.3, 36.3};
    const Sample deviations{1.1, 0.4, 1.0, 0.5, 1.1, 1.1};
    Comparisons all;
    for (std::size_t index = 0; index < relations.size(); ++index) {
        const auto at = [&](const std::string& measure) {
            return results.sample(
                results.algorithms().front(), measured(measure),
                {{"relation", relations[index]}, {"jobs", "50"}, {"machines", "4"}, {"dependent", "true"}});
        };
        add(all, Text::tr("Ranges %1, 50 jobs on 4 machines: mean DR, %").with(relations[index]), at("dr"),
            gaps[index]);
        add(all, Text::tr("Ranges %1: its deviation in one neighbourhood").with(relations[index]),
            at("neighbourhood"), deviations[index]);
        add(all, Text::tr("Ranges %1: its deviation over random orders").with(relations[index]),
            at("random"));
    }
    return all;
}

Experiment noWaitDesign(bool full) {
    return {.shops = full ? shopsByRecipe("no-wait", sizesOf({50, 100, 150, 200}, {10, 20, 30, 40}), {}, 25)
                          : shopsByRecipe("no-wait", sizesOf({50, 100}, {10, 20}), {}, 3),
            .variants = variantsNamed({"grasp", "ils"}),
            .goal = {Objective::FlowTime, Objective::Tardiness},
            .budget = full ? Budget{} : Budget{2}};
}

Comparisons noWaitFigures(const Results& results) {
    Comparisons all;
    for (const auto& [method, share] : {std::pair<std::string, double>{"grasp", 1}, {"ils", 99}}) {
        add(all, Text::tr("%1: share of the joint front, %").with(method),
            results.sample(method, &Judged::share), share);
        add(all, Text::tr("%1: Dmed").with(method), results.sample(method, &Judged::distance));
    }
    return all;
}

Experiment parallelDesign(bool full) {
    Experiment experiment{shopsByRecipe("parallel", sizesOf({10, 20, 30, 50, 80, 100}, {2, 3, 5, 8}),
                                        {{"release", {"1-49", "1-99", "50-149"}}}, full ? 10 : 3),
                          variantsNamed({"release-ratio"})};
    for (const std::string move : {"ps1", "ps2", "ps3", "ps4", "ps5", "ps6", "random"}) {
        experiment.variants.push_back({"sa", {{"move", move}}});
        experiment.variants.push_back({"sa", {{"move", move}, {"balance", "false"}}});
    }
    experiment.measure = [](const Instance& instance, RunRecord& record) {
        double bound = 1;
        for (const NamedBound& named : makespanBounds(instance)) {
            if (named.name.starts_with("lb")) bound = std::max(bound, named.value);
        }
        record.measures["above_bound"] = 100 * (record.value / toUnits(bound) - 1);
    };
    return experiment;
}

Comparisons parallelFigures(const Results& results) {
    const std::map<std::string, double> published{{"release-ratio", 13.8}, {"sa:move=ps4", 7.7}};
    Comparisons all;
    for (const std::string& method : results.algorithms()) {
        add(all, Text::tr("%1: above the best of the four bounds, %").with(method),
            results.sample(method, measured("above_bound")),
            published.contains(method) ? std::optional(published.at(method)) : std::nullopt);
    }
    return all;
}

Experiment hybridDesign(bool full) {
    Sizes sizes = full ? sizesOf({20, 50, 100, 200}, {5, 10, 20}) : sizesOf({20, 50}, {5, 10});
    std::erase(sizes, std::pair(200, 5));
    return {shopsByRecipe("hybrid", sizes, {{"max_setup", longestSetups}, {"per_stage", {"1-3", "2", "3"}}},
                          full ? 10 : 1),
            variantsNamed({"ga", "ga-h", longRival})};
}

Comparisons hybridFigures(const Results& results) {
    const std::vector<Sample> values = results.pairedMeans(&Judged::value);
    const int reference = indexOf(results.algorithms(), longRival);
    Comparisons all;
    for (const auto& [method, published] : {std::pair<std::string, double>{"ga", 0.08}, {"ga-h", 1.61}}) {
        const int index = indexOf(results.algorithms(), method);
        if (index < 0 || reference < 0) continue;
        Sample above;
        for (int shop = 0; shop < sizeOf(values[index]); ++shop)
            above.push_back(100 * (values[index][shop] / values[reference][shop] - 1));
        add(all, Text::tr("%1: above ga-h at 20,000 evaluations, %").with(method), above, published);
    }
    return all;
}

Experiment calibrationDesign(bool full) {
    return {full ? shopsByRecipe("hybrid", sizesOf({20, 50, 100}, {5, 10, 20}), {}, 12)
                 : shopsByRecipe("hybrid", {{20, 5}}, {}, 3),
            calibrationVariants("ga", {{"population", 30, 50},
                                       {"generations", 100, 200},
                                       {"crossover", 0.5, 0.9},
                                       {"search", 0.2, 0.5},
                                       {"neighbourhood", 1, 3},
                                       {"stall", 5, 15},
                                       {"kept", 0.1, 0.2}})};
}

Comparisons calibrationFigures(const Results& results) {
    const std::optional<Calibration> calibration = Calibration::of(results);
    if (!calibration || calibration->best.algorithm != "ga") return {};
    // The method's standard settings are those that the paper's calibration chose.
    const std::vector<Parameter>& parameters = findMethod("ga")->parameters;
    const Settings ours(parameters, calibration->best.settings);
    Comparisons all;
    for (const Parameter& parameter : parameters)
        add(all, parameter.label, {ours.real(parameter.name)}, parameter.standard);
    return all;
}

}  // namespace

Experiment Study::experiment(bool full) const {
    Experiment made = design(full);
    made.study = name;
    return made;
}

const std::vector<Study>& allStudies() {
    static const std::vector<Study> studies{
        {"flow-shop", Text::tr("Flow shop heuristics (2012)"),
         Text::tr("Six constructive methods on flow shops with four ranges of changeover times."),
         flowShopDesign, flowShopFigures,
         Text::tr("Generated shops give nearby figures; Ruiz’s own files give the paper’s last four columns. "
                  "The first two depend on ties that it does not settle.")},
        {"analogy", Text::tr("The salesman analogy (2007)"),
         Text::tr("How closely the bound UBM follows the makespan M, by DR = (UBM − M) / M."), analogyDesign,
         analogyFigures,
         Text::tr("The paper’s deviations are near those within one neighbourhood of orders, and far below "
                  "those over random orders.")},
        {"no-wait", Text::tr("No-wait fronts (2010)"),
         Text::tr("GRASP against iterated local search, on flow time and tardiness."), noWaitDesign,
         noWaitFigures,
         Text::tr("The paper gives ils over 99%. Its shops are not public, and our due dates are drawn by a "
                  "recipe of our own.")},
        {"parallel", Text::tr("Annealing on parallel machines (2015)"),
         Text::tr("The start and seven kinds of move, with and without balancing."), parallelDesign,
         parallelFigures,
         Text::tr("The thesis’s own recipe and start do not give its figures. Its tables also seem to hold "
                  "the last plan, where we keep the best.")},
        {"hybrid", Text::tr("Genetic algorithms for hybrid shops"),
         Text::tr("The genetic algorithm with local search against Ruiz and Maroto’s."), hybridDesign,
         hybridFigures,
         Text::tr("The paper’s shops are not public, and it gives no parameters for the rival, so ours are a "
                  "choice.")},
        {"hybrid-calibration", Text::tr("Calibrating the genetic algorithm"),
         Text::tr("That paper’s Box-Behnken design: seven parameters at 62 points."), calibrationDesign,
         calibrationFigures,
         Text::tr("Our model minimises the deviation alone, so it favours settings that run longer.")}};
    return studies;
}

const Study* findStudy(const std::string& name) {
    const int index = indexOf(allStudies(), name, &Study::name);
    return index < 0 ? nullptr : &allStudies()[index];
}

}  // namespace cadencia
