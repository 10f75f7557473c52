#pragma once

// Value semantics at run time.
//
// A variable or field of a value type has an object of its own, which stands for its memory: storing copies the object,
// and assigning overwrites it. A receiver is that very object, as upstream passes it by reference.
// A list or dictionary may be long, so it is only marked as shared, and copied when it is about to change.
// So is a value type that is the element of a list.

#include "runtime/eval/machine.h"

namespace polyexpr::dialects::emojicode {

/// Makes a class that of a value type. `inlineFields` is an array of the names of its fields that are value types.
void markValueType(eval::Machine& machine, eval::Object& type, eval::Value inlineFields);

/// A value that no change to `value` will show in.
eval::Value copyOf(eval::Machine& machine, eval::Value value);

/// Gives what the place is to hold: its object `old`, now with the fields of `copy`, or else `copy` itself.
eval::Value overwrite(eval::Machine& machine, eval::Value copy, eval::Value old);

/// Notes that two places hold the value, so that it is copied before it changes in one of them.
void markShared(eval::Value value);

/// A list, a dictionary or a list's element that may be changed: itself, unless it is shared.
eval::Value own(eval::Machine& machine, eval::Value value);

} // namespace polyexpr::dialects::emojicode
