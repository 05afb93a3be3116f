#include "ui/tables/products_page.h"

#include <ranges>

#include <QHeaderView>

#include "ui/tables/data_page.h"
#include "ui/tables/data_table.h"
#include "ui/tables/steps_model.h"
#include "ui/theme/widgets.h"

namespace cadencia {

using OwnerKind = edits::RoutingOwner::Kind;

class ProductsModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::ProductsModel)

public:
    using ShopModel::ShopModel;

    edits::RoutingOwner ownerAt(int row) const {
        return row >= 0 && row < sizeOf(owners_) ? owners_[row] : edits::RoutingOwner();
    }
    int rowOf(edits::RoutingOwner owner) const { return indexOf(owners_, owner); }

    QModelIndex cellOf(const Fault& fault) const override {
        if (fault.place == Fault::Place::JobStep) return index(rowOf({OwnerKind::Job, fault.index}), Name);
        return fault.place == Fault::Place::ProductStep ? index(fault.index, Name) : QModelIndex();
    }

protected:
    enum Column { Name, Family };

    void prepare() override {
        owners_.clear();
        for (int product = 0; product < sizeOf(shop().products); ++product)
            owners_.push_back({OwnerKind::Product, product});
        for (int job = 0; job < sizeOf(shop().jobs); ++job) {
            if (!shop().jobs[job]->steps.empty()) owners_.push_back({OwnerKind::Job, job});
        }
    }

    int countRows() const override { return sizeOf(owners_); }
    QStringList headers() const override { return {tr("Product"), tr("Family")}; }

    CellView cell(int row, int column) const override {
        if (owners_[row].kind == OwnerKind::Job) {
            const Job& job = *shop().jobs[owners_[row].index];
            return {.text = column == Name ? tr("Job %1").arg(shown(job.name)) : shown(job.family),
                    .editable = false};
        }
        const Product& product = *shop().products[row];
        return column == Name ? CellView{shown(product.name)}
                              : CellView{.text = shown(product.family), .placeholder = tr("its own")};
    }

    void set(Project& project, int row, int column, const QString& text) const override {
        Shop& edited = project.shop;
        if (column == Family) {
            edited.products[row].edit().family = families().adopt(text);
            return;
        }
        for (int other = 0; other < sizeOf(edited.products); ++other) {
            if (other != row && shown(edited.products[other]->name).compare(text, Qt::CaseInsensitive) == 0)
                throw InputError(
                    Text::tr("there is already a product “%1”").with(edited.products[other]->name));
        }
        if (text.isEmpty()) throw InputError(Text::tr("the name is empty"));
        edits::renameProduct(edited, row, text.toStdString());
    }

    bool grow(Project& project, int rows) const override {
        if (owners_.size() > shop().products.size()) return false;
        while (sizeOf(project.shop.products) < rows)
            edits::addProduct(project.shop, tr("Product").toStdString());
        return true;
    }

private:
    std::vector<edits::RoutingOwner> owners_;
};

ProductsPage::ProductsPage(Document& document)
    : document_(document),
      products_(new ProductsModel(document, this)),
      steps_(new StepsModel(document, this)),
      list_(new DataTable(document, products_, tr("Products"))),
      table_(new DataTable(document, steps_, tr("Steps"))),
      heading_(new ElidedLabel("heading")),
      hint_(makeParagraph()) {
    list_->setObjectName("products");
    table_->setObjectName("steps of product");
    list_->verticalHeader()->hide();
    list_->horizontalHeader()->setStretchLastSection(true);
    list_->setFixedWidth(250);
    list_->setEmptyText(tr("No products yet."));
    table_->setEmptyText(
        tr("A product is a list of steps, each with its machines and times. An order for it is then just a "
           "quantity and a due date.\nChoose “Add product” to begin."));
    table_->keepFirstColumnInView();
    setLayout(column(
        {{row({column({makeListTools(), list_}), {column({makeStepTools(), table_}), 1}}, 16), 1}, hint_}, 8,
        pageMargins));
    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        table_->finishEditing();
        follow();
    });
    connect(&document, &Document::changed, this, &ProductsPage::follow);
}

QLayout* ProductsPage::makeListTools() {
    QAction* add = makeAction(this, tr("Add product"), "plus", {}, [this] { addProduct(); });
    QAction* copy = makeAction(this, tr("Duplicate product"), "copy", {}, [this] { duplicateProduct(); });
    QAction* remove = makeAction(this, tr("Remove product"), "trash", {}, [this] { removeProduct(); });
    list_->addActions({add, copy, remove});
    onProduct_ = {copy, remove};
    return row({makeToolButton(add), nullptr, makeToolButton(copy, false), makeToolButton(remove, false)}, 2);
}

QLayout* ProductsPage::makeStepTools() {
    const auto tool = [this](const QString& name, const char* iconName, int column,
                             const std::function<int(Project&, int)>& change) {
        QAction* action = makeAction(this, name, iconName, {}, [=, this] { editStep(name, column, change); });
        table_->addAction(action);
        onOwner_ << action;
        return makeToolButton(action, action->icon().isNull() || onOwner_.size() == 1);
    };
    const auto move = [this](int by) {
        return [this, by](Project& project, int step) {
            if (step + by < 0 || step + by >= sizeOf(steps_->owner().stepsIn(project.shop))) return step;
            edits::swapWithNextStep(project, steps_->owner(), std::min(step, step + by));
            return step + by;
        };
    };
    const auto insert = [this](Project& project, int step) {
        edits::insertStep(project, steps_->owner(), step, {});
        return step;
    };
    const auto addMachine = [this](Project& project, int step) {
        steps_->addOtherMachine(project.shop, step);
        return step;
    };
    const auto remove = [this](Project& project, int step) {
        for (const std::vector<int> rows = table_->selectedRows();
             const int line : std::views::reverse(rows)) {
            if (steps_->stepAt(line) >= 0) steps_->removeLine(project, line);
        }
        return std::max(0, std::min(step, sizeOf(steps_->owner().stepsIn(project.shop)) - 1));
    };
    return row({{heading_, 1},
                tool(tr("Insert step"), "plus", StepsModel::Name, insert),
                tool(tr("Other times on another machine"), "", StepsModel::Machines, addMachine),
                tool(tr("Move step up"), "up", StepsModel::Name, move(-1)),
                tool(tr("Move step down"), "down", StepsModel::Name, move(1)),
                tool(tr("Remove row"), "trash", StepsModel::Name, remove)},
               2);
}

void ProductsPage::editStep(const QString& name, int column,
                            const std::function<int(Project&, int)>& change) {
    table_->finishEditing();
    int step = steps_->stepAt(table_->currentRow());
    const bool done = document_.tryEdit(name, [&](Project& project) {
        if (step < 0) throw InputError(Text::tr("choose a step first; a new one is typed in the last row"));
        step = change(project, step);
    });
    if (done) table_->show(steps_->index(steps_->rowOf(step, column == StepsModel::Machines), column));
}

void ProductsPage::follow() {
    if (list_->currentRow() < 0 && products_->rowCount() > 0)
        list_->setCurrentIndex(list_->model()->index(0, 0));
    const edits::RoutingOwner owner = products_->ownerAt(list_->currentRow());
    const Shop& shop = document_.shop();
    steps_->showOwner(owner);
    for (QAction* action : onOwner_) action->setEnabled(owner.isIn(shop));
    for (QAction* action : onProduct_)
        action->setEnabled(owner.isIn(shop) && owner.kind == OwnerKind::Product);
    heading_->clear();
    if (owner.isIn(shop)) {
        heading_->setText(owner.kind == OwnerKind::Product
                              ? tr("Steps of %1").arg(shown(shop.products[owner.index]->name))
                              : tr("Steps of job %1 alone").arg(shown(shop.jobs[owner.index]->name)));
    }
    hint_->setText(tr("%1: a step takes its time a lot, plus its time a piece for each piece; 4h and 1d 2h "
                      "can be typed too. A wait, as for "
                      "drying, needs no machine. With a transfer, the next step may begin once that many "
                      "pieces are done. It must begin within the greatest wait, if there is one.")
                       .arg(TimeFormat(shop).withUnit(tr("Times"))));
}

void ProductsPage::showSteps(edits::RoutingOwner owner) {
    list_->show(products_->index(products_->rowOf(owner), 0));
    table_->show(steps_->index(0, 0));
}

void ProductsPage::addProduct() {
    if (!list_->finishEditing() || !table_->finishEditing()) return;
    if (!document_.tryEdit(tr("Add product"), [](Project& project) {
            edits::addProduct(project.shop, tr("Product").toStdString());
        }))
        return;
    list_->show(products_->index(sizeOf(document_.shop().products) - 1, 0));
    list_->edit(list_->currentIndex());
}

void ProductsPage::duplicateProduct() {
    if (!list_->finishEditing() || !table_->finishEditing()) return;
    const int product = steps_->owner().index;
    if (document_.tryEdit(tr("Duplicate product"),
                          [&](Project& project) { edits::duplicateProduct(project.shop, product); }))
        list_->show(products_->index(product + 1, 0));
}

void ProductsPage::removeProduct() {
    for (DataTable* table : {list_, table_}) table->finishEditing();
    document_.tryEdit(tr("Remove product"),
                      [&](Project& project) { edits::removeProduct(project.shop, steps_->owner().index); });
}

}  // namespace cadencia
