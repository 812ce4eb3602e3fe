(** * The sweep

    Go over the board one line at a time, by rows or by columns. For each state in which a line can be
    left, keep the most stones that the rules allow so far. The last table bounds the whole board.
    Paper: the "exhaustive search" in the proof of the theorem of section 3.

    The state of a line says which of its cells are stones, which of those still need a neighbour in the
    next line, and whether the top row and the bottom row have had their stones. It does not say which
    stones are joined, so the sweep allows cycles beside the path. That only makes its bound safer. *)

From Hex Require Export Rules Tables.

(** Exchanging columns and rows keeps cells touching, so one sweep serves for both. *)
Inductive axis := Rows | Columns.

(** Cell [i] of line [t]. *)
Definition place (a : axis) (i t : Z) : cell := match a with Rows => (i, t) | Columns => (t, i) end.

(** Bit [i] of a line, from 1. There is nothing beyond its ends. *)
Definition bit (line : word) (i : Z) : bool := if i <=? 0 then false else nth (Z.to_nat (i - 1)) line false.

(** The lines of [n] bits from bit [i] on, in which each bit [suits] after the one before. *)
Fixpoint lines (suits : Z -> bool -> bool -> bool) (n : nat) (i : Z) (before : bool) : list word :=
  match n with
  | O => [[]]
  | S n => (if suits i before false then map (cons false) (lines suits n (i + 1) false) else []) ++
           (if suits i before true then map (cons true) (lines suits n (i + 1) true) else [])
  end.

Lemma lines_complete suits f n : (forall i, suits i (f (i - 1)) (f i) = true) ->
  forall i, In (map f (range i n)) (lines suits n i (f (i - 1))).
Proof.
  intros Fits. induction n as [|n IH]; intros i; [now left|]. cbn [range map lines].
  specialize (Fits i). specialize (IH (i + 1)). rewrite Z.add_simpl_r in IH. apply in_or_app.
  destruct (f i); rewrite Fits; auto using in_map.
Qed.

Section Step.
Variable n : nat.

Definition line (f : Z -> bool) : word := map f (range 1 n).

Lemma bit_line f i : (f i = true -> 1 <= i <= Z.of_nat n) -> bit (line f) i = f i.
Proof.
  assert (Nth :
    forall k m first, nth k (map f (range first m)) false = if (k <? m)%nat then f (first + Z.of_nat k) else false).
  { induction k as [|k IH]; intros [|m] first; try easy; cbn [range map nth]; [now rewrite Z.add_0_r|].
    rewrite IH. change (S k <? S m)%nat with (k <? m)%nat. destruct (k <? m)%nat; [f_equal; lia|easy]. }
  intros Inside. unfold bit, line. rewrite Nth.
  destruct (Z.leb_spec i 0), (Nat.ltb_spec (Z.to_nat (i - 1)) n); try (f_equal; lia); destruct (f i); auto; lia.
Qed.

Lemma split_line f rest : firstn n (line f ++ rest) = line f /\ skipn n (line f ++ rest) = rest.
Proof.
  unfold line. generalize 1. induction n as [|k IH]; intros i; cbn; [easy|]. now destruct (IH (i + 1)) as [-> ->].
Qed.

(** Which cells of the new line lie in the top row, and which in the bottom row. *)
Variables top bottom : Z -> bool.
(** Whether no later line has a cell in the top row. *)
Variable top_is_over : bool.

Definition state (has_top has_bottom : bool) (stones needs : word) : word := has_top :: has_bottom :: stones ++ needs.

(** Old cell [i] touches the new cells [i - 1] and [i]. It gets what it needs, and no triangle fills. *)
Definition suits (old needs : word) (i : Z) (before this : bool) : bool :=
  if bit old i then (Z.b2z before + Z.b2z this =? Z.b2z (bit needs i)) && negb (this && bit old (i + 1)) else true.

(** How many neighbours new cell [i] must have in the line after. *)
Definition lacks (old new : Z -> bool) (i : Z) : Z :=
  2 - Z.b2z (top i) - Z.b2z (bottom i) - Z.b2z (old i) - Z.b2z (old (i + 1)) - Z.b2z (new (i - 1))
    - Z.b2z (new (i + 1)).

Definition successor (has_top has_bottom : bool) (old new : word) : list (word * Z) :=
  let lack := lacks (bit old) (bit new) in
  if forallb (fun i => if bit new i then (0 <=? lack i) && (lack i <=? 1) else true) (range 1 n) then
    let tops := Z.b2z has_top + count (fun i => top i && bit new i) (range 1 n) in
    let bottoms := Z.b2z has_bottom + count (fun i => bottom i && bit new i) (range 1 n) in
    if (Z.b2z top_is_over <=? tops) && (tops <=? 1) && (bottoms <=? 1)
    then [(state (tops =? 1) (bottoms =? 1) new (line (fun i => if bit new i then lack i =? 1 else false)),
           count (bit new) (range 1 n))]
    else []
  else [].

Definition successors : moves := fun s =>
  match s with
  | has_top :: has_bottom :: rest =>
      let old := firstn n rest in
      flat_map (successor has_top has_bottom old) (lines (suits old (skipn n rest)) n 1 false)
  | _ => []
  end.

Definition nothing : word := line (fun _ => false).
Definition start : table := largest [(state false false nothing nothing, 0)].

(** No state that may end the board has more than [k] stones. *)
Definition allows_only (k : Z) (t : table) : bool :=
  forallb (fun '(s, v) => match s with
                          | true :: true :: rest => existsb (fun need => need) (skipn n rest) || (v <=? k)
                          | _ => true
                          end) (entries t).
End Step.
