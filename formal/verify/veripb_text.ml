(* Not trusted: whatever steps this yields are checked. It reads the part of VeriPB 3.0 that the checker knows. *)

open Verified
open Refusal
module Words = Veripb_words

type t = {
  words : Words.t;
  given : int;  (* x1 up to this are the formula's variables. *)
  size : int;  (* How many constraints the formula has. *)
  names : (string, positive) Hashtbl.t;
  mutable variables : int;
  mutable constraints : int;  (* How many there have been, which a negative number counts back from. *)
  mutable subproofs : bool list;  (* For each that is open, whether its end adds a constraint. *)
}

let after_first (word : string) : string = String.sub word 1 (String.length word - 1)

(* Moves on past the word that gave this value. *)
let taken (it : t) (value : 'a) : 'a = Words.advance it.words; value

let digits_of (word : string) : string =
  if word <> "" && (word.[0] = '+' || word.[0] = '-') then after_first word else word

let integer_of (it : t) (word : string) : z =
  let digits = digits_of word in
  let append n digit = Z.add (Z.mul (Numbers.z 10) n) (Numbers.z (Char.code digit - Char.code '0')) in
  let size =
    match Numbers.small digits with
    | Some n -> Numbers.z n
    | None when not (Numbers.are_digits digits) -> Words.unknown { it.words with word }
    | None when String.length digits > 2400 -> decline "a number is past the limit of 2400 digits"
    | None -> String.fold_left append Z0 digits
  in
  if word.[0] = '-' then Z.opp size else size

let integer (it : t) : z = taken it (integer_of it it.words.word)

(* Stands for a number that no constraint has. Citing it is then a fault like citing one that was deleted. *)
let no_id : positive = Numbers.positive max_int

let id_of (it : t) (word : string) : positive =
  match Numbers.small (digits_of word) with
  | Some n ->
    let id = if word.[0] = '-' then it.constraints + 1 - n else n in
    if 1 <= id && id <= it.constraints then Numbers.positive id else no_id
  | None when Numbers.are_digits (digits_of word) -> reject "no constraint has so large a number"
  | None -> Words.unknown { it.words with word }

let id (it : t) : positive = taken it (id_of it it.words.word)

let new_variable (it : t) (name : string) : positive =
  let is_letter sign = ('a' <= sign && sign <= 'z') || ('A' <= sign && sign <= 'Z') || sign = '_' in
  let is_allowed sign = is_letter sign || Numbers.is_digit sign || String.contains "-^[]{}" sign in
  if not (String.length name > 1 && is_letter name.[0] && String.for_all is_allowed name) then Words.unknown it.words;
  match Numbers.small (after_first name) with
  | Some n when name.[0] = 'x' && name.[1] <> '0' && n <= it.given -> Numbers.positive n
  | _ -> it.variables <- it.variables + 1; Numbers.positive it.variables

let literal (it : t) : positive * bool =
  let sign = not (String.starts_with ~prefix:"~" it.words.word) in
  let name = if sign then it.words.word else after_first it.words.word in
  if not (Hashtbl.mem it.names name) then Hashtbl.add it.names name (new_variable it name);
  taken it (Hashtbl.find it.names name, sign)

(* `2 x1 1 ~x2 >= 1`. A term a ~x is a - a x. *)
let inequality (it : t) : inequality =
  let constant = ref Z0 in
  let term () =
    let a = integer it in
    match literal it with v, true -> (a, v) | v, false -> constant := Z.add !constant a; (Z.opp a, v)
  in
  let summands = Words.until it.words [ ">=" ] term in
  Words.advance it.words;
  { summands; at_least = Z.sub (integer it) !constant }

let operation (it : t) () : operation =
  let word = it.words.word in
  if Words.takes it.words "+" then Sum
  else if Words.takes it.words "s" then Saturate
  else if Numbers.are_digits (digits_of word) then (
    Words.advance it.words;
    match it.words.word with
    | "*" -> taken it (Multiply (integer_of it word))
    | "-" -> taken it (Lower (integer_of it word))
    | "d" -> taken it (Divide (OnLiterals, integer_of it word))
    | "c" -> taken it (Divide (OnVariables, integer_of it word))
    | "n" -> taken it (Round (OnLiterals, integer_of it word))
    | "m" -> taken it (Round (OnVariables, integer_of it word))
    | _ -> Cite (id_of it word))
  else
    let v, sign = literal it in
    if Words.takes it.words "w" then Weaken v else NotNegative (v, sign)

(* `x1 -> 0`, where the arrow is optional. *)
let substitution (it : t) () : positive * image =
  if String.starts_with ~prefix:"~" it.words.word then Words.unknown it.words;
  let v, _ = literal it in
  ignore (Words.takes it.words "->");
  if Words.takes it.words "0" then (v, Constant false)
  else if Words.takes it.words "1" then (v, Constant true)
  else
    let u, sign = literal it in
    (v, Literal (u, sign))

let optional_id (it : t) : positive option = if Words.takes it.words ":" then Some (id it) else None

(* Reads what follows the name of a rule, but for its last word. So a refusal names the rule's own line. *)
let rule (it : t) (name : string) : pb_step option =
  let words = it.words in
  let ending step = if words.word = ";" then step else Words.unknown words in
  let deriving step = it.constraints <- it.constraints + 1; ending (Some step) in
  let opening ~adds step =
    it.constraints <- it.constraints + 1;
    it.subproofs <- adds :: it.subproofs;
    if List.length it.subproofs > 64 then decline "subproofs nest past the limit of 64";
    Some step
  in
  let subproof ~adds step = if words.word = "subproof" then opening ~adds step else Words.unknown words in
  let claim_then separator = let claim = inequality it in Words.expect words separator; claim in
  (* Of two images of one variable, the later counts. *)
  let witness () = List.rev (Words.until words [ ":"; ";" ] (substitution it)) in
  let deletion () =
    let ids = Words.until words [ ":"; ";" ] (fun () -> id it) in
    ignore (Words.takes words ":");
    let w = witness () in
    match (Words.takes words ":", ids) with
    | false, _ when List.mem no_id ids -> reject "the step deletes a constraint that was never derived"
    | false, _ -> Some (Delete ids)
    | true, [ id ] -> subproof ~adds:false (OpenDeletion (id, w))
    | true, _ -> reject "a deletion with a subproof names one constraint"
  in
  match name with
  | "a" -> reject "the proof makes an unchecked assumption (rule `a`)"
  | "sol" | "soli" | "solx" | "obji" | "obju" -> reject "a refutation has no solution to log and no objective"
  | "end" -> reject "the proof ends with no conclusion"
  | "f" when integer it = Numbers.z it.size -> ending None
  | "f" -> reject "the proof is for another formula: this one has %d constraints" it.size
  | "pol" -> deriving (Pol (Words.until words [ ";" ] (operation it)))
  | "rup" ->
    let claim = claim_then [] in
    ignore (Words.takes words ":");
    let hints = Words.until words [ ";" ] (fun () -> if Words.takes words "~" then None else Some (id it)) in
    deriving (Rup (claim, if hints = [] then None else Some (List.filter_map Fun.id hints)))
  | "ia" ->
    let claim = claim_then [ ":" ] in
    deriving (Implied (claim, id it))
  | "red" ->
    let claim = claim_then [ ":" ] in
    let w = witness () in
    if Words.takes words ":" then subproof ~adds:true (OpenRed (claim, w)) else deriving (Red (claim, w))
  | "pbc" -> subproof ~adds:true (Suppose (claim_then [ ":" ]))
  | "proofgoal" -> opening ~adds:false (OpenGoal (if words.word = "#1" then None else Some (id_of it words.word)))
  | "qed" -> (
      let step = Close (optional_id it) in
      match it.subproofs with
      | adds :: outer -> it.subproofs <- outer; if adds then deriving step else ending (Some step)
      | [] -> ending (Some step))
  | "del" -> Words.expect words [ "id" ]; deletion ()
  | "deld" | "delc" -> deletion ()
  | "core" | "output" ->
    ignore (Words.until words [ ";"; "" ] (fun () -> Words.advance words));
    ending None
  | "conclusion" ->
    if not (Words.takes words "UNSAT") then reject "the proof does not conclude UNSAT";
    let contradiction = optional_id it in
    let line = words.source.line in
    Words.expect words [ ";"; "end"; "pseudo-Boolean"; "proof"; ";" ];
    if words.word <> "" then reject "the proof goes on after its end";
    words.source.line <- line;
    Some (Conclude contradiction)
  | _ -> Words.unknown { words with word = name }

let steps ~(variables : int) ~(size : int) (source : Source.t) : pb_step stream =
  let words = Words.start source in
  Words.expect words [ "pseudo-Boolean"; "proof"; "version" ];
  if words.word <> "3.0" then Words.unknown words;
  let names = Hashtbl.create 4096 in
  let it = { words; given = variables; size; names; variables; constraints = size; subproofs = [] } in
  let rec next () =
    Words.advance words;
    match rule it (taken it words.word) with None -> next () | step -> step
  in
  Source.stream next
