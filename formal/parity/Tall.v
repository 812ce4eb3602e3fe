(** * Bounds on tall boards with 3 or 0 columns modulo 4

    The diagonals that cross the whole board form a band. Each of them, and each row within the band, has two kinks, or
    nearly always three. The kinks need turns, and each turn is a wasted triangle. The two corners outside the band
    waste their own. New. *)

From Hex Require Import Crossings Drift Zigzag.
From Hex Require Export RectangleStatement Rules.

Section Tall.
Variables (w h : Z) (x : position).
Hypothesis R : rules w h x.
Hypothesis W : 6 <= w.
Hypothesis H : w + 2 <= h.

(** Row [t] of the mirror image is diagonal [w + 1 + t], from its top. *)
Definition mirror : position := fun v => x (w + 1 - fst v, snd v + fst v).
Notation steps := (h - w - 2).

Lemma mirrored i t c r : c + i = w + 1 -> r = t + i -> stone mirror i t = stone x c r.
Proof. intros. unfold stone, mirror. cbn [fst snd]. do 3 f_equal; lia. Qed.

Ltac triangle := apply (no_triangle w h x R); rewrite touch_near, same_cell; cbv [near fst snd]; lia.

Lemma rows_are_a_band : is_band w x 2 (h - 1).
Proof.
  constructor; intros; [apply (stone_outside w h); [easy|lia]|triangle..| |].
  - unfold stones_round. rewrite (degree_equation w h x i t R), degree_inner; lia.
  - generalize (whole_degrees x w h R ltac:(lia) 1). unfold crossings. change (2 - 1) with 1.
    rewrite degree_end, (rule_top _ _ _ R), (end_row_pairs x w h R), (no_pairs_outside x w h R _ (1 - 1)); lia.
Qed.

Lemma mirror_degree i t : stone mirror i t * stones_round mirror i t = stone mirror i t * degree h (t + i).
Proof.
  set (c := w + 1 - i). set (r := t + i). unfold stones_round.
  rewrite (mirrored i t c r), <- (degree_equation w h x c r R), (mirrored i (t - 1) c (r - 1)),
    (mirrored (i + 1) (t - 1) (c - 1) r),
    (mirrored (i - 1) t (c + 1) (r - 1)), (mirrored (i + 1) t (c - 1) (r + 1)), (mirrored (i - 1) (t + 1) (c + 1) r),
    (mirrored i (t + 1) c (r + 1)) by lia. ring.
Qed.

Lemma mirror_outside i t : i < 1 \/ w < i \/ t + i < 1 -> stone mirror i t = 0.
Proof. intros. apply (stone_outside w h x _ _ R). cbn [fst snd]. lia. Qed.

(** From the corner on, the crossings change their parity just at the top stone. *)
Lemma corner_crossings t : - w <= t -> t <= 0 -> (crossings w mirror t + in_row x (w + t) 1) mod 2 = 0.
Proof.
  revert t. refine (from _ _ _ _).
  - intros _. unfold crossings, across, in_row. rewrite (sum_empty (w + - w)), sum_zero; try lia. intros.
    now rewrite !(mirror_outside _ (- w)) by lia.
  - intros t ? IH ?. pose proof (line_degrees w mirror ltac:(lia) ltac:(intros; apply mirror_outside; lia) (t + 1))
      as Line.
    rewrite (sum_ext _ _ (fun i => 2 * stone mirror i (t + 1) + - (Z.b2z (i =? - t) * stone mirror i (t + 1)))) in Line.
    + rewrite sum_add, sum_twice, (sum_single _ (fun i => - _) (- t)), Z.eqb_refl, (mirrored (- t) _ (w + t + 1) 1),
        Z.add_simpl_r in Line;
        try lia; [|now intros i ->%Z.eqb_neq].
      unfold in_row in *. rewrite Z.add_assoc, sum_next by lia. cbn [Z.b2z] in Line. lia.
    + intros i ?. rewrite mirror_degree. unfold degree.
      destruct (Z.eqb_spec (t + 1 + i) 1), (Z.eqb_spec (t + 1 + i) h), (Z.eqb_spec i (- t)); cbn [Z.b2z]; lia.
Qed.

Lemma diagonals_are_a_band : is_band w mirror 1 (steps + 1).
Proof.
  constructor; intros; [apply mirror_outside; lia|triangle..| |].
  - rewrite mirror_degree. assert (1 <= i <= w \/ (i < 1 \/ w < i)) as [|] by lia;
      [rewrite degree_inner|rewrite mirror_outside]; lia.
  - generalize (corner_crossings 0). rewrite Z.add_0_r, (rule_top _ _ _ R). change (1 - 1) with 0. lia.
Qed.

(** The rows within the band have all their kinks in it. The two next to those may each have one outside. *)
Lemma kinks_of_rows : sum (h - 2 * w) (fun j => kinks w x (w + j)) - 2 <= sum (w + 1) (slant_kinks mirror steps).
Proof.
  set (at_ := fun i r => kink (fun c => stone x c r) (w + 1 + 1 - i)).
  assert (Range : forall i r, 0 <= at_ i r <= 1) by (intros; apply equal_range; apply stone_bit).
  assert (Column : forall i, 1 <= i <= w + 1 ->
    sum (h - 2 * w) (fun j => at_ i (w + j)) <= slant_kinks mirror steps i + Z.b2z (i =? 1) + Z.b2z (i =? w + 1)).
  { intros i ?. unfold slant_kinks. rewrite (sum_ext steps _ (fun t => at_ i (i + t)))
      by (intros t ?; unfold at_, kink; f_equal; apply mirrored; lia).
    assert (Some := fun r => proj1 (Range i r)). destruct (Z.le_ge_cases (h - 2 * w) 0).
    { rewrite sum_empty by easy. generalize (sum_nonneg steps _ (fun t => Some (i + t))) (b2z_range (i =? 1))
        (b2z_range (i =? w + 1)). lia. }
    generalize (sum_stretch i steps (at_ i)) (sum_stretch w (h - 2 * w) (at_ i)) (sum_prefix i w _ Some)
      (sum_prefix (w + (h - 2 * w)) (i + steps) _ Some).
    destruct (Z.eqb_spec i 1), (Z.eqb_spec i (w + 1)); cbn [Z.b2z]; try lia.
    - replace (w + (h - 2 * w)) with (i + steps + 1) by lia. rewrite sum_next by lia.
      generalize (Range i (i + steps + 1)). lia.
    - replace (sum i (at_ i)) with (sum (w + 1) (at_ i)) by now f_equal. rewrite sum_next by lia.
      generalize (Range i (w + 1)). lia. }
  apply sum_le in Column. rewrite !sum_add, (sum_single _ (fun i => Z.b2z (i =? 1)) 1),
    (sum_single _ (fun i => Z.b2z _) (w + 1)),
    !Z.eqb_refl, sum_swap in Column by (lia || now intros ? ->%Z.eqb_neq).
  rewrite (sum_ext (h - 2 * w) _ (fun j => kinks w x (w + j))) in Column
    by (intros; apply (sum_reverse _ (kink _)); lia).
  cbn [Z.b2z] in Column. lia.
Qed.

Notation downs d := (before h (down x) (to_diagonal w d)).

Lemma band_waste m : 0 <= m -> m <= steps -> downs (w + 2 + m) = downs (w + 2) +
  sum m (fun t => sum (w + 1) (up mirror t)).
Proof.
  revert m. refine (from 0 _ _ _); [now rewrite sum_empty, !Z.add_0_r|]. intros m ? IH ?.
  rewrite Z.add_assoc, before_next, IH, sum_next, <- Z.add_assoc by lia. do 2 f_equal.
  rewrite (sum_window _ _ (m + 1) (w + 1)); try lia.
  - apply sum_ext. intros i ?. rewrite !(proj2 (Z.leb_le _ _)) by lia. unfold down, up.
    set (r := m + 1 + i). set (c := w + 2 + m + 1 - r).
    rewrite (mirrored i (m + 1) (c - 1) r), (mirrored (i - 1) _ c r), (mirrored i _ (c - 1) (r + 1)) by lia.
    apply Z.mul_1_l.
  - intros r ? [|]; [rewrite (proj2 (Z.leb_gt _ (w + 1))), andb_false_r|rewrite (proj2 (Z.leb_gt 1 _))]; easy || lia.
Qed.

Definition half_waste : Z := (w + 1) * (h - 1) - 2 * (stones x w h - 1).

Lemma turns_are_waste : turns w mirror steps + w + 3 <= 2 * half_waste.
Proof.
  pose proof (first_corner w h x R W ltac:(lia) (w + 2)) as First.
  pose proof (last_corner w h x R W ltac:(lia) (w + 2 + steps)) as Last.
  rewrite band_waste, (at_diagonal w h x R) in Last by lia.
  replace (to_diagonal w (w + 2) 1) with (w + 1) in Last by (unfold to_diagonal; lia).
  replace (to_diagonal w (w + 2) h) with 0 in Last by (unfold to_diagonal; lia).
  rewrite (whole_end_row x w h R) in Last by lia. unfold in_row in Last. rewrite (sum_empty 0) in Last by easy.
  assert (Runs : kinks w mirror 1 + 2 * rises (fun r => stone x (w + 2 - r) r) (h - 1) = sum (w + 1) (fun _ => 1)).
  { unfold rises, kinks. rewrite (sum_window (h - 1) _ 0 (w + 1)), <- sum_twice, <- sum_add; try lia.
    - apply (sum_shifted (fun i => stone mirror i 1)); [lia|now rewrite !mirror_outside by lia|]. intros i _.
      unfold kink, equal.
      rewrite (mirrored i 1 (w + 2 - (0 + i + 1)) (0 + i + 1)), (mirrored (i - 1) 1 (w + 2 - (0 + i)) (0 + i)) by lia.
      ring.
    - intros. now rewrite (stone_outside w h x _ (i + 1)) by (easy || lia). }
  rewrite sum_constant in Runs by lia. unfold half_waste.
  rewrite (proj1 (all_turns w mirror steps ltac:(lia) ltac:(lia) diagonals_are_a_band)). lia.
Qed.

Lemma inner_lines : 1 <= steps ->
  sum (steps + 1) (kinks w mirror) = kinks w mirror 1 + sum (steps - 1) (fun t => kinks w mirror (1 + t)) +
    kinks w mirror (steps + 1).
Proof.
  intros. rewrite sum_next by lia. replace steps with (1 + (steps - 1)) at 1 by ring.
  now rewrite sum_stretch, (sum_last 1), (sum_empty (1 - 1)) by lia.
Qed.

Lemma at_least n k f : (forall i, 1 <= i <= n -> k <= f i) -> 0 <= k -> n * k <= sum n f.
Proof. intros. destruct (Z.le_ge_cases n 0); [rewrite sum_empty; nia|rewrite <- sum_constant; auto using sum_le]. Qed.

Lemma outer_turns : 0 <= kinks w mirror 1 <= turns w mirror steps /\ 0 <= kinks w mirror (steps + 1).
Proof.
  repeat split; [apply sum_nonneg|apply sum_le|apply sum_nonneg]; intros; apply (outer_kinks w mirror steps); try lia;
    exact diagonals_are_a_band.
Qed.

Theorem two_kinks_waste : 11 <= w -> w mod 4 = 3 ->
  w + 5 <= 2 * half_waste /\ 4 * h - 26 <= (w - 2) * (2 * half_waste - w + 3).
Proof.
  intros ? Three. pose proof turns_are_waste. pose proof outer_turns. pose proof diagonals_are_a_band as Band.
  pose proof (fun t => two_kinks w mirror ltac:(lia) (band_sides _ _ _ _ Band) _ _ Band t Three) as Diagonal.
  pose proof (fun t => two_kinks w x ltac:(lia) (band_sides _ _ _ _ rows_are_a_band) _ _ rows_are_a_band t Three)
    as Row.
  pose proof (Diagonal 1 ltac:(lia)). split; [lia|]. destruct (Z.eq_dec steps 0); [nia|].
  pose proof (odd_width w mirror steps ltac:(lia) ltac:(lia) Band (w / 2) ltac:(lia) ltac:(lia)) as Drift.
  unfold all_kinks in Drift. rewrite inner_lines in Drift by lia. pose proof kinks_of_rows.
  pose proof (at_least (steps - 1) 2 (fun t => kinks w mirror (1 + t)) ltac:(intros; apply Diagonal; lia)).
  pose proof (at_least (h - 2 * w) 2 (fun j => kinks w x (w + j)) ltac:(intros; apply Row; lia)).
  assert ((w - 2) * turns w mirror steps <= (w - 2) * (2 * half_waste - w - 3)) by (apply Z.mul_le_mono_nonneg_l; lia).
  lia.
Qed.

Theorem three_kinks_waste : w mod 4 = 0 -> 6 * h <= (w + 5) * (2 * half_waste - w + 8).
Proof.
  intros Four. pose proof turns_are_waste. pose proof outer_turns. pose proof diagonals_are_a_band as Band.
  destruct (Z.eq_dec steps 0); [nia|].
  pose proof (nearly_three_kinks w mirror ltac:(lia) (band_sides _ _ _ _ Band) _ _ Band 0 (steps - 1) steps Four)
    as Diagonals.
  pose proof (nearly_three_kinks w x ltac:(lia) (band_sides _ _ _ _ rows_are_a_band) _ _ rows_are_a_band (w - 1)
    (h - 2 * w) (h - 1) Four)
    as Rows.
  change (sum (h - 1) (strip_waste w x)) with (wasted x w h) in Rows. unfold strip_waste in Diagonals.
  rewrite Z.sub_add in Rows. rewrite sum_add in Diagonals. change (0 + 1) with 1 in Diagonals.
  pose proof (any_width w mirror steps ltac:(lia) ltac:(lia) Band) as Drift. unfold all_kinks in Drift.
  rewrite inner_lines in Drift by lia.
  pose proof kinks_of_rows. pose proof (all_turns w mirror steps ltac:(lia) ltac:(lia) Band).
  pose proof (waste_identity x w h R).
  assert ((w + 3) * turns w mirror steps <= (w + 3) * (2 * half_waste - w - 3)) by (apply Z.mul_le_mono_nonneg_l; lia).
  assert (wasted x w h = 2 * half_waste) by (unfold half_waste; lia). lia.
Qed.
End Tall.
