#pragma once

// The jobs on lists, dictionaries, strings and numbers that a target may have words for. One that has the name of a
// library::Meaning has its rule. Where the target lacks a job, the helper of the same name does it, if there is one.

#include "translate/walk.h"

namespace polyexpr::translate {

struct Job {
  enum class Gives : std::uint8_t {
    Scalar,
    Operand, // one of them
    Element, // of its first argument
    Entry,   // of a dictionary, under the second argument
    EntryOrNull,
    Alike,   // a collection like its arguments
    Keys,    // a new list of them
    Strings, // a new list
    Range,
    Prototype,
  };

  std::string_view name;
  Gives gives;
  KindSet result = {};
  Effect effect = Effect::None;
  std::string_view lack = {};  // ends "... has no way to"
  std::string_view basis = {}; // a job that the target must have for the helper to work
};

/// Null if there is no such job.
const Job* findJob(std::string_view name);

/// The answer to a job that asks about the translation itself; nothing for any other.
std::optional<bool> answerTo(std::string_view job, const Program& program);

/// "squareRoot" for Meaning::SquareRoot.
std::string jobName(library::Meaning meaning);

/// Whether it changes the collection that is its first argument.
inline bool changesOperand(const Term& term) {
  return term.is(Tag::Job) && findJob(term.name)->effect == Effect::Acts && !term.parts.empty() &&
         term.operand().type.meets({Kind::Array, Kind::Map});
}

} // namespace polyexpr::translate
