#include "engine/io/routing_sheets.h"

#include <ranges>
#include <unordered_map>

#include "engine/io/resource_sheets.h"
#include "engine/io/tables/name_list.h"
#include "engine/model/limits.h"
#include "engine/model/routings.h"

namespace cadencia {
namespace {

SheetCell durationCell(std::optional<Ticks> ticks) {
    return ticks ? SheetCell(toUnits(*ticks)) : SheetCell();
}

SheetCell numberCell(std::optional<double> number) {
    return number ? SheetCell(*number) : SheetCell();
}

/// A row for each machine or stage of a step; the first has what holds for the whole step.
void addSteps(Sheet& steps, Sheet& after, const std::string& product, const std::string& job,
              const Routing& routing) {
    double number = 0;
    for (const RoutingStep& step : routing) {
        ++number;
        for (int index = 0; index < std::max(1, sizeOf(step.times)); ++index) {
            const StepTime time = step.times.empty() ? StepTime() : step.times[index];
            SheetRow& row = steps.rows.emplace_back(
                SheetRow{product, job, number, step.name, time.place, durationCell(time.perLot),
                         numberCell(time.perPiece), durationCell(time.setup)});
            if (index == 0)
                row.insert(row.end(), {step.wait > 0 ? durationCell(step.wait) : SheetCell(),
                                       numberCell(step.transfer), step.family, durationCell(step.maxWait)});
        }
        for (const std::string& part : step.after) after.rows.push_back({product, job, number, part});
    }
}

/// One known name, or several between commas or semicolons. `unknown` is said of any other.
std::vector<std::string> namesAt(const ValueReader::Place& place, const KnownNames& known,
                                 const Text& unknown) {
    std::string text = place.cell().text;
    if (known.has(text)) return {known.spelled(text)};
    std::ranges::replace(text, ';', ',');
    std::vector<std::string> names;
    for (const auto part : text | std::views::split(',')) {
        const std::string name = cleaned({part.begin(), part.end()});
        if (!known.has(name)) place.refuse(unknown.with(name));
        names.push_back(known.spelled(name));
    }
    if (names.empty()) place.refuse(unknown.with(text));
    return names;
}

class RoutingSheetsReader {
public:
    RoutingSheetsReader(ValueReader& values, Shop& shop) : values_(values), shop_(shop) {
        for (int job = 0; job < sizeOf(shop.jobs); ++job) {
            jobs_[shop.jobs[job]->name] = job;
            jobNames_.add(shop.jobs[job]->name);
        }
        for (const Machine& machine : shop.machines) places_.add(machine.name);
        for (const Stage& stage : shop.stages) places_.add(stage.name);
        for (const Crew& crew : shop.crews) resources_.add(crew.name);
        for (const Tool& tool : shop.tools) resources_.add(tool.name);
        for (const auto& table : shop.changeovers) {
            for (const std::string& family : table->families) families_.add(family);
        }
    }

    void read(const std::vector<LaidOutTable>& sheets) {
        forRowsOf(sheets, "Products", [&](const RowCells& cell) {
            if (products_.contains(cell.text("Product")))
                cell("Product").refuse(Text::tr("the name is used twice"));
            productNames_.add(cell.text("Product"));
            productIn(cell).family = families_.spelled(cell.text("Family"));
        });
        listsProducts_ = !products_.empty();
        forRowsOf(sheets, "Steps", [&](const RowCells& cell) { readStep(cell); });
        forRowsOf(sheets, "After", [&](const RowCells& cell) {
            std::ranges::copy(
                namesAt(cell("After"), jobNames_, Text::tr("there is no job “%1”")),
                std::back_inserter(cell.text("Step").empty() ? jobIn(cell).after : stepIn(cell).after));
        });
        listsProducts_ = true;
        forRowsOf(sheets, "Needs", [&](const RowCells& cell) { readNeeds(cell); });
        int row = 0;
        forRowsOf(sheets, "Jobs", [&](const RowCells& cell) {
            const bool hasSteps = steps_.contains({true, row});
            Job& job = shop_.jobs[row++].edit();
            job.family = families_.spelled(job.family);
            job.product =
                job.product.empty() || hasSteps ? productNames_.spelled(job.product) : productIn(cell).name;
        });
        for (auto& [owner, steps] : steps_) {
            const auto& [isJob, index] = owner;
            Routing& routing = isJob ? shop_.jobs[index].edit().steps : shop_.products[index].edit().steps;
            for (auto& [number, step] : steps) routing.push_back(std::move(step));
        }
    }

private:
    Product& productIn(const RowCells& cell) {
        const auto [entry, isNew] =
            products_.try_emplace(productNames_.spelled(cell.text("Product")), sizeOf(shop_.products));
        if (isNew && listsProducts_)
            cell("Product").refuse(
                Text::tr("there is no product “%1”; add it under Products").with(entry->first));
        if (isNew && sizeOf(products_) > limits::products)
            cell("Product").refuse(Text::tr("%1 products are too many; the limit is %2")
                                       .with(products_.size(), limits::products));
        if (isNew) shop_.products.emplace_back(Product{entry->first});
        productNames_.add(entry->first);
        return shop_.products[entry->second].edit();
    }

    Job& jobIn(const RowCells& cell) {
        const auto job = jobs_.find(jobNames_.spelled(cell.text("Job")));
        if (job == jobs_.end()) cell("Job").refuse(Text::tr("there is no job “%1”").with(cell.text("Job")));
        return shop_.jobs[job->second].edit();
    }

    /// Steps may be numbered with gaps, as 10, 20, 30.
    RoutingStep& stepIn(const RowCells& cell) {
        const bool isJob = !cell.text("Job").empty();
        if (isJob == !cell.text("Product").empty())
            cell("Product").refuse(Text::tr("give either a product or a job"));
        const int number = cell.ordinal("Step", values_);
        if (number == 0) cell("Step").refuse(Text::tr("expected a whole number above zero"));
        const int index = isJob ? jobs_.at(jobIn(cell).name) : products_.at(productIn(cell).name);
        auto& steps = steps_[{isJob, index}];
        if (!steps.contains(number) &&
            (sizeOf(steps) == limits::stepsInRouting || ++stepsInAll_ > limits::steps))
            cell("Step").refuse(Text::tr("there are too many steps; the limits are %1 for one and %2 in all")
                                    .with(limits::stepsInRouting, limits::steps));
        return steps[number];
    }

    /// Any of a step's rows may give it, but not two in different ways.
    template <class Value>
    static void agree(Value& field, const Value& value, const ValueReader::Place& place) {
        if (value == Value{}) return;
        if (field != Value{} && field != value)
            place.refuse(Text::tr("another row of this step says otherwise"));
        field = value;
    }

    void readNeeds(const RowCells& cell) {
        if (cell.text("Machine").empty()) {
            const std::int64_t steps = stepsInAll_;
            RoutingStep& step = stepIn(cell);
            if (stepsInAll_ > steps) cell("Step").refuse(Text::tr("the sheet Steps has no such step"));
            readNeed(cell, values_, resources_, step.needs, step.setupNeeds);
            return;
        }
        if (!cell.text("Product").empty() || !cell.text("Job").empty() || !cell.text("Step").empty())
            cell("Machine").refuse(Text::tr("give either a machine or a step"));
        for (const std::string& place :
             namesAt(cell("Machine"), places_, Text::tr("there is no machine or stage “%1”"))) {
            for (Machine& machine : shop_.machines) {
                if (machine.name == place || shop_.stages[machine.stage].name == place)
                    readNeed(cell, values_, resources_, machine.needs, machine.setupNeeds);
            }
        }
    }

    void readStep(const RowCells& cell) {
        RoutingStep& step = stepIn(cell);
        agree(step.name, cell.text("Name"), cell("Name"));
        agree(step.family, families_.spelled(cell.text("Family")), cell("Family"));
        agree(step.wait, values_.duration(cell("Wait")).value_or(0), cell("Wait"));
        agree(step.maxWait, values_.duration(cell("Max wait")), cell("Max wait"));
        agree(step.transfer, values_.amount(cell("Transfer")), cell("Transfer"));
        StepTime time{cell.text("Machine"), values_.duration(cell("Time a lot")),
                      values_.amount(cell("Time a piece")), values_.duration(cell("Setup"))};
        if (time == StepTime()) return;
        for (const std::string& place :
             namesAt(cell("Machine"), places_, Text::tr("there is no machine or stage “%1”")))
            step.times.emplace_back(time).place = place;
    }

    ValueReader& values_;
    Shop& shop_;
    KnownNames places_;
    KnownNames resources_;
    KnownNames families_;
    KnownNames jobNames_;
    KnownNames productNames_;
    std::unordered_map<std::string, int> jobs_;
    std::unordered_map<std::string, int> products_;
    /// By whether it is a job's, its index, and the step's number.
    std::map<std::pair<bool, int>, std::map<int, RoutingStep>> steps_;
    std::int64_t stepsInAll_ = 0;
    /// Then a name that is not on that sheet is a slip, which would drop a step unseen.
    bool listsProducts_ = false;
};

}  // namespace

std::vector<Sheet> routingSheets(const Shop& shop) {
    Sheet products = sheetWith("Products", {"Product", "Family"});
    Sheet steps = sheetWith("Steps", {"Product", "Job", "Step", "Name", "Machine", "Time a lot",
                                      "Time a piece", "Setup", "Wait", "Transfer", "Family", "Max wait"});
    Sheet after = sheetWith("After", {"Product", "Job", "Step", "After"});
    for (const auto& product : shop.products) {
        products.rows.push_back({product->name, product->family});
        addSteps(steps, after, product->name, {}, product->steps);
    }
    for (const auto& job : shop.jobs) {
        for (const std::string& part : job->after) after.rows.push_back({{}, job->name, {}, part});
        addSteps(steps, after, {}, job->name, job->steps);
    }
    return {products, steps, after};
}

void readRoutingSheets(const std::vector<LaidOutTable>& sheets, ValueReader& values, Shop& shop) {
    RoutingSheetsReader(values, shop).read(sheets);
}

}  // namespace cadencia
