//! The figures by which a graph's plan chooses its methods. They come from timed graphs, and decide no answer.

use crate::solve::Cost;

crate::solve::tuning! {
    LOCAL_WORK:         f64   = 200.0,    "The first local search looks at so many edges, times the square of the vertices.";
    MOST_LOCAL_WORK:    f64   = 5e6,      "And at no more than this, which takes about a twentieth of a second.";
    PROBE_SECONDS:      f64   = 5e-3,     "About what the first local search and the search for an order cost.";
    RIVALS_SHARE:       f64   = 0.4,      "The share of a sure method's estimated time that branch-and-cut gets first.";
    SET_UP_SECONDS:     f64   = 1e-4,     "It gets none if that is less than its first LPs take, which is so long for each vertex and edge.";
    HORIZON:            Cost  = Cost { seconds: 60.0, bytes: 3e9 }, "By default no method is taken whose tables or proof are expected to cost more.";
    DENSE:              f64   = 0.15,     "The share of all pairs that are edges, from which a graph is dense.";
    LP_WINS_DEGREE:     f64   = 3.2,      "Below this mean degree, the LP beats SAT.";
    LP_WINS_TRIANGLES:  f64   = 0.5,      "It also does if this share of the edges lies in triangles, unless the graph is dense.";
    SIMPLEX_CYCLES:     f64   = 3_500.0,  "With more edges than this beyond a spanning tree, the first-order method solves the LP.";
    SIMPLEX_SIZE:       f64   = 15_000.0, "It also does if the core has more vertices and edges than this.";
    HUGE:               f64   = 40_000.0, "Past this, `solve` with a time limit gives the local search half of the threads.";
    WRITING:            f64   = 300.0,    "To write and to check the tree of paths takes at least so many times as long as to search it.";
    SAT_SECONDS:        f64   = 5e-4,     "SAT takes so long, times the square root of the states of the dynamic program.";
    SAT_VERTICES:       usize = 200,      "The most vertices at which SAT is worth a core.";
    FRONTIER_STATES:    f64   = 4e7,      "The states that the dynamic program carries through a step in a second.";
    LP_SECONDS:         f64   = 5e-8,     "The LP takes so long, times the square of the vertices and edges. It must not cost more than it could prune.";
    PRUNING_SECONDS:    f64   = 1e-5,     "Besides the LP, its charges and a path to beat take so long for each vertex, even outside the core.";
    LINEAR_PRUNING:     f64   = 10.0,     "Pruning costs so many times that in an order with no joins, whose LP is solved again to spread its multipliers.";
    BEAM_VERTICES:      usize = 200,      "Up to so many vertices the local search needs no help from the dynamic program.";
    BEAMS:              [usize; 2] = [512_000, 32_000], "The most states in a table of a beam, for `solve` and for `prove`.";
}
