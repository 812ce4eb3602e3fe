(* Trusted. Prints each verdict, and gives the exit code. *)

let usage : string =
  {|Usage: scripts/verify PATH...

Checks certificates with a program that is proved correct in Coq, and prints
what each one proves. A PATH is a certificate's folder, its certificate.json,
or a folder with certificates below it.

Exit codes: 0 means that all of them hold, 1 that one is wrong, 2 that one
could not be judged or the usage was bad, and 3 that the memory ran out.|}

let say (line : string) : unit = print_endline (Refusal.printable line)

(* The exit code for one certificate. *)
let verify (folder : string) : int =
  let not_checked code why = say ("NOT CHECKED  " ^ why ^ " (not judged: it may be valid)"); code in
  match Certificate.check folder with
  | manifest -> say ("verified  " ^ folder ^ ": " ^ Claim.in_words manifest); 0
  | exception Refusal.Refusal (Rejected, why) -> say ("REJECTED  " ^ why); 1
  | exception (Refusal.Refusal (Not_judged, why) | Sys_error why) -> not_checked 2 why
  | exception Unix.Unix_error (error, _, file) -> not_checked 2 (file ^ ": " ^ Unix.error_message error)
  | exception (Out_of_memory | Stack_overflow) -> not_checked 3 (folder ^ ": the memory ran out")

let run : string list -> int = function
  | [ ("-h" | "--help") ] -> print_endline usage; 0
  | paths when paths = [] || List.exists (String.starts_with ~prefix:"-") paths -> prerr_endline usage; 2
  | paths ->
    let codes = Numbers.map verify (Gather.at paths) in
    let holding, failing = List.partition (Int.equal 0) codes in
    if List.length codes > 1 then
      Printf.printf "%d of %d certificates hold.\n" (List.length holding) (List.length codes);
    (* A "no" is never hidden behind another code. *)
    if failing = [] then 0 else List.fold_left min 3 failing

let () =
  (* Nearly all of Coq's numbers die young, so a large nursery spares most of the collector's work. *)
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 150 };
  try exit (run (List.tl (Array.to_list Sys.argv)))
  with Sys_error why -> prerr_endline (Refusal.printable ("verify: " ^ why)); exit 2
