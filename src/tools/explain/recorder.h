#pragma once

#include "runtime/eval/machine.h"
#include "tools/explain/outline.h"

#include <map>
#include <variant>

namespace polyexpr::explain {

/// Turns the values that a traced run reports into steps, or the last value of each node. The run may be of another
/// tree of the same source, which a static check has rewritten, so the two meet by their spans.
class Recorder {
public:
  enum class Keeps : std::uint8_t { Steps, LastValues };

  Recorder(const ir::Tree& tree, const ir::OperatorTable& table, eval::Machine& machine, Keeps keeps);

  void record(Span span, eval::Value value);
  void recordOutput(std::string_view text);

  /// One line for each operation, in the order run.
  std::string steps() const;
  /// Gives the rows their last values.
  void annotate(std::span<Row> rows) const;

private:
  struct Entry {
    const ir::Node* node;
    bool isOperand;                   // of a node that is a step
    std::vector<std::string> waiting; // values that the parent has not used yet; recursion makes several
    /// A value on the heap may change or be freed, so it is written at once. The others wait, which spares a loop the
    /// work.
    std::variant<std::monostate, std::string, eval::Value> last;
  };

  std::optional<std::string> valueOf(const ir::Node& node) const;
  std::string operand(const ir::Node& node);
  std::string describe(const ir::Node& node);
  void add(std::string step);

  const ir::Tree& tree_;
  const ir::OperatorTable& table_;
  eval::Machine& machine_;
  Keeps keeps_;
  std::map<Span, Entry> entries_;
  std::vector<std::string> steps_;
  std::size_t omitted_ = 0;
  /// The right side of a comparison, for the next one of its chain.
  std::unordered_map<const ir::Node*, std::string> compared_;
};

} // namespace polyexpr::explain
