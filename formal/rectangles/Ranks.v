(** * Ranked stones

    Give each stone its distance from the top row. Whether that is done rightly can be checked at each
    stone alone, and if it is, the stones hold a winning path. New: this is how we tell a path from a
    path with cycles, on infinitely many boards at once. *)

From Hex Require Export Minimal.

Section Ranks.
Variables (w h : nat) (stones : Z) (rank : cell -> option Z).

Record well_ranked (v : cell) (k : Z) : Prop := {
  ranked_inside : on_board w h v;
  ranked_nonneg : 0 <= k;
  ranked_no_chord : forall u j, touch v u -> rank u = Some j -> k - 1 <= j;
  ranked_up : row v = 1 /\ k = 0 \/ row v <> 1 /\ exists u, touch v u /\ rank u = Some (k - 1);
  ranked_bottom : row v = Z.of_nat h -> k = stones - 1;
}.

Hypothesis Well : forall v k, rank v = Some k -> well_ranked v k.

Lemma climb (n : nat) : forall v, rank v = Some (Z.of_nat n) -> exists p a,
  induced p v a /\ length p = S n /\
  forall u, In u p -> (row u = 1 <-> u = a) /\ exists j, rank u = Some j /\ (u = v \/ j < Z.of_nat n).
Proof.
  induction n as [|n IH]; intros v V; destruct (Well _ _ V) as [_ _ Chord [[Top Zero]|(Low & u & T & U)] _]; try lia.
  - exists [v], v. split; [constructor|split; [easy|]]. intros ? [<-|[]]. split; [easy|eauto].
  - now destruct (Well _ _ U).
  - destruct (IH u) as (p & a & P & L & Each); [rewrite U; f_equal; lia|].
    assert (Only : forall t, In t p -> near v t -> t = u).
    { intros t (_ & j & J & [|])%Each N; [easy|]. destruct (sameb_spec v t) as [<-|].
      - assert (j = Z.of_nat (S n)) by congruence. lia.
      - apply Chord in J; [lia|now apply touch_near]. }
    exists (v :: p), a. split; [now apply extend with u|split; [cbn; congruence|]]. intros t [<-|I].
    + split; [|eauto]. split; [easy|]. intros ->. destruct (fresh _ _ _ T Only). eauto using induced_last.
    + destruct (Each t I) as (? & j & J & Less). split; [easy|]. exists j. split; [easy|right].
      destruct Less as [->|]; [assert (j = Z.of_nat (S n) - 1) by congruence|]; lia.
Qed.

Theorem ranked_reached z k : rank z = Some k -> row z = Z.of_nat h -> reached w h stones.
Proof.
  intros K Z. destruct (Well _ _ K) as [_ ? _ _ Last]. specialize (Last Z).
  destruct (climb (Z.to_nat k) z) as (p & a & P & L & Each); [rewrite K; f_equal; lia|].
  exists (rev p). split; [|rewrite rev_length; lia]. apply crossing_wins with a z.
  constructor; [now apply induced_rev|..]; intros v (Top & j & J%Well & Less)%in_rev%Each; [apply J|easy|].
  split; [|congruence]. intros B%J. destruct Less; [easy|lia].
Qed.
End Ranks.
