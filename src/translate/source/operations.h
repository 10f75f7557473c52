#pragma once

// What an Operation means in the source, said in the tree's own terms. It is spelled out as the body of a helper, for
// just the kinds of operand that can reach it: with tests where they differ in meaning, and a check where some are an
// error. Inference asks again as it learns more; most such helpers are one expression, and end up inlined.

#include "translate/program.h"

namespace polyexpr::translate {

/// The Primitive that the operation is for all its operands; Op::None if it is just its operand.
std::optional<Op> plainOperator(Program& program, const Term& operation);

/// Whether a Print can take the value as it is. Only the spelling of a value may differ, and not beside another value.
bool printsAsItIs(Program& program, const Term& operation, const Type& type);

/// A helper with a parameter for each operand, and no body yet.
Function* startSpelling(Program& program, const Term& operation);
/// The body for `operation.function`, whose parameters have their types.
Term* spellOut(Program& program, const Term& operation);

/// The library's method of that name for a receiver of that kind; null if there is none.
const library::Function* methodRow(const Language& source, Kind receiver, std::string_view key, std::size_t operands);

class Speller {
public:
  Speller(Program& program, const Term& operation);

  Term* value();
  /// The receivers for which a call of the member, or a store into it, is an error.
  Type withoutMember();

private:
  /// A parameter, as far as tests and checks have narrowed it.
  struct Operand {
    Variable* variable;
    Type type;
    const Term* written; // what the author gave for it
    bool isChecked = false;
  };
  using Operands = std::vector<Operand>;

  /// What to do with some of an operand's values. Those with the same key share it. No key means an error.
  struct Case {
    std::string key = {};
    std::function<Term*(const Operand&)> build = {};
    std::string method = {}; // that tells these instances from others
  };

  // operations.cpp
  Term* use(const Operand& operand);
  Terms use(std::span<const Operand> operands);
  /// `choose` gets one kind or one site at a time.
  Term* split(const Operand& operand, const std::function<Case(Kind, const Site*)>& choose);
  /// These two keep their list or their copy when the body is written anew.
  Term* intrinsic(Intrinsic which, Terms arguments);
  Term* helper(std::string_view name, Terms arguments);
  Term* unsupported(const std::string& reason);
  Term* error();

  // operators.cpp
  Term* binary(Op op, const Operand& left, const Operand& right, bool usesHooks);
  Term* builtinBinary(Op op, const Operand& left, const Operand& right);
  Term* inDomain(Op op, types::Domain domain, const Operand& left, const Operand& right);
  Term* unary(Op op, const Operand& operand, bool usesHooks);

  // conversions.cpp
  Term* convert(const Operand& operand, Kind kind);
  Term* truth(const Operand& operand);
  Term* text(const Operand& operand);

  // members.cpp
  bool hasHook(Op op, Kind kind, const Site* site);
  /// `fallback` is what the source does if the hook gives false.
  Case hook(Op op, const Site& site, const Operands& arguments, const std::function<Term*(const Operand&)>& fallback);
  /// A use of what the program has added to the class of all values. No key if it has added nothing under that one.
  Case rootMember(const std::string& key, const Operands& arguments);
  Case member(Kind kind, const Site* site);
  Case plainMember(Kind kind, const Site* site);
  Case setMember(Kind kind, const Site* site);
  Case call(Kind kind, const Site* site);
  Case callMember(Kind kind, const Site* site);
  Case unlessHidden(const library::Function& row, bool mayBeFunction);
  Case callHeld(const Type& held, Kind kind, const Site& site);
  Term* send(std::string_view key, const Operand& receiver, const Operands& arguments, Class* owner = nullptr);
  Term* element(Op op, std::string_view access);

  // library_calls.cpp
  Term* libraryCall(const library::Function& row, Operands operands);
  Term* argument(const library::Function& row, std::size_t position, const Operand& operand);
  /// Null unless the operands are literals, and the value can be one.
  Term* folded(const library::Function& row, const Operands& operands);
  Term* converted(const Term& literal, Kind kind);

  Program& program_;
  const Term& term_;
  const Language& source_;
  const types::OperandRules& rules_;
  Operands operands_;
  Operands arguments_; // all but the first
  std::map<std::string, int, std::less<>> helpersUsed_;
};

} // namespace polyexpr::translate
