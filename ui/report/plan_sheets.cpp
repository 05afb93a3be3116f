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

SheetCell PlanSheets::instant(Ticks ticks) const {
    if (ticks == noDueDate) return {};
    return instance_.shop().hasClock() ? SheetCell(instance_.shop().dateTimeOf(ticks))
                                       : SheetCell(toUnits(ticks));
}

SheetCell PlanSheets::until(Ticks ticks) const {
    const TimeFormat format(instance_.shop());
    const std::optional<QDate> day =
        medium_ == Paper && ticks != noDueDate ? format.dayEndingAt(ticks) : std::nullopt;
    return day ? (QLocale().toString(*day, "ddd ") + format.deadline(ticks)).toStdString() : instant(ticks);
}

Sheet PlanSheets::dispatchList(int machine) const {
    const TimeFormat format(instance_.shop());
    Sheet sheet{instance_.machineName(machine),
                {header({tr("No."), tr("Job"), tr("Family"), tr("Setup start"), tr("Start"), tr("End"),
                         format.withUnit(tr("Setup")), format.withUnit(tr("Processing")), tr("Due")})}};
    int previous = noOperation;
    for (const Operation& operation : plan_.byMachine[machine]) {
        const int job = operation.job;
        sheet.rows.push_back({static_cast<double>(sheet.rows.size()), instance_.jobName(job),
                              instance_.shop().jobs[job]->family, instant(operation.setupStart),
                              instant(operation.start), until(operation.end),
                              toUnits(instance_.setupBefore(operation.operation, machine,
                                                            std::exchange(previous, operation.operation))),
                              toUnits(instance_.duration(operation.operation, machine)),
                              until(instance_.due(job))});
    }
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
    for (const int job :
         indicesBy(instance_.jobCount(), [&](int index) { return plan_.completion[index]; })) {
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
