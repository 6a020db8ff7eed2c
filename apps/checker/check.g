# An independent check of the S-rings over a group, and of the numbers of Cayley graphs that follow.
#
#     slattice verify --over D16 --certificate d16.g
#
#     gap> Read("check.g");  Read("d16.g");  CheckCertificate(certificate);
#
# This file needs GAP and its package GRAPE, which calls nauty. It runs nothing else, and believes
# nothing in the certificate. It prints what it confirmed and what it did not, and returns true or
# false. CheckCertificate(certificate, k) sets the size of the largest sets in the scan of step 6.
#
# Read runs whatever a file holds, and a forger could use that to change this checker. So see first
# that the certificate has only numbers, strings, lists and rec(...).
#
# The certificate numbers the elements from 0. Here they are 1..n, and 1 is the identity. A partition
# of the group is held as a list of *labels*: two elements have one label if they lie in one part.
# Each step returns true, or else a sentence that says what is wrong.

if LoadPackage("grape", false) <> true then
  Error("the check needs the package GRAPE");
fi;

Cert := rec();

Cert.Text := function(parts...)
  return Concatenation(List(parts, String));
end;

# The labels of the partition by equal values, numbered in the order of their first elements.
Cert.Labels := function(values)
  local firsts, distinct;
  firsts := List(values, value -> Position(values, value));
  distinct := Set(firsts);
  return List(firsts, first -> PositionSorted(distinct, first));
end;

Cert.Parts := labels -> List([1 .. Maximum(labels)], label -> Positions(labels, label));

#############################################################################
# Step 1. The certificate is well formed, and its table is a group.

Cert.HasFields := function(value, names)
  return IsRecord(value) and ForAll(names, name -> IsBound(value.(name)));
end;

Cert.HasIntegers := function(value, names)
  return Cert.HasFields(value, names) and ForAll(names, name -> IsInt(value.(name)));
end;

Cert.AreRows := function(rows)
  return IsDenseList(rows) and Length(rows) > 0
    and ForAll(rows, row -> IsDenseList(row) and Length(row) > 0 and ForAll(row, IsInt));
end;

Cert.CheckForm := function(certificate)
  local elements, i, class;
  if not Cert.HasFields(certificate, ["table", "classes"])
      or not Cert.HasIntegers(certificate, ["version"]) or certificate.version <> 1 then
    return "this is no certificate of version 1";
  fi;
  if not Cert.HasIntegers(certificate, ["digraphs", "graphs", "rings", "isomorphism_classes"]) then
    return "a total is missing, or is no integer";
  fi;
  if not Cert.AreRows(certificate.table) then
    return "the table is no list of rows of integers";
  fi;
  elements := [0 .. Length(certificate.table) - 1];
  if ForAny(certificate.table, row -> SortedList(row) <> elements) then
    return "a row of the table does not have each element once";
  fi;
  if not IsDenseList(certificate.classes) or Length(certificate.classes) = 0 then
    return "there is no list of classes";
  fi;
  for i in [1 .. Length(certificate.classes)] do
    class := certificate.classes[i];
    if not Cert.HasIntegers(class, ["size", "aut_order", "index", "isomorphism_class"]) then
      return Cert.Text("a figure of class ", i, " is missing, or is no integer");
    fi;
    if not IsBound(class.basic_sets) or not Cert.AreRows(class.basic_sets)
        or SortedList(Concatenation(class.basic_sets)) <> elements then
      return Cert.Text("the basic sets of class ", i, " are no partition of the group");
    fi;
  od;
  return true;
end;

# Each row is a permutation, so an identity and the associative law make the table a group.
Cert.CheckGroup := function(product)
  local all;
  all := [1 .. Length(product)];
  if product[1] <> all or List(product, row -> row[1]) <> all then
    return "element 0 of the table is no identity";
  fi;
  if not ForAll(all, a -> ForAll(all, b -> product[product[a][b]] = product[a]{product[b]})) then
    return "the table is not associative";
  fi;
  return true;
end;

# What the later steps need of the group. Its automorphisms act on 1..n.
Cert.GroupData := function(product)
  local n, inverse, translations, regular, on_elements;
  n := Length(product);
  inverse := List(product, row -> Position(row, 1));
  translations := List([1 .. n], g -> PermList(List(product, row -> row[g])));
  regular := Group(SmallGeneratingSet(Group(translations)), ());
  on_elements := map -> PermList(List(translations, g -> 1 ^ Image(map, g)));
  return rec(
    n := n,
    inverse := inverse,
    step := product{inverse},                   # step[x][y] is x^-1 y
    steps_to := TransposedMat(product{inverse}),  # and so is steps_to[y][x]
    regular := regular,
    automorphisms := Group(List(GeneratorsOfGroup(AutomorphismGroup(regular)), on_elements), ()));
end;

#############################################################################
# Step 2. Each class is an S-ring.
#
# A partition is an S-ring if {1} is a part, the inverse of a part is a part, and for any parts A and
# B the number of ways to write z = ab depends only on the part of z. One round of refinement parts
# the elements that those axioms tell apart. So the S-rings are the partitions that it leaves alone,
# and repeating it gives the coarsest S-ring that refines a partition.

Cert.Refined := function(G, labels)
  local scaled;
  scaled := labels * G.n;  # scaled[a] + labels[b] names the parts of a and b
  return Cert.Labels(List([1 .. G.n], z ->
    [z = 1, labels[z], labels[G.inverse[z]], SortedList(scaled + labels{G.steps_to[z]})]));
end;

# The S-ring that a partition and a set generate.
Cert.Generated := function(G, labels, set)
  local before;
  labels := ShallowCopy(labels);
  labels{set} := -labels{set};
  labels := Cert.Labels(labels);
  repeat
    before := labels;
    labels := Cert.Refined(G, labels);
  until labels = before;
  return labels;
end;

# A class with its labels, and with the figures of the certificate as `claimed`.
Cert.Class := function(G, certificate, number)
  local claimed, labels;
  claimed := certificate.classes[number];
  labels := Cert.Labels(List([0 .. G.n - 1],
    x -> PositionProperty(claimed.basic_sets, set -> x in set)));
  return rec(number := number, claimed := claimed, labels := labels, rank := Maximum(labels));
end;

Cert.CheckAxioms := function(G, classes)
  local wrong;
  wrong := First(classes, class -> Cert.Refined(G, class.labels) <> class.labels);
  if wrong <> fail then
    return Cert.Text("class ", wrong.number, " is no S-ring");
  fi;
  return true;
end;

#############################################################################
# Step 3. The groups of each ring, and which rings are isomorphic.
#
# The pair (x, y) lies in the relation of the basic set that holds x^-1 y. Iso is the group of the
# permutations of G that permute the relations, and Aut is the subgroup that fixes each relation.
#
# Iso is the group of this graph. It has a *tail* and a *head* for each element, which are joined, and
# a vertex for each relation but the diagonal. For each element x and each such relation, one more
# vertex is joined to the tail of x, to the relation, and to the heads of the neighbours of x in it.

Cert.GraphOfRing := function(G, class)
  local n, tails, heads, relations, order, neighbours, join, x, y, i;
  n := G.n;
  tails := [1 .. n];
  heads := tails + n;
  relations := [2 * n + 1 .. 2 * n + class.rank - 1];
  order := 2 * n + class.rank - 1;
  neighbours := List([1 .. order + n * (class.rank - 1)], vertex -> []);
  join := function(v, w)
    AddSet(neighbours[v], w);
    AddSet(neighbours[w], v);
  end;
  for x in tails do
    join(x, heads[x]);
    for i in [2 .. class.rank] do
      order := order + 1;
      join(order, x);
      join(order, relations[i - 1]);
      for y in Positions(class.labels{G.step[x]}, i) do
        join(order, heads[y]);
      od;
    od;
  od;
  return rec(
    relations := relations,
    colourClasses := Filtered([tails, heads, relations, [2 * n + class.rank .. order]],
      vertices -> Length(vertices) > 0),
    graph := rec(isGraph := true, isSimple := true, order := order, adjacencies := neighbours,
      group := Group(()), representatives := [1 .. order], schreierVector := -[1 .. order]));
end;

# Sets the index [Iso : Aut], the order of Aut, and a text that just the isomorphic rings share: the
# matrix of the relations, with the elements in nauty's canonical order.
Cert.Measure := function(G, class)
  local graph, on_relations, points, matrix;
  graph := Cert.GraphOfRing(G, class);
  SetAutGroupCanonicalLabelling(graph);
  on_relations := List(GeneratorsOfGroup(graph.autGroup), g -> RestrictedPerm(g, graph.relations));
  class.index := Size(Group(on_relations, ()));
  class.aut_order := Size(graph.autGroup) / class.index;
  points := Filtered(OnTuples([1 .. graph.graph.order], graph.canonicalLabelling), v -> v <= G.n);
  matrix := Concatenation(List(points, x -> class.labels{G.step[x]{points}}));
  class.form := String(Cert.Labels(matrix));
end;

Cert.CheckGroups := function(G, classes)
  local class;
  for class in classes do
    Cert.Measure(G, class);
    if class.aut_order <> class.claimed.aut_order or class.index <> class.claimed.index then
      return Cert.Text("class ", class.number, " has aut_order ", class.aut_order,
        " and index ", class.index);
    fi;
  od;
  return true;
end;

Cert.CheckIsomorphism := function(certificate, classes)
  local found, claimed, wrong;
  found := Cert.Labels(List(classes, class -> class.form));
  claimed := Cert.Labels(List(classes, class -> class.claimed.isomorphism_class));
  wrong := First([1 .. Length(classes)], i -> found[i] <> claimed[i]);
  if wrong <> fail then
    return Cert.Text("class ", classes[wrong].number, " is in the wrong isomorphism class");
  fi;
  if Maximum(found) <> certificate.isomorphism_classes then
    return Cert.Text("the classes fall into ", Maximum(found), " isomorphism classes");
  fi;
  return true;
end;

#############################################################################
# Step 4. The sizes of the classes, and no class twice.
#
# A class stands for all images of its ring under Aut(G): one for each coset of the stabiliser.

Cert.CheckSizes := function(G, certificate, classes)
  local class, total;
  for class in classes do
    class.stabiliser := Stabilizer(G.automorphisms, Cert.Parts(class.labels), OnSetsSets);
    class.size := Index(G.automorphisms, class.stabiliser);
    if class.size <> class.claimed.size then
      return Cert.Text("class ", class.number, " has size ", class.size);
    fi;
  od;
  total := Sum(classes, class -> class.size);
  if total <> certificate.rings then
    return Cert.Text("the classes hold ", total, " rings");
  fi;
  return true;
end;

# All those rings, numbered class by class. There may be millions, so they are not kept. For x < y,
# the boolean list together[y][x] marks the rings that have x and y in one basic set.
Cert.AllRings := function(G, classes)
  local all, rings, i, cosets, first, block, columns, x, y;
  all := [1 .. Sum(classes, class -> class.size)];
  rings := rec(
    class := [],
    together := List([1 .. G.n], y -> List([1 .. y - 1], x -> BlistList(all, []))));
  for i in [1 .. Length(classes)] do
    cosets := RightTransversal(G.automorphisms, classes[i].stabiliser);
    for first in [1, 10001 .. 1 + 10000 * QuoInt(Length(cosets) - 1, 10000)] do
      block := [first .. Minimum(first + 9999, Length(cosets))];
      columns := TransposedMat(List(block, k -> Permuted(classes[i].labels, cosets[k])));
      for y in [3 .. G.n] do
        for x in [2 .. y - 1] do
          UniteBlistList(all, rings.together[y][x],
            Length(rings.class) + Positions(columns[x] - columns[y], 0));
        od;
      od;
      Append(rings.class, List(block, k -> i));
    od;
  od;
  rings.every := BlistList(all, all);
  rings.of_rank := List([1 .. G.n],
    rank -> BlistList(all, Filtered(all, k -> classes[rings.class[k]].rank = rank)));
  return rings;
end;

# Marks the listed rings that this one refines: its subrings.
Cert.Subrings := function(rings, labels)
  local marks, x, y;
  marks := ShallowCopy(rings.every);
  for y in [1 .. Length(labels)] do
    x := Position(labels, labels[y]);
    if x < y then
      IntersectBlist(marks, rings.together[y][x]);
    fi;
  od;
  return marks;
end;

# The only subring of a ring with the same rank is the ring itself.
Cert.TimesListed := function(rings, labels)
  return SizeBlist(IntersectionBlist(Cert.Subrings(rings, labels), rings.of_rank[Maximum(labels)]));
end;

Cert.CheckDistinct := function(classes, rings)
  local wrong;
  wrong := First(classes, class -> Cert.TimesListed(rings, class.labels) <> 1);
  if wrong <> fail then
    return Cert.Text("class ", wrong.number, " is Cayley isomorphic to another");
  fi;
  return true;
end;

#############################################################################
# Step 5. The totals.
#
# Let f connection sets be unions of basic sets of a ring. Each generates one of its subrings, so
# h = f - (the sum of h over its proper subrings) generate the ring itself. An isomorphism between two
# of their graphs lies in Iso, and only Aut fixes such a set, so they make h / index graphs. Isomorphic
# rings give the same graphs, and other rings give other graphs.

# The classes come by increasing rank, and `unions` gives f.
Cert.Total := function(classes, rings, unions)
  local h, i, below, forms;
  h := List(classes, class -> 0);
  for i in [1 .. Length(classes)] do
    below := ListBlist(rings.class, Cert.Subrings(rings, classes[i].labels));
    h[i] := unions(classes[i]) - Sum(h{below});
  od;
  forms := Cert.Labels(List(classes, class -> class.form));
  return Sum(Set(forms, form -> Position(forms, form)), i -> h[i] / classes[i].index);
end;

Cert.CheckTotals := function(G, certificate, classes, rings)
  local symmetrised, digraphs, graphs;
  symmetrised := labels -> Set([2 .. G.n], x -> Set([labels[x], labels[G.inverse[x]]]));
  digraphs := Cert.Total(classes, rings, class -> 2 ^ (class.rank - 1));
  graphs := Cert.Total(classes, rings, class -> 2 ^ Length(symmetrised(class.labels)));
  if digraphs <> certificate.digraphs or graphs <> certificate.graphs then
    return Cert.Text("the classes give ", digraphs, " digraphs and ", graphs, " graphs");
  fi;
  return true;
end;

#############################################################################
# Step 6. No ring is missing.
#
# Let A be an S-ring, and B a proper subring that is listed. Some basic set T of B is a union of two or
# more basic sets of A, and the smallest of those, S, has at most half the size of T. The ring that B
# and S generate is a larger subring of A. So if the list has the coarsest ring, and with each B every
# ring that B generates with such an S, then it has A. Automorphisms of G permute the list and those
# sets, so one B of each class is enough.
#
# A scan of the sets of up to k elements does that for each A with at most one larger basic set.

# A basic set equals its inverse or avoids it, and is a basic set of the ring that it generates.
Cert.PossibleSets := function(G, largest)
  local found, extend, elements;
  found := [];
  # Takes at most one choice from each list of choices, from the first-th on.
  extend := function(set, choices, first)
    local i, choice, larger, labels;
    for i in [first .. Length(choices)] do
      for choice in choices[i] do
        larger := Union(set, choice);
        if Length(larger) <= largest then
          labels := Cert.Generated(G, List([1 .. G.n], x -> 1), larger);
          if Length(Set(labels{larger})) = 1 then
            Add(found, larger);
          fi;
          extend(larger, choices, i + 1);
        fi;
      od;
    od;
  end;
  elements := [2 .. G.n];
  extend([], Set(elements, x -> [Set([x, G.inverse[x]])]), 1);
  extend([], List(Filtered(elements, x -> x < G.inverse[x]), x -> [[x], [G.inverse[x]]]), 1);
  return found;
end;

Cert.CheckComplete := function(G, classes, rings, largest)
  local sets, class, part, inside, generated, missing;
  if classes[1].rank > 2 then
    return "the ring of rank 2 is missing";
  fi;
  sets := Cert.PossibleSets(G, largest);
  for class in classes do
    for part in Cert.Parts(class.labels) do
      inside := Filtered(sets, set -> 2 * Length(set) <= Length(part) and IsSubsetSet(part, set));
      generated := Set(inside, set -> Cert.Generated(G, class.labels, set));
      missing := First(generated, labels -> Cert.TimesListed(rings, labels) = 0);
      if missing <> fail then
        return Cert.Text("the ring ", Cert.Parts(missing) - 1, " is missing");
      fi;
    od;
  od;
  return true;
end;

#############################################################################
# The steps in order.

Cert.Holds := function(outcome, claim...)
  if outcome = true then
    Print("confirmed: ", CallFuncList(Cert.Text, claim), "\n");
  else
    Print("FAILED: ", outcome, "\n");
  fi;
  return outcome = true;
end;

CheckCertificate := function(certificate, largest...)
  local G, classes, rings;
  if Length(largest) > 1 or not ForAll(largest, k -> IsInt(k) and k >= 0) then
    Error("usage: CheckCertificate(certificate[, size of the largest sets to scan])");
  fi;
  if not (Cert.Holds(Cert.CheckForm(certificate), "the certificate is well formed")
      and Cert.Holds(Cert.CheckGroup(certificate.table + 1),
        "the table is a group of order ", Length(certificate.table))) then
    return false;
  fi;
  G := Cert.GroupData(certificate.table + 1);
  if LoadPackage("smallgrp", false) = true and ID_AVAILABLE(G.n) <> fail then
    Print("confirmed: it is SmallGroup(", G.n, ",", IdGroup(G.regular)[2], ")\n");
  fi;
  classes := List([1 .. Length(certificate.classes)], i -> Cert.Class(G, certificate, i));
  StableSortBy(classes, class -> class.rank);

  if not (Cert.Holds(Cert.CheckAxioms(G, classes), "all ", Length(classes), " classes are S-rings")
      and Cert.Holds(Cert.CheckGroups(G, classes), "each has its aut_order and its index")
      and Cert.Holds(Cert.CheckIsomorphism(certificate, classes),
        "they fall into ", certificate.isomorphism_classes, " isomorphism classes, as stated")
      and Cert.Holds(Cert.CheckSizes(G, certificate, classes),
        "each has its size, which makes ", certificate.rings, " rings")) then
    return false;
  fi;
  if certificate.rings * G.n ^ 2 > 2 * 10 ^ 10 then
    Print("NOT CHECKED: the rest, as so many rings would take gigabytes\n");
    return false;
  fi;
  rings := Cert.AllRings(G, classes);
  if not (Cert.Holds(Cert.CheckDistinct(classes, rings), "no two classes are Cayley isomorphic")
      and Cert.Holds(Cert.CheckTotals(G, certificate, classes, rings),
        "the listed rings give ", certificate.digraphs, " digraphs and ",
        certificate.graphs, " graphs")) then
    return false;
  fi;

  # The whole scan doubles with each further element of the group.
  if Length(largest) = 1 then
    largest := Minimum(largest[1], QuoInt(G.n - 1, 2));
  elif G.n <= 24 then
    largest := QuoInt(G.n - 1, 2);
  else
    largest := 2;
  fi;
  if largest = QuoInt(G.n - 1, 2) then
    if not Cert.Holds(Cert.CheckComplete(G, classes, rings, largest), "no ring is missing") then
      return false;
    fi;
  else
    if not Cert.Holds(Cert.CheckComplete(G, classes, rings, largest),
        "every ring is listed that has at most one basic set of over ", largest, " elements") then
      return false;
    fi;
    Print("NOT CHECKED: that no other ring is missing; the totals are right only if none is\n");
  fi;
  Print("NOT CHECKED: the name of the group, and the command, which are mere remarks\n");
  return true;
end;
