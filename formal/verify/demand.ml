(* Trusted. Whether a true certificate makes the claim that was asked for. The rule is that of src/trusted/demand.rs. *)

open Manifest

(* [typed] has each of --from, --to, --through and --avoid that was given, with its text. *)
type t = { typed : (string * string) list; is_cycle : bool; names_a_graph : bool; allows_weaker : bool; stays_sharp : bool }

let flags : string list = [ "--from"; "--to"; "--through"; "--avoid" ]

(* The names under each of the flags. *)
let conditions (subject : subject) : string list list =
  List.map (List.sort_uniq compare)
    (match subject with
     | Board it -> [ []; []; List.rev_map Claim.cell_name it.through; List.rev_map Claim.cell_name it.avoid ]
     | Graph it -> List.map (List.rev_map (fun v -> it.names.(v - 1))) [ it.starts; it.stops; it.passes; it.avoids ])

let items (text : string) : string list =
  String.map (fun sign -> if sign = ';' || Source.is_space sign then ',' else sign) text
  |> String.split_on_char ',' |> List.filter (( <> ) "")

(* The names in a list. A name may hold a comma or a space, so the text is split only as far as it is no name. *)
let names (subject : subject) (text : string) : string list =
  match subject with
  | Board _ -> items (String.lowercase_ascii text)
  | Graph it ->
    let is_name name = Array.mem name it.names in
    let split piece = if is_name piece then [ piece ] else items piece in
    if is_name text then [ text ] else List.concat_map split (List.map String.trim (String.split_on_char ',' text))

let is_sharp (manifest : Manifest.t) : bool = manifest.unreachable = manifest.length + 1
let is_plain (manifest : Manifest.t) : bool =
  is_sharp manifest && List.for_all (( = ) []) (conditions manifest.subject)

(* A path and its reverse are one path, so the two end sets may have changed places. *)
let unordered : string list list -> string list list = function
  | one :: other :: rest -> min one other :: max one other :: rest
  | sets -> sets

let shortfall (demand : t) (manifest : Manifest.t) : string option =
  let under flag = List.concat_map (fun (it, text) -> if it = flag then names manifest.subject text else []) demand.typed in
  let asked = List.map (fun flag -> List.sort_uniq compare (under flag)) flags in
  let takes_any = demand.allows_weaker && List.for_all (( = ) []) asked in
  let takes_any_kind = takes_any && not (demand.is_cycle || demand.names_a_graph) in
  if is_about_cycles manifest.subject <> demand.is_cycle && not takes_any_kind then
    Some (if demand.is_cycle then "it is about paths, and not about cycles" else "it is about cycles, and not about paths")
  else if unordered asked <> unordered (conditions manifest.subject) && not takes_any then
    Some "it is not about the paths that were asked for"
  else if (not (is_sharp manifest)) && (demand.stays_sharp || not demand.allows_weaker) then
    Some "it is not sharp, so a longer path may exist"
  else None

(* What to do so that the certificate is accepted. *)
let remedy (manifest : Manifest.t) : string =
  let word name = if Refusal.is_plain name then name else Filename.quote name in
  let each flag set = List.map (fun name -> flag ^ "=" ^ word name) set in
  let weaker = if is_sharp manifest then [] else [ "--allow-weaker" ] in
  let cycle = if is_about_cycles manifest.subject then [ "--cycle" ] else [] in
  match cycle @ List.concat (List.map2 each flags (conditions manifest.subject)) @ weaker with
  | [] -> "name no conditions"
  | words -> String.concat " " ("check with" :: words)

(* The boards in a list such as 9,7x9, among which a range such as 1..20 stands for those squares. *)
let boards (text : string) : (int * int) list =
  let item text =
    match String.split_on_char '.' text with
    | [ first; ""; last ] -> (
        match (Numbers.small first, Numbers.small last) with
        | Some first, Some last when 0 < first && first <= last && last <= 2000 ->
          List.init (last - first + 1) (fun step -> (first + step, first + step))
        | _ -> Refusal.reject "%s is not a range such as 1..20" (Refusal.quoted text))
    | _ -> [ Manifest.size (Json.Text text) ]
  in
  List.concat_map item (List.map String.trim (String.split_on_char ',' text))

(* The expected boards whose longest path none of the true certificates proves. *)
let missing (expected : (int * int) list) (proved : Manifest.t list) : (int * int) list =
  let settles (columns, rows) manifest =
    match manifest.subject with Board it -> (it.columns, it.rows) = (columns, rows) && is_plain manifest | Graph _ -> false
  in
  List.filter (fun board -> not (List.exists (settles board) proved)) (List.sort_uniq compare expected)
