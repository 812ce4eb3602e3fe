(* Trusted. Reads certificate.json into a claim. Whether the claim is true is left to the verified checker. *)

open Refusal

type cell = int * int  (* The column and the row, from 1. *)

type board = {
  columns : int;
  rows : int;
  through : cell list;
  avoid : cell list;
  stones : cell list;
  cycles : cell list list;
  is_sat : bool;
}

(* Format 3 is about paths, and lists sets of vertices. Format 4 is about paths or cycles. *)
type kind = Listing of int list list | Path | Cycle

(* A vertex is its place in [names], counting from 1. *)
type graph = {
  names : string array;
  edges : (int * int) list;
  starts : int list;
  stops : int list;
  passes : int list;
  avoids : int list;
  path : int list;
  kind : kind;
}

type subject = Board of board | Graph of graph
type t = { subject : subject; length : int; unreachable : int }

let number : Json.t -> int = function Number n -> n | _ -> reject "a whole number was expected"
let boolean : Json.t -> bool = function Bool it -> it | _ -> reject "true or false was expected"
let text : Json.t -> string = function Text text -> text | _ -> reject "a string was expected"
let list (item : Json.t -> 'a) : Json.t -> 'a list = function
  | List items -> Numbers.map item items
  | _ -> reject "a list was expected"

(* The value of a key, as [read] reads it. A key that is left out has the value [absent], if there is one. *)
let field ?(absent : 'a option) (members : (string * Json.t) list) (key : string) (read : Json.t -> 'a) : 'a =
  match (List.filter (fun (name, _) -> name = key) members, absent) with
  | [], Some value -> value
  | [], None -> reject "`%s` is missing" key
  | [ (_, value) ], _ -> ( try read value with Refusal (kind, why) -> raise (Refusal (kind, "`" ^ key ^ "`: " ^ why)))
  | _ -> reject "`%s` is given twice" key

let optional (members : (string * Json.t) list) (key : string) (read : Json.t -> 'a) : 'a option =
  field ~absent:None members key (function Null -> None | value -> Some (read value))

let only (keys : string list) (members : (string * Json.t) list) : unit =
  let known = [ "format"; "length"; "path"; "unreachable"; "through"; "avoid" ] @ keys in
  List.iter (fun (key, _) -> if not (List.mem key known) then reject "there is no key %s" (quoted key)) members

(* Letters for the column, where a is 1, z is 26 and aa is 27, and then the number of the row. *)
let cell (value : Json.t) : cell =
  let name = String.lowercase_ascii (text value) in
  let rec read at column =
    if at < String.length name && at < 7 && 'a' <= name.[at] && name.[at] <= 'z' then
      read (at + 1) ((26 * column) + Char.code name.[at] - Char.code 'a' + 1)
    else
      match Numbers.small (String.sub name at (String.length name - at)) with
      | Some row when column > 0 && row > 0 -> (column, row)
      | _ -> reject "%s is not a cell" (quoted name)
  in
  read 0 0

let size (value : Json.t) : int * int =
  let side digits = Numbers.small (String.trim digits) in
  match List.map side (String.split_on_char 'x' (String.lowercase_ascii (text value))) with
  | [ Some side ] when side > 0 -> (side, side)
  | [ Some columns; Some rows ] when columns > 0 && rows > 0 -> (columns, rows)
  | _ when String.exists (fun sign -> sign > '~') (text value) -> decline "write the board as in 7x9, with a plain x"
  | _ -> reject "%s is not a board" (quoted (text value))

let board (format : int) (members : (string * Json.t) list) : board =
  only [ "board"; "proof"; "cycles" ] members;
  let columns, rows = field members "board" size in
  let is_sat =
    match field members "proof" text with
    | "sat" -> true
    | "cutting-planes" | "waste" -> false
    | other -> reject "%s is no kind of proof, which are sat, cutting-planes and waste" (quoted other)
  in
  let most = if is_sat then 2_500 else 4_000_000 in
  if columns > most / rows then decline "the board is past the limit of %d cells for this kind of proof" most;
  let through, avoid =
    match (format, optional members "through" (list cell), optional members "avoid" (list cell)) with
    | 1, None, None -> ([], [])
    | 2, Some through, Some avoid -> (through, avoid)
    | _ -> reject "format 2 has both `through` and `avoid`, and format 1 has neither"
  in
  let stones = field members "path" (list cell) and cycles = field ~absent:[] members "cycles" (list (list cell)) in
  { columns; rows; through; avoid; stones; cycles; is_sat }

let graph (format : int) (members : (string * Json.t) list) : graph =
  only [ "vertices"; "edges"; "from"; "to"; (if format = 3 then "sets" else "cycle") ] members;
  let place value = number value + 1 in
  let edge value = match list place value with [ u; v ] -> (u, v) | _ -> reject "an edge is two places" in
  let names = Array.of_list (field members "vertices" (list text)) and edges = field members "edges" (list edge) in
  if Array.length names > 100_000 || List.length edges > 1_000_000 then
    decline "the graph is past the limit of 100000 vertices and 1000000 edges";
  if names = [||] then reject "the graph has no vertex";
  let places = Hashtbl.create (Array.length names) in
  let note index name =
    if Hashtbl.mem places name then reject "the vertex %s is listed twice" (quoted name);
    Hashtbl.add places name (index + 1)
  in
  Array.iteri note names;
  let vertex value =
    try Hashtbl.find places (text value) with Not_found -> reject "no vertex is named %s" (quoted (text value))
  in
  let end_set key =
    match optional members key (list vertex) with
    | Some [] -> reject "`%s` is empty" key
    | set -> Option.value set ~default:[]
  in
  let listed key = field ~absent:[] members key (list vertex) in
  let starts = end_set "from" and stops = end_set "to" in
  let kind =
    if format = 3 then Listing (field ~absent:[] members "sets" (list (list place)))
    else if optional members "cycle" boolean <> Some true then Path
    else if starts = [] && stops = [] then Cycle
    else reject "a cycle has no ends, so there can be no `from` or `to`"
  in
  let path = field members "path" (list vertex) in
  { names; edges; path; kind; starts; stops; passes = listed "through"; avoids = listed "avoid" }

let is_about_cycles : subject -> bool = function Graph it -> it.kind = Cycle | Board _ -> false

let read (json : Json.t) : t =
  let members = match json with Object members -> members | _ -> reject "the manifest is not a JSON object" in
  let subject =
    match field members "format" number with
    | 0 -> reject "there is no format 0"
    | (1 | 2) as format -> Board (board format members)
    | (3 | 4) as format -> Graph (graph format members)
    | newer -> decline "format %d is newer than this checker, which reads up to format 4" newer
  in
  let length = match subject with Board it -> List.length it.stones | Graph it -> List.length it.path in
  if field members "length" number <> length then reject "`length` is wrong: the path has %d" length;
  let unreachable = field members "unreachable" number in
  if unreachable >= 1 lsl 32 then reject "`unreachable` is too large";
  { subject; length; unreachable }
