#pragma once

// What the translator has to know of a dialect, besides how it is written and what its operators mean.

#include "runtime/eval/semantics.h"
#include "runtime/library/catalog.h"
#include "runtime/library/templates.h"
#include "syntax/layout/notation.h"
#include "translate/pass.h"

#include <variant>

namespace polyexpr::translate {

using layout::fill;
using layout::Notation;

class Reader;
struct Original;

enum class Trust : std::uint8_t {
  Never,
  WithSafeLiteral, // on the right: neither a zero or tiny divisor nor an undefined shift
};

/// What `--native` translations and suites have to steer round.
struct UpstreamFaults {
  struct Operation {
    ir::OpSet ops;
    ir::KindSet kinds;
    Trust trust;
  };

  std::vector<Operation> operations;
  std::int64_t largestLiteral = INT64_MAX;
  int mostLogicalOperators = INT32_MAX; // in one condition
  bool widensThroughText = false;       // an integer loses digits on any other way to a real
  bool hasNegativeZero = false;         // among whole numbers
  bool logicBreaksOnCalls = false;      // on its right side
  bool hangsOnSyntaxErrors = false;     // on most of them, so a generated suite expects nothing there
  bool hangsOnConditionalReceiver = false;
  bool givesNotANumber = false; // for an argument outside a function's domain
  bool endsStringsAtZero = false;
  bool losesBlockVariables = false; // that a closure holds, once their block has ended
  bool losesFarCaptures = false;    // of a variable that is two functions away
  bool breaksDeepHooks = false;
  bool rejectsTopLevelReturn = false;
  /// Whether upstream needs brackets that the table does not ask for.
  bool (*needsBrackets)(const ir::Operator& outer, const ir::Operator& inner) = nullptr;
};

/// What a closure has of the variables round it.
enum class Capture : std::uint8_t {
  PerCall,  // it shares them, but all turns of a loop have the same ones
  PerBlock, // it shares them, but all turns have the same ones in the loop's own block
  Copy,     // copies, except of the top level's
  Constant, // copies that it cannot change; and a method sees none at all
};

struct Idioms {
  using Rule = std::variant<bool, int>;

  bool hasJumps = true;         // `break` and `continue`
  bool leavesOrderOpen = false; // of operands, so that an assignment among them is not safe
  bool canChoose = false;       // between two values in an expression, though it may have no ternary
  Capture capture = Capture::PerBlock;
  bool hasPrototypes = false; // and no classes
  bool missingMemberIsNull = false;
  std::string_view reservedNames;   // besides the keywords, separated by spaces
  std::string_view reservedMembers; // the same

  /// Its own. Their stages say which are for it as a source, and which as a target.
  std::vector<Pass> passes;
  /// For a dialect with constructs of its own.
  std::function<std::unique_ptr<Reader>(Program&, const Original&)> makeReader;

  std::string_view dictionaryClass; // in the dialect's own words, if it has no dictionaries; $0 puts a `key` in order
  std::string_view mixedKeyRank;    // for that, where keys are of several kinds
  /// Files under src/. They come before the shared ones: in a target if a name starts with "safe", else in a source.
  std::vector<std::string_view> helpers;
  std::map<std::string_view, Rule> rules; // the constants that those ask for
  UpstreamFaults upstream;
};

/// One side of a translation.
struct Language {
  bool canChoose() const {
    return idioms.canChoose || syntax.operators.find(Op::Conditional, ir::Form::Ternary) != nullptr;
  }
  std::string_view title;
  const lower::SyntaxRules& syntax;
  const eval::Semantics& semantics;
  const Notation& notation;
  const Idioms& idioms;
  const library::Catalog& library;
  std::span<const Template> templates;
  bool native;
};

} // namespace polyexpr::translate
