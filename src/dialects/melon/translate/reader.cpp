// Reads for the translator what only Melon has: hooks under symbols, prototypes, and ranges that may run backwards.

#include "dialects/melon/melon.h"
#include "dialects/melon/translate/passes.h"

#include "dialects/melon/translate/late_entries.h"

#include "translate/read/reader.h"

namespace polyexpr::dialects::melon {
namespace {

using namespace translate;
using ir::NodeKind;

class MelonReader final : public Reader {
public:
  MelonReader(Program& program, const Original& original) : Reader(program, original) {
    const auto isHook = [&](const ir::Node& key) { return hookNamedBy(key) != Op::None; };
    const bool mayIntercept = mentions("setPropertyOperator") || mentions("setIndexOperator");
    ir::walk(*original.tree.root, [&](const ir::Node& node, const ir::Node* parent) {
      if (parent == nullptr || node.is(NodeKind::Block)) {
        late_.gather(node, {isHook, parent == nullptr, mayIntercept});
      }
    });
  }

private:
  using Entry = LateEntries::Entry;

  Node* ownExpression(const ir::Node& node) override {
    if (node.is(NodeKind::Map)) {
      return &node == named_.first ? program_.read(named_.second) : object(node);
    }
    if (node.op == Op::Iterate) {
      helperClass("Iterator");
    }
    if (node.is(NodeKind::Unary) && node.op == Op::Prototype) {
      return program_.intrinsic(Intrinsic::PrototypeOf, {expression(node[0])});
    }
    if (hookNamedBy(node) != Op::None) {
      refuse(
          node.span,
          "a hook is translated only in an object's literal, or where the block that declares the object stores a function under it");
    }
    if (node.is(NodeKind::Call) && node.children.size() == 3 && isRow(node[0], "write") && isRow(node[1], "stdout")) {
      Node* text = program_.ofKinds(Tag::Require, expression(node[2]), Kind::String);
      Node* line = program_.make(Tag::Print, {text});
      line->flags = Flag::NoNewline;
      return program_.sequence({line}, program_.boolean(true));
    }
    if (Node* text =
            node.is(NodeKind::Call) && node.children.size() > 1 && isRow(node[0], "format") ? format(node) : nullptr) {
      return text;
    }
    if (node.is(NodeKind::Call) && (isRow(node[0], "read") || isRow(node[0], "isEOF"))) {
      refuse(node.span, "this tells the end of the input from an empty line, which polyexpr cannot do in {}",
             program_.target.title);
    }
    if (node.is(NodeKind::Call) && node.children.size() == 3 && isRow(node[0], "call") && node[2].is(NodeKind::Array)) {
      Nodes operands{program_.ofKinds(Tag::Require, expression(node[1]), Kind::Function)};
      std::ranges::copy(expressions(node[2].children), std::back_inserter(operands));
      return operation(Op::Call, std::move(operands));
    }
    if (node.is(NodeKind::Index) && node[1].is(NodeKind::String) && !mentions("Operator") &&
        !node[1].text.starts_with('#')) {
      return operation(Op::Member, {expression(node[0])}, node[1].text);
    }
    return nullptr;
  }

  /// Null if the pattern has to be read when the program runs.
  Node* format(const ir::Node& call) {
    const std::optional<std::string_view> pattern = textIn(call[1]);
    if (!pattern ||
        std::ranges::any_of(library::directivesOf(*pattern), [](const auto& one) { return one.stars > 0; })) {
      return nullptr;
    }
    return withArguments("format", expressions(call.children.subspan(2)), [&](const Nodes& values) {
      Nodes statements; // a value that is missing, or not of the very type that its directive takes, gives null
      Node* text = formatted(*pattern, [&](const library::Directive& directive) {
        const KindSet kind = kindTakenBy(directive.conversion);
        if (kind.empty() || statements.size() >= values.size()) {
          statements.insert(statements.end(), kind.empty() ? 0 : 1, program_.give(program_.null()));
          return directive.conversion == 'p'
                     ? program_.failure("no address")
                     : program_.string(std::string(directive.conversion != '\0' ? 1 : 0, directive.conversion));
        }
        Node* value = values[statements.size()];
        statements.push_back(program_.when(program_.negation(program_.ofKinds(Tag::Test, program_.copy(*value), kind)),
                                           {program_.give(program_.null())}));
        return converted(directive, kind, value);
      });
      statements.push_back(program_.give(text));
      return statements;
    });
  }

  static KindSet kindTakenBy(char conversion) {
    const auto isAny = [&](std::string_view letters) { return letters.find(conversion) != std::string_view::npos; };
    return isAny("cs") ? Kind::String : isAny("diuxXob") ? Kind::Integer : isAny("fFeEgG") ? Kind::Real : KindSet{};
  }

  Node* converted(const library::Directive& directive, KindSet kind, Node* value) {
    Nodes arguments{value, program_.number(static_cast<std::int64_t>(directive.width)),
                    program_.number(directive.precision.value_or(-1)), program_.boolean(directive.left)};
    if (kind == Kind::String) {
      return program_.helper("formatText", std::move(arguments));
    }
    arguments.push_back(program_.boolean(directive.zeros));
    arguments.push_back(program_.string(directive.plus ? "+" : directive.space ? " " : ""));
    const char conversion = directive.conversion;
    if (std::string_view("difF").find(conversion) != std::string_view::npos) {
      return program_.helper(kind == Kind::Real ? "formatFixed" : "formatDecimal", std::move(arguments));
    }
    arguments.push_back(program_.string(std::string(1, conversion)));
    if (kind == Kind::Integer) {
      arguments.push_back(program_.boolean(directive.alternative));
    }
    return program_.helper(kind == Kind::Real ? "formatScientific" : "formatInBase", std::move(arguments));
  }

  /// A prototype of hooks that is written in place gets a name, so that it can become a class.
  Node* ownStatement(const ir::Node& node) override {
    if (late_.statements.contains(&node)) {
      return program_.block({});
    }
    const ir::Node* value = node.is(NodeKind::Declare) && uncertain_ == 0 ? node.child(0) : nullptr;
    const auto isHook = [&](const ir::Node* entry) {
      return hookNamedBy((*entry)[0]) != Op::None && (*entry)[1].is(NodeKind::Function);
    };
    if (value == nullptr || value->op != Op::SetPrototype || !(*value)[1].is(NodeKind::Map) ||
        &(*value)[1] == named_.first || !std::ranges::all_of((*value)[1].children, isHook)) {
      return nullptr;
    }
    Nodes statements;
    named_ = {&(*value)[1], program_.hold(object((*value)[1]), statements, "prototype")};
    statements.push_back(statement(node));
    return program_.block(std::move(statements));
  }

  Node* sequenceOf(const ir::Node& node) override {
    const bool startsAtLiteral = node.op == Op::Concatenate && node[0].is(NodeKind::Integer);
    const auto value = [&](const ir::Node& literal) { return original_.tree.numberOf(literal); };
    const bool endsAtSize =
        startsAtLiteral && value(node[0]).sign() == 0 && node[1].op == Op::Size && !mentions("sizeOperator");
    if (!endsAtSize &&
        !(startsAtLiteral && node[1].is(NodeKind::Integer) && compare(value(node[0]), value(node[1])) <= 0)) {
      return Reader::sequenceOf(node);
    }
    return program_.intrinsic(Intrinsic::UpTo, expressions(node.children));
  }

  bool isRow(const ir::Node& node, std::string_view name) const {
    return rowOf(node) != nullptr && rowOf(node)->name == name;
  }

  /// Op::None unless the node is a member of `object.symbols`.
  Op hookNamedBy(const ir::Node& key) const {
    const std::vector<eval::Hook>& hooks = source_.semantics.hooks.hooks;
    const auto hook = std::ranges::find(hooks, key.text, &eval::Hook::name);
    return key.is(NodeKind::Member) && isRow(key[0], "symbols") && hook != hooks.end() ? hook->op : Op::None;
  }

  Node* object(const ir::Node& node) {
    Node* literal = program_.make(Tag::Dictionary);
    literal->site = program_.newSite();
    bool isIntercepted = false;
    std::vector<Entry> entries;
    for (const ir::Node* entry : node.children) {
      entries.push_back({entry->span, entry->child(0), {}, entry->child(1)});
    }
    if (const auto late = late_.byLiteral.find(&node); late != late_.byLiteral.end()) {
      entries.insert(entries.end(), late->second.begin(), late->second.end());
    }
    for (const Entry& entry : entries) {
      if (isIntercepted) {
        refuse(entry.span, "an entry that goes through the literal's own hook is not translated");
      }
      const Op hook = entry.key != nullptr ? hookNamedBy(*entry.key) : Op::None;
      if (hook == Op::Iterate) {
        helperClass("Iterator");
      }
      isIntercepted = hook == Op::SetMember;
      Nodes comments;
      if (entry.value->has(ir::Flag::Method)) {
        comments_.takeBefore(entry.span.begin, comments);
      }
      Node* key = hook != Op::None       ? program_.string(hookKey(hook))
                  : entry.key != nullptr ? expression(*entry.key)
                                         : program_.string(entry.name);
      Node* value = expression(*entry.value);
      if (key->is(Tag::String) && hook == Op::None && hookOf(key->name) != Op::None) {
        refuse(entry.span, "this key is one that the translator uses itself");
      }
      if (value->is(Tag::Function)) {
        value->function->comments = std::move(comments);
        value->flags |= entry.followsCode ? Flag::Early : Flags{};
        // Every hook gets the receiver here, though Melon gives it only to some.
        if (hook != Op::None && !std::exchange(value->function->takesReceiver, true) &&
            (!source_.semantics.hooks.alwaysGetReceiver.has(hook) || value->function->parameters.empty())) {
          value->function->parameters.insert(value->function->parameters.begin(), program_.variable("self"));
        }
      }
      literal->parts.insert(literal->parts.end(), {key, value});
    }
    return literal;
  }

  LateEntries late_;
  std::pair<const ir::Node*, Variable*> named_; // the last such prototype
};

} // namespace

std::unique_ptr<Reader> makeReader(Program& program, const Original& original) {
  return std::make_unique<MelonReader>(program, original);
}

} // namespace polyexpr::dialects::melon
