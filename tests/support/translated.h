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

/// Whether a refusal says that types would settle it.
inline bool needsTypes(const Result<Translation>& translation) {
  return translation.error && translation.error->kind == ErrorKind::Untranslatable &&
         std::ranges::any_of(translation.error->notes,
                             [](const std::string& note) { return note.find("--assume") != std::string::npos; });
}

/// The same as `translated`, but it accepts the types that a refusal suggests.
inline std::string translatedWithTypes(std::string_view source, TranslateOptions options) {
  options.assume = needsTypes(translateSource({source}, options));
  return translated(source, options);
}

inline auto isTranslation() {
  return Predicate<std::string>(
      [](const std::string& text) {
        return std::ranges::none_of(std::array{"untranslatable at", "syntax at", "type at", "limit at"},
                                    [&](const char* failure) { return text.starts_with(failure); });
      },
      "is a translation");
}

} // namespace polyexpr::test
