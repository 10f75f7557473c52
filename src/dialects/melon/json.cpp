// JSON is read by nlohmann/json, and written in the layout of cJSON, which upstream uses.

#include "dialects/melon/functions.h"

#include "runtime/library/numerals.h"

#include <nlohmann/json.hpp>

#include <cfloat>
#include <charconv>
#include <cmath>

namespace polyexpr::dialects::melon {
namespace {

using namespace library;
using eval::Object;
using Json = nlohmann::json;

/// Builds values as the parser reports them. It gets each number's text, so that none passes through a double.
class Builder final : public Json::json_sax_t {
public:
  explicit Builder(Machine& machine) : machine_(machine) {}

  bool null() override { return add({}); }
  bool boolean(bool value) override { return add(Value::ofBool(value)); }
  /// Called only for a number with a minus sign.
  bool number_integer(number_integer_t value) override { return addNumber(value == 0 ? "-0" : std::to_string(value)); }
  bool number_unsigned(number_unsigned_t value) override { return addNumber(std::to_string(value)); }
  bool number_float(number_float_t /*nearest*/, const string_t& text) override { return addNumber(text); }
  bool string(string_t& value) override { return add(stringOf(machine_, value)); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(machine_.heap.object(Tag::Object)); }
  bool start_array(std::size_t /*size*/) override { return open(machine_.heap.array({})); }
  bool end_object() override { return end_array(); }
  bool end_array() override {
    open_.pop_back();
    return true;
  }
  bool key(string_t& name) override {
    key_ = stringOf(machine_, name);
    return true;
  }
  bool parse_error(std::size_t /*position*/, const string_t& /*token*/, const Json::exception& /*error*/) override {
    return false;
  }

  Value result;

private:
  bool add(Value value) {
    Budget::tick();
    machine_.heap.requireRoom(bytes_ += sizeof(Value) + (value.onHeap() ? value.object->bytes() : 0));
    if (open_.empty()) {
      result = value;
    } else if (open_.back().is(Tag::Array)) {
      elementsOf(open_.back()).push_back(value);
    } else {
      machine_.heap.put(open_.back().as<Object>(), key_, value);
    }
    return true;
  }

  bool addNumber(std::string text) {
    if (const std::size_t point = text.find_first_not_of("0123456789+-eE"); point != std::string::npos) {
      text[point] = '.'; // the parser writes the host's own decimal point
    }
    return add(leadingReal(machine_, text).value_or(machine_.real(0))); // natively, too small for a double
  }

  bool open(Value container) {
    add(container);
    open_.push_back(container);
    return true;
  }

  Machine& machine_;
  std::vector<Value> open_;
  Value key_;
  std::size_t bytes_ = 0;
};

class Writer {
public:
  Writer(Machine& machine, bool pretty) : machine_(machine), pretty_(pretty) {}

  static bool takes(Value value) {
    return (ir::scalarKinds | ir::KindSet{ir::Kind::Array, ir::Kind::Object}).has(value.kind());
  }

  void write(Value value) {
    switch (value.kind()) {
    case ir::Kind::Array: return writeArray(value);
    case ir::Kind::Object: return writeObject(value);
    case ir::Kind::String: return writeString(eval::textOf(value));
    case ir::Kind::Integer:
    case ir::Kind::Real: return put(isNative(machine_) ? doubleText(eval::doubleOf(value)) : exactText(value));
    default: return put(machine_.text(value));
    }
  }

  std::string text;

private:
  void put(std::string_view piece) { appendText(machine_, text, piece); }
  void breakLine(std::size_t depth) { put(pretty_ ? "\n" + std::string(depth, '\t') : ""); }

  static std::string doubleText(double value) {
    if (!std::isfinite(value)) {
      return "null";
    }
    const std::string shorter = fmt::format("{:.15g}", value);
    double read = 0;
    std::from_chars(shorter.data(), shorter.data() + shorter.size(), read);
    const bool isClose = std::abs(read - value) <= std::max(std::abs(read), std::abs(value)) * DBL_EPSILON;
    return isClose ? shorter : fmt::format("{:.17g}", value);
  }

  std::string exactText(Value number) {
    machine_.notice(number);
    return decimalText(eval::numberOf(number), machine_.settings.places, machine_.settings.numbers);
  }

  // Not the library's writer, which refuses bytes that are not UTF-8.
  void writeString(std::string_view bytes) {
    constexpr std::string_view special = "\"\\\b\f\n\r\t";
    constexpr std::string_view letters = "\"\\bfnrt";
    put("\"");
    for (const char& byte : bytes) {
      if (const std::size_t escape = special.find(byte); escape != std::string_view::npos) {
        put(std::string{'\\', letters[escape]});
      } else if (static_cast<unsigned char>(byte) < ' ') {
        put(fmt::format("\\u{:04x}", static_cast<int>(byte)));
      } else {
        put({&byte, 1});
      }
    }
    put("\"");
  }

  void writeArray(Value array) {
    const Descent descent(machine_, path_, array, "stringify");
    put("[");
    for (bool isFirst = true; const Value element : eval::elementsOf(array)) {
      if (takes(element)) {
        put(std::exchange(isFirst, false) ? "" : pretty_ ? ", " : ",");
        write(element);
      }
    }
    put("]");
  }

  void writeObject(Value object) {
    const Descent descent(machine_, path_, object, "stringify");
    put("{");
    for (bool isFirst = true; const eval::Table::Entry& entry : object.as<Object>().members) {
      if (entry.key.is(Tag::String) && takes(entry.value)) {
        put(std::exchange(isFirst, false) ? "" : ",");
        breakLine(path_.size());
        write(entry.key);
        put(pretty_ ? ":\t" : ":");
        write(entry.value);
      }
    }
    breakLine(path_.size() - 1);
    put("}");
  }

  Machine& machine_;
  bool pretty_;
  Descent::Path path_;
};

} // namespace

Value parseJson(Machine& machine, Arguments arguments) {
  Builder builder(machine);
  return Json::sax_parse(eval::textOf(arguments[0]), &builder) ? builder.result : Value{};
}

Value stringifyJson(Machine& machine, Arguments arguments) {
  if (!Writer::takes(arguments[0])) {
    return {};
  }
  Writer writer(machine, arguments[1].is(Tag::Bool) && arguments[1].integer != 0);
  writer.write(arguments[0]);
  return machine.heap.string(std::move(writer.text));
}

} // namespace polyexpr::dialects::melon
