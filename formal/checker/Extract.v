(** * The checker and the counter as an OCaml module

    Only Booleans, options, pairs and lists become OCaml's own. Numbers stay Coq's binary ones, which cannot
    overflow. [scripts/formal] pins this page, and the names below are those of the pinned theorems. *)

From Coq Require Import Extraction ExtrOcamlBasic.
From Hex Require Checker Counting.

(* [loop_depth] is sealed, and its value is wanted here. *)
Set Warnings "-extraction-opaque-accessed".

Extraction "verified.ml"
  Checker.check_board Checker.check_board_manifest Checker.check_graph Checker.check_graph_manifest
  Checker.check_path Checker.check_cycle Checker.check_cycle_manifest
  Counting.count_longest.
