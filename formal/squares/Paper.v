(** * The paper's other claims, as it states them

    Each follows at once from a file that says more. docs/paper.md lists every claim beside what checks it. *)

From Hex Require Import Corner Main.
Local Open Scope Z_scope.

(** Section 2.3. The triangle points up, and its three cells lie among the 15 at the corner, or on the left edge. *)
Theorem wasted_near_corner : forall w h s, (5 <= h)%nat -> winning_path w h s ->
  exists c r, 1 <= c /\ 1 <= r /\ c + r <= 5 /\ ~ In (c, r) s /\ ~ In (c - 1, r + 1) s /\ ~ In (c, r + 1) s.
Proof.
  intros w h s ? R%winning_rules. destruct (corner_lemma _ _ _ R) as (c & r & ? & ? & ? & Empty); [lia|]. exists c, r.
  rewrite (up_empty _ _ _ R) in Empty.
  now destruct (holds_spec s (c, r)), (holds_spec s (c - 1, r + 1)), (holds_spec s (c, r + 1)).
Qed.

(** Sections 2.1 and 2.5: the loose bound, and the two lemmas. *)
Theorem square_bounds : forall n s (m := Z.of_nat n) (k := Z.of_nat (length s)), 1 <= m -> winning_path n n s ->
  2 * k <= m * m + 1 /\ (6 <= m -> 4 * k <= 2 * m * m - m + 1 /\ (m mod 8 = 3 -> 4 * k <= 2 * m * m - m - 3)).
Proof.
  intros n s m k ? Most%(longest_winning_path n)%Nat2Z.inj_le; [|lia]. fold k in Most. clearbody k. subst m.
  destruct (in_dec Nat.eq_dec n [1; 2; 3; 4; 9]%nat) as [Small|Large].
  - repeat destruct Small as [<-|Small]; try easy; cbn [optimum] in Most; lia.
  - cbn [In] in Large. rewrite optimum_formula in Most by lia. destruct (Z.eqb_spec (Z.of_nat n mod 8) 3); lia.
Qed.
