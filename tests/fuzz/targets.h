#pragma once

#include <map>
#include <string>
#include <string_view>

namespace cadencia::test {

/// Gives the bytes to one parser. It may throw InputError; anything else, or a sanitizer's report, is a
/// fault. Where a parser takes several files, each begins with a line "@@name".
using FuzzTarget = void (*)(std::string_view bytes);

/// By the name of its folder of seeds in tests/fixtures/fuzz.
const std::map<std::string, FuzzTarget>& fuzzTargets();

}  // namespace cadencia::test
