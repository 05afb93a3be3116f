#include "engine/io/project_file.h"
#include "engine/io/sheet.h"
#include "engine/io/shop_workbook.h"
#include "engine/study/recipes.h"
#include "tests/bench/bench.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"

namespace cadencia::bench {
namespace {

struct Cost {
    double seconds = HUGE_VAL;
    double mebibytes = 0;
};

void writeInputs(const test::Folder& folder, int jobs) {
    Project project{generate("hybrid", {jobs, 10, 1}, {{"per_stage", "3"}, {"families", "40"}})};
    const std::vector<Sheet> sheets = shopSheets(project);
    folder.write("shop.cadencia", projectText(project));
    folder.write("shop.xlsx", workbookBytes(sheets));
    folder.write("shop.csv", csvText(sheets.front()));
    const Instance instance(project.shop);
    project.plans.push_back(toSavedPlan(instance, planOfOrder(instance, indices(jobs)), "plan"));
    folder.write("planned.cadencia", projectText(project));
}

/// The best of five runs, with the peak memory that GNU time reports. An @ marks a file of the folder.
Cost costOf(const test::Folder& folder, QStringList arguments) {
    arguments.replaceInStrings("@", folder.qtPath("") + '/');
    Cost cost;
    for (int round = 0; round < 5; ++round) {
        test::Outcome outcome;
        cost.seconds = std::min(cost.seconds,
                                secondsFor([&] { outcome = test::runCli(arguments, {"time", "-f", "%M"}); }));
        if (outcome.status != 0)
            throw std::runtime_error("this needs GNU time. " + outcome.errors.toStdString());
        cost.mebibytes = outcome.errors.trimmed().section('\n', -1).toDouble() / 1024;
    }
    return cost;
}

}  // namespace

void scaling(const std::string& /*data*/) {
    const std::array sizes{10, 1'000, 10'000};
    const std::array<test::Folder, sizes.size()> folders;
    for (std::size_t index = 0; index < sizes.size(); ++index)
        writeInputs(folders.at(index), sizes.at(index));
    const std::vector<std::pair<std::string, QStringList>> tasks{
        {"open and save a project with its plan", {"convert", "@planned.cadencia", "-o", "@out.cadencia"}},
        {"import CSV", {"convert", "@shop.csv", "-o", "@out.cadencia"}},
        {"import a workbook", {"convert", "@shop.xlsx", "-o", "@out.cadencia"}},
        {"write a workbook", {"convert", "@shop.cadencia", "-o", "@out.xlsx"}},
        {"lower bounds", {"bounds", "@shop.cadencia"}},
        {"first plan of `auto`, as JSON", {"solve", "@shop.cadencia", "--time-limit", "0", "--json"}},
        {"`fifo`, and its dispatch lists as CSV",
         {"solve", "@shop.cadencia", "--algorithm", "fifo", "-o", "@out.csv"}}};
    printHeader({"Task", "1,000 jobs", "10,000 jobs", "Growth of time", "Growth of memory"});
    for (const auto& [task, arguments] : tasks) {
        const Cost base = costOf(folders[0], arguments);
        const Cost small = costOf(folders[1], arguments);
        const Cost large = costOf(folders[2], arguments);
        const auto shown = [](Cost cost) {
            return fixed(cost.seconds) + " s, " + fixed(cost.mebibytes, 0) + " MiB";
        };
        const auto growth = [&](double Cost::* figure) {
            return fixed((large.*figure - base.*figure) / (small.*figure - base.*figure), 1) + "×";
        };
        printRow({task, shown(small), shown(large), growth(&Cost::seconds), growth(&Cost::mebibytes)});
    }
}

}  // namespace cadencia::bench
