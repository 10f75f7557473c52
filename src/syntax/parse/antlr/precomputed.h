#pragma once

// ANTLR's runtime works out a lexer's states and a parser's decisions as it meets them, from tables that it first has
// to unpack. In a short run that would take longer than all the rest. So for our own grammars, `precompute` has had it
// do so beforehand, and generated/ has the answers.

#include <cstdint>
#include <span>
#include <string_view>

namespace polyexpr::parse::antlr {

struct Precomputed {
  /// For the code points from `first` up to the next edge's.
  struct Edge {
    char32_t first;
    std::uint16_t target;
  };

  struct State {
    std::uint16_t acceptedType;
    std::uint32_t firstEdge, edgeCount;
  };

  std::span<const State> states; // of the lexer, numbered as LexerAutomaton says
  std::span<const Edge> edges;

  /// A row has a letter for each type of token, from EOF on: the alternative that this token alone settles, counted
  /// from `unsettled`.
  static constexpr char unsettled = '@';
  std::string_view rows;
  std::span<const std::uint16_t> rowOf; // by decision, then by precedence
  std::size_t precedenceCount, rowLength;
};

} // namespace polyexpr::parse::antlr
