#pragma once

// What the user says about entry points, and what a translation says about how to call them.

#include "base/text/source.h"
#include "polyexpr/parameter_type.h"
#include "syntax/ir/op.h"
#include "syntax/types/type.h"

#include <span>
#include <string>
#include <vector>

namespace polyexpr::translate {

struct Request {
  enum class Assume : std::uint8_t { No, Silently, WithComments };

  std::vector<ParameterType> types;
  std::vector<Renaming> renames = {};
  bool isLibrary = false; // all of the top level is called from outside
  Assume assume = Assume::No;
  bool opensInner = false; // so is what only entry points call
};

/// The arguments that one parameter takes.
struct Arguments {
  ir::KindSet kinds;
  std::vector<int> sites;       // of the objects that it takes, as in `EntryPoint::makes`
  std::vector<Arguments> inner; // one, or none if that is the same again
  bool targetWantsReal = false; // also for an integer
  std::string box;              // the target's class round such a list or dictionary
};

/// How to find something to call, once the top level has run.
struct Route {
  std::string holder;         // a variable of the top level; if empty, a value that an earlier call has given
  std::string member;         // of that value; if empty, it is called itself
  ir::Op hook = ir::Op::None; // in place of a member's name, where the dialect has one
  bool makesInstance = false; // the holder is a class, and the member is that of a new instance
};

struct EntryPoint {
  std::string name;
  std::string targetName; // empty unless it differs
  Span origin;            // of its function in the source, by which that is found among members
  Route source, target;
  bool isMember = false;
  bool isCalled = true; // otherwise it is an object of the top level
  std::vector<Arguments> parameters;
  std::vector<int> makes; // the sites of the objects that it may give
};

struct Interface {
  std::vector<EntryPoint> entryPoints;
  std::vector<std::string> boxes; // the target's classes that hold a list, and stand for it
  std::string dictionary = {};    // its class for dictionaries, if it has none of its own
};

} // namespace polyexpr::translate
