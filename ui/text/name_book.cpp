#include "ui/text/name_book.h"

#include <QRegularExpression>

#include "engine/support/lists.h"

namespace cadencia {

std::vector<std::string> NameBook::spelledList(const QString& typed) const {
    static const QRegularExpression mark("[,;]");
    std::vector<qsizetype> ends;
    for (auto found = mark.globalMatch(typed); found.hasNext();) ends.push_back(found.next().capturedStart());
    ends.push_back(typed.size());
    constexpr int mostMarksInName = 4;
    std::vector<std::string> names;
    for (int first = 0; first < sizeOf(ends);) {
        const qsizetype begin = first == 0 ? 0 : ends[first - 1] + 1;
        const auto upTo = [&](int last) { return typed.mid(begin, ends[last] - begin).trimmed(); };
        int last = std::min(first + mostMarksInName, sizeOf(ends) - 1);
        while (last > first && !has(upTo(last))) --last;
        if (const std::string name = spelled(upTo(last)); !name.empty() && indexOf(names, name) < 0)
            names.push_back(name);
        first = last + 1;
    }
    return names;
}

QString shownList(const std::vector<std::string>& names) {
    QStringList all;
    for (const std::string& name : names) all << shown(name);
    return all.join(", ");
}

}  // namespace cadencia
