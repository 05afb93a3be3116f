#include "ui/tables/data_workspace.h"

#include <QLineEdit>
#include <QTabBar>

#include "engine/model/edits.h"
#include "ui/tables/data_page.h"
#include "ui/tables/data_table.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

DataWorkspace::DataWorkspace(Document& document) : document_(document) {
    pages_->setDocumentMode(true);
    pages_->tabBar()->setAccessibleName(tr("Pages of data"));
    pages_->tabBar()->setDrawBase(false);
    pages_->addTab(makeJobsPage(document), tr("Jobs"));
    pages_->addTab(makeMachinesPage(document), tr("Stages and machines"));
    const int changeovers = pages_->addTab(makeChangeoversPage(document), tr("Changeovers"));
    pages_->addTab(makeHoursPage(document), tr("Working hours"));
    pages_->addTab(makePinsPage(document), tr("Pins"));
    pages_->addTab(makeRulesPage(document), tr("Rules"));

    QLabel* problem = makeParagraph({}, "");
    QPushButton* mend =
        makeButton(tr("Open changeovers"), this, [=, this] { pages_->setCurrentIndex(changeovers); });
    QPushButton* skip = makeButton(tr("It skips that stage"), this, [this] {
        finishEditing();
        if (document_.faults().empty() || document_.faults().front().place != Fault::Place::JobStage) return;
        const Fault fault = document_.faults().front();
        document_.tryEdit(tr("Skip a stage"), [&](Project& project) {
            edits::skipStage(project.shop, fault.index, fault.stage);
        });
    });
    QFrame* banner =
        makePanel(row({{problem, 1}, mend, skip, makeButton(tr("Show"), this, [this] { showFault(); })}, 8,
                      {16, 6, 16, 6}),
                  "problem");
    setLayout(column({{pages_, 1}, banner}, 0));
    connect(&document, &Document::opened, this, [this] { pages_->setCurrentIndex(0); });
    connect(&document, &Document::changed, this, [=, this] {
        const std::vector<Fault>& faults = document_.faults();
        banner->setVisible(!faults.empty());
        if (faults.empty()) return;
        mend->setVisible(faults.front().place == Fault::Place::JobFamily);
        skip->setVisible(faults.front().place == Fault::Place::JobStage);
        const QString first = asSentence(shown(faults.front().message));
        problem->setText(
            faults.size() == 1 ? first : tr("%1 Problems in all: %2.").arg(first, shown(sizeOf(faults))));
    });
}

void DataWorkspace::showFault() {
    for (int page = 0; page < pages_->count() && !document_.faults().empty(); ++page) {
        for (DataTable* table : pages_->widget(page)->findChildren<DataTable*>()) {
            const QModelIndex cell = table->source().cellOf(document_.faults().front());
            if (!cell.isValid()) continue;
            pages_->setCurrentIndex(page);
            table->show(cell);
            return;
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
