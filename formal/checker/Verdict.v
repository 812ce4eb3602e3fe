(** * Verdicts, and proofs as streams

    A proof reaches the checker as a [stream] of steps, which a parser yields one at a time. The theorems hold
    for every stream, so nothing need be believed of the parser. *)

From Hex Require Export Lists.

Inductive fault :=
(* In the manifest. *)
| BadGraph | BadPath | PathDisobeys | PathReachesIt | CellOffBoard | BadCycle | BadSet
(* In a step of the proof. *)
| Missing | NumberInUse | NotUnit | NoConflict | NotImplied | BadOperands | BadNumber
| InsideSubproof | NoSubproof | NoContradiction | NoConclusion
(* A step that this checker cannot justify, though a stronger one might. *)
| GoalNotShown.

Inductive verdict := Accepted | Refused (why : fault).

Inductive checked (A : Type) := Fine (a : A) | Faulty (why : fault).
Arguments Fine {A}.
Arguments Faulty {A}.

Definition provided {A} (test : bool) (why : fault) (a : A) : checked A := if test then Fine a else Faulty why.

Lemma provided_fine {A} test why (a b : A) : provided test why a = Fine b -> test = true /\ a = b.
Proof. destruct test; now intros [=]. Qed.

(** The fault of the first test that fails. *)
Fixpoint first_fault (tests : list (bool * fault)) : verdict :=
  match tests with [] => Accepted | (passes, why) :: rest => if passes then first_fault rest else Refused why end.

Lemma no_fault passes why rest :
  first_fault ((passes, why) :: rest) = Accepted -> passes = true /\ first_fault rest = Accepted.
Proof. now destruct passes. Qed.

CoInductive stream (A : Type) := Stop | Next (a : A) (rest : stream A).
Arguments Stop {A}.
Arguments Next {A}.

(** Gives each variable the value 0 or 1. *)
Definition assignment : Type := positive -> bool.

(** The values of some variables. *)
Definition partial : Type := Map.t bool.
Definition extends (x : assignment) (known : partial) : Prop := forall v b, Map.find v known = Some b -> x v = b.

Lemma extends_empty x : extends x (Map.empty bool).
Proof. intros v b. now rewrite Map.gempty. Qed.

Lemma extends_add x known v b : extends x known -> x v = b -> extends x (Map.add v b known).
Proof. intros E ? u c. rewrite find_add. destruct (Pos.eqb_spec u v); [congruence|apply E]. Qed.
