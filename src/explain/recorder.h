#pragma once

#include "ir/operator_table.h"
#include "ir/tree.h"

#include <map>
#include <unordered_map>

namespace polyexpr::explain {

/// Turns the values that a traced run reports into steps. The run may be of another tree of the same source, which a
/// static check has rewritten, so the two meet by their spans.
class Recorder {
public:
  Recorder(const ir::Tree& tree, const ir::OperatorTable& table);

  /// `show` gives so many characters of the value's text, and is called only if that is needed.
  void record(Span span, const std::function<std::string(std::size_t)>& show);
  void recordOutput(std::string_view text);

  /// One line for each operation, in the order run.
  std::string steps() const;
  /// The last value of a node that has run.
  const std::string* valueOf(const ir::Node& node) const;

private:
  struct Entry {
    const ir::Node* node;
    bool isOperand;                   // of a node that is a step
    std::vector<std::string> waiting; // values that the parent has not used yet; recursion makes several
    std::optional<std::string> last;
  };

  std::string operand(const ir::Node& node);
  std::string describe(const ir::Node& node);
  void add(std::string step);

  const ir::Tree& tree_;
  const ir::OperatorTable& table_;
  std::map<Span, Entry> entries_;
  std::vector<std::string> steps_;
  std::size_t omitted_ = 0;
};

} // namespace polyexpr::explain
