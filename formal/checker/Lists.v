(** * Lists, sets and loops that need no stack

    The standard library's [++], [map], [flat_map] and [filter] recurse as deep as their list is long, and a
    formula may have millions of lines. [cat], [each], [flat] and [those] give the same lists by loops.
    Also here: [total], a sum over a list; [numbered]; sets of numbers; and [until], a loop with no bound in reach. *)

From Coq Require Export FMapPositive ZifyBool.
From Hex Require Export Sums.

(** Lets [lia] use tests such as [<?], and still divide by constants. *)
Ltac Zify.zify_post_hook ::= elim_bool_cstr; Z.div_mod_to_equations.

Section Lists.
Context {A B : Type}.

Definition cat (s t : list A) : list A := rev_append (rev' s) t.
Definition flat (f : A -> list B) (s : list A) : list B := rev' (fold_left (fun done a => rev_append (f a) done) s []).
Definition each (f : A -> B) (s : list A) : list B := flat (fun a => [f a]) s.
Definition total (f : A -> Z) (s : list A) : Z := fold_left (fun sum a => sum + f a) s 0.
Definition size (s : list A) : Z := total (fun _ => 1) s.

Lemma rev'_eq {C} (s : list C) : rev' s = rev s.
Proof. symmetry. apply rev_alt. Qed.

Lemma cat_eq s t : cat s t = s ++ t.
Proof. unfold cat. now rewrite rev_append_rev, rev'_eq, rev_involutive. Qed.

Lemma flat_eq f s : flat f s = flat_map f s.
Proof.
  unfold flat. rewrite rev'_eq. change (flat_map f s) with (rev [] ++ flat_map f s). generalize (@nil B).
  induction s as [|a s IH]; intros done; cbn; [now rewrite app_nil_r|].
  now rewrite IH, rev_append_rev, rev_app_distr, rev_involutive, app_assoc.
Qed.

Lemma each_eq f s : each f s = map f s.
Proof. unfold each. rewrite flat_eq. induction s; cbn; congruence. Qed.

Lemma total_nil f : total f [] = 0.
Proof. easy. Qed.

Lemma total_cons f a s : total f (a :: s) = f a + total f s.
Proof.
  unfold total. cbn. generalize (f a). induction s as [|b s IH]; intros n; cbn [fold_left]; [lia|].
  rewrite IH, (IH (0 + _)). lia.
Qed.
End Lists.

Definition those {A} (test : A -> bool) (s : list A) : list A := flat (fun a => if test a then [a] else []) s.

Lemma those_eq {A} test (s : list A) : those test s = filter test s.
Proof. unfold those. rewrite flat_eq. induction s as [|a]; cbn; [|destruct (test a); cbn]; congruence. Qed.

Global Opaque cat flat each those total.
Global Hint Rewrite @cat_eq @flat_eq @each_eq @those_eq @rev'_eq @total_nil @total_cons : lists.

(** Turns the loops into the library's functions, and takes a step of each sum. *)
Ltac lists := autorewrite with lists in *.

(** One goal for each item of a list that is written out. *)
Ltac each_item := apply Forall_nil || (apply Forall_cons; [|each_item]).

Section Totals.
Context {A B : Type}.
Implicit Types (f g : A -> Z) (s : list A).

Lemma total_le f g s : (forall a, In a s -> f a <= g a) -> total f s <= total g s.
Proof. induction s; intros H; lists; [lia|]. apply Z.add_le_mono; auto using in_eq, in_cons. Qed.

Lemma total_ext f g s : (forall a, In a s -> f a = g a) -> total f s = total g s.
Proof. intros H. apply Z.le_antisymm; apply total_le; intros; now rewrite H. Qed.

Lemma total_app f s t : total f (s ++ t) = total f s + total f t.
Proof. induction s; cbn [app]; lists; lia. Qed.

Lemma total_rev_append f s : forall t, total f (rev_append s t) = total f s + total f t.
Proof. induction s as [|a s IH]; intros; cbn [rev_append]; [|rewrite IH]; lists; lia. Qed.

Lemma total_add f g s : total (fun a => f a + g a) s = total f s + total g s.
Proof. induction s; lists; lia. Qed.

Lemma total_times k f s : total (fun a => k * f a) s = k * total f s.
Proof. induction s; lists; lia. Qed.

Lemma total_zero f s : (forall a, In a s -> f a = 0) -> total f s = 0.
Proof. induction s; intros H; lists; [easy|]. rewrite H, IHs; auto using in_eq, in_cons. Qed.

Lemma total_nonneg f s : (forall a, 0 <= f a) -> 0 <= total f s.
Proof. intros H. induction s as [|a]; lists; [|specialize (H a)]; lia. Qed.

Lemma total_gap f g s a : (forall a, f a <= g a) -> In a s -> total f s + (g a - f a) <= total g s.
Proof.
  intros H (l & r & ->)%in_split. rewrite !total_app. lists.
  pose proof (total_le f g l (fun a _ => H a)). pose proof (total_le f g r (fun a _ => H a)). lia.
Qed.

Lemma total_filter f test s : total f (filter test s) = total (fun a => Z.b2z (test a) * f a) s.
Proof. induction s as [|a]; cbn [filter]; [|destruct (test a) eqn:E]; lists; rewrite ?E; cbn [Z.b2z]; lia. Qed.

Lemma total_map f (k : B -> A) (s : list B) : total f (map k s) = total (fun b => f (k b)) s.
Proof. induction s; cbn [map]; lists; lia. Qed.

Lemma total_count test s : total (fun a => Z.b2z (test a)) s = count test s.
Proof. induction s; cbn [count]; lists; lia. Qed.

Lemma size_length s : size s = Z.of_nat (length s).
Proof. unfold size. induction s; cbn [length]; lists; lia. Qed.
End Totals.

Lemma total_flat_map {A B} (f : A -> Z) (k : B -> list A) s : total f (flat_map k s) = total (fun b => total f (k b)) s.
Proof. induction s; cbn [flat_map]; rewrite ?total_app; lists; lia. Qed.

(** ** Ranges and numbering *)

Definition from_to (first last : Z) : list Z :=
  snd (Z.iter (last + 1 - first) (fun '(i, later) => (i - 1, i :: later)) (last, [])).

Lemma from_to_eq first last : from_to first last = range first (Z.to_nat (last + 1 - first)).
Proof.
  unfold from_to. destruct (last + 1 - first) as [|p|] eqn:E; try easy. cbn [Z.iter Z.to_nat].
  rewrite Pos2Nat.inj_iter. replace first with (last + 1 - Z.of_nat (Pos.to_nat p)) by lia. clear E.
  set (n := Pos.to_nat p). clearbody n. set (pair := nat_rect _ _ _ n).
  enough (pair = (last - Z.of_nat n, range (last + 1 - Z.of_nat n) n)) as -> by easy. subst pair.
  induction n as [|n IH]; cbn [nat_rect range]; [f_equal; lia|]. rewrite IH.
  f_equal; [lia|]. f_equal; [|f_equal]; lia.
Qed.

Lemma in_from_to first last i : In i (from_to first last) <-> first <= i <= last.
Proof. rewrite from_to_eq, in_range. lia. Qed.

Definition numbered {A} (first : positive) (s : list A) : list (positive * A) :=
  rev' (snd (fold_left (fun '(i, done) a => (Pos.succ i, (i, a) :: done)) s (first, []))).

Lemma numbered_cons {A} first (a : A) s : numbered first (a :: s) = (first, a) :: numbered (Pos.succ first) s.
Proof.
  unfold numbered. cbn [fold_left]. rewrite !rev'_eq. generalize (Pos.succ first).
  change [(first, a)] with ([] ++ [(first, a)]). generalize (@nil (positive * A)) at 1 3.
  induction s as [|b s IH]; intros done i; cbn; [now rewrite rev_app_distr|apply (IH (_ :: _))].
Qed.

Lemma numbered_items {A} (s : list A) : forall first, map snd (numbered first s) = s.
Proof. induction s as [|a s IH]; intros; [easy|]. rewrite numbered_cons. cbn. now rewrite IH. Qed.

Lemma in_numbered {A} (s : list A) i a :
  forall first, In (i, a) (numbered first s) ->
  (first <= i)%positive /\ nth_error s (Z.to_nat (Zpos i - Zpos first)) = Some a.
Proof.
  induction s as [|b s IH]; intros first; [easy|]. rewrite numbered_cons. intros [[= -> ->]|[? E]%IH]; (split; [lia|]).
  - now rewrite Z.sub_diag.
  - now replace (Z.to_nat _) with (S (Z.to_nat (Zpos i - Zpos (Pos.succ first)))) by lia.
Qed.

(** ** Maps and sets *)

Module Map := PositiveMap.

Lemma find_add {A} i j (a : A) m : Map.find i (Map.add j a m) = if (i =? j)%positive then Some a else Map.find i m.
Proof. destruct (Pos.eqb_spec i j) as [->|]; [apply Map.gss|now apply Map.gso]. Qed.

Lemma find_removed {A} ids i (a : A) :
  forall m, Map.find i (fold_left (fun m id => Map.remove id m) ids m) = Some a -> Map.find i m = Some a.
Proof.
  induction ids as [|j ids IH]; intros m; [easy|]. intros E%IH.
  destruct (Pos.eq_dec i j) as [->|]; [now rewrite Map.grs in E|now rewrite Map.gro in E].
Qed.

Definition at_key {A} (m : Map.t (list A)) (k : positive) : list A :=
  match Map.find k m with Some s => s | None => [] end.

(** For each key, its items from the last to the first. *)
Definition grouped {A} (entries : list (positive * A)) : Map.t (list A) :=
  fold_left (fun m entry => Map.add (fst entry) (snd entry :: at_key m (fst entry)) m) entries (Map.empty _).

Lemma in_grouped {A} entries k (a : A) : In a (at_key (grouped entries) k) <-> In (k, a) entries.
Proof.
  unfold grouped. induction entries as [|[j b] entries IH] using rev_ind; [unfold at_key; cbn; now rewrite Map.gempty|].
  rewrite fold_left_app, in_app_iff, <- IH. cbn [fold_left fst snd In]. unfold at_key at 1. rewrite find_add.
  destruct (Pos.eqb_spec k j) as [->|]; cbn [In]; unfold at_key; intuition congruence.
Qed.

(** Whether a list holds a number, slowly. This is for the proofs, and a [set] is for the program. *)
Definition lists_it (s : list positive) (v : positive) : bool := existsb (Pos.eqb v) s.

Lemma lists_it_spec s v : reflect (In v s) (lists_it s v).
Proof.
  apply iff_reflect. unfold lists_it. rewrite existsb_exists.
  split; [eauto using Pos.eqb_refl|now intros (u & ? & ->%Pos.eqb_eq)].
Qed.

Definition set : Type := Map.t unit.
Definition has (s : set) (v : positive) : bool := if Map.find v s then true else false.
Definition plus (s : set) (v : positive) : set := Map.add v tt s.
Definition nothing : set := Map.empty unit.
Definition set_of (s : list positive) : set := fold_left plus s nothing.

Lemma has_plus s u v : has (plus s u) v = (v =? u)%positive || has s v.
Proof. unfold has, plus. rewrite find_add. now destruct (v =? u)%positive. Qed.

Lemma has_nothing v : has nothing v = false.
Proof. unfold has, nothing. now rewrite Map.gempty. Qed.

Lemma has_set_of s v : has (set_of s) v = lists_it s v.
Proof.
  unfold set_of. rewrite <- (orb_false_r (lists_it s v)), <- (has_nothing v). generalize nothing.
  unfold lists_it. induction s as [|u s IH]; intros m; cbn; [easy|]. rewrite IH, has_plus.
  now destruct (v =? u)%positive, (existsb _ s).
Qed.

Fixpoint all_new (seen : set) (s : list positive) : bool :=
  match s with [] => true | v :: rest => negb (has seen v) && all_new (plus seen v) rest end.
Definition different (s : list positive) : bool := all_new nothing s.

Lemma different_sound s : different s = true -> NoDup s.
Proof.
  enough (H : forall seen, all_new seen s = true -> NoDup s /\ forall v, In v s -> has seen v = false) by apply H.
  induction s as [|u s IH]; intros seen; [now split; [constructor|]|]. intros [New [? Rest]%IH]%andb_prop. split.
  - constructor; [|easy]. intros I%Rest. now rewrite has_plus, Pos.eqb_refl in I.
  - intros v [<-|I%Rest]; [|rewrite has_plus in I]; lia.
Qed.

(** ** Loops *)

Inductive progress (S R : Type) := Again (state : S) | Done (result : R).
Arguments Again {S R}.
Arguments Done {S R}.

(** Takes up to 2 ^ [depth] steps. Coq wants a bound on every loop, and nobody will wait for 2 ^ 62. *)
Fixpoint repeat_step {S R} (depth : nat) (step : S -> progress S R) (state : S) : progress S R :=
  match depth with
  | O => step state
  | Datatypes.S less =>
      match repeat_step less step state with Again later => repeat_step less step later | done => done end
  end.

(** Sealed, so that Coq never unrolls the loop to compare two terms. *)
Definition loop_depth : nat.
Proof. exact 62%nat. Qed.

Definition until {S R} (step : S -> progress S R) (otherwise : R) (state : S) : R :=
  match repeat_step loop_depth step state with Done result => result | Again _ => otherwise end.

Lemma until_sound {S R} (Invariant : S -> Prop) (Goal : R -> Prop) step otherwise state :
  (forall s, Invariant s -> match step s with Again t => Invariant t | Done r => Goal r end) ->
  Goal otherwise -> Invariant state -> Goal (until step otherwise state).
Proof.
  intros Step ? Start. unfold until. generalize loop_depth. intros n.
  enough (match repeat_step n step state with Again t => Invariant t | Done r => Goal r end)
    by now destruct repeat_step.
  revert state Start. induction n as [|n IH]; intros s I; cbn; [now apply Step|].
  apply IH in I. destruct (repeat_step n step s); [now apply IH|easy].
Qed.
