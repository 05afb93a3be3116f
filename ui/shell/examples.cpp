#include "ui/shell/examples.h"

#include <QCoreApplication>
#include <QFile>

#include "engine/io/project_file.h"

namespace cadencia {

struct Examples {
    Q_DECLARE_TR_FUNCTIONS(cadencia::Examples)
};

std::vector<Example> allExamples() {
    return {
        {"tiles", Examples::tr("Ceramic tiles"),
         Examples::tr("A week of orders through presses, glazing lines, kilns and sorting, with shifts and "
                      "colour changes.")},
        {"machining", Examples::tr("Machine shop"),
         Examples::tr("Sixty orders for products with routings, second visits, assemblies and two shifts.")},
        {"moulding", Examples::tr("Injection moulding"),
         Examples::tr("Moulds, one setter, an operator for two presses, and fewer people at night.")},
        {"bakery", Examples::tr("Bakery"),
         Examples::tr("Dough that cannot wait, ovens that bake in loads, and no way back from nuts.")},
        {"cartons", Examples::tr("Folding cartons"),
         Examples::tr(
             "Print, varnish, cut and glue on one line, where the order of the jobs decides the setups.")},
        {"dairy", Examples::tr("Dairy"),
         Examples::tr("Batches that may not wait between stages. Trade flow time against tardiness.")},
        {"lathes", Examples::tr("Turning shop"),
         Examples::tr("Three identical lathes, with stock that arrives through the day.")},
        {"classroom", Examples::tr("Classroom exercise"),
         Examples::tr("Six jobs on two machines. Try FIFO, SPT, EDD and Johnson’s rule, step by step.")},
    };
}

Project loadExample(const QString& id) {
    QFile file(":/examples/" + Examples::tr("en", "the folder of examples in this language") + "/" + id +
               ".cadencia");
    if (!file.open(QIODevice::ReadOnly))
        throw InputError(Text::tr("there is no example “%1”").with(id.toStdString()));
    std::vector<Text> warnings;
    return parseProject(file.readAll().toStdString(), warnings);
}

}  // namespace cadencia
