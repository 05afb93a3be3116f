#include <ranges>

#include <QCoreApplication>

#include "engine/model/routings.h"
#include "ui/tables/data_page.h"
#include "ui/tables/data_table.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

class PinsModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::PinsModel)

public:
    using ShopModel::ShopModel;

    QModelIndex cellOf(const Fault& fault) const override {
        return fault.place == Fault::Place::Pin ? index(fault.index, OfJob) : QModelIndex();
    }

    Aid aidFor(int /*row*/, int column) const override { return column == Start ? dateAid() : Aid(); }

protected:
    enum Column { OfJob, InStage, OnMachine, Start };

    int countRows() const override { return sizeOf(*shop().pins); }
    QStringList headers() const override {
        return {tr("Job"), tr("Stage or step"), tr("Machine"), tr("Start")};
    }

    CellView cell(int row, int column) const override {
        const Pin& pin = (*shop().pins)[row];
        if (column == Start) return instantCell(pin.start, tr("any"));
        if (column == InStage && pin.step > 0) return {.text = stepOf(pin), .editable = false};
        if (column != OnMachine)
            return {.text = shown(column == OfJob ? pin.job : pin.stage), .editable = false};
        CellView view{.text = shown(pin.machine), .placeholder = tr("any"), .choices = {QString()}};
        for (const Machine& machine : shop().machines) {
            if (pin.step > 0 || shop().stages[machine.stage].name == pin.stage)
                view.choices << shown(machine.name);
        }
        return view;
    }

    void set(Project& project, int row, int column, const QString& text) const override {
        Pin& pin = project.shop.pins.edit()[row];
        if (column == OnMachine) pin.machine = text.toStdString();
        if (column == Start)
            pin.start = isBlank(text) ? std::nullopt
                                      : std::optional(format().readInstant(text, Quantity::PlannedTime));
    }

private:
    QString stepOf(const Pin& pin) const {
        QString number = tr("step %1").arg(pin.step);
        const int job = shop().findJob(pin.job);
        const Routings routings(shop());
        if (job < 0 || pin.step > sizeOf(routings.routingOf(*shop().jobs[job]))) return number;
        const std::string& name = routings.routingOf(*shop().jobs[job])[pin.step - 1].name;
        return name.empty() ? number : number + ", " + shown(name);
    }
};

QWidget* makePinsPage(Document& document) {
    auto* page = new QWidget;
    auto* table = new DataTable(document, new PinsModel(document, page), PinsModel::tr("Pins"));
    table->allowSorting();
    table->setEmptyText(
        PinsModel::tr("Nothing is pinned. On the Gantt chart, right-click an operation to hold it on its "
                      "machine or at its time."));
    const auto release = [&document](const std::vector<int>& rows) {
        document.tryEdit(PinsModel::tr("Release pins"), [&](Project& project) {
            for (const int row : std::views::reverse(rows)) takeAt(project.shop.pins.edit(), row);
        });
    };
    QAction* some =
        makeAction(page, PinsModel::tr("Release"), "trash", {}, [=] { release(table->selectedRows()); });
    QAction* all = makeAction(page, PinsModel::tr("Release all"), {}, {},
                              [=] { release(indices(table->source().rowCount())); });
    page->setLayout(
        column({row({makeToolButton(some), makeToolButton(all), nullptr}), {table, 1}}, 8, pageMargins));
    return page;
}

}  // namespace cadencia
