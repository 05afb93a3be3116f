#include <iostream>

#include "app/cli/common.h"
#include "engine/io/json.h"
#include "engine/methods/registry.h"
#include "ui/text/words.h"

namespace cadencia::cli {
namespace {

Json parameterJson(const Parameter& parameter) {
    constexpr std::array kinds{"integer", "real", "flag", "choice"};
    Json record;
    record["name"] = parameter.name;
    record["type"] = kinds.at(static_cast<std::size_t>(parameter.kind));
    record["default"] = parameter.textOf(parameter.standard);
    if (parameter.kind == Parameter::Kind::Flag) record["default"] = parameter.standard != 0;
    if (parameter.isNumeric()) {
        if (!parameter.hasAutomatic) record["default"] = jsonNumber(parameter.standard);
        record["min"] = jsonNumber(parameter.least);
        record["max"] = jsonNumber(parameter.most);
    }
    for (const Parameter::Choice& choice : parameter.choices) record["choices"].push_back(choice.name);
    record["help"] = parameter.help.english();
    return record;
}

}  // namespace

void algorithmsCommand(const Arguments& arguments) {
    const std::shared_ptr<const Instance> instance =
        arguments.inputs.empty() ? nullptr : loadShop(arguments).instance;
    Json all = Json::array();
    for (const Method& method : allMethods()) {
        const std::optional<Text> obstacle = instance ? method.obstacleFor(*instance, {}) : std::nullopt;
        if (!arguments.json) {
            const QString note =
                obstacle ? " [" + shown(Text::tr("does not apply: %1").with(*obstacle)) + ']' : "";
            print(shown(method.name).leftJustified(16) + shown(method.title) + note + "\n    " +
                  shown(method.summary) + describe(method.parameters));
        }
        Json& record = all.emplace_back();
        record["name"] = method.name;
        record["title"] = method.title.english();
        record["applies"] = !obstacle;
        if (obstacle) record["reason"] = obstacle->english();
        record["parameters"] = Json::array();
        for (const Parameter& parameter : method.parameters)
            record["parameters"].push_back(parameterJson(parameter));
    }
    if (arguments.json) std::cout << prettyJson(all);
}

}  // namespace cadencia::cli
