(** * The sweep misses no position

    After each line, the table covers the state of every position that keeps the rules, with at least
    its stones so far. Paper: taken for granted by its "exhaustive search". *)

From Hex Require Export Sweep.

Section Sound.
(** The board has [length] lines of [n] cells. *)
Variables (a : axis) (n : nat) (length : Z) (x : position).
Let w := fst (place a (Z.of_nat n) length).
Let h := snd (place a (Z.of_nat n) length).
Hypothesis R : rules w h x.

Definition at_line (t i : Z) : bool := x (place a i t).
Definition needs (t i : Z) : bool := at_line t i && (at_line (t + 1) (i - 1) || at_line (t + 1) i).

(** The stones of the first [t] lines whose rows pass a test. *)
Definition so_far (test : Z -> bool) (t : Z) : Z :=
  sum t (fun t => count (fun i => test (row (place a i t)) && at_line t i) (range 1 n)).
Definition in_end (r : Z) : Z -> Z := so_far (fun r' => r' =? r).

Definition state_at (t : Z) : word := state (in_end 1 t =? 1) (in_end h t =? 1) (line n (at_line t)) (line n (needs t)).

(** The table is right about the first [t] lines, once [gain] is added to its entries. *)
Definition tracks (table : table) (gain t : Z) : Prop := covers table (state_at t) (so_far (fun _ => true) t - gain).

Lemma on_the_lines t i : at_line t i = true -> 1 <= i <= Z.of_nat n /\ 1 <= t <= length.
Proof. unfold at_line. subst w h. destruct a; intros I%(rule_board _ _ _ R); cbn in I; lia. Qed.

Lemma bit_stones t i : bit (line n (at_line t)) i = at_line t i.
Proof. apply bit_line. now intros ?%on_the_lines. Qed.

Lemma bit_needs t i : bit (line n (needs t)) i = needs t i.
Proof. apply bit_line. intros [I _]%andb_true_iff. now apply on_the_lines in I. Qed.

Lemma no_triangle_below t i : at_line t i && at_line (t + 1) (i - 1) && at_line (t + 1) i = false.
Proof. apply (rule_triangle _ _ _ R); destruct a; unfold touch; cbn; rewrite !same_cell; cbn; lia. Qed.

Lemma no_triangle_beside t i : at_line t i && at_line (t + 1) i && at_line t (i + 1) = false.
Proof. apply (rule_triangle _ _ _ R); destruct a; unfold touch; cbn; rewrite !same_cell; cbn; lia. Qed.

Lemma so_far_all test : so_far test length = sum h (fun r => if test r then in_row x w r else 0).
Proof.
  unfold so_far. erewrite sum_ext by (intros; apply count_range). unfold at_line, in_row, stone. subst w h.
  destruct a; cbn [place row fst snd]; [|rewrite sum_swap]; apply sum_ext; intros r _.
  all: destruct (test r); [easy|now apply sum_zero].
Qed.

Lemma in_end_all r : r = 1 \/ r = h -> 1 <= h -> in_end r length = 1.
Proof.
  intros End ?. unfold in_end.
  rewrite so_far_all, (sum_single _ _ r), Z.eqb_refl; [destruct End; subst r; apply R|lia|].
  now intros j ->%Z.eqb_neq.
Qed.

Hypothesis Tall : 1 <= h.

Lemma in_end_range r t : r = 1 \/ r = h -> t <= length -> 0 <= in_end r t <= 1.
Proof.
  intros End ?. rewrite <- (in_end_all r End Tall).
  split; [apply sum_nonneg|apply sum_prefix]; auto using count_nonneg.
Qed.

Lemma start_tracks : tracks (start n) 0 0.
Proof.
  assert (Empty : forall i, at_line 0 i = false).
  { intros i. destruct (at_line 0 i) eqn:E; [apply on_the_lines in E; lia|easy]. }
  apply largest_covers. left. unfold state_at, in_end, so_far, nothing, line, needs. rewrite !sum_empty by easy.
  do 2 f_equal; apply map_ext; intros; now rewrite Empty.
Qed.

Section Line.
Variables (t : Z) (top bottom : Z -> bool) (top_is_over : bool).
Hypothesis T : 0 <= t < length.
Hypothesis Top : forall i, top i = (row (place a i (t + 1)) =? 1).
Hypothesis Bottom : forall i, bottom i = (row (place a i (t + 1)) =? h).

Hypothesis Over : top_is_over = true -> a = Rows.

Lemma has_top : Z.b2z top_is_over <= in_end 1 (t + 1).
Proof.
  destruct top_is_over; [|apply in_end_range; auto with zarith].
  assert (First : forall u, 1 <= u -> in_end 1 u = in_end 1 1).
  { intros u ?. unfold in_end, so_far. rewrite (Over eq_refl), !(sum_single _ _ 1); try lia.
    all: intros j ?%Z.eqb_neq; apply count_none; intros; now apply andb_false_intro1. }
  rewrite First, <- (First length), in_end_all; auto with zarith.
Qed.

Lemma lacks_next i : at_line (t + 1) i = true ->
  lacks top bottom (bit (line n (at_line t))) (bit (line n (at_line (t + 1)))) i = Z.b2z (needs (t + 1) i).
Proof.
  intros S. pose proof (no_triangle_below (t + 1) i) as No. pose proof (rule_degree _ _ _ R _ S) as D.
  transitivity (Z.b2z (at_line (t + 1 + 1) (i - 1)) + Z.b2z (at_line (t + 1 + 1) i)).
  - unfold lacks, degree in *. rewrite !bit_stones, Top, Bottom. unfold at_line.
    destruct a; cbn [place neighbours count] in *; rewrite Z.add_simpl_r in D; lia.
  - unfold needs. rewrite S in *. now destruct (at_line (t + 1 + 1) (i - 1)), (at_line (t + 1 + 1) i).
Qed.

Lemma in_end_next r test : r = 1 \/ r = h -> (forall i, test i = (row (place a i (t + 1)) =? r)) ->
  Z.b2z (in_end r t =? 1) + count (fun i => test i && bit (line n (at_line (t + 1))) i) (range 1 n) = in_end r (t + 1).
Proof.
  intros End Test. pose proof (in_end_range r t End). unfold in_end, so_far in *. rewrite sum_next by easy. f_equal.
  - destruct (Z.eqb_spec (sum t (fun t => count (fun i => (row (place a i t) =? r) && at_line t i) (range 1 n))) 1);
      cbn [Z.b2z]; lia.
  - apply count_ext. intros. now rewrite Test, bit_stones.
Qed.

Lemma next_is_successor :
  In (state_at (t + 1), count (at_line (t + 1)) (range 1 n)) (successors n top bottom top_is_over (state_at t)).
Proof.
  unfold state_at at 2, state, successors. destruct (split_line n (at_line t) (line n (needs t))) as [-> ->].
  apply in_flat_map. exists (line n (at_line (t + 1))). split.
  - replace false with (at_line (t + 1) (1 - 1)) by (apply not_true_iff_false; intros ?%on_the_lines; lia).
    apply lines_complete. intros i. unfold suits. rewrite !bit_stones, bit_needs. unfold needs.
    generalize (no_triangle_below t i) (no_triangle_beside t i).
    now destruct (at_line t i), (at_line t (i + 1)), (at_line (t + 1) (i - 1)), (at_line (t + 1) i).
  - unfold successor. rewrite (in_end_next 1), (in_end_next h) by auto.
    rewrite !(proj2 (Z.leb_le _ 1)) by (apply in_end_range; auto with zarith).
    rewrite (proj2 (Z.leb_le _ _) has_top), (proj2 (forallb_forall _ _)).
    + left. f_equal; [|apply count_ext; intros; apply bit_stones].
      unfold state_at. f_equal. apply map_ext. intros i. rewrite bit_stones.
      destruct (at_line (t + 1) i) eqn:S; [rewrite lacks_next by easy; now destruct (needs (t + 1) i)|].
      unfold needs. now rewrite S.
    + intros i _. rewrite bit_stones. destruct (at_line (t + 1) i) eqn:S; [|easy].
      rewrite lacks_next by easy. now destruct (needs (t + 1) i).
Qed.

Theorem advance_tracks table gain :
  tracks table gain t -> tracks (advance (successors n top bottom top_is_over) table) gain (t + 1).
Proof.
  intros C. eapply covers_less; [apply (advance_covers _ _ _ _ _ _ C next_is_successor)|].
  unfold so_far. rewrite sum_next by easy. cbn [andb]. change (fun i => at_line (t + 1) i) with (at_line (t + 1)). lia.
Qed.
End Line.

Theorem last_table table gain k : tracks table gain length -> allows_only n k table = true -> stones x w h <= k + gain.
Proof.
  unfold allows_only. rewrite forallb_forall. intros (v & I & V)%covers_entry All. apply All in I.
  unfold state_at, state in I. rewrite !in_end_all in I by auto. cbn [Z.eqb Pos.eqb] in I.
  rewrite (proj2 (split_line n _ _)), orb_true_iff, Z.leb_le in I. rewrite so_far_all in V.
  change (stones x w h - gain <= v) in V. destruct I as [(? & (i & <- & _)%in_map_iff & N)%existsb_exists|]; [|lia].
  apply andb_true_iff in N as [_ [N|N]%orb_true_iff]; apply on_the_lines in N; lia.
Qed.
End Sound.
