#include <ranges>

#include <QCoreApplication>
#include <QHeaderView>

#include "engine/model/edits.h"
#include "ui/tables/calendar_models.h"
#include "ui/tables/data_page.h"
#include "ui/tables/data_table.h"
#include "ui/tables/named_list.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

class DowntimeModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::DowntimeModel)

    template <class AnyShop>
    auto downtimeOf(AnyShop& any, int owner) const -> decltype((any.machines[0].down)) {
        if (owner < sizeOf(any.machines)) return any.machines[owner].down;
        const auto [crew, team] = teams_[owner - sizeOf(any.machines)];
        return any.crews[crew].teams[team].down;
    }

public:
    using ShopModel::ShopModel;

    void remove(Shop& edited, const std::vector<int>& rows) const {
        for (const int row : std::views::reverse(rows))
            takeAt(downtimeOf(edited, places_[row].first), places_[row].second);
    }

    Aid aidFor(int /*row*/, int column) const override { return column == OnMachine ? Aid() : dateAid(); }

protected:
    enum Column { OnMachine, From, To };

    void prepare() override {
        owners_.clear();
        teams_.clear();
        for (const Machine& machine : shop().machines) owners_ << shown(machine.name);
        for (int crew = 0; crew < sizeOf(shop().crews); ++crew) {
            for (int team = 0; team < sizeOf(shop().crews[crew].teams); ++team) {
                const std::string& calendar = shop().crews[crew].teams[team].calendar;
                owners_ << tr("%1, team %2").arg(shown(shop().crews[crew].name), shown(team + 1)) +
                               (calendar.empty() ? "" : " (" + shown(calendar) + ')');
                teams_.emplace_back(crew, team);
            }
        }
        places_.clear();
        for (int owner = 0; owner < sizeOf(owners_); ++owner) {
            for (int index = 0; index < sizeOf(downtimeOf(shop(), owner)); ++index)
                places_.emplace_back(owner, index);
        }
    }

    int countRows() const override { return sizeOf(places_); }
    QStringList headers() const override {
        return {teams_.empty() ? tr("Machine") : tr("Machine or team"), tr("From"), tr("To")};
    }

    CellView cell(int row, int column) const override {
        const Interval down = downtimeOf(shop(), places_[row].first)[places_[row].second];
        if (column != OnMachine) return instantCell(column == From ? down.begin : down.end, {});
        return {.text = owners_[places_[row].first], .choices = owners_};
    }

    void set(Project& project, int row, int column, const QString& text) const override {
        const auto [owner, index] = places_[row];
        std::vector<Interval>& list = downtimeOf(project.shop, owner);
        // An earlier cell of the same block has moved this row's neighbours.
        if (list.size() != downtimeOf(shop(), owner).size())
            throw InputError(Text::tr("change the machine of one row at a time"));
        Interval& down = list[index];
        if (column == OnMachine) {
            const int other = indexOf(owners_, text);
            if (other < 0)
                throw InputError(Text::tr("there is no machine or stage “%1”").with(text.toStdString()));
            if (other != owner) downtimeOf(project.shop, other).push_back(takeAt(list, index));
            return;
        }
        const Ticks instant = format().readInstant(text, Quantity::PlannedTime);
        if (column == To && instant < down.begin)
            throw InputError(Text::tr("%1 ends before it begins").with(Text::tr("the downtime")));
        if (column == From && instant >= down.end) down.end += instant - down.begin;
        (column == From ? down.begin : down.end) = instant;
    }

private:
    /// The machines, and then the teams by crew and number.
    QStringList owners_;
    std::vector<std::pair<int, int>> teams_;
    /// The owner, and the index among its intervals.
    std::vector<std::pair<int, int>> places_;
};

class HoursPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(cadencia::HoursPage)

public:
    explicit HoursPage(Document& document) {
        auto* shifts = new ShiftsModel(document, this);
        auto* holidays = new SingleDatesModel(document, this);
        auto* downtime = new DowntimeModel(document, this);
        auto* shiftsTable = new DataTable(document, shifts, tr("Shifts"));
        auto* holidaysTable = new DataTable(document, holidays, tr("Single dates"));
        auto* downtimeTable = new DataTable(document, downtime, tr("Downtime"));
        for (DataTable* table : {shiftsTable, holidaysTable})
            table->horizontalHeader()->setStretchLastSection(true);
        holidaysTable->setObjectName("single dates");
        shiftsTable->setEmptyText(
            tr("The machines never close. Choose “New calendar” to give them shifts and holidays."));
        downtimeTable->setEmptyText(
            tr("No maintenance or breakdowns. Add one here, or drag one out on the Gantt chart."));

        const auto names = [](const Shop& shop) {
            std::vector<std::string> all;
            std::ranges::transform(shop.calendars, std::back_inserter(all), &Calendar::name);
            return all;
        };
        auto* list =
            new NamedList(document, {tr("Calendar"), tr("New calendar"), names, [] { return addCalendar; },
                                     edits::renameCalendar, edits::removeCalendar, &Machine::calendar});
        connect(list, &NamedList::picked, this, [=](int calendar) {
            for (DataTable* table : {shiftsTable, holidaysTable}) table->finishEditing();
            shifts->showCalendar(calendar);
            holidays->showCalendar(calendar);
            holidaysTable->setVisible(calendar >= 0);
        });
        QAction* add = makeAction(this, tr("Add downtime"), "plus", {},
                                  [&document] { document.tryEdit(tr("Add downtime"), addDowntime); });
        QAction* remove = makeAction(this, tr("Remove"), "trash", {}, [=, &document] {
            document.tryEdit(tr("Remove downtime"), [&](Project& project) {
                downtime->remove(project.shop, downtimeTable->selectedRows());
            });
        });
        auto* downtimeTools = row({makeLabel(tr("Downtime"), "heading"), nullptr, makeToolButton(add),
                                   makeToolButton(remove, false)},
                                  2);
        setLayout(column(
            {{row({{column({list, {row({{shiftsTable, 1}, {holidaysTable, 1}}), 1}}), 5},
                   {column({downtimeTools, downtimeTable}), 3}},
                  20),
              1},
             makeParagraph(
                 tr("Type shifts as 08:00-12:00, 13:00-17:00. One such as 22:00-06:00 runs past midnight. A "
                    "single date has its own shifts in place of the week’s, as for overtime or a short day; "
                    "with none it is a holiday. Work pauses while a machine is closed."))},
            8, pageMargins));
    }

private:
    /// A calendar needs a clock, so a shop without one gets it.
    static void addCalendar(Project& project) {
        Shop& shop = project.shop;
        if (shop.timeUnit == TimeUnit::None) shop.timeUnit = TimeUnit::Minute;
        if (!shop.start) shop.start = fromQt(QDate::currentDate().startOfDay());
        edits::addCalendar(shop, tr("Calendar").toStdString());
    }

    static void addDowntime(Project& project) {
        Shop& shop = project.shop;
        shop.machines.back().down.push_back(
            {shop.now,
             shop.now + (shop.hasClock() ? ticksOfSeconds(3600, shop.timeUnit) : 10 * ticksPerUnit)});
    }
};

QWidget* makeHoursPage(Document& document) {
    return new HoursPage(document);
}

}  // namespace cadencia
