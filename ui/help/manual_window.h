#pragma once

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>

#include "ui/help/manual_view.h"

namespace cadencia {

/// The manual, with its contents and a search. It needs no network, and no files beside the program.
class ManualWindow : public QDialog {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// See ManualView::urlOf.
    void showPage(const QString& page);

private:
    void findNext();

    QListWidget* contents_ = new QListWidget;
    QLineEdit* search_ = new QLineEdit;
    ManualView* view_ = new ManualView;
};

}  // namespace cadencia
