(** * Replaying an LRAT proof

    Invariant: the live clauses have a solution if the formula has one. A new clause is justified by RUP: with it
    false, its hints propagate to a conflict. Failing that it is justified by RAT: a solution that fails it can be
    mended by making its first literal true, because each clause that this could harm is met some other way. *)

From Hex Require Export Verdict.

Notation literal := (positive * bool)%type.
Notation clause := (list literal).

Definition opposite (l : literal) : literal := (fst l, negb (snd l)).
Definition is_true_in (x : assignment) (l : literal) : bool := eqb (x (fst l)) (snd l).
Definition satisfies_clause (x : assignment) (c : clause) : Prop := existsb (is_true_in x) c = true.

(** [groups] has the hints for the resolvent with each clause that RAT must look at. *)
Inductive lrat_step :=
| Add (id : positive) (c : clause) (hints : list positive) (groups : list (positive * list positive))
| Remove (ids : list positive).

Definition same (k l : literal) : bool := (fst k =? fst l)%positive && eqb (snd k) (snd l).

Lemma same_spec k l : reflect (k = l) (same k l).
Proof.
  apply iff_reflect. destruct k, l. unfold same. cbn [fst snd].
  now rewrite pair_equal_spec, andb_true_iff, Pos.eqb_eq, eqb_true_iff.
Qed.

Lemma opposite_value x l : is_true_in x (opposite l) = negb (is_true_in x l).
Proof. destruct l as [v []]; unfold is_true_in; cbn; now destruct (x v). Qed.

Definition is_known (known : partial) (l : literal) : bool :=
  match Map.find (fst l) known with Some b => eqb b (snd l) | None => false end.
Definition learn (known : partial) (l : literal) : partial := Map.add (fst l) (snd l) known.

Lemma known_true x known l : extends x known -> is_known known l = true -> is_true_in x l = true.
Proof. unfold is_known. intros E. destruct (Map.find _ _) eqn:F; [|easy]. now apply E in F as <-. Qed.

Lemma learn_extends x known l : extends x known -> is_true_in x l = true -> extends x (learn known l).
Proof. intros ? ?%eqb_prop. now apply extends_add. Qed.

Inductive outcome := Conflict | Open (known : partial) | Stuck (why : fault).

Fixpoint follow (clauses : Map.t clause) (hints : list positive) (known : partial) : outcome :=
  match hints with
  | [] => Open known
  | id :: later =>
      match Map.find id clauses with
      | None => Stuck Missing
      | Some c =>
          match those (fun l => negb (is_known known (opposite l))) c with
          | [] => Conflict
          | unit :: others =>
              if forallb (same unit) others then follow clauses later (learn known unit) else Stuck NotUnit
          end
      end
  end.

(** Makes the clause false, and then follows the hints. *)
Fixpoint refute (clauses : Map.t clause) (c : clause) (hints : list positive) (known : partial) : outcome :=
  match c with
  | [] => follow clauses hints known
  | l :: rest => if is_known known l then Conflict else refute clauses rest hints (learn known (opposite l))
  end.

Definition satisfies_all (x : assignment) (clauses : Map.t clause) : Prop :=
  forall id c, Map.find id clauses = Some c -> satisfies_clause x c.
Definition allows (x : assignment) (o : outcome) : Prop :=
  match o with Conflict => False | Open known => extends x known | Stuck _ => True end.

Lemma follow_sound x clauses hints :
  satisfies_all x clauses -> forall known, extends x known -> allows x (follow clauses hints known).
Proof.
  intros All. induction hints as [|id hints IH]; intros known E; cbn [follow]; [easy|].
  destruct (Map.find id clauses) as [c|] eqn:F; [|easy]. apply All, existsb_exists in F as (l & ? & T).
  assert (I : In l (those (fun l => negb (is_known known (opposite l))) c)).
  { lists. apply filter_In. split; [easy|]. destruct (is_known _ _) eqn:K; [|easy].
    apply (known_true x) in K; [|easy]. now rewrite opposite_value, T in K. }
  destruct (those _ c) as [|unit others]; [easy|]. destruct (forallb _ _) eqn:Same; [|easy].
  apply IH, learn_extends; [easy|].
  destruct I as [->|I]; [easy|]. rewrite forallb_forall in Same. apply Same in I.
  now destruct (same_spec unit l); subst.
Qed.

Lemma refute_sound x clauses c hints : satisfies_all x clauses -> existsb (is_true_in x) c = false ->
  forall known, extends x known -> allows x (refute clauses c hints known).
Proof.
  intros All. induction c as [|l c IH]; [intros _; now apply follow_sound|]. intros [F Rest]%orb_false_elim known E.
  cbn [refute].
  destruct (is_known known l) eqn:K; [apply (known_true x) in K; [congruence|easy]|].
  apply IH, learn_extends; auto. now rewrite opposite_value, F.
Qed.

Definition resolves (clauses : Map.t clause) (pivot : literal) (groups : list (positive * list positive))
    (known : partial) (id : positive) (other : clause) : bool :=
  negb (existsb (same (opposite pivot)) other) ||
  let hints :=
    match find (fun group => (fst group =? id)%positive) groups with Some group => snd group | None => [] end in
  match refute clauses (those (fun l => negb (same (opposite pivot) l)) other) hints known with
  | Conflict => true
  | _ => false
  end.

Definition justify (clauses : Map.t clause) (c : clause) (hints : list positive)
    (groups : list (positive * list positive)) : verdict :=
  match refute clauses c hints (Map.empty bool), c with
  | Conflict, _ => Accepted
  | Stuck why, _ => Refused why
  | Open _, [] => Refused NoConflict
  | Open known, pivot :: _ =>
      if Map.fold (fun id other so_far => so_far && resolves clauses pivot groups known id other) clauses true
      then Accepted else Refused NoConflict
  end.

Lemma fold_all {A} (test : positive -> A -> bool) m id a :
  Map.fold (fun id a so_far => so_far && test id a) m true = true -> Map.find id m = Some a -> test id a = true.
Proof.
  rewrite Map.fold_1, <- fold_left_rev_right. intros All I%Map.elements_correct%in_rev.
  induction (rev (Map.elements m)) as [|entry rest IH]; [easy|]. apply andb_prop in All as [].
  destruct I as [->|]; auto.
Qed.

Lemma justify_sound x clauses c hints groups : justify clauses c hints groups = Accepted -> satisfies_all x clauses ->
  exists y, satisfies_all y clauses /\ satisfies_clause y c.
Proof.
  unfold justify. intros J All. destruct (existsb (is_true_in x) c) eqn:Met; [eauto|].
  pose proof (refute_sound x clauses c hints All Met _ (extends_empty x)) as E.
  destruct (refute _ _ _ _) as [|known|], c as [|pivot rest]; try easy. destruct (Map.fold _ _ _) eqn:Each; [|easy].
  exists (fun v => if (v =? fst pivot)%positive then snd pivot else x v). split.
  2: { unfold satisfies_clause, is_true_in. cbn. now rewrite Pos.eqb_refl, eqb_reflx. }
  intros id other F. apply existsb_exists.
  assert (exists l, In l other /\ is_true_in x l = true /\ same (opposite pivot) l = false) as (l & ? & T & Other).
  { apply (fold_all _ _ id other) in Each; [|easy]. apply orb_prop in Each as [No|R].
    - apply All, existsb_exists in F as (l & ? & ?). exists l. repeat split; auto. apply not_true_iff_false. intros ?.
      apply negb_true_iff, not_true_iff_false in No as []. apply existsb_exists. eauto.
    - cbv zeta in R. set (remaining := those _ other) in R. destruct (existsb (is_true_in x) remaining) eqn:Some.
      + apply existsb_exists in Some as (l & I & ?). subst remaining. lists.
        apply filter_In in I as [? ?%negb_true_iff]. eauto.
      + set (more := match find _ _ with Datatypes.Some _ => _ | None => _ end) in R.
        pose proof (refute_sound x clauses remaining more All Some known E). now destruct (refute _ remaining _ _). }
  exists l. split; [easy|]. unfold is_true_in, same in *. cbn [opposite fst snd] in Other. rewrite Pos.eqb_sym in Other.
  destruct (fst l =? fst pivot)%positive; [now destruct (snd pivot), (snd l)|easy].
Qed.

(** Every step is checked, also those after the empty clause. *)
Definition replay_lrat (formula : list clause) (proof : stream lrat_step) : verdict :=
  let take '(clauses, is_refuted, steps) :=
    match steps with
    | Stop => Done (if is_refuted : bool then Accepted else Refused NoConclusion)
    | Next (Remove ids) rest => Again (fold_left (fun m id => Map.remove id m) ids clauses, is_refuted, rest)
    | Next (Add id c hints groups) rest =>
        match justify clauses c hints groups, Map.find id clauses with
        | Accepted, None => Again (Map.add id c clauses, if c then true else is_refuted, rest)
        | Accepted, Some _ => Done (Refused NumberInUse)
        | Refused why, _ => Done (Refused why)
        end
    end in
  let given := fold_left (fun m entry => Map.add (fst entry) (snd entry) m) (numbered 1 formula) (Map.empty clause) in
  until take (Refused NoConclusion) (given, false, proof).

Lemma add_satisfies x clauses id c :
  satisfies_all x clauses -> satisfies_clause x c -> satisfies_all x (Map.add id c clauses).
Proof. intros All ? i d. rewrite find_add. destruct (_ =? _)%positive; [congruence|apply All]. Qed.

Theorem replay_lrat_sound formula proof x :
  replay_lrat formula proof = Accepted -> ~ Forall (satisfies_clause x) formula.
Proof.
  intros A F. revert A.
  apply (until_sound (fun '(clauses, is_refuted, _) => is_refuted = false /\ exists y, satisfies_all y clauses)
                     (fun v => v <> Accepted)).
  - intros [[clauses is_refuted] [|[id c hints groups|ids] rest]] (-> & y & All); [easy| |].
    + destruct (justify _ _ _ _) eqn:J; [|easy]. destruct (Map.find id clauses); [easy|].
      destruct (justify_sound y _ _ _ _ J All) as (z & ? & ?). split; [now destruct c|eauto using add_satisfies].
    + split; [easy|]. exists y. intros id c ?%find_removed. eauto.
  - easy.
  - split; [easy|]. exists x. rewrite <- (numbered_items formula 1), Forall_map in F.
    assert (All : satisfies_all x (Map.empty clause)) by (intros id c; now rewrite Map.gempty).
    revert All. generalize (Map.empty clause). induction F; cbn [fold_left]; auto using add_satisfies.
Qed.
