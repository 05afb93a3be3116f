#pragma once

#include <QFormLayout>
#include <QWidget>

#include "engine/search/parameters.h"

namespace cadencia {

/// A field for each parameter of a method or recipe.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    ParameterForm();

    void setParameters(const std::vector<Parameter>& parameters, const SettingTexts& values = {});
    /// Those that differ from their standard.
    SettingTexts settings() const;

private:
    QFormLayout* form_;
    std::vector<Parameter> parameters_;
    std::vector<std::function<double()>> values_;
};

}  // namespace cadencia
