#include "translate/passes.h"

#include "translate/intrinsics.h"

namespace polyexpr::translate {
namespace {

/// Decides whether a helper's one expression can stand in place of a call, with the arguments in place of its names.
class Inlining {
public:
  Inlining(const Node& call, const Node& body) : call_(call), bodyActs_(effectOf(body) == Effect::Acts) {
    std::ranges::transform(call.parts, std::back_inserter(effects_), [](const Node* one) { return effectOf(*one); });
    argumentsAct_ = std::ranges::count(effects_, Effect::Acts) != 0;
    uses_.resize(effects_.size());
    follow(body, false);
  }

  bool isPossible() const {
    constexpr int mostNodes = 14;
    for (std::size_t position = 0; position < uses_.size(); ++position) {
      if (!mayMove(position) && (uses_[position] > 1 || (uses_[position] == 0 && effects_[position] > Effect::Reads))) {
        return false;
      }
    }
    return keepsOrder_ && size_ <= mostNodes;
  }

private:
  /// Whether the argument has the same value wherever and however often it is evaluated.
  bool mayMove(std::size_t position) const {
    const Node& argument = bare(call_[position]);
    if (!argument.is(Tag::Read) || !argument.variable->isAssigned) {
      return argument.isPlain();
    }
    const auto assigns = [&](const Node& one) { return one.is(Tag::Assign) && one.variable == argument.variable; };
    return argument.variable->isCaptured ? !argumentsAct_ && !bodyActs_ : !contains(call_, assigns);
  }

  void follow(const Node& node, bool isLazy) {
    size_ += node.is(Tag::Assume) ? 0 : 1;
    for (std::size_t position = 0; position < node.parts.size(); ++position) {
      follow(node[position], isLazy || node.isLazy(position));
    }
    const auto parameter = std::ranges::find(call_.function->parameters, node.variable);
    if (parameter == call_.function->parameters.end()) {
      soFar_ = std::max(soFar_, ownEffect(node));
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
    keepsOrder_ = keepsOrder_ && node.is(Tag::Read);
  }

  const Node& call_;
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

  Node* operator()(Node& node, const Where& where) {
    if (where.function != nullptr && where.function->isOptional && !where.function->isReached) {
      return nullptr;
    }
    switch (node.tag) {
    case Tag::Test: {
      const bool isDecided = node.canBeTrue != node.canBeFalse;
      return isDecided ? after(node.parts, program_.boolean(node.canBeTrue)) : nullptr;
    }
    case Tag::Require:
    case Tag::Assume: return (node.operand().type.kinds - node.kinds).empty() ? &node.operand() : nullptr;
    case Tag::Primitive: return primitive(node);
    case Tag::Intrinsic: return intrinsic(node);
    case Tag::Helper: return helper(node, where);
    case Tag::Call: return call(node);
    case Tag::Conditional: return conditional(node);
    case Tag::If: return branches(node);
    case Tag::ForEach:
      return where.inHelper && node.variable->type.empty() ? program_.evaluate(node.parts[0]) : nullptr;
    case Tag::Evaluate: return evaluation(node);
    case Tag::Block:
      flatten(node.parts);
      if (const auto last = std::ranges::find_if(node.parts, endsRun); where.inHelper && last != node.parts.end()) {
        node.parts.erase(last + 1, node.parts.end());
      }
      return nullptr;
    default: return nullptr;
    }
  }

private:
  static bool isFixed(const Node& node) { return node.is(Tag::Bool) && !node.has(Flag::Authored); }
  static bool isTrue(const Node& node) { return node.number.sign() != 0; }
  static bool endsRun(const Node* statement) {
    return leaves(*statement) || (statement->is(Tag::Evaluate) && statement->operand().is(Intrinsic::Unsupported));
  }

  /// Evaluates `operands` for their effects alone.
  Node* after(const Nodes& operands, Node* value) {
    Nodes effects;
    for (Node* operand : operands) {
      if (effectOf(*operand) > Effect::Reads) {
        effects.push_back(program_.evaluate(operand));
      }
    }
    return program_.sequence(std::move(effects), value);
  }

  /// A helper calls whatever it is given for a function.
  Node* call(Node& node) {
    const Type& callee = node[0].type;
    if (callee.empty() || callee.has(Kind::Function)) {
      return nullptr;
    }
    if (callee.meets({Kind::Object, Kind::Class})) {
      refuse(node.span, "an object or a class in place of a function is not translated here");
    }
    return after(node.parts, program_.failure("wrong type"));
  }

  Node* conditional(Node& node) {
    if (isFixed(node.condition())) {
      return node.parts[isTrue(node.condition()) ? 1 : 2];
    }
    // The source may have a rule for each kind of operand, though all come to the same comparison.
    const Node& test = node.condition();
    const bool isNegated = node[1].isPrimitive(Op::Not) != node[2].isPrimitive(Op::Not);
    const auto comparisonIn = [](const Node& branch) { return branch.isPrimitive(Op::Not) ? &branch[0] : &branch; };
    const Node& one = *comparisonIn(node[1]);
    const Node& other = *comparisonIn(node[2]);
    const auto hasSameOperand = [&](std::size_t side) {
      return bare(one[side]).is(Tag::Read) && bare(other[side]).is(Tag::Read) &&
             bare(one[side]).variable == bare(other[side]).variable;
    };
    if (!test.is(Tag::Test) || test.has(Flag::Authored) || !test[0].isPlain() || !one.isPrimitive(ir::equalityOps) ||
        !other.isPrimitive(ir::equalityOps) || (one.op != other.op) != isNegated || !hasSameOperand(0) ||
        !hasSameOperand(1)) {
      return nullptr;
    }
    Node* both =
        program_.primitive(one.op, {program_.read(bare(one[0]).variable), program_.read(bare(one[1]).variable)});
    return &one == &node[1] ? both : program_.negation(both);
  }

  Node* primitive(Node& node) {
    if (node.op == Op::Not && isFixed(node[0])) {
      return program_.boolean(!isTrue(node[0]));
    }
    if (node.op == Op::Not && node[0].isPrimitive(Op::Not) && !node[0].has(Flag::Grouped)) {
      return node[0].parts[0];
    }
    if (ir::logicalOps.has(node.op) && isFixed(node[0])) {
      return node.parts[isTrue(node[0]) == (node.op == Op::And) ? 1 : 0];
    }
    if (ir::logicalOps.has(node.op) && isFixed(node[1]) && isTrue(node[1]) == (node.op == Op::And)) {
      return node.parts[0];
    }
    for (std::size_t side = 0; node.op == Op::Concatenate && side < 2; ++side) {
      if (node[side].is(Tag::String) && node[side].name.empty()) {
        node[1 - side].flags = node[1 - side].flags - Flag::Implicit;
        return node.parts[1 - side];
      }
    }
    if (node.op == Op::Add && node[0].type.is(Kind::String)) { // as helpers write it
      return program_.primitive(Op::Concatenate, node.parts);
    }
    if (ir::equalityOps.has(node.op) && (node[0].is(Tag::Null) || node[1].is(Tag::Null))) {
      Node* test = program_.ofKinds(Tag::Test, node.parts[node[0].is(Tag::Null) ? 1 : 0], Kind::Null);
      test->flags = program_.target.notation.hasStaticTypes ? test->flags : Flag::Authored;
      test->canBeTrue = test->canBeFalse = true;
      return node.op == Op::Equal ? test : program_.negation(test);
    }
    return nullptr;
  }

  Node* intrinsic(Node& node) {
    if (node.parts.empty()) {
      return node.canBeTrue != node.canBeFalse ? program_.boolean(node.canBeTrue) : nullptr;
    }
    Node& operand = node.operand();
    const bool givesInteger = node.isAny({Intrinsic::ToInteger, Intrinsic::WholeToInteger, Intrinsic::FloorToInteger,
                                          Intrinsic::CeilingToInteger, Intrinsic::RoundToInteger});
    const bool isDone = (node.is(Intrinsic::ToReal) && operand.type.is(Kind::Real)) ||
                        (givesInteger && operand.type.is(Kind::Integer)) ||
                        (node.is(Intrinsic::NumberText) && operand.type.is(Kind::String));
    if (isDone) {
      return &operand;
    }
    if (operand.is(Tag::Number) && (node.is(Intrinsic::ToReal) || (node.is(Intrinsic::WholeToInteger)))) {
      return program_.number(operand.number, node.is(Intrinsic::ToReal) ? Kind::Real : Kind::Integer);
    }
    if (givesInteger && operand.is(Intrinsic::ToReal)) {
      return program_.intrinsic(node.intrinsic, operand.parts);
    }
    return nullptr;
  }

  Node* helper(Node& call, const Where& where) {
    if (call.function == nullptr || !call.function->isReached) { // no argument comes
      const bool isUnreached = std::ranges::any_of(call.parts, [](const Node* one) { return one->type.empty(); });
      return isUnreached && call.function == nullptr ? after(call.parts, program_.failure("unreachable")) : nullptr;
    }
    const Nodes& statements = call.function->body->parts;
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
    Node& body = statements[0]->operand();
    if (body.isLiteral() || body.is(Tag::Fail) || body.is(Intrinsic::Unsupported)) {
      return after(call.parts, program_.copy(body));
    }
    const bool hasTernary = program_.target.syntax.operators.find(Op::Conditional, ir::Form::Ternary) != nullptr;
    const auto staysApart = [&](const Node& one) {
      return one.is(Tag::Sequence) || one.function == call.function ||
             (one.is(Tag::Conditional) && (!hasTernary || contains(one, Tag::Fail)));
    };
    if (contains(body, staysApart) || !Inlining(call, body).isPossible()) {
      return nullptr;
    }
    return substituted(*program_.copy(body), call);
  }

  Node* substituted(Node& node, const Node& call) {
    const std::vector<Variable*>& parameters = call.function->parameters;
    if (const auto parameter = std::ranges::find(parameters, node.variable); parameter != parameters.end()) {
      Node* argument = call.parts[static_cast<std::size_t>(parameter - parameters.begin())];
      argument = argument->isPlain() ? program_.copy(*argument) : argument;
      const bool isNarrowed = !node.type.empty() && !(argument->type.kinds - node.type.kinds).empty();
      return isNarrowed ? program_.ofKinds(Tag::Assume, argument, node.type.kinds) : argument;
    }
    for (Node*& part : node.parts) {
      part = substituted(*part, call);
    }
    return &node;
  }

  Node* branches(Node& node) {
    if (std::ranges::none_of(node.parts, [](const Node* part) { return isFixed(*part); })) {
      return nullptr;
    }
    Nodes kept;
    for (std::size_t position = 0; position < node.parts.size(); position += 2) {
      const bool isElse = position + 1 == node.parts.size();
      if (isElse || (isFixed(node[position]) && isTrue(node[position]))) {
        kept.push_back(node.parts[position + (isElse ? 0 : 1)]);
        break;
      }
      if (!isFixed(node[position])) {
        kept.insert(kept.end(), {node.parts[position], node.parts[position + 1]});
      }
    }
    return kept.size() > 1 ? program_.make(Tag::If, kept) : program_.block(kept);
  }

  Node* evaluation(Node& node) {
    Node& value = node.operand();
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
    visit(program, [](const Node& node, const Where& where) {
      if (node.is(Intrinsic::Unsupported) && (where.function == nullptr || where.function->isReached)) {
        refuse(node.span, "{}", node.operand().name);
      }
    });
  }
  return hasChanged;
}

void pinTypes(Program& program) {
  rewrite(program, [&](Node& node, const Where&) {
    const bool isNarrowed = node.is(Tag::Read) && !node.type.empty() && node.type.kinds != node.variable->type.kinds;
    return isNarrowed ? program.ofKinds(Tag::Assume, &node, node.type.kinds) : nullptr;
  });
}

Node* callHelper(Program& program, std::string_view name, Nodes arguments) {
  Node* call = program.make(Tag::Helper, std::move(arguments), name);
  std::string key(name);
  for (const Node* argument : call->parts) {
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
