
// Generated from ObjectTalk.g4 by ANTLR 4.7.2



#include "ObjectTalkParser.h"


using namespace antlrcpp;
using namespace polyexpr_generated;
using namespace antlr4;

ObjectTalkParser::ObjectTalkParser(TokenStream *input) : Parser(input) {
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
      | (1ULL << ObjectTalkParser::T__16)
      | (1ULL << ObjectTalkParser::T__19)
      | (1ULL << ObjectTalkParser::T__22)
      | (1ULL << ObjectTalkParser::T__23)
      | (1ULL << ObjectTalkParser::T__24)
      | (1ULL << ObjectTalkParser::T__25)
      | (1ULL << ObjectTalkParser::T__26)
      | (1ULL << ObjectTalkParser::T__27)
      | (1ULL << ObjectTalkParser::T__57)
      | (1ULL << ObjectTalkParser::NAME)
      | (1ULL << ObjectTalkParser::INTEGER)
      | (1ULL << ObjectTalkParser::REAL)
      | (1ULL << ObjectTalkParser::STRING))) != 0)) {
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
    setState(92);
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
        | (1ULL << ObjectTalkParser::T__16)
        | (1ULL << ObjectTalkParser::T__19)
        | (1ULL << ObjectTalkParser::T__22)
        | (1ULL << ObjectTalkParser::T__23)
        | (1ULL << ObjectTalkParser::T__24)
        | (1ULL << ObjectTalkParser::T__25)
        | (1ULL << ObjectTalkParser::T__26)
        | (1ULL << ObjectTalkParser::T__27)
        | (1ULL << ObjectTalkParser::T__57)
        | (1ULL << ObjectTalkParser::NAME)
        | (1ULL << ObjectTalkParser::INTEGER)
        | (1ULL << ObjectTalkParser::REAL)
        | (1ULL << ObjectTalkParser::STRING))) != 0)) {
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
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::ReturnContext>(_localctx));
      enterOuterAlt(_localctx, 8);
      setState(84);
      match(ObjectTalkParser::T__15);
      setState(85);
      expression(0);
      setState(86);
      match(ObjectTalkParser::T__2);
      break;
    }

    case 9: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::NestedContext>(_localctx));
      enterOuterAlt(_localctx, 9);
      setState(88);
      block();
      break;
    }

    case 10: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<ObjectTalkParser::EvaluateContext>(_localctx));
      enterOuterAlt(_localctx, 10);
      setState(89);
      expression(0);
      setState(90);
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
    setState(94);
    match(ObjectTalkParser::T__13);
    setState(98);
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
      | (1ULL << ObjectTalkParser::T__16)
      | (1ULL << ObjectTalkParser::T__19)
      | (1ULL << ObjectTalkParser::T__22)
      | (1ULL << ObjectTalkParser::T__23)
      | (1ULL << ObjectTalkParser::T__24)
      | (1ULL << ObjectTalkParser::T__25)
      | (1ULL << ObjectTalkParser::T__26)
      | (1ULL << ObjectTalkParser::T__27)
      | (1ULL << ObjectTalkParser::T__57)
      | (1ULL << ObjectTalkParser::NAME)
      | (1ULL << ObjectTalkParser::INTEGER)
      | (1ULL << ObjectTalkParser::REAL)
      | (1ULL << ObjectTalkParser::STRING))) != 0)) {
      setState(95);
      statement();
      setState(100);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(101);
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
    setState(103);
    match(ObjectTalkParser::T__16);
    setState(115);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == ObjectTalkParser::NAME) {
      setState(104);
      parameter();
      setState(109);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 7, _ctx);
      while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
        if (alt == 1) {
          setState(105);
          match(ObjectTalkParser::T__17);
          setState(106);
          parameter(); 
        }
        setState(111);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 7, _ctx);
      }
      setState(113);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == ObjectTalkParser::T__17) {
        setState(112);
        match(ObjectTalkParser::T__17);
      }
    }
    setState(117);
    match(ObjectTalkParser::T__18);
   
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
    setState(119);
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
    setState(161);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case ObjectTalkParser::T__22:
      case ObjectTalkParser::T__23:
      case ObjectTalkParser::T__24:
      case ObjectTalkParser::T__25:
      case ObjectTalkParser::T__26:
      case ObjectTalkParser::T__27: {
        _localctx = _tracker.createInstance<PrefixContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;

        setState(122);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__22)
          | (1ULL << ObjectTalkParser::T__23)
          | (1ULL << ObjectTalkParser::T__24)
          | (1ULL << ObjectTalkParser::T__25)
          | (1ULL << ObjectTalkParser::T__26)
          | (1ULL << ObjectTalkParser::T__27))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(123);
        expression(21);
        break;
      }

      case ObjectTalkParser::T__16: {
        _localctx = _tracker.createInstance<GroupContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(124);
        match(ObjectTalkParser::T__16);
        setState(125);
        expression(0);
        setState(126);
        match(ObjectTalkParser::T__18);
        break;
      }

      case ObjectTalkParser::T__19: {
        _localctx = _tracker.createInstance<ArrayContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(128);
        match(ObjectTalkParser::T__19);
        setState(137);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__10)
          | (1ULL << ObjectTalkParser::T__13)
          | (1ULL << ObjectTalkParser::T__16)
          | (1ULL << ObjectTalkParser::T__19)
          | (1ULL << ObjectTalkParser::T__22)
          | (1ULL << ObjectTalkParser::T__23)
          | (1ULL << ObjectTalkParser::T__24)
          | (1ULL << ObjectTalkParser::T__25)
          | (1ULL << ObjectTalkParser::T__26)
          | (1ULL << ObjectTalkParser::T__27)
          | (1ULL << ObjectTalkParser::T__57)
          | (1ULL << ObjectTalkParser::NAME)
          | (1ULL << ObjectTalkParser::INTEGER)
          | (1ULL << ObjectTalkParser::REAL)
          | (1ULL << ObjectTalkParser::STRING))) != 0)) {
          setState(129);
          expression(0);
          setState(134);
          _errHandler->sync(this);
          _la = _input->LA(1);
          while (_la == ObjectTalkParser::T__17) {
            setState(130);
            match(ObjectTalkParser::T__17);
            setState(131);
            expression(0);
            setState(136);
            _errHandler->sync(this);
            _la = _input->LA(1);
          }
        }
        setState(139);
        match(ObjectTalkParser::T__20);
        break;
      }

      case ObjectTalkParser::T__13: {
        _localctx = _tracker.createInstance<MapContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(140);
        match(ObjectTalkParser::T__13);
        setState(147);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == ObjectTalkParser::STRING) {
          setState(141);
          entry();
          setState(143);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == ObjectTalkParser::T__17) {
            setState(142);
            match(ObjectTalkParser::T__17);
          }
          setState(149);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(150);
        match(ObjectTalkParser::T__14);
        break;
      }

      case ObjectTalkParser::T__10: {
        _localctx = _tracker.createInstance<FunctionContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(151);
        match(ObjectTalkParser::T__10);
        setState(152);
        parameters();
        setState(153);
        block();
        break;
      }

      case ObjectTalkParser::T__57: {
        _localctx = _tracker.createInstance<SuperContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(155);
        match(ObjectTalkParser::T__57);
        setState(156);
        match(ObjectTalkParser::T__21);
        setState(157);
        match(ObjectTalkParser::NAME);
        break;
      }

      case ObjectTalkParser::INTEGER:
      case ObjectTalkParser::REAL: {
        _localctx = _tracker.createInstance<NumberContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(158);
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
        setState(159);
        match(ObjectTalkParser::STRING);
        break;
      }

      case ObjectTalkParser::NAME: {
        _localctx = _tracker.createInstance<NameContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(160);
        match(ObjectTalkParser::NAME);
        break;
      }

    default:
      throw NoViableAltException(this);
    }
    _ctx->stop = _input->LT(-1);
    setState(235);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 19, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(233);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 18, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(163);

          if (!(precpred(_ctx, 20))) throw FailedPredicateException(this, "precpred(_ctx, 20)");
          setState(164);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__28)
            | (1ULL << ObjectTalkParser::T__29)
            | (1ULL << ObjectTalkParser::T__30)
            | (1ULL << ObjectTalkParser::T__31))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(165);
          expression(21);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(166);

          if (!(precpred(_ctx, 19))) throw FailedPredicateException(this, "precpred(_ctx, 19)");
          setState(167);
          _la = _input->LA(1);
          if (!(_la == ObjectTalkParser::T__24

          || _la == ObjectTalkParser::T__25)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(168);
          expression(20);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(169);

          if (!(precpred(_ctx, 18))) throw FailedPredicateException(this, "precpred(_ctx, 18)");
          setState(170);
          _la = _input->LA(1);
          if (!(_la == ObjectTalkParser::T__32

          || _la == ObjectTalkParser::T__33)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(171);
          expression(19);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(172);

          if (!(precpred(_ctx, 17))) throw FailedPredicateException(this, "precpred(_ctx, 17)");
          setState(180);
          _errHandler->sync(this);
          switch (_input->LA(1)) {
            case ObjectTalkParser::T__34: {
              setState(173);
              match(ObjectTalkParser::T__34);
              break;
            }

            case ObjectTalkParser::T__35: {
              setState(174);
              match(ObjectTalkParser::T__35);
              break;
            }

            case ObjectTalkParser::T__36: {
              setState(175);
              match(ObjectTalkParser::T__36);
              break;
            }

            case ObjectTalkParser::T__37: {
              setState(176);
              match(ObjectTalkParser::T__37);
              break;
            }

            case ObjectTalkParser::T__9: {
              setState(177);
              match(ObjectTalkParser::T__9);
              break;
            }

            case ObjectTalkParser::T__38: {
              setState(178);
              match(ObjectTalkParser::T__38);
              setState(179);
              match(ObjectTalkParser::T__9);
              break;
            }

          default:
            throw NoViableAltException(this);
          }
          setState(182);
          expression(18);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(183);

          if (!(precpred(_ctx, 16))) throw FailedPredicateException(this, "precpred(_ctx, 16)");
          setState(184);
          _la = _input->LA(1);
          if (!(_la == ObjectTalkParser::T__39

          || _la == ObjectTalkParser::T__40)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(185);
          expression(17);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(186);

          if (!(precpred(_ctx, 15))) throw FailedPredicateException(this, "precpred(_ctx, 15)");
          setState(187);
          match(ObjectTalkParser::T__41);
          setState(188);
          expression(16);
          break;
        }

        case 7: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(189);

          if (!(precpred(_ctx, 14))) throw FailedPredicateException(this, "precpred(_ctx, 14)");
          setState(190);
          match(ObjectTalkParser::T__42);
          setState(191);
          expression(15);
          break;
        }

        case 8: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(192);

          if (!(precpred(_ctx, 13))) throw FailedPredicateException(this, "precpred(_ctx, 13)");
          setState(193);
          match(ObjectTalkParser::T__43);
          setState(194);
          expression(14);
          break;
        }

        case 9: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(195);

          if (!(precpred(_ctx, 12))) throw FailedPredicateException(this, "precpred(_ctx, 12)");
          setState(196);
          match(ObjectTalkParser::T__44);
          setState(197);
          expression(13);
          break;
        }

        case 10: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(198);

          if (!(precpred(_ctx, 11))) throw FailedPredicateException(this, "precpred(_ctx, 11)");
          setState(199);
          match(ObjectTalkParser::T__45);
          setState(200);
          expression(12);
          break;
        }

        case 11: {
          auto newContext = _tracker.createInstance<ConditionalContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(201);

          if (!(precpred(_ctx, 10))) throw FailedPredicateException(this, "precpred(_ctx, 10)");
          setState(202);
          match(ObjectTalkParser::T__46);
          setState(203);
          expression(0);
          setState(204);
          match(ObjectTalkParser::T__12);
          setState(205);
          expression(10);
          break;
        }

        case 12: {
          auto newContext = _tracker.createInstance<AssignContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(207);

          if (!(precpred(_ctx, 9))) throw FailedPredicateException(this, "precpred(_ctx, 9)");
          setState(208);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__1)
            | (1ULL << ObjectTalkParser::T__47)
            | (1ULL << ObjectTalkParser::T__48)
            | (1ULL << ObjectTalkParser::T__49)
            | (1ULL << ObjectTalkParser::T__50)
            | (1ULL << ObjectTalkParser::T__51)
            | (1ULL << ObjectTalkParser::T__52)
            | (1ULL << ObjectTalkParser::T__53)
            | (1ULL << ObjectTalkParser::T__54)
            | (1ULL << ObjectTalkParser::T__55)
            | (1ULL << ObjectTalkParser::T__56))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(209);
          expression(9);
          break;
        }

        case 13: {
          auto newContext = _tracker.createInstance<IndexContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(210);

          if (!(precpred(_ctx, 25))) throw FailedPredicateException(this, "precpred(_ctx, 25)");
          setState(211);
          match(ObjectTalkParser::T__19);
          setState(212);
          expression(0);
          setState(213);
          match(ObjectTalkParser::T__20);
          break;
        }

        case 14: {
          auto newContext = _tracker.createInstance<CallContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(215);

          if (!(precpred(_ctx, 24))) throw FailedPredicateException(this, "precpred(_ctx, 24)");
          setState(216);
          match(ObjectTalkParser::T__16);
          setState(225);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << ObjectTalkParser::T__10)
            | (1ULL << ObjectTalkParser::T__13)
            | (1ULL << ObjectTalkParser::T__16)
            | (1ULL << ObjectTalkParser::T__19)
            | (1ULL << ObjectTalkParser::T__22)
            | (1ULL << ObjectTalkParser::T__23)
            | (1ULL << ObjectTalkParser::T__24)
            | (1ULL << ObjectTalkParser::T__25)
            | (1ULL << ObjectTalkParser::T__26)
            | (1ULL << ObjectTalkParser::T__27)
            | (1ULL << ObjectTalkParser::T__57)
            | (1ULL << ObjectTalkParser::NAME)
            | (1ULL << ObjectTalkParser::INTEGER)
            | (1ULL << ObjectTalkParser::REAL)
            | (1ULL << ObjectTalkParser::STRING))) != 0)) {
            setState(217);
            expression(0);
            setState(222);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while (_la == ObjectTalkParser::T__17) {
              setState(218);
              match(ObjectTalkParser::T__17);
              setState(219);
              expression(0);
              setState(224);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
          }
          setState(227);
          match(ObjectTalkParser::T__18);
          break;
        }

        case 15: {
          auto newContext = _tracker.createInstance<MemberContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(228);

          if (!(precpred(_ctx, 23))) throw FailedPredicateException(this, "precpred(_ctx, 23)");
          setState(229);
          match(ObjectTalkParser::T__21);
          setState(230);
          match(ObjectTalkParser::NAME);
          break;
        }

        case 16: {
          auto newContext = _tracker.createInstance<PostfixContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(231);

          if (!(precpred(_ctx, 22))) throw FailedPredicateException(this, "precpred(_ctx, 22)");
          setState(232);
          _la = _input->LA(1);
          if (!(_la == ObjectTalkParser::T__22

          || _la == ObjectTalkParser::T__23)) {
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
      setState(237);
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
    setState(238);
    match(ObjectTalkParser::STRING);
    setState(239);
    match(ObjectTalkParser::T__12);
    setState(240);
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
  "'for'", "'in'", "'function'", "'class'", "':'", "'{'", "'}'", "'return'", 
  "'('", "','", "')'", "'['", "']'", "'.'", "'++'", "'--'", "'-'", "'+'", 
  "'!'", "'~'", "'*'", "'/'", "'**'", "'%'", "'<<'", "'>>'", "'<'", "'<='", 
  "'>'", "'>='", "'not'", "'=='", "'!='", "'&'", "'^'", "'|'", "'&&'", "'||'", 
  "'?'", "'*='", "'/='", "'%='", "'+='", "'-='", "'<<='", "'>>='", "'&='", 
  "'|='", "'^='", "'super'", "", "", "", "", "", "", "", "'\"'"
};

[[gnu::init_priority(200)]] std::vector<std::string> ObjectTalkParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "UNSUPPORTED", "NAME", "INTEGER", "REAL", "STRING", 
  "COMMENT", "SPACE", "UNCLOSED_STRING", "UNKNOWN"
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
    0x3, 0x45, 0xf5, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 0x9, 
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
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 
    0x4, 0x5f, 0xa, 0x4, 0x3, 0x5, 0x3, 0x5, 0x7, 0x5, 0x63, 0xa, 0x5, 0xc, 
    0x5, 0xe, 0x5, 0x66, 0xb, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x7, 0x6, 0x6e, 0xa, 0x6, 0xc, 0x6, 0xe, 0x6, 0x71, 
    0xb, 0x6, 0x3, 0x6, 0x5, 0x6, 0x74, 0xa, 0x6, 0x5, 0x6, 0x76, 0xa, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x7, 0x3, 0x7, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x7, 0x8, 0x87, 0xa, 0x8, 0xc, 0x8, 0xe, 0x8, 0x8a, 0xb, 0x8, 
    0x5, 0x8, 0x8c, 0xa, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 
    0x8, 0x92, 0xa, 0x8, 0x7, 0x8, 0x94, 0xa, 0x8, 0xc, 0x8, 0xe, 0x8, 0x97, 
    0xb, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0xa4, 0xa, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0xb7, 0xa, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x7, 0x8, 0xdf, 0xa, 0x8, 0xc, 0x8, 0xe, 0x8, 0xe2, 
    0xb, 0x8, 0x5, 0x8, 0xe4, 0xa, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 
    0x8, 0x3, 0x8, 0x3, 0x8, 0x7, 0x8, 0xec, 0xa, 0x8, 0xc, 0x8, 0xe, 0x8, 
    0xef, 0xb, 0x8, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x3, 0x9, 0x2, 
    0x3, 0xe, 0xa, 0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x2, 0xa, 0x3, 
    0x2, 0x19, 0x1e, 0x3, 0x2, 0x3f, 0x40, 0x3, 0x2, 0x1f, 0x22, 0x3, 0x2, 
    0x1b, 0x1c, 0x3, 0x2, 0x23, 0x24, 0x3, 0x2, 0x2a, 0x2b, 0x4, 0x2, 0x4, 
    0x4, 0x32, 0x3b, 0x3, 0x2, 0x19, 0x1a, 0x2, 0x121, 0x2, 0x15, 0x3, 0x2, 
    0x2, 0x2, 0x4, 0x1a, 0x3, 0x2, 0x2, 0x2, 0x6, 0x5e, 0x3, 0x2, 0x2, 0x2, 
    0x8, 0x60, 0x3, 0x2, 0x2, 0x2, 0xa, 0x69, 0x3, 0x2, 0x2, 0x2, 0xc, 0x79, 
    0x3, 0x2, 0x2, 0x2, 0xe, 0xa3, 0x3, 0x2, 0x2, 0x2, 0x10, 0xf0, 0x3, 
    0x2, 0x2, 0x2, 0x12, 0x14, 0x5, 0x6, 0x4, 0x2, 0x13, 0x12, 0x3, 0x2, 
    0x2, 0x2, 0x14, 0x17, 0x3, 0x2, 0x2, 0x2, 0x15, 0x13, 0x3, 0x2, 0x2, 
    0x2, 0x15, 0x16, 0x3, 0x2, 0x2, 0x2, 0x16, 0x18, 0x3, 0x2, 0x2, 0x2, 
    0x17, 0x15, 0x3, 0x2, 0x2, 0x2, 0x18, 0x19, 0x7, 0x2, 0x2, 0x3, 0x19, 
    0x3, 0x3, 0x2, 0x2, 0x2, 0x1a, 0x1b, 0x5, 0xe, 0x8, 0x2, 0x1b, 0x1c, 
    0x7, 0x2, 0x2, 0x3, 0x1c, 0x5, 0x3, 0x2, 0x2, 0x2, 0x1d, 0x1e, 0x7, 
    0x3, 0x2, 0x2, 0x1e, 0x21, 0x7, 0x3e, 0x2, 0x2, 0x1f, 0x20, 0x7, 0x4, 
    0x2, 0x2, 0x20, 0x22, 0x5, 0xe, 0x8, 0x2, 0x21, 0x1f, 0x3, 0x2, 0x2, 
    0x2, 0x21, 0x22, 0x3, 0x2, 0x2, 0x2, 0x22, 0x23, 0x3, 0x2, 0x2, 0x2, 
    0x23, 0x5f, 0x7, 0x5, 0x2, 0x2, 0x24, 0x25, 0x7, 0x6, 0x2, 0x2, 0x25, 
    0x26, 0x5, 0xe, 0x8, 0x2, 0x26, 0x2d, 0x5, 0x8, 0x5, 0x2, 0x27, 0x28, 
    0x7, 0x7, 0x2, 0x2, 0x28, 0x29, 0x5, 0xe, 0x8, 0x2, 0x29, 0x2a, 0x5, 
    0x8, 0x5, 0x2, 0x2a, 0x2c, 0x3, 0x2, 0x2, 0x2, 0x2b, 0x27, 0x3, 0x2, 
    0x2, 0x2, 0x2c, 0x2f, 0x3, 0x2, 0x2, 0x2, 0x2d, 0x2b, 0x3, 0x2, 0x2, 
    0x2, 0x2d, 0x2e, 0x3, 0x2, 0x2, 0x2, 0x2e, 0x32, 0x3, 0x2, 0x2, 0x2, 
    0x2f, 0x2d, 0x3, 0x2, 0x2, 0x2, 0x30, 0x31, 0x7, 0x8, 0x2, 0x2, 0x31, 
    0x33, 0x5, 0x8, 0x5, 0x2, 0x32, 0x30, 0x3, 0x2, 0x2, 0x2, 0x32, 0x33, 
    0x3, 0x2, 0x2, 0x2, 0x33, 0x5f, 0x3, 0x2, 0x2, 0x2, 0x34, 0x35, 0x7, 
    0x9, 0x2, 0x2, 0x35, 0x36, 0x5, 0xe, 0x8, 0x2, 0x36, 0x37, 0x5, 0x8, 
    0x5, 0x2, 0x37, 0x5f, 0x3, 0x2, 0x2, 0x2, 0x38, 0x39, 0x7, 0xa, 0x2, 
    0x2, 0x39, 0x3a, 0x5, 0x8, 0x5, 0x2, 0x3a, 0x3b, 0x7, 0x9, 0x2, 0x2, 
    0x3b, 0x3c, 0x5, 0xe, 0x8, 0x2, 0x3c, 0x3d, 0x7, 0x5, 0x2, 0x2, 0x3d, 
    0x5f, 0x3, 0x2, 0x2, 0x2, 0x3e, 0x3f, 0x7, 0xb, 0x2, 0x2, 0x3f, 0x40, 
    0x7, 0x3e, 0x2, 0x2, 0x40, 0x41, 0x7, 0xc, 0x2, 0x2, 0x41, 0x42, 0x5, 
    0xe, 0x8, 0x2, 0x42, 0x43, 0x5, 0x8, 0x5, 0x2, 0x43, 0x5f, 0x3, 0x2, 
    0x2, 0x2, 0x44, 0x45, 0x7, 0xd, 0x2, 0x2, 0x45, 0x46, 0x7, 0x3e, 0x2, 
    0x2, 0x46, 0x47, 0x5, 0xa, 0x6, 0x2, 0x47, 0x48, 0x5, 0x8, 0x5, 0x2, 
    0x48, 0x5f, 0x3, 0x2, 0x2, 0x2, 0x49, 0x4a, 0x7, 0xe, 0x2, 0x2, 0x4a, 
    0x4b, 0x7, 0x3e, 0x2, 0x2, 0x4b, 0x4c, 0x7, 0xf, 0x2, 0x2, 0x4c, 0x4d, 
    0x5, 0xe, 0x8, 0x2, 0x4d, 0x51, 0x7, 0x10, 0x2, 0x2, 0x4e, 0x50, 0x5, 
    0x6, 0x4, 0x2, 0x4f, 0x4e, 0x3, 0x2, 0x2, 0x2, 0x50, 0x53, 0x3, 0x2, 
    0x2, 0x2, 0x51, 0x4f, 0x3, 0x2, 0x2, 0x2, 0x51, 0x52, 0x3, 0x2, 0x2, 
    0x2, 0x52, 0x54, 0x3, 0x2, 0x2, 0x2, 0x53, 0x51, 0x3, 0x2, 0x2, 0x2, 
    0x54, 0x55, 0x7, 0x11, 0x2, 0x2, 0x55, 0x5f, 0x3, 0x2, 0x2, 0x2, 0x56, 
    0x57, 0x7, 0x12, 0x2, 0x2, 0x57, 0x58, 0x5, 0xe, 0x8, 0x2, 0x58, 0x59, 
    0x7, 0x5, 0x2, 0x2, 0x59, 0x5f, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x5f, 0x5, 
    0x8, 0x5, 0x2, 0x5b, 0x5c, 0x5, 0xe, 0x8, 0x2, 0x5c, 0x5d, 0x7, 0x5, 
    0x2, 0x2, 0x5d, 0x5f, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x1d, 0x3, 0x2, 0x2, 
    0x2, 0x5e, 0x24, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x34, 0x3, 0x2, 0x2, 0x2, 
    0x5e, 0x38, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x3e, 0x3, 0x2, 0x2, 0x2, 0x5e, 
    0x44, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x49, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x56, 
    0x3, 0x2, 0x2, 0x2, 0x5e, 0x5a, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x5b, 0x3, 
    0x2, 0x2, 0x2, 0x5f, 0x7, 0x3, 0x2, 0x2, 0x2, 0x60, 0x64, 0x7, 0x10, 
    0x2, 0x2, 0x61, 0x63, 0x5, 0x6, 0x4, 0x2, 0x62, 0x61, 0x3, 0x2, 0x2, 
    0x2, 0x63, 0x66, 0x3, 0x2, 0x2, 0x2, 0x64, 0x62, 0x3, 0x2, 0x2, 0x2, 
    0x64, 0x65, 0x3, 0x2, 0x2, 0x2, 0x65, 0x67, 0x3, 0x2, 0x2, 0x2, 0x66, 
    0x64, 0x3, 0x2, 0x2, 0x2, 0x67, 0x68, 0x7, 0x11, 0x2, 0x2, 0x68, 0x9, 
    0x3, 0x2, 0x2, 0x2, 0x69, 0x75, 0x7, 0x13, 0x2, 0x2, 0x6a, 0x6f, 0x5, 
    0xc, 0x7, 0x2, 0x6b, 0x6c, 0x7, 0x14, 0x2, 0x2, 0x6c, 0x6e, 0x5, 0xc, 
    0x7, 0x2, 0x6d, 0x6b, 0x3, 0x2, 0x2, 0x2, 0x6e, 0x71, 0x3, 0x2, 0x2, 
    0x2, 0x6f, 0x6d, 0x3, 0x2, 0x2, 0x2, 0x6f, 0x70, 0x3, 0x2, 0x2, 0x2, 
    0x70, 0x73, 0x3, 0x2, 0x2, 0x2, 0x71, 0x6f, 0x3, 0x2, 0x2, 0x2, 0x72, 
    0x74, 0x7, 0x14, 0x2, 0x2, 0x73, 0x72, 0x3, 0x2, 0x2, 0x2, 0x73, 0x74, 
    0x3, 0x2, 0x2, 0x2, 0x74, 0x76, 0x3, 0x2, 0x2, 0x2, 0x75, 0x6a, 0x3, 
    0x2, 0x2, 0x2, 0x75, 0x76, 0x3, 0x2, 0x2, 0x2, 0x76, 0x77, 0x3, 0x2, 
    0x2, 0x2, 0x77, 0x78, 0x7, 0x15, 0x2, 0x2, 0x78, 0xb, 0x3, 0x2, 0x2, 
    0x2, 0x79, 0x7a, 0x7, 0x3e, 0x2, 0x2, 0x7a, 0xd, 0x3, 0x2, 0x2, 0x2, 
    0x7b, 0x7c, 0x8, 0x8, 0x1, 0x2, 0x7c, 0x7d, 0x9, 0x2, 0x2, 0x2, 0x7d, 
    0xa4, 0x5, 0xe, 0x8, 0x17, 0x7e, 0x7f, 0x7, 0x13, 0x2, 0x2, 0x7f, 0x80, 
    0x5, 0xe, 0x8, 0x2, 0x80, 0x81, 0x7, 0x15, 0x2, 0x2, 0x81, 0xa4, 0x3, 
    0x2, 0x2, 0x2, 0x82, 0x8b, 0x7, 0x16, 0x2, 0x2, 0x83, 0x88, 0x5, 0xe, 
    0x8, 0x2, 0x84, 0x85, 0x7, 0x14, 0x2, 0x2, 0x85, 0x87, 0x5, 0xe, 0x8, 
    0x2, 0x86, 0x84, 0x3, 0x2, 0x2, 0x2, 0x87, 0x8a, 0x3, 0x2, 0x2, 0x2, 
    0x88, 0x86, 0x3, 0x2, 0x2, 0x2, 0x88, 0x89, 0x3, 0x2, 0x2, 0x2, 0x89, 
    0x8c, 0x3, 0x2, 0x2, 0x2, 0x8a, 0x88, 0x3, 0x2, 0x2, 0x2, 0x8b, 0x83, 
    0x3, 0x2, 0x2, 0x2, 0x8b, 0x8c, 0x3, 0x2, 0x2, 0x2, 0x8c, 0x8d, 0x3, 
    0x2, 0x2, 0x2, 0x8d, 0xa4, 0x7, 0x17, 0x2, 0x2, 0x8e, 0x95, 0x7, 0x10, 
    0x2, 0x2, 0x8f, 0x91, 0x5, 0x10, 0x9, 0x2, 0x90, 0x92, 0x7, 0x14, 0x2, 
    0x2, 0x91, 0x90, 0x3, 0x2, 0x2, 0x2, 0x91, 0x92, 0x3, 0x2, 0x2, 0x2, 
    0x92, 0x94, 0x3, 0x2, 0x2, 0x2, 0x93, 0x8f, 0x3, 0x2, 0x2, 0x2, 0x94, 
    0x97, 0x3, 0x2, 0x2, 0x2, 0x95, 0x93, 0x3, 0x2, 0x2, 0x2, 0x95, 0x96, 
    0x3, 0x2, 0x2, 0x2, 0x96, 0x98, 0x3, 0x2, 0x2, 0x2, 0x97, 0x95, 0x3, 
    0x2, 0x2, 0x2, 0x98, 0xa4, 0x7, 0x11, 0x2, 0x2, 0x99, 0x9a, 0x7, 0xd, 
    0x2, 0x2, 0x9a, 0x9b, 0x5, 0xa, 0x6, 0x2, 0x9b, 0x9c, 0x5, 0x8, 0x5, 
    0x2, 0x9c, 0xa4, 0x3, 0x2, 0x2, 0x2, 0x9d, 0x9e, 0x7, 0x3c, 0x2, 0x2, 
    0x9e, 0x9f, 0x7, 0x18, 0x2, 0x2, 0x9f, 0xa4, 0x7, 0x3e, 0x2, 0x2, 0xa0, 
    0xa4, 0x9, 0x3, 0x2, 0x2, 0xa1, 0xa4, 0x7, 0x41, 0x2, 0x2, 0xa2, 0xa4, 
    0x7, 0x3e, 0x2, 0x2, 0xa3, 0x7b, 0x3, 0x2, 0x2, 0x2, 0xa3, 0x7e, 0x3, 
    0x2, 0x2, 0x2, 0xa3, 0x82, 0x3, 0x2, 0x2, 0x2, 0xa3, 0x8e, 0x3, 0x2, 
    0x2, 0x2, 0xa3, 0x99, 0x3, 0x2, 0x2, 0x2, 0xa3, 0x9d, 0x3, 0x2, 0x2, 
    0x2, 0xa3, 0xa0, 0x3, 0x2, 0x2, 0x2, 0xa3, 0xa1, 0x3, 0x2, 0x2, 0x2, 
    0xa3, 0xa2, 0x3, 0x2, 0x2, 0x2, 0xa4, 0xed, 0x3, 0x2, 0x2, 0x2, 0xa5, 
    0xa6, 0xc, 0x16, 0x2, 0x2, 0xa6, 0xa7, 0x9, 0x4, 0x2, 0x2, 0xa7, 0xec, 
    0x5, 0xe, 0x8, 0x17, 0xa8, 0xa9, 0xc, 0x15, 0x2, 0x2, 0xa9, 0xaa, 0x9, 
    0x5, 0x2, 0x2, 0xaa, 0xec, 0x5, 0xe, 0x8, 0x16, 0xab, 0xac, 0xc, 0x14, 
    0x2, 0x2, 0xac, 0xad, 0x9, 0x6, 0x2, 0x2, 0xad, 0xec, 0x5, 0xe, 0x8, 
    0x15, 0xae, 0xb6, 0xc, 0x13, 0x2, 0x2, 0xaf, 0xb7, 0x7, 0x25, 0x2, 0x2, 
    0xb0, 0xb7, 0x7, 0x26, 0x2, 0x2, 0xb1, 0xb7, 0x7, 0x27, 0x2, 0x2, 0xb2, 
    0xb7, 0x7, 0x28, 0x2, 0x2, 0xb3, 0xb7, 0x7, 0xc, 0x2, 0x2, 0xb4, 0xb5, 
    0x7, 0x29, 0x2, 0x2, 0xb5, 0xb7, 0x7, 0xc, 0x2, 0x2, 0xb6, 0xaf, 0x3, 
    0x2, 0x2, 0x2, 0xb6, 0xb0, 0x3, 0x2, 0x2, 0x2, 0xb6, 0xb1, 0x3, 0x2, 
    0x2, 0x2, 0xb6, 0xb2, 0x3, 0x2, 0x2, 0x2, 0xb6, 0xb3, 0x3, 0x2, 0x2, 
    0x2, 0xb6, 0xb4, 0x3, 0x2, 0x2, 0x2, 0xb7, 0xb8, 0x3, 0x2, 0x2, 0x2, 
    0xb8, 0xec, 0x5, 0xe, 0x8, 0x14, 0xb9, 0xba, 0xc, 0x12, 0x2, 0x2, 0xba, 
    0xbb, 0x9, 0x7, 0x2, 0x2, 0xbb, 0xec, 0x5, 0xe, 0x8, 0x13, 0xbc, 0xbd, 
    0xc, 0x11, 0x2, 0x2, 0xbd, 0xbe, 0x7, 0x2c, 0x2, 0x2, 0xbe, 0xec, 0x5, 
    0xe, 0x8, 0x12, 0xbf, 0xc0, 0xc, 0x10, 0x2, 0x2, 0xc0, 0xc1, 0x7, 0x2d, 
    0x2, 0x2, 0xc1, 0xec, 0x5, 0xe, 0x8, 0x11, 0xc2, 0xc3, 0xc, 0xf, 0x2, 
    0x2, 0xc3, 0xc4, 0x7, 0x2e, 0x2, 0x2, 0xc4, 0xec, 0x5, 0xe, 0x8, 0x10, 
    0xc5, 0xc6, 0xc, 0xe, 0x2, 0x2, 0xc6, 0xc7, 0x7, 0x2f, 0x2, 0x2, 0xc7, 
    0xec, 0x5, 0xe, 0x8, 0xf, 0xc8, 0xc9, 0xc, 0xd, 0x2, 0x2, 0xc9, 0xca, 
    0x7, 0x30, 0x2, 0x2, 0xca, 0xec, 0x5, 0xe, 0x8, 0xe, 0xcb, 0xcc, 0xc, 
    0xc, 0x2, 0x2, 0xcc, 0xcd, 0x7, 0x31, 0x2, 0x2, 0xcd, 0xce, 0x5, 0xe, 
    0x8, 0x2, 0xce, 0xcf, 0x7, 0xf, 0x2, 0x2, 0xcf, 0xd0, 0x5, 0xe, 0x8, 
    0xc, 0xd0, 0xec, 0x3, 0x2, 0x2, 0x2, 0xd1, 0xd2, 0xc, 0xb, 0x2, 0x2, 
    0xd2, 0xd3, 0x9, 0x8, 0x2, 0x2, 0xd3, 0xec, 0x5, 0xe, 0x8, 0xb, 0xd4, 
    0xd5, 0xc, 0x1b, 0x2, 0x2, 0xd5, 0xd6, 0x7, 0x16, 0x2, 0x2, 0xd6, 0xd7, 
    0x5, 0xe, 0x8, 0x2, 0xd7, 0xd8, 0x7, 0x17, 0x2, 0x2, 0xd8, 0xec, 0x3, 
    0x2, 0x2, 0x2, 0xd9, 0xda, 0xc, 0x1a, 0x2, 0x2, 0xda, 0xe3, 0x7, 0x13, 
    0x2, 0x2, 0xdb, 0xe0, 0x5, 0xe, 0x8, 0x2, 0xdc, 0xdd, 0x7, 0x14, 0x2, 
    0x2, 0xdd, 0xdf, 0x5, 0xe, 0x8, 0x2, 0xde, 0xdc, 0x3, 0x2, 0x2, 0x2, 
    0xdf, 0xe2, 0x3, 0x2, 0x2, 0x2, 0xe0, 0xde, 0x3, 0x2, 0x2, 0x2, 0xe0, 
    0xe1, 0x3, 0x2, 0x2, 0x2, 0xe1, 0xe4, 0x3, 0x2, 0x2, 0x2, 0xe2, 0xe0, 
    0x3, 0x2, 0x2, 0x2, 0xe3, 0xdb, 0x3, 0x2, 0x2, 0x2, 0xe3, 0xe4, 0x3, 
    0x2, 0x2, 0x2, 0xe4, 0xe5, 0x3, 0x2, 0x2, 0x2, 0xe5, 0xec, 0x7, 0x15, 
    0x2, 0x2, 0xe6, 0xe7, 0xc, 0x19, 0x2, 0x2, 0xe7, 0xe8, 0x7, 0x18, 0x2, 
    0x2, 0xe8, 0xec, 0x7, 0x3e, 0x2, 0x2, 0xe9, 0xea, 0xc, 0x18, 0x2, 0x2, 
    0xea, 0xec, 0x9, 0x9, 0x2, 0x2, 0xeb, 0xa5, 0x3, 0x2, 0x2, 0x2, 0xeb, 
    0xa8, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xab, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xae, 
    0x3, 0x2, 0x2, 0x2, 0xeb, 0xb9, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xbc, 0x3, 
    0x2, 0x2, 0x2, 0xeb, 0xbf, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xc2, 0x3, 0x2, 
    0x2, 0x2, 0xeb, 0xc5, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xc8, 0x3, 0x2, 0x2, 
    0x2, 0xeb, 0xcb, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xd1, 0x3, 0x2, 0x2, 0x2, 
    0xeb, 0xd4, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xd9, 0x3, 0x2, 0x2, 0x2, 0xeb, 
    0xe6, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xe9, 0x3, 0x2, 0x2, 0x2, 0xec, 0xef, 
    0x3, 0x2, 0x2, 0x2, 0xed, 0xeb, 0x3, 0x2, 0x2, 0x2, 0xed, 0xee, 0x3, 
    0x2, 0x2, 0x2, 0xee, 0xf, 0x3, 0x2, 0x2, 0x2, 0xef, 0xed, 0x3, 0x2, 
    0x2, 0x2, 0xf0, 0xf1, 0x7, 0x41, 0x2, 0x2, 0xf1, 0xf2, 0x7, 0xf, 0x2, 
    0x2, 0xf2, 0xf3, 0x5, 0xe, 0x8, 0x2, 0xf3, 0x11, 0x3, 0x2, 0x2, 0x2, 
    0x16, 0x15, 0x21, 0x2d, 0x32, 0x51, 0x5e, 0x64, 0x6f, 0x73, 0x75, 0x88, 
    0x8b, 0x91, 0x95, 0xa3, 0xb6, 0xe0, 0xe3, 0xeb, 0xed, 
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
