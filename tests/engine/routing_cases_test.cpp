#include "engine/editing/explanation.h"
#include "engine/editing/plan_edits.h"
#include "engine/methods/registry.h"
#include "engine/model/shop_class.h"
#include "engine/study/recipes.h"
#include "engine/timing/timetable.h"
#include "tests/support/checker.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// Small shops with products, steps and parts, whose right answers are known.
class RoutingCasesTest : public QObject {
    Q_OBJECT

    /// Machines X, Y and Z, each a stage. The shop starts on Monday 2 March 2026.
    static Shop shopWith(const std::string& fields, const std::string& ofX = "") {
        return shopOf(
            "'time_unit': 'min', 'start': '2026-03-02T00:00', 'stages': [{'name': 'X', 'machines': [{'name': "
            "'X'" +
                ofX +
                "}]}, {'name': 'Y', 'machines': [{'name': 'Y'}]}, {'name': 'Z', 'machines': [{'name': "
                "'Z'}]}], " +
                fields,
            2);
    }

    static Plan best(const Shop& shop) {
        const Result result = solve(Instance(shop), {"auto", {}, {.iterations = 100}, 1, 1});
        if (!result.optimal || !checkPlan(shop, *result.plans.front()).isEmpty())
            throw std::logic_error("no proved plan");
        return *result.plans.front();
    }

    static double leastMakespan(const std::string& fields) {
        return toUnits(best(shopWith(fields)).objectives[Objective::Makespan]);
    }
    static QString refusalOf(const std::string& fields, const std::string& ofX = "") {
        return errorOf([&] { solve(Instance(shopWith(fields, ofX)), {"fifo"}); });
    }
    static QString timesOf(const Operation& operation) {
        return QString("%1-%2").arg(toUnits(operation.start)).arg(toUnits(operation.end));
    }

    static constexpr const char* bike =
        "'jobs': [{'name': 'bike', 'after': ['frame', 'wheels'], 'times': {'Z': 20}}, {'name': 'frame', "
        "'times': {'X': 30}}, "
        "{'name': 'wheels', 'times': {'Y': 40}}]";

private slots:
    void aSecondVisit() {
        const std::string jobs =
            "'jobs': [{'name': 'A', 'steps': [{'times': {'X': 10}}, {'times': {'Y': 5}}, {'times': {'X': "
            "30}}]}, "
            "{'name': 'B', 'times': {'X': 5}}]";
        QCOMPARE(leastMakespan(jobs), 45);
        QCOMPARE(threeFieldNotation(Instance(shopWith(jobs)), {}), "J3 | rcrc | Cmax");
        VERIFY_CONTAINS(refusalOf(jobs + ", 'same_order': true"), "job “A”, step 3: a second visit to “X”");
    }

    void timesByProduct() {
        const Instance instance(shopWith(
            "'products': {'P': {'steps': [{'times': {'X': 10}, 'unit_times': {'X': 3}}]}}, 'jobs': "
            "[{'name': 'A', 'product': 'P', 'quantity': 20}, {'name': 'B', 'product': 'P', 'quantity': 5}]"));
        QCOMPARE(toUnits(instance.duration(0, 0)), 70);
        QCOMPARE(toUnits(instance.duration(1, 0)), 25);
    }

    void onlyTheTotalIsRounded() {
        QCOMPARE(
            leastMakespan(
                "'jobs': [{'name': 'A', 'quantity': 1000000, 'steps': [{'unit_times': {'X': 0.0000125}}]}]"),
            12.5);
    }

    void dryingNeedsNoMachine() {
        QCOMPARE(
            leastMakespan(
                "'products': {'P': {'steps': [{'times': {'X': 10}, 'wait': 60}, {'times': {'Y': 10}}]}}, "
                "'jobs': [{'name': 'A', 'product': 'P'}, {'name': 'B', 'product': 'P'}]"),
            90);
        QCOMPARE(leastMakespan("'jobs': [{'name': 'A', 'steps': [{'times': {'X': 10}, 'wait': 60}]}]"), 70);
    }

    void anAssembly() {
        QCOMPARE(leastMakespan(bike), 60);
        const Instance instance(shopWith(bike));
        const Plan plan = planOfOrder(instance, {0, 1, 2});
        QCOMPARE(criticalPath(instance, plan), (std::vector{2, 0}));
        const Wait wait = waitsOf(instance, plan, 0).at(0);
        QVERIFY(wait.cause == Wait::Cause::Part);
        QCOMPARE(instance.jobName(instance.jobOf(wait.other)), "wheels");
        QCOMPARE(findMethod("neh")->obstacleFor(instance, {})->english(),
                 "it cannot plan assemblies, where a job waits for other jobs");
    }

    void passingOnPartOfALot() {
        const auto secondStep = [](const std::string& each) {
            return timesOf(best(shopWith("'jobs': [{'name': 'A', 'quantity': 100, 'steps': [{'unit_times': "
                                         "{'X': 1}, 'transfer': 20}, "
                                         "{'unit_times': {'Y': " +
                                         each + "}}]}]"))
                               .byMachine[1][0]);
        };
        QCOMPARE(secondStep("2"), "20-220");
        QCOMPARE(secondStep("0.5"), "60-110");
    }

    void aCircleNamesItsJobs() {
        VERIFY_CONTAINS(
            refusalOf("'jobs': [{'name': 'D', 'after': ['A'], 'times': {'X': 1}}, {'name': 'A', 'after': "
                      "['B'], 'times': {'X': 1}}, "
                      "{'name': 'B', 'steps': [{'times': {'X': 1}}, {'times': {'Y': 1}, 'after': ['A']}]}]"),
            "in a circle, each for the next: “A” → “B” → “A”");
    }

    void faultsNameTheirPlace() {
        VERIFY_CONTAINS(refusalOf("'jobs': [{'name': 'A', 'product': 'Q'}]"),
                        "job “A”: there is no product “Q”");
        VERIFY_CONTAINS(refusalOf("'jobs': [{'name': 'A', 'after': ['B'], 'times': {'X': 1}}]"),
                        "job “A” comes after “B”");
        VERIFY_CONTAINS(refusalOf("'jobs': [{'name': 'A', 'quantity': 0, 'times': {'X': 1}}]"),
                        "quantity must be above zero");
        VERIFY_CONTAINS(refusalOf("'jobs': [{'name': 'A', 'product': 'P', 'times': {'X': 1}}]"),
                        "exactly one of");
        VERIFY_CONTAINS(refusalOf("'jobs': [{'name': 'A', 'steps': [{'times': {'W': 1}}]}]"),
                        "job “A”, step 1: times: there is no machine");
        VERIFY_CONTAINS(refusalOf("'products': {'P': {'steps': [{'setups': {'X': 1}}]}}, 'jobs': [{'name': "
                                  "'A', 'product': 'P'}]"),
                        "product “P”, step 1: it has no time on any machine");
        VERIFY_CONTAINS(
            refusalOf("'no_wait': true, 'jobs': [{'name': 'A', 'steps': [{'times': {'X': 1}, 'wait': 1}]}]"),
            "no-wait shop");
        VERIFY_CONTAINS(
            refusalOf(
                "'jobs': [{'name': 'A', 'times': {'X': 1}}], 'pins': [{'job': 'A', 'step': 2, 'start': 0}]"),
            "pin of job “A”, step 2: the job has no such step");
        VERIFY_CONTAINS(refusalOf(std::string(bike) + ", 'pins': [{'job': 'bike', 'step': 1, 'start': 35}]"),
                        "its parts cannot be complete by then");
    }

    void aPinByStepHoldsTheSecondVisit() {
        const Plan plan =
            best(shopWith("'jobs': [{'name': 'A', 'steps': [{'times': {'X': 10}}, {'times': {'X': 5}}]}], "
                          "'pins': [{'job': 'A', 'step': 2, 'start': 30}]"));
        QCOMPARE(timesOf(plan.byMachine[0][0]) + ' ' + timesOf(plan.byMachine[0][1]), "0-10 30-35");
    }

    void singleDatesReplaceTheWeekAndHolidays() {
        const auto timesUnder = [](const std::string& calendar) {
            return timesOf(best(shopWith("'calendars': {'c': {" + calendar +
                                             "}}, 'jobs': [{'name': 'A', 'times': {'X': 90}}]",
                                         ", 'calendar': 'c'"))
                               .byMachine[0][0]);
        };
        QCOMPARE(
            timesUnder("'week': {'mon': [['08:00', '17:00']]}, 'holidays': ['2026-03-02'], "
                       "'dates': {'2026-03-02': [['01:00', '02:00']], '2026-03-03': [['00:00', '12:00']]}"),
            "60-1470");
        QCOMPARE(timesUnder("'week': {}, 'dates': {'2026-03-01': [['22:00', '01:00']], '2026-03-03': "
                            "[['00:00', '00:30']]}"),
                 "0-1470");
        VERIFY_CONTAINS(
            refusalOf("'calendars': {'c': {'week': {}, 'dates': {'2026-03-03': [['00:00', '01:00']]}}}, "
                      "'jobs': [{'name': 'A', 'times': {'X': 90}}]",
                      ", 'calendar': 'c'"),
            "“X” has hours left for job “A”");
    }

    void aJobThatMayNotPauseWaitsForOvertimeWeeksAway() {
        const Shop shop = shopWith(
            "'no_wait': true, 'calendars': {'c': {'week': {'mon': [['08:00', '09:00']]}, "
            "'dates': {'2026-04-04': [['00:00', '12:00']]}}}, 'jobs': [{'name': 'A', 'times': {'X': 90}}]",
            ", 'calendar': 'c'");
        QCOMPARE(isoText(shop.dateTimeOf(planOfOrder(Instance(shop), {0}).byMachine[0][0].start)),
                 "2026-04-04T00:00");
    }

    void hoursThatEndAndHoursTooShortAreRefusedTogether() {
        const Shop shop = shopOf(
            "'no_wait': true, 'time_unit': 'h', 'start': '2026-03-02T00:00', 'stages': [{'name': 'A', "
            "'machines': [{'name': 'A', "
            "'calendar': 'once'}]}, {'name': 'B', 'machines': [{'name': 'B', 'calendar': 'days'}]}], "
            "'calendars': {'once': {'week': {}, "
            "'dates': {'2026-03-02': [['08:00', '16:00']]}}, 'days': {'week': {'mon': [['08:00', "
            "'16:00']]}}}, "
            "'jobs': [{'name': 'J', 'times': {'A': 1, 'B': 9}}]",
            2);
        VERIFY_CONTAINS(errorOf([&] { solve(Instance(shop), {"fifo"}); }), "never open long enough");
    }

    void aLongNoWaitShopMayHaveAnAssembly() {
        Shop shop = generate("hybrid", {3000, 8, 1}, {{"per_stage", "2"}, {"families", "5"}});
        shop.noWait = true;
        shop.jobs[1].edit().after = {shop.jobs[0]->name};
        const Instance instance(shop);
        QVERIFY(
            planOfOrder(instance, indicesBy(3000, [&](int job) { return instance.work(job); })).isComplete());
    }

    void aPartIsAsUrgentAsItsAssembly() {
        const Instance instance(
            shopWith("'jobs': [{'name': 'other', 'due': 90, 'times': {'X': 30}}, {'name': 'part', 'times': "
                     "{'X': 30}}, "
                     "{'name': 'whole', 'due': 50, 'after': ['part'], 'times': {'Y': 20}}]"));
        QCOMPARE(valueOf(solve(instance, {"edd"}), Objective::Tardiness), 0);
    }

    void aDropPastAPartSaysWhy() {
        const Instance instance(shopWith(
            "'jobs': [{'name': 'A', 'times': {'X': 1}}, {'name': 'B', 'after': ['A'], 'times': {'X': 1}}]"));
        const Plan plan = planOfOrder(instance, {0, 1});
        QCOMPARE(applyDrop(instance, plan, {1, {}, 0, 0}).refusal.english(),
                 "B cannot go before A, which it waits for");
        QCOMPARE(applyDrop(instance, plan, {0, {}, 0, 2}).refusal.english(),
                 "A cannot go after B, which waits for it");
    }

    void aProductFlowShopIsClassic() {
        const Instance instance(shopWith(
            "'same_order': true, 'products': {'P': {'steps': [{'unit_times': {'X': 1}}, {'times': {'Y': 4}}, "
            "{'times': {'Z': 1}}]}}, 'jobs': [{'name': 'A', 'product': 'P', 'quantity': 9}, {'name': 'B', "
            "'product': 'P'}]"));
        QCOMPARE(firstSequenceOf(instance, *solve(instance, {"palmer"}).plans.front()), "BA");
        QVERIFY(!findMethod("neh")->warningFor(instance));
    }
};

const bool routingCasesAdded = addSuite<RoutingCasesTest>(__FILE__);

}  // namespace cadencia::test

#include "routing_cases_test.moc"
