#pragma once

// What an Operation means in the source, said in the tree's own way. It is lowered as the body of a helper, for
// just the kinds of operand that can reach it: with tests where they differ in meaning, and a check where some are an
// error. Inference asks again as it learns more; most such helpers are one expression, and end up inlined.

#include "translate/program.h"

namespace polyexpr::translate {

/// The Primitive that the operation is for all its operands; Op::None if it is just its operand.
std::optional<Op> plainOperator(Program& program, const Node& operation);

/// Whether a Print can take the value as it is. Only the spelling of a value may differ, and not beside another value.
bool printsAsItIs(Program& program, const Node& operation, const Type& type);

/// A helper with a parameter for each operand, and no body yet.
Function* startLowering(Program& program, const Node& operation);
/// The body for `operation.function`, whose parameters have their types.
Node* lowerOperation(Program& program, const Node& operation);

/// The library's method of that name for a receiver of that kind; null if there is none.
const library::Function* methodRow(const Language& source, Kind receiver, std::string_view key, std::size_t operands);

class OperationLowering {
public:
  OperationLowering(Program& program, const Node& operation);

  Node* value();
  /// The receivers for which a call of the member, or a store into it, is an error.
  Type withoutMember();
  std::string soughtInReceiver() const { return soughtIn(operands_[0]); }

private:
  /// A parameter, as far as tests and checks have narrowed it.
  struct Operand {
    Variable* variable;
    Type type;
    const Node* written; // what the author gave for it
    bool isChecked = false;
  };
  using Operands = std::vector<Operand>;

  /// What to do with some of an operand's values. Those with the same key share it. No key means an error.
  struct Case {
    std::string key = {};
    std::function<Node*(const Operand&)> build = {};
    std::string method = {}; // that tells these instances from others
  };

  // operations.cpp
  Node* use(const Operand& operand);
  Nodes use(std::span<const Operand> operands);
  /// `choose` gets one kind or one site at a time.
  Node* split(const Operand& operand, const std::function<Case(Kind, const AllocationSite*)>& choose);
  /// These two keep their list or their copy when the body is written anew.
  Node* intrinsic(Intrinsic which, Nodes arguments);
  Node* helper(std::string_view name, Nodes arguments);
  Node* unsupported(const std::string& reason);
  Node* error();
  /// The member that a receiver of a wrong kind lacks, where a handler may be told that. Empty for another operand.
  std::string soughtIn(const Operand& operand) const;

  // operators.cpp
  Node* binary(Op op, const Operand& left, const Operand& right, bool usesHooks);
  Node* builtinBinary(Op op, const Operand& left, const Operand& right);
  Node* inDomain(Op op, types::Domain domain, const Operand& left, const Operand& right);
  Node* unary(Op op, const Operand& operand, bool usesHooks);

  // conversions.cpp
  Node* convert(const Operand& operand, Kind kind);
  Node* truth(const Operand& operand);
  Node* text(const Operand& operand);

  // members.cpp
  bool hasHook(Op op, Kind kind, const AllocationSite* site);
  /// `fallback` is what the source does if the hook gives false.
  Case hook(Op op, const AllocationSite& site, const Operands& arguments,
            const std::function<Node*(const Operand&)>& fallback);
  /// A use of what the program has added to the class of all values. No key if it has added nothing under that one.
  Case rootMember(const std::string& key, const Operands& arguments);
  Case member(Kind kind, const AllocationSite* site);
  Case plainMember(Kind kind, const AllocationSite* site);
  Case setMember(Kind kind, const AllocationSite* site);
  Case call(Kind kind, const AllocationSite* site);
  Case callMember(Kind kind, const AllocationSite* site);
  Case unlessHidden(const library::Function& row, bool mayBeFunction);
  Case callHeld(const Type& held, Kind kind, const AllocationSite& site);
  Node* send(std::string_view key, const Operand& receiver, const Operands& arguments, Class* owner = nullptr);
  Node* element(Op op, std::string_view access);

  // library_calls.cpp
  Node* libraryCall(const library::Function& row, Operands operands);
  Node* argument(const library::Function& row, std::size_t position, const Operand& operand);
  /// Null unless the operands are literals, and the value can be one.
  Node* folded(const library::Function& row, const Operands& operands);
  Node* converted(const Node& literal, Kind kind);

  Program& program_;
  const Node& node_;
  const Language& source_;
  const types::OperandRules& rules_;
  Operands operands_;
  Operands arguments_; // all but the first
  std::map<std::string, int, std::less<>> helpersUsed_;
};

} // namespace polyexpr::translate
