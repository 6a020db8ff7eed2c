// Feeds bytes to each parser that we wrote. A refusal is fine; anything else that is thrown, and
// any result that breaks its promises, is a fault. The fuzzer and the mutation test share this.
#pragma once

#include <stdexcept>
#include <string_view>

#include "slattice/io/canon_filter.hpp"
#include "slattice/io/read/dataset.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/sring/axioms.hpp"
#include "slattice/sring/partition.hpp"

namespace slattice::test {

inline std::string canonical_lines(std::string_view bytes, const io::CanonOptions& options) {
  std::string result;
  io::TextInput input(io::memory_source(bytes));
  io::filter_canonical(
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
    const sring::RingList rings =
        io::read_dataset(io::memory_source(bytes), "bytes", {false, 300}).rings;
    return !sring::axiom_fault(rings.n(), sring::basic_sets(rings[0]));
  });
  attempt([&] {
    const std::string once = canonical_lines(bytes, {{12, false}});
    if (once.empty()) throw InputError("no circulant");
    return canonical_lines(once, {}) == once;
  });
  return taken;
}

}  // namespace slattice::test
