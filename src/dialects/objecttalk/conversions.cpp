// A conversion never fails: what has no number in it is 0.

#include "dialects/objecttalk/semantics.h"

#include "runtime/library/numerals.h"

namespace polyexpr::dialects::objecttalk {

using ir::Kind;

Value ObjectTalk::convert(Machine& machine, Value value, Kind kind) const {
  if (kind == Kind::Integer && value.is(Tag::String)) {
    const number::Number read = library::leadingInteger(machine, textOf(value));
    return machine.integer(native_ && !read.isSmall() ? 0 : read);
  }
  if (kind == Kind::Real && value.is(Tag::String)) {
    const std::optional<Value> read = library::leadingReal(machine, textOf(value));
    return read ? *read : machine.real(0);
  }
  const bool hasNumber = ir::numberKinds.has(value.kind()) || value.is(Tag::Bool);
  return Semantics::convert(machine, hasNumber || !ir::numberKinds.has(kind) ? value : Value::ofInt(0), kind);
}

} // namespace polyexpr::dialects::objecttalk
