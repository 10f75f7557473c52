#pragma once

// What the page can ask of the library. Each answer is one line of JSON.

#include "app/json/json.h"

namespace polyexpr::serve {

struct Question {
  std::string source;
  std::string dialect; // one of `dialectNames()`, as is `to`
  std::string to;
  bool native = false;
};

struct Topic {
  std::string_view path;
  std::string_view parameters; // separated by spaces; all but `native` must be given
  Json (*answer)(const Question&);
};

std::span<const Topic> topics();

/// The dialects with their operators and shortcuts, and the samples.
Json catalog();

} // namespace polyexpr::serve
