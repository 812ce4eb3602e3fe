(** * The bridge to the certificates

    On any board, every winning path of k or more stones satisfies the plain statement for k. So a proof
    that the statement has no solution shows that there is no such path. [plain_statement] lists the very
    inequalities of `hexcert export --format opb`, in their order, and a test compares the two.
    Paper: no counterpart. The rules are those of [Rules.v]. *)

From Hex Require Export Rules.

(** Variable (r - 1) w + c is 1 if the cell (c, r) is a stone, and else 0. *)
Definition variable (w : nat) (a : cell) : Z := (row a - 1) * Z.of_nat w + column a.

(** The sum of coefficient times variable is at least the bound. *)
Record inequality := { terms : list (Z * Z); bound : Z }.

Definition total (value : Z -> Z) (terms : list (Z * Z)) : Z :=
  fold_right (fun term rest => fst term * value (snd term) + rest) 0 terms.
Definition satisfies (value : Z -> Z) (i : inequality) : Prop := bound i <= total value (terms i).

Section Plain.
Variables w h : nat.

Definition row_cells (r : Z) : list cell := map (fun c => (c, r)) (range 1 w).
Definition cells : list cell := flat_map row_cells (range 1 h).
Definition inside : list cell -> list cell := filter (on_boardb w h).

(** If [when] is a stone or absent, then [j] of the cells are stones, or for [sign] = -1 are empty.
    There is no inequality where that says nothing. *)
Definition at_least (sign : Z) (when : option cell) (j : Z) (among : list cell) : list inequality :=
  let escape := match when with Some a => [(- j, variable w a)] | None => [] end in
  let base := (match when with Some _ => 0 | None => j end) - (if sign =? 1 then 0 else Z.of_nat (length among)) in
  if 0 <? j then [{| terms := escape ++ map (fun a => (sign, variable w a)) among; bound := base |}] else [].
Definition at_most (when : option cell) (j : Z) (among : list cell) : list inequality :=
  at_least (-1) when (Z.of_nat (length among) - j) among.
Definition exactly when j among : list inequality := at_least 1 when j among ++ at_most when j among.

(** Below row [r]: for each column from 0, the triangle that points down and then the one that points up. *)
Definition triangles (r : Z) : list (list cell) :=
  flat_map (fun c => [[(c, r); (c + 1, r); (c, r + 1)]; [(c + 1, r); (c, r + 1); (c + 1, r + 1)]]) (range 0 (S w)).

Definition plain_statement (k : Z) : list inequality :=
  flat_map (fun a => exactly (Some a) (degree (Z.of_nat h) (row a)) (inside (neighbours a))) cells ++
  flat_map (fun r => exactly None 1 (row_cells r)) [1; Z.of_nat h] ++
  flat_map (fun corners => at_most None 2 (inside corners)) (flat_map triangles (range 1 (h - 1))) ++
  at_least 1 None k cells.

(** The values that a set of stones gives the variables. *)
Definition assignment (s : list cell) (v : Z) : Z := Z.b2z (existsb (fun a => variable w a =? v) s).

Variable s : list cell.
Hypothesis Winning : winning_path w h s.
Notation x := (holds s).

Lemma assignment_stone a : on_board w h a -> assignment s (variable w a) = Z.b2z (x a).
Proof.
  intros A. unfold assignment. f_equal. apply eq_true_iff_eq.
  rewrite existsb_exists, <- (reflect_iff _ _ (holds_spec s a)).
  split; [|exists a; auto using Z.eqb_refl]. intros (b & B & E%Z.eqb_eq). replace a with b; [easy|].
  apply Winning in B. apply same_cell. unfold variable, on_board, row, column in *. assert (snd b = snd a) by nia. nia.
Qed.

Lemma total_among sign among : (forall a, In a among -> on_board w h a) ->
  total (assignment s) (map (fun a => (sign, variable w a)) among) = sign * count x among.
Proof.
  unfold total. induction among as [|a rest IH]; intros On; cbn [map fold_right count fst snd]; [ring|].
  rewrite IH, assignment_stone by (intros; apply On; cbn; auto). ring.
Qed.

Lemma count_range_of among : 0 <= count x among <= Z.of_nat (length among).
Proof. induction among as [|a]; cbn [count length]; [|pose proof (b2z_range (x a))]; lia. Qed.

Definition applies (when : option cell) : Prop := match when with Some a => x a = true | None => True end.

Section Constraint.
Variables (when : option cell) (among : list cell).
Hypothesis When : forall a, when = Some a -> on_board w h a.
Hypothesis Among : forall a, In a among -> on_board w h a.

Lemma at_least_holds sign j : sign = 1 \/ sign = -1 ->
  (applies when -> j <= if sign =? 1 then count x among else Z.of_nat (length among) - count x among) ->
  Forall (satisfies (assignment s)) (at_least sign when j among).
Proof.
  intros Sign J. unfold at_least. destruct (0 <? j); constructor; [|easy]. unfold satisfies. cbn [terms bound].
  pose proof (count_range_of among). pose proof (total_among sign among Among) as T.
  destruct when as [a|]; cbn [app applies] in *.
  - unfold total in *. cbn [fold_right fst snd]. rewrite T, assignment_stone by auto.
    destruct (x a); [specialize (J eq_refl)|]; destruct Sign; subst sign; cbn [Z.eqb Pos.eqb Z.b2z] in *; lia.
  - specialize (J I). destruct Sign; subst sign; cbn [Z.eqb Pos.eqb] in *; lia.
Qed.

Lemma at_most_holds j :
  (applies when -> count x among <= j) -> Forall (satisfies (assignment s)) (at_most when j among).
Proof. intros J. apply at_least_holds; [auto|]. intros ?%J. cbn [Z.eqb]. lia. Qed.

Lemma exactly_holds j : (applies when -> count x among = j) -> Forall (satisfies (assignment s)) (exactly when j among).
Proof. intros J. apply Forall_app. split; [apply at_least_holds|apply at_most_holds]; auto; intros <-%J; easy. Qed.
End Constraint.

Lemma inside_on_board among a : In a (inside among) -> on_board w h a.
Proof. intros [_ On]%filter_In. now destruct (on_boardb_spec w h a). Qed.

Lemma count_inside among : count x (inside among) = count x among.
Proof.
  unfold inside. induction among as [|a rest IH]; [easy|]. cbn [filter].
  destruct (on_boardb_spec w h a) as [|Off]; cbn [count]; rewrite IH; [easy|].
  destruct (holds_spec s a); [destruct Off; now apply Winning|easy].
Qed.

Lemma row_on_board r a : 1 <= r <= Z.of_nat h -> In a (row_cells r) -> on_board w h a.
Proof. intros ? (c & <- & ?%in_range)%in_map_iff. unfold on_board. cbn [row column fst snd]. lia. Qed.

Lemma cells_on_board a : In a cells -> on_board w h a.
Proof. intros (r & ?%in_range & ?)%in_flat_map. apply (row_on_board r); [lia|easy]. Qed.

Lemma count_row r : count x (row_cells r) = in_row x (Z.of_nat w) r.
Proof. unfold row_cells. now rewrite count_map, count_range. Qed.

Lemma count_cells : count x cells = Z.of_nat (length s).
Proof.
  rewrite <- (stones_length w h) by apply Winning. unfold cells, stones. generalize h as n.
  induction n; [now rewrite sum_empty|]. rewrite range_last, flat_map_app, count_app, IHn. cbn [flat_map].
  now rewrite app_nil_r, count_row, Nat2Z.inj_succ, <- Z.add_1_r, sum_next, (Z.add_comm 1) by lia.
Qed.

Lemma winning_satisfies k : k <= Z.of_nat (length s) -> Forall (satisfies (assignment s)) (plain_statement k).
Proof.
  intros K. pose proof (winning_rules _ _ _ Winning) as R.
  assert (1 <= Z.of_nat h).
  { pose proof Winning as (_ & On & (a & z & _ & _ & A%joined_first%On) & _). unfold on_board in A. lia. }
  unfold plain_statement. rewrite !Forall_app, !Forall_flat_map, !Forall_forall. repeat split.
  - intros a ?%cells_on_board. apply exactly_holds; [congruence|apply inside_on_board|]. rewrite count_inside. apply R.
  - intros r End. apply exactly_holds; [easy|intros a; apply row_on_board; cbn [In] in End; lia|].
    rewrite count_row. destruct End as [<-|[<-|[]]]; intros _; apply R.
  - intros r _. apply Forall_flat_map, Forall_forall. intros c _.
    assert (Three : forall t u v, touch t u -> touch u v -> touch t v ->
                    Forall (satisfies (assignment s)) (at_most None 2 (inside [t; u; v]))).
    { intros t u v A B C. apply at_most_holds; [easy|apply inside_on_board|]. rewrite count_inside. intros _.
      generalize (rule_triangle _ _ _ R t u v A B C). cbn [count]. now destruct (x t), (x u), (x v). }
    constructor; [|constructor; [|constructor]]; apply Three; unfold touch; cbn; rewrite !same_cell; cbn; lia.
  - apply Forall_forall, at_least_holds; [easy|apply cells_on_board|auto|]. now rewrite count_cells.
Qed.
End Plain.

Theorem plain_statement_sound : forall w h k s,
  winning_path w h s -> k <= Z.of_nat (length s) ->
  forall i, In i (plain_statement w h k) -> satisfies (assignment w s) i.
Proof. intros w h k s W K. now apply Forall_forall, winning_satisfies. Qed.

(** What a checked certificate means. *)
Corollary refuted_means_shorter : forall w h k,
  (forall value, (forall v, 0 <= value v <= 1) -> ~ Forall (satisfies value) (plain_statement w h k)) ->
  forall s, winning_path w h s -> Z.of_nat (length s) < k.
Proof.
  intros w h k Refuted s W. apply Z.nle_gt. intros K.
  apply (Refuted (assignment w s)); [intros; apply b2z_range|now apply winning_satisfies].
Qed.
