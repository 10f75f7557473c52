// A small pricing engine. Its rules are text, so a shop can change them without a new build. Each rule is a formula
// over an order and the rules above it, and a mistake in one is found when the rules are loaded, not when a customer
// meets it.

#include <polyexpr/evaluate.h>
#include <polyexpr/translate.h>

#include <future>
#include <iostream>
#include <map>

namespace {

using polyexpr::Data;
using polyexpr::List;
using polyexpr::Number;
using polyexpr::Record;
using polyexpr::Schema;
using polyexpr::Type;

struct Rule {
  std::string name;
  std::string formula; // in Bleach
};

/// A function for the rules, which looks a rate up by its key.
polyexpr::HostFunction rateTable(const std::string& name, const std::map<std::string, Number>& rates) {
  return {name, {Type::String}, Type::Real, [=](std::span<const Data> arguments) -> polyexpr::HostFunction::Reply {
            const auto& key = std::get<std::string>(arguments[0]);
            if (!rates.contains(key)) {
              return polyexpr::Refusal{name + " has no rate for " + key};
            }
            return rates.at(key);
          }};
}

class Engine {
public:
  /// Returns the first mistake in the rules.
  std::optional<polyexpr::Diagnostic> load(const std::vector<Rule>& rules) {
    const polyexpr::Options options{
        .dialect = "bleach",
        .limits = {.memoryBytes = std::size_t{1} << 20U, .timeoutSeconds = 10},
        .functions = {rateTable("vat", {{"DE", *Number::parse("0.19")}, {"CH", *Number::parse("0.081")}}),
                      rateTable("offer", {{"THIRD", *Number::fraction(1, 3)}})}};
    const Schema item = Schema::recordOf({{"qty", Type::Integer}, {"price", Type::Real}});
    std::vector<polyexpr::Parameter> parameters{
        {"country", Type::String}, {"coupon", Schema::orNull(Type::String)}, {"items", Schema::listOf(item)}};
    for (const Rule& rule : rules) {
      auto compiled = polyexpr::Expression::compile({rule.formula, rule.name}, options, parameters);
      if (!compiled) {
        return compiled.error;
      }
      steps_.emplace_back(rule.name, *compiled);
      parameters.push_back({rule.name, Type::Real});
    }
    return std::nullopt;
  }

  void describe() const {
    for (const auto& [name, expression] : steps_) {
      std::cout << name << " uses";
      for (const std::string& variable : expression.freeVariables()) {
        std::cout << ' ' << variable;
      }
      std::cout << '\n';
    }
  }

  /// Each rule's amount, or why there is none. Any number of threads may call it at once.
  std::string price(std::vector<Data> order) const {
    Record amounts;
    for (const auto& [name, expression] : steps_) {
      const polyexpr::Outcome outcome = expression.evaluate(order);
      if (!outcome.value) {
        return outcome.error ? render(*outcome.error) : name + " gives no amount\n";
      }
      order.push_back(amounts.emplace_back(name, *outcome.value).second);
    }
    return polyexpr::toJson(amounts, 4).value_or("") + '\n';
  }

private:
  std::vector<std::pair<std::string, polyexpr::Expression>> steps_;
};

Record item(std::int64_t quantity, const Data& price) { return {{"qty", quantity}, {"price", price}}; }

std::string mistakeIn(const Rule& rule) { return render(Engine().load({rule}).value_or(polyexpr::Diagnostic{})); }

/// The shop's web page shows the same rule.
std::string forThePage(const std::string& formula) {
  const auto translation = polyexpr::translateSource({formula}, {.from = "bleach", .to = "javascript"});
  return translation ? translation->text : render(*translation.error);
}

} // namespace

int main() { // NOLINT(bugprone-exception-escape)
  const std::string shipping = "subtotal - discount >= 59.97 ? 0 : 4.95";
  Engine engine;
  const std::optional<polyexpr::Diagnostic> mistake = engine.load({
      {"subtotal",
       "let sum = 0;"
       "for (let i = 0; i < items.size(); i = i + 1) { sum = sum + items.getAt(i).qty * items.getAt(i).price; }"
       "sum"},
      {"discount", "coupon == nil ? 0 : subtotal * offer(coupon)"},
      {"shipping", shipping},
      {"total", "std::math::floor((subtotal - discount + shipping) * (1 + vat(country)) * 100 + 0.5) / 100"},
  });
  if (mistake) {
    std::cerr << render(*mistake);
    return 1;
  }
  engine.describe();

  // All of these run side by side. The double 19.99 counts as that decimal, so three of them just reach free shipping.
  const auto price = [&](const std::vector<Data>& order) {
    return std::async(std::launch::async, &Engine::price, &engine, order);
  };
  std::array reports{
      price({"DE", nullptr, List{item(3, 19.99)}}),
      price({"CH", "THIRD", List{item(1, *Number::parse("0.10")), item(2, *Number::parse("24.95"))}}),
      price({"XX", nullptr, List{}}),
      std::async(std::launch::async, mistakeIn, Rule{"fee", "vat(contry)"}),
      std::async(std::launch::async, mistakeIn, Rule{"fee", "country * 2"}),
      std::async(std::launch::async, forThePage, shipping),
  };
  for (std::future<std::string>& report : reports) {
    std::cout << report.get();
  }
}
