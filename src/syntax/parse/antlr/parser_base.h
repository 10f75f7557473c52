#pragma once

// The class that the generated parsers derive from. ANTLR's own would allocate two or three contexts for each operand,
// and keep them all to the end. Generated code names its helpers without a class, so the members here hide those of
// antlr4::Parser, and build a SyntaxTree at once. No context is ever made, which is why a grammar can have no actions.

#include "base/text/lasting.h"
#include "syntax/parse/antlr/driver.h"
#include "syntax/parse/tree_builder.h"

#include <deque>
#include <exception>
#include <typeinfo>

namespace polyexpr::parse::antlr {

/// A node's label shows only in the name of its generated class.
LabelName labelOf(const std::type_info& context);

class ParserBase : public antlr4::Parser {
public:
  /// `tokens` must be a TokenStream of ours.
  explicit ParserBase(antlr4::TokenStream* tokens);

  /// Call these two round the start rule.
  void start(SyntaxTree& tree, ParseEvents& events, bool reportsTokens);
  void finish() { builder_.finish(); }

  /// Takes the place of the runtime's, and of its dynamic_cast at each decision.
  Predictor& takePredictor();

  /// The rules that are open, as the runtime wants them for full-context prediction and for the expected tokens.
  antlr4::ParserRuleContext* getContext() final;

  // From here on, the names are ANTLR's.
  // NOLINTBEGIN(readability-identifier-naming)

  antlr4::Token* consume() final {
    if (reportsTokens_) {
      events_->consuming();
    }
    _input->consume();
    return nullptr;
  }
  antlr4::Token* match(std::size_t type) final {
    if (_input->LA(1) == type) {
      return consume();
    }
    events_->mismatched(type);
    return nullptr;
  }

  void enterRule(antlr4::ParserRuleContext* /*context*/, std::size_t /*state*/, std::size_t rule) final {
    events_->enteringRule(rule);
    callers_.push_back(getState());
    builder_.open(*std::exchange(_tracker.made, nullptr), position());
  }
  void exitRule() {
    callers_.pop_back();
    builder_.close(position());
  }
  void enterOuterAlt(antlr4::ParserRuleContext* /*context*/, std::size_t /*alternative*/) final {}

  using antlr4::Parser::enterRecursionRule;
  void enterRecursionRule(antlr4::ParserRuleContext* context, std::size_t state, std::size_t rule,
                          int precedence) final {
    enterRule(context, state, rule);
    _precedenceStack.push_back(precedence);
  }
  void pushNewRecursionContext(antlr4::ParserRuleContext* /*context*/, std::size_t /*state*/,
                               std::size_t /*rule*/) final {
    builder_.wrap(*std::exchange(_tracker.made, nullptr), position());
  }
  void unrollRecursionContexts(antlr4::ParserRuleContext* /*parent*/) final {
    _precedenceStack.pop_back();
    exitRule();
  }
  bool precpred(antlr4::RuleContext* /*context*/, int precedence) final {
    return precedence >= _precedenceStack.back();
  }

protected:
  template <class Simulator>
  Predictor* getInterpreter() const {
    return predictor_;
  }

  /// Notes the label of each context that is asked for.
  struct Tracker {
    /// For a rule that is about to be entered, or to be wrapped round itself.
    template <class Context>
    Context* createInstance(antlr4::ParserRuleContext* /*parent*/, std::size_t /*state*/) {
      made = &label<Context>();
      return nullptr;
    }
    /// For an alternative of that rule, or else of the innermost one.
    template <class Context>
    Context* createInstance(antlr4::ParserRuleContext* /*ofTheRule*/) {
      if (made != nullptr) {
        made = &label<Context>();
      } else {
        builder.relabel(label<Context>());
      }
      return nullptr;
    }

    template <class Context>
    static const LabelName& label() {
      static const auto& known = lasting<LabelName>(labelOf(typeid(Context)));
      return known;
    }

    TreeBuilder& builder;
    const LabelName* made = nullptr;
  };

  /// Takes what is written to the current context, and drops it.
  struct NoContext {
    NoContext& operator=(antlr4::ParserRuleContext* /*context*/) { return *this; }
    NoContext* operator->() { return this; }
    operator antlr4::ParserRuleContext*() const { return nullptr; } // NOLINT(google-explicit-constructor)

    antlr4::Token* stop = nullptr;
  };

  /// Hands every error to the driver, in place of ANTLR's recovery.
  struct StopAtFirstError {
    const StopAtFirstError* operator->() const { return this; }
    static void sync(ParserBase* /*parser*/) {}
    static void reportMatch(ParserBase* /*parser*/) {}
    static void recover(ParserBase* /*parser*/, const std::exception_ptr& /*error*/) {}
    [[noreturn]] static void recoverInline(ParserBase* parser);
    [[noreturn]] static void reportError(ParserBase* parser, const antlr4::RecognitionException& error);
  };

  /// Leaves a rule at the end of its function. After an error the tree is of no use, so then it does nothing.
  template <class Leave>
  struct RuleEnd {
    ~RuleEnd() noexcept(false) {
      if (std::uncaught_exceptions() == exceptionsOfHost) {
        leave();
      }
    }

    Leave leave;
    int exceptionsOfHost;
  };

  template <class Leave>
  RuleEnd<Leave> finally(Leave leave) const {
    return {leave, exceptionsOfHost_};
  }

  TokenStream* _input;
  Tracker _tracker{builder_};
  NoContext _ctx;
  StopAtFirstError _errHandler;
  // NOLINTEND(readability-identifier-naming)

private:
  std::uint32_t position() const { return static_cast<std::uint32_t>(_input->index()); }

  ParseEvents* events_ = nullptr;
  Predictor* predictor_ = nullptr;
  TreeBuilder builder_;
  std::vector<std::size_t> callers_; // for each open rule, the state that has called it
  std::deque<antlr4::ParserRuleContext> contexts_;
  int exceptionsOfHost_ = 0;
  bool reportsTokens_ = false;
};

} // namespace polyexpr::parse::antlr
