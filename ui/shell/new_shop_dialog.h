#pragma once

#include <QDialog>

#include "engine/model/shop.h"

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace cadencia {

class ParameterForm;

/// An empty shop or factory of a given size, or a random one by a paper's recipe.
class NewShopDialog : public QDialog {
    Q_OBJECT

public:
    explicit NewShopDialog(QWidget* parent);

    /// After it was accepted.
    const Shop& shop() const { return shop_; }
    void accept() override;

private:
    /// The first entries of the list; the recipes follow.
    enum Kind { Grid, Factory, FirstRecipe };

    void showKind();
    Shop blankShop() const;

    QFormLayout* form_;
    QComboBox* kind_;
    QLabel* summary_;
    QSpinBox* jobs_;
    QSpinBox* stages_;
    QSpinBox* machines_;
    QSpinBox* seed_;
    QComboBox* unit_;
    QLineEdit* start_;
    ParameterForm* parameters_;
    Shop shop_;
};

}  // namespace cadencia
