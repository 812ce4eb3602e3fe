(** * What the theorem says

    This page is all that a reader must believe. Hold it against section 1 of Selinger,
    "Longest winning paths in Hex", and its table of lengths. [Main.v] has the theorem.

    [Z] is the integers and [nat] the natural numbers. [In a s] says that the list [s] holds [a],
    [incl s t] that [t] holds all of [s], and [NoDup s] that [s] holds nothing twice. *)

From Coq Require Import List ZArith.
Import ListNotations.
Local Open Scope Z_scope.

(** A cell is a column and a row. Row 1 is the top, so a1 is (1, 1) and c2 is (3, 2). *)
Definition cell : Type := Z * Z.
Definition column (a : cell) : Z := fst a.
Definition row (a : cell) : Z := snd a.

(** The board has [w] columns and [h] rows. *)
Definition on_board (w h : nat) (a : cell) : Prop :=
  1 <= column a <= Z.of_nat w /\ 1 <= row a <= Z.of_nat h.

(** Each row lies half a cell to the right of the one above, so a cell touches these six. *)
Definition neighbours (a : cell) : list cell :=
  let (c, r) := a in
  [      (c, r - 1);   (c + 1, r - 1);
    (c - 1, r);                (c + 1, r);
         (c - 1, r + 1);   (c, r + 1)      ].

Definition touch (a b : cell) : Prop := In b (neighbours a).

(** One can walk from one stone to another, in steps between stones that touch. *)
Inductive joined (stones : list cell) : cell -> cell -> Prop :=
| stay a : In a stones -> joined stones a a
| step a b z : In a stones -> touch a b -> joined stones b z -> joined stones a z.

(** The paper's "winning connection": the stones join the top row to the bottom row. *)
Definition connection (h : nat) (stones : list cell) : Prop :=
  exists a z, row a = 1 /\ row z = Z.of_nat h /\ joined stones a z.

(** A winning path is a set of stones on the board that is a connection, and is minimal: any part of it
    that is a connection is the whole. The order of the list means nothing. *)
Definition winning_path (w h : nat) (stones : list cell) : Prop :=
  NoDup stones /\
  (forall a, In a stones -> on_board w h a) /\
  connection h stones /\
  (forall part, incl part stones -> connection h part -> incl stones part).

(** The length of the longest winning path on n x n. Division rounds down, and [=?] tests equality. *)
Definition optimum (n : nat) : nat :=
  match n with
  | 1 => 1
  | 2 => 2
  | 3 => 5
  | 4 => 8
  | 9 => 37
  | _ => (2 * n * n - n + 1) / 4 - (if n mod 8 =? 3 then 1 else 0)
  end%nat.
