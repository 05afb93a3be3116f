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
