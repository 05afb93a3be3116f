#pragma once

#include <QListWidget>

#include "ui/shell/project_files.h"

namespace cadencia {

class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(ProjectFiles& files);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QListWidget* recent_ = new QListWidget;
};

}  // namespace cadencia
