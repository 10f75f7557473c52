#pragma once

#include "polyexpr/evaluate.h"

#include <span>

namespace polyexpr::cli {

/// An object under construction. It keeps the JSON library's large header to one file.
class Json {
public:
  Json& text(std::string_view key, std::string_view value);
  Json& flag(std::string_view key, bool value) { return raw(key, value ? "true" : "false"); }
  Json& count(std::string_view key, std::size_t value) { return raw(key, std::to_string(value)); }
  Json& object(std::string_view key, const Json& value) { return raw(key, value.text()); }
  Json& list(std::string_view key, std::span<const Json> values);
  Json& list(std::string_view key, std::span<const std::string> values);

  /// For nodes that come parents first.
  Json& tree(std::string_view key, std::span<const ExplainedNode> nodes);

  std::string text() const { return "{" + members_ + "}"; }

private:
  Json& raw(std::string_view key, std::string_view value);

  std::string members_;
};

Json jsonOf(const Diagnostic& diagnostic);
Json jsonOf(const Outcome& outcome);
/// `{"ok":false,"error":...}`
Json failureJson(const Diagnostic& diagnostic);

} // namespace polyexpr::cli
