(** * Broad rectangles

    The longest winning path has [formula w h] stones on every wide board with 3, 5 or 7 rows modulo 8, and on
    every tall board with 1 column modulo 4. The paper's bound is met there. Stored routes stretch to any
    length, and the paper's frames go round them. New: the paper uses its bound and its frames on squares alone. *)

From Hex Require Import Bound Frames Rectangles StripPaths.
From Hex Require Strips.
From Hex Require Export RectangleStatement.
Local Open Scope Z_scope.

(** ** The routes fit a frame, whatever their length *)

Lemma course_of (zone : cell -> Prop) t a legs : 6 <= t -> is_clear (laid a legs) [] = true ->
  all (leads t t (fun v => v = cell_at t t (finish a legs))) (laid a legs) ->
  all (fun l => forall v, on t t l v -> zone v) (laid a legs ++ []) -> zone (cell_at t t (finish a legs)) ->
  course zone (cell_at t t a) (cell_at t t (finish a legs)) (value t t (steps legs) + 1).
Proof.
  intros T Clear Leads On Last.
  apply course_traced. eexists. split; [apply (traced_route t t (conj T T)) with (3 := Clear) (4 := Leads)|].
  - exact (fun _ V => V).
  - apply no_legs. eexists [_]. split; [constructor|split; [cbn; intuition|easy]].
  - apply with_legs_cases; [exact On|now intros v ->].
Qed.

(** A stored route has its least length at [t] = 6. *)
Ltac runs f t legs :=
  let a := eval vm_compute in (entry f 0) in
  let z := eval vm_compute in (finish a legs) in
  eapply course_cast; [apply (course_of _ t a legs); change (finish a legs) with z|exact (fun _ V => V)|..];
  [lia|now vm_compute|by_legs; subst; linear|by_legs; linear|cbv [cell_at value fst snd]; linear|
   cbv -[Z.add Z.mul Z.sub]; rewrite ?same_cell; cbn [fst snd]; lia..].

Lemma rows_7_fit w : 7 <= w -> fits Straight w 7 (3 * w + 2).
Proof. intros. runs Straight (w - 1) base_wide_7. Qed.

Lemma rows_9_fit w : 9 <= w -> fits Bent w 9 (4 * w + 1).
Proof. intros. runs Bent (w - 3) base_wide_9. Qed.

Lemma rows_11_fit w : 11 <= w -> fits Straight w 11 (5 * w + 2).
Proof. intros. runs Straight (w - 5) base_wide_11. Qed.

Lemma rows_13_fit w : 13 <= w -> fits Bent w 13 (6 * w + 3).
Proof. intros. runs Bent (w - 7) base_wide_13. Qed.

Lemma columns_9_fit h : 11 <= h -> fits Straight 9 h (5 * h - 8).
Proof. intros. runs Straight (h - 5) base_tall_9. Qed.

Lemma columns_13_fit h : 15 <= h -> fits Straight 13 h (7 * h - 10).
Proof. intros. runs Straight (h - 9) base_tall_13. Qed.

(** ** The frames meet the bound *)

(** [j] frames round a route of [k] stones leave a waste of [2 v], and the regions of side [m] force that much. *)
Lemma by_frames f j k m v (w h : nat) (W := Z.of_nat w) (H := Z.of_nat h) :
  0 <= j -> 6 <= W - 8 * j -> 6 <= H - 8 * j -> 5 <= m <= W + 1 -> m < H -> fits f (W - 8 * j) (H - 8 * j) k ->
  (W + 1) * (H - 1) - v = 2 * (k + j * (4 * (W + H) - 32 * j - 2) - 1) -> v <= least_waste m + 1 ->
  longest w h (((W + 1) * (H - 1) - v) / 2 + 1).
Proof.
  intros J Columns Rows M Below F Waste Met. apply Strips.longest_of.
  - apply (fits_reached f); [lia..|]. apply (framed_often _ _ _ _ j Columns Rows J) in F. rewrite !Z.sub_add in F.
    rewrite Waste, Z.mul_comm, Z.div_mul by easy.
    now replace (_ - 1 + 1) with (k + j * (4 * (W - 8 * j + (H - 8 * j)) + 32 * j - 2)) by ring.
  - intros x R%(upper_bound _ _ m M Below). fold W H in R |- *. revert R Waste.
    generalize ((W + 1) * (H - 1)) (k + j * (4 * (W + H) - 32 * j - 2) - 1). clear - Met. lia.
Qed.

Lemma formula_wide w h : 5 <= w -> 5 <= h <= w + 1 -> formula w h = ((w + 1) * (h - 1) - wide w h) / 2 + 1.
Proof. intros. unfold formula. by_tests. reflexivity. Qed.

Lemma formula_tall w h : 5 <= w <= h - 2 -> formula w h = ((w + 1) * (h - 1) - tall w h) / 2 + 1.
Proof. intros. unfold formula. by_tests. reflexivity. Qed.

(** [E] writes the short side as 8 [j] + [r]. Then [half_waste] is 4 [j] + [v], and the rest is algebra. *)
Ltac framed_from base E j r m half_waste v :=
  match type of E with ?short = _ =>
    let residue := eval vm_compute in (r mod 8) in
    replace half_waste with (4 * j + v)
      by (unfold wide, tall; replace (short mod 8) with residue by lia; cbn [Z.eqb Pos.eqb]; lia);
    eapply (by_frames _ j _ m);
      [lia..|replace (short - 8 * j) with r by lia; apply base; lia|rewrite E; ring|unfold least_waste; by_tests; lia]
  end.

Lemma wide_framed (w h : nat) j (W := Z.of_nat w) (H := Z.of_nat h) :
  0 <= j -> H <= W -> H = 8 * j + 7 \/ H = 8 * j + 11 \/ H = 8 * j + 13 -> longest w h (formula W H).
Proof.
  subst W H. intros J Wide Residue. rewrite formula_wide by lia. destruct Residue as [E|[E|E]].
  - framed_from rows_7_fit E j 7 (8 * j + 6) (wide (Z.of_nat w) (Z.of_nat h)) 4.
  - framed_from rows_11_fit E j 11 (8 * j + 10) (wide (Z.of_nat w) (Z.of_nat h)) 8.
  - framed_from rows_13_fit E j 13 (8 * j + 12) (wide (Z.of_nat w) (Z.of_nat h)) 8.
Qed.

Lemma tall_framed (w h : nat) j (W := Z.of_nat w) (H := Z.of_nat h) :
  0 <= j -> W + 2 <= H -> W = 8 * j + 9 \/ W = 8 * j + 13 -> longest w h (formula W H).
Proof.
  subst W H. intros J Tall Residue. rewrite formula_tall by lia. destruct Residue as [E|E].
  - framed_from columns_9_fit E j 9 (8 * j + 10) (tall (Z.of_nat w) (Z.of_nat h)) 8.
  - framed_from columns_13_fit E j 13 (8 * j + 14) (tall (Z.of_nat w) (Z.of_nat h)) 8.
Qed.

(** ** The theorems *)

Local Close Scope Z_scope.

Theorem wide_rectangles : forall w h, h <= w -> h mod 8 = 3 \/ h mod 8 = 5 \/ h mod 8 = 7 ->
  longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  intros w h Wide Residue. pose proof (Nat.div_mod h 8).
  destruct (le_gt_dec h 5); [apply narrow_rectangles; lia|apply wide_framed with ((Z.of_nat h - 7) / 8)%Z; lia].
Qed.

Theorem tall_rectangles : forall w h, w + 2 <= h -> w mod 4 = 1 -> longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  intros w h Tall Residue. pose proof (Nat.div_mod w 4).
  destruct (le_gt_dec w 5); [apply narrow_rectangles; lia|apply tall_framed with ((Z.of_nat w - 9) / 8)%Z; lia].
Qed.
