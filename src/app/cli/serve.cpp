#include "app/cli/shared_options.h"
#include "app/serve/server.h"

#include <fmt/format.h>

namespace polyexpr::cli {
namespace {

class ServeCommand final : public Command {
public:
  ServeCommand()
      : Command({"serve", "", "Serve a playground to this computer's browser",
                 "  polyexpr serve\n  polyexpr serve --port 0"}) {}

  OptionList options() override {
    return {{"--port", &port_, "N", "The port to listen on; 0 picks a free one (8044)"}};
  }

  int run(const std::vector<std::string>& operands, Console& console) override {
    rejectOperands(operands);
    if (port_ > UINT16_MAX) {
      usageError(fmt::format("--port takes a number from 0 to {}, not {}", UINT16_MAX, port_));
    }
    std::optional<Diagnostic> failure = serve::run(static_cast<std::uint16_t>(port_), [&](const std::string& address) {
      console.json ? console.write(Json().flag("ok", true).text("address", address)) : console.write(address + "\n");
      console.note("open that address in a browser; Ctrl-C stops the server");
    });
    if (failure) {
      failure->message += "; --port 0 picks a free one";
    }
    return failure ? console.report(*failure) : 0;
  }

private:
  std::size_t port_ = 8044;
};

} // namespace

std::unique_ptr<Command> makeServe() { return std::make_unique<ServeCommand>(); }

} // namespace polyexpr::cli
