#include "runtime/eval/fast_paths/strings.h"

#include <charconv>

namespace polyexpr::eval::fast {
namespace {

using Digits = std::array<char, std::numeric_limits<std::int64_t>::digits10 + 2>;

bool hasShortText(const Value& value) {
  return value.is(Tag::String) ? textOf(value).size() <= shortString / 2 : value.is(Tag::Int);
}

[[gnu::always_inline]] inline std::string_view textIn(Digits& room, const Value& value) {
  if (value.is(Tag::String)) [[likely]] {
    return textOf(value);
  }
  return {room.data(), std::to_chars(room.begin(), room.end(), value.integer).ptr};
}

} // namespace

bool join(Machine& machine, Op op, Value& target, const Value& left, const Value& right) {
  if (!hasShortText(right) || !operandsHave(machine, op, left, right, Domain::String) ||
      machine.heap.wantsCollection()) {
    return false;
  }
  Digits first;
  Digits second;
  if (hasShortText(left)) {
    return give(target, machine.heap.string(textIn(first, left), textIn(second, right)));
  }
  String* longer = left.is(Tag::String) ? left.as<String>().extended(machine.heap, textIn(second, right)) : nullptr;
  return longer != nullptr && give(target, Value::ofObject(Tag::String, longer));
}

bool character(Machine& machine, Value& target, const Value& string, const Value& index) {
  if (!string.is(Tag::String) || !index.is(Tag::Int) || machine.heap.wantsCollection()) {
    return false;
  }
  const std::string_view text = textOf(string);
  const auto position = static_cast<std::size_t>(index.integer);
  return position < text.size() && (machine.semantics.iteratesBytes || string.as<String>().length() == text.size()) &&
         give(target, machine.heap.string(text.substr(position, 1)));
}

bool copyString(Machine& machine, Value& target, const Value& string) {
  return textOf(string).size() <= shortString && !machine.heap.wantsCollection() &&
         give(target, machine.heap.copyOf(string.as<String>()));
}

bool appendText(const Value& whole, const Value& piece) {
  Digits digits;
  return hasShortText(piece) && whole.as<String>().appendInPlace(textIn(digits, piece));
}

} // namespace polyexpr::eval::fast
