# A baseline: |Aut| and |N(Aut)| for each ring of the list `rings`, by GRAPE and Normalizer.
LoadPackage("grape");
for ring in rings do
  n := Sum(ring, Length);
  shift := PermList(Concatenation([2 .. n], [1]));
  aut := SymmetricGroup(n);
  for set in ring{[2 .. Length(ring)]} do
    graph := EdgeOrbitsGraph(Group(shift), List(set, x -> [1, x + 1]), n);
    aut := Intersection(aut, AutGroupGraph(graph));
  od;
  Print(Size(aut), ",", Size(Normalizer(SymmetricGroup(n), aut)), "\n");
od;
QUIT;
