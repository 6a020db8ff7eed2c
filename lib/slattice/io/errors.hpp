// The errors of reading and writing, beside those of types.hpp.
#pragma once

#include <string>
#include <string_view>

#include "slattice/types.hpp"

namespace slattice::io {

/// The system failed: a write, a read, or a helper program.
class SystemError : public Error {
 public:
  using Error::Error;
};

/// A figure stored in a dataset is wrong.
class StoredFigureError : public Error {
 public:
  using Error::Error;
};

/// A user's text for a message: in quotes, cut short, and without control characters.
inline std::string quote(std::string_view text, std::size_t longest = 40) {
  std::string result = "'";
  for (const char c : text.substr(0, longest)) {
    result += static_cast<unsigned char>(c) < ' ' || c == '\x7F' ? '?' : c;
  }
  return result + (text.size() > longest ? "...'" : "'");
}

inline std::string quote_path(std::string_view path) {
  return quote(path, path.size());
}

/// Runs `read`, and puts the name of what is being read in front of any refusal.
template <class Read>
auto with_context(const std::string& context, const Read& read) {
  try {
    return read();
  } catch (const InputError& error) {
    throw InputError(context + ": " + error.what());
  } catch (const LimitError& error) {
    throw LimitError(context + ": " + error.what());
  }
}

}  // namespace slattice::io
