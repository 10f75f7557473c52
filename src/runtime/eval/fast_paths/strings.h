#pragma once

#include "runtime/eval/fast_paths/common.h"

namespace polyexpr::eval::fast {

/// Of a string or an integer, and a short string or an integer, where `op` joins them.
bool join(Machine& machine, Op op, Value& target, const Value& left, const Value& right);

bool copyString(Machine& machine, Value& target, const Value& string);
/// Where the position of a character is that of its byte.
bool character(Machine& machine, Value& target, const Value& string, const Value& index);
bool appendText(const Value& whole, const Value& piece);

} // namespace polyexpr::eval::fast
