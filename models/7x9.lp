\ hexcert: the longest winning path in Hex on 7x9, as a flow model with the wasted-triangle cuts.
\ The objective is the number of stones: its maximum is the length.
\ x_c4: column c, row 4 holds a stone. y: two stones touch. f: flow from the top edge.
\ w: a triangle is wasted. board_7x9 is always 1, and names the board.
\ To see a solution: hexcert inspect SOLUTION_FILE
Maximize
 stones: + x_a1 + x_b1 + x_c1 + x_d1 + x_e1 + x_f1
    + x_g1 + x_a2 + x_b2 + x_c2 + x_d2 + x_e2
    + x_f2 + x_g2 + x_a3 + x_b3 + x_c3 + x_d3
    + x_e3 + x_f3 + x_g3 + x_a4 + x_b4 + x_c4
    + x_d4 + x_e4 + x_f4 + x_g4 + x_a5 + x_b5
    + x_c5 + x_d5 + x_e5 + x_f5 + x_g5 + x_a6
    + x_b6 + x_c6 + x_d6 + x_e6 + x_f6 + x_g6
    + x_a7 + x_b7 + x_c7 + x_d7 + x_e7 + x_f7
    + x_g7 + x_a8 + x_b8 + x_c8 + x_d8 + x_e8
    + x_f8 + x_g8 + x_a9 + x_b9 + x_c9 + x_d9
    + x_e9 + x_f9 + x_g9
Subject To
 needs_a1_b1: + y_a1_b1 - x_a1 <= 0
 needs_b1_a1: + y_a1_b1 - x_b1 <= 0
 both_a1_b1: + x_a1 + x_b1 - y_a1_b1 <= 1
 needs_a1_a2: + y_a1_a2 - x_a1 <= 0
 needs_a2_a1: + y_a1_a2 - x_a2 <= 0
 both_a1_a2: + x_a1 + x_a2 - y_a1_a2 <= 1
 needs_b1_c1: + y_b1_c1 - x_b1 <= 0
 needs_c1_b1: + y_b1_c1 - x_c1 <= 0
 both_b1_c1: + x_b1 + x_c1 - y_b1_c1 <= 1
 needs_b1_a2: + y_b1_a2 - x_b1 <= 0
 needs_a2_b1: + y_b1_a2 - x_a2 <= 0
 both_b1_a2: + x_b1 + x_a2 - y_b1_a2 <= 1
 needs_b1_b2: + y_b1_b2 - x_b1 <= 0
 needs_b2_b1: + y_b1_b2 - x_b2 <= 0
 both_b1_b2: + x_b1 + x_b2 - y_b1_b2 <= 1
 needs_c1_d1: + y_c1_d1 - x_c1 <= 0
 needs_d1_c1: + y_c1_d1 - x_d1 <= 0
 both_c1_d1: + x_c1 + x_d1 - y_c1_d1 <= 1
 needs_c1_b2: + y_c1_b2 - x_c1 <= 0
 needs_b2_c1: + y_c1_b2 - x_b2 <= 0
 both_c1_b2: + x_c1 + x_b2 - y_c1_b2 <= 1
 needs_c1_c2: + y_c1_c2 - x_c1 <= 0
 needs_c2_c1: + y_c1_c2 - x_c2 <= 0
 both_c1_c2: + x_c1 + x_c2 - y_c1_c2 <= 1
 needs_d1_e1: + y_d1_e1 - x_d1 <= 0
 needs_e1_d1: + y_d1_e1 - x_e1 <= 0
 both_d1_e1: + x_d1 + x_e1 - y_d1_e1 <= 1
 needs_d1_c2: + y_d1_c2 - x_d1 <= 0
 needs_c2_d1: + y_d1_c2 - x_c2 <= 0
 both_d1_c2: + x_d1 + x_c2 - y_d1_c2 <= 1
 needs_d1_d2: + y_d1_d2 - x_d1 <= 0
 needs_d2_d1: + y_d1_d2 - x_d2 <= 0
 both_d1_d2: + x_d1 + x_d2 - y_d1_d2 <= 1
 needs_e1_f1: + y_e1_f1 - x_e1 <= 0
 needs_f1_e1: + y_e1_f1 - x_f1 <= 0
 both_e1_f1: + x_e1 + x_f1 - y_e1_f1 <= 1
 needs_e1_d2: + y_e1_d2 - x_e1 <= 0
 needs_d2_e1: + y_e1_d2 - x_d2 <= 0
 both_e1_d2: + x_e1 + x_d2 - y_e1_d2 <= 1
 needs_e1_e2: + y_e1_e2 - x_e1 <= 0
 needs_e2_e1: + y_e1_e2 - x_e2 <= 0
 both_e1_e2: + x_e1 + x_e2 - y_e1_e2 <= 1
 needs_f1_g1: + y_f1_g1 - x_f1 <= 0
 needs_g1_f1: + y_f1_g1 - x_g1 <= 0
 both_f1_g1: + x_f1 + x_g1 - y_f1_g1 <= 1
 needs_f1_e2: + y_f1_e2 - x_f1 <= 0
 needs_e2_f1: + y_f1_e2 - x_e2 <= 0
 both_f1_e2: + x_f1 + x_e2 - y_f1_e2 <= 1
 needs_f1_f2: + y_f1_f2 - x_f1 <= 0
 needs_f2_f1: + y_f1_f2 - x_f2 <= 0
 both_f1_f2: + x_f1 + x_f2 - y_f1_f2 <= 1
 needs_g1_f2: + y_g1_f2 - x_g1 <= 0
 needs_f2_g1: + y_g1_f2 - x_f2 <= 0
 both_g1_f2: + x_g1 + x_f2 - y_g1_f2 <= 1
 needs_g1_g2: + y_g1_g2 - x_g1 <= 0
 needs_g2_g1: + y_g1_g2 - x_g2 <= 0
 both_g1_g2: + x_g1 + x_g2 - y_g1_g2 <= 1
 needs_a2_b2: + y_a2_b2 - x_a2 <= 0
 needs_b2_a2: + y_a2_b2 - x_b2 <= 0
 both_a2_b2: + x_a2 + x_b2 - y_a2_b2 <= 1
 needs_a2_a3: + y_a2_a3 - x_a2 <= 0
 needs_a3_a2: + y_a2_a3 - x_a3 <= 0
 both_a2_a3: + x_a2 + x_a3 - y_a2_a3 <= 1
 needs_b2_c2: + y_b2_c2 - x_b2 <= 0
 needs_c2_b2: + y_b2_c2 - x_c2 <= 0
 both_b2_c2: + x_b2 + x_c2 - y_b2_c2 <= 1
 needs_b2_a3: + y_b2_a3 - x_b2 <= 0
 needs_a3_b2: + y_b2_a3 - x_a3 <= 0
 both_b2_a3: + x_b2 + x_a3 - y_b2_a3 <= 1
 needs_b2_b3: + y_b2_b3 - x_b2 <= 0
 needs_b3_b2: + y_b2_b3 - x_b3 <= 0
 both_b2_b3: + x_b2 + x_b3 - y_b2_b3 <= 1
 needs_c2_d2: + y_c2_d2 - x_c2 <= 0
 needs_d2_c2: + y_c2_d2 - x_d2 <= 0
 both_c2_d2: + x_c2 + x_d2 - y_c2_d2 <= 1
 needs_c2_b3: + y_c2_b3 - x_c2 <= 0
 needs_b3_c2: + y_c2_b3 - x_b3 <= 0
 both_c2_b3: + x_c2 + x_b3 - y_c2_b3 <= 1
 needs_c2_c3: + y_c2_c3 - x_c2 <= 0
 needs_c3_c2: + y_c2_c3 - x_c3 <= 0
 both_c2_c3: + x_c2 + x_c3 - y_c2_c3 <= 1
 needs_d2_e2: + y_d2_e2 - x_d2 <= 0
 needs_e2_d2: + y_d2_e2 - x_e2 <= 0
 both_d2_e2: + x_d2 + x_e2 - y_d2_e2 <= 1
 needs_d2_c3: + y_d2_c3 - x_d2 <= 0
 needs_c3_d2: + y_d2_c3 - x_c3 <= 0
 both_d2_c3: + x_d2 + x_c3 - y_d2_c3 <= 1
 needs_d2_d3: + y_d2_d3 - x_d2 <= 0
 needs_d3_d2: + y_d2_d3 - x_d3 <= 0
 both_d2_d3: + x_d2 + x_d3 - y_d2_d3 <= 1
 needs_e2_f2: + y_e2_f2 - x_e2 <= 0
 needs_f2_e2: + y_e2_f2 - x_f2 <= 0
 both_e2_f2: + x_e2 + x_f2 - y_e2_f2 <= 1
 needs_e2_d3: + y_e2_d3 - x_e2 <= 0
 needs_d3_e2: + y_e2_d3 - x_d3 <= 0
 both_e2_d3: + x_e2 + x_d3 - y_e2_d3 <= 1
 needs_e2_e3: + y_e2_e3 - x_e2 <= 0
 needs_e3_e2: + y_e2_e3 - x_e3 <= 0
 both_e2_e3: + x_e2 + x_e3 - y_e2_e3 <= 1
 needs_f2_g2: + y_f2_g2 - x_f2 <= 0
 needs_g2_f2: + y_f2_g2 - x_g2 <= 0
 both_f2_g2: + x_f2 + x_g2 - y_f2_g2 <= 1
 needs_f2_e3: + y_f2_e3 - x_f2 <= 0
 needs_e3_f2: + y_f2_e3 - x_e3 <= 0
 both_f2_e3: + x_f2 + x_e3 - y_f2_e3 <= 1
 needs_f2_f3: + y_f2_f3 - x_f2 <= 0
 needs_f3_f2: + y_f2_f3 - x_f3 <= 0
 both_f2_f3: + x_f2 + x_f3 - y_f2_f3 <= 1
 needs_g2_f3: + y_g2_f3 - x_g2 <= 0
 needs_f3_g2: + y_g2_f3 - x_f3 <= 0
 both_g2_f3: + x_g2 + x_f3 - y_g2_f3 <= 1
 needs_g2_g3: + y_g2_g3 - x_g2 <= 0
 needs_g3_g2: + y_g2_g3 - x_g3 <= 0
 both_g2_g3: + x_g2 + x_g3 - y_g2_g3 <= 1
 needs_a3_b3: + y_a3_b3 - x_a3 <= 0
 needs_b3_a3: + y_a3_b3 - x_b3 <= 0
 both_a3_b3: + x_a3 + x_b3 - y_a3_b3 <= 1
 needs_a3_a4: + y_a3_a4 - x_a3 <= 0
 needs_a4_a3: + y_a3_a4 - x_a4 <= 0
 both_a3_a4: + x_a3 + x_a4 - y_a3_a4 <= 1
 needs_b3_c3: + y_b3_c3 - x_b3 <= 0
 needs_c3_b3: + y_b3_c3 - x_c3 <= 0
 both_b3_c3: + x_b3 + x_c3 - y_b3_c3 <= 1
 needs_b3_a4: + y_b3_a4 - x_b3 <= 0
 needs_a4_b3: + y_b3_a4 - x_a4 <= 0
 both_b3_a4: + x_b3 + x_a4 - y_b3_a4 <= 1
 needs_b3_b4: + y_b3_b4 - x_b3 <= 0
 needs_b4_b3: + y_b3_b4 - x_b4 <= 0
 both_b3_b4: + x_b3 + x_b4 - y_b3_b4 <= 1
 needs_c3_d3: + y_c3_d3 - x_c3 <= 0
 needs_d3_c3: + y_c3_d3 - x_d3 <= 0
 both_c3_d3: + x_c3 + x_d3 - y_c3_d3 <= 1
 needs_c3_b4: + y_c3_b4 - x_c3 <= 0
 needs_b4_c3: + y_c3_b4 - x_b4 <= 0
 both_c3_b4: + x_c3 + x_b4 - y_c3_b4 <= 1
 needs_c3_c4: + y_c3_c4 - x_c3 <= 0
 needs_c4_c3: + y_c3_c4 - x_c4 <= 0
 both_c3_c4: + x_c3 + x_c4 - y_c3_c4 <= 1
 needs_d3_e3: + y_d3_e3 - x_d3 <= 0
 needs_e3_d3: + y_d3_e3 - x_e3 <= 0
 both_d3_e3: + x_d3 + x_e3 - y_d3_e3 <= 1
 needs_d3_c4: + y_d3_c4 - x_d3 <= 0
 needs_c4_d3: + y_d3_c4 - x_c4 <= 0
 both_d3_c4: + x_d3 + x_c4 - y_d3_c4 <= 1
 needs_d3_d4: + y_d3_d4 - x_d3 <= 0
 needs_d4_d3: + y_d3_d4 - x_d4 <= 0
 both_d3_d4: + x_d3 + x_d4 - y_d3_d4 <= 1
 needs_e3_f3: + y_e3_f3 - x_e3 <= 0
 needs_f3_e3: + y_e3_f3 - x_f3 <= 0
 both_e3_f3: + x_e3 + x_f3 - y_e3_f3 <= 1
 needs_e3_d4: + y_e3_d4 - x_e3 <= 0
 needs_d4_e3: + y_e3_d4 - x_d4 <= 0
 both_e3_d4: + x_e3 + x_d4 - y_e3_d4 <= 1
 needs_e3_e4: + y_e3_e4 - x_e3 <= 0
 needs_e4_e3: + y_e3_e4 - x_e4 <= 0
 both_e3_e4: + x_e3 + x_e4 - y_e3_e4 <= 1
 needs_f3_g3: + y_f3_g3 - x_f3 <= 0
 needs_g3_f3: + y_f3_g3 - x_g3 <= 0
 both_f3_g3: + x_f3 + x_g3 - y_f3_g3 <= 1
 needs_f3_e4: + y_f3_e4 - x_f3 <= 0
 needs_e4_f3: + y_f3_e4 - x_e4 <= 0
 both_f3_e4: + x_f3 + x_e4 - y_f3_e4 <= 1
 needs_f3_f4: + y_f3_f4 - x_f3 <= 0
 needs_f4_f3: + y_f3_f4 - x_f4 <= 0
 both_f3_f4: + x_f3 + x_f4 - y_f3_f4 <= 1
 needs_g3_f4: + y_g3_f4 - x_g3 <= 0
 needs_f4_g3: + y_g3_f4 - x_f4 <= 0
 both_g3_f4: + x_g3 + x_f4 - y_g3_f4 <= 1
 needs_g3_g4: + y_g3_g4 - x_g3 <= 0
 needs_g4_g3: + y_g3_g4 - x_g4 <= 0
 both_g3_g4: + x_g3 + x_g4 - y_g3_g4 <= 1
 needs_a4_b4: + y_a4_b4 - x_a4 <= 0
 needs_b4_a4: + y_a4_b4 - x_b4 <= 0
 both_a4_b4: + x_a4 + x_b4 - y_a4_b4 <= 1
 needs_a4_a5: + y_a4_a5 - x_a4 <= 0
 needs_a5_a4: + y_a4_a5 - x_a5 <= 0
 both_a4_a5: + x_a4 + x_a5 - y_a4_a5 <= 1
 needs_b4_c4: + y_b4_c4 - x_b4 <= 0
 needs_c4_b4: + y_b4_c4 - x_c4 <= 0
 both_b4_c4: + x_b4 + x_c4 - y_b4_c4 <= 1
 needs_b4_a5: + y_b4_a5 - x_b4 <= 0
 needs_a5_b4: + y_b4_a5 - x_a5 <= 0
 both_b4_a5: + x_b4 + x_a5 - y_b4_a5 <= 1
 needs_b4_b5: + y_b4_b5 - x_b4 <= 0
 needs_b5_b4: + y_b4_b5 - x_b5 <= 0
 both_b4_b5: + x_b4 + x_b5 - y_b4_b5 <= 1
 needs_c4_d4: + y_c4_d4 - x_c4 <= 0
 needs_d4_c4: + y_c4_d4 - x_d4 <= 0
 both_c4_d4: + x_c4 + x_d4 - y_c4_d4 <= 1
 needs_c4_b5: + y_c4_b5 - x_c4 <= 0
 needs_b5_c4: + y_c4_b5 - x_b5 <= 0
 both_c4_b5: + x_c4 + x_b5 - y_c4_b5 <= 1
 needs_c4_c5: + y_c4_c5 - x_c4 <= 0
 needs_c5_c4: + y_c4_c5 - x_c5 <= 0
 both_c4_c5: + x_c4 + x_c5 - y_c4_c5 <= 1
 needs_d4_e4: + y_d4_e4 - x_d4 <= 0
 needs_e4_d4: + y_d4_e4 - x_e4 <= 0
 both_d4_e4: + x_d4 + x_e4 - y_d4_e4 <= 1
 needs_d4_c5: + y_d4_c5 - x_d4 <= 0
 needs_c5_d4: + y_d4_c5 - x_c5 <= 0
 both_d4_c5: + x_d4 + x_c5 - y_d4_c5 <= 1
 needs_d4_d5: + y_d4_d5 - x_d4 <= 0
 needs_d5_d4: + y_d4_d5 - x_d5 <= 0
 both_d4_d5: + x_d4 + x_d5 - y_d4_d5 <= 1
 needs_e4_f4: + y_e4_f4 - x_e4 <= 0
 needs_f4_e4: + y_e4_f4 - x_f4 <= 0
 both_e4_f4: + x_e4 + x_f4 - y_e4_f4 <= 1
 needs_e4_d5: + y_e4_d5 - x_e4 <= 0
 needs_d5_e4: + y_e4_d5 - x_d5 <= 0
 both_e4_d5: + x_e4 + x_d5 - y_e4_d5 <= 1
 needs_e4_e5: + y_e4_e5 - x_e4 <= 0
 needs_e5_e4: + y_e4_e5 - x_e5 <= 0
 both_e4_e5: + x_e4 + x_e5 - y_e4_e5 <= 1
 needs_f4_g4: + y_f4_g4 - x_f4 <= 0
 needs_g4_f4: + y_f4_g4 - x_g4 <= 0
 both_f4_g4: + x_f4 + x_g4 - y_f4_g4 <= 1
 needs_f4_e5: + y_f4_e5 - x_f4 <= 0
 needs_e5_f4: + y_f4_e5 - x_e5 <= 0
 both_f4_e5: + x_f4 + x_e5 - y_f4_e5 <= 1
 needs_f4_f5: + y_f4_f5 - x_f4 <= 0
 needs_f5_f4: + y_f4_f5 - x_f5 <= 0
 both_f4_f5: + x_f4 + x_f5 - y_f4_f5 <= 1
 needs_g4_f5: + y_g4_f5 - x_g4 <= 0
 needs_f5_g4: + y_g4_f5 - x_f5 <= 0
 both_g4_f5: + x_g4 + x_f5 - y_g4_f5 <= 1
 needs_g4_g5: + y_g4_g5 - x_g4 <= 0
 needs_g5_g4: + y_g4_g5 - x_g5 <= 0
 both_g4_g5: + x_g4 + x_g5 - y_g4_g5 <= 1
 needs_a5_b5: + y_a5_b5 - x_a5 <= 0
 needs_b5_a5: + y_a5_b5 - x_b5 <= 0
 both_a5_b5: + x_a5 + x_b5 - y_a5_b5 <= 1
 needs_a5_a6: + y_a5_a6 - x_a5 <= 0
 needs_a6_a5: + y_a5_a6 - x_a6 <= 0
 both_a5_a6: + x_a5 + x_a6 - y_a5_a6 <= 1
 needs_b5_c5: + y_b5_c5 - x_b5 <= 0
 needs_c5_b5: + y_b5_c5 - x_c5 <= 0
 both_b5_c5: + x_b5 + x_c5 - y_b5_c5 <= 1
 needs_b5_a6: + y_b5_a6 - x_b5 <= 0
 needs_a6_b5: + y_b5_a6 - x_a6 <= 0
 both_b5_a6: + x_b5 + x_a6 - y_b5_a6 <= 1
 needs_b5_b6: + y_b5_b6 - x_b5 <= 0
 needs_b6_b5: + y_b5_b6 - x_b6 <= 0
 both_b5_b6: + x_b5 + x_b6 - y_b5_b6 <= 1
 needs_c5_d5: + y_c5_d5 - x_c5 <= 0
 needs_d5_c5: + y_c5_d5 - x_d5 <= 0
 both_c5_d5: + x_c5 + x_d5 - y_c5_d5 <= 1
 needs_c5_b6: + y_c5_b6 - x_c5 <= 0
 needs_b6_c5: + y_c5_b6 - x_b6 <= 0
 both_c5_b6: + x_c5 + x_b6 - y_c5_b6 <= 1
 needs_c5_c6: + y_c5_c6 - x_c5 <= 0
 needs_c6_c5: + y_c5_c6 - x_c6 <= 0
 both_c5_c6: + x_c5 + x_c6 - y_c5_c6 <= 1
 needs_d5_e5: + y_d5_e5 - x_d5 <= 0
 needs_e5_d5: + y_d5_e5 - x_e5 <= 0
 both_d5_e5: + x_d5 + x_e5 - y_d5_e5 <= 1
 needs_d5_c6: + y_d5_c6 - x_d5 <= 0
 needs_c6_d5: + y_d5_c6 - x_c6 <= 0
 both_d5_c6: + x_d5 + x_c6 - y_d5_c6 <= 1
 needs_d5_d6: + y_d5_d6 - x_d5 <= 0
 needs_d6_d5: + y_d5_d6 - x_d6 <= 0
 both_d5_d6: + x_d5 + x_d6 - y_d5_d6 <= 1
 needs_e5_f5: + y_e5_f5 - x_e5 <= 0
 needs_f5_e5: + y_e5_f5 - x_f5 <= 0
 both_e5_f5: + x_e5 + x_f5 - y_e5_f5 <= 1
 needs_e5_d6: + y_e5_d6 - x_e5 <= 0
 needs_d6_e5: + y_e5_d6 - x_d6 <= 0
 both_e5_d6: + x_e5 + x_d6 - y_e5_d6 <= 1
 needs_e5_e6: + y_e5_e6 - x_e5 <= 0
 needs_e6_e5: + y_e5_e6 - x_e6 <= 0
 both_e5_e6: + x_e5 + x_e6 - y_e5_e6 <= 1
 needs_f5_g5: + y_f5_g5 - x_f5 <= 0
 needs_g5_f5: + y_f5_g5 - x_g5 <= 0
 both_f5_g5: + x_f5 + x_g5 - y_f5_g5 <= 1
 needs_f5_e6: + y_f5_e6 - x_f5 <= 0
 needs_e6_f5: + y_f5_e6 - x_e6 <= 0
 both_f5_e6: + x_f5 + x_e6 - y_f5_e6 <= 1
 needs_f5_f6: + y_f5_f6 - x_f5 <= 0
 needs_f6_f5: + y_f5_f6 - x_f6 <= 0
 both_f5_f6: + x_f5 + x_f6 - y_f5_f6 <= 1
 needs_g5_f6: + y_g5_f6 - x_g5 <= 0
 needs_f6_g5: + y_g5_f6 - x_f6 <= 0
 both_g5_f6: + x_g5 + x_f6 - y_g5_f6 <= 1
 needs_g5_g6: + y_g5_g6 - x_g5 <= 0
 needs_g6_g5: + y_g5_g6 - x_g6 <= 0
 both_g5_g6: + x_g5 + x_g6 - y_g5_g6 <= 1
 needs_a6_b6: + y_a6_b6 - x_a6 <= 0
 needs_b6_a6: + y_a6_b6 - x_b6 <= 0
 both_a6_b6: + x_a6 + x_b6 - y_a6_b6 <= 1
 needs_a6_a7: + y_a6_a7 - x_a6 <= 0
 needs_a7_a6: + y_a6_a7 - x_a7 <= 0
 both_a6_a7: + x_a6 + x_a7 - y_a6_a7 <= 1
 needs_b6_c6: + y_b6_c6 - x_b6 <= 0
 needs_c6_b6: + y_b6_c6 - x_c6 <= 0
 both_b6_c6: + x_b6 + x_c6 - y_b6_c6 <= 1
 needs_b6_a7: + y_b6_a7 - x_b6 <= 0
 needs_a7_b6: + y_b6_a7 - x_a7 <= 0
 both_b6_a7: + x_b6 + x_a7 - y_b6_a7 <= 1
 needs_b6_b7: + y_b6_b7 - x_b6 <= 0
 needs_b7_b6: + y_b6_b7 - x_b7 <= 0
 both_b6_b7: + x_b6 + x_b7 - y_b6_b7 <= 1
 needs_c6_d6: + y_c6_d6 - x_c6 <= 0
 needs_d6_c6: + y_c6_d6 - x_d6 <= 0
 both_c6_d6: + x_c6 + x_d6 - y_c6_d6 <= 1
 needs_c6_b7: + y_c6_b7 - x_c6 <= 0
 needs_b7_c6: + y_c6_b7 - x_b7 <= 0
 both_c6_b7: + x_c6 + x_b7 - y_c6_b7 <= 1
 needs_c6_c7: + y_c6_c7 - x_c6 <= 0
 needs_c7_c6: + y_c6_c7 - x_c7 <= 0
 both_c6_c7: + x_c6 + x_c7 - y_c6_c7 <= 1
 needs_d6_e6: + y_d6_e6 - x_d6 <= 0
 needs_e6_d6: + y_d6_e6 - x_e6 <= 0
 both_d6_e6: + x_d6 + x_e6 - y_d6_e6 <= 1
 needs_d6_c7: + y_d6_c7 - x_d6 <= 0
 needs_c7_d6: + y_d6_c7 - x_c7 <= 0
 both_d6_c7: + x_d6 + x_c7 - y_d6_c7 <= 1
 needs_d6_d7: + y_d6_d7 - x_d6 <= 0
 needs_d7_d6: + y_d6_d7 - x_d7 <= 0
 both_d6_d7: + x_d6 + x_d7 - y_d6_d7 <= 1
 needs_e6_f6: + y_e6_f6 - x_e6 <= 0
 needs_f6_e6: + y_e6_f6 - x_f6 <= 0
 both_e6_f6: + x_e6 + x_f6 - y_e6_f6 <= 1
 needs_e6_d7: + y_e6_d7 - x_e6 <= 0
 needs_d7_e6: + y_e6_d7 - x_d7 <= 0
 both_e6_d7: + x_e6 + x_d7 - y_e6_d7 <= 1
 needs_e6_e7: + y_e6_e7 - x_e6 <= 0
 needs_e7_e6: + y_e6_e7 - x_e7 <= 0
 both_e6_e7: + x_e6 + x_e7 - y_e6_e7 <= 1
 needs_f6_g6: + y_f6_g6 - x_f6 <= 0
 needs_g6_f6: + y_f6_g6 - x_g6 <= 0
 both_f6_g6: + x_f6 + x_g6 - y_f6_g6 <= 1
 needs_f6_e7: + y_f6_e7 - x_f6 <= 0
 needs_e7_f6: + y_f6_e7 - x_e7 <= 0
 both_f6_e7: + x_f6 + x_e7 - y_f6_e7 <= 1
 needs_f6_f7: + y_f6_f7 - x_f6 <= 0
 needs_f7_f6: + y_f6_f7 - x_f7 <= 0
 both_f6_f7: + x_f6 + x_f7 - y_f6_f7 <= 1
 needs_g6_f7: + y_g6_f7 - x_g6 <= 0
 needs_f7_g6: + y_g6_f7 - x_f7 <= 0
 both_g6_f7: + x_g6 + x_f7 - y_g6_f7 <= 1
 needs_g6_g7: + y_g6_g7 - x_g6 <= 0
 needs_g7_g6: + y_g6_g7 - x_g7 <= 0
 both_g6_g7: + x_g6 + x_g7 - y_g6_g7 <= 1
 needs_a7_b7: + y_a7_b7 - x_a7 <= 0
 needs_b7_a7: + y_a7_b7 - x_b7 <= 0
 both_a7_b7: + x_a7 + x_b7 - y_a7_b7 <= 1
 needs_a7_a8: + y_a7_a8 - x_a7 <= 0
 needs_a8_a7: + y_a7_a8 - x_a8 <= 0
 both_a7_a8: + x_a7 + x_a8 - y_a7_a8 <= 1
 needs_b7_c7: + y_b7_c7 - x_b7 <= 0
 needs_c7_b7: + y_b7_c7 - x_c7 <= 0
 both_b7_c7: + x_b7 + x_c7 - y_b7_c7 <= 1
 needs_b7_a8: + y_b7_a8 - x_b7 <= 0
 needs_a8_b7: + y_b7_a8 - x_a8 <= 0
 both_b7_a8: + x_b7 + x_a8 - y_b7_a8 <= 1
 needs_b7_b8: + y_b7_b8 - x_b7 <= 0
 needs_b8_b7: + y_b7_b8 - x_b8 <= 0
 both_b7_b8: + x_b7 + x_b8 - y_b7_b8 <= 1
 needs_c7_d7: + y_c7_d7 - x_c7 <= 0
 needs_d7_c7: + y_c7_d7 - x_d7 <= 0
 both_c7_d7: + x_c7 + x_d7 - y_c7_d7 <= 1
 needs_c7_b8: + y_c7_b8 - x_c7 <= 0
 needs_b8_c7: + y_c7_b8 - x_b8 <= 0
 both_c7_b8: + x_c7 + x_b8 - y_c7_b8 <= 1
 needs_c7_c8: + y_c7_c8 - x_c7 <= 0
 needs_c8_c7: + y_c7_c8 - x_c8 <= 0
 both_c7_c8: + x_c7 + x_c8 - y_c7_c8 <= 1
 needs_d7_e7: + y_d7_e7 - x_d7 <= 0
 needs_e7_d7: + y_d7_e7 - x_e7 <= 0
 both_d7_e7: + x_d7 + x_e7 - y_d7_e7 <= 1
 needs_d7_c8: + y_d7_c8 - x_d7 <= 0
 needs_c8_d7: + y_d7_c8 - x_c8 <= 0
 both_d7_c8: + x_d7 + x_c8 - y_d7_c8 <= 1
 needs_d7_d8: + y_d7_d8 - x_d7 <= 0
 needs_d8_d7: + y_d7_d8 - x_d8 <= 0
 both_d7_d8: + x_d7 + x_d8 - y_d7_d8 <= 1
 needs_e7_f7: + y_e7_f7 - x_e7 <= 0
 needs_f7_e7: + y_e7_f7 - x_f7 <= 0
 both_e7_f7: + x_e7 + x_f7 - y_e7_f7 <= 1
 needs_e7_d8: + y_e7_d8 - x_e7 <= 0
 needs_d8_e7: + y_e7_d8 - x_d8 <= 0
 both_e7_d8: + x_e7 + x_d8 - y_e7_d8 <= 1
 needs_e7_e8: + y_e7_e8 - x_e7 <= 0
 needs_e8_e7: + y_e7_e8 - x_e8 <= 0
 both_e7_e8: + x_e7 + x_e8 - y_e7_e8 <= 1
 needs_f7_g7: + y_f7_g7 - x_f7 <= 0
 needs_g7_f7: + y_f7_g7 - x_g7 <= 0
 both_f7_g7: + x_f7 + x_g7 - y_f7_g7 <= 1
 needs_f7_e8: + y_f7_e8 - x_f7 <= 0
 needs_e8_f7: + y_f7_e8 - x_e8 <= 0
 both_f7_e8: + x_f7 + x_e8 - y_f7_e8 <= 1
 needs_f7_f8: + y_f7_f8 - x_f7 <= 0
 needs_f8_f7: + y_f7_f8 - x_f8 <= 0
 both_f7_f8: + x_f7 + x_f8 - y_f7_f8 <= 1
 needs_g7_f8: + y_g7_f8 - x_g7 <= 0
 needs_f8_g7: + y_g7_f8 - x_f8 <= 0
 both_g7_f8: + x_g7 + x_f8 - y_g7_f8 <= 1
 needs_g7_g8: + y_g7_g8 - x_g7 <= 0
 needs_g8_g7: + y_g7_g8 - x_g8 <= 0
 both_g7_g8: + x_g7 + x_g8 - y_g7_g8 <= 1
 needs_a8_b8: + y_a8_b8 - x_a8 <= 0
 needs_b8_a8: + y_a8_b8 - x_b8 <= 0
 both_a8_b8: + x_a8 + x_b8 - y_a8_b8 <= 1
 needs_a8_a9: + y_a8_a9 - x_a8 <= 0
 needs_a9_a8: + y_a8_a9 - x_a9 <= 0
 both_a8_a9: + x_a8 + x_a9 - y_a8_a9 <= 1
 needs_b8_c8: + y_b8_c8 - x_b8 <= 0
 needs_c8_b8: + y_b8_c8 - x_c8 <= 0
 both_b8_c8: + x_b8 + x_c8 - y_b8_c8 <= 1
 needs_b8_a9: + y_b8_a9 - x_b8 <= 0
 needs_a9_b8: + y_b8_a9 - x_a9 <= 0
 both_b8_a9: + x_b8 + x_a9 - y_b8_a9 <= 1
 needs_b8_b9: + y_b8_b9 - x_b8 <= 0
 needs_b9_b8: + y_b8_b9 - x_b9 <= 0
 both_b8_b9: + x_b8 + x_b9 - y_b8_b9 <= 1
 needs_c8_d8: + y_c8_d8 - x_c8 <= 0
 needs_d8_c8: + y_c8_d8 - x_d8 <= 0
 both_c8_d8: + x_c8 + x_d8 - y_c8_d8 <= 1
 needs_c8_b9: + y_c8_b9 - x_c8 <= 0
 needs_b9_c8: + y_c8_b9 - x_b9 <= 0
 both_c8_b9: + x_c8 + x_b9 - y_c8_b9 <= 1
 needs_c8_c9: + y_c8_c9 - x_c8 <= 0
 needs_c9_c8: + y_c8_c9 - x_c9 <= 0
 both_c8_c9: + x_c8 + x_c9 - y_c8_c9 <= 1
 needs_d8_e8: + y_d8_e8 - x_d8 <= 0
 needs_e8_d8: + y_d8_e8 - x_e8 <= 0
 both_d8_e8: + x_d8 + x_e8 - y_d8_e8 <= 1
 needs_d8_c9: + y_d8_c9 - x_d8 <= 0
 needs_c9_d8: + y_d8_c9 - x_c9 <= 0
 both_d8_c9: + x_d8 + x_c9 - y_d8_c9 <= 1
 needs_d8_d9: + y_d8_d9 - x_d8 <= 0
 needs_d9_d8: + y_d8_d9 - x_d9 <= 0
 both_d8_d9: + x_d8 + x_d9 - y_d8_d9 <= 1
 needs_e8_f8: + y_e8_f8 - x_e8 <= 0
 needs_f8_e8: + y_e8_f8 - x_f8 <= 0
 both_e8_f8: + x_e8 + x_f8 - y_e8_f8 <= 1
 needs_e8_d9: + y_e8_d9 - x_e8 <= 0
 needs_d9_e8: + y_e8_d9 - x_d9 <= 0
 both_e8_d9: + x_e8 + x_d9 - y_e8_d9 <= 1
 needs_e8_e9: + y_e8_e9 - x_e8 <= 0
 needs_e9_e8: + y_e8_e9 - x_e9 <= 0
 both_e8_e9: + x_e8 + x_e9 - y_e8_e9 <= 1
 needs_f8_g8: + y_f8_g8 - x_f8 <= 0
 needs_g8_f8: + y_f8_g8 - x_g8 <= 0
 both_f8_g8: + x_f8 + x_g8 - y_f8_g8 <= 1
 needs_f8_e9: + y_f8_e9 - x_f8 <= 0
 needs_e9_f8: + y_f8_e9 - x_e9 <= 0
 both_f8_e9: + x_f8 + x_e9 - y_f8_e9 <= 1
 needs_f8_f9: + y_f8_f9 - x_f8 <= 0
 needs_f9_f8: + y_f8_f9 - x_f9 <= 0
 both_f8_f9: + x_f8 + x_f9 - y_f8_f9 <= 1
 needs_g8_f9: + y_g8_f9 - x_g8 <= 0
 needs_f9_g8: + y_g8_f9 - x_f9 <= 0
 both_g8_f9: + x_g8 + x_f9 - y_g8_f9 <= 1
 needs_g8_g9: + y_g8_g9 - x_g8 <= 0
 needs_g9_g8: + y_g8_g9 - x_g9 <= 0
 both_g8_g9: + x_g8 + x_g9 - y_g8_g9 <= 1
 needs_a9_b9: + y_a9_b9 - x_a9 <= 0
 needs_b9_a9: + y_a9_b9 - x_b9 <= 0
 both_a9_b9: + x_a9 + x_b9 - y_a9_b9 <= 1
 needs_b9_c9: + y_b9_c9 - x_b9 <= 0
 needs_c9_b9: + y_b9_c9 - x_c9 <= 0
 both_b9_c9: + x_b9 + x_c9 - y_b9_c9 <= 1
 needs_c9_d9: + y_c9_d9 - x_c9 <= 0
 needs_d9_c9: + y_c9_d9 - x_d9 <= 0
 both_c9_d9: + x_c9 + x_d9 - y_c9_d9 <= 1
 needs_d9_e9: + y_d9_e9 - x_d9 <= 0
 needs_e9_d9: + y_d9_e9 - x_e9 <= 0
 both_d9_e9: + x_d9 + x_e9 - y_d9_e9 <= 1
 needs_e9_f9: + y_e9_f9 - x_e9 <= 0
 needs_f9_e9: + y_e9_f9 - x_f9 <= 0
 both_e9_f9: + x_e9 + x_f9 - y_e9_f9 <= 1
 needs_f9_g9: + y_f9_g9 - x_f9 <= 0
 needs_g9_f9: + y_f9_g9 - x_g9 <= 0
 both_f9_g9: + x_f9 + x_g9 - y_f9_g9 <= 1
 degree_a1: + y_a1_b1 + y_a1_a2 - x_a1 = 0
 degree_b1: + y_a1_b1 + y_b1_c1 + y_b1_a2 + y_b1_b2 - x_b1 = 0
 degree_c1: + y_b1_c1 + y_c1_d1 + y_c1_b2 + y_c1_c2 - x_c1 = 0
 degree_d1: + y_c1_d1 + y_d1_e1 + y_d1_c2 + y_d1_d2 - x_d1 = 0
 degree_e1: + y_d1_e1 + y_e1_f1 + y_e1_d2 + y_e1_e2 - x_e1 = 0
 degree_f1: + y_e1_f1 + y_f1_g1 + y_f1_e2 + y_f1_f2 - x_f1 = 0
 degree_g1: + y_f1_g1 + y_g1_f2 + y_g1_g2 - x_g1 = 0
 degree_a2: + y_a1_a2 + y_b1_a2 + y_a2_b2 + y_a2_a3 - 2 x_a2 = 0
 degree_b2: + y_b1_b2 + y_c1_b2 + y_a2_b2 + y_b2_c2 + y_b2_a3 + y_b2_b3
    - 2 x_b2 = 0
 degree_c2: + y_c1_c2 + y_d1_c2 + y_b2_c2 + y_c2_d2 + y_c2_b3 + y_c2_c3
    - 2 x_c2 = 0
 degree_d2: + y_d1_d2 + y_e1_d2 + y_c2_d2 + y_d2_e2 + y_d2_c3 + y_d2_d3
    - 2 x_d2 = 0
 degree_e2: + y_e1_e2 + y_f1_e2 + y_d2_e2 + y_e2_f2 + y_e2_d3 + y_e2_e3
    - 2 x_e2 = 0
 degree_f2: + y_f1_f2 + y_g1_f2 + y_e2_f2 + y_f2_g2 + y_f2_e3 + y_f2_f3
    - 2 x_f2 = 0
 degree_g2: + y_g1_g2 + y_f2_g2 + y_g2_f3 + y_g2_g3 - 2 x_g2 = 0
 degree_a3: + y_a2_a3 + y_b2_a3 + y_a3_b3 + y_a3_a4 - 2 x_a3 = 0
 degree_b3: + y_b2_b3 + y_c2_b3 + y_a3_b3 + y_b3_c3 + y_b3_a4 + y_b3_b4
    - 2 x_b3 = 0
 degree_c3: + y_c2_c3 + y_d2_c3 + y_b3_c3 + y_c3_d3 + y_c3_b4 + y_c3_c4
    - 2 x_c3 = 0
 degree_d3: + y_d2_d3 + y_e2_d3 + y_c3_d3 + y_d3_e3 + y_d3_c4 + y_d3_d4
    - 2 x_d3 = 0
 degree_e3: + y_e2_e3 + y_f2_e3 + y_d3_e3 + y_e3_f3 + y_e3_d4 + y_e3_e4
    - 2 x_e3 = 0
 degree_f3: + y_f2_f3 + y_g2_f3 + y_e3_f3 + y_f3_g3 + y_f3_e4 + y_f3_f4
    - 2 x_f3 = 0
 degree_g3: + y_g2_g3 + y_f3_g3 + y_g3_f4 + y_g3_g4 - 2 x_g3 = 0
 degree_a4: + y_a3_a4 + y_b3_a4 + y_a4_b4 + y_a4_a5 - 2 x_a4 = 0
 degree_b4: + y_b3_b4 + y_c3_b4 + y_a4_b4 + y_b4_c4 + y_b4_a5 + y_b4_b5
    - 2 x_b4 = 0
 degree_c4: + y_c3_c4 + y_d3_c4 + y_b4_c4 + y_c4_d4 + y_c4_b5 + y_c4_c5
    - 2 x_c4 = 0
 degree_d4: + y_d3_d4 + y_e3_d4 + y_c4_d4 + y_d4_e4 + y_d4_c5 + y_d4_d5
    - 2 x_d4 = 0
 degree_e4: + y_e3_e4 + y_f3_e4 + y_d4_e4 + y_e4_f4 + y_e4_d5 + y_e4_e5
    - 2 x_e4 = 0
 degree_f4: + y_f3_f4 + y_g3_f4 + y_e4_f4 + y_f4_g4 + y_f4_e5 + y_f4_f5
    - 2 x_f4 = 0
 degree_g4: + y_g3_g4 + y_f4_g4 + y_g4_f5 + y_g4_g5 - 2 x_g4 = 0
 degree_a5: + y_a4_a5 + y_b4_a5 + y_a5_b5 + y_a5_a6 - 2 x_a5 = 0
 degree_b5: + y_b4_b5 + y_c4_b5 + y_a5_b5 + y_b5_c5 + y_b5_a6 + y_b5_b6
    - 2 x_b5 = 0
 degree_c5: + y_c4_c5 + y_d4_c5 + y_b5_c5 + y_c5_d5 + y_c5_b6 + y_c5_c6
    - 2 x_c5 = 0
 degree_d5: + y_d4_d5 + y_e4_d5 + y_c5_d5 + y_d5_e5 + y_d5_c6 + y_d5_d6
    - 2 x_d5 = 0
 degree_e5: + y_e4_e5 + y_f4_e5 + y_d5_e5 + y_e5_f5 + y_e5_d6 + y_e5_e6
    - 2 x_e5 = 0
 degree_f5: + y_f4_f5 + y_g4_f5 + y_e5_f5 + y_f5_g5 + y_f5_e6 + y_f5_f6
    - 2 x_f5 = 0
 degree_g5: + y_g4_g5 + y_f5_g5 + y_g5_f6 + y_g5_g6 - 2 x_g5 = 0
 degree_a6: + y_a5_a6 + y_b5_a6 + y_a6_b6 + y_a6_a7 - 2 x_a6 = 0
 degree_b6: + y_b5_b6 + y_c5_b6 + y_a6_b6 + y_b6_c6 + y_b6_a7 + y_b6_b7
    - 2 x_b6 = 0
 degree_c6: + y_c5_c6 + y_d5_c6 + y_b6_c6 + y_c6_d6 + y_c6_b7 + y_c6_c7
    - 2 x_c6 = 0
 degree_d6: + y_d5_d6 + y_e5_d6 + y_c6_d6 + y_d6_e6 + y_d6_c7 + y_d6_d7
    - 2 x_d6 = 0
 degree_e6: + y_e5_e6 + y_f5_e6 + y_d6_e6 + y_e6_f6 + y_e6_d7 + y_e6_e7
    - 2 x_e6 = 0
 degree_f6: + y_f5_f6 + y_g5_f6 + y_e6_f6 + y_f6_g6 + y_f6_e7 + y_f6_f7
    - 2 x_f6 = 0
 degree_g6: + y_g5_g6 + y_f6_g6 + y_g6_f7 + y_g6_g7 - 2 x_g6 = 0
 degree_a7: + y_a6_a7 + y_b6_a7 + y_a7_b7 + y_a7_a8 - 2 x_a7 = 0
 degree_b7: + y_b6_b7 + y_c6_b7 + y_a7_b7 + y_b7_c7 + y_b7_a8 + y_b7_b8
    - 2 x_b7 = 0
 degree_c7: + y_c6_c7 + y_d6_c7 + y_b7_c7 + y_c7_d7 + y_c7_b8 + y_c7_c8
    - 2 x_c7 = 0
 degree_d7: + y_d6_d7 + y_e6_d7 + y_c7_d7 + y_d7_e7 + y_d7_c8 + y_d7_d8
    - 2 x_d7 = 0
 degree_e7: + y_e6_e7 + y_f6_e7 + y_d7_e7 + y_e7_f7 + y_e7_d8 + y_e7_e8
    - 2 x_e7 = 0
 degree_f7: + y_f6_f7 + y_g6_f7 + y_e7_f7 + y_f7_g7 + y_f7_e8 + y_f7_f8
    - 2 x_f7 = 0
 degree_g7: + y_g6_g7 + y_f7_g7 + y_g7_f8 + y_g7_g8 - 2 x_g7 = 0
 degree_a8: + y_a7_a8 + y_b7_a8 + y_a8_b8 + y_a8_a9 - 2 x_a8 = 0
 degree_b8: + y_b7_b8 + y_c7_b8 + y_a8_b8 + y_b8_c8 + y_b8_a9 + y_b8_b9
    - 2 x_b8 = 0
 degree_c8: + y_c7_c8 + y_d7_c8 + y_b8_c8 + y_c8_d8 + y_c8_b9 + y_c8_c9
    - 2 x_c8 = 0
 degree_d8: + y_d7_d8 + y_e7_d8 + y_c8_d8 + y_d8_e8 + y_d8_c9 + y_d8_d9
    - 2 x_d8 = 0
 degree_e8: + y_e7_e8 + y_f7_e8 + y_d8_e8 + y_e8_f8 + y_e8_d9 + y_e8_e9
    - 2 x_e8 = 0
 degree_f8: + y_f7_f8 + y_g7_f8 + y_e8_f8 + y_f8_g8 + y_f8_e9 + y_f8_f9
    - 2 x_f8 = 0
 degree_g8: + y_g7_g8 + y_f8_g8 + y_g8_f9 + y_g8_g9 - 2 x_g8 = 0
 degree_a9: + y_a8_a9 + y_b8_a9 + y_a9_b9 - x_a9 = 0
 degree_b9: + y_b8_b9 + y_c8_b9 + y_a9_b9 + y_b9_c9 - x_b9 = 0
 degree_c9: + y_c8_c9 + y_d8_c9 + y_b9_c9 + y_c9_d9 - x_c9 = 0
 degree_d9: + y_d8_d9 + y_e8_d9 + y_c9_d9 + y_d9_e9 - x_d9 = 0
 degree_e9: + y_e8_e9 + y_f8_e9 + y_d9_e9 + y_e9_f9 - x_e9 = 0
 degree_f9: + y_f8_f9 + y_g8_f9 + y_e9_f9 + y_f9_g9 - x_f9 = 0
 degree_g9: + y_g8_g9 + y_f9_g9 - x_g9 = 0
 top: + x_a1 + x_b1 + x_c1 + x_d1 + x_e1 + x_f1
    + x_g1 = 1
 bottom: + x_a9 + x_b9 + x_c9 + x_d9 + x_e9 + x_f9
    + x_g9 = 1
 capacity_a1_b1: + f_a1_b1 + f_b1_a1 - 63 y_a1_b1 <= 0
 capacity_a1_a2: + f_a1_a2 + f_a2_a1 - 63 y_a1_a2 <= 0
 capacity_b1_c1: + f_b1_c1 + f_c1_b1 - 63 y_b1_c1 <= 0
 capacity_b1_a2: + f_b1_a2 + f_a2_b1 - 63 y_b1_a2 <= 0
 capacity_b1_b2: + f_b1_b2 + f_b2_b1 - 63 y_b1_b2 <= 0
 capacity_c1_d1: + f_c1_d1 + f_d1_c1 - 63 y_c1_d1 <= 0
 capacity_c1_b2: + f_c1_b2 + f_b2_c1 - 63 y_c1_b2 <= 0
 capacity_c1_c2: + f_c1_c2 + f_c2_c1 - 63 y_c1_c2 <= 0
 capacity_d1_e1: + f_d1_e1 + f_e1_d1 - 63 y_d1_e1 <= 0
 capacity_d1_c2: + f_d1_c2 + f_c2_d1 - 63 y_d1_c2 <= 0
 capacity_d1_d2: + f_d1_d2 + f_d2_d1 - 63 y_d1_d2 <= 0
 capacity_e1_f1: + f_e1_f1 + f_f1_e1 - 63 y_e1_f1 <= 0
 capacity_e1_d2: + f_e1_d2 + f_d2_e1 - 63 y_e1_d2 <= 0
 capacity_e1_e2: + f_e1_e2 + f_e2_e1 - 63 y_e1_e2 <= 0
 capacity_f1_g1: + f_f1_g1 + f_g1_f1 - 63 y_f1_g1 <= 0
 capacity_f1_e2: + f_f1_e2 + f_e2_f1 - 63 y_f1_e2 <= 0
 capacity_f1_f2: + f_f1_f2 + f_f2_f1 - 63 y_f1_f2 <= 0
 capacity_g1_f2: + f_g1_f2 + f_f2_g1 - 63 y_g1_f2 <= 0
 capacity_g1_g2: + f_g1_g2 + f_g2_g1 - 63 y_g1_g2 <= 0
 capacity_a2_b2: + f_a2_b2 + f_b2_a2 - 63 y_a2_b2 <= 0
 capacity_a2_a3: + f_a2_a3 + f_a3_a2 - 63 y_a2_a3 <= 0
 flow_a2: + f_a1_a2 - f_a2_a1 + f_b1_a2 - f_a2_b1 + f_b2_a2 - f_a2_b2
    + f_a3_a2 - f_a2_a3 - x_a2 = 0
 capacity_b2_c2: + f_b2_c2 + f_c2_b2 - 63 y_b2_c2 <= 0
 capacity_b2_a3: + f_b2_a3 + f_a3_b2 - 63 y_b2_a3 <= 0
 capacity_b2_b3: + f_b2_b3 + f_b3_b2 - 63 y_b2_b3 <= 0
 flow_b2: + f_b1_b2 - f_b2_b1 + f_c1_b2 - f_b2_c1 + f_a2_b2 - f_b2_a2
    + f_c2_b2 - f_b2_c2 + f_a3_b2 - f_b2_a3 + f_b3_b2 - f_b2_b3
    - x_b2 = 0
 capacity_c2_d2: + f_c2_d2 + f_d2_c2 - 63 y_c2_d2 <= 0
 capacity_c2_b3: + f_c2_b3 + f_b3_c2 - 63 y_c2_b3 <= 0
 capacity_c2_c3: + f_c2_c3 + f_c3_c2 - 63 y_c2_c3 <= 0
 flow_c2: + f_c1_c2 - f_c2_c1 + f_d1_c2 - f_c2_d1 + f_b2_c2 - f_c2_b2
    + f_d2_c2 - f_c2_d2 + f_b3_c2 - f_c2_b3 + f_c3_c2 - f_c2_c3
    - x_c2 = 0
 capacity_d2_e2: + f_d2_e2 + f_e2_d2 - 63 y_d2_e2 <= 0
 capacity_d2_c3: + f_d2_c3 + f_c3_d2 - 63 y_d2_c3 <= 0
 capacity_d2_d3: + f_d2_d3 + f_d3_d2 - 63 y_d2_d3 <= 0
 flow_d2: + f_d1_d2 - f_d2_d1 + f_e1_d2 - f_d2_e1 + f_c2_d2 - f_d2_c2
    + f_e2_d2 - f_d2_e2 + f_c3_d2 - f_d2_c3 + f_d3_d2 - f_d2_d3
    - x_d2 = 0
 capacity_e2_f2: + f_e2_f2 + f_f2_e2 - 63 y_e2_f2 <= 0
 capacity_e2_d3: + f_e2_d3 + f_d3_e2 - 63 y_e2_d3 <= 0
 capacity_e2_e3: + f_e2_e3 + f_e3_e2 - 63 y_e2_e3 <= 0
 flow_e2: + f_e1_e2 - f_e2_e1 + f_f1_e2 - f_e2_f1 + f_d2_e2 - f_e2_d2
    + f_f2_e2 - f_e2_f2 + f_d3_e2 - f_e2_d3 + f_e3_e2 - f_e2_e3
    - x_e2 = 0
 capacity_f2_g2: + f_f2_g2 + f_g2_f2 - 63 y_f2_g2 <= 0
 capacity_f2_e3: + f_f2_e3 + f_e3_f2 - 63 y_f2_e3 <= 0
 capacity_f2_f3: + f_f2_f3 + f_f3_f2 - 63 y_f2_f3 <= 0
 flow_f2: + f_f1_f2 - f_f2_f1 + f_g1_f2 - f_f2_g1 + f_e2_f2 - f_f2_e2
    + f_g2_f2 - f_f2_g2 + f_e3_f2 - f_f2_e3 + f_f3_f2 - f_f2_f3
    - x_f2 = 0
 capacity_g2_f3: + f_g2_f3 + f_f3_g2 - 63 y_g2_f3 <= 0
 capacity_g2_g3: + f_g2_g3 + f_g3_g2 - 63 y_g2_g3 <= 0
 flow_g2: + f_g1_g2 - f_g2_g1 + f_f2_g2 - f_g2_f2 + f_f3_g2 - f_g2_f3
    + f_g3_g2 - f_g2_g3 - x_g2 = 0
 capacity_a3_b3: + f_a3_b3 + f_b3_a3 - 63 y_a3_b3 <= 0
 capacity_a3_a4: + f_a3_a4 + f_a4_a3 - 63 y_a3_a4 <= 0
 flow_a3: + f_a2_a3 - f_a3_a2 + f_b2_a3 - f_a3_b2 + f_b3_a3 - f_a3_b3
    + f_a4_a3 - f_a3_a4 - x_a3 = 0
 capacity_b3_c3: + f_b3_c3 + f_c3_b3 - 63 y_b3_c3 <= 0
 capacity_b3_a4: + f_b3_a4 + f_a4_b3 - 63 y_b3_a4 <= 0
 capacity_b3_b4: + f_b3_b4 + f_b4_b3 - 63 y_b3_b4 <= 0
 flow_b3: + f_b2_b3 - f_b3_b2 + f_c2_b3 - f_b3_c2 + f_a3_b3 - f_b3_a3
    + f_c3_b3 - f_b3_c3 + f_a4_b3 - f_b3_a4 + f_b4_b3 - f_b3_b4
    - x_b3 = 0
 capacity_c3_d3: + f_c3_d3 + f_d3_c3 - 63 y_c3_d3 <= 0
 capacity_c3_b4: + f_c3_b4 + f_b4_c3 - 63 y_c3_b4 <= 0
 capacity_c3_c4: + f_c3_c4 + f_c4_c3 - 63 y_c3_c4 <= 0
 flow_c3: + f_c2_c3 - f_c3_c2 + f_d2_c3 - f_c3_d2 + f_b3_c3 - f_c3_b3
    + f_d3_c3 - f_c3_d3 + f_b4_c3 - f_c3_b4 + f_c4_c3 - f_c3_c4
    - x_c3 = 0
 capacity_d3_e3: + f_d3_e3 + f_e3_d3 - 63 y_d3_e3 <= 0
 capacity_d3_c4: + f_d3_c4 + f_c4_d3 - 63 y_d3_c4 <= 0
 capacity_d3_d4: + f_d3_d4 + f_d4_d3 - 63 y_d3_d4 <= 0
 flow_d3: + f_d2_d3 - f_d3_d2 + f_e2_d3 - f_d3_e2 + f_c3_d3 - f_d3_c3
    + f_e3_d3 - f_d3_e3 + f_c4_d3 - f_d3_c4 + f_d4_d3 - f_d3_d4
    - x_d3 = 0
 capacity_e3_f3: + f_e3_f3 + f_f3_e3 - 63 y_e3_f3 <= 0
 capacity_e3_d4: + f_e3_d4 + f_d4_e3 - 63 y_e3_d4 <= 0
 capacity_e3_e4: + f_e3_e4 + f_e4_e3 - 63 y_e3_e4 <= 0
 flow_e3: + f_e2_e3 - f_e3_e2 + f_f2_e3 - f_e3_f2 + f_d3_e3 - f_e3_d3
    + f_f3_e3 - f_e3_f3 + f_d4_e3 - f_e3_d4 + f_e4_e3 - f_e3_e4
    - x_e3 = 0
 capacity_f3_g3: + f_f3_g3 + f_g3_f3 - 63 y_f3_g3 <= 0
 capacity_f3_e4: + f_f3_e4 + f_e4_f3 - 63 y_f3_e4 <= 0
 capacity_f3_f4: + f_f3_f4 + f_f4_f3 - 63 y_f3_f4 <= 0
 flow_f3: + f_f2_f3 - f_f3_f2 + f_g2_f3 - f_f3_g2 + f_e3_f3 - f_f3_e3
    + f_g3_f3 - f_f3_g3 + f_e4_f3 - f_f3_e4 + f_f4_f3 - f_f3_f4
    - x_f3 = 0
 capacity_g3_f4: + f_g3_f4 + f_f4_g3 - 63 y_g3_f4 <= 0
 capacity_g3_g4: + f_g3_g4 + f_g4_g3 - 63 y_g3_g4 <= 0
 flow_g3: + f_g2_g3 - f_g3_g2 + f_f3_g3 - f_g3_f3 + f_f4_g3 - f_g3_f4
    + f_g4_g3 - f_g3_g4 - x_g3 = 0
 capacity_a4_b4: + f_a4_b4 + f_b4_a4 - 63 y_a4_b4 <= 0
 capacity_a4_a5: + f_a4_a5 + f_a5_a4 - 63 y_a4_a5 <= 0
 flow_a4: + f_a3_a4 - f_a4_a3 + f_b3_a4 - f_a4_b3 + f_b4_a4 - f_a4_b4
    + f_a5_a4 - f_a4_a5 - x_a4 = 0
 capacity_b4_c4: + f_b4_c4 + f_c4_b4 - 63 y_b4_c4 <= 0
 capacity_b4_a5: + f_b4_a5 + f_a5_b4 - 63 y_b4_a5 <= 0
 capacity_b4_b5: + f_b4_b5 + f_b5_b4 - 63 y_b4_b5 <= 0
 flow_b4: + f_b3_b4 - f_b4_b3 + f_c3_b4 - f_b4_c3 + f_a4_b4 - f_b4_a4
    + f_c4_b4 - f_b4_c4 + f_a5_b4 - f_b4_a5 + f_b5_b4 - f_b4_b5
    - x_b4 = 0
 capacity_c4_d4: + f_c4_d4 + f_d4_c4 - 63 y_c4_d4 <= 0
 capacity_c4_b5: + f_c4_b5 + f_b5_c4 - 63 y_c4_b5 <= 0
 capacity_c4_c5: + f_c4_c5 + f_c5_c4 - 63 y_c4_c5 <= 0
 flow_c4: + f_c3_c4 - f_c4_c3 + f_d3_c4 - f_c4_d3 + f_b4_c4 - f_c4_b4
    + f_d4_c4 - f_c4_d4 + f_b5_c4 - f_c4_b5 + f_c5_c4 - f_c4_c5
    - x_c4 = 0
 capacity_d4_e4: + f_d4_e4 + f_e4_d4 - 63 y_d4_e4 <= 0
 capacity_d4_c5: + f_d4_c5 + f_c5_d4 - 63 y_d4_c5 <= 0
 capacity_d4_d5: + f_d4_d5 + f_d5_d4 - 63 y_d4_d5 <= 0
 flow_d4: + f_d3_d4 - f_d4_d3 + f_e3_d4 - f_d4_e3 + f_c4_d4 - f_d4_c4
    + f_e4_d4 - f_d4_e4 + f_c5_d4 - f_d4_c5 + f_d5_d4 - f_d4_d5
    - x_d4 = 0
 capacity_e4_f4: + f_e4_f4 + f_f4_e4 - 63 y_e4_f4 <= 0
 capacity_e4_d5: + f_e4_d5 + f_d5_e4 - 63 y_e4_d5 <= 0
 capacity_e4_e5: + f_e4_e5 + f_e5_e4 - 63 y_e4_e5 <= 0
 flow_e4: + f_e3_e4 - f_e4_e3 + f_f3_e4 - f_e4_f3 + f_d4_e4 - f_e4_d4
    + f_f4_e4 - f_e4_f4 + f_d5_e4 - f_e4_d5 + f_e5_e4 - f_e4_e5
    - x_e4 = 0
 capacity_f4_g4: + f_f4_g4 + f_g4_f4 - 63 y_f4_g4 <= 0
 capacity_f4_e5: + f_f4_e5 + f_e5_f4 - 63 y_f4_e5 <= 0
 capacity_f4_f5: + f_f4_f5 + f_f5_f4 - 63 y_f4_f5 <= 0
 flow_f4: + f_f3_f4 - f_f4_f3 + f_g3_f4 - f_f4_g3 + f_e4_f4 - f_f4_e4
    + f_g4_f4 - f_f4_g4 + f_e5_f4 - f_f4_e5 + f_f5_f4 - f_f4_f5
    - x_f4 = 0
 capacity_g4_f5: + f_g4_f5 + f_f5_g4 - 63 y_g4_f5 <= 0
 capacity_g4_g5: + f_g4_g5 + f_g5_g4 - 63 y_g4_g5 <= 0
 flow_g4: + f_g3_g4 - f_g4_g3 + f_f4_g4 - f_g4_f4 + f_f5_g4 - f_g4_f5
    + f_g5_g4 - f_g4_g5 - x_g4 = 0
 capacity_a5_b5: + f_a5_b5 + f_b5_a5 - 63 y_a5_b5 <= 0
 capacity_a5_a6: + f_a5_a6 + f_a6_a5 - 63 y_a5_a6 <= 0
 flow_a5: + f_a4_a5 - f_a5_a4 + f_b4_a5 - f_a5_b4 + f_b5_a5 - f_a5_b5
    + f_a6_a5 - f_a5_a6 - x_a5 = 0
 capacity_b5_c5: + f_b5_c5 + f_c5_b5 - 63 y_b5_c5 <= 0
 capacity_b5_a6: + f_b5_a6 + f_a6_b5 - 63 y_b5_a6 <= 0
 capacity_b5_b6: + f_b5_b6 + f_b6_b5 - 63 y_b5_b6 <= 0
 flow_b5: + f_b4_b5 - f_b5_b4 + f_c4_b5 - f_b5_c4 + f_a5_b5 - f_b5_a5
    + f_c5_b5 - f_b5_c5 + f_a6_b5 - f_b5_a6 + f_b6_b5 - f_b5_b6
    - x_b5 = 0
 capacity_c5_d5: + f_c5_d5 + f_d5_c5 - 63 y_c5_d5 <= 0
 capacity_c5_b6: + f_c5_b6 + f_b6_c5 - 63 y_c5_b6 <= 0
 capacity_c5_c6: + f_c5_c6 + f_c6_c5 - 63 y_c5_c6 <= 0
 flow_c5: + f_c4_c5 - f_c5_c4 + f_d4_c5 - f_c5_d4 + f_b5_c5 - f_c5_b5
    + f_d5_c5 - f_c5_d5 + f_b6_c5 - f_c5_b6 + f_c6_c5 - f_c5_c6
    - x_c5 = 0
 capacity_d5_e5: + f_d5_e5 + f_e5_d5 - 63 y_d5_e5 <= 0
 capacity_d5_c6: + f_d5_c6 + f_c6_d5 - 63 y_d5_c6 <= 0
 capacity_d5_d6: + f_d5_d6 + f_d6_d5 - 63 y_d5_d6 <= 0
 flow_d5: + f_d4_d5 - f_d5_d4 + f_e4_d5 - f_d5_e4 + f_c5_d5 - f_d5_c5
    + f_e5_d5 - f_d5_e5 + f_c6_d5 - f_d5_c6 + f_d6_d5 - f_d5_d6
    - x_d5 = 0
 capacity_e5_f5: + f_e5_f5 + f_f5_e5 - 63 y_e5_f5 <= 0
 capacity_e5_d6: + f_e5_d6 + f_d6_e5 - 63 y_e5_d6 <= 0
 capacity_e5_e6: + f_e5_e6 + f_e6_e5 - 63 y_e5_e6 <= 0
 flow_e5: + f_e4_e5 - f_e5_e4 + f_f4_e5 - f_e5_f4 + f_d5_e5 - f_e5_d5
    + f_f5_e5 - f_e5_f5 + f_d6_e5 - f_e5_d6 + f_e6_e5 - f_e5_e6
    - x_e5 = 0
 capacity_f5_g5: + f_f5_g5 + f_g5_f5 - 63 y_f5_g5 <= 0
 capacity_f5_e6: + f_f5_e6 + f_e6_f5 - 63 y_f5_e6 <= 0
 capacity_f5_f6: + f_f5_f6 + f_f6_f5 - 63 y_f5_f6 <= 0
 flow_f5: + f_f4_f5 - f_f5_f4 + f_g4_f5 - f_f5_g4 + f_e5_f5 - f_f5_e5
    + f_g5_f5 - f_f5_g5 + f_e6_f5 - f_f5_e6 + f_f6_f5 - f_f5_f6
    - x_f5 = 0
 capacity_g5_f6: + f_g5_f6 + f_f6_g5 - 63 y_g5_f6 <= 0
 capacity_g5_g6: + f_g5_g6 + f_g6_g5 - 63 y_g5_g6 <= 0
 flow_g5: + f_g4_g5 - f_g5_g4 + f_f5_g5 - f_g5_f5 + f_f6_g5 - f_g5_f6
    + f_g6_g5 - f_g5_g6 - x_g5 = 0
 capacity_a6_b6: + f_a6_b6 + f_b6_a6 - 63 y_a6_b6 <= 0
 capacity_a6_a7: + f_a6_a7 + f_a7_a6 - 63 y_a6_a7 <= 0
 flow_a6: + f_a5_a6 - f_a6_a5 + f_b5_a6 - f_a6_b5 + f_b6_a6 - f_a6_b6
    + f_a7_a6 - f_a6_a7 - x_a6 = 0
 capacity_b6_c6: + f_b6_c6 + f_c6_b6 - 63 y_b6_c6 <= 0
 capacity_b6_a7: + f_b6_a7 + f_a7_b6 - 63 y_b6_a7 <= 0
 capacity_b6_b7: + f_b6_b7 + f_b7_b6 - 63 y_b6_b7 <= 0
 flow_b6: + f_b5_b6 - f_b6_b5 + f_c5_b6 - f_b6_c5 + f_a6_b6 - f_b6_a6
    + f_c6_b6 - f_b6_c6 + f_a7_b6 - f_b6_a7 + f_b7_b6 - f_b6_b7
    - x_b6 = 0
 capacity_c6_d6: + f_c6_d6 + f_d6_c6 - 63 y_c6_d6 <= 0
 capacity_c6_b7: + f_c6_b7 + f_b7_c6 - 63 y_c6_b7 <= 0
 capacity_c6_c7: + f_c6_c7 + f_c7_c6 - 63 y_c6_c7 <= 0
 flow_c6: + f_c5_c6 - f_c6_c5 + f_d5_c6 - f_c6_d5 + f_b6_c6 - f_c6_b6
    + f_d6_c6 - f_c6_d6 + f_b7_c6 - f_c6_b7 + f_c7_c6 - f_c6_c7
    - x_c6 = 0
 capacity_d6_e6: + f_d6_e6 + f_e6_d6 - 63 y_d6_e6 <= 0
 capacity_d6_c7: + f_d6_c7 + f_c7_d6 - 63 y_d6_c7 <= 0
 capacity_d6_d7: + f_d6_d7 + f_d7_d6 - 63 y_d6_d7 <= 0
 flow_d6: + f_d5_d6 - f_d6_d5 + f_e5_d6 - f_d6_e5 + f_c6_d6 - f_d6_c6
    + f_e6_d6 - f_d6_e6 + f_c7_d6 - f_d6_c7 + f_d7_d6 - f_d6_d7
    - x_d6 = 0
 capacity_e6_f6: + f_e6_f6 + f_f6_e6 - 63 y_e6_f6 <= 0
 capacity_e6_d7: + f_e6_d7 + f_d7_e6 - 63 y_e6_d7 <= 0
 capacity_e6_e7: + f_e6_e7 + f_e7_e6 - 63 y_e6_e7 <= 0
 flow_e6: + f_e5_e6 - f_e6_e5 + f_f5_e6 - f_e6_f5 + f_d6_e6 - f_e6_d6
    + f_f6_e6 - f_e6_f6 + f_d7_e6 - f_e6_d7 + f_e7_e6 - f_e6_e7
    - x_e6 = 0
 capacity_f6_g6: + f_f6_g6 + f_g6_f6 - 63 y_f6_g6 <= 0
 capacity_f6_e7: + f_f6_e7 + f_e7_f6 - 63 y_f6_e7 <= 0
 capacity_f6_f7: + f_f6_f7 + f_f7_f6 - 63 y_f6_f7 <= 0
 flow_f6: + f_f5_f6 - f_f6_f5 + f_g5_f6 - f_f6_g5 + f_e6_f6 - f_f6_e6
    + f_g6_f6 - f_f6_g6 + f_e7_f6 - f_f6_e7 + f_f7_f6 - f_f6_f7
    - x_f6 = 0
 capacity_g6_f7: + f_g6_f7 + f_f7_g6 - 63 y_g6_f7 <= 0
 capacity_g6_g7: + f_g6_g7 + f_g7_g6 - 63 y_g6_g7 <= 0
 flow_g6: + f_g5_g6 - f_g6_g5 + f_f6_g6 - f_g6_f6 + f_f7_g6 - f_g6_f7
    + f_g7_g6 - f_g6_g7 - x_g6 = 0
 capacity_a7_b7: + f_a7_b7 + f_b7_a7 - 63 y_a7_b7 <= 0
 capacity_a7_a8: + f_a7_a8 + f_a8_a7 - 63 y_a7_a8 <= 0
 flow_a7: + f_a6_a7 - f_a7_a6 + f_b6_a7 - f_a7_b6 + f_b7_a7 - f_a7_b7
    + f_a8_a7 - f_a7_a8 - x_a7 = 0
 capacity_b7_c7: + f_b7_c7 + f_c7_b7 - 63 y_b7_c7 <= 0
 capacity_b7_a8: + f_b7_a8 + f_a8_b7 - 63 y_b7_a8 <= 0
 capacity_b7_b8: + f_b7_b8 + f_b8_b7 - 63 y_b7_b8 <= 0
 flow_b7: + f_b6_b7 - f_b7_b6 + f_c6_b7 - f_b7_c6 + f_a7_b7 - f_b7_a7
    + f_c7_b7 - f_b7_c7 + f_a8_b7 - f_b7_a8 + f_b8_b7 - f_b7_b8
    - x_b7 = 0
 capacity_c7_d7: + f_c7_d7 + f_d7_c7 - 63 y_c7_d7 <= 0
 capacity_c7_b8: + f_c7_b8 + f_b8_c7 - 63 y_c7_b8 <= 0
 capacity_c7_c8: + f_c7_c8 + f_c8_c7 - 63 y_c7_c8 <= 0
 flow_c7: + f_c6_c7 - f_c7_c6 + f_d6_c7 - f_c7_d6 + f_b7_c7 - f_c7_b7
    + f_d7_c7 - f_c7_d7 + f_b8_c7 - f_c7_b8 + f_c8_c7 - f_c7_c8
    - x_c7 = 0
 capacity_d7_e7: + f_d7_e7 + f_e7_d7 - 63 y_d7_e7 <= 0
 capacity_d7_c8: + f_d7_c8 + f_c8_d7 - 63 y_d7_c8 <= 0
 capacity_d7_d8: + f_d7_d8 + f_d8_d7 - 63 y_d7_d8 <= 0
 flow_d7: + f_d6_d7 - f_d7_d6 + f_e6_d7 - f_d7_e6 + f_c7_d7 - f_d7_c7
    + f_e7_d7 - f_d7_e7 + f_c8_d7 - f_d7_c8 + f_d8_d7 - f_d7_d8
    - x_d7 = 0
 capacity_e7_f7: + f_e7_f7 + f_f7_e7 - 63 y_e7_f7 <= 0
 capacity_e7_d8: + f_e7_d8 + f_d8_e7 - 63 y_e7_d8 <= 0
 capacity_e7_e8: + f_e7_e8 + f_e8_e7 - 63 y_e7_e8 <= 0
 flow_e7: + f_e6_e7 - f_e7_e6 + f_f6_e7 - f_e7_f6 + f_d7_e7 - f_e7_d7
    + f_f7_e7 - f_e7_f7 + f_d8_e7 - f_e7_d8 + f_e8_e7 - f_e7_e8
    - x_e7 = 0
 capacity_f7_g7: + f_f7_g7 + f_g7_f7 - 63 y_f7_g7 <= 0
 capacity_f7_e8: + f_f7_e8 + f_e8_f7 - 63 y_f7_e8 <= 0
 capacity_f7_f8: + f_f7_f8 + f_f8_f7 - 63 y_f7_f8 <= 0
 flow_f7: + f_f6_f7 - f_f7_f6 + f_g6_f7 - f_f7_g6 + f_e7_f7 - f_f7_e7
    + f_g7_f7 - f_f7_g7 + f_e8_f7 - f_f7_e8 + f_f8_f7 - f_f7_f8
    - x_f7 = 0
 capacity_g7_f8: + f_g7_f8 + f_f8_g7 - 63 y_g7_f8 <= 0
 capacity_g7_g8: + f_g7_g8 + f_g8_g7 - 63 y_g7_g8 <= 0
 flow_g7: + f_g6_g7 - f_g7_g6 + f_f7_g7 - f_g7_f7 + f_f8_g7 - f_g7_f8
    + f_g8_g7 - f_g7_g8 - x_g7 = 0
 capacity_a8_b8: + f_a8_b8 + f_b8_a8 - 63 y_a8_b8 <= 0
 capacity_a8_a9: + f_a8_a9 + f_a9_a8 - 63 y_a8_a9 <= 0
 flow_a8: + f_a7_a8 - f_a8_a7 + f_b7_a8 - f_a8_b7 + f_b8_a8 - f_a8_b8
    + f_a9_a8 - f_a8_a9 - x_a8 = 0
 capacity_b8_c8: + f_b8_c8 + f_c8_b8 - 63 y_b8_c8 <= 0
 capacity_b8_a9: + f_b8_a9 + f_a9_b8 - 63 y_b8_a9 <= 0
 capacity_b8_b9: + f_b8_b9 + f_b9_b8 - 63 y_b8_b9 <= 0
 flow_b8: + f_b7_b8 - f_b8_b7 + f_c7_b8 - f_b8_c7 + f_a8_b8 - f_b8_a8
    + f_c8_b8 - f_b8_c8 + f_a9_b8 - f_b8_a9 + f_b9_b8 - f_b8_b9
    - x_b8 = 0
 capacity_c8_d8: + f_c8_d8 + f_d8_c8 - 63 y_c8_d8 <= 0
 capacity_c8_b9: + f_c8_b9 + f_b9_c8 - 63 y_c8_b9 <= 0
 capacity_c8_c9: + f_c8_c9 + f_c9_c8 - 63 y_c8_c9 <= 0
 flow_c8: + f_c7_c8 - f_c8_c7 + f_d7_c8 - f_c8_d7 + f_b8_c8 - f_c8_b8
    + f_d8_c8 - f_c8_d8 + f_b9_c8 - f_c8_b9 + f_c9_c8 - f_c8_c9
    - x_c8 = 0
 capacity_d8_e8: + f_d8_e8 + f_e8_d8 - 63 y_d8_e8 <= 0
 capacity_d8_c9: + f_d8_c9 + f_c9_d8 - 63 y_d8_c9 <= 0
 capacity_d8_d9: + f_d8_d9 + f_d9_d8 - 63 y_d8_d9 <= 0
 flow_d8: + f_d7_d8 - f_d8_d7 + f_e7_d8 - f_d8_e7 + f_c8_d8 - f_d8_c8
    + f_e8_d8 - f_d8_e8 + f_c9_d8 - f_d8_c9 + f_d9_d8 - f_d8_d9
    - x_d8 = 0
 capacity_e8_f8: + f_e8_f8 + f_f8_e8 - 63 y_e8_f8 <= 0
 capacity_e8_d9: + f_e8_d9 + f_d9_e8 - 63 y_e8_d9 <= 0
 capacity_e8_e9: + f_e8_e9 + f_e9_e8 - 63 y_e8_e9 <= 0
 flow_e8: + f_e7_e8 - f_e8_e7 + f_f7_e8 - f_e8_f7 + f_d8_e8 - f_e8_d8
    + f_f8_e8 - f_e8_f8 + f_d9_e8 - f_e8_d9 + f_e9_e8 - f_e8_e9
    - x_e8 = 0
 capacity_f8_g8: + f_f8_g8 + f_g8_f8 - 63 y_f8_g8 <= 0
 capacity_f8_e9: + f_f8_e9 + f_e9_f8 - 63 y_f8_e9 <= 0
 capacity_f8_f9: + f_f8_f9 + f_f9_f8 - 63 y_f8_f9 <= 0
 flow_f8: + f_f7_f8 - f_f8_f7 + f_g7_f8 - f_f8_g7 + f_e8_f8 - f_f8_e8
    + f_g8_f8 - f_f8_g8 + f_e9_f8 - f_f8_e9 + f_f9_f8 - f_f8_f9
    - x_f8 = 0
 capacity_g8_f9: + f_g8_f9 + f_f9_g8 - 63 y_g8_f9 <= 0
 capacity_g8_g9: + f_g8_g9 + f_g9_g8 - 63 y_g8_g9 <= 0
 flow_g8: + f_g7_g8 - f_g8_g7 + f_f8_g8 - f_g8_f8 + f_f9_g8 - f_g8_f9
    + f_g9_g8 - f_g8_g9 - x_g8 = 0
 capacity_a9_b9: + f_a9_b9 + f_b9_a9 - 63 y_a9_b9 <= 0
 flow_a9: + f_a8_a9 - f_a9_a8 + f_b8_a9 - f_a9_b8 + f_b9_a9 - f_a9_b9
    - x_a9 = 0
 capacity_b9_c9: + f_b9_c9 + f_c9_b9 - 63 y_b9_c9 <= 0
 flow_b9: + f_b8_b9 - f_b9_b8 + f_c8_b9 - f_b9_c8 + f_a9_b9 - f_b9_a9
    + f_c9_b9 - f_b9_c9 - x_b9 = 0
 capacity_c9_d9: + f_c9_d9 + f_d9_c9 - 63 y_c9_d9 <= 0
 flow_c9: + f_c8_c9 - f_c9_c8 + f_d8_c9 - f_c9_d8 + f_b9_c9 - f_c9_b9
    + f_d9_c9 - f_c9_d9 - x_c9 = 0
 capacity_d9_e9: + f_d9_e9 + f_e9_d9 - 63 y_d9_e9 <= 0
 flow_d9: + f_d8_d9 - f_d9_d8 + f_e8_d9 - f_d9_e8 + f_c9_d9 - f_d9_c9
    + f_e9_d9 - f_d9_e9 - x_d9 = 0
 capacity_e9_f9: + f_e9_f9 + f_f9_e9 - 63 y_e9_f9 <= 0
 flow_e9: + f_e8_e9 - f_e9_e8 + f_f8_e9 - f_e9_f8 + f_d9_e9 - f_e9_d9
    + f_f9_e9 - f_e9_f9 - x_e9 = 0
 capacity_f9_g9: + f_f9_g9 + f_g9_f9 - 63 y_f9_g9 <= 0
 flow_f9: + f_f8_f9 - f_f9_f8 + f_g8_f9 - f_f9_g8 + f_e9_f9 - f_f9_e9
    + f_g9_f9 - f_f9_g9 - x_f9 = 0
 flow_g9: + f_g8_g9 - f_g9_g8 + f_f9_g9 - f_g9_f9 - x_g9 = 0
 waste_down_0_1: + w_down_0_1 + x_a1 = 1
 waste_up_1_1: + w_up_1_1 + x_a1 + x_a2 - y_a1_a2 = 1
 waste_down_1_1: + w_down_1_1 + x_a1 + x_b1 + x_a2 - y_a1_b1 - y_a1_a2
    - y_b1_a2 = 1
 waste_up_2_1: + w_up_2_1 + x_b1 + x_a2 + x_b2 - y_b1_a2 - y_b1_b2
    - y_a2_b2 = 1
 waste_down_2_1: + w_down_2_1 + x_b1 + x_c1 + x_b2 - y_b1_c1 - y_b1_b2
    - y_c1_b2 = 1
 waste_up_3_1: + w_up_3_1 + x_c1 + x_b2 + x_c2 - y_c1_b2 - y_c1_c2
    - y_b2_c2 = 1
 waste_down_3_1: + w_down_3_1 + x_c1 + x_d1 + x_c2 - y_c1_d1 - y_c1_c2
    - y_d1_c2 = 1
 waste_up_4_1: + w_up_4_1 + x_d1 + x_c2 + x_d2 - y_d1_c2 - y_d1_d2
    - y_c2_d2 = 1
 waste_down_4_1: + w_down_4_1 + x_d1 + x_e1 + x_d2 - y_d1_e1 - y_d1_d2
    - y_e1_d2 = 1
 waste_up_5_1: + w_up_5_1 + x_e1 + x_d2 + x_e2 - y_e1_d2 - y_e1_e2
    - y_d2_e2 = 1
 waste_down_5_1: + w_down_5_1 + x_e1 + x_f1 + x_e2 - y_e1_f1 - y_e1_e2
    - y_f1_e2 = 1
 waste_up_6_1: + w_up_6_1 + x_f1 + x_e2 + x_f2 - y_f1_e2 - y_f1_f2
    - y_e2_f2 = 1
 waste_down_6_1: + w_down_6_1 + x_f1 + x_g1 + x_f2 - y_f1_g1 - y_f1_f2
    - y_g1_f2 = 1
 waste_up_7_1: + w_up_7_1 + x_g1 + x_f2 + x_g2 - y_g1_f2 - y_g1_g2
    - y_f2_g2 = 1
 waste_down_7_1: + w_down_7_1 + x_g1 + x_g2 - y_g1_g2 = 1
 waste_up_8_1: + w_up_8_1 + x_g2 = 1
 waste_down_0_2: + w_down_0_2 + x_a2 = 1
 waste_up_1_2: + w_up_1_2 + x_a2 + x_a3 - y_a2_a3 = 1
 waste_down_1_2: + w_down_1_2 + x_a2 + x_b2 + x_a3 - y_a2_b2 - y_a2_a3
    - y_b2_a3 = 1
 waste_up_2_2: + w_up_2_2 + x_b2 + x_a3 + x_b3 - y_b2_a3 - y_b2_b3
    - y_a3_b3 = 1
 waste_down_2_2: + w_down_2_2 + x_b2 + x_c2 + x_b3 - y_b2_c2 - y_b2_b3
    - y_c2_b3 = 1
 waste_up_3_2: + w_up_3_2 + x_c2 + x_b3 + x_c3 - y_c2_b3 - y_c2_c3
    - y_b3_c3 = 1
 waste_down_3_2: + w_down_3_2 + x_c2 + x_d2 + x_c3 - y_c2_d2 - y_c2_c3
    - y_d2_c3 = 1
 waste_up_4_2: + w_up_4_2 + x_d2 + x_c3 + x_d3 - y_d2_c3 - y_d2_d3
    - y_c3_d3 = 1
 waste_down_4_2: + w_down_4_2 + x_d2 + x_e2 + x_d3 - y_d2_e2 - y_d2_d3
    - y_e2_d3 = 1
 waste_up_5_2: + w_up_5_2 + x_e2 + x_d3 + x_e3 - y_e2_d3 - y_e2_e3
    - y_d3_e3 = 1
 waste_down_5_2: + w_down_5_2 + x_e2 + x_f2 + x_e3 - y_e2_f2 - y_e2_e3
    - y_f2_e3 = 1
 waste_up_6_2: + w_up_6_2 + x_f2 + x_e3 + x_f3 - y_f2_e3 - y_f2_f3
    - y_e3_f3 = 1
 waste_down_6_2: + w_down_6_2 + x_f2 + x_g2 + x_f3 - y_f2_g2 - y_f2_f3
    - y_g2_f3 = 1
 waste_up_7_2: + w_up_7_2 + x_g2 + x_f3 + x_g3 - y_g2_f3 - y_g2_g3
    - y_f3_g3 = 1
 waste_down_7_2: + w_down_7_2 + x_g2 + x_g3 - y_g2_g3 = 1
 waste_up_8_2: + w_up_8_2 + x_g3 = 1
 waste_down_0_3: + w_down_0_3 + x_a3 = 1
 waste_up_1_3: + w_up_1_3 + x_a3 + x_a4 - y_a3_a4 = 1
 waste_down_1_3: + w_down_1_3 + x_a3 + x_b3 + x_a4 - y_a3_b3 - y_a3_a4
    - y_b3_a4 = 1
 waste_up_2_3: + w_up_2_3 + x_b3 + x_a4 + x_b4 - y_b3_a4 - y_b3_b4
    - y_a4_b4 = 1
 waste_down_2_3: + w_down_2_3 + x_b3 + x_c3 + x_b4 - y_b3_c3 - y_b3_b4
    - y_c3_b4 = 1
 waste_up_3_3: + w_up_3_3 + x_c3 + x_b4 + x_c4 - y_c3_b4 - y_c3_c4
    - y_b4_c4 = 1
 waste_down_3_3: + w_down_3_3 + x_c3 + x_d3 + x_c4 - y_c3_d3 - y_c3_c4
    - y_d3_c4 = 1
 waste_up_4_3: + w_up_4_3 + x_d3 + x_c4 + x_d4 - y_d3_c4 - y_d3_d4
    - y_c4_d4 = 1
 waste_down_4_3: + w_down_4_3 + x_d3 + x_e3 + x_d4 - y_d3_e3 - y_d3_d4
    - y_e3_d4 = 1
 waste_up_5_3: + w_up_5_3 + x_e3 + x_d4 + x_e4 - y_e3_d4 - y_e3_e4
    - y_d4_e4 = 1
 waste_down_5_3: + w_down_5_3 + x_e3 + x_f3 + x_e4 - y_e3_f3 - y_e3_e4
    - y_f3_e4 = 1
 waste_up_6_3: + w_up_6_3 + x_f3 + x_e4 + x_f4 - y_f3_e4 - y_f3_f4
    - y_e4_f4 = 1
 waste_down_6_3: + w_down_6_3 + x_f3 + x_g3 + x_f4 - y_f3_g3 - y_f3_f4
    - y_g3_f4 = 1
 waste_up_7_3: + w_up_7_3 + x_g3 + x_f4 + x_g4 - y_g3_f4 - y_g3_g4
    - y_f4_g4 = 1
 waste_down_7_3: + w_down_7_3 + x_g3 + x_g4 - y_g3_g4 = 1
 waste_up_8_3: + w_up_8_3 + x_g4 = 1
 waste_down_0_4: + w_down_0_4 + x_a4 = 1
 waste_up_1_4: + w_up_1_4 + x_a4 + x_a5 - y_a4_a5 = 1
 waste_down_1_4: + w_down_1_4 + x_a4 + x_b4 + x_a5 - y_a4_b4 - y_a4_a5
    - y_b4_a5 = 1
 waste_up_2_4: + w_up_2_4 + x_b4 + x_a5 + x_b5 - y_b4_a5 - y_b4_b5
    - y_a5_b5 = 1
 waste_down_2_4: + w_down_2_4 + x_b4 + x_c4 + x_b5 - y_b4_c4 - y_b4_b5
    - y_c4_b5 = 1
 waste_up_3_4: + w_up_3_4 + x_c4 + x_b5 + x_c5 - y_c4_b5 - y_c4_c5
    - y_b5_c5 = 1
 waste_down_3_4: + w_down_3_4 + x_c4 + x_d4 + x_c5 - y_c4_d4 - y_c4_c5
    - y_d4_c5 = 1
 waste_up_4_4: + w_up_4_4 + x_d4 + x_c5 + x_d5 - y_d4_c5 - y_d4_d5
    - y_c5_d5 = 1
 waste_down_4_4: + w_down_4_4 + x_d4 + x_e4 + x_d5 - y_d4_e4 - y_d4_d5
    - y_e4_d5 = 1
 waste_up_5_4: + w_up_5_4 + x_e4 + x_d5 + x_e5 - y_e4_d5 - y_e4_e5
    - y_d5_e5 = 1
 waste_down_5_4: + w_down_5_4 + x_e4 + x_f4 + x_e5 - y_e4_f4 - y_e4_e5
    - y_f4_e5 = 1
 waste_up_6_4: + w_up_6_4 + x_f4 + x_e5 + x_f5 - y_f4_e5 - y_f4_f5
    - y_e5_f5 = 1
 waste_down_6_4: + w_down_6_4 + x_f4 + x_g4 + x_f5 - y_f4_g4 - y_f4_f5
    - y_g4_f5 = 1
 waste_up_7_4: + w_up_7_4 + x_g4 + x_f5 + x_g5 - y_g4_f5 - y_g4_g5
    - y_f5_g5 = 1
 waste_down_7_4: + w_down_7_4 + x_g4 + x_g5 - y_g4_g5 = 1
 waste_up_8_4: + w_up_8_4 + x_g5 = 1
 waste_down_0_5: + w_down_0_5 + x_a5 = 1
 waste_up_1_5: + w_up_1_5 + x_a5 + x_a6 - y_a5_a6 = 1
 waste_down_1_5: + w_down_1_5 + x_a5 + x_b5 + x_a6 - y_a5_b5 - y_a5_a6
    - y_b5_a6 = 1
 waste_up_2_5: + w_up_2_5 + x_b5 + x_a6 + x_b6 - y_b5_a6 - y_b5_b6
    - y_a6_b6 = 1
 waste_down_2_5: + w_down_2_5 + x_b5 + x_c5 + x_b6 - y_b5_c5 - y_b5_b6
    - y_c5_b6 = 1
 waste_up_3_5: + w_up_3_5 + x_c5 + x_b6 + x_c6 - y_c5_b6 - y_c5_c6
    - y_b6_c6 = 1
 waste_down_3_5: + w_down_3_5 + x_c5 + x_d5 + x_c6 - y_c5_d5 - y_c5_c6
    - y_d5_c6 = 1
 waste_up_4_5: + w_up_4_5 + x_d5 + x_c6 + x_d6 - y_d5_c6 - y_d5_d6
    - y_c6_d6 = 1
 waste_down_4_5: + w_down_4_5 + x_d5 + x_e5 + x_d6 - y_d5_e5 - y_d5_d6
    - y_e5_d6 = 1
 waste_up_5_5: + w_up_5_5 + x_e5 + x_d6 + x_e6 - y_e5_d6 - y_e5_e6
    - y_d6_e6 = 1
 waste_down_5_5: + w_down_5_5 + x_e5 + x_f5 + x_e6 - y_e5_f5 - y_e5_e6
    - y_f5_e6 = 1
 waste_up_6_5: + w_up_6_5 + x_f5 + x_e6 + x_f6 - y_f5_e6 - y_f5_f6
    - y_e6_f6 = 1
 waste_down_6_5: + w_down_6_5 + x_f5 + x_g5 + x_f6 - y_f5_g5 - y_f5_f6
    - y_g5_f6 = 1
 waste_up_7_5: + w_up_7_5 + x_g5 + x_f6 + x_g6 - y_g5_f6 - y_g5_g6
    - y_f6_g6 = 1
 waste_down_7_5: + w_down_7_5 + x_g5 + x_g6 - y_g5_g6 = 1
 waste_up_8_5: + w_up_8_5 + x_g6 = 1
 waste_down_0_6: + w_down_0_6 + x_a6 = 1
 waste_up_1_6: + w_up_1_6 + x_a6 + x_a7 - y_a6_a7 = 1
 waste_down_1_6: + w_down_1_6 + x_a6 + x_b6 + x_a7 - y_a6_b6 - y_a6_a7
    - y_b6_a7 = 1
 waste_up_2_6: + w_up_2_6 + x_b6 + x_a7 + x_b7 - y_b6_a7 - y_b6_b7
    - y_a7_b7 = 1
 waste_down_2_6: + w_down_2_6 + x_b6 + x_c6 + x_b7 - y_b6_c6 - y_b6_b7
    - y_c6_b7 = 1
 waste_up_3_6: + w_up_3_6 + x_c6 + x_b7 + x_c7 - y_c6_b7 - y_c6_c7
    - y_b7_c7 = 1
 waste_down_3_6: + w_down_3_6 + x_c6 + x_d6 + x_c7 - y_c6_d6 - y_c6_c7
    - y_d6_c7 = 1
 waste_up_4_6: + w_up_4_6 + x_d6 + x_c7 + x_d7 - y_d6_c7 - y_d6_d7
    - y_c7_d7 = 1
 waste_down_4_6: + w_down_4_6 + x_d6 + x_e6 + x_d7 - y_d6_e6 - y_d6_d7
    - y_e6_d7 = 1
 waste_up_5_6: + w_up_5_6 + x_e6 + x_d7 + x_e7 - y_e6_d7 - y_e6_e7
    - y_d7_e7 = 1
 waste_down_5_6: + w_down_5_6 + x_e6 + x_f6 + x_e7 - y_e6_f6 - y_e6_e7
    - y_f6_e7 = 1
 waste_up_6_6: + w_up_6_6 + x_f6 + x_e7 + x_f7 - y_f6_e7 - y_f6_f7
    - y_e7_f7 = 1
 waste_down_6_6: + w_down_6_6 + x_f6 + x_g6 + x_f7 - y_f6_g6 - y_f6_f7
    - y_g6_f7 = 1
 waste_up_7_6: + w_up_7_6 + x_g6 + x_f7 + x_g7 - y_g6_f7 - y_g6_g7
    - y_f7_g7 = 1
 waste_down_7_6: + w_down_7_6 + x_g6 + x_g7 - y_g6_g7 = 1
 waste_up_8_6: + w_up_8_6 + x_g7 = 1
 waste_down_0_7: + w_down_0_7 + x_a7 = 1
 waste_up_1_7: + w_up_1_7 + x_a7 + x_a8 - y_a7_a8 = 1
 waste_down_1_7: + w_down_1_7 + x_a7 + x_b7 + x_a8 - y_a7_b7 - y_a7_a8
    - y_b7_a8 = 1
 waste_up_2_7: + w_up_2_7 + x_b7 + x_a8 + x_b8 - y_b7_a8 - y_b7_b8
    - y_a8_b8 = 1
 waste_down_2_7: + w_down_2_7 + x_b7 + x_c7 + x_b8 - y_b7_c7 - y_b7_b8
    - y_c7_b8 = 1
 waste_up_3_7: + w_up_3_7 + x_c7 + x_b8 + x_c8 - y_c7_b8 - y_c7_c8
    - y_b8_c8 = 1
 waste_down_3_7: + w_down_3_7 + x_c7 + x_d7 + x_c8 - y_c7_d7 - y_c7_c8
    - y_d7_c8 = 1
 waste_up_4_7: + w_up_4_7 + x_d7 + x_c8 + x_d8 - y_d7_c8 - y_d7_d8
    - y_c8_d8 = 1
 waste_down_4_7: + w_down_4_7 + x_d7 + x_e7 + x_d8 - y_d7_e7 - y_d7_d8
    - y_e7_d8 = 1
 waste_up_5_7: + w_up_5_7 + x_e7 + x_d8 + x_e8 - y_e7_d8 - y_e7_e8
    - y_d8_e8 = 1
 waste_down_5_7: + w_down_5_7 + x_e7 + x_f7 + x_e8 - y_e7_f7 - y_e7_e8
    - y_f7_e8 = 1
 waste_up_6_7: + w_up_6_7 + x_f7 + x_e8 + x_f8 - y_f7_e8 - y_f7_f8
    - y_e8_f8 = 1
 waste_down_6_7: + w_down_6_7 + x_f7 + x_g7 + x_f8 - y_f7_g7 - y_f7_f8
    - y_g7_f8 = 1
 waste_up_7_7: + w_up_7_7 + x_g7 + x_f8 + x_g8 - y_g7_f8 - y_g7_g8
    - y_f8_g8 = 1
 waste_down_7_7: + w_down_7_7 + x_g7 + x_g8 - y_g7_g8 = 1
 waste_up_8_7: + w_up_8_7 + x_g8 = 1
 waste_down_0_8: + w_down_0_8 + x_a8 = 1
 waste_up_1_8: + w_up_1_8 + x_a8 + x_a9 - y_a8_a9 = 1
 waste_down_1_8: + w_down_1_8 + x_a8 + x_b8 + x_a9 - y_a8_b8 - y_a8_a9
    - y_b8_a9 = 1
 waste_up_2_8: + w_up_2_8 + x_b8 + x_a9 + x_b9 - y_b8_a9 - y_b8_b9
    - y_a9_b9 = 1
 waste_down_2_8: + w_down_2_8 + x_b8 + x_c8 + x_b9 - y_b8_c8 - y_b8_b9
    - y_c8_b9 = 1
 waste_up_3_8: + w_up_3_8 + x_c8 + x_b9 + x_c9 - y_c8_b9 - y_c8_c9
    - y_b9_c9 = 1
 waste_down_3_8: + w_down_3_8 + x_c8 + x_d8 + x_c9 - y_c8_d8 - y_c8_c9
    - y_d8_c9 = 1
 waste_up_4_8: + w_up_4_8 + x_d8 + x_c9 + x_d9 - y_d8_c9 - y_d8_d9
    - y_c9_d9 = 1
 waste_down_4_8: + w_down_4_8 + x_d8 + x_e8 + x_d9 - y_d8_e8 - y_d8_d9
    - y_e8_d9 = 1
 waste_up_5_8: + w_up_5_8 + x_e8 + x_d9 + x_e9 - y_e8_d9 - y_e8_e9
    - y_d9_e9 = 1
 waste_down_5_8: + w_down_5_8 + x_e8 + x_f8 + x_e9 - y_e8_f8 - y_e8_e9
    - y_f8_e9 = 1
 waste_up_6_8: + w_up_6_8 + x_f8 + x_e9 + x_f9 - y_f8_e9 - y_f8_f9
    - y_e9_f9 = 1
 waste_down_6_8: + w_down_6_8 + x_f8 + x_g8 + x_f9 - y_f8_g8 - y_f8_f9
    - y_g8_f9 = 1
 waste_up_7_8: + w_up_7_8 + x_g8 + x_f9 + x_g9 - y_g8_f9 - y_g8_g9
    - y_f9_g9 = 1
 waste_down_7_8: + w_down_7_8 + x_g8 + x_g9 - y_g8_g9 = 1
 waste_up_8_8: + w_up_8_8 + x_g9 = 1
 identity: + 4 x_a1 + 4 x_b1 + 4 x_c1 + 4 x_d1 + 4 x_e1 + 4 x_f1
    + 4 x_g1 + 4 x_a2 + 4 x_b2 + 4 x_c2 + 4 x_d2 + 4 x_e2
    + 4 x_f2 + 4 x_g2 + 4 x_a3 + 4 x_b3 + 4 x_c3 + 4 x_d3
    + 4 x_e3 + 4 x_f3 + 4 x_g3 + 4 x_a4 + 4 x_b4 + 4 x_c4
    + 4 x_d4 + 4 x_e4 + 4 x_f4 + 4 x_g4 + 4 x_a5 + 4 x_b5
    + 4 x_c5 + 4 x_d5 + 4 x_e5 + 4 x_f5 + 4 x_g5 + 4 x_a6
    + 4 x_b6 + 4 x_c6 + 4 x_d6 + 4 x_e6 + 4 x_f6 + 4 x_g6
    + 4 x_a7 + 4 x_b7 + 4 x_c7 + 4 x_d7 + 4 x_e7 + 4 x_f7
    + 4 x_g7 + 4 x_a8 + 4 x_b8 + 4 x_c8 + 4 x_d8 + 4 x_e8
    + 4 x_f8 + 4 x_g8 + 4 x_a9 + 4 x_b9 + 4 x_c9 + 4 x_d9
    + 4 x_e9 + 4 x_f9 + 4 x_g9 + w_down_0_1 + w_up_1_1 + w_down_1_1
    + w_up_2_1 + w_down_2_1 + w_up_3_1 + w_down_3_1 + w_up_4_1 + w_down_4_1
    + w_up_5_1 + w_down_5_1 + w_up_6_1 + w_down_6_1 + w_up_7_1 + w_down_7_1
    + w_up_8_1 + w_down_0_2 + w_up_1_2 + w_down_1_2 + w_up_2_2 + w_down_2_2
    + w_up_3_2 + w_down_3_2 + w_up_4_2 + w_down_4_2 + w_up_5_2 + w_down_5_2
    + w_up_6_2 + w_down_6_2 + w_up_7_2 + w_down_7_2 + w_up_8_2 + w_down_0_3
    + w_up_1_3 + w_down_1_3 + w_up_2_3 + w_down_2_3 + w_up_3_3 + w_down_3_3
    + w_up_4_3 + w_down_4_3 + w_up_5_3 + w_down_5_3 + w_up_6_3 + w_down_6_3
    + w_up_7_3 + w_down_7_3 + w_up_8_3 + w_down_0_4 + w_up_1_4 + w_down_1_4
    + w_up_2_4 + w_down_2_4 + w_up_3_4 + w_down_3_4 + w_up_4_4 + w_down_4_4
    + w_up_5_4 + w_down_5_4 + w_up_6_4 + w_down_6_4 + w_up_7_4 + w_down_7_4
    + w_up_8_4 + w_down_0_5 + w_up_1_5 + w_down_1_5 + w_up_2_5 + w_down_2_5
    + w_up_3_5 + w_down_3_5 + w_up_4_5 + w_down_4_5 + w_up_5_5 + w_down_5_5
    + w_up_6_5 + w_down_6_5 + w_up_7_5 + w_down_7_5 + w_up_8_5 + w_down_0_6
    + w_up_1_6 + w_down_1_6 + w_up_2_6 + w_down_2_6 + w_up_3_6 + w_down_3_6
    + w_up_4_6 + w_down_4_6 + w_up_5_6 + w_down_5_6 + w_up_6_6 + w_down_6_6
    + w_up_7_6 + w_down_7_6 + w_up_8_6 + w_down_0_7 + w_up_1_7 + w_down_1_7
    + w_up_2_7 + w_down_2_7 + w_up_3_7 + w_down_3_7 + w_up_4_7 + w_down_4_7
    + w_up_5_7 + w_down_5_7 + w_up_6_7 + w_down_6_7 + w_up_7_7 + w_down_7_7
    + w_up_8_7 + w_down_0_8 + w_up_1_8 + w_down_1_8 + w_up_2_8 + w_down_2_8
    + w_up_3_8 + w_down_3_8 + w_up_4_8 + w_down_4_8 + w_up_5_8 + w_down_5_8
    + w_up_6_8 + w_down_6_8 + w_up_7_8 + w_down_7_8 + w_up_8_8 = 132
 wedge_a1_b1_a2: + y_a1_b1 + y_a1_a2 - x_a1 <= 0
 wedge_b1_a1_a2: + y_a1_b1 + y_b1_a2 - x_b1 <= 0
 wedge_a2_a1_b1: + y_a1_a2 + y_b1_a2 - x_a2 <= 0
 wedge_b1_a2_b2: + y_b1_a2 + y_b1_b2 - x_b1 <= 0
 wedge_a2_b1_b2: + y_b1_a2 + y_a2_b2 - x_a2 <= 0
 wedge_b2_b1_a2: + y_b1_b2 + y_a2_b2 - x_b2 <= 0
 wedge_b1_c1_b2: + y_b1_c1 + y_b1_b2 - x_b1 <= 0
 wedge_c1_b1_b2: + y_b1_c1 + y_c1_b2 - x_c1 <= 0
 wedge_b2_b1_c1: + y_b1_b2 + y_c1_b2 - x_b2 <= 0
 wedge_c1_b2_c2: + y_c1_b2 + y_c1_c2 - x_c1 <= 0
 wedge_b2_c1_c2: + y_c1_b2 + y_b2_c2 - x_b2 <= 0
 wedge_c2_c1_b2: + y_c1_c2 + y_b2_c2 - x_c2 <= 0
 wedge_c1_d1_c2: + y_c1_d1 + y_c1_c2 - x_c1 <= 0
 wedge_d1_c1_c2: + y_c1_d1 + y_d1_c2 - x_d1 <= 0
 wedge_c2_c1_d1: + y_c1_c2 + y_d1_c2 - x_c2 <= 0
 wedge_d1_c2_d2: + y_d1_c2 + y_d1_d2 - x_d1 <= 0
 wedge_c2_d1_d2: + y_d1_c2 + y_c2_d2 - x_c2 <= 0
 wedge_d2_d1_c2: + y_d1_d2 + y_c2_d2 - x_d2 <= 0
 wedge_d1_e1_d2: + y_d1_e1 + y_d1_d2 - x_d1 <= 0
 wedge_e1_d1_d2: + y_d1_e1 + y_e1_d2 - x_e1 <= 0
 wedge_d2_d1_e1: + y_d1_d2 + y_e1_d2 - x_d2 <= 0
 wedge_e1_d2_e2: + y_e1_d2 + y_e1_e2 - x_e1 <= 0
 wedge_d2_e1_e2: + y_e1_d2 + y_d2_e2 - x_d2 <= 0
 wedge_e2_e1_d2: + y_e1_e2 + y_d2_e2 - x_e2 <= 0
 wedge_e1_f1_e2: + y_e1_f1 + y_e1_e2 - x_e1 <= 0
 wedge_f1_e1_e2: + y_e1_f1 + y_f1_e2 - x_f1 <= 0
 wedge_e2_e1_f1: + y_e1_e2 + y_f1_e2 - x_e2 <= 0
 wedge_f1_e2_f2: + y_f1_e2 + y_f1_f2 - x_f1 <= 0
 wedge_e2_f1_f2: + y_f1_e2 + y_e2_f2 - x_e2 <= 0
 wedge_f2_f1_e2: + y_f1_f2 + y_e2_f2 - x_f2 <= 0
 wedge_f1_g1_f2: + y_f1_g1 + y_f1_f2 - x_f1 <= 0
 wedge_g1_f1_f2: + y_f1_g1 + y_g1_f2 - x_g1 <= 0
 wedge_f2_f1_g1: + y_f1_f2 + y_g1_f2 - x_f2 <= 0
 wedge_g1_f2_g2: + y_g1_f2 + y_g1_g2 - x_g1 <= 0
 wedge_f2_g1_g2: + y_g1_f2 + y_f2_g2 - x_f2 <= 0
 wedge_g2_g1_f2: + y_g1_g2 + y_f2_g2 - x_g2 <= 0
 wedge_a2_b2_a3: + y_a2_b2 + y_a2_a3 - x_a2 <= 0
 wedge_b2_a2_a3: + y_a2_b2 + y_b2_a3 - x_b2 <= 0
 wedge_a3_a2_b2: + y_a2_a3 + y_b2_a3 - x_a3 <= 0
 wedge_b2_a3_b3: + y_b2_a3 + y_b2_b3 - x_b2 <= 0
 wedge_a3_b2_b3: + y_b2_a3 + y_a3_b3 - x_a3 <= 0
 wedge_b3_b2_a3: + y_b2_b3 + y_a3_b3 - x_b3 <= 0
 wedge_b2_c2_b3: + y_b2_c2 + y_b2_b3 - x_b2 <= 0
 wedge_c2_b2_b3: + y_b2_c2 + y_c2_b3 - x_c2 <= 0
 wedge_b3_b2_c2: + y_b2_b3 + y_c2_b3 - x_b3 <= 0
 wedge_c2_b3_c3: + y_c2_b3 + y_c2_c3 - x_c2 <= 0
 wedge_b3_c2_c3: + y_c2_b3 + y_b3_c3 - x_b3 <= 0
 wedge_c3_c2_b3: + y_c2_c3 + y_b3_c3 - x_c3 <= 0
 wedge_c2_d2_c3: + y_c2_d2 + y_c2_c3 - x_c2 <= 0
 wedge_d2_c2_c3: + y_c2_d2 + y_d2_c3 - x_d2 <= 0
 wedge_c3_c2_d2: + y_c2_c3 + y_d2_c3 - x_c3 <= 0
 wedge_d2_c3_d3: + y_d2_c3 + y_d2_d3 - x_d2 <= 0
 wedge_c3_d2_d3: + y_d2_c3 + y_c3_d3 - x_c3 <= 0
 wedge_d3_d2_c3: + y_d2_d3 + y_c3_d3 - x_d3 <= 0
 wedge_d2_e2_d3: + y_d2_e2 + y_d2_d3 - x_d2 <= 0
 wedge_e2_d2_d3: + y_d2_e2 + y_e2_d3 - x_e2 <= 0
 wedge_d3_d2_e2: + y_d2_d3 + y_e2_d3 - x_d3 <= 0
 wedge_e2_d3_e3: + y_e2_d3 + y_e2_e3 - x_e2 <= 0
 wedge_d3_e2_e3: + y_e2_d3 + y_d3_e3 - x_d3 <= 0
 wedge_e3_e2_d3: + y_e2_e3 + y_d3_e3 - x_e3 <= 0
 wedge_e2_f2_e3: + y_e2_f2 + y_e2_e3 - x_e2 <= 0
 wedge_f2_e2_e3: + y_e2_f2 + y_f2_e3 - x_f2 <= 0
 wedge_e3_e2_f2: + y_e2_e3 + y_f2_e3 - x_e3 <= 0
 wedge_f2_e3_f3: + y_f2_e3 + y_f2_f3 - x_f2 <= 0
 wedge_e3_f2_f3: + y_f2_e3 + y_e3_f3 - x_e3 <= 0
 wedge_f3_f2_e3: + y_f2_f3 + y_e3_f3 - x_f3 <= 0
 wedge_f2_g2_f3: + y_f2_g2 + y_f2_f3 - x_f2 <= 0
 wedge_g2_f2_f3: + y_f2_g2 + y_g2_f3 - x_g2 <= 0
 wedge_f3_f2_g2: + y_f2_f3 + y_g2_f3 - x_f3 <= 0
 wedge_g2_f3_g3: + y_g2_f3 + y_g2_g3 - x_g2 <= 0
 wedge_f3_g2_g3: + y_g2_f3 + y_f3_g3 - x_f3 <= 0
 wedge_g3_g2_f3: + y_g2_g3 + y_f3_g3 - x_g3 <= 0
 wedge_a3_b3_a4: + y_a3_b3 + y_a3_a4 - x_a3 <= 0
 wedge_b3_a3_a4: + y_a3_b3 + y_b3_a4 - x_b3 <= 0
 wedge_a4_a3_b3: + y_a3_a4 + y_b3_a4 - x_a4 <= 0
 wedge_b3_a4_b4: + y_b3_a4 + y_b3_b4 - x_b3 <= 0
 wedge_a4_b3_b4: + y_b3_a4 + y_a4_b4 - x_a4 <= 0
 wedge_b4_b3_a4: + y_b3_b4 + y_a4_b4 - x_b4 <= 0
 wedge_b3_c3_b4: + y_b3_c3 + y_b3_b4 - x_b3 <= 0
 wedge_c3_b3_b4: + y_b3_c3 + y_c3_b4 - x_c3 <= 0
 wedge_b4_b3_c3: + y_b3_b4 + y_c3_b4 - x_b4 <= 0
 wedge_c3_b4_c4: + y_c3_b4 + y_c3_c4 - x_c3 <= 0
 wedge_b4_c3_c4: + y_c3_b4 + y_b4_c4 - x_b4 <= 0
 wedge_c4_c3_b4: + y_c3_c4 + y_b4_c4 - x_c4 <= 0
 wedge_c3_d3_c4: + y_c3_d3 + y_c3_c4 - x_c3 <= 0
 wedge_d3_c3_c4: + y_c3_d3 + y_d3_c4 - x_d3 <= 0
 wedge_c4_c3_d3: + y_c3_c4 + y_d3_c4 - x_c4 <= 0
 wedge_d3_c4_d4: + y_d3_c4 + y_d3_d4 - x_d3 <= 0
 wedge_c4_d3_d4: + y_d3_c4 + y_c4_d4 - x_c4 <= 0
 wedge_d4_d3_c4: + y_d3_d4 + y_c4_d4 - x_d4 <= 0
 wedge_d3_e3_d4: + y_d3_e3 + y_d3_d4 - x_d3 <= 0
 wedge_e3_d3_d4: + y_d3_e3 + y_e3_d4 - x_e3 <= 0
 wedge_d4_d3_e3: + y_d3_d4 + y_e3_d4 - x_d4 <= 0
 wedge_e3_d4_e4: + y_e3_d4 + y_e3_e4 - x_e3 <= 0
 wedge_d4_e3_e4: + y_e3_d4 + y_d4_e4 - x_d4 <= 0
 wedge_e4_e3_d4: + y_e3_e4 + y_d4_e4 - x_e4 <= 0
 wedge_e3_f3_e4: + y_e3_f3 + y_e3_e4 - x_e3 <= 0
 wedge_f3_e3_e4: + y_e3_f3 + y_f3_e4 - x_f3 <= 0
 wedge_e4_e3_f3: + y_e3_e4 + y_f3_e4 - x_e4 <= 0
 wedge_f3_e4_f4: + y_f3_e4 + y_f3_f4 - x_f3 <= 0
 wedge_e4_f3_f4: + y_f3_e4 + y_e4_f4 - x_e4 <= 0
 wedge_f4_f3_e4: + y_f3_f4 + y_e4_f4 - x_f4 <= 0
 wedge_f3_g3_f4: + y_f3_g3 + y_f3_f4 - x_f3 <= 0
 wedge_g3_f3_f4: + y_f3_g3 + y_g3_f4 - x_g3 <= 0
 wedge_f4_f3_g3: + y_f3_f4 + y_g3_f4 - x_f4 <= 0
 wedge_g3_f4_g4: + y_g3_f4 + y_g3_g4 - x_g3 <= 0
 wedge_f4_g3_g4: + y_g3_f4 + y_f4_g4 - x_f4 <= 0
 wedge_g4_g3_f4: + y_g3_g4 + y_f4_g4 - x_g4 <= 0
 wedge_a4_b4_a5: + y_a4_b4 + y_a4_a5 - x_a4 <= 0
 wedge_b4_a4_a5: + y_a4_b4 + y_b4_a5 - x_b4 <= 0
 wedge_a5_a4_b4: + y_a4_a5 + y_b4_a5 - x_a5 <= 0
 wedge_b4_a5_b5: + y_b4_a5 + y_b4_b5 - x_b4 <= 0
 wedge_a5_b4_b5: + y_b4_a5 + y_a5_b5 - x_a5 <= 0
 wedge_b5_b4_a5: + y_b4_b5 + y_a5_b5 - x_b5 <= 0
 wedge_b4_c4_b5: + y_b4_c4 + y_b4_b5 - x_b4 <= 0
 wedge_c4_b4_b5: + y_b4_c4 + y_c4_b5 - x_c4 <= 0
 wedge_b5_b4_c4: + y_b4_b5 + y_c4_b5 - x_b5 <= 0
 wedge_c4_b5_c5: + y_c4_b5 + y_c4_c5 - x_c4 <= 0
 wedge_b5_c4_c5: + y_c4_b5 + y_b5_c5 - x_b5 <= 0
 wedge_c5_c4_b5: + y_c4_c5 + y_b5_c5 - x_c5 <= 0
 wedge_c4_d4_c5: + y_c4_d4 + y_c4_c5 - x_c4 <= 0
 wedge_d4_c4_c5: + y_c4_d4 + y_d4_c5 - x_d4 <= 0
 wedge_c5_c4_d4: + y_c4_c5 + y_d4_c5 - x_c5 <= 0
 wedge_d4_c5_d5: + y_d4_c5 + y_d4_d5 - x_d4 <= 0
 wedge_c5_d4_d5: + y_d4_c5 + y_c5_d5 - x_c5 <= 0
 wedge_d5_d4_c5: + y_d4_d5 + y_c5_d5 - x_d5 <= 0
 wedge_d4_e4_d5: + y_d4_e4 + y_d4_d5 - x_d4 <= 0
 wedge_e4_d4_d5: + y_d4_e4 + y_e4_d5 - x_e4 <= 0
 wedge_d5_d4_e4: + y_d4_d5 + y_e4_d5 - x_d5 <= 0
 wedge_e4_d5_e5: + y_e4_d5 + y_e4_e5 - x_e4 <= 0
 wedge_d5_e4_e5: + y_e4_d5 + y_d5_e5 - x_d5 <= 0
 wedge_e5_e4_d5: + y_e4_e5 + y_d5_e5 - x_e5 <= 0
 wedge_e4_f4_e5: + y_e4_f4 + y_e4_e5 - x_e4 <= 0
 wedge_f4_e4_e5: + y_e4_f4 + y_f4_e5 - x_f4 <= 0
 wedge_e5_e4_f4: + y_e4_e5 + y_f4_e5 - x_e5 <= 0
 wedge_f4_e5_f5: + y_f4_e5 + y_f4_f5 - x_f4 <= 0
 wedge_e5_f4_f5: + y_f4_e5 + y_e5_f5 - x_e5 <= 0
 wedge_f5_f4_e5: + y_f4_f5 + y_e5_f5 - x_f5 <= 0
 wedge_f4_g4_f5: + y_f4_g4 + y_f4_f5 - x_f4 <= 0
 wedge_g4_f4_f5: + y_f4_g4 + y_g4_f5 - x_g4 <= 0
 wedge_f5_f4_g4: + y_f4_f5 + y_g4_f5 - x_f5 <= 0
 wedge_g4_f5_g5: + y_g4_f5 + y_g4_g5 - x_g4 <= 0
 wedge_f5_g4_g5: + y_g4_f5 + y_f5_g5 - x_f5 <= 0
 wedge_g5_g4_f5: + y_g4_g5 + y_f5_g5 - x_g5 <= 0
 wedge_a5_b5_a6: + y_a5_b5 + y_a5_a6 - x_a5 <= 0
 wedge_b5_a5_a6: + y_a5_b5 + y_b5_a6 - x_b5 <= 0
 wedge_a6_a5_b5: + y_a5_a6 + y_b5_a6 - x_a6 <= 0
 wedge_b5_a6_b6: + y_b5_a6 + y_b5_b6 - x_b5 <= 0
 wedge_a6_b5_b6: + y_b5_a6 + y_a6_b6 - x_a6 <= 0
 wedge_b6_b5_a6: + y_b5_b6 + y_a6_b6 - x_b6 <= 0
 wedge_b5_c5_b6: + y_b5_c5 + y_b5_b6 - x_b5 <= 0
 wedge_c5_b5_b6: + y_b5_c5 + y_c5_b6 - x_c5 <= 0
 wedge_b6_b5_c5: + y_b5_b6 + y_c5_b6 - x_b6 <= 0
 wedge_c5_b6_c6: + y_c5_b6 + y_c5_c6 - x_c5 <= 0
 wedge_b6_c5_c6: + y_c5_b6 + y_b6_c6 - x_b6 <= 0
 wedge_c6_c5_b6: + y_c5_c6 + y_b6_c6 - x_c6 <= 0
 wedge_c5_d5_c6: + y_c5_d5 + y_c5_c6 - x_c5 <= 0
 wedge_d5_c5_c6: + y_c5_d5 + y_d5_c6 - x_d5 <= 0
 wedge_c6_c5_d5: + y_c5_c6 + y_d5_c6 - x_c6 <= 0
 wedge_d5_c6_d6: + y_d5_c6 + y_d5_d6 - x_d5 <= 0
 wedge_c6_d5_d6: + y_d5_c6 + y_c6_d6 - x_c6 <= 0
 wedge_d6_d5_c6: + y_d5_d6 + y_c6_d6 - x_d6 <= 0
 wedge_d5_e5_d6: + y_d5_e5 + y_d5_d6 - x_d5 <= 0
 wedge_e5_d5_d6: + y_d5_e5 + y_e5_d6 - x_e5 <= 0
 wedge_d6_d5_e5: + y_d5_d6 + y_e5_d6 - x_d6 <= 0
 wedge_e5_d6_e6: + y_e5_d6 + y_e5_e6 - x_e5 <= 0
 wedge_d6_e5_e6: + y_e5_d6 + y_d6_e6 - x_d6 <= 0
 wedge_e6_e5_d6: + y_e5_e6 + y_d6_e6 - x_e6 <= 0
 wedge_e5_f5_e6: + y_e5_f5 + y_e5_e6 - x_e5 <= 0
 wedge_f5_e5_e6: + y_e5_f5 + y_f5_e6 - x_f5 <= 0
 wedge_e6_e5_f5: + y_e5_e6 + y_f5_e6 - x_e6 <= 0
 wedge_f5_e6_f6: + y_f5_e6 + y_f5_f6 - x_f5 <= 0
 wedge_e6_f5_f6: + y_f5_e6 + y_e6_f6 - x_e6 <= 0
 wedge_f6_f5_e6: + y_f5_f6 + y_e6_f6 - x_f6 <= 0
 wedge_f5_g5_f6: + y_f5_g5 + y_f5_f6 - x_f5 <= 0
 wedge_g5_f5_f6: + y_f5_g5 + y_g5_f6 - x_g5 <= 0
 wedge_f6_f5_g5: + y_f5_f6 + y_g5_f6 - x_f6 <= 0
 wedge_g5_f6_g6: + y_g5_f6 + y_g5_g6 - x_g5 <= 0
 wedge_f6_g5_g6: + y_g5_f6 + y_f6_g6 - x_f6 <= 0
 wedge_g6_g5_f6: + y_g5_g6 + y_f6_g6 - x_g6 <= 0
 wedge_a6_b6_a7: + y_a6_b6 + y_a6_a7 - x_a6 <= 0
 wedge_b6_a6_a7: + y_a6_b6 + y_b6_a7 - x_b6 <= 0
 wedge_a7_a6_b6: + y_a6_a7 + y_b6_a7 - x_a7 <= 0
 wedge_b6_a7_b7: + y_b6_a7 + y_b6_b7 - x_b6 <= 0
 wedge_a7_b6_b7: + y_b6_a7 + y_a7_b7 - x_a7 <= 0
 wedge_b7_b6_a7: + y_b6_b7 + y_a7_b7 - x_b7 <= 0
 wedge_b6_c6_b7: + y_b6_c6 + y_b6_b7 - x_b6 <= 0
 wedge_c6_b6_b7: + y_b6_c6 + y_c6_b7 - x_c6 <= 0
 wedge_b7_b6_c6: + y_b6_b7 + y_c6_b7 - x_b7 <= 0
 wedge_c6_b7_c7: + y_c6_b7 + y_c6_c7 - x_c6 <= 0
 wedge_b7_c6_c7: + y_c6_b7 + y_b7_c7 - x_b7 <= 0
 wedge_c7_c6_b7: + y_c6_c7 + y_b7_c7 - x_c7 <= 0
 wedge_c6_d6_c7: + y_c6_d6 + y_c6_c7 - x_c6 <= 0
 wedge_d6_c6_c7: + y_c6_d6 + y_d6_c7 - x_d6 <= 0
 wedge_c7_c6_d6: + y_c6_c7 + y_d6_c7 - x_c7 <= 0
 wedge_d6_c7_d7: + y_d6_c7 + y_d6_d7 - x_d6 <= 0
 wedge_c7_d6_d7: + y_d6_c7 + y_c7_d7 - x_c7 <= 0
 wedge_d7_d6_c7: + y_d6_d7 + y_c7_d7 - x_d7 <= 0
 wedge_d6_e6_d7: + y_d6_e6 + y_d6_d7 - x_d6 <= 0
 wedge_e6_d6_d7: + y_d6_e6 + y_e6_d7 - x_e6 <= 0
 wedge_d7_d6_e6: + y_d6_d7 + y_e6_d7 - x_d7 <= 0
 wedge_e6_d7_e7: + y_e6_d7 + y_e6_e7 - x_e6 <= 0
 wedge_d7_e6_e7: + y_e6_d7 + y_d7_e7 - x_d7 <= 0
 wedge_e7_e6_d7: + y_e6_e7 + y_d7_e7 - x_e7 <= 0
 wedge_e6_f6_e7: + y_e6_f6 + y_e6_e7 - x_e6 <= 0
 wedge_f6_e6_e7: + y_e6_f6 + y_f6_e7 - x_f6 <= 0
 wedge_e7_e6_f6: + y_e6_e7 + y_f6_e7 - x_e7 <= 0
 wedge_f6_e7_f7: + y_f6_e7 + y_f6_f7 - x_f6 <= 0
 wedge_e7_f6_f7: + y_f6_e7 + y_e7_f7 - x_e7 <= 0
 wedge_f7_f6_e7: + y_f6_f7 + y_e7_f7 - x_f7 <= 0
 wedge_f6_g6_f7: + y_f6_g6 + y_f6_f7 - x_f6 <= 0
 wedge_g6_f6_f7: + y_f6_g6 + y_g6_f7 - x_g6 <= 0
 wedge_f7_f6_g6: + y_f6_f7 + y_g6_f7 - x_f7 <= 0
 wedge_g6_f7_g7: + y_g6_f7 + y_g6_g7 - x_g6 <= 0
 wedge_f7_g6_g7: + y_g6_f7 + y_f7_g7 - x_f7 <= 0
 wedge_g7_g6_f7: + y_g6_g7 + y_f7_g7 - x_g7 <= 0
 wedge_a7_b7_a8: + y_a7_b7 + y_a7_a8 - x_a7 <= 0
 wedge_b7_a7_a8: + y_a7_b7 + y_b7_a8 - x_b7 <= 0
 wedge_a8_a7_b7: + y_a7_a8 + y_b7_a8 - x_a8 <= 0
 wedge_b7_a8_b8: + y_b7_a8 + y_b7_b8 - x_b7 <= 0
 wedge_a8_b7_b8: + y_b7_a8 + y_a8_b8 - x_a8 <= 0
 wedge_b8_b7_a8: + y_b7_b8 + y_a8_b8 - x_b8 <= 0
 wedge_b7_c7_b8: + y_b7_c7 + y_b7_b8 - x_b7 <= 0
 wedge_c7_b7_b8: + y_b7_c7 + y_c7_b8 - x_c7 <= 0
 wedge_b8_b7_c7: + y_b7_b8 + y_c7_b8 - x_b8 <= 0
 wedge_c7_b8_c8: + y_c7_b8 + y_c7_c8 - x_c7 <= 0
 wedge_b8_c7_c8: + y_c7_b8 + y_b8_c8 - x_b8 <= 0
 wedge_c8_c7_b8: + y_c7_c8 + y_b8_c8 - x_c8 <= 0
 wedge_c7_d7_c8: + y_c7_d7 + y_c7_c8 - x_c7 <= 0
 wedge_d7_c7_c8: + y_c7_d7 + y_d7_c8 - x_d7 <= 0
 wedge_c8_c7_d7: + y_c7_c8 + y_d7_c8 - x_c8 <= 0
 wedge_d7_c8_d8: + y_d7_c8 + y_d7_d8 - x_d7 <= 0
 wedge_c8_d7_d8: + y_d7_c8 + y_c8_d8 - x_c8 <= 0
 wedge_d8_d7_c8: + y_d7_d8 + y_c8_d8 - x_d8 <= 0
 wedge_d7_e7_d8: + y_d7_e7 + y_d7_d8 - x_d7 <= 0
 wedge_e7_d7_d8: + y_d7_e7 + y_e7_d8 - x_e7 <= 0
 wedge_d8_d7_e7: + y_d7_d8 + y_e7_d8 - x_d8 <= 0
 wedge_e7_d8_e8: + y_e7_d8 + y_e7_e8 - x_e7 <= 0
 wedge_d8_e7_e8: + y_e7_d8 + y_d8_e8 - x_d8 <= 0
 wedge_e8_e7_d8: + y_e7_e8 + y_d8_e8 - x_e8 <= 0
 wedge_e7_f7_e8: + y_e7_f7 + y_e7_e8 - x_e7 <= 0
 wedge_f7_e7_e8: + y_e7_f7 + y_f7_e8 - x_f7 <= 0
 wedge_e8_e7_f7: + y_e7_e8 + y_f7_e8 - x_e8 <= 0
 wedge_f7_e8_f8: + y_f7_e8 + y_f7_f8 - x_f7 <= 0
 wedge_e8_f7_f8: + y_f7_e8 + y_e8_f8 - x_e8 <= 0
 wedge_f8_f7_e8: + y_f7_f8 + y_e8_f8 - x_f8 <= 0
 wedge_f7_g7_f8: + y_f7_g7 + y_f7_f8 - x_f7 <= 0
 wedge_g7_f7_f8: + y_f7_g7 + y_g7_f8 - x_g7 <= 0
 wedge_f8_f7_g7: + y_f7_f8 + y_g7_f8 - x_f8 <= 0
 wedge_g7_f8_g8: + y_g7_f8 + y_g7_g8 - x_g7 <= 0
 wedge_f8_g7_g8: + y_g7_f8 + y_f8_g8 - x_f8 <= 0
 wedge_g8_g7_f8: + y_g7_g8 + y_f8_g8 - x_g8 <= 0
 wedge_a8_b8_a9: + y_a8_b8 + y_a8_a9 - x_a8 <= 0
 wedge_b8_a8_a9: + y_a8_b8 + y_b8_a9 - x_b8 <= 0
 wedge_a9_a8_b8: + y_a8_a9 + y_b8_a9 - x_a9 <= 0
 wedge_b8_a9_b9: + y_b8_a9 + y_b8_b9 - x_b8 <= 0
 wedge_a9_b8_b9: + y_b8_a9 + y_a9_b9 - x_a9 <= 0
 wedge_b9_b8_a9: + y_b8_b9 + y_a9_b9 - x_b9 <= 0
 wedge_b8_c8_b9: + y_b8_c8 + y_b8_b9 - x_b8 <= 0
 wedge_c8_b8_b9: + y_b8_c8 + y_c8_b9 - x_c8 <= 0
 wedge_b9_b8_c8: + y_b8_b9 + y_c8_b9 - x_b9 <= 0
 wedge_c8_b9_c9: + y_c8_b9 + y_c8_c9 - x_c8 <= 0
 wedge_b9_c8_c9: + y_c8_b9 + y_b9_c9 - x_b9 <= 0
 wedge_c9_c8_b9: + y_c8_c9 + y_b9_c9 - x_c9 <= 0
 wedge_c8_d8_c9: + y_c8_d8 + y_c8_c9 - x_c8 <= 0
 wedge_d8_c8_c9: + y_c8_d8 + y_d8_c9 - x_d8 <= 0
 wedge_c9_c8_d8: + y_c8_c9 + y_d8_c9 - x_c9 <= 0
 wedge_d8_c9_d9: + y_d8_c9 + y_d8_d9 - x_d8 <= 0
 wedge_c9_d8_d9: + y_d8_c9 + y_c9_d9 - x_c9 <= 0
 wedge_d9_d8_c9: + y_d8_d9 + y_c9_d9 - x_d9 <= 0
 wedge_d8_e8_d9: + y_d8_e8 + y_d8_d9 - x_d8 <= 0
 wedge_e8_d8_d9: + y_d8_e8 + y_e8_d9 - x_e8 <= 0
 wedge_d9_d8_e8: + y_d8_d9 + y_e8_d9 - x_d9 <= 0
 wedge_e8_d9_e9: + y_e8_d9 + y_e8_e9 - x_e8 <= 0
 wedge_d9_e8_e9: + y_e8_d9 + y_d9_e9 - x_d9 <= 0
 wedge_e9_e8_d9: + y_e8_e9 + y_d9_e9 - x_e9 <= 0
 wedge_e8_f8_e9: + y_e8_f8 + y_e8_e9 - x_e8 <= 0
 wedge_f8_e8_e9: + y_e8_f8 + y_f8_e9 - x_f8 <= 0
 wedge_e9_e8_f8: + y_e8_e9 + y_f8_e9 - x_e9 <= 0
 wedge_f8_e9_f9: + y_f8_e9 + y_f8_f9 - x_f8 <= 0
 wedge_e9_f8_f9: + y_f8_e9 + y_e9_f9 - x_e9 <= 0
 wedge_f9_f8_e9: + y_f8_f9 + y_e9_f9 - x_f9 <= 0
 wedge_f8_g8_f9: + y_f8_g8 + y_f8_f9 - x_f8 <= 0
 wedge_g8_f8_f9: + y_f8_g8 + y_g8_f9 - x_g8 <= 0
 wedge_f9_f8_g8: + y_f8_f9 + y_g8_f9 - x_f9 <= 0
 wedge_g8_f9_g9: + y_g8_f9 + y_g8_g9 - x_g8 <= 0
 wedge_f9_g8_g9: + y_g8_f9 + y_f9_g9 - x_f9 <= 0
 wedge_g9_g8_f9: + y_g8_g9 + y_f9_g9 - x_g9 <= 0
 corner_A: + w_up_1_1 + w_up_2_1 + w_up_3_1 + w_up_4_1 + w_up_1_2 + w_up_2_2
    + w_up_3_2 + w_up_1_3 + w_up_2_3 + w_up_1_4 >= 1
 corner_B: + w_down_7_5 + w_down_6_6 + w_down_7_6 + w_down_5_7 + w_down_6_7 + w_down_7_7
    + w_down_4_8 + w_down_5_8 + w_down_6_8 + w_down_7_8 >= 1
 size: + board_7x9 = 1
Bounds
 0 <= y_a1_b1 <= 1
 0 <= y_a1_a2 <= 1
 0 <= y_b1_c1 <= 1
 0 <= y_b1_a2 <= 1
 0 <= y_b1_b2 <= 1
 0 <= y_c1_d1 <= 1
 0 <= y_c1_b2 <= 1
 0 <= y_c1_c2 <= 1
 0 <= y_d1_e1 <= 1
 0 <= y_d1_c2 <= 1
 0 <= y_d1_d2 <= 1
 0 <= y_e1_f1 <= 1
 0 <= y_e1_d2 <= 1
 0 <= y_e1_e2 <= 1
 0 <= y_f1_g1 <= 1
 0 <= y_f1_e2 <= 1
 0 <= y_f1_f2 <= 1
 0 <= y_g1_f2 <= 1
 0 <= y_g1_g2 <= 1
 0 <= y_a2_b2 <= 1
 0 <= y_a2_a3 <= 1
 0 <= y_b2_c2 <= 1
 0 <= y_b2_a3 <= 1
 0 <= y_b2_b3 <= 1
 0 <= y_c2_d2 <= 1
 0 <= y_c2_b3 <= 1
 0 <= y_c2_c3 <= 1
 0 <= y_d2_e2 <= 1
 0 <= y_d2_c3 <= 1
 0 <= y_d2_d3 <= 1
 0 <= y_e2_f2 <= 1
 0 <= y_e2_d3 <= 1
 0 <= y_e2_e3 <= 1
 0 <= y_f2_g2 <= 1
 0 <= y_f2_e3 <= 1
 0 <= y_f2_f3 <= 1
 0 <= y_g2_f3 <= 1
 0 <= y_g2_g3 <= 1
 0 <= y_a3_b3 <= 1
 0 <= y_a3_a4 <= 1
 0 <= y_b3_c3 <= 1
 0 <= y_b3_a4 <= 1
 0 <= y_b3_b4 <= 1
 0 <= y_c3_d3 <= 1
 0 <= y_c3_b4 <= 1
 0 <= y_c3_c4 <= 1
 0 <= y_d3_e3 <= 1
 0 <= y_d3_c4 <= 1
 0 <= y_d3_d4 <= 1
 0 <= y_e3_f3 <= 1
 0 <= y_e3_d4 <= 1
 0 <= y_e3_e4 <= 1
 0 <= y_f3_g3 <= 1
 0 <= y_f3_e4 <= 1
 0 <= y_f3_f4 <= 1
 0 <= y_g3_f4 <= 1
 0 <= y_g3_g4 <= 1
 0 <= y_a4_b4 <= 1
 0 <= y_a4_a5 <= 1
 0 <= y_b4_c4 <= 1
 0 <= y_b4_a5 <= 1
 0 <= y_b4_b5 <= 1
 0 <= y_c4_d4 <= 1
 0 <= y_c4_b5 <= 1
 0 <= y_c4_c5 <= 1
 0 <= y_d4_e4 <= 1
 0 <= y_d4_c5 <= 1
 0 <= y_d4_d5 <= 1
 0 <= y_e4_f4 <= 1
 0 <= y_e4_d5 <= 1
 0 <= y_e4_e5 <= 1
 0 <= y_f4_g4 <= 1
 0 <= y_f4_e5 <= 1
 0 <= y_f4_f5 <= 1
 0 <= y_g4_f5 <= 1
 0 <= y_g4_g5 <= 1
 0 <= y_a5_b5 <= 1
 0 <= y_a5_a6 <= 1
 0 <= y_b5_c5 <= 1
 0 <= y_b5_a6 <= 1
 0 <= y_b5_b6 <= 1
 0 <= y_c5_d5 <= 1
 0 <= y_c5_b6 <= 1
 0 <= y_c5_c6 <= 1
 0 <= y_d5_e5 <= 1
 0 <= y_d5_c6 <= 1
 0 <= y_d5_d6 <= 1
 0 <= y_e5_f5 <= 1
 0 <= y_e5_d6 <= 1
 0 <= y_e5_e6 <= 1
 0 <= y_f5_g5 <= 1
 0 <= y_f5_e6 <= 1
 0 <= y_f5_f6 <= 1
 0 <= y_g5_f6 <= 1
 0 <= y_g5_g6 <= 1
 0 <= y_a6_b6 <= 1
 0 <= y_a6_a7 <= 1
 0 <= y_b6_c6 <= 1
 0 <= y_b6_a7 <= 1
 0 <= y_b6_b7 <= 1
 0 <= y_c6_d6 <= 1
 0 <= y_c6_b7 <= 1
 0 <= y_c6_c7 <= 1
 0 <= y_d6_e6 <= 1
 0 <= y_d6_c7 <= 1
 0 <= y_d6_d7 <= 1
 0 <= y_e6_f6 <= 1
 0 <= y_e6_d7 <= 1
 0 <= y_e6_e7 <= 1
 0 <= y_f6_g6 <= 1
 0 <= y_f6_e7 <= 1
 0 <= y_f6_f7 <= 1
 0 <= y_g6_f7 <= 1
 0 <= y_g6_g7 <= 1
 0 <= y_a7_b7 <= 1
 0 <= y_a7_a8 <= 1
 0 <= y_b7_c7 <= 1
 0 <= y_b7_a8 <= 1
 0 <= y_b7_b8 <= 1
 0 <= y_c7_d7 <= 1
 0 <= y_c7_b8 <= 1
 0 <= y_c7_c8 <= 1
 0 <= y_d7_e7 <= 1
 0 <= y_d7_c8 <= 1
 0 <= y_d7_d8 <= 1
 0 <= y_e7_f7 <= 1
 0 <= y_e7_d8 <= 1
 0 <= y_e7_e8 <= 1
 0 <= y_f7_g7 <= 1
 0 <= y_f7_e8 <= 1
 0 <= y_f7_f8 <= 1
 0 <= y_g7_f8 <= 1
 0 <= y_g7_g8 <= 1
 0 <= y_a8_b8 <= 1
 0 <= y_a8_a9 <= 1
 0 <= y_b8_c8 <= 1
 0 <= y_b8_a9 <= 1
 0 <= y_b8_b9 <= 1
 0 <= y_c8_d8 <= 1
 0 <= y_c8_b9 <= 1
 0 <= y_c8_c9 <= 1
 0 <= y_d8_e8 <= 1
 0 <= y_d8_c9 <= 1
 0 <= y_d8_d9 <= 1
 0 <= y_e8_f8 <= 1
 0 <= y_e8_d9 <= 1
 0 <= y_e8_e9 <= 1
 0 <= y_f8_g8 <= 1
 0 <= y_f8_e9 <= 1
 0 <= y_f8_f9 <= 1
 0 <= y_g8_f9 <= 1
 0 <= y_g8_g9 <= 1
 0 <= y_a9_b9 <= 1
 0 <= y_b9_c9 <= 1
 0 <= y_c9_d9 <= 1
 0 <= y_d9_e9 <= 1
 0 <= y_e9_f9 <= 1
 0 <= y_f9_g9 <= 1
 0 <= f_a1_b1 <= 63
 0 <= f_b1_a1 <= 63
 0 <= f_a1_a2 <= 63
 0 <= f_a2_a1 <= 63
 0 <= f_b1_c1 <= 63
 0 <= f_c1_b1 <= 63
 0 <= f_b1_a2 <= 63
 0 <= f_a2_b1 <= 63
 0 <= f_b1_b2 <= 63
 0 <= f_b2_b1 <= 63
 0 <= f_c1_d1 <= 63
 0 <= f_d1_c1 <= 63
 0 <= f_c1_b2 <= 63
 0 <= f_b2_c1 <= 63
 0 <= f_c1_c2 <= 63
 0 <= f_c2_c1 <= 63
 0 <= f_d1_e1 <= 63
 0 <= f_e1_d1 <= 63
 0 <= f_d1_c2 <= 63
 0 <= f_c2_d1 <= 63
 0 <= f_d1_d2 <= 63
 0 <= f_d2_d1 <= 63
 0 <= f_e1_f1 <= 63
 0 <= f_f1_e1 <= 63
 0 <= f_e1_d2 <= 63
 0 <= f_d2_e1 <= 63
 0 <= f_e1_e2 <= 63
 0 <= f_e2_e1 <= 63
 0 <= f_f1_g1 <= 63
 0 <= f_g1_f1 <= 63
 0 <= f_f1_e2 <= 63
 0 <= f_e2_f1 <= 63
 0 <= f_f1_f2 <= 63
 0 <= f_f2_f1 <= 63
 0 <= f_g1_f2 <= 63
 0 <= f_f2_g1 <= 63
 0 <= f_g1_g2 <= 63
 0 <= f_g2_g1 <= 63
 0 <= f_a2_b2 <= 63
 0 <= f_b2_a2 <= 63
 0 <= f_a2_a3 <= 63
 0 <= f_a3_a2 <= 63
 0 <= f_b2_c2 <= 63
 0 <= f_c2_b2 <= 63
 0 <= f_b2_a3 <= 63
 0 <= f_a3_b2 <= 63
 0 <= f_b2_b3 <= 63
 0 <= f_b3_b2 <= 63
 0 <= f_c2_d2 <= 63
 0 <= f_d2_c2 <= 63
 0 <= f_c2_b3 <= 63
 0 <= f_b3_c2 <= 63
 0 <= f_c2_c3 <= 63
 0 <= f_c3_c2 <= 63
 0 <= f_d2_e2 <= 63
 0 <= f_e2_d2 <= 63
 0 <= f_d2_c3 <= 63
 0 <= f_c3_d2 <= 63
 0 <= f_d2_d3 <= 63
 0 <= f_d3_d2 <= 63
 0 <= f_e2_f2 <= 63
 0 <= f_f2_e2 <= 63
 0 <= f_e2_d3 <= 63
 0 <= f_d3_e2 <= 63
 0 <= f_e2_e3 <= 63
 0 <= f_e3_e2 <= 63
 0 <= f_f2_g2 <= 63
 0 <= f_g2_f2 <= 63
 0 <= f_f2_e3 <= 63
 0 <= f_e3_f2 <= 63
 0 <= f_f2_f3 <= 63
 0 <= f_f3_f2 <= 63
 0 <= f_g2_f3 <= 63
 0 <= f_f3_g2 <= 63
 0 <= f_g2_g3 <= 63
 0 <= f_g3_g2 <= 63
 0 <= f_a3_b3 <= 63
 0 <= f_b3_a3 <= 63
 0 <= f_a3_a4 <= 63
 0 <= f_a4_a3 <= 63
 0 <= f_b3_c3 <= 63
 0 <= f_c3_b3 <= 63
 0 <= f_b3_a4 <= 63
 0 <= f_a4_b3 <= 63
 0 <= f_b3_b4 <= 63
 0 <= f_b4_b3 <= 63
 0 <= f_c3_d3 <= 63
 0 <= f_d3_c3 <= 63
 0 <= f_c3_b4 <= 63
 0 <= f_b4_c3 <= 63
 0 <= f_c3_c4 <= 63
 0 <= f_c4_c3 <= 63
 0 <= f_d3_e3 <= 63
 0 <= f_e3_d3 <= 63
 0 <= f_d3_c4 <= 63
 0 <= f_c4_d3 <= 63
 0 <= f_d3_d4 <= 63
 0 <= f_d4_d3 <= 63
 0 <= f_e3_f3 <= 63
 0 <= f_f3_e3 <= 63
 0 <= f_e3_d4 <= 63
 0 <= f_d4_e3 <= 63
 0 <= f_e3_e4 <= 63
 0 <= f_e4_e3 <= 63
 0 <= f_f3_g3 <= 63
 0 <= f_g3_f3 <= 63
 0 <= f_f3_e4 <= 63
 0 <= f_e4_f3 <= 63
 0 <= f_f3_f4 <= 63
 0 <= f_f4_f3 <= 63
 0 <= f_g3_f4 <= 63
 0 <= f_f4_g3 <= 63
 0 <= f_g3_g4 <= 63
 0 <= f_g4_g3 <= 63
 0 <= f_a4_b4 <= 63
 0 <= f_b4_a4 <= 63
 0 <= f_a4_a5 <= 63
 0 <= f_a5_a4 <= 63
 0 <= f_b4_c4 <= 63
 0 <= f_c4_b4 <= 63
 0 <= f_b4_a5 <= 63
 0 <= f_a5_b4 <= 63
 0 <= f_b4_b5 <= 63
 0 <= f_b5_b4 <= 63
 0 <= f_c4_d4 <= 63
 0 <= f_d4_c4 <= 63
 0 <= f_c4_b5 <= 63
 0 <= f_b5_c4 <= 63
 0 <= f_c4_c5 <= 63
 0 <= f_c5_c4 <= 63
 0 <= f_d4_e4 <= 63
 0 <= f_e4_d4 <= 63
 0 <= f_d4_c5 <= 63
 0 <= f_c5_d4 <= 63
 0 <= f_d4_d5 <= 63
 0 <= f_d5_d4 <= 63
 0 <= f_e4_f4 <= 63
 0 <= f_f4_e4 <= 63
 0 <= f_e4_d5 <= 63
 0 <= f_d5_e4 <= 63
 0 <= f_e4_e5 <= 63
 0 <= f_e5_e4 <= 63
 0 <= f_f4_g4 <= 63
 0 <= f_g4_f4 <= 63
 0 <= f_f4_e5 <= 63
 0 <= f_e5_f4 <= 63
 0 <= f_f4_f5 <= 63
 0 <= f_f5_f4 <= 63
 0 <= f_g4_f5 <= 63
 0 <= f_f5_g4 <= 63
 0 <= f_g4_g5 <= 63
 0 <= f_g5_g4 <= 63
 0 <= f_a5_b5 <= 63
 0 <= f_b5_a5 <= 63
 0 <= f_a5_a6 <= 63
 0 <= f_a6_a5 <= 63
 0 <= f_b5_c5 <= 63
 0 <= f_c5_b5 <= 63
 0 <= f_b5_a6 <= 63
 0 <= f_a6_b5 <= 63
 0 <= f_b5_b6 <= 63
 0 <= f_b6_b5 <= 63
 0 <= f_c5_d5 <= 63
 0 <= f_d5_c5 <= 63
 0 <= f_c5_b6 <= 63
 0 <= f_b6_c5 <= 63
 0 <= f_c5_c6 <= 63
 0 <= f_c6_c5 <= 63
 0 <= f_d5_e5 <= 63
 0 <= f_e5_d5 <= 63
 0 <= f_d5_c6 <= 63
 0 <= f_c6_d5 <= 63
 0 <= f_d5_d6 <= 63
 0 <= f_d6_d5 <= 63
 0 <= f_e5_f5 <= 63
 0 <= f_f5_e5 <= 63
 0 <= f_e5_d6 <= 63
 0 <= f_d6_e5 <= 63
 0 <= f_e5_e6 <= 63
 0 <= f_e6_e5 <= 63
 0 <= f_f5_g5 <= 63
 0 <= f_g5_f5 <= 63
 0 <= f_f5_e6 <= 63
 0 <= f_e6_f5 <= 63
 0 <= f_f5_f6 <= 63
 0 <= f_f6_f5 <= 63
 0 <= f_g5_f6 <= 63
 0 <= f_f6_g5 <= 63
 0 <= f_g5_g6 <= 63
 0 <= f_g6_g5 <= 63
 0 <= f_a6_b6 <= 63
 0 <= f_b6_a6 <= 63
 0 <= f_a6_a7 <= 63
 0 <= f_a7_a6 <= 63
 0 <= f_b6_c6 <= 63
 0 <= f_c6_b6 <= 63
 0 <= f_b6_a7 <= 63
 0 <= f_a7_b6 <= 63
 0 <= f_b6_b7 <= 63
 0 <= f_b7_b6 <= 63
 0 <= f_c6_d6 <= 63
 0 <= f_d6_c6 <= 63
 0 <= f_c6_b7 <= 63
 0 <= f_b7_c6 <= 63
 0 <= f_c6_c7 <= 63
 0 <= f_c7_c6 <= 63
 0 <= f_d6_e6 <= 63
 0 <= f_e6_d6 <= 63
 0 <= f_d6_c7 <= 63
 0 <= f_c7_d6 <= 63
 0 <= f_d6_d7 <= 63
 0 <= f_d7_d6 <= 63
 0 <= f_e6_f6 <= 63
 0 <= f_f6_e6 <= 63
 0 <= f_e6_d7 <= 63
 0 <= f_d7_e6 <= 63
 0 <= f_e6_e7 <= 63
 0 <= f_e7_e6 <= 63
 0 <= f_f6_g6 <= 63
 0 <= f_g6_f6 <= 63
 0 <= f_f6_e7 <= 63
 0 <= f_e7_f6 <= 63
 0 <= f_f6_f7 <= 63
 0 <= f_f7_f6 <= 63
 0 <= f_g6_f7 <= 63
 0 <= f_f7_g6 <= 63
 0 <= f_g6_g7 <= 63
 0 <= f_g7_g6 <= 63
 0 <= f_a7_b7 <= 63
 0 <= f_b7_a7 <= 63
 0 <= f_a7_a8 <= 63
 0 <= f_a8_a7 <= 63
 0 <= f_b7_c7 <= 63
 0 <= f_c7_b7 <= 63
 0 <= f_b7_a8 <= 63
 0 <= f_a8_b7 <= 63
 0 <= f_b7_b8 <= 63
 0 <= f_b8_b7 <= 63
 0 <= f_c7_d7 <= 63
 0 <= f_d7_c7 <= 63
 0 <= f_c7_b8 <= 63
 0 <= f_b8_c7 <= 63
 0 <= f_c7_c8 <= 63
 0 <= f_c8_c7 <= 63
 0 <= f_d7_e7 <= 63
 0 <= f_e7_d7 <= 63
 0 <= f_d7_c8 <= 63
 0 <= f_c8_d7 <= 63
 0 <= f_d7_d8 <= 63
 0 <= f_d8_d7 <= 63
 0 <= f_e7_f7 <= 63
 0 <= f_f7_e7 <= 63
 0 <= f_e7_d8 <= 63
 0 <= f_d8_e7 <= 63
 0 <= f_e7_e8 <= 63
 0 <= f_e8_e7 <= 63
 0 <= f_f7_g7 <= 63
 0 <= f_g7_f7 <= 63
 0 <= f_f7_e8 <= 63
 0 <= f_e8_f7 <= 63
 0 <= f_f7_f8 <= 63
 0 <= f_f8_f7 <= 63
 0 <= f_g7_f8 <= 63
 0 <= f_f8_g7 <= 63
 0 <= f_g7_g8 <= 63
 0 <= f_g8_g7 <= 63
 0 <= f_a8_b8 <= 63
 0 <= f_b8_a8 <= 63
 0 <= f_a8_a9 <= 63
 0 <= f_a9_a8 <= 63
 0 <= f_b8_c8 <= 63
 0 <= f_c8_b8 <= 63
 0 <= f_b8_a9 <= 63
 0 <= f_a9_b8 <= 63
 0 <= f_b8_b9 <= 63
 0 <= f_b9_b8 <= 63
 0 <= f_c8_d8 <= 63
 0 <= f_d8_c8 <= 63
 0 <= f_c8_b9 <= 63
 0 <= f_b9_c8 <= 63
 0 <= f_c8_c9 <= 63
 0 <= f_c9_c8 <= 63
 0 <= f_d8_e8 <= 63
 0 <= f_e8_d8 <= 63
 0 <= f_d8_c9 <= 63
 0 <= f_c9_d8 <= 63
 0 <= f_d8_d9 <= 63
 0 <= f_d9_d8 <= 63
 0 <= f_e8_f8 <= 63
 0 <= f_f8_e8 <= 63
 0 <= f_e8_d9 <= 63
 0 <= f_d9_e8 <= 63
 0 <= f_e8_e9 <= 63
 0 <= f_e9_e8 <= 63
 0 <= f_f8_g8 <= 63
 0 <= f_g8_f8 <= 63
 0 <= f_f8_e9 <= 63
 0 <= f_e9_f8 <= 63
 0 <= f_f8_f9 <= 63
 0 <= f_f9_f8 <= 63
 0 <= f_g8_f9 <= 63
 0 <= f_f9_g8 <= 63
 0 <= f_g8_g9 <= 63
 0 <= f_g9_g8 <= 63
 0 <= f_a9_b9 <= 63
 0 <= f_b9_a9 <= 63
 0 <= f_b9_c9 <= 63
 0 <= f_c9_b9 <= 63
 0 <= f_c9_d9 <= 63
 0 <= f_d9_c9 <= 63
 0 <= f_d9_e9 <= 63
 0 <= f_e9_d9 <= 63
 0 <= f_e9_f9 <= 63
 0 <= f_f9_e9 <= 63
 0 <= f_f9_g9 <= 63
 0 <= f_g9_f9 <= 63
 0 <= w_down_0_1 <= 1
 0 <= w_up_1_1 <= 1
 0 <= w_down_1_1 <= 1
 0 <= w_up_2_1 <= 1
 0 <= w_down_2_1 <= 1
 0 <= w_up_3_1 <= 1
 0 <= w_down_3_1 <= 1
 0 <= w_up_4_1 <= 1
 0 <= w_down_4_1 <= 1
 0 <= w_up_5_1 <= 1
 0 <= w_down_5_1 <= 1
 0 <= w_up_6_1 <= 1
 0 <= w_down_6_1 <= 1
 0 <= w_up_7_1 <= 1
 0 <= w_down_7_1 <= 1
 0 <= w_up_8_1 <= 1
 0 <= w_down_0_2 <= 1
 0 <= w_up_1_2 <= 1
 0 <= w_down_1_2 <= 1
 0 <= w_up_2_2 <= 1
 0 <= w_down_2_2 <= 1
 0 <= w_up_3_2 <= 1
 0 <= w_down_3_2 <= 1
 0 <= w_up_4_2 <= 1
 0 <= w_down_4_2 <= 1
 0 <= w_up_5_2 <= 1
 0 <= w_down_5_2 <= 1
 0 <= w_up_6_2 <= 1
 0 <= w_down_6_2 <= 1
 0 <= w_up_7_2 <= 1
 0 <= w_down_7_2 <= 1
 0 <= w_up_8_2 <= 1
 0 <= w_down_0_3 <= 1
 0 <= w_up_1_3 <= 1
 0 <= w_down_1_3 <= 1
 0 <= w_up_2_3 <= 1
 0 <= w_down_2_3 <= 1
 0 <= w_up_3_3 <= 1
 0 <= w_down_3_3 <= 1
 0 <= w_up_4_3 <= 1
 0 <= w_down_4_3 <= 1
 0 <= w_up_5_3 <= 1
 0 <= w_down_5_3 <= 1
 0 <= w_up_6_3 <= 1
 0 <= w_down_6_3 <= 1
 0 <= w_up_7_3 <= 1
 0 <= w_down_7_3 <= 1
 0 <= w_up_8_3 <= 1
 0 <= w_down_0_4 <= 1
 0 <= w_up_1_4 <= 1
 0 <= w_down_1_4 <= 1
 0 <= w_up_2_4 <= 1
 0 <= w_down_2_4 <= 1
 0 <= w_up_3_4 <= 1
 0 <= w_down_3_4 <= 1
 0 <= w_up_4_4 <= 1
 0 <= w_down_4_4 <= 1
 0 <= w_up_5_4 <= 1
 0 <= w_down_5_4 <= 1
 0 <= w_up_6_4 <= 1
 0 <= w_down_6_4 <= 1
 0 <= w_up_7_4 <= 1
 0 <= w_down_7_4 <= 1
 0 <= w_up_8_4 <= 1
 0 <= w_down_0_5 <= 1
 0 <= w_up_1_5 <= 1
 0 <= w_down_1_5 <= 1
 0 <= w_up_2_5 <= 1
 0 <= w_down_2_5 <= 1
 0 <= w_up_3_5 <= 1
 0 <= w_down_3_5 <= 1
 0 <= w_up_4_5 <= 1
 0 <= w_down_4_5 <= 1
 0 <= w_up_5_5 <= 1
 0 <= w_down_5_5 <= 1
 0 <= w_up_6_5 <= 1
 0 <= w_down_6_5 <= 1
 0 <= w_up_7_5 <= 1
 0 <= w_down_7_5 <= 1
 0 <= w_up_8_5 <= 1
 0 <= w_down_0_6 <= 1
 0 <= w_up_1_6 <= 1
 0 <= w_down_1_6 <= 1
 0 <= w_up_2_6 <= 1
 0 <= w_down_2_6 <= 1
 0 <= w_up_3_6 <= 1
 0 <= w_down_3_6 <= 1
 0 <= w_up_4_6 <= 1
 0 <= w_down_4_6 <= 1
 0 <= w_up_5_6 <= 1
 0 <= w_down_5_6 <= 1
 0 <= w_up_6_6 <= 1
 0 <= w_down_6_6 <= 1
 0 <= w_up_7_6 <= 1
 0 <= w_down_7_6 <= 1
 0 <= w_up_8_6 <= 1
 0 <= w_down_0_7 <= 1
 0 <= w_up_1_7 <= 1
 0 <= w_down_1_7 <= 1
 0 <= w_up_2_7 <= 1
 0 <= w_down_2_7 <= 1
 0 <= w_up_3_7 <= 1
 0 <= w_down_3_7 <= 1
 0 <= w_up_4_7 <= 1
 0 <= w_down_4_7 <= 1
 0 <= w_up_5_7 <= 1
 0 <= w_down_5_7 <= 1
 0 <= w_up_6_7 <= 1
 0 <= w_down_6_7 <= 1
 0 <= w_up_7_7 <= 1
 0 <= w_down_7_7 <= 1
 0 <= w_up_8_7 <= 1
 0 <= w_down_0_8 <= 1
 0 <= w_up_1_8 <= 1
 0 <= w_down_1_8 <= 1
 0 <= w_up_2_8 <= 1
 0 <= w_down_2_8 <= 1
 0 <= w_up_3_8 <= 1
 0 <= w_down_3_8 <= 1
 0 <= w_up_4_8 <= 1
 0 <= w_down_4_8 <= 1
 0 <= w_up_5_8 <= 1
 0 <= w_down_5_8 <= 1
 0 <= w_up_6_8 <= 1
 0 <= w_down_6_8 <= 1
 0 <= w_up_7_8 <= 1
 0 <= w_down_7_8 <= 1
 0 <= w_up_8_8 <= 1
Binaries
 x_a1
 x_b1
 x_c1
 x_d1
 x_e1
 x_f1
 x_g1
 x_a2
 x_b2
 x_c2
 x_d2
 x_e2
 x_f2
 x_g2
 x_a3
 x_b3
 x_c3
 x_d3
 x_e3
 x_f3
 x_g3
 x_a4
 x_b4
 x_c4
 x_d4
 x_e4
 x_f4
 x_g4
 x_a5
 x_b5
 x_c5
 x_d5
 x_e5
 x_f5
 x_g5
 x_a6
 x_b6
 x_c6
 x_d6
 x_e6
 x_f6
 x_g6
 x_a7
 x_b7
 x_c7
 x_d7
 x_e7
 x_f7
 x_g7
 x_a8
 x_b8
 x_c8
 x_d8
 x_e8
 x_f8
 x_g8
 x_a9
 x_b9
 x_c9
 x_d9
 x_e9
 x_f9
 x_g9
End
