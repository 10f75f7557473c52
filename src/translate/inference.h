#pragma once

// Finds the type of every term, by running the whole program on types until nothing more is learnt. A variable's type
// follows the flow of its function; a parameter's is that of all its arguments. Each call of a helper has its own copy
// of it, so helpers lose nothing. inference.cpp has the statements, inference_of_values.cpp the expressions.

#include "translate/flow.h"
#include "translate/program.h"

namespace polyexpr::translate {

/// Starts afresh, and so may follow any pass.
void inferTypes(Program& program);

/// The same, but what meets in one place is not made alike, even if the target will need that.
void inferTypesApart(Program& program);

/// The part of `type` for which a Test gives `truth`.
Type passing(Program& program, const Term& test, const Type& type, bool truth);

/// What a dictionary or its prototypes have under a literal key; for an instance, what its field holds.
Type memberOf(Program& program, const Site& site, std::string_view key);

/// The functions that a Call, Send, New or Helper may run.
std::vector<Function*> calleesOf(Program& program, const Term& call);

class Inference {
public:
  Inference(Program& program, bool unifies) : program_(program), unifies_(unifies) {}

  void run();

private:
  /// The ways out of a turn of a loop.
  struct Turn {
    std::size_t mark;
    std::vector<Flow::Changes> breaks = {}, continues = {};
  };

  // inference.cpp
  void forget();
  bool guessUnreached();
  void analyse(Function& function);
  void statement(Term& term);
  void branches(Term& term);
  void loop(Term& term);
  void attempt(Term& term);
  /// Goes on as if the condition had given `truth`.
  void assume(const Term& condition, bool truth);
  void narrow(const Term& condition, bool truth);
  void store(Variable& variable, const Type& type);
  /// Returns whether it has grown.
  bool grow(Type& place, const Type& type);
  void mark(bool& fact) { learnt_ += std::exchange(fact, true) ? 0 : 1; }
  /// Where types are static, what can meet in one place must be alike inside.
  void unify(const Type& type);
  void unify(std::span<Function* const> functions, std::size_t firstParameter);
  void unify(Type& one, Type& other);
  Type asOneNumber(Type type) const;
  /// In a helper, only what can run is looked at. The author's code is looked at whole.
  bool skips() const { return !flow_.isLive && function_ != nullptr && function_->isHelper; }

  // inference_of_values.cpp
  const Type& value(Term& term);
  Type evaluate(Term& term);
  Type logic(Term& term);
  Type conditional(Term& term);
  Type primitive(const Term& term) const;
  Type operation(Term& term);
  Type intrinsic(Term& term);
  void storeEntry(Site& site, const Term& key, const Type& type);
  Type entry(const Term& term, bool orNull);
  Type call(Term& term);
  Type field(Term& term);
  Type invoke(Function& function, std::vector<Type> arguments);
  Function* copyOfHelper(const Term& call);

  Program& program_;
  const bool unifies_;
  Flow flow_;
  Function* function_ = nullptr;
  std::vector<Turn> turns_;
  std::map<const Term*, Flow::Changes> comingRound_; // to the start of each loop
  std::set<const Function*> running_, current_;      // those being analysed, and those up to date in this round
  std::map<const Function*, std::size_t> spelledAt_; // `learnt_` when an Operation was last spelled out
  std::vector<Function*> functions_;                 // that the program had at the start
  std::vector<Function*> guessed_;
  std::size_t learnt_ = 0;
  int frames_ = 0;
};

} // namespace polyexpr::translate
