#include "dialects/objecttalk/library.h"

#include "runtime/library/streams.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace library;
using ir::Kind;
using ir::Op;
using enum Intrinsic;

Value print(Machine& machine, Arguments arguments) {
  printLine(machine, arguments, "");
  return {};
}

Value assertTruth(Machine& /*machine*/, Arguments arguments) {
  if (arguments[0].isFalse()) {
    raiseAs("Assertion error", "the assertion failed");
  }
  return {};
}

Value range(Machine& machine, Arguments arguments) {
  if (arguments.empty() || arguments.size() > 3) {
    raiseAs(fmt::format("Range function requires 1, 2 or 3 parameters, not {}", arguments.size()),
            fmt::format("'range' takes 1, 2 or 3 arguments, not {}", arguments.size()));
  }
  const number::Context& context = machine.settings.numbers;
  const auto argument = [&](std::size_t index) {
    return numberOf(machine.semantics.convert(machine, arguments[index], Kind::Integer));
  };
  const number::Number first = arguments.size() > 1 ? argument(0) : 0;
  const number::Number last = arguments.size() > 1 ? argument(1) : subtract(argument(0), 1, context);
  const number::Number step = arguments.size() > 2 ? argument(2) : 1;
  if (step.sign() == 0 || subtract(last, first, context).sign() == -step.sign()) {
    raiseAs(step.sign() == 0  ? "You can't create a range with an increment of 0"
            : step.sign() < 0 ? "Forward ranges must have positive increments"
                              : "Reverse ranges must have negative increments",
            "the step of this range never reaches its end");
  }
  return machine.semantics.iterate(machine, machine.heap.range(first, add(last, step.sign(), context), step));
}

template <Intrinsic Which, int Argument>
Value constant(Machine& machine, Arguments /*arguments*/) {
  return implementationOf(Which)(machine, std::array{Value::ofInt(Argument)});
}

Value fullTurn(Machine& machine, Arguments arguments) {
  return machine.builtinOperation(Op::Multiply, pi(machine, arguments), Value::ofInt(2));
}

Value goldenRatio(Machine& machine, Arguments arguments) {
  const Value sum = machine.builtinOperation(Op::Add, constant<SquareRoot, 5>(machine, arguments), Value::ofInt(1));
  return machine.builtinOperation(Op::Divide, sum, Value::ofInt(2));
}

template <bool ToErrors>
Value stream(Machine& machine, Arguments /*arguments*/) {
  return machine.heap.object(Tag::Object, &builtinClass(machine, ToErrors ? "Cerr" : "Cout"));
}

template <bool ToErrors>
Value write(Machine& machine, Arguments arguments) {
  ToErrors ? printError(machine, machine.text(arguments[1])) : machine.print(machine.printed(arguments[1]));
  return arguments[0];
}

/// Gets what a program's own `Array` or `Dict` has made, and then the parts of the literal.
Value fillLiteral(Machine& machine, Arguments arguments) {
  if (arguments.size() > 1) {
    Machine::Pins pin(machine);
    machine.call(pin(machine.semantics.getMember(machine, arguments[0], machine.hookKey(Op::Initialize))),
                 arguments.subspan(1));
  }
  return arguments[0];
}

// ObjectTalk::global makes the classes.
constexpr auto globals = std::to_array<Row>({
    {"print", "(...values)", print, Effect::Outside},
    {"assert", "(condition: bool)", assertTruth, Effect::Outside, "assert_global"},
    {"range", "(...bounds) -> iterator", {eval::FastPath::ClosedRange, range}},
    {"members", "(value: any) -> array", memberNames},
    {"pi", "real", Pi},
    {"tau", "real", fullTurn, Effect::Pure, "tau_global"},
    {"e", "real", Euler},
    {"phi", "real", goldenRatio, Effect::Pure, "phi_global"},
    {"sqrt2", "real", constant<SquareRoot, 2>, Effect::Pure, "sqrt2_global"},
    {"sqrt3", "real", constant<SquareRoot, 3>, Effect::Pure, "sqrt3_global"},
    {"ln2", "real", constant<Logarithm, 2>, Effect::Pure, "ln2_global"},
    {"ln10", "real", constant<Logarithm, 10>, Effect::Pure, "ln10_global"},
    {"cout", "Cout", stream<false>},
    {"cerr", "Cerr", stream<true>},
    {"Object", "class"},
    {"Boolean", "class"},
    {"Integer", "class"},
    {"Real", "class"},
    {"String", "class"},
    {"Function", "class"},
    {"Array", "class"},
    {"Dict", "class"},
    {"Set", "class"},
    {"Cout", "class"},
    {"Cerr", "class"},
    {"import"},
    {"addImportPath"},
    {"__FILE__"},
    {"__DIR__"},
    {"Path"},
    {"IO"},
    {"OS"},
    {"FS"},
    {"io"},
    {"os"},
    {"fs"},
    {"debug"},
});

constexpr auto coutMethods =
    std::to_array<Row>({{"__lshift__", "(value: any) -> Cout", write<false>, Effect::Outside}});
constexpr auto cerrMethods = std::to_array<Row>({{"__lshift__", "(value: any) -> Cerr", write<true>, Effect::Outside}});

constexpr auto internals = std::to_array<Row>({
    {"literal", "(made: any, ...parts) -> any", fillLiteral, Effect::Calls},
    {"nothing", "()", [](Machine&, Arguments) { return Value{}; }}, // what `Function()` gives
});

/// A Set's methods tell a Set from another instance themselves.
ir::KindSet kindsOf(std::string_view type) { return type == "Set" ? ir::anyKind : kindsNamed(type); }

} // namespace

const Catalog& catalog() {
  static const auto& rows = lasting<Catalog>(
      std::initializer_list<Group>{
          {"", globals},
          {"Object", objectMethods(), ir::anyKind},
          {"Class", classMethods(), Kind::Class},
          {"Boolean", booleanMethods(), Kind::Bool},
          {"Integer", integerMethods(), Kind::Integer},
          {"Real", realMethods(), Kind::Real},
          {"String", stringMethods(), Kind::String},
          {"Array", arrayMethods(), Kind::Array},
          {"Dict", dictMethods(), Kind::Map},
          {"Set", setMethods(), Kind::Object},
          {"Cout", coutMethods, Kind::Object},
          {"Cerr", cerrMethods, Kind::Object},
          {"Function", functionMethods(), Kind::Function},
          {"ByteCodeFunction", functionMethods(), Kind::Function},
          {"BoundFunction", functionMethods(), Kind::Function},
          {"Closure", functionMethods(), Kind::Function},
          {"RangeIterator", iteratorMethods(), Kind::Iterator},
          {"StringIterator", iteratorMethods().subspan(1), Kind::Iterator},
          {"ArrayIterator", iteratorMethods().subspan(1), Kind::Iterator},
          {"SetIterator", iteratorMethods().subspan(1), Kind::Iterator},
          {"StringReference", referenceMethods(), Kind::Object},
          {"ArrayReference", referenceMethods(), Kind::Object},
          {"DictReference", referenceMethods(), Kind::Object},
          {internalOwner, internals},
      },
      kindsOf);
  return rows;
}

} // namespace polyexpr::dialects::objecttalk
