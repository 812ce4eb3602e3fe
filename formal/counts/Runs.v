(** * Counting the runs of an automaton

    An automaton reads one letter in each layer. Its runs are far too many to list, but few states lie on them. One
    pass finds those states. A second goes over them alone, beside another automaton that tests each run, and adds up
    the runs that meet in the same pair of states. Nothing here is about Hex. *)

From Coq Require Import FinFun FMapPositive.
From Hex Require Export Cells.

(** A code puts a value in front of a key, so that both can be read back. *)
Definition is_code {A} (code : A -> positive -> positive) : Prop :=
  forall a b k l, code a k = code b l -> a = b /\ k = l.

Lemma nodup_app {A} (s t : list A) : NoDup s -> NoDup t -> (forall a, In a s -> ~ In a t) -> NoDup (s ++ t).
Proof.
  induction 1 as [|a s New _ IH]; intros T Apart; [easy|]. constructor; [|auto using in_cons].
  intros [|]%in_app_or; [easy|]. apply (Apart a); cbn; auto.
Qed.

Lemma nodup_cons_each {A} (a : A) rests : NoDup rests -> NoDup (map (cons a) rests).
Proof. apply Injective_map_NoDup. now intros ? ? [= ->]. Qed.

Section Runs.
Context {state letter : Type}.
Variables (code : state -> positive -> positive) (is_final : state -> bool).
Hypothesis Code : is_code code.

Definition layer : Type := state -> list (letter * state).

Fixpoint runs (layers : list layer) (s : state) : list (list letter) :=
  match layers with
  | [] => if is_final s then [[]] else []
  | next :: rest => flat_map (fun move => map (cons (fst move)) (runs rest (snd move))) (next s)
  end.

Lemma in_runs next rest s run :
  In run (runs (next :: rest) s) <-> exists l s' later, run = l :: later /\ In (l, s') (next s) /\
    In later (runs rest s').
Proof.
  cbn [runs]. rewrite in_flat_map. split.
  - intros ([l s'] & ? & (later & <- & ?)%in_map_iff). now exists l, s', later.
  - intros (l & s' & later & -> & ? & ?). exists (l, s'). auto using in_map.
Qed.

Lemma runs_differ layers : Forall (fun next : layer => forall s, NoDup (map fst (next s))) layers ->
  forall s, NoDup (runs layers s).
Proof.
  induction 1 as [|next rest Once _ IH]; intros s; cbn [runs]; [destruct (is_final s); repeat constructor; easy|].
  specialize (Once s). induction (next s) as [|move moves More]; inversion_clear Once as [|? ? New]; [constructor|].
  apply nodup_app; auto using nodup_cons_each.
  intros ? (? & <- & _)%in_map_iff (other & ? & (? & [= Same _] & _)%in_map_iff)%in_flat_map.
  apply New. rewrite <- Same. now apply in_map.
Qed.

(** The values in a trie. The library's own function would also build every key. *)
Fixpoint values {A} (t : PositiveMap.t A) (rest : list A) : list A :=
  match t with
  | PositiveMap.Leaf _ => rest
  | PositiveMap.Node l here r => values l (match here with Some a => a :: values r rest | None => values r rest end)
  end.

Lemma in_values {A} (a : A) t : forall rest, (exists k, PositiveMap.find k t = Some a) \/ In a rest ->
  In a (values t rest).
Proof.
  induction t as [|l L here r R]; cbn [values]; [now intros ? [[[] ?]|]|].
  intros rest [[[k|k|] F]|F]; cbn in F; apply L; subst; eauto; right; try destruct here; cbn [In]; eauto.
Qed.

Lemma gather {A B} (P : A -> Prop) (f : A -> B -> A) b items :
  (forall a c, P a -> P (f a c)) -> (forall a, P (f a b)) -> In b items -> forall a, P (fold_left f items a).
Proof.
  intros Keeps Gets (before & after & ->)%in_split a. rewrite fold_left_app. cbn [fold_left].
  generalize (Gets (fold_left f before a)). generalize (f (fold_left f before a) b). induction after; cbn; auto.
Qed.

(** ** The first pass *)

Definition key (s : state) : positive := code s 1%positive.

Definition reachable (next : layer) (states : list state) : list state :=
  let note t (move : letter * state) := PositiveMap.add (key (snd move)) (snd move) t in
  values (fold_left (fun t s => fold_left note (next s) t) states (PositiveMap.empty _)) [].

Lemma in_reachable next states s move : In s states -> In move (next s) -> In (snd move) (reachable next states).
Proof.
  intros S Move. apply in_values. left. exists (key (snd move)).
  set (P := fun t => PositiveMap.find (key (snd move)) t = Some (snd move)).
  assert (Keeps : forall t s', P t -> P (PositiveMap.add (key s') s' t)).
  { unfold P. intros t s' ?. rewrite PositiveMapAdditionalFacts.gsspec.
    now destruct (PositiveMap.E.eq_dec _ _) as [[<- _]%Code|]. }
  apply (gather P _ s); [|intros t; apply (gather P _ move); auto; intros; apply PositiveMap.gss|easy].
  intros t other. revert t. induction (next other); cbn [fold_left]; auto.
Qed.

(** The same layer, as a table of its moves from these states. *)
Definition tabled (next : layer) (states : list state) : layer :=
  let note t s := match next s with [] => t | moves => PositiveMap.add (key s) moves t end in
  let table := fold_left note states (PositiveMap.empty _) in
  fun s => match PositiveMap.find (key s) table with Some moves => moves | None => [] end.

Lemma tabled_same next states s : In s states -> tabled next states s = next s.
Proof.
  unfold tabled. rewrite <- fold_left_rev_right, in_rev. intros S.
  match goal with |- ?found = _ => enough (found = next s \/ found = [] /\ ~ In s (rev states)) by tauto end. clear S.
  induction (rev states) as [|other rest IH]; cbn [fold_right In]; [rewrite PositiveMap.gempty; auto|].
  destruct (Pos.eq_dec (key s) (key other)) as [[<- _]%Code|Other].
  - destruct (next s); [tauto|rewrite PositiveMap.gss; auto].
  - assert (other <> s) by congruence. destruct (next other); rewrite ?PositiveMap.gso by easy; tauto.
Qed.

Definition goes_on (layers : list layer) (s : state) : bool :=
  match layers with [] => is_final s | next :: _ => match next s with [] => false | _ => true end end.

(** Goes forward to find the states, and on the way back keeps only the moves from which a run goes on. *)
Fixpoint pruned (layers : list layer) (states : list state) : list layer :=
  match layers with
  | [] => []
  | next :: rest =>
      let later := pruned rest (reachable next states) in
      tabled (fun s => filter (fun move => goes_on later (snd move)) (next s)) states :: later
  end.

Lemma pruned_same layers : forall states s, In s states -> runs (pruned layers states) s = runs layers s.
Proof.
  induction layers as [|next rest IH]; intros states s S; [easy|]. cbn [pruned runs]. rewrite tabled_same by easy.
  pose proof (fun move Move => IH _ _ (in_reachable next states s move S Move)) as Same. clear IH.
  set (later := pruned rest _) in *. induction (next s) as [|move moves More]; [easy|]. cbn [filter flat_map].
  rewrite <- Same, <- More by auto using in_eq, in_cons. destruct (goes_on later (snd move)) eqn:Stops; [easy|].
  destruct later as [|first ?]; cbn [goes_on runs] in *; [now rewrite Stops|now destruct (first (snd move))].
Qed.

(** ** The second pass *)

Context {memory : Type}.
Variables (code_memory : memory -> positive -> positive) (read : memory -> letter -> memory).
Variables is_good is_hopeless : memory -> bool.
Hypothesis Code_memory : is_code code_memory.
Hypothesis Hopeless : forall m, is_hopeless m = true -> is_good m = false /\ forall l, is_hopeless (read m l) = true.

Definition passes (m : memory) (run : list letter) : bool := is_good (fold_left read run m).

(** A pair of states, and the number of runs that lead to it. *)
Definition entry : Type := state * memory * Z.
Definition key_of (e : entry) : positive := code (fst (fst e)) (code_memory (snd (fst e)) 1%positive).

Definition merged (t : PositiveMap.t entry) (e : entry) : PositiveMap.t entry :=
  let k := key_of e in
  PositiveMap.add k (match PositiveMap.find k t with Some old => (fst e, snd e + snd old) | None => e end) t.

Definition moved (t : PositiveMap.t entry) (e : entry) (move : letter * state) : PositiveMap.t entry :=
  let m := read (snd (fst e)) (fst move) in if is_hopeless m then t else merged t (snd move, m, snd e).

Definition crossed (entries : list entry) (next : layer) : list entry :=
  values (fold_left (fun t e => fold_left (fun t => moved t e) (next (fst (fst e))) t) entries
    (PositiveMap.empty _)) [].

Definition tally (layers : list layer) (s : state) (m : memory) : Z :=
  fold_left (fun n (e : entry) => n + snd e * Z.b2z (is_final (fst (fst e)) && is_good (snd (fst e))))
    (fold_left crossed (pruned layers [s]) [(s, m, 1)]) 0.

(** The invariant: the runs that pass, through all the entries. Crossing a layer does not change their number. *)
Definition ways (layers : list layer) (e : entry) : Z :=
  snd e * count (passes (snd (fst e))) (runs layers (fst (fst e))).
Definition total {A} (weight : A -> Z) (items : list A) : Z := fold_right (fun a n => weight a + n) 0 items.

Lemma total_values {A} (weight : A -> Z) t : forall rest,
  total weight (values t rest) = total weight (values t []) + total weight rest.
Proof.
  induction t as [|l L [a|] r R]; intros rest; cbn [values]; [easy|..];
    rewrite L, (L (_ :: _)) || rewrite L, (L (values _ _));
    cbn [total fold_right]; fold (total weight (values r rest)) (total weight (values r [])); rewrite R; lia.
Qed.

Lemma total_add {A} (weight : A -> Z) a k : forall t,
  total weight (values (PositiveMap.add k a t) []) =
  total weight (values t []) + weight a - match PositiveMap.find k t with Some old => weight old | None => 0 end.
Proof.
  assert (Node : forall l here r, total weight (values (PositiveMap.Node l here r) []) =
    total weight (values l []) + match here with Some a => weight a | None => 0 end + total weight (values r [])).
  { intros l [b|] r; cbn [values]; rewrite (total_values _ l); unfold total; cbn [fold_right]; lia. }
  induction k as [k IH|k IH|]; intros [|l here r]; cbn [PositiveMap.add PositiveMap.find];
    rewrite !Node, ?IH, ?PositiveMap.gleaf; cbn [values total fold_right]; lia.
Qed.

(** Each entry is under its own key, and together they stand for [n] runs. *)
Definition sums_to (layers : list layer) (t : PositiveMap.t entry) (n : Z) : Prop :=
  (forall k e, PositiveMap.find k t = Some e -> key_of e = k) /\ total (ways layers) (values t []) = n.

Lemma merged_sum layers t e n : sums_to layers t n -> sums_to layers (merged t e) (n + ways layers e).
Proof.
  intros [Keys <-]. unfold merged. split.
  - intros k found. rewrite PositiveMapAdditionalFacts.gsspec.
    destruct (PositiveMap.E.eq_dec _ _) as [->|]; [|apply Keys].
    intros [= <-]. now destruct (PositiveMap.find _ t).
  - rewrite total_add. destruct (PositiveMap.find _ t) as [old|] eqn:F; [|lia].
    apply Keys, Code in F as [S [M _]%Code_memory]. unfold ways. cbn [fst snd]. rewrite S, M. ring.
Qed.

Lemma fold_sum {A} layers f (weight : A -> Z) :
  (forall t a n, sums_to layers t n -> sums_to layers (f t a) (n + weight a)) ->
  forall items t n, sums_to layers t n -> sums_to layers (fold_left f items t) (n + total weight items).
Proof.
  intros Step. induction items; intros; cbn [fold_left total fold_right]; [now rewrite Z.add_0_r|].
  rewrite Z.add_assoc. auto.
Qed.

Lemma crossed_sum next rest entries : total (ways rest) (crossed entries next) = total (ways (next :: rest)) entries.
Proof.
  eapply proj2, (fold_sum rest _ (ways (next :: rest))) with (n := 0).
  2: split; [intros k e; now rewrite PositiveMap.gempty|easy].
  intros t [[s m] n] sum S. cbn [fst].
  replace (ways _ _) with (total (fun move => ways rest (snd move, read m (fst move), n)) (next s)).
  - apply fold_sum; [|easy]. clear t sum S. intros t move sum S. unfold moved. cbn [fst snd].
    destruct (is_hopeless _) eqn:Stuck; [|now apply merged_sum]. unfold ways. cbn [fst snd].
    rewrite count_none, Z.mul_0_r, Z.add_0_r; [easy|]. intros run _. revert Stuck. generalize (read m (fst move)).
    induction run as [|l run IH]; intros m' [? ?]%Hopeless; [easy|now apply IH].
  - unfold ways, total. cbn [fst snd runs]. induction (next s) as [|move moves IH]; cbn [fold_right flat_map];
      [cbn; lia|].
    now rewrite count_app, count_map, IH, Z.mul_add_distr_l.
Qed.

Theorem tally_counts layers s m : tally layers s m = count (passes m) (runs layers s).
Proof.
  rewrite <- (pruned_same layers [s]) by now left. unfold tally. generalize (pruned layers [s]). clear layers.
  intros layers.
  transitivity (0 + total (ways layers) [(s, m, 1)]); [|unfold ways; cbn [total fold_right fst snd]; lia].
  generalize 0 at 1 2. generalize [(s, m, 1)]. induction layers as [|next rest IH]; intros entries; cbn [fold_left].
  - induction entries as [|e entries IH]; intros n; cbn [fold_left total fold_right]; [lia|].
    rewrite IH. unfold ways at 2, total, passes. cbn [runs].
    destruct (is_final _); cbn [count fold_left andb Z.b2z]; lia.
  - intros. now rewrite IH, crossed_sum.
Qed.
End Runs.
