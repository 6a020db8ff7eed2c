# Between the elements of a group and the numbers from 0 by which the program knows them.

# The program's limit. A larger table is not even made.
SLATTICE.largestOrder := 4096;

# A record with the elements, of which the identity comes first; the position of an element; where each generator
# takes those positions from the left; and the table as text.
SLATTICE.Numbered := function(G)
  local sorted, toFront, elements, position, steps, rows, reached, x, step;
  if not IsGroup(G) then
    ErrorNoReturn("slattice: <G> must be a group");
  elif not IsFinite(G) or Size(G) > SLATTICE.largestOrder then
    ErrorNoReturn("slattice: the group has order ", Size(G), ", past the limit of ", SLATTICE.largestOrder);
  fi;
  sorted := AsSSortedList(G);
  # The other elements keep their order, so sorted numbers stand for a set.
  toFront := CycleFromList([1 .. PositionSorted(sorted, One(G))]);
  elements := Permuted(sorted, toFront);
  position := g -> PositionSorted(sorted, g) ^ toFront;

  # Products in G may be slow. The row of g x is the row of x, looked up in the row of g.
  steps := List(Set(GeneratorsOfGroup(G)), g -> List(elements, h -> position(g * h)));
  rows := [[1 .. Length(elements)]];
  reached := [1];
  for x in reached do
    for step in steps do
      if not IsBound(rows[step[x]]) then
        rows[step[x]] := step{rows[x]};
        Add(reached, step[x]);
      fi;
    od;
  od;
  return rec(elements := elements, position := position, steps := steps, table := SLATTICE.MatrixText(rows - 1));
end;

SLATTICE.MatrixText := function(rows)
  return Concatenation("[", JoinStringsWithSeparator(
    List(rows, row -> Concatenation("[", JoinStringsWithSeparator(List(row, String), ","), "]")), ",\n"), "]\n");
end;

# Sets of numbers from 0, as lists of the things that they stand for.
SLATTICE.Named := function(things, sets)
  return List(sets, set -> things{List(set, x -> x + 1)});
end;

# What `slattice inspect` says of the Cayley digraph with this connection set, as JSON.
SLATTICE.Inspected := function(G, numbered, S)
  if not IsListOrCollection(S) or not ForAll(S, g -> g in G) then
    ErrorNoReturn("slattice: <S> must be a list of elements of <G>");
  fi;
  return SLATTICE.Run(
    ["inspect", "--table=-", "--json", "--directed",
     Concatenation("{", JoinStringsWithSeparator(List(Set(S, g -> numbered.position(g) - 1), String), ","), "}")],
    numbered.table);
end;
