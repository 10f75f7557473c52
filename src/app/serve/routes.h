#pragma once

// Decides what a request gets. It knows nothing of sockets, and runs no source.

#include "polyexpr/diagnostic.h"

#include <functional>
#include <variant>

namespace polyexpr::serve {

struct Request {
  std::string method;
  std::string target;
  std::vector<std::string> hosts, origins; // every header of that name
  std::string body;
};

enum class Status : std::uint16_t {
  Ok = 200,
  BadRequest = 400,
  Forbidden = 403,
  NotFound = 404,
  WrongMethod = 405,
  TooLarge = 413,
  UnmetExpectation = 417,
  Crashed = 500,
  Unavailable = 503,
};

struct Reply {
  Status status;
  std::string body;
  std::string_view type = "application/json";
  std::string_view allowed = {}; // the methods, with `WrongMethod`
};

/// Gives the JSON of an answer. It must run in a Worker.
using Task = std::function<std::string()>;

std::variant<Reply, Task> route(Request request, std::uint16_t port);

Reply refusal(Status status, ErrorKind kind, std::string message);

} // namespace polyexpr::serve
