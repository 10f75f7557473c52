#pragma once

#include "syntax/parse/antlr/runtime.h"

#include <memory>

namespace polyexpr::parse::antlr {

/// What an .interp file says of a lexer or a parser.
struct RecognizerTables {
  antlr4::dfa::Vocabulary vocabulary;
  std::vector<std::string> ruleNames, channels, modes;
  std::unique_ptr<antlr4::atn::ATN> automaton;
};

/// Takes the text that any version of the tool writes. Throws a usage error if it is something else.
RecognizerTables readTables(std::string_view text);

} // namespace polyexpr::parse::antlr
