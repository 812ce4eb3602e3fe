(** * The certificate checker, and what its "yes" means

    [check_board] takes what a manifest of format 1 or 2 holds, [check_graph] what one of format 3 holds, and [check_path]
    and [check_cycle] what one of format 4 holds. Each validates the path or the cycle, builds the statement, and replays the
    proof. The theorems speak only of the pages in statements/, and hold whatever the listed cycles, the listed sets and the
    proof are. *)

From Hex Require Export BoardPath Clauses Connected PseudoBoolean.

Inductive board_proof := ByClauses (steps : stream lrat_step) | ByInequalities (steps : stream pb_step).

Definition check_board_manifest (w h : Z) (through avoid path : list cell) (unreachable : Z)
    (cycles : list (list cell)) : verdict :=
  first_fault [
    (wins w h path, BadPath);
    (size path <? unreachable, PathReachesIt);
    (forallb (is_inside w h) through && forallb (is_inside w h) avoid, CellOffBoard);
    (keeps_to w through avoid path, PathDisobeys);
    (forallb (is_cycle w h) cycles, BadCycle) ].

Definition check_board (columns rows : positive) (through avoid path : list cell) (unreachable : Z)
    (cycles : list (list cell)) (proof : board_proof) : verdict :=
  let (w, h) := (Zpos columns, Zpos rows) in
  match check_board_manifest w h through avoid path unreachable cycles, proof with
  | Accepted, ByClauses steps => replay_lrat (board_clauses w h cycles through avoid unreachable) steps
  | Accepted, ByInequalities steps => replay_pb (board_inequalities w h cycles through avoid unreachable) steps
  | refused, _ => refused
  end.

Theorem check_board_sound : forall columns rows through avoid path unreachable cycles proof,
  check_board columns rows through avoid path unreachable cycles proof = Accepted ->
  let is_such_a_path s :=
    winning_path (Pos.to_nat columns) (Pos.to_nat rows) s /\ incl through s /\ (forall a, In a avoid -> ~ In a s) in
  is_such_a_path path /\ forall s, is_such_a_path s -> Z.of_nat (length s) < unreachable.
Proof.
  intros columns rows through avoid path k cycles proof. unfold check_board. rewrite <- !positive_nat_Z.
  generalize (Pos.to_nat columns) (Pos.to_nat rows). intros w h.
  destruct (check_board_manifest _ _ _ _ _ _ _) eqn:M; [|easy].
  apply no_fault in M as [W%wins_sound [_ [[? ?]%andb_prop [? [Cycles _]%no_fault]%no_fault]%no_fault]%no_fault].
  assert (forallb (has_no_end (Z.of_nat w) (Z.of_nat h)) cycles = true).
  { rewrite forallb_forall in Cycles |- *. now intros cycle [[]%andb_prop]%Cycles%andb_prop. }
  intros Refuted. split; [split; [easy|now apply (keeps_to_sound w h)]|]. intros s (S & ? & ?). apply Z.nle_gt.
  intros ?. destruct proof.
  - destruct (board_clauses_sound w h s cycles through avoid k) as [x X]; auto. eapply replay_lrat_sound; eauto.
  - eapply replay_pb_sound; [eassumption|]. apply (board_inequalities_sound w h s); eauto using stones_as_bits_shows.
Qed.

Definition check_graph_manifest (g : graph) (c : conditions) (path : list vertex) (unreachable : Z)
    (sets : list (list vertex)) : verdict :=
  first_fault [
    (is_simple g, BadGraph);
    (is_induced g path, BadPath);
    (size path <? unreachable, PathReachesIt);
    (keeps_conditions c path, PathDisobeys);
    (forallb (is_set g) sets, BadSet) ].

Definition check_graph (g : graph) (c : conditions) (path : list vertex) (unreachable : Z)
    (sets : list (list vertex)) (proof : stream pb_step) : verdict :=
  match check_graph_manifest g c path unreachable sets with
  | Accepted => replay_pb (graph_inequalities g c sets unreachable) proof
  | refused => refused
  end.

Theorem check_graph_sound : forall g c path unreachable sets proof,
  check_graph g c path unreachable sets proof = Accepted ->
  induced_path g path /\ obeys c path /\
  forall p, induced_path g p -> obeys c p -> Z.of_nat (length p) < unreachable.
Proof.
  intros g c path k sets proof. unfold check_graph. destruct (check_graph_manifest _ _ _ _ _) eqn:M; [|easy].
  apply no_fault in M as [Simple [P [K [? [? _]%no_fault]%no_fault]%no_fault]%no_fault].
  apply is_induced_sound in P; [|easy].
  assert (path <> []) by apply P.
  assert (2 <= k) by (rewrite size_length in K; destruct path; [easy|cbn [length] in K; lia]).
  intros Refuted. split; [easy|]. split; [now apply keeps_conditions_sound|]. intros p ? ((a & z & ? & ? & ?) & ? & ?).
  apply Z.nle_gt. intros ?. eapply replay_pb_sound; [eassumption|].
  apply (graph_inequalities_sound g p a z (fun _ => false)); auto. lia.
Qed.

Definition check_path (g : graph) (c : conditions) (path : list vertex) (unreachable : Z) (proof : stream pb_step)
    : verdict :=
  match check_graph_manifest g c path unreachable [] with
  | Accepted => replay_pb (path_inequalities g c unreachable) proof
  | refused => refused
  end.

Theorem check_path_sound : forall g c path unreachable proof,
  check_path g c path unreachable proof = Accepted ->
  induced_path g path /\ obeys c path /\
  forall p, induced_path g p -> obeys c p -> Z.of_nat (length p) < unreachable.
Proof.
  intros g c path k proof. unfold check_path. destruct (check_graph_manifest _ _ _ _ _) eqn:M; [|easy].
  apply no_fault in M as [Simple [P [K [? _]%no_fault]%no_fault]%no_fault]. apply is_induced_sound in P; [|easy].
  assert (path <> []) by apply P.
  assert (2 <= k) by (rewrite size_length in K; destruct path; [easy|cbn [length] in K; lia]).
  intros Refuted. split; [easy|]. split; [now apply keeps_conditions_sound|]. intros p ? ?. apply Z.nle_gt. intros ?.
  destruct (path_inequalities_sound g Simple c p k) as [x X]; try easy. eapply replay_pb_sound; eauto.
Qed.

Definition check_cycle_manifest (g : graph) (passes avoids cycle : list vertex) (unreachable : Z) : verdict :=
  first_fault [
    (is_simple g, BadGraph);
    (is_induced_cycle g cycle, BadPath);
    (size cycle <? unreachable, PathReachesIt);
    (keeps_conditions (Build_conditions [] [] passes avoids) cycle, PathDisobeys) ].

Definition check_cycle (g : graph) (passes avoids cycle : list vertex) (unreachable : Z) (proof : stream pb_step)
    : verdict :=
  match check_cycle_manifest g passes avoids cycle unreachable with
  | Accepted => replay_pb (cycle_inequalities g passes avoids unreachable) proof
  | refused => refused
  end.

Theorem check_cycle_sound : forall g passes avoids cycle unreachable proof,
  check_cycle g passes avoids cycle unreachable proof = Accepted ->
  let is_such_a_cycle p := induced_cycle g p /\ incl passes p /\ (forall v, In v avoids -> ~ In v p) in
  is_such_a_cycle cycle /\ forall p, is_such_a_cycle p -> Z.of_nat (length p) < unreachable.
Proof.
  intros g passes avoids cycle k proof. unfold check_cycle. destruct (check_cycle_manifest _ _ _ _ _) eqn:M; [|easy].
  apply no_fault in M as [Simple [C [_ [Obeys _]%no_fault]%no_fault]%no_fault].
  apply keeps_conditions_sound in Obeys as (_ & ?); [|now intros ->].
  intros Refuted. split; [split; [now apply is_induced_cycle_sound|easy]|]. intros p (? & ? & ?). apply Z.nle_gt. intros ?.
  destruct (cycle_inequalities_sound g Simple passes avoids p k) as [x X]; try easy. eapply replay_pb_sound; eauto.
Qed.
