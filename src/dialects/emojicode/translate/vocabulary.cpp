#include "dialects/emojicode/translate/vocabulary.h"

#include "base/text/unicode.h"
#include "translate/print/names.h"

#include <fmt/format.h>

namespace polyexpr::dialects::emojicode {
namespace {

/// Each is an emoji and, straight after it, a word. None of these has a meaning in the grammar or names a built-in
/// type.
constexpr std::string_view usable =
    "🐟fish 🐡blowfish 🐠tropicalFish 🐬dolphin 🐳whale 🦈shark 🐙octopus 🦀crab 🐢turtle 🐍snake 🐸frog 🐱cat 🐶dog "
    "🐭mouse 🐰rabbit 🦊fox 🐻bear 🐼panda 🐨koala 🐯tiger 🦁lion 🐮cow 🐷pig 🐵monkey 🐔chicken 🐧penguin 🐦bird 🐤chick "
    "🐣hatch 🦆duck 🦉owl 🐴horse 🐝bee 🐛bug 🦋butterfly 🐌snail 🐘elephant 🐑sheep 🐾animal 🌲tree 🌿branch 🍃leaf 🌷flower "
    "🌞sun 🌙moon 🌟star 🌈rainbow 🔥fire 🌊wave 🍎apple 🍏greenApple 🍐pear 🍊orange 🍋lemon 🍌banana 🍓strawberry 🍒cherry "
    "🥑avocado 🥕carrot 🍞bread 🧀cheese 🥚init 🍕pizza 🍔burger 🍰cake 🍪cookie 🥇first 🥈second 🥉third 🏆best "
    "🎲dice 🎯target 🎁gift 🎈balloon 🎵note 🎨color 🏹vector 🚗car 🚌bus 🚲bicycle 🚀rocket 🚦light 🏠house 🏦account "
    "💰money 💵cents 💱currency 💳card 🛒cart 📦box 📚stack 📖book 📝text 📋record 📄copy 📅date 📈add 📉subtract 📊graph "
    "📍point 📌node 📎link 📥push 📤pop 📨send 📬queue 📁file 🔎find 🔃swap 🔀sort 🔄update 🔔ring 🔧fix 🔨make 🧰tools "
    "🧮count 🧩part 🧱block 🧹clear 🚪exit 💡idea 💎gem 👤person 👥group 👀show 👋greet 💬speak 📛name 🎂age 📐shape 🔴circle "
    "🔷square 📏size 🔙previous 🔝top 🆔key 💾value 🌀step 🏃run 🛑stop 🔮random 🌐object 🚫error ";

/// Those of the library's protocols and types, which a translation into Emojicode does not use.
constexpr std::string_view reserved =
    "🔡text 🐽element 🍡iterator 🔽next 🆕init 🚧error 🔋negate ❎not 🐊crocodile 🍺beer 🔺triangle 👉next ";

template <class Visit>
bool anyEntry(std::string_view entries, Visit visit) {
  for (; !entries.empty(); entries.remove_prefix(entries.find(' ') + 1)) {
    std::size_t length = 0;
    nextCodePoint(entries, length);
    if (visit(entries.substr(0, length), entries.substr(length, entries.find(' ') - length))) {
      return true;
    }
  }
  return false;
}

} // namespace

std::string wordFor(std::string_view emoji) {
  std::string words;
  for (std::size_t start = 0, end = 0; start < emoji.size(); start = end) {
    const char32_t codePoint = nextCodePoint(emoji, end);
    const auto takes = [&](std::string_view one, std::string_view word) {
      words += one == emoji.substr(start, end - start) ? " " + std::string(word) : "";
      return one == emoji.substr(start, end - start);
    };
    const bool isJoint = codePoint == zeroWidthJoiner || codePoint == U'🔸' || isSkinTone(codePoint);
    if (!isJoint && !anyEntry(reserved, takes) && !anyEntry(usable, takes)) {
      words += fmt::format(" emoji{:X}", static_cast<std::uint32_t>(codePoint));
    }
  }
  return translate::camelCase(words);
}

std::string capitalized(std::string word) {
  word.front() = static_cast<char>(std::toupper(word.front()));
  return word;
}

std::string emojiFor(std::string_view name, std::set<std::string>& taken) {
  const std::string wanted = asciiLower(name);
  std::string chosen;
  const auto take = [&](std::string_view emoji, std::string_view prefix) {
    chosen = std::string(prefix).append(emoji);
    return reserved.find(emoji) == std::string_view::npos && taken.insert(chosen).second;
  };
  if (anyEntry(usable, [&](auto emoji, auto word) { return wanted == word && take(emoji, ""); }) ||
      anyEntry(usable,
               [&](auto emoji, auto word) { return wanted.find(word) != std::string::npos && take(emoji, ""); })) {
    return chosen;
  }
  for (std::string prefix;; prefix += "🐾🔸") {
    if (anyEntry(usable, [&](auto emoji, auto) { return take(emoji, prefix); })) {
      return chosen;
    }
  }
}

} // namespace polyexpr::dialects::emojicode
