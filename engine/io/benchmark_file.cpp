#include "engine/io/benchmark_file.h"

#include <cmath>

#include "engine/io/text/lines.h"
#include "engine/model/edits.h"
#include "engine/model/validation.h"

namespace cadencia {
namespace {

bool isCounts(std::string_view line) {
    return line.find_first_not_of("0123456789 \t") == std::string_view::npos;
}

bool isTaillardCaption(std::string_view line) {
    constexpr std::string_view caption = "number of jobs";
    return std::ranges::equal(line.substr(0, caption.size()), caption, {},
                              [](char letter) { return letter | ' '; });
}

class BenchmarkReader {
public:
    explicit BenchmarkReader(std::string_view text) : lines_(filledLines(text)) {}

    Shop read() {
        if (isTaillardCaption(lines_.at(0).text)) {
            readTaillard();
        } else if (wordsOf(lines_[0].text).size() == 2) {
            readRuiz();
        } else {
            readNaderi();
        }
        if (left() > 0) refuse(lines_[next_].number, Text::tr("the shop is complete, but the file goes on"));
        return std::move(shop_);
    }

private:
    int left() const { return sizeOf(lines_) - next_; }

    [[noreturn]] static void refuse(int line, const Text& cause) {
        throw InputError(placed(Text::tr("line %1").with(line), cause));
    }

    std::string_view take(const Text& what) {
        if (left() == 0) refuse(lines_.back().number, Text::tr("the file ends before %1").with(what));
        return lines_[next_++].text;
    }

    std::vector<Ticks> numbers(int count, const Text& what, int checked = std::numeric_limits<int>::max()) {
        const auto words = wordsOf(take(what));
        const int line = lines_[next_ - 1].number;
        if (sizeOf(words) != count)
            refuse(line,
                   placed(what, Text::tr("expected %1 numbers, but found %2").with(count, words.size())));
        std::vector<Ticks> values;
        for (const std::string_view word : std::span(words).first(std::min(count, checked))) {
            const std::optional<double> value = parseNumber(word);
            const auto fault = value ? numberFault(*value, Quantity::Duration, TimeUnit::None)
                                     : Text::tr("this is not a number");
            if (fault)
                refuse(line, placed(Text::tr("%1, number %2 (“%3”)")
                                        .with(what, values.size() + 1, std::string(word.substr(0, 20))),
                                    *fault));
            values.push_back(toTicks(*value));
        }
        return values;
    }

    std::vector<int> counts(int count, const Text& what, int used = std::numeric_limits<int>::max()) {
        std::vector<int> values;
        for (const Ticks value : numbers(count, what, used)) {
            if (value == 0 || value % ticksPerUnit != 0)
                refuse(lines_[next_ - 1].number,
                       placed(what, Text::tr("expected a whole number above zero")));
            values.push_back(static_cast<int>(value / ticksPerUnit));
        }
        return values;
    }

    static void checkSize(std::int64_t jobs, std::int64_t machines, std::int64_t changeoverCells = 0) {
        if (const auto fault = sizeFault(jobs, machines, changeoverCells)) throw InputError(*fault);
    }

    void makeFlowShop(int jobs, int machines) {
        checkSize(jobs, machines);
        shop_ = edits::blankShop(std::vector<int>(machines, 1), jobs);
        shop_.sameOrder = true;
    }

    static Text timesOfJob(int job) { return Text::tr("the times of job J%1").with(job + 1); }

    void readTaillard() {
        ++next_;
        const int fields = left() > 0 ? sizeOf(wordsOf(lines_[next_].text)) : 0;
        const std::vector<int> size =
            counts(std::clamp(fields, 2, 5), Text::tr("the numbers of jobs and machines"), 2);
        makeFlowShop(size[0], size[1]);
        if (left() > 0 && std::isalpha(static_cast<unsigned char>(lines_[next_].text[0])) != 0) ++next_;
        for (int machine = 0; machine < size[1]; ++machine) {
            const std::vector<Ticks> times =
                numbers(size[0], Text::tr("the times on machine M%1").with(machine + 1));
            for (int job = 0; job < size[0]; ++job) shop_.jobs[job].edit().times[machine] = times[job];
        }
    }

    void readRuiz() {
        const std::vector<int> size = counts(2, Text::tr("the numbers of jobs and machines"));
        makeFlowShop(size[0], size[1]);
        for (int job = 0; job < size[0]; ++job) {
            const std::vector<Ticks> pairs = numbers(2 * size[1], timesOfJob(job));
            for (std::size_t machine = 0; machine < shop_.machines.size(); ++machine) {
                if (toUnits(pairs[2 * machine]) != static_cast<double>(machine)) {
                    refuse(lines_[next_ - 1].number,
                           placed(timesOfJob(job), Text::tr("the machines must be listed in order, from 0")));
                }
                shop_.jobs[job].edit().times[machine] = pairs[2 * machine + 1];
            }
        }
        if (left() == 0) return;
        expect("SSD");
        for (int machine = 0; machine < size[1]; ++machine) {
            expect("M" + std::to_string(machine));
            readChangeovers(machine);
        }
    }

    void expect(const std::string& label) {
        if (take("“" + label + "”") != label)
            refuse(lines_[next_ - 1].number, Text::tr("expected “%1”").with(label));
    }

    /// A hybrid shop has one more line than jobs, for its machine counts; a flow shop has its tables instead.
    void readNaderi() {
        const int jobs = counts(1, Text::tr("the number of jobs"))[0];
        const int stages = counts(1, Text::tr("the number of machines"))[0];
        checkSize(jobs, stages);
        const bool hasTables =
            left() > jobs && (left() >= 2 * jobs + 2 ||
                              (jobs != stages && sizeOf(wordsOf(lines_[next_ + jobs].text)) == jobs));
        if (hasTables) {
            makeFlowShop(jobs, stages);
        } else {
            const std::vector<int> machines =
                counts(stages, Text::tr("the numbers of machines in each stage"));
            checkSize(jobs, std::accumulate(machines.begin(), machines.end(), std::int64_t{0}));
            shop_ = edits::blankShop(machines, jobs);
            for (int stage = 0; stage < stages; ++stage) shop_.stages[stage].identical = machines[stage] > 1;
        }
        for (int job = 0; job < jobs; ++job) {
            const std::vector<Ticks> times = numbers(stages, timesOfJob(job));
            for (int machine = 0; machine < sizeOf(shop_.machines); ++machine)
                shop_.jobs[job].edit().times[machine] = times[shop_.machines[machine].stage];
        }
        for (int machine = 0; hasTables && machine < stages; ++machine) readChangeovers(machine);
    }

    void readChangeovers(int machine) {
        const int jobs = sizeOf(shop_.jobs);
        checkSize(jobs, 1, std::int64_t{jobs} * jobs * sizeOf(shop_.machines));
        ChangeoverTable table{
            shop_.machines[machine].name, {}, Grid<Ticks>(jobs, jobs), std::vector<Ticks>(jobs)};
        for (int from = 0; from < jobs; ++from) {
            table.families.push_back(shop_.jobs[from]->name);
            std::ranges::copy(
                numbers(jobs,
                        Text::tr("the setups after job J%1 on machine M%2").with(from + 1, machine + 1)),
                table.times[from]);
        }
        shop_.machines[machine].changeover = table.name;
        shop_.changeovers.emplace_back(std::move(table));
    }

    std::vector<NumberedLine> lines_;
    int next_ = 0;
    Shop shop_;
};

}  // namespace

bool looksLikeBenchmark(std::string_view text) {
    constexpr std::size_t beginning = 4096;
    const std::vector<NumberedLine> lines = filledLines(text.substr(0, beginning));
    return !lines.empty() && (isTaillardCaption(lines[0].text) ||
                              (isCounts(lines[0].text) && wordsOf(lines[0].text).size() <= 2));
}

Shop parseBenchmark(std::string_view text) {
    return BenchmarkReader(text).read();
}

}  // namespace cadencia
