#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

// A shop's clock has no time zone, and every day has 24 hours.
namespace cadencia {

using Date = std::chrono::local_days;
using DateTime = std::chrono::local_seconds;

constexpr int minutesInDay = 24 * 60;

std::optional<Date> makeDate(int year, int month, int day);

/// 2026-03-02
std::optional<Date> parseIsoDate(std::string_view text);
/// 2026-03-02T06:00, with or without seconds, or a date alone.
std::optional<DateTime> parseIsoDateTime(std::string_view text);
/// Minutes since midnight, from 00:00 to 24:00.
std::optional<int> parseClock(std::string_view text);

std::string isoText(Date date);
std::string isoText(DateTime moment);
std::string clockText(int minutes);

/// 0 for Monday to 6 for Sunday.
int weekdayOf(Date date);

}  // namespace cadencia
