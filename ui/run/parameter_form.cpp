#include "ui/run/parameter_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>

#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {
namespace {

class NumberField final : public QDoubleSpinBox {
public:
    QString textFromValue(double value) const override { return shown(value); }
};

}  // namespace

ParameterForm::ParameterForm() : form_(new QFormLayout(this)) {
    form_->setContentsMargins({});
    form_->setVerticalSpacing(5);
}

void ParameterForm::setParameters(const std::vector<Parameter>& parameters, const SettingTexts& values) {
    while (form_->rowCount() > 0) form_->removeRow(0);
    parameters_ = parameters;
    values_.clear();
    const Settings settings(parameters, values);
    for (const Parameter& parameter : parameters) {
        QWidget* field = nullptr;
        if (parameter.kind == Parameter::Kind::Flag) {
            auto* box = new QCheckBox(shown(parameter.label));
            box->setChecked(settings.flag(parameter.name));
            values_.emplace_back([box] { return box->isChecked() ? 1 : 0; });
            form_->addRow(field = box);
        } else if (parameter.kind == Parameter::Kind::Choice) {
            auto* list = new QComboBox;
            for (const Parameter::Choice& choice : parameter.choices) list->addItem(shown(choice.label));
            list->setCurrentIndex(settings.integer(parameter.name));
            values_.emplace_back([list] { return list->currentIndex(); });
            form_->addRow(row({makeLabel(shown(parameter.label)), {field = list, 1}}));
        } else {
            auto* number = new NumberField;
            const bool isWhole = parameter.kind == Parameter::Kind::Integer;
            number->setDecimals(isWhole ? 0 : 3);
            number->setRange(parameter.least, parameter.most);
            number->setSingleStep(isWhole || parameter.standard >= 10 ? 1 : 0.05);
            number->setValue(settings.real(parameter.name));
            number->setFixedWidth(92);
            if (parameter.hasAutomatic) number->setSpecialValueText(tr("auto"));
            values_.emplace_back([number] {
                number->interpretText();
                return number->value();
            });
            form_->addRow(row({{makeParagraph(shown(parameter.label), ""), 1}, field = number}));
        }
        field->setObjectName(shown(parameter.name));
        field->setAccessibleName(shown(parameter.label));
        field->setToolTip(plainTooltip(shown(parameter.help)));
    }
    setVisible(!parameters.empty());
}

SettingTexts ParameterForm::settings() const {
    SettingTexts texts;
    for (std::size_t index = 0; index < parameters_.size(); ++index) {
        const Parameter& parameter = parameters_[index];
        const std::string text = parameter.textOf(values_[index]());
        if (text != parameter.textOf(parameter.standard)) texts.emplace_back(parameter.name, text);
    }
    return texts;
}

}  // namespace cadencia
