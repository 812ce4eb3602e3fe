(** * Longer steps

    Move the stones of an induced path apart, and put a strand in the place of each step that this breaks. If the
    strands keep clear of each other and of the other stones, the result is an induced path. It does not matter in
    which order, or in which direction, the path takes those steps. New. *)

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

Section Subdivide.
(** Step [i] of [n] is between [near_end i] and [far_end i]. Its strand holds both, and [more i] stones besides. *)
Variables (stones : cell -> Prop) (moved : cell -> cell) (n : Z).
Variables (near_end far_end : Z -> cell) (strand : Z -> cell -> Prop) (more : Z -> Z).

Hypothesis Step : forall i, 1 <= i <= n -> touch (near_end i) (far_end i).
Hypothesis Broken : forall i, 1 <= i <= n -> ~ near (moved (near_end i)) (moved (far_end i)).
Hypothesis Strand : forall i, 1 <= i <= n -> course (strand i) (moved (near_end i)) (moved (far_end i)) (2 + more i).
Hypothesis No_nearer : forall u v, near (moved u) (moved v) -> near u v.
Hypothesis Kept : forall u v, stones u -> stones v -> touch u v -> touch (moved u) (moved v) \/
  exists i, 1 <= i <= n /\ (u = near_end i /\ v = far_end i \/ u = far_end i /\ v = near_end i).
Hypothesis Apart : forall i j u v, strand i u -> strand j v -> near u v -> i = j.
Hypothesis Clear : forall i u v, 1 <= i <= n -> strand i u -> stones v -> near u (moved v) ->
  u = moved (near_end i) \/ u = moved (far_end i) \/ v = near_end i \/ v = far_end i.

Definition takes (p : list cell) (i : Z) : bool := holds p (near_end i) && holds p (far_end i).

Definition redrawn (p : list cell) (v : cell) : Prop :=
  (exists u, In u p /\ v = moved u) \/ exists i, 1 <= i <= n /\ takes p i = true /\ strand i v.

Lemma takes_spec p i : takes p i = true <-> In (near_end i) p /\ In (far_end i) p.
Proof. unfold takes. destruct (holds_spec p (near_end i)), (holds_spec p (far_end i)); cbn; intuition easy. Qed.

Lemma strand_ends i : 1 <= i <= n -> strand i (moved (near_end i)) /\ strand i (moved (far_end i)).
Proof. intros (p & P & Zone & _)%Strand. split; eauto using induced_first, induced_last. Qed.

Section Front.
(** The path [p] starts at [b], and gets the stone [a] in front. *)
Variables (a b : cell) (p : list cell).
Hypothesis T : touch a b.
Hypothesis Only : forall v, In v p -> near a v -> v = b.

Definition is_front (i : Z) : Prop := a = near_end i /\ b = far_end i \/ a = far_end i /\ b = near_end i.

Lemma only_the_start v : stones a -> redrawn p v -> near (moved a) v -> v = moved b.
Proof.
  intros A [(u & U & ->)|(i & I & []%takes_spec & V)] Near; [f_equal; auto|].
  destruct (Clear i v a I V A (near_sym _ _ Near)) as [->|[->|[E|E]]]; [f_equal; auto..| |];
    destruct (fresh _ _ _ T Only); now rewrite E.
Qed.

Lemma takes_as_before i : 1 <= i <= n -> ~ is_front i -> takes (a :: p) i = takes p i.
Proof.
  intros [Near Differ]%Step%touch_near Other. apply eq_true_iff_eq. rewrite !takes_spec. split; [|cbn; tauto].
  intros [[A|?] [B|?]]; [congruence| | |easy]; destruct Other; [left|right]; (split; [easy|]); symmetry; apply Only;
    rewrite ?A, ?B; auto using near_sym.
Qed.

Lemma redrawn_more v : redrawn p v -> redrawn (a :: p) v.
Proof.
  intros [(u & ? & ?)|(i & ? & ?%takes_spec & ?)]; [left; exists u|right; exists i; rewrite takes_spec]; cbn; tauto.
Qed.
End Front.

Lemma subdivided p a z : induced p a z -> (forall v, In v p -> stones v) ->
  course (redrawn p) (moved a) (moved z) (Z.of_nat (length p) + sum n (fun i => Z.b2z (takes p i) * more i)).
Proof.
  induction 1 as [a|a b z p P IH T Only]; intros Stones.
  - apply (course_cast _ _ _ _ _ _ _ _ (course_single (moved a))); try easy; [left; exists a; cbn; auto|].
    rewrite sum_zero; [easy|]. intros i ?%Step%touch_differs. destruct (takes [a] i) eqn:E; [|easy].
    apply takes_spec in E as [[|[]] [|[]]]. congruence.
  - specialize (IH ltac:(auto using in_cons)). pose proof (induced_first _ _ _ P) as B.
    pose proof (fresh _ _ _ T Only) as New. pose proof (fun v => only_the_start a b p T Only v (Stones a (in_eq _ _)))
      as Start.
    destruct (Kept a b) as [Touch|(i & I & Front)]; auto using in_eq, in_cons.
    + apply (course_cast _ _ _ _ _ _ _ _ (course_cons _ _ _ _ _ IH Touch Start)); try easy.
      * intros v [->|]; [left; exists a; cbn; auto|now apply redrawn_more].
      * rewrite (sum_ext n (fun i => Z.b2z (takes (a :: p) i) * _) (fun i => Z.b2z (takes p i) * more i));
          [cbn [length]; lia|].
        intros i I. rewrite (takes_as_before a b); auto. apply touch_is_near in Touch.
        intros [[-> ->]|[-> ->]]; apply (Broken i I); auto using near_sym.
    + assert (Now : takes (a :: p) i = true) by (apply takes_spec; destruct Front as [[<- <-]|[<- <-]]; cbn; auto).
      assert (Not_yet : takes p i = false).
      { apply not_true_is_false. rewrite takes_spec. destruct Front as [[<- <-]|[<- <-]]; tauto. }
      assert (S : course (strand i) (moved a) (moved b) (2 + more i))
        by (destruct Front as [[-> ->]|[-> ->]]; auto using course_rev).
      eapply course_cast; [apply (course_glue _ _ _ _ _ _ _ S IH)| |easy..|].
      * intros u v U V Near. pose proof V as [(t & In_p & ->)|(j & _ & ? & J)];
          [|rewrite (Apart i j u v) in Not_yet; congruence].
        assert (E : u = moved a \/ u = moved b \/ t = a \/ t = b).
        { pose proof (Clear i u t I U (Stones t (in_cons _ _ _ In_p)) Near). destruct Front as [[-> ->]|[-> ->]]; tauto.
          }
        destruct E as [->|[|[->| ->]]]; auto; easy.
      * intros v [|]; [right; eauto|now apply redrawn_more].
      * assert (One : sum n (fun j => Z.b2z (j =? i) * more j) = more i).
        { rewrite (sum_single _ _ i), Z.eqb_refl; [apply Z.mul_1_l|easy|]. now intros j ->%Z.eqb_neq. }
        rewrite (sum_ext n (fun j => Z.b2z (takes (a :: p) j) * _)
                   (fun j => Z.b2z (j =? i) * more j + Z.b2z (takes p j) * more j)), sum_add; [cbn [length]; lia|].
        intros j J. destruct (Z.eqb_spec j i) as [->|Other]; [rewrite Now, Not_yet; cbn [Z.b2z]; lia|].
        rewrite (takes_as_before a b); auto. intros Also.
        apply Other, (Apart j i (moved a) (moved a)); [| |apply near_refl].
        -- destruct Also as [[-> _]|[-> _]]; now apply strand_ends.
        -- destruct Front as [[-> _]|[-> _]]; now apply strand_ends.
Qed.

Theorem subdivide a z k : traced stones a z k -> (forall i, 1 <= i <= n -> stones (near_end i) /\ stones (far_end i)) ->
  course (fun v => (exists u, stones u /\ v = moved u) \/ exists i, 1 <= i <= n /\ strand i v)
         (moved a) (moved z) (k + sum n more).
Proof.
  intros (p & P & Same & <-) Ends. eapply course_cast; [apply (subdivided _ _ _ P), Same| |easy..|].
  - intros v [(u & ?%Same & ?)|(i & ? & _ & ?)]; eauto.
  - f_equal. apply sum_ext. intros i I. rewrite (proj2 (takes_spec p i)); [apply Z.mul_1_l|]. rewrite !Same. auto.
Qed.
End Subdivide.
