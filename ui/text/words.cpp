#include "ui/text/words.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace cadencia {

QString shown(const Text& text) {
    return shown(text.in({[](const char* pattern) {
                              // lupdate files a text under either name, by what it can see of the namespace.
                              const QString words = QCoreApplication::translate("cadencia::Text", pattern);
                              return (words == QString::fromUtf8(pattern)
                                          ? QCoreApplication::translate("Text", pattern)
                                          : words)
                                  .toStdString();
                          },
                          [](double number) { return shown(number).toStdString(); }}));
}

QString shown(double number, int decimals) {
    QString digits = QString::number(number, 'f', decimals);
    while (digits.contains('.') && (digits.endsWith('0') || digits.endsWith('.'))) digits.chop(1);
    return digits == "-0" ? "0" : digits.replace('.', QLocale().decimalPoint());
}

QString shownPercent(double share, int decimals) {
    return shown(100 * share, decimals) + '%';
}

QString shownChange(double number) {
    const QString size = shown(std::abs(number), 2);
    if (size == "0") return "±0";
    return (number > 0 ? "+" : "−") + size;
}

QString asSentence(QString words) {
    if (words.isEmpty()) return words;
    words[0] = words[0].toUpper();
    return QStringView(u".?!").contains(words.back()) ? words : words + '.';
}

QString plainTooltip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

void useLanguage(const QString& language) {
    static QTranslator ours;
    static QTranslator qts;
    const QLocale system = QLocale::system();
    const bool portuguese =
        language.isEmpty() ? system.uiLanguages().value(0).startsWith("pt") : language == "pt_BR";
    // Dates and numbers stay the system's, unless the user chose another language than it speaks.
    const bool systemFits = system.language() != QLocale::C &&
                            (language.isEmpty() || (system.language() == QLocale::Portuguese) == portuguese);
    QLocale::setDefault(systemFits ? system : QLocale(portuguese ? "pt_BR" : "en_GB"));
    for (QTranslator* translator : {&ours, &qts}) QCoreApplication::removeTranslator(translator);
    if (!portuguese) return;
    if (ours.load(":/translations/cadencia_pt_BR.qm")) QCoreApplication::installTranslator(&ours);
    if (qts.load("qtbase_pt_BR", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&qts);
}

}  // namespace cadencia
