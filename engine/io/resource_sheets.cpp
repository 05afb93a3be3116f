#include "engine/io/resource_sheets.h"

#include <set>

#include "engine/model/limits.h"
#include "engine/model/resource_faults.h"

namespace cadencia {
namespace {

template <class Owner>
void addNeeds(Sheet& sheet, const SheetRow& place, const Owner& owner) {
    for (const Needs* needs : {&owner.needs, &owner.setupNeeds}) {
        for (const Need& need : *needs) {
            SheetRow& row = sheet.rows.emplace_back(place);
            row.insert(row.end(),
                       {need.name, need.amount, std::string(needs == &owner.needs ? "work" : "setup")});
        }
    }
}

Sheet needsSheet(const Shop& shop) {
    Sheet sheet = sheetWith("Needs", {"Machine", "Product", "Job", "Step", "Needs", "Amount", "For"});
    for (const Machine& machine : shop.machines) addNeeds(sheet, {machine.name, {}, {}, {}}, machine);
    const auto addSteps = [&](const std::string& product, const std::string& job, const Routing& steps) {
        for (int step = 0; step < sizeOf(steps); ++step)
            addNeeds(sheet, {{}, product, job, step + 1.0}, steps[step]);
    };
    for (const auto& product : shop.products) addSteps(product->name, {}, product->steps);
    for (const auto& job : shop.jobs) addSteps({}, job->name, job->steps);
    return sheet;
}

void requireRoom(const ValueReader::Place& place, const Text& what, std::size_t count, int limit) {
    if (const auto fault = countFault(what, count + 1, limit)) place.refuse(*fault);
}

/// A row with nothing but the name is a crew with no teams.
void readTeam(const RowCells& cell, ValueReader& values, const KnownNames& calendars, Crew& crew) {
    const std::optional<double> people = values.amount(cell("People"));
    const std::string& calendar = cell.text("Calendar");
    if (!people && calendar.empty()) return;
    if (!people) cell("People").refuse(Text::tr("the number is missing"));
    if (!calendar.empty() && !calendars.has(calendar))
        cell("Calendar").refuse(Text::tr("there is no calendar “%1”").with(calendar));
    requireRoom(cell("Crew"), Text::tr("teams"), crew.teams.size(), limits::teamsInCrew);
    crew.teams.push_back({*people, calendars.spelled(calendar)});
}

void readAbsence(const RowCells& cell, ValueReader& values, Crew& crew) {
    const int team = cell.ordinal("Team", values);
    if (team > sizeOf(crew.teams) || (team == 0 && sizeOf(crew.teams) != 1))
        cell("Team").refuse(
            Text::tr("say which of the crew’s %1 rows on the sheet Crews is meant").with(crew.teams.size()));
    const Interval away{values.instant(cell("From"), Quantity::PlannedTime).value_or(0),
                        values.instant(cell("To"), Quantity::PlannedTime).value_or(-1)};
    if (away.end < away.begin)
        cell("To").refuse(Text::tr("%1 ends before it begins").with(Text::tr("the downtime")));
    crew.teams[std::max(0, team - 1)].down.push_back(away);
}

}  // namespace

std::vector<Sheet> resourceSheets(const Shop& shop) {
    Sheet crews = sheetWith("Crews", {"Crew", "People", "Calendar"});
    Sheet absences = sheetWith("Absences", {"Crew", "Team", "From", "To"});
    Sheet tools = sheetWith("Tools", {"Tool", "Count"});
    for (const Crew& crew : shop.crews) {
        if (crew.teams.empty()) crews.rows.push_back({crew.name});
        for (double number = 1; const Team& team : crew.teams) {
            crews.rows.push_back({crew.name, team.count, team.calendar});
            for (const Interval& away : team.down)
                absences.rows.push_back(
                    {crew.name, number, instantCell(shop, away.begin), instantCell(shop, away.end)});
            ++number;
        }
    }
    for (const Tool& tool : shop.tools) tools.rows.push_back({tool.name, tool.count});
    return {crews, absences, tools, needsSheet(shop)};
}

void readResourceSheets(const std::vector<LaidOutTable>& sheets, ValueReader& values, Shop& shop) {
    KnownNames calendars;
    for (const Calendar& calendar : shop.calendars) calendars.add(calendar.name);
    std::set<std::string> needed;
    forRowsOf(sheets, "Needs", [&](const RowCells& cell) { needed.insert(cell.text("Needs")); });
    KnownNames crews;
    forRowsOf(sheets, "Crews", [&](const RowCells& cell) {
        const std::string& name = cell.text("Crew");
        if (shop.findCrew(name) < 0) {
            // A further shift in another case would be a crew that nothing needs.
            if (crews.has(name) && !(needed.contains(name) && needed.contains(crews.spelled(name))))
                cell("Crew").refuse(Text::tr("“%1” is written “%2” in another row; write the two alike")
                                        .with(name, crews.spelled(name)));
            requireRoom(cell("Crew"), Text::tr("crews"), shop.crews.size(), limits::crews);
            shop.crews.push_back({name});
            crews.add(name);
        }
        readTeam(cell, values, calendars, shop.crews[shop.findCrew(name)]);
    });
    forRowsOf(sheets, "Absences", [&](const RowCells& cell) {
        const int crew = shop.findCrew(crews.spelled(cell.text("Crew")));
        if (crew < 0) cell("Crew").refuse(Text::tr("there is no crew or tool “%1”").with(cell.text("Crew")));
        readAbsence(cell, values, shop.crews[crew]);
    });
    forRowsOf(sheets, "Tools", [&](const RowCells& cell) {
        requireRoom(cell("Tool"), Text::tr("tools"), shop.tools.size(), limits::tools);
        shop.tools.push_back({cell.text("Tool"), values.amount(cell("Count")).value_or(1)});
    });
}

void readNeed(const RowCells& cell, ValueReader& values, const KnownNames& resources, Needs& ofWork,
              Needs& ofSetup) {
    if (!resources.has(cell.text("Needs")))
        cell("Needs").refuse(Text::tr("there is no crew or tool “%1”").with(cell.text("Needs")));
    const std::string purpose = folded(cell.text("For"));
    if (!purpose.empty() && purpose != "work" && purpose != "setup")
        cell("For").refuse(Text::tr("expected work or setup"));
    Needs& needs = purpose == "setup" ? ofSetup : ofWork;
    requireRoom(cell("Needs"), Text::tr("needs"), needs.size(), limits::needs);
    needs.push_back({resources.spelled(cell.text("Needs")), values.amount(cell("Amount")).value_or(1)});
}

}  // namespace cadencia
