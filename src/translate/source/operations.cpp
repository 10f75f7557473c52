#include "translate/source/operations.h"

#include "text/unicode.h"
#include "translate/inference.h"
#include "translate/print/names.h"

namespace polyexpr::translate {
namespace {

using types::Domain;

Domain domainFor(const Language& source, Op op, Kind left, Kind right) {
  const auto own = [&](Kind kind) {
    return kind == Kind::Map || (kind == Kind::Class && source.idioms.hasPrototypes) ? source.semantics.mapKind : kind;
  };
  return source.semantics.operands.find(op, own(left), own(right));
}

/// Whether the Primitive does on these kinds what the source's rule does.
bool isPrimitive(Op op, Domain domain, Kind left, Kind right) {
  switch (domain) {
  case Domain::Any: return true;
  case Domain::Real:
    return ir::numberKinds.has(left) && ir::numberKinds.has(right) && (left == Kind::Real || right == Kind::Real);
  case Domain::String: return ir::comparisonOps.has(op) && left == Kind::String && right == Kind::String;
  case Domain::Integer:
  case Domain::Bool: return left == right && types::domainOf(left) == domain;
  default: return false;
  }
}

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

/// Whether a Print can take the value as it is. Only the spelling of a value may differ, and not beside another value.
bool printsAsItIs(Program& program, const Term& operation, const Type& type) {
  const Idioms& target = program.target.idioms;
  if (operation.name == "touching" && type.has(Kind::Real) && !program.target.native) {
    return false;
  }
  if (target.isTyped()) {
    return type.is(Kind::Integer) || type.is(Kind::Real) || type.is(Kind::String);
  }
  const bool standsAlone = operation.name == "printed" || (target.printSeparator && !type.has(Kind::Null));
  return standsAlone ? showsAlike(program, type, 0) : type.is(ir::numberKinds | Kind::String);
}

} // namespace

std::optional<Op> plainOperator(Program& program, const Term& operation) {
  const Op op = operation.op;
  if (operation.row != nullptr || operation.parts.empty()) {
    return std::nullopt;
  }
  const Type& first = operation.operand().type;
  if (operation.parts.size() == 1) {
    const bool staysAsItIs = (op == Op::ToBool && first.is(Kind::Bool)) ||
                             (op == Op::ToString && first.is(Kind::String)) ||
                             (op == Op::Iterate && !operation.name.empty() && first.is(Kind::Array)) ||
                             (op == Op::ToString && !operation.name.empty() && printsAsItIs(program, operation, first));
    return staysAsItIs                             ? std::optional(Op::None)
           : op == Op::Not && first.is(Kind::Bool) ? std::optional(op)
                                                   : std::nullopt;
  }
  if (op > Op::Identical || !first.origins.empty() || !operation[1].type.origins.empty()) {
    return std::nullopt;
  }
  for (const Kind left : first.kinds) {
    for (const Kind right : operation[1].type.kinds) {
      if (!isPrimitive(op, domainFor(program.source, op, left, right), left, right) || op == Op::Identical) {
        return std::nullopt;
      }
    }
  }
  return op;
}

Function* startSpelling(Program& program, const Term& operation) {
  const bool isOfMember = ir::OpSet{Op::Call, Op::Member, Op::SetMember}.has(operation.op) && !operation.name.empty();
  const std::string subject = operation.row != nullptr ? std::string(operation.row->name)
                              : isOfMember             ? program.wordFor(operation.name)
                                                       : "";
  const std::string_view verb = operation.op == Op::Member      ? "get"
                                : operation.op == Op::SetMember ? "set"
                                : operation.row != nullptr      ? "call"
                                                                : ir::opName(operation.op);
  program.place = operation.span;
  Function* helper = program.function(camelCase(fmt::format("{} {}", verb, subject.substr(subject.rfind(':') + 1))));
  helper->isHelper = true;
  for (std::size_t position = 0; position < operation.parts.size(); ++position) {
    helper->parameters.push_back(program.variable(
        operation.parts.size() == 1 ? "value" : std::string(1, static_cast<char>('a' + position % 26))));
  }
  return helper;
}

Term* spellOut(Program& program, const Term& operation) {
  program.place = operation.span;
  return program.block({program.give(Speller(program, operation).value())});
}

Speller::Speller(Program& program, const Term& operation)
    : program_(program), term_(operation), source_(program.source), rules_(source_.semantics.operands) {
  for (Variable* parameter : operation.function->parameters) {
    operands_.push_back({parameter, parameter->type, operation.parts[operands_.size()]});
  }
  arguments_.assign(operands_.begin() + (operands_.empty() ? 0 : 1), operands_.end());
}

Term* Speller::value() {
  const auto isRange = [&](Type::Origin origin) { return program_.site(origin).isRange; };
  if (term_.op != Op::Iterate && !operands_.empty() && std::ranges::any_of(operands_[0].type.origins, isRange)) {
    return unsupported(fmt::format("a range is translated as a list, so only a loop may use it"));
  }
  if (term_.row != nullptr) {
    return libraryCall(*term_.row, operands_);
  }
  const auto by = [&](Case (Speller::*choose)(Kind, const Site*)) {
    return split(operands_[0], [&](Kind kind, const Site* site) { return (this->*choose)(kind, site); });
  };
  switch (term_.op) {
  case Op::Member: return by(&Speller::member);
  case Op::SetMember: return by(&Speller::setMember);
  case Op::Call: return by(term_.name.empty() ? &Speller::call : &Speller::callMember);
  case Op::Index: return element(term_.op, "index");
  case Op::SetIndex: return element(term_.op, operands_.size() == 2 ? "addLast" : "setIndex");
  default:
    return operands_.size() == 1 ? unary(term_.op, operands_[0], true)
                                 : binary(term_.op, operands_[0], operands_[1], true);
  }
}

Term* Speller::use(const Operand& operand) {
  Term* read = program_.read(operand.variable);
  if (!operand.isChecked) {
    return read;
  }
  return program_.ofKinds(source_.idioms.isTyped() ? Tag::Assume : Tag::Require, read, operand.type.kinds);
}

Terms Speller::use(std::span<const Operand> operands) {
  Terms terms;
  for (const Operand& operand : operands) {
    terms.push_back(use(operand));
  }
  return terms;
}

Term* Speller::job(std::string_view name, Terms arguments) {
  Term* term = program_.job(name, std::move(arguments));
  term->site = term->is(Tag::Helper) ? helpersUsed_[std::string(name)]++ : term_.function->site;
  return term;
}

Term* Speller::unsupported(const std::string& reason) { return program_.job("unsupported", {program_.string(reason)}); }

Term* Speller::error() {
  if (source_.idioms.isTyped() && !operands_[0].type.is(Kind::Null)) { // so it is no error, but something that we lack
    return unsupported(
        fmt::format("this use of a value of the kind {} is not translated", types::kindsText(operands_[0].type.kinds)));
  }
  std::string kinds;
  for (const Operand& operand :
       std::span(operands_).first(std::min<std::size_t>(operands_.size(), term_.op < Op::Call ? 2 : 1))) {
    kinds.append(kinds.empty() ? "" : " and ").append(types::kindsText(operand.type.kinds));
  }
  const std::string_view what = term_.row != nullptr ? term_.row->name
                                : term_.op >= Op::Call && !term_.name.empty()
                                    ? std::string_view(term_.name)
                                    : source_.syntax.operators.spelling(term_.op);
  const std::string subject = term_.op == Op::ToBool ? "a condition that is" : quote(what) + " on";
  return term_.has(Flag::Certain) && operands_.size() < 3 && term_.op < Op::Call && term_.row == nullptr
             ? program_.make(Tag::Fail, {}, fmt::format("!{} {} is an error in {}", subject, kinds, source_.title))
             : program_.failure("wrong type");
}

Term* Speller::split(const Operand& operand, const std::function<Case(Kind, const Site*)>& choose) {
  std::vector<std::pair<Case, Type>> groups;
  Type failing;
  const auto add = [&](const Type& piece, const Site* site) {
    Case chosen = choose(piece.kinds.first(), site);
    const auto known = std::ranges::find(groups, chosen.key, [](const auto& group) { return group.first.key; });
    if (chosen.key.empty()) {
      failing.join(piece);
    } else if (known != groups.end()) {
      known->second.join(piece);
    } else {
      groups.emplace_back(std::move(chosen), piece);
    }
  };
  for (const Kind kind : operand.type.kinds&(ir::scalarKinds | Kind::Byte)) {
    add(kind, nullptr);
  }
  for (const Type::Origin origin : operand.type.origins) {
    add({origin.kind, origin.site}, &program_.site(origin));
  }
  std::stable_partition(groups.begin(), groups.end(), [](const auto& group) { return !group.first.method.empty(); });

  Term* result = nullptr;
  Type later = failing;
  for (auto group = groups.rbegin(); group != groups.rend(); ++group) {
    const auto& [chosen, type] = *group;
    const bool overlaps = later.meets(type.kinds);
    const bool isLast = result == nullptr && (!overlaps || !chosen.method.empty() || chosen.key == "field");
    Term* built = chosen.build({operand.variable, type, operand.written,
                                operand.isChecked || (isLast && !(failing.kinds - type.kinds).empty())});
    if (!isLast) {
      Term* test = program_.ofKinds(Tag::Test, program_.read(operand.variable), type.kinds);
      test->name = overlaps ? chosen.method : "";
      if (overlaps && type.origins.size() == 1 && type.kinds == Kind::Class) {
        test->owner = program_.site(type.origins.front()).owner;
      } else if (overlaps && chosen.method.empty()) {
        return unsupported(fmt::format("what this does differs from one {} to another, and no test can tell which",
                                       types::kindsText(type.kinds)));
      }
      built =
          program_.make(Tag::Conditional, {test, built, result != nullptr ? result : program_.failure("wrong type")});
    }
    result = built;
    later.join(type);
  }
  return result != nullptr ? result : error();
}

Term* Speller::binary(Op op, const Operand& left, const Operand& right, bool usesHooks) {
  if (op == Op::NotIn) {
    Term* negation = program_.operation(Op::Not, {binary(Op::In, left, right, true)});
    negation->site = helpersUsed_[""]++;
    return negation;
  }
  const Operand& argument = op == Op::In ? left : right;
  const auto builtin = [&](const Operand& receiver) {
    return op == Op::In ? builtinBinary(op, left, receiver) : builtinBinary(op, receiver, right);
  };
  const auto isHooked = [&](Kind kind, const Site* site) {
    return usesHooks && (hasHook(op, kind, site) || (ir::comparisonOps.has(op) && hasHook(Op::Compare, kind, site)));
  };
  const Operand& receiver = op == Op::In ? right : left;
  if (!program_.rootMembers.contains(hookKey(op)) && std::ranges::none_of(receiver.type.origins, [&](Type::Origin one) {
        return isHooked(one.kind, &program_.site(one));
      })) {
    return builtin(receiver);
  }
  return split(receiver, [&](Kind kind, const Site* site) -> Case {
    if (!isHooked(kind, site)) {
      const auto takes = [&](Kind other) {
        return (op == Op::In ? domainFor(source_, op, other, kind) : domainFor(source_, op, kind, other)) !=
               Domain::None;
      };
      for (const Kind other : argument.type.kinds) {
        if (takes(other)) {
          return {"built-in", builtin};
        }
      }
      return rootMember(hookKey(op), {argument});
    }
    if (hasHook(op, kind, site)) {
      return hook(op, *site, {argument}, builtin);
    }
    Case comparing = hook(Op::Compare, *site, {argument}, [&](const Operand&) {
      return unsupported("a comparison hook that may give false is not translated");
    });
    comparing.build = [&, send = comparing.build](const Operand& one) {
      return program_.primitive(op, {program_.ofKinds(Tag::Require, send(one), Kind::Integer), program_.number(0)});
    };
    return comparing;
  });
}

Term* Speller::builtinBinary(Op op, const Operand& left, const Operand& right) {
  bool isAllPrimitive = true;
  for (const Kind first : left.type.kinds) {
    for (const Kind second : right.type.kinds) {
      const Domain domain = domainFor(source_, op, first, second);
      isAllPrimitive = isAllPrimitive && (domain == Domain::None || isPrimitive(op, domain, first, second));
    }
  }
  const auto domainOf = [&](Kind first, Kind second) {
    const Domain domain = domainFor(source_, op, first, second);
    const bool isExact = ir::equalityOps.has(op) && isPrimitive(op, domain, first, second) &&
                         rules_.truthiness != types::Truthiness::ByConversion;
    return (isAllPrimitive || isExact) && domain != Domain::None ? Domain::Any : domain;
  };
  const auto keyOf = [](Domain domain) { return std::string(1, static_cast<char>('0' + static_cast<int>(domain))); };
  return split(left, [&](Kind first, const Site*) -> Case {
    std::string key;
    for (const Kind second : right.type.kinds) {
      key += keyOf(domainOf(first, second));
    }
    return {key.find_first_not_of('0') == std::string::npos ? "" : key, [&, first](const Operand& one) {
              return split(right, [&](Kind second, const Site*) -> Case {
                const Domain domain = domainOf(first, second);
                return {domain == Domain::None ? "" : keyOf(domain),
                        [&, domain](const Operand& other) { return inDomain(op, domain, one, other); }};
              });
            }};
  });
}

Term* Speller::inDomain(Op op, Domain domain, const Operand& left, const Operand& right) {
  if (domain == Domain::Own && op == Op::NotEqual) {
    return program_.primitive(Op::Not, {inDomain(Op::Equal, domain, left, right)});
  }
  if (domain == Domain::Own) {
    return job(camelCase(fmt::format("own {}", ir::opName(op))), {use(left), use(right)});
  }
  if (op == Op::Identical && (left.type.has(Kind::String) && right.type.has(Kind::String))) {
    return unsupported(fmt::format("{} cannot tell two equal strings apart", program_.target.title));
  }
  if (domain == Domain::Any) {
    return program_.primitive(op == Op::Identical ? Op::Equal : op, {use(left), use(right)});
  }
  const Kind kind = domain == Domain::Byte ? Kind::Integer : *types::kindOf(domain);
  const auto side = [&](const Operand& one, const Operand& other) {
    const bool mayStay = kind == Kind::Real && one.type.is(ir::numberKinds) &&
                         (other.type.is(Kind::Real) || (&one == &right && !left.type.is(Kind::Real)));
    return mayStay ? use(one) : convert(one, kind);
  };
  Terms sides{side(left, right), side(right, left)};
  if (domain == Domain::Byte && op == Op::ShiftRight) { // which brings in zeros
    sides[0] = job("modulo", {sides[0], program_.number(256)});
  }
  if (op == Op::In) {
    return job("contains", {sides[1], sides[0]});
  }
  Term* result = program_.primitive(kind == Kind::String && op == Op::Add ? Op::Concatenate : op, std::move(sides));
  if (domain != Domain::Byte || ir::comparisonOps.has(op)) {
    return result;
  }
  result = program_.ofKinds(Tag::Assume, job("wrapByte", {result}), Kind::Byte);
  result->flags = Flag::Converts;
  return result;
}

Term* Speller::unary(Op op, const Operand& operand, bool usesHooks) {
  if (op == Op::Unwrap) {
    return program_.ofKinds(Tag::Require, use(operand), ir::anyKind - Kind::Null);
  }
  if (const std::optional<Kind> kind = types::resultOf(op, Domain::None); kind && op != Op::Size) {
    return convert(operand, *kind);
  }
  const auto builtin = [&](const Operand& one) -> Term* {
    const Kind kind = one.type.kinds.first();
    const Domain domain = op == Op::Iterate ? Domain::Own : domainFor(source_, op, kind, Kind::Null);
    if (domain == Domain::None) {
      return program_.failure("wrong type");
    }
    if (domain == Domain::Own || op == Op::Size) {
      return job(op == Op::Iterate && !term_.name.empty() ? "elementsOf"
                                                          : camelCase(fmt::format("own {}", ir::opName(op))),
                 {use(one)});
    }
    if (domain == Domain::Bool) {
      return program_.primitive(Op::Not, {truth(one)});
    }
    Term* number = domain == Domain::Byte ? convert(one, Kind::Integer) : use(one);
    number = op == Op::Plus ? number
             : ir::stepOps.has(op)
                 ? program_.primitive(op == Op::Increment ? Op::Add : Op::Subtract, {number, program_.number(1)})
                 : program_.primitive(op, {number});
    if (domain == Domain::Byte) {
      number = program_.ofKinds(Tag::Assume, job("wrapByte", {number}), Kind::Byte);
      number->flags = Flag::Converts;
    }
    return number;
  };
  return split(operand, [&](Kind kind, const Site* site) -> Case {
    if (usesHooks && hasHook(op, kind, site)) {
      return hook(op, *site, {}, builtin);
    }
    const bool isTaken = op == Op::Iterate ? kind != Kind::Null || term_.name.empty()
                                           : domainFor(source_, op, kind, Kind::Null) != Domain::None;
    if (!isTaken && !(op == Op::Size && kind == Kind::String)) {
      return rootMember(hookKey(op), {});
    }
    return {kind == Kind::Byte ? "byte" : "built-in", builtin};
  });
}

Term* Speller::convert(const Operand& operand, Kind kind) {
  const auto relabelled = [&](Term* value, Kind label) {
    Term* term = program_.ofKinds(Tag::Assume, value, label);
    term->flags = Flag::Converts;
    return term;
  };
  if (operand.type.is(kind)) {
    return use(operand);
  }
  if (kind == Kind::Bool || kind == Kind::String) {
    return kind == Kind::Bool ? truth(operand) : text(operand);
  }
  if (kind == Kind::Byte || operand.type.is(Kind::Byte)) {
    return relabelled(kind == Kind::Byte ? job("wrapByte", {use(operand)}) : use(operand), kind);
  }
  if (operand.written->is(Tag::String)) {
    return converted(*operand.written, kind);
  }
  if (operand.type.is(ir::numberKinds)) {
    return job(kind == Kind::Real ? "toReal" : "toInteger", {use(operand)});
  }
  return job(kind == Kind::Real ? "realOf" : "integerOf", {use(operand)});
}

Term* Speller::truth(const Operand& operand) {
  if (operand.type.is(Kind::Bool)) {
    return use(operand);
  }
  if (rules_.truthiness == types::Truthiness::BoolOnly) {
    return operand.type.has(Kind::Bool) ? use({operand.variable, Kind::Bool, operand.written, true}) : error();
  }
  if (rules_.truthiness == types::Truthiness::NullIsFalse && !operand.type.has(Kind::Bool)) {
    return program_.primitive(Op::Not, {program_.ofKinds(Tag::Test, use(operand), Kind::Null)});
  }
  return job("isTrue", {use(operand)});
}

Term* Speller::text(const Operand& operand) {
  const eval::PrintRules& mine = source_.semantics.printing;
  const eval::PrintRules& theirs = program_.target.semantics.printing;
  const bool isPrinted =
      term_.op == Op::ToString && !term_.name.empty() &&
      (term_.name != "touching" || program_.target.native || operand.type.is({Kind::Array, Kind::Map}));
  KindSet alike{Kind::Integer, Kind::Byte};
  if (isPrinted || (mine.wholeRealHasPoint == theirs.wholeRealHasPoint && !program_.target.native)) {
    alike |= Kind::Real;
  }
  if (!program_.target.idioms.isTyped()) {
    alike |= Kind::String;
  }
  if (program_.target.idioms.printSeparator) { // its own way to make a text takes any value
    alike |= (mine.yes == theirs.yes ? Kind::Bool : alike) | (mine.null == theirs.null ? Kind::Null : alike);
  }
  if (operand.type.is(alike) && (operand.type.kinds.size() == 1 || !program_.target.idioms.isTyped())) {
    return job("numberText", {operand.type.is(Kind::Byte) ? convert(operand, Kind::Integer) : use(operand)});
  }
  return job(isPrinted ? "shown" : "text", {use(operand)});
}

} // namespace polyexpr::translate
