#include "engine/io/calendar_json.h"

#include "engine/io/project_file.h"

namespace cadencia {
namespace {

std::vector<Shift> readShifts(const JsonRecord& fields, const std::string& day, const Json& list) {
    std::vector<Shift> shifts;
    for (const Json& pair : fields.asList(list, day)) {
        if (!pair.is_array() || pair.size() != 2)
            fields.refuse(day, Text::tr("each entry is a pair [from, to]"));
        const auto opens = parseClock(fields.asText(pair[0], day));
        const auto closes = parseClock(fields.asText(pair[1], day));
        if (!opens || !closes || *opens == minutesInDay)
            fields.refuse(day, Text::tr("%1 is not a pair of clock times like 06:00").with(pair.dump()));
        shifts.push_back({*opens, *closes});
    }
    return shifts;
}

Date readDay(const JsonRecord& fields, const std::string& field, const std::string& text) {
    const auto date = parseIsoDate(text);
    if (!date) fields.refuse(field, Text::tr("“%1” is not a date like 2026-04-20").with(text));
    return *date;
}

Json shiftsJson(const std::vector<Shift>& shifts) {
    Json list = Json::array();
    for (const Shift& shift : shifts)
        list.push_back(Json::array({clockText(shift.opens), clockText(shift.closes)}));
    return list;
}

}  // namespace

Calendar readCalendarFields(JsonRecord& fields, int version) {
    Calendar calendar;
    fields.need("week");
    for (const auto& item : fields.object("week").items()) {
        const int weekday = indexOf(weekdayKeys, item.key());
        if (weekday < 0)
            fields.refuse(Text::tr("“%1” is not one of mon, tue, wed, thu, fri, sat, sun").with(item.key()));
        calendar.week.at(weekday) = readShifts(fields, item.key(), item.value());
    }
    for (const std::string& text : fields.texts("holidays"))
        calendar.holidays.push_back(readDay(fields, "holidays", text));
    if (version == 1) return calendar;
    for (const auto& item : fields.object("dates").items())
        calendar.dates[readDay(fields, "dates", item.key())] = readShifts(fields, item.key(), item.value());
    return calendar;
}

Json calendarJson(const Calendar& calendar) {
    Json record;
    record["week"] = Json::object();
    for (std::size_t day = 0; day < weekdayKeys.size(); ++day) {
        if (!calendar.week.at(day).empty())
            record["week"][std::string(weekdayKeys.at(day))] = shiftsJson(calendar.week.at(day));
    }
    for (const Date holiday : calendar.holidays) record["holidays"].push_back(isoText(holiday));
    for (const auto& [day, shifts] : calendar.dates)
        appendField(record["dates"], isoText(day), shiftsJson(shifts));
    addUnknownFields(record, calendar.unknown);
    return record;
}

}  // namespace cadencia
