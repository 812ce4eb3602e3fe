(** * Seven eighths of all large boards

    On a tall board with 3 columns modulo 4, frames and waves of two kinks come within one stone of the parity cut's
    bound. With one column less than rows, frames alone come as near to the paper's bound. That leaves the tall boards
    with 0 columns modulo 4, where only a bound is known. New: the paper leaves rectangles open. *)

From Hex Require Import Bound FramedRectangles Rectangles Seeds StripPaths Tall ZigzagRectangles.
From Hex Require Strips.
From Hex Require Export RectangleStatement.
Local Open Scope Z_scope.

Definition leaving (w h v : Z) : Z := ((w + 1) * (h - 1) - v) / 2 + 1.

(** A path of [k] stones, and none of more than [k + more]. *)
Definition pinned (w h : nat) (k more : Z) : Prop := reached w h k /\ bounded (Z.of_nat w) (Z.of_nat h) (k + more).

Lemma by_frames_alone columns rows v p j (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  fitsb Straight columns rows p && (2 * (Z.of_nat (length p) - 1) + v =? (columns + 1) * (rows - 1)) = true ->
  6 <= columns -> 6 <= rows -> 0 <= j -> W = columns + 8 * j -> H = rows + 8 * j ->
    reached w h (leaving W H (v + 4 * j)).
Proof.
  intros [F%fitsb_sound Waste%Z.eqb_eq]%andb_prop ? ? ? Columns Rows. apply (framed_often _ _ _ _ j) in F; try easy.
  apply (fits_reached Straight); [lia..|]. fold W H. rewrite Columns, Rows. unfold leaving.
  match type of F with fits _ _ _ ?k => replace (_ / 2 + 1) with k; [exact F|] end. clear - Waste. lia.
Qed.

(** Runs the test of a stored path, or does the arithmetic. *)
Ltac checked := lazymatch goal with |- _ = true => now vm_compute | _ => lia end.

(** ** One column less than rows *)

Lemma nearly_square (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  10 <= W -> H = W + 1 -> pinned w h (formula W H) (one_if (in_doubt W H)).
Proof.
  intros ? E. rewrite formula_wide by lia. unfold in_doubt. destruct (Z.leb_spec H W), (Z.eqb_spec H (W + 1)); try lia.
  set (j := (H - 11) / 8). set (v := match H mod 8 with 0 | 1 => 10 | 2 => 12 | _ => 8 end + 4 * j).
  assert (Cases : H mod 8 = 3 \/ H mod 8 = 4 \/ H mod 8 = 5 \/ H mod 8 = 6 \/ H mod 8 = 7 \/ H mod 8 = 0 \/ H mod 8 =
    1 \/ H mod 8 = 2)
    by (clear v; lia).
  assert (Even : ((W + 1) * (H - 1)) mod 2 = 0) by (rewrite E; destruct (Z.Even_or_Odd W) as [[m ->]|[m ->]];
    clear; lia).
  assert (One : forall a, 0 <= a <= 6 -> (W + a) / (H - 1) = 1)
    by (clear Cases Even v; intros; symmetry; apply Z.div_unique_pos with a; lia).
  assert (Wide : v - 1 <= wide W H <= v /\ v mod 2 = 0 /\ v - 1 - 2 * one_if (H mod 8 =? 2) <= least_waste (H - 1)).
  { assert (W / (H - 1) = 1) by (rewrite <- (Z.add_0_r W); now apply (One 0)).
    assert ((W - 2) / (H - 1) = 0) by (apply Z.div_small; lia). unfold wide, least_waste. rewrite !One by easy.
    subst v. clear One Even. forget_quotients (H - 1).
    repeat destruct Cases as [Cases|Cases]; rewrite Cases; cbn [Z.eqb Pos.eqb]; by_tests; lia. }
  replace (_ / 2 + 1) with (leaving W H v) by (unfold leaving; revert Even; generalize ((W + 1) * (H - 1));
    clear - Wide; lia). split.
  - clear Wide One Even. subst v. repeat destruct Cases as [Cases|Cases]; rewrite Cases;
    [apply (by_frames_alone 10 11 _ plain_10x11)|apply (by_frames_alone 11 12 _ plain_11x12)|
     apply (by_frames_alone 12 13 _ plain_12x13)|apply (by_frames_alone 13 14 _ plain_13x14)|
     apply (by_frames_alone 14 15 _ plain_14x15)|apply (by_frames_alone 15 16 _ plain_15x16)|
     apply (by_frames_alone 16 17 _ plain_16x17)|apply (by_frames_alone 17 18 _ plain_17x18)]; checked.
  - intros x R%(upper_bound W H (H - 1)); try lia. fold W H. unfold leaving. revert R Even.
    generalize ((W + 1) * (H - 1)). clear - Wide. lia.
Qed.

(** ** Two kinks *)

(** [q] waves on a seed of [2 n + 1] columns, after [j] frames. *)
Lemma by_tall_waves n lines rise seed j q (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  is_stored_seed true true n lines (n + 3) rise seed = true -> 3 <= n -> 6 <= lines -> 0 <= j -> 1 <= q ->
  W = 2 * (n + 4 * j) + 1 -> let more := H - lines - 8 * j in
  3 * (q - 1) <= more <= q * (W - 2) - 3 - 2 * rise -> (more + q) mod 2 = 1 ->
  reached w h (leaving W H ((W + 1) / 2 + 2 * q)).
Proof.
  intros [f Seed]%stored_seed_sound ? ? ? ? Columns more Reach Parity.
  apply (seed_framed_often _ _ _ _ _ _ _ j), (seed_stretched _ _ _ _ _ _ _ q ((more - 3 * (q - 1)) / 2) more) in Seed;
    cbn [Z.b2z]; try lia.
  unfold wasting, width, depth in Seed. cbn [Z.b2z] in Seed. rewrite <- Columns in Seed.
  replace (lines + 8 * j + more) with H in Seed by lia.
  replace (n + 3 + 4 * j + _) with ((W + 1) / 2 + 2 * q) in Seed by lia.
  apply (fits_reached f); [lia..|exact Seed].
Qed.

(** The waves that our path has. *)
Definition waves_on (w h : Z) : Z :=
  if w mod 8 =? 3 then (h + 2) / (w - 2) else (h - 1) / (w - 2) - one_if (h mod (w - 2) =? 2).

Lemma next_rest a p : 2 < p -> (a mod p =? 2) = ((a - 1) mod p =? 1).
Proof.
  intros. apply eq_true_iff_eq. rewrite !Z.eqb_eq. split; intros E; symmetry.
  - apply Z.mod_unique_pos with (a / p); [lia|]. rewrite (Z.div_mod a p), E at 1; lia.
  - apply Z.mod_unique_pos with ((a - 1) / p); [lia|]. pose proof (Z.div_mod (a - 1) p) as D. rewrite E in D.
    clear E. lia.
Qed.

(** What [lia] needs to know of a quotient by an odd [p], and of the quotient of a number at most [p] less. *)
Lemma quotient a b p (q := a / p) (r := a mod p) : 9 <= p -> p mod 2 = 1 -> p <= a -> a - p <= b <= a ->
  a = q * p + r /\ 0 <= r < p /\ (a - q - r) mod 2 = 0 /\
    (q = 1 /\ a = p + r \/ q = 2 /\ a = 2 * p + r \/ 3 <= q /\ 3 * p + 9 * (q - 3) + r <= a) /\
  (r < a - b /\ b / p = q - 1 \/ a - b <= r /\ b / p = q).
Proof.
  intros P Odd ? ?. destruct (nearby a b p) as (Rest & _ & Other); try lia. pose proof (Z.div_mod a p ltac:(lia)) as E.
  fold q r in Rest, Other, E. clearbody q r. revert Other. generalize (b / p). intros other ?.
  repeat apply conj; try lia.
  clear Odd. assert (1 <= q) by nia. assert (q = 1 \/ q = 2 \/ 3 <= q) as [->|[->|]] by lia; [lia..|]. do 2 right. nia.
Qed.

Ltac by_quotient a b p :=
  pose proof (quotient a b p ltac:(lia) ltac:(lia) ltac:(lia) ltac:(lia)) as Quotient; cbv zeta in Quotient;
    revert Quotient;
  generalize (b / p) (a / p) (a mod p); intros other q rest Quotient.

Lemma two_kink_paths (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  11 <= W -> W + 2 <= H -> W mod 4 = 3 -> reached w h (leaving W H ((W + 1) / 2 + 2 * waves_on W H)).
Proof.
  intros. unfold waves_on. set (j := (W - 11) / 8). destruct (Z.eqb_spec (W mod 8) 3).
  - by_quotient (H + 2) (H - 7) (W - 2). destruct (Z.eq_dec ((H + q) mod 2) 0);
      [apply (by_tall_waves 5 13 2 seed_11x13 j)|apply (by_tall_waves 5 14 3 seed_11x14 j)]; checked.
  - rewrite next_rest by lia. by_quotient (H - 1) (H - 7) (W - 2).
    assert (H = W + 2 \/ H = W + 4 \/ H <> W + 2 /\ H <> W + 4) as [|[|]] by lia.
    1, 2: replace (_ + 2 * _) with (10 + 4 * j) by (by_tests; lia).
    + apply (by_frames_alone 15 17 _ plain_15x17); checked.
    + apply (by_frames_alone 15 19 _ plain_15x19); checked.
    + destruct (Z.eqb_spec rest 1); cbn [one_if]; [|destruct (Z.eq_dec ((H + q) mod 2) 1)];
        [apply (by_tall_waves 7 18 0 seed_15x18 j)..|apply (by_tall_waves 7 21 3 seed_15x21 j)]; checked.
Qed.

Lemma parity_bounded w h : 11 <= w -> w + 2 <= h -> w mod 4 = 3 -> bounded w h (parity_cut w h).
Proof.
  intros W H Three x R. destruct (two_kinks_waste w h x R ltac:(lia) H W Three) as [Least Drift]. unfold parity_cut.
  assert (exists q, 2 * half_waste w h x - w - 1 = 4 * q) as [q E].
  { assert (exists m, w = 4 * m + 3) as [m ->] by (exists (w / 4); lia). unfold half_waste.
    exists (2 * (m + 1) * (h - 1) - stones x (4 * m + 3) h - m). ring. }
  replace (_ + 3) with (4 * q + 4) in Drift by lia.
  assert (Few : (h - 7) / (w - 2) < q + 1) by (apply Z.div_lt_upper_bound; lia). revert Few.
  generalize ((h - 7) / (w - 2)). unfold half_waste in *. clear Drift. lia.
Qed.

Lemma two_kinks_pinned (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) : 11 <= W -> W + 2 <= H -> W mod 4 = 3 ->
  pinned w h (formula W H - one_if (is_special W H)) (one_if (in_doubt W H)) /\
    (is_special W H = true -> in_doubt W H = true).
Proof.
  intros Columns Rows Three. pose proof (two_kink_paths w h Columns Rows Three) as Path.
  pose proof (parity_bounded W H Columns Rows Three) as Bound. fold W H in Path.
  enough (Same : formula W H - one_if (is_special W H) = leaving W H ((W + 1) / 2 + 2 * waves_on W H) /\
    formula W H - one_if (is_special W H) + one_if (in_doubt W H) = parity_cut W H /\
    one_if (is_special W H) <= one_if (in_doubt W H)).
  { destruct Same as (A & B & C). split; [split; [now rewrite A|fold W H; now rewrite B]|].
    now destruct (is_special W H), (in_doubt W H). }
  clear Path Bound. rewrite formula_tall by lia. unfold leaving, parity_cut, waves_on, tall, in_doubt, is_special.
  generalize ((W + 1) * (H - 1)). intros area. clearbody W H.
  rewrite (proj2 (Z.leb_gt H W)), (proj2 (Z.eqb_neq H (W + 1))), (next_rest H (W - 2)) by lia.
  assert (Cases : W mod 8 = 3 \/ W mod 8 = 7) by lia. destruct Cases as [E|E]; rewrite E; cbn [Z.eqb Pos.eqb andb];
    [by_quotient (H + 2) (H - 7) (W - 2)|by_quotient (H - 1) (H - 7) (W - 2)];
    destruct Quotient as (_ & ? & _ & ?); cbv delta [negb]; by_tests; lia.
Qed.

(** ** The theorems *)

Local Close Scope Z_scope.

Lemma all_pinned w h (W := Z.of_nat w) (H := Z.of_nat h) : 1 <= w -> 1 <= h -> h <= w + 1 \/ w mod 4 <> 0 ->
  exists k, (k <= formula W H <= k + one_if (in_doubt W H))%Z /\ reached w h k /\
    forall s, winning_path w h s -> (Z.of_nat (length s) <= k + one_if (in_doubt W H))%Z.
Proof.
  intros ? ? Shape. assert (Doubt : (0 <= one_if (in_doubt W H) <= 1)%Z) by now destruct (in_doubt W H).
  assert (Exact : longest w h (formula W H) -> exists k, (k <= formula W H <= k + one_if (in_doubt W H))%Z /\
    reached w h k /\
    forall s, winning_path w h s -> (Z.of_nat (length s) <= k + one_if (in_doubt W H))%Z).
  { intros [? Most]. exists (formula W H). repeat split; try easy; [|intros s ?%Most]; lia. }
  residues w 4. assert ((w <= 9 \/ h <= 9) \/ (h <= w \/ w + 2 <= h /\ w mod 4 = 2) \/ (w + 2 <= h /\ w mod 4 = 1) \/
    (10 <= w /\ h = w + 1) \/ (11 <= w /\ w + 2 <= h /\ w mod 4 = 3)) as [|[Zigzag|[[]|[[]|(? & ? & ?)]]]] by lia.
  - now apply Exact, narrow_rectangles.
  - destruct (in_doubt W H) eqn:E; [|now apply Exact, nearly_all_rectangles].
    now apply within_one_stone.
  - now apply Exact, tall_rectangles.
  - destruct (nearly_square w h) as [? Bound]; try lia. exists (formula W H). repeat split; try easy; try lia.
    intros s. now apply bounded_paths.
  - destruct (two_kinks_pinned w h) as [[Path Bound] Special]; try lia. fold W H in Path, Bound, Special.
    eexists. split; [|split; [exact Path|intros s; now apply bounded_paths]].
    clear - Special. destruct (is_special W H); [rewrite Special by easy|destruct (in_doubt W H)]; cbn [one_if]; lia.
Qed.

Theorem most_rectangles : forall w h, 1 <= w -> 1 <= h -> h <= w + 1 \/ w mod 4 <> 0 ->
  in_doubt (Z.of_nat w) (Z.of_nat h) = false -> longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  intros w h W H Shape Sure. destruct (all_pinned w h W H Shape) as (k & Between & Rest). rewrite Sure, Z.add_0_r in *.
  now replace (formula _ _) with k by (clear - Between; lia).
Qed.

Theorem most_within_one_stone : forall w h, 1 <= w -> 1 <= h -> h <= w + 1 \/ w mod 4 <> 0 ->
  exists k : Z, (k <= formula (Z.of_nat w) (Z.of_nat h) <= k + 1)%Z /\
    (exists s, winning_path w h s /\ Z.of_nat (length s) = k) /\
    (forall s, winning_path w h s -> (Z.of_nat (length s) <= k + 1)%Z).
Proof.
  intros w h W H Shape. destruct (all_pinned w h W H Shape) as (k & Between & Path & Most). exists k. clear W H Shape.
  destruct (in_doubt _ _); cbn [one_if] in *; repeat split; try easy; try lia; intros s ?%Most; lia.
Qed.

Theorem parity_cut_bound : forall w h s, 11 <= w -> w + 2 <= h -> w mod 4 = 3 ->
  winning_path w h s -> (Z.of_nat (length s) <= parity_cut (Z.of_nat w) (Z.of_nat h))%Z.
Proof. intros w h s ? ? ?. residues w 4. apply bounded_paths, parity_bounded; lia. Qed.

Theorem two_kinks_reached : forall w h, 11 <= w -> w + 2 <= h -> w mod 4 = 3 -> exists s, winning_path w h s /\
  (Z.of_nat (length s) = formula (Z.of_nat w) (Z.of_nat h) - one_if (is_special (Z.of_nat w) (Z.of_nat h)))%Z.
Proof. intros w h ? ? ?. residues w 4. apply two_kinks_pinned; lia. Qed.

(** Half the waste, [v], is at least w / 2 - 4 + 3 h / (w + 5). *)
Theorem three_kinks_bound : forall w h s, 8 <= w -> w + 2 <= h -> w mod 4 = 0 -> winning_path w h s ->
  let v := ((Z.of_nat w + 1) * (Z.of_nat h - 1) - 2 * (Z.of_nat (length s) - 1))%Z in
  (3 * Z.of_nat h <= (Z.of_nat w + 5) * (v - Z.of_nat w / 2 + 4))%Z.
Proof.
  intros w h s ? ? ? Wins. residues w 4.
  pose proof (three_kinks_waste _ _ _ (winning_rules _ _ _ Wins) ltac:(lia) ltac:(lia) ltac:(lia)) as Waste.
  unfold half_waste in Waste. rewrite stones_length in Waste by apply Wins. intros v. fold v in Waste. clearbody v.
  replace (2 * v - Z.of_nat w + 8)%Z with (2 * (v - Z.of_nat w / 2 + 4))%Z in Waste by (clear Waste; lia).
  revert Waste. generalize (v - Z.of_nat w / 2 + 4)%Z. clear. lia.
Qed.
