(** * Some vertices of a graph as 0s and 1s

    With n vertices, variable v says that vertex v is chosen, n + v that it is marked, and 2 n + j that both ends of edge j
    are chosen. A path marks its two ends, and a cycle one vertex. Here are the rules that the two have in common. *)

From Hex Require Export Constraints GraphCounts.

Definition equation (terms : list (Z * positive)) (n : Z) : list inequality :=
  [Inequality terms n; Inequality (each (fun t => (- fst t, snd t)) terms) (- n)].

Definition times_each (k : Z) : list positive -> list (Z * positive) := each (fun v => (k, v)).

Definition edge_rules (g : graph) : list inequality :=
  flat (fun '(y, (u, v)) =>
    [Inequality [(1, u); (-1, y)] 0; Inequality [(1, v); (-1, y)] 0; Inequality [(1, y); (-1, u); (-1, v)] (-1)])
    (numbered_edges g).

Definition among (g : graph) (s : list vertex) : list vertex := those (has (set_of s)) (vertices g).
Definition through_rules (g : graph) (s : list vertex) : list inequality :=
  each (fun v => Inequality [(1, v)] 1) (among g s).
Definition avoid_rules (g : graph) (s : list vertex) : list inequality :=
  each (fun v => Inequality [(-1, v)] 0) (among g s).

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

Section Bits.
Context {g : graph} {p : list vertex} {is_marked : vertex -> bool} {later : assignment}.
Notation n := (order g).

Definition as_bits : assignment := fun v =>
  if (v <=? n)%positive then lists_it p v
  else if (v <=? n~0)%positive then is_marked (v - n)%positive
  else match nth_error (edges g) (Z.to_nat (Zpos v - Zpos n~1)) with
       | Some (s, t) => lists_it p s && lists_it p t
       | None => later v
       end.
Notation bit v := (Z.b2z (as_bits v)).

Lemma vertex_bit v : (v <= n)%positive -> bit v = one_if p v.
Proof. intros. unfold as_bits. now replace (v <=? n)%positive with true by lia. Qed.

Lemma mark_bit v : (v <= n)%positive -> as_bits (n + v)%positive = is_marked v.
Proof.
  intros. unfold as_bits. replace (n + v <=? n)%positive with false by lia.
  replace (n + v <=? n~0)%positive with true by lia. f_equal. lia.
Qed.

Lemma edge_bit y u v : In (y, (u, v)) (numbered_edges g) -> bit y = one_if p u * one_if p v.
Proof.
  intros [? E]%in_numbered. unfold as_bits, one_if. replace (y <=? n)%positive with false by lia.
  replace (y <=? n~0)%positive with false by lia. rewrite E. now destruct (lists_it p u), (lists_it p v).
Qed.

Lemma later_bit v : 2 * Zpos n + size (edges g) < Zpos v -> as_bits v = later v.
Proof.
  rewrite size_length. intros. unfold as_bits. replace (v <=? n)%positive with false by lia.
  replace (v <=? n~0)%positive with false by lia. now rewrite (proj2 (nth_error_None _ _)) by lia.
Qed.

Lemma through_rules_sound s : incl s p -> Forall (solves as_bits) (through_rules g s).
Proof.
  intros Through. unfold through_rules, among. lists. apply Forall_map, Forall_forall.
  intros v [?%in_vertices I]%filter_In. small_sum. rewrite has_set_of in I.
  rewrite vertex_bit, one_if_in; try easy. apply Through. now destruct (lists_it_spec s v).
Qed.

Lemma avoid_rules_sound s : (forall v, In v s -> ~ In v p) -> Forall (solves as_bits) (avoid_rules g s).
Proof.
  intros Avoid. unfold avoid_rules, among. lists. apply Forall_map, Forall_forall.
  intros v [?%in_vertices I]%filter_In. small_sum. rewrite has_set_of in I.
  rewrite vertex_bit, one_if_out; try easy. apply Avoid. now destruct (lists_it_spec s v).
Qed.

Hypothesis Simple : is_simple g = true.

Lemma step_bit v step : In step (at_key (neighbourhoods g) v) -> bit (snd step) = one_if p v * one_if p (fst step).
Proof. destruct step. intros [E%edge_bit|E%edge_bit]%in_neighbourhood; cbn [fst snd]; easy || lia. Qed.

Lemma edge_rules_sound : Forall (solves as_bits) (edge_rules g).
Proof.
  unfold edge_rules. rewrite flat_eq. apply Forall_flat_map, Forall_forall. intros [y [u v]] I.
  destruct (adjacent_proper g Simple u v) as (? & ? & _); [apply numbered_adjacent; eauto|].
  each_item; small_sum; rewrite (edge_bit _ _ _ I), !vertex_bit by easy.
  all: unfold one_if; now destruct (lists_it p u), (lists_it p v).
Qed.

Hypothesis Different : NoDup p.

Lemma steps_bits v : (v <= n)%positive ->
  total (fun y => bit y) (map snd (at_key (neighbourhoods g) v)) = one_if p v * total (one_if (next_to g v)) p.
Proof.
  intros V. rewrite total_map, (total_ext _ _ _ (step_bit v)), total_times, <- (total_map (one_if p) fst).
  fold (next_to g v). now rewrite count_swap by (easy || now apply next_to_different).
Qed.

Hypothesis Vertices : forall v, In v p -> (v <= n)%positive.

Lemma over_vertices f : total (fun v => f v * bit v) (vertices g) = total f p.
Proof.
  rewrite (total_ext _ (fun v => one_if p v * f v)) by (intros v ?%in_vertices; rewrite vertex_bit by easy; lia).
  rewrite total_swap by auto using vertices_different. apply total_ext. intros v ?. rewrite one_if_in; [lia|].
  apply in_vertices; auto.
Qed.

Lemma length_rule_sound k : k <= Z.of_nat (length p) -> solves as_bits (Inequality (times_each 1 (vertices g)) k).
Proof.
  intros. apply solves_side. rewrite side_times_each, <- total_times, (over_vertices (fun _ => 1)). fold (size p).
  now rewrite size_length.
Qed.
End Bits.

Arguments as_bits : clear implicits.
