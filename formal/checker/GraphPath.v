(** * Graphs and their induced paths

    [neighbourhoods] gives each vertex its neighbours and edges. [chain] is the definition of an induced path in a form
    that suits induction. [is_induced] and [keeps_conditions] validate a path in time proportional to its edges. *)

From Hex Require Export Lists GraphStatement.

(** ** Neighbours *)

Definition vertices (g : graph) : list vertex := each Z.to_pos (from_to 1 (Zpos (order g))).

Lemma in_vertices g v : In v (vertices g) <-> (v <= order g)%positive.
Proof.
  unfold vertices. rewrite each_eq, in_map_iff. split; [intros (i & <- & ?%in_from_to); lia|].
  exists (Zpos v). rewrite in_from_to. lia.
Qed.

Lemma vertices_different g : NoDup (vertices g).
Proof.
  unfold vertices. rewrite each_eq, from_to_eq. generalize (Z.to_nat (Zpos (order g) + 1 - 1)). intros n.
  assert (0 < 1) as H by lia. revert H. generalize 1.
  induction n as [|n IH]; intros first ?; constructor; [|apply IH; lia].
  intros (i & ? & ?%in_range)%in_map_iff. lia.
Qed.

(** Each edge with its variable. Those come after two variables for each vertex. *)
Definition numbered_edges (g : graph) : list (positive * (vertex * vertex)) := numbered (order g)~1 (edges g).

(** For each vertex, its neighbours with the variables of their edges. Grouping twice puts them in rising order. *)
Definition neighbourhoods (g : graph) : Map.t (list (vertex * positive)) :=
  let rough := grouped (flat (fun '(y, (u, v)) => [(u, (v, y)); (v, (u, y))]) (numbered_edges g)) in
  grouped (flat (fun u => each (fun '(v, y) => (v, (u, y))) (at_key rough u)) (rev' (vertices g))).

(** No edge leaves the graph, is a loop, or is listed twice. *)
Definition is_simple (g : graph) : bool :=
  let around := neighbourhoods g in
  forallb (fun '(u, v) => (u <=? order g) && (v <=? order g) && negb (u =? v))%positive (edges g) &&
  forallb (fun v => different (each fst (at_key around v))) (vertices g).

Lemma adjacent_sym g u v : adjacent g u v -> adjacent g v u.
Proof. unfold adjacent. tauto. Qed.

Definition next_to (g : graph) (v : vertex) : list vertex := map fst (at_key (neighbourhoods g) v).

Inductive chain (g : graph) : list vertex -> Prop :=
| chain_one v : chain g [v]
| chain_more u v rest : chain g (v :: rest) -> ~ In u (v :: rest) -> adjacent g u v ->
    (forall t, In t rest -> ~ adjacent g u t) -> chain g (u :: v :: rest).

Section Simple.
Variable g : graph.
Hypothesis Simple : is_simple g = true.

Lemma adjacent_proper u v : adjacent g u v -> (u <= order g /\ v <= order g /\ u <> v)%positive.
Proof. apply andb_prop in Simple as [Edges _]. rewrite forallb_forall in Edges. intros [E%Edges|E%Edges]; lia. Qed.

Lemma numbered_adjacent u v :
  adjacent g u v <-> exists y, In (y, (u, v)) (numbered_edges g) \/ In (y, (v, u)) (numbered_edges g).
Proof.
  unfold adjacent. rewrite <- (numbered_items (edges g) (order g)~1), !in_map_iff. fold (numbered_edges g). split.
  - intros [([y e] & E & ?)|([y e] & E & ?)]; cbn in E; subst e; eauto.
  - intros (y & [|]); [left|right]; eexists; (split; [|eassumption]); easy.
Qed.

Lemma in_neighbourhood v u y :
  In (u, y) (at_key (neighbourhoods g) v) <-> In (y, (v, u)) (numbered_edges g) \/ In (y, (u, v)) (numbered_edges g).
Proof.
  unfold neighbourhoods. rewrite in_grouped, flat_eq, in_flat_map. set (rough := grouped _).
  assert (Rough :
    In (v, y) (at_key rough u) <-> In (y, (v, u)) (numbered_edges g) \/ In (y, (u, v)) (numbered_edges g)).
  { unfold rough. rewrite in_grouped, flat_eq, in_flat_map. split.
    - intros ([z [a b]] & ? & [[= -> -> ->]|[[= -> -> ->]|[]]]); auto.
    - intros [|]; eexists; (split; [eassumption|]); cbn; auto. }
  split.
  - intros (t & _ & I). rewrite each_eq in I. apply in_map_iff in I as ([a b] & [= -> -> ->] & ?). now apply Rough.
  - intros I. exists u. lists. rewrite <- in_rev, in_vertices.
    split; [apply (adjacent_proper v u), numbered_adjacent; eauto|].
    apply in_map_iff. exists (v, y). now rewrite Rough.
Qed.

Lemma in_next_to v u : In u (next_to g v) <-> adjacent g v u.
Proof.
  unfold next_to. rewrite numbered_adjacent, in_map_iff. split.
  - intros ([t y] & <- & ?%in_neighbourhood). eauto.
  - intros (y & ?%in_neighbourhood). now exists (u, y).
Qed.

Lemma next_to_different v : (v <= order g)%positive -> NoDup (next_to g v).
Proof.
  apply andb_prop in Simple as [_ Each]. rewrite forallb_forall in Each. intros D%in_vertices%Each%different_sound.
  now lists.
Qed.

(** ** Induced paths *)

Lemma chain_different p : chain g p -> NoDup p.
Proof. induction 1; repeat constructor; easy || now inversion IHchain. Qed.

Lemma induced_chain p : induced_path g p -> chain g p.
Proof.
  intros (Some & Different & _ & Next). induction p as [|u [|v rest] IH]; [easy|constructor|].
  inversion_clear Different.
  constructor; [|easy| |].
  - apply IH; [easy..|]. intros i j a b A B. rewrite (Next (S i) (S j)) by eassumption. lia.
  - apply (Next 0 1)%nat; auto.
  - intros t [j J]%In_nth_error. rewrite (Next 0 (S (S j)))%nat; easy || lia.
Qed.

Lemma chain_induced p : chain g p -> (forall v, In v p -> (v <= order g)%positive) -> induced_path g p.
Proof.
  intros C Vertices. split; [now destruct C|]. split; [now apply chain_different|]. split; [easy|]. clear Vertices.
  assert (Loop : forall v, ~ adjacent g v v) by (intros v ?%adjacent_proper; lia).
  induction C as [v|u v rest C IH _ Step Far].
  - intros [|[]] [|[]] a b [=] [=]; subst. split; [now intros ?%Loop|lia].
  - assert (First : forall j b, nth_error (v :: rest) j = Some b -> adjacent g u b <-> j = 0%nat).
    { intros [|j] b; cbn [nth_error]; [now intros [= <-]|intros ?%nth_error_In%Far; split; easy]. }
    intros [|i] [|j] a b A B; cbn [nth_error] in A, B; try injection A as <-; try injection B as <-.
    + split; [now intros ?%Loop|lia].
    + rewrite (First j) by easy. lia.
    + transitivity (adjacent g u a); [split; apply adjacent_sym|]. rewrite (First i) by easy. lia.
    + rewrite (IH i j) by easy. lia.
Qed.
End Simple.

(** Puts each vertex of [rest] in front of [last]. It must be new, and adjacent to no other that was [seen]. *)
Fixpoint grows (around : Map.t (list (vertex * positive))) (last : vertex) (seen : set) (rest : list vertex) : bool :=
  match rest with
  | [] => true
  | u :: later =>
      let near := each fst (at_key around u) in
      negb (has seen u) && lists_it near last && forallb (fun v => (v =? last)%positive || negb (has seen v)) near &&
      grows around u (plus seen u) later
  end.

Definition is_induced (g : graph) (p : list vertex) : bool :=
  forallb (fun v => v <=? order g)%positive p &&
  match rev' p with [] => false | z :: rest => grows (neighbourhoods g) z (plus nothing z) rest end.

Theorem is_induced_sound g p : is_simple g = true -> is_induced g p = true -> induced_path g p.
Proof.
  intros Simple [Vertices Grows]%andb_prop. rewrite forallb_forall in Vertices.
  apply chain_induced; [easy| |intros v ?%Vertices; lia].
  assert (G : forall rest z done seen, chain g (z :: done) -> (forall v, In v (z :: done) -> has seen v = true) ->
              grows (neighbourhoods g) z seen rest = true -> chain g (rev rest ++ z :: done)).
  { induction rest as [|u later IH]; intros z done seen C Seen; [easy|]. cbn [grows rev]. rewrite each_eq.
    fold (next_to g u).
    rewrite !andb_true_iff, forallb_forall, <- app_assoc. intros [[[New Step] Far] Rest]. apply IH with (3 := Rest).
    - constructor; [easy|intros ?%Seen; lia|apply in_next_to; [easy|]; now destruct (lists_it_spec (next_to g u) z)|].
      intros t T A%in_next_to%Far; [|easy]. rewrite Seen in A by now right. apply chain_different in C.
      inversion_clear C. replace z with t in * by lia. easy.
    - intros v V. rewrite has_plus. destruct V as [<-| ->%Seen]; lia. }
  rewrite rev'_eq in Grows. rewrite <- (rev_involutive p). destruct (rev p) as [|z rest]; [easy|].
  apply G with (3 := Grows); [constructor|]. intros v [<-|[]]. rewrite has_plus. lia.
Qed.

Definition is_end (s p : list vertex) (e : vertex) : bool :=
  if s then true else let listed := set_of s in forallb (fun v => eqb (has listed v) (v =? e)%positive) p.

Definition keeps_conditions (c : conditions) (p : list vertex) : bool :=
  let (a, z) := (hd 1%positive p, last p 1%positive) in
  let on_path := set_of p in
  (is_end (starts c) p a && is_end (stops c) p z || is_end (starts c) p z && is_end (stops c) p a) &&
  forallb (has on_path) (through c) && forallb (fun v => negb (has on_path v)) (avoid c).

Lemma first_and_last (p : list vertex) d :
  p <> [] -> nth_error p 0 = Some (hd d p) /\ nth_error p (length p - 1) = Some (last p d).
Proof.
  intros Some. split; [now destruct p|]. destruct (exists_last Some) as (q & z & ->).
  rewrite last_last, app_length, Nat.add_sub, nth_error_app2, Nat.sub_diag; easy.
Qed.

Theorem keeps_conditions_sound c p : p <> [] -> keeps_conditions c p = true -> obeys c p.
Proof.
  assert (End : forall s e, is_end s p e = true -> ends_in s p e).
  { intros s e. unfold is_end, ends_in. destruct s as [|u s]; [auto|]. rewrite forallb_forall. intros Each. right.
    intros v V%Each. rewrite has_set_of in V. destruct (lists_it_spec (u :: s) v), (Pos.eqb_spec v e); easy. }
  intros F%(first_and_last p 1%positive). unfold keeps_conditions.
  rewrite !andb_true_iff, orb_true_iff, !andb_true_iff, !forallb_forall.
  intros [[Ends Through] Avoid]. split; [|split].
  - unfold ends. destruct Ends as [[A%End Z%End]|[A%End Z%End]]; do 2 eexists; (split; [|split; eassumption]); auto.
  - intros v V%Through. rewrite has_set_of in V. now destruct (lists_it_spec p v).
  - intros v V%Avoid. rewrite has_set_of in V. now destruct (lists_it_spec p v).
Qed.
