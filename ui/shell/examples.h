#pragma once

#include <vector>

#include <QString>

#include "engine/model/project.h"

namespace cadencia {

struct Example {
    QString id;
    QString title;
    QString description;
};

std::vector<Example> allExamples();

/// With its names in the user's language. Throws InputError for an unknown id.
Project loadExample(const QString& id);

}  // namespace cadencia
