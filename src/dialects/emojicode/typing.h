#pragma once

// The last pass of a translation into Emojicode. typing_classes.cpp shapes the classes as the static check wants them;
// typing.cpp writes the types, and the casts where a value is narrower than its place.

#include "translate/program.h"

namespace polyexpr::dialects::emojicode {

/// Gives classes that meet a common parent with their methods, and each class an initializer. Needs types.
void shapeClasses(translate::Program& program);

/// Declares the fields, and makes them plain names or calls. Needs types, and keeps them valid.
void declareFields(translate::Program& program);

/// Null if there is none, or no instance in the type.
translate::Class* commonClass(translate::Program& program, const types::Type& type);

} // namespace polyexpr::dialects::emojicode
