(** * What an outside checker's verdict means

    On any board, every winning path of k or more stones satisfies the plain statement for k. So a proof that
    this formula has no solution, whoever checks it, shows that there is no such path. [plain_statement] is the
    checker's own statement with no listed cycle and no restriction, in terms that need no other file. *)

From Hex Require Export Rules.
From Hex Require Import BoardRules.

(** Variable (r - 1) w + c is 1 if the cell (c, r) is a stone, and else 0. *)
Definition variable (w : nat) (a : cell) : Z := (row a - 1) * Z.of_nat w + column a.
Definition assignment (w : nat) (s : list cell) (v : Z) : Z := Z.b2z (existsb (fun a => variable w a =? v) s).

(** The sum of coefficient times variable is at least the bound. *)
Record inequality := { terms : list (Z * Z); bound : Z }.

Definition total (value : Z -> Z) (terms : list (Z * Z)) : Z :=
  fold_right (fun t rest => fst t * value (snd t) + rest) 0 terms.
Definition satisfies (value : Z -> Z) (i : inequality) : Prop := bound i <= total value (terms i).

Definition plain_statement (w h : nat) (k : Z) : list inequality :=
  map (fun i => {| terms := map (fun t => (fst t, Zpos (snd t))) (summands i); bound := at_least i |})
      (board_inequalities (Z.of_nat w) (Z.of_nat h) [] [] [] k).

Lemma assignment_bit w h s v :
  winning_path w h s -> assignment w s (Zpos v) = Z.b2z (stones_as_bits (Z.of_nat w) s v).
Proof.
  intros (_ & On & _). unfold assignment, stones_as_bits. rewrite has_set_of, each_eq. f_equal. unfold lists_it.
  induction s as [|a s IH]; [easy|]. cbn [map existsb]. rewrite IH by auto using in_cons. f_equal.
  assert (0 < variable w a) by (destruct (On a); [now left|unfold variable; nia]).
  change (number _ a) with (Z.to_pos (variable w a)). lia.
Qed.

Theorem plain_statement_sound : forall w h k s,
  winning_path w h s -> k <= Z.of_nat (length s) ->
  forall i, In i (plain_statement w h k) -> satisfies (assignment w s) i.
Proof.
  intros w h k s W K. apply Forall_forall, Forall_map.
  eapply Forall_impl; [|apply (board_inequalities_sound w h s _ W (stones_as_bits_shows _ _ _ W)); easy].
  intros [listed n]. unfold solves, margin, satisfies, total. cbn [summands at_least terms bound]. revert n.
  induction listed as [|t listed IH]; intros n; lists; cbn [map fold_right fst snd]; [lia|].
  rewrite (assignment_bit w h) by easy. specialize (IH (n - fst t * Z.b2z (stones_as_bits (Z.of_nat w) s (snd t)))).
  lia.
Qed.

Corollary refuted_means_shorter : forall w h k,
  (forall value, (forall v, 0 <= value v <= 1) -> ~ Forall (satisfies value) (plain_statement w h k)) ->
  forall s, winning_path w h s -> Z.of_nat (length s) < k.
Proof.
  intros w h k Refuted s W. apply Z.nle_gt. intros K.
  apply (Refuted (assignment w s)); [intros; apply b2z_range|now apply Forall_forall, plain_statement_sound].
Qed.
