(** * Frames round a wave

    A seed is a path that fits a frame and has a jump. The frame's four strands run straight past the jump, so a framed
    seed is a seed with 4 more strands. After the last frame, waves stretch it to any length. New. *)

From Coq Require Import String.
From Hex Require Export Waves Frames.
From Hex Require Strips.

(** The jump is from line [c] at the phase [p] to the next line. The path starts at column [start] of the top row. *)
Inductive stored_seed := Seed (f : frame) (c p start : Z) (keys : string).

(** A cell lies on a leg along a row or a column if it does at its distance from the start. *)
Lemma on_long_leg w h a d n b e m rest v (t := Z.abs (fst v - fst (cell_at w h a)) + Z.abs (snd v - snd (cell_at w h
  a))) :
  t < value w h n /\ fst v = fst (go (cell_at w h a) d t) /\ snd v = snd (go (cell_at w h a) d t) \/
  0 < value w h m /\ fst v = fst (cell_at w h b) /\ snd v = snd (cell_at w h b) ->
  Exists (fun l => on w h l v) ((a, d, n) :: (b, e, m) :: rest).
Proof.
  intros [|]; [left; exists t; rewrite same_cell; lia|right; left; exists 0].
  rewrite same_cell. destruct (cell_at w h b), e; cbn [go fst snd] in *; lia.
Qed.

(** Tries each leg whose length depends on the board, together with the leg after it, which holds its last corner. *)
Ltac some_leg :=
  match goal with |- Exists ?P ?legs => let listed := eval vm_compute in legs in change (Exists P listed) end;
  repeat lazymatch goal with
         | |- Exists _ ((_, _, Linear _ 0 0) :: _) => apply Exists_cons_tl
         | _ => (apply on_long_leg; cbv [cell_at value go fst snd]; lia) || apply Exists_cons_tl
         end.

Section Seeds.
Variables (is_tall : bool) (f : frame).

(** The board with [n] strands and so many [lines]. *)
Definition width (n lines : Z) : Z := if is_tall then 2 * n else lines.
Definition depth (n lines : Z) : Z := if is_tall then lines else 2 * n + 2.

(** The stones of a path on it that wastes [v] triangles of each direction. *)
Definition wasting (n lines v : Z) : Z := ((width n lines + 1) * (depth n lines - 1) - v) / 2 + 1.

(** The jump passes [rise] strands, and lies clear of the frame's corners. *)
Definition is_seed (n lines k rise : Z) : Prop := exists stones c i,
  fits_with f (width n lines) (depth n lines) k stones /\ lined is_tall n stones c i /\
    lined is_tall n stones (c + 1) (i + rise) /\
  4 + Z.b2z is_tall <= c <= lines - 4 /\ 0 <= i <= i + rise /\ i + rise <= n.

(** The frame has two strands on each side of a line that is clear of its corners. *)
Lemma frame_strands n lines v (y := spot is_tall v) : 3 <= n -> 8 + Z.b2z is_tall <= line is_tall v <= lines + 1 ->
  (exists l, In l (bands f) /\ on (width n lines) (depth n lines) l v) <->
  y = 0 \/ y = 2 \/ y = 2 * n + 5 \/ y = 2 * n + 7.
Proof.
  subst y. unfold width, depth, line, spot. intros N L. split.
  - intros (l & Listed & On). revert l Listed On. match goal with |- forall l, In l _ -> @?P l => apply (all_In P) end.
    destruct is_tall, f; by_legs; cbn [Z.b2z fst snd] in *; lia.
  - intros Y. apply Exists_exists. destruct v, is_tall, f; cbn [Z.b2z fst snd] in *; repeat destruct Y as [Y|Y];
      some_leg.
Qed.

Lemma lined_framed n lines stones l i : 3 <= n -> 4 + Z.b2z is_tall <= l <= lines - 3 -> 0 <= i <= n ->
  lined is_tall n stones l i -> lined is_tall (n + 4) (in_frame f (width n lines) (depth n lines) stones) (l + 4) (i +
    2).
Proof.
  intros N L I Lined v Line. unfold in_frame, with_legs.
  assert (line is_tall (shift (Z.opp 4) v) = l /\
    spot is_tall (shift (Z.opp 4) v) = spot is_tall v - 4) as [Inner Spot].
  { revert Line. unfold line, spot, shift. destruct is_tall; cbn [fst snd]; lia. }
  rewrite frame_strands, (Lined _ Inner), Spot; lia.
Qed.

(** Each frame wastes 4 more triangles of each direction. *)
Lemma seed_framed n lines v rise : 3 <= n -> is_seed n lines (wasting n lines v) rise ->
  is_seed (n + 4) (lines + 8) (wasting (n + 4) (lines + 8) (v + 4)) rise.
Proof.
  intros N (stones & c & i & Fits & Before & After & ?). pose proof (b2z_range is_tall).
  exists (in_frame f (width n lines) (depth n lines) stones), (c + 4), (i + 2). split; [|split; [|split; [|lia]]].
  - apply framed_with in Fits; try (unfold width, depth; destruct is_tall; lia). revert Fits.
    replace (wasting (n + 4) _ _) with (wasting n lines v + 4 * (width n lines + depth n lines) + 30)
      by (unfold wasting, width, depth; destruct is_tall; lia).
    replace (width (n + 4) _) with (width n lines + 8) by (unfold width; destruct is_tall; lia).
    now replace (depth (n + 4) _) with (depth n lines + 8) by (unfold depth; destruct is_tall; lia).
  - apply lined_framed; easy || lia.
  - replace (c + 4 + 1) with (c + 1 + 4) by ring. replace (i + 2 + rise) with (i + rise + 2) by ring.
    apply lined_framed; easy || lia.
Qed.

(** [q] waves take the place of the jump. Each but the first wastes one more triangle of each direction. *)
Lemma seed_stretched n lines v rise q d more : 3 <= n -> is_seed n lines (wasting n lines v) rise ->
  1 <= q -> 0 <= d <= q * n - rise -> more = 2 * d + q - 1 ->
  fits f (width n (lines + more)) (depth n (lines + more)) (wasting n (lines + more) (v + q - 1)).
Proof.
  intros N (stones & c & i & Fits & Before & After & ?) Q D More.
  replace (wasting n (lines + more) _) with (wasting n lines v + n * more + d)
    by (unfold wasting, width, depth; destruct is_tall; lia).
  destruct (Z.eq_dec more 0) as [->|].
  { replace d with 0 by lia. rewrite Z.mul_0_r, !Z.add_0_r. apply course_traced. eauto. }
  destruct (waves n i (i + rise) q) with (d := d) as [phase Swell]; try lia. destruct Fits as [Path Core].
  apply (with_waves is_tall n i (i + rise) c _ _ _ stones Swell) in Path; try easy; try lia.
  replace (2 * d + q) with (more + 1) in Path by lia. assert (0 < more) by lia. clear Swell Before After D More Q.
  apply (course_cast _ _ _ _ _ _ _ _ Path); clear Path; [intros u [(t & T%Core & ->)|U]| | |ring]; clear Core;
    unfold moved, cell_of, line, spot, width, depth in *; destruct is_tall, f;
    unfold cell_at; cbn [entry exit value just w_plus h_plus Z.b2z fst snd] in *;
    try match goal with |- context [?a <=? c] => destruct (Z.leb_spec a c) end; linear.
Qed.

(** The fewest waves that reach. The seed's own is [2 rise + 1] lines long, and the longest [2 n + 1]. *)
Theorem seed_grows n lines v rise j more (m := n + 4 * j) (all := lines + 8 * j + more) :
  3 <= n -> 0 <= j -> 0 <= more -> is_seed n lines (wasting n lines v) rise ->
  ((width n lines + 1) * (depth n lines - 1) - v) mod 2 = 0 ->
  fits f (width m all) (depth m all) (wasting m all (v + 4 * j + (more + 2 * rise - 1) / (2 * m + 1))).
Proof.
  intros N J More Seed Parity.
  assert (Framed : is_seed m (lines + 8 * j) (wasting m (lines + 8 * j) (v + 4 * j)) rise).
  { subst m. clear all. pattern j. revert j J. apply from; [now rewrite !Z.add_0_r|]. intros j ? IH%seed_framed; [|lia].
    now rewrite !Z.mul_add_distr_l, !Z.add_assoc. }
  assert (Rise : 0 <= rise <= n) by (destruct Seed as (? & ? & ? & ?); lia). assert (n <= m) by lia.
  pose proof (Z.div_mod (more + 2 * rise - 1) (2 * m + 1) ltac:(lia)) as E.
  pose proof (Z.mod_pos_bound (more + 2 * rise - 1) (2 * m + 1) ltac:(lia)) as Rest. revert E Rest.
  generalize ((more + 2 * rise - 1) / (2 * m + 1)) ((more + 2 * rise - 1) mod (2 * m + 1)). intros whole rest E Rest.
  assert (-1 <= whole) by nia. assert (1 <= whole -> m <= m * whole) by nia.
  assert (whole = -1 \/ whole = 0 -> m * whole = if whole =? 0 then 0 else - m) by (intros [-> | ->]; cbn [Z.eqb]; lia).
  set (q := whole + 2 - rest mod 2). set (d := (more + 1 - q) / 2).
  replace (wasting m all _) with (wasting m all (v + 4 * j + q - 1)).
  - apply (seed_stretched m _ _ rise q d); try easy; try lia.
    all: assert (q * m = m * whole + if rest mod 2 =? 0 then 2 * m else m)
           by (subst q; destruct (Z.eqb_spec (rest mod 2) 0) as [->|]; [|replace (rest mod 2) with 1 by lia]; ring).
    all: destruct (Z.eqb_spec (rest mod 2) 0), (Z.eqb_spec whole 0); lia.
  - clear Framed Seed. revert Parity. unfold wasting, width, depth. subst all q. clear d.
    assert (M : m = n + 4 * j) by easy. clearbody m. destruct is_tall; lia.
Qed.

(** A test, for a stored seed. *)
Definition linedb (n : Z) (p : list cell) (l i : Z) : bool :=
  forallb (fun v => negb (line is_tall v =? l) || (0 <=? spot is_tall v) && (spot is_tall v <? 2 * n)) p &&
  forallb (fun y => Bool.eqb (holds p (cell_of is_tall l y)) (Bool.eqb (y mod 2 =? 0) (y <? 2 * i))) (range 0 (Z.to_nat
    (2 * n))).

Lemma linedb_sound n p l i : linedb n p l i = true -> lined is_tall n (fun v => In v p) l i.
Proof.
  unfold linedb. rewrite andb_true_iff, !forallb_forall. intros [Inside Each] v Line.
  specialize (Inside v). specialize (Each (spot is_tall v)).
  replace (cell_of is_tall l (spot is_tall v)) with v in Each
    by (apply (same_place is_tall); now rewrite line_of, spot_of).
  rewrite Line, Z.eqb_refl, orb_false_l, andb_true_iff, Z.leb_le, Z.ltb_lt in Inside. rewrite in_range in Each.
  assert (0 <= spot is_tall v < 2 * n -> 0 <= spot is_tall v < 0 + Z.of_nat (Z.to_nat (2 * n))) by lia.
  destruct (holds_spec p v), (Z.eqb_spec (spot is_tall v mod 2) 0), (Z.ltb_spec (spot is_tall v) (2 * i));
    cbn [Bool.eqb] in Each; intuition (discriminate || lia).
Qed.
End Seeds.

Definition is_stored_seed (is_tall : bool) (n lines v rise : Z) (seed : stored_seed) : bool :=
  let '(Seed f c p start keys) := seed in
  let (path, i) := (Strips.walk (start, 1) keys, p / 2) in
  fitsb f (width is_tall n lines) (depth is_tall n lines) path &&
    (Z.of_nat (List.length path) =? wasting is_tall n lines v) &&
  linedb is_tall n (kept f path) c i && linedb is_tall n (kept f path) (c + 1) (i + rise) &&
  (4 + Z.b2z is_tall <=? c) && (c <=? lines - 4) && (0 <=? i) && (0 <=? rise) && (i + rise <=? n).

Lemma stored_seed_sound is_tall n lines v rise seed : is_stored_seed is_tall n lines v rise seed = true ->
  exists f, is_seed is_tall f n lines (wasting is_tall n lines v) rise.
Proof.
  destruct seed as [f c p start keys]. cbv beta iota delta [is_stored_seed].
  rewrite !andb_true_iff, !Z.leb_le, Z.eqb_eq.
  intros [[[[[[[[Fits%fitsb_with <-] ?%linedb_sound] ?%linedb_sound] ?] ?] ?] ?] ?].
  exists f. eexists _, c, (p / 2). split; [exact Fits|]. do 2 (split; [easy|]). lia.
Qed.
