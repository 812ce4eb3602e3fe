(** * The half turn

    Turning the board half way round keeps the rules, and exchanges the two kinds of triangle.
    Paper: "the symmetric argument" for region B, in the first lemma of section 2.5. *)

From Hex Require Export Waste.

Section HalfTurn.
Variables (w h : Z) (x : position).

Definition opposite (a : cell) : cell := (w + 1 - fst a, h + 1 - snd a).
Definition turned : position := fun a => x (opposite a).

Lemma opposite_touch a b : touch a b -> touch (opposite a) (opposite b).
Proof. rewrite !touch_near, !same_cell. unfold near. cbn [opposite fst snd]. lia. Qed.

Lemma turned_stone c r c' r' : c + c' = w + 1 -> r + r' = h + 1 -> stone turned c r = stone x c' r'.
Proof. intros. unfold stone, turned, opposite. cbn [fst snd]. do 3 f_equal; lia. Qed.

Lemma turned_down r c : down turned r c = up x (h - r) (w + 1 + 1 - c).
Proof.
  unfold down, up, waste.
  rewrite (turned_stone (c - 1) r (w + 1 + 1 - c) (h - r + 1)), (turned_stone c r (w + 1 + 1 - c - 1) (h - r + 1)),
    (turned_stone (c - 1) (r + 1) (w + 1 + 1 - c) (h - r)) by lia. ring.
Qed.

Lemma turned_up r c : up turned r c = down x (h - r) (w + 1 + 1 - c).
Proof.
  unfold down, up, waste.
  rewrite (turned_stone c r (w + 1 + 1 - c - 1) (h - r + 1)), (turned_stone (c - 1) (r + 1) (w + 1 + 1 - c) (h - r)),
    (turned_stone c (r + 1) (w + 1 + 1 - c - 1) (h - r)) by lia. ring.
Qed.

Lemma turned_row r r' : 0 <= w -> r + r' = h + 1 -> in_row turned w r = in_row x w r'.
Proof.
  intros. unfold in_row. rewrite <- (sum_reverse w (fun c => stone x c r')) by easy.
  apply sum_ext. intros. apply turned_stone; lia.
Qed.

Lemma turned_stones : 0 <= w -> 0 <= h -> stones turned w h = stones x w h.
Proof.
  intros. unfold stones. rewrite <- (sum_reverse h (in_row x w)) by easy. apply sum_ext. intros. apply turned_row; lia.
Qed.

Theorem turned_rules : 0 <= w -> rules w h x -> rules w h turned.
Proof.
  intros W R. constructor.
  - intros c r I%(rule_board _ _ _ R). cbn [fst snd] in I. lia.
  - intros [c r] I%(rule_degree _ _ _ R). cbn [count neighbours opposite row fst snd] in *.
    repeat change (Z.b2z (turned (?c, ?r))) with (stone turned c r).
    repeat change (Z.b2z (x (?c, ?r))) with (stone x c r) in I.
    set (c' := w + 1 - c) in *. set (r' := h + 1 - r) in *.
    rewrite (turned_stone c (r - 1) c' (r' + 1)), (turned_stone (c + 1) (r - 1) (c' - 1) (r' + 1)),
      (turned_stone (c - 1) r (c' + 1) r'), (turned_stone (c + 1) r (c' - 1) r'),
      (turned_stone (c - 1) (r + 1) (c' + 1) (r' - 1)), (turned_stone c (r + 1) c' (r' - 1)) by lia.
    unfold degree in *.
    destruct (Z.eqb_spec r 1), (Z.eqb_spec r h), (Z.eqb_spec r' 1), (Z.eqb_spec r' h); cbn [Z.b2z] in *; lia.
  - rewrite (turned_row 1 h) by lia. apply R.
  - rewrite (turned_row h 1) by lia. apply R.
  - intros. apply (rule_triangle _ _ _ R); now apply opposite_touch.
Qed.
End HalfTurn.
