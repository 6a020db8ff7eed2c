#include "slattice/io/write/data.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "slattice/io/text.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::io {
namespace {

/// Gathers text, and hands it to the sink before each long list.
class DataWriter {
 public:
  DataWriter(Sink* out, Format format) : out_(out), format_(format) {}

  void put(const Value& value) {
    std::visit([this](const auto& content) { put(content); }, value.content());
  }

  /// What the sink has not had yet.
  std::string take() { return std::exchange(text_, {}); }

 private:
  [[nodiscard]] bool is_gap() const { return format_ == Format::gap; }

  void put(std::monostate /*nothing*/) { text_ += is_gap() ? "fail" : "null"; }
  void put(bool truth) { text_ += truth ? "true" : "false"; }
  void put(const std::vector<int>& numbers) { text_ += number_list(numbers); }
  void put(const BasicSets& sets) { text_ += sets.empty() ? "[]" : nested_list(sets); }

  void put(const Number& number) {
    const std::string_view mark = number.is_exact && !is_gap() ? "\"" : "";
    text_.append(mark).append(number.text).append(mark);
  }

  void put(const std::string& text) {
    const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
    if (std::ranges::all_of(text, is_plain)) {
      text_.append(1, '"').append(text).append(1, '"');
    } else if (!is_gap()) {
      // Our reader takes typographic quotes and spaces for plain ones, unless they are escaped.
      const bool needs_escapes = std::ranges::any_of(
          std::array{"\xC2\xA0", "\xE2\x80", "\xE3\x80", "\xEF"},
          [&](const char* start) { return text.find(start) != std::string::npos; });
      text_ += nlohmann::json(text).dump(-1, ' ', needs_escapes,
                                         nlohmann::json::error_handler_t::replace);
    } else {
      text_ += '"';
      for (const unsigned char c : text) {
        if (c == '"' || c == '\\') text_ += '\\';
        text_ += c < ' ' ? fmt::format("\\{:03o}", c) : std::string(1, static_cast<char>(c));
      }
      text_ += '"';
    }
  }

  void put(const List& list) {
    text_ += '[';
    for (const Value& item : list.items) {
      put_space(&item == list.items.data(), list.spacing);
      put(item);
    }
    text_.append(list.spacing.last).append(1, ']');
  }

  void put(const Rows& rows) {
    StringSink gathered;
    Sink& out = out_ != nullptr ? *out_ : gathered;
    out.write(take() + '[');
    write_in_order(out, rows.size, rows.weight, [&](std::size_t i, std::string& text) {
      DataWriter row(nullptr, format_);
      row.text_ = std::move(text);
      row.put_space(i == 0, rows.spacing);
      row.put(rows.at(i));
      text = row.take();
    });
    text_.append(gathered.text()).append(rows.spacing.last).append(1, ']');
  }

  void put(const Record& record) {
    text_ += is_gap() ? "rec(" : "{";
    for (const Record::Field& field : record.fields()) {
      put_space(&field == record.fields().data(),
                field.starts_line ? Spacing{"\n ", "\n ", ""} : record.spacing());
      put_name(field.name);
      put(field.value);
    }
    text_.append(record.spacing().last).append(1, is_gap() ? ')' : '}');
  }

  void put_name(const std::string& name) {
    if (!is_gap()) {
      put(name);
    } else if (std::ranges::all_of(name, [](char c) { return is_letter(c) || c == '_'; })) {
      text_ += name;
    } else {
      text_ += '(';
      put(name);
      text_ += ')';
    }
    text_ += is_gap() ? " := " : ": ";
  }

  void put_space(bool is_first, const Spacing& spacing) {
    if (!is_first) text_ += ',';
    text_ += is_first ? spacing.first : spacing.between;
  }

  Sink* out_;
  Format format_;
  std::string text_;
};

}  // namespace

std::string data_text(Format format, const Value& value) {
  DataWriter writer(nullptr, format);
  writer.put(value);
  return writer.take();
}

std::string compact_json(const Value& value) {
  return nlohmann::ordered_json::parse(data_text(Format::json, value)).dump();
}

void write_data(Sink& out, Format format, std::string_view name, const Value& value) {
  if (format == Format::gap) out.print("{} := ", name);
  DataWriter writer(&out, format);
  writer.put(value);
  out.write(writer.take() + (format == Format::gap ? ";;\n" : "\n"));
}

std::string list_head(Format format, std::string_view name) {
  return format == Format::gap ? fmt::format("{} := [", name) : "[";
}

std::string_view list_tail(Format format) {
  return format == Format::gap ? "];;\n" : "]\n";
}

std::string record_head(const std::string& first_field) {
  return '{' + data_text(Format::json, first_field) + ": [";
}

std::string record_tail(const Record& other_fields) {
  return "\n], " + data_text(Format::json, other_fields).substr(1) + '\n';
}

void write_comment(Sink& out, Format format, std::string_view line) {
  if (format == Format::gap) out.print("# {}\n", line);
}

}  // namespace slattice::io
