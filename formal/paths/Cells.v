(** * Cells and sets of cells

    Touching is symmetric, and is a linear condition. A set of stones has an indicator function.
    The paper takes these for granted. *)

From Coq Require Export Bool Lia List ZArith.
From Hex Require Export Statement.
Export ListNotations.
Global Open Scope Z_scope.

Global Unset Lia Cache.

(** Lets [lia] divide by constants. *)
Ltac Zify.zify_post_hook ::= Z.div_mod_to_equations.

(** Equal or touching. There is no "or" in it, so [lia] has no cases to try. *)
Definition near (a b : cell) : Prop :=
  -1 <= fst a - fst b <= 1 /\ -1 <= snd a - snd b <= 1 /\ -1 <= fst a + snd a - fst b - snd b <= 1.

Lemma same_cell (a b : cell) : a = b <-> fst a = fst b /\ snd a = snd b.
Proof. destruct a, b. apply pair_equal_spec. Qed.

Lemma touch_near a b : touch a b <-> near a b /\ a <> b.
Proof. destruct a, b. unfold touch, near. cbn. rewrite !same_cell. cbn. lia. Qed.

Lemma near_refl a : near a a.
Proof. unfold near. lia. Qed.

Lemma near_sym a b : near a b -> near b a.
Proof. unfold near. lia. Qed.

Lemma touch_is_near a b : touch a b -> near a b.
Proof. apply touch_near. Qed.

Lemma touch_differs a b : touch a b -> a <> b.
Proof. apply touch_near. Qed.

Lemma touch_sym a b : touch a b -> touch b a.
Proof. rewrite !touch_near. intuition auto using near_sym. Qed.

Definition sameb (a b : cell) : bool := if fst a =? fst b then snd a =? snd b else false.

Lemma sameb_spec a b : reflect (a = b) (sameb a b).
Proof.
  apply iff_reflect. rewrite same_cell. unfold sameb.
  destruct (Z.eqb_spec (fst a) (fst b)), (Z.eqb_spec (snd a) (snd b)); intuition congruence.
Qed.

Definition nearb (a b : cell) : bool :=
  let (dc, dr) := (fst a - fst b, snd a - snd b) in
  if Z.abs dc <=? 1 then (Z.abs dr <=? 1) && (Z.abs (dc + dr) <=? 1) else false.

Lemma nearb_spec a b : reflect (near a b) (nearb a b).
Proof.
  apply iff_reflect. unfold near, nearb.
  destruct (Z.leb_spec (Z.abs (fst a - fst b)) 1); [rewrite andb_true_iff, !Z.leb_le|]; lia.
Qed.

Definition on_boardb (w h : nat) (a : cell) : bool :=
  (1 <=? column a) && (column a <=? Z.of_nat w) && (1 <=? row a) && (row a <=? Z.of_nat h).

Lemma on_boardb_spec w h a : reflect (on_board w h a) (on_boardb w h a).
Proof. apply iff_reflect. unfold on_board, on_boardb. rewrite !andb_true_iff, !Z.leb_le. tauto. Qed.

Definition holds (stones : list cell) (a : cell) : bool := existsb (sameb a) stones.

Lemma holds_spec stones a : reflect (In a stones) (holds stones a).
Proof.
  induction stones as [|b rest IH]; cbn; [now constructor|].
  fold (holds rest a). destruct (sameb_spec a b), IH; constructor; intuition congruence.
Qed.

Definition without (a : cell) (stones : list cell) : list cell := filter (fun b => negb (sameb a b)) stones.

Lemma in_without a b stones : In b (without a stones) <-> In b stones /\ a <> b.
Proof. unfold without. rewrite filter_In. destruct (sameb_spec a b); cbn; intuition congruence. Qed.

(** How many items of a list pass a test. *)
Fixpoint count {A} (test : A -> bool) (items : list A) : Z :=
  match items with
  | [] => 0
  | a :: rest => Z.b2z (test a) + count test rest
  end.

Lemma b2z_range b : 0 <= Z.b2z b <= 1.
Proof. destruct b; cbn; lia. Qed.

Lemma count_le {A} (p q : A -> bool) items :
  (forall a, In a items -> p a = true -> q a = true) -> count p items <= count q items.
Proof.
  induction items as [|a rest IH]; cbn [count In]; intros H; [lia|].
  apply Z.add_le_mono; [|auto]. destruct (p a) eqn:E; [rewrite H by auto; lia|apply b2z_range].
Qed.

Lemma count_ext {A} (p q : A -> bool) items : (forall a, In a items -> p a = q a) -> count p items = count q items.
Proof. intros H. apply Z.le_antisymm; apply count_le; intros a Ha; now rewrite H. Qed.

Lemma count_none {A} (p : A -> bool) items : (forall a, In a items -> p a = false) -> count p items = 0.
Proof. induction items; cbn [count In]; intros H; [easy|]. rewrite H, IHitems; auto. Qed.

Lemma count_nonneg {A} (p : A -> bool) items : 0 <= count p items.
Proof. rewrite <- (count_none (fun _ => false) items) by easy. now apply count_le. Qed.

Lemma count_app {A} (p : A -> bool) s t : count p (s ++ t) = count p s + count p t.
Proof. induction s; cbn [count app]; lia. Qed.

Lemma count_map {A B} (f : A -> B) p items : count p (map f items) = count (fun a => p (f a)) items.
Proof. induction items; cbn [count map]; lia. Qed.

(** The [n] integers that start at [first]. *)
Fixpoint range (first : Z) (n : nat) : list Z :=
  match n with
  | O => []
  | S n => first :: range (first + 1) n
  end.

Lemma in_range n : forall first i, In i (range first n) <-> first <= i < first + Z.of_nat n.
Proof. induction n; intros; cbn [range In]; [|rewrite IHn]; lia. Qed.
