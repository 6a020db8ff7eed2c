#include "slattice/io/read/group_names.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/values/group_bounds.hpp"
#include "slattice/io/read/group.hpp"

namespace slattice::io {
namespace {

using FactorKind = NamedFactor::Kind;

constexpr int deepest_brackets = 8;
constexpr std::size_t most_factors = 64;

/// A family with one number. The group's order or degree is that number times `scale`.
struct FamilyName {
  std::string_view word;  // in lower case
  std::string_view shown;
  FactorKind kind;
  int scale = 1;
};

constexpr std::array<FamilyName, 21> family_names{{
    {"z", "Z", FactorKind::cyclic},
    {"c", "C", FactorKind::cyclic},
    {"cyclicgroup", "C", FactorKind::cyclic},
    {"d", "D", FactorKind::dihedral},
    {"dihedralgroup", "D", FactorKind::dihedral},
    {"dih", "D", FactorKind::dihedral, 2},
    {"qd", "QD", FactorKind::semidihedral},
    {"sd", "QD", FactorKind::semidihedral},
    {"q", "Q", FactorKind::quaternion},
    {"quaterniongroup", "Q", FactorKind::quaternion},
    {"dicyclicgroup", "Q", FactorKind::quaternion},
    {"dic", "Q", FactorKind::quaternion, 4},
    {"m", "M", FactorKind::modular},
    {"f", "F", FactorKind::frobenius},
    {"frob", "F", FactorKind::frobenius},
    {"s", "S", FactorKind::symmetric},
    {"sym", "S", FactorKind::symmetric},
    {"symmetricgroup", "S", FactorKind::symmetric},
    {"a", "A", FactorKind::alternating},
    {"alt", "A", FactorKind::alternating},
    {"alternatinggroup", "A", FactorKind::alternating},
}};

/// All that GAP is ever asked to call with a user's numbers, and how many numbers each takes.
constexpr std::array<std::pair<std::string_view, std::size_t>, 20> gap_constructors{{
    {"GL", 2},
    {"SL", 2},
    {"PGL", 2},
    {"PSL", 2},
    {"Sp", 2},
    {"PSp", 2},
    {"GU", 2},
    {"SU", 2},
    {"PGU", 2},
    {"PSU", 2},
    {"GammaL", 2},
    {"SigmaL", 2},
    {"GeneralLinearGroup", 2},
    {"SpecialLinearGroup", 2},
    {"SymplecticGroup", 2},
    {"Sz", 1},
    {"MathieuGroup", 1},
    {"SmallGroup", 2},
    {"TransitiveGroup", 2},
    {"PrimitiveGroup", 2},
}};

std::string in_gap(FactorKind kind, int n) {
  const auto metacyclic = [&](int m, int twist) {
    return fmt::format(
        "Group(PermList(1 + ([1 .. {0}] mod {0})), PermList(1 + ({1} * [0 .. {0} - 1] mod {0})))",
        m, twist);
  };
  switch (kind) {
    case FactorKind::dihedral: return fmt::format("DihedralGroup(IsPermGroup, {})", n);
    case FactorKind::quaternion: return fmt::format("DicyclicGroup(IsPermGroup, {})", n);
    case FactorKind::semidihedral: return metacyclic(n / 2, n / 4 - 1);
    case FactorKind::modular: return metacyclic(n / 2, n / 4 + 1);
    case FactorKind::frobenius:
      return fmt::format(
          "CallFuncList(p -> Group(PermList(1 + ([1 .. p] mod p)), PermList(1 + "
          "(PowerMod(PrimitiveRootMod(p), "
          "p * (p - 1) / {0}, p) * [0 .. p - 1] mod p))), [Maximum(Factors({0}))])",
          n);
    case FactorKind::symmetric: return fmt::format("SymmetricGroup({})", n);
    case FactorKind::alternating: return fmt::format("AlternatingGroup({})", n);
    default: return fmt::format("CyclicGroup(IsPermGroup, {})", n);
  }
}

NamedFactor factor_of(FactorKind kind, int n) {
  check_family_member(kind, n);
  return {kind, n, in_gap(kind, n), nullptr, bounds_of_family_member(kind, n)};
}

void check_arguments(std::string_view constructor, const std::vector<int>& arguments) {
  if (std::ranges::max(arguments) > 1'000'000) refuse_group_order();
  if (arguments.size() < 2 || constructor.ends_with("veGroup") || constructor == "SmallGroup")
    return;
  // GAP would build the matrices before it could say that there are too many.
  if (arguments[0] > 64 || arguments[1] > largest_group) refuse_group_order();
  if (arguments[1] < 2 || factorise(arguments[1]).size() > 1)
    throw InputError(fmt::format("no field has {} elements", arguments[1]));
}

class NameReader {
 public:
  explicit NameReader(Lexer& lexer) : lexer_(lexer) {}

  GivenGroup read() {
    GivenGroup group = product(0);
    group.doubt = doubt_;
    if (!is_description_) group.structure.clear();
    return group;
  }

 private:
  static GivenGroup named(const std::string& name, std::vector<NamedFactor> factors) {
    return {.name = name,
            .factors = std::move(factors),
            .structure = name[0] == 'Z' ? 'C' + name.substr(1) : name};
  }

  /// As in DihedralGroup(IsPermGroup, 12).
  void skip_filter() {
    if (lexer_.take_word("ispermgroup") || lexer_.take_word("ispcgroup")) lexer_.expect(',');
  }

  /// As in Z4, Z_4, Z_{4} and Z(4).
  int index() {
    lexer_.take('_');
    const bool is_braced = lexer_.take('{');
    const bool is_called = !is_braced && lexer_.take('(');
    if (is_called) skip_filter();
    const int value = lexer_.take_number();
    if (is_braced || is_called) lexer_.expect(is_braced ? '}' : ')');
    return value;
  }

  /// Takes the word, in either case, unless it is only the start of a longer one.
  bool take_name(std::string_view word) {
    Lexer ahead = lexer_;
    if (!ahead.take_word(in_lower_case(word)) || is_letter(ahead.next())) return false;
    lexer_ = ahead;
    return true;
  }

  std::vector<int> numbers(char opening, char closing) {
    std::vector<int> values;
    lexer_.expect(opening);
    while (!lexer_.take(closing) && values.size() <= most_factors) {
      if (!values.empty()) lexer_.expect(',');
      values.push_back(lexer_.take_number());
    }
    return values;
  }

  void note_doubt(const FamilyName& family, int n) {
    if (!doubt_.empty()) return;
    const bool is_power_of_2 = n >= 8 && (n & (n - 1)) == 0;
    if (family.word == "d" && n > 2)
      doubt_ = fmt::format(
          "D{0} has order {0}, as in GAP; the symmetries of a regular {0}-gon, of order {1}, are "
          "D{1}",
          n, 2 * n);
    if (family.word == "dih" && n % 2 == 0)
      doubt_ =
          fmt::format("Dih({0}) has order {1}; the dihedral group of order {0} is D{0}", n, 2 * n);
    if (family.word == "q" && !is_power_of_2)
      doubt_ = fmt::format(
          "Q{0} has order {0}, as in GAP; the dicyclic groups of orders {1} and {2} are Q{1} and "
          "Q{2}",
          n, 2 * n, 4 * n);
    if (family.word == "dic" && n % 4 == 0)
      doubt_ =
          fmt::format("Dic{0} has order {1}; the dicyclic group of order {0} is Q{0}", n, 4 * n);
  }

  static GivenGroup from_gap(const std::string& name, const std::string& call,
                             LowerBounds least = {}) {
    return named(name, {{FactorKind::from_gap, 0, call, nullptr, least}});
  }

  GivenGroup family_member(const FamilyName& family) {
    const bool is_quotient = family.kind == FactorKind::cyclic && lexer_.take('/');  // as in Z/4Z
    const int n = index();
    if (is_quotient) lexer_.take_word("z");
    if (family.word == "m" && ((n >= 9 && n <= 12) || (n >= 21 && n <= 24)))
      return from_gap(fmt::format("M{}", n), fmt::format("MathieuGroup({})", n));
    note_doubt(family, n);
    const int scaled = n * family.scale;
    return named(fmt::format("{}{}", family.shown, scaled), {factor_of(family.kind, scaled)});
  }

  static GivenGroup abelian(const std::vector<int>& orders) {
    GivenGroup group = named(
        fmt::format("Z{}", orders.empty() ? "1" : fmt::format("{}", fmt::join(orders, "xZ"))), {});
    for (const int n : orders.empty() ? std::vector{1} : orders)
      group.factors.push_back(factor_of(FactorKind::cyclic, n));
    std::ranges::replace(group.structure, 'Z', 'C');
    return group;
  }

  static GivenGroup elementary_abelian(int order) {
    int p = 2;
    while (p < order && order % p != 0) ++p;
    std::vector<int> orders;
    for (; order > 1 && order % p == 0; order /= p) orders.push_back(p);
    if (order != 1) throw InputError("an elementary abelian group has the order of a prime power");
    return abelian(orders);
  }

  std::optional<GivenGroup> constructor_call() {
    for (const auto& [name, arity] : gap_constructors) {
      if (!take_name(name)) continue;
      // As in SL_2(3).
      std::vector<int> arguments;
      if (arity == 2 && lexer_.next() != '(') arguments.push_back(index());
      for (const int number : numbers('(', ')')) arguments.push_back(number);
      if (arguments.size() != arity)
        throw InputError(fmt::format("{} takes {} number{}", name, arity, arity == 1 ? "" : "s"));
      check_arguments(name, arguments);
      const std::string call = fmt::format("{}({})", name, fmt::join(arguments, ","));
      const LowerBounds least = bounds_of_constructor(name, arguments);
      return call == "SL(2,3)"
                 ? named(call, {{FactorKind::special_linear, 3, call, nullptr, least}})
                 : from_gap(call, call, least);
    }
    return std::nullopt;
  }

  GivenGroup factor(int depth) {
    if (depth < deepest_brackets && lexer_.take('(')) {
      GivenGroup inner = product(depth + 1);
      lexer_.expect(')');
      inner.name = '(' + inner.name + ')';
      inner.structure = '(' + inner.structure + ')';
      return inner;
    }
    if (lexer_.take_word("v4") || lexer_.take_word("v_4") || lexer_.take_word("v_{4}") ||
        lexer_.take_word("kleinfourgroup()")) {
      GivenGroup group = abelian({2, 2});
      return {.name = "V4", .factors = group.factors, .structure = "(C2xC2)"};
    }
    if (lexer_.take_word("trivialgroup()") || lexer_.take('1')) return abelian({});
    if (take_name("elementaryabeliangroup")) return elementary_abelian(index());
    if (take_name("abeliangroup")) {
      lexer_.expect('(');
      skip_filter();
      GivenGroup group = abelian(numbers('[', ']'));
      lexer_.expect(')');
      return group;
    }
    if (take_name("he") || take_name("heis")) {
      const int p = index();
      if (!is_prime(p))
        throw InputError(fmt::format("a Heisenberg group He(p) needs a prime, not {}", p));
      return from_gap(fmt::format("He{}", p), fmt::format("ExtraspecialGroup({}^3, '+')", p),
                      bounds_of_constructor("He", {p}));
    }
    if (std::optional<GivenGroup> group = constructor_call()) return *group;
    for (const FamilyName& family : family_names) {
      if (take_name(family.word)) return family_member(family);
    }
    lexer_.fail(
        "a group such as Z4xZ4, C2^4, D8, Q16, S4, GL(2,3), C3:C4, (1,2,3),(1,2) or "
        "SmallGroup(16,3)");
  }

  /// A factor with its exponent, and with the groups that it is wreathed by.
  GivenGroup term(int depth) {
    GivenGroup group = factor(depth);
    const int exponent = lexer_.take('^') ? index() : 1;
    if (exponent < 1) throw InputError("a power of a group needs an exponent from 1 up");
    if (exponent * group.factors.size() > most_factors) refuse_group_order();
    const GivenGroup base = group;
    for (int i = 1; i < exponent; ++i) {
      group.factors.insert(group.factors.end(), base.factors.begin(), base.factors.end());
      group.structure += 'x' + base.structure;
    }
    if (exponent > 1) {
      group.name += fmt::format("^{}", exponent);
      group.structure = '(' + group.structure + ')';
    }
    for (int times = 0; times < deepest_brackets && lexer_.take_word("wr"); ++times) {
      const GivenGroup top = factor(depth);
      const FactorKind kind = top.factors[0].kind;
      if (top.factors.size() > 1 || (kind != FactorKind::cyclic && kind != FactorKind::symmetric &&
                                     kind != FactorKind::alternating))
        throw InputError(
            "after wr comes a cyclic, symmetric or alternating group, as any other has several "
            "actions");
      if (top.factors[0].parameter < (kind == FactorKind::alternating ? 3 : 2))
        throw InputError("the group after wr must move its points");
      if (top.factors[0].parameter > largest_group) refuse_group_order();
      group = from_gap(group.name + "wr" + top.name,
                       fmt::format("WreathProduct(Image(IsomorphismPermGroup({})), {})",
                                   gap_expression(group), top.factors[0].in_gap),
                       bounds_of_wreath_product(bounds_of_product(group.factors), top.factors[0]));
    }
    return group;
  }

  /// The mark between two factors. One other than x makes the whole a description in GAP's manner.
  char separator() {
    if (lexer_.take_word("x") || lexer_.take('*')) return 'x';
    for (const char mark : {':', '.'}) {
      if (!lexer_.take(mark)) continue;
      is_description_ = true;
      return mark;
    }
    return 0;
  }

  /// Z7 :_2 Z3, in which a generator of the second factor multiplies the first by 2.
  GivenGroup twisted_product(const GivenGroup& normal, int twist, const GivenGroup& top) {
    for (const GivenGroup* side : {&normal, &top}) {
      if (side->factors.size() != 1 || side->factors[0].kind != FactorKind::cyclic)
        throw InputError(
            "a number on the sign of a semidirect product is read only between two cyclic groups");
    }
    const int m = normal.factors[0].parameter;
    const int k = top.factors[0].parameter;
    if (std::int64_t{m} * k > largest_group) refuse_group_order();
    if (power_mod(twist % m, k, m) != 1 % m)
      throw InputError(fmt::format("{0} does not act on {1} by {2}, as {2}^{3} is not 1 modulo {4}",
                                   top.name, normal.name, twist, k, m));
    if (doubt_.empty())
      doubt_ = fmt::format("the generator s of {} acts on {} by r -> r^{}", top.name, normal.name,
                           twist);
    const std::string call = fmt::format(
        "Group(PermList(1 + ([1 .. {0}] mod {0})), PermList(1 + Concatenation({1} * [0 .. {0} - 1] "
        "mod {0}, {0} + ([1 .. {2}] mod {2}))))",
        m, twist, k);
    return named(fmt::format("{}:_{}{}", normal.name, twist, top.name),
                 {{FactorKind::semidirect,
                   m * k,
                   call,
                   nullptr,
                   {.order = std::int64_t{m} * k},
                   {m, twist % m}}});
  }

  /// A product whose sign has a number, or points to the right. It has two factors, and no more.
  std::optional<GivenGroup> semidirect_product(const GivenGroup& left, int depth) {
    Lexer ahead = lexer_;
    const bool is_mirrored = ahead.take('<');
    if (!ahead.take(':') || !(is_mirrored || ahead.next() == '_')) return std::nullopt;
    lexer_ = ahead;
    const bool has_twist = lexer_.next() == '_';
    const int twist = has_twist ? index() : 1;
    GivenGroup normal = left;
    GivenGroup top = term(depth);
    if (is_mirrored) std::swap(normal, top);
    if (has_twist) return twisted_product(normal, twist, top);
    is_description_ = true;
    append(normal, ':', top);
    return normal;
  }

  static void append(GivenGroup& group, char mark, const GivenGroup& next) {
    group.name += mark + next.name;
    group.structure += mark + next.structure;
    group.factors.insert(group.factors.end(), next.factors.begin(), next.factors.end());
    if (group.factors.size() > most_factors) refuse_group_order();
  }

  GivenGroup product(int depth) {
    GivenGroup group = term(depth);
    if (std::optional<GivenGroup> whole = semidirect_product(group, depth)) return *whole;
    while (const char mark = separator()) append(group, mark, term(depth));
    // A second description of the same group. slattice prints its = as ?.
    if (depth == 0 && is_description_ && (lexer_.take('=') || lexer_.take('?')))
      group.structure += '=' + product(1).structure;
    return group;
  }

  Lexer& lexer_;
  std::string doubt_;
  bool is_description_ = false;
};

}  // namespace

GivenGroup take_named_group(Lexer& lexer) {
  return NameReader(lexer).read();
}

}  // namespace slattice::io
