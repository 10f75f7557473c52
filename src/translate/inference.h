#pragma once

// Finds the type of every node, by running the whole program on types until nothing more is learnt. A variable's type
// follows the flow of its function; a parameter's is that of all its arguments. Each call of a helper has its own copy
// of it, so helpers lose nothing. inference.cpp has the statements, and the files beside it the rest.

#include "translate/flow.h"
#include "translate/program.h"

#include <unordered_map>
#include <unordered_set>

namespace polyexpr::translate {

/// Starts afresh, and so may follow any pass.
void inferTypes(Program& program);

/// The same, but what meets in one place is not made alike, even if the target will need that.
void inferTypesApart(Program& program);

/// The part of `type` for which a Test gives `truth`.
Type passing(Program& program, const Node& test, const Type& type, bool truth);

/// What a dictionary or its prototypes have under a literal key; for an instance, what its field holds.
Type memberOf(Program& program, const AllocationSite& site, std::string_view key);

/// The functions that a Call, Send, New or Helper may run.
std::vector<Function*> calleesOf(Program& program, const Node& call);

/// What became of one of the author's operations in a trial.
struct Sighting {
  std::vector<KindSet> operands;
  std::vector<Function*> callees; // the author's, also through helpers
  bool fails = false;             // whatever the values are
  bool isRefused = false;         // it may be no error, but has no translation
};
using Sightings = std::unordered_map<const Node*, Sighting>;

class Inference {
public:
  Inference(Program& program, bool unifies) : program_(program), unifies_(unifies) {}

  void run();
  /// Only what the top level and the entry points reach.
  void runReached();

  /// Leaves only what the top level has stored in its variables and objects, for each trial to start from.
  void prepareTrials();
  /// Runs these entry points alone, and takes back what that has taught. Nothing runs after an operation that fails.
  /// The `makers` run only for the objects that they make, and are not watched.
  Sightings trial(std::span<Function* const> entries, std::span<Function* const> makers);

private:
  /// The ways out of a turn of a loop.
  struct Turn {
    std::size_t mark;
    std::vector<Flow::Changes> breaks = {}, continues = {};
  };

  // inference.cpp
  void forget(bool keepsStores);
  /// Runs the top level, if that is wanted, and `outermost_`, until nothing more is learnt.
  void settle(bool withTopLevel);
  bool takeUpUnreached();
  void analyse(Function& function);
  void statement(Node& node);
  void branches(Node& node);
  void loop(Node& node);
  void attempt(Node& node);
  /// Goes on as if the condition had given `truth`.
  void assume(const Node& condition, bool truth);
  void narrow(const Node& condition, bool truth);
  void store(Variable& variable, const Type& type);
  /// Returns whether it has grown.
  bool grow(Type& place, const Type& type);
  void mark(bool& fact) { learnt_ += std::exchange(fact, true) ? 0 : 1; }
  /// Where types are static, what can meet in one place must be alike inside.
  void unify(const Type& type);
  void unify(std::span<Function* const> functions, std::size_t firstParameter);
  void unify(Type& one, Type& other);
  /// The same for what elements and fields hold, though nothing may read them.
  void unifyStores();
  Type asOneNumber(Type type) const;
  /// In a helper, only what can run is looked at. The author's code is looked at whole.
  bool skips() const { return !flow_.isLive && function_ != nullptr && (function_->isHelper || trial_); }

  // inference_of_crowds.cpp
  /// Merges the sites in a type that has too many, as far as they are alike.
  void thin(Type& type);
  void merge(int kept, int dropped);
  void renumber(Type& type) const;
  /// Leaves no trace of the sites that were merged into others.
  void renumberAll();

  // inference_of_entries.cpp
  void enter(Function& function);
  Type receiversOf(const Function& function);
  Type arrive(const Outside& outside);
  Type callOutside(Function& function, std::span<const Type> arguments);
  /// Evaluates the author's node in a trial.
  Type sighted(Node& node);

  // inference_of_values.cpp
  const Type& value(Node& node);
  Type evaluate(Node& node);
  Type logic(Node& node);
  Type conditional(Node& node);
  Type primitive(const Node& node) const;
  Type operation(Node& node);
  Type call(Node& node);
  Type field(Node& node);
  Type invoke(Function& function, std::vector<Type> arguments);
  Function* copyOfHelper(const Node& call);

  // inference_of_intrinsics.cpp
  Type intrinsic(Node& node);
  void storeEntry(AllocationSite& site, const Node& key, const Type& type);
  Type entry(const Node& node, bool orNull);
  Type list(const Node& literal);
  /// Notes what an intrinsic that changes a list does to its length and its columns.
  void changeList(AllocationSite& site, const Node& change);
  Type element(const AllocationSite& site, const Node& index) const;

  Program& program_;
  const bool unifies_;
  Flow flow_;
  Function* function_ = nullptr;
  std::vector<Turn> turns_;
  std::map<const Node*, Flow::Changes> comingRound_;      // to the start of each loop
  std::unordered_set<const Function*> running_, current_; // those being analysed, and those up to date in this round
  std::unordered_map<const Function*, int> analyses_;     // in this round
  std::unordered_map<const Function*, std::size_t> loweredAt_; // `learnt_` when an Operation was last lowered
  std::vector<Function*> functions_;                           // that the program had at the start
  std::vector<Function*> outermost_; // that are analysed though the top level does not call them

  struct Journal {
    Sightings sightings = {};
    std::span<Function* const> makers;
    bool isWatching = true;
    std::vector<std::pair<Type*, Type>> earlier = {}; // each place that has grown, and what it held
    std::size_t refusals = 0;                         // the operations met that are no errors, but have no translation
  };
  std::optional<Journal> trial_;
  Type thrown_;
  bool hasMerged_ = false;
  std::size_t origins_ = 0; // in the types of this round
  std::size_t learnt_ = 0;
  int frames_ = 0;
};

} // namespace polyexpr::translate
