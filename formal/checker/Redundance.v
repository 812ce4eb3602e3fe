(** * Definitions: the rule `red`

    Take a solution of the live constraints. If it meets the new claim, keep it. If not, change it by the witness,
    and show that it then meets the claim and every live constraint. So with y new, "y implies x" may be
    added by setting y to 0. After that, "x implies y" may be added by setting y to 1. *)

From Hex Require Export Propagation Store.

Inductive image := Constant (b : bool) | Literal (v : positive) (sign : bool).
Notation witness := (list (positive * image)).

Definition image_of (w : witness) (v : positive) : image :=
  match find (fun entry => (fst entry =? v)%positive) w with Some entry => snd entry | None => Literal v true end.

Definition changed (w : witness) (x : assignment) : assignment :=
  fun v => match image_of w v with Constant b => b | Literal u sign => eqb (x u) sign end.

(** What an assignment must meet so that, once changed, it meets [c]. *)
Definition substituted (w : witness) (c : constraint) : constraint :=
  let i := as_inequality c in
  let varying t :=
    match image_of w (snd t) with Literal u sign => [(if sign then fst t else - fst t, u)] | _ => [] end in
  let fixed t := match image_of w (snd t) with Constant true | Literal _ false => fst t | _ => 0 end in
  normal (Inequality (flat varying (summands i)) (at_least i - total fixed (summands i))).

Lemma substituted_surplus w x c : surplus x (substituted w c) = surplus (changed w x) c.
Proof.
  unfold substituted. rewrite normal_surplus, <- as_inequality_margin. generalize (as_inequality c). intros i.
  unfold margin. cbn [summands at_least]. lists. rewrite total_flat_map.
  assert (E : forall a b c n, a + b = c -> a - (n - b) = c - n) by lia. apply E. rewrite <- total_add.
  apply total_ext. intros [a v] _. unfold changed. cbn [fst snd].
  destruct (image_of w v) as [[]|u []]; lists; by_worth; cbn [eqb Z.b2z]; lia.
Qed.

Definition sets (w : witness) (t : term) : bool := existsb (fun entry => (fst entry =? fst t)%positive) w.

Lemma untouched w x c : existsb (sets w) (weights c) = false -> surplus (changed w x) c = surplus x c.
Proof.
  intros None. unfold surplus. f_equal. apply total_ext. intros t I. unfold worth, changed, image_of.
  destruct (find _ w) eqn:F; [|now destruct (x (fst t))]. apply find_some in F. apply not_true_iff_false in None as [].
  apply existsb_exists. exists t. split; [easy|]. apply existsb_exists. eauto.
Qed.

Definition redundant (s : store) (claim : constraint) (w : witness) : bool :=
  let failed := negated claim in
  (* The search reads every constraint, so it comes last. hexcert's own proofs never need it. *)
  let follows goal := conflicts (failed :: negated goal :: since s 1) in
  let is_kept c :=
    negb (existsb (sets w) (weights c)) ||
    let goal := substituted w c in implies failed goal || implies c goal || follows goal in
  let first := fold_left (fun first entry => Pos.min first (birth s (fst entry))) w (next s) in
  let goal := substituted w claim in
  (implies failed goal || follows goal) && forallb is_kept (since s first).

Lemma earliest {A} (f : A -> positive) s : forall n,
  let least := fold_left (fun n a => Pos.min n (f a)) s n in
  (least <= n)%positive /\ forall a, In a s -> (least <= f a)%positive.
Proof.
  induction s as [|a s IH]; intros n; cbn; [split; [lia|easy]|]. destruct (IH (Pos.min n (f a))).
  split; [lia|]. intros b [<-|]; [lia|auto].
Qed.

Theorem redundant_sound s claim w x : indexed s -> redundant s claim w = true -> meets_all x (live s) ->
  exists y, meets_all y (live s) /\ meets y claim.
Proof.
  intros Indexed [Claim Kept]%andb_prop M. destruct (Z_le_dec 0 (surplus x claim)); [eauto|].
  assert (Failed : meets x (negated claim)) by (unfold meets; rewrite negated_surplus; lia).
  assert (Follows : forall goal, conflicts (negated claim :: negated goal :: since s 1) = true -> meets x goal).
  { intros goal C%(conflicts_sound x). apply Z.nlt_ge. contradict C. repeat constructor; auto using since_meets.
    unfold meets. rewrite negated_surplus. lia. }
  assert (Change : forall c, meets x (substituted w c) -> meets (changed w x) c).
  { intros c. unfold meets. now rewrite substituted_surplus. }
  exists (changed w x). split; [|apply orb_prop in Claim as []; eauto using implies_sound].
  intros id c F. pose proof (M _ _ F).
  destruct (existsb (sets w) (weights c)) eqn:Touched; [|unfold meets; now rewrite untouched].
  pose proof Touched as (t & I & (entry & ? & E%Pos.eqb_eq)%existsb_exists)%existsb_exists.
  rewrite forallb_forall in Kept. specialize (Kept c). rewrite Touched in Kept. cbn [negb orb] in Kept.
  rewrite !orb_true_iff in Kept. destruct Kept as [[]|]; eauto using implies_sound.
  apply (since_birth s id c t); auto. rewrite <- E. now apply (earliest (fun entry => birth s (fst entry))).
Qed.
