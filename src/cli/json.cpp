#include "cli/json.h"

#include <nlohmann/json.hpp>

namespace polyexpr::cli {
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

Json jsonOf(const Diagnostic& diagnostic) {
  Json object;
  object.text("kind", kindName(diagnostic.kind)).text("message", diagnostic.message);
  if (diagnostic.line != 0) {
    object.count("line", diagnostic.line).count("column", diagnostic.column);
  }
  if (!diagnostic.file.empty() && !diagnostic.file.starts_with('<')) {
    object.text("file", diagnostic.file);
  }
  if (diagnostic.unsupported) {
    object.flag("unsupported", true);
  }
  if (!diagnostic.deviation.empty()) {
    object.text("deviation", diagnostic.deviation);
  }
  if (!diagnostic.replacement.empty()) {
    object.text("replacement", diagnostic.replacement);
  }
  return diagnostic.notes.empty() ? object : object.list("notes", diagnostic.notes);
}

Json failureJson(const Diagnostic& diagnostic) { return Json().flag("ok", false).object("error", jsonOf(diagnostic)); }

Json jsonOf(const Outcome& outcome) {
  if (outcome.error) {
    Json object = failureJson(*outcome.error);
    return outcome.output.empty() ? object : object.text("stdout", outcome.output);
  }
  Json object;
  object.flag("ok", true);
  if (outcome.hasValue) {
    object.text("type", outcome.type).text("text", outcome.text);
  }
  if (!outcome.fraction.empty()) {
    object.text("fraction", outcome.fraction);
  }
  return object.flag("exact", outcome.exact).text("stdout", outcome.output);
}

} // namespace polyexpr::cli
