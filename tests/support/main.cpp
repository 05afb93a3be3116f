#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

#include "tests/support/suite.h"
#include "ui/shell/main_window.h"

/// cadencia-tests SUITE [QtTest's arguments]
int main(int count, char** values) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    const QTemporaryDir home;
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    const QApplication application(count, values);
    QApplication::setOrganizationName("Cadencia");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    cadencia::applyPreferences();

    const QStringList arguments = QApplication::arguments().mid(1);
    const auto suite = cadencia::test::suites().find(arguments.value(0));
    if (suite == cadencia::test::suites().end()) {
        for (const auto& [name, make] : cadencia::test::suites()) qInfo("%s", qPrintable(name));
        return 2;
    }
    return QTest::qExec(suite->second().get(), arguments);
}
