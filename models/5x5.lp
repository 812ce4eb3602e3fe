\ hexcert: the longest winning path in Hex on 5x5, as a flow model with the wasted-triangle cuts.
\ The objective is the number of stones: its maximum is the length.
\ x_c4: column c, row 4 holds a stone. y: two stones touch. f: flow from the top edge.
\ w: a triangle is wasted. board_5x5 is always 1, and names the board.
\ To see a solution: hexcert inspect SOLUTION_FILE
Maximize
 stones: + x_a1 + x_b1 + x_c1 + x_d1 + x_e1 + x_a2
    + x_b2 + x_c2 + x_d2 + x_e2 + x_a3 + x_b3
    + x_c3 + x_d3 + x_e3 + x_a4 + x_b4 + x_c4
    + x_d4 + x_e4 + x_a5 + x_b5 + x_c5 + x_d5
    + x_e5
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
 needs_e1_d2: + y_e1_d2 - x_e1 <= 0
 needs_d2_e1: + y_e1_d2 - x_d2 <= 0
 both_e1_d2: + x_e1 + x_d2 - y_e1_d2 <= 1
 needs_e1_e2: + y_e1_e2 - x_e1 <= 0
 needs_e2_e1: + y_e1_e2 - x_e2 <= 0
 both_e1_e2: + x_e1 + x_e2 - y_e1_e2 <= 1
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
 needs_e2_d3: + y_e2_d3 - x_e2 <= 0
 needs_d3_e2: + y_e2_d3 - x_d3 <= 0
 both_e2_d3: + x_e2 + x_d3 - y_e2_d3 <= 1
 needs_e2_e3: + y_e2_e3 - x_e2 <= 0
 needs_e3_e2: + y_e2_e3 - x_e3 <= 0
 both_e2_e3: + x_e2 + x_e3 - y_e2_e3 <= 1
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
 needs_e3_d4: + y_e3_d4 - x_e3 <= 0
 needs_d4_e3: + y_e3_d4 - x_d4 <= 0
 both_e3_d4: + x_e3 + x_d4 - y_e3_d4 <= 1
 needs_e3_e4: + y_e3_e4 - x_e3 <= 0
 needs_e4_e3: + y_e3_e4 - x_e4 <= 0
 both_e3_e4: + x_e3 + x_e4 - y_e3_e4 <= 1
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
 needs_e4_d5: + y_e4_d5 - x_e4 <= 0
 needs_d5_e4: + y_e4_d5 - x_d5 <= 0
 both_e4_d5: + x_e4 + x_d5 - y_e4_d5 <= 1
 needs_e4_e5: + y_e4_e5 - x_e4 <= 0
 needs_e5_e4: + y_e4_e5 - x_e5 <= 0
 both_e4_e5: + x_e4 + x_e5 - y_e4_e5 <= 1
 needs_a5_b5: + y_a5_b5 - x_a5 <= 0
 needs_b5_a5: + y_a5_b5 - x_b5 <= 0
 both_a5_b5: + x_a5 + x_b5 - y_a5_b5 <= 1
 needs_b5_c5: + y_b5_c5 - x_b5 <= 0
 needs_c5_b5: + y_b5_c5 - x_c5 <= 0
 both_b5_c5: + x_b5 + x_c5 - y_b5_c5 <= 1
 needs_c5_d5: + y_c5_d5 - x_c5 <= 0
 needs_d5_c5: + y_c5_d5 - x_d5 <= 0
 both_c5_d5: + x_c5 + x_d5 - y_c5_d5 <= 1
 needs_d5_e5: + y_d5_e5 - x_d5 <= 0
 needs_e5_d5: + y_d5_e5 - x_e5 <= 0
 both_d5_e5: + x_d5 + x_e5 - y_d5_e5 <= 1
 degree_a1: + y_a1_b1 + y_a1_a2 - x_a1 = 0
 degree_b1: + y_a1_b1 + y_b1_c1 + y_b1_a2 + y_b1_b2 - x_b1 = 0
 degree_c1: + y_b1_c1 + y_c1_d1 + y_c1_b2 + y_c1_c2 - x_c1 = 0
 degree_d1: + y_c1_d1 + y_d1_e1 + y_d1_c2 + y_d1_d2 - x_d1 = 0
 degree_e1: + y_d1_e1 + y_e1_d2 + y_e1_e2 - x_e1 = 0
 degree_a2: + y_a1_a2 + y_b1_a2 + y_a2_b2 + y_a2_a3 - 2 x_a2 = 0
 degree_b2: + y_b1_b2 + y_c1_b2 + y_a2_b2 + y_b2_c2 + y_b2_a3 + y_b2_b3
    - 2 x_b2 = 0
 degree_c2: + y_c1_c2 + y_d1_c2 + y_b2_c2 + y_c2_d2 + y_c2_b3 + y_c2_c3
    - 2 x_c2 = 0
 degree_d2: + y_d1_d2 + y_e1_d2 + y_c2_d2 + y_d2_e2 + y_d2_c3 + y_d2_d3
    - 2 x_d2 = 0
 degree_e2: + y_e1_e2 + y_d2_e2 + y_e2_d3 + y_e2_e3 - 2 x_e2 = 0
 degree_a3: + y_a2_a3 + y_b2_a3 + y_a3_b3 + y_a3_a4 - 2 x_a3 = 0
 degree_b3: + y_b2_b3 + y_c2_b3 + y_a3_b3 + y_b3_c3 + y_b3_a4 + y_b3_b4
    - 2 x_b3 = 0
 degree_c3: + y_c2_c3 + y_d2_c3 + y_b3_c3 + y_c3_d3 + y_c3_b4 + y_c3_c4
    - 2 x_c3 = 0
 degree_d3: + y_d2_d3 + y_e2_d3 + y_c3_d3 + y_d3_e3 + y_d3_c4 + y_d3_d4
    - 2 x_d3 = 0
 degree_e3: + y_e2_e3 + y_d3_e3 + y_e3_d4 + y_e3_e4 - 2 x_e3 = 0
 degree_a4: + y_a3_a4 + y_b3_a4 + y_a4_b4 + y_a4_a5 - 2 x_a4 = 0
 degree_b4: + y_b3_b4 + y_c3_b4 + y_a4_b4 + y_b4_c4 + y_b4_a5 + y_b4_b5
    - 2 x_b4 = 0
 degree_c4: + y_c3_c4 + y_d3_c4 + y_b4_c4 + y_c4_d4 + y_c4_b5 + y_c4_c5
    - 2 x_c4 = 0
 degree_d4: + y_d3_d4 + y_e3_d4 + y_c4_d4 + y_d4_e4 + y_d4_c5 + y_d4_d5
    - 2 x_d4 = 0
 degree_e4: + y_e3_e4 + y_d4_e4 + y_e4_d5 + y_e4_e5 - 2 x_e4 = 0
 degree_a5: + y_a4_a5 + y_b4_a5 + y_a5_b5 - x_a5 = 0
 degree_b5: + y_b4_b5 + y_c4_b5 + y_a5_b5 + y_b5_c5 - x_b5 = 0
 degree_c5: + y_c4_c5 + y_d4_c5 + y_b5_c5 + y_c5_d5 - x_c5 = 0
 degree_d5: + y_d4_d5 + y_e4_d5 + y_c5_d5 + y_d5_e5 - x_d5 = 0
 degree_e5: + y_e4_e5 + y_d5_e5 - x_e5 = 0
 top: + x_a1 + x_b1 + x_c1 + x_d1 + x_e1 = 1
 bottom: + x_a5 + x_b5 + x_c5 + x_d5 + x_e5 = 1
 capacity_a1_b1: + f_a1_b1 + f_b1_a1 - 25 y_a1_b1 <= 0
 capacity_a1_a2: + f_a1_a2 + f_a2_a1 - 25 y_a1_a2 <= 0
 capacity_b1_c1: + f_b1_c1 + f_c1_b1 - 25 y_b1_c1 <= 0
 capacity_b1_a2: + f_b1_a2 + f_a2_b1 - 25 y_b1_a2 <= 0
 capacity_b1_b2: + f_b1_b2 + f_b2_b1 - 25 y_b1_b2 <= 0
 capacity_c1_d1: + f_c1_d1 + f_d1_c1 - 25 y_c1_d1 <= 0
 capacity_c1_b2: + f_c1_b2 + f_b2_c1 - 25 y_c1_b2 <= 0
 capacity_c1_c2: + f_c1_c2 + f_c2_c1 - 25 y_c1_c2 <= 0
 capacity_d1_e1: + f_d1_e1 + f_e1_d1 - 25 y_d1_e1 <= 0
 capacity_d1_c2: + f_d1_c2 + f_c2_d1 - 25 y_d1_c2 <= 0
 capacity_d1_d2: + f_d1_d2 + f_d2_d1 - 25 y_d1_d2 <= 0
 capacity_e1_d2: + f_e1_d2 + f_d2_e1 - 25 y_e1_d2 <= 0
 capacity_e1_e2: + f_e1_e2 + f_e2_e1 - 25 y_e1_e2 <= 0
 capacity_a2_b2: + f_a2_b2 + f_b2_a2 - 25 y_a2_b2 <= 0
 capacity_a2_a3: + f_a2_a3 + f_a3_a2 - 25 y_a2_a3 <= 0
 flow_a2: + f_a1_a2 - f_a2_a1 + f_b1_a2 - f_a2_b1 + f_b2_a2 - f_a2_b2
    + f_a3_a2 - f_a2_a3 - x_a2 = 0
 capacity_b2_c2: + f_b2_c2 + f_c2_b2 - 25 y_b2_c2 <= 0
 capacity_b2_a3: + f_b2_a3 + f_a3_b2 - 25 y_b2_a3 <= 0
 capacity_b2_b3: + f_b2_b3 + f_b3_b2 - 25 y_b2_b3 <= 0
 flow_b2: + f_b1_b2 - f_b2_b1 + f_c1_b2 - f_b2_c1 + f_a2_b2 - f_b2_a2
    + f_c2_b2 - f_b2_c2 + f_a3_b2 - f_b2_a3 + f_b3_b2 - f_b2_b3
    - x_b2 = 0
 capacity_c2_d2: + f_c2_d2 + f_d2_c2 - 25 y_c2_d2 <= 0
 capacity_c2_b3: + f_c2_b3 + f_b3_c2 - 25 y_c2_b3 <= 0
 capacity_c2_c3: + f_c2_c3 + f_c3_c2 - 25 y_c2_c3 <= 0
 flow_c2: + f_c1_c2 - f_c2_c1 + f_d1_c2 - f_c2_d1 + f_b2_c2 - f_c2_b2
    + f_d2_c2 - f_c2_d2 + f_b3_c2 - f_c2_b3 + f_c3_c2 - f_c2_c3
    - x_c2 = 0
 capacity_d2_e2: + f_d2_e2 + f_e2_d2 - 25 y_d2_e2 <= 0
 capacity_d2_c3: + f_d2_c3 + f_c3_d2 - 25 y_d2_c3 <= 0
 capacity_d2_d3: + f_d2_d3 + f_d3_d2 - 25 y_d2_d3 <= 0
 flow_d2: + f_d1_d2 - f_d2_d1 + f_e1_d2 - f_d2_e1 + f_c2_d2 - f_d2_c2
    + f_e2_d2 - f_d2_e2 + f_c3_d2 - f_d2_c3 + f_d3_d2 - f_d2_d3
    - x_d2 = 0
 capacity_e2_d3: + f_e2_d3 + f_d3_e2 - 25 y_e2_d3 <= 0
 capacity_e2_e3: + f_e2_e3 + f_e3_e2 - 25 y_e2_e3 <= 0
 flow_e2: + f_e1_e2 - f_e2_e1 + f_d2_e2 - f_e2_d2 + f_d3_e2 - f_e2_d3
    + f_e3_e2 - f_e2_e3 - x_e2 = 0
 capacity_a3_b3: + f_a3_b3 + f_b3_a3 - 25 y_a3_b3 <= 0
 capacity_a3_a4: + f_a3_a4 + f_a4_a3 - 25 y_a3_a4 <= 0
 flow_a3: + f_a2_a3 - f_a3_a2 + f_b2_a3 - f_a3_b2 + f_b3_a3 - f_a3_b3
    + f_a4_a3 - f_a3_a4 - x_a3 = 0
 capacity_b3_c3: + f_b3_c3 + f_c3_b3 - 25 y_b3_c3 <= 0
 capacity_b3_a4: + f_b3_a4 + f_a4_b3 - 25 y_b3_a4 <= 0
 capacity_b3_b4: + f_b3_b4 + f_b4_b3 - 25 y_b3_b4 <= 0
 flow_b3: + f_b2_b3 - f_b3_b2 + f_c2_b3 - f_b3_c2 + f_a3_b3 - f_b3_a3
    + f_c3_b3 - f_b3_c3 + f_a4_b3 - f_b3_a4 + f_b4_b3 - f_b3_b4
    - x_b3 = 0
 capacity_c3_d3: + f_c3_d3 + f_d3_c3 - 25 y_c3_d3 <= 0
 capacity_c3_b4: + f_c3_b4 + f_b4_c3 - 25 y_c3_b4 <= 0
 capacity_c3_c4: + f_c3_c4 + f_c4_c3 - 25 y_c3_c4 <= 0
 flow_c3: + f_c2_c3 - f_c3_c2 + f_d2_c3 - f_c3_d2 + f_b3_c3 - f_c3_b3
    + f_d3_c3 - f_c3_d3 + f_b4_c3 - f_c3_b4 + f_c4_c3 - f_c3_c4
    - x_c3 = 0
 capacity_d3_e3: + f_d3_e3 + f_e3_d3 - 25 y_d3_e3 <= 0
 capacity_d3_c4: + f_d3_c4 + f_c4_d3 - 25 y_d3_c4 <= 0
 capacity_d3_d4: + f_d3_d4 + f_d4_d3 - 25 y_d3_d4 <= 0
 flow_d3: + f_d2_d3 - f_d3_d2 + f_e2_d3 - f_d3_e2 + f_c3_d3 - f_d3_c3
    + f_e3_d3 - f_d3_e3 + f_c4_d3 - f_d3_c4 + f_d4_d3 - f_d3_d4
    - x_d3 = 0
 capacity_e3_d4: + f_e3_d4 + f_d4_e3 - 25 y_e3_d4 <= 0
 capacity_e3_e4: + f_e3_e4 + f_e4_e3 - 25 y_e3_e4 <= 0
 flow_e3: + f_e2_e3 - f_e3_e2 + f_d3_e3 - f_e3_d3 + f_d4_e3 - f_e3_d4
    + f_e4_e3 - f_e3_e4 - x_e3 = 0
 capacity_a4_b4: + f_a4_b4 + f_b4_a4 - 25 y_a4_b4 <= 0
 capacity_a4_a5: + f_a4_a5 + f_a5_a4 - 25 y_a4_a5 <= 0
 flow_a4: + f_a3_a4 - f_a4_a3 + f_b3_a4 - f_a4_b3 + f_b4_a4 - f_a4_b4
    + f_a5_a4 - f_a4_a5 - x_a4 = 0
 capacity_b4_c4: + f_b4_c4 + f_c4_b4 - 25 y_b4_c4 <= 0
 capacity_b4_a5: + f_b4_a5 + f_a5_b4 - 25 y_b4_a5 <= 0
 capacity_b4_b5: + f_b4_b5 + f_b5_b4 - 25 y_b4_b5 <= 0
 flow_b4: + f_b3_b4 - f_b4_b3 + f_c3_b4 - f_b4_c3 + f_a4_b4 - f_b4_a4
    + f_c4_b4 - f_b4_c4 + f_a5_b4 - f_b4_a5 + f_b5_b4 - f_b4_b5
    - x_b4 = 0
 capacity_c4_d4: + f_c4_d4 + f_d4_c4 - 25 y_c4_d4 <= 0
 capacity_c4_b5: + f_c4_b5 + f_b5_c4 - 25 y_c4_b5 <= 0
 capacity_c4_c5: + f_c4_c5 + f_c5_c4 - 25 y_c4_c5 <= 0
 flow_c4: + f_c3_c4 - f_c4_c3 + f_d3_c4 - f_c4_d3 + f_b4_c4 - f_c4_b4
    + f_d4_c4 - f_c4_d4 + f_b5_c4 - f_c4_b5 + f_c5_c4 - f_c4_c5
    - x_c4 = 0
 capacity_d4_e4: + f_d4_e4 + f_e4_d4 - 25 y_d4_e4 <= 0
 capacity_d4_c5: + f_d4_c5 + f_c5_d4 - 25 y_d4_c5 <= 0
 capacity_d4_d5: + f_d4_d5 + f_d5_d4 - 25 y_d4_d5 <= 0
 flow_d4: + f_d3_d4 - f_d4_d3 + f_e3_d4 - f_d4_e3 + f_c4_d4 - f_d4_c4
    + f_e4_d4 - f_d4_e4 + f_c5_d4 - f_d4_c5 + f_d5_d4 - f_d4_d5
    - x_d4 = 0
 capacity_e4_d5: + f_e4_d5 + f_d5_e4 - 25 y_e4_d5 <= 0
 capacity_e4_e5: + f_e4_e5 + f_e5_e4 - 25 y_e4_e5 <= 0
 flow_e4: + f_e3_e4 - f_e4_e3 + f_d4_e4 - f_e4_d4 + f_d5_e4 - f_e4_d5
    + f_e5_e4 - f_e4_e5 - x_e4 = 0
 capacity_a5_b5: + f_a5_b5 + f_b5_a5 - 25 y_a5_b5 <= 0
 flow_a5: + f_a4_a5 - f_a5_a4 + f_b4_a5 - f_a5_b4 + f_b5_a5 - f_a5_b5
    - x_a5 = 0
 capacity_b5_c5: + f_b5_c5 + f_c5_b5 - 25 y_b5_c5 <= 0
 flow_b5: + f_b4_b5 - f_b5_b4 + f_c4_b5 - f_b5_c4 + f_a5_b5 - f_b5_a5
    + f_c5_b5 - f_b5_c5 - x_b5 = 0
 capacity_c5_d5: + f_c5_d5 + f_d5_c5 - 25 y_c5_d5 <= 0
 flow_c5: + f_c4_c5 - f_c5_c4 + f_d4_c5 - f_c5_d4 + f_b5_c5 - f_c5_b5
    + f_d5_c5 - f_c5_d5 - x_c5 = 0
 capacity_d5_e5: + f_d5_e5 + f_e5_d5 - 25 y_d5_e5 <= 0
 flow_d5: + f_d4_d5 - f_d5_d4 + f_e4_d5 - f_d5_e4 + f_c5_d5 - f_d5_c5
    + f_e5_d5 - f_d5_e5 - x_d5 = 0
 flow_e5: + f_e4_e5 - f_e5_e4 + f_d5_e5 - f_e5_d5 - x_e5 = 0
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
 waste_down_5_1: + w_down_5_1 + x_e1 + x_e2 - y_e1_e2 = 1
 waste_up_6_1: + w_up_6_1 + x_e2 = 1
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
 waste_down_5_2: + w_down_5_2 + x_e2 + x_e3 - y_e2_e3 = 1
 waste_up_6_2: + w_up_6_2 + x_e3 = 1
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
 waste_down_5_3: + w_down_5_3 + x_e3 + x_e4 - y_e3_e4 = 1
 waste_up_6_3: + w_up_6_3 + x_e4 = 1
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
 waste_down_5_4: + w_down_5_4 + x_e4 + x_e5 - y_e4_e5 = 1
 waste_up_6_4: + w_up_6_4 + x_e5 = 1
 identity: + 4 x_a1 + 4 x_b1 + 4 x_c1 + 4 x_d1 + 4 x_e1 + 4 x_a2
    + 4 x_b2 + 4 x_c2 + 4 x_d2 + 4 x_e2 + 4 x_a3 + 4 x_b3
    + 4 x_c3 + 4 x_d3 + 4 x_e3 + 4 x_a4 + 4 x_b4 + 4 x_c4
    + 4 x_d4 + 4 x_e4 + 4 x_a5 + 4 x_b5 + 4 x_c5 + 4 x_d5
    + 4 x_e5 + w_down_0_1 + w_up_1_1 + w_down_1_1 + w_up_2_1 + w_down_2_1
    + w_up_3_1 + w_down_3_1 + w_up_4_1 + w_down_4_1 + w_up_5_1 + w_down_5_1
    + w_up_6_1 + w_down_0_2 + w_up_1_2 + w_down_1_2 + w_up_2_2 + w_down_2_2
    + w_up_3_2 + w_down_3_2 + w_up_4_2 + w_down_4_2 + w_up_5_2 + w_down_5_2
    + w_up_6_2 + w_down_0_3 + w_up_1_3 + w_down_1_3 + w_up_2_3 + w_down_2_3
    + w_up_3_3 + w_down_3_3 + w_up_4_3 + w_down_4_3 + w_up_5_3 + w_down_5_3
    + w_up_6_3 + w_down_0_4 + w_up_1_4 + w_down_1_4 + w_up_2_4 + w_down_2_4
    + w_up_3_4 + w_down_3_4 + w_up_4_4 + w_down_4_4 + w_up_5_4 + w_down_5_4
    + w_up_6_4 = 52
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
 size: + board_5x5 = 1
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
 0 <= y_e1_d2 <= 1
 0 <= y_e1_e2 <= 1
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
 0 <= y_e2_d3 <= 1
 0 <= y_e2_e3 <= 1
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
 0 <= y_e3_d4 <= 1
 0 <= y_e3_e4 <= 1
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
 0 <= y_e4_d5 <= 1
 0 <= y_e4_e5 <= 1
 0 <= y_a5_b5 <= 1
 0 <= y_b5_c5 <= 1
 0 <= y_c5_d5 <= 1
 0 <= y_d5_e5 <= 1
 0 <= f_a1_b1 <= 25
 0 <= f_b1_a1 <= 25
 0 <= f_a1_a2 <= 25
 0 <= f_a2_a1 <= 25
 0 <= f_b1_c1 <= 25
 0 <= f_c1_b1 <= 25
 0 <= f_b1_a2 <= 25
 0 <= f_a2_b1 <= 25
 0 <= f_b1_b2 <= 25
 0 <= f_b2_b1 <= 25
 0 <= f_c1_d1 <= 25
 0 <= f_d1_c1 <= 25
 0 <= f_c1_b2 <= 25
 0 <= f_b2_c1 <= 25
 0 <= f_c1_c2 <= 25
 0 <= f_c2_c1 <= 25
 0 <= f_d1_e1 <= 25
 0 <= f_e1_d1 <= 25
 0 <= f_d1_c2 <= 25
 0 <= f_c2_d1 <= 25
 0 <= f_d1_d2 <= 25
 0 <= f_d2_d1 <= 25
 0 <= f_e1_d2 <= 25
 0 <= f_d2_e1 <= 25
 0 <= f_e1_e2 <= 25
 0 <= f_e2_e1 <= 25
 0 <= f_a2_b2 <= 25
 0 <= f_b2_a2 <= 25
 0 <= f_a2_a3 <= 25
 0 <= f_a3_a2 <= 25
 0 <= f_b2_c2 <= 25
 0 <= f_c2_b2 <= 25
 0 <= f_b2_a3 <= 25
 0 <= f_a3_b2 <= 25
 0 <= f_b2_b3 <= 25
 0 <= f_b3_b2 <= 25
 0 <= f_c2_d2 <= 25
 0 <= f_d2_c2 <= 25
 0 <= f_c2_b3 <= 25
 0 <= f_b3_c2 <= 25
 0 <= f_c2_c3 <= 25
 0 <= f_c3_c2 <= 25
 0 <= f_d2_e2 <= 25
 0 <= f_e2_d2 <= 25
 0 <= f_d2_c3 <= 25
 0 <= f_c3_d2 <= 25
 0 <= f_d2_d3 <= 25
 0 <= f_d3_d2 <= 25
 0 <= f_e2_d3 <= 25
 0 <= f_d3_e2 <= 25
 0 <= f_e2_e3 <= 25
 0 <= f_e3_e2 <= 25
 0 <= f_a3_b3 <= 25
 0 <= f_b3_a3 <= 25
 0 <= f_a3_a4 <= 25
 0 <= f_a4_a3 <= 25
 0 <= f_b3_c3 <= 25
 0 <= f_c3_b3 <= 25
 0 <= f_b3_a4 <= 25
 0 <= f_a4_b3 <= 25
 0 <= f_b3_b4 <= 25
 0 <= f_b4_b3 <= 25
 0 <= f_c3_d3 <= 25
 0 <= f_d3_c3 <= 25
 0 <= f_c3_b4 <= 25
 0 <= f_b4_c3 <= 25
 0 <= f_c3_c4 <= 25
 0 <= f_c4_c3 <= 25
 0 <= f_d3_e3 <= 25
 0 <= f_e3_d3 <= 25
 0 <= f_d3_c4 <= 25
 0 <= f_c4_d3 <= 25
 0 <= f_d3_d4 <= 25
 0 <= f_d4_d3 <= 25
 0 <= f_e3_d4 <= 25
 0 <= f_d4_e3 <= 25
 0 <= f_e3_e4 <= 25
 0 <= f_e4_e3 <= 25
 0 <= f_a4_b4 <= 25
 0 <= f_b4_a4 <= 25
 0 <= f_a4_a5 <= 25
 0 <= f_a5_a4 <= 25
 0 <= f_b4_c4 <= 25
 0 <= f_c4_b4 <= 25
 0 <= f_b4_a5 <= 25
 0 <= f_a5_b4 <= 25
 0 <= f_b4_b5 <= 25
 0 <= f_b5_b4 <= 25
 0 <= f_c4_d4 <= 25
 0 <= f_d4_c4 <= 25
 0 <= f_c4_b5 <= 25
 0 <= f_b5_c4 <= 25
 0 <= f_c4_c5 <= 25
 0 <= f_c5_c4 <= 25
 0 <= f_d4_e4 <= 25
 0 <= f_e4_d4 <= 25
 0 <= f_d4_c5 <= 25
 0 <= f_c5_d4 <= 25
 0 <= f_d4_d5 <= 25
 0 <= f_d5_d4 <= 25
 0 <= f_e4_d5 <= 25
 0 <= f_d5_e4 <= 25
 0 <= f_e4_e5 <= 25
 0 <= f_e5_e4 <= 25
 0 <= f_a5_b5 <= 25
 0 <= f_b5_a5 <= 25
 0 <= f_b5_c5 <= 25
 0 <= f_c5_b5 <= 25
 0 <= f_c5_d5 <= 25
 0 <= f_d5_c5 <= 25
 0 <= f_d5_e5 <= 25
 0 <= f_e5_d5 <= 25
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
Binaries
 x_a1
 x_b1
 x_c1
 x_d1
 x_e1
 x_a2
 x_b2
 x_c2
 x_d2
 x_e2
 x_a3
 x_b3
 x_c3
 x_d3
 x_e3
 x_a4
 x_b4
 x_c4
 x_d4
 x_e4
 x_a5
 x_b5
 x_c5
 x_d5
 x_e5
End
