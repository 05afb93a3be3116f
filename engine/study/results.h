#pragma once

#include "engine/study/experiment.h"
#include "engine/study/statistics.h"

namespace cadencia {

/// An experiment's runs, merged from any number of parts, and judged against the best on each instance.
class Results {
public:
    struct Judged : RunRecord {
        /// Percent above the instance's best value. A best of 0 counts as one unit.
        double deviation = 0;
        /// 100 if it is the best value, else 0.
        double success = 0;
        /// Of a front, against the instance's joint front: percent, Dmed and a share of the square.
        double share = 0;
        double distance = 0;
        double volume = 0;
    };
    using Figure = std::function<double(const Judged&)>;

    /// A doubled run counts once. Throws InputError if there are none, or if their objectives or terms
    /// differ.
    explicit Results(const std::vector<RunRecord>& records);

    const std::vector<Judged>& runs() const { return runs_; }
    const std::vector<std::string>& algorithms() const { return algorithms_; }
    int instanceCount() const { return sizeOf(byInstance_); }
    bool hasFronts() const { return runs_.front().objective.find(',') != std::string::npos; }
    /// What the tests compare: the deviation, or for fronts Dmed.
    Figure criterion() const { return hasFronts() ? &Judged::distance : &Judged::deviation; }
    /// The preset's name, or empty.
    std::string study() const;

    const std::vector<RunRecord::Key>& doubled() const { return doubled_; }
    /// The first few that can be named, as their instance and method have other runs.
    const std::vector<RunRecord::Key>& someMissing() const { return someMissing_; }
    std::int64_t missingCount() const { return missingCount_; }

    /// The factors that vary, with their levels in order.
    std::map<std::string, std::vector<std::string>> factors() const;
    /// Over a method's runs at these levels.
    Sample sample(const std::string& algorithm, const Figure& figure, const Factors& levels = {}) const;
    /// The same for every method.
    std::vector<Sample> samples(const Figure& figure) const;
    /// By method, its mean on each instance that all methods ran on.
    std::vector<Sample> pairedMeans(const Figure& figure) const;

private:
    void judge(const std::vector<int>& runsOnInstance);
    void findMissing();

    std::vector<Judged> runs_;
    std::vector<std::string> algorithms_;
    std::map<std::string, std::vector<int>> byInstance_;
    std::vector<RunRecord::Key> doubled_;
    std::vector<RunRecord::Key> someMissing_;
    std::int64_t missingCount_ = 0;
};

}  // namespace cadencia
