#pragma once

#include <limits>
#include <string_view>
#include <vector>

#include "engine/io/text/lines.h"
#include "engine/model/shop.h"

namespace cadencia {

/// The lines of a benchmark file, taken one by one. Every error names the line.
class BenchmarkLines {
public:
    /// Lines that begin with # are comments.
    explicit BenchmarkLines(std::string_view text);

    int left() const { return static_cast<int>(lines_.size()) - next_; }
    int taken() const { return next_; }
    void rewind() { next_ = 0; }
    /// Empty beyond the last.
    std::string_view peek(int ahead = 0) const { return ahead < left() ? lines_[next_ + ahead].text : ""; }
    int width(int ahead = 0) const { return static_cast<int>(wordsOf(peek(ahead)).size()); }

    std::string_view take(const Text& what);
    void expect(const std::string& label);
    void expectEnd() const;
    /// A line of exactly `count`, of which only the first `checked` are read.
    std::vector<Ticks> numbers(int count, const Text& what, int checked = std::numeric_limits<int>::max());
    /// The same for whole numbers above zero.
    std::vector<int> counts(int count, const Text& what, int checked = std::numeric_limits<int>::max());
    /// For a number of the last line that must be whole and in this range.
    int whole(Ticks number, int least, int most, const Text& what) const;
    /// A matrix of changeovers between the shop's jobs, for that machine.
    void readChangeovers(Shop& shop, int machine);
    /// "SSD", then each machine's label and matrix.
    void readLabelledChangeovers(Shop& shop);

    /// About the last line taken.
    [[noreturn]] void refuse(const Text& cause) const;

private:
    std::vector<NumberedLine> lines_;
    int next_ = 0;
};

/// Throws InputError beyond the limits.
void checkShopSize(std::int64_t jobs, std::int64_t machines, std::int64_t changeoverCells = 0);

Text timesOfJob(int job);

}  // namespace cadencia
