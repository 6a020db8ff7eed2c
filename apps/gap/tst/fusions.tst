# Published: M11 has five supercharacter theories.
gap> Length(SupercharacterTheories(CharacterTable("M11"))); Length(SupercharacterTheories(MathieuGroup(11)));
5
5

# The multiplication table and the character table give the same partitions.
gap> agree := function(G)
>      local classes;
>      classes := ConjugacyClasses(CharacterTable(G));
>      return Set(SupercharacterTheories(G), theory -> Set(theory, set -> Set(set, c -> Position(classes, c)))) =
>             Set(SupercharacterTheories(CharacterTable(G)), Set);
>    end;;
gap> ForAll([SL(2,3), SymmetricGroup(5), CyclicGroup(6), DihedralGroup(16), Group(())], agree);
true

# The fusions of a regular group's orbitals are its S-rings, on whatever points it acts.
gap> G := Group((11,13,15,17), (2,4));; R := Action(G, AsList(G), OnRight) ^ (1,20);;
gap> found := SchemeFusions(R);; Length(found) = NrSchurRings(G);
true
gap> Set(Concatenation(Last(found))) = Set(Orbits(R, Tuples(MovedPoints(R), 2), OnPairs), Minimum);
true

# A matrix keeps its own numbers.
gap> Set(SchemeFusions([[7,3,5,3], [3,7,3,5], [5,3,7,3], [3,5,3,7]]), Set);
[ [ [ 3 ], [ 5 ], [ 7 ] ], [ [ 3, 5 ], [ 7 ] ] ]
gap> SchemeFusions([[1]]); SchemeFusions([[-1, 20000], [20000, -1]]);
[ [ [ 1 ] ] ]
[ [ [ -1 ], [ 20000 ] ] ]
gap> SchemeFusions([[1, 4], [2, 3]]);
[ [ [ 1, 3 ], [ 2, 4 ] ] ]
