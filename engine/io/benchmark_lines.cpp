#include "engine/io/benchmark_lines.h"

#include <span>

#include "engine/model/validation.h"
#include "engine/support/lists.h"

namespace cadencia {

BenchmarkLines::BenchmarkLines(std::string_view text) : lines_(filledLines(text)) {
    std::erase_if(lines_, [](const NumberedLine& line) { return line.text.starts_with('#'); });
}

void BenchmarkLines::refuse(const Text& cause) const {
    throw InputError(placed(Text::tr("line %1").with(lines_.at(std::max(0, next_ - 1)).number), cause));
}

std::string_view BenchmarkLines::take(const Text& what) {
    if (left() == 0) refuse(Text::tr("the file ends before %1").with(what));
    return lines_[next_++].text;
}

void BenchmarkLines::expect(const std::string& label) {
    if (take("“" + label + "”") != label) refuse(Text::tr("expected “%1”").with(label));
}

void BenchmarkLines::expectEnd() const {
    if (left() == 0) return;
    throw InputError(placed(Text::tr("line %1").with(lines_[next_].number),
                            Text::tr("the shop is complete, but the file goes on")));
}

std::vector<Ticks> BenchmarkLines::numbers(int count, const Text& what, int checked) {
    const auto words = wordsOf(take(what));
    if (sizeOf(words) != count)
        refuse(placed(what, Text::tr("expected %1 numbers, but found %2").with(count, words.size())));
    std::vector<Ticks> values;
    for (const std::string_view word : std::span(words).first(std::min(count, checked))) {
        const std::optional<double> value = parseNumber(word);
        const auto fault = value ? numberFault(*value, Quantity::Duration, TimeUnit::None)
                                 : Text::tr("this is not a number");
        if (fault)
            refuse(placed(Text::tr("%1, number %2 (“%3”)")
                              .with(what, values.size() + 1, std::string(word.substr(0, 20))),
                          *fault));
        values.push_back(toTicks(*value));
    }
    return values;
}

std::vector<int> BenchmarkLines::counts(int count, const Text& what, int checked) {
    std::vector<int> values;
    for (const Ticks value : numbers(count, what, checked)) {
        if (value == 0 || value % ticksPerUnit != 0)
            refuse(placed(what, Text::tr("expected a whole number above zero")));
        values.push_back(static_cast<int>(value / ticksPerUnit));
    }
    return values;
}

int BenchmarkLines::whole(Ticks number, int least, int most, const Text& what) const {
    if (number % ticksPerUnit != 0 || number / ticksPerUnit < least || number / ticksPerUnit > most)
        refuse(Text::tr("%1 must be a whole number from %2 to %3, but is %4")
                   .with(what, least, most, toUnits(number)));
    return static_cast<int>(number / ticksPerUnit);
}

void BenchmarkLines::readChangeovers(Shop& shop, int machine) {
    const int jobs = sizeOf(shop.jobs);
    checkShopSize(jobs, 1, std::int64_t{jobs} * jobs * sizeOf(shop.machines));
    ChangeoverTable table{shop.machines[machine].name, {}, Grid<Ticks>(jobs, jobs), std::vector<Ticks>(jobs)};
    for (int from = 0; from < jobs; ++from) {
        table.families.push_back(shop.jobs[from]->name);
        std::ranges::copy(
            numbers(jobs, Text::tr("the setups after job J%1 on machine M%2").with(from + 1, machine + 1)),
            table.times[from]);
    }
    shop.machines[machine].changeover = table.name;
    shop.changeovers.emplace_back(std::move(table));
}

void BenchmarkLines::readLabelledChangeovers(Shop& shop) {
    expect("SSD");
    for (int machine = 0; machine < sizeOf(shop.machines); ++machine) {
        expect("M" + std::to_string(machine));
        readChangeovers(shop, machine);
    }
}

void checkShopSize(std::int64_t jobs, std::int64_t machines, std::int64_t changeoverCells) {
    if (const auto fault = sizeFault(jobs, machines, changeoverCells)) throw InputError(*fault);
}

Text timesOfJob(int job) {
    return Text::tr("the times of job J%1").with(job + 1);
}

}  // namespace cadencia
