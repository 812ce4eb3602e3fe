(* Trusted. Prints each verdict, and gives the exit code. *)

let usage : string =
  {|Usage: scripts/verify [FLAG...] PATH...
       scripts/verify --count BOARDS

Checks certificates with a program that is proved correct in Coq, and prints
what each one proves. A PATH is a certificate's folder, its certificate.json,
or a folder with certificates below it.

Each must make the plain claim: that its path is a longest one among all the
paths of its board or graph. The flags are those of `hexcert check`:

  --through, --avoid, --from, --to NAMES
                   demand exactly these conditions on the path
  --cycle          demand a claim about induced cycles, and not about paths
  --allow-weaker   also accept a certificate that is not sharp, which means
                   that a longer path may exist; if no conditions are named,
                   it may have any
  --sharp          demand a sharp one all the same
  --expect BOARDS  demand the plain claim for each of these, such as 9,7x9 or
                   1..20; with no other flag, the rest need only be true
  --graph FILE     demand that each certificate is about the graph in FILE: the
                   same names, joined by the same edges

FILE has two names on each line, or one for a vertex with no edge. A name with
spaces goes in quotation marks, and a line that starts with "# " is a comment.

With --count it reads no certificate. It finds the length and the number of the
longest paths on each board, by a program that is also proved correct in Coq.

Exit codes: 0 means that all is as demanded, 1 that one is wrong, weaker or
missing, 2 that one could not be judged or the usage was bad, and 3 that the
memory ran out.|}

let say (line : string) : unit = print_endline (Refusal.printable line)

(* The exit code for one certificate, and its manifest if it is true. *)
let verify (demand : Demand.t) (wanted : (string * Wanted.t) option) (folder : string) : int * Manifest.t option =
  let not_checked code why = say ("NOT CHECKED  " ^ why ^ " (not judged: it may be valid)"); (code, None) in
  let claim () =
    let manifest = Certificate.check folder in
    match wanted with
    | None -> (manifest, Claim.in_words ~graph:"its graph" manifest)
    | Some (file, graph) ->
      Source.within (Filename.concat folder "certificate.json") (fun _ -> Wanted.insist graph manifest);
      (manifest, Claim.in_words ~graph:("the graph " ^ Refusal.named file) manifest)
  in
  match claim () with
  | manifest, claim -> (
      let said = Refusal.file_name folder ^ ": " ^ claim in
      match Demand.shortfall demand manifest with
      | None -> say ("verified  " ^ said); (0, Some manifest)
      | Some why ->
        let is_other_kind = Manifest.is_about_cycles manifest.subject <> demand.is_cycle in
        let word = if Demand.is_plain manifest || is_other_kind then "OTHER CLAIM" else "WEAKER" in
        say (Printf.sprintf "%s  %s. It is true, but %s. To accept it, %s" word said why (Demand.remedy manifest));
        (1, Some manifest))
  | exception Refusal.Refusal (Rejected, why) -> say ("REJECTED  " ^ why); (1, None)
  | exception (Refusal.Refusal (Not_judged, why) | Sys_error why) -> not_checked 2 why
  | exception Unix.Unix_error (error, _, file) -> not_checked 2 (file ^ ": " ^ Unix.error_message error)
  | exception (Out_of_memory | Stack_overflow) -> not_checked 3 (folder ^ ": the memory ran out")

(* The flags with their values, and the other arguments. *)
let rec parted (arguments : string list) : (string * string) list * string list =
  let takes_value flag = List.mem flag ("--count" :: "--graph" :: "--expect" :: Demand.flags) in
  let given flag value rest = let flags, paths = parted rest in ((flag, value) :: flags, paths) in
  match arguments with
  | [] -> ([], [])
  | (("--sharp" | "--allow-weaker" | "--cycle") as flag) :: rest -> given flag "" rest
  | flag :: value :: rest when takes_value flag -> given flag value rest
  | word :: rest -> (
      match String.split_on_char '=' word with
      | flag :: (_ :: _ as value) when takes_value flag -> given flag (String.concat "=" value) rest
      | _ -> let flags, paths = parted rest in (flags, word :: paths))

let run (arguments : string list) : int =
  let flags, paths = parted arguments in
  let values flag = List.filter_map (fun (it, value) -> if it = flag then Some value else None) flags in
  if flags = [] && (paths = [ "-h" ] || paths = [ "--help" ]) then (print_endline usage; 0)
  else if paths = [] && flags <> [] && List.for_all (fun (flag, _) -> flag = "--count") flags then
    List.fold_left (fun code board -> max code (Count.board board)) 0 (List.concat_map Demand.boards (values "--count"))
  else if List.length (values "--graph") > 1 || values "--count" <> [] || paths = []
          || List.exists (String.starts_with ~prefix:"-") paths then
    (prerr_endline usage; 2)
  else
    let wanted = Option.map (fun file -> (file, Wanted.read file)) (List.nth_opt (values "--graph") 0) in
    let expected = List.concat_map Demand.boards (values "--expect") in
    let only_expects = expected <> [] && List.for_all (fun (flag, _) -> flag = "--expect") flags in
    let demand : Demand.t =
      { typed = flags; is_cycle = values "--cycle" <> []; names_a_graph = Option.is_some wanted;
        allows_weaker = only_expects || values "--allow-weaker" <> []; stays_sharp = values "--sharp" <> [] } in
    let verdicts = Numbers.map (verify demand wanted) (Gather.at ~may_be_empty:(expected <> []) paths) in
    let holding = List.filter_map snd verdicts in
    let short = List.length (List.filter (fun (code, manifest) -> code <> 0 && Option.is_some manifest) verdicts) in
    if List.length verdicts > 1 then
      Printf.printf "%d of %d certificates hold%s.\n" (List.length holding) (List.length verdicts)
        (if short = 0 then "" else Printf.sprintf ", but %d of those without the claim that was asked for" short);
    let missing = List.map (fun (columns, rows) -> Printf.sprintf "%dx%d" columns rows) (Demand.missing expected holding) in
    if missing <> [] then
      say ("MISSING: " ^ String.concat ", " missing ^ ". No certificate here proves the longest path there.");
    (* A "no" is never hidden behind another code. *)
    match List.filter (( <> ) 0) ((if missing = [] then 0 else 1) :: List.rev_map fst verdicts) with
    | [] -> 0
    | failing -> List.fold_left min 3 failing

let () =
  (* Nearly all of Coq's numbers die young, so a large nursery spares most of the collector's work. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 150 };
  try exit (run (List.tl (Array.to_list Sys.argv)))
  with Sys_error why | Refusal.Refusal (_, why) -> prerr_endline (Refusal.printable ("verify: " ^ why)); exit 2
