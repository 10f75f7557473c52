#pragma once

// The one printer. It writes what the passes have left, from the target's operator table and idioms, and decides
// nothing but layout and brackets. expressions.cpp and statements.cpp hold its two halves.

#include "translate/program.h"

namespace polyexpr::translate {

class Printer {
public:
  explicit Printer(Program& program) : program_(program), target_(program.target), idioms_(target_.idioms) {}

  std::string text();

private:
  /// An expression, and what the one round it has to know.
  struct Piece {
    std::string text;
    const ir::Operator* outermost = nullptr; // null for what never needs brackets
    bool isLiteral = false;
  };

  // expressions.cpp
  Piece piece(const Term& term);
  std::string expression(const Term& term) { return piece(term).text; }
  std::string list(std::span<Term* const> terms);
  std::string operand(const Term& term, const ir::Operator& outer, ir::Side side);
  std::string bracketed(std::string text) const;
  /// With a space between the two if that is wanted, or the lexer would not part them there.
  std::string joined(std::string before, std::string_view after, bool isApart) const;
  std::string tight(const Term& term);
  /// %n is that part, bracketed unless it binds as tightly as a name; $n is that of `texts`, or else that part.
  std::string filled(std::string_view pattern, std::span<Term* const> parts, std::span<const std::string> texts = {});
  Piece number(const Term& term);
  Piece operation(Op op, std::span<Term* const> operands);
  Piece spelled(const Term& term);
  Piece nullTest(const Term& test, bool isNull);
  Piece send(const Term& term);
  Piece assignment(const Term& term);
  std::string interpolated(const Term& term);
  std::string dictionary(const Term& term);
  std::string closure(const Function& function);
  std::string member(std::string_view key) const;

  // statements.cpp
  void dictionaryClass();
  void helpers();
  void line(std::string_view text);
  void indented(const Term& block);
  void statement(const Term& term);
  void declaration(const Term& term);
  void branches(const Term& term);
  void loop(const Term& term, const Term* start);
  void function(std::string_view name, const Function& code);
  void definition(const Class& type);
  std::string heading(std::string_view pattern, std::string_view name, const Function& code) const;
  void emptyLine();

  Program& program_;
  const Language& target_;
  const Idioms& idioms_;
  std::string text_;
  std::size_t depth_ = 0;
  bool followsComment_ = false;
  bool hasJustOpened_ = true;
  bool wantsEmptyLine_ = false;
};

} // namespace polyexpr::translate
