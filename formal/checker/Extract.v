(** * The checker as an OCaml module

    Only Booleans, options, pairs and lists become OCaml's own. Numbers stay Coq's binary ones, which cannot
    overflow. *)

From Coq Require Import Extraction ExtrOcamlBasic.
From Hex Require Import Checker.

(* [loop_depth] is sealed, and its value is wanted here. *)
Set Warnings "-extraction-opaque-accessed".

Extraction "verified.ml" check_board check_board_manifest check_graph check_graph_manifest.
