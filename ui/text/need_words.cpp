#include "ui/text/need_words.h"

#include <QRegularExpression>

#include "ui/text/time_format.h"

namespace cadencia {
namespace {

std::optional<Need> needIn(const QString& text, const NameBook& names) {
    if (names.has(text)) return Need{names.spelled(text)};
    static const QRegularExpression before(R"(^(?<amount>\d*[.,]?\d+)\s*(?:[×*]\s*|x\s+)?(?<name>.+)$)");
    // A bare number behind the name would turn a mould that does not exist into several of another.
    static const QRegularExpression after(R"(^(?<name>.+?)(?:\s*[×*:=]|\s+x)\s*(?<amount>\d*[.,]?\d+)$)");
    static const QRegularExpression fraction(R"(^(?<name>.+?)\s+(?<amount>\d*[.,]\d+)$)");
    for (const QRegularExpression* form : {&before, &after, &fraction}) {
        const QRegularExpressionMatch match = form->match(text);
        if (match.hasMatch() && names.has(match.captured("name")))
            return Need{names.spelled(match.captured("name")),
                        TimeFormat::readNumber(match.captured("amount"))};
    }
    return std::nullopt;
}

}  // namespace

QString shownNeeds(const Needs& needs) {
    QStringList items;
    for (const Need& need : needs)
        items << (need.amount == 1 ? QString() : shown(need.amount, 6) + " × ") + shown(need.name);
    return items.join("; ");
}

QString shownUses(const Instance& instance, const Uses& uses) {
    Needs needs;
    for (const Use& use : uses)
        needs.push_back({instance.resources().nameOf(use.resource), numberOf(use.amount)});
    return shownNeeds(needs);
}

QString shownFill(const Instance& instance, const PlannedLoad& load) {
    const double taken = numberOf(roomTakenBy(instance, load.operations));
    const double capacity = numberOf(instance.capacity(load.machine));
    return shown(
        Text::tr("%1 of %2 (%3)").with(taken, capacity, shownPercent(taken / capacity).toStdString()));
}

NameBook resourceNamesOf(const Shop& shop, bool withTools) {
    NameBook names;
    for (const Crew& crew : shop.crews) names.add(crew.name);
    for (const Tool& tool : withTools ? std::span(shop.tools) : std::span<const Tool>()) names.add(tool.name);
    return names;
}

Needs readNeeds(const QString& typed, const Shop& shop) {
    static const QRegularExpression separator(R"(;|(?<!\d),|,(?!\d))");
    const NameBook names = resourceNamesOf(shop, true);
    std::vector<qsizetype> ends;
    for (const QRegularExpressionMatch& match : separator.globalMatch(typed))
        ends.push_back(match.capturedStart());
    ends.push_back(typed.size());
    Needs needs;
    qsizetype begin = 0;
    for (int first = 0; first < sizeOf(ends);) {
        const auto upTo = [&](int last) { return typed.mid(begin, ends[last] - begin).trimmed(); };
        // A name may hold a separator, so the longest run that is one wins.
        int last = std::min(first + 8, sizeOf(ends) - 1);
        while (last > first && !needIn(upTo(last), names)) --last;
        if (const std::optional<Need> need = needIn(upTo(last), names)) {
            needs.push_back(*need);
        } else if (!upTo(last).isEmpty()) {
            throw InputError(Text::tr("there is no crew or tool “%1”; add it under Crews and tools, and type "
                                      "a number as 2 × Name")
                                 .with(upTo(last).toStdString()));
        }
        begin = ends[last] + 1;
        first = last + 1;
    }
    return needs;
}

}  // namespace cadencia
