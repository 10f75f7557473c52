#include "eval/shortcuts/access.h"

namespace polyexpr::eval::shortcut {

Value* entry(Machine& machine, const Value& container, const Value& key) {
  const bool isPlainKey = key.is(Tag::String) || (key.is(Tag::Int) && container.is(Tag::Object)); // a map's are texts
  if (container.kind() != machine.semantics.mapKind || !isPlainKey || machine.mayHaveHook(Op::Index, container) ||
      machine.mayHaveHook(Op::SetIndex, container)) {
    return nullptr;
  }
  return container.as<Object>().members.find(key);
}

} // namespace polyexpr::eval::shortcut
