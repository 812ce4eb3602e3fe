(** * Crossing a full seam

    A seam of a wide board is full if it has as many runs as it has room for. The path crosses a seam an odd number of
    times just if one of its ends lies before it. On a full seam between two others, no run can turn back, so the number
    of its runs has that parity. With an odd number of rows, the seam alone need be full. New. *)

From Hex Require Export Cuts.

Section Line.
(** [g] is a seam with no stone in an end row. The cells [a r] and [b r] touch both [g r] and [g (r + 1)]. *)
Variables (h : Z) (g : Z -> Z).
Hypothesis H : 3 <= h.
Hypothesis Bits : bits g.
Hypothesis Top : g 1 = 0.
Hypothesis Bottom : g h = 0.

(** The steps of the path from the seam to one side. *)
Definition steps_to (a : Z -> Z) (k : Z) : Z := sum k (fun r => g r * (a (r - 1) + a r)).
Definition pairs (k : Z) : Z := sum k (fun r => g r * g (r + 1)).
Definition is_side (a : Z -> Z) : Prop := bits a /\ forall r, g r * a (r - 1) * a r = 0.

Ltac by_cells k :=
  unfold steps_to, pairs, rises; refine (from 0 _ _ _);
  [rewrite !(sum_empty 0) by easy; cbn [Z.add]; rewrite Top; lia|intros k ? IH; rewrite !(sum_next k) by easy].
Ltac each B r := let E := fresh in destruct (B r) as [E|E]; rewrite E in *.

Lemma along_the_seam k : 0 <= k ->
  rises g k + pairs k = sum k g + g (k + 1) /\ 0 <= pairs k <= k + g (k + 1) - 2 * rises g k.
Proof. revert k. by_cells k. each Bits (k + 1); each Bits (k + 1 + 1); lia. Qed.

(** A stone has at most one step to a side. It has at least as many as keep the waste there from being negative. *)
Lemma to_one_side a k : is_side a -> 0 <= k ->
  2 * sum k g + g (k + 1) * (1 - a k) - pairs k + sum k a - k <= steps_to a k <= sum k g.
Proof.
  intros [A No]. revert k. by_cells k. specialize (No (k + 1)). rewrite Z.add_simpl_r in *.
  each Bits (k + 1); each Bits (k + 1 + 1); each A k; each A (k + 1); lia.
Qed.

Variables a b : Z -> Z.
Hypothesis A : is_side a.
Hypothesis B : is_side b.
Hypothesis Degree : forall r, 1 < r < h ->
  g r * (g (r - 1) + g (r + 1) + a (r - 1) + a r + b (r - 1) + b r) = 2 * g r.

Lemma to_both_sides k : 0 <= k -> k < h -> steps_to a k + steps_to b k + 2 * pairs k = 2 * sum k g + g k * g (k + 1).
Proof.
  revert k. by_cells k. intros. specialize (Degree (k + 1)). rewrite Z.add_simpl_r in *.
  destruct (Z.eq_dec k 0) as [->|]; [change (0 + 1) with 1 in *; rewrite Top in *|]; lia.
Qed.

Theorem every_run_crosses (n := inner_runs g (h - 1)) :
  2 * n = h - 1 \/ 2 * n = h - 2 /\ n <= sum (h - 1) a /\ n <= sum (h - 1) b -> steps_to a (h - 1) = n.
Proof.
  pose proof (along_the_seam (h - 1) ltac:(lia)). pose proof (to_both_sides (h - 1) ltac:(lia) ltac:(lia)).
  pose proof (to_one_side a (h - 1) A ltac:(lia)). pose proof (to_one_side b (h - 1) B ltac:(lia)).
  subst n. unfold inner_runs. rewrite Z.sub_add, Top, Bottom in *. lia.
Qed.
End Line.

(** Add up the degrees of the stones before a seam, row by row. Each step between two of them is counted twice. *)
Lemma handshake h (stones steps down : Z -> Z) : 2 <= h -> down 0 = 0 -> down h = 0 -> steps h = 0 ->
  (forall r, 1 <= r <= h -> exists q, degree h r * stones r = 2 * q + down (r - 1) + down r + steps r) ->
  (stones 1 + stones h + sum (h - 1) steps) mod 2 = 0.
Proof.
  intros ? First ? ? Row.
  assert (Above : forall k, 1 <= k -> k < h -> exists q, stones 1 + sum k steps + down k = 2 * q).
  { refine (from 1 _ _ _).
    - destruct (Row 1) as [q E]; [lia|]. change (1 - 1) with 0 in E. rewrite degree_end, First in E by lia.
      exists (stones 1 - q). rewrite sum_last, sum_empty; lia.
    - intros k ? IH ?. destruct IH as [p IH], (Row (k + 1)) as [q E]; try lia.
      rewrite degree_inner, Z.add_simpl_r in E by lia. exists (p + stones (k + 1) - q - down k). rewrite sum_next; lia.
      }
  destruct (Above (h - 1)) as [p ?], (Row h) as [q E]; try lia. rewrite degree_end in E; lia.
Qed.

Section Seams.
Variables (w h : Z) (x : position).
Hypothesis R : rules w h x.
Hypothesis H : 3 <= h.
Notation s := (stone x).

Lemma no_triangle c r c' r' c'' r'' : touch (c, r) (c', r') -> touch (c', r') (c'', r'') -> touch (c, r) (c'', r'') ->
  s c r * s c' r' * s c'' r'' = 0.
Proof.
  intros A B C. pose proof (rule_triangle _ _ _ R _ _ _ A B C). unfold stone.
  now destruct (x (c, r)), (x (c', r')), (x (c'', r'')).
Qed.

Ltac a_side := split;
  [intros ?; apply stone_bit|intros; apply no_triangle; rewrite touch_near, same_cell; cbv [near fst snd]; lia].
Ltac off_board r := rewrite ?(stone_outside w h x _ r R), (no_pairs_outside x w h R) by lia; ring.

Definition is_full (runs : Z -> Z) (at_ : Z) : Prop :=
  2 * runs at_ = h - 1 \/ 2 * runs at_ = h - 2 /\ runs at_ <= runs (at_ - 1) /\ runs at_ <= runs (at_ + 1).

Theorem full_column c : 0 <= c -> s c 1 = 0 -> s c h = 0 -> is_full (column_runs h x) c ->
  (in_row x c 1 + in_row x c h + column_runs h x c) mod 2 = 0.
Proof.
  unfold is_full, column_runs. intros C Top Bottom Full.
  rewrite <- (every_run_crosses h (s c) H (stone_bit x c) Top Bottom (s (c + 1)) (fun r => s (c - 1) (r + 1))).
  - apply (handshake h (in_row x c) _ (fun r => across x c r + s c r * s c (r + 1)));
      [lia|off_board 0|off_board (h + 1)|now rewrite Bottom|].
    intros r _. exists (along x c r). rewrite (sum_degrees x w h R) by easy. unfold across.
    rewrite sum_next, Z.add_simpl_r, Z.sub_add by easy. ring.
  - a_side.
  - a_side.
  - intros r ?. pose proof (degree_equation w h x c r R) as D. rewrite degree_inner in D by easy. rewrite Z.sub_add.
    lia.
  - pose proof (runs_hold_stones (s (c + 1)) (stone_bit x _) (h - 1)).
    pose proof (runs_hold_stones (s (c - 1)) (stone_bit x _) (h - 1)). lia.
Qed.

Theorem full_diagonal d : h <= d -> s (d - 1) 1 = 0 -> s (d - h) h = 0 -> is_full (diagonal_runs h x) d ->
  (in_row x (d - 1) 1 + in_row x (d - h) h + diagonal_runs h x d) mod 2 = 0.
Proof.
  unfold is_full, diagonal_runs. intros D Top Bottom Full.
  rewrite <- (every_run_crosses h (fun r => s (d - r) r) H (fun _ => stone_bit _ _ _) Top Bottom
                (fun r => s (d + 1 - (r + 1)) (r + 1)) (fun r => s (d - 1 - r) r)).
  - apply (handshake h (fun r => in_row x (d - r) r) _ (fun r => across x (d - r) r));
      [lia|off_board 0|off_board 0|now rewrite Bottom|].
    intros r ?. exists (along x (d - r) r). rewrite (sum_degrees x w h R), Z.sub_add by lia.
    replace (d - (r - 1)) with (d - r + 1) by ring. replace (d + 1 - r) with (d - r + 1) by ring.
    replace (d + 1 - (r + 1)) with (d - r) by ring. ring.
  - a_side.
  - a_side.
  - intros r ?. pose proof (degree_equation w h x (d - r) r R) as E. rewrite degree_inner in E by easy.
    rewrite Z.sub_add.
    replace (d - (r - 1)) with (d - r + 1) by ring. replace (d + 1 - r) with (d - r + 1) by ring.
    replace (d - (r + 1)) with (d - r - 1) by ring. replace (d - 1 - r) with (d - r - 1) by ring.
    replace (d + 1 - (r + 1)) with (d - r) by ring. replace (d - 1 - (r - 1)) with (d - r) by ring. lia.
  - pose proof (runs_hold_stones (fun r => s (d + 1 - r) r) (fun _ => stone_bit _ _ _) (h - 1)).
    pose proof (runs_hold_stones (fun r => s (d - 1 - r) r) (fun _ => stone_bit _ _ _) (h - 1)). cbv beta in *. lia.
Qed.
End Seams.
