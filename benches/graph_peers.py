"""The peers on a graph. Each prints its best length, its bound and the seconds of its search alone, as JSON."""

import argparse
import itertools
import json
import math
import time
from collections.abc import Callable, Iterator
from typing import Any

import networkx as nx
from peers import cores

Result = tuple[int, float, float]
# A solver's variable, or a sum of them.
Term = Any
MOST_CLIQUES = 3_000


def is_cycle(graph: nx.Graph) -> bool:
    """Whether a cycle is sought. It has four or more vertices, since the rows for the cliques rule out a triangle."""
    return bool(graph.graph["cycle"])


def cliques(graph: nx.Graph) -> list[list[int]]:
    """The maximal cliques of three or more vertices, or where those are too many, one on each edge that has none yet."""
    found = list(itertools.islice((it for it in nx.find_cliques(graph) if len(it) > 2), MOST_CLIQUES + 1))
    if len(found) <= MOST_CLIQUES:
        return found
    covered: set[tuple[int, ...]] = set()
    found = []
    for edge in graph.edges:
        clique, others = list(edge), set(graph[edge[0]]) & set(graph[edge[1]])
        if edge not in covered and others:
            while others:
                clique.append(min(others))
                others &= set(graph[clique[-1]])
            covered.update(itertools.permutations(clique, 2))
            found.append(clique)
    return found


def clique_rows(graph: nx.Graph, x: dict[int, Term], y: dict[tuple[int, int], Term]) -> Iterator[Term]:
    """The rows that make our own LP strong."""
    for clique in cliques(graph):
        yield sum(x[v] for v in clique) - sum(y[u, v] for u, v in itertools.combinations(clique, 2)) <= 1
        yield from (sum(y[u, v] for u in clique if u != v) <= x[v] for v in clique)


def cp_sat(graph: nx.Graph, limit: float) -> Result:
    """The path and one extra node form a circuit, or the cycle alone. Neighbours that are both on it are consecutive."""
    from ortools.sat.python import cp_model

    model, extra = cp_model.CpModel(), len(graph)
    x = {v: model.new_bool_var("") for v in graph}
    arc = {(u, v): model.new_bool_var("") for u in graph for v in graph[u]}
    first, last = ({v: model.new_bool_var("") for v in graph if not is_cycle(graph)} for _ in range(2))
    model.add_circuit(
        [(u, v, used) for (u, v), used in arc.items()]
        + [(v, v, ~x[v]) for v in graph]
        + [(extra, v, first[v]) for v in first]
        + [(v, extra, last[v]) for v in last]
    )
    y = {(u, v): used + arc[v, u] for (u, v), used in arc.items()}
    for row in itertools.chain((x[u] + x[v] - y[u, v] <= 1 for u, v in graph.edges), clique_rows(graph, x, y)):
        model.add(row)
    model.maximize(sum(x.values()))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers, solver.parameters.max_time_in_seconds = cores(), limit
    if (status := solver.solve(model)) not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return 0, 0 if status == cp_model.INFEASIBLE else len(graph), solver.wall_time
    return round(solver.objective_value), solver.best_objective_bound, solver.wall_time


class Degrees:
    """The model with no rule against cycles, for an integer programming solver."""

    def __init__(self, graph: nx.Graph, binary: Callable[[], Term], add: Callable[[Term], object]) -> None:
        self.graph = graph
        self.x, end = ({v: binary() for v in graph} for _ in range(2))
        self.y: dict[tuple[int, int], Term] = {}
        x, y = self.x, self.y
        for u, v in graph.edges:
            y[u, v] = y[v, u] = binary()
            for row in y[u, v] <= x[u], y[u, v] <= x[v], x[u] + x[v] - y[u, v] <= 1:
                add(row)
        for v in graph:
            add(sum(y[u, v] for u in graph[v]) + end[v] == 2 * x[v])
            add(end[v] <= x[v])
        add(sum(end.values()) == (0 if is_cycle(graph) else 2))
        for row in clique_rows(graph, x, y):
            add(row)

    def parts(self, value: Callable[[Term], float]) -> tuple[int, list[set[int]]]:
        """The length of the path in a whole solution, and its cycles."""
        held = self.graph.subgraph(v for v in self.graph if value(self.x[v]) > 0.5)
        parts = list(nx.connected_components(held))
        cycles = [part for part in parts if held.subgraph(part).number_of_edges() >= len(part)]
        if is_cycle(self.graph) and len(parts) == 1:
            cycles = []
        return max((len(part) for part in parts if part not in cycles), default=0), cycles

    def no_cycle(self, part: set[int], first: int, outside: int | None = None) -> Term:
        """A cycle may lie within the part, but then it has no vertex outside."""
        room = sum(self.x[v] for v in part - {first}) + (0 if outside is None else 1 - self.x[outside])
        return sum(self.y[edge] for edge in self.graph.subgraph(part).edges) <= room


def scip(graph: nx.Graph, limit: float) -> Result:
    """Cycles are cut off as they appear, in whole solutions and among the heavy edges of fractional ones."""
    import pyscipopt

    model, result = pyscipopt.Model(), pyscipopt.SCIP_RESULT
    degrees = Degrees(graph, lambda: model.addVar(vtype="B"), model.addCons)

    def cycles(solution: object) -> list[set[int]]:
        return degrees.parts(lambda term: model.getSolVal(solution, term))[1]

    def cut(parts: list[set[int]], if_none: object) -> dict[str, object]:
        x = {v: model.getSolVal(None, degrees.x[v]) for v in graph}
        added = False
        for part in parts:
            first = max(part, key=x.__getitem__)
            edges = sum(model.getSolVal(None, degrees.y[edge]) for edge in graph.subgraph(part).edges)
            outside = max(x.keys() - part, key=x.__getitem__, default=first) if is_cycle(graph) else None
            if edges > sum(x[v] for v in part) - x[first] + (0 if outside is None else 1 - x[outside]) + 0.05:
                if outside == first:
                    continue
                model.addCons(degrees.no_cycle(part, first, outside), removable=True)
                added = True
        return {"result": result.CONSADDED if added else if_none}

    class NoCycles(pyscipopt.Conshdlr):  # type: ignore[misc]
        def conscheck(self, _: object, solution: object, *__: object) -> dict[str, object]:
            return {"result": result.INFEASIBLE if cycles(solution) else result.FEASIBLE}

        def consenfolp(self, *_: object) -> dict[str, object]:
            return cut(cycles(None), result.FEASIBLE)

        def consenfops(self, *_: object) -> dict[str, object]:
            return {"result": result.SOLVELP}

        def conssepalp(self, *_: object) -> dict[str, object]:
            y = {edge: model.getSolVal(None, degrees.y[edge]) for edge in graph.edges}
            heavy = (nx.Graph([edge for edge in y if y[edge] > least]) for least in (0.01, 0.3, 0.6))
            return cut([part for it in heavy for part in nx.connected_components(it)], result.DIDNOTFIND)

        def conslock(self, _: object, kind: object, down: int, up: int) -> None:
            for term in degrees.x.values():
                model.addVarLocksType(term, kind, down + up, down + up)

    model.includeConshdlr(NoCycles(), "cycles", "", sepafreq=1, enfopriority=-1, chckpriority=-(10**7), needscons=False)
    model.setObjective(sum(degrees.x.values()), "maximize")
    # SCIP cannot see the symmetries, nor the parts, that the lazy rows break.
    model.setParams({"limits/time": limit, "misc/usesymmetry": 0, "constraints/components/maxprerounds": 0})
    model.hideOutput()
    model.optimize()
    return round(model.getObjVal()) if model.getNSols() else 0, model.getDualbound(), model.getSolvingTime()


def highs(graph: nx.Graph, limit: float) -> Result:
    """HiGHS has no lazy rows, so it starts again with the cycles of every solution that it has met ruled out."""
    import highspy

    model = highspy.Highs()
    for option in (
        ("output_flag", False),
        ("mip_rel_gap", 0),
        ("threads", cores()),
        ("mip_improving_solution_save", True),
    ):
        model.setOptionValue(*option)
    degrees = Degrees(graph, model.addBinary, model.addConstr)
    model.setObjective(sum(degrees.x.values()), highspy.ObjSense.kMaximize)
    best, bound, start = 0, float(len(graph)), time.perf_counter()
    while best + 0.999 < bound and (left := start + limit - time.perf_counter()) > 0:
        model.setOptionValue("time_limit", left)
        model.run()
        bound = min(bound, model.getInfo().mip_dual_bound)
        for solution in [*model.getSavedMipSolutions(), model.getSolution()]:
            values = list(solution.col_value)
            length, cycles = degrees.parts(lambda term, values=values: values[term.index])  # type: ignore[misc]
            best = max(best, length)
            for cycle in cycles:
                for first in cycle:
                    model.addConstr(degrees.no_cycle(cycle, first))
    return best, bound, time.perf_counter() - start


def main() -> None:
    solvers = {"cp-sat": cp_sat, "scip": scip, "highs": highs}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("peer", choices=solvers)
    parser.add_argument("file", help="a graph in GraphML")
    parser.add_argument("limit", type=float, help="the seconds that the search may take")
    parser.add_argument("--cycle", action="store_true", help="seek a cycle, with cp-sat or scip")
    given = parser.parse_args()
    graph = nx.convert_node_labels_to_integers(nx.Graph(nx.read_graphml(given.file)))
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    graph.graph["cycle"] = given.cycle
    length, bound, seconds = solvers[given.peer](graph, given.limit)
    if given.cycle and any(nx.triangles(graph).values()):
        length, bound = max(length, 3), max(bound, 3)
    upper_bound = math.floor(min(bound, len(graph)) + 1e-3)
    print(json.dumps({"length": length, "upper_bound": upper_bound, "seconds": seconds}))


if __name__ == "__main__":
    main()
