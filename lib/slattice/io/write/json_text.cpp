#include "slattice/io/write/json_text.hpp"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace slattice::io {

std::string json_string(const std::string& text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, is_plain)) return '"' + text + '"';
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string in_ascii(const std::string& json) {
  const bool is_ascii = std::ranges::all_of(json, [](unsigned char c) { return c < 128; });
  return is_ascii ? json : nlohmann::json::parse(json).dump(-1, ' ', true);
}

std::string json_strings(const std::vector<std::string>& texts) {
  std::string result = "[";
  for (const std::string& text : texts)
    result += (result.size() > 1 ? ", " : "") + json_string(text);
  return result + ']';
}

std::string json_tags(const Setting& setting) {
  std::string text;
  for (const auto& [name, value] : setting.tags)
    text += ", \"" + name + "\": " + json_string(value);
  return text;
}

}  // namespace slattice::io
