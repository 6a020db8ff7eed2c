// A file, or standard input, as a stream of the plain text of decoder.hpp.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <optional>
#include <streambuf>
#include <string>
#include <string_view>

#include "slattice/base/errors.hpp"
#include "slattice/io/read/decoder.hpp"

namespace slattice::io {

/// Gives the next bytes as soon as there are any, and none at the end. They last until the next
/// call.
using ByteSource = std::function<std::string_view()>;

/// "-" is standard input. The file opens on the first call. More than `most_gibibytes` is refused.
ByteSource file_source(const std::string& path, std::optional<int> most_gibibytes = std::nullopt);

/// The bytes must outlive the source.
ByteSource memory_source(std::string_view bytes);

/// This one keeps its bytes.
ByteSource owning_source(std::string bytes);

/// The bytes at the start of a file, for a second reader: all of them, unless the file is very
/// long.
struct FileStart {
  std::string bytes;
  bool is_whole;
};

/// The source then gives the same bytes again.
std::shared_ptr<const FileStart> look_at_start(ByteSource& source);

/// How messages name a path.
std::string source_name(const std::string& path);

struct Lines {
  std::int64_t first = 0;  ///< the number of the first line, from 1
  std::string text;
};

/// Runs `read`, and puts the line in front of its refusal. That is the number's value by then.
template <class Read>
auto on_line(const std::int64_t& line, const Read& read) try {
  return read();
} catch (const Error&) {
  rethrow_in_context("line " + std::to_string(line));
}

/// The same with the line that a reader has reached.
template <class Reader, class Read>
auto on_line_of(Reader& reader, const Read& read) try {
  return read();
} catch (const Error&) {
  rethrow_in_context("line " + std::to_string(reader.line()));
}

class TextInput : public std::streambuf {
 public:
  explicit TextInput(ByteSource source, Decoder::Mode mode = Decoder::Mode::plain)
      : source_(std::move(source)), decoder_(mode) {}

  /// The number of the line that holds the next character.
  std::int64_t line();

  /// Up to `count` characters that have not been read yet.
  std::string_view peek(std::size_t count);

  /// The whole lines that have arrived, from one to `most`; nothing at the end.
  std::optional<Lines> read_lines(std::size_t most);

 protected:
  int_type underflow() override;

 private:
  [[nodiscard]] std::string_view unread() const { return {gptr(), egptr()}; }
  bool read_more();

  ByteSource source_;
  Decoder decoder_;
  std::string text_;
  std::size_t counted_ = 0;  // line_ is right for this position of text_
  std::int64_t line_ = 1;
  bool ended_ = false;
};

}  // namespace slattice::io
