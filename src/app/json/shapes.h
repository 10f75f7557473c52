#pragma once

// The library's results as JSON. The command line and the playground's server both answer with these, and programs
// rely on them: a member may be added, and none changed.

#include "app/json/json.h"
#include "polyexpr/inspect.h"
#include "polyexpr/translate.h"

#include <array>

namespace polyexpr {

constexpr std::array<std::string_view, 4> typeNames{"integer", "real", "bool", "string"}; // in the order of Type
inline std::string_view nameOf(Type type) { return typeNames.at(static_cast<std::size_t>(type)); }

/// In the order of ExplainFormat. `Nodes` has no text to show, and so no name.
constexpr std::array<std::string_view, 7> formatNames{"tree", "parens", "ir", "steps", "svg", "", "tree-values"};

/// "left", "right" or "none".
std::string_view groupingOf(const OperatorInfo& entry);

Json jsonOf(const Diagnostic& diagnostic);
/// `{"ok":false,"error":...}`
Json failureJson(const Diagnostic& diagnostic);

/// `digits` is `Options::digits`.
Json jsonOf(const Outcome& outcome, std::size_t digits = Options().digits);
Json jsonOf(const CheckReport& report);
Json jsonOf(const Explanation& explanation, ExplainFormat format);
Json jsonOf(const Translation& translation, const std::optional<Verification>& verification = {});
Json jsonOf(const Readings& readings, std::string_view dialect, std::size_t digits = Options().digits);
Json jsonOf(const OperatorInfo& entry, std::string_view dialect);

} // namespace polyexpr
