#pragma once

#include <csignal>

#include "engine/search/observer.h"

namespace cadencia::cli {

/// While it lives, Ctrl+C asks the run to stop.
class Interruptible : public Observer {
public:
    Interruptible() {
        current = this;
        for (const int number : {SIGINT, SIGTERM}) {
            std::signal(number, [](int /*number*/) {
                if (Observer* observer = current) observer->stopRequested = true;
            });
        }
    }
    ~Interruptible() override { current = nullptr; }

private:
    static inline std::atomic<Observer*> current = nullptr;
};

}  // namespace cadencia::cli
