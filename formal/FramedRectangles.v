(** * Broad rectangles

    The longest winning path has [formula w h] stones on every wide board with 3, 5 or 7 rows modulo 8, and on
    every tall board with 1 column modulo 4. The paper's bound is met there. Five stored routes stretch to any
    length, and the paper's frames go round them. New: the paper uses its bound and its frames on squares alone. *)

From Hex Require Import Bound Frames Rectangles StripPaths.
From Hex Require Strips.
From Hex Require Export RectangleStatement.

(** ** The routes fit a frame, whatever their length *)

Lemma course_of (zone : cell -> Prop) t a legs : 6 <= t -> is_clear (laid a legs) [] = true ->
  all (leads t t (fun v => v = cell_at t t (finish a legs))) (laid a legs) ->
  all (fun l => forall v, on t t l v -> zone v) (laid a legs ++ []) -> zone (cell_at t t (finish a legs)) ->
  course zone (cell_at t t a) (cell_at t t (finish a legs)) (value t t (steps legs) + 1).
Proof.
  intros T Clear Leads On Last.
  eapply course_cast; [apply (course_route t t (conj T T)); [|exact Clear|exact Leads]| |easy..].
  - apply (course_cast _ _ _ _ _ _ _ _ (course_single _)); try reflexivity. now right.
  - apply with_legs_cases; [exact On|now intros v ->].
Qed.

(** A stored route has its least length at [t] = 6. *)
Ltac runs f t legs :=
  let a := eval vm_compute in (entry f 0) in
  let z := eval vm_compute in (finish a legs) in
  eapply course_cast; [apply (course_of _ t a legs); change (finish a legs) with z|exact (fun _ V => V)|..];
  [lia|now vm_compute|by_legs; subst; linear|by_legs; linear|cbv [cell_at value fst snd]; linear|
   cbv -[Z.add Z.mul Z.sub]; f_equal; ring..].

Lemma rows_7_fit w : 7 <= w -> fits Straight w 7 (3 * w + 2).
Proof. intros. runs Straight (w - 1) base_wide_7. Qed.

Lemma rows_11_fit w : 11 <= w -> fits Straight w 11 (5 * w + 2).
Proof. intros. runs Straight (w - 5) base_wide_11. Qed.

Lemma rows_13_fit w : 13 <= w -> fits Bent w 13 (6 * w + 3).
Proof. intros. runs Bent (w - 7) base_wide_13. Qed.

Lemma columns_9_fit h : 11 <= h -> fits Straight 9 h (5 * h - 8).
Proof. intros. runs Straight (h - 5) base_tall_9. Qed.

Lemma columns_13_fit h : 15 <= h -> fits Straight 13 h (7 * h - 10).
Proof. intros. runs Straight (h - 9) base_tall_13. Qed.

(** ** The frames meet the bound *)

Lemma by_frames f j k m (w h : nat) claimed : 0 <= j -> 6 <= Z.of_nat w - 8 * j -> 6 <= Z.of_nat h - 8 * j ->
  5 <= m <= Z.of_nat w + 1 -> m < Z.of_nat h -> fits f (Z.of_nat w - 8 * j) (Z.of_nat h - 8 * j) k ->
  claimed = k + j * (4 * (Z.of_nat w + Z.of_nat h) - 32 * j - 2) ->
  ((Z.of_nat w + 1) * (Z.of_nat h - 1) - least_waste m) / 2 + 1 <= claimed -> longest w h claimed.
Proof.
  intros J W H M Below F Claimed Met. apply Strips.longest_of.
  - apply (fits_reached f); [lia..|]. apply (framed_often _ _ _ _ j W H J) in F. rewrite !Z.sub_add in F.
    now replace claimed with (k + j * (4 * (Z.of_nat w - 8 * j + (Z.of_nat h - 8 * j)) + 32 * j - 2)) by lia.
  - intros x R%(upper_bound _ _ m M Below). lia.
Qed.

(** With the short side written as 8 j + r, both the formula and the bound are polynomials. *)
Ltac meets short r :=
  unfold formula, wide, tall, least_waste; try replace (short mod 8) with (r mod 8) by lia;
  repeat match goal with
         | |- context [?a <? ?b] => destruct (Z.ltb_spec a b); try lia
         | |- context [?a <=? ?b] => destruct (Z.leb_spec a b); try lia
         | |- context [?a =? ?b] => destruct (Z.eqb_spec a b); try lia
         end;
  try (let residue := eval vm_compute in (r mod 8) in change (r mod 8) with residue); cbv beta iota delta [orb];
  match goal with E : short = _ |- _ => rewrite E end; lia.

Ltac framed_from base short r j m :=
  eapply (by_frames _ j _ m);
    [lia..|replace (short - 8 * j) with r by lia; apply base; lia|meets short r|meets short r].

Lemma wide_framed (w h : nat) j : 0 <= j -> (h <= w)%nat ->
  Z.of_nat h = 8 * j + 7 \/ Z.of_nat h = 8 * j + 11 \/ Z.of_nat h = 8 * j + 13 ->
  longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  intros J Wide [E|[E|E]].
  - framed_from rows_7_fit (Z.of_nat h) 7 j (Z.of_nat h - 1).
  - framed_from rows_11_fit (Z.of_nat h) 11 j (Z.of_nat h - 1).
  - framed_from rows_13_fit (Z.of_nat h) 13 j (Z.of_nat h - 1).
Qed.

Lemma tall_framed (w h : nat) j : 0 <= j -> (w + 2 <= h)%nat -> Z.of_nat w = 8 * j + 9 \/ Z.of_nat w = 8 * j + 13 ->
  longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  intros J Tall [E|E].
  - framed_from columns_9_fit (Z.of_nat w) 9 j (Z.of_nat w + 1).
  - framed_from columns_13_fit (Z.of_nat w) 13 j (Z.of_nat w + 1).
Qed.

(** ** The theorems *)

Close Scope Z_scope.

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
