#include "engine/bounds/lower_bound.h"
#include "engine/methods/registry.h"
#include "tests/support/cases.h"
#include "tests/support/checker.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// Objectives that are weighted sums.
class SumsTest : public QObject {
    Q_OBJECT

    static Criterion randomSum(Random& random) {
        std::vector<Criterion::Term> terms(random.between(1, 3));
        for (Criterion::Term& term : terms) term = {random.pick(allObjectives), random.between(1, 30) / 10.0};
        return Criterion(terms);
    }

private slots:
    void namesAreReadAsTypedAndWrittenBack() {
        const auto again = [](const std::string& text) { return nameOf(parseGoal(text)); };
        QCOMPARE(again("weighted_tardiness+0.2*setup_time"), "weighted_tardiness+0.2*setup_time");
        QCOMPARE(again(" tardiness + setup_time * 0.00001 , makespan"),
                 "tardiness+0.00001*setup_time,makespan");
        QCOMPARE(again("makespan+makespan+0*late_jobs"), "2*makespan");
        QVERIFY(parseGoal("1*makespan") == Goal::makespan());
        VERIFY_CONTAINS(errorOf([] { parseGoal("tardiness+0,2*setup_time"); }), "decimal point");
        VERIFY_CONTAINS(errorOf([] { parseGoal("tardiness+-1*setup_time"); }), "must be from 0");
        VERIFY_CONTAINS(errorOf([] { parseGoal("0*tardiness"); }), "above zero");
        VERIFY_CONTAINS(errorOf([] { parseGoal("tardiness+"); }), "there is no objective");
        VERIFY_CONTAINS(errorOf([] { parseGoal("tardiness*makespan"); }), "is not a term");
    }

    void autoProvesTheLeastSumAndNoBoundPassesIt() {
        int proved = 0;
        for (int seed = 0; seed < cases(200); ++seed) {
            const Instance instance(
                randomShop(seed, {.mostJobs = 3, .mostStages = 2, .mostMachinesInStage = 2}));
            Random random(seed);
            const Criterion sum = randomSum(random);
            double least = HUGE_VAL;
            forEachPlan(instance, [&](const Plan& plan) { least = std::min(least, plan.objectives[sum]); });
            QVERIFY(lowerBound(instance, sum).value() <= least);
            const Result result = solve(instance, {"auto", {sum}, {.iterations = 100}, 1, 1});
            if (result.optimal) QCOMPARE(result.plans.front()->objectives[sum], least);
            proved += result.optimal ? 1 : 0;
        }
        QVERIFY(proved > cases(200) * 3 / 4);
    }

    void everyMethodTakesASum() {
        for (int seed = 0; seed < cases(40); ++seed) {
            const Instance instance(randomShop(seed, {.mostMachinesInStage = 1 + seed % 2}));
            Random random(seed);
            const Goal goal{randomSum(random)};
            for (const Method& method : allMethods()) {
                if (method.obstacleFor(instance, goal)) continue;
                const Result result = solve(instance, {method.name, goal, {.iterations = 4}, 1, 1});
                QCOMPARE(checkPlan(instance.shop(), *result.plans.front()), "");
            }
        }
    }
};

const bool sumsAdded = addSuite<SumsTest>(__FILE__);

}  // namespace cadencia::test

#include "sums_test.moc"
