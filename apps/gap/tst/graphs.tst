gap> LoadPackage("grape", false);;

# Published: 14 Cayley graphs on 8 vertices, of which 12 are circulant; and 46 circulant digraphs.
gap> NrCayleyGraphs(CyclicGroup(8)); NrCayleyDigraphs(CyclicGroup(8));
12
46

# Z4 x Z2 is not CI. The witness gives an isomorphic graph, and no automorphism gives the witness.
gap> G := AbelianGroup([4, 2]);; S := [G.1^2];; T := CIWitness(G, S);;
gap> cayley := {G, S} -> Graph(G, AsList(G), {x, g} -> g^-1 * x, {x, y} -> x^-1 * y in S, true);;
gap> IsIsomorphicGraph(cayley(G, S), cayley(G, T));
true
gap> ForAny(AutomorphismGroup(G), a -> Set(S, s -> s^a) = Set(T));
false

# Z8 is CI but not DCI (Elspas and Turner).
gap> G := CyclicGroup(8);; IsCIGroup(G); IsDCIGroup(G);
true
false
gap> S := [G.1, G.1^2, G.1^5];; T := CIWitness(G, S);;
gap> IsIsomorphicGraph(cayley(G, S), cayley(G, T)); ForAny([1, 3, 5, 7], u -> Set(S, s -> s^u) = Set(T));
true
false

# The graphs of GRAPE have the arcs of the connection sets, and no two are isomorphic.
gap> G := AlternatingGroup(4);; sets := CayleyDigraphRepresentatives(G, 2);;
gap> found := CayleyDigraphRepresentatives(G, 2, rec(grape := true));;
gap> ForAll([1 .. Length(sets)], i -> ForAll([1 .. 12], x ->
>      Set(VertexNames(found[i]){Adjacency(found[i], x)}) = Set(VertexName(found[i], x) * sets[i])));
true
gap> Length(GraphIsomorphismClassRepresentatives(found)) = Length(sets);
true
gap> Length(sets) = Length(GraphIsomorphismClassRepresentatives(
>      List(Combinations(Difference(G, [()]), 2), S -> cayley(G, S))));
true
gap> CayleyGraphRepresentatives(CyclicGroup(5), 3); CayleyGraphRepresentatives(G, 0);
[  ]
[ [  ] ]
