#include "engine/io/lekin.h"

#include <charconv>
#include <map>
#include <unordered_map>

#include "engine/io/lines.h"
#include "engine/io/tables/spelling.h"
#include "engine/model/edits.h"
#include "engine/model/validation.h"
#include "engine/timing/timetable.h"

namespace cadencia {
namespace {

/// "Keyword: a;b;c"
struct Line {
    const LekinFile* file;
    int number;
    std::string keyword;
    std::string value;

    Text place() const { return Text::joined({file->path, Text::tr("line %1").with(number)}, ", "); }
    [[noreturn]] void refuse(const Text& cause) const { throw InputError(placed(place(), cause)); }

    std::vector<std::string> parts() const {
        std::vector<std::string> all;
        for (const std::string_view part : wordsOf(value, ";")) all.emplace_back(trimmed(part));
        if (all.empty()) refuse(Text::tr("the name is empty"));
        return all;
    }

    double amount(std::string_view text, Quantity quantity) const {
        double result = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), result);
        if (error != std::errc() || end != text.data() + text.size())
            refuse(Text::tr("“%1” is not a number").with(std::string(text)));
        if (const auto fault = numberFault(result, quantity, TimeUnit::None)) refuse(*fault);
        return result;
    }
    Ticks time(std::string_view text) const { return toTicks(amount(text, Quantity::Duration)); }

    char status(std::string_view text) const {
        const char letter = text.size() == 1 ? static_cast<char>(text[0] & ~' ') : '?';
        if (letter < 'A' || letter > 'Z')
            refuse(Text::tr("a status is one letter, not “%1”").with(std::string(text)));
        return letter;
    }
};

std::vector<Line> linesOf(const LekinFile& file) {
    std::vector<Line> lines;
    for (const auto& [number, text] : filledLines(file.utf8)) {
        const std::size_t end = std::min(text.find_first_of(": \t"), text.size());
        const std::string_view rest = trimmed(text.substr(end));
        lines.push_back({&file, number, folded(text.substr(0, end)),
                         std::string(trimmed(rest.substr(rest.starts_with(':') ? 1 : 0)))});
    }
    if (lines.empty()) throw InputError(placed(file.path, Text::tr("the file is empty")));
    return lines;
}

struct Unit {
    std::string name;
    Ticks release = 0;
    char status = 'A';
};

struct Workcenter : Unit {
    std::vector<Unit> machines{};
    std::map<std::pair<char, char>, Ticks> setups{};
};

std::map<std::pair<char, char>, Ticks> setupsIn(const Line& line) {
    std::map<std::pair<char, char>, Ticks> setups;
    for (const std::string_view triple : wordsOf(line.value)) {
        const auto parts = wordsOf(triple, ";");
        if (parts.size() != 3) line.refuse(Text::tr("expected “%1”").with(std::string("from;to;time")));
        setups[{line.status(parts[0]), line.status(parts[1])}] = line.time(parts[2]);
    }
    return setups;
}

std::vector<Workcenter> readWorkcenters(const LekinFile& file, std::vector<Text>& warnings) {
    const std::vector<Line> lines = linesOf(file);
    const bool flexible = lines[0].keyword == "flexible";
    if (!flexible && lines[0].keyword != "ordinary" && lines[0].keyword != "single")
        lines[0].refuse(Text::tr("expected “%1”").with(std::string("Ordinary / Flexible")));
    std::vector<Workcenter> centers;
    int count = 0;
    for (const Line& line : lines) {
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

void addOperation(const Shop& shop, const Line& line, Job& job, std::string& statuses) {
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
    const std::vector<Line> lines = linesOf(file);
    if (lines[0].keyword != "shop")
        lines[0].refuse(Text::tr("expected “%1”").with(std::string("Shop: Single / Flow / Job")));
    const bool isFlow = folded(lines[0].value) == "flow";
    std::vector<std::string> statuses;
    for (const Line& line : lines) {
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

int machineOf(const Shop& shop, const Line& line) {
    const std::vector<std::string> parts = line.parts();
    const int stage = shop.findStage(parts[0]);
    if (stage < 0) line.refuse(Text::tr("there is no workcenter “%1”").with(parts[0]));
    for (int machine = shop.firstMachine(stage); machine < shop.firstMachine(stage + 1); ++machine) {
        const std::string& name = shop.machines[machine].name;
        if (shop.machinesIn(stage) == 1 || name == parts.back() || name == parts[0] + "/" + parts.back())
            return machine;
    }
    line.refuse(Text::tr("the stage has no machine “%1”").with(parts.back()));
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

std::vector<SavedPlan> parseLekinSchedules(const LekinFile& schedules, const Instance& instance,
                                           std::vector<Text>& warnings) {
    std::unordered_map<std::string, int> jobs;
    for (int job = 0; job < instance.jobCount(); ++job) jobs[instance.jobName(job)] = job;
    const std::vector<Line> lines = linesOf(schedules);
    std::vector<SavedPlan> plans;
    for (auto line = lines.begin(); line != lines.end();) {
        const Line& head = *line;
        if (head.keyword != "schedule") head.refuse(Text::tr("expected “%1”").with(std::string("Schedule")));
        Sequences sequences(instance.machineCount());
        int machine = noMachine;
        for (++line; line != lines.end() && line->keyword != "schedule"; ++line) {
            if (line->keyword == "machine") machine = machineOf(instance.shop(), *line);
            if (line->keyword != "oper") continue;
            const std::vector<std::string> parts = line->parts();
            if (machine == noMachine) line->refuse(Text::tr("the machine is missing"));
            if (!jobs.contains(parts[0])) line->refuse(Text::tr("there is no job “%1”").with(parts[0]));
            if (parts.size() == 2)
                warnings.push_back(
                    placed(line->place(),
                           Text::tr("the plan does not hold this operation back; pin it to do that")));
            sequences[machine].push_back(jobs[parts[0]]);
        }
        Text reason = Text::tr("it leaves out some operations");
        const std::optional<Plan> plan = timetable(instance, sequences, &reason);
        if (!plan || !plan->isComplete())
            head.refuse(Text::tr("schedule “%1” is not valid: %2").with(head.value, reason));
        plans.push_back(toSavedPlan(instance, *plan, head.value));
    }
    return plans;
}

}  // namespace cadencia
