(* Not trusted. Splits a proof in VeriPB's format into words. `;` and `:` are words of their own, and `%` starts a
   comment. *)

(* [word] is the next one, and is empty at the end of the proof. *)
type t = { source : Source.t; mutable text : string; mutable at : int; mutable word : string }

let rec advance (words : t) : unit =
  let rec until ends at =
    if at < String.length words.text && not (ends words.text.[at]) then until ends (at + 1) else at in
  let start = until (fun sign -> not (Source.is_space sign)) words.at in
  if start = String.length words.text then (
    match Source.next words.source with
    | None -> words.word <- ""
    | Some line -> words.text <- line; words.at <- 0; advance words)
  else if words.text.[start] = '%' then (words.at <- until (Char.equal '\r') start; advance words)
  else (
    let ends_word sign = Source.is_space sign || sign = ';' || sign = ':' || sign = '%' in
    words.at <- max (start + 1) (until ends_word start);
    words.word <- String.sub words.text start (words.at - start))

let start (source : Source.t) : t =
  let words = { source; text = ""; at = 0; word = "" } in
  advance words;
  words

(* The next word is not one that is read here. It may still be good VeriPB. *)
let unknown (words : t) : 'a =
  if words.word = "" then Refusal.reject "the proof is cut off"
  else Refusal.decline "this checker does not read %s here" (Refusal.quoted words.word)

(* Takes the next word if it is this one. *)
let takes (words : t) (word : string) : bool = String.equal words.word word && (advance words; true)

let expect (words : t) : string list -> unit = List.iter (fun word -> if not (takes words word) then unknown words)

(* Items up to one of these words, which is not taken. *)
let until (words : t) (ends : string list) (item : unit -> 'a) : 'a list =
  let rec more read = if List.exists (String.equal words.word) ends then List.rev read else more (item () :: read) in
  more []
