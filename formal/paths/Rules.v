(** * The local rules

    In a winning path each stone touches two others, less one in the top row and one in the bottom row.
    Each of those rows has one stone, and no three stones touch each other. Every upper bound uses only
    these rules. Paper: section 2.1, where they give each stone its domain. *)

From Hex Require Export Minimal Sums.

Definition position := cell -> bool.

(** 1 for a stone in column [c] and row [r], and 0 for none. *)
Definition stone (x : position) (c r : Z) : Z := Z.b2z (x (c, r)).

(** The stones in the first [n] cells of a row, and on the whole board. *)
Definition in_row (x : position) (n r : Z) : Z := sum n (fun c => stone x c r).
Definition stones (x : position) (w h : Z) : Z := sum h (in_row x w).

Definition degree (h r : Z) : Z := 2 - Z.b2z (r =? 1) - Z.b2z (r =? h).

Record rules (w h : Z) (x : position) : Prop := {
  rule_board : forall c r, x (c, r) = true -> 1 <= c <= w /\ 1 <= r <= h;
  rule_degree : forall a, x a = true -> count x (neighbours a) = degree h (row a);
  rule_top : in_row x w 1 = 1;
  rule_bottom : in_row x w h = 1;
  rule_triangle : forall a b c, touch a b -> touch b c -> touch a c -> x a && x b && x c = false;
}.

Lemma count_cons a p cells : ~ In a p -> count (holds (a :: p)) cells = count (sameb a) cells + count (holds p) cells.
Proof.
  intros New. induction cells as [|v rest IH]; [easy|]. cbn [count]. rewrite IH.
  destruct (holds_spec (a :: p) v), (sameb_spec a v), (holds_spec p v); cbn [In Z.b2z] in *; subst; tauto || lia.
Qed.

Lemma count_touching v a : touch v a -> count (sameb a) (neighbours v) = 1.
Proof.
  destruct v as [c r]. unfold touch. cbn [neighbours count In].
  intros T. repeat destruct T as [T|T]; try easy; subst a.
  all: repeat match goal with |- context [sameb ?a ?b] =>
         destruct (sameb_spec a b) as [E|E]; rewrite same_cell in E; cbn in E; try lia; clear E end; easy.
Qed.

Lemma count_apart v a : ~ touch v a -> count (sameb a) (neighbours v) = 0.
Proof. intros. apply count_none. intros u U. destruct (sameb_spec a u); now subst. Qed.

Lemma induced_degree p a z :
  induced p a z -> forall v, In v p -> count (holds p) (neighbours v) = 2 - Z.b2z (sameb v a) - Z.b2z (sameb v z).
Proof.
  induction 1 as [a|a b z p P IH T Only]; intros v V.
  - destruct V as [<-|[]]. rewrite count_cons, count_apart, count_none by (easy || now intros ?%touch_differs).
    now destruct (sameb_spec a a).
  - pose proof (fresh _ _ _ T Only) as New. rewrite count_cons by easy.
    destruct (sameb_spec v a) as [->|]; [|destruct V as [|V]; [congruence|]].
    + rewrite count_apart, (count_ext (holds p) (sameb b)), count_touching; [|easy| |now intros ?%touch_differs].
      * destruct (sameb_spec a z) as [->|]; [destruct New; eauto using induced_last|easy].
      * intros u U%touch_is_near. destruct (holds_spec p u) as [|Out], (sameb_spec b u) as [<-|Other]; auto.
        -- destruct Other. symmetry. now apply Only.
        -- destruct Out. eauto using induced_first.
    + rewrite IH by easy. destruct (sameb_spec v b) as [->|].
      * rewrite count_touching by now apply touch_sym. cbn [Z.b2z]. lia.
      * rewrite count_apart; [easy|]. intros ?%touch_sym%touch_is_near. auto.
Qed.

Lemma induced_no_triangle p a z : induced p a z ->
  forall t u v, touch t u -> touch u v -> touch t v -> In t p -> In u p -> In v p -> False.
Proof.
  induction 1 as [a|a b z p P IH T Only]; intros t u v [? ?]%touch_near [? ?]%touch_near [? ?]%touch_near.
  - cbn. intuition congruence.
  - assert (Pair : forall u v, In u p -> In v p -> near a u -> near a v -> u = v).
    { intros. transitivity b; [|symmetry]; auto. }
    intros [|] [|] [|]; subst; auto using near_sym. apply (IH t u v); auto; now apply touch_near.
Qed.

Lemma one_in_row w p a :
  In a p -> 1 <= column a <= w -> (forall v, In v p -> row v = row a -> v = a) -> in_row (holds p) w (row a) = 1.
Proof.
  destruct a as [c r]. intros A ? Only. unfold in_row, stone. rewrite (sum_single _ _ c); cbn [row snd]; auto.
  - now destruct (holds_spec p (c, r)).
  - intros j ?. destruct (holds_spec p (j, r)) as [I%Only|]; easy || congruence.
Qed.

Lemma stones_length w h s :
  NoDup s -> (forall a, In a s -> on_board w h a) -> stones (holds s) (Z.of_nat w) (Z.of_nat h) = Z.of_nat (length s).
Proof.
  unfold stones, in_row, stone. induction 1 as [|[c r] s New _ IH]; intros Inside.
  - apply sum_zero. intros. now apply sum_zero.
  - destruct (Inside (c, r)) as [C R]; [now left|].
    transitivity (sum (Z.of_nat h) (fun j => sum (Z.of_nat w) (fun i => Z.b2z (sameb (c, r) (i, j))) +
                                             sum (Z.of_nat w) (fun i => Z.b2z (holds s (i, j))))).
    + apply sum_ext. intros j _. rewrite <- sum_add. apply sum_ext. intros i _.
      pose proof (count_cons (c, r) s [(i, j)] New) as E. cbn [count] in E. lia.
    + rewrite sum_add, IH, (sum_single _ _ r), (sum_single _ _ c); auto using in_cons.
      * destruct (sameb_spec (c, r) (c, r)); [cbn [length Z.b2z]; lia|easy].
      * intros i ?. destruct (sameb_spec (c, r) (i, r)); easy || congruence.
      * intros j ?. apply sum_zero. intros i _. destruct (sameb_spec (c, r) (i, j)); easy || congruence.
Qed.

Theorem winning_rules w h s : winning_path w h s -> rules (Z.of_nat w) (Z.of_nat h) (holds s).
Proof.
  intros (p & a & z & [P Inside Top Bottom] & Part & Whole)%winning_crosses.
  assert (Same : forall v, holds s v = holds p v).
  { intros v. destruct (holds_spec s v), (holds_spec p v); auto; exfalso; auto. }
  assert (Stone : forall v, holds s v = true -> In v p) by (intros v; destruct (holds_spec s v); easy || auto).
  pose proof (induced_first _ _ _ P) as A. pose proof (induced_last _ _ _ P) as Z.
  constructor.
  - intros c r I%Stone. apply (Inside _ I).
  - intros v V%Stone. rewrite (count_ext _ (holds p)), (induced_degree p a z) by auto. unfold degree.
    specialize (Top v V). specialize (Bottom v V).
    destruct (sameb_spec v a), (sameb_spec v z), (Z.eqb_spec (row v) 1), (Z.eqb_spec (row v) (Z.of_nat h)); tauto.
  - assert (R : row a = 1) by now apply Top. rewrite <- R at 1.
    apply one_in_row; [auto|now apply Inside|]. intros v ? ?. apply Top; auto. congruence.
  - assert (R : row z = Z.of_nat h) by now apply Bottom. rewrite <- R.
    apply one_in_row; [auto|now apply Inside|]. intros v ? ?. apply Bottom; auto. congruence.
  - intros t u v ? ? ?. apply not_true_iff_false. rewrite !andb_true_iff.
    intros [[? ?] ?]. apply (induced_no_triangle p a z P t u v); auto.
Qed.

(** "No position that keeps the rules has more than [k] stones." *)
Definition bounded (w h k : Z) : Prop := forall x, rules w h x -> stones x w h <= k.

Theorem bounded_paths w h k s : bounded (Z.of_nat w) (Z.of_nat h) k -> winning_path w h s -> Z.of_nat (length s) <= k.
Proof. intros B W. rewrite <- (stones_length w h) by apply W. now apply B, winning_rules. Qed.

Lemma stone_range x c r : 0 <= stone x c r <= 1.
Proof. apply b2z_range. Qed.

Lemma stone_outside w h x c r : rules w h x -> c < 1 \/ w < c \/ r < 1 \/ h < r -> stone x c r = 0.
Proof. intros R ?. unfold stone. destruct (x (c, r)) eqn:E; [apply (rule_board _ _ _ R) in E; lia|easy]. Qed.

(** The rule of degrees, as an equation that an empty cell keeps too. *)
Lemma degree_equation w h x c r : rules w h x ->
  stone x c r * (stone x c (r - 1) + stone x (c + 1) (r - 1) + stone x (c - 1) r + stone x (c + 1) r +
                 stone x (c - 1) (r + 1) + stone x c (r + 1)) = stone x c r * degree h r.
Proof.
  intros R. unfold stone. destruct (x (c, r)) eqn:E; [|easy].
  apply (rule_degree _ _ _ R) in E. cbn [count neighbours row snd] in E. f_equal. lia.
Qed.

Lemma degree_inner h r : 1 < r < h -> degree h r = 2.
Proof. unfold degree. destruct (Z.eqb_spec r 1), (Z.eqb_spec r h); easy || lia. Qed.

Lemma degree_end h r : 1 < h -> r = 1 \/ r = h -> degree h r = 1.
Proof. unfold degree. destruct (Z.eqb_spec r 1), (Z.eqb_spec r h); easy || lia. Qed.

(** Two cells of an end row are not both stones. *)
Lemma end_row_alone w h x c d r : rules w h x -> r = 1 \/ r = h -> c < d -> stone x c r * stone x d r = 0.
Proof.
  intros R End ?. assert (One : in_row x w r = 1) by (destruct End; subst; apply R).
  pose proof (sum_two_terms w (fun c => stone x c r) c d (fun c => proj1 (stone_range x c r))) as Two.
  fold (in_row x w r) in Two. unfold stone in *.
  destruct (x (c, r)) eqn:C, (x (d, r)) eqn:D; try easy. apply (rule_board _ _ _ R) in C, D. cbn [Z.b2z] in Two. lia.
Qed.
