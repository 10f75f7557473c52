#include "dialects/bleach/bleach.h"

#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"

namespace polyexpr::dialects::bleach {
namespace {

using namespace eval;
using ir::Kind;
using ir::Op;

std::vector<types::Rule> rules(bool native) {
  using enum types::Domain;
  constexpr ir::KindSet num = ir::numberKinds;
  constexpr ir::KindSet references{Kind::Array, Kind::Function, Kind::Class, Kind::Object};
  constexpr ir::KindSet printable = num | ir::KindSet{Kind::String, Kind::Object};
  return {
      {(ir::arithmeticOps - Op::Divide) | ir::comparisonOps, Kind::Integer, Kind::Integer, Integer},
      {ir::arithmeticOps | ir::comparisonOps, num, num, Real},
      {Op::Negate, Kind::Integer, {}, Integer},
      {Op::Negate, Kind::Real, {}, Real},
      {Op::Add, Kind::String, printable, String},
      {Op::Add, printable, Kind::String, String},
      {Op::Add, Kind::Array, Kind::Array, Own},
      {ir::comparisonOps, Kind::String, Kind::String, String},
      {ir::equalityOps, Kind::Bool, Kind::Bool, Bool},
      {ir::equalityOps, references, references, native ? Own : Any},
      {ir::equalityOps, ir::anyKind, ir::anyKind, Any},
      {ir::logicalOps, ir::anyKind, ir::anyKind, native ? Own : Bool},
      {Op::Not, ir::anyKind, {}, Bool},
  };
}

class Bleach final : public Semantics {
public:
  explicit Bleach(bool native) : Semantics(bleach::operators(), rules(native)), native_(native) {
    operands.truthiness = types::Truthiness::NullIsFalse;
    operands.logicGivesBool = !native;
    operands.oneNumberType = true;
    numbers.machineNumbers = native;
    numbers.smallestDivisor = numbers.smallestModulus = 1e-10;
    hooks.hooks = {{Op::Initialize, "init"}, {Op::ToString, "str"}};
    members.binding = MemberRules::Binding::Inherited;
    printing.null = "nil";
    printing.wholeRealHasPoint = false;
    locatedPlaces = Op::Member;
    recordKind = Kind::Object;
  }

  std::string typeName(Value value) const override {
    switch (value.kind()) {
    case Kind::Null: return "nil";
    case Kind::Integer:
    case Kind::Real: return "num";
    case Kind::String: return "str";
    case Kind::Array: return "list";
    case Kind::Object: return "instance";
    default: return std::string(ir::kindName(value.kind()));
    }
  }

  std::string floatText(double value) const override {
    std::string text = fmt::format("{:.15f}", value);
    if (text.find('.') != std::string::npos) {
      text.erase(text.find_last_not_of('0') + 1);
      if (text.ends_with('.')) {
        text.pop_back();
      }
    }
    return text;
  }

  std::string describe(Machine& machine, Value value) const override {
    switch (value.tag) {
    case Tag::Bound: return describe(machine, value.as<Bound>().function);
    case Tag::Builtin:
      return fmt::format(fmt::runtime(value.builtin->hasReceiver ? "<function {}>" : "<native function: {}>"),
                         value.builtin->name);
    case Tag::Class: return fmt::format("<class {}>", value.as<Object>().name->text);
    case Tag::Closure: {
      const std::string& name = value.as<Closure>().routine.name;
      return name.empty() ? "<lambda function>" : fmt::format("<function {}>", name);
    }
    default: return instanceText(machine, value);
    }
  }

  Value apply(Machine& machine, Op op, Value left, Value right) const override {
    if (op == Op::Add) {
      return machine.heap.join(elementsOf(left), elementsOf(right));
    }
    return ir::logicalOps.has(op) ? right : Value::ofBool(op == Op::NotEqual); // logic-gives-operand, never-equal
  }

  Value newRecord(Machine& machine) const override {
    auto& type = machine.heap.object(Tag::Class).as<Object>();
    type.name = &machine.heap.name("Record").as<String>();
    return machine.heap.object(Tag::Object, &type);
  }

  Value global(Machine& machine, std::string_view name) const override {
    const library::Function* function = catalog().find("", name);
    return function != nullptr ? function->value(machine) : Value::unset();
  }

  Value getMember(Machine& machine, Value object, Value name) const override {
    if (object.is(Tag::Object)) {
      if (const Value* field = object.as<Object>().members.find(name)) {
        return *field;
      }
      if (const Value* method = machine.lookUp(object.as<Object>().parent, name)) {
        return machine.heap.bind(*method, object);
      }
    } else if (object.is(Tag::Array) || object.is(Tag::String)) {
      if (const Builtin* method = catalog().find(object.is(Tag::Array) ? "list" : "str", textOf(name))) {
        return machine.heap.bind(Value::ofBuiltin(*method), object);
      }
    }
    runtimeError("this {} has no property {}", typeName(object), quote(textOf(name)));
  }

  void locate(Machine& /*machine*/, Op /*op*/, Value& container, Value& /*key*/) const override {
    if (!container.is(Tag::Object)) {
      runtimeError("only an instance has fields, not {}", typeName(container));
    }
  }

private:
  std::string instanceText(Machine& machine, Value instance) const {
    Object& type = *instance.as<Object>().parent;
    const Value* found = machine.inspecting() ? nullptr : machine.lookUp(&type, machine.hookKey(Op::ToString));
    if (found != nullptr) {
      Machine::Pins pin(machine);
      const auto callStr = [&, method = *found, receiver = pin(instance)] {
        return machine.call(method, receiver, {});
      };
      Value result = callStr();
      if (native_) { // repeated-str: upstream calls it once for each type that it tests for, and once more to use it
        const bool gaveText = result.is(Tag::String);
        result = callStr();
        result = gaveText ? result : ir::numberKinds.has(result.kind()) ? callStr() : Value{};
      }
      if (result.is(Tag::String) || ir::numberKinds.has(result.kind())) {
        return machine.text(result);
      }
    }
    return fmt::format("<instance of the <class {}> class>", type.name->text);
  }

  bool native_;
};

} // namespace

const Semantics& semantics(bool native) { return semanticsOf<Bleach>(native); }

} // namespace polyexpr::dialects::bleach
