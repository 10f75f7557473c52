#pragma once

// What the passes know of each intrinsic that a target may have words for. Where the target lacks one, the helper of
// the same name does it, if there is one. An intrinsic that has no traits is always done by its helper.

#include "translate/walk.h"

#include <array>

namespace polyexpr::translate {

enum class Gives : std::uint8_t {
  Scalar,
  Operand,    // one of them
  Element,    // of its first argument
  EntryValue, // of a dictionary, under the second argument
  EntryOrNull,
  Alike,   // a collection like its arguments
  Keys,    // a new list of them
  Strings, // a new list
  Range,
  Prototype,
};

struct Traits {
  Intrinsic intrinsic = Intrinsic::None; // None if it has no traits
  Gives gives = Gives::Scalar;
  KindSet result = {};
  Effect effect = Effect::None;
  std::string_view lack = {};          // ends "... has no way to"
  std::array<Intrinsic, 2> basis = {}; // if there are any, the target must have one for the helper to work
};

const Traits& traitsOf(Intrinsic intrinsic);

/// What helpers call it: "squareRoot" for Intrinsic::SquareRoot.
std::string helperName(Intrinsic intrinsic);
/// None if no intrinsic has that name.
Intrinsic intrinsicNamed(std::string_view name);

/// The answer to an intrinsic that asks about the translation itself; nothing for any other.
std::optional<bool> answerTo(Intrinsic question, const Program& program);

/// Whether it changes the collection that is its first argument.
inline bool changesOperand(const Node& node) {
  return node.is(Tag::Intrinsic) && traitsOf(node.intrinsic).effect == Effect::Acts && !node.parts.empty() &&
         node.operand().type.meets({Kind::Array, Kind::Map});
}

} // namespace polyexpr::translate
