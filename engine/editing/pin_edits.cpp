#include "engine/editing/pin_edits.h"

#include <map>
#include <set>
#include <unordered_map>

#include "engine/editing/plan_index.h"
#include "engine/model/edits.h"
#include "engine/timing/refit.h"
#include "engine/timing/timetable.h"

namespace cadencia {
namespace {

const std::string& stageNameOf(const Instance& instance, int operation) {
    return instance.shop().stages[instance.stageOf(instance.eligibleMachines(operation).front())].name;
}

void erasePins(Shop& shop, const Instance& instance, const std::vector<int>& operations) {
    std::set<std::pair<std::string_view, std::string_view>> names;
    for (const int operation : operations)
        names.emplace(instance.jobName(instance.jobOf(operation)), stageNameOf(instance, operation));
    std::erase_if(shop.pins.edit(), [&](const Pin& pin) { return names.contains({pin.job, pin.stage}); });
}

enum class PinOwner { User, Now };

/// The user's pin replaces the last one, but not a frozen start. `now` only adds what is not pinned yet.
void addPins(Shop& shop, const Instance& instance, const Plan& plan, const std::vector<int>& operations,
             PinKind kind, PinOwner owner = PinOwner::User) {
    std::vector<Pin>& pins = shop.pins.edit();
    std::map<std::pair<std::string, std::string>, int> known;
    for (int index = 0; index < sizeOf(pins); ++index) known[{pins[index].job, pins[index].stage}] = index;
    const PlanIndex index(instance, plan);
    for (const int operation : operations) {
        const std::pair names(instance.jobName(instance.jobOf(operation)), stageNameOf(instance, operation));
        const auto [entry, isNew] = known.try_emplace(names, sizeOf(pins));
        Pin& pin = isNew ? pins.emplace_back(Pin{names.first, names.second}) : pins[entry->second];
        const bool keepsFrozenStart =
            kind == PinKind::Machine && (pin.setByNow.start || pin.start.value_or(never) < shop.now);
        pin.setByNow = owner == PinOwner::Now ? Pin::Parts{pin.machine.empty(), !pin.start}
                                              : Pin::Parts{false, keepsFrozenStart && pin.setByNow.start};
        pin.machine = instance.machineName(index.machineOf(operation));
        pin.start = index.at(operation).start;
        if (kind == PinKind::Machine && !keepsFrozenStart) pin.start.reset();
    }
}

/// The plan, which belongs to `instance`, on a shop with the same jobs and machines.
EditedPlan carriedOver(const Instance& instance, const Plan& plan, Shop shop) {
    try {
        auto changed = std::make_shared<const Instance>(std::move(shop), instance.savedPlans());
        std::optional<Plan> fitted = timeSequences(*changed, plan.sequences());
        if (!fitted) fitted = refit(*changed, toSavedPlan(instance, plan, "")).plan;
        return {std::move(fitted), {}, changed};
    } catch (const InputError& error) {
        return {std::nullopt, error.text()};
    }
}

}  // namespace

EditedPlan pinInPlace(const Instance& instance, const Plan& plan, const std::vector<int>& operations,
                      PinKind kind) {
    Shop shop = instance.shop();
    addPins(shop, instance, plan, operations, kind);
    return carriedOver(instance, plan, std::move(shop));
}

EditedPlan pinAt(const Instance& instance, const Plan& plan, int operation, int machine, Ticks start) {
    const int job = instance.jobOf(operation);
    if (instance.operationIn(job, instance.stageOf(machine)) != operation ||
        !instance.shop().jobs[job]->times[machine]) {
        return {std::nullopt,
                Text::tr("%1 cannot run on %2").with(instance.jobName(job), instance.machineName(machine))};
    }
    const PlanIndex index(instance, plan);
    Plan moved = plan;
    Operation held = takeAt(moved.byMachine[index.machineOf(operation)], index.positionOf(operation));
    held.end += start - held.start;
    held.setupStart = held.start = start;
    insertAt(moved.byMachine[machine], gapAt(moved, machine, start), held);
    Shop shop = instance.shop();
    addPins(shop, instance, moved, {operation}, PinKind::MachineAndStart);
    return carriedOver(instance, moved, std::move(shop));
}

EditedPlan releasePins(const Instance& instance, const Plan& plan, const std::vector<int>& operations) {
    Shop shop = instance.shop();
    erasePins(shop, instance, operations);
    return carriedOver(instance, plan, std::move(shop));
}

std::vector<int> begunBefore(const Instance& instance, const Plan& plan, Ticks instant) {
    std::vector<int> begun;
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        for (const Operation& operation : plan.byMachine[machine]) {
            if (operation.setupStart < instant) begun.push_back(operation.operation);
        }
    }
    return begun;
}

EditedPlan setNow(const Instance& instance, const Plan& plan, Ticks now) {
    Shop shop = instance.shop();
    edits::thaw(shop, [](const Pin& /*pin*/) { return true; });
    addPins(shop, instance, plan, begunBefore(instance, plan, now), PinKind::MachineAndStart, PinOwner::Now);
    shop.now = now;
    return carriedOver(instance, plan, std::move(shop));
}

EditedPlan addDowntime(const Instance& instance, const Plan& plan, int machine, Interval down) {
    Shop shop = instance.shop();
    shop.machines[machine].down.push_back(down);
    std::ranges::sort(shop.machines[machine].down);
    EditedPlan edited = carriedOver(instance, plan, shop);
    if (edited.plan || down.begin >= shop.now) return edited;

    // A breakdown reported late: what was frozen after it began cannot all have happened.
    const auto isDoubtful = [&](const Pin& pin) { return pin.start >= down.begin; };
    for (Pin& pin : shop.pins.edit()) {
        // Not even where the user had pinned that start.
        if (isDoubtful(pin) && pin.start < shop.now) pin.setByNow.start = true;
    }
    edits::thaw(shop, isDoubtful);
    return carriedOver(instance, plan, std::move(shop));
}

EditedPlan removeDowntime(const Instance& instance, const Plan& plan, int machine, Ticks instant) {
    Shop shop = instance.shop();
    std::erase_if(shop.machines[machine].down,
                  [&](const Interval& down) { return down.begin <= instant && instant < down.end; });
    return carriedOver(instance, plan, std::move(shop));
}

std::vector<PinState> pinStates(const Instance& instance) {
    const Shop& shop = instance.shop();
    std::vector<PinState> states(instance.operationCount(), PinState::Free);
    if (shop.pins->empty()) return states;
    std::unordered_map<std::string_view, int> jobs;
    for (int job = 0; job < instance.jobCount(); ++job) jobs[instance.jobName(job)] = job;
    for (const Pin& pin : *shop.pins) {
        PinState& state = states[instance.operationIn(jobs.at(pin.job), shop.findStage(pin.stage))];
        state = PinState::Machine;
        if (pin.start) state = *pin.start < shop.now ? PinState::Frozen : PinState::Start;
    }
    return states;
}

}  // namespace cadencia
