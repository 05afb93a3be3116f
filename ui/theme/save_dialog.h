#pragma once

#include <QFileDialog>
#include <QRegularExpression>

namespace cadencia {

/// Offers the extensions in this order. Empty if the user cancels.
inline QString askForNewFile(QWidget* parent, const QString& title, const QString& folder, QString name,
                             const QStringList& extensions) {
    static const QRegularExpression unsafe(R"([\\/:*?"<>|.])");
    QFileDialog dialog(parent, title, folder);
    QStringList filters;
    for (const QString& extension : extensions)
        filters << QString("%1 (*.%2)")
                       .arg(extension == "cadencia" ? "Cadência" : extension.toUpper(), extension);
    dialog.setNameFilters(filters);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extensions.front());
    dialog.selectFile(name.replace(unsafe, "-"));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(extensions.value(filters.indexOf(filter)));
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

}  // namespace cadencia
