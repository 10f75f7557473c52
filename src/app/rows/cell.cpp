#include "app/rows/cell.h"

#include "base/data/number_access.h"
#include "base/text/collation.h"
#include "base/text/replace.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace polyexpr::rows {
namespace {

constexpr std::string_view digitCharacters = "0123456789";

bool hasLeadingZero(std::string_view text) {
  text = withoutSign(text);
  return text.size() > 1 && text[0] == '0' && isDigit(text[1]);
}

/// The spaces and apostrophes that part thousands in some countries, each as one byte.
std::string withPlainSeparators(std::string_view text) {
  return replaceAll(text, {{"\u00A0", " "}, {"\u202F", " "}, {"\u2009", " "}, {"\u2019", "'"}});
}

/// In threes, or as in India in twos before the last three.
bool isGrouped(std::string_view whole, char separator) {
  const std::vector<std::string_view> groups = partsOf(whole, separator);
  const auto hasSize = [&](std::size_t size) {
    return groups.front().size() <= size &&
           std::all_of(groups.begin() + 1, groups.end() - 1, [&](std::string_view one) { return one.size() == size; });
  };
  return !groups.front().empty() && groups.front()[0] != '0' && groups.back().size() == 3 && (hasSize(3) || hasSize(2));
}

/// A number with that decimal mark, and perhaps with a separator between its thousands.
std::optional<Number> numberWith(char mark, std::string_view text) {
  const std::string_view magnitude = withoutSign(text);
  const std::size_t end = std::min(magnitude.find_first_of(std::string{mark, 'e', 'E'}), magnitude.size());
  std::string whole(magnitude.substr(0, end));
  if (const std::size_t at = whole.find_first_not_of(digitCharacters); at != std::string::npos) {
    const char separator = whole[at];
    if (std::string_view(",. '").find(separator) == std::string_view::npos || !isGrouped(whole, separator)) {
      return std::nullopt;
    }
    std::erase(whole, separator);
  }

  std::string rest(magnitude.substr(end));
  std::ranges::replace(rest, mark, '.');
  return plainNumber((text.starts_with('-') ? "-" : "") + whole + rest);
}

/// Without the signs that a spreadsheet shows round an amount: a currency, a percentage, and its ways to be negative.
std::string undecorated(std::string_view text) {
  const std::string plain = replaceAll(text, {{"€", "$"}, {"£", "$"}, {"¥", "$"}, {"₹", "$"}, {"\u2212", "-"}});
  std::string_view inside = trimmed(plain, "$%()+- ");
  const auto isCode = [](std::string_view word) {
    return word.size() == 3 && std::ranges::all_of(word, [](char one) { return one >= 'A' && one <= 'Z'; });
  };
  inside.remove_prefix(isCode(inside.substr(0, 3)) ? 3 : 0);
  inside.remove_suffix(inside.size() > 3 && isCode(inside.substr(inside.size() - 3)) ? 3 : 0);
  return std::string(trimmed(inside));
}

[[noreturn]] void rejectCell(std::string_view text, const Column& column, std::string_view cause) {
  throw Fault{fmt::format("{} is {}, which {}", quote(column.name), quote(text), cause)};
}

/// A quick look, which most words, codes and dates do not pass.
bool mayBeNumber(std::string_view text) {
  bool hasDigit = false;
  bool hasMark = false;
  bool hasCapital = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char byte = text[at];
    const bool joinsDigits = byte == '-' && at > 0 && at + 1 < text.size() && isDigit(text[at - 1]);
    if ((byte >= 'a' && byte <= 'z' && byte != 'e') || byte == ':' || byte == '/' || joinsDigits) {
      return false;
    }
    hasDigit = hasDigit || isDigit(byte);
    hasMark = hasMark || byte == '.' || byte == ',';
    hasCapital = hasCapital || (byte >= 'A' && byte <= 'Z' && byte != 'E');
  }
  return hasDigit && (hasMark || !hasCapital); // "ABC 123" is no amount, and "EUR 1,234" is one
}

/// For all but a plain number. Nothing if it is surely text.
std::optional<Number> formattedNumber(std::string_view cell, const Column& column, Notation notation) {
  if (!mayBeNumber(cell)) {
    return std::nullopt;
  }
  const std::string text(trimmed(withPlainSeparators(cell)));
  std::optional<Number> withPoint = numberWith('.', text);
  std::optional<Number> withComma = numberWith(',', text);
  if (notation.mark != DecimalMark::Unstated && (notation.mark == DecimalMark::Point ? withPoint : withComma)) {
    return notation.mark == DecimalMark::Point ? withPoint : withComma;
  }
  if (withPoint && plainNumber(text) && notation.mark == DecimalMark::Unstated &&
      (!notation.doubtsPoint || !withComma || *withComma == *withPoint)) {
    return withPoint;
  }
  const std::string asText = fmt::format("--type {}=string as text", wordKey(column.name));
  if (withPoint && withComma && *withPoint != *withComma) {
    rejectCell(cell, column,
               fmt::format("could be two numbers; --decimal-mark . reads it as {}, --decimal-mark , as {}, and {}",
                           withPoint->text(), withComma->text(), asText));
  }
  if (withPoint || withComma) {
    rejectCell(cell, column,
               fmt::format("looks like a number in another notation; --decimal-mark {} reads it as {}, and {}",
                           withPoint ? '.' : ',', abbreviated((withPoint ? withPoint : withComma)->text()), asText));
  }
  if (const std::string amount = undecorated(text);
      !hasLeadingZero(amount) && (numberWith('.', amount) || numberWith(',', amount))) {
    rejectCell(cell, column,
               fmt::format("is a number with a unit or a sign that polyexpr does not read; save the "
                           "column as plain numbers, or read it with {}",
                           asText));
  }
  return std::nullopt;
}

std::optional<Number> numberIn(std::string_view text, const Column& column, Notation notation) {
  if (!column.isStated && hasLeadingZero(text)) {
    return std::nullopt;
  }
  const bool isSure =
      (notation.mark != DecimalMark::Comma && !notation.doubtsPoint) || text.find('.') == std::string_view::npos;
  std::optional<Number> plain = isSure ? plainNumber(text) : std::nullopt;
  return plain ? plain : formattedNumber(text, column, notation);
}

std::optional<bool> truthIn(std::string_view text, const Column& column) {
  const std::string word = text.size() <= std::string_view("false").size() ? asciiLower(text) : "";
  if (isAmong(word, column.isStated ? "true yes 1" : "true")) {
    return true;
  }
  return isAmong(word, column.isStated ? "false no 0" : "false") ? std::optional(false) : std::nullopt;
}

} // namespace

std::optional<Number> plainNumber(std::string_view text) {
  constexpr std::size_t longestExponent = 3;
  const auto mark = std::ranges::find_if(text, [](char one) { return one == '/' || one > '9'; });
  const bool isPlain = mark == text.end() || ((*mark == 'e' || *mark == 'E') &&
                                              withoutSign({mark + 1, text.end()}).size() <= longestExponent);
  return isPlain ? Number::parse(text) : std::nullopt;
}

Data readCell(std::string_view text, const Column& column, Notation notation) {
  if (column.type == Type::String) {
    return text.empty() && column.type.mayBeNull() ? Data() : Data(std::string(text));
  }
  const std::string_view word = trimmed(text);
  if (word.empty()) {
    return {};
  }
  if (std::optional<Number> number = column.type != Type::Bool ? numberIn(word, column, notation) : std::nullopt) {
    const bool isInteger = column.type == Type::Integer && number->isWhole();
    return isInteger ? NumberAccess::outside(NumberAccess::inside(*number), true) : std::move(*number);
  }
  const std::optional<bool> truth = truthIn(word, column);
  return truth && (column.type == Type::Bool || column.type == Type::Any) ? Data(*truth) : Data(std::string(text));
}

void requireType(const Data& data, const Column& column) {
  if (column.type == Type::Any || (data.isNull() && column.type.mayBeNull())) {
    return;
  }
  const Type actual = Schema::of(data);
  if (actual == column.type || (actual == Type::Integer && column.type == Type::Real)) {
    return;
  }
  const std::string type = Schema(Type(column.type)).text();
  const auto* text = std::get_if<std::string>(&data);
  const std::string shown = data.isNull() ? "empty" : quote(text != nullptr ? *text : toJson(data).value_or(""));
  const bool isScalar = column.type != Type::List && column.type != Type::Record;
  const std::string advice = data.isNull() && isScalar
                                 ? fmt::format("; --type '{}={}?' lets it be empty", wordKey(column.name), type)
                             : !column.isStated ? "; --type gives the column another"
                                                : "";
  throw Fault{fmt::format("{} is {}, and must be of type {}{}", quote(column.name), shown, type, advice),
              ErrorKind::Runtime};
}

} // namespace polyexpr::rows
