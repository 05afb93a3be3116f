#pragma once

#include <functional>
#include <map>
#include <memory>

#include <QFileInfo>
#include <QTest>

#include "engine/support/text.h"

namespace cadencia::test {

using Suites = std::map<QString, std::function<std::unique_ptr<QObject>()>>;

inline Suites& suites() {
    static Suites all;
    return all;
}

/// Under its file's name, by which ctest asks for it.
template <class Suite>
bool addSuite(const char* file) {
    return suites().emplace(QFileInfo(file).baseName(), [] { return std::make_unique<Suite>(); }).second;
}

/// The message of the InputError that `work` throws, or "no error".
inline QString errorOf(const std::function<void()>& work) {
    try {
        work();
        return "no error";
    } catch (const InputError& error) {
        return error.what();
    }
}

}  // namespace cadencia::test

#define VERIFY_CONTAINS(text, part)                                     \
    do {                                                                \
        const QString& whole = (text);                                  \
        QVERIFY2(whole.contains(part), qPrintable("it was: " + whole)); \
    } while (false)
