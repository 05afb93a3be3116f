#include "ui/shell/new_shop_dialog.h"

#include <QComboBox>
#include <QSpinBox>

#include "engine/model/edits.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/study/recipes.h"
#include "ui/run/parameter_form.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {
namespace {

QSpinBox* countField(int value, int most) {
    auto* field = new QSpinBox;
    field->setRange(1, most);
    field->setValue(value);
    return field;
}

}  // namespace

NewShopDialog::NewShopDialog(QWidget* parent)
    : QDialog(parent),
      form_(new QFormLayout),
      kind_(new QComboBox),
      summary_(makeParagraph()),
      jobs_(countField(8, limits::jobs)),
      stages_(countField(3, limits::machines)),
      machines_(countField(1, limits::machines)),
      seed_(countField(1, std::numeric_limits<int>::max())),
      parameters_(new ParameterForm) {
    setWindowTitle(tr("New shop"));
    kind_->addItem(tr("Empty, to type in"));
    for (const Recipe& recipe : allRecipes()) kind_->addItem(tr("Random: %1").arg(shown(recipe.title)));
    kind_->setAccessibleName(tr("Kind of shop"));
    form_->addRow(tr("Jobs"), jobs_);
    form_->addRow(tr("Stages"), stages_);
    form_->addRow(tr("Machines in each stage"), machines_);
    form_->addRow(tr("Seed"), seed_);
    QPushButton* create = makeButton(tr("Create"), this, [this] { accept(); }, "primary");
    create->setDefault(true);
    setLayout(column({kind_, summary_, form_, parameters_, nullptr,
                      row({nullptr, makeButton(tr("Cancel"), this, [this] { reject(); }), create})},
                     10, {20, 18, 20, 16}));
    resize(440, 420);
    connect(kind_, &QComboBox::currentIndexChanged, this, &NewShopDialog::showKind);
    showKind();
}

void NewShopDialog::showKind() {
    const Recipe* recipe = kind_->currentIndex() == 0 ? nullptr : &allRecipes()[kind_->currentIndex() - 1];
    const bool isOneStage = recipe != nullptr && recipe->name == "parallel";
    summary_->setText(recipe == nullptr ? tr("Jobs pass the stages in order, using one machine in each. You "
                                             "can change all of this later.")
                                        : shown(recipe->summary));
    setRole(summary_, "muted");
    form_->setRowVisible(stages_, !isOneStage);
    form_->setRowVisible(machines_, recipe == nullptr || isOneStage);
    form_->setRowVisible(seed_, recipe != nullptr);
    if (isOneStage && machines_->value() == 1) machines_->setValue(3);
    parameters_->setParameters(recipe == nullptr ? std::vector<Parameter>() : recipe->parameters);
}

void NewShopDialog::accept() {
    try {
        if (kind_->currentIndex() > 0) {
            const RecipeSize size{jobs_->value(), (stages_->isHidden() ? machines_ : stages_)->value(),
                                  static_cast<std::uint64_t>(seed_->value())};
            shop_ = generate(allRecipes()[kind_->currentIndex() - 1].name, size, parameters_->settings());
        } else {
            if (const auto fault =
                    sizeFault(jobs_->value(), std::int64_t{stages_->value()} * machines_->value()))
                throw InputError(*fault);
            shop_ = edits::blankShop(std::vector<int>(stages_->value(), machines_->value()), jobs_->value());
        }
        QDialog::accept();
    } catch (const InputError& error) {
        summary_->setText(asSentence(shown(error.text())));
        setRole(summary_, "danger");
    }
}

}  // namespace cadencia
