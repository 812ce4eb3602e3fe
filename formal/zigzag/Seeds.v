(** * Frames round a wave

    A seed is a path that fits a frame and has a jump. The frame's four strands run straight past the jump, so a framed
    seed is a seed with 4 more strands. After the last frame, waves stretch it to any length. New. *)

From Coq Require Import String.
From Hex Require Export Waves Frames.
From Hex Require Strips.

(** The jump starts on line [c] at the phase [p], with this [gap]. The path starts at column [start] of the top row. *)
Inductive stored_seed := Seed (f : frame) (c p gap start : Z) (keys : string).

(** A cell lies on a leg along a row or a column if it does at its distance from the start. *)
Lemma on_long_leg w h a d n b e m rest v
  (t := Z.abs (fst v - fst (cell_at w h a)) + Z.abs (snd v - snd (cell_at w h a))) :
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
Variables (is_tall has_two : bool) (f : frame).
Notation second := (Z.b2z has_two).

(** The board with [n] strands and so many [lines]. *)
Definition width (n lines : Z) : Z := if is_tall then 2 * n + second else lines.
Definition depth (n lines : Z) : Z := if is_tall then lines else 2 * n + second + 2.

(** The stones of a path on it that wastes [v] triangles of each direction. *)
Definition wasting (n lines v : Z) : Z := ((width n lines + 1) * (depth n lines - 1) - v) / 2 + 1.

(** The jump passes [rise] strands, and lies clear of the frame's corners. *)
Definition is_seed (n lines v rise : Z) : Prop := exists stones c gap i,
  fits_with f (width n lines) (depth n lines) (wasting n lines v) stones /\
  (forall s, 0 <= s <= 1 + 2 * second -> lined is_tall n stones (c + s) (jump has_two n gap i (i + rise) s)) /\
  4 + Z.b2z is_tall <= c <= lines - 4 - 2 * second /\ can_jump has_two n gap i (i + rise).

(** The frame has two strands on each side of a line of [b] cells that is clear of its corners. *)
Lemma frame_strands b lines v (y := spot is_tall v) : 6 <= b -> 8 + Z.b2z is_tall <= line is_tall v <= lines + 1 ->
  (exists l, In l (bands f) /\ on (if is_tall then b else lines) (if is_tall then lines else b + 2) l v) <->
  y = 0 \/ y = 2 \/ y = b + 5 \/ y = b + 7.
Proof.
  subst y. unfold line, spot. intros N L. split.
  - intros (l & Listed & On). revert l Listed On. match goal with |- forall l, In l _ -> @?P l => apply (all_In P) end.
    destruct is_tall, f; by_legs; cbn [Z.b2z fst snd] in *; lia.
  - intros Y. apply Exists_exists.
    destruct v, is_tall, f; cbn [Z.b2z fst snd] in *; repeat destruct Y as [Y|Y]; some_leg.
Qed.

(** The kinks have two more strands before them. One that rests has four. *)
Definition framed_phases (p : phases) : phases := (fst p + 4, snd p + 8 - 4 * second).

Lemma on_framed_line n p y (b := 2 * n + second) : is_valid has_two n p ->
  on_line (n + 4) (framed_phases p) y <-> (y = 0 \/ y = 2 \/ y = b + 5 \/ y = b + 7) \/ on_line n p (y - 4).
Proof.
  unfold is_valid. intros Valid. pose proof (b2z_range has_two) as Second. subst b. set (q := framed_phases p).
  assert (Before : forall k, k <= 2 -> low q k = 2 * k - 2 /\ high q k = 2 * k - 2)
    by (subst q; unfold framed_phases; intros; by_kinks).
  assert (After : forall k, n + 2 < k <= n + 4 -> low q k = 2 * k - 1 + second /\ high q k = 2 * k - 1 + second)
    by (clear Before; subst q; unfold framed_phases; intros; by_kinks).
  assert (Between : forall k, k <= n -> low q (k + 2) = low p k + 4 /\ high q (k + 2) = high p k + 4)
    by (clear Before After; subst q; unfold framed_phases; intros; split; by_kinks).
  clearbody q. split.
  - intros (k & ? & ?). specialize (Before k). specialize (After k). specialize (Between (k - 2)).
    rewrite Z.sub_add in Between.
    assert (3 <= k <= n + 2 \/ k <= 2 \/ n + 2 < k) as [|] by lia; [right; exists (k - 2)|left]; lia.
  - intros [[|[|[|]]]|(k & ? & ?)];
      [exists 1; specialize (Before 1)|exists 2; specialize (Before 2)|exists (n + 3); specialize (After (n + 3))|
       exists (n + 4); specialize (After (n + 4))|exists (k + 2); specialize (Between k)]; lia.
Qed.

Lemma lined_framed n lines stones l p : 3 <= n -> 4 + Z.b2z is_tall <= l <= lines - 3 -> is_valid has_two n p ->
  lined is_tall n stones l p ->
  lined is_tall (n + 4) (in_frame f (width n lines) (depth n lines) stones) (l + 4) (framed_phases p).
Proof.
  intros N L Valid Lined v Line. unfold in_frame, with_legs, width, depth. pose proof (b2z_range has_two).
  assert (line is_tall (shift (Z.opp 4) v) = l /\
    spot is_tall (shift (Z.opp 4) v) = spot is_tall v - 4) as [Inner Spot].
  { revert Line. unfold line, spot, shift. destruct is_tall; cbn [fst snd]; lia. }
  rewrite frame_strands, (Lined _ Inner), Spot, on_framed_line; easy || lia.
Qed.

(** Each frame wastes 4 more triangles of each direction. *)
Lemma seed_framed n lines v rise : 3 <= n -> is_seed n lines v rise -> is_seed (n + 4) (lines + 8) (v + 4) rise.
Proof.
  intros N (stones & c & gap & i & Fits & Lined & ? & Can). pose proof (b2z_range is_tall).
  pose proof (b2z_range has_two).
  destruct (waves _ _ _ _ _ Can) as (? & ? & [_ _ _ Valid _ _] & _). unfold is_seed, can_jump in *.
  exists (in_frame f (width n lines) (depth n lines) stones), (c + 4), gap, (i + 2). split; [|split; [|lia]].
  - apply framed_with in Fits; try (unfold width, depth; destruct is_tall; lia). revert Fits.
    replace (wasting (n + 4) _ _) with (wasting n lines v + 4 * (width n lines + depth n lines) + 30)
      by (unfold wasting, width, depth; destruct is_tall; lia).
    replace (width (n + 4) _) with (width n lines + 8) by (unfold width; destruct is_tall; lia).
    now replace (depth (n + 4) _) with (depth n lines + 8) by (unfold depth; destruct is_tall; lia).
  - intros s S. replace (c + 4 + s) with (c + s + 4) by ring.
    replace (jump _ _ _ _ _ s) with (framed_phases (jump has_two n gap i (i + rise) s)).
    + apply lined_framed; auto; lia.
    + clear Fits Lined Valid. unfold jump, level_jump, apart_jump, framed_phases, level.
      destruct (Z.eqb_spec gap 0), (Z.leb_spec s 0), (s <=? 1), (Z.leb_spec (1 + 2 * second) s), has_two;
        cbn [fst snd Z.b2z] in *; f_equal; lia.
Qed.

Lemma seed_framed_often n lines v rise j : 3 <= n -> 0 <= j -> is_seed n lines v rise ->
  is_seed (n + 4 * j) (lines + 8 * j) (v + 4 * j) rise.
Proof.
  intros N J Seed. pattern j. revert j J. apply from; [now rewrite !Z.add_0_r|]. intros j ? IH%seed_framed; [|lia].
  now rewrite !Z.mul_add_distr_l, !Z.add_assoc.
Qed.

(** [q] waves take the place of the jump. In each but the first, a kink wastes one more triangle of each direction. *)
Theorem seed_stretched n lines v rise q d more : 3 <= n -> is_seed n lines v rise ->
  1 <= q -> 0 <= d <= q * (n - 2 * second) - rise -> more = 2 * d + (q - 1) * (1 + 2 * second) ->
  fits f (width n (lines + more)) (depth n (lines + more)) (wasting n (lines + more) (v + (q - 1) * (1 + second))).
Proof.
  intros N (stones & c & gap & i & [Path Core] & Lined & ? & (first & last & Jump & Waves)%waves) Q D More.
  pose proof (b2z_range has_two). assert (0 <= more) by nia. destruct (Waves q d) as [phase Swell]; try lia.
  replace (2 * d + _) with (1 + 2 * second + more) in Swell by lia.
  apply (with_waves is_tall has_two n c first last (1 + 2 * second) (1 + 2 * second + more) _ _ _ _ stones
           Jump Swell ltac:(lia) Lined) in Path;
    clear Jump Waves Swell Lined D Q; [apply (course_cast _ _ _ _ _ _ _ _ Path)|apply outside..]; clear Path.
  4: subst more; unfold wasting, width, depth; destruct is_tall, has_two; cbn [Z.b2z]; lia.
  1: intros u [(t & T%Core & ?%outside & ->)|U].
  all: clear Core More; unfold moved, cell_of, line, spot, width, depth in *; destruct is_tall, f; unfold cell_at;
    cbn [entry exit value just w_plus h_plus Z.b2z fst snd] in *;
    try match goal with |- context [?a <=? ?b] => destruct (Z.leb_spec a b) end; linear.
Qed.

(** A test, for a stored seed. *)
Definition cells_of (n l : Z) (p : phases) : list cell :=
  flat_map (fun k => map (cell_of is_tall l) (range (low p k) (Z.to_nat (high p k - low p k + 1))))
    (range 1 (Z.to_nat n)).

Definition linedb (n : Z) (path : list cell) (l : Z) (p : phases) : bool :=
  forallb (fun v => implb (line is_tall v =? l) (holds (cells_of n l p) v)) path &&
    forallb (holds path) (cells_of n l p).

Lemma linedb_sound n path l p : linedb n path l p = true -> lined is_tall n (fun v => In v path) l p.
Proof.
  unfold linedb. rewrite andb_true_iff, !forallb_forall. intros [Inside Each] v Line.
  transitivity (In v (cells_of n l p)).
  - split; [intros V%Inside; rewrite Line, Z.eqb_refl in V|intros V%Each]; now apply (reflect_iff _ _ (holds_spec _ _)).
  - unfold cells_of. rewrite in_flat_map. split; intros (k & K & V); exists k; rewrite ?in_map_iff, ?in_range in *.
    + destruct V as (y & <- & ?%in_range). rewrite spot_of. lia.
    + split; [lia|]. exists (spot is_tall v). rewrite in_range, (same_place is_tall), line_of, spot_of. lia.
Qed.
End Seeds.

(** The fewest waves of one kink that reach. The seed's own is [2 rise + 1] lines long, and the longest [2 n + 1]. *)
Theorem seed_grows is_tall f n lines v rise more (all := lines + more) :
  3 <= n -> 0 <= more -> is_seed is_tall false f n lines v rise ->
  ((width is_tall false n lines + 1) * (depth is_tall false n lines - 1) - v) mod 2 = 0 ->
  fits f (width is_tall false n all) (depth is_tall false n all)
       (wasting is_tall false n all (v + (more + 2 * rise - 1) / (2 * n + 1))).
Proof.
  intros N More Seed Parity. assert (Rise : 0 <= rise <= n)
    by (destruct Seed as (? & ? & ? & ? & _ & _ & _ & ? & ?); cbn [Z.b2z] in *; lia).
  pose proof (Z.div_mod (more + 2 * rise - 1) (2 * n + 1) ltac:(lia)) as E.
  pose proof (Z.mod_pos_bound (more + 2 * rise - 1) (2 * n + 1) ltac:(lia)) as Rest. revert E Rest.
  generalize ((more + 2 * rise - 1) / (2 * n + 1)) ((more + 2 * rise - 1) mod (2 * n + 1)). intros whole rest E Rest.
  assert (-1 <= whole) by nia. assert (1 <= whole -> n <= n * whole) by nia.
  assert (whole = -1 \/ whole = 0 -> n * whole = if whole =? 0 then 0 else - n) by (intros [-> | ->]; cbn [Z.eqb]; lia).
  set (q := whole + 2 - rest mod 2). set (d := (more + 1 - q) / 2).
  replace (wasting _ _ n all _) with (wasting is_tall false n all (v + (q - 1) * (1 + Z.b2z false))).
  - apply (seed_stretched _ _ _ n _ _ rise q d); cbn [Z.b2z]; try easy; try lia.
    all: assert (q * n = n * whole + if rest mod 2 =? 0 then 2 * n else n)
           by (subst q; destruct (Z.eqb_spec (rest mod 2) 0) as [->|]; [|replace (rest mod 2) with 1 by lia]; ring).
    all: destruct (Z.eqb_spec (rest mod 2) 0), (Z.eqb_spec whole 0); lia.
  - clear Seed. revert Parity. unfold wasting, width, depth. subst all q. clear d. destruct is_tall; cbn [Z.b2z]; lia.
Qed.

Definition is_stored_seed (is_tall has_two : bool) (n lines v rise : Z) (seed : stored_seed) : bool :=
  let '(Seed f c p gap start keys) := seed in
  let '(path, i, second) := (Strips.walk (start, 1) keys, p / 2, Z.b2z has_two) in
  fitsb f (width is_tall has_two n lines) (depth is_tall has_two n lines) path &&
  (Z.of_nat (List.length path) =? wasting is_tall has_two n lines v) &&
  forallb (fun s => linedb is_tall n (kept f path) (c + s) (jump has_two n gap i (i + rise) s))
    (range 0 (Z.to_nat (2 + 2 * second))) &&
  (4 + Z.b2z is_tall <=? c) && (c <=? lines - 4 - 2 * second) && (second <=? i) && (0 <=? rise) &&
    (i + rise + second <=? n) && ((gap =? 0) || (second =? 1) && (2 <=? i + rise) && ((gap =? 2) || (gap =? 4))).

Lemma stored_seed_sound is_tall has_two n lines v rise seed :
  is_stored_seed is_tall has_two n lines v rise seed = true ->
  exists f, is_seed is_tall has_two f n lines v rise.
Proof.
  destruct seed as [f c p gap start keys]. cbv beta iota delta [is_stored_seed].
  rewrite !andb_true_iff, !orb_true_iff, !andb_true_iff, orb_true_iff, !Z.leb_le, !Z.eqb_eq, forallb_forall.
  intros [[[[[[[[Fits%fitsb_with Length] Lined] ?] ?] ?] ?] ?] ?].
  rewrite Length in Fits. exists f. eexists _, c, gap, (p / 2). split; [exact Fits|split; [|unfold can_jump; lia]].
  intros s ?. apply linedb_sound, Lined, in_range. lia.
Qed.
