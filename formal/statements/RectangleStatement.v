(** * What the theorems on rectangles say

    With [Statement.v], this is all that a reader must believe about them. The theorems are at the end of
    [Rectangles.v], [FramedRectangles.v], [ZigzagRectangles.v] and [MostRectangles.v]. The paper leaves rectangles open.
    Division rounds down, and [=?], [<=?] and [<?] are tests. *)

From Coq Require Import Bool List ZArith.
From Hex Require Export Statement.
Local Open Scope Z_scope.

(** The longest winning path on [w] columns and [h] rows has exactly [k] stones. *)
Definition longest (w h : nat) (k : Z) : Prop :=
  (exists s, winning_path w h s /\ Z.of_nat (length s) = k) /\
  (forall s, winning_path w h s -> Z.of_nat (length s) <= k).

Definition one_if (test : bool) : Z := if test then 1 else 0.

(** The length, where a side is under 5. *)
Definition thin (w h : Z) : Z :=
  if (w =? 1) || (h <=? 2) then h
  else if h =? 3 then w + 2
  else if h =? 4 then (4 * w + 8) / 3
  else if w =? 2 then 4 * h / 3
  else if w =? 3 then 3 * h / 2 + one_if (h mod 4 =? 3)
  else 2 * h - one_if ((h =? 5) || (h =? 6) || (h =? 10)).

(** Half the waste on a wide board, before parity rounds it up. *)
Definition wide (w h : Z) : Z :=
  match h mod 8 with
  | 0 => h / 2 + w / (h - 1)
  | 1 => if (w =? 2 * h - 9) || (2 * h - 7 <=? w) then (h + 7) / 2 else (h + 3) / 2
  | 2 => h / 2 + 1 + (w + 4) / (h - 1)
  | 3 => (h + 5) / 2
  | 4 => h / 2 + (w + 6) / (h - 1)
  | 5 => (h + 3) / 2
  | 6 => h / 2 + 1 + (w - 2) / (h - 1)
  | _ => (h + 1) / 2
  end.

(** Two heights of each width with 3 columns modulo 8 have a case of their own. *)
Definition is_special (w h : Z) : bool := (w mod 8 =? 3) && ((h =? 2 * w - 5) || (h =? 2 * w - 3)).

(** The same on a tall board, for the widths that the theorems cover: 8, and all that 4 does not divide. *)
Definition tall (w h : Z) : Z :=
  if w mod 8 =? 1 then (w + 7) / 2
  else if w mod 8 =? 5 then (w + 3) / 2
  else if w mod 8 =? 2 then w / 2 + 1 + (h + 4) / (w + 1)
  else if w mod 8 =? 6 then w / 2 + 1 + (h - 2) / (w + 1)
  else if w mod 8 =? 3 then if is_special w h then (w + 5) / 2 else (w + 1) / 2 + 2 * ((h + 2) / (w - 2))
  else if w mod 8 =? 7 then
    (w + 1) / 2 + 2 * ((h - 1) / (w - 2)) - 2 * one_if (h mod (w - 2) =? 2) + 2 * one_if (h =? 9)
  else (9 * h + 20) / 17 + one_if (h mod 17 =? 3) + one_if (h =? 12).

Definition formula (w h : Z) : Z :=
  if (w <? 5) || (h <? 5) then thin w h
  else ((w + 1) * (h - 1) - (if h - 1 <=? w then wide w h else tall w h)) / 2 + 1.

(** The most stones that the zig-zag leaves room for, on a wide board or a tall one with an even number of columns. *)
Definition zigzag (w h : Z) : Z :=
  let half_waste :=
    if h <=? w then h / 2 + (if h mod 2 =? 0 then (w + 1) / (h - 1) else 1) else w / 2 + 1 + (h - 1) / (w + 1) in
  ((w + 1) * (h - 1) - half_waste) / 2 + 1.

(** The most stones that the parity cut leaves room for, on a tall board with 3 columns modulo 4. *)
Definition parity_cut (w h : Z) : Z := ((w + 1) * (h - 1) - (w + 1) / 2 - 2 * Z.max 1 ((h - 7) / (w - 2))) / 2 + 1.

(** Apart from the tall boards with 0 columns modulo 4, these alone may differ from the formula. *)
Definition in_doubt (w h : Z) : bool :=
  let is_one_of (k a b c : Z) := (k =? a) || (k =? b) || (k =? c) in
  if h <=? w then
    match h mod 8 with
    | 1 => (w =? 2 * h - 9) || (2 * h - 7 <=? w) && (w <=? 2 * h - 2)
    | 2 => is_one_of ((w + 1) mod (h - 1)) 1 (h - 4) (h - 2)
    | 4 => is_one_of ((w + 1) mod (h - 1)) (h - 6) (h - 4) (h - 2)
    | _ => false
    end
  else if h =? w + 1 then h mod 8 =? 2
  else if w mod 8 =? 3 then (2 * w - 6 <=? h) && ((h + 2) mod (w - 2) <=? 8)
  else if w mod 8 =? 7 then (2 * w - 3 <=? h) && ((h - 1) mod (w - 2) <=? 5) && negb ((h - 1) mod (w - 2) =? 1)
  else (w mod 8 =? 2) && is_one_of ((h - 1) mod (w + 1)) (w - 4) (w - 2) w.
