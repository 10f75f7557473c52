#include "dialects/emojicode/translate/passes.h"

#include "dialects/emojicode/emojicode.h"
#include "translate/passes.h"

namespace polyexpr::dialects::emojicode {

std::vector<translate::Pass> passes() {
  using namespace translate;
  using enum Pass::Types;
  return {
      {"bytes",
       Stage::Scalars,
       changing(widenBytes),
       Needed,
       {Tag::Assume, Tag::Test, Tag::Require, Tag::Function, Tag::Class}},
      {"copies", Stage::Values, lowerCopies, Needed, Tag::Intrinsic},

      {"panics", Stage::Errors, tellErrorsFromPanics, Needed, {Tag::Fail, Tag::Try}},
      {"shape-classes", Stage::Finish, changing(shapeClasses), Needed, Tag::Class},
      {"mixed-literals", Stage::Finish, buildMixedLiterals, Needed, {Tag::List, Tag::Dictionary}},
      {"null-fields", Stage::Finish, foldNullFields, Kept, Tag::Field},
      {"intrinsics", Stage::Finish, lowerIntrinsics, Kept},
      {"hold-for-upstream", Stage::Finish, holdWhatUpstreamFrees, Kept},
      {"hoist", Stage::Finish, changing(hoist)},
      {"jumps",
       Stage::Finish,
       changing(lowerJumps),
       Unneeded,
       {Tag::Loop, Tag::ForEach}}, // hoisting from a loop's condition adds a `break`
      {"fields", Stage::Finish, changing(declareFields), Kept, Tag::Class},
      {"static-types", Stage::Finish, changing(writeTypes)},
  };
}

} // namespace polyexpr::dialects::emojicode
