#pragma once

#include <cstddef>
#include <memory>

namespace polyexpr {

constexpr std::size_t hugePageBytes = std::size_t{2} << 20U;

/// Asks for huge pages wherever a whole one fits into that memory. One of them saves 512 page faults.
void preferHugePages(void* start, std::size_t bytes);

/// Reserved address space. Its pages are zero, and cost nothing until they are touched.
class Pages {
public:
  Pages() = default;
  /// Throws std::bad_alloc if the system refuses.
  explicit Pages(std::size_t bytes) : Pages(bytes, 0) {}
  /// With pages below them that cannot be touched.
  static Pages forStack(std::size_t bytes);

  char* data() const { return mapping_.get() + guardBytes_; }

private:
  struct Unmap {
    std::size_t bytes;
    void operator()(char* start) const;
  };

  Pages(std::size_t bytes, int flags);

  std::unique_ptr<char, Unmap> mapping_;
  std::size_t guardBytes_ = 0;
};

} // namespace polyexpr
