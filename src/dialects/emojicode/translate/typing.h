#pragma once

// The last steps of a translation into Emojicode, in the order in which finish.cpp takes them.

#include "translate/program.h"

namespace polyexpr::dialects::emojicode {

/// Gives classes that meet a common parent with their methods, and each class an initializer. Needs types.
void shapeClasses(translate::Program& program);

/// Declares the fields, and makes them plain names or calls. Needs types, and keeps them valid.
void declareFields(translate::Program& program);

/// Writes the types, and the casts where a value is narrower than its place. Needs types.
/// `builders` hold a list only until it is complete.
void writeTypes(translate::Program& program, const std::set<const translate::Variable*>& builders);

/// Puts the types before the program, and makes the functions that have been lifted the methods of one more.
void arrangeDefinitions(translate::Program& program, std::span<const std::string> boxes,
                        std::set<std::string>& typeNames);

/// Null if there is none, or no instance in the type.
translate::Class* commonClass(translate::Program& program, const types::Type& type);

} // namespace polyexpr::dialects::emojicode
