#include "dialects/emojicode/translate/passes.h"

#include "base/text/unicode.h"
#include "translate/inference.h"
#include "translate/target/closures.h"
#include "translate/walk.h"

namespace polyexpr::dialects::emojicode {
namespace {

using namespace translate;

Class* rootOf(Class* type) { return type->parent != nullptr ? rootOf(type->parent) : type; }

Class* commonAncestor(Class* one, const Class* other) {
  while (one != nullptr && !other->descendsFrom(*one)) {
    one = one->parent;
  }
  return one;
}

/// Parents first.
std::vector<Class*> classesOf(const Program& program) {
  std::vector<Class*> classes;
  for (const Node* statement : program.root->parts) {
    if (statement->is(Tag::Class)) {
      classes.push_back(statement->owner);
    }
  }
  return classes;
}

bool isReceiver(const Node& node) { return bare(node).is(Tag::Read) && bare(node).variable->isReceiver; }

/// The class that the static check sees for the object of a member.
Class* staticClass(Program& program, const Node& object) {
  return isReceiver(object) ? bare(object).variable->owner->owner : commonClass(program, object.type);
}

void joinFamilies(Program& program) {
  Class* top = nullptr;
  const auto join = [&](const Type& type) {
    if (!type.without(Kind::Null).is(Kind::Object) && type.has(Kind::Object) &&
        type.only(Kind::Object).origins.size() < 2) {
      return;
    }
    if (commonClass(program, type) == nullptr) {
      for (const Type::Origin origin : type.only(Kind::Object).origins) {
        top = top != nullptr ? top : program.newClass("Object");
        if (Class* root = rootOf(program.site(origin).owner); root != top) {
          root->parent = top;
        }
      }
    }
  };
  visit(program, [&](const Node& node, const Where& where) {
    join(node.type);
    join(node.variable != nullptr ? node.variable->type : where.function != nullptr ? where.function->result : Type());
    for (const Type::Origin origin : node.type.origins) {
      join(program.site(origin).elements);
    }
  });
  if (top != nullptr) {
    (*program.root->parts.insert(afterHeading(program.root->parts), program.make(Tag::Class)))->owner = top;
  }
}

/// A method has to be there in the class that its call names, if only to fail.
void addStubs(Program& program) {
  visit(program, [&](Node& node, const Where& where) {
    if (!node.is(Tag::Send)) {
      return;
    }
    if (node.owner != nullptr && (!isReceiver(node[0]) || bare(node[0]).variable->owner->owner->parent == nullptr ||
                                  bare(node[0]).variable->owner != where.function ||
                                  where.function->owner->parent->method(node.name) != node.owner->method(node.name))) {
      refuse(node.span, "Emojicode can call only the parent's method, on 👇 and outside any closure");
    }
    Class* named = node.owner != nullptr ? nullptr : staticClass(program, node[0]);
    if (named != nullptr && named->method(node.name) == nullptr) {
      Function& stub = program.addMethod(*named, node.name);
      stub.body->parts = {program.evaluate(program.failure("no such method"))};
      while (stub.parameters.size() < node.parts.size()) {
        stub.parameters.push_back(program.variable("argument"));
      }
    }
  });
}

bool callsParentFirst(const Node& statement) {
  return statement.is(Tag::Evaluate) && statement[0].is(Tag::Send) && statement[0].name == hookKey(Op::Initialize) &&
         statement[0].owner != nullptr &&
         std::none_of(statement[0].parts.begin() + 1, statement[0].parts.end(),
                      [](const Node* one) { return contains(*one, isReceiver); });
}

/// The roots of the families in which an initializer does not call its parent's, if there is one, before all else and
/// nowhere else. Upstream crashes after a `return` in an initializer, too.
std::set<const Class*> illFormedFamilies(Program& program) {
  const std::string key = hookKey(Op::Initialize);
  std::set<const Class*> roots;
  visit(program, [&](const Node& node, const Where& where) {
    const Function* function = where.function;
    const bool isInitializer = function != nullptr && function->name == key;
    const auto first = isInitializer ? std::ranges::find_if(function->body->parts,
                                                            [](const Node* one) { return !one->is(Tag::Comment); })
                                     : Nodes::iterator{};
    const bool startsWell = isInitializer && first != function->body->parts.end() && callsParentFirst(**first);
    if (isInitializer && where.parent == nullptr && function->owner->parent != nullptr &&
        function->owner->parent->method(key) != nullptr && !startsWell) {
      roots.insert(rootOf(function->owner));
    }
    if (isInitializer && node.is(Tag::Return) && program.target.native) {
      roots.insert(rootOf(function->owner));
    }
    if (node.is(Tag::Send) && node.name == key && !(startsWell && &(*first)->operand() == &node)) {
      if (Class* named = node.owner != nullptr ? node.owner : commonClass(program, node[0].type)) {
        roots.insert(rootOf(named));
      }
    }
  });
  return roots;
}

/// The initializers of those families become methods that give their receiver.
void initializeByMethods(Program& program, const std::set<const Class*>& roots) {
  const std::string key = hookKey(Op::Initialize);
  const auto keyFor = [](const Function& initializer) {
    return "init " + initializer.owner->name + std::to_string(initializer.site);
  };
  std::set<Function*> initializers;
  rewrite(program, [&](Node& node, const Where& where) -> Node* {
    Class* named = node.is(Tag::Send) && node.owner == nullptr ? commonClass(program, node[0].type) : node.owner;
    Function* called = named != nullptr && roots.contains(rootOf(named)) ? named->method(key) : nullptr;
    if (node.is(Tag::Class) && called != nullptr) {
      initializers.insert(called);
    } else if (node.is(Tag::Send) && node.name == key && called != nullptr) {
      node.name = keyFor(*called);
      node.owner = nullptr;
    } else if (node.is(Tag::New) && called != nullptr) {
      Nodes operands{program.instance(node.owner, {})};
      operands.insert(operands.end(), node.parts.begin(), node.parts.end());
      return program.make(Tag::Send, std::move(operands), keyFor(*called));
    } else if (node.is(Tag::Return) && where.function != nullptr && where.function->name == key &&
               roots.contains(rootOf(where.function->owner))) {
      node.parts = {program.read(where.function->parameters[0])};
    }
    return nullptr;
  });
  for (Function* initializer : initializers) {
    initializer->body->parts.push_back(program.give(program.read(initializer->parameters[0])));
    program.memberWords[initializer->name = keyFor(*initializer)] = "init";
  }
}

/// Parents come first, so each has an initializer by the time that its children ask.
void addInitializers(Program& program) {
  const std::string key = hookKey(Op::Initialize);
  for (Class* type : classesOf(program)) {
    const Function* inherited = type->parent != nullptr ? type->parent->method(key) : nullptr;
    const bool hasOwn = std::ranges::count(type->methods, key, &Function::name) != 0;
    Function& own = hasOwn ? *type->method(key) : program.addMethod(*type, key);
    std::stable_partition(type->methods.begin(), type->methods.end(), [&](const Function* one) { return one == &own; });
    if (inherited == nullptr ||
        std::ranges::any_of(own.body->parts, [](const Node* one) { return callsParentFirst(*one); })) {
      continue;
    }
    Nodes operands{program.read(own.parameters[0])};
    for (const Variable* parameter : std::span(inherited->parameters).subspan(1)) {
      operands.push_back(program.read(own.parameters.emplace_back(program.variable(parameter->name))));
      own.parameters.back()->standsFor = parameter;
    }
    own.body->parts.insert(own.body->parts.begin(),
                           program.evaluate(program.make(Tag::Send, std::move(operands), key)));
    own.body->operand().operand().owner = type->parent;
  }
}

class Fields {
public:
  explicit Fields(Program& program) : program_(program) {}

  void declare() {
    visit(program_, [&](const Node& node, const Where&) {
      if (node.is(Tag::Field) || node.is(Tag::SetField)) {
        note(node);
      }
    });
    for (const auto& key : order_) {
      Field& field = fields_.at(key);
      field.variable->type.join(field.variable->type.without(Kind::Null).empty() ? Kind::Integer
                                                                                 : Type()); // or any other
      field.owner->fields.push_back(program_.declare(field.variable, nullptr));
    }
    rewrite(program_, [&](Node& node, const Where&) {
      return node.is(Tag::Field) || node.is(Tag::SetField) ? access(node) : nullptr;
    });
  }

private:
  using Key = std::pair<const Class*, std::string>; // the family's root, and the name

  struct Field {
    Class* owner;
    Variable* variable;
  };

  Key keyOf(const Node& use) { return {rootOf(staticClass(program_, use[0])), use.name}; }

  void note(const Node& use) {
    Class* named = staticClass(program_, use[0]);
    const auto [entry, isNew] =
        fields_.try_emplace(keyOf(use), Field{named, program_.variable(program_.wordFor(use.name))});
    Field& field = entry->second;
    if (isNew) {
      order_.push_back(entry->first);
    }
    field.owner = commonAncestor(field.owner, named);
    field.variable->isField = field.variable->isAssigned = true;
    field.variable->type.join(use.is(Tag::SetField) ? use.value().type : use.type);
    if (use.has(Flag::Missing) && use.type.has(Kind::Null)) {
      refuse(use.span, "{} may be null or missing, and Emojicode cannot tell which; set it in the initializer",
             quote(use.name));
    }
    field.variable->type.join(use.has(Flag::Missing) ? Kind::Null : Type());
  }

  Node* read(Variable* field, const Type& type) {
    Node* node = program_.read(field);
    node->type = type;
    return node;
  }

  Node* access(Node& use) {
    const Field& field = fields_.at(keyOf(use));
    const bool stores = use.is(Tag::SetField);
    if (isReceiver(use[0])) {
      return stores ? program_.assignment(field.variable, use.parts[1]) : read(field.variable, use.type);
    }
    const std::string key = (stores ? "set " : "get ") + use.name;
    program_.memberWords[key] = (stores ? "set " : "get ") + program_.wordFor(use.name);
    if (field.owner->method(key) == nullptr) { // fields are private
      Function& accessor = program_.addMethod(*field.owner, key);
      Type content = field.variable->type;
      if (stores) {
        accessor.parameters.emplace_back(program_.variable("value"))->type = content;
      }
      accessor.result = stores ? Type(Kind::Null) : content;
      accessor.body->parts = {stores ? program_.assign(field.variable, program_.read(accessor.parameters[1]))
                                     : program_.give(read(field.variable, content))};
    }
    Node* sent = program_.make(Tag::Send, use.parts, key);
    return sent;
  }

  Program& program_;
  std::map<Key, Field> fields_;
  std::vector<Key> order_;
};

} // namespace

Class* commonClass(Program& program, const Type& type) {
  const std::vector<Type::Origin> origins = type.only(Kind::Object).origins;
  Class* common = origins.empty() ? nullptr : program.site(origins.front()).owner;
  for (const Type::Origin origin : origins) {
    common = commonAncestor(common, program.site(origin).owner);
  }
  return common;
}

void shapeClasses(Program& program) {
  joinFamilies(program);
  addStubs(program);
  initializeByMethods(program, illFormedFamilies(program));
  addInitializers(program);
}

void declareFields(Program& program) { Fields(program).declare(); }

} // namespace polyexpr::dialects::emojicode
