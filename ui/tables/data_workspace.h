#pragma once

#include <QTabWidget>

#include "ui/document/document.h"

namespace cadencia {

class DataWorkspace : public QWidget {
    Q_OBJECT

public:
    explicit DataWorkspace(Document& document);

    /// Goes to the cell of the first fault.
    void showFault();
    void focusPage();
    /// Takes in what is being typed, as before a save or a run.
    void finishEditing();

private:
    /// A mistake comes before what is only yet to be typed. There must be a fault.
    const Fault& firstFault() const;
    QString whatToType(const Fault& fault) const;

    Document& document_;
    bool isJustOpened_ = false;
    QTabWidget* pages_ = new QTabWidget;
};

}  // namespace cadencia
