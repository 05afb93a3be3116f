#include "engine/io/lekin.h"

#include <map>

#include "engine/io/lekin_line.h"
#include "engine/model/edits.h"
#include "engine/model/validation.h"

namespace cadencia {
namespace {

struct Unit {
    std::string name;
    Ticks release = 0;
    char status = 'A';
};

struct Workcenter : Unit {
    std::vector<Unit> machines{};
    std::map<std::pair<char, char>, Ticks> setups{};
};

std::map<std::pair<char, char>, Ticks> setupsIn(const LekinLine& line) {
    std::map<std::pair<char, char>, Ticks> setups;
    for (const std::string_view triple : wordsOf(line.value)) {
        const auto parts = wordsOf(triple, ";");
        if (parts.size() != 3) line.refuse(Text::tr("expected “%1”").with(std::string("from;to;time")));
        setups[{line.status(parts[0]), line.status(parts[1])}] = line.time(parts[2]);
    }
    return setups;
}

std::vector<Workcenter> readWorkcenters(const LekinFile& file, std::vector<Text>& warnings) {
    const std::vector<LekinLine> lines = linesOf(file);
    const bool flexible = lines[0].keyword == "flexible";
    if (!flexible && lines[0].keyword != "ordinary" && lines[0].keyword != "single")
        lines[0].refuse(Text::tr("expected “%1”").with(std::string("Ordinary / Flexible")));
    std::vector<Workcenter> centers;
    int count = 0;
    for (const LekinLine& line : lines) {
        const bool opensCenter = line.keyword == "workcenter" || line.keyword == "workstation";
        if (opensCenter) centers.push_back({{line.value}});
        if (centers.empty()) continue;
        Workcenter& center = centers.back();
        if (line.keyword == "machine") center.machines.push_back({line.value, center.release, center.status});
        if (const auto fault = sizeFault(0, count += opensCenter || line.keyword == "machine" ? 1 : 0))
            line.refuse(*fault);
        Unit& unit = center.machines.empty() ? center : center.machines.back();
        if (line.keyword == "release") unit.release = line.time(line.value);
        if (line.keyword == "status") unit.status = line.status(line.value);
        if (line.keyword == "setup") center.setups = setupsIn(line);
    }
    for (Workcenter& center : centers) {
        if (!flexible && center.machines.size() > 1) {
            warnings.push_back(
                placed(file.path,
                       Text::tr("the file says “Ordinary”, so workcenter “%1” is one machine, as in LEKIN")
                           .with(center.name)));
        }
        if (!flexible || center.machines.empty())
            center.machines = {{center.name + (flexible ? ".01" : ""), center.release, center.status}};
    }
    return centers;
}

void addMachines(Shop& shop, const std::vector<Workcenter>& centers) {
    for (const Workcenter& center : centers) {
        for (const Unit& unit : center.machines) {
            // LEKIN's machine names need be unique only in their workcenter.
            const int namesake = indexOf(centers, unit.name, &Workcenter::name);
            const bool clashes =
                shop.findMachine(unit.name) >= 0 ||
                (namesake >= 0 && (&centers[namesake] != &center || center.machines.size() > 1));
            Machine& machine = shop.machines.emplace_back(
                Machine{clashes ? center.name + "/" + unit.name : unit.name, sizeOf(shop.stages)});
            if (unit.release > 0) machine.down = {{0, unit.release}};
        }
        shop.stages.push_back({center.name, center.machines.size() > 1});
    }
}

void addOperation(const Shop& shop, const LekinLine& line, Job& job, std::string& statuses) {
    const std::vector<std::string> parts = line.parts();
    const int stage = shop.findStage(parts[0]);
    if (parts.size() < 2) line.refuse(Text::tr("expected “%1”").with(std::string("workcenter;time;status")));
    if (stage < 0) line.refuse(Text::tr("there is no workcenter “%1”").with(parts[0]));
    if (indexOf(job.route, stage) >= 0) line.refuse(Text::tr("its route visits “%1” twice").with(parts[0]));
    job.route.push_back(stage);
    std::fill_n(job.times.begin() + shop.firstMachine(stage), shop.machinesIn(stage), line.time(parts[1]));
    statuses[stage] = parts.size() > 2 ? line.status(parts[2]) : 'A';
}

/// Returns each job's status letter in each stage, or 0 where it does not go.
std::vector<std::string> addJobs(Shop& shop, const LekinFile& file) {
    const std::vector<LekinLine> lines = linesOf(file);
    if (lines[0].keyword != "shop")
        lines[0].refuse(Text::tr("expected “%1”").with(std::string("Shop: Single / Flow / Job")));
    const bool isFlow = folded(lines[0].value) == "flow";
    std::vector<std::string> statuses;
    for (const LekinLine& line : lines) {
        if (line.keyword == "job") {
            if (const auto fault = sizeFault(sizeOf(shop.jobs) + 1, sizeOf(shop.machines)))
                line.refuse(*fault);
            // A flow shop's job visits every workcenter, if only for no time.
            shop.jobs.emplace_back(Job{
                .name = line.value,
                .due = 0,
                .times = std::vector(shop.machines.size(), isFlow ? std::optional<Ticks>(0) : std::nullopt),
                .setups = std::vector<Ticks>(shop.machines.size())});
            statuses.emplace_back(shop.stages.size(), isFlow ? 'A' : 0);
        }
        if (shop.jobs.empty()) continue;
        Job& job = shop.jobs.back().edit();
        if (line.keyword == "release") job.release = line.time(line.value);
        if (line.keyword == "due") job.due = line.time(line.value);
        if (line.keyword == "weight") job.weight = line.amount(line.value, Quantity::Weight);
        if (line.keyword == "oper") addOperation(shop, line, job, statuses.back());
    }
    for (auto& job : shop.jobs) {
        if (isFlow || std::ranges::is_sorted(job->route)) job.edit().route.clear();
    }
    return statuses;
}

/// A job has one family here, but a letter in each workcenter there; so its family is its letters in a row.
void addChangeovers(Shop& shop, const std::vector<Workcenter>& centers,
                    const std::vector<std::string>& statuses) {
    std::vector<int> stages = indices(sizeOf(centers));
    std::erase_if(stages, [&](int stage) { return centers[stage].setups.empty(); });
    if (stages.empty()) return;
    std::map<std::string, std::string> lettersOfFamily;
    const auto familyOf = [&](const std::string& letters) {
        std::string name;
        for (const int stage : stages) name += letters[stage] == 0 ? '-' : letters[stage];
        if (name.find_first_not_of(name[0]) == std::string::npos) name.resize(1);
        return lettersOfFamily.try_emplace(name, letters).first->first;
    };
    for (int job = 0; job < sizeOf(shop.jobs); ++job) shop.jobs[job].edit().family = familyOf(statuses[job]);
    for (const int stage : stages) {
        for (int index = 0; index < shop.machinesIn(stage); ++index) {
            Machine& machine = shop.machines[shop.firstMachine(stage) + index];
            machine.changeover = centers[stage].name;
            machine.initialFamily =
                familyOf(std::string(centers.size(), centers[stage].machines[index].status));
        }
    }
    if (const auto fault =
            sizeFault(0, 0, std::ssize(lettersOfFamily) * std::ssize(lettersOfFamily) * std::ssize(stages)))
        throw InputError(*fault);
    for (const int stage : stages) {
        ChangeoverTable table{centers[stage].name};
        std::vector<std::string> families;
        std::string letters;
        for (const auto& [name, all] : lettersOfFamily) {
            families.push_back(name);
            letters += all[stage];
        }
        edits::setFamilies(table, families);
        for (int from = 0; from < sizeOf(letters); ++from) {
            for (int to = 0; to < sizeOf(letters); ++to) {
                const auto setup = centers[stage].setups.find({letters[from], letters[to]});
                if (setup != centers[stage].setups.end()) table.times[from][to] = setup->second;
            }
        }
        shop.changeovers.emplace_back(std::move(table));
    }
}

}  // namespace

Shop parseLekinShop(const LekinFile& machines, const LekinFile& jobs, std::vector<Text>& warnings) {
    const std::vector<Workcenter> centers = readWorkcenters(machines, warnings);
    Shop shop;
    shop.anticipatorySetups = false;
    addMachines(shop, centers);
    addChangeovers(shop, centers, addJobs(shop, jobs));
    return shop;
}

}  // namespace cadencia
