(** * Replaying a pseudo-Boolean proof

    The steps are those of VeriPB 3.0 that hexcert writes, and a few more. Invariant: if the formula has a
    solution, then some assignment meets the constraints outside every subproof. It also meets those inside a
    subproof, unless it meets a claim that is supposed false there. So a contradiction outside refutes the formula. *)

From Hex Require Export Redundance.

Inductive pb_step :=
| Pol (ops : list operation)
| Rup (claim : inequality) (hints : option (list positive))
| Implied (claim : inequality) (premise : positive)
| Red (claim : inequality) (w : witness)
| Suppose (claim : inequality)
| Close (contradiction : option positive)
| Delete (ids : list positive)
| Conclude (contradiction : option positive).

(** Each open subproof, innermost first, with its claim and the store from before it. *)
Definition subproofs : Type := list (constraint * store).

(** The constraint that a step derives from the live ones. *)
Definition consequence (s : store) (step : pb_step) : checked constraint :=
  match step with
  | Pol ops => derive (live s) ops []
  | Rup claim hints =>
      match match hints with Some ids => cited s ids [] | None => Fine (since s 1) end with
      | Fine cs => let c := normal claim in provided (conflicts (negated c :: cs)) NoConflict c
      | Faulty why => Faulty why
      end
  | Implied claim id =>
      match Map.find id (live s) with
      | Some premise => let c := normal claim in provided (implies premise c) NotImplied c
      | None => Faulty Missing
      end
  | _ => Faulty NoConclusion
  end.

Lemma consequence_sound x s step c : consequence s step = Fine c -> meets_all x (live s) -> meets x c.
Proof.
  intros E M. destruct step; try easy; cbn [consequence] in E.
  - eauto using derive_sound.
  - destruct (match hints with Some _ => _ | None => _ end) as [cs|] eqn:Cited; [|easy].
    apply provided_fine in E as [C%(conflicts_sound x) <-]. apply Z.nlt_ge. contradict C.
    constructor; [unfold meets; rewrite negated_surplus; lia|].
    destruct hints; [eauto using cited_meets|injection Cited as <-; now apply since_meets].
  - destruct (Map.find _ _) eqn:F; [|easy]. apply provided_fine in E as [? <-]. eauto using implies_sound.
Qed.

(** With no number, a subproof may end by propagation, and the proof only at a constraint that is itself false. *)
Definition refuted (s : store) (is_subproof : bool) (id : option positive) : bool :=
  match id with
  | Some id => match Map.find id (live s) with Some c => contradictory c | None => false end
  | None => if is_subproof then conflicts (since s 1) else existsb contradictory (since s 1)
  end.

Lemma refuted_sound x s is_subproof id : refuted s is_subproof id = true -> ~ meets_all x (live s).
Proof.
  intros R M. pose proof (since_meets x s 1 M) as All.
  destruct id as [id|]; [|destruct is_subproof]; cbn [refuted] in R.
  - destruct (Map.find _ _) eqn:F; [|easy]. eapply contradictory_sound; eauto.
  - eapply conflicts_sound; eauto.
  - apply existsb_exists in R as (c & ? & ?). rewrite Forall_forall in All. eapply contradictory_sound; eauto.
Qed.

Definition apply_step (s : store) (open : subproofs) (step : pb_step) : progress (store * subproofs) verdict :=
  match step, open with
  | Suppose claim, _ => let c := normal claim in Again (insert s (negated c), (c, s) :: open)
  | Close id, (c, outer) :: rest =>
      if refuted s true id then Again (insert (resume outer s) c, rest) else Done (Refused NoContradiction)
  | Close _, [] => Done (Refused NoSubproof)
  | Red claim w, [] =>
      let c := normal claim in if redundant s c w then Again (insert s c, []) else Done (Refused GoalNotShown)
  | Delete ids, [] => Again (delete s ids, [])
  | Conclude id, [] => Done (if refuted s false id then Accepted else Refused NoContradiction)
  | (Red _ _ | Delete _ | Conclude _), _ :: _ => Done (Refused InsideSubproof)
  | _, _ => match consequence s step with Fine c => Again (insert s c, open) | Faulty why => Done (Refused why) end
  end.

Definition supposed (x : assignment) (open : subproofs) : Prop := Forall (fun frame => ~ meets x (fst frame)) open.

Fixpoint solved (x : assignment) (s : store) (open : subproofs) : Prop :=
  indexed s /\ (supposed x open -> meets_all x (live s)) /\
  match open with [] => True | (_, outer) :: rest => solved x outer rest end.

Lemma solved_here x s open : solved x s open -> indexed s /\ (supposed x open -> meets_all x (live s)).
Proof. destruct open; cbn; tauto. Qed.

Lemma solved_again x s t open :
  solved x s open -> indexed t -> (supposed x open -> meets_all x (live t)) -> solved x t open.
Proof. destruct open; cbn; tauto. Qed.

Lemma apply_step_sound x s open step : solved x s open ->
  match apply_step s open step with Again (t, still) => exists y, solved y t still | Done v => v <> Accepted end.
Proof.
  intros S. destruct (solved_here _ _ _ S) as [Indexed M].
  assert (Derived :
    match match consequence s step with Fine c => Again (insert s c, open) | Faulty why => Done (Refused why) end
    with Again (t, still) => exists y, solved y t still | Done v => v <> Accepted end).
  { destruct (consequence s step) eqn:E; [|easy]. exists x.
    apply (solved_again _ _ _ _ S); eauto using insert_indexed, insert_meets, consequence_sound. }
  destruct step; try exact Derived; clear Derived; cbn [apply_step].
  - destruct open; [|easy]. destruct (redundant _ _ _) eqn:R; [|easy].
    destruct (redundant_sound _ _ _ x Indexed R) as (y & ? & ?); [apply M, Forall_nil|].
    exists y. split; [now apply insert_indexed|]. split; [intros _; now apply insert_meets|easy].
  - exists x. cbn [solved]. split; [now apply insert_indexed|]. split; [|easy]. intros [No ?]%Forall_cons_iff.
    apply insert_meets; [auto|]. unfold meets in *. rewrite negated_surplus. cbn [fst] in No. lia.
  - destruct open as [|[c outer] rest]; [easy|]. destruct (refuted _ _ _) eqn:R; [|easy].
    destruct S as (_ & _ & Outer). destruct (solved_here _ _ _ Outer). exists x.
    apply (solved_again _ _ _ _ Outer); [auto using insert_indexed, resume_indexed|]. intros ?.
    apply insert_meets; [auto|].
    apply Z.nlt_ge. intros ?. apply (refuted_sound x _ _ _ R), M. constructor; [unfold meets; cbn [fst]; lia|easy].
  - destruct open; [|easy]. exists x. apply (solved_again _ _ _ _ S); [now apply delete_indexed|].
    intros ? id c F%find_removed. eapply M; eauto.
  - destruct open; [|easy]. destruct (refuted _ _ _) eqn:R; [|easy]. destruct (refuted_sound x _ _ _ R).
    apply M, Forall_nil.
Qed.

Definition replay_pb (formula : list inequality) (proof : stream pb_step) : verdict :=
  let take '(s, open, steps) :=
    match steps with
    | Stop => Done (Refused NoConclusion)
    | Next first rest => match apply_step s open first with Again state => Again (state, rest) | Done v => Done v end
    end in
  until take (Refused NoConclusion) (fold_left (fun s i => insert s (normal i)) formula empty_store, [], proof).

Theorem replay_pb_sound formula proof x : replay_pb formula proof = Accepted -> ~ Forall (solves x) formula.
Proof.
  intros A F. revert A.
  apply (until_sound (fun '(s, open, _) => exists y, solved y s open) (fun v => v <> Accepted)); [|easy|].
  - intros [[s open] [|step rest]] [y S]; [easy|]. apply (apply_step_sound _ _ _ step) in S.
    now destruct (apply_step s open step) as [[]|].
  - exists x. assert (S : solved x empty_store []).
    { split; [apply empty_indexed|]. split; [|easy]. intros _ id c. cbn [empty_store live]. now rewrite Map.gempty. }
    revert S. generalize empty_store. induction F as [|i formula ? _ IH]; intros s S; [easy|]. apply IH.
    destruct (solved_here _ _ _ S). apply (solved_again _ _ _ _ S); [now apply insert_indexed|].
    intros. apply insert_meets; [auto|]. unfold meets. now rewrite normal_surplus.
Qed.
