#pragma once

// How a dialect describes its library: one row for each function, and no second place to register it.

#include "runtime/library/intrinsic.h"

#include <concepts>

namespace polyexpr::library {

constexpr eval::FastPath fastPathOf(Intrinsic intrinsic) {
  switch (intrinsic) {
  case Intrinsic::ElementAt: return eval::FastPath::Element;
  case Intrinsic::SetElement: return eval::FastPath::Store;
  case Intrinsic::Append: return eval::FastPath::Append;
  case Intrinsic::Count: return eval::FastPath::Count;
  case Intrinsic::Floor: return eval::FastPath::Floor;
  case Intrinsic::FloorToInteger: return eval::FastPath::FloorToInteger;
  default: return eval::FastPath::None;
  }
}

/// What a function does: an intrinsic, an operator, or an adapter where the dialect's rule is its own.
struct Body {
  constexpr Body() = default;
  // NOLINTBEGIN(google-explicit-constructor): a row names its body in one word
  constexpr Body(Intrinsic shared) : intrinsic(shared), run(implementationOf(shared)), fastPath(fastPathOf(shared)) {}
  constexpr Body(ir::Op operation) : op(operation) {}
  constexpr Body(std::convertible_to<eval::Builtin::Run> auto adapter) : run(adapter) {}
  // NOLINTEND(google-explicit-constructor)
  /// An intrinsic that is an operator on scalars.
  constexpr Body(ir::Op operation, Intrinsic shared)
      : intrinsic(shared), op(operation), run(implementationOf(shared)) {}
  /// An adapter that is the intrinsic, except under `--native`.
  constexpr Body(Intrinsic shared, eval::Builtin::Run adapter) : intrinsic(shared), run(adapter) {}
  /// An adapter that does what the fast path does, for the arguments that the fast path takes.
  constexpr Body(eval::FastPath path, eval::Builtin::Run adapter) : run(adapter), fastPath(path) {}

  Intrinsic intrinsic = Intrinsic::None;
  ir::Op op = ir::Op::None;
  eval::Builtin::Run run = nullptr;
  eval::FastPath fastPath = eval::FastPath::None;
};

enum class Effect : std::uint8_t {
  Pure,
  Changes, // its first argument
  Calls,   // the program's own functions, and so may do anything
  ChangesAndCalls,
  Outside, // reads, writes or ends the run
};

struct Row {
  std::string_view name;
  /// "(text: string, start: integer?, ...rest) -> integer", without the receiver. A constant has only its type. A name
  /// with no signature is one of the real language that lies outside our scope.
  std::string_view signature = {};
  Body body = {};
  Effect effect = Effect::Pure;
  /// The function in the dialect's helpers that translates it, where its body names no intrinsic or operator that does.
  std::string_view helper = {};
};

/// The rows of one module, class or type. Those with no owner are the global names.
struct Group {
  std::string_view owner;
  std::span<const Row> rows;
  ir::KindSet receiver = {}; // empty unless they are methods
};

/// The owner of what only a lowered tree calls, by its name alone.
constexpr std::string_view internalOwner = "(internal)";

/// An adapter for a method that can be chained.
template <Intrinsic Which>
eval::Value givingReceiver(eval::Machine& machine, eval::Arguments arguments) {
  implementationOf(Which)(machine, arguments);
  return arguments[0];
}

} // namespace polyexpr::library
