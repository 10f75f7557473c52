#pragma once

// `polyexpr serve` in a process of its own, and a client that can misbehave.

#include <sys/types.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace polyexpr::test {

struct Response {
  int status = 0; // 0 if the connection ended without one
  std::string headers;
  std::string body;
};

class Client {
public:
  explicit Client(std::uint16_t port, const char* address = "127.0.0.1");
  Client(const Client&) = delete;
  Client& operator=(const Client&) = delete;
  ~Client();

  bool isConnected() const { return isConnected_; }
  Client& send(std::string_view bytes);
  Client& finishSending();
  bool hasResponse() const;
  Response receive();

private:
  int socket_;
  bool isConnected_;
};

class Served {
public:
  Served();
  Served(const Served&) = delete;
  Served& operator=(const Served&) = delete;
  ~Served();

  /// Gives the status as `waitpid` does.
  int stop(int signal);
  /// Waits until there are so many.
  std::vector<pid_t> workers(std::size_t count) const;

  std::string host() const { return "127.0.0.1:" + std::to_string(port); }
  std::string request(std::string_view target, std::string_view body, std::string_view method = "POST") const;
  Response exchange(std::string_view bytes) const { return Client(port).send(bytes).receive(); }
  Response get(std::string_view target) const { return exchange(request(target, "", "GET")); }
  Response post(std::string_view target, std::string_view body) const { return exchange(request(target, body)); }

  std::string firstLine;
  std::uint16_t port = 0;

private:
  pid_t server_ = -1;
};

} // namespace polyexpr::test
