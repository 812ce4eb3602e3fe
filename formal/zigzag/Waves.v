(** * Waves of any length

    A line is a column of a wide board without its end rows, or a row of a tall one. Here it has 2 n cells, and n
    strands cross it. That leaves one cell to spare, the kink. At phase 2 i it lies before strand i, counted from 0,
    and at phase 2 i + 1 within it. From one line to the next the phase falls by one, or jumps from an even value to
    one that is even and no lower. With three strands:
<<
      phase  6 5 4 3 2 1 0 6 5
             o o o o o o . o o
             . . . . . o o . .
             o o o o . . . o o
             . . . o o o o . .
             o o . . . . . o o
             . o o o o o o . o
>>
    Wherever a path has a jump, any lines that lead from the one phase to the other can be put in between. New. *)

From Hex Require Export Subdivide.

(** ** Sequences of phases *)

Definition follows (p q : Z) : Prop := q = p - 1 \/ p mod 2 = 0 /\ q mod 2 = 0 /\ p <= q.

(** [steps] steps lead from phase [first] to phase [last], and so many of them end in an odd phase. *)
Record swell (n first last steps odd : Z) (phase : Z -> Z) : Prop := {
  swell_steps : 0 <= steps;
  swell_first : phase 0 = first;
  swell_last : phase steps = last;
  swell_follows : forall s, 0 <= s < steps -> follows (phase s) (phase (s + 1)) /\ 0 <= phase (s + 1) <= 2 * n;
  swell_odd : sum steps (fun s => phase s mod 2) = odd;
}.

Definition swells (n first last steps odd : Z) : Prop := exists phase, swell n first last steps odd phase.

Lemma swells_cast n a p k o p' k' o' : swells n a p k o -> p = p' -> k = k' -> o = o' -> swells n a p' k' o'.
Proof. now intros ? <- <- <-. Qed.

Lemma swells_none n p : swells n p p 0 0.
Proof. exists (fun _ => p). constructor; try lia. now apply sum_empty. Qed.

Lemma swells_step n a p q k o : swells n a p k o -> follows p q -> 0 <= q <= 2 * n ->
  swells n a q (k + 1) (o + q mod 2).
Proof.
  intros [phase [? ? ? Follows <-]] ? ?. exists (fun s => if s <=? k then phase s else q).
  assert (Old : forall s, s <= k -> (if s <=? k then phase s else q) = phase s) by now intros s ->%Z.leb_le.
  assert (New : (if k + 1 <=? k then phase (k + 1) else q) = q) by (destruct (Z.leb_spec (k + 1) k); lia).
  constructor; [lia|now rewrite Old|easy| |].
  - intros s ?. destruct (Z.eq_dec s k) as [->|]; [rewrite New, Old by lia; now subst|].
    rewrite !Old by lia. apply Follows. lia.
  - rewrite sum_next, New by easy. f_equal. apply sum_ext. intros. rewrite Old; lia.
Qed.

Lemma swells_fall n a i k o d : swells n a (2 * i) k o -> i <= n -> 0 <= d -> d <= i ->
  swells n a (2 * (i - d)) (k + 2 * d) (o + d).
Proof.
  intros S ? D. pattern d. revert d D. apply from; [intros; apply (swells_cast _ _ _ _ _ _ _ _ S); lia|].
  intros d ? IH ?. specialize (IH ltac:(lia)).
  apply (swells_step _ _ _ (2 * (i - d) - 1)), (swells_step _ _ _ (2 * (i - d) - 2)) in IH; try (unfold follows; lia).
  apply (swells_cast _ _ _ _ _ _ _ _ IH); lia.
Qed.

(** One wave: a fall, a jump, and a fall, with [2 d] lines more than the bare jump. *)
Lemma swells_wave n a i j k o d : swells n a (2 * i) k o -> 0 <= i <= j -> j <= n -> 0 <= d <= n - (j - i) ->
  swells n a (2 * j) (k + 2 * d + 1) (o + d).
Proof.
  intros S ? ? ?. set (fall := Z.min d i). apply (swells_fall _ _ _ _ _ fall) in S; try lia.
  apply (swells_step _ _ _ (2 * (j + d - fall))), (swells_fall _ _ _ _ _ (d - fall)) in S; try (unfold follows; lia).
  apply (swells_cast _ _ _ _ _ _ _ _ S); lia.
Qed.

(** [q] waves reach as far as [q] of the longest. *)
Theorem waves n i j q : 0 <= i <= j -> j <= n -> 1 <= q -> forall d, 0 <= d <= q * n - (j - i) ->
  swells n (2 * i) (2 * j) (2 * d + q) d.
Proof.
  intros ? ? Q. pattern q. revert q Q. apply from.
  - intros. eapply swells_cast; [apply (swells_wave n _ i j _ _ d (swells_none _ _))|..]; lia.
  - intros q ? IH d ?. set (last := Z.min d n). assert (j - i <= q * n) by nia.
    eapply swells_cast; [apply (swells_wave n _ j j _ _ last (IH (d - last) ltac:(lia)))|..]; lia.
Qed.

(** ** Lines on a board *)

Section Lines.
Variable is_tall : bool.

(** Cell [y] of a line is counted from 0. *)
Definition cell_of (line y : Z) : cell := if is_tall then (y + 1, line) else (line, y + 2).
Definition line (v : cell) : Z := if is_tall then snd v else fst v.
Definition spot (v : cell) : Z := if is_tall then fst v - 1 else snd v - 2.

Lemma line_of l y : line (cell_of l y) = l.
Proof. unfold line, cell_of. now destruct is_tall. Qed.

Lemma spot_of l y : spot (cell_of l y) = y.
Proof. unfold spot, cell_of. destruct is_tall; cbn [fst snd]; lia. Qed.

Lemma same_place u v : u = v <-> line u = line v /\ spot u = spot v.
Proof. rewrite same_cell. unfold line, spot. destruct is_tall; lia. Qed.

Lemma near_places u v : near u v <->
  -1 <= line u - line v <= 1 /\ -1 <= spot u - spot v <= 1 /\ -1 <= line u + spot u - line v - spot v <= 1.
Proof. unfold near, line, spot. destruct is_tall; lia. Qed.

(** Strand [i], counted from 1, holds cell [y] of a line with the phase [p]. *)
Definition on_strand (p i y : Z) : Prop := y = 2 * i - 2 /\ 2 * i - 2 < p \/ y = 2 * i - 1 /\ p <= 2 * i - 1.
(** The cell by which it leaves that line. *)
Definition way_on (p i : Z) : Z := if p <=? 2 * i - 1 then 2 * i - 1 else 2 * i - 2.

Lemma way_on_spec p i : way_on p i = 2 * i - 1 /\ p <= 2 * i - 1 \/ way_on p i = 2 * i - 2 /\ 2 * i - 1 < p.
Proof. unfold way_on. destruct (Z.leb_spec p (2 * i - 1)); lia. Qed.

(** Line [l] holds just the [n] strands, with the kink at the phase [2 i]. *)
Definition lined (n : Z) (stones : cell -> Prop) (l i : Z) : Prop := forall v, line v = l ->
  stones v <-> 0 <= spot v < 2 * n /\ (spot v mod 2 = 0 <-> spot v < 2 * i).

Section Insert.
(** The swell takes the place of the jump from line [c] to the next. *)
Variables (n i j c steps odd : Z) (phase : Z -> Z) (stones : cell -> Prop).
Hypothesis Swell : swell n (2 * i) (2 * j) steps odd phase.
Hypothesis Jump : i <= j.
Hypothesis Longer : 2 <= steps.
Hypothesis Before : lined n stones c i.
Hypothesis After : lined n stones (c + 1) j.

Definition moved (v : cell) : cell := cell_of (if line v <=? c then line v else line v + steps - 1) (spot v).

Lemma moved_spec v : spot (moved v) = spot v /\
  (line v <= c /\ line (moved v) = line v \/ c < line v /\ line (moved v) = line v + steps - 1).
Proof. unfold moved. rewrite line_of, spot_of. destruct (Z.leb_spec (line v) c); lia. Qed.

Definition strand_to (last k : Z) (v : cell) : Prop :=
  exists s, 0 <= s <= last /\ line v = c + s /\ on_strand (phase s) k (spot v).

Ltac places := rewrite ?touch_near, ?near_places, ?same_place, ?line_of, ?spot_of in *.

Lemma strand_course k s : 0 <= s -> s <= steps ->
  course (strand_to s k) (cell_of (c + s) (way_on (phase s) k)) (cell_of c (way_on (2 * i) k))
         (1 + s + sum s (fun t => Z.b2z (phase t =? 2 * k - 1))).
Proof.
  destruct Swell as [_ First _ Follows _]. clear Swell Jump Longer Before After. intros S. pattern s. revert s S.
  apply from.
  - intros _. rewrite First, Z.add_0_r, sum_empty by easy.
    eapply course_cast; [apply course_single| |reflexivity..]. intros v ->. exists 0. places.
    pose proof (way_on_spec (2 * i) k). unfold on_strand. lia.
  - intros s ? IH ?. specialize (IH ltac:(lia)). destruct (Follows s) as [F _]; [lia|]. rewrite sum_next by easy.
    pose proof (way_on_spec (phase s) k) as A. pose proof (way_on_spec (phase (s + 1)) k) as B.
    assert (Old : forall v, strand_to s k v -> line v < c + s \/ line v = c + s /\ on_strand (phase s) k (spot v)).
    { intros v (t & ? & ? & ?). destruct (Z.eq_dec t s) as [->|]; [auto|lia]. }
    assert (Grown : forall v, strand_to s k v -> strand_to (s + 1) k v)
      by (intros v (t & ? & ?); exists t; split; [lia|easy]).
    unfold follows, on_strand in F, Old. destruct (Z.eqb_spec (phase (s + 1)) (2 * k - 1)); cbn [Z.b2z].
    + apply (course_cons _ (cell_of (c + (s + 1)) (2 * k - 2))),
        (course_cons _ (cell_of (c + (s + 1)) (2 * k - 1))) in IH.
      * apply (course_cast _ _ _ _ _ _ _ _ IH); [|f_equal; lia|easy|lia].
        intros v [->|[->|]]; auto; exists (s + 1); places; unfold on_strand; lia.
      * places. lia.
      * intros v [|?%Old]; [easy|]. places. lia.
      * places. lia.
      * intros v ?%Old. places. lia.
    + apply (course_cons _ (cell_of (c + (s + 1)) (way_on (phase (s + 1)) k))) in IH.
      * apply (course_cast _ _ _ _ _ _ _ _ IH); [|easy|easy|lia].
        intros v [->|]; auto. exists (s + 1). places. unfold on_strand. lia.
      * places. lia.
      * intros v ?%Old. places. lia.
Qed.

(** The phase never falls by more than one, so a strand never comes near the next. *)
Lemma strands_apart k l u v : strand_to steps k u -> strand_to steps l v -> near u v -> k = l.
Proof.
  intros (s & ? & ? & U) (t & ? & ? & V) Near. pose proof (swell_follows _ _ _ _ _ _ Swell) as F.
  clear Swell Before After. unfold on_strand, follows in *. places.
  assert (Cases : t = s \/ t = s + 1 \/ s = t + 1) by lia.
  destruct Cases as [->|[-> | ->]]; [|specialize (F s)|specialize (F t)]; lia.
Qed.

(** A stone of line [c] or of the next is the end of a strand. *)
Lemma an_end l m v : lined n stones l m -> stones v -> line v = l -> exists k, 1 <= k <= n /\ spot v = way_on (2 * m) k.
Proof.
  intros L V E. apply (L v E) in V. exists (spot v / 2 + 1). pose proof (way_on_spec (2 * m) (spot v / 2 + 1)).
  clear - V H. lia.
Qed.

Lemma end_stone l m k : lined n stones l m -> 1 <= k <= n -> stones (cell_of l (way_on (2 * m) k)).
Proof. intros L K. apply L; places; [easy|]. pose proof (way_on_spec (2 * m) k). clear - K H. lia. Qed.

Lemma odd_phases : sum n (fun k => sum steps (fun s => Z.b2z (phase s =? 2 * k - 1))) = odd.
Proof.
  destruct Swell as [_ _ _ Follows <-]. rewrite sum_swap. apply sum_ext. intros s S.
  destruct (Follows (s - 1)) as [_ Range]; [lia|]. rewrite Z.sub_add in Range. clear - Range.
  destruct (Z.eq_dec (phase s mod 2) 0) as [E|]; [rewrite E; apply sum_zero|rewrite (sum_single _ _ (phase s / 2 + 1))];
    intros; try lia; destruct (phase s =? _) eqn:Is; rewrite ?Z.eqb_eq, ?Z.eqb_neq in Is; cbn [Z.b2z]; lia.
Qed.

Theorem with_waves a z k : 0 <= n -> traced stones a z k ->
  course (fun v => (exists u, stones u /\ v = moved u) \/ c <= line v <= c + steps /\ 0 <= spot v < 2 * n)
         (moved a) (moved z) (k + n * (steps - 1) + odd).
Proof.
  intros N Path. pose proof Swell as [_ First Last _ _].
  set (near_end := fun k => cell_of c (way_on (2 * i) k)). set (far_end := fun k => cell_of (c + 1) (way_on (2 * j) k)).
  assert (Near_end : forall k, moved (near_end k) = near_end k).
  { intros m. pose proof (moved_spec (near_end m)). unfold near_end in *. places. lia. }
  assert (Far_end : forall k, moved (far_end k) = cell_of (c + steps) (way_on (2 * j) k)).
  { intros m. pose proof (moved_spec (far_end m)). unfold far_end in *. places. lia. }
  eapply course_cast; [apply (subdivide stones moved n near_end far_end (strand_to steps)
    (fun k => steps - 1 + sum steps (fun s => Z.b2z (phase s =? 2 * k - 1)))) with (8 := Path)| |easy..|]; clear Path.
  - intros m _. pose proof (way_on_spec (2 * i) m). pose proof (way_on_spec (2 * j) m). unfold near_end, far_end.
    places. lia.
  - intros m _. rewrite Near_end, Far_end. unfold near_end. places. lia.
  - intros m _. rewrite Near_end, Far_end, <- Last. apply course_rev.
    eapply course_cast; [apply (strand_course m steps); lia|easy..|lia].
  - intros u v. pose proof (moved_spec u). pose proof (moved_spec v). places. lia.
  - assert (Across : forall u v, stones u -> stones v -> near u v -> line u = c -> line v = c + 1 ->
                     exists m, 1 <= m <= n /\ u = near_end m /\ v = far_end m).
    { intros u v U V Near Lu Lv. destruct (an_end _ _ u Before U Lu) as (m & ? & ?),
        (an_end _ _ v After V Lv) as (l & ? & ?).
      pose proof (way_on_spec (2 * i) m). pose proof (way_on_spec (2 * j) l). exists m.
      assert (l = m) as -> by (places; lia). unfold near_end, far_end. places. lia. }
    intros u v U V T. pose proof (touch_is_near _ _ T) as Near.
    assert (Cases : line u = c /\ line v = c + 1 \/ line v = c /\ line u = c + 1 \/ (line u <= c <-> line v <= c))
      by (clear - Near; places; lia).
    destruct Cases as [[]|[[]|]].
    + destruct (Across u v) as (m & ? & ?); eauto.
    + destruct (Across v u) as (m & ? & ? & ?); eauto 7 using near_sym.
    + left. pose proof (moved_spec u). pose proof (moved_spec v). clear Across Near. places. lia.
  - exact strands_apart.
  - intros m u v _ U V Near. pose proof (moved_spec v) as Moved.
    assert (Ends : forall l s, s = 0 \/ s = steps -> line (moved v) = c + s -> spot v = way_on (phase s) l -> l = m).
    { intros l s ? ? ?. symmetry. apply (strands_apart _ _ u (moved v)); try easy. exists s.
      pose proof (way_on_spec (phase s) l). unfold on_strand. lia. }
    destruct (Z.eq_dec (line v) c) as [E|]; [|destruct (Z.eq_dec (line v) (c + 1)) as [E|]].
    + destruct (an_end _ _ v Before V E) as (l & _ & L). rewrite <- (Ends l 0) by (rewrite ?First; lia).
      do 2 right. left. unfold near_end. places. lia.
    + destruct (an_end _ _ v After V E) as (l & _ & L). rewrite <- (Ends l steps) by (rewrite ?Last; lia).
      do 3 right. unfold far_end. places. lia.
    + destruct U as (s & ? & ? & On). rewrite Near_end, Far_end. clear Ends Near_end Far_end.
      assert (Cases : s = 0 \/ s = steps) by (places; lia). unfold on_strand, near_end in *.
      pose proof (way_on_spec (2 * i) m). pose proof (way_on_spec (2 * j) m).
      destruct Cases as [-> | ->]; [left|right; left]; rewrite same_place, line_of, spot_of; lia.
  - intros m M. split; now apply end_stone.
  - intros v [|(m & ? & s & ? & ? & ?)]; [auto|right]. unfold on_strand in *. lia.
  - rewrite sum_add, odd_phases, sum_constant by easy. ring.
Qed.
End Insert.
End Lines.
