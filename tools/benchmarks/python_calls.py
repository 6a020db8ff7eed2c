"""Times short calls from Python, beside networkx."""

import random
import timeit
from collections.abc import Callable

import networkx
from slattice import Circulant


def microseconds(run: Callable[[], object], calls: int, repeat: int = 5) -> float:
    return 1e6 * min(timeit.repeat(run, number=1, repeat=repeat)) / calls


def random_graph(n: int, jumps: int) -> Circulant:
    return Circulant(n, random.sample(range(1, n // 2), jumps), undirected=True)


random.seed(1)
graphs = [random_graph(64, 16) for _ in range(20_000)]
canonical = microseconds(lambda: [graph.canonical() for graph in graphs], len(graphs))

# Every other pair is isomorphic.
firsts = [random_graph(100, 5) for _ in range(6)]
pairs = [
    (a, random_graph(100, 5) if i % 2 else Circulant(100, [7 * x for x in a.connection_set]))
    for i, a in enumerate(firsts)
]
converted = [(a.to_networkx(), b.to_networkx()) for a, b in pairs]
answers: list[bool] = []
theirs = microseconds(
    lambda: answers.extend(networkx.is_isomorphic(a, b) for a, b in converted), len(pairs), repeat=1
)
ours = microseconds(lambda: [a.is_isomorphic(b) for a, b in pairs * 100], 100 * len(pairs))
assert answers == [a.is_isomorphic(b) for a, b in pairs]

print("\n| From Python | A call |\n|---|---|")
print(f"| `canonical()` at order 64, valency 32 | {canonical:.1f} µs |")
print(f"| `is_isomorphic()` at order 100, valency 10 | {ours:.1f} µs |")
print(f"| networkx's, on the same pairs | {theirs / 1000:.0f} ms, or {theirs / ours:.0f} × |")
