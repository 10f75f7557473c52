#pragma once

// Made-up values, which each side turns into values of its own machine.

#include "base/random/random.h"
#include "polyexpr/translate.h"
#include "translate/entries/interface.h"

namespace polyexpr::verification {

struct Sample {
  ir::Kind kind = ir::Kind::Null; // Object for one that an earlier call has given
  std::int64_t whole = 0;         // an integer, a byte or a bool; for an Object, its number among those kept
  double real = 0;
  std::string text = {};
  std::vector<Sample> elements = {}; // of a list; keys and values of a dictionary; the one result of a function
  bool isRealInTarget = false;       // though it is an integer
  std::string box = {};              // the target's class round it
};

/// As a message shows it.
std::string textOf(const Sample& sample);

/// Every combination of boundary values for the free variables, or else a random choice of them; and then random ones.
class Bindings {
public:
  Bindings(std::span<const FreeVariable> variables, std::size_t runs, std::uint64_t seed);

  std::vector<Sample> at(std::size_t run);

  std::size_t count;

private:
  std::span<const FreeVariable> variables_;
  Random random_;
  std::size_t boundaryRuns_;
  bool isExhaustive_;
};

/// An object or a function that both sides have kept from a call.
struct Kept {
  std::string label;
  std::vector<int> sites;
  std::string maker = {};
};

/// Arguments for a call. From round to round each parameter gets each of its kinds. Nothing if one needs an object, and
/// none has been kept yet.
std::optional<std::vector<Sample>> argumentsFor(const translate::EntryPoint& entry, std::size_t round,
                                                std::span<const Kept> kept, Random& random);

} // namespace polyexpr::verification
