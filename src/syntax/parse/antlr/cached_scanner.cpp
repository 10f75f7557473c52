#include "syntax/parse/antlr/cached_scanner.h"

#include "base/text/unicode.h"

namespace polyexpr::parse::antlr {
namespace {

antlr4::atn::LexerATNSimulator& simulatorOf(antlr4::Lexer& lexer) {
  return *lexer.getInterpreter<antlr4::atn::LexerATNSimulator>();
}

TokenClass classNamed(std::string_view name) {
  static constexpr std::array<std::pair<std::string_view, TokenClass>, 11> classes{{
      {"NAME", TokenClass::Name},
      {"INTEGER", TokenClass::Integer},
      {"REAL", TokenClass::Real},
      {"STRING", TokenClass::String},
      {"SPACE", TokenClass::Space},
      {"COMMENT", TokenClass::Comment},
      {"UNSUPPORTED", TokenClass::Unsupported},
      {"UNCLOSED_STRING", TokenClass::UnclosedString},
      {"UNCLOSED_COMMENT", TokenClass::UnclosedComment},
      {"MALFORMED_NUMBER", TokenClass::MalformedNumber},
      {"UNKNOWN", TokenClass::Unknown},
  }};
  const auto* found = std::ranges::find_if(classes, [&](const auto& entry) { return entry.first == name; });
  return found == classes.end() ? TokenClass::Fixed : found->second;
}

} // namespace

CachedScanner::CachedScanner(antlr4::Lexer& lexer)
    : LexerATNSimulator(&lexer, lexer.getATN(), simulatorOf(lexer)._decisionToDFA, contexts_), lexer_(lexer) {
  match(lexer_._input, antlr4::Lexer::DEFAULT_MODE); // on empty input, this only computes the start state
  start_ = stateFor(getDFA(antlr4::Lexer::DEFAULT_MODE).s0);
  dead_ = stateFor(ERROR.get());
}

CachedScanner::State* CachedScanner::stateFor(antlr4::dfa::DFAState* original) {
  State*& known = byOriginal_[original];
  if (known == nullptr) {
    known = &states_.emplace_back();
    known->original = original;
    if (original->isAcceptState) {
      known->acceptedType = static_cast<std::uint16_t>(original->prediction);
      known->category = classNamed(symbolicName(lexer_, original->prediction));
    }
  }
  return known;
}

CachedScanner::State* CachedScanner::follow(State& from, char32_t codePoint) {
  constexpr std::size_t mostOtherEdges = 1U << 16U; // keeps the cache bounded whatever the text
  const bool ascii = codePoint < from.asciiEdges.size();
  if (const auto known = from.otherEdges.find(codePoint); known != from.otherEdges.end()) {
    return known->second;
  }
  State* target = stateFor(computeTargetState(lexer_._input, from.original, codePoint));
  if (ascii) {
    return from.asciiEdges[codePoint] = target;
  }
  if (++otherEdgeCount_ > mostOtherEdges) {
    for (State& state : states_) {
      state.otherEdges.clear();
    }
    otherEdgeCount_ = 0;
  }
  return from.otherEdges[codePoint] = target;
}

Token CachedScanner::scan(std::string_view text, std::uint32_t offset) {
  const State* accepted = nullptr;
  std::size_t end = offset;
  State* state = start_;
  for (std::size_t position = offset; position < text.size() && state != dead_;) {
    if (const auto byte = static_cast<unsigned char>(text[position]); byte < state->asciiEdges.size()) {
      State* known = state->asciiEdges[byte];
      state = known != nullptr ? known : follow(*state, byte);
      ++position;
    } else {
      std::size_t after = position;
      const char32_t codePoint = nextCodePoint(text, after);
      position = after;
      state = follow(*state, codePoint == invalidCodePoint ? U'\uFFFD' : codePoint);
    }
    if (state->acceptedType != 0) {
      accepted = state;
      end = position;
    }
  }
  // Every grammar ends in a rule for any one character, so only the end of the text gives no token.
  if (accepted == nullptr) {
    return {"", {offset, offset}, 0, TokenClass::End};
  }
  return {text.substr(offset, end - offset),
          {offset, static_cast<std::uint32_t>(end)},
          accepted->acceptedType,
          accepted->category};
}

} // namespace polyexpr::parse::antlr
