// An object that is used only through literal keys becomes an instance of a class that is made for its literal. One
// that serves as a prototype becomes a class. Others stay dictionaries; one that has hooks or a prototype
// as well becomes a table, which is an instance that holds a dictionary.

#include "dialects/melon/translate/passes.h"

#include "base/text/unicode.h"
#include "translate/inference.h"
#include "translate/print/names.h"
#include "translate/walk.h"

#include <fmt/ranges.h>

namespace polyexpr::dialects::melon {
namespace {

using namespace translate;

class Objects {
public:
  explicit Objects(Program& program) : program_(program) {}

  void settle() {
    flatten(program_.root->parts);
    findLiterals();
    findDictionaries();
    findTwins();
    for (auto& [site, literal] : literals_) {
      if (literal.isPrototype || literal.isTable) {
        literal.made = program_.newClass(literal.name);
        literal.holdsUsers = areAlike(literal.users);
      }
    }
    visit(program_, [&](const Node& node, const Where&) {
      if (node.is(Intrinsic::PrototypeOf) ||
          (node.is(Intrinsic::WithPrototype) && (isTable(node[0].type) || !isFixed(node)))) {
        tables_.insert(&node);
      }
    });
    rewrite(program_, [&](Node& node, const Where& where) -> Node* {
      if ((node.is(Intrinsic::PrototypeOf) || node.is(Intrinsic::WithPrototype)) && !where.inHelper) {
        return tables_.contains(&node)
                   ? program_.helper(node.is(Intrinsic::PrototypeOf) ? "prototypeOfTable" : "setPrototype", node.parts)
                   : node.parts[0];
      }
      if (node.is(Tag::Declare) && !node.parts.empty() && isNamedClass(node)) {
        node.value().parts.pop_back();
        return program_.block(node.value().parts);
      }
      return node.is(Tag::Dictionary) && literals_.contains(node.site) ? replacement(node) : nullptr;
    });
    rewrite(program_, [&](Node& node, const Where&) {
      return node.is(Tag::Read) && named_.contains(node.variable) ? valueOf(*named_.at(node.variable)) : nullptr;
    });
    program_.root->parts.insert(afterHeading(program_.root->parts), records_.begin(), records_.end());
  }

private:
  struct Literal {
    Node* node = nullptr;
    bool isRepeated = false; // other literals with its keys share its site
    std::string name = {};   // of the variable or function that has it
    bool isMadeOnce = false;
    bool isPrototype = false;
    bool isDictionary = false;
    bool isTable = false;
    std::vector<int> users = {}; // the sites that have it as their prototype
    bool holdsUsers = false;     // they are instances of its own class
    int twin = -1;               // the first site that shares its class
    std::vector<int> twins = {}; // of that one: all of them
    Class* made = nullptr;
  };

  Node* valueOf(Class& type) {
    Node* value = program_.make(Tag::ClassValue);
    value->owner = &type;
    return value;
  }

  bool isNamedClass(const Node& declaration) {
    const Node& value = declaration.value();
    if (declaration.variable->isAssigned || !value.is(Tag::Sequence) || !value.value().is(Tag::ClassValue)) {
      return false;
    }
    named_[declaration.variable] = value.value().owner;
    return true;
  }

  void findLiterals() {
    visit(program_, [&](Node& node, const Where& where) {
      if (node.is(Tag::Dictionary) && !where.inHelper) {
        literals_[node.site].isRepeated = std::exchange(literals_[node.site].node, &node) != nullptr;
        for (std::size_t key = 0; key < node.parts.size(); key += 2) { // inference skips a key that always fails
          program_.site(node.site).isKeyed |= !node[key].is(Tag::String);
        }
        if (where.function != nullptr && !where.function->name.empty() && where.parent->is(Tag::Return)) {
          literals_[node.site].name = where.function->name + "Result";
        }
      } else if (node.is(Intrinsic::PrototypeOf) || (node.is(Intrinsic::WithPrototype) && !isFixed(node))) {
        changing_.join(node[0].type);
        changing_.join(node.value().type);
      } else if (node.variable != nullptr && node.parts.size() == 1) {
        const Node& value = node[0].is(Intrinsic::WithPrototype) ? node[0][0] : node[0];
        if (value.is(Tag::Dictionary) && literals_.contains(value.site)) {
          literals_[value.site].name = node.variable->name;
          literals_[value.site].isMadeOnce = node.is(Tag::Declare) && where.parent == program_.root;
        }
      }
    });
    for (auto& [site, literal] : literals_) {
      literal.name = literal.name.empty() ? recordName(keysOf(*literal.node)) : literal.name;
      literal.name.front() = static_cast<char>(std::toupper(literal.name.front()));
      for (const Type::Origin origin : program_.site(site).prototypes.origins) {
        if (!literals_.contains(origin.site)) {
          refuse(literal.node->span, "a prototype that comes from outside the file is not translated");
        }
        literals_.at(origin.site).isPrototype = true;
        literals_.at(origin.site).users.push_back(site);
      }
    }
  }

  static std::vector<std::string> keysOf(const Node& literal) {
    std::vector<std::string> keys;
    for (std::size_t key = 0; key < literal.parts.size(); key += 2) {
      keys.insert(keys.end(), literal[key].is(Tag::String) && hookOf(literal[key].name) == Op::None ? 1 : 0,
                  literal[key].name);
    }
    return keys;
  }

  /// Plain records with the same keys and the same kinds of value share a class, unless a caller outside names them.
  void findTwins() {
    std::map<std::string, int> firsts; // by shape
    for (auto& [number, literal] : literals_) {
      const AllocationSite& site = program_.site(number);
      std::string shape = fmt::format("{}", fmt::join(keysOf(*literal.node), "\n"));
      bool isPlain = !literal.isPrototype && !literal.isTable && !literal.isDictionary && site.prototypes.empty() &&
                     program_.entries.empty();
      for (const auto& [key, type] : site.fields) {
        shape += fmt::format("\n{} {}", key, shapeOf(type, 0));
        isPlain = isPlain && !type.has(Kind::Function);
      }
      if (isPlain) {
        literal.twin = firsts.try_emplace(shape, number).first->second;
        literals_.at(literal.twin).twins.push_back(number);
      }
    }
  }

  /// Values of one shape can share a field, and its type stays as plain.
  std::string shapeOf(const Type& type, int depth) {
    std::set<std::string> inside;
    for (const Type::Origin origin : type.origins) {
      const auto literal = literals_.find(origin.site);
      inside.insert(origin.kind == Kind::Array && depth < 3 ? shapeOf(program_.site(origin).elements, depth + 1)
                    : literal != literals_.end() && !literal->second.isDictionary
                        ? fmt::format("{}", fmt::join(keysOf(*literal->second.node), " "))
                        : std::to_string(origin.site));
    }
    return fmt::format("{}({})", types::kindsText(type.kinds - Kind::Null), fmt::join(inside, ","));
  }

  /// Whether a literal gets a prototype that is always the same, and is only named.
  static bool isFixed(const Node& extension) {
    return extension[0].is(Tag::Dictionary) && extension[1].is(Tag::Read) && extension[1].type.is(Kind::Map) &&
           extension[1].type.origins.size() == 1;
  }

  bool isTable(const Type& type) const {
    return std::ranges::any_of(
        type.origins, [&](Type::Origin one) { return literals_.contains(one.site) && literals_.at(one.site).isTable; });
  }

  bool needsTable(int number, const Literal& literal) {
    const AllocationSite& site = program_.site(number);
    const auto hides = [&](const std::string& key) {
      return !site.firstKeys.contains(key) && !site.prototypes.empty() &&
             !memberOf(program_, program_.site(site.prototypes.origins.front()), key).empty();
    };
    return (site.isKeyed && (literal.isPrototype || !site.prototypes.empty() || hasHooks(site))) ||
           (literal.isPrototype && (!literal.isMadeOnce || literal.isRepeated)) ||
           std::ranges::count(changing_.origins, number, &Type::Origin::site) != 0 ||
           std::ranges::any_of(site.storedKeys, hides);
  }

  /// Objects that can meet in one place get the same form, and so does a table with its prototypes.
  void findDictionaries() {
    for (auto& [site, literal] : literals_) {
      literal.isDictionary = program_.site(site).isKeyed;
      literal.isTable = needsTable(site, literal);
    }
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
      const auto align = [&](const Type& type) {
        const std::vector<Type::Origin> origins = type.only(Kind::Map).origins;
        const auto isDictionary = [&](Type::Origin one) {
          return !literals_.contains(one.site) || literals_.at(one.site).isDictionary;
        };
        const bool hasDictionary = std::ranges::any_of(origins, isDictionary);
        for (const Type::Origin origin : origins) {
          if (const auto found = literals_.find(origin.site); found != literals_.end()) {
            Literal& literal = found->second;
            const bool isPlain =
                !literal.isPrototype && program_.site(origin).prototypes.empty() && !hasHooks(program_.site(origin));
            hasChanged = (isTable(type) && !std::exchange(literal.isTable, true)) || hasChanged;
            hasChanged = (hasDictionary && isPlain && !std::exchange(literal.isDictionary, true)) || hasChanged;
          }
        }
      };
      visit(program_, [&](const Node& node, const Where&) { align(node.type); });
      for (const auto& [site, literal] : literals_) {
        Type line = program_.site(site).prototypes;
        line.join({Kind::Map, site});
        align(line);
      }
    }
  }

  static bool hasHooks(const AllocationSite& site) {
    return std::ranges::any_of(site.fields, [](const auto& field) { return hookOf(field.first) != Op::None; });
  }

  bool canBeMethod(const Node& value, const std::string& key, const AllocationSite& site, bool isPrototype) {
    if (!value.is(Tag::Function) || !value.function->takesReceiver || site.storedKeys.contains(key) ||
        (site.readKeys.contains(key) && !isPrototype)) {
      return false;
    }
    return std::ranges::all_of(capturesOf(*value.function), &Variable::isTopLevel);
  }

  /// Whether one initializer serves all those literals: they have the same keys, and no methods.
  bool areAlike(const std::vector<int>& sites) {
    return std::ranges::all_of(sites, [&](int site) {
      const Literal& literal = literals_.at(site);
      const Node& one = *literal.node;
      const Node& first = *literals_.at(sites.front()).node;
      bool isAlike = !literal.isPrototype && one.parts.size() == first.parts.size();
      for (std::size_t key = 0; isAlike && key < one.parts.size(); key += 2) {
        isAlike =
            one[key].name == first[key].name && !canBeMethod(one[key + 1], one[key].name, program_.site(site), false);
      }
      return isAlike;
    });
  }

  void addMethod(Class& type, Function& function, const std::string& key) {
    function.name = key;
    function.memberKey.clear();
    function.owner = &type;
    function.parameters.front()->isReceiver = true;
    type.methods.push_back(&function);
  }

  Node* declarationOf(Class& type) {
    Node* declaration = program_.make(Tag::Class);
    declaration->owner = &type;
    return declaration;
  }

  Node* replacement(Node& node) {
    Literal& literal = literals_.at(node.site);
    const AllocationSite& site = program_.site(node.site);
    if (literal.isTable) {
      program_.site(node.site).successor = literal.made->site;
      return table(node, *literal.made, site);
    }
    if (literal.isDictionary) {
      return nullptr;
    }
    Literal* prototype = site.prototypes.empty() ? nullptr : &literals_.at(site.prototypes.origins.front().site);
    std::vector<std::pair<std::string, Function*>> methods;
    std::vector<std::pair<std::string, Node*>> data;
    for (std::size_t key = 0; key < node.parts.size(); key += 2) {
      if (canBeMethod(node[key + 1], node[key].name, site, literal.isPrototype)) {
        methods.emplace_back(node[key].name, node[key + 1].function);
      } else {
        data.emplace_back(node[key].name, node.parts[key + 1]);
      }
    }
    if (literal.twin >= 0) {
      return record(node, literals_.at(literal.twin), data);
    }
    const bool joinsPrototype = prototype != nullptr && prototype->holdsUsers;
    Class& type = literal.isPrototype ? *literal.made
                  : joinsPrototype    ? *prototype->made
                                      : *program_.newClass(literal.name);
    if (!joinsPrototype) {
      type.parent = prototype != nullptr ? prototype->made : nullptr;
    }
    for (const auto& [key, function] : methods) {
      addMethod(type, *function, key);
    }
    Nodes before = joinsPrototype ? Nodes{} : Nodes{declarationOf(type)};
    if (!literal.isPrototype) {
      program_.site(node.site).successor = type.site;
      if (initialized_.insert(&type).second) {
        addInitializer(type, joinsPrototype ? prototype->users : std::vector{node.site}, data);
      }
      Nodes arguments;
      std::ranges::transform(data, std::back_inserter(arguments), [](const auto& entry) { return entry.second; });
      return program_.sequence(before, program_.instance(&type, std::move(arguments)));
    }
    for (const std::string& key : site.storedKeys) {
      if (!site.firstKeys.contains(key)) {
        data.emplace_back(key, program_.null());
      }
    }
    for (const auto& [key, value] : data) {
      type.statics[key] = program_.hold(value, before, fmt::format("{}_{}", type.name, key));
    }
    return program_.sequence(before, valueOf(type));
  }

  Node* record(const Node& literal, Literal& first, const std::vector<std::pair<std::string, Node*>>& data) {
    if (first.made == nullptr) {
      first.made = program_.newClass(first.twins.size() > 1 ? recordName(keysOf(literal)) : first.name);
      first.made->isRecord = true;
      addInitializer(*first.made, first.twins, data);
      records_.push_back(declarationOf(*first.made));
    }
    program_.site(literal.site).successor = first.made->site;
    Nodes arguments;
    std::ranges::transform(data, std::back_inserter(arguments), [](const auto& entry) { return entry.second; });
    return program_.instance(first.made, std::move(arguments));
  }

  /// Its hooks become methods, so they are inherited only from a prototype that is fixed.
  Node* table(Node& literal, Class& type, const AllocationSite& site) {
    if (std::exchange(type.isTable, true)) { // for another literal, and such have no hooks
      return program_.instance(&type, {&literal});
    }
    const auto inheritsHooks = [&](Type::Origin origin) {
      return std::ranges::any_of(program_.source.semantics.hooks.hooks, [&](const eval::Hook& hook) {
        return !memberOf(program_, program_.site(origin), hookKey(hook.op)).empty();
      });
    };
    if (std::ranges::any_of(site.prototypes.origins, inheritsHooks)) {
      const Literal& prototype = literals_.at(site.prototypes.origins.front().site);
      if (site.prototypes.origins.size() > 1 || !prototype.isMadeOnce ||
          std::ranges::count(changing_.origins, literal.site, &Type::Origin::site) != 0) {
        refuse(literal.span, "hooks are inherited only where a literal gets a prototype that the top level declares");
      }
      type.parent = prototype.made;
    }
    Function& initializer = program_.addMethod(type, hookKey(Op::Initialize));
    Node* own = program_.read(initializer.parameters.emplace_back(program_.variable("own")));
    for (const auto& [key, value] : {std::pair("own", own), {"prototype", program_.null()}}) {
      initializer.body->parts.push_back(
          program_.evaluate(program_.make(Tag::SetField, {program_.read(initializer.parameters[0]), value}, key)));
    }
    Nodes arguments{&literal};
    std::int64_t hooks = 0;
    const Nodes parts = std::exchange(literal.parts, {});
    for (std::size_t key = 0; key < parts.size(); key += 2) {
      const std::string& name = parts[key]->name;
      if (!parts[key]->is(Tag::String) || hookOf(name) == Op::None) {
        literal.parts.insert(literal.parts.end(), {parts[key], parts[key + 1]});
      } else if (++hooks; canBeMethod(*parts[key + 1], name, site, true)) {
        addMethod(type, *parts[key + 1]->function, name);
      } else {
        refuse(parts[key + 1]->span,
               "on an object that is also a dictionary, a hook is translated only if it uses no local variables");
      }
    }
    program_.addMethod(type, hookKey(Op::Prototype), program_.number(hooks)).isOptional = true; // which count as keys
    return program_.sequence({declarationOf(type)}, program_.instance(&type, std::move(arguments)));
  }

  /// The initializer takes the literal's values. The keys that come later start as null, which a missing one gives.
  void addInitializer(Class& type, const std::vector<int>& sites,
                      const std::vector<std::pair<std::string, Node*>>& data) {
    Function& initializer = program_.addMethod(type, hookKey(Op::Initialize));
    const auto set = [&](const std::string& key, Node* value) {
      initializer.body->parts.push_back(
          program_.evaluate(program_.make(Tag::SetField, {program_.read(initializer.parameters[0]), value}, key)));
    };
    for (const auto& [key, value] : data) {
      set(key, program_.read(initializer.parameters.emplace_back(program_.variable(program_.wordFor(key)))));
    }
    std::set<std::string, std::less<>> later;
    for (const int number : sites) {
      later.insert(program_.site(number).readKeys.begin(), program_.site(number).readKeys.end());
      later.insert(program_.site(number).storedKeys.begin(), program_.site(number).storedKeys.end());
    }
    const AllocationSite& site = program_.site(sites.front());
    for (const std::string& key : later) {
      const bool isInherited =
          !site.prototypes.empty() && !memberOf(program_, program_.site(site.prototypes.origins.front()), key).empty();
      if (!site.firstKeys.contains(key) && !isInherited) {
        set(key, program_.null());
      }
    }
    if (initializer.body->parts.empty() && type.parent == nullptr) {
      type.methods.pop_back();
    }
    std::stable_partition(type.methods.begin(), type.methods.end(),
                          [&](const Function* one) { return one == &initializer; });
  }

  Program& program_;
  std::map<int, Literal> literals_; // by site
  std::map<const Variable*, Class*> named_;
  std::set<const Class*> initialized_;
  Nodes records_;                // the declarations of the classes that twins share
  std::set<const Node*> tables_; // the intrinsics on prototypes that are done at run time
  Type changing_;                // the objects whose prototypes are asked for, or set at run time
};

} // namespace

void settleObjects(Program& program) {
  Objects(program).settle();
  program.hasSettledObjects = true;
}

} // namespace polyexpr::dialects::melon
