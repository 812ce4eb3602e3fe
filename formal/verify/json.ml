(* Trusted. Strict JSON, in which every number is a whole one that is not negative. OCaml's usual library for JSON
   takes comments and other extensions, and so could read a manifest that another program reads otherwise. *)

open Refusal

type t = Null | Other | Bool of bool | Number of int | Text of string | List of t list | Object of (string * t) list

let is_utf_8 (text : string) : bool =
  let code at = if at < String.length text then Char.code text.[at] else 0 in
  let rec from at =
    let first = code at in
    let more = if first < 0x80 then 0 else if first < 0xe0 then 1 else if first < 0xf0 then 2 else 3 in
    let rest = List.init more (fun place -> code (at + 1 + place)) in
    let point = List.fold_left (fun sum byte -> (sum lsl 6) + (byte land 0x3f)) (first land (0x3f lsr more)) rest in
    let is_sound =
      first >= 0xc2 && first < 0xf8
      && List.for_all (fun byte -> byte lsr 6 = 2) rest
      && Uchar.is_valid point
      && point >= [| 0; 0x80; 0x800; 0x10000 |].(more)
    in
    at >= String.length text || ((more = 0 || is_sound) && from (at + 1 + more))
  in
  from 0

let parse (text : string) : t =
  if not (is_utf_8 text) then decline "the manifest is not in UTF-8";
  let at = ref 0 in
  let fail () =
    let line = List.length (String.split_on_char '\n' (String.sub text 0 !at)) in
    reject "malformed JSON on line %d" line
  in
  let peek () = if !at < String.length text then text.[!at] else '\000' in
  let take () = if !at < String.length text then (incr at; text.[!at - 1]) else fail () in
  let skip_while test = while test (peek ()) do incr at done in
  let skip_space () = skip_while (String.contains " \t\r\n") in
  let takes sign = skip_space (); peek () = sign && take () = sign in
  let expect sign = if not (takes sign) then fail () in
  let code_unit () =
    let digits = String.init 4 (fun _ -> take ()) in
    if String.for_all (String.contains "0123456789abcdefABCDEF") digits then int_of_string ("0x" ^ digits) else fail ()
  in
  let escaped () =
    match take () with
    | ('"' | '\\' | '/') as sign -> Char.code sign
    | 'b' -> 8 | 't' -> 9 | 'n' -> 10 | 'f' -> 12 | 'r' -> 13
    | 'u' -> (
        match code_unit () with
        | high when high lsr 10 = 0x36 && take () = '\\' && take () = 'u' ->
          let low = code_unit () in
          if low lsr 10 = 0x37 then 0x10000 + ((high land 0x3ff) lsl 10) + (low land 0x3ff) else fail ()
        | point -> if Uchar.is_valid point then point else fail ())
    | _ -> fail ()
  in
  let rec string read =
    match take () with
    | '"' -> Buffer.contents read
    | '\\' -> Buffer.add_utf_8_uchar read (Uchar.of_int (escaped ())); string read
    | sign -> if sign < ' ' then fail () else (Buffer.add_char read sign; string read)
  in
  let items closing item =
    let rec more read = if takes ',' then more (item () :: read) else (expect closing; List.rev read) in
    if takes closing then [] else more [ item () ]
  in
  let rec value depth =
    let member () =
      expect '"';
      let key = string (Buffer.create 16) in
      expect ':';
      (key, value (depth + 1))
    in
    if depth > 128 then fail ()
    else if takes '"' then Text (string (Buffer.create 16))
    else if takes '[' then List (items ']' (fun () -> value (depth + 1)))
    else if takes '{' then Object (items '}' member)
    else
      let start = !at in
      skip_while (fun sign -> Numbers.is_digit sign || String.contains "nultrefasE+-." sign);
      match String.sub text start (!at - start) with
      | "" -> fail ()
      | "null" -> Null
      | ("true" | "false") as word -> Bool (word = "true")
      | word -> (
          (* No manifest that we read has any other value, but a newer one must still be named as such. *)
          match Numbers.small word with Some n when string_of_int n = word -> Number n | _ -> Other)
  in
  let result = value 0 in
  skip_space ();
  if !at < String.length text then fail () else result
