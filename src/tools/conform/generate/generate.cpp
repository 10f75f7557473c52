#include "tools/conform/generate/families.h"

#include "base/limits/host_call.h"
#include "tools/conform/distinct_names.h"
#include "tools/conform/generate/table_cases.h"
#include "tools/conform/suite.h"

#include <future>

namespace polyexpr {
namespace {

using conform::CaseMaker;

void addPrograms(CaseMaker& maker) {
  for (const auto& [name, statements, definitions] : maker.dialect.testTemplates().programs) {
    maker.addProgram(std::string(name), maker.writer.program(statements, definitions), conform::Topic::Unstated);
  }
}

/// Otherwise each longer case would be given a stack of its own.
template <class Work>
void withRoomForAnyCase(Work work) {
  withStack(stackFor(Limits{}.nesting) + Stack::usualBytes, work);
}

/// The families that draw no random numbers, and so can be made in any order, and on any thread.
class FixedFamilies {
public:
  /// Makes those that nobody has started.
  void make(const GenerateOptions& options) {
    std::size_t position = 0;
    CaseMaker maker(options, [&](Case made) { cases.at(position).push_back(std::move(made)); });
    while ((position = next_++) < families.size()) {
      families.at(position)(maker);
    }
  }

  static constexpr std::array families{conform::addOperandTypes, conform::addValues, conform::addTruths,
                                       conform::addBoundaries,   conform::addOrders, conform::addAssignments,
                                       conform::addOverloads,    conform::addSyntax, addPrograms};
  std::array<std::vector<Case>, families.size()> cases;

private:
  std::atomic<std::size_t> next_ = 0;
};

void generateValueCases(const GenerateOptions& options, const std::function<void(std::string_view)>& onLine) {
  conform::DistinctNames names; // two spellings may have one meaning
  std::size_t count = 0;
  const auto handOver = [&](Case made) {
    made.name = names.next(made.name);
    const std::string line = conform::formatCase(made);
    callHost([&] { onLine(line); });
    ++count;
  };
  CaseMaker maker(options, handOver);
  FixedFamilies fixed;
  std::future<void> helper = std::async([&] { withRoomForAnyCase([&] { fixed.make(options); }); });
  addOperatorPairs(maker);
  fixed.make(options);
  helper.get();
  for (std::vector<Case>& family : fixed.cases) {
    std::for_each(std::make_move_iterator(family.begin()), std::make_move_iterator(family.end()), handOver);
  }
  addRandomCases(maker, [&] { return count < options.count; });
}

} // namespace

std::optional<Diagnostic> generateSuite(const GenerateOptions& options,
                                        const std::function<void(std::string_view)>& onLine) {
  return pipeline::guarded(nullptr, [&] {
    conform::Reference reference({.dialect = options.dialect}, conform::Reference::Messages::Plain);
    const lower::SyntaxRules& syntax = reference.frontEnd().dialect.syntax();
    if (syntax.operators.hasMeanings()) {
      withRoomForAnyCase([&] { generateValueCases(options, onLine); });
    }
    if (syntax.isPartial || std::ranges::count(syntax.operators.all(), ir::Op::None, &ir::Operator::op) != 0) {
      const std::vector<Case> cases = conform::tableCases(reference);
      if (!syntax.operators.hasMeanings() && cases.size() < options.count) {
        fail(ErrorKind::Usage, {}, "this table has only levels, which give {} cases; leave out --count", cases.size());
      }
      for (const Case& one : cases) {
        callHost([&] { onLine(conform::formatCase(one)); });
      }
    }
  });
}

} // namespace polyexpr
