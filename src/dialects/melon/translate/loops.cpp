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
  KeyChanges(Program& program, const Term& each)
      : program_(program), each_(each), objects_(each[0][0].type.only(Kind::Map)) {
    follow(each.body());
  }

  bool adds = false;
  bool removes = false;

private:
  void follow(const Term& term) {
    std::ranges::for_each(term.parts, [&](const Term* part) { follow(*part); });
    const bool replacesValue = term.op == Op::SetIndex && term.parts.size() == 3 &&
                               term[1].variable == each_.variable && !each_.variable->isAssigned &&
                               term[0].is(Tag::Read) && !term[0].variable->isAssigned &&
                               term[0].variable == each_[0][0].variable;
    for (const Function* callee :
         term.isCall() ? calleesOf(program_, term) : std::vector{term.is(Tag::Operation) ? term.function : nullptr}) {
      if (callee != nullptr && callee->body != nullptr && !replacesValue && seen_.insert(callee).second) {
        follow(*callee->body);
      }
    }
    if (term.isAny({Intrinsic::SetEntry, Intrinsic::RemoveEntry}) &&
        std::ranges::find_first_of(term[0].type.origins, objects_.origins) != term[0].type.origins.end()) {
      (term.is(Intrinsic::SetEntry) ? adds : removes) = true;
    }
  }

  Program& program_;
  const Term& each_;
  types::Type objects_;
  std::set<const Function*> seen_;
};

Term* withLiveKeys(Program& program, Term& each) {
  const KeyChanges changes(program, each);
  if (!changes.adds && !changes.removes) {
    return nullptr;
  }
  if (changes.adds && changes.removes) {
    refuse(each.span, "a loop that may both add and remove keys of its own object is not translated");
  }
  Terms all;
  Variable* object = program.hold(each[0].parts[0], all, "entries");
  const auto keys = [&] { return program.helper("elementsOf", {program.read(object)}); };
  if (changes.removes) {
    Term* isThere = program.helper("stillHas", {program.read(object), program.read(each.variable)});
    each.parts = {keys(), program.block({program.when(isThere, each.body().parts)})};
    all.push_back(&each);
    return program.block(std::move(all));
  }
  Variable* index = program.hold(program.number(0), all, "index");
  Term* goesOn = program.primitive(Op::Less, {program.read(index), program.intrinsic(Intrinsic::Count, {keys()})});
  Term* key = program.declare(each.variable, program.intrinsic(Intrinsic::ElementAt, {keys(), program.read(index)}));
  Term* step = program.assign(index, program.primitive(Op::Add, {program.read(index), program.number(1)}));
  all.push_back(program.loop(goesOn, {key, &each.body()}, {step}));
  return program.block(std::move(all));
}

} // namespace

bool followChangingKeys(Program& program) {
  return rewrite(program, [&](Term& term, const Where& where) -> Term* {
    const Term& iteration = term.is(Tag::ForEach) ? term[0] : term;
    if (where.inHelper || !iteration.is(Tag::Operation) || iteration.op != Op::Iterate ||
        !iteration[0].type.has(Kind::Map)) {
      return nullptr;
    }
    if (term.is(Tag::ForEach)) {
      return withLiveKeys(program, term);
    }
    const auto changes = [&](types::Type::Origin origin) {
      const Site& site = program.site(origin);
      return !site.fields.contains(hookKey(Op::Iterate)) &&
             (site.losesKeys || !std::ranges::includes(site.firstKeys, site.storedKeys));
    };
    if (term.name.empty() && std::ranges::any_of(term[0].type.only(Kind::Map).origins, changes)) {
      refuse(term.span, "an iterator as a value is not translated for an object whose keys change");
    }
    return nullptr;
  });
}

} // namespace polyexpr::dialects::melon
