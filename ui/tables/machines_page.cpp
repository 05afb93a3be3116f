#include <QCoreApplication>

#include "engine/model/edits.h"
#include "engine/model/limits.h"
#include "ui/tables/data_page.h"
#include "ui/tables/data_table.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

class StagesModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::StagesModel)

public:
    using ShopModel::ShopModel;

protected:
    enum Column { Name, Count, Identical };

    void prepare() override {
        hasGrid_ = shop().products.empty() || std::ranges::any_of(shop().jobs, [&](const auto& job) {
                       return !shop().routeOf(*job).empty();
                   });
    }

    int countRows() const override { return sizeOf(shop().stages); }
    QStringList headers() const override { return {tr("Stage"), tr("Machines"), tr("Identical")}; }

    CellView cell(int row, int column) const override {
        const int count = shop().machinesIn(row);
        if (column == Name) return {shown(shop().stages[row].name)};
        if (column == Count) return {shown(count), count};
        return count > 1 && hasGrid_ ? CellView{.checked = shop().stages[row].identical}
                                     : CellView{.editable = false};
    }

    void set(Project& project, int row, int column, const QString& text) const override {
        Shop& edited = project.shop;
        if (column == Name) edits::renameStage(project, row, text.toStdString());
        if (column == Identical) edits::setIdentical(edited, row, !text.isEmpty());
        if (column != Count) return;
        const int count = text.toInt();
        if (count < 1 || count > limits::machines)
            throw InputError(Text::tr("expected a whole number above zero"));
        if (const auto fault =
                sizeFault(sizeOf(edited.jobs), sizeOf(edited.machines) - edited.machinesIn(row) + count))
            throw InputError(*fault);
        edits::setMachineCount(project, row, count);
    }

private:
    /// Identical speaks only of the grid of jobs by machines.
    bool hasGrid_ = true;
};

class MachinesModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::MachinesModel)

public:
    using ShopModel::ShopModel;

    QModelIndex cellOf(const Fault& fault) const override {
        if (fault.place == Fault::Place::MachineInitialFamily) return index(fault.index, InitialFamily);
        if (fault.place == Fault::Place::MachineBatch) return index(fault.index, Batch);
        return fault.place == Fault::Place::MachineCalendar ? index(fault.index, Hours) : QModelIndex();
    }

protected:
    enum Column { Name, InStage, Table, InitialFamily, Hours, Batch };

    int countRows() const override { return sizeOf(shop().machines); }
    QStringList headers() const override {
        return {tr("Machine"),  tr("Stage"),      tr("Changeover table"), tr("Set up at the start for"),
                tr("Calendar"), tr("Loads up to")};
    }

    CellView cell(int row, int column) const override {
        const Machine& machine = shop().machines[row];
        if (column == Name) return {shown(machine.name)};
        if (column == InStage) return {.text = shown(shop().stages[machine.stage].name), .editable = false};
        if (column == Batch)
            return machine.batch ? CellView{shown(*machine.batch), machine.batch}
                                 : CellView{{}, HUGE_VAL, tr("one job")};
        CellView view{.placeholder = tr("none"), .choices = {QString()}};
        if (column == Table) {
            view.text = shown(machine.changeover);
            for (const auto& table : shop().changeovers) view.choices << shown(table->name);
        } else if (column == Hours) {
            view.text = shown(machine.calendar);
            view.placeholder = tr("always open");
            for (const Calendar& calendar : shop().calendars) view.choices << shown(calendar.name);
        } else if (const int table = shop().findChangeover(machine.changeover); table >= 0) {
            view.text = shown(machine.initialFamily);
            for (const std::string& family : shop().changeovers[table]->families)
                view.choices << shown(family);
        } else {
            view = {.editable = false};
        }
        return view;
    }

    void set(Project& project, int row, int column, const QString& text) const override {
        Machine& machine = project.shop.machines[row];
        if (column == Name) edits::renameMachine(project, row, text.toStdString());
        if (column == Table && std::exchange(machine.changeover, text.toStdString()) != machine.changeover)
            machine.initialFamily.clear();
        if (column == InitialFamily) machine.initialFamily = text.toStdString();
        if (column == Hours) machine.calendar = text.toStdString();
        if (column == Batch) machine.batch = isBlank(text) ? std::nullopt : std::optional(readAmount(text));
    }
};

class MachinesPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(cadencia::MachinesPage)

public:
    explicit MachinesPage(Document& document)
        : document_(document),
          stages_(new DataTable(document, new StagesModel(document, this), tr("Stages"))),
          machines_(new DataTable(document, new MachinesModel(document, this), tr("Machines"))) {
        const auto button = [this](const QString& name, const char* iconName, bool withText,
                                   const Document::Change& change) {
            return makeToolButton(makeAction(this, name, iconName, {},
                                             [this, name, change] { document_.tryEdit(name, change); }),
                                  withText);
        };
        auto* stageTools = row(
            {makeLabel(tr("Stages"), "heading"), nullptr,
             makeToolButton(makeAction(this, tr("Add stage"), "plus", {}, [this] { addStage(); })),
             button(tr("Move stage up"), "up", false, [this](Project& project) { moveStage(project, -1); }),
             button(tr("Move stage down"), "down", false,
                    [this](Project& project) { moveStage(project, 1); }),
             button(tr("Remove stage"), "trash", false,
                    [this](Project& project) { edits::removeStage(project.shop, chosen(stages_)); })},
            2);
        auto* machineTools =
            row({makeLabel(tr("Machines"), "heading"), nullptr,
                 button(tr("Add machine"), "plus", true,
                        [this](Project& project) {
                            const int stage = stageForNewMachine();
                            edits::setMachineCount(project, stage, project.shop.machinesIn(stage) + 1);
                        }),
                 button(tr("Remove machine"), "trash", false,
                        [this](Project& project) { edits::removeMachine(project.shop, chosen(machines_)); })},
                2);
        setLayout(column(
            {{row({{column({stageTools, stages_}), 1}, {column({machineTools, machines_}), 2}}, 20), 1},
             makeParagraph(
                 tr("A stage is a group of machines. Jobs with no product or route pass the stages "
                    "from top to bottom. Tick "
                    "“Identical” to type one time for all of a stage’s machines. An oven that takes several "
                    "jobs at once gets the sum of sizes that it holds under “Loads up to”."))},
            8, pageMargins));
    }

private:
    static int chosen(const DataTable* table) {
        if (table->currentRow() < 0) throw InputError(Text::tr("choose a row first"));
        return table->currentRow();
    }

    void addStage() {
        if (stages_->finishEditing() &&
            document_.tryEdit(tr("Add stage"), [](Project& project) { edits::appendStage(project.shop); }))
            stages_->show(stages_->source().index(stages_->source().rowCount() - 1, 0));
    }

    int stageForNewMachine() const {
        if (machines_->currentRow() >= 0 && !stages_->hasFocus())
            return document_.shop().machines[machines_->currentRow()].stage;
        return stages_->currentRow() >= 0 ? stages_->currentRow() : sizeOf(document_.shop().stages) - 1;
    }

    void moveStage(Project& project, int step) {
        const int stage = chosen(stages_);
        if (stage + step < 0 || stage + step >= sizeOf(project.shop.stages)) return;
        edits::swapWithNextStage(project.shop, std::min(stage, stage + step));
        stages_->show(stages_->source().index(stage + step, 0));
    }

    Document& document_;
    DataTable* stages_;
    DataTable* machines_;
};

QWidget* makeMachinesPage(Document& document) {
    return new MachinesPage(document);
}

}  // namespace cadencia
