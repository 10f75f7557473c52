#pragma once

// The one lowering from parse tree to IR. It goes by the labels that the grammars share.

#include "syntax/lower/syntax_rules.h"

#include <map>

namespace polyexpr::lower {

struct ReadOptions {
  parse::Goal goal = parse::Goal::Snippet;
  bool native = false;
  std::size_t nestingLimit = 1000;
  number::Context numbers = {};
  std::vector<parse::Finding>* findings = nullptr; // receives the deviations that the source shows
  parse::Audit* audit = nullptr;
  std::span<const std::string> functions = {}; // the host's
};

/// Parses and lowers. Names are not yet resolved.
ir::Tree read(const std::shared_ptr<const Source>& source, const SyntaxRules& rules, const ReadOptions& options);

/// Also what a dialect's folder builds its own constructs with.
class Lowering {
public:
  Lowering(ir::Tree& output, const SyntaxRules& description, const ReadOptions& settings, parse::Deviations& reporter)
      : tree(output), rules(description), options(settings), deviations(reporter) {}

  ir::Node* lower(parse::Syntax syntax);
  /// Lowers the children from position `first` up to but without `end`.
  std::vector<ir::Node*> lowerChildren(parse::Syntax syntax, std::size_t first = 0, std::size_t end = SIZE_MAX);

  ir::Node* named(ir::NodeKind kind, parse::Syntax syntax, const parse::Token& name,
                  std::span<ir::Node* const> children = {});
  ir::Node* operation(ir::NodeKind kind, Span span, ir::Op op, Span mark, std::initializer_list<ir::Node*> operands);
  ir::Node* operation(ir::NodeKind kind, Span span, const ir::Operator& entry, Span mark,
                      std::initializer_list<ir::Node*> operands);
  ir::Node* string(Span span, std::string_view value);
  ir::Node* assign(ir::Node* place, const parse::Token& token, ir::Node* value);
  /// The receiver as a Name or a Parameter.
  ir::Node* receiver(ir::NodeKind kind, Span span);

  /// Whether a line break, and no terminator, has ended the statement.
  bool endsAtLineBreak(parse::Syntax statement) const;

  /// The source of a node with the brackets around it, for a message or a replacement.
  std::string textOf(const ir::Node& node) const;
  /// Whether the word stands anywhere in the source. It must outlive this object.
  bool mentions(std::string_view word);

  ir::Tree& tree;
  const SyntaxRules& rules;
  const ReadOptions& options;
  parse::Deviations& deviations;
  bool lacksLastTerminator = false;

private:
  ir::Node* statement(parse::Syntax syntax);
  ir::Node* block(parse::Syntax syntax);
  ir::Node* ladder(parse::Syntax syntax);
  ir::Node* countingLoop(parse::Syntax syntax);
  ir::Node* handler(parse::Syntax syntax);
  ir::Node* expressionStatement(parse::Syntax syntax);
  ir::Node* function(parse::Syntax syntax);
  ir::Node* classDeclaration(parse::Syntax syntax);

  ir::Node* expression(parse::Syntax syntax);
  ir::Node* chain(parse::Syntax syntax);
  ir::Node* conditional(parse::Syntax syntax);
  ir::Node* unary(parse::Syntax syntax, const parse::Token& token, ir::Form form);
  ir::Node* assignment(parse::Syntax syntax);
  bool assignsInLastBranch(const ir::Node& place, const parse::Token& token);
  ir::Node* index(parse::Syntax syntax);
  ir::Node* entry(parse::Syntax syntax);
  ir::Node* number(const parse::Token& token);
  ir::Node* word(const parse::Token& token);
  void requirePlace(const ir::Node& node, const parse::Token& token) const;

  std::size_t literalBytes_ = 0;
  std::size_t openBlocks_ = 0;

  std::map<std::string_view, bool> mentioned_;
};

} // namespace polyexpr::lower
