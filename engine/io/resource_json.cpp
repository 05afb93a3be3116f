#include "engine/io/resource_json.h"

#include "engine/model/limits.h"
#include "engine/model/resource_faults.h"

namespace cadencia {
namespace {

void requireFew(const JsonRecord& owner, const Text& what, std::size_t count, int limit) {
    if (const auto fault = countFault(what, count, limit)) owner.refuse(*fault);
}

Crew readCrew(const JsonRecord& root, const std::string& name, const Json& json, TimeUnit unit,
              UnknownFieldLog& unknown) {
    const Text place = Text::tr("crew “%1”").with(name);
    const Json::array_t& teams = root.asList(json, place);
    if (const auto fault = countFault(Text::tr("teams"), teams.size(), limits::teamsInCrew))
        root.refuse(place, *fault);
    Crew crew{name};
    for (const Json& team : teams) {
        JsonRecord fields(team, Text::tr("%1, team %2").with(place, crew.teams.size() + 1), unit);
        crew.teams.push_back({fields.number("count").value_or(1), fields.text("calendar"),
                              readDowntime(fields), fields.rest(unknown)});
    }
    return crew;
}

}  // namespace

std::vector<Interval> readDowntime(JsonRecord& owner) {
    const auto what = [] { return Text(std::string("down")); };
    std::vector<Interval> periods;
    for (const Json& pair : owner.list("down")) {
        if (!pair.is_array() || pair.size() != 2)
            owner.refuse(what(), Text::tr("each entry is a pair [from, to]"));
        const Interval down{owner.asTime(pair[0], Quantity::PlannedTime, what),
                            owner.asTime(pair[1], Quantity::PlannedTime, what)};
        if (down.end < down.begin)
            owner.refuse(what(), Text::tr("%1 ends before it begins").with(pair.dump()));
        periods.push_back(down);
    }
    return periods;
}

Needs readNeeds(JsonRecord& owner, const std::string& field) {
    requireFew(owner, Text::tr("needs"), owner.object(field).size(), limits::needs);
    Needs needs;
    for (const auto& [name, amount] : owner.object(field).items())
        needs.push_back(
            {name, owner.asNumber(amount, Quantity::Weight, Text::joined({field, "“" + name + "”"}, " "))});
    return needs;
}

void readResources(JsonRecord& root, Shop& shop, UnknownFieldLog& unknown) {
    requireFew(root, Text::tr("crews"), root.object("crews").size(), limits::crews);
    requireFew(root, Text::tr("tools"), root.object("tools").size(), limits::tools);
    for (const auto& [name, teams] : root.object("crews").items())
        shop.crews.push_back(readCrew(root, name, teams, shop.timeUnit, unknown));
    for (const auto& [name, count] : root.object("tools").items())
        shop.tools.push_back(
            {name, root.asNumber(count, Quantity::Weight, Text::tr("tool “%1”").with(name))});
}

void putDowntime(Json& record, const std::vector<Interval>& down) {
    for (const Interval& period : down)
        record["down"].push_back(Json::array({jsonTime(period.begin), jsonTime(period.end)}));
}

void putNeeds(Json& record, const Needs& needs, const Needs& setupNeeds) {
    for (const Need& need : needs) appendField(record["needs"], need.name, exactNumber(need.amount));
    for (const Need& need : setupNeeds)
        appendField(record["setup_needs"], need.name, exactNumber(need.amount));
}

void putResources(Json& root, const Shop& shop) {
    for (const Crew& crew : shop.crews) {
        Json teams = Json::array();
        for (const Team& team : crew.teams) {
            Json& record = teams.emplace_back();
            record["count"] = exactNumber(team.count);
            putText(record, "calendar", team.calendar);
            putDowntime(record, team.down);
            addUnknownFields(record, team.unknown);
        }
        appendField(root["crews"], crew.name, std::move(teams));
    }
    for (const Tool& tool : shop.tools) appendField(root["tools"], tool.name, exactNumber(tool.count));
}

}  // namespace cadencia
