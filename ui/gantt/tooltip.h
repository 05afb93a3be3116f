#pragma once

#include "ui/chart/gantt_scene.h"

namespace cadencia {

/// Rich text.
QString tooltipFor(const GanttScene& scene, const Bar& bar);
/// Who has the crew or tool at that instant.
QString tooltipFor(const GanttScene& scene, int resource, Ticks instant);

}  // namespace cadencia
