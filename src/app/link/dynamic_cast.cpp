// ANTLR's runtime asks for the class of every state and transition with dynamic_cast, and one that fails compares the
// names of classes. That would be nearly half of a short run's work. In a static link the program's calls come here,
// and each answer is worked out once.

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace polyexpr::link {

void* castAnew(const void* object, const void* from, const void* to, std::ptrdiff_t hint) asm("__real___dynamic_cast");
void* cast(const void* object, const void* from, const void* to, std::ptrdiff_t hint) asm("__wrap___dynamic_cast");

void* cast(const void* object, const void* from, const void* to, std::ptrdiff_t hint) {
  struct Answer {
    const void *table, *from, *to; // an object's virtual table says what it is a part of, and which part
    std::int32_t offset;
    bool succeeds;
  };
  constexpr unsigned bits = 8;
  static constinit thread_local std::array<Answer, 1U << bits> answers{};

  const void* table = nullptr;
  std::memcpy(static_cast<void*>(&table), object, sizeof(table));
  const std::uintptr_t key = reinterpret_cast<std::uintptr_t>(table) * 31 + reinterpret_cast<std::uintptr_t>(to);
  Answer& answer = answers[key * 0x9E3779B97F4A7C15U >> (64 - bits)];
  char* const start = static_cast<char*>(const_cast<void*>(object));
  if (answer.table != table || answer.from != from || answer.to != to) {
    char* const result = static_cast<char*>(castAnew(object, from, to, hint));
    answer = {table, from, to, result != nullptr ? static_cast<std::int32_t>(result - start) : 0, result != nullptr};
  }
  return answer.succeeds ? start + answer.offset : nullptr;
}

} // namespace polyexpr::link
