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

  Term* operator()(Term& term, const Where& where) {
    if (where.inHelper || !term.is(Tag::Operation) || term.function == nullptr || term.row != nullptr ||
        term.has(Flag::Unchecked)) {
      return nullptr;
    }
    if (term.op == Op::SetIndex && located_.has(Op::Index)) {
      return acts(term.arguments().last(1)) ? findElement(term) : nullptr;
    }
    const bool findsMember =
        term.op == Op::Call ? !term.name.empty() : term.op == Op::SetMember && located_.has(Op::Member);
    if (!findsMember) {
      return nullptr;
    }
    const Term* held = term.op == Op::Call ? callOfHeld(term) : nullptr;
    const Type lacking = Speller(program_, term).withoutMember();
    if ((held == nullptr && lacking.empty()) || !acts(term.arguments().subspan(1))) {
      return nullptr;
    }
    return held != nullptr ? readCallee(term, held->parts.size() > term.parts.size()) : checkReceiver(term, lacking);
  }

private:
  bool acts(std::span<Term* const> terms) {
    return std::ranges::any_of(terms, [&](const Term* one) { return hasVisibleEffect(program_, *one); });
  }

  /// The call in the spelled-out operation, if the member is a value that the program could replace.
  const Term* callOfHeld(const Term& term) {
    const Term* call = nullptr;
    visitBelow(*term.function->body, [&](const Term& one) {
      call = one.is(Tag::Call) || (one.is(Tag::Operation) && one.op == Op::Call) ? &one : call;
    });
    const auto isStored = [&](Type::Origin one) { return program_.site(one).storedKeys.contains(term.name); };
    const auto sendsIt = [&](const Term& one) { return one.is(Tag::Send) && one.name == term.name; };
    const bool isFixed =
        program_.rootMembers.contains(term.name) ||
        (contains(*term.function->body, sendsIt) && std::ranges::none_of(term[0].type.origins, isStored));
    return isFixed ? nullptr : call;
  }

  Term* readCallee(Term& term, bool getsHolder) {
    Terms before;
    Terms parts = term.parts;
    if (getsHolder && !term[0].isPlain()) {
      parts[0] = program_.read(program_.hold(parts[0], before, "receiver"));
    }
    if (getsHolder) {
      parts.insert(parts.begin(), program_.copy(*parts[0]));
    }
    parts[0] = program_.operation(Op::Member, {parts[0]}, term.name);
    parts[0]->flags = Flag::Unbound;
    return program_.sequence(std::move(before), program_.operation(Op::Call, std::move(parts)));
  }

  Term* checkReceiver(Term& term, Type lacking) {
    Terms before;
    const bool givesNull = program_.source.idioms.missingMemberIsNull &&
                           lacking.meets({Kind::Object, Kind::Class, Kind::Map}); // so only the call fails
    lacking = givesNull ? lacking.without({Kind::Object, Kind::Class, Kind::Map}) : lacking;
    KindSet served = term[0].type.kinds - lacking.kinds;
    bool isMethod = true;
    for (const Type::Origin origin : term[0].type.origins) {
      if (std::ranges::count(lacking.origins, origin) == 0) {
        served |= origin.kind;
        isMethod = isMethod && origin.kind == Kind::Object && program_.site(origin).owner->method(term.name) != nullptr;
      }
    }
    if (served.empty()) {
      return program_.sequence({program_.evaluate(term.parts[0])}, program_.failure("wrong type"));
    }
    term.parts[0] = required(term.parts[0], served);
    if (givesNull) {
      for (Term*& part : term.parts) {
        part = program_.read(program_.hold(part, before));
      }
    } else if (served == Kind::Object && isMethod && lacking.has(Kind::Object)) {
      Variable* receiver = program_.hold(term.parts[0], before, "receiver");
      Term* hasIt = program_.ofKinds(Tag::Test, program_.read(receiver), Kind::Object);
      hasIt->name = term.name;
      before.push_back(program_.when(program_.negation(hasIt), {program_.evaluate(program_.failure("wrong type"))}));
      term.parts[0] = program_.read(receiver);
    }
    return program_.sequence(std::move(before), &term);
  }

  Term* findElement(Term& term) {
    const Type containers = term[0].type.without(Kind::Null);
    if (containers.is(Kind::Object)) {
      Term* place = program_.helper("placeOf", {required(term.parts[0], Kind::Object), term.parts[1]});
      return program_.helper("assignTo", {place, term.parts[2]});
    }
    if (containers.has(Kind::Object)) {
      refuse(term.span, "only some of these containers have an index hook, and it would run after the value's effects");
    }
    if (!containers.meets({Kind::Array, Kind::Map, Kind::String, Kind::Class})) {
      return program_.sequence({program_.evaluate(term.parts[0])}, program_.failure("wrong type"));
    }
    Terms before;
    term.parts[0] =
        required(term.parts[0], containers.kinds & KindSet{Kind::Array, Kind::Map, Kind::String, Kind::Class});
    if (containers.has(Kind::Array)) {
      if (!term[0].isPlain()) {
        term.parts[0] = program_.read(program_.hold(term.parts[0], before, "container"));
      }
      term.parts[1] = program_.helper("checkedKey", {program_.copy(term[0]), term.parts[1]});
    }
    return program_.sequence(std::move(before), &term);
  }

  Term* required(Term* value, KindSet kinds) {
    if (value->type.is(kinds)) {
      return value;
    }
    Term* check = program_.ofKinds(Tag::Require, value, kinds);
    check->flags = Flag::Early;
    return check;
  }

  Program& program_;
  ir::OpSet located_;
};

} // namespace

bool lookUpFirst(Program& program) {
  return !program.source.idioms.hasStaticTypes && rewrite(program, Lookups(program));
}

} // namespace polyexpr::translate
