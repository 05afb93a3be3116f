#pragma once

#include <QHash>
#include <QSet>
#include <QStringList>

#include "ui/text/words.h"

namespace cadencia {

/// Names as they are already spelled, so that one typed in another case is the same one.
class NameBook {
public:
    void add(const std::string& name) {
        exact_.insert(shown(name));
        if (const QString key = shown(name).toCaseFolded(); !folded_.contains(key))
            folded_[key] = shown(name);
    }

    bool has(const QString& typed) const { return folded_.contains(typed.toCaseFolded()); }

    /// As typed, if it is not there.
    std::string spelled(const QString& typed) const {
        return (exact_.contains(typed) ? typed : folded_.value(typed.toCaseFolded(), typed)).toStdString();
    }

    /// The same, and from then on it is there.
    std::string adopt(const QString& typed) {
        const std::string name = spelled(typed);
        add(name);
        return name;
    }

    /// Names between commas or semicolons, each once. One that holds such a mark is found too.
    std::vector<std::string> spelledList(const QString& typed) const;

    QStringList sorted() const {
        QStringList names = exact_.values();
        names.sort(Qt::CaseInsensitive);
        return names;
    }

private:
    QSet<QString> exact_;
    QHash<QString, QString> folded_;
};

/// With commas between them.
QString shownList(const std::vector<std::string>& names);

}  // namespace cadencia
