#pragma once

#include <QAction>
#include <QApplication>
#include <QTest>
#include <QTimer>

#include "ui/gantt/gantt_view.h"
#include "ui/shell/main_window.h"
#include "ui/shell/notice.h"

namespace cadencia::test {

/// The real window on a project, driven by real events.
struct Window {
    explicit Window(Project project, const QString& path = {}) {
        window.resize(1366, 768);
        window.show();
        document.open(std::move(project), path);
        activate();
    }

    void activate() {
        window.activateWindow();
        if (!QTest::qWaitForWindowActive(&window)) qFatal("the window did not come up");
    }

    template <class Widget>
    Widget& part(const QString& name = {}) const {
        return *window.findChild<Widget*>(name);
    }

    GanttView& gantt() const { return part<GanttView>(); }
    QString notice() const { return part<Notice>().text(); }
    const Plan& plan() const { return *document.currentPlan().plan; }

    static void press(const char* keys) {
        const QKeyCombination key = QKeySequence(keys)[0];
        QTest::keyClick(QApplication::focusWidget(), key.key(), key.keyboardModifiers());
    }

    void trigger(const QString& text) const {
        const QList<QAction*> actions = window.findChildren<QAction*>();
        (*std::ranges::find(actions, text, &QAction::text))->trigger();
    }

    /// Calls `answer` on the next modal dialog.
    static void onDialog(const std::function<void(QWidget&)>& answer) {
        QTimer::singleShot(10, [answer] {
            QApplication::activeModalWidget() != nullptr ? answer(*QApplication::activeModalWidget())
                                                         : onDialog(answer);
        });
    }

    Document document;
    MainWindow window{document};
};

}  // namespace cadencia::test
