
// Generated from Emojicode.g4 by ANTLR 4.7.2



#include "EmojicodeParser.h"


using namespace antlrcpp;
using namespace polyexpr_generated;
using namespace antlr4;

EmojicodeParser::EmojicodeParser(TokenStream *input) : ParserBase(input) {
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
    setState(44);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
      | (1ULL << EmojicodeParser::T__1)
      | (1ULL << EmojicodeParser::T__2)
      | (1ULL << EmojicodeParser::T__3)
      | (1ULL << EmojicodeParser::T__4)
      | (1ULL << EmojicodeParser::T__5)
      | (1ULL << EmojicodeParser::T__6)
      | (1ULL << EmojicodeParser::T__8)
      | (1ULL << EmojicodeParser::T__9)
      | (1ULL << EmojicodeParser::T__10)
      | (1ULL << EmojicodeParser::T__13)
      | (1ULL << EmojicodeParser::T__14)
      | (1ULL << EmojicodeParser::T__15)
      | (1ULL << EmojicodeParser::T__16)
      | (1ULL << EmojicodeParser::T__17)
      | (1ULL << EmojicodeParser::T__18)
      | (1ULL << EmojicodeParser::T__19)
      | (1ULL << EmojicodeParser::T__26)
      | (1ULL << EmojicodeParser::T__27)
      | (1ULL << EmojicodeParser::T__28)
      | (1ULL << EmojicodeParser::T__29)
      | (1ULL << EmojicodeParser::T__30)
      | (1ULL << EmojicodeParser::T__31)
      | (1ULL << EmojicodeParser::T__32)
      | (1ULL << EmojicodeParser::T__33)
      | (1ULL << EmojicodeParser::T__46)
      | (1ULL << EmojicodeParser::T__47)
      | (1ULL << EmojicodeParser::T__48)
      | (1ULL << EmojicodeParser::T__49)
      | (1ULL << EmojicodeParser::T__50)
      | (1ULL << EmojicodeParser::T__51)
      | (1ULL << EmojicodeParser::T__53)
      | (1ULL << EmojicodeParser::T__55)
      | (1ULL << EmojicodeParser::T__56)
      | (1ULL << EmojicodeParser::T__57)
      | (1ULL << EmojicodeParser::T__58)
      | (1ULL << EmojicodeParser::T__59))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
      ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::NO_VALUE - 64))
      | (1ULL << (EmojicodeParser::INTEGER - 64))
      | (1ULL << (EmojicodeParser::REAL - 64))
      | (1ULL << (EmojicodeParser::STRING - 64))
      | (1ULL << (EmojicodeParser::STRING_HEAD - 64))
      | (1ULL << (EmojicodeParser::DOCUMENTATION - 64))
      | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
      | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
      setState(42);
      _errHandler->sync(this);
      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 0, _ctx)) {
      case 1: {
        setState(40);
        definition();
        break;
      }

      case 2: {
        setState(41);
        statement();
        break;
      }

      }
      setState(46);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(47);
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
    setState(49);
    expression(0);
    setState(50);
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


//----------------- ProtocolContext ------------------------------------------------------------------

EmojicodeParser::EmojiContext* EmojicodeParser::ProtocolContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

tree::TerminalNode* EmojicodeParser::ProtocolContext::DOCUMENTATION() {
  return getToken(EmojicodeParser::DOCUMENTATION, 0);
}

std::vector<EmojicodeParser::RequirementContext *> EmojicodeParser::ProtocolContext::requirement() {
  return getRuleContexts<EmojicodeParser::RequirementContext>();
}

EmojicodeParser::RequirementContext* EmojicodeParser::ProtocolContext::requirement(size_t i) {
  return getRuleContext<EmojicodeParser::RequirementContext>(i);
}

EmojicodeParser::ProtocolContext::ProtocolContext(DefinitionContext *ctx) { copyFrom(ctx); }


EmojicodeParser::DefinitionContext* EmojicodeParser::definition() {
  DefinitionContext *_localctx = _tracker.createInstance<DefinitionContext>(_ctx, getState());
  enterRule(_localctx, 4, EmojicodeParser::RuleDefinition);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(104);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 13, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<DefinitionContext *>(_tracker.createInstance<EmojicodeParser::StartContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(53);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(52);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(55);
      match(EmojicodeParser::T__0);
      setState(57);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__22) {
        setState(56);
        result();
      }
      setState(59);
      block();
      break;
    }

    case 2: {
      _localctx = dynamic_cast<DefinitionContext *>(_tracker.createInstance<EmojicodeParser::ClassContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(61);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(60);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(64);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__1) {
        setState(63);
        match(EmojicodeParser::T__1);
      }
      setState(67);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__2) {
        setState(66);
        match(EmojicodeParser::T__2);
      }
      setState(76);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__3: {
          setState(69);
          match(EmojicodeParser::T__3);
          setState(70);
          emoji();
          setState(72);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
            | (1ULL << EmojicodeParser::T__1)
            | (1ULL << EmojicodeParser::T__2)
            | (1ULL << EmojicodeParser::T__13)
            | (1ULL << EmojicodeParser::T__14)
            | (1ULL << EmojicodeParser::T__15)
            | (1ULL << EmojicodeParser::T__16)
            | (1ULL << EmojicodeParser::T__17)
            | (1ULL << EmojicodeParser::T__18)
            | (1ULL << EmojicodeParser::T__19)
            | (1ULL << EmojicodeParser::T__32)
            | (1ULL << EmojicodeParser::T__33)
            | (1ULL << EmojicodeParser::T__58)
            | (1ULL << EmojicodeParser::T__59))) != 0) || _la == EmojicodeParser::EMOJI_NAME) {
            setState(71);
            emoji();
          }
          break;
        }

        case EmojicodeParser::T__4:
        case EmojicodeParser::T__5: {
          setState(74);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__4

          || _la == EmojicodeParser::T__5)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(75);
          emoji();
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(78);
      match(EmojicodeParser::T__6);
      setState(82);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << EmojicodeParser::T__2)
        | (1ULL << EmojicodeParser::T__3)
        | (1ULL << EmojicodeParser::T__8)
        | (1ULL << EmojicodeParser::T__9)
        | (1ULL << EmojicodeParser::T__10)
        | (1ULL << EmojicodeParser::T__12)
        | (1ULL << EmojicodeParser::T__13)
        | (1ULL << EmojicodeParser::T__14)
        | (1ULL << EmojicodeParser::T__15)
        | (1ULL << EmojicodeParser::T__16)
        | (1ULL << EmojicodeParser::T__17)
        | (1ULL << EmojicodeParser::T__18)
        | (1ULL << EmojicodeParser::T__19)
        | (1ULL << EmojicodeParser::T__20)
        | (1ULL << EmojicodeParser::T__21)
        | (1ULL << EmojicodeParser::T__22)
        | (1ULL << EmojicodeParser::T__34)
        | (1ULL << EmojicodeParser::T__35)
        | (1ULL << EmojicodeParser::T__36)
        | (1ULL << EmojicodeParser::T__37)
        | (1ULL << EmojicodeParser::T__38)
        | (1ULL << EmojicodeParser::T__39)
        | (1ULL << EmojicodeParser::T__40)
        | (1ULL << EmojicodeParser::T__41)
        | (1ULL << EmojicodeParser::T__42)
        | (1ULL << EmojicodeParser::T__43)
        | (1ULL << EmojicodeParser::T__44)
        | (1ULL << EmojicodeParser::T__45)
        | (1ULL << EmojicodeParser::LESS_EQUAL)
        | (1ULL << EmojicodeParser::GREATER_EQUAL))) != 0) || _la == EmojicodeParser::ESCAPING

      || _la == EmojicodeParser::DOCUMENTATION) {
        setState(79);
        member();
        setState(84);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(85);
      match(EmojicodeParser::T__7);
      break;
    }

    case 3: {
      _localctx = dynamic_cast<DefinitionContext *>(_tracker.createInstance<EmojicodeParser::ProtocolContext>(_localctx));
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
      if (_la == EmojicodeParser::T__1) {
        setState(90);
        match(EmojicodeParser::T__1);
      }
      setState(93);
      match(EmojicodeParser::T__8);
      setState(94);
      emoji();
      setState(95);
      match(EmojicodeParser::T__6);
      setState(99);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (((((_la - 13) & ~ 0x3fULL) == 0) &&
        ((1ULL << (_la - 13)) & ((1ULL << (EmojicodeParser::T__12 - 13))
        | (1ULL << (EmojicodeParser::T__18 - 13))
        | (1ULL << (EmojicodeParser::T__20 - 13))
        | (1ULL << (EmojicodeParser::T__21 - 13))
        | (1ULL << (EmojicodeParser::T__22 - 13))
        | (1ULL << (EmojicodeParser::T__34 - 13))
        | (1ULL << (EmojicodeParser::T__35 - 13))
        | (1ULL << (EmojicodeParser::T__36 - 13))
        | (1ULL << (EmojicodeParser::T__37 - 13))
        | (1ULL << (EmojicodeParser::T__38 - 13))
        | (1ULL << (EmojicodeParser::T__39 - 13))
        | (1ULL << (EmojicodeParser::T__40 - 13))
        | (1ULL << (EmojicodeParser::T__41 - 13))
        | (1ULL << (EmojicodeParser::T__42 - 13))
        | (1ULL << (EmojicodeParser::T__43 - 13))
        | (1ULL << (EmojicodeParser::T__44 - 13))
        | (1ULL << (EmojicodeParser::T__45 - 13))
        | (1ULL << (EmojicodeParser::LESS_EQUAL - 13))
        | (1ULL << (EmojicodeParser::GREATER_EQUAL - 13))
        | (1ULL << (EmojicodeParser::DOCUMENTATION - 13)))) != 0)) {
        setState(96);
        requirement();
        setState(101);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(102);
      match(EmojicodeParser::T__7);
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


//----------------- EnumeratorContext ------------------------------------------------------------------

EmojicodeParser::EmojiContext* EmojicodeParser::EnumeratorContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

tree::TerminalNode* EmojicodeParser::EnumeratorContext::DOCUMENTATION() {
  return getToken(EmojicodeParser::DOCUMENTATION, 0);
}

EmojicodeParser::EnumeratorContext::EnumeratorContext(MemberContext *ctx) { copyFrom(ctx); }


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

EmojicodeParser::FailureContext* EmojicodeParser::InitializerContext::failure() {
  return getRuleContext<EmojicodeParser::FailureContext>(0);
}

EmojicodeParser::InitializerContext::InitializerContext(MemberContext *ctx) { copyFrom(ctx); }


//----------------- ConformanceContext ------------------------------------------------------------------

EmojicodeParser::TypeContext* EmojicodeParser::ConformanceContext::type() {
  return getRuleContext<EmojicodeParser::TypeContext>(0);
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
    setState(189);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 35, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::FieldContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(106);
      match(EmojicodeParser::T__9);
      setState(107);
      match(EmojicodeParser::T__10);
      setState(108);
      match(EmojicodeParser::NAME);
      setState(109);
      type();
      setState(112);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__11) {
        setState(110);
        match(EmojicodeParser::T__11);
        setState(111);
        expression(0);
      }
      break;
    }

    case 2: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::ConformanceContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(114);
      match(EmojicodeParser::T__8);
      setState(115);
      type();
      break;
    }

    case 3: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::EnumeratorContext>(_localctx));
      enterOuterAlt(_localctx, 3);
      setState(117);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(116);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(119);
      match(EmojicodeParser::T__10);
      setState(120);
      match(EmojicodeParser::T__12);
      setState(121);
      emoji();
      break;
    }

    case 4: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::InitializerContext>(_localctx));
      enterOuterAlt(_localctx, 4);
      setState(123);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(122);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(126);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__13) {
        setState(125);
        match(EmojicodeParser::T__13);
      }
      setState(129);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__14) {
        setState(128);
        match(EmojicodeParser::T__14);
      }
      setState(132);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::ESCAPING) {
        setState(131);
        match(EmojicodeParser::ESCAPING);
      }
      setState(135);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << EmojicodeParser::T__15)
        | (1ULL << EmojicodeParser::T__16)
        | (1ULL << EmojicodeParser::T__17))) != 0)) {
        setState(134);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__15)
          | (1ULL << EmojicodeParser::T__16)
          | (1ULL << EmojicodeParser::T__17))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
      }
      setState(137);
      match(EmojicodeParser::T__10);
      setState(140);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__12) {
        setState(138);
        match(EmojicodeParser::T__12);
        setState(139);
        emoji();
      }
      setState(142);
      signature();
      setState(144);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__33) {
        setState(143);
        failure();
      }
      setState(146);
      block();
      break;
    }

    case 5: {
      _localctx = dynamic_cast<MemberContext *>(_tracker.createInstance<EmojicodeParser::MethodContext>(_localctx));
      enterOuterAlt(_localctx, 5);
      setState(149);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::DOCUMENTATION) {
        setState(148);
        match(EmojicodeParser::DOCUMENTATION);
      }
      setState(152);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__13) {
        setState(151);
        match(EmojicodeParser::T__13);
      }
      setState(155);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__18) {
        setState(154);
        match(EmojicodeParser::T__18);
      }
      setState(158);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__2) {
        setState(157);
        match(EmojicodeParser::T__2);
      }
      setState(161);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__19) {
        setState(160);
        match(EmojicodeParser::T__19);
      }
      setState(164);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__3) {
        setState(163);
        match(EmojicodeParser::T__3);
      }
      setState(167);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__9) {
        setState(166);
        match(EmojicodeParser::T__9);
      }
      setState(170);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::ESCAPING) {
        setState(169);
        match(EmojicodeParser::ESCAPING);
      }
      setState(173);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if ((((_la & ~ 0x3fULL) == 0) &&
        ((1ULL << _la) & ((1ULL << EmojicodeParser::T__15)
        | (1ULL << EmojicodeParser::T__16)
        | (1ULL << EmojicodeParser::T__17))) != 0)) {
        setState(172);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__15)
          | (1ULL << EmojicodeParser::T__16)
          | (1ULL << EmojicodeParser::T__17))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
      }
      setState(178);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__20:
        case EmojicodeParser::T__21:
        case EmojicodeParser::T__22: {
          setState(175);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__20)
            | (1ULL << EmojicodeParser::T__21)
            | (1ULL << EmojicodeParser::T__22))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(176);
          emoji();
          break;
        }

        case EmojicodeParser::T__12:
        case EmojicodeParser::T__34:
        case EmojicodeParser::T__35:
        case EmojicodeParser::T__36:
        case EmojicodeParser::T__37:
        case EmojicodeParser::T__38:
        case EmojicodeParser::T__39:
        case EmojicodeParser::T__40:
        case EmojicodeParser::T__41:
        case EmojicodeParser::T__42:
        case EmojicodeParser::T__43:
        case EmojicodeParser::T__44:
        case EmojicodeParser::T__45:
        case EmojicodeParser::LESS_EQUAL:
        case EmojicodeParser::GREATER_EQUAL: {
          setState(177);
          definable();
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(180);
      signature();
      setState(182);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__22) {
        setState(181);
        result();
      }
      setState(185);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__33) {
        setState(184);
        failure();
      }
      setState(187);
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

//----------------- RequirementContext ------------------------------------------------------------------

EmojicodeParser::RequirementContext::RequirementContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

EmojicodeParser::SignatureContext* EmojicodeParser::RequirementContext::signature() {
  return getRuleContext<EmojicodeParser::SignatureContext>(0);
}

EmojicodeParser::EmojiContext* EmojicodeParser::RequirementContext::emoji() {
  return getRuleContext<EmojicodeParser::EmojiContext>(0);
}

EmojicodeParser::DefinableContext* EmojicodeParser::RequirementContext::definable() {
  return getRuleContext<EmojicodeParser::DefinableContext>(0);
}

EmojicodeParser::ParameterContext* EmojicodeParser::RequirementContext::parameter() {
  return getRuleContext<EmojicodeParser::ParameterContext>(0);
}

tree::TerminalNode* EmojicodeParser::RequirementContext::DOCUMENTATION() {
  return getToken(EmojicodeParser::DOCUMENTATION, 0);
}

EmojicodeParser::ResultContext* EmojicodeParser::RequirementContext::result() {
  return getRuleContext<EmojicodeParser::ResultContext>(0);
}

tree::TerminalNode* EmojicodeParser::RequirementContext::ESCAPING() {
  return getToken(EmojicodeParser::ESCAPING, 0);
}


size_t EmojicodeParser::RequirementContext::getRuleIndex() const {
  return EmojicodeParser::RuleRequirement;
}


EmojicodeParser::RequirementContext* EmojicodeParser::requirement() {
  RequirementContext *_localctx = _tracker.createInstance<RequirementContext>(_ctx, getState());
  enterRule(_localctx, 8, EmojicodeParser::RuleRequirement);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(192);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == EmojicodeParser::DOCUMENTATION) {
      setState(191);
      match(EmojicodeParser::DOCUMENTATION);
    }
    setState(195);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == EmojicodeParser::T__18) {
      setState(194);
      match(EmojicodeParser::T__18);
    }
    setState(207);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__20:
      case EmojicodeParser::T__21: {
        setState(197);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__20

        || _la == EmojicodeParser::T__21)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(198);
        emoji();
        break;
      }

      case EmojicodeParser::T__12:
      case EmojicodeParser::T__34:
      case EmojicodeParser::T__35:
      case EmojicodeParser::T__36:
      case EmojicodeParser::T__37:
      case EmojicodeParser::T__38:
      case EmojicodeParser::T__39:
      case EmojicodeParser::T__40:
      case EmojicodeParser::T__41:
      case EmojicodeParser::T__42:
      case EmojicodeParser::T__43:
      case EmojicodeParser::T__44:
      case EmojicodeParser::T__45:
      case EmojicodeParser::LESS_EQUAL:
      case EmojicodeParser::GREATER_EQUAL: {
        setState(199);
        definable();
        break;
      }

      case EmojicodeParser::T__22: {
        setState(200);
        match(EmojicodeParser::T__22);
        setState(201);
        emoji();
        setState(203);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::ESCAPING) {
          setState(202);
          match(EmojicodeParser::ESCAPING);
        }
        setState(205);
        parameter();
        break;
      }

    default:
      throw NoViableAltException(this);
    }
    setState(209);
    signature();
    setState(211);
    _errHandler->sync(this);

    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 40, _ctx)) {
    case 1: {
      setState(210);
      result();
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

std::vector<tree::TerminalNode *> EmojicodeParser::IfContext::SPEED() {
  return getTokens(EmojicodeParser::SPEED);
}

tree::TerminalNode* EmojicodeParser::IfContext::SPEED(size_t i) {
  return getToken(EmojicodeParser::SPEED, i);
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
  enterRule(_localctx, 10, EmojicodeParser::RuleStatement);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(296);
    _errHandler->sync(this);
    switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 53, _ctx)) {
    case 1: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::DeclareTypedContext>(_localctx));
      enterOuterAlt(_localctx, 1);
      setState(213);
      match(EmojicodeParser::T__9);
      setState(214);
      match(EmojicodeParser::T__10);
      setState(215);
      match(EmojicodeParser::NAME);
      setState(216);
      type();
      break;
    }

    case 2: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::UpdateContext>(_localctx));
      enterOuterAlt(_localctx, 2);
      setState(217);
      match(EmojicodeParser::NAME);
      setState(218);
      match(EmojicodeParser::T__11);
      setState(223);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__12:
        case EmojicodeParser::T__34:
        case EmojicodeParser::T__35:
        case EmojicodeParser::T__36:
        case EmojicodeParser::T__37:
        case EmojicodeParser::T__38:
        case EmojicodeParser::T__39:
        case EmojicodeParser::T__40:
        case EmojicodeParser::T__41:
        case EmojicodeParser::T__42:
        case EmojicodeParser::T__43:
        case EmojicodeParser::T__44:
        case EmojicodeParser::T__45:
        case EmojicodeParser::LESS_EQUAL:
        case EmojicodeParser::GREATER_EQUAL: {
          setState(219);
          definable();
          break;
        }

        case EmojicodeParser::T__23: {
          setState(220);
          match(EmojicodeParser::T__23);
          break;
        }

        case EmojicodeParser::T__24: {
          setState(221);
          match(EmojicodeParser::T__24);
          break;
        }

        case EmojicodeParser::T__25: {
          setState(222);
          match(EmojicodeParser::T__25);
          break;
        }

      default:
        throw NoViableAltException(this);
      }
      setState(225);
      expression(0);
      break;
    }

    case 3: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::IfContext>(_localctx));
      enterOuterAlt(_localctx, 3);
      setState(226);
      match(EmojicodeParser::T__26);
      setState(227);
      condition();
      setState(229);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::SPEED) {
        setState(228);
        match(EmojicodeParser::SPEED);
      }
      setState(231);
      block();
      setState(241);
      _errHandler->sync(this);
      _la = _input->LA(1);
      while (_la == EmojicodeParser::ELSE_IF) {
        setState(232);
        match(EmojicodeParser::ELSE_IF);
        setState(233);
        condition();
        setState(235);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::SPEED) {
          setState(234);
          match(EmojicodeParser::SPEED);
        }
        setState(237);
        block();
        setState(243);
        _errHandler->sync(this);
        _la = _input->LA(1);
      }
      setState(246);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::ELSE) {
        setState(244);
        match(EmojicodeParser::ELSE);
        setState(245);
        block();
      }
      break;
    }

    case 4: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::WhileContext>(_localctx));
      enterOuterAlt(_localctx, 4);
      setState(248);
      match(EmojicodeParser::T__27);
      setState(249);
      condition();
      setState(250);
      block();
      break;
    }

    case 5: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::ForEachContext>(_localctx));
      enterOuterAlt(_localctx, 5);
      setState(252);
      match(EmojicodeParser::T__28);
      setState(253);
      match(EmojicodeParser::NAME);
      setState(254);
      expression(0);
      setState(255);
      block();
      break;
    }

    case 6: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::ReturnContext>(_localctx));
      enterOuterAlt(_localctx, 6);
      setState(257);
      match(EmojicodeParser::T__29);
      setState(260);
      _errHandler->sync(this);
      switch (_input->LA(1)) {
        case EmojicodeParser::T__29: {
          setState(258);
          match(EmojicodeParser::T__29);
          break;
        }

        case EmojicodeParser::T__0:
        case EmojicodeParser::T__1:
        case EmojicodeParser::T__2:
        case EmojicodeParser::T__3:
        case EmojicodeParser::T__4:
        case EmojicodeParser::T__5:
        case EmojicodeParser::T__6:
        case EmojicodeParser::T__10:
        case EmojicodeParser::T__13:
        case EmojicodeParser::T__14:
        case EmojicodeParser::T__15:
        case EmojicodeParser::T__16:
        case EmojicodeParser::T__17:
        case EmojicodeParser::T__18:
        case EmojicodeParser::T__19:
        case EmojicodeParser::T__32:
        case EmojicodeParser::T__33:
        case EmojicodeParser::T__46:
        case EmojicodeParser::T__47:
        case EmojicodeParser::T__48:
        case EmojicodeParser::T__49:
        case EmojicodeParser::T__50:
        case EmojicodeParser::T__51:
        case EmojicodeParser::T__53:
        case EmojicodeParser::T__55:
        case EmojicodeParser::T__56:
        case EmojicodeParser::T__57:
        case EmojicodeParser::T__58:
        case EmojicodeParser::T__59:
        case EmojicodeParser::NO_VALUE:
        case EmojicodeParser::INTEGER:
        case EmojicodeParser::REAL:
        case EmojicodeParser::STRING:
        case EmojicodeParser::STRING_HEAD:
        case EmojicodeParser::EMOJI_NAME:
        case EmojicodeParser::NAME: {
          setState(259);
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
      setState(262);
      match(EmojicodeParser::T__30);
      setState(263);
      expression(0);
      break;
    }

    case 8: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::TryContext>(_localctx));
      enterOuterAlt(_localctx, 8);
      setState(264);
      match(EmojicodeParser::T__31);
      setState(266);
      _errHandler->sync(this);

      switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 47, _ctx)) {
      case 1: {
        setState(265);
        match(EmojicodeParser::NAME);
        break;
      }

      }
      setState(268);
      expression(0);
      setState(269);
      block();
      setState(270);
      match(EmojicodeParser::ELSE);
      setState(271);
      match(EmojicodeParser::NAME);
      setState(272);
      block();
      break;
    }

    case 9: {
      _localctx = dynamic_cast<StatementContext *>(_tracker.createInstance<EmojicodeParser::StoreContext>(_localctx));
      enterOuterAlt(_localctx, 9);
      setState(274);
      expression(0);
      setState(294);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__22) {
        setState(275);
        match(EmojicodeParser::T__22);
        setState(292);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case EmojicodeParser::T__9:
          case EmojicodeParser::NAME: {
            setState(280);
            _errHandler->sync(this);

            _la = _input->LA(1);
            if (_la == EmojicodeParser::T__9) {
              setState(276);
              match(EmojicodeParser::T__9);
              setState(278);
              _errHandler->sync(this);

              _la = _input->LA(1);
              if (_la == EmojicodeParser::T__10) {
                setState(277);
                match(EmojicodeParser::T__10);
              }
            }
            setState(282);
            match(EmojicodeParser::NAME);
            break;
          }

          case EmojicodeParser::T__0:
          case EmojicodeParser::T__1:
          case EmojicodeParser::T__2:
          case EmojicodeParser::T__13:
          case EmojicodeParser::T__14:
          case EmojicodeParser::T__15:
          case EmojicodeParser::T__16:
          case EmojicodeParser::T__17:
          case EmojicodeParser::T__18:
          case EmojicodeParser::T__19:
          case EmojicodeParser::T__32:
          case EmojicodeParser::T__33:
          case EmojicodeParser::T__58:
          case EmojicodeParser::T__59:
          case EmojicodeParser::EMOJI_NAME: {
            setState(283);
            emoji();
            setState(287);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while ((((_la & ~ 0x3fULL) == 0) &&
              ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
              | (1ULL << EmojicodeParser::T__1)
              | (1ULL << EmojicodeParser::T__2)
              | (1ULL << EmojicodeParser::T__3)
              | (1ULL << EmojicodeParser::T__4)
              | (1ULL << EmojicodeParser::T__5)
              | (1ULL << EmojicodeParser::T__6)
              | (1ULL << EmojicodeParser::T__10)
              | (1ULL << EmojicodeParser::T__13)
              | (1ULL << EmojicodeParser::T__14)
              | (1ULL << EmojicodeParser::T__15)
              | (1ULL << EmojicodeParser::T__16)
              | (1ULL << EmojicodeParser::T__17)
              | (1ULL << EmojicodeParser::T__18)
              | (1ULL << EmojicodeParser::T__19)
              | (1ULL << EmojicodeParser::T__32)
              | (1ULL << EmojicodeParser::T__33)
              | (1ULL << EmojicodeParser::T__46)
              | (1ULL << EmojicodeParser::T__47)
              | (1ULL << EmojicodeParser::T__48)
              | (1ULL << EmojicodeParser::T__49)
              | (1ULL << EmojicodeParser::T__50)
              | (1ULL << EmojicodeParser::T__51)
              | (1ULL << EmojicodeParser::T__53)
              | (1ULL << EmojicodeParser::T__55)
              | (1ULL << EmojicodeParser::T__56)
              | (1ULL << EmojicodeParser::T__57)
              | (1ULL << EmojicodeParser::T__58)
              | (1ULL << EmojicodeParser::T__59))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
              ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::NO_VALUE - 64))
              | (1ULL << (EmojicodeParser::INTEGER - 64))
              | (1ULL << (EmojicodeParser::REAL - 64))
              | (1ULL << (EmojicodeParser::STRING - 64))
              | (1ULL << (EmojicodeParser::STRING_HEAD - 64))
              | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
              | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
              setState(284);
              expression(0);
              setState(289);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
            setState(290);
            match(EmojicodeParser::T__20);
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
  enterRule(_localctx, 12, EmojicodeParser::RuleBlock);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(298);
    match(EmojicodeParser::T__6);
    setState(302);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
      | (1ULL << EmojicodeParser::T__1)
      | (1ULL << EmojicodeParser::T__2)
      | (1ULL << EmojicodeParser::T__3)
      | (1ULL << EmojicodeParser::T__4)
      | (1ULL << EmojicodeParser::T__5)
      | (1ULL << EmojicodeParser::T__6)
      | (1ULL << EmojicodeParser::T__9)
      | (1ULL << EmojicodeParser::T__10)
      | (1ULL << EmojicodeParser::T__13)
      | (1ULL << EmojicodeParser::T__14)
      | (1ULL << EmojicodeParser::T__15)
      | (1ULL << EmojicodeParser::T__16)
      | (1ULL << EmojicodeParser::T__17)
      | (1ULL << EmojicodeParser::T__18)
      | (1ULL << EmojicodeParser::T__19)
      | (1ULL << EmojicodeParser::T__26)
      | (1ULL << EmojicodeParser::T__27)
      | (1ULL << EmojicodeParser::T__28)
      | (1ULL << EmojicodeParser::T__29)
      | (1ULL << EmojicodeParser::T__30)
      | (1ULL << EmojicodeParser::T__31)
      | (1ULL << EmojicodeParser::T__32)
      | (1ULL << EmojicodeParser::T__33)
      | (1ULL << EmojicodeParser::T__46)
      | (1ULL << EmojicodeParser::T__47)
      | (1ULL << EmojicodeParser::T__48)
      | (1ULL << EmojicodeParser::T__49)
      | (1ULL << EmojicodeParser::T__50)
      | (1ULL << EmojicodeParser::T__51)
      | (1ULL << EmojicodeParser::T__53)
      | (1ULL << EmojicodeParser::T__55)
      | (1ULL << EmojicodeParser::T__56)
      | (1ULL << EmojicodeParser::T__57)
      | (1ULL << EmojicodeParser::T__58)
      | (1ULL << EmojicodeParser::T__59))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
      ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::NO_VALUE - 64))
      | (1ULL << (EmojicodeParser::INTEGER - 64))
      | (1ULL << (EmojicodeParser::REAL - 64))
      | (1ULL << (EmojicodeParser::STRING - 64))
      | (1ULL << (EmojicodeParser::STRING_HEAD - 64))
      | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
      | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
      setState(299);
      statement();
      setState(304);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(305);
    match(EmojicodeParser::T__7);
   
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
  enterRule(_localctx, 14, EmojicodeParser::RuleCondition);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(307);
    expression(0);
    setState(310);
    _errHandler->sync(this);

    _la = _input->LA(1);
    if (_la == EmojicodeParser::T__22) {
      setState(308);
      match(EmojicodeParser::T__22);
      setState(309);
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
  enterRule(_localctx, 16, EmojicodeParser::RuleSignature);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(321);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while (((((_la - 33) & ~ 0x3fULL) == 0) &&
      ((1ULL << (_la - 33)) & ((1ULL << (EmojicodeParser::T__32 - 33))
      | (1ULL << (EmojicodeParser::ESCAPING - 33))
      | (1ULL << (EmojicodeParser::NAME - 33)))) != 0)) {
      setState(313);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::T__32) {
        setState(312);
        match(EmojicodeParser::T__32);
      }
      setState(316);
      _errHandler->sync(this);

      _la = _input->LA(1);
      if (_la == EmojicodeParser::ESCAPING) {
        setState(315);
        match(EmojicodeParser::ESCAPING);
      }
      setState(318);
      parameter();
      setState(323);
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
  enterRule(_localctx, 18, EmojicodeParser::RuleParameters);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    size_t alt;
    enterOuterAlt(_localctx, 1);
    setState(327);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 59, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        setState(324);
        parameter(); 
      }
      setState(329);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 59, _ctx);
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
  enterRule(_localctx, 20, EmojicodeParser::RuleParameter);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(330);
    match(EmojicodeParser::NAME);
    setState(331);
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
  enterRule(_localctx, 22, EmojicodeParser::RuleResult);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(333);
    match(EmojicodeParser::T__22);
    setState(334);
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
  enterRule(_localctx, 24, EmojicodeParser::RuleFailure);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(336);
    match(EmojicodeParser::T__33);
    setState(337);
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
  size_t startState = 26;
  enterRecursionRule(_localctx, 26, EmojicodeParser::RuleExpression, precedence);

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

    setState(340);
    unary();
    _ctx->stop = _input->LT(-1);
    setState(374);
    _errHandler->sync(this);
    alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 61, _ctx);
    while (alt != 2 && alt != atn::ATN::INVALID_ALT_NUMBER) {
      if (alt == 1) {
        if (!_parseListeners.empty())
          triggerExitRuleEvent();
        previousContext = _localctx;
        setState(372);
        _errHandler->sync(this);
        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 60, _ctx)) {
        case 1: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(342);

          if (!(precpred(_ctx, 10))) throw FailedPredicateException(this, "precpred(_ctx, 10)");
          setState(343);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__34)
            | (1ULL << EmojicodeParser::T__35)
            | (1ULL << EmojicodeParser::T__36))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(344);
          expression(11);
          break;
        }

        case 2: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(345);

          if (!(precpred(_ctx, 9))) throw FailedPredicateException(this, "precpred(_ctx, 9)");
          setState(346);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__37

          || _la == EmojicodeParser::T__38)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(347);
          expression(10);
          break;
        }

        case 3: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(348);

          if (!(precpred(_ctx, 8))) throw FailedPredicateException(this, "precpred(_ctx, 8)");
          setState(349);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__39

          || _la == EmojicodeParser::T__40)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(350);
          expression(9);
          break;
        }

        case 4: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(351);

          if (!(precpred(_ctx, 7))) throw FailedPredicateException(this, "precpred(_ctx, 7)");
          setState(352);
          _la = _input->LA(1);
          if (!((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__12)
            | (1ULL << EmojicodeParser::T__41)
            | (1ULL << EmojicodeParser::LESS_EQUAL)
            | (1ULL << EmojicodeParser::GREATER_EQUAL))) != 0))) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(353);
          expression(8);
          break;
        }

        case 5: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(354);

          if (!(precpred(_ctx, 6))) throw FailedPredicateException(this, "precpred(_ctx, 6)");
          setState(355);
          _la = _input->LA(1);
          if (!(_la == EmojicodeParser::T__23

          || _la == EmojicodeParser::T__42)) {
          _errHandler->recoverInline(this);
          }
          else {
            _errHandler->reportMatch(this);
            consume();
          }
          setState(356);
          expression(7);
          break;
        }

        case 6: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(357);

          if (!(precpred(_ctx, 5))) throw FailedPredicateException(this, "precpred(_ctx, 5)");
          setState(358);
          match(EmojicodeParser::T__43);
          setState(359);
          expression(6);
          break;
        }

        case 7: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(360);

          if (!(precpred(_ctx, 4))) throw FailedPredicateException(this, "precpred(_ctx, 4)");
          setState(361);
          match(EmojicodeParser::T__44);
          setState(362);
          expression(5);
          break;
        }

        case 8: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(363);

          if (!(precpred(_ctx, 3))) throw FailedPredicateException(this, "precpred(_ctx, 3)");
          setState(364);
          match(EmojicodeParser::T__45);
          setState(365);
          expression(4);
          break;
        }

        case 9: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(366);

          if (!(precpred(_ctx, 2))) throw FailedPredicateException(this, "precpred(_ctx, 2)");
          setState(367);
          match(EmojicodeParser::T__24);
          setState(368);
          expression(3);
          break;
        }

        case 10: {
          auto newContext = _tracker.createInstance<BinaryContext>(_tracker.createInstance<ExpressionContext>(parentContext, parentState));
          _localctx = newContext;
          pushNewRecursionContext(newContext, startState, RuleExpression);
          setState(369);

          if (!(precpred(_ctx, 1))) throw FailedPredicateException(this, "precpred(_ctx, 1)");
          setState(370);
          match(EmojicodeParser::T__25);
          setState(371);
          expression(2);
          break;
        }

        } 
      }
      setState(376);
      _errHandler->sync(this);
      alt = getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 61, _ctx);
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

EmojicodeParser::TypeArgumentsContext* EmojicodeParser::MessageContext::typeArguments() {
  return getRuleContext<EmojicodeParser::TypeArgumentsContext>(0);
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
  enterRule(_localctx, 28, EmojicodeParser::RuleUnary);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(488);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__46:
      case EmojicodeParser::T__47: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::PrefixContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(377);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__46

        || _la == EmojicodeParser::T__47)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(378);
        unary();
        break;
      }

      case EmojicodeParser::T__48: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::CastContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(379);
        match(EmojicodeParser::T__48);
        setState(380);
        unary();
        setState(381);
        typeOperand();
        break;
      }

      case EmojicodeParser::T__49: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::CallContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(383);
        match(EmojicodeParser::T__49);
        setState(384);
        unary();
        setState(388);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__4)
          | (1ULL << EmojicodeParser::T__5)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__10)
          | (1ULL << EmojicodeParser::T__13)
          | (1ULL << EmojicodeParser::T__14)
          | (1ULL << EmojicodeParser::T__15)
          | (1ULL << EmojicodeParser::T__16)
          | (1ULL << EmojicodeParser::T__17)
          | (1ULL << EmojicodeParser::T__18)
          | (1ULL << EmojicodeParser::T__19)
          | (1ULL << EmojicodeParser::T__32)
          | (1ULL << EmojicodeParser::T__33)
          | (1ULL << EmojicodeParser::T__46)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::T__53)
          | (1ULL << EmojicodeParser::T__55)
          | (1ULL << EmojicodeParser::T__56)
          | (1ULL << EmojicodeParser::T__57)
          | (1ULL << EmojicodeParser::T__58)
          | (1ULL << EmojicodeParser::T__59))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::NO_VALUE - 64))
          | (1ULL << (EmojicodeParser::INTEGER - 64))
          | (1ULL << (EmojicodeParser::REAL - 64))
          | (1ULL << (EmojicodeParser::STRING - 64))
          | (1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(385);
          expression(0);
          setState(390);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(391);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__20

        || _la == EmojicodeParser::T__21)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__0:
      case EmojicodeParser::T__1:
      case EmojicodeParser::T__2:
      case EmojicodeParser::T__13:
      case EmojicodeParser::T__14:
      case EmojicodeParser::T__15:
      case EmojicodeParser::T__16:
      case EmojicodeParser::T__17:
      case EmojicodeParser::T__18:
      case EmojicodeParser::T__19:
      case EmojicodeParser::T__32:
      case EmojicodeParser::T__33:
      case EmojicodeParser::T__58:
      case EmojicodeParser::T__59:
      case EmojicodeParser::EMOJI_NAME: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::MessageContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(393);
        emoji();
        setState(395);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__60) {
          setState(394);
          typeArguments();
        }
        setState(400);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__4)
          | (1ULL << EmojicodeParser::T__5)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__10)
          | (1ULL << EmojicodeParser::T__13)
          | (1ULL << EmojicodeParser::T__14)
          | (1ULL << EmojicodeParser::T__15)
          | (1ULL << EmojicodeParser::T__16)
          | (1ULL << EmojicodeParser::T__17)
          | (1ULL << EmojicodeParser::T__18)
          | (1ULL << EmojicodeParser::T__19)
          | (1ULL << EmojicodeParser::T__32)
          | (1ULL << EmojicodeParser::T__33)
          | (1ULL << EmojicodeParser::T__46)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::T__53)
          | (1ULL << EmojicodeParser::T__55)
          | (1ULL << EmojicodeParser::T__56)
          | (1ULL << EmojicodeParser::T__57)
          | (1ULL << EmojicodeParser::T__58)
          | (1ULL << EmojicodeParser::T__59))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::NO_VALUE - 64))
          | (1ULL << (EmojicodeParser::INTEGER - 64))
          | (1ULL << (EmojicodeParser::REAL - 64))
          | (1ULL << (EmojicodeParser::STRING - 64))
          | (1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(397);
          expression(0);
          setState(402);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(403);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__20

        || _la == EmojicodeParser::T__21)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__10: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::NewContext>(_localctx));
        enterOuterAlt(_localctx, 5);
        setState(405);
        match(EmojicodeParser::T__10);
        setState(406);
        typeOperand();
        setState(409);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__12) {
          setState(407);
          match(EmojicodeParser::T__12);
          setState(408);
          emoji();
        }
        setState(414);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__4)
          | (1ULL << EmojicodeParser::T__5)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__10)
          | (1ULL << EmojicodeParser::T__13)
          | (1ULL << EmojicodeParser::T__14)
          | (1ULL << EmojicodeParser::T__15)
          | (1ULL << EmojicodeParser::T__16)
          | (1ULL << EmojicodeParser::T__17)
          | (1ULL << EmojicodeParser::T__18)
          | (1ULL << EmojicodeParser::T__19)
          | (1ULL << EmojicodeParser::T__32)
          | (1ULL << EmojicodeParser::T__33)
          | (1ULL << EmojicodeParser::T__46)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::T__53)
          | (1ULL << EmojicodeParser::T__55)
          | (1ULL << EmojicodeParser::T__56)
          | (1ULL << EmojicodeParser::T__57)
          | (1ULL << EmojicodeParser::T__58)
          | (1ULL << EmojicodeParser::T__59))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::NO_VALUE - 64))
          | (1ULL << (EmojicodeParser::INTEGER - 64))
          | (1ULL << (EmojicodeParser::REAL - 64))
          | (1ULL << (EmojicodeParser::STRING - 64))
          | (1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(411);
          expression(0);
          setState(416);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(417);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__20

        || _la == EmojicodeParser::T__21)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__50: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::SuperMessageContext>(_localctx));
        enterOuterAlt(_localctx, 6);
        setState(419);
        match(EmojicodeParser::T__50);
        setState(423);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case EmojicodeParser::T__10: {
            setState(420);
            match(EmojicodeParser::T__10);
            break;
          }

          case EmojicodeParser::T__0:
          case EmojicodeParser::T__1:
          case EmojicodeParser::T__2:
          case EmojicodeParser::T__13:
          case EmojicodeParser::T__14:
          case EmojicodeParser::T__15:
          case EmojicodeParser::T__16:
          case EmojicodeParser::T__17:
          case EmojicodeParser::T__18:
          case EmojicodeParser::T__19:
          case EmojicodeParser::T__32:
          case EmojicodeParser::T__33:
          case EmojicodeParser::T__58:
          case EmojicodeParser::T__59:
          case EmojicodeParser::EMOJI_NAME: {
            setState(421);
            emoji();
            break;
          }

          case EmojicodeParser::T__12:
          case EmojicodeParser::T__34:
          case EmojicodeParser::T__35:
          case EmojicodeParser::T__36:
          case EmojicodeParser::T__37:
          case EmojicodeParser::T__38:
          case EmojicodeParser::T__39:
          case EmojicodeParser::T__40:
          case EmojicodeParser::T__41:
          case EmojicodeParser::T__42:
          case EmojicodeParser::T__43:
          case EmojicodeParser::T__44:
          case EmojicodeParser::T__45:
          case EmojicodeParser::LESS_EQUAL:
          case EmojicodeParser::GREATER_EQUAL: {
            setState(422);
            definable();
            break;
          }

        default:
          throw NoViableAltException(this);
        }
        setState(428);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__4)
          | (1ULL << EmojicodeParser::T__5)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__10)
          | (1ULL << EmojicodeParser::T__13)
          | (1ULL << EmojicodeParser::T__14)
          | (1ULL << EmojicodeParser::T__15)
          | (1ULL << EmojicodeParser::T__16)
          | (1ULL << EmojicodeParser::T__17)
          | (1ULL << EmojicodeParser::T__18)
          | (1ULL << EmojicodeParser::T__19)
          | (1ULL << EmojicodeParser::T__32)
          | (1ULL << EmojicodeParser::T__33)
          | (1ULL << EmojicodeParser::T__46)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::T__53)
          | (1ULL << EmojicodeParser::T__55)
          | (1ULL << EmojicodeParser::T__56)
          | (1ULL << EmojicodeParser::T__57)
          | (1ULL << EmojicodeParser::T__58)
          | (1ULL << EmojicodeParser::T__59))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::NO_VALUE - 64))
          | (1ULL << (EmojicodeParser::INTEGER - 64))
          | (1ULL << (EmojicodeParser::REAL - 64))
          | (1ULL << (EmojicodeParser::STRING - 64))
          | (1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(425);
          expression(0);
          setState(430);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(431);
        _la = _input->LA(1);
        if (!(_la == EmojicodeParser::T__20

        || _la == EmojicodeParser::T__21)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__3:
      case EmojicodeParser::T__4:
      case EmojicodeParser::T__5: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::TypeValueContext>(_localctx));
        enterOuterAlt(_localctx, 7);
        setState(432);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__4)
          | (1ULL << EmojicodeParser::T__5))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(433);
        type();
        break;
      }

      case EmojicodeParser::T__51: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::GroupContext>(_localctx));
        enterOuterAlt(_localctx, 8);
        setState(434);
        match(EmojicodeParser::T__51);
        setState(435);
        expression(0);
        setState(436);
        match(EmojicodeParser::T__52);
        break;
      }

      case EmojicodeParser::T__53: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::CollectionContext>(_localctx));
        enterOuterAlt(_localctx, 9);
        setState(438);
        match(EmojicodeParser::T__53);
        setState(450);
        _errHandler->sync(this);
        switch (_input->LA(1)) {
          case EmojicodeParser::T__22: {
            setState(439);
            match(EmojicodeParser::T__22);
            break;
          }

          case EmojicodeParser::T__0:
          case EmojicodeParser::T__1:
          case EmojicodeParser::T__2:
          case EmojicodeParser::T__3:
          case EmojicodeParser::T__4:
          case EmojicodeParser::T__5:
          case EmojicodeParser::T__6:
          case EmojicodeParser::T__10:
          case EmojicodeParser::T__13:
          case EmojicodeParser::T__14:
          case EmojicodeParser::T__15:
          case EmojicodeParser::T__16:
          case EmojicodeParser::T__17:
          case EmojicodeParser::T__18:
          case EmojicodeParser::T__19:
          case EmojicodeParser::T__32:
          case EmojicodeParser::T__33:
          case EmojicodeParser::T__46:
          case EmojicodeParser::T__47:
          case EmojicodeParser::T__48:
          case EmojicodeParser::T__49:
          case EmojicodeParser::T__50:
          case EmojicodeParser::T__51:
          case EmojicodeParser::T__53:
          case EmojicodeParser::T__54:
          case EmojicodeParser::T__55:
          case EmojicodeParser::T__56:
          case EmojicodeParser::T__57:
          case EmojicodeParser::T__58:
          case EmojicodeParser::T__59:
          case EmojicodeParser::NO_VALUE:
          case EmojicodeParser::INTEGER:
          case EmojicodeParser::REAL:
          case EmojicodeParser::STRING:
          case EmojicodeParser::STRING_HEAD:
          case EmojicodeParser::EMOJI_NAME:
          case EmojicodeParser::NAME: {
            setState(447);
            _errHandler->sync(this);
            _la = _input->LA(1);
            while ((((_la & ~ 0x3fULL) == 0) &&
              ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
              | (1ULL << EmojicodeParser::T__1)
              | (1ULL << EmojicodeParser::T__2)
              | (1ULL << EmojicodeParser::T__3)
              | (1ULL << EmojicodeParser::T__4)
              | (1ULL << EmojicodeParser::T__5)
              | (1ULL << EmojicodeParser::T__6)
              | (1ULL << EmojicodeParser::T__10)
              | (1ULL << EmojicodeParser::T__13)
              | (1ULL << EmojicodeParser::T__14)
              | (1ULL << EmojicodeParser::T__15)
              | (1ULL << EmojicodeParser::T__16)
              | (1ULL << EmojicodeParser::T__17)
              | (1ULL << EmojicodeParser::T__18)
              | (1ULL << EmojicodeParser::T__19)
              | (1ULL << EmojicodeParser::T__32)
              | (1ULL << EmojicodeParser::T__33)
              | (1ULL << EmojicodeParser::T__46)
              | (1ULL << EmojicodeParser::T__47)
              | (1ULL << EmojicodeParser::T__48)
              | (1ULL << EmojicodeParser::T__49)
              | (1ULL << EmojicodeParser::T__50)
              | (1ULL << EmojicodeParser::T__51)
              | (1ULL << EmojicodeParser::T__53)
              | (1ULL << EmojicodeParser::T__55)
              | (1ULL << EmojicodeParser::T__56)
              | (1ULL << EmojicodeParser::T__57)
              | (1ULL << EmojicodeParser::T__58)
              | (1ULL << EmojicodeParser::T__59))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
              ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::NO_VALUE - 64))
              | (1ULL << (EmojicodeParser::INTEGER - 64))
              | (1ULL << (EmojicodeParser::REAL - 64))
              | (1ULL << (EmojicodeParser::STRING - 64))
              | (1ULL << (EmojicodeParser::STRING_HEAD - 64))
              | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
              | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
              setState(440);
              expression(0);
              setState(443);
              _errHandler->sync(this);

              _la = _input->LA(1);
              if (_la == EmojicodeParser::T__22) {
                setState(441);
                match(EmojicodeParser::T__22);
                setState(442);
                expression(0);
              }
              setState(449);
              _errHandler->sync(this);
              _la = _input->LA(1);
            }
            break;
          }

        default:
          throw NoViableAltException(this);
        }
        setState(452);
        match(EmojicodeParser::T__54);
        break;
      }

      case EmojicodeParser::T__6: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::ClosureContext>(_localctx));
        enterOuterAlt(_localctx, 10);
        setState(453);
        match(EmojicodeParser::T__6);
        setState(455);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::ESCAPING) {
          setState(454);
          match(EmojicodeParser::ESCAPING);
        }
        setState(457);
        parameters();
        setState(459);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__22) {
          setState(458);
          result();
        }
        setState(462);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 74, _ctx)) {
        case 1: {
          setState(461);
          failure();
          break;
        }

        }
        setState(467);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__4)
          | (1ULL << EmojicodeParser::T__5)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__9)
          | (1ULL << EmojicodeParser::T__10)
          | (1ULL << EmojicodeParser::T__13)
          | (1ULL << EmojicodeParser::T__14)
          | (1ULL << EmojicodeParser::T__15)
          | (1ULL << EmojicodeParser::T__16)
          | (1ULL << EmojicodeParser::T__17)
          | (1ULL << EmojicodeParser::T__18)
          | (1ULL << EmojicodeParser::T__19)
          | (1ULL << EmojicodeParser::T__26)
          | (1ULL << EmojicodeParser::T__27)
          | (1ULL << EmojicodeParser::T__28)
          | (1ULL << EmojicodeParser::T__29)
          | (1ULL << EmojicodeParser::T__30)
          | (1ULL << EmojicodeParser::T__31)
          | (1ULL << EmojicodeParser::T__32)
          | (1ULL << EmojicodeParser::T__33)
          | (1ULL << EmojicodeParser::T__46)
          | (1ULL << EmojicodeParser::T__47)
          | (1ULL << EmojicodeParser::T__48)
          | (1ULL << EmojicodeParser::T__49)
          | (1ULL << EmojicodeParser::T__50)
          | (1ULL << EmojicodeParser::T__51)
          | (1ULL << EmojicodeParser::T__53)
          | (1ULL << EmojicodeParser::T__55)
          | (1ULL << EmojicodeParser::T__56)
          | (1ULL << EmojicodeParser::T__57)
          | (1ULL << EmojicodeParser::T__58)
          | (1ULL << EmojicodeParser::T__59))) != 0) || ((((_la - 64) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 64)) & ((1ULL << (EmojicodeParser::NO_VALUE - 64))
          | (1ULL << (EmojicodeParser::INTEGER - 64))
          | (1ULL << (EmojicodeParser::REAL - 64))
          | (1ULL << (EmojicodeParser::STRING - 64))
          | (1ULL << (EmojicodeParser::STRING_HEAD - 64))
          | (1ULL << (EmojicodeParser::EMOJI_NAME - 64))
          | (1ULL << (EmojicodeParser::NAME - 64)))) != 0)) {
          setState(464);
          statement();
          setState(469);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(470);
        match(EmojicodeParser::T__7);
        break;
      }

      case EmojicodeParser::STRING_HEAD: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::InterpolationContext>(_localctx));
        enterOuterAlt(_localctx, 11);
        setState(472);
        match(EmojicodeParser::STRING_HEAD);
        setState(473);
        expression(0);
        setState(478);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while (_la == EmojicodeParser::STRING_MIDDLE) {
          setState(474);
          match(EmojicodeParser::STRING_MIDDLE);
          setState(475);
          expression(0);
          setState(480);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(481);
        match(EmojicodeParser::STRING_TAIL);
        break;
      }

      case EmojicodeParser::INTEGER:
      case EmojicodeParser::REAL: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::NumberContext>(_localctx));
        enterOuterAlt(_localctx, 12);
        setState(483);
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
        setState(484);
        match(EmojicodeParser::STRING);
        break;
      }

      case EmojicodeParser::T__55:
      case EmojicodeParser::T__56:
      case EmojicodeParser::NO_VALUE: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::ConstantContext>(_localctx));
        enterOuterAlt(_localctx, 14);
        setState(485);
        _la = _input->LA(1);
        if (!(((((_la - 56) & ~ 0x3fULL) == 0) &&
          ((1ULL << (_la - 56)) & ((1ULL << (EmojicodeParser::T__55 - 56))
          | (1ULL << (EmojicodeParser::T__56 - 56))
          | (1ULL << (EmojicodeParser::NO_VALUE - 56)))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        break;
      }

      case EmojicodeParser::T__57: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::ReceiverContext>(_localctx));
        enterOuterAlt(_localctx, 15);
        setState(486);
        match(EmojicodeParser::T__57);
        break;
      }

      case EmojicodeParser::NAME: {
        _localctx = dynamic_cast<UnaryContext *>(_tracker.createInstance<EmojicodeParser::NameContext>(_localctx));
        enterOuterAlt(_localctx, 16);
        setState(487);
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
  enterRule(_localctx, 30, EmojicodeParser::RuleTypeOperand);

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(494);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__58: {
        enterOuterAlt(_localctx, 1);
        setState(490);
        match(EmojicodeParser::T__58);
        setState(491);
        unary();
        break;
      }

      case EmojicodeParser::T__57: {
        enterOuterAlt(_localctx, 2);
        setState(492);
        match(EmojicodeParser::T__57);
        break;
      }

      case EmojicodeParser::T__0:
      case EmojicodeParser::T__1:
      case EmojicodeParser::T__2:
      case EmojicodeParser::T__3:
      case EmojicodeParser::T__4:
      case EmojicodeParser::T__5:
      case EmojicodeParser::T__6:
      case EmojicodeParser::T__13:
      case EmojicodeParser::T__14:
      case EmojicodeParser::T__15:
      case EmojicodeParser::T__16:
      case EmojicodeParser::T__17:
      case EmojicodeParser::T__18:
      case EmojicodeParser::T__19:
      case EmojicodeParser::T__28:
      case EmojicodeParser::T__33:
      case EmojicodeParser::T__59:
      case EmojicodeParser::EMOJI_NAME: {
        enterOuterAlt(_localctx, 3);
        setState(493);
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
  enterRule(_localctx, 32, EmojicodeParser::RuleType);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    setState(525);
    _errHandler->sync(this);
    switch (_input->LA(1)) {
      case EmojicodeParser::T__59: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::OptionalTypeContext>(_localctx));
        enterOuterAlt(_localctx, 1);
        setState(496);
        match(EmojicodeParser::T__59);
        setState(497);
        type();
        break;
      }

      case EmojicodeParser::T__3:
      case EmojicodeParser::T__4:
      case EmojicodeParser::T__5: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::MetaTypeContext>(_localctx));
        enterOuterAlt(_localctx, 2);
        setState(498);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__4)
          | (1ULL << EmojicodeParser::T__5))) != 0))) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(499);
        type();
        break;
      }

      case EmojicodeParser::T__6: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::CallableTypeContext>(_localctx));
        enterOuterAlt(_localctx, 3);
        setState(500);
        match(EmojicodeParser::T__6);
        setState(504);
        _errHandler->sync(this);
        _la = _input->LA(1);
        while ((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__3)
          | (1ULL << EmojicodeParser::T__4)
          | (1ULL << EmojicodeParser::T__5)
          | (1ULL << EmojicodeParser::T__6)
          | (1ULL << EmojicodeParser::T__13)
          | (1ULL << EmojicodeParser::T__14)
          | (1ULL << EmojicodeParser::T__15)
          | (1ULL << EmojicodeParser::T__16)
          | (1ULL << EmojicodeParser::T__17)
          | (1ULL << EmojicodeParser::T__18)
          | (1ULL << EmojicodeParser::T__19)
          | (1ULL << EmojicodeParser::T__28)
          | (1ULL << EmojicodeParser::T__33)
          | (1ULL << EmojicodeParser::T__59))) != 0) || _la == EmojicodeParser::EMOJI_NAME) {
          setState(501);
          type();
          setState(506);
          _errHandler->sync(this);
          _la = _input->LA(1);
        }
        setState(511);
        _errHandler->sync(this);

        _la = _input->LA(1);
        if (_la == EmojicodeParser::T__22) {
          setState(507);
          result();
          setState(509);
          _errHandler->sync(this);

          _la = _input->LA(1);
          if (_la == EmojicodeParser::T__33) {
            setState(508);
            failure();
          }
        }
        setState(513);
        match(EmojicodeParser::T__7);
        break;
      }

      case EmojicodeParser::T__0:
      case EmojicodeParser::T__1:
      case EmojicodeParser::T__2:
      case EmojicodeParser::T__13:
      case EmojicodeParser::T__14:
      case EmojicodeParser::T__15:
      case EmojicodeParser::T__16:
      case EmojicodeParser::T__17:
      case EmojicodeParser::T__18:
      case EmojicodeParser::T__19:
      case EmojicodeParser::T__28:
      case EmojicodeParser::T__33:
      case EmojicodeParser::EMOJI_NAME: {
        _localctx = dynamic_cast<TypeContext *>(_tracker.createInstance<EmojicodeParser::NamedTypeContext>(_localctx));
        enterOuterAlt(_localctx, 4);
        setState(514);
        _la = _input->LA(1);
        if (!((((_la & ~ 0x3fULL) == 0) &&
          ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
          | (1ULL << EmojicodeParser::T__1)
          | (1ULL << EmojicodeParser::T__2)
          | (1ULL << EmojicodeParser::T__13)
          | (1ULL << EmojicodeParser::T__14)
          | (1ULL << EmojicodeParser::T__15)
          | (1ULL << EmojicodeParser::T__16)
          | (1ULL << EmojicodeParser::T__17)
          | (1ULL << EmojicodeParser::T__18)
          | (1ULL << EmojicodeParser::T__19)
          | (1ULL << EmojicodeParser::T__28)
          | (1ULL << EmojicodeParser::T__33))) != 0) || _la == EmojicodeParser::EMOJI_NAME)) {
        _errHandler->recoverInline(this);
        }
        else {
          _errHandler->reportMatch(this);
          consume();
        }
        setState(523);
        _errHandler->sync(this);

        switch (getInterpreter<atn::ParserATNSimulator>()->adaptivePredict(_input, 83, _ctx)) {
        case 1: {
          setState(515);
          match(EmojicodeParser::T__60);
          setState(519);
          _errHandler->sync(this);
          _la = _input->LA(1);
          while ((((_la & ~ 0x3fULL) == 0) &&
            ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
            | (1ULL << EmojicodeParser::T__1)
            | (1ULL << EmojicodeParser::T__2)
            | (1ULL << EmojicodeParser::T__3)
            | (1ULL << EmojicodeParser::T__4)
            | (1ULL << EmojicodeParser::T__5)
            | (1ULL << EmojicodeParser::T__6)
            | (1ULL << EmojicodeParser::T__13)
            | (1ULL << EmojicodeParser::T__14)
            | (1ULL << EmojicodeParser::T__15)
            | (1ULL << EmojicodeParser::T__16)
            | (1ULL << EmojicodeParser::T__17)
            | (1ULL << EmojicodeParser::T__18)
            | (1ULL << EmojicodeParser::T__19)
            | (1ULL << EmojicodeParser::T__28)
            | (1ULL << EmojicodeParser::T__33)
            | (1ULL << EmojicodeParser::T__59))) != 0) || _la == EmojicodeParser::EMOJI_NAME) {
            setState(516);
            type();
            setState(521);
            _errHandler->sync(this);
            _la = _input->LA(1);
          }
          setState(522);
          match(EmojicodeParser::T__54);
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

//----------------- TypeArgumentsContext ------------------------------------------------------------------

EmojicodeParser::TypeArgumentsContext::TypeArgumentsContext(ParserRuleContext *parent, size_t invokingState)
  : ParserRuleContext(parent, invokingState) {
}

std::vector<EmojicodeParser::TypeContext *> EmojicodeParser::TypeArgumentsContext::type() {
  return getRuleContexts<EmojicodeParser::TypeContext>();
}

EmojicodeParser::TypeContext* EmojicodeParser::TypeArgumentsContext::type(size_t i) {
  return getRuleContext<EmojicodeParser::TypeContext>(i);
}


size_t EmojicodeParser::TypeArgumentsContext::getRuleIndex() const {
  return EmojicodeParser::RuleTypeArguments;
}


EmojicodeParser::TypeArgumentsContext* EmojicodeParser::typeArguments() {
  TypeArgumentsContext *_localctx = _tracker.createInstance<TypeArgumentsContext>(_ctx, getState());
  enterRule(_localctx, 34, EmojicodeParser::RuleTypeArguments);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(527);
    match(EmojicodeParser::T__60);
    setState(531);
    _errHandler->sync(this);
    _la = _input->LA(1);
    while ((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
      | (1ULL << EmojicodeParser::T__1)
      | (1ULL << EmojicodeParser::T__2)
      | (1ULL << EmojicodeParser::T__3)
      | (1ULL << EmojicodeParser::T__4)
      | (1ULL << EmojicodeParser::T__5)
      | (1ULL << EmojicodeParser::T__6)
      | (1ULL << EmojicodeParser::T__13)
      | (1ULL << EmojicodeParser::T__14)
      | (1ULL << EmojicodeParser::T__15)
      | (1ULL << EmojicodeParser::T__16)
      | (1ULL << EmojicodeParser::T__17)
      | (1ULL << EmojicodeParser::T__18)
      | (1ULL << EmojicodeParser::T__19)
      | (1ULL << EmojicodeParser::T__28)
      | (1ULL << EmojicodeParser::T__33)
      | (1ULL << EmojicodeParser::T__59))) != 0) || _la == EmojicodeParser::EMOJI_NAME) {
      setState(528);
      type();
      setState(533);
      _errHandler->sync(this);
      _la = _input->LA(1);
    }
    setState(534);
    match(EmojicodeParser::T__54);
   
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
  enterRule(_localctx, 36, EmojicodeParser::RuleDefinable);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(536);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << EmojicodeParser::T__12)
      | (1ULL << EmojicodeParser::T__34)
      | (1ULL << EmojicodeParser::T__35)
      | (1ULL << EmojicodeParser::T__36)
      | (1ULL << EmojicodeParser::T__37)
      | (1ULL << EmojicodeParser::T__38)
      | (1ULL << EmojicodeParser::T__39)
      | (1ULL << EmojicodeParser::T__40)
      | (1ULL << EmojicodeParser::T__41)
      | (1ULL << EmojicodeParser::T__42)
      | (1ULL << EmojicodeParser::T__43)
      | (1ULL << EmojicodeParser::T__44)
      | (1ULL << EmojicodeParser::T__45)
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
  enterRule(_localctx, 38, EmojicodeParser::RuleEmoji);
  size_t _la = 0;

  auto onExit = finally([=] {
    exitRule();
  });
  try {
    enterOuterAlt(_localctx, 1);
    setState(538);
    _la = _input->LA(1);
    if (!((((_la & ~ 0x3fULL) == 0) &&
      ((1ULL << _la) & ((1ULL << EmojicodeParser::T__0)
      | (1ULL << EmojicodeParser::T__1)
      | (1ULL << EmojicodeParser::T__2)
      | (1ULL << EmojicodeParser::T__13)
      | (1ULL << EmojicodeParser::T__14)
      | (1ULL << EmojicodeParser::T__15)
      | (1ULL << EmojicodeParser::T__16)
      | (1ULL << EmojicodeParser::T__17)
      | (1ULL << EmojicodeParser::T__18)
      | (1ULL << EmojicodeParser::T__19)
      | (1ULL << EmojicodeParser::T__32)
      | (1ULL << EmojicodeParser::T__33)
      | (1ULL << EmojicodeParser::T__58)
      | (1ULL << EmojicodeParser::T__59))) != 0) || _la == EmojicodeParser::EMOJI_NAME)) {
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
    case 13: return expressionSempred(dynamic_cast<ExpressionContext *>(context), predicateIndex);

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
  "program", "operand", "definition", "member", "requirement", "statement", 
  "block", "condition", "signature", "parameters", "parameter", "result", 
  "failure", "expression", "unary", "typeOperand", "type", "typeArguments", 
  "definable", "emoji"
};

[[gnu::init_priority(200)]] std::vector<std::string> EmojicodeParser::_literalNames = {
  "", "'\U0001F3C1'", "'\U0001F30D'", "'\U0001F50F'", "'\U0001F407'", "'\U0001F54A'", 
  "'\U0001F518'", "'\U0001F347'", "'\U0001F349'", "'\U0001F40A'", "'\U0001F58D'", 
  "'\U0001F195'", "'\u2B05'", "'\u25B6'", "'\U0001F96F'", "'\U0001F511'", 
  "'\U0001F513'", "'\U0001F510'", "'\U0001F512'", "'\u26A0'", "'\u2712'", 
  "'\u2757'", "'\u2753'", "'\u27A1'", "'\U0001F61C'", "'\U0001F91D'", "'\U0001F450'", 
  "'\u21AA'", "'\U0001F501'", "'\U0001F502'", "'\u21A9'", "'\U0001F6A8'", 
  "'\U0001F197'", "'\U0001F37C'", "'\U0001F6A7'", "'\U0001F6AE'", "'\u2797'", 
  "'\u2716'", "'\u2796'", "'\u2795'", "'\U0001F448'", "'\U0001F449'", "'\u25C0'", 
  "'\U0001F64C'", "'\u2B55'", "'\u274C'", "'\U0001F4A2'", "'\U0001F53A'", 
  "'\U0001F37A'", "'\U0001F532'", "'\u2049'", "'\u2934'", "'\U0001F91C'", 
  "'\U0001F91B'", "'\U0001F37F'", "'\U0001F346'", "'\U0001F44D'", "'\U0001F44E'", 
  "'\U0001F447'", "'\u2B1B'", "'\U0001F36C'", "'\U0001F41A'"
};

[[gnu::init_priority(200)]] std::vector<std::string> EmojicodeParser::_symbolicNames = {
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", "", 
  "", "", "", "", "", "", "", "", "LESS_EQUAL", "GREATER_EQUAL", "NO_VALUE", 
  "ELSE_IF", "ELSE", "ESCAPING", "SPEED", "UNSUPPORTED", "INTEGER", "REAL", 
  "STRING", "STRING_HEAD", "STRING_MIDDLE", "STRING_TAIL", "DOCUMENTATION", 
  "COMMENT", "SPACE", "UNCLOSED_STRING", "UNCLOSED_COMMENT", "MALFORMED_NUMBER", 
  "EMOJI_NAME", "NAME", "UNKNOWN"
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
    0x3, 0x56, 0x21f, 0x4, 0x2, 0x9, 0x2, 0x4, 0x3, 0x9, 0x3, 0x4, 0x4, 
    0x9, 0x4, 0x4, 0x5, 0x9, 0x5, 0x4, 0x6, 0x9, 0x6, 0x4, 0x7, 0x9, 0x7, 
    0x4, 0x8, 0x9, 0x8, 0x4, 0x9, 0x9, 0x9, 0x4, 0xa, 0x9, 0xa, 0x4, 0xb, 
    0x9, 0xb, 0x4, 0xc, 0x9, 0xc, 0x4, 0xd, 0x9, 0xd, 0x4, 0xe, 0x9, 0xe, 
    0x4, 0xf, 0x9, 0xf, 0x4, 0x10, 0x9, 0x10, 0x4, 0x11, 0x9, 0x11, 0x4, 
    0x12, 0x9, 0x12, 0x4, 0x13, 0x9, 0x13, 0x4, 0x14, 0x9, 0x14, 0x4, 0x15, 
    0x9, 0x15, 0x3, 0x2, 0x3, 0x2, 0x7, 0x2, 0x2d, 0xa, 0x2, 0xc, 0x2, 0xe, 
    0x2, 0x30, 0xb, 0x2, 0x3, 0x2, 0x3, 0x2, 0x3, 0x3, 0x3, 0x3, 0x3, 0x3, 
    0x3, 0x4, 0x5, 0x4, 0x38, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x3c, 
    0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x40, 0xa, 0x4, 0x3, 0x4, 0x5, 
    0x4, 0x43, 0xa, 0x4, 0x3, 0x4, 0x5, 0x4, 0x46, 0xa, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x5, 0x4, 0x4b, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 
    0x4f, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x7, 0x4, 0x53, 0xa, 0x4, 0xc, 0x4, 
    0xe, 0x4, 0x56, 0xb, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x5b, 
    0xa, 0x4, 0x3, 0x4, 0x5, 0x4, 0x5e, 0xa, 0x4, 0x3, 0x4, 0x3, 0x4, 0x3, 
    0x4, 0x3, 0x4, 0x7, 0x4, 0x64, 0xa, 0x4, 0xc, 0x4, 0xe, 0x4, 0x67, 0xb, 
    0x4, 0x3, 0x4, 0x3, 0x4, 0x5, 0x4, 0x6b, 0xa, 0x4, 0x3, 0x5, 0x3, 0x5, 
    0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x73, 0xa, 0x5, 0x3, 
    0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x78, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 
    0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x7e, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x81, 
    0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x84, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x87, 
    0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x8a, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 
    0x5, 0x5, 0x5, 0x8f, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x93, 0xa, 
    0x5, 0x3, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0x98, 0xa, 0x5, 0x3, 0x5, 
    0x5, 0x5, 0x9b, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0x9e, 0xa, 0x5, 0x3, 0x5, 
    0x5, 0x5, 0xa1, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0xa4, 0xa, 0x5, 0x3, 0x5, 
    0x5, 0x5, 0xa7, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0xaa, 0xa, 0x5, 0x3, 0x5, 
    0x5, 0x5, 0xad, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0xb0, 0xa, 0x5, 0x3, 0x5, 
    0x3, 0x5, 0x3, 0x5, 0x5, 0x5, 0xb5, 0xa, 0x5, 0x3, 0x5, 0x3, 0x5, 0x5, 
    0x5, 0xb9, 0xa, 0x5, 0x3, 0x5, 0x5, 0x5, 0xbc, 0xa, 0x5, 0x3, 0x5, 0x3, 
    0x5, 0x5, 0x5, 0xc0, 0xa, 0x5, 0x3, 0x6, 0x5, 0x6, 0xc3, 0xa, 0x6, 0x3, 
    0x6, 0x5, 0x6, 0xc6, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 0x3, 0x6, 
    0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xce, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 
    0x6, 0xd2, 0xa, 0x6, 0x3, 0x6, 0x3, 0x6, 0x5, 0x6, 0xd6, 0xa, 0x6, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x5, 0x7, 0xe2, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 
    0x3, 0x7, 0x3, 0x7, 0x5, 0x7, 0xe8, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x5, 0x7, 0xee, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 0x7, 0x7, 
    0xf2, 0xa, 0x7, 0xc, 0x7, 0xe, 0x7, 0xf5, 0xb, 0x7, 0x3, 0x7, 0x3, 0x7, 
    0x5, 0x7, 0xf9, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x5, 0x7, 0x107, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 
    0x5, 0x7, 0x10d, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 
    0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x5, 0x7, 0x119, 
    0xa, 0x7, 0x5, 0x7, 0x11b, 0xa, 0x7, 0x3, 0x7, 0x3, 0x7, 0x3, 0x7, 0x7, 
    0x7, 0x120, 0xa, 0x7, 0xc, 0x7, 0xe, 0x7, 0x123, 0xb, 0x7, 0x3, 0x7, 
    0x3, 0x7, 0x5, 0x7, 0x127, 0xa, 0x7, 0x5, 0x7, 0x129, 0xa, 0x7, 0x5, 
    0x7, 0x12b, 0xa, 0x7, 0x3, 0x8, 0x3, 0x8, 0x7, 0x8, 0x12f, 0xa, 0x8, 
    0xc, 0x8, 0xe, 0x8, 0x132, 0xb, 0x8, 0x3, 0x8, 0x3, 0x8, 0x3, 0x9, 0x3, 
    0x9, 0x3, 0x9, 0x5, 0x9, 0x139, 0xa, 0x9, 0x3, 0xa, 0x5, 0xa, 0x13c, 
    0xa, 0xa, 0x3, 0xa, 0x5, 0xa, 0x13f, 0xa, 0xa, 0x3, 0xa, 0x7, 0xa, 0x142, 
    0xa, 0xa, 0xc, 0xa, 0xe, 0xa, 0x145, 0xb, 0xa, 0x3, 0xb, 0x7, 0xb, 0x148, 
    0xa, 0xb, 0xc, 0xb, 0xe, 0xb, 0x14b, 0xb, 0xb, 0x3, 0xc, 0x3, 0xc, 0x3, 
    0xc, 0x3, 0xd, 0x3, 0xd, 0x3, 0xd, 0x3, 0xe, 0x3, 0xe, 0x3, 0xe, 0x3, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 
    0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x3, 0xf, 0x7, 0xf, 0x177, 0xa, 0xf, 
    0xc, 0xf, 0xe, 0xf, 0x17a, 0xb, 0xf, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 
    0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x7, 
    0x10, 0x185, 0xa, 0x10, 0xc, 0x10, 0xe, 0x10, 0x188, 0xb, 0x10, 0x3, 
    0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x5, 0x10, 0x18e, 0xa, 0x10, 
    0x3, 0x10, 0x7, 0x10, 0x191, 0xa, 0x10, 0xc, 0x10, 0xe, 0x10, 0x194, 
    0xb, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 
    0x10, 0x5, 0x10, 0x19c, 0xa, 0x10, 0x3, 0x10, 0x7, 0x10, 0x19f, 0xa, 
    0x10, 0xc, 0x10, 0xe, 0x10, 0x1a2, 0xb, 0x10, 0x3, 0x10, 0x3, 0x10, 
    0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x5, 0x10, 0x1aa, 0xa, 0x10, 
    0x3, 0x10, 0x7, 0x10, 0x1ad, 0xa, 0x10, 0xc, 0x10, 0xe, 0x10, 0x1b0, 
    0xb, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 
    0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 
    0x5, 0x10, 0x1be, 0xa, 0x10, 0x7, 0x10, 0x1c0, 0xa, 0x10, 0xc, 0x10, 
    0xe, 0x10, 0x1c3, 0xb, 0x10, 0x5, 0x10, 0x1c5, 0xa, 0x10, 0x3, 0x10, 
    0x3, 0x10, 0x3, 0x10, 0x5, 0x10, 0x1ca, 0xa, 0x10, 0x3, 0x10, 0x3, 0x10, 
    0x5, 0x10, 0x1ce, 0xa, 0x10, 0x3, 0x10, 0x5, 0x10, 0x1d1, 0xa, 0x10, 
    0x3, 0x10, 0x7, 0x10, 0x1d4, 0xa, 0x10, 0xc, 0x10, 0xe, 0x10, 0x1d7, 
    0xb, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 
    0x10, 0x7, 0x10, 0x1df, 0xa, 0x10, 0xc, 0x10, 0xe, 0x10, 0x1e2, 0xb, 
    0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 0x3, 0x10, 
    0x3, 0x10, 0x5, 0x10, 0x1eb, 0xa, 0x10, 0x3, 0x11, 0x3, 0x11, 0x3, 0x11, 
    0x3, 0x11, 0x5, 0x11, 0x1f1, 0xa, 0x11, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 
    0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 0x7, 0x12, 0x1f9, 0xa, 0x12, 0xc, 0x12, 
    0xe, 0x12, 0x1fc, 0xb, 0x12, 0x3, 0x12, 0x3, 0x12, 0x5, 0x12, 0x200, 
    0xa, 0x12, 0x5, 0x12, 0x202, 0xa, 0x12, 0x3, 0x12, 0x3, 0x12, 0x3, 0x12, 
    0x3, 0x12, 0x7, 0x12, 0x208, 0xa, 0x12, 0xc, 0x12, 0xe, 0x12, 0x20b, 
    0xb, 0x12, 0x3, 0x12, 0x5, 0x12, 0x20e, 0xa, 0x12, 0x5, 0x12, 0x210, 
    0xa, 0x12, 0x3, 0x13, 0x3, 0x13, 0x7, 0x13, 0x214, 0xa, 0x13, 0xc, 0x13, 
    0xe, 0x13, 0x217, 0xb, 0x13, 0x3, 0x13, 0x3, 0x13, 0x3, 0x14, 0x3, 0x14, 
    0x3, 0x15, 0x3, 0x15, 0x3, 0x15, 0x2, 0x3, 0x1c, 0x16, 0x2, 0x4, 0x6, 
    0x8, 0xa, 0xc, 0xe, 0x10, 0x12, 0x14, 0x16, 0x18, 0x1a, 0x1c, 0x1e, 
    0x20, 0x22, 0x24, 0x26, 0x28, 0x2, 0x12, 0x3, 0x2, 0x7, 0x8, 0x3, 0x2, 
    0x12, 0x14, 0x3, 0x2, 0x17, 0x19, 0x3, 0x2, 0x17, 0x18, 0x3, 0x2, 0x25, 
    0x27, 0x3, 0x2, 0x28, 0x29, 0x3, 0x2, 0x2a, 0x2b, 0x5, 0x2, 0xf, 0xf, 
    0x2c, 0x2c, 0x40, 0x41, 0x4, 0x2, 0x1a, 0x1a, 0x2d, 0x2d, 0x3, 0x2, 
    0x31, 0x32, 0x3, 0x2, 0x6, 0x8, 0x3, 0x2, 0x48, 0x49, 0x4, 0x2, 0x3a, 
    0x3b, 0x42, 0x42, 0x7, 0x2, 0x3, 0x5, 0x10, 0x16, 0x1f, 0x1f, 0x24, 
    0x24, 0x54, 0x54, 0x5, 0x2, 0xf, 0xf, 0x25, 0x30, 0x40, 0x41, 0x7, 0x2, 
    0x3, 0x5, 0x10, 0x16, 0x23, 0x24, 0x3d, 0x3e, 0x54, 0x54, 0x2, 0x288, 
    0x2, 0x2e, 0x3, 0x2, 0x2, 0x2, 0x4, 0x33, 0x3, 0x2, 0x2, 0x2, 0x6, 0x6a, 
    0x3, 0x2, 0x2, 0x2, 0x8, 0xbf, 0x3, 0x2, 0x2, 0x2, 0xa, 0xc2, 0x3, 0x2, 
    0x2, 0x2, 0xc, 0x12a, 0x3, 0x2, 0x2, 0x2, 0xe, 0x12c, 0x3, 0x2, 0x2, 
    0x2, 0x10, 0x135, 0x3, 0x2, 0x2, 0x2, 0x12, 0x143, 0x3, 0x2, 0x2, 0x2, 
    0x14, 0x149, 0x3, 0x2, 0x2, 0x2, 0x16, 0x14c, 0x3, 0x2, 0x2, 0x2, 0x18, 
    0x14f, 0x3, 0x2, 0x2, 0x2, 0x1a, 0x152, 0x3, 0x2, 0x2, 0x2, 0x1c, 0x155, 
    0x3, 0x2, 0x2, 0x2, 0x1e, 0x1ea, 0x3, 0x2, 0x2, 0x2, 0x20, 0x1f0, 0x3, 
    0x2, 0x2, 0x2, 0x22, 0x20f, 0x3, 0x2, 0x2, 0x2, 0x24, 0x211, 0x3, 0x2, 
    0x2, 0x2, 0x26, 0x21a, 0x3, 0x2, 0x2, 0x2, 0x28, 0x21c, 0x3, 0x2, 0x2, 
    0x2, 0x2a, 0x2d, 0x5, 0x6, 0x4, 0x2, 0x2b, 0x2d, 0x5, 0xc, 0x7, 0x2, 
    0x2c, 0x2a, 0x3, 0x2, 0x2, 0x2, 0x2c, 0x2b, 0x3, 0x2, 0x2, 0x2, 0x2d, 
    0x30, 0x3, 0x2, 0x2, 0x2, 0x2e, 0x2c, 0x3, 0x2, 0x2, 0x2, 0x2e, 0x2f, 
    0x3, 0x2, 0x2, 0x2, 0x2f, 0x31, 0x3, 0x2, 0x2, 0x2, 0x30, 0x2e, 0x3, 
    0x2, 0x2, 0x2, 0x31, 0x32, 0x7, 0x2, 0x2, 0x3, 0x32, 0x3, 0x3, 0x2, 
    0x2, 0x2, 0x33, 0x34, 0x5, 0x1c, 0xf, 0x2, 0x34, 0x35, 0x7, 0x2, 0x2, 
    0x3, 0x35, 0x5, 0x3, 0x2, 0x2, 0x2, 0x36, 0x38, 0x7, 0x4e, 0x2, 0x2, 
    0x37, 0x36, 0x3, 0x2, 0x2, 0x2, 0x37, 0x38, 0x3, 0x2, 0x2, 0x2, 0x38, 
    0x39, 0x3, 0x2, 0x2, 0x2, 0x39, 0x3b, 0x7, 0x3, 0x2, 0x2, 0x3a, 0x3c, 
    0x5, 0x18, 0xd, 0x2, 0x3b, 0x3a, 0x3, 0x2, 0x2, 0x2, 0x3b, 0x3c, 0x3, 
    0x2, 0x2, 0x2, 0x3c, 0x3d, 0x3, 0x2, 0x2, 0x2, 0x3d, 0x6b, 0x5, 0xe, 
    0x8, 0x2, 0x3e, 0x40, 0x7, 0x4e, 0x2, 0x2, 0x3f, 0x3e, 0x3, 0x2, 0x2, 
    0x2, 0x3f, 0x40, 0x3, 0x2, 0x2, 0x2, 0x40, 0x42, 0x3, 0x2, 0x2, 0x2, 
    0x41, 0x43, 0x7, 0x4, 0x2, 0x2, 0x42, 0x41, 0x3, 0x2, 0x2, 0x2, 0x42, 
    0x43, 0x3, 0x2, 0x2, 0x2, 0x43, 0x45, 0x3, 0x2, 0x2, 0x2, 0x44, 0x46, 
    0x7, 0x5, 0x2, 0x2, 0x45, 0x44, 0x3, 0x2, 0x2, 0x2, 0x45, 0x46, 0x3, 
    0x2, 0x2, 0x2, 0x46, 0x4e, 0x3, 0x2, 0x2, 0x2, 0x47, 0x48, 0x7, 0x6, 
    0x2, 0x2, 0x48, 0x4a, 0x5, 0x28, 0x15, 0x2, 0x49, 0x4b, 0x5, 0x28, 0x15, 
    0x2, 0x4a, 0x49, 0x3, 0x2, 0x2, 0x2, 0x4a, 0x4b, 0x3, 0x2, 0x2, 0x2, 
    0x4b, 0x4f, 0x3, 0x2, 0x2, 0x2, 0x4c, 0x4d, 0x9, 0x2, 0x2, 0x2, 0x4d, 
    0x4f, 0x5, 0x28, 0x15, 0x2, 0x4e, 0x47, 0x3, 0x2, 0x2, 0x2, 0x4e, 0x4c, 
    0x3, 0x2, 0x2, 0x2, 0x4f, 0x50, 0x3, 0x2, 0x2, 0x2, 0x50, 0x54, 0x7, 
    0x9, 0x2, 0x2, 0x51, 0x53, 0x5, 0x8, 0x5, 0x2, 0x52, 0x51, 0x3, 0x2, 
    0x2, 0x2, 0x53, 0x56, 0x3, 0x2, 0x2, 0x2, 0x54, 0x52, 0x3, 0x2, 0x2, 
    0x2, 0x54, 0x55, 0x3, 0x2, 0x2, 0x2, 0x55, 0x57, 0x3, 0x2, 0x2, 0x2, 
    0x56, 0x54, 0x3, 0x2, 0x2, 0x2, 0x57, 0x58, 0x7, 0xa, 0x2, 0x2, 0x58, 
    0x6b, 0x3, 0x2, 0x2, 0x2, 0x59, 0x5b, 0x7, 0x4e, 0x2, 0x2, 0x5a, 0x59, 
    0x3, 0x2, 0x2, 0x2, 0x5a, 0x5b, 0x3, 0x2, 0x2, 0x2, 0x5b, 0x5d, 0x3, 
    0x2, 0x2, 0x2, 0x5c, 0x5e, 0x7, 0x4, 0x2, 0x2, 0x5d, 0x5c, 0x3, 0x2, 
    0x2, 0x2, 0x5d, 0x5e, 0x3, 0x2, 0x2, 0x2, 0x5e, 0x5f, 0x3, 0x2, 0x2, 
    0x2, 0x5f, 0x60, 0x7, 0xb, 0x2, 0x2, 0x60, 0x61, 0x5, 0x28, 0x15, 0x2, 
    0x61, 0x65, 0x7, 0x9, 0x2, 0x2, 0x62, 0x64, 0x5, 0xa, 0x6, 0x2, 0x63, 
    0x62, 0x3, 0x2, 0x2, 0x2, 0x64, 0x67, 0x3, 0x2, 0x2, 0x2, 0x65, 0x63, 
    0x3, 0x2, 0x2, 0x2, 0x65, 0x66, 0x3, 0x2, 0x2, 0x2, 0x66, 0x68, 0x3, 
    0x2, 0x2, 0x2, 0x67, 0x65, 0x3, 0x2, 0x2, 0x2, 0x68, 0x69, 0x7, 0xa, 
    0x2, 0x2, 0x69, 0x6b, 0x3, 0x2, 0x2, 0x2, 0x6a, 0x37, 0x3, 0x2, 0x2, 
    0x2, 0x6a, 0x3f, 0x3, 0x2, 0x2, 0x2, 0x6a, 0x5a, 0x3, 0x2, 0x2, 0x2, 
    0x6b, 0x7, 0x3, 0x2, 0x2, 0x2, 0x6c, 0x6d, 0x7, 0xc, 0x2, 0x2, 0x6d, 
    0x6e, 0x7, 0xd, 0x2, 0x2, 0x6e, 0x6f, 0x7, 0x55, 0x2, 0x2, 0x6f, 0x72, 
    0x5, 0x22, 0x12, 0x2, 0x70, 0x71, 0x7, 0xe, 0x2, 0x2, 0x71, 0x73, 0x5, 
    0x1c, 0xf, 0x2, 0x72, 0x70, 0x3, 0x2, 0x2, 0x2, 0x72, 0x73, 0x3, 0x2, 
    0x2, 0x2, 0x73, 0xc0, 0x3, 0x2, 0x2, 0x2, 0x74, 0x75, 0x7, 0xb, 0x2, 
    0x2, 0x75, 0xc0, 0x5, 0x22, 0x12, 0x2, 0x76, 0x78, 0x7, 0x4e, 0x2, 0x2, 
    0x77, 0x76, 0x3, 0x2, 0x2, 0x2, 0x77, 0x78, 0x3, 0x2, 0x2, 0x2, 0x78, 
    0x79, 0x3, 0x2, 0x2, 0x2, 0x79, 0x7a, 0x7, 0xd, 0x2, 0x2, 0x7a, 0x7b, 
    0x7, 0xf, 0x2, 0x2, 0x7b, 0xc0, 0x5, 0x28, 0x15, 0x2, 0x7c, 0x7e, 0x7, 
    0x4e, 0x2, 0x2, 0x7d, 0x7c, 0x3, 0x2, 0x2, 0x2, 0x7d, 0x7e, 0x3, 0x2, 
    0x2, 0x2, 0x7e, 0x80, 0x3, 0x2, 0x2, 0x2, 0x7f, 0x81, 0x7, 0x10, 0x2, 
    0x2, 0x80, 0x7f, 0x3, 0x2, 0x2, 0x2, 0x80, 0x81, 0x3, 0x2, 0x2, 0x2, 
    0x81, 0x83, 0x3, 0x2, 0x2, 0x2, 0x82, 0x84, 0x7, 0x11, 0x2, 0x2, 0x83, 
    0x82, 0x3, 0x2, 0x2, 0x2, 0x83, 0x84, 0x3, 0x2, 0x2, 0x2, 0x84, 0x86, 
    0x3, 0x2, 0x2, 0x2, 0x85, 0x87, 0x7, 0x45, 0x2, 0x2, 0x86, 0x85, 0x3, 
    0x2, 0x2, 0x2, 0x86, 0x87, 0x3, 0x2, 0x2, 0x2, 0x87, 0x89, 0x3, 0x2, 
    0x2, 0x2, 0x88, 0x8a, 0x9, 0x3, 0x2, 0x2, 0x89, 0x88, 0x3, 0x2, 0x2, 
    0x2, 0x89, 0x8a, 0x3, 0x2, 0x2, 0x2, 0x8a, 0x8b, 0x3, 0x2, 0x2, 0x2, 
    0x8b, 0x8e, 0x7, 0xd, 0x2, 0x2, 0x8c, 0x8d, 0x7, 0xf, 0x2, 0x2, 0x8d, 
    0x8f, 0x5, 0x28, 0x15, 0x2, 0x8e, 0x8c, 0x3, 0x2, 0x2, 0x2, 0x8e, 0x8f, 
    0x3, 0x2, 0x2, 0x2, 0x8f, 0x90, 0x3, 0x2, 0x2, 0x2, 0x90, 0x92, 0x5, 
    0x12, 0xa, 0x2, 0x91, 0x93, 0x5, 0x1a, 0xe, 0x2, 0x92, 0x91, 0x3, 0x2, 
    0x2, 0x2, 0x92, 0x93, 0x3, 0x2, 0x2, 0x2, 0x93, 0x94, 0x3, 0x2, 0x2, 
    0x2, 0x94, 0x95, 0x5, 0xe, 0x8, 0x2, 0x95, 0xc0, 0x3, 0x2, 0x2, 0x2, 
    0x96, 0x98, 0x7, 0x4e, 0x2, 0x2, 0x97, 0x96, 0x3, 0x2, 0x2, 0x2, 0x97, 
    0x98, 0x3, 0x2, 0x2, 0x2, 0x98, 0x9a, 0x3, 0x2, 0x2, 0x2, 0x99, 0x9b, 
    0x7, 0x10, 0x2, 0x2, 0x9a, 0x99, 0x3, 0x2, 0x2, 0x2, 0x9a, 0x9b, 0x3, 
    0x2, 0x2, 0x2, 0x9b, 0x9d, 0x3, 0x2, 0x2, 0x2, 0x9c, 0x9e, 0x7, 0x15, 
    0x2, 0x2, 0x9d, 0x9c, 0x3, 0x2, 0x2, 0x2, 0x9d, 0x9e, 0x3, 0x2, 0x2, 
    0x2, 0x9e, 0xa0, 0x3, 0x2, 0x2, 0x2, 0x9f, 0xa1, 0x7, 0x5, 0x2, 0x2, 
    0xa0, 0x9f, 0x3, 0x2, 0x2, 0x2, 0xa0, 0xa1, 0x3, 0x2, 0x2, 0x2, 0xa1, 
    0xa3, 0x3, 0x2, 0x2, 0x2, 0xa2, 0xa4, 0x7, 0x16, 0x2, 0x2, 0xa3, 0xa2, 
    0x3, 0x2, 0x2, 0x2, 0xa3, 0xa4, 0x3, 0x2, 0x2, 0x2, 0xa4, 0xa6, 0x3, 
    0x2, 0x2, 0x2, 0xa5, 0xa7, 0x7, 0x6, 0x2, 0x2, 0xa6, 0xa5, 0x3, 0x2, 
    0x2, 0x2, 0xa6, 0xa7, 0x3, 0x2, 0x2, 0x2, 0xa7, 0xa9, 0x3, 0x2, 0x2, 
    0x2, 0xa8, 0xaa, 0x7, 0xc, 0x2, 0x2, 0xa9, 0xa8, 0x3, 0x2, 0x2, 0x2, 
    0xa9, 0xaa, 0x3, 0x2, 0x2, 0x2, 0xaa, 0xac, 0x3, 0x2, 0x2, 0x2, 0xab, 
    0xad, 0x7, 0x45, 0x2, 0x2, 0xac, 0xab, 0x3, 0x2, 0x2, 0x2, 0xac, 0xad, 
    0x3, 0x2, 0x2, 0x2, 0xad, 0xaf, 0x3, 0x2, 0x2, 0x2, 0xae, 0xb0, 0x9, 
    0x3, 0x2, 0x2, 0xaf, 0xae, 0x3, 0x2, 0x2, 0x2, 0xaf, 0xb0, 0x3, 0x2, 
    0x2, 0x2, 0xb0, 0xb4, 0x3, 0x2, 0x2, 0x2, 0xb1, 0xb2, 0x9, 0x4, 0x2, 
    0x2, 0xb2, 0xb5, 0x5, 0x28, 0x15, 0x2, 0xb3, 0xb5, 0x5, 0x26, 0x14, 
    0x2, 0xb4, 0xb1, 0x3, 0x2, 0x2, 0x2, 0xb4, 0xb3, 0x3, 0x2, 0x2, 0x2, 
    0xb5, 0xb6, 0x3, 0x2, 0x2, 0x2, 0xb6, 0xb8, 0x5, 0x12, 0xa, 0x2, 0xb7, 
    0xb9, 0x5, 0x18, 0xd, 0x2, 0xb8, 0xb7, 0x3, 0x2, 0x2, 0x2, 0xb8, 0xb9, 
    0x3, 0x2, 0x2, 0x2, 0xb9, 0xbb, 0x3, 0x2, 0x2, 0x2, 0xba, 0xbc, 0x5, 
    0x1a, 0xe, 0x2, 0xbb, 0xba, 0x3, 0x2, 0x2, 0x2, 0xbb, 0xbc, 0x3, 0x2, 
    0x2, 0x2, 0xbc, 0xbd, 0x3, 0x2, 0x2, 0x2, 0xbd, 0xbe, 0x5, 0xe, 0x8, 
    0x2, 0xbe, 0xc0, 0x3, 0x2, 0x2, 0x2, 0xbf, 0x6c, 0x3, 0x2, 0x2, 0x2, 
    0xbf, 0x74, 0x3, 0x2, 0x2, 0x2, 0xbf, 0x77, 0x3, 0x2, 0x2, 0x2, 0xbf, 
    0x7d, 0x3, 0x2, 0x2, 0x2, 0xbf, 0x97, 0x3, 0x2, 0x2, 0x2, 0xc0, 0x9, 
    0x3, 0x2, 0x2, 0x2, 0xc1, 0xc3, 0x7, 0x4e, 0x2, 0x2, 0xc2, 0xc1, 0x3, 
    0x2, 0x2, 0x2, 0xc2, 0xc3, 0x3, 0x2, 0x2, 0x2, 0xc3, 0xc5, 0x3, 0x2, 
    0x2, 0x2, 0xc4, 0xc6, 0x7, 0x15, 0x2, 0x2, 0xc5, 0xc4, 0x3, 0x2, 0x2, 
    0x2, 0xc5, 0xc6, 0x3, 0x2, 0x2, 0x2, 0xc6, 0xd1, 0x3, 0x2, 0x2, 0x2, 
    0xc7, 0xc8, 0x9, 0x5, 0x2, 0x2, 0xc8, 0xd2, 0x5, 0x28, 0x15, 0x2, 0xc9, 
    0xd2, 0x5, 0x26, 0x14, 0x2, 0xca, 0xcb, 0x7, 0x19, 0x2, 0x2, 0xcb, 0xcd, 
    0x5, 0x28, 0x15, 0x2, 0xcc, 0xce, 0x7, 0x45, 0x2, 0x2, 0xcd, 0xcc, 0x3, 
    0x2, 0x2, 0x2, 0xcd, 0xce, 0x3, 0x2, 0x2, 0x2, 0xce, 0xcf, 0x3, 0x2, 
    0x2, 0x2, 0xcf, 0xd0, 0x5, 0x16, 0xc, 0x2, 0xd0, 0xd2, 0x3, 0x2, 0x2, 
    0x2, 0xd1, 0xc7, 0x3, 0x2, 0x2, 0x2, 0xd1, 0xc9, 0x3, 0x2, 0x2, 0x2, 
    0xd1, 0xca, 0x3, 0x2, 0x2, 0x2, 0xd2, 0xd3, 0x3, 0x2, 0x2, 0x2, 0xd3, 
    0xd5, 0x5, 0x12, 0xa, 0x2, 0xd4, 0xd6, 0x5, 0x18, 0xd, 0x2, 0xd5, 0xd4, 
    0x3, 0x2, 0x2, 0x2, 0xd5, 0xd6, 0x3, 0x2, 0x2, 0x2, 0xd6, 0xb, 0x3, 
    0x2, 0x2, 0x2, 0xd7, 0xd8, 0x7, 0xc, 0x2, 0x2, 0xd8, 0xd9, 0x7, 0xd, 
    0x2, 0x2, 0xd9, 0xda, 0x7, 0x55, 0x2, 0x2, 0xda, 0x12b, 0x5, 0x22, 0x12, 
    0x2, 0xdb, 0xdc, 0x7, 0x55, 0x2, 0x2, 0xdc, 0xe1, 0x7, 0xe, 0x2, 0x2, 
    0xdd, 0xe2, 0x5, 0x26, 0x14, 0x2, 0xde, 0xe2, 0x7, 0x1a, 0x2, 0x2, 0xdf, 
    0xe2, 0x7, 0x1b, 0x2, 0x2, 0xe0, 0xe2, 0x7, 0x1c, 0x2, 0x2, 0xe1, 0xdd, 
    0x3, 0x2, 0x2, 0x2, 0xe1, 0xde, 0x3, 0x2, 0x2, 0x2, 0xe1, 0xdf, 0x3, 
    0x2, 0x2, 0x2, 0xe1, 0xe0, 0x3, 0x2, 0x2, 0x2, 0xe2, 0xe3, 0x3, 0x2, 
    0x2, 0x2, 0xe3, 0x12b, 0x5, 0x1c, 0xf, 0x2, 0xe4, 0xe5, 0x7, 0x1d, 0x2, 
    0x2, 0xe5, 0xe7, 0x5, 0x10, 0x9, 0x2, 0xe6, 0xe8, 0x7, 0x46, 0x2, 0x2, 
    0xe7, 0xe6, 0x3, 0x2, 0x2, 0x2, 0xe7, 0xe8, 0x3, 0x2, 0x2, 0x2, 0xe8, 
    0xe9, 0x3, 0x2, 0x2, 0x2, 0xe9, 0xf3, 0x5, 0xe, 0x8, 0x2, 0xea, 0xeb, 
    0x7, 0x43, 0x2, 0x2, 0xeb, 0xed, 0x5, 0x10, 0x9, 0x2, 0xec, 0xee, 0x7, 
    0x46, 0x2, 0x2, 0xed, 0xec, 0x3, 0x2, 0x2, 0x2, 0xed, 0xee, 0x3, 0x2, 
    0x2, 0x2, 0xee, 0xef, 0x3, 0x2, 0x2, 0x2, 0xef, 0xf0, 0x5, 0xe, 0x8, 
    0x2, 0xf0, 0xf2, 0x3, 0x2, 0x2, 0x2, 0xf1, 0xea, 0x3, 0x2, 0x2, 0x2, 
    0xf2, 0xf5, 0x3, 0x2, 0x2, 0x2, 0xf3, 0xf1, 0x3, 0x2, 0x2, 0x2, 0xf3, 
    0xf4, 0x3, 0x2, 0x2, 0x2, 0xf4, 0xf8, 0x3, 0x2, 0x2, 0x2, 0xf5, 0xf3, 
    0x3, 0x2, 0x2, 0x2, 0xf6, 0xf7, 0x7, 0x44, 0x2, 0x2, 0xf7, 0xf9, 0x5, 
    0xe, 0x8, 0x2, 0xf8, 0xf6, 0x3, 0x2, 0x2, 0x2, 0xf8, 0xf9, 0x3, 0x2, 
    0x2, 0x2, 0xf9, 0x12b, 0x3, 0x2, 0x2, 0x2, 0xfa, 0xfb, 0x7, 0x1e, 0x2, 
    0x2, 0xfb, 0xfc, 0x5, 0x10, 0x9, 0x2, 0xfc, 0xfd, 0x5, 0xe, 0x8, 0x2, 
    0xfd, 0x12b, 0x3, 0x2, 0x2, 0x2, 0xfe, 0xff, 0x7, 0x1f, 0x2, 0x2, 0xff, 
    0x100, 0x7, 0x55, 0x2, 0x2, 0x100, 0x101, 0x5, 0x1c, 0xf, 0x2, 0x101, 
    0x102, 0x5, 0xe, 0x8, 0x2, 0x102, 0x12b, 0x3, 0x2, 0x2, 0x2, 0x103, 
    0x106, 0x7, 0x20, 0x2, 0x2, 0x104, 0x107, 0x7, 0x20, 0x2, 0x2, 0x105, 
    0x107, 0x5, 0x1c, 0xf, 0x2, 0x106, 0x104, 0x3, 0x2, 0x2, 0x2, 0x106, 
    0x105, 0x3, 0x2, 0x2, 0x2, 0x107, 0x12b, 0x3, 0x2, 0x2, 0x2, 0x108, 
    0x109, 0x7, 0x21, 0x2, 0x2, 0x109, 0x12b, 0x5, 0x1c, 0xf, 0x2, 0x10a, 
    0x10c, 0x7, 0x22, 0x2, 0x2, 0x10b, 0x10d, 0x7, 0x55, 0x2, 0x2, 0x10c, 
    0x10b, 0x3, 0x2, 0x2, 0x2, 0x10c, 0x10d, 0x3, 0x2, 0x2, 0x2, 0x10d, 
    0x10e, 0x3, 0x2, 0x2, 0x2, 0x10e, 0x10f, 0x5, 0x1c, 0xf, 0x2, 0x10f, 
    0x110, 0x5, 0xe, 0x8, 0x2, 0x110, 0x111, 0x7, 0x44, 0x2, 0x2, 0x111, 
    0x112, 0x7, 0x55, 0x2, 0x2, 0x112, 0x113, 0x5, 0xe, 0x8, 0x2, 0x113, 
    0x12b, 0x3, 0x2, 0x2, 0x2, 0x114, 0x128, 0x5, 0x1c, 0xf, 0x2, 0x115, 
    0x126, 0x7, 0x19, 0x2, 0x2, 0x116, 0x118, 0x7, 0xc, 0x2, 0x2, 0x117, 
    0x119, 0x7, 0xd, 0x2, 0x2, 0x118, 0x117, 0x3, 0x2, 0x2, 0x2, 0x118, 
    0x119, 0x3, 0x2, 0x2, 0x2, 0x119, 0x11b, 0x3, 0x2, 0x2, 0x2, 0x11a, 
    0x116, 0x3, 0x2, 0x2, 0x2, 0x11a, 0x11b, 0x3, 0x2, 0x2, 0x2, 0x11b, 
    0x11c, 0x3, 0x2, 0x2, 0x2, 0x11c, 0x127, 0x7, 0x55, 0x2, 0x2, 0x11d, 
    0x121, 0x5, 0x28, 0x15, 0x2, 0x11e, 0x120, 0x5, 0x1c, 0xf, 0x2, 0x11f, 
    0x11e, 0x3, 0x2, 0x2, 0x2, 0x120, 0x123, 0x3, 0x2, 0x2, 0x2, 0x121, 
    0x11f, 0x3, 0x2, 0x2, 0x2, 0x121, 0x122, 0x3, 0x2, 0x2, 0x2, 0x122, 
    0x124, 0x3, 0x2, 0x2, 0x2, 0x123, 0x121, 0x3, 0x2, 0x2, 0x2, 0x124, 
    0x125, 0x7, 0x17, 0x2, 0x2, 0x125, 0x127, 0x3, 0x2, 0x2, 0x2, 0x126, 
    0x11a, 0x3, 0x2, 0x2, 0x2, 0x126, 0x11d, 0x3, 0x2, 0x2, 0x2, 0x127, 
    0x129, 0x3, 0x2, 0x2, 0x2, 0x128, 0x115, 0x3, 0x2, 0x2, 0x2, 0x128, 
    0x129, 0x3, 0x2, 0x2, 0x2, 0x129, 0x12b, 0x3, 0x2, 0x2, 0x2, 0x12a, 
    0xd7, 0x3, 0x2, 0x2, 0x2, 0x12a, 0xdb, 0x3, 0x2, 0x2, 0x2, 0x12a, 0xe4, 
    0x3, 0x2, 0x2, 0x2, 0x12a, 0xfa, 0x3, 0x2, 0x2, 0x2, 0x12a, 0xfe, 0x3, 
    0x2, 0x2, 0x2, 0x12a, 0x103, 0x3, 0x2, 0x2, 0x2, 0x12a, 0x108, 0x3, 
    0x2, 0x2, 0x2, 0x12a, 0x10a, 0x3, 0x2, 0x2, 0x2, 0x12a, 0x114, 0x3, 
    0x2, 0x2, 0x2, 0x12b, 0xd, 0x3, 0x2, 0x2, 0x2, 0x12c, 0x130, 0x7, 0x9, 
    0x2, 0x2, 0x12d, 0x12f, 0x5, 0xc, 0x7, 0x2, 0x12e, 0x12d, 0x3, 0x2, 
    0x2, 0x2, 0x12f, 0x132, 0x3, 0x2, 0x2, 0x2, 0x130, 0x12e, 0x3, 0x2, 
    0x2, 0x2, 0x130, 0x131, 0x3, 0x2, 0x2, 0x2, 0x131, 0x133, 0x3, 0x2, 
    0x2, 0x2, 0x132, 0x130, 0x3, 0x2, 0x2, 0x2, 0x133, 0x134, 0x7, 0xa, 
    0x2, 0x2, 0x134, 0xf, 0x3, 0x2, 0x2, 0x2, 0x135, 0x138, 0x5, 0x1c, 0xf, 
    0x2, 0x136, 0x137, 0x7, 0x19, 0x2, 0x2, 0x137, 0x139, 0x7, 0x55, 0x2, 
    0x2, 0x138, 0x136, 0x3, 0x2, 0x2, 0x2, 0x138, 0x139, 0x3, 0x2, 0x2, 
    0x2, 0x139, 0x11, 0x3, 0x2, 0x2, 0x2, 0x13a, 0x13c, 0x7, 0x23, 0x2, 
    0x2, 0x13b, 0x13a, 0x3, 0x2, 0x2, 0x2, 0x13b, 0x13c, 0x3, 0x2, 0x2, 
    0x2, 0x13c, 0x13e, 0x3, 0x2, 0x2, 0x2, 0x13d, 0x13f, 0x7, 0x45, 0x2, 
    0x2, 0x13e, 0x13d, 0x3, 0x2, 0x2, 0x2, 0x13e, 0x13f, 0x3, 0x2, 0x2, 
    0x2, 0x13f, 0x140, 0x3, 0x2, 0x2, 0x2, 0x140, 0x142, 0x5, 0x16, 0xc, 
    0x2, 0x141, 0x13b, 0x3, 0x2, 0x2, 0x2, 0x142, 0x145, 0x3, 0x2, 0x2, 
    0x2, 0x143, 0x141, 0x3, 0x2, 0x2, 0x2, 0x143, 0x144, 0x3, 0x2, 0x2, 
    0x2, 0x144, 0x13, 0x3, 0x2, 0x2, 0x2, 0x145, 0x143, 0x3, 0x2, 0x2, 0x2, 
    0x146, 0x148, 0x5, 0x16, 0xc, 0x2, 0x147, 0x146, 0x3, 0x2, 0x2, 0x2, 
    0x148, 0x14b, 0x3, 0x2, 0x2, 0x2, 0x149, 0x147, 0x3, 0x2, 0x2, 0x2, 
    0x149, 0x14a, 0x3, 0x2, 0x2, 0x2, 0x14a, 0x15, 0x3, 0x2, 0x2, 0x2, 0x14b, 
    0x149, 0x3, 0x2, 0x2, 0x2, 0x14c, 0x14d, 0x7, 0x55, 0x2, 0x2, 0x14d, 
    0x14e, 0x5, 0x22, 0x12, 0x2, 0x14e, 0x17, 0x3, 0x2, 0x2, 0x2, 0x14f, 
    0x150, 0x7, 0x19, 0x2, 0x2, 0x150, 0x151, 0x5, 0x22, 0x12, 0x2, 0x151, 
    0x19, 0x3, 0x2, 0x2, 0x2, 0x152, 0x153, 0x7, 0x24, 0x2, 0x2, 0x153, 
    0x154, 0x5, 0x22, 0x12, 0x2, 0x154, 0x1b, 0x3, 0x2, 0x2, 0x2, 0x155, 
    0x156, 0x8, 0xf, 0x1, 0x2, 0x156, 0x157, 0x5, 0x1e, 0x10, 0x2, 0x157, 
    0x178, 0x3, 0x2, 0x2, 0x2, 0x158, 0x159, 0xc, 0xc, 0x2, 0x2, 0x159, 
    0x15a, 0x9, 0x6, 0x2, 0x2, 0x15a, 0x177, 0x5, 0x1c, 0xf, 0xd, 0x15b, 
    0x15c, 0xc, 0xb, 0x2, 0x2, 0x15c, 0x15d, 0x9, 0x7, 0x2, 0x2, 0x15d, 
    0x177, 0x5, 0x1c, 0xf, 0xc, 0x15e, 0x15f, 0xc, 0xa, 0x2, 0x2, 0x15f, 
    0x160, 0x9, 0x8, 0x2, 0x2, 0x160, 0x177, 0x5, 0x1c, 0xf, 0xb, 0x161, 
    0x162, 0xc, 0x9, 0x2, 0x2, 0x162, 0x163, 0x9, 0x9, 0x2, 0x2, 0x163, 
    0x177, 0x5, 0x1c, 0xf, 0xa, 0x164, 0x165, 0xc, 0x8, 0x2, 0x2, 0x165, 
    0x166, 0x9, 0xa, 0x2, 0x2, 0x166, 0x177, 0x5, 0x1c, 0xf, 0x9, 0x167, 
    0x168, 0xc, 0x7, 0x2, 0x2, 0x168, 0x169, 0x7, 0x2e, 0x2, 0x2, 0x169, 
    0x177, 0x5, 0x1c, 0xf, 0x8, 0x16a, 0x16b, 0xc, 0x6, 0x2, 0x2, 0x16b, 
    0x16c, 0x7, 0x2f, 0x2, 0x2, 0x16c, 0x177, 0x5, 0x1c, 0xf, 0x7, 0x16d, 
    0x16e, 0xc, 0x5, 0x2, 0x2, 0x16e, 0x16f, 0x7, 0x30, 0x2, 0x2, 0x16f, 
    0x177, 0x5, 0x1c, 0xf, 0x6, 0x170, 0x171, 0xc, 0x4, 0x2, 0x2, 0x171, 
    0x172, 0x7, 0x1b, 0x2, 0x2, 0x172, 0x177, 0x5, 0x1c, 0xf, 0x5, 0x173, 
    0x174, 0xc, 0x3, 0x2, 0x2, 0x174, 0x175, 0x7, 0x1c, 0x2, 0x2, 0x175, 
    0x177, 0x5, 0x1c, 0xf, 0x4, 0x176, 0x158, 0x3, 0x2, 0x2, 0x2, 0x176, 
    0x15b, 0x3, 0x2, 0x2, 0x2, 0x176, 0x15e, 0x3, 0x2, 0x2, 0x2, 0x176, 
    0x161, 0x3, 0x2, 0x2, 0x2, 0x176, 0x164, 0x3, 0x2, 0x2, 0x2, 0x176, 
    0x167, 0x3, 0x2, 0x2, 0x2, 0x176, 0x16a, 0x3, 0x2, 0x2, 0x2, 0x176, 
    0x16d, 0x3, 0x2, 0x2, 0x2, 0x176, 0x170, 0x3, 0x2, 0x2, 0x2, 0x176, 
    0x173, 0x3, 0x2, 0x2, 0x2, 0x177, 0x17a, 0x3, 0x2, 0x2, 0x2, 0x178, 
    0x176, 0x3, 0x2, 0x2, 0x2, 0x178, 0x179, 0x3, 0x2, 0x2, 0x2, 0x179, 
    0x1d, 0x3, 0x2, 0x2, 0x2, 0x17a, 0x178, 0x3, 0x2, 0x2, 0x2, 0x17b, 0x17c, 
    0x9, 0xb, 0x2, 0x2, 0x17c, 0x1eb, 0x5, 0x1e, 0x10, 0x2, 0x17d, 0x17e, 
    0x7, 0x33, 0x2, 0x2, 0x17e, 0x17f, 0x5, 0x1e, 0x10, 0x2, 0x17f, 0x180, 
    0x5, 0x20, 0x11, 0x2, 0x180, 0x1eb, 0x3, 0x2, 0x2, 0x2, 0x181, 0x182, 
    0x7, 0x34, 0x2, 0x2, 0x182, 0x186, 0x5, 0x1e, 0x10, 0x2, 0x183, 0x185, 
    0x5, 0x1c, 0xf, 0x2, 0x184, 0x183, 0x3, 0x2, 0x2, 0x2, 0x185, 0x188, 
    0x3, 0x2, 0x2, 0x2, 0x186, 0x184, 0x3, 0x2, 0x2, 0x2, 0x186, 0x187, 
    0x3, 0x2, 0x2, 0x2, 0x187, 0x189, 0x3, 0x2, 0x2, 0x2, 0x188, 0x186, 
    0x3, 0x2, 0x2, 0x2, 0x189, 0x18a, 0x9, 0x5, 0x2, 0x2, 0x18a, 0x1eb, 
    0x3, 0x2, 0x2, 0x2, 0x18b, 0x18d, 0x5, 0x28, 0x15, 0x2, 0x18c, 0x18e, 
    0x5, 0x24, 0x13, 0x2, 0x18d, 0x18c, 0x3, 0x2, 0x2, 0x2, 0x18d, 0x18e, 
    0x3, 0x2, 0x2, 0x2, 0x18e, 0x192, 0x3, 0x2, 0x2, 0x2, 0x18f, 0x191, 
    0x5, 0x1c, 0xf, 0x2, 0x190, 0x18f, 0x3, 0x2, 0x2, 0x2, 0x191, 0x194, 
    0x3, 0x2, 0x2, 0x2, 0x192, 0x190, 0x3, 0x2, 0x2, 0x2, 0x192, 0x193, 
    0x3, 0x2, 0x2, 0x2, 0x193, 0x195, 0x3, 0x2, 0x2, 0x2, 0x194, 0x192, 
    0x3, 0x2, 0x2, 0x2, 0x195, 0x196, 0x9, 0x5, 0x2, 0x2, 0x196, 0x1eb, 
    0x3, 0x2, 0x2, 0x2, 0x197, 0x198, 0x7, 0xd, 0x2, 0x2, 0x198, 0x19b, 
    0x5, 0x20, 0x11, 0x2, 0x199, 0x19a, 0x7, 0xf, 0x2, 0x2, 0x19a, 0x19c, 
    0x5, 0x28, 0x15, 0x2, 0x19b, 0x199, 0x3, 0x2, 0x2, 0x2, 0x19b, 0x19c, 
    0x3, 0x2, 0x2, 0x2, 0x19c, 0x1a0, 0x3, 0x2, 0x2, 0x2, 0x19d, 0x19f, 
    0x5, 0x1c, 0xf, 0x2, 0x19e, 0x19d, 0x3, 0x2, 0x2, 0x2, 0x19f, 0x1a2, 
    0x3, 0x2, 0x2, 0x2, 0x1a0, 0x19e, 0x3, 0x2, 0x2, 0x2, 0x1a0, 0x1a1, 
    0x3, 0x2, 0x2, 0x2, 0x1a1, 0x1a3, 0x3, 0x2, 0x2, 0x2, 0x1a2, 0x1a0, 
    0x3, 0x2, 0x2, 0x2, 0x1a3, 0x1a4, 0x9, 0x5, 0x2, 0x2, 0x1a4, 0x1eb, 
    0x3, 0x2, 0x2, 0x2, 0x1a5, 0x1a9, 0x7, 0x35, 0x2, 0x2, 0x1a6, 0x1aa, 
    0x7, 0xd, 0x2, 0x2, 0x1a7, 0x1aa, 0x5, 0x28, 0x15, 0x2, 0x1a8, 0x1aa, 
    0x5, 0x26, 0x14, 0x2, 0x1a9, 0x1a6, 0x3, 0x2, 0x2, 0x2, 0x1a9, 0x1a7, 
    0x3, 0x2, 0x2, 0x2, 0x1a9, 0x1a8, 0x3, 0x2, 0x2, 0x2, 0x1aa, 0x1ae, 
    0x3, 0x2, 0x2, 0x2, 0x1ab, 0x1ad, 0x5, 0x1c, 0xf, 0x2, 0x1ac, 0x1ab, 
    0x3, 0x2, 0x2, 0x2, 0x1ad, 0x1b0, 0x3, 0x2, 0x2, 0x2, 0x1ae, 0x1ac, 
    0x3, 0x2, 0x2, 0x2, 0x1ae, 0x1af, 0x3, 0x2, 0x2, 0x2, 0x1af, 0x1b1, 
    0x3, 0x2, 0x2, 0x2, 0x1b0, 0x1ae, 0x3, 0x2, 0x2, 0x2, 0x1b1, 0x1eb, 
    0x9, 0x5, 0x2, 0x2, 0x1b2, 0x1b3, 0x9, 0xc, 0x2, 0x2, 0x1b3, 0x1eb, 
    0x5, 0x22, 0x12, 0x2, 0x1b4, 0x1b5, 0x7, 0x36, 0x2, 0x2, 0x1b5, 0x1b6, 
    0x5, 0x1c, 0xf, 0x2, 0x1b6, 0x1b7, 0x7, 0x37, 0x2, 0x2, 0x1b7, 0x1eb, 
    0x3, 0x2, 0x2, 0x2, 0x1b8, 0x1c4, 0x7, 0x38, 0x2, 0x2, 0x1b9, 0x1c5, 
    0x7, 0x19, 0x2, 0x2, 0x1ba, 0x1bd, 0x5, 0x1c, 0xf, 0x2, 0x1bb, 0x1bc, 
    0x7, 0x19, 0x2, 0x2, 0x1bc, 0x1be, 0x5, 0x1c, 0xf, 0x2, 0x1bd, 0x1bb, 
    0x3, 0x2, 0x2, 0x2, 0x1bd, 0x1be, 0x3, 0x2, 0x2, 0x2, 0x1be, 0x1c0, 
    0x3, 0x2, 0x2, 0x2, 0x1bf, 0x1ba, 0x3, 0x2, 0x2, 0x2, 0x1c0, 0x1c3, 
    0x3, 0x2, 0x2, 0x2, 0x1c1, 0x1bf, 0x3, 0x2, 0x2, 0x2, 0x1c1, 0x1c2, 
    0x3, 0x2, 0x2, 0x2, 0x1c2, 0x1c5, 0x3, 0x2, 0x2, 0x2, 0x1c3, 0x1c1, 
    0x3, 0x2, 0x2, 0x2, 0x1c4, 0x1b9, 0x3, 0x2, 0x2, 0x2, 0x1c4, 0x1c1, 
    0x3, 0x2, 0x2, 0x2, 0x1c5, 0x1c6, 0x3, 0x2, 0x2, 0x2, 0x1c6, 0x1eb, 
    0x7, 0x39, 0x2, 0x2, 0x1c7, 0x1c9, 0x7, 0x9, 0x2, 0x2, 0x1c8, 0x1ca, 
    0x7, 0x45, 0x2, 0x2, 0x1c9, 0x1c8, 0x3, 0x2, 0x2, 0x2, 0x1c9, 0x1ca, 
    0x3, 0x2, 0x2, 0x2, 0x1ca, 0x1cb, 0x3, 0x2, 0x2, 0x2, 0x1cb, 0x1cd, 
    0x5, 0x14, 0xb, 0x2, 0x1cc, 0x1ce, 0x5, 0x18, 0xd, 0x2, 0x1cd, 0x1cc, 
    0x3, 0x2, 0x2, 0x2, 0x1cd, 0x1ce, 0x3, 0x2, 0x2, 0x2, 0x1ce, 0x1d0, 
    0x3, 0x2, 0x2, 0x2, 0x1cf, 0x1d1, 0x5, 0x1a, 0xe, 0x2, 0x1d0, 0x1cf, 
    0x3, 0x2, 0x2, 0x2, 0x1d0, 0x1d1, 0x3, 0x2, 0x2, 0x2, 0x1d1, 0x1d5, 
    0x3, 0x2, 0x2, 0x2, 0x1d2, 0x1d4, 0x5, 0xc, 0x7, 0x2, 0x1d3, 0x1d2, 
    0x3, 0x2, 0x2, 0x2, 0x1d4, 0x1d7, 0x3, 0x2, 0x2, 0x2, 0x1d5, 0x1d3, 
    0x3, 0x2, 0x2, 0x2, 0x1d5, 0x1d6, 0x3, 0x2, 0x2, 0x2, 0x1d6, 0x1d8, 
    0x3, 0x2, 0x2, 0x2, 0x1d7, 0x1d5, 0x3, 0x2, 0x2, 0x2, 0x1d8, 0x1d9, 
    0x7, 0xa, 0x2, 0x2, 0x1d9, 0x1eb, 0x3, 0x2, 0x2, 0x2, 0x1da, 0x1db, 
    0x7, 0x4b, 0x2, 0x2, 0x1db, 0x1e0, 0x5, 0x1c, 0xf, 0x2, 0x1dc, 0x1dd, 
    0x7, 0x4c, 0x2, 0x2, 0x1dd, 0x1df, 0x5, 0x1c, 0xf, 0x2, 0x1de, 0x1dc, 
    0x3, 0x2, 0x2, 0x2, 0x1df, 0x1e2, 0x3, 0x2, 0x2, 0x2, 0x1e0, 0x1de, 
    0x3, 0x2, 0x2, 0x2, 0x1e0, 0x1e1, 0x3, 0x2, 0x2, 0x2, 0x1e1, 0x1e3, 
    0x3, 0x2, 0x2, 0x2, 0x1e2, 0x1e0, 0x3, 0x2, 0x2, 0x2, 0x1e3, 0x1e4, 
    0x7, 0x4d, 0x2, 0x2, 0x1e4, 0x1eb, 0x3, 0x2, 0x2, 0x2, 0x1e5, 0x1eb, 
    0x9, 0xd, 0x2, 0x2, 0x1e6, 0x1eb, 0x7, 0x4a, 0x2, 0x2, 0x1e7, 0x1eb, 
    0x9, 0xe, 0x2, 0x2, 0x1e8, 0x1eb, 0x7, 0x3c, 0x2, 0x2, 0x1e9, 0x1eb, 
    0x7, 0x55, 0x2, 0x2, 0x1ea, 0x17b, 0x3, 0x2, 0x2, 0x2, 0x1ea, 0x17d, 
    0x3, 0x2, 0x2, 0x2, 0x1ea, 0x181, 0x3, 0x2, 0x2, 0x2, 0x1ea, 0x18b, 
    0x3, 0x2, 0x2, 0x2, 0x1ea, 0x197, 0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1a5, 
    0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1b2, 0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1b4, 
    0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1b8, 0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1c7, 
    0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1da, 0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1e5, 
    0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1e6, 0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1e7, 
    0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1e8, 0x3, 0x2, 0x2, 0x2, 0x1ea, 0x1e9, 
    0x3, 0x2, 0x2, 0x2, 0x1eb, 0x1f, 0x3, 0x2, 0x2, 0x2, 0x1ec, 0x1ed, 0x7, 
    0x3d, 0x2, 0x2, 0x1ed, 0x1f1, 0x5, 0x1e, 0x10, 0x2, 0x1ee, 0x1f1, 0x7, 
    0x3c, 0x2, 0x2, 0x1ef, 0x1f1, 0x5, 0x22, 0x12, 0x2, 0x1f0, 0x1ec, 0x3, 
    0x2, 0x2, 0x2, 0x1f0, 0x1ee, 0x3, 0x2, 0x2, 0x2, 0x1f0, 0x1ef, 0x3, 
    0x2, 0x2, 0x2, 0x1f1, 0x21, 0x3, 0x2, 0x2, 0x2, 0x1f2, 0x1f3, 0x7, 0x3e, 
    0x2, 0x2, 0x1f3, 0x210, 0x5, 0x22, 0x12, 0x2, 0x1f4, 0x1f5, 0x9, 0xc, 
    0x2, 0x2, 0x1f5, 0x210, 0x5, 0x22, 0x12, 0x2, 0x1f6, 0x1fa, 0x7, 0x9, 
    0x2, 0x2, 0x1f7, 0x1f9, 0x5, 0x22, 0x12, 0x2, 0x1f8, 0x1f7, 0x3, 0x2, 
    0x2, 0x2, 0x1f9, 0x1fc, 0x3, 0x2, 0x2, 0x2, 0x1fa, 0x1f8, 0x3, 0x2, 
    0x2, 0x2, 0x1fa, 0x1fb, 0x3, 0x2, 0x2, 0x2, 0x1fb, 0x201, 0x3, 0x2, 
    0x2, 0x2, 0x1fc, 0x1fa, 0x3, 0x2, 0x2, 0x2, 0x1fd, 0x1ff, 0x5, 0x18, 
    0xd, 0x2, 0x1fe, 0x200, 0x5, 0x1a, 0xe, 0x2, 0x1ff, 0x1fe, 0x3, 0x2, 
    0x2, 0x2, 0x1ff, 0x200, 0x3, 0x2, 0x2, 0x2, 0x200, 0x202, 0x3, 0x2, 
    0x2, 0x2, 0x201, 0x1fd, 0x3, 0x2, 0x2, 0x2, 0x201, 0x202, 0x3, 0x2, 
    0x2, 0x2, 0x202, 0x203, 0x3, 0x2, 0x2, 0x2, 0x203, 0x210, 0x7, 0xa, 
    0x2, 0x2, 0x204, 0x20d, 0x9, 0xf, 0x2, 0x2, 0x205, 0x209, 0x7, 0x3f, 
    0x2, 0x2, 0x206, 0x208, 0x5, 0x22, 0x12, 0x2, 0x207, 0x206, 0x3, 0x2, 
    0x2, 0x2, 0x208, 0x20b, 0x3, 0x2, 0x2, 0x2, 0x209, 0x207, 0x3, 0x2, 
    0x2, 0x2, 0x209, 0x20a, 0x3, 0x2, 0x2, 0x2, 0x20a, 0x20c, 0x3, 0x2, 
    0x2, 0x2, 0x20b, 0x209, 0x3, 0x2, 0x2, 0x2, 0x20c, 0x20e, 0x7, 0x39, 
    0x2, 0x2, 0x20d, 0x205, 0x3, 0x2, 0x2, 0x2, 0x20d, 0x20e, 0x3, 0x2, 
    0x2, 0x2, 0x20e, 0x210, 0x3, 0x2, 0x2, 0x2, 0x20f, 0x1f2, 0x3, 0x2, 
    0x2, 0x2, 0x20f, 0x1f4, 0x3, 0x2, 0x2, 0x2, 0x20f, 0x1f6, 0x3, 0x2, 
    0x2, 0x2, 0x20f, 0x204, 0x3, 0x2, 0x2, 0x2, 0x210, 0x23, 0x3, 0x2, 0x2, 
    0x2, 0x211, 0x215, 0x7, 0x3f, 0x2, 0x2, 0x212, 0x214, 0x5, 0x22, 0x12, 
    0x2, 0x213, 0x212, 0x3, 0x2, 0x2, 0x2, 0x214, 0x217, 0x3, 0x2, 0x2, 
    0x2, 0x215, 0x213, 0x3, 0x2, 0x2, 0x2, 0x215, 0x216, 0x3, 0x2, 0x2, 
    0x2, 0x216, 0x218, 0x3, 0x2, 0x2, 0x2, 0x217, 0x215, 0x3, 0x2, 0x2, 
    0x2, 0x218, 0x219, 0x7, 0x39, 0x2, 0x2, 0x219, 0x25, 0x3, 0x2, 0x2, 
    0x2, 0x21a, 0x21b, 0x9, 0x10, 0x2, 0x2, 0x21b, 0x27, 0x3, 0x2, 0x2, 
    0x2, 0x21c, 0x21d, 0x9, 0x11, 0x2, 0x2, 0x21d, 0x29, 0x3, 0x2, 0x2, 
    0x2, 0x58, 0x2c, 0x2e, 0x37, 0x3b, 0x3f, 0x42, 0x45, 0x4a, 0x4e, 0x54, 
    0x5a, 0x5d, 0x65, 0x6a, 0x72, 0x77, 0x7d, 0x80, 0x83, 0x86, 0x89, 0x8e, 
    0x92, 0x97, 0x9a, 0x9d, 0xa0, 0xa3, 0xa6, 0xa9, 0xac, 0xaf, 0xb4, 0xb8, 
    0xbb, 0xbf, 0xc2, 0xc5, 0xcd, 0xd1, 0xd5, 0xe1, 0xe7, 0xed, 0xf3, 0xf8, 
    0x106, 0x10c, 0x118, 0x11a, 0x121, 0x126, 0x128, 0x12a, 0x130, 0x138, 
    0x13b, 0x13e, 0x143, 0x149, 0x176, 0x178, 0x186, 0x18d, 0x192, 0x19b, 
    0x1a0, 0x1a9, 0x1ae, 0x1bd, 0x1c1, 0x1c4, 0x1c9, 0x1cd, 0x1d0, 0x1d5, 
    0x1e0, 0x1ea, 0x1f0, 0x1fa, 0x1ff, 0x201, 0x209, 0x20d, 0x20f, 0x215, 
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
