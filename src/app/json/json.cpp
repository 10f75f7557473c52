#include "app/json/json.h"

#include <nlohmann/json.hpp>

namespace polyexpr {
namespace {

std::string quoted(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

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

Json& Json::text(std::string_view key, std::string_view value) { return raw(key, quoted(value)); }

Json& Json::list(std::string_view key, std::span<const Json> values) {
  return raw(key, listed(values, [](const Json& value) { return value.text(); }));
}

Json& Json::list(std::string_view key, std::span<const std::string> values) { return raw(key, listed(values, quoted)); }

} // namespace polyexpr
