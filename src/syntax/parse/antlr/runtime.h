#pragma once

// The ANTLR runtime, and all that depends on its version. Version 4.10 changed the vocabulary's strings, the way to
// ask a state or transition for its kind, when a recognizer's tables are built, and their format.

#if defined(__clang__) && !__has_include(<Version.h>)
// This header of 4.9 default-constructs a Vocabulary, which only GCC allows. The macro gives that member a value.
#include <Vocabulary.h>
#include <atn/ATN.h>
#define vocabulary                                                                                                     \
  vocabulary {                                                                                                         \
    std::vector<std::string>{}, std::vector<std::string> {}                                                            \
  }
#include <misc/InterpreterDataReader.h>
#undef vocabulary
#endif

#include <antlr4-runtime.h>

#include <string>

namespace polyexpr::parse::antlr {

#ifdef ANTLRCPP_VERSION_MAJOR // 4.10 and later

inline bool isRuleCall(const antlr4::atn::Transition& transition) {
  return transition.getTransitionType() == antlr4::atn::TransitionType::RULE;
}

constexpr int automatonFormat = 4;

inline std::unique_ptr<antlr4::atn::ATN> deserialize(const std::vector<std::int32_t>& numbers) {
  return antlr4::atn::ATNDeserializer().deserialize(antlr4::atn::SerializedATNView(numbers));
}

inline std::size_t indexOf(const antlr4::atn::PredicateTransition& predicate) { return predicate.getPredIndex(); }

template <class Recognizer>
void buildTables() {} // the constructor does it

#else

inline bool isRuleCall(const antlr4::atn::Transition& transition) {
  return transition.getSerializationType() == antlr4::atn::Transition::RULE;
}

constexpr int automatonFormat = 3;

inline std::unique_ptr<antlr4::atn::ATN> deserialize(const std::vector<std::int32_t>& numbers) {
  return std::make_unique<antlr4::atn::ATN>(
      antlr4::atn::ATNDeserializer().deserialize({numbers.begin(), numbers.end()}));
}

inline std::size_t indexOf(const antlr4::atn::PredicateTransition& predicate) { return predicate.predIndex; }

// Generated code builds its tables in the constructor of a static member `_init`, so every run would pay for all the
// grammars before main. A grammar's unit includes that code with `_init` defined as one of the two macros below,
// which turn the member into a function that is called on first use.
#define POLYEXPR_DECLARE_LAZY_TABLES                                                                                   \
  buildTables();                                                                                                       \
  friend struct ::polyexpr::parse::antlr::LazyTables
#define POLYEXPR_DEFINE_LAZY_TABLES                                                                                    \
  buildTables() { return {}; }

struct LazyTables {
  template <class Recognizer>
  static void build() {
    Recognizer::buildTables();
  }
};

template <class Recognizer>
void buildTables() {
  LazyTables::build<Recognizer>();
}

#endif

/// False before a static runtime has been initialized.
inline bool runtimeHasGlobals() {
  return antlr4::atn::PredictionContext::EMPTY != nullptr && antlr4::atn::ATNSimulator::ERROR != nullptr;
}

inline std::string symbolicName(const antlr4::Recognizer& recognizer, std::size_t type) {
  return std::string(recognizer.getVocabulary().getSymbolicName(type));
}

/// With its quotes; empty for a token that has no one spelling.
inline std::string literalName(const antlr4::Recognizer& recognizer, std::size_t type) {
  return std::string(recognizer.getVocabulary().getLiteralName(type));
}

} // namespace polyexpr::parse::antlr
