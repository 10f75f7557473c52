#include "translate/source/operations.h"

namespace polyexpr::translate {
namespace {

bool showsAlike(Program& program, const Type& type, int depth);

/// Whether the target prints the elements of such lists as well as the source does.
bool listsShowAlike(Program& program, const Type& type, int depth) {
  constexpr int deepest = 8;
  return program.source.semantics.printing.showsElements && program.target.semantics.printing.showsElements &&
         depth < deepest && std::ranges::all_of(type.origins, [&](Type::Origin origin) {
           return origin.kind == Kind::Array && showsAlike(program, program.site(origin).elements, depth + 1);
         });
}

bool showsAlike(Program& program, const Type& type, int depth) {
  const bool showsNull =
      !program.source.semantics.printing.null.empty() && !program.target.semantics.printing.null.empty();
  const KindSet scalars = showsNull ? ir::scalarKinds : ir::scalarKinds - Kind::Null;
  return (type.kinds - scalars - Kind::Array).empty() &&
         (!type.has(Kind::Array) || listsShowAlike(program, type, depth));
}

} // namespace

bool printsAsItIs(Program& program, const Node& operation, const Type& type) {
  const Notation& target = program.target.notation;
  if (operation.name == "touching" && type.has(Kind::Real) && !program.target.native) {
    return false;
  }
  if (target.hasStaticTypes) {
    return type.is(Kind::Integer) || type.is(Kind::Real) || type.is(Kind::String);
  }
  const bool standsAlone = operation.name == "printed" || (target.printSeparator && !type.has(Kind::Null));
  return standsAlone ? showsAlike(program, type, 0) : type.is(ir::numberKinds | Kind::String);
}

Node* OperationLowering::convert(const Operand& operand, Kind kind) {
  const auto relabelled = [&](Node* value, Kind label) {
    Node* node = program_.ofKinds(Tag::Assume, value, label);
    node->flags = Flag::Converts;
    return node;
  };
  if (operand.type.is(kind)) {
    return use(operand);
  }
  if (program_.isOnTrial && kind != Kind::Bool) { // which cannot fail, and may take many helpers
    return relabelled(use(operand), kind);
  }
  if (kind == Kind::Bool || kind == Kind::String) {
    return kind == Kind::Bool ? truth(operand) : text(operand);
  }
  if (kind == Kind::Byte || operand.type.is(Kind::Byte)) {
    return relabelled(kind == Kind::Byte ? helper("wrapByte", {use(operand)}) : use(operand), kind);
  }
  if (operand.written->is(Tag::String)) {
    return converted(*operand.written, kind);
  }
  if (operand.type.is(ir::numberKinds)) {
    return intrinsic(kind == Kind::Real ? Intrinsic::ToReal : Intrinsic::ToInteger, {use(operand)});
  }
  return helper(kind == Kind::Real ? "realOf" : "integerOf", {use(operand)});
}

Node* OperationLowering::truth(const Operand& operand) {
  if (operand.type.is(Kind::Bool)) {
    return use(operand);
  }
  if (rules_.truthiness == types::Truthiness::BoolOnly) {
    return operand.type.has(Kind::Bool) ? use({operand.variable, Kind::Bool, operand.written, true}) : error();
  }
  if (rules_.truthiness == types::Truthiness::NullIsFalse && !operand.type.has(Kind::Bool)) {
    return program_.primitive(Op::Not, {program_.ofKinds(Tag::Test, use(operand), Kind::Null)});
  }
  return helper("isTrue", {use(operand)});
}

Node* OperationLowering::text(const Operand& operand) {
  const eval::PrintRules& mine = source_.semantics.printing;
  const eval::PrintRules& theirs = program_.target.semantics.printing;
  const bool isPrinted =
      node_.op == Op::ToString && !node_.name.empty() &&
      (node_.name != "touching" || program_.target.native || operand.type.is({Kind::Array, Kind::Map}));
  KindSet alike{Kind::Integer, Kind::Byte};
  if (isPrinted || (mine.wholeRealHasPoint == theirs.wholeRealHasPoint && !program_.target.native)) {
    alike |= Kind::Real;
  }
  if (!program_.target.notation.hasStaticTypes) {
    alike |= Kind::String;
  }
  if (program_.target.notation.printSeparator) { // its own way to make a text takes any value
    alike |= (mine.yes == theirs.yes ? Kind::Bool : alike) | (mine.null == theirs.null ? Kind::Null : alike);
  }
  if (operand.type.is(alike) && (operand.type.kinds.size() == 1 || !program_.target.notation.hasStaticTypes)) {
    return intrinsic(Intrinsic::NumberText,
                     {operand.type.is(Kind::Byte) ? convert(operand, Kind::Integer) : use(operand)});
  }
  return helper(isPrinted ? "shown" : "text", {use(operand)});
}

} // namespace polyexpr::translate
