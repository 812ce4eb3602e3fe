"""The peers of `hexcert solve`. Each prints its length and the seconds of its search alone, as JSON."""

import argparse
import itertools
import json
import os
import sys
import time

Cell = tuple[int, int]
STEPS = [(1, 0), (-1, 0), (0, 1), (0, -1), (1, -1), (-1, 1)]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def named(cells: str) -> list[Cell]:
    """Cells such as a1,j10, in the first 26 columns."""
    return [(ord(name[0]) - ord("a") + 1, int(name[1:])) for name in cells.split(",")]


def circuit(board: str, through: list[Cell], avoid: list[Cell], cuts: bool) -> tuple[int, float]:
    """CP-SAT: the path and one extra node form a circuit, and stones that touch are consecutive on it."""
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    columns, rows = int(board.partition("x")[0]), int(board.rpartition("x")[2])
    cells: list[Cell] = [(c, r) for r in range(1, rows + 1) for c in range(1, columns + 1)]
    node = {cell: number for number, cell in enumerate(cells, 1)}
    stone = {cell: model.new_bool_var("") for cell in cells}
    around = {(c, r): [(c + a, r + b) for a, b in STEPS if (c + a, r + b) in node] for c, r in cells}
    arc = {(u, v): model.new_bool_var("") for u in cells for v in around[u]}
    model.add_circuit(
        [(node[u], node[v], used) for (u, v), used in arc.items()]
        + [(node[u], node[u], ~stone[u]) for u in cells]
        + [(0, node[u], stone[u]) for u in cells if u[1] == 1]
        + [(node[u], 0, stone[u]) for u in cells if u[1] == rows]
    )
    for (u, v), used in arc.items():
        if u < v:
            model.add(stone[u] + stone[v] - used - arc[v, u] <= 1)
    if cuts:
        # The waste of each triangle is at least 0, which is what makes our own model tight.
        for c, r in cells:
            for corners in ([(c, r), (c + 1, r), (c, r + 1)], [(c, r), (c - 1, r + 1), (c, r + 1)]):
                if all(cell in node for cell in corners):
                    pairs = sum(arc[pair] for pair in itertools.permutations(corners, 2))
                    model.add(sum(stone[cell] for cell in corners) - pairs <= 1)
    model.add_bool_and([stone[cell] for cell in through] + [~stone[cell] for cell in avoid])
    model.maximize(sum(stone.values()))

    solver = cp_model.CpSolver()
    solver.parameters.num_workers = cores()
    if solver.solve(model) != cp_model.OPTIMAL:
        sys.exit("CP-SAT stopped short of the optimum")
    return round(solver.objective_value), solver.wall_time


def highs_alone(file: str) -> tuple[int, float]:
    """HiGHS, as it comes, on an exported model."""
    import highspy

    highs = highspy.Highs()
    for option, value in [("output_flag", False), ("mip_rel_gap", 0.0), ("threads", cores())]:
        highs.setOptionValue(option, value)
    highs.readModel(file)
    start = time.perf_counter()
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        sys.exit("HiGHS stopped short of the optimum")
    return round(highs.getObjectiveValue()), time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", choices=["highs", "circuit", "circuit-cuts"])
    parser.add_argument("problem", help="a model's file for HiGHS, and otherwise a board")
    parser.add_argument("--through", type=named, default=[])
    parser.add_argument("--avoid", type=named, default=[])
    given = parser.parse_args()
    if given.peer == "highs":
        length, seconds = highs_alone(given.problem)
    else:
        length, seconds = circuit(given.problem, given.through, given.avoid, cuts=given.peer == "circuit-cuts")
    print(json.dumps({"length": length, "seconds": seconds}))


if __name__ == "__main__":
    main()
