#pragma once

// Types and methods have emoji for names here, and words elsewhere.

#include "translate/program.h"

namespace polyexpr::dialects::emojicode {

/// Each is an emoji, then its name with underscores, then a space.
extern const std::string_view emojiNames;

/// "tropicalFish" for 🐠: its name in Unicode, unless the library gives it a meaning or the user has renamed it.
std::string wordFor(std::string_view emoji, translate::Program& program);
/// The same for a type, with a capital letter.
std::string typeWordFor(std::string_view emoji, translate::Program& program);
std::string capitalized(std::string word);

/// Gives out the names of types, or those of methods, each once.
class EmojiChooser {
public:
  explicit EmojiChooser(translate::Program& program);

  /// The user's choice, or else an emoji that fits a word of the name if one does. A field's accessors are asked for as
  /// "get NAME" and "set NAME".
  std::string choose(std::string_view name);

private:
  /// `wanted`, or that with a mark.
  std::string take(const std::string& wanted);

  translate::Program& program_;
  std::set<std::string, std::less<>> taken_;
  std::map<std::string, std::string, std::less<>> fields_; // by name
  std::map<std::string, std::size_t, std::less<>> marksUsed_;
};

} // namespace polyexpr::dialects::emojicode
