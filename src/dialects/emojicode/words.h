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
constexpr std::string_view enumeration = "🔘";
constexpr std::string_view noResult = "◼";
constexpr std::string_view storing = "➡"; // in place of a mood, for `value ➡️ 🐽 list index❗️`
constexpr std::string_view printable = "↘🔸🔡";
constexpr std::string_view toText = "🔡❗";
constexpr std::string_view error = "🚧";
constexpr std::string_view message = "message"; // the field of an error
constexpr std::string_view equatable = "😛";
constexpr std::string_view equals = "🙌 ?";            // the key of that protocol's method, whatever it takes
constexpr std::string_view conforms = "🐊 ";           // and a protocol's name: a key in each class that has it
constexpr std::string_view classPrefix = "built-in "; // and its name: the global that keeps such a class

/// The language's own types. Only some are in scope, but none may be defined again.
constexpr std::string_view predefinedTypes =
    "👌 🔢 💯 💧 🔡 🔠 🍨 🍦 🍯 ⏩ 🚧 📇 🧠 🍡 😛 🐽 🌳 💻 🌱 🎰 🧵 🔐 📶 🚧🔸↕";

} // namespace polyexpr::dialects::emojicode::words
