(** * What a graph's certificate says

    This page is all the mathematics that a reader must believe about graphs. [Checker.v] has the theorem,
    and [GraphExamples.v] tries these definitions on a small graph.

    [positive] is the numbers 1, 2, 3, ... [In v s] says that the list [s] holds [v], [incl s t] that [t]
    holds all of [s], and [NoDup s] that [s] holds nothing twice. [nth_error p i = Some v] says that [v]
    stands at place [i] of [p], counting from 0. *)

From Coq Require Import List PArith.
Import ListNotations.

(** The vertices are 1, 2, ... up to [order], as they stand in the manifest's list of names. *)
Notation vertex := positive (only parsing).
Record graph := { order : positive; edges : list (vertex * vertex) }.

Definition adjacent (g : graph) (u v : vertex) : Prop := In (u, v) (edges g) \/ In (v, u) (edges g).

(** An induced path is a list of one or more different vertices, of which two are adjacent just when they
    stand next to each other. *)
Definition induced_path (g : graph) (p : list vertex) : Prop :=
  p <> [] /\
  NoDup p /\
  (forall v, In v p -> (v <= order g)%positive) /\
  (forall i j u v, nth_error p i = Some u -> nth_error p j = Some v ->
     (adjacent g u v <-> j = i + 1 \/ i = j + 1)).

(** Which paths are asked about. With four empty lists, all of them are. *)
Record conditions := { starts : list vertex; stops : list vertex; through : list vertex; avoid : list vertex }.

(** [a] and [z] are the first and the last vertex of [p], in either order. *)
Definition ends (p : list vertex) (a z : vertex) : Prop :=
  let first := nth_error p 0 in
  let last := nth_error p (length p - 1) in
  (first = Some a /\ last = Some z) \/ (first = Some z /\ last = Some a).

(** The end [e] is in the set, and no other vertex of the path is. An empty set leaves its end free. *)
Definition ends_in (set p : list vertex) (e : vertex) : Prop :=
  set = [] \/ (forall v, In v p -> (In v set <-> v = e)).

Definition obeys (c : conditions) (p : list vertex) : Prop :=
  (exists a z, ends p a z /\ ends_in (starts c) p a /\ ends_in (stops c) p z) /\
  incl (through c) p /\
  (forall v, In v (avoid c) -> ~ In v p).
