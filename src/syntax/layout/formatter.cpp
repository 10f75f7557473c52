#include "syntax/layout/formatter.h"

#include "base/limits/budget.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "syntax/layout/tokens.h"

namespace polyexpr::layout {
namespace {

using ir::Flag;
using ir::Form;
using ir::Node;
using ir::NodeKind;
using parse::Token;

enum class Gap : std::uint8_t { AsWritten, Space, None, Line }; // a later one overrules an earlier one

/// What the tree says about one token.
struct Mark {
  Gap before = Gap::AsWritten;
  Gap after = Gap::AsWritten;
  std::uint32_t opens = 0, closes = 0; // brackets to add
  bool isDropped = false;
  bool indents = false, outdents = false;
  bool keepsLine = false;    // starts a line if it did
  bool isClause = false;     // on a line of its own it stands at its statement's margin
  bool startsBranch = false; // one without braces, which is indented if it starts a line
  std::uint32_t endsBranches = 0;
  bool isGlued = false;      // upstream reads it and the token before as one
  bool mayStartLine = false; // inside a statement, if that is too wide
  int nestingChange = 0;     // of operands, from the token before
  std::string_view spelling;
};

class Marker {
public:
  Marker(const ir::Tree& tree, const Surface& surface, std::span<const Token> tokens, Brackets brackets)
      : marks(tokens.size() + 1), tree_(tree), table_(surface.syntax.operators), openBlock_(surface.notation.openBlock),
        tokens_(tokens) {
    ir::walk(*tree.root, [&](const Node& node, const Node* parent) {
      markOperator(node);
      markLines(node);
      markBranches(node);
      if (parent != nullptr) {
        brackets == Brackets::Everywhere ? markBrackets(node, *parent) : markOperand(node, *parent);
      }
    });
    if (brackets == Brackets::AsWritten) {
      markGlue(surface);
      markGroups();
    }
    const Spacing& spacing = surface.notation.spacing;
    for (std::size_t index = 0; index < tokens.size(); ++index) {
      const std::string_view text = tokens[index].is(parse::TokenClass::Fixed) ? tokens[index].text : "";
      Budget::tick();
      if (const std::string_view mark = surface.notation.documentationMark; !mark.empty() && text.starts_with(mark)) {
        marks[index + 1].keepsLine = marks[index + 1].isClause = true;
      }
      const bool isApart = isAmong(text, spacing.around);
      raise(marks[index].before, isApart ? Gap::Space : isAmong(text, spacing.noneBefore) ? Gap::None : Gap::AsWritten);
      const bool isKeyword = text.size() > 1 && std::islower(static_cast<unsigned char>(text.front())) != 0 &&
                             !isAmong(text, spacing.operandWords);
      raise(marks[index].after, isApart || isKeyword || isAmong(text, spacing.after) ? Gap::Space
                                : isAmong(text, spacing.noneAfter)                   ? Gap::None
                                                                                     : Gap::AsWritten);
    }
  }

  std::vector<Mark> marks;

private:
  static void raise(Gap& gap, Gap least) { gap = std::max(gap, least); }

  std::size_t from(std::uint32_t offset) const { return tokenFrom(tokens_, offset); }

  void surround(std::size_t first, std::size_t last) {
    raise(marks[first].before, Gap::Space);
    raise(marks[last].after, Gap::Space);
  }

  void markOperator(const Node& node) {
    const ir::Operator* entry = operatorOf(node, table_);
    if (entry == nullptr || entry->form == Form::Special) {
      return;
    }
    const bool isUpdate = node.is(NodeKind::Assign) && node.op != ir::Op::Assign; // may be two tokens
    const std::size_t first = from(isUpdate ? node[0].outer.end : node.mark.begin);
    const std::size_t last = from(node.mark.end) - 1;
    if (entry->form == Form::Prefix || entry->form == Form::Enclosing) {
      raise(marks[first].after, entry->isApart ? Gap::Space : Gap::None);
    } else if (entry->form == Form::Postfix) {
      raise(marks[first].before, entry->isApart ? Gap::Space : Gap::None);
    } else if (entry->gap.empty()) {
      raise(marks[first].before, Gap::None);
      raise(marks[last].after, Gap::None);
    } else {
      surround(first, last);
      for (std::size_t part = first + 1; part <= last; ++part) {
        raise(marks[part].before, isUpdate ? Gap::None : Gap::Space);
      }
    }
    if (entry->form == Form::Ternary) {
      const std::size_t closing = from(node[entry->testsMiddle ? 0 : 1].outer.end);
      surround(closing, closing);
    } else if (entry->form == Form::Binary && first == last) {
      marks[first].spelling = entry->spelling;
    }
  }

  /// Puts each statement or member on a line of its own, and each element of a literal that starts a new line.
  void markLines(const Node& node) {
    const std::span<Node* const> items = node.children.subspan(node.is(NodeKind::Class) ? 1 : 0);
    const bool isLiteral = node.is(NodeKind::Map) || node.is(NodeKind::Array);
    if (items.empty() || (!node.is(NodeKind::Block) && !node.is(NodeKind::Class) && !isLiteral) ||
        (isLiteral &&
         tree_.source->text({node.span.begin, items.front()->outer.begin}).find('\n') == std::string::npos)) {
      return;
    }
    for (const Node* item : items) {
      marks[from(item->outer.begin)].before = Gap::Line;
    }
    if (&node != tree_.root) {
      Mark& opening = marks[from(items.front()->outer.begin) - 1];
      opening.indents = true;
      const bool isBrace = !isLiteral && openBlock_.ends_with(tokens_[from(items.front()->outer.begin) - 1].text);
      raise(opening.before, isBrace ? Gap::Space : Gap::AsWritten); // a closure's body may follow its types at once
      const std::size_t closing = from(node.span.end) - 1;
      marks[closing].before = Gap::Line;
      marks[closing].outdents = true;
      if (closing + 1 < tokens_.size() && std::isalpha(static_cast<unsigned char>(tokens_[closing + 1].text[0])) != 0) {
        marks[closing].after = Gap::Space;
      }
    }
  }

  /// A chain of operators of one level does not nest.
  void markOperand(const Node& node, const Node& parent) {
    if (!ir::expressionNodes.has(node.kind) || node.outer.size() == 0 || node.has(Flag::Piece)) {
      return;
    }
    const std::size_t first = from(node.outer.begin);
    const bool isListed = ir::NodeKinds{NodeKind::Binary, NodeKind::Conditional, NodeKind::Call, NodeKind::Send,
                                        NodeKind::New,    NodeKind::Array,       NodeKind::Map}
                              .has(parent.kind);
    marks[first].mayStartLine |= parent.is(NodeKind::Interpolation) || (isListed && parent.child(0) != &node);
    const ir::Operator* inner = node.is(NodeKind::Binary) ? operatorOf(node, table_) : nullptr;
    const ir::Operator* outer = parent.is(NodeKind::Binary) ? operatorOf(parent, table_) : nullptr;
    const bool isLink =
        inner != nullptr && outer != nullptr && inner->level == outer->level && !node.has(Flag::Grouped);
    if (!isLink && first + 1 < from(node.outer.end)) {
      ++marks[first + 1].nestingChange;
      --marks[from(node.outer.end)].nestingChange;
    }
  }

  bool wantsBrackets(const Node& node, const Node& parent) const {
    const ir::Operator* inner = operatorOf(node, table_);
    const ir::Operator* outer = operatorOf(parent, table_);
    const bool isFirst = parent.child(0) == &node;
    const auto takesSuffix = [](const Node& one) { return ir::applyingNodes.has(one.kind); };
    const bool isChanged = isFirst && (parent.is(NodeKind::Assign) || parent.is(NodeKind::Step));
    // awk has no `($a)++`.
    if ((isFirst && takesSuffix(parent) && !node.is(NodeKind::Name) && !takesSuffix(node)) ||
        (isChanged && inner != nullptr && inner->givesPlace)) {
      return node.has(Flag::Grouped);
    }
    return inner != nullptr && outer != nullptr && inner->form != Form::Enclosing &&
           !(isFirst && parent.has(Flag::Chained));
  }

  void markBranches(const Node& node) {
    const bool isLoop = node.is(NodeKind::While) || node.is(NodeKind::ForEach);
    for (std::size_t position = 0; (isLoop || node.is(NodeKind::If)) && position < node.children.size(); ++position) {
      const Node& branch = node[position];
      if (position % 2 == 0 && position + 1 < node.children.size()) {
        continue; // a condition
      }
      const std::size_t next = from(branch.outer.end);
      const bool hasBraces = branch.is(NodeKind::Block);
      Mark& first = marks[from(branch.outer.begin)];
      first.isClause = true;
      if (!hasBraces) {
        first.keepsLine = first.startsBranch = true;
        ++marks[next - 1].endsBranches;
      }
      if (position + 1 < node.children.size()) {
        marks[next].isClause = true;
        marks[next].keepsLine = !hasBraces;
      }
    }
  }

  /// A dialect may write its brackets with a space inside.
  void markGroups() {
    for (std::size_t index = 0; index < tokens_.size(); ++index) {
      const std::string text(tokens_[index].text);
      raise(marks[index].after, table_.openGroup() == text + " " ? Gap::Space : Gap::AsWritten);
      raise(marks[index].before, table_.closeGroup() == " " + text ? Gap::Space : Gap::AsWritten);
    }
  }

  /// Upstream Melon reads `1+2` as one number, so spaces there would change its result.
  void markGlue(const Surface& surface) {
    try {
      for (const Token& token : tokensOf(tree_.source->text(), surface, true)) {
        for (std::size_t index = from(token.span.begin + 1); index < from(token.span.end); ++index) {
          marks[index].isGlued = true;
        }
      }
    } catch (const Error& error) {
      if (error.kind != ErrorKind::Syntax) { // which leaves upstream no meaning to keep
        throw;
      }
    }
  }

  void markBrackets(const Node& node, const Node& parent) {
    if (node.has(Flag::Grouped)) {
      for (std::size_t index = from(node.outer.begin); index < from(node.span.begin); ++index) {
        marks[index].isDropped = true;
        marks[index].after = Gap::None;
      }
      for (std::size_t index = from(node.span.end); index < from(node.outer.end); ++index) {
        marks[index].isDropped = true;
        marks[index].before = Gap::None;
      }
    }
    if (wantsBrackets(node, parent)) {
      ++marks[from(node.outer.begin)].opens;
      ++marks[from(node.outer.end) - 1].closes;
    }
  }

  const ir::Tree& tree_;
  const ir::OperatorTable& table_;
  std::string_view openBlock_;
  std::span<const Token> tokens_;
};

class Writer {
public:
  Writer(const ir::Tree& tree, const Surface& surface, bool oneLine)
      : source_(tree.source->text()), comments_(oneLine ? std::span<const Span>{} : tree.comments), surface_(surface),
        oneLine_(oneLine) {}

  void write(const Token& token, const Mark& mark) {
    Budget::tick();
    const bool followsBreak = spaceBefore(token.span.begin).find('\n') != std::string_view::npos;
    const bool breaks = mark.keepsLine && !oneLine_ && followsBreak;
    if (mark.startsBranch) {
      depth_ += indentedBranches_.emplace_back(breaks ? 1 : 0);
    }
    hangs_ = mark.before != Gap::Line && !mark.isClause && !mark.indents && !text_.empty();
    if (mark.isGlued) {
      text_ += spaceBefore(token.span.begin);
      comments_ = {std::ranges::lower_bound(comments_, token.span), comments_.end()};
      last_ = {};
      gap_ = Gap::None;
    } else {
      writeComments(token.span.begin);
      depth_ -= mark.outdents ? 1 : 0;
      note(breaks ? Gap::Line : mark.before, token.span.begin, mark.outdents);
    }
    for (std::uint32_t count = 0; count < mark.opens; ++count) {
      put(surface_.syntax.operators.openGroup());
      gap_ = Gap::None;
    }
    nesting_ += mark.nestingChange;
    if (!mark.isDropped) {
      const bool mayBreak = mark.mayStartLine && !mark.isGlued && gap_ != Gap::Line && !text_.empty();
      const bool hasSelector = source_.substr(token.span.end).starts_with("\uFE0F");
      put(mark.spelling.empty() ? source_.substr(token.span.begin, token.span.size() + (hasSelector ? 3 : 0))
                                : mark.spelling);
      if (mayBreak) {
        breaks_.push_back({text_.size() - last_.size(), depth_ + 1, nesting_, followsBreak});
      }
    }
    for (std::uint32_t count = 0; count < mark.closes; ++count) {
      gap_ = gap_ == Gap::Line ? gap_ : Gap::None;
      put(surface_.syntax.operators.closeGroup());
    }
    // The gap before a dropped opening bracket becomes the gap before its content.
    ignoresGap_ = mark.isDropped && mark.after == Gap::None;
    gap_ = ignoresGap_ || (mark.isDropped && gap_ == Gap::Line) ? gap_ : mark.after;
    depth_ += mark.indents ? 1 : 0;
    for (std::uint32_t count = 0; count < mark.endsBranches; ++count) {
      depth_ -= indentedBranches_.back();
      indentedBranches_.pop_back();
    }
    end_ = token.span.end;
  }

  std::string finish(Wrapping wrapping) {
    hangs_ = false;
    writeComments(UINT32_MAX);
    text_ += text_.ends_with('\n') ? "" : "\n"; // an unclosed comment runs to the very end
    return wrapped(text_, breaks_, surface_.notation.indent, wrapping);
  }

private:
  std::string_view spaceBefore(std::uint32_t offset) const { return source_.substr(end_, offset - end_); }

  void note(Gap wanted, std::uint32_t offset, bool closesBlock) {
    if (std::exchange(ignoresGap_, false)) {
      return;
    }
    gap_ = std::max(gap_, wanted);
    if (gap_ == Gap::AsWritten) {
      gap_ = withoutSelectors(spaceBefore(offset)).empty() ? Gap::None : Gap::Space;
    }
    blankLine_ = !closesBlock && std::ranges::count(spaceBefore(offset), '\n') > 1;
  }

  void put(std::string_view piece) {
    const bool wereApart = last_.data() + last_.size() != piece.data();
    if (gap_ == Gap::Line && !oneLine_ && !text_.empty()) {
      text_ += blankLine_ ? "\n\n" : "\n";
      for (int level = 0; level < depth_ + (hangs_ ? 1 : 0); ++level) {
        text_ += surface_.notation.indent;
      }
    } else if (!text_.empty() && !text_.ends_with(' ') && !piece.starts_with(' ') &&
               (gap_ != Gap::None || (wereApart && wouldFuse(last_, piece, surface_)))) {
      text_ += ' ';
    }
    text_ += piece;
    last_ = piece;
    gap_ = Gap::AsWritten;
  }

  void writeComments(std::uint32_t offset) {
    for (bool followsComment = false; !comments_.empty() && comments_.front().begin < offset;
         comments_ = comments_.subspan(1)) {
      const Span span = comments_.front();
      const std::string_view comment = source_.substr(span.begin, span.size());
      const auto breaks = std::ranges::count(spaceBefore(span.begin), '\n');
      const bool startsLine = breaks > 0 || text_.empty() || (followsComment && gap_ == Gap::Line);
      followsComment = true;
      gap_ = startsLine ? Gap::Line : Gap::Space;
      blankLine_ = breaks > 1;
      put(comment);
      last_ = {};
      gap_ = startsLine || !surface_.notation.opensBlockComment(comment) ? Gap::Line : Gap::Space;
      const bool startsFormula = surface_.syntax.isPartial && text_ == comment &&
                                 !source_.substr(span.end).starts_with('\n') &&
                                 !surface_.notation.opensBlockComment(comment);
      gap_ = startsFormula ? Gap::None : gap_; // the `=` of a dialect's frame, say
      ignoresGap_ = ignoresGap_ || startsFormula;
      end_ = span.end;
    }
  }

  std::string_view source_;
  std::span<const Span> comments_;
  const Surface& surface_;
  bool oneLine_;
  std::string text_;
  std::string_view last_;
  std::uint32_t end_ = 0;
  int depth_ = 0;
  int nesting_ = 0;
  std::vector<Break> breaks_;
  Gap gap_ = Gap::None;
  bool blankLine_ = false;
  bool ignoresGap_ = false;
  bool hangs_ = false;                // a line break here is a comment's, in the middle of a statement
  std::vector<int> indentedBranches_; // 1 or 0 for each that is open
};

} // namespace

const ir::Operator* operatorOf(const Node& node, const ir::OperatorTable& table) {
  const auto either = [&](ir::Op op, Form one, Form other) {
    const ir::Operator* entry = table.find(op, one);
    return entry != nullptr ? entry : table.find(op, other);
  };
  constexpr ir::NodeKinds operators{NodeKind::Binary, NodeKind::Unary, NodeKind::Step, NodeKind::Conditional,
                                    NodeKind::Assign};
  if (node.row != 0 && operators.has(node.kind) &&
      table.inRow(node.row).op == node.op) { // unless a check has changed it
    return &table.inRow(node.row);
  }
  static constexpr ir::Operator statement{"", ir::Op::Assign, Form::Statement, 99, ir::Grouping::Right};
  switch (node.kind) {
  case NodeKind::Binary: return table.find(node.op, Form::Binary);
  case NodeKind::Unary: return either(node.op, Form::Prefix, Form::Enclosing);
  case NodeKind::Step: return table.find(node.op, node.has(Flag::Postfix) ? Form::Postfix : Form::Prefix);
  case NodeKind::Conditional: return table.find(node.op, Form::Ternary);
  case NodeKind::Cast: return table.find(ir::Op::Cast, Form::Special);
  case NodeKind::Assign: {
    const ir::Operator* entry = either(node.op, Form::Assignment, Form::Statement);
    return entry != nullptr ? entry : &statement;
  }
  default: return nullptr;
  }
}

std::string format(const ir::Tree& tree, const Surface& surface, Brackets brackets, Wrapping wrapping) {
  std::vector<Token> tokens = tokensOf(tree.source->text(), surface, surface.native);
  // A line break may stand for a terminator. Then it stays a line break, unless all goes on one line.
  const auto isLineBreak = [&](const Token& token) {
    return trimmed(tree.source->text(token.span), " \t\r\n").empty();
  };
  if (brackets == Brackets::AsWritten) {
    std::erase_if(tokens, isLineBreak);
  }
  Marker marker(tree, surface, tokens, brackets);
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    marker.marks[index].spelling = isLineBreak(tokens[index]) ? tokens[index].text : marker.marks[index].spelling;
  }
  Writer writer(tree, surface, brackets == Brackets::Everywhere && !tree.endsAtLineBreaks);
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    writer.write(tokens[index], marker.marks[index]);
  }
  return writer.finish(wrapping);
}

} // namespace polyexpr::layout
