#include "support/served.h"

#include "support/support.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <utility>

namespace polyexpr::test {
namespace {

std::vector<pid_t> childrenOf(pid_t parent) {
  std::vector<pid_t> children;
  for (const auto& entry : std::filesystem::directory_iterator("/proc")) {
    pid_t own = 0;
    pid_t itsParent = 0;
    std::string name;
    std::string state;
    if (std::ifstream(entry.path() / "stat") >> own >> name >> state >> itsParent && itsParent == parent) {
      children.push_back(own);
    }
  }
  return children;
}

} // namespace

Client::Client(std::uint16_t port, const char* address) : socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
  const sockaddr_in server{.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {inet_addr(address)}};
  isConnected_ = connect(socket_, reinterpret_cast<const sockaddr*>(&server), sizeof server) == 0;
}

Client::~Client() { close(socket_); }

Client& Client::send(std::string_view bytes) {
  REQUIRE(::send(socket_, bytes.data(), bytes.size(), MSG_NOSIGNAL) == std::ssize(bytes));
  return *this;
}

Client& Client::finishSending() {
  shutdown(socket_, SHUT_WR);
  return *this;
}

bool Client::hasResponse() const {
  pollfd waiting{socket_, POLLIN, 0};
  return poll(&waiting, 1, 0) > 0;
}

Response Client::receive() {
  std::string text;
  std::array<char, 4096> block{};
  for (ssize_t count = 0; (count = read(socket_, block.data(), block.size())) > 0;) {
    text.append(block.data(), static_cast<std::size_t>(count));
  }
  const std::size_t gap = text.find("\r\n\r\n");
  return gap == std::string::npos
             ? Response{}
             : Response{std::stoi(text.substr(text.find(' '))), text.substr(0, gap), text.substr(gap + 4)};
}

Served::Served() {
  std::array<int, 2> output{};
  REQUIRE(pipe2(output.data(), O_CLOEXEC) == 0);
  server_ = fork();
  if (server_ == 0) {
    dup2(output[1], STDOUT_FILENO);
    dup2(output[1], STDERR_FILENO);
    execl(POLYEXPR_BINARY_DIR "/polyexpr", "polyexpr", "serve", "--port", "0", nullptr);
    _exit(EXIT_FAILURE);
  }
  close(output[1]);
  for (char byte = 0; read(output[0], &byte, 1) == 1 && byte != '\n';) {
    firstLine += byte;
  }
  close(output[0]);
  port = static_cast<std::uint16_t>(std::stoi(firstLine.substr(firstLine.rfind(':') + 1)));
}

Served::~Served() {
  if (server_ > 0) {
    CHECK(stop(SIGTERM) == 0); // under the sanitizers, also that nothing has leaked
  }
}

int Served::stop(int signal) {
  int status = -1;
  kill(server_, signal);
  waitpid(std::exchange(server_, -1), &status, 0);
  return status;
}

std::vector<pid_t> Served::workers(std::size_t count) const {
  std::vector<pid_t> children = childrenOf(server_);
  for (int look = 0; look < 2000 && children.size() != count; ++look) {
    usleep(5000);
    children = childrenOf(server_);
  }
  REQUIRE(children.size() == count);
  return children;
}

std::string Served::request(std::string_view target, std::string_view body, std::string_view method) const {
  return fmt::format("{} {} HTTP/1.1\r\nHost: {}\r\nContent-Length: {}\r\n\r\n{}", method, target, host(), body.size(),
                     body);
}

} // namespace polyexpr::test
