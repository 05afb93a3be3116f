#pragma once

#include <QString>

#include "engine/support/text.h"

namespace cadencia {

/// In the user's language and number format.
QString shown(const Text& text);
inline QString shown(const std::string& usersText) {
    return QString::fromStdString(usersText);
}
/// Up to so many decimals, with no trailing zeros and no thousands marks, so that it can be typed back.
QString shown(double number, int decimals = 3);
QString shownPercent(double share, int decimals = 0);
/// With a sign, or "±0".
QString shownChange(double number);

/// With a capital and a full stop.
QString asSentence(QString words);

/// For rich text and tooltips, where users' own text must not be read as markup.
inline QString escaped(const std::string& usersText) {
    return shown(usersText).toHtmlEscaped();
}
QString plainTooltip(const QString& text);

/// "pt_BR", "en", or empty for the system's. It holds for what is shown from then on.
void useLanguage(const QString& language);

}  // namespace cadencia
