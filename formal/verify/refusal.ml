(* Trusted. Why a certificate is not accepted, and how text from a file is shown. *)

type kind =
  | Rejected  (* It does not prove its claim. *)
  | Not_judged  (* It may be right, but this program cannot tell. *)

exception Refusal of kind * string

let reject (reason : ('a, unit, string, 'b) format4) : 'a =
  Printf.ksprintf (fun text -> raise (Refusal (Rejected, text))) reason

let decline (reason : ('a, unit, string, 'b) format4) : 'a =
  Printf.ksprintf (fun text -> raise (Refusal (Not_judged, text))) reason

(* Text from a file, with control characters and changes of direction spelled out, so that it cannot disguise a line. *)
let printable (text : string) : string =
  let code at = if at >= 0 && at < String.length text then Char.code text.[at] else 0 in
  let hidden_length at =
    match (code at, code (at + 1), code (at + 2)) with
    | first, _, _ when first < 0x20 || first = 0x7f -> 1
    | 0xc2, second, _ when second < 0xa0 -> 2
    | 0xe2, 0x80, third when third >= 0xa8 && third <= 0xae -> 3
    | 0xe2, 0x81, third when third >= 0xa6 && third <= 0xa9 -> 3
    | _ -> 0
  in
  let shown = Buffer.create 80 and hidden_until = ref 0 in
  let add at sign =
    hidden_until := max !hidden_until (at + hidden_length at);
    if at < !hidden_until then Printf.bprintf shown "\\x%02x" (code at) else Buffer.add_char shown sign
  in
  String.iteri add text;
  Buffer.contents shown

(* A name as it stands in a claim. Its own backticks are escaped, so it cannot pass for the words round it. *)
let named (text : string) : string =
  let escaping sign text = String.concat (Printf.sprintf "\\%c" sign) (String.split_on_char sign text) in
  "`" ^ escaping '`' (escaping '\\' text) ^ "`"

let quoted (text : string) : string = named (String.sub text 0 (min 80 (String.length text)))

let is_plain (word : string) : bool =
  word <> ""
  && String.for_all (function 'a' .. 'z' | 'A' .. 'Z' | '0' .. '9' | '/' | '.' | '_' | '-' | '+' -> true | _ -> false) word

(* The name of a file, which needs the same care unless it is one plain word. *)
let file_name (path : string) : string = if is_plain path then path else named path
