#include "tools/verify/side.h"

#include "base/text/lasting.h"
#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"

namespace polyexpr::verification {
namespace {

using eval::Object;
using eval::Tag;
using eval::Value;
using ir::Kind;
using translate::EntryPoint;

bool hasMembers(Value value) { return value.is(Tag::Object) || value.is(Tag::Class) || value.is(Tag::Map); }

/// Gives its first argument.
const eval::Builtin& first() {
  static const auto& function = lasting<eval::Builtin>(
      eval::Builtin{.name = "sample",
                    .run = [](eval::Machine&, eval::Arguments arguments) { return arguments[0]; },
                    .isVariadic = true});
  return function;
}

} // namespace

const translate::Route& Side::routeOf(const EntryPoint& entry) const {
  return role_ == Role::Source ? entry.source : entry.target;
}

bool Side::isReady() { return runner_.machine.global(endMark).value.is(Tag::Bool); }

Value Side::exported(std::string_view name) { return runner_.machine.global(exportOf(name)).value; }

// In a global, so that the collector sees them and the next run forgets them.
eval::Elements& Side::kept() {
  Value& list = runner_.machine.global("kept values").value;
  list = list.is(Tag::Array) ? list : runner_.machine.heap.array({});
  return elementsOf(list);
}

bool Side::hasGivenObject() const { return hasMembers(result_) || result_.is(Tag::Closure); }

void Side::keepResult() { kept().push_back(result_); }

void Side::keep(const EntryPoint& object) { kept().push_back(exported(routeOf(object).holder)); }

Value Side::instantiate(Value type, eval::Arguments arguments) {
  eval::Machine& machine = runner_.machine;
  const layout::Notation& notation = frontEnd_.dialect.notation();
  if (!notation.allocate.empty()) {
    return machine.run(memberOf(type, "create"), arguments);
  }
  if (!notation.hasStaticTypes) {
    return machine.run(type, arguments);
  }
  std::vector<Value> all{machine.heap.object(Tag::Object, &type.as<Object>())};
  all.insert(all.end(), arguments.begin(), arguments.end());
  return machine.run(memberOf(type, notation.openInitializer.substr(0, notation.openInitializer.find('$'))), all);
}

// A box is an instance with one field. The dictionary of a target without any is filled by its own method.
Value Side::boxed(Value collection, std::string_view box) {
  eval::Heap& heap = runner_.machine.heap;
  box = collection.is(Tag::Array) && box == interface_.dictionary ? "" : box;
  if (role_ == Role::Source || box.empty() || !exported(box).is(Tag::Class)) {
    return collection;
  }
  if (!collection.is(Tag::Map) || !frontEnd_.dialect.notation().dictionary.empty()) {
    const Value instance = heap.object(Tag::Object, &exported(box).as<Object>());
    heap.put(instance.as<Object>(), heap.name("items"), collection);
    return instance;
  }
  eval::Machine::Pins pin(runner_.machine);
  pin(collection);
  const Value instance = pin(instantiate(exported(box), {}));
  for (const eval::Table::Entry& entry : collection.as<Object>().members) {
    runner_.machine.run(memberOf(instance, "set"), std::array{instance, entry.key, entry.value});
  }
  return instance;
}

Value Side::valueOf(const Sample& sample) {
  eval::Machine& machine = runner_.machine;
  eval::Machine::Pins pin(machine);
  std::vector<Value> elements;
  std::ranges::transform(sample.elements, std::back_inserter(elements),
                         [&](const Sample& one) { return pin(valueOf(one)); });
  switch (sample.kind) {
  case Kind::Bool: return Value::ofBool(sample.whole != 0);
  case Kind::Byte: return role_ == Role::Source ? Value::ofByte(sample.whole) : machine.whole(sample.whole);
  case Kind::Integer:
    return role_ == Role::Target && sample.isRealInTarget ? machine.real(sample.whole) : machine.whole(sample.whole);
  case Kind::Real: return runner_.toValue(sample.real, {"", Type::Real});
  case Kind::String: return machine.heap.string(sample.text);
  case Kind::Object: return kept().at(static_cast<std::size_t>(sample.whole));
  case Kind::Array: return boxed(machine.heap.array(elements), sample.box);
  case Kind::Function:
    return machine.heap.bind(Value::ofBuiltin(first()), elements.empty() ? Value{} : elements.front());
  case Kind::Map: {
    const Value dictionary = machine.heap.object(machine.semantics.mapKind == Kind::Map ? Tag::Map : Tag::Object);
    for (std::size_t key = 0; key < elements.size(); key += 2) {
      machine.heap.put(dictionary.as<Object>(), elements[key], elements[key + 1]);
    }
    return boxed(dictionary, sample.box);
  }
  default: return {};
  }
}

// Where types are static, a method's key is its name, its mood and the types of its parameters.
Value Side::memberOf(Value holder, std::string_view name) {
  const bool isTyped = frontEnd_.dialect.notation().hasStaticTypes;
  const std::string wanted = isTyped ? withoutSelectors(name) : std::string(name);
  for (const Object* type = hasMembers(holder) ? &holder.as<Object>() : nullptr; type != nullptr; type = type->parent) {
    for (const eval::Table::Entry& entry : type->members) {
      const std::string_view key = entry.key.is(Tag::String) ? eval::textOf(entry.key) : "";
      const std::string_view word = isTyped ? key.substr(0, std::min(key.find(' '), key.find("❗"))) : key;
      if (word == wanted && !word.empty()) {
        return entry.value;
      }
    }
  }
  return Value::unset();
}

bool Side::isFrom(Value function, Span origin) const {
  return function.is(Tag::Closure) &&
         probed_.origins.at(static_cast<std::size_t>(&function.as<eval::Closure>().routine -
                                                     probed_.chunk->routines.data())) == origin;
}

Value Side::calleeIn(Value holder, const EntryPoint& entry) {
  eval::Machine& machine = runner_.machine;
  if (role_ == Role::Target) {
    const translate::Route& route = entry.target;
    const Value hook = route.hook != ir::Op::None && hasMembers(holder) ? machine.hookKey(route.hook) : Value::unset();
    const Value* found = hook.is(Tag::Unset) ? nullptr : machine.lookUp(&holder.as<Object>(), hook);
    return found != nullptr ? *found : route.member.empty() ? holder : memberOf(holder, route.member);
  }
  if (!entry.isMember) {
    return isFrom(holder, entry.origin) ? holder : Value::unset();
  }
  for (const Object* type = hasMembers(holder) ? &holder.as<Object>() : nullptr; type != nullptr; type = type->parent) {
    for (const eval::Table::Entry& member : type->members) {
      if (isFrom(member.value, entry.origin) &&
          isFrom(*machine.lookUp(&holder.as<Object>(), member.key), entry.origin)) {
        return member.value;
      }
    }
  }
  return Value::unset();
}

std::vector<std::size_t> Side::receiversOf(const EntryPoint& entry) {
  std::vector<std::size_t> numbers;
  for (std::size_t number = 0; number < kept().size(); ++number) {
    if (calleeIn(kept()[number], entry).is(Tag::Closure)) {
      numbers.push_back(number);
    }
  }
  return numbers;
}

Value Side::holderOf(const Call& call) {
  const std::string& name = routeOf(call.entry).holder;
  return name.empty() && call.kept ? kept().at(*call.kept) : exported(name);
}

bool Side::callsClass(const EntryPoint& entry) const {
  const translate::Route& route = routeOf(entry);
  return route.makesInstance && (role_ == Role::Source ? !entry.isMember : route.member.empty());
}

bool Side::canMake(const Call& call) {
  if (routeOf(call.entry).holder.empty() && !call.kept) {
    return false;
  }
  const Value holder = holderOf(call);
  if (callsClass(call.entry)) {
    return hasMembers(holder);
  }
  const Value callee = calleeIn(holder, call.entry);
  const std::ptrdiff_t extra =
      callee.is(Tag::Closure) ? callee.as<eval::Closure>().routine.parameters - std::ssize(call.arguments) : -1;
  return extra == 0 || (extra == 1 && hasMembers(holder));
}

Behaviour Side::make(const Call& call, Allowance allowance) {
  eval::Machine& machine = runner_.machine;
  const translate::Route& route = routeOf(call.entry);
  result_ = {};
  return observe(allowance, [&] {
    eval::Machine::Pins pin(machine);
    if (call.kept) {
      kept().at(*call.kept) = machine.semantics.unshared(machine, kept().at(*call.kept));
    }
    Value holder = holderOf(call);
    std::vector<Value> arguments;
    std::ranges::transform(call.arguments, std::back_inserter(arguments),
                           [&](const Sample& one) { return pin(valueOf(one)); });
    const std::vector<Value> given = arguments;
    if (callsClass(call.entry)) {
      result_ = pin(instantiate(holder, arguments));
    } else {
      const Value callee = calleeIn(holder, call.entry);
      if (route.makesInstance) {
        holder = pin(role_ == Role::Source ? machine.heap.object(Tag::Object, &holder.as<Object>())
                                           : instantiate(holder, {}));
      }
      if (callee.as<eval::Closure>().routine.parameters > std::ssize(arguments)) {
        arguments.insert(arguments.begin(), holder);
      }
      result_ = pin(machine.run(callee, arguments));
    }
    if (result_.is(Tag::Raised)) {
      fail(ErrorKind::Limit, {}, "an error that is raised to the caller is not compared");
    }
    running_.value = Datum{Kind::Array};
    running_.value->elements.push_back(datumOf(result_));
    for (std::size_t position = 0; position < given.size(); ++position) {
      if (call.arguments[position].kind == Kind::Array) {
        running_.value->elements.push_back(datumOf(given[position]));
      }
    }
    running_.isCall = true;
  });
}

} // namespace polyexpr::verification
