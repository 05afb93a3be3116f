#pragma once

#include <functional>

#include "engine/search/run.h"

namespace cadencia {

struct Method {
    enum class Group { Automatic, Rule, FlowShop, NoWait, Parallel, Hybrid };
    enum class Aim {
        /// Builds the same plan whatever the objective.
        Fixed,
        OneObjective,
        OneOrTwoObjectives
    };

    std::string name;
    Text title;
    Text summary;
    Group group = Group::Rule;
    Aim aim = Aim::Fixed;
    std::function<void(Run&)> run;
    std::vector<Parameter> parameters{};
    /// It is given no shop that uses another rule.
    Rules understands{};
    /// Any further reason why it does not apply, such as the shop's size.
    std::function<std::optional<Text>(const Instance&)> obstacle{};
    /// The time limit when no budget is given. Empty for a method that ends by itself.
    std::function<double(const Instance&)> standardSeconds{};
    /// Builds one plan, step by step, with no random choices.
    bool isConstructive = false;

    /// Why its plans will be poor in a shop where it applies, if they will.
    std::optional<Text> warningFor(const Instance& instance) const;
    /// What it pursues of a project's goal: only the first objective, unless it makes fronts.
    Goal partOf(const Goal& goal) const { return aim == Aim::OneOrTwoObjectives ? goal : Goal{goal.first}; }
    std::optional<Text> obstacleFor(const Instance& instance, const Goal& goal) const;
    /// Throws InputError with that obstacle.
    void requireToApply(const Instance& instance, const Goal& goal) const;
};

Text titleOf(Method::Group group);

}  // namespace cadencia
