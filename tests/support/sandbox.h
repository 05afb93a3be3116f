#pragma once

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>

namespace cadencia::test {

/// An application with no display, which keeps away from its user's settings and data.
class Sandbox {
public:
    Sandbox(int& count, char** values) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qputenv("LC_ALL", qEnvironmentVariable("CADENCIA_TEST_LOCALE", "C.UTF-8").toUtf8());
        qunsetenv("LANGUAGE");
        // The words stay English, whatever the numbers and dates.
        if (qEnvironmentVariableIsSet("CADENCIA_TEST_LOCALE")) qputenv("LANGUAGE", "en");
        qputenv("QT_LOGGING_RULES", "default.warning=false");
        for (const char* variable : {"XDG_RUNTIME_DIR", "XDG_DATA_HOME", "XDG_CONFIG_HOME"})
            qputenv(variable, home_.path().toUtf8());
        application_.emplace(count, values);
        QApplication::setOrganizationName("Cadencia");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home_.path());
    }

private:
    QTemporaryDir home_;
    std::optional<QApplication> application_;
};

}  // namespace cadencia::test
