#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>
#include <QStackedWidget>

#include "ui/help/manual_window.h"
#include "ui/shell/main_window.h"
#include "ui/theme/widgets.h"

namespace cadencia {

void MainWindow::addHelpMenu() {
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(makeAction(this, tr("&Manual"), {}, QKeySequence("F1"), [this] {
        const std::array pages{"README.md", "docs/planning.md#describe-the-shop",
                               "docs/planning.md#make-a-plan", "docs/comparing.md", "docs/comparing.md"};
        // Only the introduction exists in Portuguese.
        const QString introduction = tr("README.md", "the manual's first page in this language");
        showManual(introduction == pages[Home] ? pages.at(pages_->currentIndex()) : introduction);
    }));
    help->addAction(
        makeAction(this, tr("&Keyboard shortcuts"), {}, {}, [this] { showManual("docs/keyboard.md"); }));
    help->addAction(makeAction(this, tr("Using the Gantt chart"), {}, QKeySequence("Shift+F1"), [this] {
        QMessageBox::information(
            this, tr("Using the Gantt chart"),
            tr("<p><b>Drag</b> an operation along its machine, or to another one. With <b>Shift</b> the "
               "whole job moves. With <b>Ctrl</b> it is pinned where you drop it. <b>Esc</b> cancels.</p>"
               "<p><b>Ctrl+click</b> or a drag from an empty spot selects several. The <b>arrows</b> go from "
               "bar to bar, and with <b>Ctrl</b> they move it. A <b>right-click</b> lists every edit with "
               "its key.</p>"
               "<p><b>Ctrl+wheel</b> zooms at the pointer. Drag the time axis to scroll.</p>"
               "<p>Hatching is setup. A red underline marks a late job. A filled pin holds the time, a "
               "hollow one the machine.</p>"));
    }));
    help->addAction(makeAction(this, tr("&About Cadência"), {}, {}, [this] {
        QMessageBox::about(this, tr("About Cadência"),
                           tr("Cadência %1 plans production. It is free software under the GNU General "
                              "Public License, version 3.")
                               .arg(QApplication::applicationVersion()));
    }));
}

void MainWindow::showManual(const QString& page) {
    if (manual_ == nullptr) manual_ = new ManualWindow(this);
    manual_->showPage(page);
}

}  // namespace cadencia
