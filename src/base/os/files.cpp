#include "base/os/files.h"

#include "base/text/unicode.h"

#include <unistd.h>

#include <algorithm>

namespace polyexpr {

void requireRead(std::optional<Diagnostic> failure) {
  if (failure) {
    throw FileFailure(std::move(*failure));
  }
}

std::string textOf(const InputFile& file) {
  std::string text;
  requireRead(readText(file, text));
  return text;
}

bool hasExtension(std::string_view path, std::span<const std::string> extensions) {
  const std::string plain = asciiLower(withoutSelectors(path));
  return std::ranges::any_of(
      extensions, [&](const std::string& one) { return plain.ends_with(asciiLower(withoutSelectors(one))); });
}

bool writeAll(int descriptor, std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = ::write(descriptor, text.data(), text.size());
    if (count < 0 && errno != EINTR) {
      return false;
    }
    text.remove_prefix(count < 0 ? 0 : static_cast<std::size_t>(count));
  }
  return true;
}

} // namespace polyexpr
