#include "dialects/file/parts.h"

#include "base/text/unicode.h"

namespace polyexpr::dialects::file {
namespace {

using ir::Form;
using layout::fill;

class TestTemplateMaker {
public:
  TestTemplateMaker(const Description& description, const ir::OperatorTable& table, const layout::Notation& notation,
                    Texts& texts)
      : description_(description), table_(table), notation_(notation), texts_(texts) {}

  TestTemplates make() {
    result_.tracer.call = "$1";
    result_.frame = {description_.before, description_.after};
    if (description_.hasProgram) {
      result_.programFrame = {description_.program.open, description_.program.close};
    }
    result_.failsInDefinedWays = description_.rules.native.overflow != NativeRules::Overflow::Undefined;
    result_.garbledUpstream = description_.isPartial ? "nan" : ""; // its sign depends on the processor and the compiler
    result_.lastPrint = description_.print.isTerminated ? notation_.print : texts_.keep(printPattern(description_));
    result_.page = {.operands = operandRules(description_, table_),
                    .topics = {Topic::Values, Topic::Order, Topic::ShortCircuits}};
    result_.page.operands.push_back({ir::Op::Conditional, ir::scalarKinds, {}, types::Domain::Own});
    result_.page.operands.push_back({ir::Op::Assign, ir::scalarKinds, ir::scalarKinds, types::Domain::Own});
    addBrackets();
    addFunctions();
    addStatements();
    addComments();
    addStrings();
    return std::move(result_);
  }

private:
  std::string printing(std::string_view value) const { return fill(result_.lastPrint, {value}); }

  void add(std::vector<TestTemplates::Program>& list, std::string name, std::string statements) {
    list.push_back({texts_.keep(std::move(name)), texts_.keep(std::move(statements))});
  }

  void addBrackets() {
    for (int number = 0; const Pair& pair : description_.brackets) {
      add(result_.constructs, fmt::format("brackets-{}", ++number),
          printing(spacedAfter(pair.open, description_) + "7" + spacedBefore(pair.close, description_)));
    }
  }

  void addFunctions() {
    std::vector<std::string> arguments{"0", "1", "4", "8", "100", "2.25", "2.5"};
    if (const ir::Operator* minus = table_.find(ir::Op::Negate, Form::Prefix)) {
      arguments.insert(arguments.end(), {fmt::format("{} 4", minus->spelling), fmt::format("{} 2.5", minus->spelling)});
    }
    for (const Function& function : description_.functions) {
      const std::string call =
          callPattern(function, std::max(function.least, std::min(function.most, 2)), description_);
      for (std::size_t index = 0; index < arguments.size() && call.find("$0") != std::string::npos; ++index) {
        add(result_.programs, fmt::format("function/{}/{}", function.name, index + 1),
            printing(fill(call, {arguments[index], "2"})));
      }
      if (function.isCalled) {
        add(result_.constructs, "call-" + function.name, printing(fill(call, {"1", "2"})));
      }
    }
  }

  void addStatements() {
    const std::string gap = description_.lineBreaks == LineBreaks::Ignored ? " " : "\n";
    if (!description_.separator.empty()) {
      add(result_.constructs, "two-statements", fill(notation_.print, {"1"}) + gap + printing("2"));
    }
    if (!description_.isPartial) { // or the language may have the name
      add(result_.programs, "error/unknown-name", printing("missing"));
    }
    if (notation_.declare.empty()) {
      return;
    }
    const std::string declared = fill(notation_.declare, {"a", "14"}) + gap;
    add(result_.constructs, "variable", declared + printing("a"));
    for (const ir::Operator& entry : table_.all()) {
      if (entry.form == Form::Statement) {
        const std::string assignment = fill(notation_.evaluate, {fmt::format("a {} 3", entry.spelling)});
        add(result_.programs, fmt::format("assign/statement-{}", ir::opName(entry.op)),
            fmt::format("{}{}{}{}", declared, assignment, gap, printing("a")));
      }
    }
  }

  void addComments() {
    for (const std::string& mark : description_.lineComments) {
      add(result_.programs, "syntax/line-comment", fmt::format("{0} 1\n{1} {0} 3", mark, printing("2")));
    }
    if (const auto& [open, close] = description_.blockComment; !open.empty()) {
      add(result_.programs, "syntax/block-comment",
          fmt::format("{0} 1\n{1} {2} {0} 3 {1}", open, close, printing("2")));
      add(result_.programs, "syntax/comment-inside", printing(fmt::format("{} 1 {} 2", open, close)));
      add(result_.programs, "syntax/unclosed-comment", fmt::format("{} {} 1", printing("2"), open));
    }
  }

  void addStrings() {
    if (const std::optional<std::string> escaped =
            notation_.quote(fmt::format("a{}b{}\tc", description_.quote, description_.escape))) {
      add(result_.programs, "syntax/escapes", printing(*escaped));
    }
  }

  const Description& description_;
  const ir::OperatorTable& table_;
  const layout::Notation& notation_;
  Texts& texts_;
  TestTemplates result_;
};

} // namespace

TestTemplates makeTestTemplates(const Description& description, const ir::OperatorTable& table,
                                const layout::Notation& notation, Texts& texts) {
  return TestTemplateMaker(description, table, notation, texts).make();
}

} // namespace polyexpr::dialects::file
