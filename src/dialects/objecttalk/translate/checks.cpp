// ObjectTalk catches the errors of its own operations, and no other dialect can. So each operation that may fail inside
// a `try` gets a check, which throws what ObjectTalk would.

#include "dialects/objecttalk/translate/passes.h"

#include "translate/proofs/spelling.h"
#include "translate/source/attempts.h"
#include "translate/walk.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace translate;

/// The helper in checks.ot that does the same, after a check. Empty if there is none.
std::string_view checkedVersionOf(const Node& node) {
  switch (node.intrinsic) {
  case Intrinsic::ElementAt: return "element_checked";
  case Intrinsic::SetElement: return "store_checked";
  case Intrinsic::Insert: return "insert_checked";
  case Intrinsic::RemoveAt: return "erase_checked";
  case Intrinsic::Pop: return "pop_checked";
  case Intrinsic::Fill: return "fill_checked";
  case Intrinsic::Split: return "split_checked";
  case Intrinsic::SquareRoot: return "sqrt_checked";
  case Intrinsic::Logarithm: return "log_checked";
  case Intrinsic::Logarithm10: return "log10_checked";
  default: return "";
  }
}

/// Whether a power with this exponent is an error for each negative base.
bool takesEvenRoot(Program& program, const number::Number& exponent) {
  const number::Context context{.maxDigits = SIZE_MAX / 8, .fractionDigits = SIZE_MAX / 8};
  const auto places = static_cast<std::int64_t>(number::decimalText(exponent, 0, context).size());
  return !multiply(exponent, power(5, places, program.settings.numbers), context).isInteger();
}

/// Null if there is no way to tell beforehand whether it fails.
Node* withCheck(Program& program, Node& node) {
  const auto check = [&](std::string_view helper, std::size_t position) {
    node.parts[position] = program.helper(helper, {node.parts[position]});
    node.flags |= Flag::Derived;
    return &node;
  };
  if (const std::string_view helper = checkedVersionOf(node); !helper.empty()) {
    return program.helper(helper, node.parts);
  }
  if (node.is(Intrinsic::EntryAt) && !node[1].is(Tag::String)) {
    return program.helper("entry_checked", node.parts);
  }
  if (node.isPrimitive(ir::shiftOps | ir::OpSet{Op::Divide, Op::Remainder})) {
    return check(ir::shiftOps.has(node.op) ? "shiftCount" : "divisor", 1);
  }
  if (node.isAny({Intrinsic::ArcSine, Intrinsic::ArcCosine})) {
    return check("sineOrCosine", 0);
  }
  if (!node.isPrimitive(Op::Power) && !node.is(Intrinsic::Power)) {
    return nullptr;
  }
  if (const Node& exponent = node[1]; exponent.is(Tag::Number) && exponent.number.sign() >= 0) {
    return check(takesEvenRoot(program, exponent.number) ? "radicand" : "itself", 0);
  }
  return node[1].type.is(Kind::Integer) ? program.helper("power_checked", node.parts) : nullptr;
}

/// The entry under a literal key keeps its own type only while the key stands there.
Node* withKeyCheck(Program& program, Node& entry) {
  const auto keepsIt = [&](Type::Origin origin) {
    return program.site(origin).firstKeys.contains(entry[1].name) && !program.site(origin).losesKeys;
  };
  entry.flags |= Flag::Derived;
  if (std::ranges::all_of(entry[0].type.origins, keepsIt)) {
    return &entry;
  }
  Nodes before;
  entry.parts[0] = entry[0].isPlain() ? entry.parts[0] : program.read(program.hold(entry.parts[0], before, "entries"));
  const std::string words = entry.name.empty()
                                ? fmt::format("Unkown dictionary member [{}]", entry[1].name)
                                : fmt::format("Unknown member [{}] in instance of class [Dict]", entry.name);
  Node* isThere = program.intrinsic(Intrinsic::HasKey, {program.copy(entry[0]), program.copy(entry[1])});
  Node* failure = program.make(Tag::Fail, {program.string(words)});
  before.push_back(program.when(program.negation(isThere), {program.evaluate(failure)}));
  return program.sequence(std::move(before), &entry);
}

/// Empty for a function, a class, or instances of several classes.
std::string classNameOf(Program& program, const Type& type) {
  switch (type.kinds.first()) {
  case Kind::Null: return "Object";
  case Kind::Bool: return "Boolean";
  case Kind::Integer: return "Integer";
  case Kind::Real: return "Real";
  case Kind::String: return "String";
  case Kind::Array: return "Array";
  case Kind::Map: return "Dict";
  default: break;
  }
  const Class* only = type.is(Kind::Object) && type.origins.size() == 1 ? program.site(type.origins[0]).owner : nullptr;
  return only == nullptr ? "" : only->isAnonymous ? "Object" : only->name;
}

/// The error for a `value` of the `wrong` type, which has no such member.
Node* lackOf(Program& program, const std::string& member, const Node& value, const Type& wrong) {
  Node* words = nullptr;
  for (const Kind kind : wrong.kinds) {
    const std::string name = classNameOf(program, wrong.only(kind));
    if (member.empty() || name.empty()) {
      return program.failure("wrong type");
    }
    Node* own = program.string(fmt::format("Unknown member [{}] in instance of class [{}]", member, name));
    Node* test = program.ofKinds(Tag::Test, program.copy(value), kind);
    words = words == nullptr ? own : program.make(Tag::Conditional, {test, own, words});
  }
  Node* failure = program.make(Tag::Fail, {words}, "wrong type");
  failure->flags = Flag::Derived;
  return failure;
}

Node* withKindCheck(Program& program, const Node& check) {
  const Type wrong = check[0].type.without(check.kinds);
  Nodes before;
  Node* value = check[0].isPlain() ? check.parts[0] : program.read(program.hold(check.parts[0], before));
  if (!wrong.empty()) {
    Node* isWrong = program.ofKinds(Tag::Test, program.copy(*value), wrong.kinds);
    before.push_back(program.when(isWrong, {program.evaluate(lackOf(program, check.name, *value, wrong))}));
  }
  return program.sequence(std::move(before), program.ofKinds(Tag::Assume, value, check.kinds));
}

} // namespace

bool ruleOutHiddenMethods(Program& program) {
  const Spelling spelling(program);
  return rewrite(program, [&](Node& node, const Where&) -> Node* {
    const bool asks = node.is(Intrinsic::HasKey) && node[1].is(Tag::String) && node[1].has(Flag::Derived);
    return asks && effectOf(node) <= Effect::Reads && !spelling.mayArise(node[1].name) &&
                   std::ranges::none_of(
                       node[0].type.origins,
                       [&](Type::Origin one) { return program.site(one).fields.contains(node[1].name); })
               ? program.boolean(false)
               : nullptr;
  });
}

bool checkOperands(Program& program) {
  const Attempted attempted = findAttempted(program);
  return rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (!attempted.contains(&node) || !failsUnannounced(program, node)) {
      return nullptr;
    }
    return node.is(Intrinsic::EntryAt) && node[1].is(Tag::String) ? withKeyCheck(program, node)
                                                                  : withCheck(program, node);
  });
}

bool checkKinds(Program& program) {
  const Attempted attempted = findAttempted(program);
  return rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (!attempted.contains(&node) || !failsUnannounced(program, node)) {
      return nullptr;
    }
    if (node.is(Tag::Require)) {
      return withKindCheck(program, node);
    }
    refuse(node.span, "{} cannot catch an error here, and no test can tell beforehand {}", program.target.title,
           node.is(Tag::Field)  ? "whether the field is set; set it in the initializer"
           : node.is(Tag::Send) ? "whether the object has the method"
                                : "whether there will be one");
  });
}

} // namespace polyexpr::dialects::objecttalk
