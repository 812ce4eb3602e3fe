(* Trusted. One file of a certificate, read a line at a time or whole. *)

open Refusal

type t = { channel : in_channel; mutable line : int }

let most_bytes : int = 64 lsl 20

(* Runs [read] on the file. A refusal then names the file, and the line that was read last. *)
let within (file : string) (read : t -> 'a) : 'a =
  let placed line kind reason =
    raise (Refusal (kind, Printf.sprintf "%s%s: %s" file (if line > 0 then ":" ^ string_of_int line else "") reason))
  in
  if not (Sys.file_exists file) then placed 0 Rejected "the file is missing";
  (* A pipe in its place could block for ever. *)
  if (Unix.stat file).st_kind <> Unix.S_REG then placed 0 Rejected "this is not a plain file";
  let source = { channel = open_in_bin file; line = 0 } in
  Fun.protect ~finally:(fun () -> close_in_noerr source.channel) @@ fun () ->
  try
    (match really_input_string source.channel (min 3 (in_channel_length source.channel)) with
     | "\xef\xbb\xbf" -> ()
     | mark when List.exists (fun prefix -> String.starts_with ~prefix mark) [ "\xff\xfe"; "\xfe\xff" ] ->
       decline "the file is in UTF-16; convert it to UTF-8"
     | _ -> seek_in source.channel 0);
    read source
  with Refusal (kind, reason) -> placed source.line kind reason

(* The next line that is not blank, without the white space round it. *)
let rec next (source : t) : string option =
  match input_line source.channel with
  | exception End_of_file -> None
  | line -> (
      source.line <- source.line + 1;
      if String.length line + 1 >= most_bytes then decline "the line is past the limit of 64 MiB";
      match String.trim line with "" -> next source | text -> Some text)

let whole (source : t) : string =
  if in_channel_length source.channel > most_bytes then decline "the file is past the limit of 64 MiB";
  really_input_string source.channel (in_channel_length source.channel - pos_in source.channel)

let is_space (sign : char) : bool = sign = ' ' || sign = '\t' || sign = '\r' || sign = '\n' || sign = '\012'

(* The steps of a proof, each read only when the checker asks for it. *)
let rec stream (read : unit -> 'a option) : 'a Verified.stream =
  lazy (match read () with Some step -> Verified.Next (step, stream read) | None -> Verified.Stop)
