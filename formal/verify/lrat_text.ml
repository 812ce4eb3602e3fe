(* Not trusted: whatever steps this yields are checked. A line is `id literals 0 hints 0`, or `id d ids 0`. *)

open Refusal

let words (line : string) : string list =
  String.split_on_char ' ' (String.map (fun sign -> if Source.is_space sign then ' ' else sign) line)
  |> List.filter (( <> ) "")

let number (word : string) : int =
  let sign, digits = if word.[0] = '-' then (-1, String.sub word 1 (String.length word - 1)) else (1, word) in
  match Numbers.small digits with
  | Some size -> sign * size
  | None when Numbers.are_digits digits -> decline "%s is past the limit of 18 digits" (quoted word)
  | None -> reject "%s is not a number" (quoted word)

let id (n : int) : Verified.positive = if n > 0 then Numbers.positive n else reject "%d is no clause number" n

let literal (n : int) : Verified.positive * bool =
  if abs n > 100_000_000 then decline "variable %d is past the limit of 100000000" n
  else (Numbers.positive (abs n), n > 0)

(* The numbers before the next 0, from the last to the first, and the words after it. *)
let rec until_zero (read : int list) : string list -> int list * string list = function
  | [] -> reject "the line is cut off before its closing 0"
  | word :: rest -> ( match number word with 0 -> (read, rest) | n -> until_zero (n :: read) rest)

let to_the_end (rest : string list) : int list =
  match until_zero [] rest with numbers, [] -> numbers | _ -> reject "the line goes on after its closing 0"

let step (first : string) : string list -> Verified.lrat_step = function
  | "d" :: rest ->
    ignore (number first);
    Remove (List.rev_map id (to_the_end rest))
  | rest ->
    let clause, rest = until_zero [] rest in
    (* A negative hint names a clause, and the hints after it are for the resolvent with that clause. *)
    let sort (hints, groups) n = if n > 0 then (id n :: hints, groups) else ([], (id (-n), hints) :: groups) in
    let hints, groups = List.fold_left sort ([], []) (to_the_end rest) in
    Add (id (number first), List.rev_map literal clause, hints, List.rev groups)

(* Binary LRAT, DRAT, FRAT and VeriPB are told by their first step. *)
let is_another_format (first : string) (rest : string list) : bool =
  List.mem first [ "a"; "d"; "o"; "pseudo-Boolean" ]
  || List.exists (String.exists (fun sign -> sign < ' ' || sign > '~')) (first :: rest)
  || (rest <> [] && List.hd rest <> "d" && List.hd (List.rev rest) = "0"
      && List.length (List.filter (( = ) "0") rest) = 1)

let steps (source : Source.t) : Verified.lrat_step Verified.stream =
  let is_first = ref true in
  let rec next () =
    match Option.map words (Source.next source) with
    | None -> None
    | Some ([] | ("c" | "s") :: _) -> next ()
    | Some (first :: rest) ->
      if !is_first && is_another_format first rest then decline "the proof does not seem to be LRAT as text";
      is_first := false;
      Some (step first rest)
  in
  Source.stream next
