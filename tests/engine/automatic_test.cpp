#include <hwy/targets.h>

#include "engine/io/input.h"
#include "engine/methods/automatic/block_pricer.h"
#include "engine/methods/automatic/first_come_planner.h"
#include "engine/methods/automatic/flow_shop_proofs.h"
#include "engine/methods/order/flow_shop_evaluator.h"
#include "engine/methods/registry.h"
#include "engine/model/edits.h"
#include "engine/search/front_metrics.h"
#include "engine/study/recipes.h"
#include "engine/timing/timetable.h"
#include "tests/support/cases.h"
#include "tests/support/checker.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

class AutomaticTest : public QObject {
    Q_OBJECT

    /// The first job whose vector price differs from the scalar one, or -1.
    static int firstDifference(Run& run, const std::shared_ptr<const FlowShop>& shop, BlockPricer& pricer,
                               const Order& order) {
        FlowShopEvaluator scalar(run, shop);
        BlockPricer::Moves moves;
        for (int job = 0; job < shop->jobCount(); ++job) {
            if (job % blockLanes == 0) pricer.price(order, job / blockLanes, moves);
            Order rest = order;
            const int from = indexOf(order, job);
            std::erase(rest, job);
            BlockPricer::Move best{std::numeric_limits<FlowShop::Time>::max()};
            const auto points = scalar.insertions(rest, job);
            for (int position = 0; position < sizeOf(points); ++position) {
                const auto makespan =
                    static_cast<FlowShop::Time>(points[position].first / static_cast<double>(shop->unit()));
                if (position != from && makespan < best.makespan)
                    best = {makespan, from >= 0 && position > from ? position + 1 : position};
            }
            if (moves.at(job % blockLanes).makespan != best.makespan ||
                moves.at(job % blockLanes).gap != best.gap)
                return job;
        }
        return -1;
    }

private slots:
    void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    void vectorPricesEqualScalarOnEveryTarget() {
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            std::map<int, int> shopsByWidth;
            for (int seed = 0; seed < 120; ++seed) {
                Shop data = randomShop(seed, {75, 5, 1, false, true});
                if (seed % 3 == 0) *data.jobs[0].edit().times[0] += ticksPerUnit / 1000;
                const Instance instance(data);
                RunHarness harness(instance, {});
                const auto shop = FlowShop::of(instance, harness.run);
                if (!shop) continue;
                const auto pricer = BlockPricer::of(*shop);
                ++shopsByWidth[pricer->laneBits()];
                Order order = Random(seed).permutation(instance.jobCount());
                order.resize(std::max(1, sizeOf(order) - seed % 4));
                QVERIFY2(firstDifference(harness.run, shop, *pricer, order) < 0,
                         qPrintable(QString("%1, seed %2").arg(hwy::TargetName(target)).arg(seed)));
            }
            QVERIFY(shopsByWidth[16] > 20 && shopsByWidth[32] > 20);
        }
    }

    void runsRepeatOnEveryTargetAndWithThreads() {
        for (const std::string recipe : {"sdst", "hybrid", "no-wait", "parallel", "taillard"}) {
            const Instance instance(generate(recipe, {40, 4, 2}));
            for (const Goal& goal :
                 {Goal{}, Goal{Objective::FlowTime}, Goal{Objective::FlowTime, Objective::Tardiness}}) {
                const Request request{"auto", goal, {.iterations = 30}, 7, 2};
                const Result first = solve(instance, request);
                for (const auto target : hwy::SupportedAndGeneratedTargets()) {
                    hwy::SetSupportedTargetsForTest(target);
                    QVERIFY2(
                        solve(instance, request).plans.back()->byMachine == first.plans.back()->byMachine,
                        recipe.c_str());
                    if (goal != Goal{}) break;
                }
                hwy::SetSupportedTargetsForTest(0);
            }
        }
    }

    void leastSetupIsNotLeastMakespan() {
        std::string jobs;
        for (const std::string name : {"A1", "A2", "A3", "B1"})
            jobs += (jobs.empty() ? "{'name': '" : ", {'name': '") + name + "', 'family': '" + name[0] +
                    "', 'times': {'S': 10}}";
        const Instance instance(
            shopOf("'stages': [{'name': 'S', 'machines': [{'name': 'M1', 'changeover': 't'}, {'name': 'M2', "
                   "'changeover': 't'}]}], 'jobs': [" +
                   jobs + "], 'changeovers': {'t': {'families': ['A', 'B'], 'times': [[0, 5], [5, 0]]}}"));
        const Result front =
            solve(instance, {"auto", {Objective::Makespan, Objective::SetupTime}, {.iterations = 60}});
        QCOMPARE(front.plans.size(), 2);
        QCOMPARE(front.plans[0]->objectives.on({Objective::Makespan, Objective::SetupTime}),
                 (Point{25.0 * ticksPerUnit, 5.0 * ticksPerUnit}));
        QCOMPARE(front.plans[1]->objectives.on({Objective::Makespan, Objective::SetupTime}),
                 (Point{30.0 * ticksPerUnit, 0}));
    }

    void boundsAndProofsHoldAgainstBruteForce() {
        const int shops = cases(2000);
        int optimal = 0;
        for (int seed = 0; seed < shops; ++seed) {
            const std::array kinds{ShopKind{5, 1, 3}, ShopKind{3, 3, 2}, ShopKind{4, 2, 1, false, true}};
            const Instance instance(randomShop(seed, kinds.at(seed % 3)));
            const Objective objective = seed % 2 == 0 ? Objective::Makespan : allObjectives.at(seed / 2 % 8);
            double best = HUGE_VAL;
            forEachPlan(instance,
                        [&](const Plan& plan) { best = std::min(best, plan.objectives[objective]); });
            const Result result = solve(instance, {"auto", {objective}, {.iterations = 30}, 1, 1});
            const double value = result.plans.front()->objectives[objective];
            QCOMPARE(checkPlan(instance.shop(), *result.plans.front()), "");
            QVERIFY2(result.lowerBound <= best && (!result.optimal || value == best),
                     qPrintable(QString::number(seed)));
            optimal += value == best ? 1 : 0;
        }
        QVERIFY2(optimal > 0.97 * shops, qPrintable(QString::number(optimal)));
    }

    /// Times of 0 to 3 make many orders tie, which is where a rule of dominance could drop them all.
    void searchingAllOrdersFindsTheBest() {
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            Shop data = generate("taillard", {6, 2 + seed % 4, 1});
            for (auto& job : data.jobs) {
                for (auto& time : job.edit().times)
                    time = random.below(seed % 2 == 0 ? 4 : 50) * ticksPerUnit;
                if (seed % 3 == 0) job.edit().release = random.below(8) * ticksPerUnit;
            }
            const Instance instance(data);
            RunHarness harness(instance, {});
            Order order = indices(instance.jobCount());
            QVERIFY(searchAllOrders(harness.run, FlowShop::of(instance, harness.run), order));
            double best = HUGE_VAL;
            do {
                best = std::min(best, harness.dispatcher.floorAfter(order).objectives[Objective::Makespan]);
            } while (std::ranges::next_permutation(order).found);
            QCOMPARE(harness.state.plans().front()->objectives[Objective::Makespan], best);
        }
    }

    void firstComePlansTakeWhatTheirPriceSays() {
        for (int seed = 0; seed < 400; ++seed) {
            Random random(seed);
            Shop data = edits::blankShop({1 + seed % 7, 2, 3}, 2 + seed % 11);
            for (auto& shared : data.jobs) {
                Job& job = shared.edit();
                job.release = random.below(20) * ticksPerUnit;
                for (int machine = 0; machine < sizeOf(data.machines); ++machine) {
                    const bool isAlike =
                        seed % 3 != 0 && machine > data.firstMachine(data.machines[machine].stage);
                    job.times[machine] =
                        isAlike ? job.times[machine - 1] : (1 + random.below(9)) * ticksPerUnit;
                    if (seed % 5 > 1)
                        job.setups[machine] =
                            isAlike ? job.setups[machine - 1] : random.below(15) * ticksPerUnit;
                }
            }
            data.anticipatorySetups = random.chance(0.5);
            if (random.chance(0.3)) data.now = random.below(20) * ticksPerUnit;
            const Instance instance(data);
            FirstComePlanner planner(instance, seed % 2 == 0);
            const Order order = random.permutation(instance.jobCount());
            const auto plan = timetable(instance, planner.listOf(order));
            QCOMPARE(checkPlan(data, *plan), "");
            QCOMPARE(plan->objectives[Objective::Makespan], planner.price(order).makespan);
        }
    }

    void ownSetupsAreSearchedAsWellAsTheTimesThatHoldThem() {
        const auto makespanOf = [](const char* file) {
            return valueOf(solve(Instance(readInput({file}).project.shop),
                                 {.budget = {.iterations = cases(800)}, .threads = 1}));
        };
        const double folded = makespanOf(FIXTURES "faults/engine/own-setups-folded.cadencia");
        const double apart = makespanOf(FIXTURES "faults/engine/own-setups.cadencia");
        QVERIFY2(apart <= 1.01 * folded, qPrintable(QString("%1 against %2").arg(apart).arg(folded)));
    }

    void neverWorseThanItsStartOrAClassroomRule() {
        for (int seed = 0; seed < 150; ++seed) {
            const Instance instance(randomShop(seed, {.mostJobs = 14}));
            const Objective objective = allObjectives.at(seed % 8);
            const Result start = solve(instance, {"ga", {objective}, {.iterations = 5}});
            const double value = valueOf(solve(instance, {.goal = {objective},
                                                          .budget = {.iterations = 1},
                                                          .threads = 1,
                                                          .start = start.plans.front()}),
                                         objective);
            QVERIFY(value <= valueOf(start, objective));
            for (const std::string rule : {"fifo", "edd", "atcs", "least-setup"})
                QVERIFY(value <= valueOf(solve(instance, {.algorithm = rule, .start = start.plans.front()}),
                                         objective));
        }
    }
};

const bool automaticAdded = addSuite<AutomaticTest>(__FILE__);

}  // namespace cadencia::test

#include "automatic_test.moc"
