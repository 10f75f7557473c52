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

Value printLine(Machine& machine, Arguments arguments) {
  const bool native = machine.semantics.calls.emptyRestHoldsNull;
  std::string line = arguments.empty() && native ? "null" : "";
  for (const Value& argument : arguments) {
    const std::string text = machine.printed(argument);
    line += &argument == arguments.data() ? "" : " ";
    line += native ? text.substr(0, text.find('\0')) : text;
    machine.heap.requireRoom(line.size());
  }
  machine.print(line + "\n");
  return {};
}

constexpr Builtin print{"print", Builtin::anyCount, printLine};
constexpr Builtin toString{"toString", Builtin::anyCount, [](Machine& machine, Arguments arguments) {
                             return machine.heap.string(machine.text(arguments.empty() ? Value{} : arguments[0]));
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
  return Value::ofObject(Tag::Symbol, machine.heap.make<String>(std::string(symbol->label)));
}

Value Melon::global(Machine& machine, std::string_view name) const {
  Heap& heap = machine.heap;
  const auto moduleWith = [&](std::string_view member, Value value) {
    const Value module = heap.object(Tag::Object);
    module.as<Object>().name = heap.make<String>(std::string(name));
    heap.put(module.as<Object>(), heap.string(std::string(member)), value);
    return module;
  };
  if (name == "io" || name == "string") {
    const Builtin& function = name == "io" ? print : toString;
    return moduleWith(function.name, Value::ofBuiltin(function));
  }
  if (name != "object") {
    return Value::unset();
  }
  const Value symbols = heap.object(Tag::Object);
  for (const Hook& hook : hooks.hooks) {
    heap.put(symbols.as<Object>(), heap.string(std::string(hook.name)), machine.hookKey(hook.op));
  }
  return moduleWith("symbols", symbols);
}

} // namespace polyexpr::dialects::melon
