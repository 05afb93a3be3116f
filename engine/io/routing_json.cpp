#include "engine/io/routing_json.h"

#include <unordered_set>

#include "engine/io/resource_json.h"
#include "engine/model/limits.h"

namespace cadencia {

/// Reads one of a step's three records of times into that field of its entries.
template <class Value, class Read>
void StepsReader::readTimes(JsonRecord& fields, const std::string& name, RoutingStep& step,
                            std::optional<Value> StepTime::* field, Read read) {
    const auto put = [&](const std::string& place, Value value) {
        const auto [entry, isNew] = entries_.try_emplace(place, sizeOf(step.times));
        if (isNew && ++entriesInAll_ > limits::jobMachinePairs)
            fields.refuse(Text::tr("the steps choose among too many machines; the limit is %1 pairs")
                              .with(limits::jobMachinePairs));
        (isNew ? step.times.emplace_back(StepTime{place}) : step.times[entry->second]).*field = value;
    };
    const Json& record = fields.object(name);
    std::unordered_set<std::string> listed;
    if (std::ranges::any_of(record, [](const Json& value) { return value.is_null(); })) {
        for (const auto& item : record.items()) listed.insert(item.key());
    }
    for (const auto& item : record.items()) {
        const std::string& place = item.key();
        const auto [first, end] = places_.machinesAt(place);
        if (first == end) fields.refuse(name, Text::tr("there is no machine or stage “%1”").with(place));
        if (item.value().is_null()) continue;
        const Value value = read(item.value(), [&] { return Text::joined({name, "“" + place + "”"}, " "); });
        if (listed.empty() || shop_.machines[first].name == place) {
            put(place, value);
            continue;
        }
        // A null takes a machine out of its stage's entry, which then stands for the others.
        for (int machine = first; machine < end; ++machine) {
            if (!listed.contains(shop_.machines[machine].name)) put(shop_.machines[machine].name, value);
        }
    }
}

RoutingStep StepsReader::readStep(JsonRecord& fields) {
    entries_.clear();

    RoutingStep step{fields.text("name"), fields.text("family")};
    const auto time = [&](const Json& value, auto what) {
        return fields.asTime(value, Quantity::Duration, what);
    };
    readTimes(fields, "times", step, &StepTime::perLot, time);
    readTimes(fields, "unit_times", step, &StepTime::perPiece,
              [&](const Json& value, auto what) { return fields.asNumber(value, Quantity::Weight, what()); });
    readTimes(fields, "setups", step, &StepTime::setup, time);
    step.wait = fields.time("wait", Quantity::Duration).value_or(0);
    step.transfer = fields.number("transfer");
    step.after = fields.texts("after");
    step.maxWait = fields.time("max_wait", Quantity::Duration);
    step.needs = readNeeds(fields, "needs");
    step.setupNeeds = readNeeds(fields, "setup_needs");
    step.unknown = fields.rest(unknown_);
    return step;
}

Routing StepsReader::read(JsonRecord& owner) {
    const Json::array_t& list = owner.list("steps");
    if (sizeOf(list) > limits::stepsInRouting)
        owner.refuse(
            Text::tr("%1 steps are too many; the limit is %2").with(list.size(), limits::stepsInRouting));
    Routing steps;
    for (const Json& json : list) {
        JsonRecord fields(json, Text::tr("%1, step %2").with(owner.place(), steps.size() + 1),
                          shop_.timeUnit);
        steps.push_back(readStep(fields));
    }
    return steps;
}

Json stepsJson(const Routing& steps) {
    Json list = Json::array();
    for (const RoutingStep& step : steps) {
        Json& record = list.emplace_back(Json::object());
        putText(record, "name", step.name);
        putText(record, "family", step.family);
        const bool hasSetups =
            std::ranges::any_of(step.times, [](const StepTime& time) { return time.setup.has_value(); });
        for (const StepTime& time : step.times) {
            // A machine that has no time yet is kept by a setup of 0, unless that could override its stage's.
            if (!time.perLot && !time.perPiece && !hasSetups) appendField(record["setups"], time.place, 0);
            if (time.perLot) appendField(record["times"], time.place, jsonTime(*time.perLot));
            if (time.perPiece) appendField(record["unit_times"], time.place, exactNumber(*time.perPiece));
            if (time.setup) appendField(record["setups"], time.place, jsonTime(*time.setup));
        }
        if (step.wait != 0) record["wait"] = jsonTime(step.wait);
        if (step.maxWait) record["max_wait"] = jsonTime(*step.maxWait);
        putNeeds(record, step.needs, step.setupNeeds);
        if (step.transfer) record["transfer"] = exactNumber(*step.transfer);
        if (!step.after.empty()) record["after"] = step.after;
        addUnknownFields(record, step.unknown);
    }
    return list;
}

}  // namespace cadencia
