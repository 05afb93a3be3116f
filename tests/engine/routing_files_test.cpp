#include "engine/io/input.h"
#include "engine/io/project_file.h"
#include "engine/io/shop_workbook.h"
#include "engine/timing/dispatcher.h"
#include "tests/support/cases.h"
#include "tests/support/folder.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"

namespace cadencia::test {

/// Products, steps and parts in projects, workbooks and benchmark files.
class RoutingFilesTest : public QObject {
    Q_OBJECT

    Folder folder_;

    Project read(const std::string& name, const std::string& bytes) {
        return readInput({folder_.write(name, bytes)}).project;
    }
    QString refusalOf(const std::string& bytes) {
        return errorOf([&] { read("shop.txt", bytes); });
    }
    double least(const std::string& bytes) {
        const Project project = read("shop.txt", bytes);
        return valueOf(solve(Instance(project.shop), {"auto", project.goal, {.iterations = 200}, 1, 1}),
                       project.goal.first.leading());
    }

    static Plan listedPlan(const Shop& shop) {
        return planOfOrder(Instance(shop), indices(sizeOf(shop.jobs)));
    }

private slots:
    void projectsAndWorkbooksHoldTheSameShop() {
        for (int seed = 0; seed < cases(120); ++seed) {
            Project project{randomShop(seed, {.routings = true})};
            project.goal = parseGoal("weighted_tardiness+0.2*setup_time");
            project.plans = {toSavedPlan(Instance(project.shop), listedPlan(project.shop), "plan")};
            const Project reopened = read("a.cadencia", projectText(project));
            QVERIFY(reopened.plans[0].operations == project.plans[0].operations &&
                    reopened.goal == project.goal);
            QVERIFY(read("a.cadencia", projectText(reopened)) == reopened);
            const Project fromWorkbook = read("a.xlsx", workbookBytes(shopSheets(project)));
            QVERIFY(fromWorkbook.goal == project.goal);
            for (const Shop& shop : {reopened.shop, fromWorkbook.shop}) {
                QVERIFY(listedPlan(shop).byMachine == listedPlan(project.shop).byMachine);
                QVERIFY(shop.calendars == project.shop.calendars &&
                        shop.infoColumns == project.shop.infoColumns);
                for (int job = 0; job < sizeOf(shop.jobs); ++job)
                    QVERIFY(shop.jobs[job]->info == project.shop.jobs[job]->info &&
                            shop.jobs[job]->after == project.shop.jobs[job]->after);
            }
        }
    }

    void theVersion2FixtureIsSavedAsItWas() {
        const std::string text = readFile(FIXTURES "version2.cadencia");
        const Project project = read("a.cadencia", text);
        QCOMPARE(projectText(project), text);
        Project bare = project;
        bare.plans.clear();
        QCOMPARE(projectText(read("a.xlsx", workbookBytes(shopSheets(project)))), projectText(bare));
    }

    void aSlipInAWorkbookIsNeverSilent() {
        const Project project = read("a.cadencia", readFile(FIXTURES "version2.cadencia"));
        const auto said = [&](const std::string& name, int row, const std::string& from,
                              const std::string& to) {
            std::vector<Sheet> sheets = shopSheets(project);
            std::ranges::replace(sheets.at(indexOf(sheets, name, &Sheet::name)).rows.at(row), SheetCell(from),
                                 SheetCell(to));
            QString notes;
            const QString error = errorOf([&] {
                notes = Text::joined(readInput({folder_.write("a.xlsx", workbookBytes(sheets))}).notes, " ")
                            .english()
                            .c_str();
            });
            return error + notes;
        };
        QCOMPARE(said("Jobs", 0, "", ""), "no error");
        VERIFY_CONTAINS(said("Jobs", 0, "Quantity", "Qty"), "column “Qty” is not one of this sheet’s");
        VERIFY_CONTAINS(said("Steps", 0, "Wait", "Drying"), "column “Drying”");
        VERIFY_CONTAINS(said("Steps", 2, "Axle", "Axel"), "there is no product “Axel”");
        VERIFY_CONTAINS(said("Jobs", 1, "Axle", "Axel"), "B2 (Product): there is no product “Axel”");
        VERIFY_CONTAINS(said("Dates", 1, "days", "Days"), "there is no calendar “Days”");
    }

    void aWorkbookTakesWhatTheWindowTakes() {
        Project project = read("a.cadencia", readFile(FIXTURES "version2.cadencia"));
        project.plans.clear();
        project.shop.dueAtEndOfDay = true;
        const DateTime day = *makeDate(2026, 3, 20);
        project.shop.jobs[0].edit().due = project.shop.instantOf(day + std::chrono::days(1));
        std::vector<Sheet> sheets = shopSheets(project);
        const auto reread = [&] { return projectText(read("a.xlsx", workbookBytes(sheets))); };
        QCOMPARE(reread(), projectText(project));
        for (const auto& [from, to] : std::vector<std::pair<std::string, SheetCell>>{
                 {"Axle", "axle "}, {"Weight", "Priority"}, {"Wait", "Wait after"}, {"2026-03-20", day}}) {
            for (const int sheet : {0, 2}) {
                for (auto& row : sheets[sheet].rows) std::ranges::replace(row, SheetCell(from), to);
            }
        }
        QCOMPARE(reread(), projectText(project));
        sheets[0].rows[1][2] = {};
        VERIFY_CONTAINS(errorOf(reread), "C2 (Quantity): the quantity is missing");
    }

    void aTableAddsOrdersForTheProjectsProducts() {
        const auto imported = [&](const std::string& table) {
            return readInput({FIXTURES "version2.cadencia", folder_.write("orders.csv", table)}).project.shop;
        };
        const Shop before = read("a.cadencia", readFile(FIXTURES "version2.cadencia")).shop;
        const std::string first = before.jobs[0]->name;
        const Shop shop = imported("Order,Product,Quantity,Due\n" + first + ",Axle,,900\nnew,AXLE,12,950\n");
        QVERIFY(shop.jobs[0]->family == before.jobs[0]->family &&
                shop.jobs[0]->quantity == before.jobs[0]->quantity);
        QCOMPARE(toUnits(*shop.jobs[0]->due), 900);
        QVERIFY(shop.jobs.back()->product == "Axle" && shop.jobs.back()->quantity == 12);
        const auto refusal = [&](const std::string& row) {
            return errorOf([&] { imported("Order,Product,Quantity,Due\n" + row); });
        };
        VERIFY_CONTAINS(refusal("new,Axel,1,9"), "no product “Axel”");
        VERIFY_CONTAINS(refusal("new,Axle,,9"), "the quantity is missing");
        VERIFY_CONTAINS(refusal("new,,1,9"), "needs a product or times");
        VERIFY_CONTAINS(refusal(first + ",Gear,1,9"), "is not an order for “Gear”");
    }

    void aMachineWithNoTimesYetKeepsItsStagesSetup() {
        Project project = read("a.cadencia", readFile(FIXTURES "version2.cadencia"));
        project.shop.products[0].edit().steps[0].times.push_back({"T2"});
        QCOMPARE(toUnits(Instance(read("a.cadencia", projectText(project)).shop).mode(0, 1).setup), 15);
    }

    void strayFieldsOfVersion1MeanNothing() {
        const std::string fields =
            "'stages': [{'name': 'S', 'machines': [{'name': 'X'}, {'name': 'Y'}]}], 'jobs': [{'name': 'A', "
            "'times': {'S': 5}}, "
            "{'name': 'B', 'after': ['A'], 'quantity': 'many', 'product': 'P', 'times': {'S': 5}}]";
        Project project{shopOf(fields)};
        QCOMPARE(toUnits(listedPlan(project.shop).objectives[Objective::Makespan]), 5);
        VERIFY_CONTAINS(projectText(project).c_str(), R"("version": 1)");
        project.shop.jobs[0].edit().quantity = 2;
        VERIFY_CONTAINS(projectText(project).c_str(),
                        R"("version_1_fields": {"product": "P", "quantity": "many", "after": ["A"]})");
        QCOMPARE(
            toUnits(
                listedPlan(read("a.cadencia", projectText(project)).shop).objectives[Objective::Makespan]),
            5);
    }

    void aMachinesOwnEntryWinsFieldByField() {
        const Instance instance(
            shopOf("'stages': [{'name': 'S', 'machines': [{'name': 'X'}, {'name': 'Y'}, {'name': 'Z'}]}], "
                   "'jobs': [{'name': 'A', "
                   "'quantity': 10, 'steps': [{'times': {'X': 1, 'S': 5, 'Z': null}, 'unit_times': {'Y': 2}, "
                   "'setups': {'S': 3}}]}]",
                   2));
        QVERIFY((instance.mode(0, 0) == Mode{toTicks(1), toTicks(3)} &&
                 instance.mode(0, 1) == Mode{toTicks(25), toTicks(3)}));
        QVERIFY(!instance.canRun(0, 2));
    }

    void jobShopLayoutsAreRecognisedByContent() {
        QCOMPARE(least("2 2\n0 3 1 3\n1 3 0 3\n"), 6);
        QCOMPARE(least("# a comment\n2 2\n1 3 2 3\n2 3 1 3\n"), 6);
        QCOMPARE(least("2 2\n0 3 0 3\n1 1 0 1\n"), 7);
        QCOMPARE(least("2\t2\t1.33\n2 2 1 4 2 9 1 2 1\n1 1 2 3\n"), 5);
        QCOMPARE(least("2 2\n2 2 1 4 2 9 1 2 1\n1 1 2 3\n"), 5);
        // Operation 0 comes before 1 and 2, which both come before 3.
        QCOMPARE(least("# Number of jobs: 1\n4 4 2\n0 1\n0 2\n1 3\n2 3\n1 0 1\n1 0 5\n2 0 5 1 6\n1 1 1\n"),
                 8);
        VERIFY_CONTAINS(refusalOf("2 2\n0 3 1 3\n1 3 2 3\n"),
                        "line 3: a machine must be a whole number from 0 to 1, but is 2");
        VERIFY_CONTAINS(refusalOf("2 2 1\n1 1 1 4\n2 1 2 3 1 1\n"),
                        "line 3: the line ends in the middle of a step");
        VERIFY_CONTAINS(refusalOf("2 2 1\n0 1\n1 0\n1 0 1\n1 0 1\n"), "in a circle");
    }

    void oneStageLayoutsAreRecognisedByContent() {
        QCOMPARE(least("2\n4 3\n1 5\n2 3\n"), 5);
        QCOMPARE(least("2 2 1\n2\n0 4 1 9\n0 3 1 20\nSSD\nM0\n0 1\n7 0\nM1\n0 0\n0 0\n"), 8);
        const std::string head =
            "Problem Instance: 1\nProblem Size: 2\nBegin Problem Specification\nProcess "
            "Times:\n4\n3\nWeights:\n1\n2\n"
            "Duedates:\n0\n0\nSetup Times:\n-1 0 1\n-1 1 9\n0 1 2\n";
        QCOMPARE(least(head + "1 0 3\nEnd Problem Specification\n"), 25);
        VERIFY_CONTAINS(refusalOf(head + "0 1 3\nEnd Problem Specification\n"), "line 17: each setup");
    }

    void aTableWithANumberColumnIsStillATable() {
        QCOMPARE(read("a.txt", "#\tJob\tM1\tM2\n1\tA\t3\t4\n2\tB\t5\n").shop.jobs.size(), 2);
    }
};

const bool routingFilesAdded = addSuite<RoutingFilesTest>(__FILE__);

}  // namespace cadencia::test

#include "routing_files_test.moc"
