#include <QDir>

#include "tests/support/sandbox.h"
#include "tests/support/tour.h"
#include "ui/shell/main_window.h"

/// cadencia-screenshots FOLDER LANGUAGE THEME [SCREEN…]
int main(int count, char** values) {
    const cadencia::test::Sandbox sandbox(count, values);
    const QStringList arguments = QApplication::arguments();
    const QDir folder(arguments.value(1));
    const QStringList wanted = arguments.mid(4);
    bool written = count >= 4 && folder.mkpath(".");
    if (!written) return 2;
    QSettings().setValue("language", arguments[2]);
    QSettings().setValue("theme", arguments[3]);
    cadencia::applyPreferences();
    cadencia::test::tour([&](const QString& name, QWidget& window) {
        if (wanted.isEmpty() || wanted.contains(name))
            written = window.grab().save(folder.filePath(name + ".png")) && written;
    });
    return written ? 0 : 1;
}
