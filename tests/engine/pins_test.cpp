#include "engine/editing/pin_edits.h"
#include "engine/io/input.h"
#include "engine/io/project_file.h"
#include "engine/model/edits.h"
#include "engine/timing/pin_proofs.h"
#include "engine/timing/refit.h"
#include "engine/timing/timetable.h"
#include "tests/support/cases.h"
#include "tests/support/checker.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// Pins are met wherever a way is known, and called impossible only when they are.
class PinsTest : public QObject {
    Q_OBJECT

    static Project fault(const std::string& name) {
        return readInput({FIXTURES "faults/engine/" + name}).project;
    }

    static Plan planBy(const Instance& instance, const std::string& method) {
        return *solve(instance, {.algorithm = method, .budget = {.iterations = 3}, .threads = 1})
                    .plans.front();
    }

    static JobLists sequencesWithout(const Plan& plan, int job) {
        JobLists sequences = jobListsOf(plan);
        for (Order& jobs : sequences) std::erase(jobs, job);
        return sequences;
    }

    /// Any plan that some swaps of neighbours reach, so jobs may overtake wherever the rules let them.
    static Plan shuffledPlan(const Instance& instance, Random& random) {
        Plan plan = planOfOrder(instance, random.permutation(instance.jobCount()));
        for (int swaps = 0; swaps < 40; ++swaps) {
            Sequences sequences = plan.sequences();
            Order& jobs = sequences[random.below(sizeOf(sequences))];
            if (jobs.size() < 2) continue;
            const int position = random.between(1, sizeOf(jobs) - 1);
            moveItems(jobs, position, position - 1);
            plan = timeSequences(instance, sequences).value_or(plan);
        }
        return plan;
    }

private slots:
    void aSavedPlanIsAWayInForEveryMethod() {
        for (const char* name : {"pins-from-plan.cadencia", "pins-plus-one-job.cadencia"}) {
            const Project project = fault(name);
            for (const char* method : {"auto", "fifo", "ga"})
                QCOMPARE(checkPlan(project.shop, planBy(instanceOf(project), method)), "");
        }
    }

    void withoutThatPlanNothingIsCalledImpossible() {
        const QString error =
            errorOf([] { planBy(Instance(fault("pins-from-plan.cadencia").shop), "fifo"); });
        VERIFY_CONTAINS(error, "no plan that keeps the pins was found");
    }

    void aNewJobJoinsTheSavedPlan() {
        const Project before = fault("pins-from-plan.cadencia");
        const Project project = fault("pins-plus-one-job.cadencia");
        const Instance instance(project.shop);
        const Plan plan = refit(instance, project.plans.at(0)).plan;
        QCOMPARE(checkPlan(project.shop, plan), "");
        QVERIFY(sequencesWithout(plan, instance.jobCount() - 1) ==
                jobListsOf(refit(Instance(before.shop), before.plans.at(0)).plan));
    }

    void pinsFromAnyPlanAreMetAlsoAfterANewJob() {
        int overtaking = 0;
        for (int seed = 0; seed < cases(600); ++seed) {
            Random random(seed);
            Shop shop = randomShop(seed, {.mostJobs = 25});
            shop.pins = {};
            const Instance free(shop);
            const Plan plan = shuffledPlan(free, random);
            overtaking += shop.noWait && !commonOrder(free, plan.sequences()) ? 1 : 0;
            std::vector<int> operations = random.permutation(free.operationCount());
            operations.resize(random.between(1, sizeOf(operations)));
            Project project{pinInPlace(free, plan, operations, PinKind::MachineAndStart).instance->shop(),
                            {toSavedPlan(free, plan, "saved")}};
            edits::duplicateJobs(project.shop, {free.jobCount() - 1});
            const Instance instance = instanceOf(project);
            const QByteArray which = QByteArray::number(seed);
            QVERIFY2(!certainClash(instance), which);
            QCOMPARE(checkPlan(project.shop, planBy(instance, seed % 4 == 0 ? "auto" : "edd")), "");
            const Plan fitted = refit(instance, project.plans[0]).plan;
            QCOMPARE(checkPlan(project.shop, fitted), "");
            if (!instance.keepsJobsWhole())
                QVERIFY2(sequencesWithout(fitted, free.jobCount()) == jobListsOf(plan), which);
        }
        QVERIFY(overtaking > 0);
    }

    void nowGoesForwardAndBackAndLeavesTheUsersPins() {
        for (int seed = 0; seed < 200; ++seed) {
            Random random(seed);
            Shop shop = randomShop(seed, {.realTime = false});
            shop.now = 0;
            const Instance free(shop);
            EditedPlan edited{shuffledPlan(free, random), {}, std::make_shared<const Instance>(shop)};
            for (const PinKind kind : {PinKind::Machine, PinKind::MachineAndStart})
                edited =
                    pinInPlace(*edited.instance, *edited.plan, {random.below(free.operationCount())}, kind);
            const Shop own = edited.instance->shop();
            for (int move = 0; move < 3; ++move) {
                edited = setNow(*edited.instance, *edited.plan, random.below(120) * ticksPerUnit);
                std::vector<Text> warnings;
                const Project reopened = parseProject(projectText({edited.instance->shop()}), warnings);
                edited.instance = std::make_shared<const Instance>(reopened.shop);
            }
            QVERIFY2(setNow(*edited.instance, *edited.plan, 0).instance->shop() == own,
                     qPrintable(QString::number(seed)));
        }
    }

    void impossibleIsSaidOnlyOfPinsThatNoPlanKeeps() {
        std::map<QString, int> answers;
        for (int seed = 0; seed < cases(1200); ++seed) {
            Random random(seed);
            Shop shop = randomShop(seed, seed % 2 == 0 ? ShopKind{4, 1, 2} : ShopKind{3, 2, 2});
            shop.pins = {};
            for (const auto& job : shop.jobs) {
                for (const int stage : shop.routeOf(*job)) {
                    if (random.chance(0.6))
                        shop.pins.edit().push_back(
                            {job->name, shop.stages[stage].name, "", random.below(90) * ticksPerUnit});
                }
            }
            const Instance instance(shop);
            bool possible = false;
            forEachPlan(instance, [&](const Plan& /*plan*/) { possible = true; });
            const PinVerdict verdict = enumerateSkeletons(instance);
            const bool clashes = certainClash(instance).has_value();
            QVERIFY2(!possible || (!clashes && !verdict.impossible), qPrintable(QString::number(seed)));
            QVERIFY2(possible || !verdict.found, qPrintable(QString::number(seed)));
            answers["found"] += verdict.found ? 1 : 0;
            answers["clash"] += clashes ? 1 : 0;
            answers["enumerated"] += verdict.impossible && !clashes ? 1 : 0;
        }
        for (const auto& [answer, count] : answers) QVERIFY2(count > 0, qPrintable(answer));
    }
};

const bool pinsAdded = addSuite<PinsTest>(__FILE__);

}  // namespace cadencia::test

#include "pins_test.moc"
