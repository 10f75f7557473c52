#include "polyexpr/schema.h"

#include "base/data/number_access.h"
#include "base/text/lasting.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>

namespace polyexpr {

Schema Schema::listOf(Schema element) {
  Schema list(Type::List);
  list.parts_ = std::make_shared<const std::vector<Parameter>>(1, Parameter{"", std::move(element)});
  return list;
}

Schema Schema::recordOf(std::vector<Parameter> fields) {
  Schema record(Type::Record);
  record.parts_ = std::make_shared<const std::vector<Parameter>>(std::move(fields));
  return record;
}

Schema Schema::orNull(Schema schema) {
  schema.mayBeNull_ = true;
  return schema;
}

Schema Schema::of(const Data& data) {
  Schema unseen(Type::Any);
  unseen.isUnseen_ = true;
  if (const auto* list = std::get_if<List>(&data)) {
    for (const Data& element : *list) {
      unseen = unseen.joinedWith(of(element));
    }
    return listOf(unseen);
  }
  if (const auto* record = std::get_if<Record>(&data)) {
    std::vector<Parameter> fields;
    for (const auto& [name, value] : *record) {
      fields.push_back({name, of(value)});
    }
    return recordOf(std::move(fields));
  }
  const auto* exact = std::get_if<Number>(&data);
  return data.isNull()                               ? orNull(unseen)
         : std::holds_alternative<bool>(data)        ? Schema(Type::Bool)
         : std::holds_alternative<std::string>(data) ? Schema(Type::String)
         : std::holds_alternative<std::int64_t>(data) || (exact != nullptr && NumberAccess::isInteger(*exact))
             ? Schema(Type::Integer)
             : Schema(Type::Real);
}

const Schema& Schema::element() const {
  static const auto& any = lasting<Schema>(Type::Any);
  return type_ == Type::List && parts_ ? parts_->front().type : any;
}

std::span<const Parameter> Schema::fields() const {
  return type_ == Type::Record && parts_ ? std::span<const Parameter>(*parts_) : std::span<const Parameter>();
}

Schema Schema::joinedWith(const Schema& other) const {
  const auto isNumber = [](Type type) { return type == Type::Integer || type == Type::Real; };
  Schema both = isUnseen_ ? other : *this;
  if (type_ == Type::List && other.type_ == Type::List) {
    both = listOf(element().joinedWith(other.element()));
  } else if (type_ == Type::Record && other.type_ == Type::Record) {
    // Records that differ in their fields may be dictionaries, whose keys have no end.
    std::vector<Parameter> shared;
    if (std::ranges::equal(fields(), other.fields(), {}, &Parameter::name, &Parameter::name)) {
      for (const Parameter& field : fields()) {
        shared.push_back({field.name, field.type.joinedWith(other.fields()[shared.size()].type)});
      }
    }
    both = recordOf(std::move(shared));
  } else if (type_ != other.type_ && !isUnseen_ && !other.isUnseen_) {
    both = isNumber(type_) && isNumber(other.type_) ? Type::Real : Type::Any;
  }
  both.mayBeNull_ = mayBeNull_ || other.mayBeNull_;
  return both;
}

std::string Schema::text() const {
  static constexpr std::array<std::string_view, 7> names{"integer", "real", "bool", "string", "list", "record", "any"};
  return fmt::format("{}{}{}", names.at(static_cast<std::size_t>(type_)),
                     element() != Type::Any ? "<" + element().text() + ">" : "",
                     mayBeNull_ && type_ != Type::Any ? "?" : "");
}

} // namespace polyexpr
