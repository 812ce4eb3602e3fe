(** * Unit propagation

    Invariant: every common solution of the constraints extends what is known. The slack of a constraint is by how
    much it could still be exceeded. A term that outweighs the slack must be true: in 3 x + 2 y + z >= 4 the
    slack is 2, which forces x. A negative slack is a conflict. *)

From Hex Require Export Constraints.

Definition possible (known : partial) (t : term) : Z :=
  match Map.find (fst t) known with
  | Some b => Z.max 0 (if b then snd t else - snd t)
  | None => Z.abs (snd t)
  end.

Definition is_forced (known : partial) (slack : Z) (t : term) : bool :=
  (slack <? Z.abs (snd t)) && if Map.find (fst t) known then false else true.

(** Visits each constraint once. The flag says whether anything was learnt, and [None] is a conflict. *)
Fixpoint pass (cs : list constraint) (known : partial) (learnt : bool) : option (partial * bool) :=
  match cs with
  | [] => Some (known, learnt)
  | c :: rest =>
      let slack := total (possible known) (weights c) - needed c in
      if slack <? 0 then None else
      let forced := those (is_forced known slack) (weights c) in
      pass rest (fold_left (fun known t => Map.add (fst t) (0 <? snd t) known) forced known)
           (if forced then learnt else true)
  end.

(** All that the constraints force, or [None] if they conflict. *)
Definition propagated (cs : list constraint) : option partial :=
  let round known :=
    match pass cs known false with
    | None => Done None
    | Some (more, true) => Again more
    | Some (more, false) => Done (Some more)
    end in
  until round (Some (Map.empty bool)) (Map.empty bool).

Definition conflicts (cs : list constraint) : bool := if propagated cs then false else true.

Lemma pass_sound x cs : Forall (meets x) cs ->
  forall known learnt, extends x known -> exists more flag, pass cs known learnt = Some (more, flag) /\ extends x more.
Proof.
  induction 1 as [|c cs M _ IH]; intros known learnt E; cbn [pass]; [eauto|]. unfold meets, surplus in M.
  assert (Most : forall t, worth x t <= possible known t).
  { intros t. unfold possible. destruct (Map.find _ _) eqn:F; [apply E in F as <-; easy|by_worth; lia]. }
  pose proof (total_le _ _ (weights c) (fun t _ => Most t)). set (slack := _ - _) in |- *.
  destruct (Z.ltb_spec slack 0); [lia|]. apply IH.
  assert (Forced : Forall (fun t => x (fst t) = (0 <? snd t)) (those (is_forced known slack) (weights c))).
  { lists. apply Forall_forall. intros t [I [? New]%andb_prop]%filter_In. pose proof (total_gap _ _ _ t Most I) as Gap.
    unfold possible at 1 in Gap. destruct (Map.find _ _); [easy|]. unfold worth at 2 in Gap.
    destruct (x (fst t)); lia. }
  revert E. generalize known at 1 3. induction Forced; cbn [fold_left]; auto using extends_add.
Qed.

Theorem propagated_sound x cs : Forall (meets x) cs -> exists known, propagated cs = Some known /\ extends x known.
Proof.
  intros M. apply (until_sound (extends x) (fun r => exists known, r = Some known /\ extends x known)).
  - intros known E. destruct (pass_sound x cs M known false E) as (more & [] & -> & ?); eauto.
  - eauto using extends_empty.
  - apply extends_empty.
Qed.

Corollary conflicts_sound x cs : conflicts cs = true -> ~ Forall (meets x) cs.
Proof. unfold conflicts. intros C (known & E & _)%propagated_sound. now rewrite E in C. Qed.
