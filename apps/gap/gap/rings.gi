# S-rings over a group. Each is a list of its basic sets, and each of those a set of elements.

SLATTICE.AboutRings := function(command, rest)
  return Concatenation(command, SLATTICE.Arguments(SLATTICE.Options(rest), SLATTICE.RingOptions));
end;

InstallGlobalFunction(SchurRings, function(G, rest...)
  local numbered;
  numbered := SLATTICE.Numbered(G);
  return List(SLATTICE.Assignments(SLATTICE.AboutRings(["rings", "--table=-"], rest), numbered.table).rings,
              ring -> SLATTICE.Named(numbered.elements, ring));
end);

InstallGlobalFunction(NrSchurRings, function(G, rest...)
  return SLATTICE.Number(SLATTICE.AboutRings(["rings", "--table=-", "--count"], rest), SLATTICE.Numbered(G).table);
end);

# The program names a ring by its place among all rings, although a condition may have left some out.
InstallGlobalFunction(SchurRingLattice, function(G, rest...)
  local numbered, found, lattice, name;
  numbered := SLATTICE.Numbered(G);
  found := SLATTICE.Assignments(SLATTICE.AboutRings(["lattice", "--table=-"], rest), numbered.table);
  lattice := found.lattice;
  lattice.rings := List(found.rings, ring -> SLATTICE.Named(numbered.elements, ring));
  for name in Intersection(RecNames(lattice), ["dual", "cayley_class", "isomorphism_class"]) do
    lattice.(name) := List(lattice.(name), id -> PositionSet(lattice.ids, id));
  od;
  Unbind(lattice.ids);
  return lattice;
end);

InstallGlobalFunction(GeneratedSchurRing, function(G, S)
  local numbered;
  numbered := SLATTICE.Numbered(G);
  if IsListOrCollection(S) then
    S := Filtered(List(S), g -> g <> One(G));
  fi;
  return SLATTICE.Named(numbered.elements, SLATTICE.Field(SLATTICE.Inspected(G, numbered, S), "basic_sets"));
end);
