#pragma once

#include <array>
#include <cstddef>
#include <new>
#include <utility>

namespace polyexpr {

/// Keeps the memory of some dead objects for the next ones. A collection frees thousands at once, which is more than
/// the system's allocator keeps at hand. It has no destructor, so that one which belongs to a thread can still take
/// what a host's globals free after that thread has ended. Its owner calls `stop`.
template <std::size_t Largest>
class Recycler {
public:
  static constexpr std::size_t largest = Largest;

  Recycler() = default;
  Recycler(const Recycler&) = delete;
  Recycler& operator=(const Recycler&) = delete;

  /// From now on it keeps up to so much.
  void start(std::size_t bytes) { room_ = bytes; }

  void* take(std::size_t bytes) {
    Block*& first = free_[bytes / sizeof(Block)];
    if (first == nullptr) {
      return ::operator new(bytes);
    }
    room_ += bytes;
    return std::exchange(first, first->next);
  }

  void give(void* memory, std::size_t bytes) {
    if (bytes > room_) {
      return ::operator delete(memory);
    }
    room_ -= bytes;
    Block*& first = free_[bytes / sizeof(Block)];
    first = new (memory) Block{first};
  }

  /// Frees what it has, and keeps nothing from now on, so that a sanitizer sees every use of a dead object.
  void stop() {
    for (Block*& first : free_) {
      while (first != nullptr) {
        ::operator delete(std::exchange(first, first->next));
      }
    }
    room_ = 0;
  }

private:
  struct Block {
    Block* next;
  };

  std::array<Block*, largest / sizeof(Block) + 1> free_{}; // by size, which is a multiple of a Block's
  std::size_t room_ = 0;
};

} // namespace polyexpr
