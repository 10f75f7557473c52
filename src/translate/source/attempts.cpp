#include "translate/source/attempts.h"

#include "translate/inference.h"
#include "translate/walk.h"

namespace polyexpr::translate {

Attempted findAttempted(Program& program) {
  std::vector<std::pair<const Node*, bool>> waiting;
  visit(program, [&](const Node& node, const Where&) {
    if (node.is(Tag::Try)) {
      waiting.emplace_back(node.parts[0], node.variable->reads > 0);
    }
  });
  Attempted attempted;
  while (!waiting.empty()) {
    const auto [node, isRead] = waiting.back();
    waiting.pop_back();
    const auto [known, isNew] = attempted.try_emplace(node, isRead);
    if (!isNew && (known->second || !isRead)) {
      continue;
    }
    known->second = isRead;
    for (const Node* part : std::span(node->parts).subspan(node->is(Tag::Try) ? 1 : 0)) {
      waiting.emplace_back(part, isRead);
    }
    for (const Function* callee : node->isCall() ? calleesOf(program, *node) : std::vector<Function*>{}) {
      waiting.emplace_back(callee->body, isRead);
    }
  }
  return attempted;
}

bool failsUnannounced(Program& program, const Node& node) {
  using enum Intrinsic;
  const auto lacksMethod = [&](Type::Origin origin) {
    return program.site(origin).owner->method(node.name) == nullptr;
  };
  if (node.is(Tag::Send)) {
    return node.owner == nullptr && std::ranges::any_of(node[0].type.only(Kind::Object).origins, lacksMethod);
  }
  if (node.isCall() || node.is(Tag::Fail) || node.has(Flag::Derived) || node.has(Flag::Proven)) {
    return false;
  }
  return ownEffect(node) == Effect::MayFail || node.isAny({SetElement, Insert, RemoveAt, Pop, Fill});
}

} // namespace polyexpr::translate
