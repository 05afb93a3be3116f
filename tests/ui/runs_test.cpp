#include "engine/io/input.h"
#include "engine/model/edits.h"
#include "tests/support/folder.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/compare/compare_workspace.h"
#include "ui/plan/plan_list.h"
#include "ui/plan/plan_workspace.h"
#include "ui/shell/examples.h"
#include "ui/text/plan_names.h"
#include "ui/text/verdict.h"

namespace cadencia::test {

/// What the window says of a run and its plan is true.
class RunsTest : public QObject {
    Q_OBJECT

    static RunController& runOf(const Window& ui) { return ui.part<PlanWorkspace>().run(); }

    template <class Workspace>
    static GoalFields& goalIn(const Window& ui) {
        return *ui.part<Workspace>().template findChild<GoalFields*>();
    }

    static bool stepsTo(const Window& ui, int steps) {
        Window::press("F8");
        return QTest::qWaitFor([&] { return runOf(ui).state().steps == steps; });
    }

    static QStringList textsOf(const QWidget& part) {
        QStringList texts;
        for (const QLabel* label : part.findChildren<QLabel*>()) texts << label->text();
        return texts;
    }

private slots:
    void theObjectiveBelongsToTheProject() {
        const Folder folder;
        const Goal tardiness{Objective::Tardiness};
        Window ui(loadExample("dairy"));
        goalIn<PlanWorkspace>(ui).setGoal(tardiness);
        QVERIFY(goalIn<CompareWorkspace>(ui).goal() == tardiness);
        ui.choose("ils");
        QVERIFY(ui.part<MethodPanel>().request().goal == tardiness);
        ui.document.save(folder.qtPath("dairy.cadencia"));

        ui.document.open(loadExample("tiles"));
        QVERIFY(goalIn<PlanWorkspace>(ui).goal() == Goal::makespan());
        ui.window.files().open({folder.qtPath("dairy.cadencia")});
        QVERIFY(goalIn<PlanWorkspace>(ui).goal() == tardiness);

        const Goal both{Objective::Tardiness, Objective::SetupTime};
        goalIn<CompareWorkspace>(ui).setGoal(both);
        ui.choose("neh");
        QVERIFY(ui.document.goal() == both && ui.part<MethodPanel>().request().goal == tardiness);
        ui.document.undoStack().undo();
        QVERIFY(goalIn<PlanWorkspace>(ui).goal() == tardiness);
    }

    void figuresStandBesideTheNameAndFollowTheData() {
        Window ui(loadExample("classroom"));
        ui.choose("johnson");
        Window::press("F5");
        QTRY_COMPARE(ui.document.project().plans.size(), 1);
        const QListWidgetItem& item = *ui.part<PlanList>().item(0);
        QCOMPARE(item.text(), "johnson");
        const double before = ui.plan().objectives[Objective::Makespan];
        ui.document.edit("longer",
                         [](Project& project) { edits::setTime(project.shop, 0, 0, 100 * ticksPerUnit); });
        const double after = ui.plan().objectives[Objective::Makespan];
        QVERIFY(after > before);
        QCOMPARE(item.data(Qt::AccessibleDescriptionRole).toString(),
                 TimeFormat(ui.document.shop()).duration(after));
    }

    void oldNamesAreShownWithoutTheirFigures() {
        const std::vector<SavedPlan> plans =
            readInput({FIXTURES "release-0.1.0/week.cadencia"}).project.plans;
        QCOMPARE(shownName(plans.at(0)), "auto");
        QCOMPARE(shownName(plans.at(1)), "auto (2)");
        QCOMPARE(shownName({.name = "ils · tempo de fluxo 12,5, atraso máximo -3", .algorithm = "ils"}),
                 "ils");
        QCOMPARE(shownName({.name = "auto · Week 12", .algorithm = "auto"}), "auto · Week 12");
    }

    void aStoppedConstructionIsNotTheMethodsAnswer() {
        Window ui(loadExample("classroom"));
        ui.choose("neh");
        QVERIFY(stepsTo(ui, 1) && stepsTo(ui, 2));
        const Plan& partial = *ui.gantt().scene()->plan();
        const QString mean =
            TimeFormat(ui.document.shop()).duration(partial.objectives[Objective::FlowTime] / 2);
        QVERIFY(textsOf(ui.part<KeyFigures>()).contains(mean + " a job"));
        Window::press("Esc");
        QTRY_COMPARE(ui.document.project().plans.size(), 1);
        QCOMPARE(ui.document.project().plans[0].name, "neh, unfinished");
    }

    void oneStepTooManyKeepsTheSteps() {
        Window ui(loadExample("classroom"));
        ui.choose("neh");
        const int jobs = sizeOf(ui.document.shop().jobs);
        for (int step = 1; step <= jobs; ++step) QVERIFY(stepsTo(ui, step));
        Window::press("F8");
        QTRY_VERIFY(!runOf(ui).isRunning());
        Window::press("F8");
        VERIFY_CONTAINS(ui.notice(), "The run has ended");
        QCOMPARE(runOf(ui).state().steps, jobs);
        QCOMPARE(ui.document.project().plans.at(0).name, "neh");
    }

    void aStepFollowsTheChosenMethod() {
        Window ui(loadExample("classroom"));
        ui.choose("neh");
        QVERIFY(stepsTo(ui, 1) && stepsTo(ui, 2));
        ui.choose("johnson");
        QVERIFY(stepsTo(ui, 1));
        QCOMPARE(runOf(ui).request().algorithm, "johnson");
        QVERIFY(ui.document.project().plans.empty());
    }

    void nothingIsPrintedInPlaceOfARunningPlan() {
        Window ui(readInput({FIXTURES "release-0.1.0/flow.cadencia"}).project);
        ui.choose("neh");
        QVERIFY(stepsTo(ui, 1));
        Window::press("Ctrl+P");
        VERIFY_CONTAINS(ui.notice(), "A run is under way");
    }

    void theDistanceToTheBoundIsGivenOnlyWhereItTells() {
        const auto verdict = [](double value, double bound) {
            return describeGap({}, Objective::Makespan, value * ticksPerUnit, bound * ticksPerUnit);
        };
        QCOMPARE(verdict(100, 100), "optimal");
        QCOMPARE(verdict(110, 100), "within 10% of the best possible");
        QCOMPARE(verdict(110.01, 100), "lower bound 100");
        QCOMPARE(verdict(5, 0), "");
    }
};

const bool runsAdded = addSuite<RunsTest>(__FILE__);

}  // namespace cadencia::test

#include "runs_test.moc"
