(** * No winning path passes the caps

    A path of [k] stones wastes a known number of triangles of each direction. The far corner wastes one that points
    down, and before a seam those outnumber the ones that point up. That leaves little room for waste before each
    diagonal. So the automaton reads every winning path of [k] stones to its end. *)

From Hex Require Import Cuts Zigzag.
From Hex Require Export Lines.

Section Caps.
Variables (w h : nat) (k : Z).
Local Notation "'W'" := (Z.of_nat w).
Local Notation "'H'" := (Z.of_nat h).

Definition all_waste : Z := (W + 1) * (H - 1) - 2 * (k - 1).
Definition is_before_corner (d : Z) : bool := (6 <=? W) && (6 <=? H) && (d <=? W + H - 4).
Definition most_downs (d : Z) : Z := all_waste - Z.b2z (is_before_corner d).

(** The seam is this diagonal, or the first that crosses the board if that is later. *)
Definition most_ups (d : Z) : Z :=
  let seam := Z.max d (Z.min (W + 2) (H + 1)) in
  let room_for_runs := (Z.min (H - 1) (seam - 1) - Z.max 1 (seam - W - 1) + 1) / 2 in
  if is_before_corner seam then all_waste - (to_diagonal W seam 1 - to_diagonal W seam H - 1 - room_for_runs)
    else all_waste.

Variable x : position.
Hypothesis R : rules W H x.
Hypothesis Rows : 1 <= H.

Lemma rules_inside : is_inside w h x.
Proof. intros [c r]. apply (rule_board _ _ _ R). Qed.

(** The automaton counts by diagonals what [before] counts by rows. *)
Lemma by_diagonals f (test : Z -> Z -> bool) lag : 0 <= lag ->
  (forall d r, Z.b2z (test d (1 + r)) = Z.b2z (on_boardb (S w) (h - 1) (d - lag - r, r)) * f r (d - lag - r)) ->
  forall d, 0 <= d -> sum d (fun e => count (test e) (rows h)) = before H f (to_diagonal W (d - lag)).
Proof.
  intros Lag Test. apply from.
  - rewrite sum_empty by easy. symmetry. apply sum_zero. intros. apply sum_empty. unfold to_diagonal. lia.
  - intros d D IH. replace (d + 1 - lag) with (d - lag + 1) by ring. rewrite sum_next, IH, before_next by lia. f_equal.
    unfold rows. rewrite count_range, (sum_window _ _ 1 (H - 1)); try lia.
    + apply sum_ext. intros r ?. rewrite Test. replace (d + 1 - lag) with (d - lag + 1) by ring.
      destruct (on_boardb_spec (S w) (h - 1) (d - lag + 1 - r, r)) as [On|On]; unfold on_board in On;
        cbn [column row fst snd] in On;
        destruct (Z.leb_spec 1 (d - lag + 1 - r)), (Z.leb_spec (d - lag + 1 - r) (W + 1)); cbn [andb Z.b2z]; lia.
    + intros r ? ?. replace r with (1 + (r - 1)) by ring. rewrite Test.
      destruct (on_boardb_spec (S w) (h - 1) (d + 1 - lag - (r - 1), r - 1)) as [[_ On]|];
        [cbn [row snd] in On; lia|easy].
Qed.

Lemma ups_before d : 0 <= d -> ups_to w h x d = before H (up x) (to_diagonal W (d - 1)).
Proof.
  apply (by_diagonals _ (fun e => up_at _ _ _)); [easy|]. intros e r. unfold up_at, on. cbn [has_up slot_at].
  rewrite (up_empty x W H R), Z.add_simpl_l, (Z.add_comm 1 r).
  replace (e - (r + 1)) with (e - 1 - r) by ring. replace (e - 1 - (r + 1)) with (e - 1 - r - 1) by ring.
  now destruct (on_boardb _ _ _), (x (_, r)), (x (_ - 1, r + 1)), (x (e - 1 - r, r + 1)).
Qed.

Lemma downs_before d : 0 <= d -> downs_to w h x d = before H (down x) (to_diagonal W d).
Proof.
  rewrite <- (Z.sub_0_r d) at 3. apply (by_diagonals _ (fun e => down_at _ _ _)); [easy|]. intros e r.
  unfold down_at, on. cbn [has_down slot_at]. rewrite (down_empty x W H R), Z.add_simpl_l, (Z.add_comm 1 r), Z.sub_0_r.
  replace (e - (r + 1)) with (e - r - 1) by ring. replace (e - 1 - r) with (e - r - 1) by ring. rewrite Z.sub_add.
  now destruct (on_boardb _ _ _), (x (e - r - 1, r)), (x (e - r, r)), (x (_, r + 1)).
Qed.

Lemma all_downs : 2 * (stones x W H - 1) + downs_to w h x (W + H + 1) = (W + 1) * (H - 1).
Proof.
  rewrite downs_before by lia. destruct (Z.eq_dec H 1) as [E|].
  - unfold stones, before. rewrite E in *. rewrite sum_last, !sum_empty, (rule_top _ _ _ R); lia.
  - rewrite <- (all_down W H x R) by lia. f_equal. apply sum_ext. intros. f_equal. unfold to_diagonal, to_column. lia.
Qed.

Hypothesis K : stones x W H = k.

Lemma few_downs d : 0 <= d <= W + H + 1 -> downs_to w h x d <= most_downs d.
Proof.
  intros. pose proof all_downs. unfold most_downs, all_waste. rewrite downs_before in * by lia.
  destruct (is_before_corner d) eqn:E; cbn [Z.b2z].
  - unfold is_before_corner in E. rewrite !andb_true_iff, !Z.leb_le in E. pose proof (last_corner W H x R) as L.
    specialize (L ltac:(easy) ltac:(easy) d). lia.
  - enough (before H (down x) (to_diagonal W d) <= before H (down x) (to_diagonal W (W + H + 1))) by lia. grows R.
Qed.

Lemma few_ups d : 0 <= d <= W + H + 1 -> ups_to w h x d <= most_ups d.
Proof.
  intros. unfold most_ups. rewrite ups_before by easy. set (e := Z.max d _). pose proof all_downs as All.
  assert (Later : forall e, d <= e -> before H (up x) (to_diagonal W (d - 1)) <=
    before H (up x) (to_diagonal W (e - 1)))
    by (intros; grows R).
  rewrite downs_before in All by lia. pose proof (few_downs e ltac:(lia)) as Downs. unfold most_downs, all_waste in *.
  destruct (is_before_corner e) eqn:E.
  - unfold is_before_corner in E. rewrite !andb_true_iff, !Z.leb_le in E. specialize (Later e ltac:(lia)).
    rewrite downs_before, (at_diagonal W H x R) in Downs by lia. unfold rises in Downs.
    rewrite sum_last, Z.sub_add in Downs by lia.
    set (inner := fun r => if (1 <? r) && (r <? H) then stone x (e - r) r else 0).
    assert (Runs : 2 * rises inner (H - 1 - 1) <= Z.min (H - 1) (e - 1) - Z.max 1 (e - W - 1) + 1).
    { apply rises_between; try lia; intros r; unfold inner; destruct (Z.ltb_spec 1 r), (Z.ltb_spec r H); cbn [andb];
        auto using stone_bit.
      intros. apply (stone_outside W H); [easy|lia]. }
    assert (sum (H - 1 - 1) (fun i => stone x (e - (i + 1)) (i + 1) * (1 - stone x (e - i) i)) <=
      rises inner (H - 1 - 1)).
    { apply sum_le. intros i ?. unfold inner. rewrite (proj2 (Z.ltb_lt 1 (i + 1))), !(proj2 (Z.ltb_lt _ H)) by lia.
      pose proof (stone_range x (e - i) i). pose proof (stone_range x (e - (i + 1)) (i + 1)).
      destruct (1 <? i); cbn [andb]; nia. }
    pose proof (one_end x W H R ltac:(lia) 1 (to_diagonal W e 1) ltac:(auto) ltac:(unfold to_diagonal; lia)).
    assert (stone x (e - H) H * (1 - stone x (e - (H - 1)) (H - 1)) <= in_row x (to_diagonal W e H) H).
    { replace (to_diagonal W e H) with (Z.max 0 (e - H)) by (unfold to_diagonal; lia). destruct (Z.le_gt_cases e H).
      - rewrite (stone_outside W H x _ H R) by lia. apply sum_nonneg. intros. apply stone_range.
      - pose proof (sum_term (Z.max 0 (e - H)) (fun c => stone x c H) (e - H) (fun _ => proj1 (stone_range _ _ _))).
        pose proof (stone_range x (e - H) H). pose proof (stone_range x (e - (H - 1)) (H - 1)). unfold in_row. nia. }
    cbn [Z.b2z] in Downs. clearbody e. lia.
  - specialize (Later (W + H + 2) ltac:(lia)). clear Downs E. clearbody e. destruct (Z.eq_dec H 1) as [One|].
    { unfold before in *. rewrite !(sum_empty (H - 1)) in * by lia. lia. }
    pose proof (at_diagonal W H x R ltac:(lia) ltac:(lia) (W + H + 2)) as Last. unfold rises in Last.
    rewrite (sum_zero (H - 1) (fun i => _ * _)) in Last by (intros; rewrite (right_edge x W H R); lia).
    replace (to_diagonal W (W + H + 2) 1) with (W + 1) in Last by (unfold to_diagonal; lia).
    replace (to_diagonal W (W + H + 2) H) with (W + 1) in Last by (unfold to_diagonal; lia).
    rewrite !(whole_end_row x W H R) in Last by lia.
    assert (before H (down x) (to_diagonal W (W + H + 2)) <= before H (down x) (to_diagonal W (W + H + 1))) by grows R.
    lia.
Qed.

Lemma rules_suit d r : let '(f, n, g) := (on x (d - 1 - 1), on x (d - 1), on x d) in
  suits (degree H (r - 1)) (f (r - 2)) (f (r - 1)) (n (r - 2)) (n (r - 1)) (n r) (g (r - 2)) (g (r - 1)) (g r) = true.
Proof.
  assert (Degree : forall e, on x e (r - 1) = true -> around x e (r - 1) = degree H (r - 1)).
  { intros e. rewrite around_spec. apply (rule_degree _ _ _ R). }
  assert (No : forall d r e s f t, touch (d - r, r) (e - s, s) /\ touch (e - s, s) (f - t, t) /\
    touch (d - r, r) (f - t, t) ->
    on x d r && on x e s && on x f t = false) by (intros; now apply (rule_triangle _ _ _ R)).
  generalize (Degree (d - 1)) (Degree d). unfold around.
  generalize (No d r (d - 1) (r - 1) (d - 1) r) (No d r (d - 1) (r - 1) d (r - 1))
    (No d (r - 1) (d + 1) (r - 1) (d + 1) r).
  rewrite !touch_near, !same_cell, !Z.sub_add. replace (r - 1 - 1) with (r - 2) by ring. cbv [near fst snd].
  intros A B C. generalize (A ltac:(lia)) (B ltac:(lia)) (C ltac:(lia)). clear.
  assert (Few : degree H (r - 1) = 0 \/ degree H (r - 1) = 1 \/ degree H (r - 1) = 2)
    by (unfold degree; destruct (_ =? 1), (_ =? H); auto).
  assert (Is : forall (b : bool) m n, (b = true -> m = n) -> implb b (m =? n) = true)
    by (intros []; auto using Z.eqb_refl; intros; now apply Z.eqb_eq; auto).
  intros A B C D%Is E%Is. revert A B C D E. clear Is.
  destruct Few as [->|[-> | ->]]; repeat match goal with |- context [on x ?d ?r] => destruct (on x d r);
    try discriminate end; easy.
Qed.

Theorem rules_read d : 1 <= d <= W + H + 1 -> is_read w h most_ups most_downs x d.
Proof.
  intros D. split; [|split; [apply few_ups|apply few_downs]; lia]. apply Forall_forall. intros r _.
  split; [|apply rules_suit]. intros Stone. pose proof (rules_inside _ Stone) as On. unfold is_free.
  cbn [slot_at is_open is_top is_bottom state_at tops bottoms].
  assert (First : r = 1 \/ r = H -> (0 <? in_row x (d - 1 - r) r) = false).
  { intros End. apply Z.ltb_ge. pose proof (one_end x W H R ltac:(lia) r (d - r) End) as One.
    rewrite (in_row_step w h x rules_inside) in One. unfold stone in One. fold (on x d r) in One. rewrite Stone in One.
    replace (d - 1 - r) with (d - r - 1) by ring. destruct On as [On _]. cbn in On. cbn [Z.b2z] in One. lia. }
  destruct (on_boardb_spec w h (d - r, r)); [|easy].
  assert (Unused : forall e, e = 1 \/ e = H -> (r =? e) && (0 <? in_row x (d - 1 - e) e) = false).
  { intros e. destruct (Z.eqb_spec r e) as [<-|]; auto. }
  now rewrite !Unused by auto.
Qed.
End Caps.
