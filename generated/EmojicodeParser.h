
// Generated from Emojicode.g4 by ANTLR 4.7.2

#pragma once


#include "antlr4-runtime.h"


namespace polyexpr_generated {


class  EmojicodeParser : public polyexpr::parse::antlr::ParserBase {
public:
  enum {
    T__0 = 1, T__1 = 2, T__2 = 3, T__3 = 4, T__4 = 5, T__5 = 6, T__6 = 7, 
    T__7 = 8, T__8 = 9, T__9 = 10, T__10 = 11, T__11 = 12, T__12 = 13, T__13 = 14, 
    T__14 = 15, T__15 = 16, T__16 = 17, T__17 = 18, T__18 = 19, T__19 = 20, 
    T__20 = 21, T__21 = 22, T__22 = 23, T__23 = 24, T__24 = 25, T__25 = 26, 
    T__26 = 27, T__27 = 28, T__28 = 29, T__29 = 30, T__30 = 31, T__31 = 32, 
    T__32 = 33, T__33 = 34, T__34 = 35, T__35 = 36, T__36 = 37, T__37 = 38, 
    T__38 = 39, T__39 = 40, T__40 = 41, T__41 = 42, T__42 = 43, T__43 = 44, 
    T__44 = 45, T__45 = 46, T__46 = 47, T__47 = 48, T__48 = 49, T__49 = 50, 
    T__50 = 51, T__51 = 52, T__52 = 53, T__53 = 54, T__54 = 55, T__55 = 56, 
    T__56 = 57, T__57 = 58, T__58 = 59, T__59 = 60, T__60 = 61, LESS_EQUAL = 62, 
    GREATER_EQUAL = 63, NO_VALUE = 64, ELSE_IF = 65, ELSE = 66, ESCAPING = 67, 
    SPEED = 68, UNSUPPORTED = 69, INTEGER = 70, REAL = 71, STRING = 72, 
    STRING_HEAD = 73, STRING_MIDDLE = 74, STRING_TAIL = 75, DOCUMENTATION = 76, 
    COMMENT = 77, SPACE = 78, UNCLOSED_STRING = 79, UNCLOSED_COMMENT = 80, 
    MALFORMED_NUMBER = 81, EMOJI_NAME = 82, NAME = 83, UNKNOWN = 84
  };

  enum {
    RuleProgram = 0, RuleOperand = 1, RuleDefinition = 2, RuleMember = 3, 
    RuleRequirement = 4, RuleStatement = 5, RuleBlock = 6, RuleCondition = 7, 
    RuleSignature = 8, RuleParameters = 9, RuleParameter = 10, RuleResult = 11, 
    RuleFailure = 12, RuleExpression = 13, RuleUnary = 14, RuleTypeOperand = 15, 
    RuleType = 16, RuleTypeArguments = 17, RuleDefinable = 18, RuleEmoji = 19
  };

  EmojicodeParser(antlr4::TokenStream *input);
  ~EmojicodeParser();

  virtual std::string getGrammarFileName() const override;
  virtual const antlr4::atn::ATN& getATN() const override { return _atn; };
  virtual const std::vector<std::string>& getTokenNames() const override { return _tokenNames; }; // deprecated: use vocabulary instead.
  virtual const std::vector<std::string>& getRuleNames() const override;
  virtual antlr4::dfa::Vocabulary& getVocabulary() const override;


  class ProgramContext;
  class OperandContext;
  class DefinitionContext;
  class MemberContext;
  class RequirementContext;
  class StatementContext;
  class BlockContext;
  class ConditionContext;
  class SignatureContext;
  class ParametersContext;
  class ParameterContext;
  class ResultContext;
  class FailureContext;
  class ExpressionContext;
  class UnaryContext;
  class TypeOperandContext;
  class TypeContext;
  class TypeArgumentsContext;
  class DefinableContext;
  class EmojiContext; 

  class  ProgramContext : public antlr4::ParserRuleContext {
  public:
    ProgramContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *EOF();
    std::vector<DefinitionContext *> definition();
    DefinitionContext* definition(size_t i);
    std::vector<StatementContext *> statement();
    StatementContext* statement(size_t i);

   
  };

  ProgramContext* program();

  class  OperandContext : public antlr4::ParserRuleContext {
  public:
    OperandContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    ExpressionContext *expression();
    antlr4::tree::TerminalNode *EOF();

   
  };

  OperandContext* operand();

  class  DefinitionContext : public antlr4::ParserRuleContext {
  public:
    DefinitionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    DefinitionContext() = default;
    void copyFrom(DefinitionContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  StartContext : public DefinitionContext {
  public:
    StartContext(DefinitionContext *ctx);

    BlockContext *block();
    antlr4::tree::TerminalNode *DOCUMENTATION();
    ResultContext *result();
  };

  class  ClassContext : public DefinitionContext {
  public:
    ClassContext(DefinitionContext *ctx);

    std::vector<EmojiContext *> emoji();
    EmojiContext* emoji(size_t i);
    antlr4::tree::TerminalNode *DOCUMENTATION();
    std::vector<MemberContext *> member();
    MemberContext* member(size_t i);
  };

  class  ProtocolContext : public DefinitionContext {
  public:
    ProtocolContext(DefinitionContext *ctx);

    EmojiContext *emoji();
    antlr4::tree::TerminalNode *DOCUMENTATION();
    std::vector<RequirementContext *> requirement();
    RequirementContext* requirement(size_t i);
  };

  DefinitionContext* definition();

  class  MemberContext : public antlr4::ParserRuleContext {
  public:
    MemberContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    MemberContext() = default;
    void copyFrom(MemberContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  FieldContext : public MemberContext {
  public:
    FieldContext(MemberContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    TypeContext *type();
    ExpressionContext *expression();
  };

  class  EnumeratorContext : public MemberContext {
  public:
    EnumeratorContext(MemberContext *ctx);

    EmojiContext *emoji();
    antlr4::tree::TerminalNode *DOCUMENTATION();
  };

  class  InitializerContext : public MemberContext {
  public:
    InitializerContext(MemberContext *ctx);

    SignatureContext *signature();
    BlockContext *block();
    antlr4::tree::TerminalNode *DOCUMENTATION();
    antlr4::tree::TerminalNode *ESCAPING();
    EmojiContext *emoji();
    FailureContext *failure();
  };

  class  ConformanceContext : public MemberContext {
  public:
    ConformanceContext(MemberContext *ctx);

    TypeContext *type();
  };

  class  MethodContext : public MemberContext {
  public:
    MethodContext(MemberContext *ctx);

    SignatureContext *signature();
    BlockContext *block();
    EmojiContext *emoji();
    DefinableContext *definable();
    antlr4::tree::TerminalNode *DOCUMENTATION();
    antlr4::tree::TerminalNode *ESCAPING();
    ResultContext *result();
    FailureContext *failure();
  };

  MemberContext* member();

  class  RequirementContext : public antlr4::ParserRuleContext {
  public:
    RequirementContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    SignatureContext *signature();
    EmojiContext *emoji();
    DefinableContext *definable();
    ParameterContext *parameter();
    antlr4::tree::TerminalNode *DOCUMENTATION();
    ResultContext *result();
    antlr4::tree::TerminalNode *ESCAPING();

   
  };

  RequirementContext* requirement();

  class  StatementContext : public antlr4::ParserRuleContext {
  public:
    StatementContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    StatementContext() = default;
    void copyFrom(StatementContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  ReturnContext : public StatementContext {
  public:
    ReturnContext(StatementContext *ctx);

    ExpressionContext *expression();
  };

  class  StoreContext : public StatementContext {
  public:
    StoreContext(StatementContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
    antlr4::tree::TerminalNode *NAME();
    EmojiContext *emoji();
  };

  class  DeclareTypedContext : public StatementContext {
  public:
    DeclareTypedContext(StatementContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    TypeContext *type();
  };

  class  TryContext : public StatementContext {
  public:
    TryContext(StatementContext *ctx);

    ExpressionContext *expression();
    std::vector<BlockContext *> block();
    BlockContext* block(size_t i);
    antlr4::tree::TerminalNode *ELSE();
    std::vector<antlr4::tree::TerminalNode *> NAME();
    antlr4::tree::TerminalNode* NAME(size_t i);
  };

  class  WhileContext : public StatementContext {
  public:
    WhileContext(StatementContext *ctx);

    ConditionContext *condition();
    BlockContext *block();
  };

  class  UpdateContext : public StatementContext {
  public:
    UpdateContext(StatementContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();
    DefinableContext *definable();
  };

  class  IfContext : public StatementContext {
  public:
    IfContext(StatementContext *ctx);

    std::vector<ConditionContext *> condition();
    ConditionContext* condition(size_t i);
    std::vector<BlockContext *> block();
    BlockContext* block(size_t i);
    std::vector<antlr4::tree::TerminalNode *> SPEED();
    antlr4::tree::TerminalNode* SPEED(size_t i);
    std::vector<antlr4::tree::TerminalNode *> ELSE_IF();
    antlr4::tree::TerminalNode* ELSE_IF(size_t i);
    antlr4::tree::TerminalNode *ELSE();
  };

  class  RaiseContext : public StatementContext {
  public:
    RaiseContext(StatementContext *ctx);

    ExpressionContext *expression();
  };

  class  ForEachContext : public StatementContext {
  public:
    ForEachContext(StatementContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();
    BlockContext *block();
  };

  StatementContext* statement();

  class  BlockContext : public antlr4::ParserRuleContext {
  public:
    BlockContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<StatementContext *> statement();
    StatementContext* statement(size_t i);

   
  };

  BlockContext* block();

  class  ConditionContext : public antlr4::ParserRuleContext {
  public:
    ConditionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    ExpressionContext *expression();
    antlr4::tree::TerminalNode *NAME();

   
  };

  ConditionContext* condition();

  class  SignatureContext : public antlr4::ParserRuleContext {
  public:
    SignatureContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<ParameterContext *> parameter();
    ParameterContext* parameter(size_t i);
    std::vector<antlr4::tree::TerminalNode *> ESCAPING();
    antlr4::tree::TerminalNode* ESCAPING(size_t i);

   
  };

  SignatureContext* signature();

  class  ParametersContext : public antlr4::ParserRuleContext {
  public:
    ParametersContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<ParameterContext *> parameter();
    ParameterContext* parameter(size_t i);

   
  };

  ParametersContext* parameters();

  class  ParameterContext : public antlr4::ParserRuleContext {
  public:
    ParameterContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();
    TypeContext *type();

   
  };

  ParameterContext* parameter();

  class  ResultContext : public antlr4::ParserRuleContext {
  public:
    ResultContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    TypeContext *type();

   
  };

  ResultContext* result();

  class  FailureContext : public antlr4::ParserRuleContext {
  public:
    FailureContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    TypeContext *type();

   
  };

  FailureContext* failure();

  class  ExpressionContext : public antlr4::ParserRuleContext {
  public:
    ExpressionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    ExpressionContext() = default;
    void copyFrom(ExpressionContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  TransparentContext : public ExpressionContext {
  public:
    TransparentContext(ExpressionContext *ctx);

    UnaryContext *unary();
  };

  class  BinaryContext : public ExpressionContext {
  public:
    BinaryContext(ExpressionContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
    antlr4::tree::TerminalNode *LESS_EQUAL();
    antlr4::tree::TerminalNode *GREATER_EQUAL();
  };

  ExpressionContext* expression();
  ExpressionContext* expression(int precedence);
  class  UnaryContext : public antlr4::ParserRuleContext {
  public:
    UnaryContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    UnaryContext() = default;
    void copyFrom(UnaryContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  CastContext : public UnaryContext {
  public:
    CastContext(UnaryContext *ctx);

    UnaryContext *unary();
    TypeOperandContext *typeOperand();
  };

  class  CallContext : public UnaryContext {
  public:
    CallContext(UnaryContext *ctx);

    UnaryContext *unary();
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  NewContext : public UnaryContext {
  public:
    NewContext(UnaryContext *ctx);

    TypeOperandContext *typeOperand();
    EmojiContext *emoji();
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  GroupContext : public UnaryContext {
  public:
    GroupContext(UnaryContext *ctx);

    ExpressionContext *expression();
  };

  class  MessageContext : public UnaryContext {
  public:
    MessageContext(UnaryContext *ctx);

    EmojiContext *emoji();
    TypeArgumentsContext *typeArguments();
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  ClosureContext : public UnaryContext {
  public:
    ClosureContext(UnaryContext *ctx);

    ParametersContext *parameters();
    antlr4::tree::TerminalNode *ESCAPING();
    ResultContext *result();
    FailureContext *failure();
    std::vector<StatementContext *> statement();
    StatementContext* statement(size_t i);
  };

  class  SuperMessageContext : public UnaryContext {
  public:
    SuperMessageContext(UnaryContext *ctx);

    EmojiContext *emoji();
    DefinableContext *definable();
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  ConstantContext : public UnaryContext {
  public:
    ConstantContext(UnaryContext *ctx);

    antlr4::tree::TerminalNode *NO_VALUE();
  };

  class  TypeValueContext : public UnaryContext {
  public:
    TypeValueContext(UnaryContext *ctx);

    TypeContext *type();
  };

  class  ReceiverContext : public UnaryContext {
  public:
    ReceiverContext(UnaryContext *ctx);

  };

  class  PrefixContext : public UnaryContext {
  public:
    PrefixContext(UnaryContext *ctx);

    UnaryContext *unary();
  };

  class  StringContext : public UnaryContext {
  public:
    StringContext(UnaryContext *ctx);

    antlr4::tree::TerminalNode *STRING();
  };

  class  NameContext : public UnaryContext {
  public:
    NameContext(UnaryContext *ctx);

    antlr4::tree::TerminalNode *NAME();
  };

  class  InterpolationContext : public UnaryContext {
  public:
    InterpolationContext(UnaryContext *ctx);

    antlr4::tree::TerminalNode *STRING_HEAD();
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
    antlr4::tree::TerminalNode *STRING_TAIL();
    std::vector<antlr4::tree::TerminalNode *> STRING_MIDDLE();
    antlr4::tree::TerminalNode* STRING_MIDDLE(size_t i);
  };

  class  NumberContext : public UnaryContext {
  public:
    NumberContext(UnaryContext *ctx);

    antlr4::tree::TerminalNode *INTEGER();
    antlr4::tree::TerminalNode *REAL();
  };

  class  CollectionContext : public UnaryContext {
  public:
    CollectionContext(UnaryContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  UnaryContext* unary();

  class  TypeOperandContext : public antlr4::ParserRuleContext {
  public:
    TypeOperandContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    UnaryContext *unary();
    TypeContext *type();

   
  };

  TypeOperandContext* typeOperand();

  class  TypeContext : public antlr4::ParserRuleContext {
  public:
    TypeContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    TypeContext() = default;
    void copyFrom(TypeContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  OptionalTypeContext : public TypeContext {
  public:
    OptionalTypeContext(TypeContext *ctx);

    TypeContext *type();
  };

  class  CallableTypeContext : public TypeContext {
  public:
    CallableTypeContext(TypeContext *ctx);

    std::vector<TypeContext *> type();
    TypeContext* type(size_t i);
    ResultContext *result();
    FailureContext *failure();
  };

  class  NamedTypeContext : public TypeContext {
  public:
    NamedTypeContext(TypeContext *ctx);

    antlr4::tree::TerminalNode *EMOJI_NAME();
    std::vector<TypeContext *> type();
    TypeContext* type(size_t i);
  };

  class  MetaTypeContext : public TypeContext {
  public:
    MetaTypeContext(TypeContext *ctx);

    TypeContext *type();
  };

  TypeContext* type();

  class  TypeArgumentsContext : public antlr4::ParserRuleContext {
  public:
    TypeArgumentsContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<TypeContext *> type();
    TypeContext* type(size_t i);

   
  };

  TypeArgumentsContext* typeArguments();

  class  DefinableContext : public antlr4::ParserRuleContext {
  public:
    DefinableContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *LESS_EQUAL();
    antlr4::tree::TerminalNode *GREATER_EQUAL();

   
  };

  DefinableContext* definable();

  class  EmojiContext : public antlr4::ParserRuleContext {
  public:
    EmojiContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *EMOJI_NAME();

   
  };

  EmojiContext* emoji();


  virtual bool sempred(antlr4::RuleContext *_localctx, size_t ruleIndex, size_t predicateIndex) override;
  bool expressionSempred(ExpressionContext *_localctx, size_t predicateIndex);

private:
  static std::vector<antlr4::dfa::DFA> _decisionToDFA;
  static antlr4::atn::PredictionContextCache _sharedContextCache;
  static std::vector<std::string> _ruleNames;
  static std::vector<std::string> _tokenNames;

  static std::vector<std::string> _literalNames;
  static std::vector<std::string> _symbolicNames;
  static antlr4::dfa::Vocabulary _vocabulary;
  static antlr4::atn::ATN _atn;
  static std::vector<uint16_t> _serializedATN;


  struct Initializer {
    Initializer();
  };
  static Initializer _init;
};

}  // namespace polyexpr_generated
