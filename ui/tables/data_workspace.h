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
    Document& document_;
    QTabWidget* pages_ = new QTabWidget;
};

}  // namespace cadencia
