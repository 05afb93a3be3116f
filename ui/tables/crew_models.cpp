#include "ui/tables/crew_models.h"

#include <ranges>

#include "engine/editing/routing_losses.h"
#include "engine/model/resource_edits.h"
#include "ui/text/need_words.h"

namespace cadencia {
namespace {

ShopModel::CellView usersCell(const Shop& shop, const std::string& resource) {
    std::vector<std::string> users = edits::usersOfResource(shop, resource);
    const bool hasMore = users.size() > 2;
    const Text first = hasMore ? Text::tr("%1 and %2 more").with(users[0], users.size() - 1) : someOf(users);
    return {.text = shown(first), .placeholder = TeamsModel::tr("nothing yet"), .editable = false};
}

/// Names that differ only in case are one.
void rename(Shop& shop, const std::string& from, const QString& to) {
    const bool onlyCase = shown(from).compare(to, Qt::CaseInsensitive) == 0;
    edits::renameResource(shop, from, onlyCase ? to.toStdString() : resourceNamesOf(shop, true).spelled(to));
}

}  // namespace

void TeamsModel::prepare() {
    const auto exists = [&](Place place) {
        return place.crew < sizeOf(shop().crews) &&
               place.team < std::max(1, sizeOf(shop().crews[place.crew].teams));
    };
    std::erase_if(places_, std::not_fn(exists));
    for (int crew = 0; crew < sizeOf(shop().crews); ++crew) {
        for (Place place{crew, 0}; exists(place); ++place.team) {
            if (indexOf(places_, place) < 0) places_.push_back(place);
        }
    }
}

QModelIndex TeamsModel::cellOf(const Fault& fault) const {
    return fault.place == Fault::Place::Crew ? index(indexOf(places_, Place{fault.index, fault.step}), Hours)
                                             : QModelIndex();
}

ShopModel::Aid TeamsModel::aidFor(int row, int column) const {
    return column == Name && row == sizeOf(places_) ? Aid{.names = resourceNamesOf(shop(), false).sorted()}
                                                    : Aid();
}

ShopModel::CellView TeamsModel::cell(int row, int column) const {
    if (row >= sizeOf(places_))
        return {.placeholder = column == Name ? tr("type a crew") : QString(), .editable = column != Users};
    const Crew& crew = shop().crews[places_[row].crew];
    const Team team = crew.teams.empty() ? Team{0} : crew.teams[places_[row].team];
    if (column == Name) return {shown(crew.name)};
    if (column == People) return {shown(team.count), team.count};
    if (column == Users) return usersCell(shop(), crew.name);
    CellView view{.text = shown(team.calendar), .placeholder = tr("always there"), .choices = {QString()}};
    for (const Calendar& calendar : shop().calendars) view.choices << shown(calendar.name);
    return view;
}

void TeamsModel::set(Project& project, int row, int column, const QString& text) const {
    Shop& edited = project.shop;
    if (column == Users || (row >= sizeOf(written_) && isBlank(text))) return;
    if (row >= sizeOf(written_)) {
        if (column != Name || row > sizeOf(written_)) throw InputError(Text::tr("type the name first"));
        const std::string name = resourceNamesOf(edited, true).spelled(text);
        if (edited.findCrew(name) < 0) edited.crews.push_back({name});
        std::vector<Team>& teams = edited.crews[edited.findCrew(name)].teams;
        written_.push_back({edited.findCrew(name), sizeOf(teams)});
        teams.emplace_back();
        return;
    }
    Crew& crew = edited.crews[written_[row].crew];
    if (column == Name) {
        rename(edited, crew.name, text);
        return;
    }
    if (crew.teams.empty()) crew.teams.emplace_back();
    Team& team = crew.teams[written_[row].team];
    if (column == People) team.count = isBlank(text) ? 1 : readAmount(text);
    if (column == Hours) team.calendar = text.toStdString();
}

void TeamsModel::remove(Shop& edited, const std::vector<int>& rows) const {
    std::vector<Place> gone;
    for (const int row : rows) {
        if (row < sizeOf(places_)) gone.push_back(places_[row]);
    }
    std::ranges::sort(gone);
    for (const Place place : std::views::reverse(gone)) {
        Crew& crew = edited.crews[place.crew];
        if (crew.teams.size() > 1) {
            takeAt(crew.teams, place.team);
        } else {
            edits::removeResource(edited, crew.name);
        }
    }
}

ShopModel::CellView ToolsModel::cell(int row, int column) const {
    if (row >= sizeOf(shop().tools))
        return {.placeholder = column == Name ? tr("type a tool") : QString(), .editable = column != Users};
    const Tool& tool = shop().tools[row];
    if (column == Users) return usersCell(shop(), tool.name);
    return column == Name ? CellView{shown(tool.name)} : CellView{shown(tool.count), tool.count};
}

void ToolsModel::set(Project& project, int row, int column, const QString& text) const {
    std::vector<Tool>& tools = project.shop.tools;
    if (column == Users || (row >= sizeOf(tools) && isBlank(text))) return;
    if (row >= sizeOf(tools)) {
        if (column != Name || row > sizeOf(tools)) throw InputError(Text::tr("type the name first"));
        tools.push_back({resourceNamesOf(project.shop, true).spelled(text)});
    } else if (column == Name) {
        rename(project.shop, tools[row].name, text);
    } else {
        tools[row].count = isBlank(text) ? 1 : readAmount(text);
    }
}

ShopModel::Aid MachineNeedsModel::aidFor(int /*row*/, int column) const {
    return {.names = resourceNamesOf(shop(), column == Work).sorted(), .severalNames = true};
}

ShopModel::CellView MachineNeedsModel::cell(int row, int column) const {
    const Machine& machine = shop().machines[row];
    if (column == Name) return {.text = shown(machine.name), .editable = false};
    return {.text = shownNeeds(column == Work ? machine.needs : machine.setupNeeds),
            .placeholder = tr("nobody")};
}

void MachineNeedsModel::set(Project& project, int row, int column, const QString& text) const {
    Machine& machine = project.shop.machines[row];
    (column == Work ? machine.needs : machine.setupNeeds) =
        readNeeds(isBlank(text) ? QString() : text, shop());
}

}  // namespace cadencia
