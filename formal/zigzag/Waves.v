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

Variables (has_two : bool) (n c : Z) (first last : phases).

Section Swell.
(** The swell starts on line [c]. *)
Variables (steps odd : Z) (at_ : Z -> phases).
Hypothesis Swell : swell has_two n first last steps odd at_.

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
  if is_first then cell_of c (high first k) else cell_of (c + steps) (low last k).

(** A strand may have two cells on an end line. The outer one stays where it is. *)
Definition between (k : Z) (v : cell) : Prop :=
  strand k v /\ (line v = c -> v = end_of true k) /\ (line v = c + steps -> v = end_of false k).

Lemma leaves_by_an_end k l u v : strand k u -> strand l v -> near u v -> line u < line v ->
  (line u = c -> u = end_of true k) /\ (line v = c + steps -> v = end_of false k).
Proof.
  intros U V Near ?. destruct (near_cells k l u v U V Near) as [_ [|[A B]]]; try lia. unfold end_of.
  split; intros E; rewrite E in *; places.
  - now rewrite Z.sub_diag, (swell_first _ _ _ _ _ _ _ Swell) in A.
  - now rewrite Z.add_simpl_l, (swell_last _ _ _ _ _ _ _ Swell) in B.
Qed.

Lemma on_strand k s y :
  1 <= k <= n -> 0 <= s <= steps -> low (at_ s) k <= y <= high (at_ s) k -> strand k (cell_of (c + s) y).
Proof. intros. split; [easy|]. exists s. now places. Qed.

(** A strand up to cell [y] of line [s]. Each new cell comes near only the one before it. *)
Lemma strand_course k :
  1 <= k <= n -> forall s, 0 <= s -> s <= steps -> forall y, low (at_ s) k <= y -> y <= high (at_ s) k ->
  (s = 0 -> y = high first k) ->
  course (fun v => strand k v /\ (line v < c + s \/ line v = c + s /\ spot v <= y) /\
    (line v = c -> spot v = high first k))
         (cell_of (c + s) y) (end_of true k)
         (1 + sum s (fun t => high (at_ t) k - low (at_ t) k + 1) - (high (at_ s) k - y)).
Proof.
  intros K. refine (from 0 _ _ _).
  - intros ? y ? ? E. pose proof (on_strand k 0 y K ltac:(lia) ltac:(lia)) as On. specialize (E eq_refl).
    eapply course_cast;
      [apply (course_single (cell_of (c + 0) y))|intros v ->; split; [exact On|places; lia]|easy|unfold end_of;
        places; lia|].
    rewrite sum_empty, (swell_first _ _ _ _ _ _ _ Swell); lia.
  - intros s ? Before ?. pose proof (goes_on _ _ k (swell_follows _ _ _ _ _ _ _ Swell s ltac:(lia))) as Onward.
    pose proof (in_order (at_ s) k k) as [Some _]. specialize (Before ltac:(lia) _ Some ltac:(easy)).
    specialize (Before ltac:(intros ->; now rewrite (swell_first _ _ _ _ _ _ _ Swell))).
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
    + specialize (IH ltac:(lia) ltac:(lia)). eapply course_cast;
        [apply (course_cons _ (cell_of (c + (s + 1)) (y + 1)) _ _ _ IH)| |easy..|lia].
      * places. lia.
      * intros v (V & [|] & _) Near; [apply Back in Near; easy || lia|places; lia].
      * intros v [->|[]]; (split; [easy || apply on_strand|]); places; lia.
Qed.

(** The stones between the first line and the last. *)
Lemma inner_stones : 1 <= steps -> sum (steps - 1) (fun s => sum n (fun k => high (at_ s) k - low (at_ s) k + 1)) =
  n * (steps - 1) + odd - odds last.
Proof.
  destruct Swell as [_ _ Last Valid _ <-]. intros. rewrite (sum_last steps), Last by easy.
  rewrite (sum_ext _ _ (fun s => n + odds (at_ s))), sum_add, sum_constant; try lia.
  intros s ?. destruct (Valid s) as (? & ? & _); [lia|]. apply all_strands; lia.
Qed.
End Swell.

Section Replace.
Variables (few steps odd_before odd : Z) (before at_ : Z -> phases) (stones : cell -> Prop).
Hypothesis Old : swell has_two n first last few odd_before before.
Hypothesis New : swell has_two n first last steps odd at_.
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

Lemma end_in_strand m o phase e k : swell has_two n first last m o phase -> 1 <= m -> 1 <= k <= n ->
  between m phase k (end_of m e k).
Proof.
  intros [? First Last _ _ _] ? K. unfold between, end_of. split; [split; [easy|]|destruct e; places; lia].
  exists (if e then 0 else m). pose proof (in_order first k k). pose proof (in_order last k k).
  destruct e; rewrite ?First, ?Last; places; lia.
Qed.

Definition next_of (is_first : bool) (k : Z) : cell :=
  if is_first then cell_of (c + 1) (low (before 1) k) else cell_of (c + (few - 1)) (high (before (few - 1)) k).

Lemma old_ends e k : 1 <= k <= n -> between few before k (next_of e k) /\ touch (end_of few e k) (next_of e k).
Proof.
  intros K. pose proof Old as [_ First Last _ Follows _]. unfold between, next_of, end_of. destruct e.
  - pose proof (goes_on _ _ k (Follows 0 ltac:(lia))) as On. change (0 + 1) with 1 in On. rewrite First in On.
    assert (few = 1 -> low (before 1) k = low last k) by (intros <-; now rewrite Last).
    pose proof (in_order (before 1) k k). split; [split; [apply on_strand|]|]; places; lia.
  - pose proof (goes_on _ _ k (Follows (few - 1) ltac:(lia))) as On. rewrite Z.sub_add, Last in On.
    assert (few - 1 = 0 -> high (before (few - 1)) k = high first k) by (intros ->; now rewrite First).
    pose proof (in_order (before (few - 1)) k k). split; [split; [apply on_strand|]|]; places; lia.
Qed.

Lemma old_onward e k v : between few before k v -> touch (end_of few e k) v -> v = next_of e k.
Proof.
  intros [V Same] [Near Other]%touch_near. pose proof V as (K & s & ? & ? & _).
  destruct (end_in_strand _ _ _ e k Old ltac:(lia) K) as [End _]. destruct e.
  - destruct (near_cells _ _ _ Old k k _ v End V Near) as [_ Where]; unfold end_of, next_of in *; places; [lia|].
    replace (line v - c) with 1 in Where; lia.
  - destruct (near_cells _ _ _ Old k k v _ V End (near_sym _ _ Near)) as [_ Where]; unfold end_of, next_of in *; places;
      [lia|].
    replace (line v - c) with (few - 1) in Where; lia.
Qed.

Lemma only_ends k u : between few before k u -> inside u = false -> exists e, u = end_of few e k.
Proof. intros ((_ & s & ?) & First & Last) [|]%outside; [exists true; apply First|exists false; apply Last]; lia. Qed.

Lemma moved_strand k v : strand few before k v -> inside v = false -> strand steps at_ k (moved v).
Proof.
  intros (K & s & ? & ? & On) Out%outside. pose proof (moved_spec v). split; [easy|].
  destruct Out; [exists 0; replace s with 0 in On by lia|exists steps; replace s with few in On by lia].
  - rewrite (swell_first _ _ _ _ _ _ _ Old) in On. rewrite (swell_first _ _ _ _ _ _ _ New). lia.
  - rewrite (swell_last _ _ _ _ _ _ _ Old) in On. rewrite (swell_last _ _ _ _ _ _ _ New). lia.
Qed.

Lemma new_is_clear k u v : between steps at_ k u -> stones v -> inside v = false -> near u (moved v) ->
  exists e, u = moved (end_of few e k) \/ v = end_of few e k.
Proof.
  intros (U & First & Last) V Out Near. pose proof (moved_spec v). pose proof U as (_ & s & ? & ? & _).
  destruct (Z.eq_dec (line u) c); [exists true; rewrite moved_end|destruct (Z.eq_dec (line u) (c + steps))];
    [auto|exists false; rewrite moved_end; auto|].
  pose proof (proj1 (outside v) Out). pose proof (proj1 (near_places _ _) Near).
  destruct (in_a_strand v V) as [l L]; [lia|]. apply moved_strand in L; [|easy].
  rewrite <- (strands_apart _ _ _ New k l u _ U L Near) in L.
  pose proof (leaves_by_an_end _ _ _ New k k _ u L U (near_sym _ _ Near)).
  pose proof (leaves_by_an_end _ _ _ New k k u _ U L Near). clear First Last U L Near.
  assert (line v = c \/ line v = c + few) as [|] by lia; [exists true|exists false]; right; unfold end_of in *;
    places; lia.
Qed.

Lemma old_steps u v : stones u -> stones v -> touch u v ->
  (inside u = false /\ inside v = false /\ touch (moved u) (moved v) /\
    forall k, between few before k u -> ~ between few before k v) \/
  exists k, 1 <= k <= n /\ between few before k u /\ between few before k v.
Proof.
  intros U V T. pose proof (touch_is_near _ _ T) as Near.
  assert (line u <= c /\ line v <= c \/ c + few <= line u /\ c + few <= line v \/
          c <= line u <= c + few /\ c <= line v <= c + few /\ 2 * c < line u + line v < 2 * (c + few))
            as [Side|[Side|(A & B & ?)]]
    by (places; lia); [left..|right].
  1, 2: rewrite !outside; pose proof (moved_spec u); pose proof (moved_spec v); repeat apply conj; try (places; lia);
    intros k ((_ & s & ?) & ?) ((_ & t & ?) & ?); places; lia.
  destruct (in_a_strand u U A) as [k K], (in_a_strand v V B) as [l L].
  rewrite <- (strands_apart _ _ _ Old k l u v K L Near) in L. exists k. split; [apply K|].
  pose proof (leaves_by_an_end _ _ _ Old k k u v K L Near) as Forth.
  pose proof (leaves_by_an_end _ _ _ Old k k v u L K (near_sym _ _ Near)) as Back.
  repeat apply conj; try apply K; try apply L; intros; (apply Forth; lia) || (apply Back; lia).
Qed.

Lemma old_stones path : NoDup path -> (forall v, In v path <-> stones v) ->
  count inside path = n * (few - 1) + odd_before - odds last.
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
  eapply course_cast; [apply (reroute stones inside moved n (end_of few) next_of (between few before)
    (between steps at_)
    (fun k => sum (steps - 1) (fun s => high (at_ s) k - low (at_ s) k + 1))) with (10 := Path)| |easy..|]; try easy.
  - intros e m M. split; [now apply (end_in_strand _ _ _ _ _ Old)|]. destruct (old_ends e m M).
    split; [easy|split; [|easy]].
    apply outside. unfold end_of. destruct e; places; lia.
  - exact only_ends.
  - exact old_onward.
  - intros m l u [U _] [V _]. apply (strands_apart _ _ _ Old m l u u U V (near_refl u)).
  - exact old_steps.
  - intros m M. rewrite !moved_end. apply course_rev. pose proof (in_order last m m).
    pose proof (strand_course _ _ _ New m M steps ltac:(lia) ltac:(lia) (low last m)) as S.
    rewrite (sum_last steps), (swell_last _ _ _ _ _ _ _ New) in S by lia.
    eapply course_cast; [apply S; lia| |easy..|lia]. intros v (V & ? & ?). split; [easy|].
    destruct V as (_ & s & ? & ? & On).
    unfold end_of. split; intros; [|replace s with steps in On by lia; rewrite (swell_last _ _ _ _ _ _ _ New) in On];
      places; lia.
  - intros m l u v [U _] [V _]. now apply (strands_apart _ _ _ New).
  - intros u v ?%outside ?%outside. pose proof (moved_spec u). pose proof (moved_spec v). clear Same. places. lia.
  - exact new_is_clear.
  - intros m v [(? & s & S & ? & ?) _]. apply (Lined s S); [easy|]. now exists m.
  - intros v [|(m & (? & s & S & ? & On) & _)]; [auto|right]. pose proof (swell_valid _ _ _ _ _ _ _ New s S) as Valid.
    pose proof (b2z_range has_two). unfold is_valid in Valid. revert On. by_kinks.
  - rewrite sum_swap, (inner_stones _ _ _ New), old_stones; eauto using induced_nodup; lia.
Qed.
End Replace.
End Lines.
