#pragma once

#include <string>
#include <string_view>

#include "engine/support/text.h"

// Paths are UTF-8. Reading and writing throw InputError, which names the file and the cause.
namespace cadencia {

std::string readFile(const std::string& path);

/// The file is afterwards whole, old or new, whatever happens meanwhile.
void writeFileAtomically(const std::string& path, std::string_view bytes);
void appendToFile(const std::string& path, std::string_view bytes);

/// Differs if the file's contents do. Empty where there is no such file.
std::string fingerprintOf(const std::string& path);

/// In lower case, without the dot.
std::string extensionOf(const std::string& path);
/// The file's name without its folder and extension.
std::string stemOf(const std::string& path);

/// Runs `read`, and puts the path in front of any InputError.
template <class Read>
auto inFile(const std::string& path, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(placed(path, error.text()));
    }
}

}  // namespace cadencia
