"""Prints the table of the primitive strongly regular Cayley graphs of the given orders.

    PYTHONPATH=build/python python3 tools/strongly_regular.py {1..64} 81 100

Of a graph and its complement, only one with the smaller valency is counted. nauty's labelg tells
which graphs over different groups are isomorphic.
"""

import csv
import shutil
import subprocess
import sys
from collections import defaultdict

import slattice


def number_of_classes(lines: list[str]) -> int:
    program = shutil.which("nauty-labelg") or "labelg"
    # Traces is quicker than nauty on strongly regular graphs.
    forms = subprocess.check_output([program, "-q", "-t"], input="\n".join([*lines, ""]), text=True)
    return len(set(forms.split()))


def rows_of_order(n: int) -> list[list[object]]:
    graphs: dict[tuple[int, ...], list[str]] = defaultdict(list)
    groups: dict[tuple[int, ...], set[int]] = defaultdict(set)
    for number, group in enumerate(slattice.groups(n), start=1):
        for graph in slattice.generate(
            over=group, family="graphs", where="strongly-regular,primitive"
        ):
            if 2 * graph.valency < n:
                parameters = graph.figures().strongly_regular
                graphs[parameters].append(graph.write("graph6"))
                groups[parameters].add(number)
    return [
        [
            *key,
            number_of_classes(graphs[key]),
            len(groups[key]),
            " ".join(map(str, sorted(groups[key]))),
        ]
        for key in sorted(graphs)
    ]


if __name__ == "__main__":
    table = csv.writer(sys.stdout, lineterminator="\n")
    table.writerow(["n", "k", "lambda", "mu", "graphs", "groups", "small_groups"])
    for order in sys.argv[1:]:
        table.writerows(rows_of_order(int(order)))
        sys.stdout.flush()
