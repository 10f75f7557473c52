#include "translate/printer.h"

namespace polyexpr::translate {

using ir::Kind;

void Printer::line(std::string_view text) { lines_.push_back({depth_, std::string(text)}); }

void Printer::append(std::string_view text) {
  if (lines_.empty()) {
    line(text);
  } else {
    lines_.back().text.append(" ").append(text);
  }
}

void Printer::blankLine() {
  if (!lines_.empty() && !lines_.back().text.empty() && lines_.back().depth >= depth_) {
    line("");
  }
}

std::vector<Printer::Line> Printer::capture(const Body& body) {
  std::vector<Line> outer = std::exchange(lines_, {});
  const std::size_t outerDepth = std::exchange(depth_, 0);
  body();
  depth_ = outerDepth;
  return std::exchange(lines_, std::move(outer));
}

void Printer::deliver(const Code& value, const Sink& sink, bool leaves) {
  if (value.unfolding) {
    (*value.unfolding)(sink, leaves);
  } else {
    sink(value);
  }
}

void Printer::declare(const Slot& slot, const Code& value) {
  if (idioms.isTyped() && (value.kinds != slot.kinds || value.is(Kind::Null))) {
    line(fill(idioms.declareTyped, {slot.name, typeName(slot.kinds)}));
    if (!value.is(Kind::Null) || !value.isPure) {
      assign(slot, value);
    }
    return;
  }
  const bool isConstant = !slot.isMutable && !idioms.declareConstant.empty();
  line(fill(isConstant ? idioms.declareConstant : idioms.declare, {slot.name, value.text}));
}

// A static check cannot see all that the reader's analysis has seen, so a typed variable gets a value anyway.
void Printer::declareUnset(const Slot& slot) {
  if (!idioms.isTyped() || slot.kinds.size() != 1 || slot.kinds.has(Kind::Null)) {
    return declare(slot, null());
  }
  const Kind kind = slot.kinds.first();
  declare(slot, kind == Kind::Bool ? boolean(false) : kind == Kind::String ? string("") : number(0, kind));
}

void Printer::assign(const Slot& slot, const Code& value, const std::optional<Update>& update) {
  const auto write = [&](const Code& stored) { line(fill(idioms.assign, {slot.name, stored.text})); };
  if (const std::optional<std::string> shorter = compound(slot, value, update)) {
    line(idioms.evaluate.empty() ? *shorter : fill(idioms.evaluate, {*shorter}));
  } else if (value.isCall) {
    deliver(value, write, false);
  } else {
    write(value);
  }
}

void Printer::drop(const Code& value) {
  if (!idioms.evaluate.empty()) {
    return line(fill(idioms.evaluate, {value.text}));
  }
  const auto bind = [&](const Code& dropped) {
    if (!dropped.isPure) {
      declare({names.fresh("unused"), dropped.kinds, false}, dropped);
    }
  };
  deliver(value, bind, false);
}

void Printer::give(const Code& value) {
  const auto write = [&](const Code& given) {
    const bool needsCopy = native && idioms.upstream.freesReturnedStrings && given.is(Kind::String);
    line(fill(idioms.give, {needsCopy ? interpolate(string(""), given).text : given.text}));
  };
  deliver(value, write, true);
}

void Printer::result(const Code& value) {
  const bool isAssignment = value.outermost != nullptr && value.outermost->form == ir::Form::Assignment;
  if (isAssignment) { // a snippet shows neither the value of an assignment...
    deliver(
        value, [&](const Code& stored) { line(stored.text); }, false);
  } else if (value.isCall && value.kinds.has(Kind::Null)) { // ...nor a null from a call
    const Slot slot{names.fresh("result"), value.kinds, false};
    declare(slot, value);
    line(slot.name);
  } else {
    line(value.text);
  }
}

void Printer::failAtRunTime() {
  for (const std::string_view statement : idioms.failure) {
    line(statement);
  }
}

void Printer::part(std::string_view opening, const Body& body) {
  line(opening);
  ++depth_;
  body();
  --depth_;
}

void Printer::block(std::string_view opening, const Body& body) {
  part(opening, body);
  line(idioms.closeBlock);
}

void Printer::function(std::string_view name, std::span<const Slot> parameters, ir::KindSet result, const Body& body) {
  std::string list;
  for (const Slot& parameter : parameters) {
    list.append(list.empty() ? "" : idioms.separator).append(parameter.name);
    list += idioms.isTyped() ? " " + typeName(parameter.kinds) : "";
  }
  const std::vector<Line> written = capture([&] {
    part(fill(idioms.openFunction, {name, list, typeName(result)}), body);
    line(fill(idioms.closeFunction, {name}));
    line("");
  });
  functions_.insert(functions_.end(), written.begin(), written.end());
}

std::string Printer::finish(bool isProgram) const {
  const bool isWrapped = isProgram && !idioms.openProgram.empty();
  std::string text = isWrapped ? fmt::format("{}\n", idioms.openProgram) : "";
  for (const std::vector<Line>* section : {&functions_, &lines_}) {
    for (const Line& one : *section) {
      for (std::size_t level = isWrapped ? 0 : 1; level <= one.depth && !one.text.empty(); ++level) {
        text += idioms.indent;
      }
      text.append(one.text).append("\n");
    }
  }
  return isWrapped ? fmt::format("{}{}\n", text, idioms.closeBlock) : text;
}

} // namespace polyexpr::translate
