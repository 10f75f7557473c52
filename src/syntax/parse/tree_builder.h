#pragma once

#include "syntax/parse/syntax.h"

namespace polyexpr::parse {

/// Makes the nodes of a SyntaxTree while the parser goes through its rules. Positions are those of tokens.
class TreeBuilder {
public:
  void start(SyntaxTree& tree);
  /// After the outermost rule has been closed.
  void finish();

  [[gnu::always_inline]] void open(const LabelName& label, std::uint32_t position) {
    open_.push_back({&label, position, static_cast<std::uint32_t>(closed_.size())});
  }
  /// The alternative of the innermost rule has become known.
  void relabel(const LabelName& label) { open_.back().label = &label; }
  /// What the innermost rule has read so far becomes its first child, unless this only carries a chain on.
  [[gnu::always_inline]] void wrap(const LabelName& label, std::uint32_t position) {
    if (label.label != Label::Binary || open_.back().label->label != Label::Binary) {
      gather(position);
      relabel(label);
    }
  }
  void close(std::uint32_t position) {
    gather(position);
    open_.pop_back();
  }

private:
  struct OpenRule {
    const LabelName* label;
    std::uint32_t firstToken;
    std::uint32_t firstChild; // in `closed_`
  };

  /// Replaces the innermost rule's children by its own node.
  void gather(std::uint32_t end);

  SyntaxTree* tree_ = nullptr;
  std::vector<OpenRule> open_;
  std::vector<SyntaxTree::Entry> closed_; // they wait here for their siblings
};

} // namespace polyexpr::parse
