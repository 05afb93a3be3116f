#include "ui/text/order_words.h"

#include "ui/text/words.h"

namespace cadencia {

bool hasOrderLines(const Shop& shop) {
    return std::ranges::any_of(shop.jobs,
                               [](const auto& job) { return !job->usesShorthand() || job->quantity != 1; });
}

std::string stepNameOf(const Instance& instance, int operation, int machine) {
    const std::string& name = instance.sourceOf(operation).name;
    return name.empty() ? instance.shop().stages[instance.stageOf(machine)].name : name;
}

std::string statedFamilyOf(const Instance& instance, int operation) {
    const Job& job = *instance.shop().jobs[instance.jobOf(operation)];
    const std::string& family = instance.familyName(instance.familyOf(operation));
    const bool isImplied = family == job.product || (family == job.name && job.family.empty());
    return isImplied ? "" : family;
}

bool matchesSearch(const Instance& instance, int operation, const QString& text) {
    const auto holds = [&](const std::string& field) {
        return shown(field).contains(text, Qt::CaseInsensitive);
    };
    const Job& job = *instance.shop().jobs[instance.jobOf(operation)];
    if (holds(instance.sourceOf(operation).name) || holds(instance.sourceOf(operation).family)) return true;
    return instance.isFirst(operation) &&
           (holds(job.name) || holds(job.product) ||
            holds(instance.familyName(instance.family(instance.jobOf(operation)))) ||
            (job.quantity != 1 && shown(job.quantity) == text) ||
            std::ranges::any_of(job.info, [&](const auto& entry) { return holds(entry.second); }));
}

}  // namespace cadencia
