#pragma once

#include <cstdint>
#include <vector>

namespace cadencia {

/// A series that stays small however long it grows: when full, it drops every other point and from then on
/// takes half as many. The latest point is always there.
template <class Sample>
class Thinned {
public:
    static constexpr std::size_t capacity = 600;

    /// Returns whether the series was thinned.
    bool add(const Sample& sample) {
        if (lastIsSpare_) samples_.pop_back();
        lastIsSpare_ = seen_++ % stride_ != 0;
        samples_.push_back(sample);
        if (samples_.size() <= capacity || lastIsSpare_) return false;
        for (std::size_t index = 0; 2 * index < samples_.size(); ++index)
            samples_[index] = samples_[2 * index];
        samples_.resize(capacity / 2 + 1);
        stride_ *= 2;
        return true;
    }

    /// For a source that slows down by itself when the series is thinned.
    void takeAll() { stride_ = 1; }

    const std::vector<Sample>& samples() const { return samples_; }

private:
    std::vector<Sample> samples_;
    std::int64_t seen_ = 0;
    std::int64_t stride_ = 1;
    bool lastIsSpare_ = false;
};

}  // namespace cadencia
