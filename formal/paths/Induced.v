(** * Induced paths

    An induced path is a list of cells in which two cells touch just when they are next to each other.
    Any walk can be cut down to one, and none of its cells can be spared. Paper: the end of section 1. *)

From Hex Require Export Cells.

(** [induced p a z]: [p] is an induced path from [a] to [z]. *)
Inductive induced : list cell -> cell -> cell -> Prop :=
| single a : induced [a] a a
| extend a b z p : induced p b z -> touch a b -> (forall v, In v p -> near a v -> v = b) -> induced (a :: p) a z.

Lemma induced_first p a z : induced p a z -> In a p.
Proof. destruct 1; now left. Qed.

Lemma induced_last p a z : induced p a z -> In z p.
Proof. induction 1; cbn; auto. Qed.

Lemma fresh a b p : touch a b -> (forall v, In v p -> near a v -> v = b) -> ~ In a p.
Proof. intros T Only I. apply (touch_differs _ _ T). auto using near_refl. Qed.

Lemma induced_nodup p a z : induced p a z -> NoDup p.
Proof. induction 1; constructor; eauto using fresh, NoDup_nil. Qed.

(** Two paths make one, if only their ends meet. *)
Lemma induced_app p q a y b z :
  induced p a y -> induced q b z -> touch y b ->
  (forall u v, In u p -> In v q -> near u v -> u = y /\ v = b) -> induced (p ++ q) a z.
Proof.
  induction 1 as [a|a a' y p P IH T Only]; intros Q Link Apart; cbn.
  - apply extend with b; auto. intros. apply (Apart a); cbn; auto.
  - apply extend with a'; auto using in_cons.
    intros v [I|I]%in_app_or N; [auto|].
    destruct (Apart a v) as [-> _]; cbn; auto. destruct (fresh _ _ _ T Only). eauto using induced_last.
Qed.

Lemma induced_rev p a z : induced p a z -> induced (rev p) z a.
Proof.
  induction 1; cbn; [constructor|]. apply induced_app with b a; auto using single, touch_sym.
  intros u v I%in_rev [<-|[]] N. auto using near_sym.
Qed.

Lemma joined_first s a z : joined s a z -> In a s.
Proof. now destruct 1. Qed.

Lemma joined_incl s t a z : joined s a z -> incl s t -> joined t a z.
Proof. induction 1; eauto using joined. Qed.

Lemma joined_trans s a b z : joined s a b -> joined s b z -> joined s a z.
Proof. induction 1; eauto using joined. Qed.

Lemma joined_sym s a z : joined s a z -> joined s z a.
Proof. induction 1; eauto 6 using joined, joined_trans, joined_first, touch_sym. Qed.

Lemma induced_joined p a z : induced p a z -> forall v, In v p -> joined p v z.
Proof.
  induction 1 as [a|a b z p P IH]; intros v [<-|I]; try easy.
  - apply stay. now left.
  - apply step with b; cbn; auto. apply joined_incl with p; eauto using induced_first, incl_tl, incl_refl.
  - apply joined_incl with p; auto using incl_tl, incl_refl.
Qed.

(** To put [a] in front, drop all that comes before the last cell near it. *)
Lemma shortcut p b z a :
  induced p b z -> (exists v, In v p /\ near a v) -> exists q, induced q a z /\ incl q (a :: p).
Proof.
  assert (Front : forall p b, induced p b z -> near a b -> (forall v, In v p -> near a v -> v = b) ->
                              exists q, induced q a z /\ incl q (a :: p)).
  { intros q c Q N Only. destruct (sameb_spec a c) as [->|]; [exists q; auto using incl_tl, incl_refl|].
    exists (a :: q). split; [|apply incl_refl]. apply extend with c; auto. now apply touch_near. }
  induction 1 as [b|b c z p P IH T Only]; intros (v & I & N).
  - destruct I as [<-|[]]. apply Front with b; auto using single. now intros ? [|[]].
  - destruct (existsb (nearb a) p) eqn:Later.
    + apply existsb_exists in Later as (u & ? & ?). destruct (nearb_spec a u); [|easy].
      destruct IH as (q & ? & Part); eauto. exists q. split; [easy|]. intros t [|]%Part; cbn; auto.
    + assert (First : forall u, In u (b :: p) -> near a u -> u = b).
      { intros u [|] ?; [easy|]. apply not_true_iff_false in Later as []. apply existsb_exists.
        exists u. now destruct (nearb_spec a u). }
      apply Front with b; eauto using extend. now rewrite <- (First v).
Qed.

Theorem joined_induced s a z : joined s a z -> exists p, induced p a z /\ incl p s.
Proof.
  induction 1 as [a|a b z ? ? _ (p & P & Part)].
  - exists [a]. split; [constructor|]. now intros ? [<-|[]].
  - destruct (shortcut p b z a) as (q & ? & Less); eauto using induced_first, touch_is_near.
    exists q. split; [easy|]. intros v [<-|]%Less; auto.
Qed.

(** A walk that leaves [a] can only go on to [b]. So from there it does without [a]. *)
Lemma leave s a b u z :
  joined s u z -> z <> a -> (forall v, In v s -> touch a v -> v = b) ->
  joined (without a s) (if sameb u a then b else u) z.
Proof.
  intros J Far Only. induction J as [u|u v z I T J IH]; destruct (sameb_spec u a) as [->|]; try easy.
  - apply stay, in_without. auto.
  - specialize (IH Far). destruct (sameb_spec v a); [easy|]. rewrite <- (Only v); eauto using joined_first.
  - specialize (IH Far). destruct (sameb_spec v a) as [->|].
    + rewrite (Only u); auto using touch_sym.
    + apply step with v; auto. apply in_without. auto.
Qed.

Theorem induced_minimal p a z : induced p a z -> forall part, incl part p -> joined part a z -> incl p part.
Proof.
  induction 1 as [a|a b z p P IH T Only]; intros part Part J v [<-|I]; eauto using joined_first; [easy|].
  apply (in_without a), IH; [| |easy].
  - intros u [[|]%Part ?]%in_without; easy.
  - apply (leave _ a b) in J.
    + now destruct (sameb_spec a a).
    + intros ->. apply (fresh _ _ _ T Only). eauto using induced_last.
    + intros u [<-|]%Part []%touch_near; [easy|auto].
Qed.

(** A test, for stored paths. *)
Fixpoint inducedb (a : cell) (rest : list cell) : bool :=
  match rest with
  | [] => true
  | b :: later => holds (neighbours a) b && forallb (fun v => negb (nearb a v)) later && inducedb b later
  end.

Lemma inducedb_sound rest : forall a, inducedb a rest = true -> induced (a :: rest) a (last (a :: rest) (0, 0)).
Proof.
  induction rest as [|b later IH]; intros a; [constructor|].
  cbn [inducedb]. rewrite !andb_true_iff, forallb_forall. intros [[T Far] Rest].
  apply extend with b; [now apply IH|now destruct (holds_spec (neighbours a) b)|].
  intros v [|I%Far] N; [easy|]. now destruct (nearb_spec a v).
Qed.
