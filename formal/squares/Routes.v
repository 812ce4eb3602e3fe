(** * Routes of any size

    A route is a list of straight legs, whose lengths are linear in two sizes w, h >= 6. It is an induced path
    for all of them, if it turns gently and a line parts each other pair of legs. That is a finite check.
    Paper: "it is easy to check", in the proof of the theorem of section 3. *)

From Hex Require Export Courses.

(** k + a w + b h *)
Inductive linear := Linear (k a b : Z).
Definition just (k : Z) := Linear k 0 0.
Definition w_plus (k : Z) := Linear k 1 0.
Definition h_plus (k : Z) := Linear k 0 1.

(** f + t g *)
Definition add (f : linear) (t : Z) (g : linear) : linear :=
  let '(Linear k a b, Linear k' a' b') := (f, g) in Linear (k + t * k') (a + t * a') (b + t * b').

Definition at_least (least : Z) (f : linear) : bool :=
  let (k, a, b) := f in (least <=? k + 6 * a + 6 * b) && (0 <=? a) && (0 <=? b).

Definition point : Type := linear * linear.
Definition route := list (direction * linear).
Definition leg : Type := point * direction * linear.

Definition ahead (a : point) (d : direction) (n : linear) : point :=
  (add (fst a) (fst (go (0, 0) d 1)) n, add (snd a) (snd (go (0, 0) d 1)) n).

(** Each leg of a route, with the point at which it starts. *)
Fixpoint laid (a : point) (legs : route) : list leg :=
  match legs with [] => [] | (d, n) :: rest => (a, d, n) :: laid (ahead a d n) rest end.
Fixpoint finish (a : point) (legs : route) : point :=
  match legs with [] => a | (d, n) :: rest => finish (ahead a d n) rest end.
Fixpoint steps (legs : route) : linear :=
  match legs with [] => just 0 | (_, n) :: rest => add n 1 (steps rest) end.

(** A turn of at most 60 degrees. *)
Definition gentle (d e : direction) : bool := nearb (go (0, 0) d 1) (go (0, 0) e 1).

(** A step changes each of the column, the row, their sum, and their negatives by at most 1. *)
Definition heights : list cell := [(1, 0); (0, 1); (1, 1); (-1, 0); (0, -1); (-1, -1)].
Definition height (by_ : cell) (a : point) : linear := add (add (just 0) (fst by_) (fst a)) (snd by_) (snd a).
Definition ends (l : leg) : list point := let '(a, d, n) := l in [a; ahead a d (add n 1 (just (-1)))].

(** By one of those heights, both ends of [m] lie 2 or more above both ends of [l]. *)
Definition apart (l m : leg) : bool :=
  existsb (fun by_ => forallb (fun p => forallb (fun q => at_least 2 (add (height by_ q) (-1) (height by_ p)))
                                                (ends m)) (ends l)) heights.

Fixpoint is_clear (legs others : list leg) : bool :=
  match legs with
  | [] => true
  | (a, d, n) as l :: rest =>
      at_least 1 n && match rest with (_, e, _) :: _ => gentle d e | [] => true end &&
      forallb (apart l) (tl rest ++ others) && is_clear rest others
  end.

Fixpoint all {A} (P : A -> Prop) (items : list A) : Prop :=
  match items with [] => True | a :: rest => P a /\ all P rest end.

Lemma all_In {A} (P : A -> Prop) items : all P items -> forall a, In a items -> P a.
Proof. induction items; [easy|]. intros [] b [<-|]; auto. Qed.

Section Sizes.
Variables w h : Z.

Definition value (f : linear) : Z := let (k, a, b) := f in k + a * w + b * h.
Definition cell_at (a : point) : cell := (value (fst a), value (snd a)).
Definition on (l : leg) : cell -> Prop := let '(a, d, n) := l in on_leg (cell_at a) d (value n).
Definition leads (zone : cell -> Prop) (l : leg) : Prop :=
  let '(a, d, n) := l in leads_into zone (cell_at a) d (value n).
Definition with_legs (zone : cell -> Prop) (legs : list leg) (v : cell) : Prop :=
  (exists l, In l legs /\ on l v) \/ zone v.

Lemma value_add f t g : value (add f t g) = value f + t * value g.
Proof. destruct f, g. cbn [add value]. ring. Qed.

Lemma cell_ahead a d n : cell_at (ahead a d n) = go (cell_at a) d (value n).
Proof. unfold cell_at, ahead. cbn [fst snd]. rewrite !value_add. destruct d; cbn [go fst snd]; f_equal; ring. Qed.

Lemma with_legs_cases (zone P : cell -> Prop) legs :
  all (fun l => forall v, on l v -> P v) legs -> (forall v, zone v -> P v) -> forall v, with_legs zone legs v -> P v.
Proof. intros Legs Zone v [(l & I & On)|]; [now apply (all_In _ _ Legs l)|auto]. Qed.

Lemma gentle_turn a d n e m : gentle d e = true -> leads_into (on_leg (go a d n) e m) a d n.
Proof.
  intros G t v T (u & U & ->). rewrite same_cell. destruct a, d, e; try discriminate G; cbv [near go fst snd]; lia.
Qed.

Hypothesis Large : 6 <= w /\ 6 <= h.

Lemma at_least_sound least f : at_least least f = true -> least <= value f.
Proof. destruct f. cbn [at_least value]. rewrite !andb_true_iff, !Z.leb_le. nia. Qed.

Definition measure (by_ v : cell) : Z := fst by_ * fst v + snd by_ * snd v.

Lemma between_ends by_ l v : on l v ->
  (exists p, In p (ends l) /\ value (height by_ p) <= measure by_ v) /\
  (exists q, In q (ends l) /\ measure by_ v <= value (height by_ q)).
Proof.
  destruct l as [[a d] n]. intros (t & T & ->). cbn [ends]. set (z := ahead a d _).
  assert (Height : forall p, value (height by_ p) = measure by_ (cell_at p)).
  { intros. unfold height, measure, cell_at. rewrite !value_add. cbn [value just fst snd]. ring. }
  assert (Along : forall t, measure by_ (go (cell_at a) d t) = value (height by_ a) + t * measure by_ (go (0, 0) d 1)).
  { intros. rewrite Height. unfold measure, cell_at. destruct d; cbn [go fst snd]; ring. }
  pose proof (Height z) as Z. unfold z at 2 in Z. rewrite cell_ahead, Along, value_add in Z. cbn [value just] in Z.
  rewrite Along. destruct (Z.le_ge_cases 0 (measure by_ (go (0, 0) d 1))); split;
    [exists a|exists z|exists z|exists a]; (split; [cbn; auto|nia]).
Qed.

Lemma apart_sound l m u v : apart l m = true -> on l u -> on m v -> ~ near u v.
Proof.
  intros (by_ & By & Gap)%existsb_exists [_ (p & P & ?)]%(between_ends by_) [(q & Q & ?) _]%(between_ends by_).
  apply (proj1 (forallb_forall _ _) Gap) in P. apply (proj1 (forallb_forall _ _) P), at_least_sound in Q.
  rewrite value_add in Q. clear Gap P. unfold near, measure in *.
  repeat destruct By as [<-|By]; try easy; cbn [fst snd] in *; lia.
Qed.

Theorem traced_route (zone cells : cell -> Prop) others z k legs : (forall v, cells v -> zone v) -> forall a,
  traced (with_legs cells others) (cell_at (finish a legs)) z k ->
  is_clear (laid a legs) others = true -> all (leads zone) (laid a legs) ->
  traced (with_legs cells (laid a legs ++ others)) (cell_at a) z (value (steps legs) + k).
Proof.
  intros Zone.
  induction legs as [|[d n] rest IH]; cbn [finish laid is_clear all steps app]; intros a C; [easy|].
  rewrite !andb_true_iff, forallb_forall. intros [[[N%at_least_sound Turn] Apart] Clear] [Leads Rest].
  apply IH in C; try easy. rewrite cell_ahead in C. apply traced_leg in C; [|lia|].
  - apply (traced_cast _ _ _ _ _ _ _ _ C); [|easy..|rewrite value_add; ring]. intros v. split.
    + intros [?|[(l & ? & ?)|?]]; [left; exists (a, d, n)|left; exists l|right]; cbn [In]; auto.
    + intros [(l & [<-|] & ?)|?]; [now left|right; left; eauto|now do 2 right].
  - intros t v T [(l & I & On)|V] Near; [|apply Leads; auto].
    assert (Far : ~ In l (tl (laid (ahead a d n) rest) ++ others)).
    { intros A%Apart. apply (apart_sound _ _ (go (cell_at a) d t) v A); [now exists t|easy..]. }
    destruct rest as [|[e m] later]; [easy|]. destruct I as [<-|]; [|easy].
    cbn [on] in On. rewrite cell_ahead in On. now apply (gentle_turn _ _ _ _ _ Turn t v T On).
Qed.

Lemma no_legs cells a z k : traced cells a z k -> traced (with_legs cells []) a z k.
Proof. intros C. apply (traced_cast _ _ _ _ _ _ _ _ C); try easy. split; [now right|now intros [(? & [] & _)|]]. Qed.

(** A route into each end of a path. *)
Theorem traced_between (zone cells : cell -> Prop) a head z tail k :
  (forall v, cells v -> zone v) -> traced cells (cell_at (finish a head)) (cell_at (finish z tail)) k ->
  is_clear (laid a head) [] && is_clear (laid z tail) (laid a head ++ []) = true ->
  all (leads zone) (laid a head) -> all (leads zone) (laid z tail) ->
  traced (with_legs cells (laid z tail ++ laid a head ++ [])) (cell_at a) (cell_at z)
         (value (steps tail) + (value (steps head) + k)).
Proof.
  intros Zone C [? ?]%andb_true_iff ? ?.
  apply traced_rev, (traced_route zone); try easy. apply traced_rev, (traced_route zone); auto using no_legs.
Qed.

Theorem course_between (zone whole : cell -> Prop) a head z tail k :
  course zone (cell_at (finish a head)) (cell_at (finish z tail)) k ->
  is_clear (laid a head) [] && is_clear (laid z tail) (laid a head ++ []) = true ->
  all (leads zone) (laid a head) -> all (leads zone) (laid z tail) ->
  all (fun l => forall v, on l v -> whole v) (laid z tail ++ laid a head ++ []) -> (forall v, zone v -> whole v) ->
  course whole (cell_at a) (cell_at z) (value (steps tail) + (value (steps head) + k)).
Proof.
  rewrite !course_traced. intros (cells & C & Zone) ? ? ? ? ?. eexists.
  split; [now apply (traced_between zone cells)|apply with_legs_cases; auto].
Qed.
End Sizes.

(** Leaves one linear claim for each leg. *)
Ltac by_legs :=
  match goal with |- all ?P ?legs => let listed := eval vm_compute in legs in change (all P listed) end;
  repeat apply conj; try exact I; cbv [leads leads_into on on_leg cell_at value go fst snd]; intros;
  try match goal with H : exists t, _ |- _ => destruct H as (? & ? & ->) end.
