#include "engine/methods/flow_shop/nearest_job.h"
#include "engine/search/front_metrics.h"
#include "engine/study/recipes.h"
#include "engine/study/statistics.h"
#include "tests/bench/bench.h"
#include "tests/bench/shops.h"
#include "tests/support/shops.h"
#include "ui/run/live_feed.h"

namespace cadencia::bench {
namespace {

std::string sdstPath(const std::string& data, const std::string& set, int number) {
    return data + "/sdst/" + set + "_" + taillardName(number) + ".txt";
}

/// Mean deviation from the best of the six methods, on ta001 to ta060.
void constructiveTable(const std::string& data) {
    const std::vector<std::string> methods{"total", "setup", "tot-hs", "set-hs", "tot-ls", "set-ls"};
    printHeader({"Deviation % (the paper's)", "total", "setup", "tot-hs", "set-hs", "tot-ls", "set-ls"});
    const std::vector<std::pair<std::string, Sample>> published{
        {"SDST10", {12.61, 11.53, 10.29, 9.13, 0.75, 0.35}},
        {"SDST50", {8.75, 7.84, 8.43, 6.11, 0.83, 0.32}},
        {"SDST100", {7.94, 5.97, 7.15, 5.05, 1.01, 0.34}},
        {"SDST125", {5.99, 6.10, 6.76, 4.84, 1.32, 0.83}}};
    for (const auto& [set, theirs] : published) {
        std::vector<Sample> deviations(methods.size());
        for (int number = 1; number <= 60; ++number) {
            const Instance instance = load(sdstPath(data, set, number));
            Sample values;
            for (const std::string& method : methods) values.push_back(valueBy(instance, method));
            for (std::size_t i = 0; i < methods.size(); ++i)
                deviations[i].push_back(percentAbove(values[i], std::ranges::min(values)));
        }
        std::vector<std::string> row{set};
        for (std::size_t i = 0; i < methods.size(); ++i)
            row.push_back(fixed(mean(deviations[i])) + " (" + fixed(theirs[i]) + ")");
        printRow(row);
    }
    printHeader({"Makespan", "tot-hs", "set-hs", "tot-ls", "set-ls"});
    for (const auto& [set, number] :
         {std::pair<std::string, int>{"SDST10", 1}, {"SDST50", 1}, {"SDST100", 31}, {"SDST125", 31}}) {
        std::vector<std::string> row{set + "_" + taillardName(number)};
        for (std::size_t i = 2; i < methods.size(); ++i)
            row.push_back(fixed(valueBy(load(sdstPath(data, set, number)), methods[i]), 0));
        printRow(row);
    }
}

void thoroughMethodsSpeed(const std::string& data) {
    printHeader({"`set-ls`", "Seconds", "Plain version, seconds", "Same order"});
    for (const int number : {81, 101}) {
        const Instance instance = load(sdstPath(data, "SDST50", number));
        test::RunHarness harness(instance, {});
        Order fast;
        Order plain;
        const double seconds = secondsFor([&] {
            fast = nearestJobOrder(harness.run, *makeEvaluator(harness.run), Distance::Setup, Speed::Low);
        });
        const double plainSeconds = secondsFor([&] {
            plain =
                nearestJobOrder(harness.run, *makePlainEvaluator(harness.run), Distance::Setup, Speed::Low);
        });
        printRow({std::to_string(instance.jobCount()) + "×20", fixed(seconds), fixed(plainSeconds, 1),
                  fast == plain ? "yes" : "no"});
    }
}

void fronts() {
    std::array<std::array<Sample, 3>, 2> figures;
    for (std::uint64_t seed = 1; seed <= 5; ++seed) {
        const Instance instance(generate("no-wait", {50, 10, seed}));
        const std::vector<Front> both{frontBy(instance, "grasp", 1), frontBy(instance, "ils", 1)};
        const Front joint = jointFront(both);
        for (std::size_t i = 0; i < 2; ++i) {
            figures.at(i)[0].push_back(100 * shareOfReference(both[i], joint));
            figures.at(i)[1].push_back(meanDistance(both[i], joint));
            figures.at(i)[2].push_back(hypervolume(both[i], joint));
        }
    }
    printHeader({"50×10, 1 s, five shops", "Share of the joint front %", "Dmed", "Hypervolume"});
    for (std::size_t i = 0; i < 2; ++i)
        printRow({i == 0 ? "grasp" : "ils", fixed(mean(figures.at(i)[0]), 1), fixed(mean(figures.at(i)[1])),
                  fixed(mean(figures.at(i)[2]))});
}

/// The window's feed, with nobody watching, against an observer that takes nothing. The least of many
/// alternating runs is compared, as noise only ever adds time.
void reportingCost() {
    printHeader({"Method", "Cost of reporting %"});
    const Instance flow(generate("sdst", {50, 10, 1}));
    const Instance parallel(generate("parallel", {50, 3, 1}));
    const Instance noWait(generate("no-wait", {50, 10, 1}));
    const Goal both{Objective::FlowTime, Objective::Tardiness};
    const std::vector<std::pair<const Instance*, Request>> cases{
        {&flow, {"auto", {}, {.iterations = 500}, 1, 1}},
        {&flow, {"ig", {}, {.iterations = 50}}},
        {&flow, {"set-ls"}},
        {&flow, {"ga"}},
        {&noWait, {"ils", both, {.iterations = 200}}},
        {&parallel, {.algorithm = "sa", .settings = {{"moves", "500"}}}}};
    for (const auto& run : cases) {
        std::array least{HUGE_VAL, HUGE_VAL};
        for (int round = 0; round < 30; ++round) {
            Observer nobody;
            nobody.sampleStride = std::numeric_limits<std::int64_t>::max();
            LiveFeed feed(run.second.goal.first);
            least[0] = std::min(least[0], secondsFor([&] { solve(*run.first, run.second, nobody); }));
            least[1] = std::min(least[1], secondsFor([&] { solve(*run.first, run.second, feed); }));
        }
        printRow({run.second.algorithm, fixed(percentAbove(least[1], least[0]), 1)});
    }
}

}  // namespace

void papers(const std::string& data) {
    constructiveTable(data);
    fronts();
    reportingCost();
    thoroughMethodsSpeed(data);
}

}  // namespace cadencia::bench
