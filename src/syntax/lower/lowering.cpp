#include "syntax/lower/lowering.h"

#include "base/limits/stack.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

namespace polyexpr::lower {

using ir::Node;
using ir::NodeKind;

namespace {

constexpr std::string_view lineBreakRemark =
    "line breaks end statements here, and bare expressions are printed; the language itself does not allow that";

bool isPartOf(const parse::Token& token, const ir::Operator& entry) {
  const auto hasStart = [&](std::string_view spelling) {
    return spelling.find(token.text.substr(0, 1)) != std::string_view::npos;
  };
  return (hasStart(entry.spelling) || hasStart(entry.closing)) && // which rules out most, with no text made
         isAmong(withoutSelectors(token.text), withoutSelectors(fmt::format("{} {}", entry.spelling, entry.closing)));
}

ir::Tree readAs(parse::Goal goal, const std::shared_ptr<const Source>& source, const SyntaxRules& rules,
                ReadOptions options) {
  options.goal = goal;
  parse::Deviations deviations(options.native, options.findings);
  parse::SyntaxTree syntax = rules.grammar().parse(
      {source->text(), rules, deviations, goal, options.nestingLimit, options.audit, options.numbers.maxBytes});

  ir::Tree tree(source);
  tree.comments = std::move(syntax.comments);
  tree.isSnippet = syntax.lacksLastTerminator || goal == parse::Goal::Operand;
  tree.missingTerminators = std::move(syntax.missingTerminators);
  tree.endsAtLineBreaks = !tree.missingTerminators.empty();
  Lowering lowering(tree, rules, options, deviations);
  lowering.lacksLastTerminator = syntax.lacksLastTerminator;
  tree.root = lowering.lower(parse::Syntax(syntax));
  if (deviations.collecting()) {
    ir::walk(*tree.root, [&](const Node& node, const Node* parent) { rules.warn(node, parent, lowering); });
  }
  return tree;
}

ir::Tree readSnippet(const std::shared_ptr<const Source>& source, const SyntaxRules& rules,
                     const ReadOptions& options) {
  try {
    return readAs(parse::Goal::Snippet, source, rules, options);
  } catch (const Error& asStatements) {
    // At the start of a statement `{` opens a block. A snippet that fails so may still be one object literal.
    if (asStatements.kind != ErrorKind::Syntax || !source->text().starts_with('{')) {
      throw;
    }
    try {
      return readAs(parse::Goal::Operand, source, rules, options);
    } catch (const Error&) {
      throw Error(asStatements);
    }
  }
}

ir::Tree readLines(const std::shared_ptr<const Source>& source, const SyntaxRules& rules, const ReadOptions& options) {
  if (trimmed(source->text(), " \t\n").find('\n') == std::string_view::npos) {
    return readSnippet(source, rules, options);
  }
  if (source->text().starts_with('{')) { // with line breaks for terminators, an object literal could pass for a block
    try {
      return readAs(parse::Goal::Operand, source, rules, options);
    } catch (const Error& error) {
      if (error.kind != ErrorKind::Syntax) {
        throw;
      }
    }
  }
  ir::Tree tree = readAs(parse::Goal::Lines, source, rules, options);
  if (tree.endsAtLineBreaks) {
    tree.remarks.emplace_back(lineBreakRemark);
  }
  return tree;
}

} // namespace

ir::Tree read(const std::shared_ptr<const Source>& source, const SyntaxRules& rules, const ReadOptions& options) {
  switch (options.goal) {
  case parse::Goal::Snippet: return readSnippet(source, rules, options);
  case parse::Goal::Lines: return readLines(source, rules, options);
  default: return readAs(options.goal, source, rules, options);
  }
}

// `-9` and `(1 + 2)` look like the start of an expression, and `- 9` like its rest.
parse::LineStart SyntaxRules::lineStart(const parse::Token& first, bool touchesNext) const {
  const auto is = [&](ir::Form form) { return operators.find(first.text, form) != nullptr; };
  const auto goesOnSo = [&](const ir::Operator& entry) {
    return (entry.isInfix() || entry.form == ir::Form::Suffix || entry.form == ir::Form::Postfix) &&
           isPartOf(first, entry);
  };
  if (!first.is(parse::TokenClass::Fixed) || (is(ir::Form::Prefix) && is(ir::Form::Postfix))) {
    return parse::LineStart::Anew;
  }
  if (bracketStep(first) > 0) {
    return first.is("{") ? parse::LineStart::Anew : parse::LineStart::Doubtful;
  }
  if (!isAmong(first.text, ", -> ::") && std::ranges::none_of(operators.all(), goesOnSo)) {
    return parse::LineStart::Anew;
  }
  return is(ir::Form::Prefix) && touchesNext ? parse::LineStart::Doubtful : parse::LineStart::GoesOn;
}

bool SyntaxRules::awaitsOperand(const parse::Token& token) const {
  const auto awaitsSo = [&](const ir::Operator& entry) {
    const bool isPrefix =
        entry.form == ir::Form::Prefix && operators.find(entry.spelling, ir::Form::Postfix) == nullptr;
    return (entry.isInfix() || isPrefix) && isPartOf(token, entry);
  };
  return token.is(parse::TokenClass::Fixed) &&
         (isAmong(token.text, "( [ , . : return throw print") || std::ranges::any_of(operators.all(), awaitsSo));
}

Node* SyntaxRules::number(const parse::Token& token, Lowering& lowering) const {
  const number::Context& context = lowering.options.numbers;
  return token.is(parse::TokenClass::Integer)
             ? lowering.tree.makeNumber(NodeKind::Integer, token.span, number::parseInteger(token.text, 10, context))
             : lowering.tree.makeNumber(NodeKind::Real, token.span, number::parseReal(token.text, 10, context));
}

Node* Lowering::lower(parse::Syntax syntax) {
  if (syntax.size() > 0) {
    requireStack(syntax.firstToken().span);
  }
  Node* node = rules.lowerOwn(syntax, *this);
  if (node == nullptr) {
    node = expression(syntax);
  }
  if (syntax.label() != parse::Label::Group) { // which gives a node that has been seen
    rules.review(*node, *this);
  }
  return node;
}

std::vector<Node*> Lowering::lowerChildren(parse::Syntax syntax, std::size_t first, std::size_t end) {
  std::vector<Node*> nodes;
  for (std::size_t position = first; position < std::min(end, syntax.size()); ++position) {
    nodes.push_back(lower(syntax[position]));
  }
  return nodes;
}

Node* Lowering::named(NodeKind kind, parse::Syntax syntax, const parse::Token& name, std::span<Node* const> children) {
  Node* node = tree.make(kind, syntax.span(), children, name.text);
  node->mark = name.span;
  return node;
}

Node* Lowering::operation(NodeKind kind, Span span, ir::Op op, Span mark, std::initializer_list<Node*> operands) {
  Node* node = tree.make(kind, span, operands);
  node->op = op;
  node->mark = mark;
  return node;
}

Node* Lowering::operation(NodeKind kind, Span span, const ir::Operator& entry, Span mark,
                          std::initializer_list<Node*> operands) {
  Node* node = operation(kind, span, entry.op, mark, operands);
  node->row = static_cast<std::uint16_t>(&entry - rules.operators.all().data() + 1);
  return node;
}

Node* Lowering::string(Span span, std::string_view value) {
  return tree.make(NodeKind::String, span, {}, tree.keep(value));
}

Node* Lowering::receiver(NodeKind kind, Span span) {
  Node* node = tree.make(kind, span, {}, rules.receiver);
  node->flags |= ir::Flag::Receiver;
  return node;
}

bool Lowering::mentions(std::string_view word) {
  const auto [entry, isNew] = mentioned_.try_emplace(word);
  if (isNew) {
    entry->second = tree.source->text().find(word) != std::string_view::npos;
  }
  return entry->second;
}

std::string Lowering::textOf(const Node& node) const {
  constexpr std::uint32_t longest = 200; // or warnings along one chain would quote it again and again
  return node.outer.size() <= longest ? std::string(tree.source->text(node.outer)) : "...";
}

} // namespace polyexpr::lower
