#pragma once

#include <functional>
#include <memory>

#include <QThread>

namespace cadencia {

/// Work on a thread of its own. The owner must make the work end (by a stop flag) before it destroys the
/// task.
class Task : public QObject {
    Q_OBJECT

public:
    /// `done` runs on the owner's thread, with the exception that `work` threw, if any.
    using Done = std::function<void(const std::exception_ptr&)>;

    Task() = default;
    ~Task() override { abandon(); }

    bool isRunning() const { return thread_ != nullptr; }
    void start(std::function<void()> work, Done done);
    /// Waits for the work, and calls `done` now.
    void finish();
    /// Waits for the work, and drops its result.
    void abandon();

private:
    std::unique_ptr<QThread> thread_;
    Done done_;
    std::exception_ptr failure_;
    /// So that a late signal from earlier work is not taken for the current one's.
    int serial_ = 0;
};

/// A failure's message, in the user's language.
QString describeFailure(const std::exception_ptr& failure);

}  // namespace cadencia
