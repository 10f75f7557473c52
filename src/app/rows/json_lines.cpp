// One JSON object on each line.

#include "app/rows/cell.h"
#include "app/rows/format.h"
#include "base/text/collation.h"
#include "base/text/json_string.h"
#include "base/text/unicode.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace polyexpr::rows {
namespace {

/// Gets each number's text from the parser, so that none passes through a double.
class DataBuilder final : public nlohmann::json::json_sax_t {
public:
  explicit DataBuilder(std::size_t levels) : levels_(levels) {}

  bool null() override { return add({}); }
  bool boolean(bool value) override { return add(value); }
  bool number_integer(number_integer_t value) override { return addNumber(Number::fraction(value)); }
  bool number_unsigned(number_unsigned_t value) override { return addNumber(Number::parse(std::to_string(value))); }
  bool number_float(number_float_t /*nearest*/, const string_t& text) override { return addNumber(plainNumber(text)); }
  bool string(string_t& value) override { return add(std::move(value)); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Record()); }
  bool start_array(std::size_t /*size*/) override { return open(List()); }
  bool end_object() override { return end_array(); }
  bool end_array() override {
    open_.pop_back();
    return true;
  }
  bool key(string_t& name) override {
    std::get<Record>(*open_.back()).emplace_back(std::move(name), Data());
    return true;
  }
  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    constexpr int numberOverflow = 406;
    return error.id == numberOverflow
               ? addNumber(std::nullopt)
               : refuse({fmt::format("this is not JSON, at byte {}; each line has to be one whole object", position)});
  }

  Data root;
  std::optional<Fault> fault;

private:
  Data& next() {
    auto* list = open_.empty() ? nullptr : std::get_if<List>(open_.back());
    return open_.empty()     ? root
           : list != nullptr ? list->emplace_back()
                             : std::get<Record>(*open_.back()).back().second;
  }

  bool add(Data value) {
    next() = std::move(value);
    return true;
  }

  bool addNumber(std::optional<Number> value) {
    return value ? add(std::move(*value)) : refuse({"a number in this row is far outside the range of a double"});
  }

  bool open(Data empty) {
    open_.push_back(&(next() = std::move(empty)));
    return open_.size() <= levels_ ||
           refuse({fmt::format("the nesting limit of {} levels was reached", levels_), ErrorKind::Limit});
  }

  bool refuse(Fault reason) {
    fault = std::move(reason);
    return false;
  }

  std::size_t levels_;
  std::vector<Data*> open_;
};

class JsonLines final : public Format {
public:
  explicit JsonLines(const Settings& settings) : settings_(settings) {}

  bool take(std::string_view line) override {
    constexpr std::size_t deepest = 10'000; // whatever the option says, since data is freed by recursion
    DataBuilder builder(std::min(settings_.options.limits.nesting, deepest));
    isEmpty_ = trimmed(line).empty();
    nlohmann::json::sax_parse(line, &builder);
    auto* record = std::get_if<Record>(&builder.root);
    fault_ = builder.fault || record != nullptr ? builder.fault : Fault{"each line has to be one JSON object"};
    record_ = fault_ ? Record() : std::move(*record);
    if (!isEmpty_ && !std::exchange(hasStarted_, true) && trimmed(line).starts_with('[')) {
      throw Fault{"this is a JSON array, and not JSON Lines; jq -c '.[]' puts each object on a line of its own"};
    }
    if (settings_.formula && find(settings_.resultName) != nullptr) {
      fault_ = {fmt::format("the row already has a field {}; --as names another", quote(settings_.resultName))};
    }
    return true;
  }

  bool isEmpty() const override { return isEmpty_; }
  bool hasHeader() const override { return false; }

  std::vector<std::string> names() const override {
    std::vector<std::string> all;
    std::ranges::transform(record_, std::back_inserter(all), &Record::value_type::first);
    return all;
  }

  void setColumns(std::span<const Column> columns) override { columns_ = columns; }

  void explainMissing(Diagnostic& error, std::span<const StoredRow> rows) override {
    take(rows.front().text);
    requireWellFormed();
    error.notes.push_back(
        fmt::format("no row up to line {} has that field; if a later one does, --type {}=TYPE declares it",
                    rows.back().line, error.unknownName));
  }

  void requireWellFormed() const override {
    if (fault_) {
      throw Fault(*fault_);
    }
  }

  /// JSON says itself what is a string, so only a stated type makes it anything else.
  Data cell(std::size_t position) const override {
    const Column& column = columns_[position];
    const Data* value = find(column.name);
    value = value != nullptr ? value : findLoosely(column.name);
    if (value == nullptr || value->isNull()) {
      return column.isStated ? readCell("", column, {}) : Data();
    }
    if (!column.isStated || std::holds_alternative<List>(*value) || std::holds_alternative<Record>(*value)) {
      return *value;
    }
    const auto* text = std::get_if<std::string>(value);
    return text != nullptr ? readCell(*text, column, {settings_.decimalMark})
                           : readCell(jsonOfResult(*value, settings_), column, {});
  }

  void writeRow(std::string_view text, const Data* result, std::string& output) const override {
    if (result == nullptr || fault_) {
      output.append(text) += '\n';
      return;
    }
    output.append(text.substr(0, text.rfind('}'))).append(record_.empty() ? "" : ",").append(key_);
    output.append(jsonOfResult(*result, settings_)).append("}\n");
  }

private:
  /// Of two equal keys the last counts, as in most readers.
  const Data* find(std::string_view name) const {
    const auto found =
        std::find_if(record_.rbegin(), record_.rend(), [&](const auto& one) { return one.first == name; });
    return found != record_.rend() ? &found->second : nullptr;
  }

  const Data* findLoosely(std::string_view name) const {
    const std::string wanted = columnKey(name);
    for (const auto& [key, value] : record_) {
      if (columnKey(key) == wanted && std::ranges::count(columns_, key, &Column::name) == 0) {
        return &value;
      }
    }
    return nullptr;
  }

  const Settings& settings_;
  std::string key_ = jsonString(settings_.resultName) + ":";
  std::span<const Column> columns_;
  bool hasStarted_ = false;
  bool isEmpty_ = true;
  Record record_;
  std::optional<Fault> fault_;
};

} // namespace

std::unique_ptr<Format> makeJsonLines(const Settings& settings) { return std::make_unique<JsonLines>(settings); }

std::string jsonOfResult(const Data& data, const Settings& settings) {
  std::optional<std::string> json = toJson(data, settings.options.digits);
  if (!json) {
    throw Fault{"the result is infinite, or not a number", ErrorKind::Runtime};
  }
  return std::move(*json);
}

} // namespace polyexpr::rows
