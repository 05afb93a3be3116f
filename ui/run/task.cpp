#include "ui/run/task.h"

#include "ui/text/words.h"

namespace cadencia {

void Task::start(std::function<void()> work, Done done) {
    abandon();
    done_ = std::move(done);
    failure_ = nullptr;
    thread_.reset(QThread::create([this, work = std::move(work)] {
        try {
            work();
        } catch (...) {
            failure_ = std::current_exception();
        }
    }));
    connect(thread_.get(), &QThread::finished, this, [this, serial = ++serial_] {
        if (serial == serial_) finish();
    });
    thread_->start();
}

void Task::finish() {
    if (!thread_) return;
    const Done done = done_;
    abandon();
    done(std::exchange(failure_, nullptr));
}

void Task::abandon() {
    if (thread_) thread_->wait();
    thread_.reset();
    done_ = {};
}

QString describeFailure(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const InputError& error) {
        return shown(error.text());
    } catch (const std::bad_alloc&) {
        return Task::tr("there is not enough memory for this");
    } catch (const std::exception& error) {
        return error.what();
    }
}

}  // namespace cadencia
