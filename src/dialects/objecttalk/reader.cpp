// Reads for the translator what only ObjectTalk has: its built-in classes as values, `cout`, and `range`.

#include "dialects/objecttalk/objecttalk.h"

#include "text/unicode.h"
#include "translate/print/names.h"
#include "translate/read/reader.h"
#include "translate/source/operations.h"
#include "translate/walk.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace translate;
using ir::NodeKind;

class ObjectTalkReader final : public Reader {
public:
  using Reader::Reader;

  void readProgram() override {
    Reader::readProgram();
    for (Class& type : program_.classes) { // what `isKindOf` looks through
      std::string names = " ";
      for (const Class* ancestor = &type; ancestor != nullptr; ancestor = ancestor->parent) {
        names += ancestor->isAnonymous
                     ? ""
                     : ancestor->name + (ancestor->method(hookKey(Op::Hash)) != nullptr ? " Collection " : " ");
      }
      program_.addMethod(type, hookKey(Op::Cast), program_.string(names)).isOptional = true;
    }
  }

private:
  bool isRow(const Node& node, std::string_view name) const {
    return rowOf(node) != nullptr && rowOf(node)->name == name;
  }

  bool extendsObject(const Node& statement) const {
    const Node* store = statement.is(NodeKind::Evaluate) ? statement.child(0) : nullptr;
    return store != nullptr && store->is(NodeKind::Assign) && store->op == Op::Assign &&
           (*store)[0].is(NodeKind::Member) && isRow((*store)[0][0], "Object");
  }

  /// `Object.name = value` gives every value a member, where its own class has none.
  Term* ownStatement(const Node& node) override {
    if (!extendsObject(node)) {
      return nullptr;
    }
    const Node& member = node[0][0];
    const std::string key = memberKey(member.text);
    const auto start = original_.tree.root->children;
    const auto end = std::ranges::find_if_not(start, [&](const Node* one) { return extendsObject(*one); });
    const auto namesItToo = [&](const Node& one) {
      const bool isStore = one.is(NodeKind::Entry) || one.is(NodeKind::Assign) || one.is(NodeKind::Step);
      return isStore && &one[0] != &member && one[0].text == member.text && !one[0].is(NodeKind::Name);
    };
    const Op hook = hookOf(key);
    const bool onlyFillsGaps = methodRow(source_, Kind::Null, key, 0) == nullptr && !ir::equalityOps.has(hook) &&
                               !ir::logicalOps.has(hook) &&
                               (hook <= Op::In || hook == Op::Negate || hook == Op::Call || ir::stepOps.has(hook));
    Term* value = expression(node[0][1]);
    const bool isFixed =
        value->is(Tag::Function) ? value->function->takesReceiver : value->isLiteral() && hook == Op::None;
    if (std::find(start.begin(), end, &node) == end || !onlyFillsGaps || !isFixed ||
        ir::contains(*original_.tree.root, namesItToo)) {
      refuse(
          member.span,
          "a member is added to Object only at the start of the program, as a literal or a function, and under a name that nothing else has");
    }
    Terms statements;
    program_.rootMembers[key] =
        program_.hold(value, statements, hook == Op::None ? key : camelCase(fmt::format("any {}", ir::opName(hook))));
    return program_.block(std::move(statements));
  }

  /// Whether it is `x.get("name")`, and that `get` is the library's.
  bool getsField(const Node& node) const {
    const auto definesGet = [](const Node& one) {
      return (one.is(NodeKind::Entry) || one.is(NodeKind::Assign)) && one[0].text == "get";
    };
    return node.is(NodeKind::Call) && node.children.size() == 2 && node[0].is(NodeKind::Member) &&
           node[0].text == "get" && node[1].is(NodeKind::String) && !node[1].text.starts_with('#') &&
           !ir::contains(*original_.tree.root, definesGet);
  }

  /// Whether it is `x.__index__(key)`, which finds an element without reading it.
  static bool findsElement(const Node& node) {
    return node.is(NodeKind::Call) && node.children.size() == 2 && node[0].is(NodeKind::Member) &&
           node[0].text == "__index__";
  }

  /// Only an index hook may give such a place, since there it is known what reads it.
  Term* place(const Node& call) {
    const auto returnsIt = [&](const Node& one) { return one.is(NodeKind::Return) && one.child(0) == &call; };
    const auto isHook = [&](const Node& one) {
      return one.is(NodeKind::Entry) && one[0].text == "__index__" && one[1].is(NodeKind::Function) &&
             std::ranges::any_of(one[1][1].children, [&](const Node* statement) { return returnsIt(*statement); });
    };
    if (call[0][0].is(NodeKind::Super) || !ir::contains(*original_.tree.root, isHook)) {
      refuse(call.span, "a call of '__index__' is translated only where an index hook ends by returning it");
    }
    return program_.instance(helperClass("Place"), {expression(call[0][0]), expression(call[1])});
  }

  /// Whether an index hook does something that would show if it ran twice.
  bool indexingActs() const {
    const auto acts = [](const Node& one) {
      return one.is(NodeKind::Assign) || one.is(NodeKind::Step) || (one.is(NodeKind::Call) && !findsElement(one));
    };
    return ir::contains(*original_.tree.root, [&](const Node& one) {
      return one.is(NodeKind::Entry) && one[0].text == "__index__" && ir::contains(one[1], acts);
    });
  }

  Term* ownExpression(const Node& node) override {
    if (getsField(node)) {
      Term* field = operation(Op::Member, {expression(node[0][0])}, memberKey(node[1].text));
      field->flags |= Flag::Unbound;
      return field;
    }
    if (findsElement(node)) {
      return place(node);
    }
    if (node.is(NodeKind::Call) && isRow(node[0], "Array")) {
      return program_.list(expressions(node.children.subspan(1)));
    }
    if (node.is(NodeKind::Call) && node.children.size() == 1 && isRow(node[0], "Dict")) {
      Term* empty = program_.make(Tag::Dictionary);
      empty->site = program_.newSite();
      return empty;
    }
    if (node.is(NodeKind::Call) && node.children.size() == 1 && isRow(node[0], "Object")) {
      return plainObject();
    }
    if (node.is(NodeKind::Call) && isRow(node[0], "Set")) {
      helperClass("Iterator");
      return program_.instance(helperClass("Set"), {program_.list(expressions(node.children.subspan(1)))});
    }
    if (node.is(NodeKind::Call) && node[0].is(NodeKind::Member) && node[0].text == "__iter__") {
      helperClass("Iterator");
    }
    if (node.is(NodeKind::Map)) {
      return dictionary(node);
    }
    const bool changesElement = (node.is(NodeKind::Assign) || node.is(NodeKind::Step)) && node[0].is(NodeKind::Index);
    if (changesElement && (node.op != Op::Assign || &node != discarded_) &&
        (mentions("__assign__") || (mentions(".__index__") && indexingActs()))) {
      refuse(
          node.mark,
          "beside a hook for assigning, or an index hook with effects, only a plain assignment to an element is translated");
    }
    if (&node == discarded_ && (node.is(NodeKind::Index) || node.is(NodeKind::Member))) {
      refuse(node.span, "an element or a member that stands alone is found but not read, which is not translated");
    }
    return &node == discarded_ && node.op == Op::ShiftLeft ? writes(node) : nullptr;
  }

  /// The first of two equal keys wins.
  Term* dictionary(const Node& node) {
    Term* literal = program_.make(Tag::Dictionary);
    literal->site = program_.newSite();
    std::set<std::string_view> keys;
    for (const Node* entry : node.children) {
      const Node& key = (*entry)[0];
      const Terms both = expressions(entry->children);
      const bool isNew = keys.insert(key.text).second;
      if (memberKey(key.text) != key.text || (!isNew && !both[1]->isLiteral())) {
        refuse(key.span,
               "a Dict with a hook, or with a value under a repeated key that has to be computed, is not translated");
      }
      literal->parts.insert(literal->parts.end(), both.begin(), isNew ? both.end() : both.begin());
    }
    return literal;
  }

  Term* plainObject() {
    Term* declaration = program_.make(Tag::Class);
    declaration->owner = program_.newClass("Record");
    declaration->owner->isAnonymous = true;
    program_.addMethod(*declaration->owner, hookKey(Op::Identical)).isOptional = true; // it equals null
    return program_.sequence({declaration}, program_.instance(declaration->owner, {}));
  }

  /// Null unless it is `cout << a << b`.
  Term* writes(const Node& node) {
    const std::vector<const Node*> spine = ir::leftSpine(node);
    if (spine.empty() || !isRow((*spine.front())[0], "cout") ||
        std::ranges::count(spine, Op::ShiftLeft, &Node::op) != std::ssize(spine)) {
      return nullptr;
    }
    Terms parts;
    for (const Node* link : spine) {
      parts.push_back(print(link->children.subspan(1), "", ""));
      parts.back()->flags = Flag::NoNewline;
      parts.back()->operand().name =
          parts.back()->operand().is(Tag::Operation) ? "touching" : parts.back()->operand().name;
    }
    return program_.sequence(std::move(parts), program_.null());
  }

  // Its last value is included, and it must have one.
  Term* sequenceOf(const Node& node) override {
    if (!node.is(NodeKind::Call) || !isRow(node[0], "range") || node.children.size() < 2 || node.children.size() > 4) {
      return Reader::sequenceOf(node);
    }
    Terms bounds = expressions(node.children.subspan(1));
    const bool areLiterals = std::ranges::all_of(bounds, [](const Term* one) {
      return one->kinds == Kind::Integer && one->number.isSmall() && one->number.small() < INT64_MAX;
    });
    const std::int64_t first = bounds.size() > 1 ? bounds[0]->number.small() : 0;
    const std::int64_t stop = bounds.size() > 1 ? bounds[1]->number.small() + 1 : bounds[0]->number.small();
    Term* counted = nullptr;
    if (areLiterals && bounds.size() < 3 && first < stop) {
      counted = program_.job("upTo", {program_.number(first), program_.number(stop)});
    } else {
      const bool startsAtLiteral = bounds.size() == 1 || bounds[0]->kinds == Kind::Integer;
      std::ranges::transform(bounds, bounds.begin(), [&](Term* one) { return operation(Op::ToInteger, {one}); });
      if (bounds.size() == 1) {
        bounds = {program_.number(0), program_.primitive(Op::Subtract, {bounds[0], program_.number(1)})};
      }
      if (bounds.size() == 3 || !startsAtLiteral) {
        bounds.resize(3, program_.number(1));
        return program_.job("range", std::move(bounds));
      }
      counted =
          program_.job("upTo", {program_.number(first), program_.job("rangeEnd", {program_.number(first), bounds[1]})});
    }
    counted->flags = Flag::Ascending;
    return counted;
  }
};

} // namespace

std::unique_ptr<Reader> makeReader(Program& program, const Original& original) {
  return std::make_unique<ObjectTalkReader>(program, original);
}

} // namespace polyexpr::dialects::objecttalk
