(* Trusted. The graph that --graph names, and whether a certificate is about it.

   The reader is strict and guesses nothing: a line is two names, or one for a vertex with no edge. *)

open Refusal
module Names = Set.Make (String)

module Edges = Set.Make (struct
    type t = string * string

    let compare : t -> t -> int = compare
  end)

type t = { names : Names.t; edges : Edges.t }

(* An edge has no direction, and one that is listed twice is one edge. A loop leaves only its vertex. *)
let with_edge (graph : t) (one : string) (other : string) : t =
  { names = Names.add one (Names.add other graph.names);
    edges = (if one = other then graph.edges else Edges.add (min one other, max one other) graph.edges) }

let empty : t = { names = Names.empty; edges = Edges.empty }

(* A name in quotation marks may hold spaces, and two marks inside it stand for one. *)
let words (line : string) : string list =
  let ends at = at >= String.length line || Source.is_space line.[at] in
  let rec plain at = if ends at then at else plain (at + 1) in
  let rec quotation name at =
    match String.index_from_opt line at '"' with
    | None -> decline "a quotation mark is not closed"
    | Some mark when ends (mark + 1) -> (name ^ String.sub line at (mark - at), mark + 1)
    | Some mark when line.[mark + 1] = '"' -> quotation (name ^ String.sub line at (mark + 1 - at)) (mark + 2)
    | Some _ -> decline "a name goes on after its closing quotation mark"
  in
  let rec from at read =
    if at >= String.length line then List.rev read
    else if ends at then from (at + 1) read
    else
      let name, next = if line.[at] = '"' then quotation "" (at + 1) else (String.sub line at (plain at - at), plain at) in
      from next (name :: read)
  in
  from 0 []

(* Only a sign that stands alone opens a comment, since a name may start with one. *)
let is_comment (line : string) : bool =
  (line.[0] = '#' || line.[0] = '%') && (String.length line = 1 || Source.is_space line.[1])

let read (file : string) : t =
  let rec lines graph source =
    match Source.next source with
    | None -> graph
    | Some line when is_comment line -> lines graph source
    | Some line -> (
        match words line with
        | [ name ] -> lines (with_edge graph name name) source
        | [ one; other ] -> lines (with_edge graph one other) source
        | _ -> decline "a line should hold two names, or one for a vertex with no edge")
  in
  Source.within file (lines empty)

(* Returns only if the certificate has the same names, joined by the same edges. *)
let insist (wanted : t) (manifest : Manifest.t) : unit =
  let differs why = reject "the certificate is not about the given graph: %s" why in
  let compare_with (owner : string) (has : t) (all : t) =
    Option.iter (fun name -> differs (owner ^ " has no vertex " ^ quoted name))
      (Names.min_elt_opt (Names.diff all.names has.names));
    Option.iter (fun (one, other) -> differs (owner ^ " has no edge between " ^ quoted one ^ " and " ^ quoted other))
      (Edges.min_elt_opt (Edges.diff all.edges has.edges))
  in
  match manifest.subject with
  | Board _ -> differs "it is about a Hex board"
  | Graph it ->
    let alone = Array.fold_left (fun graph name -> with_edge graph name name) empty it.names in
    let stored = List.fold_left (fun graph (u, v) -> with_edge graph it.names.(u - 1) it.names.(v - 1)) alone it.edges in
    compare_with "the certificate" stored wanted;
    compare_with "the given graph" wanted stored
