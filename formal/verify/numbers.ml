(* Trusted. Between OCaml's integers and Coq's, which are lists of binary digits. *)

open Verified

let rec positive (n : int) : positive =
  if n < 1 then invalid_arg "Numbers.positive"
  else if n = 1 then XH
  else if n land 1 = 1 then XI (positive (n lsr 1))
  else XO (positive (n lsr 1))

let z (n : int) : z = if n = 0 then Z0 else if n > 0 then Zpos (positive n) else Zneg (positive (-n))

(* These two serve only to print the statement, whose numbers are small. *)
let rec of_positive : positive -> int = function
  | XH -> 1
  | XO n -> 2 * of_positive n
  | XI n -> (2 * of_positive n) + 1

let of_z : z -> int = function Z0 -> 0 | Zpos n -> of_positive n | Zneg n -> -of_positive n

let is_digit (sign : char) : bool = '0' <= sign && sign <= '9'
let are_digits (text : string) : bool = text <> "" && String.for_all is_digit text

(* Plain decimal digits, if they are few enough to fit. *)
let small (text : string) : int option =
  if are_digits text && String.length text <= 18 then int_of_string_opt text else None

(* [List.map] would overflow the stack on a long list. *)
let map (f : 'a -> 'b) (items : 'a list) : 'b list = List.rev (List.rev_map f items)
