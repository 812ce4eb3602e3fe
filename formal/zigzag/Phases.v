(** * Kinks and their waves

    A line is a column of a wide board without its end rows, or a row of a tall one. Here n strands cross it, and leave
    one cell to spare or two: the kinks. At phase 2 i a kink lies after i strands, and at phase 2 i + 1 within the next.
    From one line to the next its phase falls by one, or jumps from an even value to one that is even and no lower. With
    three strands and one kink:
<<
      phase  6 5 4 3 2 1 0 6 5
             o o o o o o . o o
             . . . . . o o . .
             o o o o . . . o o
             . . . o o o o . .
             o o . . . . . o o
             . o o o o o o . o
>>
    Two kinks fall together, and the second jumps two lines before the first: (2, 2), (1, 8), (0, 7), (6, 6).
    Where there is only one, we let a second rest after the last strand. New. *)

From Hex Require Export Sums.

Definition phases : Type := Z * Z.

(** The first and the last cell of strand [k]. Strands count from 1, and cells from 0. *)
Definition passed (p : phases) (m : Z) : Z := Z.b2z (fst p <=? m) + Z.b2z (snd p <=? m).
Definition low (p : phases) (k : Z) : Z := 2 * k - 2 + passed p (2 * k - 2).
Definition high (p : phases) (k : Z) : Z := 2 * k - 2 + passed p (2 * k - 1).

Definition moves (p q : Z) : Prop := q = p - 1 \/ p mod 2 = 0 /\ q mod 2 = 0 /\ p <= q.
Definition follows (p q : phases) : Prop :=
  moves (fst p) (fst q) /\ moves (snd p) (snd q) /\ fst p <= snd p /\ fst q <= Z.min (snd p) (snd q).
Definition odds (p : phases) : Z := fst p mod 2 + snd p mod 2.

Lemma test_spec a b : Z.b2z (a <=? b) = 1 /\ a <= b \/ Z.b2z (a <=? b) = 0 /\ b < a.
Proof. destruct (Z.leb_spec a b); cbn; lia. Qed.

Ltac by_kinks :=
  unfold low, high, passed, follows, moves, odds in *; cbn [fst snd] in *;
  repeat match goal with
         | |- context [Z.b2z (?a <=? ?b)] => generalize (test_spec a b); generalize (Z.b2z (a <=? b)); intros ? ?
         end; lia.

Lemma in_order p k l : low p k <= high p k /\ (k < l -> high p k + 2 <= low p l).
Proof. by_kinks. Qed.

Lemma one_cell p k : odds p = 0 -> high p k = low p k.
Proof. by_kinks. Qed.

(** A strand goes straight on, or takes a step back where it has one cell on both lines. *)
Lemma goes_on p q k : follows p q ->
  low q k = high p k \/ low q k = high p k - 1 /\ low p k = high p k /\ low q k = high q k.
Proof. by_kinks. Qed.

(** Cells of two lines touch only where a strand goes on. *)
Lemma contact p q k l y y' : follows p q -> low p k <= y <= high p k -> low q l <= y' <= high q l -> y - 1 <= y' <= y ->
  k = l /\ y = high p k /\ y' = low q k.
Proof.
  intros F. assert (l < k -> high q l + 2 <= low p k) by by_kinks.
  pose proof (goes_on p q k F). pose proof (in_order q k l). intros. assert (k = l) as <- by lia. lia.
Qed.

Lemma all_strands n p : 0 <= fst p <= 2 * n -> 0 <= snd p <= 2 * n ->
  sum n (fun k => high p k - low p k + 1) = n + odds p.
Proof.
  assert (Within : forall m, 0 <= m <= 2 * n ->
    sum n (fun k => Z.b2z (m <=? 2 * k - 1) - Z.b2z (m <=? 2 * k - 2)) = m mod 2).
  { intros m ?. destruct (Z.eq_dec (m mod 2) 0) as [E|]; [rewrite E;
      apply sum_zero|rewrite (sum_single _ _ (m / 2 + 1))];
      intros; by_kinks. }
  intros A B. replace (n + _) with (sum n (fun _ => 1) + odds p) by (rewrite sum_constant; lia).
  unfold odds. rewrite <- (Within _ A), <- (Within _ B), <- !sum_add. apply sum_ext. intros. unfold high, low, passed.
  ring.
Qed.

Section Swells.
Variables (has_two : bool) (n : Z).
Notation second := (Z.b2z has_two).

Definition is_valid (p : phases) : Prop := 0 <= fst p <= snd p /\ snd p <= 2 * n /\ (second = 0 -> snd p = 2 * n).

(** All kinks have this phase. *)
Definition level (p : Z) : phases := (p, if has_two then p else 2 * n).

(** So many [steps] lead from the [first] phases to the [last], and meet so many [odd] ones. *)
Record swell (first last : phases) (steps odd : Z) (at_ : Z -> phases) : Prop := {
  swell_steps : 0 <= steps;
  swell_first : at_ 0 = first;
  swell_last : at_ steps = last;
  swell_valid : forall s, 0 <= s <= steps -> is_valid (at_ s);
  swell_follows : forall s, 0 <= s < steps -> follows (at_ s) (at_ (s + 1));
  swell_odd : sum steps (fun s => odds (at_ s)) = odd;
}.

Definition swells (first last : phases) (steps odd : Z) : Prop := exists at_, swell first last steps odd at_.

Ltac by_levels := unfold is_valid, level, follows, moves, odds in *; destruct has_two; cbn [fst snd Z.b2z] in *; lia.

Lemma swells_cast i p k o p' k' o' : swells i p k o -> p = p' -> k = k' -> o = o' -> swells i p' k' o'.
Proof. now intros ? <- <- <-. Qed.

Lemma swells_none p : is_valid p -> swells p p 0 0.
Proof. exists (fun _ => p). constructor; try easy. lia. Qed.

Lemma swells_step i p q k o : swells i p k o -> follows p q -> is_valid q -> swells i q (k + 1) (o + odds q).
Proof.
  intros [at_ [? ? ? Valid Follows <-]] ? ?. exists (fun s => if s <=? k then at_ s else q).
  assert (Old : forall s, s <= k -> (if s <=? k then at_ s else q) = at_ s) by now intros s ->%Z.leb_le.
  assert (New : (if k + 1 <=? k then at_ (k + 1) else q) = q) by (destruct (Z.leb_spec (k + 1) k); easy || lia).
  constructor; [lia|now rewrite Old|easy|..].
  - intros s ?. destruct (Z.leb_spec s k); [apply Valid; lia|easy].
  - intros s ?. destruct (Z.eq_dec s k) as [->|]; [rewrite New, Old by lia; now subst|].
    rewrite !Old by lia. apply Follows. lia.
  - rewrite sum_next, New by easy. f_equal. apply sum_ext. intros. now rewrite Old by lia.
Qed.

Lemma swells_fall a i k o d : swells a (level (2 * i)) k o -> i <= n -> 0 <= d -> d <= i ->
  swells a (level (2 * (i - d))) (k + 2 * d) (o + d * (1 + second)).
Proof.
  intros S ? D. pattern d. revert d D. apply from; [intros; apply (swells_cast _ _ _ _ _ _ _ S); f_equal; lia|].
  intros d ? IH ?. specialize (IH ltac:(lia)). clear S.
  apply (swells_step _ _ (level (2 * (i - d) - 1))),
    (swells_step _ _ (level (2 * (i - (d + 1))))) in IH; try (clear IH; by_levels).
  apply (swells_cast _ _ _ _ _ _ _ IH); [easy|clear IH; by_levels..].
Qed.

(** The lines of a bare jump from the phase [2 i] to [2 j]. It takes one step, or with two kinks three. *)
Definition level_jump (i j s : Z) : phases :=
  if s <=? 0 then level (2 * i) else if 1 + 2 * second <=? s then level (2 * j)
  else (2 * i - s, 2 * j + 3 - s).

Lemma level_swell i j : second <= i <= j -> j + second <= n ->
  swell (level (2 * i)) (level (2 * j)) (1 + 2 * second) (2 * second) (level_jump i j).
Proof.
  intros. unfold level_jump. constructor; [by_levels|easy|now destruct has_two|..].
  1, 2: intros s ?; repeat match goal with |- context [?a <=? ?b] => destruct (Z.leb_spec a b) end; by_levels.
  rewrite sum_last by by_levels. unfold level. destruct has_two; cbn [Z.b2z].
  - rewrite (sum_last (_ - 1)), (sum_last (_ - 1 - 1)), sum_empty by easy.
    cbv -[Z.modulo Z.mul Z.add Z.sub]. change (1 + 2 * 1) with 3. change (3 - 1) with 2. change (2 - 1) with 1.
    cbv beta iota. lia.
  - rewrite sum_empty by easy. cbv -[Z.modulo Z.mul Z.add Z.sub]. change (1 + 2 * 0) with 1. cbv beta iota. lia.
Qed.

Lemma swells_append a p last k o steps odd at_ : swells a p k o -> swell p last steps odd at_ ->
  swells a last (k + steps) (o + odd).
Proof.
  intros S [Steps First <- Valid Follows <-].
  enough (E : forall s, 0 <= s -> s <= steps -> swells a (at_ s) (k + s) (o + sum s (fun t => odds (at_ t))))
    by now apply E.
  refine (from 0 _ _ _); [now rewrite First, sum_empty, !Z.add_0_r|]. intros s ? IH ?.
  rewrite sum_next, !Z.add_assoc by easy. apply (swells_step _ (at_ s)); auto with zarith.
Qed.

(** One wave: a fall, a jump, and a fall, with [2 d] lines more than the bare jump. *)
Lemma swells_wave a i j k o d : swells a (level (2 * i)) k o -> second <= i <= j -> j + second <= n ->
  0 <= d <= n - 2 * second - (j - i) ->
  swells a (level (2 * j)) (k + 2 * d + 1 + 2 * second) (o + d * (1 + second) + 2 * second).
Proof.
  intros S ? ? ?. pose proof (b2z_range has_two). set (fall := Z.min d (i - second)).
  apply (swells_fall _ _ _ _ fall) in S; try lia.
  eapply swells_append in S; [|apply (level_swell _ (j + d - fall)); lia].
  apply (swells_fall _ _ _ _ (d - fall)) in S; try lia.
  apply (swells_cast _ _ _ _ _ _ _ S); [f_equal|..]; lia.
Qed.

(** [q] waves reach as far as [q] of the longest. *)
Lemma level_waves i j q : second <= i <= j -> j + second <= n -> 1 <= q -> forall d,
  0 <= d <= q * (n - 2 * second) - (j - i) ->
  swells (level (2 * i)) (level (2 * j)) (2 * d + q * (1 + 2 * second)) (d * (1 + second) + 2 * q * second).
Proof.
  intros ? ? Q. pose proof (b2z_range has_two). pattern q. revert q Q. apply from.
  - intros. eapply swells_cast; [apply (swells_wave _ i j _ _ d (swells_none (level (2 * i)) ltac:(by_levels)))|
      easy|..]; lia.
  - intros q ? IH d ?. set (last := Z.min d (n - 2 * second)). assert (j - i <= q * (n - 2 * second)) by nia.
    eapply swells_cast; [apply (swells_wave _ j j _ _ last (IH (d - last) ltac:(lia)))|easy|..]; lia.
Qed.
(** ** Two kinks that keep apart

    Their phases differ by [gap - 1] before the jump, and by [land - 1] after it. The second jumps one line before the
    first: (1, 4), (0, 18), (14, 17), (13, 16). *)

Definition apart_jump (gap land i j s : Z) : phases :=
  if s <=? 0 then (2 * i - 1, 2 * i - 2 + gap) else if s <=? 1 then (2 * i - 2, 2 * j + 2)
  else (2 * j + 4 - land - s, 2 * j + 3 - s).

Section Apart.
Hypothesis Two : has_two = true.

Ltac by_phases := unfold is_valid, follows, moves, odds; rewrite ?Two; cbn [fst snd Z.b2z]; lia.

Lemma apart_swell gap land i j : gap = 2 \/ gap = 4 -> land = 2 \/ land = 4 -> 1 <= i <= j -> 2 <= j < n ->
  swell (2 * i - 1, 2 * i - 2 + gap) (2 * j + 1 - land, 2 * j) 3 2 (apart_jump gap land i j).
Proof.
  intros. unfold apart_jump. constructor; [easy|easy|cbn [Z.leb Z.compare Pos.compare Pos.compare_cont]; f_equal;
    ring|..].
  1, 2: intros s ?; repeat match goal with |- context [?a <=? ?b] => destruct (Z.leb_spec a b) end; by_phases.
  rewrite (sum_next 2), (sum_next 1), (sum_next 0), sum_empty by easy.
  repeat match goal with |- context [?a <=? ?b] => destruct (Z.leb_spec a b); try (exfalso; lia) end. by_phases.
Qed.

Lemma apart_fall a p q k o d : swells a (p, q) k o -> p < q <= 2 * n -> (q - p) mod 2 = 1 -> 0 <= d -> d <= p ->
  swells a (p - d, q - d) (k + d) (o + d).
Proof.
  intros S ? ?. revert d. refine (from 0 _ _ _); [now rewrite !Z.sub_0_r, !Z.add_0_r|]. intros d ? IH ?.
  eapply swells_cast; [apply (swells_step _ _ (p - (d + 1), q - (d + 1)) _ _ (IH ltac:(lia)))|easy|..]; by_phases.
Qed.

Lemma apart_wave a gap land i j k o d : swells a (2 * i - 1, 2 * i - 2 + gap) k o ->
  gap = 2 \/ gap = 4 -> land = 2 \/ land = 4 -> 1 <= i <= j -> 2 <= j < n -> 0 <= d <= n - 2 - (j - i) ->
  swells a (2 * j + 1 - land, 2 * j) (k + 2 * d + 3) (o + 2 * d + 2).
Proof.
  intros S ? ? ? ? ?. set (fall := Z.min d (i - 1)). apply (apart_fall _ _ _ _ _ (2 * fall)) in S; try lia.
  replace (_ - 2 * fall, _) with (2 * (i - fall) - 1, 2 * (i - fall) - 2 + gap) in S by (f_equal; ring).
  eapply swells_append in S; [|apply (apart_swell gap land _ (j + d - fall)); lia].
  apply (apart_fall _ _ _ _ _ (2 * (d - fall))) in S; try lia. apply (swells_cast _ _ _ _ _ _ _ S); [f_equal|..]; lia.
Qed.

(** Between two waves the kinks keep as close as they can. *)
Lemma apart_waves gap i j q : gap = 2 \/ gap = 4 -> 1 <= i <= j -> 2 <= j < n -> 1 <= q ->
  forall land d, land = 2 \/ land = 4 -> 0 <= d <= q * (n - 2) - (j - i) ->
  swells (2 * i - 1, 2 * i - 2 + gap) (2 * j + 1 - land, 2 * j) (2 * d + 3 * q) (2 * d + 2 * q).
Proof.
  intros ? ? ? Q. pattern q. revert q Q. apply from.
  - intros. eapply swells_cast; [apply (apart_wave _ gap land i j _ _ d (swells_none (2 * i - 1,
      2 * i - 2 + gap) ltac:(by_phases)))|easy|..]; lia.
  - intros q ? IH land d ? ?. set (last := Z.min d (n - 2)). assert (j - i <= q * (n - 2)) by nia.
    specialize (IH 2 (d - last) ltac:(auto) ltac:(lia)).
    replace (2 * j + 1 - 2, 2 * j) with (2 * j - 1, 2 * j - 2 + 2) in IH by (f_equal; ring).
    eapply swells_cast; [apply (apart_wave _ 2 land j j _ _ last IH)|easy|..]; lia.
Qed.
End Apart.

(** ** Either kind of jump *)

Definition jump (gap i j : Z) : Z -> phases := if gap =? 0 then level_jump i j else apart_jump gap 4 i j.
Definition can_jump (gap i j : Z) : Prop :=
  second <= i <= j /\ j + second <= n /\ (gap = 0 \/ second = 1 /\ 2 <= j /\ (gap = 2 \/ gap = 4)).

(** [q] waves can take the place of the jump, and reach as far as [q] of the longest. *)
Theorem waves gap i j : can_jump gap i j -> exists first last,
  swell first last (1 + 2 * second) (2 * second) (jump gap i j) /\
  forall q d, 1 <= q -> 0 <= d <= q * (n - 2 * second) - (j - i) ->
    swells first last (2 * d + q * (1 + 2 * second)) (d * (1 + second) + 2 * q * second).
Proof.
  unfold jump. intros (? & ? & [->|(One & ? & ?)]);
    [do 2 eexists; split; [now apply level_swell|intros; now apply level_waves]|].
  assert (Two : has_two = true) by now destruct has_two. rewrite One in *. destruct (Z.eqb_spec gap 0); [lia|].
  do 2 eexists. split; [apply (apart_swell Two); lia|]. intros q d ? ?.
  eapply swells_cast; [apply (apart_waves Two gap i j q) with (land := 4) (d := d)|easy|..]; lia.
Qed.
End Swells.
