(** * Three quarters of all large boards

    On every wide board, and on every tall one with 2 columns modulo 4, frames and waves give a path of [formula w h]
    stones. The zig-zag leaves room for at most one more. That one is ruled out too, but for a few lengths in each
    period. New: the paper leaves rectangles open. *)

From Hex Require Import FramedRectangles LastStone Rectangles Seeds StripPaths Zigzag.
From Hex Require Main Strips.
From Hex Require Export RectangleStatement.
Local Open Scope Z_scope.

(** ** The paths *)

Lemma by_waves is_tall n lines v rise seed j (w h : nat) half (W := Z.of_nat w) (H := Z.of_nat h) :
  is_stored_seed is_tall false n lines v rise seed = true -> 3 <= n -> 6 <= lines -> 0 <= j ->
  (if is_tall then W = 2 * (n + 4 * j) else H = 2 * (n + 4 * j) + 2) ->
  let more := (if is_tall then H else W) - lines - 8 * j in
  0 <= more -> ((width is_tall false n lines + 1) * (depth is_tall false n lines - 1) - v) mod 2 = 0 ->
  half = v + 4 * j + (more + 2 * rise - 1) / (2 * (n + 4 * j) + 1) ->
  reached w h (((W + 1) * (H - 1) - half) / 2 + 1).
Proof.
  intros [f Seed]%stored_seed_sound N L J Side more More Parity ->.
  apply (seed_framed_often _ _ _ _ _ _ _ j), (seed_grows _ _ _ _ _ _ more) in Seed; try easy; try lia;
    [|revert Parity; unfold width, depth; destruct is_tall; cbn [Z.b2z]; lia]. unfold wasting in Seed.
  replace (width _ _ _ _) with W in Seed by (unfold width, more; destruct is_tall; cbn [Z.b2z]; lia).
  replace (depth _ _ _ _) with H in Seed by (unfold depth, more; destruct is_tall; cbn [Z.b2z]; lia).
  apply (fits_reached f); [unfold more in More; destruct is_tall; lia..|exact Seed].
Qed.

Lemma one_period a p : 0 < p -> (a + p) / p = a / p + 1.
Proof. intros. rewrite <- Z.div_add by lia. f_equal. ring. Qed.

(** The formula counts one more period than the waves do. *)
Lemma one_period_more x a p y b q : 0 < p -> q = p -> a = b + p -> y = x + 1 -> x + a / p = y + b / q.
Proof. intros ? -> -> ->. rewrite one_period by easy. ring. Qed.

(** [short] is the side across the strands, which is [r] on the seed's board. *)
Ltac grown is_tall seed n lines v rise short r :=
  let residue := eval vm_compute in (r mod 8) in
  apply (by_waves is_tall n lines v rise seed ((short - r) / 8)); [now vm_compute|lia..|easy|];
  unfold wide, tall; replace (short mod 8) with residue by lia; cbn [Z.eqb Pos.eqb]; apply one_period_more; lia.

Definition has_one_kink (w h : Z) : Prop := h <= w /\ h mod 2 = 0 \/ w + 2 <= h /\ w mod 4 = 2.

Lemma wavy_paths (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  10 <= W -> 10 <= H -> has_one_kink W H -> reached w h (formula W H).
Proof.
  subst W H. intros ? ? [[]|[]]; [rewrite formula_wide by lia|rewrite formula_tall by lia].
  - assert (Cases : Z.of_nat h mod 8 = 2 \/ Z.of_nat h mod 8 = 4 \/ Z.of_nat h mod 8 = 6 \/ Z.of_nat h mod 8 = 0)
      by lia.
    destruct Cases as [|[|[|]]].
    + grown false seed_10x10 4 10 7 3 (Z.of_nat h) 10.
    + grown false seed_12x12 5 12 7 4 (Z.of_nat h) 12.
    + grown false seed_14x14 6 14 9 0 (Z.of_nat h) 14.
    + grown false seed_16x16 7 16 9 1 (Z.of_nat h) 16.
  - assert (Cases : Z.of_nat w mod 8 = 2 \/ Z.of_nat w mod 8 = 6) by lia. destruct Cases.
    + grown true seed_10x12 5 12 7 3 (Z.of_nat w) 10.
    + grown true seed_14x16 7 16 9 0 (Z.of_nat w) 14.
Qed.

(** With 1 row modulo 8, the frames go round a route on 9 rows if the board is long, and else round two kinks. *)
Lemma framed_paths (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  9 <= H <= W -> H mod 8 = 1 -> reached w h (((W + 1) * (H - 1) - (H + 7) / 2) / 2 + 1).
Proof.
  intros. assert (exists j, H = 9 + 8 * j) as [j E] by (exists ((H - 9) / 8); lia).
  pose proof (framed_often Bent (W - 8 * j) 9 _ j ltac:(lia) ltac:(lia) ltac:(lia) (rows_9_fit (W - 8 * j) ltac:(lia)))
    as F.
  rewrite Z.sub_add, <- E in F. apply (fits_reached Bent); [lia..|]. fold W H.
  match type of F with fits _ _ _ ?k => replace (_ / 2 + 1) with k; [exact F|] end. rewrite E. clear. lia.
Qed.

Lemma by_two_kinks lines rise seed j d (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  is_stored_seed false true 7 lines 10 rise seed = true -> 6 <= lines -> 0 <= j -> 0 <= d <= 5 + 4 * j - rise ->
  H = 17 + 8 * j -> W = lines + 8 * j + 2 * d -> reached w h (((W + 1) * (H - 1) - (H + 3) / 2) / 2 + 1).
Proof.
  intros [f Seed]%stored_seed_sound ? ? ? Rows Columns.
  apply (seed_framed_often _ _ _ _ _ _ _ j), (seed_stretched _ _ _ _ _ _ _ 1 d (2 * d)) in Seed; cbn [Z.b2z]; try lia.
  unfold wasting, width, depth in Seed. cbn [Z.b2z] in Seed. rewrite <- Columns in Seed.
  replace (2 * (7 + 4 * j) + 1 + 2) with H in Seed by lia. replace (10 + 4 * j + _) with ((H + 3) / 2) in Seed by lia.
  apply (fits_reached f); [lia..|exact Seed].
Qed.

Lemma odd_paths (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  10 <= H <= W -> H mod 8 = 1 -> reached w h (formula W H).
Proof.
  intros ? E. rewrite formula_wide by lia. unfold wide. rewrite E. by_tests; try (apply framed_paths; lia).
  assert (exists j, H = 17 + 8 * j) as [j J] by (exists ((H - 17) / 8); lia).
  assert (Cases : w = h \/ W mod 2 = 0 \/ H < W /\ W mod 2 = 1) by lia. destruct Cases as [Square|[|]].
  - destruct (Main.longest_winning_path h) as [(s & ? & Length) _]; [lia|]. exists s. split; [now rewrite Square|].
    rewrite Length, Main.optimum_formula by lia. fold H. replace W with H by lia. rewrite E, J. clear.
    cbn [Z.eqb Pos.eqb]. lia.
  - apply (by_two_kinks 18 1 seed_18x17 j ((W - H) / 2)); [now vm_compute|lia..].
  - apply (by_two_kinks 19 3 seed_19x17 j ((W - H) / 2 - 1)); [now vm_compute|lia..].
Qed.

(** ** The formula beside the bound *)

Lemma nearly_the_same a b p : 0 < p -> a <= b <= a + p -> a / p <= b / p <= a / p + 1.
Proof. intros. rewrite <- one_period by easy. split; apply Z.div_le_mono; lia. Qed.

(** [lia] divides by constants alone. *)
Ltac forget_quotients p :=
  repeat match goal with _ : context [?a / p] |- _ => let q := fresh "q" in set (q := a / p) in *; clearbody q end.
Ltac compare a b p := pose proof (nearly_the_same a b p ltac:(lia) ltac:(lia)).

Lemma one_more w h : 10 <= w -> 10 <= h -> has_one_kink w h -> zigzag w h <= formula w h + 1.
Proof.
  intros ? ? [[]|[]]; [rewrite formula_wide by lia|rewrite formula_tall by lia]; unfold zigzag; by_tests.
  - assert (Cases : h mod 8 = 2 \/ h mod 8 = 4 \/ h mod 8 = 6 \/ h mod 8 = 0) by lia. unfold wide.
    destruct Cases as [->|[->|[-> | ->]]];
      [compare (w + 1) (w + 4) (h - 1)|compare (w + 1) (w + 6) (h - 1)|compare (w - 2) (w + 1) (h - 1)|
       compare w (w + 1) (h - 1)]; forget_quotients (h - 1); lia.
  - compare (h - 2) (h - 1) (w + 1). compare (h - 1) (h + 4) (w + 1). unfold tall.
    by_tests; forget_quotients (w + 1); lia.
Qed.

(** The quotient of a number near [a], and the parity of [a] times an odd [p]. *)
Lemma nearby a b p (q := a / p) (r := a mod p) : 0 < p -> p mod 2 = 1 -> - p <= b - a <= p ->
  0 <= r < p /\ (a * p - q - r) mod 2 = 0 /\
  (r + b - a < 0 /\ b / p = q - 1 \/ 0 <= r + b - a < p /\ b / p = q \/ p <= r + b - a /\ b / p = q + 1).
Proof.
  intros P Odd ?. pose proof (Z.div_mod a p ltac:(lia)) as E. pose proof (Z.mod_pos_bound a p P) as Rest.
  fold q r in E, Rest. clearbody q r. split; [easy|split].
  - assert (exists n, p = 2 * n + 1) as [n ->] by (exists (p / 2); lia). clear - E. lia.
  - assert (Is : forall k, 0 <= b - p * k < p -> b / p = k)
      by (intros k ?; symmetry; apply Z.div_unique_pos with (b - p * k); lia).
    pose proof (Is (q - 1)) as A. pose proof (Is q) as B. pose proof (Is (q + 1)) as C. revert A B C. clear Is.
    generalize (b / p). lia.
Qed.

Ltac by_rests a b p := pose proof (nearby a b p ltac:(lia) ltac:(lia) ltac:(lia)) as Near; cbv zeta in Near;
  forget_quotients p; set (rest := a mod p) in *; clearbody rest.

Lemma no_more w h : 10 <= w -> 10 <= h -> has_one_kink w h -> in_doubt w h = false -> bounded w h (formula w h).
Proof.
  unfold in_doubt. intros ? ? [[]|[]] Sure x R; destruct (Z.leb_spec h w); try (exfalso; lia).
  - rewrite formula_wide by lia. unfold wide.
    pose proof (wide_waste w h x R ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)) as Waste.
    pose proof (even_rows w h x R ltac:(lia) ltac:(lia)) as More. clear R.
    assert (Cases : h mod 8 = 2 \/ h mod 8 = 4 \/ h mod 8 = 6 \/ h mod 8 = 0) by lia.
    destruct Cases as [E|[E|[E|E]]]; rewrite E in *; rewrite ?orb_false_iff, ?Z.eqb_neq in Sure;
      [by_rests (w + 1) (w + 4) (h - 1)|by_rests (w + 1) (w + 6) (h - 1)|by_rests (w + 1) (w - 2) (h - 1)|
       by_rests (w + 1) w (h - 1)]; lia.
  - rewrite formula_tall by lia. pose proof (tall_waste w h x R ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)) as Waste.
    clear R. rewrite !(proj2 (Z.eqb_neq h _)), (proj2 (Z.eqb_neq _ 3)), (proj2 (Z.eqb_neq _ 7)) in Sure
      by (clear Waste Sure; lia).
    rewrite andb_false_iff, !orb_false_iff, !Z.eqb_neq in Sure. unfold tall.
    destruct (Z.eqb_spec (w mod 8) 1), (Z.eqb_spec (w mod 8) 5); try (exfalso; clear Sure Waste; lia).
    destruct (Z.eqb_spec (w mod 8) 2); [by_rests (h - 1) (h + 4) (w + 1); lia|].
    by_rests (h - 1) (h - 2) (w + 1). by_tests. lia.
Qed.

(** The same two steps with 1 row modulo 8, where the area is a multiple of 8. *)
Lemma odd_boards w h : 10 <= h <= w -> h mod 8 = 1 ->
  zigzag w h <= formula w h + 1 /\ (in_doubt w h = false -> bounded w h (formula w h)).
Proof.
  intros ? E. pose proof (zigzag_bounded w h ltac:(lia) ltac:(lia) ltac:(lia)) as Bound. revert Bound.
  assert (Even : ((w + 1) * (h - 1)) mod 2 = 0).
  { assert (exists j, h = 8 * j + 1) as [j ->] by (exists (h / 8); lia). clear. lia. }
  rewrite formula_wide by lia. unfold zigzag, in_doubt, wide. rewrite E. destruct (Z.leb_spec h w); [|lia].
  destruct (Z.eqb_spec (h mod 2) 0); [lia|]. intros Bound. split; [destruct (_ || _); lia|].
  intros Sure x R. specialize (Bound x R). pose proof (odd_rows w h x R ltac:(lia) E) as Long. revert Sure.
  cbv beta iota delta [andb]. by_tests; easy || lia.
Qed.

(** ** The theorems *)

Ltac residues n m := pose proof (Nat.div_mod n m ltac:(easy)); pose proof (Nat.mod_upper_bound n m ltac:(easy)).

Local Close Scope Z_scope.

Lemma kinds w h : h <= w \/ (w + 2 <= h /\ w mod 4 = 2) -> (w <= 9 \/ h <= 9) \/ 10 <= w /\ 10 <= h /\
  (h <= w /\ (h mod 8 = 3 \/ h mod 8 = 5 \/ h mod 8 = 7) \/ h <= w /\ (Z.of_nat h mod 8 = 1)%Z \/
   has_one_kink (Z.of_nat w) (Z.of_nat h)).
Proof. residues w 4. residues h 8. unfold has_one_kink. lia. Qed.

Theorem zigzag_bound : forall w h s, 6 <= w -> 6 <= h -> h <= w \/ (w + 2 <= h /\ w mod 2 = 0) ->
  winning_path w h s -> (Z.of_nat (length s) <= zigzag (Z.of_nat w) (Z.of_nat h))%Z.
Proof. intros w h s ? ? ?. residues w 2. apply bounded_paths, zigzag_bounded; lia. Qed.

Theorem formula_reached : forall w h, 1 <= w -> 1 <= h -> h <= w \/ (w + 2 <= h /\ w mod 4 = 2) ->
  exists s, winning_path w h s /\ Z.of_nat (length s) = formula (Z.of_nat w) (Z.of_nat h).
Proof.
  intros w h ? ? [|(? & ? & [[]|[[]|]])]%kinds;
    [now apply narrow_rectangles|now apply wide_rectangles|apply odd_paths|apply wavy_paths]; easy || lia.
Qed.

Theorem nearly_all_rectangles : forall w h, 1 <= w -> 1 <= h -> h <= w \/ (w + 2 <= h /\ w mod 4 = 2) ->
  in_doubt (Z.of_nat w) (Z.of_nat h) = false -> longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  intros w h ? ? Shape Sure. destruct (kinds w h Shape) as [|(? & ? & [[]|Kinks])];
    [now apply narrow_rectangles|now apply wide_rectangles|]. apply Strips.longest_of; [now apply formula_reached|].
  clear Shape. destruct Kinks as [[]|]; [apply odd_boards|apply no_more]; easy || lia.
Qed.

Theorem zigzag_rectangles : forall w h, 1 <= w -> 1 <= h ->
  (h <= w /\ h mod 8 = 0) \/ (w + 2 <= h /\ w mod 8 = 6) -> longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  intros w h ? ? ?. residues w 8. residues h 8. residues w 4. apply nearly_all_rectangles; try lia.
  unfold in_doubt. destruct (Z.leb_spec (Z.of_nat h) (Z.of_nat w));
    [now replace (Z.of_nat h mod 8)%Z with 0%Z by lia|].
  rewrite (proj2 (Z.eqb_neq (Z.of_nat h) _)) by lia. now replace (Z.of_nat w mod 8)%Z with 6%Z by lia.
Qed.

Theorem within_one_stone : forall w h, 1 <= w -> 1 <= h -> h <= w \/ (w + 2 <= h /\ w mod 4 = 2) ->
  exists k : Z, (k <= formula (Z.of_nat w) (Z.of_nat h) <= k + 1)%Z /\
    (exists s, winning_path w h s /\ Z.of_nat (length s) = k) /\
    (forall s, winning_path w h s -> (Z.of_nat (length s) <= k + 1)%Z).
Proof.
  intros w h ? ? Shape. exists (formula (Z.of_nat w) (Z.of_nat h)).
  split; [clear; lia|split; [now apply formula_reached|]].
  intros s S. assert (Exact : forall k, longest w h k -> (Z.of_nat (length s) <= k + 1)%Z).
  { intros k [_ Most]. apply Most in S. clear - S. lia. }
  destruct (kinds w h Shape) as [|(? & ? & [[]|Kinks])];
    [now apply Exact, narrow_rectangles|now apply Exact, wide_rectangles|].
  rewrite (zigzag_bound w h s); [|lia|lia|clear Kinks; residues w 4; residues w 2; lia|easy]. clear Shape.
  destruct Kinks as [[]|]; [apply odd_boards|apply one_more]; easy || lia.
Qed.
