(** * Other strands

    Some strands of an induced path cross a zone. Take them out, move the other stones apart, and join the ends of each
    strand by a new one. If those keep clear of each other and of the other stones, the result is an induced path. It
    does not matter in which order, or in which direction, the path takes its strands. New. *)

From Hex Require Export Courses Sums.

Lemma course_cons (zone : cell -> Prop) a b z k : course zone b z k -> touch a b ->
  (forall v, zone v -> near a v -> v = b) -> course (fun v => v = a \/ zone v) a z (k + 1).
Proof.
  intros (p & P & Zone & <-) T Only. exists (a :: p). split; [apply extend with b; auto|].
  split; [intros v [|]; auto|cbn [length]; lia].
Qed.

(** Two paths that share an end make one, if they come near each other only there. *)
Lemma course_glue (one other : cell -> Prop) a b z k l : course one a b k -> course other b z l ->
  (forall u v, one u -> other v -> near u v -> u = b \/ v = b) -> course (fun v => one v \/ other v) a z (k + l - 1).
Proof.
  intros (p & P & Zone & <-) C Apart.
  enough (G : course (fun v => In v p \/ other v) a z (Z.of_nat (length p) + l - 1))
    by (apply (course_cast _ _ _ _ _ _ _ _ G); intuition).
  induction P as [a|a a' b p P IH T Only].
  - apply (course_cast _ _ _ _ _ _ _ _ C); auto. cbn [length]. lia.
  - eapply course_cast; [apply course_cons with (2 := T); [apply IH; auto using in_cons|]|cbn; intuition|easy..|].
    + intros v [|V] Near; [auto|]. pose proof (induced_last _ _ _ P).
      destruct (Apart a v) as [-> | ->]; auto using in_eq. now destruct (fresh _ _ _ T Only).
    + cbn [length]. lia.
Qed.

Section Reroute.
(** Strand [i] of [n] has two ends, told apart by a [bool]. Its other stones, if any, are [inside] the zone. *)
Variables (stones : cell -> Prop) (inside : cell -> bool) (moved : cell -> cell) (n : Z).
Variables (end_ next : bool -> Z -> cell) (old new : Z -> cell -> Prop) (more : Z -> Z).

Hypothesis Ends : forall e i, 1 <= i <= n ->
  old i (end_ e i) /\ old i (next e i) /\ inside (end_ e i) = false /\ touch (end_ e i) (next e i).
Hypothesis Only_ends : forall i u, old i u -> inside u = false -> exists e, u = end_ e i.
Hypothesis Onward : forall e i v, old i v -> touch (end_ e i) v -> v = next e i.
Hypothesis One_strand : forall i j u, old i u -> old j u -> i = j.
Hypothesis Steps : forall u v, stones u -> stones v -> touch u v ->
  (inside u = false /\ inside v = false /\ touch (moved u) (moved v) /\ forall i, old i u -> ~ old i v) \/
  exists i, 1 <= i <= n /\ old i u /\ old i v.

Hypothesis Strand : forall i, 1 <= i <= n -> course (new i) (moved (end_ true i)) (moved (end_ false i)) (2 + more i).
Hypothesis Apart : forall i j u v, new i u -> new j v -> near u v -> i = j.
Hypothesis No_nearer : forall u v, inside u = false -> inside v = false -> near (moved u) (moved v) -> near u v.
Hypothesis Clear : forall i u v, new i u -> stones v -> inside v = false -> near u (moved v) ->
  exists e, u = moved (end_ e i) \/ v = end_ e i.

Definition takes (p : list cell) (i : Z) : bool :=
  forallb (holds p) [end_ true i; end_ false i; next true i; next false i].

Lemma takes_spec p i : takes p i = true <-> forall e, In (end_ e i) p /\ In (next e i) p.
Proof.
  unfold takes. cbn [forallb]. rewrite andb_true_r, !andb_true_iff, <- !(reflect_iff _ _ (holds_spec _ _)).
  split; [now intros ? []|]. intros All. now destruct (All true), (All false).
Qed.

(** What becomes of a last part [p] of the path, and how long that is. *)
Definition redrawn (p : list cell) (v : cell) : Prop :=
  (exists u, In u p /\ inside u = false /\ v = moved u) \/ exists i, 1 <= i <= n /\ takes p i = true /\ new i v.
Definition new_length (p : list cell) : Z :=
  count (fun u => negb (inside u)) p + sum n (fun i => Z.b2z (takes p i) * more i).

Lemma redrawn_more p q v : incl p q -> redrawn p v -> redrawn q v.
Proof.
  intros Part [(u & ? & ?)|(i & ? & Takes & ?)]; [left; eauto|right]. exists i. rewrite takes_spec in *.
  repeat split; try easy; apply Part, Takes.
Qed.

(** A path that has entered a strand follows it to an end. *)
Lemma to_an_end i p b z : induced p b z -> (forall v, In v p -> stones v) -> inside z = false ->
  forall a, touch a b -> old i a -> old i b -> exists run rest e,
  p = run ++ rest /\ induced rest (end_ e i) z /\ In (next e i) (a :: run) /\
    forall v, In v run -> inside v = true /\ old i v.
Proof.
  assert (Here : forall p b z a, induced p b z -> touch a b -> old i a -> old i b -> inside b = false ->
                 exists e, induced p (end_ e i) z /\ In (next e i) [a]).
  { intros q c y a ? ?%touch_sym ? C ?. destruct (Only_ends i c C) as [e ->]; [easy|].
    exists e. split; [easy|left; now apply Onward]. }
  induction 1 as [b|b c z p P IH T Only]; intros Stones Z a ? A B; [|destruct (inside b) eqn:Inside].
  - destruct (Here [b] b b a) as (e & ? & ?); auto using single. now exists [], [b], e.
  - destruct (Steps b c) as [[? _]|(j & _ & J & C)]; eauto using in_eq, in_cons, induced_first; [congruence|].
    rewrite (One_strand j i b J B) in C.
    destruct (IH ltac:(auto using in_cons) Z b T B C) as (run & rest & e & -> & ? & ? & Run).
    exists (b :: run), rest, e. split; [easy|split; [easy|split; [now right|]]]. intros v [<-|]; auto.
  - destruct (Here (b :: p) b z a) as (e & ? & ?); eauto using extend. now exists [], (b :: p), e.
Qed.

Section Front.
(** The path [p] from [b] to [z] gets the stone [a] in front. *)
Variables (a b z : cell) (p : list cell).
Hypothesis T : touch a b.
Hypothesis Only : forall v, In v p -> near a v -> v = b.
Hypothesis Stones : forall v, In v (a :: p) -> stones v.
Hypothesis Outside : inside a = false.

Lemma plain_step : touch (moved a) (moved b) -> (forall i, old i a -> ~ old i b) ->
  course (redrawn p) (moved b) (moved z) (new_length p) ->
    course (redrawn (a :: p)) (moved a) (moved z) (new_length (a :: p)).
Proof.
  intros Touch Plain Rest. eapply course_cast; [apply (course_cons _ _ _ _ _ Rest Touch)| |easy..|].
  - intros v [(u & ? & ? & ->)|(i & I & Takes & V)] Near; [f_equal; auto|]. rewrite takes_spec in Takes.
    destruct (Clear i v a) as (e & [-> |E]); auto using in_eq, near_sym.
    + f_equal. apply Only, No_nearer; try easy; [apply Takes|now apply Ends].
    + destruct (fresh _ _ _ T Only). rewrite E. apply Takes.
  - intros v [->|]; [left; exists a; cbn; auto|apply (redrawn_more p); auto with datatypes].
  - unfold new_length. cbn [count]. rewrite Outside.
    rewrite (sum_ext n (fun i => Z.b2z (takes (a :: p) i) * _) (fun i => Z.b2z (takes p i) * more i));
      [cbn [negb Z.b2z]; lia|].
    intros i I. do 2 f_equal. apply eq_true_iff_eq. rewrite !takes_spec.
    split; intros All e; [|split; right; apply All].
    destruct (Ends e i I) as (E & N & _ & [Near ?]%touch_near), (All e) as [[A|] [B|]]; [congruence| | |easy]; exfalso.
    + apply (Plain i); [now rewrite A|]. rewrite <- (Only (next e i)); auto. now rewrite A.
    + apply (Plain i); [now rewrite B|]. rewrite <- (Only (end_ e i)); auto. rewrite B. now apply near_sym.
Qed.

Lemma strand_step i run rest e : 1 <= i <= n -> old i a -> old i b -> In b p ->
  p = run ++ rest -> In (end_ e i) rest -> In (next e i) (a :: run) ->
    (forall v, In v run -> inside v = true /\ old i v) ->
  course (redrawn rest) (moved (end_ e i)) (moved z) (new_length rest) ->
  course (redrawn (a :: p)) (moved a) (moved z) (new_length (a :: p)).
Proof.
  intros I A B First Parts End Next Run Rest. assert (Part : incl rest p) by (rewrite Parts; auto with datatypes).
  assert (New : ~ In a rest) by (intros ?%Part; now apply (fresh _ _ _ T Only)).
  assert (Start : a = end_ (negb e) i) by (destruct (Only_ends i a A Outside) as [[] E], e; cbn; congruence).
  assert (Either : forall d, end_ d i = a \/ d = e) by (rewrite Start; destruct e; intros []; auto).
  assert (Now : takes (a :: p) i = true).
  { apply takes_spec. intros d. destruct (Either d) as [E| ->].
    - rewrite <- (Onward d i b B), E by now rewrite E. cbn. auto.
    - split; [right; auto|]. rewrite Parts, app_comm_cons. auto with datatypes. }
  assert (Not_yet : takes rest i = false).
  { apply not_true_is_false. rewrite takes_spec. intros All. apply New. rewrite Start. apply All. }
  assert (S : course (new i) (moved a) (moved (end_ e i)) (2 + more i))
    by (rewrite Start; destruct e; auto using course_rev).
  eapply course_cast; [apply (course_glue _ _ _ _ _ _ _ S Rest)| |easy..|].
  - intros u v U [(t & ? & Out & ->)|(j & _ & ? & J)] Near; [|rewrite (Apart i j u v) in Not_yet; congruence].
    assert (Ended : forall d, t = end_ d i -> moved t = moved (end_ e i))
      by (intros d ->; destruct (Either d); congruence).
    destruct (Clear i u t) as (d & [-> |]); eauto using in_cons. destruct (Either d) as [E| ->]; [right|now left].
    rewrite E in Near. apply No_nearer, Only in Near as ->; auto. destruct (Only_ends i b B Out). eauto.
  - intros v [|]; [right; eauto|apply (redrawn_more rest); auto with datatypes].
  - assert (One : sum n (fun j => Z.b2z (j =? i) * more j) = more i).
    { rewrite (sum_single _ _ i), Z.eqb_refl; [apply Z.mul_1_l|easy|]. now intros j ->%Z.eqb_neq. }
    unfold new_length. rewrite (sum_ext n (fun j => Z.b2z (takes (a :: p) j) * _)
                                  (fun j => Z.b2z (j =? i) * more j + Z.b2z (takes rest j) * more j)), sum_add.
    + cbn [count]. rewrite Outside, Parts, count_app, (count_none _ run) by now intros ? [-> _]%Run. cbn [negb Z.b2z].
      lia.
    + intros j J. destruct (Z.eqb_spec j i) as [->|Other]; [rewrite Now, Not_yet; cbn [Z.b2z]; lia|].
      enough (takes (a :: p) j = takes rest j) as -> by easy. apply eq_true_iff_eq. rewrite !takes_spec.
      assert (Later : forall v, old j v -> In v (a :: p) -> In v rest).
      { rewrite Parts. intros v V [<-|[[]%Run|]%in_app_or]; [destruct Other; eauto..|easy]. }
      split; intros All d; destruct (All d), (Ends d j J) as (? & ? & _); split; auto using in_cons.
Qed.
End Front.

Lemma rerouted p : forall a z, induced p a z -> (forall v, In v p -> stones v) ->
  inside a = false -> inside z = false ->
  course (redrawn p) (moved a) (moved z) (new_length p).
Proof.
  induction p as [p IH] using (well_founded_induction (Wf_nat.well_founded_ltof _ (@length cell))).
  unfold Wf_nat.ltof in IH.
  intros a z P. destruct P as [a|a b z q Q T Only]; intros Stones A Z.
  - apply (course_cast _ _ _ _ _ _ _ _ (course_single (moved a))); try easy; [left; exists a; cbn; auto|].
    unfold new_length. cbn [count]. rewrite A, sum_zero; [easy|]. intros i (_ & _ & _ & ?%touch_differs)%(Ends true).
    destruct (takes [a] i) eqn:E; [|easy]. rewrite takes_spec in E. destruct (E true) as [[|[]] [|[]]]. congruence.
  - pose proof (induced_first _ _ _ Q) as B.
    destruct (Steps a b) as [(_ & ? & ? & ?)|(i & I & Old & Also)]; auto using in_eq, in_cons.
    + apply (plain_step a b); auto. apply IH; auto using in_cons.
    + destruct (to_an_end i q b z Q ltac:(auto using in_cons) Z a T Old Also) as (run & rest & e & E & Rest & ? & ?).
      apply (strand_step a b z q T Only Stones A i run rest e); eauto using induced_first.
      subst q. apply IH; try easy; [cbn [length]; rewrite app_length; lia|auto with datatypes|now apply Ends].
Qed.

Theorem reroute p a z : induced p a z -> (forall v, In v p <-> stones v) -> (forall i v, old i v -> stones v) ->
  inside a = false -> inside z = false ->
  course (fun v => (exists u, stones u /\ inside u = false /\ v = moved u) \/ exists i, new i v) (moved a) (moved z)
         (Z.of_nat (length p) - count inside p + sum n more).
Proof.
  intros P Same Old A Z. eapply course_cast; [apply (rerouted _ _ _ P); try easy; apply Same| |easy..|].
  - intros v [(u & ?%Same & ?)|(i & _ & _ & ?)]; eauto.
  - unfold new_length. f_equal.
    + clear. induction p as [|v p IH]; [easy|]. cbn [count length]. destruct (inside v); cbn [negb Z.b2z]; lia.
    + apply sum_ext. intros i I. rewrite (proj2 (takes_spec p i)); [apply Z.mul_1_l|].
      intros e. rewrite !Same. split; apply (Old i); now apply Ends.
Qed.
End Reroute.
