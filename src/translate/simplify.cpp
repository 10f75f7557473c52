#include "translate/passes.h"

#include "translate/inlining.h"
#include "translate/intrinsics.h"

namespace polyexpr::translate {
namespace {

class Simplifier {
public:
  explicit Simplifier(Program& program) : program_(program), literals_(program) {}

  Node* operator()(Node& node, const Where& where) {
    if (where.function != nullptr && where.function->isOptional && !where.function->isReached) {
      return nullptr;
    }
    switch (node.tag) {
    case Tag::Test: {
      const bool isDecided = node.canBeTrue != node.canBeFalse;
      return isDecided ? after(program_, node.parts, program_.boolean(node.canBeTrue)) : nullptr;
    }
    case Tag::Require:
    case Tag::Assume: {
      const Type& known = node.has(Flag::Lasting) && node[0].is(Tag::Read) ? node[0].variable->type : node[0].type;
      return (known.kinds - node.kinds).empty() ? &node.operand() : nullptr;
    }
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

  /// A helper calls whatever it is given for a function.
  Node* call(Node& node) {
    const Type& callee = node[0].type;
    if (callee.empty() || callee.has(Kind::Function)) {
      return nullptr;
    }
    if (callee.meets({Kind::Object, Kind::Class})) {
      refuse(node.span, "an object or a class in place of a function is not translated here");
    }
    return after(program_, node.parts, program_.failure("wrong type"));
  }

  Node* conditional(Node& node) {
    if (isFixed(node.condition())) {
      return node.parts[isTrue(node.condition()) ? 1 : 2];
    }
    const ir::OperatorTable& table = program_.target.syntax.operators; // a dialect file may derive logic from this
    const bool hasLogic = table.find(Op::And, ir::Form::Binary) != nullptr &&
                          table.find(Op::Or, ir::Form::Binary) != nullptr &&
                          (table.findUnary(Op::Not) != nullptr || program_.target.notation.hasStaticTypes);
    if (hasLogic && isFixed(node[1]) && node[2].type.is(Kind::Bool)) {
      return isTrue(node[1]) ? program_.primitive(Op::Or, {node.parts[0], node.parts[2]})
                             : program_.primitive(Op::And, {program_.negation(node.parts[0]), node.parts[2]});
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

  Node* joined(Node& node) {
    const auto textOf = [](const Node& piece) -> std::optional<std::string> {
      const bool isNumber =
          piece.is(Intrinsic::NumberText) && piece[0].is(Tag::Number) && piece[0].kinds == Kind::Integer;
      return isNumber                ? number::integerText(piece[0].number)
             : piece.is(Tag::String) ? std::optional(piece.name)
                                     : std::nullopt;
    };
    const bool isChain = node[0].isPrimitive(Op::Concatenate) && node[0].has(Flag::Derived);
    Node*& last = isChain ? node[0].parts[1] : node.parts[0];
    const std::optional<std::string> before = textOf(*last);
    const std::optional<std::string> added = textOf(node[1]);
    if (!before || !added) {
      return nullptr;
    }
    last = program_.string(*before + *added);
    return node.parts[0];
  }

  /// What the author has computed stays as it is written.
  Node* arithmetic(Node& node) {
    if (!node.has(Flag::Derived) || node.parts.size() != 2) {
      return nullptr;
    }
    if (ir::comparisonOps.has(node.op) && node[0].isLiteral() && node[1].isLiteral()) {
      const std::optional<bool> truth = literals_.decide(node);
      return truth ? program_.boolean(*truth) : nullptr;
    }
    if (node.op == Op::Concatenate) {
      return joined(node);
    }
    const auto isSmall = [](const Node& one) {
      return one.is(Tag::Number) && one.kinds == Kind::Integer && std::abs(toDouble(one.number)) < INT32_MAX;
    };
    if (!isSmall(node[1]) || !node[0].type.is(Kind::Integer)) {
      return isSmall(node[0]) && node.op == Op::Add && node[0].number.sign() == 0 ? node.parts[1] : nullptr;
    }
    const std::int64_t right = node[1].number.small();
    const bool endsInNumber = isSmall(node[0].isPrimitive({Op::Add, Op::Subtract}) ? node[0][1] : node[0]);
    if (node.isPrimitive({Op::Add, Op::Subtract}) && (endsInNumber || right == 0)) {
      return program_.plus(node.parts[0], node.op == Op::Add ? right : -right);
    }
    constexpr std::int64_t mostPlaces = 9;
    const bool isPowerOfTen = node.op == Op::Power && isSmall(node[0]) && node[0].number.small() == 10;
    return isPowerOfTen && right >= 0 && right <= mostPlaces
               ? program_.number(integerPower(10, right, program_.settings.numbers))
               : nullptr;
  }

  Node* primitive(Node& node) {
    if (Node* folded = arithmetic(node)) {
      return folded;
    }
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
      node.op = Op::Concatenate;
      return &node;
    }
    if (ir::equalityOps.has(node.op) && (node[0].is(Tag::Null) || node[1].is(Tag::Null))) {
      Node* test = program_.ofKinds(Tag::Test, node.parts[node[0].is(Tag::Null) ? 1 : 0], Kind::Null);
      test->flags = program_.target.notation.hasStaticTypes ? test->flags : Flag::Authored;
      test->canBeTrue = test->canBeFalse = true;
      return node.op == Op::Equal ? test : program_.negation(test);
    }
    if (ir::equalityOps.has(node.op) && node[0].type.is(Kind::Null) && node[1].type.is(Kind::Null)) {
      return after(program_, node.parts, program_.boolean(node.op == Op::Equal));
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
    if (operand.is(Tag::Number) && node.is(Intrinsic::ToInteger)) {
      return program_.number(truncate(operand.number));
    }
    if (node.is(Intrinsic::FindFrom) && node[2].is(Tag::Number) && node[2].number.sign() == 0 &&
        answerTo(Intrinsic::HasOwnFind, program_) == true) {
      return program_.intrinsic(Intrinsic::Find, {node.parts[0], node.parts[1]});
    }
    if (givesInteger && operand.is(Intrinsic::ToReal)) {
      return program_.intrinsic(node.intrinsic, operand.parts);
    }
    return nullptr;
  }

  Node* helper(Node& call, const Where& where) {
    if (call.function == nullptr || !call.function->isReached) { // no argument comes
      const bool isUnreached = std::ranges::any_of(call.parts, [](const Node* one) { return one->type.empty(); });
      return isUnreached && call.function == nullptr ? after(program_, call.parts, program_.failure(unreachable))
                                                     : nullptr;
    }
    if (Node* choice = call.name == "text" || call.name == "shown" ? textOfEachBranch(call) : nullptr) {
      return choice;
    }
    return inlined(program_, call, where.parent != nullptr && where.parent->is(Tag::Evaluate), literals_);
  }

  /// In `p ? "none" : 5`, no value of two kinds needs to come about.
  Node* textOfEachBranch(const Node& call) {
    const Node& choice = call.operand();
    if (!choice.is(Tag::Conditional) || choice[1].type.kinds == choice[2].type.kinds) {
      return nullptr;
    }
    return program_.make(Tag::Conditional, {choice.parts[0], program_.helper(call.name, {choice.parts[1]}),
                                            program_.helper(call.name, {choice.parts[2]})});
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
    const bool hasIf = !program_.target.notation.openIf.empty();
    if (value.is(Tag::Conditional) && hasIf) {
      return program_.make(Tag::If, {value.parts[0], program_.block({program_.evaluate(value.parts[1])}),
                                     program_.block({program_.evaluate(value.parts[2])})});
    }
    if (value.isPrimitive(ir::logicalOps) && hasIf) {
      return program_.when(value.op == Op::And ? value.parts[0] : program_.negation(value.parts[0]),
                           {program_.evaluate(value.parts[1])});
    }
    return value.is(Tag::Assume) ? program_.evaluate(value.parts[0]) : nullptr;
  }

  Program& program_;
  Facts literals_;
};

} // namespace

bool simplify(Program& program) {
  // What a helper cannot do counts only once nothing is left that might fold it away.
  bool isRefused = false;
  const auto refuses = [](const Node& node, const Where& where) {
    return node.is(Intrinsic::Unsupported) && (where.function == nullptr || where.function->isReached);
  };
  Simplifier simplifier(program);
  const bool hasChanged = rewrite(program, [&](Node& node, const Where& where) {
    isRefused = isRefused || refuses(node, where);
    return simplifier(node, where);
  });
  return hasChanged || (isRefused && rewrite(program, [&](const Node& node, const Where& where) -> Node* {
                          if (refuses(node, where)) {
                            refuse(node.span, "{}", node.operand().name);
                          }
                          return nullptr;
                        }));
}

void pinTypes(Program& program) {
  rewrite(program, [&](Node& node, const Where&) {
    if (node.has(Flag::Lasting) && node[0].is(Tag::Assume) && !node[0].kinds.has(Kind::Null)) {
      return node.parts[0];
    }
    KindSet held = node.is(Tag::Read) ? node.variable->type.kinds : node.type.kinds;
    if (node.is(Intrinsic::ElementAt)) { // a position of a literal has its own kind
      std::ranges::for_each(node[0].type.origins, [&](Type::Origin one) { held |= program.site(one).elements.kinds; });
    }
    return !node.type.empty() && node.type.kinds != held ? program.ofKinds(Tag::Assume, &node, node.type.kinds)
                                                         : nullptr;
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
