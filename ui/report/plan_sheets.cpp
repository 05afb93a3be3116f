#include "ui/report/plan_sheets.h"

#include <QLocale>

#include "engine/timing/timetable.h"
#include "ui/text/time_format.h"
#include "ui/text/words.h"

namespace cadencia {
namespace {

std::vector<SheetCell> header(const QStringList& titles) {
    std::vector<SheetCell> row;
    for (const QString& title : titles) row.emplace_back(title.toStdString());
    return row;
}

}  // namespace

void PlanSheets::addOrderColumns(Sheet& sheet, int jobColumn, const std::vector<int>& jobs) const {
    const Shop& shop = instance_.shop();
    for (int row = 0; row < sizeOf(sheet.rows); ++row) {
        std::vector<SheetCell>& cells = sheet.rows[row];
        const Job* job = row == 0 ? nullptr : &*shop.jobs[jobs[row - 1]];
        if (hasOrderLines_) {
            const auto order = job == nullptr ? header({tr("Product"), tr("Quantity")})
                                              : std::vector<SheetCell>{job->product, job->quantity};
            cells.insert(cells.begin() + jobColumn + 1, order.begin(), order.end());
        }
        for (const std::string& column : shop.infoColumns) {
            if (job == nullptr) cells.emplace_back(column);
            if (job != nullptr) cells.emplace_back(job->info.contains(column) ? job->info.at(column) : "");
        }
    }
}

SheetCell PlanSheets::instant(Ticks ticks) const {
    if (ticks == noDueDate) return {};
    // Order lines leave a page no room for the years.
    if (medium_ == Paper && hasOrderLines_)
        return TimeFormat(instance_.shop()).briefInstant(ticks).toStdString();
    return instance_.shop().hasClock() ? SheetCell(instance_.shop().dateTimeOf(ticks))
                                       : SheetCell(toUnits(ticks));
}

SheetCell PlanSheets::until(Ticks ticks) const {
    const TimeFormat format(instance_.shop());
    const std::optional<QDate> day =
        medium_ == Paper && ticks != noDueDate ? format.dayEndingAt(ticks) : std::nullopt;
    if (day && hasOrderLines_) return format.briefDeadline(ticks).toStdString();
    return day ? (QLocale().toString(*day, "ddd ") + format.deadline(ticks)).toStdString() : instant(ticks);
}

Sheet PlanSheets::dispatchList(int machine) const {
    const TimeFormat format(instance_.shop());
    Sheet sheet{instance_.machineName(machine),
                {header({tr("No."), tr("Job"), tr("Family"), tr("Setup start"), tr("Start"), tr("End"),
                         format.withUnit(tr("Setup")), format.withUnit(tr("Processing")), tr("Due")})}};
    int previous = noOperation;
    std::vector<int> jobs;
    if (hasOrderLines_)
        sheet.rows[0].insert(sheet.rows[0].begin() + 2,
                             {tr("Step").toStdString(), tr("Operation").toStdString()});
    for (const Operation& operation : plan_.byMachine[machine]) {
        const int job = jobs.emplace_back(operation.job);
        sheet.rows.push_back({static_cast<double>(sheet.rows.size()), instance_.jobName(job),
                              statedFamilyOf(instance_, operation.operation), instant(operation.setupStart),
                              instant(operation.start), until(operation.end),
                              toUnits(instance_.setupBefore(operation.operation, machine,
                                                            std::exchange(previous, operation.operation))),
                              toUnits(instance_.duration(operation.operation, machine)),
                              until(instance_.due(job))});
        if (!hasOrderLines_) continue;
        sheet.rows.back().insert(sheet.rows.back().begin() + 2,
                                 {static_cast<double>(instance_.stepOf(operation.operation)),
                                  stepNameOf(instance_, operation.operation, machine)});
    }
    addOrderColumns(sheet, 1, jobs);
    return sheet;
}

Sheet PlanSheets::dispatchLists() const {
    Sheet all{tr("Dispatch lists").toStdString()};
    for (int machine = 0; machine < instance_.machineCount(); ++machine) {
        Sheet list = dispatchList(machine);
        for (int row = machine == 0 ? 0 : 1; row < sizeOf(list.rows); ++row) {
            insertAt(list.rows[row], 0, row == 0 ? tr("Machine").toStdString() : list.name);
            all.rows.push_back(std::move(list.rows[row]));
        }
    }
    return all;
}

Sheet PlanSheets::jobList() const {
    Sheet sheet{tr("Jobs").toStdString(),
                {header({tr("Job"), tr("Family"), tr("Release"), tr("Start"), tr("End"), tr("Due"),
                         TimeFormat(instance_.shop()).withUnit(tr("Lateness")), tr("Status")})}};
    const std::vector<Ticks> starts = firstStarts(instance_, plan_);
    const std::vector<int> jobs =
        indicesBy(instance_.jobCount(), [&](int job) { return plan_.completion[job]; });
    for (const int job : jobs) {
        const Ticks due = instance_.due(job);
        auto& row = sheet.rows.emplace_back(std::vector<SheetCell>{instance_.jobName(job),
                                                                   instance_.shop().jobs[job]->family,
                                                                   instant(instance_.release(job)),
                                                                   instant(starts[job]),
                                                                   until(plan_.completion[job]),
                                                                   until(due),
                                                                   {},
                                                                   {}});
        if (due == noDueDate) continue;
        row[6] = toUnits(plan_.completion[job] - due);
        row[7] = (plan_.completion[job] > due ? tr("Late") : tr("On time")).toStdString();
    }
    addOrderColumns(sheet, 0, jobs);
    return sheet;
}

Sheet PlanSheets::figures() const {
    Sheet sheet{tr("Figures").toStdString(), {header({tr("Objective"), tr("Value")})}};
    for (const Objective objective : allObjectives) {
        const QString title = shown(titleOf(objective));
        sheet.rows.push_back(
            {(objective == Objective::LateJobs ? title : TimeFormat(instance_.shop()).withUnit(title))
                 .toStdString(),
             toUnits(plan_.objectives[objective])});
    }
    return sheet;
}

CsvStyle localCsvStyle() {
    return QLocale().decimalPoint() == "," ? CsvStyle{';', ',', true} : CsvStyle{',', '.', true};
}

}  // namespace cadencia
