#include <cstdint>
#include <iostream>
#include <span>

#include "engine/support/text.h"
#include "tests/fuzz/targets.h"

namespace {

cadencia::test::FuzzTarget chosen = nullptr;

}  // namespace

// NOLINTBEGIN(readability-identifier-naming, readability-non-const-parameter): libFuzzer's interface

/// libFuzzer passes over arguments that begin with two dashes.
extern "C" int LLVMFuzzerInitialize(int* count, char*** values) {
    for (const auto& [name, target] : cadencia::test::fuzzTargets()) {
        for (const char* argument : std::span(*values, *count)) {
            if (argument == "--target=" + name) chosen = target;
        }
    }
    if (chosen != nullptr) return 0;
    std::cerr << "Give --target=NAME, where NAME is a folder in tests/fixtures/fuzz.\n";
    std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        chosen({reinterpret_cast<const char*>(data), size});
    } catch (const cadencia::InputError&) {
        return 0;
    }
    return 0;
}

// NOLINTEND(readability-identifier-naming, readability-non-const-parameter)
