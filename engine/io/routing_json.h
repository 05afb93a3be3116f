#pragma once

#include "engine/io/json_record.h"
#include "engine/model/routings.h"

// The steps of a product or job in a project file.
namespace cadencia {

class StepsReader {
public:
    /// The shop must have its machines, and keep them.
    StepsReader(const Shop& shop, UnknownFieldLog& unknown) : shop_(shop), places_(shop), unknown_(unknown) {}

    /// The record's "steps".
    Routing read(JsonRecord& owner);

private:
    RoutingStep readStep(JsonRecord& fields);
    template <class Value, class Read>
    void readTimes(JsonRecord& fields, const std::string& name, RoutingStep& step,
                   std::optional<Value> StepTime::* field, Read read);

    const Shop& shop_;
    Routings places_;
    UnknownFieldLog& unknown_;
    /// For the step in hand, by place.
    std::unordered_map<std::string, int> entries_;
    std::int64_t entriesInAll_ = 0;
};

Json stepsJson(const Routing& steps);

}  // namespace cadencia
