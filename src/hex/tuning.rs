//! The figures by which a board's plan chooses its methods. They come from timed boards, and decide no answer.
//!
//! A *side* is the board's shorter side. *Slack* is the waste that the zig-zag bound leaves a length: each unit of it
//! multiplies the work of a SAT search. `docs/limits.md` says what these figures mean for a user.

type Sides = std::ops::RangeInclusive<u32>;

crate::solve::tuning! {
    // Who finds the path.
    ILP_SQUARE:          u32   = 12,       "The largest square whose path comes from the integer program by default.";
    ILP_IS_SLOW:         u32   = 10,       "The one such square on which it branches for long. `prove` sweeps that instead.";
    SWEEP_IS_FASTEST:    u32   = 20,       "The side up to which the dynamic program beats the construction.";
    SWEEP_BEATS_SAT:     u32   = 26,       "The side up to which the dynamic program beats SAT.";
    SWEEP_SIDE:          u32   = 32,       "Past this side the dynamic program takes minutes, even with little slack.";
    SWEEP_IS_QUICK:      u32   = 16,       "The side up to which the dynamic program takes a moment, under any restriction.";
    SLOW_SECONDS:        f64   = 5.0,      "On a parity board, the seconds from which the construction is preferred to it.";

    // Who refutes one stone more.
    PLAIN_SAT_CHEAPEST:  usize = 25,       "The cells up to which plain SAT gives the cheapest proof.";
    PLAIN_SAT_QUICK:     usize = 121,      "The cells up to which plain SAT is quick, for a user who names a solver.";
    WHOLE_SAT_SIDE:      u32   = 40,       "Past this side, SAT on the whole board takes minutes.";
    BAND_CELLS:          usize = 100_000,  "The most cells between the tips that SAT takes, where the zig-zag bends.";
    STRAIGHT_BAND_SIDE:  u32   = 129,      "The largest side at which SAT refutes a slack of 1, along one straight seam.";
    BENT_BAND_SIDE:      u32   = 58,       "The same where the zig-zag bends.";
    MUCH_SLACK_SIDE:     u32   = 19,       "The largest side at which SAT refutes a slack of 3 or 4 on a long board.";
    SWEEP_PROOF_COLUMNS: u32   = 12,       "The most columns at which the dynamic program's tables are written as a proof.";
    SWEEP_PROOF_LENGTH:  u32   = 36,       "The long side past which those tables beat SAT on the thinnest boards.";
    PARITY_COLUMNS:      Sides = 7..=31,   "On fewer columns the tables are small, and on more the parity cut's LP is slow.";

}
