#include "polyexpr/data.h"

#include "base/text/json_string.h"

#include <algorithm>

namespace polyexpr {
namespace {

bool appendJson(const Data& data, std::size_t digits, std::string& json) {
  bool isWritten = true;
  if (const auto* list = std::get_if<List>(&data)) {
    json += '[';
    for (const Data& element : *list) {
      isWritten = isWritten && appendJson(element, digits, json.append(&element != list->data() ? "," : ""));
    }
    json += ']';
  } else if (const auto* record = std::get_if<Record>(&data)) {
    json += '{';
    for (const auto& field : *record) {
      json.append(&field != record->data() ? "," : "").append(jsonString(field.first)) += ':';
      isWritten = isWritten && appendJson(field.second, digits, json);
    }
    json += '}';
  } else if (const auto* text = std::get_if<std::string>(&data)) {
    json += jsonString(*text);
  } else if (const auto* truth = std::get_if<bool>(&data)) {
    json += *truth ? "true" : "false";
  } else if (const std::optional<Number> number = data.number()) {
    json += number->text(digits);
  } else {
    json += "null";
    isWritten = data.isNull();
  }
  return isWritten;
}

} // namespace

std::optional<Number> Data::number() const {
  if (const auto* exact = std::get_if<Number>(this)) {
    return *exact;
  }
  if (const auto* integer = std::get_if<std::int64_t>(this)) {
    return Number::fraction(*integer);
  }
  const auto* real = std::get_if<double>(this);
  return real != nullptr ? Number::shortest(*real) : std::nullopt;
}

const Data* Data::field(std::string_view name) const {
  const auto* record = std::get_if<Record>(this);
  if (record == nullptr) {
    return nullptr;
  }
  const auto found = std::ranges::find(*record, name, &Record::value_type::first);
  return found != record->end() ? &found->second : nullptr;
}

std::optional<std::string> toJson(const Data& data, std::size_t digits) {
  std::string json;
  return appendJson(data, digits, json) ? std::optional(std::move(json)) : std::nullopt;
}

} // namespace polyexpr
