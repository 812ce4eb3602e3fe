(** * The statement of a graph

    [graph_inequalities] is formula.opb of format 3, in its order. Every induced path of k or more vertices that obeys
    the conditions solves it, if k is at least 2. With n vertices, variable v says that vertex v is on the path,
    n + v that it is an end, and 2 n + j that edge j is on the path. *)

From Hex Require Export Constraints GraphCounts.

Definition equation (terms : list (Z * positive)) (n : Z) : list inequality :=
  [Inequality terms n; Inequality (each (fun t => (- fst t, snd t)) terms) (- n)].

Definition times_each (k : Z) : list positive -> list (Z * positive) := each (fun v => (k, v)).

(** The vertices of a set but its first, less the edges inside it, are not negative. *)
Definition no_cycle (around : Map.t (list (vertex * positive))) (s : list vertex) : inequality :=
  let inside := set_of s in
  let later u := those (fun step => (u <? fst step)%positive && has inside (fst step)) (at_key around u) in
  Inequality (cat (times_each 1 (tl s)) (times_each (-1) (each snd (flat later s)))) 0.

Definition graph_inequalities (g : graph) (c : conditions) (sets : list (list vertex)) (k : Z) : list inequality :=
  let (around, all) := (neighbourhoods g, vertices g) in
  let e v := (order g + v)%positive in
  let among s := those (has (set_of s)) all in
  let (is_start, is_stop) := (has (set_of (starts c)), has (set_of (stops c))) in
  flat (fun part => part) [
    flat (fun '(y, (u, v)) =>
      [Inequality [(1, u); (-1, y)] 0; Inequality [(1, v); (-1, y)] 0; Inequality [(1, y); (-1, u); (-1, v)] (-1)])
      (numbered_edges g);
    flat (fun v =>
      equation (cat (times_each 1 (each snd (at_key around v))) [(1, e v); (-2, v)]) 0 ++
      [Inequality [(1, v); (-1, e v)] 0]) all;
    equation (times_each 1 (each e all)) 2;
    flat (fun s : list vertex => if s then [] else equation (times_each 1 (among s)) 1) [starts c; stops c];
    each (fun v => Inequality [(1, e v); (-1, v)] 0) (those (fun v => is_start v || is_stop v) all);
    each (fun v => Inequality [(1, v)] 1) (among (through c));
    each (fun v => Inequality [(-1, v)] 0) (cat (among (avoid c)) (those (fun v => is_start v && is_stop v) all));
    [Inequality (times_each 1 all) k];
    each (no_cycle around) sets ].

Definition is_set (g : graph) (s : list vertex) : bool :=
  (2 <=? size s) && different s && forallb (fun v => v <=? order g)%positive s.

Definition side (x : assignment) : list (Z * positive) -> Z := total (fun t => fst t * Z.b2z (x (snd t))).

Lemma solves_side x terms n : solves x (Inequality terms n) <-> n <= side x terms.
Proof. apply Z.le_0_sub. Qed.

Lemma side_times_each x k s : side x (times_each k s) = k * total (fun v => Z.b2z (x v)) s.
Proof. unfold side, times_each. now rewrite each_eq, total_map, <- total_times. Qed.

Lemma side_cat x s t : side x (cat s t) = side x s + side x t.
Proof. rewrite cat_eq. apply total_app. Qed.

Lemma equation_sound x terms n : side x terms = n -> Forall (solves x) (equation terms n).
Proof.
  intros <-. repeat apply Forall_cons; [apply solves_side; lia|apply solves_side|easy]. unfold side.
  rewrite each_eq, total_map, <- (Z.mul_1_l (total _ terms)), <- Z.mul_opp_l, <- total_times. apply total_le.
  cbn [fst snd]. lia.
Qed.

Ltac small_sum := apply solves_side; unfold side; lists; cbn [fst snd].

Section Path.
Variables (g : graph) (p : list vertex) (a z : vertex).
Hypothesis Simple : is_simple g = true.
Hypothesis Induced : induced_path g p.
Hypothesis Long : (2 <= length p)%nat.
Hypothesis Ends : ends p a z.
Notation n := (order g).

Definition path_as_bits : assignment := fun v =>
  if (v <=? n)%positive then lists_it p v
  else if (v <=? n~0)%positive then (v - n =? a)%positive || (v - n =? z)%positive
  else match nth_error (edges g) (Z.to_nat (Zpos v - Zpos n~1)) with
       | Some (s, t) => lists_it p s && lists_it p t
       | None => false
       end.
Notation bit v := (Z.b2z (path_as_bits v)).

Lemma ends_are : a <> z /\ In a p /\ In z p /\ (a = hd a p /\ z = last p a \/ z = hd a p /\ a = last p a).
Proof.
  destruct Induced as (Some & Different & _). destruct (first_and_last p a Some) as [First Last].
  assert (hd a p <> last p a).
  { intros E. rewrite NoDup_nth_error in Different. lapply (Different 0 (length p - 1))%nat; [|lia]. intros Same.
    lapply Same; [lia|congruence]. }
  unfold ends in Ends. destruct Ends as [[]|[]]; repeat split; eauto using nth_error_In; intuition congruence.
Qed.

Lemma vertex_bit v : (v <= n)%positive -> bit v = one_if p v.
Proof. intros. unfold path_as_bits. now replace (v <=? n)%positive with true by lia. Qed.

Lemma end_bit v : (v <= n)%positive -> bit (n + v)%positive = Z.b2z (v =? a)%positive + Z.b2z (v =? z)%positive.
Proof.
  intros. unfold path_as_bits. destruct ends_are as [? _]. replace (n + v <=? n)%positive with false by lia.
  replace (n + v <=? n~0)%positive with true by lia. replace (n + v - n)%positive with v by lia. lia.
Qed.

Lemma edge_bit y u v : In (y, (u, v)) (numbered_edges g) -> bit y = one_if p u * one_if p v.
Proof.
  intros [? E]%in_numbered. unfold path_as_bits, one_if. replace (y <=? n)%positive with false by lia.
  replace (y <=? n~0)%positive with false by lia. rewrite E. now destruct (lists_it p u), (lists_it p v).
Qed.

Lemma step_bit v step : In step (at_key (neighbourhoods g) v) -> bit (snd step) = one_if p v * one_if p (fst step).
Proof. destruct step. intros [E%edge_bit|E%edge_bit]%in_neighbourhood; cbn [fst snd]; easy || lia. Qed.

Lemma over_vertices f : total (fun v => f v * bit v) (vertices g) = total f p.
Proof.
  destruct Induced as (_ & Different & Vertices & _).
  rewrite (total_ext _ (fun v => one_if p v * f v)) by (intros v ?%in_vertices; rewrite vertex_bit by easy; lia).
  rewrite total_swap by auto using vertices_different. apply total_ext. intros v ?. rewrite one_if_in; [lia|].
  apply in_vertices; auto.
Qed.

Lemma degree_rule v : (v <= n)%positive ->
  total (fun y => bit y) (map snd (at_key (neighbourhoods g) v)) + bit (n + v)%positive = 2 * bit v.
Proof.
  intros V. rewrite total_map, (total_ext _ _ _ (step_bit v)), total_times, <- (total_map (one_if p) fst).
  fold (next_to g v).
  rewrite end_bit, vertex_bit, count_swap by (easy || apply Induced || now apply next_to_different).
  destruct ends_are as (? & ? & ? & Which). destruct (lists_it_spec p v).
  - rewrite one_if_in, (path_degree g Simple p a) by auto using induced_chain. lia.
  - rewrite one_if_out by easy. assert (v <> a /\ v <> z) by now split; intros ->. lia.
Qed.

Lemma no_cycle_rule s : is_set g s = true -> solves path_as_bits (no_cycle (neighbourhoods g) s).
Proof.
  intros [[Size Different%different_sound]%andb_prop Vertices]%andb_prop. rewrite forallb_forall in Vertices.
  assert (P : NoDup p) by apply Induced. unfold no_cycle. apply solves_side.
  rewrite side_cat, !side_times_each, each_eq, flat_eq, total_map, total_flat_map.
  rewrite (total_ext _ (fun u =>
      one_if p u * total (fun v => one_if (next_to g u) v * (Z.b2z (u <? v)%positive * one_if s v)) p) s).
  2: { intros u U%Vertices. rewrite <- total_swap by (easy || apply next_to_different; easy || lia).
       unfold next_to. rewrite those_eq, total_filter, total_map, <- total_times. apply total_ext.
       intros step ->%step_bit.
       rewrite has_set_of. unfold one_if at 5. destruct (_ <? _)%positive, (lists_it s _); cbn [andb Z.b2z]; lia. }
  rewrite total_swap by easy.
  rewrite (total_ext _ (fun u => total (inner g s u) p) p) by (intros; symmetry; apply total_times).
  destruct s as [|first rest] eqn:E; [easy|]. cbn [tl].
  rewrite (total_ext _ (one_if p) rest) by (intros v V; apply vertex_bit, Pos.leb_le, Vertices; now right).
  pose proof (pieces g Simple (first :: rest) p (induced_chain g Simple p Induced) first (in_eq _ _)) as Pieces.
  rewrite (count_swap p), (total_cons _ first) in Pieces by easy. lia.
Qed.

Variables (c : conditions) (sets : list (list vertex)) (k : Z).
Hypothesis Starts : ends_in (starts c) p a.
Hypothesis Stops : ends_in (stops c) p z.
Hypothesis Through : incl (through c) p.
Hypothesis Avoid : forall v, In v (avoid c) -> ~ In v p.
Hypothesis Sets : forallb (is_set g) sets = true.
Hypothesis Length : k <= Z.of_nat (length p).

Lemma only_the_end s e v : ends_in s p e -> Z.b2z (has (set_of s) v) * one_if p v <= Z.b2z (v =? e)%positive.
Proof.
  rewrite has_set_of. unfold one_if. destruct (lists_it_spec s v), (lists_it_spec p v); cbn [Z.b2z]; try lia.
  intros [->|E]; [easy|]. assert (v = e) by now apply E. lia.
Qed.

Lemma one_in_rule s e : ends_in s p e -> In e p ->
  Forall (solves path_as_bits) (if s then [] else equation (times_each 1 (those (has (set_of s)) (vertices g))) 1).
Proof.
  intros [->|E] ?; [easy|]. destruct s as [|u rest] eqn:S; [easy|]. rewrite <- S in *. apply equation_sound.
  rewrite side_times_each, those_eq, total_filter, over_vertices, Z.mul_1_l, <- (count_single p e)
    by (easy || apply Induced).
  apply total_ext. intros v V%E. rewrite has_set_of. destruct (lists_it_spec s v), (Pos.eqb_spec v e); tauto.
Qed.

Theorem graph_inequalities_sound : Forall (solves path_as_bits) (graph_inequalities g c sets k).
Proof.
  destruct ends_are as (Apart & A & Z & _). assert (Vertices : forall v, In v p -> (v <= n)%positive) by apply Induced.
  assert (Bit : forall v, 0 <= one_if p v <= 1) by (intros; apply b2z_range).
  unfold graph_inequalities. rewrite flat_eq. apply Forall_flat_map. each_item.
  - rewrite flat_eq. apply Forall_flat_map, Forall_forall. intros [y [u v]] I.
    destruct (adjacent_proper g Simple u v) as (? & ? & _); [apply numbered_adjacent; eauto|].
    each_item; small_sum; rewrite (edge_bit _ _ _ I), !vertex_bit by easy.
    all: unfold one_if; now destruct (lists_it p u), (lists_it p v).
  - rewrite flat_eq. apply Forall_flat_map, Forall_forall. intros v V%in_vertices. apply Forall_app. split.
    + apply equation_sound. rewrite side_cat, side_times_each. pose proof (degree_rule v V). unfold side. lists.
      cbn [fst snd]. lia.
    + repeat constructor. small_sum. rewrite end_bit, vertex_bit by easy. specialize (Bit v).
      destruct (Pos.eqb_spec v a), (Pos.eqb_spec v z); subst v || idtac; rewrite ?one_if_in by easy; cbn [Z.b2z]; lia.
  - apply equation_sound. rewrite side_times_each, each_eq, total_map.
    rewrite (total_ext _ (fun v => Z.b2z (v =? a)%positive + Z.b2z (v =? z)%positive))
      by (intros v ?%in_vertices; now apply end_bit).
    rewrite total_add, !count_single; try apply in_vertices; auto using vertices_different.
  - rewrite flat_eq. apply Forall_flat_map. each_item; eauto using one_in_rule.
  - lists. apply Forall_map, Forall_forall. intros v [?%in_vertices I]%filter_In. small_sum.
    rewrite end_bit, vertex_bit by easy.
    pose proof (only_the_end _ _ v Starts). pose proof (only_the_end _ _ v Stops).
    destruct (has (set_of (starts c)) v), (has (set_of (stops c)) v); cbn [Z.b2z] in *; lia.
  - lists. apply Forall_map, Forall_forall. intros v [?%in_vertices I]%filter_In. small_sum. rewrite has_set_of in I.
    rewrite vertex_bit, one_if_in; try easy. apply Through. now destruct (lists_it_spec (through c) v).
  - lists. apply Forall_map, Forall_forall.
    intros v [[?%in_vertices I]%filter_In|[?%in_vertices [I J]%andb_prop]%filter_In]%in_app_or.
    all: small_sum; rewrite vertex_bit by easy.
    + rewrite has_set_of in I. rewrite one_if_out; [easy|]. apply Avoid. now destruct (lists_it_spec (avoid c) v).
    + pose proof (only_the_end _ _ v Starts). pose proof (only_the_end _ _ v Stops). rewrite I, J in *.
      cbn [Z.b2z] in *. lia.
  - each_item. apply solves_side. rewrite side_times_each, <- total_times, (over_vertices (fun _ => 1)). fold (size p).
    now rewrite size_length.
  - rewrite each_eq. apply Forall_map, Forall_forall. rewrite forallb_forall in Sets. auto using no_cycle_rule.
Qed.
End Path.
