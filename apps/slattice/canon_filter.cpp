#include "canon_filter.hpp"

#include <algorithm>
#include <unordered_set>

#include "slattice/base/parallel.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/io/write/circulants.hpp"

namespace slattice::app {
namespace {

struct Failure {
  std::int64_t line;
  std::exception_ptr error;
  io::Notation notation;
  bool is_word;  // a single word of a header looks like broken graph6
};

struct Block {
  std::string text;
  std::vector<Failure> failures;
  std::int64_t last_line = 0;
  std::int64_t first_success = 0;  // its line, if any
  io::Notation first_notation = io::Notation::words;
};

template <class Visit>
void for_each_line(std::string_view text, const Visit& visit) {
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
    visit(text.substr(0, end));
    text.remove_prefix(end);
  }
}

/// In lower case after its first letter, or all in capitals, as graph6 hardly ever is.
bool is_one_word(std::string_view line) {
  const auto capitals = std::ranges::count_if(line.substr(1), [](char c) { return c < 'a'; });
  return std::ranges::all_of(line, io::is_letter) &&
         (capitals == 0 || capitals + 1 == std::ssize(line));
}

Block canonise(const io::Lines& lines, const CanonOptions& options) {
  Block block;
  GivenGraph input;
  const Circulant& given = input.circulant;
  block.last_line = lines.first - 1;
  for_each_line(lines.text, [&](std::string_view line) {
    const std::int64_t number = ++block.last_line;
    line = io::trimmed(line);
    if (io::holds_no_circulant(line)) return;
    const auto fail = [&](bool is_word) {
      block.failures.push_back({number, std::current_exception(), io::notation_of(line), is_word});
    };
    try {
      io::read_circulant(line, options.bare, true, input);
      if (input.matrix) input.circulant = engine::recognise(input).circulant;
      io::append_circulant_line(block.text, options.format, given.n, engine::canonical_set(given));
      if (block.first_success != 0) return;
      block.first_success = number;
      block.first_notation = io::notation_of(line);
    } catch (const NotCirculant&) {
      fail(false);
    } catch (const InputError&) {
      fail(is_one_word(line));
    } catch (const LimitError&) {
      fail(false);
    }
  });
  return block;
}

/// Holds back the failures at the top until the first circulant shows whether they are a header.
class HeaderWatch {
 public:
  explicit HeaderWatch(const CanonOutputs& outputs) : outputs_(outputs) {}

  void see(const Block& block) {
    constexpr std::size_t longest_header = 100;
    for (const Failure& failure : block.failures) {
      if (block.first_success != 0 && failure.line > block.first_success)
        settle(block.first_notation);
      if (!is_settled_ && (failure.notation == io::Notation::words || failure.is_word)) {
        held_.push_back(failure);
        if (held_.size() > longest_header) settle(io::Notation::words);
      } else {
        settle(failure.notation);
        outputs_.refuse(failure.line, failure.error);
      }
    }
    if (block.first_success != 0) settle(block.first_notation);
  }

  /// `data` is the notation of the first line that is no header; `words` if there is none.
  void settle(io::Notation data) {
    is_settled_ = true;
    std::vector<std::int64_t> skipped;
    for (const Failure& failure : std::exchange(held_, {})) {
      if (data == io::Notation::words || data == failure.notation) {
        outputs_.refuse(failure.line, failure.error);
      } else {
        skipped.push_back(failure.line);
      }
    }
    if (!skipped.empty()) outputs_.skip_header(skipped.front(), skipped.back());
  }

 private:
  const CanonOutputs& outputs_;
  std::vector<Failure> held_;
  bool is_settled_ = false;
};

}  // namespace

void filter_canonical(io::TextInput& input, const CanonOptions& options,
                      const CanonOutputs& outputs) {
  HeaderWatch header(outputs);
  std::unordered_set<std::string> seen;
  const auto deliver = [&](const Block& block) {
    header.see(block);
    if (!options.unique) return outputs.write(block.text, block.last_line);
    std::string fresh;
    for_each_line(block.text, [&](std::string_view line) {
      if (seen.emplace(line).second) fresh += line;
    });
    outputs.write(fresh, block.last_line);
  };
  // A short line can become megabytes of graph6, so that format goes a few lines at a time.
  const bool is_matrix =
      options.format == io::Format::graph6 || options.format == io::Format::digraph6;
  const std::size_t most_lines = is_matrix ? 16 : std::string::npos;
  transform_in_order([&] { return input.read_lines(most_lines); },
                     [&](const io::Lines& lines) { return canonise(lines, options); }, deliver);
  header.settle(io::Notation::words);
}

}  // namespace slattice::app
