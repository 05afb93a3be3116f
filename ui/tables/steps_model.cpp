#include "ui/tables/steps_model.h"

#include <ranges>

#include "ui/text/need_words.h"

namespace cadencia {

void StepsModel::showOwner(edits::RoutingOwner owner) {
    if (owner == owner_) return;
    beginResetModel();
    owner_ = owner;
    {
        const QSignalBlocker quiet(this);
        refresh();
    }
    endResetModel();
}

void StepsModel::prepare() {
    places_ = {};
    for (const Stage& stage : shop().stages) places_.add(stage.name);
    for (const Machine& machine : shop().machines) places_.add(machine.name);
    lines_.clear();
    if (!owner_.isIn(shop())) return;
    const auto numbersOf = [](const StepTime& time) {
        return std::tie(time.perLot, time.perPiece, time.setup);
    };
    for (int step = 0; step < sizeOf(owner_.stepsIn(shop())); ++step) {
        const std::vector<StepTime>& times = owner_.stepsIn(shop())[step].times;
        lines_.push_back({step});
        for (int index = 0; index < sizeOf(times); ++index) {
            if (index > 0 && numbersOf(times[index]) != numbersOf(times[index - 1]))
                lines_.push_back({step, index});
            ++lines_.back().count;
        }
    }
}

int StepsModel::rowOf(int step, bool last) const {
    const auto after = std::ranges::upper_bound(lines_, last ? step : step - 1, {}, &Line::step);
    return static_cast<int>(after - lines_.begin()) - (last ? 1 : 0);
}

QModelIndex StepsModel::cellOf(const Fault& fault) const {
    const bool ofProduct = owner_.kind == edits::RoutingOwner::Kind::Product;
    if (fault.place != (ofProduct ? Fault::Place::ProductStep : Fault::Place::JobStep) ||
        fault.index != owner_.index)
        return {};
    const int row = rowOf(fault.step);
    return index(row, row < sizeOf(lines_) && lines_[row].count > 0 ? PerLot : Machines);
}

ShopModel::Aid StepsModel::aidFor(int /*row*/, int column) const {
    if (column >= WorkNeeds)
        return {.names = resourceNamesOf(shop(), column == WorkNeeds).sorted(), .severalNames = true};
    return column == Machines ? Aid{.names = places_.sorted(), .severalNames = true} : Aid();
}

QStringList StepsModel::headers() const {
    QStringList titles{tr("Step"),           tr("Machines"),    tr("Time a lot"),   tr("Time a piece"),
                       tr("Pieces an hour"), tr("Setup"),       tr("Wait after"),   tr("Transfer"),
                       tr("Family"),         tr("Comes after"), tr("Greatest wait")};
    if (shop().hasCrewsOrTools()) titles << tr("Work needs") << tr("Setup needs");
    // On two lines, so that all the columns fit.
    for (QString& title : titles) {
        if (const qsizetype space = title.indexOf(' '); space >= 0) title[space] = '\n';
    }
    return titles;
}

QString StepsModel::rowHeader(int row) const {
    if (row >= sizeOf(lines_)) return "+";
    return lines_[row].first == 0 ? QString::number(lines_[row].step + 1) : tr("or");
}

ShopModel::CellView StepsModel::timeCell(const StepTime& time, int column) const {
    if (column == PerLot || column == Setup)
        return durationCell(column == PerLot ? time.perLot : time.setup, {});
    if (column == Rate && shop().timeUnit == TimeUnit::None) return {.editable = false};
    if (!time.perPiece || (column == Rate && *time.perPiece == 0)) return {.number = HUGE_VAL};
    const double number = column == Rate ? unitsInHour() / *time.perPiece : *time.perPiece;
    return {.text = shown(number, number < 1 ? 5 : 2), .number = number, .exact = shown(number, 12)};
}

ShopModel::CellView StepsModel::cell(int row, int column) const {
    if (row >= sizeOf(lines_) || !owner_.isIn(shop()))
        return {.placeholder = column == Name ? tr("type a new step") : QString()};
    const Line line = lines_[row];
    const RoutingStep& step = owner_.stepsIn(shop())[line.step];
    if (column == Machines) {
        QStringList places;
        for (const StepTime& time : std::span(step.times).subspan(line.first, line.count))
            places << shown(time.place);
        return {.text = places.join(", "), .placeholder = tr("a stage, or machines")};
    }
    if (column >= PerLot && column <= Setup)
        return timeCell(line.count > 0 ? step.times[line.first] : StepTime(), column);
    if (line.first > 0) return {.editable = false};
    switch (column) {
        case Name: return {shown(step.name)};
        case Wait: return durationCell(step.wait > 0 ? std::optional(step.wait) : std::nullopt, {});
        case Transfer:
            return step.transfer ? CellView{shown(*step.transfer), step.transfer}
                                 : CellView{{}, HUGE_VAL, tr("whole lot")};
        case Family: return {shown(step.family)};
        case MaxWait: return durationCell(step.maxWait, {});
        case WorkNeeds: return {shownNeeds(step.needs)};
        case SetupNeeds: return {shownNeeds(step.setupNeeds)};
        default: return {shownList(step.after)};
    }
}

void StepsModel::setMachines(RoutingStep& step, int row, const QString& text) const {
    Line& line = written_[row];
    std::vector<StepTime> times;
    for (const std::string& place : places_.spelledList(text)) {
        if (!places_.has(shown(place)))
            throw InputError(
                Text::tr("there is no machine or stage “%1”; add it under Stages and machines").with(place));
        times.push_back(line.count > 0 ? step.times[line.first] : StepTime());
        times.back().place = place;
    }
    const auto first = step.times.begin() + line.first;
    step.times.insert(step.times.erase(first, first + line.count), times.begin(), times.end());
    for (Line& later : written_ | std::views::drop(row + 1)) {
        if (later.step == line.step) later.first += sizeOf(times) - line.count;
    }
    line.count = sizeOf(times);
}

void StepsModel::setTime(StepTime& time, int column, const QString& text) const {
    const bool blank = isBlank(text);
    if (column == PerLot || column == Setup) {
        (column == PerLot ? time.perLot : time.setup) =
            blank ? std::nullopt : std::optional(format().readDuration(text));
    } else if (blank) {
        // A pasted row may give either of the two.
        if (column == PerPiece || !justSetPerPiece_) time.perPiece.reset();
    } else {
        const double units = column == PerPiece ? format().readUnits(text) : unitsInHour() / readAmount(text);
        if (const auto fault = numberFault(units, Quantity::Weight, TimeUnit::None))
            throw InputError(column == PerPiece ? *fault : Text::tr("the pieces an hour must be above zero"));
        // Where a pasted row gives both, the time is the one with every digit.
        if (column == PerPiece || !justSetPerPiece_) time.perPiece = units;
    }
}

void StepsModel::set(Project& project, int row, int column, const QString& text) const {
    const bool blank = isBlank(text);
    if (row >= sizeOf(written_) && blank) return;
    while (row >= sizeOf(written_)) {
        written_.push_back({sizeOf(owner_.stepsIn(project.shop))});
        edits::insertStep(project, owner_, written_.back().step, {});
    }
    const QString typed = blank ? QString() : text;
    const Line& line = written_[row];
    RoutingStep& step = owner_.editIn(project.shop)[line.step];
    switch (column) {
        case Name:
            step.name = text.toStdString();
            if (step.times.empty() && places_.has(text)) setMachines(step, row, text);
            break;
        case Machines: setMachines(step, row, typed); break;
        case Wait: step.wait = blank ? 0 : format().readDuration(text); break;
        case Transfer: step.transfer = blank ? std::nullopt : std::optional(readAmount(text)); break;
        case MaxWait: step.maxWait = blank ? std::nullopt : std::optional(format().readDuration(text)); break;
        case WorkNeeds: step.needs = readNeeds(typed, shop()); break;
        case SetupNeeds: step.setupNeeds = readNeeds(typed, shop()); break;
        case Family: step.family = families().adopt(text); break;
        case After: step.after = jobNames().spelledList(typed); break;
        default:
            if (line.count == 0 && !blank)
                throw InputError(Text::tr("say first which machines the step may use"));
            for (StepTime& time : std::span(step.times).subspan(line.first, line.count))
                setTime(time, column, text);
    }
    justSetPerPiece_ = column == PerPiece && !blank;
}

void StepsModel::removeLine(Project& project, int row) const {
    const Line line = lines_.at(row);
    std::vector<StepTime>& times = owner_.editIn(project.shop)[line.step].times;
    if (line.count == sizeOf(times)) {
        edits::removeStep(project, owner_, line.step);
    } else {
        times.erase(times.begin() + line.first, times.begin() + line.first + line.count);
    }
}

void StepsModel::addOtherMachine(Shop& edited, int step) const {
    std::vector<StepTime>& times = owner_.editIn(edited)[step].times;
    if (times.empty() || (!times.back().perLot && !times.back().perPiece))
        throw InputError(Text::tr("give the step its first machines and their time first"));
    // The nearest that the step does not name, from its own stage on.
    const int from = Routings(edited).machinesAt(times.front().place).first;
    for (int offset = 0; offset < sizeOf(edited.machines); ++offset) {
        const std::string& name = edited.machines[(from + offset) % sizeOf(edited.machines)].name;
        if (indexOf(times, name, &StepTime::place) >= 0) continue;
        times.push_back({name});
        return;
    }
    throw InputError(Text::tr("the step already names every machine"));
}

}  // namespace cadencia
