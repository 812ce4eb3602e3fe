(** * Stored paths on rectangles

    Written by scripts/formal-strips. [Strips.v] and [Routes.v] say how to read them.
    [Rectangles.v] and [FramedRectangles.v] check each one. *)

From Coq Require Import String.
From Hex Require Import Routes Strips.
Local Open Scope string_scope.

Definition tall_1 := Plan 2 1 1 [
  Single 1 1 "";
  Single 2 1 "3";
  Family 3 2 1 "33" [(1,0,0); (1,1,0); (1,0,1)]].

Definition tall_2 := Plan 4 3 4 [
  Single 1 1 "";
  Single 2 1 "3";
  Single 3 1 "363";
  Single 4 1 "3631";
  Family 5 2 1 "36313" [(1,0,0); (4,4,0); (1,0,4)];
  Family 6 2 1 "3631363" [(1,0,0); (4,4,0); (3,0,4)];
  Family 7 2 1 "36313631" [(1,0,0); (4,4,0); (4,0,4)]].

Definition tall_3 := Plan 6 4 6 [
  Single 1 1 "";
  Single 2 1 "3";
  Single 3 1 "3663";
  Single 4 1 "36631";
  Single 5 1 "366311";
  Single 6 1 "36631363";
  Family 7 2 1 "3663113663" [(1,0,0); (6,6,0); (4,0,6)];
  Family 8 2 1 "36631136631" [(1,0,0); (6,6,0); (5,0,6)];
  Family 9 2 1 "366311366311" [(1,0,0); (6,6,0); (6,0,6)];
  Family 10 2 1 "36631136631363" [(1,0,0); (6,6,0); (8,0,6)]].
