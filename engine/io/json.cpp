#include "engine/io/json.h"

#include <cmath>
#include <set>

#include "engine/model/limits.h"

namespace cadencia {
namespace {

/// Reads the text once without building anything, so that a hostile file costs no memory.
class Screen final : public Json::json_sax_t {
public:
    explicit Screen(std::string_view text) : text_(text) {}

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
        if (sizeOf(level.keys) > limits::fieldsInRecord) {
            throw InputError(
                placed(path(), Text::tr("there are more than %1 fields").with(limits::fieldsInRecord)));
        }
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
        size_ += size;
        if (size_ > limits::jsonValues)
            throw InputError(
                Text::tr("the file holds too many values; the limit is %1").with(limits::jsonValues));
        if (!levels_.empty()) ++levels_.back().items;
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

std::string dumped(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void write(std::string& out, const Json& value, int depth, bool oneLine) {
    if (!value.is_structured() || value.empty()) {
        out += dumped(value);
        return;
    }
    const auto holdsRecordsOrRows = [](const Json& item) {
        return item.is_array() && !item.empty() && item.front().is_structured();
    };
    if (value.is_array()) {
        oneLine = oneLine || !value.front().is_structured();
    } else {
        oneLine = oneLine || (depth > 1 && std::ranges::none_of(value, holdsRecordsOrRows));
    }
    const auto newLine = [&](int indent) {
        out.append("\n").append(2 * static_cast<std::size_t>(indent), ' ');
    };
    out += value.is_array() ? '[' : '{';
    for (auto item = value.begin(); item != value.end(); ++item) {
        if (item != value.begin()) out += oneLine ? ", " : ",";
        if (!oneLine) newLine(depth + 1);
        if (value.is_object()) out += dumped(item.key()) + ": ";
        write(out, *item, depth + 1, oneLine);
    }
    if (!oneLine) newLine(depth);
    out += value.is_array() ? ']' : '}';
}

}  // namespace

Json parseJson(std::string_view text) {
    Screen screen(text);
    Json::sax_parse(text, &screen);
    return Json::parse(text);
}

Json jsonNumber(double value) {
    if (!std::isfinite(value)) return nullptr;
    if (std::abs(value) >= 9e15) return value;
    if (value == std::floor(value)) return static_cast<std::int64_t>(value);
    return std::abs(value) < 1e9 ? std::round(value * 1e6) / 1e6 : value;
}

Json jsonTime(Ticks ticks) {
    return jsonNumber(toUnits(ticks));
}

std::string prettyJson(const Json& value) {
    std::string out;
    write(out, value, 0, false);
    return out + "\n";
}

Json planJson(const SavedPlan& plan) {
    Json objectives = Json::object();
    for (const auto& [name, value] : plan.objectives) objectives[name] = jsonNumber(value);
    Json operations = Json::array();
    for (const SavedOperation& operation : *plan.operations) {
        Json& record = operations.emplace_back(Json::object());
        record["job"] = operation.job;
        record["machine"] = operation.machine;
        record["setup_start"] = jsonTime(operation.setupStart);
        record["start"] = jsonTime(operation.start);
        record["end"] = jsonTime(operation.end);
        addUnknownFields(record, operation.unknown);
    }
    Json result;
    result["objectives"] = std::move(objectives);
    result["operations"] = std::move(operations);
    return result;
}

void addUnknownFields(Json& record, const UnknownFields& unknown) {
    if (unknown.empty()) return;
    const Json fields = Json::parse(unknown);
    for (const auto& [name, value] : fields.items()) record.emplace(name, Json(value));
}

}  // namespace cadencia
