// What only an Emojicode source has: bytes, and values that are copied when they are stored.

#include "dialects/emojicode/translate/passes.h"

#include "translate/proofs/changes.h"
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

bool givesNewList(const Node& value) {
  if (!value.is(Tag::Helper) || value.function == nullptr || value.function->body->parts.empty()) {
    return value.isAny({Intrinsic::CopyList, Intrinsic::Split, Intrinsic::Keys});
  }
  const auto givesOther = [](const Node& one) {
    const Node* declaration =
        one.is(Tag::Return) && !one.parts.empty() && one[0].is(Tag::Read) ? one[0].variable->declaration : nullptr;
    const bool isOwn = declaration != nullptr && declaration->is(Tag::Declare) && !declaration->variable->isAssigned &&
                       declaration->value().is(Tag::List);
    return one.is(Tag::Return) && !isOwn;
  };
  return !contains(*value.function->body, givesOther);
}

/// Whether `user` is done with the list before anything can change it.
bool staysUnchanged(Program& program, const Node& user, const types::Type& list) {
  const bool keepsNothing =
      user.is(Tag::ForEach) || (user.is(Tag::Helper) && user.type.origins.empty() && ownEffect(user) != Effect::Acts);
  return keepsNothing && !mayChangeInside(program, user, list);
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
    const bool isFlat = node.type.is(Kind::Array) && std::ranges::none_of(node.type.origins, [&](Type::Origin one) {
                          std::set<int> inside;
                          return mayChange(program, program.site(one).elements, inside);
                        });
    if (isFlat && (givesNewList(value) || staysUnchanged(program, *where.parent, node.type))) {
      return node.parts[0];
    }
    return isFlat ? program.intrinsic(Intrinsic::CopyList, node.parts) : program.helper("copy", node.parts);
  });
}

} // namespace polyexpr::dialects::emojicode
