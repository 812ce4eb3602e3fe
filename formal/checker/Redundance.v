(** * Definitions: the rule `red`

    Take a solution of the live constraints. If it meets the new claim, keep it. If not, change it by the witness,
    and show that it then meets the claim and every live constraint. So with y new, "y implies x" may be
    added by setting y to 0. After that, "x implies y" may be added by setting y to 1. *)

From Hex Require Export Propagation Store.

Inductive image := Constant (b : bool) | Literal (v : positive) (sign : bool).
Notation witness := (list (positive * image)).

Definition image_of (w : witness) (v : positive) : image :=
  match find (fun entry => (fst entry =? v)%positive) w with Some entry => snd entry | None => Literal v true end.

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

Definition sets (w : witness) (t : term) : bool := existsb (fun entry => (fst entry =? fst t)%positive) w.

Lemma untouched w x c : existsb (sets w) (weights c) = false -> surplus (changed (image_of w) x) c = surplus x c.
Proof.
  intros None. unfold surplus. f_equal. apply total_ext. intros t I. unfold worth, changed, image_of.
  destruct (find _ w) eqn:F; [|now destruct (x (fst t))]. apply find_some in F. apply not_true_iff_false in None as [].
  apply existsb_exists. exists t. split; [easy|]. apply existsb_exists. eauto.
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

(** [s] holds what the witness must keep. Where the claim fails, what is in [inner] and [proved] is known to hold. *)
Definition redundant (s inner : store) (proved : list constraint) (claim : constraint) (w : witness) : bool :=
  let failed := negated claim in
  (* [follows] reads every constraint, so it comes last. hexcert's own proofs never need it. *)
  let is_shown goal :=
    existsb (fun c => if same_constraint c goal then true else false) proved ||
    follows (failed :: since inner 1) goal in
  let is_kept c :=
    negb (existsb (sets w) (weights c)) ||
    let goal := substituted (image_of w) c in implies failed goal || implies c goal || is_shown goal in
  let first := fold_left (fun first entry => Pos.min first (birth s (fst entry))) w (next s) in
  let goal := substituted (image_of w) claim in
  (implies failed goal || is_shown goal) && forallb is_kept (since s first).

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
  intros Indexed [Claim Kept]%andb_prop M Inside. destruct (Z_le_dec 0 (surplus x claim)) as [|No]; [eauto|].
  destruct (Inside No) as [Inner Proved]. rewrite Forall_forall in Proved.
  assert (Failed : meets x (negated claim)) by (unfold meets; rewrite negated_surplus; lia).
  assert (Shown : forall goal, existsb (fun c => if same_constraint c goal then true else false) proved ||
                               follows (negated claim :: since inner 1) goal = true -> meets x goal).
  { intros goal [(c & ? & ?)%existsb_exists|F]%orb_prop; [destruct (same_constraint c goal); subst; easy || auto|].
    apply (follows_sound _ _ _ F). auto using since_meets. }
  assert (Change : forall c, meets x (substituted (image_of w) c) -> meets (changed (image_of w) x) c).
  { intros c. unfold meets. now rewrite substituted_surplus. }
  exists (changed (image_of w) x). split; [|apply orb_prop in Claim as []; eauto using implies_sound].
  intros id c F. pose proof (M _ _ F).
  destruct (existsb (sets w) (weights c)) eqn:Touched; [|unfold meets; now rewrite untouched].
  pose proof Touched as (t & I & (entry & ? & E%Pos.eqb_eq)%existsb_exists)%existsb_exists.
  rewrite forallb_forall in Kept. specialize (Kept c). rewrite Touched in Kept. cbn [negb orb] in Kept.
  rewrite 2 orb_true_iff in Kept. destruct Kept as [[]|]; eauto using implies_sound.
  apply (since_birth s id c t); auto. rewrite <- E. now apply (earliest (fun entry => birth s (fst entry))).
Qed.
