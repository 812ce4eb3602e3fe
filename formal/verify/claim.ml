(* Trusted. Says in words what the theorem gives for a manifest that was accepted. *)

open Manifest

let rec column_name (column : int) : string =
  if column = 0 then ""
  else column_name ((column - 1) / 26) ^ String.make 1 (Char.chr (Char.code 'a' + ((column - 1) mod 26)))

let cell_name ((column, row) : cell) : string = column_name column ^ string_of_int row

(* Nothing for an empty list, and else the word and the items. *)
let clause (word : string) (items : string list) : string =
  if items = [] then "" else String.concat " " ("" :: word :: items)

(* Such as `9x9 through a1 i9 avoiding e5`, with the cells row by row. *)
let question (it : board) : string =
  let names cells =
    List.sort_uniq compare (List.rev_map (fun (column, row) -> (row, column)) cells)
    |> Numbers.map (fun (row, column) -> cell_name (column, row))
  in
  Printf.sprintf "%dx%d%s%s" it.columns it.rows (clause "through" (names it.through))
    (clause "avoiding" (names it.avoid))

(* The word that keeps a claim about some paths from being read as one about all of them. *)
let such : subject -> string = function
  | Board { through = []; avoid = []; _ } | Graph { starts = []; stops = []; passes = []; avoids = []; _ } -> ""
  | Board _ | Graph _ -> "such "

let counted (n : int) (one : string) (many : string) : string = Printf.sprintf "%d %s" n (if n = 1 then one else many)

(* [graph] says which graph is meant. *)
let in_words ~(graph : string) ({ subject; length; unreachable } : t) : string =
  let place, listed, path =
    match subject with
    | Board it -> ("on " ^ question it, counted length "stone" "stones", "winning path")
    | Graph it ->
      let named word vertices = clause word (Numbers.map (fun v -> Refusal.named it.names.(v - 1)) vertices) in
      let place =
        Printf.sprintf "in %s of %s and %s%s%s%s%s" graph
          (counted (Array.length it.names) "vertex" "vertices")
          (counted (List.length it.edges) "edge" "edges")
          (named "from" it.starts) (named "to" it.stops) (named "through" it.passes) (named "avoiding" it.avoids)
      in
      (place, counted length "vertex" "vertices", if it.kind = Cycle then "induced cycle" else "induced path")
  in
  Printf.sprintf "%s, the listed %s has %s, and no %s%s has %d or more (%s)"
    place path listed (such subject) path unreachable
    (if unreachable = length + 1 then "sharp" else "not sharp")
