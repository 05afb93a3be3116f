#include "engine/model/resource_faults.h"

#include <unordered_set>

#include "engine/model/amount.h"
#include "engine/model/limits.h"
#include "engine/support/lists.h"

namespace cadencia {
namespace {

/// False for what is no number.
bool isUpTo(double number, double most) {
    return number >= 0 && number <= most;
}

class ResourceValidator {
public:
    explicit ResourceValidator(const Shop& shop) : shop_(shop) {}

    std::vector<Fault> run() {
        report({}, countFault(Text::tr("crews"), shop_.crews.size(), limits::crews));
        report({}, countFault(Text::tr("tools"), shop_.tools.size(), limits::tools));
        if (!faults_.empty()) return std::move(faults_);
        for (int index = 0; index < sizeOf(shop_.crews); ++index) checkCrew(index);
        for (int index = 0; index < sizeOf(shop_.tools); ++index) {
            const Tool& tool = shop_.tools[index];
            const Site site{Fault::Place::Tool, index, Text::tr("tool “%1”").with(tool.name)};
            checkName(site, tool.name);
            checkAmount(site, tool.count);
            tools_.insert(tool.name);
        }
        for (int index = 0; index < sizeOf(shop_.machines); ++index) checkMachine(index);
        for (int index = 0; index < sizeOf(shop_.products); ++index)
            checkSteps(Fault::Place::ProductStep, index, Text::tr("product “%1”"), *shop_.products[index]);
        for (int index = 0; index < sizeOf(shop_.jobs); ++index) {
            const Job& job = *shop_.jobs[index];
            if (!isUpTo(job.size, limits::number))
                report({Fault::Place::JobSize, index, Text::tr("job “%1”").with(job.name)},
                       Text::tr("the size must be zero or more"));
            checkSteps(Fault::Place::JobStep, index, Text::tr("job “%1”"), job);
        }
        return std::move(faults_);
    }

private:
    struct Site {
        Fault::Place place = Fault::Place::Shop;
        int index = 0;
        Text name = Text::tr("the project");
        int step = 0;
    };

    void report(const Site& site, const std::optional<Text>& cause, bool isUnfinished = false) {
        if (cause)
            faults_.push_back(
                {site.place, site.index, placed(site.name, *cause), isUnfinished, -1, site.step});
    }

    void checkName(const Site& site, const std::string& name) {
        if (name.empty()) report(site, Text::tr("the name is empty"));
        if (!names_.insert(name).second) report(site, Text::tr("another crew or tool has that name"));
    }

    void checkAmount(const Site& site, double amount) {
        if (!isUpTo(amount, limits::amount))
            report(site, Text::tr("a count or need must be from 0 to %1").with(limits::amount));
    }

    void checkCrew(int index) {
        const Crew& crew = shop_.crews[index];
        Site site{Fault::Place::Crew, index, Text::tr("crew “%1”").with(crew.name)};
        checkName(site, crew.name);
        report(site, countFault(Text::tr("teams"), crew.teams.size(), limits::teamsInCrew));
        std::size_t absences = 0;
        double days = 0;
        for (const Team& team : crew.teams) {
            checkAmount(site, team.count);
            if (!team.calendar.empty() && shop_.findCalendar(team.calendar) < 0) {
                report(site, Text::tr("there is no calendar “%1”").with(team.calendar));
            } else if (!team.calendar.empty() && !shop_.hasClock()) {
                report(site, Text::tr("it has a calendar, so the shop needs a start and a time unit"), true);
            }
            absences += team.down.size();
            for (const Interval& down : team.down)
                days += secondsOf(down.end - down.begin, shop_.timeUnit) / 86400;
            ++site.step;
        }
        site.step = 0;
        report(site, countFault(Text::tr("absences"), absences, limits::absences));
        if (!shop_.calendars.empty() && days > limits::absentDays)
            report(site, Text::tr("its absences add up to more than %1 days").with(limits::absentDays));
    }

    template <class Owner>
    void checkNeeds(const Site& site, const Owner& owner) {
        for (const Needs* needs : {&owner.needs, &owner.setupNeeds}) {
            report(site, countFault(Text::tr("needs"), needs->size(), limits::needs));
            std::unordered_set<std::string_view> listed;
            for (const Need& need : *needs) {
                checkAmount(site, need.amount);
                if (!names_.contains(need.name))
                    report(site, Text::tr("there is no crew or tool “%1”").with(need.name));
                if (!listed.insert(need.name).second)
                    report(site, Text::tr("“%1” is listed twice").with(need.name));
                if (needs == &owner.setupNeeds && tools_.contains(need.name))
                    report(site,
                           Text::tr("“%1” is a tool, which is held from the setup on; list it with the needs "
                                    "of the work")
                               .with(need.name));
            }
            if (shop_.noWait && !needs->empty())
                report(site, Text::tr("crews and tools are not possible in a no-wait shop"), true);
        }
    }

    void checkMachine(int index) {
        const Machine& machine = shop_.machines[index];
        Site site{Fault::Place::MachineNeeds, index, Text::tr("machine “%1”").with(machine.name)};
        checkNeeds(site, machine);
        if (!machine.batch) return;
        site.place = Fault::Place::MachineBatch;
        if (!isUpTo(*machine.batch, limits::number) || toAmount(*machine.batch) == 0)
            report(site, Text::tr("the size of its loads must be above zero"));
        if (shop_.noWait) report(site, Text::tr("loads are not possible in a no-wait shop"), true);
        if (shop_.sameOrder)
            report(site, Text::tr("loads are not possible with one job order on every machine"), true);
    }

    template <class Owner>
    void checkSteps(Fault::Place place, int index, const Text& pattern, const Owner& owner) {
        for (int number = 0; number < sizeOf(owner.steps); ++number) {
            const RoutingStep& step = owner.steps[number];
            if (step.needs.empty() && step.setupNeeds.empty() && !step.maxWait) continue;
            const Site site{place, index, Text::tr("%1, step %2").with(pattern.with(owner.name), number + 1),
                            number};
            checkNeeds(site, step);
            if (step.maxWait && step.transfer)
                report(site, Text::tr("a greatest wait is not possible with a transfer"), true);
            if (step.maxWait && *step.maxWait < step.wait && number + 1 < sizeOf(owner.steps))
                report(site, Text::tr("its wait is longer than its greatest wait"), true);
        }
    }

    const Shop& shop_;
    std::unordered_set<std::string_view> names_;
    std::unordered_set<std::string_view> tools_;
    std::vector<Fault> faults_;
};

}  // namespace

std::vector<Fault> findResourceFaults(const Shop& shop) {
    return ResourceValidator(shop).run();
}

std::optional<Text> countFault(const Text& what, std::size_t count, int limit) {
    if (std::cmp_less_equal(count, limit)) return std::nullopt;
    return Text::tr("%1 %2 are too many; the limit is %3").with(count, what, limit);
}

}  // namespace cadencia
