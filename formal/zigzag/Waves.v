(** * Waves on a board

    Where some lines of a path are a swell, any longer swell between the same two phases can take their place. New. *)

From Hex Require Export Phases Reroute.

Lemma count_sum {A} (test : A -> bool) (part : Z -> A -> bool) n items :
  (forall a, In a items -> Z.b2z (test a) = sum n (fun i => Z.b2z (part i a))) ->
  count test items = sum n (fun i => count (part i) items).
Proof.
  induction items as [|a rest IH]; intros Each; cbn [count]; [now rewrite sum_zero|].
  rewrite sum_add, Each, IH; auto using in_eq, in_cons.
Qed.

Lemma count_one a p : NoDup p -> In a p -> count (sameb a) p = 1.
Proof.
  induction 1 as [|b p New _ IH]; [easy|]. cbn [count].
  destruct (sameb_spec a b) as [->|]; [|intros [|]; [congruence|auto]].
  rewrite count_none; [easy|]. intros v V. destruct (sameb_spec b v); now subst.
Qed.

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

Ltac places := rewrite ?touch_near, ?near_places, ?same_place, ?line_of, ?spot_of in *.

Definition on_line (n : Z) (p : phases) (y : Z) : Prop := exists k, 1 <= k <= n /\ low p k <= y <= high p k.

(** Line [l] holds just the [n] strands, with these phases. *)
Definition lined (n : Z) (stones : cell -> Prop) (l : Z) (p : phases) : Prop :=
  forall v, line v = l -> stones v <-> on_line n p (spot v).

Lemma count_line n path l p : NoDup path -> lined n (fun v => In v path) l p ->
  count (fun v => line v =? l) path = sum n (fun k => high p k - low p k + 1).
Proof.
  intros Once Lined. set (part := fun k v => (line v =? l) && (low p k <=? spot v) && (spot v <=? high p k)).
  assert (Part : forall k v, reflect (line v = l /\ low p k <= spot v <= high p k) (part k v)).
  { intros. apply iff_reflect. unfold part. rewrite !andb_true_iff, Z.eqb_eq, !Z.leb_le. tauto. }
  clearbody part. rewrite (count_sum _ part n).
  - apply sum_ext. intros k K. pose proof (in_order p k k) as [Some _].
    rewrite (count_sum _ (fun y => sameb (cell_of l (low p k + y - 1))) (high p k - low p k + 1)).
    + rewrite (sum_ext _ _ (fun _ => 1)), sum_constant; try lia. intros y ?. apply count_one, Lined; places; try easy.
      exists k. lia.
    + intros v _. destruct (Part k v); [rewrite (sum_single _ _ (spot v - low p k + 1))|rewrite sum_zero]; intros;
        try easy; try lia;
        match goal with |- context [sameb ?a v] => destruct (sameb_spec a v) end; places; cbn [Z.b2z]; lia.
  - intros v V. destruct (Z.eqb_spec (line v) l) as [E|];
      [|rewrite sum_zero; [easy|]; intros k _; now destruct (Part k v)].
    apply (Lined v E) in V as (k & ? & ?). rewrite (sum_single _ _ k); [destruct (Part k v); tauto|easy|].
    intros m ?. pose proof (in_order p k m). pose proof (in_order p m k). destruct (Part m v); [lia|easy].
Qed.

Variables (has_two : bool) (n i j c : Z).
Notation first := (level has_two n (2 * i)).
Notation last := (level has_two n (2 * j)).

Section Swell.
(** The swell starts on line [c]. *)
Variables (steps odd : Z) (at_ : Z -> phases).
Hypothesis Swell : swell has_two n i last steps odd at_.

Definition strand (k : Z) (v : cell) : Prop :=
  1 <= k <= n /\ exists s, 0 <= s <= steps /\ line v = c + s /\ low (at_ s) k <= spot v <= high (at_ s) k.

Lemma near_cells k l u v : strand k u -> strand l v -> near u v -> line u <= line v ->
  k = l /\ (line u = line v \/ spot u = high (at_ (line u - c)) k /\ spot v = low (at_ (line v - c)) k).
Proof.
  intros (_ & s & ? & U & ?) (_ & t & ? & V & ?) Near ?. places. rewrite U, V, !Z.add_simpl_l.
  assert (t = s \/ t = s + 1) as [-> | ->] by lia.
  - pose proof (in_order (at_ s) k l). pose proof (in_order (at_ s) l k). lia.
  - destruct (contact (at_ s) (at_ (s + 1)) k l (spot u) (spot v)); [apply Swell|..]; lia.
Qed.

Lemma strands_apart k l u v : strand k u -> strand l v -> near u v -> k = l.
Proof.
  intros U V Near. destruct (Z.le_ge_cases (line u) (line v)); [now apply (near_cells k l u v)|].
  symmetry. apply (near_cells l k v u); auto using near_sym.
Qed.

Definition end_of (is_first : bool) (k : Z) : cell :=
  if is_first then cell_of c (low first k) else cell_of (c + steps) (low last k).

Lemma on_an_end_line k v :
  strand k v -> (line v = c -> v = end_of true k) /\ (line v = c + steps -> v = end_of false k).
Proof.
  intros (_ & s & ? & ? & On). unfold end_of. split; intros.
  - replace s with 0 in On by lia. rewrite (swell_first _ _ _ _ _ _ _ Swell), one_cell in On by apply level_even.
    places. lia.
  - replace s with steps in On by lia. rewrite (swell_last _ _ _ _ _ _ _ Swell), one_cell in On by apply level_even.
    places. lia.
Qed.

Lemma on_strand k s y :
  1 <= k <= n -> 0 <= s <= steps -> low (at_ s) k <= y <= high (at_ s) k -> strand k (cell_of (c + s) y).
Proof. intros. split; [easy|]. exists s. now places. Qed.

(** A strand up to cell [y] of line [s]. Each new cell comes near only the one before it. *)
Lemma strand_course k :
  1 <= k <= n -> forall s, 0 <= s -> s <= steps -> forall y, low (at_ s) k <= y -> y <= high (at_ s) k ->
  course (fun v => strand k v /\ (line v < c + s \/ line v = c + s /\ spot v <= y)) (cell_of (c + s) y) (end_of true k)
         (1 + sum s (fun t => high (at_ t) k - low (at_ t) k + 1) - (high (at_ s) k - y)).
Proof.
  intros K. refine (from 0 _ _ _).
  - intros ? y ? ?. pose proof (on_strand k 0 y K ltac:(lia) ltac:(lia)) as On.
    rewrite <- (proj1 (on_an_end_line _ _ On)) by (places; lia).
    eapply course_cast;
      [apply (course_single (cell_of (c + 0) y))|intros v ->; split; [exact On|places; lia]|reflexivity..|].
    rewrite sum_empty, (swell_first _ _ _ _ _ _ _ Swell), (one_cell first) in * by (easy || apply level_even). lia.
  - intros s ? Before ?. pose proof (goes_on _ _ k (swell_follows _ _ _ _ _ _ _ Swell s ltac:(lia))) as Onward.
    pose proof (in_order (at_ s) k k) as [Some _]. specialize (Before ltac:(lia) _ Some ltac:(easy)).
    rewrite sum_next by easy.
    assert (Back : forall y v, low (at_ (s + 1)) k <= y <= high (at_ (s + 1)) k -> strand k v ->
      near (cell_of (c + (s + 1)) y) v ->
                   line v <= c + s -> line v = c + s /\ spot v = high (at_ s) k /\ y = low (at_ (s + 1)) k).
    { intros y v ? V Near ?. assert (E : line v = c + s) by (places; lia).
      destruct (near_cells k k v _ V (on_strand k (s + 1) y K ltac:(lia) ltac:(lia)) (near_sym _ _ Near)) as [_ Where];
        places; [lia|].
      rewrite E, !Z.add_simpl_l in Where. lia. }
    refine (from _ _ _ _); [|intros y ? IH]; intros.
    + eapply course_cast;
        [apply (course_cons _ (cell_of (c + (s + 1)) (low (at_ (s + 1)) k)) _ _ _ Before)| |easy..|lia].
      * places. lia.
      * intros v [V ?] Near. apply Back in Near; try easy; places; lia.
      * intros v [->|[]]; (split; [easy || apply on_strand|]); places; lia.
    + specialize (IH ltac:(lia)). eapply course_cast;
        [apply (course_cons _ (cell_of (c + (s + 1)) (y + 1)) _ _ _ IH)| |easy..|lia].
      * places. lia.
      * intros v [V [|]] Near; [apply Back in Near; easy || lia|places; lia].
      * intros v [->|[]]; (split; [easy || apply on_strand|]); places; lia.
Qed.

(** The stones between the first line and the last. *)
Lemma inner_stones : 1 <= steps -> sum (steps - 1) (fun s => sum n (fun k => high (at_ s) k - low (at_ s) k + 1)) =
  n * (steps - 1) + odd.
Proof.
  destruct Swell as [_ _ Last Valid _ <-]. intros. rewrite (sum_last steps), Last, level_even by easy.
  rewrite (sum_ext _ _ (fun s => n + odds (at_ s))), sum_add, sum_constant; try lia.
  intros s ?. destruct (Valid s) as (? & ? & _); [lia|]. apply all_strands; lia.
Qed.
End Swell.

Section Replace.
Variables (few steps odd_before odd : Z) (before at_ : Z -> phases) (stones : cell -> Prop).
Hypothesis Old : swell has_two n i last few odd_before before.
Hypothesis New : swell has_two n i last steps odd at_.
Hypothesis Longer : 1 <= few <= steps.
Hypothesis Lined : forall s, 0 <= s <= few -> lined n stones (c + s) (before s).

Definition moved (v : cell) : cell := cell_of (if line v <=? c then line v else line v + steps - few) (spot v).
Definition inside (v : cell) : bool := (c <? line v) && (line v <? c + few).

Lemma moved_spec v : spot (moved v) = spot v /\
  (line v <= c /\ line (moved v) = line v \/ c < line v /\ line (moved v) = line v + steps - few).
Proof. unfold moved. rewrite line_of, spot_of. destruct (Z.leb_spec (line v) c); lia. Qed.

Lemma outside v : inside v = false <-> line v <= c \/ c + few <= line v.
Proof. unfold inside. now rewrite andb_false_iff, !Z.ltb_ge. Qed.

Lemma moved_end e k : moved (end_of few e k) = end_of steps e k.
Proof. pose proof (moved_spec (end_of few e k)). unfold end_of in *. destruct e; places; lia. Qed.

Lemma in_a_strand v : stones v -> c <= line v <= c + few -> exists k, strand few before k v.
Proof.
  intros V ?. apply (Lined (line v - c)) in V as (k & ? & ?); try lia. exists k. split; [easy|]. exists (line v - c).
  lia.
Qed.

Lemma end_in_strand m o phase e k : swell has_two n i last m o phase -> 1 <= k <= n -> strand m phase k (end_of m e k).
Proof.
  intros [? First Last _ _ _] K. split; [easy|]. exists (if e then 0 else m). unfold end_of.
  destruct e; rewrite ?First, ?Last, one_cell by apply level_even; places; lia.
Qed.

Definition next_of (is_first : bool) (k : Z) : cell :=
  if is_first then cell_of (c + 1) (low (before 1) k) else cell_of (c + (few - 1)) (high (before (few - 1)) k).

Lemma old_ends e k : 1 <= k <= n -> strand few before k (next_of e k) /\ touch (end_of few e k) (next_of e k).
Proof.
  intros K. pose proof Old as [_ First Last _ Follows _]. unfold next_of, end_of. destruct e.
  - pose proof (goes_on _ _ k (Follows 0 ltac:(lia))) as On. change (0 + 1) with 1 in On.
    rewrite First, (one_cell first) in On by apply level_even. pose proof (in_order (before 1) k k).
    split; [apply on_strand|places]; lia.
  - pose proof (goes_on _ _ k (Follows (few - 1) ltac:(lia))) as On. rewrite Z.sub_add, Last in On.
    pose proof (in_order (before (few - 1)) k k). split; [apply on_strand|places]; lia.
Qed.

Lemma old_onward e k v : strand few before k v -> touch (end_of few e k) v -> v = next_of e k.
Proof.
  intros V [Near Other]%touch_near. pose proof V as (K & s & ? & ? & _).
  pose proof (end_in_strand _ _ _ e k Old K) as End.
  pose proof (on_an_end_line _ _ _ Old k v V) as Same. destruct e.
  - destruct (near_cells _ _ _ Old k k _ v End V Near) as [_ Where]; unfold end_of, next_of in *; places; [lia|].
    replace (line v - c) with 1 in Where; lia.
  - destruct (near_cells _ _ _ Old k k v _ V End (near_sym _ _ Near)) as [_ Where]; unfold end_of, next_of in *; places;
      [lia|].
    replace (line v - c) with (few - 1) in Where; lia.
Qed.

Lemma only_ends k u : strand few before k u -> inside u = false -> exists e, u = end_of few e k.
Proof.
  intros U [|]%outside; [exists true|exists false]; apply (on_an_end_line _ _ _ Old k u U);
    destruct U as (_ & s & ?); lia.
Qed.

Lemma new_is_clear k u v : strand steps at_ k u -> stones v -> inside v = false -> near u (moved v) ->
  exists e, u = moved (end_of few e k) \/ v = end_of few e k.
Proof.
  intros U V Out Near. assert (c <= line v <= c + few \/ line v < c \/ c + few < line v) as [Between|Beyond] by lia.
  - destruct (in_a_strand v V Between) as [l L], (only_ends l v L Out) as [e ->]. exists e. right. f_equal.
    rewrite moved_end in Near.
    symmetry. apply (strands_apart _ _ _ New k l u _ U (end_in_strand _ _ _ e l New (proj1 L)) Near).
  - pose proof (moved_spec v). pose proof (on_an_end_line _ _ _ New k u U) as [A B]. destruct U as (_ & s & ? & ? & _).
    rewrite near_places in Near. destruct Beyond; [exists true|exists false]; left; rewrite moved_end;
      [apply A|apply B]; lia.
Qed.

Lemma old_steps u v : stones u -> stones v -> touch u v ->
  (inside u = false /\ inside v = false /\ touch (moved u) (moved v) /\
    forall k, strand few before k u -> ~ strand few before k v) \/
  exists k, 1 <= k <= n /\ strand few before k u /\ strand few before k v.
Proof.
  intros U V T. assert (Cases : c <= line u <= c + few /\ c <= line v <= c + few \/ ~ (c <= line u <= c + few /\
    c <= line v <= c + few)) by lia.
  destruct Cases as [[A B]|]; [right|left].
  - destruct (in_a_strand u U A) as [k K], (in_a_strand v V B) as [l L].
    rewrite <- (strands_apart _ _ _ Old k l u v K L (touch_is_near _ _ T)) in L. exists k. split; [apply K|easy].
  - rewrite !outside. pose proof (moved_spec u). pose proof (moved_spec v). places.
    repeat apply conj; try lia. intros k (_ & s & ?) (_ & t & ?). lia.
Qed.

Lemma old_stones path : NoDup path -> (forall v, In v path <-> stones v) ->
  count inside path = n * (few - 1) + odd_before.
Proof.
  intros Once Same. rewrite <- (inner_stones _ _ _ Old), (count_sum _ (fun s v => line v =? c + s) (few - 1));
    [| |easy].
  - apply sum_ext. intros s ?. apply count_line; [easy|]. intros v. rewrite Same. apply Lined. lia.
  - intros v _. pose proof (outside v) as Out. destruct (inside v).
    + assert (~ (line v <= c \/ c + few <= line v)) by now rewrite <- Out.
      rewrite (sum_single _ _ (line v - c)); [|lia|intros];
        match goal with |- context [?a =? ?b] => destruct (Z.eqb_spec a b) end; easy || lia.
    + pose proof (proj1 Out eq_refl). rewrite sum_zero; [easy|]. intros s ?.
      destruct (Z.eqb_spec (line v) (c + s)); easy || lia.
Qed.

Theorem with_waves a z k : traced stones a z k -> inside a = false -> inside z = false ->
  course (fun v => (exists u, stones u /\ inside u = false /\ v = moved u) \/
                   c <= line v <= c + steps /\ 0 <= spot v < 2 * n + Z.b2z has_two)
         (moved a) (moved z) (k + n * (steps - few) + odd - odd_before).
Proof.
  intros (path & Path & Same & <-) A Z.
  eapply course_cast; [apply (reroute stones inside moved n (end_of few) next_of (strand few before) (strand steps at_)
    (fun k => sum (steps - 1) (fun s => high (at_ s) k - low (at_ s) k + 1))) with (10 := Path)| |easy..|]; try easy.
  - intros e m M. split; [now apply (end_in_strand _ _ _ _ _ Old)|]. destruct (old_ends e m M).
    split; [easy|split; [|easy]].
    apply outside. unfold end_of. destruct e; places; lia.
  - exact only_ends.
  - exact old_onward.
  - intros m l u U V. apply (strands_apart _ _ _ Old m l u u U V (near_refl u)).
  - exact old_steps.
  - intros m M. rewrite !moved_end. apply course_rev. pose proof (one_cell last m (level_even _ _ _)).
    pose proof (strand_course _ _ _ New m M steps ltac:(lia) ltac:(lia) (low last m)) as S.
    rewrite (sum_last steps), (swell_last _ _ _ _ _ _ _ New) in S by lia.
    eapply course_cast; [apply S; lia|now intros ? []|easy..|lia].
  - exact (strands_apart _ _ _ New).
  - intros u v ?%outside ?%outside. pose proof (moved_spec u). pose proof (moved_spec v). clear Same. places. lia.
  - exact new_is_clear.
  - intros m v (? & s & S & ? & ?). apply (Lined s S); [easy|]. now exists m.
  - intros v [|(m & ? & s & S & ? & On)]; [auto|right]. pose proof (swell_valid _ _ _ _ _ _ _ New s S) as Valid.
    pose proof (b2z_range has_two). unfold is_valid in Valid. revert On. by_kinks.
  - rewrite sum_swap, (inner_stones _ _ _ New), old_stones; eauto using induced_nodup; lia.
Qed.
End Replace.
End Lines.
