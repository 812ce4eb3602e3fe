(** * The paper's table of counts

    Coq runs the counter on each of the 20 boards. Paper: the table of section 3. *)

From Hex Require Import Cells Counting.
From Hex Require Export CountStatement.

Lemma table : map (fun n => count_of n n (Z.of_nat (optimum n))) (seq 1 20) = map published_count (seq 1 20).
Proof. vm_cast_no_check (eq_refl (map published_count (seq 1 20))). Qed.

Close Scope Z_scope.

Theorem published_counts : forall n, 1 <= n <= 20 -> exists all : list (list cell),
  Z.of_nat (length all) = published_count n /\
  Forall (fun s => winning_path n n s /\ length s = optimum n) all /\
  ForallOrdPairs (fun s t => ~ incl s t) all /\
  forall s, winning_path n n s -> length s = optimum n -> Exists (incl s) all.
Proof.
  intros n N. destruct (count_of_sound n n ltac:(lia) (Z.of_nat (optimum n))) as (all & Number & Each & Apart & Every).
  exists all. rewrite Number. split; [apply (ext_in_map table), in_seq; lia|]. clear Number. repeat split; auto.
  revert Each. apply Forall_impl. now intros s [? ?%Nat2Z.inj].
Qed.
