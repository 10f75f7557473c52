// The table `[declarations]`, and the casts that its types make.

#include "dialects/file/levels.h"

#include "base/text/unicode.h"

#include <fmt/ranges.h>

namespace polyexpr::dialects::file {

std::vector<Declaration> readDeclarations(const Item& table, const Description& description, Spellings& spellings) {
  std::vector<Declaration> all;
  std::vector<std::string> claimed;
  for (const Item& item : table.table(R"(declarations = { let = "any" })")) {
    const std::vector<std::string> words = partsOf(item.key);
    if (words.empty() || !std::ranges::all_of(words, isWord)) {
      fail(ErrorKind::Input, item.keySpan, R"(a declaration starts with words, such as "let" or "long long")");
    }
    Declaration& made = all.emplace_back(Declaration{fmt::format("{}", fmt::join(words, " "))});
    if (item.type == Item::Type::Integer) {
      made.kind = ir::Kind::Integer;
      made.width = item.integer(2, description.rules.width != 0 ? description.rules.width : 64);
    } else {
      item.choice(std::to_array<std::string_view>({"any", "constant", "real"}));
      made.kind = item.text == "real" ? std::optional(ir::Kind::Real) : std::nullopt;
      made.isConstant = item.text == "constant";
    }
    const auto isThirdWidth = [&](const Declaration& one) {
      return one.width != 0 && one.width != made.width && one.width != description.rules.width;
    };
    if (made.width != 0 && made.width != description.rules.width && std::ranges::any_of(all, isThirdWidth)) {
      fail(ErrorKind::Input, item.span, "integers have the dialect's width, or one that is narrower; this is a third");
    }
    if (made.kind && description.rules.hasOneNumberType()) {
      fail(ErrorKind::Input, item.span, R"(with division = "true" there is one type of number; write "any")");
    }
    for (const std::string& word : words) {
      if (std::ranges::count(claimed, word) == 0) {
        spellings.requireUnused(claimed.emplace_back(word), {"a word of a declaration", item.keySpan});
        spellings.claim(word, Position::Operand, {"a word of a declaration", item.keySpan});
      }
    }
    const Pair& brackets = description.brackets.front();
    made.cast = made.kind ? brackets.open + made.words + brackets.close : "";
  }
  return all;
}

void addCasts(Level& level, std::span<const Declaration> declarations) {
  std::vector<Declaration> widestFirst(declarations.begin(), declarations.end()); // a translation writes the first
  std::ranges::stable_sort(widestFirst, std::greater{}, &Declaration::width);
  for (const Declaration& type : widestFirst) {
    if (type.kind) {
      level.entries.push_back({type.cast, "", type.kind == ir::Kind::Real ? ir::Op::ToReal : ir::Op::ToInteger});
    }
  }
}

} // namespace polyexpr::dialects::file
