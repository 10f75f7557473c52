
// Generated from ObjectTalk.g4 by ANTLR 4.7.2



#include "ObjectTalkParser.h"


using namespace antlrcpp;
using namespace polyexpr_generated;
using namespace antlr4;

ObjectTalkParser::ObjectTalkParser(TokenStream *input) : ParserBase(input) {
  _interpreter = new atn::ParserATNSimulator(this, _atn, _decisionToDFA, _sharedContextCache);
}

ObjectTalkParser::~ObjectTalkParser() {
  delete _interpreter;
}

std::string ObjectTalkParser::getGrammarFileName() const {
  return "ObjectTalk.g4";
}

const std::vector<std::string>& ObjectTalkParser::getRuleNames() const {
  return _ruleNames;
}

dfa::Vocabulary& ObjectTalkParser::getVocabulary() const {
  return _vocabulary;
}


//----------------- ProgramContext ------------------------------------------------------------------

ObjectTalkParser::ProgramContext::ProgramContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* ObjectTalkParser::ProgramContext::EOF() {
  return getToken(ObjectTalkParser::EOF, 0);
}

std::vector<ObjectTalkParser::StatementContext *> ObjectTalkParser::ProgramContext::statement() {
  return getRuleContexts<ObjectTalkParser::StatementContext>();
}

ObjectTalkParser::StatementContext* ObjectTalkParser::ProgramContext::statement(size_t i) {
  return getRuleContext<ObjectTalkParser::StatementContext>(i);
}


size_t ObjectTalkParser::ProgramContext::getRuleIndex() const {
  return ObjectTalkParser::RuleProgram;
}


ObjectTalkParser::ProgramContext* ObjectTalkParser::program() {
  ProgramContext *_localctx = _tracker.createInstance<ProgramContext>(_ctx, getState());
  enterRule(_localctx, 0, ObjectTalkParser::RuleProgram);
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
      ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__0)
      | (1ULL << ObjectTalkParser::T__3)
      | (1ULL << ObjectTalkParser::T__6)
      | (1ULL << ObjectTalkParser::T__7)
      | (1ULL << ObjectTalkParser::T__8)
      | (1ULL << ObjectTalkParser::T__10)
      | (1ULL << ObjectTalkParser::T__11)
      | (1ULL << ObjectTalkParser::T__13)
      | (1ULL << ObjectTalkParser::T__15)
      | (1ULL << ObjectTalkParser::T__17)
      | (1ULL << ObjectTalkParser::T__18)
      | (1ULL << ObjectTalkParser::T__19)
      | (1ULL << ObjectTalkParser::T__22)
      | (1ULL << ObjectTalkParser::T__25)
      | (1ULL << ObjectTalkParser::T__26)
      | (1ULL << ObjectTalkParser::T__27)
      | (1ULL << ObjectTalkParser::T__28)
      | (1ULL << ObjectTalkParser::T__29)
      | (1ULL << ObjectTalkParser::T__30)
      | (1ULL << ObjectTalkParser::T__60)
      | (1ULL << ObjectTalkParser::NAME)
      | (1ULL << ObjectTalkParser::INTEGER))) != 0) || _la == ObjectTalkParser::REAL

    || _la == ObjectTalkParser::STRING) {
      setState(16);
      statement();
      setState(21);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(22);
    match(ObjectTalkParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- OperandContext ------------------------------------------------------------------

ObjectTalkParser::OperandContext::OperandContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::OperandContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

tree::TerminalNode* ObjectTalkParser::OperandContext::EOF() {
  return getToken(ObjectTalkParser::EOF, 0);
}


size_t ObjectTalkParser::OperandContext::getRuleIndex() const {
  return ObjectTalkParser::RuleOperand;
}


ObjectTalkParser::OperandContext* ObjectTalkParser::operand() {
  OperandContext *_localctx = _tracker.createInstance<OperandContext>(_ctx, getState());
  enterRule(_localctx, 2, ObjectTalkParser::RuleOperand);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(24);
    expression(0);
    setState(25);
    match(ObjectTalkParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- StatementContext ------------------------------------------------------------------

ObjectTalkParser::StatementContext::StatementContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t ObjectTalkParser::StatementContext::getRuleIndex() const {
  return ObjectTalkParser::RuleStatement;
}

void ObjectTalkParser::StatementContext::copyFrom(StatementContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- ReturnContext ------------------------------------------------------------------

ObjectTalkParser::ExpressionContext* ObjectTalkParser::ReturnContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::ReturnContext::ReturnContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- CatchContext ------------------------------------------------------------------

std::vector<ObjectTalkParser::BlockContext *> ObjectTalkParser::CatchContext::block() {
  return getRuleContexts<ObjectTalkParser::BlockContext>();
}

ObjectTalkParser::BlockContext* ObjectTalkParser::CatchContext::block(size_t i) {
  return getRuleContext<ObjectTalkParser::BlockContext>(i);
}

ObjectTalkParser::ParameterContext* ObjectTalkParser::CatchContext::parameter() {
  return getRuleContext<ObjectTalkParser::ParameterContext>(0);
}

ObjectTalkParser::CatchContext::CatchContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ThrowContext ------------------------------------------------------------------

ObjectTalkParser::ExpressionContext* ObjectTalkParser::ThrowContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::ThrowContext::ThrowContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- EvaluateContext ------------------------------------------------------------------

ObjectTalkParser::ExpressionContext* ObjectTalkParser::EvaluateContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::EvaluateContext::EvaluateContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- NestedContext ------------------------------------------------------------------

ObjectTalkParser::BlockContext* ObjectTalkParser::NestedContext::block() {
  return getRuleContext<ObjectTalkParser::BlockContext>(0);
}

ObjectTalkParser::NestedContext::NestedContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DeclareFunctionContext ------------------------------------------------------------------

tree::TerminalNode* ObjectTalkParser::DeclareFunctionContext::NAME() {
  return getToken(ObjectTalkParser::NAME, 0);
}

ObjectTalkParser::ParametersContext* ObjectTalkParser::DeclareFunctionContext::parameters() {
  return getRuleContext<ObjectTalkParser::ParametersContext>(0);
}

ObjectTalkParser::BlockContext* ObjectTalkParser::DeclareFunctionContext::block() {
  return getRuleContext<ObjectTalkParser::BlockContext>(0);
}

ObjectTalkParser::DeclareFunctionContext::DeclareFunctionContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DoWhileContext ------------------------------------------------------------------

ObjectTalkParser::BlockContext* ObjectTalkParser::DoWhileContext::block() {
  return getRuleContext<ObjectTalkParser::BlockContext>(0);
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::DoWhileContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::DoWhileContext::DoWhileContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ClassContext ------------------------------------------------------------------

tree::TerminalNode* ObjectTalkParser::ClassContext::NAME() {
  return getToken(ObjectTalkParser::NAME, 0);
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::ClassContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

std::vector<ObjectTalkParser::StatementContext *> ObjectTalkParser::ClassContext::statement() {
  return getRuleContexts<ObjectTalkParser::StatementContext>();
}

ObjectTalkParser::StatementContext* ObjectTalkParser::ClassContext::statement(size_t i) {
  return getRuleContext<ObjectTalkParser::StatementContext>(i);
}

ObjectTalkParser::ClassContext::ClassContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- WhileContext ------------------------------------------------------------------

ObjectTalkParser::ExpressionContext* ObjectTalkParser::WhileContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::BlockContext* ObjectTalkParser::WhileContext::block() {
  return getRuleContext<ObjectTalkParser::BlockContext>(0);
}

ObjectTalkParser::WhileContext::WhileContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DeclareContext ------------------------------------------------------------------

tree::TerminalNode* ObjectTalkParser::DeclareContext::NAME() {
  return getToken(ObjectTalkParser::NAME, 0);
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::DeclareContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::DeclareContext::DeclareContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- IfContext ------------------------------------------------------------------

std::vector<ObjectTalkParser::ExpressionContext *> ObjectTalkParser::IfContext::expression() {
  return getRuleContexts<ObjectTalkParser::ExpressionContext>();
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::IfContext::expression(size_t i) {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(i);
}

std::vector<ObjectTalkParser::BlockContext *> ObjectTalkParser::IfContext::block() {
  return getRuleContexts<ObjectTalkParser::BlockContext>();
}

ObjectTalkParser::BlockContext* ObjectTalkParser::IfContext::block(size_t i) {
  return getRuleContext<ObjectTalkParser::BlockContext>(i);
}

ObjectTalkParser::IfContext::IfContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ForEachContext ------------------------------------------------------------------

tree::TerminalNode* ObjectTalkParser::ForEachContext::NAME() {
  return getToken(ObjectTalkParser::NAME, 0);
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::ForEachContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::BlockContext* ObjectTalkParser::ForEachContext::block() {
  return getRuleContext<ObjectTalkParser::BlockContext>(0);
}

ObjectTalkParser::ForEachContext::ForEachContext(StatementContext *ctx) { copyFrom(ctx); }


ObjectTalkParser::StatementContext* ObjectTalkParser::statement() {
  StatementContext *_localctx = _tracker.createInstance<StatementContext>(_ctx, getState());
  enterRule(_localctx, 4, ObjectTalkParser::RuleStatement);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(102);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 5, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::DeclareContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(27);
      match(ObjectTalkParser::T__0);
      setState(28);
      match(ObjectTalkParser::NAME);
      setState(31);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == ObjectTalkParser::T__1) {
        setState(29);
        match(ObjectTalkParser::T__1);
        setState(30);
        expression(0);
      }
      setState(33);
      match(ObjectTalkParser::T__2);
      break;
    }

    case 2: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::IfContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(34);
      match(ObjectTalkParser::T__3);
      setState(35);
      expression(0);
      setState(36);
      block();
      setState(43);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == ObjectTalkParser::T__4) {
        setState(37);
        match(ObjectTalkParser::T__4);
        setState(38);
        expression(0);
        setState(39);
        block();
        setState(45);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(48);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == ObjectTalkParser::T__5) {
        setState(46);
        match(ObjectTalkParser::T__5);
        setState(47);
        block();
      }
      break;
    }

    case 3: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::WhileContext>(_localctx));
      enterOuterAlt(_localctx, 3);
      setState(50);
      match(ObjectTalkParser::T__6);
      setState(51);
      expression(0);
      setState(52);
      block();
      break;
    }

    case 4: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::DoWhileContext>(_localctx));
      enterOuterAlt(_localctx, 4);
      setState(54);
      match(ObjectTalkParser::T__7);
      setState(55);
      block();
      setState(56);
      match(ObjectTalkParser::T__6);
      setState(57);
      expression(0);
      setState(58);
      match(ObjectTalkParser::T__2);
      break;
    }

    case 5: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::ForEachContext>(_localctx));
      enterOuterAlt(_localctx, 5);
      setState(60);
      match(ObjectTalkParser::T__8);
      setState(61);
      match(ObjectTalkParser::NAME);
      setState(62);
      match(ObjectTalkParser::T__9);
      setState(63);
      expression(0);
      setState(64);
      block();
      break;
    }

    case 6: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::DeclareFunctionContext>(_localctx));
      enterOuterAlt(_localctx, 6);
      setState(66);
      match(ObjectTalkParser::T__10);
      setState(67);
      match(ObjectTalkParser::NAME);
      setState(68);
      parameters();
      setState(69);
      block();
      break;
    }

    case 7: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::ClassContext>(_localctx));
      enterOuterAlt(_localctx, 7);
      setState(71);
      match(ObjectTalkParser::T__11);
      setState(72);
      match(ObjectTalkParser::NAME);
      setState(73);
      match(ObjectTalkParser::T__12);
      setState(74);
      expression(0);
      setState(75);
      match(ObjectTalkParser::T__13);
      setState(79);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__0)
        | (1ULL << ObjectTalkParser::T__3)
        | (1ULL << ObjectTalkParser::T__6)
        | (1ULL << ObjectTalkParser::T__7)
        | (1ULL << ObjectTalkParser::T__8)
        | (1ULL << ObjectTalkParser::T__10)
        | (1ULL << ObjectTalkParser::T__11)
        | (1ULL << ObjectTalkParser::T__13)
        | (1ULL << ObjectTalkParser::T__15)
        | (1ULL << ObjectTalkParser::T__17)
        | (1ULL << ObjectTalkParser::T__18)
        | (1ULL << ObjectTalkParser::T__19)
        | (1ULL << ObjectTalkParser::T__22)
        | (1ULL << ObjectTalkParser::T__25)
        | (1ULL << ObjectTalkParser::T__26)
        | (1ULL << ObjectTalkParser::T__27)
        | (1ULL << ObjectTalkParser::T__28)
        | (1ULL << ObjectTalkParser::T__29)
        | (1ULL << ObjectTalkParser::T__30)
        | (1ULL << ObjectTalkParser::T__60)
        | (1ULL << ObjectTalkParser::NAME)
        | (1ULL << ObjectTalkParser::INTEGER))) != 0) || _la == ObjectTalkParser::REAL

      || _la == ObjectTalkParser::STRING) {
        setState(76);
        statement();
        setState(81);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(82);
      match(ObjectTalkParser::T__14);
      break;
    }

    case 8: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::CatchContext>(_localctx));
      enterOuterAlt(_localctx, 8);
      setState(84);
      match(ObjectTalkParser::T__15);
      setState(85);
      block();
      setState(86);
      match(ObjectTalkParser::T__16);
      setState(87);
      parameter();
      setState(88);
      block();
      break;
    }

    case 9: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::ThrowContext>(_localctx));
      enterOuterAlt(_localctx, 9);
      setState(90);
      match(ObjectTalkParser::T__17);
      setState(91);
      expression(0);
      setState(92);
      match(ObjectTalkParser::T__2);
      break;
    }

    case 10: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::ReturnContext>(_localctx));
      enterOuterAlt(_localctx, 10);
      setState(94);
      match(ObjectTalkParser::T__18);
      setState(95);
      expression(0);
      setState(96);
      match(ObjectTalkParser::T__2);
      break;
    }

    case 11: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::NestedContext>(_localctx));
      enterOuterAlt(_localctx, 11);
      setState(98);
      block();
      break;
    }

    case 12: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::EvaluateContext>(_localctx));
      enterOuterAlt(_localctx, 12);
      setState(99);
      expression(0);
      setState(100);
      match(ObjectTalkParser::T__2);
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

ObjectTalkParser::BlockContext::BlockContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<ObjectTalkParser::StatementContext *> ObjectTalkParser::BlockContext::statement() {
  return getRuleContexts<ObjectTalkParser::StatementContext>();
}

ObjectTalkParser::StatementContext* ObjectTalkParser::BlockContext::statement(size_t i) {
  return getRuleContext<ObjectTalkParser::StatementContext>(i);
}


size_t ObjectTalkParser::BlockContext::getRuleIndex() const {
  return ObjectTalkParser::RuleBlock;
}


ObjectTalkParser::BlockContext* ObjectTalkParser::block() {
  BlockContext *_localctx = _tracker.createInstance<BlockContext>(_ctx, getState());
  enterRule(_localctx, 6, ObjectTalkParser::RuleBlock);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(104);
    match(ObjectTalkParser::T__13);
    setState(108);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__0)
      | (1ULL << ObjectTalkParser::T__3)
      | (1ULL << ObjectTalkParser::T__6)
      | (1ULL << ObjectTalkParser::T__7)
      | (1ULL << ObjectTalkParser::T__8)
      | (1ULL << ObjectTalkParser::T__10)
      | (1ULL << ObjectTalkParser::T__11)
      | (1ULL << ObjectTalkParser::T__13)
      | (1ULL << ObjectTalkParser::T__15)
      | (1ULL << ObjectTalkParser::T__17)
      | (1ULL << ObjectTalkParser::T__18)
      | (1ULL << ObjectTalkParser::T__19)
      | (1ULL << ObjectTalkParser::T__22)
      | (1ULL << ObjectTalkParser::T__25)
      | (1ULL << ObjectTalkParser::T__26)
      | (1ULL << ObjectTalkParser::T__27)
      | (1ULL << ObjectTalkParser::T__28)
      | (1ULL << ObjectTalkParser::T__29)
      | (1ULL << ObjectTalkParser::T__30)
      | (1ULL << ObjectTalkParser::T__60)
      | (1ULL << ObjectTalkParser::NAME)
      | (1ULL << ObjectTalkParser::INTEGER))) != 0) || _la == ObjectTalkParser::REAL

    || _la == ObjectTalkParser::STRING) {
      setState(105);
      statement();
      setState(110);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(111);
    match(ObjectTalkParser::T__14);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParametersContext ------------------------------------------------------------------

ObjectTalkParser::ParametersContext::ParametersContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<ObjectTalkParser::ParameterContext *> ObjectTalkParser::ParametersContext::parameter() {
  return getRuleContexts<ObjectTalkParser::ParameterContext>();
}

ObjectTalkParser::ParameterContext* ObjectTalkParser::ParametersContext::parameter(size_t i) {
  return getRuleContext<ObjectTalkParser::ParameterContext>(i);
}


size_t ObjectTalkParser::ParametersContext::getRuleIndex() const {
  return ObjectTalkParser::RuleParameters;
}


ObjectTalkParser::ParametersContext* ObjectTalkParser::parameters() {
  ParametersContext *_localctx = _tracker.createInstance<ParametersContext>(_ctx, getState());
  enterRule(_localctx, 8, ObjectTalkParser::RuleParameters);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(113);
    match(ObjectTalkParser::T__19);
    setState(125);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == ObjectTalkParser::NAME) {
      setState(114);
      parameter();
      setState(119);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 7, _ctx);
      while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
        if (alt == 1) {
          setState(115);
          match(ObjectTalkParser::T__20);
          setState(116);
          parameter(); 
        }
        setState(121);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 7, _ctx);
      }
      setState(123);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == ObjectTalkParser::T__20) {
        setState(122);
        match(ObjectTalkParser::T__20);
      }
    }
    setState(127);
    match(ObjectTalkParser::T__21);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParameterContext ------------------------------------------------------------------

ObjectTalkParser::ParameterContext::ParameterContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* ObjectTalkParser::ParameterContext::NAME() {
  return getToken(ObjectTalkParser::NAME, 0);
}


size_t ObjectTalkParser::ParameterContext::getRuleIndex() const {
  return ObjectTalkParser::RuleParameter;
}


ObjectTalkParser::ParameterContext* ObjectTalkParser::parameter() {
  ParameterContext *_localctx = _tracker.createInstance<ParameterContext>(_ctx, getState());
  enterRule(_localctx, 10, ObjectTalkParser::RuleParameter);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(129);
    match(ObjectTalkParser::NAME);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ExpressionContext ------------------------------------------------------------------

ObjectTalkParser::ExpressionContext::ExpressionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t ObjectTalkParser::ExpressionContext::getRuleIndex() const {
  return ObjectTalkParser::RuleExpression;
}

void ObjectTalkParser::ExpressionContext::copyFrom(ExpressionContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- GroupContext ------------------------------------------------------------------

ObjectTalkParser::ExpressionContext* ObjectTalkParser::GroupContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::GroupContext::GroupContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- CallContext ------------------------------------------------------------------

std::vector<ObjectTalkParser::ExpressionContext *> ObjectTalkParser::CallContext::expression() {
  return getRuleContexts<ObjectTalkParser::ExpressionContext>();
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::CallContext::expression(size_t i) {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(i);
}

ObjectTalkParser::CallContext::CallContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ConditionalContext ------------------------------------------------------------------

std::vector<ObjectTalkParser::ExpressionContext *> ObjectTalkParser::ConditionalContext::expression() {
  return getRuleContexts<ObjectTalkParser::ExpressionContext>();
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::ConditionalContext::expression(size_t i) {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(i);
}

ObjectTalkParser::ConditionalContext::ConditionalContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- IndexContext ------------------------------------------------------------------

std::vector<ObjectTalkParser::ExpressionContext *> ObjectTalkParser::IndexContext::expression() {
  return getRuleContexts<ObjectTalkParser::ExpressionContext>();
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::IndexContext::expression(size_t i) {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(i);
}

ObjectTalkParser::IndexContext::IndexContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- PrefixContext ------------------------------------------------------------------

ObjectTalkParser::ExpressionContext* ObjectTalkParser::PrefixContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::PrefixContext::PrefixContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- StringContext ------------------------------------------------------------------

tree::TerminalNode* ObjectTalkParser::StringContext::STRING() {
  return getToken(ObjectTalkParser::STRING, 0);
}

ObjectTalkParser::StringContext::StringContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- NameContext ------------------------------------------------------------------

tree::TerminalNode* ObjectTalkParser::NameContext::NAME() {
  return getToken(ObjectTalkParser::NAME, 0);
}

ObjectTalkParser::NameContext::NameContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- ArrayContext ------------------------------------------------------------------

std::vector<ObjectTalkParser::ExpressionContext *> ObjectTalkParser::ArrayContext::expression() {
  return getRuleContexts<ObjectTalkParser::ExpressionContext>();
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::ArrayContext::expression(size_t i) {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(i);
}

ObjectTalkParser::ArrayContext::ArrayContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- FunctionContext ------------------------------------------------------------------

ObjectTalkParser::ParametersContext* ObjectTalkParser::FunctionContext::parameters() {
  return getRuleContext<ObjectTalkParser::ParametersContext>(0);
}

ObjectTalkParser::BlockContext* ObjectTalkParser::FunctionContext::block() {
  return getRuleContext<ObjectTalkParser::BlockContext>(0);
}

ObjectTalkParser::FunctionContext::FunctionContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- PostfixContext ------------------------------------------------------------------

ObjectTalkParser::ExpressionContext* ObjectTalkParser::PostfixContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

ObjectTalkParser::PostfixContext::PostfixContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- SuperContext ------------------------------------------------------------------

tree::TerminalNode* ObjectTalkParser::SuperContext::NAME() {
  return getToken(ObjectTalkParser::NAME, 0);
}

ObjectTalkParser::SuperContext::SuperContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- NumberContext ------------------------------------------------------------------

tree::TerminalNode* ObjectTalkParser::NumberContext::INTEGER() {
  return getToken(ObjectTalkParser::INTEGER, 0);
}

tree::TerminalNode* ObjectTalkParser::NumberContext::REAL() {
  return getToken(ObjectTalkParser::REAL, 0);
}

ObjectTalkParser::NumberContext::NumberContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- AssignContext ------------------------------------------------------------------

std::vector<ObjectTalkParser::ExpressionContext *> ObjectTalkParser::AssignContext::expression() {
  return getRuleContexts<ObjectTalkParser::ExpressionContext>();
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::AssignContext::expression(size_t i) {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(i);
}

ObjectTalkParser::AssignContext::AssignContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- BinaryContext ------------------------------------------------------------------

std::vector<ObjectTalkParser::ExpressionContext *> ObjectTalkParser::BinaryContext::expression() {
  return getRuleContexts<ObjectTalkParser::ExpressionContext>();
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::BinaryContext::expression(size_t i) {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(i);
}

ObjectTalkParser::BinaryContext::BinaryContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- MapContext ------------------------------------------------------------------

std::vector<ObjectTalkParser::EntryContext *> ObjectTalkParser::MapContext::entry() {
  return getRuleContexts<ObjectTalkParser::EntryContext>();
}

ObjectTalkParser::EntryContext* ObjectTalkParser::MapContext::entry(size_t i) {
  return getRuleContext<ObjectTalkParser::EntryContext>(i);
}

ObjectTalkParser::MapContext::MapContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- MemberContext ------------------------------------------------------------------

ObjectTalkParser::ExpressionContext* ObjectTalkParser::MemberContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}

tree::TerminalNode* ObjectTalkParser::MemberContext::NAME() {
  return getToken(ObjectTalkParser::NAME, 0);
}

ObjectTalkParser::MemberContext::MemberContext(ExpressionContext *ctx) { copyFrom(ctx); }



ObjectTalkParser::ExpressionContext* ObjectTalkParser::expression() {
   return expression(0);
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::expression(int precedence) {
  ParserRuleContext *parentContext = _ctx;
  size_t parentState = getState();
  ObjectTalkParser::ExpressionContext *_localctx = _tracker.createInstance<ExpressionContext>(_ctx, parentState);
  ObjectTalkParser::ExpressionContext *previousContext = _localctx;
  (void)previousContext; // Silence compiler, in case the context is not used by generated code.
  size_t startState = 12;
  enterRecursionRule(_localctx, 12, ObjectTalkParser::RuleExpression, precedence);

    size_t _la = 0;

  auto onExit = finally([=] {
    unrollRecursionContexts(parentContext);
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(171);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case ObjectTalkParser::T__25:
      case ObjectTalkParser::T__26:
      case ObjectTalkParser::T__27:
      case ObjectTalkParser::T__28:
      case ObjectTalkParser::T__29:
      case ObjectTalkParser::T__30: {
        _localctx = _tracker.createInstance<PrefixContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;

        setState(132);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__25)
          | (1ULL << ObjectTalkParser::T__26)
          | (1ULL << ObjectTalkParser::T__27)
          | (1ULL << ObjectTalkParser::T__28)
          | (1ULL << ObjectTalkParser::T__29)
          | (1ULL << ObjectTalkParser::T__30))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(133);
        expression(21);
        break;
      }

      case ObjectTalkParser::T__19: {
        _localctx = _tracker.createInstance<GroupContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(134);
        match(ObjectTalkParser::T__19);
        setState(135);
        expression(0);
        setState(136);
        match(ObjectTalkParser::T__21);
        break;
      }

      case ObjectTalkParser::T__22: {
        _localctx = _tracker.createInstance<ArrayContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(138);
        match(ObjectTalkParser::T__22);
        setState(147);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (((((_la - 11) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 11)) & ((1ULL << (ObjectTalkParser::T__10 - 11))
          | (1ULL << (ObjectTalkParser::T__13 - 11))
          | (1ULL << (ObjectTalkParser::T__19 - 11))
          | (1ULL << (ObjectTalkParser::T__22 - 11))
          | (1ULL << (ObjectTalkParser::T__25 - 11))
          | (1ULL << (ObjectTalkParser::T__26 - 11))
          | (1ULL << (ObjectTalkParser::T__27 - 11))
          | (1ULL << (ObjectTalkParser::T__28 - 11))
          | (1ULL << (ObjectTalkParser::T__29 - 11))
          | (1ULL << (ObjectTalkParser::T__30 - 11))
          | (1ULL << (ObjectTalkParser::T__60 - 11))
          | (1ULL << (ObjectTalkParser::NAME - 11))
          | (1ULL << (ObjectTalkParser::INTEGER - 11))
          | (1ULL << (ObjectTalkParser::REAL - 11))
          | (1ULL << (ObjectTalkParser::STRING - 11)))) != 0)) {
          setState(139);
          expression(0);
          setState(144);
          _errHandler->sync(this);
          _la = _input->LA(1);
          while (_la == ObjectTalkParser::T__20) {
            setState(140);
            match(ObjectTalkParser::T__20);
            setState(141);
            expression(0);
            setState(146);
            _errHandler->sync(this);
            _la = _input->LA(1);
          }
        }
        setState(149);
        match(ObjectTalkParser::T__23);
        break;
      }

      case ObjectTalkParser::T__13: {
        _localctx = _tracker.createInstance<MapContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(150);
        match(ObjectTalkParser::T__13);
        setState(157);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == ObjectTalkParser::STRING) {
          setState(151);
          entry();
          setState(153);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == ObjectTalkParser::T__20) {
            setState(152);
            match(ObjectTalkParser::T__20);
          }
          setState(159);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(160);
        match(ObjectTalkParser::T__14);
        break;
      }

      case ObjectTalkParser::T__10: {
        _localctx = _tracker.createInstance<FunctionContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(161);
        match(ObjectTalkParser::T__10);
        setState(162);
        parameters();
        setState(163);
        block();
        break;
      }

      case ObjectTalkParser::T__60: {
        _localctx = _tracker.createInstance<SuperContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(165);
        match(ObjectTalkParser::T__60);
        setState(166);
        match(ObjectTalkParser::T__24);
        setState(167);
        match(ObjectTalkParser::NAME);
        break;
      }

      case ObjectTalkParser::INTEGER:
      case ObjectTalkParser::REAL: {
        _localctx = _tracker.createInstance<NumberContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(168);
        _la = _input->LA(1);
        if (!(_la == ObjectTalkParser::INTEGER

        || _la == ObjectTalkParser::REAL)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case ObjectTalkParser::STRING: {
        _localctx = _tracker.createInstance<StringContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(169);
        match(ObjectTalkParser::STRING);
        break;
      }

      case ObjectTalkParser::NAME: {
        _localctx = _tracker.createInstance<NameContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(170);
        match(ObjectTalkParser::NAME);
        break;
      }

    default:
      throw NoViableAltException(this);
    }
    _ctx->stop = _input->LT(-1);
    setState(245);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 19, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(243);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 18, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(173);

          if (!(precpred(_ctx, 20))) throw FailedPredicateException(this, "precpred(_ctx, 20)");
          setState(174);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__31)
            | (1ULL << ObjectTalkParser::T__32)
            | (1ULL << ObjectTalkParser::T__33)
            | (1ULL << ObjectTalkParser::T__34))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(175);
          expression(21);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(176);

          if (!(precpred(_ctx, 19))) throw FailedPredicateException(this, "precpred(_ctx, 19)");
          setState(177);
          _la = _input->LA(1);
          if (!(_la == ObjectTalkParser::T__27

          || _la == ObjectTalkParser::T__28)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(178);
          expression(20);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(179);

          if (!(precpred(_ctx, 18))) throw FailedPredicateException(this, "precpred(_ctx, 18)");
          setState(180);
          _la = _input->LA(1);
          if (!(_la == ObjectTalkParser::T__35

          || _la == ObjectTalkParser::T__36)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(181);
          expression(19);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(182);

          if (!(precpred(_ctx, 17))) throw FailedPredicateException(this, "precpred(_ctx, 17)");
          setState(190);
          _errHandler->sync(this);
          switch (_input->LA(1)) {
            case ObjectTalkParser::T__37: {
              setState(183);
              match(ObjectTalkParser::T__37);
              break;
            }

            case ObjectTalkParser::T__38: {
              setState(184);
              match(ObjectTalkParser::T__38);
              break;
            }

            case ObjectTalkParser::T__39: {
              setState(185);
              match(ObjectTalkParser::T__39);
              break;
            }

            case ObjectTalkParser::T__40: {
              setState(186);
              match(ObjectTalkParser::T__40);
              break;
            }

            case ObjectTalkParser::T__9: {
              setState(187);
              match(ObjectTalkParser::T__9);
              break;
            }

            case ObjectTalkParser::T__41: {
              setState(188);
              match(ObjectTalkParser::T__41);
              setState(189);
              match(ObjectTalkParser::T__9);
              break;
            }

          default:
            throw NoViableAltException(this);
          }
          setState(192);
          expression(18);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(193);

          if (!(precpred(_ctx, 16))) throw FailedPredicateException(this, "precpred(_ctx, 16)");
          setState(194);
          _la = _input->LA(1);
          if (!(_la == ObjectTalkParser::T__42

          || _la == ObjectTalkParser::T__43)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(195);
          expression(17);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(196);

          if (!(precpred(_ctx, 15))) throw FailedPredicateException(this, "precpred(_ctx, 15)");
          setState(197);
          match(ObjectTalkParser::T__44);
          setState(198);
          expression(16);
          break;
        }

        case 7: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(199);

          if (!(precpred(_ctx, 14))) throw FailedPredicateException(this, "precpred(_ctx, 14)");
          setState(200);
          match(ObjectTalkParser::T__45);
          setState(201);
          expression(15);
          break;
        }

        case 8: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(202);

          if (!(precpred(_ctx, 13))) throw FailedPredicateException(this, "precpred(_ctx, 13)");
          setState(203);
          match(ObjectTalkParser::T__46);
          setState(204);
          expression(14);
          break;
        }

        case 9: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(205);

          if (!(precpred(_ctx, 12))) throw FailedPredicateException(this, "precpred(_ctx, 12)");
          setState(206);
          match(ObjectTalkParser::T__47);
          setState(207);
          expression(13);
          break;
        }

        case 10: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(208);

          if (!(precpred(_ctx, 11))) throw FailedPredicateException(this, "precpred(_ctx, 11)");
          setState(209);
          match(ObjectTalkParser::T__48);
          setState(210);
          expression(12);
          break;
        }

        case 11: {
          auto newContext = _tracker.createInstance<ConditionalContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(211);

          if (!(precpred(_ctx, 10))) throw FailedPredicateException(this, "precpred(_ctx, 10)");
          setState(212);
          match(ObjectTalkParser::T__49);
          setState(213);
          expression(0);
          setState(214);
          match(ObjectTalkParser::T__12);
          setState(215);
          expression(10);
          break;
        }

        case 12: {
          auto newContext = _tracker.createInstance<AssignContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(217);

          if (!(precpred(_ctx, 9))) throw FailedPredicateException(this, "precpred(_ctx, 9)");
          setState(218);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__1)
            | (1ULL << ObjectTalkParser::T__50)
            | (1ULL << ObjectTalkParser::T__51)
            | (1ULL << ObjectTalkParser::T__52)
            | (1ULL << ObjectTalkParser::T__53)
            | (1ULL << ObjectTalkParser::T__54)
            | (1ULL << ObjectTalkParser::T__55)
            | (1ULL << ObjectTalkParser::T__56)
            | (1ULL << ObjectTalkParser::T__57)
            | (1ULL << ObjectTalkParser::T__58)
            | (1ULL << ObjectTalkParser::T__59))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(219);
          expression(9);
          break;
        }

        case 13: {
          auto newContext = _tracker.createInstance<IndexContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(220);

          if (!(precpred(_ctx, 25))) throw FailedPredicateException(this, "precpred(_ctx, 25)");
          setState(221);
          match(ObjectTalkParser::T__22);
          setState(222);
          expression(0);
          setState(223);
          match(ObjectTalkParser::T__23);
          break;
        }

        case 14: {
          auto newContext = _tracker.createInstance<CallContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(225);

          if (!(precpred(_ctx, 24))) throw FailedPredicateException(this, "precpred(_ctx, 24)");
          setState(226);
          match(ObjectTalkParser::T__19);
          setState(235);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (((((_la - 11) & ~ 0x3fULL) == 0) &&
            ((1ULL << (_la - 11)) & ((1ULL << (ObjectTalkParser::T__10 - 11))
            | (1ULL << (ObjectTalkParser::T__13 - 11))
            | (1ULL << (ObjectTalkParser::T__19 - 11))
            | (1ULL << (ObjectTalkParser::T__22 - 11))
            | (1ULL << (ObjectTalkParser::T__25 - 11))
            | (1ULL << (ObjectTalkParser::T__26 - 11))
            | (1ULL << (ObjectTalkParser::T__27 - 11))
            | (1ULL << (ObjectTalkParser::T__28 - 11))
            | (1ULL << (ObjectTalkParser::T__29 - 11))
            | (1ULL << (ObjectTalkParser::T__30 - 11))
            | (1ULL << (ObjectTalkParser::T__60 - 11))
            | (1ULL << (ObjectTalkParser::NAME - 11))
            | (1ULL << (ObjectTalkParser::INTEGER - 11))
            | (1ULL << (ObjectTalkParser::REAL - 11))
            | (1ULL << (ObjectTalkParser::STRING - 11)))) != 0)) {
            setState(227);
            expression(0);
            setState(232);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while (_la == ObjectTalkParser::T__20) {
              setState(228);
              match(ObjectTalkParser::T__20);
              setState(229);
              expression(0);
              setState(234);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
          }
          setState(237);
          match(ObjectTalkParser::T__21);
          break;
        }

        case 15: {
          auto newContext = _tracker.createInstance<MemberContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(238);

          if (!(precpred(_ctx, 23))) throw FailedPredicateException(this, "precpred(_ctx, 23)");
          setState(239);
          match(ObjectTalkParser::T__24);
          setState(240);
          match(ObjectTalkParser::NAME);
          break;
        }

        case 16: {
          auto newContext = _tracker.createInstance<PostfixContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(241);

          if (!(precpred(_ctx, 22))) throw FailedPredicateException(this, "precpred(_ctx, 22)");
          setState(242);
          _la = _input->LA(1);
          if (!(_la == ObjectTalkParser::T__25

          || _la == ObjectTalkParser::T__26)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          break;
        }

        } 
      }
      setState(247);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 19, _ctx);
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

ObjectTalkParser::EntryContext::EntryContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* ObjectTalkParser::EntryContext::STRING() {
  return getToken(ObjectTalkParser::STRING, 0);
}

ObjectTalkParser::ExpressionContext* ObjectTalkParser::EntryContext::expression() {
  return getRuleContext<ObjectTalkParser::ExpressionContext>(0);
}


size_t ObjectTalkParser::EntryContext::getRuleIndex() const {
  return ObjectTalkParser::RuleEntry;
}


ObjectTalkParser::EntryContext* ObjectTalkParser::entry() {
  EntryContext *_localctx = _tracker.createInstance<EntryContext>(_ctx, getState());
  enterRule(_localctx, 14, ObjectTalkParser::RuleEntry);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(248);
    match(ObjectTalkParser::STRING);
    setState(249);
    match(ObjectTalkParser::T__12);
    setState(250);
    expression(0);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

bool ObjectTalkParser::sempred(RuleContext *context, size_t ruleIndex, size_t predicateIndex) {
  switch (ruleIndex) {
    case 6: return expressionSempred(dynamic_cast<ExpressionContext *>(context), predicateIndex);

  default:
    break;
  }
  return true;
}

bool ObjectTalkParser::expressionSempred(ExpressionContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 0: return precpred(_ctx, 20);
    case 1: return precpred(_ctx, 19);
    case 2: return precpred(_ctx, 18);
    case 3: return precpred(_ctx, 17);
    case 4: return precpred(_ctx, 16);
    case 5: return precpred(_ctx, 15);
    case 6: return precpred(_ctx, 14);
    case 7: return precpred(_ctx, 13);
    case 8: return precpred(_ctx, 12);
    case 9: return precpred(_ctx, 11);
    case 10: return precpred(_ctx, 10);
    case 11: return precpred(_ctx, 9);
    case 12: return precpred(_ctx, 25);
    case 13: return precpred(_ctx, 24);
    case 14: return precpred(_ctx, 23);
    case 15: return precpred(_ctx, 22);

  default:
    break;
  }
  return true;
}

// Static vars and initialization.
[[gnu::init_priority(200)]] std::vector<dfa::DFA> ObjectTalkParser::_decisionToDFA;
[[gnu::init_priority(200)]] atn::PredictionContextCache ObjectTalkParser::_sharedContextCache;

// We own the ATN which in turn owns the ATN states.
[[gnu::init_priority(200)]] atn::ATN ObjectTalkParser::_atn;
[[gnu::init_priority(200)]] std::vector<uint16_t> ObjectTalkParser::_serializedATN;

[[gnu::init_priority(200)]] std::vector<std::string> ObjectTalkParser::_ruleNames = {
  "program", "operand", "statement", "block", "parameters", "parameter", 
  "expression", "entry"
};

[[gnu::init_priority(200)]] std::vector<std::string> ObjectTalkParser::_literalNames = {
  "", "'var'", "'='", "';'", "'if'", "'elif'", "'else'", "'while'", "'do'", 
  "'for'", "'in'", "'function'", "'class'", "':'", "'{'", "'}'", "'try'", 
  "'catch'", "'throw'", "'return'", "'('", "','", "')'", "'['", "']'", "'.'", 
  "'++'", "'--'", "'-'", "'+'", "'!'", "'~'", "'*'", "'/'", "'**'", "'%'", 
  "'<<'", "'>>'", "'<'", "'<='", "'>'", "'>='", "'not'", "'=='", "'!='", 
  "'&'", "'^'", "'|'", "'&&'", "'||'", "'?'", "'*='", "'/='", "'%='", "'+='", 
  "'-='", "'<<='", "'>>='", "'&='", "'|='", "'^='", "'super'", "", "", "", 
  "", "", "", "'\"'"
};

[[gnu::init_priority(200)]] std::vector<std::string> ObjectTalkParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "NAME", "INTEGER", "REAL", "STRING", "COMMENT", 
  "SPACE", "UNCLOSED_STRING", "UNKNOWN"
};

[[gnu::init_priority(200)]] dfa::Vocabulary ObjectTalkParser::_vocabulary(_literalNames, _symbolicNames);

[[gnu::init_priority(200)]] std::vector<std::string> ObjectTalkParser::_tokenNames;

ObjectTalkParser::Initializer::Initializer() {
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
    0x3, 0x47, 0xff, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 0x9, 
    0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 0x4, 
    0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x3, 0x2, 0x7, 0x2, 0x14, 0xa, 0x2, 
    0xc, 0x2, 0xe, 0x2, 0x17, 0xb, 0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x22, 
    0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0x2c, 0xa, 0x4, 0xc, 0x4, 0xe, 0x4, 0x2f, 
    0xb, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x33, 0xa, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0x50, 0xa, 0x4, 
    0xc, 0x4, 0xe, 0x4, 0x53, 0xb, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x69, 0xa, 0x4, 0x3, 0x5, 0x3, 0x5, 
    0x7, 0x5, 0x6d, 0xa, 0x5, 0xc, 0x5, 0xe, 0x5, 0x70, 0xb, 0x5, 0x3, 0x5, 
    0x3, 0x5, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x7, 0x6, 0x78, 0xa, 
    0x6, 0xc, 0x6, 0xe, 0x6, 0x7b, 0xb, 0x6, 0x3, 0x6, 0x5, 0x6, 0x7e, 0xa, 
    0x6, 0x5, 0x6, 0x80, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x7, 0x3, 0x7, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x7, 0x8, 0x91, 0xa, 0x8, 0xc, 
    0x8, 0xe, 0x8, 0x94, 0xb, 0x8, 0x5, 0x8, 0x96, 0xa, 0x8, 0x3, 0x8, 0x3, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0x9c, 0xa, 0x8, 0x7, 0x8, 0x9e, 0xa, 
    0x8, 0xc, 0x8, 0xe, 0x8, 0xa1, 0xb, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x5, 0x8, 0xae, 0xa, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 
    0x8, 0xc1, 0xa, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x7, 0x8, 0xe9, 0xa, 
    0x8, 0xc, 0x8, 0xe, 0x8, 0xec, 0xb, 0x8, 0x5, 0x8, 0xee, 0xa, 0x8, 0x3, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x7, 0x8, 0xf6, 
    0xa, 0x8, 0xc, 0x8, 0xe, 0x8, 0xf9, 0xb, 0x8, 0x3, 0x9, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x3, 0x9, 0x2, 0x3, 0xe, 0xa, 0x2, 0x4, 0x6, 0x8, 0xa, 
    0xc, 0xe, 0x10, 0x2, 0xa, 0x3, 0x2, 0x1c, 0x21, 0x3, 0x2, 0x41, 0x42, 
    0x3, 0x2, 0x22, 0x25, 0x3, 0x2, 0x1e, 0x1f, 0x3, 0x2, 0x26, 0x27, 0x3, 
    0x2, 0x2d, 0x2e, 0x4, 0x2, 0x4, 0x4, 0x35, 0x3e, 0x3, 0x2, 0x1c, 0x1d, 
    0x2, 0x12d, 0x2, 0x15, 0x3, 0x2, 0x2, 0x2, 0x4, 0x1a, 0x3, 0x2, 0x2, 
    0x2, 0x6, 0x68, 0x3, 0x2, 0x2, 0x2, 0x8, 0x6a, 0x3, 0x2, 0x2, 0x2, 0xa, 
    0x73, 0x3, 0x2, 0x2, 0x2, 0xc, 0x83, 0x3, 0x2, 0x2, 0x2, 0xe, 0xad, 
    0x3, 0x2, 0x2, 0x2, 0x10, 0xfa, 0x3, 0x2, 0x2, 0x2, 0x12, 0x14, 0x5, 
    0x6, 0x4, 0x2, 0x13, 0x12, 0x3, 0x2, 0x2, 0x2, 0x14, 0x17, 0x3, 0x2, 
    0x2, 0x2, 0x15, 0x13, 0x3, 0x2, 0x2, 0x2, 0x15, 0x16, 0x3, 0x2, 0x2, 
    0x2, 0x16, 0x18, 0x3, 0x2, 0x2, 0x2, 0x17, 0x15, 0x3, 0x2, 0x2, 0x2, 
    0x18, 0x19, 0x7, 0x2, 0x2, 0x3, 0x19, 0x3, 0x3, 0x2, 0x2, 0x2, 0x1a, 
    0x1b, 0x5, 0xe, 0x8, 0x2, 0x1b, 0x1c, 0x7, 0x2, 0x2, 0x3, 0x1c, 0x5, 
    0x3, 0x2, 0x2, 0x2, 0x1d, 0x1e, 0x7, 0x3, 0x2, 0x2, 0x1e, 0x21, 0x7, 
    0x40, 0x2, 0x2, 0x1f, 0x20, 0x7, 0x4, 0x2, 0x2, 0x20, 0x22, 0x5, 0xe, 
    0x8, 0x2, 0x21, 0x1f, 0x3, 0x2, 0x2, 0x2, 0x21, 0x22, 0x3, 0x2, 0x2, 
    0x2, 0x22, 0x23, 0x3, 0x2, 0x2, 0x2, 0x23, 0x69, 0x7, 0x5, 0x2, 0x2, 
    0x24, 0x25, 0x7, 0x6, 0x2, 0x2, 0x25, 0x26, 0x5, 0xe, 0x8, 0x2, 0x26, 
    0x2d, 0x5, 0x8, 0x5, 0x2, 0x27, 0x28, 0x7, 0x7, 0x2, 0x2, 0x28, 0x29, 
    0x5, 0xe, 0x8, 0x2, 0x29, 0x2a, 0x5, 0x8, 0x5, 0x2, 0x2a, 0x2c, 0x3, 
    0x2, 0x2, 0x2, 0x2b, 0x27, 0x3, 0x2, 0x2, 0x2, 0x2c, 0x2f, 0x3, 0x2, 
    0x2, 0x2, 0x2d, 0x2b, 0x3, 0x2, 0x2, 0x2, 0x2d, 0x2e, 0x3, 0x2, 0x2, 
    0x2, 0x2e, 0x32, 0x3, 0x2, 0x2, 0x2, 0x2f, 0x2d, 0x3, 0x2, 0x2, 0x2, 
    0x30, 0x31, 0x7, 0x8, 0x2, 0x2, 0x31, 0x33, 0x5, 0x8, 0x5, 0x2, 0x32, 
    0x30, 0x3, 0x2, 0x2, 0x2, 0x32, 0x33, 0x3, 0x2, 0x2, 0x2, 0x33, 0x69, 
    0x3, 0x2, 0x2, 0x2, 0x34, 0x35, 0x7, 0x9, 0x2, 0x2, 0x35, 0x36, 0x5, 
    0xe, 0x8, 0x2, 0x36, 0x37, 0x5, 0x8, 0x5, 0x2, 0x37, 0x69, 0x3, 0x2, 
    0x2, 0x2, 0x38, 0x39, 0x7, 0xa, 0x2, 0x2, 0x39, 0x3a, 0x5, 0x8, 0x5, 
    0x2, 0x3a, 0x3b, 0x7, 0x9, 0x2, 0x2, 0x3b, 0x3c, 0x5, 0xe, 0x8, 0x2, 
    0x3c, 0x3d, 0x7, 0x5, 0x2, 0x2, 0x3d, 0x69, 0x3, 0x2, 0x2, 0x2, 0x3e, 
    0x3f, 0x7, 0xb, 0x2, 0x2, 0x3f, 0x40, 0x7, 0x40, 0x2, 0x2, 0x40, 0x41, 
    0x7, 0xc, 0x2, 0x2, 0x41, 0x42, 0x5, 0xe, 0x8, 0x2, 0x42, 0x43, 0x5, 
    0x8, 0x5, 0x2, 0x43, 0x69, 0x3, 0x2, 0x2, 0x2, 0x44, 0x45, 0x7, 0xd, 
    0x2, 0x2, 0x45, 0x46, 0x7, 0x40, 0x2, 0x2, 0x46, 0x47, 0x5, 0xa, 0x6, 
    0x2, 0x47, 0x48, 0x5, 0x8, 0x5, 0x2, 0x48, 0x69, 0x3, 0x2, 0x2, 0x2, 
    0x49, 0x4a, 0x7, 0xe, 0x2, 0x2, 0x4a, 0x4b, 0x7, 0x40, 0x2, 0x2, 0x4b, 
    0x4c, 0x7, 0xf, 0x2, 0x2, 0x4c, 0x4d, 0x5, 0xe, 0x8, 0x2, 0x4d, 0x51, 
    0x7, 0x10, 0x2, 0x2, 0x4e, 0x50, 0x5, 0x6, 0x4, 0x2, 0x4f, 0x4e, 0x3, 
    0x2, 0x2, 0x2, 0x50, 0x53, 0x3, 0x2, 0x2, 0x2, 0x51, 0x4f, 0x3, 0x2, 
    0x2, 0x2, 0x51, 0x52, 0x3, 0x2, 0x2, 0x2, 0x52, 0x54, 0x3, 0x2, 0x2, 
    0x2, 0x53, 0x51, 0x3, 0x2, 0x2, 0x2, 0x54, 0x55, 0x7, 0x11, 0x2, 0x2, 
    0x55, 0x69, 0x3, 0x2, 0x2, 0x2, 0x56, 0x57, 0x7, 0x12, 0x2, 0x2, 0x57, 
    0x58, 0x5, 0x8, 0x5, 0x2, 0x58, 0x59, 0x7, 0x13, 0x2, 0x2, 0x59, 0x5a, 
    0x5, 0xc, 0x7, 0x2, 0x5a, 0x5b, 0x5, 0x8, 0x5, 0x2, 0x5b, 0x69, 0x3, 
    0x2, 0x2, 0x2, 0x5c, 0x5d, 0x7, 0x14, 0x2, 0x2, 0x5d, 0x5e, 0x5, 0xe, 
    0x8, 0x2, 0x5e, 0x5f, 0x7, 0x5, 0x2, 0x2, 0x5f, 0x69, 0x3, 0x2, 0x2, 
    0x2, 0x60, 0x61, 0x7, 0x15, 0x2, 0x2, 0x61, 0x62, 0x5, 0xe, 0x8, 0x2, 
    0x62, 0x63, 0x7, 0x5, 0x2, 0x2, 0x63, 0x69, 0x3, 0x2, 0x2, 0x2, 0x64, 
    0x69, 0x5, 0x8, 0x5, 0x2, 0x65, 0x66, 0x5, 0xe, 0x8, 0x2, 0x66, 0x67, 
    0x7, 0x5, 0x2, 0x2, 0x67, 0x69, 0x3, 0x2, 0x2, 0x2, 0x68, 0x1d, 0x3, 
    0x2, 0x2, 0x2, 0x68, 0x24, 0x3, 0x2, 0x2, 0x2, 0x68, 0x34, 0x3, 0x2, 
    0x2, 0x2, 0x68, 0x38, 0x3, 0x2, 0x2, 0x2, 0x68, 0x3e, 0x3, 0x2, 0x2, 
    0x2, 0x68, 0x44, 0x3, 0x2, 0x2, 0x2, 0x68, 0x49, 0x3, 0x2, 0x2, 0x2, 
    0x68, 0x56, 0x3, 0x2, 0x2, 0x2, 0x68, 0x5c, 0x3, 0x2, 0x2, 0x2, 0x68, 
    0x60, 0x3, 0x2, 0x2, 0x2, 0x68, 0x64, 0x3, 0x2, 0x2, 0x2, 0x68, 0x65, 
    0x3, 0x2, 0x2, 0x2, 0x69, 0x7, 0x3, 0x2, 0x2, 0x2, 0x6a, 0x6e, 0x7, 
    0x10, 0x2, 0x2, 0x6b, 0x6d, 0x5, 0x6, 0x4, 0x2, 0x6c, 0x6b, 0x3, 0x2, 
    0x2, 0x2, 0x6d, 0x70, 0x3, 0x2, 0x2, 0x2, 0x6e, 0x6c, 0x3, 0x2, 0x2, 
    0x2, 0x6e, 0x6f, 0x3, 0x2, 0x2, 0x2, 0x6f, 0x71, 0x3, 0x2, 0x2, 0x2, 
    0x70, 0x6e, 0x3, 0x2, 0x2, 0x2, 0x71, 0x72, 0x7, 0x11, 0x2, 0x2, 0x72, 
    0x9, 0x3, 0x2, 0x2, 0x2, 0x73, 0x7f, 0x7, 0x16, 0x2, 0x2, 0x74, 0x79, 
    0x5, 0xc, 0x7, 0x2, 0x75, 0x76, 0x7, 0x17, 0x2, 0x2, 0x76, 0x78, 0x5, 
    0xc, 0x7, 0x2, 0x77, 0x75, 0x3, 0x2, 0x2, 0x2, 0x78, 0x7b, 0x3, 0x2, 
    0x2, 0x2, 0x79, 0x77, 0x3, 0x2, 0x2, 0x2, 0x79, 0x7a, 0x3, 0x2, 0x2, 
    0x2, 0x7a, 0x7d, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x79, 0x3, 0x2, 0x2, 0x2, 
    0x7c, 0x7e, 0x7, 0x17, 0x2, 0x2, 0x7d, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x7d, 
    0x7e, 0x3, 0x2, 0x2, 0x2, 0x7e, 0x80, 0x3, 0x2, 0x2, 0x2, 0x7f, 0x74, 
    0x3, 0x2, 0x2, 0x2, 0x7f, 0x80, 0x3, 0x2, 0x2, 0x2, 0x80, 0x81, 0x3, 
    0x2, 0x2, 0x2, 0x81, 0x82, 0x7, 0x18, 0x2, 0x2, 0x82, 0xb, 0x3, 0x2, 
    0x2, 0x2, 0x83, 0x84, 0x7, 0x40, 0x2, 0x2, 0x84, 0xd, 0x3, 0x2, 0x2, 
    0x2, 0x85, 0x86, 0x8, 0x8, 0x1, 0x2, 0x86, 0x87, 0x9, 0x2, 0x2, 0x2, 
    0x87, 0xae, 0x5, 0xe, 0x8, 0x17, 0x88, 0x89, 0x7, 0x16, 0x2, 0x2, 0x89, 
    0x8a, 0x5, 0xe, 0x8, 0x2, 0x8a, 0x8b, 0x7, 0x18, 0x2, 0x2, 0x8b, 0xae, 
    0x3, 0x2, 0x2, 0x2, 0x8c, 0x95, 0x7, 0x19, 0x2, 0x2, 0x8d, 0x92, 0x5, 
    0xe, 0x8, 0x2, 0x8e, 0x8f, 0x7, 0x17, 0x2, 0x2, 0x8f, 0x91, 0x5, 0xe, 
    0x8, 0x2, 0x90, 0x8e, 0x3, 0x2, 0x2, 0x2, 0x91, 0x94, 0x3, 0x2, 0x2, 
    0x2, 0x92, 0x90, 0x3, 0x2, 0x2, 0x2, 0x92, 0x93, 0x3, 0x2, 0x2, 0x2, 
    0x93, 0x96, 0x3, 0x2, 0x2, 0x2, 0x94, 0x92, 0x3, 0x2, 0x2, 0x2, 0x95, 
    0x8d, 0x3, 0x2, 0x2, 0x2, 0x95, 0x96, 0x3, 0x2, 0x2, 0x2, 0x96, 0x97, 
    0x3, 0x2, 0x2, 0x2, 0x97, 0xae, 0x7, 0x1a, 0x2, 0x2, 0x98, 0x9f, 0x7, 
    0x10, 0x2, 0x2, 0x99, 0x9b, 0x5, 0x10, 0x9, 0x2, 0x9a, 0x9c, 0x7, 0x17, 
    0x2, 0x2, 0x9b, 0x9a, 0x3, 0x2, 0x2, 0x2, 0x9b, 0x9c, 0x3, 0x2, 0x2, 
    0x2, 0x9c, 0x9e, 0x3, 0x2, 0x2, 0x2, 0x9d, 0x99, 0x3, 0x2, 0x2, 0x2, 
    0x9e, 0xa1, 0x3, 0x2, 0x2, 0x2, 0x9f, 0x9d, 0x3, 0x2, 0x2, 0x2, 0x9f, 
    0xa0, 0x3, 0x2, 0x2, 0x2, 0xa0, 0xa2, 0x3, 0x2, 0x2, 0x2, 0xa1, 0x9f, 
    0x3, 0x2, 0x2, 0x2, 0xa2, 0xae, 0x7, 0x11, 0x2, 0x2, 0xa3, 0xa4, 0x7, 
    0xd, 0x2, 0x2, 0xa4, 0xa5, 0x5, 0xa, 0x6, 0x2, 0xa5, 0xa6, 0x5, 0x8, 
    0x5, 0x2, 0xa6, 0xae, 0x3, 0x2, 0x2, 0x2, 0xa7, 0xa8, 0x7, 0x3f, 0x2, 
    0x2, 0xa8, 0xa9, 0x7, 0x1b, 0x2, 0x2, 0xa9, 0xae, 0x7, 0x40, 0x2, 0x2, 
    0xaa, 0xae, 0x9, 0x3, 0x2, 0x2, 0xab, 0xae, 0x7, 0x43, 0x2, 0x2, 0xac, 
    0xae, 0x7, 0x40, 0x2, 0x2, 0xad, 0x85, 0x3, 0x2, 0x2, 0x2, 0xad, 0x88, 
    0x3, 0x2, 0x2, 0x2, 0xad, 0x8c, 0x3, 0x2, 0x2, 0x2, 0xad, 0x98, 0x3, 
    0x2, 0x2, 0x2, 0xad, 0xa3, 0x3, 0x2, 0x2, 0x2, 0xad, 0xa7, 0x3, 0x2, 
    0x2, 0x2, 0xad, 0xaa, 0x3, 0x2, 0x2, 0x2, 0xad, 0xab, 0x3, 0x2, 0x2, 
    0x2, 0xad, 0xac, 0x3, 0x2, 0x2, 0x2, 0xae, 0xf7, 0x3, 0x2, 0x2, 0x2, 
    0xaf, 0xb0, 0xc, 0x16, 0x2, 0x2, 0xb0, 0xb1, 0x9, 0x4, 0x2, 0x2, 0xb1, 
    0xf6, 0x5, 0xe, 0x8, 0x17, 0xb2, 0xb3, 0xc, 0x15, 0x2, 0x2, 0xb3, 0xb4, 
    0x9, 0x5, 0x2, 0x2, 0xb4, 0xf6, 0x5, 0xe, 0x8, 0x16, 0xb5, 0xb6, 0xc, 
    0x14, 0x2, 0x2, 0xb6, 0xb7, 0x9, 0x6, 0x2, 0x2, 0xb7, 0xf6, 0x5, 0xe, 
    0x8, 0x15, 0xb8, 0xc0, 0xc, 0x13, 0x2, 0x2, 0xb9, 0xc1, 0x7, 0x28, 0x2, 
    0x2, 0xba, 0xc1, 0x7, 0x29, 0x2, 0x2, 0xbb, 0xc1, 0x7, 0x2a, 0x2, 0x2, 
    0xbc, 0xc1, 0x7, 0x2b, 0x2, 0x2, 0xbd, 0xc1, 0x7, 0xc, 0x2, 0x2, 0xbe, 
    0xbf, 0x7, 0x2c, 0x2, 0x2, 0xbf, 0xc1, 0x7, 0xc, 0x2, 0x2, 0xc0, 0xb9, 
    0x3, 0x2, 0x2, 0x2, 0xc0, 0xba, 0x3, 0x2, 0x2, 0x2, 0xc0, 0xbb, 0x3, 
    0x2, 0x2, 0x2, 0xc0, 0xbc, 0x3, 0x2, 0x2, 0x2, 0xc0, 0xbd, 0x3, 0x2, 
    0x2, 0x2, 0xc0, 0xbe, 0x3, 0x2, 0x2, 0x2, 0xc1, 0xc2, 0x3, 0x2, 0x2, 
    0x2, 0xc2, 0xf6, 0x5, 0xe, 0x8, 0x14, 0xc3, 0xc4, 0xc, 0x12, 0x2, 0x2, 
    0xc4, 0xc5, 0x9, 0x7, 0x2, 0x2, 0xc5, 0xf6, 0x5, 0xe, 0x8, 0x13, 0xc6, 
    0xc7, 0xc, 0x11, 0x2, 0x2, 0xc7, 0xc8, 0x7, 0x2f, 0x2, 0x2, 0xc8, 0xf6, 
    0x5, 0xe, 0x8, 0x12, 0xc9, 0xca, 0xc, 0x10, 0x2, 0x2, 0xca, 0xcb, 0x7, 
    0x30, 0x2, 0x2, 0xcb, 0xf6, 0x5, 0xe, 0x8, 0x11, 0xcc, 0xcd, 0xc, 0xf, 
    0x2, 0x2, 0xcd, 0xce, 0x7, 0x31, 0x2, 0x2, 0xce, 0xf6, 0x5, 0xe, 0x8, 
    0x10, 0xcf, 0xd0, 0xc, 0xe, 0x2, 0x2, 0xd0, 0xd1, 0x7, 0x32, 0x2, 0x2, 
    0xd1, 0xf6, 0x5, 0xe, 0x8, 0xf, 0xd2, 0xd3, 0xc, 0xd, 0x2, 0x2, 0xd3, 
    0xd4, 0x7, 0x33, 0x2, 0x2, 0xd4, 0xf6, 0x5, 0xe, 0x8, 0xe, 0xd5, 0xd6, 
    0xc, 0xc, 0x2, 0x2, 0xd6, 0xd7, 0x7, 0x34, 0x2, 0x2, 0xd7, 0xd8, 0x5, 
    0xe, 0x8, 0x2, 0xd8, 0xd9, 0x7, 0xf, 0x2, 0x2, 0xd9, 0xda, 0x5, 0xe, 
    0x8, 0xc, 0xda, 0xf6, 0x3, 0x2, 0x2, 0x2, 0xdb, 0xdc, 0xc, 0xb, 0x2, 
    0x2, 0xdc, 0xdd, 0x9, 0x8, 0x2, 0x2, 0xdd, 0xf6, 0x5, 0xe, 0x8, 0xb, 
    0xde, 0xdf, 0xc, 0x1b, 0x2, 0x2, 0xdf, 0xe0, 0x7, 0x19, 0x2, 0x2, 0xe0, 
    0xe1, 0x5, 0xe, 0x8, 0x2, 0xe1, 0xe2, 0x7, 0x1a, 0x2, 0x2, 0xe2, 0xf6, 
    0x3, 0x2, 0x2, 0x2, 0xe3, 0xe4, 0xc, 0x1a, 0x2, 0x2, 0xe4, 0xed, 0x7, 
    0x16, 0x2, 0x2, 0xe5, 0xea, 0x5, 0xe, 0x8, 0x2, 0xe6, 0xe7, 0x7, 0x17, 
    0x2, 0x2, 0xe7, 0xe9, 0x5, 0xe, 0x8, 0x2, 0xe8, 0xe6, 0x3, 0x2, 0x2, 
    0x2, 0xe9, 0xec, 0x3, 0x2, 0x2, 0x2, 0xea, 0xe8, 0x3, 0x2, 0x2, 0x2, 
    0xea, 0xeb, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xee, 0x3, 0x2, 0x2, 0x2, 0xec, 
    0xea, 0x3, 0x2, 0x2, 0x2, 0xed, 0xe5, 0x3, 0x2, 0x2, 0x2, 0xed, 0xee, 
    0x3, 0x2, 0x2, 0x2, 0xee, 0xef, 0x3, 0x2, 0x2, 0x2, 0xef, 0xf6, 0x7, 
    0x18, 0x2, 0x2, 0xf0, 0xf1, 0xc, 0x19, 0x2, 0x2, 0xf1, 0xf2, 0x7, 0x1b, 
    0x2, 0x2, 0xf2, 0xf6, 0x7, 0x40, 0x2, 0x2, 0xf3, 0xf4, 0xc, 0x18, 0x2, 
    0x2, 0xf4, 0xf6, 0x9, 0x9, 0x2, 0x2, 0xf5, 0xaf, 0x3, 0x2, 0x2, 0x2, 
    0xf5, 0xb2, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xb5, 0x3, 0x2, 0x2, 0x2, 0xf5, 
    0xb8, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xc3, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xc6, 
    0x3, 0x2, 0x2, 0x2, 0xf5, 0xc9, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xcc, 0x3, 
    0x2, 0x2, 0x2, 0xf5, 0xcf, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xd2, 0x3, 0x2, 
    0x2, 0x2, 0xf5, 0xd5, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xdb, 0x3, 0x2, 0x2, 
    0x2, 0xf5, 0xde, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xe3, 0x3, 0x2, 0x2, 0x2, 
    0xf5, 0xf0, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xf3, 0x3, 0x2, 0x2, 0x2, 0xf6, 
    0xf9, 0x3, 0x2, 0x2, 0x2, 0xf7, 0xf5, 0x3, 0x2, 0x2, 0x2, 0xf7, 0xf8, 
    0x3, 0x2, 0x2, 0x2, 0xf8, 0xf, 0x3, 0x2, 0x2, 0x2, 0xf9, 0xf7, 0x3, 
    0x2, 0x2, 0x2, 0xfa, 0xfb, 0x7, 0x43, 0x2, 0x2, 0xfb, 0xfc, 0x7, 0xf, 
    0x2, 0x2, 0xfc, 0xfd, 0x5, 0xe, 0x8, 0x2, 0xfd, 0x11, 0x3, 0x2, 0x2, 
    0x2, 0x16, 0x15, 0x21, 0x2d, 0x32, 0x51, 0x68, 0x6e, 0x79, 0x7d, 0x7f, 
    0x92, 0x95, 0x9b, 0x9f, 0xad, 0xc0, 0xea, 0xed, 0xf5, 0xf7, 
  };

  atn::ATNDeserializer deserializer;
  _atn = deserializer.deserialize(_serializedATN);

  size_t count = _atn.getNumberOfDecisions();
  _decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA.emplace_back(_atn.getDecisionState(i), i);
  }
}

ObjectTalkParser::Initializer ObjectTalkParser::_init;
