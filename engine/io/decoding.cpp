#include "engine/io/decoding.h"

#include <algorithm>
#include <optional>

#include <QStringDecoder>

#include "engine/support/text.h"

namespace cadencia {
namespace {

// Qt has these two only where it was built with ICU.
constexpr QStringView windows1252From128 = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
constexpr QStringView cp850From128 =
    u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐"
    u"└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0";

QString fromCodePage(std::string_view bytes, QStringView from128) {
    QString text = QString::fromLatin1(QByteArrayView(bytes));
    for (QChar& character : text) {
        const int index = character.unicode() - 128;
        if (index >= 0 && index < from128.size()) character = from128[index];
    }
    return text;
}

/// How much the text looks like Portuguese or a neighbour of it: the wrong code page gives rare signs, and
/// capitals inside words.
int plausibility(const QString& text) {
    constexpr QStringView common = u"áàâãçéêíóôõúüñèöäÁÀÂÃÇÉÊÍÓÔÕÚºª°–—";
    int score = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if (text[i].unicode() < 128) continue;
        const bool capitalInsideWord = i > 0 && text[i].isUpper() && text[i - 1].isLower();
        score += common.contains(text[i]) && !capitalInsideWord ? 1 : -1;
    }
    return score;
}

std::optional<QString> fromUnicode(std::string_view bytes, QStringConverter::Encoding encoding) {
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(QByteArrayView(bytes));
    return decoder.hasError() ? std::nullopt : std::optional(std::move(text));
}

/// Accented letters in UTF-8 do not occur by chance, and a code page would garble every one of them.
void refuseDamagedUtf8(std::string_view bytes) {
    const QString text = QString::fromUtf8(QByteArrayView(bytes));
    if (std::ranges::none_of(text, [](QChar letter) { return letter >= u'À' && letter <= u'ÿ'; })) return;
    const qsizetype line = 1 + text.left(text.indexOf(QChar::ReplacementCharacter)).count('\n');
    throw InputError(
        placed(Text::tr("line %1").with(static_cast<int>(line)),
               Text::tr("this line is not in UTF-8, but others are; save the file again in one encoding")));
}

/// By its mark, or by the zero bytes that Latin letters have in UTF-16.
std::optional<QStringConverter::Encoding> wideEncodingOf(std::string_view bytes) {
    const auto marked = QStringConverter::encodingForData(QByteArrayView(bytes));
    if (marked) return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    if (bytes.size() < 4) return std::nullopt;
    if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return QStringConverter::Utf16LE;
    if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return QStringConverter::Utf16BE;
    return std::nullopt;
}

DecodedText finished(QString text, std::string encoding, bool guessed = false) {
    while (text.startsWith(QChar::ByteOrderMark)) text.remove(0, 1);
    // DOS ends a file with Ctrl+Z, and some exports pad with zeros.
    while (text.endsWith(QChar(0x1a)) || text.endsWith(QChar(0))) text.chop(1);
    if (text.contains(QChar(0))) throw InputError(Text::tr("this is not a text file"));
    return {text.toStdString(), std::move(encoding), guessed};
}

}  // namespace

DecodedText decodeText(std::string_view bytes, const std::string& encoding) {
    if (const auto wide = wideEncodingOf(bytes)) {
        std::optional<QString> text = fromUnicode(bytes, *wide);
        if (!text) throw InputError(Text::tr("this is not a text file"));
        return finished(std::move(*text), QStringConverter::nameForEncoding(*wide));
    }
    if (encoding == "windows-1252") return finished(fromCodePage(bytes, windows1252From128), "Windows-1252");
    if (encoding == "cp850") return finished(fromCodePage(bytes, cp850From128), "CP850");
    if (std::optional<QString> text = fromUnicode(bytes, QStringConverter::Utf8))
        return finished(std::move(*text), "UTF-8");

    refuseDamagedUtf8(bytes);
    QString windows = fromCodePage(bytes, windows1252From128);
    QString dos = fromCodePage(bytes, cp850From128);
    if (plausibility(dos) > plausibility(windows)) return finished(std::move(dos), "CP850", true);
    return finished(std::move(windows), "Windows-1252", true);
}

}  // namespace cadencia
