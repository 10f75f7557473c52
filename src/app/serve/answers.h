#pragma once

// What the page can ask of the library. Each answer is one line of JSON.

#include "app/json/json.h"
#include "polyexpr/inspect.h"

namespace polyexpr::serve {

struct Question {
  std::string source;
  std::string dialect; // one of `offeredDialects()`, as is `to`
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

/// The built-in ones, and then the shipped tables that can evaluate, without the operators that have no meaning.
const std::vector<DialectInfo>& offeredDialects();

} // namespace polyexpr::serve
