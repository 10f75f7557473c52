#pragma once

#include "dialects/dialect.h"

namespace polyexpr::dialects::emojicode {

// clang-format off
inline constexpr auto shortcuts = std::to_array<KeyboardShortcut>({
    {"+", "➕"}, {"-", "➖"}, {"*", "✖️"}, {"/", "➗"}, {"%", "🚮"}, {"<<", "👈"},
    {">>", "👉"}, {"<", "◀️"}, {">", "▶️"}, {"<=", "◀️🙌"}, {">=", "▶️🙌"}, {"==", "🙌"},
    {"is", "😜"}, {"&", "⭕️"}, {"^", "❌"}, {"|", "💢"}, {"&&", "🤝"}, {"||", "👐"},
    {"not", "❎"}, {"neg", "🔋"}, {"unwrap", "🍺"}, {"cast", "🔲"}, {"typeof", "⬛"}, {"reraise", "🔺"},
    {"call", "⁉️"}, {"!", "❗️"}, {"?", "❓"}, {"(", "🤜"}, {")", "🤛"}, {"{", "🍇"},
    {"}", "🍉"}, {"[", "🍿"}, {"]", "🍆"}, {"\"", "🔤"}, {"$", "🧲"}, {"->", "➡️"},
    {"<-", "⬅️"}, {"var", "🖍🆕"}, {"set", "🖍"}, {"true", "👍"}, {"false", "👎"}, {"null", "🤷‍♀️"},
    {"if", "↪️"}, {"else", "🙅"}, {"while", "🔁"}, {"return", "↩️"}, {"print", "😀"}, {"integer", "🔢"},
    {"real", "💯"}, {"bool", "👌"}, {"string", "🔡"}, {"optional", "🍬"},
});
// clang-format on

} // namespace polyexpr::dialects::emojicode
