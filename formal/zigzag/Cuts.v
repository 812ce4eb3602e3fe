(** * The waste before a seam

    A seam is a column, a row or a diagonal that crosses the board. Count the wasted triangles of each direction that
    lie before it. Both counts grow as the seam moves on, and their difference depends only on the runs of stones along
    the seam and on which ends of the path lie before it. New: the paper has this for one diagonal, in section 2.4. *)

From Hex Require Export Waste.

(** The runs that start at the second to the last of the first [n + 1] terms of a sequence of zeros and ones. *)
Definition rises (g : Z -> Z) (n : Z) : Z := sum n (fun i => g (i + 1) * (1 - g i)).

Definition bits (g : Z -> Z) : Prop := forall i, g i = 0 \/ g i = 1.

Section Rises.
Variable g : Z -> Z.
Hypothesis Bits : bits g.

(** Each run needs a zero before it. *)
Lemma rises_between low high n : low <= high -> 1 <= low -> (forall i, i <= low \/ high < i -> g i = 0) ->
  2 * rises g n <= high - low + 1.
Proof.
  intros ? ? Outside. unfold rises.
  enough (2 * sum n (fun i => g (i + 1) * (1 - g i)) <= Z.max 0 (Z.min (n + 1) (high + 1) - low) + g (n + 1))
    by (pose proof (Outside (n + 1)); pose proof (Bits (n + 1)); lia).
  sum_induction n; [pose proof (Bits (n + 1)); lia|]. pose proof (Outside (n + 1)). pose proof (Outside (n + 1 + 1)).
  destruct (Bits (n + 1)) as [A|A], (Bits (n + 1 + 1)) as [B|B]; rewrite A, B in *; lia.
Qed.

(** The runs among the terms from the second to the [n]th. *)
Definition inner_runs (n : Z) : Z := rises g n + g 1 * g 2 - g (n + 1) * (1 - g n).

Lemma few_inner_runs n : 2 <= n -> 2 * inner_runs n <= n.
Proof.
  intros. unfold inner_runs, rises. rewrite sum_last by lia.
  enough (S : forall k, 1 <= k -> 2 * (sum k (fun i => g (i + 1) * (1 - g i)) + g 1 * g 2) <= k + g (k + 1))
    by (specialize (S (n - 1)); pose proof (Bits (n - 1 + 1)); lia).
  apply from.
  - rewrite sum_last, sum_empty by lia. change (1 + 1) with 2. destruct (Bits 2) as [-> | ->]; lia.
  - intros k ? IH. rewrite sum_next by lia.
    destruct (Bits (k + 1)) as [A|A], (Bits (k + 1 + 1)) as [B|B]; rewrite A, B in *; lia.
Qed.

Lemma runs_hold_stones n : 2 <= n -> inner_runs n <= sum n g /\ inner_runs n <= sum n (fun i => g (i + 1)).
Proof.
  assert (S : forall k, 1 <= k -> rises g k + g 1 * g 2 <= Z.min (sum (k + 1) g) (sum k (fun i => g (i + 1)))).
  { unfold rises. apply from.
    - rewrite sum_next, !(sum_last 1), !sum_empty by lia. change (1 + 1) with 2. pose proof (Bits 1). lia.
    - intros k ? IH. rewrite (sum_next (k + 1)), !(sum_next k) in * by lia.
      pose proof (Bits (k + 1 + 1)). destruct (Bits (k + 1)) as [E|E]; rewrite E in *; lia. }
  intros. specialize (S (n - 1)). pose proof (Bits (n + 1)). unfold inner_runs, rises in *. rewrite Z.sub_add in S.
  rewrite !(sum_last n (fun i => _ (i + 1))), (sum_last n (fun i => _ * _)); lia.
Qed.
End Rises.

Lemma stone_bit x c r : stone x c r = 0 \/ stone x c r = 1.
Proof. pose proof (stone_range x c r). lia. Qed.

(** The runs on a seam of a wide board, apart from the end rows. *)
Definition column_runs (h : Z) (x : position) (c : Z) : Z := inner_runs (stone x c) (h - 1).
Definition diagonal_runs (h : Z) (x : position) (d : Z) : Z := inner_runs (fun r => stone x (d - r) r) (h - 1).

Lemma few_on_column h x c : 3 <= h -> 2 * column_runs h x c <= h - 1.
Proof. intros. apply few_inner_runs; [intros ?; apply stone_bit|lia]. Qed.

Lemma few_on_diagonal h x d : 3 <= h -> 2 * diagonal_runs h x d <= h - 1.
Proof. intros. apply few_inner_runs; [intros ?; apply stone_bit|lia]. Qed.

Section Cuts.
Variables (w h : Z) (x : position).
Hypothesis R : rules w h x.
Hypothesis W : 0 <= w.
Hypothesis H : 2 <= h.
Notation s := (stone x).
Notation runs := (runs x).

(** The waste [f] among the first [n r] triangles of each strip [r]. *)
Definition before (f : Z -> Z -> Z) (n : Z -> Z) : Z := sum (h - 1) (fun r => sum (n r) (f r)).

Definition to_column (c r : Z) : Z := c.
Definition to_row (last r : Z) : Z := if r <? last then w + 1 else 0.
(** Diagonal [d] has the cells whose column and row add up to [d]. Before it lie [to_diagonal d] triangles that point
    down, and [to_diagonal (d - 1)] that point up. *)
Definition to_diagonal (d r : Z) : Z := Z.max 0 (Z.min (w + 1) (d - r)).

Lemma before_grows f n m : (forall r c, 0 <= f r c) -> (forall r, 1 <= r < h -> n r <= m r) -> before f n <= before f m.
Proof. intros F Less. apply sum_le. intros. apply sum_prefix; auto with zarith. Qed.

(** The same, with a wasted triangle between the two. *)
Lemma before_gains f n m r c : (forall r c, 0 <= f r c) -> (forall r, 1 <= r < h -> 0 <= n r <= m r) ->
  1 <= r < h -> n r < c <= m r -> f r c = 1 -> before f n + 1 <= before f m.
Proof.
  intros F Less Row Between One. unfold before.
  assert (Only : sum (h - 1) (fun i => Z.b2z (i =? r)) = 1).
  { rewrite (sum_single _ _ r), Z.eqb_refl; [easy|lia|]. now intros j ->%Z.eqb_neq. }
  rewrite <- Only at 2. rewrite <- sum_add. apply sum_le. intros i ?. specialize (Less i).
  destruct (Z.eqb_spec i r) as [->|]; cbn [Z.b2z]; [|pose proof (sum_prefix (n i) (m i) (f i) (F i)); lia].
  pose proof (sum_prefix (n r) (c - 1) (f r) (F r)). pose proof (sum_prefix c (m r) (f r) (F r)).
  pose proof (sum_last c (f r)). lia.
Qed.

Lemma before_next f d : before f (to_diagonal (d + 1)) =
  before f (to_diagonal d) + sum (h - 1) (fun r => Z.b2z ((1 <=? d + 1 - r) && (d + 1 - r <=? w + 1)) * f r (d +
    1 - r)).
Proof.
  clear R H. unfold before. rewrite <- sum_add. apply sum_ext. intros r _. unfold to_diagonal.
  destruct (Z.leb_spec 1 (d + 1 - r)), (Z.leb_spec (d + 1 - r) (w + 1)); cbn [andb Z.b2z];
    [rewrite sum_last, Z.mul_1_l by lia; do 2 f_equal|rewrite Z.add_0_r; f_equal..]; lia.
Qed.

Lemma runs_in_end_row n r : r = 1 \/ r = h -> runs n r = in_row x n r.
Proof. intros. unfold Waste.runs. rewrite (end_row_pairs x w h R); lia. Qed.

Lemma few_runs r : 2 * runs (w + 1) r <= w + 1.
Proof.
  replace (runs (w + 1) r) with (rises (fun i => s (i - 1) r) (w + 1)).
  - pose proof (rises_between (fun i => s (i - 1) r) (fun _ => stone_bit _ _ _) 1 (w + 1) (w + 1)) as S.
    replace (w + 1 - 1 + 1) with (w + 1) in S by ring. apply S; try lia. intros. apply (stone_outside w h); [easy|lia].
  - apply Z.add_move_r. unfold rises, along, in_row. rewrite <- sum_add. apply sum_ext. intros.
    rewrite Z.add_simpl_r. ring.
Qed.

Ltac by_strips k :=
  unfold rises; refine (from 0 _ _ _); [rewrite !(sum_empty 0)
    by easy; cbn [Z.add]|intros k ? ?; rewrite !(sum_next k) by easy].

Theorem at_column c : 0 <= c ->
  before (down x) (to_column c) =
  before (up x) (to_column c) - in_row x c 1 + in_row x c h + rises (s c) (h - 1) + s c 1 - s c h.
Proof.
  intros. unfold before, to_column.
  enough (E : forall k, 0 <= k -> sum k (fun r => sum c (down x r)) =
    sum k (fun r => sum c (up x r)) - runs c 1 + runs c (k + 1) + rises (s c) k + s c 1 - s c (k + 1))
    by (rewrite E, Z.sub_add, !runs_in_end_row; lia).
  by_strips k; [lia|]. rewrite (strip_to_column x w h R c (k + 1)) by easy. lia.
Qed.

Theorem at_diagonal d :
  before (down x) (to_diagonal d) =
  before (up x) (to_diagonal (d - 1)) + to_diagonal d 1 - to_diagonal d h
  - in_row x (to_diagonal d 1) 1 + in_row x (to_diagonal d h) h - rises (fun r => s (d - r) r) (h - 1).
Proof.
  unfold before.
  enough (E : forall k, 0 <= k -> sum k (fun r => sum (to_diagonal d r) (down x r)) =
    sum k (fun r => sum (to_diagonal (d - 1) r) (up x r)) + to_diagonal d 1 - to_diagonal d (k + 1)
    - runs (to_diagonal d 1) 1 + runs (to_diagonal d (k + 1)) (k + 1) - rises (fun r => s (d - r) r) k)
    by (rewrite E, Z.sub_add, !runs_in_end_row; lia).
  by_strips k; [lia|]. set (r := k + 1) in *.
  replace (to_diagonal (d - 1) r) with (to_diagonal d (r + 1)) by (unfold to_diagonal; lia).
  assert (Cases : d - r <= 0 \/ 1 <= d - r <= w + 1 \/ w + 1 < d - r) by lia. destruct Cases as [?|[?|?]].
  - replace (to_diagonal d r) with 0 in * by (unfold to_diagonal; lia).
    replace (to_diagonal d (r + 1)) with 0 by (unfold to_diagonal; lia).
    rewrite (stone_outside w h x _ (r + 1)) by auto with zarith. unfold Waste.runs, in_row, along in *.
    rewrite !(sum_empty 0) in * by easy. lia.
  - replace (to_diagonal d r) with (d - (r + 1) + 1) in * by (unfold to_diagonal; lia).
    replace (to_diagonal d (r + 1)) with (d - (r + 1)) by (unfold to_diagonal; lia).
    rewrite (strip_to_diagonal x w h R) by lia. replace (d - r) with (d - (r + 1) + 1) by ring. lia.
  - replace (to_diagonal d r) with (w + 1) in * by (unfold to_diagonal; lia).
    replace (to_diagonal d (r + 1)) with (w + 1) by (unfold to_diagonal; lia).
    rewrite (strip_to_column x w h R (w + 1) r), !(right_edge x w h R) by lia. lia.
Qed.

Theorem at_row last : 1 <= last <= h ->
  before (down x) (to_row last) = before (up x) (to_row last) - 1 + runs (w + 1) last.
Proof.
  intros. unfold before.
  enough (E : forall k, 0 <= k -> sum k (fun r => sum (to_row last r) (down x r)) =
    sum k (fun r => sum (to_row last r) (up x r)) - runs (w + 1) 1 + runs (w + 1) (Z.min last (k + 1))).
  { rewrite E, Z.min_l, (runs_in_end_row _ 1), (whole_end_row x w h R W); lia. }
  by_strips k; [rewrite Z.min_r; lia|]. unfold to_row at 2 4. destruct (Z.ltb_spec (k + 1) last).
  - rewrite (strip_to_column x w h R (w + 1) (k + 1)), !(right_edge x w h R), Z.min_r in * by lia. lia.
  - rewrite !(sum_empty 0), Z.min_l in * by lia. lia.
Qed.

(** The whole board wastes as many triangles of each direction. *)
Theorem all_down : 2 * (stones x w h - 1) + before (down x) (to_column (w + 1)) = (w + 1) * (h - 1).
Proof.
  pose proof (waste_identity x w h R W H) as All. unfold wasted in All. rewrite sum_add in All.
  pose proof (at_column (w + 1)) as Even. unfold rises in Even.
  rewrite !(whole_end_row x w h R W), !(right_edge x w h R), (sum_zero (h - 1) (fun i => _ * _)) in Even; try lia.
  - unfold before, to_column in *. lia.
  - intros. rewrite (right_edge x w h R); lia.
Qed.
End Cuts.
