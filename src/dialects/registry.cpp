#include "dialects/bleach/bleach.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/keyboard.h"
#include "dialects/melon/melon.h"
#include "dialects/objecttalk/objecttalk.h"
#include "text/suggest.h"
#include "text/unicode.h"

namespace polyexpr::dialects {

std::span<const Dialect> all() {
  using Dialects = std::array<Dialect, 4>;
  static const auto& dialects = lasting<Dialects>(Dialects{{
      {"emojicode",
       "Emojicode",
       {".emojic", ".🍇"},
       emojicode::syntax,
       emojicode::semantics,
       emojicode::idioms,
       emojicode::catalog,
       emojicode::specimens,
       emojicode::makeStaticCheck,
       emojicode::shortcuts},
      {"objecttalk",
       "ObjectTalk",
       {".ot"},
       objecttalk::syntax,
       objecttalk::semantics,
       objecttalk::idioms,
       objecttalk::catalog,
       objecttalk::specimens},
      {"melon", "Melon", {".ms"}, melon::syntax, melon::semantics, melon::idioms, melon::catalog, melon::specimens},
      {"bleach",
       "Bleach",
       {".bch"},
       bleach::syntax,
       bleach::semantics,
       bleach::idioms,
       bleach::catalog,
       bleach::specimens},
  }});
  return dialects;
}

const Dialect* find(std::string_view name) {
  const auto found = std::ranges::find(all(), asciiLower(name), &Dialect::name);
  return found == all().end() ? nullptr : &*found;
}

const Dialect& named(std::string_view name) {
  if (const Dialect* dialect = find(name)) {
    return *dialect;
  }
  std::vector<std::string_view> names;
  std::string listed;
  for (const Dialect& dialect : all()) {
    names.push_back(dialect.name);
    listed += fmt::format("{}{}", listed.empty() ? "" : ", ", dialect.name);
  }
  fail(ErrorKind::Usage, {}, "unknown dialect {} (there are {}){}", quote(name), listed,
       didYouMean(asciiLower(name), names));
}

const Dialect* ofPath(std::string_view path) {
  const std::string plain = asciiLower(withoutSelectors(path));
  for (const Dialect& dialect : all()) {
    for (const std::string_view extension : dialect.extensions) {
      if (plain.ends_with(extension)) {
        return &dialect;
      }
    }
  }
  return nullptr;
}

} // namespace polyexpr::dialects
