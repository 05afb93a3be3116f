#include "engine/bounds/lower_bound.h"
#include "engine/io/input.h"
#include "engine/methods/automatic/exact.h"
#include "engine/methods/automatic/flow_shop_proofs.h"
#include "engine/methods/automatic/identical_machines.h"
#include "engine/methods/automatic/tours.h"
#include "engine/model/edits.h"
#include "engine/timing/timetable.h"
#include "tests/support/cases.h"
#include "tests/support/near_miss.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// Each prover alone, from a plan just worse than the best known, on shops where its pruning does the work.
class ProversTest : public QObject {
    Q_OBJECT

    using Prover = std::function<bool(Run&, const Plan& start)>;

    /// Some jobs are released at any time up to the end of the plan, where a prover least expects it.
    static Shop lateShop(Random& random, const std::vector<int>& machines, int jobs) {
        Shop shop = edits::blankShop(machines, jobs);
        const int longest = random.pick(std::array{4, 20, 99, 99});
        const int horizon = longest * (jobs / machines.front() + sizeOf(machines)) / 2;
        const double lateShare = random.pick(std::array{0.1, 0.3, 0.6});
        for (auto& shared : shop.jobs) {
            Job& job = shared.edit();
            for (int stage = 0; stage < sizeOf(machines); ++stage) {
                std::fill_n(job.times.begin() + shop.firstMachine(stage), machines[stage],
                            random.between(longest == 4 ? 0 : 1, longest) * ticksPerUnit);
            }
            if (random.chance(lateShare)) job.release = random.below(horizon) * ticksPerUnit;
        }
        return shop;
    }

    static void addSetups(Shop& shop, Random& random, bool changeovers) {
        shop.anticipatorySetups = random.chance(0.5);
        if (random.chance(0.3)) shop.now = random.below(30) * ticksPerUnit;
        for (auto& job : shop.jobs) std::ranges::fill(job.edit().setups, random.below(20) * ticksPerUnit);
        if (!changeovers) return;
        edits::addChangeover(shop, "table");
        ChangeoverTable& table = shop.changeovers[0].edit();
        for (int from = 0; from < table.times.rows(); ++from) {
            table.initial[from] = random.below(60) * ticksPerUnit;
            for (int to = 0; to < table.times.rows(); ++to)
                table.times[from][to] = random.below(60) * ticksPerUnit;
        }
    }

    static Shop lineShop(Random& random, int jobs, int machines) {
        Shop shop = lateShop(random, std::vector<int>(machines, 1), jobs);
        shop.sameOrder = true;
        return shop;
    }

    /// Counts the proof, if there is one. False if it, or the shop's bound, is contradicted.
    bool holds(const Instance& instance, Objective objective, const Prover& prover) {
        const NearMiss known = nearMissOf(instance, objective);
        RunHarness harness(instance, {objective}, {.iterations = 100});
        harness.run.offer(operationsInOrder(instance, *known.runnerUp));
        const bool proved = prover(harness.run, *known.runnerUp);
        const double value = harness.state.plans().front()->objectives[objective];
        proofs_ += proved ? 1 : 0;
        return (!proved || value <= known.best->objectives[objective]) &&
               lowerBound(instance, objective).value() <= std::min(value, known.best->objectives[objective]);
    }

    static bool provesOrders(Run& run, const Plan& start) {
        const auto shop = FlowShop::of(run.instance(), run);
        return shop && searchAllOrders(run, shop, jobOrderOf(run.instance(), start));
    }

    int proofs_ = 0;

private slots:
    void init() { proofs_ = 0; }

    void aLateReleaseIsNotSwappedAway() {
        const Instance instance(readInput({FIXTURES "faults/engine/false-proof.cadencia"}).project.shop);
        const Result result = solve(instance, {.budget = {.iterations = 100}, .threads = 1});
        QCOMPARE(valueOf(result), 821);
        QVERIFY(result.optimal);
    }

    void fromBothEnds() {
        for (int seed = 0; seed < cases(800); ++seed) {
            Random random(seed);
            const Instance instance(lineShop(random, 8 + seed % 4, 2 + seed / 4 % 7));
            QVERIFY2(holds(instance, Objective::Makespan, provesOrders), qPrintable(QString::number(seed)));
        }
        QVERIFY(proofs_ > cases(720));
    }

    void fromTheFront() {
        for (int seed = 0; seed < cases(240); ++seed) {
            Random random(seed);
            Shop shop = lineShop(random, 8 + seed % 4, 1 + seed / 4 % 5);
            addSetups(shop, random, seed % 3 != 0);
            shop.noWait = random.chance(0.3);
            QVERIFY2(holds(Instance(shop), Objective::Makespan, provesOrders),
                     qPrintable(QString::number(seed)));
        }
        QVERIFY(proofs_ > cases(160));
    }

    void packingOnIdenticalMachines() {
        for (int seed = 0; seed < cases(400); ++seed) {
            Random random(seed);
            Shop shop = lateShop(random, {2 + seed / 4 % 3}, 8 + seed % 4);
            if (seed % 3 != 0) addSetups(shop, random, false);
            const auto packs = [](Run& run, const Plan& start) {
                return searchIdenticalMachines(run, run.instance(), start);
            };
            QVERIFY2(holds(Instance(shop), Objective::Makespan, packs), qPrintable(QString::number(seed)));
        }
        QVERIFY(proofs_ > cases(360));
    }

    void enumerationUnderEveryRuleAndObjective() {
        for (int seed = 0, tried = 0; tried < cases(160); ++seed) {
            const std::array kinds{ShopKind{11, 1, 2}, ShopKind{10, 3, 1}, ShopKind{9, 2, 2}};
            const Instance instance(randomShop(seed, kinds.at(seed % 3)));
            if (instance.jobCount() < 8 || !isSmall(instance) || !suitsEnumeration(instance)) continue;
            const auto enumerates = [](Run& run, const Plan& /*start*/) { return enumeratePlans(run); };
            QVERIFY2(holds(instance, allObjectives.at(tried++ % 8), enumerates),
                     qPrintable(QString::number(seed)));
        }
        QVERIFY2(proofs_ > cases(64), qPrintable(QString::number(proofs_)));
    }

    void theBoundOnTours() {
        int tight = 0;
        for (int seed = 0; seed < cases(160); ++seed) {
            Random random(seed);
            Shop shop = lineShop(random, 8 + seed % 4, 1 + seed / 4 % 4);
            for (auto& job : shop.jobs) job.edit().release = 0;
            addSetups(shop, random, true);
            shop.noWait = shop.anticipatorySetups = true;
            const Instance instance(shop);
            RunHarness harness(instance, {}, {.iterations = 300});
            searchTours(harness.run, *FlowShop::of(instance, harness.run), 1, true);
            const double bound = harness.state.bound().value();
            const double best = harness.state.plans().front()->objectives[Objective::Makespan];
            QVERIFY2(bound <= best, qPrintable(QString::number(seed)));
            tight += bound == best ? 1 : 0;
        }
        QVERIFY(tight > 0);
    }

    void aProverIsGivenNoShopThatItDoesNotUnderstand() {
        Random random(1);
        Shop shop = lateShop(random, {3}, 8);
        addSetups(shop, random, true);
        const Instance instance(shop);
        RunHarness harness(instance, {});
        QVERIFY_THROWS_EXCEPTION(
            std::logic_error,
            searchIdenticalMachines(harness.run, instance, planOfOrder(instance, indices(8))));
        QVERIFY(!FlowShop::of(instance, harness.run));
    }
};

const bool proversAdded = addSuite<ProversTest>(__FILE__);

}  // namespace cadencia::test

#include "provers_test.moc"
