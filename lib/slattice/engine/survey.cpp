#include "slattice/engine/survey.hpp"

#include <fmt/format.h>

#include <map>

#include "slattice/base/limits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/classify/verdicts.hpp"
#include "slattice/engine/detail/group_record.hpp"
#include "slattice/engine/detail/other_groups.hpp"
#include "slattice/group/presentation.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {
namespace {

struct Wanted {
  bool figures, verdicts;
};

/// A record belongs to its group, to all that came before it, and to the limit.
std::uint64_t with_group(std::uint64_t fingerprint, const GroupTable& group) {
  for (int x = 0; x < group.order(); ++x) {
    for (const int product : group.row(x)) fingerprint = mix(fingerprint + product);
  }
  return fingerprint;
}

class Survey {
 public:
  Survey(const Source& source, Wanted wanted, std::int64_t max_rings)
      : source_(source),
        wanted_(wanted),
        scope_{false, max_rings},
        is_pooled_(!source.parts.empty() ||
                   (wanted.verdicts && source.setting.n <= limits::compared_groups)) {}

  /// With `visit`, each record is handed on.
  void run(Shard shard = {}, const std::function<void(const SearchShard&)>& visit = {}) {
    std::uint64_t fingerprint = mix(scope_.max_rings);
    std::size_t position = 0;
    for_each_part(source_, [&](const Source& group) {
      const GroupTable* table = group.rings->ambient()->algebra().group();
      if (table == nullptr || (wanted_.figures && !group.group))
        throw InputError(
            "the figures by group are for the S-rings over a group, and not for the fusions of a "
            "scheme");
      if (source_.search) fingerprint = with_group(fingerprint, *table);
      if (!shard.owns(position++)) return;
      if (!visit) return add(group, fingerprint);
      visit(examine_and_pack(group, fingerprint));
      try {
        visit(search_shard(group, {}));
      } catch (const LimitError&) {
        return;  // the record says so
      }
    });
  }

  /// Nothing if a group is past a limit.
  [[nodiscard]] std::optional<OrderFigures> figures() const {
    if (figures_.size() < std::max<std::size_t>(source_.parts.size(), 1)) return std::nullopt;
    const GroupFigures& first = figures_.front();
    if (!is_pooled_)
      return OrderFigures{source_.setting.n, figures_,
                          static_cast<std::size_t>(first.isomorphism_classes), first.digraphs,
                          first.graphs};
    OrderFigures order{source_.setting.n, figures_, shares_.size(), 0, 0};
    for (const auto& [its_class, shares] : shares_) {
      order.digraphs += shares.first;
      order.graphs += shares.second;
    }
    return order;
  }

  std::vector<Classification> verdicts(const GroupLibrary& library) && {
    if (source_.parts.empty()) others_.add_rest_of_order(source_, library);
    return std::move(others_).finish();
  }

 private:
  /// From a record that an earlier run has left, if there is one.
  void add(const Source& group, std::uint64_t fingerprint) {
    const SearchShard* brought = source_.search ? source_.search->brought(fingerprint) : nullptr;
    if (brought != nullptr) return take_up(group, unpacked<GroupRecord>(brought->sets));
    if (!source_.search || !source_.search->store) return void(examine(group, wanted_));
    bool is_new = false;
    const SearchShard kept = source_.search->store->kept_or_made({fingerprint, 0, 1, {}}, [&] {
      is_new = true;
      return examine_and_pack(group, fingerprint);
    });
    if (!is_new) take_up(group, unpacked<GroupRecord>(kept.sets));
  }

  SearchShard examine_and_pack(const Source& group, std::uint64_t fingerprint) {
    GroupRecord record = examine(group, {true, true});
    return {fingerprint, 0, 1, packed(record)};
  }

  GroupRecord examine(const Source& group, Wanted found) {
    GroupRecord record;
    std::vector<ring::RingClass> classes;
    try {
      if (found.verdicts) limits::classified.check(group.setting.n);
      const ring::ListPointer rings = group.rings->representatives(scope_);
      if (is_pooled_) {
        std::vector<ClassShares> firsts;
        for (classify::ClassMember& each : classify::first_of_each_class(*rings, register_)) {
          classes.push_back(std::move(each.its_class));
          firsts.push_back({std::move(each.ring), 0, 0});
        }
        record.classes = std::move(firsts);
      }
      if (found.figures) add_figures(group, *rings, record);
      if (found.verdicts) {
        record.verdicts.group = group.setting.name;
        record.verdicts.presentation = presentation_of(*rings->ambient().algebra().group());
        classify::add_verdicts(*rings, record.verdicts);
      }
    } catch (const LimitError& error) {
      if (!wanted_.verdicts) throw;
      record.verdicts.remark = error.what();
    }
    enter(group, record, classes);
    return record;
  }

  void take_up(const Source& group, GroupRecord record) {
    const std::shared_ptr<const Ambient> ambient = group.rings->ambient();
    const auto class_of = [&](std::size_t i) {
      return register_->class_of(ambient, (*record.classes)[i].ring);
    };
    enter(group, record,
          collect(record.classes ? record.classes->size() : 0, class_of, "kept classes"));
  }

  /// Leaves in the record only the classes that a later run needs. To compare a separable group
  /// with the others, or any with the abelian ones, those are all its classes.
  void enter(const Source& group, GroupRecord& record,
             const std::vector<ring::RingClass>& classes) {
    if (!wanted_.verdicts && !record.figures) throw LimitError(record.verdicts.remark);
    if (record.figures) describe(group, figures_.emplace_back(*record.figures));
    if (wanted_.verdicts) {
      std::optional<std::vector<classify::ClassMember>> members;
      if (record.classes) members.emplace();
      for (std::size_t i = 0; i < classes.size(); ++i)
        members->push_back({classes[i], (*record.classes)[i].ring});
      others_.add(group, record.verdicts, std::move(members));
    }
    if (!record.figures || !record.classes) return;
    const bool keeps_all =
        record.verdicts.separable_among.itself != false || group.group->table.is_abelian();
    std::vector<ClassShares> kept;
    for (std::size_t i = 0; i < classes.size(); ++i) {
      ClassShares& each = (*record.classes)[i];
      const auto [place, is_new] = shares_.try_emplace(classes[i], each.digraphs, each.graphs);
      if (place->second.first != each.digraphs || place->second.second != each.graphs)
        throw CheckError("isomorphic rings over two groups have different shares");
      if (is_new || keeps_all) kept.push_back(std::move(each));
    }
    record.classes = std::move(kept);
  }

  const Source& source_;
  Wanted wanted_;
  RingOptions scope_;
  bool is_pooled_;
  std::shared_ptr<ring::ClassRegister> register_ = std::make_shared<ring::ClassRegister>();
  std::vector<GroupFigures> figures_;
  std::map<ring::RingClass, std::pair<Integer, Integer>> shares_;  // digraphs and graphs
  OtherGroups others_{register_};
};

/// The whole order has a record too, so a second question about it finds no class again.
std::optional<OrderRecord> remembered_order(const Source& source, std::int64_t max_rings) {
  if (!source.search || !source.search->store) return std::nullopt;
  std::uint64_t fingerprint = mix(mix(max_rings) + 1);
  for (const auto& part : source.parts) fingerprint = with_group(fingerprint, part().group->table);
  const SearchShard kept = source.search->store->kept_or_made({fingerprint, 0, 1, {}}, [&] {
    Survey survey(source, {.figures = true, .verdicts = true}, max_rings);
    survey.run();
    OrderRecord order{survey.figures(), {}};
    order.verdicts = std::move(survey).verdicts({});
    for (const Classification& group : order.verdicts)
      order.separability.push_back(group.separable_among);
    return SearchShard{fingerprint, 0, 1, packed(order)};
  });
  auto order = unpacked<OrderRecord>(kept.sets);
  for (std::size_t i = 0; i < source.parts.size(); ++i) {
    const Source group = source.parts[i]();
    if (order.figures) describe(group, order.figures->groups.at(i));
    describe(group, order.verdicts.at(i));
    order.verdicts[i].separable_among = order.separability.at(i);
  }
  return order;
}

}  // namespace

OrderFigures figures_of(const Source& source, std::int64_t max_rings) {
  // If a group is past a limit, its own record says which.
  if (auto order = remembered_order(source, max_rings); order && order->figures)
    return std::move(*order->figures);
  Survey survey(source, {.figures = true, .verdicts = false}, max_rings);
  survey.run();
  return survey.figures().value();
}

std::vector<Classification> verdicts_of(const Source& source, const GroupLibrary& library,
                                        std::int64_t max_rings) {
  if (auto order = remembered_order(source, max_rings)) return std::move(order->verdicts);
  Survey survey(source, {.figures = false, .verdicts = true}, max_rings);
  survey.run();
  return std::move(survey).verdicts(library);
}

void survey_shards(const Source& source, Shard shard, std::int64_t max_rings,
                   const std::function<void(const SearchShard&)>& visit) {
  shard.check();
  Survey(source, {.figures = false, .verdicts = true}, max_rings).run(shard, visit);
}

}  // namespace slattice::engine
