#pragma once

#include "translate/proofs/bounds.h"

namespace polyexpr::translate {

/// What holds at one place of the program, from the conditions and loops round it. With nothing learnt, it still
/// decides what literals do.
class Facts {
public:
  explicit Facts(Program& program, const Bounds* bounds = nullptr) : program_(&program), bounds_(bounds) {}

  /// Nothing if it is not known, or has effects. With a `call` of a helper, the condition stands at that helper's
  /// start.
  std::optional<bool> decide(const Node& condition, const Node* call = nullptr) const;
  /// Whether `low + gap <= high`, for integers.
  bool isAtMost(const Node& low, std::int64_t gap, const Node& high) const;
  bool isPositive(const Node& value) const;
  bool isPresent(const Node& value) const;
  /// Whether the dictionary has the key.
  bool has(Node* dictionary, Node* key) const;

  void learn(const Node& condition, bool truth);
  void learnAtMost(const Node& low, std::int64_t gap, const Node& high);
  /// Drops each fact for one of whose expressions `isChanged` holds.
  void forget(const std::function<bool(const Node&)>& isChanged);

private:
  /// An expression plus a number. Two with the same key differ only by their numbers.
  struct Term {
    std::string key; // empty for a number alone
    std::int64_t offset = 0;
    std::optional<std::int64_t> least = {}; // of the expression
  };

  /// That `low <= high`; or else that the condition with the key of `low` has this truth.
  struct Fact {
    std::array<const Node*, 2> about;
    Term low, high = {};
    std::optional<bool> truth = {};
  };

  /// The calls of helpers through which an expression is seen.
  struct Frame {
    const Node* call;
    const Frame* outer;
    int depth;
  };

  Term termOf(const Node& node, const Frame* frame) const;
  Term termOfHelper(const Node& call, const Frame* frame) const;
  std::string keyOf(const Node& node, const Frame* frame) const;
  /// What a parameter stands for, unless a later argument may change that.
  const Node* argumentFor(const Node& read, const Frame* frame) const;
  const Node& resolved(const Node& node, const Frame*& frame) const;
  bool isAtMost(const Term& low, const Term& high, int depth) const;
  std::optional<bool> truthOf(const Node& condition, const Frame* frame) const;
  std::optional<bool> compare(const Node& comparison, const Frame* frame) const;
  std::optional<bool> recall(const std::string& key) const;
  void add(Fact fact);

  Program* program_;
  const Bounds* bounds_;
  std::vector<Fact> facts_;
};

} // namespace polyexpr::translate
