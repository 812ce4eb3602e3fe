(** * The longest winning path on n x n

    For every n, the longest winning path has [optimum n] stones. Paper: the theorems of sections 2.5
    and 3, with its table of lengths. [Statement.v] has the definitions. *)

From Hex Require Import Bound Frames Period Witnesses.
From Hex Require Export Statement.

(** [optimum] in the integers, past the exceptions. *)
Lemma optimum_formula n : (5 <= n)%nat -> n <> 9%nat ->
  let m := Z.of_nat n in Z.of_nat (optimum n) = (2 * m * m - m + 1) / 4 - (if m mod 8 =? 3 then 1 else 0).
Proof.
  intros Large Other m.
  assert (E : optimum n = ((2 * n * n - n + 1) / 4 - (if n mod 8 =? 3 then 1 else 0))%nat).
  { do 10 (destruct n as [|n]; [reflexivity || lia|]). reflexivity. }
  assert (Quarter : Z.of_nat ((2 * n * n - n + 1) / 4) = (2 * m * m - m + 1) / 4).
  { rewrite Nat2Z.inj_div. f_equal. nia. }
  assert (Residue : Z.of_nat (n mod 8) = m mod 8) by apply Nat2Z.inj_mod.
  assert (4 <= 2 * m * m - m + 1) by nia.
  rewrite E. destruct (Nat.eqb_spec (n mod 8) 3), (Z.eqb_spec (m mod 8) 3); lia.
Qed.

(** ** No path is longer *)

Lemma small_bound n : In n [1; 2; 3; 4; 5; 9]%nat -> bounded (Z.of_nat n) (Z.of_nat n) (Z.of_nat (optimum n)).
Proof.
  (* The claim is only about the last board of the sweep: before it, let every cell be a stone. *)
  set (claim := fun rows => if rows =? Z.of_nat n then Z.of_nat (optimum n) else Z.of_nat n * rows).
  intros I. replace (Z.of_nat (optimum n)) with (claim (Z.of_nat n)) by (unfold claim; now rewrite Z.eqb_refl).
  destruct n as [|k]; [cbn in I; lia|]. apply (swept Rows (S k) claim); [lia|].
  repeat destruct I as [[= <-]|I]; try contradiction; vm_compute; reflexivity.
Qed.

Lemma large_bound n : (6 <= n)%nat -> n <> 9%nat -> bounded (Z.of_nat n) (Z.of_nat n) (Z.of_nat (optimum n)).
Proof.
  intros ? ? x R. rewrite optimum_formula by lia. set (m := Z.of_nat n) in *.
  apply (upper_bound m m (m - 1)) in R; try lia. unfold least_waste in R.
  (* Write m = 4 q + r, so that the parity of m * m is plain. *)
  assert (exists q r, m = 4 * q + r /\ (r = 0 \/ r = 1 \/ r = 2 \/ r = 3)) as (q & r & E & Cases).
  { exists (m / 4), (m mod 4). lia. }
  set (k := stones x m m) in *. clearbody k m. subst m.
  destruct (Z.eqb_spec ((4 * q + r - 1) mod 8) 2), (Z.eqb_spec ((4 * q + r) mod 8) 3), Cases as [->|[->|[->| ->]]]; lia.
Qed.

(** ** Some path is as long *)

Lemma witnesses_win n : (1 <= n <= 20)%nat -> winning_path n n (witness n) /\ length (witness n) = optimum n.
Proof.
  intros N.
  assert (All : forallb (fun n => crossingb n n (witness n) && (length (witness n) =? optimum n)%nat) (seq 1 20) = true)
    by now vm_compute.
  destruct (proj1 (andb_true_iff _ _) (proj1 (forallb_forall _ _) All n ltac:(apply in_seq; lia))).
  split; [now apply crossingb_wins|now apply Nat.eqb_eq].
Qed.

Lemma witnesses_fit n : (13 <= n <= 20)%nat -> exists f, fits f (Z.of_nat n) (Z.of_nat n) (Z.of_nat (optimum n)).
Proof.
  intros N. destruct (witnesses_win n) as [_ <-]; [lia|].
  exists (match n with 14%nat => Obtuse | 18%nat => Bent | _ => Straight end). apply fitsb_sound.
  assert (I : In n (seq 13 8)) by (apply in_seq; lia). repeat destruct I as [<-|I]; now try vm_compute.
Qed.

Lemma all_fit n : (13 <= n)%nat -> exists f, fits f (Z.of_nat n) (Z.of_nat n) (Z.of_nat (optimum n)).
Proof.
  induction n as [n IH] using lt_wf_ind. intros. destruct (le_gt_dec n 20); [now apply witnesses_fit|].
  destruct (IH (n - 8)%nat) as [f F%framed]; try lia. exists f. rewrite optimum_formula in * by lia.
  set (m := Z.of_nat (n - 8)) in *. replace (Z.of_nat n) with (m + 8) by lia.
  replace ((m + 8) mod 8) with (m mod 8) by lia.
  replace (_ - _) with ((2 * m * m - m + 1) / 4 - (if m mod 8 =? 3 then 1 else 0) + 4 * (m + m) + 30) by lia. exact F.
Qed.

(** ** The theorem *)

Close Scope Z_scope.

Theorem longest_winning_path : forall n, 1 <= n ->
  (exists s, winning_path n n s /\ length s = optimum n) /\
  (forall s, winning_path n n s -> length s <= optimum n).
Proof.
  intros n N. split.
  - destruct (le_gt_dec n 20); [exists (witness n); now apply witnesses_win|].
    destruct (all_fit n) as [f (s & ? & ?)%fits_reached]; try lia. exists s. split; [easy|lia].
  - intros s W. apply Nat2Z.inj_le, (bounded_paths n n); [|easy].
    destruct (in_dec Nat.eq_dec n [1; 2; 3; 4; 5; 9]) as [|Other]; [now apply small_bound|].
    apply large_bound; cbn [In] in Other; lia.
Qed.
