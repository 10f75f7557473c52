#include "dialects/melon/functions.h"
#include "dialects/melon/semantics.h"

namespace polyexpr::dialects::melon {
namespace {

using ir::Op;

struct HookSymbol {
  Hook hook;
  std::string_view label;
};

constexpr std::array<HookSymbol, 17> hookSymbols{{
    {{Op::Add, "sumOperator"}, "sum operator"},
    {{Op::Subtract, "subOperator"}, "sub operator"},
    {{Op::Multiply, "mulOperator"}, "multiply operator"},
    {{Op::Divide, "divOperator"}, "division operator"},
    {{Op::Power, "powOperator"}, "power operator"},
    {{Op::Concatenate, "concatOperator"}, "concat operator"},
    {{Op::Negate, "negOperator"}, "negation operator"},
    {{Op::Size, "sizeOperator"}, "size operator"},
    {{Op::Compare, "compareOperator"}, "comparison operator"},
    {{Op::Index, "getIndexOperator"}, "indexed access operator"},
    {{Op::SetIndex, "setIndexOperator"}, "indexed assignment operator"},
    {{Op::Member, "getPropertyOperator"}, "property access operator"},
    {{Op::SetMember, "setPropertyOperator"}, "property set operator"},
    {{Op::Call, "callOperator"}, "call operator"},
    {{Op::Hash, "hashingFunction"}, "hashing function"},
    {{Op::Iterate, "iterator"}, "iterator function"},
    {{Op::Next, "nextFunction"}, "next function"},
}};

} // namespace

std::vector<Hook> Melon::allHooks() {
  std::vector<Hook> list;
  list.reserve(hookSymbols.size());
  for (const HookSymbol& symbol : hookSymbols) {
    list.push_back(symbol.hook);
  }
  return list;
}

Value Melon::hookKey(Machine& machine, const Hook& hook) const {
  const auto* symbol = std::ranges::find(hookSymbols, hook.op, [](const HookSymbol& one) { return one.hook.op; });
  return machine.heap.symbol(symbol->label);
}

Value Melon::global(Machine& machine, std::string_view name) const {
  Heap& heap = machine.heap;
  if (name == descriptorKeyName) {
    return heap.symbol(name);
  }
  if (std::ranges::count(syntax().scopes.builtins, name) == 0) {
    return Value::unset();
  }
  const Value module = heap.object(Tag::Object);
  module.as<Object>().name = &heap.string(name).as<String>();
  for (const library::Function& member : catalog().of(name)) {
    if (!member.isOutsideScope()) {
      heap.put(module.as<Object>(), heap.name(member.name), member.value(machine));
    }
  }
  return module;
}

Value hookSymbolsByName(Machine& machine, Arguments /*arguments*/) {
  const Value symbols = machine.heap.object(Tag::Object);
  for (const Hook& hook : machine.semantics.hooks.hooks) {
    machine.heap.put(symbols.as<Object>(), machine.heap.name(hook.name), machine.hookKey(hook.op));
  }
  return symbols;
}

} // namespace polyexpr::dialects::melon
