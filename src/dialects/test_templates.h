#pragma once

// What a generated suite needs of a dialect, beyond its operators, rules and notation. No results stand here: they come
// from running each case.

#include "syntax/types/operand_rules.h"

#include <optional>
#include <string>

namespace polyexpr::dialects {

/// What a case can depend on, besides the values of operators.
enum class Topic : std::uint8_t {
  Values,
  Order, // of evaluation
  ShortCircuits,
  Overloads,
  Unstated, // on any page
};

/// What the language's Operators page says. No page gives an outcome for wrong operands.
struct Page {
  /// The operand kinds that it names, or that go without saying. Of a ternary, only the condition counts.
  std::vector<types::Rule> operands;
  ir::EnumSet<Topic> topics;
  bool ranksPrefixes = true;
  bool groupsBinaryLevels = true; // says which way each of them goes
  ir::OpSet unstatedOverloads = {};
};

/// The text round a case that makes it a program of a language that is larger than its table.
struct Frame {
  std::string_view before, after;

  bool empty() const { return before.empty() && after.empty(); }
  std::string around(std::string_view text) const { return std::string(before).append(text).append(after); }
  /// Nothing if the text does not stand in this frame.
  std::optional<std::string_view> inside(std::string_view text) const {
    if (empty() || !text.starts_with(before) || !text.substr(before.size()).ends_with(after)) {
      return std::nullopt;
    }
    return text.substr(before.size(), text.size() - before.size() - after.size());
  }
};

struct TestTemplates {
  /// A type besides the five that all dialects share.
  struct Type {
    std::string_view name;
    ir::Kind kind;
    std::vector<std::string_view> literals; // the most ordinary one first
  };

  /// A function that prints its first argument, a number, and gives its second.
  struct Tracer {
    std::string_view definition; // the type of the second, where types are written; empty without functions
    std::string_view call = "trace($0, $1)";
    std::vector<std::pair<ir::Kind, std::string_view>> types = {}; // empty where they are not
  };

  /// Objects whose hooks print their own name and their receiver's.
  struct Overloads {
    struct Result {
      std::string_view value;
      std::string_view type = {}; // where types are written
    };

    std::string_view definitions; // the hooks; empty if the dialect has none
    std::string_view binaryHook;  // name, result, its type, the name of the meaning
    std::string_view unaryHook;
    std::string_view object;          // name
    std::string_view heir;            // name: an object that inherits the hooks
    std::vector<Result> results;      // for a hook to give, an integer first
    std::vector<Result> nextOperands; // for it to give to another operator
    ir::OpSet namedBySpelling = {};   // in a dialect whose semantics list no hooks
  };

  struct Program {
    std::string_view name;
    std::string_view statements;
    std::string_view definitions = {}; // that stand outside the entry point
  };

  /// How a case for a grammar holds its expression, inside `frame`.
  std::string_view grammarCase() const { return programFrame ? "$0" : lastPrint; }

  std::vector<Type> otherTypes;
  Tracer tracer;
  Overloads overloads = {};
  /// One of each construct. A suite has it, and its near misses.
  std::vector<Program> constructs;
  /// For the rules and errors that belong to no operator's row.
  std::vector<Program> programs;
  Page page;
  /// For a dialect without `if`: how a case prints its last value. Such a case holds one expression.
  std::string_view lastPrint = {};
  std::string_view garbledUpstream = {}; // a value that upstream computes, but cannot print
  Frame frame = {};
  std::optional<Frame> programFrame = {}; // of a case that is run, if that has another; the dialect reads it by itself
  bool failsInDefinedWays = true;         // otherwise upstream may do anything where we give an error
};

} // namespace polyexpr::dialects
