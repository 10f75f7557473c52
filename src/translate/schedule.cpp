#include "translate/schedule.h"

#include "base/text/lasting.h"
#include "translate/inference.h"
#include "translate/passes.h"

namespace polyexpr::translate {
namespace {

using enum Pass::Types;

constexpr ir::EnumSet<Tag> code{Tag::Function, Tag::Class, Tag::Helper};
constexpr ir::EnumSet<Tag> references = code | ir::EnumSet<Tag>{Tag::List, Tag::Dictionary, Tag::Intrinsic};

const std::vector<Pass>& sharedPasses() {
  static const auto& table = lasting<std::vector<Pass>>(std::vector<Pass>{
      {"top-level-return", Stage::Outline, changing(removeTopLevelReturn), Unneeded, Tag::Return},
      {"entry-points", Stage::Outline, findEntryPoints, Unneeded},
      {"specialize", Stage::Outline, specialize, Unneeded, Tag::Function},
      {"control", Stage::Control, lowerControl},
      {"logic", Stage::Control, settleLogic, Needed, Tag::Operation},
      {"control", Stage::Reach, lowerControl},
      {"logic", Stage::Reach, settleLogic, Needed, Tag::Operation},
      {"unreached", Stage::Reach, dropUnreached},
      {"lookups", Stage::Lookups, lookUpFirst, Needed, Tag::Operation},
      {"control", Stage::ReachAgain, lowerControl},
      {"logic", Stage::ReachAgain, settleLogic, Needed, Tag::Operation},
      {"unreached", Stage::ReachAgain, dropUnreached},
      {"adopt", Stage::Adoption, changing(adoptOperations), Kept},
      {"widen-integers", Stage::Adoption, widenIntegers, Unneeded},
      {"simplify", Stage::Folding, simplify},
      {"simplify", Stage::Values, simplify},
      {"merge-versions", Stage::Calls, mergeVersions, Needed, Tag::Function},
      {"arguments", Stage::Calls, changing(matchArguments), Needed, {Tag::Function, Tag::Class}},
      {"classes", Stage::Calls, changing(settleClasses), Needed, references | Tag::Result},
      {"collation", Stage::Checks, requireSameCollation},
      {"simplify", Stage::Checked, simplify},
      {"proofs", Stage::Proofs, prove, Needed, {Tag::Helper, Tag::ForEach, Tag::Loop, Tag::Try, Tag::Dictionary}},
      {"thrown-values", Stage::Errors, dropThrownValues, Unneeded, Tag::Fail},

      {"simplify", Stage::Tidying, simplify},
      {"records", Stage::Collections, makeRecords, Needed, {Tag::List, Tag::Dictionary}},
      {"key-order", Stage::Collections, keepKeyOrder, Needed, Tag::Dictionary},
      {"dictionaries", Stage::Collections, changing(adaptDictionaries), Needed, {Tag::Dictionary, Tag::Intrinsic}},
      {"simplify", Stage::Lowering, simplify},
      {"loops", Stage::Lowering, lowerLoops, Needed, Tag::ForEach},
      {"operators", Stage::Lowering, lowerOperators},
      {"intrinsics", Stage::Lowering, lowerIntrinsics},
      {"checks", Stage::Lowering, lowerChecks, Needed, Tag::Require},
      {"pin-types", Stage::Scopes, changing(pinTypes), Kept},
      {"declarations", Stage::Scopes, changing(orderDeclarations), Kept, code},
      {"closures", Stage::Scopes, changing(adaptClosures), Needed, code | Tag::ForEach},
      {"intrinsics", Stage::Boxes, lowerIntrinsics},
      {"overloads", Stage::Statements, changing(chooseOperators), Kept, Tag::Class},
      {"hoist", Stage::Statements, changing(hoist)},
      {"jumps", Stage::Statements, changing(lowerJumps), Unneeded, {Tag::Loop, Tag::ForEach}},
      {"digits", Stage::Statements, requireKnownDigits, Needed, Tag::Helper},
      {"final-types", Stage::Statements, [](Program&) { return false; }}, // the printer asks for them
      {"merge-helpers", Stage::Names, changing(mergeHelpers), Unneeded},
      {"names", Stage::Names, changing(chooseNames), Unneeded},
  });
  return table;
}

bool repeats(Stage stage) {
  using enum Stage;
  return ir::EnumSet<Stage>{Control, Reach, ReachAgain, Folding, Values, Checked, Tidying, Lowering, Boxes}.has(stage);
}

/// In their order. Folding comes first in a stage, so that no dialect refuses what would have gone away.
std::vector<const Pass*> passesFor(const Language& source, const Language& target) {
  std::vector<const Pass*> passes;
  for (const Pass& pass : source.idioms.passes) {
    if (pass.stage < Stage::Tidying) {
      passes.push_back(&pass);
    }
  }
  for (const Pass& pass : target.idioms.passes) {
    if (pass.stage >= Stage::Tidying) {
      passes.push_back(&pass);
    }
  }
  std::ranges::transform(sharedPasses(), std::back_inserter(passes), [](const Pass& pass) { return &pass; });
  std::ranges::stable_sort(passes, {},
                           [](const Pass* pass) { return std::pair(pass->stage, pass->name != "simplify"); });
  return passes;
}

/// Infers types only for a pass that needs them, and only if the program has changed since.
class Scheduler {
public:
  explicit Scheduler(Program& program) : program_(program) {}

  void run(std::span<const Pass* const> stage) {
    const auto changes = [&](const Pass* pass) { return run(*pass); };
    if (!repeats(stage.front()->stage)) {
      std::ranges::for_each(stage, changes);
      return;
    }
    constexpr int mostRounds = 400; // each removes something, and helpers nest only so deep
    for (int round = 1; std::ranges::any_of(stage, changes); ++round) {
      if (round == mostRounds) {
        refuse(program_.root->span, "the types in this program have not settled after {} rounds", mostRounds);
      }
    }
  }

private:
  bool run(const Pass& pass) {
    if ((!pass.work.empty() && (pass.work & program_.presentTags).empty()) || finished_.contains(pass.name)) {
      return false;
    }
    if (pass.types != Unneeded && !std::exchange(hasTypes_, true)) {
      inferTypes(program_);
    }
    if (!pass.run(program_)) {
      finished_.insert(pass.name);
      return false;
    }
    finished_.clear();
    hasTypes_ = pass.types == Kept;
    if (afterEachPass) {
      afterEachPass(program_, pass.name);
    }
    return true;
  }

  Program& program_;
  std::set<std::string_view> finished_; // the passes that have nothing to do until the program changes
  bool hasTypes_ = false;
};

} // namespace

void runPasses(Program& program, Stage first) {
  const std::vector<const Pass*> passes = passesFor(program.source, program.target);
  Scheduler scheduler(program);
  for (auto begin = std::ranges::lower_bound(passes, first, {}, &Pass::stage); begin != passes.end();) {
    if ((*begin)->stage == Stage::Names && !program.obstacles.empty()) {
      return;
    }
    const auto end = std::ranges::upper_bound(passes, (*begin)->stage, {}, &Pass::stage);
    scheduler.run({begin, end});
    begin = end;
  }
}

std::vector<std::string_view> passNames(const Language& source, const Language& target) {
  std::vector<std::string_view> names;
  std::ranges::transform(passesFor(source, target), std::back_inserter(names), &Pass::name);
  return names;
}

} // namespace polyexpr::translate
