#include "ui/run/weights_dialog.h"

#include <QCoreApplication>
#include <QDialog>
#include <QFormLayout>
#include <QLineEdit>

#include "ui/text/time_format.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

class WeightsDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(cadencia::WeightsDialog)

public:
    WeightsDialog(const Criterion& before, QWidget* parent) : QDialog(parent), chosen_(before) {
        setWindowTitle(tr("A weighted sum"));
        auto* form = new QFormLayout;
        for (const Objective objective : allObjectives) {
            const double weight = before.weightOf(objective);
            auto* field = fields_.emplace_back(new QLineEdit(weight > 0 ? shown(weight, 9) : QString()));
            field->setPlaceholderText("0");
            field->setObjectName(shown(nameOf(objective)));
            form->addRow(shown(titleOf(objective)), field);
        }
        QPushButton* use = makeButton(tr("Use this sum"), this, [this] { accept(); }, "primary");
        use->setDefault(true);
        setLayout(column(
            {makeParagraph(tr("With 1 for tardiness and 0.2 for setup time, an hour of lateness counts as "
                              "much as five hours of setup. A late job counts as one unit of time.")),
             form, problem_, row({nullptr, makeButton(tr("Cancel"), this, [this] { reject(); }), use})},
            10, {20, 18, 20, 16}));
        problem_->hide();
        resize(380, sizeHint().height());
    }

    const Criterion& chosen() const { return chosen_; }

    void accept() override {
        try {
            std::vector<Criterion::Term> terms;
            for (const Objective objective : allObjectives) {
                const QString text = fields_[terms.size()]->text().trimmed();
                terms.push_back({objective, text.isEmpty() ? 0 : TimeFormat::readNumber(text)});
            }
            chosen_ = Criterion(terms);
            QDialog::accept();
        } catch (const InputError& error) {
            problem_->setText(asSentence(shown(error.text())));
            problem_->show();
        }
    }

private:
    Criterion chosen_;
    std::vector<QLineEdit*> fields_;
    QLabel* problem_ = makeParagraph({}, "danger");
};

std::optional<Criterion> askForWeights(const Criterion& before, QWidget* parent) {
    WeightsDialog dialog(before, parent);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.chosen()) : std::nullopt;
}

}  // namespace cadencia
