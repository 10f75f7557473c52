#include "app/serve/routes.h"

#include "app/json/shapes.h"
#include "app/serve/answers.h"
#include "app/serve/files.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace polyexpr::serve {
namespace {

Reply misuse(Status status, std::string message) { return refusal(status, ErrorKind::Usage, std::move(message)); }

Reply wrongMethod(std::string_view allowed) {
  Reply reply = misuse(Status::WrongMethod, fmt::format("this address takes {}", allowed));
  reply.allowed = allowed;
  return reply;
}

/// Another site's page can reach loopback too: by a name of its own that it points here, or by a request across
/// origins.
bool isFromOurPage(const Request& request, std::uint16_t port) {
  constexpr std::uint16_t unwrittenPort = 80;
  const std::string host = request.hosts.size() == 1 ? asciiLower(request.hosts.front()) : "";
  const auto isNamed = [&](std::string_view name) {
    return host == fmt::format("{}:{}", name, port) || (port == unwrittenPort && host == name);
  };
  return (isNamed("127.0.0.1") || isNamed("localhost")) &&
         std::ranges::all_of(request.origins, [&](const std::string& origin) { return origin == "http://" + host; });
}

std::string_view typeOf(std::string_view name) {
  return name.ends_with(".html")  ? "text/html; charset=utf-8"
         : name.ends_with(".css") ? "text/css; charset=utf-8"
         : name.ends_with(".js")  ? "text/javascript; charset=utf-8"
                                  : "image/svg+xml";
}

std::optional<Reply> fixedReply(std::string_view path) {
  if (path == "/catalog") {
    return Reply{Status::Ok, catalog().text() + "\n"};
  }
  for (const auto& [name, content] : pageFiles()) {
    if (path.starts_with('/') && name == (path == "/" ? "index.html" : path.substr(1))) {
      return Reply{Status::Ok, std::string(content), typeOf(name)};
    }
  }
  return std::nullopt;
}

/// Every value is one of a few words, so nothing needs decoding, and nothing can name a file.
std::variant<Reply, Task> ask(const Topic& topic, std::string_view query, std::string source) {
  std::map<std::string_view, std::string_view> given;
  for (const std::string_view part : partsOf(query, '&')) {
    const std::string_view name = part.substr(0, part.find('='));
    const std::string_view value = part.substr(std::min(name.size() + 1, part.size()));
    if (!isAmong(name, topic.parameters) || !given.emplace(name, value).second) {
      return misuse(Status::BadRequest, fmt::format("{} takes only these parameters, once each: {}; not {}", topic.path,
                                                    topic.parameters, quote(part)));
    }
  }
  const std::string_view native = given.try_emplace("native", "false").first->second;
  if (native != "true" && native != "false") {
    return misuse(Status::BadRequest, fmt::format("'native' is true or false, not {}", quote(native)));
  }
  for (const std::string_view name : {"dialect", "to"}) {
    if (isAmong(name, topic.parameters) &&
        std::ranges::count(offeredDialects(), given[name], &DialectInfo::name) == 0) {
      return misuse(Status::BadRequest,
                    fmt::format("'{}' must name a dialect of the catalog, not {}", name, quote(given[name])));
    }
  }
  Question question{std::move(source), std::string(given["dialect"]), std::string(given["to"]), native == "true"};
  return [answer = topic.answer, question = std::move(question)] { return answer(question).text() + "\n"; };
}

} // namespace

Reply refusal(Status status, ErrorKind kind, std::string message) {
  return {status, failureJson({.kind = kind, .message = std::move(message)}).text() + "\n"};
}

std::variant<Reply, Task> route(Request request, std::uint16_t port) {
  if (!isFromOurPage(request, port)) {
    return misuse(Status::Forbidden,
                  fmt::format("this server answers only its own page, at http://127.0.0.1:{}/", port));
  }
  const std::string_view target = request.target;
  const std::string_view path = target.substr(0, target.find('?'));
  if (const auto topic = std::ranges::find(topics(), path, &Topic::path); topic != topics().end()) {
    const std::string_view query = target.substr(std::min(path.size() + 1, target.size()));
    return request.method == "POST" ? ask(*topic, query, std::move(request.body)) : wrongMethod("POST");
  }
  if (std::optional<Reply> reply = fixedReply(path)) {
    return request.method == "GET" || request.method == "HEAD" ? std::move(*reply) : wrongMethod("GET, HEAD");
  }
  return misuse(Status::NotFound, fmt::format("there is nothing at {}", quote(path)));
}

} // namespace polyexpr::serve
