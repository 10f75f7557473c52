#pragma once

// The memory under the heap, and the count of it.
//
// A small block is a cell in a page of cells of one size. A collection sets a bit in the page for each cell that is in
// use, and new cells are then cut from the gaps. So taking a cell moves a pointer, and a dead one costs nothing.

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

namespace polyexpr::eval {

class Arena {
public:
  static constexpr std::size_t largestCell = 1024;

  explicit Arena(std::size_t limit) : limit_(limit), threshold_(std::min(limit, leastGarbage)) {}
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;

  /// A block that lasts until a collection does not mark it. `bytes` is not 0. Throws as `grew` does.
  [[gnu::always_inline]] void* take(std::size_t bytes) {
    if (bytes > largestCell) [[unlikely]] {
      return takeLarge(bytes);
    }
    const std::size_t granules = (bytes + granule - 1) / granule;
    grew(granules * granule);
    Gap& gap = gaps_[granules];
    if (gap.next == gap.end) [[unlikely]] {
      findGap(granules);
    }
    setUsable(gap.next, bytes, true);
    return std::exchange(gap.next, gap.next + granules * granule);
  }
  template <class T>
  T* take(std::size_t count) {
    return static_cast<T*>(take(count * sizeof(T)));
  }

  /// Frees a large block ahead of the next collection. Nothing need call it.
  void give(void* block, std::size_t bytes) {
    if (bytes > largestCell) {
      giveLarge(block);
    }
  }

  /// Returns false if it was marked already.
  static bool markCell(const void* cell) {
    const auto [word, bit] = markOf(cell);
    return (std::exchange(word, word | bit) & bit) == 0;
  }
  static bool isMarked(const void* cell) {
    const auto [word, bit] = markOf(cell);
    return (word & bit) != 0;
  }
  /// `bytes` is what was asked of `take`, or 0 for no block.
  static void markBlock(const void* block, std::size_t bytes) {
    if (bytes > largestCell) {
      largeOf(block)->isMarked = true;
    } else if (bytes > 0) {
      markCell(block);
    }
  }

  /// Counts memory, also from elsewhere. Throws the memory limit's error once a whole limit's worth has come since a
  /// collection was due. That binds a library function, which reaches no safepoint by itself.
  [[gnu::always_inline]] void grew(std::size_t bytes) {
    if ((bytes_ += bytes) > threshold_) [[unlikely]] {
      requireHeadroom();
    }
  }
  /// Call before building one large value. Throws the memory limit's error if it cannot fit.
  void requireRoom(std::size_t bytes) const;
  /// Until then, a few cells may be taken with no safepoint after them.
  bool wantsCollection() const { return bytes_ > threshold_; }

  /// For tests: from now on every safepoint collects, so that a value that is wrongly left unpinned is freed at once.
  void collectAlways() {
    collectsAlways_ = true;
    threshold_ = 0;
  }
  bool collectsAlways() const { return collectsAlways_; }

  /// Starts a collection. Until `sweep` ends it, no gap is used, so one that is cut short does no harm.
  void clearMarks();

protected:
  /// Frees all that is not marked. `elsewhere` is the live memory that is not from here. Throws the memory limit's
  /// error if too much is left.
  void sweep(std::size_t elsewhere);

private:
  static constexpr std::size_t granule = 16;
  static constexpr std::size_t pageBytes = std::size_t{16} << 10U;
  static constexpr std::size_t leastGarbage = std::size_t{256} << 10U; // so much stays in the processor's cache
  static constexpr std::size_t mostHeldPerLimit = 4;

  /// Stands at the start of its memory, which is aligned to its size.
  struct alignas(granule) Page {
    Page* next;
    std::size_t granules;                                      // of each cell
    std::array<std::uint64_t, pageBytes / granule / 64> marks; // by the granule that a cell starts at
  };

  /// Where the next cells of one size come from.
  struct Gap {
    char* next = nullptr;
    char* end = nullptr;
    Page* page = nullptr; // that it lies in; the pages after that have gaps too
  };

  /// Stands before a block that is too large for a cell.
  struct alignas(granule) Large {
    std::size_t bytes;
    std::size_t position; // in `large_`
    bool isMarked;
  };

  struct Free {
    void operator()(void* memory) const;
  };

  static std::pair<std::uint64_t&, std::uint64_t> markOf(const void* cell) {
    const std::size_t offset = reinterpret_cast<std::uintptr_t>(cell) % pageBytes;
    auto* page = reinterpret_cast<Page*>(const_cast<char*>(static_cast<const char*>(cell)) - offset);
    return {page->marks[offset / granule / 64], std::uint64_t{1} << (offset / granule % 64)};
  }
  static Large* largeOf(const void* block) { return const_cast<Large*>(static_cast<const Large*>(block)) - 1; }
  static char* firstCell(Page* page) { return reinterpret_cast<char*>(page + 1); }
  static std::size_t cellCount(const Page& page) { return (pageBytes - sizeof(Page)) / (page.granules * granule); }

#ifdef POLYEXPR_ADDRESS_SANITIZER
  /// So that the sanitizer sees every use of a dead cell.
  static void setUsable(const void* start, std::size_t bytes, bool isUsable);
#else
  static void setUsable(const void* /*start*/, std::size_t /*bytes*/, bool /*isUsable*/) {}
#endif

  void findGap(std::size_t granules);
  Page* emptyPage();
  void* takeLarge(std::size_t bytes);
  void giveLarge(void* block);
  void requireHeadroom();

  std::size_t bytes_ = 0;
  std::size_t limit_;
  std::size_t threshold_;
  std::array<Gap, largestCell / granule + 1> gaps_; // by the granules of a cell
  std::vector<Page*> pages_;                        // that have cells in use
  Page* emptyPages_ = nullptr;
  std::vector<std::unique_ptr<char, Free>> regions_; // which pages are cut from
  char* uncut_ = nullptr;                            // the rest of the newest
  char* regionEnd_ = nullptr;
  std::vector<std::unique_ptr<Large, Free>> large_;
  bool collectsAlways_ = false;
};

/// For a container inside a heap object, which marks the container's block. No destructor has to run.
template <class T>
struct ArenaAllocator {
  using value_type = T;

  T* allocate(std::size_t count) const { return arena->take<T>(count); }
  void deallocate(T* block, std::size_t count) const { arena->give(block, count * sizeof(T)); }
  bool operator==(const ArenaAllocator&) const = default;

  Arena* arena;
};

} // namespace polyexpr::eval
