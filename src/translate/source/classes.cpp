#include "translate/passes.h"

#include "base/text/unicode.h"
#include "translate/inference.h"
#include "translate/print/names.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

using Keys = std::set<std::string, std::less<>>;

/// Finds the fields that an initializer sets before anything else can see the instance.
class SureFields {
public:
  explicit SureFields(const Class& type) : type_(type) { follow(type.method(hookKey(Op::Initialize))); }

  Keys keys;

private:
  void follow(const Function* initializer) {
    if (initializer != nullptr) {
      const Variable* outer = std::exchange(self_, initializer->parameters[0]);
      ++depth_;
      statement(*initializer->body);
      --depth_;
      self_ = outer;
    }
  }

  /// The method that the node calls on the instance, unless an argument gives that away.
  const Function* ownMethodIn(const Node& node) {
    constexpr int deepest = 50;
    const auto isExposing = [&](const Node* one) { return exposes(*one); };
    if (!node.is(Tag::Send) || !isSelf(node[0]) || depth_ > deepest || --steps_ < 0 ||
        std::ranges::any_of(node.arguments().subspan(1), isExposing)) {
      return nullptr;
    }
    return (node.owner != nullptr ? *node.owner : type_).method(node.name);
  }

  bool isSelf(const Node& node) const { return bare(node).is(Tag::Read) && bare(node).variable == self_; }

  bool exposes(const Node& node) {
    if (const Function* method = ownMethodIn(node)) {
      const Variable* outer = std::exchange(self_, method->parameters[0]);
      const bool wasInCall = std::exchange(isInCall_, true);
      const bool isExposing = entered_.insert(method).second && exposes(*method->body);
      isInCall_ = wasInCall;
      self_ = outer;
      return isExposing;
    }
    if ((node.is(Tag::Field) && keys.contains(node.name) && isSelf(node[0]))) {
      return false;
    }
    const std::size_t first = node.is(Tag::SetField) && isSelf(node[0]) ? 1 : 0;
    return isSelf(node) || (node.is(Tag::Return) && !isInCall_) ||
           (node.is(Tag::Function) && std::ranges::count(capturesOf(*node.function), self_) != 0) ||
           std::ranges::any_of(std::span(node.parts).subspan(first), [&](const Node* part) { return exposes(*part); });
  }

  void statement(const Node& node) {
    const Node* value = node.is(Tag::Evaluate) ? &node.operand() : nullptr;
    if (isExposed_) {
      return;
    }
    if (node.is(Tag::Block)) {
      std::ranges::for_each(node.parts, [&](const Node* part) { statement(*part); });
    } else if (const Function* method = value != nullptr ? ownMethodIn(*value) : nullptr;
               method != nullptr && (value->name == hookKey(Op::Initialize) || !contains(*method->body, Tag::Return))) {
      follow(method);
    } else if (node.is(Tag::If) && node.parts.size() == 3 && !exposes(node[0])) {
      const Keys before = keys;
      entered_.clear();
      statement(node[1]);
      const Keys one = std::exchange(keys, before);
      entered_.clear();
      statement(node[2]);
      entered_.clear();
      std::erase_if(keys, [&](const std::string& key) { return !one.contains(key); });
    } else if (exposes(node)) {
      isExposed_ = true;
    } else if (value != nullptr && value->is(Tag::SetField) && isSelf((*value)[0])) {
      keys.insert(value->name);
    }
  }

  const Class& type_;
  std::set<const Function*> entered_; // each gives nothing away, or the search has ended
  int depth_ = 0;
  int steps_ = 1000;
  bool isInCall_ = false; // so a `return` does not end the initializer
  const Variable* self_ = nullptr;
  bool isExposed_ = false;
};

void markMissingFields(Program& program) {
  std::map<const Class*, Keys> sure;
  visit(program, [&](Node& node, const Where&) {
    if (node.is(Tag::Field)) {
      for (const Type::Origin origin : node[0].type.only(Kind::Object).origins) {
        const Class* type = program.site(origin).owner;
        if (!sure.contains(type)) {
          sure[type] = SureFields(*type).keys;
        }
        if (!sure[type].contains(node.name)) {
          node.flags |= Flag::Missing;
        }
      }
    }
  });
}

bool isData(Program& program, const Type& type, std::set<int>& seen) {
  return std::ranges::all_of(type.origins, [&](Type::Origin origin) {
    const AllocationSite& site = program.site(origin);
    return origin.kind == Kind::Array && !site.isRange &&
           (!seen.insert(origin.site).second || isData(program, site.elements, seen));
  });
}

/// Each class that can reach the test gets a method that answers it.
Node* askInstance(Program& program, Node& test) {
  const std::string key =
      camelCase(test.owner != nullptr ? "is " + test.owner->name : "can " + program.wordFor(test.name));
  const Type instances = test[0].type.only(Kind::Object);
  for (const Type::Origin origin : instances.origins) {
    Class& type = *program.site(origin).owner;
    if (std::ranges::count(type.methods, key, &Function::name) == 0) {
      program.addMethod(type, key, program.boolean(!passing(program, test, {origin.kind, origin.site}, true).empty()));
    }
  }
  Node* value = test.parts[0];
  if (value->type.is(Kind::Object)) {
    return program.make(Tag::Send, {value}, key);
  }
  Nodes before;
  value = value->isPlain() ? value : program.read(program.hold(value, before));
  Node* asked = program.make(Tag::Send, {program.ofKinds(Tag::Assume, program.copy(*value), Kind::Object)}, key);
  return program.sequence(before, program.primitive(Op::And, {program.ofKinds(Tag::Test, value, Kind::Object), asked}));
}

/// A method that gets its class in place of an instance becomes a function, declared after that class.
std::map<Function*, Variable*> extractStatics(Program& program) {
  std::map<Function*, Variable*> statics;
  rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (!node.is(Tag::Class)) {
      return nullptr;
    }
    Nodes all{&node};
    Class& type = *node.owner;
    if (type.isHelper && !program.site(type.site).isMade) {
      return program.block({});
    }
    std::erase_if(type.methods, [](const Function* method) { return method->isOptional && !method->isReached; });
    std::ranges::for_each(type.methods, [](Function* method) { method->isHelper = false; });
    for (Function* method : type.methods) {
      Variable& receiver = *method->parameters[0];
      if (receiver.type.has(Kind::Class) || method->isStatic) {
        if (receiver.type.has(Kind::Object) && !method->isStatic) {
          refuse(method->span, "the method {} gets both instances and their class, which is not translated",
                 quote(method->name));
        }
        all.insert(all.end(), method->comments.begin(), method->comments.end());
        statics[method] =
            program.hold(program.closure(method), all, camelCase(type.name + " " + program.wordFor(method->name)));
        statics[method]->name.front() = static_cast<char>(std::tolower(statics[method]->name.front()));
        receiver.isReceiver = false;
        receiver.name = "type";
      }
    }
    return all.size() > 1 ? program.block(all) : nullptr;
  });
  return statics;
}

/// A class as a value becomes its name. That will not do where it is more than one class, or can meet a string.
void requireNamesSuffice(Program& program) {
  std::map<const Class*, bool> local; // and whether it uses the variables round it
  const Node* comparison = nullptr;
  visit(program, [&](const Node& node, const Where& where) {
    if (node.is(Tag::Class) && where.parent != program.root) {
      local[node.owner] = std::ranges::any_of(node.owner->methods, [](const Function* one) {
        return !std::ranges::all_of(capturesOf(*one), &Variable::isTopLevel);
      });
    }
    if (node.isPrimitive(ir::equalityOps) && (node[0].type.has(Kind::Class) || node[1].type.has(Kind::Class))) {
      comparison = &node;
      if (node[0].type.has(Kind::String) || node[1].type.has(Kind::String)) {
        refuse(node.span, "this may compare a class with a string, and a class as a value is translated as its name");
      }
    }
  });
  visit(program, [&](const Node& node, const Where& where) {
    bool usesVariables = false;
    for (const Class* type = node.is(Tag::ClassValue) ? node.owner : nullptr; local.contains(type);
         type = type->parent) {
      usesVariables = usesVariables || local.at(type);
    }
    if (node.is(Tag::ClassValue) && local.contains(node.owner) && !program.source.semantics.declarationsAreConstant &&
        (usesVariables || comparison != nullptr)) {
      refuse(
          node.span,
          "a class that is made anew each time its declaration runs is translated only where it is called by its name");
    }
    if (node.is(Tag::Return) && where.function != nullptr && where.function->isEntry &&
        where.function->result.has(Kind::Class)) {
      refuse(node.span,
             "this gives a class to a caller outside the file, and a class as a value is translated as its name");
    }
  });
}

} // namespace

void settleClasses(Program& program) {
  if (program.tags.has(Tag::ClassValue)) {
    requireNamesSuffice(program);
  }
  if (!program.source.idioms.missingMemberIsNull) {
    markMissingFields(program);
  }
  const std::map<Function*, Variable*> statics = extractStatics(program);
  std::map<const Class*, std::string> labels; // what stands for a class as a value
  std::set<std::string_view> names;
  for (const Class& type : program.classes) {
    const bool isFirst = names.insert(type.name).second;
    labels[&type] = isFirst ? type.name : fmt::format("{} {}", type.name, type.site);
  }
  const auto labelOf = [&](const Class* type) { return program.string(labels.at(type)); };
  rewrite(program, [&](Node& node, const Where&) -> Node* {
    if (node.type.has(Kind::Class) && node.type.has(Kind::String)) {
      refuse(node.span, "this may be a class or a string, and a class as a value is translated as its name");
    }
    if (node.is(Tag::Test) && node.owner != nullptr && node.kinds == Kind::Class) {
      return program.primitive(Op::Equal, {node.parts[0], labelOf(node.owner)});
    }
    if (node.is(Tag::Test) && (node.owner != nullptr || !node.name.empty())) {
      return askInstance(program, node);
    }
    if (node.kinds.has(Kind::Class) && node.parts.size() == 1 && node[0].type.has(Kind::Class)) {
      node.kinds |= Kind::String;
    } else if (node.kinds.has(Kind::String) && node.parts.size() == 1 && node[0].type.has(Kind::Class)) {
      node.kinds = node.kinds - Kind::String;
    }
    const auto callee =
        node.is(Tag::Send) && node.owner != nullptr ? statics.find(node.owner->method(node.name)) : statics.end();
    if (callee != statics.end()) {
      Nodes parts = node.parts;
      if (callee->first->parameters[0]->reads == 0 && effectOf(node[0]) <= Effect::Reads) {
        parts.erase(parts.begin());
      } else if (callee->first->parameters[0]->reads == 0) {
        parts[0] = program.sequence({program.evaluate(parts[0])}, program.read(callee->second));
        return program.make(Tag::Call, std::move(parts));
      }
      parts.insert(parts.begin(), program.read(callee->second));
      return program.make(Tag::Call, std::move(parts));
    }
    if (std::set<int> seen; node.is(Tag::Result) && !isData(program, node[0].type, seen)) {
      refuse(node.span, "the value of a snippet is translated only if it is a scalar or a list of those");
    }
    return node.is(Tag::ClassValue) ? labelOf(node.owner) : nullptr;
  });
  program.hasSettledClasses = true;
  for (const auto& [function, variable] : statics) {
    std::erase(function->owner->methods, function);
    function->owner = nullptr;
    function->isStatic = false;
    function->comments.clear();
    if (function->parameters[0]->reads == 0) {
      function->parameters.erase(function->parameters.begin());
    } else if (function->isEntry) {
      refuse(function->span, "nothing calls this method of a class, and a caller in {} has no class to give it",
             program.target.title);
    }
  }
}

} // namespace polyexpr::translate
