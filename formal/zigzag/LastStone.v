(** * The last stone

    With 1 or 2 rows modulo 4, a full seam has an even number of runs, so it cannot lie between the two ends of the
    path. But some seam of a zig-zag does, and that wastes more than the zig-zag's bound shows. New. *)

From Hex Require Import Bound Crossings Zigzag.
From Hex Require Export Rules.

Section LastStone.
Variables (w h : Z) (x : position).
Hypothesis R : rules w h x.
Hypothesis W : 6 <= w.
Hypothesis H : 6 <= h.
Notation s := (stone x).
Notation downs := (before h (down x)).
Notation ups := (before h (up x)).
Notation diagonal := (to_diagonal w).
Notation top := (top x).
Notation bottom := (bottom h x).

(** An end counts from its own column on, or from the next. *)
Lemma ends_at c : 1 <= c <= w + 1 ->
  (0 <= in_row x (c - 1) 1 <= top c /\ top c <= in_row x c 1 <= 1 /\ in_row x c 1 = in_row x (c - 1) 1 + s c 1) /\
  (0 <= in_row x (c - 1) h <= bottom c /\ bottom c <= in_row x c h <= 1 /\ in_row x c h = in_row x (c - 1) h + s c h).
Proof.
  intros. assert (Next : forall r, in_row x c r = in_row x (c - 1) r + s c r)
    by (intros; unfold in_row; now rewrite sum_last).
  pose proof (one_end x w h R ltac:(lia)) as One.
  pose proof (One 1 c). pose proof (One 1 (c - 1)). pose proof (One h c). pose proof (One h (c - 1)). clear One.
  pose proof (stone_range x c 1). pose proof (stone_range x c h). unfold Zigzag.top, Zigzag.bottom. rewrite !Next in *.
  destruct (stone_bit x (c - 1) 2) as [-> | ->], (stone_bit x c (h - 1)) as [-> | ->]; lia.
Qed.

(** ** An even number of rows

    Where the zig-zag has room to move on by two cells, take each seam together with the next two. If the third gains
    nothing over the first, all three are full, and no end lies on the middle one. So both ends lie before it, or
    neither. By induction neither end lies before any seam, and the last seam then gains one. *)

(** Three seams in a row. On each, [gap] is by how much [ahead + own] exceeds [behind + other] and [least]. *)
Lemma three_seams (behind ahead own other gap : Z -> Z) least :
  (forall i, 0 <= i <= 2 -> ahead i + own i = behind i + other i + least + gap i /\ 0 <= gap i /\
                            0 <= own i <= 1 /\ 0 <= other i) ->
  (forall i, 0 <= i < 2 -> behind i <= behind (i + 1) /\ ahead i <= ahead (i + 1) /\ own i <= own (i + 1) /\
                           other i <= other (i + 1)) ->
  (gap 0 = 0 -> gap 1 = 0 -> gap 2 = 0 -> own 0 = 1 -> other 2 = 0 -> False) ->
  forall k, k <= behind 0 + other 0 -> k <= behind 2 -> k + least <= ahead 2.
Proof.
  intros Each Next Odd k ? ?. pose proof (Each 0 ltac:(lia)). pose proof (Each 1 ltac:(lia)).
  pose proof (Each 2 ltac:(lia)).
  pose proof (Next 0 ltac:(lia)) as A. pose proof (Next 1 ltac:(lia)) as B. cbn [Z.add Pos.add] in A, B.
  destruct (Z.le_gt_cases (k + least) (ahead 2)); [easy|]. destruct Odd; lia.
Qed.

Lemma ends_grow c e :
  e = c + 1 -> 0 <= c <= w -> 0 <= top c <= top e /\ top e <= 1 /\ 0 <= bottom c <= bottom e /\ bottom e <= 1.
Proof.
  intros -> ?. pose proof (ends_at (c + 1) ltac:(lia)) as Next. rewrite Z.add_simpl_r in Next.
  destruct (Z.eq_dec c 0) as [->|]; [|pose proof (ends_at c); lia].
  unfold Zigzag.top at 1 2, Zigzag.bottom at 1 2. rewrite !(left_edge x w h R). lia.
Qed.

(** Where an end counts alike on both sides of a column, it is not on that column. *)
Lemma clear_of_ends c e f : e = c - 1 -> f = c + 1 -> 1 <= c <= w ->
  (top f <= top e -> s c 1 = 0 /\ in_row x c 1 = top e) /\
    (bottom f <= bottom e -> s c h = 0 /\ in_row x c h = bottom e).
Proof.
  intros -> -> ?. pose proof (ends_at (c + 1) ltac:(lia)) as Next. rewrite Z.add_simpl_r in Next.
  pose proof (ends_at c ltac:(lia)). destruct (Z.eq_dec c 1) as [->|]; [|pose proof (ends_at (c - 1) ltac:(lia)); lia].
  change (1 - 1) with 0 in *. unfold Zigzag.top at 2 3, Zigzag.bottom at 2 3. rewrite !(left_edge x w h R). lia.
Qed.

Section Even.
Variable n : Z.
Hypothesis Rows : h = 2 * n + 2.
Hypothesis Even : n mod 2 = 0.

Lemma three_diagonals d k : h <= d <= w -> k <= ups (diagonal (d - 1)) + bottom (d - h) ->
  k <= ups (diagonal (d + 1)) ->
  k + n + 1 <= downs (diagonal (d + 2)).
Proof.
  intros D ? ?. rewrite <- Z.add_assoc.
  apply (three_seams (fun i => ups (diagonal (d + i - 1)))
    (fun i => downs (diagonal (d + i))) (fun i => top (d + i - 1))
           (fun i => bottom (d + i - h)) (fun i => n - diagonal_runs h x (d + i))); rewrite ?Z.add_0_r; try easy.
  - intros i ?. pose proof (wide_diagonal w h x R W H (d + i)). pose proof (few_on_diagonal h x (d + i)).
    pose proof (ends_grow (d + i - 1 - 1) (d + i - 1)). pose proof (ends_grow (d + i - h) _ eq_refl). lia.
  - intros i ?. pose proof (ends_grow (d + i - 1) (d + (i + 1) - 1)).
    pose proof (ends_grow (d + i - h) (d + (i + 1) - h)).
    split; [|split]; [grows R..|lia].
  - intros. destruct (clear_of_ends (d + 1 - 1) (d - 1) (d + 2 - 1)) as [Top _],
      (clear_of_ends (d + 1 - h) (d - h) (d + 2 - h)) as [_ Bottom]; try lia.
    pose proof (ends_grow d (d + 2 - 1)). pose proof (ends_grow (d - h) (d + 1 - h)).
    pose proof (ends_grow (d + 1 - h) (d + 2 - h)).
    pose proof (full_diagonal w h x R ltac:(lia) (d + 1)) as Parity. unfold is_full in Parity.
    replace (d + 1 + 1) with (d + 2) in Parity by ring. rewrite Z.add_simpl_r in *. lia.
  - now replace (d + 2 - 1) with (d + 1) by ring.
Qed.

Lemma three_columns c k : 0 <= c <= w - 1 -> k <= downs (to_column c) + top c -> k <= downs (to_column (c + 2)) ->
  k - n <= ups (to_column (c + 2)).
Proof.
  intros C ? ?.
  apply (three_seams (fun i => downs (to_column (c + i))) (fun i => ups (to_column (c + i))) (fun i => bottom (c + i))
           (fun i => top (c + i)) (fun i => n - column_runs h x (c + i))); rewrite ?Z.add_0_r; try easy.
  - intros i ?. pose proof (wide_column w h x R H (c + i)). pose proof (few_on_column h x (c + i)).
    pose proof (ends_grow (c + i - 1) (c + i)). pose proof (ends_grow (c + i) _ eq_refl). lia.
  - intros i ?. pose proof (ends_grow (c + i) (c + (i + 1))). split; [|split]; [grows R..|lia].
  - intros. pose proof (clear_of_ends (c + 1) c (c + 2)). pose proof (ends_grow c _ eq_refl).
    pose proof (ends_grow (c + 1) (c + 2)).
    pose proof (full_column w h x R ltac:(lia) (c + 1)) as Parity. unfold is_full in Parity.
    replace (c + 1 + 1) with (c + 2) in Parity by ring. rewrite Z.add_simpl_r in *. lia.
Qed.

Lemma moved_bends b : 0 <= b -> forall d, d = h + b * (h - 1) -> d <= w -> 2 + b + n <= downs (diagonal (d + 2)).
Proof.
  assert (Diagonals : forall b d, 0 <= b -> d = h + b * (h - 1) -> d <= w -> 1 + b <= ups (diagonal (d + 1)) ->
                      2 + b + n <= downs (diagonal (d + 2))).
  { intros i d I D ? ?. assert (h <= d) by nia. pose proof (wide_bends w h x R W H i ltac:(lia) I d D ltac:(lia)).
    pose proof (three_diagonals d (1 + i)). lia. }
  intros B. pattern b. revert b B. apply from.
  - intros d D ?. apply Diagonals; try easy. replace (d + 1) with (d + 2 - 1) by ring.
    apply (first_corner w h x R); lia.
  - intros b B IH e E ?. apply Diagonals; try lia. set (d := e - h + 1). assert (h <= d) by nia.
    specialize (IH d ltac:(lia) ltac:(lia)). pose proof (wide_bends w h x R W H b ltac:(lia) B d ltac:(lia) ltac:(lia)).
    pose proof (wide_diagonal w h x R W H d ltac:(lia)). pose proof (few_on_diagonal h x d ltac:(lia)).
    assert (downs (diagonal d) <= downs (to_column (d - 1))) by grows R.
    assert (downs (diagonal (d + 2)) <= downs (to_column (d - 1 + 2))) by grows R.
    assert (ups (to_column (d - 1 + 2)) <= ups (diagonal (e + 1))) by grows R.
    pose proof (three_columns (d - 1) (2 + b + n)). lia.
Qed.
End Even.

Theorem even_rows : h mod 4 = 2 -> h <= w -> 2 <= (w + 1) mod (h - 1) ->
  2 * (stones x w h - 1) + h / 2 + 1 + (w + 1) / (h - 1) <= (w + 1) * (h - 1).
Proof.
  intros ? ? Room. pose proof (Z.div_mod (w + 1) (h - 1) ltac:(lia)) as E.
  pose proof (Z.div_le_lower_bound (w + 1) (h - 1) 1 ltac:(lia) ltac:(lia)) as Q. revert Room E Q.
  generalize ((w + 1) / (h - 1)) ((w + 1) mod (h - 1)). intros q r ? ? ?. set (d := h + (q - 1) * (h - 1)).
  pose proof (moved_bends (h / 2 - 1) ltac:(lia) ltac:(lia) (q - 1) ltac:(lia) d eq_refl ltac:(lia)).
  pose proof (last_corner w h x R W H (d + 2)). lia.
Qed.

(** ** 1 row modulo 8

    A corner's region with no end in it wastes two more triangles, by the paper's step of divisibility. If each holds
    its end, the three seams of a bend lie between the ends, and none of them is full. *)

Lemma no_end_in_the_corner : h mod 8 = 1 -> h <= w -> in_row x (h - 1) 1 = 0 ->
  2 * (stones x w h - 1) + (h + 5) / 2 <= (w + 1) * (h - 1).
Proof.
  intros ? ? None. pose proof (last_corner w h x R W H h ltac:(lia)) as Last.
  pose proof (first_corner w h x R W H h H) as First.
  replace (downs (diagonal h)) with (wasted_down x (h - 1)) in Last
    by (apply sum_ext; intros; unfold to_diagonal; f_equal; lia).
  replace (ups (diagonal (h - 1))) with (wasted_up x (h - 1)) in First
    by (apply sum_ext; intros; unfold to_diagonal; f_equal; lia).
  pose proof (excess_identity x (h - 1) w h R ltac:(lia)) as Excess. unfold components in Excess.
  pose proof (few_starts x (h - 1) w h R ltac:(lia)). pose proof (even_waste w h (h - 1) x R). lia.
Qed.

Lemma both_ends_in_their_corners : h mod 4 = 1 -> 2 * h - 1 <= w -> in_row x (h - 1) 1 = 1 -> in_row x h h = 0 ->
  2 * (stones x w h - 1) + (h + 5) / 2 <= (w + 1) * (h - 1).
Proof.
  intros ? ? Top Bottom.
  assert (After : forall c, h <= c <= w + 1 -> s c 1 = 0 /\ in_row x c 1 = 1 /\ top c = 1).
  { intros c ?. pose proof (ends_at c ltac:(lia)).
    assert (in_row x (h - 1) 1 <= in_row x (c - 1) 1) by (apply sum_prefix; [intros; apply stone_range|lia]). lia. }
  assert (Before : forall c, 1 <= c <= h -> s c h = 0 /\ in_row x c h = 0 /\ bottom c = 0).
  { intros c ?. pose proof (ends_at c ltac:(lia)).
    assert (in_row x c h <= in_row x h h) by (apply sum_prefix; [intros; apply stone_range|lia]). lia. }
  assert (Diagonal : forall d, h < d <= 2 * h -> ups (diagonal (d - 1)) + h / 2 <= downs (diagonal d)).
  { intros d ?. destruct (After (d - 1)) as (A & ? & ?), (Before (d - h)) as (B & ? & ?); try lia.
    pose proof (full_diagonal w h x R ltac:(lia) d ltac:(lia) A B) as Parity. unfold is_full in Parity.
    pose proof (wide_diagonal w h x R W H d). pose proof (few_on_diagonal h x d). lia. }
  destruct (After h) as (A & ? & ?), (Before h) as (B & ? & ?); try lia. clear After Before.
  pose proof (full_column w h x R ltac:(lia) h ltac:(lia) A B) as Parity. unfold is_full in Parity.
  pose proof (wide_column w h x R H h). pose proof (few_on_column h x h).
  pose proof (Diagonal (h + 1)). pose proof (Diagonal (2 * h)).
  assert (downs (diagonal (h + 1)) <= downs (to_column h)) by grows R.
  assert (ups (to_column h) <= ups (diagonal (2 * h - 1))) by grows R.
  pose proof (first_corner w h x R W H (h + 1)). pose proof (last_corner w h x R W H (2 * h)). lia.
Qed.
End LastStone.

Theorem odd_rows w h x : rules w h x -> 9 <= h -> h mod 8 = 1 -> 2 * h - 1 <= w ->
  2 * (stones x w h - 1) + (h + 5) / 2 <= (w + 1) * (h - 1).
Proof.
  intros R ? ? ?. pose proof (turned_rules w h x ltac:(lia) R) as Turned.
  pose proof (one_end x w h R ltac:(lia) 1 (h - 1)). pose proof (one_end x w h R ltac:(lia) h h).
  destruct (Z.eq_dec (in_row x (h - 1) 1) 0); [apply no_end_in_the_corner; easy || lia|].
  destruct (Z.eq_dec (in_row x h h) 0); [apply both_ends_in_their_corners; easy || lia|].
  rewrite <- (turned_stones w h x) by lia. apply no_end_in_the_corner; try (easy || lia).
  pose proof (sum_both_ends w (fun c => stone x c h) h (h - 1) (fun c => proj1 (stone_range x c h))) as Apart.
  pose proof (rule_bottom _ _ _ R). pose proof (one_end _ w h Turned ltac:(lia) 1 (h - 1)). unfold in_row in *.
  rewrite (sum_ext (h - 1) (fun c => stone (turned w h x) c 1) (fun c => stone x (w + 1 - c) h)) in *
    by (intros; apply turned_stone; lia).
  lia.
Qed.
