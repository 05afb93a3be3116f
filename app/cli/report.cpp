#include <iostream>

#include "app/cli/common.h"
#include "engine/io/json.h"
#include "engine/io/results_file.h"
#include "engine/study/significance.h"
#include "ui/report/findings.h"
#include "ui/report/pages.h"
#include "ui/text/words.h"

namespace cadencia::cli {
namespace {

using Judged = Results::Judged;

Json jsonOf(const Findings& findings) {
    const Results& results = findings.results();
    Json root;
    for (const std::string& name : results.algorithms()) {
        const auto meanOf = [&](const Results::Figure& figure) {
            return jsonNumber(mean(results.sample(name, figure)));
        };
        Json& method = root["algorithms"][name];
        method = {{"success", meanOf(&Judged::success)},
                  {"mean_deviation", meanOf(&Judged::deviation)},
                  {"mean_seconds", meanOf(&Judged::seconds)}};
        if (results.hasFronts())
            method.update({{"share", meanOf(&Judged::share)},
                           {"dmed", meanOf(&Judged::distance)},
                           {"hypervolume", meanOf(&Judged::volume)}});
    }
    const Anova overall = anova(results.samples(results.criterion()));
    const TestResult ranks = friedman(results.pairedMeans(results.criterion()));
    root["anova"] = {{"f", overall.statistic}, {"p", overall.p}};
    root["friedman"] = {{"chi_squared", ranks.statistic}, {"p", ranks.p}};
    root["runs"] = results.runs().size();
    root["missing"] = results.missingCount();
    root["doubled"] = results.doubled().size();
    if (findings.calibration()) root["best_setting"] = findings.calibration()->best.name();
    return root;
}

void printTable(const Sheet& table) {
    std::vector<qsizetype> widths(table.rows.empty() ? 0 : table.rows[0].size());
    for (const auto& row : table.rows) {
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], shown(row[column]).size() + 2);
    }
    for (const auto& row : table.rows) {
        QString line = shown(row[0]).leftJustified(widths[0]);
        for (std::size_t column = 1; column < row.size(); ++column)
            line += shown(row[column]).rightJustified(widths[column]);
        print(line);
    }
}

}  // namespace

void reportCommand(const Arguments& arguments) {
    if (!arguments.output.empty()) checkOutput(arguments.output, {"pdf", "xlsx", "csv"});
    std::vector<RunRecord> records;
    for (const std::string& path : arguments.inputs)
        std::ranges::move(readResults(path), std::back_inserter(records));
    const Findings findings{Results(records)};
    if (!arguments.study.empty() && arguments.study != findings.results().study())
        throw InputError(placed(arguments.inputs.front(),
                                Text::tr("these runs are not of the study “%1”").with(arguments.study)));
    for (const QString& warning : findings.warnings()) warn(warning);
    if (arguments.json) std::cout << prettyJson(jsonOf(findings));
    for (const Section& section : findings.sections()) {
        if (arguments.json || section.figure) continue;
        print("\n" + (QStringList{section.title} + section.sentences).join('\n'));
        printTable(section.table);
    }
    if (!arguments.output.empty()) saveFindings(findings, arguments.output);
}

}  // namespace cadencia::cli
