#include "dialects/emojicode/translate/reader.h"

#include "base/text/unicode.h"
#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/translate/vocabulary.h"
#include "dialects/emojicode/words.h"
#include "translate/entries/type_names.h"

namespace polyexpr::dialects::emojicode {

using namespace translate;
using ir::NodeKind;

namespace {

const ir::Node& placeOf(const ir::Node& store) { return store[0][0]; }
const ir::Node& valueOf(const ir::Node& store) { return store[0][1]; }

} // namespace

EmojicodeReader::EmojicodeReader(Program& program, const Original& original) : Reader(program, original) {
  for (const ir::Node* node : original.tree.root->children) {
    if (node->is(NodeKind::Declare) && node->child(0) != nullptr && isBuiltin((*node)[0], "class")) {
      Class* made = classes_[node->index] = program.newClass(typeWordFor((*node)[0][0].text, program));
      made->sourceName = (*node)[0][0].text;
      made->parent = (*node)[0][1].is(NodeKind::Null) ? nullptr : classNamedBy((*node)[0][1]);
      types_[made].written = *std::ranges::find(original.written, node->span, &ir::Node::span);
    } else if (const auto type = std::ranges::find(
                   types_, node->span,
                   [](const auto& one) { return one.second.written != nullptr ? one.second.written->span : Span{}; });
               node->is(NodeKind::Block) && type != types_.end()) {
      type->second.stores = node;
    }
  }
  for (Class& type : program.classes) {
    for (Class* ancestor = &type; ancestor != nullptr && ancestor != error_; ancestor = ancestor->parent) {
      sitesByName_[types_.at(ancestor).written->text].push_back(type.site);
    }
  }
  chooseErrors();
  chooseInitializers();
  chooseOperators();
}

Class* EmojicodeReader::rootOf(Class* type) { return type->parent != nullptr ? rootOf(type->parent) : type; }

Class* EmojicodeReader::classNamedBy(const ir::Node& node) {
  if (isBuiltin(node, "built-in class") && node[0].text.starts_with(words::error)) {
    return error_ = error_ != nullptr ? error_ : program_.newClass("Error");
  }
  return classOf(node);
}

bool EmojicodeReader::isChangingValueType(const ir::Node& written) const {
  return written.has(ir::Flag::ValueType) && std::ranges::any_of(written.children.subspan(1), [](const ir::Node* one) {
           const auto isSelf = [](const ir::Node& part) {
             return part.has(ir::Flag::Receiver) && part.span.size() > 0;
           };
           return one->is(NodeKind::Function) &&
                  (one->has(ir::Flag::Mutable) || (one->has(ir::Flag::Initializer) && ir::contains(*one, isSelf)));
         });
}

void EmojicodeReader::chooseInitializers() {
  for (const auto& [type, definition] : std::map(types_)) {
    const auto initializers = std::ranges::count_if(
        definition.written->children.subspan(1), [](const ir::Node* one) { return one->has(ir::Flag::Initializer); });
    types_[rootOf(type)].initializesByMethods |=
        initializers > 1 || isChangingValueType(*definition.written) || rootOf(type) == error_;
  }
  // Where the class is known only at run time, all must be made in one way.
  const auto isUnknown = [&](const ir::Node& one) {
    return isBuiltin(one, "allocate") && classOf(one[0]) == nullptr && !isBuiltin(one[0], "built-in class");
  };
  allInitializeByMethods_ =
      ir::contains(*original_.tree.root, isUnknown) &&
      std::ranges::any_of(types_, [](const auto& one) { return one.second.initializesByMethods; });
  for (auto& [type, definition] : types_) {
    definition.initializesByMethods |= allInitializeByMethods_;
  }
}

void EmojicodeReader::chooseOperators() {
  std::map<Class*, std::set<std::string_view>> keys; // of each family
  for (Class& type : program_.classes) {
    const ir::Node* stores = types_[&type].stores;
    if (stores != nullptr) {
      for (const ir::Node* store : stores->children) {
        keys[rootOf(&type)].insert(placeOf(*store).text);
      }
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

std::string EmojicodeReader::memberKey(std::string_view key) {
  if (const auto hook = hooks_.find(key); hook != hooks_.end()) {
    return hookKey(hook->second);
  }
  std::string_view name = key.substr(key.starts_with("🐇 ") ? key.find(' ') + 1 : 0);
  name = name.substr(0, name.find(' '));
  if (!name.empty() && source_.syntax.grammar().tokenize(name).front().category != parse::TokenClass::Name) {
    const ir::Operator* entry = operators().find(name, ir::Form::Binary);
    const bool isNamed = name.starts_with(words::initializer) && name != words::initializer;
    name.remove_prefix(isNamed ? words::initializer.size() : 0);
    const std::string word = wordFor(replaceAll(name, {{"❗", ""}, {"❓", ""}, {words::storing, ""}}), program_);
    program_.memberWords[std::string(key)] = entry != nullptr                 ? std::string(ir::opName(entry->op))
                                             : name.ends_with(words::storing) ? "set" + capitalized(word)
                                             : name.ends_with("❓") && word == "next" ? "hasNext"
                                                                                     : word;
  }
  return std::string(key);
}

std::string EmojicodeReader::initializerKey(Class* type, std::string_view key) {
  return types_[rootOf(type)].initializesByMethods ? memberKey(key) : hookKey(Op::Initialize);
}

Node* EmojicodeReader::definition(Class& type) {
  const Definition& definition = types_.at(&type);
  Nodes all{program_.make(Tag::Class)};
  all.front()->owner = &type;
  for (const ir::Node* store : definition.stores->children) {
    const std::string_view key = placeOf(*store).text;
    const ir::Node& value = valueOf(*store);
    if (key.starts_with("⬅ ")) {
      firstValues_[{&type, key}] = &value[1][0][0];
    } else if (value.is(NodeKind::Function)) {
      ownMethod(type, value, key);
    } else if (isBuiltin(value, "enumerator")) {
      const std::string member = memberKey(key);
      type.statics[member] =
          program_.hold(program_.instance(&type, {}), all, type.name + capitalized(program_.wordFor(member)));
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

Node* EmojicodeReader::store(Variable* receiver, std::string_view field, Node* value) {
  return program_.evaluate(program_.make(Tag::SetField, {program_.read(receiver), value}, field));
}

void EmojicodeReader::ownMethod(Class& type, const ir::Node& node, std::string_view key) {
  const bool initializes = node.has(ir::Flag::Initializer);
  const bool givesItself = initializes && types_[rootOf(&type)].initializesByMethods;
  initialized_ = givesItself ? variable(node[0][0].index) : nullptr;
  isInInitializer_ = initializes && !givesItself;
  declareParameters(node);
  Function& made = *method(node, type, initializes ? initializerKey(&type, key) : memberKey(key));
  isInInitializer_ = false;
  made.makesInstance = givesItself;
  made.isStatic = node.has(ir::Flag::Static);
  if (initializes) {
    for (const ir::Node* field : types_.at(&type).written->children.subspan(1)) {
      const bool isStored = std::ranges::any_of(node[0].children, [&](const ir::Node* one) {
        return one->has(ir::Flag::Stored) && one->text == field->text;
      });
      if (field->is(NodeKind::Declare) && field->child(0) == nullptr && (*field)[1].text == words::optional &&
          !isStored) {
        made.body->parts.insert(made.body->parts.begin(), store(made.parameters[0], field->text, program_.null()));
      }
    }
  }
  if (givesItself) {
    made.body->parts.push_back(program_.give(program_.read(std::exchange(initialized_, nullptr))));
  }
}

void EmojicodeReader::declareParameters(const ir::Node& function) {
  for (const ir::Node* parameter : function[0].children) {
    variable(parameter->index)->outside = parameter->child(0) != nullptr ? valuesOf((*parameter)[0]) : nullptr;
    constants_.insert(variable(parameter->index));
  }
}

// A protocol, a type parameter and ⚪ are left to their uses.
Outside* EmojicodeReader::valuesOf(const ir::Node& type) {
  static constexpr auto kinds = std::to_array<std::pair<std::string_view, Kind>>({{"🔢", Kind::Integer},
                                                                                  {"💯", Kind::Real},
                                                                                  {"🔡", Kind::String},
                                                                                  {"👌", Kind::Bool},
                                                                                  {"💧", Kind::Byte},
                                                                                  {"🍨", Kind::Array},
                                                                                  {"🍯", Kind::Map},
                                                                                  {words::callable, Kind::Function}});
  if (type.text == words::optional) {
    Outside* content = valuesOf(type[0]);
    content->kinds |= Kind::Null;
    return content;
  }
  Outside& values = *program_.outside();
  const auto* known = std::ranges::find(kinds, type.text, &std::pair<std::string_view, Kind>::first);
  if (const auto named = sitesByName_.find(type.text); named != sitesByName_.end()) {
    values.sites = named->second;
  }
  values.isDeclared = known != kinds.end() || !values.sites.empty();
  values.kinds = known != kinds.end() ? known->second : values.isDeclared ? KindSet{} : values.kinds;
  if (values.kinds == Kind::Function) {
    const bool hasResult = type.child(1) != nullptr && type[1].text != words::noResult;
    values.inner = hasResult ? valuesOf(type[1]) : program_.outside();
    values.inner->kinds = hasResult ? values.inner->kinds : Kind::Null;
    values.inner->isDeclared = values.inner->isDeclared || !hasResult;
    allowFunctions(values, program_);
  } else if (known != kinds.end() && type.child(0) != nullptr) {
    values.inner = valuesOf(type[0]);
  }
  return &values;
}

void EmojicodeReader::forward(Class& type, const std::string& key, const std::string& serving) {
  Function& added = program_.addMethod(type, key);
  added.isOptional = true;
  Nodes operands{program_.read(added.parameters[0])};
  for (const Variable* parameter : std::span(type.method(serving)->parameters).subspan(1)) {
    operands.push_back(program_.read(added.parameters.emplace_back(program_.variable(parameter->name))));
  }
  added.body->parts.push_back(program_.give(program_.make(Tag::Send, std::move(operands), serving)));
}

void EmojicodeReader::addCopy(Class& type, const ir::Node& written) {
  Function& added = program_.addMethod(type, hookKey(Op::Assign));
  added.isOptional = true;
  Nodes& statements = added.body->parts;
  Variable* copy = program_.hold(program_.instance(&type, {}), statements, "copy");
  for (const ir::Node* field : written.children.subspan(1)) {
    if (field->is(NodeKind::Declare)) {
      Node* own = program_.make(Tag::Field, {program_.read(added.parameters[0])}, field->text);
      statements.push_back(store(copy, field->text, program_.intrinsic(Intrinsic::CopyOf, {own})));
    }
  }
  statements.push_back(program_.give(program_.read(copy)));
}

std::unique_ptr<Reader> makeReader(Program& program, const Original& original) {
  return std::make_unique<EmojicodeReader>(program, original);
}

} // namespace polyexpr::dialects::emojicode
