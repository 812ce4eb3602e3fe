(** * Finite sums

    [sum n f] is f 1 + ... + f n. The paper's counts of stones and of triangles are such sums. *)

From Hex Require Export Cells.

Fixpoint sum_nat (n : nat) (f : Z -> Z) : Z :=
  match n with
  | O => 0
  | S k => sum_nat k f + f (Z.of_nat n)
  end.

Definition sum (n : Z) (f : Z -> Z) : Z := sum_nat (Z.to_nat n) f.

Lemma sum_empty n f : n <= 0 -> sum n f = 0.
Proof. now destruct n. Qed.

Lemma sum_next n f : 0 <= n -> sum (n + 1) f = sum n f + f (n + 1).
Proof.
  intros. unfold sum. replace (Z.to_nat (n + 1)) with (S (Z.to_nat n)) by lia.
  cbn [sum_nat]. do 2 f_equal. lia.
Qed.

Lemma sum_last n f : 1 <= n -> sum n f = sum (n - 1) f + f n.
Proof. intros. replace n with (n - 1 + 1) at 1 3 by lia. apply sum_next. lia. Qed.

Global Opaque sum.

(** Induction from any integer upwards. *)
Lemma from (first : Z) (P : Z -> Prop) :
  P first -> (forall n, first <= n -> P n -> P (n + 1)) -> forall n, first <= n -> P n.
Proof. intros. apply (Z.le_ind P) with (n := first); auto. now intros ? ? ->. Qed.

Lemma sum_induction (P : Z -> Prop) :
  (forall n, n <= 0 -> P n) -> (forall n, 0 <= n -> P n -> P (n + 1)) -> forall n, P n.
Proof. intros H0 H n. destruct (Z.le_ge_cases n 0); [auto|]. apply (from 0); auto with zarith. Qed.

Ltac sum_induction n :=
  induction n as [n Hn|n Hn IH] using sum_induction; intros;
  [rewrite !(sum_empty n) by lia|rewrite !(sum_next n) by lia].

Lemma sum_le n f g : (forall i, 1 <= i <= n -> f i <= g i) -> sum n f <= sum n g.
Proof. sum_induction n; [lia|]. apply Z.add_le_mono; auto with zarith. Qed.

Lemma sum_ext n f g : (forall i, 1 <= i <= n -> f i = g i) -> sum n f = sum n g.
Proof. intros H. apply Z.le_antisymm; apply sum_le; intros; rewrite H; lia. Qed.

Lemma sum_zero n f : (forall i, 1 <= i <= n -> f i = 0) -> sum n f = 0.
Proof. sum_induction n; [lia|]. rewrite IH, H; auto with zarith. Qed.

Lemma sum_constant n k : 0 <= n -> sum n (fun _ => k) = n * k.
Proof. revert n. apply from; [now rewrite sum_empty|]. intros n ? IH. rewrite sum_next, IH; lia. Qed.

Lemma sum_add n f g : sum n (fun i => f i + g i) = sum n f + sum n g.
Proof. sum_induction n; lia. Qed.

Lemma sum_nonneg n f : (forall i, 0 <= f i) -> 0 <= sum n f.
Proof. intros. rewrite <- (sum_zero n (fun _ => 0)) by easy. now apply sum_le. Qed.

Lemma sum_prefix k n f : (forall i, 0 <= f i) -> k <= n -> sum k f <= sum n f.
Proof.
  intros H. revert n. apply from; [lia|]. intros n ? ?. destruct (Z.le_gt_cases 0 n).
  - rewrite sum_next by lia. specialize (H (n + 1)). lia.
  - rewrite !sum_empty; lia.
Qed.

Lemma sum_term n f i : (forall i, 0 <= f i) -> 1 <= i <= n -> f i <= sum n f.
Proof.
  intros H ?. transitivity (sum i f); [|now apply sum_prefix].
  rewrite sum_last by lia. pose proof (sum_nonneg (i - 1) f H). lia.
Qed.

Lemma sum_two_terms n f i j : (forall i, 0 <= f i) -> 1 <= i < j -> j <= n -> f i + f j <= sum n f.
Proof.
  intros H ? ?. transitivity (sum j f); [|now apply sum_prefix].
  rewrite sum_last by lia. pose proof (sum_term (j - 1) f i H). lia.
Qed.

Lemma sum_single n f i : 1 <= i <= n -> (forall j, j <> i -> f j = 0) -> sum n f = f i.
Proof.
  sum_induction n; [lia|]. destruct (Z.eq_dec i (n + 1)) as [->|].
  - rewrite sum_zero; auto with zarith.
  - rewrite IH, (H0 (n + 1)); auto with zarith.
Qed.

(** The last [k] terms, from the far end. *)
Lemma sum_split n f k : 0 <= k -> k <= n -> sum n f = sum (n - k) f + sum k (fun i => f (n + 1 - i)).
Proof.
  intros H. pattern k. revert k H. apply from.
  - rewrite Z.sub_0_r, (sum_empty 0); lia.
  - intros k ? IH ?. rewrite IH, sum_next, (sum_last (n - k)) by lia.
    replace (n - (k + 1)) with (n - k - 1) by lia. replace (n + 1 - (k + 1)) with (n - k) by lia. lia.
Qed.

Lemma sum_reverse n f : 0 <= n -> sum n (fun i => f (n + 1 - i)) = sum n f.
Proof. intros. rewrite (sum_split n f n), (sum_empty (n - n)); lia. Qed.

(** A stretch from each end, where the two do not overlap. *)
Lemma sum_both_ends n f j k :
  (forall i, 0 <= f i) -> j <= n -> k <= n -> j + k <= n -> sum j f + sum k (fun i => f (n + 1 - i)) <= sum n f.
Proof.
  intros H ? ? ?. destruct (Z.le_ge_cases k 0).
  - rewrite (sum_empty k) by lia. pose proof (sum_prefix j n f H). lia.
  - rewrite (sum_split n f k) by lia. pose proof (sum_prefix j (n - k) f H). lia.
Qed.

(** A stretch of [k] terms, after the first [j]. *)
Lemma sum_stretch j k f : 0 <= j -> 0 <= k -> sum (j + k) f = sum j f + sum k (fun i => f (j + i)).
Proof.
  intros J. revert k. apply from; [rewrite Z.add_0_r, (sum_empty 0); lia|].
  intros k ? IH. rewrite (Z.add_assoc j), !sum_next, IH, (Z.add_assoc j) by lia. lia.
Qed.

Lemma sum_window n f j k : 0 <= j -> 0 <= k -> j + k <= n ->
  (forall i, 1 <= i <= n -> i <= j \/ j + k < i -> f i = 0) ->
  sum n f = sum k (fun i => f (j + i)).
Proof.
  intros ? ? ? Outside. replace n with (j + k + (n - j - k)) at 1 by ring.
  rewrite !sum_stretch, (sum_zero j), (sum_zero (n - j - k)); intros; try apply Outside; lia.
Qed.

Lemma sum_swap m n (f : Z -> Z -> Z) : sum m (fun i => sum n (f i)) = sum n (fun j => sum m (fun i => f i j)).
Proof.
  induction m as [m Hm|m Hm IH] using sum_induction.
  - rewrite sum_empty, sum_zero; auto using sum_empty.
  - rewrite sum_next, IH, <- sum_add by lia. apply sum_ext. intros. now rewrite sum_next.
Qed.

Lemma range_last n : forall first, range first (S n) = range first n ++ [first + Z.of_nat n].
Proof.
  induction n; intros; [cbn; f_equal; lia|].
  change (range first (S (S n))) with (first :: range (first + 1) (S n)).
  rewrite IHn. cbn [range app]. do 3 f_equal. lia.
Qed.

Lemma count_range p n : count p (range 1 n) = sum (Z.of_nat n) (fun i => Z.b2z (p i)).
Proof.
  induction n; [now rewrite sum_empty|].
  rewrite range_last, count_app, IHn, Nat2Z.inj_succ, <- Z.add_1_r, sum_next, (Z.add_comm 1) by lia. cbn [count]. lia.
Qed.
