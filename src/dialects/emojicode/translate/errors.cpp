// For a target that throws and catches. Its handlers get only text, and also get the failures that end a run in
// Emojicode.

#include "dialects/emojicode/translate/passes.h"

#include "translate/source/attempts.h"
#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {

bool tellErrorsFromPanics(translate::Program& program) {
  using namespace translate;
  const auto isMoreThanText = [&](const auto& attempted) {
    const Node& node = *attempted.first;
    if (node.is(Tag::Fail)) {
      return node.parts.empty() ? node.name != unreachable : !node[0].type.is(Kind::String);
    }
    const bool mayFail = ownEffect(node) == Effect::MayFail ||
                         node.isAny({Intrinsic::SetElement, Intrinsic::Insert, Intrinsic::RemoveAt});
    return mayFail && !node.isCall() && !node.has(Flag::Proven);
  };
  bool isNeeded = std::ranges::any_of(findAttempted(program), isMoreThanText);
  visit(program, [&](const Node& node, const Where&) {
    isNeeded = isNeeded || (node.is(Tag::Fail) && !node.parts.empty() && node[0].type.has(Kind::Object));
  });
  if (!isNeeded) {
    return false;
  }
  Variable* pending = program.variable("pendingError");
  rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (node.is(Tag::Fail) && !node.parts.empty()) {
      return program.sequence({program.assign(pending, node.parts[0])}, program.failure("see pendingError"));
    }
    if (node.is(Tag::Try)) {
      Variable* error = std::exchange(node.variable, program.variable("reason"));
      Node* panic = program.evaluate(program.make(Tag::Fail, {program.read(node.variable)}));
      Node* value = program.ofKinds(Tag::Assume, program.read(pending), ir::anyKind - Kind::Null);
      node.flags = {};
      node[1].parts.insert(node[1].parts.begin(),
                           {program.when(program.ofKinds(Tag::Test, program.read(pending), Kind::Null), {panic}),
                            error->reads > 0 ? program.declare(error, value) : program.block({}),
                            program.assign(pending, program.null())});
    }
    return nullptr;
  });
  program.root->parts.insert(afterHeading(program.root->parts), program.declare(pending, program.null()));
  return true;
}

} // namespace polyexpr::dialects::emojicode
