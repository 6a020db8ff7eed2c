# The axioms, as GAP checks them in the group's own elements.
gap> isSchurRing := function(G, ring)
>      local sets;
>      sets := Set(ring, Set);
>      return SortedList(Concatenation(sets)) = AsSSortedList(G) and [One(G)] in sets and
>        ForAll(sets, X1 -> Set(X1, Inverse) in sets and ForAll(sets, function(Y)
>          local products;
>          products := ListX(X1, Y, \*);
>          return ForAll(sets, W -> Length(Set(W, z -> Number(products, p -> p = z))) = 1);
>        end));
>    end;;
gap> G := SL(2,3);; found := SchurRings(G);;
gap> Length(Set(found, Set)); ForAll(found, ring -> isSchurRing(G, ring));
387
true

# One group in four forms.
gap> F := FreeGroup(2);;
gap> forms := [DihedralGroup(8), DihedralGroup(IsPermGroup, 8), F / [F.1^4, F.2^2, (F.1 * F.2)^2],
>              Group([[0,-1],[1,0]], [[0,1],[1,0]])];;
gap> List(forms, G -> Number(SchurRings(G), ring -> isSchurRing(G, ring)));
[ 34, 34, 34, 34 ]

# The program has its own numbers for a cyclic group. Over Z_p there is a ring for each divisor of p - 1.
gap> G := Group(Z(13));; C := CyclicGroup(13);;
gap> ForAll(SchurRings(G), ring -> isSchurRing(G, ring)); NrSchurRings(C) = Length(DivisorsInt(12));
true
true
gap> isSchurRing(G, GeneratedSchurRing(G, [Z(13)^2, Z(13)^-2, One(G)]));
true
gap> SchurRings(Group(())); GeneratedSchurRing(Group((1,2,3)), []);
[ [ [ () ] ] ]
[ [ () ], [ (1,2,3), (1,3,2) ] ]

# A covered ring is a proper subring.
gap> L := SchurRingLattice(QuaternionGroup(8));;
gap> ForAll([2 .. Length(L.rings)], i -> L.covers[i] <> [] and ForAll(L.covers[i], j -> j < i and
>      ForAll(L.rings[i], set -> ForAny(L.rings[j], larger -> IsSubset(larger, set)))));
true

# No global variable changes.
gap> rings := 1;; lattice := 2;; SchurRingLattice(C);; [rings, lattice];
[ 1, 2 ]

# Basic sets are sets, also where the identity is not the least element.
gap> ForAll(Concatenation(SchurRings(SL(2,2))), IsSet);
true

# Under a condition, duals are still positions. Dual rings have one rank, and duality is an involution.
gap> L := SchurRingLattice(CyclicGroup(12), rec(rank := [4 .. 5], where := ["symmetric", "not-primitive"]));;
gap> L.dual{L.dual} = [1 .. Length(L.rings)]; List(L.rings{L.dual}, Length) = List(L.rings, Length);
true
true
