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
  explicit Intrinsics(Program& program) : program_(program), target_(program.target), idioms_(target_.idioms) {}

  Term* operator()(Term& term, const Where& where) {
    switch (term.tag) {
    case Tag::Intrinsic: return term.spelling == nullptr ? intrinsic(term, where) : nullptr;
    case Tag::Test: return idioms_.hasStaticTypes || term.spelling != nullptr ? nullptr : test(term);
    case Tag::Print: return line(term);
    case Tag::Field: return field(term);
    case Tag::String:
      if (!idioms_.quote(term.name)) {
        refuse(term.span, "{} has no way to write {}", target_.title, idioms_.unwritableStrings);
      }
      if (target_.native && idioms_.upstream.endsStringsAtZero && term.name.find('\0') != std::string::npos) {
        refuse(term.span, "upstream {} ends a string at a zero byte", target_.title);
      }
      return nullptr;
    default: return nullptr;
    }
  }

private:
  Term* relabelled(Term* value, Kind kind) {
    Term* term = program_.ofKinds(Tag::Assume, value, value->type.without(ir::numberKinds).kinds | kind);
    term->flags = Flag::Converts;
    term->type = {};
    return term;
  }

  /// Upstream may print a whole zero with a sign, and adding zero removes that.
  bool mayBeMinusZero(const Term& value) const {
    const Term& plain = bare(value);
    return target_.native && idioms_.upstream.hasNegativeZero && value.type.meets(ir::numberKinds) &&
           !plain.isLiteral() && !plain.is(Intrinsic::Count) && !plain.has(Flag::Unchecked);
  }

  Term* withoutMinusZero(Term* value) {
    if (!value->type.is(ir::numberKinds)) {
      value = callHelper(program_, "withoutMinusZero", {value});
    } else {
      value =
          program_.primitive(Op::Add, {program_.ofKinds(Tag::Assume, value, value->type.kinds), program_.number(0)});
    }
    value->flags = Flag::Unchecked;
    return value;
  }

  Term* intrinsic(Term& term, const Where& where) {
    const KindSet operand = term.parts.empty() ? KindSet{} : term[0].type.kinds;
    if (term.is(Intrinsic::ToReal) || term.is(Intrinsic::WholeToInteger)) {
      if (target_.semantics.operands.oneNumberType) {
        return relabelled(term.parts[0], term.is(Intrinsic::ToReal) ? Kind::Real : Kind::Integer);
      }
      if (term.is(Intrinsic::WholeToInteger)) {
        return program_.intrinsic(Intrinsic::ToInteger, term.parts);
      }
    }
    if (term.is(Intrinsic::NumberText) && mayBeMinusZero(term[0])) {
      return program_.intrinsic(term.intrinsic, {withoutMinusZero(term.parts[0])});
    }
    const std::string name = helperName(term.intrinsic);
    const bool isGuarded =
        target_.native && idioms_.upstream.givesNotANumber && !term.has(Flag::Unchecked) &&
        term.isAny({Intrinsic::SquareRoot, Intrinsic::Power, Intrinsic::Logarithm, Intrinsic::Logarithm2,
                    Intrinsic::Logarithm10, Intrinsic::ArcSine, Intrinsic::ArcCosine});
    const Spelling* spelling = spellingOf(target_, term.intrinsic, operand, program_.isAscii);
    if (isGuarded && spelling != nullptr) {
      return callHelper(program_, camelCase("safe " + name), term.parts);
    }
    if (spelling != nullptr) {
      term.spelling = spelling;
      return nullptr;
    }
    const bool isItsOwnHelper = where.function != nullptr && where.function->key == name && !term.parts.empty() &&
                                where.function->parameters[0]->type.kinds == operand;
    const std::array<Intrinsic, 2>& basis = traitsOf(term.intrinsic).basis;
    const auto isSpelled = [&](Intrinsic one) { return spellingOf(target_, one, {}, true) != nullptr; };
    if (isItsOwnHelper || (basis.front() != Intrinsic::None && std::ranges::none_of(basis, isSpelled)) ||
        program_.findHelper(name) == nullptr) {
      const std::string_view lack = traitsOf(term.intrinsic).lack;
      refuse(term.span, "{}{} has no way to {}", target_.native ? "upstream " : "", target_.title,
             lack.empty() ? fmt::format("do this with {}", types::kindsText(operand)) : std::string(lack));
    }
    Term* call = callHelper(program_, name, term.parts); // which may seem to give more kinds
    return term.type.empty() ? call : program_.ofKinds(Tag::Assume, call, term.type.kinds);
  }

  const Spelling* testFor(KindSet kinds, KindSet among) const {
    const std::string_view word = wordForKinds(kinds);
    return word.empty() ? nullptr : spellingOf(target_, intrinsicNamed(fmt::format("is{}", word)), among, true);
  }

  Term* test(Term& term) {
    const KindSet among = term[0].type.kinds;
    const KindSet wanted = term.kinds & among;
    if (term.kinds == Kind::Null) {
      bool isExact = true;
      for (const Kind kind : among) {
        isExact = isExact && (target_.semantics.operands.find(Op::Equal, kind, Kind::Null) == types::Domain::Any ||
                              !ir::scalarKinds.has(kind));
      }
      const auto compares = [](const Class& type) { return type.method(hookKey(Op::Equal)) != nullptr; };
      const bool hasEntryAsHook = among.has(Kind::Map); // under the hook's name
      const bool mayBeHooked =
          !idioms_.rootClass.empty() && (hasEntryAsHook || std::ranges::any_of(program_.classes, compares));
      term.flags = isExact && !mayBeHooked ? term.flags - Flag::Swapped : term.flags | Flag::Swapped;
      return nullptr;
    }
    const auto testOf = [&](KindSet kinds) { return program_.ofKinds(Tag::Test, program_.copy(term[0]), kinds); };
    if (wanted == Kind::Null || among - wanted == Kind::Null) {
      Term* isNull = program_.ofKinds(Tag::Test, term.parts[0], Kind::Null);
      return wanted == Kind::Null ? isNull : program_.negation(isNull);
    }
    if (!term[0].isPlain()) {
      Terms before;
      Term* held = program_.read(program_.hold(term.parts[0], before));
      return program_.sequence(before, program_.ofKinds(Tag::Test, held, term.kinds));
    }
    if (const Spelling* spelling = testFor(wanted, among); spelling != nullptr || among.empty()) {
      term.spelling = spelling;
      return among.empty() ? program_.boolean(false) : nullptr;
    }
    if (testFor(among - wanted, among) != nullptr) {
      return program_.negation(testOf(among - wanted));
    }
    // One kind that can be tested for is set apart, and the rest asked again.
    for (const Kind kind : among) {
      if (kind == Kind::Null || testFor(kind, among) != nullptr) {
        Term* rest = testOf(term.kinds);
        rest->parts[0] = program_.ofKinds(Tag::Assume, rest->parts[0], among - kind);
        return wanted.has(kind) ? program_.primitive(Op::Or, {testOf(kind), rest})
                                : program_.primitive(Op::And, {program_.negation(testOf(kind)), rest});
      }
    }
    refuse(term.span, "{} has no way to tell {} from {}", target_.title, types::kindsText(wanted),
           types::kindsText(among - wanted));
  }

  /// Where a missing field gives null, a check has to fail in its place.
  Term* field(Term& term) {
    if (!term.has(Flag::Missing) || !idioms_.missingMemberIsNull || idioms_.hasStaticTypes) {
      return nullptr;
    }
    term.flags = term.flags - Flag::Missing;
    if (term.type.has(Kind::Null)) {
      refuse(term.span, "this field may be null or missing, and {} cannot tell which; set it in the initializer",
             target_.title);
    }
    Term* read = program_.make(Tag::Field, term.parts, term.name);
    read->flags = Flag::Unchecked;
    return callHelper(program_, "unwrap", {read});
  }

  Term* line(Term& term) {
    if (term.has(Flag::NoNewline) && idioms_.printPart.empty()) {
      refuse(term.span, "{} has no way to print without a line break", target_.title);
    }
    const bool takesAny = !idioms_.hasStaticTypes && (!term.has(Flag::NoNewline) || idioms_.printSeparator == "");
    if (term.parts.size() == 1 && takesAny && mayBeMinusZero(term[0])) {
      term.parts[0] = withoutMinusZero(term.parts[0]);
      return &term;
    }
    if (term.parts.size() == 1 && (takesAny || term[0].type.is(Kind::String) || term[0].type.empty())) {
      return nullptr;
    }
    if (takesAny && !term.has(Flag::NoNewline) && idioms_.printSeparator && !term.parts.empty() &&
        fitsSeparator(term)) {
      return nullptr;
    }
    Term* whole = nullptr;
    for (Term* piece : term.parts) {
      piece = piece->type.is(Kind::String) ? piece : program_.intrinsic(Intrinsic::NumberText, {piece});
      whole = whole != nullptr ? program_.primitive(Op::Concatenate, {whole, piece}) : piece;
    }
    term.parts = {whole != nullptr ? whole : program_.string("")};
    return &term;
  }

  /// Whether the target's own separator stands between every two values.
  bool fitsSeparator(Term& line) const {
    for (std::size_t position = 1; !idioms_.printSeparator->empty() && position < line.parts.size(); position += 2) {
      if (!line[position].is(Tag::String) || line[position].name != idioms_.printSeparator ||
          line.parts.size() % 2 == 0) {
        return false;
      }
    }
    return true;
  }

  Program& program_;
  const Language& target_;
  const Idioms& idioms_;
};

/// Whether the target fails on the other kinds anyway, where the value is used.
bool failsByItself(const Language& target, const Term& check, const Term& user) {
  const KindSet wrong = check[0].type.kinds - check.kinds;
  const bool isFirst = user.parts[0] == &check;
  if (target.idioms.hasStaticTypes || check.has(Flag::Early)) {
    return false;
  }
  if (user.is(Tag::Primitive) && user.parts.size() == 2 && !ir::logicalOps.has(user.op) && user.op != Op::Concatenate) {
    const Term& other = user[isFirst ? 1 : 0];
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
                          (user.is(Tag::Intrinsic) && user.spelling != nullptr && !check.type.origins.empty());
  return isFirst && usesMember && wrong == Kind::Null;
}

} // namespace

bool lowerIntrinsics(Program& program) { return rewrite(program, Intrinsics(program)); }

bool lowerChecks(Program& program) {
  std::set<const Term*> needless;
  visit(program, [&](const Term& term, const Where& where) {
    if (term.is(Tag::Require) && failsByItself(program.target, term, *where.parent)) {
      needless.insert(&term);
    }
  });
  return rewrite(program, [&](Term& term, const Where&) -> Term* {
    if (!term.is(Tag::Require) || term.has(Flag::Unchecked)) {
      return nullptr;
    }
    const KindSet kept = term.kinds & term[0].type.kinds;
    const bool isByUnwrapping = program.target.idioms.hasStaticTypes && kept.size() == 1 && kept != Kind::Null;
    if (needless.contains(&term) || isByUnwrapping) {
      term.flags |= Flag::Unchecked;
      return nullptr;
    }
    Function* check = program.function(
        term[0].type.kinds - kept == Kind::Null ? "unwrap" : camelCase("expect " + types::kindsText(kept)));
    Variable* value = check->parameters.emplace_back(program.variable("value"));
    Term* isWrong = program.negation(program.ofKinds(Tag::Test, program.read(value), kept));
    check->body = program.block(
        {program.when(isWrong,
                      {program.evaluate(program.failure(check->name == "unwrap" ? "no value" : "wrong type"))}),
         program.give(program.read(value))});
    check->isHelper = true;
    check->key = check->name;
    Term* call = program.make(Tag::Helper, term.parts, check->name);
    call->function = check;
    return call;
  });
}

} // namespace polyexpr::translate
