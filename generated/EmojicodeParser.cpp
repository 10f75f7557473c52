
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
    setState(40);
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
      setState(38);
      _errHandler->sync(this);
      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 0, _ctx)) {
      case 1: {
        setState(36);
        definition();
        break;
      }

      case 2: {
        setState(37);
        statement();
        break;
      }

      }
      setState(42);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(43);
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
    setState(45);
    expression(0);
    setState(46);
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
    setState(77);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 8, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<DefinitionContext *>(_tracker.createInstance<EmojicodeParser::StartContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(49);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(48);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(51);
      match(EmojicodeParser::T__0);
      setState(53);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__23) {
        setState(52);
        result();
      }
      setState(55);
      block();
      break;
    }

    case 2: {
      _localctx = dynamic_cast<DefinitionContext *>(_tracker.createInstance<EmojicodeParser::ClassContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(57);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(56);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(66);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__1: {
          setState(59);
          match(EmojicodeParser::T__1);
          setState(60);
          emoji();
          setState(62);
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
            setState(61);
            emoji();
          }
          break;
        }

        case EmojicodeParser::T__2: {
          setState(64);
          match(EmojicodeParser::T__2);
          setState(65);
          emoji();
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(68);
      match(EmojicodeParser::T__3);
      setState(72);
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
        | (1ULL << EmojicodeParser::GREATER_EQUAL)
        | (1ULL << EmojicodeParser::ESCAPING))) != 0) || _la == EmojicodeParser::DOCUMENTATION) {
        setState(69);
        member();
        setState(74);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(75);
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

EmojicodeParser::SignatureContext* EmojicodeParser::InitializerContext::signature() {
  return getRuleContext<EmojicodeParser::SignatureContext>(0);
}

EmojicodeParser::BlockContext* EmojicodeParser::InitializerContext::block() {
  return getRuleContext<EmojicodeParser::BlockContext>(0);
}

tree::TerminalNode* EmojicodeParser::InitializerContext::DOCUMENTATION() {
  return getToken(EmojicodeParser::DOCUMENTATION, 0);
}

tree::TerminalNode* EmojicodeParser::InitializerContext::ESCAPING() {
  return getToken(EmojicodeParser::ESCAPING, 0);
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

EmojicodeParser::SignatureContext* EmojicodeParser::MethodContext::signature() {
  return getRuleContext<EmojicodeParser::SignatureContext>(0);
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

tree::TerminalNode* EmojicodeParser::MethodContext::ESCAPING() {
  return getToken(EmojicodeParser::ESCAPING, 0);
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
    setState(135);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 22, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::FieldContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(79);
      match(EmojicodeParser::T__5);
      setState(80);
      match(EmojicodeParser::T__6);
      setState(81);
      match(EmojicodeParser::NAME);
      setState(82);
      type();
      setState(85);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__7) {
        setState(83);
        match(EmojicodeParser::T__7);
        setState(84);
        expression(0);
      }
      break;
    }

    case 2: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::ConformanceContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(87);
      match(EmojicodeParser::T__8);
      setState(88);
      emoji();
      break;
    }

    case 3: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::InitializerContext>(_localctx));
      enterOuterAlt(_localctx, 3);
      setState(90);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(89);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(93);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__9) {
        setState(92);
        match(EmojicodeParser::T__9);
      }
      setState(96);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::ESCAPING) {
        setState(95);
        match(EmojicodeParser::ESCAPING);
      }
      setState(98);
      match(EmojicodeParser::T__6);
      setState(101);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__10) {
        setState(99);
        match(EmojicodeParser::T__10);
        setState(100);
        emoji();
      }
      setState(103);
      signature();
      setState(104);
      block();
      break;
    }

    case 4: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::MethodContext>(_localctx));
      enterOuterAlt(_localctx, 4);
      setState(107);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(106);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(110);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__11) {
        setState(109);
        match(EmojicodeParser::T__11);
      }
      setState(113);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__1) {
        setState(112);
        match(EmojicodeParser::T__1);
      }
      setState(116);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__5) {
        setState(115);
        match(EmojicodeParser::T__5);
      }
      setState(119);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::ESCAPING) {
        setState(118);
        match(EmojicodeParser::ESCAPING);
      }
      setState(124);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__12:
        case EmojicodeParser::T__13: {
          setState(121);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__12

          || _la == EmojicodeParser::T__13)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(122);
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
          setState(123);
          definable();
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(126);
      signature();
      setState(128);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__23) {
        setState(127);
        result();
      }
      setState(131);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__25) {
        setState(130);
        failure();
      }
      setState(133);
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
    setState(214);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 33, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::DeclareTypedContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(137);
      match(EmojicodeParser::T__5);
      setState(138);
      match(EmojicodeParser::T__6);
      setState(139);
      match(EmojicodeParser::NAME);
      setState(140);
      type();
      break;
    }

    case 2: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::UpdateContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(141);
      match(EmojicodeParser::NAME);
      setState(142);
      match(EmojicodeParser::T__7);
      setState(147);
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
          setState(143);
          definable();
          break;
        }

        case EmojicodeParser::T__14: {
          setState(144);
          match(EmojicodeParser::T__14);
          break;
        }

        case EmojicodeParser::T__15: {
          setState(145);
          match(EmojicodeParser::T__15);
          break;
        }

        case EmojicodeParser::T__16: {
          setState(146);
          match(EmojicodeParser::T__16);
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(149);
      expression(0);
      break;
    }

    case 3: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::IfContext>(_localctx));
      enterOuterAlt(_localctx, 3);
      setState(150);
      match(EmojicodeParser::T__17);
      setState(151);
      condition();
      setState(152);
      block();
      setState(159);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == EmojicodeParser::ELSE_IF) {
        setState(153);
        match(EmojicodeParser::ELSE_IF);
        setState(154);
        condition();
        setState(155);
        block();
        setState(161);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(164);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::ELSE) {
        setState(162);
        match(EmojicodeParser::ELSE);
        setState(163);
        block();
      }
      break;
    }

    case 4: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::WhileContext>(_localctx));
      enterOuterAlt(_localctx, 4);
      setState(166);
      match(EmojicodeParser::T__18);
      setState(167);
      condition();
      setState(168);
      block();
      break;
    }

    case 5: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::ForEachContext>(_localctx));
      enterOuterAlt(_localctx, 5);
      setState(170);
      match(EmojicodeParser::T__19);
      setState(171);
      match(EmojicodeParser::NAME);
      setState(172);
      expression(0);
      setState(173);
      block();
      break;
    }

    case 6: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::ReturnContext>(_localctx));
      enterOuterAlt(_localctx, 6);
      setState(175);
      match(EmojicodeParser::T__20);
      setState(178);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__20: {
          setState(176);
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
          setState(177);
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
      setState(180);
      match(EmojicodeParser::T__21);
      setState(181);
      expression(0);
      break;
    }

    case 8: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::TryContext>(_localctx));
      enterOuterAlt(_localctx, 8);
      setState(182);
      match(EmojicodeParser::T__22);
      setState(184);
      _errHandler->sync(this);

      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 27, _ctx)) {
      case 1: {
        setState(183);
        match(EmojicodeParser::NAME);
        break;
      }

      }
      setState(186);
      expression(0);
      setState(187);
      block();
      setState(188);
      match(EmojicodeParser::ELSE);
      setState(189);
      match(EmojicodeParser::NAME);
      setState(190);
      block();
      break;
    }

    case 9: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::StoreContext>(_localctx));
      enterOuterAlt(_localctx, 9);
      setState(192);
      expression(0);
      setState(212);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__23) {
        setState(193);
        match(EmojicodeParser::T__23);
        setState(210);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case EmojicodeParser::T__5:
          case EmojicodeParser::NAME: {
            setState(198);
            _errHandler->sync(this);

            _la = _input->LA(1);
            if (_la == EmojicodeParser::T__5) {
              setState(194);
              match(EmojicodeParser::T__5);
              setState(196);
              _errHandler->sync(this);

              _la = _input->LA(1);
              if (_la == EmojicodeParser::T__6) {
                setState(195);
                match(EmojicodeParser::T__6);
              }
            }
            setState(200);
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
            setState(201);
            emoji();
            setState(205);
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
              setState(202);
              expression(0);
              setState(207);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
            setState(208);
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
    setState(216);
    match(EmojicodeParser::T__3);
    setState(220);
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
      setState(217);
      statement();
      setState(222);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(223);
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
    setState(225);
    expression(0);
    setState(228);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == EmojicodeParser::T__23) {
      setState(226);
      match(EmojicodeParser::T__23);
      setState(227);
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

//----------------- SignatureContext ------------------------------------------------------------------

EmojicodeParser::SignatureContext::SignatureContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<EmojicodeParser::ParameterContext *> EmojicodeParser::SignatureContext::parameter() {
  return getRuleContexts<EmojicodeParser::ParameterContext>();
}

EmojicodeParser::ParameterContext* EmojicodeParser::SignatureContext::parameter(size_t i) {
  return getRuleContext<EmojicodeParser::ParameterContext>(i);
}

std::vector<tree::TerminalNode *> EmojicodeParser::SignatureContext::ESCAPING() {
  return getTokens(EmojicodeParser::ESCAPING);
}

tree::TerminalNode* EmojicodeParser::SignatureContext::ESCAPING(size_t i) {
  return getToken(EmojicodeParser::ESCAPING, i);
}


size_t EmojicodeParser::SignatureContext::getRuleIndex() const {
  return EmojicodeParser::RuleSignature;
}


EmojicodeParser::SignatureContext* EmojicodeParser::signature() {
  SignatureContext *_localctx = _tracker.createInstance<SignatureContext>(_ctx, getState());
  enterRule(_localctx, 14, EmojicodeParser::RuleSignature);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(239);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (((((_la - 25) & ~ 0x3fULL) == 0) &&
      ((1ULL << (_la - 25)) & ((1ULL << (EmojicodeParser::T__24 - 25))
      | (1ULL << (EmojicodeParser::ESCAPING - 25))
      | (1ULL << (EmojicodeParser::NAME - 25)))) != 0)) {
      setState(231);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__24) {
        setState(230);
        match(EmojicodeParser::T__24);
      }
      setState(234);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::ESCAPING) {
        setState(233);
        match(EmojicodeParser::ESCAPING);
      }
      setState(236);
      parameter();
      setState(241);
      _errHandler->sync(this);
      _la = _input->LA(1);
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
  enterRule(_localctx, 16, EmojicodeParser::RuleParameters);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(245);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 39, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        setState(242);
        parameter(); 
      }
      setState(247);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 39, _ctx);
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
  enterRule(_localctx, 18, EmojicodeParser::RuleParameter);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(248);
    match(EmojicodeParser::NAME);
    setState(249);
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
  enterRule(_localctx, 20, EmojicodeParser::RuleResult);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(251);
    match(EmojicodeParser::T__23);
    setState(252);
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
  enterRule(_localctx, 22, EmojicodeParser::RuleFailure);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(254);
    match(EmojicodeParser::T__25);
    setState(255);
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
  size_t startState = 24;
  enterRecursionRule(_localctx, 24, EmojicodeParser::RuleExpression, precedence);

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

    setState(258);
    unary();
    _ctx->stop = _input->LT(-1);
    setState(292);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 41, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(290);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 40, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(260);

          if (!(precpred(_ctx, 10))) throw FailedPredicateException(this, "precpred(_ctx, 10)");
          setState(261);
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
          setState(262);
          expression(11);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(263);

          if (!(precpred(_ctx, 9))) throw FailedPredicateException(this, "precpred(_ctx, 9)");
          setState(264);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__29

          || _la == EmojicodeParser::T__30)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(265);
          expression(10);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(266);

          if (!(precpred(_ctx, 8))) throw FailedPredicateException(this, "precpred(_ctx, 8)");
          setState(267);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__31

          || _la == EmojicodeParser::T__32)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(268);
          expression(9);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(269);

          if (!(precpred(_ctx, 7))) throw FailedPredicateException(this, "precpred(_ctx, 7)");
          setState(270);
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
          setState(271);
          expression(8);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(272);

          if (!(precpred(_ctx, 6))) throw FailedPredicateException(this, "precpred(_ctx, 6)");
          setState(273);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__14

          || _la == EmojicodeParser::T__34)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(274);
          expression(7);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(275);

          if (!(precpred(_ctx, 5))) throw FailedPredicateException(this, "precpred(_ctx, 5)");
          setState(276);
          match(EmojicodeParser::T__35);
          setState(277);
          expression(6);
          break;
        }

        case 7: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(278);

          if (!(precpred(_ctx, 4))) throw FailedPredicateException(this, "precpred(_ctx, 4)");
          setState(279);
          match(EmojicodeParser::T__36);
          setState(280);
          expression(5);
          break;
        }

        case 8: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(281);

          if (!(precpred(_ctx, 3))) throw FailedPredicateException(this, "precpred(_ctx, 3)");
          setState(282);
          match(EmojicodeParser::T__37);
          setState(283);
          expression(4);
          break;
        }

        case 9: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(284);

          if (!(precpred(_ctx, 2))) throw FailedPredicateException(this, "precpred(_ctx, 2)");
          setState(285);
          match(EmojicodeParser::T__15);
          setState(286);
          expression(3);
          break;
        }

        case 10: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(287);

          if (!(precpred(_ctx, 1))) throw FailedPredicateException(this, "precpred(_ctx, 1)");
          setState(288);
          match(EmojicodeParser::T__16);
          setState(289);
          expression(2);
          break;
        }

        } 
      }
      setState(294);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 41, _ctx);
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
  enterRule(_localctx, 26, EmojicodeParser::RuleUnary);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(400);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__38:
      case EmojicodeParser::T__39: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::PrefixContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(295);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__38

        || _la == EmojicodeParser::T__39)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(296);
        unary();
        break;
      }

      case EmojicodeParser::T__40: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::CastContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(297);
        match(EmojicodeParser::T__40);
        setState(298);
        unary();
        setState(299);
        typeOperand();
        break;
      }

      case EmojicodeParser::T__41: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::CallContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(301);
        match(EmojicodeParser::T__41);
        setState(302);
        unary();
        setState(306);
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
          setState(303);
          expression(0);
          setState(308);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(309);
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
        setState(311);
        emoji();
        setState(315);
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
          setState(312);
          expression(0);
          setState(317);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(318);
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
        setState(320);
        match(EmojicodeParser::T__6);
        setState(321);
        typeOperand();
        setState(324);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__10) {
          setState(322);
          match(EmojicodeParser::T__10);
          setState(323);
          emoji();
        }
        setState(329);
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
          setState(326);
          expression(0);
          setState(331);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(332);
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
        setState(334);
        match(EmojicodeParser::T__42);
        setState(338);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case EmojicodeParser::T__6: {
            setState(335);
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
            setState(336);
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
            setState(337);
            definable();
            break;
          }

        default:
          throw NoViableAltException(this);
        }
        setState(343);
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
          setState(340);
          expression(0);
          setState(345);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(346);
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
        setState(347);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__1

        || _la == EmojicodeParser::T__2)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(348);
        type();
        break;
      }

      case EmojicodeParser::T__43: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::GroupContext>(_localctx));
        enterOuterAlt(_localctx, 8);
        setState(349);
        match(EmojicodeParser::T__43);
        setState(350);
        expression(0);
        setState(351);
        match(EmojicodeParser::T__44);
        break;
      }

      case EmojicodeParser::T__45: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::CollectionContext>(_localctx));
        enterOuterAlt(_localctx, 9);
        setState(353);
        match(EmojicodeParser::T__45);
        setState(361);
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
          setState(354);
          expression(0);
          setState(357);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == EmojicodeParser::T__23) {
            setState(355);
            match(EmojicodeParser::T__23);
            setState(356);
            expression(0);
          }
          setState(363);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(364);
        match(EmojicodeParser::T__46);
        break;
      }

      case EmojicodeParser::T__3: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::ClosureContext>(_localctx));
        enterOuterAlt(_localctx, 10);
        setState(365);
        match(EmojicodeParser::T__3);
        setState(367);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::ESCAPING) {
          setState(366);
          match(EmojicodeParser::ESCAPING);
        }
        setState(369);
        parameters();
        setState(371);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__23) {
          setState(370);
          result();
        }
        setState(374);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 52, _ctx)) {
        case 1: {
          setState(373);
          failure();
          break;
        }

        }
        setState(379);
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
          setState(376);
          statement();
          setState(381);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(382);
        match(EmojicodeParser::T__4);
        break;
      }

      case EmojicodeParser::STRING_HEAD: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::InterpolationContext>(_localctx));
        enterOuterAlt(_localctx, 11);
        setState(384);
        match(EmojicodeParser::STRING_HEAD);
        setState(385);
        expression(0);
        setState(390);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == EmojicodeParser::STRING_MIDDLE) {
          setState(386);
          match(EmojicodeParser::STRING_MIDDLE);
          setState(387);
          expression(0);
          setState(392);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(393);
        match(EmojicodeParser::STRING_TAIL);
        break;
      }

      case EmojicodeParser::INTEGER:
      case EmojicodeParser::REAL: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::NumberContext>(_localctx));
        enterOuterAlt(_localctx, 12);
        setState(395);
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
        setState(396);
        match(EmojicodeParser::STRING);
        break;
      }

      case EmojicodeParser::T__47:
      case EmojicodeParser::T__48:
      case EmojicodeParser::NO_VALUE: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::ConstantContext>(_localctx));
        enterOuterAlt(_localctx, 14);
        setState(397);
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
        setState(398);
        match(EmojicodeParser::T__49);
        break;
      }

      case EmojicodeParser::NAME: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::NameContext>(_localctx));
        enterOuterAlt(_localctx, 16);
        setState(399);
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
  enterRule(_localctx, 28, EmojicodeParser::RuleTypeOperand);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(406);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__50: {
        enterOuterAlt(_localctx, 1);
        setState(402);
        match(EmojicodeParser::T__50);
        setState(403);
        unary();
        break;
      }

      case EmojicodeParser::T__49: {
        enterOuterAlt(_localctx, 2);
        setState(404);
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
        setState(405);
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
  enterRule(_localctx, 30, EmojicodeParser::RuleType);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(437);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__51: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::OptionalTypeContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(408);
        match(EmojicodeParser::T__51);
        setState(409);
        type();
        break;
      }

      case EmojicodeParser::T__1:
      case EmojicodeParser::T__2: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::MetaTypeContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(410);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__1

        || _la == EmojicodeParser::T__2)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(411);
        type();
        break;
      }

      case EmojicodeParser::T__3: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::CallableTypeContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(412);
        match(EmojicodeParser::T__3);
        setState(416);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__25)
          | (1ULL << EmojicodeParser::T__51))) != 0) || _la == EmojicodeParser::EMOJI_NAME) {
          setState(413);
          type();
          setState(418);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(423);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__23) {
          setState(419);
          result();
          setState(421);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == EmojicodeParser::T__25) {
            setState(420);
            failure();
          }
        }
        setState(425);
        match(EmojicodeParser::T__4);
        break;
      }

      case EmojicodeParser::T__25:
      case EmojicodeParser::EMOJI_NAME: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::NamedTypeContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(426);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__25

        || _la == EmojicodeParser::EMOJI_NAME)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(435);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 61, _ctx)) {
        case 1: {
          setState(427);
          match(EmojicodeParser::T__52);
          setState(431);
          _errHandler->sync(this);
          _la = _input->LA(1);
          while ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__1)
            | (1ULL << EmojicodeParser::T__2)
            | (1ULL << EmojicodeParser::T__3)
            | (1ULL << EmojicodeParser::T__25)
            | (1ULL << EmojicodeParser::T__51))) != 0) || _la == EmojicodeParser::EMOJI_NAME) {
            setState(428);
            type();
            setState(433);
            _errHandler->sync(this);
            _la = _input->LA(1);
          }
          setState(434);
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
  enterRule(_localctx, 32, EmojicodeParser::RuleDefinable);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(439);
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
  enterRule(_localctx, 34, EmojicodeParser::RuleEmoji);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(441);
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
    case 12: return expressionSempred(dynamic_cast<ExpressionContext *>(context), predicateIndex);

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
[[gnu::init_priority(200)]] std::vector<dfa::DFA> EmojicodeParser::_decisionToDFA;
[[gnu::init_priority(200)]] atn::PredictionContextCache EmojicodeParser::_sharedContextCache;

// We own the ATN which in turn owns the ATN states.
[[gnu::init_priority(200)]] atn::ATN EmojicodeParser::_atn;
[[gnu::init_priority(200)]] std::vector<uint16_t> EmojicodeParser::_serializedATN;

[[gnu::init_priority(200)]] std::vector<std::string> EmojicodeParser::_ruleNames = {
  "program", "operand", "definition", "member", "statement", "block", "condition", 
  "signature", "parameters", "parameter", "result", "failure", "expression", 
  "unary", "typeOperand", "type", "definable", "emoji"
};

[[gnu::init_priority(200)]] std::vector<std::string> EmojicodeParser::_literalNames = {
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

[[gnu::init_priority(200)]] std::vector<std::string> EmojicodeParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "LESS_EQUAL", "GREATER_EQUAL", "NO_VALUE", "ELSE_IF", "ELSE", "ESCAPING", 
  "UNSUPPORTED", "INTEGER", "REAL", "STRING", "STRING_HEAD", "STRING_MIDDLE", 
  "STRING_TAIL", "DOCUMENTATION", "COMMENT", "SPACE", "UNCLOSED_STRING", 
  "UNCLOSED_COMMENT", "MALFORMED_NUMBER", "EMOJI_NAME", "NAME", "UNKNOWN"
};

[[gnu::init_priority(200)]] dfa::Vocabulary EmojicodeParser::_vocabulary(_literalNames, _symbolicNames);

[[gnu::init_priority(200)]] std::vector<std::string> EmojicodeParser::_tokenNames;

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
    0x3, 0x4d, 0x1be, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 
    0x9, 0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 
    0x4, 0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x4, 0xb, 
    0x9, 0xb, 0x4, 0xc, 0x9, 0xc, 0x4, 0xd, 0x9, 0xd, 0x4, 0xe, 0x9, 0xe, 
    0x4, 0xf, 0x9, 0xf, 0x4, 0x10, 0x9, 0x10, 0x4, 0x11, 0x9, 0x11, 0x4, 
    0x12, 0x9, 0x12, 0x4, 0x13, 0x9, 0x13, 0x3, 0x2, 0x3, 0x2, 0x7, 0x2, 
    0x29, 0xa, 0x2, 0xc, 0x2, 0xe, 0x2, 0x2c, 0xb, 0x2, 0x3, 0x2, 0x3, 0x2, 
    0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 0x4, 0x5, 0x4, 0x34, 0xa, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x5, 0x4, 0x38, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 
    0x3c, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x41, 0xa, 0x4, 
    0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x45, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 
    0x4, 0x49, 0xa, 0x4, 0xc, 0x4, 0xe, 0x4, 0x4c, 0xb, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x5, 0x4, 0x50, 0xa, 0x4, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 
    0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x58, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 
    0x5, 0x5, 0x5, 0x5d, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x60, 0xa, 0x5, 0x3, 
    0x5, 0x5, 0x5, 0x63, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 
    0x68, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x6e, 
    0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x71, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x74, 
    0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x77, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x7a, 
    0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x7f, 0xa, 0x5, 0x3, 
    0x5, 0x3, 0x5, 0x5, 0x5, 0x83, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x86, 0xa, 
    0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x8a, 0xa, 0x5, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x5, 0x6, 0x96, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 
    0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x7, 0x6, 0xa0, 0xa, 0x6, 
    0xc, 0x6, 0xe, 0x6, 0xa3, 0xb, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xa7, 
    0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 
    0xb5, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xbb, 
    0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xc7, 0xa, 0x6, 0x5, 
    0x6, 0xc9, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x7, 0x6, 0xce, 0xa, 
    0x6, 0xc, 0x6, 0xe, 0x6, 0xd1, 0xb, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 
    0xd5, 0xa, 0x6, 0x5, 0x6, 0xd7, 0xa, 0x6, 0x5, 0x6, 0xd9, 0xa, 0x6, 
    0x3, 0x7, 0x3, 0x7, 0x7, 0x7, 0xdd, 0xa, 0x7, 0xc, 0x7, 0xe, 0x7, 0xe0, 
    0xb, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x8, 0x3, 0x8, 0x3, 0x8, 0x5, 0x8, 
    0xe7, 0xa, 0x8, 0x3, 0x9, 0x5, 0x9, 0xea, 0xa, 0x9, 0x3, 0x9, 0x5, 0x9, 
    0xed, 0xa, 0x9, 0x3, 0x9, 0x7, 0x9, 0xf0, 0xa, 0x9, 0xc, 0x9, 0xe, 0x9, 
    0xf3, 0xb, 0x9, 0x3, 0xa, 0x7, 0xa, 0xf6, 0xa, 0xa, 0xc, 0xa, 0xe, 0xa, 
    0xf9, 0xb, 0xa, 0x3, 0xb, 0x3, 0xb, 0x3, 0xb, 0x3, 0xc, 0x3, 0xc, 0x3, 
    0xc, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 
    0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 
    0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 
    0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 
    0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 
    0xe, 0x3, 0xe, 0x7, 0xe, 0x125, 0xa, 0xe, 0xc, 0xe, 0xe, 0xe, 0x128, 
    0xb, 0xe, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 
    0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x7, 0xf, 0x133, 0xa, 0xf, 0xc, 0xf, 0xe, 
    0xf, 0x136, 0xb, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x7, 0xf, 
    0x13c, 0xa, 0xf, 0xc, 0xf, 0xe, 0xf, 0x13f, 0xb, 0xf, 0x3, 0xf, 0x3, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x5, 0xf, 0x147, 0xa, 0xf, 
    0x3, 0xf, 0x7, 0xf, 0x14a, 0xa, 0xf, 0xc, 0xf, 0xe, 0xf, 0x14d, 0xb, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x5, 
    0xf, 0x155, 0xa, 0xf, 0x3, 0xf, 0x7, 0xf, 0x158, 0xa, 0xf, 0xc, 0xf, 
    0xe, 0xf, 0x15b, 0xb, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x5, 
    0xf, 0x168, 0xa, 0xf, 0x7, 0xf, 0x16a, 0xa, 0xf, 0xc, 0xf, 0xe, 0xf, 
    0x16d, 0xb, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x5, 0xf, 0x172, 0xa, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x5, 0xf, 0x176, 0xa, 0xf, 0x3, 0xf, 0x5, 0xf, 
    0x179, 0xa, 0xf, 0x3, 0xf, 0x7, 0xf, 0x17c, 0xa, 0xf, 0xc, 0xf, 0xe, 
    0xf, 0x17f, 0xb, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 
    0x3, 0xf, 0x7, 0xf, 0x187, 0xa, 0xf, 0xc, 0xf, 0xe, 0xf, 0x18a, 0xb, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 
    0xf, 0x5, 0xf, 0x193, 0xa, 0xf, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 
    0x10, 0x5, 0x10, 0x199, 0xa, 0x10, 0x3, 0x11, 0x3, 0x11, 0x3, 0x11, 
    0x3, 0x11, 0x3, 0x11, 0x3, 0x11, 0x7, 0x11, 0x1a1, 0xa, 0x11, 0xc, 0x11, 
    0xe, 0x11, 0x1a4, 0xb, 0x11, 0x3, 0x11, 0x3, 0x11, 0x5, 0x11, 0x1a8, 
    0xa, 0x11, 0x5, 0x11, 0x1aa, 0xa, 0x11, 0x3, 0x11, 0x3, 0x11, 0x3, 0x11, 
    0x3, 0x11, 0x7, 0x11, 0x1b0, 0xa, 0x11, 0xc, 0x11, 0xe, 0x11, 0x1b3, 
    0xb, 0x11, 0x3, 0x11, 0x5, 0x11, 0x1b6, 0xa, 0x11, 0x5, 0x11, 0x1b8, 
    0xa, 0x11, 0x3, 0x12, 0x3, 0x12, 0x3, 0x13, 0x3, 0x13, 0x3, 0x13, 0x2, 
    0x3, 0x1a, 0x14, 0x2, 0x4, 0x6, 0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 0x14, 
    0x16, 0x18, 0x1a, 0x1c, 0x1e, 0x20, 0x22, 0x24, 0x2, 0xf, 0x3, 0x2, 
    0xf, 0x10, 0x3, 0x2, 0x1d, 0x1f, 0x3, 0x2, 0x20, 0x21, 0x3, 0x2, 0x22, 
    0x23, 0x5, 0x2, 0xd, 0xd, 0x24, 0x24, 0x38, 0x39, 0x4, 0x2, 0x11, 0x11, 
    0x25, 0x25, 0x3, 0x2, 0x29, 0x2a, 0x3, 0x2, 0x4, 0x5, 0x3, 0x2, 0x3f, 
    0x40, 0x4, 0x2, 0x32, 0x33, 0x3a, 0x3a, 0x4, 0x2, 0x1c, 0x1c, 0x4b, 
    0x4b, 0x5, 0x2, 0xd, 0xd, 0x1d, 0x28, 0x38, 0x39, 0x8, 0x2, 0x3, 0x3, 
    0xc, 0xc, 0xe, 0xe, 0x1b, 0x1c, 0x35, 0x36, 0x4b, 0x4b, 0x2, 0x20f, 
    0x2, 0x2a, 0x3, 0x2, 0x2, 0x2, 0x4, 0x2f, 0x3, 0x2, 0x2, 0x2, 0x6, 0x4f, 
    0x3, 0x2, 0x2, 0x2, 0x8, 0x89, 0x3, 0x2, 0x2, 0x2, 0xa, 0xd8, 0x3, 0x2, 
    0x2, 0x2, 0xc, 0xda, 0x3, 0x2, 0x2, 0x2, 0xe, 0xe3, 0x3, 0x2, 0x2, 0x2, 
    0x10, 0xf1, 0x3, 0x2, 0x2, 0x2, 0x12, 0xf7, 0x3, 0x2, 0x2, 0x2, 0x14, 
    0xfa, 0x3, 0x2, 0x2, 0x2, 0x16, 0xfd, 0x3, 0x2, 0x2, 0x2, 0x18, 0x100, 
    0x3, 0x2, 0x2, 0x2, 0x1a, 0x103, 0x3, 0x2, 0x2, 0x2, 0x1c, 0x192, 0x3, 
    0x2, 0x2, 0x2, 0x1e, 0x198, 0x3, 0x2, 0x2, 0x2, 0x20, 0x1b7, 0x3, 0x2, 
    0x2, 0x2, 0x22, 0x1b9, 0x3, 0x2, 0x2, 0x2, 0x24, 0x1bb, 0x3, 0x2, 0x2, 
    0x2, 0x26, 0x29, 0x5, 0x6, 0x4, 0x2, 0x27, 0x29, 0x5, 0xa, 0x6, 0x2, 
    0x28, 0x26, 0x3, 0x2, 0x2, 0x2, 0x28, 0x27, 0x3, 0x2, 0x2, 0x2, 0x29, 
    0x2c, 0x3, 0x2, 0x2, 0x2, 0x2a, 0x28, 0x3, 0x2, 0x2, 0x2, 0x2a, 0x2b, 
    0x3, 0x2, 0x2, 0x2, 0x2b, 0x2d, 0x3, 0x2, 0x2, 0x2, 0x2c, 0x2a, 0x3, 
    0x2, 0x2, 0x2, 0x2d, 0x2e, 0x7, 0x2, 0x2, 0x3, 0x2e, 0x3, 0x3, 0x2, 
    0x2, 0x2, 0x2f, 0x30, 0x5, 0x1a, 0xe, 0x2, 0x30, 0x31, 0x7, 0x2, 0x2, 
    0x3, 0x31, 0x5, 0x3, 0x2, 0x2, 0x2, 0x32, 0x34, 0x7, 0x45, 0x2, 0x2, 
    0x33, 0x32, 0x3, 0x2, 0x2, 0x2, 0x33, 0x34, 0x3, 0x2, 0x2, 0x2, 0x34, 
    0x35, 0x3, 0x2, 0x2, 0x2, 0x35, 0x37, 0x7, 0x3, 0x2, 0x2, 0x36, 0x38, 
    0x5, 0x16, 0xc, 0x2, 0x37, 0x36, 0x3, 0x2, 0x2, 0x2, 0x37, 0x38, 0x3, 
    0x2, 0x2, 0x2, 0x38, 0x39, 0x3, 0x2, 0x2, 0x2, 0x39, 0x50, 0x5, 0xc, 
    0x7, 0x2, 0x3a, 0x3c, 0x7, 0x45, 0x2, 0x2, 0x3b, 0x3a, 0x3, 0x2, 0x2, 
    0x2, 0x3b, 0x3c, 0x3, 0x2, 0x2, 0x2, 0x3c, 0x44, 0x3, 0x2, 0x2, 0x2, 
    0x3d, 0x3e, 0x7, 0x4, 0x2, 0x2, 0x3e, 0x40, 0x5, 0x24, 0x13, 0x2, 0x3f, 
    0x41, 0x5, 0x24, 0x13, 0x2, 0x40, 0x3f, 0x3, 0x2, 0x2, 0x2, 0x40, 0x41, 
    0x3, 0x2, 0x2, 0x2, 0x41, 0x45, 0x3, 0x2, 0x2, 0x2, 0x42, 0x43, 0x7, 
    0x5, 0x2, 0x2, 0x43, 0x45, 0x5, 0x24, 0x13, 0x2, 0x44, 0x3d, 0x3, 0x2, 
    0x2, 0x2, 0x44, 0x42, 0x3, 0x2, 0x2, 0x2, 0x45, 0x46, 0x3, 0x2, 0x2, 
    0x2, 0x46, 0x4a, 0x7, 0x6, 0x2, 0x2, 0x47, 0x49, 0x5, 0x8, 0x5, 0x2, 
    0x48, 0x47, 0x3, 0x2, 0x2, 0x2, 0x49, 0x4c, 0x3, 0x2, 0x2, 0x2, 0x4a, 
    0x48, 0x3, 0x2, 0x2, 0x2, 0x4a, 0x4b, 0x3, 0x2, 0x2, 0x2, 0x4b, 0x4d, 
    0x3, 0x2, 0x2, 0x2, 0x4c, 0x4a, 0x3, 0x2, 0x2, 0x2, 0x4d, 0x4e, 0x7, 
    0x7, 0x2, 0x2, 0x4e, 0x50, 0x3, 0x2, 0x2, 0x2, 0x4f, 0x33, 0x3, 0x2, 
    0x2, 0x2, 0x4f, 0x3b, 0x3, 0x2, 0x2, 0x2, 0x50, 0x7, 0x3, 0x2, 0x2, 
    0x2, 0x51, 0x52, 0x7, 0x8, 0x2, 0x2, 0x52, 0x53, 0x7, 0x9, 0x2, 0x2, 
    0x53, 0x54, 0x7, 0x4c, 0x2, 0x2, 0x54, 0x57, 0x5, 0x20, 0x11, 0x2, 0x55, 
    0x56, 0x7, 0xa, 0x2, 0x2, 0x56, 0x58, 0x5, 0x1a, 0xe, 0x2, 0x57, 0x55, 
    0x3, 0x2, 0x2, 0x2, 0x57, 0x58, 0x3, 0x2, 0x2, 0x2, 0x58, 0x8a, 0x3, 
    0x2, 0x2, 0x2, 0x59, 0x5a, 0x7, 0xb, 0x2, 0x2, 0x5a, 0x8a, 0x5, 0x24, 
    0x13, 0x2, 0x5b, 0x5d, 0x7, 0x45, 0x2, 0x2, 0x5c, 0x5b, 0x3, 0x2, 0x2, 
    0x2, 0x5c, 0x5d, 0x3, 0x2, 0x2, 0x2, 0x5d, 0x5f, 0x3, 0x2, 0x2, 0x2, 
    0x5e, 0x60, 0x7, 0xc, 0x2, 0x2, 0x5f, 0x5e, 0x3, 0x2, 0x2, 0x2, 0x5f, 
    0x60, 0x3, 0x2, 0x2, 0x2, 0x60, 0x62, 0x3, 0x2, 0x2, 0x2, 0x61, 0x63, 
    0x7, 0x3d, 0x2, 0x2, 0x62, 0x61, 0x3, 0x2, 0x2, 0x2, 0x62, 0x63, 0x3, 
    0x2, 0x2, 0x2, 0x63, 0x64, 0x3, 0x2, 0x2, 0x2, 0x64, 0x67, 0x7, 0x9, 
    0x2, 0x2, 0x65, 0x66, 0x7, 0xd, 0x2, 0x2, 0x66, 0x68, 0x5, 0x24, 0x13, 
    0x2, 0x67, 0x65, 0x3, 0x2, 0x2, 0x2, 0x67, 0x68, 0x3, 0x2, 0x2, 0x2, 
    0x68, 0x69, 0x3, 0x2, 0x2, 0x2, 0x69, 0x6a, 0x5, 0x10, 0x9, 0x2, 0x6a, 
    0x6b, 0x5, 0xc, 0x7, 0x2, 0x6b, 0x8a, 0x3, 0x2, 0x2, 0x2, 0x6c, 0x6e, 
    0x7, 0x45, 0x2, 0x2, 0x6d, 0x6c, 0x3, 0x2, 0x2, 0x2, 0x6d, 0x6e, 0x3, 
    0x2, 0x2, 0x2, 0x6e, 0x70, 0x3, 0x2, 0x2, 0x2, 0x6f, 0x71, 0x7, 0xe, 
    0x2, 0x2, 0x70, 0x6f, 0x3, 0x2, 0x2, 0x2, 0x70, 0x71, 0x3, 0x2, 0x2, 
    0x2, 0x71, 0x73, 0x3, 0x2, 0x2, 0x2, 0x72, 0x74, 0x7, 0x4, 0x2, 0x2, 
    0x73, 0x72, 0x3, 0x2, 0x2, 0x2, 0x73, 0x74, 0x3, 0x2, 0x2, 0x2, 0x74, 
    0x76, 0x3, 0x2, 0x2, 0x2, 0x75, 0x77, 0x7, 0x8, 0x2, 0x2, 0x76, 0x75, 
    0x3, 0x2, 0x2, 0x2, 0x76, 0x77, 0x3, 0x2, 0x2, 0x2, 0x77, 0x79, 0x3, 
    0x2, 0x2, 0x2, 0x78, 0x7a, 0x7, 0x3d, 0x2, 0x2, 0x79, 0x78, 0x3, 0x2, 
    0x2, 0x2, 0x79, 0x7a, 0x3, 0x2, 0x2, 0x2, 0x7a, 0x7e, 0x3, 0x2, 0x2, 
    0x2, 0x7b, 0x7c, 0x9, 0x2, 0x2, 0x2, 0x7c, 0x7f, 0x5, 0x24, 0x13, 0x2, 
    0x7d, 0x7f, 0x5, 0x22, 0x12, 0x2, 0x7e, 0x7b, 0x3, 0x2, 0x2, 0x2, 0x7e, 
    0x7d, 0x3, 0x2, 0x2, 0x2, 0x7f, 0x80, 0x3, 0x2, 0x2, 0x2, 0x80, 0x82, 
    0x5, 0x10, 0x9, 0x2, 0x81, 0x83, 0x5, 0x16, 0xc, 0x2, 0x82, 0x81, 0x3, 
    0x2, 0x2, 0x2, 0x82, 0x83, 0x3, 0x2, 0x2, 0x2, 0x83, 0x85, 0x3, 0x2, 
    0x2, 0x2, 0x84, 0x86, 0x5, 0x18, 0xd, 0x2, 0x85, 0x84, 0x3, 0x2, 0x2, 
    0x2, 0x85, 0x86, 0x3, 0x2, 0x2, 0x2, 0x86, 0x87, 0x3, 0x2, 0x2, 0x2, 
    0x87, 0x88, 0x5, 0xc, 0x7, 0x2, 0x88, 0x8a, 0x3, 0x2, 0x2, 0x2, 0x89, 
    0x51, 0x3, 0x2, 0x2, 0x2, 0x89, 0x59, 0x3, 0x2, 0x2, 0x2, 0x89, 0x5c, 
    0x3, 0x2, 0x2, 0x2, 0x89, 0x6d, 0x3, 0x2, 0x2, 0x2, 0x8a, 0x9, 0x3, 
    0x2, 0x2, 0x2, 0x8b, 0x8c, 0x7, 0x8, 0x2, 0x2, 0x8c, 0x8d, 0x7, 0x9, 
    0x2, 0x2, 0x8d, 0x8e, 0x7, 0x4c, 0x2, 0x2, 0x8e, 0xd9, 0x5, 0x20, 0x11, 
    0x2, 0x8f, 0x90, 0x7, 0x4c, 0x2, 0x2, 0x90, 0x95, 0x7, 0xa, 0x2, 0x2, 
    0x91, 0x96, 0x5, 0x22, 0x12, 0x2, 0x92, 0x96, 0x7, 0x11, 0x2, 0x2, 0x93, 
    0x96, 0x7, 0x12, 0x2, 0x2, 0x94, 0x96, 0x7, 0x13, 0x2, 0x2, 0x95, 0x91, 
    0x3, 0x2, 0x2, 0x2, 0x95, 0x92, 0x3, 0x2, 0x2, 0x2, 0x95, 0x93, 0x3, 
    0x2, 0x2, 0x2, 0x95, 0x94, 0x3, 0x2, 0x2, 0x2, 0x96, 0x97, 0x3, 0x2, 
    0x2, 0x2, 0x97, 0xd9, 0x5, 0x1a, 0xe, 0x2, 0x98, 0x99, 0x7, 0x14, 0x2, 
    0x2, 0x99, 0x9a, 0x5, 0xe, 0x8, 0x2, 0x9a, 0xa1, 0x5, 0xc, 0x7, 0x2, 
    0x9b, 0x9c, 0x7, 0x3b, 0x2, 0x2, 0x9c, 0x9d, 0x5, 0xe, 0x8, 0x2, 0x9d, 
    0x9e, 0x5, 0xc, 0x7, 0x2, 0x9e, 0xa0, 0x3, 0x2, 0x2, 0x2, 0x9f, 0x9b, 
    0x3, 0x2, 0x2, 0x2, 0xa0, 0xa3, 0x3, 0x2, 0x2, 0x2, 0xa1, 0x9f, 0x3, 
    0x2, 0x2, 0x2, 0xa1, 0xa2, 0x3, 0x2, 0x2, 0x2, 0xa2, 0xa6, 0x3, 0x2, 
    0x2, 0x2, 0xa3, 0xa1, 0x3, 0x2, 0x2, 0x2, 0xa4, 0xa5, 0x7, 0x3c, 0x2, 
    0x2, 0xa5, 0xa7, 0x5, 0xc, 0x7, 0x2, 0xa6, 0xa4, 0x3, 0x2, 0x2, 0x2, 
    0xa6, 0xa7, 0x3, 0x2, 0x2, 0x2, 0xa7, 0xd9, 0x3, 0x2, 0x2, 0x2, 0xa8, 
    0xa9, 0x7, 0x15, 0x2, 0x2, 0xa9, 0xaa, 0x5, 0xe, 0x8, 0x2, 0xaa, 0xab, 
    0x5, 0xc, 0x7, 0x2, 0xab, 0xd9, 0x3, 0x2, 0x2, 0x2, 0xac, 0xad, 0x7, 
    0x16, 0x2, 0x2, 0xad, 0xae, 0x7, 0x4c, 0x2, 0x2, 0xae, 0xaf, 0x5, 0x1a, 
    0xe, 0x2, 0xaf, 0xb0, 0x5, 0xc, 0x7, 0x2, 0xb0, 0xd9, 0x3, 0x2, 0x2, 
    0x2, 0xb1, 0xb4, 0x7, 0x17, 0x2, 0x2, 0xb2, 0xb5, 0x7, 0x17, 0x2, 0x2, 
    0xb3, 0xb5, 0x5, 0x1a, 0xe, 0x2, 0xb4, 0xb2, 0x3, 0x2, 0x2, 0x2, 0xb4, 
    0xb3, 0x3, 0x2, 0x2, 0x2, 0xb5, 0xd9, 0x3, 0x2, 0x2, 0x2, 0xb6, 0xb7, 
    0x7, 0x18, 0x2, 0x2, 0xb7, 0xd9, 0x5, 0x1a, 0xe, 0x2, 0xb8, 0xba, 0x7, 
    0x19, 0x2, 0x2, 0xb9, 0xbb, 0x7, 0x4c, 0x2, 0x2, 0xba, 0xb9, 0x3, 0x2, 
    0x2, 0x2, 0xba, 0xbb, 0x3, 0x2, 0x2, 0x2, 0xbb, 0xbc, 0x3, 0x2, 0x2, 
    0x2, 0xbc, 0xbd, 0x5, 0x1a, 0xe, 0x2, 0xbd, 0xbe, 0x5, 0xc, 0x7, 0x2, 
    0xbe, 0xbf, 0x7, 0x3c, 0x2, 0x2, 0xbf, 0xc0, 0x7, 0x4c, 0x2, 0x2, 0xc0, 
    0xc1, 0x5, 0xc, 0x7, 0x2, 0xc1, 0xd9, 0x3, 0x2, 0x2, 0x2, 0xc2, 0xd6, 
    0x5, 0x1a, 0xe, 0x2, 0xc3, 0xd4, 0x7, 0x1a, 0x2, 0x2, 0xc4, 0xc6, 0x7, 
    0x8, 0x2, 0x2, 0xc5, 0xc7, 0x7, 0x9, 0x2, 0x2, 0xc6, 0xc5, 0x3, 0x2, 
    0x2, 0x2, 0xc6, 0xc7, 0x3, 0x2, 0x2, 0x2, 0xc7, 0xc9, 0x3, 0x2, 0x2, 
    0x2, 0xc8, 0xc4, 0x3, 0x2, 0x2, 0x2, 0xc8, 0xc9, 0x3, 0x2, 0x2, 0x2, 
    0xc9, 0xca, 0x3, 0x2, 0x2, 0x2, 0xca, 0xd5, 0x7, 0x4c, 0x2, 0x2, 0xcb, 
    0xcf, 0x5, 0x24, 0x13, 0x2, 0xcc, 0xce, 0x5, 0x1a, 0xe, 0x2, 0xcd, 0xcc, 
    0x3, 0x2, 0x2, 0x2, 0xce, 0xd1, 0x3, 0x2, 0x2, 0x2, 0xcf, 0xcd, 0x3, 
    0x2, 0x2, 0x2, 0xcf, 0xd0, 0x3, 0x2, 0x2, 0x2, 0xd0, 0xd2, 0x3, 0x2, 
    0x2, 0x2, 0xd1, 0xcf, 0x3, 0x2, 0x2, 0x2, 0xd2, 0xd3, 0x7, 0xf, 0x2, 
    0x2, 0xd3, 0xd5, 0x3, 0x2, 0x2, 0x2, 0xd4, 0xc8, 0x3, 0x2, 0x2, 0x2, 
    0xd4, 0xcb, 0x3, 0x2, 0x2, 0x2, 0xd5, 0xd7, 0x3, 0x2, 0x2, 0x2, 0xd6, 
    0xc3, 0x3, 0x2, 0x2, 0x2, 0xd6, 0xd7, 0x3, 0x2, 0x2, 0x2, 0xd7, 0xd9, 
    0x3, 0x2, 0x2, 0x2, 0xd8, 0x8b, 0x3, 0x2, 0x2, 0x2, 0xd8, 0x8f, 0x3, 
    0x2, 0x2, 0x2, 0xd8, 0x98, 0x3, 0x2, 0x2, 0x2, 0xd8, 0xa8, 0x3, 0x2, 
    0x2, 0x2, 0xd8, 0xac, 0x3, 0x2, 0x2, 0x2, 0xd8, 0xb1, 0x3, 0x2, 0x2, 
    0x2, 0xd8, 0xb6, 0x3, 0x2, 0x2, 0x2, 0xd8, 0xb8, 0x3, 0x2, 0x2, 0x2, 
    0xd8, 0xc2, 0x3, 0x2, 0x2, 0x2, 0xd9, 0xb, 0x3, 0x2, 0x2, 0x2, 0xda, 
    0xde, 0x7, 0x6, 0x2, 0x2, 0xdb, 0xdd, 0x5, 0xa, 0x6, 0x2, 0xdc, 0xdb, 
    0x3, 0x2, 0x2, 0x2, 0xdd, 0xe0, 0x3, 0x2, 0x2, 0x2, 0xde, 0xdc, 0x3, 
    0x2, 0x2, 0x2, 0xde, 0xdf, 0x3, 0x2, 0x2, 0x2, 0xdf, 0xe1, 0x3, 0x2, 
    0x2, 0x2, 0xe0, 0xde, 0x3, 0x2, 0x2, 0x2, 0xe1, 0xe2, 0x7, 0x7, 0x2, 
    0x2, 0xe2, 0xd, 0x3, 0x2, 0x2, 0x2, 0xe3, 0xe6, 0x5, 0x1a, 0xe, 0x2, 
    0xe4, 0xe5, 0x7, 0x1a, 0x2, 0x2, 0xe5, 0xe7, 0x7, 0x4c, 0x2, 0x2, 0xe6, 
    0xe4, 0x3, 0x2, 0x2, 0x2, 0xe6, 0xe7, 0x3, 0x2, 0x2, 0x2, 0xe7, 0xf, 
    0x3, 0x2, 0x2, 0x2, 0xe8, 0xea, 0x7, 0x1b, 0x2, 0x2, 0xe9, 0xe8, 0x3, 
    0x2, 0x2, 0x2, 0xe9, 0xea, 0x3, 0x2, 0x2, 0x2, 0xea, 0xec, 0x3, 0x2, 
    0x2, 0x2, 0xeb, 0xed, 0x7, 0x3d, 0x2, 0x2, 0xec, 0xeb, 0x3, 0x2, 0x2, 
    0x2, 0xec, 0xed, 0x3, 0x2, 0x2, 0x2, 0xed, 0xee, 0x3, 0x2, 0x2, 0x2, 
    0xee, 0xf0, 0x5, 0x14, 0xb, 0x2, 0xef, 0xe9, 0x3, 0x2, 0x2, 0x2, 0xf0, 
    0xf3, 0x3, 0x2, 0x2, 0x2, 0xf1, 0xef, 0x3, 0x2, 0x2, 0x2, 0xf1, 0xf2, 
    0x3, 0x2, 0x2, 0x2, 0xf2, 0x11, 0x3, 0x2, 0x2, 0x2, 0xf3, 0xf1, 0x3, 
    0x2, 0x2, 0x2, 0xf4, 0xf6, 0x5, 0x14, 0xb, 0x2, 0xf5, 0xf4, 0x3, 0x2, 
    0x2, 0x2, 0xf6, 0xf9, 0x3, 0x2, 0x2, 0x2, 0xf7, 0xf5, 0x3, 0x2, 0x2, 
    0x2, 0xf7, 0xf8, 0x3, 0x2, 0x2, 0x2, 0xf8, 0x13, 0x3, 0x2, 0x2, 0x2, 
    0xf9, 0xf7, 0x3, 0x2, 0x2, 0x2, 0xfa, 0xfb, 0x7, 0x4c, 0x2, 0x2, 0xfb, 
    0xfc, 0x5, 0x20, 0x11, 0x2, 0xfc, 0x15, 0x3, 0x2, 0x2, 0x2, 0xfd, 0xfe, 
    0x7, 0x1a, 0x2, 0x2, 0xfe, 0xff, 0x5, 0x20, 0x11, 0x2, 0xff, 0x17, 0x3, 
    0x2, 0x2, 0x2, 0x100, 0x101, 0x7, 0x1c, 0x2, 0x2, 0x101, 0x102, 0x5, 
    0x20, 0x11, 0x2, 0x102, 0x19, 0x3, 0x2, 0x2, 0x2, 0x103, 0x104, 0x8, 
    0xe, 0x1, 0x2, 0x104, 0x105, 0x5, 0x1c, 0xf, 0x2, 0x105, 0x126, 0x3, 
    0x2, 0x2, 0x2, 0x106, 0x107, 0xc, 0xc, 0x2, 0x2, 0x107, 0x108, 0x9, 
    0x3, 0x2, 0x2, 0x108, 0x125, 0x5, 0x1a, 0xe, 0xd, 0x109, 0x10a, 0xc, 
    0xb, 0x2, 0x2, 0x10a, 0x10b, 0x9, 0x4, 0x2, 0x2, 0x10b, 0x125, 0x5, 
    0x1a, 0xe, 0xc, 0x10c, 0x10d, 0xc, 0xa, 0x2, 0x2, 0x10d, 0x10e, 0x9, 
    0x5, 0x2, 0x2, 0x10e, 0x125, 0x5, 0x1a, 0xe, 0xb, 0x10f, 0x110, 0xc, 
    0x9, 0x2, 0x2, 0x110, 0x111, 0x9, 0x6, 0x2, 0x2, 0x111, 0x125, 0x5, 
    0x1a, 0xe, 0xa, 0x112, 0x113, 0xc, 0x8, 0x2, 0x2, 0x113, 0x114, 0x9, 
    0x7, 0x2, 0x2, 0x114, 0x125, 0x5, 0x1a, 0xe, 0x9, 0x115, 0x116, 0xc, 
    0x7, 0x2, 0x2, 0x116, 0x117, 0x7, 0x26, 0x2, 0x2, 0x117, 0x125, 0x5, 
    0x1a, 0xe, 0x8, 0x118, 0x119, 0xc, 0x6, 0x2, 0x2, 0x119, 0x11a, 0x7, 
    0x27, 0x2, 0x2, 0x11a, 0x125, 0x5, 0x1a, 0xe, 0x7, 0x11b, 0x11c, 0xc, 
    0x5, 0x2, 0x2, 0x11c, 0x11d, 0x7, 0x28, 0x2, 0x2, 0x11d, 0x125, 0x5, 
    0x1a, 0xe, 0x6, 0x11e, 0x11f, 0xc, 0x4, 0x2, 0x2, 0x11f, 0x120, 0x7, 
    0x12, 0x2, 0x2, 0x120, 0x125, 0x5, 0x1a, 0xe, 0x5, 0x121, 0x122, 0xc, 
    0x3, 0x2, 0x2, 0x122, 0x123, 0x7, 0x13, 0x2, 0x2, 0x123, 0x125, 0x5, 
    0x1a, 0xe, 0x4, 0x124, 0x106, 0x3, 0x2, 0x2, 0x2, 0x124, 0x109, 0x3, 
    0x2, 0x2, 0x2, 0x124, 0x10c, 0x3, 0x2, 0x2, 0x2, 0x124, 0x10f, 0x3, 
    0x2, 0x2, 0x2, 0x124, 0x112, 0x3, 0x2, 0x2, 0x2, 0x124, 0x115, 0x3, 
    0x2, 0x2, 0x2, 0x124, 0x118, 0x3, 0x2, 0x2, 0x2, 0x124, 0x11b, 0x3, 
    0x2, 0x2, 0x2, 0x124, 0x11e, 0x3, 0x2, 0x2, 0x2, 0x124, 0x121, 0x3, 
    0x2, 0x2, 0x2, 0x125, 0x128, 0x3, 0x2, 0x2, 0x2, 0x126, 0x124, 0x3, 
    0x2, 0x2, 0x2, 0x126, 0x127, 0x3, 0x2, 0x2, 0x2, 0x127, 0x1b, 0x3, 0x2, 
    0x2, 0x2, 0x128, 0x126, 0x3, 0x2, 0x2, 0x2, 0x129, 0x12a, 0x9, 0x8, 
    0x2, 0x2, 0x12a, 0x193, 0x5, 0x1c, 0xf, 0x2, 0x12b, 0x12c, 0x7, 0x2b, 
    0x2, 0x2, 0x12c, 0x12d, 0x5, 0x1c, 0xf, 0x2, 0x12d, 0x12e, 0x5, 0x1e, 
    0x10, 0x2, 0x12e, 0x193, 0x3, 0x2, 0x2, 0x2, 0x12f, 0x130, 0x7, 0x2c, 
    0x2, 0x2, 0x130, 0x134, 0x5, 0x1c, 0xf, 0x2, 0x131, 0x133, 0x5, 0x1a, 
    0xe, 0x2, 0x132, 0x131, 0x3, 0x2, 0x2, 0x2, 0x133, 0x136, 0x3, 0x2, 
    0x2, 0x2, 0x134, 0x132, 0x3, 0x2, 0x2, 0x2, 0x134, 0x135, 0x3, 0x2, 
    0x2, 0x2, 0x135, 0x137, 0x3, 0x2, 0x2, 0x2, 0x136, 0x134, 0x3, 0x2, 
    0x2, 0x2, 0x137, 0x138, 0x9, 0x2, 0x2, 0x2, 0x138, 0x193, 0x3, 0x2, 
    0x2, 0x2, 0x139, 0x13d, 0x5, 0x24, 0x13, 0x2, 0x13a, 0x13c, 0x5, 0x1a, 
    0xe, 0x2, 0x13b, 0x13a, 0x3, 0x2, 0x2, 0x2, 0x13c, 0x13f, 0x3, 0x2, 
    0x2, 0x2, 0x13d, 0x13b, 0x3, 0x2, 0x2, 0x2, 0x13d, 0x13e, 0x3, 0x2, 
    0x2, 0x2, 0x13e, 0x140, 0x3, 0x2, 0x2, 0x2, 0x13f, 0x13d, 0x3, 0x2, 
    0x2, 0x2, 0x140, 0x141, 0x9, 0x2, 0x2, 0x2, 0x141, 0x193, 0x3, 0x2, 
    0x2, 0x2, 0x142, 0x143, 0x7, 0x9, 0x2, 0x2, 0x143, 0x146, 0x5, 0x1e, 
    0x10, 0x2, 0x144, 0x145, 0x7, 0xd, 0x2, 0x2, 0x145, 0x147, 0x5, 0x24, 
    0x13, 0x2, 0x146, 0x144, 0x3, 0x2, 0x2, 0x2, 0x146, 0x147, 0x3, 0x2, 
    0x2, 0x2, 0x147, 0x14b, 0x3, 0x2, 0x2, 0x2, 0x148, 0x14a, 0x5, 0x1a, 
    0xe, 0x2, 0x149, 0x148, 0x3, 0x2, 0x2, 0x2, 0x14a, 0x14d, 0x3, 0x2, 
    0x2, 0x2, 0x14b, 0x149, 0x3, 0x2, 0x2, 0x2, 0x14b, 0x14c, 0x3, 0x2, 
    0x2, 0x2, 0x14c, 0x14e, 0x3, 0x2, 0x2, 0x2, 0x14d, 0x14b, 0x3, 0x2, 
    0x2, 0x2, 0x14e, 0x14f, 0x9, 0x2, 0x2, 0x2, 0x14f, 0x193, 0x3, 0x2, 
    0x2, 0x2, 0x150, 0x154, 0x7, 0x2d, 0x2, 0x2, 0x151, 0x155, 0x7, 0x9, 
    0x2, 0x2, 0x152, 0x155, 0x5, 0x24, 0x13, 0x2, 0x153, 0x155, 0x5, 0x22, 
    0x12, 0x2, 0x154, 0x151, 0x3, 0x2, 0x2, 0x2, 0x154, 0x152, 0x3, 0x2, 
    0x2, 0x2, 0x154, 0x153, 0x3, 0x2, 0x2, 0x2, 0x155, 0x159, 0x3, 0x2, 
    0x2, 0x2, 0x156, 0x158, 0x5, 0x1a, 0xe, 0x2, 0x157, 0x156, 0x3, 0x2, 
    0x2, 0x2, 0x158, 0x15b, 0x3, 0x2, 0x2, 0x2, 0x159, 0x157, 0x3, 0x2, 
    0x2, 0x2, 0x159, 0x15a, 0x3, 0x2, 0x2, 0x2, 0x15a, 0x15c, 0x3, 0x2, 
    0x2, 0x2, 0x15b, 0x159, 0x3, 0x2, 0x2, 0x2, 0x15c, 0x193, 0x9, 0x2, 
    0x2, 0x2, 0x15d, 0x15e, 0x9, 0x9, 0x2, 0x2, 0x15e, 0x193, 0x5, 0x20, 
    0x11, 0x2, 0x15f, 0x160, 0x7, 0x2e, 0x2, 0x2, 0x160, 0x161, 0x5, 0x1a, 
    0xe, 0x2, 0x161, 0x162, 0x7, 0x2f, 0x2, 0x2, 0x162, 0x193, 0x3, 0x2, 
    0x2, 0x2, 0x163, 0x16b, 0x7, 0x30, 0x2, 0x2, 0x164, 0x167, 0x5, 0x1a, 
    0xe, 0x2, 0x165, 0x166, 0x7, 0x1a, 0x2, 0x2, 0x166, 0x168, 0x5, 0x1a, 
    0xe, 0x2, 0x167, 0x165, 0x3, 0x2, 0x2, 0x2, 0x167, 0x168, 0x3, 0x2, 
    0x2, 0x2, 0x168, 0x16a, 0x3, 0x2, 0x2, 0x2, 0x169, 0x164, 0x3, 0x2, 
    0x2, 0x2, 0x16a, 0x16d, 0x3, 0x2, 0x2, 0x2, 0x16b, 0x169, 0x3, 0x2, 
    0x2, 0x2, 0x16b, 0x16c, 0x3, 0x2, 0x2, 0x2, 0x16c, 0x16e, 0x3, 0x2, 
    0x2, 0x2, 0x16d, 0x16b, 0x3, 0x2, 0x2, 0x2, 0x16e, 0x193, 0x7, 0x31, 
    0x2, 0x2, 0x16f, 0x171, 0x7, 0x6, 0x2, 0x2, 0x170, 0x172, 0x7, 0x3d, 
    0x2, 0x2, 0x171, 0x170, 0x3, 0x2, 0x2, 0x2, 0x171, 0x172, 0x3, 0x2, 
    0x2, 0x2, 0x172, 0x173, 0x3, 0x2, 0x2, 0x2, 0x173, 0x175, 0x5, 0x12, 
    0xa, 0x2, 0x174, 0x176, 0x5, 0x16, 0xc, 0x2, 0x175, 0x174, 0x3, 0x2, 
    0x2, 0x2, 0x175, 0x176, 0x3, 0x2, 0x2, 0x2, 0x176, 0x178, 0x3, 0x2, 
    0x2, 0x2, 0x177, 0x179, 0x5, 0x18, 0xd, 0x2, 0x178, 0x177, 0x3, 0x2, 
    0x2, 0x2, 0x178, 0x179, 0x3, 0x2, 0x2, 0x2, 0x179, 0x17d, 0x3, 0x2, 
    0x2, 0x2, 0x17a, 0x17c, 0x5, 0xa, 0x6, 0x2, 0x17b, 0x17a, 0x3, 0x2, 
    0x2, 0x2, 0x17c, 0x17f, 0x3, 0x2, 0x2, 0x2, 0x17d, 0x17b, 0x3, 0x2, 
    0x2, 0x2, 0x17d, 0x17e, 0x3, 0x2, 0x2, 0x2, 0x17e, 0x180, 0x3, 0x2, 
    0x2, 0x2, 0x17f, 0x17d, 0x3, 0x2, 0x2, 0x2, 0x180, 0x181, 0x7, 0x7, 
    0x2, 0x2, 0x181, 0x193, 0x3, 0x2, 0x2, 0x2, 0x182, 0x183, 0x7, 0x42, 
    0x2, 0x2, 0x183, 0x188, 0x5, 0x1a, 0xe, 0x2, 0x184, 0x185, 0x7, 0x43, 
    0x2, 0x2, 0x185, 0x187, 0x5, 0x1a, 0xe, 0x2, 0x186, 0x184, 0x3, 0x2, 
    0x2, 0x2, 0x187, 0x18a, 0x3, 0x2, 0x2, 0x2, 0x188, 0x186, 0x3, 0x2, 
    0x2, 0x2, 0x188, 0x189, 0x3, 0x2, 0x2, 0x2, 0x189, 0x18b, 0x3, 0x2, 
    0x2, 0x2, 0x18a, 0x188, 0x3, 0x2, 0x2, 0x2, 0x18b, 0x18c, 0x7, 0x44, 
    0x2, 0x2, 0x18c, 0x193, 0x3, 0x2, 0x2, 0x2, 0x18d, 0x193, 0x9, 0xa, 
    0x2, 0x2, 0x18e, 0x193, 0x7, 0x41, 0x2, 0x2, 0x18f, 0x193, 0x9, 0xb, 
    0x2, 0x2, 0x190, 0x193, 0x7, 0x34, 0x2, 0x2, 0x191, 0x193, 0x7, 0x4c, 
    0x2, 0x2, 0x192, 0x129, 0x3, 0x2, 0x2, 0x2, 0x192, 0x12b, 0x3, 0x2, 
    0x2, 0x2, 0x192, 0x12f, 0x3, 0x2, 0x2, 0x2, 0x192, 0x139, 0x3, 0x2, 
    0x2, 0x2, 0x192, 0x142, 0x3, 0x2, 0x2, 0x2, 0x192, 0x150, 0x3, 0x2, 
    0x2, 0x2, 0x192, 0x15d, 0x3, 0x2, 0x2, 0x2, 0x192, 0x15f, 0x3, 0x2, 
    0x2, 0x2, 0x192, 0x163, 0x3, 0x2, 0x2, 0x2, 0x192, 0x16f, 0x3, 0x2, 
    0x2, 0x2, 0x192, 0x182, 0x3, 0x2, 0x2, 0x2, 0x192, 0x18d, 0x3, 0x2, 
    0x2, 0x2, 0x192, 0x18e, 0x3, 0x2, 0x2, 0x2, 0x192, 0x18f, 0x3, 0x2, 
    0x2, 0x2, 0x192, 0x190, 0x3, 0x2, 0x2, 0x2, 0x192, 0x191, 0x3, 0x2, 
    0x2, 0x2, 0x193, 0x1d, 0x3, 0x2, 0x2, 0x2, 0x194, 0x195, 0x7, 0x35, 
    0x2, 0x2, 0x195, 0x199, 0x5, 0x1c, 0xf, 0x2, 0x196, 0x199, 0x7, 0x34, 
    0x2, 0x2, 0x197, 0x199, 0x5, 0x20, 0x11, 0x2, 0x198, 0x194, 0x3, 0x2, 
    0x2, 0x2, 0x198, 0x196, 0x3, 0x2, 0x2, 0x2, 0x198, 0x197, 0x3, 0x2, 
    0x2, 0x2, 0x199, 0x1f, 0x3, 0x2, 0x2, 0x2, 0x19a, 0x19b, 0x7, 0x36, 
    0x2, 0x2, 0x19b, 0x1b8, 0x5, 0x20, 0x11, 0x2, 0x19c, 0x19d, 0x9, 0x9, 
    0x2, 0x2, 0x19d, 0x1b8, 0x5, 0x20, 0x11, 0x2, 0x19e, 0x1a2, 0x7, 0x6, 
    0x2, 0x2, 0x19f, 0x1a1, 0x5, 0x20, 0x11, 0x2, 0x1a0, 0x19f, 0x3, 0x2, 
    0x2, 0x2, 0x1a1, 0x1a4, 0x3, 0x2, 0x2, 0x2, 0x1a2, 0x1a0, 0x3, 0x2, 
    0x2, 0x2, 0x1a2, 0x1a3, 0x3, 0x2, 0x2, 0x2, 0x1a3, 0x1a9, 0x3, 0x2, 
    0x2, 0x2, 0x1a4, 0x1a2, 0x3, 0x2, 0x2, 0x2, 0x1a5, 0x1a7, 0x5, 0x16, 
    0xc, 0x2, 0x1a6, 0x1a8, 0x5, 0x18, 0xd, 0x2, 0x1a7, 0x1a6, 0x3, 0x2, 
    0x2, 0x2, 0x1a7, 0x1a8, 0x3, 0x2, 0x2, 0x2, 0x1a8, 0x1aa, 0x3, 0x2, 
    0x2, 0x2, 0x1a9, 0x1a5, 0x3, 0x2, 0x2, 0x2, 0x1a9, 0x1aa, 0x3, 0x2, 
    0x2, 0x2, 0x1aa, 0x1ab, 0x3, 0x2, 0x2, 0x2, 0x1ab, 0x1b8, 0x7, 0x7, 
    0x2, 0x2, 0x1ac, 0x1b5, 0x9, 0xc, 0x2, 0x2, 0x1ad, 0x1b1, 0x7, 0x37, 
    0x2, 0x2, 0x1ae, 0x1b0, 0x5, 0x20, 0x11, 0x2, 0x1af, 0x1ae, 0x3, 0x2, 
    0x2, 0x2, 0x1b0, 0x1b3, 0x3, 0x2, 0x2, 0x2, 0x1b1, 0x1af, 0x3, 0x2, 
    0x2, 0x2, 0x1b1, 0x1b2, 0x3, 0x2, 0x2, 0x2, 0x1b2, 0x1b4, 0x3, 0x2, 
    0x2, 0x2, 0x1b3, 0x1b1, 0x3, 0x2, 0x2, 0x2, 0x1b4, 0x1b6, 0x7, 0x31, 
    0x2, 0x2, 0x1b5, 0x1ad, 0x3, 0x2, 0x2, 0x2, 0x1b5, 0x1b6, 0x3, 0x2, 
    0x2, 0x2, 0x1b6, 0x1b8, 0x3, 0x2, 0x2, 0x2, 0x1b7, 0x19a, 0x3, 0x2, 
    0x2, 0x2, 0x1b7, 0x19c, 0x3, 0x2, 0x2, 0x2, 0x1b7, 0x19e, 0x3, 0x2, 
    0x2, 0x2, 0x1b7, 0x1ac, 0x3, 0x2, 0x2, 0x2, 0x1b8, 0x21, 0x3, 0x2, 0x2, 
    0x2, 0x1b9, 0x1ba, 0x9, 0xd, 0x2, 0x2, 0x1ba, 0x23, 0x3, 0x2, 0x2, 0x2, 
    0x1bb, 0x1bc, 0x9, 0xe, 0x2, 0x2, 0x1bc, 0x25, 0x3, 0x2, 0x2, 0x2, 0x41, 
    0x28, 0x2a, 0x33, 0x37, 0x3b, 0x40, 0x44, 0x4a, 0x4f, 0x57, 0x5c, 0x5f, 
    0x62, 0x67, 0x6d, 0x70, 0x73, 0x76, 0x79, 0x7e, 0x82, 0x85, 0x89, 0x95, 
    0xa1, 0xa6, 0xb4, 0xba, 0xc6, 0xc8, 0xcf, 0xd4, 0xd6, 0xd8, 0xde, 0xe6, 
    0xe9, 0xec, 0xf1, 0xf7, 0x124, 0x126, 0x134, 0x13d, 0x146, 0x14b, 0x154, 
    0x159, 0x167, 0x16b, 0x171, 0x175, 0x178, 0x17d, 0x188, 0x192, 0x198, 
    0x1a2, 0x1a7, 0x1a9, 0x1b1, 0x1b5, 0x1b7, 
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
