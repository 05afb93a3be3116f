#pragma once

#include <memory>

namespace cadencia {

/// A copy-on-write value. It makes a copy of a project cheap enough for every undo step and every run.
template <class Value>
class Shared {
public:
    Shared() : value_(std::make_shared<Value>()) {}
    Shared(Value value) : value_(std::make_shared<Value>(std::move(value))) {}

    const Value& operator*() const { return *value_; }
    const Value* operator->() const { return value_.get(); }

    Value& edit() {
        if (value_.use_count() > 1) value_ = std::make_shared<Value>(*value_);
        return *value_;
    }

    bool operator==(const Shared& other) const { return value_ == other.value_ || *value_ == *other.value_; }

private:
    std::shared_ptr<Value> value_;
};

}  // namespace cadencia
