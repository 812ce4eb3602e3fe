(** * Tables of upper bounds

    A table gives a number for some words of bits. It is the sweep's memory, and has no place in the paper. *)

From Coq Require Import FMapPositive.
From Hex Require Export Cells.

Definition word := list bool.
Definition table := PositiveMap.t Z.

Fixpoint key (s : word) : positive :=
  match s with [] => 1 | false :: rest => (key rest)~0 | true :: rest => (key rest)~1 end%positive.

Fixpoint word_of (k : positive) : word :=
  match k with xH => [] | xO k => false :: word_of k | xI k => true :: word_of k end.

Lemma word_of_key s : word_of (key s) = s.
Proof. induction s as [|[]]; cbn; congruence. Qed.

Definition entries (t : table) : list (word * Z) := map (fun '(k, v) => (word_of k, v)) (PositiveMap.elements t).

(** The table gives the word [v] or more. *)
Definition covers (t : table) (s : word) (v : Z) : Prop := exists v', PositiveMap.find (key s) t = Some v' /\ v <= v'.

Lemma covers_entry t s v : covers t s v -> exists v', In (s, v') (entries t) /\ v <= v'.
Proof.
  intros (v' & F%PositiveMap.elements_correct & ?). exists v'. split; [|easy].
  apply in_map_iff. exists (key s, v'). now rewrite word_of_key.
Qed.

Lemma covers_less t s v v' : covers t s v -> v' <= v -> covers t s v'.
Proof. intros (u & ? & ?) ?. exists u. auto with zarith. Qed.

Definition raise (t : table) (entry : word * Z) : table :=
  let k := key (fst entry) in
  PositiveMap.add k (match PositiveMap.find k t with Some v => Z.max v (snd entry) | None => snd entry end) t.

(** The table of the largest number that the list has for each word. *)
Definition largest (list : list (word * Z)) : table := fold_left raise list (PositiveMap.empty Z).

Lemma largest_covers list s v : In (s, v) list -> covers (largest list) s v.
Proof.
  unfold largest. rewrite <- fold_left_rev_right, in_rev. induction (rev list) as [|entry rest IH]; [easy|].
  cbn [fold_right]. set (t := fold_right _ _ rest) in *. unfold covers, raise. intros [->|(u & F & ?)%IH].
  - rewrite PositiveMap.gss. eexists. split; [easy|]. cbn [fst snd]. destruct (PositiveMap.find _ t); lia.
  - destruct (Pos.eq_dec (key s) (key (fst entry))) as [<-|].
    + rewrite PositiveMap.gss, F. eexists. split; [easy|lia].
    + rewrite PositiveMap.gso by easy. eauto.
Qed.

(** Each entry of [t] is at most [gain] above that of [t']. *)
Definition within (gain : Z) (t t' : table) : bool :=
  forallb (fun '(s, v) => match PositiveMap.find (key s) t' with Some v' => v <=? v' + gain | None => false end)
    (entries t).

Lemma within_covers gain t t' s v : within gain t t' = true -> covers t s v -> covers t' s (v - gain).
Proof.
  unfold within. rewrite forallb_forall. intros All (u & I%All & ?)%covers_entry. unfold covers.
  destruct (PositiveMap.find (key s) t') as [v'|]; [|easy]. apply Z.leb_le in I. exists v'. split; [easy|lia].
Qed.

(** A function that has worked out its values on the words of a table once and for all. *)
Definition remember {A} (f : word -> A) (t : table) : word -> A :=
  let known := PositiveMap.mapi (fun k _ => f (word_of k)) t in
  fun s => match PositiveMap.find (key s) known with Some value => value | None => f s end.

Lemma remember_same {A} (f : word -> A) t s : remember f t s = f s.
Proof. unfold remember. rewrite PositiveMap.gmapi. destruct (PositiveMap.find _ t); cbn; now rewrite ?word_of_key. Qed.

(** The words that may follow a word, each with the number that it adds. *)
Definition moves := word -> list (word * Z).

Definition advance (onward : moves) (t : table) : table :=
  largest (flat_map (fun '(s, v) => map (fun '(s', more) => (s', v + more)) (onward s)) (entries t)).

Lemma advance_covers onward t s v s' more :
  covers t s v -> In (s', more) (onward s) -> covers (advance onward t) s' (v + more).
Proof.
  intros (u & I & ?)%covers_entry Move. apply covers_less with (u + more); [|lia].
  apply largest_covers, in_flat_map. exists (s, u). split; [easy|]. apply in_map_iff. now exists (s', more).
Qed.

Lemma advance_same f g t : (forall s, f s = g s) -> advance f t = advance g t.
Proof. intros Same. unfold advance. f_equal. apply flat_map_ext. intros [s v]. now rewrite Same. Qed.
