#include "ui/tables/calendar_models.h"

#include <set>

#include <QRegularExpression>

namespace cadencia {
namespace {

std::vector<Shift> takeDay(Calendar& calendar, Date day) {
    std::erase(calendar.holidays, day);
    const auto entry = calendar.dates.extract(day);
    return entry ? entry.mapped() : std::vector<Shift>();
}

/// A day with no shifts is a holiday, which version 1 of the file can say.
void putDay(Calendar& calendar, Date day, const std::vector<Shift>& shifts) {
    takeDay(calendar, day);
    if (shifts.empty()) {
        calendar.holidays.insert(
            std::ranges::find_if(calendar.holidays, [&](Date other) { return other > day; }), day);
    } else {
        calendar.dates[day] = shifts;
    }
}

}  // namespace

QString CalendarModel::shownShifts(const std::vector<Shift>& shifts) {
    QStringList texts;
    for (const Shift& shift : shifts) texts << shown(clockText(shift.opens) + "-" + clockText(shift.closes));
    return texts.join(", ");
}

std::vector<Shift> CalendarModel::readShifts(const QString& text) {
    static const QRegularExpression separators("[,;]");
    static const QRegularExpression pattern(
        R"(^\s*(\d\d?)(?:[:h](\d\d)?)?\s*[-–]\s*(\d\d?)(?:[:h](\d\d)?)?\s*$)");
    std::vector<Shift> shifts;
    for (const QString& part : isBlank(text) ? QStringList() : text.split(separators, Qt::SkipEmptyParts)) {
        const auto match = pattern.match(part);
        const auto clock = [&](int group) {
            return parseClock((match.captured(group) + ':' + match.captured(group + 1).leftJustified(2, '0'))
                                  .toStdString());
        };
        if (!clock(1) || !clock(3) || clock(1) == minutesInDay)
            throw InputError(
                Text::tr("“%1” is not a shift like 08:00-12:00").with(part.trimmed().toStdString()));
        shifts.push_back({*clock(1), *clock(3)});
    }
    return shifts;
}

ShopModel::CellView ShiftsModel::cell(int row, int /*column*/) const {
    return {.text = calendar() == nullptr ? QString() : shownShifts(calendar()->week.at(row)),
            .placeholder = tr("closed")};
}

void ShiftsModel::set(Project& project, int row, int /*column*/, const QString& text) const {
    calendarIn(project).week.at(row) = readShifts(text);
}

void SingleDatesModel::prepare() {
    days_.clear();
    if (calendar() == nullptr) return;
    std::set<Date> days(calendar()->holidays.begin(), calendar()->holidays.end());
    for (const auto& [day, shifts] : calendar()->dates) days.insert(day);
    for (const Date day : days) ranks_.try_emplace(day, sizeOf(ranks_));
    days_.assign(days.begin(), days.end());
    std::ranges::sort(days_, {}, [&](Date day) { return ranks_.at(day); });
}

QString SingleDatesModel::rowHeader(int row) const {
    return row < sizeOf(days_) ? QLocale().toString(toQt(days_[row]), "ddd") : "+";
}

ShopModel::CellView SingleDatesModel::cell(int row, int column) const {
    if (row >= sizeOf(days_)) return {.placeholder = column == Day ? tr("type a date") : QString()};
    if (column == Day) return {QLocale().toString(toQt(days_[row]), TimeFormat::datePattern())};
    const auto own = calendar()->dates.find(days_[row]);
    return {.text = own == calendar()->dates.end() ? QString() : shownShifts(own->second),
            .placeholder = tr("closed")};
}

void SingleDatesModel::set(Project& project, int row, int column, const QString& text) const {
    Calendar& edited = calendarIn(project);
    written_.resize(std::max(sizeOf(written_), row + 1));
    std::optional<Date>& day = written_[row];
    if (column == Shifts) {
        if (!day && !isBlank(text)) throw InputError(Text::tr("type the date first"));
        if (day) putDay(edited, *day, readShifts(text));
        return;
    }
    const std::vector<Shift> shifts =
        day ? takeDay(edited, *std::exchange(day, std::nullopt)) : std::vector<Shift>();
    if (isBlank(text)) return;
    const std::optional<QDate> date = TimeFormat::readDate(text, format().today());
    if (!date) {
        throw InputError(
            Text::tr("“%1” is not a date like %2")
                .with(text.toStdString(),
                      QLocale().toString(format().today(), TimeFormat::datePattern()).toStdString()));
    }
    const Date typed = makeDate(date->year(), date->month(), date->day()).value();
    if (edited.dates.contains(typed))
        throw InputError(Text::tr("“%1” is listed twice").with(text.toStdString()));
    putDay(edited, *(day = typed), shifts);
}

}  // namespace cadencia
