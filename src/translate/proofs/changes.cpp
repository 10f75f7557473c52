#include "translate/proofs/changes.h"

#include "translate/inference.h"
#include "translate/intrinsics.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

class ChangeSearch {
public:
  ChangeSearch(Program& program, const Node& value) : program_(program), value_(value) {}

  bool within(const Node& code) {
    return contains(code, [&](const Node& node) { return at(node); });
  }

  bool at(const Node& node) {
    if (--steps_ < 0) {
      return true;
    }
    if (!node.isCall()) {
      const bool stores = node.is(Tag::Assign) || node.is(Tag::SetField) || changesOperand(node);
      return stores && contains(value_, [&](const Node& read) { return changes(node, read); });
    }
    return contains(value_, isShared) && std::ranges::any_of(calleesOf(program_, node), [&](const Function* callee) {
             return callee->gives != nullptr || (seen_.insert(callee).second && within(*callee->body));
           });
  }

private:
  /// Whether another function could change what it reads.
  static bool isShared(const Node& read) {
    return read.is(Tag::Read) ? read.variable->isAssigned && read.variable->isCaptured
                              : ownEffect(read) != Effect::None;
  }

  static bool changes(const Node& store, const Node& read) {
    if (read.isCall()) {
      return true;
    }
    if (store.is(Tag::Assign)) {
      return read.variable == store.variable;
    }
    if (store.is(Tag::SetField)) {
      return read.is(Tag::Field) && read.name == store.name;
    }
    const bool looksInside = read.is(Tag::Intrinsic) && !read.parts.empty() &&
                             !(store.is(Intrinsic::SetElement) && read.is(Intrinsic::Count));
    return looksInside && read[0].type.sharesOrigin(store[0].type);
  }

  Program& program_;
  const Node& value_;
  std::set<const Function*> seen_;
  int steps_ = 2000;
};

} // namespace

bool mayChange(Program& program, const Node& code, const Node& value) {
  return ChangeSearch(program, value).within(code);
}

bool mayChangeInside(Program& program, const Node& code, const Type& collection) {
  Node value{.tag = Tag::Null, .type = collection};
  const auto isChanged = [&](Type::Origin one) { return program.site(one).isChanged; };
  return std::ranges::any_of(collection.origins, isChanged) &&
         mayChange(program, code, {.tag = Tag::Intrinsic, .intrinsic = Intrinsic::CopyList, .parts = {&value}});
}

bool mayChangeByItself(Program& program, const Node& node, const Node& value) {
  return ChangeSearch(program, value).at(node);
}

} // namespace polyexpr::translate
