#include "runtime/eval/fusion.h"

namespace polyexpr::eval {
namespace {

constexpr std::size_t linkCount = 3;

constexpr std::size_t keyOf(Opcode leader, Opcode follower, Link link) {
  return (static_cast<std::size_t>(leader) * opcodeCount + static_cast<std::size_t>(follower)) * linkCount +
         static_cast<std::size_t>(link);
}

/// 0 for no fusion.
constexpr auto fusedOpcodes = [] {
  std::array<std::uint16_t, opcodeCount * opcodeCount * linkCount> table{};
  for (std::size_t number = opcodeCount; const auto [leader, follower, link] : fusions) {
    table[keyOf(leader, follower, link)] = static_cast<std::uint16_t>(number++);
  }
  return table;
}();

} // namespace

void fuse(std::span<Instruction> code) {
  for (std::size_t position = 0; position + 1 < code.size(); ++position) {
    Instruction& leader = code[position];
    const Instruction& follower = code[position + strideOf(leader.code)];
    const auto fusedBy = [&](Link link) { return fusedOpcodes[keyOf(leader.code, follower.code, link)]; };
    const std::uint16_t fused = follower.b == leader.a && fusedBy(Link::B) != 0   ? fusedBy(Link::B)
                                : follower.c == leader.a && fusedBy(Link::C) != 0 ? fusedBy(Link::C)
                                                                                  : fusedBy(Link::Any);
    leader.code = fused != 0 ? static_cast<Opcode>(fused) : leader.code;
  }
}

} // namespace polyexpr::eval
