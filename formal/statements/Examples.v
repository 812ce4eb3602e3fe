(** * The definitions are not vacuous

    A test that follows the definition of a winning path word for word, proved to agree with it. It accepts
    a path and rejects three near misses. Over all sets of cells it finds 1, 3 and 11 winning paths on
    1 x 1, 2 x 2 and 3 x 3. Paper: the first figure of section 1. *)

From Hex Require Import Minimal.

(** A walk of at most [steps] steps leads from [a] to row [h]. *)
Fixpoint descends (h : nat) (s : list cell) (steps : nat) (a : cell) : bool :=
  if row a =? Z.of_nat h then true else
  match steps with
  | O => false
  | S fewer => existsb (fun b => if holds s b then descends h s fewer b else false) (neighbours a)
  end.

Definition connectionb (h : nat) (s : list cell) : bool :=
  existsb (fun a => if row a =? 1 then descends h s (length s) a else false) s.

Lemma descends_sound h s steps :
  forall a, In a s -> descends h s steps a = true -> exists z, row z = Z.of_nat h /\ joined s a z.
Proof.
  induction steps as [|steps IH]; intros a A; cbn [descends]; destruct (Z.eqb_spec (row a) (Z.of_nat h));
    eauto using stay; try easy.
  intros (b & T & D)%existsb_exists. destruct (holds_spec s b); [|easy]. apply IH in D as (z & ? & ?); eauto using step.
Qed.

Lemma descends_complete h s p a z : induced p a z -> incl p s -> row z = Z.of_nat h ->
  forall steps, (length p <= steps)%nat -> descends h s steps a = true.
Proof.
  induction 1 as [a|a b z p P IH T _]; intros Part Z [|steps] L; cbn [descends length] in *; try lia.
  - now rewrite Z, Z.eqb_refl.
  - destruct (row a =? _); [easy|]. apply incl_cons_inv in Part as [_ Part]. apply existsb_exists. exists b.
    split; [easy|]. destruct (holds_spec s b) as [|[]]; [apply IH; auto; lia|eauto using induced_first].
Qed.

Lemma connectionb_spec h s : connectionb h s = true <-> connection h s.
Proof.
  unfold connectionb. rewrite existsb_exists. split.
  - intros (a & A & D). destruct (Z.eqb_spec (row a) 1); [|easy].
    apply descends_sound in D as (z & ? & ?); [|easy]. now exists a, z.
  - intros (a & z & Top & Z & J). exists a. split; [eauto using joined_first|].
    apply joined_induced in J as (p & P & Part). rewrite Top. apply (descends_complete h s p a z); auto.
    apply NoDup_incl_length; eauto using induced_nodup.
Qed.

Fixpoint distinct (s : list cell) : bool :=
  match s with [] => true | a :: rest => negb (holds rest a) && distinct rest end.

Lemma distinct_spec s : distinct s = true <-> NoDup s.
Proof.
  induction s as [|a rest IH]; [split; constructor|]. cbn [distinct]. rewrite NoDup_cons_iff, andb_true_iff, IH.
  destruct (holds_spec rest a); cbn; intuition congruence.
Qed.

Definition winningb (w h : nat) (s : list cell) : bool :=
  distinct s && forallb (on_boardb w h) s && connectionb h s && forallb (fun a => negb (connectionb h (without a s))) s.

Theorem winningb_spec w h s : winningb w h s = true <-> winning_path w h s.
Proof.
  unfold winningb, winning_path. rewrite !andb_true_iff, !forallb_forall, distinct_spec, connectionb_spec.
  assert (On : forall a, on_boardb w h a = true <-> on_board w h a) by (symmetry; apply reflect_iff, on_boardb_spec).
  setoid_rewrite On. setoid_rewrite negb_true_iff. setoid_rewrite <- not_true_iff_false.
  setoid_rewrite connectionb_spec.
  enough ((forall a, In a s -> ~ connection h (without a s)) <->
          (forall part, incl part s -> connection h part -> incl s part)) by tauto. split.
  - intros Needed part Part (a & z & ? & ? & J) v V. destruct (holds_spec part v); [easy|]. destruct (Needed v V).
    exists a, z. repeat split; auto. apply (joined_incl _ _ _ _ J). intros u U. apply in_without.
    split; [auto|congruence].
  - intros Least a A C. apply Least in C; [now apply C, in_without in A|]. now intros u []%in_without.
Qed.

Ltac decide_winning := rewrite <- winningb_spec; now vm_compute.

(**
<<
    a path       a gap        a chord      a spare stone
    X - -        X - -        X - -        X - X
     X X X        X - X        X X -        X - -
      - - X        - - X        X - -        X - -
>> *)
Example a_path : winning_path 3 3 [(1, 1); (1, 2); (2, 2); (3, 2); (3, 3)].
Proof. decide_winning. Qed.

Example a_gap : ~ winning_path 3 3 [(1, 1); (1, 2); (3, 2); (3, 3)].
Proof. decide_winning. Qed.

(** The walk a1, a2, b2, a3 visits each stone, but a2 touches a3. *)
Example a_chord : ~ winning_path 3 3 [(1, 1); (1, 2); (2, 2); (1, 3)].
Proof. decide_winning. Qed.

Example a_spare_stone : ~ winning_path 3 3 [(1, 1); (1, 2); (1, 3); (3, 1)].
Proof. decide_winning. Qed.

(** Cells touch along one diagonal, and not along the other. *)
Example the_short_diagonal : winning_path 2 2 [(2, 1); (1, 2)].
Proof. decide_winning. Qed.

Example the_long_diagonal : ~ winning_path 2 2 [(1, 1); (2, 2)].
Proof. decide_winning. Qed.

Fixpoint subsets (s : list cell) : list (list cell) :=
  match s with [] => [[]] | a :: rest => subsets rest ++ map (cons a) (subsets rest) end.

Definition cells (w h : nat) : list cell := list_prod (range 1 w) (range 1 h).

Example counts : map (fun n => count (winningb n n) (subsets (cells n n))) [1; 2; 3]%nat = [1; 3; 11].
Proof. now vm_compute. Qed.

Example lengths : map optimum (seq 1 12) = [1; 2; 5; 8; 11; 16; 23; 30; 37; 47; 57; 69]%nat.
Proof. now vm_compute. Qed.
