#include "support/served.h"
#include "support/support.h"

#include <nlohmann/json.hpp>

#include <csignal>
#include <list>

namespace polyexpr::test {
namespace {

constexpr std::string_view evalMelon = "/eval?dialect=melon";
constexpr std::string_view endlessLoop = "while (true) {}";
constexpr std::size_t mostBytes = 65536;

bool stillAnswers(const Served& served) {
  return served.post(evalMelon, "6 * 7").body.find(R"("text":"42")") != std::string::npos;
}

} // namespace

TEST_CASE("serve prints its address, and listens there only", "[serve]") {
  const Served served;
  CHECK(served.firstLine == fmt::format("http://127.0.0.1:{}/", served.port));
  CHECK(Client(served.port).isConnected());
  CHECK_FALSE(Client(served.port, "127.0.0.2").isConnected());

  const Shell shell;
  const Shell::Ran second = shell(fmt::format("polyexpr serve --port {}", served.port));
  CHECK(second.code == 2);
  CHECK_THAT(second.err, Contains("in use") && Contains("--port 0"));
  for (const char* arguments : {"--port 65536", "--port -1", "--port web", "8000"}) {
    CHECK(shell(fmt::format("polyexpr serve {}", arguments)).code == 2);
  }
}

TEST_CASE("the page is built in, and may run no inline script", "[serve]") {
  const Served served;
  const Response page = served.get("/");
  CHECK(page.body == contentOf(sourceFolder / "src/app/serve/page/index.html"));
  CHECK_THAT(page.headers, Contains("Content-Type: text/html") && Contains("nosniff"));
  for (const Response& response : {page, served.get("/main.js"), served.get("/nothing"), served.post(evalMelon, "1")}) {
    CHECK_THAT(response.headers, Contains("Content-Security-Policy: default-src 'none'; script-src 'self';") &&
                                     !Contains("unsafe") && !Contains("Access-Control"));
  }
  const Response head = served.exchange(served.request("/", "", "HEAD"));
  CHECK(head.body.empty());
  CHECK_THAT(head.headers, Contains(fmt::format("Content-Length: {}", page.body.size())));
  const nlohmann::json samples = nlohmann::json::parse(served.get("/catalog").body).at("samples");
  CHECK(samples.size() >= 8);
  for (const nlohmann::json& sample : samples) {
    const std::string dialect = sample.at("dialect");
    CHECK(sample.at("text") == contentOf(sourceFolder / "samples" / dialect / sample.at("name").get<std::string>()));
  }
}

TEST_CASE("the server answers what the command line writes", "[serve]") {
  const auto [dialect, source] = GENERATE(table<std::string, std::string>({
      {"bleach", "print 1; 1 / 3"},
      {"melon", "let a = 1; a + 1 != 2"},
      {"melon", R"("<b>" + 12)"},
      {"objecttalk", "1 + 2\n2 ** 3\n"},
      {"emojicode", "x ➕ 1.5"},
      {"bleach", ""},
      {"melon", "1 + \xFF"},
  }));
  CAPTURE(dialect, source);
  const Served served;
  const Shell shell;
  shell.write("source", source);
  const auto written = [&](const std::string& arguments) {
    return shell(fmt::format(R"sh(IFS= read -rd '' text <source; polyexpr {} --json -- "$text")sh", arguments)).out;
  };
  for (const bool native : {false, true}) {
    const std::string query = fmt::format("?dialect={}&native={}", dialect, native);
    const std::string options = fmt::format(" -d {}{}", dialect, native ? " --native" : "");
    CHECK(served.post("/eval" + query, source).body == written("eval" + options));
    CHECK(served.post("/check" + query, source).body == written("check" + options));
    CHECK(served.post("/explain" + query, source).body == written("explain --format tree-values" + options));
    CHECK(served.post("/translate" + query + "&to=objecttalk", source).body ==
          written("translate --to objecttalk" + options));
  }
  if (source.find('\xFF') == std::string::npos) { // for which `compare` writes one error, and no rows
    CHECK_THAT(written("compare"), Contains(served.post("/compare?dialect=" + dialect, source).body));
  }
}

TEST_CASE("another host or origin is refused", "[serve]") {
  const Served served;
  const auto statusWith = [&](const std::string& headers) {
    const int page = served.exchange(fmt::format("GET / HTTP/1.1\r\n{}\r\n", headers)).status;
    CHECK(served.exchange(fmt::format("POST {} HTTP/1.1\r\n{}\r\n", evalMelon, headers)).status == page);
    return page;
  };
  const std::string own = served.host();
  CHECK(statusWith(fmt::format("Host: {0}\r\nOrigin: http://{0}\r\n", own)) == 200);
  CHECK(statusWith(fmt::format("host: LocalHost:{0}\r\norigin: http://localhost:{0}\r\n", served.port)) == 200);
  CHECK(statusWith("") == 403);
  CHECK(statusWith(fmt::format("Host: {}\r\nHost: example.test\r\n", own)) == 403);
  CHECK(statusWith(fmt::format("Host: {0}\r\nOrigin: http://{0}\r\nOrigin: null\r\n", own)) == 403);
  for (const std::string& host : {std::string("127.0.0.1"), std::string("127.0.0.1:1"), own + "0",
                                  own + ".example.test", fmt::format("example.test:{}", served.port)}) {
    CAPTURE(host);
    CHECK(statusWith(fmt::format("Host: {}\r\n", host)) == 403);
    CHECK(statusWith(fmt::format("Host: {0}\r\nOrigin: http://{0}\r\n", host)) == 403);
    CHECK(statusWith(fmt::format("Host: {}\r\nOrigin: http://{}\r\n", own, host)) == 403);
  }
  for (const std::string& origin : {std::string("null"), std::string(), "https://" + own}) {
    CHECK(statusWith(fmt::format("Host: {}\r\nOrigin: {}\r\n", own, origin)) == 403);
  }
}

TEST_CASE("a request can name no file or command, and raise no limit", "[serve]") {
  const Served served;
  const std::string table = sourceFolder / "samples/dialects/school.toml";
  for (const std::string& target : std::vector<std::string>{
           "/eval", "/eval?dialect=", "/eval?dialect=" + table, "/expand?dialect=" + table, "/compare?dialect=" + table,
           "/translate?dialect=melon&to=" + table, "/translate?dialect=melon", "/eval?dialect=melon&dialect=" + table,
           "/eval?dialect=melon&file=a.ms", "/eval?dialect=melon&timeout=99", "/eval?dialect=melon&max-memory=9G",
           "/eval?dialect=melon&command=true", "/eval?dialect=melon&native=yes"}) {
    CAPTURE(target);
    const Response response = served.post(target, "1");
    CHECK(response.status == 400);
    CHECK_THAT(response.body, StartsWith(R"({"ok":false,"error":{"kind":"usage")"));
  }
  for (const char* target :
       {"/../CMakeLists.txt", "/%2e%2e/main.js", "//main.js", "main.js", "/primes.ms", "/conform"}) {
    CHECK(served.get(target).status == 404);
  }
  CHECK_THAT(served.post(evalMelon, (sourceFolder / "samples/melon/primes.ms").string()).body,
             Contains(R"("kind":"syntax")"));
  CHECK(served.get(evalMelon).status == 405);
  CHECK(served.post("/", "").status == 405);
}

TEST_CASE("a body has a maximum, and nonsense gets an error", "[serve][limits]") {
  const Served served;
  CHECK_THAT(served.post(evalMelon, repeated(" ", mostBytes - 1) + "7").body, Contains(R"("text":"7")"));
  for (const std::size_t size : {mostBytes + 1, 100 * mostBytes}) {
    const Response response = served.post(evalMelon, std::string(size, '1'));
    CHECK(response.status == 413);
    CHECK_THAT(response.body, Contains("65536 bytes"));
  }
  const std::string chunked =
      fmt::format("POST {} HTTP/1.1\r\nHost: {}\r\nTransfer-Encoding: chunked\r\n\r\n", evalMelon, served.host());
  CHECK(served.exchange(chunked + "1\r\n7\r\n0\r\n\r\n").status == 200);
  CHECK(served.exchange(chunked + repeated("8\r\n11111111\r\n", mostBytes / 8 + 1) + "0\r\n\r\n").status == 413);
  CHECK(served.exchange("\x16\x03\x01 hello\r\n\r\n").status == 400);
  CHECK(served.exchange("GET / HTTP/1.1\r\nCookie: " + repeated("a", 2 * mostBytes) + "\r\n\r\n").status == 400);
  CHECK(Client(served.port).send(served.request(evalMelon, "1 + 2").substr(0, 70)).finishSending().receive().status ==
        400);
  CHECK(stillAnswers(served));
}

TEST_CASE("an evaluation that wants too much gets a limit", "[serve][limits]") {
  const auto [source, words] = GENERATE(table<std::string, std::string>({
      {"9 ** (9 ** 9)", "number size limit of 50000"},
      {"while true {}", "time limit of 2 s"},
      {R"(var s = "x"; while true { s = s + s; })", "memory limit of 67108864"},
      {"function f(n) { return f(n + 1) + 1; } f(0)", "call depth limit"},
      {repeated("(", 2000), "nesting limit"},
      {R"(var s = "é"; for i in range(16) { s = s + s; } print("a", s);)", "output is longer than the 65536 bytes"},
      {R"(var s = "é"; for i in range(16) { s = s + s; } s)", "value is longer than the 65536 bytes"},
  }));
  const Served served;
  const std::string body = served.post("/eval?dialect=objecttalk", source).body;
  CHECK(body.size() < 2 * mostBytes);
  CHECK_THAT(body, Contains(R"("kind":"limit")") && Contains(words) && !Contains("\uFFFD"));
  CHECK(stillAnswers(served));
}

TEST_CASE("no request waits for another", "[serve]") {
  const Served served;
  Client stuck(served.port);
  stuck.send(served.request(evalMelon, endlessLoop));
  kill(served.workers(1).front(), SIGSTOP); // so it cannot even keep its own time limit
  Client silent(served.port);
  Client unfinished(served.port);
  unfinished.send("POST /eval");
  CHECK(stillAnswers(served));
  CHECK_FALSE(stuck.hasResponse());
  CHECK_THAT(stuck.receive().body, Contains("time limit of 5 s for a request"));
  served.workers(0);
}

TEST_CASE("a dropped connection ends its evaluation", "[serve]") {
  const Served served;
  CHECK_THAT(Client(served.port).send(served.request(evalMelon, endlessLoop)).finishSending().receive().body,
             Contains(R"("kind":"cancelled")"));
  served.workers(0);
  Client(served.port).send(served.request(evalMelon, endlessLoop));
  CHECK(stillAnswers(served));
  served.workers(0);
}

TEST_CASE("the oldest work and the oldest connection give way", "[serve][limits]") {
  const Served served;
  std::list<Client> clients;
  while (clients.size() < 12) {
    clients.emplace_back(served.port).send(served.request(evalMelon, endlessLoop));
    for (const pid_t worker : served.workers(clients.size())) {
      kill(worker, SIGSTOP);
    }
  }
  CHECK(stillAnswers(served));
  CHECK(clients.front().receive().status == 503);
  for (clients.clear(); clients.size() < 200;) {
    clients.emplace_back(served.port);
  }
  CHECK(stillAnswers(served));
  CHECK(clients.front().hasResponse());
  CHECK_FALSE(clients.back().hasResponse());
}

TEST_CASE("the server outlives a worker, and no worker the server", "[serve]") {
  Served served;
  Client first(served.port);
  first.send(served.request(evalMelon, endlessLoop));
  kill(served.workers(1).front(), SIGKILL);
  CHECK(first.receive().status == 500);
  Client second(served.port);
  second.send(served.request(evalMelon, endlessLoop));
  const pid_t worker = served.workers(1).front();
  CHECK(served.stop(SIGINT) == 0);
  CHECK(kill(worker, 0) != 0);
}

TEST_CASE("the server answers Expect, and takes other servers' cookies", "[serve]") {
  const Served served;
  const auto headersWith = [&](const std::string& more) {
    return fmt::format("POST {} HTTP/1.1\r\nHost: {}\r\nContent-Length: 3\r\n{}\r\n\r\n", evalMelon, served.host(),
                       more);
  };
  Client client(served.port);
  client.send(headersWith("Expect: 100-Continue"));
  for (int turn = 0; turn < 500 && !client.hasResponse(); ++turn) {
    usleep(10'000);
  }
  REQUIRE(client.hasResponse());
  const Response both = client.send("6*7").receive();
  CHECK(both.status == 100);
  CHECK_THAT(both.body, StartsWith("HTTP/1.1 200") && Contains(R"("text":"42")"));
  CHECK(served.exchange(headersWith("Expect: miracles")).status == 417);
  CHECK(served.exchange(headersWith("Cookie: a=" + std::string(65'000, 'x')) + "6*7").status == 200);
  CHECK(served.exchange(headersWith("Cookie: a=" + std::string(66'000, 'x')) + "6*7").status == 400);
}

TEST_CASE("the page works in a browser", "[browser]") {
  const auto [browser, tests] =
      GENERATE(table<std::string, std::string>({{"chromium", "page.test.js"}, {"firefox-esr", "firefox.test.js"}}));
  const std::filesystem::path folder = sourceFolder / "tests/page";
  const bool hasTools =
      exists(folder / "node_modules") && Shell()("command -v node && command -v " + browser).code == 0;
  if (!hasTools && std::getenv("POLYEXPR_BROWSER") == nullptr) {
    WARN("skipped the playground's tests, for they need the packages " + browser +
         " and nodejs, and 'npm ci' in tests/page");
    return;
  }
  const ProcessResult ran = runProcess({"env", std::string("POLYEXPR_PROGRAM=") + POLYEXPR_BINARY_DIR + "/polyexpr",
                                        "node", "--test", "--test-reporter=tap", folder / tests},
                                       {600, std::size_t{1} << 24U, nullptr});
  INFO(ran.output << ran.errors);
  CHECK(ran.code == 0);
  CHECK_THAT(ran.output, Contains("# fail 0") && Contains("# cancelled 0") && !Contains("# pass 0"));
}

} // namespace polyexpr::test
