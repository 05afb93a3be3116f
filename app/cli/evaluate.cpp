#include "app/cli/common.h"
#include "engine/bounds/lower_bound.h"
#include "engine/io/text/files.h"

namespace cadencia::cli {

void evaluateCommand(const Arguments& arguments) {
    const LoadedShop shop = loadShop(arguments);
    const Instance& instance = *shop.instance;
    const auto plan = std::make_shared<const Plan>(inFile(
        arguments.inputs.front(), [&] { return planOfOrder(instance, orderOf(instance, arguments.order)); }));
    const Criterion objective = shop.project.goal.first;
    const std::optional<double> bound = lowerBound(instance, objective);
    printResult(instance, {objective},
                {.algorithm = "evaluate",
                 .lowerBound = bound,
                 .optimal = plan->objectives[objective] <= bound,
                 .plans = {plan}},
                arguments.json);
}

}  // namespace cadencia::cli
