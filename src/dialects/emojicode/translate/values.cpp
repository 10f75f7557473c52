// What only an Emojicode source has: bytes, and values that are copied when they are stored.

#include "dialects/emojicode/translate/passes.h"

#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace translate;

/// Whether the value, or one that is copied with it, ever changes.
bool mayChange(Program& program, const types::Type& type, std::set<int>& seen) {
  return std::ranges::any_of(type.origins, [&](types::Type::Origin origin) {
    const AllocationSite& site = program.site(origin);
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
    if (entry.function != nullptr) {
      for (const Variable* parameter : entry.function->parameters) {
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
  }
  visit(program, [&](Node& node, const Where&) {
    if (node.is(Tag::Test) && node[0].type.has(Kind::Byte) && node[0].type.has(Kind::Integer) &&
        node.kinds.has(Kind::Byte) != node.kinds.has(Kind::Integer)) {
      refuse(node.span, "{} has no bytes, and so cannot tell one from an integer", program.target.title);
    }
    if (node.kinds.has(Kind::Byte)) {
      node.kinds = (node.kinds - Kind::Byte) | Kind::Integer;
    } else if (node.is(Tag::Test) && node[0].type.has(Kind::Byte) && !node[0].type.has(Kind::Integer)) {
      node.kinds = node.kinds - Kind::Integer;
    }
  });
}

bool lowerCopies(Program& program) {
  return rewrite(program, [&](Node& node, const Where& where) -> Node* {
    if (!node.is(Intrinsic::CopyOf) || (where.function != nullptr && !where.function->isReached)) {
      return nullptr;
    }
    std::set<int> seen;
    const Node& value = bare(node.operand());
    const bool isNew = value.is(Tag::List) || value.is(Tag::Dictionary) || value.is(Tag::New);
    if (isNew || !mayChange(program, node.type, seen)) {
      return node.parts[0];
    }
    const AllocationSite* first = node.type.is(Kind::Array) ? &program.site(node.type.origins.front()) : nullptr;
    if (first != nullptr && std::ranges::all_of(node.type.origins, [&](Type::Origin one) {
          return program.site(one).elements.origins.empty();
        })) {
      return program.intrinsic(Intrinsic::CopyList, node.parts);
    }
    return program.helper("copy", node.parts);
  });
}

} // namespace polyexpr::dialects::emojicode
