#pragma once

// The one printer. It writes what the target has, from its operator table and idioms, and decides nothing about
// meaning: that is the Rewriter's job. print_expressions.cpp and print_statements.cpp hold its two halves.

#include "translate/code.h"
#include "translate/names.h"

namespace polyexpr::translate {

class Printer {
public:
  using Body = std::function<void()>;

  Printer(const Language& language, std::size_t nestingLimit, Names& nameSource)
      : target(language), idioms(language.idioms), native(language.native), names(nameSource),
        nestingLimit_(nestingLimit) {}

  // Expressions.

  Code null() const;
  Code boolean(bool truth) const;
  Code number(const number::Number& value, ir::Kind kind) const;
  Code string(std::string_view text) const;
  /// `kinds` is what the variable can hold at this point.
  Code read(const Slot& slot, ir::KindSet kinds) const;
  Code read(const Slot& slot) const { return read(slot, slot.kinds); }

  /// Null if the target's table has no such operator.
  const ir::Operator* find(ir::Op op, ir::Form form) const { return target.syntax.operators.find(op, form); }
  const ir::Operator* findUnary(ir::Op op) const;
  Code unary(const ir::Operator& entry, Code operand, ir::KindSet result) const;
  Code binary(const ir::Operator& entry, Code left, Code right, ir::KindSet result) const;
  Code builtin(const BuiltinCall& function, Code operand, ir::KindSet result) const;
  Code call(std::string_view function, std::span<const Code> arguments, ir::KindSet result) const;
  /// Joins texts by interpolation.
  Code interpolate(Code left, Code right) const;
  /// Runs one branch only, also in a target without a ternary.
  Code conditional(Code condition, Code yes, Code no);

  /// The operator and right side, where an assignment may be written as a compound one.
  struct Update {
    ir::Op op;
    Code operand;
  };
  Code assignment(const Slot& slot, Code value, const std::optional<Update>& update = {});

  // Statements.

  void line(std::string_view text);
  /// Goes on the last line.
  void append(std::string_view text);
  void blankLine();
  void declare(const Slot& slot, const Code& value);
  /// Declares a variable that is not read before it is assigned.
  void declareUnset(const Slot& slot);
  void assign(const Slot& slot, const Code& value, const std::optional<Update>& update = {});
  void drop(const Code& value);
  void give(const Code& value);
  /// The last expression of a snippet.
  void result(const Code& value);
  void failAtRunTime();

  /// Writes `opening`, the indented body, and no closing mark.
  void part(std::string_view opening, const Body& body);
  void block(std::string_view opening, const Body& body);
  void when(const Code& condition, const Body& body) { block(fill(idioms.openIf, {condition.text}), body); }
  void loop(const Code& condition, const Body& body) { block(fill(idioms.openWhile, {condition.text}), body); }
  /// The function goes before the program, after those that its body asks for.
  void function(std::string_view name, std::span<const Slot> parameters, ir::KindSet result, const Body& body);

  std::string finish(bool isProgram) const;
  std::string typeName(ir::KindSet kinds) const { return idioms.isTyped() ? idioms.typeName(kinds) : ""; }

  const Language& target;
  const Idioms& idioms;
  const bool native;
  Names& names;

private:
  struct Line {
    std::size_t depth;
    std::string text;
  };

  Code bracketed(Code operand, const ir::Operator& outer, ir::Side side) const;
  /// Carries over to `whole` what is true of it because it holds `part`.
  void absorb(Code& whole, const Code& part, std::size_t extraDepth) const;
  /// Statements as an expression.
  Code calledOnTheSpot(Code value);
  std::optional<std::string> compound(const Slot& slot, const Code& value, const std::optional<Update>& update) const;
  void deliver(const Code& value, const Sink& sink, bool leaves);
  std::vector<Line> capture(const Body& body);

  std::size_t nestingLimit_;
  std::vector<Line> functions_;
  std::vector<Line> lines_;
  std::size_t depth_ = 0;
};

/// Says why a construct cannot be translated. The reader adds the place.
template <class... Args>
[[noreturn]] void refuse(fmt::format_string<const Args&...> format, const Args&... arguments) {
  fail(ErrorKind::Untranslatable, {}, format, arguments...);
}

/// "integer", or "null or string".
std::string kindsText(ir::KindSet kinds);

} // namespace polyexpr::translate
