// What only an Emojicode source has: bytes, and values that are copied when they are stored.

#include "dialects/emojicode/translate/passes.h"

#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace translate;

/// Whether the value, or one that is copied with it, ever changes.
bool mayChange(Program& program, const types::Type& type, std::set<int>& seen) {
  return std::ranges::any_of(type.origins, [&](types::Type::Origin origin) {
    const Site& site = program.site(origin);
    if (origin.kind == Kind::Object) {
      return site.owner->method(hookKey(Op::Assign)) != nullptr;
    }
    const auto changes = [&](const auto& field) { return mayChange(program, field.second, seen); };
    return seen.insert(origin.site).second &&
           (site.isChanged || mayChange(program, site.elements, seen) || std::ranges::any_of(site.fields, changes));
  });
}

} // namespace

void widenBytes(Program& program) {
  for (const Entry& entry : program.entries) {
    for (const Variable* parameter :
         entry.function != nullptr ? entry.function->parameters : std::vector<Variable*>{}) {
      Outside* outside = parameter->outside;
      while (outside != nullptr && outside->inner != outside) {
        outside = outside->inner;
      }
      if (outside != nullptr && outside->kinds.has(Kind::Byte)) {
        outside->kinds = (outside->kinds - Kind::Byte) | Kind::Integer;
        outside->isByte = true;
      }
    }
  }
  visit(program, [&](Term& term, const Where&) {
    if (term.is(Tag::Test) && term[0].type.has(Kind::Byte) && term[0].type.has(Kind::Integer) &&
        term.kinds.has(Kind::Byte) != term.kinds.has(Kind::Integer)) {
      refuse(term.span, "{} has no bytes, and so cannot tell one from an integer", program.target.title);
    }
    if (term.kinds.has(Kind::Byte)) {
      term.kinds = (term.kinds - Kind::Byte) | Kind::Integer;
    } else if (term.is(Tag::Test) && term[0].type.has(Kind::Byte) && !term[0].type.has(Kind::Integer)) {
      term.kinds = term.kinds - Kind::Integer;
    }
  });
}

bool spellOutCopies(Program& program) {
  return rewrite(program, [&](Term& term, const Where& where) -> Term* {
    if (!term.is(Intrinsic::CopyOf) || (where.function != nullptr && !where.function->isReached)) {
      return nullptr;
    }
    std::set<int> seen;
    const Term& value = bare(term.operand());
    const bool isNew = value.is(Tag::List) || value.is(Tag::Dictionary) || value.is(Tag::New);
    if (isNew || !mayChange(program, term.type, seen)) {
      return term.parts[0];
    }
    const Site* first = term.type.is(Kind::Array) ? &program.site(term.type.origins.front()) : nullptr;
    if (first != nullptr && std::ranges::all_of(term.type.origins, [&](Type::Origin one) {
          return program.site(one).elements.origins.empty();
        })) {
      return program.intrinsic(Intrinsic::CopyList, term.parts);
    }
    return program.helper("copy", term.parts);
  });
}

} // namespace polyexpr::dialects::emojicode
