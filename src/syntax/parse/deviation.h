#pragma once

#include "base/text/span.h"

#include <string>
#include <string_view>
#include <vector>

namespace polyexpr::parse {

/// A way in which upstream departs from the documented language, and that shows in the source.
struct Deviation {
  std::string_view name;
  std::string_view summary;
  bool undefined = false; // upstream crashes or gives garbage, so `--native` has nothing to copy
};

struct Finding {
  const Deviation* deviation;
  Span span;
  std::string replacement; // for the text at `span`; empty if nothing is safe in both modes
};

/// The code that implements a deviation reports here, so that `--native` and `check` cannot drift apart.
class Deviations {
public:
  /// `findings` may be null, when nobody asks for warnings.
  Deviations(bool native, std::vector<Finding>* findings) : native_(native), findings_(findings) {}

  bool native() const { return native_; }
  bool collecting() const { return findings_ != nullptr; }
  /// False when there is no need to look for deviations at all.
  bool watching() const { return native_ || collecting(); }

  /// Notes the place, and returns whether to behave as upstream does.
  bool applies(const Deviation& deviation, Span span, std::string replacement = {});
  /// Notes a place that is a syntax error upstream, and natively throws that error.
  void rejects(const Deviation& deviation, Span span, const std::string& replacement = {});

private:
  bool native_;
  std::vector<Finding>* findings_;
};

} // namespace polyexpr::parse
