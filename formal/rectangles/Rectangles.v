(** * Every board with a side up to 9

    If a board has at most 9 columns or at most 9 rows, its longest winning path has [formula w h] stones,
    however long its other side. New: the paper leaves rectangles open. [RectangleStatement.v] has the formula. *)

From Hex Require Import StripPaths Strips.
From Hex Require Export RectangleStatement.

Definition settled (a : axis) (n : nat) : Prop := forall lines : nat, (1 <= lines)%nat ->
  let (w, h) := match a with Rows => (n, lines) | Columns => (lines, n) end in
  longest w h (formula (Z.of_nat w) (Z.of_nat h)).

Lemma by_plan the a n : (1 <= n)%nat -> settles a n the = true ->
  (forall lines, Z.of_nat (lead the) < lines ->
                 claim a n (lines + Z.of_nat (period the)) = claim a n lines + gain the) ->
  settled a n.
Proof.
  intros N Settles Claim lines L.
  destruct (strip a n the N Settles Claim (Z.of_nat lines)) as [Reached Bounded]; [lia|].
  unfold strip_reached, strip_bounded, claim, size in *.
  destruct a; cbn [place fst snd] in *; rewrite !Nat2Z.id in Reached; now apply longest_of.
Qed.

(** Splits the formula at each of its tests, and drops the cases that cannot arise. *)
Ltac by_tests :=
  repeat (cbv beta iota delta [orb andb one_if];
          match goal with
          | |- context [?a <? ?b] => destruct (Z.ltb_spec a b)
          | |- context [?a <=? ?b] => destruct (Z.leb_spec a b)
          | |- context [?a =? ?b] => destruct (Z.eqb_spec a b)
          end; try (exfalso; lia)).

(** The formula has the plan's period, since in each case it is linear. *)
Ltac has_period :=
  cbv -[Z.add Z.sub Z.mul Z.div Z.modulo Z.lt Z.ltb Z.leb Z.eqb wide]; intros; unfold wide;
  try match goal with |- context [Z.pos ?h mod 8] =>
        let residue := eval vm_compute in (Z.pos h mod 8) in change (Z.pos h mod 8) with residue
      end;
  by_tests; lia.

(** The sweep runs once, when the kernel checks the proof. *)
Ltac follow the := apply (by_plan the); [lia|vm_cast_no_check (eq_refl true)|has_period].

Lemma columns_1 : settled Rows 1. Proof. follow tall_1. Qed.
Lemma columns_2 : settled Rows 2. Proof. follow tall_2. Qed.
Lemma columns_3 : settled Rows 3. Proof. follow tall_3. Qed.
Lemma columns_4 : settled Rows 4. Proof. follow tall_4. Qed.
Lemma columns_5 : settled Rows 5. Proof. follow tall_5. Qed.
Lemma columns_6 : settled Rows 6. Proof. follow tall_6. Qed.
Lemma columns_7 : settled Rows 7. Proof. follow tall_7. Qed.
Lemma columns_8 : settled Rows 8. Proof. follow tall_8. Qed.
Lemma columns_9 : settled Rows 9. Proof. follow tall_9. Qed.

Lemma rows_1 : settled Columns 1. Proof. follow wide_1. Qed.
Lemma rows_2 : settled Columns 2. Proof. follow wide_2. Qed.
Lemma rows_3 : settled Columns 3. Proof. follow wide_3. Qed.
Lemma rows_4 : settled Columns 4. Proof. follow wide_4. Qed.
Lemma rows_5 : settled Columns 5. Proof. follow wide_5. Qed.
Lemma rows_6 : settled Columns 6. Proof. follow wide_6. Qed.
Lemma rows_7 : settled Columns 7. Proof. follow wide_7. Qed.
Lemma rows_8 : settled Columns 8. Proof. follow wide_8. Qed.
Lemma rows_9 : settled Columns 9. Proof. follow wide_9. Qed.

Close Scope Z_scope.

Theorem narrow_rectangles : forall w h, 1 <= w -> 1 <= h -> w <= 9 \/ h <= 9 ->
  longest w h (formula (Z.of_nat w) (Z.of_nat h)).
Proof.
  assert (Sides : forall n, 1 <= n <= 9 -> In n (seq 1 9)) by (intros; apply in_seq; lia).
  intros w h W H [Narrow|Narrow].
  - enough (S : settled Rows w) by now apply S. specialize (Sides w (conj W Narrow)).
    repeat destruct Sides as [<-|Sides]; [exact columns_1|exact columns_2|exact columns_3|exact columns_4|
      exact columns_5|exact columns_6|exact columns_7|exact columns_8|exact columns_9|easy].
  - enough (S : settled Columns h) by now apply S. specialize (Sides h (conj H Narrow)).
    repeat destruct Sides as [<-|Sides];
      [exact rows_1|exact rows_2|exact rows_3|exact rows_4|exact rows_5|exact rows_6|exact rows_7|exact rows_8|
       exact rows_9|easy].
Qed.
