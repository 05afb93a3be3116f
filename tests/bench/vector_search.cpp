#include "engine/methods/automatic/vector_greedy.h"
#include "engine/methods/flow_shop/iterated_greedy.h"
#include "engine/methods/flow_shop/neh.h"
#include "engine/methods/order/flow_shop_evaluator.h"
#include "engine/study/statistics.h"
#include "tests/bench/bench.h"
#include "tests/support/shops.h"

namespace cadencia::bench {

/// `auto` against `ig` on one core at equal time. A pass is every job priced at every position. The results
/// come from whole runs; the passes from a second run of the search that `auto` picks for these shops.
void vectorSearch(const std::string& data) {
    constexpr double seconds = 2;
    printHeader({"Instance", "Size", "`ig`", "`auto`", "Lower by %", "Passes × `ig`'s"});
    Sample gains;
    Sample ratios;
    for (const std::string name : {"SDST10_ta031", "SDST50_ta041", "SDST100_ta051", "SDST125_ta061",
                                   "SDST10_ta071", "SDST50_ta081", "SDST100_ta091", "SDST125_ta101"}) {
        const Instance instance = load(std::string(data).append("/sdst/").append(name).append(".txt"));
        test::RunHarness scalar(instance, {}, {seconds});
        const double scalarPasses = iteratedGreedy(scalar.run, 4, 0.5);
        const double baseline = toUnits(scalar.state.plans().front()->objectives[Objective::Makespan]);

        test::RunHarness vector(instance, {}, {seconds});
        const auto shop = FlowShop::of(instance, vector.run);
        FlowShopEvaluator evaluator(vector.run, shop);
        ratios.push_back(vectorGreedy(vector.run, shop,
                                      insertOneByOne(vector.run, evaluator, longestFirst(instance)), {}) /
                         scalarPasses);

        const double ours = valueBy(instance, "auto", seconds);
        gains.push_back(-percentAbove(ours, baseline));
        printRow({name, std::to_string(instance.jobCount()) + "×" + std::to_string(instance.machineCount()),
                  fixed(baseline, 0), fixed(ours, 0), fixed(gains.back()), fixed(ratios.back(), 1)});
    }
    printRow({"Mean", "", "", "", fixed(mean(gains)), fixed(mean(ratios), 1)});
}

}  // namespace cadencia::bench
