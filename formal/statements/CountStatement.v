(** * What the theorems on counts say

    With [Statement.v], this is all that a reader must believe about them. Hold the table against that of the paper.
    [Forall P l] says that each item of [l] has [P], [Exists] that one has, and [ForallOrdPairs R l] that each has [R]
    with every later one. *)

From Coq Require Import List ZArith.
From Hex Require Export Statement.
Import ListNotations.
Local Open Scope Z_scope.

(** The board has exactly [n] winning paths of [k] stones: some list of [n] holds each of them, and none twice.
    No winning path is a part of another, so between two of them [incl] says that they have the same stones. *)
Definition counted (w h : nat) (k n : Z) : Prop := exists all : list (list cell),
  Z.of_nat (length all) = n /\
  Forall (fun s => winning_path w h s /\ Z.of_nat (length s) = k) all /\
  ForallOrdPairs (fun s t => ~ incl s t) all /\
  forall s, winning_path w h s -> Z.of_nat (length s) = k -> Exists (incl s) all.

(** The number of longest winning paths on n x n, for n from 1 to 20. *)
Definition published_count (n : nat) : Z :=
  nth (n - 1)
    [1; 3; 1; 4; 23; 51; 20; 115; 5568; 12; 3521; 40; 1058; 2104; 668; 7540; 1298; 83648; 16631833; 70630] 0.
