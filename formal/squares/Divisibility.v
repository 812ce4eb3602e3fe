(** * One more wasted triangle when n = 3 (mod 8)

    Let the region have side m = 2 (mod 8), and as many boundary components as it can. Then stones and
    empty cells alternate on its slanting side, and it wastes an even number of upward-pointing triangles.
    Paper: case 2 of the second lemma of section 2.5, which counts all the waste modulo 4 instead.
    The same holds if m = 0 (mod 8) and the region has no end of the path, which the rectangles need. *)

From Hex Require Export Boundary.

Section Divisibility.
Variables (w h m : Z) (x : position).
Hypothesis R : rules w h x.
Hypothesis M : 2 <= m <= w + 1.
Hypothesis H : m < h.
Hypothesis Most : 2 * starts x m m = m.

Lemma tight : side x m 1 = 0 /\ sum m (repeat_at x m) = 0.
Proof.
  pose proof (starts_exactly x m w h R). pose proof (sum_nonneg m _ (repeat_nonneg x m)).
  assert (0 <= side x m 1) by apply stone_range. lia.
Qed.

Lemma alternation r : 1 <= r <= m -> side x m r * side x m (r + 1) = 0.
Proof.
  intros Row. pose proof (sum_term m _ r (repeat_nonneg x m) Row) as T. destruct tight as [_ E].
  rewrite E in T. unfold repeat_at, side, stone in *. destruct (x (_, r)), (x (_, r + 1)); cbn in *; lia.
Qed.

(** The two neighbours inside touch each other, as do the two outside. So a stone has one of each. *)
Lemma one_outward r : 1 <= r < m ->
  stone x (m - r) (r + 1) * (stone x (m - r + 1) (r + 1) + stone x (m - r) (r + 1 + 1)) = stone x (m - r) (r + 1).
Proof.
  intros Row. pose proof (alternation r) as Before. pose proof (alternation (r + 1)) as After.
  pose proof (degree_equation w h x (m - r) (r + 1) R) as D. rewrite degree_inner, Z.add_simpl_r in D by lia.
  unfold side in *. replace (m + 1 - r) with (m - r + 1) in * by lia.
  replace (m + 1 - (r + 1)) with (m - r) in * by lia. replace (m + 1 - (r + 1 + 1)) with (m - r - 1) in * by lia.
  set (c := m - r) in *.
  assert (Inside : x (c, r + 1) && x (c, r) && x (c - 1, r + 1) = false).
  { apply (rule_triangle _ _ _ R); unfold touch; cbn; rewrite !same_cell; cbn; lia. }
  assert (Outside : x (c, r + 1) && x (c + 1, r + 1) && x (c, r + 1 + 1) = false).
  { apply (rule_triangle _ _ _ R); unfold touch; cbn; rewrite !same_cell; cbn; lia. }
  unfold stone in *. destruct (x (c, r + 1)); [|easy].
  destruct (x (c, r)), (x (c - 1, r + 1)), (x (c + 1, r + 1)), (x (c, r + 1 + 1)); try easy; cbn [Z.b2z] in *; lia.
Qed.

(** What the strips above row [r] leave over, modulo 4. *)
Definition carry (r : Z) : Z := across x (m + 1 - r) r - 2 * in_row x (m + 1 - r) r + 2 * side x m r.

Lemma strip_up r : 1 <= r <= m ->
  2 * sum (m - r) (up x r) =
  2 * (m - r) + carry r - carry (r + 1) + 3 * (side x m (r + 1) * (1 - side x m r)) - 4 * in_row x (m - r) (r + 1).
Proof.
  intros Row. pose proof (alternation r Row) as A.
  assert (D : 2 * in_row x (m - r) (r + 1) =
              2 * along x (m - r) (r + 1) + across x (m - r) (r + 1) + across x (m - r + 1) r
                + stone x (m - r) (r + 1)).
  { pose proof (sum_degrees x w h R (r + 1) (m - r)) as D. rewrite Z.add_simpl_r in D.
    destruct (Z.eq_dec r m) as [->|]; [|rewrite degree_inner, one_outward in D; lia].
    rewrite Z.sub_diag, (left_edge x w h R) in *. unfold in_row in *. rewrite sum_empty in *; lia. }
  rewrite (sum_up x w h) by (easy || lia). unfold carry, side, in_row, across in *.
  replace (m + 1 - r) with (m - r + 1) in * by lia. replace (m + 1 - (r + 1)) with (m - r) in * by lia.
  rewrite !(sum_next (m - r)), !Z.add_simpl_r in * by lia. lia.
Qed.

Theorem even_waste : m mod 8 = 2 * in_row x m 1 /\ in_row x m 1 <= 1 -> wasted_up x m mod 2 = 0.
Proof.
  assert (Above : forall k, 0 <= k -> k <= m -> exists q,
    2 * sum k (fun r => sum (m - r) (up x r)) =
      k * (2 * m - k - 1) + carry 1 - carry (k + 1) + 3 * starts x m k + 4 * q).
  { unfold starts. refine (from 0 _ _ _); [exists 0; rewrite !(sum_empty 0); cbn [Z.add]; lia|].
    intros k ? IH ?. destruct IH as [q IH]; [lia|].
    pose proof (strip_up (k + 1)). exists (q - in_row x (m - (k + 1)) (k + 1 + 1)).
    rewrite !(sum_next k) by easy. lia. }
  destruct (Above m) as [q E]; try lia. destruct tight as [Corner _].
  assert (First : carry 1 = - in_row x m 1).
  { pose proof (sum_degrees x w h R 1 m) as D. unfold carry, side in *. rewrite Z.add_simpl_r in *.
    rewrite degree_end, (end_row_pairs x w h), (no_pairs_outside x w h R _ (1 - 1)), Corner in D; auto; lia. }
  assert (Last : carry (m + 1) = 0).
  { unfold carry, across, in_row. now rewrite (side_ends x m w h), !sum_empty by (easy || lia). }
  fold (wasted_up x m) in E. intros Residue.
  assert (exists j, m = 8 * j \/ m = 8 * j + 2) as [j [J|J]] by (exists (m / 8); lia).
  - replace (m * (2 * m - m - 1)) with (4 * (16 * j * j - 2 * j)) in E by (rewrite J; ring). lia.
  - replace (m * (2 * m - m - 1)) with (4 * (16 * j * j + 6 * j) + 2) in E by (rewrite J; ring). lia.
Qed.
End Divisibility.
