#pragma once

// Emojicode's own passes. passes.cpp has their table.

#include "dialects/emojicode/translate/vocabulary.h"

namespace polyexpr::dialects::emojicode {

std::vector<translate::Pass> passes();
std::unique_ptr<translate::Reader> makeReader(translate::Program& program, const translate::Original& original);

/// Makes integers of the bytes, whose operators have been lowered.
void widenBytes(translate::Program& program);

/// Turns each copy of a value that may change into a helper, and drops the others.
bool lowerCopies(translate::Program& program);

/// Leaves a thrown error in a variable, unless it is a text and nothing else can be caught.
bool tellErrorsFromPanics(translate::Program& program);
/// Gives classes that meet a common parent with their methods, and each class an initializer.
void shapeClasses(translate::Program& program);

/// Fills a literal one by one, where its elements differ from what it has to hold.
bool buildMixedLiterals(translate::Program& program);

/// Writes null for a field that holds nothing else, since its declared type would fit no other optional.
bool foldNullFields(translate::Program& program);

/// Puts into a variable what upstream would otherwise free while it is in use.
bool holdWhatUpstreamFrees(translate::Program& program);

/// Declares the fields, and makes them plain names or calls.
void declareFields(translate::Program& program);

/// Writes the types, and the casts where a value is narrower than its place.
void writeTypes(translate::Program& program);

/// Puts the types before the program and the helpers after it. Functions that have been lifted become methods of a
/// type.
void arrangeDefinitions(translate::Program& program, std::span<const std::string> boxes, EmojiChooser& typeNames);

/// Null if there is none, or no instance in the type.
translate::Class* commonClass(translate::Program& program, const types::Type& type);

} // namespace polyexpr::dialects::emojicode
