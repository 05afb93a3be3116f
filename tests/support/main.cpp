
#include "tests/support/sandbox.h"
#include "tests/support/suite.h"
#include "ui/shell/main_window.h"

/// cadencia-tests SUITE [QtTest's arguments]
int main(int count, char** values) {
    const cadencia::test::Sandbox sandbox(count, values);
    cadencia::applyPreferences();

    const QStringList arguments = QApplication::arguments().mid(1);
    const auto suite = cadencia::test::suites().find(arguments.value(0));
    if (suite == cadencia::test::suites().end()) {
        for (const auto& [name, make] : cadencia::test::suites()) qInfo("%s", qPrintable(name));
        return 2;
    }
    return QTest::qExec(suite->second().get(), arguments);
}
