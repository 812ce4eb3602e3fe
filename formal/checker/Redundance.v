(** * Definitions: the rule `red`

    Take a solution of the live constraints. If it meets the new claim, keep it. If not, change it by the witness,
    and show that it then meets the claim and every live constraint. So with y new, "y implies x" may be
    added by setting y to 0. After that, "x implies y" may be added by setting y to 1. *)

From Hex Require Export Propagation Store.

Inductive image := Constant (b : bool) | Literal (v : positive) (sign : bool).
Notation witness := (list (positive * image)).

(** Of two images of one variable, the first counts. *)
Definition table (w : witness) : Map.t image :=
  fold_left (fun m entry => Map.add (fst entry) (snd entry) m) (rev' w) (Map.empty _).

Lemma in_table w v i : Map.find v (table w) = Some i -> In (v, i) w.
Proof.
  unfold table. rewrite rev'_eq. induction w as [|[u j] w IH]; [cbn; now rewrite Map.gempty|].
  cbn [rev]. rewrite fold_left_app. cbn [fold_left fst snd]. rewrite find_add.
  destruct (Pos.eqb_spec v u) as [->|]; [intros [= ->]; now left|right; auto].
Qed.

Definition image_in (m : Map.t image) (v : positive) : image :=
  match Map.find v m with Some i => i | None => Literal v true end.

Definition changed (images : positive -> image) (x : assignment) : assignment :=
  fun v => match images v with Constant b => b | Literal u sign => eqb (x u) sign end.

(** What an assignment must meet so that, once changed, it meets [c]. *)
Definition substituted (images : positive -> image) (c : constraint) : constraint :=
  let i := as_inequality c in
  let varying t := match images (snd t) with Literal u sign => [(if sign then fst t else - fst t, u)] | _ => [] end in
  let fixed t := match images (snd t) with Constant true | Literal _ false => fst t | _ => 0 end in
  normal (Inequality (flat varying (summands i)) (at_least i - total fixed (summands i))).

Lemma substituted_surplus images x c : surplus x (substituted images c) = surplus (changed images x) c.
Proof.
  unfold substituted. rewrite normal_surplus, <- as_inequality_margin. generalize (as_inequality c). intros i.
  unfold margin. cbn [summands at_least]. lists. rewrite total_flat_map.
  assert (E : forall a b c n, a + b = c -> a - (n - b) = c - n) by lia. apply E. rewrite <- total_add.
  apply total_ext. intros [a v] _. unfold changed. cbn [fst snd].
  destruct (images v) as [[]|u []]; lists; by_worth; cbn [eqb Z.b2z]; lia.
Qed.

Definition sets (m : Map.t image) (t : term) : bool := if Map.find (fst t) m then true else false.

Lemma untouched m x c : existsb (sets m) (weights c) = false -> surplus (changed (image_in m) x) c = surplus x c.
Proof.
  intros None. unfold surplus. f_equal. apply total_ext. intros t I. unfold worth, changed, image_in.
  destruct (Map.find _ m) eqn:F; [|now destruct (x (fst t))]. apply not_true_iff_false in None as [].
  apply existsb_exists. exists t. unfold sets. now rewrite F.
Qed.

Definition forced (known : partial) (v : positive) : image :=
  match Map.find v known with Some b => Constant b | None => Literal v true end.

(** A counterexample to the goal would extend what propagation forces. So there is none if that conflicts, or makes
    a premise imply the goal. *)
Definition follows (premises : list constraint) (goal : constraint) : bool :=
  match propagated (negated goal :: premises) with
  | None => true
  | Some known =>
      let rest := substituted (forced known) in
      let goal := rest goal in existsb (fun premise => implies (rest premise) goal) premises
  end.

Lemma follows_sound x premises goal : follows premises goal = true -> Forall (meets x) premises -> meets x goal.
Proof.
  unfold follows. intros F M. destruct (Z_le_dec 0 (surplus x goal)); [easy|].
  destruct (propagated_sound x (negated goal :: premises)) as (known & E & Known).
  { constructor; [unfold meets; rewrite negated_surplus; lia|easy]. }
  assert (Same : forall c, surplus x (substituted (forced known) c) = surplus x c).
  { intros c. rewrite substituted_surplus. unfold surplus. f_equal. apply total_ext. intros t _.
    unfold worth, changed, forced. destruct (Map.find _ _) eqn:K; [now apply Known in K as ->|now destruct (x _)]. }
  rewrite E in F. apply existsb_exists in F as (c & C & I%(implies_sound x)); unfold meets in *; rewrite Same in *.
  - easy.
  - rewrite Forall_forall in M. auto.
Qed.

Definition same_constraint : forall c d : constraint, {c = d} + {c <> d}.
Proof. repeat decide equality. Defined.

(** Finds a constraint among many, by the sum of its variables. A symmetry maps most constraints to others that are live. *)
Definition key (c : constraint) : positive := fold_left (fun sum t => sum + fst t)%positive (weights c) 1%positive.
Definition is_among (cs : list constraint) (goal : constraint) : bool :=
  existsb (fun c => if same_constraint c goal then true else false) cs.

Lemma is_among_sound cs goal : is_among cs goal = true -> In goal cs.
Proof. intros (c & ? & ?)%existsb_exists. now destruct (same_constraint c goal) as [<-|]. Qed.

(** [s] holds what the witness must keep. Where the claim fails, what is in [inner] and [proved] is known to hold. *)
Definition redundant (s inner : store) (proved : list constraint) (claim : constraint) (w : witness) : bool :=
  let failed := negated claim in
  let m := table w in
  let kept := since s (fold_left (fun first entry => Pos.min first (birth s (fst entry))) w (next s)) in
  let open_goal c :=
    if existsb (sets m) (weights c) then
      let goal := substituted (image_in m) c in if implies failed goal || implies c goal then [] else [goal]
    else [] in
  let own := substituted (image_in m) claim in
  let goals := cat (if implies failed own then [] else [own]) (flat open_goal kept) in
  if goals then true else
  let index := grouped (each (fun c => (key c, c)) kept) in
  (* [follows] reads every constraint, so it comes last. hexcert's own proofs never need it. *)
  forallb (fun goal => is_among (at_key index (key goal)) goal || is_among proved goal ||
                       conflicts [negated goal; failed] || follows (failed :: since inner 1) goal) goals.

Lemma earliest {A} (f : A -> positive) s : forall n,
  let least := fold_left (fun n a => Pos.min n (f a)) s n in
  (least <= n)%positive /\ forall a, In a s -> (least <= f a)%positive.
Proof.
  induction s as [|a s IH]; intros n; cbn; [split; [lia|easy]|]. destruct (IH (Pos.min n (f a))).
  split; [lia|]. intros b [<-|]; [lia|auto].
Qed.

Theorem redundant_sound s inner proved claim w x :
  indexed s -> redundant s inner proved claim w = true -> meets_all x (live s) ->
  (~ meets x claim -> meets_all x (live inner) /\ Forall (meets x) proved) ->
  exists y, meets_all y (live s) /\ meets y claim.
Proof.
  intros Indexed R M Inside. destruct (Z_le_dec 0 (surplus x claim)) as [|No]; [eauto|].
  destruct (Inside No) as [Inner Proved]. rewrite Forall_forall in Proved.
  assert (Failed : meets x (negated claim)) by (unfold meets; rewrite negated_surplus; lia).
  unfold redundant in R. set (kept := since s _) in R. set (goals := cat _ _) in R.
  assert (Shown : forall goal, In goal goals -> meets x goal).
  { clearbody goals. destruct goals eqn:E; [easy|]. rewrite <- E, forallb_forall in *. intros goal G%R.
    rewrite 3 orb_true_iff in G. destruct G as [[[K%is_among_sound|?%is_among_sound]|C%(conflicts_sound x)]|F].
    - apply in_grouped in K. rewrite each_eq in K. apply in_map_iff in K as (d & [= _ ->] & K).
      revert K. apply Forall_forall. now apply since_meets.
    - auto.
    - apply Z.nlt_ge. contradict C. each_item; [|easy]. unfold meets. rewrite negated_surplus. lia.
    - apply (follows_sound _ _ _ F). auto using since_meets. }
  clear R. unfold goals in Shown. rewrite cat_eq, flat_eq in Shown.
  assert (Change : forall c, meets x (substituted (image_in (table w)) c) -> meets (changed (image_in (table w)) x) c).
  { intros c. unfold meets. now rewrite substituted_surplus. }
  exists (changed (image_in (table w)) x). split.
  2: { apply Change. destruct (implies _ _) eqn:? in Shown; [eauto using implies_sound|apply Shown; now left]. }
  intros id c F. pose proof (M _ _ F).
  destruct (existsb (sets (table w)) (weights c)) eqn:Touched; [|unfold meets; now rewrite untouched]. apply Change.
  set (goal := substituted _ c). destruct (implies (negated claim) goal || implies c goal) eqn:Quick.
  { apply orb_prop in Quick as []; eauto using implies_sound. }
  apply Shown, in_or_app. right. apply in_flat_map. exists c. rewrite Touched. fold goal. rewrite Quick.
  split; [|now left]. apply existsb_exists in Touched as (t & I & S). unfold sets in S.
  destruct (Map.find (fst t) (table w)) as [i|] eqn:E; [apply in_table in E|easy].
  apply (since_birth s id c t); auto. apply (proj2 (earliest (fun entry => birth s (fst entry)) w _) _ E).
Qed.
