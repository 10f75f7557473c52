#include "dialects/bleach/translate/passes.h"

#include "translate/walk.h"

namespace polyexpr::dialects::bleach {

bool numberInstances(translate::Program& program) {
  using namespace translate;
  const auto comparesInstances = [&](const Node& node) {
    const auto isInstance = [&](const Node* side) {
      return side->type.without(Kind::Null).is(Kind::Object) &&
             std::ranges::none_of(side->type.origins,
                                  [&](Type::Origin one) { return program.site(one).owner->isEntry; });
    };
    return node.isPrimitive(ir::equalityOps) && std::ranges::all_of(node.parts, isInstance);
  };
  if (!program.target.native) {
    return false;
  }
  Type compared;
  visit(program, [&](const Node& node, const Where&) {
    if (comparesInstances(node)) {
      std::ranges::for_each(node.parts, [&](const Node* side) { compared.join(side->type); });
    }
  });
  if (compared.empty()) {
    return false;
  }
  Variable* count = program.variable("instanceCount");
  rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (node.is(Tag::New) && node.type.sharesOrigin(compared)) {
      return program.helper("numbered", {&node, program.assignment(count, program.plus(program.read(count), 1))});
    }
    if (!comparesInstances(node)) {
      return nullptr;
    }
    return program.primitive(
        node.op, {program.helper("serialOf", {node.parts[0]}), program.helper("serialOf", {node.parts[1]})});
  });
  program.root->parts.insert(afterHeading(program.root->parts), program.declare(count, program.number(0)));
  return true;
}

} // namespace polyexpr::dialects::bleach
