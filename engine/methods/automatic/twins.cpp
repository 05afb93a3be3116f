#include "engine/methods/automatic/twins.h"

namespace cadencia {

std::shared_ptr<const Instance> inOpenTime(const Instance& instance, Ticks horizon) {
    const Availability& hours = instance.availability(0);
    bool closesLate = true;
    bool shared = !instance.shop().noWait;
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        closesLate = closesLate && instance.availability(machine).firstClosed() >= horizon;
        shared = shared && instance.availability(machine) == hours;
    }
    if (!instance.fits(plainRules.with({Rule::ClosedTime})) || (!closesLate && !shared)) return nullptr;

    Shop shop = instance.shop();
    for (Machine& machine : shop.machines) {
        machine.calendar.clear();
        machine.down.clear();
    }
    if (!closesLate) {
        shop.now = hours.openBefore(shop.now);
        for (auto& job : shop.jobs) {
            job.edit().release = hours.openBefore(job->release);
            if (job->due > 0) job.edit().due = hours.openBefore(*job->due);
        }
    }
    return std::make_shared<const Instance>(std::move(shop));
}

std::shared_ptr<const Instance> withoutReleaseDates(const Instance& instance) {
    Shop shop = instance.shop();
    for (auto& job : shop.jobs) {
        if (job->release > 0) job.edit().release = 0;
    }
    return std::make_shared<const Instance>(std::move(shop));
}

}  // namespace cadencia
