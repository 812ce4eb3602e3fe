(** * Cutting planes: the rule `pol`

    Each operation gives a constraint that holds wherever its operands do. [derive] runs a list of them on a stack. *)

From Hex Require Export Constraints.

Inductive operation :=
| Cite (id : positive)
| NotNegative (v : positive) (sign : bool)
| Sum
| Multiply (k : Z)
| Lower (k : Z)
| Weaken (v : positive)
| Saturate
| Divide (k : Z)           (* `d`: rounds the weights of the normal form *)
| DivideVariables (k : Z). (* `c`: rounds the coefficients of the variables *)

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

Definition ceiling (a k : Z) : Z := - (- a / k).

Lemma ceiling_spec a k : 0 < k -> a <= k * ceiling a k < a + k.
Proof. intros. unfold ceiling. pose proof (Z.div_mod (- a) k). pose proof (Z.mod_pos_bound (- a) k). lia. Qed.

(** Rounding the weights up only adds to the left side. That is then an integer, so the right may be rounded up too. *)
Lemma rounding k left right rounded : 0 < k -> right <= left -> left <= k * rounded -> ceiling right k <= rounded.
Proof. intros K. pose proof (ceiling_spec right k K). nia. Qed.

Definition divided (k : Z) (c : constraint) : constraint :=
  reweighed (fun a => if a <? 0 then - ceiling (- a) k else ceiling a k) c (ceiling (needed c) k).

Lemma divided_sound x k c : 0 < k -> meets x c -> meets x (divided k c).
Proof.
  unfold meets, divided. rewrite reweighed_surplus. unfold surplus. rewrite !Z.le_0_sub. intros K M.
  apply (rounding _ _ _ _ K M). rewrite <- total_times. apply total_le. intros [v a] _. cbn [fst snd].
  pose proof (ceiling_spec a k K). pose proof (ceiling_spec (- a) k K).
  destruct (Z.ltb_spec a 0); by_worth; nia.
Qed.

Definition variables_divided (k : Z) (c : constraint) : constraint :=
  let i := as_inequality c in
  normal (Inequality (each (fun t => (ceiling (fst t) k, snd t)) (summands i)) (ceiling (at_least i) k)).

Lemma variables_divided_sound x k c : 0 < k -> meets x c -> meets x (variables_divided k c).
Proof.
  unfold meets, variables_divided. rewrite normal_surplus, <- as_inequality_margin. generalize (as_inequality c).
  intros i. unfold margin. cbn [summands at_least]. rewrite !Z.le_0_sub. intros K M. apply (rounding _ _ _ _ K M).
  lists. rewrite total_map, <- total_times. apply total_le. intros [a v] _. pose proof (ceiling_spec a k K).
  by_worth; lia.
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
  | Divide k, c :: rest => provided (0 <? k) BadNumber (divided k c :: rest)
  | DivideVariables k, c :: rest => provided (0 <? k) BadNumber (variables_divided k c :: rest)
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
  all: split; [|easy];
    auto using multiplied_sound, weakened_sound, saturated_sound, divided_sound, variables_divided_sound with zarith.
  unfold meets, surplus in *. cbn [weights needed]. lia.
Qed.

Theorem derive_sound x live c : meets_all x live ->
  forall ops stack, derive live ops stack = Fine c -> Forall (meets x) stack -> meets x c.
Proof.
  intros Live. induction ops as [|op ops IH]; intros stack; cbn [derive].
  - destruct stack as [|? []]; intros [= <-]. apply Forall_inv.
  - destruct (operate live op stack) eqn:E; [eauto using operate_sound|easy].
Qed.
