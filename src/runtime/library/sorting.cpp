#include "runtime/library/sorting.h"

#include <algorithm>

namespace polyexpr::library {
namespace {

using eval::elementsOf;

/// Gives `sort` a vector of its own, whose values stay alive, and then gives the list that order.
void sortCopy(Machine& machine, Value list, const std::function<void(std::vector<Value>&)>& sort) {
  Machine::Pins pin(machine);
  pin(machine.heap.array(elementsOf(list)));
  std::vector<Value> sorted(elementsOf(list).begin(), elementsOf(list).end());
  sort(sorted);
  machine.heap.reserve(list.as<eval::Array>(), sorted.size());
  elementsOf(list).assign(sorted.begin(), sorted.end());
}

/// Returns the last position of the lower part.
std::ptrdiff_t partition(Value* values, std::ptrdiff_t first, std::ptrdiff_t last,
                         const std::function<int(Value, Value)>& compare) {
  const Value pivot = values[first + (last - first) / 2];
  for (std::ptrdiff_t low = first, high = last;; ++low, --high) {
    while (low <= last && compare(values[low], pivot) < 0) {
      ++low;
    }
    while (high >= first && compare(values[high], pivot) > 0) {
      --high;
    }
    if (low >= high) {
      return high;
    }
    std::swap(values[low], values[high]);
  }
}

} // namespace

void introsort(Machine& machine, Value list, const std::function<bool(Value, Value)>& isLess) {
  sortCopy(machine, list, [&](std::vector<Value>& values) {
    // std::sort trusts the comparison to stop its scans. It has to compare a fence before it can pass one.
    values.insert(values.begin(), Value::unset());
    values.push_back(Value::unset());
    std::sort(values.begin() + 1, values.end() - 1, [&](Value left, Value right) {
      if (left.is(Tag::Unset) || right.is(Tag::Unset)) {
        runtimeError("cannot sort by a comparison that finds each of two values less than the other");
      }
      Budget::tick();
      return isLess(left, right);
    });
    std::erase_if(values, [](Value value) { return value.is(Tag::Unset); });
  });
}

void quicksort(Machine& machine, Value list, const std::function<int(Value, Value)>& compare) {
  sortCopy(machine, list, [&](std::vector<Value>& values) {
    std::vector<std::pair<std::ptrdiff_t, std::ptrdiff_t>> pending{{0, std::ssize(values) - 1}};
    while (!pending.empty()) {
      const auto [first, last] = pending.back();
      pending.pop_back();
      // Only a comparison that contradicts itself leaves a part empty. That stretch then stays as it is.
      if (const auto middle = first < last ? partition(values.data(), first, last, compare) : last;
          middle >= first && middle < last) {
        pending.emplace_back(middle + 1, last);
        pending.emplace_back(first, middle);
      }
    }
  });
}

} // namespace polyexpr::library
