// The source's rules for values that are stored or passed.

#include "translate/passes.h"

#include "translate/inference.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// Null if the call already has the right number of arguments.
Node* withRightCount(Program& program, Node& call, const std::vector<Function*>& callees) {
  const std::size_t skipped = call.is(Tag::Call) ? 1 : 0;
  const std::size_t given = call.parts.size() - skipped + (call.is(Tag::New) ? 1 : 0);
  const std::size_t taken = callees.empty() ? 1 : callees.front()->parameters.size();
  const auto fits = [&](const Function* one) { return one->parameters.size() == given && one->restSite < 0; };
  if (callees.empty() ? !call.is(Tag::New) || given == 1 : std::ranges::all_of(callees, fits)) {
    return nullptr;
  }
  Nodes before;
  if (program.source.semantics.calls.exactArity) {
    if (std::ranges::any_of(callees, fits)) {
      if (!program.target.semantics.calls.exactArity || program.target.notation.hasStaticTypes) {
        refuse(call.span, "some of the functions that this may call take another number of arguments");
      }
      return nullptr;
    }
    std::ranges::transform(call.parts, std::back_inserter(before), [&](Node* one) { return program.evaluate(one); });
    return program.sequence(before, program.failure("wrong number of arguments"));
  }
  const bool gathers = callees.front()->restSite >= 0;
  if (std::ranges::any_of(callees, [&](const Function* one) {
        return one->parameters.size() != taken || (one->restSite >= 0) != gathers;
      })) {
    refuse(call.span, "some of the functions that this may call gather their arguments, and some do not");
  }
  const std::size_t fixed = skipped + taken - (gathers ? 1 : 0);
  Nodes extra(call.parts.begin() + static_cast<std::ptrdiff_t>(std::min(fixed, call.parts.size())), call.parts.end());
  call.parts.resize(std::min(fixed, call.parts.size()));
  if (!gathers && std::ranges::any_of(extra, [](const Node* one) { return effectOf(*one) > Effect::Reads; })) {
    std::ranges::transform(call.parts, call.parts.begin(),
                           [&](Node* one) { return program.read(program.hold(one, before)); });
    std::ranges::transform(extra, std::back_inserter(before), [&](Node* one) { return program.evaluate(one); });
  }
  while (call.parts.size() < fixed) {
    call.parts.push_back(program.null());
  }
  if (gathers) {
    call.parts.push_back(program.list(std::move(extra)));
  }
  return program.sequence(before, &call);
}

bool isCall(const Node& node) { return node.is(Tag::Call) || node.is(Tag::Send) || node.is(Tag::New); }

} // namespace

bool widenIntegers(Program& program) {
  if (!std::exchange(program.keepsNumbersAlike, false)) {
    return false;
  }
  const auto widen = [&](Node*& value, const Type& place) {
    if (place.has(Kind::Real) && value->type.has(Kind::Integer)) {
      const bool isSame = value->type.is(Kind::Integer) || program.target.semantics.operands.oneNumberType;
      value = isSame ? program.intrinsic(Intrinsic::ToReal, {value}) : program.helper("widened", {value});
    }
  };
  const auto held = [&](const Node& holder, const std::string* field) {
    Type type;
    for (const Type::Origin origin : holder.type.origins) {
      type.join(field != nullptr ? memberOf(program, program.site(origin), *field) : program.site(origin).elements);
    }
    return type;
  };
  visit(program, [&](Node& node, const Where& where) {
    if (node.parts.empty() || node.is(Tag::Operation)) {
      return;
    }
    if (node.is(Tag::Declare) || node.is(Tag::Assign)) {
      widen(node.parts[0], node.variable->type);
    } else if (node.is(Tag::Return) && where.function != nullptr) {
      widen(node.parts[0], where.function->result);
    } else if (node.is(Tag::Conditional)) {
      widen(node.parts[1], node.type);
      widen(node.parts[2], node.type);
    } else if (node.isAny({Intrinsic::LesserOf, Intrinsic::GreaterOf})) {
      std::ranges::for_each(node.parts, [&](Node*& part) { widen(part, node.type); });
    } else if (node.is(Tag::List)) {
      std::ranges::for_each(node.parts, [&](Node*& part) { widen(part, held(node, nullptr)); });
    } else if (node.is(Tag::SetField) ||
               (node.isAny({Intrinsic::SetElement, Intrinsic::Append, Intrinsic::Insert, Intrinsic::Fill}))) {
      widen(node.parts.back(), held(node[0], node.is(Tag::SetField) ? &node.name : nullptr));
    } else if (isCall(node) || node.is(Tag::Helper)) {
      for (const Function* callee : calleesOf(program, node)) {
        const std::size_t count = std::min(node.arguments().size(), callee->parameters.size());
        for (std::size_t back = 1; back <= count; ++back) {
          widen(node.parts[node.parts.size() - back], callee->parameters[callee->parameters.size() - back]->type);
        }
      }
    }
  });
  for (Variable* free : program.freeVariables) {
    if (free->given == Kind::Integer && free->type.has(Kind::Real)) {
      program.root->parts.insert(afterHeading(program.root->parts),
                                 program.assign(free, program.intrinsic(Intrinsic::ToReal, {program.read(free)})));
    }
  }
  return true;
}

bool dropThrownValues(Program& program) {
  const bool showsValue = program.target.notation.failure.find("$0") != std::string_view::npos;
  return rewrite(program, [&](const Node& node, const Where&) -> Node* {
    if (!node.is(Tag::Fail) || node.parts.empty() || (showsValue && !node.has(Flag::Derived))) {
      return nullptr;
    }
    return after(program, node.has(Flag::Derived) ? Nodes{} : node.parts,
                 program.failure(node.name.empty() ? "thrown" : node.name));
  });
}

void matchArguments(Program& program) {
  for (bool hasChanged = !program.source.semantics.calls.exactArity; std::exchange(hasChanged, false);) {
    visit(program, [&](const Node& node, const Where&) { // functions that meet take as many as the longest of them
      const std::vector<Function*> callees = isCall(node) ? calleesOf(program, node) : std::vector<Function*>{};
      for (Function* one : callees) {
        for (const Function* other : callees) {
          while (one->parameters.size() < other->parameters.size() && one->restSite < 0 && other->restSite < 0) {
            one->parameters.push_back(program.variable("unused"));
            hasChanged = true;
          }
        }
      }
    });
  }
  rewrite(program, [&](Node& node, const Where&) {
    return isCall(node) ? withRightCount(program, node, calleesOf(program, node)) : nullptr;
  });
  for (Function* function : functionsOf(program)) {
    function->restSite = -1;
  }
}

} // namespace polyexpr::translate
