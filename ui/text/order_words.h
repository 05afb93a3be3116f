#pragma once

#include <QString>

#include "engine/model/instance.h"

// What tooltips, searches and lists say of an operation and its order.
namespace cadencia {

/// Whether some job has a product, steps or a quantity. A classic shop's lists leave those columns out.
bool hasOrderLines(const Shop& shop);

/// Its step's name, or else that of its stage.
std::string stepNameOf(const Instance& instance, int operation, int machine);

/// Empty where it is only the name of its job or product.
std::string statedFamilyOf(const Instance& instance, int operation);

/// Whether the text is in its job's name, family, product, quantity or info, or in its step's name.
bool matchesSearch(const Instance& instance, int operation, const QString& text);

}  // namespace cadencia
