#include "engine/bounds/lower_bound.h"
#include "engine/editing/explanation.h"
#include "engine/editing/pin_edits.h"
#include "engine/io/input.h"
#include "engine/io/project_file.h"
#include "engine/io/shop_workbook.h"
#include "engine/model/validation.h"
#include "engine/timing/list_moves.h"
#include "engine/timing/refit.h"
#include "engine/timing/timetable.h"
#include "tests/support/cases.h"
#include "tests/support/checker.h"
#include "tests/support/folder.h"
#include "tests/support/random_crews.h"
#include "tests/support/random_routings.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// What holds for every mix of crews, tools, loads, greatest waits, forbidden changeovers and work just in
/// time.
class CrewsTest : public QObject {
    Q_OBJECT

    /// Null if it says that it found none.
    static PlanPtr planBy(const Instance& instance, const std::string& method, Goal goal = {},
                          int iterations = 2) {
        try {
            return solve(instance, {method, goal, {.iterations = iterations}, 1, 1}).plans.front();
        } catch (const InputError& error) {
            if (!std::string(error.what()).starts_with("no plan was found")) throw;
            return nullptr;
        }
    }

    static EditedPlan editOnChart(const Instance& instance, const Plan& plan, Random& random) {
        const int operation = random.below(instance.operationCount());
        const int machine = random.pick(instance.eligibleMachines(operation));
        const std::vector<Operation>& line = plan.byMachine[machine];
        const Ticks instant = random.pick(plan.completion) / 2 / ticksPerUnit * ticksPerUnit;
        const int host = instance.runsLoads(machine) && !line.empty() && random.chance(0.5)
                             ? random.pick(line).operation
                             : noOperation;
        switch (random.below(7)) {
            case 0: return pinAt(instance, plan, operation, machine, instant);
            case 1: return setNow(instance, plan, instant);
            case 2: return addDowntime(instance, plan, machine, {instant, instant + 9 * ticksPerUnit});
            default:
                return applyDrop(instance, plan,
                                 {operation,
                                  {},
                                  machine,
                                  random.below(sizeOf(line) + 1),
                                  random.chance(0.2),
                                  host,
                                  instant});
        }
    }

private slots:
    void plansKeepTheRulesAndTheBounds() {
        const std::array<std::string, 4> rules{"fifo", "edd", "atcs", "least-setup"};
        std::map<Rule, int> uses;
        int unplanned = 0;
        for (int seed = 0; seed < cases(2000); ++seed) {
            const Instance instance(randomCrewShop(seed));
            for (const Rule rule : {Rule::Crews, Rule::Tools, Rule::Loads, Rule::MaxWaits,
                                    Rule::ForbiddenChanges, Rule::JustInTime})
                uses[rule] += instance.rules().has(rule) ? 1 : 0;
            const Goal goal{allObjectives.at(seed % 3 == 0 ? 0 : seed % 8)};
            const PlanPtr plan = planBy(instance, seed % 4 == 0 ? "auto" : rules.at(seed / 4 % 4), goal);
            unplanned += plan ? 0 : 1;
            if (!plan) continue;
            QCOMPARE(faultIn(instance.shop(), *plan, seed), "");
            QVERIFY2(lowerBound(instance, goal.first).value() <= plan->objectives[goal.first],
                     QByteArray::number(seed));
            const FittedPlan reopened = refit(instance, toSavedPlan(instance, *plan, "plan"));
            QVERIFY2(!reopened.changed && reopened.plan.byMachine == plan->byMachine,
                     QByteArray::number(seed));
        }
        for (const auto& [rule, count] : uses) QVERIFY(count > cases(2000) / 10);
        QVERIFY2(unplanned < cases(2000) / 15, QByteArray::number(unplanned));
    }

    void movesArePricedAsTheTimetableDoesAndNeverBeatABound() {
        for (int seed = 0; seed < cases(400); ++seed) {
            const Instance instance =
                Instance(randomCrewShop(seed, {.mostJobs = 4, .mostStages = 2})).withoutJustInTime();
            if (!instance.needsList()) continue;
            std::map<Objective, double> bounds;
            for (const Objective objective : allObjectives)
                bounds[objective] = lowerBound(instance, objective).value();
            ListMoves moves(instance, Dispatcher(instance).listOf(indices(instance.jobCount())));
            Random random(seed);
            for (int move = 0; move < 60; ++move) {
                const Floor floor = moves.propose(random);
                const std::optional<Plan> plan = timetable(instance, moves.snapshot());
                QVERIFY2(plan.has_value() == (floor.violation == 0), QByteArray::number(seed));
                const auto isRight = [&](Objective objective) {
                    return plan->objectives[objective] == floor.objectives[objective] &&
                           bounds[objective] <= floor.objectives[objective];
                };
                QVERIFY2(!plan || std::ranges::all_of(allObjectives, isRight), QByteArray::number(seed));
                if (plan && move % 20 == 19) QCOMPARE(faultIn(instance.shop(), *plan, seed), "");
                if (plan && random.chance(0.5)) moves.accept();
                moves.reject();
            }
        }
    }

    void justInTimeMakesNoJobLaterThanItMustBe() {
        for (int seed = 0; seed < cases(400); ++seed) {
            Shop shop = randomCrewShop(seed);
            shop.justInTime = true;
            const Instance instance(shop);
            const PlanPtr early = planBy(instance.withoutJustInTime(), "edd");
            if (!early) continue;
            const Plan late = timetable(instance, operationsInOrder(instance, *early)).value();
            QCOMPARE(faultIn(shop, late, seed), "");
            QCOMPARE(late.sequences(), early->sequences());
            for (int job = 0; job < instance.jobCount(); ++job)
                QVERIFY(late.completion[job] >= early->completion[job] &&
                        late.completion[job] <=
                            std::max(early->completion[job], shop.jobs[job]->due.value_or(0)));
        }
    }

    void waitsAddUp() {
        for (int seed = 0; seed < cases(400); ++seed) {
            const Instance instance(randomCrewShop(seed));
            const PlanPtr plan = planBy(instance, "spt");
            if (!plan) continue;
            std::vector<Ticks> totals(instance.jobCount());
            for (int machine = 0; machine < instance.machineCount(); ++machine) {
                for (const Operation& placed : plan->byMachine[machine])
                    totals[placed.job] += instance.duration(placed.operation, machine);
            }
            for (int job = 0; job < instance.jobCount(); ++job) {
                for (const Wait& wait : waitsOf(instance, *plan, job)) {
                    totals[job] += wait.cause == Wait::Cause::Overlap ? -wait.length : wait.length;
                    QVERIFY2(wait.cause != Wait::Cause::Away || wait.resource != noResource,
                             QByteArray::number(seed));
                }
            }
            QVERIFY2(totals == plan->completion && !criticalPath(instance, *plan).empty(),
                     QByteArray::number(seed));
        }
    }

    void plansStayValidThroughRandomEdits() {
        int moved = 0;
        for (int seed = 0; seed < cases(200); ++seed) {
            Random random(seed);
            Project project{randomCrewShop(seed)};
            const PlanPtr first = planBy(instanceOf(project), "edd");
            if (!first) continue;
            project.plans = {toSavedPlan(instanceOf(project), *first, "plan")};
            for (int round = 0; round < 6; ++round) {
                Project edited = project;
                if (errorOf([&] { editRandomly(edited, random); }) != "no error" ||
                    !findFaults(edited.shop).empty())
                    continue;
                const Instance instance = instanceOf(edited);
                Plan plan;
                if (errorOf([&] { plan = refit(instance, edited.plans[0]).plan; }) != "no error") continue;
                QCOMPARE(faultIn(edited.shop, plan, seed), "");
                const EditedPlan onChart = editOnChart(instance, plan, random);
                const Instance& last = onChart.plan && onChart.instance ? *onChart.instance : instance;
                moved += onChart.plan ? 1 : 0;
                QCOMPARE(faultIn(last.shop(), onChart.plan.value_or(plan), seed), "");
                project = {last.shop(), {toSavedPlan(last, onChart.plan.value_or(plan), "plan")}};
            }
            // The saved plan is a way in.
            const PlanPtr again = planBy(instanceOf(project), "auto");
            QVERIFY2(again, QByteArray::number(seed));
            QCOMPARE(faultIn(project.shop, *again, seed), "");
        }
        QVERIFY(moved > cases(300));
    }

    void projectsAndWorkbooksHoldItAll() {
        const Folder folder;
        for (int seed = 0; seed < cases(80); ++seed) {
            Project project{randomCrewShop(seed)};
            const auto read = [&](const std::string& name, const std::string& bytes) {
                return readInput({folder.write(name, bytes)}).project;
            };
            const PlanPtr plan = planBy(Instance(project.shop), "fifo");
            if (!plan) continue;
            project.plans = {toSavedPlan(Instance(project.shop), *plan, "plan")};
            const Project reopened = read("a.cadencia", projectText(project));
            QVERIFY(reopened.plans[0].operations == project.plans[0].operations);
            for (const Shop& shop :
                 {reopened.shop, read("a.xlsx", workbookBytes(shopSheets(project))).shop}) {
                QVERIFY(shop.crews == project.shop.crews && shop.tools == project.shop.tools &&
                        shop.machines == project.shop.machines);
                QVERIFY2(planBy(Instance(shop), "fifo")->byMachine == plan->byMachine,
                         QByteArray::number(seed));
            }
        }
    }
};

const bool crewsAdded = addSuite<CrewsTest>(__FILE__);

}  // namespace cadencia::test

#include "crews_test.moc"
