#pragma once

#include <map>
#include <string>
#include <vector>

#include "engine/support/text.h"

namespace cadencia {

/// One setting of a method or recipe. The window's form, `--set`, help and experiments all read this.
struct Parameter {
    enum class Kind { Integer, Real, Flag, Choice };
    struct Choice {
        std::string name;
        Text label;
    };

    std::string name;
    Text label;
    Text help;
    Kind kind = Kind::Real;
    /// For a flag 0 or 1; for a choice its index.
    double standard = 0;
    double least = 0;
    double most = 0;
    std::vector<Choice> choices{};
    /// The value `least` then asks for one that depends on the shop.
    bool hasAutomatic = false;

    static Parameter integer(std::string name, Text label, int standard, int least, int most, Text help);
    static Parameter real(std::string name, Text label, double standard, double least, double most,
                          Text help);
    static Parameter flag(std::string name, Text label, bool standard, Text help);
    static Parameter choice(std::string name, Text label, std::vector<Choice> choices, int standard,
                            Text help);
    Parameter automatic() const;

    bool isNumeric() const { return kind == Kind::Integer || kind == Kind::Real; }
    /// As `--set` takes it.
    std::string textOf(double value) const;
    /// What it accepts, in words.
    Text range() const;
};

/// NAME=VALUE pairs, as typed.
using SettingTexts = std::vector<std::pair<std::string, std::string>>;

/// A checked value for each parameter.
class Settings {
public:
    /// Throws InputError for an unknown name or a value out of range.
    Settings(const std::vector<Parameter>& parameters, const SettingTexts& given);

    double real(const std::string& name) const { return values_.at(name); }
    /// Also the index of a choice.
    int integer(const std::string& name) const { return static_cast<int>(real(name)); }
    bool flag(const std::string& name) const { return real(name) != 0; }

private:
    std::map<std::string, double> values_;
};

}  // namespace cadencia
