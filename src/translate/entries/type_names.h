#pragma once

// The types that `--type` takes: integer, real, bool, string, list<T>, dictionary<T>, function<T>, T?, and classes.

#include "translate/program.h"

namespace polyexpr::translate {

/// The sites of the instances that each name of a class stands for.
using ClassNames = std::map<std::string, std::vector<int>, std::less<>>;

/// Throws a usage error for a text that is no type.
Outside* readType(std::string_view text, const ClassNames& classes, Program& program);

/// Whether a text can name it.
bool isOneType(const Outside& outside, const ClassNames& classes);
std::string typeText(const Outside& outside, const ClassNames& classes);

/// Lets it be a function, whose results are `outside.inner`.
void allowFunctions(Outside& outside, Program& program);

} // namespace polyexpr::translate
