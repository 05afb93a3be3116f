#include "ui/shell/new_shop_dialog.h"

#include <QComboBox>
#include <QSpinBox>

#include "engine/model/edits.h"
#include "engine/model/limits.h"
#include "engine/model/routing_edits.h"
#include "engine/model/validation.h"
#include "engine/study/recipes.h"
#include "ui/run/parameter_form.h"
#include "ui/text/time_format.h"
#include "ui/text/words.h"
#include "ui/theme/pickers.h"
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
      unit_(new QComboBox),
      start_(new QLineEdit),
      parameters_(new ParameterForm) {
    setWindowTitle(tr("New shop"));
    kind_->addItems(
        {tr("Empty: a grid of jobs by machines"), tr("Empty: a factory with products and orders")});
    unit_->addItems({tr("None"), tr("Seconds"), tr("Minutes"), tr("Hours"), tr("Days")});
    start_->setPlaceholderText(tr("No date: times are plain numbers"));
    addDatePicker(start_);
    for (const Recipe& recipe : allRecipes()) kind_->addItem(tr("Random: %1").arg(shown(recipe.title)));
    kind_->setAccessibleName(tr("Kind of shop"));
    form_->addRow(tr("Jobs"), jobs_);
    form_->addRow(tr("Stages"), stages_);
    form_->addRow(tr("Machines in each stage"), machines_);
    form_->addRow(tr("Time unit"), unit_);
    form_->addRow(tr("Start"), start_);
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
    const Recipe* recipe =
        kind_->currentIndex() < FirstRecipe ? nullptr : &allRecipes()[kind_->currentIndex() - FirstRecipe];
    const bool isFactory = kind_->currentIndex() == Factory;
    const bool isOneStage = recipe != nullptr && recipe->name == "parallel";
    summary_->setText(recipe == nullptr ? tr("Jobs pass the stages in order, using one machine in each. You "
                                             "can change all of this later.")
                                        : shown(recipe->summary));
    if (isFactory) {
        summary_->setText(
            tr("Each product has its own steps through the stages, which are groups of machines. You can "
               "change all of this later."));
        if (unit_->currentIndex() == 0) unit_->setCurrentIndex(static_cast<int>(TimeUnit::Minute));
        if (start_->text().isEmpty())
            start_->setText(
                QLocale().toString(QDate::currentDate().startOfDay(), TimeFormat::dateTimePattern()));
    }
    setRole(summary_, "muted");
    form_->setRowVisible(jobs_, !isFactory);
    form_->setRowVisible(unit_, recipe == nullptr);
    form_->setRowVisible(start_, recipe == nullptr);
    form_->setRowVisible(stages_, !isOneStage);
    form_->setRowVisible(machines_, recipe == nullptr || isOneStage);
    form_->setRowVisible(seed_, recipe != nullptr);
    if (isOneStage && machines_->value() == 1) machines_->setValue(3);
    parameters_->setParameters(recipe == nullptr ? std::vector<Parameter>() : recipe->parameters);
}

Shop NewShopDialog::blankShop() const {
    const bool isFactory = kind_->currentIndex() == Factory;
    const int jobs = isFactory ? 0 : jobs_->value();
    if (const auto fault = sizeFault(jobs, std::int64_t{stages_->value()} * machines_->value()))
        throw InputError(*fault);
    Shop shop = edits::blankShop(std::vector<int>(stages_->value(), machines_->value()), jobs);
    shop.timeUnit = static_cast<TimeUnit>(unit_->currentIndex());
    if (!start_->text().trimmed().isEmpty()) {
        if (shop.timeUnit == TimeUnit::None) throw InputError(Text::tr("a start needs a time unit"));
        shop.start = TimeFormat::readDateTime(start_->text());
    }
    shop.dueAtEndOfDay = isFactory;
    if (isFactory) edits::addProduct(shop, tr("Product").toStdString());
    return shop;
}

void NewShopDialog::accept() {
    try {
        if (kind_->currentIndex() >= FirstRecipe) {
            const RecipeSize size{jobs_->value(), (stages_->isHidden() ? machines_ : stages_)->value(),
                                  static_cast<std::uint64_t>(seed_->value())};
            shop_ = generate(allRecipes()[kind_->currentIndex() - FirstRecipe].name, size,
                             parameters_->settings());
        } else {
            shop_ = blankShop();
        }
        QDialog::accept();
    } catch (const InputError& error) {
        summary_->setText(asSentence(shown(error.text())));
        setRole(summary_, "danger");
    }
}

}  // namespace cadencia
