#pragma once

#include <QTextBrowser>

namespace cadencia {

/// Shows the Markdown pages that are built into the program, and follows their links.
class ManualView : public QTextBrowser {
    Q_OBJECT

public:
    ManualView();

    /// `page` is a path in the project's tree, perhaps with a #heading.
    static QUrl urlOf(const QString& page) { return {"qrc:/manual/" + page}; }

protected:
    void doSetSource(const QUrl& url, QTextDocument::ResourceType type) override;
    QVariant loadResource(int type, const QUrl& name) override;
    void changeEvent(QEvent* event) override;

private:
    void follow(const QUrl& link);
    void dress();
};

}  // namespace cadencia
