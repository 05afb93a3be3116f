#include "engine/methods/registry.h"
#include "engine/model/edits.h"
#include "engine/study/recipes.h"
#include "tests/support/checker.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// What holds for every method, and the classroom rules' textbook answers.
class MethodsTest : public QObject {
    Q_OBJECT

    struct Listener : Observer {
        void stepped(const Step& step) override { sentences.push_back(step.sentence.english()); }
        std::vector<std::string> sentences;
    };

    /// Jobs A, B, … with these times, one row a job.
    static Shop flowShop(const std::vector<std::vector<int>>& times, const std::vector<int>& dues = {}) {
        Shop shop = edits::blankShop(std::vector<int>(times[0].size(), 1), sizeOf(times));
        shop.sameOrder = true;
        for (int index = 0; index < sizeOf(times); ++index) {
            Job& job = shop.jobs[index].edit();
            job.name = std::string(1, static_cast<char>('A' + index));
            for (int k = 0; k < sizeOf(times[index]); ++k) job.times[k] = times[index][k] * ticksPerUnit;
            if (!dues.empty()) job.due = dues[index] * ticksPerUnit;
        }
        return shop;
    }

    static std::string orderBy(const std::string& method, const Shop& shop) {
        const Instance instance(shop);
        return firstSequenceOf(instance, *solve(instance, {method}).plans.front());
    }

    static double optimum(const Instance& instance, Objective objective) {
        double best = HUGE_VAL;
        forEachPlan(instance,
                    [&](const Plan& plan) { best = std::min(best, toUnits(plan.objectives[objective])); });
        return best;
    }

private slots:
    void everyMethodGivesValidPlansWhereItApplies() {
        std::map<std::string, int> runs;
        for (int seed = 0; seed < 250; ++seed) {
            const Instance instance(randomShop(seed, {.mostMachinesInStage = 1 + seed % 3}));
            for (const Method& method : allMethods()) {
                Goal goal{allObjectives.at(seed % 8)};
                if (seed % 3 == 0 && method.aim == Method::Aim::OneOrTwoObjectives)
                    goal.second = allObjectives.at((seed + 1 + seed / 8 % 7) % 8);
                if (method.obstacleFor(instance, goal)) continue;
                ++runs[method.name];
                for (const PlanPtr& plan :
                     solve(instance, {method.name, goal, {.iterations = 6}, 1, 1}).plans) {
                    QCOMPARE(QString::fromStdString(method.name) + checkPlan(instance.shop(), *plan),
                             method.name.c_str());
                }
            }
        }
        QCOMPARE(runs.size(), allMethods().size());
    }

    void watchingChangesNothingAndEveryMethodSpeaks() {
        for (const Method& method : allMethods()) {
            Instance instance(generate("sdst", {8, 2, 3}));
            if (method.obstacleFor(instance, {}))
                instance = Instance(generate("parallel", {8, method.name == "moore" ? 1 : 2, 3}));
            const Request request{method.name, {}, {.iterations = 12}, 5, 2};
            Listener watcher;
            watcher.attention = Observer::Attention::Watch;
            QVERIFY2(solve(instance, request, watcher).plans.front()->byMachine ==
                         solve(instance, request).plans.front()->byMachine,
                     method.name.c_str());
            QVERIFY2(!watcher.sentences.empty(), method.name.c_str());
        }
    }

    void aRunStoppedAtOnceStillHasAWholePlan() {
        const Instance instance(generate("no-wait", {30, 2, 1}));
        for (const Method& method : allMethods()) {
            if (method.obstacleFor(instance, {})) continue;
            Observer stopped;
            stopped.stopRequested = true;
            QCOMPARE(checkPlan(instance.shop(), *solve(instance, {method.name}, stopped).plans.front()), "");
        }
    }

    void aMethodThatDoesNotApplySaysWhy() {
        VERIFY_CONTAINS(errorOf([] { solve(Instance(generate("taillard", {5, 3, 1})), {"johnson"}); }),
                        "exactly two stages");
        VERIFY_CONTAINS(errorOf([] {
                            solve(Instance(generate("taillard", {5, 3, 1})),
                                  {.algorithm = "ig", .settings = {{"removed", "0"}}});
                        }),
                        "from 1 to 50");
    }

    void aRuleThatNobodyDeclaredIsRefusedEverywhere() {
        const auto unheardOf = static_cast<Rule>(31);
        for (const Method& method : allMethods())
            QVERIFY2(method.understands.obstacleTo({unheardOf}).has_value(), method.name.c_str());
        const Instance flow(generate("taillard", {5, 3, 1}));
        QVERIFY((flow.rules() == Rules{Rule::SeveralStages, Rule::SameOrder}));
        QCOMPARE(Method().obstacleFor(flow, {})->english(), "it needs a shop of one stage");
    }

    void priorityRules() {
        Shop shop = flowShop({{4}, {2}, {9}, {5}}, {12, 20, 13, 7});
        shop.jobs[2].edit().weight = 9;
        QCOMPARE(orderBy("fifo", shop), "ABCD");
        QCOMPARE(orderBy("spt", shop), "BADC");
        QCOMPARE(orderBy("lpt", shop), "CDAB");
        QCOMPARE(orderBy("wspt", shop), "CBAD");
        QCOMPARE(orderBy("edd", shop), "DACB");
        QCOMPARE(orderBy("slack", shop), "DCAB");
        QCOMPARE(orderBy("critical-ratio", shop), "DCAB");
        QCOMPARE(orderBy("atcs", shop), "CABD");
        shop.jobs[1].edit().release = 5 * ticksPerUnit;
        QCOMPARE(orderBy("spt", shop), "ADBC");
        shop.jobs[0].edit().setups[0] = ticksPerUnit;
        QCOMPARE(orderBy("least-setup", shop), "CBDA");
    }

    void flowShopRules() {
        const Shop shop = flowShop({{5, 4, 2}, {1, 3, 6}, {3, 9, 4}, {6, 1, 5}});
        QCOMPARE(orderBy("palmer", shop), "BCDA");
        QCOMPARE(orderBy("gupta", shop), "BCAD");
        QCOMPARE(orderBy("cds", shop), "BCDA");
    }

    void johnsonIsOptimalWithSetupsToo() {
        for (int seed = 1; seed <= 40; ++seed) {
            Shop shop =
                generate("analogy", {4, 2, static_cast<std::uint64_t>(seed)}, {{"dependent", "false"}});
            shop.anticipatorySetups = seed % 2 == 0;
            const Instance instance(shop);
            QCOMPARE(valueOf(solve(instance, {"johnson"})), optimum(instance, Objective::Makespan));
        }
    }

    void mooreIsOptimal() {
        for (int seed = 1; seed <= 40; ++seed) {
            Shop shop = generate("no-wait", {6, 1, static_cast<std::uint64_t>(seed)});
            const Instance instance(shop);
            QCOMPARE(valueOf(solve(instance, {"moore"}), Objective::LateJobs),
                     optimum(instance, Objective::LateJobs));
        }
    }

    void rulesInterleaveJobsInAJobShop() {
        const Instance instance(
            shopOf("'stages': [{'name': 'X', 'machines': [{'name': 'X'}]}, {'name': 'Y', 'machines': "
                   "[{'name': 'Y'}]}], "
                   "'jobs': [{'name': 'A', 'times': {'X': 3, 'Y': 3}}, {'name': 'B', 'times': {'X': 3, 'Y': "
                   "3}, 'route': ['Y', 'X']}]"));
        QCOMPARE(valueOf(solve(instance, {"fifo"})), 6);
    }
};

const bool methodsAdded = addSuite<MethodsTest>(__FILE__);

}  // namespace cadencia::test

#include "methods_test.moc"
