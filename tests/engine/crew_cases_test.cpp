#include "engine/editing/explanation.h"
#include "engine/editing/plan_edits.h"
#include "engine/timing/dispatcher.h"
#include "tests/support/checker.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// Small shops with crews, tools, loads and the like, whose right answers are known.
class CrewCasesTest : public QObject {
    Q_OBJECT

    /// Machines X and Y, each a stage, from midnight before Monday 2 March 2026.
    static Shop shopWith(const std::string& fields, const std::string& ofX = "",
                         const std::string& ofY = "") {
        std::string days;
        std::string nights;
        for (const std::string day : {"mon", "tue", "wed"}) {
            days += "'" + day + "': [['08:00', '16:00']], ";
            nights += "'" + day + "': [['20:00', '23:00']], ";
        }
        return shopOf("'time_unit': 'min', 'start': '2026-03-02T00:00', 'calendars': {'days': {'week': {" +
                          days + "'sun': []}}, 'nights': {'week': {" + nights +
                          "'sun': []}}}, 'stages': [{'name': 'X', 'machines': [{'name': 'X'" + ofX +
                          "}]}, {'name': 'Y', 'machines': [{'name': 'Y'" + ofY + "}]}], " + fields,
                      2);
    }

    static Result best(const Shop& shop, Objective objective = Objective::Makespan,
                       const char* method = "auto") {
        Result result = solve(Instance(shop), {method, {objective}, {.iterations = 30}, 1, 1});
        if (!checkPlan(shop, *result.plans.front()).isEmpty()) throw std::logic_error("a wrong plan");
        return result;
    }
    static double provedMakespan(const Shop& shop) { return best(shop).optimal ? valueOf(best(shop)) : -1; }
    static QString refusalOf(const Shop& shop) {
        return errorOf([&] { best(shop); });
    }

    static inline const std::string twoJobs =
        "'jobs': [{'name': 'A', 'times': {'X': 10}}, {'name': 'B', 'times': {'Y': 10}}]";
    static inline const std::string oneOperator = "'crews': {'Op': [{'count': 1}]}, ";
    static inline const std::string needsOne = ", 'needs': {'Op': 1}";
    static inline const std::string dough =
        "'products': {'P': {'steps': [{'times': {'X': 10}, 'max_wait': 5}, {'times': {'Y': 30}}]}}, "
        "'jobs': [{'name': 'A', 'product': 'P'}, {'name': 'B', 'product': 'P'}]";
    static inline const std::string threeSizes =
        "'jobs': [{'name': 'A', 'size': 3, 'times': {'X': 60}}, {'name': 'B', 'size': 2, 'times': {'X': "
        "40}}, "
        "{'name': 'C', 'size': 3, 'times': {'X': 50}}]";
    static inline const std::string colours =
        "'changeovers': {'t': {'families': ['black', 'white'], 'times': [[0, null], [5, 0]]}}, "
        "'jobs': [{'name': 'black', 'times': {'X': 10}}, {'name': 'white', 'times': {'X': 10}}]";

private slots:
    void oneOperatorForTwoMachines() {
        QCOMPARE(provedMakespan(shopWith(oneOperator + twoJobs, needsOne, needsOne)), 20);
        const std::string half = ", 'needs': {'Op': 0.5}";
        QCOMPARE(provedMakespan(shopWith(oneOperator + twoJobs, half, half)), 10);
    }

    void oneSetter() {
        const std::string setter = ", 'setup_needs': {'Op': 1}";
        const Shop shop = shopWith(oneOperator +
                                       "'jobs': [{'name': 'A', 'times': {'X': 10}, 'setups': {'X': 5}}, "
                                       "{'name': 'B', 'times': {'Y': 10}, 'setups': {'Y': 5}}]",
                                   setter, setter);
        QCOMPARE(provedMakespan(shop), 20);
        const Instance instance(shop);
        const Wait wait = waitsOf(instance, planOfOrder(instance, {0, 1}), 1).at(0);
        QVERIFY(wait.cause == Wait::Cause::Resource && wait.length == toTicks(5) && wait.otherMachine == 0);
    }

    void theOperatorGoesHome() {
        const std::string fields =
            "'crews': {'Op': [{'count': 1, 'calendar': 'days'}]}, 'jobs': [{'name': 'A', 'release': 900, "
            "'times': {'X': 180}}]";
        QCOMPARE(provedMakespan(shopWith(fields, needsOne)), 1440 + 600);
    }

    void aMouldStaysMounted() {
        const Instance instance(
            shopWith("'tools': {'Mould': 1}, 'jobs': [{'name': 'A', 'release': 900, 'steps': [{'times': "
                     "{'X': 180}, 'needs': {'Mould': 1}}]}, "
                     "{'name': 'B', 'release': 900, 'steps': [{'times': {'Y': 60}, 'needs': {'Mould': 1}}]}]",
                     ", 'calendar': 'days'"));
        QCOMPARE(toUnits(planOfOrder(instance, {0, 1}).byMachine[1][0].start), 1440 + 600);
    }

    void anOven() {
        const Shop shop = shopWith(threeSizes, ", 'batch': 5");
        QCOMPARE(provedMakespan(shop), 110);
        QCOMPARE(valueOf(best(shop, Objective::Makespan, "fifo")), 110);
    }

    void aLoadIsHeldBackForOneMore() {
        const Shop shop = shopWith(
            "'jobs': [{'name': 'A', 'times': {'X': 60}}, {'name': 'B', 'release': 5, 'times': {'X': 60}}]",
            ", 'batch': 2");
        QCOMPARE(valueOf(best(shop, Objective::Makespan, "fifo")), 120);
        QCOMPARE(valueOf(best(shop)), 65);
    }

    void anOvenThatNeverOpensIsLeftOut() {
        const Shop shop = shopOf(
            "'time_unit': 'min', 'start': '2026-03-02T00:00', 'calendars': {'off': {'week': {}}}, 'stages': "
            "[{'name': 'H', "
            "'machines': [{'name': 'X', 'batch': 5}, {'name': 'Y', 'batch': 5, 'calendar': 'off'}]}], " +
                threeSizes,
            2);
        QCOMPARE(valueOf(best(shop)), 110);
    }

    void tiedStepsFollowAnOrderOutOfItsLoad() {
        const Instance instance(shopWith(dough, ", 'batch': 2"));
        const Plan plan = planOfOrder(instance, {0, 1});
        QCOMPARE(applyDrop(instance, plan, {.lead = 0, .machine = 0, .gap = 2}).plan.value().completion,
                 (std::vector{toTicks(70), toTicks(40)}));
    }

    void doughCannotWait() {
        const Result result = best(shopWith(dough));
        QCOMPARE(valueOf(result), 70);
        QCOMPARE(toUnits(result.plans.front()->byMachine[0][1].start), 25);
    }

    void aForbiddenChange() {
        const Shop shop = shopWith(colours, ", 'changeover': 't'");
        QCOMPARE(provedMakespan(shop), 25);
        QCOMPARE(valueOf(best(shop, Objective::Makespan, "fifo")), 25);
    }

    void justInTime() {
        const Shop shop = shopWith(
            "'just_in_time': true, 'jobs': [{'name': 'A', 'due': 50, 'times': {'X': 10}}, {'name': 'B', "
            "'due': 55, 'times': {'X': 10}}]");
        QCOMPARE(best(shop, Objective::Tardiness, "edd").plans.front()->completion,
                 (std::vector{toTicks(45), toTicks(55)}));
    }

    void whatCannotWorkIsNamed() {
        VERIFY_CONTAINS(refusalOf(shopWith(oneOperator + twoJobs, ", 'needs': {'Op': 2}")),
                        "job “A”, step 1: on “X” it needs 2 of “Op”, and that crew is never so large");
        VERIFY_CONTAINS(
            refusalOf(shopWith("'crews': {'Op': [{'count': 1, 'calendar': 'nights'}]}, " + twoJobs,
                               needsOne + ", 'calendar': 'days'")),
            "never there while “X” is open");
        VERIFY_CONTAINS(refusalOf(shopWith(threeSizes, ", 'batch': 2")),
                        "job “A”, step 1: its size of 3 is above the 2 that “X” holds");
        VERIFY_CONTAINS(refusalOf(shopWith(dough, ", 'calendar': 'days'", ", 'calendar': 'nights'")),
                        "job “A”, step 1: no shift lets “Y”");
        VERIFY_CONTAINS(refusalOf(shopWith(colours, ", 'changeover': 't', 'initial_family': 'black'")),
                        "job “white”, step 1: no allowed changeover");
        Shop neitherWay = shopWith(colours, ", 'changeover': 't'");
        neitherWay.changeovers[0].edit().times[1][0] = forbiddenChange;
        VERIFY_CONTAINS(refusalOf(neitherWay), "no plan was found, though there may be one");
    }

    void ordersAreDraggedBetweenLoadsAndPastCrews() {
        const Instance oven(shopWith(threeSizes, ", 'batch': 5"));
        const Plan joined =
            applyDrop(oven, planOfOrder(oven, {0, 1, 2}), {.lead = 1, .machine = 0, .host = 2}).plan.value();
        QCOMPARE(joined.completion, (std::vector{toTicks(60), toTicks(110), toTicks(110)}));
        QCOMPARE(applyDrop(oven, joined, {.lead = 0, .machine = 0, .host = 1}).refusal.english(),
                 "with job “A” the load would be 8, and “X” holds 5");
        QCOMPARE(applyDrop(oven, joined, {.lead = 1, .machine = 0, .gap = 0}).plan.value().completion[1],
                 toTicks(40));
        const Instance crew(shopWith(oneOperator + twoJobs, needsOne, needsOne));
        QCOMPARE(applyDrop(crew, planOfOrder(crew, {0, 1}), {.lead = 1, .machine = 1, .instant = 0})
                     .plan.value()
                     .completion,
                 (std::vector{toTicks(20), toTicks(10)}));
    }
};

const bool crewCasesAdded = addSuite<CrewCasesTest>(__FILE__);

}  // namespace cadencia::test

#include "crew_cases_test.moc"
