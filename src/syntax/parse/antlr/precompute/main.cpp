// Writes the C++ initializer of a Precomputed. It is no part of the library: see scripts/generate-tables.
// usage: precompute LEXER.interp PARSER.interp

#include "base/os/files.h"
#include "syntax/parse/antlr/driver.h"
#include "syntax/parse/antlr/tables.h"

#include <fmt/ranges.h>

#include <iostream>
#include <set>

namespace polyexpr::parse::antlr {
namespace {

template <class Visit>
void forEachTransition(const antlr4::atn::ATN& automaton, Visit visit) {
  for (const antlr4::atn::ATNState* state : automaton.states) {
    for (std::size_t index = 0; state != nullptr && index < state->transitions.size(); ++index) {
      visit(*state->transitions[index]);
    }
  }
}

/// From one of these up to the next, the lexer treats all code points alike.
std::set<char32_t> boundariesOf(const antlr4::atn::ATN& lexer) {
  constexpr char32_t beyondUnicode = 0x110000;
  std::set<char32_t> boundaries{0};
  forEachTransition(lexer, [&](const antlr4::atn::Transition& transition) {
    const antlr4::misc::IntervalSet label = transition.label();
    for (const antlr4::misc::Interval& interval : label.getIntervals()) {
      boundaries.insert({static_cast<char32_t>(interval.a), static_cast<char32_t>(interval.b + 1)});
    }
  });
  boundaries.erase(boundaries.lower_bound(beyondUnicode), boundaries.end());
  return boundaries;
}

void printLexer(LexerAutomaton& lexer, const std::set<char32_t>& boundaries) {
  std::string states = "{0,0,0},\n"; // the dead one
  std::string edges;
  std::map<std::string, std::size_t> firstEdgeOf; // many states have the same edges
  std::size_t edgeCount = 0;
  for (std::size_t state = LexerAutomaton::start, last = state; state <= last; ++state) {
    if (last >= UINT16_MAX) {
      throw std::length_error("the lexer has too many states; is one of its rules recursive?");
    }
    std::string own;
    std::size_t count = 0;
    for (std::size_t before = SIZE_MAX; const char32_t codePoint : boundaries) {
      if (const std::size_t target = lexer.target(state, codePoint); std::exchange(before, target) != target) {
        own += fmt::format("{{{},{}}},", static_cast<std::uint32_t>(codePoint), target);
        ++count;
        last = std::max(last, target);
      }
    }
    if (firstEdgeOf.try_emplace(own, edgeCount).second) {
      edges += own + "\n";
      edgeCount += count;
    }
    states += fmt::format("{{{},{},{}}},\n", lexer.acceptedType(state), firstEdgeOf[own], count);
  }
  std::cout << fmt::format(
      "constexpr Precomputed::State states[] = {{\n{}}};\nconstexpr Precomputed::Edge edges[] = {{\n{}}};\n", states,
      edges);
}

std::string rowOf(Recognizers& recognizers, std::size_t decision) {
  std::string row;
  for (std::size_t column = 0; column < recognizers.predictor().typeCount(); ++column) {
    const Token next =
        column == 0 ? Token{} : Token{.type = static_cast<std::uint16_t>(column - 1), .category = TokenClass::Fixed};
    const std::array tokens{next, Token{}};
    recognizers.tokens.load(tokens);
    try {
      recognizers.predictor().adaptivePredict(&recognizers.tokens, decision, nullptr);
    } catch (const antlr4::NoViableAltException&) { // which leaves it unsettled
      recognizers.tokens.load(tokens);
    }
    const std::size_t alternative = recognizers.predictor().settled(decision);
    row += static_cast<char>(Precomputed::unsettled + (alternative < '~' - Precomputed::unsettled ? alternative : 0));
  }
  return row;
}

void printParser(Recognizers& recognizers) {
  antlr4::Parser& parser = recognizers.parser();
  int highest = 0;
  forEachTransition(parser.getATN(), [&](const antlr4::atn::Transition& transition) {
    highest = std::max(
        highest, isRuleCall(transition) ? static_cast<const antlr4::atn::RuleTransition&>(transition).precedence : 0);
  });
  std::vector<std::string> rows;
  std::string numbers;
  antlr4::ParserRuleContext context;
  for (std::size_t decision = 0; decision < parser.getATN().getNumberOfDecisions(); ++decision, numbers += '\n') {
    for (int precedence = 0; precedence <= highest; ++precedence) {
      const std::array end{Token{}};
      recognizers.tokens.load(end);
      parser.antlr4::Parser::enterRecursionRule(&context, 0, 0, precedence);
      const std::string row = rowOf(recognizers, decision);
      const auto number = std::ranges::find(rows, row) - rows.begin();
      if (number == std::ssize(rows)) {
        rows.push_back(row);
      }
      numbers += fmt::format("{},", number);
    }
  }
  std::cout << fmt::format("constexpr std::string_view rows =\nR\"({})\";\n", fmt::join(rows, ")\"\nR\"("));
  std::cout << fmt::format("constexpr std::uint16_t rowOf[] = {{\n{}}};\n", numbers);
  std::cout << fmt::format("constexpr Precomputed precomputed{{states, edges, rows, rowOf, {}, {}}};\n", highest + 1,
                           rows.front().size());
}

} // namespace
} // namespace polyexpr::parse::antlr

int main(int count, char** words) { // NOLINT(bugprone-exception-escape): a tool of the build may abort
  using namespace polyexpr::parse::antlr;
  if (count != 3) {
    return 2;
  }
  const polyexpr::parse::Tables tables{polyexpr::textOf({words[1], "", SIZE_MAX}),
                                       polyexpr::textOf({words[2], "", SIZE_MAX})};
  const std::unique_ptr<Recognizers> recognizers = interpretedRecognizers(tables, {});
  std::cout << "// Generated by precompute. See syntax/parse/antlr/precomputed.h.\n";
  printLexer(*recognizers->makeLexer(), boundariesOf(*readTables(tables.lexer).automaton));
  printParser(*recognizers);
}
