#pragma once

// The names that lowering, the static check and the run time share. None has U+FE0F.

#include <string_view>

namespace polyexpr::dialects::emojicode::words {

constexpr std::string_view start = "🏁";
constexpr std::string_view initializer = "🆕"; // followed by the initializer's name, if it has one
constexpr std::string_view self = "👇";
constexpr std::string_view optional = "🍬";
constexpr std::string_view callable = "🍇";
constexpr std::string_view classType = "🐇";
constexpr std::string_view valueType = "🕊";
constexpr std::string_view storing = "➡"; // in place of a mood, for `value ➡️ 🐽 list index❗️`
constexpr std::string_view printable = "↘🔸🔡";
constexpr std::string_view toText = "🔡❗";

/// The language's own types. Only some are in scope, but none may be defined again.
constexpr std::string_view predefinedTypes =
    "👌 🔢 💯 💧 🔡 🔠 🍨 🍦 🍯 ⏩ 🚧 📇 🧠 🍡 😛 🐽 🌳 💻 🌱 🎰 🧵 🔐 📶 🚧🔸↕";

} // namespace polyexpr::dialects::emojicode::words
