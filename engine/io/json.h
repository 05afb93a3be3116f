#pragma once

#include <string_view>

#include <nlohmann/json.hpp>

#include "engine/model/project.h"

namespace cadencia {

using Json = nlohmann::ordered_json;

/// Throws InputError with the line and column; also for a repeated key, and beyond the limits on nesting.
Json parseJson(std::string_view text);

/// Throws InputError if a file with this JSON would be beyond the limits on reading.
void requireReadable(std::string_view text);

/// A whole number without ".0", and any other to six decimals.
Json jsonNumber(double value);
Json jsonTime(Ticks ticks);
/// With every digit.
Json exactNumber(double value);
/// Unless it is empty.
void putText(Json& record, const char* field, const std::string& text);

/// Laid out for people: a short record, or a list of plain values, takes one line.
std::string prettyJson(const Json& value);

/// `objectives` and `operations`, as in a result and in a project file.
Json planJson(const SavedPlan& plan);

/// For a name that the record does not have yet. Unlike `record[name]`, it does not look through the others.
void appendField(Json& record, const std::string& name, Json value);

/// Adds fields that were kept as text, unless the record has them.
void addUnknownFields(Json& record, const UnknownFields& unknown);

}  // namespace cadencia
