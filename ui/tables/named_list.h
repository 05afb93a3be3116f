#pragma once

#include <functional>

#include <QComboBox>

#include "ui/document/document.h"

namespace cadencia {

/// Picks one of the shop's changeover tables or calendars, with buttons to add, rename and remove.
class NamedList : public QWidget {
    Q_OBJECT

public:
    struct Kind {
        QString label;
        QString addText;
        std::function<std::vector<std::string>(const Shop&)> names;
        /// May ask the user first, and gives the edit; or none if they cancel.
        std::function<Document::Change()> add;
        std::function<void(Shop&, int, const std::string&)> rename;
        std::function<void(Shop&, int)> remove;
        /// The field by which a machine names the one that it uses.
        std::string Machine::* use;
    };

    NamedList(Document& document, const Kind& kind);

    /// -1 if there is none.
    int current() const { return list_->currentIndex(); }

signals:
    void picked(int index);

private:
    QComboBox* list_ = new QComboBox;
};

}  // namespace cadencia
