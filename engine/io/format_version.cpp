#include "engine/io/format_version.h"

namespace cadencia {
namespace {

std::vector<std::string> version2Fields(RecordKind kind) {
    switch (kind) {
        case RecordKind::Project:
            return {"objective", "crews", "tools", "products", "progress", "just_in_time"};
        case RecordKind::Machine: return {"needs", "setup_needs", "batch"};
        case RecordKind::Job: return {"steps", "product", "quantity", "size", "info", "after"};
        case RecordKind::Calendar: return {"dates"};
        case RecordKind::Pin: return {"step"};
        case RecordKind::Operation: return {"step", "load"};
    }
    return {};
}

void setApart(UnknownFields& unknown, RecordKind kind) {
    if (unknown.empty()) return;
    const std::string shelf = "version_1_fields";
    Json fields = parseJson(unknown);
    Json strays;
    for (const std::string& name : version2Fields(kind)) {
        if (!fields.contains(name)) continue;
        strays[name] = fields[name];
        fields.erase(name);
    }
    if (strays.is_null()) return;
    if (fields.contains(shelf)) strays[shelf] = fields[shelf];
    fields[shelf] = std::move(strays);
    unknown = fields.dump();
}

}  // namespace

int formatVersionOf(const Project& project) {
    return project.goal == Goal::makespan() ? 1 : 2;
}

void refuseRulesNotYetKnown(JsonRecord& record, RecordKind kind) {
    for (const std::string& name : version2Fields(kind)) {
        // An operation's step follows from its job and machine.
        if (record.find(name) != nullptr && name != "objective" && kind != RecordKind::Operation)
            record.refuse(Text::tr("this Cadência cannot plan with “%1” yet").with(name));
    }
}

Project withStrayFieldsApart(Project project) {
    Shop& shop = project.shop;
    setApart(project.unknown, RecordKind::Project);
    for (Machine& machine : shop.machines) setApart(machine.unknown, RecordKind::Machine);
    for (Calendar& calendar : shop.calendars) setApart(calendar.unknown, RecordKind::Calendar);
    for (Pin& pin : shop.pins.edit()) setApart(pin.unknown, RecordKind::Pin);
    for (auto& job : shop.jobs) {
        if (!job->unknown.empty()) setApart(job.edit().unknown, RecordKind::Job);
    }
    for (SavedPlan& plan : project.plans) {
        for (SavedOperation& operation : plan.operations.edit())
            setApart(operation.unknown, RecordKind::Operation);
    }
    return project;
}

}  // namespace cadencia
