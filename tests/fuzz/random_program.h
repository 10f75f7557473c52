#pragma once

#include "tools/conform/generate/random_expression.h"

namespace polyexpr::fuzz {

/// A well-typed program that ends, with a recursive function, a closure, collections and a class. The class overloads
/// operators where the dialect can.
std::string randomProgram(const std::string& dialect, std::uint64_t seed);

/// A few functions and a class, which nothing calls. They use their parameters as numbers, strings and lists, often as
/// more than one of those.
std::string randomFunctions(const std::string& dialect, std::uint64_t seed);

} // namespace polyexpr::fuzz
