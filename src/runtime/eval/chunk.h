#pragma once

// Compiled code for a register machine. A chunk is immutable, so threads may run one at the same time.

#include "base/number/number.h"
#include "base/text/source.h"
#include "runtime/eval/instruction.h"

#include <memory>
#include <string>
#include <vector>

namespace polyexpr::eval {

struct CaptureSource {
  enum class From : std::uint8_t { Register, Capture, Constant }; // each holds a cell
  From from;
  std::int32_t index;
  bool copied;
};

/// A runtime error in those instructions goes on at `target`, with its text in a register.
struct Handler {
  struct Stretch {
    std::size_t begin, end;
    bool has(std::size_t position) const { return begin <= position && position < end; }
  };

  Stretch code;
  Stretch detours; // the calls that fast paths in that code stand in for
  std::size_t target;
  std::int32_t error;
};

/// The code of one function. Its frame starts with the parameters; the callee lies just below.
struct Routine {
  std::vector<Instruction> code;
  std::vector<Span> spans; // of each instruction
  std::vector<CaptureSource> captures;
  std::vector<Handler> handlers; // inner ones first
  std::string name;
  std::string label; // for the chain of calls: the name, or else where it is stored
  std::int32_t parameters = 0;
  std::int32_t frameSize = 0;
  std::int32_t getterCache = -1; // unless all it does is give that member of its first argument
  bool isMethod = false;
  bool isVariadic = false;
  bool copiesVariables = false;
};

/// A constant that lives on the heap, so that each machine has to make its own.
struct Recipe {
  enum class Form : std::uint8_t { Integer, Real, Name, String, Global, SharedVariable };

  Form form;
  std::int32_t constant = 0; // its number
  number::Number number = {};
  std::string text = {};      // a string, or a global's name
  std::string likely = {};    // for a global that nothing sets: what may have been meant
  bool isUnsupported = false; // a global of the real language that is outside our scope
};

/// What a MemberCache starts from.
struct MemberName {
  std::int32_t constant;
  ir::KindSet holders;
};

struct Chunk {
  std::shared_ptr<const Source> source;
  std::vector<Routine> routines; // the top level comes first
  std::vector<Value> constants;  // null for those with a recipe
  std::vector<Recipe> recipes;   // in the same order
  std::vector<MemberName> caches;
  std::vector<std::string> remarks; // of its tree
  bool hidesNull = false;           // the snippet ends in a call, whose null result is not shown
  bool hasState = false;            // some constants or globals could be changed
  bool writes = false;              // the code has an instruction that changes a global or a value
};

} // namespace polyexpr::eval
