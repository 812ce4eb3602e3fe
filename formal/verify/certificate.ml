(* Trusted. Hands one certificate to the verified checker. [check] returns only if that has accepted it. *)

open Verified

let explain : fault -> string = function
  | BadGraph -> "an edge is a loop, is listed twice, or names no vertex"
  | BadPath -> "the listed path is not an induced path or cycle as claimed, or on a board not a winning path from the top to the bottom"
  | PathDisobeys -> "the path does not obey the restriction or the end sets"
  | PathReachesIt -> "the path itself reaches the length that is called unreachable"
  | CellOffBoard -> "a cell to pass through or to avoid is off the board"
  | BadCycle -> "a listed cycle is no cycle"
  | BadSet -> "a listed set is not two or more different vertices"
  | Missing -> "the step cites something that was deleted, ended with its subproof, or was never derived"
  | NumberInUse -> "the clause's number is already in use"
  | NotUnit -> "a hint is neither unit nor false"
  | NoConflict -> "the step does not follow: its hints reach no conflict"
  | NotImplied -> "`ia` does not follow from the constraint that it cites"
  | BadOperands -> "`pol` has too few operands, or does not leave exactly one constraint"
  | BadNumber -> "`pol` has a negative number, or divides by 0"
  | InsideSubproof -> "`red`, a deletion or the conclusion may not stand inside a subproof"
  | NoSubproof -> "`qed` or `proofgoal` stands outside the subproof that it needs"
  | NoContradiction -> "no contradiction has been derived here"
  | NoConclusion -> "the proof ends without a contradiction"
  | GoalNotShown -> "this checker cannot show that the witness of `red` keeps every constraint"

let insist : verdict -> unit = function
  | Accepted -> ()
  | Refused GoalNotShown -> Refusal.decline "%s" (explain GoalNotShown)
  | Refused fault -> Refusal.reject "%s" (explain fault)

let check (folder : string) : Manifest.t =
  let within name = Source.within (Filename.concat folder name) in
  let manifest = within "certificate.json" (fun source -> Manifest.read (Json.parse (Source.whole source))) in
  (* The last call below checks the manifest too. Doing it first only puts a fault down to the right file. *)
  let first verdict = within "certificate.json" (fun _ -> insist verdict) in
  let by_inequalities inequalities checker =
    let size = within "formula.opb" (Formula.is_opb manifest inequalities) in
    within "proof.pbp" (fun source ->
        insist (checker (Veripb_text.steps ~variables:(Formula.variables manifest) ~size source)))
  in
  let k = Numbers.z manifest.unreachable in
  (match manifest.subject with
   | Board it ->
     let cells = Numbers.map (fun (column, row) -> (Numbers.z column, Numbers.z row)) in
     let w, h = (Numbers.positive it.columns, Numbers.positive it.rows) in
     let through, avoid, path, cycles =
       (cells it.through, cells it.avoid, cells it.stones, Numbers.map cells it.cycles) in
     let checker = check_board w h through avoid path k cycles in
     first (check_board_manifest (Zpos w) (Zpos h) through avoid path k cycles);
     if it.is_sat then (
       within "formula.cnf" (Formula.is_cnf manifest (board_clauses (Zpos w) (Zpos h) cycles through avoid k));
       within "proof.lrat" (fun source -> insist (checker (ByClauses (Lrat_text.steps source)))))
     else
       by_inequalities (board_inequalities (Zpos w) (Zpos h) cycles through avoid k)
         (fun steps -> checker (ByInequalities steps))
   | Graph it ->
     let vertices = Numbers.map Numbers.positive in
     let edges = Numbers.map (fun (u, v) -> (Numbers.positive u, Numbers.positive v)) it.edges in
     let g = { order = Numbers.positive (Array.length it.names); edges } in
     let c =
       { starts = vertices it.starts; stops = vertices it.stops;
         through = vertices it.passes; avoid = vertices it.avoids } in
     let path = vertices it.path in
     match it.kind with
     | Listing sets ->
       let sets = Numbers.map vertices sets in
       first (check_graph_manifest g c path k sets);
       by_inequalities (graph_inequalities g c sets k) (check_graph g c path k sets)
     | Path ->
       first (check_graph_manifest g c path k []);
       by_inequalities (path_inequalities g c k) (check_path g c path k)
     | Cycle ->
       first (check_cycle_manifest g c.through c.avoid path k);
       by_inequalities (cycle_inequalities g c.through c.avoid k) (check_cycle g c.through c.avoid path k));
  manifest
