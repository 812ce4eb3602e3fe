(** * The definitions for graphs are not vacuous

    The graph is a ring of five with one chord. [induced_path], [obeys] and [induced_cycle] each accept
    something and reject its near misses. They accept by the checker's tests, and reject straight from the definitions.

<<
        1
       / \
      5---2
      |   |
      4---3
>>
*)

From Hex Require Import Connected.
Local Open Scope positive_scope.

Definition house : graph := {| order := 5; edges := [(1, 2); (2, 3); (3, 4); (4, 5); (5, 1); (2, 5)] |}.

Example a_path : induced_path house [1; 2; 3; 4].
Proof. apply is_induced_sound; now vm_compute. Qed.

Example its_reverse : induced_path house [4; 3; 2; 1].
Proof. apply is_induced_sound; now vm_compute. Qed.

Example one_vertex : induced_path house [3].
Proof. apply is_induced_sound; now vm_compute. Qed.

Example no_vertex : ~ induced_path house [].
Proof. now intros [[] _]. Qed.

Example a_stranger : ~ induced_path house [6].
Proof. intros (_ & _ & Vertices & _). specialize (Vertices 6 (in_eq _ _)). cbn in Vertices. lia. Qed.

Example a_repeat : ~ induced_path house [1; 2; 1].
Proof. intros (_ & [New _]%NoDup_cons_iff & _). apply New. cbn. auto. Qed.

Example a_gap : ~ induced_path house [1; 3].
Proof.
  intros (_ & _ & _ & Next). assert (A : adjacent house 1 3) by (apply (Next 0 1)%nat; auto).
  unfold adjacent in A. cbn in A. intuition congruence.
Qed.

Example a_chord : ~ induced_path house [5; 1; 2].
Proof.
  intros (_ & _ & _ & Next). assert (A : adjacent house 5 2) by (unfold adjacent; cbn; tauto).
  apply (Next 0 2)%nat in A; easy || lia.
Qed.

Definition between (starts stops : list vertex) : conditions := Build_conditions starts stops [] [].

Example no_conditions : obeys (between [] []) [1; 2; 3; 4].
Proof. now apply keeps_conditions_sound. Qed.

Example end_sets_either_way : obeys (between [1; 5] [4]) [1; 2; 3; 4] /\ obeys (between [4] [1; 5]) [1; 2; 3; 4].
Proof. split; now apply keeps_conditions_sound. Qed.

Example one_vertex_is_both_ends : obeys (between [3] [3]) [3].
Proof. now apply keeps_conditions_sound. Qed.

Example not_an_end : ~ obeys (between [2] []) [1; 2; 3; 4].
Proof.
  intros ((a & z & Ends & [[=]|Start] & _) & _). assert (2 = a) as <- by (apply Start; cbn; auto).
  destruct Ends as [[]|[]]; easy.
Qed.

Example twice_in_an_end_set : ~ obeys (between [1; 3] []) [1; 2; 3; 4].
Proof.
  intros ((a & z & _ & [[=]|Start] & _) & _). assert (1 = a /\ 3 = a) by (split; apply Start; cbn; auto). lia.
Qed.

Example one_end_for_both_sets : ~ obeys (between [1] [1]) [1; 2; 3; 4].
Proof.
  intros ((a & z & Ends & [[=]|Start] & [[=]|Stop]) & _).
  assert (1 = a /\ 1 = z) as [<- <-] by (split; [apply Start|apply Stop]; cbn; auto). destruct Ends as [[]|[]]; easy.
Qed.

Example restricted : obeys (Build_conditions [] [] [2] [5]) [1; 2; 3; 4].
Proof. now apply keeps_conditions_sound. Qed.

Example misses_a_vertex : ~ obeys (Build_conditions [] [] [5] []) [1; 2; 3; 4].
Proof. intros (_ & Through & _). specialize (Through 5 (in_eq _ _)). cbn in Through. lia. Qed.

Example holds_an_avoided_one : ~ obeys (Build_conditions [] [] [] [3]) [1; 2; 3; 4].
Proof. intros (_ & _ & Avoid). apply (Avoid 3); cbn; auto. Qed.

Example a_square : induced_cycle house [2; 3; 4; 5].
Proof. apply is_induced_cycle_sound; now vm_compute. Qed.

Example a_triangle : induced_cycle house [5; 2; 1].
Proof. apply is_induced_cycle_sound; now vm_compute. Qed.

Example an_edge_is_no_cycle : ~ induced_cycle house [1; 2].
Proof. intros [Long _]. cbn in Long. lia. Qed.

Example a_path_is_no_cycle : ~ induced_cycle house [1; 2; 3; 4].
Proof.
  intros (_ & _ & _ & Next). assert (A : adjacent house 4 1) by (apply (Next 3 0)%nat; auto).
  unfold adjacent in A. cbn in A. intuition congruence.
Qed.

Example a_cycle_with_a_chord : ~ induced_cycle house [1; 2; 3; 4; 5].
Proof.
  intros (_ & _ & _ & Next). assert (A : adjacent house 2 5) by (unfold adjacent; cbn; tauto).
  apply (Next 1 4)%nat in A; [cbn in A; lia|easy..].
Qed.
