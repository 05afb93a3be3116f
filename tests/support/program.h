#pragma once

#include <QCoreApplication>
#include <QProcess>

namespace cadencia::test {

inline QString builtProgram(const QString& name) {
    return QCoreApplication::applicationDirPath() + '/' + name;
}

struct Outcome {
    /// -1 if it crashed or was killed.
    int status = -1;
    QByteArray output;
    QString errors;
};

/// Runs the command line; through `wrapper`, such as a program that sets limits, if there is one.
inline Outcome runCli(const QStringList& arguments, const QStringList& wrapper = {}) {
    const QStringList all = wrapper + QStringList{builtProgram("cadencia-cli")} + arguments;
    QProcess process;
    process.start(all.front(), all.mid(1));
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

}  // namespace cadencia::test
