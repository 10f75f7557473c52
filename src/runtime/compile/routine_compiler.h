#pragma once

#include "runtime/compile/constant_pool.h"

namespace polyexpr::compile {

/// What the routines of one chunk share.
struct ChunkState {
  const Request& request;
  eval::Chunk& chunk;
  ConstantPool constants;
  std::vector<std::int32_t> registerOf; // by variable
};

/// Compiles one function. Registers are handed out like a stack: parameters, then each scope's variables, then
/// temporaries.
class RoutineCompiler {
public:
  RoutineCompiler(ChunkState& state, int number);

  void compileTopLevel(const ir::Node& root);
  void compileFunction(const ir::Node& function);

private:
  using Register = std::int32_t;
  using Opcode = eval::Opcode;
  static constexpr Register nowhere = -1;

  /// Gives back the registers that were taken during its life.
  class Temporaries {
  public:
    explicit Temporaries(RoutineCompiler& compiler) : free_(compiler.free_), saved_(free_) {}
    Temporaries(const Temporaries&) = delete;
    Temporaries& operator=(const Temporaries&) = delete;
    ~Temporaries() { free_ = saved_; }

  private:
    Register& free_;
    Register saved_;
  };

  using Jumps = std::vector<std::size_t>; // that have yet to be aimed

  struct Loop {
    Jumps breaks, continues;
  };

  /// Code that a jump leads to, and that goes on after that jump.
  struct Detour {
    std::size_t jump;
    std::vector<eval::Instruction> code;
    std::vector<Span> spans;
  };

  /// A target of assignment whose container and key have been evaluated.
  struct Place {
    const ir::Node& node;
    Register container = nowhere;
    std::int32_t key = 0;  // a register, or a member's cache
    bool isLocated = true; // otherwise writing it has to do that
  };

  // routine_compiler.cpp: code, registers and variables
  Register take(std::int32_t count = 1);
  std::size_t emit(Opcode code, Span span, std::int32_t a = 0, std::int32_t b = 0, std::int32_t c = 0,
                   bool flag = false, ir::Op op = ir::Op::None);
  void aim(std::size_t jump, std::size_t target);
  void aimHere(std::size_t jump) { aim(jump, routine_.code.size()); }
  void aimAll(Jumps& jumps, std::size_t target);
  void aimAllHere(Jumps& jumps) { aimAll(jumps, routine_.code.size()); }
  void move(Register target, Register source, Span span);
  void loadPlain(Register target, eval::Value value, Span span);
  const lower::Variable& variable(int number) const;
  Register registerOf(const ir::Node& name) const;
  void enterScope(int scope, Span span);
  void load(const ir::Node& name, Register target);
  void store(const ir::Node& name, Register source, bool declaring);
  void evaluateInto(const ir::Node& name, const ir::Node& value, bool declaring);
  void finish(Span span);

  // statements.cpp
  void statement(const ir::Node& node);
  void declaration(const ir::Node& node);
  void branches(const ir::Node& node);
  void handler(const ir::Node& node);
  void classDeclaration(const ir::Node& node, Register outerClass);
  void returnFrom(const ir::Node* value, Span span);
  void discard(const ir::Node& node);

  // conditions.cpp
  /// Adds the jumps that are taken if the condition has that truth.
  void jumpIf(const ir::Node& condition, bool truth, Jumps& jumps);
  void jumpOnLogic(const ir::Node& top, bool truth, Jumps& jumps);
  bool hasHook(ir::Op op) const;
  bool isPlainLogic(ir::Op op) const;
  bool givesBool(const ir::Node& node) const;
  bool isAlwaysTruth(const ir::Node& node) const;
  bool comparesInLine(ir::Op op, const ir::Node& right) const;

  // loops.cpp
  void loop(const ir::Node& node);
  void startIteration(const ir::Node& sequence, Register iteration);
  bool mayCount(const ir::Node& sequence) const;
  void countingLoop(const ir::Node& node);
  void resumingLoop(const ir::Node& node);
  void repeatIf(const ir::Node& condition, std::size_t top);

  // expressions.cpp
  /// `target` may be written before the end, unless the node `writesOnce`.
  void expression(const ir::Node& node, Register target);
  void value(const ir::Node& node, Register target);
  bool writesOnce(const ir::Node& node) const;
  /// A register that holds the node's value, and still does after `later` has been evaluated.
  Register operand(const ir::Node& node, const ir::Node* later = nullptr);
  /// The same, where `spare` is the register to use if it needs one.
  Register operandIn(Register spare, const ir::Node& node, const ir::Node* later = nullptr);
  /// Whether evaluating it can neither fail nor change anything.
  bool isInert(const ir::Node& node) const;
  /// Emits the one of a pair of instructions that suits its last operand.
  std::size_t withLast(Opcode code, Span span, std::int32_t a, Register b, const ir::Node& last, bool flag = false,
                       ir::Op op = ir::Op::None);
  bool isOwn(ir::Op op) const { return request_.semantics.numbers.ownOps.has(op); }
  void unary(const ir::Node& node, Register target, Register source);
  void chain(const ir::Node& top, Register target);
  /// These two take a Binary node or a compound assignment, whose left side has been evaluated.
  void binary(const ir::Node& node, Register target, Register left);
  void lazyBinary(const ir::Node& node, Register target);
  /// Whether it may skip its right side.
  bool isLazy(ir::Op op) const;
  void comparisons(std::span<const ir::Node* const> links, Register target, Register left);
  Opcode opcodeFor(ir::Op op, const ir::Node& right) const;
  bool isPlainOn(ir::Op op, ir::Kind kind) const;
  void collection(const ir::Node& node, Register target);
  void interpolation(const ir::Node& node, Register target);
  void addEntries(std::span<ir::Node* const> entries, Register target);
  void closure(const ir::Node& node, Register target);
  void trace(const ir::Node& node, Register source);

  // calls.cpp; `target` may be `nowhere`
  void call(const ir::Node& node, Register target);
  Register calleeFor(Register target);
  Register unsharedVariable(const ir::Node& node) const;
  void libraryCall(const ir::Node& node, Register target);
  void evaluateEarly(const ir::Node& late, const ir::Node* later);
  const library::Function* listMethod(const ir::Node& call, Register target) const;
  void listMethodCall(const ir::Node& node, const library::Function& method, Register target);
  bool hasFastPath(const library::Function& function, std::size_t arguments, Register target) const;
  std::size_t tryFastPath(eval::FastPath path, std::span<const Register> arguments, Register target, Span span);
  /// The code after that instruction is what it stands in for. Moves that to the routine's end, out of the way.
  void setAside(std::size_t fastPath);
  void appendDetours();

  // places.cpp
  /// `value` is what will be evaluated before the place is written. `isOnlyWritten`: it is not read before that.
  Place locate(const ir::Node& node, const ir::Node* value = nullptr, bool isOnlyWritten = false);
  void read(const Place& place, Register target);
  void write(const Place& place, Register source, bool isUsed);
  void assignment(const ir::Node& node, Register target);
  void step(const ir::Node& node, Register target);

  ChunkState& state_;
  const Request& request_;
  ConstantPool& constants_;
  int number_;
  eval::Routine routine_;
  Register free_ = 0;
  Register assigned_ = nowhere;        // the variable that the expression being compiled goes straight into
  const ir::Node* receiver_ = nullptr; // the parameter that an initializer gives
  std::vector<Loop> loops_;
  std::vector<Detour> detours_;
  bool isInDetour_ = false;
  std::map<const ir::Node*, Register> early_; // operands that have been evaluated ahead of their call
  const ir::Node* printed_ = nullptr;         // the operand of the print statement being compiled
};

} // namespace polyexpr::compile
