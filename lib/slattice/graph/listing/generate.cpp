#include "slattice/graph/listing/generate.hpp"

#include <fmt/format.h>

#include "slattice/base/limits.hpp"
#include "slattice/base/values/circulant.hpp"
#include "slattice/count/multiplier/count.hpp"
#include "slattice/graph/circulant/canonical.hpp"
#include "slattice/graph/listing/choices.hpp"
#include "slattice/graph/listing/schedule.hpp"
#include "slattice/graph/listing/valency_search.hpp"

namespace slattice::listing {
namespace {

/// High valencies are reached through the complements, and are all connected.
bool uses_complements(const GenerationRequest& request) {
  return (request.family == Family::digraphs || request.family == Family::graphs) &&
         request.valency && *request.valency >= request.n - *request.valency;
}

int searched_valency(const GenerationRequest& request) {
  return uses_complements(request) ? request.n - 1 - *request.valency : *request.valency;
}

/// Decides whether a canonical set with this key belongs to the tree being searched.
using Ownership =
    std::function<bool(const multiplier::Key&, const Circulant&, const std::vector<char>& member)>;

/// A line can take n^2 / 6 bytes, and a batch of them must stay small.
std::uint64_t lines_in_batch(unsigned n) {
  return std::clamp((1U << 25U) / (n * n), 1U, 1U << 13U);
}

/// Short sets are searched in larger batches than that, and become lines a few at a time.
std::uint64_t leaves_in_batch(const GenerationRequest& request) {
  const unsigned size = request.valency.value_or(request.n) + 1;
  return std::max<std::uint64_t>(lines_in_batch(request.n),
                                 request.valency ? std::min((1U << 17U) / size, 1U << 13U) : 0);
}

/// One run of the generator: which trees hold the request's sets, and which leaves are results.
class Run {
 public:
  Run(const GenerationRequest& request, const Integer& expected, const BatchHandler& handler)
      : request_(request),
        parts_(factorise(request.n)),
        handler_(handler),
        share_(std::min<Integer>(expected / request.shard.count, huge_subtree)
                   .convert_to<std::uint64_t>()),
        schedule_(request.shard, share_, leaves_in_batch(request)) {}

  std::uint64_t search_regions(const Restriction& restriction) {
    const int n = request_.n;
    is_by_regions_ = true;
    for (const std::function<Region()>& make : restriction.regions) {
      const Region region = make();
      const auto owns = [&](const multiplier::Key& /*key*/, const Circulant& circulant,
                            const std::vector<char>& member) {
        const auto valency = static_cast<int>(circulant.connection_set.size());
        return request_.valency.value_or(valency) == valency &&
               (!region.owns || region.owns(circulant, member));
      };
      const std::vector<Choice> choices = region.takes_one_block
                                              ? std::vector<Choice>(1, region.blocks)
                                              : block_choices(n, request_.family, region.blocks);
      search_tree(ChoiceSearch(n, choices, is_undirected(request_.family)), owns);
    }
    return found_;
  }

  /// Only the circulants that `accepts` passes, unless it is empty.
  std::uint64_t search_all(const std::function<bool(const Circulant&)>& accepts) {
    accepts_ = accepts;
    const int n = request_.n;
    const bool is_full =
        request_.family == Family::oriented && n % 2 == 1 && request_.valency == n / 2;
    const Family family = is_full ? Family::tournaments : request_.family;
    if (is_self_complementary(family)) {
      for (const multiplier::Key& key : multiplier::all_keys(n)) search_self_complementary(key);
    } else if (request_.valency && family != Family::tournaments) {
      const UnitTables tables(n);
      search_tree(ValencySearch(tables, family, searched_valency(request_)), {});
    } else {
      BasicSets elements;
      for (int x = 1; x < n; ++x) elements.push_back({x});
      const std::vector<Choice> choices = block_choices(n, family, elements);
      const bool mirrored = family == Family::graphs || family == Family::tournaments;
      search_tree(ChoiceSearch(n, choices, mirrored), {});
    }
    return found_;
  }

 private:
  struct Outcome {
    std::uint64_t found = 0;
    std::function<void()> deliver;
  };

  // A set belongs to its own key, and there to the first element that complements it.
  void search_self_complementary(const multiplier::Key& key) {
    const bool undirected = is_undirected(request_.family);
    const multiplier::Group group(request_.n, key);
    const std::vector<Complementer> all = complementers(request_.n, key, group, undirected);
    for (auto current = all.begin(); current != all.end(); ++current) {
      const auto owns = [&](const multiplier::Key& own_key, const Circulant& circulant,
                            const std::vector<char>& /*member*/) {
        const std::vector<int>& set = circulant.connection_set;
        return own_key == key && std::none_of(all.begin(), current, [&](const Complementer& other) {
                 return std::ranges::none_of(set, [&](int x) {
                   return std::ranges::binary_search(set,
                                                     group.apply(other.element, group.point(x)));
                 });
               });
      };
      search_tree(ChoiceSearch(request_.n, current->choices, undirected), owns);
    }
  }

  template <class Search>
  void search_tree(const Search& root, const Ownership& owns) {
    schedule_.run(
        root, [&](const Batch& batch) { return search_batch(root, batch, owns); },
        [&](const Outcome& outcome) { deliver(outcome); });
  }

  [[nodiscard]] bool generates_group(const std::vector<char>& member) const {
    return std::ranges::all_of(parts_, [&](const PrimePower& part) {
      for (int x = 1; x < request_.n; ++x) {
        if (member[x] != 0 && x % part.prime != 0) return true;
      }
      return false;
    });
  }

  [[nodiscard]] static bool has_zero_key(const ValencySearch& search) {
    return search.has_zero_key_in_span();
  }
  [[nodiscard]] bool has_zero_key(const ChoiceSearch& search) const {
    return multiplier::has_zero_key(parts_, search.member());
  }

  template <class Search>
  Outcome search_batch(Search search, const Batch& batch, const Ownership& owns) {
    const int n = request_.n;
    const bool complemented = !is_by_regions_ && uses_complements(request_);
    circulant::Canonicaliser canonicaliser;
    Circulant circulant{n, {}};
    std::vector<int>& set = circulant.connection_set;
    SetList results;
    Outcome outcome;
    const auto at_leaf = [&] {
      if (request_.connected && !complemented && !generates_group(search.member())) return;
      // A leaf is least among its multiples, which settles it if its key is zero.
      const bool needs_test = owns || !has_zero_key(search);
      if (needs_test || handler_ || accepts_) search.list(set);
      if (needs_test && canonicaliser.canonical_set(n, set) != set) return;
      if (owns && !owns(canonicaliser.key(), circulant, search.member())) return;
      if (accepts_ && !accepts_(complemented ? Circulant{n, complement(n, set)} : circulant))
        return;
      ++outcome.found;
      if (!handler_) return;
      results.push_back(complemented ? canonicaliser.canonical_set(n, complement(n, set)) : set);
    };
    for (const Subtrees& piece : batch) visit_leaves(search, piece, at_leaf);
    if (results.size() > 3 * lines_in_batch(n)) {
      outcome.deliver = [this, sets = std::move(results)] { hand_over_in_parts(sets); };
    } else if (results.size() > 0) {
      outcome.deliver = handler_(std::move(results));
    }
    return outcome;
  }

  void hand_over_in_parts(const SetList& sets) const {
    const std::size_t lines = lines_in_batch(request_.n);
    for (std::size_t first = 0; first < sets.size(); first += lines) {
      SetList part;
      for (std::size_t i = first; i < std::min(sets.size(), first + lines); ++i)
        part.push_back(sets[i]);
      if (const std::function<void()> action = handler_(std::move(part))) action();
    }
  }

  void deliver(const Outcome& outcome) {
    if (outcome.deliver) outcome.deliver();
    found_ += outcome.found;
    report_progress("classes", found_, share_ < huge_subtree ? share_ : 0);
  }

  const GenerationRequest& request_;
  std::vector<PrimePower> parts_;
  const BatchHandler& handler_;

  std::uint64_t share_;  // of the classes, for one shard
  Schedule schedule_;
  std::function<bool(const Circulant&)> accepts_;
  bool is_by_regions_ = false;
  std::uint64_t found_ = 0;
};

/// Whether the order and the valency leave room for a member of the family.
bool is_feasible(const GenerationRequest& request) {
  const int n = request.n;
  if (has_fixed_valency(request.family))
    return n % 2 == 1 && request.valency.value_or(n / 2) == n / 2;
  const int valency = request.valency.value_or(0);
  if (request.family == Family::graphs && valency % 2 == 1 && n % 2 == 1) return false;
  return valency <= (request.family == Family::oriented ? (n - 1) / 2 : n - 1);
}

}  // namespace

CirculantLister::CirculantLister(const GenerationRequest& request,
                                 std::optional<Restriction> restriction)
    : request_(request), restriction_(std::move(restriction)) {
  limits::generation.check(request.n);
  if (request.valency.value_or(0) < 0) throw InputError("the valency must not be negative");

  request.shard.check();
  if (restriction_ && restriction_->expected) {
    expected_ = *restriction_->expected;
    return;
  }
  const Selection selection{request.family, request.connected && !uses_complements(request)};
  expected_ = request.valency
                  ? multiplier::count_of_valency(request.n, selection, searched_valency(request))
                  : multiplier::count(request.n, selection);
}

std::uint64_t CirculantLister::run(const BatchHandler& handler) const {
  Run run(request_, expected_, handler);
  std::uint64_t found = 0;
  if (restriction_ && !restriction_->accepts) {
    found = run.search_regions(*restriction_);
  } else if (is_feasible(request_)) {
    found = run.search_all(restriction_ ? restriction_->accepts : nullptr);
  }
  const bool is_known = !restriction_ || restriction_->expected;
  if (is_known && request_.shard.is_whole() && found != expected_) {
    throw CheckError(fmt::format("{} classes were generated, but the {} method counts {}", found,
                                 restriction_ ? "structural" : "multiplier", decimal(expected_)));
  }
  return found;
}

}  // namespace slattice::listing
