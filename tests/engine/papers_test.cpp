#include <set>

#include "engine/bounds/idle_bound.h"
#include "engine/bounds/lower_bound.h"
#include "engine/methods/flow_shop/nearest_job.h"
#include "engine/methods/hybrid/crossover.h"
#include "engine/methods/hybrid/population.h"
#include "engine/methods/parallel/moves.h"
#include "engine/search/front_metrics.h"
#include "engine/study/analogy.h"
#include "engine/study/recipes.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// The published figures that need no outside data, and the methods' parts against brute force.
class PapersTest : public QObject {
    Q_OBJECT

    static Instance thesisExample() {
        return Instance(
            shopOf("'stages': [{'name': 'S', 'machines': [{'name': 'M1'}, {'name': 'M2'}]}], 'jobs': ["
                   "{'name': 'J1', 'release': 11, 'times': {'S': 4}, 'setups': {'S': 2}}, {'name': 'J2', "
                   "'release': 3, 'times': {'S': 7}, 'setups': {'S': 5}},"
                   "{'name': 'J3', 'release': 8, 'times': {'S': 10}, 'setups': {'S': 1}}, {'name': 'J4', "
                   "'release': 9, 'times': {'S': 2}, 'setups': {'S': 6}}]"));
    }

    /// Every plan that the thesis's words for a scheme allow, by cutting and pasting.
    static std::set<JobLists> neighboursOf(const JobLists& start, Scheme scheme) {
        std::set<JobLists> all;
        const bool within = scheme < Scheme::SwapBetween;
        const bool swaps = MachineMove{scheme}.isSwap();
        for (int code = 0; code < 3 * 3 * 5 * 5 * 4; ++code) {
            const int a = code % 3;
            const int b = code / 3 % 3;
            const int from = code / 9 % 5;
            const int to = code / 45 % 5;
            const int length = 1 + code / 225;
            if ((a == b) != within || (length > 1) != (scheme == Scheme::BlockBetween) ||
                from + length > sizeOf(start[a]))
                continue;
            if (to >= sizeOf(start[b]) + (swaps || within ? 0 : 1) ||
                (scheme == Scheme::AdjacentSwap && to != from + 1))
                continue;
            JobLists next = start;
            if (swaps) {
                std::swap(next[a][from], next[b][to]);
            } else {
                for (int i = 0; i < length; ++i) {
                    const int job = takeAt(next[a], from);
                    insertAt(next[b], to + i, job);
                }
            }
            all.insert(next);
        }
        all.erase(start);
        return all;
    }

private slots:
    void taillardsSeedGivesHisFirstInstance() {
        const Shop shop = generate("taillard", {20, 5, 873654221});
        QCOMPARE(toUnits(*shop.jobs[0]->times[0]), 54);
        QCOMPARE(toUnits(*shop.jobs[19]->times[4]), 28);
        QCOMPARE(valueOf(solve(Instance(shop), {"neh"})), 1286);
    }

    void fastEvaluatorsEqualThePlainOne() {
        for (int seed = 0; seed < 600; ++seed) {
            const Instance instance(randomShop(seed, {8, 4, 1, false, true}));
            const std::array goals{Goal{}, Goal{Objective::FlowTime, Objective::Tardiness},
                                   Goal{Objective::MaxLateness, Objective::LateJobs}};
            RunHarness harness(instance, goals.at(seed % 3));
            const auto fast = makeEvaluator(harness.run);
            const auto plain = makePlainEvaluator(harness.run);
            Order order = Random(seed).permutation(instance.jobCount());
            QCOMPARE(fast->value(order), plain->value(order));
            QCOMPARE(fast->bestSwap(order, HUGE_VAL).value, plain->bestSwap(order, HUGE_VAL).value);
            const int job = takeAt(order, 0);
            QVERIFY2(std::ranges::equal(fast->insertions(order, job), plain->insertions(order, job)),
                     qPrintable(QString::number(seed)));
        }
    }

    void acceleratedSetLsEqualsThePlainVersion() {
        for (int seed = 1; seed <= 8; ++seed) {
            const Instance instance(
                generate("sdst", {22, 4, static_cast<std::uint64_t>(seed)}, {{"max_setup", "9"}}));
            RunHarness harness(instance, {});
            QCOMPARE(
                nearestJobOrder(harness.run, *makeEvaluator(harness.run), Distance::Setup, Speed::Low),
                nearestJobOrder(harness.run, *makePlainEvaluator(harness.run), Distance::Setup, Speed::Low));
        }
    }

    void ubmIsTheNoWaitMakespan() {
        for (int seed = 1; seed <= 200; ++seed) {
            Shop shop = generate("analogy", {1 + seed % 9, 1 + seed % 5, static_cast<std::uint64_t>(seed)},
                                 {{"dependent", seed % 2 == 0 ? "true" : "false"}});
            const Order order = Random(seed).permutation(sizeOf(shop.jobs));
            const auto ubm = static_cast<double>(idleTimeBound(Instance(shop), order));
            QVERIFY(ubm >= planOfOrder(Instance(shop), order).objectives[Objective::Makespan]);
            shop.noWait = true;
            QCOMPARE(ubm, planOfOrder(Instance(shop), order).objectives[Objective::Makespan]);
        }
    }

    void atspFindsTheLeastUbm() {
        for (int seed = 1; seed <= 20; ++seed) {
            const Instance instance(generate("analogy", {7, 4, static_cast<std::uint64_t>(seed)}));
            Ticks least = never;
            Order order = indices(7);
            do {
                least = std::min(least, idleTimeBound(instance, order));
            } while (std::ranges::next_permutation(order).found);
            QCOMPARE(idleTimeBound(instance, jobListsOf(*solve(instance, {"atsp"}).plans.front())[0]), least);
        }
    }

    void analogyTables() {
        constexpr std::array boundTimesRootN{10.4, 2.2, 9.7, 3.0, 10.5, 12.3};
        // Each is one shop's. That for VI is low beside its neighbours in the paper: 36.3 at 40 jobs, 38.2
        // at 60.
        constexpr std::array meanGapAt50{29.6, 16.6, 36.6, 15.1, 29.3, 36.3};
        const std::array names{"I", "II", "III", "IV", "V", "VI"};
        for (std::size_t relation = 0; relation < names.size(); ++relation) {
            QVERIFY(std::abs(deviationBound(analogyRelations.at(relation), 4, 1) -
                             boundTimesRootN.at(relation)) < 0.06);
            double meanGap = 0;
            Random random(1);
            for (std::uint64_t seed = 1; seed <= 60; ++seed)
                meanGap +=
                    100 *
                    measureAnalogy(
                        Instance(generate("analogy", {50, 4, seed}, {{"relation", names.at(relation)}})), 20,
                        random)
                        .meanGap /
                    60;
            QVERIFY2(std::abs(meanGap - meanGapAt50.at(relation)) < (relation == 5 ? 3.2 : 1.5),
                     qPrintable(QString("%1: %2").arg(names.at(relation)).arg(meanGap)));
        }
    }

    void thesisAppendix() {
        const Instance instance = thesisExample();
        QCOMPARE(valueOf(solve(instance, {"release-ratio"})), 24);
        std::vector<double> bounds;
        for (const NamedBound& bound : makespanBounds(instance)) bounds.push_back(toUnits(bound.value));
        bounds.resize(4);
        QCOMPARE(bounds, (std::vector<double>{12, 18, 18.5, 11}));
        QCOMPARE(
            valueOf(solve(instance, {.algorithm = "sa", .settings = {{"move", "random"}, {"moves", "20"}}})),
            22);
        QCOMPARE(solve(instance, {"sa"}).iterations, 54);
    }

    void balancingHelpsAndCanBeTurnedOff() {
        int helped = 0;
        for (std::uint64_t seed = 1; seed <= 60; ++seed) {
            const Instance instance(generate("parallel", {10, 3, seed}, {{"release", "50-149"}}));
            const double with = valueOf(solve(instance, {.algorithm = "sa", .settings = {{"move", "ps4"}}}));
            const double without = valueOf(
                solve(instance, {.algorithm = "sa", .settings = {{"move", "ps4"}, {"balance", "false"}}}));
            QVERIFY(with <= without);
            helped += with < without ? 1 : 0;
        }
        QVERIFY(helped > 0);
    }

    void eachMoveReachesExactlyItsNeighbourhood() {
        const Instance instance(generate("parallel", {6, 3, 1}));
        Random random(1);
        for (const JobLists& start : {JobLists{{0, 1, 2}, {3, 4}, {5}}, JobLists{{0, 1, 2, 3}, {}, {4, 5}}}) {
            for (int index = 0; index < schemeCount; ++index) {
                std::set<JobLists> reached;
                for (int draw = 0; draw < 3000; ++draw) {
                    JobLists sequences = start;
                    const MachineMove move =
                        drawMove(instance, sequences, static_cast<Scheme>(index), random).value();
                    move.apply(sequences);
                    reached.insert(sequences);
                    move.undo(sequences);
                    QCOMPARE(sequences, start);
                }
                QVERIFY2(reached == neighboursOf(start, static_cast<Scheme>(index)),
                         qPrintable(QString("ps%1").arg(index + 1)));
            }
        }
    }

    /// Of all orders, exactly one fits the paper's description, and it is the child.
    void sb2oxAgainstBruteForce() {
        Random random(3);
        for (int round = 0; round < 200; ++round) {
            const Order parent = random.permutation(6);
            Order other = parent;
            for (int swaps = random.below(4); swaps > 0; --swaps)
                std::swap(other[random.below(6)], other[random.below(6)]);
            const int from = random.below(6);
            const int to = random.between(from, 6);
            std::array<bool, 6> inherited{};
            for (int i = from; i < to; ++i) inherited.at(i) = true;
            for (int i = 1; i < 6; ++i) {
                if (parent[i] == other[i] && parent[i - 1] == other[i - 1])
                    inherited.at(i) = inherited.at(i - 1) = true;
            }
            std::vector<Order> fitting;
            Order child = indices(6);
            do {
                std::vector<int> placesInOther;
                bool fits = true;
                for (int i = 0; i < 6; ++i)
                    inherited.at(i) ? static_cast<void>(fits = fits && child[i] == parent[i])
                                    : placesInOther.push_back(indexOf(other, child[i]));
                if (fits && std::ranges::is_sorted(placesInOther)) fitting.push_back(child);
            } while (std::ranges::next_permutation(child).found);
            QCOMPARE(fitting, std::vector<Order>{similarBlockCrossover(parent, other, from, to)});
        }
    }

    void paretoArchiveAgainstBruteForce() {
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            Front points(random.between(1, 30));
            for (Point& point : points) point = {1.0 * random.below(10), 1.0 * random.below(10)};
            std::set<Point> expected;
            for (const Point point : points) {
                if (std::ranges::none_of(points, [&](Point other) {
                        return other != point && other.first <= point.first && other.second <= point.second;
                    }))
                    expected.insert(point);
            }
            QVERIFY(std::ranges::equal(jointFront({points}), expected));
        }
    }

    void frontMetrics() {
        const Front reference{{0, 10}, {5, 5}, {10, 0}};
        const Front ends{{0, 10}, {10, 0}};
        QCOMPARE(shareOfReference(ends, reference), 2.0 / 3);
        QCOMPARE(meanDistance(ends, reference), std::hypot(50, 50) / 3);
        QCOMPARE(hypervolume(ends, reference), (110 * 10 + 10 * 100) / (110.0 * 110));
    }

    void populationRanksByFrontThenCrowding() {
        Population population(true);
        int name = 0;
        for (const Point point : Front{{6, 6}, {0, 10}, {1, 9}, {5, 5}, {10, 0}})
            population.add({{name++}, point});
        Order ranked;
        for (const Individual& member : population.members()) ranked.push_back(member.order[0]);
        QCOMPARE(ranked, (Order{1, 4, 3, 2, 0}));
        QVERIFY(!population.offer({{9}, {7, 7}}));
        QVERIFY(!population.offer({{1}, {0, 0}}));
        QVERIFY(population.offer({{9}, {4, 4}}));
    }

    void noBoundExceedsTheOptimum() {
        for (int seed = 0; seed < 2000; ++seed) {
            const Instance instance(randomShop(seed, seed % 2 == 0 ? ShopKind{5, 1, 3} : ShopKind{3, 3, 2}));
            std::map<Objective, double> best;
            forEachPlan(instance, [&](const Plan& plan) {
                for (const Objective objective : allObjectives)
                    best[objective] = std::min(best.try_emplace(objective, HUGE_VAL).first->second,
                                               plan.objectives[objective]);
            });
            for (const NamedBound& bound : makespanBounds(instance))
                QVERIFY2(bound.value <= best.at(Objective::Makespan),
                         (bound.name + " " + std::to_string(seed)).c_str());
            for (const auto& [objective, value] : best)
                QVERIFY2(lowerBound(instance, objective).value() <= value,
                         (nameOf(objective) + " " + std::to_string(seed)).c_str());
        }
    }
};

const bool papersAdded = addSuite<PapersTest>(__FILE__);

}  // namespace cadencia::test

#include "papers_test.moc"
