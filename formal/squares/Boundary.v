(** * Boundary components of a triangular region

    The region at the corner a1 with side m has m more triangles that point down than up. If the path
    has b components on its boundary, then m = b + (wasted down) - (wasted up), and b is at most
    1 + m / 2. Paper: section 2.4, equation (2), for its region A, where m = n - 1. *)

From Hex Require Export Waste.

Section Region.
Variables (x : position) (m : Z).

Definition wasted_down : Z := sum m (fun r => sum (m - r + 1) (down x r)).
Definition wasted_up : Z := sum m (fun r => sum (m - r) (up x r)).

(** The stone, if any, on the slanting side in row [r]. *)
Definition side (r : Z) : Z := stone x (m + 1 - r) r.

(** The components that start on the slanting side, in the [k] rows below the top. *)
Definition starts (k : Z) : Z := sum k (fun r => side (r + 1) * (1 - side r)).
Definition components : Z := in_row x m 1 + starts m.

(** The steps along the side at which stone and empty cell fail to alternate. *)
Definition repeat_at (r : Z) : Z := 1 - side r - side (r + 1) + 2 * side r * side (r + 1).

Lemma repeat_nonneg r : 0 <= repeat_at r.
Proof. unfold repeat_at, side, stone. now destruct (x (_, r)), (x (_, r + 1)). Qed.

Variables w h : Z.
Hypothesis R : rules w h x.
Hypothesis M : 0 <= m.

Lemma side_ends : side (m + 1) = 0.
Proof. unfold side. rewrite Z.sub_diag. now apply (left_edge x w h). Qed.

(** The runs of stones in the region's part of a row. *)
Notation runs r := (runs x (m + 1 - r) r).

Lemma strip_excess r : r <= m ->
  sum (m - r + 1) (down x r) - sum (m - r) (up x r) = 1 - runs r + runs (r + 1) - side (r + 1) * (1 - side r).
Proof.
  intros. unfold side. replace (m + 1 - r) with (m - r + 1) by lia. replace (m + 1 - (r + 1)) with (m - r) by lia.
  rewrite (strip_to_diagonal x w h R) by lia. ring.
Qed.

Theorem excess_identity : m = components + wasted_down - wasted_up.
Proof.
  assert (Above : forall k, 0 <= k -> k <= m ->
    sum k (fun r => sum (m - r + 1) (down x r)) - sum k (fun r => sum (m - r) (up x r)) =
    k - runs 1 + runs (k + 1) - starts k).
  { unfold starts. refine (from 0 _ _ _); [rewrite !(sum_empty 0); cbn [Z.add]; lia|].
    intros k ? IH ?. pose proof (strip_excess (k + 1)). rewrite !(sum_next k) by easy. lia. }
  specialize (Above m M). unfold Waste.runs in Above.
  rewrite Z.sub_diag, Z.add_simpl_r, (end_row_pairs x w h R m 1) in Above by auto.
  unfold components, wasted_down, wasted_up, in_row, along in *. rewrite !(sum_empty 0) in Above; lia.
Qed.

(** Each start needs an empty cell before it. *)
Lemma starts_exactly : 2 * starts m = m - side 1 - sum m repeat_at.
Proof.
  enough (E : forall k, 0 <= k -> 2 * starts k = k + side (k + 1) - side 1 - sum k repeat_at).
  { rewrite E, side_ends; lia. }
  unfold starts. apply from; [rewrite !sum_empty; cbn [Z.add]; lia|].
  intros k ? IH. rewrite !sum_next by easy. unfold repeat_at at 2. lia.
Qed.

Lemma few_starts : 2 * starts m <= m.
Proof.
  pose proof starts_exactly. pose proof (sum_nonneg m _ repeat_nonneg). assert (0 <= side 1) by apply stone_range. lia.
Qed.
End Region.
