#include "slattice/engine/recognise.hpp"

#include <mutex>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/graph/cayley_sets.hpp"
#include "slattice/group/build.hpp"

namespace slattice::engine {
namespace {

using Table = std::shared_ptr<const GroupTable>;

/// Whether the groups of an order are few enough to be tried one by one. From 128 on, a multiple of
/// 32 has hundreds or thousands.
bool has_catalogue(int n) {
  return n < 128 || (n <= 400 && n % 32 != 0);
}

/// The abelian group that acts on the Hamming graphs, and on many others with huge groups.
Table product_of_primes(int n) {
  GivenGroup given;
  for (const PrimePower& part : factorise(n))
    given.factors.insert(given.factors.end(), part.exponent,
                         {NamedFactor::Kind::cyclic, part.prime});
  return std::make_shared<const GroupTable>(build_group(given).table);
}

struct Findings {
  std::vector<ring::Labelling> labellings;  // by groups of different types
  bool is_complete = true;
};

}  // namespace

class Recogniser::State {
 public:
  State(GroupLibrary library, std::shared_ptr<const NamedGroup> over)
      : library_(std::move(library)), over_(std::move(over)) {}

  Findings search(const Digraph& graph, const graph::Structure& structure, bool first_only) {
    Findings found;
    std::vector<MarkedGroup> types;
    const auto keep = [&](const ring::Labelling& labelling) {
      MarkedGroup type(labelling.group);
      if (std::ranges::none_of(types, [&](const MarkedGroup& known) {
            return type.isomorphism_to(known).has_value();
          })) {
        types.push_back(std::move(type));
        found.labellings.push_back(labelling);
      }
      return !first_only;
    };
    const auto has_enough = [&] { return first_only && !found.labellings.empty(); };
    ring::RegularSubgroups subgroups = graph::regular_subgroups_of(graph, structure);
    const auto try_group = [&](const Table& group) {
      const bool has_ended =
          has_enough() || subgroups.of_type(group, [&](const ring::Labelling& each) {
            keep(each);
            return false;
          });
      found.is_complete = found.is_complete && has_ended;
    };
    if (over_) {
      try_group({over_, &over_->table});
      if (!found.is_complete) note_doubt(subgroups.obstacle(true));
      return found;
    }
    const bool is_small = subgroups.has_small_stabiliser();
    if (is_small && subgroups.of_any_type(keep)) return found;
    if (const std::optional<ring::Labelling> product =
            is_small ? std::nullopt : graph::product_labelling(structure))
      keep(*product);
    if (has_enough()) return found;
    const std::vector<Table>& all = groups_of_order(static_cast<int>(graph.size()));
    if (graph.size() < 128) {
      std::ranges::for_each(all, try_group);
    } else {
      // A search that gives up takes seconds, and a large order can have hundreds of groups. The
      // last ones are the nearest to elementary abelian, and act on the most graphs.
      for (auto group = all.rbegin(); found.is_complete && group != all.rend(); ++group)
        try_group(*group);
    }
    if (all.empty() && found.labellings.empty())
      try_group(product_of_primes(static_cast<int>(graph.size())));
    if (all.empty()) found.is_complete = !is_small && subgroups.of_any_type(keep);
    if (!found.is_complete) note_doubt(subgroups.obstacle(!all.empty()));
    return found;
  }

  [[nodiscard]] std::set<std::string> doubts() {
    const std::lock_guard lock(doubts_in_use_);
    return doubts_;
  }

  /// One of all the groups of an order. They take the first places among the types.
  void add_to_catalogue(const Table& group) {
    catalogue_[group->order()].push_back(group);
    types_.emplace_back(group);
  }

  [[nodiscard]] bool gives_numbers() const { return library_.identify != nullptr; }

  /// Its number in GAP's library, if this very table came from there.
  std::optional<int> listed_number(const Table& group) {
    const std::lock_guard lock(catalogue_in_use_);
    const auto listed = catalogue_.find(group->order());
    if (listed == catalogue_.end()) return std::nullopt;
    const auto place = std::ranges::find(listed->second, group);
    return place == listed->second.end()
               ? std::nullopt
               : std::optional(static_cast<int>(place - listed->second.begin()) + 1);
  }

  /// The position of its isomorphism type among those that have been met.
  std::size_t type_of(const Table& group) {
    MarkedGroup marked(group);
    const std::lock_guard lock(types_in_use_);
    for (std::size_t i = 0; i < types_.size(); ++i) {
      if (marked.isomorphism_to(types_[i])) return i;
    }
    types_.push_back(std::move(marked));
    return types_.size() - 1;
  }

  std::optional<int> number_of(std::size_t type) {
    const std::lock_guard lock(types_in_use_);
    if (type < numbers_.size()) return numbers_[type];
    std::vector<std::vector<Permutation>> waiting;
    for (std::size_t i = numbers_.size(); i < types_.size(); ++i) {
      const GroupTable& table = types_[i].table();
      waiting.emplace_back();
      for (const int g : few_generators(table))
        waiting.back().emplace_back(table.row(g).begin(), table.row(g).end());
    }
    std::ranges::copy(library_.identify(waiting), std::back_inserter(numbers_));
    return numbers_[type];
  }

 private:
  void note_doubt(const std::string& obstacle) {
    const std::lock_guard lock(doubts_in_use_);
    doubts_.insert(obstacle.empty() ? "the search for regular subgroups reached its limit"
                                    : "no search for regular subgroups ran, since " + obstacle);
  }

  const std::vector<Table>& groups_of_order(int n) {
    const std::lock_guard lock(catalogue_in_use_);
    if (const auto known = catalogue_.find(n); known != catalogue_.end()) return known->second;
    std::vector<Table> groups;
    for (const GivenGroup& given :
         library_.of_order&& has_catalogue(n) ? library_.of_order(n) : std::vector<GivenGroup>())
      groups.push_back(std::make_shared<const GroupTable>(build_group(given).table));
    return catalogue_[n] = std::move(groups);
  }

  GroupLibrary library_;
  std::shared_ptr<const NamedGroup> over_;
  std::mutex catalogue_in_use_, types_in_use_, doubts_in_use_;
  std::set<std::string> doubts_;
  std::map<int, std::vector<Table>> catalogue_;
  std::vector<MarkedGroup> types_;
  std::vector<std::optional<int>> numbers_;  // of the first types
};

Recogniser::Recogniser(GroupLibrary library, std::shared_ptr<const NamedGroup> over)
    : state_(std::make_unique<State>(std::move(library), std::move(over))) {}

Recogniser::Recogniser(const Source& all) : Recogniser(GroupLibrary()) {
  for_each_part(all, [&](const Source& part) {
    state_->add_to_catalogue({part.group, &part.group->table});
    names_.push_back(part.setting.name);
  });
}

Recogniser::~Recogniser() = default;

std::set<std::string> Recogniser::doubts() const {
  return state_->doubts();
}

std::vector<std::string> Recogniser::groups_of(const Digraph& graph) {
  const Findings found = state_->search(graph, graph::structure_of(graph).value(), false);
  if (!found.is_complete)
    throw LimitError("the groups of a graph are not all known: " + *doubts().begin());
  std::set<std::size_t> types;
  for (const ring::Labelling& each : found.labellings) {
    std::ignore = graph::checked_set(graph, each);
    types.insert(state_->type_of(each.group));
  }
  std::vector<std::string> names;
  names.reserve(types.size());
  for (const std::size_t type : types) names.push_back(names_.at(type));
  return names;
}

std::function<Recognition()> Recogniser::recognise(const std::optional<Digraph>& graph) {
  Recognition answer;
  answer.cayley = false;
  std::map<std::size_t, std::size_t>
      types;  // by place, of the groups whose numbers are still wanted
  if (const std::optional<graph::Structure> structure =
          graph ? graph::structure_of(*graph) : std::nullopt) {
    const Findings found = state_->search(*graph, *structure, false);
    answer = {true, structure->aut.order, !found.labellings.empty(), {}, found.is_complete};
    if (found.labellings.empty() && !found.is_complete) answer.cayley.reset();
    for (const ring::Labelling& each : found.labellings) {
      answer.groups.push_back(
          {std::nullopt, each.group->rows(), graph::checked_set(*graph, each), each.elements});
      if (!state_->gives_numbers()) continue;
      answer.groups.back().small_group = state_->listed_number(each.group);
      if (!answer.groups.back().small_group)
        types[answer.groups.size() - 1] = state_->type_of(each.group);
    }
  }
  return [this, answer = std::move(answer), types]() mutable {
    for (const auto& [place, type] : types)
      answer.groups[place].small_group = state_->number_of(type);
    std::ranges::stable_sort(answer.groups, {}, &Recognition::Form::small_group);
    return std::move(answer);
  };
}

std::optional<bool> Recogniser::is_cayley(const std::optional<Digraph>& graph,
                                          std::vector<int>* set) {
  const std::optional<graph::Structure> structure =
      graph ? graph::structure_of(*graph) : std::nullopt;
  if (!structure) return false;
  const Findings found = state_->search(*graph, *structure, true);
  if (found.labellings.empty()) return found.is_complete ? std::optional(false) : std::nullopt;
  std::vector<int> checked = graph::checked_set(*graph, found.labellings.front());
  if (set != nullptr) *set = std::move(checked);
  return true;
}

}  // namespace slattice::engine
