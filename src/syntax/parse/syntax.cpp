#include "syntax/parse/syntax.h"

#include "base/text/error.h"

#include <algorithm>
#include <array>

namespace polyexpr::parse {
namespace {

bool isBracket(Syntax node) { return node.label() == Label::Group || node.label() == Label::Block; }

/// Leaves, chains of binary operators and simple statements add no level.
bool nests(Syntax node) {
  switch (node.label()) {
  case Label::Program:
  case Label::Operand:
  case Label::Binary:
  case Label::Entry:
  case Label::Evaluate:
  case Label::Declare:
  case Label::Print:
  case Label::Return: return false;
  default: return node.size() > 0;
  }
}

} // namespace

Label labelNamed(std::string_view name) {
#define POLYEXPR_LABEL_NAME(label) std::string_view(#label),
  static constexpr std::array names{POLYEXPR_LABELS(POLYEXPR_LABEL_NAME)};
  return static_cast<Label>(std::ranges::find(names, name) - names.begin());
}

void SyntaxTree::keepTokens(std::string_view text, std::span<const Token> tokens) {
  text_ = text.data();
  tokens_.reserve(tokens.size());
  for (const Token& token : tokens) {
    const bool isAsWritten =
        token.text.size() == token.span.size() && (token.text.empty() || token.text.data() == text_ + token.span.begin);
    if (!isAsWritten) {
      spellings_.emplace_hint(spellings_.end(), tokens_.size(), token.text);
    }
    tokens_.push_back({token.span, token.type, token.category, !isAsWritten});
  }
}

std::string_view SyntaxTree::spellingAt(std::uint32_t position) const noexcept {
  return spellings_.find(position)->second;
}

Span Syntax::span() const {
  const std::uint32_t begin = firstToken().span.begin;
  return {begin, entry_->endToken > entry_->firstToken ? lastToken().span.end : begin};
}

std::optional<Syntax> Syntax::child(std::string_view name) const {
  for (std::size_t position = 0; position < size(); ++position) {
    if ((*this)[position].name() == name) {
      return (*this)[position];
    }
  }
  return std::nullopt;
}

void requireNesting(const SyntaxTree& tree, std::size_t limit) {
  if (tree.entries.size() <= limit) {
    return;
  }
  std::vector<std::uint32_t> depths(tree.entries.size());
  std::optional<Span> firstTooDeep;
  for (auto index = static_cast<std::uint32_t>(depths.size()); index-- > 0;) {
    const Syntax parent(tree, index);
    if (depths[index] > limit && (!firstTooDeep || parent.firstToken().span.begin < firstTooDeep->begin)) {
      firstTooDeep = parent.firstToken().span;
    }
    for (std::size_t position = 0; position < parent.size(); ++position) {
      // `-(a)` and `if (a) { }` are one level each, not two.
      const bool countedWithParent = isBracket(parent[position]) && nests(parent) && !isBracket(parent);
      const bool adds = nests(parent[position]) && !countedWithParent && !parent[position].isElseIf();
      depths[tree.entries[index].firstChild + position] = depths[index] + (adds ? 1 : 0);
    }
  }
  if (firstTooDeep) {
    limitReached(Limit::Nesting, static_cast<double>(limit), *firstTooDeep);
  }
}

} // namespace polyexpr::parse
