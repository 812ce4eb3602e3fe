(** * Replaying a pseudo-Boolean proof

    The steps are those of VeriPB 3.0 that hexcert stores. Invariant: if the formula has a
    solution, then some assignment meets the constraints outside every subproof. It also meets those inside a
    subproof, unless it meets a claim that is supposed false there. So a contradiction outside refutes the formula. *)

From Hex Require Export Redundance.

Inductive pb_step :=
| Pol (ops : list operation)
| Rup (claim : inequality) (hints : option (list positive))
| Implied (claim : inequality) (premise : positive)
| Red (claim : inequality) (w : witness)
| Suppose (claim : inequality)                (* opens `pbc` *)
| OpenRed (claim : inequality) (w : witness)
| OpenGoal (of : option positive)             (* of a live constraint, or else of the claim *)
| OpenDeletion (id : positive) (w : witness)
| Close (contradiction : option positive)
| Delete (ids : list positive)
| Conclude (contradiction : option positive).

(** The subproof of a deletion argues that nothing is lost. A refutation has no need of that, so it is never used. *)
Inductive purpose := ToProve | ToDefine (w : witness) (proved : list constraint) | ForGoal | ForDeletion (w : witness).

(** An open subproof, which supposes its claim to be false. It keeps the store from before it. *)
Record frame := Frame { claimed : constraint; outer : store; aim : purpose }.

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

(** With no number, `pbc` may end by propagation, and anything else only at a constraint that is itself false. *)
Definition refuted (s : store) (may_search : bool) (id : option positive) : bool :=
  match id with
  | Some id => match Map.find id (live s) with Some c => contradictory c | None => false end
  | None => if may_search then conflicts (since s 1) else existsb contradictory (since s 1)
  end.

Lemma refuted_sound x s may_search id : refuted s may_search id = true -> ~ meets_all x (live s).
Proof.
  intros R M. pose proof (since_meets x s 1 M) as All.
  destruct id as [id|]; [|destruct may_search]; cbn [refuted] in R.
  - destruct (Map.find _ _) eqn:F; [|easy]. eapply contradictory_sound; eauto.
  - eapply conflicts_sound; eauto.
  - apply existsb_exists in R as (c & ? & ?). rewrite Forall_forall in All. eapply contradictory_sound; eauto.
Qed.

(** The store, and the open subproofs from the innermost out. *)
Notation state := (store * list frame)%type.

Definition suppose (s : store) (open : list frame) (c : constraint) (why : purpose) : progress state verdict :=
  Again (insert s (negated c), Frame c s why :: open).

Definition close (s : store) (f : frame) (rest : list frame) (id : option positive) : progress state verdict :=
  let after := resume (outer f) s in
  let may_search := match aim f with ToProve => true | _ => false end in
  let if_refuted later := if refuted s may_search id then Again later else Done (Refused NoContradiction) in
  match aim f, id, rest with
  | ForDeletion _, _, _ => Again (after, rest)
  | ToDefine w proved, None, [] =>
      if redundant (outer f) s proved (claimed f) w then Again (insert after (claimed f), [])
      else Done (Refused GoalNotShown)
  | ForGoal, _, Frame c o (ToDefine w proved) :: further =>
      if_refuted (after, Frame c o (ToDefine w (claimed f :: proved)) :: further)
  | ForGoal, _, _ => if_refuted (after, rest)
  | _, _, _ => if_refuted (insert after (claimed f), rest)
  end.

Definition apply_step (s : store) (open : list frame) (step : pb_step) : progress state verdict :=
  let with_cited id go := match Map.find id (live s) with Some c => go c | None => Done (Refused Missing) end in
  match step, open with
  | Suppose claim, _ => suppose s open (normal claim) ToProve
  | OpenGoal of, Frame claim _ (ToDefine w _ | ForDeletion w) :: _ =>
      let goal c := suppose s open (substituted (image_in (table w)) c) ForGoal in
      match of with Some id => with_cited id goal | None => goal claim end
  | Close id, f :: rest => close s f rest id
  | (OpenGoal _ | Close _), _ => Done (Refused NoSubproof)
  | OpenRed claim w, [] => suppose s [] (normal claim) (ToDefine w [])
  | OpenDeletion id w, [] => with_cited id (fun c => suppose (delete s [id]) [] c (ForDeletion w))
  | Red claim w, [] =>
      let c := normal claim in if redundant s s [] c w then Again (insert s c, []) else Done (Refused GoalNotShown)
  | Delete ids, [] => Again (delete s ids, [])
  | Conclude id, [] => Done (if refuted s false id then Accepted else Refused NoContradiction)
  | (OpenRed _ _ | OpenDeletion _ _ | Red _ _ | Delete _ | Conclude _), _ :: _ => Done (Refused InsideSubproof)
  | _, _ => match consequence s step with Fine c => Again (insert s c, open) | Faulty why => Done (Refused why) end
  end.

Definition supposed (x : assignment) (open : list frame) : Prop := Forall (fun f => ~ meets x (claimed f)) open.
Definition goals (why : purpose) : list constraint := match why with ToDefine _ proved => proved | _ => [] end.

Fixpoint solved (x : assignment) (s : store) (open : list frame) : Prop :=
  indexed s /\ (supposed x open -> meets_all x (live s)) /\
  match open with
  | [] => True
  | f :: rest => (supposed x open -> Forall (meets x) (goals (aim f))) /\ solved x (outer f) rest
  end.

Definition is_safe (p : progress state verdict) : Prop :=
  match p with Again (s, open) => exists x, solved x s open | Done v => v <> Accepted end.

Lemma solved_here x s open : solved x s open -> indexed s /\ (supposed x open -> meets_all x (live s)).
Proof. destruct open; cbn; tauto. Qed.

Lemma solved_again x s t open :
  solved x s open -> indexed t -> (supposed x open -> meets_all x (live t)) -> solved x t open.
Proof. destruct open; cbn; tauto. Qed.

Lemma solved_insert x s open c : solved x s open -> (supposed x open -> meets x c) -> solved x (insert s c) open.
Proof.
  intros S ?. destruct (solved_here _ _ _ S). apply (solved_again _ _ _ _ S); auto using insert_indexed, insert_meets.
Qed.

Lemma solved_delete x s ids : solved x s [] -> solved x (delete s ids) [].
Proof.
  intros S. destruct (solved_here _ _ _ S) as [? M]. apply (solved_again _ _ _ _ S); [now apply delete_indexed|].
  intros ? id c F%find_removed. eapply M; eauto.
Qed.

Lemma suppose_safe x s open c why : solved x s open -> goals why = [] -> is_safe (suppose s open c why).
Proof.
  intros S None. destruct (solved_here _ _ _ S). exists x. cbn [solved aim outer]. rewrite None.
  split; [now apply insert_indexed|]. split; [|easy]. intros [No ?]%Forall_cons_iff.
  apply insert_meets; [auto|]. unfold meets in *. rewrite negated_surplus. cbn [claimed] in No. lia.
Qed.

Lemma define_safe x s inner proved c w later :
  solved x s [] -> (~ meets x c -> meets_all x (live inner) /\ Forall (meets x) proved) ->
  indexed later -> live later = live s ->
  is_safe (if redundant s inner proved c w then Again (insert later c, []) else Done (Refused GoalNotShown)).
Proof.
  intros (Indexed & M & _) Inside ? Same. destruct (redundant _ _ _ _ _) eqn:R; [|easy].
  destruct (redundant_sound _ _ _ _ _ x Indexed R (M (Forall_nil _)) Inside) as (y & ? & ?).
  exists y. apply solved_insert; [|easy]. cbn [solved]. now rewrite Same.
Qed.

Lemma close_safe x s f rest id : solved x s (f :: rest) -> is_safe (close s f rest id).
Proof.
  intros (_ & M & Goals & Outer). destruct (solved_here _ _ _ Outer) as [Indexed ?].
  apply (resume_indexed _ s) in Indexed.
  assert (After : solved x (resume (outer f) s) rest) by now apply (solved_again _ _ _ _ Outer).
  assert (Refuted : forall flag t open, ((supposed x rest -> meets x (claimed f)) -> solved x t open) ->
                    is_safe (if refuted s flag id then Again (t, open) else Done (Refused NoContradiction))).
  { intros flag t open Then. destruct (refuted _ _ _) eqn:R; [|easy]. exists x. apply Then. intros ?. apply Z.nlt_ge.
    intros ?. apply (refuted_sound x _ _ _ R), M. constructor; [unfold meets; lia|easy]. }
  unfold close. destruct (aim f) as [|w proved| |w].
  - apply Refuted. now apply solved_insert.
  - destruct id; [|destruct rest]; try (apply Refuted; now apply solved_insert).
    apply (define_safe x); try easy. intros ?. split; [apply M|apply Goals]; now repeat constructor.
  - destruct rest as [|[c o [|w proved| |]] further]; apply Refuted; try easy.
    unfold supposed. cbn [solved aim goals outer] in *. unfold supposed in *. rewrite !Forall_cons_iff in *. tauto.
  - now exists x.
Qed.

Lemma apply_step_safe x s open step : solved x s open -> is_safe (apply_step s open step).
Proof.
  intros S. destruct (solved_here _ _ _ S) as [Indexed M].
  assert (Derived :
    is_safe match consequence s step with Fine c => Again (insert s c, open) | Faulty why => Done (Refused why) end).
  { destruct (consequence s step) eqn:E; [|easy]. exists x. eauto using solved_insert, consequence_sound. }
  destruct step; try exact Derived; clear Derived; cbn [apply_step].
  - destruct open; [|easy]. apply (define_safe x); try easy. split; [apply M, Forall_nil|easy].
  - now apply (suppose_safe x).
  - destruct open; [|easy]. now apply (suppose_safe x).
  - destruct open as [|[c o []] rest], of as [id|]; try easy; try destruct (Map.find id _); try easy.
    all: now apply (suppose_safe x).
  - destruct open; [|easy]. destruct (Map.find _ _); [|easy]. apply (suppose_safe x); [now apply solved_delete|easy].
  - destruct open; [easy|]. now apply (close_safe x).
  - destruct open; [|easy]. exists x. now apply solved_delete.
  - destruct open; [|easy]. destruct (refuted _ _ _) eqn:R; [|easy]. destruct (refuted_sound x _ _ _ R).
    apply M, Forall_nil.
Qed.

Definition replay_pb (formula : list inequality) (proof : stream pb_step) : verdict :=
  let take '(s, open, steps) :=
    match steps with
    | Stop => Done (Refused NoConclusion)
    | Next first rest => match apply_step s open first with Again later => Again (later, rest) | Done v => Done v end
    end in
  until take (Refused NoConclusion) (fold_left (fun s i => insert s (normal i)) formula empty_store, [], proof).

Theorem replay_pb_sound formula proof x : replay_pb formula proof = Accepted -> ~ Forall (solves x) formula.
Proof.
  intros A F. revert A.
  apply (until_sound (fun '(s, open, _) => exists y, solved y s open) (fun v => v <> Accepted)); [|easy|].
  - intros [[s open] [|step rest]] [y S]; [easy|]. apply (apply_step_safe _ _ _ step) in S.
    now destruct (apply_step s open step) as [[]|].
  - exists x. assert (S : solved x empty_store []).
    { split; [apply empty_indexed|]. split; [|easy]. intros _ id c. cbn [empty_store live]. now rewrite Map.gempty. }
    revert S. generalize empty_store. induction F as [|i formula ? _ IH]; intros s S; [easy|]. apply IH.
    apply solved_insert; [easy|]. unfold meets. now rewrite normal_surplus.
Qed.
