(** * Winning paths are induced paths

    The winning paths are just the induced paths from the top row to the bottom row that have no other
    stone in those rows. Paper: the end of section 1, without proof. *)

From Hex Require Export Induced.

Record crossing (w h : nat) (p : list cell) (a z : cell) : Prop := {
  crossing_induced : induced p a z;
  crossing_inside : forall v, In v p -> on_board w h v;
  crossing_top : forall v, In v p -> (row v = 1 <-> v = a);
  crossing_bottom : forall v, In v p -> (row v = Z.of_nat h <-> v = z);
}.

Theorem crossing_wins w h p a z : crossing w h p a z -> winning_path w h p.
Proof.
  intros [P Inside Top Bottom]. pose proof (induced_first _ _ _ P). pose proof (induced_last _ _ _ P).
  split; [eauto using induced_nodup|]. split; [easy|]. split.
  - exists a, z. rewrite Top, Bottom; eauto using induced_joined.
  - intros part Part (a' & z' & A & Z & J). apply (induced_minimal _ _ _ P); [easy|].
    apply Top in A as <-; [|eauto using joined_first].
    apply Bottom in Z as <-; eauto using joined_first, joined_sym.
Qed.

(** From any other stone, the end is reached without the start. *)
Lemma skip_first p a z v : induced p a z -> In v p -> v <> a -> joined (without a p) v z.
Proof.
  destruct 1 as [a|a b z p P T Only]; intros [|I] ?; try easy; try congruence.
  apply joined_incl with p; [eauto using induced_joined|].
  intros u U. apply in_without. split; [now right|]. intros <-. now apply (fresh _ _ _ T Only).
Qed.

Theorem winning_crosses w h s :
  winning_path w h s -> exists p a z, crossing w h p a z /\ incl p s /\ incl s p.
Proof.
  intros (_ & Inside & (a & z & A & Z & (p & P & Part)%joined_induced) & Least).
  assert (Needed : forall v q, In v s -> incl q s -> ~ connection h (without v q)).
  { intros v q V Q C. apply Least in C; [|intros u []%in_without; auto]. now apply C, in_without in V. }
  exists p, a, z. split; [constructor|split]; auto.
  - intros v V. split; [intros Top|congruence]. destruct (sameb_spec v a); [easy|].
    destruct (Needed a p); eauto using induced_first. exists v, z. auto using skip_first.
  - intros v V. split; [intros Bottom|congruence]. destruct (sameb_spec v z); [easy|].
    destruct (Needed z (rev p)); [eauto using induced_last|intros ? ?%in_rev; auto|].
    exists a, v. repeat split; auto. apply joined_sym, skip_first; auto using induced_rev. now apply in_rev in V.
  - apply Least; [easy|]. exists a, z. eauto 6 using induced_joined, induced_first.
Qed.

(** "The board has a winning path of exactly [k] stones." *)
Definition reached (w h : nat) (k : Z) : Prop := exists s, winning_path w h s /\ Z.of_nat (length s) = k.

(** A test, for stored paths. *)
Definition crossingb (w h : nat) (p : list cell) : bool :=
  match p with
  | [] => false
  | a :: rest =>
      let z := last p (0, 0) in
      inducedb a rest &&
      forallb (fun v => on_boardb w h v && eqb (row v =? 1) (sameb v a) && eqb (row v =? Z.of_nat h) (sameb v z)) p
  end.

Lemma crossingb_wins w h p : crossingb w h p = true -> winning_path w h p.
Proof.
  destruct p as [|a rest]; [easy|]. unfold crossingb. rewrite andb_true_iff, forallb_forall.
  intros [P%inducedb_sound Each]. eapply crossing_wins. constructor; [exact P|..].
  all: intros v V%Each; rewrite !andb_true_iff, !eqb_true_iff in V; destruct V as [[Inside Top] Bottom].
  - now destruct (on_boardb_spec w h v).
  - rewrite <- Z.eqb_eq, Top. symmetry. apply reflect_iff, sameb_spec.
  - rewrite <- Z.eqb_eq, Bottom. symmetry. apply reflect_iff, sameb_spec.
Qed.
