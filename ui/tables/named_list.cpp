#include "ui/tables/named_list.h"

#include <QInputDialog>

#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

NamedList::NamedList(Document& document, const Kind& kind) {
    list_->setAccessibleName(kind.label);
    list_->setMinimumWidth(170);
    QAction* add = makeAction(this, kind.addText, "plus", {}, [this, &document, kind] {
        if (const Document::Change change = kind.add(); change && document.tryEdit(kind.addText, change))
            list_->setCurrentIndex(list_->count() - 1);
    });
    QAction* rename = makeAction(this, tr("Rename"), "pencil", {}, [this, &document, kind] {
        const QString name =
            QInputDialog::getText(this, tr("Rename"), kind.label, QLineEdit::Normal, list_->currentText())
                .trimmed();
        if (!name.isEmpty())
            document.tryEdit(tr("Rename"), [&](Project& project) {
                kind.rename(project.shop, current(), name.toStdString());
            });
    });
    QAction* remove = makeAction(this, tr("Remove"), "trash", {}, [this, &document, kind] {
        document.tryEdit(tr("Remove"), [&](Project& project) { kind.remove(project.shop, current()); });
    });
    auto* users = new ElidedLabel("muted");
    setLayout(row({list_,
                   makeToolButton(add),
                   makeToolButton(rename, false),
                   makeToolButton(remove, false),
                   {users, 1}},
                  6));

    const auto announce = [=, this, &document] {
        QStringList machines;
        for (const Machine& machine : document.shop().machines) {
            if (current() >= 0 && shown(machine.*kind.use) == list_->currentText())
                machines << shown(machine.name);
        }
        users->setText(machines.isEmpty() ? tr("No machine uses it; choose it under Stages and machines.")
                                          : tr("Used by %1").arg(machines.join(", ")));
        users->setEnabled(current() >= 0);
        if (current() < 0) users->clear();
        list_->setVisible(current() >= 0);
        for (QAction* action : {rename, remove}) action->setEnabled(current() >= 0);
        emit picked(current());
    };
    connect(list_, &QComboBox::currentIndexChanged, this, announce);
    connect(&document, &Document::changed, this, [this, &document, kind, announce] {
        const QSignalBlocker quiet(list_);
        const int was = current();
        list_->clear();
        for (const std::string& name : kind.names(document.shop())) list_->addItem(shown(name));
        list_->setCurrentIndex(std::min(std::max(0, was), list_->count() - 1));
        announce();
    });
}

}  // namespace cadencia
