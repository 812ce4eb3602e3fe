(** * What an induced path has

    Two counts, on which the statement of a graph rests. [path_degree]: a vertex of the path has two neighbours on it,
    less one for each end that it is. [pieces]: within any set, the path has more vertices than edges, if it is there at
    all. *)

From Hex Require Export GraphPath.

(** 1 if the list holds the vertex, and else 0. *)
Definition one_if (s : list vertex) (v : vertex) : Z := Z.b2z (lists_it s v).

Lemma one_if_in s v : In v s -> one_if s v = 1.
Proof. unfold one_if. now destruct (lists_it_spec s v). Qed.

Lemma one_if_out s v : ~ In v s -> one_if s v = 0.
Proof. unfold one_if. now destruct (lists_it_spec s v). Qed.

Lemma total_single (f : vertex -> Z) s a :
  NoDup s -> total (fun v => Z.b2z (v =? a)%positive * f v) s = one_if s a * f a.
Proof.
  induction 1 as [|u s New _ IH]; lists; [easy|]. rewrite IH. unfold one_if at 2, lists_it. cbn [existsb].
  rewrite (Pos.eqb_sym a u).
  destruct (Pos.eqb_spec u a) as [->|]; [rewrite one_if_out by easy; cbn [orb Z.b2z]; lia|easy].
Qed.

(** A sum over what two lists share may run over either. *)
Lemma total_swap (f : vertex -> Z) s t : NoDup s -> NoDup t ->
  total (fun v => one_if t v * f v) s = total (fun v => one_if s v * f v) t.
Proof.
  intros S. induction 1 as [|a t New _ IH]; lists; [now apply total_zero|].
  rewrite <- IH, <- (total_single f s a S), <- total_add. apply total_ext. intros v _. unfold one_if at 1, lists_it.
  cbn [existsb].
  destruct (Pos.eqb_spec v a) as [->|]; [rewrite one_if_out by easy; cbn [orb Z.b2z]; lia|easy].
Qed.

Lemma count_swap s t : NoDup s -> NoDup t -> total (one_if t) s = total (one_if s) t.
Proof.
  intros S T. etransitivity; [|etransitivity; [apply (total_swap (fun _ => 1) s t S T)|]]; apply total_ext; intros; lia.
Qed.

Lemma count_single s a : NoDup s -> In a s -> total (fun v => Z.b2z (v =? a)%positive) s = 1.
Proof.
  intros S A. rewrite <- (one_if_in s a A), <- (Z.mul_1_r (one_if s a)), <- (total_single (fun _ => 1)) by easy.
  apply total_ext. lia.
Qed.

Lemma last_in (p : list vertex) d : p <> [] -> In (last p d) p.
Proof. intros (q & z & ->)%exists_last. rewrite last_last. apply in_elt. Qed.

Section Path.
Variable g : graph.
Hypothesis Simple : is_simple g = true.
Notation joins u := (one_if (next_to g u)).

Lemma joins_yes u v : adjacent g u v -> joins u v = 1.
Proof. intros. now apply one_if_in, in_next_to. Qed.

Lemma joins_no u v : ~ adjacent g u v -> joins u v = 0.
Proof. intros. apply one_if_out. now rewrite in_next_to. Qed.

Lemma joins_self v : joins v v = 0.
Proof. apply joins_no. intros ?%adjacent_proper; easy. Qed.

Lemma joins_sym u v : joins u v = joins v u.
Proof.
  destruct (lists_it_spec (next_to g u) v) as [A|A]; rewrite in_next_to in A by easy.
  - rewrite !joins_yes; auto using adjacent_sym.
  - rewrite !joins_no; auto using adjacent_sym.
Qed.

Theorem path_degree p d v : chain g p -> In v p ->
  total (joins v) p = 2 - Z.b2z (v =? hd d p)%positive - Z.b2z (v =? last p d)%positive.
Proof.
  induction 1 as [u|u t rest C IH New Step Far].
  - intros [<-|[]]. lists. rewrite joins_self. cbn [hd last]. lia.
  - change (last (u :: t :: rest) d) with (last (t :: rest) d). cbn [hd] in *. rewrite total_cons.
    assert (u <> last (t :: rest) d) by (intros ->; now apply New, last_in). intros [<-|V].
    + lists. rewrite joins_self, joins_yes, total_zero; auto using joins_no. lia.
    + rewrite IH, joins_sym by easy. assert (u <> v) by congruence. destruct (Pos.eq_dec t v) as [<-|].
      * rewrite joins_yes by easy. lia.
      * rewrite joins_no by (apply Far; now destruct V). lia.
Qed.

Variable s : list vertex.

(** 1 for an edge inside the set, seen from its lower end. *)
Definition inner (u v : vertex) : Z := one_if s u * (joins u v * (Z.b2z (u <? v)%positive * one_if s v)).

Theorem pieces p : chain g p -> forall first, In first s ->
  total (fun u => total (inner u) p) p + one_if p first <= total (one_if s) p.
Proof.
  assert (Self : forall u, inner u u = 0) by (intros; unfold inner; rewrite joins_self; lia).
  assert (Bit : forall s v, 0 <= one_if s v <= 1) by (intros; apply b2z_range).
  assert (Head : forall u p first, In first s -> one_if (u :: p) first <= Z.max (one_if s u) (one_if p first)).
  { intros u q first F. unfold one_if at 1, lists_it. cbn [existsb]. fold (lists_it q first).
    destruct (Pos.eqb_spec first u) as [<-|]; [rewrite (one_if_in s) by easy|unfold one_if]; lia. }
  induction 1 as [u|u t rest C IH New Step Far]; intros first F.
  - lists. rewrite Self. specialize (Head u [] first F). specialize (Bit s u). change (one_if [] first) with 0 in Head.
    lia.
  - set (q := t :: rest) in *.
    assert (Edge : total (inner u) q + total (fun v => inner v u) q = one_if s u * one_if s t).
    { rewrite <- total_add. unfold q, inner. lists. rewrite total_zero.
      - rewrite (joins_sym t u), joins_yes by easy. assert (u <> t) by (intros ->; apply New; now left).
        destruct (Pos.ltb_spec u t), (Pos.ltb_spec t u); cbn [Z.b2z]; lia.
      - intros v V. rewrite (joins_sym v u), joins_no by auto. lia. }
    rewrite (total_ext _ (fun v => inner v u + total (inner v) q)) by (intros; apply total_cons).
    rewrite total_add, !(total_cons _ u), Self. pose proof (IH first F). specialize (Head u q first F).
    pose proof (Bit q first). pose proof (Bit s u). destruct (lists_it_spec s t) as [T|T].
    + specialize (IH t T). rewrite (one_if_in q t) in IH by now left. rewrite (one_if_in s t) in Edge by easy. lia.
    + rewrite (one_if_out s t) in Edge by easy. lia.
Qed.
End Path.
