(** * The upper bound

    A region of side m >= 5 at an acute corner wastes at least (m + 1) / 2 + 1 triangles, and one more
    if m = 2 (mod 8). The regions at the two corners do not overlap, and that bounds the length.
    Paper: the two lemmas and the theorem of section 2.5, where m = n - 1. Here the board may be a rectangle. *)

From Hex Require Export Corner Divisibility HalfTurn.

Definition least_waste (m : Z) : Z := (m + 1) / 2 + 1 + (if m mod 8 =? 2 then 1 else 0).

Section Bound.
Variables w h m : Z.
Hypothesis M : 5 <= m <= w + 1.
Hypothesis H : m < h.

Lemma region_waste x : rules w h x -> least_waste m <= wasted_down x m + wasted_up x m.
Proof.
  intros R. assert (Up : 1 <= wasted_up x m).
  { destruct (corner_lemma w h x R) as (c & r & ? & ? & ? & <-); [lia|]. pose proof (up_nonneg x w h R) as N.
    transitivity (sum (m - r) (up x r)); [apply sum_term; auto with zarith|].
    apply (sum_term m (fun r => sum (m - r) (up x r))); auto using sum_nonneg with zarith. }
  pose proof (excess_identity x m w h R). pose proof (few_starts x m w h R). pose proof (one_end x w h R ltac:(lia) 1 m).
  pose proof (even_waste w h m x R). unfold least_waste, components in *. destruct (Z.eqb_spec (m mod 8) 2); lia.
Qed.

Lemma two_regions x : rules w h x ->
  wasted_down x m + wasted_up x m + (wasted_down (turned w h x) m + wasted_up (turned w h x) m) <= wasted x w h.
Proof.
  intros R. unfold wasted_down, wasted_up, wasted. rewrite <- !sum_add.
  set (strip := fun y r => sum (m - r + 1) (down y r) + sum (m - r) (up y r)).
  assert (Extend : forall y, sum m (strip y) = sum (h - 1) (strip y)).
  { intros y. rewrite (sum_split (h - 1) _ (h - 1 - m)), (sum_zero (h - 1 - m)); try lia.
    - rewrite Z.add_0_r. f_equal. lia.
    - intros. unfold strip. rewrite !sum_empty; lia. }
  rewrite sum_add. change (sum m (strip x) + sum m (strip (turned w h x)) <= wasted x w h).
  rewrite !Extend, <- (sum_reverse _ (strip (turned w h x))), <- sum_add by lia.
  apply sum_le. intros r ?. unfold strip. replace (h - 1 + 1 - r) with (h - r) by lia.
  rewrite (sum_ext _ _ _ (fun c _ => turned_down w h x (h - r) c)),
    (sum_ext _ _ _ (fun c _ => turned_up w h x (h - r) c)).
  replace (h - (h - r)) with r by lia.
  pose proof (sum_both_ends (w + 1) (down x r) (m - r + 1) (m - (h - r)) (down_nonneg x w h R r)).
  pose proof (sum_both_ends (w + 1) (up x r) (m - r) (m - (h - r) + 1) (up_nonneg x w h R r)). lia.
Qed.

Theorem upper_bound : bounded w h (((w + 1) * (h - 1) - least_waste m) / 2 + 1).
Proof.
  intros x R. pose proof (waste_identity x w h R). pose proof (two_regions x R). pose proof (region_waste x R).
  pose proof (region_waste (turned w h x) (turned_rules w h x ltac:(lia) R)). lia.
Qed.
End Bound.
