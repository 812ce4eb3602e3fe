"""Counts the longest induced paths of a grid with Graphillion, and prints the answer and its seconds as JSON."""

import itertools
import json
import sys
import time


def main() -> None:
    from graphillion import GraphSet

    cells = list(itertools.product(range(int(sys.argv[1])), repeat=2))
    edges = [((r, c), other) for r, c in cells for other in ((r, c + 1), (r + 1, c)) if max(other) < int(sys.argv[1])]
    GraphSet.set_universe(edges, traversal="as-is")
    start = time.perf_counter()
    # A connected induced subgraph with no cycle and no degree above 2 is an induced path.
    induced = GraphSet.induced_graphs()
    paths = GraphSet.graphs(degree_constraints={cell: range(3) for cell in cells}, no_loop=True, graphset=induced)
    longest = len(next(paths.max_iter()))
    count = paths.graph_size(longest).len()
    print(json.dumps({"length": longest + 1, "count": str(count), "seconds": time.perf_counter() - start}))


if __name__ == "__main__":
    main()
