# A baseline: for each list of adjacency lists in `graphs`, the ids of the regular subgroups of its
# group, by GRAPE and the conjugacy classes of subgroups.
LoadPackage("grape");
n := 0;;  # GAP warns if a function names a variable that has no value yet.
for lists in graphs do
  n := Length(lists);
  aut := AutGroupGraph(Graph(Group(()), [1 .. n], OnPoints, {x, y} -> y in lists[x], true));
  ids := [];
  if IsTransitive(aut, [1 .. n]) then
    subgroups := List(ConjugacyClassesSubgroups(aut), Representative);
    regular := Filtered(subgroups, group -> Size(group) = n and IsTransitive(group, [1 .. n]));
    ids := Set(regular, group -> IdGroup(group)[2]);
  fi;
  if IsEmpty(ids) then
    ids := ["-"];
  fi;
  Print(JoinStringsWithSeparator(List(ids, String), " "), "\n");
od;
QUIT;
