
// Generated from Bleach.g4 by ANTLR 4.7.2



#include "BleachParser.h"


using namespace antlrcpp;
using namespace polyexpr_generated;
using namespace antlr4;

BleachParser::BleachParser(TokenStream *input) : ParserBase(input) {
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
    setState(21);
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
      | (1ULL << BleachParser::T__13)
      | (1ULL << BleachParser::T__14)
      | (1ULL << BleachParser::T__15)
      | (1ULL << BleachParser::T__17)
      | (1ULL << BleachParser::T__19)
      | (1ULL << BleachParser::T__23)
      | (1ULL << BleachParser::T__24)
      | (1ULL << BleachParser::T__39)
      | (1ULL << BleachParser::T__41)
      | (1ULL << BleachParser::T__43)
      | (1ULL << BleachParser::T__44)
      | (1ULL << BleachParser::T__45)
      | (1ULL << BleachParser::T__46)
      | (1ULL << BleachParser::T__47)
      | (1ULL << BleachParser::NAME)
      | (1ULL << BleachParser::INTEGER)
      | (1ULL << BleachParser::REAL)
      | (1ULL << BleachParser::STRING))) != 0)) {
      setState(18);
      statement();
      setState(23);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(24);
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
    setState(26);
    expression(0);
    setState(27);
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


//----------------- ForContext ------------------------------------------------------------------

BleachParser::BlockContext* BleachParser::ForContext::block() {
  return getRuleContext<BleachParser::BlockContext>(0);
}

BleachParser::StatementContext* BleachParser::ForContext::statement() {
  return getRuleContext<BleachParser::StatementContext>(0);
}

std::vector<BleachParser::ExpressionContext *> BleachParser::ForContext::expression() {
  return getRuleContexts<BleachParser::ExpressionContext>();
}

BleachParser::ExpressionContext* BleachParser::ForContext::expression(size_t i) {
  return getRuleContext<BleachParser::ExpressionContext>(i);
}

BleachParser::ForContext::ForContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- BreakContext ------------------------------------------------------------------

BleachParser::BreakContext::BreakContext(StatementContext *ctx) { copyFrom(ctx); }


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


//----------------- DoWhileContext ------------------------------------------------------------------

BleachParser::BlockContext* BleachParser::DoWhileContext::block() {
  return getRuleContext<BleachParser::BlockContext>(0);
}

BleachParser::ExpressionContext* BleachParser::DoWhileContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

BleachParser::DoWhileContext::DoWhileContext(StatementContext *ctx) { copyFrom(ctx); }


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


//----------------- ContinueContext ------------------------------------------------------------------

BleachParser::ContinueContext::ContinueContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- PrintContext ------------------------------------------------------------------

BleachParser::ExpressionContext* BleachParser::PrintContext::expression() {
  return getRuleContext<BleachParser::ExpressionContext>(0);
}

BleachParser::PrintContext::PrintContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ClassContext ------------------------------------------------------------------

tree::TerminalNode* BleachParser::ClassContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}

BleachParser::ParentContext* BleachParser::ClassContext::parent() {
  return getRuleContext<BleachParser::ParentContext>(0);
}

std::vector<BleachParser::MethodContext *> BleachParser::ClassContext::method() {
  return getRuleContexts<BleachParser::MethodContext>();
}

BleachParser::MethodContext* BleachParser::ClassContext::method(size_t i) {
  return getRuleContext<BleachParser::MethodContext>(i);
}

BleachParser::ClassContext::ClassContext(StatementContext *ctx) { copyFrom(ctx); }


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
    setState(121);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case BleachParser::T__0: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::DeclareContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(29);
        match(BleachParser::T__0);
        setState(30);
        match(BleachParser::NAME);
        setState(33);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == BleachParser::T__1) {
          setState(31);
          match(BleachParser::T__1);
          setState(32);
          expression(0);
        }
        setState(35);
        match(BleachParser::T__2);
        break;
      }

      case BleachParser::T__3: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::PrintContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(36);
        match(BleachParser::T__3);
        setState(37);
        expression(0);
        setState(38);
        match(BleachParser::T__2);
        break;
      }

      case BleachParser::T__4: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::IfContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(40);
        match(BleachParser::T__4);
        setState(41);
        match(BleachParser::T__5);
        setState(42);
        expression(0);
        setState(43);
        match(BleachParser::T__6);
        setState(44);
        statement();
        setState(53);
        _errHandler->sync(this);
        alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 2, _ctx);
        while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
          if (alt == 1) {
            setState(45);
            match(BleachParser::T__7);
            setState(46);
            match(BleachParser::T__5);
            setState(47);
            expression(0);
            setState(48);
            match(BleachParser::T__6);
            setState(49);
            statement(); 
          }
          setState(55);
          _errHandler->sync(this);
          alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 2, _ctx);
        }
        setState(58);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 3, _ctx)) {
        case 1: {
          setState(56);
          match(BleachParser::T__8);
          setState(57);
          statement();
          break;
        }

        }
        break;
      }

      case BleachParser::T__9: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::WhileContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(60);
        match(BleachParser::T__9);
        setState(61);
        match(BleachParser::T__5);
        setState(62);
        expression(0);
        setState(63);
        match(BleachParser::T__6);
        setState(64);
        block();
        break;
      }

      case BleachParser::T__10: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::DoWhileContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(66);
        match(BleachParser::T__10);
        setState(67);
        block();
        setState(68);
        match(BleachParser::T__9);
        setState(69);
        match(BleachParser::T__5);
        setState(70);
        expression(0);
        setState(71);
        match(BleachParser::T__6);
        setState(72);
        match(BleachParser::T__2);
        break;
      }

      case BleachParser::T__11: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::ForContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(74);
        match(BleachParser::T__11);
        setState(75);
        match(BleachParser::T__5);
        setState(78);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case BleachParser::T__0:
          case BleachParser::T__3:
          case BleachParser::T__4:
          case BleachParser::T__5:
          case BleachParser::T__9:
          case BleachParser::T__10:
          case BleachParser::T__11:
          case BleachParser::T__12:
          case BleachParser::T__13:
          case BleachParser::T__14:
          case BleachParser::T__15:
          case BleachParser::T__17:
          case BleachParser::T__19:
          case BleachParser::T__23:
          case BleachParser::T__24:
          case BleachParser::T__39:
          case BleachParser::T__41:
          case BleachParser::T__43:
          case BleachParser::T__44:
          case BleachParser::T__45:
          case BleachParser::T__46:
          case BleachParser::T__47:
          case BleachParser::NAME:
          case BleachParser::INTEGER:
          case BleachParser::REAL:
          case BleachParser::STRING: {
            setState(76);
            statement();
            break;
          }

          case BleachParser::T__2: {
            setState(77);
            match(BleachParser::T__2);
            break;
          }

        default:
          throw NoViableAltException(this);
        }
        setState(81);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << BleachParser::T__5)
          | (1ULL << BleachParser::T__23)
          | (1ULL << BleachParser::T__24)
          | (1ULL << BleachParser::T__39)
          | (1ULL << BleachParser::T__41)
          | (1ULL << BleachParser::T__43)
          | (1ULL << BleachParser::T__44)
          | (1ULL << BleachParser::T__45)
          | (1ULL << BleachParser::T__46)
          | (1ULL << BleachParser::T__47)
          | (1ULL << BleachParser::NAME)
          | (1ULL << BleachParser::INTEGER)
          | (1ULL << BleachParser::REAL)
          | (1ULL << BleachParser::STRING))) != 0)) {
          setState(80);
          expression(0);
        }
        setState(83);
        match(BleachParser::T__2);
        setState(85);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << BleachParser::T__5)
          | (1ULL << BleachParser::T__23)
          | (1ULL << BleachParser::T__24)
          | (1ULL << BleachParser::T__39)
          | (1ULL << BleachParser::T__41)
          | (1ULL << BleachParser::T__43)
          | (1ULL << BleachParser::T__44)
          | (1ULL << BleachParser::T__45)
          | (1ULL << BleachParser::T__46)
          | (1ULL << BleachParser::T__47)
          | (1ULL << BleachParser::NAME)
          | (1ULL << BleachParser::INTEGER)
          | (1ULL << BleachParser::REAL)
          | (1ULL << BleachParser::STRING))) != 0)) {
          setState(84);
          expression(0);
        }
        setState(87);
        match(BleachParser::T__6);
        setState(88);
        block();
        break;
      }

      case BleachParser::T__12: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::BreakContext>(_localctx));
        enterOuterAlt(_localctx, 7);
        setState(89);
        match(BleachParser::T__12);
        setState(90);
        match(BleachParser::T__2);
        break;
      }

      case BleachParser::T__13: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::ContinueContext>(_localctx));
        enterOuterAlt(_localctx, 8);
        setState(91);
        match(BleachParser::T__13);
        setState(92);
        match(BleachParser::T__2);
        break;
      }

      case BleachParser::T__14: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::DeclareFunctionContext>(_localctx));
        enterOuterAlt(_localctx, 9);
        setState(93);
        match(BleachParser::T__14);
        setState(94);
        match(BleachParser::NAME);
        setState(95);
        parameters();
        setState(96);
        block();
        break;
      }

      case BleachParser::T__15: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::ClassContext>(_localctx));
        enterOuterAlt(_localctx, 10);
        setState(98);
        match(BleachParser::T__15);
        setState(99);
        match(BleachParser::NAME);
        setState(102);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == BleachParser::T__16) {
          setState(100);
          match(BleachParser::T__16);
          setState(101);
          parent();
        }
        setState(104);
        match(BleachParser::T__17);
        setState(108);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == BleachParser::T__20) {
          setState(105);
          method();
          setState(110);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(111);
        match(BleachParser::T__18);
        break;
      }

      case BleachParser::T__19: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::ReturnContext>(_localctx));
        enterOuterAlt(_localctx, 11);
        setState(112);
        match(BleachParser::T__19);
        setState(114);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << BleachParser::T__5)
          | (1ULL << BleachParser::T__23)
          | (1ULL << BleachParser::T__24)
          | (1ULL << BleachParser::T__39)
          | (1ULL << BleachParser::T__41)
          | (1ULL << BleachParser::T__43)
          | (1ULL << BleachParser::T__44)
          | (1ULL << BleachParser::T__45)
          | (1ULL << BleachParser::T__46)
          | (1ULL << BleachParser::T__47)
          | (1ULL << BleachParser::NAME)
          | (1ULL << BleachParser::INTEGER)
          | (1ULL << BleachParser::REAL)
          | (1ULL << BleachParser::STRING))) != 0)) {
          setState(113);
          expression(0);
        }
        setState(116);
        match(BleachParser::T__2);
        break;
      }

      case BleachParser::T__17: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::NestedContext>(_localctx));
        enterOuterAlt(_localctx, 12);
        setState(117);
        block();
        break;
      }

      case BleachParser::T__5:
      case BleachParser::T__23:
      case BleachParser::T__24:
      case BleachParser::T__39:
      case BleachParser::T__41:
      case BleachParser::T__43:
      case BleachParser::T__44:
      case BleachParser::T__45:
      case BleachParser::T__46:
      case BleachParser::T__47:
      case BleachParser::NAME:
      case BleachParser::INTEGER:
      case BleachParser::REAL:
      case BleachParser::STRING: {
        _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<BleachParser::EvaluateContext>(_localctx));
        enterOuterAlt(_localctx, 13);
        setState(118);
        expression(0);
        setState(119);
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
    setState(123);
    match(BleachParser::T__17);
    setState(127);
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
      | (1ULL << BleachParser::T__13)
      | (1ULL << BleachParser::T__14)
      | (1ULL << BleachParser::T__15)
      | (1ULL << BleachParser::T__17)
      | (1ULL << BleachParser::T__19)
      | (1ULL << BleachParser::T__23)
      | (1ULL << BleachParser::T__24)
      | (1ULL << BleachParser::T__39)
      | (1ULL << BleachParser::T__41)
      | (1ULL << BleachParser::T__43)
      | (1ULL << BleachParser::T__44)
      | (1ULL << BleachParser::T__45)
      | (1ULL << BleachParser::T__46)
      | (1ULL << BleachParser::T__47)
      | (1ULL << BleachParser::NAME)
      | (1ULL << BleachParser::INTEGER)
      | (1ULL << BleachParser::REAL)
      | (1ULL << BleachParser::STRING))) != 0)) {
      setState(124);
      statement();
      setState(129);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(130);
    match(BleachParser::T__18);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParentContext ------------------------------------------------------------------

BleachParser::ParentContext::ParentContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* BleachParser::ParentContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}


size_t BleachParser::ParentContext::getRuleIndex() const {
  return BleachParser::RuleParent;
}


BleachParser::ParentContext* BleachParser::parent() {
  ParentContext *_localctx = _tracker.createInstance<ParentContext>(_ctx, getState());
  enterRule(_localctx, 8, BleachParser::RuleParent);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(132);
    match(BleachParser::NAME);
   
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
  enterRule(_localctx, 10, BleachParser::RuleMethod);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(134);
    match(BleachParser::T__20);
    setState(135);
    match(BleachParser::NAME);
    setState(136);
    parameters();
    setState(137);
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
  enterRule(_localctx, 12, BleachParser::RuleParameters);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(139);
    match(BleachParser::T__5);
    setState(148);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == BleachParser::NAME) {
      setState(140);
      parameter();
      setState(145);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == BleachParser::T__21) {
        setState(141);
        match(BleachParser::T__21);
        setState(142);
        parameter();
        setState(147);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
    }
    setState(150);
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
  enterRule(_localctx, 14, BleachParser::RuleParameter);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(152);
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


//----------------- SuperContext ------------------------------------------------------------------

tree::TerminalNode* BleachParser::SuperContext::NAME() {
  return getToken(BleachParser::NAME, 0);
}

BleachParser::SuperContext::SuperContext(ExpressionContext *ctx) { copyFrom(ctx); }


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
  size_t startState = 16;
  enterRecursionRule(_localctx, 16, BleachParser::RuleExpression, precedence);

    size_t _la = 0;

  auto onExit = finally([=] {
    unrollRecursionContexts(parentContext);
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(186);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case BleachParser::T__23:
      case BleachParser::T__24: {
        _localctx = _tracker.createInstance<PrefixContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;

        setState(155);
        _la = _input->LA(1);
        if (!(_la == BleachParser::T__23

        || _la == BleachParser::T__24)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(156);
        expression(18);
        break;
      }

      case BleachParser::T__5: {
        _localctx = _tracker.createInstance<GroupContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(157);
        match(BleachParser::T__5);
        setState(158);
        expression(0);
        setState(159);
        match(BleachParser::T__6);
        break;
      }

      case BleachParser::T__39: {
        _localctx = _tracker.createInstance<ArrayContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(161);
        match(BleachParser::T__39);
        setState(170);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << BleachParser::T__5)
          | (1ULL << BleachParser::T__23)
          | (1ULL << BleachParser::T__24)
          | (1ULL << BleachParser::T__39)
          | (1ULL << BleachParser::T__41)
          | (1ULL << BleachParser::T__43)
          | (1ULL << BleachParser::T__44)
          | (1ULL << BleachParser::T__45)
          | (1ULL << BleachParser::T__46)
          | (1ULL << BleachParser::T__47)
          | (1ULL << BleachParser::NAME)
          | (1ULL << BleachParser::INTEGER)
          | (1ULL << BleachParser::REAL)
          | (1ULL << BleachParser::STRING))) != 0)) {
          setState(162);
          expression(0);
          setState(167);
          _errHandler->sync(this);
          _la = _input->LA(1);
          while (_la == BleachParser::T__21) {
            setState(163);
            match(BleachParser::T__21);
            setState(164);
            expression(0);
            setState(169);
            _errHandler->sync(this);
            _la = _input->LA(1);
          }
        }
        setState(172);
        match(BleachParser::T__40);
        break;
      }

      case BleachParser::T__41: {
        _localctx = _tracker.createInstance<FunctionContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(173);
        match(BleachParser::T__41);
        setState(174);
        match(BleachParser::T__42);
        setState(175);
        parameters();
        setState(176);
        block();
        break;
      }

      case BleachParser::INTEGER:
      case BleachParser::REAL: {
        _localctx = _tracker.createInstance<NumberContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(178);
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
        setState(179);
        match(BleachParser::STRING);
        break;
      }

      case BleachParser::T__43:
      case BleachParser::T__44:
      case BleachParser::T__45: {
        _localctx = _tracker.createInstance<ConstantContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(180);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << BleachParser::T__43)
          | (1ULL << BleachParser::T__44)
          | (1ULL << BleachParser::T__45))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case BleachParser::T__46: {
        _localctx = _tracker.createInstance<ReceiverContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(181);
        match(BleachParser::T__46);
        break;
      }

      case BleachParser::T__47: {
        _localctx = _tracker.createInstance<SuperContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(182);
        match(BleachParser::T__47);
        setState(183);
        match(BleachParser::T__22);
        setState(184);
        match(BleachParser::NAME);
        break;
      }

      case BleachParser::NAME: {
        _localctx = _tracker.createInstance<NameContext>(_localctx);
        _ctx = _localctx;
        previousContext = _localctx;
        setState(185);
        match(BleachParser::NAME);
        break;
      }

    default:
      throw NoViableAltException(this);
    }
    _ctx->stop = _input->LT(-1);
    setState(233);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 20, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(231);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 19, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(188);

          if (!(precpred(_ctx, 17))) throw FailedPredicateException(this, "precpred(_ctx, 17)");
          setState(189);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << BleachParser::T__25)
            | (1ULL << BleachParser::T__26)
            | (1ULL << BleachParser::T__27))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(190);
          expression(18);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(191);

          if (!(precpred(_ctx, 16))) throw FailedPredicateException(this, "precpred(_ctx, 16)");
          setState(192);
          _la = _input->LA(1);
          if (!(_la == BleachParser::T__24

          || _la == BleachParser::T__28)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(193);
          expression(17);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(194);

          if (!(precpred(_ctx, 15))) throw FailedPredicateException(this, "precpred(_ctx, 15)");
          setState(195);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << BleachParser::T__29)
            | (1ULL << BleachParser::T__30)
            | (1ULL << BleachParser::T__31)
            | (1ULL << BleachParser::T__32))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(196);
          expression(16);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(197);

          if (!(precpred(_ctx, 14))) throw FailedPredicateException(this, "precpred(_ctx, 14)");
          setState(198);
          _la = _input->LA(1);
          if (!(_la == BleachParser::T__33

          || _la == BleachParser::T__34)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(199);
          expression(15);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(200);

          if (!(precpred(_ctx, 13))) throw FailedPredicateException(this, "precpred(_ctx, 13)");
          setState(201);
          match(BleachParser::T__35);
          setState(202);
          expression(14);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(203);

          if (!(precpred(_ctx, 12))) throw FailedPredicateException(this, "precpred(_ctx, 12)");
          setState(204);
          match(BleachParser::T__36);
          setState(205);
          expression(13);
          break;
        }

        case 7: {
          auto newContext = _tracker.createInstance<ConditionalContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(206);

          if (!(precpred(_ctx, 11))) throw FailedPredicateException(this, "precpred(_ctx, 11)");
          setState(207);
          match(BleachParser::T__37);
          setState(208);
          expression(0);
          setState(209);
          match(BleachParser::T__38);
          setState(210);
          expression(11);
          break;
        }

        case 8: {
          auto newContext = _tracker.createInstance<AssignContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(212);

          if (!(precpred(_ctx, 10))) throw FailedPredicateException(this, "precpred(_ctx, 10)");
          setState(213);
          match(BleachParser::T__1);
          setState(214);
          expression(10);
          break;
        }

        case 9: {
          auto newContext = _tracker.createInstance<CallContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(215);

          if (!(precpred(_ctx, 20))) throw FailedPredicateException(this, "precpred(_ctx, 20)");
          setState(216);
          match(BleachParser::T__5);
          setState(225);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << BleachParser::T__5)
            | (1ULL << BleachParser::T__23)
            | (1ULL << BleachParser::T__24)
            | (1ULL << BleachParser::T__39)
            | (1ULL << BleachParser::T__41)
            | (1ULL << BleachParser::T__43)
            | (1ULL << BleachParser::T__44)
            | (1ULL << BleachParser::T__45)
            | (1ULL << BleachParser::T__46)
            | (1ULL << BleachParser::T__47)
            | (1ULL << BleachParser::NAME)
            | (1ULL << BleachParser::INTEGER)
            | (1ULL << BleachParser::REAL)
            | (1ULL << BleachParser::STRING))) != 0)) {
            setState(217);
            expression(0);
            setState(222);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while (_la == BleachParser::T__21) {
              setState(218);
              match(BleachParser::T__21);
              setState(219);
              expression(0);
              setState(224);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
          }
          setState(227);
          match(BleachParser::T__6);
          break;
        }

        case 10: {
          auto newContext = _tracker.createInstance<MemberContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(228);

          if (!(precpred(_ctx, 19))) throw FailedPredicateException(this, "precpred(_ctx, 19)");
          setState(229);
          match(BleachParser::T__22);
          setState(230);
          match(BleachParser::NAME);
          break;
        }

        } 
      }
      setState(235);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 20, _ctx);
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
    case 8: return expressionSempred(dynamic_cast<ExpressionContext *>(context), predicateIndex);

  default:
    break;
  }
  return true;
}

bool BleachParser::expressionSempred(ExpressionContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 0: return precpred(_ctx, 17);
    case 1: return precpred(_ctx, 16);
    case 2: return precpred(_ctx, 15);
    case 3: return precpred(_ctx, 14);
    case 4: return precpred(_ctx, 13);
    case 5: return precpred(_ctx, 12);
    case 6: return precpred(_ctx, 11);
    case 7: return precpred(_ctx, 10);
    case 8: return precpred(_ctx, 20);
    case 9: return precpred(_ctx, 19);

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
  "program", "operand", "statement", "block", "parent", "method", "parameters", 
  "parameter", "expression"
};

[[gnu::init_priority(200)]] std::vector<std::string> BleachParser::_literalNames = {
  "", "'let'", "'='", "';'", "'print'", "'if'", "'('", "')'", "'elif'", 
  "'else'", "'while'", "'do'", "'for'", "'break'", "'continue'", "'function'", 
  "'class'", "'inherits'", "'{'", "'}'", "'return'", "'method'", "','", 
  "'.'", "'!'", "'-'", "'*'", "'/'", "'%'", "'+'", "'>'", "'>='", "'<'", 
  "'<='", "'=='", "'!='", "'and'", "'or'", "'?'", "':'", "'['", "']'", "'lambda'", 
  "'->'", "'true'", "'false'", "'nil'", "'self'", "'super'", "", "", "", 
  "", "", "", "'\"'", "'/*'"
};

[[gnu::init_priority(200)]] std::vector<std::string> BleachParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "NAME", "INTEGER", 
  "REAL", "STRING", "COMMENT", "SPACE", "UNCLOSED_STRING", "UNCLOSED_COMMENT", 
  "UNKNOWN"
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
    0x3, 0x3b, 0xef, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 0x9, 
    0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 0x4, 
    0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x3, 0x2, 0x7, 
    0x2, 0x16, 0xa, 0x2, 0xc, 0x2, 0xe, 0x2, 0x19, 0xb, 0x2, 0x3, 0x2, 0x3, 
    0x2, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x5, 0x4, 0x24, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0x36, 0xa, 
    0x4, 0xc, 0x4, 0xe, 0x4, 0x39, 0xb, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 
    0x3d, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x51, 
    0xa, 0x4, 0x3, 0x4, 0x5, 0x4, 0x54, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 
    0x4, 0x58, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x69, 0xa, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x7, 0x4, 0x6d, 0xa, 0x4, 0xc, 0x4, 0xe, 0x4, 0x70, 0xb, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x75, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x7c, 0xa, 0x4, 0x3, 0x5, 0x3, 
    0x5, 0x7, 0x5, 0x80, 0xa, 0x5, 0xc, 0x5, 0xe, 0x5, 0x83, 0xb, 0x5, 0x3, 
    0x5, 0x3, 0x5, 0x3, 0x6, 0x3, 0x6, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x7, 0x8, 0x92, 
    0xa, 0x8, 0xc, 0x8, 0xe, 0x8, 0x95, 0xb, 0x8, 0x5, 0x8, 0x97, 0xa, 0x8, 
    0x3, 0x8, 0x3, 0x8, 0x3, 0x9, 0x3, 0x9, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 
    0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 
    0x3, 0xa, 0x7, 0xa, 0xa8, 0xa, 0xa, 0xc, 0xa, 0xe, 0xa, 0xab, 0xb, 0xa, 
    0x5, 0xa, 0xad, 0xa, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 
    0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 
    0xa, 0x3, 0xa, 0x3, 0xa, 0x5, 0xa, 0xbd, 0xa, 0xa, 0x3, 0xa, 0x3, 0xa, 
    0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 
    0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 
    0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 
    0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 
    0x3, 0xa, 0x3, 0xa, 0x7, 0xa, 0xdf, 0xa, 0xa, 0xc, 0xa, 0xe, 0xa, 0xe2, 
    0xb, 0xa, 0x5, 0xa, 0xe4, 0xa, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 
    0xa, 0x7, 0xa, 0xea, 0xa, 0xa, 0xc, 0xa, 0xe, 0xa, 0xed, 0xb, 0xa, 0x3, 
    0xa, 0x2, 0x3, 0x12, 0xb, 0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 
    0x2, 0x9, 0x3, 0x2, 0x1a, 0x1b, 0x3, 0x2, 0x34, 0x35, 0x3, 0x2, 0x2e, 
    0x30, 0x3, 0x2, 0x1c, 0x1e, 0x4, 0x2, 0x1b, 0x1b, 0x1f, 0x1f, 0x3, 0x2, 
    0x20, 0x23, 0x3, 0x2, 0x24, 0x25, 0x2, 0x115, 0x2, 0x17, 0x3, 0x2, 0x2, 
    0x2, 0x4, 0x1c, 0x3, 0x2, 0x2, 0x2, 0x6, 0x7b, 0x3, 0x2, 0x2, 0x2, 0x8, 
    0x7d, 0x3, 0x2, 0x2, 0x2, 0xa, 0x86, 0x3, 0x2, 0x2, 0x2, 0xc, 0x88, 
    0x3, 0x2, 0x2, 0x2, 0xe, 0x8d, 0x3, 0x2, 0x2, 0x2, 0x10, 0x9a, 0x3, 
    0x2, 0x2, 0x2, 0x12, 0xbc, 0x3, 0x2, 0x2, 0x2, 0x14, 0x16, 0x5, 0x6, 
    0x4, 0x2, 0x15, 0x14, 0x3, 0x2, 0x2, 0x2, 0x16, 0x19, 0x3, 0x2, 0x2, 
    0x2, 0x17, 0x15, 0x3, 0x2, 0x2, 0x2, 0x17, 0x18, 0x3, 0x2, 0x2, 0x2, 
    0x18, 0x1a, 0x3, 0x2, 0x2, 0x2, 0x19, 0x17, 0x3, 0x2, 0x2, 0x2, 0x1a, 
    0x1b, 0x7, 0x2, 0x2, 0x3, 0x1b, 0x3, 0x3, 0x2, 0x2, 0x2, 0x1c, 0x1d, 
    0x5, 0x12, 0xa, 0x2, 0x1d, 0x1e, 0x7, 0x2, 0x2, 0x3, 0x1e, 0x5, 0x3, 
    0x2, 0x2, 0x2, 0x1f, 0x20, 0x7, 0x3, 0x2, 0x2, 0x20, 0x23, 0x7, 0x33, 
    0x2, 0x2, 0x21, 0x22, 0x7, 0x4, 0x2, 0x2, 0x22, 0x24, 0x5, 0x12, 0xa, 
    0x2, 0x23, 0x21, 0x3, 0x2, 0x2, 0x2, 0x23, 0x24, 0x3, 0x2, 0x2, 0x2, 
    0x24, 0x25, 0x3, 0x2, 0x2, 0x2, 0x25, 0x7c, 0x7, 0x5, 0x2, 0x2, 0x26, 
    0x27, 0x7, 0x6, 0x2, 0x2, 0x27, 0x28, 0x5, 0x12, 0xa, 0x2, 0x28, 0x29, 
    0x7, 0x5, 0x2, 0x2, 0x29, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x2a, 0x2b, 0x7, 
    0x7, 0x2, 0x2, 0x2b, 0x2c, 0x7, 0x8, 0x2, 0x2, 0x2c, 0x2d, 0x5, 0x12, 
    0xa, 0x2, 0x2d, 0x2e, 0x7, 0x9, 0x2, 0x2, 0x2e, 0x37, 0x5, 0x6, 0x4, 
    0x2, 0x2f, 0x30, 0x7, 0xa, 0x2, 0x2, 0x30, 0x31, 0x7, 0x8, 0x2, 0x2, 
    0x31, 0x32, 0x5, 0x12, 0xa, 0x2, 0x32, 0x33, 0x7, 0x9, 0x2, 0x2, 0x33, 
    0x34, 0x5, 0x6, 0x4, 0x2, 0x34, 0x36, 0x3, 0x2, 0x2, 0x2, 0x35, 0x2f, 
    0x3, 0x2, 0x2, 0x2, 0x36, 0x39, 0x3, 0x2, 0x2, 0x2, 0x37, 0x35, 0x3, 
    0x2, 0x2, 0x2, 0x37, 0x38, 0x3, 0x2, 0x2, 0x2, 0x38, 0x3c, 0x3, 0x2, 
    0x2, 0x2, 0x39, 0x37, 0x3, 0x2, 0x2, 0x2, 0x3a, 0x3b, 0x7, 0xb, 0x2, 
    0x2, 0x3b, 0x3d, 0x5, 0x6, 0x4, 0x2, 0x3c, 0x3a, 0x3, 0x2, 0x2, 0x2, 
    0x3c, 0x3d, 0x3, 0x2, 0x2, 0x2, 0x3d, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x3e, 
    0x3f, 0x7, 0xc, 0x2, 0x2, 0x3f, 0x40, 0x7, 0x8, 0x2, 0x2, 0x40, 0x41, 
    0x5, 0x12, 0xa, 0x2, 0x41, 0x42, 0x7, 0x9, 0x2, 0x2, 0x42, 0x43, 0x5, 
    0x8, 0x5, 0x2, 0x43, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x44, 0x45, 0x7, 0xd, 
    0x2, 0x2, 0x45, 0x46, 0x5, 0x8, 0x5, 0x2, 0x46, 0x47, 0x7, 0xc, 0x2, 
    0x2, 0x47, 0x48, 0x7, 0x8, 0x2, 0x2, 0x48, 0x49, 0x5, 0x12, 0xa, 0x2, 
    0x49, 0x4a, 0x7, 0x9, 0x2, 0x2, 0x4a, 0x4b, 0x7, 0x5, 0x2, 0x2, 0x4b, 
    0x7c, 0x3, 0x2, 0x2, 0x2, 0x4c, 0x4d, 0x7, 0xe, 0x2, 0x2, 0x4d, 0x50, 
    0x7, 0x8, 0x2, 0x2, 0x4e, 0x51, 0x5, 0x6, 0x4, 0x2, 0x4f, 0x51, 0x7, 
    0x5, 0x2, 0x2, 0x50, 0x4e, 0x3, 0x2, 0x2, 0x2, 0x50, 0x4f, 0x3, 0x2, 
    0x2, 0x2, 0x51, 0x53, 0x3, 0x2, 0x2, 0x2, 0x52, 0x54, 0x5, 0x12, 0xa, 
    0x2, 0x53, 0x52, 0x3, 0x2, 0x2, 0x2, 0x53, 0x54, 0x3, 0x2, 0x2, 0x2, 
    0x54, 0x55, 0x3, 0x2, 0x2, 0x2, 0x55, 0x57, 0x7, 0x5, 0x2, 0x2, 0x56, 
    0x58, 0x5, 0x12, 0xa, 0x2, 0x57, 0x56, 0x3, 0x2, 0x2, 0x2, 0x57, 0x58, 
    0x3, 0x2, 0x2, 0x2, 0x58, 0x59, 0x3, 0x2, 0x2, 0x2, 0x59, 0x5a, 0x7, 
    0x9, 0x2, 0x2, 0x5a, 0x7c, 0x5, 0x8, 0x5, 0x2, 0x5b, 0x5c, 0x7, 0xf, 
    0x2, 0x2, 0x5c, 0x7c, 0x7, 0x5, 0x2, 0x2, 0x5d, 0x5e, 0x7, 0x10, 0x2, 
    0x2, 0x5e, 0x7c, 0x7, 0x5, 0x2, 0x2, 0x5f, 0x60, 0x7, 0x11, 0x2, 0x2, 
    0x60, 0x61, 0x7, 0x33, 0x2, 0x2, 0x61, 0x62, 0x5, 0xe, 0x8, 0x2, 0x62, 
    0x63, 0x5, 0x8, 0x5, 0x2, 0x63, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x64, 0x65, 
    0x7, 0x12, 0x2, 0x2, 0x65, 0x68, 0x7, 0x33, 0x2, 0x2, 0x66, 0x67, 0x7, 
    0x13, 0x2, 0x2, 0x67, 0x69, 0x5, 0xa, 0x6, 0x2, 0x68, 0x66, 0x3, 0x2, 
    0x2, 0x2, 0x68, 0x69, 0x3, 0x2, 0x2, 0x2, 0x69, 0x6a, 0x3, 0x2, 0x2, 
    0x2, 0x6a, 0x6e, 0x7, 0x14, 0x2, 0x2, 0x6b, 0x6d, 0x5, 0xc, 0x7, 0x2, 
    0x6c, 0x6b, 0x3, 0x2, 0x2, 0x2, 0x6d, 0x70, 0x3, 0x2, 0x2, 0x2, 0x6e, 
    0x6c, 0x3, 0x2, 0x2, 0x2, 0x6e, 0x6f, 0x3, 0x2, 0x2, 0x2, 0x6f, 0x71, 
    0x3, 0x2, 0x2, 0x2, 0x70, 0x6e, 0x3, 0x2, 0x2, 0x2, 0x71, 0x7c, 0x7, 
    0x15, 0x2, 0x2, 0x72, 0x74, 0x7, 0x16, 0x2, 0x2, 0x73, 0x75, 0x5, 0x12, 
    0xa, 0x2, 0x74, 0x73, 0x3, 0x2, 0x2, 0x2, 0x74, 0x75, 0x3, 0x2, 0x2, 
    0x2, 0x75, 0x76, 0x3, 0x2, 0x2, 0x2, 0x76, 0x7c, 0x7, 0x5, 0x2, 0x2, 
    0x77, 0x7c, 0x5, 0x8, 0x5, 0x2, 0x78, 0x79, 0x5, 0x12, 0xa, 0x2, 0x79, 
    0x7a, 0x7, 0x5, 0x2, 0x2, 0x7a, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x1f, 
    0x3, 0x2, 0x2, 0x2, 0x7b, 0x26, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x2a, 0x3, 
    0x2, 0x2, 0x2, 0x7b, 0x3e, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x44, 0x3, 0x2, 
    0x2, 0x2, 0x7b, 0x4c, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x5b, 0x3, 0x2, 0x2, 
    0x2, 0x7b, 0x5d, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x5f, 0x3, 0x2, 0x2, 0x2, 
    0x7b, 0x64, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x72, 0x3, 0x2, 0x2, 0x2, 0x7b, 
    0x77, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x78, 0x3, 0x2, 0x2, 0x2, 0x7c, 0x7, 
    0x3, 0x2, 0x2, 0x2, 0x7d, 0x81, 0x7, 0x14, 0x2, 0x2, 0x7e, 0x80, 0x5, 
    0x6, 0x4, 0x2, 0x7f, 0x7e, 0x3, 0x2, 0x2, 0x2, 0x80, 0x83, 0x3, 0x2, 
    0x2, 0x2, 0x81, 0x7f, 0x3, 0x2, 0x2, 0x2, 0x81, 0x82, 0x3, 0x2, 0x2, 
    0x2, 0x82, 0x84, 0x3, 0x2, 0x2, 0x2, 0x83, 0x81, 0x3, 0x2, 0x2, 0x2, 
    0x84, 0x85, 0x7, 0x15, 0x2, 0x2, 0x85, 0x9, 0x3, 0x2, 0x2, 0x2, 0x86, 
    0x87, 0x7, 0x33, 0x2, 0x2, 0x87, 0xb, 0x3, 0x2, 0x2, 0x2, 0x88, 0x89, 
    0x7, 0x17, 0x2, 0x2, 0x89, 0x8a, 0x7, 0x33, 0x2, 0x2, 0x8a, 0x8b, 0x5, 
    0xe, 0x8, 0x2, 0x8b, 0x8c, 0x5, 0x8, 0x5, 0x2, 0x8c, 0xd, 0x3, 0x2, 
    0x2, 0x2, 0x8d, 0x96, 0x7, 0x8, 0x2, 0x2, 0x8e, 0x93, 0x5, 0x10, 0x9, 
    0x2, 0x8f, 0x90, 0x7, 0x18, 0x2, 0x2, 0x90, 0x92, 0x5, 0x10, 0x9, 0x2, 
    0x91, 0x8f, 0x3, 0x2, 0x2, 0x2, 0x92, 0x95, 0x3, 0x2, 0x2, 0x2, 0x93, 
    0x91, 0x3, 0x2, 0x2, 0x2, 0x93, 0x94, 0x3, 0x2, 0x2, 0x2, 0x94, 0x97, 
    0x3, 0x2, 0x2, 0x2, 0x95, 0x93, 0x3, 0x2, 0x2, 0x2, 0x96, 0x8e, 0x3, 
    0x2, 0x2, 0x2, 0x96, 0x97, 0x3, 0x2, 0x2, 0x2, 0x97, 0x98, 0x3, 0x2, 
    0x2, 0x2, 0x98, 0x99, 0x7, 0x9, 0x2, 0x2, 0x99, 0xf, 0x3, 0x2, 0x2, 
    0x2, 0x9a, 0x9b, 0x7, 0x33, 0x2, 0x2, 0x9b, 0x11, 0x3, 0x2, 0x2, 0x2, 
    0x9c, 0x9d, 0x8, 0xa, 0x1, 0x2, 0x9d, 0x9e, 0x9, 0x2, 0x2, 0x2, 0x9e, 
    0xbd, 0x5, 0x12, 0xa, 0x14, 0x9f, 0xa0, 0x7, 0x8, 0x2, 0x2, 0xa0, 0xa1, 
    0x5, 0x12, 0xa, 0x2, 0xa1, 0xa2, 0x7, 0x9, 0x2, 0x2, 0xa2, 0xbd, 0x3, 
    0x2, 0x2, 0x2, 0xa3, 0xac, 0x7, 0x2a, 0x2, 0x2, 0xa4, 0xa9, 0x5, 0x12, 
    0xa, 0x2, 0xa5, 0xa6, 0x7, 0x18, 0x2, 0x2, 0xa6, 0xa8, 0x5, 0x12, 0xa, 
    0x2, 0xa7, 0xa5, 0x3, 0x2, 0x2, 0x2, 0xa8, 0xab, 0x3, 0x2, 0x2, 0x2, 
    0xa9, 0xa7, 0x3, 0x2, 0x2, 0x2, 0xa9, 0xaa, 0x3, 0x2, 0x2, 0x2, 0xaa, 
    0xad, 0x3, 0x2, 0x2, 0x2, 0xab, 0xa9, 0x3, 0x2, 0x2, 0x2, 0xac, 0xa4, 
    0x3, 0x2, 0x2, 0x2, 0xac, 0xad, 0x3, 0x2, 0x2, 0x2, 0xad, 0xae, 0x3, 
    0x2, 0x2, 0x2, 0xae, 0xbd, 0x7, 0x2b, 0x2, 0x2, 0xaf, 0xb0, 0x7, 0x2c, 
    0x2, 0x2, 0xb0, 0xb1, 0x7, 0x2d, 0x2, 0x2, 0xb1, 0xb2, 0x5, 0xe, 0x8, 
    0x2, 0xb2, 0xb3, 0x5, 0x8, 0x5, 0x2, 0xb3, 0xbd, 0x3, 0x2, 0x2, 0x2, 
    0xb4, 0xbd, 0x9, 0x3, 0x2, 0x2, 0xb5, 0xbd, 0x7, 0x36, 0x2, 0x2, 0xb6, 
    0xbd, 0x9, 0x4, 0x2, 0x2, 0xb7, 0xbd, 0x7, 0x31, 0x2, 0x2, 0xb8, 0xb9, 
    0x7, 0x32, 0x2, 0x2, 0xb9, 0xba, 0x7, 0x19, 0x2, 0x2, 0xba, 0xbd, 0x7, 
    0x33, 0x2, 0x2, 0xbb, 0xbd, 0x7, 0x33, 0x2, 0x2, 0xbc, 0x9c, 0x3, 0x2, 
    0x2, 0x2, 0xbc, 0x9f, 0x3, 0x2, 0x2, 0x2, 0xbc, 0xa3, 0x3, 0x2, 0x2, 
    0x2, 0xbc, 0xaf, 0x3, 0x2, 0x2, 0x2, 0xbc, 0xb4, 0x3, 0x2, 0x2, 0x2, 
    0xbc, 0xb5, 0x3, 0x2, 0x2, 0x2, 0xbc, 0xb6, 0x3, 0x2, 0x2, 0x2, 0xbc, 
    0xb7, 0x3, 0x2, 0x2, 0x2, 0xbc, 0xb8, 0x3, 0x2, 0x2, 0x2, 0xbc, 0xbb, 
    0x3, 0x2, 0x2, 0x2, 0xbd, 0xeb, 0x3, 0x2, 0x2, 0x2, 0xbe, 0xbf, 0xc, 
    0x13, 0x2, 0x2, 0xbf, 0xc0, 0x9, 0x5, 0x2, 0x2, 0xc0, 0xea, 0x5, 0x12, 
    0xa, 0x14, 0xc1, 0xc2, 0xc, 0x12, 0x2, 0x2, 0xc2, 0xc3, 0x9, 0x6, 0x2, 
    0x2, 0xc3, 0xea, 0x5, 0x12, 0xa, 0x13, 0xc4, 0xc5, 0xc, 0x11, 0x2, 0x2, 
    0xc5, 0xc6, 0x9, 0x7, 0x2, 0x2, 0xc6, 0xea, 0x5, 0x12, 0xa, 0x12, 0xc7, 
    0xc8, 0xc, 0x10, 0x2, 0x2, 0xc8, 0xc9, 0x9, 0x8, 0x2, 0x2, 0xc9, 0xea, 
    0x5, 0x12, 0xa, 0x11, 0xca, 0xcb, 0xc, 0xf, 0x2, 0x2, 0xcb, 0xcc, 0x7, 
    0x26, 0x2, 0x2, 0xcc, 0xea, 0x5, 0x12, 0xa, 0x10, 0xcd, 0xce, 0xc, 0xe, 
    0x2, 0x2, 0xce, 0xcf, 0x7, 0x27, 0x2, 0x2, 0xcf, 0xea, 0x5, 0x12, 0xa, 
    0xf, 0xd0, 0xd1, 0xc, 0xd, 0x2, 0x2, 0xd1, 0xd2, 0x7, 0x28, 0x2, 0x2, 
    0xd2, 0xd3, 0x5, 0x12, 0xa, 0x2, 0xd3, 0xd4, 0x7, 0x29, 0x2, 0x2, 0xd4, 
    0xd5, 0x5, 0x12, 0xa, 0xd, 0xd5, 0xea, 0x3, 0x2, 0x2, 0x2, 0xd6, 0xd7, 
    0xc, 0xc, 0x2, 0x2, 0xd7, 0xd8, 0x7, 0x4, 0x2, 0x2, 0xd8, 0xea, 0x5, 
    0x12, 0xa, 0xc, 0xd9, 0xda, 0xc, 0x16, 0x2, 0x2, 0xda, 0xe3, 0x7, 0x8, 
    0x2, 0x2, 0xdb, 0xe0, 0x5, 0x12, 0xa, 0x2, 0xdc, 0xdd, 0x7, 0x18, 0x2, 
    0x2, 0xdd, 0xdf, 0x5, 0x12, 0xa, 0x2, 0xde, 0xdc, 0x3, 0x2, 0x2, 0x2, 
    0xdf, 0xe2, 0x3, 0x2, 0x2, 0x2, 0xe0, 0xde, 0x3, 0x2, 0x2, 0x2, 0xe0, 
    0xe1, 0x3, 0x2, 0x2, 0x2, 0xe1, 0xe4, 0x3, 0x2, 0x2, 0x2, 0xe2, 0xe0, 
    0x3, 0x2, 0x2, 0x2, 0xe3, 0xdb, 0x3, 0x2, 0x2, 0x2, 0xe3, 0xe4, 0x3, 
    0x2, 0x2, 0x2, 0xe4, 0xe5, 0x3, 0x2, 0x2, 0x2, 0xe5, 0xea, 0x7, 0x9, 
    0x2, 0x2, 0xe6, 0xe7, 0xc, 0x15, 0x2, 0x2, 0xe7, 0xe8, 0x7, 0x19, 0x2, 
    0x2, 0xe8, 0xea, 0x7, 0x33, 0x2, 0x2, 0xe9, 0xbe, 0x3, 0x2, 0x2, 0x2, 
    0xe9, 0xc1, 0x3, 0x2, 0x2, 0x2, 0xe9, 0xc4, 0x3, 0x2, 0x2, 0x2, 0xe9, 
    0xc7, 0x3, 0x2, 0x2, 0x2, 0xe9, 0xca, 0x3, 0x2, 0x2, 0x2, 0xe9, 0xcd, 
    0x3, 0x2, 0x2, 0x2, 0xe9, 0xd0, 0x3, 0x2, 0x2, 0x2, 0xe9, 0xd6, 0x3, 
    0x2, 0x2, 0x2, 0xe9, 0xd9, 0x3, 0x2, 0x2, 0x2, 0xe9, 0xe6, 0x3, 0x2, 
    0x2, 0x2, 0xea, 0xed, 0x3, 0x2, 0x2, 0x2, 0xeb, 0xe9, 0x3, 0x2, 0x2, 
    0x2, 0xeb, 0xec, 0x3, 0x2, 0x2, 0x2, 0xec, 0x13, 0x3, 0x2, 0x2, 0x2, 
    0xed, 0xeb, 0x3, 0x2, 0x2, 0x2, 0x17, 0x17, 0x23, 0x37, 0x3c, 0x50, 
    0x53, 0x57, 0x68, 0x6e, 0x74, 0x7b, 0x81, 0x93, 0x96, 0xa9, 0xac, 0xbc, 
    0xe0, 0xe3, 0xe9, 0xeb, 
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
