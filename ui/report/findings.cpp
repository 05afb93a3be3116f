#include "ui/report/findings.h"

#include "engine/study/recipes.h"
#include "engine/study/significance.h"
#include "engine/study/studies.h"
#include "ui/text/words.h"

namespace cadencia {
namespace {

using Judged = Results::Judged;

constexpr double significance = 0.05;

double rounded(double value) {
    return std::round(value * 100) / 100;
}

QString shownP(double p) {
    return p < 0.001 ? "< " + shown(0.001) : "= " + shown(p);
}

QString titleOfFactor(const std::string& factor) {
    const std::map<std::string, Text> titles{
        {"jobs", Text::tr("Jobs")}, {"machines", Text::tr("Machines")}, {"stages", Text::tr("Stages")}};
    if (titles.contains(factor)) return shown(titles.at(factor));
    for (const Recipe& recipe : allRecipes()) {
        if (const int index = indexOf(recipe.parameters, factor, &Parameter::name); index >= 0)
            return shown(recipe.parameters[index].label);
    }
    return shown(factor);
}

}  // namespace

Findings::Findings(Results results) : results_(std::move(results)), calibration_(Calibration::of(results_)) {
    constexpr std::size_t mostCharted = 16;
    const std::size_t methods = results_.algorithms().size();
    addStudy();
    if (calibration_) addCalibration();
    if (results_.study() == "analogy") addAnalogy();
    addSummary();
    if (methods > mostCharted || methods < 2) return;
    addSpread();
    addProfile();
    addTests();
    addGroups();
}

QStringList Findings::warnings() const {
    const auto named = [](const std::vector<RunRecord::Key>& keys) {
        QStringList names;
        for (const auto& [instance, algorithm, run] : keys) {
            if (names.size() < 5)
                names << tr("%1 on %2, run %3").arg(shown(algorithm), shown(instance), shown(run));
        }
        return names.isEmpty() ? QString() : ' ' + tr("Among them: %1.").arg(names.join("; "));
    };
    QStringList all;
    if (results_.missingCount() > 0)
        all << tr("Runs that are missing: %1.").arg(results_.missingCount()) + named(results_.someMissing());
    std::vector<RunRecord::Key> unfinished;
    for (const Judged& run : results_.runs()) {
        if (run.measures.contains("unfinished")) unfinished.push_back(run.key());
    }
    if (!unfinished.empty())
        all << tr("Runs whose time was up before the method had built its plan: %1.").arg(unfinished.size()) +
                   named(unfinished);
    if (!results_.doubled().empty())
        all << tr("Runs that appear twice, and count once: %1.").arg(results_.doubled().size()) +
                   named(results_.doubled());
    return all;
}

void Findings::addHeader(const QStringList& cells) {
    std::vector<SheetCell> header;
    for (const QString& cell : cells) header.emplace_back(cell.toStdString());
    addRow(header);
    sections_.back().table.name = sections_.back().title.toStdString();
}

QString Findings::criterionName() const {
    return results_.hasFronts() ? "Dmed" : tr("Deviation from the best, %");
}

void Findings::addSummary() {
    const bool fronts = results_.hasFronts();
    sections_.push_back(
        {tr("Summary"),
         {tr("Runs: %1. Instances: %2.").arg(results_.runs().size()).arg(results_.instanceCount()) + ' ' +
          (fronts ? tr("Each front is measured against the joint front of all runs on its instance.")
                  : tr("A success is a run that reaches the best value of all runs on its instance."))}});
    addHeader(fronts ? QStringList{tr("Method"), tr("Share, %"), "Dmed", tr("Hypervolume"), tr("Seconds")}
                     : QStringList{tr("Method"), tr("Success, %"), tr("Mean deviation, %"), tr("Seconds")});
    for (const std::string& method : results_.algorithms()) {
        const auto meanOf = [&](double Judged::* figure) {
            return rounded(mean(results_.sample(method, figure)));
        };
        const double seconds = mean(results_.sample(method, &Judged::seconds));
        fronts ? addRow({method, meanOf(&Judged::share), meanOf(&Judged::distance), meanOf(&Judged::volume),
                         seconds})
               : addRow({method, meanOf(&Judged::success), meanOf(&Judged::deviation), seconds});
    }
}

void Findings::addStudy() {
    const Study* study = findStudy(results_.study());
    const std::vector<Comparison> comparisons =
        study == nullptr ? std::vector<Comparison>() : study->compare(results_);
    if (comparisons.empty()) return;
    sections_.push_back({tr("Beside the paper"), {shown(study->title) + ". " + shown(study->remark)}});
    addHeader({tr("Figure"), tr("Ours"), tr("Published")});
    for (const auto& [what, ours, published] : comparisons)
        addRow({shown(what).toStdString(), rounded(ours), published ? SheetCell(*published) : SheetCell()});
}

void Findings::addGroups() {
    const Results::Figure wins = results_.hasFronts() ? &Judged::share : &Judged::success;
    for (const auto& [factor, levels] : results_.factors()) {
        sections_.push_back({tr("By %1").arg(titleOfFactor(factor).toLower())});
        addHeader({titleOfFactor(factor), tr("Method"),
                   results_.hasFronts() ? tr("Share, %") : tr("Success, %"), criterionName(), tr("Seconds")});
        for (const std::string& level : levels) {
            for (const std::string& method : results_.algorithms()) {
                const auto at = [&, group = Factors{{factor, level}}](const Results::Figure& figure) {
                    return results_.sample(method, figure, group);
                };
                if (!at(wins).empty())
                    addRow({level, method, rounded(mean(at(wins))), rounded(mean(at(results_.criterion()))),
                            mean(at(&Judged::seconds))});
            }
        }
    }
}

void Findings::addTests() {
    const std::vector<Sample> groups = results_.samples(results_.criterion());
    const std::vector<Sample> paired = results_.pairedMeans(results_.criterion());
    const Anova overall = anova(groups);
    const TestResult ranks = friedman(paired);
    sections_.push_back(
        {tr("Do the methods differ?"),
         {(overall.p < significance
               ? tr("ANOVA: the methods’ means differ by more than chance would explain (F = %1, p %2).")
               : tr("ANOVA: chance could explain the differences between the methods’ means (F = %1, p %2)."))
              .arg(shown(overall.statistic, 2), shownP(overall.p)),
          (ranks.p < significance ? tr("Friedman: instance by instance, some methods steadily rank above "
                                       "others (χ² = %1, p %2).")
                                  : tr("Friedman: instance by instance, no method is shown to rank above the "
                                       "others (χ² = %1, p %2)."))
              .arg(shown(ranks.statistic, 2), shownP(ranks.p)),
          tr("Tukey: with p below 0.05 two means differ, allowing for all the pairs that are tested."),
          tr("Wilcoxon: with p below 0.05 one of two methods does better on the same instances, taking that "
             "pair alone.")}});
    addHeader({tr("Lower mean"), tr("Higher mean"), tr("Difference"), "Tukey, p", "Wilcoxon, p"});
    const std::vector<int> byMean = indicesBy(sizeOf(groups), [&](int index) { return mean(groups[index]); });
    for (int place = 0; place < sizeOf(byMean); ++place) {
        for (int later = place + 1; later < sizeOf(byMean); ++later) {
            const int a = byMean[place];
            const int b = byMean[later];
            addRow({results_.algorithms()[a], results_.algorithms()[b],
                    rounded(mean(groups[b]) - mean(groups[a])), tukey(groups, a, b).p,
                    wilcoxon(paired[a], paired[b]).p});
        }
    }
}

}  // namespace cadencia
