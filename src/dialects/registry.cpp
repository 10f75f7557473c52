#include "base/os/files.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "dialects/bleach/bleach.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/keyboard.h"
#include "dialects/file/file.h"
#include "dialects/melon/melon.h"
#include "dialects/objecttalk/objecttalk.h"
#include "translate/idioms.h"

#include <fmt/ranges.h>

#include <filesystem>

namespace polyexpr::grammars {
std::string textOfEmojicode();
std::string textOfObjectTalk();
std::string textOfMelon();
std::string textOfBleach();
} // namespace polyexpr::grammars

namespace polyexpr::dialects {

std::span<const Dialect> all() {
  using Dialects = std::array<Dialect, 4>;
  static const auto& dialects = lasting<Dialects>(Dialects{{
      {"emojicode",
       "Emojicode",
       {".emojic", ".🍇"},
       emojicode::syntax,
       emojicode::semantics,
       emojicode::notation,
       emojicode::idioms,
       emojicode::templates,
       emojicode::catalog,
       emojicode::testTemplates,
       grammars::textOfEmojicode,
       emojicode::makeStaticCheck,
       emojicode::shortcuts,
       nullptr,
       true},
      {"objecttalk",
       "ObjectTalk",
       {".ot"},
       objecttalk::syntax,
       objecttalk::semantics,
       objecttalk::notation,
       objecttalk::idioms,
       objecttalk::templates,
       objecttalk::catalog,
       objecttalk::testTemplates,
       grammars::textOfObjectTalk},
      {"melon",
       "Melon",
       {".ms"},
       melon::syntax,
       melon::semantics,
       melon::notation,
       melon::idioms,
       melon::templates,
       melon::catalog,
       melon::testTemplates,
       grammars::textOfMelon},
      {"bleach",
       "Bleach",
       {".bch"},
       bleach::syntax,
       bleach::semantics,
       bleach::notation,
       bleach::idioms,
       bleach::templates,
       bleach::catalog,
       bleach::testTemplates,
       grammars::textOfBleach},
  }});
  return dialects;
}

std::vector<std::string_view> tableNames() { return file::shippedNames(); }

const Dialect* find(std::string_view name) {
  const auto found = std::ranges::find(all(), asciiLower(name), &Dialect::name);
  return found == all().end() ? file::shipped(asciiLower(name)) : &*found;
}

const Dialect& named(std::string_view name) {
  if (const Dialect* dialect = find(name)) {
    return *dialect;
  }
  std::vector<std::string_view> names;
  for (const Dialect& dialect : all()) {
    names.push_back(dialect.name);
  }
  std::ranges::copy(tableNames(), std::back_inserter(names));
  const std::string listed = fmt::format("{}", fmt::join(names, ", "));
  const std::string hint = didYouMean(asciiLower(name), names);
  fail(ErrorKind::Usage, {}, "unknown dialect {} (there are {}){}", quote(name), listed,
       hint.empty() ? "; for one of your own, give --dialect FILE.toml" : hint);
}

translate::Language Dialect::language(bool native) const {
  return {title, syntax(), semantics(native), notation(), idioms(), library(), templates(), native};
}

bool Dialect::owns(std::string_view path) const { return hasExtension(path, extensions); }

const Dialect* ofPath(std::string_view path) {
  const auto found = std::ranges::find_if(all(), [&](const Dialect& dialect) { return dialect.owns(path); });
  return found == all().end() ? nullptr : &*found;
}

bool namesFile(std::string_view word) {
  std::error_code missing;
  return find(word) == nullptr && (asciiLower(word).ends_with(".toml") || word.find('/') != std::string_view::npos ||
                                   (word != "-" && std::filesystem::is_regular_file(word, missing)));
}

Dialect open(std::string_view nameOrPath) {
  return namesFile(nameOrPath) ? file::load(std::string(nameOrPath)) : named(nameOrPath);
}

} // namespace polyexpr::dialects
