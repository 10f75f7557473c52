#pragma once

// Joins a generated lexer and parser to the driver. Only this much is compiled once per grammar.

#include "parse/antlr/lifetime.h"
#include "parse/antlr/parser_base.h"
#include "parse/grammar.h"
#include "text/lasting.h"

#include <memory>

namespace polyexpr::parse::antlr {

struct Recognizers {
  std::unique_ptr<antlr4::Lexer> (*makeLexer)(antlr4::CharStream&);
  std::unique_ptr<ParserBase> (*makeParser)(TokenStream&);
  void (*start)(ParserBase&, Goal);
};

std::unique_ptr<Grammar> makeDriver(const Recognizers& recognizers);

template <class Lexer, class Parser>
Grammar& grammarOf() {
  requireRuntime();
  static const auto& grammar = lasting<std::unique_ptr<Grammar>>(makeDriver({
      [](antlr4::CharStream& characters) -> std::unique_ptr<antlr4::Lexer> {
        buildTables<Lexer>();
        return std::make_unique<Lexer>(&characters);
      },
      [](TokenStream& tokens) -> std::unique_ptr<ParserBase> {
        buildTables<Parser>();
        return std::make_unique<Parser>(&tokens);
      },
      [](ParserBase& parser, Goal goal) {
        auto& generated = static_cast<Parser&>(parser);
        if (goal == Goal::Operand) {
          generated.operand();
        } else {
          generated.program();
        }
      },
  }));
  return *grammar;
}

} // namespace polyexpr::parse::antlr
