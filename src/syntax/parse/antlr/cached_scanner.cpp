#include "syntax/parse/antlr/cached_scanner.h"

#include "base/text/unicode.h"

namespace polyexpr::parse::antlr {
namespace {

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

CachedScanner::CachedScanner(std::unique_ptr<LexerAutomaton> automaton, const antlr4::Recognizer& names)
    : automaton_(std::move(automaton)), names_(names), start_(stateFor(LexerAutomaton::start)),
      dead_(stateFor(LexerAutomaton::dead)) {}

CachedScanner::State* CachedScanner::stateFor(std::size_t number) {
  const auto [known, isNew] = states_.try_emplace(number);
  if (State& state = known->second; isNew) {
    state.number = number;
    state.acceptedType = automaton_->acceptedType(number);
    state.category = classNamed(state.acceptedType != 0 ? symbolicName(names_, state.acceptedType) : "");
  }
  return &known->second;
}

CachedScanner::State* CachedScanner::follow(State& from, char32_t codePoint) {
  constexpr std::size_t mostOtherEdges = 1U << 16U; // keeps the cache bounded whatever the text
  const bool ascii = codePoint < from.asciiEdges.size();
  if (const auto known = from.otherEdges.find(codePoint); known != from.otherEdges.end()) {
    return known->second;
  }
  State* target = stateFor(automaton_->target(from.number, codePoint));
  if (ascii) {
    return from.asciiEdges[codePoint] = target;
  }
  if (++otherEdgeCount_ > mostOtherEdges) {
    for (auto& [number, state] : states_) {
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
