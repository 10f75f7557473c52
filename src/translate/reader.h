#pragma once

// Reads the meaning of a source off its dialect's operand rules, and asks the rewriter for it in the target. That
// needs the kinds of all values, and loops make those depend on later code. So the whole source is read again until
// nothing new is learnt about its variables; the last pass is the translation.
// read_expressions.cpp and read_statements.cpp hold its two halves, read_variables.cpp what both need.

#include "eval/machine.h"
#include "lower/resolver.h"
#include "translate/comments.h"
#include "translate/flow.h"
#include "translate/inference.h"
#include "translate/rewriter.h"

namespace polyexpr::translate {

/// What the passes have learnt. It only grows.
struct Knowledge {
  struct Variable {
    ir::KindSet stored;
    ir::KindSet content;    // of an optional, from its declared type
    bool isFree = false;    // its value from outside is used
    bool isWidened = false; // a use may meet an integer or a real, so the target keeps its integers as reals
    bool showsNull = false; // a use may meet null
    bool isRedeclared = false;

    bool operator==(const Variable&) const = default;
  };

  std::vector<Variable> variables;
  std::map<const ir::Node*, Flow::Changes> loops; // what comes round to the start of each

  bool operator==(const Knowledge&) const = default;
};

class Reader {
public:
  struct Input {
    const ir::Tree& tree;
    const lower::Resolution& resolution;
    const Language& source;
    const NameKinds& freeKinds;
    const eval::Settings& settings;
  };

  Reader(const Input& input, Knowledge& knowledge, Printer& printer);

  void readProgram();

private:
  using Node = ir::Node;

  /// `kinds` are the source's. Where they include both kinds of number, the code gives a real.
  struct Value {
    Code code;
    ir::KindSet kinds;
  };

  struct Store {
    Slot slot;
    Value value;
    std::optional<Printer::Update> update;
  };

  // read_variables.cpp
  void declareOutsiders();
  Knowledge::Variable& facts(int variable) { return knowledge_.variables[static_cast<std::size_t>(variable)]; }
  const lower::Variable& resolved(int variable) const {
    return resolution_.variables[static_cast<std::size_t>(variable)];
  }
  Slot slot(int variable);
  Value load(const Node& name);
  /// Notes that the variable now holds `value`, and gives the code to store.
  Code store(int variable, Value value);
  /// Turns the integers of `value` into reals if `among` has both kinds.
  Code widen(Value value, ir::KindSet among);
  void declaration(const Node& node);

  // read_expressions.cpp
  Value expression(const Node& node);
  Value evaluate(const Node& node);
  Value chain(const Node& top);
  Value logic(const Node& node, Value left);
  Value binary(ir::Op op, Value left, Value right, const Node* rightNode);
  Value unary(ir::Op op, Value operand, const Node& operandNode);
  Value conditional(const Node& node);
  /// Also takes a step, and then gives the new value.
  Value assignment(const Node& node);
  Store prepareStore(const Node& node);
  Value call(const Node& node);
  Code truth(Value value);
  Code condition(const Node& node);
  Code convert(Value value, ir::Kind kind, const Node* node);
  /// The domains that the source's rules choose for these kinds. Refuses if one pair has none.
  ir::EnumSet<types::Domain> domains(ir::Op op, ir::KindSet left, ir::KindSet right) const;
  /// Whether the node is the built-in with this name, such as `io.print`.
  bool isBuiltin(const Node& callee, std::string_view name) const;

  // read_statements.cpp
  void statements(const Node& block);
  void statement(const Node& node);
  void body(const Node& node);
  void expressionStatement(const Node& node);
  void print(std::span<Node* const> arguments, std::string_view separator);
  void branches(const Node& node);
  void loop(const Node& node);

  [[noreturn]] static void refuseConstruct(const Node& node);

  /// Runs `work`, and points its refusal at `place` unless that has a place already.
  template <class Work>
  static auto at(Span place, Work work) {
    try {
      return work();
    } catch (Error& error) {
      error.span = error.span.value_or(place);
      throw;
    }
  }

  const ir::Tree& tree_;
  const lower::Resolution& resolution_;
  const Language& source_;
  const NameKinds& freeKinds_;
  const std::vector<BuiltinCall> builtins_ = source_.builtinCalls();
  const eval::Settings& settings_;
  const types::OperandRules& rules_;
  Knowledge& knowledge_;
  Printer& out_;
  Rewriter rewriter_;
  Comments comments_;
  Flow flow_;
  std::vector<std::string> targetNames_; // empty until a variable is declared
};

} // namespace polyexpr::translate
