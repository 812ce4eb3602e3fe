(** * The statements of format 4

    [path_inequalities] and [cycle_inequalities] are formula.opb, in its order. Every induced path, or cycle, of k or more
    vertices that obeys the conditions gives a solution. [is_induced_cycle] validates a cycle. *)

From Hex Require Export CycleStatement GraphRules Shares.

Definition path_inequalities (g : graph) (c : conditions) (k : Z) : list inequality :=
  cat (graph_inequalities g c [] k) (share_rules g false).

Definition cycle_inequalities (g : graph) (passes avoids : list vertex) (k : Z) : list inequality :=
  let (around, all) := (neighbourhoods g, vertices g) in
  let e v := (order g + v)%positive in
  flat (fun part => part) [
    edge_rules g;
    flat (fun v =>
      equation (cat (times_each 1 (each snd (at_key around v))) [(-2, v)]) 0 ++ [Inequality [(1, v); (-1, e v)] 0]) all;
    equation (times_each 1 (each e all)) 1;
    through_rules g passes;
    avoid_rules g avoids;
    [Inequality (times_each 1 all) k];
    share_rules g true ].

Lemma following i n : (i < n -> (i + 1) mod n = if i + 1 =? n then 0 else i + 1)%nat.
Proof. intros. destruct (Nat.eqb_spec (i + 1) n) as [->|]; [apply Nat.mod_same|apply Nat.mod_small]; lia. Qed.

Lemma in_turn i j n : (i < n -> j < n ->
  (j = (i + 1) mod n \/ i = (j + 1) mod n <-> j = i + 1 \/ i = j + 1 \/ i = 0 /\ j + 1 = n \/ j = 0 /\ i + 1 = n))%nat.
Proof. intros. rewrite !following by easy. destruct (Nat.eqb_spec (i + 1) n), (Nat.eqb_spec (j + 1) n); lia. Qed.

Section Simple.
Variable g : graph.
Hypothesis Simple : is_simple g = true.

Theorem path_inequalities_sound c p k : induced_path g p -> obeys c p -> 2 <= k <= Z.of_nat (length p) ->
  exists x, Forall (solves x) (path_inequalities g c k).
Proof.
  intros P ((a & z & ? & ? & ?) & ? & ?) ?. eexists. unfold path_inequalities. rewrite cat_eq. apply Forall_app.
  split; [apply (graph_inequalities_sound g p a z (shares_as_bits g p)); auto; lia|].
  destruct P as (_ & ? & ? & Next). apply share_rules_sound; try easy.
  intros u v [? U]%place_spec [? V]%place_spec ?%(Next _ _ _ _ V U). lia.
Qed.

Lemma cycle_next p u v : induced_cycle g p -> In u p -> In v p ->
  adjacent g v u <-> place p u = (if place p v + 1 =? Z.of_nat (length p) then 0 else place p v + 1) \/
                     place p u = (if place p v =? 0 then Z.of_nat (length p) else place p v) - 1.
Proof.
  intros (? & _ & _ & Next) [? U]%place_spec [? V]%place_spec. rewrite (Next _ _ _ _ V U), in_turn by lia.
  destruct (Z.eqb_spec (place p v + 1) (Z.of_nat (length p))), (Z.eqb_spec (place p v) 0); lia.
Qed.

Lemma cycle_degree p v : induced_cycle g p -> In v p -> total (one_if (next_to g v)) p = 2.
Proof.
  intros C V. pose proof (fun u U => cycle_next p u v C U V) as Next. destruct C as (? & Different & _).
  destruct (place_spec p v V) as [? _].
  set (after := if _ + 1 =? _ then _ else _) in Next. set (before := (if place p v =? 0 then _ else _) - 1) in Next.
  assert (after <> before /\ 0 <= after < Z.of_nat (length p) /\ 0 <= before < Z.of_nat (length p)).
  { unfold after, before. destruct (Z.eqb_spec (place p v + 1) (Z.of_nat (length p))), (Z.eqb_spec (place p v) 0); lia. }
  clearbody after before. rewrite (total_ext _ (fun u => Z.b2z (place p u =? after) + Z.b2z (place p u =? before))).
  - rewrite total_add, !at_place by easy. lia.
  - intros u U%Next. rewrite <- in_next_to in U by easy. unfold one_if.
    destruct (lists_it_spec (next_to g v) u) as [A|A]; rewrite U in A; lia.
Qed.

Theorem cycle_inequalities_sound passes avoids p k :
  induced_cycle g p -> incl passes p -> (forall v, In v avoids -> ~ In v p) -> k <= Z.of_nat (length p) ->
  exists x, Forall (solves x) (cycle_inequalities g passes avoids k).
Proof.
  intros C ? ? ?. pose proof C as (Long & Different & Vertices & _).
  assert (exists root, In root p /\ nth_error p 0 = Some root) as (root & Root & First).
  { destruct p; cbn in *; [lia|eauto]. }
  exists (as_bits g p (fun v => v =? root)%positive (shares_as_bits g p)).
  unfold cycle_inequalities. rewrite flat_eq. apply Forall_flat_map. each_item.
  - now apply edge_rules_sound.
  - rewrite flat_eq. apply Forall_flat_map, Forall_forall. intros v V%in_vertices. apply Forall_app. split.
    + apply equation_sound. rewrite side_cat, side_times_each, each_eq, steps_bits by easy. unfold side. lists.
      cbn [fst snd]. rewrite vertex_bit by easy.
      destruct (lists_it_spec p v); [rewrite cycle_degree by easy|rewrite one_if_out by easy]; lia.
    + each_item. small_sum. rewrite mark_bit, vertex_bit by easy.
      destruct (Pos.eqb_spec v root) as [->|]; [rewrite one_if_in by easy|unfold one_if]; lia.
  - apply equation_sound. rewrite side_times_each, each_eq, total_map.
    rewrite (total_ext _ (fun v => Z.b2z (v =? root)%positive)) by (intros v ?%in_vertices; now rewrite mark_bit).
    rewrite count_single; try apply in_vertices; auto using vertices_different.
  - now apply through_rules_sound.
  - now apply avoid_rules_sound.
  - each_item. now apply length_rule_sound.
  - apply share_rules_sound; try easy.
    + intros u v U V A%(cycle_next p u v C U V).
      destruct (Z.eqb_spec (place p v + 1) (Z.of_nat (length p))), (Z.eqb_spec (place p v) 0); lia.
    + intros v _ [_ V]%place_spec E. rewrite E in V. apply Pos.eqb_eq. cbn [Z.to_nat] in V. congruence.
Qed.

(** All but the first vertex are an induced path, of which the first touches just the two ends. *)
Definition is_induced_cycle (p : list vertex) : bool :=
  match p with
  | [] => false
  | root :: q =>
      let near := set_of (each fst (at_key (neighbourhoods g) root)) in
      let (a, z) := (hd root q, last q root) in
      (2 <=? size q) && (root <=? order g)%positive && negb (lists_it q root) && is_induced g q &&
      forallb (fun v => eqb (has near v) ((v =? a) || (v =? z))%positive) q
  end.

Theorem is_induced_cycle_sound p : is_induced_cycle p = true -> induced_cycle g p.
Proof.
  destruct p as [|root q]; [easy|]. unfold is_induced_cycle. rewrite !andb_true_iff, forallb_forall, size_length, each_eq.
  fold (next_to g root). intros [[[[Long ?] New] (Some & Different & Vertices & Next)%is_induced_sound] Ends]; [|easy].
  destruct (first_and_last q root Some) as [First Last].
  assert (Inside : forall j v, nth_error q j = Datatypes.Some v -> (j < length q)%nat).
  { intros j v E. apply nth_error_Some. congruence. }
  assert (Touches : forall j v, nth_error q j = Datatypes.Some v -> adjacent g root v <-> (j = 0 \/ j + 1 = length q)%nat).
  { intros j v E. pose proof (Inside _ _ E). pose proof (Ends v (nth_error_In _ _ E)) as T%eqb_prop.
    rewrite has_set_of in T. rewrite <- in_next_to, (reflect_iff _ _ (lists_it_spec _ _)), T by easy.
    rewrite orb_true_iff, !Pos.eqb_eq. rewrite NoDup_nth_error in Different. split.
    - intros [->| ->]; [left|right; enough (j = length q - 1)%nat by lia]; apply Different; congruence.
    - intros [->|?]; [left|right; replace (length q - 1)%nat with j in Last by lia]; congruence. }
  split; [cbn [length]; lia|]. split; [constructor; [now destruct (lists_it_spec q root)|easy]|].
  split; [intros v [<-|]; [lia|auto]|]. intros i j u v U V.
  rewrite in_turn by (apply nth_error_Some; congruence). cbn [length].
  destruct i as [|i], j as [|j]; cbn [nth_error] in U, V; try injection U as <-; try injection V as <-.
  - split; [now intros ?%adjacent_proper|lia].
  - rewrite (Touches j) by easy. lia.
  - transitivity (adjacent g root u); [split; apply adjacent_sym|]. rewrite (Touches i) by easy. lia.
  - rewrite (Next i j) by easy. lia.
Qed.
End Simple.
