#pragma once

#include "tools/advice/advice.h"
#include "tools/advice/nearby_tokens.h"

namespace polyexpr::advice {

struct Cure {
  Span place; // of the mistake
  std::string message;
  std::vector<Edit> edits; // in source order; none if the message can only show a pattern
};

using Cures = std::vector<Cure>;

/// In quotes, and longer than other quotations, since it is there to be copied.
std::string shown(std::string_view text);
inline std::string offer(std::string_view text) { return "write " + shown(text); }

inline std::string grouped(std::string_view text, const ir::OperatorTable& table) {
  return fmt::format("{}{}{}", table.openGroup(), text, table.closeGroup());
}

/// For a prefix or enclosing operator.
std::string applied(const ir::Operator& unary, std::string_view operand);

/// Puts the comments that an edit would delete before its text.
void keepComments(Cure& cure, const NearbyTokens& words);

/// Whether the edits get the source past `failure`, and are no cause of another.
bool works(const Cure& cure, const Error& failure, const Scene& scene);

} // namespace polyexpr::advice
