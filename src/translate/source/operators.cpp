#include "translate/source/operations.h"

#include "base/text/unicode.h"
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
  switch (op == Op::Quotient ? Domain::None : domain) { // which is no Primitive
  case Domain::Any: return true;
  case Domain::Real:
    return ir::numberKinds.has(left) && ir::numberKinds.has(right) && (left == Kind::Real || right == Kind::Real);
  case Domain::String: return ir::comparisonOps.has(op) && left == Kind::String && right == Kind::String;
  case Domain::Integer:
  case Domain::Bool: return left == right && types::domainOf(left) == domain;
  default: return false;
  }
}

} // namespace

std::optional<Op> plainOperator(Program& program, const Node& operation) {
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
  if (!(ir::calculatingOps | ir::flooringOps | ir::comparisonOps | Op::Identical).has(op) || !first.origins.empty() ||
      !operation[1].type.origins.empty()) {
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

Node* OperationLowering::binary(Op op, const Operand& left, const Operand& right, bool usesHooks) {
  if (op == Op::NotIdentical) {
    return program_.primitive(Op::Not, {binary(Op::Identical, left, right, false)});
  }
  if (op == Op::NotIn) {
    Node* negation = program_.operation(Op::Not, {binary(Op::In, left, right, true)});
    negation->site = helpersUsed_[""]++;
    return negation;
  }
  const Operand& argument = op == Op::In ? left : right;
  const auto builtin = [&](const Operand& receiver) {
    return op == Op::In ? builtinBinary(op, left, receiver) : builtinBinary(op, receiver, right);
  };
  const auto isHooked = [&](Kind kind, const AllocationSite* site) {
    return usesHooks && (hasHook(op, kind, site) || (ir::comparisonOps.has(op) && hasHook(Op::Compare, kind, site)));
  };
  const Operand& receiver = op == Op::In ? right : left;
  if (!program_.rootMembers.contains(hookKey(op)) && std::ranges::none_of(receiver.type.origins, [&](Type::Origin one) {
        return isHooked(one.kind, &program_.site(one));
      })) {
    return builtin(receiver);
  }
  return split(receiver, [&](Kind kind, const AllocationSite* site) -> Case {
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

Node* OperationLowering::builtinBinary(Op op, const Operand& left, const Operand& right) {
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
                         rules_.truthiness != types::Truthiness::ByConversion &&
                         rules_.truthiness != types::Truthiness::NonZero;
    return (isAllPrimitive || isExact) && domain != Domain::None ? Domain::Any : domain;
  };
  const auto keyOf = [](Domain domain) { return std::string(1, static_cast<char>('0' + static_cast<int>(domain))); };
  return split(left, [&](Kind first, const AllocationSite*) -> Case {
    std::string key;
    for (const Kind second : right.type.kinds) {
      key += keyOf(domainOf(first, second));
    }
    return {key.find_first_not_of('0') == std::string::npos ? "" : key, [&, first](const Operand& one) {
              return split(right, [&](Kind second, const AllocationSite*) -> Case {
                const Domain domain = domainOf(first, second);
                return {domain == Domain::None ? "" : keyOf(domain),
                        [&, domain](const Operand& other) { return inDomain(op, domain, one, other); }};
              });
            }};
  });
}

Node* OperationLowering::inDomain(Op op, Domain domain, const Operand& left, const Operand& right) {
  if (domain == Domain::Text) {
    return unsupported(fmt::format("{} on a string is not translated", quote(source_.syntax.operators.spelling(op))));
  }
  if (domain == Domain::Own && ir::equalityOps.has(op) && program_.isOnTrial) {
    return program_.primitive(op, {use(left), use(right)});
  }
  if (domain == Domain::Own && op == Op::NotEqual) {
    return program_.primitive(Op::Not, {inDomain(Op::Equal, domain, left, right)});
  }
  if (domain == Domain::Own) {
    return helper(camelCase(fmt::format("own {}", ir::opName(op))), {use(left), use(right)});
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
  Nodes sides{side(left, right), side(right, left)};
  if (domain == Domain::Byte && op == Op::ShiftRight) { // which brings in zeros
    sides[0] = helper("modulo", {sides[0], program_.number(256)});
  }
  if (op == Op::In) {
    return intrinsic(Intrinsic::Contains, {sides[1], sides[0]});
  }
  if (op == Op::Quotient) {
    Node* quotient = program_.primitive(Op::Divide, std::move(sides));
    return kind == Kind::Integer ? quotient
                                 : intrinsic(Intrinsic::ToReal, {intrinsic(Intrinsic::ToInteger, {quotient})});
  }
  Node* result = program_.primitive(kind == Kind::String && op == Op::Add ? Op::Concatenate : op, std::move(sides));
  if (domain != Domain::Byte || ir::comparisonOps.has(op)) {
    return result;
  }
  result = program_.ofKinds(Tag::Assume, helper("wrapByte", {result}), Kind::Byte);
  result->flags = Flag::Converts;
  return result;
}

Node* OperationLowering::unary(Op op, const Operand& operand, bool usesHooks) {
  if (op == Op::Unwrap) {
    return program_.ofKinds(Tag::Require, use(operand), ir::anyKind - Kind::Null);
  }
  if (const std::optional<Kind> kind = types::resultOf(op, Domain::None); kind && op != Op::Size) {
    return convert(operand, *kind);
  }
  const auto builtin = [&](const Operand& one) -> Node* {
    const Kind kind = one.type.kinds.first();
    const Domain domain = op == Op::Iterate ? Domain::Own : domainFor(source_, op, kind, Kind::Null);
    if (domain == Domain::None) {
      return program_.failure("wrong type");
    }
    if (domain == Domain::Text) {
      return inDomain(op, domain, one, one);
    }
    if (domain == Domain::Own || op == Op::Size) {
      return helper(op == Op::Iterate && !node_.name.empty() ? "elementsOf"
                                                             : camelCase(fmt::format("own {}", ir::opName(op))),
                    {use(one)});
    }
    if (domain == Domain::Bool) {
      return program_.primitive(Op::Not, {truth(one)});
    }
    Node* number =
        domain == Domain::Byte || kind == Kind::Bool || kind == Kind::Null ? convert(one, Kind::Integer) : use(one);
    if (op == Op::Percent) {
      return program_.primitive(Op::Divide, {intrinsic(Intrinsic::ToReal, {number}), program_.number(100)});
    }
    number = op == Op::Plus ? number
             : ir::stepOps.has(op)
                 ? program_.primitive(op == Op::Increment ? Op::Add : Op::Subtract, {number, program_.number(1)})
                 : program_.primitive(op, {number});
    if (domain == Domain::Byte) {
      number = program_.ofKinds(Tag::Assume, helper("wrapByte", {number}), Kind::Byte);
      number->flags = Flag::Converts;
    }
    return number;
  };
  return split(operand, [&](Kind kind, const AllocationSite* site) -> Case {
    if (usesHooks && hasHook(op, kind, site)) {
      return hook(op, *site, {}, builtin);
    }
    const bool isTaken = op == Op::Iterate ? kind != Kind::Null || node_.name.empty()
                                           : domainFor(source_, op, kind, Kind::Null) != Domain::None;
    if (!isTaken && !(op == Op::Size && kind == Kind::String)) {
      return rootMember(hookKey(op), {});
    }
    const Domain domain = domainFor(source_, op, kind, Kind::Null);
    const bool isConverted =
        kind == Kind::Byte || (!ir::numberKinds.has(kind) && (domain == Domain::Integer || domain == Domain::Real));
    return {domain == Domain::Text                      ? "text"
            : isConverted                               ? "converted"
            : domain == Domain::Own && op == Op::BitNot ? "own"
                                                        : "built-in",
            builtin};
  });
}

} // namespace polyexpr::translate
