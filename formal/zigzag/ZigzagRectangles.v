(** * Three quarters of all large boards

    On a wide board with an even number of rows, and on a tall one with 2 columns modulo 4, frames and waves give a path
    of [formula w h] stones. The zig-zag leaves room for at most one more. That one is ruled out too, but for three
    lengths in each period. With 1 row modulo 8, the frames come within one stone of the paper's bound, and meet ours on
    a long board. New: the paper leaves rectangles open. *)

From Hex Require Import FramedRectangles LastStone Rectangles Seeds StripPaths Zigzag.
From Hex Require Strips.
From Hex Require Export RectangleStatement.
Local Open Scope Z_scope.

(** ** The paths *)

Lemma by_waves is_tall n lines v rise seed j (w h : nat) half (W := Z.of_nat w) (H := Z.of_nat h) :
  is_stored_seed is_tall n lines v rise seed = true -> 3 <= n -> 6 <= lines -> 0 <= j ->
  (if is_tall then W = 2 * (n + 4 * j) else H = 2 * (n + 4 * j) + 2) ->
  let more := (if is_tall then H else W) - lines - 8 * j in
  0 <= more -> ((width is_tall n lines + 1) * (depth is_tall n lines - 1) - v) mod 2 = 0 ->
  half = v + 4 * j + (more + 2 * rise - 1) / (2 * (n + 4 * j) + 1) ->
  reached w h (((W + 1) * (H - 1) - half) / 2 + 1).
Proof.
  intros [f Seed]%stored_seed_sound N L J Side more More Parity ->.
  apply (seed_grows _ _ _ _ _ _ j more) in Seed; try easy. unfold wasting in Seed.
  replace (width _ _ _) with W in Seed by (unfold width, more; destruct is_tall; lia).
  replace (depth _ _ _) with H in Seed by (unfold depth, more; destruct is_tall; lia).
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
    + grown false wavy_wide_10 4 10 7 3 (Z.of_nat h) 10.
    + grown false wavy_wide_12 5 12 7 4 (Z.of_nat h) 12.
    + grown false wavy_wide_14 6 14 9 0 (Z.of_nat h) 14.
    + grown false wavy_wide_16 7 16 9 1 (Z.of_nat h) 16.
  - assert (Cases : Z.of_nat w mod 8 = 2 \/ Z.of_nat w mod 8 = 6) by lia. destruct Cases.
    + grown true wavy_tall_10 5 12 7 3 (Z.of_nat w) 10.
    + grown true wavy_tall_14 7 16 9 0 (Z.of_nat w) 14.
Qed.

(** With 1 row modulo 8, the frames go round a route on 9 rows. *)
Lemma framed_paths (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  9 <= H <= W -> H mod 8 = 1 -> reached w h (((W + 1) * (H - 1) - (H + 7) / 2) / 2 + 1).
Proof.
  intros. assert (exists j, H = 9 + 8 * j) as [j E] by (exists ((H - 9) / 8); lia).
  pose proof (framed_often Bent (W - 8 * j) 9 _ j ltac:(lia) ltac:(lia) ltac:(lia) (rows_9_fit (W - 8 * j) ltac:(lia)))
    as F.
  rewrite Z.sub_add, <- E in F. apply (fits_reached Bent); [lia..|]. fold W H.
  match type of F with fits _ _ _ ?k => replace (_ / 2 + 1) with k; [exact F|] end. rewrite E. clear. lia.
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
    clear R. rewrite andb_false_iff, !orb_false_iff, !Z.eqb_neq in Sure. unfold tall.
    destruct (Z.eqb_spec (w mod 8) 1), (Z.eqb_spec (w mod 8) 5); try (exfalso; clear Sure Waste; lia).
    destruct (Z.eqb_spec (w mod 8) 2); [by_rests (h - 1) (h + 4) (w + 1); lia|].
    by_rests (h - 1) (h - 2) (w + 1). by_tests. lia.
Qed.

Lemma long_odd_boards (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  9 <= H -> H mod 8 = 1 -> 2 * H - 1 <= W -> longest w h (formula W H).
Proof.
  intros ? E ?. rewrite formula_wide by lia. unfold wide. rewrite E, (proj2 (Z.leb_le _ _)), orb_true_r by lia.
  apply Strips.longest_of; [apply framed_paths; lia|]. fold W H. intros x R%odd_rows; try easy. revert R.
  assert (exists j, H = 8 * j + 1) as [j ->] by (exists (H / 8); lia). clear. lia.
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

Theorem formula_reached : forall w h, 1 <= w -> 1 <= h -> (h <= w /\ h mod 2 = 0) \/ (w + 2 <= h /\ w mod 4 = 2) ->
  exists s, winning_path w h s /\ Z.of_nat (length s) = formula (Z.of_nat w) (Z.of_nat h).
Proof.
  intros w h ? ? ?. residues w 4. residues h 2.
  destruct (le_gt_dec (min w h) 9); [apply narrow_rectangles|apply wavy_paths; unfold has_one_kink]; lia.
Qed.

Theorem nearly_all_rectangles : forall w h, 1 <= w -> 1 <= h -> h <= w \/ (w + 2 <= h /\ w mod 4 = 2) ->
  in_doubt (Z.of_nat w) (Z.of_nat h) = false -> longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  intros w h ? ? [|(? & ? & [[]|[[]|]])]%kinds Sure; [now apply narrow_rectangles|now apply wide_rectangles| |].
  - assert (E : (Z.of_nat h mod 8 = 1)%Z) by easy. unfold in_doubt in Sure.
    rewrite (proj2 (Z.leb_le _ _)), E, Z.ltb_ge in Sure by lia. apply long_odd_boards; lia.
  - apply Strips.longest_of; [apply wavy_paths|apply no_more]; easy || lia.
Qed.

Theorem zigzag_rectangles : forall w h, 1 <= w -> 1 <= h ->
  (h <= w /\ h mod 8 = 0) \/ (w + 2 <= h /\ w mod 8 = 6) -> longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  intros w h ? ? ?. residues w 8. residues h 8. residues w 4. apply nearly_all_rectangles; try lia.
  unfold in_doubt. destruct (Z.leb_spec (Z.of_nat h) (Z.of_nat w));
    [now replace (Z.of_nat h mod 8)%Z with 0%Z by lia|now replace (Z.of_nat w mod 8)%Z with 6%Z by lia].
Qed.

Theorem within_one_stone : forall w h, 1 <= w -> 1 <= h -> h <= w \/ (w + 2 <= h /\ w mod 4 = 2) ->
  exists k : Z, (k <= formula (Z.of_nat w) (Z.of_nat h) <= k + 1)%Z /\
    (exists s, winning_path w h s /\ Z.of_nat (length s) = k) /\
    (forall s, winning_path w h s -> (Z.of_nat (length s) <= k + 1)%Z).
Proof.
  intros w h ? ? Shape. pose proof (kinds w h Shape) as Cases. residues w 4. residues w 2.
  assert (Exact : forall k, longest w h k -> exists l, (l <= k <= l + 1)%Z /\ reached w h l /\
                    forall s, winning_path w h s -> (Z.of_nat (length s) <= l + 1)%Z).
  { intros k [? Most]. exists k. split; [lia|split; [easy|]]. intros s ?%Most. lia. }
  destruct Cases as [|(? & ? & Cases)]; [now apply Exact, narrow_rectangles|].
  pose proof (fun s => zigzag_bound w h s ltac:(lia) ltac:(lia) ltac:(lia)) as Bound.
  destruct Cases as [[]|[[]|Kink]]; [now apply Exact, wide_rectangles|..]; clear Exact Shape.
  - assert (E : (Z.of_nat h mod 8 = 1)%Z) by lia. eexists. split; [|split; [apply framed_paths; lia|]].
    + rewrite formula_wide by lia. unfold wide. rewrite E. destruct (_ || _); lia.
    + intros s S%Bound. revert S. unfold zigzag. by_tests.
      assert (exists j, Z.of_nat h = 8 * j + 1)%Z as [j ->] by (exists (Z.of_nat h / 8)%Z; lia). clear. lia.
  - exists (formula (Z.of_nat w) (Z.of_nat h)). split; [lia|split; [apply wavy_paths; easy || lia|]].
    intros s ->%Bound. apply one_more; easy || lia.
Qed.
