(** * The rules that say "connected"

    N is the least power of two above the number of vertices. Each edge has a share for each of its ends, in binary. An edge
    whose ends are chosen gives out N, and no chosen vertex takes more than N - 1. The marked vertex of a cycle may take
    twice that. The edge after place i of the list gives N - 1 - i to the vertex there, and i + 1 to its other end. *)

From Hex Require Export GraphBits.

Definition digits (g : graph) : Z := Z.log2 (Zpos (order g)) + 1.
Definition first_digit (g : graph) : Z := 2 * Zpos (order g) + size (edges g) + 1.

(** k times the share of [v] in its edge to [u], whose variable is [y]. The lower vertex has the earlier digits. *)
Definition share (g : graph) (first k : Z) (y : positive) (v u : vertex) : list (Z * positive) :=
  let start := first + (2 * (Zpos y - Zpos (order g)~1) + Z.b2z (u <? v)%positive) * digits g in
  each (fun i => (k * 2 ^ i, Z.to_pos (start + i))) (from_to 0 (digits g - 1)).

Definition share_rules (g : graph) (is_cycle : bool) : list inequality :=
  let around := neighbourhoods g in
  let first := first_digit g in
  let whole := 2 ^ digits g in
  cat (each (fun '(y, (u, v)) =>
         Inequality (cat (share g first 1 y u v) (cat (share g first 1 y v u) [(- whole, y)])) 0) (numbered_edges g))
      (each (fun v =>
         Inequality (cat (times_each (whole - 1) (v :: if is_cycle then [(order g + v)%positive] else []))
                         (flat (fun step => share g first (-1) (snd step) v (fst step)) (at_key around v))) 0)
         (vertices g)).

Lemma in_binary x n : forall first, 0 <= first ->
  total (fun i => 2 ^ i * Z.b2z (Z.testbit x i)) (range first n) = x mod 2 ^ (first + Z.of_nat n) - x mod 2 ^ first.
Proof.
  induction n as [|n IH]; intros first F; cbn [range]; lists; [rewrite Z.add_0_r; ring|].
  rewrite IH, Z.testbit_spec' by lia. replace (first + 1 + Z.of_nat n) with (first + Z.of_nat (S n)) by lia.
  rewrite (Z.pow_add_r 2 first 1), (Z.rem_mul_r x (2 ^ first)) by lia. change (2 ^ 1) with 2. ring.
Qed.

(** ** Places in a list *)

Fixpoint place (p : list vertex) (v : vertex) : Z :=
  match p with [] => 0 | u :: rest => if (u =? v)%positive then 0 else 1 + place rest v end.

Lemma place_spec p v : In v p -> 0 <= place p v < Z.of_nat (length p) /\ nth_error p (Z.to_nat (place p v)) = Some v.
Proof.
  induction p as [|u p IH]; [easy|]. cbn [place length]. destruct (Pos.eqb_spec u v) as [->|]; [split; [lia|easy]|].
  intros [|[? E]%IH]; [easy|]. split; [lia|].
  now replace (Z.to_nat (1 + place p v)) with (S (Z.to_nat (place p v))) by lia.
Qed.

Lemma at_place p : NoDup p -> forall j,
  total (fun u => Z.b2z (place p u =? j)) p = Z.b2z ((0 <=? j) && (j <? Z.of_nat (length p))).
Proof.
  induction 1 as [|a p New _ IH]; intros j; lists; cbn [length]; [lia|].
  rewrite (total_ext _ (fun u => Z.b2z (place p u =? j - 1))), IH; cbn [place]; [rewrite Pos.eqb_refl; lia|].
  intros u U. destruct (Pos.eqb_spec a u) as [->|]; [easy|lia].
Qed.

Section Shares.
Variables (g : graph) (p : list vertex) (is_marked : vertex -> bool) (is_cycle : bool).
Hypothesis Simple : is_simple g = true.
Hypothesis Different : NoDup p.
Hypothesis Vertices : forall v, In v p -> (v <= order g)%positive.
Notation whole := (2 ^ digits g).
Notation last := (Z.of_nat (length p) - 1).

Definition amount (v u : vertex) : Z :=
  if lists_it p v && lists_it p u then if place p v <? place p u then whole - 1 - place p v else place p u + 1 else 0.

Definition shares_as_bits : assignment := fun w =>
  let k := (Zpos w - first_digit g) / digits g in
  match nth_error (edges g) (Z.to_nat (k / 2)) with
  | Some (s, t) => Z.testbit (if eqb (k mod 2 =? 1) (t <? s)%positive then amount s t else amount t s)
                             ((Zpos w - first_digit g) mod digits g)
  | None => false
  end.
Notation bits := (as_bits g p is_marked shares_as_bits).

Lemma is_short : Z.of_nat (length p) < whole.
Proof.
  assert (Few : (length p <= length (vertices g))%nat).
  { apply NoDup_incl_length; [easy|]. now intros v ?%Vertices%in_vertices. }
  assert (Range : forall n first, length (range first n) = n) by (induction n; cbn; auto).
  unfold vertices in Few. rewrite each_eq, map_length, from_to_eq, Range in Few.
  destruct (Z.log2_spec (Zpos (order g))) as [_ Above]; [lia|]. unfold digits. unfold Z.succ in Above. lia.
Qed.

Lemma amount_fits v u : 0 <= amount v u < whole.
Proof.
  pose proof is_short. unfold amount.
  destruct (lists_it_spec p v) as [[? _]%place_spec|], (lists_it_spec p u) as [[? _]%place_spec|]; cbn [andb]; try lia.
  destruct (_ <? _); lia.
Qed.

Lemma share_side k y v u : In (y, (v, u)) (numbered_edges g) \/ In (y, (u, v)) (numbered_edges g) ->
  side bits (share g (first_digit g) k y v u) = k * amount v u.
Proof.
  intros Edge. assert (Apart : v <> u) by (apply (adjacent_proper g Simple), numbered_adjacent; eauto).
  assert (Digits : 0 < digits g) by (unfold digits; pose proof (Z.log2_nonneg (Zpos (order g))); lia).
  unfold share, side. rewrite each_eq, total_map. cbn [fst snd].
  rewrite (total_ext _ (fun i => k * (2 ^ i * Z.b2z (Z.testbit (amount v u) i)))).
  { rewrite total_times, from_to_eq, in_binary by lia. replace (0 + Z.of_nat _) with (digits g) by lia.
    rewrite Z.mod_small, Z.mod_1_r by apply amount_fits. ring. }
  intros i I%in_from_to. rewrite Z.mul_assoc. do 2 f_equal. set (j := Zpos y - _). set (s := 2 * j + _).
  assert (0 <= j) by (destruct Edge as [[? _]%in_numbered|[? _]%in_numbered]; lia).
  assert (0 <= s * digits g) by (apply Z.mul_nonneg_nonneg; lia).
  assert (First : 2 * Zpos (order g) + size (edges g) < first_digit g) by (unfold first_digit; lia).
  pose proof (size_length (edges g)). rewrite later_bit by lia. unfold shares_as_bits.
  replace (Zpos (Z.to_pos _) - first_digit g) with (i + s * digits g) by lia.
  rewrite Z.div_add, Z.mod_add, (Z.div_small i), (Z.mod_small i), Z.add_0_l by lia.
  replace (s / 2) with j by lia. replace (s mod 2 =? 1) with (u <? v)%positive by lia.
  destruct Edge as [[_ E]%in_numbered|[_ E]%in_numbered]; fold j in E; rewrite E; [now rewrite eqb_reflx|].
  destruct (Pos.ltb_spec u v), (Pos.ltb_spec v u); easy || lia.
Qed.

Hypothesis Next : forall u v, In u p -> In v p -> adjacent g v u ->
  place p u = place p v + 1 \/ place p u = place p v - 1 \/
  is_cycle = true /\ (place p v = 0 /\ place p u = last \/ place p v = last /\ place p u = 0).

Lemma takes v : In v p ->
  total (amount v) (next_to g v) <= whole - 1 + (if is_cycle && (place p v =? 0) then whole - 1 else 0).
Proof.
  intros V. pose proof is_short. destruct (place_spec p v V) as [? _]. set (i := place p v) in *.
  set (root := if is_cycle && (i =? 0) then whole - 1 else 0). set (back := if is_cycle && (i =? last) then 1 else 0).
  set (f u := (whole - 1 - i) * Z.b2z (place p u =? i + 1) + i * Z.b2z (place p u =? i - 1) +
              root * Z.b2z (place p u =? last) + back * Z.b2z (place p u =? 0)).
  assert (Root : is_cycle = true /\ i = 0 /\ root = whole - 1 \/ (is_cycle = false \/ i <> 0) /\ root = 0).
  { unfold root. destruct is_cycle, (Z.eqb_spec i 0); cbn [andb]; lia. }
  assert (Back : is_cycle = true /\ i = last /\ back = 1 \/ (is_cycle = false \/ i <> last) /\ back = 0).
  { unfold back. destruct is_cycle, (Z.eqb_spec i last); cbn [andb]; lia. }
  clearbody root back.
  assert (Cases : forall k a b, k * Z.b2z (a =? b) = if a =? b then k else 0) by (intros; destruct (a =? b); cbn; lia).
  apply Z.le_trans with (total (fun u => one_if p u * f u) (next_to g v)).
  { apply total_le. intros u A%in_next_to; [|easy]. unfold amount, one_if. fold i.
    destruct (lists_it_spec p v); [|easy]. destruct (lists_it_spec p u) as [U|]; cbn [andb Z.b2z]; [|lia].
    pose proof (Next u v U V A) as Near. fold i in Near. unfold f. rewrite !Cases, Z.mul_1_l.
    destruct (Z.ltb_spec i (place p u)), (Z.eqb_spec (place p u) (i + 1)), (Z.eqb_spec (place p u) (i - 1)),
      (Z.eqb_spec (place p u) last), (Z.eqb_spec (place p u) 0); lia. }
  rewrite total_swap by auto using next_to_different. apply Z.le_trans with (total f p).
  { apply total_le. intros u _. enough (0 <= f u) by (unfold one_if; destruct (lists_it _ _); cbn [Z.b2z]; lia).
    unfold f. repeat apply Z.add_nonneg_nonneg; apply Z.mul_nonneg_nonneg; lia. }
  unfold f. rewrite !total_add, !total_times, !at_place by easy.
  repeat match goal with |- context [Z.b2z ?test] => destruct test eqn:?; cbn [Z.b2z] end; lia.
Qed.

Hypothesis Root : forall v, is_cycle = true -> In v p -> place p v = 0 -> is_marked v = true.

Theorem share_rules_sound : Forall (solves bits) (share_rules g is_cycle).
Proof.
  pose proof is_short. unfold share_rules. rewrite cat_eq, !each_eq. apply Forall_app.
  split; apply Forall_map, Forall_forall.
  - intros [y [u v]] I. apply solves_side. rewrite !side_cat, !share_side by auto. unfold side. lists. cbn [fst snd].
    assert (u <> v) by (apply (adjacent_proper g Simple), numbered_adjacent; eauto).
    rewrite (edge_bit _ _ _ I). unfold amount, one_if.
    destruct (lists_it_spec p u) as [[_ U]%place_spec|], (lists_it_spec p v) as [[_ V]%place_spec|]; cbn [andb Z.b2z];
      try lia.
    assert (place p u <> place p v) by congruence.
    destruct (Z.ltb_spec (place p u) (place p v)), (Z.ltb_spec (place p v) (place p u)); lia.
  - intros v V%in_vertices. apply solves_side. rewrite side_cat, side_times_each, total_cons, vertex_bit by easy.
    unfold side at 1. rewrite flat_eq, total_flat_map.
    rewrite (total_ext _ (fun step => -1 * amount v (fst step)) (at_key _ _))
      by (intros [u y] ?%in_neighbourhood; [now apply share_side|easy]).
    rewrite total_times, <- (total_map (amount v) fst). fold (next_to g v). unfold one_if.
    destruct (lists_it_spec p v) as [On|Off].
    + pose proof (takes v On) as Takes. specialize (Root v). destruct is_cycle; lists; cbn [andb Z.b2z] in *; [|lia].
      rewrite mark_bit by easy. destruct (Z.eqb_spec (place p v) 0); [rewrite Root by easy|destruct (is_marked v)].
      all: cbn [Z.b2z]; lia.
    + rewrite (total_zero (amount v)) by (intros; unfold amount; now destruct (lists_it_spec p v)).
      destruct is_cycle; lists; [destruct (bits _)|]; cbn [Z.b2z]; lia.
Qed.
End Shares.
