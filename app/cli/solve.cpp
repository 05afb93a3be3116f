#include <iostream>

#include <QFileInfo>

#include "app/cli/common.h"
#include "app/cli/interruptible.h"
#include "engine/io/project_file.h"
#include "engine/io/text/files.h"
#include "engine/methods/registry.h"
#include "engine/search/narration.h"
#include "engine/timing/refit.h"
#include "ui/report/plan_report.h"
#include "ui/report/worked_solution.h"
#include "ui/text/plan_names.h"
#include "ui/text/words.h"

namespace cadencia::cli {
namespace {

/// Shows the best so far on one line of a terminal.
class TerminalProgress final : public Interruptible {
public:
    explicit TerminalProgress(Goal goal) : goal_(goal) {}
    ~TerminalProgress() override {
        if (isTerminal_) std::cerr << "\r\033[K";
    }

    void improved(const std::vector<PlanPtr>& plans, double seconds) override {
        // A front changes faster than anyone reads.
        if (!isTerminal_ || (goal_.second && seconds < shownAt_ + 0.05)) return;
        shownAt_ = seconds;
        const Text best = goal_.second ? Text::tr("Plans on the front: %1").with(plans.size())
                                       : pointText(goal_, plans.front()->objectives.on(goal_));
        std::cerr << "\r\033[K"
                  << shown(Text::tr("%1 after %2 s. Ctrl+C stops and keeps it.")
                               .with(best, std::round(seconds * 10) / 10))
                         .toStdString();
    }

private:
    Goal goal_;
    bool isTerminal_ = errorsGoToTerminal();
    double shownAt_ = -1;
};

PlanPtr startingPlan(const LoadedShop& shop, const Arguments& arguments) {
    const int index = indexOf(shop.project.plans, arguments.from, &SavedPlan::name);
    if (index < 0) throw InputError(Text::tr("there is no plan “%1”").with(arguments.from));
    return std::make_shared<const Plan>(refit(*shop.instance, shop.project.plans[index]).plan);
}

/// "shop (2).cadencia", or the first such name that is free.
std::string freePathBeside(const std::string& path) {
    for (int number = 2;; ++number) {
        std::string other = path;
        other.insert(path.rfind('.'), " (" + std::to_string(number) + ")");
        if (!QFileInfo::exists(shown(other))) return other;
    }
}

/// `fingerprint` is the output's, from before the run.
void save(LoadedShop& shop, const Result& result, const Arguments& arguments,
          const std::string& fingerprint) {
    if (extensionOf(arguments.output) != "cadencia") {
        constexpr std::array<std::string_view, 4> parts{"all", "chart", "dispatch", "jobs"};
        if (result.plans.size() > 1)
            warn(shown(Text::tr("note: %1")
                           .with(Text::tr(
                               "only the front’s first plan is written; a .cadencia file holds them all"))));
        PlanReport(shop.instance, result.plans.front(), shown(planNameFor(result)))
            .save(arguments.output, static_cast<ReportPart>(indexOf(parts, arguments.report)));
        return;
    }
    for (const PlanPtr& plan : result.plans)
        addPlan(shop.project, savedResult(*shop.instance, *plan, result));
    const bool isInput = std::ranges::any_of(arguments.inputs, [&](const std::string& input) {
        return QFileInfo(shown(input)) == QFileInfo(shown(arguments.output));
    });
    const bool wasChanged = isInput && fingerprintOf(arguments.output) != fingerprint;
    const std::string path = wasChanged ? freePathBeside(arguments.output) : arguments.output;
    saveProject(shop.project, path);
    if (wasChanged)
        throw InputError(
            placed(arguments.output,
                   Text::tr("someone changed it during the run, so the plan was saved as %1").with(path)));
}

}  // namespace

void solveCommand(const Arguments& arguments) {
    const Method* method = findMethod(arguments.algorithm);
    if (method == nullptr)
        throw UsageError(Text::tr("there is no method “%1”; “cadencia-cli algorithms” lists them")
                             .with(arguments.algorithm));
    Request request{method->name,      goalOf(arguments.objective),
                    arguments.budget,  arguments.seed,
                    arguments.threads, settingsOf(arguments.settings, method->parameters)};
    if (!arguments.output.empty()) checkOutput(arguments.output, PlanReport::formats() << "cadencia");
    if (arguments.report == "steps") checkOutput(arguments.output, {"pdf"});
    const std::string fingerprint = fingerprintOf(arguments.output);
    LoadedShop shop = loadShop(arguments);
    if (arguments.objective.empty()) request.goal = method->partOf(shop.project.goal);
    if (const auto warning = method->warningFor(*shop.instance);
        warning && !method->obstacleFor(*shop.instance, request.goal))
        warn(shown(Text::tr("note: %1").with(*warning)));
    const Result result = inFile(arguments.inputs.front(), [&] {
        if (!arguments.from.empty()) request.start = startingPlan(shop, arguments);
        TerminalProgress progress(request.goal);
        return solve(*shop.instance, request, progress);
    });
    // First, so that a file that cannot be written does not cost the plan.
    printResult(*shop.instance, request.goal, result, arguments.json);
    if (arguments.report == "steps") {
        writeFileAtomically(arguments.output, workedSolution(shop.instance, request));
    } else if (!arguments.output.empty()) {
        save(shop, result, arguments, fingerprint);
    }
}

}  // namespace cadencia::cli
