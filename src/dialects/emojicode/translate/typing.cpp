#include "dialects/emojicode/translate/passes.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "dialects/emojicode/translate/static_types.h"
#include "dialects/emojicode/translate/vocabulary.h"
#include "translate/intrinsics.h"
#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace translate;

bool givesNothing(const Function& function) { return function.result.without(Kind::Null).empty(); }

class Typing {
public:
  explicit Typing(Program& program) : program_(program), typeNames_(program), types_(program, typeNames_) {}

  void run() {
    for (const Variable* free : program_.freeVariables) {
      if (free->type.kinds != free->given) {
        refuse(program_.root->span,
               "the free variable {} would come to be {}, and a variable of Emojicode has one type", quote(free->name),
               types::kindsText(free->type.kinds));
      }
    }
    nameClasses();
    std::set<const Class*> parents;
    std::ranges::transform(program_.classes, std::inserter(parents, parents.end()), &Class::parent);
    for (const Node* statement : program_.root->parts) {
      if (statement->is(Tag::Class)) {
        startFields(*statement->owner, statement->owner->parent == nullptr && !parents.contains(statement->owner));
      }
    }
    visit(program_, [&](const Node& node, const Where&) {
      if (node.is(Tag::Declare) && node.parts.empty() && zeroOf(node.variable->type) == nullptr) {
        node.variable->type.join(Kind::Null);
      }
    });
    for (Function* function : functionsOf(program_)) {
      annotate(*function);
    }
    rewrite(program_, [&](Node& node, const Where& where) { return typed(node, where); });
    arrangeDefinitions(program_, types_.boxes(), typeNames_);
  }

private:
  Node* written(std::string_view pattern, Nodes parts, Type type) {
    Node* node = program_.make(Tag::Written, std::move(parts), pattern);
    node->type = std::move(type);
    return node;
  }

  /// Each class says in a comment what it was called.
  void nameClasses() {
    for (Node* statement : std::exchange(program_.root->parts, {})) {
      if (statement->is(Tag::Class)) {
        Class& type = *statement->owner;
        program_.root->parts.push_back(program_.make(Tag::Comment, {}, " " + type.name));
        type.name = type.variable->name = typeNames_.choose(type.name);
        type.variable->isNamed = true;
      }
      program_.root->parts.push_back(statement);
    }
  }

  /// Null for a type without one.
  Node* zeroOf(const Type& type) {
    return type.is(Kind::Bool)     ? program_.boolean(false)
           : type.is(Kind::String) ? program_.string("")
           : type.is(Kind::Integer) || type.is(Kind::Real) || type.empty()
               ? program_.number(0, type.has(Kind::Real) ? Kind::Real : Kind::Integer)
           : type.is(Kind::Array) || type.is(Kind::Map)
               ? boxed(written(fmt::format("🆕{}❗️", types_.plainNameOf(type)), {}, type))
               : nullptr;
  }

  /// A field needs a first value, or must be optional, unless the initializer sets it before all else.
  void startFields(Class& type, bool isAlone) {
    Function& initializer = *type.method(hookKey(Op::Initialize));
    std::set<const Variable*> set;

    if (isAlone) {
      for (Node*& statement : initializer.body->parts) {
        const Node* store =
            statement->is(Tag::Evaluate) && (*statement)[0].is(Tag::Assign) ? statement->parts[0] : nullptr;
        const auto isEarly = [&](const Node& one) {
          return one.is(Tag::Function) || one.is(Tag::Return) ||
                 (one.is(Tag::Read) &&
                  (one.variable->isReceiver || (one.variable->isField && !set.contains(one.variable))));
        };
        if (contains(*statement, isEarly)) {
          break;
        }
        const Node* value = store != nullptr && store->variable->isField && set.insert(store->variable).second
                                ? store->parts[0]
                                : nullptr;
        const auto parameter = std::ranges::find(initializer.parameters,
                                                 value != nullptr && value->is(Tag::Read) ? value->variable : nullptr);
        if (parameter != initializer.parameters.end() && (*parameter)->reads == 1 &&
            (*parameter)->type == store->variable->type) {
          store->variable->outside = (*parameter)->outside;
          *parameter = store->variable;
          statement = program_.block({});
        }
      }
    }
    for (Node* field : type.fields) {
      Variable& variable = *field->variable;
      Node* zero = set.contains(&variable) ? nullptr : zeroOf(variable.type);
      field->parts = zero != nullptr ? Nodes{zero} : Nodes{};
      variable.type.join(zero == nullptr && !set.contains(&variable) ? Kind::Null : Type());
      variable.annotation = types_.nameOf(variable.type);
      if (variable.annotation == "⚪" && !set.contains(&variable)) {
        field->parts = {program_.null()};
      }
    }
  }

  void noteBoxes(Outside& outside) {
    const bool isList = outside.kinds.has(Kind::Array);
    const Type collection(isList ? Kind::Array : Kind::Map, isList ? outside.listSite : outside.dictionarySite);
    outside.box =
        outside.kinds.has(collection.kinds.first()) && types_.isBoxed(collection) ? types_.nameOf(collection) : "";
    if (outside.inner != &outside) {
      noteBoxes(*outside.inner);
    }
  }

  void annotate(Function& function) {
    program_.place = function.span;
    for (Variable* parameter : function.parameters) {
      parameter->annotation = parameter->isReceiver ? "" : types_.nameOf(parameter->type);
      if (function.isEntry && parameter->outside != nullptr) {
        noteBoxes(*parameter->outside);
      }
    }
    const Function* inherited = function.owner != nullptr && function.owner->parent != nullptr
                                    ? function.owner->parent->method(function.name)
                                    : nullptr;
    function.overrides = inherited != nullptr && function.name != hookKey(Op::Initialize) &&
                         inherited->parameters.size() == function.parameters.size();
    Nodes& statements = function.body->parts;
    const auto first = std::ranges::find_if(statements, [](const Node* one) { return !one->is(Tag::Comment); });
    if (givesNothing(function)) { // a name at the start of a closure would be taken for a parameter
      const bool mayStartWithName =
          first != statements.end() &&
          ((*first)->is(Tag::Declare) || (*first)->is(Tag::Evaluate) || (*first)->is(Tag::Block));
      function.annotation = function.owner == nullptr && !function.isStatic && mayStartWithName ? "◼️" : "";
      return;
    }
    function.annotation = types_.nameOf(function.result);
    if (surelyReturns(*function.body)) {
      return;
    }
    Node* zero =
        function.result.has(Kind::Null) || function.annotation == "⚪" ? program_.null() : zeroOf(function.result);
    if (zero == nullptr) { // the end is never reached, but the static check cannot see that
      Variable* nothing = program_.variable("nothing");
      nothing->type = function.result;
      nothing->type.join(Kind::Null);
      statements.push_back(program_.declare(nothing, program_.null()));
      zero = written("🍺$0", {program_.read(nothing)}, function.result);
    }
    statements.push_back(program_.give(zero));
  }

  static bool surelyReturns(const Node& node) {
    const auto returns = [](const Node* part) { return !part->is(Tag::Block) || surelyReturns(*part); };
    return node.is(Tag::Return) ||
           (node.is(Tag::If) && node.parts.size() % 2 == 1 && std::ranges::all_of(node.parts, returns)) ||
           (node.is(Tag::Block) && !node.has(Flag::Authored) &&
            std::ranges::any_of(node.parts, [](const Node* part) { return surelyReturns(*part); }));
  }

  Node* boxed(Node* plain) {
    return types_.isBoxed(plain->type)
               ? written(fmt::format("🆕{} $0❗️", types_.nameOf(plain->type)), {plain}, plain->type)
               : plain;
  }

  Node* opened(Node* collection) {
    if (!types_.isBoxed(collection->type) || collection->type.kinds.size() > 1) {
      return collection;
    }
    types_.need(collection->type, Intrinsic::Values);
    return written("📤 $0❓", {collection}, collection->type);
  }

  /// Null if the static type `held` already is that of the node.
  Node* narrowed(Node& node, const Type& held) {
    const Type wanted = node.type;
    const Type present = wanted.without(Kind::Null);
    if (wanted.empty() || present.kinds.size() > 1) {
      return nullptr;
    }
    if (present.empty()) {
      return effectOf(node) <= Effect::MayFail && !node.isLiteral() ? program_.null() : nullptr;
    }
    const bool isAnything = held.without(Kind::Null).kinds.size() > 1;
    const bool isOfParent = !isAnything && commonClass(program_, held) != commonClass(program_, wanted) &&
                            !(held.has(Kind::Null) && wanted.has(Kind::Null));
    Node* value = &node;
    if (!isAnything && held.has(Kind::Null) && !wanted.has(Kind::Null)) {
      value = written("🍺%0", {value}, wanted);
    }
    if (isAnything || isOfParent) {
      value = cast(value, present);
      value->type = wanted;
      value = wanted.has(Kind::Null) ? value : written("🍺$0", {value}, wanted);
    }
    return value != &node ? value : nullptr;
  }

  Node* cast(Node* value, const Type& wanted) {
    if (wanted.has(Kind::Function)) {
      refuse(value->span, "this may be a function or something else, and Emojicode cannot cast to a closure");
    }
    return written("🔲 %0 " + types_.nameOf(wanted), {value}, wanted);
  }

  Node* test(Node& node) {
    const Type among = node[0].type;
    const auto isNull = [&](Node* value) { return program_.ofKinds(Tag::Test, value, Kind::Null); };
    if (among.is(Kind::Null) || among.without(node.kinds).empty() || !among.meets(node.kinds)) {
      return program_.boolean(among.meets(node.kinds));
    }
    if (node.kinds == Kind::Null || among.without(Kind::Null).kinds.size() == 1) {
      return node.kinds.has(Kind::Null) ? nullptr : program_.negation(isNull(node.parts[0]));
    }
    const bool isInverted = node.kinds.has(Kind::Function) && among.has(Kind::Function);
    Node* any = nullptr;
    for (const Kind kind : isInverted ? among.kinds - node.kinds : among.kinds& node.kinds) {
      Node* operand = program_.copy(node[0]);
      Node* one = kind == Kind::Null ? isNull(operand) : program_.negation(isNull(cast(operand, among.only(kind))));
      any = any != nullptr ? program_.primitive(Op::Or, {any, one}) : one;
    }
    return isInverted ? program_.negation(any) : any;
  }

  Node* declaration(Node& node) {
    Variable& variable = *node.variable;
    if (node.parts.empty()) {
      node.parts = {variable.type.has(Kind::Null) || variable.type.kinds.size() > 1 ? program_.null()
                                                                                    : zeroOf(variable.type)};
      variable.isAssigned = true;
    }
    if (node.value().is(Tag::Function) && node.value().function->isStatic) {
      return nullptr;
    }
    const std::string name = types_.nameOf(variable.type);
    if (!node.value().is(Tag::Null) && types_.nameOf(node.value().type) == name) {
      return nullptr;
    }
    variable.annotation = name;
    Node* value = std::exchange(node.parts, {}).front();
    const bool startsEmpty = value->is(Tag::Null) && !program_.target.native; // upstream leaves an older value there
    return startsEmpty ? nullptr : program_.block({&node, program_.assign(&variable, value)});
  }

  Node* intrinsic(Node& node) {
    const Gives gives = traitsOf(node.intrinsic).gives;
    if (!node.parts.empty() && types_.isBoxed(node[0].type)) {
      types_.need(node[0].type, node.intrinsic);
    }
    if (gives == Gives::Keys || gives == Gives::Strings) {
      return types_.isBoxed(node.type) ? boxed(&node) : nullptr;
    }
    if (gives != Gives::Element && gives != Gives::EntryValue && gives != Gives::EntryOrNull) {
      return nullptr;
    }
    Type held = types_.elementsOf(node[0].type);
    if (gives != Gives::Element && held.has(Kind::Null) && program_.target.native) {
      refuse(node.span, "this dictionary may hold null, and upstream Emojicode has no type for what reading it gives");
    }
    held.join(gives != Gives::Element ? Kind::Null : Type());
    return narrowed(node, held);
  }

  Node* typed(Node& node, const Where& where) {
    switch (node.tag) {
    case Tag::Read: {
      Type held = node.variable->type;
      if (node.variable->isReceiver) {
        held = {Kind::Object, node.variable->owner->owner->site};
      }
      const bool isCalled = node.variable->isReceiver && where.parent->is(Tag::Send) && where.parent->parts[0] == &node;
      return isCalled ? nullptr : narrowed(node, held);
    }
    case Tag::Assume:
    case Tag::Require: return narrowed(node, node[0].type);
    case Tag::Send: {
      const Class* named = bare(node[0]).is(Tag::Read) && bare(node[0]).variable->isReceiver
                               ? bare(node[0]).variable->owner->owner
                               : commonClass(program_, node[0].type);
      const Function* method = named != nullptr ? named->method(node.name) : nullptr;
      if (method == nullptr || where.parent->is(Tag::Evaluate)) {
        return nullptr;
      }
      return narrowed(node, method->result);
    }
    case Tag::List:
    case Tag::Dictionary:
      return node.parts.empty() ? zeroOf(node.type) : types_.isBoxed(node.type) ? boxed(&node) : nullptr;
    case Tag::Intrinsic: return intrinsic(node);
    case Tag::Test: return test(node);
    case Tag::Declare: return declaration(node);
    case Tag::ForEach:
    case Tag::Result: node.parts[0] = opened(node.parts[0]); return nullptr;
    case Tag::Return: giveAsDeclared(node, where.function); return nullptr;
    default: return nullptr;
    }
  }

  void giveAsDeclared(Node& exit, const Function* function) {
    if (function == nullptr || givesNothing(*function)) {
      exit.parts.clear();
    } else if (exit.parts.empty()) {
      exit.parts = {program_.null()};
    } else if (program_.target.native && exit[0].type.is(Kind::String) && !exit[0].isPrimitive(Op::Concatenate)) {
      exit.parts = {
          program_.primitive(Op::Concatenate, {program_.string(""), exit.parts[0]})}; // upstream frees any other
    }
  }

  Program& program_;
  EmojiChooser typeNames_;
  StaticTypes types_;
};

} // namespace

void writeTypes(Program& program) { Typing(program).run(); }

} // namespace polyexpr::dialects::emojicode
