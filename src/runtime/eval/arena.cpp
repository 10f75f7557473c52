#include "runtime/eval/arena.h"

#include "base/os/pages.h"
#include "base/text/error.h"

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <span>

#ifdef POLYEXPR_ADDRESS_SANITIZER
#include <sanitizer/asan_interface.h>
#endif

namespace polyexpr::eval {
namespace {

void* orThrow(void* memory) { return memory != nullptr ? memory : throw std::bad_alloc(); }

/// The first bit from `from` on that is set, or the number of bits.
std::size_t nextSetBit(std::span<const std::uint64_t> words, std::size_t from) {
  for (; from / 64 < words.size(); from += 64 - from % 64) {
    if (const std::uint64_t rest = words[from / 64] >> (from % 64); rest != 0) {
      return from + static_cast<std::size_t>(std::countr_zero(rest));
    }
  }
  return words.size() * 64;
}

} // namespace

#ifdef POLYEXPR_ADDRESS_SANITIZER
void Arena::setUsable(const void* start, std::size_t bytes, bool isUsable) {
  isUsable ? ASAN_UNPOISON_MEMORY_REGION(start, bytes) : ASAN_POISON_MEMORY_REGION(start, bytes);
}
#endif

void Arena::Free::operator()(void* memory) const { std::free(memory); }

void Arena::findGap(std::size_t granules) {
  Gap& gap = gaps_[granules];
  const std::size_t cellBytes = granules * granule;
  for (char* cell = gap.end; gap.page != nullptr; gap.page = gap.page->next, cell = nullptr) {
    char* const end = firstCell(gap.page) + cellCount(*gap.page) * cellBytes;
    for (cell = cell != nullptr ? cell : firstCell(gap.page); cell != end && isMarked(cell);) {
      cell += cellBytes;
    }
    if (cell != end) {
      char* const start = reinterpret_cast<char*>(gap.page);
      const std::size_t marked = nextSetBit(gap.page->marks, static_cast<std::size_t>(cell - start) / granule);
      gap.next = cell;
      gap.end = std::min(end, start + marked * granule);
      return;
    }
  }
  Page* page = pages_.emplace_back(new (emptyPage()) Page{nullptr, granules, {}});
  gap = {firstCell(page), firstCell(page) + cellCount(*page) * cellBytes, nullptr};
}

Arena::Page* Arena::emptyPage() {
  if (emptyPages_ != nullptr) {
    return std::exchange(emptyPages_, emptyPages_->next);
  }
  if (uncut_ == regionEnd_) { // each region is twice the last, so that a short run takes little
    constexpr std::size_t mostDoublings = 6;
    const std::size_t bytes = 4 * pageBytes << std::min(regions_.size(), mostDoublings);
    const std::size_t alignment = bytes < hugePageBytes ? pageBytes : hugePageBytes;
    std::unique_ptr<char, Free> region(static_cast<char*>(orThrow(std::aligned_alloc(alignment, bytes))));
    uncut_ = regions_.emplace_back(std::move(region)).get();
    regionEnd_ = uncut_ + bytes;
    preferHugePages(uncut_, bytes);
  }
  return reinterpret_cast<Page*>(std::exchange(uncut_, uncut_ + pageBytes));
}

void* Arena::takeLarge(std::size_t bytes) {
  grew(bytes);
  std::unique_ptr<Large, Free> large(new (orThrow(std::malloc(sizeof(Large) + bytes))) Large{bytes, large_.size()});
  preferHugePages(large.get(), bytes);
  return large_.emplace_back(std::move(large)).get() + 1;
}

void Arena::giveLarge(void* block) {
  const Large& large = *largeOf(block);
  bytes_ -= std::min(bytes_, large.bytes);
  large_.back()->position = large.position;
  std::swap(large_.back(), large_[large.position]);
  large_.pop_back();
}

void Arena::requireRoom(std::size_t bytes) const {
  if (bytes >= limit_) {
    limitReached(Limit::Memory, static_cast<double>(limit_));
  }
}

void Arena::requireHeadroom() {
  if (bytes_ - threshold_ >= limit_) {
    bytes_ = threshold_ + 1; // a session's next input must get as far as the collection, which counts anew
    limitReached(Limit::Memory, static_cast<double>(limit_));
  }
}

void Arena::clearMarks() {
  gaps_ = {};
  for (Page* page : pages_) {
    page->marks = {};
  }
  for (const auto& large : large_) {
    large->isMarked = false;
  }
}

void Arena::sweep(std::size_t elsewhere) {
  std::size_t live = elsewhere;
  std::erase_if(pages_, [&](Page* page) {
    const std::size_t cellBytes = page->granules * granule;
    std::size_t marked = 0;
    for (const std::uint64_t word : page->marks) {
      marked += word == 0 ? 0 : static_cast<std::size_t>(std::popcount(word));
    }
    live += marked * cellBytes;
    if (marked < cellCount(*page)) {
      page->next = std::exchange(marked == 0 ? emptyPages_ : gaps_[page->granules].page, page);
    }
#ifdef POLYEXPR_ADDRESS_SANITIZER
    for (std::size_t dead = sizeof(Page) / granule; dead < pageBytes / granule;) {
      const std::size_t alive = nextSetBit(page->marks, dead);
      setUsable(reinterpret_cast<char*>(page) + dead * granule, (alive - dead) * granule, false);
      dead = alive + page->granules;
    }
#endif
    return marked == 0;
  });
  for (std::size_t position = large_.size(); position-- > 0;) {
    if (Large* large = large_[position].get(); large->isMarked) {
      live += large->bytes;
    } else {
      giveLarge(large + 1);
    }
  }
  bytes_ = live;
  // The pause grows with what is live, since marking takes time in step with that. Near the limit the threshold still
  // keeps some distance, or every allocation would collect.
  threshold_ = collectsAlways_ ? 0 : std::max(std::min(2 * live + leastGarbage, limit_), live + live / 4);
  // Cells never move, so a few of them can hold on to many pages. The last page of each size is not the program's
  // doing.
  const std::size_t held = (pages_.size() - std::min(pages_.size(), gaps_.size())) * pageBytes;
  requireRoom(std::max(live, held / mostHeldPerLimit));
}

} // namespace polyexpr::eval
