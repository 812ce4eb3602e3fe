(** * Wasted triangles

    If a path of k stones wastes t unit triangles, then 4 (k - 1) + t = 2 (w + 1) (h - 1).
    Paper: section 2.2, equation (1), which is the case w = h. In place of the areas of domains,
    we add up 1 - stones + touching pairs over the triangles, one strip between two rows at a time. *)

From Hex Require Export Rules.

Section Waste.
Variable x : position.
Notation s := (stone x).

(** The waste of the two triangles to the left of the line from (c, r) to (c, r + 1):
<<
      (c-1, r) --- (c, r)
             \ down /  \
              \    / up \
          (c-1, r+1) --- (c, r+1)
>> *)
Definition waste (a b c : Z) : Z := 1 - (a + b + c) + (a * b + b * c + a * c).
Definition down (r c : Z) : Z := waste (s (c - 1) r) (s c r) (s (c - 1) (r + 1)).
Definition up (r c : Z) : Z := waste (s c r) (s (c - 1) (r + 1)) (s c (r + 1)).

Definition wasted (w h : Z) : Z := sum (h - 1) (fun r => sum (w + 1) (down r) + sum (w + 1) (up r)).

(** Touching pairs within the first [n] cells of a row, and from those to the first [n - 1] below. *)
Definition along (n r : Z) : Z := sum n (fun c => s (c - 1) r * s c r).
Definition across (n r : Z) : Z := sum n (fun c => (s (c - 1) r + s c r) * s (c - 1) (r + 1)).

(** The runs among the first [n] cells of a row. *)
Definition runs (n r : Z) : Z := in_row x n r - along n r.

Variables w h : Z.
Hypothesis R : rules w h x.

(** [waste] is 1 for three empty cells, and else 0. *)
Lemma waste_empty a b c : touch a b -> touch b c -> touch a c ->
  waste (Z.b2z (x a)) (Z.b2z (x b)) (Z.b2z (x c)) = Z.b2z (negb (x a || x b || x c)).
Proof. intros A B C. pose proof (rule_triangle _ _ _ R a b c A B C). now destruct (x a), (x b), (x c). Qed.

Lemma down_empty r c : down r c = Z.b2z (negb (x (c - 1, r) || x (c, r) || x (c - 1, r + 1))).
Proof. apply waste_empty; unfold touch; cbn; rewrite !same_cell; cbn; lia. Qed.

Lemma up_empty r c : up r c = Z.b2z (negb (x (c, r) || x (c - 1, r + 1) || x (c, r + 1))).
Proof. apply waste_empty; unfold touch; cbn; rewrite !same_cell; cbn; lia. Qed.

Lemma down_nonneg r c : 0 <= down r c.
Proof. rewrite down_empty. apply b2z_range. Qed.

Lemma up_nonneg r c : 0 <= up r c.
Proof. rewrite up_empty. apply b2z_range. Qed.

Lemma left_edge r : s 0 r = 0.
Proof. apply (stone_outside w h); auto with zarith. Qed.

(** The first [n] triangles of a kind, in stones and pairs. *)
Lemma sum_down r n : 0 <= n ->
  sum n (down r) = n - 2 * in_row x n r + s n r - in_row x n (r + 1) + s n (r + 1) + along n r + across n r.
Proof.
  unfold in_row, along, across. revert n. apply from.
  - now rewrite !sum_empty, !left_edge.
  - intros n ? IH. rewrite !sum_next, IH by easy. unfold down, waste. rewrite Z.add_simpl_r. ring.
Qed.

Lemma sum_up r n : 0 <= n ->
  sum n (up r) = n - in_row x n r - 2 * in_row x n (r + 1) + s n (r + 1) + along n (r + 1) + across n r
                 + s n r * s n (r + 1).
Proof.
  unfold in_row, along, across. revert n. apply from.
  - now rewrite !sum_empty, !left_edge.
  - intros n ? IH. rewrite !sum_next, IH by easy. unfold up, waste. rewrite Z.add_simpl_r. ring.
Qed.

(** The two kinds differ only by runs, up to a column and up to a diagonal. *)
Lemma strip_to_column n r : 0 <= n ->
  sum n (down r) = sum n (up r) - runs n r + runs n (r + 1) + s n r * (1 - s n (r + 1)).
Proof. intros. rewrite sum_down, sum_up by easy. unfold runs. ring. Qed.

Lemma strip_to_diagonal n r : 0 <= n ->
  sum (n + 1) (down r) = sum n (up r) + 1 - runs (n + 1) r + runs n (r + 1) - s n (r + 1) * (1 - s (n + 1) r).
Proof.
  intros. rewrite sum_next, strip_to_column by easy. unfold runs, in_row, along, down, waste.
  rewrite !sum_next, !Z.add_simpl_r by easy. ring.
Qed.

(** The degrees of the first [n] cells of a row count its pairs twice, and those above and below once. *)
Lemma sum_degrees r n : 0 <= n ->
  degree h r * in_row x n r =
  2 * along n r + across n r + across (n + 1) (r - 1) + s n r * (s (n + 1) r + s n (r + 1)).
Proof.
  unfold in_row, along, across. revert n. apply from.
  - rewrite sum_next, !sum_empty, Z.add_simpl_r, !left_edge by easy. ring.
  - intros n ? IH. pose proof (degree_equation w h x (n + 1) r R) as D.
    rewrite (sum_next (n + 1)) by lia. set (above := sum (n + 1) (fun c => _ * s _ (r - 1 + 1))) in *.
    rewrite !sum_next, !Z.add_simpl_r, Z.sub_add in * by easy. lia.
Qed.

Lemma end_row_pairs n r : r = 1 \/ r = h -> along n r = 0.
Proof. intros. apply sum_zero. intros. apply (end_row_alone w h); auto with zarith. Qed.

Lemma no_pairs_outside n r : r = 0 \/ r = h -> across n r = 0.
Proof.
  intros [->| ->]; apply sum_zero; intros c _.
  - now rewrite !(stone_outside w h x _ 0) by auto with zarith.
  - rewrite (stone_outside w h x _ (h + 1)) by auto with zarith. ring.
Qed.

Hypothesis W : 0 <= w.

Lemma right_edge c r : w < c -> s c r = 0.
Proof. intros. apply (stone_outside w h); auto. Qed.

Lemma whole_row r : in_row x (w + 1) r = in_row x w r.
Proof. unfold in_row. rewrite sum_next, right_edge; lia. Qed.

Lemma whole_end_row r : r = 1 \/ r = h -> in_row x (w + 1) r = 1.
Proof. rewrite whole_row. intros [-> | ->]; apply R. Qed.

Lemma one_end r c : r = 1 \/ r = h -> c <= w + 1 -> 0 <= in_row x c r <= 1.
Proof.
  intros. split; [apply sum_nonneg; intros; apply stone_range|].
  rewrite <- (whole_end_row r) by easy. apply sum_prefix; [intros; apply stone_range|easy].
Qed.

Lemma whole_degrees r : degree h r * in_row x w r = 2 * along (w + 1) r + across (w + 1) r + across (w + 1) (r - 1).
Proof.
  rewrite <- whole_row, sum_degrees by lia. unfold across.
  rewrite (sum_next (w + 1)), Z.add_simpl_r, !(right_edge (w + 1)) by lia. ring.
Qed.

Theorem waste_identity : 2 <= h -> 4 * (stones x w h - 1) + wasted w h = 2 * (w + 1) * (h - 1).
Proof.
  intros H. unfold wasted, stones.
  (* After the strips above row r, only that row and the pairs just above it are left over. *)
  assert (Above : forall r, 2 <= r -> r <= h ->
    4 * sum r (in_row x w) + sum (r - 1) (fun r => sum (w + 1) (down r) + sum (w + 1) (up r)) =
    2 * (w + 1) * (r - 1) + 2 + in_row x w r + along (w + 1) r + across (w + 1) (r - 1)).
  { refine (from 2 _ _ _).
    - intros _. pose proof (whole_degrees 1) as D. change (2 - 1) with 1. change (1 - 1) with 0 in D.
      rewrite (sum_last 2), !(sum_last 1), !(sum_empty (1 - 1)), sum_down, sum_up, !whole_row, !right_edge by lia.
      rewrite degree_end, (end_row_pairs _ 1), (no_pairs_outside _ 0), (rule_top _ _ _ R) in * by auto with zarith.
      change (1 + 1) with 2. lia.
    - intros r ? IH ?. pose proof (whole_degrees r) as D. rewrite degree_inner in D by lia.
      rewrite Z.add_simpl_r, sum_next, (sum_last r (fun _ => _ + _)), sum_down, sum_up, !whole_row, !right_edge by lia.
      lia. }
  specialize (Above h). pose proof (whole_degrees h) as D.
  rewrite degree_end, (end_row_pairs _ h), (no_pairs_outside _ h), (rule_bottom _ _ _ R) in * by auto with zarith. lia.
Qed.
End Waste.
