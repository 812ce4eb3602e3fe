(** * The sweep repeats itself

    Suppose that [period] more lines raise no entry of some table by more than [gain]. Then they do so
    again and again, and finitely many tables bound the boards of every length. New: the paper has
    no bound for rectangles. *)

From Hex Require Export SweepSound.

Section Period.
(** Lines of [n] cells, and the bound that is claimed for each number of lines. *)
Variables (a : axis) (n : nat) (claim : Z -> Z).

Definition onward (is_first is_last : bool) : moves :=
  match a with
  | Rows => successors n (fun _ => is_first) (fun _ => is_last) true
  | Columns => successors n (fun i => i =? 1) (fun i => i =? Z.of_nat n) false
  end.
Definition next (is_first is_last : bool) : table -> table := advance (onward is_first is_last).

(** The table after [k] lines, and whether the claim has held for each board of up to [k] lines. *)
Fixpoint sweep (k : nat) : table * bool :=
  match k with
  | O => (start n, true)
  | S before =>
      let (table, held) := sweep before in
      let is_first := (before =? 0)%nat in
      (next is_first false table, held && allows_only n (claim (Z.of_nat k)) (next is_first true table))
  end.

(** The same after [k + 1] lines, but it works out the moves of each state only once. *)
Fixpoint quick_sweep (k : nat) : table * bool * moves * moves :=
  match k with
  | O => (sweep 1, onward false false, onward false true)
  | S before =>
      let '(table, held, inner, last) := quick_sweep before in
      let inner := remember inner table in
      let last := match a with Rows => remember last table | Columns => inner end in
      (advance inner table, held && allows_only n (claim (Z.of_nat (S k))) (advance last table), inner, last)
  end.
Definition quickly (k : nat) : table * bool := match k with O => sweep 0 | S k => fst (fst (quick_sweep k)) end.

Lemma quickly_same k : quickly k = sweep k.
Proof.
  destruct k as [|k]; [easy|].
  enough (exists inner last, quick_sweep k = (sweep (S k), inner, last) /\
                             forall s, inner s = onward false false s /\ last s = onward false true s)
    as (? & ? & E & _) by (unfold quickly; now rewrite E).
  induction k as [|k IH]; [now eexists _, _|]. destruct IH as (inner & last & E & Same).
  cbn [quick_sweep]. rewrite E. remember (S k) as before eqn:B. cbn [sweep]. destruct (sweep before) as [table held].
  assert (Inner : forall s, remember inner table s = onward false false s)
    by (intros; rewrite remember_same; apply Same).
  set (last' := match a with Rows => _ | Columns => _ end).
  assert (Last : forall s, last' s = onward false true s).
  { intros s. generalize (Inner s) (Same s). unfold last', onward. destruct a; [|easy].
    now rewrite (remember_same last). }
  eexists _, _. rewrite (advance_same _ _ _ Inner), (advance_same _ _ _ Last). subst before. now split; [reflexivity|].
Qed.

Definition strip_bounded (length k : Z) : Prop :=
  bounded (fst (place a (Z.of_nat n) length)) (snd (place a (Z.of_nat n) length)) k.

Lemma sweep_next k : fst (sweep (S k)) = next (k =? 0)%nat false (fst (sweep k)).
Proof. cbn [sweep]. now destruct (sweep k). Qed.

Lemma sweep_held k : snd (sweep k) = true ->
  forall j, (j < k)%nat -> allows_only n (claim (Z.of_nat (S j))) (next (j =? 0)%nat true (fst (sweep j))) = true.
Proof.
  induction k as [|k IH]; [easy|]. cbn [sweep]. destruct (sweep k) eqn:E. intros [? ?]%andb_true_iff j ?.
  destruct (Nat.eq_dec j k) as [->|]; [now rewrite E|apply IH; auto; lia].
Qed.

Hypothesis N : (1 <= n)%nat.

Section Position.
Variables (length : Z) (x : position).
Hypothesis R : rules (fst (place a (Z.of_nat n) length)) (snd (place a (Z.of_nat n) length)) x.
Hypothesis L : 1 <= length.

Lemma has_rows : 1 <= snd (place a (Z.of_nat n) length).
Proof. destruct a; cbn; lia. Qed.

Lemma next_tracks table gain t is_first is_last :
  0 <= t < length -> (is_first = true <-> t = 0) -> (is_last = true <-> t + 1 = length) ->
  tracks a n length x table gain t -> tracks a n length x (next is_first is_last table) gain (t + 1).
Proof.
  intros T First Last. pose proof has_rows as H. unfold next, onward.
  destruct a; apply advance_tracks; auto; try discriminate.
  all: intros; apply eq_true_iff_eq; cbn; rewrite Z.eqb_eq, ?First, ?Last; lia.
Qed.

(** Table [k] may stand for a later line [t], if it has passed the first line. *)
Lemma sweep_tracks gain k t : 0 <= t -> (k = 0%nat <-> t = 0) -> tracks a n length x (fst (sweep k)) gain t ->
  forall j, t + Z.of_nat j < length -> tracks a n length x (fst (sweep (j + k))) gain (t + Z.of_nat j).
Proof.
  intros ? ? T. induction j as [|j IH]; intros; [now rewrite Z.add_0_r|].
  cbn [Nat.add]. rewrite sweep_next. replace (t + Z.of_nat (S j)) with (t + Z.of_nat j + 1) by lia.
  apply next_tracks; rewrite ?Nat.eqb_eq; try apply IH; lia.
Qed.

Lemma from_the_start k : Z.of_nat k < length -> tracks a n length x (fst (sweep k)) 0 (Z.of_nat k).
Proof. intros. rewrite <- (Nat.add_0_r k) at 1. apply (sweep_tracks 0 0 0); try easy. now apply start_tracks. Qed.

Lemma finishes k gain most : snd (sweep most) = true -> (k < most)%nat -> (k = 0%nat <-> length = 1) ->
  tracks a n length x (fst (sweep k)) gain (length - 1) ->
  stones x (fst (place a (Z.of_nat n) length)) (snd (place a (Z.of_nat n) length)) <= claim (Z.of_nat (S k)) + gain.
Proof.
  intros Held ? ? T. eapply last_table; [easy|apply has_rows| |now apply (sweep_held most)].
  rewrite <- (Z.sub_add 1 length) at 2. apply next_tracks; rewrite ?Nat.eqb_eq; auto; lia.
Qed.
End Position.

Theorem swept k : snd (quickly (S k)) = true -> strip_bounded (Z.of_nat (S k)) (claim (Z.of_nat (S k))).
Proof.
  rewrite quickly_same. intros Held x R. rewrite <- (Z.add_0_r (claim _)).
  apply (finishes _ x R) with (S k); auto; try lia.
  replace (Z.of_nat (S k) - 1) with (Z.of_nat k) by lia. apply from_the_start; auto; lia.
Qed.

Definition repeats (lead period : nat) (gain : Z) : bool :=
  let (table, held) := quickly (period + lead) in
  (0 <? lead)%nat && (0 <? period)%nat && held && within gain table (fst (quickly lead)).

Theorem periodic lead period gain :
  repeats lead period gain = true ->
  (forall length, Z.of_nat lead < length -> claim (length + Z.of_nat period) = claim length + gain) ->
  forall length, 1 <= length -> strip_bounded length (claim length).
Proof.
  unfold repeats. rewrite !quickly_same, (surjective_pairing (sweep (period + lead))), !andb_true_iff, !Nat.ltb_lt.
  intros [[[Lead Period] Held] Within] Claim length L x R.
  destruct (Z.le_gt_cases length (Z.of_nat lead)).
  { replace length with (Z.of_nat (S (Z.to_nat (length - 1)))) at 3 by lia. rewrite <- (Z.add_0_r (claim _)).
    apply (finishes _ x R L _ _ _ Held); try lia.
    rewrite <- (Z2Nat.id (length - 1)) at 2 by lia. apply from_the_start; auto; lia. }
  assert (Laps : forall j, 0 <= j -> Z.of_nat lead + j * Z.of_nat period < length ->
                 tracks a n length x (fst (sweep lead)) (j * gain) (Z.of_nat lead + j * Z.of_nat period)).
  { refine (from 0 _ _ _); [rewrite Z.add_0_r; now apply from_the_start|]. intros j ? IH ?.
    replace (Z.of_nat lead + (j + 1) * Z.of_nat period) with (Z.of_nat lead + j * Z.of_nat period + Z.of_nat period)
      by ring.
    apply covers_less with (so_far a n x (fun _ => true) (Z.of_nat lead + j * Z.of_nat period + Z.of_nat period)
      - j * gain - gain); [|lia].
    apply (within_covers _ _ _ _ _ Within), sweep_tracks; try apply IH; auto; nia. }
  assert (Claims :
    forall l, Z.of_nat lead < l -> forall j, 0 <= j -> claim (l + j * Z.of_nat period) = claim l + j * gain).
  { intros l ?. apply from; [now rewrite !Z.add_0_r|]. intros j ? IH.
    rewrite !Z.mul_add_distr_r, !Z.mul_1_l, !Z.add_assoc, Claim, IH; nia. }
  assert (exists j r,
    0 <= j /\ (r < period)%nat /\ length = Z.of_nat (S (r + lead)) + j * Z.of_nat period) as (j & r & ? & ? & E).
  { exists ((length - 1 - Z.of_nat lead) / Z.of_nat period),
      (Z.to_nat ((length - 1 - Z.of_nat lead) mod Z.of_nat period)). nia. }
  rewrite E at 3. rewrite Claims by lia. apply (finishes _ x R L _ _ _ Held); try nia.
  replace (length - 1) with (Z.of_nat lead + j * Z.of_nat period + Z.of_nat r) by lia.
  apply sweep_tracks; try apply Laps; auto; nia.
Qed.
End Period.
