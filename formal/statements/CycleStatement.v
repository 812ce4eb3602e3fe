(** * What a cycle's certificate says

    With [GraphStatement.v], this page is all the mathematics that a reader must believe about cycles. [Checker.v] has
    the theorem, and [GraphExamples.v] tries the definition on a small graph. *)

From Coq Require Import List PArith PeanoNat.
From Hex Require Import GraphStatement.

(** An induced cycle is a list of three or more different vertices, of which two are adjacent just when they stand next
    to each other, or are the last and the first. *)
Definition induced_cycle (g : graph) (p : list vertex) : Prop :=
  3 <= length p /\
  NoDup p /\
  (forall v, In v p -> (v <= order g)%positive) /\
  (forall i j u v, nth_error p i = Some u -> nth_error p j = Some v ->
     (adjacent g u v <-> j = (i + 1) mod length p \/ i = (j + 1) mod length p)).
