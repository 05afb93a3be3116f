#include <QFile>
#include <QRegularExpression>
#include <hwy/targets.h>

#include "engine/methods/registry.h"
#include "engine/search/pareto_archive.h"
#include "engine/study/studies.h"
#include "engine/support/workers.h"
#include "tests/bench/bench.h"
#include "tests/bench/shops.h"
#include "tests/support/shops.h"
#include "ui/shell/examples.h"

// The shops here are not those on which `auto` was tuned, but for MT10.
namespace cadencia::bench {
namespace {

using Figure = std::string;

Instance taillard(const std::string& data, int number) {
    return load(data + "/taillard/" + taillardName(number) + ".fsp");
}

double taillardBest(const std::string& data, int number, const std::string& column = "makespan_best_known") {
    return bestKnown(data + "/taillard/best_known.csv", column).at(taillardName(number));
}

Result byAuto(const Instance& instance, double seconds, int threads = 1, std::uint64_t seed = 1) {
    return solve(instance, {"auto", {}, {seconds}, seed, threads});
}

std::vector<Instance> changeoverShops(const std::string& data) {
    std::vector<Instance> shops;
    for (const char* name :
         {"SDST10_ta042", "SDST50_ta052", "SDST125_ta033", "SDST100_ta071", "SDST125_ta081", "SDST50_ta091"})
        shops.push_back(load(data + "/sdst/" + name + ".txt"));
    return shops;
}

Figure below(const std::vector<Instance>& shops, const std::string& baseline, double seconds) {
    Sample gains;
    for (const Instance& shop : shops)
        gains.push_back(-percentAbove(valueBy(shop, "auto", seconds), valueBy(shop, baseline, seconds)));
    return fixed(mean(gains)) + "% below";
}

Figure changeovers(const std::string& data) {
    return below(changeoverShops(data), "ig", 2);
}

Figure taillardAgainstGreedy(const std::string& data) {
    Sample ours;
    Sample theirs;
    for (const int number : {54, 55, 56, 84, 85, 86}) {
        const Instance shop = taillard(data, number);
        ours.push_back(percentAbove(valueBy(shop, "auto", 3), taillardBest(data, number)));
        theirs.push_back(percentAbove(valueBy(shop, "ig", 3), taillardBest(data, number)));
    }
    return fixed(mean(ours) / mean(theirs)) + " (" + fixed(mean(ours)) + "% against " + fixed(mean(theirs)) +
           "%)";
}

Figure largestTaillard(const std::string& data) {
    Sample above;
    for (const int number : {113, 114, 115})
        above.push_back(
            percentAbove(valueBy(taillard(data, number), "auto", 10), taillardBest(data, number)));
    return fixed(mean(above)) + "%";
}

Figure hybrid(const std::string& /*data*/) {
    std::vector<Instance> shops;
    for (const int jobs : {50, 100}) {
        for (const auto& [stages, setup] : {std::pair{5, "49"}, {10, "99"}, {7, "124"}})
            shops.emplace_back(
                generate("hybrid", {jobs, stages, 101}, {{"max_setup", setup}, {"per_stage", "2-3"}}));
    }
    return below(shops, "ga", 2);
}

Figure publicHybrid(const std::string& data) {
    Sample above;
    int index = 0;
    for (const auto& [name, best] : bestKnown(data + "/hfs/best_known.csv", "best_known")) {
        // One of the three of each size.
        if (index++ % 3 != 1) continue;
        above.push_back(percentAbove(
            valueBy(load(std::string(data).append("/hfs/").append(name).append(".txt")), "auto", 5), best));
    }
    return fixed(mean(above)) + "%";
}

Figure noWaitFronts(const std::string& /*data*/) {
    Figure figure;
    for (const int jobs : {50, 100, 200}) {
        const Instance shop(generate("no-wait", {jobs, 15, 101}));
        const Front ours = frontBy(shop, "auto", 1);
        const double share = shareOfReference(ours, jointFront({ours, frontBy(shop, "ils", 5)}));
        figure += (figure.empty() ? "" : ", ") + fixed(100 * share, 0) + "%";
    }
    return figure;
}

/// Against the front of all 9! orders.
Figure exactFronts(const std::string& /*data*/) {
    const Goal goal{Objective::FlowTime, Objective::Tardiness};
    int exact = 0;
    int shops = 0;
    for (const int machines : {3, 5, 10, 20}) {
        for (const std::uint64_t seed : {101, 102, 103}) {
            const Instance shop(generate("no-wait", {9, machines, seed}));
            Dispatcher dispatcher(shop);
            ParetoArchive<bool> all;
            Order order = indices(shop.jobCount());
            do {
                all.insert(dispatcher.floorAfter(order).objectives.on(goal), true);
            } while (std::ranges::next_permutation(order).found);
            exact +=
                std::ranges::equal(frontBy(shop, "auto", 1), all, {}, {}, &ParetoArchive<bool>::Entry::point)
                    ? 1
                    : 0;
            ++shops;
        }
    }
    return std::to_string(exact) + " of " + std::to_string(shops);
}

Figure noWaitMakespanAndFlowTime(const std::string& data) {
    Sample makespans;
    Sample flowTimes;
    for (const int number : {42, 52, 72, 82}) {
        const Instance plain = taillard(data, number);
        Shop shop = plain.shop();
        shop.noWait = true;
        makespans.push_back(percentAbove(valueBy(Instance(shop), "auto", 5),
                                         taillardBest(data, number, "nowait_makespan_optimum")));
        flowTimes.push_back(percentAbove(valueBy(plain, "auto", 5, Objective::FlowTime),
                                         taillardBest(data, number, "flowtime_best_known")));
    }
    return fixed(mean(makespans)) + "% and " + fixed(mean(flowTimes)) + "%";
}

Figure proved(const std::vector<Instance>& shops, double seconds) {
    const auto count =
        std::ranges::count_if(shops, [&](const Instance& shop) { return byAuto(shop, seconds).optimal; });
    return std::to_string(count) + " of " + std::to_string(shops.size());
}

Figure thesisProofs(const std::string& /*data*/) {
    const Experiment thesis = findStudy("parallel")->experiment(true);
    std::vector<Instance> shops;
    shops.reserve(thesis.shops.size());
    for (const StudyShop& shop : thesis.shops) shops.emplace_back(shop.make().shop);
    return proved(shops, 1);
}

Figure smallProofs(const std::string& /*data*/) {
    std::vector<Instance> shops;
    for (const int machines : {2, 5, 10, 20}) {
        for (const std::string setup : {"9", "49", "124"})
            shops.emplace_back(generate("sdst", {10, machines, 101}, {{"max_setup", setup}}));
    }
    return proved(shops, 1);
}

Figure taillardProofs(const std::string& data) {
    std::vector<Instance> shops;
    for (int number = 1; number <= 20; ++number) shops.push_back(taillard(data, number));
    return proved(shops, 10);
}

Figure jobShop(const std::string& data) {
    const Instance shop = load(data + "/lekin/Job Shop/MT10.job");
    Sample above;
    for (const std::uint64_t seed : {11, 12, 13})
        above.push_back(percentAbove(test::valueOf(byAuto(shop, 5, 1, seed)), 930));
    return fixed(mean(above)) + "%";
}

/// Of the whole process, where the system tells.
Figure peakMemory() {
    QFile status("/proc/self/status");
    if (!status.open(QFile::ReadOnly)) return "memory unknown";
    const double kilobytes =
        QRegularExpression(R"(VmHWM:\s*(\d+))").match(status.readAll()).captured(1).toDouble();
    return fixed(kilobytes / 1024, 0) + " MiB";
}

Figure hugeShop(const std::string& /*data*/) {
    const Instance shop(generate("hybrid", {10'000, 10, 101}, {{"per_stage", "3"}, {"families", "40"}}));
    const double first = secondsFor([&] { byAuto(shop, 0.001); });
    return fixed(first) + " s; " + below({shop}, "fifo", 5) + "; " + peakMemory();
}

Figure harmlessRules(const std::string& data) {
    Sample releaseCosts;
    Sample holidayCosts;
    for (const Instance& plain :
         {changeoverShops(data)[1], changeoverShops(data)[3], taillard(data, 54), taillard(data, 84)}) {
        const Result result = byAuto(plain, 2);
        Shop released = plain.shop();
        released.jobs[result.plans[0]->byMachine[0].back().job].edit().release = ticksPerUnit;
        releaseCosts.push_back(percentAbove(valueBy(Instance(released), "auto", 2), test::valueOf(result)));

        Shop closed = plain.shop();
        closed.timeUnit = TimeUnit::Minute;
        closed.start = DateTime{std::chrono::local_days{std::chrono::year{2026} / 3 / 2}};
        Calendar calendar{.name = "all day", .holidays = {Date{std::chrono::year{2026} / 12 / 25}}};
        calendar.week.fill({{0, 0}});
        closed.calendars = {calendar};
        for (Machine& machine : closed.machines) machine.calendar = calendar.name;
        holidayCosts.push_back(percentAbove(valueBy(Instance(closed), "auto", 2), test::valueOf(result)));
    }
    return fixed(mean(releaseCosts)) + "% and " + fixed(mean(holidayCosts)) + "%";
}

std::vector<Instance> calendarExamples() {
    std::vector<Instance> shops;
    for (const Example& example : allExamples()) {
        const Shop shop = loadExample(example.id).shop;
        if (!shop.calendars.empty()) shops.emplace_back(shop);
    }
    return shops;
}

Figure examplesAgainstRules(const std::string& /*data*/) {
    int better = 0;
    int optimal = 0;
    int other = 0;
    for (const Instance& shop : calendarExamples()) {
        for (const Objective objective : allObjectives) {
            double best = std::numeric_limits<double>::max();
            for (const Method& method : allMethods()) {
                if (method.group == Method::Group::Rule && !method.obstacleFor(shop, {objective}))
                    best = std::min(best, valueBy(shop, method.name, {}, objective));
            }
            const Result ours = solve(shop, {"auto", {objective}, {1}, 1, 1});
            int& notBetter = ours.optimal ? optimal : other;
            ++(test::valueOf(ours, objective) < best ? better : notBetter);
        }
    }
    return std::to_string(better) + " better, " + std::to_string(optimal) + " where both are optimal, " +
           std::to_string(other) + " other";
}

Figure examplesSettle(const std::string& /*data*/) {
    Sample above(allObjectives.size());
    for (const Instance& shop : calendarExamples()) {
        shareOut(sizeOf(above), coreCount(), [&](int index) {
            const double quick = valueBy(shop, "auto", 2, allObjectives.at(index));
            const double slow = valueBy(shop, "auto", 60, allObjectives.at(index));
            if (quick > slow) above[index] = std::max(above[index], 100 * (quick - slow) / std::abs(slow));
        });
    }
    return "at most " + fixed(std::ranges::max(above)) + "%";
}

Figure twoThreads(const std::string& data) {
    Sample above;
    for (const Instance& shop : changeoverShops(data))
        above.push_back(percentAbove(test::valueOf(byAuto(shop, 1, 2)), test::valueOf(byAuto(shop, 2))));
    return fixed(mean(above)) + "% above";
}

struct Target {
    const char* shop;
    const char* aim;
    Figure (*measure)(const std::string& data);
    /// Whether its search chooses code by the processor's vector width.
    bool usesVectors = false;
};

}  // namespace

void targets(const std::string& data) {
    const std::vector<Target> all{
        {"Flow shop with changeovers, 50–200 jobs, 2 s", "1.3% below `ig`", changeovers, true},
        {"Two threads for 1 s, the same shops", "as one thread for 2 s", twoThreads, true},
        {"Taillard 50×20 and 100×20, 3 s", "0.6 of `ig`'s distance to the best known", taillardAgainstGreedy,
         true},
        {"Taillard 500×20, 10 s", "within 0.3% of the best known", largestTaillard, true},
        {"Hybrid with changeovers, 50–100 jobs, 2 s", "12% below `ga`", hybrid},
        {"Hybrid shops of Pan, Ruiz and Alfaro-Fernández, 5 s", "within 1% of the best known", publicHybrid},
        {"No-wait fronts of 50, 100 and 200 jobs, 1 s", "90% of the joint front with `ils` at 5 s",
         noWaitFronts},
        {"No-wait fronts of 9 jobs, 1 s", "exact", exactFronts},
        {"Taillard no-wait makespan, and flow time, 5 s", "within 0.2% and 0.5%", noWaitMakespanAndFlowTime},
        {"Identical parallel machines, 1 s", "95% proved", thesisProofs},
        {"Flow shops with changeovers, 10 jobs, 1 s", "all proved", smallProofs},
        {"Taillard 20×5 and 20×10, 10 s", "all proved", taillardProofs},
        {"Job shop MT10, 5 s", "within 1% of 930", jobShop},
        {"10,000 jobs, 40 families, 10 stages of 3, 5 s", "first plan in 1 s; 20% below `fifo`; 1 GiB",
         hugeShop},
        {"A harmless release date, and a far holiday, 2 s", "each costs under 0.5%", harmlessRules, true},
        {"Examples with calendars, each objective, 1 s", "better than the best rule", examplesAgainstRules},
        {"The same, 2 s", "within 2% of 60 s", examplesSettle}};
    // Highway numbers its targets from the widest.
    const std::int64_t supported = hwy::SupportedTargets();
    const std::int64_t upToAvx2 = supported & ~(HWY_AVX2 - 1);
    printHeader({"Shop and time", "Target", hwy::TargetName(supported & -supported), "AVX2"});
    for (const Target& target : all) {
        const Figure widest = target.measure(data);
        Figure narrower = "same code";
        if (target.usesVectors && upToAvx2 != supported) {
            hwy::SetSupportedTargetsForTest(upToAvx2);
            narrower = target.measure(data);
            hwy::SetSupportedTargetsForTest(0);
        }
        printRow({target.shop, target.aim, widest, narrower});
    }
}

}  // namespace cadencia::bench
