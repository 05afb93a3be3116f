#pragma once

#include <QtGlobal>

namespace cadencia::test {

/// How many random cases the slowest tests try. Under sanitizers ctest asks for a part of them.
inline int cases(int usual) {
    return usual / qMax(1, qEnvironmentVariableIntValue("CADENCIA_CASE_DIVISOR"));
}

}  // namespace cadencia::test
