#include "polyexpr/diagnostic.h"

#include "base/text/unicode.h"

#include <fmt/format.h>

#include <array>

namespace polyexpr {

std::string_view kindName(ErrorKind kind) {
  static constexpr std::array<std::string_view, 9> names{"runtime", "usage",          "input",     "syntax",   "type",
                                                         "limit",   "untranslatable", "cancelled", "deviation"};
  return names.at(static_cast<std::size_t>(kind));
}

std::string render(const Diagnostic& diagnostic, bool color) {
  const bool warning = diagnostic.kind == ErrorKind::Deviation;
  const auto paint = [&](std::string_view text) {
    return color ? fmt::format("\x1b[1;{}m{}\x1b[0m", warning ? 33 : 31, text) : std::string(text);
  };

  std::string text = diagnostic.file.empty() ? "polyexpr" : printable(diagnostic.file);
  if (diagnostic.line != 0) {
    text += fmt::format(":{}", diagnostic.line);
  }
  if (diagnostic.column != 0) {
    text += fmt::format(":{}", diagnostic.column);
  }
  text += fmt::format(": {} {}", paint(warning ? "warning:" : "error:"), printable(diagnostic.message));
  text += warning ? fmt::format(" [{}]\n", diagnostic.deviation) : "\n";
  if (!diagnostic.caret.empty()) {
    text += fmt::format("{}\n{}\n{}", diagnostic.excerpt, paint(diagnostic.caret), diagnostic.labels);
  }
  if (!diagnostic.replacement.empty()) {
    text += fmt::format("note: safe in both modes: {}\n", abbreviated(diagnostic.replacement, 200));
  }
  for (const Diagnostic& other : diagnostic.others) {
    text += render(other, color);
  }
  for (const std::string& note : diagnostic.notes) {
    text += fmt::format("note: {}\n", printable(note));
  }
  return text;
}

} // namespace polyexpr
