#include "engine/io/benchmark_file.h"

#include "engine/io/benchmark_layouts.h"

namespace cadencia {
namespace {

using LayoutReader = Shop (*)(BenchmarkLines&);

bool holdsOnly(std::string_view line, std::string_view letters) {
    return line.find_first_not_of(letters) == std::string_view::npos;
}

bool isTaillardCaption(std::string_view line) {
    constexpr std::string_view caption = "number of jobs";
    return std::ranges::equal(line.substr(0, caption.size()), caption, {},
                              [](char letter) { return letter | ' '; });
}

bool isCicirelloHeading(std::string_view line) {
    return line.starts_with("Problem Instance:");
}

/// Those that begin as the file does, the most usual first.
std::vector<LayoutReader> layoutsFor(const BenchmarkLines& lines) {
    if (isTaillardCaption(lines.peek())) return {layouts::taillard};
    if (isCicirelloHeading(lines.peek())) return {layouts::weightedTardinessWithSetups};
    if (lines.width() == 1) return {lines.width(1) > 1 ? layouts::weightedTardiness : layouts::naderi};
    if (lines.width() == 2) return {layouts::machineTimePairs, layouts::flexibleJobShop};
    if (lines.width(1) == 1) return {layouts::unrelatedMachines};
    return {layouts::flexibleJobShop, layouts::precedenceGraph};
}

}  // namespace

bool looksLikeBenchmark(std::string_view text) {
    constexpr std::size_t beginning = 8192;
    const std::vector<NumberedLine> all = filledLines(text.substr(0, beginning));
    const BenchmarkLines lines(text.substr(0, beginning));
    if (lines.left() == 0) return false;
    const bool hasComment = all[0].text.starts_with('#');
    if (!hasComment && (isTaillardCaption(lines.peek()) || isCicirelloHeading(lines.peek()))) return true;
    if (!hasComment && holdsOnly(lines.peek(), "0123456789 \t") && lines.width() <= 2) return true;
    // A table may begin with three numbers, or with a column "#", but its rows are all as wide.
    const bool mayBeHeader = hasComment && all[0].text.find_first_of("\t;") != std::string_view::npos;
    const bool hasEmptyCell =
        lines.peek(1).find("\t\t") != std::string_view::npos &&
        std::ranges::count(lines.peek(1), '\t') == std::ranges::count(lines.peek(), '\t');
    return !mayBeHeader && !hasEmptyCell && lines.width() <= 3 && holdsOnly(lines.peek(), "0123456789. \t") &&
           lines.left() > 1 && holdsOnly(lines.peek(1), "0123456789. \t") && lines.width(1) != lines.width();
}

Project parseBenchmark(std::string_view text) {
    BenchmarkLines lines(text);
    std::optional<Project> found;
    Text refusal;
    int furthest = -1;
    for (const LayoutReader read : layoutsFor(lines)) {
        std::optional<Shop> shop;
        try {
            lines.rewind();
            Shop whole = read(lines);
            lines.expectEnd();
            shop = std::move(whole);
        } catch (const InputError& error) {
            if (lines.taken() > furthest) refusal = error.text();
            furthest = std::max(furthest, lines.taken());
            continue;
        }
        if (found) {
            throw InputError(Text::tr(
                "the numbers could be a job shop or a flexible job shop; for the second, give a third "
                "number on the first line"));
        }
        const bool hasDueDates = shop->jobs.front()->due.has_value();
        found = {.shop = std::move(*shop),
                 .goal = {hasDueDates ? Objective::WeightedTardiness : Objective::Makespan}};
    }
    if (!found) throw InputError(refusal);
    return std::move(*found);
}

}  // namespace cadencia
