#include "ui/help/manual_view.h"

#include <QDesktopServices>
#include <QFile>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextTable>

#include "ui/theme/theme.h"

namespace cadencia {
namespace {

constexpr int pictureWidth = 780;

/// Scaled here, as Qt would do it coarsely.
QImage pictureAt(const QString& path, double pixelRatio) {
    QImage picture = QImage(path).scaledToWidth(qRound(pictureWidth * pixelRatio), Qt::SmoothTransformation);
    picture.setDevicePixelRatio(pixelRatio);
    return picture;
}

/// As GitHub spells a heading in a link.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])",
                                                QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

void dressBlock(const QTextBlock& block) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.hasProperty(QTextFormat::BlockCodeFence)) {
        format.setBackground(themeColours().stripe);
        format.setNonBreakableLines(false);
    } else if (format.headingLevel() > 0) {
        format.setTopMargin(block.position() == 0 ? 0 : 20);
        format.setBottomMargin(8);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({anchorOf(block.text())});
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
    cursor.setBlockFormat(format);
    if (!block.text().contains(QChar::ObjectReplacementCharacter)) return;
    QTextImageFormat size;
    size.setWidth(pictureWidth);
    cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
    cursor.mergeCharFormat(size);
}

void dressTable(QTextTable& table) {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorder(0);
    format.setCellPadding(5);
    format.setTopMargin(8);
    format.setBottomMargin(8);
    format.setWidth(QTextLength(QTextLength::PercentageLength, 100));
    table.setFormat(format);
    QTextTableCellFormat lined;
    lined.setBottomBorder(1);
    lined.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    lined.setBottomBorderBrush(themeColours().line);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) table.cellAt(row, column).setFormat(lined);
    }
}

}  // namespace

ManualView::ManualView() {
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this, &ManualView::follow);
    connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
        dress();
        if (url.hasFragment()) scrollToAnchor(url.fragment());
    });
}

void ManualView::follow(const QUrl& link) {
    if (link.scheme().startsWith("http")) {
        QDesktopServices::openUrl(link);
    } else {
        setSource(source().resolved(link));
    }
}

void ManualView::doSetSource(const QUrl& url, QTextDocument::ResourceType /*type*/) {
    QTextBrowser::doSetSource(url, QTextDocument::MarkdownResource);
}

QVariant ManualView::loadResource(int type, const QUrl& name) {
    const QString path = ':' + source().resolved(name).path();
    if (type == QTextDocument::ImageResource) return pictureAt(path, devicePixelRatio());
    QFile file(path);
    if (!file.open(QFile::ReadOnly)) return {};
    const QString text = QString::fromUtf8(file.readAll());
    return path.endsWith(".md") ? text : "```\n" + text + "\n```";
}

void ManualView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) dress();
    QTextBrowser::changeEvent(event);
}

/// Qt's reader of Markdown gives headings no anchors, and leaves everything cramped.
void ManualView::dress() {
    document()->setDocumentMargin(20);
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) dressBlock(block);
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) dressTable(*table);
    }
}

}  // namespace cadencia
