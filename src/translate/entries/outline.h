#pragma once

#include "translate/program.h"

namespace polyexpr::translate {

/// The author's functions: what each is called, where it is kept, and what it names.
class Outline {
public:
  struct Item {
    Function* function = nullptr;
    std::string name;           // "f", or "Class.method"; one without a name has that of the function round it
    Variable* holder = nullptr; // that it is, or is a member of
    std::string key;            // if it is a member
    Function* outer = nullptr;
    bool isPublic = false; // the top level has it under a name
    bool mayStore = false; // something that other code can see

    std::set<const Variable*> variables; // that its own code names, also those of classes
    std::set<std::string> keys;
  };

  explicit Outline(Program& program);

  const Item& of(const Function& function) const { return items[positions_.at(&function)]; }
  bool has(const Function& function) const { return positions_.contains(&function); }

  std::deque<Item> items; // in the source's order
  std::vector<Class*> classes;
  std::set<const Class*> publicClasses;
  std::map<int, std::string> literalNames; // by site: of the variable, or else the function, that has the literal

private:
  /// What a function would be kept in at some place.
  struct Place {
    Variable* holder = nullptr;
    std::string key = {};
  };

  void walk(Node& node, const Place& place, Item* within);
  void add(Function& function, const Place& place, const Item* within);

  Program& program_;
  std::map<const Function*, std::size_t> positions_;
};

} // namespace polyexpr::translate
