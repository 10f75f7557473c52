#include "translate/passes.h"

#include "base/text/unicode.h"
#include "translate/source/operations.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// Whether it surely fails, and uses as a function or a collection what may be a free variable of an assumed type.
const Variable* misreadVariable(const Program& program, const Node& node) {
  const bool isStructural =
      ir::OpSet{Op::Call, Op::Member, Op::SetMember, Op::Index, Op::SetIndex, Op::Iterate, Op::Size}.has(node.op);
  if (!node.type.empty() || node.parts.empty() || !(node.is(Tag::Operation) || node.is(Tag::Helper))) {
    return nullptr;
  }
  for (const Node* part : node.parts) {
    if (part->is(Tag::Read) && part->variable->isAssumed &&
        (node.row != nullptr || node.is(Tag::Helper) || isStructural
             ? part == node.parts.front()
             : node.value().type.origins.size() + node.operand().type.origins.size() > 0)) {
      return part->variable;
    }
  }
  const auto mayBeIt = [&](const Variable* free) { return free->isAssumed && node[0].type.is(free->given); };
  const auto found = std::ranges::find_if(program.freeVariables, mayBeIt);
  return isStructural && node[0].is(Tag::Read) && found != program.freeVariables.end() ? *found : nullptr;
}

} // namespace

bool dropUnreached(Program& program) {
  return rewrite(program, [&](Node& node, const Where& where) -> Node* {
    if (where.inHelper || !(node.is(Tag::Operation) || node.is(Tag::Helper))) {
      return nullptr;
    }
    const auto last = std::ranges::find_if(node.parts, [](const Node* part) { return part->type.empty(); });
    if (last == node.parts.end()) {
      if (const Variable* free = misreadVariable(program, node)) {
        refuse(
            node.span,
            "{} is used as a function, a list or a record, and a free variable can be only a number, a bool or a string; make it a parameter of a function",
            quote(free->name));
      }
      return nullptr;
    }
    Nodes effects;
    std::ranges::transform(node.parts, std::back_inserter(effects), [&](Node* one) { return program.evaluate(one); });
    return program.sequence(std::move(effects), program.failure(unreachable));
  });
}

void adoptOperations(Program& program) {
  rewrite(program, [&](Node& node, const Where&) -> Node* {
    // A condition that becomes a call of a helper no longer tells inference that it has ruled out null.
    if (node.is(Tag::Read) && node.variable->type.has(Kind::Null) && !node.type.empty() && !node.type.has(Kind::Null)) {
      Node* present = program.ofKinds(Tag::Assume, &node, ir::anyKind - Kind::Null);
      present->flags = Flag::Lasting;
      return present;
    }
    if (!node.is(Tag::Operation)) {
      return nullptr;
    }
    if (node.function == nullptr) {
      const std::optional<Op> op = plainOperator(program, node);
      return !op ? program.failure(unreachable) : *op == Op::None ? node.parts[0] : program.primitive(*op, node.parts);
    }
    const Node& whole = node.function->body->operand().operand();
    if (whole.is(Tag::Fail) && whole.name.starts_with('!')) {
      refuse(node.span, "{}", whole.name.substr(1));
    }
    Node* call = program.make(Tag::Helper, node.parts, node.function->name);
    call->function = node.function;
    call->function->key = "#" + call->name; // which no helper of the library has
    return call;
  });
  visit(program, [](Node& node, const Where&) {
    node.name = node.is(Tag::Fail) && node.name.starts_with('!') ? "wrong type" : node.name;
  });
}

} // namespace polyexpr::translate
