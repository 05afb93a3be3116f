#include "engine/editing/explanation.h"
#include "engine/timing/refit.h"
#include "engine/timing/timetable.h"
#include "tests/support/checker.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

class TimingTest : public QObject {
    Q_OBJECT

    static constexpr const char* oneMachine =
        "'stages': [{'name': 'M', 'machines': [{'name': 'M', 'changeover': 't'}]}], ";

    static double makespanOf(const Shop& shop, const Order& order) {
        return toUnits(planOfOrder(Instance(shop), order).objectives[Objective::Makespan]);
    }

    /// One job on one machine with this week, in a shop that starts on Monday 2 March 2026.
    static QString timesUnder(const std::string& week, const std::string& job, const std::string& more = "") {
        const Shop shop = shopOf(
            "'time_unit': 'min', 'start': '2026-03-02T00:00', 'stages': [{'name': 'M', 'machines': [{'name': "
            "'M', 'calendar': 'c'}]}], "
            "'calendars': {'c': {'week': {" +
            week + "}}}, 'jobs': [{'name': 'A', " + job + "}]" + more);
        const Operation operation = planOfOrder(Instance(shop), {0}).byMachine[0][0];
        const auto text = [&](Ticks instant) {
            return QString::fromStdString(isoText(shop.dateTimeOf(instant)).substr(8));
        };
        return text(operation.setupStart) + ' ' + text(operation.start) + ' ' + text(operation.end);
    }

private slots:
    void setupBeforeOrAfterArrival() {
        Shop shop = shopOf(
            "'stages': [{'name': 'M', 'machines': [{'name': 'M'}]}], 'jobs': [{'name': 'A', 'times': {'M': "
            "10}}, {'name': 'B', 'release': 12, 'times': {'M': 4}, 'setups': {'M': 5}}]");
        QCOMPARE(makespanOf(shop, {0, 1}), 19);
        shop.anticipatorySetups = false;
        QCOMPARE(makespanOf(shop, {0, 1}), 21);
    }

    void families() {
        const Shop shop = shopOf(std::string(oneMachine) +
                                 "'jobs': [{'name': 'A1', 'family': 'A', 'times': {'M': 10}}, {'name': 'A2', "
                                 "'family': 'A', 'times': {'M': 10}}, "
                                 "{'name': 'B1', 'family': 'B', 'times': {'M': 10}}], 'changeovers': {'t': "
                                 "{'families': ['A', 'B'], 'times': [[0, 6], [6, 0]]}}");
        QCOMPARE(makespanOf(shop, {0, 1, 2}), 36);
        QCOMPARE(makespanOf(shop, {0, 2, 1}), 42);
    }

    void firstSetupCountsOnlyForTheFirstJob() {
        QCOMPARE(makespanOf(
                     shopOf(std::string(oneMachine) +
                            "'jobs': [{'name': 'X', 'times': {'M': 10}}, {'name': 'Y', 'times': {'M': 10}}], "
                            "'changeovers': {'t': {'families': ['X', 'Y'], 'times': [[0, 3], [0, 0]], "
                            "'initial': [2, 50]}}"),
                     {0, 1}),
                 25);
    }

    void workPausesForLunch() {
        QCOMPARE(timesUnder("'mon': [['08:00', '12:00'], ['13:00', '17:00']]",
                            "'release': 630, 'times': {'M': 180}"),
                 "02T10:30 02T10:30 02T14:30");
    }

    void shorterFriday() {
        QCOMPARE(timesUnder("'mon': [['08:00', '17:00']], 'fri': [['08:00', '16:00']]",
                            "'release': 6660, 'times': {'M': 120}"),
                 "06T15:00 06T15:00 09T09:00");
    }

    void nightShift() {
        QCOMPARE(timesUnder("'mon': [['22:00', '06:00']], 'fri': [['22:00', '06:00']]",
                            "'release': 7440, 'times': {'M': 180}"),
                 "07T04:00 07T04:00 09T23:00");
    }

    void setupsPauseToo() {
        QCOMPARE(timesUnder("'mon': [['18:00', '22:00'], ['23:00', '03:00']]",
                            "'times': {'M': 150}, 'setups': {'M': 25}", ", 'now': 1310"),
                 "02T21:50 02T23:15 03T01:45");
    }

    void machineNeverOpenLongEnoughIsAMessage() {
        VERIFY_CONTAINS(
            errorOf(
                [] { timesUnder("'mon': [['08:00', '09:00']]", "'times': {'M': 61}", ", 'no_wait': true"); }),
            "job “A” may not wait or pause, and its machines (M)");
        VERIFY_CONTAINS(errorOf([] { timesUnder("", "'times': {'M': 1}"); }),
                        "machine “M”, which is never open");
    }

    void shiftsOfMinutesAreExactInAShopOfHours() {
        const Shop shop = shopOf(
            "'time_unit': 'h', 'start': '2026-03-02T00:00', 'stages': [{'name': 'M', 'machines': [{'name': "
            "'M', 'calendar': 'c'}]}], "
            "'calendars': {'c': {'week': {'mon': [['06:20', '07:00'], ['08:10', '12:00']]}}}, 'jobs': "
            "[{'name': 'A', 'times': {'M': 1}}]");
        QCOMPARE(makespanOf(shop, {0}), 8.5);
    }

    void twoKindsOfPin() {
        const std::string shop =
            "'stages': [{'name': 'S', 'machines': [{'name': 'M1'}, {'name': 'M2'}]}], 'jobs': [{'name': 'J', "
            "'due': 10, 'times': {'S': 3}}, "
            "{'name': 'K', 'due': 4, 'times': {'M2': 4}}], 'pins': [{'job': 'J', 'stage': 'S', 'machine': "
            "'M2'";
        const Request request{.goal = {Objective::Tardiness}, .budget = {.iterations = 20}};
        const Result onMachine = solve(Instance(shopOf(shop + "}]")), request);
        QCOMPARE(valueOf(onMachine, Objective::Tardiness), 0);
        QCOMPARE(valueOf(onMachine), 7);
        QCOMPARE(valueOf(solve(Instance(shopOf(shop + ", 'start': 0}]")), request), Objective::Tardiness), 3);
    }

    void clashingPinsNameBothJobs() {
        const Instance instance(shopOf(
            "'stages': [{'name': 'M', 'machines': [{'name': 'M'}]}], 'jobs': [{'name': 'A', 'times': {'M': "
            "5}}, {'name': 'B', 'times': {'M': 5}}], "
            "'pins': [{'job': 'A', 'stage': 'M', 'start': 2}, {'job': 'B', 'stage': 'M', 'start': 4}]"));
        VERIFY_CONTAINS(errorOf([&] { solve(instance, {}); }),
                        "job “B” is pinned to start on “M” at 4, but clashes there with job “A”");
    }

    void pinsThatNeedAJobBetweenThemAreMet() {
        const Shop shop = shopOf(
            std::string(oneMachine) +
            "'jobs': [{'name': 'A', 'times': {'M': 5}}, {'name': 'B', 'times': {'M': 5}}, {'name': 'C', "
            "'times': {'M': 1}}], "
            "'changeovers': {'t': {'families': ['A', 'B', 'C'], 'times': [[0, 50, 1], [0, 0, 0], [0, 1, "
            "0]]}}, "
            "'pins': [{'job': 'A', 'stage': 'M', 'start': 0}, {'job': 'B', 'stage': 'M', 'start': 8}]");
        QCOMPARE(makespanOf(shop, {0, 1, 2}), 13);
    }

    void replanningKeepsWhatRan() {
        const Shop shop = shopOf(
            "'now': 660, 'stages': [{'name': 'M1', 'machines': [{'name': 'M1'}]}, {'name': 'M2', 'machines': "
            "[{'name': 'M2'}]}], "
            "'jobs': [{'name': 'A', 'times': {'M1': 60, 'M2': 60}}], 'pins': [{'job': 'A', 'stage': 'M1', "
            "'start': 480}]");
        const Plan plan = planOfOrder(Instance(shop), {0});
        QCOMPARE(toUnits(plan.byMachine[0][0].start), 480);
        QCOMPARE(toUnits(plan.byMachine[1][0].start), 660);
    }

    void deadlockIsRefused() {
        const Instance instance(
            shopOf("'stages': [{'name': 'X', 'machines': [{'name': 'X'}]}, {'name': 'Y', 'machines': "
                   "[{'name': 'Y'}]}], "
                   "'jobs': [{'name': 'A', 'times': {'X': 1, 'Y': 1}}, {'name': 'B', 'times': {'X': 1, 'Y': "
                   "1}, 'route': ['Y', 'X']}]"));
        Text reason;
        QVERIFY(!timeSequences(instance, {{3, 0}, {1, 2}}, &reason));
        VERIFY_CONTAINS(reason.english().c_str(), "deadlock");
    }

    void theCheckerCatchesBrokenPlans() {
        const Shop shop = randomShop(5, {.realTime = false});
        const Plan plan = planOfOrder(Instance(shop), indices(sizeOf(shop.jobs)));
        for (const auto field : {&Slot::setupStart, &Slot::start, &Slot::end}) {
            Plan broken = plan;
            std::ranges::max_element(broken.byMachine, {}, &std::vector<Operation>::size)->front().*field +=
                1;
            QVERIFY(!checkPlan(shop, broken).isEmpty());
        }
    }

    void everyOrderOfEveryShopGivesAValidPlan() {
        for (int seed = 0; seed < 1500; ++seed) {
            const Instance instance(randomShop(seed));
            Dispatcher dispatcher(instance);
            const Order order = Random(seed).permutation(instance.jobCount());
            const Plan plan = planOfOrder(instance, order);
            QCOMPARE(checkPlan(instance.shop(), plan), "");
            QVERIFY2(dispatcher.floorAfter(order).objectives == plan.objectives,
                     qPrintable(QString::number(seed)));
        }
    }

    void everyPlanThatTheTimetableAcceptsIsValid() {
        for (int seed = 0; seed < 150; ++seed) {
            const Instance instance(randomShop(seed, {3, 3, 2}));
            QString fault = "no plan";
            forEachPlan(instance, [&](const Plan& plan) {
                if (fault.isEmpty() || fault == "no plan") fault = checkPlan(instance.shop(), plan);
            });
            QCOMPARE(fault, "");
        }
    }

    void waitsAndWorkAddUpToTheCompletion() {
        for (int seed = 0; seed < 300; ++seed) {
            const Instance instance(randomShop(seed));
            const Plan plan = planOfOrder(instance, indices(instance.jobCount()));
            Ticks total = 0;
            for (const Wait& wait : waitsOf(instance, plan, 0)) total += wait.length;
            for (int machine = 0; machine < instance.machineCount(); ++machine)
                total += indexOf(plan.byMachine[machine], 0, &Operation::job) >= 0
                             ? JobsByMachine(instance).time(0, machine)
                             : 0;
            QCOMPARE(total, plan.completion[0]);
        }
    }

    void aPlanTimedInOrderOfStartIsTheSamePlan() {
        for (int seed = 0; seed < 300; ++seed) {
            const Instance instance(randomShop(seed));
            const Plan plan = *solve(instance, {"auto", {}, {.iterations = 3}, 1, 1}).plans.front();
            QVERIFY(timetable(instance, operationsInOrder(instance, plan)).value().byMachine ==
                    plan.byMachine);
        }
    }

    void criticalPathSpansAPlainShop() {
        const Instance instance(shopOf(
            "'stages': [{'name': 'X', 'machines': [{'name': 'X'}]}, {'name': 'Y', 'machines': [{'name': "
            "'Y'}]}], "
            "'jobs': [{'name': 'A', 'times': {'X': 1, 'Y': 9}}, {'name': 'B', 'times': {'X': 2, 'Y': 1}}]"));
        QCOMPARE(criticalPath(instance, planOfOrder(instance, {0, 1})), (std::vector{0, 1, 3}));
    }

    void plansSurviveEditsToTheData() {
        for (int seed = 0; seed < 400; ++seed) {
            Shop shop = randomShop(seed);
            const Instance before(shop);
            const SavedPlan saved =
                toSavedPlan(before, planOfOrder(before, Random(seed).permutation(before.jobCount())), "plan");
            QVERIFY(!refit(before, saved).changed);
            Job rush = *shop.jobs[0];
            rush.family = rush.familyOrName();
            rush.name = "rush";
            shop.jobs.emplace_back(rush);
            if (shop.pins->empty()) takeAt(shop.jobs, 0);
            const FittedPlan fitted = refit(Instance(shop), saved);
            QVERIFY(fitted.changed);
            QCOMPARE(checkPlan(shop, fitted.plan), "");
        }
    }
};

const bool timingAdded = addSuite<TimingTest>(__FILE__);

}  // namespace cadencia::test

#include "timing_test.moc"
