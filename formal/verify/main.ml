(* Trusted. Prints each verdict, and gives the exit code. *)

let usage : string =
  {|Usage: scripts/verify [--graph FILE] PATH...

Checks certificates with a program that is proved correct in Coq, and prints
what each one proves. A PATH is a certificate's folder, its certificate.json,
or a folder with certificates below it.

A graph's certificate holds its own copy of the graph. With --graph, each
certificate must be about the graph in FILE: the same names, joined by the same
edges. FILE has two names on each line, or one for a vertex with no edge. A name
with spaces goes in quotation marks, and a line that starts with "# " is a comment.

Exit codes: 0 means that all of them hold, 1 that one is wrong, 2 that one
could not be judged or the usage was bad, and 3 that the memory ran out.|}

let say (line : string) : unit = print_endline (Refusal.printable line)

(* The exit code for one certificate. *)
let verify (wanted : (string * Wanted.t) option) (folder : string) : int =
  let not_checked code why = say ("NOT CHECKED  " ^ why ^ " (not judged: it may be valid)"); code in
  let claim () =
    let manifest = Certificate.check folder in
    match wanted with
    | None -> Claim.in_words ~graph:"its graph" manifest
    | Some (file, graph) ->
      Source.within (Filename.concat folder "certificate.json") (fun _ -> Wanted.insist graph manifest);
      Claim.in_words ~graph:("the graph " ^ Refusal.named file) manifest
  in
  match claim () with
  | claim -> say ("verified  " ^ Refusal.file_name folder ^ ": " ^ claim); 0
  | exception Refusal.Refusal (Rejected, why) -> say ("REJECTED  " ^ why); 1
  | exception (Refusal.Refusal (Not_judged, why) | Sys_error why) -> not_checked 2 why
  | exception Unix.Unix_error (error, _, file) -> not_checked 2 (file ^ ": " ^ Unix.error_message error)
  | exception (Out_of_memory | Stack_overflow) -> not_checked 3 (folder ^ ": the memory ran out")

(* The files that --graph names, and the other arguments. *)
let rec parted : string list -> string list * string list = function
  | [] -> ([], [])
  | "--graph" :: file :: rest -> let files, paths = parted rest in (file :: files, paths)
  | word :: rest when String.starts_with ~prefix:"--graph=" word ->
    parted ("--graph" :: String.sub word 8 (String.length word - 8) :: rest)
  | path :: rest -> let files, paths = parted rest in (files, path :: paths)

let run (arguments : string list) : int =
  match parted arguments with
  | [], [ ("-h" | "--help") ] -> print_endline usage; 0
  | files, paths when List.length files > 1 || paths = [] || List.exists (String.starts_with ~prefix:"-") paths ->
    prerr_endline usage; 2
  | files, paths ->
    let wanted = Option.map (fun file -> (file, Wanted.read file)) (List.nth_opt files 0) in
    let codes = Numbers.map (verify wanted) (Gather.at paths) in
    let holding, failing = List.partition (Int.equal 0) codes in
    if List.length codes > 1 then
      Printf.printf "%d of %d certificates hold.\n" (List.length holding) (List.length codes);
    (* A "no" is never hidden behind another code. *)
    if failing = [] then 0 else List.fold_left min 3 failing

let () =
  (* Nearly all of Coq's numbers die young, so a large nursery spares most of the collector's work. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 150 };
  try exit (run (List.tl (Array.to_list Sys.argv)))
  with Sys_error why | Refusal.Refusal (_, why) -> prerr_endline (Refusal.printable ("verify: " ^ why)); exit 2
