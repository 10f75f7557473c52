#include "support/random_call.h"

#include <fmt/format.h>

#include <regex>

namespace polyexpr::test {
namespace {

using Words = std::vector<std::string>;
using Values = std::map<std::string, Words, std::less<>>;

Values untypedValues(const std::string& dialect) {
  const Words integers{"0", "1", "2", "(-1)", "4000000000", "9223372036854775807", "(-9223372036854775807 - 1)"};
  const Words reals{"0.0", "0.5", "(-2.5)", "1.0", "100000000000000000000000.5"};
  const Words strings{R"("")", R"("a")", R"("a,é,,b ")", R"("12")", R"("%5d %.2f %s")", R"("%2000000000d")", R"("%")"};
  Values values{{"integer", integers}, {"real", reals}, {"number", integers}, {"string", strings}, {"bool", {"true"}}};
  values["number"].insert(values["number"].end(), reals.begin(), reals.end());
  values["array"] = {"[]", "[3, 1, 2]", R"(["b", [1], 0.5])"};
  if (dialect == "melon") {
    values["object"] = {"({})", "({ a = { b = [1] }, c = 2 })", "io.stdin", "io.stdout"};
    values["function"] = {"(|a, ...b| => { return [a, b]; })", "math.sqrt", "function.call"};
  } else if (dialect == "objecttalk") {
    values["dict"] = {"Dict()", R"(Dict("a", [1], "b", 2))"};
    values["set"] = {"Set()", R"(Set(1, "a", [2]))"};
    values["class"] = {"Object", "Array"};
    values["object"] = {"Object()", "null", "range(3)"};
    values["function"] = {R"((function(a, b) { return "" + a < "" + b; }))", "print"};
  }
  values["str"] = strings;
  values["list"] = values["array"];
  return values;
}

/// Every type parameter stands for 🔡, whose values are on the heap.
Values emojicodeValues() {
  const Words strings{"🔤🔤", "🔤a🔤", "🔤 a,é,,🇩🇪 🔤", "🔤-12🔤"};
  const Words lists{"🆕🍨🐚🔡🍆❗", "🔫 🔤c,a,b,a🔤 🔤,🔤❗"};
  const std::string join = "🍇 a 🔡 b 🔡 ➡ 🔡 ↩ 🔤🧲a🧲🧲b🧲🔤 🍉";
  return {{"🔢", {"0", "1", "2", "16", "-1", "4000000000", "9223372036854775807", "-9223372036854775807"}},
          {"💯", {"0.0", "0.5", "-2.5", "1.0", "100000000000000000000000.5"}},
          {"👌", {"👍"}},
          {"💧", {"💧 200❗"}},
          {"🔡", strings},
          {"T", strings},
          {"A", strings},
          {"E", strings},
          {"🔠", {"🆕🔠▶🔡 🔤é🔤❗"}},
          {"📇", {"📇 🔤🔤❗", "📇 🔤aé🔤❗"}},
          {"🍨", lists},
          {"🐽", lists},
          {"🍯", {"🆕🍯🐚🔡🍆❗", "🍿 🔤a🔤 ➡ 🔤b🔤 🍆"}},
          {"🍦", {"🆕🍦🐚🔡🍆❗"}},
          {"⏩", {"🆕⏩ 0 0❗", "🆕⏩ 9 -9 -4❗"}},
          {"🌳", {"🍡 " + lists[0] + "❗", "🍡 " + lists[1] + "❗"}},
          {"🌱", {"🆕🌱🐚🔡🍆 " + lists[0] + "❗", "🆕🌱🐚🔡🍆 " + lists[1] + "❗"}},
          {"🚧", {"🆕🚧 🔤no🔤❗"}},
          {"🍇T T➡🔢🍉", {"🍇 a 🔡 b 🔡 ➡ 🔢 ↩ ↔ 📫a❗ 📫b❗❗ 🍉", "🍇 a 🔡 b 🔡 ➡ 🔢 ↩ -1 🍉"}},
          {"🍇T➡A🍉", {"🍇 a 🔡 ➡ 🔡 ↩ 📫a❗ 🍉"}},
          {"🍇T➡👌🍉", {"🍇 a 🔡 ➡ 👌 ↩ 📫a❗ 🙌 🔤A🔤 🍉"}},
          {"🍇T T➡T🍉", {join}},
          {"🍇A T➡A🍉", {join}}};
}

/// A rest parameter counts as three of any type.
Words parameterTypes(const std::string& signature) {
  static const std::regex parameter(R"(: ([^,)]+)|\.\.\.)");
  const std::string list = signature.substr(0, signature.find(')'));
  Words types;
  for (auto match = std::sregex_iterator(list.begin(), list.end(), parameter); match != std::sregex_iterator();
       ++match) {
    types.insert(types.end(), (*match)[1].matched ? 1 : 3, (*match)[1]);
  }
  return types;
}

} // namespace

RandomCall::RandomCall(std::string dialect, std::uint64_t seed)
    : dialect_(std::move(dialect)), random_(seed),
      values_(dialect_ == "emojicode" ? emojicodeValues() : untypedValues(dialect_)) {}

std::string RandomCall::valueOf(std::string_view type) {
  std::string name(type.substr(0, std::min(type.find_first_of("?|"), type.find("🐚"))));
  if (!values_.contains(name) && !name.empty()) { // a class, as in "Array"
    name[0] = static_cast<char>(std::tolower(static_cast<unsigned char>(name[0])));
  }
  auto found = values_.find(name);
  if (found == values_.end() || (dialect_ != "emojicode" && random_.oneIn(8))) {
    found = std::next(values_.begin(), static_cast<std::ptrdiff_t>(random_.below(values_.size())));
  }
  return random_.pick(found->second);
}

std::string RandomCall::of(const FunctionInfo& function) {
  if (!function.signature.starts_with('(')) {
    return {};
  }
  const bool isEmojicode = dialect_ == "emojicode";
  std::string arguments;
  for (const std::string& type : parameterTypes(function.signature)) {
    arguments += (arguments.empty() ? "" : isEmojicode ? " " : ", ") + valueOf(type);
  }
  if (isEmojicode) {
    return emojicodeCall(function, arguments);
  }
  const std::string owner = function.isMethod ? valueOf(function.owner) : function.owner;
  return fmt::format("{}{}{}({})", owner, owner.empty() ? "" : ".", function.name, arguments);
}

std::string RandomCall::emojicodeCall(const FunctionInfo& function, const std::string& arguments) {
  constexpr std::string_view initializer = "🆕";
  const std::string& name = function.name;
  if (!values_.contains(function.owner)) {
    return {};
  }
  if (name.starts_with(initializer)) {
    const bool isGeneric = function.signature.ends_with("🐚T🍆");
    return fmt::format("🆕{}{}{}{} {}❗ ➡ made", function.owner, isGeneric ? "🐚🔡🍆" : "", name == initializer ? "" : "▶",
                       name.substr(initializer.size()), arguments);
  }
  const std::string receiver = valueOf(function.owner) + " ➡ 🖍🆕 it ";
  const std::size_t mood = std::min(name.find("❗"), name.find("❓"));
  if (mood == std::string::npos) {
    return name.ends_with("➡") ? "" : fmt::format("{}it {} {}", receiver, name, arguments);
  }
  return fmt::format("{}{} it {}{}", receiver, name.substr(0, mood), arguments, name.substr(mood));
}

} // namespace polyexpr::test
