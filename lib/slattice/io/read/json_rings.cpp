// Reads a dataset from the events of nlohmann/json's streaming parser, so no document is built.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <nlohmann/json.hpp>
#include <set>
#include <utility>

#include "slattice/base/errors.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/io/read/json_characters.hpp"
#include "slattice/io/read/numeral.hpp"
#include "slattice/io/read/ring_file.hpp"
#include "slattice/io/read/ring_tables.hpp"
#include "slattice/io/read/scheme_fields.hpp"

namespace slattice::io {
namespace {

/// A number may be written as a string, or with a fraction of zeros.
std::string digits_of(std::string_view text, std::string_view what) {
  const std::string number = as_whole_number(trimmed(text));
  if (!is_numeral(number))
    throw InputError(fmt::format("{} must be a whole number from 0 up, not {}", what, quote(text)));
  return std::string(without_leading_zeros(number));
}

std::int64_t small_number(std::string_view text, std::string_view what) {
  const std::string digits = digits_of(text, what);
  std::int64_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc()) {
    throw InputError(fmt::format("{} is too large: {}", what, quote(text)));
  }
  return value;
}

Integer group_order(std::string_view text, std::string_view what) {
  constexpr std::size_t digits_of_largest_group = 40'000;  // 10000! has 35660
  const std::string digits = digits_of(text, what);
  if (digits.size() > digits_of_largest_group)
    throw InputError(fmt::format("{} is too large", what));
  return Integer(digits);
}

bool truth_value(std::string_view text, std::string_view what) {
  if (text == "true" || text == "1") return true;
  if (text == "false" || text == "0") return false;
  throw InputError(fmt::format("{} must be true or false, not {}", what, quote(text)));
}

class DatasetReader final : public nlohmann::json_sax<nlohmann::json> {
 public:
  DatasetReader(TextInput& input, RingFile& file) : input_(input), file_(file) {}

  bool null() override {
    return place() == Place::dataset || place() == Place::ring || scalar("null");
  }
  bool boolean(bool value) override { return scalar(value ? "true" : "false"); }
  bool number_integer(std::int64_t value) override { return scalar(std::to_string(value)); }
  bool number_float(double /*rounded*/, const std::string& text) override { return scalar(text); }
  bool string(std::string& text) override {
    std::erase(text, '\x7F');  // the decoder's marks
    return scalar(text);
  }
  bool binary(binary_t& /*value*/) override { return false; }

  bool number_unsigned(std::uint64_t value) override {
    if (place() != Place::set || value > limits::rings.largest)
      return scalar(std::to_string(value));
    return attempt([&] { ring_.sets.add_element(static_cast<std::int64_t>(value)); });
  }

  bool key(std::string& name) override {
    key_ = name == "relation_matrix" || name == "RelationMatrix" ? "basic_sets" : name;
    if (places_.size() == 2) outer_key_ = name;
    if (place() == Place::ignored || !is_field(place())) return true;
    return attempt([&] {
      if (!(place() == Place::ring ? ring_keys_ : dataset_keys_).insert(key_).second) {
        throw InputError(fmt::format("the field \"{}\" stands twice", name));
      }
    });
  }

  bool start_object(std::size_t /*size*/) override { return open(false); }
  bool start_array(std::size_t /*size*/) override { return open(true); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    const std::string_view message = error.what();
    if (message.find("end of input;") != std::string_view::npos || input_.peek(1).empty()) {
      throw InputError("the JSON is cut short, or has a stray character at its end");
    }
    const std::size_t start = message.find(" - ");
    throw InputError("this is not valid JSON: " +
                     quote(message.substr(start == std::string_view::npos ? 0 : start + 3), 120));
  }

  void finish() const {
    if (fault_) throw InputError(*fault_);
  }

  /// In a table of rings, each row names its group.
  void keep_one_group(const RingNames& over) {
    std::set<std::string> named(groups_.begin(), groups_.end());
    named.erase("");
    if (named.empty()) return;
    const std::string chosen = chosen_group(named, over, file_);
    std::vector<ListedRing> all = std::exchange(file_.rings, {});
    for (std::size_t i = 0; i < all.size(); ++i) {
      if (groups_[i].empty() || groups_[i] == chosen) file_.add(std::move(all[i]));
    }
  }

  SchemeFieldReader scheme_fields;

 private:
  enum class Place {
    start,
    dataset,
    rings,
    ring,
    bare_ring,
    sets,
    set,
    covers,
    table,
    table_row,
    elements,
    ignored
  };

  [[nodiscard]] Place place() const { return places_.back(); }

  [[nodiscard]] bool is_field(Place object) const {
    static const std::set<std::string> of_dataset{"format",         "version", "n",
                                                  "symmetric_only", "rings",   "basic_sets"};
    static const std::set<std::string> of_ring{
        "id", "basic_sets", "covers", "aut_order", "normalizer_order", "index", "schurian"};
    // Version 1 knows nothing of these, so there they are unknown fields.
    if (object == Place::dataset && file_.version != cyclic_dataset_version &&
        (key_ == "table" || key_ == "elements"))
      return true;
    return (object == Place::ring ? of_ring : of_dataset).contains(key_);
  }

  /// A fault waits while "version" may still come: a later version is to be refused as such.
  template <class Step>
  bool attempt(const Step& step) {
    try {
      if (!fault_) step();
    } catch (const InputError& error) {
      if (has_version_) throw;
      fault_ = fmt::format("{} (on line {})", error.what(), input_.line());
    }
    return true;
  }

  [[noreturn]] void refuse_shape() const {
    if (place() == Place::dataset || place() == Place::ring) {
      throw InputError(fmt::format("the field \"{}\" has the wrong type", key_));
    }
    throw InputError(
        "expected rings whose \"basic_sets\" and \"covers\" are lists of lists of numbers and "
        "lists of numbers");
  }

  [[nodiscard]] Place inner_place(bool is_array) const {
    switch (place()) {
      case Place::start: return is_array ? Place::rings : Place::dataset;
      case Place::rings: return is_array ? Place::bare_ring : Place::ring;
      case Place::ignored: return Place::ignored;
      case Place::dataset:
      case Place::ring:
        if (!is_field(place())) return Place::ignored;
        if (is_array && key_ == "rings") return Place::rings;
        if (is_array && key_ == "table") return Place::table;
        if (is_array && key_ == "elements") return Place::elements;
        if (is_array && key_ == "covers") return Place::covers;
        if (is_array && key_ == "basic_sets")
          return place() == Place::ring ? Place::sets : Place::bare_ring;
        break;
      case Place::table:
        if (is_array) return Place::table_row;
        break;
      case Place::bare_ring:
      case Place::sets:
        if (is_array) return Place::set;
        break;
      default: break;
    }
    refuse_shape();
  }

  bool open(bool is_array) {
    if (std::ssize(places_) > deepest_nesting) refuse_nesting();
    Place inner = Place::ignored;
    attempt([&] { inner = inner_place(is_array); });
    if (inner == Place::ring || inner == Place::bare_ring) {
      ring_ = {};
      ring_.line = input_.line();
      ring_keys_.clear();
      groups_.emplace_back();
    }
    if (inner == Place::covers) ring_.stored.covers.emplace();
    if (inner == Place::table_row) add_table_row();
    places_.push_back(inner);
    return true;
  }

  bool close() {
    const Place closed = place();
    places_.pop_back();
    if (places_.size() == 3) scheme_fields.end_row(outer_key_);
    return attempt([&] {
      if (closed == Place::set) ring_.sets.end_set();
      if (closed == Place::ring && !ring_keys_.contains("basic_sets")) {
        throw InputError(fmt::format("ring {} has no \"basic_sets\"", file_.rings.size() + 1));
      }
      if (closed != Place::ring && closed != Place::bare_ring) return;
      if (file_.version || !names_small_group(groups_.back(), ring_.sets.largest() + 1))
        groups_.back().clear();
      file_.add(std::move(ring_));
    });
  }

  bool scalar(std::string_view text) {
    if (places_.size() > 1) scheme_fields.add(outer_key_, places_.size() - 2, text);
    if (place() == Place::dataset && key_ == "version") return check_version(text);
    if (place() == Place::dataset && key_ == "format" && text != dataset_format) {
      throw InputError(fmt::format("the format is {}, not '{}'", quote(text), dataset_format));
    }
    return attempt([&] {
      switch (place()) {
        case Place::ignored: break;
        case Place::dataset: return dataset_field(text);
        case Place::ring: return ring_field(text);
        case Place::set: return ring_.sets.add_element(small_number(text, "an element"));
        case Place::covers: return ring_.stored.covers->push_back(small_number(text, "a cover"));
        case Place::table_row:
          return file_.group.table.back().push_back(static_cast<int>(
              std::min<std::int64_t>(small_number(text, "an entry of the table"), 1'000'000)));
        case Place::elements: return void(file_.group.elements.emplace_back(text));
        default: refuse_shape();
      }
    });
  }

  void add_table_row() {
    if (std::ssize(file_.group.table) == largest_group)
      throw LimitError(fmt::format("the table is past the limit of order {}", largest_group));
    file_.group.table.emplace_back();
  }

  bool check_version(std::string_view text) {
    const std::int64_t version = small_number(text, "\"version\"");
    if (version < 1 || version > dataset_version) {
      throw InputError(
          fmt::format("the dataset has version {}, and this slattice reads up to version {}",
                      version, dataset_version));
    }
    has_version_ = true;
    file_.version = static_cast<int>(version);
    finish();
    return true;
  }

  void dataset_field(std::string_view text) {
    if (key_ == "n") {
      const std::int64_t n = small_number(text, "\"n\"");
      // A class algebra has no points. Any other source refuses this in its turn.
      if (n > 0 || file_.version.value_or(dataset_version) < dataset_version)
        limits::rings.check(n);
      file_.n = static_cast<int>(n);
    } else if (key_ == "group") {
      file_.group.name = text;
    } else if (key_ == "symmetric_only") {
      file_.symmetric_only = truth_value(text, "\"symmetric_only\"");
    } else if (key_ != "format" && is_field(Place::dataset)) {
      refuse_shape();
    }
  }

  void ring_field(std::string_view text) {
    const std::string what = '"' + key_ + '"';
    if (key_ == "id") {
      ring_.id = small_number(text, what);
    } else if (key_ == "group") {
      groups_.back() = text;
    } else if (key_ == "aut_order") {
      ring_.stored.aut_order = group_order(text, what);
    } else if (key_ == "normalizer_order") {
      ring_.stored.normalizer_order = group_order(text, what);
    } else if (key_ == "index") {
      ring_.stored.index = small_number(text, what);
    } else if (key_ == "schurian") {
      ring_.stored.schurian = truth_value(text, what);
    } else if (is_field(Place::ring)) {
      refuse_shape();
    }
  }

  TextInput& input_;
  RingFile& file_;
  std::vector<Place> places_{Place::start};
  std::string key_, outer_key_;
  std::set<std::string> dataset_keys_, ring_keys_;
  ListedRing ring_;
  std::vector<std::string> groups_;  // one for each ring; empty if it names none
  bool has_version_ = false;
  std::optional<std::string> fault_;
};

}  // namespace

void read_json_rings(TextInput& input, const RingNames& over, RingFile& file) {
  DatasetReader reader(input, file);

  on_line_of(input, [&] {
    nlohmann::json::sax_parse(JsonCharacters(&input), JsonCharacters(), &reader,
                              nlohmann::json::input_format_t::json, true, true);
    reader.finish();
  });
  reader.keep_one_group(over);
  if (file.version == cyclic_dataset_version) file.group = {};
  if (file.version == dataset_version ||
      (file.rings.empty() && reader.scheme_fields.has_matrix())) {
    file.scheme = std::move(reader.scheme_fields).scheme();
    file.scheme.relations = std::exchange(file.group, {}).elements;
  } else if (file.n) {
    limits::rings.check(*file.n);
  }
  if (file.version == group_dataset_version && file.group.table.empty())
    throw InputError("a dataset of version 2 needs the \"table\" of its group");
}

}  // namespace slattice::io
