#include <QStringList>

#include "app/cli/common.h"
#include "engine/study/recipes.h"
#include "ui/text/words.h"

namespace cadencia::cli {

void generateCommand(const Arguments& arguments) {
    const Recipe* recipe = findRecipe(arguments.recipe);
    if (recipe == nullptr)
        throw UsageError(Text::tr("there is no recipe “%1”; “cadencia-cli generate --help” lists them")
                             .with(arguments.recipe));
    checkOutput(arguments.output, {"cadencia", "xlsx"});
    saveShop({generate(recipe->name, {arguments.jobs, arguments.machines, arguments.seed},
                       settingsOf(arguments.settings, recipe->parameters))},
             arguments.output);
}

std::string describeRecipes() {
    QString text = "Recipes:";
    for (const Recipe& recipe : allRecipes())
        text += "\n  " + shown(recipe.name) + ": " + shown(recipe.summary) + describe(recipe.parameters);
    return text.toStdString();
}

}  // namespace cadencia::cli
