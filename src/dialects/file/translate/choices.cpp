// A formula cannot ask for a value's kind, and should have no variables of its own. But in an expression the kind
// follows from the conditions that chose the value, and a variable can be replaced by its value.

#include "dialects/file/translate/passes.h"

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

class ChoiceResolver {
public:
  ChoiceResolver(Program& program, const Repertoire& repertoire) : program_(program), repertoire_(repertoire) {}

  Node* operator()(Node& node, const Where& where) {
    const bool applies = ir::EnumSet<Tag>{Tag::Sequence, Tag::Test, Tag::Assume, Tag::Require}.has(node.tag);
    if (where.inHelper || !applies || node.targetTemplate != nullptr || effectOf(node) == Effect::Acts) {
      return nullptr;
    }
    switch (node.tag) {
    case Tag::Sequence: return sequence(node);
    case Tag::Test: return test(node);
    case Tag::Assume: return node.has(Flag::Converts) || node.kinds.empty() ? nullptr : narrowed(node[0], node.kinds);
    default: return required(node);
    }
  }

private:
  /// An integer if all its operands are, and otherwise a real.
  static bool isMixedArithmetic(const Node& node) {
    return node.is(Tag::Primitive) && node.type.kinds == ir::numberKinds;
  }

  /// Without an Assume, and with a `min` or `max` of two kinds as the choice that it is.
  const Node& spelledOut(const Node& whole) {
    const Node& value = bare(whole);
    if (!value.isAny({Intrinsic::LesserOf, Intrinsic::GreaterOf}) || value.type.kinds != ir::numberKinds ||
        !repertoire_.canChoose()) {
      return value;
    }
    Node* beats = program_.primitive(value.is(Intrinsic::LesserOf) ? Op::Less : Op::Greater,
                                     {program_.copy(value[1]), program_.copy(value[0])});
    Node* choice = program_.make(Tag::Conditional, {beats, value.parts[1], value.parts[0]});
    choice->type = value.type;
    return *choice;
  }

  Node* test(Node& node) {
    const Node& value = spelledOut(node[0]);
    if (node.kinds == Kind::Null || !node.name.empty() || !repertoire_.canChoose()) {
      return nullptr;
    }
    if (value.is(Tag::Conditional)) {
      return program_.make(Tag::Conditional, {value.parts[0], program_.ofKinds(Tag::Test, value.parts[1], node.kinds),
                                              program_.ofKinds(Tag::Test, value.parts[2], node.kinds)});
    }
    if (!isMixedArithmetic(value) || (node.kinds & ir::numberKinds).size() != 1) {
      return nullptr;
    }
    Node* all = nullptr;
    for (const Node* operand : value.parts) {
      Node* one = program_.ofKinds(Tag::Test, program_.copy(*operand), Kind::Integer);
      all = all == nullptr ? one : program_.primitive(Op::And, {all, one});
    }
    Node* truth = node.kinds.has(Kind::Integer) ? all : program_.negation(all);
    return ownEffect(value) == Effect::MayFail ? after(program_, node.parts, truth) : truth;
  }

  /// Null if it stays as it is.
  Node* narrowed(Node& whole, KindSet kinds) {
    const Node& value = spelledOut(whole);
    const auto assumed = [&](Node* part) { return program_.ofKinds(Tag::Assume, part, kinds); };
    if (value.is(Tag::Conditional) && !(value.type.kinds - kinds).empty()) {
      for (const std::size_t side : {1U, 2U}) {
        // Only a test, which has evaluated the condition, can have ruled the branch out.
        if (!value[side].type.empty() && !value[side].type.meets(kinds)) {
          return assumed(value.parts[3 - side]);
        }
      }
      return program_.make(Tag::Conditional, {value.parts[0], assumed(value.parts[1]), assumed(value.parts[2])});
    }
    if (!isMixedArithmetic(value) || kinds.has(Kind::Real) || !kinds.has(Kind::Integer)) {
      return nullptr;
    }
    Nodes operands;
    std::ranges::transform(value.parts, std::back_inserter(operands), assumed);
    return program_.primitive(value.op, std::move(operands));
  }

  /// Later an integer may stand as a real in the target, so this cannot be left to that.
  Node* required(Node& node) {
    if (node.has(Flag::Unchecked) || (node[0].type.kinds & ir::numberKinds) != ir::numberKinds ||
        (node.kinds & ir::numberKinds).size() != 1 || !repertoire_.canChoose()) {
      return nullptr;
    }
    return withOperands(program_, node.parts, [&](const OperandAt& operand) {
      return program_.make(Tag::Conditional,
                           {program_.ofKinds(Tag::Test, operand(0), node.kinds),
                            program_.ofKinds(Tag::Assume, operand(0), node.kinds), program_.failure("wrong type")});
    });
  }

  /// A condition that evaluates the value; null if the target has none.
  Node* probe(Node* value) {
    if (value->type.is(Kind::Bool)) {
      return value;
    }
    const bool compares = repertoire_.canChoose() && hasOperator(program_, Op::Equal);
    if (compares && (value->type.is(ir::numberKinds) || value->type.is(Kind::String))) {
      return program_.primitive(Op::Equal,
                                {value, value->type.is(Kind::String) ? program_.string("") : program_.number(0)});
    }
    Node* isNull = program_.ofKinds(Tag::Test, value, Kind::Null);
    isNull->flags = Flag::Authored;
    return compares && !program_.target.syntax.nullWord.empty() ? isNull : nullptr;
  }

  /// Takes the statements from the last to the first, as long as they fit into the value.
  Node* sequence(Node& node) {
    Nodes statements(node.parts.begin(), node.parts.end() - 1);
    Node* value = node.parts.back();
    while (!statements.empty() && statements.back()->parts.size() == 1) {
      Node* last = statements.back();
      if (last->is(Tag::Declare) && !last->variable->isAssigned) {
        const bool isLost = effectOf(last->value()) == Effect::MayFail && !surelyReads(*value, last->variable);
        if ((isLost && !repertoire_.canChoose()) || !substitute(value, *last, program_)) {
          break;
        }
        statements.back() = program_.evaluate(last->parts[0]);
        statements.resize(statements.size() - (isLost ? 0 : 1));
      } else if (!last->is(Tag::Evaluate)) {
        break;
      } else if (Node* failing = &last->operand();
                 failing->is(Tag::Fail) || (failing->is(Tag::Assume) && failing->kinds.empty())) {
        value = failing;
        statements.pop_back();
      } else if (Node* condition =
                     repertoire_.canChoose() && !failing->type.empty() && sizeOf(*value) <= mostRepeatedNodes / 10
                         ? probe(failing)
                         : nullptr) {
        value = program_.make(Tag::Conditional,
                              {condition, value, program_.copy(*value)}); // only for the error that it may have
        statements.pop_back();
      } else {
        break;
      }
    }
    return statements.size() + 1 == node.parts.size() &&
                   std::equal(statements.begin(), statements.end(), node.parts.begin())
               ? nullptr
               : program_.sequence(std::move(statements), value);
  }

  Program& program_;
  const Repertoire& repertoire_;
};

} // namespace

bool resolveChoices(Program& program, const Repertoire& repertoire) {
  return rewrite(program, ChoiceResolver(program, repertoire));
}

bool restoreLogic(Program& program) {
  return rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (!node.is(Tag::Conditional) || !node[1].type.is(Kind::Bool) || !node[2].type.is(Kind::Bool) ||
        node.type.empty()) {
      return nullptr;
    }
    const bool endsFalse = node[2].is(Tag::Bool) && !node[2].has(Flag::Authored) && node[2].number.sign() == 0;
    return endsFalse || areSame(node[0], node[2]) ? program.primitive(Op::And, {node.parts[0], node.parts[1]})
           : areSame(node[0], node[1])            ? program.primitive(Op::Or, {node.parts[0], node.parts[2]})
                                                  : nullptr;
  });
}

} // namespace polyexpr::dialects::file
