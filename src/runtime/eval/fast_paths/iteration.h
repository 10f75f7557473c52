#pragma once

#include "runtime/eval/fast_paths/common.h"

namespace polyexpr::eval::fast {

enum class Turn : std::uint8_t { Next, End, Unknown };

/// Over an array, or a range of machine integers.
bool iterate(Value* iteration);
/// `slots` are a function, or nothing for the operator `op`, and then its `count` arguments.
bool startCounting(Value* slots, Op op, std::int32_t count);
/// Of an iterator that the program may hold.
Turn advanceShared(Iterator& iterator, Value& target);

/// The three registers of an iteration hold one of:
///   the next integer, the one after the last, and the step
///   an array and a position
///   an iterator, or whatever else the dialect has made of the sequence, and null
[[gnu::always_inline]] inline Turn advance(Value* iteration, Value& target) {
  if (!iteration[1].is(Tag::Int)) [[unlikely]] {
    return iteration[0].is(Tag::Iterator) ? advanceShared(iteration[0].as<Iterator>(), target) : Turn::Unknown;
  }
  if (iteration[0].is(Tag::Int)) [[likely]] {
    const std::int64_t next = iteration[0].integer;
    if (next == iteration[1].integer) [[unlikely]] {
      return Turn::End;
    }
    __builtin_add_overflow(next, iteration[2].integer, &iteration[0].integer); // past the last, it may wrap
    give(target, Value::ofInt(next));
    return Turn::Next;
  }
  const Elements& elements = elementsOf(iteration[0]);
  const auto position = static_cast<std::size_t>(iteration[1].integer++);
  return position < elements.size() && give(target, elements[position]) ? Turn::Next : Turn::End;
}

} // namespace polyexpr::eval::fast
