
// Generated from Melon.g4 by ANTLR 4.7.2



#include "MelonParser.h"


using namespace antlrcpp;
using namespace polyexpr_generated;
using namespace antlr4;

MelonParser::MelonParser(TokenStream *input) : ParserBase(input) {
  _interpreter = new atn::ParserATNSimulator(this, _atn, _decisionToDFA, _sharedContextCache);
}

MelonParser::~MelonParser() {
  delete _interpreter;
}

std::string MelonParser::getGrammarFileName() const {
  return "Melon.g4";
}

const std::vector<std::string>& MelonParser::getRuleNames() const {
  return _ruleNames;
}

dfa::Vocabulary& MelonParser::getVocabulary() const {
  return _vocabulary;
}


//----------------- ProgramContext ------------------------------------------------------------------

MelonParser::ProgramContext::ProgramContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* MelonParser::ProgramContext::EOF() {
  return getToken(MelonParser::EOF, 0);
}

std::vector<MelonParser::StatementContext *> MelonParser::ProgramContext::statement() {
  return getRuleContexts<MelonParser::StatementContext>();
}

MelonParser::StatementContext* MelonParser::ProgramContext::statement(size_t i) {
  return getRuleContext<MelonParser::StatementContext>(i);
}


size_t MelonParser::ProgramContext::getRuleIndex() const {
  return MelonParser::RuleProgram;
}


MelonParser::ProgramContext* MelonParser::program() {
  ProgramContext *_localctx = _tracker.createInstance<ProgramContext>(_ctx, getState());
  enterRule(_localctx, 0, MelonParser::RuleProgram);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(21);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << MelonParser::T__0)
      | (1ULL << MelonParser::T__3)
      | (1ULL << MelonParser::T__4)
      | (1ULL << MelonParser::T__7)
      | (1ULL << MelonParser::T__8)
      | (1ULL << MelonParser::T__10)
      | (1ULL << MelonParser::T__11)
      | (1ULL << MelonParser::T__12)
      | (1ULL << MelonParser::T__13)
      | (1ULL << MelonParser::T__14)
      | (1ULL << MelonParser::T__15)
      | (1ULL << MelonParser::T__16)
      | (1ULL << MelonParser::T__18)
      | (1ULL << MelonParser::T__22)
      | (1ULL << MelonParser::T__25)
      | (1ULL << MelonParser::T__26)
      | (1ULL << MelonParser::T__27)
      | (1ULL << MelonParser::T__28)
      | (1ULL << MelonParser::T__29)
      | (1ULL << MelonParser::T__30)
      | (1ULL << MelonParser::T__31)
      | (1ULL << MelonParser::T__48)
      | (1ULL << MelonParser::T__49)
      | (1ULL << MelonParser::T__50)
      | (1ULL << MelonParser::T__51)
      | (1ULL << MelonParser::T__52)
      | (1ULL << MelonParser::NAME)
      | (1ULL << MelonParser::INTEGER)
      | (1ULL << MelonParser::REAL)
      | (1ULL << MelonParser::STRING))) != 0)) {
      setState(18);
      statement();
      setState(23);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(24);
    match(MelonParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- OperandContext ------------------------------------------------------------------

MelonParser::OperandContext::OperandContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

MelonParser::ExpressionContext* MelonParser::OperandContext::expression() {
  return getRuleContext<MelonParser::ExpressionContext>(0);
}

tree::TerminalNode* MelonParser::OperandContext::EOF() {
  return getToken(MelonParser::EOF, 0);
}


size_t MelonParser::OperandContext::getRuleIndex() const {
  return MelonParser::RuleOperand;
}


MelonParser::OperandContext* MelonParser::operand() {
  OperandContext *_localctx = _tracker.createInstance<OperandContext>(_ctx, getState());
  enterRule(_localctx, 2, MelonParser::RuleOperand);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(26);
    expression(0);
    setState(27);
    match(MelonParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- StatementContext ------------------------------------------------------------------

MelonParser::StatementContext::StatementContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t MelonParser::StatementContext::getRuleIndex() const {
  return MelonParser::RuleStatement;
}

void MelonParser::StatementContext::copyFrom(StatementContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- ReturnContext ------------------------------------------------------------------

MelonParser::ExpressionContext* MelonParser::ReturnContext::expression() {
  return getRuleContext<MelonParser::ExpressionContext>(0);
}

MelonParser::ReturnContext::ReturnContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- EvaluateContext ------------------------------------------------------------------

std::vector<MelonParser::ExpressionContext *> MelonParser::EvaluateContext::expression() {
  return getRuleContexts<MelonParser::ExpressionContext>();
}

MelonParser::ExpressionContext* MelonParser::EvaluateContext::expression(size_t i) {
  return getRuleContext<MelonParser::ExpressionContext>(i);
}

MelonParser::EvaluateContext::EvaluateContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- BreakContext ------------------------------------------------------------------

MelonParser::BreakContext::BreakContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- NestedContext ------------------------------------------------------------------

MelonParser::BlockContext* MelonParser::NestedContext::block() {
  return getRuleContext<MelonParser::BlockContext>(0);
}

MelonParser::NestedContext::NestedContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DeclareFunctionContext ------------------------------------------------------------------

tree::TerminalNode* MelonParser::DeclareFunctionContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}

MelonParser::BlockContext* MelonParser::DeclareFunctionContext::block() {
  return getRuleContext<MelonParser::BlockContext>(0);
}

MelonParser::ParametersContext* MelonParser::DeclareFunctionContext::parameters() {
  return getRuleContext<MelonParser::ParametersContext>(0);
}

MelonParser::DeclareFunctionContext::DeclareFunctionContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- WhileContext ------------------------------------------------------------------

MelonParser::ExpressionContext* MelonParser::WhileContext::expression() {
  return getRuleContext<MelonParser::ExpressionContext>(0);
}

MelonParser::StatementContext* MelonParser::WhileContext::statement() {
  return getRuleContext<MelonParser::StatementContext>(0);
}

MelonParser::WhileContext::WhileContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DeclareContext ------------------------------------------------------------------

tree::TerminalNode* MelonParser::DeclareContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}

MelonParser::ExpressionContext* MelonParser::DeclareContext::expression() {
  return getRuleContext<MelonParser::ExpressionContext>(0);
}

MelonParser::DeclareContext::DeclareContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ContinueContext ------------------------------------------------------------------

MelonParser::ContinueContext::ContinueContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- IfContext ------------------------------------------------------------------

MelonParser::ExpressionContext* MelonParser::IfContext::expression() {
  return getRuleContext<MelonParser::ExpressionContext>(0);
}

std::vector<MelonParser::StatementContext *> MelonParser::IfContext::statement() {
  return getRuleContexts<MelonParser::StatementContext>();
}

MelonParser::StatementContext* MelonParser::IfContext::statement(size_t i) {
  return getRuleContext<MelonParser::StatementContext>(i);
}

MelonParser::IfContext::IfContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ForEachContext ------------------------------------------------------------------

tree::TerminalNode* MelonParser::ForEachContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}

MelonParser::ExpressionContext* MelonParser::ForEachContext::expression() {
  return getRuleContext<MelonParser::ExpressionContext>(0);
}

MelonParser::StatementContext* MelonParser::ForEachContext::statement() {
  return getRuleContext<MelonParser::StatementContext>(0);
}

MelonParser::ForEachContext::ForEachContext(StatementContext *ctx) { copyFrom(ctx); }


MelonParser::StatementContext* MelonParser::statement() {
  StatementContext *_localctx = _tracker.createInstance<StatementContext>(_ctx, getState());
  enterRule(_localctx, 4, MelonParser::RuleStatement);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(84);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 6, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::DeclareContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(29);
      match(MelonParser::T__0);
      setState(30);
      match(MelonParser::NAME);
      setState(33);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == MelonParser::T__1) {
        setState(31);
        match(MelonParser::T__1);
        setState(32);
        expression(0);
      }
      setState(35);
      match(MelonParser::T__2);
      break;
    }

    case 2: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::IfContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(36);
      match(MelonParser::T__3);
      setState(37);
      match(MelonParser::T__4);
      setState(38);
      expression(0);
      setState(39);
      match(MelonParser::T__5);
      setState(40);
      statement();
      setState(43);
      _errHandler->sync(this);

      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 2, _ctx)) {
      case 1: {
        setState(41);
        match(MelonParser::T__6);
        setState(42);
        statement();
        break;
      }

      }
      break;
    }

    case 3: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::WhileContext>(_localctx));
      enterOuterAlt(_localctx, 3);
      setState(45);
      match(MelonParser::T__7);
      setState(46);
      match(MelonParser::T__4);
      setState(47);
      expression(0);
      setState(48);
      match(MelonParser::T__5);
      setState(49);
      statement();
      break;
    }

    case 4: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::ForEachContext>(_localctx));
      enterOuterAlt(_localctx, 4);
      setState(51);
      match(MelonParser::T__8);
      setState(52);
      match(MelonParser::T__4);
      setState(53);
      match(MelonParser::T__0);
      setState(54);
      match(MelonParser::NAME);
      setState(55);
      match(MelonParser::T__9);
      setState(56);
      expression(0);
      setState(57);
      match(MelonParser::T__5);
      setState(58);
      statement();
      break;
    }

    case 5: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::BreakContext>(_localctx));
      enterOuterAlt(_localctx, 5);
      setState(60);
      match(MelonParser::T__10);
      setState(61);
      match(MelonParser::T__2);
      break;
    }

    case 6: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::ContinueContext>(_localctx));
      enterOuterAlt(_localctx, 6);
      setState(62);
      match(MelonParser::T__11);
      setState(63);
      match(MelonParser::T__2);
      break;
    }

    case 7: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::DeclareFunctionContext>(_localctx));
      enterOuterAlt(_localctx, 7);
      setState(64);
      match(MelonParser::T__12);
      setState(65);
      match(MelonParser::NAME);
      setState(67);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == MelonParser::T__18) {
        setState(66);
        parameters();
      }
      setState(69);
      _la = _input->LA(1);
      if (!(_la == MelonParser::T__13

      || _la == MelonParser::T__14)) {
      _errHandler->recoverInline(this);
      }
      else {
        _errHandler->reportMatch(this);
        consume();
      }
      setState(70);
      block();
      break;
    }

    case 8: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::ReturnContext>(_localctx));
      enterOuterAlt(_localctx, 8);
      setState(71);
      match(MelonParser::T__15);
      setState(73);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << MelonParser::T__4)
        | (1ULL << MelonParser::T__12)
        | (1ULL << MelonParser::T__13)
        | (1ULL << MelonParser::T__14)
        | (1ULL << MelonParser::T__16)
        | (1ULL << MelonParser::T__18)
        | (1ULL << MelonParser::T__22)
        | (1ULL << MelonParser::T__25)
        | (1ULL << MelonParser::T__26)
        | (1ULL << MelonParser::T__27)
        | (1ULL << MelonParser::T__28)
        | (1ULL << MelonParser::T__29)
        | (1ULL << MelonParser::T__30)
        | (1ULL << MelonParser::T__31)
        | (1ULL << MelonParser::T__48)
        | (1ULL << MelonParser::T__49)
        | (1ULL << MelonParser::T__50)
        | (1ULL << MelonParser::T__51)
        | (1ULL << MelonParser::T__52)
        | (1ULL << MelonParser::NAME)
        | (1ULL << MelonParser::INTEGER)
        | (1ULL << MelonParser::REAL)
        | (1ULL << MelonParser::STRING))) != 0)) {
        setState(72);
        expression(0);
      }
      setState(75);
      match(MelonParser::T__2);
      break;
    }

    case 9: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::NestedContext>(_localctx));
      enterOuterAlt(_localctx, 9);
      setState(76);
      block();
      break;
    }

    case 10: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<MelonParser::EvaluateContext>(_localctx));
      enterOuterAlt(_localctx, 10);
      setState(77);
      expression(0);
      setState(80);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == MelonParser::T__1) {
        setState(78);
        match(MelonParser::T__1);
        setState(79);
        expression(0);
      }
      setState(82);
      match(MelonParser::T__2);
      break;
    }

    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- BlockContext ------------------------------------------------------------------

MelonParser::BlockContext::BlockContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<MelonParser::StatementContext *> MelonParser::BlockContext::statement() {
  return getRuleContexts<MelonParser::StatementContext>();
}

MelonParser::StatementContext* MelonParser::BlockContext::statement(size_t i) {
  return getRuleContext<MelonParser::StatementContext>(i);
}


size_t MelonParser::BlockContext::getRuleIndex() const {
  return MelonParser::RuleBlock;
}


MelonParser::BlockContext* MelonParser::block() {
  BlockContext *_localctx = _tracker.createInstance<BlockContext>(_ctx, getState());
  enterRule(_localctx, 6, MelonParser::RuleBlock);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(86);
    match(MelonParser::T__16);
    setState(90);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << MelonParser::T__0)
      | (1ULL << MelonParser::T__3)
      | (1ULL << MelonParser::T__4)
      | (1ULL << MelonParser::T__7)
      | (1ULL << MelonParser::T__8)
      | (1ULL << MelonParser::T__10)
      | (1ULL << MelonParser::T__11)
      | (1ULL << MelonParser::T__12)
      | (1ULL << MelonParser::T__13)
      | (1ULL << MelonParser::T__14)
      | (1ULL << MelonParser::T__15)
      | (1ULL << MelonParser::T__16)
      | (1ULL << MelonParser::T__18)
      | (1ULL << MelonParser::T__22)
      | (1ULL << MelonParser::T__25)
      | (1ULL << MelonParser::T__26)
      | (1ULL << MelonParser::T__27)
      | (1ULL << MelonParser::T__28)
      | (1ULL << MelonParser::T__29)
      | (1ULL << MelonParser::T__30)
      | (1ULL << MelonParser::T__31)
      | (1ULL << MelonParser::T__48)
      | (1ULL << MelonParser::T__49)
      | (1ULL << MelonParser::T__50)
      | (1ULL << MelonParser::T__51)
      | (1ULL << MelonParser::T__52)
      | (1ULL << MelonParser::NAME)
      | (1ULL << MelonParser::INTEGER)
      | (1ULL << MelonParser::REAL)
      | (1ULL << MelonParser::STRING))) != 0)) {
      setState(87);
      statement();
      setState(92);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(93);
    match(MelonParser::T__17);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParametersContext ------------------------------------------------------------------

MelonParser::ParametersContext::ParametersContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<MelonParser::ParameterContext *> MelonParser::ParametersContext::parameter() {
  return getRuleContexts<MelonParser::ParameterContext>();
}

MelonParser::ParameterContext* MelonParser::ParametersContext::parameter(size_t i) {
  return getRuleContext<MelonParser::ParameterContext>(i);
}

MelonParser::RestContext* MelonParser::ParametersContext::rest() {
  return getRuleContext<MelonParser::RestContext>(0);
}


size_t MelonParser::ParametersContext::getRuleIndex() const {
  return MelonParser::RuleParameters;
}


MelonParser::ParametersContext* MelonParser::parameters() {
  ParametersContext *_localctx = _tracker.createInstance<ParametersContext>(_ctx, getState());
  enterRule(_localctx, 8, MelonParser::RuleParameters);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(95);
    match(MelonParser::T__18);
    setState(101);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 8, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        setState(96);
        parameter();
        setState(97);
        match(MelonParser::T__19); 
      }
      setState(103);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 8, _ctx);
    }
    setState(106);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case MelonParser::NAME: {
        setState(104);
        parameter();
        break;
      }

      case MelonParser::T__20: {
        setState(105);
        rest();
        break;
      }

      case MelonParser::T__18: {
        break;
      }

    default:
      break;
    }
    setState(108);
    match(MelonParser::T__18);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParameterContext ------------------------------------------------------------------

MelonParser::ParameterContext::ParameterContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* MelonParser::ParameterContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}


size_t MelonParser::ParameterContext::getRuleIndex() const {
  return MelonParser::RuleParameter;
}


MelonParser::ParameterContext* MelonParser::parameter() {
  ParameterContext *_localctx = _tracker.createInstance<ParameterContext>(_ctx, getState());
  enterRule(_localctx, 10, MelonParser::RuleParameter);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(110);
    match(MelonParser::NAME);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- RestContext ------------------------------------------------------------------

MelonParser::RestContext::RestContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* MelonParser::RestContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}


size_t MelonParser::RestContext::getRuleIndex() const {
  return MelonParser::RuleRest;
}


MelonParser::RestContext* MelonParser::rest() {
  RestContext *_localctx = _tracker.createInstance<RestContext>(_ctx, getState());
  enterRule(_localctx, 12, MelonParser::RuleRest);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(112);
    match(MelonParser::T__20);
    setState(113);
    match(MelonParser::NAME);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ExpressionContext ------------------------------------------------------------------

MelonParser::ExpressionContext::ExpressionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t MelonParser::ExpressionContext::getRuleIndex() const {
  return MelonParser::RuleExpression;
}

void MelonParser::ExpressionContext::copyFrom(ExpressionContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- GroupContext ------------------------------------------------------------------

MelonParser::ExpressionContext* MelonParser::GroupContext::expression() {
  return getRuleContext<MelonParser::ExpressionContext>(0);
}

MelonParser::GroupContext::GroupContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- CallContext ------------------------------------------------------------------

std::vector<MelonParser::ExpressionContext *> MelonParser::CallContext::expression() {
  return getRuleContexts<MelonParser::ExpressionContext>();
}

MelonParser::ExpressionContext* MelonParser::CallContext::expression(size_t i) {
  return getRuleContext<MelonParser::ExpressionContext>(i);
}

MelonParser::CallContext::CallContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- SymbolContext ------------------------------------------------------------------

tree::TerminalNode* MelonParser::SymbolContext::STRING() {
  return getToken(MelonParser::STRING, 0);
}

MelonParser::SymbolContext::SymbolContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ConstantContext ------------------------------------------------------------------

MelonParser::ConstantContext::ConstantContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ReceiverContext ------------------------------------------------------------------

MelonParser::ReceiverContext::ReceiverContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- IndexContext ------------------------------------------------------------------

std::vector<MelonParser::ExpressionContext *> MelonParser::IndexContext::expression() {
  return getRuleContexts<MelonParser::ExpressionContext>();
}

MelonParser::ExpressionContext* MelonParser::IndexContext::expression(size_t i) {
  return getRuleContext<MelonParser::ExpressionContext>(i);
}

MelonParser::IndexContext::IndexContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- PrefixContext ------------------------------------------------------------------

MelonParser::ExpressionContext* MelonParser::PrefixContext::expression() {
  return getRuleContext<MelonParser::ExpressionContext>(0);
}

MelonParser::PrefixContext::PrefixContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- StringContext ------------------------------------------------------------------

tree::TerminalNode* MelonParser::StringContext::STRING() {
  return getToken(MelonParser::STRING, 0);
}

MelonParser::StringContext::StringContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- NameContext ------------------------------------------------------------------

tree::TerminalNode* MelonParser::NameContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}

MelonParser::NameContext::NameContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- SendContext ------------------------------------------------------------------

std::vector<MelonParser::ExpressionContext *> MelonParser::SendContext::expression() {
  return getRuleContexts<MelonParser::ExpressionContext>();
}

MelonParser::ExpressionContext* MelonParser::SendContext::expression(size_t i) {
  return getRuleContext<MelonParser::ExpressionContext>(i);
}

tree::TerminalNode* MelonParser::SendContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}

MelonParser::SendContext::SendContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ArrayContext ------------------------------------------------------------------

std::vector<MelonParser::ExpressionContext *> MelonParser::ArrayContext::expression() {
  return getRuleContexts<MelonParser::ExpressionContext>();
}

MelonParser::ExpressionContext* MelonParser::ArrayContext::expression(size_t i) {
  return getRuleContext<MelonParser::ExpressionContext>(i);
}

MelonParser::ArrayContext::ArrayContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- FunctionContext ------------------------------------------------------------------

MelonParser::BlockContext* MelonParser::FunctionContext::block() {
  return getRuleContext<MelonParser::BlockContext>(0);
}

MelonParser::ParametersContext* MelonParser::FunctionContext::parameters() {
  return getRuleContext<MelonParser::ParametersContext>(0);
}

tree::TerminalNode* MelonParser::FunctionContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}

MelonParser::FunctionContext::FunctionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- NumberContext ------------------------------------------------------------------

tree::TerminalNode* MelonParser::NumberContext::INTEGER() {
  return getToken(MelonParser::INTEGER, 0);
}

tree::TerminalNode* MelonParser::NumberContext::REAL() {
  return getToken(MelonParser::REAL, 0);
}

MelonParser::NumberContext::NumberContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- BinaryContext ------------------------------------------------------------------

std::vector<MelonParser::ExpressionContext *> MelonParser::BinaryContext::expression() {
  return getRuleContexts<MelonParser::ExpressionContext>();
}

MelonParser::ExpressionContext* MelonParser::BinaryContext::expression(size_t i) {
  return getRuleContext<MelonParser::ExpressionContext>(i);
}

MelonParser::BinaryContext::BinaryContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- MapContext ------------------------------------------------------------------

std::vector<MelonParser::EntryContext *> MelonParser::MapContext::entry() {
  return getRuleContexts<MelonParser::EntryContext>();
}

MelonParser::EntryContext* MelonParser::MapContext::entry(size_t i) {
  return getRuleContext<MelonParser::EntryContext>(i);
}

MelonParser::MapContext::MapContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- MemberContext ------------------------------------------------------------------

MelonParser::ExpressionContext* MelonParser::MemberContext::expression() {
  return getRuleContext<MelonParser::ExpressionContext>(0);
}

tree::TerminalNode* MelonParser::MemberContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}

MelonParser::MemberContext::MemberContext(ExpressionContext *ctx) { copyFrom(ctx); }



MelonParser::ExpressionContext* MelonParser::expression() {
   return expression(0);
}

MelonParser::ExpressionContext* MelonParser::expression(int precedence) {
  ParserRuleContext *parentContext = _ctx;
  size_t parentState = getState();
  MelonParser::ExpressionContext *_localctx = _tracker.createInstance<ExpressionContext>(_ctx, parentState);
  MelonParser::ExpressionContext *previousContext = _localctx;
  (void)previousContext; // Silence compiler, in case the context is not used by generated code.
  size_t startState = 14;
  enterRecursionRule(_localctx, 14, MelonParser::RuleExpression, precedence);

    size_t _la = 0;

  auto onExit = finally([=] {
    unrollRecursionContexts(parentContext);
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(170);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case MelonParser::T__25:
      case MelonParser::T__26:
      case MelonParser::T__27:
      case MelonParser::T__28:
      case MelonParser::T__29:
      case MelonParser::T__30:
      case MelonParser::T__31: {
        _localctx = _tracker.createInstance<PrefixContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;

        setState(116);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << MelonParser::T__25)
          | (1ULL << MelonParser::T__26)
          | (1ULL << MelonParser::T__27)
          | (1ULL << MelonParser::T__28)
          | (1ULL << MelonParser::T__29)
          | (1ULL << MelonParser::T__30)
          | (1ULL << MelonParser::T__31))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(117);
        expression(22);
        break;
      }

      case MelonParser::T__4: {
        _localctx = _tracker.createInstance<GroupContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(118);
        match(MelonParser::T__4);
        setState(119);
        expression(0);
        setState(120);
        match(MelonParser::T__5);
        break;
      }

      case MelonParser::T__22: {
        _localctx = _tracker.createInstance<ArrayContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(122);
        match(MelonParser::T__22);
        setState(131);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << MelonParser::T__4)
          | (1ULL << MelonParser::T__12)
          | (1ULL << MelonParser::T__13)
          | (1ULL << MelonParser::T__14)
          | (1ULL << MelonParser::T__16)
          | (1ULL << MelonParser::T__18)
          | (1ULL << MelonParser::T__22)
          | (1ULL << MelonParser::T__25)
          | (1ULL << MelonParser::T__26)
          | (1ULL << MelonParser::T__27)
          | (1ULL << MelonParser::T__28)
          | (1ULL << MelonParser::T__29)
          | (1ULL << MelonParser::T__30)
          | (1ULL << MelonParser::T__31)
          | (1ULL << MelonParser::T__48)
          | (1ULL << MelonParser::T__49)
          | (1ULL << MelonParser::T__50)
          | (1ULL << MelonParser::T__51)
          | (1ULL << MelonParser::T__52)
          | (1ULL << MelonParser::NAME)
          | (1ULL << MelonParser::INTEGER)
          | (1ULL << MelonParser::REAL)
          | (1ULL << MelonParser::STRING))) != 0)) {
          setState(123);
          expression(0);
          setState(128);
          _errHandler->sync(this);
          _la = _input->LA(1);
          while (_la == MelonParser::T__19) {
            setState(124);
            match(MelonParser::T__19);
            setState(125);
            expression(0);
            setState(130);
            _errHandler->sync(this);
            _la = _input->LA(1);
          }
        }
        setState(133);
        match(MelonParser::T__24);
        break;
      }

      case MelonParser::T__16: {
        _localctx = _tracker.createInstance<MapContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(134);
        match(MelonParser::T__16);
        setState(146);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << MelonParser::T__22)
          | (1ULL << MelonParser::NAME)
          | (1ULL << MelonParser::STRING))) != 0)) {
          setState(135);
          entry();
          setState(140);
          _errHandler->sync(this);
          alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 12, _ctx);
          while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
            if (alt == 1) {
              setState(136);
              match(MelonParser::T__19);
              setState(137);
              entry(); 
            }
            setState(142);
            _errHandler->sync(this);
            alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 12, _ctx);
          }
          setState(144);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == MelonParser::T__19) {
            setState(143);
            match(MelonParser::T__19);
          }
        }
        setState(148);
        match(MelonParser::T__17);
        break;
      }

      case MelonParser::T__12:
      case MelonParser::T__13:
      case MelonParser::T__14:
      case MelonParser::T__18: {
        _localctx = _tracker.createInstance<FunctionContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(153);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == MelonParser::T__12) {
          setState(149);
          match(MelonParser::T__12);
          setState(151);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == MelonParser::NAME) {
            setState(150);
            match(MelonParser::NAME);
          }
        }
        setState(156);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == MelonParser::T__18) {
          setState(155);
          parameters();
        }
        setState(158);
        _la = _input->LA(1);
        if (!(_la == MelonParser::T__13

        || _la == MelonParser::T__14)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(159);
        block();
        break;
      }

      case MelonParser::T__48: {
        _localctx = _tracker.createInstance<SymbolContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(160);
        match(MelonParser::T__48);
        setState(162);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == MelonParser::STRING) {
          setState(161);
          match(MelonParser::STRING);
        }
        setState(164);
        match(MelonParser::T__48);
        break;
      }

      case MelonParser::INTEGER:
      case MelonParser::REAL: {
        _localctx = _tracker.createInstance<NumberContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(165);
        _la = _input->LA(1);
        if (!(_la == MelonParser::INTEGER

        || _la == MelonParser::REAL)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case MelonParser::STRING: {
        _localctx = _tracker.createInstance<StringContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(166);
        match(MelonParser::STRING);
        break;
      }

      case MelonParser::T__49:
      case MelonParser::T__50:
      case MelonParser::T__51: {
        _localctx = _tracker.createInstance<ConstantContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(167);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << MelonParser::T__49)
          | (1ULL << MelonParser::T__50)
          | (1ULL << MelonParser::T__51))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case MelonParser::T__52: {
        _localctx = _tracker.createInstance<ReceiverContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(168);
        match(MelonParser::T__52);
        break;
      }

      case MelonParser::NAME: {
        _localctx = _tracker.createInstance<NameContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(169);
        match(MelonParser::NAME);
        break;
      }

    default:
      throw NoViableAltException(this);
    }
    _ctx->stop = _input->LT(-1);
    setState(250);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 28, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(248);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 27, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(172);

          if (!(precpred(_ctx, 21))) throw FailedPredicateException(this, "precpred(_ctx, 21)");
          setState(173);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << MelonParser::T__30)
            | (1ULL << MelonParser::T__32)
            | (1ULL << MelonParser::T__33))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(174);
          expression(22);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(175);

          if (!(precpred(_ctx, 20))) throw FailedPredicateException(this, "precpred(_ctx, 20)");
          setState(176);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << MelonParser::T__25)
            | (1ULL << MelonParser::T__34)
            | (1ULL << MelonParser::T__35))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(177);
          expression(21);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(178);

          if (!(precpred(_ctx, 19))) throw FailedPredicateException(this, "precpred(_ctx, 19)");
          setState(179);
          _la = _input->LA(1);
          if (!(_la == MelonParser::T__36

          || _la == MelonParser::T__37)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(180);
          expression(20);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(181);

          if (!(precpred(_ctx, 18))) throw FailedPredicateException(this, "precpred(_ctx, 18)");
          setState(182);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << MelonParser::T__28)
            | (1ULL << MelonParser::T__29)
            | (1ULL << MelonParser::T__38)
            | (1ULL << MelonParser::T__39)
            | (1ULL << MelonParser::T__40))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(183);
          expression(19);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(184);

          if (!(precpred(_ctx, 17))) throw FailedPredicateException(this, "precpred(_ctx, 17)");
          setState(185);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << MelonParser::T__41)
            | (1ULL << MelonParser::T__42)
            | (1ULL << MelonParser::T__43))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(186);
          expression(18);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(187);

          if (!(precpred(_ctx, 16))) throw FailedPredicateException(this, "precpred(_ctx, 16)");
          setState(188);
          match(MelonParser::T__44);
          setState(189);
          expression(17);
          break;
        }

        case 7: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(190);

          if (!(precpred(_ctx, 15))) throw FailedPredicateException(this, "precpred(_ctx, 15)");
          setState(191);
          match(MelonParser::T__31);
          setState(192);
          expression(16);
          break;
        }

        case 8: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(193);

          if (!(precpred(_ctx, 14))) throw FailedPredicateException(this, "precpred(_ctx, 14)");
          setState(194);
          match(MelonParser::T__18);
          setState(195);
          expression(15);
          break;
        }

        case 9: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(196);

          if (!(precpred(_ctx, 13))) throw FailedPredicateException(this, "precpred(_ctx, 13)");
          setState(197);
          match(MelonParser::T__45);
          setState(198);
          expression(14);
          break;
        }

        case 10: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(199);

          if (!(precpred(_ctx, 12))) throw FailedPredicateException(this, "precpred(_ctx, 12)");
          setState(200);
          match(MelonParser::T__46);
          setState(201);
          expression(13);
          break;
        }

        case 11: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(202);

          if (!(precpred(_ctx, 11))) throw FailedPredicateException(this, "precpred(_ctx, 11)");
          setState(203);
          match(MelonParser::T__47);
          setState(204);
          expression(12);
          break;
        }

        case 12: {
          auto newContext = _tracker.createInstance<MemberContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(205);

          if (!(precpred(_ctx, 26))) throw FailedPredicateException(this, "precpred(_ctx, 26)");
          setState(206);
          match(MelonParser::T__21);
          setState(207);
          match(MelonParser::NAME);
          break;
        }

        case 13: {
          auto newContext = _tracker.createInstance<CallContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(208);

          if (!(precpred(_ctx, 25))) throw FailedPredicateException(this, "precpred(_ctx, 25)");
          setState(209);
          match(MelonParser::T__4);
          setState(218);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << MelonParser::T__4)
            | (1ULL << MelonParser::T__12)
            | (1ULL << MelonParser::T__13)
            | (1ULL << MelonParser::T__14)
            | (1ULL << MelonParser::T__16)
            | (1ULL << MelonParser::T__18)
            | (1ULL << MelonParser::T__22)
            | (1ULL << MelonParser::T__25)
            | (1ULL << MelonParser::T__26)
            | (1ULL << MelonParser::T__27)
            | (1ULL << MelonParser::T__28)
            | (1ULL << MelonParser::T__29)
            | (1ULL << MelonParser::T__30)
            | (1ULL << MelonParser::T__31)
            | (1ULL << MelonParser::T__48)
            | (1ULL << MelonParser::T__49)
            | (1ULL << MelonParser::T__50)
            | (1ULL << MelonParser::T__51)
            | (1ULL << MelonParser::T__52)
            | (1ULL << MelonParser::NAME)
            | (1ULL << MelonParser::INTEGER)
            | (1ULL << MelonParser::REAL)
            | (1ULL << MelonParser::STRING))) != 0)) {
            setState(210);
            expression(0);
            setState(215);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while (_la == MelonParser::T__19) {
              setState(211);
              match(MelonParser::T__19);
              setState(212);
              expression(0);
              setState(217);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
          }
          setState(220);
          match(MelonParser::T__5);
          break;
        }

        case 14: {
          auto newContext = _tracker.createInstance<SendContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(221);

          if (!(precpred(_ctx, 24))) throw FailedPredicateException(this, "precpred(_ctx, 24)");
          setState(222);
          match(MelonParser::T__14);
          setState(223);
          match(MelonParser::NAME);
          setState(224);
          match(MelonParser::T__4);
          setState(233);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << MelonParser::T__4)
            | (1ULL << MelonParser::T__12)
            | (1ULL << MelonParser::T__13)
            | (1ULL << MelonParser::T__14)
            | (1ULL << MelonParser::T__16)
            | (1ULL << MelonParser::T__18)
            | (1ULL << MelonParser::T__22)
            | (1ULL << MelonParser::T__25)
            | (1ULL << MelonParser::T__26)
            | (1ULL << MelonParser::T__27)
            | (1ULL << MelonParser::T__28)
            | (1ULL << MelonParser::T__29)
            | (1ULL << MelonParser::T__30)
            | (1ULL << MelonParser::T__31)
            | (1ULL << MelonParser::T__48)
            | (1ULL << MelonParser::T__49)
            | (1ULL << MelonParser::T__50)
            | (1ULL << MelonParser::T__51)
            | (1ULL << MelonParser::T__52)
            | (1ULL << MelonParser::NAME)
            | (1ULL << MelonParser::INTEGER)
            | (1ULL << MelonParser::REAL)
            | (1ULL << MelonParser::STRING))) != 0)) {
            setState(225);
            expression(0);
            setState(230);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while (_la == MelonParser::T__19) {
              setState(226);
              match(MelonParser::T__19);
              setState(227);
              expression(0);
              setState(232);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
          }
          setState(235);
          match(MelonParser::T__5);
          break;
        }

        case 15: {
          auto newContext = _tracker.createInstance<IndexContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(236);

          if (!(precpred(_ctx, 23))) throw FailedPredicateException(this, "precpred(_ctx, 23)");
          setState(237);
          match(MelonParser::T__22);
          setState(239);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << MelonParser::T__4)
            | (1ULL << MelonParser::T__12)
            | (1ULL << MelonParser::T__13)
            | (1ULL << MelonParser::T__14)
            | (1ULL << MelonParser::T__16)
            | (1ULL << MelonParser::T__18)
            | (1ULL << MelonParser::T__22)
            | (1ULL << MelonParser::T__25)
            | (1ULL << MelonParser::T__26)
            | (1ULL << MelonParser::T__27)
            | (1ULL << MelonParser::T__28)
            | (1ULL << MelonParser::T__29)
            | (1ULL << MelonParser::T__30)
            | (1ULL << MelonParser::T__31)
            | (1ULL << MelonParser::T__48)
            | (1ULL << MelonParser::T__49)
            | (1ULL << MelonParser::T__50)
            | (1ULL << MelonParser::T__51)
            | (1ULL << MelonParser::T__52)
            | (1ULL << MelonParser::NAME)
            | (1ULL << MelonParser::INTEGER)
            | (1ULL << MelonParser::REAL)
            | (1ULL << MelonParser::STRING))) != 0)) {
            setState(238);
            expression(0);
          }
          setState(245);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == MelonParser::T__23) {
            setState(241);
            match(MelonParser::T__23);
            setState(243);
            _errHandler->sync(this);

            _la = _input->LA(1);
            if ((((_la & ~ 0x3fULL) == 0) &&
              ((1ULL << _la) & ((1ULL << MelonParser::T__4)
              | (1ULL << MelonParser::T__12)
              | (1ULL << MelonParser::T__13)
              | (1ULL << MelonParser::T__14)
              | (1ULL << MelonParser::T__16)
              | (1ULL << MelonParser::T__18)
              | (1ULL << MelonParser::T__22)
              | (1ULL << MelonParser::T__25)
              | (1ULL << MelonParser::T__26)
              | (1ULL << MelonParser::T__27)
              | (1ULL << MelonParser::T__28)
              | (1ULL << MelonParser::T__29)
              | (1ULL << MelonParser::T__30)
              | (1ULL << MelonParser::T__31)
              | (1ULL << MelonParser::T__48)
              | (1ULL << MelonParser::T__49)
              | (1ULL << MelonParser::T__50)
              | (1ULL << MelonParser::T__51)
              | (1ULL << MelonParser::T__52)
              | (1ULL << MelonParser::NAME)
              | (1ULL << MelonParser::INTEGER)
              | (1ULL << MelonParser::REAL)
              | (1ULL << MelonParser::STRING))) != 0)) {
              setState(242);
              expression(0);
            }
          }
          setState(247);
          match(MelonParser::T__24);
          break;
        }

        } 
      }
      setState(252);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 28, _ctx);
    }
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }
  return _localctx;
}

//----------------- EntryContext ------------------------------------------------------------------

MelonParser::EntryContext::EntryContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<MelonParser::ExpressionContext *> MelonParser::EntryContext::expression() {
  return getRuleContexts<MelonParser::ExpressionContext>();
}

MelonParser::ExpressionContext* MelonParser::EntryContext::expression(size_t i) {
  return getRuleContext<MelonParser::ExpressionContext>(i);
}

tree::TerminalNode* MelonParser::EntryContext::NAME() {
  return getToken(MelonParser::NAME, 0);
}

tree::TerminalNode* MelonParser::EntryContext::STRING() {
  return getToken(MelonParser::STRING, 0);
}


size_t MelonParser::EntryContext::getRuleIndex() const {
  return MelonParser::RuleEntry;
}


MelonParser::EntryContext* MelonParser::entry() {
  EntryContext *_localctx = _tracker.createInstance<EntryContext>(_ctx, getState());
  enterRule(_localctx, 16, MelonParser::RuleEntry);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(259);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case MelonParser::NAME: {
        setState(253);
        match(MelonParser::NAME);
        break;
      }

      case MelonParser::STRING: {
        setState(254);
        match(MelonParser::STRING);
        break;
      }

      case MelonParser::T__22: {
        setState(255);
        match(MelonParser::T__22);
        setState(256);
        expression(0);
        setState(257);
        match(MelonParser::T__24);
        break;
      }

    default:
      throw NoViableAltException(this);
    }
    setState(261);
    match(MelonParser::T__1);
    setState(262);
    expression(0);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

bool MelonParser::sempred(RuleContext *context, size_t ruleIndex, size_t predicateIndex) {
  switch (ruleIndex) {
    case 7: return expressionSempred(dynamic_cast<ExpressionContext *>(context), predicateIndex);

  default:
    break;
  }
  return true;
}

bool MelonParser::expressionSempred(ExpressionContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 0: return precpred(_ctx, 21);
    case 1: return precpred(_ctx, 20);
    case 2: return precpred(_ctx, 19);
    case 3: return precpred(_ctx, 18);
    case 4: return precpred(_ctx, 17);
    case 5: return precpred(_ctx, 16);
    case 6: return precpred(_ctx, 15);
    case 7: return precpred(_ctx, 14);
    case 8: return precpred(_ctx, 13);
    case 9: return precpred(_ctx, 12);
    case 10: return precpred(_ctx, 11);
    case 11: return precpred(_ctx, 26);
    case 12: return precpred(_ctx, 25);
    case 13: return precpred(_ctx, 24);
    case 14: return precpred(_ctx, 23);

  default:
    break;
  }
  return true;
}

// Static vars and initialization.
[[gnu::init_priority(200)]] std::vector<dfa::DFA> MelonParser::_decisionToDFA;
[[gnu::init_priority(200)]] atn::PredictionContextCache MelonParser::_sharedContextCache;

// We own the ATN which in turn owns the ATN states.
[[gnu::init_priority(200)]] atn::ATN MelonParser::_atn;
[[gnu::init_priority(200)]] std::vector<uint16_t> MelonParser::_serializedATN;

[[gnu::init_priority(200)]] std::vector<std::string> MelonParser::_ruleNames = {
  "program", "operand", "statement", "block", "parameters", "parameter", 
  "rest", "expression", "entry"
};

[[gnu::init_priority(200)]] std::vector<std::string> MelonParser::_literalNames = {
  "", "'let'", "'='", "';'", "'if'", "'('", "')'", "'else'", "'while'", 
  "'for'", "'in'", "'break'", "'continue'", "'func'", "'=>'", "'->'", "'return'", 
  "'{'", "'}'", "'|'", "','", "'...'", "'.'", "'['", "':'", "']'", "'-'", 
  "'!'", "'#'", "'@'", "'>'", "'*'", "'^'", "'%'", "'/'", "'+'", "'^^'", 
  "'>>'", "'<<'", "'<'", "'>='", "'<='", "'=='", "'!='", "'..'", "'&'", 
  "'&&'", "'||'", "'??'", "'$'", "'true'", "'false'", "'null'", "'this'", 
  "", "", "", "", "", "", "'\"'", "'/*'"
};

[[gnu::init_priority(200)]] std::vector<std::string> MelonParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "NAME", "INTEGER", "REAL", "STRING", "COMMENT", "SPACE", "UNCLOSED_STRING", 
  "UNCLOSED_COMMENT", "UNKNOWN"
};

[[gnu::init_priority(200)]] dfa::Vocabulary MelonParser::_vocabulary(_literalNames, _symbolicNames);

[[gnu::init_priority(200)]] std::vector<std::string> MelonParser::_tokenNames;

MelonParser::Initializer::Initializer() {
	for (size_t i = 0; i < _symbolicNames.size(); ++i) {
		std::string name = _vocabulary.getLiteralName(i);
		if (name.empty()) {
			name = _vocabulary.getSymbolicName(i);
		}

		if (name.empty()) {
			_tokenNames.push_back("<INVALID>");
		} else {
      _tokenNames.push_back(name);
    }
	}

  _serializedATN = {
    0x3, 0x608b, 0xa72a, 0x8133, 0xb9ed, 0x417c, 0x3be7, 0x7786, 0x5964, 
    0x3, 0x40, 0x10b, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 
    0x9, 0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 
    0x4, 0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x3, 0x2, 
    0x7, 0x2, 0x16, 0xa, 0x2, 0xc, 0x2, 0xe, 0x2, 0x19, 0xb, 0x2, 0x3, 0x2, 
    0x3, 0x2, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x5, 0x4, 0x24, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x2e, 0xa, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x5, 0x4, 0x46, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x5, 0x4, 0x4c, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x5, 0x4, 0x53, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x57, 
    0xa, 0x4, 0x3, 0x5, 0x3, 0x5, 0x7, 0x5, 0x5b, 0xa, 0x5, 0xc, 0x5, 0xe, 
    0x5, 0x5e, 0xb, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x7, 0x6, 0x66, 0xa, 0x6, 0xc, 0x6, 0xe, 0x6, 0x69, 0xb, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0x6d, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x7, 0x9, 0x81, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 0x84, 0xb, 
    0x9, 0x5, 0x9, 0x86, 0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x7, 0x9, 0x8d, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 0x90, 0xb, 0x9, 
    0x3, 0x9, 0x5, 0x9, 0x93, 0xa, 0x9, 0x5, 0x9, 0x95, 0xa, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0x9a, 0xa, 0x9, 0x5, 0x9, 0x9c, 0xa, 0x9, 
    0x3, 0x9, 0x5, 0x9, 0x9f, 0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x5, 0x9, 0xa5, 0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0xad, 0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 0xd8, 0xa, 0x9, 0xc, 0x9, 
    0xe, 0x9, 0xdb, 0xb, 0x9, 0x5, 0x9, 0xdd, 0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 
    0xe7, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 0xea, 0xb, 0x9, 0x5, 0x9, 0xec, 
    0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0xf2, 0xa, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0xf6, 0xa, 0x9, 0x5, 0x9, 0xf8, 0xa, 
    0x9, 0x3, 0x9, 0x7, 0x9, 0xfb, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 0xfe, 0xb, 
    0x9, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x5, 
    0xa, 0x106, 0xa, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x2, 0x3, 
    0x10, 0xb, 0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 0x2, 0xb, 
    0x3, 0x2, 0x10, 0x11, 0x3, 0x2, 0x1c, 0x22, 0x3, 0x2, 0x39, 0x3a, 0x3, 
    0x2, 0x34, 0x36, 0x4, 0x2, 0x21, 0x21, 0x23, 0x24, 0x4, 0x2, 0x1c, 0x1c, 
    0x25, 0x26, 0x3, 0x2, 0x27, 0x28, 0x4, 0x2, 0x1f, 0x20, 0x29, 0x2b, 
    0x3, 0x2, 0x2c, 0x2e, 0x2, 0x13f, 0x2, 0x17, 0x3, 0x2, 0x2, 0x2, 0x4, 
    0x1c, 0x3, 0x2, 0x2, 0x2, 0x6, 0x56, 0x3, 0x2, 0x2, 0x2, 0x8, 0x58, 
    0x3, 0x2, 0x2, 0x2, 0xa, 0x61, 0x3, 0x2, 0x2, 0x2, 0xc, 0x70, 0x3, 0x2, 
    0x2, 0x2, 0xe, 0x72, 0x3, 0x2, 0x2, 0x2, 0x10, 0xac, 0x3, 0x2, 0x2, 
    0x2, 0x12, 0x105, 0x3, 0x2, 0x2, 0x2, 0x14, 0x16, 0x5, 0x6, 0x4, 0x2, 
    0x15, 0x14, 0x3, 0x2, 0x2, 0x2, 0x16, 0x19, 0x3, 0x2, 0x2, 0x2, 0x17, 
    0x15, 0x3, 0x2, 0x2, 0x2, 0x17, 0x18, 0x3, 0x2, 0x2, 0x2, 0x18, 0x1a, 
    0x3, 0x2, 0x2, 0x2, 0x19, 0x17, 0x3, 0x2, 0x2, 0x2, 0x1a, 0x1b, 0x7, 
    0x2, 0x2, 0x3, 0x1b, 0x3, 0x3, 0x2, 0x2, 0x2, 0x1c, 0x1d, 0x5, 0x10, 
    0x9, 0x2, 0x1d, 0x1e, 0x7, 0x2, 0x2, 0x3, 0x1e, 0x5, 0x3, 0x2, 0x2, 
    0x2, 0x1f, 0x20, 0x7, 0x3, 0x2, 0x2, 0x20, 0x23, 0x7, 0x38, 0x2, 0x2, 
    0x21, 0x22, 0x7, 0x4, 0x2, 0x2, 0x22, 0x24, 0x5, 0x10, 0x9, 0x2, 0x23, 
    0x21, 0x3, 0x2, 0x2, 0x2, 0x23, 0x24, 0x3, 0x2, 0x2, 0x2, 0x24, 0x25, 
    0x3, 0x2, 0x2, 0x2, 0x25, 0x57, 0x7, 0x5, 0x2, 0x2, 0x26, 0x27, 0x7, 
    0x6, 0x2, 0x2, 0x27, 0x28, 0x7, 0x7, 0x2, 0x2, 0x28, 0x29, 0x5, 0x10, 
    0x9, 0x2, 0x29, 0x2a, 0x7, 0x8, 0x2, 0x2, 0x2a, 0x2d, 0x5, 0x6, 0x4, 
    0x2, 0x2b, 0x2c, 0x7, 0x9, 0x2, 0x2, 0x2c, 0x2e, 0x5, 0x6, 0x4, 0x2, 
    0x2d, 0x2b, 0x3, 0x2, 0x2, 0x2, 0x2d, 0x2e, 0x3, 0x2, 0x2, 0x2, 0x2e, 
    0x57, 0x3, 0x2, 0x2, 0x2, 0x2f, 0x30, 0x7, 0xa, 0x2, 0x2, 0x30, 0x31, 
    0x7, 0x7, 0x2, 0x2, 0x31, 0x32, 0x5, 0x10, 0x9, 0x2, 0x32, 0x33, 0x7, 
    0x8, 0x2, 0x2, 0x33, 0x34, 0x5, 0x6, 0x4, 0x2, 0x34, 0x57, 0x3, 0x2, 
    0x2, 0x2, 0x35, 0x36, 0x7, 0xb, 0x2, 0x2, 0x36, 0x37, 0x7, 0x7, 0x2, 
    0x2, 0x37, 0x38, 0x7, 0x3, 0x2, 0x2, 0x38, 0x39, 0x7, 0x38, 0x2, 0x2, 
    0x39, 0x3a, 0x7, 0xc, 0x2, 0x2, 0x3a, 0x3b, 0x5, 0x10, 0x9, 0x2, 0x3b, 
    0x3c, 0x7, 0x8, 0x2, 0x2, 0x3c, 0x3d, 0x5, 0x6, 0x4, 0x2, 0x3d, 0x57, 
    0x3, 0x2, 0x2, 0x2, 0x3e, 0x3f, 0x7, 0xd, 0x2, 0x2, 0x3f, 0x57, 0x7, 
    0x5, 0x2, 0x2, 0x40, 0x41, 0x7, 0xe, 0x2, 0x2, 0x41, 0x57, 0x7, 0x5, 
    0x2, 0x2, 0x42, 0x43, 0x7, 0xf, 0x2, 0x2, 0x43, 0x45, 0x7, 0x38, 0x2, 
    0x2, 0x44, 0x46, 0x5, 0xa, 0x6, 0x2, 0x45, 0x44, 0x3, 0x2, 0x2, 0x2, 
    0x45, 0x46, 0x3, 0x2, 0x2, 0x2, 0x46, 0x47, 0x3, 0x2, 0x2, 0x2, 0x47, 
    0x48, 0x9, 0x2, 0x2, 0x2, 0x48, 0x57, 0x5, 0x8, 0x5, 0x2, 0x49, 0x4b, 
    0x7, 0x12, 0x2, 0x2, 0x4a, 0x4c, 0x5, 0x10, 0x9, 0x2, 0x4b, 0x4a, 0x3, 
    0x2, 0x2, 0x2, 0x4b, 0x4c, 0x3, 0x2, 0x2, 0x2, 0x4c, 0x4d, 0x3, 0x2, 
    0x2, 0x2, 0x4d, 0x57, 0x7, 0x5, 0x2, 0x2, 0x4e, 0x57, 0x5, 0x8, 0x5, 
    0x2, 0x4f, 0x52, 0x5, 0x10, 0x9, 0x2, 0x50, 0x51, 0x7, 0x4, 0x2, 0x2, 
    0x51, 0x53, 0x5, 0x10, 0x9, 0x2, 0x52, 0x50, 0x3, 0x2, 0x2, 0x2, 0x52, 
    0x53, 0x3, 0x2, 0x2, 0x2, 0x53, 0x54, 0x3, 0x2, 0x2, 0x2, 0x54, 0x55, 
    0x7, 0x5, 0x2, 0x2, 0x55, 0x57, 0x3, 0x2, 0x2, 0x2, 0x56, 0x1f, 0x3, 
    0x2, 0x2, 0x2, 0x56, 0x26, 0x3, 0x2, 0x2, 0x2, 0x56, 0x2f, 0x3, 0x2, 
    0x2, 0x2, 0x56, 0x35, 0x3, 0x2, 0x2, 0x2, 0x56, 0x3e, 0x3, 0x2, 0x2, 
    0x2, 0x56, 0x40, 0x3, 0x2, 0x2, 0x2, 0x56, 0x42, 0x3, 0x2, 0x2, 0x2, 
    0x56, 0x49, 0x3, 0x2, 0x2, 0x2, 0x56, 0x4e, 0x3, 0x2, 0x2, 0x2, 0x56, 
    0x4f, 0x3, 0x2, 0x2, 0x2, 0x57, 0x7, 0x3, 0x2, 0x2, 0x2, 0x58, 0x5c, 
    0x7, 0x13, 0x2, 0x2, 0x59, 0x5b, 0x5, 0x6, 0x4, 0x2, 0x5a, 0x59, 0x3, 
    0x2, 0x2, 0x2, 0x5b, 0x5e, 0x3, 0x2, 0x2, 0x2, 0x5c, 0x5a, 0x3, 0x2, 
    0x2, 0x2, 0x5c, 0x5d, 0x3, 0x2, 0x2, 0x2, 0x5d, 0x5f, 0x3, 0x2, 0x2, 
    0x2, 0x5e, 0x5c, 0x3, 0x2, 0x2, 0x2, 0x5f, 0x60, 0x7, 0x14, 0x2, 0x2, 
    0x60, 0x9, 0x3, 0x2, 0x2, 0x2, 0x61, 0x67, 0x7, 0x15, 0x2, 0x2, 0x62, 
    0x63, 0x5, 0xc, 0x7, 0x2, 0x63, 0x64, 0x7, 0x16, 0x2, 0x2, 0x64, 0x66, 
    0x3, 0x2, 0x2, 0x2, 0x65, 0x62, 0x3, 0x2, 0x2, 0x2, 0x66, 0x69, 0x3, 
    0x2, 0x2, 0x2, 0x67, 0x65, 0x3, 0x2, 0x2, 0x2, 0x67, 0x68, 0x3, 0x2, 
    0x2, 0x2, 0x68, 0x6c, 0x3, 0x2, 0x2, 0x2, 0x69, 0x67, 0x3, 0x2, 0x2, 
    0x2, 0x6a, 0x6d, 0x5, 0xc, 0x7, 0x2, 0x6b, 0x6d, 0x5, 0xe, 0x8, 0x2, 
    0x6c, 0x6a, 0x3, 0x2, 0x2, 0x2, 0x6c, 0x6b, 0x3, 0x2, 0x2, 0x2, 0x6c, 
    0x6d, 0x3, 0x2, 0x2, 0x2, 0x6d, 0x6e, 0x3, 0x2, 0x2, 0x2, 0x6e, 0x6f, 
    0x7, 0x15, 0x2, 0x2, 0x6f, 0xb, 0x3, 0x2, 0x2, 0x2, 0x70, 0x71, 0x7, 
    0x38, 0x2, 0x2, 0x71, 0xd, 0x3, 0x2, 0x2, 0x2, 0x72, 0x73, 0x7, 0x17, 
    0x2, 0x2, 0x73, 0x74, 0x7, 0x38, 0x2, 0x2, 0x74, 0xf, 0x3, 0x2, 0x2, 
    0x2, 0x75, 0x76, 0x8, 0x9, 0x1, 0x2, 0x76, 0x77, 0x9, 0x3, 0x2, 0x2, 
    0x77, 0xad, 0x5, 0x10, 0x9, 0x18, 0x78, 0x79, 0x7, 0x7, 0x2, 0x2, 0x79, 
    0x7a, 0x5, 0x10, 0x9, 0x2, 0x7a, 0x7b, 0x7, 0x8, 0x2, 0x2, 0x7b, 0xad, 
    0x3, 0x2, 0x2, 0x2, 0x7c, 0x85, 0x7, 0x19, 0x2, 0x2, 0x7d, 0x82, 0x5, 
    0x10, 0x9, 0x2, 0x7e, 0x7f, 0x7, 0x16, 0x2, 0x2, 0x7f, 0x81, 0x5, 0x10, 
    0x9, 0x2, 0x80, 0x7e, 0x3, 0x2, 0x2, 0x2, 0x81, 0x84, 0x3, 0x2, 0x2, 
    0x2, 0x82, 0x80, 0x3, 0x2, 0x2, 0x2, 0x82, 0x83, 0x3, 0x2, 0x2, 0x2, 
    0x83, 0x86, 0x3, 0x2, 0x2, 0x2, 0x84, 0x82, 0x3, 0x2, 0x2, 0x2, 0x85, 
    0x7d, 0x3, 0x2, 0x2, 0x2, 0x85, 0x86, 0x3, 0x2, 0x2, 0x2, 0x86, 0x87, 
    0x3, 0x2, 0x2, 0x2, 0x87, 0xad, 0x7, 0x1b, 0x2, 0x2, 0x88, 0x94, 0x7, 
    0x13, 0x2, 0x2, 0x89, 0x8e, 0x5, 0x12, 0xa, 0x2, 0x8a, 0x8b, 0x7, 0x16, 
    0x2, 0x2, 0x8b, 0x8d, 0x5, 0x12, 0xa, 0x2, 0x8c, 0x8a, 0x3, 0x2, 0x2, 
    0x2, 0x8d, 0x90, 0x3, 0x2, 0x2, 0x2, 0x8e, 0x8c, 0x3, 0x2, 0x2, 0x2, 
    0x8e, 0x8f, 0x3, 0x2, 0x2, 0x2, 0x8f, 0x92, 0x3, 0x2, 0x2, 0x2, 0x90, 
    0x8e, 0x3, 0x2, 0x2, 0x2, 0x91, 0x93, 0x7, 0x16, 0x2, 0x2, 0x92, 0x91, 
    0x3, 0x2, 0x2, 0x2, 0x92, 0x93, 0x3, 0x2, 0x2, 0x2, 0x93, 0x95, 0x3, 
    0x2, 0x2, 0x2, 0x94, 0x89, 0x3, 0x2, 0x2, 0x2, 0x94, 0x95, 0x3, 0x2, 
    0x2, 0x2, 0x95, 0x96, 0x3, 0x2, 0x2, 0x2, 0x96, 0xad, 0x7, 0x14, 0x2, 
    0x2, 0x97, 0x99, 0x7, 0xf, 0x2, 0x2, 0x98, 0x9a, 0x7, 0x38, 0x2, 0x2, 
    0x99, 0x98, 0x3, 0x2, 0x2, 0x2, 0x99, 0x9a, 0x3, 0x2, 0x2, 0x2, 0x9a, 
    0x9c, 0x3, 0x2, 0x2, 0x2, 0x9b, 0x97, 0x3, 0x2, 0x2, 0x2, 0x9b, 0x9c, 
    0x3, 0x2, 0x2, 0x2, 0x9c, 0x9e, 0x3, 0x2, 0x2, 0x2, 0x9d, 0x9f, 0x5, 
    0xa, 0x6, 0x2, 0x9e, 0x9d, 0x3, 0x2, 0x2, 0x2, 0x9e, 0x9f, 0x3, 0x2, 
    0x2, 0x2, 0x9f, 0xa0, 0x3, 0x2, 0x2, 0x2, 0xa0, 0xa1, 0x9, 0x2, 0x2, 
    0x2, 0xa1, 0xad, 0x5, 0x8, 0x5, 0x2, 0xa2, 0xa4, 0x7, 0x33, 0x2, 0x2, 
    0xa3, 0xa5, 0x7, 0x3b, 0x2, 0x2, 0xa4, 0xa3, 0x3, 0x2, 0x2, 0x2, 0xa4, 
    0xa5, 0x3, 0x2, 0x2, 0x2, 0xa5, 0xa6, 0x3, 0x2, 0x2, 0x2, 0xa6, 0xad, 
    0x7, 0x33, 0x2, 0x2, 0xa7, 0xad, 0x9, 0x4, 0x2, 0x2, 0xa8, 0xad, 0x7, 
    0x3b, 0x2, 0x2, 0xa9, 0xad, 0x9, 0x5, 0x2, 0x2, 0xaa, 0xad, 0x7, 0x37, 
    0x2, 0x2, 0xab, 0xad, 0x7, 0x38, 0x2, 0x2, 0xac, 0x75, 0x3, 0x2, 0x2, 
    0x2, 0xac, 0x78, 0x3, 0x2, 0x2, 0x2, 0xac, 0x7c, 0x3, 0x2, 0x2, 0x2, 
    0xac, 0x88, 0x3, 0x2, 0x2, 0x2, 0xac, 0x9b, 0x3, 0x2, 0x2, 0x2, 0xac, 
    0xa2, 0x3, 0x2, 0x2, 0x2, 0xac, 0xa7, 0x3, 0x2, 0x2, 0x2, 0xac, 0xa8, 
    0x3, 0x2, 0x2, 0x2, 0xac, 0xa9, 0x3, 0x2, 0x2, 0x2, 0xac, 0xaa, 0x3, 
    0x2, 0x2, 0x2, 0xac, 0xab, 0x3, 0x2, 0x2, 0x2, 0xad, 0xfc, 0x3, 0x2, 
    0x2, 0x2, 0xae, 0xaf, 0xc, 0x17, 0x2, 0x2, 0xaf, 0xb0, 0x9, 0x6, 0x2, 
    0x2, 0xb0, 0xfb, 0x5, 0x10, 0x9, 0x18, 0xb1, 0xb2, 0xc, 0x16, 0x2, 0x2, 
    0xb2, 0xb3, 0x9, 0x7, 0x2, 0x2, 0xb3, 0xfb, 0x5, 0x10, 0x9, 0x17, 0xb4, 
    0xb5, 0xc, 0x15, 0x2, 0x2, 0xb5, 0xb6, 0x9, 0x8, 0x2, 0x2, 0xb6, 0xfb, 
    0x5, 0x10, 0x9, 0x16, 0xb7, 0xb8, 0xc, 0x14, 0x2, 0x2, 0xb8, 0xb9, 0x9, 
    0x9, 0x2, 0x2, 0xb9, 0xfb, 0x5, 0x10, 0x9, 0x15, 0xba, 0xbb, 0xc, 0x13, 
    0x2, 0x2, 0xbb, 0xbc, 0x9, 0xa, 0x2, 0x2, 0xbc, 0xfb, 0x5, 0x10, 0x9, 
    0x14, 0xbd, 0xbe, 0xc, 0x12, 0x2, 0x2, 0xbe, 0xbf, 0x7, 0x2f, 0x2, 0x2, 
    0xbf, 0xfb, 0x5, 0x10, 0x9, 0x13, 0xc0, 0xc1, 0xc, 0x11, 0x2, 0x2, 0xc1, 
    0xc2, 0x7, 0x22, 0x2, 0x2, 0xc2, 0xfb, 0x5, 0x10, 0x9, 0x12, 0xc3, 0xc4, 
    0xc, 0x10, 0x2, 0x2, 0xc4, 0xc5, 0x7, 0x15, 0x2, 0x2, 0xc5, 0xfb, 0x5, 
    0x10, 0x9, 0x11, 0xc6, 0xc7, 0xc, 0xf, 0x2, 0x2, 0xc7, 0xc8, 0x7, 0x30, 
    0x2, 0x2, 0xc8, 0xfb, 0x5, 0x10, 0x9, 0x10, 0xc9, 0xca, 0xc, 0xe, 0x2, 
    0x2, 0xca, 0xcb, 0x7, 0x31, 0x2, 0x2, 0xcb, 0xfb, 0x5, 0x10, 0x9, 0xf, 
    0xcc, 0xcd, 0xc, 0xd, 0x2, 0x2, 0xcd, 0xce, 0x7, 0x32, 0x2, 0x2, 0xce, 
    0xfb, 0x5, 0x10, 0x9, 0xe, 0xcf, 0xd0, 0xc, 0x1c, 0x2, 0x2, 0xd0, 0xd1, 
    0x7, 0x18, 0x2, 0x2, 0xd1, 0xfb, 0x7, 0x38, 0x2, 0x2, 0xd2, 0xd3, 0xc, 
    0x1b, 0x2, 0x2, 0xd3, 0xdc, 0x7, 0x7, 0x2, 0x2, 0xd4, 0xd9, 0x5, 0x10, 
    0x9, 0x2, 0xd5, 0xd6, 0x7, 0x16, 0x2, 0x2, 0xd6, 0xd8, 0x5, 0x10, 0x9, 
    0x2, 0xd7, 0xd5, 0x3, 0x2, 0x2, 0x2, 0xd8, 0xdb, 0x3, 0x2, 0x2, 0x2, 
    0xd9, 0xd7, 0x3, 0x2, 0x2, 0x2, 0xd9, 0xda, 0x3, 0x2, 0x2, 0x2, 0xda, 
    0xdd, 0x3, 0x2, 0x2, 0x2, 0xdb, 0xd9, 0x3, 0x2, 0x2, 0x2, 0xdc, 0xd4, 
    0x3, 0x2, 0x2, 0x2, 0xdc, 0xdd, 0x3, 0x2, 0x2, 0x2, 0xdd, 0xde, 0x3, 
    0x2, 0x2, 0x2, 0xde, 0xfb, 0x7, 0x8, 0x2, 0x2, 0xdf, 0xe0, 0xc, 0x1a, 
    0x2, 0x2, 0xe0, 0xe1, 0x7, 0x11, 0x2, 0x2, 0xe1, 0xe2, 0x7, 0x38, 0x2, 
    0x2, 0xe2, 0xeb, 0x7, 0x7, 0x2, 0x2, 0xe3, 0xe8, 0x5, 0x10, 0x9, 0x2, 
    0xe4, 0xe5, 0x7, 0x16, 0x2, 0x2, 0xe5, 0xe7, 0x5, 0x10, 0x9, 0x2, 0xe6, 
    0xe4, 0x3, 0x2, 0x2, 0x2, 0xe7, 0xea, 0x3, 0x2, 0x2, 0x2, 0xe8, 0xe6, 
    0x3, 0x2, 0x2, 0x2, 0xe8, 0xe9, 0x3, 0x2, 0x2, 0x2, 0xe9, 0xec, 0x3, 
    0x2, 0x2, 0x2, 0xea, 0xe8, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xe3, 0x3, 0x2, 
    0x2, 0x2, 0xeb, 0xec, 0x3, 0x2, 0x2, 0x2, 0xec, 0xed, 0x3, 0x2, 0x2, 
    0x2, 0xed, 0xfb, 0x7, 0x8, 0x2, 0x2, 0xee, 0xef, 0xc, 0x19, 0x2, 0x2, 
    0xef, 0xf1, 0x7, 0x19, 0x2, 0x2, 0xf0, 0xf2, 0x5, 0x10, 0x9, 0x2, 0xf1, 
    0xf0, 0x3, 0x2, 0x2, 0x2, 0xf1, 0xf2, 0x3, 0x2, 0x2, 0x2, 0xf2, 0xf7, 
    0x3, 0x2, 0x2, 0x2, 0xf3, 0xf5, 0x7, 0x1a, 0x2, 0x2, 0xf4, 0xf6, 0x5, 
    0x10, 0x9, 0x2, 0xf5, 0xf4, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xf6, 0x3, 0x2, 
    0x2, 0x2, 0xf6, 0xf8, 0x3, 0x2, 0x2, 0x2, 0xf7, 0xf3, 0x3, 0x2, 0x2, 
    0x2, 0xf7, 0xf8, 0x3, 0x2, 0x2, 0x2, 0xf8, 0xf9, 0x3, 0x2, 0x2, 0x2, 
    0xf9, 0xfb, 0x7, 0x1b, 0x2, 0x2, 0xfa, 0xae, 0x3, 0x2, 0x2, 0x2, 0xfa, 
    0xb1, 0x3, 0x2, 0x2, 0x2, 0xfa, 0xb4, 0x3, 0x2, 0x2, 0x2, 0xfa, 0xb7, 
    0x3, 0x2, 0x2, 0x2, 0xfa, 0xba, 0x3, 0x2, 0x2, 0x2, 0xfa, 0xbd, 0x3, 
    0x2, 0x2, 0x2, 0xfa, 0xc0, 0x3, 0x2, 0x2, 0x2, 0xfa, 0xc3, 0x3, 0x2, 
    0x2, 0x2, 0xfa, 0xc6, 0x3, 0x2, 0x2, 0x2, 0xfa, 0xc9, 0x3, 0x2, 0x2, 
    0x2, 0xfa, 0xcc, 0x3, 0x2, 0x2, 0x2, 0xfa, 0xcf, 0x3, 0x2, 0x2, 0x2, 
    0xfa, 0xd2, 0x3, 0x2, 0x2, 0x2, 0xfa, 0xdf, 0x3, 0x2, 0x2, 0x2, 0xfa, 
    0xee, 0x3, 0x2, 0x2, 0x2, 0xfb, 0xfe, 0x3, 0x2, 0x2, 0x2, 0xfc, 0xfa, 
    0x3, 0x2, 0x2, 0x2, 0xfc, 0xfd, 0x3, 0x2, 0x2, 0x2, 0xfd, 0x11, 0x3, 
    0x2, 0x2, 0x2, 0xfe, 0xfc, 0x3, 0x2, 0x2, 0x2, 0xff, 0x106, 0x7, 0x38, 
    0x2, 0x2, 0x100, 0x106, 0x7, 0x3b, 0x2, 0x2, 0x101, 0x102, 0x7, 0x19, 
    0x2, 0x2, 0x102, 0x103, 0x5, 0x10, 0x9, 0x2, 0x103, 0x104, 0x7, 0x1b, 
    0x2, 0x2, 0x104, 0x106, 0x3, 0x2, 0x2, 0x2, 0x105, 0xff, 0x3, 0x2, 0x2, 
    0x2, 0x105, 0x100, 0x3, 0x2, 0x2, 0x2, 0x105, 0x101, 0x3, 0x2, 0x2, 
    0x2, 0x106, 0x107, 0x3, 0x2, 0x2, 0x2, 0x107, 0x108, 0x7, 0x4, 0x2, 
    0x2, 0x108, 0x109, 0x5, 0x10, 0x9, 0x2, 0x109, 0x13, 0x3, 0x2, 0x2, 
    0x2, 0x20, 0x17, 0x23, 0x2d, 0x45, 0x4b, 0x52, 0x56, 0x5c, 0x67, 0x6c, 
    0x82, 0x85, 0x8e, 0x92, 0x94, 0x99, 0x9b, 0x9e, 0xa4, 0xac, 0xd9, 0xdc, 
    0xe8, 0xeb, 0xf1, 0xf5, 0xf7, 0xfa, 0xfc, 0x105, 
  };

  atn::ATNDeserializer deserializer;
  _atn = deserializer.deserialize(_serializedATN);

  size_t count = _atn.getNumberOfDecisions();
  _decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA.emplace_back(_atn.getDecisionState(i), i);
  }
}

MelonParser::Initializer MelonParser::_init;
