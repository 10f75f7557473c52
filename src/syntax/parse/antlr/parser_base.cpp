#include "syntax/parse/antlr/parser_base.h"

#include <cxxabi.h>

#include <cstdlib>

namespace polyexpr::parse::antlr {

LabelName labelOf(const std::type_info& context) {
  const std::unique_ptr<char, void (*)(void*)> className(abi::__cxa_demangle(context.name(), nullptr, nullptr, nullptr),
                                                         std::free);
  if (!className) {
    throw std::bad_alloc();
  }
  std::string_view name = className.get(); // "...Parser::BinaryContext"
  name.remove_prefix(name.rfind(':') + 1);
  name.remove_suffix(std::string_view("Context").size());
  return {labelNamed(name), std::string(name)};
}

ParserBase::ParserBase(antlr4::TokenStream* tokens) : Parser(tokens), _input(static_cast<TokenStream*>(tokens)) {}

Predictor& ParserBase::takePredictor() {
  predictor_ =
      new Predictor(*Recognizer::getInterpreter<antlr4::atn::ParserATNSimulator>(), *this, _precedenceStack, *_input);
  setInterpreter(predictor_); // which owns it
  return *predictor_;
}

void ParserBase::start(SyntaxTree& tree, ParseEvents& events, bool reportsTokens) {
  reportsTokens_ = reportsTokens;
  events_ = &events;
  builder_.start(tree);
  callers_.clear();
  _tracker.made = nullptr;
  _precedenceStack.assign(1, 0);
  exceptionsOfHost_ = std::uncaught_exceptions();
  setState(antlr4::atn::ATNState::INVALID_STATE_NUMBER);
}

antlr4::ParserRuleContext* ParserBase::getContext() {
  contexts_.clear();
  for (const std::size_t caller : callers_) {
    contexts_.emplace_back(contexts_.empty() ? nullptr : &contexts_.back(), caller);
  }
  return contexts_.empty() ? nullptr : &contexts_.back();
}

void ParserBase::StopAtFirstError::recoverInline(ParserBase* parser) {
  parser->events_->reject(parser->position());
  std::terminate(); // compilers do not trust a virtual function not to return
}

void ParserBase::StopAtFirstError::reportError(ParserBase* parser, const antlr4::RecognitionException& error) {
  parser->events_->reject(error.getOffendingToken()->getTokenIndex());
  std::terminate();
}

} // namespace polyexpr::parse::antlr
