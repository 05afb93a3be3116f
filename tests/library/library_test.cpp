#include <cadencia/cadencia.h>

#include "tests/support/suite.h"

namespace cadencia::test {

class LibraryTest : public QObject {
    Q_OBJECT

    static api::Shop shop() {
        return api::Shop::fromJson(R"({"format": "cadencia", "version": 1,
        "stages": [{"name": "M", "machines": [{"name": "M"}]}],
        "jobs": [{"name": "A", "due": 4, "times": {"M": 4}}, {"name": "B", "relase": 1, "due": 9, "times": {"M": 1.5}}]})");
    }

    static QString failureOf(const std::function<void()>& work) {
        try {
            work();
            return "no error";
        } catch (const api::Error& error) {
            return error.what();
        }
    }

private slots:
    void plansAndReportsInTheShopsUnit() {
        double heard = 0;
        const api::Result result = api::solve(
            shop(), {.objectives = {"flow_time"}, .progress = [&](double value) { heard = value; }});
        QVERIFY(result.optimal);
        QCOMPARE(result.lowerBound, 7);
        QCOMPARE(heard, 7);
        const api::Operation& second = result.plans.at(0).operations.at(1);
        QCOMPARE(std::tuple(second.job, second.machine, second.start, second.end),
                 std::tuple("A", "M", 1.5, 5.5));
        QCOMPARE(result.plans[0].objectives.at("tardiness"), 1.5);
    }

    void orderLinesAndStepsAreThere() {
        const api::Shop factory = api::Shop::fromFiles({FIXTURES "version2.cadencia"});
        const api::Job order = factory.jobs().at(0);
        QCOMPARE(std::tuple(order.product, order.quantity, order.steps.at(2), order.info.at("Drawing")),
                 std::tuple("Axle", 80, "Finish", "007"));
        QCOMPARE(factory.jobs().at(2).after, std::vector<std::string>{"72"});
        const api::Result result =
            api::solve(factory, {.objectives = factory.objectives(), .iterations = 20});
        QCOMPARE(std::ranges::max(result.plans.at(0).operations, {}, &api::Operation::step).step, 3);
    }

    void twoObjectivesGiveAFront() {
        QCOMPARE(
            api::solve(shop(), {.objectives = {"flow_time", "tardiness"}, .iterations = 50}).plans.size(), 2);
    }

    void aStoppedRunStillHasAPlan() {
        const std::stop_source source;
        source.request_stop();
        const api::Result result =
            api::solve(shop(), {.algorithm = "ig", .seconds = 1e6, .stop = source.get_token()});
        QCOMPARE(result.plans.at(0).operations.size(), 2);
    }

    void faultsAreToldAsOnTheCommandLine() {
        VERIFY_CONTAINS(shop().warnings().at(0).c_str(), "did you mean “release”?");
        QCOMPARE(std::ranges::count(shop().algorithms(), "moore"), 1);
        QCOMPARE(std::ranges::count(shop().algorithms(), "johnson"), 0);
        VERIFY_CONTAINS(failureOf([] { api::solve(shop(), {.algorithm = "johnson"}); }), "does not apply");
        VERIFY_CONTAINS(
            failureOf([] { api::solve(shop(), {.algorithm = "ig", .settings = {{"removed", "0"}}}); }),
            "from 1 to 50");
        VERIFY_CONTAINS(failureOf([] { api::solve(shop(), {.objectives = {}}); }), "give one objective");
        VERIFY_CONTAINS(failureOf([] { api::solve(shop(), {.seconds = -1}); }), "zero or more");
        VERIFY_CONTAINS(failureOf([] { api::Shop::fromFiles({"absent.csv"}); }), "absent.csv");
    }
};

const bool libraryAdded = addSuite<LibraryTest>(__FILE__);

}  // namespace cadencia::test

#include "library_test.moc"
