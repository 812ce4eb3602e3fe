(* Trusted. Runs the verified counter on some boards, and prints what it proves. *)

open Verified

let rec nat (n : int) : nat = if n = 0 then O else S (nat (n - 1))

(* A count may pass OCaml's integers, so its decimal digits are doubled for each binary one. The least comes first. *)
let rec digits (n : positive) : int list =
  let rec doubled carry = function
    | [] -> if carry = 0 then [] else [ carry ]
    | digit :: rest -> (((2 * digit) + carry) mod 10) :: doubled (((2 * digit) + carry) / 10) rest
  in
  match n with XH -> [ 1 ] | XO half -> doubled 0 (digits half) | XI half -> doubled 1 (digits half)

let decimal (n : positive) : string = String.concat "" (List.rev_map string_of_int (digits n))
let counted (n : positive) (noun : string) : string = decimal n ^ " " ^ noun ^ if n = XH then "" else "s"

(* The exit code for one board. *)
let board ((columns, rows) : int * int) : int =
  let say word text = Printf.printf "%s  %dx%d%s\n%!" word columns rows text in
  match count_longest (nat columns) (nat rows) with
  | Some (Zpos length, Zpos count) ->
    say "verified" (" has " ^ counted count "longest winning path" ^ ", of " ^ counted length "stone");
    0
  | _ -> say "NOT COUNTED" ": the counter found no path"; 2
  | exception (Out_of_memory | Stack_overflow) -> say "NOT COUNTED" ": the memory ran out"; 3
