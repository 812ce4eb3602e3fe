(** * The statement of a graph

    [graph_inequalities] is formula.opb of format 3, in its order. Every induced path of k or more vertices that obeys
    the conditions solves it, if k is at least 2. With no listed sets, it is also the first part of format 4's. *)

From Hex Require Export GraphBits.

(** The vertices of a set but its first, less the edges inside it, are not negative. *)
Definition no_cycle (around : Map.t (list (vertex * positive))) (s : list vertex) : inequality :=
  let inside := set_of s in
  let later u := those (fun step => (u <? fst step)%positive && has inside (fst step)) (at_key around u) in
  Inequality (cat (times_each 1 (tl s)) (times_each (-1) (each snd (flat later s)))) 0.

Definition graph_inequalities (g : graph) (c : conditions) (sets : list (list vertex)) (k : Z) : list inequality :=
  let (around, all) := (neighbourhoods g, vertices g) in
  let e v := (order g + v)%positive in
  let (is_start, is_stop) := (has (set_of (starts c)), has (set_of (stops c))) in
  flat (fun part => part) [
    edge_rules g;
    flat (fun v =>
      equation (cat (times_each 1 (each snd (at_key around v))) [(1, e v); (-2, v)]) 0 ++
      [Inequality [(1, v); (-1, e v)] 0]) all;
    equation (times_each 1 (each e all)) 2;
    flat (fun s : list vertex => if s then [] else equation (times_each 1 (among g s)) 1) [starts c; stops c];
    each (fun v => Inequality [(1, e v); (-1, v)] 0) (those (fun v => is_start v || is_stop v) all);
    through_rules g (through c);
    avoid_rules g (avoid c);
    each (fun v => Inequality [(-1, v)] 0) (those (fun v => is_start v && is_stop v) all);
    [Inequality (times_each 1 all) k];
    each (no_cycle around) sets ].

Definition is_set (g : graph) (s : list vertex) : bool :=
  (2 <=? size s) && different s && forallb (fun v => v <=? order g)%positive s.

Section Path.
Variables (g : graph) (p : list vertex) (a z : vertex) (later : assignment).
Hypothesis Simple : is_simple g = true.
Hypothesis Induced : induced_path g p.
Hypothesis Long : (2 <= length p)%nat.
Hypothesis Ends : ends p a z.
Notation n := (order g).

Notation path_as_bits := (as_bits g p (fun v => (v =? a) || (v =? z))%positive later).
Notation bit v := (Z.b2z (path_as_bits v)).

Lemma ends_are : a <> z /\ In a p /\ In z p /\ (a = hd a p /\ z = last p a \/ z = hd a p /\ a = last p a).
Proof.
  destruct Induced as (Some & Different & _). destruct (first_and_last p a Some) as [First Last].
  assert (hd a p <> last p a).
  { intros E. rewrite NoDup_nth_error in Different. lapply (Different 0 (length p - 1))%nat; [|lia]. intros Same.
    lapply Same; [lia|congruence]. }
  unfold ends in Ends. destruct Ends as [[]|[]]; repeat split; eauto using nth_error_In; intuition congruence.
Qed.

Lemma end_bit v : (v <= n)%positive -> bit (n + v)%positive = Z.b2z (v =? a)%positive + Z.b2z (v =? z)%positive.
Proof. intros. destruct ends_are as [? _]. rewrite mark_bit by easy. lia. Qed.

Lemma degree_rule v : (v <= n)%positive ->
  total (fun y => bit y) (map snd (at_key (neighbourhoods g) v)) + bit (n + v)%positive = 2 * bit v.
Proof.
  intros V. rewrite steps_bits, end_bit, vertex_bit by (easy || apply Induced).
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
       intros step S. rewrite (step_bit Simple _ _ S).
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
  Forall (solves path_as_bits) (if s then [] else equation (times_each 1 (among g s)) 1).
Proof.
  intros [->|E] ?; [easy|]. destruct s as [|u rest] eqn:S; [easy|]. rewrite <- S in *. apply equation_sound.
  unfold among. rewrite side_times_each, those_eq, total_filter, over_vertices, Z.mul_1_l, <- (count_single p e)
    by (easy || apply Induced).
  apply total_ext. intros v V%E. rewrite has_set_of. destruct (lists_it_spec s v), (Pos.eqb_spec v e); tauto.
Qed.

Theorem graph_inequalities_sound : Forall (solves path_as_bits) (graph_inequalities g c sets k).
Proof.
  destruct ends_are as (Apart & A & Z & _). assert (Vertices : forall v, In v p -> (v <= n)%positive) by apply Induced.
  assert (Bit : forall v, 0 <= one_if p v <= 1) by (intros; apply b2z_range).
  unfold graph_inequalities. rewrite flat_eq. apply Forall_flat_map. each_item.
  - now apply edge_rules_sound.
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
  - now apply through_rules_sound.
  - now apply avoid_rules_sound.
  - lists. apply Forall_map, Forall_forall. intros v [?%in_vertices [I J]%andb_prop]%filter_In. small_sum.
    rewrite vertex_bit by easy. pose proof (only_the_end _ _ v Starts). pose proof (only_the_end _ _ v Stops).
    rewrite I, J in *. cbn [Z.b2z] in *. lia.
  - each_item. apply length_rule_sound; easy || apply Induced.
  - rewrite each_eq. apply Forall_map, Forall_forall. rewrite forallb_forall in Sets. auto using no_cycle_rule.
Qed.
End Path.
