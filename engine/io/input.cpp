#include "engine/io/input.h"

#include "engine/io/benchmark_file.h"
#include "engine/io/lekin.h"
#include "engine/io/project_file.h"
#include "engine/io/shop_workbook.h"
#include "engine/io/tables/table_import.h"
#include "engine/io/text/decoding.h"
#include "engine/io/text/files.h"
#include "engine/model/validation.h"

namespace cadencia {
namespace {

/// Nothing for text that is neither a project nor a benchmark.
std::optional<Input> shopInText(std::string_view bytes, const std::string& path,
                                const ImportOptions& options) {
    const DecodedText text = decodeText(bytes, options.encoding);
    const std::size_t first = text.utf8.find_first_not_of(" \t\r\n");
    if (first == std::string::npos) throw InputError(Text::tr("the file is empty"));
    Input input;
    if (text.utf8[first] == '{' || extensionOf(path) == "cadencia" || extensionOf(path) == "json") {
        if (text.guessed) input.notes.push_back(Text::tr("read as %1 text").with(text.encoding));
        input.project = parseProject(text.utf8, input.notes);
        input.isProjectFile = true;
    } else if (looksLikeBenchmark(text.utf8)) {
        input.project = parseBenchmark(text.utf8);
        input.project.shop.name = stemOf(path);
    } else {
        return std::nullopt;
    }
    for (Text& note : input.notes) note = placed(path, note);
    return input;
}

void setShop(Sources& sources, Input input, const std::string& path) {
    if (sources.shop)
        throw InputError(
            placed(path, Text::tr("this is a second whole shop; only tables can be read together")));
    inFile(path, [&] { requireStorable(input.project.shop); });
    sources.shop = std::move(input);
}

}  // namespace

void requireStorable(const Shop& shop) {
    for (const Fault& fault : findFaults(shop)) {
        if (!fault.unfinished) throw InputError(fault.message);
    }
}

Sources readSources(const std::vector<std::string>& paths, const ImportOptions& options,
                    const Progress& progress) {
    Sources sources;
    std::vector<std::string> lekinPaths;
    for (const std::string& path : paths) {
        if (isLekinPath(path)) {
            lekinPaths.push_back(path);
            continue;
        }
        const std::string bytes = readFile(path);
        if (auto input = isWorkbook(bytes) ? std::nullopt
                                           : inFile(path, [&] { return shopInText(bytes, path, options); })) {
            setShop(sources, std::move(*input), path);
            continue;
        }
        std::vector<Table> tables = tablesIn(bytes, path, options, sources.assumptions, progress);
        if (isShopWorkbook(tables)) {
            Assumptions assumptions;
            Project project = readShopWorkbook(tables, options, assumptions);
            setShop(sources, {std::move(project), assumptions.list()}, path);
        } else {
            if (tables.empty()) throw InputError(placed(path, Text::tr("there is no table to import")));
            std::ranges::move(tables, std::back_inserter(sources.tables));
        }
    }
    if (!lekinPaths.empty()) {
        Input input;
        input.project = readLekin(lekinPaths, input.notes);
        setShop(sources, std::move(input), lekinPaths.front());
    }
    return sources;
}

Input readInput(const std::vector<std::string>& paths, const ImportOptions& options) {
    Sources sources = readSources(paths, options);
    Input input = std::move(sources.shop).value_or(Input{});
    if (sources.tables.empty()) return input;
    Project& project = input.project;
    ImportOptions fitting = options;
    fitting.dueAtEndOfDay = options.dueAtEndOfDay || project.shop.dueAtEndOfDay;
    project.shop = importTables(layOutAll(std::move(sources.tables), fitting), fitting,
                                std::move(project.shop), sources.assumptions);
    inFile(paths.front(), [&] { requireStorable(project.shop); });
    for (SavedPlan& plan : project.plans) plan.stale = true;
    std::ranges::copy(sources.assumptions.list(), std::back_inserter(input.notes));
    input.isProjectFile = false;
    return input;
}

}  // namespace cadencia
