(** * One short side, every long side

    Fix the short side. The periodic sweep bounds every board, and finitely many stored paths, some of
    them stretched, meet the bound on every board. New: the paper leaves rectangles open. *)

From Coq Require Import Ascii String.
From Hex Require Export Courses Period RectangleStatement Stretch.

(** Steps are written as on a numeric keypad. *)
Definition keypad (key : ascii) : direction :=
  match key with "7" => NW | "9" => NE | "4" => W | "6" => E | "1" => SW | _ => SE end%char.

Fixpoint walk (a : cell) (keys : string) : list cell :=
  a :: match keys with EmptyString => [] | String key rest => walk (go a (keypad key) 1) rest end.

(** A path on the board of so many [lines], from column [start] of the top row. A family repeats the block that
    begins at line [first]. Each of its [strands] is a number of stones, with their per_copy and per_repeat. *)
Inductive stored :=
| Single (lines start : Z) (keys : string)
| Family (lines first start : Z) (keys : string) (strands : list (Z * Z * Z)).

(** After [lead] lines, each [period] more add [gain] stones. *)
Record plan := Plan { lead : nat; period : nat; gain : Z; paths : list stored }.

Definition ranked (p : list cell) (strands : list (Z * Z * Z)) : list (cell * form) :=
  let slopes := flat_map (fun '(stones, a, b) => repeat (a, b) (Z.to_nat stones)) strands in
  combine p (map (fun '(k, (a, b)) => Build_form k a b) (combine (range 0 (List.length p)) slopes)).

Lemma longest_of w h k : reached w h k -> bounded (Z.of_nat w) (Z.of_nat h) k -> longest w h k.
Proof. split; [easy|]. intros. now apply (bounded_paths w h). Qed.

Section Strip.
Variables (a : axis) (n : nat) (the : plan).
Notation lead := (lead the).
Notation period := (period the).
Notation gain := (gain the).
Notation paths := (paths the).

Definition size (lines : Z) : cell := place a (Z.of_nat n) lines.
Definition claim (lines : Z) : Z := formula (fst (size lines)) (snd (size lines)).
Definition strip_reached (lines : Z) : Prop :=
  reached (Z.to_nat (fst (size lines))) (Z.to_nat (snd (size lines))) (claim lines).

Notation p := (Z.of_nat period).

Definition block (first : Z) (v : cell) : Z := (snd (place a (fst v) (snd v)) - first) / p.

Definition is_valid (path : stored) : bool :=
  match path with
  | Single lines start keys =>
      let cells := walk (start, 1) keys in
      crossingb (Z.to_nat (fst (size lines))) (Z.to_nat (snd (size lines))) cells &&
      (Z.of_nat (List.length cells) =? claim lines)
  | Family lines first start keys strands =>
      stretches (ranked (walk (start, 1) keys) strands) (fst (size lines)) (snd (size lines))
                (fst (place a 0 p)) (snd (place a 0 p)) (claim lines) gain (block first)
  end.

Definition serves (lines : Z) (path : stored) : bool :=
  match path with
  | Single own _ _ => (own =? lines) && (lines <=? Z.of_nat lead)
  | Family own _ _ _ _ =>
      let m := (lines - own) / p in (0 <=? m) && (lines =? own + m * p) && (claim lines =? claim own + m * gain)
  end.

Definition settles : bool :=
  repeats a n claim lead period gain && forallb is_valid paths &&
  forallb (fun lines => existsb (serves lines) paths) (range 1 (lead + period)).

(** This board has its path, as have those that are whole periods longer. *)
Definition onwards (lines : Z) : Prop := forall j, 0 <= j ->
  reached (Z.to_nat (fst (size (lines + j * p)))) (Z.to_nat (snd (size (lines + j * p)))) (claim lines + j * gain).

Lemma served lines path : 0 < p -> 1 <= lines -> is_valid path = true -> serves lines path = true ->
  onwards lines \/ lines <= Z.of_nat lead /\ strip_reached lines.
Proof.
  intros P L. destruct path as [own start keys|own first start keys strands]; cbn [is_valid serves];
    rewrite ?andb_true_iff, !Z.eqb_eq, Z.leb_le.
  - intros [?%crossingb_wins ?] [<- ?]. right. split; [easy|]. now exists (walk (start, 1) keys).
  - generalize ((lines - own) / p). intros m Valid [[M E] Claim]. left. intros j J.
    replace (claim lines + j * gain) with (claim own + (m + j) * gain) by lia.
    assert (0 <= j * p) by nia.
    eapply stretched; [|exact Valid|lia|unfold size; destruct a; cbn [place fst snd]; lia..].
    intros i v. unfold block, move. rewrite <- Z.div_add by lia. f_equal. destruct a; cbn [place fst snd]; ring.
Qed.

Theorem strip : (1 <= n)%nat -> settles = true ->
  (forall lines, Z.of_nat lead < lines -> claim (lines + p) = claim lines + gain) ->
  forall lines, 1 <= lines -> strip_reached lines /\ strip_bounded a n lines (claim lines).
Proof.
  intros N [[Repeats Valid]%andb_true_iff Serves]%andb_true_iff Claim lines L.
  split; [|now apply (periodic a n claim N lead period gain)]. rewrite forallb_forall in *.
  assert (P : 0 < p).
  { unfold repeats in Repeats. destruct (quickly _ _ _ _). rewrite !andb_true_iff, !Nat.ltb_lt in Repeats. lia. }
  enough (onwards lines \/ lines <= Z.of_nat lead /\ strip_reached lines) as [On|[]]; [|easy|].
  { specialize (On 0). rewrite !Z.add_0_r in On. now apply On. }
  induction lines as [lines IH] using (well_founded_induction (Z.lt_wf 0)).
  destruct (Z.le_gt_cases lines (Z.of_nat (lead + period))).
  - destruct (proj1 (existsb_exists _ _) (Serves lines ltac:(apply in_range; lia))) as (path & ? & ?).
    apply (served _ path); auto.
  - destruct (IH (lines - p)) as [On|]; try lia. left. intros j J. specialize (On (j + 1) ltac:(lia)).
    specialize (Claim (lines - p)). rewrite Z.sub_add in Claim.
    replace (lines + j * p) with (lines - p + (j + 1) * p) by ring.
    now replace (claim lines + j * gain) with (claim (lines - p) + (j + 1) * gain) by lia.
Qed.
End Strip.
