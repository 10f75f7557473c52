// A loop over an object sees the keys that are added while it runs, and skips those that are removed. A list of the
// keys would do neither.

#include "dialects/melon/translate/passes.h"

#include "translate/inference.h"
#include "translate/walk.h"

namespace polyexpr::dialects::melon {
namespace {

using namespace translate;

/// What the turns of a loop may do to the keys of its object.
class KeyChanges {
public:
  KeyChanges(Program& program, const Node& each)
      : program_(program), each_(each), objects_(each[0][0].type.only(Kind::Map)) {
    follow(each.body());
  }

  bool adds = false;
  bool removes = false;

private:
  void follow(const Node& node) {
    std::ranges::for_each(node.parts, [&](const Node* part) { follow(*part); });
    const bool replacesValue = node.op == Op::SetIndex && node.parts.size() == 3 &&
                               node[1].variable == each_.variable && !each_.variable->isAssigned &&
                               node[0].is(Tag::Read) && !node[0].variable->isAssigned &&
                               node[0].variable == each_[0][0].variable;
    for (const Function* callee :
         node.isCall() ? calleesOf(program_, node) : std::vector{node.is(Tag::Operation) ? node.function : nullptr}) {
      if (callee != nullptr && callee->body != nullptr && !replacesValue && seen_.insert(callee).second) {
        follow(*callee->body);
      }
    }
    if (node.isAny({Intrinsic::SetEntry, Intrinsic::RemoveEntry}) &&
        std::ranges::find_first_of(node[0].type.origins, objects_.origins) != node[0].type.origins.end()) {
      (node.is(Intrinsic::SetEntry) ? adds : removes) = true;
    }
  }

  Program& program_;
  const Node& each_;
  types::Type objects_;
  std::set<const Function*> seen_;
};

Node* withLiveKeys(Program& program, Node& each) {
  const KeyChanges changes(program, each);
  if (!changes.adds && !changes.removes) {
    return nullptr;
  }
  if (changes.adds && changes.removes) {
    refuse(each.span, "a loop that may both add and remove keys of its own object is not translated");
  }
  Nodes all;
  Variable* object = program.hold(each[0].parts[0], all, "entries");
  const auto keys = [&] { return program.helper("elementsOf", {program.read(object)}); };
  if (changes.removes) {
    Node* isThere = program.helper("stillHas", {program.read(object), program.read(each.variable)});
    each.parts = {keys(), program.block({program.when(isThere, each.body().parts)})};
    all.push_back(&each);
    return program.block(std::move(all));
  }
  Variable* index = program.hold(program.number(0), all, "index");
  Node* goesOn = program.primitive(Op::Less, {program.read(index), program.intrinsic(Intrinsic::Count, {keys()})});
  Node* key = program.declare(each.variable, program.intrinsic(Intrinsic::ElementAt, {keys(), program.read(index)}));
  Node* step = program.assign(index, program.primitive(Op::Add, {program.read(index), program.number(1)}));
  all.push_back(program.loop(goesOn, {key, &each.body()}, {step}));
  return program.block(std::move(all));
}

} // namespace

bool followChangingKeys(Program& program) {
  return rewrite(program, [&](Node& node, const Where& where) -> Node* {
    const Node& iteration = node.is(Tag::ForEach) ? node[0] : node;
    if (where.inHelper || !iteration.is(Tag::Operation) || iteration.op != Op::Iterate ||
        !iteration[0].type.has(Kind::Map)) {
      return nullptr;
    }
    if (node.is(Tag::ForEach)) {
      return withLiveKeys(program, node);
    }
    const auto changes = [&](types::Type::Origin origin) {
      const AllocationSite& site = program.site(origin);
      return !site.fields.contains(hookKey(Op::Iterate)) &&
             (site.losesKeys || !std::ranges::includes(site.firstKeys, site.storedKeys));
    };
    if (node.name.empty() && std::ranges::any_of(node[0].type.only(Kind::Map).origins, changes)) {
      refuse(node.span, "an iterator as a value is not translated for an object whose keys change");
    }
    return nullptr;
  });
}

} // namespace polyexpr::dialects::melon
