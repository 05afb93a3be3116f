#pragma once

#include <atomic>
#include <functional>
#include <future>
#include <vector>

namespace cadencia {

/// Calls `work` with each index below `count`, on so many threads. After a failure no more work begins, and
/// the failure is thrown.
inline void shareOut(int count, int workers, const std::function<void(int)>& work) {
    std::atomic<int> next = 0;
    const auto takeTurns = [&] {
        try {
            for (int index = next++; index < count; index = next++) work(index);
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> threads(workers);
    for (auto& thread : threads) thread = std::async(std::launch::async, takeTurns);
    for (auto& thread : threads) thread.get();
}

}  // namespace cadencia
