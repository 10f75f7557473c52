#include "translate/passes.h"

#include "translate/intrinsics.h"

namespace polyexpr::translate {
namespace {

/// Decides whether a helper's one expression can stand in place of a call, with the arguments in place of its names.
class Inlining {
public:
  Inlining(const Term& call, const Term& body) : call_(call), bodyActs_(effectOf(body) == Effect::Acts) {
    std::ranges::transform(call.parts, std::back_inserter(effects_), [](const Term* one) { return effectOf(*one); });
    argumentsAct_ = std::ranges::count(effects_, Effect::Acts) != 0;
    uses_.resize(effects_.size());
    follow(body, false);
  }

  bool isPossible() const {
    constexpr int mostTerms = 14;
    for (std::size_t position = 0; position < uses_.size(); ++position) {
      if (!mayMove(position) && (uses_[position] > 1 || (uses_[position] == 0 && effects_[position] > Effect::Reads))) {
        return false;
      }
    }
    return keepsOrder_ && size_ <= mostTerms;
  }

private:
  /// Whether the argument has the same value wherever and however often it is evaluated.
  bool mayMove(std::size_t position) const {
    const Term& argument = bare(call_[position]);
    if (!argument.is(Tag::Read) || !argument.variable->isAssigned) {
      return argument.isPlain();
    }
    const auto assigns = [&](const Term& one) { return one.is(Tag::Assign) && one.variable == argument.variable; };
    return argument.variable->isCaptured ? !argumentsAct_ && !bodyActs_ : !contains(call_, assigns);
  }

  void follow(const Term& term, bool isLazy) {
    size_ += term.is(Tag::Assume) ? 0 : 1;
    for (std::size_t position = 0; position < term.parts.size(); ++position) {
      follow(term[position], isLazy || term.isLazy(position));
    }
    const auto parameter = std::ranges::find(call_.function->parameters, term.variable);
    if (parameter == call_.function->parameters.end()) {
      soFar_ = std::max(soFar_, ownEffect(term));
      return;
    }
    const auto position = static_cast<std::size_t>(parameter - call_.function->parameters.begin());
    ++uses_[position];
    const bool isConstant = effects_[position] == Effect::None && !contains(call_[position], Tag::Read);
    if (!mayMove(position) && !isConstant) {
      const bool isLate = soFar_ == Effect::Acts || (soFar_ > Effect::None && effects_[position] == Effect::Acts);
      keepsOrder_ = keepsOrder_ && !isLate && !(isLazy && effects_[position] > Effect::Reads) &&
                    !(argumentsAct_ && position < next_);
      next_ = position + 1;
    }
    keepsOrder_ = keepsOrder_ && term.is(Tag::Read);
  }

  const Term& call_;
  bool bodyActs_;
  bool argumentsAct_;
  std::vector<Effect> effects_;
  std::vector<int> uses_;
  Effect soFar_ = Effect::None;
  std::size_t next_ = 0;
  bool keepsOrder_ = true;
  int size_ = 0;
};

class Simplifier {
public:
  explicit Simplifier(Program& program) : program_(program) {}

  Term* operator()(Term& term, const Where& where) {
    if (where.function != nullptr && where.function->isOptional && !where.function->isReached) {
      return nullptr;
    }
    switch (term.tag) {
    case Tag::Test: {
      const bool isDecided = term.canBeTrue != term.canBeFalse;
      return isDecided ? after(term.parts, program_.boolean(term.canBeTrue)) : nullptr;
    }
    case Tag::Require:
    case Tag::Assume: return (term.operand().type.kinds - term.kinds).empty() ? &term.operand() : nullptr;
    case Tag::Primitive: return primitive(term);
    case Tag::Intrinsic: return intrinsic(term);
    case Tag::Helper: return helper(term, where);
    case Tag::Call: return call(term);
    case Tag::Conditional: return conditional(term);
    case Tag::If: return branches(term);
    case Tag::ForEach:
      return where.inHelper && term.variable->type.empty() ? program_.evaluate(term.parts[0]) : nullptr;
    case Tag::Evaluate: return evaluation(term);
    case Tag::Block:
      flatten(term.parts);
      if (const auto last = std::ranges::find_if(term.parts, endsRun); where.inHelper && last != term.parts.end()) {
        term.parts.erase(last + 1, term.parts.end());
      }
      return nullptr;
    default: return nullptr;
    }
  }

private:
  static bool isFixed(const Term& term) { return term.is(Tag::Bool) && !term.has(Flag::Authored); }
  static bool isTrue(const Term& term) { return term.number.sign() != 0; }
  static bool endsRun(const Term* statement) {
    return leaves(*statement) || (statement->is(Tag::Evaluate) && statement->operand().is(Intrinsic::Unsupported));
  }

  /// Evaluates `operands` for their effects alone.
  Term* after(const Terms& operands, Term* value) {
    Terms effects;
    for (Term* operand : operands) {
      if (effectOf(*operand) > Effect::Reads) {
        effects.push_back(program_.evaluate(operand));
      }
    }
    return program_.sequence(std::move(effects), value);
  }

  /// A helper calls whatever it is given for a function.
  Term* call(Term& term) {
    const Type& callee = term[0].type;
    if (callee.empty() || callee.has(Kind::Function)) {
      return nullptr;
    }
    if (callee.meets({Kind::Object, Kind::Class})) {
      refuse(term.span, "an object or a class in place of a function is not translated here");
    }
    return after(term.parts, program_.failure("wrong type"));
  }

  Term* conditional(Term& term) {
    if (isFixed(term.condition())) {
      return term.parts[isTrue(term.condition()) ? 1 : 2];
    }
    // The source may have a rule for each kind of operand, though all come to the same comparison.
    const Term& test = term.condition();
    const bool isNegated = term[1].isPrimitive(Op::Not) != term[2].isPrimitive(Op::Not);
    const auto comparisonIn = [](const Term& branch) { return branch.isPrimitive(Op::Not) ? &branch[0] : &branch; };
    const Term& one = *comparisonIn(term[1]);
    const Term& other = *comparisonIn(term[2]);
    const auto hasSameOperand = [&](std::size_t side) {
      return bare(one[side]).is(Tag::Read) && bare(other[side]).is(Tag::Read) &&
             bare(one[side]).variable == bare(other[side]).variable;
    };
    if (!test.is(Tag::Test) || test.has(Flag::Authored) || !test[0].isPlain() || !one.isPrimitive(ir::equalityOps) ||
        !other.isPrimitive(ir::equalityOps) || (one.op != other.op) != isNegated || !hasSameOperand(0) ||
        !hasSameOperand(1)) {
      return nullptr;
    }
    Term* both =
        program_.primitive(one.op, {program_.read(bare(one[0]).variable), program_.read(bare(one[1]).variable)});
    return &one == &term[1] ? both : program_.negation(both);
  }

  Term* primitive(Term& term) {
    if (term.op == Op::Not && isFixed(term[0])) {
      return program_.boolean(!isTrue(term[0]));
    }
    if (term.op == Op::Not && term[0].isPrimitive(Op::Not) && !term[0].has(Flag::Grouped)) {
      return term[0].parts[0];
    }
    if (ir::logicalOps.has(term.op) && isFixed(term[0])) {
      return term.parts[isTrue(term[0]) == (term.op == Op::And) ? 1 : 0];
    }
    if (ir::logicalOps.has(term.op) && isFixed(term[1]) && isTrue(term[1]) == (term.op == Op::And)) {
      return term.parts[0];
    }
    for (std::size_t side = 0; term.op == Op::Concatenate && side < 2; ++side) {
      if (term[side].is(Tag::String) && term[side].name.empty()) {
        term[1 - side].flags = term[1 - side].flags - Flag::Implicit;
        return term.parts[1 - side];
      }
    }
    if (term.op == Op::Add && term[0].type.is(Kind::String)) { // as helpers write it
      return program_.primitive(Op::Concatenate, term.parts);
    }
    if (ir::equalityOps.has(term.op) && (term[0].is(Tag::Null) || term[1].is(Tag::Null))) {
      Term* test = program_.ofKinds(Tag::Test, term.parts[term[0].is(Tag::Null) ? 1 : 0], Kind::Null);
      test->flags = program_.target.idioms.hasStaticTypes ? test->flags : Flag::Authored;
      test->canBeTrue = test->canBeFalse = true;
      return term.op == Op::Equal ? test : program_.negation(test);
    }
    return nullptr;
  }

  Term* intrinsic(Term& term) {
    if (term.parts.empty()) {
      return term.canBeTrue != term.canBeFalse ? program_.boolean(term.canBeTrue) : nullptr;
    }
    Term& operand = term.operand();
    const bool givesInteger = term.isAny({Intrinsic::ToInteger, Intrinsic::WholeToInteger, Intrinsic::FloorToInteger,
                                          Intrinsic::CeilingToInteger, Intrinsic::RoundToInteger});
    const bool isDone = (term.is(Intrinsic::ToReal) && operand.type.is(Kind::Real)) ||
                        (givesInteger && operand.type.is(Kind::Integer)) ||
                        (term.is(Intrinsic::NumberText) && operand.type.is(Kind::String));
    if (isDone) {
      return &operand;
    }
    if (operand.is(Tag::Number) && (term.is(Intrinsic::ToReal) || (term.is(Intrinsic::WholeToInteger)))) {
      return program_.number(operand.number, term.is(Intrinsic::ToReal) ? Kind::Real : Kind::Integer);
    }
    if (givesInteger && operand.is(Intrinsic::ToReal)) {
      return program_.intrinsic(term.intrinsic, operand.parts);
    }
    return nullptr;
  }

  Term* helper(Term& call, const Where& where) {
    if (call.function == nullptr || !call.function->isReached) { // no argument comes
      const bool isUnreached = std::ranges::any_of(call.parts, [](const Term* one) { return one->type.empty(); });
      return isUnreached && call.function == nullptr ? after(call.parts, program_.failure("unreachable")) : nullptr;
    }
    const Terms& statements = call.function->body->parts;
    const bool isDropped = where.parent != nullptr && where.parent->is(Tag::Evaluate);
    const bool givesNothingNew = statements.size() == 2 && isDropped && statements[1]->is(Tag::Return) &&
                                 effectOf(*statements[1]) <= Effect::Reads;
    if (statements.empty() || statements[0]->parts.size() != 1 ||
        !(statements[0]->is(Tag::Return) ||
          (statements[0]->is(Tag::Evaluate) &&
           (givesNothingNew ||
            (statements.size() == 1 && (isDropped || statements[0]->operand().type.without(Kind::Null).empty())))))) {
      return nullptr;
    }
    Term& body = statements[0]->operand();
    if (body.isLiteral() || body.is(Tag::Fail) || body.is(Intrinsic::Unsupported)) {
      return after(call.parts, program_.copy(body));
    }
    const bool hasTernary = program_.target.syntax.operators.find(Op::Conditional, ir::Form::Ternary) != nullptr;
    const auto staysApart = [&](const Term& one) {
      return one.is(Tag::Sequence) || one.function == call.function ||
             (one.is(Tag::Conditional) && (!hasTernary || contains(one, Tag::Fail)));
    };
    if (contains(body, staysApart) || !Inlining(call, body).isPossible()) {
      return nullptr;
    }
    return substituted(*program_.copy(body), call);
  }

  Term* substituted(Term& term, const Term& call) {
    const std::vector<Variable*>& parameters = call.function->parameters;
    if (const auto parameter = std::ranges::find(parameters, term.variable); parameter != parameters.end()) {
      Term* argument = call.parts[static_cast<std::size_t>(parameter - parameters.begin())];
      argument = argument->isPlain() ? program_.copy(*argument) : argument;
      const bool isNarrowed = !term.type.empty() && !(argument->type.kinds - term.type.kinds).empty();
      return isNarrowed ? program_.ofKinds(Tag::Assume, argument, term.type.kinds) : argument;
    }
    for (Term*& part : term.parts) {
      part = substituted(*part, call);
    }
    return &term;
  }

  Term* branches(Term& term) {
    if (std::ranges::none_of(term.parts, [](const Term* part) { return isFixed(*part); })) {
      return nullptr;
    }
    Terms kept;
    for (std::size_t position = 0; position < term.parts.size(); position += 2) {
      const bool isElse = position + 1 == term.parts.size();
      if (isElse || (isFixed(term[position]) && isTrue(term[position]))) {
        kept.push_back(term.parts[position + (isElse ? 0 : 1)]);
        break;
      }
      if (!isFixed(term[position])) {
        kept.insert(kept.end(), {term.parts[position], term.parts[position + 1]});
      }
    }
    return kept.size() > 1 ? program_.make(Tag::If, kept) : program_.block(kept);
  }

  Term* evaluation(Term& term) {
    Term& value = term.operand();
    if (effectOf(value) <= Effect::Reads) {
      return program_.block({});
    }
    if (value.is(Tag::Sequence)) {
      value.parts.back() = program_.evaluate(value.parts.back());
      return program_.block(value.parts);
    }
    if (value.is(Tag::Conditional)) {
      return program_.make(Tag::If, {value.parts[0], program_.block({program_.evaluate(value.parts[1])}),
                                     program_.block({program_.evaluate(value.parts[2])})});
    }
    if (value.isPrimitive(ir::logicalOps)) {
      return program_.when(value.op == Op::And ? value.parts[0] : program_.negation(value.parts[0]),
                           {program_.evaluate(value.parts[1])});
    }
    return value.is(Tag::Assume) ? program_.evaluate(value.parts[0]) : nullptr;
  }

  Program& program_;
};

} // namespace

bool simplify(Program& program) {
  const bool hasChanged = rewrite(program, Simplifier(program));
  if (!hasChanged) {
    visit(program, [](const Term& term, const Where& where) {
      if (term.is(Intrinsic::Unsupported) && (where.function == nullptr || where.function->isReached)) {
        refuse(term.span, "{}", term.operand().name);
      }
    });
  }
  return hasChanged;
}

void pinTypes(Program& program) {
  rewrite(program, [&](Term& term, const Where&) {
    const bool isNarrowed = term.is(Tag::Read) && !term.type.empty() && term.type.kinds != term.variable->type.kinds;
    return isNarrowed ? program.ofKinds(Tag::Assume, &term, term.type.kinds) : nullptr;
  });
}

Term* callHelper(Program& program, std::string_view name, Terms arguments) {
  Term* call = program.make(Tag::Helper, std::move(arguments), name);
  std::string key(name);
  for (const Term* argument : call->parts) {
    if (argument->type.empty() || !argument->type.origins.empty()) {
      return call;
    }
    key += "," + types::kindsText(argument->type.kinds);
  }
  Function*& shared = program.scalarHelpers[key];
  if (shared == nullptr) {
    shared = program.findHelper(name);
    shared->key = name;
  }
  call->function = shared;
  return call;
}

} // namespace polyexpr::translate
