#include <set>

#include "engine/io/json.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"

namespace cadencia {
namespace {

void checkValueCount(std::int64_t values) {
    if (values > limits::jsonValues)
        throw InputError(
            Text::tr("the file holds too many values; the limit is %1").with(limits::jsonValues));
}

/// A value follows each, and they are counted many times faster than values are read.
std::int64_t commasBetweenValues(std::string_view text) {
    std::int64_t commas = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\\') {
            ++at;
        } else if (text[at] == '"') {
            quoted = !quoted;
        } else if (text[at] == ',' && !quoted) {
            ++commas;
        }
    }
    return commas;
}

/// Reads the text once without building anything, so that a hostile file costs no memory.
class Screen final : public Json::json_sax_t {
public:
    explicit Screen(std::string_view text) : text_(text) {
        if (std::ssize(text) > limits::jsonValues) checkValueCount(commasBetweenValues(text) + 1);
    }

    // NOLINTBEGIN(readability-identifier-naming): the library's names
    bool null() override { return count(); }
    bool boolean(bool /*value*/) override { return count(); }
    bool number_integer(number_integer_t /*value*/) override { return count(); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return count(); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override { return count(); }
    bool string(string_t& /*value*/) override { return count(4); }
    bool binary(binary_t& /*value*/) override { return count(); }
    bool start_object(std::size_t /*size*/) override { return open(); }
    bool start_array(std::size_t /*size*/) override { return open(); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        Level& level = levels_.back();
        if (!level.keys.insert(name).second)
            throw InputError(placed(path(), Text::tr("“%1” is given twice").with(name)));
        const int most =
            levels_.size() == 2 && levels_[0].key == "products" ? limits::products : limits::fieldsInRecord;
        if (sizeOf(level.keys) > most)
            throw InputError(placed(path(), Text::tr("there are more than %1 fields").with(most)));
        level.key = name;
        return count(2);
    }

    bool parse_error(std::size_t position, const std::string& token,
                     const Json::exception& /*error*/) override {
        const std::string_view before = text_.substr(0, position);
        const Text place =
            Text::tr("line %1, column %2")
                .with(std::ranges::count(before, '\n') + 1, before.size() - (before.rfind('\n') + 1));
        constexpr std::size_t shown = 20;
        std::string near = token.substr(token.size() - std::min(shown, token.size()));
        std::erase_if(near, [](char character) { return character < ' '; });
        throw InputError(placed(place, position > text_.size()
                                           ? Text::tr("the file ends too early; it may have been cut short")
                                           : Text::tr("this is not valid JSON, near “%1”").with(near)));
    }
    // NOLINTEND(readability-identifier-naming)

private:
    struct Level {
        std::set<std::string> keys;
        std::string key;
        int items = 0;
    };

    /// `size` is the memory that the item takes, in numbers.
    bool count(int size = 1) {
        checkValueCount(size_ += size);
        if (levels_.empty()) return true;
        const int items = ++levels_.back().items;
        if (items > limits::jobs && levels_.size() == 2 && levels_.front().key == "jobs")
            throw InputError(sizeFault(items, 0).value());
        return true;
    }
    bool open() {
        if (sizeOf(levels_) == limits::nesting)
            throw InputError(
                Text::tr("the file nests deeper than the limit of %1 levels").with(limits::nesting));
        count(4);
        levels_.emplace_back();
        return true;
    }
    bool close() {
        levels_.pop_back();
        return true;
    }
    Text path() const {
        std::vector<Text> steps;
        for (int i = 0; i + 1 < sizeOf(levels_); ++i)
            steps.push_back(levels_[i].keys.empty() ? Text::tr("item %1").with(levels_[i].items)
                                                    : Text(levels_[i].key));
        return steps.empty() ? Text::tr("the project") : Text::joined(steps, ", ");
    }

    std::string_view text_;
    std::vector<Level> levels_;
    std::int64_t size_ = 0;
};

/// For text that has been screened. The library's own builder looks through a record for each new field,
/// which takes the square of its size.
class Builder final : public Json::json_sax_t {
public:
    Json result() { return std::move(levels_.front().items.front()); }

    // NOLINTBEGIN(readability-identifier-naming): the library's names
    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(value); }
    bool number_unsigned(number_unsigned_t value) override { return add(value); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return add(value); }
    bool string(string_t& value) override { return add(value); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t size) override { return start_array(size); }
    bool start_array(std::size_t /*size*/) override {
        levels_.emplace_back();
        return true;
    }
    bool key(string_t& name) override {
        levels_.back().keys.push_back(name);
        return true;
    }
    bool end_array() override { return add(takeAt(levels_, sizeOf(levels_) - 1).items); }
    bool end_object() override {
        Level level = takeAt(levels_, sizeOf(levels_) - 1);
        Json::object_t record;
        record.reserve(level.keys.size());
        for (std::size_t index = 0; index < level.keys.size(); ++index)
            record.emplace_back(std::move(level.keys[index]), std::move(level.items[index]));
        return add(std::move(record));
    }
    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const Json::exception& /*error*/) override {
        return false;
    }
    // NOLINTEND(readability-identifier-naming)

private:
    struct Level {
        std::vector<std::string> keys;
        Json::array_t items;
    };

    bool add(Json value) {
        levels_.back().items.push_back(std::move(value));
        return true;
    }

    std::vector<Level> levels_{1};
};

}  // namespace

Json parseJson(std::string_view text) {
    Screen screen(text);
    Json::sax_parse(text, &screen);
    Builder builder;
    Json::sax_parse(text, &builder);
    return builder.result();
}

void requireReadable(std::string_view text) {
    if (std::ssize(text) > limits::fileMegabytes << 20)
        throw InputError(Text::tr("the file is larger than the limit of %1 MB").with(limits::fileMegabytes));
    // No value counts for more than four a byte, so shorter text needs no look.
    if (4 * std::ssize(text) <= limits::jsonValues) return;
    Screen screen(text);
    Json::sax_parse(text, &screen);
}

}  // namespace cadencia
