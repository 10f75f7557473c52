#include "polyexpr/parameter_type.h"

#include "base/text/replace.h"

#include <fmt/format.h>

#include <algorithm>

namespace polyexpr {
namespace {

/// An Emojicode name may hold any ASCII punctuation.
std::string shellWord(const std::string& text) {
  const auto isPlain = [](unsigned char byte) {
    return byte >= 0x80 || std::isalnum(byte) != 0 || byte == '_' || byte == '.' || byte == '=';
  };
  return std::ranges::all_of(text, isPlain) ? text : fmt::format("'{}'", replaceAll(text, {{"'", R"('\'')"}}));
}

} // namespace

std::string typeOptionsText(std::span<const ParameterType> types) {
  std::string text;
  for (const auto& [name, type] : types) {
    text += fmt::format("{}--type {}", text.empty() ? "" : " ", shellWord(fmt::format("{}={}", name, type)));
  }
  return text;
}

} // namespace polyexpr
