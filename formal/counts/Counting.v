(** * The counter

    The runs of the automaton whose stones are all joined are just the winning paths of [k] stones, each once. To find
    the longest paths, try each [k] from the top down. Paper: the method behind its table of counts, which has no caps.
    *)

From Hex Require Import Waste Caps Pieces.
From Hex Require Export CountStatement RectangleStatement.

Section Board.
Variables w h : nat.
Local Notation "'W'" := (Z.of_nat w).
Local Notation "'H'" := (Z.of_nat h).

Definition diagonals : list Z := range 1 (w + h + 1).

Fixpoint stones_from (d r : Z) (bits : word) : list cell :=
  match bits with [] => [] | b :: rest => if b then (d - r, r) :: stones_from d (r + 1) rest
    else stones_from d (r + 1) rest end.
Definition stones_of (letter : Z * word) : list cell := stones_from (fst letter) 1 (snd letter).
Definition read (pieces : list piece) (letter : Z * word) : list piece := add_line pieces (stones_of letter).

Definition layers (k : Z) : list layer := map (next w h (most_ups w h k) (most_downs w h k)) diagonals.
Definition first : state := {| far := nothing (S h); near_ := nothing (S h); tops := 0; bottoms := 0; ups :=
  0; downs := 0 |}.
Definition is_last (k : Z) (s : state) : bool := (tops s =? 1) && (bottoms s =? 1) && (downs s =? all_waste w h k).

Definition count_of (k : Z) : Z :=
  tally code_state (is_last k) (code_list (code_list (code_pair code_Z code_Z))) read is_whole is_broken (layers k)
    first [].

Fixpoint count_below (k : nat) : option (Z * Z) :=
  match k with
  | O => None
  | S shorter => match count_of (Z.of_nat k) with 0 => count_below shorter | n => Some (Z.of_nat k, n) end
  end.

(** The length and the number of the longest paths. No longer one could waste less than nothing. *)
Definition count_longest : option (Z * Z) := count_below (Z.to_nat ((W + 1) * (H - 1) / 2 + 1)).

(** ** A position's stones, in the order of the run *)

(** [lia] knows numbers, and no truth values. *)
Lemma is_one b : b = true <-> Z.b2z b = 1.
Proof. now destruct b. Qed.

Lemma in_stones_of x d v :
  In v (stones_of (letter_of h x d)) <-> x v = true /\ diagonal v = d /\ 1 <= row v <= H + 1.
Proof.
  unfold stones_of, letter_of, rows, diagonal. cbn [fst snd]. replace (H + 1) with (1 + Z.of_nat (S h) - 1) by lia.
  generalize 1 at 1 2 3 4.
  destruct v as [c r]. cbn [fst snd row]. induction (S h) as [|n IH]; intros i; cbn [range map stones_from];
    [cbn [In]; lia|].
  assert (c = d - i -> r = i -> Z.b2z (x (c, r)) = Z.b2z (on x d i)) by now intros -> ->.
  destruct (on x d i); cbn [In Z.b2z] in *; rewrite IH, ?same_cell, is_one; cbn [fst snd]; clear IH; lia.
Qed.

Lemma stones_differ d bits : forall r, NoDup (stones_from d r bits) /\ forall v, In v (stones_from d r bits) ->
  r <= row v.
Proof.
  induction bits as [|b rest IH]; intros r; [now repeat constructor|]. destruct (IH (r + 1)) as [? Later].
  destruct b; cbn [stones_from]; split; [constructor; [intros ?%Later; cbn in *; lia|easy]|intros ? [<-|?%Later]|easy|
    intros ? ?%Later]; cbn; lia.
Qed.

Definition path_of (x : position) (lines : list Z) : list cell := flat_map stones_of (map (letter_of h x) lines).

Lemma in_path x v n d : In v (path_of x (range d n)) <-> x v = true /\ d <= diagonal v < d + Z.of_nat n /\
  1 <= row v <= H + 1.
Proof.
  revert d. unfold path_of. induction n; intros; cbn [range map flat_map]; [cbn [In]; lia|].
  rewrite in_app_iff, IHn, in_stones_of. clear IHn. rewrite is_one. lia.
Qed.

Lemma path_once x n : forall d, NoDup (path_of x (range d n)).
Proof.
  induction n as [|n IH]; intros d; [constructor|]. apply nodup_app; [apply stones_differ|apply IH|].
  intros v ?%in_stones_of ?%(in_path x). lia.
Qed.

Lemma path_holds x v : is_inside w h x -> In v (path_of x diagonals) <-> x v = true.
Proof.
  intros Inside. unfold diagonals. rewrite in_path. split; [easy|]. intros V. pose proof (Inside v V) as On.
  unfold on_board, diagonal, column, row in *. split; [easy|lia].
Qed.

Lemma passes_whole x :
  passes read is_whole [] (map (letter_of h x) diagonals) = is_whole (fold_left add (path_of x diagonals) []).
Proof.
  enough (All : forall n d parts wholes, Forall2 (shows d) parts wholes ->
    (forall u, In u (concat wholes) -> diagonal u <= d) ->
    passes read is_whole parts (map (letter_of h x) (range (d + 1) n)) =
      is_whole (fold_left add (path_of x (range (d + 1) n)) wholes))
    by now apply (All _ 0).
  unfold passes, path_of. induction n as [|n IH]; intros d parts wholes Shows Old; cbn [range map flat_map fold_left].
  - unfold is_whole. f_equal. clear Old. induction Shows; cbn; auto.
  - rewrite fold_left_app. apply IH; [apply add_line_shows; try easy; now intros ? ?%in_stones_of|].
    intros u [?%in_stones_of|?%Old]%in_pieces; lia.
Qed.

(** ** The runs that pass are the winning paths *)

Hypothesis Rows : 1 <= H.

Definition passing (k : Z) : list (list (Z * word)) :=
  filter (passes read is_whole []) (runs (is_last k) (layers k) first).

Lemma in_passing k x : is_inside w h x -> In (map (letter_of h x) diagonals) (passing k) <->
  (forall d, 1 <= d <= W + H + 1 -> is_read w h (most_ups w h k) (most_downs w h k) x d) /\
  in_row x (W + H) 1 = 1 /\ in_row x (W + 1) H = 1 /\ downs_to w h x (W + H + 1) = all_waste w h k /\
  is_whole (fold_left add (path_of x diagonals) []) = true.
Proof.
  intros Inside. unfold passing, first, layers. rewrite filter_In, passes_whole, <- (first_state w h x Inside).
  unfold diagonals.
  rewrite (run_spec w h _ _ x Inside _ _ 1), Forall_forall by easy. unfold is_last. cbn [state_at tops bottoms downs].
  replace (1 - 1 + _) with (W + H + 1) by lia. rewrite !andb_true_iff, !Z.eqb_eq, Z.add_simpl_r.
  replace (W + H + 1 - H) with (W + 1) by ring. setoid_rewrite in_range.
  intuition (auto with zarith).
Qed.

Lemma some_stone x n r : in_row x n r = 1 -> exists c, x (c, r) = true.
Proof.
  unfold in_row, stone. induction n as [n ?|n ? IH] using sum_induction; [now rewrite sum_empty|].
  rewrite sum_next by easy. destruct (x (n + 1, r)) eqn:E; [eauto|]. now rewrite Z.add_0_r.
Qed.

Lemma same_downs x y d : (forall v, x v = y v) -> downs_to w h x d = downs_to w h y d.
Proof. intros Same. apply sum_ext. intros. apply count_ext. intros. unfold down_at, on. now rewrite !Same. Qed.

Lemma passing_wins k x (s := path_of x diagonals) : is_inside w h x -> In (map (letter_of h x) diagonals) (passing k) ->
  winning_path w h s /\ Z.of_nat (length s) = k.
Proof.
  intros Inside (Read & [a A]%some_stone & [z Z]%some_stone & Waste & Whole)%in_passing; [|easy].
  assert (Same : forall v, holds s v = x v).
  { intros v. apply eq_true_iff_eq. rewrite <- (reflect_iff _ _ (holds_spec _ _)). now apply path_holds. }
  assert (Wins : winning_path w h s).
  { apply (joined_wins w h s (a, 1) (z, H)); try easy;
      [apply path_once|intros v ?%path_holds; auto| |now apply path_holds|].
    - intros [c r] V%path_holds; [|easy]. destruct (Inside _ V) as [? ?]. cbn [column row fst snd] in *.
      destruct (Read (c + r + 1)) as [Rows' _]; [lia|]. rewrite Forall_forall in Rows'.
      destruct (Rows' (r + 1)) as [_ Suits]; [apply in_range; lia|]. cbn [slot_at above] in Suits.
      rewrite (count_ext _ x), <- (Z.add_simpl_r c r), <- around_spec by auto. unfold around, suits in *.
      rewrite !Z.add_simpl_r in Suits. replace (r + 1 - 2) with (r - 1) in Suits by ring.
      replace (on x (c + r) r) with true in Suits by (unfold on; now rewrite Z.add_simpl_r).
      destruct (_ && _); [easy|]. apply Z.eqb_eq. now destruct (_ =? _).
    - apply whole_spec; [now apply path_holds|easy]. }
  split; [easy|]. rewrite <- (stones_length w h) by apply Wins.
  pose proof (all_downs w h _ (winning_rules _ _ _ Wins) Rows) as All. rewrite (same_downs _ x) in All by easy.
  unfold all_waste in Waste. lia.
Qed.

Lemma winning_passes s : winning_path w h s ->
  In (map (letter_of h (holds s)) diagonals) (passing (Z.of_nat (length s))).
Proof.
  intros Wins. pose proof (winning_rules _ _ _ Wins) as R. pose proof (rules_inside _ _ _ R) as Inside.
  assert (Length : stones (holds s) W H = Z.of_nat (length s)) by (apply stones_length; apply Wins).
  apply in_passing; [easy|]. split; [intros; now apply rules_read|]. repeat split.
  - unfold in_row. rewrite (sum_window _ _ 0 W); try lia; [apply R|]. intros. apply (stone_outside W H); [easy|lia].
  - apply (whole_end_row _ W H R); lia.
  - pose proof (all_downs w h _ R Rows). unfold all_waste. lia.
  - assert (Same : forall v, In v (path_of (holds s) diagonals) <-> In v s).
    { intros. rewrite path_holds by easy. symmetry. apply reflect_iff, holds_spec. }
    apply winning_crosses in Wins as (p & a & z & [P _ _ _] & Part & Whole).
    apply (whole_spec _ z); [apply Same; eauto using induced_last|]. intros u ?%Same.
    apply joined_incl with p; [eauto using induced_joined|]. intros v ?. apply Same. auto.
Qed.

Theorem count_of_sound k : counted w h k (count_of k).
Proof.
  assert (Run : forall run, In run (passing k) -> exists x, is_inside w h x /\ run = map (letter_of h x) diagonals).
  { now intros run [?%run_position _]%filter_In. }
  exists (map (flat_map stones_of) (passing k)). repeat split.
  - unfold count_of, passing. rewrite map_length, tally_counts.
    + induction (runs _ _ _) as [|run rest IH]; [easy|]. cbn [filter count].
      destruct (passes _ _ _ run); cbn [length Z.b2z]; lia.
    + exact state_code.
    + auto using list_code, pair_code, Z_code.
    + intros m []%stays_broken. unfold read. auto.
  - apply Forall_map, Forall_forall. intros run Passing. destruct (Run run Passing) as (x & ? & ->).
    now apply passing_wins.
  - assert (Once : NoDup (passing k)).
    { apply NoDup_filter, runs_differ, Forall_map, Forall_forall. intros. apply next_differs. }
    assert (Same : forall one other, In one (passing k) -> In other (passing k) ->
      incl (flat_map stones_of one) (flat_map stones_of other) -> one = other).
    { intros one other One Other. destruct (Run _ One) as (x & X & ->), (Run _ Other) as (y & Y & ->). intros Part.
      apply passing_wins in One as [(_ & _ & Joins & _) _], Other as [(_ & _ & _ & Least) _]; try easy.
      specialize (Least _ Part Joins). apply map_ext. intros d. unfold letter_of. f_equal. apply map_ext. intros r.
      apply eq_true_iff_eq. unfold on. rewrite <- (path_holds x), <- (path_holds y) by easy. split; auto. }
    clear Run. induction Once as [|run rest New _ IH]; constructor; [|auto using in_cons].
    apply Forall_map, Forall_forall. intros other Other E%Same; cbn; auto. congruence.
  - intros s Wins <-. apply Exists_exists. exists (path_of (holds s) diagonals).
    split; [now apply (in_map (flat_map stones_of)), winning_passes|].
    intros v V. apply path_holds; [now apply rules_inside, winning_rules|now destruct (holds_spec s v)].
Qed.
End Board.

Theorem count_longest_sound : forall w h k n, (1 <= h)%nat -> count_longest w h = Some (k, n) ->
  longest w h k /\ counted w h k n.
Proof.
  intros w h k n Rows. unfold count_longest. set (most := Z.to_nat _).
  assert (Bound : forall s, winning_path w h s -> (length s <= most)%nat).
  { intros s Wins. pose proof (winning_rules _ _ _ Wins) as R. pose proof (all_downs w h _ R ltac:(lia)) as All.
    rewrite stones_length in All by apply Wins.
    assert (0 <= downs_to w h (holds s) (Z.of_nat w + Z.of_nat h + 1)) by (apply sum_nonneg; intros;
      apply count_nonneg). lia. }
  clearbody most. induction most as [|most IH]; [easy|]. cbn [count_below].
  pose proof (count_of_sound w h ltac:(lia) (Z.of_nat (S most))) as Counted.
  pose proof Counted as (all & Number & Each & _ & Every).
  destruct (count_of w h _) eqn:E; [|intros [= <- <-]|lia].
  - apply IH. intros s Wins. specialize (Every s Wins). specialize (Bound s Wins). destruct all; [|easy].
    rewrite Exists_nil in Every. lia.
  - split; [split|easy]; [destruct Each; [easy|eauto]|]. intros s ?%Bound. lia.
Qed.
