#pragma once

// The one printer. It writes what the passes have left, from the target's operator table and notation, and decides
// nothing but layout and brackets. expressions.cpp and statements.cpp hold its two halves.

#include "translate/program.h"

namespace polyexpr::translate {

class Printer {
public:
  explicit Printer(Program& program) : program_(program), target_(program.target), notation_(target_.notation) {}

  std::string text();

private:
  /// An expression, and what the one round it has to know.
  struct Piece {
    std::string text;
    const ir::Operator* outermost = nullptr; // null for what never needs brackets
    bool isLiteral = false;
  };

  // expressions.cpp
  Piece piece(const Node& node);
  std::string expression(const Node& node) { return piece(node).text; }
  std::string list(std::span<Node* const> nodes);
  std::string operand(const Node& node, const ir::Operator& outer, ir::Side side);
  std::string bracketed(std::string text) const;
  /// With a space between the two if that is wanted, or the lexer would not part them there.
  std::string joined(std::string before, std::string_view after, bool isApart) const;
  std::string tight(const Node& node);
  /// %n is that part, bracketed unless it binds as tightly as a name; $n is that of `texts`, or else that part.
  std::string filled(std::string_view pattern, std::span<Node* const> parts, std::span<const std::string> texts = {});
  Piece number(const Node& node);
  Piece operation(Op op, std::span<Node* const> operands);
  Piece byTemplate(const Node& node);
  Piece nullTest(const Node& test, bool isNull);
  Piece send(const Node& node);
  Piece assignment(const Node& node);
  std::string interpolated(const Node& node);
  std::string elements(const Node& literal);
  std::string dictionary(const Node& node);
  std::string closure(const Function& function);
  std::string member(std::string_view key) const;

  // statements.cpp
  void dictionaryClass();
  void helpers();
  std::string margin() const;
  void line(std::string_view text);
  void indented(const Node& block);
  /// Ends the block that was indented last. An empty one ends on its own line, as the formatter has it.
  void close(std::string_view closing);
  void body(std::string_view opening, const Node& block, std::string_view suffix = "");
  void statement(const Node& node);
  void declaration(const Node& node);
  void branches(const Node& node);
  void loop(const Node& node, const Node* start);
  void function(std::string_view name, const Function& code);
  void definition(const Class& type);
  std::string heading(std::string_view pattern, std::string_view name, const Function& code) const;
  void emptyLine();

  Program& program_;
  const Language& target_;
  const Notation& notation_;
  std::string text_;
  std::size_t depth_ = 0;
  bool followsComment_ = false;
  bool isEmptyBlock_ = false;
  bool hasJustOpened_ = true;
  bool wantsEmptyLine_ = false;
};

} // namespace polyexpr::translate
