// Where writers put their text: a file (output.hpp) or a string.
#pragma once

#include <fmt/format.h>

#include <string>
#include <string_view>
#include <utility>

namespace slattice::io {

class Sink {
 public:
  virtual ~Sink() = default;

  virtual void write(std::string_view text) = 0;

  /// A part is complete, and a waiting reader should see it.
  virtual void flush() {}

  /// How many characters fit on a line.
  [[nodiscard]] virtual std::size_t line_width() const { return 120; }

  template <class... Args>
  void print(fmt::format_string<Args...> format, Args&&... arguments) {
    write(fmt::format(format, std::forward<Args>(arguments)...));
  }
};

class StringSink final : public Sink {
 public:
  void write(std::string_view text) override { text_ += text; }
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  std::string text_;
};

}  // namespace slattice::io
