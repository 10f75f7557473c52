// An Operation has all its operands before it does anything. A source finds a method before it runs the arguments, and
// may find a place before the value for it. Where that order can show, the finding becomes a step of its own.

#include "translate/passes.h"

#include "translate/source/operations.h"
#include "translate/visible_effects.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

class Lookups {
public:
  explicit Lookups(Program& program) : program_(program), located_(program.source.semantics.locatedPlaces) {}

  Node* operator()(Node& node, const Where& where) {
    if (where.inHelper || !node.is(Tag::Operation) || node.function == nullptr || node.row != nullptr ||
        node.has(Flag::Unchecked)) {
      return nullptr;
    }
    if (node.op == Op::SetIndex && located_.has(Op::Index)) {
      return acts(node.arguments().last(1)) ? findElement(node) : nullptr;
    }
    const bool findsMember =
        node.op == Op::Call ? !node.name.empty() : node.op == Op::SetMember && located_.has(Op::Member);
    if (!findsMember) {
      return nullptr;
    }
    const Node* held = node.op == Op::Call ? callOfHeld(node) : nullptr;
    const Type lacking = OperationLowering(program_, node).withoutMember();
    if ((held == nullptr && lacking.empty()) || !acts(node.arguments().subspan(1))) {
      return nullptr;
    }
    return held != nullptr ? readCallee(node, held->parts.size() > node.parts.size()) : checkReceiver(node, lacking);
  }

private:
  bool acts(std::span<Node* const> nodes) {
    return std::ranges::any_of(nodes, [&](const Node* one) { return hasVisibleEffect(program_, *one); });
  }

  /// The call in the lowered operation, if the member is a value that the program could replace.
  const Node* callOfHeld(const Node& node) {
    const Node* call = nullptr;
    visitBelow(*node.function->body, [&](const Node& one) {
      call = one.is(Tag::Call) || (one.is(Tag::Operation) && one.op == Op::Call) ? &one : call;
    });
    const auto isStored = [&](Type::Origin one) { return program_.site(one).storedKeys.contains(node.name); };
    const auto sendsIt = [&](const Node& one) { return one.is(Tag::Send) && one.name == node.name; };
    const bool isFixed =
        program_.rootMembers.contains(node.name) ||
        (contains(*node.function->body, sendsIt) && std::ranges::none_of(node[0].type.origins, isStored));
    return isFixed ? nullptr : call;
  }

  Node* readCallee(Node& node, bool getsHolder) {
    Nodes before;
    Nodes parts = node.parts;
    if (getsHolder && !node[0].isPlain()) {
      parts[0] = program_.read(program_.hold(parts[0], before, "receiver"));
    }
    if (getsHolder) {
      parts.insert(parts.begin(), program_.copy(*parts[0]));
    }
    parts[0] = program_.operation(Op::Member, {parts[0]}, node.name);
    parts[0]->flags = Flag::Unbound;
    return program_.sequence(std::move(before), program_.operation(Op::Call, std::move(parts)));
  }

  Node* checkReceiver(Node& node, Type lacking) {
    Nodes before;
    const bool givesNull = program_.source.idioms.missingMemberIsNull &&
                           lacking.meets({Kind::Object, Kind::Class, Kind::Map}); // so only the call fails
    lacking = givesNull ? lacking.without({Kind::Object, Kind::Class, Kind::Map}) : lacking;
    KindSet served = node[0].type.kinds - lacking.kinds;
    bool isMethod = true;
    for (const Type::Origin origin : node[0].type.origins) {
      if (std::ranges::count(lacking.origins, origin) == 0) {
        served |= origin.kind;
        isMethod = isMethod && origin.kind == Kind::Object && program_.site(origin).owner->method(node.name) != nullptr;
      }
    }
    if (served.empty()) {
      return program_.sequence({program_.evaluate(node.parts[0])}, program_.failure("wrong type"));
    }
    node.parts[0] = required(node, served);
    if (givesNull) {
      for (Node*& part : node.parts) {
        part = program_.read(program_.hold(part, before));
      }
    } else if (served == Kind::Object && isMethod && lacking.has(Kind::Object)) {
      Variable* receiver = program_.hold(node.parts[0], before, "receiver");
      Node* hasIt = program_.ofKinds(Tag::Test, program_.read(receiver), Kind::Object);
      hasIt->name = node.name;
      before.push_back(program_.when(program_.negation(hasIt), {program_.evaluate(program_.failure("wrong type"))}));
      node.parts[0] = program_.read(receiver);
    }
    return program_.sequence(std::move(before), &node);
  }

  Node* findElement(Node& node) {
    const Type containers = node[0].type.without(Kind::Null);
    if (containers.is(Kind::Object)) {
      Node* place = program_.helper("placeOf", {required(node, Kind::Object), node.parts[1]});
      return program_.helper("assignTo", {place, node.parts[2]});
    }
    if (containers.has(Kind::Object)) {
      refuse(node.span, "only some of these containers have an index hook, and it would run after the value's effects");
    }
    if (!containers.meets({Kind::Array, Kind::Map, Kind::String, Kind::Class})) {
      return program_.sequence({program_.evaluate(node.parts[0])}, program_.failure("wrong type"));
    }
    Nodes before;
    node.parts[0] = required(node, containers.kinds & KindSet{Kind::Array, Kind::Map, Kind::String, Kind::Class});
    if (containers.has(Kind::Array)) {
      if (!node[0].isPlain()) {
        node.parts[0] = program_.read(program_.hold(node.parts[0], before, "container"));
      }
      node.parts[1] = program_.helper("checkedKey", {program_.copy(node[0]), node.parts[1]});
    }
    return program_.sequence(std::move(before), &node);
  }

  /// The operation's first operand.
  Node* required(const Node& operation, KindSet kinds) {
    if (operation[0].type.is(kinds)) {
      return operation.parts[0];
    }
    Node* check = program_.ofKinds(Tag::Require, operation.parts[0], kinds);
    check->flags = operation.op == Op::SetMember ? Flags{Flag::Early, Flag::Derived} : Flag::Early;
    check->name = OperationLowering(program_, operation).soughtInReceiver();
    return check;
  }

  Program& program_;
  ir::OpSet located_;
};

} // namespace

bool lookUpFirst(Program& program) {
  return !program.source.notation.hasStaticTypes && rewrite(program, Lookups(program));
}

} // namespace polyexpr::translate
