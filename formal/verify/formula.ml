(* Not trusted. Compares the stored formula with the statement that Coq builds, since outside checkers read that file.
   The proof is replayed against Coq's statement, whatever is found here. *)

open Verified
open Printf

let compare (source : Source.t) (opening : string list) (line : 'a -> string) (items : 'a list) : unit =
  let expect text =
    if Source.next source <> Some text then
      Refusal.reject "the formula differs from the statement, which has %s here" (Refusal.quoted text)
  in
  List.iter expect opening;
  List.iter (fun item -> expect (line item)) items;
  if Source.next source <> None then Refusal.reject "the formula goes on past the end of the statement"

(* How many bits a share has. Format 3 has no shares. *)
let share_bits (graph : Manifest.graph) : int =
  let rec digits n = if n = 0 then 0 else 1 + digits (n / 2) in
  match graph.kind with Listing _ -> 0 | Path | Cycle -> digits (Array.length graph.names)

let comments ({ subject; unreachable = k; _ } : Manifest.t) : string list =
  match subject with
  | Board it ->
    [
      sprintf "hexcert plain statement: board %s, at least %d stones" (Claim.question it) k;
      sprintf "Unsatisfiable means that no %swinning path in Hex has %d or more stones. No objective."
        (Claim.such subject) k;
      sprintf "Column c of row r holds a stone when variable %s((r-1)*%d+c) is true."
        (if it.is_sat then "" else "x") it.columns;
    ]
  | Graph it ->
    let n = Array.length it.names in
    let noun, mark = if it.kind = Cycle then ("cycle", "the root") else ("path", "an end") in
    [
      sprintf "hexcert plain statement: a graph with %d vertices and %d edges, at least %d vertices" n
        (List.length it.edges) k;
      sprintf "Unsatisfiable means that no %sinduced %s has %d or more vertices. No objective."
        (Claim.such subject) noun k;
      sprintf "Counting from 1, x(i): vertex i is on the %s. x(%d+i): it is %s. x(%d+j): edge j is on it.%s" noun n mark
        (2 * n) (if share_bits it = 0 then "" else sprintf " The rest are shares of %d bits." (share_bits it));
    ]

(* The variables of the statement, apart from those of a counter. *)
let variables (manifest : Manifest.t) : int =
  match manifest.subject with
  | Board it -> it.columns * it.rows
  | Graph it -> (2 * Array.length it.names) + (List.length it.edges * (1 + (2 * share_bits it)))

let is_cnf (manifest : Manifest.t) (clauses : (positive * bool) list list) (source : Source.t) : unit =
  let higher most (v, _) = max most (Numbers.of_positive v) in
  let highest = List.fold_left (List.fold_left higher) (variables manifest) clauses in
  let literal (v, sign) = (if sign then "" else "-") ^ string_of_int (Numbers.of_positive v) ^ " " in
  let opening = List.map (( ^ ) "c ") (comments manifest) @ [ sprintf "p cnf %d %d" highest (List.length clauses) ] in
  compare source opening (fun clause -> String.concat "" (Numbers.map literal clause) ^ "0") clauses

(* Returns how many inequalities there are. *)
let is_opb (manifest : Manifest.t) (inequalities : inequality list) (source : Source.t) : int =
  let size = List.length inequalities in
  let term (a, v) = sprintf "%+d x%d " (Numbers.of_z a) (Numbers.of_positive v) in
  let line { summands; at_least } =
    sprintf "%s>= %d ;" (String.concat "" (Numbers.map term summands)) (Numbers.of_z at_least) in
  let header = sprintf "#variable= %d #constraint= %d" (variables manifest) size in
  compare source (List.map (( ^ ) "* ") (header :: comments manifest)) line inequalities;
  size
