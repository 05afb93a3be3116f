#pragma once

#include "engine/io/lekin.h"
#include "engine/io/tables/spelling.h"
#include "engine/io/text/files.h"
#include "engine/io/text/lines.h"

namespace cadencia {

/// "Keyword: a;b;c"
struct LekinLine {
    const LekinFile* file;
    int number;
    std::string keyword;
    std::string value;

    Text place() const { return Text::joined({file->path, Text::tr("line %1").with(number)}, ", "); }
    [[noreturn]] void refuse(const Text& cause) const { throw InputError(placed(place(), cause)); }

    std::vector<std::string> parts() const {
        std::vector<std::string> all;
        for (const std::string_view part : wordsOf(value, ";")) all.emplace_back(trimmed(part));
        if (all.empty()) refuse(Text::tr("the name is empty"));
        return all;
    }

    double amount(std::string_view text, Quantity quantity) const {
        const std::optional<double> result = parseNumber(text);
        if (!result) refuse(Text::tr("“%1” is not a number").with(std::string(text)));
        if (const auto fault = numberFault(*result, quantity, TimeUnit::None)) refuse(*fault);
        return *result;
    }
    Ticks time(std::string_view text) const { return toTicks(amount(text, Quantity::Duration)); }

    char status(std::string_view text) const {
        const char letter = text.size() == 1 ? static_cast<char>(text[0] & ~' ') : '?';
        if (letter < 'A' || letter > 'Z')
            refuse(Text::tr("a status is one letter, not “%1”").with(std::string(text)));
        return letter;
    }
};

inline std::vector<LekinLine> linesOf(const LekinFile& file) {
    std::vector<LekinLine> lines;
    for (const auto& [number, text] : inFile(file.path, [&] { return filledLines(file.utf8); })) {
        const std::size_t end = std::min(text.find_first_of(": \t"), text.size());
        const std::string_view rest = trimmed(text.substr(end));
        lines.push_back({&file, number, folded(text.substr(0, end)),
                         std::string(trimmed(rest.substr(rest.starts_with(':') ? 1 : 0)))});
    }
    if (lines.empty()) throw InputError(placed(file.path, Text::tr("the file is empty")));
    return lines;
}

}  // namespace cadencia
