#include "runtime/eval/fast_paths/iteration.h"

namespace polyexpr::eval::fast {

bool iterate(Value* iteration) {
  if (iteration->is(Tag::Array)) {
    return give(iteration[1], Value::ofInt(0));
  }
  if (!iteration->is(Tag::Range) || !iteration->as<Range>().hasOnlyWords) {
    return false;
  }
  const auto& range = iteration->as<Range>();
  return give(iteration[2], Value::ofInt(range.step.small())) &&
         give(iteration[1], Value::ofInt(range.word(range.wordCount))) &&
         give(iteration[0], Value::ofInt(range.word(0)));
}

bool startCounting(Value* slots, Op op, std::int32_t count) {
  const FastPath path = op != Op::None            ? FastPath::Range
                        : slots->is(Tag::Builtin) ? slots->builtin->fastPath
                                                  : FastPath::None;
  const bool isClosed = path == FastPath::ClosedRange;
  if ((!isClosed && (path != FastPath::Range || count != 2)) || !are(Tag::Int, slots[1], slots[count]) ||
      slots[count].integer == INT64_MAX) {
    return false;
  }
  const std::int64_t first = count == 1 ? 0 : slots[1].integer;
  const std::int64_t end = slots[count].integer + (isClosed && count == 2 ? 1 : 0);
  return (first < end || (first == end && !isClosed)) && give(slots[0], Value::ofInt(first)) &&
         give(slots[1], Value::ofInt(end)) && give(slots[2], Value::ofInt(1));
}

Turn advanceShared(Iterator& iterator, Value& target) {
  const bool goesOn = iterator.sequence.is(Tag::Range) && iterator.position < iterator.sequence.as<Range>().wordCount;
  return goesOn && give(target, Value::ofInt(iterator.sequence.as<Range>().word(iterator.position++))) ? Turn::Next
                                                                                                       : Turn::Unknown;
}

} // namespace polyexpr::eval::fast
