#pragma once

#include "engine/io/json_record.h"

// A calendar in a project file.
namespace cadencia {

/// Reads all but its name and its unknown fields.
Calendar readCalendarFields(JsonRecord& fields, int version);

Json calendarJson(const Calendar& calendar);

}  // namespace cadencia
