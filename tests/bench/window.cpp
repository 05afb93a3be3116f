#include "tests/support/window.h"

#include <QScrollBar>
#include <QTabWidget>

#include "engine/io/sheet.h"
#include "engine/model/edits.h"
#include "engine/study/recipes.h"
#include "engine/study/statistics.h"
#include "tests/bench/bench.h"
#include "tests/support/folder.h"
#include "ui/plan/plan_workspace.h"
#include "ui/shell/examples.h"
#include "ui/tables/data_table.h"

namespace cadencia::bench {
namespace {

/// The median of some tries, in milliseconds.
template <class Work>
double milliseconds(Work work) {
    Sample times;
    for (int round = 0; round < 15; ++round) times.push_back(1000 * secondsFor([&] { work(round); }));
    return quantile(times, 0.5);
}

Project plannedShop(bool withCalendar) {
    Project project{generate("hybrid", {2000, 10, 1}, {{"per_stage", "3"}, {"families", "40"}})};
    project.shop.timeUnit = TimeUnit::Minute;
    project.shop.start = makeDate(2026, 3, 2);
    if (withCalendar) edits::addCalendar(project.shop, "days");
    const Instance instance(project.shop);
    project.plans.push_back(
        toSavedPlan(instance, planOfOrder(instance, indices(instance.jobCount())), "plan"));
    return project;
}

void chart(bool withCalendar) {
    const test::Window ui(plannedShop(withCalendar));
    GanttView& view = ui.gantt();
    const std::string shop = withCalendar ? "20,000 operations in shifts: " : "20,000 operations: ";
    double slowest = 0;
    for (int zoom = 0; zoom < 11; ++zoom, view.zoom(2))
        slowest = std::max(slowest, milliseconds([&](int) { view.viewport()->repaint(); }));
    printRow({shop + "repaint, at the slowest of 11 zooms", fixed(slowest, 1)});

    view.fit();
    const QPointF from = view.rectOf(view.scene()->bars(0)[300]).center();
    QTest::mousePress(view.viewport(), Qt::LeftButton, {}, from.toPoint());
    printRow({shop + "drag preview with its repaint",
              fixed(milliseconds([&](int round) {
                        const QPointF to = from + QPointF(20 + 15 * round, 0);
                        QMouseEvent move(QEvent::MouseMove, to, to, Qt::NoButton, Qt::LeftButton, {});
                        QApplication::sendEvent(view.viewport(), &move);
                        view.viewport()->repaint();
                    }),
                    1)});
}

void opening() {
    printRow({"Building and first drawing the window, with an example",
              fixed(1000 * secondsFor([] {
                        applyPreferences();
                        test::Window(loadExample("tiles")).window.grab();
                    }),
                    0)});
}

void stopping() {
    double slowest = 0;
    const Shop large = generate("hybrid", {10'000, 10, 1}, {{"per_stage", "3"}, {"families", "40"}});
    for (const Shop& shop : {generate("sdst", {200, 20, 1}), generate("no-wait", {200, 40, 1}),
                             generate("parallel", {2000, 8, 1}), large}) {
        const auto instance = std::make_shared<const Instance>(shop);
        for (const Method& method : allMethods()) {
            if (method.obstacleFor(*instance, {})) continue;
            RunController run;
            run.start(instance, {method.name, {}, {60}});
            QTest::qWait(120);
            slowest = std::max(slowest, secondsFor([&] { run.discard(); }));
        }
    }
    printRow({"Stop, the slowest of every method on four shops of up to 100,000 operations",
              fixed(1000 * slowest, 1)});
}

void scrolling(const std::string& what, const Shop& shop, int page) {
    test::Window ui({shop});
    ui.window.showPage(MainWindow::Data);
    auto* pages =
        qobject_cast<QTabWidget*>(ui.part<DataTable>("jobs").parentWidget()->parentWidget()->parentWidget());
    pages->setCurrentIndex(page);
    auto* table = pages->currentWidget()->findChild<DataTable*>();
    QApplication::processEvents();
    printRow({"Scrolling a page of " + what, fixed(milliseconds([&](int round) {
                                                       table->verticalScrollBar()->setValue(
                                                           table->verticalScrollBar()->maximum() * round /
                                                           15);
                                                       table->viewport()->repaint();
                                                   }),
                                                   1)});
}

void importing() {
    const test::Folder folder;
    Sheet sheet{"Orders",
                {{std::string("Order"), std::string("Family"), std::string("Cut (min)"),
                  std::string("Sew (min)"), std::string("Pack (min)"), std::string("Due")}}};
    Random random(1);
    for (int row = 0; row < 50'000; ++row) {
        sheet.rows.push_back({"OP" + std::to_string(row), "Família " + std::to_string(row % 40),
                              random.between(1, 999) / 10.0, 1.0 * random.between(1, 99),
                              1.0 * random.between(1, 99),
                              DateTime(*makeDate(2026, 3, 2)) + std::chrono::minutes(row)});
    }
    Shop shop;
    for (const std::string& path : {folder.write("orders.csv", csvText(sheet, {';', ','})),
                                    folder.write("orders.xlsx", workbookBytes({sheet}))}) {
        printRow({"Importing 50,000 rows of " + extensionOf(path),
                  fixed(1000 * secondsFor([&] { shop = readInput({path}).project.shop; }), 0)});
    }
    scrolling("50,000 jobs", shop, 0);
    scrolling("a 500×500 matrix", generate("sdst", {500, 1, 1}), 2);
}

}  // namespace

void window(const std::string& /*data*/) {
    printHeader({"At 1366×768", "Milliseconds"});
    opening();
    chart(false);
    chart(true);
    importing();
    stopping();
}

}  // namespace cadencia::bench
