// Reads for the translator what the static check has made of a program: it has chosen each overload, and said where a
// value is copied. An error that is raised waits in a variable, which the caller looks at.

#include "dialects/emojicode/emojicode.h"

#include "dialects/emojicode/vocabulary.h"
#include "dialects/emojicode/words.h"
#include "text/suggest.h"
#include "text/unicode.h"
#include "translate/read/reader.h"
#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace translate;
using ir::NodeKind;

bool isBuiltin(const ir::Node& node, std::string_view name) {
  return node.is(NodeKind::Builtin) && node.text.substr(0, node.text.find('/')) == name;
}

std::string capitalized(std::string word) {
  word.front() = static_cast<char>(std::toupper(word.front()));
  return word;
}

class EmojicodeReader final : public Reader {
public:
  EmojicodeReader(Program& program, const Original& original) : Reader(program, original) {
    for (const Node* node : original.tree.root->children) {
      if (node->is(NodeKind::Declare) && node->child(0) != nullptr && isBuiltin((*node)[0], "class")) {
        Class* made = classes_[node->index] = program.newClass(capitalized(wordFor((*node)[0][0].text)));
        made->parent = (*node)[0][1].is(NodeKind::Null) ? nullptr : classNamedBy((*node)[0][1]);
        types_[made].written = *std::ranges::find(original.written, node->span, &Node::span);
      } else if (const auto type = std::ranges::find(
                     types_, node->span,
                     [](const auto& one) { return one.second.written != nullptr ? one.second.written->span : Span{}; });
                 node->is(NodeKind::Block) && type != types_.end()) {
        type->second.stores = node;
      }
    }
    chooseInitializers();
    chooseOperators();
  }

  void readProgram() override {
    Reader::readProgram();
    Terms& all = program_.root->parts;
    if (error_ != nullptr) {
      all.insert(all.begin(), program_.make(Tag::Class));
      all.front()->owner = error_;
    }
    if (pending_ != nullptr) {
      all.insert(all.begin(), program_.declare(pending_, program_.null()));
    }
  }

private:
  struct Definition {
    const Node* written = nullptr;
    const Node* stores = nullptr;      // put its functions into its class
    bool initializesByMethods = false; // of the root of a family: the target's one initializer is not enough
  };

  static const Node& placeOf(const Node& store) { return store[0][0]; }
  static const Node& valueOf(const Node& store) { return store[0][1]; }
  static Class* rootOf(Class* type) { return type->parent != nullptr ? rootOf(type->parent) : type; }

  /// Null unless the node names a class.
  Class* classNamedBy(const Node& node) {
    if (isBuiltin(node, "built-in class") && node[0].text.starts_with(words::error)) {
      return error_ = error_ != nullptr ? error_ : program_.newClass("Error");
    }
    return classOf(node);
  }

  bool isChangingValueType(const Node& written) const {
    return written.has(ir::Flag::ValueType) && std::ranges::any_of(written.children.subspan(1), [](const Node* one) {
             const auto isSelf = [](const Node& part) { return part.has(ir::Flag::Receiver) && part.span.size() > 0; };
             return one->is(NodeKind::Function) &&
                    (one->has(ir::Flag::Mutable) || (one->has(ir::Flag::Initializer) && ir::contains(*one, isSelf)));
           });
  }

  void chooseInitializers() {
    for (const auto& [type, definition] : std::map(types_)) {
      const auto initializers = std::ranges::count_if(definition.written->children.subspan(1),
                                                      [](const Node* one) { return one->has(ir::Flag::Initializer); });
      types_[rootOf(type)].initializesByMethods |=
          initializers > 1 || isChangingValueType(*definition.written) || rootOf(type) == error_;
    }
    // Where the class is known only at run time, all must be made in one way.
    const auto isUnknown = [&](const Node& one) {
      return isBuiltin(one, "allocate") && classOf(one[0]) == nullptr && !isBuiltin(one[0], "built-in class");
    };
    allInitializeByMethods_ =
        ir::contains(*original_.tree.root, isUnknown) &&
        std::ranges::any_of(types_, [](const auto& one) { return one.second.initializesByMethods; });
    for (auto& [type, definition] : types_) {
      definition.initializesByMethods |= allInitializeByMethods_;
    }
  }

  /// An operator that a class has for several types can stay an operator for only one of them.
  void chooseOperators() {
    std::map<Class*, std::set<std::string_view>> keys; // of each family
    for (Class& type : program_.classes) {
      const Node* stores = types_[&type].stores;
      for (const Node* store : stores != nullptr ? stores->children : std::span<Node*>{}) {
        keys[rootOf(&type)].insert(placeOf(*store).text);
      }
    }
    for (const auto& [family, own] : keys) {
      for (const std::string_view key : own) {
        const ir::Operator* entry = key == "🔋❗" ? operators().find("🔋", ir::Form::Enclosing)
                                                : operators().find(key.substr(0, key.find(' ')), ir::Form::Binary);
        const auto hasRival = [&](const auto& other) {
          return other.second.contains(key) && std::ranges::any_of(other.second, [&](std::string_view one) {
                   return one != key && hooks_.contains(one) && hooks_.at(one) == entry->op;
                 });
        };
        if (entry != nullptr && key != words::equals && std::ranges::none_of(keys, hasRival)) {
          hooks_[key] = entry->op;
        }
      }
    }
    hooks_[words::equals] = Op::Compare;
  }

  std::string memberKey(std::string_view key) override {
    if (const auto hook = hooks_.find(key); hook != hooks_.end()) {
      return hookKey(hook->second);
    }
    std::string_view name = key.substr(key.starts_with("🐇 ") ? key.find(' ') + 1 : 0);
    name = name.substr(0, name.find(' '));
    if (!name.empty() && source_.syntax.grammar().tokenize(name).front().category != parse::TokenClass::Name) {
      const ir::Operator* entry = operators().find(name, ir::Form::Binary);
      const bool isNamed = name.starts_with(words::initializer) && name != words::initializer;
      name.remove_prefix(isNamed ? words::initializer.size() : 0);
      const std::string word = wordFor(replaceAll(name, {{"❗", ""}, {"❓", ""}, {words::storing, ""}}));
      program_.memberWords[std::string(key)] = entry != nullptr                 ? std::string(ir::opName(entry->op))
                                               : name.ends_with(words::storing) ? "set" + capitalized(word)
                                               : name.ends_with("❓") && word == "next" ? "hasNext"
                                                                                       : word;
    }
    return std::string(key);
  }

  std::string initializerKey(Class* type, std::string_view key) {
    return types_[rootOf(type)].initializesByMethods ? memberKey(key) : hookKey(Op::Initialize);
  }

  Term* copyFor(int /*variable*/, Term* value) override {
    const bool isConstant = value->variable->name == "self" || constants_.contains(value->variable);
    return isConstant ? nullptr : program_.job("copyOf", {value});
  }

  // Statements.

  Term* ownStatement(const Node& node) override {
    if (node.is(NodeKind::Declare) && classes_.contains(node.index)) {
      return definition(*classes_.at(node.index));
    }
    if (node.is(NodeKind::Declare) && node.child(0) == nullptr && !isAmong(node[1].text, "🍬 ⚪")) {
      return program_.declare(variable(node.index), nullptr);
    }
    if (node.is(NodeKind::Declare) && !node.has(ir::Flag::Mutable)) {
      constants_.insert(variable(node.index));
    }
    if (node.is(NodeKind::Block)) {
      return block(node);
    }
    if (node.is(NodeKind::Print)) {
      // An interpolation of one value is a way to print that value. Upstream's text of a real differs in any case.
      const Node& text = node[0];
      const bool isOpened = text.is(NodeKind::Interpolation) ? text.children.size() == 1 || program_.target.native
                                                             : text.op == Op::ToString;
      Term* line = print(isOpened ? text.children : node.children, "", "");
      line->flags = node.has(ir::Flag::NoNewline) ? Flag::NoNewline : line->flags;
      return line;
    }
    if (node.is(NodeKind::Return) && node.child(0) != nullptr && isBuiltin(node[0], "exit")) {
      const bool isZero = node[0][0].is(NodeKind::Integer) && original_.tree.numberOf(node[0][0]).sign() == 0;
      return isZero ? program_.make(Tag::Return)
                    : program_.evaluate(program_.job("exit", expressions(node[0].children)));
    }
    if (node.is(NodeKind::Return) && node.child(0) == nullptr && initialized_ != nullptr) {
      return program_.give(program_.read(initialized_));
    }
    return nullptr;
  }

  Term* block(const Node& node) {
    if (std::ranges::any_of(types_, [&](const auto& one) { return one.second.stores == &node; })) {
      return program_.block({});
    }
    const std::string_view before = original_.tree.source->text().substr(0, node.span.begin);
    if (const std::size_t flag = before.rfind("🏁");
        flag != std::string_view::npos && !std::exchange(hasReachedStart_, true)) {
      Terms all;
      comments_.takeBefore(static_cast<std::uint32_t>(flag), all);
      all.push_back(block(node));
      return program_.block(std::move(all));
    }
    const bool holdsValue =
        node.children.size() == 2 && node[0].is(NodeKind::Declare) && node[0].text.starts_with("value ");
    if (!holdsValue) {
      return body(node);
    }
    const Node& held = isBuiltin(node[0][0], "copy") ? node[0][0][0] : node[0][0];
    if (node[1].is(NodeKind::While) && isBuiltin(held, "🍡❗") && isAmong(catalog().withId(held.text).owner, "🔡 🍨")) {
      Term* over = catalog().withId(held.text).owner == "🔡"
                       ? libraryCall(*catalog().find("🔡", "🎶❗"), {expression(held[0])})
                       : program_.job("copyOf", {expression(held[0])});
      Term* each = program_.make(Tag::ForEach, {over, program_.block({})});
      each->variable = variable(node[1][1][0].index);
      statements(node[1][1].children.subspan(1), each->body().parts);
      return each;
    }
    if (node[1].is(NodeKind::If) && isBuiltin(node[1][0], "has raised")) {
      Terms all{program_.declare(variable(node[0].index), expression(held))};
      all.push_back(program_.make(Tag::If, {hasRaised(), body(node[1][1]), body(node[1][2])}));
      return program_.block(std::move(all));
    }
    if (node[1].is(NodeKind::If) && node[1][0].op == Op::NotEqual &&
        node[1][0][0].op == Op::Assign) { // `optional ➡️ name`
      Variable* optional = variable(node[0].index);
      optional->name = node[1][1][0].text;
      Term* declaration = program_.declare(optional, expression(node[1][0][0][1]));
      skipped_ = &node[1][0][0];
      return program_.block({declaration, statement(node[1])});
    }
    return body(node);
  }

  Term* definition(Class& type) {
    const Definition& definition = types_.at(&type);
    Terms all{program_.make(Tag::Class)};
    all.front()->owner = &type;
    for (const Node* store : definition.stores->children) {
      const std::string_view key = placeOf(*store).text;
      const Node& value = valueOf(*store);
      if (key.starts_with("⬅ ")) {
        firstValues_[{&type, key}] = &value[1][0][0];
      } else if (value.is(NodeKind::Function)) {
        ownMethod(type, value, key);
      } else if (isBuiltin(value, "enumerator")) {
        type.statics[memberKey(key)] =
            program_.hold(program_.instance(&type, {}), all, type.name + capitalized(program_.wordFor(key)));
      } else if (key.starts_with(words::conforms)) {
        program_.addMethod(type, key).isOptional = true;
      } else if (key != value.text) {
        forward(type, memberKey(key), memberKey(value.text));
      }
    }
    if (isChangingValueType(*definition.written)) {
      addCopy(type, *definition.written);
    }
    return program_.block(std::move(all));
  }

  Term* store(Variable* receiver, std::string_view field, Term* value) {
    return program_.evaluate(program_.make(Tag::SetField, {program_.read(receiver), value}, field));
  }

  void ownMethod(Class& type, const Node& node, std::string_view key) {
    const bool initializes = node.has(ir::Flag::Initializer);
    const bool givesItself = initializes && types_[rootOf(&type)].initializesByMethods;
    initialized_ = givesItself ? variable(node[0][0].index) : nullptr;
    isInInitializer_ = initializes && !givesItself;
    guessFromTypes(node);
    Function& made = *method(node, type, initializes ? initializerKey(&type, key) : memberKey(key));
    isInInitializer_ = false;
    made.isStatic = node.has(ir::Flag::Static);
    for (const Node* field : initializes ? types_.at(&type).written->children.subspan(1) : std::span<Node*>{}) {
      const bool isStored = std::ranges::any_of(
          node[0].children, [&](const Node* one) { return one->has(ir::Flag::Stored) && one->text == field->text; });
      if (field->is(NodeKind::Declare) && field->child(0) == nullptr && (*field)[1].text == words::optional &&
          !isStored) {
        made.body->parts.insert(made.body->parts.begin(), store(made.parameters[0], field->text, program_.null()));
      }
    }
    if (givesItself) {
      made.body->parts.push_back(program_.give(program_.read(std::exchange(initialized_, nullptr))));
    }
  }

  /// In case nothing calls the function.
  void guessFromTypes(const Node& function) {
    for (const Node* parameter : function[0].children) {
      const std::string_view type = parameter->child(0) != nullptr ? (*parameter)[0].text : "";
      variable(parameter->index)->given = type == "🔢"   ? Kind::Integer
                                          : type == "💯" ? Kind::Real
                                          : type == "🔡" ? Kind::String
                                          : type == "👌" ? Kind::Bool
                                                        : KindSet{};
      constants_.insert(variable(parameter->index));
    }
  }

  /// A protocol's method, served by one with other parameters.
  void forward(Class& type, const std::string& key, const std::string& serving) {
    Function& added = program_.addMethod(type, key);
    added.isOptional = true;
    Terms operands{program_.read(added.parameters[0])};
    for (const Variable* parameter : std::span(type.method(serving)->parameters).subspan(1)) {
      operands.push_back(program_.read(added.parameters.emplace_back(program_.variable(parameter->name))));
    }
    added.body->parts.push_back(program_.give(program_.make(Tag::Send, std::move(operands), serving)));
  }

  void addCopy(Class& type, const Node& written) {
    Function& added = program_.addMethod(type, hookKey(Op::Assign));
    added.isOptional = true;
    Terms& statements = added.body->parts;
    Variable* copy = program_.hold(program_.instance(&type, {}), statements, "copy");
    for (const Node* field : written.children.subspan(1)) {
      if (field->is(NodeKind::Declare)) {
        Term* own = program_.make(Tag::Field, {program_.read(added.parameters[0])}, field->text);
        statements.push_back(store(copy, field->text, program_.job("copyOf", {own})));
      }
    }
    statements.push_back(program_.give(program_.read(copy)));
  }

  // Expressions.

  Term* ownExpression(const Node& node) override {
    switch (node.kind) {
    case NodeKind::Byte: {
      Term* byte = program_.ofKinds(
          Tag::Assume, program_.number(static_cast<std::int8_t>(wrap(original_.tree.numberOf(node)))), Kind::Byte);
      byte->flags = Flag::Converts;
      return byte;
    }
    case NodeKind::Interpolation: return interpolation(node);
    case NodeKind::Builtin: return builtin(node);
    case NodeKind::Function: return &node == entered_ ? nullptr : closureApart(node);
    case NodeKind::Unary: return node.op == Op::Reraise ? reraise(node[0]) : nullptr;
    case NodeKind::Send: return isBuiltin(node[0], "allocate") ? instance(node) : nullptr;
    case NodeKind::Call:
      return node[0].is(NodeKind::Member) && classNamedBy(node[0][0]) != nullptr ? callInClass(node) : heldCall(node);
    case NodeKind::Assign:
      if (&node == skipped_) {
        return expression(node[0]);
      }
      if (isBuiltin(node[1], "overwrite") && node[0].is(NodeKind::Name) &&
          resolved(node[0].index).storage != lower::Storage::Register && node[0].capture >= 0) {
        refuse(node.span, "a closure that assigns a value type, whose method may be running, is not translated");
      }
      return isBuiltin(node[1], "own") || isBuiltin(node[1], "own holder") ? expression(node[1][0]) : nullptr;
    default: return nullptr;
    }
  }

  Term* closureApart(const Node& node) {
    guessFromTypes(node);
    Variable* outer = std::exchange(initialized_, nullptr);
    const bool wasInInitializer = std::exchange(isInInitializer_, false);
    entered_ = &node;
    Term* closure = expression(node);
    isInInitializer_ = wasInInitializer;
    initialized_ = outer;
    return closure;
  }

  Term* heldCall(const Node& node) { return operation(Op::Call, expressions(node.children)); }

  Term* interpolation(const Node& node) {
    constexpr std::size_t longest = 100;
    Terms pieces;
    Term* whole = nullptr;
    for (std::size_t count = 0; const Node* part : node.children) {
      whole = ++count % longest == 0 ? plain(whole, pieces, "part") : whole;
      Term* text = part->is(NodeKind::String) ? expression(*part) : operation(Op::ToString, {expression(*part)});
      whole = whole != nullptr ? program_.primitive(Op::Concatenate, {whole, text}) : text;
    }
    return program_.sequence(std::move(pieces), whole);
  }

  Term* instance(const Node& node) {
    Class* type = classNamedBy(node[0][0]);
    Terms operands{expression(node[0][0])};
    if (type != nullptr ? types_[rootOf(type)].initializesByMethods : allInitializeByMethods_) {
      operands = {operation(Op::Call, operands)};
      std::ranges::copy(expressions(node.children.subspan(1)), std::back_inserter(operands));
      return program_.make(Tag::Send, std::move(operands), memberKey(node.text));
    }
    std::ranges::copy(expressions(node.children.subspan(1)), std::back_inserter(operands));
    return operation(Op::Call, std::move(operands));
  }

  /// A field's first value, or a parent's method.
  Term* callInClass(const Node& node) {
    Class* type = classNamedBy(node[0][0]);
    const std::string_view key = node[0].text;
    if (key.starts_with("⬅ ")) {
      return expression(*firstValues_.at({type, key}));
    }
    Term* sent = program_.make(Tag::Send, expressions(node.children.subspan(1)),
                               key.starts_with(words::initializer) ? initializerKey(type, key) : memberKey(key));
    sent->owner = type;
    return sent;
  }

  Variable* pending() {
    if (program_.target.idioms.isTyped()) {
      refuse(program_.place, "errors are not translated from Emojicode into itself");
    }
    return pending_ = pending_ != nullptr ? pending_ : program_.variable("pendingError");
  }

  Term* hasRaised() { return program_.negation(program_.ofKinds(Tag::Test, program_.read(pending()), Kind::Null)); }

  /// Nobody looks at what a function gives when it raises, so that has no type.
  Term* leave() {
    return isInInitializer_ ? program_.make(Tag::Return)
                            : program_.give(program_.ofKinds(Tag::Assume, program_.null(), {}));
  }

  /// The value of the call, unless it has raised.
  Term* checked(const Node& call, Term* otherwise) {
    Terms before;
    Variable* result = program_.hold(expression(call), before, "result");
    before.push_back(program_.when(hasRaised(), {otherwise}));
    return program_.sequence(std::move(before), program_.read(result));
  }

  Term* reraise(const Node& operand) {
    if (isBuiltin(operand, "raise")) {
      return program_.sequence({program_.assign(pending(), expression(operand[0])), leave()}, program_.null());
    }
    return checked(operand, leave());
  }

  Term* cast(const Node& node) {
    Terms before;
    Term* value = expression(node[0]);
    value = value->isPlain() ? value : plain(value, before, "value");
    const std::string_view name = node[1].is(NodeKind::String) ? node[1].text : "";
    Term* test = program_.ofKinds(Tag::Test, value, Kind::Object);
    if (node.text == "cast to protocol" && !isAmong(name, words::predefinedTypes) && name != words::printable) {
      test->name = std::string(words::conforms).append(name);
      program_.memberWords[test->name] = "be" + capitalized(wordFor(name));
    } else if (isAmong(name, "🔢 💯 🔡 👌 💧")) {
      test->kinds = name == "🔢"   ? Kind::Integer
                    : name == "💯" ? Kind::Real
                    : name == "🔡" ? Kind::String
                    : name == "👌" ? Kind::Bool
                                  : Kind::Byte;
    } else if ((test->owner = classNamedBy(node[1])) == nullptr) {
      refuse(node.span, "{} cannot test a value for this type", program_.target.title);
    }
    return program_.sequence(std::move(before),
                             program_.make(Tag::Conditional, {test, program_.copy(*value), program_.null()}));
  }

  Term* builtin(const Node& node) {
    const std::string_view name = node.text;
    if (name == "copy") {
      return program_.job("copyOf", {expression(node[0])});
    }
    if (name == "label" || name == "overwrite") {
      return expression(node[0]);
    }
    if (name == "own element" || name == "held element") {
      return program_.job("elementAt", expressions(node.children));
    }
    if (name.starts_with("cast")) {
      return cast(node);
    }
    if (name == "insist") {
      return checked(node[0], program_.evaluate(program_.failure("unhandled error")));
    }
    if (name == "error of") {
      Terms before;
      Variable* error =
          program_.hold(program_.ofKinds(Tag::Assume, program_.read(pending()), Kind::Object), before, "error");
      before.push_back(program_.assign(pending(), program_.null()));
      return program_.sequence(std::move(before), program_.read(error));
    }
    if (name == "allocate") { // of a built-in class, whose initializer makes all there is
      Class* type = classNamedBy(node[0]);
      return type != nullptr ? program_.instance(type, {}) : program_.list({});
    }
    if (name == "built-in class" && classNamedBy(node) != nullptr) {
      Term* type = program_.make(Tag::ClassValue);
      type->owner = error_;
      return type;
    }
    if (name == "built-in class") {
      refuse(node.span, "a built-in type as a value is not translated");
    }
    return row(node, catalog().withId(name));
  }

  Term* row(const Node& node, const library::Function& function) {
    Terms operands = expressions(node.children);
    Terms before;
    if (function.owner.starts_with(words::error) && function.name == words::initializer) {
      Variable* error = program_.hold(operands[0], before, "error");
      before.push_back(store(error, words::message, operands[1]));
      return program_.sequence(std::move(before), program_.read(error));
    }
    if (function.owner == words::error && function.name == "💬❗") {
      return program_.make(Tag::Field, std::move(operands), words::message);
    }
    const auto calls = [](const Node* argument) {
      return ir::contains(*argument, [](const Node& one) {
        return one.is(NodeKind::Call) || (one.is(NodeKind::Send) && !isBuiltin(one[0], "allocate"));
      });
    };
    const auto isShared = [&](const Node& one) {
      return one.is(NodeKind::Member) ||
             (one.is(NodeKind::Name) && resolved(one.index).storage != lower::Storage::Register);
    };
    if (!operands.empty() && node[0].has(ir::Flag::ReadLast) && std::ranges::any_of(node.children.subspan(1), calls) &&
        ir::contains(node[0], isShared)) {
      Term* element = operands[0]->isJob("elementAt") ? operands[0] : nullptr;
      for (; element != nullptr; element = (*element)[0].isJob("elementAt") ? element->parts[0] : nullptr) {
        element->parts[1] = plain(element->parts[1], before, "index");
      }
      std::transform(operands.begin() + 1, operands.end(), operands.begin() + 1,
                     [&](Term* one) { return plain(one, before, "value"); });
    }
    return program_.sequence(std::move(before), libraryCall(function, std::move(operands)));
  }

  Term* sequenceOf(const Node& node) override {
    const Node& range = isBuiltin(node, "copy") ? node[0] : node;
    const auto literal = [&](std::size_t position) {
      return range[position].is(NodeKind::Integer) ? std::optional(original_.tree.numberOf(range[position]))
                                                   : std::nullopt;
    };
    if (!isBuiltin(range, words::initializer) || catalog().withId(range.text).owner != "⏩") {
      return Reader::sequenceOf(node);
    }
    const bool ascends = literal(0) && (literal(1) ? compare(*literal(0), *literal(1)) <= 0
                                                   : literal(0)->sign() == 0 && range[1].op == Op::Size);
    if (range.children.size() == 2 ? !ascends : !literal(2) || compare(*literal(2), 1) != 0) {
      return Reader::sequenceOf(node);
    }
    Term* counted = program_.job("upTo", expressions(range.children.first(2)));
    counted->flags = ascends ? Flag::Ascending : counted->flags;
    return counted;
  }

  std::map<Class*, Definition> types_;
  std::map<std::string_view, Op> hooks_; // by key
  std::map<std::pair<const Class*, std::string_view>, const Node*> firstValues_;
  std::set<const Variable*> constants_;
  bool hasReachedStart_ = false; // the block of 🏁, whose comments stand before that word
  bool allInitializeByMethods_ = false;
  bool isInInitializer_ = false;
  Class* error_ = nullptr;
  Variable* pending_ = nullptr;
  Variable* initialized_ = nullptr; // the receiver, in an initializer that has become a method
  const Node* entered_ = nullptr;
  const Node* skipped_ = nullptr; // an assignment that has become a declaration
};

} // namespace

std::unique_ptr<Reader> makeReader(Program& program, const Original& original) {
  return std::make_unique<EmojicodeReader>(program, original);
}

} // namespace polyexpr::dialects::emojicode
