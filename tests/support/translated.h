#pragma once

#include "support/support.h"

#include "polyexpr/translate.h"

namespace polyexpr::test {

/// The translation without its last line break, once it has been verified; or "KIND at COLUMN: message".
inline std::string translated(std::string_view source, const TranslateOptions& options) {
  const Result<Translation> translation = translateSource({source}, options);
  if (translation.error) {
    return fmt::format("{} at {}: {}", kindName(translation.error->kind), translation.error->column,
                       translation.error->message);
  }
  const Result<Verification> verification = verify({source}, *translation, options);
  CAPTURE(source, translation->text);
  REQUIRE(verification);
  CHECK(verification->difference.empty());
  CHECK(verification->agreed > 0);
  return translation->text.substr(0, translation->text.size() - 1);
}

inline auto isTranslation() {
  return Catch::Predicate<std::string>(
      [](const std::string& text) {
        return std::ranges::none_of(std::array{"untranslatable at", "syntax at", "type at", "limit at"},
                                    [&](const char* failure) { return text.starts_with(failure); });
      },
      "is a translation");
}

} // namespace polyexpr::test
