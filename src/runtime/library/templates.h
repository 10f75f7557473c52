#pragma once

#include "runtime/library/intrinsic.h"
#include "syntax/ir/kind.h"
#include "syntax/ir/op.h"

#include <span>
#include <string>

namespace polyexpr::library {

/// How a dialect writes an intrinsic. A row of its library that names the intrinsic needs none.
/// `pattern` is of the form that layout::Notation has.
struct Template {
  enum class Trait : std::uint8_t {
    Reorders,     // does not evaluate its operands in their order
    OnlyAscii,    // is right only where every string is ASCII
    NotUpstream,  // upstream gets it wrong
    OnlyUpstream, // is needed only there
  };

  Intrinsic intrinsic;
  std::string pattern;
  ir::KindSet operand = ir::anyKind; // the first
  ir::EnumSet<Trait> traits = {};
  ir::Op op = ir::Op::None; // the pattern's outermost operator; without a pattern, it is all there is
};

/// The first that is right for a first operand of these kinds; null if there is none.
const Template* findTemplate(std::span<const Template> templates, Intrinsic intrinsic, ir::KindSet operand, bool native,
                             bool isAscii);

} // namespace polyexpr::library
