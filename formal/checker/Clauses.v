(** * The plain statement as clauses

    [board_clauses] is formula.cnf. At least j of m literals are true exactly when every m - j + 1 of them hold a true
    one. *)

From Hex Require Export Counter.

(** Each way to choose [take] of the literals, in their order. [skip] says how many may be left out, which spares dead
    ends. *)
Fixpoint choices (take skip : Z) (from : list literal) : list clause :=
  if take <=? 0 then [[]] else
  match from with
  | [] => []
  | l :: rest =>
      cat (each (cons l) (choices (take - 1) skip rest)) (if 0 <? skip then choices take (skip - 1) rest else [])
  end.

Lemma choices_sound x from : forall take skip,
  total (fun l => Z.b2z (negb (is_true_in x l))) from < take -> Forall (satisfies_clause x) (choices take skip from).
Proof.
  set (fails := fun l => Z.b2z _).
  assert (Nonneg : forall s, 0 <= total fails s) by (intros; apply total_nonneg; unfold fails; lia).
  induction from as [|l rest IH]; intros take skip Few; cbn [choices]; destruct (Z.leb_spec take 0); try easy.
  - lists. lia.
  - specialize (Nonneg (l :: rest)). lia.
  - lists. unfold fails at 1 in Few. apply Forall_app. split; [|destruct (0 <? skip); [apply IH; lia|easy]].
    apply Forall_map. unfold satisfies_clause. cbn [existsb].
    destruct (is_true_in x l); [now apply Forall_forall|apply IH; lia].
Qed.

Definition clauses_of (d : demand) : list clause :=
  let plain := choices (size (among d) + 1 - least d) (least d - 1) (each (fun v => (v, wanted d)) (among d)) in
  match guard d with Some g => each (cons (g, false)) plain | None => plain end.

Lemma clauses_of_sound x d : fulfils x d -> Forall (satisfies_clause x) (clauses_of d).
Proof.
  unfold fulfils, clauses_of. intros F. set (plain := choices _ _ _).
  assert (Plain : least d <= agreeing x (wanted d) (among d) -> Forall (satisfies_clause x) plain).
  { intros ?. apply choices_sound. lists. rewrite total_map. pose proof (agreeing_both x (wanted d) (among d)).
    replace (total _ _) with (agreeing x (negb (wanted d)) (among d)); [lia|].
    apply total_ext. intros v _. unfold is_true_in. cbn [fst snd]. now destruct (x v), (wanted d). }
  destruct (guard d) as [g|]; [|now apply Plain, F]. lists. apply Forall_map. unfold satisfies_clause. cbn [existsb].
  unfold is_true_in at 1. cbn [fst snd]. destruct (x g) eqn:?; [apply Plain, F; congruence|now apply Forall_forall].
Qed.

Definition board_clauses (w h : Z) (cycles : list (list cell)) (through avoid : list cell) (k : Z) : list clause :=
  cat (flat clauses_of (demands w h cycles through avoid)) (counter w h k).

Theorem board_clauses_sound w h s cycles through avoid k : winning_path w h s ->
  forallb (has_no_end (Z.of_nat w) (Z.of_nat h)) cycles = true ->
  incl through s -> (forall a, In a avoid -> ~ In a s) -> forallb (is_inside (Z.of_nat w) (Z.of_nat h)) avoid = true ->
  k <= Z.of_nat (length s) ->
  exists x, Forall (satisfies_clause x) (board_clauses (Z.of_nat w) (Z.of_nat h) cycles through avoid k).
Proof.
  intros W ? ? ? ? K. pose proof (stones_as_bits_shows _ _ _ W) as Shows.
  destruct (counter_sound (Z.of_nat w) (Z.of_nat h) k (stones_as_bits (Z.of_nat w) s)) as (y & A & ?).
  { rewrite (agreeing_stones w h s), (count_cells w h s); auto using in_cells. }
  exists y. unfold board_clauses. lists. apply Forall_app. split; [|easy].
  apply Forall_flat_map, (Forall_impl _ (clauses_of_sound y)), (demands_sound w h s); auto.
  intros a ?. rewrite <- A; auto using number_below.
Qed.
