#pragma once

#include <span>
#include <string>

namespace polyexpr {

/// The type of a parameter of an entry point.
struct ParameterType {
  std::string name; // "FUNCTION.PARAMETER" or "CLASS.METHOD.PARAMETER"
  /// integer, real, bool, string, list<T>, dictionary<T>, function<T>, a class of the source, or T? for one that may be
  /// null.
  std::string type;
};

struct Renaming {
  std::string name;
  std::string targetName;
};

/// "--type f.x=integer --type 'f.y=list<real>'", as a shell takes it.
std::string typeOptionsText(std::span<const ParameterType> types);

} // namespace polyexpr
