(** * The pieces of a position

    Add the stones one at a time, and merge the pieces that each touches. The stones are all joined just if one piece is
    left. Going by diagonals, it is enough to remember the stones of each piece that lie on the last one. Joined stones
    with the right degrees are a winning path. *)

From Hex Require Export Rules.

Definition piece := list cell.
Definition reaches (v : cell) (p : piece) : bool := existsb (nearb v) p.

Definition add (pieces : list piece) (v : cell) : list piece :=
  let (touched, others) := partition (reaches v) pieces in (v :: concat touched) :: others.

Lemma add_filters pieces v :
  add pieces v = (v :: concat (filter (reaches v) pieces)) :: filter (fun p => negb (reaches v p)) pieces.
Proof.
  unfold add. replace (partition _ _) with (filter (reaches v) pieces, filter (fun p => negb (reaches v p)) pieces);
    [easy|].
  induction pieces as [|p rest IH]; [easy|]. cbn. rewrite <- IH. now destruct (reaches v p).
Qed.

Lemma reaches_spec v p : reaches v p = true <-> exists u, In u p /\ near v u.
Proof.
  unfold reaches. rewrite existsb_exists. split; intros (u & ? & ?); exists u; now destruct (nearb_spec v u).
Qed.

Lemma in_add pieces v u : In u (concat (add pieces v)) <-> v = u \/ In u (concat pieces).
Proof.
  rewrite add_filters. cbn [concat app In]. rewrite <- concat_app, !in_concat. apply or_iff_compat_l.
  split; intros (p & P & ?); exists p; rewrite in_app_iff, !filter_In in *; destruct (reaches v p); tauto.
Qed.

Lemma in_pieces stones u : forall pieces,
  In u (concat (fold_left add stones pieces)) <-> In u stones \/ In u (concat pieces).
Proof. induction stones; intros; cbn [fold_left In]; rewrite ?IHstones, ?in_add; tauto. Qed.

(** ** One piece, just if all is joined *)

Record are_pieces (stones : list cell) (pieces : list piece) : Prop := {
  pieces_differ : NoDup pieces;
  pieces_joined : forall p, In p pieces -> exists a, In a p /\ forall u, In u p -> joined stones u a;
  pieces_apart : forall p q u v, In p pieces -> In q pieces -> In u p -> In v q -> near u v -> p = q;
}.

Lemma add_pieces stones pieces v : In v stones -> are_pieces stones pieces -> are_pieces stones (add pieces v).
Proof.
  intros V [Differ Joined Apart]. rewrite add_filters.
  assert (Far : forall q t u, In q (filter (fun p => negb (reaches v p)) pieces) ->
    In t (v :: concat (filter (reaches v) pieces)) -> In u q -> ~ near t u).
  { intros q t u [Q Not%negb_true_iff]%filter_In [<-|(p & [P ?]%filter_In & ?)%in_concat] ? ?.
    - rewrite (proj2 (reaches_spec v q)) in Not; eauto; easy.
    - assert (p = q) by eauto. congruence. }
  constructor.
  - constructor; [|now apply NoDup_filter]. intros Q. apply (Far _ v v Q); auto using in_eq, near_refl.
  - intros p [<-|[P _]%filter_In]; [|auto]. exists v. split; [now left|].
    intros u [<-|(p & [(a & _ & To)%Joined (t & T & Near)%reaches_spec]%filter_In & U)%in_concat]; [now apply stay|].
    apply joined_trans with t; [eauto using joined_trans, joined_sym|].
    destruct (sameb_spec t v) as [->|]; [now apply stay|].
    apply step with v; eauto using joined_first, stay. apply touch_near. auto using near_sym.
  - intros p q t u [<-|P] [<-|Q] ? ? ?; [easy|now destruct (Far q t u)|destruct (Far p u t); auto using near_sym|].
    apply filter_In in P as [], Q as []. eauto.
Qed.

Definition is_whole (pieces : list piece) : bool := (length pieces =? 1)%nat.

Theorem whole_spec stones a : In a stones ->
  is_whole (fold_left add stones []) = true <-> forall u, In u stones -> joined stones u a.
Proof.
  intros A. assert (Same : forall u, In u stones <-> exists p, In p (fold_left add stones []) /\ In u p).
  { intros. rewrite <- (in_concat _ u), in_pieces. cbn. tauto. }
  assert (All : forall some pieces, incl some stones -> are_pieces stones pieces ->
    are_pieces stones (fold_left add some pieces)).
  { induction some; intros ? Part ?; [easy|]. apply incl_cons_inv in Part as []. cbn. auto using add_pieces. }
  destruct (All stones [] (incl_refl _)) as [Differ Joined Apart]; [repeat constructor; easy|]. clear All.
  unfold is_whole. rewrite Nat.eqb_eq. destruct (proj1 (Same a) A) as (p & P & In_p). split.
  - destruct (fold_left add stones []) as [|q []]; try easy. intros _ u (? & [<-|[]] & ?)%Same.
    destruct P as [<-|[]], (Joined q) as (b & _ & ?); eauto using in_eq, joined_trans, joined_sym.
  - intros To. assert (Only : forall q, In q (fold_left add stones []) -> q = p).
    { intros q Q. destruct (Joined q Q) as (u & U & Stone). specialize (To u (joined_first _ _ _ (Stone u U))).
      clear Stone. revert q Q U. induction To as [u|u v a ? T%touch_is_near J IH]; intros; [eauto using near_refl|].
      destruct (proj1 (Same v)) as (r & ? & ?); eauto using joined_first. transitivity r; eauto. }
    destruct (fold_left add stones []) as [|q [|r ?]]; try easy. inversion_clear Differ as [|? ? New].
    destruct New. rewrite (Only q), (Only r); cbn; auto.
Qed.

(** ** The last diagonal is enough *)

Definition diagonal (v : cell) : Z := fst v + snd v.

Definition add_line (pieces : list piece) (stones : list cell) : list piece :=
  map (fun p => filter (holds p) stones) (fold_left add stones pieces).

Definition shows (d : Z) (part whole : piece) : Prop := forall u, d <= diagonal u -> In u part <-> In u whole.

Lemma add_shows d parts wholes v : d < diagonal v ->
  Forall2 (shows d) parts wholes -> Forall2 (shows d) (add parts v) (add wholes v).
Proof.
  intros Later All. rewrite !add_filters. induction All as [|p q ? ? Shows _ IH]; [constructor; [easy|constructor]|].
  cbn [filter]. replace (reaches v p) with (reaches v q).
  - inversion_clear IH as [|? ? ? ? First]. destruct (reaches v q); cbn [negb concat]; constructor; auto.
    intros u U. specialize (First u U). specialize (Shows u U). cbn [In] in *. rewrite !in_app_iff. tauto.
  - apply eq_true_iff_eq. rewrite !reaches_spec.
    split; intros (u & ? & ?); exists u; (split; [apply Shows|]); try easy; unfold near, diagonal in *; lia.
Qed.

Lemma add_line_shows d parts wholes stones :
  (forall u, In u (concat wholes) -> diagonal u <= d) -> (forall u, In u stones -> diagonal u = d + 1) ->
  Forall2 (shows d) parts wholes -> Forall2 (shows (d + 1)) (add_line parts stones) (fold_left add stones wholes).
Proof.
  intros Old New All. unfold add_line.
  assert (Added : Forall2 (shows d) (fold_left add stones parts) (fold_left add stones wholes)).
  { clear Old. revert parts wholes All. induction stones as [|v rest IH]; intros; [easy|].
    apply IH, add_shows; auto using in_cons. rewrite (New v); cbn; auto with zarith. }
  assert (Last : forall u, In u (concat (fold_left add stones wholes)) -> d + 1 <= diagonal u -> In u stones).
  { intros u [|?%Old]%in_pieces; [easy|lia]. }
  induction Added as [|p q ? ? Shows _ IH]; cbn [map concat] in *; constructor; auto with datatypes.
  intros u U. rewrite filter_In, <- (reflect_iff _ _ (holds_spec p u)), (Shows u) by lia. intuition.
Qed.

(** A piece with no stone on the last diagonal can never join another. *)
Definition is_broken (pieces : list piece) : bool :=
  (2 <=? length pieces)%nat && existsb (fun p => match p with [] => true | _ => false end) pieces.

Lemma stays_broken pieces : is_broken pieces = true ->
  is_whole pieces = false /\ forall stones, is_broken (add_line pieces stones) = true.
Proof.
  unfold is_broken, is_whole. rewrite andb_true_iff, Nat.leb_le, existsb_exists, Nat.eqb_neq.
  intros (Two & [] & Empty & [=]). split; [lia|]. intros stones. unfold add_line.
  rewrite andb_true_iff, Nat.leb_le, existsb_exists, map_length.
  enough (2 <= length (fold_left add stones pieces) /\ In [] (fold_left add stones pieces))%nat as [].
  - split; [easy|]. eexists. split; [apply in_map; eassumption|]. now clear; induction stones.
  - revert pieces Two Empty. induction stones as [|v rest IH]; intros; [easy|]. cbn [fold_left]. rewrite add_filters.
    assert (Still : In [] (filter (fun p => negb (reaches v p)) pieces)) by now apply filter_In.
    apply IH; [|now right]. destruct (filter (fun p => negb _) _); cbn; easy || lia.
Qed.

(** ** The converse of the rules *)

Lemma count_tight {A} (p q : A -> bool) items : (forall a, p a = true -> q a = true) ->
  count q items <= count p items -> forall a, In a items -> q a = true -> p a = true.
Proof.
  intros Less. induction items as [|b rest IH]; [easy|]. cbn [count In]. intros Count.
  pose proof (count_le p q rest (fun a _ => Less a)). specialize (Less b).
  intros a [<-|]; [|apply IH; [|easy]]; destruct (p b), (q b); cbn [Z.b2z] in *; intuition (easy || lia).
Qed.

Theorem joined_wins w h s a z : NoDup s -> (forall v, In v s -> on_board w h v) ->
  (forall v, In v s -> count (holds s) (neighbours v) = degree (Z.of_nat h) (row v)) ->
  row a = 1 -> row z = Z.of_nat h -> In a s -> (forall u, In u s -> joined s u z) -> winning_path w h s.
Proof.
  intros Once Inside Degree Top Bottom A Joined. destruct (joined_induced _ _ _ (Joined a A)) as (p & P & Part).
  assert (Less : forall v, holds p v = true -> holds s v = true).
  { intros v. destruct (holds_spec p v), (holds_spec s v); auto. }
  (* An induced path from [a] to [z] already gives each of its stones all the neighbours that it may have. *)
  assert (Tight : forall v, In v p -> (row v = 1 <-> v = a) /\ (row v = Z.of_nat h <-> v = z) /\
    count (holds s) (neighbours v) <= count (holds p) (neighbours v)).
  { intros v V. generalize (count_le _ _ (neighbours v) (fun u _ => Less u)).
    rewrite (induced_degree p a z P v V), Degree by auto. unfold degree.
    destruct (sameb_spec v a), (sameb_spec v z), (Z.eqb_spec (row v) 1), (Z.eqb_spec (row v) (Z.of_nat h));
      try congruence; cbn [Z.b2z]; intuition lia. }
  assert (Whole : incl s p).
  { enough (Back : forall u y, joined s u y -> In y p -> In u p) by (intros u ?; eauto using induced_last).
    induction 1 as [|u v y U T%touch_sym _ IH]; [easy|]. intros (_ & _ & Full)%IH%Tight.
    apply (reflect_iff _ _ (holds_spec p u)), (count_tight _ _ _ Less Full u T). now destruct (holds_spec s u). }
  destruct (crossing_wins w h p a z) as (_ & _ & (b & y & ? & ? & ?) & Least).
  - constructor; auto; intros; now apply Tight.
  - repeat split; try now apply Inside. { easy. } { exists a, z. auto. }
    intros part ? ?. eapply incl_tran, Least; eauto using incl_tran.
Qed.
