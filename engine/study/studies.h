#pragma once

#include "engine/study/results.h"

namespace cadencia {

/// One of our figures beside the paper's.
struct Comparison {
    Text what;
    double ours = 0;
    std::optional<double> published{};
};

/// A paper's experiment, on shops made by its recipe.
struct Study {
    std::string name;
    Text title;
    Text summary;
    /// In full, or in a classroom size of a minute or less.
    std::function<Experiment(bool full)> design;
    /// Leaves out what has not been run yet.
    std::function<std::vector<Comparison>(const Results&)> compare;
    /// Why our figures may differ.
    Text remark;

    Experiment experiment(bool full) const;
};

const std::vector<Study>& allStudies();
/// Null if there is none of that name.
const Study* findStudy(const std::string& name);

}  // namespace cadencia
