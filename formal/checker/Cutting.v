(** * Cutting planes: the rule `pol`

    Each operation gives a constraint that holds wherever its operands do. [derive] runs a list of them on a stack. *)

From Hex Require Export Constraints.

(** Which numbers a rounding sees: the weights of the normal form, or the coefficients of the variables. *)
Inductive form := OnLiterals | OnVariables.

Inductive operation :=
| Cite (id : positive)
| NotNegative (v : positive) (sign : bool)
| Sum
| Multiply (k : Z)
| Lower (k : Z)
| Weaken (v : positive)
| Saturate
| Divide (on : form) (k : Z)
| Round (on : form) (k : Z).

Definition reweighed (f : Z -> Z) (c : constraint) (n : Z) : constraint :=
  Constraint (flat (fun t => keep (fst t, f (snd t)) []) (weights c)) n.

Lemma reweighed_surplus x f c n :
  surplus x (reweighed f c n) = total (fun t => worth x (fst t, f (snd t))) (weights c) - n.
Proof.
  unfold surplus. cbn [reweighed weights needed]. lists. rewrite total_flat_map. f_equal.
  apply total_ext. intros. rewrite keep_total. lists. lia.
Qed.

Definition multiplied (k : Z) (c : constraint) : constraint := reweighed (Z.mul k) c (k * needed c).

Lemma multiplied_sound x k c : 0 <= k -> meets x c -> meets x (multiplied k c).
Proof.
  unfold meets, multiplied. rewrite reweighed_surplus. unfold surplus. intros.
  rewrite (total_ext _ (fun t => k * worth x t)), total_times; [nia|]. intros. by_worth; nia.
Qed.

Definition weakened (v : positive) (c : constraint) : constraint :=
  let is_it (t : term) := (fst t =? v)%positive in
  Constraint (those (fun t => negb (is_it t)) (weights c))
             (needed c - total (fun t => Z.abs (snd t)) (those is_it (weights c))).

Lemma weakened_sound x v c : meets x c -> meets x (weakened v c).
Proof.
  unfold meets, surplus, weakened. cbn [weights needed]. lists. generalize (needed c).
  induction (weights c) as [|t s IH]; intros n; cbn [filter]; [lists; lia|]. specialize (IH (n - worth x t)).
  assert (worth x t <= Z.abs (snd t)) by (by_worth; lia). destruct (_ =? _)%positive; cbn [negb]; lists; lia.
Qed.

(** A weight past what is needed is cut down to that. *)
Definition saturated (c : constraint) : constraint :=
  let n := Z.max 0 (needed c) in reweighed (fun a => Z.max (- n) (Z.min a n)) c (needed c).

Lemma saturated_sound x c : meets x c -> meets x (saturated c).
Proof.
  unfold meets, saturated. rewrite reweighed_surplus. unfold surplus. set (n := Z.max 0 (needed c)).
  set (cut := fun t : positive * Z => worth x (fst t, Z.max (- n) (Z.min (snd t) n))).
  enough (Z.min n (total (worth x) (weights c)) <= total cut (weights c)) by (subst n; lia).
  induction (weights c) as [|t s IH]; lists; [lia|]. pose proof (worth_nonneg x s).
  assert (0 <= worth x t /\ cut t = Z.min n (worth x t)) by (subst cut n; cbv beta; by_worth; lia). lia.
Qed.

(** Such a function may be applied to every number of a true inequality, since the sum of f(a) is at least
    f of the sum. So 2 x + 2 y >= 3, halved and rounded up, gives x + y >= 2. *)
Record rounding (f : Z -> Z) : Prop := {
  rounding_zero : f 0 = 0;
  rounding_rises : forall a b, a <= b -> f a <= f b;
  rounding_sum : forall a b, f (a + b) <= f a + f b;
}.

Definition ceiling (k a : Z) : Z := - (- a / k).

(** Mixed-integer rounding, for an inequality whose right side is [n]. *)
Definition mixed (k n a : Z) : Z := n mod k * (a / k) + Z.min (a mod k) (n mod k).

Lemma ceiling_rounds k : 0 < k -> rounding (ceiling k).
Proof.
  intros K. assert (C : forall a, a <= k * ceiling k a < a + k) by (unfold ceiling; lia).
  split; [now destruct k|intros a b ?|intros a b; pose proof (C (a + b))]; pose proof (C a); pose proof (C b); nia.
Qed.

Lemma mixed_rounds k n : 0 < k -> rounding (mixed k n).
Proof.
  intros K. unfold mixed. pose proof (Z.mod_pos_bound n k K) as R. revert R. generalize (n mod k). intros r R.
  assert (Parts : forall a, exists q s, a / k = q /\ a mod k = s /\ a = k * q + s /\ 0 <= s < k).
  { intros a. exists (a / k), (a mod k). lia. }
  split; [rewrite Zdiv_0_l, Zmod_0_l; lia|intros a b|intros a b].
  all: destruct (Parts a) as (p & s & -> & -> & ?), (Parts b) as (q & t & -> & -> & ?).
  - intros ?. assert (p = q /\ s <= t \/ p < q) as [[-> ?]|] by nia; nia.
  - destruct (Parts (a + b)) as (u & v & -> & -> & ?). assert (p + q <= u <= p + q + 1) by nia.
    assert (u = p + q \/ u = p + q + 1) as [-> | ->] by lia; lia.
Qed.

Lemma rounded_total {A} f (g : A -> Z) s : rounding f -> f (total g s) <= total (fun a => f (g a)) s.
Proof. intros [Zero _ Sum]. induction s as [|a s IH]; lists; [|specialize (Sum (g a) (total g s))]; lia. Qed.

(** [f] is told the right side first. *)
Definition rounded (on : form) (f : Z -> Z -> Z) (c : constraint) : constraint :=
  match on with
  | OnLiterals => let f := f (needed c) in reweighed (fun a => if a <? 0 then - f (- a) else f a) c (f (needed c))
  | OnVariables =>
      let i := as_inequality c in
      let f := f (at_least i) in
      normal (Inequality (each (fun t => (f (fst t), snd t)) (summands i)) (f (at_least i)))
  end.

Lemma rounded_sound x on f c : (forall n, rounding (f n)) -> meets x c -> meets x (rounded on f c).
Proof.
  intros F. unfold meets, rounded. destruct on.
  - rewrite reweighed_surplus. unfold surplus. destruct (F (needed c)) as [Zero Rises _]. rewrite !Z.le_0_sub.
    intros ->%Rises. rewrite rounded_total by easy. apply total_le. intros [v a] _.
    pose proof (Rises 0 a). pose proof (Rises 0 (- a)). cbn [fst snd].
    destruct (Z.ltb_spec a 0); by_worth; first [rewrite (Z.max_l 0) at 1 by lia|rewrite (Z.max_r 0) at 1 by lia]; lia.
  - rewrite normal_surplus, <- as_inequality_margin. generalize (as_inequality c). intros i. unfold margin.
    cbn [summands at_least]. destruct (F (at_least i)) as [Zero Rises _]. rewrite !Z.le_0_sub. intros ->%Rises.
    rewrite rounded_total, each_eq, total_map by easy. apply total_le. intros [a v] _.
    by_worth; rewrite ?Z.mul_1_r, ?Z.mul_0_r; lia.
Qed.

Definition operate (live : Map.t constraint) (op : operation) (stack : list constraint) : checked (list constraint) :=
  match op, stack with
  | Cite id, _ => match Map.find id live with Some c => Fine (c :: stack) | None => Faulty Missing end
  | NotNegative v sign, _ => Fine (Constraint [(v, if sign then 1 else -1)] 0 :: stack)
  | Sum, d :: c :: rest => Fine (add c d :: rest)
  | Multiply k, c :: rest => provided (0 <=? k) BadNumber (multiplied k c :: rest)
  | Lower k, c :: rest => provided (0 <=? k) BadNumber (Constraint (weights c) (needed c - k) :: rest)
  | Weaken v, c :: rest => Fine (weakened v c :: rest)
  | Saturate, c :: rest => Fine (saturated c :: rest)
  | Divide on k, c :: rest => provided (0 <? k) BadNumber (rounded on (fun _ => ceiling k) c :: rest)
  | Round on k, c :: rest => provided (0 <? k) BadNumber (rounded on (mixed k) c :: rest)
  | _, _ => Faulty BadOperands
  end.

Fixpoint derive (live : Map.t constraint) (ops : list operation) (stack : list constraint) : checked constraint :=
  match ops with
  | [] => match stack with [c] => Fine c | _ => Faulty BadOperands end
  | op :: later => match operate live op stack with Fine stack => derive live later stack | Faulty why => Faulty why end
  end.

Definition meets_all (x : assignment) (live : Map.t constraint) : Prop :=
  forall id c, Map.find id live = Some c -> meets x c.

Lemma operate_sound x live op stack next :
  meets_all x live -> operate live op stack = Fine next -> Forall (meets x) stack -> Forall (meets x) next.
Proof.
  intros Live. destruct op; cbn [operate].
  1: destruct (Map.find id live) eqn:E; intros [= <-]; eauto.
  1: { intros [= <-]. constructor; [|easy]. unfold meets, surplus. cbn [needed]. rewrite Z.sub_0_r.
       apply worth_nonneg. }
  all: destruct stack as [|c rest]; [easy|].
  1: { destruct rest; intros [= <-]. rewrite !Forall_cons_iff. unfold meets. rewrite add_surplus. intuition lia. }
  all: intros E; first [apply provided_fine in E as [? <-]|injection E as <-]; rewrite !Forall_cons_iff; intros [M ?].
  all: split; [|easy]; auto using multiplied_sound, weakened_sound, saturated_sound with zarith.
  2, 3: apply rounded_sound; [intros; (apply ceiling_rounds || apply mixed_rounds); lia|easy].
  unfold meets, surplus in *. cbn [weights needed]. lia.
Qed.

Theorem derive_sound x live c : meets_all x live ->
  forall ops stack, derive live ops stack = Fine c -> Forall (meets x) stack -> meets x c.
Proof.
  intros Live. induction ops as [|op ops IH]; intros stack; cbn [derive].
  - destruct stack as [|? []]; intros [= <-]. apply Forall_inv.
  - destruct (operate live op stack) eqn:E; [eauto using operate_sound|easy].
Qed.
