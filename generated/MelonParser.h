
// Generated from Melon.g4 by ANTLR 4.7.2

#pragma once


#include "antlr4-runtime.h"


namespace polyexpr_generated {


class  MelonParser : public polyexpr::parse::antlr::ParserBase {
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
    T__50 = 51, T__51 = 52, T__52 = 53, NAME = 54, INTEGER = 55, REAL = 56, 
    STRING = 57, COMMENT = 58, SPACE = 59, UNCLOSED_STRING = 60, UNCLOSED_COMMENT = 61, 
    UNKNOWN = 62
  };

  enum {
    RuleProgram = 0, RuleOperand = 1, RuleStatement = 2, RuleBlock = 3, 
    RuleParameters = 4, RuleParameter = 5, RuleRest = 6, RuleExpression = 7, 
    RuleEntry = 8
  };

  MelonParser(antlr4::TokenStream *input);
  ~MelonParser();

  virtual std::string getGrammarFileName() const override;
  virtual const antlr4::atn::ATN& getATN() const override { return _atn; };
  virtual const std::vector<std::string>& getTokenNames() const override { return _tokenNames; }; // deprecated: use vocabulary instead.
  virtual const std::vector<std::string>& getRuleNames() const override;
  virtual antlr4::dfa::Vocabulary& getVocabulary() const override;


  class ProgramContext;
  class OperandContext;
  class StatementContext;
  class BlockContext;
  class ParametersContext;
  class ParameterContext;
  class RestContext;
  class ExpressionContext;
  class EntryContext; 

  class  ProgramContext : public antlr4::ParserRuleContext {
  public:
    ProgramContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *EOF();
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

  class  EvaluateContext : public StatementContext {
  public:
    EvaluateContext(StatementContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  BreakContext : public StatementContext {
  public:
    BreakContext(StatementContext *ctx);

  };

  class  NestedContext : public StatementContext {
  public:
    NestedContext(StatementContext *ctx);

    BlockContext *block();
  };

  class  DeclareFunctionContext : public StatementContext {
  public:
    DeclareFunctionContext(StatementContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    BlockContext *block();
    ParametersContext *parameters();
  };

  class  WhileContext : public StatementContext {
  public:
    WhileContext(StatementContext *ctx);

    ExpressionContext *expression();
    StatementContext *statement();
  };

  class  DeclareContext : public StatementContext {
  public:
    DeclareContext(StatementContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();
  };

  class  ContinueContext : public StatementContext {
  public:
    ContinueContext(StatementContext *ctx);

  };

  class  IfContext : public StatementContext {
  public:
    IfContext(StatementContext *ctx);

    ExpressionContext *expression();
    std::vector<StatementContext *> statement();
    StatementContext* statement(size_t i);
  };

  class  ForEachContext : public StatementContext {
  public:
    ForEachContext(StatementContext *ctx);

    antlr4::tree::TerminalNode *NAME();
    ExpressionContext *expression();
    StatementContext *statement();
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

  class  ParametersContext : public antlr4::ParserRuleContext {
  public:
    ParametersContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<ParameterContext *> parameter();
    ParameterContext* parameter(size_t i);
    RestContext *rest();

   
  };

  ParametersContext* parameters();

  class  ParameterContext : public antlr4::ParserRuleContext {
  public:
    ParameterContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();

   
  };

  ParameterContext* parameter();

  class  RestContext : public antlr4::ParserRuleContext {
  public:
    RestContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    antlr4::tree::TerminalNode *NAME();

   
  };

  RestContext* rest();

  class  ExpressionContext : public antlr4::ParserRuleContext {
  public:
    ExpressionContext(antlr4::ParserRuleContext *parent, size_t invokingState);
   
    ExpressionContext() = default;
    void copyFrom(ExpressionContext *context);
    using antlr4::ParserRuleContext::copyFrom;

    virtual size_t getRuleIndex() const override;

   
  };

  class  GroupContext : public ExpressionContext {
  public:
    GroupContext(ExpressionContext *ctx);

    ExpressionContext *expression();
  };

  class  CallContext : public ExpressionContext {
  public:
    CallContext(ExpressionContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  SymbolContext : public ExpressionContext {
  public:
    SymbolContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *STRING();
  };

  class  ConstantContext : public ExpressionContext {
  public:
    ConstantContext(ExpressionContext *ctx);

  };

  class  ReceiverContext : public ExpressionContext {
  public:
    ReceiverContext(ExpressionContext *ctx);

  };

  class  IndexContext : public ExpressionContext {
  public:
    IndexContext(ExpressionContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  PrefixContext : public ExpressionContext {
  public:
    PrefixContext(ExpressionContext *ctx);

    ExpressionContext *expression();
  };

  class  StringContext : public ExpressionContext {
  public:
    StringContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *STRING();
  };

  class  NameContext : public ExpressionContext {
  public:
    NameContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *NAME();
  };

  class  SendContext : public ExpressionContext {
  public:
    SendContext(ExpressionContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
    antlr4::tree::TerminalNode *NAME();
  };

  class  ArrayContext : public ExpressionContext {
  public:
    ArrayContext(ExpressionContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  FunctionContext : public ExpressionContext {
  public:
    FunctionContext(ExpressionContext *ctx);

    BlockContext *block();
    ParametersContext *parameters();
    antlr4::tree::TerminalNode *NAME();
  };

  class  NumberContext : public ExpressionContext {
  public:
    NumberContext(ExpressionContext *ctx);

    antlr4::tree::TerminalNode *INTEGER();
    antlr4::tree::TerminalNode *REAL();
  };

  class  BinaryContext : public ExpressionContext {
  public:
    BinaryContext(ExpressionContext *ctx);

    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
  };

  class  MapContext : public ExpressionContext {
  public:
    MapContext(ExpressionContext *ctx);

    std::vector<EntryContext *> entry();
    EntryContext* entry(size_t i);
  };

  class  MemberContext : public ExpressionContext {
  public:
    MemberContext(ExpressionContext *ctx);

    ExpressionContext *expression();
    antlr4::tree::TerminalNode *NAME();
  };

  ExpressionContext* expression();
  ExpressionContext* expression(int precedence);
  class  EntryContext : public antlr4::ParserRuleContext {
  public:
    EntryContext(antlr4::ParserRuleContext *parent, size_t invokingState);
    virtual size_t getRuleIndex() const override;
    std::vector<ExpressionContext *> expression();
    ExpressionContext* expression(size_t i);
    antlr4::tree::TerminalNode *NAME();
    antlr4::tree::TerminalNode *STRING();

   
  };

  EntryContext* entry();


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
