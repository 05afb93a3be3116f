#include "engine/model/dates.h"

namespace cadencia {
namespace {

namespace chrono = std::chrono;

/// -1 unless the text is all digits.
int digits(std::string_view text) {
    int value = 0;
    for (const char digit : text) {
        if (digit < '0' || digit > '9') return -1;
        value = value * 10 + (digit - '0');
    }
    return text.empty() ? -1 : value;
}

std::string padded(long long value, std::size_t width) {
    const std::string text = std::to_string(value);
    return std::string(width - std::min(width, text.size()), '0') + text;
}

}  // namespace

std::optional<Date> makeDate(int year, int month, int day) {
    if (year < 1 || year > 9999 || month < 1 || month > 12 || day < 1 || day > 31) return std::nullopt;
    const chrono::year_month_day date = chrono::year(year) / month / day;
    return date.ok() ? std::optional(Date(date)) : std::nullopt;
}

std::optional<Date> parseIsoDate(std::string_view text) {
    if (text.size() != 10 || text[4] != '-' || text[7] != '-') return std::nullopt;
    return makeDate(digits(text.substr(0, 4)), digits(text.substr(5, 2)), digits(text.substr(8, 2)));
}

std::optional<DateTime> parseIsoDateTime(std::string_view text) {
    const auto date = parseIsoDate(text.substr(0, 10));
    if (!date || text.size() == 10) return date;
    if ((text[10] != 'T' && text[10] != ' ') || (text.size() != 16 && text.size() != 19)) return std::nullopt;
    const auto minutes = parseClock(text.substr(11, 5));
    const int seconds = text.size() == 16 ? 0 : digits(text.substr(17));
    if (!minutes || seconds < 0 || seconds > 59 || (text.size() == 19 && text[16] != ':'))
        return std::nullopt;
    return *date + chrono::minutes(*minutes) + chrono::seconds(seconds);
}

std::optional<int> parseClock(std::string_view text) {
    const std::size_t colon = text.find(':');
    if (colon > 2 || text.size() != colon + 3) return std::nullopt;
    const int hours = digits(text.substr(0, colon));
    const int minutes = digits(text.substr(colon + 1));
    if (hours < 0 || minutes < 0 || minutes > 59 || hours * 60 + minutes > minutesInDay) return std::nullopt;
    return hours * 60 + minutes;
}

std::string isoText(Date date) {
    const chrono::year_month_day parts(date);
    return padded(static_cast<int>(parts.year()), 4) + "-" + padded(static_cast<unsigned>(parts.month()), 2) +
           "-" + padded(static_cast<unsigned>(parts.day()), 2);
}

std::string isoText(DateTime moment) {
    const Date date = chrono::floor<chrono::days>(moment);
    const auto seconds = static_cast<int>((moment - date).count());
    return isoText(date) + "T" + clockText(seconds / 60) +
           (seconds % 60 == 0 ? "" : ":" + padded(seconds % 60, 2));
}

std::string clockText(int minutes) {
    return padded(minutes / 60, 2) + ":" + padded(minutes % 60, 2);
}

int weekdayOf(Date date) {
    return static_cast<int>(chrono::weekday(date).iso_encoding()) - 1;
}

}  // namespace cadencia
