#include "dialects/melon/functions.h"

#include "dialects/melon/semantics.h"

namespace polyexpr::dialects::melon {
namespace {

using library::Descent;

class Cloner {
public:
  explicit Cloner(Machine& machine) : machine_(machine) {}

  Value clone(Value original, bool deep) {
    const Descent descent(machine_, path_, original, "clone");
    const Value copy = machine_.heap.object(Tag::Object);
    Table& members = copy.as<Object>().members;
    for (const Table::Entry& entry : original.as<Object>().members) {
      const bool enters = deep && entry.value.is(Tag::Object);
      members.add(machine_.heap, entry.key, entry.hash, enters ? clone(entry.value, true) : entry.value);
    }
    machine_.heap.requireRoom(bytes_ += copy.object->bytes()); // an object that is reached twice is cloned twice
    return copy;
  }

private:
  Machine& machine_;
  Descent::Path path_;
  std::size_t bytes_ = 0;
};

void merge(Machine& machine, Value target, Value source, bool deep, Descent::Path& path) {
  const Descent descent(machine, path, source, "merge");
  Machine::Pins pin(machine); // a key's hooks may change either object
  pin(target);
  const Value snapshot = pin(Cloner(machine).clone(pin(source), false));
  machine.checkpoint(); // the earlier snapshots are garbage
  for (const Table::Entry& entry : snapshot.as<Object>().members) {
    const Value* old =
        deep && entry.value.is(Tag::Object) ? findOwn(machine, target.as<Object>(), entry.key).first : nullptr;
    if (old == nullptr || !old->is(Tag::Object)) {
      plainWrite(machine, target, entry.key, entry.value);
    } else if (old->object != entry.value.object) {
      merge(machine, *old, entry.value, true, path);
    }
  }
}

bool isTrue(Value optional) { return optional.is(Tag::Bool) && optional.integer != 0; }

} // namespace

Value hasOwnKey(Machine& machine, Arguments arguments) {
  return Value::ofBool(findOwn(machine, arguments[0].as<Object>(), arguments[1]).first != nullptr);
}

Value removeOwnKey(Machine& machine, Arguments arguments) {
  const Value* found = findOwn(machine, arguments[0].as<Object>(), arguments[1]).first;
  if (found != nullptr) {
    arguments[0].as<Object>().members.remove(*found);
  }
  return Value::ofBool(found != nullptr);
}

Value cloneObject(Machine& machine, Arguments arguments) {
  return Cloner(machine).clone(arguments[0], isTrue(arguments[1]));
}

Value mergeObjects(Machine& machine, Arguments arguments) {
  Descent::Path path;
  merge(machine, arguments[0], arguments[1], isTrue(arguments[2]), path);
  return Value::ofBool(true);
}

} // namespace polyexpr::dialects::melon
