// The places where Emojicode needs a variable that the other dialects do not.

#include "dialects/emojicode/translate/passes.h"

#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace translate;

/// Whether it is in a variable, or a part of what is.
bool isHeld(const Node& node) {
  const Node& value = bare(node);
  return value.is(Tag::Field) || value.is(Intrinsic::ElementAt) ? isHeld(value[0])
         : value.is(Tag::Sequence)                              ? isHeld(value.value())
                                                                : value.is(Tag::Read);
}

} // namespace

bool buildMixedLiterals(Program& program) {
  return rewrite(program, [&](Node& node, const Where&) -> Node* {
    const std::size_t stride = node.is(Tag::Dictionary) ? 2 : 1;
    const Type held = node.is(Tag::List) || node.is(Tag::Dictionary) ? program.site(node.site).elements : Type();
    bool isMixed = false;
    for (std::size_t value = stride - 1; value < node.parts.size() && !held.empty(); value += stride) {
      isMixed = isMixed || held.kinds != node[value].type.kinds || held.kinds.size() > 1 || held.is(Kind::Null) ||
                commonClass(program, held) != commonClass(program, node[value].type);
    }
    if (!isMixed) {
      return nullptr;
    }
    const Nodes parts = std::exchange(node.parts, {});
    Nodes statements;
    Variable* built = program.hold(&node, statements, "items");
    for (auto next = parts.begin(); next != parts.end(); next += static_cast<std::ptrdiff_t>(stride)) {
      Nodes operands{program.read(built)};
      operands.insert(operands.end(), next, next + static_cast<std::ptrdiff_t>(stride));
      statements.push_back(program.evaluate(
          program.intrinsic(stride == 1 ? Intrinsic::Append : Intrinsic::SetEntry, std::move(operands))));
    }
    built->isBuilder = true;
    return program.sequence(statements, program.read(built));
  });
}

// Unless a variable holds it, upstream frees a parameter or a receiver that is returned, a collection that a closure
// gives, a new list whose element is still in use, and an element while the string that replaces it is made from it.
bool holdWhatUpstreamFrees(Program& program) {
  if (!program.target.native) {
    return false;
  }
  survey(program);
  return rewrite(program, [&](Node& node, const Where& where) -> Node* {
    const auto readsElement = [](const Node& one) {
      return one.isAny({Intrinsic::ElementAt, Intrinsic::EntryOrNull, Intrinsic::PresentEntry});
    };
    if (node.isAny({Intrinsic::SetElement, Intrinsic::SetEntry}) && node.value().type.has(Kind::String) &&
        contains(node.value(), readsElement) && !readsElement(bare(node.value()))) {
      Nodes before;
      for (Node*& part : node.parts) {
        const bool isFixed = part->isLiteral() || (part->isPlain() && effectOf(node.value()) != Effect::Acts);
        part = isFixed ? part : program.read(program.hold(part, before, &part == &node.parts.back() ? "text" : "held"));
      }
      return program.sequence(before, &node);
    }
    if (where.parent == nullptr || node.type.origins.empty()) {
      return nullptr;
    }
    const Node& value = bare(node);
    const bool returnsParameter = where.parent->is(Tag::Return) && value.is(Tag::Read) &&
                                  (value.variable->declaration == nullptr || value.variable->owner != where.function);
    const bool isTemporary = (node.is(Tag::Call) || node.is(Tag::Helper)) &&
                             node.type.meets({Kind::Array, Kind::Map}) && !where.parent->isStatement() &&
                             !where.parent->is(Tag::Assign);
    const bool lendsElement = where.parent->is(Intrinsic::ElementAt) && !isHeld(node);
    if (!returnsParameter && !isTemporary && !lendsElement) {
      return nullptr;
    }
    Nodes before;
    Variable* held = program.hold(&node, before, returnsParameter && value.variable->isReceiver ? "me" : "held");
    return program.sequence(before, program.read(held));
  });
}

bool foldNullFields(Program& program) {
  return rewrite(program, [&](Node& node, const Where&) {
    return node.is(Tag::Field) && node.type.is(Kind::Null)
               ? program.sequence({program.evaluate(node.parts[0])}, program.null())
               : nullptr;
  });
}

} // namespace polyexpr::dialects::emojicode
