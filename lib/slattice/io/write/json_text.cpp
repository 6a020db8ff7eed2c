#include "slattice/io/write/json_text.hpp"

#include <nlohmann/json.hpp>

namespace slattice::io {

std::string json_string(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string json_strings(const std::vector<std::string>& texts) {
  std::string result = "[";
  for (const std::string& text : texts)
    result += (result.size() > 1 ? ", " : "") + json_string(text);
  return result + ']';
}

}  // namespace slattice::io
