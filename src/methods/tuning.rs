//! Every figure that chooses a method. They come from timed boards, and decide no answer.
//!
//! A *side* is the board's shorter side. *Slack* is the waste that the zig-zag bound leaves a length: each unit of it
//! multiplies the work of a SAT search. `docs/limits.md` says what these figures mean for a user.

type Sides = std::ops::RangeInclusive<u32>;

macro_rules! tuning {
    ($($name:ident: $kind:ty = $value:expr, $meaning:literal;)*) => {
        $(#[doc = $meaning] pub(super) const $name: $kind = $value;)*
    };
}

tuning! {
    // Who finds the path.
    ILP_SQUARE:         u32   = 12,      "The largest square whose path comes from the integer program by default.";
    ILP_IS_SLOW:        u32   = 10,      "The one such square on which it branches for long. `prove` sweeps that instead.";
    DP_IS_FASTEST:      u32   = 20,      "The side up to which the dynamic program beats the construction.";
    DP_BEATS_SAT:       u32   = 26,      "The side up to which the dynamic program beats SAT.";
    DP_SIDE:            u32   = 32,      "Past this side the dynamic program takes minutes, even with little slack.";
    DP_IS_QUICK:        u32   = 16,      "The side up to which the dynamic program takes a moment, under any restriction.";
    DP_PATIENCE:        f64   = 5.0,     "On a parity board, the seconds from which the construction is preferred to it.";

    // Who refutes one stone more.
    PLAIN_SAT_CHEAPEST: usize = 25,      "The cells up to which plain SAT gives the cheapest proof.";
    PLAIN_SAT_QUICK:    usize = 121,     "The cells up to which plain SAT is quick, for a user who names a solver.";
    WHOLE_SAT_SIDE:     u32   = 40,      "Past this side, SAT on the whole board takes minutes.";
    BAND_CELLS:         usize = 100_000, "The most cells between the tips that SAT takes, where the zig-zag bends.";
    STRAIGHT_BAND_SIDE: u32   = 129,     "The largest side at which SAT refutes a slack of 1, along one straight seam.";
    BENT_BAND_SIDE:     u32   = 58,      "The same where the zig-zag bends.";
    MUCH_SLACK_SIDE:    u32   = 19,      "The largest side at which SAT refutes a slack of 3 or 4 on a long board.";
    TABLES_COLUMNS:     u32   = 12,      "The most columns at which the dynamic program's tables are written as a proof.";
    TABLES_LENGTH:      u32   = 36,      "The long side past which those tables beat SAT on the thinnest boards.";
    PARITY_COLUMNS:     Sides = 7..=31,  "On fewer columns the tables are small, and on more the parity cut's LP is slow.";

    // On a graph.
    LOCAL_WORK:         f64   = 200.0,   "The first local search looks at so many edges, times the square of the vertices.";
    MOST_LOCAL_WORK:    f64   = 5e6,     "And at no more than this, which takes about a twentieth of a second.";
    FEW_PATHS:          f64   = 2e10,    "`solve` tries every path if a random graph as dense would have fewer than this.";
    DENSE:              f64   = 0.15,    "The share of all pairs that are edges, below which that estimate is too hopeful.";
    TINY:               usize = 20,      "The vertices up to which trying every path is the quickest, whatever the edges.";
    LP_WINS_DEGREE:     f64   = 3.2,     "Below this mean degree, the LP beats SAT.";
    LP_WINS_TRIANGLES:  f64   = 0.5,     "It also does if this share of the edges lies in triangles, unless the graph is dense.";
    SIMPLEX_CYCLES:     f64   = 3_500.0, "With more edges than this beyond a spanning tree, the first-order method solves the LP.";
    SIMPLEX_SIZE:       f64   = 15_000.0, "It also does if the core has more vertices and edges than this.";
    HUGE:               f64   = 40_000.0, "Past this, `solve` with a time limit gives the local search half of the threads.";
    SAT_VERTICES:       usize = 200,     "The most vertices at which SAT is worth a core.";
    SWEPT_STATES:       f64   = 4e7,     "The states that the frontier sweep carries through a step in a second.";
    LP_SECONDS:         f64   = 5e-8,    "The LP takes so long, times the square of the vertices and edges. It must not cost more than it could prune.";
    PRUNING_SECONDS:    f64   = 1e-5,    "Besides the LP, its charges and a path to beat take so long for each vertex, even outside the core.";
    LINEAR_PRUNING:     f64   = 10.0,    "Pruning costs so many times that in an order with no joins, whose LP is solved again to spread its multipliers.";
    BEAM_VERTICES:      usize = 200,     "Up to so many vertices the local search needs no help from the dynamic program.";
    BEAMS:              [usize; 2] = [512_000, 32_000], "The most states in a table of a beam, for `solve` and for `prove`.";
    MOMENT:             usize = 4_000_000, "The iterations of the LP, times the vertices and edges, that `export` spends on a length that is given.";
    MOMENT_SIZE:        usize = 2_000,   "It spends none on a graph with more vertices and edges than this.";
    GROWN_NODES:        u64   = 15_000_000, "`prove` gives up growing paths after so many nodes, whose proof would take about 2.5 GB.";
    GROWN_SECONDS:      f64   = 8e-6,    "Each of those nodes takes so long to write and to check.";
    SWEEP_PATIENCE:     f64   = 60.0,    "Where the LP is weak or slow, the dynamic program runs to its end if that should take fewer seconds than this.";
}
