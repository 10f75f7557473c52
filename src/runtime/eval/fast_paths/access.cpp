#include "runtime/eval/fast_paths/access.h"

namespace polyexpr::eval::fast {

Value* entry(Machine& machine, const Value& container, const Value& key) {
  const bool isPlainKey = key.is(Tag::String) ? textOf(key).size() <= shortString
                                              : key.is(Tag::Int) && container.is(Tag::Object); // a map's keys are texts
  if (container.kind() != machine.semantics.mapKind || !isPlainKey) {
    return nullptr;
  }
  auto& object = container.as<Object>();
  if (!object.members.isVetted || object.parent != nullptr || machine.sharedMembers() != nullptr) {
    if (machine.mayHaveHook(Op::Index, container) || machine.mayHaveHook(Op::SetIndex, container)) {
      return nullptr;
    }
    object.members.isVetted = true;
  }
  return object.members.find(key);
}

} // namespace polyexpr::eval::fast
