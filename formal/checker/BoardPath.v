(** * Validating a board's path and cycles

    [wins] does the work of [crossingb] in time proportional to the path, where that takes its square. *)

From Hex Require Export BoardRules.

Section Board.
Variables w h : Z.

(** Tells apart the cells on the board and beside it. Two cells with one key could only make a good path fail. *)
Definition key (a : cell) : positive := Z.to_pos (row a * (w + 2) + column a + 1).

(** Goes on from [last], and gives the end. Each new cell touches the one before it, and is near no other that was
    [seen]. *)
Fixpoint walk (last : cell) (seen : set) (rest : list cell) : option cell :=
  match rest with
  | [] => Some last
  | a :: later =>
      if holds (neighbours a) last && forallb (fun v => sameb v last || negb (has seen (key v))) (a :: neighbours a)
      then walk a (plus seen (key a)) later else None
  end.

Lemma walk_sound first z rest :
  forall p last seen, induced p last first -> (forall v, In v p -> has seen (key v) = true) ->
  walk last seen rest = Some z -> induced (rev p ++ rest) first z.
Proof.
  induction rest as [|a later IH]; intros p last seen P Seen; cbn [walk].
  - intros [= <-]. rewrite app_nil_r. now apply induced_rev.
  - destruct (holds_spec (neighbours a) last), (forallb _ _) eqn:Far; try easy. rewrite forallb_forall in Far.
    change (a :: later) with ([a] ++ later). rewrite app_assoc. apply (IH (a :: p)).
    + apply extend with last; auto. intros v V%Seen N. destruct (sameb_spec v last) as [|Other]; [easy|].
      assert (I : In v (a :: neighbours a)) by (destruct (sameb_spec a v); [now left|right; now apply touch_near]).
      apply Far in I. rewrite V in I. now destruct (sameb_spec v last).
    + intros v V. rewrite has_plus. destruct V as [<-| ->%Seen]; lia.
Qed.

Definition wins (path : list cell) : bool :=
  match path with
  | [] => false
  | a :: rest =>
      match walk a (plus nothing (key a)) rest with
      | Some z =>
          forallb (fun v => is_inside w h v && eqb (row v =? 1) (sameb v a) && eqb (row v =? h) (sameb v z)) path
      | None => false
      end
  end.

Definition keeps_to (through avoid path : list cell) : bool :=
  let stones := set_of (each (number w) path) in
  forallb (fun a => has stones (number w a)) through && forallb (fun a => negb (has stones (number w a))) avoid.

Fixpoint leads_round (first a : cell) (rest : list cell) : bool :=
  match rest with
  | [] => holds (neighbours a) first
  | b :: later => holds (neighbours a) b && leads_round first b later
  end.

(** The format asks for different cells in their order round the cycle, which is more than the proof needs. *)
Definition is_cycle (cycle : list cell) : bool :=
  has_no_end w h cycle && different (each (number w) cycle) &&
  match cycle with a :: rest => leads_round a a rest | [] => false end.
End Board.

Theorem wins_sound w h path : wins (Z.of_nat w) (Z.of_nat h) path = true -> winning_path w h path.
Proof.
  destruct path as [|a rest]; [easy|]. unfold wins. destruct (walk _ _ _ _) as [z|] eqn:Walk; [|easy].
  rewrite forallb_forall. intros Each. apply (crossing_wins _ _ _ a z). constructor.
  1: { apply (walk_sound _ _ _ _ [a]) with (3 := Walk); [constructor|]. intros v [<-|[]]. rewrite has_plus. lia. }
  all: intros v V%Each; rewrite !andb_true_iff, !eqb_true_iff in V; destruct V as [[Inside Top] Bottom].
  - unfold is_inside, on_board in *. lia.
  - rewrite <- Z.eqb_eq, Top. symmetry. apply reflect_iff, sameb_spec.
  - rewrite <- Z.eqb_eq, Bottom. symmetry. apply reflect_iff, sameb_spec.
Qed.

Theorem keeps_to_sound w h through avoid path : winning_path w h path ->
  forallb (is_inside (Z.of_nat w) (Z.of_nat h)) through = true ->
  forallb (is_inside (Z.of_nat w) (Z.of_nat h)) avoid = true ->
  keeps_to (Z.of_nat w) through avoid path = true -> incl through path /\ forall a, In a avoid -> ~ In a path.
Proof.
  intros Shows%stones_as_bits_shows. unfold keeps_to, shows, stones_as_bits in *.
  rewrite andb_true_iff, !forallb_forall.
  intros ? ? [Through Avoid]. split; intros a A; [specialize (Through a A)|specialize (Avoid a A)]; cbv beta in *.
  all: rewrite Shows in * by auto; now destruct (holds_spec path a).
Qed.
