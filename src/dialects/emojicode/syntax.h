#pragma once

#include "dialects/emojicode/emojicode.h"
#include "syntax/lower/lowering.h"

namespace polyexpr::dialects::emojicode {

class Syntax final : public lower::SyntaxRules {
public:
  Syntax();

  // tokens.cpp
  void filter(parse::Token& token, parse::FilterContext& context) const override;
  ir::Node* number(const parse::Token& token, lower::Lowering& lowering) const override;
  std::string string(const parse::Token& token, parse::Deviations& deviations) const override;
  void warn(const ir::Node& node, const ir::Node* parent, lower::Lowering& lowering) const override;

  // unsupported.cpp
  bool couldStand(const parse::Token& word, std::span<const parse::Token> before,
                  const parse::Token& next) const override;

  // constructs.cpp
  ir::Node* lowerOwn(parse::Syntax syntax, lower::Lowering& lowering) const override;
};

/// The emoji that start a construct which the grammar lacks.
std::vector<lower::SyntaxRules::UnsupportedWord> unsupportedEmoji();

/// Decides whether the top level is a program or a snippet, and throws the syntax errors of each.
ir::Node* lowerFile(parse::Syntax syntax, lower::Lowering& lowering);

} // namespace polyexpr::dialects::emojicode
