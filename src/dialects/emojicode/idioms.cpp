#include "dialects/emojicode/emojicode.h"

#include "dialects/emojicode/type.h"

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Kind;
using ir::Op;

std::string typeName(ir::KindSet kinds) {
  const ir::KindSet present = kinds - Kind::Null;
  if (present.size() > 1) {
    return Type(Type::Form::Anything).text();
  }
  const Type content = Type::ofKind(present.empty() ? Kind::Integer : present.first());
  return (kinds.has(Kind::Null) ? Type(Type::Form::Optional, {content}) : content).text();
}

} // namespace

// A helper is a closure, since a method would need a type and could have only an emoji for a name.
const translate::Idioms& idioms() {
  using translate::Trust;
  static const auto& description = lasting<translate::Idioms>(translate::Idioms{
      .indent = "  ",
      .declare = "$1 ➡️ 🖍🆕 $0",
      .declareConstant = "$1 ➡️ $0",
      .assign = "$1 ➡️ 🖍$0",
      .update = "$0 ⬅️$2 $1",
      .evaluate = "",
      .give = "↩️ $0",
      .failure = {"🖍🆕 nothing 🍬🔢", "🍺nothing ➡️ failure"},
      .print = "😀 $0❗️",
      .openIf = "↪️ $0 🍇",
      .openElseIf = "🍉 🙅↪️ $0 🍇",
      .openElse = "🍉 🙅 🍇",
      .openWhile = "🔁 $0 🍇",
      .openBlock = "↪️ 👍 🍇",
      .closeBlock = "🍉",
      .openProgram = "🏁 🍇",
      .openFunction = "🍇🎍🥡 $1 ➡️ $2", // upstream lets one closure use another only if that may escape
      .closeFunction = "🍉 ➡️ $0",
      .separator = " ",
      .call = "⁉️$0 $1❗️",
      .inlineCall = "⁉️🍇 ➡️ $1 $0 🍉❗️",
      .closeEnclosing = "❗️",
      .typeName = typeName,
      .declareTyped = "🖍🆕 $0 $1",
      .cast = "🔲 $0 $1",
      .quote = [](std::string_view text) -> std::optional<std::string> {
        return translate::quoteWith(
            "🔤", text, {{"❌", "❌❌"}, {"🔤", "❌🔤"}, {"🧲", "❌🧲"}, {"\n", "❌n"}, {"\r", "❌r"}, {"\t", "❌t"}});
      },
      .interpolationMark = "🧲",
      .lineComments = {"💭"},
      .openComment = "💭🔜",
      .closeComment = "🔚💭",
      .documentationMark = "📗",
      .packageCommentMark = "📘",
      .upstream = {.operations = {{Op::ShiftRight, Kind::Integer, Trust::Never},
                                  {Op::ShiftLeft, Kind::Integer, Trust::WithSmallLiteral},
                                  {{Op::Divide, Op::Remainder}, Kind::Real, Trust::WithSmallLiteral}},
                   .freesReturnedStrings = true},
      .otherOperands = {{"byte", "💧 5❗️"}, {"list", "🍿 1 2 🍆"}},
      .shortcuts = {{"+", "➕"},           {"-", "➖"},           {"*", "✖️"},
                    {"/", "➗"},           {"%", "🚮"},           {"<<", "👈"},
                    {">>", "👉"},          {"<", "◀️"},      {">", "▶️"},
                    {"<=", "◀️🙌"}, {">=", "▶️🙌"}, {"==", "🙌"},
                    {"is", "😜"},          {"&", "⭕️"},      {"^", "❌"},
                    {"|", "💢"},           {"&&", "🤝"},       {"||", "👐"},
                    {"not", "❎"},         {"neg", "🔋"},         {"unwrap", "🍺"},
                    {"cast", "🔲"},        {"typeof", "⬛"},      {"reraise", "🔺"},
                    {"call", "⁉️"},   {"!", "❗️"},      {"?", "❓"},
                    {"(", "🤜"},        {")", "🤛"},        {"{", "🍇"},
                    {"}", "🍉"},           {"[", "🍿"},        {"]", "🍆"},
                    {"\"", "🔤"},          {"$", "🧲"},        {"->", "➡️"},
                    {"<-", "⬅️"},     {"var", "🖍🆕"},  {"set", "🖍"},
                    {"true", "👍"},        {"false", "👎"},       {"null", "🤷‍♀️"},
                    {"if", "↪️"},     {"else", "🙅"},        {"while", "🔁"},
                    {"return", "↩️"}, {"print", "😀"},       {"integer", "🔢"},
                    {"real", "💯"},        {"bool", "👌"},        {"string", "🔡"},
                    {"optional", "🍬"}},
  });
  return description;
}

} // namespace polyexpr::dialects::emojicode
