#include "engine/timing/dispatcher.h"
#include "tests/support/checker.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/gantt/tooltip.h"
#include "ui/plan/explanations.h"
#include "ui/report/plan_sheets.h"
#include "ui/text/need_words.h"

namespace cadencia::test {

/// Crews, tools and loads in the window.
class CrewsWindowTest : public QObject {
    Q_OBJECT

    static Project planned(const std::string& fields) {
        Project project{shopOf("'time_unit': 'min', " + fields, 2)};
        const Instance instance(project.shop);
        project.plans = {toSavedPlan(instance, planOfOrder(instance, indices(instance.jobCount())), "plan")};
        return project;
    }

    static Project presses(const std::string& ofEach, const std::string& crews) {
        return planned(crews + "'stages': [{'name': 'Press', 'machines': [{'name': 'P1'" + ofEach +
                       "}, {'name': 'P2'" + ofEach +
                       "}]}], 'jobs': [{'name': 'A', 'times': {'P1': 60}, 'setups': {'P1': 40}}, {'name': "
                       "'B', 'times': {'P2': 10}, 'setups': {'P2': 40}}]");
    }

    static void drag(GanttView& view, QPointF from, QPointF to) {
        QTest::mousePress(view.viewport(), Qt::LeftButton, {}, from.toPoint());
        QMouseEvent move(QEvent::MouseMove, to, to, Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(view.viewport(), &move);
        QTest::mouseRelease(view.viewport(), Qt::LeftButton, {}, to.toPoint());
    }

private slots:
    void aCrewIsTypedInAndThePlanFollows() {
        Window ui(presses("", ""));
        ui.tableAt("Crews");
        Window::typeRow({"Operators"});
        for (const int machine : {0, 1}) {
            ui.tableAt("Needs of machines", machine, 1);
            Window::type("operators");
        }
        QCOMPARE(ui.plan().completion, (std::vector{toTicks(100), toTicks(110)}));
        ui.tableAt("Crews", 1);
        Window::typeRow({"OPERATORS", "2"});
        QCOMPARE(ui.document.shop().crews, (std::vector{Crew{"Operators", {Team{1}, Team{2}}}}));
        QCOMPARE(ui.plan().completion, (std::vector{toTicks(100), toTicks(50)}));
    }

    void needsAreReadAsPeopleTypeThem() {
        const Shop shop{.crews = {{"Operators"}}, .tools = {{"Mould"}, {"Mould 7"}, {"Jig, small"}}};
        QCOMPARE(readNeeds("0,5 operators, Mould 7; Jig, small x 2", shop),
                 (Needs{{"Operators", 0.5}, {"Mould 7"}, {"Jig, small", 2}}));
        VERIFY_CONTAINS(errorOf([&] { readNeeds("Mould 8", shop); }), "there is no crew or tool “Mould 8”");
    }

    void theSetterIsExplainedAndHasAList() {
        const Window ui(
            presses(", 'setup_needs': {'<b>Setter': 1}", "'crews': {'<b>Setter': [{'count': 1}]}, "));
        const GanttScene& scene = *ui.gantt().scene();
        const Explanations explanations(scene.instance(), ui.plan());
        VERIFY_CONTAINS(explanations.whyOf(1), "for the crew &lt;b&gt;Setter, busy on P1");
        VERIFY_CONTAINS(tooltipFor(scene, 0, toTicks(50)), "setup for B");
        VERIFY_CONTAINS(csvText(PlanSheets(scene.instance(), ui.plan()).crewList(0)).c_str(),
                        "2,40,80,P2,B,Set up for B,1,40");
    }

    void ordersAreDraggedIntoAndOutOfLoads() {
        Window ui(
            planned("'stages': [{'name': 'Oven', 'machines': [{'name': 'Oven', 'batch': 2}]}], 'jobs': "
                    "[{'name': 'A', 'times': {'Oven': 60}}, "
                    "{'name': 'B', 'times': {'Oven': 40}}, {'name': 'C', 'times': {'Oven': 50}}]"));
        GanttView& view = ui.gantt();
        const auto middleOf = [&](int operation) {
            return view.rectOf(*view.scene()->find(operation)).center();
        };
        drag(view, middleOf(2), middleOf(0));
        QCOMPARE(ui.plan().completion, (std::vector{toTicks(60), toTicks(100), toTicks(60)}));
        drag(view, middleOf(1), middleOf(0));
        VERIFY_CONTAINS(ui.notice(), "the load would be 3");
        drag(view, middleOf(0), {view.frame().x(toTicks(100)), middleOf(0).y()});
        QCOMPARE(ui.plan().completion, (std::vector{toTicks(150), toTicks(90), toTicks(50)}));
        QCOMPARE(checkPlan(ui.document.shop(), ui.plan()), "");
    }
};

const bool crewsWindowAdded = addSuite<CrewsWindowTest>(__FILE__);

}  // namespace cadencia::test

#include "crews_window_test.moc"
