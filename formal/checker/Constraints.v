(** * Linear constraints over variables that are 0 or 1

    An [inequality] is what a formula or a proof writes. A [constraint] is its normal form, in which every weight is
    positive and stands on a variable or on its negation. Defines [normal], [add], [negated] and [implies].

    The terms of a constraint are sorted, with one for each variable. No proof here needs that. If it failed, the
    checker could only refuse more. *)

From Hex Require Export Verdict.

(** The sum of coefficient times variable is at least the bound. *)
Record inequality := Inequality { summands : list (Z * positive); at_least : Z }.

Definition margin (x : assignment) (i : inequality) : Z :=
  total (fun t => fst t * Z.b2z (x (snd t))) (summands i) - at_least i.
Definition solves (x : assignment) (i : inequality) : Prop := 0 <= margin x i.

(** (v, 3) is 3 v, and (v, -3) is 3 (1 - v). *)
Notation term := (positive * Z)%type.
Record constraint := Constraint { weights : list term; needed : Z }.

Definition worth (x : assignment) (t : term) : Z := Z.max 0 (if x (fst t) then snd t else - snd t).
Definition surplus (x : assignment) (c : constraint) : Z := total (worth x) (weights c) - needed c.
Definition meets (x : assignment) (c : constraint) : Prop := 0 <= surplus x c.

Ltac by_worth := unfold worth in *; cbn [fst snd] in *; repeat match goal with
  | |- context [?x ?v] => match type of x with assignment => destruct (x v) end
  end; cbn [Z.b2z] in *.

Lemma worth_nonneg x s : 0 <= total (worth x) s.
Proof. apply total_nonneg. unfold worth. lia. Qed.

(** ** Sums *)

(** Where opposite terms meet, the smaller weight becomes a constant: 3 v + 2 (1 - v) is v + 2. *)
Definition cancelled (a b : Z) : Z :=
  match a, b with Zpos p, Zneg q | Zneg p, Zpos q => Zpos (Pos.min p q) | _, _ => 0 end.

Definition keep (t : term) (done : list term) : list term := if snd t =? 0 then done else t :: done.

Lemma keep_total x t done : total (worth x) (keep t done) = worth x t + total (worth x) done.
Proof. unfold keep. destruct (snd t =? 0) eqn:E; lists; [|easy]. unfold worth at 2. destruct (x _); lia. Qed.

Fixpoint merge (s : list term) : list term -> list term -> Z -> constraint :=
  fix onward t done n :=
    match s, t with
    | [], _ => Constraint (rev_append done t) n
    | _, [] => Constraint (rev_append done s) n
    | ((u, a) as one) :: s', ((v, b) as other) :: t' =>
        match (u ?= v)%positive with
        | Lt => merge s' t (one :: done) n
        | Gt => onward t' (other :: done) n
        | Eq => merge s' t' (keep (u, a + b) done) (n - cancelled a b)
        end
    end.

Definition add (c d : constraint) : constraint := merge (weights c) (weights d) [] (needed c + needed d).

Lemma add_surplus x c d : surplus x (add c d) = surplus x c + surplus x d.
Proof.
  enough (M : forall s t done n,
    surplus x (merge s t done n) = total (worth x) s + total (worth x) t + total (worth x) done - n).
  { unfold add. rewrite M. unfold surplus. lists. lia. }
  induction s as [|[u a] s IH]; induction t as [|[v b] t Onward]; intros;
    try (unfold surplus; cbn [merge weights needed]; rewrite total_rev_append; lists; lia).
  cbn [merge]. destruct (Pos.compare_spec u v) as [<-| |].
  - rewrite IH, keep_total. lists.
    enough (worth x (u, a) + worth x (u, b) = worth x (u, a + b) + cancelled a b) by lia.
    by_worth; destruct a, b; unfold cancelled; lia.
  - rewrite IH. lists. lia.
  - etransitivity; [apply Onward|]. lists. lia.
Qed.

(** A merge sort, which counts in binary: place i of the stack is empty, or holds the sum of 2 ^ i terms. *)
Fixpoint carry (c : constraint) (stack : list (option constraint)) : list (option constraint) :=
  match stack with
  | [] => [Some c]
  | None :: rest => Some c :: rest
  | Some d :: rest => None :: carry (add d c) rest
  end.

Definition single (t : Z * positive) : constraint := Constraint (keep (snd t, fst t) []) (Z.max 0 (- fst t)).

Definition normal (i : inequality) : constraint :=
  let stack := fold_left (fun stack t => carry (single t) stack) (summands i) [] in
  fold_left (fun c place => match place with Some d => add d c | None => c end) stack (Constraint [] (at_least i)).

Lemma normal_surplus x i : surplus x (normal i) = margin x i.
Proof.
  set (held := total (fun place => match place with Some c => surplus x c | None => 0 end)).
  assert (Carry : forall stack c, held (carry c stack) = surplus x c + held stack).
  { unfold held. induction stack as [|[d|] rest IH]; intros; cbn [carry]; lists; rewrite ?IH, ?add_surplus; lia. }
  assert (Last : forall stack c,
    surplus x (fold_left (fun c place => match place with Some d => add d c | None => c end) stack c) =
    surplus x c + held stack).
  { unfold held. induction stack as [|[d|] rest IH]; intros; cbn [fold_left]; lists; rewrite ?IH, ?add_surplus; lia. }
  assert (First : forall s stack,
    held (fold_left (fun stack t => carry (single t) stack) s stack) =
    held stack + total (fun t => fst t * Z.b2z (x (snd t))) s).
  { induction s as [|[a v] s IH]; intros; cbn [fold_left]; lists; [lia|]. rewrite IH, Carry.
    enough (surplus x (single (a, v)) = a * Z.b2z (x v)) by (cbn [fst snd]; lia).
    unfold surplus, single. cbn [weights needed]. rewrite keep_total. lists. by_worth; lia. }
  unfold normal, margin. rewrite Last, First. unfold held, surplus. cbn [weights needed]. lists. lia.
Qed.

Definition as_inequality (c : constraint) : inequality :=
  Inequality (each (fun t => (snd t, fst t)) (weights c)) (needed c + total (fun t => Z.min 0 (snd t)) (weights c)).

Lemma as_inequality_margin x c : margin x (as_inequality c) = surplus x c.
Proof.
  unfold margin, surplus, as_inequality. cbn [summands at_least]. lists. rewrite total_map.
  rewrite (total_ext _ (fun t => worth x t + Z.min 0 (snd t))), total_add; [lia|]. intros. by_worth; lia.
Qed.

(** ** Negation and implication *)

Definition weight (c : constraint) : Z := total (fun t => Z.abs (snd t)) (weights c).

Definition negated (c : constraint) : constraint :=
  Constraint (each (fun t => (fst t, - snd t)) (weights c)) (weight c - needed c + 1).

Lemma negated_surplus x c : surplus x (negated c) = -1 - surplus x c.
Proof.
  unfold surplus, negated, weight. cbn [weights needed]. lists. rewrite total_map.
  rewrite (total_ext (fun t => Z.abs (snd t)) (fun t => worth x (fst t, - snd t) + worth x t)), total_add; [lia|].
  intros. by_worth; lia.
Qed.

Definition contradictory (c : constraint) : bool := weight c <? needed c.

Lemma contradictory_sound x c : contradictory c = true -> ~ meets x c.
Proof.
  unfold contradictory, meets, surplus. enough (total (worth x) (weights c) <= weight c) by lia.
  apply total_le. intros. by_worth; lia.
Qed.

(** How much more the weight [a] can add to a premise than [b] adds to a goal that needs [n] and is not met.
    A term that would meet the goal alone is then false, and adds nothing. *)
Definition beyond (n a b : Z) : Z :=
  if Z.sgn a =? Z.sgn b then if n <=? Z.abs b then 0 else Z.max 0 (Z.abs a - Z.abs b) else Z.abs a.

Fixpoint excess (n : Z) (s : list term) : list term -> Z -> Z :=
  fix onward t sum :=
    match s, t with
    | [], _ => sum
    | (_, a) :: s', [] => excess n s' [] (sum + Z.abs a)
    | (u, a) :: s', (v, b) :: t' =>
        match (u ?= v)%positive with
        | Lt => excess n s' t (sum + Z.abs a)
        | Gt => onward t' sum
        | Eq => excess n s' t' (sum + beyond n a b)
        end
    end.

Lemma excess_sound x n s : forall t sum,
  total (worth x) t < n -> total (worth x) s + sum <= total (worth x) t + excess n s t sum.
Proof.
  induction s as [|[u a] s IH]; [intros t; pose proof (worth_nonneg x t); destruct t; cbn [excess]; lists; lia|].
  assert (worth x (u, a) <= Z.abs a) by (by_worth; lia).
  induction t as [|[v b] t Onward]; intros sum Unmet; cbn [excess].
  - specialize (IH [] (sum + Z.abs a) Unmet). lists. lia.
  - pose proof (worth_nonneg x t). assert (0 <= worth x (v, b)) by (unfold worth; lia).
    destruct (Pos.compare_spec u v) as [<-| |].
    + specialize (IH t (sum + beyond n a b)). lists.
      enough (worth x (u, b) < n -> worth x (u, a) <= worth x (u, b) + beyond n a b) by lia.
      clear. unfold beyond. destruct (Z.sgn a =? Z.sgn b) eqn:?, (n <=? Z.abs b) eqn:?; by_worth; lia.
    + specialize (IH _ (sum + Z.abs a) Unmet). lists. lia.
    + specialize (Onward sum). cbn [excess] in Onward. lists. lia.
Qed.

(** A sufficient test. *)
Definition implies (c goal : constraint) : bool :=
  (needed goal <=? 0) || (needed goal <=? needed c - excess (needed goal) (weights c) (weights goal) 0) ||
    contradictory c.

Lemma implies_sound x c goal : implies c goal = true -> meets x c -> meets x goal.
Proof.
  intros [I|C]%orb_prop M; [|now destruct (contradictory_sound x c)]. unfold meets, surplus in *.
  pose proof (worth_nonneg x (weights goal)). pose proof (excess_sound x (needed goal) (weights c) (weights goal) 0).
  lia.
Qed.
