#include "slattice/io/write/construction.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "slattice/base/values/properties.hpp"
#include "slattice/io/write/elements.hpp"

namespace slattice::io {
namespace {

using TreeKind = ConstructionTree::Kind;

/// The parts of a node's description, in plain text or for LaTeX's math mode.
class NodeWords {
 public:
  NodeWords(const std::vector<std::string>& names, Markup markup) : elements_(names, markup) {}

  [[nodiscard]] std::string upper(const ConstructionTree& node) const {
    return node.is_on_top ? "G" : elements_.subgroup(node.upper);
  }

  [[nodiscard]] std::string section(const ConstructionTree& node) const {
    return upper(node) + (node.lower.empty() ? "" : '/' + elements_.subgroup(node.lower));
  }

  /// The section that the two factors of a wedge share.
  [[nodiscard]] std::string shared_section(const ConstructionTree& wedge) const {
    return upper(*wedge.factors[0]) + '/' + elements_.subgroup(wedge.factors[1]->lower);
  }

  [[nodiscard]] std::string automorphisms(const ConstructionTree& node) const {
    std::vector<std::string> maps;
    for (const std::vector<int>& images : node.automorphisms)
      maps.push_back('(' + elements_.map(node.upper, images) + ')');
    return elements_.joined(maps);
  }

  [[nodiscard]] std::string sets(const ConstructionTree& node) const {
    return elements_.sets(node.basic_sets);
  }

 private:
  ElementWriter elements_;
};

void write_branch(Sink& out, const ConstructionTree& node, const std::vector<std::string>& names,
                  std::size_t indent, std::set<const ConstructionTree*>& written) {
  const bool is_repeated = !node.factors.empty() && !written.insert(&node).second;
  const std::string line = node_text(node, names) + (is_repeated ? ", as above" : "");
  out.print("{}\n", wrapped(std::string(indent, ' ') + line, indent + 4));
  if (is_repeated) return;
  for (const auto& factor : node.factors) write_branch(out, *factor, names, indent + 2, written);
}

/// What follows the name of a ring in its line. `factors` has the names of its own.
std::string equation_of(const ConstructionTree& node, const NodeWords& words,
                        const std::vector<std::string>& factors) {
  const std::string section = words.section(node);
  switch (node.kind) {
    case TreeKind::group_ring: return fmt::format(" = \\mathbb{{Z}}[{}]$", section);
    case TreeKind::rank_two: return fmt::format("$ is the S-ring of rank 2 over ${}$", section);
    case TreeKind::tensor:
      return fmt::format(" = {} \\otimes {}$ over ${}$", factors[0], factors[1], section);
    case TreeKind::wreath:
      return fmt::format(" = {} \\wr {}$ over ${}$", factors[0], factors[1], section);
    case TreeKind::wedge:
      return fmt::format(" = {} \\wr_{{{}}} {}$ over ${}$", factors[0], words.shared_section(node),
                         factors[1], section);
    case TreeKind::cyclotomic:
      return fmt::format(" = \\mathrm{{Cyc}}(K, {})$, where $K = \\langle {} \\rangle$", section,
                         words.automorphisms(node));
    case TreeKind::exceptional:
      return fmt::format("$ is the S-ring over ${}$ with the basic sets ${}$", section,
                         words.sets(node));
    case TreeKind::scheme: break;
  }
  return fmt::format("$ is the scheme on the cosets ${}$ whose first row is ${}$", section,
                     words.sets(node));
}

}  // namespace

List construction_list(const std::vector<RingConstruction>& constructions) {
  const auto record_of = [](const RingConstruction& each) {
    Record record;
    record.add("kind", property_name(each.kind));
    if (!each.factors.empty())
      record.add("subgroups", each.subgroups)
          .add("factors", list_of(each.factors, std::identity(), no_spaces));
    if (each.kind == Property::cyclotomic) record.add("automorphisms", each.automorphisms);
    return record;
  };
  return list_of(constructions, record_of);
}

std::string node_text(const ConstructionTree& node, const std::vector<std::string>& names) {
  const NodeWords words(names, Markup::ascii);
  const std::string over = fmt::format("{}, of order {}", words.section(node), node.order);
  switch (node.kind) {
    case TreeKind::group_ring: return "the group ring of " + over;
    case TreeKind::rank_two: return "rank 2 over " + over;
    case TreeKind::tensor: return "tensor product over " + over;
    case TreeKind::wreath: return "wreath product over " + over;
    case TreeKind::wedge:
      return fmt::format("wedge over {}, along {}", over, words.shared_section(node));
    case TreeKind::cyclotomic:
      return fmt::format("cyclotomic over {}, under {}", over, words.automorphisms(node));
    case TreeKind::exceptional:
      return fmt::format("exceptional over {}: {}", over, words.sets(node));
    case TreeKind::scheme: break;
  }
  return fmt::format("a scheme on the {} cosets {}: {}", node.order, words.section(node),
                     words.sets(node));
}

void write_tree_text(Sink& out, const ConstructionTree& tree,
                     const std::vector<std::string>& names) {
  std::set<const ConstructionTree*> written;
  out.write("\nHow it is built\n");
  write_branch(out, tree, names, 2, written);
}

void write_tree_latex(Sink& out, const ConstructionTree& tree,
                      const std::vector<std::string>& names) {
  const NodeWords words(names, Markup::latex);
  std::vector<const ConstructionTree*> nodes{&tree};
  std::map<const ConstructionTree*, std::string> letters{{&tree, "\\mathcal{A}"}};
  out.write("\n\\medskip How this S-ring $\\mathcal{A}$ over $G$ is built:\\par\n");
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    std::vector<std::string> factors;
    for (const auto& factor : nodes[i]->factors) {
      if (letters.try_emplace(factor.get(), fmt::format("\\mathcal{{A}}_{{{}}}", nodes.size()))
              .second)
        nodes.push_back(factor.get());
      factors.push_back(letters[factor.get()]);
    }
    out.write(
        wrapped('$' + letters[nodes[i]] + equation_of(*nodes[i], words, factors) + "\\par\n", 0));
  }
}

}  // namespace slattice::io
