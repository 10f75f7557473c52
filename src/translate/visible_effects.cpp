#include "translate/visible_effects.h"

#include "translate/inference.h"
#include "translate/walk.h"

namespace polyexpr::translate {

bool hasVisibleEffect(Program& program, const Node& node) {
  std::set<const Function*> seen{nullptr};
  std::vector<const Function*> waiting;
  const Function* within = nullptr;
  const auto shows = [&](const Node& one) {
    if (one.isCall() || one.is(Tag::Operation)) {
      std::ranges::copy_if(one.isCall() ? calleesOf(program, one) : std::vector{one.function},
                           std::back_inserter(waiting),
                           [&](const Function* callee) { return seen.insert(callee).second; });
      return false;
    }
    const bool isLocal = one.is(Tag::Assign) && within != nullptr && one.variable->owner == within;
    const bool mayBeSeen = !one.parts.empty() && (!one.has(Flag::Derived) || program.tags.has(Tag::Try));
    return one.is(Tag::Fail) ? mayBeSeen : !isLocal && ownEffect(one) == Effect::Acts;
  };
  for (const Node* next = &node; !contains(*next, shows); next = within->body) {
    if (waiting.empty()) {
      return false;
    }
    within = waiting.back();
    waiting.pop_back();
  }
  return true;
}

} // namespace polyexpr::translate
