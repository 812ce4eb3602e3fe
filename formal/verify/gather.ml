(* Trusted. Finds the certificates at some paths, as `hexcert check` does. *)

let manifest : string = "certificate.json"

(* One that has lost its manifest counts too, so that it is rejected and not passed over. *)
let is_certificate (folder : string) : bool =
  let has name = Array.mem name (Sys.readdir folder) in
  has manifest || (has "formula.cnf" && has "proof.lrat") || (has "formula.opb" && has "proof.pbp")

let skipped (path : string) (why : string) : string list =
  prerr_endline (Refusal.printable (Printf.sprintf "verify: skipped %s: %s" path why));
  []

let rec below (seen : (string, unit) Hashtbl.t) (folder : string) : string list =
  (* Links are followed, and may form a loop. *)
  if Hashtbl.mem seen (Unix.realpath folder) then []
  else (
    Hashtbl.add seen (Unix.realpath folder) ();
    let holds_one = is_certificate folder in
    let inside name =
      let path = Filename.concat folder name in
      if not (Sys.file_exists path) then skipped path "it is a link that leads nowhere"
      else if not (Sys.is_directory path) then
        if holds_one || not (List.mem (Filename.extension name) [ ".lrat"; ".pbp"; ".drat"; ".frat" ]) then []
        else skipped path "it is a proof with no certificate.json beside it"
      else if name.[0] <> '.' then below seen path
      else if is_certificate path then skipped path "it is a hidden folder; name it to have it checked"
      else []
    in
    let by_name one other = compare (String.length one, one) (String.length other, other) in
    (if holds_one then [ folder ] else [])
    @ List.concat_map inside (List.sort by_name (Array.to_list (Sys.readdir folder))))

(* Each certificate once, however many names lead to it. Where some are expected, an empty folder only lacks them. *)
let at ~(may_be_empty : bool) (paths : string list) : string list =
  let found path =
    match if Sys.is_directory path then below (Hashtbl.create 16) path else [] with
    | [] when Filename.basename path = manifest -> [ Filename.dirname path ]
    | [] when may_be_empty && Sys.is_directory path -> []
    | [] -> raise (Sys_error (Printf.sprintf "no certificate in or below %s: there is no %s" path manifest))
    | folders -> folders
  in
  let known = Hashtbl.create 16 in
  let is_new folder =
    (not (Hashtbl.mem known (Unix.realpath folder))) && (Hashtbl.add known (Unix.realpath folder) (); true) in
  List.filter is_new (List.concat_map found paths)
