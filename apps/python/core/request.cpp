#include "request.hpp"

namespace slattice::python {
namespace {

using Text = const std::string&;

/// Sets a member for each keyword that is there and not None.
class Keywords {
 public:
  explicit Keywords(const nb::dict& given) : given_(given) {}

  template <class Member, class Result, class Given>
  void take(const char* name, Member& member, Result (*convert)(Given)) const {
    if (has(name)) member = convert(nb::cast<std::decay_t<Given>>(given_[name]));
  }

  template <class Member>
  void take(const char* name, Member& member) const {
    if (has(name)) member = nb::cast<Member>(given_[name]);
  }

 private:
  [[nodiscard]] bool has(const char* name) const {
    return given_.contains(name) && !nb::object(given_[name]).is_none();
  }

  const nb::dict& given_;
};

std::string bytes_in(const nb::bytes& bytes) {
  return {bytes.c_str(), bytes.size()};
}

engine::Input input_of(const std::pair<nb::bytes, std::string>& file) {
  return {file.second, io::owning_source(bytes_in(file.first))};
}

GroupMethod group_method_named(Text name) {
  if (name == "auto") return GroupMethod::automatic;
  if (name == "nauty") return GroupMethod::nauty;
  throw InputError("groups is auto or nauty, not " + quote(name));
}

std::vector<Family> families_named(const std::vector<std::string>& names) {
  std::vector<Family> families(names.size());
  std::ranges::transform(names, families.begin(), family_named);
  return families;
}

}  // namespace

engine::Request request_from(const nb::dict& keywords) {
  const Keywords given(keywords);
  engine::Request request;
  engine::Subject& subject = request.subject;
  given.take(
      "n", subject.orders, +[](int n) { return std::to_string(n); });
  given.take("over", subject.over);
  given.take("held", subject.held);
  given.take("orbitals", subject.orbitals);
  given.take("fusions_file", subject.fusions, input_of);
  given.take(
      "fusions_rows", subject.fusions, +[](const BasicSets& rows) { return rows; });
  given.take("central", subject.central);
  given.take("vertex_transitive", subject.vertex_transitive);
  given.take("load", subject.load, input_of);
  given.take("first_element", subject.first_element);
  given.take("resume", subject.resume, bytes_in);

  given.take("symmetric", request.scope.symmetric_only);
  given.take("max_rings", request.scope.max_rings);
  given.take(
      "where", request.where,
      +[](Text text) { return text.empty() ? Where() : where_named(text); });
  given.take(
      "up_to", request.up_to, +[](Text name) { return equivalence_named(name); });
  given.take("family", request.families, families_named);
  given.take("connected", request.connected);
  given.take("valency", request.valency);
  given.take("colours", request.colours);
  given.take("interchangeable", request.interchangeable);
  given.take("below", request.below);
  given.take("above", request.above);
  given.take(
      "shard", request.shard, +[](std::pair<int, int> shard) {
        return Shard{shard.first, shard.second};
      });

  given.take("by_valency", request.by_valency);
  given.take("by_aut_order", request.by_aut_order);
  given.take("thorough", request.thorough);
  given.take("polynomials", request.polynomials);
  given.take("spectrum", request.spectrum);
  given.take(
      "method", request.method, +[](Text name) { return method_named(name); });
  given.take("groups", request.groups, group_method_named);
  return request;
}

}  // namespace slattice::python
