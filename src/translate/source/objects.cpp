// An object that is used only through literal keys becomes an instance of a class that is made for its literal. One
// that serves as a prototype becomes a class. All others stay dictionaries.

#include "translate/passes.h"

#include "text/unicode.h"
#include "translate/inference.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

class Objects {
public:
  explicit Objects(Program& program) : program_(program) {}

  void settle() {
    findLiterals();
    findDictionaries();
    for (auto& [site, literal] : literals_) {
      if (literal.isPrototype) {
        literal.made = program_.newClass(literal.name);
      }
    }
    rewrite(program_, [&](Term& term, const Where& where) -> Term* {
      if (term.isJob("prototypeOf") && !where.inHelper) {
        refuse(term.span, "{} has no way to ask an object for its prototype", program_.target.title);
      }
      if (term.isJob("withPrototype") && !where.inHelper) {
        const bool isPlain = !contains(term[1], [](const Term& one) { return one.is(Tag::Operation) && one.op != Op::Member; });
        if (!isPlain) {
          refuse(term[1].span, "a prototype is translated only if it is named");
        }
        return term.parts[0];
      }
      if (term.is(Tag::Declare) && !term.parts.empty() && isNamedClass(term)) {
        term.value().parts.pop_back();
        return program_.block(term.value().parts);
      }
      return term.is(Tag::Dictionary) && literals_.contains(term.site) ? replacement(term) : nullptr;
    });
    rewrite(program_, [&](Term& term, const Where&) {
      return term.is(Tag::Read) && named_.contains(term.variable) ? valueOf(*named_.at(term.variable)) : nullptr;
    });
  }

private:
  struct Literal {
    Term* term;
    std::string name = "Record";
    bool isMadeOnce = false;
    bool isPrototype = false;
    bool isDictionary = false;
    int users = 0; // the literals that have it as their prototype
    Class* made = nullptr;
  };

  Term* valueOf(Class& type) {
    Term* value = program_.make(Tag::ClassValue);
    value->owner = &type;
    return value;
  }

  bool isNamedClass(const Term& declaration) {
    const Term& value = declaration.value();
    if (declaration.variable->isAssigned || !value.is(Tag::Sequence) || !value.value().is(Tag::ClassValue)) {
      return false;
    }
    named_[declaration.variable] = value.value().owner;
    return true;
  }

  void findLiterals() {
    visit(program_, [&](Term& term, const Where& where) {
      if (term.is(Tag::Dictionary) && !where.inHelper) {
        literals_[term.site].term = &term;
        if (where.function != nullptr && !where.function->name.empty()) {
          literals_[term.site].name = where.function->name + "Result";
        }
      } else if (term.isJob("withPrototype") && !term.type.empty() &&
                 (!term[0].is(Tag::Dictionary) || !term[1].type.is(Kind::Map) || term[1].type.origins.size() != 1)) {
        refuse(term.span, "a prototype is translated only where a literal gets it, and it is always the same object");
      } else if (term.variable != nullptr && term.parts.size() == 1) {
        const Term& value = term[0].isJob("withPrototype") ? term[0][0] : term[0];
        if (value.is(Tag::Dictionary) && literals_.contains(value.site)) {
          literals_[value.site].name = term.variable->name;
          literals_[value.site].isMadeOnce = term.is(Tag::Declare) && where.parent == program_.root;
        }
      }
    });
    for (auto& [site, literal] : literals_) {
      literal.name.front() = static_cast<char>(std::toupper(literal.name.front()));
      for (const Type::Origin origin : program_.site(site).prototypes.origins) {
        literals_.at(origin.site).isPrototype = true;
        ++literals_.at(origin.site).users;
      }
    }
  }

  /// Objects that can meet in one place are all dictionaries, or none is.
  void findDictionaries() {
    for (auto& [site, literal] : literals_) {
      literal.isDictionary = program_.site(site).isKeyed;
    }
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
      visit(program_, [&](const Term& term, const Where&) {
        const std::vector<Type::Origin> origins = term.type.only(Kind::Map).origins;
        const auto isDictionary = [&](Type::Origin one) { return !literals_.contains(one.site) || literals_.at(one.site).isDictionary; };
        for (const Type::Origin origin : std::ranges::any_of(origins, isDictionary) ? origins : std::vector<Type::Origin>{}) {
          if (!isDictionary(origin) && program_.site(origin).prototypes.empty() && !hasHooks(program_.site(origin))) {
            hasChanged = literals_.at(origin.site).isDictionary = true;
          }
        }
      });
    }
    for (const auto& [site, literal] : literals_) {
      if (literal.isDictionary && (literal.isPrototype || !program_.site(site).prototypes.empty() || hasHooks(program_.site(site)))) {
        refuse(literal.term->span, "this object is used as a dictionary and also has hooks or a prototype; no value of {} is both",
               program_.target.title);
      }
      if (literal.isPrototype && !literal.isMadeOnce) {
        refuse(literal.term->span, "a prototype is translated only if a declaration at the top level makes it");
      }
    }
  }

  static bool hasHooks(const Site& site) {
    return std::ranges::any_of(site.fields, [](const auto& field) { return hookOf(field.first) != Op::None; });
  }

  bool canBeMethod(const Term& value, const std::string& key, const Site& site, bool isPrototype) {
    if (!value.is(Tag::Function) || !value.function->takesReceiver || site.storedKeys.contains(key) ||
        (site.readKeys.contains(key) && !isPrototype)) {
      return false;
    }
    return std::ranges::all_of(capturesOf(*value.function), &Variable::isTopLevel);
  }

  void addMethod(Class& type, Function& function, const std::string& key) {
    function.name = key;
    function.owner = &type;
    function.parameters.front()->isReceiver = true;
    type.methods.push_back(&function);
  }

  Term* declarationOf(Class& type) {
    Term* declaration = program_.make(Tag::Class);
    declaration->owner = &type;
    return declaration;
  }

  Term* replacement(Term& term) {
    Literal& literal = literals_.at(term.site);
    const Site& site = program_.site(term.site);
    if (literal.isDictionary) {
      return nullptr;
    }
    Literal* prototype = site.prototypes.empty() ? nullptr : &literals_.at(site.prototypes.origins.front().site);
    std::vector<std::pair<std::string, Function*>> methods;
    std::vector<std::pair<std::string, Term*>> data;
    for (std::size_t key = 0; key < term.parts.size(); key += 2) {
      if (canBeMethod(term[key + 1], term[key].name, site, literal.isPrototype)) {
        methods.emplace_back(term[key].name, term[key + 1].function);
      } else {
        data.emplace_back(term[key].name, term.parts[key + 1]);
      }
    }
    const bool joinsPrototype = !literal.isPrototype && methods.empty() && prototype != nullptr && prototype->users == 1;
    Class& type = literal.isPrototype ? *literal.made : joinsPrototype ? *prototype->made : *program_.newClass(literal.name);
    if (!joinsPrototype) {
      type.parent = prototype != nullptr ? prototype->made : nullptr;
    }
    for (const auto& [key, function] : methods) {
      addMethod(type, *function, key);
    }
    Terms before = joinsPrototype ? Terms{} : Terms{declarationOf(type)};
    if (!literal.isPrototype) {
      return program_.sequence(before, instance(type, site, data));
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

  /// The initializer takes the literal's values. The keys that come later start as null, which a missing one gives.
  Term* instance(Class& type, const Site& site, const std::vector<std::pair<std::string, Term*>>& data) {
    Function& initializer = program_.addMethod(type, hookKey(Op::Initialize));
    const auto set = [&](const std::string& key, Term* value) {
      initializer.body->parts.push_back(
          program_.evaluate(program_.make(Tag::SetField, {program_.read(initializer.parameters[0]), value}, key)));
    };
    Terms arguments;
    for (const auto& [key, value] : data) {
      set(key, program_.read(initializer.parameters.emplace_back(program_.variable(key))));
      arguments.push_back(value);
    }
    std::set<std::string, std::less<>> later = site.readKeys;
    later.insert(site.storedKeys.begin(), site.storedKeys.end());
    for (const std::string& key : later) {
      const bool isInherited = !site.prototypes.empty() && !memberOf(program_, program_.site(site.prototypes.origins.front()), key).empty();
      if (!site.firstKeys.contains(key) && isInherited && site.storedKeys.contains(key)) {
        refuse(program_.place, "this object first inherits {} and later gets its own, which is not translated", quote(key));
      }
      if (!site.firstKeys.contains(key) && !isInherited) {
        set(key, program_.null());
      }
    }
    if (initializer.body->parts.empty() && type.parent == nullptr) {
      type.methods.pop_back();
    }
    std::ranges::stable_partition(type.methods, [&](const Function* one) { return one == &initializer; });
    return program_.instance(&type, std::move(arguments));
  }

  Program& program_;
  std::map<int, Literal> literals_; // by site
  std::map<const Variable*, Class*> named_;
};

} // namespace

void settleObjects(Program& program) {
  Objects(program).settle();
  program.hasSettledObjects = true;
}

} // namespace polyexpr::translate
