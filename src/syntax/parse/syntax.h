#pragma once

// The parse tree with nothing of ANTLR left in it.

#include "syntax/parse/token.h"

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr::parse {

// The rule names and alternative labels that the grammars share.
// clang-format off
#define POLYEXPR_LABELS(X) \
  X(Program) X(Operand) X(Block) X(Declare) X(DeclareFunction) X(Print) X(If) X(While) X(DoWhile) X(ForEach) \
  X(Break) X(Continue) X(Return) X(Class) X(Method) X(Evaluate) X(Parameters) X(Parameter) X(Rest) X(Entry) \
  X(Call) X(Send) X(Member) X(Index) X(Postfix) X(Prefix) X(Binary) X(Conditional) X(Assign) X(Group) X(Array) \
  X(Map) X(Function) X(Super) X(Symbol) X(Number) X(String) X(Constant) X(Receiver) X(Name) X(Nested) \
  X(Transparent) X(For) X(Catch) X(Throw)
// clang-format on

enum class Label : std::uint8_t {
#define POLYEXPR_ENUMERATOR(name) name,
  POLYEXPR_LABELS(POLYEXPR_ENUMERATOR)
#undef POLYEXPR_ENUMERATOR
      Own, // one dialect's own; Syntax::name tells which
};

struct LabelName {
  Label label;
  std::string name;
};

Label labelNamed(std::string_view name);

class SyntaxTree {
public:
  struct Entry {
    const LabelName* label;
    std::uint32_t firstToken, endToken;
    std::uint32_t firstChild, childCount; // children lie side by side in `entries`
  };

  /// They end with an End token. The tree refers to `text`, which they were read from.
  void keepTokens(std::string_view text, std::span<const Token> tokens);
  [[gnu::always_inline]] Token token(std::uint32_t position) const {
    const PackedToken& packed = tokens_[position];
    const std::string_view text =
        packed.isRespelled ? spellingAt(position) : std::string_view(text_ + packed.span.begin, packed.span.size());
    return {text, packed.span, packed.type, packed.category};
  }

  std::vector<Entry> entries; // a node comes after its children, so the root is last
  std::vector<Span> comments;
  std::vector<std::uint32_t> missingTerminators; // the places where a line break stands for one
  bool lacksLastTerminator = false;

private:
  /// A third of a Token's size, since these live beside the IR.
  struct PackedToken {
    Span span;
    std::uint16_t type;
    TokenClass category;
    bool isRespelled;
  };

  [[gnu::pure]] std::string_view spellingAt(std::uint32_t position) const noexcept;

  const char* text_ = nullptr;
  std::vector<PackedToken> tokens_;
  std::map<std::uint32_t, std::string_view> spellings_; // by position
};

/// A view of one node. Its children are rules; the tokens between them are its own.
/// A flat chain such as `1 * 2 + 3` is one Binary node, with all its operands as children. They group to the left.
class Syntax {
public:
  explicit Syntax(const SyntaxTree& tree) : tree_(&tree), entry_(&tree.entries.back()) {}
  Syntax(const SyntaxTree& tree, std::uint32_t index) : tree_(&tree), entry_(&tree.entries[index]) {}

  Label label() const { return entry_->label->label; }
  std::string_view name() const { return entry_->label->name; }
  Span span() const;

  std::size_t size() const { return entry_->childCount; }
  Syntax operator[](std::size_t position) const {
    return Syntax(*tree_, entry_->firstChild + static_cast<std::uint32_t>(position));
  }
  Syntax last() const { return (*this)[size() - 1]; }
  /// The first child with that rule name or label.
  std::optional<Syntax> child(std::string_view name) const;

  [[gnu::always_inline]] Token firstToken() const { return tree_->token(entry_->firstToken); }
  Token lastToken() const { return tree_->token(entry_->endToken - 1); }
  Token tokenBefore(std::uint32_t distance = 1) const { return tree_->token(entry_->firstToken - distance); }
  Token tokenAfter() const { return tree_->token(entry_->endToken); }

  /// The first of the node's own tokens with that spelling or class.
  template <class Key>
  std::optional<Token> token(Key key) const {
    std::uint32_t position = entry_->firstToken;
    for (std::size_t next = 0; next <= size(); ++next) {
      const std::uint32_t gapEnd = next < size() ? (*this)[next].entry_->firstToken : entry_->endToken;
      for (; position < gapEnd; ++position) {
        if (const Token own = tree_->token(position); own.is(key)) {
          return own;
        }
      }
      position = next < size() ? (*this)[next].entry_->endToken : position;
    }
    return std::nullopt;
  }
  bool has(std::string_view spelling) const { return token(spelling).has_value(); }
  /// An `if` that is the whole `else` branch of another, and so only carries its ladder on.
  bool isElseIf() const { return label() == Label::If && entry_->firstToken > 0 && tokenBefore().is("else"); }

private:
  const SyntaxTree* tree_;
  const SyntaxTree::Entry* entry_;
};

/// Throws a limit error if the tree nests deeper than `limit`, as a reader would count it.
void requireNesting(const SyntaxTree& tree, std::size_t limit);

} // namespace polyexpr::parse
