#include "translate/read/helper_library.h"

#include "base/text/letters.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "translate/intrinsics.h"

#include <cstring>

namespace polyexpr::translate {
namespace {

using ir::NodeKind;

constexpr auto kindWords = std::to_array<std::pair<std::string_view, KindSet>>({
    {"Null", Kind::Null},
    {"Bool", Kind::Bool},
    {"Integer", Kind::Integer},
    {"Real", Kind::Real},
    {"Number", ir::numberKinds},
    {"String", Kind::String},
    {"List", Kind::Array},
    {"Dictionary", Kind::Map},
    {"Instance", Kind::Object},
    {"Class", Kind::Class},
    {"Function", Kind::Function},
    {"Present", ir::anyKind - Kind::Null},
});

std::string keyOf(std::string_view member) {
  return member.starts_with("on_") ? "#" + replaceAll(member.substr(3), {{"_", "-"}}) : std::string(member);
}

std::string casePairs(char32_t (*change)(char32_t)) {
  constexpr char32_t end = 0x20000; // no later plane has a script with two cases
  std::string pairs;
  for (char32_t letter = 'A'; letter < end; ++letter) {
    if (change(letter) != letter) {
      pairs += ',';
      appendCodePoint(pairs, letter);
      appendCodePoint(pairs, change(letter));
    }
  }
  return pairs;
}

class HelperReader {
public:
  HelperReader(Program& program, const ir::Tree& tree) : program_(program), tree_(tree) {}

  Function* function(const ir::Node& node) {
    Function* made = program_.function(node.text);
    for (const ir::Node* parameter : node[0].children) {
      made->parameters.push_back(declare(parameter->text));
    }
    made->body = read(node[1]);
    return made;
  }

private:
  Variable* declare(std::string_view name) { return variables_[name] = program_.variable(name); }

  Nodes parts(const ir::Node& node, std::size_t first = 0) {
    Nodes built;
    for (const ir::Node* child : node.children.subspan(first)) {
      built.push_back(read(*child));
    }
    return built;
  }

  Node* read(const ir::Node& node) {
    Node* built = build(node);
    const bool isOwn = built->is(Tag::Primitive) || built->is(Tag::Intrinsic) || built->is(Tag::String);
    if (isOwn && !(node.is(NodeKind::Call) && node[0].text == "authored")) {
      built->flags |= Flag::Derived;
    }
    return built;
  }

  Node* build(const ir::Node& node) {
    switch (node.kind) {
    case NodeKind::Null: return program_.null();
    case NodeKind::Bool: return program_.boolean(node.index != 0);
    case NodeKind::Integer: return program_.number(tree_.numberOf(node));
    case NodeKind::Real: return program_.number(tree_.numberOf(node), Kind::Real);
    case NodeKind::String: return program_.string(node.text);
    case NodeKind::Name: return program_.read(variables_.at(node.text));
    case NodeKind::Array: return program_.list(parts(node));
    case NodeKind::Map: {
      Node* empty = program_.make(Tag::Dictionary);
      empty->site = program_.newSite();
      for (const ir::Node* entry : node.children) {
        empty->parts.insert(empty->parts.end(), {read((*entry)[0]), read((*entry)[1])});
      }
      return empty;
    }
    case NodeKind::Unary:
      return node.op == Op::Negate && node[0].is(NodeKind::Integer) ? program_.number(negate(tree_.numberOf(node[0])))
                                                                    : program_.primitive(node.op, parts(node));
    case NodeKind::Binary: return program_.primitive(node.op, parts(node));
    case NodeKind::Conditional: return program_.make(Tag::Conditional, parts(node));
    case NodeKind::Index: return program_.intrinsic(Intrinsic::ElementAt, parts(node));
    case NodeKind::Member: return program_.make(Tag::Field, {read(node[0])}, keyOf(node.text));
    case NodeKind::Assign: return assignment(node);
    case NodeKind::Call: return call(node);
    case NodeKind::Declare: {
      Node* value = read(node[0]);
      return program_.declare(declare(node.text), value);
    }
    case NodeKind::ForEach: {
      Variable* element = declare(node.text);
      Node* each = program_.make(Tag::ForEach, parts(node));
      each->variable = element;
      return each;
    }
    case NodeKind::While: return program_.make(Tag::Loop, {read(node[0]), read(node[1]), program_.block({})});
    case NodeKind::If: return program_.make(Tag::If, parts(node));
    case NodeKind::Return: return program_.make(Tag::Return, parts(node));
    case NodeKind::Raise: return program_.evaluate(program_.failure(node[0].text));
    case NodeKind::Evaluate: return program_.make(Tag::Evaluate, parts(node));
    default: return program_.block(parts(node));
    }
  }

  Node* assignment(const ir::Node& node) {
    Node* value = node.op == Op::Assign ? read(node[1]) : program_.primitive(node.op, parts(node));
    value->flags |= node.op == Op::Assign ? Flags{} : Flag::Derived;
    if (node[0].is(NodeKind::Member)) {
      return program_.make(Tag::SetField, {read(node[0][0]), value}, keyOf(node[0].text));
    }
    return node[0].is(NodeKind::Name)
               ? program_.assignment(variables_.at(node[0].text), value)
               : program_.intrinsic(Intrinsic::SetElement, {read(node[0][0]), read(node[0][1]), value});
  }

  Node* call(const ir::Node& node) {
    const std::string_view name = node[0].text;
    if (node[0].is(NodeKind::Member)) {
      Nodes operands = parts(node, 1);
      operands.insert(operands.begin(), read(node[0][0]));
      return program_.make(Tag::Send, std::move(operands), keyOf(name));
    }
    if (std::isupper(name.front()) != 0) {
      return program_.instance(program_.findClass(name), parts(node, 1));
    }
    const Intrinsic named = intrinsicNamed(name);
    if (variables_.contains(name) && named == Intrinsic::None) {
      return program_.make(Tag::Call, parts(node));
    }
    Nodes arguments = parts(node, 1);
    for (const auto& [verb, tag] : {std::pair("is", Tag::Test), {"expect", Tag::Require}, {"as", Tag::Assume}}) {
      if (const KindSet kinds = name.starts_with(verb) ? kindsOfWord(name.substr(std::strlen(verb))) : KindSet{};
          !kinds.empty()) {
        Node* built = program_.ofKinds(tag, arguments.front(), kinds);
        built->name = arguments.size() > 1 && program_.tags.has(Tag::Try) ? arguments[1]->name : "";
        return built;
      }
    }
    if (name == "hasHook" || name == "callHook") { // the operator's name is the first argument
      Node* built = program_.make(name == "hasHook" ? Tag::Test : Tag::Send, {arguments.begin() + 1, arguments.end()},
                                  "#" + arguments.front()->name);
      built->kinds = {Kind::Object, Kind::Map};
      return built;
    }
    if (name == "unchecked") {
      arguments.front()->flags |= Flag::Unchecked;
      return arguments.front();
    }
    if (name == "authored") {
      arguments.front()->flags = arguments.front()->flags - Flag::Derived;
      return arguments.front();
    }
    if (name == "raise") { // the words that a handler gets, and then any shorter ones for when none does
      Node* failure = program_.make(Tag::Fail, {arguments.front()}, arguments.back()->name);
      failure->flags = Flag::Derived;
      return failure;
    }
    if (name == "abs") {
      return program_.primitive(Op::Absolute, std::move(arguments));
    }
    if (name == "flooredRemainder") {
      return program_.primitive(Op::Modulo, std::move(arguments));
    }
    if (name == "rule") {
      const Idioms::Rule rule = program_.source.idioms.rules.at(arguments.front()->name);
      return std::holds_alternative<bool>(rule) ? program_.boolean(std::get<bool>(rule))
                                                : program_.number(std::get<int>(rule));
    }
    if (name == "targetHasIntegers") {
      return program_.boolean(!program_.target.semantics.operands.oneNumberType);
    }
    if (name == "mark") {
      return program_.string(markNamed(arguments.front()->name));
    }
    return named != Intrinsic::None ? program_.intrinsic(named, std::move(arguments))
                                    : program_.helper(name, std::move(arguments));
  }

  /// A piece of the source's way to print, or a table of Unicode's.
  std::string markNamed(std::string_view name) const {
    if (name.ends_with(" case")) {
      return casePairs(name == "lower case" ? lowerCase : upperCase);
    }
    const eval::PrintRules& style = program_.source.semantics.printing;
    const std::map<std::string_view, std::string_view> marks{
        {"null", style.null},
        {"true", style.yes},
        {"false", style.no},
        {"[", style.arrayOpen},
        {"]", style.arrayClose},
        {"{", style.mapOpen},
        {"}", style.mapClose},
        {",", style.separator},
        {":", style.keyMark},
        {"point", style.wholeRealHasPoint ? ".0" : ""},
        {"target's point", program_.target.semantics.printing.wholeRealHasPoint ? ".0" : ""},
        {"quote", program_.target.notation.quote("\"") ? source().quoteMark : ""}};
    return std::string(marks.at(name));
  }

  const lower::SyntaxRules& source() const { return program_.source.syntax; }

  Program& program_;
  const ir::Tree& tree_;
  std::map<std::string_view, Variable*> variables_;
};

/// The definition that starts with `opening`, up to the brace at the start of a line that ends it. Empty if neither the
/// dialect's files nor the shared ones have it.
std::string definitionOf(const std::string& opening, const Idioms& idioms) {
  for (const bool isOwn : {true, false}) {
    for (const auto& [path, text] : helperFiles()) {
      const bool counts = isOwn ? std::ranges::count(idioms.helpers, path) != 0 : path.starts_with("translate/");
      if (const std::size_t start = counts ? text.find("\n" + opening) : std::string_view::npos;
          start != std::string_view::npos) {
        return std::string(text.substr(start, text.find("\n}", start) + 2 - start));
      }
    }
  }
  return {};
}

} // namespace

KindSet kindsOfWord(std::string_view word) {
  const auto* found = std::ranges::find(kindWords, word, &std::pair<std::string_view, KindSet>::first);
  return found != kindWords.end() ? found->second : KindSet{};
}

std::string_view wordForKinds(KindSet kinds) {
  const auto* found = std::ranges::find(kindWords, kinds, &std::pair<std::string_view, KindSet>::second);
  return found != kindWords.end() ? found->first : "";
}

Class* HelperLibrary::classNamed(std::string_view name) {
  if (const auto known = classes_.find(name); known != classes_.end()) {
    return known->second;
  }
  Class* type = classes_.emplace(name, program_.newClass(name)).first->second;
  type->isHelper = true;
  const ir::Tree tree = parse_(definitionOf(fmt::format("class {} ", name), program_.source.idioms));
  for (const ir::Node* member : (*tree.root)[0].children.subspan(1)) {
    Function* method = type->methods.emplace_back(HelperReader(program_, tree).function((*member)[1]));
    method->key = method->name = keyOf(method->name);
    method->owner = type;
    method->isHelper = method->takesReceiver = method->parameters.front()->isReceiver = true;
    method->isOptional = true;
  }
  return type;
}

Function* HelperLibrary::instantiate(std::string_view name) {
  auto known = originals_.find(name);
  if (known == originals_.end()) {
    Function* original = nullptr;
    const Language& owner = name.starts_with("safe") ? program_.target : program_.source;
    if (const std::string text = definitionOf(fmt::format("function {}(", name), owner.idioms); !text.empty()) {
      const ir::Tree tree = parse_(text);
      original = HelperReader(program_, tree).function((*tree.root)[0][0]);
      original->isHelper = true;
      original->name = original->name.substr(0, original->name.find('_'));
    }
    known = originals_.emplace(name, original).first;
  }
  return known->second != nullptr ? program_.copy(*known->second) : nullptr;
}

} // namespace polyexpr::translate
