(** * Joining paths

    An induced path can be reversed, shifted, and led on by a straight leg that comes near it only at its
    end. Paper: what its figures of the constructions leave to the eye. *)

From Hex Require Export Minimal.

(** An induced path of [k] cells from [a] to [z], all within the zone. *)
Definition course (zone : cell -> Prop) (a z : cell) (k : Z) : Prop :=
  exists p, induced p a z /\ (forall v, In v p -> zone v) /\ Z.of_nat (length p) = k.

Lemma course_cast (zone zone' : cell -> Prop) a z k a' z' k' :
  course zone a z k -> (forall v, zone v -> zone' v) -> a = a' -> z = z' -> k = k' -> course zone' a' z' k'.
Proof. intros (p & ? & ? & ?) ? <- <- <-. exists p. auto. Qed.

(** The same, where the path has just these cells. *)
Definition traced (cells : cell -> Prop) (a z : cell) (k : Z) : Prop :=
  exists p, induced p a z /\ (forall v, In v p <-> cells v) /\ Z.of_nat (length p) = k.

Lemma course_traced zone a z k : course zone a z k <-> exists cells, traced cells a z k /\ forall v, cells v -> zone v.
Proof.
  split; [intros (p & ? & ? & ?); exists (fun v => In v p); split; [now exists p|easy]|].
  intros (cells & (p & ? & Same & ?) & ?). exists p. repeat split; auto. intros v ?%Same. auto.
Qed.

Lemma traced_cast (cells cells' : cell -> Prop) a z k a' z' k' :
  traced cells a z k -> (forall v, cells v <-> cells' v) -> a = a' -> z = z' -> k = k' -> traced cells' a' z' k'.
Proof. intros (p & ? & Same & ?) ? <- <- <-. exists p. split; [easy|split; [|easy]]. intros. now rewrite Same. Qed.

Lemma traced_rev cells a z k : traced cells a z k -> traced cells z a k.
Proof.
  intros (p & ? & ? & ?). exists (rev p). rewrite rev_length. split; [now apply induced_rev|split; [|easy]].
  intros. now rewrite <- in_rev.
Qed.

Lemma course_single a : course (fun v => v = a) a a 1.
Proof. exists [a]. repeat split; [constructor|]. now intros ? [|[]]. Qed.

Lemma course_rev zone a z k : course zone a z k -> course zone z a k.
Proof. rewrite !course_traced. intros (cells & ? & ?). eauto using traced_rev. Qed.

Lemma course_reached w h zone a z k :
  course zone a z k ->
  (forall v, zone v -> on_board w h v /\ (row v = 1 <-> v = a) /\ (row v = Z.of_nat h <-> v = z)) -> reached w h k.
Proof.
  intros (p & P & Zone & L) H. exists p. split; [|easy]. apply crossing_wins with a z.
  constructor; [easy|..]; intros v V%Zone%H; apply V.
Qed.

(** [t] columns to the right and [t] rows down. *)
Definition shift (t : Z) (a : cell) : cell := (fst a + t, snd a + t).

Lemma traced_shift t cells a z k :
  traced cells a z k -> traced (fun v => cells (shift (- t) v)) (shift t a) (shift t z) k.
Proof.
  intros (p & P & Zone & <-). exists (map (shift t) p). rewrite map_length. split; [|split; [|easy]].
  - clear Zone. induction P as [|a b z p P IH T Only]; cbn [map]; [constructor|]. apply extend with (shift t b); auto.
    + revert T. rewrite !touch_near, !same_cell. unfold near, shift. cbn [fst snd]. lia.
    + intros ? (v & <- & V)%in_map_iff N. f_equal. apply Only; [easy|]. unfold near, shift in *. cbn [fst snd] in N.
      lia.
  - assert (Back : forall s u v, shift s u = v <-> u = shift (- s) v)
      by (intros; rewrite !same_cell; unfold shift; cbn [fst snd]; lia).
    intros v. rewrite in_map_iff, <- Zone. split; [now intros (u & ->%Back & ?)|]. eexists. now rewrite Back.
Qed.

(** The directions, on a board that leans to the right. *)
Inductive direction := NW | NE | W | E | SW | SE.

(** [t] steps from [a]. *)
Definition go (a : cell) (d : direction) (t : Z) : cell :=
  let (c, r) := a in
  match d with
  | NW => (c, r - t) | NE => (c + t, r - t)
  | W => (c - t, r) | E => (c + t, r)
  | SW => (c - t, r + t) | SE => (c, r + t)
  end.

Definition on_leg (a : cell) (d : direction) (n : Z) (v : cell) : Prop := exists t, 0 <= t < n /\ v = go a d t.

(** The leg comes near the zone only where it ends. *)
Definition leads_into (zone : cell -> Prop) (a : cell) (d : direction) (n : Z) : Prop :=
  forall t v, 0 <= t < n -> zone v -> near (go a d t) v -> t = n - 1 /\ v = go a d n.

Lemma traced_leg cells a d n z k :
  0 <= n -> leads_into cells a d n -> traced cells (go a d n) z k ->
  traced (fun v => on_leg a d n v \/ cells v) a z (n + k).
Proof.
  intros N Clear C.
  (* Walk back along the leg, [i] steps from its end. *)
  assert (Back : forall i : nat, Z.of_nat i <= n ->
    traced (fun v => (exists t, n - Z.of_nat i <= t < n /\ v = go a d t) \/ cells v)
           (go a d (n - Z.of_nat i)) z (Z.of_nat i + k)).
  { induction i as [|i IH]; intros I.
    - apply (traced_cast _ _ _ _ _ _ _ _ C); [|f_equal; lia|easy..]. split; [auto|]. intros [(t & ? & _)|]; [lia|easy].
    - destruct IH as (p & P & Zone & L); [lia|]. exists (go a d (n - Z.of_nat (S i)) :: p).
      split; [|split; [|cbn [length]; lia]].
      + apply (extend _ _ _ _ P).
        * rewrite touch_near, same_cell. destruct a, d; unfold near; cbn [go fst snd]; lia.
        * intros v [(t & T & ->)|V]%Zone Near.
          -- f_equal. destruct a, d; unfold near in Near; cbn [go fst snd] in Near; lia.
          -- apply Clear in Near as [? ->]; auto with zarith. f_equal. lia.
      + intros v. cbn [In]. rewrite Zone. split.
        * intros [<-|[(t & T & ->)|V]]; auto; left; eexists; (split; [|reflexivity]); lia.
        * intros [(t & T & ->)|V]; [|auto]. destruct (Z.eq_dec t (n - Z.of_nat (S i))) as [->|]; [auto|].
          right. left. exists t. split; [lia|easy]. }
  eapply traced_cast; [apply (Back (Z.to_nat n)); lia| | |easy|lia].
  - now rewrite Z2Nat.id, Z.sub_diag.
  - destruct a, d; cbn [go]; f_equal; lia.
Qed.
