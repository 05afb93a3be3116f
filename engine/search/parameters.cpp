#include "engine/search/parameters.h"

#include <array>
#include <cmath>

#include "engine/support/lists.h"

namespace cadencia {
namespace {

std::optional<double> parse(const Parameter& parameter, std::string text) {
    if (parameter.kind == Parameter::Kind::Choice) {
        const int index = indexOf(parameter.choices, text, &Parameter::Choice::name);
        return index < 0 ? std::nullopt : std::optional<double>(index);
    }
    if (parameter.kind == Parameter::Kind::Flag) {
        constexpr std::array<std::string_view, 8> words{"false", "true", "off", "on", "no", "yes", "0", "1"};
        const int index = indexOf(words, text);
        return index < 0 ? std::nullopt : std::optional<double>(index % 2);
    }
    if (parameter.hasAutomatic && text == "auto") return parameter.least;
    std::ranges::replace(text, ',', '.');
    const std::optional<double> value = parseNumber(text);
    const bool fits = value && *value >= parameter.least && *value <= parameter.most &&
                      (parameter.kind == Parameter::Kind::Real || *value == std::floor(*value));
    return fits ? value : std::nullopt;
}

template <class List>
Text namesOf(const List& list) {
    std::vector<Text> names;
    names.reserve(list.size());
    for (const auto& item : list) names.emplace_back(item.name);
    return Text::joined(names, ", ");
}

}  // namespace

Parameter Parameter::integer(std::string name, Text label, int standard, int least, int most, Text help) {
    Parameter parameter = real(std::move(name), std::move(label), standard, least, most, std::move(help));
    parameter.kind = Kind::Integer;
    return parameter;
}

Parameter Parameter::real(std::string name, Text label, double standard, double least, double most,
                          Text help) {
    return {std::move(name), std::move(label), std::move(help), Kind::Real, standard, least, most};
}

Parameter Parameter::flag(std::string name, Text label, bool standard, Text help) {
    return {std::move(name), std::move(label), std::move(help), Kind::Flag, standard ? 1.0 : 0.0, 0, 1};
}

Parameter Parameter::choice(std::string name, Text label, std::vector<Choice> choices, int standard,
                            Text help) {
    Parameter parameter =
        integer(std::move(name), std::move(label), standard, 0, sizeOf(choices) - 1, std::move(help));
    parameter.kind = Kind::Choice;
    parameter.choices = std::move(choices);
    return parameter;
}

Parameter Parameter::automatic() const {
    Parameter parameter = *this;
    parameter.hasAutomatic = true;
    return parameter;
}

std::string Parameter::textOf(double value) const {
    if (kind == Kind::Choice) return choices.at(static_cast<std::size_t>(value)).name;
    if (kind == Kind::Flag) return value != 0 ? "true" : "false";
    return hasAutomatic && value == least ? "auto" : formatNumber(value);
}

Text Parameter::range() const {
    if (kind == Kind::Choice) return Text::tr("one of %1").with(namesOf(choices));
    if (kind == Kind::Flag) return Text::tr("true or false");
    return (kind == Kind::Integer ? Text::tr("a whole number from %1 to %2")
                                  : Text::tr("a number from %1 to %2"))
        .with(least, most);
}

Settings::Settings(const std::vector<Parameter>& parameters, const SettingTexts& given) {
    for (const Parameter& parameter : parameters) values_[parameter.name] = parameter.standard;
    for (const auto& [name, text] : given) {
        const int index = indexOf(parameters, name, &Parameter::name);
        if (index < 0) {
            throw InputError(
                parameters.empty()
                    ? Text::tr("there is no parameter “%1”; it takes none").with(name)
                    : Text::tr("there is no parameter “%1”; it takes %2").with(name, namesOf(parameters)));
        }
        const std::optional<double> value = parse(parameters[index], text);
        if (!value)
            throw InputError(
                Text::tr("parameter “%1” must be %2, not “%3”").with(name, parameters[index].range(), text));
        values_[name] = *value;
    }
}

}  // namespace cadencia
