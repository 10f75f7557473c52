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

Json& withPlace(Json& object, const SourceRange& place) {
  return object.count("line", place.line)
      .count("column", place.column)
      .count("endLine", place.endLine)
      .count("endColumn", place.endColumn);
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

Json& Json::tree(std::string_view key, std::span<const ExplainedNode> nodes) {
  std::string text;
  for (const ExplainedNode& node : nodes) {
    Json own;
    own.text("kind", node.kind).text("meaning", node.meaning).text("spelling", node.spelling);
    text.append("{").append(withPlace(own, node.place).members_).append(",\"operands\":[");
    const std::size_t nextDepth = &node != &nodes.back() ? (&node)[1].depth : 0;
    for (std::size_t depth = node.depth + 1; depth > nextDepth; --depth) {
      text += "]}";
    }
    text += nextDepth != 0 && nextDepth <= node.depth ? "," : "";
  }
  return raw(key, text);
}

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
  std::vector<Json> operands(diagnostic.operands.size());
  for (std::size_t index = 0; const auto& [place, type] : diagnostic.operands) {
    withPlace(operands[index++].text("type", type), place);
  }
  if (!operands.empty()) {
    object.list("operands", operands);
  }
  std::vector<Json> edits(diagnostic.cure.size());
  for (std::size_t index = 0; const auto& [place, text] : diagnostic.cure) {
    withPlace(edits[index++].text("text", text), place);
  }
  if (!edits.empty()) {
    object.list("cure", edits);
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
