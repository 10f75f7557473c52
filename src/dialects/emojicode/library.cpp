#include "dialects/emojicode/library.h"

#include "base/text/unicode.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace eval;
using namespace library;
using ir::Kind;

constexpr std::size_t longestMessage = 1000;

Value startError(Machine& machine, Arguments arguments) {
  machine.heap.put(arguments[0].as<Object>(), stringOf(machine, words::message), arguments[1]);
  return arguments[0];
}

Value messageOf(Machine& machine, Arguments arguments) {
  return machine.semantics.getMember(machine, arguments[0], stringOf(machine, words::message));
}

Value panicWithError(Machine& machine, Arguments arguments) {
  runtimeError("unhandled error at {}: {}", abbreviated(textOf(arguments[1]), longestMessage),
               abbreviated(machine.text(messageOf(machine, arguments)), longestMessage));
}

Value panic(Machine& /*machine*/, Arguments arguments) {
  runtimeError("the program panicked: {}", abbreviated(textOf(arguments[0]), longestMessage));
}

Value exitAtOnce(Machine& machine, Arguments arguments) {
  setExitStatus(machine, arguments);
  throw eval::Exit{};
}

constexpr auto errorMethods = std::to_array<Row>({
    {"🆕", "(message: 🔡)", startError, Effect::Changes},
    {"💬❗", "() -> 🔡", messageOf},
    {"🤯❗", "(location: 🔡)", panicWithError, Effect::Outside},
});

constexpr auto systemMethods = std::to_array<Row>({
    {"🚪❗", "(status: 🔢)", exitAtOnce, Effect::Outside, "exit_system"},
    {"🤯❗", "(message: 🔡)", panic, Effect::Outside, "panic_system"},
    {"🎞❗"},
    {"🌳❗"},
    {"🕴❗"},
    {"🕰❗"},
});

// What the protocols require.
constexpr auto printableMethods = std::to_array<Row>({{"🔡❗", "() -> 🔡", {}, Effect::Calls}});
constexpr auto equatableMethods = std::to_array<Row>({{"🙌", "(other: T) -> 👌", {}, Effect::Calls}});
constexpr auto iterableMethods = std::to_array<Row>({{"🍡❗", "() -> 🍡🐚T🍆", {}, Effect::Calls}});
constexpr auto steppingMethods =
    std::to_array<Row>({{"🔽❓", "() -> 👌", {}, Effect::Calls}, {"🔽❗", "() -> T", {}, Effect::Calls}});
constexpr auto indexedMethods =
    std::to_array<Row>({{"🐽❗", "(index: 🔢) -> T", {}, Effect::Calls}, {"📏❓", "() -> 🔢", {}, Effect::Calls}});

ir::KindSet kindsOf(std::string_view type) {
  static constexpr auto kinds = std::to_array<std::pair<std::string_view, ir::KindSet>>({
      {"👌", Kind::Bool},
      {"🔢", Kind::Integer},
      {"💯", Kind::Real},
      {"💧", Kind::Byte},
      {"🔡", Kind::String},
      {"🍨", Kind::Array},
      {"📇", Kind::Object},
      {"🍇", Kind::Function},
  });
  const auto* found = std::ranges::find_if(kinds, [&](const auto& one) { return type.starts_with(one.first); });
  return found != kinds.end() ? found->second : ir::anyKind;
}

} // namespace

// A group with no receiver has initializers and type methods.
const Catalog& catalog() {
  static const auto& rows = lasting<Catalog>(
      std::initializer_list<Group>{
          {"👌", boolMethods(), Kind::Bool},
          {"🔢", integerMethods(), Kind::Integer},
          {"💧", byteMethods(), Kind::Byte},
          {"💯", realTypeMethods()},
          {"💯", realMethods(), Kind::Real},
          {"🔡", stringInitializers()},
          {"🔡", stringMethods(), Kind::String},
          {"🔠", builderMethods(), Kind::Object},
          {"📇", dataMethods(), Kind::Object},
          {"🍨", listInitializers()},
          {"🍨", listMethods(), Kind::Array},
          {"🍯", dictionaryInitializers()},
          {"🍯", dictionaryMethods(), Kind::Map},
          {"🍦", listBuilderMethods(), Kind::Object},
          {"⏩", rangeInitializers()},
          {"⏩", rangeMethods(), Kind::Range},
          {"🌳", iteratorMethods(), Kind::Object},
          {"🌱", listIteratorMethods(), Kind::Object},
          {"🚧", errorMethods, Kind::Object},
          {"🚧🔸↕", std::span(errorMethods).first(1), Kind::Object},
          {"💻", systemMethods},
          {"↘🔸🔡", printableMethods, ir::anyKind},
          {"😛", equatableMethods, ir::anyKind},
          {"🔂", iterableMethods, ir::anyKind},
          {"🍡", steppingMethods, ir::anyKind},
          {"🐽", indexedMethods, ir::anyKind},
          {internalOwner, internalFunctions()},
      },
      kindsOf);
  return rows;
}

} // namespace polyexpr::dialects::emojicode
