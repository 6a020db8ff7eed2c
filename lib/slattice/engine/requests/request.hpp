// A request: what a question is about, and its options. The program, Python and C++ all fill in
// this one plain value. The functions of this folder alone say which options go together and which
// limits hold. A member has the name of the program's option, and docs/commands.md says what that
// does.
#pragma once

#include <fmt/format.h>

#include <variant>

#include "slattice/base/shard.hpp"
#include "slattice/base/values/counts.hpp"
#include "slattice/engine/rings.hpp"
#include "slattice/io/read/text_input.hpp"

namespace slattice::engine {

/// A file, with its name for messages.
struct Input {
  std::string name;
  io::ByteSource bytes;
};

/// Texts are as the user wrote them. Nothing is read or checked yet.
struct Subject {
  std::optional<std::string> orders = {};  ///< "27", or "1..100"
  std::optional<std::string> over = {};    ///< a group, or "all"
  std::optional<Input> table = {};
  /// In place of those two: a source from an earlier request, which keeps what it has found.
  std::optional<Source> held = {};

  std::optional<std::string> orbitals = {};
  /// A file, whose name may be that of a scheme, such as J(8,4). Or rows of numbers: the basic sets
  /// of a ring if there is a group or a held source, and else a relation matrix.
  std::optional<std::variant<Input, BasicSets>> fusions = {};
  bool central = false;
  bool vertex_transitive = false;

  std::optional<Input> load = {};
  std::optional<int> first_element = {};  ///< from which the numbers in a list or a set count
  std::size_t part = 0;                   ///< from 1
  std::vector<Input> merge = {};
  std::optional<std::string> resume = {};

  [[nodiscard]] bool names_group() const { return over || table || held; }
  [[nodiscard]] bool names_scheme() const {
    return orbitals || fusions || central || vertex_transitive;
  }
  /// Whether there is anything but orders and a list of rings.
  [[nodiscard]] bool names_ambient() const { return names_group() || names_scheme(); }
  [[nodiscard]] bool is_given() const { return orders || load || names_ambient(); }
};

/// Messages spell an option as the door does. The program also refuses an option that would have no
/// effect, where a function lets it pass, since its caller may hand on all of its own arguments.
enum class Door { program, function };

struct Request {
  Subject subject;

  // Which rings, and which graphs.
  RingOptions scope = {};
  Where where = {};
  std::optional<Equivalence> up_to = {};
  std::vector<Family> families = {};  ///< none stands for the usual ones
  bool connected = false;
  std::optional<int> valency = {};
  std::size_t id = 0;  ///< this and the next two count from 1
  std::size_t below = 0;
  std::size_t above = 0;
  std::optional<Shard> shard = {};

  std::optional<int> colours = {};
  bool interchangeable = false;

  // What is wanted of them, and by which method.
  bool by_valency = false;
  bool by_aut_order = false;
  bool by_group = false;
  bool thorough = false;
  bool certificate = false;
  bool polynomials = false;
  bool spectrum = false;
  bool with_counts = true;  ///< of a lattice, like the next
  bool with_properties = true;
  std::optional<Method> method = {};
  GroupMethod groups = GroupMethod::automatic;

  Door door = Door::function;
  std::function<void(std::string_view)> on_remark = {};

  /// A message. Its pattern has the program's options, and gets the door's.
  template <class... Arguments>
  [[nodiscard]] std::string words(std::string_view pattern, const Arguments&... arguments) const {
    return fmt::format(fmt::runtime(respelled(pattern)), arguments...);
  }

  template <class... Arguments>
  [[noreturn]] void refuse(std::string_view pattern, const Arguments&... arguments) const {
    throw InputError(words(pattern, arguments...));
  }

  template <class... Arguments>
  void remark(std::string_view pattern, const Arguments&... arguments) const {
    if (on_remark) on_remark(words(pattern, arguments...));
  }

  struct Option {
    std::string_view name;
    bool is_given;
  };

  /// Refuses the first option beside any of the others.
  void keep_apart(Option option, std::initializer_list<Option> others) const;

  /// The families that were named, or else the usual ones. `why_symmetric` says why all the rings
  /// are symmetric, which leaves the undirected families; it is empty if they are not.
  [[nodiscard]] std::vector<Family> families_or(std::vector<Family> usual,
                                                const std::string& why_symmetric) const;

  /// Refuses the options that have no meaning with colours, if any are asked for.
  [[nodiscard]] Palette palette() const;
  [[nodiscard]] bool has_colours() const { return colours || interchangeable; }

  /// For a question that takes one.
  [[nodiscard]] Family single_family() const;

  /// Warns if nauty is about to measure these rings, and may need hours for that.
  void remark_on_nauty(std::size_t rings, std::size_t n) const;

  /// That on the order of rings, which is lower if nauty measures them.
  [[nodiscard]] OrderLimit ring_limit() const;

 private:
  [[nodiscard]] std::string respelled(std::string_view pattern) const;
};

}  // namespace slattice::engine
