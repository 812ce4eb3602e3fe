(** * Stretching a path

    Take a picture of a path, and repeat one block of its lines m more times. In copy j of the block, a
    stone has the rank k + per_copy * j + per_repeat * m. Whether such ranks are right depends only on
    whether j is the first copy and whether it is the last, so four finite checks settle every m.
    The stones before the block count as in the first copy, and those after it as in the last.

    For instance, a strand that runs straight through a block of p lines has per_copy = p. One that comes
    back has per_copy = -p and per_repeat = 2 p. New: the paper has no paths for rectangles. *)

From Hex Require Export Ranks.

Record form := { base : Z; per_copy : Z; per_repeat : Z }.

Definition value (j m : Z) (f : form) : Z := base f + per_copy f * j + per_repeat f * m.
Definition constant (k : Z) : form := Build_form k 0 0.
Definition plus (k : Z) (f : form) : form := Build_form (base f + k) (per_copy f) (per_repeat f).

Section Stretch.
(** The picture is of [w] x [h]. Each repeat adds [dw] columns, [dh] rows and [gain] stones. *)
Variables (picture : list (cell * form)) (w h dw dh stones gain : Z).

Definition move (j : Z) (v : cell) : cell := (fst v + j * dw, snd v + j * dh).

(** Negative before the block, 0 in it, and positive after it. *)
Variable block : cell -> Z.

Definition pictured (v : cell) : option form := option_map snd (find (fun it => sameb v (fst it)) picture).
Definition clamp (low high k : Z) : Z := Z.max low (Z.min high k).

Definition rank (m : Z) (v : cell) : option Z :=
  let j := clamp 0 m (block v) in option_map (value j m) (pictured (move (- j) v)).

Section Copy.
Variables is_first is_last : bool.

(** [f] is at most [g] in every such copy. *)
Definition below (f g : form) : bool :=
  (base f <=? base g) && (is_last || (per_repeat f <=? per_repeat g)) &&
  (is_first || (per_copy f + per_repeat f <=? per_copy g + per_repeat g)).
Definition equal (f g : form) : bool := below f g && below g f.

(** The rank of a cell of the picture as this copy sees it. Beyond the block lies the next copy, if any. *)
Definition seen (u : cell) : option form :=
  let d := clamp (if is_first then 0 else -1) (if is_last then 0 else 1) (block u) in
  option_map (fun f => plus (per_copy f * d) f) (pictured (move (- d) u)).
Definition in_sight (u : cell) : bool := (is_first || (-1 <=? block u)) && (is_last || (block u <=? 1)).

Definition well_pictured (v : cell) (f : form) : bool :=
  let '(c, r) := (Build_form (fst v) dw 0, Build_form (snd v) dh 0) in
  let '(edge, bottom) := (Build_form w 0 dw, Build_form h 0 dh) in
  below (constant 1) c && below c edge && below (constant 0) f &&
  forallb (fun u => in_sight u && match seen u with Some g => below (plus (-1) f) g | None => true end)
          (neighbours v) &&
  (equal r (constant 1) && equal f (constant 0) ||
   below (constant 2) r &&
   existsb (fun u => match seen u with Some g => equal (plus (-1) f) g | None => false end) (neighbours v)) &&
  (equal r bottom && equal f (Build_form (stones - 1) 0 gain) || below (plus 1 r) bottom).

Definition well_copied : bool :=
  forallb (fun '(v, f) => if (is_first || (0 <=? block v)) && (is_last || (block v <=? 0))
                          then well_pictured v f else true) picture.
End Copy.

Definition stretches : bool :=
  well_copied true true && well_copied true false && well_copied false true && well_copied false false &&
  existsb (fun '(z, _) => (snd z =? h) && ((0 <=? block z) || (dh =? 0))) picture.

Hypothesis block_move : forall j v, block (move j v) = block v + j.

Lemma move_move i j v : move i (move j v) = move (i + j) v.
Proof. unfold move. cbn [fst snd]. f_equal; ring. Qed.

Lemma move_none v : move 0 v = v.
Proof. apply same_cell. unfold move. cbn [fst snd]. lia. Qed.

Lemma move_touch j u v : touch u v -> touch (move j u) (move j v).
Proof. rewrite !touch_near, !same_cell. unfold near, move. cbn [fst snd]. lia. Qed.

Section Sound.
Variables (m j : Z) (w' h' : nat).
Hypothesis J : 0 <= j <= m.
Hypothesis W : Z.of_nat w' = w + m * dw.
Hypothesis H : Z.of_nat h' = h + m * dh.

Lemma below_sound f g : below (j =? 0) (j =? m) f g = true -> value j m f <= value j m g.
Proof.
  unfold below, value. rewrite !andb_true_iff, !orb_true_iff, !Z.leb_le, !Z.eqb_eq. clear W H block_move.
  intros [[? A] B].
  assert (0 <= (per_repeat g - per_repeat f) * (m - j)) by (destruct A; nia).
  assert (0 <= (per_copy g + per_repeat g - per_copy f - per_repeat f) * j) by (destruct B; nia). lia.
Qed.

Lemma equal_sound f g : equal (j =? 0) (j =? m) f g = true -> value j m f = value j m g.
Proof. intros [?%below_sound ?%below_sound]%andb_true_iff. lia. Qed.

Lemma seen_sound u : in_sight (j =? 0) (j =? m) u = true ->
  rank m (move j u) = option_map (value j m) (seen (j =? 0) (j =? m) u).
Proof.
  unfold in_sight, rank, seen. rewrite andb_true_iff, !orb_true_iff, !Z.leb_le, !Z.eqb_eq, block_move. intros Sight.
  set (d := clamp (if j =? 0 then 0 else -1) _ _).
  replace (clamp 0 m (block u + j)) with (j + d) by (unfold d, clamp; destruct (Z.eqb_spec j 0), (Z.eqb_spec j m); lia).
  rewrite move_move. replace (- (j + d) + j) with (- d) by ring. destruct (pictured _); [|easy].
  unfold value. cbn [option_map plus base per_copy per_repeat]. f_equal. ring.
Qed.

Ltac evaluate :=
  repeat match goal with
         | H : _ && _ = true |- _ => apply andb_true_iff in H as [? ?]
         | H : below _ _ _ _ = true |- _ => apply below_sound in H
         | H : equal _ _ _ _ = true |- _ => apply equal_sound in H
         end;
  unfold value, on_board, column, row in *; cbn [move fst snd constant plus base per_copy per_repeat] in *.

Lemma well_pictured_sound v f : well_pictured (j =? 0) (j =? m) v f = true ->
  well_ranked w' h' (stones + m * gain) (rank m) (move j v) (value j m f).
Proof.
  unfold well_pictured.
  intros [[[Inside Around]%andb_true_iff Up%orb_true_iff]%andb_true_iff Bottom%orb_true_iff]%andb_true_iff.
  rewrite forallb_forall in Around. constructor.
  - destruct Up as [?|[? _]%andb_true_iff], Bottom; evaluate; lia.
  - clear Up Bottom. evaluate. lia.
  - intros u k T%(move_touch (- j)). rewrite move_move, Z.add_opp_diag_l, move_none in T.
    apply Around, andb_true_iff in T as [S%seen_sound B]. rewrite move_move, Z.add_opp_diag_r, move_none in S.
    rewrite S. destruct (seen _ _ _); [|easy]. intros [= <-]. evaluate. lia.
  - destruct Up as [?|[Low (u & T & E)%existsb_exists]%andb_true_iff]; [left; evaluate; lia|right].
    split; [evaluate; lia|]. exists (move j u). split; [now apply move_touch|].
    apply Around, andb_true_iff in T as [->%seen_sound _]. destruct (seen _ _ u); [|easy].
    cbn [option_map]. f_equal. evaluate. lia.
  - destruct Bottom; evaluate; lia.
Qed.
End Sound.

Theorem stretched m (w' h' : nat) :
  stretches = true -> 0 <= m -> Z.of_nat w' = w + m * dw -> Z.of_nat h' = h + m * dh ->
    reached w' h' (stones + m * gain).
Proof.
  intros [Copies ([z f] & I & Z)%existsb_exists]%andb_true_iff M W H.
  assert (Each : forall a b, well_copied a b = true) by (rewrite !andb_true_iff in Copies; now intros [] []).
  rewrite andb_true_iff, orb_true_iff, !Z.eqb_eq, Z.leb_le in Z.
  set (j := if block z <? 0 then 0 else m).
  assert (exists k, rank m (move j z) = Some k) as [k K].
  { unfold rank. rewrite block_move.
    replace (clamp 0 m (block z + j)) with j by (unfold clamp, j; destruct (Z.ltb_spec (block z) 0); lia).
    rewrite move_move, Z.add_opp_diag_l, move_none. unfold pictured. destruct (find _ _) eqn:F; [cbn; eauto|].
    apply (find_none _ _ F) in I. cbn [fst] in I. now destruct (sameb_spec z z). }
  apply (ranked_reached _ _ _ (rank m)) with (move j z) k; [|easy|].
  2: unfold row, move, j; cbn [snd]; destruct (Z.ltb_spec (block z) 0); nia.
  clear j k K. intros v k. unfold rank at 1, pictured. set (j := clamp 0 m (block v)).
  destruct (find _ _) as [[u g]|] eqn:F; [|easy]. intros [= <-]. apply find_some in F as [U Same].
  apply (reflect_iff _ _ (sameb_spec _ _)) in Same. cbn [fst] in Same.
  replace v with (move j u) by now rewrite <- Same, move_move, Z.add_opp_diag_r, move_none.
  apply well_pictured_sound; try easy; [unfold j, clamp; lia|].
  specialize (Each (j =? 0) (j =? m)). apply (proj1 (forallb_forall _ _) Each) in U.
  rewrite (proj2 (andb_true_iff _ _)) in U; [easy|].
  rewrite !orb_true_iff, !Z.eqb_eq, !Z.leb_le, <- Same, block_move. unfold j, clamp. lia.
Qed.
End Stretch.
