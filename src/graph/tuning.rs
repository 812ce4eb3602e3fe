//! The figures by which a graph's plan chooses its methods. They come from timed graphs, and decide no answer.

crate::solve::tuning! {
    LOCAL_WORK:         f64   = 200.0,    "The first local search looks at so many edges, times the square of the vertices.";
    MOST_LOCAL_WORK:    f64   = 5e6,      "And at no more than this, which takes about a twentieth of a second.";
    PROBE_SECONDS:      f64   = 5e-3,     "About what the first local search and the search for an order cost.";
    RIVALS_SHARE:       f64   = 0.4,      "The share of a sure method's estimated time that branch-and-cut gets first.";
    SET_UP_SECONDS:     f64   = 1e-4,     "It gets none if that is less than its first LPs take, which is so long for each vertex and edge.";
    EVERY_PATH_SECONDS: f64   = 3_600.0,  "Past this estimate, `solve` does not count on trying every path.";
    FEW_PATHS:          f64   = 2e10,     "`prove` grows paths if a random graph as dense would have fewer than this.";
    DENSE:              f64   = 0.15,     "The share of all pairs that are edges, below which that estimate is too hopeful.";
    TINY:               usize = 20,       "The vertices up to which branch-and-cut alone writes the proof.";
    LP_WINS_DEGREE:     f64   = 3.2,      "Below this mean degree, the LP beats SAT.";
    LP_WINS_TRIANGLES:  f64   = 0.5,      "It also does if this share of the edges lies in triangles, unless the graph is dense.";
    SIMPLEX_CYCLES:     f64   = 3_500.0,  "With more edges than this beyond a spanning tree, the first-order method solves the LP.";
    SIMPLEX_SIZE:       f64   = 15_000.0, "It also does if the core has more vertices and edges than this.";
    HUGE:               f64   = 40_000.0, "Past this, `solve` with a time limit gives the local search half of the threads.";
    SAT_VERTICES:       usize = 200,      "The most vertices at which SAT is worth a core.";
    FRONTIER_STATES:    f64   = 4e7,      "The states that the dynamic program carries through a step in a second.";
    LP_SECONDS:         f64   = 5e-8,     "The LP takes so long, times the square of the vertices and edges. It must not cost more than it could prune.";
    PRUNING_SECONDS:    f64   = 1e-5,     "Besides the LP, its charges and a path to beat take so long for each vertex, even outside the core.";
    LINEAR_PRUNING:     f64   = 10.0,     "Pruning costs so many times that in an order with no joins, whose LP is solved again to spread its multipliers.";
    BEAM_VERTICES:      usize = 200,      "Up to so many vertices the local search needs no help from the dynamic program.";
    BEAMS:              [usize; 2] = [512_000, 32_000], "The most states in a table of a beam, for `solve` and for `prove`.";
    MOMENT:             usize = 4_000_000, "The iterations of the LP, times the vertices and edges, that `export` spends on a length that is given.";
    MOMENT_SIZE:        usize = 2_000,    "It spends none on a graph with more vertices and edges than this.";
    GROWN_NODES:        u64   = 15_000_000, "`prove` gives up growing paths after so many nodes, whose proof would take about 2.5 GB.";
    GROWN_SECONDS:      f64   = 8e-6,     "Each of those nodes takes so long to write and to check.";
    FRONTIER_SECONDS:   f64   = 60.0,     "Where the LP is weak or slow, the dynamic program runs to its end if that should take fewer seconds than this.";
}
