(** * Kinks drift, and turn only at a wasted triangle

    Take a band of lines, and count the flips down each column: the changes between stone and empty cell. Each kink of a
    line or of a slanting row takes one flip. From one column to the next the flips change only by the waste between
    them, so no column has more than [turns]. With an odd width the two sides together lose three columns' worth.
    New: docs/rectangle-proof.md has this proof in words. *)

From Hex Require Export Kinks.

Lemma sum_pairs n f : 0 <= n -> sum (2 * n) f = sum n (fun j => f (2 * j - 1) + f (2 * j)).
Proof.
  revert n. apply from; [now rewrite !sum_empty|]. intros n ? IH.
  rewrite (sum_next n), <- IH, (sum_last (2 * (n + 1))), (sum_last (_ - 1)), Z.add_assoc by lia. do 3 f_equal. ring.
Qed.

Section Halves.
(** The width is [2 n + 1]. *)
Variable n : Z.
Hypothesis N : 4 <= n.

Definition evens (m : Z) (f : Z -> Z) : Z := sum m (fun j => f (2 * j)).
Definition odds (m : Z) (f : Z -> Z) : Z := sum m (fun j => f (2 * j - 1)).
Definition lead (f : Z -> Z) : Z := odds (n + 1) f - evens (n + 1) f.

Lemma by_halves m f : 0 <= m -> sum (2 * m) f = odds m f + evens m f.
Proof. intros. now rewrite sum_pairs, sum_add. Qed.

Lemma lead_add f g : lead (fun i => f i + g i) = lead f + lead g.
Proof. unfold lead, odds, evens. rewrite !sum_add. ring. Qed.

(** What two neighbouring columns share does not add to the lead of the odd ones. *)
Lemma lead_shared e f g : e 1 = 0 -> e (2 * n + 3) = 0 -> (forall i, f i = g i + e i + e (i + 1)) -> lead f = lead g.
Proof.
  intros First Last Terms. enough (odds (n + 1) f + evens (n + 1) g = odds (n + 1) g + evens (n + 1) f)
    by (unfold lead; lia).
  unfold odds, evens. rewrite <- !sum_add. apply (sum_shifted (fun j => - e (2 * j + 1))); [lia|..].
  - replace (2 * (n + 1) + 1) with (2 * n + 3) by ring. change (2 * 0 + 1) with 1. lia.
  - intros j _. rewrite !Terms, Z.sub_add. replace (2 * (j - 1) + 1) with (2 * j - 1) by ring. ring.
Qed.

(** The flips that the kinks [k] of an outer line leave unused. *)
Definition unused (k : Z -> Z) : Z := 2 * sum (2 * (n - 1)) k + 2 * evens n k - 2 * k (2 * n + 1).

(** On the line [g], [stops] marks the stones with no neighbour in the band. *)
Lemma outer_line g stops : bits g -> g 0 = 0 -> g (2 * (n + 1)) = 0 ->
  (forall i, 0 <= stops i <= g i /\ g (i - 1) + g i + g (i + 1) - 2 <= stops i <= g (i - 1) + g (i + 1)) ->
  3 * lead stops <= 3 + sum (2 * (n + 1)) (kink g) + unused (kink g).
Proof.
  intros Bits Left Right Stops.
  assert (Far : forall m, 0 <= m ->
    3 * (odds m stops - evens m stops) + 2 * g (2 * m) <= 3 * odds m (kink g) + 5 * evens m (kink g)).
  { unfold odds, evens. apply from; [rewrite !sum_empty by easy; change (2 * 0) with 0; lia|]. intros m ? IH.
    rewrite !sum_next by easy.
    pose proof (Stops (2 * (m + 1) - 1)) as A. pose proof (proj1 (Stops (2 * (m + 1)))). clear Stops.
    unfold kink at 2 4, equal. rewrite Z.sub_add in A. replace (2 * (m + 1) - 1 - 1) with (2 * m) in * by ring.
    destruct (Bits (2 * m)) as [E|E], (Bits (2 * (m + 1) - 1)) as [F|F], (Bits (2 * (m + 1))) as [G|G];
      rewrite E, F, G in *; lia. }
  specialize (Far (n - 1) ltac:(lia)). unfold unused, lead. rewrite !by_halves by lia. unfold odds, evens in *.
  rewrite !(sum_next n), !(sum_last n) by lia. revert Far.
  generalize (sum (n - 1) (fun j => kink g (2 * j - 1))) (sum (n - 1) (fun j => kink g (2 * j))).
  generalize (Stops (2 * n - 1)) (Stops (2 * n)) (Stops (2 * n + 1)) (proj1 (Stops (2 * (n + 1)))). clear Stops.
  unfold kink, equal. replace (2 * (n + 1) - 1) with (2 * n + 1) by ring.
  replace (2 * n + 1 + 1) with (2 * (n + 1)) by ring.
  replace (2 * n - 1 - 1) with (2 * (n - 1)) by ring. rewrite Z.sub_add, Z.add_simpl_r, Right.
  destruct (Bits (2 * (n - 1))) as [-> | ->], (Bits (2 * n - 1)) as [-> | ->], (Bits (2 * n)) as [-> | ->],
    (Bits (2 * n + 1)) as [-> | ->]; lia.
Qed.

(** The flips [f] go up by [rise] and down by [fall]. The kinks [k] of the first line are among the falls, and the kinks
    [l] of the last, counted from the other side, among the rises. *)
Lemma few_flips f rise fall k l (turns := sum (2 * (n + 1)) fall) :
  (forall i, 0 <= i -> f i + sum i fall = sum i rise) -> f (2 * (n + 1)) = 0 ->
  (forall i, 0 <= k i <= fall i) -> (forall i, 0 <= l i <= rise (2 * (n + 1) + 1 - i)) ->
  rise 2 <= fall 1 + l (2 * n + 1) -> fall (2 * n + 1) <= rise (2 * (n + 1)) + k (2 * n + 1) ->
  sum (2 * (n + 1)) f <= (2 * n - 2) * turns + 3 * lead f - unused k - unused l.
Proof.
  intros F Last K L Left Right. assert (Fall : forall i, 0 <= fall i) by (intros i; specialize (K i); lia).
  assert (Rise : forall i, 0 <= rise i).
  { intros i. specialize (L (2 * (n + 1) + 1 - i)). replace (_ - (_ - i)) with i in L by ring. lia. }
  assert (All : sum (2 * (n + 1)) rise = turns) by (rewrite <- F, Last; easy || lia).
  assert (Most : forall i, 0 <= i <= 2 * (n + 1) -> f i + sum i k + sum (2 * (n + 1) - i) l <= turns).
  { intros i ?. rewrite <- All, (sum_split _ rise (2 * (n + 1) - i)) by lia. replace (_ - (_ - i)) with i by ring.
    rewrite <- F, <- !Z.add_assoc by easy. apply Z.add_le_mono_l, Z.add_le_mono; apply sum_le; intros;
      apply K || apply L. }
  assert (Some : forall i, 0 <= sum i k /\ 0 <= sum i l) by (split; apply sum_nonneg; apply K || apply L).
  assert (Step : forall i, 1 <= i -> f i + fall i = f (i - 1) + rise i).
  { intros i ?. generalize (F i) (F (i - 1)). rewrite !(sum_last i); lia. }
  assert (Lead : lead f + evens (n + 1) rise = evens (n + 1) fall).
  { enough (odds (n + 1) f + evens (n + 1) rise = evens (n + 1) f + evens (n + 1) fall) by (unfold lead; lia).
    unfold odds, evens. rewrite <- !sum_add. apply sum_ext. intros. rewrite Step; lia. }
  (* The columns next to the two sides share one [turns], and each other even column has at most one. *)
  assert (Middle : forall m, 2 <= m -> m <= n - 2 -> evens m f + sum (2 * (n - 1)) l <= f 2 + (m - 1) * turns).
  { unfold evens. refine (from 2 _ _ _).
    - rewrite (sum_last 2), (sum_last (2 - 1)), (sum_empty (_ - 1 - 1)) by easy. generalize (Most 4) (Some 4).
      replace (2 * (n + 1) - 4) with (2 * (n - 1)) by ring. change (2 * (2 - 1)) with 2. change (2 * 2) with 4. lia.
    - intros m ? ? ?. rewrite sum_next by lia.
      generalize (Most (2 * (m + 1))) (Some (2 * (m + 1))) (Some (2 * (n + 1) - 2 * (m + 1))). lia. }
  assert (Falls : evens n k + fall (2 * (n + 1)) <= evens (n + 1) fall).
  { unfold evens. rewrite sum_next by lia. apply Z.add_le_mono_r, sum_le. intros. apply K. }
  assert (Rises : evens n l + rise 1 <= odds (n + 1) rise).
  { unfold odds, evens. rewrite <- (sum_reverse (n + 1)), sum_next by lia.
    replace (2 * (n + 1 + 1 - (n + 1)) - 1) with 1 by ring.
    apply Z.add_le_mono_r, sum_le. intros j _. replace (_ - 1) with (2 * (n + 1) + 1 - 2 * j) by ring. apply L. }
  generalize (Middle (n - 2)) (Most (2 * (n - 1))) (Some (2 * (n + 1) - 2 * (n - 1))) (Step 1) (Step 2)
    (Step (2 * n + 1))
    (Step (2 * (n + 1))) (F 0) (Fall 2) (Rise (2 * n + 1)).
  replace (2 * (n + 1) - 1) with (2 * n + 1) by ring. rewrite Z.add_simpl_r, !(sum_empty 0) by easy.
  change (1 - 1) with 0. change (2 - 1) with 1. clearbody turns. clear F K L Fall Rise Most Some Step Middle.
  assert (evens (n + 1) f = evens (n - 2) f + f (2 * (n - 1)) + f (2 * n) + f (2 * (n + 1))).
  { unfold evens. rewrite sum_next, sum_last, (sum_last (n - 1)) by lia. do 4 f_equal. ring. }
  rewrite (by_halves (n + 1)) in * by lia. unfold unused, lead in *. lia.
Qed.
End Halves.

Section Band.
(** The band has the lines from 1 to [m + 1]. *)
Variables (w : Z) (x : position).
Notation s := (stone x).
Notation kink_of t := (kink (fun i => s i t)).

Definition flips (m i : Z) : Z := sum m (fun t => 1 - equal (s i t) (s i (t + 1))).
Definition rise (m i : Z) : Z := 2 * sum m (fun t => down x t i) + kink_of (m + 1) i.
Definition fall (m i : Z) : Z := 2 * sum m (fun t => up x t i) + kink_of 1 i.
Definition slant_kinks (m i : Z) : Z := sum m (fun t => equal (s i t) (s (i - 1) (t + 1))).
Definition turns (m : Z) : Z := sum (w + 1) (fall m).
Definition all_kinks (m : Z) : Z := sum (m + 1) (kinks w x) + sum (w + 1) (slant_kinks m).

Lemma one_column m i : 0 <= m ->
  flips m i + fall m i = flips m (i - 1) + rise m i /\
  flips m i + fall m i = sum (m + 1) (fun t => kink_of t i) + slant_kinks m i.
Proof.
  unfold flips, rise, fall, slant_kinks. revert m.
  apply from; [rewrite sum_next, !sum_empty by easy; cbn [Z.add]; lia|].
  intros m ? IH. rewrite (sum_next (m + 1)), !(sum_next m) in * by lia. revert IH.
  repeat match goal with |- context [sum m ?f] => generalize (sum m f); intros ? end.
  unfold kink, equal, down, up, waste. lia.
Qed.

Lemma kinks_take_flips m : 0 <= m -> all_kinks m = sum (w + 1) (flips m) + turns m.
Proof.
  intros. unfold all_kinks, turns, kinks. rewrite sum_swap, <- !sum_add. apply sum_ext. intros. symmetry.
  now apply one_column.
Qed.

Variable m : Z.
Hypothesis M : 0 <= m.
Hypothesis W : 0 <= w.
Hypothesis Band : is_band w x 1 (m + 1).
Notation Sides := (band_sides _ _ _ _ Band).

Lemma no_flips i : i < 1 \/ w < i -> flips m i = 0.
Proof. intros. apply sum_zero. intros. now rewrite !Sides. Qed.

Lemma flips_so_far i : 0 <= i -> flips m i + sum i (fall m) = sum i (rise m).
Proof.
  revert i. apply from; [rewrite no_flips, !sum_empty; lia|]. intros i ? ?. rewrite !sum_next by easy.
  generalize (proj1 (one_column m (i + 1) M)). rewrite Z.add_simpl_r. lia.
Qed.

Lemma outer_kinks i : 0 <= kink_of 1 i <= fall m i /\ 0 <= kink_of (m + 1) i <= rise m i.
Proof.
  assert (Range : forall t, 0 <= kink_of t i) by (intros; apply equal_range; apply stone_bit).
  generalize (Range 1) (Range (m + 1)) (sum_nonneg m _ (fun t => proj1 (no_gain w x _ _ Band t i)))
    (sum_nonneg m _ (fun t => proj2 (no_gain w x _ _ Band t i))). unfold rise, fall. lia.
Qed.

Lemma all_turns : turns m = 2 * sum m (fun t => sum (w + 1) (up x t)) + kinks w x 1 /\
                  turns m = 2 * sum m (fun t => sum (w + 1) (down x t)) + kinks w x (m + 1).
Proof.
  rewrite !(sum_swap m), <- !sum_twice. unfold kinks. rewrite <- !sum_add. split; [easy|].
  generalize (flips_so_far (w + 1)). rewrite no_flips by lia. intros E. apply E. lia.
Qed.

Theorem any_width : all_kinks m <= (w + 1) * turns m.
Proof.
  rewrite kinks_take_flips, sum_next, no_flips by lia.
  enough (sum w (flips m) <= sum w (fun _ => turns m)) by (rewrite sum_constant in *; lia). apply sum_le. intros i ?.
  generalize (flips_so_far i) (flips_so_far (w + 1)). rewrite (no_flips (w + 1)) by lia.
  pose proof (sum_prefix i (w + 1) (rise m) ltac:(intros j; generalize (outer_kinks j); lia)).
  pose proof (sum_nonneg i (fall m) ltac:(intros j; generalize (outer_kinks j); lia)). unfold turns. lia.
Qed.

Variable n : Z.
Hypothesis N : 4 <= n.
Hypothesis Odd : w = 2 * n + 1.

Definition stops_below (t i : Z) : Z := s i t * (1 - s (i - 1) (t + 1) - s i (t + 1)).
Definition stops_above (t i : Z) : Z := s i t * (1 - s i (t - 1) - s (i + 1) (t - 1)).

(** The odd columns and the even ones share every step between them, so they have the same flips but for the outer
    lines. *)
Lemma lead_of_flips j : 0 <= j -> j <= m -> lead n (flips j) = lead n (stops_below 1) + lead n (stops_above (j + 1)).
Proof.
  revert j. refine (from 0 _ _ _); [intros _|intros j ? IH ?; rewrite <- (Z.add_0_r (lead n (flips _)))].
  all: assert (Line : forall t, 1 <= t <= m + 1 ->
    lead n (stops_below t) + lead n (stops_above t) = lead n (fun _ => 0));
    [intros t T; rewrite <- lead_add; apply (lead_shared n N (fun i => s (i - 1) t * s i t));
     [now rewrite Sides by lia|rewrite Sides by lia; ring|]; intros i; generalize (band_degree _ _ _ _ Band i t T);
     unfold stops_below, stops_above, stones_round; rewrite Z.add_simpl_r; lia|].
  - now rewrite Line by lia.
  - replace (lead n (flips (j + 1))) with (lead n (fun i => flips j i + stops_below (j + 1) i +
      stops_above (j + 1 + 1) i)).
    + specialize (Line (j + 1)). rewrite !lead_add. unfold lead at 3 in Line. unfold odds, evens in Line. lia.
    + symmetry. apply (lead_shared n N (fun i => s i (j + 1) * s (i - 1) (j + 1 + 1)));
        [rewrite (Sides (1 - 1)) by lia; ring|now rewrite Sides by lia|].
      intros i. unfold flips, stops_below, stops_above. rewrite sum_next, !Z.add_simpl_r by easy.
      unfold equal at 2. ring.
Qed.

Lemma stops_range t i : 1 <= t <= m + 1 -> forall stops, stops = stops_below t i \/ stops = stops_above t i ->
  0 <= stops <= s i t /\ s (i - 1) t + s i t + s (i + 1) t - 2 <= stops <= s (i - 1) t + s (i + 1) t.
Proof.
  intros T stops. generalize (band_degree _ _ _ _ Band i t T) (band_up _ _ _ _ Band i t)
    (band_down _ _ _ _ Band (i + 1) (t - 1))
    (stone_range x (i - 1) t) (stone_range x (i + 1) t).
  unfold stops_below, stops_above, stones_round. rewrite Z.add_simpl_r, Z.sub_add.
  destruct (stone_bit x i t) as [-> | ->]; [lia|].
  destruct (stone_bit x i (t + 1)) as [-> | ->], (stone_bit x i (t - 1)) as [-> | ->];
    generalize (stone_range x (i - 1) (t + 1)) (stone_range x (i + 1) (t - 1)); lia.
Qed.

(** A wasted triangle next to a side brings one of the other direction at that side. *)
Lemma at_the_sides t : down x t 2 <= up x t 1 /\ up x t w <= down x t (w + 1).
Proof.
  generalize (band_down _ _ _ _ Band 2 t) (band_up _ _ _ _ Band w t). unfold down, up.
  rewrite Z.add_simpl_r, (Sides (1 - 1)), (Sides (w + 1)) by lia. change (2 - 1) with 1. unfold stone.
  split; repeat destruct (x _); easy.
Qed.

Theorem odd_width : all_kinks m <= (w - 2) * turns m + 6 + kinks w x 1 + kinks w x (m + 1).
Proof.
  set (last := fun i => s (w + 1 - i) (m + 1)). assert (E : w + 1 = 2 * (n + 1)) by lia.
  assert (Mirror : forall i, kink last i = kink_of (m + 1) (w + 1 + 1 - i)).
  { intros. unfold kink, last, equal. replace (w + 1 - (i - 1)) with (w + 1 + 1 - i) by ring.
    replace (w + 1 + 1 - i - 1) with (w + 1 - i) by ring. ring. }
  assert (Top : 3 * lead n (stops_below 1) <= 3 + kinks w x 1 + unused n (kink_of 1)).
  { unfold kinks. rewrite E. apply outer_line; try apply Sides; try lia; [intros ?; apply stone_bit|].
    intros. apply stops_range; auto with zarith. }
  assert (Bottom : 3 * lead n (stops_above (m + 1)) <= 3 + kinks w x (m + 1) + unused n (kink last)).
  { unfold kinks. rewrite <- sum_reverse, <- (sum_ext _ _ _ (fun i _ => Mirror i)), E by lia.
    replace (lead n _) with (lead n (fun i => stops_above (m + 1) (w + 1 - i))).
    - apply outer_line; try apply Sides; try lia; [intros ?; apply stone_bit|]. intros i. unfold last.
      replace (w + 1 - (i - 1)) with (w + 1 - i + 1) by ring. replace (w + 1 - (i + 1)) with (w + 1 - i - 1) by ring.
      generalize (stops_range (m + 1) (w + 1 - i) ltac:(lia) _ (or_intror eq_refl)). lia.
    - unfold lead, odds, evens. f_equal; rewrite <- sum_reverse by lia; [apply sum_ext; intros; f_equal; lia|].
      apply (sum_shifted (fun j => - stops_above (m + 1) (2 * j)));
        [lia|unfold stops_above; now rewrite !(Sides (2 * _)) by lia|].
      intros j _. replace (w + 1 - _) with (2 * (j - 1)) by lia. ring. }
  enough (sum (w + 1) (flips m) <= (2 * n - 2) * turns m +
    3 * lead n (flips m) - unused n (kink_of 1) - unused n (kink last))
    by (rewrite kinks_take_flips, lead_of_flips in * by lia; replace (w - 2) with (2 * n - 1) by lia; lia).
  unfold turns. rewrite E. apply (few_flips n N _ (rise m)); rewrite <- ?E, <- ?Odd.
  - exact flips_so_far.
  - apply no_flips. lia.
  - apply outer_kinks.
  - intros. rewrite Mirror. apply outer_kinks.
  - rewrite Mirror. replace (w + 1 + 1 - w) with 2 by ring.
    generalize (outer_kinks 1) (sum_le m _ _ (fun t _ => proj1 (at_the_sides t))). unfold rise, fall. lia.
  - generalize (outer_kinks (w + 1)) (sum_le m _ _ (fun t _ => proj2 (at_the_sides t))). unfold rise, fall. lia.
Qed.
End Band.
