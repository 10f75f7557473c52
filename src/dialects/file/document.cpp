#include "dialects/file/document.h"

#include "base/limits/stack.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "dialects/file/toml.h"

#include <fmt/ranges.h>

namespace polyexpr::dialects::file {
namespace {

class Converter {
public:
  explicit Converter(std::string_view text) : text_(text) {
    for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n', end + 1)) {
      lineStarts_.push_back(end + 1);
    }
  }

  Span spanOf(const toml::source_region& region) const {
    const std::uint32_t begin = offsetOf(region.begin);
    return {begin, std::max(begin, offsetOf(region.end))};
  }

  Item convert(const toml::node& node, std::string_view key, Span keySpan, int depth) const {
    constexpr int deepest = 8;
    Item item{std::string(key), keySpan, spanOf(node.source())};
    if (depth > deepest) {
      return item;
    }
    if (const auto* text = node.as_string()) {
      item.type = Item::Type::String;
      item.text = text->get();
    } else if (const auto* integer = node.as_integer()) {
      item.type = Item::Type::Integer;
      item.text = std::to_string(integer->get());
    } else if (const auto* flag = node.as_boolean()) {
      item.type = Item::Type::Bool;
      item.text = flag->get() ? "true" : "false";
    } else if (const auto* list = node.as_array()) {
      item.type = Item::Type::List;
      for (const toml::node& element : *list) {
        item.parts.push_back(convert(element, key, keySpan, depth + 1));
      }
    } else if (const auto* table = node.as_table()) {
      item.type = Item::Type::Table;
      for (const auto& [name, value] : *table) {
        item.parts.push_back(convert(value, name.str(), spanOf(name.source()), depth + 1));
      }
      std::ranges::sort(item.parts, {}, &Item::keySpan);
    }
    return item;
  }

private:
  /// toml++ counts lines and code points, from 1.
  std::uint32_t offsetOf(toml::source_position position) const {
    std::size_t offset = lineStarts_[std::clamp<std::size_t>(position.line, 1, lineStarts_.size()) - 1];
    for (std::size_t column = 1; column < position.column && offset < text_.size() && text_[offset] != '\n'; ++column) {
      nextCodePoint(text_, offset);
    }
    return static_cast<std::uint32_t>(offset);
  }

  std::string_view text_;
  std::vector<std::size_t> lineStarts_{0};
};

std::string_view cureFor(std::string_view complaint) {
  const auto says = [&](std::string_view words) { return complaint.find(words) != std::string_view::npos; };
  if (says("cannot redefine")) {
    return says("'level'") ? "start each level with [[level]]"
                           : "a key or spelling stands once in a table, so remove one";
  }
  if (says("escape sequence")) {
    return R"(write a backslash as "\\", or as '\')";
  }
  if (says("inline table") && (says("'\\n'") || says("comment"))) {
    return "a table in { } stands on one line; or put one operator a line under [level.operators]";
  }
  return says("trailing") || says("comma") ? "put one comma between two entries, and none after the last"
                                           : "write key = \"value\", with a spelling in straight quotes too";
}

} // namespace

const std::string& Item::string(std::string_view example) const {
  if (type != Type::String) {
    fail(ErrorKind::Input, span, "{} needs a string, such as \"{}\"", quote(key), example);
  }
  return text;
}

bool Item::flag() const {
  if (type != Type::Bool) {
    fail(ErrorKind::Input, span, "{} needs true or false, without quotes", quote(key));
  }
  return text == "true";
}

int Item::integer(int least, int most) const {
  if (type != Type::Integer || std::stoll(text) < least || std::stoll(text) > most) {
    fail(ErrorKind::Input, span, "{} needs a number from {} to {}, without quotes", quote(key), least, most);
  }
  return std::stoi(text);
}

std::span<const Item> Item::table(std::string_view example) const {
  if (type != Type::Table) {
    fail(ErrorKind::Input, span, "{} needs a table, as in {}", quote(key), example);
  }
  return parts;
}

const Item* Item::find(std::string_view name) const {
  const auto found = std::ranges::find(parts, name, &Item::key);
  return found != parts.end() ? &*found : nullptr;
}

void Item::allowKeys(std::span<const std::string_view> known) const {
  for (const Item& part : parts) {
    if (std::ranges::count(known, part.key) == 0) {
      fail(ErrorKind::Input, part.keySpan, "unknown key {}{}", quote(part.key), suggestion(part.key, known));
    }
  }
}

std::size_t Item::choice(std::span<const std::string_view> choices) const {
  const auto found = std::ranges::find(choices, string(choices.front()));
  if (found == choices.end()) {
    fail(ErrorKind::Input, span, "unknown {} {}{}", key, quote(text), suggestion(text, choices));
  }
  return static_cast<std::size_t>(found - choices.begin());
}

Item readDocument(const Source& source) {
  const Converter converter(source.text());
  Item document;
  try {
    constexpr std::size_t bytesPerDot = 1024; // toml++ recurses on a dotted key
    withStack(bytesPerDot * static_cast<std::size_t>(std::ranges::count(source.text(), '.')) + (std::size_t{1} << 20U),
              [&] { document = converter.convert(toml::parse(source.text()), "", {}, 0); });
  } catch (const toml::parse_error& error) {
    std::string_view complaint = error.description().substr(error.description().find(": ") + 1);
    if (complaint.find("cannot redefine") != std::string_view::npos) { // toml++ garbles a key that is in quotes
      complaint = "this is defined twice";
    }
    fail(ErrorKind::Input, converter.spanOf(error.source()), "this is not TOML: {}; {}", trimmed(complaint),
         cureFor(error.description()));
  }
  return document;
}

std::string suggestion(std::string_view word, std::span<const std::string_view> known) {
  const std::string likeliest = didYouMean(word, known);
  return likeliest.empty() ? fmt::format("; write one of: {}", fmt::join(known, ", ")) : likeliest;
}

} // namespace polyexpr::dialects::file
