#pragma once

#include <map>

#include "engine/methods/solve.h"
#include "engine/model/project.h"
#include "engine/search/front_metrics.h"

namespace cadencia {

/// A method with some of its parameters set, written as "sa:move=ps1:balance=false".
struct Variant {
    std::string algorithm;
    SettingTexts settings{};
    /// Tells repeats of one setting apart, as "#2"; each has seeds of its own.
    int repeat = 0;

    /// Throws InputError for an unknown method or a wrong setting.
    static Variant named(const std::string& name);
    std::string name() const;
};

using Factors = std::map<std::string, std::string>;

/// Made only when its turn comes, as a study has thousands.
struct StudyShop {
    std::string name;
    std::function<Project()> make;
    Factors factors{};
};

/// `copies` shops for each size and each combination of the recipe's settings.
std::vector<StudyShop> shopsByRecipe(const std::string& recipe, const std::vector<std::pair<int, int>>& sizes,
                                     const std::map<std::string, std::vector<std::string>>& levels,
                                     int copies);

/// One run. Values are in the shop's unit.
struct RunRecord {
    std::string instance;
    std::string algorithm;
    int run = 1;
    std::uint64_t seed = 1;
    std::string objective;
    /// Of a front, its best first objective.
    double value = 0;
    double seconds = 0;
    /// What runs must share to be compared: the study, the budget and the first seed.
    std::string terms{};
    /// How many runs the whole experiment has, over all its shards; 0 if unknown.
    int planned = 0;
    Factors factors{};
    std::map<std::string, double> measures{};
    /// The front, or what a study plots.
    Front points{};

    using Key = std::tuple<std::string, std::string, int>;
    Key key() const { return {instance, algorithm, run}; }
    bool operator==(const RunRecord&) const = default;
};

/// Every variant on every shop, `runs` times. Run r has the seed `seed` + r − 1 for all variants.
struct Experiment {
    std::vector<StudyShop> shops;
    std::vector<Variant> variants;
    Goal goal{};
    int runs = 1;
    Budget budget{};
    std::uint64_t seed = 1;
    /// The preset that it is, if any.
    std::string study{};
    /// Adds a study's own factors and measures.
    std::function<void(const Instance&, RunRecord&)> measure{};

    int size() const { return sizeOf(shops) * sizeOf(variants) * runs; }
    std::string objectiveName() const;
    std::string terms() const;
    RunRecord::Key keyOf(int index) const;
};

/// The part I of N, counted from 1: every N-th run.
struct Shard {
    int number = 1;
    int count = 1;
};

/// The shard's runs that are not among `done`. Throws InputError if those were made on other terms.
std::vector<int> runsLeft(const Experiment& experiment, Shard shard, const std::vector<RunRecord>& done);

/// Makes these runs, `workers` at a time and each on one core. `keep` gets each as it ends, one call at a
/// time; a run that `observer` stops is dropped. Throws InputError, before any run, if a method does not
/// apply to a shop.
void conduct(const Experiment& experiment, const std::vector<int>& runs, int workers, Observer& observer,
             const std::function<void(const RunRecord&)>& keep);

}  // namespace cadencia
