(** * The count of stones as clauses

    A totalizer over the empty cells, with the order and the numbers that the certificate formats fix. Each node of a
    binary tree has outputs 1, 2, 3, ... Invariant: output j can be set to "j or more of the cells below this
    node are empty", and then all its clauses hold. With 1 empty cell on the left and 2 on the right, the
    clause "left 1 and right 2 give 3" holds because output 3 is then true. *)

From Coq Require Import Permutation.
From Hex Require Export BoardRules Lrat.

Fixpoint sorted_in (before : cell -> cell -> bool) (a : cell) (s : list cell) : list cell :=
  match s with [] => [a] | b :: rest => if before a b then a :: s else b :: sorted_in before a rest end.

Definition span (of : cell -> Z) (s : list cell) : Z :=
  match map of s with [] => 0 | first :: rest => fold_left Z.max rest first - fold_left Z.min rest first end.

(** Any order is sound. This one cuts across the longer side. *)
Definition arranged (s : list cell) : list cell :=
  let by_keys (major minor : cell -> Z) a b := (major a <? major b) || (major a =? major b) && (minor a <=? minor b) in
  fold_right (sorted_in (if span column s <=? span row s then by_keys row column else by_keys column row)) [] s.

Lemma arranged_same s : Permutation s (arranged s).
Proof.
  unfold arranged. set (before := if _ <=? _ then _ else _). clearbody before. induction s as [|a s IH]; [easy|].
  cbn [fold_right]. rewrite IH at 1. clear. induction (fold_right _ _ _) as [|b t IH]; cbn; [easy|].
  destruct (before a b); [easy|]. now rewrite perm_swap, IH.
Qed.

(** Each output with its j, the first variable that is still free, and the clauses. *)
Record node := Node { outputs : list (Z * literal); free : positive; clauses : list clause }.

Definition output (first : positive) (j : Z) : literal := (Z.to_pos (Zpos first + j - 1), true).

Definition sum_clauses (left right : list (Z * literal)) (first : positive) (most : Z) : list clause :=
  let premises outputs := (0, []) :: map (fun o => (fst o, [opposite (snd o)])) outputs in
  let on_the_right := premises right in
  let clause_for l r :=
    let j := fst l + fst r in if (1 <=? j) && (j <=? most) then [snd l ++ snd r ++ [output first j]] else [] in
  flat (fun l => flat (clause_for l) on_the_right) (premises left).

Fixpoint tree (w cap : Z) (depth : nat) (s : list cell) (first : positive) : node :=
  match depth, s with
  | _, [a] => Node [(1, (number w a, false))] first []
  | S less, _ :: _ =>
      let (s, half) := (arranged s, Nat.div2 (length s)) in
      let left := tree w cap less (firstn half s) first in
      let right := tree w cap less (skipn half s) (free left) in
      let most := Z.max 0 (Z.min (size s) cap) in
      Node (map (fun j => (j, output (free right) j)) (from_to 1 most)) (Z.to_pos (Zpos (free right) + most))
           (cat (clauses left) (cat (clauses right) (sum_clauses (outputs left) (outputs right) (free right) most)))
  | _, _ => Node [] first []
  end.

Definition counter (w h k : Z) : list clause :=
  let cap := size (cells w h) - k + 1 in
  if cap <=? 0 then [[(1%positive, true)]; [(1%positive, false)]] else
  let root := tree w cap 64 (cells w h) (Z.to_pos (w * h + 1)) in
  cat (clauses root) (flat (fun o => if fst o =? cap then [[opposite (snd o)]] else []) (outputs root)).

Definition agree (below : positive) (x y : assignment) : Prop := forall v, (v < below)%positive -> x v = y v.
Definition counts (y : assignment) (n : Z) : list (Z * literal) -> Prop :=
  Forall (fun o => is_true_in y (snd o) = (fst o <=? n)).

Lemma agree_trans m n x y z : agree m x y -> agree n y z -> (m <= n)%positive -> agree m x z.
Proof. intros A B ? v ?. rewrite A, B; easy || lia. Qed.

Lemma sum_clauses_sound y left right first most m n : 0 <= m -> 0 <= n -> counts y m left -> counts y n right ->
  (forall j, 1 <= j <= most -> is_true_in y (output first j) = (j <=? m + n)) ->
  Forall (satisfies_clause y) (sum_clauses left right first most).
Proof.
  intros M N Left Right Out.
  assert (Premise : forall n outputs p, 0 <= n -> counts y n outputs ->
    In p ((0, []) :: map (fun o => (fst o, [opposite (snd o)])) outputs) ->
    existsb (is_true_in y) (snd p) = (n <? fst p)).
  { unfold counts. intros * ? C [<-|(o & <- & I)%in_map_iff]; cbn [fst snd existsb]; [lia|].
    rewrite Forall_forall in C. rewrite opposite_value, (C _ I). lia. }
  unfold sum_clauses. lists. apply Forall_flat_map, Forall_forall. intros l L%(Premise m); auto.
  lists. apply Forall_flat_map, Forall_forall. intros r R%(Premise n); auto.
  destruct (_ && _) eqn:E; repeat constructor.
  unfold satisfies_clause. rewrite !existsb_app. cbn [existsb]. rewrite L, R, Out; lia.
Qed.

Definition empty (w : Z) (x : assignment) (s : list cell) : Z := agreeing x false (map (number w) s).

(** The tree's variables can be set so that it is right, whatever the later ones are. *)
Lemma tree_sound w cap base x0 depth : forall s first x,
  Forall (fun a => (number w a < base)%positive) s -> (base <= first)%positive -> agree base x0 x ->
  let t := tree w cap depth s first in
  (first <= free t)%positive /\
  exists x', agree first x x' /\
    forall y, agree (free t) x' y -> counts y (empty w x0 s) (outputs t) /\ Forall (satisfies_clause y) (clauses t).
Proof.
  assert (Nothing : forall first x n, exists x', agree first x x' /\
                    forall y, agree first x' y -> counts y n [] /\ Forall (satisfies_clause y) []).
  { intros. exists x. repeat constructor. }
  assert (Leaf : forall a first x, (number w a < base)%positive -> (base <= first)%positive -> agree base x0 x ->
    exists x', agree first x x' /\
    forall y, agree first x' y ->
    counts y (empty w x0 [a]) [(1, (number w a, false))] /\ Forall (satisfies_clause y) []).
  { intros a first x ? ? A. exists x. split; [easy|]. intros y B. repeat constructor.
    unfold is_true_in, empty, agreeing.
    cbn [map fst snd]. lists. rewrite <- B, <- A by lia. now destruct (x0 _). }
  induction depth as [|depth IH]; intros [|a [|b rest]] first x Cells First A;
    try (cbn [tree free outputs clauses]; split; [easy|];
      first [apply Nothing|apply Leaf; [now inversion Cells|easy..]]).
  cbn [tree]. set (s := a :: b :: rest) in *. clearbody s. pose proof (arranged_same s) as Same.
  set (half := Nat.div2 _). rewrite <- (firstn_skipn half (arranged s)) in Same.
  set (one := firstn _ _) in *. set (other := skipn _ _) in *.
  apply (Permutation_Forall Same), Forall_app in Cells as [One Other].
  assert (Sum : empty w x0 s = empty w x0 one + empty w x0 other).
  { unfold empty, agreeing. rewrite !total_map, <- total_app. revert Same. generalize (one ++ other). clear.
    induction 1; lists; lia. }
  destruct (IH one first x One First A) as (L & x1 & A1 & Left). set (left := tree w cap depth one first) in *.
  destruct (IH other (free left) x1 Other) as (R & x2 & A2 & Right); [lia|eauto using agree_trans|].
  set (right := tree w cap depth other (free left)) in *. set (most := Z.max _ _). assert (0 <= most) by lia.
  clearbody most.
  cbn [free outputs clauses]. split; [lia|].
  exists (fun v => if (v <? free right)%positive then x2 v else Zpos v - Zpos (free right) + 1 <=? empty w x0 s). split.
  { intros v ?. replace (v <? _)%positive with true by lia. rewrite A1, A2; easy || lia. }
  intros y Y. assert (Y2 : agree (free right) x2 y).
  { intros v ?. rewrite <- Y by lia. now replace (v <? _)%positive with true by lia. }
  assert (Out : forall j, 1 <= j <= most -> is_true_in y (output (free right) j) = (j <=? empty w x0 s)).
  { intros j ?. unfold is_true_in, output. cbn [fst snd]. rewrite <- Y by lia. destruct (_ <? _)%positive eqn:?; lia. }
  destruct (Left y (agree_trans _ _ _ _ _ A2 Y2 R)), (Right y Y2). split.
  - apply Forall_map, Forall_forall. intros j ?%in_from_to. now apply Out.
  - lists. rewrite !Forall_app. repeat split; auto. rewrite Sum in Out.
    apply sum_clauses_sound with (5 := Out); easy || apply agreeing_nonneg.
Qed.

Lemma number_below w h a : is_inside w h a = true -> (number w a < Z.to_pos (w * h + 1))%positive.
Proof.
  unfold is_inside, number. intros I. assert (1 <= column a <= w /\ 1 <= row a <= h) by lia. clear I.
  assert (0 < (row a - 1) * w + column a <= w * h) by nia. lia.
Qed.

Theorem counter_sound w h k x : k <= agreeing x true (map (number w) (cells w h)) ->
  exists y, agree (Z.to_pos (w * h + 1)) x y /\ Forall (satisfies_clause y) (counter w h k).
Proof.
  intros K. unfold counter. set (cap := _ - k + 1). set (base := Z.to_pos _).
  assert (Few : 0 <= empty w x (cells w h) < cap).
  { split; [apply agreeing_nonneg|]. pose proof (agreeing_both x true (map (number w) (cells w h))) as Both.
    unfold cap, empty. cbn [negb] in Both. rewrite size_length, map_length in Both. rewrite size_length. lia. }
  replace (cap <=? 0) with false by lia. generalize 64%nat. intros depth.
  destruct (tree_sound w cap base x depth (cells w h) base x) as (_ & y & ? & Root); try easy.
  { apply Forall_forall. intros a ?. now apply number_below, in_cells. }
  exists y. split; [easy|]. destruct (Root y) as [Counts ?]; [easy|]. lists. apply Forall_app. split; [easy|].
  apply Forall_flat_map. eapply Forall_impl; [|exact Counts]. cbv beta. intros o E.
  destruct (_ =? _) eqn:?; repeat constructor.
  unfold satisfies_clause. cbn [existsb]. rewrite opposite_value, E. lia.
Qed.
