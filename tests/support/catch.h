#pragma once

// Catch2 2 and 3, under the names of 2.

#if __has_include(<catch2/catch_all.hpp>)
#include <catch2/catch_all.hpp>
#else
#include <catch2/catch.hpp>
#endif

namespace polyexpr::test {

using Catch::Matchers::EndsWith;
using Catch::Matchers::Equals;
using Catch::Matchers::Matches;
using Catch::Matchers::Predicate;
using Catch::Matchers::StartsWith;

#if __has_include(<catch2/catch_all.hpp>)
inline auto Contains(const std::string& part) { return Catch::Matchers::ContainsSubstring(part); }
inline unsigned seed() { return Catch::getSeed(); }
#else
using Catch::Matchers::Contains;
inline unsigned seed() { return Catch::rngSeed(); }
#endif

} // namespace polyexpr::test
