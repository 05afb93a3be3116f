#include "ui/tables/data_workspace.h"

#include <QLineEdit>
#include <QTabBar>

#include "engine/model/edits.h"
#include "ui/tables/data_page.h"
#include "ui/tables/data_table.h"
#include "ui/tables/products_page.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

DataWorkspace::DataWorkspace(Document& document) : document_(document) {
    pages_->setDocumentMode(true);
    pages_->tabBar()->setAccessibleName(tr("Pages of data"));
    pages_->tabBar()->setDrawBase(false);
    auto* products = new ProductsPage(document);
    const auto showSteps = [=, this](edits::RoutingOwner owner) {
        pages_->setCurrentWidget(products);
        products->showSteps(owner);
    };
    pages_->addTab(makeJobsPage(document, showSteps), tr("Jobs"));
    pages_->addTab(products, tr("Products"));
    const int machines = pages_->addTab(makeMachinesPage(document), tr("Stages and machines"));
    const int changeovers = pages_->addTab(makeChangeoversPage(document), tr("Changeovers"));
    pages_->addTab(makeHoursPage(document), tr("Working hours"));
    pages_->addTab(makeCrewsPage(document), tr("Crews and tools"));
    pages_->addTab(makePinsPage(document), tr("Pins"));
    pages_->addTab(makeRulesPage(document), tr("Rules"));

    QLabel* problem = makeParagraph({}, "");
    QPushButton* mend =
        makeButton(tr("Open changeovers"), this, [=, this] { pages_->setCurrentIndex(changeovers); });
    QPushButton* skip = makeButton(tr("It skips that stage"), this, [this] {
        finishEditing();
        if (document_.faults().empty() || firstFault().place != Fault::Place::JobStage) return;
        const Fault fault = firstFault();
        document_.tryEdit(tr("Skip a stage"), [&](Project& project) {
            edits::skipStage(project.shop, fault.index, fault.stage);
        });
    });
    QPushButton* show = makeButton(tr("Show"), this, [this] { showFault(); });
    QFrame* banner = makePanel(row({{problem, 1}, mend, skip, show}, 8, {16, 6, 16, 6}), "problem");
    setLayout(column({{pages_, 1}, banner}, 0));
    connect(&document, &Document::opened, this, [=, this] {
        isJustOpened_ = true;
        // A new factory begins with its machines.
        pages_->setCurrentIndex(document_.shop().jobs.empty() && !document_.shop().products.empty() ? machines
                                                                                                    : 0);
    });
    connect(&document, &Document::changed, this, [=, this] {
        const std::vector<Fault>& faults = document_.faults();
        const bool isJustOpened = std::exchange(isJustOpened_, false);
        banner->setVisible(!faults.empty());
        if (faults.empty()) return;
        const Fault& fault = firstFault();
        const bool isBlank = isYetToType(fault, document_.shop());
        setRole(banner, isBlank ? "hint" : "problem");
        mend->setVisible(fault.place == Fault::Place::JobFamily);
        skip->setVisible(fault.place == Fault::Place::JobStage);
        show->setVisible(fault.place != Fault::Place::Shop);
        const QString first = asSentence(shown(fault.message));
        if (isBlank) {
            problem->setText(whatToType(fault));
            if (isJustOpened) showFault();
        } else {
            problem->setText(
                faults.size() == 1 ? first : tr("%1 Problems in all: %2.").arg(first, shown(sizeOf(faults))));
        }
    });
}

const Fault& DataWorkspace::firstFault() const {
    return *std::ranges::min_element(
        document_.faults(), {}, [&](const Fault& fault) { return isYetToType(fault, document_.shop()); });
}

QString DataWorkspace::whatToType(const Fault& fault) const {
    const Shop& shop = document_.shop();
    if (shop.jobs.empty()) {
        return shop.products.empty() ? tr("Add the jobs under Jobs.")
                                     : tr("Name the stages and machines, give each product its steps under "
                                          "Products, and add the orders under Jobs.");
    }
    return (shop.products.empty() ? tr("Next, type the times of job %1.")
                                  : tr("Next, choose the product of job %1."))
        .arg(shown(shop.jobs[fault.index]->name));
}

void DataWorkspace::showFault() {
    if (document_.faults().empty()) return;
    const Fault fault = firstFault();
    // On one page, a list may first have to bring up the table that holds the cell.
    bool found = false;
    for (int page = 0; page < pages_->count() && !found; ++page) {
        for (DataTable* table : pages_->widget(page)->findChildren<DataTable*>()) {
            const QModelIndex cell = table->source().cellOf(fault);
            if (!cell.isValid()) continue;
            pages_->setCurrentIndex(page);
            table->show(cell);
            found = true;
        }
    }
}

void DataWorkspace::finishEditing() {
    for (DataTable* table : findChildren<DataTable*>()) table->finishEditing();
    if (auto* field = qobject_cast<QLineEdit*>(focusWidget())) emit field->editingFinished();
}

void DataWorkspace::focusPage() {
    auto* table = pages_->currentWidget()->findChild<DataTable*>();
    table != nullptr ? table->setFocus() : focusFirstIn(*pages_->currentWidget());
}

}  // namespace cadencia
