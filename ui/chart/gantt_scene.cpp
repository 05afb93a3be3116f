#include "ui/chart/gantt_scene.h"

#include "ui/text/words.h"

namespace cadencia {

GanttScene::GanttScene(std::shared_ptr<const Instance> instance, PlanPtr plan, RowKind kind)
    : instance_(std::move(instance)),
      plan_(std::move(plan)),
      kind_(kind),
      barOf_(instance_->operationCount(), -1),
      pins_(pinStates(*instance_)) {
    bars_.reserve(instance_->operationCount());
    for (int machine = 0; plan_ && machine < instance_->machineCount(); ++machine) {
        for (const Operation& operation : plan_->byMachine[machine]) bars_.push_back({operation, machine});
    }
    if (kind == RowKind::Jobs) std::ranges::sort(bars_, {}, &Bar::operation);
    firstBar_.resize((kind == RowKind::Jobs ? instance_->jobCount() : instance_->machineCount()) + 1);
    for (int index = 0; index < sizeOf(bars_); ++index) {
        barOf_[bars_[index].operation] = index;
        ++firstBar_[rowOf(bars_[index]) + 1];
    }
    std::partial_sum(firstBar_.begin(), firstBar_.end(), firstBar_.begin());
    const Rules rules = instance_->rules();
    for (int row = 0; row < rowCount() && kind == RowKind::Jobs && rules.has(Rule::Transfers); ++row)
        shareLanes(row);
    for (int operation = 0; operation < instance_->operationCount() && rules.has(Rule::Waits); ++operation)
        longestWait_ = std::max(longestWait_, instance_->arcFrom(operation).wait);
}

/// Each run of bars that overlap gets as many lanes as are in use at once.
void GanttScene::shareLanes(int row) {
    constexpr int mostLanes = 4;
    for (int first = firstBar_[row], end = 0; first < firstBar_[row + 1]; first = end) {
        int lanes = 1;
        int running = first;
        for (end = first + 1; end < firstBar_[row + 1] && bars_[end].start < bars_[end - 1].end; ++end) {
            while (bars_[running].end <= bars_[end].start) ++running;
            lanes = std::clamp(end - running + 1, lanes, mostLanes);
        }
        for (int index = first; index < end; ++index) {
            bars_[index].lanes = lanes;
            bars_[index].lane = (index - first) % lanes;
        }
    }
}

QString GanttScene::labelOf(int row) const {
    return shown(kind_ == RowKind::Machines ? instance_->machineName(row) : instance_->jobName(row));
}

bool GanttScene::showsStages() const {
    const Shop& shop = instance_->shop();
    return kind_ == RowKind::Machines && shop.stages.size() > 1 &&
           std::ranges::any_of(shop.machines, [&](const Machine& machine) {
               return machine.name != shop.stages[machine.stage].name;
           });
}

}  // namespace cadencia
