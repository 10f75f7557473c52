#include "translate/passes.h"

#include "translate/walk.h"

namespace polyexpr::translate {

bool requireSameCollation(Program& program) {
  using enum types::Collation;
  const types::Collation ours = program.source.semantics.operands.collation;
  const types::Collation theirs = program.target.semantics.operands.collation;
  const bool differInCase = ours == Caseless || theirs == Caseless;
  // UTF-16 and UTF-8 differ only in the order of two characters from U+E000 on.
  const auto isAgreed = [&](const Node* part) {
    const Node& text = bare(*part);
    return text.is(Tag::String) &&
           (differInCase ? text.name.empty()
                         : std::ranges::all_of(text.name, [](unsigned char byte) { return byte < 0xEE; }));
  };
  if (ours != theirs && (differInCase || !program.isAscii)) {
    visit(program, [&](const Node& node, const Where&) {
      if (node.isPrimitive(differInCase ? ir::comparisonOps : ir::orderingOps) && node[0].type.has(Kind::String) &&
          node[1].type.has(Kind::String) && std::ranges::none_of(node.parts, isAgreed)) {
        program.noteObstacle(node.span, fmt::format("{} and {} do not compare strings alike, as to {}",
                                                    program.source.title, program.target.title,
                                                    differInCase ? "letter case" : "characters past U+FFFF"));
      }
    });
  }
  return false;
}

} // namespace polyexpr::translate
