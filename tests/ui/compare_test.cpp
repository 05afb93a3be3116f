
#include "engine/io/results_file.h"
#include "engine/study/recipes.h"
#include "tests/support/folder.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/compare/compare_workspace.h"
#include "ui/lab/lab_workspace.h"
#include "ui/plan/plan_workspace.h"
#include "ui/shell/examples.h"

namespace cadencia::test {

class CompareTest : public QObject {
    Q_OBJECT

private slots:
    void aRaceAddsItsPlansAsOneStepAndTheirChartsAreLinked() {
        Window ui({generate("sdst", {12, 3, 1})});
        ui.window.showPage(MainWindow::Compare);
        auto& compare = ui.part<CompareWorkspace>();
        compare.findChild<QDoubleSpinBox*>()->setValue(0.1);
        ui.part<QPushButton>("race").click();
        QTRY_COMPARE(sizeOf(ui.document.project().plans), 4);
        QCOMPARE(ui.document.undoStack().count(), 1);

        auto& table = ui.part<PlanTable>();
        table.sortByColumn(1, Qt::DescendingOrder);
        QVERIFY(table.item(3, 1)->font().bold());
        QVERIFY(!table.item(0, 1)->font().bold());
        table.choose({0, 1});
        QApplication::processEvents();
        const QList<GanttView*> charts = compare.findChildren<GanttView*>();
        QCOMPARE(charts.size(), 2);
        charts[1]->zoom(3, 500);
        QVERIFY(charts[0]->frame().axis.origin > 0);
        QCOMPARE(charts[0]->frame().x(100 * ticksPerUnit), charts[1]->frame().x(100 * ticksPerUnit));
        charts[0]->select({4}, 4);
        QCOMPARE(charts[1]->selection(), std::vector{4});

        ui.trigger("Delete");
        QCOMPARE(ui.document.project().plans[0].algorithm, "ig");
        QCOMPARE(table.rowCount(), 2);
    }

    void anExerciseTellsTheGapAndThenTheAnswers() {
        Window ui(loadExample("classroom"));
        ui.trigger("Start an exercise");
        QTRY_VERIFY(ui.part<QLabel>("verdict").text().contains("above the optimum"));
        QCOMPARE(sizeOf(ui.document.project().plans), 1);
        ui.part<QPushButton>("reveal").click();
        ui.document.setCurrentPlan(indexOf(ui.document.project().plans, "johnson", &SavedPlan::algorithm));
        VERIFY_CONTAINS(ui.part<QLabel>("verdict").text(), "“johnson”, is not your answer");
    }

    void anExerciseCreditsOnlyTheStudentsOwnPlan() {
        Window ui(loadExample("classroom"));
        ui.trigger("Start an exercise");
        const auto& verdict = ui.part<QLabel>("verdict");
        QTRY_VERIFY(verdict.text().contains("above the optimum"));
        Window::press("F5");
        QTRY_COMPARE(ui.document.project().plans.size(), 2);
        VERIFY_CONTAINS(verdict.text(), "“auto”, is not your answer");
        const Plan optimum = ui.plan();
        Window::click(ui.window, "Back to my answer");
        VERIFY_CONTAINS(verdict.text(), "above the optimum");
        ui.document.apply("drag", {optimum});
        VERIFY_CONTAINS(verdict.text(), "is optimal");
        ui.document.edit("now", [](Project& project) { project.shop.now = ticksPerUnit; });
        VERIFY_CONTAINS(verdict.text(), "The shop has changed");
    }

    void theLabResumesAfterAStop() {
        Window ui(loadExample("classroom"));
        ui.window.showPage(MainWindow::Lab);
        auto& lab = ui.part<LabWorkspace>();
        const auto& progress = ui.part<QLabel>("progress");
        ui.part<QDoubleSpinBox>("budget").setValue(0.1);
        lab.start();
        QTRY_VERIFY(!progress.text().startsWith("0 of"));
        lab.stop();
        QTRY_VERIFY(!lab.isRunning());
        lab.start();
        QTRY_VERIFY_WITH_TIMEOUT(!lab.isRunning(), 60'000);
        QCOMPARE(progress.text(), "36 of 36 runs are done.");
        QCOMPARE(ui.part<QListWidget>("sections").item(0)->text(), "Summary");

        const Folder folder;
        ui.part<QListWidget>("sections").setCurrentRow(1);
        Window::chooseFile(folder.qtPath("chart.svg"));
        Window::click(lab, "Save chart…");
        VERIFY_CONTAINS(readFile(folder.path("chart.svg")).c_str(), ">neh</text>");
        Window::chooseFile(folder.qtPath("runs.csv"));
        Window::click(lab, "Export…");
        QCOMPARE(readResults(folder.path("runs.csv")).size(), 36);
    }

    void aCalibratedSettingGoesToThePlanPage() {
        const Experiment experiment{
            shopsByRecipe("hybrid", {{8, 2}}, {}, 1),
            calibrationVariants("ga", {{"population", 2, 6}, {"generations", 1, 3}, {"stall", 1, 3}})};
        std::vector<RunRecord> records;
        Observer nobody;
        conduct(experiment, runsLeft(experiment, {}, {}), 1, nobody,
                [&](const RunRecord& record) { records.push_back(record); });
        const auto findings = std::make_shared<const Findings>(Results(records));
        Window ui(loadExample("classroom"));
        ui.window.showPage(MainWindow::Lab);
        ui.part<LabWorkspace>().findings().setFindings(findings);
        Window::click(ui.window, "Use this setting");
        const Request request = ui.part<PlanWorkspace>().methods().request();
        QCOMPARE((Variant{request.algorithm, request.settings}.name()), findings->calibration()->best.name());
    }
};

const bool compareAdded = addSuite<CompareTest>(__FILE__);

}  // namespace cadencia::test

#include "compare_test.moc"
