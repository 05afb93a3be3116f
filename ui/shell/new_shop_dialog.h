#pragma once

#include <QDialog>

#include "engine/model/shop.h"

class QComboBox;
class QFormLayout;
class QLabel;
class QSpinBox;

namespace cadencia {

class ParameterForm;

/// An empty shop of a given size, or a random one by a paper's recipe.
class NewShopDialog : public QDialog {
    Q_OBJECT

public:
    explicit NewShopDialog(QWidget* parent);

    /// After it was accepted.
    const Shop& shop() const { return shop_; }
    void accept() override;

private:
    void showKind();

    QFormLayout* form_;
    QComboBox* kind_;
    QLabel* summary_;
    QSpinBox* jobs_;
    QSpinBox* stages_;
    QSpinBox* machines_;
    QSpinBox* seed_;
    ParameterForm* parameters_;
    Shop shop_;
};

}  // namespace cadencia
