(** * The local rules as an automaton

    It reads a position one diagonal at a time, as a word with a bit for each row and one for the row below the board.
    Its state has the last two diagonals, and how many triangles were wasted and end rows used so far. It insists on
    each stone's degree, and stops early where another rule must fail or the waste passes a cap. *)

From Coq Require FinFun.
From Hex Require Export Codes Sweep.

(** A row of a diagonal: whether it may hold a stone, whether it completes a triangle of each direction, and the degree
    of the row above. *)
Record slot := { is_open : bool; is_top : bool; is_bottom : bool; has_up : bool; has_down : bool; above : Z }.

(** The new cell is [b]. Cells of one row have the same number,
  and each diagonal lies a column to the right of the last:
<<
        f2  n2  p2
      f1  n1  p1
            n0  b
>> *)
Definition suits (degree : Z) (f2 f1 n2 n1 n0 p2 p1 b : bool) : bool :=
  if if n1 then if b && (n0 || p1) then false
                else Z.b2z f2 + Z.b2z f1 + Z.b2z n2 + Z.b2z n0 + Z.b2z p1 + Z.b2z b =? degree else true
  then if p1 then match degree - Z.b2z n2 - Z.b2z n1 - Z.b2z p2 - Z.b2z b with 0 | 1 => true | _ => false end else true
  else false.

Definition wastes (exists_ a b c : bool) : bool :=
  if a then false else if b then false else if c then false else exists_.
Definition spend (is_spent : bool) (room : Z) : Z := if is_spent then room - 1 else room.
Definition is_left (ups downs : Z) : bool := match ups, downs with Zneg _, _ | _, Zneg _ => false | _, _ => true end.

Section Fill.
Variables has_top has_bottom : bool.
Definition is_free (s : slot) : bool := is_open s && negb (is_top s && has_top) && negb (is_bottom s && has_bottom).

(** Each way to fill the slots, with the room for waste that it leaves. [far] and [near] start two rows higher. *)
Fixpoint fill (slots : list slot) (far near : word) (p2 p1 : bool) (ups downs : Z) : list (word * (Z * Z)) :=
  if is_left ups downs then
    match slots, far, near with
    | s :: rest, f2 :: (f1 :: _) as far, n2 :: (n1 :: n0 :: _) as near =>
        let try b :=
          if suits (above s) f2 f1 n2 n1 n0 p2 p1 b
          then map (fun way => (b :: fst way, snd way))
                 (fill rest far near p1 b (spend (wastes (has_up s) n1 n0 b) ups)
                   (spend (wastes (has_down s) n1 p1 b) downs))
          else [] in
        if is_free s then try false ++ try true else try false
    | [], _, _ => [([], (ups, downs))]
    | _, _, _ => []
    end
  else [].

Lemma is_left_spec ups downs : is_left ups downs = true <-> 0 <= ups /\ 0 <= downs.
Proof. destruct ups, downs; cbn; lia. Qed.

Lemma in_fill s rest f2 f1 far n2 n1 n0 near p2 p1 ups downs b bits left :
  In (b :: bits, left) (fill (s :: rest) (f2 :: f1 :: far) (n2 :: n1 :: n0 :: near) p2 p1 ups downs) <->
  is_left ups downs = true /\ (b = true -> is_free s = true) /\ suits (above s) f2 f1 n2 n1 n0 p2 p1 b = true /\
  In (bits, left) (fill rest (f1 :: far) (n1 :: n0 :: near) p1 b
                     (spend (wastes (has_up s) n1 n0 b) ups) (spend (wastes (has_down s) n1 p1 b) downs)).
Proof.
  assert (Try : forall (test : bool) c (ways : list (word * (Z * Z))),
    In (b :: bits, left) (if test then map (fun way => (c :: fst way, snd way)) ways else []) <->
    c = b /\ test = true /\ In (bits, left) ways).
  { intros [] c ways; [|easy]. rewrite in_map_iff. split; [now intros ([] & [= -> -> ->] & ?)|].
    intros (-> & _ & ?). now exists (bits, left). }
  cbn [fill]. destruct (is_left ups downs); [|easy].
  destruct (is_free s); rewrite ?in_app_iff, !Try; destruct b; intuition congruence.
Qed.

Lemma fill_words slots : forall far near p2 p1 ups downs (words := map fst (fill slots far near p2 p1 ups downs)),
  NoDup words /\ forall bits, In bits words -> Forall2 (fun s b => b = true -> is_open s = true) slots bits.
Proof.
  assert (None : forall P : word -> Prop, NoDup (@nil word) /\ forall bits, In bits [] -> P bits)
    by now repeat constructor.
  induction slots as [|s rest IH]; intros; subst words; cbn [fill]; destruct (is_left ups downs); try apply None.
  { cbn. split; [now repeat constructor|now intros ? [<-|[]]]. }
  destruct far as [|f2 [|f1 far]], near as [|n2 [|n1 [|n0 near]]]; try apply None.
  set (try := fun b => map fst (if suits (above s) f2 f1 n2 n1 n0 p2 p1 b then map (fun way => (b :: fst way, snd way))
    (fill rest (f1 :: far) (n1 :: n0 :: near) p1 b (spend (wastes (has_up s) n1 n0 b) ups)
       (spend (wastes (has_down s) n1 p1 b) downs)) else [])).
  assert (Try : forall b, NoDup (try b) /\ forall bits, In bits (try b) ->
    exists later, bits = b :: later /\ Forall2 (fun s b => b = true -> is_open s = true) rest later).
  { intros b. unfold try. destruct (suits _ _ _ _ _ _ _ _ b); [|apply None]. rewrite map_map. cbn [fst].
    rewrite <- (map_map fst (cons b)). split; [apply nodup_cons_each, IH|]. intros ? (? & <- & ?%IH)%in_map_iff.
    eauto. }
  destruct (Try false) as [? No], (Try true) as [? Yes], (is_free s) eqn:Free; rewrite ?map_app.
  - apply andb_prop, proj1, andb_prop in Free as [? _]. split; [apply nodup_app; try easy|].
    + now intros ? (? & -> & _)%No (? & [=] & _)%Yes.
    + intros ? [(? & -> & ?)%No|(? & -> & ?)%Yes]%in_app_or; now constructor.
  - split; [easy|]. intros ? (? & -> & ?)%No. now constructor.
Qed.

Section Spec.
Variables (slot_at : Z -> slot) (f n g : Z -> bool).
Definition suits_at (r : Z) : Prop := (g r = true -> is_free (slot_at r) = true) /\
  suits (above (slot_at r)) (f (r - 2)) (f (r - 1)) (n (r - 2)) (n (r - 1)) (n r) (g (r - 2)) (g (r - 1)) (g r) = true.
Definition up_at (r : Z) : bool := wastes (has_up (slot_at r)) (n (r - 1)) (n r) (g r).
Definition down_at (r : Z) : bool := wastes (has_down (slot_at r)) (n (r - 1)) (g (r - 1)) (g r).

Lemma fill_spec left k : forall r ups downs (rows := range r k),
  In (map g rows, left) (fill (map slot_at rows) (f (r - 2) :: f (r - 1) :: map f rows)
    (n (r - 2) :: n (r - 1) :: map n rows)
                           (g (r - 2)) (g (r - 1)) ups downs) <->
  Forall suits_at rows /\ fst left = ups - count up_at rows /\ snd left = downs - count down_at rows /\
  0 <= fst left /\ 0 <= snd left.
Proof.
  induction k as [|k IH]; intros; subst rows; cbn [range map count].
  - pose proof (is_left_spec ups downs). destruct left. cbn [fill fst snd].
    destruct (is_left ups downs); cbn [In]; rewrite ?pair_equal_spec; intuition (easy || lia).
  - specialize (IH (r + 1)). cbv zeta in IH. rewrite Z.add_simpl_r in IH.
    replace (r + 1 - 2) with (r - 1) in IH by ring.
    rewrite in_fill, IH, is_left_spec, Forall_cons_iff. fold (up_at r) (down_at r). unfold suits_at at 2, spend.
    clear IH.
    pose proof (count_nonneg up_at (range (r + 1) k)). pose proof (count_nonneg down_at (range (r + 1) k)).
    destruct (up_at r), (down_at r); cbn [Z.b2z]; intuition lia.
Qed.
End Spec.
End Fill.

Record state := { far : word; near_ : word; tops : Z; bottoms : Z; ups : Z; downs : Z }.

Definition code_state (s : state) (k : positive) : positive :=
  code_Z (tops s) (code_Z (bottoms s) (code_Z (ups s) (code_Z (downs s) (code_word (near_ s) (code_word (far s) k))))).

Lemma state_code : is_code code_state.
Proof.
  intros [] [] k l [A [B [C [D [E [F ->]%word_code]%word_code]%Z_code]%Z_code]%Z_code]%Z_code. cbn in *. now subst.
Qed.

Section Board.
Variables (w h : nat) (most_ups most_downs : Z -> Z).
Local Notation "'H'" := (Z.of_nat h).
Definition rows : list Z := range 1 (S h).

Definition slot_at (d r : Z) : slot :=
  let is_triangle c := on_boardb (S w) (h - 1) (c, r - 1) in
  {| is_open := on_boardb w h (d - r, r); is_top := r =? 1; is_bottom := r =? H;
     has_up := is_triangle (d - r); has_down := is_triangle (d - r + 1); above := degree H (r - 1) |}.

(** A letter is the number of a diagonal, and its word. *)
Definition next (d : Z) : state -> list (Z * word * state) :=
  let '(slots, up_cap, down_cap) := (map (slot_at d) rows, most_ups d, most_downs d) in
  fun s => map (fun '(bits, (u, v)) =>
                  (d, bits, {| far := near_ s; near_ := bits; ups := up_cap - u; downs := down_cap - v;
                               tops := tops s + Z.b2z (bit bits 1); bottoms := bottoms s + Z.b2z (bit bits H) |}))
             (fill (0 <? tops s) (0 <? bottoms s) slots (false :: false :: far s) (false :: false :: near_ s)
               false false
                (up_cap - ups s) (down_cap - downs s)).

Lemma next_words d s : map fst (next d s) = map (pair d) (map fst
  (fill (0 <? tops s) (0 <? bottoms s) (map (slot_at d) rows) (false :: false :: far s) (false :: false :: near_ s)
    false false
     (most_ups d - ups s) (most_downs d - downs s))).
Proof. unfold next. rewrite !map_map. apply map_ext. now intros [? []]. Qed.

Lemma next_differs d s : NoDup (map fst (next d s)).
Proof. rewrite next_words. apply FinFun.Injective_map_NoDup; [now intros ? ? [= ->]|apply fill_words]. Qed.

(** ** The run of a position *)

Definition is_inside (x : position) : Prop := forall v, x v = true -> on_board w h v.
Definition on (x : position) (d r : Z) : bool := x (d - r, r).
Definition letter_of (x : position) (d : Z) : Z * word := (d, map (on x d) rows).

(** The stones that touch a cell. *)
Definition around (x : position) (d r : Z) : Z :=
  Z.b2z (on x (d - 1) (r - 1)) + Z.b2z (on x (d - 1) r) + Z.b2z (on x d (r - 1)) + Z.b2z (on x d (r + 1)) +
  Z.b2z (on x (d + 1) r) + Z.b2z (on x (d + 1) (r + 1)).

Lemma around_spec x d r : around x d r = count x (neighbours (d - r, r)).
Proof.
  unfold around, on. cbn [count neighbours].
  replace (d - 1 - (r - 1)) with (d - r) by ring. replace (d - 1 - r) with (d - r - 1) by ring.
  replace (d - (r - 1)) with (d - r + 1) by ring. replace (d - (r + 1)) with (d - r - 1) by ring.
  replace (d + 1 - r) with (d - r + 1) by ring. replace (d + 1 - (r + 1)) with (d - r) by ring. ring.
Qed.

(** Every run is that of some position. *)
Lemma run_position is_final n : forall d s run, In run (runs is_final (map next (range d n)) s) ->
  exists x, is_inside x /\ run = map (letter_of x) (range d n).
Proof.
  induction n as [|n IH]; intros d s run; cbn [range map].
  { cbn. destruct (is_final s); [|easy]. intros [<-|[]]. now exists (fun _ => false). }
  intros (l & s' & ? & -> & Move%(in_map fst) & (x & Inside & ->)%IH)%in_runs. rewrite next_words in Move.
  apply in_map_iff in Move as (bits & Letter & Open%fill_words). cbn [fst] in Letter. subst l.
  assert (exists g, bits = map g rows /\ forall r, g r = true -> on_board w h (d - r, r)) as (g & -> & On).
  { revert bits Open. unfold rows. generalize 1. clear.
    induction (S h) as [|k IH]; intros r bits Open; inversion_clear Open as [|? b ? ? First Rest].
    - now exists (fun _ => false).
    - apply IH in Rest as (g & -> & ?). exists (fun i => if i =? r then b else g i). split.
      + cbn [range map]. rewrite Z.eqb_refl. f_equal. apply map_ext_in. intros i ?%in_range.
        destruct (Z.eqb_spec i r); easy || lia.
      + intros i. destruct (Z.eqb_spec i r) as [->|]; [|auto]. intros ?%First.
        now apply (reflect_iff _ _ (on_boardb_spec _ _ _)). }
  exists (fun v => if fst v + snd v =? d then g (snd v) else x v). split.
  - intros [c r]. cbn [fst snd]. destruct (Z.eqb_spec (c + r) d) as [<-|]; [|apply Inside].
    intros ?%On. now rewrite Z.add_simpl_r in *.
  - unfold letter_of, on. cbn [fst snd]. f_equal; [|apply map_ext_in; intros e ?%in_range]; f_equal; apply map_ext;
      intros r.
    all: rewrite Z.sub_add; match goal with |- context [?a =? ?b] => destruct (Z.eqb_spec a b) end; easy || lia.
Qed.

Variable x : position.
Hypothesis Inside : is_inside x.

Definition ups_to (d : Z) : Z := sum d (fun e => count (up_at (slot_at e) (on x (e - 1)) (on x e)) rows).
Definition downs_to (d : Z) : Z := sum d (fun e => count (down_at (slot_at e) (on x (e - 1)) (on x e)) rows).

Definition state_at (d : Z) : state :=
  {| far := map (on x (d - 1)) rows; near_ := map (on x d) rows; ups := ups_to d; downs := downs_to d;
     tops := in_row x (d - 1) 1; bottoms := in_row x (d - H) H |}.

Definition is_read (d : Z) : Prop :=
  Forall (suits_at (0 <? tops (state_at (d - 1))) (0 <? bottoms (state_at (d - 1))) (slot_at d)
            (on x (d - 1 - 1)) (on x (d - 1)) (on x d)) rows /\
  ups_to d <= most_ups d /\ downs_to d <= most_downs d.

Lemma off_board c r : c < 1 \/ r < 1 \/ H < r -> x (c, r) = false.
Proof.
  clear most_ups most_downs. intros. apply not_true_is_false. intros On%Inside. unfold on_board in On. cbn in On. lia.
Qed.

Lemma in_row_step c r : in_row x c r = in_row x (c - 1) r + stone x c r.
Proof.
  clear most_ups most_downs. unfold in_row. destruct (Z.le_gt_cases c 0); [|rewrite sum_last; lia]. unfold stone.
  rewrite !sum_empty, off_board; easy || lia.
Qed.

Lemma bit_on d r : bit (map (on x d) rows) r = x (d - r, r).
Proof. apply (bit_line (S h)). intros On%Inside. unfold on_board in On. cbn [row snd] in On. lia. Qed.

Lemma next_spec d s : 1 <= d -> In (letter_of x d, s) (next d (state_at (d - 1))) <-> is_read d /\ s = state_at d.
Proof.
  intros D. unfold next, is_read. rewrite in_map_iff.
  pose proof (fun t b left => fill_spec t b (slot_at d) (on x (d - 1 - 1)) (on x (d - 1)) (on x d) left (S h) 1)
    as Spec.
  assert (Blank : forall e i, 0 < i -> on x e (1 - i) = false) by (intros; apply off_board; lia).
  cbv zeta in Spec. rewrite !Blank in Spec by easy. fold rows in Spec.
  assert (Ups := sum_last d _ D : ups_to d = ups_to (d - 1) + _).
  assert (Downs := sum_last d _ D : downs_to d = downs_to (d - 1) + _). cbv beta in Ups, Downs.
  assert (Ends : in_row x (d - 1) 1 = in_row x (d - 1 - 1) 1 + Z.b2z (bit (map (on x d) rows) 1) /\
                 in_row x (d - H) H = in_row x (d - 1 - H) H + Z.b2z (bit (map (on x d) rows) H)).
  { rewrite !bit_on. replace (d - 1 - H) with (d - H - 1) by ring. split; apply in_row_step. }
  cbn [state_at far near_ tops bottoms ups downs]. split.
  - intros ([bits [u v]] & [[_ ->]%pair_equal_spec <-]%pair_equal_spec & (? & U & V & ?)%Spec). cbn [fst snd] in *.
    split; [split; [easy|lia]|]. unfold state_at. f_equal; lia.
  - intros [(? & ?) ->]. exists (map (on x d) rows, (most_ups d - ups_to d, most_downs d - downs_to d)). split.
    + unfold state_at, letter_of. do 2 f_equal; lia.
    + apply Spec. cbn [fst snd]. split; [easy|lia].
Qed.

Theorem run_spec is_final n : forall d, 1 <= d ->
  In (map (letter_of x) (range d n)) (runs is_final (map next (range d n)) (state_at (d - 1))) <->
  Forall is_read (range d n) /\ is_final (state_at (d - 1 + Z.of_nat n)) = true.
Proof.
  induction n as [|n IH]; intros d D; cbn [range map].
  { rewrite Z.add_0_r. cbn [runs]. destruct (is_final _); cbn; intuition easy. }
  specialize (IH (d + 1) ltac:(lia)). rewrite Z.add_simpl_r in IH.
  replace (d - 1 + Z.of_nat (S n)) with (d + Z.of_nat n) by lia. rewrite in_runs, Forall_cons_iff. split.
  - intros (l & s & later & [= <- <-] & [? ->]%next_spec & ?); tauto.
  - intros. eexists _, (state_at d), _. split; [easy|]. rewrite next_spec by easy. tauto.
Qed.

Lemma first_state : state_at 0 = {| far := nothing (S h); near_ := nothing (S h); tops := 0; bottoms := 0; ups :=
  0; downs := 0 |}.
Proof.
  clear most_ups most_downs. unfold state_at, in_row, ups_to, downs_to. rewrite !sum_empty by lia.
  f_equal; apply map_ext; intros; apply off_board; lia.
Qed.
End Board.
