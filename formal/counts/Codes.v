(** * Keys for tables

    Each kind of value that a state holds has a code: bits that go in front of a key, and can be read back. *)

From Hex Require Export Runs.
Local Open Scope positive_scope.

Fixpoint code_word (bits : list bool) (k : positive) : positive :=
  match bits with [] => k~1~1 | false :: rest => (code_word rest k)~0 | true :: rest => (code_word rest k)~0~1 end.

Fixpoint code_positive (p k : positive) : positive :=
  match p with 1 => k~1~1 | p~0 => (code_positive p k)~0 | p~1 => (code_positive p k)~0~1 end.

Definition code_Z (z : Z) (k : positive) : positive :=
  match z with Z0 => k~1~1 | Zpos p => (code_positive p k)~0 | Zneg p => (code_positive p k)~0~1 end.

Definition code_pair {A B} (first : A -> positive -> positive) (second : B -> positive -> positive) (pair : A * B) k :=
  first (fst pair) (second (snd pair) k).

Fixpoint code_list {A} (code : A -> positive -> positive) (items : list A) (k : positive) : positive :=
  match items with [] => k~1 | a :: rest => (code a (code_list code rest k))~0 end.

Lemma word_code : is_code code_word.
Proof. intros a. induction a as [|[] a IH]; intros [|[] b] k l [= E]; try easy; now apply IH in E as [-> ->]. Qed.

Lemma positive_code : is_code code_positive.
Proof. intros a. induction a as [a IH|a IH|]; intros [] k l [= E]; try easy; now apply IH in E as [-> ->]. Qed.

Lemma Z_code : is_code code_Z.
Proof. intros [] [] k l [= E]; try easy; now apply positive_code in E as [-> ->]. Qed.

Lemma pair_code {A B} first second : @is_code A first -> @is_code B second -> is_code (code_pair first second).
Proof. intros First Second [] [] k l [E [F ->]%Second]%First. cbn in E, F. now subst. Qed.

Lemma list_code {A} code : @is_code A code -> is_code (code_list code).
Proof.
  intros Code a. induction a as [|a rest IH]; intros [|b more] k l [= E]; try easy.
  now apply Code in E as [-> [-> ->]%IH].
Qed.
