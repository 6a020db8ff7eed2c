// Standard output, or a file that is replaced all at once or not at all.
#pragma once

#include <fmt/format.h>

#include <functional>
#include <string>
#include <string_view>
#include <utility>

#include "slattice/io/write/sink.hpp"

namespace slattice::io {

/// Every failure throws a SystemError. A closed pipe ends the process quietly, by SIGPIPE.
class Output final : public Sink {
 public:
  /// An empty path or "-" is standard output. A device, a pipe or a descriptor such as /dev/fd/1 is
  /// written in place.
  explicit Output(const std::string& path);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  /// Without commit(), the old file stays.
  ~Output() override;

  void write(std::string_view text) override;
  void flush() override;
  void commit();

  /// Whether commit() would replace an existing file.
  [[nodiscard]] bool replaces_file() const { return replaces_file_; }

  /// That of the terminal, if the output is one.
  [[nodiscard]] std::size_t line_width() const override;

  /// If the output is a terminal, `observer` sees each piece of text before it is shown.
  void observe_terminal(std::function<void(std::string_view)> observer);

  /// Removes the temporary file of each Output. Safe in a signal handler.
  static void abandon() noexcept;

 private:
  void send(std::string_view text);
  [[noreturn]] void fail() const;

  std::string name_, target_, temporary_, buffer_;
  int descriptor_ = 1;
  bool replaces_file_ = false;
  std::function<void(std::string_view)> observer_;
};

}  // namespace slattice::io
