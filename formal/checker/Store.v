(** * The live constraints, and where each variable first occurs

    The rule `red` must look at every constraint that mentions a variable, and a large proof has 100,000 such steps.
    Invariant ([indexed]): no constraint before a variable's birth mentions it. So for a new variable only
    the last few constraints are read. *)

From Hex Require Export Cutting.

Record store := Store { live : Map.t constraint; births : Map.t positive; next : positive }.

Definition empty_store : store := Store (Map.empty _) (Map.empty _) 1.

Definition born (id : positive) (births : Map.t positive) (t : term) : Map.t positive :=
  if Map.find (fst t) births then births else Map.add (fst t) id births.

Definition insert (s : store) (c : constraint) : store :=
  Store (Map.add (next s) c (live s)) (fold_left (born (next s)) (weights c) (births s)) (Pos.succ (next s)).

Definition delete (s : store) (ids : list positive) : store :=
  Store (fold_left (fun m id => Map.remove id m) ids (live s)) (births s) (next s).

(** The store from before a subproof. The numbers that were used inside are not used again. *)
Definition resume (outer inner : store) : store :=
  Store (live outer) (births outer) (Pos.max (next outer) (next inner)).

Definition birth (s : store) (v : positive) : positive :=
  match Map.find v (births s) with Some id => id | None => next s end.

(** The live constraints from this number on. *)
Definition since (s : store) (first : positive) : list constraint :=
  flat (fun id => match Map.find (Z.to_pos id) (live s) with Some c => [c] | None => [] end)
       (from_to (Zpos first) (Zpos (next s) - 1)).

Fixpoint cited (s : store) (ids : list positive) (done : list constraint) : checked (list constraint) :=
  match ids with
  | [] => Fine (rev' done)
  | id :: rest => match Map.find id (live s) with Some c => cited s rest (c :: done) | None => Faulty Missing end
  end.

Record indexed (s : store) : Prop := {
  births_past : forall v id, Map.find v (births s) = Some id -> (id <= next s)%positive;
  numbers_past : forall id c, Map.find id (live s) = Some c -> (id < next s)%positive;
  births_first : forall id c t, Map.find id (live s) = Some c -> In t (weights c) ->
                 exists b, Map.find (fst t) (births s) = Some b /\ (b <= id)%positive;
}.

Lemma find_born id v terms : forall m, Map.find v (fold_left (born id) terms m) =
  match Map.find v m with Some b => Some b | None => if lists_it (map fst terms) v then Some id else None end.
Proof.
  unfold lists_it. induction terms as [|t terms IH]; intros m; cbn; [now destruct (Map.find v m)|]. rewrite IH.
  unfold born.
  destruct (Map.find (fst t) m) eqn:E; rewrite ?find_add; destruct (Pos.eqb_spec v (fst t)) as [->|]; now rewrite ?E.
Qed.

Lemma empty_indexed : indexed empty_store.
Proof. split; intros *; cbn [empty_store live births]; now rewrite Map.gempty. Qed.

Lemma insert_indexed s c : indexed s -> indexed (insert s c).
Proof.
  intros [Births Numbers First]. split; intros *; cbn [insert live births next]; rewrite ?find_born, ?find_add.
  - destruct (Map.find v (births s)) eqn:E; [apply Births in E|destruct (lists_it _ _)]; intros [= <-]; lia.
  - destruct (Pos.eqb_spec id (next s)); [|intros ?%Numbers]; lia.
  - destruct (Pos.eqb_spec id (next s)) as [->|];
    [intros [= <-] I|intros F I; destruct (First _ _ _ F I) as (b & -> & ?); eauto].
    destruct (Map.find (fst t) (births s)) eqn:E; [eauto|].
    destruct (lists_it_spec (map fst (weights c)) (fst t)) as [|[]]; eauto using in_map, Pos.le_refl.
Qed.

Lemma delete_indexed s ids : indexed s -> indexed (delete s ids).
Proof. intros []. split; cbn [delete live births next]; eauto using find_removed. Qed.

Lemma resume_indexed outer inner : indexed outer -> indexed (resume outer inner).
Proof.
  intros [Births Numbers ?].
  split; cbn [resume live births next]; [intros * ?%Births; lia|intros * ?%Numbers; lia|easy].
Qed.

Lemma insert_meets x s c : meets_all x (live s) -> meets x c -> meets_all x (live (insert s c)).
Proof. intros M ? id d. cbn [insert live]. rewrite find_add. destruct (_ =? _)%positive; [congruence|apply M]. Qed.

Lemma since_meets x s first : meets_all x (live s) -> Forall (meets x) (since s first).
Proof.
  intros M. unfold since. lists. apply Forall_flat_map, Forall_forall. intros id _.
  destruct (Map.find _ _) eqn:E; eauto.
Qed.

Lemma since_birth s id c t first : indexed s -> Map.find id (live s) = Some c -> In t (weights c) ->
  (first <= birth s (fst t))%positive -> In c (since s first).
Proof.
  intros [_ Numbers First] F I. unfold birth, since. destruct (First _ _ _ F I) as (b & -> & ?). intros ?. lists.
  apply in_flat_map. exists (Zpos id). rewrite in_from_to, Pos2Z.id, F. apply Numbers in F. split; [lia|now left].
Qed.

Lemma cited_meets x s cs : meets_all x (live s) ->
  forall ids done, cited s ids done = Fine cs -> Forall (meets x) done -> Forall (meets x) cs.
Proof.
  intros M. induction ids as [|id ids IH]; intros done; cbn [cited].
  - intros [= <-]. lists. apply Forall_rev.
  - destruct (Map.find _ _) eqn:E; [eauto|easy].
Qed.
