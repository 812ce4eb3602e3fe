(** * The three frames

    Each frame turns a winning path of k stones on w x h into one of k + 4 (w + h) + 30 stones on
    (w + 8) x (h + 8), which fits the same frame again. Paper: the figure of three constructions in
    section 3, where w = h. The paper does not say which paths fit a frame; [fits] does. *)

From Hex Require Export Routes.

(** From a1, a2 to the far corner; between the obtuse corners; from a1, a2, b2 to an obtuse corner. *)
Inductive frame := Straight | Obtuse | Bent.

Section Frame.
Variable f : frame.

(** A frame replaces the stones before [entry] and after [exit], here on a board with [more] columns and rows. *)
Definition entry (more : Z) : point :=
  match f with Straight => (just 1, just 2) | Obtuse => (w_plus more, just 2) | Bent => (just 2, just 2) end.
Definition exit (more : Z) : point := (match f with Straight => w_plus more | _ => just 1 end, h_plus (more - 1)).

Definition first_stone : point := (match f with Obtuse => w_plus 0 | _ => just 1 end, just 1).
Definition opening : route := match f with Bent => [(SE, just 1); (E, just 1)] | _ => [(SE, just 1)] end.
Definition before : Z := Z.of_nat (length opening).

(** It also needs these cells empty. *)
Definition needs_empty (w h : Z) : list cell :=
  match f with
  | Straight => [(2, 2); (3, 2); (w - 1, h - 1); (w - 2, h - 1)]
  | Obtuse => [(1, 2); (w - 1, 2); (2, h - 1); (w, h - 1)]
  | Bent => [(1, 2); (1, 3); (2, 3); (1, 4); (2, h - 1); (w, h - 1)]
  end.
Definition core (w h : Z) (v : cell) : Prop :=
  1 <= fst v <= w /\ 2 <= snd v <= h - 1 /\ all (fun u => fst u <> fst v \/ snd u <> snd v) (needs_empty w h).

(** The board has a winning path of [k] stones that fits the frame. *)
Definition fits (w h k : Z) : Prop := course (core w h) (cell_at w h (entry 0)) (cell_at w h (exit 0)) (k - before - 1).

(** The same, with its stones from [entry] to [exit]. *)
Definition fits_with (w h k : Z) (stones : cell -> Prop) : Prop :=
  traced stones (cell_at w h (entry 0)) (cell_at w h (exit 0)) (k - before - 1) /\ forall v, stones v -> core w h v.

(** The frame's two bands: from the large board's [entry] to the small one's, and likewise for [exit]. *)
Definition way_in : route :=
  match f with
  | Straight =>
      [(SE, h_plus 5); (E, w_plus 0); (NE, just 1); (E, just 1); (SE, just 1); (E, just 2); (NE, just 1);
       (NW, just 1); (W, just 1); (NW, just 1); (NE, just 1); (NW, h_plus (-1)); (W, w_plus (-2)); (SW, just 1);
       (W, just 1); (SW, just 1)]
  | Obtuse =>
      [(SE, h_plus 1); (SW, just 1); (SE, just 1); (E, just 1); (SE, just 1); (SW, just 1); (W, just 2); (NW, just 1);
       (W, just 1); (SW, just 1); (W, w_plus 0); (NW, h_plus 1); (NE, just 1); (E, just 1); (NE, just 1);
       (E, w_plus (-2)); (SE, just 2)]
  | Bent =>
      [(E, w_plus 6); (SE, h_plus 1); (SW, just 1); (SE, just 1); (E, just 1); (SE, just 1); (SW, just 1);
       (W, just 2); (NW, just 1); (W, just 1); (SW, just 1); (W, w_plus 0); (NW, h_plus (-1)); (NE, just 1);
       (E, just 1); (NE, just 1)]
  end.
Definition way_out : route :=
  match f with
  | Straight =>
      [(NW, h_plus 5); (W, w_plus 0); (SW, just 1); (W, just 1); (NW, just 1); (W, just 2); (SW, just 1);
       (SE, just 1); (E, just 1); (SE, just 1); (SW, just 1); (SE, h_plus (-1)); (E, w_plus (-2)); (NE, just 1);
       (E, just 1); (NE, just 1)]
  | Obtuse =>
      [(NW, h_plus 1); (NE, just 1); (NW, just 1); (W, just 1); (NW, just 1); (NE, just 1); (E, just 2); (SE, just 1);
       (E, just 1); (NE, just 1); (E, w_plus 0); (SE, h_plus 1); (SW, just 1); (W, just 1); (SW, just 1);
       (W, w_plus (-2)); (NW, just 2)]
  | Bent =>
      [(NW, h_plus (-1)); (NE, just 1); (NW, just 1); (W, just 1); (NW, just 1); (NE, just 1); (E, just 2);
       (SE, just 1); (E, just 1); (NE, just 1); (E, w_plus 0); (SE, h_plus (-1)); (SW, just 1); (W, just 1);
       (SW, just 1); (W, w_plus (-2)); (NW, just 2)]
  end.

Definition bands : list leg := laid (exit 8) way_out ++ laid (entry 8) way_in ++ [].
Definition in_frame (w h : Z) (stones : cell -> Prop) : cell -> Prop :=
  with_legs w h (fun v => stones (shift (Z.opp 4) v)) bands.
End Frame.

Ltac linear :=
  cbv [core on_board column row near shift all needs_empty] in *; rewrite ?same_cell; cbn [fst snd] in *; lia.

(** Makes the course of [C] fit that of the goal. *)
Ltac cast C :=
  apply (course_cast _ _ _ _ _ _ _ _ C); [easy|cbv -[Z.add Z.mul Z.of_nat]; f_equal; ring..|].

Theorem fits_reached f w h k : (6 <= w)%nat -> (6 <= h)%nat -> fits f (Z.of_nat w) (Z.of_nat h) k -> reached w h k.
Proof.
  intros ? ? F. set (last := (fst (exit f 0), h_plus 0)).
  set (at_ := cell_at (Z.of_nat w) (Z.of_nat h)).
  apply (course_reached w h (fun v => on_board w h v /\ (row v = 1 <-> v = at_ (first_stone f)) /\
                                      (row v = Z.of_nat h <-> v = at_ last)) (at_ (first_stone f)) (at_ last)); [|easy].
  eapply course_cast; [apply (course_between (Z.of_nat w) (Z.of_nat h) ltac:(lia) (core f (Z.of_nat w) (Z.of_nat h)) _
                                (first_stone f) (opening f) last [(NW, just 1)] (k - before f - 1))|
                                  exact (fun _ V => V)|easy|easy|].
  - destruct f; cast F; easy.
  - now destruct f.
  - clear F. destruct f; by_legs; linear.
  - clear F. destruct f; by_legs; linear.
  - clear F. destruct f; by_legs; cbv [at_ last cell_at first_stone exit value just w_plus h_plus]; linear.
  - clear F. intros v. destruct f; cbv [at_ last cell_at first_stone exit value just w_plus h_plus]; linear.
  - destruct f; cbv -[Z.add Z.mul Z.sub Z.of_nat]; lia.
Qed.

Theorem framed_with f w h k stones : 6 <= w -> 6 <= h -> fits_with f w h k stones ->
  fits_with f (w + 8) (h + 8) (k + 4 * (w + h) + 30) (in_frame f w h stones).
Proof.
  intros ? ? [F%(traced_shift 4) Core]. split.
  - eapply traced_cast; [apply (traced_between w h ltac:(lia) (fun v => core f w h (shift (Z.opp 4) v)) _
      (entry f 8) (way_in f) (exit f 8) (way_out f) (k - before f - 1) (fun v => Core _))|easy|..].
    + destruct f; (apply (traced_cast _ _ _ _ _ _ _ _ F); [easy|cbv -[Z.add Z.mul]; f_equal; ring..|easy]).
    + now destruct f.
    + clear F Core. destruct f; by_legs; linear.
    + clear F Core. destruct f; by_legs; linear.
    + destruct f; cbv -[Z.add Z.mul]; f_equal; ring.
    + destruct f; cbv -[Z.add Z.mul]; f_equal; ring.
    + destruct f; cbv -[Z.add Z.mul Z.sub]; ring.
  - clear F. apply with_legs_cases; [clear Core; destruct f; by_legs; linear|].
    intros v V%Core. clear Core. destruct f; linear.
Qed.

Theorem framed f w h k : 6 <= w -> 6 <= h -> fits f w h k -> fits f (w + 8) (h + 8) (k + 4 * (w + h) + 30).
Proof. intros ? ? [stones F]%course_traced. apply course_traced. eexists. now apply (framed_with f w h k stones). Qed.

(** [j] frames, one round the other. *)
Theorem framed_often f w h k j : 6 <= w -> 6 <= h -> 0 <= j -> fits f w h k ->
  fits f (w + 8 * j) (h + 8 * j) (k + j * (4 * (w + h) + 32 * j - 2)).
Proof.
  intros ? ? J F. pattern j. apply natlike_ind; [now rewrite !Z.add_0_r| |easy].
  intros i ? G%framed; try lia. rewrite <- Z.add_1_r.
  replace (w + 8 * (i + 1)) with (w + 8 * i + 8) by ring. replace (h + 8 * (i + 1)) with (h + 8 * i + 8) by ring.
  replace (k + (i + 1) * _) with (k + i * (4 * (w + h) + 32 * i - 2) + 4 * (w + 8 * i + (h + 8 * i)) + 30) by ring.
  exact G.
Qed.

(** A test, for a stored winning path [p]. *)
Definition kept (f : frame) (p : list cell) : list cell := removelast (skipn (Z.to_nat (before f)) p).

Definition fitsb (f : frame) (w h : Z) (p : list cell) : bool :=
  match kept f p with
  | [] => false
  | a :: rest =>
      inducedb a rest && sameb a (cell_at w h (entry f 0)) &&
      sameb (last (a :: rest) (0, 0)) (cell_at w h (exit f 0)) &&
      (Z.of_nat (length (a :: rest)) =? Z.of_nat (length p) - before f - 1) &&
      forallb (fun v => (1 <=? fst v) && (fst v <=? w) && (2 <=? snd v) && (snd v <=? h - 1) &&
                        negb (holds (needs_empty f w h) v)) (a :: rest)
  end.

Lemma fitsb_with f w h p : fitsb f w h p = true -> fits_with f w h (Z.of_nat (length p)) (fun v => In v (kept f p)).
Proof.
  unfold fitsb. destruct (kept _ _) as [|a rest]; [easy|]. rewrite !andb_true_iff, forallb_forall, Z.eqb_eq.
  intros [[[[P%inducedb_sound A] Z] L] Each]. unfold fits_with.
  apply (reflect_iff _ _ (sameb_spec _ _)) in A, Z. rewrite <- A, <- Z. split; [now exists (a :: rest)|].
  intros v V%Each. rewrite !andb_true_iff, !Z.leb_le in V. unfold core.
  destruct (holds_spec (needs_empty f w h) v) as [|Out]; [easy|]. repeat split; try tauto. clear - Out.
  induction (needs_empty f w h); cbn [all In] in *; [easy|]. rewrite same_cell in Out. split; [lia|tauto].
Qed.

Lemma fitsb_sound f w h p : fitsb f w h p = true -> fits f w h (Z.of_nat (length p)).
Proof. intros F%fitsb_with. apply course_traced. eauto. Qed.
