#include "app/json/json.h"

#include "base/text/json_string.h"

namespace polyexpr {
namespace {

template <class Values, class Write>
std::string listed(const Values& values, Write write) {
  std::string text = "[";
  for (const auto& value : values) {
    text.append(text.size() > 1 ? "," : "").append(write(value));
  }
  return text + "]";
}

} // namespace

Json& Json::raw(std::string_view key, std::string_view value) {
  members_.append(members_.empty() ? "\"" : ",\"").append(key).append("\":").append(value);
  return *this;
}

Json& Json::text(std::string_view key, std::string_view value) { return raw(key, jsonString(value)); }

Json& Json::list(std::string_view key, std::span<const Json> values) {
  return raw(key, listed(values, [](const Json& value) { return value.text(); }));
}

Json& Json::list(std::string_view key, std::span<const std::string> values) {
  return raw(key, listed(values, jsonString));
}

} // namespace polyexpr
