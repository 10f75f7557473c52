#include "support/support.h"

#include "syntax/parse/automaton_format.h"
#include "syntax/parse/interpreted_grammar.h"

#include <fmt/ranges.h>

namespace polyexpr::test {
namespace {

// What ANTLR 4.7.2 and 4.13.2 write for this grammar:
//   s : {p}? A | ~(A|B) | (EOF|A|B) ;
//   A : [a-c\u{1F600}-\u{1F610}] {q}? {act();} -> type(B), channel(HIDDEN);
//   B : ~[x-z] '\u{1F600}' ('\u{1F600}'..'\u{1F605}') '\uFFFF' [\u0000-\uFFFF] ('a'|EOF|'c');
//   fragment C : 'c';
constexpr std::array parserIn3{
    3, 24715, 42794, 33075, 47597, 16764, 15335, 30598, 22884, 3, 4, 11, 4, 2, 9, 2,  3, 2, 3, 2, 3,  2, 3, 2, 5, 2,
    9, 10,    2,     3,     2,     2,     2,     3,     2,     2, 4, 3,  2, 3, 4, 3,  3, 3, 4, 2, 11, 2, 8, 3, 2, 2,
    2, 4,     5,     6,     2,     2,     2,     5,     9,     7, 4, 2,  2, 6, 9, 10, 2, 2, 2, 7, 9,  9, 3, 2, 2, 8,
    4, 3,     2,     2,     2,     8,     6,     3,     2,     2, 2, 8,  7, 3, 2, 2,  2, 9, 3, 3, 2,  2, 2, 3, 8};
constexpr std::array parserIn4{4, 1, 2, 9, 2, 0, 7, 0, 1, 0, 1, 0, 1, 0, 1, 0, 3, 0, 7, 8, 0, 1, 0, 0,
                               0, 1, 0, 0, 2, 1, 0, 1, 2, 1, 1, 1, 2, 9, 0, 6, 1, 0, 0, 0, 2, 3, 4, 0,
                               0, 0, 3, 7, 5, 2, 0, 0, 4, 7, 8, 0, 0, 0, 5, 7, 7, 1, 0, 0, 6, 2, 1, 0,
                               0, 0, 6, 4, 1, 0, 0, 0, 6, 5, 1, 0, 0, 0, 7, 1, 1, 0, 0, 0, 1, 6};
constexpr std::array lexerIn4{
    4, 0,   1,   24, 6,  -1,     2,      0, 7,  0,  2,  1,     7,  1,  2,  2,  7, 2,  1, 0,  1,  0,      1,      0,
    1, 0,   1,   0,  1,  0,      1,      0, 1,  1,  1,  1,     1,  1,  1,  1,  1, 1,  1, 1,  3,  1,      21,     8,
    1, 1,   2,   1,  2,  0,      0,      3, 1,  0,  3,  1,     5,  0,  1,  0,  4, 2,  0, 97, 99, 128512, 128528, 1,
    0, 120, 122, 1,  0,  0,      65535,  2, 1,  97, 97, 99,    99, 22, 0,  1,  1, 0,  0, 0,  0,  3,      1,      0,
    0, 0,   1,   7,  1,  0,      0,      0, 3,  14, 1,  0,     0,  0,  5,  22, 1, 0,  0, 0,  7,  8,      7,      0,
    0, 0,   8,   9,  4,  0,      0,      0, 9,  10, 6,  0,     0,  0,  10, 11, 1, 0,  0, 0,  11, 12,     6,      0,
    1, 0,   12,  13, 6,  0,      2,      0, 13, 2,  1,  0,     0,  0,  14, 15, 8, 1,  0, 0,  15, 16,     5,      128512,
    0, 0,   16,  17, 2,  128512, 128517, 0, 17, 18, 5,  65535, 0,  0,  18, 20, 7, 2,  0, 0,  19, 21,     7,      3,
    0, 0,   20,  19, 1,  0,      0,      0, 21, 4,  1,  0,     0,  0,  22, 23, 5, 99, 0, 0,  23, 6,      1,      0,
    0, 0,   2,   0,  20, 3,      1,      0, 0,  7,  1,  0,     0,  1,  0};

} // namespace

TEST_CASE("an automaton goes from one of ANTLR's formats to the other", "[antlr]") {
  const std::vector<std::int32_t> expected(parserIn4.begin(), parserIn4.end());
  CHECK(parse::inFormat(4, parserIn3) == expected);
  CHECK(parse::inFormat(4, parse::inFormat(3, parserIn4)) == expected);
  CHECK_THROWS_WITH(parse::inFormat(3, std::array{5, 1, 2}), Contains("cannot read"));
  CHECK_THROWS_WITH(parse::inFormat(3, std::span(parserIn4).first(20)), Contains("cannot read"));
}

TEST_CASE("a lexer in format 4 keeps its characters past U+FFFF", "[antlr]") {
  const auto tablesFor = [](std::string_view rules, std::span<const std::int32_t> numbers) {
    return fmt::format(
        "token literal names:\nnull\nnull\n\ntoken symbolic names:\nnull\nB\n\nrule names:\n{}\n\natn:\n[{}]", rules,
        fmt::join(numbers, ", "));
  };
  const auto grammar = parse::interpretGrammar({tablesFor("A\nB\nC", lexerIn4), tablesFor("s", parserIn4)});
  const auto isRead = [&](std::string_view text) {
    return grammar
        ->parse(
            text, 0, [](std::size_t, std::size_t) { return false; }, nullptr)
        .rejection.empty();
  };
  CHECK(grammar->predicateRules == std::vector<std::string>{"A", "s"});
  CHECK(isRead("w\U0001F600\U0001F605\uFFFF-c"));
  CHECK_FALSE(isRead("w\U0001F600\U0001F606\uFFFF-c"));
  CHECK_FALSE(isRead("w\uF600\U0001F605\uFFFF-c"));
}

} // namespace polyexpr::test
