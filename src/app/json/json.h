#pragma once

#include <span>
#include <string>
#include <string_view>

namespace polyexpr {

/// An object under construction.
class Json {
public:
  Json& text(std::string_view key, std::string_view value);
  Json& flag(std::string_view key, bool value) { return raw(key, value ? "true" : "false"); }
  Json& count(std::string_view key, std::size_t value) { return raw(key, std::to_string(value)); }
  Json& object(std::string_view key, const Json& value) { return raw(key, value.text()); }
  Json& list(std::string_view key, std::span<const Json> values);
  Json& list(std::string_view key, std::span<const std::string> values);
  /// `value` is JSON already.
  Json& raw(std::string_view key, std::string_view value);

  /// These leave out a member that would be empty.
  Json& textIfAny(std::string_view key, std::string_view value) { return value.empty() ? *this : text(key, value); }
  template <class Values>
  Json& listIfAny(std::string_view key, const Values& values) {
    return values.empty() ? *this : list(key, values);
  }

  const std::string& members() const { return members_; }
  std::string text() const { return "{" + members_ + "}"; }

private:
  std::string members_;
};

} // namespace polyexpr
