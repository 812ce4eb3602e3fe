(** * Kinks on the lines of a tall board

    A line is a row or a whole diagonal, with an empty cell beyond each end. A kink is a place where stones and empty
    cells fail to alternate along it. A reflection takes diagonals to rows, so [x] here is a position or its mirror
    image, and its lines are its rows. The path crosses each line an odd number of times, and that forces kinks. New. *)

From Hex Require Export Cuts.

Definition equal (a b : Z) : Z := 1 - a - b + 2 * a * b.
Definition kink (g : Z -> Z) (i : Z) : Z := equal (g (i - 1)) (g i).

Lemma equal_range a b : a = 0 \/ a = 1 -> b = 0 \/ b = 1 -> 0 <= equal a b <= 1.
Proof. now intros [-> | ->] [-> | ->]. Qed.

Lemma sum_telescopes n e : 0 <= n -> sum n (fun i => e i - e (i - 1)) = e n - e 0.
Proof. revert n. apply from; [rewrite sum_empty; lia|]. intros n ? IH. rewrite sum_next, IH, Z.add_simpl_r; lia. Qed.

(** Two sums agree if their terms differ by the steps of [e]. *)
Lemma sum_shifted e n f g : 0 <= n -> e n = e 0 -> (forall i, 1 <= i <= n -> f i = g i + (e i - e (i - 1))) ->
  sum n f = sum n g.
Proof. intros ? ? Terms. rewrite (sum_ext _ _ _ Terms), sum_add, sum_telescopes; lia. Qed.

Lemma sum_twice n f : sum n (fun i => 2 * f i) = 2 * sum n f.
Proof. sum_induction n; lia. Qed.

Section Lines.
Variables (w : Z) (x : position).
Notation s := (stone x).

Definition stones_round (i t : Z) : Z :=
  s i (t - 1) + s (i + 1) (t - 1) + s (i - 1) t + s (i + 1) t + s (i - 1) (t + 1) + s i (t + 1).
Definition kinks (t : Z) : Z := sum (w + 1) (kink (fun i => s i t)).

(** The steps from line [t] to the next, and the waste between the two. *)
Definition crossings (t : Z) : Z := across x (w + 1) t.
Definition strip_waste (t : Z) : Z := sum (w + 1) (down x t) + sum (w + 1) (up x t).

(** The lines from [first] to [last] lie between the two ends of the path. *)
Record is_band (first last : Z) : Prop := {
  band_sides : forall i t, i < 1 \/ w < i -> s i t = 0;
  band_down : forall i t, s (i - 1) t * s i t * s (i - 1) (t + 1) = 0;
  band_up : forall i t, s i t * s (i - 1) (t + 1) * s i (t + 1) = 0;
  band_degree : forall i t, first <= t <= last -> s i t * stones_round i t = 2 * s i t;
  band_entered : crossings (first - 1) mod 2 = 1;
}.

Hypothesis W : 0 <= w.
Hypothesis Sides : forall i t, i < 1 \/ w < i -> s i t = 0.
Notation filled := (in_row x (w + 1)).
Notation pairs := (along x (w + 1)).

Ltac shifted e :=
  unfold kinks, crossings, across, along, in_row; rewrite <- ?sum_twice, <- ?sum_add; apply (sum_shifted e);
  [lia|rewrite ?(Sides (w + 1)), ?(Sides 0) by lia; ring|
   intros i _; unfold kink, equal, down, up, waste, stones_round; rewrite ?Z.sub_add; ring].

Lemma all_places : w + 1 = sum (w + 1) (fun _ => 1).
Proof. rewrite sum_constant; lia. Qed.

Lemma kinks_and_runs t : kinks t + 2 * filled t = sum (w + 1) (fun _ => 1) + 2 * pairs t.
Proof. shifted (fun i => s i t). Qed.

Lemma line_degrees t : sum (w + 1) (fun i => s i t * stones_round i t) = crossings (t - 1) + crossings t + 2 * pairs t.
Proof. shifted (fun i => s i t * (s i (t - 1) + s (i + 1) (t - 1) + s (i + 1) t + s i (t + 1))). Qed.

Lemma strip_sums t :
  sum (w + 1) (down x t) + 2 * filled t + filled (t + 1) = sum (w + 1) (fun _ => 1) + pairs t + crossings t /\
  sum (w + 1) (up x t) + filled t + 2 * filled (t + 1) = sum (w + 1) (fun _ => 1) + pairs (t + 1) + crossings t.
Proof. split; [shifted (fun i => s i t + s i (t + 1))|shifted (fun i => s i (t + 1) + s i t * s i (t + 1))]. Qed.

Lemma few_pairs t : 0 <= pairs t <= kinks t.
Proof.
  split; [apply sum_nonneg|apply sum_le]; intros i; unfold kink, equal;
    destruct (stone_bit x i t) as [-> | ->], (stone_bit x (i - 1) t) as [-> | ->]; lia.
Qed.

Variables first last : Z.
Hypothesis Band : is_band first last.

Lemma three_cells a b c : a = 0 \/ a = 1 -> b = 0 \/ b = 1 -> c = 0 \/ c = 1 -> a * b * c = 0 ->
  0 <= waste a b c /\ a * (b + c) <= a /\ (a + b) * c <= c.
Proof. now intros [-> | ->] [-> | ->] [-> | ->]. Qed.

Lemma no_gain t i : 0 <= down x t i /\ 0 <= up x t i.
Proof. split; apply three_cells; auto using stone_bit; apply Band. Qed.

(** Two neighbours on the same side would touch each other. *)
Lemma few_crossings t : crossings t <= filled t /\ crossings t <= filled (t + 1).
Proof.
  split; [replace (crossings t) with (sum (w + 1) (fun i => s i t * (s (i - 1) (t + 1) + s i (t + 1))))|
          replace (filled (t + 1)) with (sum (w + 1) (fun i => s (i - 1) (t + 1)))].
  - apply sum_le. intros. apply three_cells; auto using stone_bit. apply Band.
  - shifted (fun i => s i t * s i (t + 1)).
  - apply sum_le. intros. apply three_cells; auto using stone_bit. apply Band.
  - shifted (fun i => - s i (t + 1)).
Qed.

Lemma both_sides t : first <= t <= last -> crossings (t - 1) + crossings t + 2 * pairs t = 2 * filled t.
Proof. intros. rewrite <- line_degrees. unfold in_row. rewrite <- sum_twice. apply sum_ext. intros. now apply Band. Qed.

Lemma odd_crossings t : first - 1 <= t -> t <= last -> crossings t mod 2 = 1.
Proof.
  revert t. refine (from _ _ _ _); [intros; apply Band|]. intros t ? ? ?. pose proof (both_sides (t + 1)) as Both.
  rewrite Z.add_simpl_r in Both. lia.
Qed.

Ltac on_line t :=
  pose proof all_places; pose proof (kinks_and_runs t); pose proof (few_pairs t); pose proof (both_sides t);
  pose proof (odd_crossings t); pose proof (odd_crossings (t - 1)); pose proof (few_crossings t);
  pose proof (few_crossings (t - 1)); rewrite Z.sub_add in *.

(** The parity cut. With no kink, each of an even number of stones would cross. *)
Theorem two_kinks t : w mod 4 = 3 -> first <= t <= last -> 2 <= kinks t.
Proof. intros. on_line t. lia. Qed.

(** With one kink a run must turn back, and then a triangle beside the line is wasted. *)
Lemma three_kinks t : w mod 4 = 0 -> first <= t <= last ->
  3 <= kinks t + 2 * sum (w + 1) (down x (t - 1)) + 2 * sum (w + 1) (up x t).
Proof.
  intros. pose proof (strip_sums t). pose proof (strip_sums (t - 1)).
  pose proof (proj1 (few_pairs (t + 1))). pose proof (proj1 (few_pairs (t - 1))).
  assert (Each : forall t, 0 <= sum (w + 1) (down x t) /\ 0 <= sum (w + 1) (up x t))
    by (split; apply sum_nonneg; apply no_gain).
  pose proof (Each t). pose proof (Each (t - 1)). clear Each. on_line t. lia.
Qed.

Theorem nearly_three_kinks j k m : w mod 4 = 0 -> 0 <= j -> first <= j + 2 -> j + k + 1 <= Z.min last m ->
  3 * k <= sum k (fun t => kinks (j + 1 + t)) + 2 * sum m strip_waste.
Proof.
  intros ? ? ? Last. unfold strip_waste. rewrite sum_add.
  set (downs := fun t => sum (w + 1) (down x t)). set (ups := fun t => sum (w + 1) (up x t)).
  assert (D : forall t, 0 <= downs t) by (intros; apply sum_nonneg, no_gain).
  assert (U : forall t, 0 <= ups t) by (intros; apply sum_nonneg, no_gain).
  destruct (Z.le_ge_cases k 0).
  { rewrite (sum_empty k) by easy. pose proof (sum_nonneg m _ D). pose proof (sum_nonneg m _ U). lia. }
  pose proof (sum_prefix (j + k) m _ D ltac:(lia)) as A. pose proof (sum_prefix (j + 1 + k) m _ U ltac:(lia)) as B.
  rewrite sum_stretch in A, B by lia. pose proof (sum_nonneg j _ D). pose proof (sum_nonneg (j + 1) _ U).
  pose proof (sum_le k (fun _ => 3) (fun t => kinks (j + 1 + t) + 2 * downs (j + t) + 2 * ups (j + 1 + t))) as Each.
  rewrite sum_constant, !sum_add, !sum_twice in Each by easy. lapply Each; [lia|]. intros t ?.
  replace (j + t) with (j + 1 + t - 1) by ring. apply three_kinks; lia.
Qed.
End Lines.
