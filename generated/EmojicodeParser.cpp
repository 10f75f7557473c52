
// Generated from Emojicode.g4 by ANTLR 4.7.2



#include "EmojicodeParser.h"


using namespace antlrcpp;
using namespace polyexpr_generated;
using namespace antlr4;

EmojicodeParser::EmojicodeParser(TokenStream *input) : Parser(input) {
  _interpreter = new atn::ParserATNSimulator(this, _atn, _decisionToDFA, _sharedContextCache);
}

EmojicodeParser::~EmojicodeParser() {
  delete _interpreter;
}

std::string EmojicodeParser::getGrammarFileName() const {
  return "Emojicode.g4";
}

const std::vector<std::string>& EmojicodeParser::getRuleNames() const {
  return _ruleNames;
}

dfa::Vocabulary& EmojicodeParser::getVocabulary() const {
  return _vocabulary;
}


//----------------- ProgramContext ------------------------------------------------------------------

EmojicodeParser::ProgramContext::ProgramContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* EmojicodeParser::ProgramContext::EOF() {
  return getToken(EmojicodeParser::EOF, 0);
}

std::vector<EmojicodeParser::DefinitionContext *> EmojicodeParser::ProgramContext::definition() {
  return getRuleContexts<EmojicodeParser::DefinitionContext>();
}

EmojicodeParser::DefinitionContext* EmojicodeParser::ProgramContext::definition(size_t i) {
  return getRuleContext<EmojicodeParser::DefinitionContext>(i);
}

std::vector<EmojicodeParser::StatementContext *> EmojicodeParser::ProgramContext::statement() {
  return getRuleContexts<EmojicodeParser::StatementContext>();
}

EmojicodeParser::StatementContext* EmojicodeParser::ProgramContext::statement(size_t i) {
  return getRuleContext<EmojicodeParser::StatementContext>(i);
}


size_t EmojicodeParser::ProgramContext::getRuleIndex() const {
  return EmojicodeParser::RuleProgram;
}


EmojicodeParser::ProgramContext* EmojicodeParser::program() {
  ProgramContext *_localctx = _tracker.createInstance<ProgramContext>(_ctx, getState());
  enterRule(_localctx, 0, EmojicodeParser::RuleProgram);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(38);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
      | (1ULL << EmojicodeParser::T__1)
      | (1ULL << EmojicodeParser::T__2)
      | (1ULL << EmojicodeParser::T__3)
      | (1ULL << EmojicodeParser::T__5)
      | (1ULL << EmojicodeParser::T__6)
      | (1ULL << EmojicodeParser::T__9)
      | (1ULL << EmojicodeParser::T__11)
      | (1ULL << EmojicodeParser::T__17)
      | (1ULL << EmojicodeParser::T__18)
      | (1ULL << EmojicodeParser::T__19)
      | (1ULL << EmojicodeParser::T__20)
      | (1ULL << EmojicodeParser::T__21)
      | (1ULL << EmojicodeParser::T__22)
      | (1ULL << EmojicodeParser::T__24)
      | (1ULL << EmojicodeParser::T__25)
      | (1ULL << EmojicodeParser::T__38)
      | (1ULL << EmojicodeParser::T__39)
      | (1ULL << EmojicodeParser::T__40)
      | (1ULL << EmojicodeParser::T__41)
      | (1ULL << EmojicodeParser::T__42)
      | (1ULL << EmojicodeParser::T__43)
      | (1ULL << EmojicodeParser::T__45)
      | (1ULL << EmojicodeParser::T__47)
      | (1ULL << EmojicodeParser::T__48)
      | (1ULL << EmojicodeParser::T__49)
      | (1ULL << EmojicodeParser::T__50)
      | (1ULL << EmojicodeParser::T__51)
      | (1ULL << EmojicodeParser::NO_VALUE)
      | (1ULL << EmojicodeParser::INTEGER)
      | (1ULL << EmojicodeParser::REAL)
      | (1ULL << EmojicodeParser::STRING))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
      ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::STRING_HEAD - 64))
      | (1ULL << (EmojicodeParser::DOCUMENTATION - 64))
      | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
      | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
      setState(36);
      _errHandler->sync(this);
      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 0, _ctx)) {
      case 1: {
        setState(34);
        definition();
        break;
      }

      case 2: {
        setState(35);
        statement();
        break;
      }

      }
      setState(40);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(41);
    match(EmojicodeParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- OperandContext ------------------------------------------------------------------

EmojicodeParser::OperandContext::OperandContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

EmojicodeParser::ExpressionContext* EmojicodeParser::OperandContext::expression() {
  return getRuleContext<EmojicodeParser::ExpressionContext>(0);
}

tree::TerminalNode* EmojicodeParser::OperandContext::EOF() {
  return getToken(EmojicodeParser::EOF, 0);
}


size_t EmojicodeParser::OperandContext::getRuleIndex() const {
  return EmojicodeParser::RuleOperand;
}


EmojicodeParser::OperandContext* EmojicodeParser::operand() {
  OperandContext *_localctx = _tracker.createInstance<OperandContext>(_ctx, getState());
  enterRule(_localctx, 2, EmojicodeParser::RuleOperand);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(43);
    expression(0);
    setState(44);
    match(EmojicodeParser::EOF);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- DefinitionContext ------------------------------------------------------------------

EmojicodeParser::DefinitionContext::DefinitionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t EmojicodeParser::DefinitionContext::getRuleIndex() const {
  return EmojicodeParser::RuleDefinition;
}

void EmojicodeParser::DefinitionContext::copyFrom(DefinitionContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- StartContext ------------------------------------------------------------------

EmojicodeParser::BlockContext* EmojicodeParser::StartContext::block() {
  return getRuleContext<EmojicodeParser::BlockContext>(0);
}

tree::TerminalNode* EmojicodeParser::StartContext::DOCUMENTATION() {
  return getToken(EmojicodeParser::DOCUMENTATION, 0);
}

EmojicodeParser::ResultContext* EmojicodeParser::StartContext::result() {
  return getRuleContext<EmojicodeParser::ResultContext>(0);
}

EmojicodeParser::StartContext::StartContext(DefinitionContext *ctx) { copyFrom(ctx); }


//----------------- ClassContext ------------------------------------------------------------------

std::vector<EmojicodeParser::EmojiContext *> EmojicodeParser::ClassContext::emoji() {
  return getRuleContexts<EmojicodeParser::EmojiContext>();
}

EmojicodeParser::EmojiContext* EmojicodeParser::ClassContext::emoji(size_t i) {
  return getRuleContext<EmojicodeParser::EmojiContext>(i);
}

tree::TerminalNode* EmojicodeParser::ClassContext::DOCUMENTATION() {
  return getToken(EmojicodeParser::DOCUMENTATION, 0);
}

std::vector<EmojicodeParser::MemberContext *> EmojicodeParser::ClassContext::member() {
  return getRuleContexts<EmojicodeParser::MemberContext>();
}

EmojicodeParser::MemberContext* EmojicodeParser::ClassContext::member(size_t i) {
  return getRuleContext<EmojicodeParser::MemberContext>(i);
}

EmojicodeParser::ClassContext::ClassContext(DefinitionContext *ctx) { copyFrom(ctx); }


EmojicodeParser::DefinitionContext* EmojicodeParser::definition() {
  DefinitionContext *_localctx = _tracker.createInstance<DefinitionContext>(_ctx, getState());
  enterRule(_localctx, 4, EmojicodeParser::RuleDefinition);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(75);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 8, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<DefinitionContext *>(_tracker.createInstance<EmojicodeParser::StartContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(47);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(46);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(49);
      match(EmojicodeParser::T__0);
      setState(51);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__23) {
        setState(50);
        result();
      }
      setState(53);
      block();
      break;
    }

    case 2: {
      _localctx = dynamic_cast<DefinitionContext *>(_tracker.createInstance<EmojicodeParser::ClassContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(55);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(54);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(64);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__1: {
          setState(57);
          match(EmojicodeParser::T__1);
          setState(58);
          emoji();
          setState(60);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
            | (1ULL << EmojicodeParser::T__9)
            | (1ULL << EmojicodeParser::T__11)
            | (1ULL << EmojicodeParser::T__24)
            | (1ULL << EmojicodeParser::T__25)
            | (1ULL << EmojicodeParser::T__50)
            | (1ULL << EmojicodeParser::T__51))) != 0) || _la == EmojicodeParser::EMOJI_NAME) {
            setState(59);
            emoji();
          }
          break;
        }

        case EmojicodeParser::T__2: {
          setState(62);
          match(EmojicodeParser::T__2);
          setState(63);
          emoji();
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(66);
      match(EmojicodeParser::T__3);
      setState(70);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << EmojicodeParser::T__1)
        | (1ULL << EmojicodeParser::T__5)
        | (1ULL << EmojicodeParser::T__6)
        | (1ULL << EmojicodeParser::T__8)
        | (1ULL << EmojicodeParser::T__9)
        | (1ULL << EmojicodeParser::T__10)
        | (1ULL << EmojicodeParser::T__11)
        | (1ULL << EmojicodeParser::T__12)
        | (1ULL << EmojicodeParser::T__13)
        | (1ULL << EmojicodeParser::T__26)
        | (1ULL << EmojicodeParser::T__27)
        | (1ULL << EmojicodeParser::T__28)
        | (1ULL << EmojicodeParser::T__29)
        | (1ULL << EmojicodeParser::T__30)
        | (1ULL << EmojicodeParser::T__31)
        | (1ULL << EmojicodeParser::T__32)
        | (1ULL << EmojicodeParser::T__33)
        | (1ULL << EmojicodeParser::T__34)
        | (1ULL << EmojicodeParser::T__35)
        | (1ULL << EmojicodeParser::T__36)
        | (1ULL << EmojicodeParser::T__37)
        | (1ULL << EmojicodeParser::LESS_EQUAL)
        | (1ULL << EmojicodeParser::GREATER_EQUAL))) != 0) || _la == EmojicodeParser::DOCUMENTATION) {
        setState(67);
        member();
        setState(72);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(73);
      match(EmojicodeParser::T__4);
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

//----------------- MemberContext ------------------------------------------------------------------

EmojicodeParser::MemberContext::MemberContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t EmojicodeParser::MemberContext::getRuleIndex() const {
  return EmojicodeParser::RuleMember;
}

void EmojicodeParser::MemberContext::copyFrom(MemberContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- FieldContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::FieldContext::NAME() {
  return getToken(EmojicodeParser::NAME, 0);
}

EmojicodeParser::TypeContext* EmojicodeParser::FieldContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
}

EmojicodeParser::ExpressionContext* EmojicodeParser::FieldContext::expression() {
  return getRuleContext<EmojicodeParser::ExpressionContext>(0);
}

EmojicodeParser::FieldContext::FieldContext(MemberContext *ctx) { copyFrom(ctx); }


//----------------- InitializerContext ------------------------------------------------------------------

EmojicodeParser::ParametersContext* EmojicodeParser::InitializerContext::parameters() {
  return getRuleContext<EmojicodeParser::ParametersContext>(0);
}

EmojicodeParser::BlockContext* EmojicodeParser::InitializerContext::block() {
  return getRuleContext<EmojicodeParser::BlockContext>(0);
}

tree::TerminalNode* EmojicodeParser::InitializerContext::DOCUMENTATION() {
  return getToken(EmojicodeParser::DOCUMENTATION, 0);
}

EmojicodeParser::EmojiContext* EmojicodeParser::InitializerContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

EmojicodeParser::InitializerContext::InitializerContext(MemberContext *ctx) { copyFrom(ctx); }


//----------------- ConformanceContext ------------------------------------------------------------------

EmojicodeParser::EmojiContext* EmojicodeParser::ConformanceContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

EmojicodeParser::ConformanceContext::ConformanceContext(MemberContext *ctx) { copyFrom(ctx); }


//----------------- MethodContext ------------------------------------------------------------------

EmojicodeParser::ParametersContext* EmojicodeParser::MethodContext::parameters() {
  return getRuleContext<EmojicodeParser::ParametersContext>(0);
}

EmojicodeParser::BlockContext* EmojicodeParser::MethodContext::block() {
  return getRuleContext<EmojicodeParser::BlockContext>(0);
}

EmojicodeParser::EmojiContext* EmojicodeParser::MethodContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

EmojicodeParser::DefinableContext* EmojicodeParser::MethodContext::definable() {
  return getRuleContext<EmojicodeParser::DefinableContext>(0);
}

tree::TerminalNode* EmojicodeParser::MethodContext::DOCUMENTATION() {
  return getToken(EmojicodeParser::DOCUMENTATION, 0);
}

EmojicodeParser::ResultContext* EmojicodeParser::MethodContext::result() {
  return getRuleContext<EmojicodeParser::ResultContext>(0);
}

EmojicodeParser::FailureContext* EmojicodeParser::MethodContext::failure() {
  return getRuleContext<EmojicodeParser::FailureContext>(0);
}

EmojicodeParser::MethodContext::MethodContext(MemberContext *ctx) { copyFrom(ctx); }


EmojicodeParser::MemberContext* EmojicodeParser::member() {
  MemberContext *_localctx = _tracker.createInstance<MemberContext>(_ctx, getState());
  enterRule(_localctx, 6, EmojicodeParser::RuleMember);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(127);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 20, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::FieldContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(77);
      match(EmojicodeParser::T__5);
      setState(78);
      match(EmojicodeParser::T__6);
      setState(79);
      match(EmojicodeParser::NAME);
      setState(80);
      type();
      setState(83);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__7) {
        setState(81);
        match(EmojicodeParser::T__7);
        setState(82);
        expression(0);
      }
      break;
    }

    case 2: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::ConformanceContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(85);
      match(EmojicodeParser::T__8);
      setState(86);
      emoji();
      break;
    }

    case 3: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::InitializerContext>(_localctx));
      enterOuterAlt(_localctx, 3);
      setState(88);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(87);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(91);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__9) {
        setState(90);
        match(EmojicodeParser::T__9);
      }
      setState(93);
      match(EmojicodeParser::T__6);
      setState(96);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__10) {
        setState(94);
        match(EmojicodeParser::T__10);
        setState(95);
        emoji();
      }
      setState(98);
      parameters();
      setState(99);
      block();
      break;
    }

    case 4: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::MethodContext>(_localctx));
      enterOuterAlt(_localctx, 4);
      setState(102);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(101);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(105);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__11) {
        setState(104);
        match(EmojicodeParser::T__11);
      }
      setState(108);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__1) {
        setState(107);
        match(EmojicodeParser::T__1);
      }
      setState(111);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__5) {
        setState(110);
        match(EmojicodeParser::T__5);
      }
      setState(116);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__12:
        case EmojicodeParser::T__13: {
          setState(113);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__12

          || _la == EmojicodeParser::T__13)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(114);
          emoji();
          break;
        }

        case EmojicodeParser::T__10:
        case EmojicodeParser::T__26:
        case EmojicodeParser::T__27:
        case EmojicodeParser::T__28:
        case EmojicodeParser::T__29:
        case EmojicodeParser::T__30:
        case EmojicodeParser::T__31:
        case EmojicodeParser::T__32:
        case EmojicodeParser::T__33:
        case EmojicodeParser::T__34:
        case EmojicodeParser::T__35:
        case EmojicodeParser::T__36:
        case EmojicodeParser::T__37:
        case EmojicodeParser::LESS_EQUAL:
        case EmojicodeParser::GREATER_EQUAL: {
          setState(115);
          definable();
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(118);
      parameters();
      setState(120);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__23) {
        setState(119);
        result();
      }
      setState(123);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__25) {
        setState(122);
        failure();
      }
      setState(125);
      block();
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

//----------------- StatementContext ------------------------------------------------------------------

EmojicodeParser::StatementContext::StatementContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t EmojicodeParser::StatementContext::getRuleIndex() const {
  return EmojicodeParser::RuleStatement;
}

void EmojicodeParser::StatementContext::copyFrom(StatementContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- ReturnContext ------------------------------------------------------------------

EmojicodeParser::ExpressionContext* EmojicodeParser::ReturnContext::expression() {
  return getRuleContext<EmojicodeParser::ExpressionContext>(0);
}

EmojicodeParser::ReturnContext::ReturnContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- StoreContext ------------------------------------------------------------------

std::vector<EmojicodeParser::ExpressionContext *> EmojicodeParser::StoreContext::expression() {
  return getRuleContexts<EmojicodeParser::ExpressionContext>();
}

EmojicodeParser::ExpressionContext* EmojicodeParser::StoreContext::expression(size_t i) {
  return getRuleContext<EmojicodeParser::ExpressionContext>(i);
}

tree::TerminalNode* EmojicodeParser::StoreContext::NAME() {
  return getToken(EmojicodeParser::NAME, 0);
}

EmojicodeParser::EmojiContext* EmojicodeParser::StoreContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

EmojicodeParser::StoreContext::StoreContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- DeclareTypedContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::DeclareTypedContext::NAME() {
  return getToken(EmojicodeParser::NAME, 0);
}

EmojicodeParser::TypeContext* EmojicodeParser::DeclareTypedContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
}

EmojicodeParser::DeclareTypedContext::DeclareTypedContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- TryContext ------------------------------------------------------------------

EmojicodeParser::ExpressionContext* EmojicodeParser::TryContext::expression() {
  return getRuleContext<EmojicodeParser::ExpressionContext>(0);
}

std::vector<EmojicodeParser::BlockContext *> EmojicodeParser::TryContext::block() {
  return getRuleContexts<EmojicodeParser::BlockContext>();
}

EmojicodeParser::BlockContext* EmojicodeParser::TryContext::block(size_t i) {
  return getRuleContext<EmojicodeParser::BlockContext>(i);
}

tree::TerminalNode* EmojicodeParser::TryContext::ELSE() {
  return getToken(EmojicodeParser::ELSE, 0);
}

std::vector<tree::TerminalNode *> EmojicodeParser::TryContext::NAME() {
  return getTokens(EmojicodeParser::NAME);
}

tree::TerminalNode* EmojicodeParser::TryContext::NAME(size_t i) {
  return getToken(EmojicodeParser::NAME, i);
}

EmojicodeParser::TryContext::TryContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- WhileContext ------------------------------------------------------------------

EmojicodeParser::ConditionContext* EmojicodeParser::WhileContext::condition() {
  return getRuleContext<EmojicodeParser::ConditionContext>(0);
}

EmojicodeParser::BlockContext* EmojicodeParser::WhileContext::block() {
  return getRuleContext<EmojicodeParser::BlockContext>(0);
}

EmojicodeParser::WhileContext::WhileContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- UpdateContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::UpdateContext::NAME() {
  return getToken(EmojicodeParser::NAME, 0);
}

EmojicodeParser::ExpressionContext* EmojicodeParser::UpdateContext::expression() {
  return getRuleContext<EmojicodeParser::ExpressionContext>(0);
}

EmojicodeParser::DefinableContext* EmojicodeParser::UpdateContext::definable() {
  return getRuleContext<EmojicodeParser::DefinableContext>(0);
}

EmojicodeParser::UpdateContext::UpdateContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- IfContext ------------------------------------------------------------------

std::vector<EmojicodeParser::ConditionContext *> EmojicodeParser::IfContext::condition() {
  return getRuleContexts<EmojicodeParser::ConditionContext>();
}

EmojicodeParser::ConditionContext* EmojicodeParser::IfContext::condition(size_t i) {
  return getRuleContext<EmojicodeParser::ConditionContext>(i);
}

std::vector<EmojicodeParser::BlockContext *> EmojicodeParser::IfContext::block() {
  return getRuleContexts<EmojicodeParser::BlockContext>();
}

EmojicodeParser::BlockContext* EmojicodeParser::IfContext::block(size_t i) {
  return getRuleContext<EmojicodeParser::BlockContext>(i);
}

std::vector<tree::TerminalNode *> EmojicodeParser::IfContext::ELSE_IF() {
  return getTokens(EmojicodeParser::ELSE_IF);
}

tree::TerminalNode* EmojicodeParser::IfContext::ELSE_IF(size_t i) {
  return getToken(EmojicodeParser::ELSE_IF, i);
}

tree::TerminalNode* EmojicodeParser::IfContext::ELSE() {
  return getToken(EmojicodeParser::ELSE, 0);
}

EmojicodeParser::IfContext::IfContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- RaiseContext ------------------------------------------------------------------

EmojicodeParser::ExpressionContext* EmojicodeParser::RaiseContext::expression() {
  return getRuleContext<EmojicodeParser::ExpressionContext>(0);
}

EmojicodeParser::RaiseContext::RaiseContext(StatementContext *ctx) { copyFrom(ctx); }


//----------------- ForEachContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::ForEachContext::NAME() {
  return getToken(EmojicodeParser::NAME, 0);
}

EmojicodeParser::ExpressionContext* EmojicodeParser::ForEachContext::expression() {
  return getRuleContext<EmojicodeParser::ExpressionContext>(0);
}

EmojicodeParser::BlockContext* EmojicodeParser::ForEachContext::block() {
  return getRuleContext<EmojicodeParser::BlockContext>(0);
}

EmojicodeParser::ForEachContext::ForEachContext(StatementContext *ctx) { copyFrom(ctx); }


EmojicodeParser::StatementContext* EmojicodeParser::statement() {
  StatementContext *_localctx = _tracker.createInstance<StatementContext>(_ctx, getState());
  enterRule(_localctx, 8, EmojicodeParser::RuleStatement);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(206);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 31, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::DeclareTypedContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(129);
      match(EmojicodeParser::T__5);
      setState(130);
      match(EmojicodeParser::T__6);
      setState(131);
      match(EmojicodeParser::NAME);
      setState(132);
      type();
      break;
    }

    case 2: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::UpdateContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(133);
      match(EmojicodeParser::NAME);
      setState(134);
      match(EmojicodeParser::T__7);
      setState(139);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__10:
        case EmojicodeParser::T__26:
        case EmojicodeParser::T__27:
        case EmojicodeParser::T__28:
        case EmojicodeParser::T__29:
        case EmojicodeParser::T__30:
        case EmojicodeParser::T__31:
        case EmojicodeParser::T__32:
        case EmojicodeParser::T__33:
        case EmojicodeParser::T__34:
        case EmojicodeParser::T__35:
        case EmojicodeParser::T__36:
        case EmojicodeParser::T__37:
        case EmojicodeParser::LESS_EQUAL:
        case EmojicodeParser::GREATER_EQUAL: {
          setState(135);
          definable();
          break;
        }

        case EmojicodeParser::T__14: {
          setState(136);
          match(EmojicodeParser::T__14);
          break;
        }

        case EmojicodeParser::T__15: {
          setState(137);
          match(EmojicodeParser::T__15);
          break;
        }

        case EmojicodeParser::T__16: {
          setState(138);
          match(EmojicodeParser::T__16);
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(141);
      expression(0);
      break;
    }

    case 3: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::IfContext>(_localctx));
      enterOuterAlt(_localctx, 3);
      setState(142);
      match(EmojicodeParser::T__17);
      setState(143);
      condition();
      setState(144);
      block();
      setState(151);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == EmojicodeParser::ELSE_IF) {
        setState(145);
        match(EmojicodeParser::ELSE_IF);
        setState(146);
        condition();
        setState(147);
        block();
        setState(153);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(156);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::ELSE) {
        setState(154);
        match(EmojicodeParser::ELSE);
        setState(155);
        block();
      }
      break;
    }

    case 4: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::WhileContext>(_localctx));
      enterOuterAlt(_localctx, 4);
      setState(158);
      match(EmojicodeParser::T__18);
      setState(159);
      condition();
      setState(160);
      block();
      break;
    }

    case 5: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::ForEachContext>(_localctx));
      enterOuterAlt(_localctx, 5);
      setState(162);
      match(EmojicodeParser::T__19);
      setState(163);
      match(EmojicodeParser::NAME);
      setState(164);
      expression(0);
      setState(165);
      block();
      break;
    }

    case 6: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::ReturnContext>(_localctx));
      enterOuterAlt(_localctx, 6);
      setState(167);
      match(EmojicodeParser::T__20);
      setState(170);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__20: {
          setState(168);
          match(EmojicodeParser::T__20);
          break;
        }

        case EmojicodeParser::T__0:
        case EmojicodeParser::T__1:
        case EmojicodeParser::T__2:
        case EmojicodeParser::T__3:
        case EmojicodeParser::T__6:
        case EmojicodeParser::T__9:
        case EmojicodeParser::T__11:
        case EmojicodeParser::T__24:
        case EmojicodeParser::T__25:
        case EmojicodeParser::T__38:
        case EmojicodeParser::T__39:
        case EmojicodeParser::T__40:
        case EmojicodeParser::T__41:
        case EmojicodeParser::T__42:
        case EmojicodeParser::T__43:
        case EmojicodeParser::T__45:
        case EmojicodeParser::T__47:
        case EmojicodeParser::T__48:
        case EmojicodeParser::T__49:
        case EmojicodeParser::T__50:
        case EmojicodeParser::T__51:
        case EmojicodeParser::NO_VALUE:
        case EmojicodeParser::INTEGER:
        case EmojicodeParser::REAL:
        case EmojicodeParser::STRING:
        case EmojicodeParser::STRING_HEAD:
        case EmojicodeParser::EMOJI_NAME:
        case EmojicodeParser::NAME: {
          setState(169);
          expression(0);
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      break;
    }

    case 7: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::RaiseContext>(_localctx));
      enterOuterAlt(_localctx, 7);
      setState(172);
      match(EmojicodeParser::T__21);
      setState(173);
      expression(0);
      break;
    }

    case 8: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::TryContext>(_localctx));
      enterOuterAlt(_localctx, 8);
      setState(174);
      match(EmojicodeParser::T__22);
      setState(176);
      _errHandler->sync(this);

      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 25, _ctx)) {
      case 1: {
        setState(175);
        match(EmojicodeParser::NAME);
        break;
      }

      }
      setState(178);
      expression(0);
      setState(179);
      block();
      setState(180);
      match(EmojicodeParser::ELSE);
      setState(181);
      match(EmojicodeParser::NAME);
      setState(182);
      block();
      break;
    }

    case 9: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::StoreContext>(_localctx));
      enterOuterAlt(_localctx, 9);
      setState(184);
      expression(0);
      setState(204);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__23) {
        setState(185);
        match(EmojicodeParser::T__23);
        setState(202);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case EmojicodeParser::T__5:
          case EmojicodeParser::NAME: {
            setState(190);
            _errHandler->sync(this);

            _la = _input->LA(1);
            if (_la == EmojicodeParser::T__5) {
              setState(186);
              match(EmojicodeParser::T__5);
              setState(188);
              _errHandler->sync(this);

              _la = _input->LA(1);
              if (_la == EmojicodeParser::T__6) {
                setState(187);
                match(EmojicodeParser::T__6);
              }
            }
            setState(192);
            match(EmojicodeParser::NAME);
            break;
          }

          case EmojicodeParser::T__0:
          case EmojicodeParser::T__9:
          case EmojicodeParser::T__11:
          case EmojicodeParser::T__24:
          case EmojicodeParser::T__25:
          case EmojicodeParser::T__50:
          case EmojicodeParser::T__51:
          case EmojicodeParser::EMOJI_NAME: {
            setState(193);
            emoji();
            setState(197);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while ((((_la & ~ 0x3fULL) == 0) &&
              ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
              | (1ULL << EmojicodeParser::T__1)
              | (1ULL << EmojicodeParser::T__2)
              | (1ULL << EmojicodeParser::T__3)
              | (1ULL << EmojicodeParser::T__6)
              | (1ULL << EmojicodeParser::T__9)
              | (1ULL << EmojicodeParser::T__11)
              | (1ULL << EmojicodeParser::T__24)
              | (1ULL << EmojicodeParser::T__25)
              | (1ULL << EmojicodeParser::T__38)
              | (1ULL << EmojicodeParser::T__39)
              | (1ULL << EmojicodeParser::T__40)
              | (1ULL << EmojicodeParser::T__41)
              | (1ULL << EmojicodeParser::T__42)
              | (1ULL << EmojicodeParser::T__43)
              | (1ULL << EmojicodeParser::T__45)
              | (1ULL << EmojicodeParser::T__47)
              | (1ULL << EmojicodeParser::T__48)
              | (1ULL << EmojicodeParser::T__49)
              | (1ULL << EmojicodeParser::T__50)
              | (1ULL << EmojicodeParser::T__51)
              | (1ULL << EmojicodeParser::NO_VALUE)
              | (1ULL << EmojicodeParser::INTEGER)
              | (1ULL << EmojicodeParser::REAL)
              | (1ULL << EmojicodeParser::STRING))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
              ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::STRING_HEAD - 64))
              | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
              | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
              setState(194);
              expression(0);
              setState(199);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
            setState(200);
            match(EmojicodeParser::T__12);
            break;
          }

        default:
          throw NoViableAltException(this);
        }
      }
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

EmojicodeParser::BlockContext::BlockContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<EmojicodeParser::StatementContext *> EmojicodeParser::BlockContext::statement() {
  return getRuleContexts<EmojicodeParser::StatementContext>();
}

EmojicodeParser::StatementContext* EmojicodeParser::BlockContext::statement(size_t i) {
  return getRuleContext<EmojicodeParser::StatementContext>(i);
}


size_t EmojicodeParser::BlockContext::getRuleIndex() const {
  return EmojicodeParser::RuleBlock;
}


EmojicodeParser::BlockContext* EmojicodeParser::block() {
  BlockContext *_localctx = _tracker.createInstance<BlockContext>(_ctx, getState());
  enterRule(_localctx, 10, EmojicodeParser::RuleBlock);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(208);
    match(EmojicodeParser::T__3);
    setState(212);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
      | (1ULL << EmojicodeParser::T__1)
      | (1ULL << EmojicodeParser::T__2)
      | (1ULL << EmojicodeParser::T__3)
      | (1ULL << EmojicodeParser::T__5)
      | (1ULL << EmojicodeParser::T__6)
      | (1ULL << EmojicodeParser::T__9)
      | (1ULL << EmojicodeParser::T__11)
      | (1ULL << EmojicodeParser::T__17)
      | (1ULL << EmojicodeParser::T__18)
      | (1ULL << EmojicodeParser::T__19)
      | (1ULL << EmojicodeParser::T__20)
      | (1ULL << EmojicodeParser::T__21)
      | (1ULL << EmojicodeParser::T__22)
      | (1ULL << EmojicodeParser::T__24)
      | (1ULL << EmojicodeParser::T__25)
      | (1ULL << EmojicodeParser::T__38)
      | (1ULL << EmojicodeParser::T__39)
      | (1ULL << EmojicodeParser::T__40)
      | (1ULL << EmojicodeParser::T__41)
      | (1ULL << EmojicodeParser::T__42)
      | (1ULL << EmojicodeParser::T__43)
      | (1ULL << EmojicodeParser::T__45)
      | (1ULL << EmojicodeParser::T__47)
      | (1ULL << EmojicodeParser::T__48)
      | (1ULL << EmojicodeParser::T__49)
      | (1ULL << EmojicodeParser::T__50)
      | (1ULL << EmojicodeParser::T__51)
      | (1ULL << EmojicodeParser::NO_VALUE)
      | (1ULL << EmojicodeParser::INTEGER)
      | (1ULL << EmojicodeParser::REAL)
      | (1ULL << EmojicodeParser::STRING))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
      ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::STRING_HEAD - 64))
      | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
      | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
      setState(209);
      statement();
      setState(214);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(215);
    match(EmojicodeParser::T__4);
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ConditionContext ------------------------------------------------------------------

EmojicodeParser::ConditionContext::ConditionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

EmojicodeParser::ExpressionContext* EmojicodeParser::ConditionContext::expression() {
  return getRuleContext<EmojicodeParser::ExpressionContext>(0);
}

tree::TerminalNode* EmojicodeParser::ConditionContext::NAME() {
  return getToken(EmojicodeParser::NAME, 0);
}


size_t EmojicodeParser::ConditionContext::getRuleIndex() const {
  return EmojicodeParser::RuleCondition;
}


EmojicodeParser::ConditionContext* EmojicodeParser::condition() {
  ConditionContext *_localctx = _tracker.createInstance<ConditionContext>(_ctx, getState());
  enterRule(_localctx, 12, EmojicodeParser::RuleCondition);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(217);
    expression(0);
    setState(220);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == EmojicodeParser::T__23) {
      setState(218);
      match(EmojicodeParser::T__23);
      setState(219);
      match(EmojicodeParser::NAME);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParametersContext ------------------------------------------------------------------

EmojicodeParser::ParametersContext::ParametersContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<EmojicodeParser::ParameterContext *> EmojicodeParser::ParametersContext::parameter() {
  return getRuleContexts<EmojicodeParser::ParameterContext>();
}

EmojicodeParser::ParameterContext* EmojicodeParser::ParametersContext::parameter(size_t i) {
  return getRuleContext<EmojicodeParser::ParameterContext>(i);
}


size_t EmojicodeParser::ParametersContext::getRuleIndex() const {
  return EmojicodeParser::RuleParameters;
}


EmojicodeParser::ParametersContext* EmojicodeParser::parameters() {
  ParametersContext *_localctx = _tracker.createInstance<ParametersContext>(_ctx, getState());
  enterRule(_localctx, 14, EmojicodeParser::RuleParameters);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(225);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 34, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        setState(222);
        parameter(); 
      }
      setState(227);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 34, _ctx);
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ParameterContext ------------------------------------------------------------------

EmojicodeParser::ParameterContext::ParameterContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* EmojicodeParser::ParameterContext::NAME() {
  return getToken(EmojicodeParser::NAME, 0);
}

EmojicodeParser::TypeContext* EmojicodeParser::ParameterContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
}


size_t EmojicodeParser::ParameterContext::getRuleIndex() const {
  return EmojicodeParser::RuleParameter;
}


EmojicodeParser::ParameterContext* EmojicodeParser::parameter() {
  ParameterContext *_localctx = _tracker.createInstance<ParameterContext>(_ctx, getState());
  enterRule(_localctx, 16, EmojicodeParser::RuleParameter);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(229);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == EmojicodeParser::T__24) {
      setState(228);
      match(EmojicodeParser::T__24);
    }
    setState(231);
    match(EmojicodeParser::NAME);
    setState(232);
    type();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ResultContext ------------------------------------------------------------------

EmojicodeParser::ResultContext::ResultContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

EmojicodeParser::TypeContext* EmojicodeParser::ResultContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
}


size_t EmojicodeParser::ResultContext::getRuleIndex() const {
  return EmojicodeParser::RuleResult;
}


EmojicodeParser::ResultContext* EmojicodeParser::result() {
  ResultContext *_localctx = _tracker.createInstance<ResultContext>(_ctx, getState());
  enterRule(_localctx, 18, EmojicodeParser::RuleResult);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(234);
    match(EmojicodeParser::T__23);
    setState(235);
    type();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- FailureContext ------------------------------------------------------------------

EmojicodeParser::FailureContext::FailureContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

EmojicodeParser::TypeContext* EmojicodeParser::FailureContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
}


size_t EmojicodeParser::FailureContext::getRuleIndex() const {
  return EmojicodeParser::RuleFailure;
}


EmojicodeParser::FailureContext* EmojicodeParser::failure() {
  FailureContext *_localctx = _tracker.createInstance<FailureContext>(_ctx, getState());
  enterRule(_localctx, 20, EmojicodeParser::RuleFailure);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(237);
    match(EmojicodeParser::T__25);
    setState(238);
    type();
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- ExpressionContext ------------------------------------------------------------------

EmojicodeParser::ExpressionContext::ExpressionContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t EmojicodeParser::ExpressionContext::getRuleIndex() const {
  return EmojicodeParser::RuleExpression;
}

void EmojicodeParser::ExpressionContext::copyFrom(ExpressionContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- TransparentContext ------------------------------------------------------------------

EmojicodeParser::UnaryContext* EmojicodeParser::TransparentContext::unary() {
  return getRuleContext<EmojicodeParser::UnaryContext>(0);
}

EmojicodeParser::TransparentContext::TransparentContext(ExpressionContext *ctx) { copyFrom(ctx); }


//----------------- BinaryContext ------------------------------------------------------------------

std::vector<EmojicodeParser::ExpressionContext *> EmojicodeParser::BinaryContext::expression() {
  return getRuleContexts<EmojicodeParser::ExpressionContext>();
}

EmojicodeParser::ExpressionContext* EmojicodeParser::BinaryContext::expression(size_t i) {
  return getRuleContext<EmojicodeParser::ExpressionContext>(i);
}

tree::TerminalNode* EmojicodeParser::BinaryContext::LESS_EQUAL() {
  return getToken(EmojicodeParser::LESS_EQUAL, 0);
}

tree::TerminalNode* EmojicodeParser::BinaryContext::GREATER_EQUAL() {
  return getToken(EmojicodeParser::GREATER_EQUAL, 0);
}

EmojicodeParser::BinaryContext::BinaryContext(ExpressionContext *ctx) { copyFrom(ctx); }



EmojicodeParser::ExpressionContext* EmojicodeParser::expression() {
   return expression(0);
}

EmojicodeParser::ExpressionContext* EmojicodeParser::expression(int precedence) {
  ParserRuleContext *parentContext = _ctx;
  size_t parentState = getState();
  EmojicodeParser::ExpressionContext *_localctx = _tracker.createInstance<ExpressionContext>(_ctx, parentState);
  EmojicodeParser::ExpressionContext *previousContext = _localctx;
  (void)previousContext; // Silence compiler, in case the context is not used by generated code.
  size_t startState = 22;
  enterRecursionRule(_localctx, 22, EmojicodeParser::RuleExpression, precedence);

    size_t _la = 0;

  auto onExit = finally([=] {
    unrollRecursionContexts(parentContext);
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    _localctx = _tracker.createInstance<TransparentContext>(_localctx);
    _ctx = _localctx;
    previousContext = _localctx;

    setState(241);
    unary();
    _ctx->stop = _input->LT(-1);
    setState(275);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 37, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(273);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 36, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(243);

          if (!(precpred(_ctx, 10))) throw FailedPredicateException(this, "precpred(_ctx, 10)");
          setState(244);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__26)
            | (1ULL << EmojicodeParser::T__27)
            | (1ULL << EmojicodeParser::T__28))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(245);
          expression(11);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(246);

          if (!(precpred(_ctx, 9))) throw FailedPredicateException(this, "precpred(_ctx, 9)");
          setState(247);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__29

          || _la == EmojicodeParser::T__30)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(248);
          expression(10);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(249);

          if (!(precpred(_ctx, 8))) throw FailedPredicateException(this, "precpred(_ctx, 8)");
          setState(250);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__31

          || _la == EmojicodeParser::T__32)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(251);
          expression(9);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(252);

          if (!(precpred(_ctx, 7))) throw FailedPredicateException(this, "precpred(_ctx, 7)");
          setState(253);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__10)
            | (1ULL << EmojicodeParser::T__33)
            | (1ULL << EmojicodeParser::LESS_EQUAL)
            | (1ULL << EmojicodeParser::GREATER_EQUAL))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(254);
          expression(8);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(255);

          if (!(precpred(_ctx, 6))) throw FailedPredicateException(this, "precpred(_ctx, 6)");
          setState(256);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__14

          || _la == EmojicodeParser::T__34)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(257);
          expression(7);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(258);

          if (!(precpred(_ctx, 5))) throw FailedPredicateException(this, "precpred(_ctx, 5)");
          setState(259);
          match(EmojicodeParser::T__35);
          setState(260);
          expression(6);
          break;
        }

        case 7: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(261);

          if (!(precpred(_ctx, 4))) throw FailedPredicateException(this, "precpred(_ctx, 4)");
          setState(262);
          match(EmojicodeParser::T__36);
          setState(263);
          expression(5);
          break;
        }

        case 8: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(264);

          if (!(precpred(_ctx, 3))) throw FailedPredicateException(this, "precpred(_ctx, 3)");
          setState(265);
          match(EmojicodeParser::T__37);
          setState(266);
          expression(4);
          break;
        }

        case 9: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(267);

          if (!(precpred(_ctx, 2))) throw FailedPredicateException(this, "precpred(_ctx, 2)");
          setState(268);
          match(EmojicodeParser::T__15);
          setState(269);
          expression(3);
          break;
        }

        case 10: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(270);

          if (!(precpred(_ctx, 1))) throw FailedPredicateException(this, "precpred(_ctx, 1)");
          setState(271);
          match(EmojicodeParser::T__16);
          setState(272);
          expression(2);
          break;
        }

        } 
      }
      setState(277);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 37, _ctx);
    }
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }
  return _localctx;
}

//----------------- UnaryContext ------------------------------------------------------------------

EmojicodeParser::UnaryContext::UnaryContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t EmojicodeParser::UnaryContext::getRuleIndex() const {
  return EmojicodeParser::RuleUnary;
}

void EmojicodeParser::UnaryContext::copyFrom(UnaryContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- CastContext ------------------------------------------------------------------

EmojicodeParser::UnaryContext* EmojicodeParser::CastContext::unary() {
  return getRuleContext<EmojicodeParser::UnaryContext>(0);
}

EmojicodeParser::TypeOperandContext* EmojicodeParser::CastContext::typeOperand() {
  return getRuleContext<EmojicodeParser::TypeOperandContext>(0);
}

EmojicodeParser::CastContext::CastContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- CallContext ------------------------------------------------------------------

EmojicodeParser::UnaryContext* EmojicodeParser::CallContext::unary() {
  return getRuleContext<EmojicodeParser::UnaryContext>(0);
}

std::vector<EmojicodeParser::ExpressionContext *> EmojicodeParser::CallContext::expression() {
  return getRuleContexts<EmojicodeParser::ExpressionContext>();
}

EmojicodeParser::ExpressionContext* EmojicodeParser::CallContext::expression(size_t i) {
  return getRuleContext<EmojicodeParser::ExpressionContext>(i);
}

EmojicodeParser::CallContext::CallContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- NewContext ------------------------------------------------------------------

EmojicodeParser::TypeOperandContext* EmojicodeParser::NewContext::typeOperand() {
  return getRuleContext<EmojicodeParser::TypeOperandContext>(0);
}

EmojicodeParser::EmojiContext* EmojicodeParser::NewContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

std::vector<EmojicodeParser::ExpressionContext *> EmojicodeParser::NewContext::expression() {
  return getRuleContexts<EmojicodeParser::ExpressionContext>();
}

EmojicodeParser::ExpressionContext* EmojicodeParser::NewContext::expression(size_t i) {
  return getRuleContext<EmojicodeParser::ExpressionContext>(i);
}

EmojicodeParser::NewContext::NewContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- GroupContext ------------------------------------------------------------------

EmojicodeParser::ExpressionContext* EmojicodeParser::GroupContext::expression() {
  return getRuleContext<EmojicodeParser::ExpressionContext>(0);
}

EmojicodeParser::GroupContext::GroupContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- MessageContext ------------------------------------------------------------------

EmojicodeParser::EmojiContext* EmojicodeParser::MessageContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

std::vector<EmojicodeParser::ExpressionContext *> EmojicodeParser::MessageContext::expression() {
  return getRuleContexts<EmojicodeParser::ExpressionContext>();
}

EmojicodeParser::ExpressionContext* EmojicodeParser::MessageContext::expression(size_t i) {
  return getRuleContext<EmojicodeParser::ExpressionContext>(i);
}

EmojicodeParser::MessageContext::MessageContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- ClosureContext ------------------------------------------------------------------

EmojicodeParser::ParametersContext* EmojicodeParser::ClosureContext::parameters() {
  return getRuleContext<EmojicodeParser::ParametersContext>(0);
}

tree::TerminalNode* EmojicodeParser::ClosureContext::ESCAPING() {
  return getToken(EmojicodeParser::ESCAPING, 0);
}

EmojicodeParser::ResultContext* EmojicodeParser::ClosureContext::result() {
  return getRuleContext<EmojicodeParser::ResultContext>(0);
}

EmojicodeParser::FailureContext* EmojicodeParser::ClosureContext::failure() {
  return getRuleContext<EmojicodeParser::FailureContext>(0);
}

std::vector<EmojicodeParser::StatementContext *> EmojicodeParser::ClosureContext::statement() {
  return getRuleContexts<EmojicodeParser::StatementContext>();
}

EmojicodeParser::StatementContext* EmojicodeParser::ClosureContext::statement(size_t i) {
  return getRuleContext<EmojicodeParser::StatementContext>(i);
}

EmojicodeParser::ClosureContext::ClosureContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- SuperMessageContext ------------------------------------------------------------------

EmojicodeParser::EmojiContext* EmojicodeParser::SuperMessageContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

EmojicodeParser::DefinableContext* EmojicodeParser::SuperMessageContext::definable() {
  return getRuleContext<EmojicodeParser::DefinableContext>(0);
}

std::vector<EmojicodeParser::ExpressionContext *> EmojicodeParser::SuperMessageContext::expression() {
  return getRuleContexts<EmojicodeParser::ExpressionContext>();
}

EmojicodeParser::ExpressionContext* EmojicodeParser::SuperMessageContext::expression(size_t i) {
  return getRuleContext<EmojicodeParser::ExpressionContext>(i);
}

EmojicodeParser::SuperMessageContext::SuperMessageContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- ConstantContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::ConstantContext::NO_VALUE() {
  return getToken(EmojicodeParser::NO_VALUE, 0);
}

EmojicodeParser::ConstantContext::ConstantContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- TypeValueContext ------------------------------------------------------------------

EmojicodeParser::TypeContext* EmojicodeParser::TypeValueContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
}

EmojicodeParser::TypeValueContext::TypeValueContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- ReceiverContext ------------------------------------------------------------------

EmojicodeParser::ReceiverContext::ReceiverContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- PrefixContext ------------------------------------------------------------------

EmojicodeParser::UnaryContext* EmojicodeParser::PrefixContext::unary() {
  return getRuleContext<EmojicodeParser::UnaryContext>(0);
}

EmojicodeParser::PrefixContext::PrefixContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- StringContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::StringContext::STRING() {
  return getToken(EmojicodeParser::STRING, 0);
}

EmojicodeParser::StringContext::StringContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- NameContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::NameContext::NAME() {
  return getToken(EmojicodeParser::NAME, 0);
}

EmojicodeParser::NameContext::NameContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- InterpolationContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::InterpolationContext::STRING_HEAD() {
  return getToken(EmojicodeParser::STRING_HEAD, 0);
}

std::vector<EmojicodeParser::ExpressionContext *> EmojicodeParser::InterpolationContext::expression() {
  return getRuleContexts<EmojicodeParser::ExpressionContext>();
}

EmojicodeParser::ExpressionContext* EmojicodeParser::InterpolationContext::expression(size_t i) {
  return getRuleContext<EmojicodeParser::ExpressionContext>(i);
}

tree::TerminalNode* EmojicodeParser::InterpolationContext::STRING_TAIL() {
  return getToken(EmojicodeParser::STRING_TAIL, 0);
}

std::vector<tree::TerminalNode *> EmojicodeParser::InterpolationContext::STRING_MIDDLE() {
  return getTokens(EmojicodeParser::STRING_MIDDLE);
}

tree::TerminalNode* EmojicodeParser::InterpolationContext::STRING_MIDDLE(size_t i) {
  return getToken(EmojicodeParser::STRING_MIDDLE, i);
}

EmojicodeParser::InterpolationContext::InterpolationContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- NumberContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::NumberContext::INTEGER() {
  return getToken(EmojicodeParser::INTEGER, 0);
}

tree::TerminalNode* EmojicodeParser::NumberContext::REAL() {
  return getToken(EmojicodeParser::REAL, 0);
}

EmojicodeParser::NumberContext::NumberContext(UnaryContext *ctx) { copyFrom(ctx); }


//----------------- CollectionContext ------------------------------------------------------------------

std::vector<EmojicodeParser::ExpressionContext *> EmojicodeParser::CollectionContext::expression() {
  return getRuleContexts<EmojicodeParser::ExpressionContext>();
}

EmojicodeParser::ExpressionContext* EmojicodeParser::CollectionContext::expression(size_t i) {
  return getRuleContext<EmojicodeParser::ExpressionContext>(i);
}

EmojicodeParser::CollectionContext::CollectionContext(UnaryContext *ctx) { copyFrom(ctx); }


EmojicodeParser::UnaryContext* EmojicodeParser::unary() {
  UnaryContext *_localctx = _tracker.createInstance<UnaryContext>(_ctx, getState());
  enterRule(_localctx, 24, EmojicodeParser::RuleUnary);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(383);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__38:
      case EmojicodeParser::T__39: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::PrefixContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(278);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__38

        || _la == EmojicodeParser::T__39)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(279);
        unary();
        break;
      }

      case EmojicodeParser::T__40: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::CastContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(280);
        match(EmojicodeParser::T__40);
        setState(281);
        unary();
        setState(282);
        typeOperand();
        break;
      }

      case EmojicodeParser::T__41: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::CallContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(284);
        match(EmojicodeParser::T__41);
        setState(285);
        unary();
        setState(289);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__9)
          | (1ULL << EmojicodeParser::T__11)
          | (1ULL << EmojicodeParser::T__24)
          | (1ULL << EmojicodeParser::T__25)
          | (1ULL << EmojicodeParser::T__38)
          | (1ULL << EmojicodeParser::T__39)
          | (1ULL << EmojicodeParser::T__40)
          | (1ULL << EmojicodeParser::T__41)
          | (1ULL << EmojicodeParser::T__42)
          | (1ULL << EmojicodeParser::T__43)
          | (1ULL << EmojicodeParser::T__45)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::NO_VALUE)
          | (1ULL << EmojicodeParser::INTEGER)
          | (1ULL << EmojicodeParser::REAL)
          | (1ULL << EmojicodeParser::STRING))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(286);
          expression(0);
          setState(291);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(292);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__12

        || _la == EmojicodeParser::T__13)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__0:
      case EmojicodeParser::T__9:
      case EmojicodeParser::T__11:
      case EmojicodeParser::T__24:
      case EmojicodeParser::T__25:
      case EmojicodeParser::T__50:
      case EmojicodeParser::T__51:
      case EmojicodeParser::EMOJI_NAME: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::MessageContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(294);
        emoji();
        setState(298);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__9)
          | (1ULL << EmojicodeParser::T__11)
          | (1ULL << EmojicodeParser::T__24)
          | (1ULL << EmojicodeParser::T__25)
          | (1ULL << EmojicodeParser::T__38)
          | (1ULL << EmojicodeParser::T__39)
          | (1ULL << EmojicodeParser::T__40)
          | (1ULL << EmojicodeParser::T__41)
          | (1ULL << EmojicodeParser::T__42)
          | (1ULL << EmojicodeParser::T__43)
          | (1ULL << EmojicodeParser::T__45)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::NO_VALUE)
          | (1ULL << EmojicodeParser::INTEGER)
          | (1ULL << EmojicodeParser::REAL)
          | (1ULL << EmojicodeParser::STRING))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(295);
          expression(0);
          setState(300);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(301);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__12

        || _la == EmojicodeParser::T__13)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__6: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::NewContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(303);
        match(EmojicodeParser::T__6);
        setState(304);
        typeOperand();
        setState(307);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__10) {
          setState(305);
          match(EmojicodeParser::T__10);
          setState(306);
          emoji();
        }
        setState(312);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__9)
          | (1ULL << EmojicodeParser::T__11)
          | (1ULL << EmojicodeParser::T__24)
          | (1ULL << EmojicodeParser::T__25)
          | (1ULL << EmojicodeParser::T__38)
          | (1ULL << EmojicodeParser::T__39)
          | (1ULL << EmojicodeParser::T__40)
          | (1ULL << EmojicodeParser::T__41)
          | (1ULL << EmojicodeParser::T__42)
          | (1ULL << EmojicodeParser::T__43)
          | (1ULL << EmojicodeParser::T__45)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::NO_VALUE)
          | (1ULL << EmojicodeParser::INTEGER)
          | (1ULL << EmojicodeParser::REAL)
          | (1ULL << EmojicodeParser::STRING))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(309);
          expression(0);
          setState(314);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(315);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__12

        || _la == EmojicodeParser::T__13)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__42: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::SuperMessageContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(317);
        match(EmojicodeParser::T__42);
        setState(321);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case EmojicodeParser::T__6: {
            setState(318);
            match(EmojicodeParser::T__6);
            break;
          }

          case EmojicodeParser::T__0:
          case EmojicodeParser::T__9:
          case EmojicodeParser::T__11:
          case EmojicodeParser::T__24:
          case EmojicodeParser::T__25:
          case EmojicodeParser::T__50:
          case EmojicodeParser::T__51:
          case EmojicodeParser::EMOJI_NAME: {
            setState(319);
            emoji();
            break;
          }

          case EmojicodeParser::T__10:
          case EmojicodeParser::T__26:
          case EmojicodeParser::T__27:
          case EmojicodeParser::T__28:
          case EmojicodeParser::T__29:
          case EmojicodeParser::T__30:
          case EmojicodeParser::T__31:
          case EmojicodeParser::T__32:
          case EmojicodeParser::T__33:
          case EmojicodeParser::T__34:
          case EmojicodeParser::T__35:
          case EmojicodeParser::T__36:
          case EmojicodeParser::T__37:
          case EmojicodeParser::LESS_EQUAL:
          case EmojicodeParser::GREATER_EQUAL: {
            setState(320);
            definable();
            break;
          }

        default:
          throw NoViableAltException(this);
        }
        setState(326);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__9)
          | (1ULL << EmojicodeParser::T__11)
          | (1ULL << EmojicodeParser::T__24)
          | (1ULL << EmojicodeParser::T__25)
          | (1ULL << EmojicodeParser::T__38)
          | (1ULL << EmojicodeParser::T__39)
          | (1ULL << EmojicodeParser::T__40)
          | (1ULL << EmojicodeParser::T__41)
          | (1ULL << EmojicodeParser::T__42)
          | (1ULL << EmojicodeParser::T__43)
          | (1ULL << EmojicodeParser::T__45)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::NO_VALUE)
          | (1ULL << EmojicodeParser::INTEGER)
          | (1ULL << EmojicodeParser::REAL)
          | (1ULL << EmojicodeParser::STRING))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(323);
          expression(0);
          setState(328);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(329);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__12

        || _la == EmojicodeParser::T__13)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__1:
      case EmojicodeParser::T__2: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::TypeValueContext>(_localctx));
        enterOuterAlt(_localctx, 7);
        setState(330);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__1

        || _la == EmojicodeParser::T__2)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(331);
        type();
        break;
      }

      case EmojicodeParser::T__43: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::GroupContext>(_localctx));
        enterOuterAlt(_localctx, 8);
        setState(332);
        match(EmojicodeParser::T__43);
        setState(333);
        expression(0);
        setState(334);
        match(EmojicodeParser::T__44);
        break;
      }

      case EmojicodeParser::T__45: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::CollectionContext>(_localctx));
        enterOuterAlt(_localctx, 9);
        setState(336);
        match(EmojicodeParser::T__45);
        setState(344);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__9)
          | (1ULL << EmojicodeParser::T__11)
          | (1ULL << EmojicodeParser::T__24)
          | (1ULL << EmojicodeParser::T__25)
          | (1ULL << EmojicodeParser::T__38)
          | (1ULL << EmojicodeParser::T__39)
          | (1ULL << EmojicodeParser::T__40)
          | (1ULL << EmojicodeParser::T__41)
          | (1ULL << EmojicodeParser::T__42)
          | (1ULL << EmojicodeParser::T__43)
          | (1ULL << EmojicodeParser::T__45)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::NO_VALUE)
          | (1ULL << EmojicodeParser::INTEGER)
          | (1ULL << EmojicodeParser::REAL)
          | (1ULL << EmojicodeParser::STRING))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(337);
          expression(0);
          setState(340);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == EmojicodeParser::T__23) {
            setState(338);
            match(EmojicodeParser::T__23);
            setState(339);
            expression(0);
          }
          setState(346);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(347);
        match(EmojicodeParser::T__46);
        break;
      }

      case EmojicodeParser::T__3: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::ClosureContext>(_localctx));
        enterOuterAlt(_localctx, 10);
        setState(348);
        match(EmojicodeParser::T__3);
        setState(350);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::ESCAPING) {
          setState(349);
          match(EmojicodeParser::ESCAPING);
        }
        setState(352);
        parameters();
        setState(354);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__23) {
          setState(353);
          result();
        }
        setState(357);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 48, _ctx)) {
        case 1: {
          setState(356);
          failure();
          break;
        }

        }
        setState(362);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__5)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__9)
          | (1ULL << EmojicodeParser::T__11)
          | (1ULL << EmojicodeParser::T__17)
          | (1ULL << EmojicodeParser::T__18)
          | (1ULL << EmojicodeParser::T__19)
          | (1ULL << EmojicodeParser::T__20)
          | (1ULL << EmojicodeParser::T__21)
          | (1ULL << EmojicodeParser::T__22)
          | (1ULL << EmojicodeParser::T__24)
          | (1ULL << EmojicodeParser::T__25)
          | (1ULL << EmojicodeParser::T__38)
          | (1ULL << EmojicodeParser::T__39)
          | (1ULL << EmojicodeParser::T__40)
          | (1ULL << EmojicodeParser::T__41)
          | (1ULL << EmojicodeParser::T__42)
          | (1ULL << EmojicodeParser::T__43)
          | (1ULL << EmojicodeParser::T__45)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::NO_VALUE)
          | (1ULL << EmojicodeParser::INTEGER)
          | (1ULL << EmojicodeParser::REAL)
          | (1ULL << EmojicodeParser::STRING))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(359);
          statement();
          setState(364);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(365);
        match(EmojicodeParser::T__4);
        break;
      }

      case EmojicodeParser::STRING_HEAD: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::InterpolationContext>(_localctx));
        enterOuterAlt(_localctx, 11);
        setState(367);
        match(EmojicodeParser::STRING_HEAD);
        setState(368);
        expression(0);
        setState(373);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == EmojicodeParser::STRING_MIDDLE) {
          setState(369);
          match(EmojicodeParser::STRING_MIDDLE);
          setState(370);
          expression(0);
          setState(375);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(376);
        match(EmojicodeParser::STRING_TAIL);
        break;
      }

      case EmojicodeParser::INTEGER:
      case EmojicodeParser::REAL: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::NumberContext>(_localctx));
        enterOuterAlt(_localctx, 12);
        setState(378);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::INTEGER

        || _la == EmojicodeParser::REAL)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::STRING: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::StringContext>(_localctx));
        enterOuterAlt(_localctx, 13);
        setState(379);
        match(EmojicodeParser::STRING);
        break;
      }

      case EmojicodeParser::T__47:
      case EmojicodeParser::T__48:
      case EmojicodeParser::NO_VALUE: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::ConstantContext>(_localctx));
        enterOuterAlt(_localctx, 14);
        setState(380);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::NO_VALUE))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__49: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::ReceiverContext>(_localctx));
        enterOuterAlt(_localctx, 15);
        setState(381);
        match(EmojicodeParser::T__49);
        break;
      }

      case EmojicodeParser::NAME: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::NameContext>(_localctx));
        enterOuterAlt(_localctx, 16);
        setState(382);
        match(EmojicodeParser::NAME);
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

//----------------- TypeOperandContext ------------------------------------------------------------------

EmojicodeParser::TypeOperandContext::TypeOperandContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

EmojicodeParser::UnaryContext* EmojicodeParser::TypeOperandContext::unary() {
  return getRuleContext<EmojicodeParser::UnaryContext>(0);
}

EmojicodeParser::TypeContext* EmojicodeParser::TypeOperandContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
}


size_t EmojicodeParser::TypeOperandContext::getRuleIndex() const {
  return EmojicodeParser::RuleTypeOperand;
}


EmojicodeParser::TypeOperandContext* EmojicodeParser::typeOperand() {
  TypeOperandContext *_localctx = _tracker.createInstance<TypeOperandContext>(_ctx, getState());
  enterRule(_localctx, 26, EmojicodeParser::RuleTypeOperand);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(389);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__50: {
        enterOuterAlt(_localctx, 1);
        setState(385);
        match(EmojicodeParser::T__50);
        setState(386);
        unary();
        break;
      }

      case EmojicodeParser::T__49: {
        enterOuterAlt(_localctx, 2);
        setState(387);
        match(EmojicodeParser::T__49);
        break;
      }

      case EmojicodeParser::T__1:
      case EmojicodeParser::T__2:
      case EmojicodeParser::T__3:
      case EmojicodeParser::T__25:
      case EmojicodeParser::T__51:
      case EmojicodeParser::EMOJI_NAME: {
        enterOuterAlt(_localctx, 3);
        setState(388);
        type();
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

//----------------- TypeContext ------------------------------------------------------------------

EmojicodeParser::TypeContext::TypeContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}


size_t EmojicodeParser::TypeContext::getRuleIndex() const {
  return EmojicodeParser::RuleType;
}

void EmojicodeParser::TypeContext::copyFrom(TypeContext *ctx) {
  ParserRuleContext::copyFrom(ctx);
}

//----------------- OptionalTypeContext ------------------------------------------------------------------

EmojicodeParser::TypeContext* EmojicodeParser::OptionalTypeContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
}

EmojicodeParser::OptionalTypeContext::OptionalTypeContext(TypeContext *ctx) { copyFrom(ctx); }


//----------------- CallableTypeContext ------------------------------------------------------------------

std::vector<EmojicodeParser::TypeContext *> EmojicodeParser::CallableTypeContext::type() {
  return getRuleContexts<EmojicodeParser::TypeContext>();
}

EmojicodeParser::TypeContext* EmojicodeParser::CallableTypeContext::type(size_t i) {
  return getRuleContext<EmojicodeParser::TypeContext>(i);
}

EmojicodeParser::ResultContext* EmojicodeParser::CallableTypeContext::result() {
  return getRuleContext<EmojicodeParser::ResultContext>(0);
}

EmojicodeParser::FailureContext* EmojicodeParser::CallableTypeContext::failure() {
  return getRuleContext<EmojicodeParser::FailureContext>(0);
}

EmojicodeParser::CallableTypeContext::CallableTypeContext(TypeContext *ctx) { copyFrom(ctx); }


//----------------- NamedTypeContext ------------------------------------------------------------------

tree::TerminalNode* EmojicodeParser::NamedTypeContext::EMOJI_NAME() {
  return getToken(EmojicodeParser::EMOJI_NAME, 0);
}

std::vector<EmojicodeParser::TypeContext *> EmojicodeParser::NamedTypeContext::type() {
  return getRuleContexts<EmojicodeParser::TypeContext>();
}

EmojicodeParser::TypeContext* EmojicodeParser::NamedTypeContext::type(size_t i) {
  return getRuleContext<EmojicodeParser::TypeContext>(i);
}

EmojicodeParser::NamedTypeContext::NamedTypeContext(TypeContext *ctx) { copyFrom(ctx); }


//----------------- MetaTypeContext ------------------------------------------------------------------

EmojicodeParser::TypeContext* EmojicodeParser::MetaTypeContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
}

EmojicodeParser::MetaTypeContext::MetaTypeContext(TypeContext *ctx) { copyFrom(ctx); }


EmojicodeParser::TypeContext* EmojicodeParser::type() {
  TypeContext *_localctx = _tracker.createInstance<TypeContext>(_ctx, getState());
  enterRule(_localctx, 28, EmojicodeParser::RuleType);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(420);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__51: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::OptionalTypeContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(391);
        match(EmojicodeParser::T__51);
        setState(392);
        type();
        break;
      }

      case EmojicodeParser::T__1:
      case EmojicodeParser::T__2: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::MetaTypeContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(393);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__1

        || _la == EmojicodeParser::T__2)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(394);
        type();
        break;
      }

      case EmojicodeParser::T__3: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::CallableTypeContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(395);
        match(EmojicodeParser::T__3);
        setState(399);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__25)
          | (1ULL << EmojicodeParser::T__51))) != 0) || _la == EmojicodeParser::EMOJI_NAME) {
          setState(396);
          type();
          setState(401);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(406);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__23) {
          setState(402);
          result();
          setState(404);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == EmojicodeParser::T__25) {
            setState(403);
            failure();
          }
        }
        setState(408);
        match(EmojicodeParser::T__4);
        break;
      }

      case EmojicodeParser::T__25:
      case EmojicodeParser::EMOJI_NAME: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::NamedTypeContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(409);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__25

        || _la == EmojicodeParser::EMOJI_NAME)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(418);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 57, _ctx)) {
        case 1: {
          setState(410);
          match(EmojicodeParser::T__52);
          setState(414);
          _errHandler->sync(this);
          _la = _input->LA(1);
          while ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__1)
            | (1ULL << EmojicodeParser::T__2)
            | (1ULL << EmojicodeParser::T__3)
            | (1ULL << EmojicodeParser::T__25)
            | (1ULL << EmojicodeParser::T__51))) != 0) || _la == EmojicodeParser::EMOJI_NAME) {
            setState(411);
            type();
            setState(416);
            _errHandler->sync(this);
            _la = _input->LA(1);
          }
          setState(417);
          match(EmojicodeParser::T__46);
          break;
        }

        }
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

//----------------- DefinableContext ------------------------------------------------------------------

EmojicodeParser::DefinableContext::DefinableContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* EmojicodeParser::DefinableContext::LESS_EQUAL() {
  return getToken(EmojicodeParser::LESS_EQUAL, 0);
}

tree::TerminalNode* EmojicodeParser::DefinableContext::GREATER_EQUAL() {
  return getToken(EmojicodeParser::GREATER_EQUAL, 0);
}


size_t EmojicodeParser::DefinableContext::getRuleIndex() const {
  return EmojicodeParser::RuleDefinable;
}


EmojicodeParser::DefinableContext* EmojicodeParser::definable() {
  DefinableContext *_localctx = _tracker.createInstance<DefinableContext>(_ctx, getState());
  enterRule(_localctx, 30, EmojicodeParser::RuleDefinable);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(422);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << EmojicodeParser::T__10)
      | (1ULL << EmojicodeParser::T__26)
      | (1ULL << EmojicodeParser::T__27)
      | (1ULL << EmojicodeParser::T__28)
      | (1ULL << EmojicodeParser::T__29)
      | (1ULL << EmojicodeParser::T__30)
      | (1ULL << EmojicodeParser::T__31)
      | (1ULL << EmojicodeParser::T__32)
      | (1ULL << EmojicodeParser::T__33)
      | (1ULL << EmojicodeParser::T__34)
      | (1ULL << EmojicodeParser::T__35)
      | (1ULL << EmojicodeParser::T__36)
      | (1ULL << EmojicodeParser::T__37)
      | (1ULL << EmojicodeParser::LESS_EQUAL)
      | (1ULL << EmojicodeParser::GREATER_EQUAL))) != 0))) {
    _errHandler->recoverInline(this);
    }
    else {
      _errHandler->reportMatch(this);
      consume();
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

//----------------- EmojiContext ------------------------------------------------------------------

EmojicodeParser::EmojiContext::EmojiContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

tree::TerminalNode* EmojicodeParser::EmojiContext::EMOJI_NAME() {
  return getToken(EmojicodeParser::EMOJI_NAME, 0);
}


size_t EmojicodeParser::EmojiContext::getRuleIndex() const {
  return EmojicodeParser::RuleEmoji;
}


EmojicodeParser::EmojiContext* EmojicodeParser::emoji() {
  EmojiContext *_localctx = _tracker.createInstance<EmojiContext>(_ctx, getState());
  enterRule(_localctx, 32, EmojicodeParser::RuleEmoji);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(424);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
      | (1ULL << EmojicodeParser::T__9)
      | (1ULL << EmojicodeParser::T__11)
      | (1ULL << EmojicodeParser::T__24)
      | (1ULL << EmojicodeParser::T__25)
      | (1ULL << EmojicodeParser::T__50)
      | (1ULL << EmojicodeParser::T__51))) != 0) || _la == EmojicodeParser::EMOJI_NAME)) {
    _errHandler->recoverInline(this);
    }
    else {
      _errHandler->reportMatch(this);
      consume();
    }
   
  }
  catch (RecognitionException &e) {
    _errHandler->reportError(this, e);
    _localctx->exception = std::current_exception();
    _errHandler->recover(this, _localctx->exception);
  }

  return _localctx;
}

bool EmojicodeParser::sempred(RuleContext *context, size_t ruleIndex, size_t predicateIndex) {
  switch (ruleIndex) {
    case 11: return expressionSempred(dynamic_cast<ExpressionContext *>(context), predicateIndex);

  default:
    break;
  }
  return true;
}

bool EmojicodeParser::expressionSempred(ExpressionContext *_localctx, size_t predicateIndex) {
  switch (predicateIndex) {
    case 0: return precpred(_ctx, 10);
    case 1: return precpred(_ctx, 9);
    case 2: return precpred(_ctx, 8);
    case 3: return precpred(_ctx, 7);
    case 4: return precpred(_ctx, 6);
    case 5: return precpred(_ctx, 5);
    case 6: return precpred(_ctx, 4);
    case 7: return precpred(_ctx, 3);
    case 8: return precpred(_ctx, 2);
    case 9: return precpred(_ctx, 1);

  default:
    break;
  }
  return true;
}

// Static vars and initialization.
std::vector<dfa::DFA> EmojicodeParser::_decisionToDFA;
atn::PredictionContextCache EmojicodeParser::_sharedContextCache;

// We own the ATN which in turn owns the ATN states.
atn::ATN EmojicodeParser::_atn;
std::vector<uint16_t> EmojicodeParser::_serializedATN;

std::vector<std::string> EmojicodeParser::_ruleNames = {
  "program", "operand", "definition", "member", "statement", "block", "condition", 
  "parameters", "parameter", "result", "failure", "expression", "unary", 
  "typeOperand", "type", "definable", "emoji"
};

std::vector<std::string> EmojicodeParser::_literalNames = {
  "", "'\U0001F3C1'", "'\U0001F407'", "'\U0001F54A'", "'\U0001F347'", "'\U0001F349'", 
  "'\U0001F58D'", "'\U0001F195'", "'\u2B05'", "'\U0001F40A'", "'\U0001F511'", 
  "'\u25B6'", "'\u2712'", "'\u2757'", "'\u2753'", "'\U0001F61C'", "'\U0001F91D'", 
  "'\U0001F450'", "'\u21AA'", "'\U0001F501'", "'\U0001F502'", "'\u21A9'", 
  "'\U0001F6A8'", "'\U0001F197'", "'\u27A1'", "'\U0001F37C'", "'\U0001F6A7'", 
  "'\U0001F6AE'", "'\u2797'", "'\u2716'", "'\u2796'", "'\u2795'", "'\U0001F448'", 
  "'\U0001F449'", "'\u25C0'", "'\U0001F64C'", "'\u2B55'", "'\u274C'", "'\U0001F4A2'", 
  "'\U0001F53A'", "'\U0001F37A'", "'\U0001F532'", "'\u2049'", "'\u2934'", 
  "'\U0001F91C'", "'\U0001F91B'", "'\U0001F37F'", "'\U0001F346'", "'\U0001F44D'", 
  "'\U0001F44E'", "'\U0001F447'", "'\u2B1B'", "'\U0001F36C'", "'\U0001F41A'"
};

std::vector<std::string> EmojicodeParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "LESS_EQUAL", "GREATER_EQUAL", "NO_VALUE", "ELSE_IF", "ELSE", "ESCAPING", 
  "UNSUPPORTED", "INTEGER", "REAL", "STRING", "STRING_HEAD", "STRING_MIDDLE", 
  "STRING_TAIL", "DOCUMENTATION", "COMMENT", "SPACE", "UNCLOSED_STRING", 
  "UNCLOSED_COMMENT", "MALFORMED_NUMBER", "EMOJI_NAME", "NAME", "UNKNOWN"
};

dfa::Vocabulary EmojicodeParser::_vocabulary(_literalNames, _symbolicNames);

std::vector<std::string> EmojicodeParser::_tokenNames;

EmojicodeParser::Initializer::Initializer() {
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
    0x3, 0x4d, 0x1ad, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 
    0x9, 0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 
    0x4, 0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x4, 0xb, 
    0x9, 0xb, 0x4, 0xc, 0x9, 0xc, 0x4, 0xd, 0x9, 0xd, 0x4, 0xe, 0x9, 0xe, 
    0x4, 0xf, 0x9, 0xf, 0x4, 0x10, 0x9, 0x10, 0x4, 0x11, 0x9, 0x11, 0x4, 
    0x12, 0x9, 0x12, 0x3, 0x2, 0x3, 0x2, 0x7, 0x2, 0x27, 0xa, 0x2, 0xc, 
    0x2, 0xe, 0x2, 0x2a, 0xb, 0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x3, 0x3, 0x4, 0x5, 0x4, 0x32, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 
    0x4, 0x36, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x3a, 0xa, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x3f, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 
    0x5, 0x4, 0x43, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0x47, 0xa, 0x4, 
    0xc, 0x4, 0xe, 0x4, 0x4a, 0xb, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x4e, 
    0xa, 0x4, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 
    0x5, 0x5, 0x56, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x5b, 
    0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x5e, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 
    0x5, 0x5, 0x5, 0x63, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 
    0x5, 0x5, 0x69, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x6c, 0xa, 0x5, 0x3, 0x5, 
    0x5, 0x5, 0x6f, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x72, 0xa, 0x5, 0x3, 0x5, 
    0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x77, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 
    0x5, 0x7b, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x7e, 0xa, 0x5, 0x3, 0x5, 0x3, 
    0x5, 0x5, 0x5, 0x82, 0xa, 0x5, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 
    0x8e, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 
    0x6, 0x3, 0x6, 0x3, 0x6, 0x7, 0x6, 0x98, 0xa, 0x6, 0xc, 0x6, 0xe, 0x6, 
    0x9b, 0xb, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0x9f, 0xa, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xad, 0xa, 0x6, 0x3, 
    0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xb3, 0xa, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xbf, 0xa, 0x6, 0x5, 0x6, 0xc1, 0xa, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x7, 0x6, 0xc6, 0xa, 0x6, 0xc, 0x6, 0xe, 
    0x6, 0xc9, 0xb, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xcd, 0xa, 0x6, 0x5, 
    0x6, 0xcf, 0xa, 0x6, 0x5, 0x6, 0xd1, 0xa, 0x6, 0x3, 0x7, 0x3, 0x7, 0x7, 
    0x7, 0xd5, 0xa, 0x7, 0xc, 0x7, 0xe, 0x7, 0xd8, 0xb, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 0xdf, 0xa, 0x8, 0x3, 0x9, 
    0x7, 0x9, 0xe2, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 0xe5, 0xb, 0x9, 0x3, 0xa, 
    0x5, 0xa, 0xe8, 0xa, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xa, 0x3, 0xb, 0x3, 
    0xb, 0x3, 0xb, 0x3, 0xc, 0x3, 0xc, 0x3, 0xc, 0x3, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 
    0xd, 0x3, 0xd, 0x3, 0xd, 0x7, 0xd, 0x114, 0xa, 0xd, 0xc, 0xd, 0xe, 0xd, 
    0x117, 0xb, 0xd, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 
    0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x7, 0xe, 0x122, 0xa, 0xe, 0xc, 0xe, 
    0xe, 0xe, 0x125, 0xb, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x7, 
    0xe, 0x12b, 0xa, 0xe, 0xc, 0xe, 0xe, 0xe, 0x12e, 0xb, 0xe, 0x3, 0xe, 
    0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x5, 0xe, 0x136, 0xa, 
    0xe, 0x3, 0xe, 0x7, 0xe, 0x139, 0xa, 0xe, 0xc, 0xe, 0xe, 0xe, 0x13c, 
    0xb, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 
    0x5, 0xe, 0x144, 0xa, 0xe, 0x3, 0xe, 0x7, 0xe, 0x147, 0xa, 0xe, 0xc, 
    0xe, 0xe, 0xe, 0x14a, 0xb, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 
    0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 
    0x5, 0xe, 0x157, 0xa, 0xe, 0x7, 0xe, 0x159, 0xa, 0xe, 0xc, 0xe, 0xe, 
    0xe, 0x15c, 0xb, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x5, 0xe, 0x161, 
    0xa, 0xe, 0x3, 0xe, 0x3, 0xe, 0x5, 0xe, 0x165, 0xa, 0xe, 0x3, 0xe, 0x5, 
    0xe, 0x168, 0xa, 0xe, 0x3, 0xe, 0x7, 0xe, 0x16b, 0xa, 0xe, 0xc, 0xe, 
    0xe, 0xe, 0x16e, 0xb, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 
    0xe, 0x3, 0xe, 0x7, 0xe, 0x176, 0xa, 0xe, 0xc, 0xe, 0xe, 0xe, 0x179, 
    0xb, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 
    0x3, 0xe, 0x5, 0xe, 0x182, 0xa, 0xe, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 
    0xf, 0x5, 0xf, 0x188, 0xa, 0xf, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 
    0x10, 0x3, 0x10, 0x3, 0x10, 0x7, 0x10, 0x190, 0xa, 0x10, 0xc, 0x10, 
    0xe, 0x10, 0x193, 0xb, 0x10, 0x3, 0x10, 0x3, 0x10, 0x5, 0x10, 0x197, 
    0xa, 0x10, 0x5, 0x10, 0x199, 0xa, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 
    0x3, 0x10, 0x7, 0x10, 0x19f, 0xa, 0x10, 0xc, 0x10, 0xe, 0x10, 0x1a2, 
    0xb, 0x10, 0x3, 0x10, 0x5, 0x10, 0x1a5, 0xa, 0x10, 0x5, 0x10, 0x1a7, 
    0xa, 0x10, 0x3, 0x11, 0x3, 0x11, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x2, 
    0x3, 0x18, 0x13, 0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 0x14, 
    0x16, 0x18, 0x1a, 0x1c, 0x1e, 0x20, 0x22, 0x2, 0xf, 0x3, 0x2, 0xf, 0x10, 
    0x3, 0x2, 0x1d, 0x1f, 0x3, 0x2, 0x20, 0x21, 0x3, 0x2, 0x22, 0x23, 0x5, 
    0x2, 0xd, 0xd, 0x24, 0x24, 0x38, 0x39, 0x4, 0x2, 0x11, 0x11, 0x25, 0x25, 
    0x3, 0x2, 0x29, 0x2a, 0x3, 0x2, 0x4, 0x5, 0x3, 0x2, 0x3f, 0x40, 0x4, 
    0x2, 0x32, 0x33, 0x3a, 0x3a, 0x4, 0x2, 0x1c, 0x1c, 0x4b, 0x4b, 0x5, 
    0x2, 0xd, 0xd, 0x1d, 0x28, 0x38, 0x39, 0x8, 0x2, 0x3, 0x3, 0xc, 0xc, 
    0xe, 0xe, 0x1b, 0x1c, 0x35, 0x36, 0x4b, 0x4b, 0x2, 0x1fb, 0x2, 0x28, 
    0x3, 0x2, 0x2, 0x2, 0x4, 0x2d, 0x3, 0x2, 0x2, 0x2, 0x6, 0x4d, 0x3, 0x2, 
    0x2, 0x2, 0x8, 0x81, 0x3, 0x2, 0x2, 0x2, 0xa, 0xd0, 0x3, 0x2, 0x2, 0x2, 
    0xc, 0xd2, 0x3, 0x2, 0x2, 0x2, 0xe, 0xdb, 0x3, 0x2, 0x2, 0x2, 0x10, 
    0xe3, 0x3, 0x2, 0x2, 0x2, 0x12, 0xe7, 0x3, 0x2, 0x2, 0x2, 0x14, 0xec, 
    0x3, 0x2, 0x2, 0x2, 0x16, 0xef, 0x3, 0x2, 0x2, 0x2, 0x18, 0xf2, 0x3, 
    0x2, 0x2, 0x2, 0x1a, 0x181, 0x3, 0x2, 0x2, 0x2, 0x1c, 0x187, 0x3, 0x2, 
    0x2, 0x2, 0x1e, 0x1a6, 0x3, 0x2, 0x2, 0x2, 0x20, 0x1a8, 0x3, 0x2, 0x2, 
    0x2, 0x22, 0x1aa, 0x3, 0x2, 0x2, 0x2, 0x24, 0x27, 0x5, 0x6, 0x4, 0x2, 
    0x25, 0x27, 0x5, 0xa, 0x6, 0x2, 0x26, 0x24, 0x3, 0x2, 0x2, 0x2, 0x26, 
    0x25, 0x3, 0x2, 0x2, 0x2, 0x27, 0x2a, 0x3, 0x2, 0x2, 0x2, 0x28, 0x26, 
    0x3, 0x2, 0x2, 0x2, 0x28, 0x29, 0x3, 0x2, 0x2, 0x2, 0x29, 0x2b, 0x3, 
    0x2, 0x2, 0x2, 0x2a, 0x28, 0x3, 0x2, 0x2, 0x2, 0x2b, 0x2c, 0x7, 0x2, 
    0x2, 0x3, 0x2c, 0x3, 0x3, 0x2, 0x2, 0x2, 0x2d, 0x2e, 0x5, 0x18, 0xd, 
    0x2, 0x2e, 0x2f, 0x7, 0x2, 0x2, 0x3, 0x2f, 0x5, 0x3, 0x2, 0x2, 0x2, 
    0x30, 0x32, 0x7, 0x45, 0x2, 0x2, 0x31, 0x30, 0x3, 0x2, 0x2, 0x2, 0x31, 
    0x32, 0x3, 0x2, 0x2, 0x2, 0x32, 0x33, 0x3, 0x2, 0x2, 0x2, 0x33, 0x35, 
    0x7, 0x3, 0x2, 0x2, 0x34, 0x36, 0x5, 0x14, 0xb, 0x2, 0x35, 0x34, 0x3, 
    0x2, 0x2, 0x2, 0x35, 0x36, 0x3, 0x2, 0x2, 0x2, 0x36, 0x37, 0x3, 0x2, 
    0x2, 0x2, 0x37, 0x4e, 0x5, 0xc, 0x7, 0x2, 0x38, 0x3a, 0x7, 0x45, 0x2, 
    0x2, 0x39, 0x38, 0x3, 0x2, 0x2, 0x2, 0x39, 0x3a, 0x3, 0x2, 0x2, 0x2, 
    0x3a, 0x42, 0x3, 0x2, 0x2, 0x2, 0x3b, 0x3c, 0x7, 0x4, 0x2, 0x2, 0x3c, 
    0x3e, 0x5, 0x22, 0x12, 0x2, 0x3d, 0x3f, 0x5, 0x22, 0x12, 0x2, 0x3e, 
    0x3d, 0x3, 0x2, 0x2, 0x2, 0x3e, 0x3f, 0x3, 0x2, 0x2, 0x2, 0x3f, 0x43, 
    0x3, 0x2, 0x2, 0x2, 0x40, 0x41, 0x7, 0x5, 0x2, 0x2, 0x41, 0x43, 0x5, 
    0x22, 0x12, 0x2, 0x42, 0x3b, 0x3, 0x2, 0x2, 0x2, 0x42, 0x40, 0x3, 0x2, 
    0x2, 0x2, 0x43, 0x44, 0x3, 0x2, 0x2, 0x2, 0x44, 0x48, 0x7, 0x6, 0x2, 
    0x2, 0x45, 0x47, 0x5, 0x8, 0x5, 0x2, 0x46, 0x45, 0x3, 0x2, 0x2, 0x2, 
    0x47, 0x4a, 0x3, 0x2, 0x2, 0x2, 0x48, 0x46, 0x3, 0x2, 0x2, 0x2, 0x48, 
    0x49, 0x3, 0x2, 0x2, 0x2, 0x49, 0x4b, 0x3, 0x2, 0x2, 0x2, 0x4a, 0x48, 
    0x3, 0x2, 0x2, 0x2, 0x4b, 0x4c, 0x7, 0x7, 0x2, 0x2, 0x4c, 0x4e, 0x3, 
    0x2, 0x2, 0x2, 0x4d, 0x31, 0x3, 0x2, 0x2, 0x2, 0x4d, 0x39, 0x3, 0x2, 
    0x2, 0x2, 0x4e, 0x7, 0x3, 0x2, 0x2, 0x2, 0x4f, 0x50, 0x7, 0x8, 0x2, 
    0x2, 0x50, 0x51, 0x7, 0x9, 0x2, 0x2, 0x51, 0x52, 0x7, 0x4c, 0x2, 0x2, 
    0x52, 0x55, 0x5, 0x1e, 0x10, 0x2, 0x53, 0x54, 0x7, 0xa, 0x2, 0x2, 0x54, 
    0x56, 0x5, 0x18, 0xd, 0x2, 0x55, 0x53, 0x3, 0x2, 0x2, 0x2, 0x55, 0x56, 
    0x3, 0x2, 0x2, 0x2, 0x56, 0x82, 0x3, 0x2, 0x2, 0x2, 0x57, 0x58, 0x7, 
    0xb, 0x2, 0x2, 0x58, 0x82, 0x5, 0x22, 0x12, 0x2, 0x59, 0x5b, 0x7, 0x45, 
    0x2, 0x2, 0x5a, 0x59, 0x3, 0x2, 0x2, 0x2, 0x5a, 0x5b, 0x3, 0x2, 0x2, 
    0x2, 0x5b, 0x5d, 0x3, 0x2, 0x2, 0x2, 0x5c, 0x5e, 0x7, 0xc, 0x2, 0x2, 
    0x5d, 0x5c, 0x3, 0x2, 0x2, 0x2, 0x5d, 0x5e, 0x3, 0x2, 0x2, 0x2, 0x5e, 
    0x5f, 0x3, 0x2, 0x2, 0x2, 0x5f, 0x62, 0x7, 0x9, 0x2, 0x2, 0x60, 0x61, 
    0x7, 0xd, 0x2, 0x2, 0x61, 0x63, 0x5, 0x22, 0x12, 0x2, 0x62, 0x60, 0x3, 
    0x2, 0x2, 0x2, 0x62, 0x63, 0x3, 0x2, 0x2, 0x2, 0x63, 0x64, 0x3, 0x2, 
    0x2, 0x2, 0x64, 0x65, 0x5, 0x10, 0x9, 0x2, 0x65, 0x66, 0x5, 0xc, 0x7, 
    0x2, 0x66, 0x82, 0x3, 0x2, 0x2, 0x2, 0x67, 0x69, 0x7, 0x45, 0x2, 0x2, 
    0x68, 0x67, 0x3, 0x2, 0x2, 0x2, 0x68, 0x69, 0x3, 0x2, 0x2, 0x2, 0x69, 
    0x6b, 0x3, 0x2, 0x2, 0x2, 0x6a, 0x6c, 0x7, 0xe, 0x2, 0x2, 0x6b, 0x6a, 
    0x3, 0x2, 0x2, 0x2, 0x6b, 0x6c, 0x3, 0x2, 0x2, 0x2, 0x6c, 0x6e, 0x3, 
    0x2, 0x2, 0x2, 0x6d, 0x6f, 0x7, 0x4, 0x2, 0x2, 0x6e, 0x6d, 0x3, 0x2, 
    0x2, 0x2, 0x6e, 0x6f, 0x3, 0x2, 0x2, 0x2, 0x6f, 0x71, 0x3, 0x2, 0x2, 
    0x2, 0x70, 0x72, 0x7, 0x8, 0x2, 0x2, 0x71, 0x70, 0x3, 0x2, 0x2, 0x2, 
    0x71, 0x72, 0x3, 0x2, 0x2, 0x2, 0x72, 0x76, 0x3, 0x2, 0x2, 0x2, 0x73, 
    0x74, 0x9, 0x2, 0x2, 0x2, 0x74, 0x77, 0x5, 0x22, 0x12, 0x2, 0x75, 0x77, 
    0x5, 0x20, 0x11, 0x2, 0x76, 0x73, 0x3, 0x2, 0x2, 0x2, 0x76, 0x75, 0x3, 
    0x2, 0x2, 0x2, 0x77, 0x78, 0x3, 0x2, 0x2, 0x2, 0x78, 0x7a, 0x5, 0x10, 
    0x9, 0x2, 0x79, 0x7b, 0x5, 0x14, 0xb, 0x2, 0x7a, 0x79, 0x3, 0x2, 0x2, 
    0x2, 0x7a, 0x7b, 0x3, 0x2, 0x2, 0x2, 0x7b, 0x7d, 0x3, 0x2, 0x2, 0x2, 
    0x7c, 0x7e, 0x5, 0x16, 0xc, 0x2, 0x7d, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x7d, 
    0x7e, 0x3, 0x2, 0x2, 0x2, 0x7e, 0x7f, 0x3, 0x2, 0x2, 0x2, 0x7f, 0x80, 
    0x5, 0xc, 0x7, 0x2, 0x80, 0x82, 0x3, 0x2, 0x2, 0x2, 0x81, 0x4f, 0x3, 
    0x2, 0x2, 0x2, 0x81, 0x57, 0x3, 0x2, 0x2, 0x2, 0x81, 0x5a, 0x3, 0x2, 
    0x2, 0x2, 0x81, 0x68, 0x3, 0x2, 0x2, 0x2, 0x82, 0x9, 0x3, 0x2, 0x2, 
    0x2, 0x83, 0x84, 0x7, 0x8, 0x2, 0x2, 0x84, 0x85, 0x7, 0x9, 0x2, 0x2, 
    0x85, 0x86, 0x7, 0x4c, 0x2, 0x2, 0x86, 0xd1, 0x5, 0x1e, 0x10, 0x2, 0x87, 
    0x88, 0x7, 0x4c, 0x2, 0x2, 0x88, 0x8d, 0x7, 0xa, 0x2, 0x2, 0x89, 0x8e, 
    0x5, 0x20, 0x11, 0x2, 0x8a, 0x8e, 0x7, 0x11, 0x2, 0x2, 0x8b, 0x8e, 0x7, 
    0x12, 0x2, 0x2, 0x8c, 0x8e, 0x7, 0x13, 0x2, 0x2, 0x8d, 0x89, 0x3, 0x2, 
    0x2, 0x2, 0x8d, 0x8a, 0x3, 0x2, 0x2, 0x2, 0x8d, 0x8b, 0x3, 0x2, 0x2, 
    0x2, 0x8d, 0x8c, 0x3, 0x2, 0x2, 0x2, 0x8e, 0x8f, 0x3, 0x2, 0x2, 0x2, 
    0x8f, 0xd1, 0x5, 0x18, 0xd, 0x2, 0x90, 0x91, 0x7, 0x14, 0x2, 0x2, 0x91, 
    0x92, 0x5, 0xe, 0x8, 0x2, 0x92, 0x99, 0x5, 0xc, 0x7, 0x2, 0x93, 0x94, 
    0x7, 0x3b, 0x2, 0x2, 0x94, 0x95, 0x5, 0xe, 0x8, 0x2, 0x95, 0x96, 0x5, 
    0xc, 0x7, 0x2, 0x96, 0x98, 0x3, 0x2, 0x2, 0x2, 0x97, 0x93, 0x3, 0x2, 
    0x2, 0x2, 0x98, 0x9b, 0x3, 0x2, 0x2, 0x2, 0x99, 0x97, 0x3, 0x2, 0x2, 
    0x2, 0x99, 0x9a, 0x3, 0x2, 0x2, 0x2, 0x9a, 0x9e, 0x3, 0x2, 0x2, 0x2, 
    0x9b, 0x99, 0x3, 0x2, 0x2, 0x2, 0x9c, 0x9d, 0x7, 0x3c, 0x2, 0x2, 0x9d, 
    0x9f, 0x5, 0xc, 0x7, 0x2, 0x9e, 0x9c, 0x3, 0x2, 0x2, 0x2, 0x9e, 0x9f, 
    0x3, 0x2, 0x2, 0x2, 0x9f, 0xd1, 0x3, 0x2, 0x2, 0x2, 0xa0, 0xa1, 0x7, 
    0x15, 0x2, 0x2, 0xa1, 0xa2, 0x5, 0xe, 0x8, 0x2, 0xa2, 0xa3, 0x5, 0xc, 
    0x7, 0x2, 0xa3, 0xd1, 0x3, 0x2, 0x2, 0x2, 0xa4, 0xa5, 0x7, 0x16, 0x2, 
    0x2, 0xa5, 0xa6, 0x7, 0x4c, 0x2, 0x2, 0xa6, 0xa7, 0x5, 0x18, 0xd, 0x2, 
    0xa7, 0xa8, 0x5, 0xc, 0x7, 0x2, 0xa8, 0xd1, 0x3, 0x2, 0x2, 0x2, 0xa9, 
    0xac, 0x7, 0x17, 0x2, 0x2, 0xaa, 0xad, 0x7, 0x17, 0x2, 0x2, 0xab, 0xad, 
    0x5, 0x18, 0xd, 0x2, 0xac, 0xaa, 0x3, 0x2, 0x2, 0x2, 0xac, 0xab, 0x3, 
    0x2, 0x2, 0x2, 0xad, 0xd1, 0x3, 0x2, 0x2, 0x2, 0xae, 0xaf, 0x7, 0x18, 
    0x2, 0x2, 0xaf, 0xd1, 0x5, 0x18, 0xd, 0x2, 0xb0, 0xb2, 0x7, 0x19, 0x2, 
    0x2, 0xb1, 0xb3, 0x7, 0x4c, 0x2, 0x2, 0xb2, 0xb1, 0x3, 0x2, 0x2, 0x2, 
    0xb2, 0xb3, 0x3, 0x2, 0x2, 0x2, 0xb3, 0xb4, 0x3, 0x2, 0x2, 0x2, 0xb4, 
    0xb5, 0x5, 0x18, 0xd, 0x2, 0xb5, 0xb6, 0x5, 0xc, 0x7, 0x2, 0xb6, 0xb7, 
    0x7, 0x3c, 0x2, 0x2, 0xb7, 0xb8, 0x7, 0x4c, 0x2, 0x2, 0xb8, 0xb9, 0x5, 
    0xc, 0x7, 0x2, 0xb9, 0xd1, 0x3, 0x2, 0x2, 0x2, 0xba, 0xce, 0x5, 0x18, 
    0xd, 0x2, 0xbb, 0xcc, 0x7, 0x1a, 0x2, 0x2, 0xbc, 0xbe, 0x7, 0x8, 0x2, 
    0x2, 0xbd, 0xbf, 0x7, 0x9, 0x2, 0x2, 0xbe, 0xbd, 0x3, 0x2, 0x2, 0x2, 
    0xbe, 0xbf, 0x3, 0x2, 0x2, 0x2, 0xbf, 0xc1, 0x3, 0x2, 0x2, 0x2, 0xc0, 
    0xbc, 0x3, 0x2, 0x2, 0x2, 0xc0, 0xc1, 0x3, 0x2, 0x2, 0x2, 0xc1, 0xc2, 
    0x3, 0x2, 0x2, 0x2, 0xc2, 0xcd, 0x7, 0x4c, 0x2, 0x2, 0xc3, 0xc7, 0x5, 
    0x22, 0x12, 0x2, 0xc4, 0xc6, 0x5, 0x18, 0xd, 0x2, 0xc5, 0xc4, 0x3, 0x2, 
    0x2, 0x2, 0xc6, 0xc9, 0x3, 0x2, 0x2, 0x2, 0xc7, 0xc5, 0x3, 0x2, 0x2, 
    0x2, 0xc7, 0xc8, 0x3, 0x2, 0x2, 0x2, 0xc8, 0xca, 0x3, 0x2, 0x2, 0x2, 
    0xc9, 0xc7, 0x3, 0x2, 0x2, 0x2, 0xca, 0xcb, 0x7, 0xf, 0x2, 0x2, 0xcb, 
    0xcd, 0x3, 0x2, 0x2, 0x2, 0xcc, 0xc0, 0x3, 0x2, 0x2, 0x2, 0xcc, 0xc3, 
    0x3, 0x2, 0x2, 0x2, 0xcd, 0xcf, 0x3, 0x2, 0x2, 0x2, 0xce, 0xbb, 0x3, 
    0x2, 0x2, 0x2, 0xce, 0xcf, 0x3, 0x2, 0x2, 0x2, 0xcf, 0xd1, 0x3, 0x2, 
    0x2, 0x2, 0xd0, 0x83, 0x3, 0x2, 0x2, 0x2, 0xd0, 0x87, 0x3, 0x2, 0x2, 
    0x2, 0xd0, 0x90, 0x3, 0x2, 0x2, 0x2, 0xd0, 0xa0, 0x3, 0x2, 0x2, 0x2, 
    0xd0, 0xa4, 0x3, 0x2, 0x2, 0x2, 0xd0, 0xa9, 0x3, 0x2, 0x2, 0x2, 0xd0, 
    0xae, 0x3, 0x2, 0x2, 0x2, 0xd0, 0xb0, 0x3, 0x2, 0x2, 0x2, 0xd0, 0xba, 
    0x3, 0x2, 0x2, 0x2, 0xd1, 0xb, 0x3, 0x2, 0x2, 0x2, 0xd2, 0xd6, 0x7, 
    0x6, 0x2, 0x2, 0xd3, 0xd5, 0x5, 0xa, 0x6, 0x2, 0xd4, 0xd3, 0x3, 0x2, 
    0x2, 0x2, 0xd5, 0xd8, 0x3, 0x2, 0x2, 0x2, 0xd6, 0xd4, 0x3, 0x2, 0x2, 
    0x2, 0xd6, 0xd7, 0x3, 0x2, 0x2, 0x2, 0xd7, 0xd9, 0x3, 0x2, 0x2, 0x2, 
    0xd8, 0xd6, 0x3, 0x2, 0x2, 0x2, 0xd9, 0xda, 0x7, 0x7, 0x2, 0x2, 0xda, 
    0xd, 0x3, 0x2, 0x2, 0x2, 0xdb, 0xde, 0x5, 0x18, 0xd, 0x2, 0xdc, 0xdd, 
    0x7, 0x1a, 0x2, 0x2, 0xdd, 0xdf, 0x7, 0x4c, 0x2, 0x2, 0xde, 0xdc, 0x3, 
    0x2, 0x2, 0x2, 0xde, 0xdf, 0x3, 0x2, 0x2, 0x2, 0xdf, 0xf, 0x3, 0x2, 
    0x2, 0x2, 0xe0, 0xe2, 0x5, 0x12, 0xa, 0x2, 0xe1, 0xe0, 0x3, 0x2, 0x2, 
    0x2, 0xe2, 0xe5, 0x3, 0x2, 0x2, 0x2, 0xe3, 0xe1, 0x3, 0x2, 0x2, 0x2, 
    0xe3, 0xe4, 0x3, 0x2, 0x2, 0x2, 0xe4, 0x11, 0x3, 0x2, 0x2, 0x2, 0xe5, 
    0xe3, 0x3, 0x2, 0x2, 0x2, 0xe6, 0xe8, 0x7, 0x1b, 0x2, 0x2, 0xe7, 0xe6, 
    0x3, 0x2, 0x2, 0x2, 0xe7, 0xe8, 0x3, 0x2, 0x2, 0x2, 0xe8, 0xe9, 0x3, 
    0x2, 0x2, 0x2, 0xe9, 0xea, 0x7, 0x4c, 0x2, 0x2, 0xea, 0xeb, 0x5, 0x1e, 
    0x10, 0x2, 0xeb, 0x13, 0x3, 0x2, 0x2, 0x2, 0xec, 0xed, 0x7, 0x1a, 0x2, 
    0x2, 0xed, 0xee, 0x5, 0x1e, 0x10, 0x2, 0xee, 0x15, 0x3, 0x2, 0x2, 0x2, 
    0xef, 0xf0, 0x7, 0x1c, 0x2, 0x2, 0xf0, 0xf1, 0x5, 0x1e, 0x10, 0x2, 0xf1, 
    0x17, 0x3, 0x2, 0x2, 0x2, 0xf2, 0xf3, 0x8, 0xd, 0x1, 0x2, 0xf3, 0xf4, 
    0x5, 0x1a, 0xe, 0x2, 0xf4, 0x115, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xf6, 0xc, 
    0xc, 0x2, 0x2, 0xf6, 0xf7, 0x9, 0x3, 0x2, 0x2, 0xf7, 0x114, 0x5, 0x18, 
    0xd, 0xd, 0xf8, 0xf9, 0xc, 0xb, 0x2, 0x2, 0xf9, 0xfa, 0x9, 0x4, 0x2, 
    0x2, 0xfa, 0x114, 0x5, 0x18, 0xd, 0xc, 0xfb, 0xfc, 0xc, 0xa, 0x2, 0x2, 
    0xfc, 0xfd, 0x9, 0x5, 0x2, 0x2, 0xfd, 0x114, 0x5, 0x18, 0xd, 0xb, 0xfe, 
    0xff, 0xc, 0x9, 0x2, 0x2, 0xff, 0x100, 0x9, 0x6, 0x2, 0x2, 0x100, 0x114, 
    0x5, 0x18, 0xd, 0xa, 0x101, 0x102, 0xc, 0x8, 0x2, 0x2, 0x102, 0x103, 
    0x9, 0x7, 0x2, 0x2, 0x103, 0x114, 0x5, 0x18, 0xd, 0x9, 0x104, 0x105, 
    0xc, 0x7, 0x2, 0x2, 0x105, 0x106, 0x7, 0x26, 0x2, 0x2, 0x106, 0x114, 
    0x5, 0x18, 0xd, 0x8, 0x107, 0x108, 0xc, 0x6, 0x2, 0x2, 0x108, 0x109, 
    0x7, 0x27, 0x2, 0x2, 0x109, 0x114, 0x5, 0x18, 0xd, 0x7, 0x10a, 0x10b, 
    0xc, 0x5, 0x2, 0x2, 0x10b, 0x10c, 0x7, 0x28, 0x2, 0x2, 0x10c, 0x114, 
    0x5, 0x18, 0xd, 0x6, 0x10d, 0x10e, 0xc, 0x4, 0x2, 0x2, 0x10e, 0x10f, 
    0x7, 0x12, 0x2, 0x2, 0x10f, 0x114, 0x5, 0x18, 0xd, 0x5, 0x110, 0x111, 
    0xc, 0x3, 0x2, 0x2, 0x111, 0x112, 0x7, 0x13, 0x2, 0x2, 0x112, 0x114, 
    0x5, 0x18, 0xd, 0x4, 0x113, 0xf5, 0x3, 0x2, 0x2, 0x2, 0x113, 0xf8, 0x3, 
    0x2, 0x2, 0x2, 0x113, 0xfb, 0x3, 0x2, 0x2, 0x2, 0x113, 0xfe, 0x3, 0x2, 
    0x2, 0x2, 0x113, 0x101, 0x3, 0x2, 0x2, 0x2, 0x113, 0x104, 0x3, 0x2, 
    0x2, 0x2, 0x113, 0x107, 0x3, 0x2, 0x2, 0x2, 0x113, 0x10a, 0x3, 0x2, 
    0x2, 0x2, 0x113, 0x10d, 0x3, 0x2, 0x2, 0x2, 0x113, 0x110, 0x3, 0x2, 
    0x2, 0x2, 0x114, 0x117, 0x3, 0x2, 0x2, 0x2, 0x115, 0x113, 0x3, 0x2, 
    0x2, 0x2, 0x115, 0x116, 0x3, 0x2, 0x2, 0x2, 0x116, 0x19, 0x3, 0x2, 0x2, 
    0x2, 0x117, 0x115, 0x3, 0x2, 0x2, 0x2, 0x118, 0x119, 0x9, 0x8, 0x2, 
    0x2, 0x119, 0x182, 0x5, 0x1a, 0xe, 0x2, 0x11a, 0x11b, 0x7, 0x2b, 0x2, 
    0x2, 0x11b, 0x11c, 0x5, 0x1a, 0xe, 0x2, 0x11c, 0x11d, 0x5, 0x1c, 0xf, 
    0x2, 0x11d, 0x182, 0x3, 0x2, 0x2, 0x2, 0x11e, 0x11f, 0x7, 0x2c, 0x2, 
    0x2, 0x11f, 0x123, 0x5, 0x1a, 0xe, 0x2, 0x120, 0x122, 0x5, 0x18, 0xd, 
    0x2, 0x121, 0x120, 0x3, 0x2, 0x2, 0x2, 0x122, 0x125, 0x3, 0x2, 0x2, 
    0x2, 0x123, 0x121, 0x3, 0x2, 0x2, 0x2, 0x123, 0x124, 0x3, 0x2, 0x2, 
    0x2, 0x124, 0x126, 0x3, 0x2, 0x2, 0x2, 0x125, 0x123, 0x3, 0x2, 0x2, 
    0x2, 0x126, 0x127, 0x9, 0x2, 0x2, 0x2, 0x127, 0x182, 0x3, 0x2, 0x2, 
    0x2, 0x128, 0x12c, 0x5, 0x22, 0x12, 0x2, 0x129, 0x12b, 0x5, 0x18, 0xd, 
    0x2, 0x12a, 0x129, 0x3, 0x2, 0x2, 0x2, 0x12b, 0x12e, 0x3, 0x2, 0x2, 
    0x2, 0x12c, 0x12a, 0x3, 0x2, 0x2, 0x2, 0x12c, 0x12d, 0x3, 0x2, 0x2, 
    0x2, 0x12d, 0x12f, 0x3, 0x2, 0x2, 0x2, 0x12e, 0x12c, 0x3, 0x2, 0x2, 
    0x2, 0x12f, 0x130, 0x9, 0x2, 0x2, 0x2, 0x130, 0x182, 0x3, 0x2, 0x2, 
    0x2, 0x131, 0x132, 0x7, 0x9, 0x2, 0x2, 0x132, 0x135, 0x5, 0x1c, 0xf, 
    0x2, 0x133, 0x134, 0x7, 0xd, 0x2, 0x2, 0x134, 0x136, 0x5, 0x22, 0x12, 
    0x2, 0x135, 0x133, 0x3, 0x2, 0x2, 0x2, 0x135, 0x136, 0x3, 0x2, 0x2, 
    0x2, 0x136, 0x13a, 0x3, 0x2, 0x2, 0x2, 0x137, 0x139, 0x5, 0x18, 0xd, 
    0x2, 0x138, 0x137, 0x3, 0x2, 0x2, 0x2, 0x139, 0x13c, 0x3, 0x2, 0x2, 
    0x2, 0x13a, 0x138, 0x3, 0x2, 0x2, 0x2, 0x13a, 0x13b, 0x3, 0x2, 0x2, 
    0x2, 0x13b, 0x13d, 0x3, 0x2, 0x2, 0x2, 0x13c, 0x13a, 0x3, 0x2, 0x2, 
    0x2, 0x13d, 0x13e, 0x9, 0x2, 0x2, 0x2, 0x13e, 0x182, 0x3, 0x2, 0x2, 
    0x2, 0x13f, 0x143, 0x7, 0x2d, 0x2, 0x2, 0x140, 0x144, 0x7, 0x9, 0x2, 
    0x2, 0x141, 0x144, 0x5, 0x22, 0x12, 0x2, 0x142, 0x144, 0x5, 0x20, 0x11, 
    0x2, 0x143, 0x140, 0x3, 0x2, 0x2, 0x2, 0x143, 0x141, 0x3, 0x2, 0x2, 
    0x2, 0x143, 0x142, 0x3, 0x2, 0x2, 0x2, 0x144, 0x148, 0x3, 0x2, 0x2, 
    0x2, 0x145, 0x147, 0x5, 0x18, 0xd, 0x2, 0x146, 0x145, 0x3, 0x2, 0x2, 
    0x2, 0x147, 0x14a, 0x3, 0x2, 0x2, 0x2, 0x148, 0x146, 0x3, 0x2, 0x2, 
    0x2, 0x148, 0x149, 0x3, 0x2, 0x2, 0x2, 0x149, 0x14b, 0x3, 0x2, 0x2, 
    0x2, 0x14a, 0x148, 0x3, 0x2, 0x2, 0x2, 0x14b, 0x182, 0x9, 0x2, 0x2, 
    0x2, 0x14c, 0x14d, 0x9, 0x9, 0x2, 0x2, 0x14d, 0x182, 0x5, 0x1e, 0x10, 
    0x2, 0x14e, 0x14f, 0x7, 0x2e, 0x2, 0x2, 0x14f, 0x150, 0x5, 0x18, 0xd, 
    0x2, 0x150, 0x151, 0x7, 0x2f, 0x2, 0x2, 0x151, 0x182, 0x3, 0x2, 0x2, 
    0x2, 0x152, 0x15a, 0x7, 0x30, 0x2, 0x2, 0x153, 0x156, 0x5, 0x18, 0xd, 
    0x2, 0x154, 0x155, 0x7, 0x1a, 0x2, 0x2, 0x155, 0x157, 0x5, 0x18, 0xd, 
    0x2, 0x156, 0x154, 0x3, 0x2, 0x2, 0x2, 0x156, 0x157, 0x3, 0x2, 0x2, 
    0x2, 0x157, 0x159, 0x3, 0x2, 0x2, 0x2, 0x158, 0x153, 0x3, 0x2, 0x2, 
    0x2, 0x159, 0x15c, 0x3, 0x2, 0x2, 0x2, 0x15a, 0x158, 0x3, 0x2, 0x2, 
    0x2, 0x15a, 0x15b, 0x3, 0x2, 0x2, 0x2, 0x15b, 0x15d, 0x3, 0x2, 0x2, 
    0x2, 0x15c, 0x15a, 0x3, 0x2, 0x2, 0x2, 0x15d, 0x182, 0x7, 0x31, 0x2, 
    0x2, 0x15e, 0x160, 0x7, 0x6, 0x2, 0x2, 0x15f, 0x161, 0x7, 0x3d, 0x2, 
    0x2, 0x160, 0x15f, 0x3, 0x2, 0x2, 0x2, 0x160, 0x161, 0x3, 0x2, 0x2, 
    0x2, 0x161, 0x162, 0x3, 0x2, 0x2, 0x2, 0x162, 0x164, 0x5, 0x10, 0x9, 
    0x2, 0x163, 0x165, 0x5, 0x14, 0xb, 0x2, 0x164, 0x163, 0x3, 0x2, 0x2, 
    0x2, 0x164, 0x165, 0x3, 0x2, 0x2, 0x2, 0x165, 0x167, 0x3, 0x2, 0x2, 
    0x2, 0x166, 0x168, 0x5, 0x16, 0xc, 0x2, 0x167, 0x166, 0x3, 0x2, 0x2, 
    0x2, 0x167, 0x168, 0x3, 0x2, 0x2, 0x2, 0x168, 0x16c, 0x3, 0x2, 0x2, 
    0x2, 0x169, 0x16b, 0x5, 0xa, 0x6, 0x2, 0x16a, 0x169, 0x3, 0x2, 0x2, 
    0x2, 0x16b, 0x16e, 0x3, 0x2, 0x2, 0x2, 0x16c, 0x16a, 0x3, 0x2, 0x2, 
    0x2, 0x16c, 0x16d, 0x3, 0x2, 0x2, 0x2, 0x16d, 0x16f, 0x3, 0x2, 0x2, 
    0x2, 0x16e, 0x16c, 0x3, 0x2, 0x2, 0x2, 0x16f, 0x170, 0x7, 0x7, 0x2, 
    0x2, 0x170, 0x182, 0x3, 0x2, 0x2, 0x2, 0x171, 0x172, 0x7, 0x42, 0x2, 
    0x2, 0x172, 0x177, 0x5, 0x18, 0xd, 0x2, 0x173, 0x174, 0x7, 0x43, 0x2, 
    0x2, 0x174, 0x176, 0x5, 0x18, 0xd, 0x2, 0x175, 0x173, 0x3, 0x2, 0x2, 
    0x2, 0x176, 0x179, 0x3, 0x2, 0x2, 0x2, 0x177, 0x175, 0x3, 0x2, 0x2, 
    0x2, 0x177, 0x178, 0x3, 0x2, 0x2, 0x2, 0x178, 0x17a, 0x3, 0x2, 0x2, 
    0x2, 0x179, 0x177, 0x3, 0x2, 0x2, 0x2, 0x17a, 0x17b, 0x7, 0x44, 0x2, 
    0x2, 0x17b, 0x182, 0x3, 0x2, 0x2, 0x2, 0x17c, 0x182, 0x9, 0xa, 0x2, 
    0x2, 0x17d, 0x182, 0x7, 0x41, 0x2, 0x2, 0x17e, 0x182, 0x9, 0xb, 0x2, 
    0x2, 0x17f, 0x182, 0x7, 0x34, 0x2, 0x2, 0x180, 0x182, 0x7, 0x4c, 0x2, 
    0x2, 0x181, 0x118, 0x3, 0x2, 0x2, 0x2, 0x181, 0x11a, 0x3, 0x2, 0x2, 
    0x2, 0x181, 0x11e, 0x3, 0x2, 0x2, 0x2, 0x181, 0x128, 0x3, 0x2, 0x2, 
    0x2, 0x181, 0x131, 0x3, 0x2, 0x2, 0x2, 0x181, 0x13f, 0x3, 0x2, 0x2, 
    0x2, 0x181, 0x14c, 0x3, 0x2, 0x2, 0x2, 0x181, 0x14e, 0x3, 0x2, 0x2, 
    0x2, 0x181, 0x152, 0x3, 0x2, 0x2, 0x2, 0x181, 0x15e, 0x3, 0x2, 0x2, 
    0x2, 0x181, 0x171, 0x3, 0x2, 0x2, 0x2, 0x181, 0x17c, 0x3, 0x2, 0x2, 
    0x2, 0x181, 0x17d, 0x3, 0x2, 0x2, 0x2, 0x181, 0x17e, 0x3, 0x2, 0x2, 
    0x2, 0x181, 0x17f, 0x3, 0x2, 0x2, 0x2, 0x181, 0x180, 0x3, 0x2, 0x2, 
    0x2, 0x182, 0x1b, 0x3, 0x2, 0x2, 0x2, 0x183, 0x184, 0x7, 0x35, 0x2, 
    0x2, 0x184, 0x188, 0x5, 0x1a, 0xe, 0x2, 0x185, 0x188, 0x7, 0x34, 0x2, 
    0x2, 0x186, 0x188, 0x5, 0x1e, 0x10, 0x2, 0x187, 0x183, 0x3, 0x2, 0x2, 
    0x2, 0x187, 0x185, 0x3, 0x2, 0x2, 0x2, 0x187, 0x186, 0x3, 0x2, 0x2, 
    0x2, 0x188, 0x1d, 0x3, 0x2, 0x2, 0x2, 0x189, 0x18a, 0x7, 0x36, 0x2, 
    0x2, 0x18a, 0x1a7, 0x5, 0x1e, 0x10, 0x2, 0x18b, 0x18c, 0x9, 0x9, 0x2, 
    0x2, 0x18c, 0x1a7, 0x5, 0x1e, 0x10, 0x2, 0x18d, 0x191, 0x7, 0x6, 0x2, 
    0x2, 0x18e, 0x190, 0x5, 0x1e, 0x10, 0x2, 0x18f, 0x18e, 0x3, 0x2, 0x2, 
    0x2, 0x190, 0x193, 0x3, 0x2, 0x2, 0x2, 0x191, 0x18f, 0x3, 0x2, 0x2, 
    0x2, 0x191, 0x192, 0x3, 0x2, 0x2, 0x2, 0x192, 0x198, 0x3, 0x2, 0x2, 
    0x2, 0x193, 0x191, 0x3, 0x2, 0x2, 0x2, 0x194, 0x196, 0x5, 0x14, 0xb, 
    0x2, 0x195, 0x197, 0x5, 0x16, 0xc, 0x2, 0x196, 0x195, 0x3, 0x2, 0x2, 
    0x2, 0x196, 0x197, 0x3, 0x2, 0x2, 0x2, 0x197, 0x199, 0x3, 0x2, 0x2, 
    0x2, 0x198, 0x194, 0x3, 0x2, 0x2, 0x2, 0x198, 0x199, 0x3, 0x2, 0x2, 
    0x2, 0x199, 0x19a, 0x3, 0x2, 0x2, 0x2, 0x19a, 0x1a7, 0x7, 0x7, 0x2, 
    0x2, 0x19b, 0x1a4, 0x9, 0xc, 0x2, 0x2, 0x19c, 0x1a0, 0x7, 0x37, 0x2, 
    0x2, 0x19d, 0x19f, 0x5, 0x1e, 0x10, 0x2, 0x19e, 0x19d, 0x3, 0x2, 0x2, 
    0x2, 0x19f, 0x1a2, 0x3, 0x2, 0x2, 0x2, 0x1a0, 0x19e, 0x3, 0x2, 0x2, 
    0x2, 0x1a0, 0x1a1, 0x3, 0x2, 0x2, 0x2, 0x1a1, 0x1a3, 0x3, 0x2, 0x2, 
    0x2, 0x1a2, 0x1a0, 0x3, 0x2, 0x2, 0x2, 0x1a3, 0x1a5, 0x7, 0x31, 0x2, 
    0x2, 0x1a4, 0x19c, 0x3, 0x2, 0x2, 0x2, 0x1a4, 0x1a5, 0x3, 0x2, 0x2, 
    0x2, 0x1a5, 0x1a7, 0x3, 0x2, 0x2, 0x2, 0x1a6, 0x189, 0x3, 0x2, 0x2, 
    0x2, 0x1a6, 0x18b, 0x3, 0x2, 0x2, 0x2, 0x1a6, 0x18d, 0x3, 0x2, 0x2, 
    0x2, 0x1a6, 0x19b, 0x3, 0x2, 0x2, 0x2, 0x1a7, 0x1f, 0x3, 0x2, 0x2, 0x2, 
    0x1a8, 0x1a9, 0x9, 0xd, 0x2, 0x2, 0x1a9, 0x21, 0x3, 0x2, 0x2, 0x2, 0x1aa, 
    0x1ab, 0x9, 0xe, 0x2, 0x2, 0x1ab, 0x23, 0x3, 0x2, 0x2, 0x2, 0x3d, 0x26, 
    0x28, 0x31, 0x35, 0x39, 0x3e, 0x42, 0x48, 0x4d, 0x55, 0x5a, 0x5d, 0x62, 
    0x68, 0x6b, 0x6e, 0x71, 0x76, 0x7a, 0x7d, 0x81, 0x8d, 0x99, 0x9e, 0xac, 
    0xb2, 0xbe, 0xc0, 0xc7, 0xcc, 0xce, 0xd0, 0xd6, 0xde, 0xe3, 0xe7, 0x113, 
    0x115, 0x123, 0x12c, 0x135, 0x13a, 0x143, 0x148, 0x156, 0x15a, 0x160, 
    0x164, 0x167, 0x16c, 0x177, 0x181, 0x187, 0x191, 0x196, 0x198, 0x1a0, 
    0x1a4, 0x1a6, 
  };

  atn::ATNDeserializer deserializer;
  _atn = deserializer.deserialize(_serializedATN);

  size_t count = _atn.getNumberOfDecisions();
  _decisionToDFA.reserve(count);
  for (size_t i = 0; i < count; i++) { 
    _decisionToDFA.emplace_back(_atn.getDecisionState(i), i);
  }
}

EmojicodeParser::Initializer EmojicodeParser::_init;
