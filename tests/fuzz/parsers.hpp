// Feeds bytes to each parser that we wrote. A refusal is fine; anything else that is thrown, and
// any result that breaks its promises, is a fault. The fuzzer and the mutation test share this.
#pragma once

#include <stdexcept>
#include <string_view>

#include "../../apps/slattice/canon_filter.hpp"
#include "slattice/engine/rings.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/read/ring_file.hpp"
#include "slattice/sring/axioms.hpp"
#include "slattice/sring/partition.hpp"

namespace slattice::test {

inline std::string canonical_lines(std::string_view bytes, const app::CanonOptions& options) {
  std::string result;
  io::TextInput input(io::memory_source(bytes));
  app::filter_canonical(
      input, options,
      {[&](std::string_view lines, std::int64_t) { result += lines; },
       [](std::int64_t, const std::exception_ptr&) {}, [](std::int64_t, std::int64_t) {}});
  return result;
}

/// Returns how many of the parsers took the bytes.
inline int exercise_parsers(std::string_view bytes) {
  int taken = 0;
  const auto attempt = [&](const auto& parse) {
    try {
      if (!parse()) throw std::logic_error("a parser took bytes and broke its promise");
      ++taken;
    } catch (const InputError&) {
    } catch (const LimitError&) {
    }
  };
  attempt([&] { return io::parse_orders(bytes, limits::rings).front() >= 1; });
  attempt([&] {
    const engine::Rings rings = engine::checked_rings(
        io::read_ring_file(io::memory_source(bytes), "bytes", 300), {false, 300});
    return !sring::axiom_fault(rings.n, engine::select(rings).rings->basic_sets(0));
  });
  attempt([&] {
    const std::string once = canonical_lines(bytes, {{12, false}});
    if (once.empty()) throw InputError("no circulant");
    return canonical_lines(once, {}) == once;
  });
  return taken;
}

}  // namespace slattice::test
