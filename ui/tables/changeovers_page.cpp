#include <QCoreApplication>

#include "engine/model/edits.h"
#include "ui/tables/data_page.h"
#include "ui/tables/data_table.h"
#include "ui/tables/named_list.h"
#include "ui/tables/order_dialogs.h"
#include "ui/text/words.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace cadencia {

/// One table as a heat map; its last row holds the initial setups.
class ChangeoverModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::ChangeoverModel)

public:
    using ShopModel::ShopModel;

    void showTable(int table) {
        if (table == index_) return;
        beginResetModel();
        index_ = table;
        {
            const QSignalBlocker quiet(this);
            refresh();
        }
        endResetModel();
    }

protected:
    void prepare() override {
        table_ = index_ >= 0 && index_ < sizeOf(shop().changeovers) ? shop().changeovers[index_]
                                                                    : Shared<ChangeoverTable>();
        longest_ = 1;
        for (const auto* times : {&table_->times.cells(), &table_->initial}) {
            for (const Ticks time : *times) longest_ = std::max(longest_, time);
        }
    }

    int countRows() const override { return size() == 0 ? 0 : size() + 1; }
    QString rowHeader(int row) const override {
        return row < size() ? shown(table_->families[row]) : tr("First job");
    }

    QStringList headers() const override {
        QStringList names;
        for (const std::string& family : table_->families) names << shown(family);
        return names;
    }

    CellView cell(int row, int column) const override {
        if (row > size() || column >= size()) return {};
        const Ticks time = row < size() ? table_->times[row][column] : table_->initial[column];
        if (time == forbiddenChange) return {.text = tr("forbidden"), .background = themeColours().muted};
        CellView view = durationCell(time, {});
        // One hue from pale to deep, so that it reads without colour vision too.
        view.background = mixed(themeColours().surface, QColor(0xd9730d),
                                0.9 * static_cast<double>(time) / static_cast<double>(longest_));
        return view;
    }

    void set(Project& project, int row, int column, const QString& text) const override {
        ChangeoverTable& table = project.shop.changeovers[index_].edit();
        Ticks& time = row < size() ? table.times[row][column] : table.initial[column];
        if (QStringList{"x", "×", "forbidden", tr("forbidden")}.contains(text, Qt::CaseInsensitive)) {
            time = forbiddenChange;
        } else {
            time = isBlank(text) ? 0 : format().readDuration(text);
        }
    }

private:
    int size() const { return sizeOf(table_->families); }

    int index_ = -1;
    Shared<ChangeoverTable> table_;
    Ticks longest_ = 1;
};

class ChangeoversPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(cadencia::ChangeoversPage)

public:
    explicit ChangeoversPage(Document& document)
        : document_(document),
          model_(new ChangeoverModel(document, this)),
          table_(new DataTable(document, model_, tr("Changeovers"))) {
        table_->setUniformColumns(92);
        table_->setEmptyText(
            tr("A changeover table holds the setup time from each family to each other one, such as from a "
               "dark colour to a light one.\nChoose “New table” to make one from the jobs’ families."));
        const auto names = [](const Shop& shop) {
            std::vector<std::string> all;
            all.reserve(shop.changeovers.size());
            for (const auto& table : shop.changeovers) all.push_back(table->name);
            return all;
        };
        list_ = new NamedList(
            document, {tr("Changeover table"), tr("New table"), names, [this] { return askForNewTable(); },
                       edits::renameChangeover, edits::removeChangeover, &Machine::changeover});
        QPushButton* complete =
            makeButton(tr("Add missing families"), this, [this] { addMissing(); }, "primary");
        QAction* remove =
            makeAction(this, tr("Remove this row’s family"), {}, {}, [this] { removeFamilies(); });
        QAction* rename = makeAction(this, tr("Rename a family…"), {}, {}, [this] {
            table_->finishEditing();
            renameFamilyByDialog(
                document_, model_->headerData(table_->currentRow(), Qt::Vertical, Qt::DisplayRole).toString(),
                this);
        });
        QAction* forbid = makeAction(this, tr("Forbid these changes"), {}, {}, [this] { forbidSelected(); });
        table_->addActions({forbid, remove, rename});
        QLabel* hint = makeParagraph();
        connect(list_, &NamedList::picked, this, [=, this](int table) {
            table_->finishEditing();
            model_->showTable(table);
            complete->setVisible(table >= 0 && !document_.faults().empty() &&
                                 !edits::missingFamilies(document_.shop(), table).empty());
            hint->setText(tr("%1 from the row’s family to the column’s. “First job” counts on a machine that "
                             "is not set up for any family at the start. Type x to forbid a change.")
                              .arg(TimeFormat(document_.shop()).withUnit(tr("Time"))));
        });
        setLayout(
            column({row({{list_, 1}, makeToolButton(rename), complete}), {table_, 1}, hint}, 8, pageMargins));
    }

private:
    Document::Change askForNewTable() {
        const std::vector<int> machines = askForChangeoverMachines(document_.shop(), this);
        if (machines.empty()) return {};
        return [machines](Project& project) {
            edits::addChangeover(project.shop, tr("Table").toStdString(), machines);
        };
    }

    void forbidSelected() {
        std::vector<ShopModel::Entry> entries;
        for (const QModelIndex& index : table_->selectionModel()->selectedIndexes())
            entries.push_back({index.row(), index.column(), "x"});
        if (const QString refusal = model_->write(entries, tr("Forbid these changes")); !refusal.isEmpty())
            emit document_.refused(refusal);
    }

    void addMissing() {
        document_.tryEdit(tr("Add missing families"), [&](Project& project) {
            for (int table = 0; table < sizeOf(project.shop.changeovers); ++table) {
                std::vector<std::string> families = project.shop.changeovers[table]->families;
                std::ranges::copy(edits::missingFamilies(project.shop, table), std::back_inserter(families));
                edits::setFamilies(project.shop.changeovers[table].edit(), families);
            }
        });
    }

    void removeFamilies() {
        if (list_->current() < 0) return;
        document_.tryEdit(tr("Remove families"), [&](Project& project) {
            ChangeoverTable& table = project.shop.changeovers[list_->current()].edit();
            std::vector<std::string> kept = table.families;
            for (const int row : table_->selectedRows()) {
                if (row < sizeOf(table.families)) std::erase(kept, table.families[row]);
            }
            edits::setFamilies(table, kept);
        });
    }

    Document& document_;
    ChangeoverModel* model_;
    DataTable* table_;
    NamedList* list_ = nullptr;
};

QWidget* makeChangeoversPage(Document& document) {
    return new ChangeoversPage(document);
}

}  // namespace cadencia
