#include "dialects/test_templates.h"

#include "dialects/emojicode/emojicode.h"

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Kind;
using ir::Op;

constexpr std::string_view tracer = R"(🕊 🧰 🍇
  🐇❗️ 🔎 label 🔢 value $0 ➡️ $0 🍇 😀 🔤🧲label🧲🔤❗️ ↩️ value 🍉
🍉)";

constexpr std::string_view boxes = R"(🐇 🐟 🍇
  🖍🆕 name 🔡
  🆕 🍼 name 🔡 🍇🍉
  ❓ 📛 ➡️ 🔡 🍇 ↩️ name 🍉
$0🍉
🐇 🐡 🐟 🍇🍉)";

constexpr std::string_view fish = R"(🐇 🐟 🍇
  🆕 🍇🍉
  ➕ other 🔢 ➡️ 🔢 🍇 ↩️ 1 🍉
  ➕ other 🔡 ➡️ 🔢 🍇 ↩️ 2 🍉
🍉
🐇 🐡 🐟 🍇
  ✒️ ➕ other 🔢 ➡️ 🔢 🍇 ↩️ 3 🍉
🍉)";

std::vector<TestTemplates::Program> constructs() {
  return {
      {"declare", "1 ➡️ 🖍🆕 a 🤜 2 🤛 ➡️ 🖍a a ⬅️➕ 3 😀 🔤🧲a🧲🔤❗️"},
      {"if", "↪️ 👎 🍇 😀 🔤a🔤❗️ 🍉 🙅↪️ 👍 🍇 😀 🔤b🔤❗️ 🍉 🙅 🍇🍉"},
      {"while", "🔁 👎 🍇 😀 🔤a🔤❗️ 🍉"},
      {"for", "🔂 n 🍿 1 2 🍆 🍇 😀 🔤🧲n🧲🔤❗️ 🍉"},
      {"closure", "🍇 a 🔢 ➡️ 🔢 ↩️ a 🍉 ➡️ f 😀 🔤🧲⁉️f 1❗️🧲🔤❗️"},
  };
}

std::vector<TestTemplates::Program> programs() {
  return {
      {"syntax/comments", "💭 😀 🔤a🔤❗️\n😀 💭🔜 🔤b🔤 🔚💭 🔤💭🔤❗️"},
      {"syntax/escapes", "😀 🔤a❌tb❌❌❌🔤🔤❗️"},
      {"syntax/signed-arguments",
       "🍇 a 🔢 b 🔢 ➡️ 🔢 ↩️ a ✖️ b 🍉 ➡️ f 😀 🔤🧲⁉️f 1 ➕ 2 -3 ➕ 7❗️🧲🔤❗️"},
      {"syntax/unwrap-binds-tightest",
       "🖍🆕 a 🍬🔢 5 ➡️ 🖍a 😀 🔤🧲🍺a ✖️ 2🧲 🧲7 ➖ 🍺a🧲🔤❗️"},
      {"assign/outer", "1 ➡️ 🖍🆕 a ↪️ 👍 🍇 2 ➡️ 🖍a 🍉 😀 🔤🧲a🧲🔤❗️"},
      {"assign/list-is-copied",
       "🍿 1 🍆 ➡️ a a ➡️ 🖍🆕 b 🐻 b 2❗️ 😀 🔤🧲📏 a❓🧲 🧲📏 b❓🧲🔤❗️"},
      {"values/optional",
       "🖍🆕 a 🍬🔢 ↪️ a 🙌 🤷‍♀️ 🍇 😀 🔤a🔤❗️ 🍉 0 ➡️ 🖍a ↪️ 🤷‍♀️ 🙌 a 🍇 😀 🔤b🔤❗️ 🍉"},
      {"values/cast",
       "🖍🆕 a ⚪ 5 ➡️ 🖍a ↪️ 🔲a 🔢 ➡️ n 🍇 😀 🔤🧲n🧲🔤❗️ 🍉 ↪️ 🔲a 💯 ➡️ x 🍇 😀 🔤real🔤❗️ 🍉"},
      {"values/identity",
       "🆕🐟❗️ ➡️ a ↪️ a 😜 a 🍇 😀 🔤a🔤❗️ 🍉 ↪️ a 😜 🆕🐟❗️ 🍇 😀 🔤b🔤❗️ 🍉",
       fish},
      {"overload/by-parameter",
       "🆕🐟❗️ ➡️ a 😀 🔤🧲a ➕ 5🧲🔤❗️ 🔤b🔤 ➡️ b 😀 🔤🧲a ➕ b🧲🔤❗️",
       fish},
      {"overload/overridden", "🖍🆕 a 🐟 🆕🐡❗️ ➡️ 🖍a 😀 🔤🧲a ➕ 5🧲🔤❗️", fish},
      {"overload/no-such-parameter", "🆕🐟❗️ ➕ 👍 ➡️ a", fish},
      {"overload/logic", "😀 🔤a🔤❗️",
       "🐇 🐟 🍇 🆕 🍇🍉 🤝 other 🐟 ➡️ 👌 🍇 ↩️ 👍 🍉 🍉"},
      {"error/unknown-name", "😀 missing❗️"},
      {"error/assign-constant", "1 ➡️ a 2 ➡️ 🖍a"},
      {"error/assign-other-type", "1 ➡️ 🖍🆕 a 🔤b🔤 ➡️ 🖍a"},
      {"error/too-few-arguments", "🍇 a 🔢 ➡️ 🔢 ↩️ a 🍉 ➡️ f ⁉️f❗️ ➡️ b"},
      {"error/no-value", "🖍🆕 a 🍬🔢 😀 🔤🧲🍺a🧲🔤❗️"},
      {"error/index-past-end", "🍿 1 2 🍆 ➡️ a 😀 🔤🧲🐽 a 2❗️🧲🔤❗️"},
      {"error/negative-index", "🍿 1 2 🍆 ➡️ a 😀 🔤🧲🐽 a -1❗️🧲🔤❗️"},
      {"error/raised", "😀 🔤🧲🍺🔎🕊🧰❗️🧲🔤❗️",
       "🕊 🧰 🍇 🐇❗️ 🔎 ➡️ 🔢 🚧🚧 🍇 🚨 🆕🚧 🔤no🔤❗️ 🍉 🍉"},
  };
}

Page page() {
  using enum types::Domain;
  constexpr ir::OpSet onReals = (ir::arithmeticOps - Op::Remainder) | ir::orderingOps | Op::Equal;
  return {.operands = {{onReals | ir::bitOps | ir::shiftOps | Op::Remainder, Kind::Integer, Kind::Integer, Own},
                       {onReals, Kind::Real, Kind::Real, Own},
                       {ir::logicalOps | Op::Equal, Kind::Bool, Kind::Bool, Own},
                       {Op::Equal, Kind::String, Kind::String, Own}},
          .topics = {Topic::Values, Topic::Order, Topic::ShortCircuits, Topic::Overloads}};
}

} // namespace

const TestTemplates& testTemplates() {
  static const auto& description = lasting<TestTemplates>(TestTemplates{
      .otherTypes = {{"byte",
                      Kind::Byte,
                      {"💧 5❗️", "💧 0❗️", "💧 1❗️", "💧 127❗️", "💧 -128❗️",
                       "💧 -7❗️"}},
                     {"list", Kind::Array, {"🍿 1 2 🍆", "🍿 2 1 🍆", "🍿 1 🍆"}}},
      .tracer = {tracer,
                 "🔎🕊🧰 $0 $1❗️",
                 {{Kind::Integer, "🔢"}, {Kind::Real, "💯"}, {Kind::Bool, "👌"}, {Kind::String, "🔡"}, {Kind::Byte, "💧"}}},
      .overloads =
          {.definitions = boxes,
           .binaryHook =
               "  $0 other 🐟 ➡️ $2 🍇 😀 🔤$3 🧲name🧲🧲📛 other❓🧲🔤❗️ ↩️ $1 🍉",
           .object = "🆕🐟 🔤$0🔤❗️",
           .heir = "🆕🐡 🔤$0🔤❗️",
           .results = {{"7", "🔢"}},
           .nextOperands = {{"👇", "🐟"}, {"👍", "👌"}},
           .namedBySpelling = ir::arithmeticOps | ir::shiftOps | ir::bitOps | ir::orderingOps | Op::Equal},
      .constructs = constructs(),
      .programs = programs(),
      .page = page(),
      .garbledUpstream = "-9223372036854775808",
  });
  return description;
}

} // namespace polyexpr::dialects::emojicode
