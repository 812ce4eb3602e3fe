(** * The plain statement of a board

    [demands] are the rules of docs/certificates.md but the count of stones, in the order of the formula files.
    Every winning path that obeys the restriction meets them. [board_inequalities] is formula.opb, and
    [Clauses.v] makes formula.cnf of the same demands. *)

From Hex Require Export Rules Constraints.

(** If [guard] is true or absent, then [least] of the variables [among] have the value [wanted]. *)
Record demand := Demand { guard : option positive; wanted : bool; least : Z; among : list positive }.

Definition agreeing (x : assignment) (value : bool) : list positive -> Z := total (fun v => Z.b2z (eqb (x v) value)).
Definition fulfils (x : assignment) (d : demand) : Prop :=
  (forall g, guard d = Some g -> x g = true) -> least d <= agreeing x (wanted d) (among d).

Lemma agreeing_both x value s : agreeing x value s + agreeing x (negb value) s = size s.
Proof. unfold agreeing, size. rewrite <- total_add. apply total_ext. intros v _. now destruct (x v), value. Qed.

Lemma agreeing_nonneg x value s : 0 <= agreeing x value s.
Proof. apply total_nonneg. lia. Qed.

Definition inequality_of (d : demand) : inequality :=
  let counted := each (fun v => (if wanted d then 1 else -1, v)) (among d) in
  let base := if wanted d then 0 else - size (among d) in
  match guard d with
  | Some g => Inequality ((- least d, g) :: counted) base
  | None => Inequality counted (least d + base)
  end.

Lemma inequality_of_sound x d : fulfils x d -> solves x (inequality_of d).
Proof.
  destruct d as [g value j s]. unfold fulfils, solves, margin, inequality_of. cbn [guard wanted least among]. intros F.
  pose proof (agreeing_both x true s). pose proof (agreeing_nonneg x value s).
  assert (E : forall k, total (fun t => fst t * Z.b2z (x (snd t))) (map (fun v => (k, v)) s) = k * agreeing x true s).
  { intros. unfold agreeing. rewrite total_map, <- total_times. apply total_ext. intros v _. cbn [fst snd].
    now destruct (x v). }
  destruct g as [g|]; cbn [summands at_least]; lists; rewrite E; cbn [fst snd negb] in *.
  - destruct (x g) eqn:?; [specialize (F ltac:(congruence))|]; destruct value; cbn [Z.b2z]; lia.
  - specialize (F ltac:(easy)). destruct value; lia.
Qed.

Section Board.
Variables w h : Z.

(** Cell (c, r) is variable (r - 1) w + c. *)
Definition number (a : cell) : positive := Z.to_pos ((row a - 1) * w + column a).

Definition is_inside (a : cell) : bool := (1 <=? column a) && (column a <=? w) && (1 <=? row a) && (row a <=? h).
Definition row_cells (r : Z) : list cell := each (fun c => (c, r)) (from_to 1 w).
Definition cells : list cell := flat row_cells (from_to 1 h).

(** The cells of the board that are in a list, each once and row by row. *)
Definition in_order (s : list cell) : list cell :=
  let listed := set_of (each number s) in those (fun a => has listed (number a)) cells.

(** A demand that says nothing is left out. *)
Definition demanded (when : option cell) (value : bool) (j : Z) (s : list cell) : list demand :=
  if 0 <? j then [Demand (option_map number when) value j (each number s)] else [].
Definition at_most (when : option cell) (j : Z) (s : list cell) : list demand := demanded when false (size s - j) s.
Definition exactly (when : option cell) (j : Z) (s : list cell) : list demand :=
  demanded when true j s ++ at_most when j s.

(** Below row [r]: for each column from 0, the triangle that points down and then the one that points up. *)
Definition triangles (r : Z) : list (list cell) :=
  flat (fun c => [[(c, r); (c + 1, r); (c, r + 1)]; [(c + 1, r); (c, r + 1); (c + 1, r + 1)]]) (from_to 0 w).

Definition demands (cycles : list (list cell)) (through avoid : list cell) : list demand :=
  flat (fun part => part) [
    flat (fun a => exactly (Some a) (degree h (row a)) (filter is_inside (neighbours a))) cells;
    flat (fun r => exactly None 1 (row_cells r)) [1; h];
    flat (fun corners => at_most None 2 (filter is_inside corners)) (flat triangles (from_to 1 (h - 1)));
    flat (fun cycle => at_most None (size cycle - 1) cycle) cycles;
    flat (fun a => demanded None true 1 [a]) (in_order through);
    flat (fun a => at_most None 0 [a]) (in_order avoid) ].

Definition board_inequalities (cycles : list (list cell)) (through avoid : list cell) (k : Z) : list inequality :=
  each inequality_of (cat (demands cycles through avoid) (demanded None true k cells)).

(** All that the proof needs of a listed cycle: each of its cells touches two others of them. *)
Definition has_no_end (cycle : list cell) : bool :=
  (0 <? size cycle) && forallb (fun a => is_inside a && (2 <=? count (holds cycle) (neighbours a))) cycle.

Lemma number_injective a b : is_inside a = true -> is_inside b = true -> number a = number b -> a = b.
Proof.
  destruct a as [c r], b as [d q]. unfold is_inside, number. cbn [row column fst snd]. intros A B E.
  assert (1 <= c <= w /\ 1 <= r) by lia. assert (1 <= d <= w /\ 1 <= q) by lia. clear A B.
  apply Z2Pos.inj in E; [|nia..]. assert (r = q) by nia. f_equal; nia.
Qed.

Lemma listed_number s a : (forall b, In b s -> is_inside b = true) -> is_inside a = true ->
  has (set_of (each number s)) (number a) = holds s a.
Proof.
  intros Inside A. rewrite has_set_of, each_eq.
  destruct (holds_spec s a), (lists_it_spec (map number s) (number a)) as [I|I]; auto.
  - destruct I. now apply in_map.
  - apply in_map_iff in I as (b & E & ?). apply number_injective in E; auto. now subst.
Qed.

Lemma in_row_cells a r : In a (row_cells r) -> 1 <= r <= h -> is_inside a = true.
Proof.
  unfold row_cells, is_inside. lists. intros (c & <- & ?%in_from_to)%in_map_iff. cbn [row column fst snd]. lia.
Qed.

Lemma in_cells a : In a cells -> is_inside a = true.
Proof. unfold cells. lists. intros (r & ?%in_from_to & ?)%in_flat_map. eauto using in_row_cells. Qed.

Lemma in_in_order s a : forallb is_inside s = true -> In a (in_order s) -> In a s.
Proof.
  unfold in_order. rewrite those_eq, forallb_forall. intros ? [?%in_cells L]%filter_In.
  rewrite listed_number in L by easy. now destruct (holds_spec s a).
Qed.
End Board.

Lemma no_cycle_in_path p a z cycle : induced p a z -> incl cycle p ->
  (forall v, In v cycle -> 2 <= count (holds cycle) (neighbours v)) -> cycle = [].
Proof.
  intros P Part Two. destruct cycle as [|first rest] eqn:E; [easy|exfalso]. rewrite <- E in *.
  assert (F : In first cycle) by (rewrite E; now left). clear E.
  induction P as [a|a b z p P IH T Only].
  - pose proof (Two _ F) as N. destruct (Part _ F) as [->|[]]. rewrite count_none in N; [lia|].
    intros u U%touch_differs. destruct (holds_spec cycle u) as [[|[]]%Part|]; easy.
  - destruct (holds_spec cycle a) as [N%Two|]; [|apply IH; intros v V; destruct (Part _ V); now subst].
    enough (count (holds cycle) (neighbours a) <= count (sameb b) (neighbours a))
      by (rewrite count_touching in *; easy || lia).
    apply count_le. intros u [? ?]%touch_near. destruct (holds_spec cycle u) as [[|I]%Part|]; try easy.
    rewrite (Only u) by easy. now destruct (sameb_spec b b).
Qed.

Section Winning.
Variables (columns rows : nat) (s : list cell) (x : assignment).
Let w := Z.of_nat columns.
Let h := Z.of_nat rows.
Hypothesis Winning : winning_path columns rows s.

(** The assignment has a 1 just for the stones. It is free past the cells, where a counter has its variables. *)
Definition shows : Prop := forall a, is_inside w h a = true -> x (number w a) = holds s a.
Hypothesis Shows : shows.

Lemma stones_inside a : In a s -> is_inside w h a = true.
Proof. intros On%Winning. unfold on_board, is_inside in *. lia. Qed.

Lemma count_inside among : count (holds s) (filter (is_inside w h) among) = count (holds s) among.
Proof.
  induction among as [|a rest IH]; [easy|]. cbn [filter].
  destruct (is_inside w h a) eqn:E; cbn [count]; rewrite IH; [easy|].
  destruct (holds_spec s a) as [?%stones_inside|]; [congruence|easy].
Qed.

Lemma count_row r : count (holds s) (row_cells w r) = in_row (holds s) w r.
Proof. unfold row_cells. rewrite each_eq, from_to_eq, count_map, count_range. unfold in_row, stone. f_equal. lia. Qed.

Lemma count_cells : count (holds s) (cells w h) = Z.of_nat (length s).
Proof.
  rewrite <- (stones_length columns rows) by apply Winning. unfold cells, stones. rewrite flat_eq, from_to_eq.
  replace (Z.to_nat (h + 1 - 1)) with rows by lia. generalize rows as n.
  induction n; [now rewrite sum_empty|]. rewrite range_last, flat_map_app, count_app, IHn. cbn [flat_map].
  now rewrite app_nil_r, count_row, Nat2Z.inj_succ, <- Z.add_1_r, sum_next, (Z.add_comm 1) by lia.
Qed.

Lemma agreeing_stones among : (forall a, In a among -> is_inside w h a = true) ->
  agreeing x true (map (number w) among) = count (holds s) among.
Proof.
  intros Inside. unfold agreeing. rewrite total_map, <- total_count. apply total_ext. intros a ?.
  rewrite Shows by auto. now destruct (holds s a).
Qed.

Section Demand.
Variables (when : option cell) (among : list cell).
Hypothesis When : forall a, when = Some a -> is_inside w h a = true.
Hypothesis Among : forall a, In a among -> is_inside w h a = true.
Let applies : Prop := forall a, when = Some a -> holds s a = true.

Lemma demanded_sound (value : bool) j :
  (applies -> j <= if value then count (holds s) among else size among - count (holds s) among) ->
  Forall (fulfils x) (demanded w when value j among).
Proof.
  intros J. unfold demanded. destruct (0 <? j); repeat constructor. unfold fulfils.
  cbn [guard wanted least BoardRules.among]. intros G.
  lapply J; [|intros a A; rewrite <- Shows by auto; apply G; now rewrite A]. lists.
  pose proof (agreeing_both x true (map (number w) among)) as Both. cbn [negb] in Both.
  rewrite !size_length, map_length in *. pose proof (agreeing_stones among Among). destruct value; lia.
Qed.

Lemma at_most_sound j : (applies -> count (holds s) among <= j) -> Forall (fulfils x) (at_most w when j among).
Proof. intros J. apply demanded_sound. intros ?%J. lia. Qed.

Lemma exactly_sound j : (applies -> count (holds s) among = j) -> Forall (fulfils x) (exactly w when j among).
Proof. intros J. apply Forall_app. split; [apply demanded_sound|apply at_most_sound]; intros <-%J; easy. Qed.
End Demand.

Lemma cycle_not_full cycle : has_no_end w h cycle = true -> count (holds s) cycle <= size cycle - 1.
Proof.
  intros [Size Each]%andb_prop. rewrite forallb_forall in Each. apply Z.nlt_ge. intros Full.
  destruct (winning_crosses _ _ _ Winning) as (p & a & z & [P _ _ _] & _ & Whole).
  rewrite (no_cycle_in_path p a z cycle) in Size; [easy|easy| |intros v ?%Each; lia].
  intros v V. apply Whole. destruct (holds_spec s v) as [|Out]; [easy|].
  pose proof (total_gap (fun a => Z.b2z (holds s a)) (fun _ => 1) cycle v ltac:(cbv beta; lia) V) as Gap.
  rewrite total_count in Gap. unfold size in Full. cbv beta in Gap. destruct (holds_spec s v); [easy|lia].
Qed.

Variables (cycles : list (list cell)) (through avoid : list cell).
Hypothesis Cycles : forallb (has_no_end w h) cycles = true.
Hypothesis Through : incl through s.
Hypothesis Avoid : forall a, In a avoid -> ~ In a s.
Hypothesis AvoidInside : forallb (is_inside w h) avoid = true.

Theorem demands_sound : Forall (fulfils x) (demands w h cycles through avoid).
Proof.
  pose proof (winning_rules _ _ _ Winning) as R. fold w h in R.
  assert (1 <= h).
  { pose proof Winning as (_ & _ & (a & z & _ & _ & A%joined_first%stones_inside) & _). unfold is_inside in A. lia. }
  assert (Inside : forall among a, In a (filter (is_inside w h) among) -> is_inside w h a = true)
    by now intros * []%filter_In.
  unfold demands. rewrite flat_eq. apply Forall_flat_map. each_item.
  all: rewrite flat_eq; apply Forall_flat_map, Forall_forall.
  - intros a ?%in_cells. apply exactly_sound; [congruence|apply Inside|]. rewrite count_inside. intros A.
    now apply R, A.
  - intros r End. apply exactly_sound; [easy|intros a ?; apply (in_row_cells _ _ _ r); [easy|cbn [In] in End; lia]|].
    rewrite count_row. destruct End as [<-|[<-|[]]]; intros _; apply R.
  - unfold triangles. intros corners. lists. intros (r & _ & I)%in_flat_map. lists.
    apply in_flat_map in I as (c & _ & I).
    assert (exists t u v, corners = [t; u; v] /\ touch t u /\ touch u v /\ touch t v) as (t & u & v & -> & A & B & C).
    { destruct I as [<-|[<-|[]]]; do 3 eexists; (split; [reflexivity|]); unfold touch; cbn; rewrite !same_cell; cbn;
      lia. }
    apply at_most_sound; [easy|apply Inside|]. rewrite count_inside. intros _.
    generalize (rule_triangle _ _ _ R t u v A B C). cbn [count]. lia.
  - intros cycle C. rewrite forallb_forall in Cycles. apply Cycles in C.
    apply at_most_sound; [easy| |auto using cycle_not_full].
    apply andb_prop in C as [_ Each]. rewrite forallb_forall in Each. now intros a []%Each%andb_prop.
  - intros a A%in_in_order; [|apply forallb_forall; auto using stones_inside].
    apply demanded_sound; [easy|intros ? [<-|[]]; auto using stones_inside|]. cbn [count].
    destruct (holds_spec s a) as [|[]]; easy || auto.
  - intros a A%in_in_order; [|easy]. rewrite forallb_forall in AvoidInside.
    apply at_most_sound; [easy|intros ? [<-|[]]; auto|]. cbn [count].
    destruct (holds_spec s a); [now destruct (Avoid a)|easy].
Qed.

Theorem board_inequalities_sound k :
  k <= Z.of_nat (length s) -> Forall (solves x) (board_inequalities w h cycles through avoid k).
Proof.
  intros K. unfold board_inequalities. lists. apply Forall_map, (Forall_impl _ (inequality_of_sound x)), Forall_app.
  split; [apply demands_sound|]. apply demanded_sound; [easy|apply in_cells|now rewrite count_cells].
Qed.
End Winning.

Definition stones_as_bits (w : Z) (s : list cell) : assignment := has (set_of (each (number w) s)).

Lemma stones_as_bits_shows w h s : winning_path w h s -> shows w h s (stones_as_bits (Z.of_nat w) s).
Proof. intros W a. apply listed_number, stones_inside, W. Qed.
