#pragma once

#include <functional>

#include "engine/model/shop.h"
#include "engine/search/parameters.h"

namespace cadencia {

struct RecipeSize {
    int jobs = 20;
    /// For a hybrid shop, the number of stages.
    int machines = 5;
    std::uint64_t seed = 1;
};

/// A way to make random shops, as a paper describes it.
struct Recipe {
    std::string name;
    Text title;
    Text summary;
    std::function<Shop(const RecipeSize&, const Settings&)> make;
    std::vector<Parameter> parameters{};
};

const std::vector<Recipe>& allRecipes();
/// Null if there is none of that name.
const Recipe* findRecipe(const std::string& name);

std::string generatedName(const std::string& recipe, const RecipeSize& size, const SettingTexts& settings);

/// The same shop on any computer. Throws InputError for a wrong name, size or setting.
Shop generate(const std::string& recipe, const RecipeSize& size, const SettingTexts& settings = {});

}  // namespace cadencia
