// Reads for the translator what only ObjectTalk has: its built-in classes as values, `cout`, and `range`.

#include "dialects/objecttalk/objecttalk.h"
#include "dialects/objecttalk/translate/passes.h"

#include "base/text/unicode.h"
#include "translate/print/names.h"
#include "translate/read/reader.h"
#include "translate/source/operations.h"
#include "translate/walk.h"

namespace polyexpr::dialects::objecttalk {
namespace {

using namespace translate;
using ir::NodeKind;

/// Gives the text of each directive of one pattern. A base or a precision lasts until the next is set.
class Conversions {
public:
  Conversions(Program& program, Nodes values) : program_(program), values_(std::move(values)) {}

  Node* operator()(const library::Directive& directive) {
    const char conversion = directive.conversion;
    if (conversion == '\0' || std::string_view("diopxXueEfFgGcs").find(conversion) == std::string_view::npos) {
      return program_.string(conversion == '%' ? "%" : "");
    }
    if (next_ == values_.size()) {
      return program_.helper("missingValue", {});
    }
    Node* value = values_[next_++];
    switch (std::tolower(conversion)) {
    case 's': return program_.helper("text", {value});
    case 'c': program_.admit(Kind::String); return program_.helper("formatByte", {value});
    case 'o':
    case 'p':
    case 'x': base_ = conversion == 'o' ? 8 : 16; return integer(value);
    case 'u': return integer(value);
    case 'd':
    case 'i': return aligned(directive, integer(value));
    default: break;
    }
    places_ = directive.precision.value_or(places_);
    const std::string_view helper = std::tolower(conversion) == 'e' ? "formatScientific" : "formatFixed";
    return aligned(directive, program_.helper(helper, {value, program_.number(places_)}));
  }

private:
  Node* integer(Node* value) {
    return base_ == 10 ? program_.helper("formatDecimal", {value})
                       : program_.helper("formatInBase", {value, program_.number(base_)});
  }

  Node* aligned(const library::Directive& directive, Node* text) {
    return program_.helper("aligned", {text,
                                       program_.string(directive.plus    ? "+"
                                                       : directive.space ? " "
                                                                         : ""),
                                       program_.number(static_cast<std::int64_t>(directive.width)),
                                       program_.string(directive.zeros ? "0" : " "), program_.boolean(directive.left)});
  }

  Program& program_;
  Nodes values_;
  std::size_t next_ = 0;
  int base_ = 10;
  std::int64_t places_ = 6;
};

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
  bool isRow(const ir::Node& node, std::string_view name) const {
    return rowOf(node) != nullptr && rowOf(node)->name == name;
  }

  bool extendsObject(const ir::Node& statement) const {
    const ir::Node* store = statement.is(NodeKind::Evaluate) ? statement.child(0) : nullptr;
    return store != nullptr && store->is(NodeKind::Assign) && store->op == Op::Assign &&
           (*store)[0].is(NodeKind::Member) && isRow((*store)[0][0], "Object");
  }

  /// `Object.name = value` gives every value a member, where its own class has none.
  Node* ownStatement(const ir::Node& node) override {
    if (!extendsObject(node)) {
      return nullptr;
    }
    const ir::Node& member = node[0][0];
    const std::string key = memberKey(member.text);
    const auto start = original_.tree.root->children;
    const auto end = std::ranges::find_if_not(start, [&](const ir::Node* one) { return extendsObject(*one); });
    const auto namesItToo = [&](const ir::Node& one) {
      const bool isStore = one.is(NodeKind::Entry) || one.is(NodeKind::Assign) || one.is(NodeKind::Step);
      return isStore && &one[0] != &member && one[0].text == member.text && !one[0].is(NodeKind::Name);
    };
    const Op hook = hookOf(key);
    const bool onlyFillsGaps = methodRow(source_, Kind::Null, key, 0) == nullptr && !ir::equalityOps.has(hook) &&
                               !ir::logicalOps.has(hook) &&
                               (hook <= Op::In || hook == Op::Negate || hook == Op::Call || ir::stepOps.has(hook));
    Node* value = expression(node[0][1]);
    const bool isFixed =
        value->is(Tag::Function) ? value->function->takesReceiver : value->isLiteral() && hook == Op::None;
    if (std::find(start.begin(), end, &node) == end || !onlyFillsGaps || !isFixed ||
        ir::contains(*original_.tree.root, namesItToo)) {
      refuse(
          member.span,
          "a member is added to Object only at the start of the program, as a literal or a function, and under a name that nothing else has");
    }
    Nodes statements;
    program_.rootMembers[key] =
        program_.hold(value, statements, hook == Op::None ? key : camelCase(fmt::format("any {}", ir::opName(hook))));
    return program_.block(std::move(statements));
  }

  /// Whether it is `x.get("name")`, and that `get` is the library's.
  bool getsField(const ir::Node& node) const {
    const auto definesGet = [](const ir::Node& one) {
      return (one.is(NodeKind::Entry) || one.is(NodeKind::Assign)) && one[0].text == "get";
    };
    return node.is(NodeKind::Call) && node.children.size() == 2 && node[0].is(NodeKind::Member) &&
           node[0].text == "get" && node[1].is(NodeKind::String) && !node[1].text.starts_with('#') &&
           !ir::contains(*original_.tree.root, definesGet);
  }

  /// Whether it is `x.__index__(key)`, which finds an element without reading it.
  static bool findsElement(const ir::Node& node) {
    return node.is(NodeKind::Call) && node.children.size() == 2 && node[0].is(NodeKind::Member) &&
           node[0].text == "__index__";
  }

  /// Only an index hook may give such a place, since there it is known what reads it.
  Node* place(const ir::Node& call) {
    const auto returnsIt = [&](const ir::Node& one) { return one.is(NodeKind::Return) && one.child(0) == &call; };
    const auto isHook = [&](const ir::Node& one) {
      return one.is(NodeKind::Entry) && one[0].text == "__index__" && one[1].is(NodeKind::Function) &&
             std::ranges::any_of(one[1][1].children, [&](const ir::Node* statement) { return returnsIt(*statement); });
    };
    if (call[0][0].is(NodeKind::Super) || !ir::contains(*original_.tree.root, isHook)) {
      refuse(call.span, "a call of '__index__' is translated only where an index hook ends by returning it");
    }
    return program_.instance(helperClass("Place"), {expression(call[0][0]), expression(call[1])});
  }

  /// Whether an index hook does something that would show if it ran twice.
  bool indexingActs() const {
    const auto acts = [](const ir::Node& one) {
      return one.is(NodeKind::Assign) || one.is(NodeKind::Step) || (one.is(NodeKind::Call) && !findsElement(one));
    };
    return ir::contains(*original_.tree.root, [&](const ir::Node& one) {
      return one.is(NodeKind::Entry) && one[0].text == "__index__" && ir::contains(one[1], acts);
    });
  }

  /// The row in `Dict.get("size")(entries)`, which no key can hide; null for anything else.
  const library::Function* unboundMethodIn(const ir::Node& node) const {
    const bool isOfDict = node.is(NodeKind::Call) && getsField(node[0]) && isRow(node[0][0][0], "Dict");
    return isOfDict ? methodRow(source_, Kind::Map, node[0][1].text, node.children.size() - 1) : nullptr;
  }

  Node* ownExpression(const ir::Node& node) override {
    if (const library::Function* row = unboundMethodIn(node)) {
      return libraryCall(*row, expressions(node.children.subspan(1)));
    }
    if (Node* text = node.is(NodeKind::Call) && node[0].is(NodeKind::Member) && node[0].text == "format" ? format(node)
                                                                                                         : nullptr) {
      return text;
    }
    if (getsField(node)) {
      Node* field = operation(Op::Member, {expression(node[0][0])}, memberKey(node[1].text));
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
      Node* empty = program_.make(Tag::Dictionary);
      empty->site = program_.newSite();
      return empty;
    }
    if (node.is(NodeKind::Call) && node.children.size() == 1 && isRow(node[0], "Object")) {
      return plainObject();
    }
    if (node.is(NodeKind::Call) && isRow(node[0], "Set")) {
      helperClass("SetIterator");
      return program_.instance(helperClass("Set"), {program_.list(expressions(node.children.subspan(1)))});
    }
    if (node.is(NodeKind::Call) && node[0].is(NodeKind::Member) && node[0].text == "__iter__") {
      iteratorClass("Iterator", node.span);
    }
    if (isRange(node)) {
      return program_.instance(iteratorClass("RangeIterator", node.span), boundsOf(node));
    }
    if (node.is(NodeKind::Map)) {
      return dictionary(node);
    }
    const bool changesElement = (node.is(NodeKind::Assign) || node.is(NodeKind::Step)) && node[0].is(NodeKind::Index);
    if (changesElement && (node.op != Op::Assign || &node != discarded_) &&
        (mentions("__assign__") || mentions("__deref__") || indexingActs_)) {
      refuse(
          node.mark,
          "beside the hooks of a place, or an index hook with effects, only a plain assignment to an element is translated");
    }
    if (&node == discarded_ && (node.is(NodeKind::Index) || node.is(NodeKind::Member))) {
      refuse(node.span, "an element or a member that stands alone is found but not read, which is not translated");
    }
    return &node == discarded_ && node.op == Op::ShiftLeft ? writes(node) : nullptr;
  }

  /// Null if the pattern has to be read when the program runs.
  Node* format(const ir::Node& call) {
    const auto hasDirective = [](std::string_view pattern, const std::function<bool(const library::Directive&)>& isIt) {
      return std::ranges::any_of(library::directivesOf(pattern), isIt);
    };
    const std::optional<std::string_view> pattern = textIn(call[0][0]);
    if (pattern && !hasDirective(*pattern, [](const auto& one) { return one.stars > 0; })) {
      return withArguments("format", expressions(call.children.subspan(1)), [&](Nodes values) {
        Conversions conversions(program_, std::move(values));
        return Nodes{program_.give(formatted(*pattern, std::ref(conversions)))};
      });
    }
    const auto makesByte = [&](const ir::Node& one) {
      return one.is(NodeKind::String) && hasDirective(one.text, [](const auto& its) { return its.conversion == 'c'; });
    };
    if (ir::contains(*original_.tree.root, makesByte)) {
      refuse(call[0].mark, "'%c' is translated only in a program whose patterns are all literals without a '*'");
    }
    return nullptr;
  }

  /// The first of two equal keys wins.
  Node* dictionary(const ir::Node& node) {
    Node* literal = program_.make(Tag::Dictionary);
    literal->site = program_.newSite();
    std::set<std::string_view> keys;
    for (const ir::Node* entry : node.children) {
      const ir::Node& key = (*entry)[0];
      const Nodes both = expressions(entry->children);
      const bool isNew = keys.insert(key.text).second;
      if (memberKey(key.text) != key.text || (!isNew && !both[1]->isLiteral())) {
        refuse(key.span,
               "a Dict with a hook, or with a value under a repeated key that has to be computed, is not translated");
      }
      literal->parts.insert(literal->parts.end(), both.begin(), isNew ? both.end() : both.begin());
    }
    return literal;
  }

  Node* plainObject() {
    Node* declaration = program_.make(Tag::Class);
    declaration->owner = program_.newClass("Record");
    declaration->owner->isAnonymous = true;
    program_.addMethod(*declaration->owner, hookKey(Op::Identical)).isOptional = true; // it equals null
    return program_.sequence({declaration}, program_.instance(declaration->owner, {}));
  }

  /// Null unless it is `cout << a << b`.
  Node* writes(const ir::Node& node) {
    const std::vector<const ir::Node*> spine = ir::leftSpine(node);
    if (spine.empty() || !isRow((*spine.front())[0], "cout") ||
        std::ranges::count(spine, Op::ShiftLeft, &ir::Node::op) != std::ssize(spine)) {
      return nullptr;
    }
    Nodes parts;
    for (const ir::Node* link : spine) {
      parts.push_back(print(link->children.subspan(1), "", ""));
      parts.back()->flags = Flag::NoNewline;
      parts.back()->operand().name =
          parts.back()->operand().is(Tag::Operation) ? "touching" : parts.back()->operand().name;
    }
    return program_.sequence(std::move(parts), program_.null());
  }

  bool isRange(const ir::Node& node) const {
    return node.is(NodeKind::Call) && isRow(node[0], "range") && node.children.size() >= 2 && node.children.size() <= 4;
  }

  /// The first value, the last one, and the step.
  Nodes boundsOf(const ir::Node& range) {
    const auto bound = [&](std::size_t position) {
      return integerIn(range[position]) ? program_.number(*integerIn(range[position]))
                                        : operation(Op::ToInteger, {expression(range[position])});
    };
    if (range.children.size() == 2) {
      return {program_.number(0), program_.plus(bound(1), -1), program_.number(1)};
    }
    return {bound(1), bound(2), range.children.size() == 4 ? bound(3) : program_.number(1)};
  }

  /// Whether evaluating it twice is the same as once.
  bool mayRepeat(const ir::Node& node) const {
    const bool isPlainSum = node.is(NodeKind::Binary) && (node.op == Op::Add || node.op == Op::Subtract) &&
                            !mentions("__add__") && !mentions("__sub__");
    return integerIn(node) || node.is(NodeKind::Name) ||
           (isPlainSum && node[0].is(NodeKind::Name) && mayRepeat(node[1]));
  }

  // Its last value is included, and it must have one.
  Node* sequenceOf(const ir::Node& node) override {
    if (!isRange(node)) {
      return Reader::sequenceOf(node);
    }
    const Nodes bounds = boundsOf(node);
    Node* first = bounds[0];
    Node* last = bounds[1];
    Node* step = bounds[2];
    const int direction = step->is(Tag::Number) ? step->number.sign() : 0;
    if (direction == 0 || !(first->is(Tag::Number) || mayRepeat(node[1]))) {
      return program_.helper("range", bounds);
    }
    const bool isSafe =
        first->is(Tag::Number) && last->is(Tag::Number) && compare(last->number, first->number) * direction >= 0;
    Node* stop = isSafe
                     ? program_.plus(last, direction)
                     : program_.helper(direction > 0 ? "rangeEnd" : "reverseRangeEnd", {program_.copy(*first), last});
    return compare(step->number, 1) == 0 ? program_.intrinsic(Intrinsic::UpTo, {first, stop})
                                         : program_.intrinsic(Intrinsic::RangeOf, {first, stop, step});
  }

  /// The program can tell its class from that of the helper only by asking.
  Class* iteratorClass(std::string_view name, Span place) {
    if (mentions("isKindOf")) {
      refuse(place, "an iterator as a value is not translated in a program that asks for classes by 'isKindOf'");
    }
    return helperClass(name);
  }

  const bool indexingActs_ = indexingActs();
};

} // namespace

std::unique_ptr<Reader> makeReader(Program& program, const Original& original) {
  return std::make_unique<ObjectTalkReader>(program, original);
}

} // namespace polyexpr::dialects::objecttalk
