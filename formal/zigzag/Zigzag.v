(** * The zig-zag's bound

    Go along the board from one diagonal seam to the next, by way of a straight one. Each has an even number of inner
    cells, so their runs fall one short of evening out the triangles between them: one more triangle that points up is
    wasted. The corner lemma gives one more at each end. New: docs/rectangle-proof.md has this proof in words. *)

From Hex Require Import Bound Cuts.
From Hex Require Export RectangleStatement Rules.

(** There is no less waste before a later seam. *)
Ltac grows R :=
  apply before_grows; [exact (down_nonneg _ _ _ R) || exact (up_nonneg _ _ _ R)|];
  unfold to_diagonal, to_column, to_row; intros;
  try match goal with |- context [?a <? ?b] => destruct (Z.ltb_spec a b) end; lia.

Section Zigzag.
Variables (w h : Z) (x : position).
Hypothesis R : rules w h x.
Hypothesis W : 6 <= w.
Hypothesis H : 6 <= h.
Notation s := (stone x).
Notation downs := (before h (down x)).
Notation ups := (before h (up x)).
Notation diagonal := (to_diagonal w).

Lemma first_corner d : 6 <= d -> 1 <= ups (diagonal (d - 1)).
Proof.
  intros. destruct (corner_lemma w h x R ltac:(lia)) as (c & r & ? & ? & ? & One).
  assert (None : ups (fun _ => 0) = 0) by (apply sum_zero; intros; now apply sum_empty).
  enough (ups (fun _ => 0) + 1 <= ups (diagonal (d - 1))) by lia.
  apply before_gains with r c; try apply (up_nonneg x w h R); unfold to_diagonal; lia.
Qed.

Lemma last_corner d : d <= w + h - 4 -> 2 * (stones x w h - 1) + downs (diagonal d) + 1 <= (w + 1) * (h - 1).
Proof.
  intros. destruct (corner_lemma w h _ (turned_rules w h x ltac:(lia) R) ltac:(lia)) as (c & r & ? & ? & ? & One).
  rewrite turned_up in One. rewrite <- (all_down w h x R) by lia.
  enough (downs (diagonal d) + 1 <= downs (to_column (w + 1))) by lia.
  apply before_gains with (h - r) (w + 1 + 1 - c); try apply (down_nonneg x w h R); unfold to_diagonal, to_column; lia.
Qed.

(** ** Wide boards

    The seams meet in the end rows. An end of the path that stands there counts as just outside the two, beside the one
    that does not hold its one neighbour. So it is counted once. *)

Definition top (c : Z) : Z := in_row x c 1 - s c 1 * s (c - 1) 2.
Definition bottom (c : Z) : Z := in_row x c h - s c h * s c (h - 1).

Lemma end_pairs c : s c 1 * (s (c - 1) 2 + s c 2) = s c 1 /\ s c h * (s c (h - 1) + s (c + 1) (h - 1)) = s c h.
Proof.
  pose proof (degree_equation w h x c 1 R) as A. pose proof (degree_equation w h x c h R) as B.
  rewrite degree_end, !(stone_outside w h x _ (1 - 1) R) in A by lia.
  rewrite degree_end, !(stone_outside w h x _ (h + 1) R) in B by lia.
  pose proof (end_row_alone w h x (c - 1) c 1 R). pose proof (end_row_alone w h x c (c + 1) 1 R).
  pose proof (end_row_alone w h x (c - 1) c h R). pose proof (end_row_alone w h x c (c + 1) h R).
  change (1 + 1) with 2 in A. lia.
Qed.

Lemma wide_column c : 0 <= c -> downs (to_column c) + top c = ups (to_column c) + bottom c + column_runs h x c.
Proof.
  intros. rewrite (at_column w h x R) by lia. pose proof (end_pairs c).
  unfold top, bottom, column_runs, inner_runs. rewrite Z.sub_add. lia.
Qed.

Lemma wide_diagonal d : h <= d <= w + 2 ->
  downs (diagonal d) + top (d - 1) = ups (diagonal (d - 1)) + bottom (d - h) + h - 1 - diagonal_runs h x d.
Proof.
  intros. unfold diagonal_runs, inner_runs. rewrite Z.sub_add, (at_diagonal w h x R) by lia.
  replace (diagonal d 1) with (d - 1) by (unfold to_diagonal; lia).
  replace (diagonal d h) with (d - h) by (unfold to_diagonal; lia).
  pose proof (end_pairs (d - h)). unfold top, bottom.
  replace (d - (h - 1)) with (d - h + 1) by ring. replace (d - 1 - 1) with (d - 2) by ring. lia.
Qed.

Lemma wide_bends b : h mod 2 = 0 -> 0 <= b -> forall d, d = h + b * (h - 1) -> d <= w + 2 ->
  1 + b <= ups (diagonal (d - 1)) + bottom (d - h).
Proof.
  intros Even B. pattern b. revert b B. apply from.
  - intros d D _. pose proof (first_corner d). replace (d - h) with 0 by lia.
    unfold bottom, in_row. rewrite sum_empty, (left_edge x w h R); lia.
  - intros b B IH e E ?. set (d := e - h + 1). specialize (IH d). assert (h <= d) by nia.
    pose proof (wide_diagonal d). pose proof (wide_column (d - 1)).
    pose proof (few_on_diagonal h x d). pose proof (few_on_column h x (d - 1)).
    assert (downs (diagonal d) <= downs (to_column (d - 1))) by grows R.
    assert (ups (to_column (d - 1)) <= ups (diagonal (e - 1))) by grows R.
    replace (e - h) with (d - 1) by lia. lia.
Qed.

Theorem wide_waste : h mod 2 = 0 -> h <= w + 2 ->
  2 * (stones x w h - 1) + h / 2 + (w + 1) / (h - 1) <= (w + 1) * (h - 1).
Proof.
  intros Even ?. set (b := (w + 1) / (h - 1) - 1). set (d := h + b * (h - 1)).
  assert (0 <= b) by (pose proof (Z.div_le_lower_bound (w + 1) (h - 1) 1); lia).
  assert (h <= d <= w + 2) by (pose proof (Z.mul_div_le (w + 1) (h - 1)); subst d b; nia).
  pose proof (wide_bends b Even ltac:(easy) d eq_refl). pose proof (wide_diagonal d). pose proof (last_corner d).
  pose proof (few_on_diagonal h x d). assert (top (d - 1) <= 1).
  { pose proof (one_end x w h R ltac:(lia) 1 (d - 1)). pose proof (stone_range x (d - 1) 1).
    pose proof (stone_range x (d - 1 - 1) 2). unfold top. nia. }
  replace ((w + 1) / (h - 1)) with (b + 1) by (unfold b; ring). clearbody b d. lia.
Qed.

(** ** Tall boards *)

Lemma tall_diagonal d : w + 2 <= d <= h -> w - 1 <= 2 * (downs (diagonal d) - ups (diagonal (d - 1))).
Proof.
  intros. rewrite (at_diagonal w h x R) by lia.
  replace (diagonal d 1) with (w + 1) by (unfold to_diagonal; lia).
  replace (diagonal d h) with 0 by (unfold to_diagonal; lia).
  rewrite (whole_end_row x w h R) by lia. unfold in_row. rewrite (sum_empty 0) by easy.
  enough (2 * rises (fun r => s (d - r) r) (h - 1) <= d - 1 - (d - w - 1) + 1) by lia.
  apply rises_between; [intros ?; apply stone_bit|lia..|]. intros. apply (stone_outside w h); [easy|lia].
Qed.

Lemma tall_bends b : w mod 2 = 0 -> 0 <= b -> forall d, d = w + 2 + b * (w + 1) -> d <= h ->
  1 + b <= ups (diagonal (d - 1)).
Proof.
  intros Even B. pattern b. revert b B. apply from; [intros; apply first_corner; lia|].
  intros b B IH e E ?. set (d := e - w - 1). specialize (IH d). assert (w + 2 <= d) by nia.
  pose proof (tall_diagonal d). pose proof (at_row w h x R ltac:(lia) ltac:(lia) d).
  pose proof (few_runs w h x R ltac:(lia) d).
  assert (downs (diagonal d) <= downs (to_row w d)) by grows R.
  assert (ups (to_row w d) <= ups (diagonal (e - 1))) by grows R. lia.
Qed.

Theorem tall_waste : w mod 2 = 0 -> w + 2 <= h ->
  2 * (stones x w h - 1) + w / 2 + 1 + (h - 1) / (w + 1) <= (w + 1) * (h - 1).
Proof.
  intros Even ?. set (b := (h - 1) / (w + 1) - 1). set (d := w + 2 + b * (w + 1)).
  assert (0 <= b) by (pose proof (Z.div_le_lower_bound (h - 1) (w + 1) 1); lia).
  assert (w + 2 <= d <= h) by (pose proof (Z.mul_div_le (h - 1) (w + 1)); subst d b; nia).
  pose proof (tall_bends b Even ltac:(easy) d eq_refl). pose proof (tall_diagonal d). pose proof (last_corner d).
  replace ((h - 1) / (w + 1)) with (b + 1) by (unfold b; ring). clearbody b d. lia.
Qed.
End Zigzag.

(** With an odd number of rows a bend gains nothing, and the bound is the paper's. *)
Theorem zigzag_bounded w h : 6 <= w -> 6 <= h -> h <= w \/ w + 2 <= h /\ w mod 2 = 0 -> bounded w h (zigzag w h).
Proof.
  intros W H Shape x R. unfold zigzag. destruct (Z.leb_spec h w); [destruct (Z.eqb_spec (h mod 2) 0)|].
  - pose proof (wide_waste w h x R W H) as B. revert B. generalize ((w + 1) / (h - 1)). lia.
  - pose proof (upper_bound w h (h - 1) ltac:(lia) ltac:(lia) x R) as B. unfold least_waste in B.
    destruct (_ =? 2) in B; lia.
  - pose proof (tall_waste w h x R W H) as B. revert B. generalize ((h - 1) / (w + 1)). lia.
Qed.
