
// Generated from Bleach.g4 by ANTLR 4.7.2



#include "BleachParser.h"


using namespace antlrcpp;
using namespace polyexpr_generated;
using namespace antlr4;

BleachParser::BleachParser(TokenStream *input) : Parser(input) {
  _interpreter = new atn::ParserATNSimulator(this, _atn, _decisionToDFA, _sharedContextCache);
}

BleachParser::~BleachParser() {
  delete _interpreter;
}

std::string BleachParser::getGrammarFileName() const {
  return "Bleach.g4";
}

const std::vector<std::string>& BleachParser::getRuleNames() const {
  return _ruleNames;
}

dfa::Vocabulary& BleachParser::getVocabulary() const {
  return _vocabulary;
}


//----------------- ProgramContext ------------------------------------------------------------------

BleachParser::ProgramContext::ProgramContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* BleachParser::ProgramContext::EOF() {
  return getToken(BleachParser::EOF, 0);
}

std::vector<BleachParser::StatementContext *> BleachParser::ProgramContext::statement() {
  return getRuleContexts<BleachParser::StatementContext>();
}

BleachParser::StatementContext* BleachParser::ProgramContext::statement(size_t i) {
  return getRuleContext<BleachParser::StatementContext>(i);
}


size_t BleachParser::ProgramContext::getRuleIndex() const {
  return BleachParser::RuleProgram;
}


BleachParser::ProgramContext* BleachParser::program() {
  ProgramContext *_localctx = _tracker.createInstance<ProgramContext>(_ctx, getState());
  enterRule(_localctx, 0, BleachParser::RuleProgram);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(19);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << BleachParser::T__0)
      | (1ULL << BleachParser::T__3)
      | (1ULL << BleachParser::T__4)
      | (1ULL << BleachParser::T__5)
      | (1ULL << BleachParser::T__9)
      | (1ULL << BleachParser::T__10)
      | (1ULL << BleachParser::T__11)
      | (1ULL << BleachParser::T__12)
      | (1ULL << BleachParser::T__14)
      | (1ULL << BleachParser::T__18)
      | (1ULL << BleachParser::T__19)
      | (1ULL << BleachParser::T__34)
      | (1ULL << BleachParser::T__36)
      | (1ULL << BleachParser::T__38)
      | (1ULL << BleachParser::T__39)
      | (1ULL << BleachParser::T__40)
      | (1ULL << BleachParser::T__41)
      | (1ULL << BleachParser::NAME)
      | (1ULL << BleachParser::INTEGER)
      | (1ULL << BleachParser::REAL)
      | (1ULL << BleachParser::STRING))) != 0)) {
      setState(16);
      statement();
      setState(21);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(22);
    match(BleachParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- OperandContext ------------------------------------------------------------------

BleachParser::OperandContext::OperandContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

BleachParser::ExpressionContext* BleachParser::OperandContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

tree::TerminalNode* BleachParser::OperandContext::EOF() {
  return getToken(BleachParser::EOF, 0);
}


size_t BleachParser::OperandContext::getRuleIndex() const {
  return BleachParser::RuleOperand;
}


BleachParser::OperandContext* BleachParser::operand() {
  OperandContext *_localctx = _tracker.createInstance<OperandContext>(_ctx, getState());
  enterRule(_localctx, 2, BleachParser::RuleOperand);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(24);
    expression(0);
    setState(25);
    match(BleachParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- StatementContext ------------------------------------------------------------------

BleachParser::StatementContext::StatementContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t BleachParser::StatementContext::getRuleIndex() const {
  return BleachParser::RuleStatement;
}

void BleachParser::StatementContext::copyFrom(StatementContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- PrintContext ------------------------------------------------------------------

BleachParser::ExpressionContext* BleachParser::PrintContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

BleachParser::PrintContext::PrintContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ReturnContext ------------------------------------------------------------------

BleachParser::ExpressionContext* BleachParser::ReturnContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

BleachParser::ReturnContext::ReturnContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- EvaluateContext ------------------------------------------------------------------

BleachParser::ExpressionContext* BleachParser::EvaluateContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

BleachParser::EvaluateContext::EvaluateContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- NestedContext ------------------------------------------------------------------

BleachParser::BlockContext* BleachParser::NestedContext::block() {
  return getRuleContext<BleachParser::BlockContext>(0);
}

BleachParser::NestedContext::NestedContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DeclareFunctionContext ------------------------------------------------------------------

tree::TerminalNode* BleachParser::DeclareFunctionContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}

BleachParser::ParametersContext* BleachParser::DeclareFunctionContext::parameters() {
  return getRuleContext<BleachParser::ParametersContext>(0);
}

BleachParser::BlockContext* BleachParser::DeclareFunctionContext::block() {
  return getRuleContext<BleachParser::BlockContext>(0);
}

BleachParser::DeclareFunctionContext::DeclareFunctionContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ClassContext ------------------------------------------------------------------

tree::TerminalNode* BleachParser::ClassContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}

std::vector<BleachParser::MethodContext *> BleachParser::ClassContext::method() {
  return getRuleContexts<BleachParser::MethodContext>();
}

BleachParser::MethodContext* BleachParser::ClassContext::method(size_t i) {
  return getRuleContext<BleachParser::MethodContext>(i);
}

BleachParser::ClassContext::ClassContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- WhileContext ------------------------------------------------------------------

BleachParser::ExpressionContext* BleachParser::WhileContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

BleachParser::BlockContext* BleachParser::WhileContext::block() {
  return getRuleContext<BleachParser::BlockContext>(0);
}

BleachParser::WhileContext::WhileContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DeclareContext ------------------------------------------------------------------

tree::TerminalNode* BleachParser::DeclareContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}

BleachParser::ExpressionContext* BleachParser::DeclareContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

BleachParser::DeclareContext::DeclareContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- IfContext ------------------------------------------------------------------

std::vector<BleachParser::ExpressionContext *> BleachParser::IfContext::expression() {
  return getRuleContexts<BleachParser::ExpressionContext>();
}

BleachParser::ExpressionContext* BleachParser::IfContext::expression(size_t i) {
  return getRuleContext<BleachParser::ExpressionContext>(i);
}

std::vector<BleachParser::StatementContext *> BleachParser::IfContext::statement() {
  return getRuleContexts<BleachParser::StatementContext>();
}

BleachParser::StatementContext* BleachParser::IfContext::statement(size_t i) {
  return getRuleContext<BleachParser::StatementContext>(i);
}

BleachParser::IfContext::IfContext(StatementContext *ctx) { copyFrom(ctx); }


BleachParser::StatementContext* BleachParser::statement() {
  StatementContext *_localctx = _tracker.createInstance<StatementContext>(_ctx, getState());
  enterRule(_localctx, 4, BleachParser::RuleStatement);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    size_t alt;
    setState(88);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case BleachParser::T__0: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::DeclareContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(27);
        match(BleachParser::T__0);
        setState(28);
        match(BleachParser::NAME);
        setState(31);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == BleachParser::T__1) {
          setState(29);
          match(BleachParser::T__1);
          setState(30);
          expression(0);
        }
        setState(33);
        match(BleachParser::T__2);
        break;
      }

      case BleachParser::T__3: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::PrintContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(34);
        match(BleachParser::T__3);
        setState(35);
        expression(0);
        setState(36);
        match(BleachParser::T__2);
        break;
      }

      case BleachParser::T__4: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::IfContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(38);
        match(BleachParser::T__4);
        setState(39);
        match(BleachParser::T__5);
        setState(40);
        expression(0);
        setState(41);
        match(BleachParser::T__6);
        setState(42);
        statement();
        setState(51);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 2, _ctx);
        while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
          if (alt == 1) {
            setState(43);
            match(BleachParser::T__7);
            setState(44);
            match(BleachParser::T__5);
            setState(45);
            expression(0);
            setState(46);
            match(BleachParser::T__6);
            setState(47);
            statement(); 
          }
          setState(53);
          _errHandler->sync(this);
          alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 2, _ctx);
        }
        setState(56);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 3, _ctx)) {
        case 1: {
          setState(54);
          match(BleachParser::T__8);
          setState(55);
          statement();
          break;
        }

        }
        break;
      }

      case BleachParser::T__9: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::WhileContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(58);
        match(BleachParser::T__9);
        setState(59);
        match(BleachParser::T__5);
        setState(60);
        expression(0);
        setState(61);
        match(BleachParser::T__6);
        setState(62);
        block();
        break;
      }

      case BleachParser::T__10: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::DeclareFunctionContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(64);
        match(BleachParser::T__10);
        setState(65);
        match(BleachParser::NAME);
        setState(66);
        parameters();
        setState(67);
        block();
        break;
      }

      case BleachParser::T__11: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::ClassContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(69);
        match(BleachParser::T__11);
        setState(70);
        match(BleachParser::NAME);
        setState(71);
        match(BleachParser::T__12);
        setState(75);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == BleachParser::T__15) {
          setState(72);
          method();
          setState(77);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(78);
        match(BleachParser::T__13);
        break;
      }

      case BleachParser::T__14: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::ReturnContext>(_localctx));
        enterOuterAlt(_localctx, 7);
        setState(79);
        match(BleachParser::T__14);
        setState(81);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << BleachParser::T__5)
          | (1ULL << BleachParser::T__18)
          | (1ULL << BleachParser::T__19)
          | (1ULL << BleachParser::T__34)
          | (1ULL << BleachParser::T__36)
          | (1ULL << BleachParser::T__38)
          | (1ULL << BleachParser::T__39)
          | (1ULL << BleachParser::T__40)
          | (1ULL << BleachParser::T__41)
          | (1ULL << BleachParser::NAME)
          | (1ULL << BleachParser::INTEGER)
          | (1ULL << BleachParser::REAL)
          | (1ULL << BleachParser::STRING))) != 0)) {
          setState(80);
          expression(0);
        }
        setState(83);
        match(BleachParser::T__2);
        break;
      }

      case BleachParser::T__12: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::NestedContext>(_localctx));
        enterOuterAlt(_localctx, 8);
        setState(84);
        block();
        break;
      }

      case BleachParser::T__5:
      case BleachParser::T__18:
      case BleachParser::T__19:
      case BleachParser::T__34:
      case BleachParser::T__36:
      case BleachParser::T__38:
      case BleachParser::T__39:
      case BleachParser::T__40:
      case BleachParser::T__41:
      case BleachParser::NAME:
      case BleachParser::INTEGER:
      case BleachParser::REAL:
      case BleachParser::STRING: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::EvaluateContext>(_localctx));
        enterOuterAlt(_localctx, 9);
        setState(85);
        expression(0);
        setState(86);
        match(BleachParser::T__2);
        break;
      }

    default:
      throw NoViableAltException(this);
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

BleachParser::BlockContext::BlockContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<BleachParser::StatementContext *> BleachParser::BlockContext::statement() {
  return getRuleContexts<BleachParser::StatementContext>();
}

BleachParser::StatementContext* BleachParser::BlockContext::statement(size_t i) {
  return getRuleContext<BleachParser::StatementContext>(i);
}


size_t BleachParser::BlockContext::getRuleIndex() const {
  return BleachParser::RuleBlock;
}


BleachParser::BlockContext* BleachParser::block() {
  BlockContext *_localctx = _tracker.createInstance<BlockContext>(_ctx, getState());
  enterRule(_localctx, 6, BleachParser::RuleBlock);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(90);
    match(BleachParser::T__12);
    setState(94);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << BleachParser::T__0)
      | (1ULL << BleachParser::T__3)
      | (1ULL << BleachParser::T__4)
      | (1ULL << BleachParser::T__5)
      | (1ULL << BleachParser::T__9)
      | (1ULL << BleachParser::T__10)
      | (1ULL << BleachParser::T__11)
      | (1ULL << BleachParser::T__12)
      | (1ULL << BleachParser::T__14)
      | (1ULL << BleachParser::T__18)
      | (1ULL << BleachParser::T__19)
      | (1ULL << BleachParser::T__34)
      | (1ULL << BleachParser::T__36)
      | (1ULL << BleachParser::T__38)
      | (1ULL << BleachParser::T__39)
      | (1ULL << BleachParser::T__40)
      | (1ULL << BleachParser::T__41)
      | (1ULL << BleachParser::NAME)
      | (1ULL << BleachParser::INTEGER)
      | (1ULL << BleachParser::REAL)
      | (1ULL << BleachParser::STRING))) != 0)) {
      setState(91);
      statement();
      setState(96);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(97);
    match(BleachParser::T__13);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- MethodContext ------------------------------------------------------------------

BleachParser::MethodContext::MethodContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* BleachParser::MethodContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}

BleachParser::ParametersContext* BleachParser::MethodContext::parameters() {
  return getRuleContext<BleachParser::ParametersContext>(0);
}

BleachParser::BlockContext* BleachParser::MethodContext::block() {
  return getRuleContext<BleachParser::BlockContext>(0);
}


size_t BleachParser::MethodContext::getRuleIndex() const {
  return BleachParser::RuleMethod;
}


BleachParser::MethodContext* BleachParser::method() {
  MethodContext *_localctx = _tracker.createInstance<MethodContext>(_ctx, getState());
  enterRule(_localctx, 8, BleachParser::RuleMethod);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(99);
    match(BleachParser::T__15);
    setState(100);
    match(BleachParser::NAME);
    setState(101);
    parameters();
    setState(102);
    block();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParametersContext ------------------------------------------------------------------

BleachParser::ParametersContext::ParametersContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<BleachParser::ParameterContext *> BleachParser::ParametersContext::parameter() {
  return getRuleContexts<BleachParser::ParameterContext>();
}

BleachParser::ParameterContext* BleachParser::ParametersContext::parameter(size_t i) {
  return getRuleContext<BleachParser::ParameterContext>(i);
}


size_t BleachParser::ParametersContext::getRuleIndex() const {
  return BleachParser::RuleParameters;
}


BleachParser::ParametersContext* BleachParser::parameters() {
  ParametersContext *_localctx = _tracker.createInstance<ParametersContext>(_ctx, getState());
  enterRule(_localctx, 10, BleachParser::RuleParameters);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(104);
    match(BleachParser::T__5);
    setState(113);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == BleachParser::NAME) {
      setState(105);
      parameter();
      setState(110);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == BleachParser::T__16) {
        setState(106);
        match(BleachParser::T__16);
        setState(107);
        parameter();
        setState(112);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
    }
    setState(115);
    match(BleachParser::T__6);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParameterContext ------------------------------------------------------------------

BleachParser::ParameterContext::ParameterContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* BleachParser::ParameterContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}


size_t BleachParser::ParameterContext::getRuleIndex() const {
  return BleachParser::RuleParameter;
}


BleachParser::ParameterContext* BleachParser::parameter() {
  ParameterContext *_localctx = _tracker.createInstance<ParameterContext>(_ctx, getState());
  enterRule(_localctx, 12, BleachParser::RuleParameter);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(117);
    match(BleachParser::NAME);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ExpressionContext ------------------------------------------------------------------

BleachParser::ExpressionContext::ExpressionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t BleachParser::ExpressionContext::getRuleIndex() const {
  return BleachParser::RuleExpression;
}

void BleachParser::ExpressionContext::copyFrom(ExpressionContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- GroupContext ------------------------------------------------------------------

BleachParser::ExpressionContext* BleachParser::GroupContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

BleachParser::GroupContext::GroupContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- CallContext ------------------------------------------------------------------

std::vector<BleachParser::ExpressionContext *> BleachParser::CallContext::expression() {
  return getRuleContexts<BleachParser::ExpressionContext>();
}

BleachParser::ExpressionContext* BleachParser::CallContext::expression(size_t i) {
  return getRuleContext<BleachParser::ExpressionContext>(i);
}

BleachParser::CallContext::CallContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ConstantContext ------------------------------------------------------------------

BleachParser::ConstantContext::ConstantContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ReceiverContext ------------------------------------------------------------------

BleachParser::ReceiverContext::ReceiverContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ConditionalContext ------------------------------------------------------------------

std::vector<BleachParser::ExpressionContext *> BleachParser::ConditionalContext::expression() {
  return getRuleContexts<BleachParser::ExpressionContext>();
}

BleachParser::ExpressionContext* BleachParser::ConditionalContext::expression(size_t i) {
  return getRuleContext<BleachParser::ExpressionContext>(i);
}

BleachParser::ConditionalContext::ConditionalContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- PrefixContext ------------------------------------------------------------------

BleachParser::ExpressionContext* BleachParser::PrefixContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

BleachParser::PrefixContext::PrefixContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- StringContext ------------------------------------------------------------------

tree::TerminalNode* BleachParser::StringContext::STRING() {
  return getToken(BleachParser::STRING, 0);
}

BleachParser::StringContext::StringContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- NameContext ------------------------------------------------------------------

tree::TerminalNode* BleachParser::NameContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}

BleachParser::NameContext::NameContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ArrayContext ------------------------------------------------------------------

std::vector<BleachParser::ExpressionContext *> BleachParser::ArrayContext::expression() {
  return getRuleContexts<BleachParser::ExpressionContext>();
}

BleachParser::ExpressionContext* BleachParser::ArrayContext::expression(size_t i) {
  return getRuleContext<BleachParser::ExpressionContext>(i);
}

BleachParser::ArrayContext::ArrayContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- FunctionContext ------------------------------------------------------------------

BleachParser::ParametersContext* BleachParser::FunctionContext::parameters() {
  return getRuleContext<BleachParser::ParametersContext>(0);
}

BleachParser::BlockContext* BleachParser::FunctionContext::block() {
  return getRuleContext<BleachParser::BlockContext>(0);
}

BleachParser::FunctionContext::FunctionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- NumberContext ------------------------------------------------------------------

tree::TerminalNode* BleachParser::NumberContext::INTEGER() {
  return getToken(BleachParser::INTEGER, 0);
}

tree::TerminalNode* BleachParser::NumberContext::REAL() {
  return getToken(BleachParser::REAL, 0);
}

BleachParser::NumberContext::NumberContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- AssignContext ------------------------------------------------------------------

std::vector<BleachParser::ExpressionContext *> BleachParser::AssignContext::expression() {
  return getRuleContexts<BleachParser::ExpressionContext>();
}

BleachParser::ExpressionContext* BleachParser::AssignContext::expression(size_t i) {
  return getRuleContext<BleachParser::ExpressionContext>(i);
}

BleachParser::AssignContext::AssignContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- BinaryContext ------------------------------------------------------------------

std::vector<BleachParser::ExpressionContext *> BleachParser::BinaryContext::expression() {
  return getRuleContexts<BleachParser::ExpressionContext>();
}

BleachParser::ExpressionContext* BleachParser::BinaryContext::expression(size_t i) {
  return getRuleContext<BleachParser::ExpressionContext>(i);
}

BleachParser::BinaryContext::BinaryContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- MemberContext ------------------------------------------------------------------

BleachParser::ExpressionContext* BleachParser::MemberContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

tree::TerminalNode* BleachParser::MemberContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}

BleachParser::MemberContext::MemberContext(ExpressionContext *ctx) { copyFrom(ctx); }



BleachParser::ExpressionContext* BleachParser::expression() {
   return expression(0);
}

BleachParser::ExpressionContext* BleachParser::expression(int precedence) {
  ParserRuleContext *parentContext = _ctx;
  size_t parentState = getState();
  BleachParser::ExpressionContext *_localctx = _tracker.createInstance<ExpressionContext>(_ctx, parentState);
  BleachParser::ExpressionContext *previousContext = _localctx;
  (void)previousContext; // Silence compiler, in case the context is not used by generated code.
  size_t startState = 14;
  enterRecursionRule(_localctx, 14, BleachParser::RuleExpression, precedence);

    size_t _la = 0;

  auto onExit = finally([=] {
    unrollRecursionContexts(parentContext);
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(148);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case BleachParser::T__18:
      case BleachParser::T__19: {
        _localctx = _tracker.createInstance<PrefixContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;

        setState(120);
        _la = _input->LA(1);
        if (!(_la == BleachParser::T__18

        || _la == BleachParser::T__19)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(121);
        expression(17);
        break;
      }

      case BleachParser::T__5: {
        _localctx = _tracker.createInstance<GroupContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(122);
        match(BleachParser::T__5);
        setState(123);
        expression(0);
        setState(124);
        match(BleachParser::T__6);
        break;
      }

      case BleachParser::T__34: {
        _localctx = _tracker.createInstance<ArrayContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(126);
        match(BleachParser::T__34);
        setState(135);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << BleachParser::T__5)
          | (1ULL << BleachParser::T__18)
          | (1ULL << BleachParser::T__19)
          | (1ULL << BleachParser::T__34)
          | (1ULL << BleachParser::T__36)
          | (1ULL << BleachParser::T__38)
          | (1ULL << BleachParser::T__39)
          | (1ULL << BleachParser::T__40)
          | (1ULL << BleachParser::T__41)
          | (1ULL << BleachParser::NAME)
          | (1ULL << BleachParser::INTEGER)
          | (1ULL << BleachParser::REAL)
          | (1ULL << BleachParser::STRING))) != 0)) {
          setState(127);
          expression(0);
          setState(132);
          _errHandler->sync(this);
          _la = _input->LA(1);
          while (_la == BleachParser::T__16) {
            setState(128);
            match(BleachParser::T__16);
            setState(129);
            expression(0);
            setState(134);
            _errHandler->sync(this);
            _la = _input->LA(1);
          }
        }
        setState(137);
        match(BleachParser::T__35);
        break;
      }

      case BleachParser::T__36: {
        _localctx = _tracker.createInstance<FunctionContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(138);
        match(BleachParser::T__36);
        setState(139);
        match(BleachParser::T__37);
        setState(140);
        parameters();
        setState(141);
        block();
        break;
      }

      case BleachParser::INTEGER:
      case BleachParser::REAL: {
        _localctx = _tracker.createInstance<NumberContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(143);
        _la = _input->LA(1);
        if (!(_la == BleachParser::INTEGER

        || _la == BleachParser::REAL)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case BleachParser::STRING: {
        _localctx = _tracker.createInstance<StringContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(144);
        match(BleachParser::STRING);
        break;
      }

      case BleachParser::T__38:
      case BleachParser::T__39:
      case BleachParser::T__40: {
        _localctx = _tracker.createInstance<ConstantContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(145);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << BleachParser::T__38)
          | (1ULL << BleachParser::T__39)
          | (1ULL << BleachParser::T__40))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case BleachParser::T__41: {
        _localctx = _tracker.createInstance<ReceiverContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(146);
        match(BleachParser::T__41);
        break;
      }

      case BleachParser::NAME: {
        _localctx = _tracker.createInstance<NameContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(147);
        match(BleachParser::NAME);
        break;
      }

    default:
      throw NoViableAltException(this);
    }
    _ctx->stop = _input->LT(-1);
    setState(195);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 16, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(193);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 15, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(150);

          if (!(precpred(_ctx, 16))) throw FailedPredicateException(this, "precpred(_ctx, 16)");
          setState(151);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << BleachParser::T__20)
            | (1ULL << BleachParser::T__21)
            | (1ULL << BleachParser::T__22))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(152);
          expression(17);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(153);

          if (!(precpred(_ctx, 15))) throw FailedPredicateException(this, "precpred(_ctx, 15)");
          setState(154);
          _la = _input->LA(1);
          if (!(_la == BleachParser::T__19

          || _la == BleachParser::T__23)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(155);
          expression(16);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(156);

          if (!(precpred(_ctx, 14))) throw FailedPredicateException(this, "precpred(_ctx, 14)");
          setState(157);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << BleachParser::T__24)
            | (1ULL << BleachParser::T__25)
            | (1ULL << BleachParser::T__26)
            | (1ULL << BleachParser::T__27))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(158);
          expression(15);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(159);

          if (!(precpred(_ctx, 13))) throw FailedPredicateException(this, "precpred(_ctx, 13)");
          setState(160);
          _la = _input->LA(1);
          if (!(_la == BleachParser::T__28

          || _la == BleachParser::T__29)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(161);
          expression(14);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(162);

          if (!(precpred(_ctx, 12))) throw FailedPredicateException(this, "precpred(_ctx, 12)");
          setState(163);
          match(BleachParser::T__30);
          setState(164);
          expression(13);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(165);

          if (!(precpred(_ctx, 11))) throw FailedPredicateException(this, "precpred(_ctx, 11)");
          setState(166);
          match(BleachParser::T__31);
          setState(167);
          expression(12);
          break;
        }

        case 7: {
          auto newContext = _tracker.createInstance<ConditionalContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(168);

          if (!(precpred(_ctx, 10))) throw FailedPredicateException(this, "precpred(_ctx, 10)");
          setState(169);
          match(BleachParser::T__32);
          setState(170);
          expression(0);
          setState(171);
          match(BleachParser::T__33);
          setState(172);
          expression(10);
          break;
        }

        case 8: {
          auto newContext = _tracker.createInstance<AssignContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(174);

          if (!(precpred(_ctx, 9))) throw FailedPredicateException(this, "precpred(_ctx, 9)");
          setState(175);
          match(BleachParser::T__1);
          setState(176);
          expression(9);
          break;
        }

        case 9: {
          auto newContext = _tracker.createInstance<CallContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(177);

          if (!(precpred(_ctx, 19))) throw FailedPredicateException(this, "precpred(_ctx, 19)");
          setState(178);
          match(BleachParser::T__5);
          setState(187);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << BleachParser::T__5)
            | (1ULL << BleachParser::T__18)
            | (1ULL << BleachParser::T__19)
            | (1ULL << BleachParser::T__34)
            | (1ULL << BleachParser::T__36)
            | (1ULL << BleachParser::T__38)
            | (1ULL << BleachParser::T__39)
            | (1ULL << BleachParser::T__40)
            | (1ULL << BleachParser::T__41)
            | (1ULL << BleachParser::NAME)
            | (1ULL << BleachParser::INTEGER)
            | (1ULL << BleachParser::REAL)
            | (1ULL << BleachParser::STRING))) != 0)) {
            setState(179);
            expression(0);
            setState(184);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while (_la == BleachParser::T__16) {
              setState(180);
              match(BleachParser::T__16);
              setState(181);
              expression(0);
              setState(186);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
          }
          setState(189);
          match(BleachParser::T__6);
          break;
        }

        case 10: {
          auto newContext = _tracker.createInstance<MemberContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(190);

          if (!(precpred(_ctx, 18))) throw FailedPredicateException(this, "precpred(_ctx, 18)");
          setState(191);
          match(BleachParser::T__17);
          setState(192);
          match(BleachParser::NAME);
          break;
        }

        } 
      }
      setState(197);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 16, _ctx);
    }
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }
  return _localctx;
}

bool BleachParser::sempred(RuleContext *context, size_t ruleIndex, size_t predicateIndex) {
  switch (ruleIndex) {
    case 7: return expressionSempred(dynamic_cast<ExpressionContext *>(context), predicateIndex);

  default:
    break;
  }
  return true;
}

bool BleachParser::expressionSempred(ExpressionContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 0: return precpred(_ctx, 16);
    case 1: return precpred(_ctx, 15);
    case 2: return precpred(_ctx, 14);
    case 3: return precpred(_ctx, 13);
    case 4: return precpred(_ctx, 12);
    case 5: return precpred(_ctx, 11);
    case 6: return precpred(_ctx, 10);
    case 7: return precpred(_ctx, 9);
    case 8: return precpred(_ctx, 19);
    case 9: return precpred(_ctx, 18);

  default:
    break;
  }
  return true;
}

// Static vars and initialization.
[[gnu::init_priority(200)]] std::vector<dfa::DFA> BleachParser::_decisionToDFA;
[[gnu::init_priority(200)]] atn::PredictionContextCache BleachParser::_sharedContextCache;

// We own the ATN which in turn owns the ATN states.
[[gnu::init_priority(200)]] atn::ATN BleachParser::_atn;
[[gnu::init_priority(200)]] std::vector<uint16_t> BleachParser::_serializedATN;

[[gnu::init_priority(200)]] std::vector<std::string> BleachParser::_ruleNames = {
  "program", "operand", "statement", "block", "method", "parameters", "parameter", 
  "expression"
};

[[gnu::init_priority(200)]] std::vector<std::string> BleachParser::_literalNames = {
  "", "'let'", "'='", "';'", "'print'", "'if'", "'('", "')'", "'elif'", 
  "'else'", "'while'", "'function'", "'class'", "'{'", "'}'", "'return'", 
  "'method'", "','", "'.'", "'!'", "'-'", "'*'", "'/'", "'%'", "'+'", "'>'", 
  "'>='", "'<'", "'<='", "'=='", "'!='", "'and'", "'or'", "'?'", "':'", 
  "'['", "']'", "'lambda'", "'->'", "'true'", "'false'", "'nil'", "'self'", 
  "", "", "", "", "", "", "", "'\"'", "'/*'"
};

[[gnu::init_priority(200)]] std::vector<std::string> BleachParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "UNSUPPORTED", "NAME", "INTEGER", "REAL", 
  "STRING", "COMMENT", "SPACE", "UNCLOSED_STRING", "UNCLOSED_COMMENT", "UNKNOWN"
};

[[gnu::init_priority(200)]] dfa::Vocabulary BleachParser::_vocabulary(_literalNames, _symbolicNames);

[[gnu::init_priority(200)]] std::vector<std::string> BleachParser::_tokenNames;

BleachParser::Initializer::Initializer() {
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
    0x3, 0x36, 0xc9, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 0x9, 
    0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 0x4, 
    0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x3, 0x2, 0x7, 0x2, 0x14, 0xa, 0x2, 
    0xc, 0x2, 0xe, 0x2, 0x17, 0xb, 0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x22, 
    0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0x34, 0xa, 0x4, 0xc, 0x4, 0xe, 
    0x4, 0x37, 0xb, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x3b, 0xa, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x7, 0x4, 0x4c, 0xa, 0x4, 0xc, 0x4, 0xe, 0x4, 0x4f, 0xb, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x54, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x5b, 0xa, 0x4, 0x3, 0x5, 0x3, 
    0x5, 0x7, 0x5, 0x5f, 0xa, 0x5, 0xc, 0x5, 0xe, 0x5, 0x62, 0xb, 0x5, 0x3, 
    0x5, 0x3, 0x5, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x7, 0x7, 0x6f, 0xa, 0x7, 0xc, 0x7, 
    0xe, 0x7, 0x72, 0xb, 0x7, 0x5, 0x7, 0x74, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 
    0x85, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 0x88, 0xb, 0x9, 0x5, 0x9, 0x8a, 
    0xa, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x5, 0x9, 0x97, 0xa, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 0xb9, 0xa, 0x9, 
    0xc, 0x9, 0xe, 0x9, 0xbc, 0xb, 0x9, 0x5, 0x9, 0xbe, 0xa, 0x9, 0x3, 0x9, 
    0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x7, 0x9, 0xc4, 0xa, 0x9, 0xc, 0x9, 0xe, 
    0x9, 0xc7, 0xb, 0x9, 0x3, 0x9, 0x2, 0x3, 0x10, 0xa, 0x2, 0x4, 0x6, 0x8, 
    0xa, 0xc, 0xe, 0x10, 0x2, 0x9, 0x3, 0x2, 0x15, 0x16, 0x3, 0x2, 0x2f, 
    0x30, 0x3, 0x2, 0x29, 0x2b, 0x3, 0x2, 0x17, 0x19, 0x4, 0x2, 0x16, 0x16, 
    0x1a, 0x1a, 0x3, 0x2, 0x1b, 0x1e, 0x3, 0x2, 0x1f, 0x20, 0x2, 0xe7, 0x2, 
    0x15, 0x3, 0x2, 0x2, 0x2, 0x4, 0x1a, 0x3, 0x2, 0x2, 0x2, 0x6, 0x5a, 
    0x3, 0x2, 0x2, 0x2, 0x8, 0x5c, 0x3, 0x2, 0x2, 0x2, 0xa, 0x65, 0x3, 0x2, 
    0x2, 0x2, 0xc, 0x6a, 0x3, 0x2, 0x2, 0x2, 0xe, 0x77, 0x3, 0x2, 0x2, 0x2, 
    0x10, 0x96, 0x3, 0x2, 0x2, 0x2, 0x12, 0x14, 0x5, 0x6, 0x4, 0x2, 0x13, 
    0x12, 0x3, 0x2, 0x2, 0x2, 0x14, 0x17, 0x3, 0x2, 0x2, 0x2, 0x15, 0x13, 
    0x3, 0x2, 0x2, 0x2, 0x15, 0x16, 0x3, 0x2, 0x2, 0x2, 0x16, 0x18, 0x3, 
    0x2, 0x2, 0x2, 0x17, 0x15, 0x3, 0x2, 0x2, 0x2, 0x18, 0x19, 0x7, 0x2, 
    0x2, 0x3, 0x19, 0x3, 0x3, 0x2, 0x2, 0x2, 0x1a, 0x1b, 0x5, 0x10, 0x9, 
    0x2, 0x1b, 0x1c, 0x7, 0x2, 0x2, 0x3, 0x1c, 0x5, 0x3, 0x2, 0x2, 0x2, 
    0x1d, 0x1e, 0x7, 0x3, 0x2, 0x2, 0x1e, 0x21, 0x7, 0x2e, 0x2, 0x2, 0x1f, 
    0x20, 0x7, 0x4, 0x2, 0x2, 0x20, 0x22, 0x5, 0x10, 0x9, 0x2, 0x21, 0x1f, 
    0x3, 0x2, 0x2, 0x2, 0x21, 0x22, 0x3, 0x2, 0x2, 0x2, 0x22, 0x23, 0x3, 
    0x2, 0x2, 0x2, 0x23, 0x5b, 0x7, 0x5, 0x2, 0x2, 0x24, 0x25, 0x7, 0x6, 
    0x2, 0x2, 0x25, 0x26, 0x5, 0x10, 0x9, 0x2, 0x26, 0x27, 0x7, 0x5, 0x2, 
    0x2, 0x27, 0x5b, 0x3, 0x2, 0x2, 0x2, 0x28, 0x29, 0x7, 0x7, 0x2, 0x2, 
    0x29, 0x2a, 0x7, 0x8, 0x2, 0x2, 0x2a, 0x2b, 0x5, 0x10, 0x9, 0x2, 0x2b, 
    0x2c, 0x7, 0x9, 0x2, 0x2, 0x2c, 0x35, 0x5, 0x6, 0x4, 0x2, 0x2d, 0x2e, 
    0x7, 0xa, 0x2, 0x2, 0x2e, 0x2f, 0x7, 0x8, 0x2, 0x2, 0x2f, 0x30, 0x5, 
    0x10, 0x9, 0x2, 0x30, 0x31, 0x7, 0x9, 0x2, 0x2, 0x31, 0x32, 0x5, 0x6, 
    0x4, 0x2, 0x32, 0x34, 0x3, 0x2, 0x2, 0x2, 0x33, 0x2d, 0x3, 0x2, 0x2, 
    0x2, 0x34, 0x37, 0x3, 0x2, 0x2, 0x2, 0x35, 0x33, 0x3, 0x2, 0x2, 0x2, 
    0x35, 0x36, 0x3, 0x2, 0x2, 0x2, 0x36, 0x3a, 0x3, 0x2, 0x2, 0x2, 0x37, 
    0x35, 0x3, 0x2, 0x2, 0x2, 0x38, 0x39, 0x7, 0xb, 0x2, 0x2, 0x39, 0x3b, 
    0x5, 0x6, 0x4, 0x2, 0x3a, 0x38, 0x3, 0x2, 0x2, 0x2, 0x3a, 0x3b, 0x3, 
    0x2, 0x2, 0x2, 0x3b, 0x5b, 0x3, 0x2, 0x2, 0x2, 0x3c, 0x3d, 0x7, 0xc, 
    0x2, 0x2, 0x3d, 0x3e, 0x7, 0x8, 0x2, 0x2, 0x3e, 0x3f, 0x5, 0x10, 0x9, 
    0x2, 0x3f, 0x40, 0x7, 0x9, 0x2, 0x2, 0x40, 0x41, 0x5, 0x8, 0x5, 0x2, 
    0x41, 0x5b, 0x3, 0x2, 0x2, 0x2, 0x42, 0x43, 0x7, 0xd, 0x2, 0x2, 0x43, 
    0x44, 0x7, 0x2e, 0x2, 0x2, 0x44, 0x45, 0x5, 0xc, 0x7, 0x2, 0x45, 0x46, 
    0x5, 0x8, 0x5, 0x2, 0x46, 0x5b, 0x3, 0x2, 0x2, 0x2, 0x47, 0x48, 0x7, 
    0xe, 0x2, 0x2, 0x48, 0x49, 0x7, 0x2e, 0x2, 0x2, 0x49, 0x4d, 0x7, 0xf, 
    0x2, 0x2, 0x4a, 0x4c, 0x5, 0xa, 0x6, 0x2, 0x4b, 0x4a, 0x3, 0x2, 0x2, 
    0x2, 0x4c, 0x4f, 0x3, 0x2, 0x2, 0x2, 0x4d, 0x4b, 0x3, 0x2, 0x2, 0x2, 
    0x4d, 0x4e, 0x3, 0x2, 0x2, 0x2, 0x4e, 0x50, 0x3, 0x2, 0x2, 0x2, 0x4f, 
    0x4d, 0x3, 0x2, 0x2, 0x2, 0x50, 0x5b, 0x7, 0x10, 0x2, 0x2, 0x51, 0x53, 
    0x7, 0x11, 0x2, 0x2, 0x52, 0x54, 0x5, 0x10, 0x9, 0x2, 0x53, 0x52, 0x3, 
    0x2, 0x2, 0x2, 0x53, 0x54, 0x3, 0x2, 0x2, 0x2, 0x54, 0x55, 0x3, 0x2, 
    0x2, 0x2, 0x55, 0x5b, 0x7, 0x5, 0x2, 0x2, 0x56, 0x5b, 0x5, 0x8, 0x5, 
    0x2, 0x57, 0x58, 0x5, 0x10, 0x9, 0x2, 0x58, 0x59, 0x7, 0x5, 0x2, 0x2, 
    0x59, 0x5b, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x1d, 0x3, 0x2, 0x2, 0x2, 0x5a, 
    0x24, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x28, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x3c, 
    0x3, 0x2, 0x2, 0x2, 0x5a, 0x42, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x47, 0x3, 
    0x2, 0x2, 0x2, 0x5a, 0x51, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x56, 0x3, 0x2, 
    0x2, 0x2, 0x5a, 0x57, 0x3, 0x2, 0x2, 0x2, 0x5b, 0x7, 0x3, 0x2, 0x2, 
    0x2, 0x5c, 0x60, 0x7, 0xf, 0x2, 0x2, 0x5d, 0x5f, 0x5, 0x6, 0x4, 0x2, 
    0x5e, 0x5d, 0x3, 0x2, 0x2, 0x2, 0x5f, 0x62, 0x3, 0x2, 0x2, 0x2, 0x60, 
    0x5e, 0x3, 0x2, 0x2, 0x2, 0x60, 0x61, 0x3, 0x2, 0x2, 0x2, 0x61, 0x63, 
    0x3, 0x2, 0x2, 0x2, 0x62, 0x60, 0x3, 0x2, 0x2, 0x2, 0x63, 0x64, 0x7, 
    0x10, 0x2, 0x2, 0x64, 0x9, 0x3, 0x2, 0x2, 0x2, 0x65, 0x66, 0x7, 0x12, 
    0x2, 0x2, 0x66, 0x67, 0x7, 0x2e, 0x2, 0x2, 0x67, 0x68, 0x5, 0xc, 0x7, 
    0x2, 0x68, 0x69, 0x5, 0x8, 0x5, 0x2, 0x69, 0xb, 0x3, 0x2, 0x2, 0x2, 
    0x6a, 0x73, 0x7, 0x8, 0x2, 0x2, 0x6b, 0x70, 0x5, 0xe, 0x8, 0x2, 0x6c, 
    0x6d, 0x7, 0x13, 0x2, 0x2, 0x6d, 0x6f, 0x5, 0xe, 0x8, 0x2, 0x6e, 0x6c, 
    0x3, 0x2, 0x2, 0x2, 0x6f, 0x72, 0x3, 0x2, 0x2, 0x2, 0x70, 0x6e, 0x3, 
    0x2, 0x2, 0x2, 0x70, 0x71, 0x3, 0x2, 0x2, 0x2, 0x71, 0x74, 0x3, 0x2, 
    0x2, 0x2, 0x72, 0x70, 0x3, 0x2, 0x2, 0x2, 0x73, 0x6b, 0x3, 0x2, 0x2, 
    0x2, 0x73, 0x74, 0x3, 0x2, 0x2, 0x2, 0x74, 0x75, 0x3, 0x2, 0x2, 0x2, 
    0x75, 0x76, 0x7, 0x9, 0x2, 0x2, 0x76, 0xd, 0x3, 0x2, 0x2, 0x2, 0x77, 
    0x78, 0x7, 0x2e, 0x2, 0x2, 0x78, 0xf, 0x3, 0x2, 0x2, 0x2, 0x79, 0x7a, 
    0x8, 0x9, 0x1, 0x2, 0x7a, 0x7b, 0x9, 0x2, 0x2, 0x2, 0x7b, 0x97, 0x5, 
    0x10, 0x9, 0x13, 0x7c, 0x7d, 0x7, 0x8, 0x2, 0x2, 0x7d, 0x7e, 0x5, 0x10, 
    0x9, 0x2, 0x7e, 0x7f, 0x7, 0x9, 0x2, 0x2, 0x7f, 0x97, 0x3, 0x2, 0x2, 
    0x2, 0x80, 0x89, 0x7, 0x25, 0x2, 0x2, 0x81, 0x86, 0x5, 0x10, 0x9, 0x2, 
    0x82, 0x83, 0x7, 0x13, 0x2, 0x2, 0x83, 0x85, 0x5, 0x10, 0x9, 0x2, 0x84, 
    0x82, 0x3, 0x2, 0x2, 0x2, 0x85, 0x88, 0x3, 0x2, 0x2, 0x2, 0x86, 0x84, 
    0x3, 0x2, 0x2, 0x2, 0x86, 0x87, 0x3, 0x2, 0x2, 0x2, 0x87, 0x8a, 0x3, 
    0x2, 0x2, 0x2, 0x88, 0x86, 0x3, 0x2, 0x2, 0x2, 0x89, 0x81, 0x3, 0x2, 
    0x2, 0x2, 0x89, 0x8a, 0x3, 0x2, 0x2, 0x2, 0x8a, 0x8b, 0x3, 0x2, 0x2, 
    0x2, 0x8b, 0x97, 0x7, 0x26, 0x2, 0x2, 0x8c, 0x8d, 0x7, 0x27, 0x2, 0x2, 
    0x8d, 0x8e, 0x7, 0x28, 0x2, 0x2, 0x8e, 0x8f, 0x5, 0xc, 0x7, 0x2, 0x8f, 
    0x90, 0x5, 0x8, 0x5, 0x2, 0x90, 0x97, 0x3, 0x2, 0x2, 0x2, 0x91, 0x97, 
    0x9, 0x3, 0x2, 0x2, 0x92, 0x97, 0x7, 0x31, 0x2, 0x2, 0x93, 0x97, 0x9, 
    0x4, 0x2, 0x2, 0x94, 0x97, 0x7, 0x2c, 0x2, 0x2, 0x95, 0x97, 0x7, 0x2e, 
    0x2, 0x2, 0x96, 0x79, 0x3, 0x2, 0x2, 0x2, 0x96, 0x7c, 0x3, 0x2, 0x2, 
    0x2, 0x96, 0x80, 0x3, 0x2, 0x2, 0x2, 0x96, 0x8c, 0x3, 0x2, 0x2, 0x2, 
    0x96, 0x91, 0x3, 0x2, 0x2, 0x2, 0x96, 0x92, 0x3, 0x2, 0x2, 0x2, 0x96, 
    0x93, 0x3, 0x2, 0x2, 0x2, 0x96, 0x94, 0x3, 0x2, 0x2, 0x2, 0x96, 0x95, 
    0x3, 0x2, 0x2, 0x2, 0x97, 0xc5, 0x3, 0x2, 0x2, 0x2, 0x98, 0x99, 0xc, 
    0x12, 0x2, 0x2, 0x99, 0x9a, 0x9, 0x5, 0x2, 0x2, 0x9a, 0xc4, 0x5, 0x10, 
    0x9, 0x13, 0x9b, 0x9c, 0xc, 0x11, 0x2, 0x2, 0x9c, 0x9d, 0x9, 0x6, 0x2, 
    0x2, 0x9d, 0xc4, 0x5, 0x10, 0x9, 0x12, 0x9e, 0x9f, 0xc, 0x10, 0x2, 0x2, 
    0x9f, 0xa0, 0x9, 0x7, 0x2, 0x2, 0xa0, 0xc4, 0x5, 0x10, 0x9, 0x11, 0xa1, 
    0xa2, 0xc, 0xf, 0x2, 0x2, 0xa2, 0xa3, 0x9, 0x8, 0x2, 0x2, 0xa3, 0xc4, 
    0x5, 0x10, 0x9, 0x10, 0xa4, 0xa5, 0xc, 0xe, 0x2, 0x2, 0xa5, 0xa6, 0x7, 
    0x21, 0x2, 0x2, 0xa6, 0xc4, 0x5, 0x10, 0x9, 0xf, 0xa7, 0xa8, 0xc, 0xd, 
    0x2, 0x2, 0xa8, 0xa9, 0x7, 0x22, 0x2, 0x2, 0xa9, 0xc4, 0x5, 0x10, 0x9, 
    0xe, 0xaa, 0xab, 0xc, 0xc, 0x2, 0x2, 0xab, 0xac, 0x7, 0x23, 0x2, 0x2, 
    0xac, 0xad, 0x5, 0x10, 0x9, 0x2, 0xad, 0xae, 0x7, 0x24, 0x2, 0x2, 0xae, 
    0xaf, 0x5, 0x10, 0x9, 0xc, 0xaf, 0xc4, 0x3, 0x2, 0x2, 0x2, 0xb0, 0xb1, 
    0xc, 0xb, 0x2, 0x2, 0xb1, 0xb2, 0x7, 0x4, 0x2, 0x2, 0xb2, 0xc4, 0x5, 
    0x10, 0x9, 0xb, 0xb3, 0xb4, 0xc, 0x15, 0x2, 0x2, 0xb4, 0xbd, 0x7, 0x8, 
    0x2, 0x2, 0xb5, 0xba, 0x5, 0x10, 0x9, 0x2, 0xb6, 0xb7, 0x7, 0x13, 0x2, 
    0x2, 0xb7, 0xb9, 0x5, 0x10, 0x9, 0x2, 0xb8, 0xb6, 0x3, 0x2, 0x2, 0x2, 
    0xb9, 0xbc, 0x3, 0x2, 0x2, 0x2, 0xba, 0xb8, 0x3, 0x2, 0x2, 0x2, 0xba, 
    0xbb, 0x3, 0x2, 0x2, 0x2, 0xbb, 0xbe, 0x3, 0x2, 0x2, 0x2, 0xbc, 0xba, 
    0x3, 0x2, 0x2, 0x2, 0xbd, 0xb5, 0x3, 0x2, 0x2, 0x2, 0xbd, 0xbe, 0x3, 
    0x2, 0x2, 0x2, 0xbe, 0xbf, 0x3, 0x2, 0x2, 0x2, 0xbf, 0xc4, 0x7, 0x9, 
    0x2, 0x2, 0xc0, 0xc1, 0xc, 0x14, 0x2, 0x2, 0xc1, 0xc2, 0x7, 0x14, 0x2, 
    0x2, 0xc2, 0xc4, 0x7, 0x2e, 0x2, 0x2, 0xc3, 0x98, 0x3, 0x2, 0x2, 0x2, 
    0xc3, 0x9b, 0x3, 0x2, 0x2, 0x2, 0xc3, 0x9e, 0x3, 0x2, 0x2, 0x2, 0xc3, 
    0xa1, 0x3, 0x2, 0x2, 0x2, 0xc3, 0xa4, 0x3, 0x2, 0x2, 0x2, 0xc3, 0xa7, 
    0x3, 0x2, 0x2, 0x2, 0xc3, 0xaa, 0x3, 0x2, 0x2, 0x2, 0xc3, 0xb0, 0x3, 
    0x2, 0x2, 0x2, 0xc3, 0xb3, 0x3, 0x2, 0x2, 0x2, 0xc3, 0xc0, 0x3, 0x2, 
    0x2, 0x2, 0xc4, 0xc7, 0x3, 0x2, 0x2, 0x2, 0xc5, 0xc3, 0x3, 0x2, 0x2, 
    0x2, 0xc5, 0xc6, 0x3, 0x2, 0x2, 0x2, 0xc6, 0x11, 0x3, 0x2, 0x2, 0x2, 
    0xc7, 0xc5, 0x3, 0x2, 0x2, 0x2, 0x13, 0x15, 0x21, 0x35, 0x3a, 0x4d, 
    0x53, 0x5a, 0x60, 0x70, 0x73, 0x86, 0x89, 0x96, 0xba, 0xbd, 0xc3, 0xc5, 
  };

  atn::ATNDeserializer deserializer;
  _atn = deserializer.deserialize(_serializedATN);

  size_t count = _atn.getNumberOfDecisions();
  _decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA.emplace_back(_atn.getDecisionState(i), i);
  }
}

BleachParser::Initializer BleachParser::_init;
