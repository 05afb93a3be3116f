
#include "engine/bounds/lower_bound.h"
#include "engine/editing/explanation.h"
#include "engine/editing/pin_edits.h"
#include "engine/io/input.h"
#include "engine/io/project_file.h"
#include "engine/methods/automatic/exact.h"
#include "engine/methods/automatic/operation_moves.h"
#include "engine/methods/automatic/order_moves.h"
#include "engine/methods/automatic/ranked_dispatch.h"
#include "engine/methods/registry.h"
#include "engine/model/validation.h"
#include "engine/timing/pin_proofs.h"
#include "engine/timing/refit.h"
#include "engine/timing/timetable.h"
#include "tests/support/cases.h"
#include "tests/support/checker.h"
#include "tests/support/random_routings.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// What holds for every mix of products, steps, waits, transfers, assemblies and single dates.
class RoutingsTest : public QObject {
    Q_OBJECT

    static Shop factory(int seed) {
        return randomShop(seed, {.mostJobs = 8, .mostStages = 4, .routings = true});
    }
    static Shop tinyFactory(int seed) {
        return randomShop(
            seed,
            {.mostJobs = 3, .mostStages = 2, .mostMachinesInStage = 2, .routings = true, .mostSteps = 2});
    }

    /// Walks through random moves, each of which must be priced as the timetable does.
    template <class Moves>
    static bool pricesAreRight(const Instance& instance, Moves moves, Random random) {
        for (int move = 0; move < 30; ++move) {
            const Floor floor = moves.propose(random);
            const std::optional<Plan> plan = timetable(instance, moves.listOf(moves.snapshot()));
            if (plan.has_value() != (floor.violation == 0)) return false;
            const auto differs = [&](Objective objective) {
                return plan->objectives[objective] != floor.objectives[objective];
            };
            if (plan && std::ranges::any_of(allObjectives, differs)) return false;
            if (plan && random.chance(0.5)) {
                moves.accept();
            } else {
                moves.reject();
            }
        }
        return true;
    }

    static EditedPlan editOnChart(const Instance& instance, const Plan& plan, Random& random) {
        const int operation = random.below(instance.operationCount());
        const int machine = random.pick(instance.eligibleMachines(operation));
        const Ticks instant = random.pick(plan.completion) / 2 / ticksPerUnit * ticksPerUnit;
        switch (random.below(6)) {
            case 0: return pinAt(instance, plan, operation, machine, instant);
            case 1: return setNow(instance, plan, instant);
            case 2: return addDowntime(instance, plan, machine, {instant, instant + 9 * ticksPerUnit});
            case 3:
                return {withJobAtBestPlace(instance, plan, instance.jobOf(operation), Objective::FlowTime)};
            default:
                return applyDrop(instance, plan,
                                 {operation,
                                  {},
                                  machine,
                                  random.below(sizeOf(plan.byMachine[machine]) + 1),
                                  random.chance(0.3)});
        }
    }

private slots:
    void everyMethodGivesValidPlansWhereItApplies() {
        std::map<Rule, int> uses;
        for (int seed = 0; seed < cases(500); ++seed) {
            const Instance instance(factory(seed));
            for (const Rule rule : {Rule::SecondVisits, Rule::MixedStages, Rule::StepFamilies, Rule::Waits,
                                    Rule::Transfers, Rule::Assemblies})
                uses[rule] += instance.rules().has(rule) ? 1 : 0;
            for (const Method& method : allMethods()) {
                Goal goal{allObjectives.at(seed % 3 == 0 ? 0 : seed % 8)};
                if (seed % 7 == 0 && method.name == "auto")
                    goal.second = Criterion({{Objective::Tardiness, 1}, {Objective::SetupTime, 0.2}});
                if (method.obstacleFor(instance, goal)) continue;
                const Result result = solve(
                    instance, {method.name, goal, {.iterations = method.name == "auto" ? 25 : 2}, 1, 1});
                for (const PlanPtr& plan : result.plans) QCOMPARE(faultIn(instance.shop(), *plan, seed), "");
                QVERIFY(result.lowerBound.value_or(-HUGE_VAL) <=
                        result.plans.front()->objectives[goal.first]);
            }
            if (instance.keepsJobsWhole()) continue;
            const OperationList list =
                dispatchByRank(Dispatcher(instance), Random(seed).permutation(instance.jobCount()));
            QCOMPARE(faultIn(instance.shop(), timetable(instance, list).value(), seed), "");
        }
        for (const auto& [rule, count] : uses) QVERIFY(count > cases(500) / 30);
    }

    void movesArePricedAsTheTimetableDoes() {
        for (int seed = 0; seed < cases(1000); ++seed) {
            const Instance instance(factory(seed));
            const RunHarness harness(instance, {});
            const Order order = indices(instance.jobCount());
            QVERIFY2(pricesAreRight(instance, OrderMoves(harness.run, {order}), Random(seed)),
                     QByteArray::number(seed));
            if (instance.keepsJobsWhole()) continue;
            QVERIFY2(pricesAreRight(instance, OperationMoves(instance, planOfOrder(instance, order)),
                                    Random(seed)),
                     QByteArray::number(seed));
        }
    }

    void boundsAndProofsHoldAgainstAllPlans() {
        for (int seed = 0; seed < cases(1200); ++seed) {
            const Instance instance(tinyFactory(seed));
            std::vector<Plan> plans;
            forEachPlan(instance, [&](const Plan& plan) { plans.push_back(plan); });
            const QByteArray which = QByteArray::number(seed);
            for (const Objective objective : allObjectives) {
                const auto valueIn = [&](const Plan& plan) { return plan.objectives[objective]; };
                std::ranges::sort(plans, {}, valueIn);
                const double least = valueIn(plans.front());
                QVERIFY2(lowerBound(instance, objective).value() <= least, which);
                if (!suitsEnumeration(instance)) continue;
                // From the plan that is just worse, so that the pruning has to be exact.
                const auto worse = std::ranges::upper_bound(plans, least, {}, valueIn);
                RunHarness harness(instance, {objective});
                harness.run.offer(operationsInOrder(instance, worse == plans.end() ? plans.front() : *worse));
                QVERIFY2(enumeratePlans(harness.run), which);
                QVERIFY2(valueIn(*harness.state.plans().front()) == least, which);
            }
        }
    }

    void noOperationCouldStartAMomentSooner() {
        for (int seed = 0; seed < cases(400); ++seed) {
            Shop shop = factory(seed);
            shop.noWait = false;
            shop.pins = {};
            for (Machine& machine : shop.machines)
                machine = {machine.name, machine.stage, machine.changeover};
            const Instance instance(shop);
            const Plan plan = planOfOrder(instance, indices(instance.jobCount()));
            for (int machine = 0; machine < instance.machineCount(); ++machine) {
                for (int position = 0; position < sizeOf(plan.byMachine[machine]); ++position) {
                    Plan sooner = plan;
                    Operation& moved = sooner.byMachine[machine][position];
                    for (Ticks* instant : {&moved.setupStart, &moved.start, &moved.end}) --*instant;
                    const QString fault = checkPlan(shop, sooner);
                    QVERIFY2(!fault.isEmpty() && !fault.contains("wrong"),
                             qPrintable(QString::number(seed) + fault));
                }
            }
        }
    }

    void hoursAreThoseOfTheCalendar() {
        for (int seed = 0; seed < cases(400); ++seed) {
            const Shop shop = factory(seed);
            for (const Machine& machine : shop.machines) {
                const Availability hours(shop, machine);
                const Ticks until = ticksPerUnit * 1440 * 9;
                Ticks closed = 0;
                for (const Interval& gap : hours.closedWithin({0, until}, 1000)) {
                    QCOMPARE(openTime(shop, machine, gap.begin, gap.end), 0);
                    closed += gap.end - gap.begin;
                }
                QCOMPARE(hours.openBefore(until), openTime(shop, machine, 0, until));
                QCOMPARE(hours.openBefore(until) + closed, until);
            }
        }
    }

    void pinsAreCalledImpossibleOnlyIfNoPlanKeepsThem() {
        int impossible = 0;
        for (int seed = 0; seed < cases(1500); ++seed) {
            Random random(seed);
            Shop shop = tinyFactory(seed);
            shop.pins = {};
            const Instance free(shop);
            for (const int operation : random.permutation(free.operationCount())) {
                if (sizeOf(*shop.pins) == 2) break;
                shop.pins.edit().push_back({.job = free.jobName(free.jobOf(operation)),
                                            .start = random.below(70) * ticksPerUnit,
                                            .step = free.stepOf(operation)});
            }
            const Instance instance(shop);
            bool possible = false;
            forEachPlan(instance, [&](const Plan&) { possible = true; });
            const QString answer =
                errorOf([&] { QCOMPARE(faultIn(shop, *solve(instance, {"fifo"}).plans.front(), seed), ""); });
            impossible += answer.contains("cannot be met") ? 1 : 0;
            QVERIFY2(!possible || answer == "no error" ||
                         (instance.keepsJobsWhole() && !answer.contains("cannot be met")),
                     qPrintable(QString::number(seed) + answer));
        }
        QVERIFY(impossible > cases(1500) / 10);
    }

    void waitsAddUpAndThePathIsUnbroken() {
        for (int seed = 0; seed < cases(500); ++seed) {
            const Instance instance(factory(seed));
            const Plan plan = *solve(instance, {"spt"}).plans.front();
            std::vector<Ticks> totals(instance.jobCount());
            for (int machine = 0; machine < instance.machineCount(); ++machine) {
                for (const Operation& placed : plan.byMachine[machine])
                    totals[placed.job] += instance.duration(placed.operation, machine);
            }
            for (int job = 0; job < instance.jobCount(); ++job) {
                for (const Wait& wait : waitsOf(instance, plan, job))
                    totals[job] += wait.cause == Wait::Cause::Overlap ? -wait.length : wait.length;
            }
            QCOMPARE(totals, plan.completion);
            if (instance.hasPinnedStarts() || instance.shop().noWait || instance.hasClosedTime() ||
                instance.shop().now > 0)
                continue;
            // Nothing but its release date or its own setup holds the path's first operation back.
            const int first = criticalPath(instance, plan).front();
            const auto startsAtOnce = [&](const Operation& placed) {
                return placed.operation == first && placed.setupStart <= instance.release(placed.job);
            };
            QVERIFY2(std::ranges::any_of(
                         plan.byMachine,
                         [&](const auto& line) { return std::ranges::any_of(line, startsAtOnce); }),
                     QByteArray::number(seed));
        }
    }

    void plansStayValidThroughRandomEdits() {
        int refitted = 0;
        int moved = 0;
        for (int seed = 0; seed < cases(400); ++seed) {
            Random random(seed);
            Project project{factory(seed)};
            project.plans = {
                toSavedPlan(instanceOf(project), *solve(instanceOf(project), {"edd"}).plans.front(), "plan")};
            for (int round = 0; round < 8; ++round) {
                Project edited = project;
                if (errorOf([&] { editRandomly(edited, random); }) != "no error" ||
                    !findFaults(edited.shop).empty())
                    continue;
                const Instance instance = instanceOf(edited);
                Plan plan;
                if (const QString refusal = errorOf([&] { plan = refit(instance, edited.plans[0]).plan; });
                    refusal != "no error") {
                    QVERIFY2(instance.hasPinnedStarts() || instance.shop().noWait, qPrintable(refusal));
                    continue;
                }
                QCOMPARE(faultIn(edited.shop, plan, seed), "");
                ++refitted;
                const EditedPlan onChart = editOnChart(instance, plan, random);
                const Instance& last = onChart.plan && onChart.instance ? *onChart.instance : instance;
                moved += onChart.plan ? 1 : 0;
                QCOMPARE(faultIn(last.shop(), onChart.plan.value_or(plan), seed), "");
                project = {last.shop(), {toSavedPlan(last, onChart.plan.value_or(plan), "plan")}};
            }
            for (const char* method : {"auto", "atcs"})
                QCOMPARE(
                    faultIn(project.shop,
                            *solve(instanceOf(project), {method, {}, {.iterations = 5}, 1, 1}).plans.front(),
                            seed),
                    "");
        }
        QVERIFY(refitted > cases(1200) && moved > cases(600));
    }
};

const bool routingsAdded = addSuite<RoutingsTest>(__FILE__);

}  // namespace cadencia::test

#include "routings_test.moc"
