(** * A wasted triangle near the corner

    On a board of at least 5 rows, some upward-pointing triangle within the 15 cells at the corner a1
    is wasted. Paper: the lemma of section 2.3. Its proof draws the cases, and here Coq goes through them. *)

From Hex Require Export Waste.

(** What a case knows: whether row 5 is the last, some cells that hold stones, and some that do not. *)
Record case := { is_low : bool; black : list cell; white : list cell }.

Definition surely (k : case) (a : cell) : bool := holds (black k) a.
Definition possibly (k : case) (a : cell) : bool :=
  (1 <=? column a) && (1 <=? row a) && implb (is_low k) (row a <=? 5) && negb (holds (white k) a).

(** The cells of the first [n] diagonals, from the corner outwards. *)
Definition corner (n : nat) : list cell :=
  flat_map (fun d => map (fun r => (d + 1 - r, r)) (range 1 (Z.to_nat d))) (range 1 n).

Definition shows_waste (k : case) : bool :=
  existsb (fun '(c, r) => negb (possibly k (c, r) || possibly k (c - 1, r + 1) || possibly k (c, r + 1))) (corner 4).

(** The degree of a cell is known above row 6. *)
Definition wrong_degree (k : case) (a : cell) : bool :=
  let right := degree (if is_low k then 5 else 6) (row a) in
  (row a <? 6) && ((right <? count (surely k) (neighbours a)) || (count (possibly k) (neighbours a) <? right)).
Definition in_triangle (k : case) (a : cell) : bool :=
  existsb (fun b => existsb (fun c => holds (neighbours b) c && surely k b && surely k c) (neighbours a))
    (neighbours a).
Definition second_end (k : case) (a : cell) : bool :=
  existsb (fun b => ((row a =? 1) || is_low k && (row a =? 5)) && (row b =? row a) && (column a <? column b)) (black k).
Definition breaks_a_rule (k : case) : bool :=
  existsb (fun a => negb (possibly k a) || wrong_degree k a || in_triangle k a || second_end k a) (black k).

Fixpoint settled (cells : list cell) (k : case) : bool :=
  if shows_waste k then true else if breaks_a_rule k then true else
  match cells with
  | [] => false
  | a :: rest => settled rest {| is_low := is_low k; black := a :: black k; white := white k |} &&
                 settled rest {| is_low := is_low k; black := black k; white := a :: white k |}
  end.

Section Corner.
Variables (w h : Z) (x : position).
Hypothesis R : rules w h x.
Hypothesis H : 5 <= h.

Definition agrees (k : case) : Prop :=
  (forall a, In a (black k) -> x a = true) /\ (forall a, In a (white k) -> x a = false) /\ is_low k = (h =? 5).

Lemma surely_stone k a : agrees k -> surely k a = true -> x a = true.
Proof. intros [B _]. unfold surely. destruct (holds_spec (black k) a); easy || auto. Qed.

Lemma stone_possibly k a : agrees k -> x a = true -> possibly k a = true.
Proof.
  intros (_ & W & Low) S. unfold possibly. destruct (holds_spec (white k) a) as [I%W|]; [congruence|].
  destruct a. apply (rule_board _ _ _ R) in S. rewrite Low.
  destruct (Z.eqb_spec h 5); cbn [implb]; rewrite !andb_true_iff, !Z.leb_le; cbn; lia.
Qed.

Lemma keeps_the_rules k : agrees k -> breaks_a_rule k <> true.
Proof.
  intros K (a & A%K & Bad)%existsb_exists. rewrite !orb_true_iff in Bad. destruct Bad as [[[Bad|Bad]|Bad]|Bad].
  - now rewrite stone_possibly in Bad.
  - unfold wrong_degree in Bad. rewrite andb_true_iff, orb_true_iff, !Z.ltb_lt in Bad.
    assert (degree (if is_low k then 5 else 6) (row a) = degree h (row a)).
    { destruct K as (_ & _ & ->), (Z.eqb_spec h 5) as [->|]; [easy|].
      unfold degree. destruct (Z.eqb_spec (row a) 6), (Z.eqb_spec (row a) h); lia. }
    pose proof (rule_degree _ _ _ R a A).
    pose proof (count_le (surely k) x (neighbours a) (fun b _ => surely_stone k b K)).
    pose proof (count_le x (possibly k) (neighbours a) (fun b _ => stone_possibly k b K)). lia.
  - apply existsb_exists in Bad as (b & AB & (c & AC & Bad)%existsb_exists). rewrite !andb_true_iff in Bad.
    destruct Bad as [[BC B%surely_stone] C%surely_stone]; auto. destruct (holds_spec (neighbours b) c) as [T|]; [|easy].
    pose proof (rule_triangle _ _ _ R a b c AB T AC) as No. now rewrite A, B, C in No.
  - apply existsb_exists in Bad as ([d r'] & B%K & Bad). destruct a as [c r].
    rewrite (proj2 (proj2 K)), !andb_true_iff, orb_true_iff, andb_true_iff, !Z.eqb_eq, Z.ltb_lt in Bad. cbn in Bad.
    destruct Bad as [[End ->] Less]. pose proof (end_row_alone w h x c d r R ltac:(lia) Less) as No.
    unfold stone in No. now rewrite A, B in No.
Qed.

Definition wastes_near_corner : Prop := exists c r, 1 <= c /\ 1 <= r /\ c + r <= 5 /\ up x r c = 1.

Lemma shown_waste k : agrees k -> shows_waste k = true -> wastes_near_corner.
Proof.
  intros K ([c r] & Near & Empty)%existsb_exists. exists c, r.
  assert (E : forall a, possibly k a = false -> x a = false).
  { intros a P. destruct (x a) eqn:S; [|easy]. apply (stone_possibly k) in S; congruence. }
  rewrite negb_true_iff, !orb_false_iff in Empty. destruct Empty as [[A%E B%E] C%E].
  rewrite (up_empty x w h), A, B, C by easy. vm_compute in Near.
  repeat destruct Near as [[= <- <-]|Near]; easy.
Qed.

Lemma settled_sound cells : forall k, agrees k -> settled cells k = true -> wastes_near_corner.
Proof.
  induction cells as [|a rest IH]; intros k K; cbn [settled].
  all: destruct (shows_waste k) eqn:S; [eauto using shown_waste|].
  all: destruct (breaks_a_rule k) eqn:B; [now apply keeps_the_rules in B|]; try easy.
  intros [Black White]%andb_true_iff. destruct K as (? & ? & ?), (x a) eqn:E.
  - apply IH in Black; [easy|]. repeat split; [intros ? [<-|]|..]; auto.
  - apply IH in White; [easy|]. repeat split; [|intros ? [<-|]|]; auto.
Qed.

Theorem corner_lemma : wastes_near_corner.
Proof.
  apply (settled_sound (corner 6) {| is_low := h =? 5; black := []; white := [] |}); [easy|].
  destruct (h =? 5); now vm_compute.
Qed.
End Corner.
