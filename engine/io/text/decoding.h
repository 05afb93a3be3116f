#pragma once

#include <string>
#include <string_view>

namespace cadencia {

struct DecodedText {
    /// With no byte-order mark.
    std::string utf8;
    std::string encoding;
    /// The bytes were not Unicode, so the code page is the likelier of two.
    bool guessed = false;
};

/// Reads UTF-8, UTF-16 and UTF-32 with or without a mark, Windows-1252 and CP850; or the `encoding` named.
/// Throws InputError for bytes that are not text.
DecodedText decodeText(std::string_view bytes, const std::string& encoding = {});

}  // namespace cadencia
