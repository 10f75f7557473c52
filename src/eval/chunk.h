#pragma once

// Compiled code for a register machine. A chunk is immutable, so threads may run one at the same time.

#include "eval/value.h"
#include "ir/op.h"
#include "number/number.h"
#include "text/source.h"

#include <memory>
#include <string>
#include <vector>

namespace polyexpr::eval {

// R is a register and K a constant, chosen by the operands a, b and c. A jump goes `a` instructions ahead.
enum class Opcode : std::uint8_t {
  Move,       // R[a] = R[b]
  Constant,   // R[a] = K[b]
  GetGlobal,  // R[a] = the cell K[b]
  SetGlobal,  // the cell K[b] = R[a]; with `flag` it must have been set before
  GetCell,    // R[a] = the cell R[b]
  SetCell,    // the cell R[b] = R[a]
  GetCapture, // R[a] = capture b
  SetCapture, // capture b = R[a]

  // R[a] = R[b] op R[c], and the same with K[c]. These are Binary with machine numbers handled in line.
  Add,
  AddConstant,
  Subtract,
  SubtractConstant,
  Multiply,
  MultiplyConstant,
  Divide,
  DivideConstant, // `flag`: two integers give their quotient
  Remainder,
  RemainderConstant,
  Binary,
  BinaryConstant,
  Unary, // R[a] = op R[b]

  Jump,
  JumpIf,              // if the truth of R[b] is `flag`
  CompareJump,         // if the truth of R[b] op R[c] is `flag`; `orders` says the same for machine numbers
  CompareJumpConstant, // the same with K[c]
  ShortCircuit,        // if R[b] settles `op`; `flag` is the truth that does. R[b] becomes the result
  Advance,             // if the iteration R[b] has another value, which goes to R[c]

  Call,           // R[a] = R[a](R[a+1], ... R[a+b])
  Return,         // R[a]
  ReturnIfRaised, // R[a], if it is a raised error
  Throw,          // the text of R[a], as a runtime error

  GetMember,    // R[a] = R[b].K[c]
  SetMember,    // R[b].K[c] = R[a]
  GetInherited, // R[a] = the member K[c] of the parent of the class R[b]
  Bind,         // R[a] = the function R[a] with the receiver R[b]
  GetIndex,     // R[a] = R[b][R[c]]
  SetIndex,     // R[b][R[c]] = R[a], which with `flag` becomes the assignment's value
  Locate,       // lets the dialect check or replace the place R[b], R[c] before the right side runs
  Slice,        // R[a] = R[a][R[a+1] : R[a+2]]

  NewCell,       // R[a] = a cell that holds R[a] with `flag`, else null
  NewClosure,    // R[a] = routine b; with `flag` it is made only once, and kept in the cell K[c]
  NewString,     // R[a] = a copy of K[b]
  NewSymbol,     // R[a] = a symbol labelled K[b]
  NewArray,      // R[a] = [], with room for b elements
  NewMap,        // R[a] = {}
  NewClass,      // R[a] = a class named K[b], also kept in the cell K[c]; with `flag`, R[a] is its parent
  AddElement,    // appends R[b] to R[a]
  AddEntry,      // adds the key R[b] with the value R[c] to R[a]
  AppendText,    // appends the text of R[b] to the new string R[a]; with `flag`, that is only to be printed
  Iterate,       // R[a] = an iteration over R[a]
  CheckReceiver, // R[0] must be an object
  Print,         // R[a]; with `flag`, a newline too
  Trace,         // reports that the expression at this instruction's span gave R[a]
};

/// One bit for each way in which two numbers can compare.
enum Order : std::uint8_t { orderLess = 1, orderEqual = 2, orderGreater = 4 };

/// The orders for which a comparison holds.
constexpr std::uint8_t ordersOf(ir::Op op) {
  switch (op) {
  case ir::Op::Less: return orderLess;
  case ir::Op::LessEqual: return orderLess | orderEqual;
  case ir::Op::Greater: return orderGreater;
  case ir::Op::GreaterEqual: return orderGreater | orderEqual;
  case ir::Op::NotEqual: return orderLess | orderGreater;
  default: return orderEqual;
  }
}

/// Whether a comparison holds, given a number whose sign is that of left minus right.
constexpr bool holds(ir::Op op, int sign) {
  return (ordersOf(op) & (sign < 0 ? orderLess : sign == 0 ? orderEqual : orderGreater)) != 0;
}

struct Instruction {
  Opcode code;
  ir::Op op = ir::Op::None;
  bool flag = false;
  std::uint8_t orders = 0;
  std::int32_t a = 0, b = 0, c = 0;
};

struct CaptureSource {
  enum class From : std::uint8_t { Register, Capture, Constant }; // each holds a cell
  From from;
  std::int32_t index;
  bool copied;
};

/// A runtime error in the instructions from `begin` up to `end` goes on at `target`, with its text in a register.
struct Handler {
  std::size_t begin, end, target;
  std::int32_t error;
};

/// The code of one function. Its frame starts with the parameters; the callee lies just below.
struct Routine {
  std::vector<Instruction> code;
  std::vector<Span> spans; // of each instruction
  std::vector<CaptureSource> captures;
  std::vector<Handler> handlers; // inner ones first
  std::string name;
  std::int32_t parameters = 0;
  std::int32_t frameSize = 0;
  bool isMethod = false;
  bool isVariadic = false;
  bool copiesVariables = false;

  bool takesExactly(std::int32_t count) const { return count == parameters && !isVariadic; }
};

struct Constant {
  enum class Form : std::uint8_t { Plain, Integer, Real, String, Global, SharedVariable };

  Form form = Form::Plain;
  Value plain = {};
  number::Number number = {};
  std::string text = {};      // a string, or a global's name
  std::string hint = {};      // for a global that nothing sets: what may have been meant
  bool isUnsupported = false; // a global of the real language that is outside our scope
};

struct Chunk {
  std::shared_ptr<const Source> source;
  std::vector<Routine> routines; // the top level comes first
  std::vector<Constant> constants;
  bool hidesNull = false; // the snippet ends in a call, whose null result is not shown
  bool hasState = false;  // a run may change what the constants hold
};

} // namespace polyexpr::eval
