// HTTP, on one thread that never waits and never runs a source. This is the only file with Asio's and Beast's headers.

#include "app/serve/server.h"

#include "app/serve/limits.h"
#include "app/serve/routes.h"
#include "app/serve/worker.h"
#include "base/text/unicode.h"

#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <boost/asio/read.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/write.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http/read.hpp>
#include <boost/beast/http/string_body.hpp>
#include <boost/beast/http/write.hpp>
#include <fmt/format.h>

#include <deque>

namespace polyexpr::serve {
namespace {

namespace asio = boost::asio;
namespace http = boost::beast::http;
using asio::ip::tcp;
using boost::system::error_code;
using namespace std::chrono_literals;

constexpr std::array<std::pair<const char*, const char*>, 5> commonHeaders{{
    {"Content-Security-Policy", "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
                                "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
                                "require-trusted-types-for 'script'"},
    {"X-Content-Type-Options", "nosniff"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Referrer-Policy", "same-origin"},
    {"Cache-Control", "no-store"},
}};

Request requestOf(const http::request<http::string_body>& message) {
  const auto valuesOf = [&](http::field name) {
    std::vector<std::string> values;
    for (auto [field, end] = message.equal_range(name); field != end; ++field) {
      values.emplace_back(field->value());
    }
    return values;
  };
  return {std::string(message.method_string()), std::string(message.target()), valuesOf(http::field::host),
          valuesOf(http::field::origin), message.body()};
}

Reply limitReply(std::string message) { return refusal(Status::Ok, ErrorKind::Limit, std::move(message)); }

/// One request and its reply. The operations that wait for it keep it alive.
class Connection : public std::enable_shared_from_this<Connection> {
public:
  Connection(tcp::socket socket, std::uint16_t port, std::function<void()> makeRoomForWorker)
      : socket_(std::move(socket)), answerPipe_(socket_.get_executor()), deadline_(socket_.get_executor()), port_(port),
        makeRoomForWorker_(std::move(makeRoomForWorker)) {
    parser_.header_limit(headerBytes);
    parser_.body_limit(bodyBytes);
  }

  void start() {
    allow(clientTime);
    http::async_read_header(socket_, buffer_, parser_, then(&Connection::onHeaders));
  }

  bool isOpen() const { return socket_.is_open(); }
  bool isWorking() const { return worker_.has_value(); }

  /// Ends the work that may be in progress.
  void send(Reply reply) {
    stopWork();
    response_.result(static_cast<unsigned>(reply.status));
    response_.set(http::field::content_type, std::string(reply.type));
    for (const auto& [name, value] : commonHeaders) {
      response_.set(name, value);
    }
    if (!reply.allowed.empty()) {
      response_.set(http::field::allow, std::string(reply.allowed));
    }
    response_.keep_alive(false);
    response_.content_length(reply.body.size());
    response_.body() = parser_.get().method() == http::verb::head ? "" : std::move(reply.body);
    allow(clientTime);
    http::async_write(socket_, response_, then(&Connection::onSent));
  }

  void close() {
    stopWork();
    error_code ignored;
    socket_.close(ignored);
    deadline_.cancel();
  }

private:
  using Step = void (Connection::*)(error_code);

  /// One type for every handler keeps this file's build short.
  std::function<void(error_code, std::size_t)> then(Step step) {
    return [self = shared_from_this(), step](error_code failure, std::size_t /*bytes*/) {
      if (self->isOpen()) {
        std::invoke(step, self, failure);
      }
    };
  }

  void allow(std::chrono::milliseconds time) {
    deadline_.expires_after(time);
    deadline_.async_wait([self = shared_from_this()](error_code failure) {
      const bool wasRenewed = self->deadline_.expiry() > std::chrono::steady_clock::now();
      if (!failure && !wasRenewed) {
        self->onDeadline();
      }
    });
  }

  void onDeadline() {
    if (!isWorking()) {
      return close();
    }
    send(hasClientEnded_
             ? refusal(Status::Unavailable, ErrorKind::Cancelled, "the client has closed the connection")
             : limitReply(fmt::format("the time limit of {} s for a request was reached", workerTime.count())));
  }

  void onHeaders(error_code failure) {
    if (failure) {
      return onRequest(failure);
    }
    constexpr unsigned firstWithExpect = 11; // HTTP/1.1
    const std::string expectation = asciiLower(std::string(parser_.get()[http::field::expect]));
    if (expectation.empty() || parser_.get().version() < firstWithExpect) {
      return readBody({});
    }
    if (expectation != "100-continue") {
      listen();
      return send(
          refusal(Status::UnmetExpectation, ErrorKind::Usage, "the only expectation that is met is 100-continue"));
    }
    static constexpr std::string_view goOn = "HTTP/1.1 100 Continue\r\n\r\n";
    asio::async_write(socket_, asio::buffer(goOn), then(&Connection::readBody));
  }

  void readBody(error_code failure) {
    failure ? close() : http::async_read(socket_, buffer_, parser_, then(&Connection::onRequest));
  }

  void onRequest(error_code failure) {
    if (failure == http::error::end_of_stream) { // browsers connect in advance
      return close();
    }
    listen();
    if (failure == http::error::body_limit) {
      return send(refusal(Status::TooLarge, ErrorKind::Limit,
                          fmt::format("the playground takes a source of at most {} bytes", bodyBytes)));
    }
    if (failure == http::error::header_limit) {
      return send(
          refusal(Status::BadRequest, ErrorKind::Limit,
                  fmt::format("the playground takes at most {} bytes of headers; delete the browser's cookies for "
                              "this host",
                              headerBytes)));
    }
    if (failure) {
      return send(refusal(Status::BadRequest, ErrorKind::Usage, "this is no HTTP request: " + failure.message()));
    }
    std::variant<Reply, Task> routed = route(requestOf(parser_.get()), port_);
    if (const Task* task = std::get_if<Task>(&routed)) {
      return startWork(*task);
    }
    send(std::get<Reply>(std::move(routed)));
  }

  void startWork(const Task& task) {
    makeRoomForWorker_();
    try {
      answerPipe_.assign(worker_.emplace(task).output());
    } catch (const std::system_error& error) {
      return send(
          refusal(Status::Unavailable, ErrorKind::Limit, fmt::format("cannot start a process: {}", error.what())));
    }
    allow(workerTime);
    asio::async_read(answerPipe_, asio::dynamic_buffer(answer_, answerBytes), then(&Connection::onAnswer));
  }

  void stopWork() {
    worker_.reset();
    error_code ignored;
    answerPipe_.close(ignored);
  }

  void onAnswer(error_code failure) {
    if (!worker_) {
      return;
    }
    if (failure != asio::error::eof) { // the buffer is full
      return send(limitReply(fmt::format("the answer is longer than the playground's {} bytes", answerBytes)));
    }
    switch (worker_->wait()) {
    case Worker::End::Answered: return send({Status::Ok, std::move(answer_)});
    case Worker::End::OutOfMemory:
      return send(limitReply(fmt::format("the memory limit of {} bytes for a request was reached", workerBytes)));
    case Worker::End::Crashed:
      return send(refusal(Status::Crashed, ErrorKind::Runtime, "the evaluation's process ended without an answer"));
    }
  }

  /// Drops what else the client sends, to notice its end. Closing with bytes unread would also lose it the reply.
  void listen() { socket_.async_read_some(asio::buffer(dropped_), then(&Connection::onHeard)); }

  void onHeard(error_code failure) {
    if (!failure) {
      return listen();
    }
    hasClientEnded_ = true;
    if (isSent_) {
      close();
    } else if (isWorking()) {
      allow(100ms); // it may only have finished writing, and a quick answer costs nothing
    }
  }

  void onSent(error_code failure) {
    isSent_ = true;
    if (failure || hasClientEnded_) {
      return close();
    }
    socket_.shutdown(tcp::socket::shutdown_send, failure);
  }

  tcp::socket socket_;
  asio::posix::stream_descriptor answerPipe_;
  asio::steady_timer deadline_;
  std::uint16_t port_;
  std::function<void()> makeRoomForWorker_;

  boost::beast::flat_buffer buffer_{headerBytes + bodyBytes};
  http::request_parser<http::string_body> parser_;
  std::array<char, 4096> dropped_{};
  std::optional<Worker> worker_;
  std::string answer_;
  http::response<http::string_body> response_;
  bool hasClientEnded_ = false;
  bool isSent_ = false;
};

class Server {
public:
  /// Throws if it cannot listen.
  Server(asio::io_context& context, std::uint16_t port)
      : acceptor_(context, {asio::ip::address_v4::loopback(), port}), pause_(context) {
    accept();
  }

  std::uint16_t port() const { return acceptor_.local_endpoint().port(); }

private:
  void accept() {
    acceptor_.async_accept([this](error_code failure, tcp::socket socket) {
      if (failure) { // out of descriptors, until a connection ends
        pause_.expires_after(50ms);
        pause_.async_wait([this](error_code /*failure*/) { accept(); });
        return;
      }
      std::erase_if(connections_, [](const auto& connection) { return connection.expired(); });
      if (connections_.size() >= mostConnections) {
        connections_.front().lock()->close();
        connections_.pop_front();
      }
      const auto connection = std::make_shared<Connection>(std::move(socket), port(), [this] { makeRoomForWorker(); });
      connections_.push_back(connection);
      connection->start();
      accept();
    });
  }

  void makeRoomForWorker() {
    std::vector<std::shared_ptr<Connection>> working;
    for (const std::weak_ptr<Connection>& known : connections_) {
      if (const std::shared_ptr<Connection> connection = known.lock(); connection && connection->isWorking()) {
        working.push_back(connection);
      }
    }
    if (working.size() >= mostWorkers) {
      working.front()->send(
          refusal(Status::Unavailable, ErrorKind::Cancelled, "newer requests have taken this one's place"));
    }
  }

  tcp::acceptor acceptor_;
  asio::steady_timer pause_;
  std::deque<std::weak_ptr<Connection>> connections_; // oldest first
};

} // namespace

std::optional<Diagnostic> run(std::uint16_t port, const std::function<void(const std::string& address)>& onListening) {
  asio::io_context context; // its end is that of the connections, and of their workers
  std::optional<Server> server;
  try {
    server.emplace(context, port);
  } catch (const boost::system::system_error& error) {
    return Diagnostic{.kind = ErrorKind::Usage,
                      .message = fmt::format("cannot listen on port {}: {}", port, error.code().message())};
  }
  asio::signal_set signals(context, SIGINT, SIGTERM);
  signals.async_wait([&](error_code /*failure*/, int /*signal*/) { context.stop(); });
  onListening(fmt::format("http://127.0.0.1:{}/", server->port()));
  context.run();
  return std::nullopt;
}

} // namespace polyexpr::serve
