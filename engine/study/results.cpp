#include "engine/study/results.h"

#include <set>

namespace cadencia {

Results::Results(const std::vector<RunRecord>& records) {
    if (records.empty()) throw InputError(Text::tr("there are no runs to report"));
    std::set<RunRecord::Key> seen;
    for (const RunRecord& record : records) {
        if (record.objective != records[0].objective || record.terms != records[0].terms) {
            throw InputError(Text::tr("runs of different experiments cannot be compared: %1, and %2")
                                 .with(records[0].objective + " " + records[0].terms,
                                       record.objective + " " + record.terms));
        }
        if (!seen.insert(record.key()).second) {
            doubled_.push_back(record.key());
            continue;
        }
        if (indexOf(algorithms_, record.algorithm) < 0) algorithms_.push_back(record.algorithm);
        byInstance_[record.instance].push_back(sizeOf(runs_));
        runs_.push_back({record});
    }
    // Runs end in any order, and a report should not depend on it.
    std::ranges::sort(algorithms_);
    for (const auto& [instance, members] : byInstance_) judge(members);
    findMissing();
}

void Results::judge(const std::vector<int>& runsOnInstance) {
    double best = HUGE_VAL;
    std::vector<Front> fronts;
    for (const int index : runsOnInstance) {
        best = std::min(best, runs_[index].value);
        if (hasFronts()) fronts.push_back(runs_[index].points);
    }
    const Front joint = jointFront(fronts);
    for (const int index : runsOnInstance) {
        Judged& run = runs_[index];
        const bool isBest = run.value - best <= roundingNoise({best});
        run.deviation = isBest ? 0 : 100 * (run.value - best) / (best == 0 ? 1 : std::abs(best));
        run.success = isBest ? 100 : 0;
        if (joint.empty() || run.points.empty()) continue;
        run.share = 100 * shareOfReference(run.points, joint);
        run.distance = meanDistance(run.points, joint);
        run.volume = hypervolume(run.points, joint);
    }
}

void Results::findMissing() {
    constexpr std::size_t mostNamed = 5;
    std::set<int> numbers;
    std::set<RunRecord::Key> present;
    std::int64_t planned = 0;
    for (const Judged& run : runs_) {
        numbers.insert(run.run);
        present.insert(run.key());
        planned = std::max<std::int64_t>(planned, run.planned);
    }
    missingCount_ = std::max<std::int64_t>(
                        planned, std::ssize(byInstance_) * std::ssize(algorithms_) * std::ssize(numbers)) -
                    std::ssize(runs_);
    for (const auto& [instance, members] : byInstance_) {
        for (const std::string& algorithm : algorithms_) {
            for (const int number : numbers) {
                if (!present.contains({instance, algorithm, number}))
                    someMissing_.emplace_back(instance, algorithm, number);
                if (someMissing_.size() == mostNamed) return;
            }
        }
    }
}

std::string Results::study() const {
    const std::string& terms = runs_.front().terms;
    constexpr std::string_view label = "study=";
    return terms.starts_with(label) ? terms.substr(label.size(), terms.find(' ') - label.size()) : "";
}

std::map<std::string, std::vector<std::string>> Results::factors() const {
    // Shorter first, which puts whole numbers in order.
    std::map<std::string, std::set<std::pair<std::size_t, std::string>>> seen;
    for (const Judged& run : runs_) {
        for (const auto& [factor, level] : run.factors) seen[factor].emplace(level.size(), level);
    }
    std::map<std::string, std::vector<std::string>> varying;
    for (const auto& [factor, levels] : seen) {
        if (levels.size() < 2) continue;
        for (const auto& [length, level] : levels) varying[factor].push_back(level);
    }
    return varying;
}

Sample Results::sample(const std::string& algorithm, const Figure& figure, const Factors& levels) const {
    Sample values;
    for (const Judged& run : runs_) {
        if (run.algorithm == algorithm && std::ranges::includes(run.factors, levels))
            values.push_back(figure(run));
    }
    return values;
}

std::vector<Sample> Results::samples(const Figure& figure) const {
    std::vector<Sample> all;
    all.reserve(algorithms_.size());
    for (const std::string& algorithm : algorithms_) all.push_back(sample(algorithm, figure));
    return all;
}

std::vector<Sample> Results::pairedMeans(const Figure& figure) const {
    std::vector<Sample> means(algorithms_.size());
    for (const auto& [instance, members] : byInstance_) {
        std::vector<Sample> here(algorithms_.size());
        for (const int index : members)
            here[indexOf(algorithms_, runs_[index].algorithm)].push_back(figure(runs_[index]));
        if (std::ranges::any_of(here, &Sample::empty)) continue;
        for (std::size_t index = 0; index < here.size(); ++index) means[index].push_back(mean(here[index]));
    }
    return means;
}

}  // namespace cadencia
