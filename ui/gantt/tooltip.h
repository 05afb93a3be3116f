#pragma once

#include "ui/chart/gantt_scene.h"

namespace cadencia {

/// Rich text.
QString tooltipFor(const GanttScene& scene, const Bar& bar);

}  // namespace cadencia
