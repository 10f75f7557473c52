#pragma once

#include "conform/generate/random_expression.h"

namespace polyexpr::fuzz {

/// A well-typed program that ends, with a recursive function, a closure, collections and a class. The class overloads
/// operators where the dialect can.
std::string randomProgram(const std::string& dialect, std::uint64_t seed);

} // namespace polyexpr::fuzz
