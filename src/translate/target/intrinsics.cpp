// Gives each intrinsic, test and printed line its form in the target.

#include "translate/passes.h"

#include "base/text/suggest.h"
#include "translate/intrinsics.h"
#include "translate/print/names.h"
#include "translate/read/helper_library.h"
#include "translate/target/templates.h"

namespace polyexpr::translate {
namespace {

class Intrinsics {
public:
  explicit Intrinsics(Program& program) : program_(program), target_(program.target), notation_(target_.notation) {}

  Node* operator()(Node& node, const Where& where) {
    switch (node.tag) {
    case Tag::Intrinsic: return node.targetTemplate == nullptr ? intrinsic(node, where) : nullptr;
    case Tag::Test: return notation_.hasStaticTypes || node.targetTemplate != nullptr ? nullptr : test(node, where);
    case Tag::Print: return line(node);
    case Tag::Field: return field(node);
    case Tag::String:
      if (!notation_.quote(node.name)) {
        refuse(node.span, "{} has no way to write {}", target_.title, notation_.unwritableStrings);
      }
      if (target_.native && target_.idioms.upstream.endsStringsAtZero && node.name.find('\0') != std::string::npos) {
        refuse(node.span, "upstream {} ends a string at a zero byte", target_.title);
      }
      return nullptr;
    default: return nullptr;
    }
  }

private:
  Node* relabelled(Node* value, Kind kind) {
    Node* node = program_.ofKinds(Tag::Assume, value, value->type.without(ir::numberKinds).kinds | kind);
    node->flags = Flag::Converts;
    node->type = {};
    return node;
  }

  /// Upstream may print a whole zero with a sign, and adding zero removes that.
  bool mayBeMinusZero(const Node& value) const {
    const Node& plain = bare(value);
    return target_.native && target_.idioms.upstream.hasNegativeZero && value.type.meets(ir::numberKinds) &&
           !plain.isLiteral() && !plain.is(Intrinsic::Count) && !plain.has(Flag::Unchecked);
  }

  Node* withoutMinusZero(Node* value) {
    if (!value->type.is(ir::numberKinds)) {
      value = callHelper(program_, "withoutMinusZero", {value});
    } else {
      value =
          program_.primitive(Op::Add, {program_.ofKinds(Tag::Assume, value, value->type.kinds), program_.number(0)});
    }
    value->flags = Flag::Unchecked;
    return value;
  }

  Node* intrinsic(Node& node, const Where& where) {
    const KindSet operand = node.parts.empty() ? KindSet{} : node[0].type.kinds;
    if (node.is(Intrinsic::ToReal) || node.is(Intrinsic::WholeToInteger)) {
      if (target_.semantics.operands.oneNumberType) {
        return relabelled(node.parts[0], node.is(Intrinsic::ToReal) ? Kind::Real : Kind::Integer);
      }
      if (node.is(Intrinsic::WholeToInteger)) {
        return program_.intrinsic(Intrinsic::ToInteger, node.parts);
      }
    }
    if (node.is(Intrinsic::NumberText) && mayBeMinusZero(node[0])) {
      return program_.intrinsic(node.intrinsic, {withoutMinusZero(node.parts[0])});
    }
    const std::string name = helperName(node.intrinsic);
    const bool isGuarded =
        target_.native && target_.idioms.upstream.givesNotANumber && !node.has(Flag::Unchecked) &&
        node.isAny({Intrinsic::SquareRoot, Intrinsic::Power, Intrinsic::Logarithm, Intrinsic::Logarithm2,
                    Intrinsic::Logarithm10, Intrinsic::ArcSine, Intrinsic::ArcCosine});
    const bool needsList = node.isAny({Intrinsic::RangeToward, Intrinsic::RangeBetween}) &&
                           !where.parent->is(Tag::ForEach) && !node.has(Flag::Unchecked);
    const Template* found = needsList ? nullptr : templateOf(target_, node.intrinsic, operand, program_.isAscii);
    if (isGuarded && found != nullptr) {
      return callHelper(program_, camelCase("safe " + name), node.parts);
    }
    if (found != nullptr) {
      node.targetTemplate = found;
      return nullptr;
    }
    const bool isItsOwnHelper = where.function != nullptr && where.function->key == name && !node.parts.empty() &&
                                where.function->parameters[0]->type.kinds == operand;
    const std::array<Intrinsic, 2>& basis = traitsOf(node.intrinsic).basis;
    const auto hasTemplate = [&](Intrinsic one) { return templateOf(target_, one, {}, true) != nullptr; };
    if (isItsOwnHelper || (basis.front() != Intrinsic::None && std::ranges::none_of(basis, hasTemplate)) ||
        program_.findHelper(name) == nullptr) {
      const std::string_view lack = traitsOf(node.intrinsic).lack;
      refuse(node.span, "{}{} has no way to {}", target_.native ? "upstream " : "", target_.title,
             lack.empty() ? fmt::format("do this with {}", types::kindsText(operand)) : std::string(lack));
    }
    Node* call = callHelper(program_, name, node.parts); // which may seem to give more kinds
    return node.type.empty() ? call : program_.ofKinds(Tag::Assume, call, node.type.kinds);
  }

  const Template* testFor(KindSet kinds, KindSet among) const {
    const std::string_view word = wordForKinds(kinds);
    return word.empty() ? nullptr : templateOf(target_, intrinsicNamed(fmt::format("is{}", word)), among, true);
  }

  Node* test(Node& node, const Where& where) {
    const KindSet among = node[0].type.kinds;
    const KindSet wanted = node.kinds & among;
    if (node.kinds == Kind::Null) {
      bool isExact = true;
      for (const Kind kind : among) {
        isExact = isExact && (target_.semantics.operands.find(Op::Equal, kind, Kind::Null) == types::Domain::Any ||
                              !ir::scalarKinds.has(kind));
      }
      const auto compares = [](const Class& type) { return type.method(hookKey(Op::Equal)) != nullptr; };
      const bool hasEntryAsHook = among.has(Kind::Map); // under the hook's name
      const bool mayBeHooked = // all copies of a helper take the safe form, so that they can be merged
          !notation_.rootClass.empty() &&
          (where.inHelper || hasEntryAsHook || std::ranges::any_of(program_.classes, compares));
      node.flags = isExact && !mayBeHooked ? node.flags - Flag::Swapped : node.flags | Flag::Swapped;
      return nullptr;
    }
    const auto testOf = [&](KindSet kinds) { return program_.ofKinds(Tag::Test, program_.copy(node[0]), kinds); };
    if (wanted == Kind::Null || among - wanted == Kind::Null) {
      Node* isNull = program_.ofKinds(Tag::Test, node.parts[0], Kind::Null);
      return wanted == Kind::Null ? isNull : program_.negation(isNull);
    }
    const bool wantsFormula = notation_.openIf.empty() && effectOf(node[0]) != Effect::Acts;
    if (!node[0].isPlain() && !wantsFormula) {
      Nodes before;
      Node* held = program_.read(program_.hold(node.parts[0], before));
      return program_.sequence(before, program_.ofKinds(Tag::Test, held, node.kinds));
    }
    if (const Template* found = testFor(wanted, among); found != nullptr || among.empty()) {
      node.targetTemplate = found;
      return among.empty() ? program_.boolean(false) : nullptr;
    }
    if (testFor(among - wanted, among) != nullptr) {
      return program_.negation(testOf(among - wanted));
    }
    // One kind that can be tested for is set apart, and the rest asked again.
    for (const Kind kind : among) {
      if (kind == Kind::Null || testFor(kind, among) != nullptr) {
        Node* rest = testOf(node.kinds);
        rest->parts[0] = program_.ofKinds(Tag::Assume, rest->parts[0], among - kind);
        return wanted.has(kind) ? program_.primitive(Op::Or, {testOf(kind), rest})
                                : program_.primitive(Op::And, {program_.negation(testOf(kind)), rest});
      }
    }
    refuse(node.span, "{} has no way to tell {} from {}", target_.title, types::kindsText(wanted),
           types::kindsText(among - wanted));
  }

  /// Where a missing field gives null, a check has to fail in its place.
  Node* field(Node& node) {
    if (!node.has(Flag::Missing) || !target_.idioms.missingMemberIsNull || notation_.hasStaticTypes) {
      return nullptr;
    }
    node.flags = node.flags - Flag::Missing;
    if (node.type.has(Kind::Null)) {
      refuse(node.span, "this field may be null or missing, and {} cannot tell which; set it in the initializer",
             target_.title);
    }
    Node* read = program_.make(Tag::Field, node.parts, node.name);
    read->flags = Flag::Unchecked;
    return callHelper(program_, "unwrap", {read});
  }

  Node* line(Node& node) {
    if (node.has(Flag::NoNewline) && notation_.printPart.empty()) {
      refuse(node.span, "{} has no way to print without a line break", target_.title);
    }
    const bool takesAny = !notation_.hasStaticTypes && (!node.has(Flag::NoNewline) || notation_.printSeparator == "");
    if (node.parts.size() == 1 && takesAny && mayBeMinusZero(node[0])) {
      node.parts[0] = withoutMinusZero(node.parts[0]);
      return &node;
    }
    if (node.parts.size() == 1 && (takesAny || node[0].type.is(Kind::String) || node[0].type.empty())) {
      return nullptr;
    }
    if (takesAny && !node.has(Flag::NoNewline) && notation_.printSeparator && !node.parts.empty() &&
        fitsSeparator(node)) {
      return nullptr;
    }
    Node* whole = nullptr;
    for (Node* piece : node.parts) {
      piece = piece->type.is(Kind::String) ? piece : program_.intrinsic(Intrinsic::NumberText, {piece});
      whole = whole != nullptr ? program_.primitive(Op::Concatenate, {whole, piece}) : piece;
    }
    node.parts = {whole != nullptr ? whole : program_.string("")};
    return &node;
  }

  /// Whether the target's own separator stands between every two values.
  bool fitsSeparator(Node& line) const {
    for (std::size_t position = 1; !notation_.printSeparator->empty() && position < line.parts.size(); position += 2) {
      if (!line[position].is(Tag::String) || line[position].name != notation_.printSeparator ||
          line.parts.size() % 2 == 0) {
        return false;
      }
    }
    return true;
  }

  Program& program_;
  const Language& target_;
  const Notation& notation_;
};

/// Whether the target fails on the other kinds anyway, where the value is used.
bool failsByItself(const Language& target, const Node& check, const Node& user) {
  const KindSet wrong = check[0].type.kinds - check.kinds;
  const bool isFirst = user.parts[0] == &check;
  if (target.notation.hasStaticTypes || check.has(Flag::Early)) {
    return false;
  }
  if (user.is(Tag::Primitive) && user.parts.size() == 2 && !ir::logicalOps.has(user.op) && user.op != Op::Concatenate) {
    const Node& other = user[isFirst ? 1 : 0];
    const bool checksKinds = !target.native || target.idioms.upstream.operations.empty() ||
                             ir::OpSet{Op::Add, Op::Subtract, Op::Multiply}.has(user.op);
    bool fails = checksKinds && !wrong.has(Kind::Object);
    for (const Kind one : wrong) {
      for (const Kind kind : other.is(Tag::Require) ? other[0].type.kinds : other.type.kinds) {
        fails = fails && target.semantics.operands.find(user.op, isFirst ? one : kind, isFirst ? kind : one) ==
                             types::Domain::None;
      }
    }
    return fails;
  }
  const bool usesMember = user.is(Tag::Field) || user.is(Tag::SetField) || user.is(Tag::Call) ||
                          user.is(Tag::ForEach) ||
                          (user.is(Tag::Send) && hookOf(user.name) == Op::None && user.owner == nullptr) ||
                          (user.is(Tag::Intrinsic) && user.targetTemplate != nullptr && !check.type.origins.empty());
  return isFirst && usesMember && wrong == Kind::Null;
}

} // namespace

bool lowerIntrinsics(Program& program) { return rewrite(program, Intrinsics(program)); }

bool lowerChecks(Program& program) {
  std::set<const Node*> needless;
  visit(program, [&](const Node& node, const Where& where) {
    if (node.is(Tag::Require) && failsByItself(program.target, node, *where.parent)) {
      needless.insert(&node);
    }
  });
  return rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (!node.is(Tag::Require) || node.has(Flag::Unchecked)) {
      return nullptr;
    }
    const KindSet kept = node.kinds & node[0].type.kinds;
    const bool isByUnwrapping = program.target.notation.hasStaticTypes && kept.size() == 1 && kept != Kind::Null;
    if (needless.contains(&node) || isByUnwrapping) {
      node.flags |= Flag::Unchecked;
      return nullptr;
    }
    Function* check = program.function(
        node[0].type.kinds - kept == Kind::Null ? "unwrap" : camelCase("expect " + types::kindsText(kept)));
    Variable* value = check->parameters.emplace_back(program.variable("value"));
    Node* isWrong = program.negation(program.ofKinds(Tag::Test, program.read(value), kept));
    check->body = program.block(
        {program.when(isWrong,
                      {program.evaluate(program.failure(check->name == "unwrap" ? "no value" : "wrong type"))}),
         program.give(program.read(value))});
    check->isHelper = true;
    check->key = check->name;
    Node* call = program.make(Tag::Helper, node.parts, check->name);
    call->function = check;
    return call;
  });
}

} // namespace polyexpr::translate
