#include "ui/text/plan_names.h"

#include <QRegularExpression>

#include "ui/text/words.h"

namespace cadencia {

std::string planNameFor(const Result& result) {
    return result.unfinished ? shown(Text::tr("%1, unfinished").with(result.algorithm)).toStdString()
                             : result.algorithm;
}

SavedPlan savedResult(const Instance& instance, const Plan& plan, const Result& result) {
    SavedPlan saved = toSavedPlan(instance, plan, planNameFor(result));
    saved.algorithm = result.algorithm;
    saved.seconds = result.seconds;
    return saved;
}

QString shownName(const SavedPlan& plan) {
    static const QRegularExpression figures(
        R"(^[\p{Ll} ]+ -?\d+(?:[.,]\d+)?(?:, [\p{Ll} ]+ -?\d+(?:[.,]\d+)?)?((?: \(\d+\))*)$)");
    const std::string stem = plan.algorithm + " · ";
    if (!plan.name.starts_with(stem)) return shown(plan.name);
    const auto match = figures.match(shown(plan.name.substr(stem.size())));
    return match.hasMatch() ? shown(plan.algorithm) + match.captured(1) : shown(plan.name);
}

}  // namespace cadencia
