#include "ui/run/contest_fields.h"

#include <QDialog>

#include "engine/methods/registry.h"
#include "ui/run/parameter_form.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {
namespace {

Variant variantOf(const QListWidgetItem& item) {
    return Variant::named(item.data(Qt::UserRole).toString().toStdString());
}

}  // namespace

VariantList::VariantList(const QStringList& ticked) {
    setAccessibleName(tr("Methods"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumHeight(150);
    // The ticked ones first, or they would be out of sight.
    int tickedSoFar = 0;
    for (const Method& method : allMethods()) {
        const bool isTicked = ticked.contains(shown(method.name));
        add(isTicked ? tickedSoFar++ : count(), {method.name}, isTicked);
    }
    setCurrentRow(0);
    connect(this, &QListWidget::itemDoubleClicked, this, &VariantList::askForVariant);
}

void VariantList::add(int place, const Variant& variant, bool isTicked) {
    const QString name = shown(variant.name());
    auto* added = new QListWidgetItem(
        variant.settings.empty() ? name + " · " + shown(findMethod(variant.algorithm)->title) : name);
    added->setData(Qt::UserRole, name);
    added->setCheckState(isTicked ? Qt::Checked : Qt::Unchecked);
    insertItem(place, added);
}

void VariantList::setShop(const Instance* instance, const Goal& goal) {
    for (int index = 0; index < count(); ++index) {
        const Method& method = *findMethod(variantOf(*item(index)).algorithm);
        const std::optional<Text> obstacle =
            instance == nullptr ? std::nullopt : method.obstacleFor(*instance, goal);
        item(index)->setFlags(item(index)->flags().setFlag(Qt::ItemIsEnabled, !obstacle));
        item(index)->setToolTip(
            plainTooltip(item(index)->text() + '\n' + asSentence(shown(obstacle.value_or(method.summary)))));
    }
}

std::vector<Variant> VariantList::ticked() const {
    std::vector<Variant> variants;
    for (int index = 0; index < count(); ++index) {
        const Variant variant = variantOf(*item(index));
        if (item(index)->checkState() == Qt::Checked && item(index)->flags().testFlag(Qt::ItemIsEnabled) &&
            indexOf(variants, variant.name(), &Variant::name) < 0)
            variants.push_back(variant);
    }
    return variants;
}

void VariantList::askForVariant() {
    if (currentItem() == nullptr) return;
    const Variant variant = variantOf(*currentItem());
    const Method& method = *findMethod(variant.algorithm);
    QDialog dialog(this);
    dialog.setWindowTitle(shown(method.title));
    auto* form = new ParameterForm;
    QPushButton* accept = makeButton(tr("Add variant"), &dialog, [&] { dialog.accept(); }, "primary");
    accept->setEnabled(!method.parameters.empty());
    accept->setDefault(true);
    dialog.setLayout(column(
        {makeParagraph(method.parameters.empty() ? tr("This method has no parameters.")
                                                 : shown(method.summary)),
         form, cadencia::row({nullptr, makeButton(tr("Cancel"), &dialog, [&] { dialog.reject(); }), accept})},
        10, {20, 18, 20, 16}));
    form->setParameters(method.parameters, variant.settings);
    dialog.setMinimumWidth(360);
    if (dialog.exec() == QDialog::Accepted) add(currentRow() + 1, {method.name, form->settings()}, true);
}

QDoubleSpinBox* makeSecondsField(double seconds, const QString& atZero) {
    auto* field = new QDoubleSpinBox;
    field->setDecimals(1);
    field->setRange(atZero.isEmpty() ? 0.1 : 0, 86400);
    field->setSuffix(" s");
    field->setSpecialValueText(atZero);
    field->setValue(seconds);
    return field;
}

}  // namespace cadencia
