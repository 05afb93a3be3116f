#include <iostream>

#include "app/cli/common.h"
#include "engine/io/json.h"
#include "engine/model/shop_class.h"
#include "ui/text/time_format.h"
#include "ui/text/verdict.h"
#include "ui/text/words.h"

namespace cadencia::cli {
namespace {

void printJson(const Instance& instance, const Result& result) {
    Json root;
    root["algorithm"] = result.algorithm;
    root["seed"] = result.seed;
    root["iterations"] = result.iterations;
    root["seconds"] = jsonNumber(result.seconds);
    root["lower_bound"] = result.lowerBound ? jsonNumber(toUnits(*result.lowerBound)) : Json();
    root["optimal"] = result.optimal;
    if (result.unfinished) root["unfinished"] = true;
    for (const PlanPtr& plan : result.plans) root["plans"].push_back(planJson(toResult(instance, *plan)));
    std::cout << prettyJson(root);
}

void printPlan(const Instance& instance, const Plan& plan) {
    const TimeFormat format(instance.shop());
    for (const Objective objective : allObjectives) {
        if (needsDueDates(objective) && !instance.hasDueDates()) continue;
        print("  " + shown(titleOf(objective)).leftJustified(28) +
              format.value(objective, plan.objectives[objective]));
    }
    print({});
    constexpr int mostJobs = 60;
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        const auto& operations = plan.byMachine[machine];
        QStringList names;
        for (int i = 0; i < std::min(mostJobs, sizeOf(operations)); ++i) {
            const QString name = shown(instance.jobName(operations[i].job));
            names << (operations[i].joinsLoad ? names.takeLast() + " + " + name : name);
        }
        if (sizeOf(operations) > mostJobs) names << "…";
        const bool oneOrder =
            instance.shop().sameOrder && instance.hasOneMachineAStage() && !instance.skipsStages();
        print("  " + shown(oneOrder ? Text::tr("Order") : Text(instance.machineName(machine))) + ": " +
              names.join(", "));
        if (oneOrder) return;
    }
}

}  // namespace

void printResult(const Instance& instance, const Goal& goal, const Result& result, bool json) {
    if (result.unfinished) {
        warn(shown(Text::tr("note: %1")
                       .with(Text::tr("%1 was stopped before its last step, so this plan is not its answer")
                                 .with(result.algorithm))));
    }
    if (json) {
        printJson(instance, result);
        return;
    }
    if (!instance.shop().name.empty()) print(shown(instance.shop().name));
    print(shown(describeShop(instance)) + "  (" + shown(threeFieldNotation(instance, goal)) + ')');
    print(shown(Text::tr("Jobs: %1. Machines: %2. Method: %3. Iterations: %4. Seconds: %5.")
                    .with(instance.jobCount(), instance.machineCount(), result.algorithm, result.iterations,
                          result.seconds)));
    if (!goal.second) {
        const double value = result.plans.front()->objectives[goal.first];
        const QString verdict = describeGap(instance.shop(), goal.first, value, result.lowerBound);
        print(shown(titleOf(goal.first)) + ": " + TimeFormat(instance.shop()).value(goal.first, value) +
              (verdict.isEmpty() ? "" : ", " + verdict));
        print({});
        printPlan(instance, *result.plans.front());
        return;
    }
    const TimeFormat format(instance.shop());
    print("\n  " + shown(titleOf(goal.first)).leftJustified(26) + "  " + shown(titleOf(*goal.second)));
    for (const PlanPtr& plan : result.plans) {
        print("  " + format.value(goal.first, plan->objectives[goal.first]).leftJustified(28) +
              format.value(*goal.second, plan->objectives[*goal.second]));
    }
}

}  // namespace cadencia::cli
