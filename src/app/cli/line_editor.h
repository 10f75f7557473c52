#pragma once

// libedit, with saved history and completion.

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr::cli {

class LineEditor {
public:
  struct Completion {
    std::size_t replacedBytes = 0; // at the end of the text before the cursor
    std::vector<std::string> candidates;
  };

  struct Callbacks {
    /// Each takes the text before the cursor.
    std::function<Completion(std::string_view)> complete;
    std::function<bool(std::string_view)> isInString;
  };

  explicit LineEditor(Callbacks callbacks);
  LineEditor(const LineEditor&) = delete;
  LineEditor& operator=(const LineEditor&) = delete;
  ~LineEditor();

  /// A line, or the several of a paste or a recalled entry, without the last line end. Nothing at the end of the input,
  /// or after Ctrl-C. With `continues`, it is one entry of the history with what was read before.
  std::optional<std::string> read(std::string prompt, bool continues);

private:
  struct State;
  std::unique_ptr<State> state_;
};

} // namespace polyexpr::cli
