* hexcert: the longest winning path in Hex on 9x9, as a flow model with the wasted-triangle cuts.
* Free MPS. The objective is MINUS the number of stones: negate its minimum.
* x_c4: column c, row 4 holds a stone. y: two stones touch. f: flow from the top edge.
* w: a triangle is wasted. board_9x9 is always 1, and names the board.
* To see a solution: hexcert inspect SOLUTION_FILE
NAME hex_9x9 FREE
ROWS
 N minus_stones
 L needs_a1_b1
 L needs_b1_a1
 L both_a1_b1
 L needs_a1_a2
 L needs_a2_a1
 L both_a1_a2
 L needs_b1_c1
 L needs_c1_b1
 L both_b1_c1
 L needs_b1_a2
 L needs_a2_b1
 L both_b1_a2
 L needs_b1_b2
 L needs_b2_b1
 L both_b1_b2
 L needs_c1_d1
 L needs_d1_c1
 L both_c1_d1
 L needs_c1_b2
 L needs_b2_c1
 L both_c1_b2
 L needs_c1_c2
 L needs_c2_c1
 L both_c1_c2
 L needs_d1_e1
 L needs_e1_d1
 L both_d1_e1
 L needs_d1_c2
 L needs_c2_d1
 L both_d1_c2
 L needs_d1_d2
 L needs_d2_d1
 L both_d1_d2
 L needs_e1_f1
 L needs_f1_e1
 L both_e1_f1
 L needs_e1_d2
 L needs_d2_e1
 L both_e1_d2
 L needs_e1_e2
 L needs_e2_e1
 L both_e1_e2
 L needs_f1_g1
 L needs_g1_f1
 L both_f1_g1
 L needs_f1_e2
 L needs_e2_f1
 L both_f1_e2
 L needs_f1_f2
 L needs_f2_f1
 L both_f1_f2
 L needs_g1_h1
 L needs_h1_g1
 L both_g1_h1
 L needs_g1_f2
 L needs_f2_g1
 L both_g1_f2
 L needs_g1_g2
 L needs_g2_g1
 L both_g1_g2
 L needs_h1_i1
 L needs_i1_h1
 L both_h1_i1
 L needs_h1_g2
 L needs_g2_h1
 L both_h1_g2
 L needs_h1_h2
 L needs_h2_h1
 L both_h1_h2
 L needs_i1_h2
 L needs_h2_i1
 L both_i1_h2
 L needs_i1_i2
 L needs_i2_i1
 L both_i1_i2
 L needs_a2_b2
 L needs_b2_a2
 L both_a2_b2
 L needs_a2_a3
 L needs_a3_a2
 L both_a2_a3
 L needs_b2_c2
 L needs_c2_b2
 L both_b2_c2
 L needs_b2_a3
 L needs_a3_b2
 L both_b2_a3
 L needs_b2_b3
 L needs_b3_b2
 L both_b2_b3
 L needs_c2_d2
 L needs_d2_c2
 L both_c2_d2
 L needs_c2_b3
 L needs_b3_c2
 L both_c2_b3
 L needs_c2_c3
 L needs_c3_c2
 L both_c2_c3
 L needs_d2_e2
 L needs_e2_d2
 L both_d2_e2
 L needs_d2_c3
 L needs_c3_d2
 L both_d2_c3
 L needs_d2_d3
 L needs_d3_d2
 L both_d2_d3
 L needs_e2_f2
 L needs_f2_e2
 L both_e2_f2
 L needs_e2_d3
 L needs_d3_e2
 L both_e2_d3
 L needs_e2_e3
 L needs_e3_e2
 L both_e2_e3
 L needs_f2_g2
 L needs_g2_f2
 L both_f2_g2
 L needs_f2_e3
 L needs_e3_f2
 L both_f2_e3
 L needs_f2_f3
 L needs_f3_f2
 L both_f2_f3
 L needs_g2_h2
 L needs_h2_g2
 L both_g2_h2
 L needs_g2_f3
 L needs_f3_g2
 L both_g2_f3
 L needs_g2_g3
 L needs_g3_g2
 L both_g2_g3
 L needs_h2_i2
 L needs_i2_h2
 L both_h2_i2
 L needs_h2_g3
 L needs_g3_h2
 L both_h2_g3
 L needs_h2_h3
 L needs_h3_h2
 L both_h2_h3
 L needs_i2_h3
 L needs_h3_i2
 L both_i2_h3
 L needs_i2_i3
 L needs_i3_i2
 L both_i2_i3
 L needs_a3_b3
 L needs_b3_a3
 L both_a3_b3
 L needs_a3_a4
 L needs_a4_a3
 L both_a3_a4
 L needs_b3_c3
 L needs_c3_b3
 L both_b3_c3
 L needs_b3_a4
 L needs_a4_b3
 L both_b3_a4
 L needs_b3_b4
 L needs_b4_b3
 L both_b3_b4
 L needs_c3_d3
 L needs_d3_c3
 L both_c3_d3
 L needs_c3_b4
 L needs_b4_c3
 L both_c3_b4
 L needs_c3_c4
 L needs_c4_c3
 L both_c3_c4
 L needs_d3_e3
 L needs_e3_d3
 L both_d3_e3
 L needs_d3_c4
 L needs_c4_d3
 L both_d3_c4
 L needs_d3_d4
 L needs_d4_d3
 L both_d3_d4
 L needs_e3_f3
 L needs_f3_e3
 L both_e3_f3
 L needs_e3_d4
 L needs_d4_e3
 L both_e3_d4
 L needs_e3_e4
 L needs_e4_e3
 L both_e3_e4
 L needs_f3_g3
 L needs_g3_f3
 L both_f3_g3
 L needs_f3_e4
 L needs_e4_f3
 L both_f3_e4
 L needs_f3_f4
 L needs_f4_f3
 L both_f3_f4
 L needs_g3_h3
 L needs_h3_g3
 L both_g3_h3
 L needs_g3_f4
 L needs_f4_g3
 L both_g3_f4
 L needs_g3_g4
 L needs_g4_g3
 L both_g3_g4
 L needs_h3_i3
 L needs_i3_h3
 L both_h3_i3
 L needs_h3_g4
 L needs_g4_h3
 L both_h3_g4
 L needs_h3_h4
 L needs_h4_h3
 L both_h3_h4
 L needs_i3_h4
 L needs_h4_i3
 L both_i3_h4
 L needs_i3_i4
 L needs_i4_i3
 L both_i3_i4
 L needs_a4_b4
 L needs_b4_a4
 L both_a4_b4
 L needs_a4_a5
 L needs_a5_a4
 L both_a4_a5
 L needs_b4_c4
 L needs_c4_b4
 L both_b4_c4
 L needs_b4_a5
 L needs_a5_b4
 L both_b4_a5
 L needs_b4_b5
 L needs_b5_b4
 L both_b4_b5
 L needs_c4_d4
 L needs_d4_c4
 L both_c4_d4
 L needs_c4_b5
 L needs_b5_c4
 L both_c4_b5
 L needs_c4_c5
 L needs_c5_c4
 L both_c4_c5
 L needs_d4_e4
 L needs_e4_d4
 L both_d4_e4
 L needs_d4_c5
 L needs_c5_d4
 L both_d4_c5
 L needs_d4_d5
 L needs_d5_d4
 L both_d4_d5
 L needs_e4_f4
 L needs_f4_e4
 L both_e4_f4
 L needs_e4_d5
 L needs_d5_e4
 L both_e4_d5
 L needs_e4_e5
 L needs_e5_e4
 L both_e4_e5
 L needs_f4_g4
 L needs_g4_f4
 L both_f4_g4
 L needs_f4_e5
 L needs_e5_f4
 L both_f4_e5
 L needs_f4_f5
 L needs_f5_f4
 L both_f4_f5
 L needs_g4_h4
 L needs_h4_g4
 L both_g4_h4
 L needs_g4_f5
 L needs_f5_g4
 L both_g4_f5
 L needs_g4_g5
 L needs_g5_g4
 L both_g4_g5
 L needs_h4_i4
 L needs_i4_h4
 L both_h4_i4
 L needs_h4_g5
 L needs_g5_h4
 L both_h4_g5
 L needs_h4_h5
 L needs_h5_h4
 L both_h4_h5
 L needs_i4_h5
 L needs_h5_i4
 L both_i4_h5
 L needs_i4_i5
 L needs_i5_i4
 L both_i4_i5
 L needs_a5_b5
 L needs_b5_a5
 L both_a5_b5
 L needs_a5_a6
 L needs_a6_a5
 L both_a5_a6
 L needs_b5_c5
 L needs_c5_b5
 L both_b5_c5
 L needs_b5_a6
 L needs_a6_b5
 L both_b5_a6
 L needs_b5_b6
 L needs_b6_b5
 L both_b5_b6
 L needs_c5_d5
 L needs_d5_c5
 L both_c5_d5
 L needs_c5_b6
 L needs_b6_c5
 L both_c5_b6
 L needs_c5_c6
 L needs_c6_c5
 L both_c5_c6
 L needs_d5_e5
 L needs_e5_d5
 L both_d5_e5
 L needs_d5_c6
 L needs_c6_d5
 L both_d5_c6
 L needs_d5_d6
 L needs_d6_d5
 L both_d5_d6
 L needs_e5_f5
 L needs_f5_e5
 L both_e5_f5
 L needs_e5_d6
 L needs_d6_e5
 L both_e5_d6
 L needs_e5_e6
 L needs_e6_e5
 L both_e5_e6
 L needs_f5_g5
 L needs_g5_f5
 L both_f5_g5
 L needs_f5_e6
 L needs_e6_f5
 L both_f5_e6
 L needs_f5_f6
 L needs_f6_f5
 L both_f5_f6
 L needs_g5_h5
 L needs_h5_g5
 L both_g5_h5
 L needs_g5_f6
 L needs_f6_g5
 L both_g5_f6
 L needs_g5_g6
 L needs_g6_g5
 L both_g5_g6
 L needs_h5_i5
 L needs_i5_h5
 L both_h5_i5
 L needs_h5_g6
 L needs_g6_h5
 L both_h5_g6
 L needs_h5_h6
 L needs_h6_h5
 L both_h5_h6
 L needs_i5_h6
 L needs_h6_i5
 L both_i5_h6
 L needs_i5_i6
 L needs_i6_i5
 L both_i5_i6
 L needs_a6_b6
 L needs_b6_a6
 L both_a6_b6
 L needs_a6_a7
 L needs_a7_a6
 L both_a6_a7
 L needs_b6_c6
 L needs_c6_b6
 L both_b6_c6
 L needs_b6_a7
 L needs_a7_b6
 L both_b6_a7
 L needs_b6_b7
 L needs_b7_b6
 L both_b6_b7
 L needs_c6_d6
 L needs_d6_c6
 L both_c6_d6
 L needs_c6_b7
 L needs_b7_c6
 L both_c6_b7
 L needs_c6_c7
 L needs_c7_c6
 L both_c6_c7
 L needs_d6_e6
 L needs_e6_d6
 L both_d6_e6
 L needs_d6_c7
 L needs_c7_d6
 L both_d6_c7
 L needs_d6_d7
 L needs_d7_d6
 L both_d6_d7
 L needs_e6_f6
 L needs_f6_e6
 L both_e6_f6
 L needs_e6_d7
 L needs_d7_e6
 L both_e6_d7
 L needs_e6_e7
 L needs_e7_e6
 L both_e6_e7
 L needs_f6_g6
 L needs_g6_f6
 L both_f6_g6
 L needs_f6_e7
 L needs_e7_f6
 L both_f6_e7
 L needs_f6_f7
 L needs_f7_f6
 L both_f6_f7
 L needs_g6_h6
 L needs_h6_g6
 L both_g6_h6
 L needs_g6_f7
 L needs_f7_g6
 L both_g6_f7
 L needs_g6_g7
 L needs_g7_g6
 L both_g6_g7
 L needs_h6_i6
 L needs_i6_h6
 L both_h6_i6
 L needs_h6_g7
 L needs_g7_h6
 L both_h6_g7
 L needs_h6_h7
 L needs_h7_h6
 L both_h6_h7
 L needs_i6_h7
 L needs_h7_i6
 L both_i6_h7
 L needs_i6_i7
 L needs_i7_i6
 L both_i6_i7
 L needs_a7_b7
 L needs_b7_a7
 L both_a7_b7
 L needs_a7_a8
 L needs_a8_a7
 L both_a7_a8
 L needs_b7_c7
 L needs_c7_b7
 L both_b7_c7
 L needs_b7_a8
 L needs_a8_b7
 L both_b7_a8
 L needs_b7_b8
 L needs_b8_b7
 L both_b7_b8
 L needs_c7_d7
 L needs_d7_c7
 L both_c7_d7
 L needs_c7_b8
 L needs_b8_c7
 L both_c7_b8
 L needs_c7_c8
 L needs_c8_c7
 L both_c7_c8
 L needs_d7_e7
 L needs_e7_d7
 L both_d7_e7
 L needs_d7_c8
 L needs_c8_d7
 L both_d7_c8
 L needs_d7_d8
 L needs_d8_d7
 L both_d7_d8
 L needs_e7_f7
 L needs_f7_e7
 L both_e7_f7
 L needs_e7_d8
 L needs_d8_e7
 L both_e7_d8
 L needs_e7_e8
 L needs_e8_e7
 L both_e7_e8
 L needs_f7_g7
 L needs_g7_f7
 L both_f7_g7
 L needs_f7_e8
 L needs_e8_f7
 L both_f7_e8
 L needs_f7_f8
 L needs_f8_f7
 L both_f7_f8
 L needs_g7_h7
 L needs_h7_g7
 L both_g7_h7
 L needs_g7_f8
 L needs_f8_g7
 L both_g7_f8
 L needs_g7_g8
 L needs_g8_g7
 L both_g7_g8
 L needs_h7_i7
 L needs_i7_h7
 L both_h7_i7
 L needs_h7_g8
 L needs_g8_h7
 L both_h7_g8
 L needs_h7_h8
 L needs_h8_h7
 L both_h7_h8
 L needs_i7_h8
 L needs_h8_i7
 L both_i7_h8
 L needs_i7_i8
 L needs_i8_i7
 L both_i7_i8
 L needs_a8_b8
 L needs_b8_a8
 L both_a8_b8
 L needs_a8_a9
 L needs_a9_a8
 L both_a8_a9
 L needs_b8_c8
 L needs_c8_b8
 L both_b8_c8
 L needs_b8_a9
 L needs_a9_b8
 L both_b8_a9
 L needs_b8_b9
 L needs_b9_b8
 L both_b8_b9
 L needs_c8_d8
 L needs_d8_c8
 L both_c8_d8
 L needs_c8_b9
 L needs_b9_c8
 L both_c8_b9
 L needs_c8_c9
 L needs_c9_c8
 L both_c8_c9
 L needs_d8_e8
 L needs_e8_d8
 L both_d8_e8
 L needs_d8_c9
 L needs_c9_d8
 L both_d8_c9
 L needs_d8_d9
 L needs_d9_d8
 L both_d8_d9
 L needs_e8_f8
 L needs_f8_e8
 L both_e8_f8
 L needs_e8_d9
 L needs_d9_e8
 L both_e8_d9
 L needs_e8_e9
 L needs_e9_e8
 L both_e8_e9
 L needs_f8_g8
 L needs_g8_f8
 L both_f8_g8
 L needs_f8_e9
 L needs_e9_f8
 L both_f8_e9
 L needs_f8_f9
 L needs_f9_f8
 L both_f8_f9
 L needs_g8_h8
 L needs_h8_g8
 L both_g8_h8
 L needs_g8_f9
 L needs_f9_g8
 L both_g8_f9
 L needs_g8_g9
 L needs_g9_g8
 L both_g8_g9
 L needs_h8_i8
 L needs_i8_h8
 L both_h8_i8
 L needs_h8_g9
 L needs_g9_h8
 L both_h8_g9
 L needs_h8_h9
 L needs_h9_h8
 L both_h8_h9
 L needs_i8_h9
 L needs_h9_i8
 L both_i8_h9
 L needs_i8_i9
 L needs_i9_i8
 L both_i8_i9
 L needs_a9_b9
 L needs_b9_a9
 L both_a9_b9
 L needs_b9_c9
 L needs_c9_b9
 L both_b9_c9
 L needs_c9_d9
 L needs_d9_c9
 L both_c9_d9
 L needs_d9_e9
 L needs_e9_d9
 L both_d9_e9
 L needs_e9_f9
 L needs_f9_e9
 L both_e9_f9
 L needs_f9_g9
 L needs_g9_f9
 L both_f9_g9
 L needs_g9_h9
 L needs_h9_g9
 L both_g9_h9
 L needs_h9_i9
 L needs_i9_h9
 L both_h9_i9
 E degree_a1
 E degree_b1
 E degree_c1
 E degree_d1
 E degree_e1
 E degree_f1
 E degree_g1
 E degree_h1
 E degree_i1
 E degree_a2
 E degree_b2
 E degree_c2
 E degree_d2
 E degree_e2
 E degree_f2
 E degree_g2
 E degree_h2
 E degree_i2
 E degree_a3
 E degree_b3
 E degree_c3
 E degree_d3
 E degree_e3
 E degree_f3
 E degree_g3
 E degree_h3
 E degree_i3
 E degree_a4
 E degree_b4
 E degree_c4
 E degree_d4
 E degree_e4
 E degree_f4
 E degree_g4
 E degree_h4
 E degree_i4
 E degree_a5
 E degree_b5
 E degree_c5
 E degree_d5
 E degree_e5
 E degree_f5
 E degree_g5
 E degree_h5
 E degree_i5
 E degree_a6
 E degree_b6
 E degree_c6
 E degree_d6
 E degree_e6
 E degree_f6
 E degree_g6
 E degree_h6
 E degree_i6
 E degree_a7
 E degree_b7
 E degree_c7
 E degree_d7
 E degree_e7
 E degree_f7
 E degree_g7
 E degree_h7
 E degree_i7
 E degree_a8
 E degree_b8
 E degree_c8
 E degree_d8
 E degree_e8
 E degree_f8
 E degree_g8
 E degree_h8
 E degree_i8
 E degree_a9
 E degree_b9
 E degree_c9
 E degree_d9
 E degree_e9
 E degree_f9
 E degree_g9
 E degree_h9
 E degree_i9
 E top
 E bottom
 L capacity_a1_b1
 L capacity_a1_a2
 L capacity_b1_c1
 L capacity_b1_a2
 L capacity_b1_b2
 L capacity_c1_d1
 L capacity_c1_b2
 L capacity_c1_c2
 L capacity_d1_e1
 L capacity_d1_c2
 L capacity_d1_d2
 L capacity_e1_f1
 L capacity_e1_d2
 L capacity_e1_e2
 L capacity_f1_g1
 L capacity_f1_e2
 L capacity_f1_f2
 L capacity_g1_h1
 L capacity_g1_f2
 L capacity_g1_g2
 L capacity_h1_i1
 L capacity_h1_g2
 L capacity_h1_h2
 L capacity_i1_h2
 L capacity_i1_i2
 L capacity_a2_b2
 L capacity_a2_a3
 E flow_a2
 L capacity_b2_c2
 L capacity_b2_a3
 L capacity_b2_b3
 E flow_b2
 L capacity_c2_d2
 L capacity_c2_b3
 L capacity_c2_c3
 E flow_c2
 L capacity_d2_e2
 L capacity_d2_c3
 L capacity_d2_d3
 E flow_d2
 L capacity_e2_f2
 L capacity_e2_d3
 L capacity_e2_e3
 E flow_e2
 L capacity_f2_g2
 L capacity_f2_e3
 L capacity_f2_f3
 E flow_f2
 L capacity_g2_h2
 L capacity_g2_f3
 L capacity_g2_g3
 E flow_g2
 L capacity_h2_i2
 L capacity_h2_g3
 L capacity_h2_h3
 E flow_h2
 L capacity_i2_h3
 L capacity_i2_i3
 E flow_i2
 L capacity_a3_b3
 L capacity_a3_a4
 E flow_a3
 L capacity_b3_c3
 L capacity_b3_a4
 L capacity_b3_b4
 E flow_b3
 L capacity_c3_d3
 L capacity_c3_b4
 L capacity_c3_c4
 E flow_c3
 L capacity_d3_e3
 L capacity_d3_c4
 L capacity_d3_d4
 E flow_d3
 L capacity_e3_f3
 L capacity_e3_d4
 L capacity_e3_e4
 E flow_e3
 L capacity_f3_g3
 L capacity_f3_e4
 L capacity_f3_f4
 E flow_f3
 L capacity_g3_h3
 L capacity_g3_f4
 L capacity_g3_g4
 E flow_g3
 L capacity_h3_i3
 L capacity_h3_g4
 L capacity_h3_h4
 E flow_h3
 L capacity_i3_h4
 L capacity_i3_i4
 E flow_i3
 L capacity_a4_b4
 L capacity_a4_a5
 E flow_a4
 L capacity_b4_c4
 L capacity_b4_a5
 L capacity_b4_b5
 E flow_b4
 L capacity_c4_d4
 L capacity_c4_b5
 L capacity_c4_c5
 E flow_c4
 L capacity_d4_e4
 L capacity_d4_c5
 L capacity_d4_d5
 E flow_d4
 L capacity_e4_f4
 L capacity_e4_d5
 L capacity_e4_e5
 E flow_e4
 L capacity_f4_g4
 L capacity_f4_e5
 L capacity_f4_f5
 E flow_f4
 L capacity_g4_h4
 L capacity_g4_f5
 L capacity_g4_g5
 E flow_g4
 L capacity_h4_i4
 L capacity_h4_g5
 L capacity_h4_h5
 E flow_h4
 L capacity_i4_h5
 L capacity_i4_i5
 E flow_i4
 L capacity_a5_b5
 L capacity_a5_a6
 E flow_a5
 L capacity_b5_c5
 L capacity_b5_a6
 L capacity_b5_b6
 E flow_b5
 L capacity_c5_d5
 L capacity_c5_b6
 L capacity_c5_c6
 E flow_c5
 L capacity_d5_e5
 L capacity_d5_c6
 L capacity_d5_d6
 E flow_d5
 L capacity_e5_f5
 L capacity_e5_d6
 L capacity_e5_e6
 E flow_e5
 L capacity_f5_g5
 L capacity_f5_e6
 L capacity_f5_f6
 E flow_f5
 L capacity_g5_h5
 L capacity_g5_f6
 L capacity_g5_g6
 E flow_g5
 L capacity_h5_i5
 L capacity_h5_g6
 L capacity_h5_h6
 E flow_h5
 L capacity_i5_h6
 L capacity_i5_i6
 E flow_i5
 L capacity_a6_b6
 L capacity_a6_a7
 E flow_a6
 L capacity_b6_c6
 L capacity_b6_a7
 L capacity_b6_b7
 E flow_b6
 L capacity_c6_d6
 L capacity_c6_b7
 L capacity_c6_c7
 E flow_c6
 L capacity_d6_e6
 L capacity_d6_c7
 L capacity_d6_d7
 E flow_d6
 L capacity_e6_f6
 L capacity_e6_d7
 L capacity_e6_e7
 E flow_e6
 L capacity_f6_g6
 L capacity_f6_e7
 L capacity_f6_f7
 E flow_f6
 L capacity_g6_h6
 L capacity_g6_f7
 L capacity_g6_g7
 E flow_g6
 L capacity_h6_i6
 L capacity_h6_g7
 L capacity_h6_h7
 E flow_h6
 L capacity_i6_h7
 L capacity_i6_i7
 E flow_i6
 L capacity_a7_b7
 L capacity_a7_a8
 E flow_a7
 L capacity_b7_c7
 L capacity_b7_a8
 L capacity_b7_b8
 E flow_b7
 L capacity_c7_d7
 L capacity_c7_b8
 L capacity_c7_c8
 E flow_c7
 L capacity_d7_e7
 L capacity_d7_c8
 L capacity_d7_d8
 E flow_d7
 L capacity_e7_f7
 L capacity_e7_d8
 L capacity_e7_e8
 E flow_e7
 L capacity_f7_g7
 L capacity_f7_e8
 L capacity_f7_f8
 E flow_f7
 L capacity_g7_h7
 L capacity_g7_f8
 L capacity_g7_g8
 E flow_g7
 L capacity_h7_i7
 L capacity_h7_g8
 L capacity_h7_h8
 E flow_h7
 L capacity_i7_h8
 L capacity_i7_i8
 E flow_i7
 L capacity_a8_b8
 L capacity_a8_a9
 E flow_a8
 L capacity_b8_c8
 L capacity_b8_a9
 L capacity_b8_b9
 E flow_b8
 L capacity_c8_d8
 L capacity_c8_b9
 L capacity_c8_c9
 E flow_c8
 L capacity_d8_e8
 L capacity_d8_c9
 L capacity_d8_d9
 E flow_d8
 L capacity_e8_f8
 L capacity_e8_d9
 L capacity_e8_e9
 E flow_e8
 L capacity_f8_g8
 L capacity_f8_e9
 L capacity_f8_f9
 E flow_f8
 L capacity_g8_h8
 L capacity_g8_f9
 L capacity_g8_g9
 E flow_g8
 L capacity_h8_i8
 L capacity_h8_g9
 L capacity_h8_h9
 E flow_h8
 L capacity_i8_h9
 L capacity_i8_i9
 E flow_i8
 L capacity_a9_b9
 E flow_a9
 L capacity_b9_c9
 E flow_b9
 L capacity_c9_d9
 E flow_c9
 L capacity_d9_e9
 E flow_d9
 L capacity_e9_f9
 E flow_e9
 L capacity_f9_g9
 E flow_f9
 L capacity_g9_h9
 E flow_g9
 L capacity_h9_i9
 E flow_h9
 E flow_i9
 E waste_down_0_1
 E waste_up_1_1
 E waste_down_1_1
 E waste_up_2_1
 E waste_down_2_1
 E waste_up_3_1
 E waste_down_3_1
 E waste_up_4_1
 E waste_down_4_1
 E waste_up_5_1
 E waste_down_5_1
 E waste_up_6_1
 E waste_down_6_1
 E waste_up_7_1
 E waste_down_7_1
 E waste_up_8_1
 E waste_down_8_1
 E waste_up_9_1
 E waste_down_9_1
 E waste_up_10_1
 E waste_down_0_2
 E waste_up_1_2
 E waste_down_1_2
 E waste_up_2_2
 E waste_down_2_2
 E waste_up_3_2
 E waste_down_3_2
 E waste_up_4_2
 E waste_down_4_2
 E waste_up_5_2
 E waste_down_5_2
 E waste_up_6_2
 E waste_down_6_2
 E waste_up_7_2
 E waste_down_7_2
 E waste_up_8_2
 E waste_down_8_2
 E waste_up_9_2
 E waste_down_9_2
 E waste_up_10_2
 E waste_down_0_3
 E waste_up_1_3
 E waste_down_1_3
 E waste_up_2_3
 E waste_down_2_3
 E waste_up_3_3
 E waste_down_3_3
 E waste_up_4_3
 E waste_down_4_3
 E waste_up_5_3
 E waste_down_5_3
 E waste_up_6_3
 E waste_down_6_3
 E waste_up_7_3
 E waste_down_7_3
 E waste_up_8_3
 E waste_down_8_3
 E waste_up_9_3
 E waste_down_9_3
 E waste_up_10_3
 E waste_down_0_4
 E waste_up_1_4
 E waste_down_1_4
 E waste_up_2_4
 E waste_down_2_4
 E waste_up_3_4
 E waste_down_3_4
 E waste_up_4_4
 E waste_down_4_4
 E waste_up_5_4
 E waste_down_5_4
 E waste_up_6_4
 E waste_down_6_4
 E waste_up_7_4
 E waste_down_7_4
 E waste_up_8_4
 E waste_down_8_4
 E waste_up_9_4
 E waste_down_9_4
 E waste_up_10_4
 E waste_down_0_5
 E waste_up_1_5
 E waste_down_1_5
 E waste_up_2_5
 E waste_down_2_5
 E waste_up_3_5
 E waste_down_3_5
 E waste_up_4_5
 E waste_down_4_5
 E waste_up_5_5
 E waste_down_5_5
 E waste_up_6_5
 E waste_down_6_5
 E waste_up_7_5
 E waste_down_7_5
 E waste_up_8_5
 E waste_down_8_5
 E waste_up_9_5
 E waste_down_9_5
 E waste_up_10_5
 E waste_down_0_6
 E waste_up_1_6
 E waste_down_1_6
 E waste_up_2_6
 E waste_down_2_6
 E waste_up_3_6
 E waste_down_3_6
 E waste_up_4_6
 E waste_down_4_6
 E waste_up_5_6
 E waste_down_5_6
 E waste_up_6_6
 E waste_down_6_6
 E waste_up_7_6
 E waste_down_7_6
 E waste_up_8_6
 E waste_down_8_6
 E waste_up_9_6
 E waste_down_9_6
 E waste_up_10_6
 E waste_down_0_7
 E waste_up_1_7
 E waste_down_1_7
 E waste_up_2_7
 E waste_down_2_7
 E waste_up_3_7
 E waste_down_3_7
 E waste_up_4_7
 E waste_down_4_7
 E waste_up_5_7
 E waste_down_5_7
 E waste_up_6_7
 E waste_down_6_7
 E waste_up_7_7
 E waste_down_7_7
 E waste_up_8_7
 E waste_down_8_7
 E waste_up_9_7
 E waste_down_9_7
 E waste_up_10_7
 E waste_down_0_8
 E waste_up_1_8
 E waste_down_1_8
 E waste_up_2_8
 E waste_down_2_8
 E waste_up_3_8
 E waste_down_3_8
 E waste_up_4_8
 E waste_down_4_8
 E waste_up_5_8
 E waste_down_5_8
 E waste_up_6_8
 E waste_down_6_8
 E waste_up_7_8
 E waste_down_7_8
 E waste_up_8_8
 E waste_down_8_8
 E waste_up_9_8
 E waste_down_9_8
 E waste_up_10_8
 E identity
 L wedge_a1_b1_a2
 L wedge_b1_a1_a2
 L wedge_a2_a1_b1
 L wedge_b1_a2_b2
 L wedge_a2_b1_b2
 L wedge_b2_b1_a2
 L wedge_b1_c1_b2
 L wedge_c1_b1_b2
 L wedge_b2_b1_c1
 L wedge_c1_b2_c2
 L wedge_b2_c1_c2
 L wedge_c2_c1_b2
 L wedge_c1_d1_c2
 L wedge_d1_c1_c2
 L wedge_c2_c1_d1
 L wedge_d1_c2_d2
 L wedge_c2_d1_d2
 L wedge_d2_d1_c2
 L wedge_d1_e1_d2
 L wedge_e1_d1_d2
 L wedge_d2_d1_e1
 L wedge_e1_d2_e2
 L wedge_d2_e1_e2
 L wedge_e2_e1_d2
 L wedge_e1_f1_e2
 L wedge_f1_e1_e2
 L wedge_e2_e1_f1
 L wedge_f1_e2_f2
 L wedge_e2_f1_f2
 L wedge_f2_f1_e2
 L wedge_f1_g1_f2
 L wedge_g1_f1_f2
 L wedge_f2_f1_g1
 L wedge_g1_f2_g2
 L wedge_f2_g1_g2
 L wedge_g2_g1_f2
 L wedge_g1_h1_g2
 L wedge_h1_g1_g2
 L wedge_g2_g1_h1
 L wedge_h1_g2_h2
 L wedge_g2_h1_h2
 L wedge_h2_h1_g2
 L wedge_h1_i1_h2
 L wedge_i1_h1_h2
 L wedge_h2_h1_i1
 L wedge_i1_h2_i2
 L wedge_h2_i1_i2
 L wedge_i2_i1_h2
 L wedge_a2_b2_a3
 L wedge_b2_a2_a3
 L wedge_a3_a2_b2
 L wedge_b2_a3_b3
 L wedge_a3_b2_b3
 L wedge_b3_b2_a3
 L wedge_b2_c2_b3
 L wedge_c2_b2_b3
 L wedge_b3_b2_c2
 L wedge_c2_b3_c3
 L wedge_b3_c2_c3
 L wedge_c3_c2_b3
 L wedge_c2_d2_c3
 L wedge_d2_c2_c3
 L wedge_c3_c2_d2
 L wedge_d2_c3_d3
 L wedge_c3_d2_d3
 L wedge_d3_d2_c3
 L wedge_d2_e2_d3
 L wedge_e2_d2_d3
 L wedge_d3_d2_e2
 L wedge_e2_d3_e3
 L wedge_d3_e2_e3
 L wedge_e3_e2_d3
 L wedge_e2_f2_e3
 L wedge_f2_e2_e3
 L wedge_e3_e2_f2
 L wedge_f2_e3_f3
 L wedge_e3_f2_f3
 L wedge_f3_f2_e3
 L wedge_f2_g2_f3
 L wedge_g2_f2_f3
 L wedge_f3_f2_g2
 L wedge_g2_f3_g3
 L wedge_f3_g2_g3
 L wedge_g3_g2_f3
 L wedge_g2_h2_g3
 L wedge_h2_g2_g3
 L wedge_g3_g2_h2
 L wedge_h2_g3_h3
 L wedge_g3_h2_h3
 L wedge_h3_h2_g3
 L wedge_h2_i2_h3
 L wedge_i2_h2_h3
 L wedge_h3_h2_i2
 L wedge_i2_h3_i3
 L wedge_h3_i2_i3
 L wedge_i3_i2_h3
 L wedge_a3_b3_a4
 L wedge_b3_a3_a4
 L wedge_a4_a3_b3
 L wedge_b3_a4_b4
 L wedge_a4_b3_b4
 L wedge_b4_b3_a4
 L wedge_b3_c3_b4
 L wedge_c3_b3_b4
 L wedge_b4_b3_c3
 L wedge_c3_b4_c4
 L wedge_b4_c3_c4
 L wedge_c4_c3_b4
 L wedge_c3_d3_c4
 L wedge_d3_c3_c4
 L wedge_c4_c3_d3
 L wedge_d3_c4_d4
 L wedge_c4_d3_d4
 L wedge_d4_d3_c4
 L wedge_d3_e3_d4
 L wedge_e3_d3_d4
 L wedge_d4_d3_e3
 L wedge_e3_d4_e4
 L wedge_d4_e3_e4
 L wedge_e4_e3_d4
 L wedge_e3_f3_e4
 L wedge_f3_e3_e4
 L wedge_e4_e3_f3
 L wedge_f3_e4_f4
 L wedge_e4_f3_f4
 L wedge_f4_f3_e4
 L wedge_f3_g3_f4
 L wedge_g3_f3_f4
 L wedge_f4_f3_g3
 L wedge_g3_f4_g4
 L wedge_f4_g3_g4
 L wedge_g4_g3_f4
 L wedge_g3_h3_g4
 L wedge_h3_g3_g4
 L wedge_g4_g3_h3
 L wedge_h3_g4_h4
 L wedge_g4_h3_h4
 L wedge_h4_h3_g4
 L wedge_h3_i3_h4
 L wedge_i3_h3_h4
 L wedge_h4_h3_i3
 L wedge_i3_h4_i4
 L wedge_h4_i3_i4
 L wedge_i4_i3_h4
 L wedge_a4_b4_a5
 L wedge_b4_a4_a5
 L wedge_a5_a4_b4
 L wedge_b4_a5_b5
 L wedge_a5_b4_b5
 L wedge_b5_b4_a5
 L wedge_b4_c4_b5
 L wedge_c4_b4_b5
 L wedge_b5_b4_c4
 L wedge_c4_b5_c5
 L wedge_b5_c4_c5
 L wedge_c5_c4_b5
 L wedge_c4_d4_c5
 L wedge_d4_c4_c5
 L wedge_c5_c4_d4
 L wedge_d4_c5_d5
 L wedge_c5_d4_d5
 L wedge_d5_d4_c5
 L wedge_d4_e4_d5
 L wedge_e4_d4_d5
 L wedge_d5_d4_e4
 L wedge_e4_d5_e5
 L wedge_d5_e4_e5
 L wedge_e5_e4_d5
 L wedge_e4_f4_e5
 L wedge_f4_e4_e5
 L wedge_e5_e4_f4
 L wedge_f4_e5_f5
 L wedge_e5_f4_f5
 L wedge_f5_f4_e5
 L wedge_f4_g4_f5
 L wedge_g4_f4_f5
 L wedge_f5_f4_g4
 L wedge_g4_f5_g5
 L wedge_f5_g4_g5
 L wedge_g5_g4_f5
 L wedge_g4_h4_g5
 L wedge_h4_g4_g5
 L wedge_g5_g4_h4
 L wedge_h4_g5_h5
 L wedge_g5_h4_h5
 L wedge_h5_h4_g5
 L wedge_h4_i4_h5
 L wedge_i4_h4_h5
 L wedge_h5_h4_i4
 L wedge_i4_h5_i5
 L wedge_h5_i4_i5
 L wedge_i5_i4_h5
 L wedge_a5_b5_a6
 L wedge_b5_a5_a6
 L wedge_a6_a5_b5
 L wedge_b5_a6_b6
 L wedge_a6_b5_b6
 L wedge_b6_b5_a6
 L wedge_b5_c5_b6
 L wedge_c5_b5_b6
 L wedge_b6_b5_c5
 L wedge_c5_b6_c6
 L wedge_b6_c5_c6
 L wedge_c6_c5_b6
 L wedge_c5_d5_c6
 L wedge_d5_c5_c6
 L wedge_c6_c5_d5
 L wedge_d5_c6_d6
 L wedge_c6_d5_d6
 L wedge_d6_d5_c6
 L wedge_d5_e5_d6
 L wedge_e5_d5_d6
 L wedge_d6_d5_e5
 L wedge_e5_d6_e6
 L wedge_d6_e5_e6
 L wedge_e6_e5_d6
 L wedge_e5_f5_e6
 L wedge_f5_e5_e6
 L wedge_e6_e5_f5
 L wedge_f5_e6_f6
 L wedge_e6_f5_f6
 L wedge_f6_f5_e6
 L wedge_f5_g5_f6
 L wedge_g5_f5_f6
 L wedge_f6_f5_g5
 L wedge_g5_f6_g6
 L wedge_f6_g5_g6
 L wedge_g6_g5_f6
 L wedge_g5_h5_g6
 L wedge_h5_g5_g6
 L wedge_g6_g5_h5
 L wedge_h5_g6_h6
 L wedge_g6_h5_h6
 L wedge_h6_h5_g6
 L wedge_h5_i5_h6
 L wedge_i5_h5_h6
 L wedge_h6_h5_i5
 L wedge_i5_h6_i6
 L wedge_h6_i5_i6
 L wedge_i6_i5_h6
 L wedge_a6_b6_a7
 L wedge_b6_a6_a7
 L wedge_a7_a6_b6
 L wedge_b6_a7_b7
 L wedge_a7_b6_b7
 L wedge_b7_b6_a7
 L wedge_b6_c6_b7
 L wedge_c6_b6_b7
 L wedge_b7_b6_c6
 L wedge_c6_b7_c7
 L wedge_b7_c6_c7
 L wedge_c7_c6_b7
 L wedge_c6_d6_c7
 L wedge_d6_c6_c7
 L wedge_c7_c6_d6
 L wedge_d6_c7_d7
 L wedge_c7_d6_d7
 L wedge_d7_d6_c7
 L wedge_d6_e6_d7
 L wedge_e6_d6_d7
 L wedge_d7_d6_e6
 L wedge_e6_d7_e7
 L wedge_d7_e6_e7
 L wedge_e7_e6_d7
 L wedge_e6_f6_e7
 L wedge_f6_e6_e7
 L wedge_e7_e6_f6
 L wedge_f6_e7_f7
 L wedge_e7_f6_f7
 L wedge_f7_f6_e7
 L wedge_f6_g6_f7
 L wedge_g6_f6_f7
 L wedge_f7_f6_g6
 L wedge_g6_f7_g7
 L wedge_f7_g6_g7
 L wedge_g7_g6_f7
 L wedge_g6_h6_g7
 L wedge_h6_g6_g7
 L wedge_g7_g6_h6
 L wedge_h6_g7_h7
 L wedge_g7_h6_h7
 L wedge_h7_h6_g7
 L wedge_h6_i6_h7
 L wedge_i6_h6_h7
 L wedge_h7_h6_i6
 L wedge_i6_h7_i7
 L wedge_h7_i6_i7
 L wedge_i7_i6_h7
 L wedge_a7_b7_a8
 L wedge_b7_a7_a8
 L wedge_a8_a7_b7
 L wedge_b7_a8_b8
 L wedge_a8_b7_b8
 L wedge_b8_b7_a8
 L wedge_b7_c7_b8
 L wedge_c7_b7_b8
 L wedge_b8_b7_c7
 L wedge_c7_b8_c8
 L wedge_b8_c7_c8
 L wedge_c8_c7_b8
 L wedge_c7_d7_c8
 L wedge_d7_c7_c8
 L wedge_c8_c7_d7
 L wedge_d7_c8_d8
 L wedge_c8_d7_d8
 L wedge_d8_d7_c8
 L wedge_d7_e7_d8
 L wedge_e7_d7_d8
 L wedge_d8_d7_e7
 L wedge_e7_d8_e8
 L wedge_d8_e7_e8
 L wedge_e8_e7_d8
 L wedge_e7_f7_e8
 L wedge_f7_e7_e8
 L wedge_e8_e7_f7
 L wedge_f7_e8_f8
 L wedge_e8_f7_f8
 L wedge_f8_f7_e8
 L wedge_f7_g7_f8
 L wedge_g7_f7_f8
 L wedge_f8_f7_g7
 L wedge_g7_f8_g8
 L wedge_f8_g7_g8
 L wedge_g8_g7_f8
 L wedge_g7_h7_g8
 L wedge_h7_g7_g8
 L wedge_g8_g7_h7
 L wedge_h7_g8_h8
 L wedge_g8_h7_h8
 L wedge_h8_h7_g8
 L wedge_h7_i7_h8
 L wedge_i7_h7_h8
 L wedge_h8_h7_i7
 L wedge_i7_h8_i8
 L wedge_h8_i7_i8
 L wedge_i8_i7_h8
 L wedge_a8_b8_a9
 L wedge_b8_a8_a9
 L wedge_a9_a8_b8
 L wedge_b8_a9_b9
 L wedge_a9_b8_b9
 L wedge_b9_b8_a9
 L wedge_b8_c8_b9
 L wedge_c8_b8_b9
 L wedge_b9_b8_c8
 L wedge_c8_b9_c9
 L wedge_b9_c8_c9
 L wedge_c9_c8_b9
 L wedge_c8_d8_c9
 L wedge_d8_c8_c9
 L wedge_c9_c8_d8
 L wedge_d8_c9_d9
 L wedge_c9_d8_d9
 L wedge_d9_d8_c9
 L wedge_d8_e8_d9
 L wedge_e8_d8_d9
 L wedge_d9_d8_e8
 L wedge_e8_d9_e9
 L wedge_d9_e8_e9
 L wedge_e9_e8_d9
 L wedge_e8_f8_e9
 L wedge_f8_e8_e9
 L wedge_e9_e8_f8
 L wedge_f8_e9_f9
 L wedge_e9_f8_f9
 L wedge_f9_f8_e9
 L wedge_f8_g8_f9
 L wedge_g8_f8_f9
 L wedge_f9_f8_g8
 L wedge_g8_f9_g9
 L wedge_f9_g8_g9
 L wedge_g9_g8_f9
 L wedge_g8_h8_g9
 L wedge_h8_g8_g9
 L wedge_g9_g8_h8
 L wedge_h8_g9_h9
 L wedge_g9_h8_h9
 L wedge_h9_h8_g9
 L wedge_h8_i8_h9
 L wedge_i8_h8_h9
 L wedge_h9_h8_i8
 L wedge_i8_h9_i9
 L wedge_h9_i8_i9
 L wedge_i9_i8_h9
 G corner_A
 G corner_B
 E size
COLUMNS
 MARKER 'MARKER' 'INTORG'
 x_a1 minus_stones -1
 x_a1 needs_a1_b1 -1
 x_a1 both_a1_b1 1
 x_a1 needs_a1_a2 -1
 x_a1 both_a1_a2 1
 x_a1 degree_a1 -1
 x_a1 top 1
 x_a1 waste_down_0_1 1
 x_a1 waste_up_1_1 1
 x_a1 waste_down_1_1 1
 x_a1 identity 4
 x_a1 wedge_a1_b1_a2 -1
 x_b1 minus_stones -1
 x_b1 needs_b1_a1 -1
 x_b1 both_a1_b1 1
 x_b1 needs_b1_c1 -1
 x_b1 both_b1_c1 1
 x_b1 needs_b1_a2 -1
 x_b1 both_b1_a2 1
 x_b1 needs_b1_b2 -1
 x_b1 both_b1_b2 1
 x_b1 degree_b1 -1
 x_b1 top 1
 x_b1 waste_down_1_1 1
 x_b1 waste_up_2_1 1
 x_b1 waste_down_2_1 1
 x_b1 identity 4
 x_b1 wedge_b1_a1_a2 -1
 x_b1 wedge_b1_a2_b2 -1
 x_b1 wedge_b1_c1_b2 -1
 x_c1 minus_stones -1
 x_c1 needs_c1_b1 -1
 x_c1 both_b1_c1 1
 x_c1 needs_c1_d1 -1
 x_c1 both_c1_d1 1
 x_c1 needs_c1_b2 -1
 x_c1 both_c1_b2 1
 x_c1 needs_c1_c2 -1
 x_c1 both_c1_c2 1
 x_c1 degree_c1 -1
 x_c1 top 1
 x_c1 waste_down_2_1 1
 x_c1 waste_up_3_1 1
 x_c1 waste_down_3_1 1
 x_c1 identity 4
 x_c1 wedge_c1_b1_b2 -1
 x_c1 wedge_c1_b2_c2 -1
 x_c1 wedge_c1_d1_c2 -1
 x_d1 minus_stones -1
 x_d1 needs_d1_c1 -1
 x_d1 both_c1_d1 1
 x_d1 needs_d1_e1 -1
 x_d1 both_d1_e1 1
 x_d1 needs_d1_c2 -1
 x_d1 both_d1_c2 1
 x_d1 needs_d1_d2 -1
 x_d1 both_d1_d2 1
 x_d1 degree_d1 -1
 x_d1 top 1
 x_d1 waste_down_3_1 1
 x_d1 waste_up_4_1 1
 x_d1 waste_down_4_1 1
 x_d1 identity 4
 x_d1 wedge_d1_c1_c2 -1
 x_d1 wedge_d1_c2_d2 -1
 x_d1 wedge_d1_e1_d2 -1
 x_e1 minus_stones -1
 x_e1 needs_e1_d1 -1
 x_e1 both_d1_e1 1
 x_e1 needs_e1_f1 -1
 x_e1 both_e1_f1 1
 x_e1 needs_e1_d2 -1
 x_e1 both_e1_d2 1
 x_e1 needs_e1_e2 -1
 x_e1 both_e1_e2 1
 x_e1 degree_e1 -1
 x_e1 top 1
 x_e1 waste_down_4_1 1
 x_e1 waste_up_5_1 1
 x_e1 waste_down_5_1 1
 x_e1 identity 4
 x_e1 wedge_e1_d1_d2 -1
 x_e1 wedge_e1_d2_e2 -1
 x_e1 wedge_e1_f1_e2 -1
 x_f1 minus_stones -1
 x_f1 needs_f1_e1 -1
 x_f1 both_e1_f1 1
 x_f1 needs_f1_g1 -1
 x_f1 both_f1_g1 1
 x_f1 needs_f1_e2 -1
 x_f1 both_f1_e2 1
 x_f1 needs_f1_f2 -1
 x_f1 both_f1_f2 1
 x_f1 degree_f1 -1
 x_f1 top 1
 x_f1 waste_down_5_1 1
 x_f1 waste_up_6_1 1
 x_f1 waste_down_6_1 1
 x_f1 identity 4
 x_f1 wedge_f1_e1_e2 -1
 x_f1 wedge_f1_e2_f2 -1
 x_f1 wedge_f1_g1_f2 -1
 x_g1 minus_stones -1
 x_g1 needs_g1_f1 -1
 x_g1 both_f1_g1 1
 x_g1 needs_g1_h1 -1
 x_g1 both_g1_h1 1
 x_g1 needs_g1_f2 -1
 x_g1 both_g1_f2 1
 x_g1 needs_g1_g2 -1
 x_g1 both_g1_g2 1
 x_g1 degree_g1 -1
 x_g1 top 1
 x_g1 waste_down_6_1 1
 x_g1 waste_up_7_1 1
 x_g1 waste_down_7_1 1
 x_g1 identity 4
 x_g1 wedge_g1_f1_f2 -1
 x_g1 wedge_g1_f2_g2 -1
 x_g1 wedge_g1_h1_g2 -1
 x_h1 minus_stones -1
 x_h1 needs_h1_g1 -1
 x_h1 both_g1_h1 1
 x_h1 needs_h1_i1 -1
 x_h1 both_h1_i1 1
 x_h1 needs_h1_g2 -1
 x_h1 both_h1_g2 1
 x_h1 needs_h1_h2 -1
 x_h1 both_h1_h2 1
 x_h1 degree_h1 -1
 x_h1 top 1
 x_h1 waste_down_7_1 1
 x_h1 waste_up_8_1 1
 x_h1 waste_down_8_1 1
 x_h1 identity 4
 x_h1 wedge_h1_g1_g2 -1
 x_h1 wedge_h1_g2_h2 -1
 x_h1 wedge_h1_i1_h2 -1
 x_i1 minus_stones -1
 x_i1 needs_i1_h1 -1
 x_i1 both_h1_i1 1
 x_i1 needs_i1_h2 -1
 x_i1 both_i1_h2 1
 x_i1 needs_i1_i2 -1
 x_i1 both_i1_i2 1
 x_i1 degree_i1 -1
 x_i1 top 1
 x_i1 waste_down_8_1 1
 x_i1 waste_up_9_1 1
 x_i1 waste_down_9_1 1
 x_i1 identity 4
 x_i1 wedge_i1_h1_h2 -1
 x_i1 wedge_i1_h2_i2 -1
 x_a2 minus_stones -1
 x_a2 needs_a2_a1 -1
 x_a2 both_a1_a2 1
 x_a2 needs_a2_b1 -1
 x_a2 both_b1_a2 1
 x_a2 needs_a2_b2 -1
 x_a2 both_a2_b2 1
 x_a2 needs_a2_a3 -1
 x_a2 both_a2_a3 1
 x_a2 degree_a2 -2
 x_a2 flow_a2 -1
 x_a2 waste_up_1_1 1
 x_a2 waste_down_1_1 1
 x_a2 waste_up_2_1 1
 x_a2 waste_down_0_2 1
 x_a2 waste_up_1_2 1
 x_a2 waste_down_1_2 1
 x_a2 identity 4
 x_a2 wedge_a2_a1_b1 -1
 x_a2 wedge_a2_b1_b2 -1
 x_a2 wedge_a2_b2_a3 -1
 x_b2 minus_stones -1
 x_b2 needs_b2_b1 -1
 x_b2 both_b1_b2 1
 x_b2 needs_b2_c1 -1
 x_b2 both_c1_b2 1
 x_b2 needs_b2_a2 -1
 x_b2 both_a2_b2 1
 x_b2 needs_b2_c2 -1
 x_b2 both_b2_c2 1
 x_b2 needs_b2_a3 -1
 x_b2 both_b2_a3 1
 x_b2 needs_b2_b3 -1
 x_b2 both_b2_b3 1
 x_b2 degree_b2 -2
 x_b2 flow_b2 -1
 x_b2 waste_up_2_1 1
 x_b2 waste_down_2_1 1
 x_b2 waste_up_3_1 1
 x_b2 waste_down_1_2 1
 x_b2 waste_up_2_2 1
 x_b2 waste_down_2_2 1
 x_b2 identity 4
 x_b2 wedge_b2_b1_a2 -1
 x_b2 wedge_b2_b1_c1 -1
 x_b2 wedge_b2_c1_c2 -1
 x_b2 wedge_b2_a2_a3 -1
 x_b2 wedge_b2_a3_b3 -1
 x_b2 wedge_b2_c2_b3 -1
 x_c2 minus_stones -1
 x_c2 needs_c2_c1 -1
 x_c2 both_c1_c2 1
 x_c2 needs_c2_d1 -1
 x_c2 both_d1_c2 1
 x_c2 needs_c2_b2 -1
 x_c2 both_b2_c2 1
 x_c2 needs_c2_d2 -1
 x_c2 both_c2_d2 1
 x_c2 needs_c2_b3 -1
 x_c2 both_c2_b3 1
 x_c2 needs_c2_c3 -1
 x_c2 both_c2_c3 1
 x_c2 degree_c2 -2
 x_c2 flow_c2 -1
 x_c2 waste_up_3_1 1
 x_c2 waste_down_3_1 1
 x_c2 waste_up_4_1 1
 x_c2 waste_down_2_2 1
 x_c2 waste_up_3_2 1
 x_c2 waste_down_3_2 1
 x_c2 identity 4
 x_c2 wedge_c2_c1_b2 -1
 x_c2 wedge_c2_c1_d1 -1
 x_c2 wedge_c2_d1_d2 -1
 x_c2 wedge_c2_b2_b3 -1
 x_c2 wedge_c2_b3_c3 -1
 x_c2 wedge_c2_d2_c3 -1
 x_d2 minus_stones -1
 x_d2 needs_d2_d1 -1
 x_d2 both_d1_d2 1
 x_d2 needs_d2_e1 -1
 x_d2 both_e1_d2 1
 x_d2 needs_d2_c2 -1
 x_d2 both_c2_d2 1
 x_d2 needs_d2_e2 -1
 x_d2 both_d2_e2 1
 x_d2 needs_d2_c3 -1
 x_d2 both_d2_c3 1
 x_d2 needs_d2_d3 -1
 x_d2 both_d2_d3 1
 x_d2 degree_d2 -2
 x_d2 flow_d2 -1
 x_d2 waste_up_4_1 1
 x_d2 waste_down_4_1 1
 x_d2 waste_up_5_1 1
 x_d2 waste_down_3_2 1
 x_d2 waste_up_4_2 1
 x_d2 waste_down_4_2 1
 x_d2 identity 4
 x_d2 wedge_d2_d1_c2 -1
 x_d2 wedge_d2_d1_e1 -1
 x_d2 wedge_d2_e1_e2 -1
 x_d2 wedge_d2_c2_c3 -1
 x_d2 wedge_d2_c3_d3 -1
 x_d2 wedge_d2_e2_d3 -1
 x_e2 minus_stones -1
 x_e2 needs_e2_e1 -1
 x_e2 both_e1_e2 1
 x_e2 needs_e2_f1 -1
 x_e2 both_f1_e2 1
 x_e2 needs_e2_d2 -1
 x_e2 both_d2_e2 1
 x_e2 needs_e2_f2 -1
 x_e2 both_e2_f2 1
 x_e2 needs_e2_d3 -1
 x_e2 both_e2_d3 1
 x_e2 needs_e2_e3 -1
 x_e2 both_e2_e3 1
 x_e2 degree_e2 -2
 x_e2 flow_e2 -1
 x_e2 waste_up_5_1 1
 x_e2 waste_down_5_1 1
 x_e2 waste_up_6_1 1
 x_e2 waste_down_4_2 1
 x_e2 waste_up_5_2 1
 x_e2 waste_down_5_2 1
 x_e2 identity 4
 x_e2 wedge_e2_e1_d2 -1
 x_e2 wedge_e2_e1_f1 -1
 x_e2 wedge_e2_f1_f2 -1
 x_e2 wedge_e2_d2_d3 -1
 x_e2 wedge_e2_d3_e3 -1
 x_e2 wedge_e2_f2_e3 -1
 x_f2 minus_stones -1
 x_f2 needs_f2_f1 -1
 x_f2 both_f1_f2 1
 x_f2 needs_f2_g1 -1
 x_f2 both_g1_f2 1
 x_f2 needs_f2_e2 -1
 x_f2 both_e2_f2 1
 x_f2 needs_f2_g2 -1
 x_f2 both_f2_g2 1
 x_f2 needs_f2_e3 -1
 x_f2 both_f2_e3 1
 x_f2 needs_f2_f3 -1
 x_f2 both_f2_f3 1
 x_f2 degree_f2 -2
 x_f2 flow_f2 -1
 x_f2 waste_up_6_1 1
 x_f2 waste_down_6_1 1
 x_f2 waste_up_7_1 1
 x_f2 waste_down_5_2 1
 x_f2 waste_up_6_2 1
 x_f2 waste_down_6_2 1
 x_f2 identity 4
 x_f2 wedge_f2_f1_e2 -1
 x_f2 wedge_f2_f1_g1 -1
 x_f2 wedge_f2_g1_g2 -1
 x_f2 wedge_f2_e2_e3 -1
 x_f2 wedge_f2_e3_f3 -1
 x_f2 wedge_f2_g2_f3 -1
 x_g2 minus_stones -1
 x_g2 needs_g2_g1 -1
 x_g2 both_g1_g2 1
 x_g2 needs_g2_h1 -1
 x_g2 both_h1_g2 1
 x_g2 needs_g2_f2 -1
 x_g2 both_f2_g2 1
 x_g2 needs_g2_h2 -1
 x_g2 both_g2_h2 1
 x_g2 needs_g2_f3 -1
 x_g2 both_g2_f3 1
 x_g2 needs_g2_g3 -1
 x_g2 both_g2_g3 1
 x_g2 degree_g2 -2
 x_g2 flow_g2 -1
 x_g2 waste_up_7_1 1
 x_g2 waste_down_7_1 1
 x_g2 waste_up_8_1 1
 x_g2 waste_down_6_2 1
 x_g2 waste_up_7_2 1
 x_g2 waste_down_7_2 1
 x_g2 identity 4
 x_g2 wedge_g2_g1_f2 -1
 x_g2 wedge_g2_g1_h1 -1
 x_g2 wedge_g2_h1_h2 -1
 x_g2 wedge_g2_f2_f3 -1
 x_g2 wedge_g2_f3_g3 -1
 x_g2 wedge_g2_h2_g3 -1
 x_h2 minus_stones -1
 x_h2 needs_h2_h1 -1
 x_h2 both_h1_h2 1
 x_h2 needs_h2_i1 -1
 x_h2 both_i1_h2 1
 x_h2 needs_h2_g2 -1
 x_h2 both_g2_h2 1
 x_h2 needs_h2_i2 -1
 x_h2 both_h2_i2 1
 x_h2 needs_h2_g3 -1
 x_h2 both_h2_g3 1
 x_h2 needs_h2_h3 -1
 x_h2 both_h2_h3 1
 x_h2 degree_h2 -2
 x_h2 flow_h2 -1
 x_h2 waste_up_8_1 1
 x_h2 waste_down_8_1 1
 x_h2 waste_up_9_1 1
 x_h2 waste_down_7_2 1
 x_h2 waste_up_8_2 1
 x_h2 waste_down_8_2 1
 x_h2 identity 4
 x_h2 wedge_h2_h1_g2 -1
 x_h2 wedge_h2_h1_i1 -1
 x_h2 wedge_h2_i1_i2 -1
 x_h2 wedge_h2_g2_g3 -1
 x_h2 wedge_h2_g3_h3 -1
 x_h2 wedge_h2_i2_h3 -1
 x_i2 minus_stones -1
 x_i2 needs_i2_i1 -1
 x_i2 both_i1_i2 1
 x_i2 needs_i2_h2 -1
 x_i2 both_h2_i2 1
 x_i2 needs_i2_h3 -1
 x_i2 both_i2_h3 1
 x_i2 needs_i2_i3 -1
 x_i2 both_i2_i3 1
 x_i2 degree_i2 -2
 x_i2 flow_i2 -1
 x_i2 waste_up_9_1 1
 x_i2 waste_down_9_1 1
 x_i2 waste_up_10_1 1
 x_i2 waste_down_8_2 1
 x_i2 waste_up_9_2 1
 x_i2 waste_down_9_2 1
 x_i2 identity 4
 x_i2 wedge_i2_i1_h2 -1
 x_i2 wedge_i2_h2_h3 -1
 x_i2 wedge_i2_h3_i3 -1
 x_a3 minus_stones -1
 x_a3 needs_a3_a2 -1
 x_a3 both_a2_a3 1
 x_a3 needs_a3_b2 -1
 x_a3 both_b2_a3 1
 x_a3 needs_a3_b3 -1
 x_a3 both_a3_b3 1
 x_a3 needs_a3_a4 -1
 x_a3 both_a3_a4 1
 x_a3 degree_a3 -2
 x_a3 flow_a3 -1
 x_a3 waste_up_1_2 1
 x_a3 waste_down_1_2 1
 x_a3 waste_up_2_2 1
 x_a3 waste_down_0_3 1
 x_a3 waste_up_1_3 1
 x_a3 waste_down_1_3 1
 x_a3 identity 4
 x_a3 wedge_a3_a2_b2 -1
 x_a3 wedge_a3_b2_b3 -1
 x_a3 wedge_a3_b3_a4 -1
 x_b3 minus_stones -1
 x_b3 needs_b3_b2 -1
 x_b3 both_b2_b3 1
 x_b3 needs_b3_c2 -1
 x_b3 both_c2_b3 1
 x_b3 needs_b3_a3 -1
 x_b3 both_a3_b3 1
 x_b3 needs_b3_c3 -1
 x_b3 both_b3_c3 1
 x_b3 needs_b3_a4 -1
 x_b3 both_b3_a4 1
 x_b3 needs_b3_b4 -1
 x_b3 both_b3_b4 1
 x_b3 degree_b3 -2
 x_b3 flow_b3 -1
 x_b3 waste_up_2_2 1
 x_b3 waste_down_2_2 1
 x_b3 waste_up_3_2 1
 x_b3 waste_down_1_3 1
 x_b3 waste_up_2_3 1
 x_b3 waste_down_2_3 1
 x_b3 identity 4
 x_b3 wedge_b3_b2_a3 -1
 x_b3 wedge_b3_b2_c2 -1
 x_b3 wedge_b3_c2_c3 -1
 x_b3 wedge_b3_a3_a4 -1
 x_b3 wedge_b3_a4_b4 -1
 x_b3 wedge_b3_c3_b4 -1
 x_c3 minus_stones -1
 x_c3 needs_c3_c2 -1
 x_c3 both_c2_c3 1
 x_c3 needs_c3_d2 -1
 x_c3 both_d2_c3 1
 x_c3 needs_c3_b3 -1
 x_c3 both_b3_c3 1
 x_c3 needs_c3_d3 -1
 x_c3 both_c3_d3 1
 x_c3 needs_c3_b4 -1
 x_c3 both_c3_b4 1
 x_c3 needs_c3_c4 -1
 x_c3 both_c3_c4 1
 x_c3 degree_c3 -2
 x_c3 flow_c3 -1
 x_c3 waste_up_3_2 1
 x_c3 waste_down_3_2 1
 x_c3 waste_up_4_2 1
 x_c3 waste_down_2_3 1
 x_c3 waste_up_3_3 1
 x_c3 waste_down_3_3 1
 x_c3 identity 4
 x_c3 wedge_c3_c2_b3 -1
 x_c3 wedge_c3_c2_d2 -1
 x_c3 wedge_c3_d2_d3 -1
 x_c3 wedge_c3_b3_b4 -1
 x_c3 wedge_c3_b4_c4 -1
 x_c3 wedge_c3_d3_c4 -1
 x_d3 minus_stones -1
 x_d3 needs_d3_d2 -1
 x_d3 both_d2_d3 1
 x_d3 needs_d3_e2 -1
 x_d3 both_e2_d3 1
 x_d3 needs_d3_c3 -1
 x_d3 both_c3_d3 1
 x_d3 needs_d3_e3 -1
 x_d3 both_d3_e3 1
 x_d3 needs_d3_c4 -1
 x_d3 both_d3_c4 1
 x_d3 needs_d3_d4 -1
 x_d3 both_d3_d4 1
 x_d3 degree_d3 -2
 x_d3 flow_d3 -1
 x_d3 waste_up_4_2 1
 x_d3 waste_down_4_2 1
 x_d3 waste_up_5_2 1
 x_d3 waste_down_3_3 1
 x_d3 waste_up_4_3 1
 x_d3 waste_down_4_3 1
 x_d3 identity 4
 x_d3 wedge_d3_d2_c3 -1
 x_d3 wedge_d3_d2_e2 -1
 x_d3 wedge_d3_e2_e3 -1
 x_d3 wedge_d3_c3_c4 -1
 x_d3 wedge_d3_c4_d4 -1
 x_d3 wedge_d3_e3_d4 -1
 x_e3 minus_stones -1
 x_e3 needs_e3_e2 -1
 x_e3 both_e2_e3 1
 x_e3 needs_e3_f2 -1
 x_e3 both_f2_e3 1
 x_e3 needs_e3_d3 -1
 x_e3 both_d3_e3 1
 x_e3 needs_e3_f3 -1
 x_e3 both_e3_f3 1
 x_e3 needs_e3_d4 -1
 x_e3 both_e3_d4 1
 x_e3 needs_e3_e4 -1
 x_e3 both_e3_e4 1
 x_e3 degree_e3 -2
 x_e3 flow_e3 -1
 x_e3 waste_up_5_2 1
 x_e3 waste_down_5_2 1
 x_e3 waste_up_6_2 1
 x_e3 waste_down_4_3 1
 x_e3 waste_up_5_3 1
 x_e3 waste_down_5_3 1
 x_e3 identity 4
 x_e3 wedge_e3_e2_d3 -1
 x_e3 wedge_e3_e2_f2 -1
 x_e3 wedge_e3_f2_f3 -1
 x_e3 wedge_e3_d3_d4 -1
 x_e3 wedge_e3_d4_e4 -1
 x_e3 wedge_e3_f3_e4 -1
 x_f3 minus_stones -1
 x_f3 needs_f3_f2 -1
 x_f3 both_f2_f3 1
 x_f3 needs_f3_g2 -1
 x_f3 both_g2_f3 1
 x_f3 needs_f3_e3 -1
 x_f3 both_e3_f3 1
 x_f3 needs_f3_g3 -1
 x_f3 both_f3_g3 1
 x_f3 needs_f3_e4 -1
 x_f3 both_f3_e4 1
 x_f3 needs_f3_f4 -1
 x_f3 both_f3_f4 1
 x_f3 degree_f3 -2
 x_f3 flow_f3 -1
 x_f3 waste_up_6_2 1
 x_f3 waste_down_6_2 1
 x_f3 waste_up_7_2 1
 x_f3 waste_down_5_3 1
 x_f3 waste_up_6_3 1
 x_f3 waste_down_6_3 1
 x_f3 identity 4
 x_f3 wedge_f3_f2_e3 -1
 x_f3 wedge_f3_f2_g2 -1
 x_f3 wedge_f3_g2_g3 -1
 x_f3 wedge_f3_e3_e4 -1
 x_f3 wedge_f3_e4_f4 -1
 x_f3 wedge_f3_g3_f4 -1
 x_g3 minus_stones -1
 x_g3 needs_g3_g2 -1
 x_g3 both_g2_g3 1
 x_g3 needs_g3_h2 -1
 x_g3 both_h2_g3 1
 x_g3 needs_g3_f3 -1
 x_g3 both_f3_g3 1
 x_g3 needs_g3_h3 -1
 x_g3 both_g3_h3 1
 x_g3 needs_g3_f4 -1
 x_g3 both_g3_f4 1
 x_g3 needs_g3_g4 -1
 x_g3 both_g3_g4 1
 x_g3 degree_g3 -2
 x_g3 flow_g3 -1
 x_g3 waste_up_7_2 1
 x_g3 waste_down_7_2 1
 x_g3 waste_up_8_2 1
 x_g3 waste_down_6_3 1
 x_g3 waste_up_7_3 1
 x_g3 waste_down_7_3 1
 x_g3 identity 4
 x_g3 wedge_g3_g2_f3 -1
 x_g3 wedge_g3_g2_h2 -1
 x_g3 wedge_g3_h2_h3 -1
 x_g3 wedge_g3_f3_f4 -1
 x_g3 wedge_g3_f4_g4 -1
 x_g3 wedge_g3_h3_g4 -1
 x_h3 minus_stones -1
 x_h3 needs_h3_h2 -1
 x_h3 both_h2_h3 1
 x_h3 needs_h3_i2 -1
 x_h3 both_i2_h3 1
 x_h3 needs_h3_g3 -1
 x_h3 both_g3_h3 1
 x_h3 needs_h3_i3 -1
 x_h3 both_h3_i3 1
 x_h3 needs_h3_g4 -1
 x_h3 both_h3_g4 1
 x_h3 needs_h3_h4 -1
 x_h3 both_h3_h4 1
 x_h3 degree_h3 -2
 x_h3 flow_h3 -1
 x_h3 waste_up_8_2 1
 x_h3 waste_down_8_2 1
 x_h3 waste_up_9_2 1
 x_h3 waste_down_7_3 1
 x_h3 waste_up_8_3 1
 x_h3 waste_down_8_3 1
 x_h3 identity 4
 x_h3 wedge_h3_h2_g3 -1
 x_h3 wedge_h3_h2_i2 -1
 x_h3 wedge_h3_i2_i3 -1
 x_h3 wedge_h3_g3_g4 -1
 x_h3 wedge_h3_g4_h4 -1
 x_h3 wedge_h3_i3_h4 -1
 x_i3 minus_stones -1
 x_i3 needs_i3_i2 -1
 x_i3 both_i2_i3 1
 x_i3 needs_i3_h3 -1
 x_i3 both_h3_i3 1
 x_i3 needs_i3_h4 -1
 x_i3 both_i3_h4 1
 x_i3 needs_i3_i4 -1
 x_i3 both_i3_i4 1
 x_i3 degree_i3 -2
 x_i3 flow_i3 -1
 x_i3 waste_up_9_2 1
 x_i3 waste_down_9_2 1
 x_i3 waste_up_10_2 1
 x_i3 waste_down_8_3 1
 x_i3 waste_up_9_3 1
 x_i3 waste_down_9_3 1
 x_i3 identity 4
 x_i3 wedge_i3_i2_h3 -1
 x_i3 wedge_i3_h3_h4 -1
 x_i3 wedge_i3_h4_i4 -1
 x_a4 minus_stones -1
 x_a4 needs_a4_a3 -1
 x_a4 both_a3_a4 1
 x_a4 needs_a4_b3 -1
 x_a4 both_b3_a4 1
 x_a4 needs_a4_b4 -1
 x_a4 both_a4_b4 1
 x_a4 needs_a4_a5 -1
 x_a4 both_a4_a5 1
 x_a4 degree_a4 -2
 x_a4 flow_a4 -1
 x_a4 waste_up_1_3 1
 x_a4 waste_down_1_3 1
 x_a4 waste_up_2_3 1
 x_a4 waste_down_0_4 1
 x_a4 waste_up_1_4 1
 x_a4 waste_down_1_4 1
 x_a4 identity 4
 x_a4 wedge_a4_a3_b3 -1
 x_a4 wedge_a4_b3_b4 -1
 x_a4 wedge_a4_b4_a5 -1
 x_b4 minus_stones -1
 x_b4 needs_b4_b3 -1
 x_b4 both_b3_b4 1
 x_b4 needs_b4_c3 -1
 x_b4 both_c3_b4 1
 x_b4 needs_b4_a4 -1
 x_b4 both_a4_b4 1
 x_b4 needs_b4_c4 -1
 x_b4 both_b4_c4 1
 x_b4 needs_b4_a5 -1
 x_b4 both_b4_a5 1
 x_b4 needs_b4_b5 -1
 x_b4 both_b4_b5 1
 x_b4 degree_b4 -2
 x_b4 flow_b4 -1
 x_b4 waste_up_2_3 1
 x_b4 waste_down_2_3 1
 x_b4 waste_up_3_3 1
 x_b4 waste_down_1_4 1
 x_b4 waste_up_2_4 1
 x_b4 waste_down_2_4 1
 x_b4 identity 4
 x_b4 wedge_b4_b3_a4 -1
 x_b4 wedge_b4_b3_c3 -1
 x_b4 wedge_b4_c3_c4 -1
 x_b4 wedge_b4_a4_a5 -1
 x_b4 wedge_b4_a5_b5 -1
 x_b4 wedge_b4_c4_b5 -1
 x_c4 minus_stones -1
 x_c4 needs_c4_c3 -1
 x_c4 both_c3_c4 1
 x_c4 needs_c4_d3 -1
 x_c4 both_d3_c4 1
 x_c4 needs_c4_b4 -1
 x_c4 both_b4_c4 1
 x_c4 needs_c4_d4 -1
 x_c4 both_c4_d4 1
 x_c4 needs_c4_b5 -1
 x_c4 both_c4_b5 1
 x_c4 needs_c4_c5 -1
 x_c4 both_c4_c5 1
 x_c4 degree_c4 -2
 x_c4 flow_c4 -1
 x_c4 waste_up_3_3 1
 x_c4 waste_down_3_3 1
 x_c4 waste_up_4_3 1
 x_c4 waste_down_2_4 1
 x_c4 waste_up_3_4 1
 x_c4 waste_down_3_4 1
 x_c4 identity 4
 x_c4 wedge_c4_c3_b4 -1
 x_c4 wedge_c4_c3_d3 -1
 x_c4 wedge_c4_d3_d4 -1
 x_c4 wedge_c4_b4_b5 -1
 x_c4 wedge_c4_b5_c5 -1
 x_c4 wedge_c4_d4_c5 -1
 x_d4 minus_stones -1
 x_d4 needs_d4_d3 -1
 x_d4 both_d3_d4 1
 x_d4 needs_d4_e3 -1
 x_d4 both_e3_d4 1
 x_d4 needs_d4_c4 -1
 x_d4 both_c4_d4 1
 x_d4 needs_d4_e4 -1
 x_d4 both_d4_e4 1
 x_d4 needs_d4_c5 -1
 x_d4 both_d4_c5 1
 x_d4 needs_d4_d5 -1
 x_d4 both_d4_d5 1
 x_d4 degree_d4 -2
 x_d4 flow_d4 -1
 x_d4 waste_up_4_3 1
 x_d4 waste_down_4_3 1
 x_d4 waste_up_5_3 1
 x_d4 waste_down_3_4 1
 x_d4 waste_up_4_4 1
 x_d4 waste_down_4_4 1
 x_d4 identity 4
 x_d4 wedge_d4_d3_c4 -1
 x_d4 wedge_d4_d3_e3 -1
 x_d4 wedge_d4_e3_e4 -1
 x_d4 wedge_d4_c4_c5 -1
 x_d4 wedge_d4_c5_d5 -1
 x_d4 wedge_d4_e4_d5 -1
 x_e4 minus_stones -1
 x_e4 needs_e4_e3 -1
 x_e4 both_e3_e4 1
 x_e4 needs_e4_f3 -1
 x_e4 both_f3_e4 1
 x_e4 needs_e4_d4 -1
 x_e4 both_d4_e4 1
 x_e4 needs_e4_f4 -1
 x_e4 both_e4_f4 1
 x_e4 needs_e4_d5 -1
 x_e4 both_e4_d5 1
 x_e4 needs_e4_e5 -1
 x_e4 both_e4_e5 1
 x_e4 degree_e4 -2
 x_e4 flow_e4 -1
 x_e4 waste_up_5_3 1
 x_e4 waste_down_5_3 1
 x_e4 waste_up_6_3 1
 x_e4 waste_down_4_4 1
 x_e4 waste_up_5_4 1
 x_e4 waste_down_5_4 1
 x_e4 identity 4
 x_e4 wedge_e4_e3_d4 -1
 x_e4 wedge_e4_e3_f3 -1
 x_e4 wedge_e4_f3_f4 -1
 x_e4 wedge_e4_d4_d5 -1
 x_e4 wedge_e4_d5_e5 -1
 x_e4 wedge_e4_f4_e5 -1
 x_f4 minus_stones -1
 x_f4 needs_f4_f3 -1
 x_f4 both_f3_f4 1
 x_f4 needs_f4_g3 -1
 x_f4 both_g3_f4 1
 x_f4 needs_f4_e4 -1
 x_f4 both_e4_f4 1
 x_f4 needs_f4_g4 -1
 x_f4 both_f4_g4 1
 x_f4 needs_f4_e5 -1
 x_f4 both_f4_e5 1
 x_f4 needs_f4_f5 -1
 x_f4 both_f4_f5 1
 x_f4 degree_f4 -2
 x_f4 flow_f4 -1
 x_f4 waste_up_6_3 1
 x_f4 waste_down_6_3 1
 x_f4 waste_up_7_3 1
 x_f4 waste_down_5_4 1
 x_f4 waste_up_6_4 1
 x_f4 waste_down_6_4 1
 x_f4 identity 4
 x_f4 wedge_f4_f3_e4 -1
 x_f4 wedge_f4_f3_g3 -1
 x_f4 wedge_f4_g3_g4 -1
 x_f4 wedge_f4_e4_e5 -1
 x_f4 wedge_f4_e5_f5 -1
 x_f4 wedge_f4_g4_f5 -1
 x_g4 minus_stones -1
 x_g4 needs_g4_g3 -1
 x_g4 both_g3_g4 1
 x_g4 needs_g4_h3 -1
 x_g4 both_h3_g4 1
 x_g4 needs_g4_f4 -1
 x_g4 both_f4_g4 1
 x_g4 needs_g4_h4 -1
 x_g4 both_g4_h4 1
 x_g4 needs_g4_f5 -1
 x_g4 both_g4_f5 1
 x_g4 needs_g4_g5 -1
 x_g4 both_g4_g5 1
 x_g4 degree_g4 -2
 x_g4 flow_g4 -1
 x_g4 waste_up_7_3 1
 x_g4 waste_down_7_3 1
 x_g4 waste_up_8_3 1
 x_g4 waste_down_6_4 1
 x_g4 waste_up_7_4 1
 x_g4 waste_down_7_4 1
 x_g4 identity 4
 x_g4 wedge_g4_g3_f4 -1
 x_g4 wedge_g4_g3_h3 -1
 x_g4 wedge_g4_h3_h4 -1
 x_g4 wedge_g4_f4_f5 -1
 x_g4 wedge_g4_f5_g5 -1
 x_g4 wedge_g4_h4_g5 -1
 x_h4 minus_stones -1
 x_h4 needs_h4_h3 -1
 x_h4 both_h3_h4 1
 x_h4 needs_h4_i3 -1
 x_h4 both_i3_h4 1
 x_h4 needs_h4_g4 -1
 x_h4 both_g4_h4 1
 x_h4 needs_h4_i4 -1
 x_h4 both_h4_i4 1
 x_h4 needs_h4_g5 -1
 x_h4 both_h4_g5 1
 x_h4 needs_h4_h5 -1
 x_h4 both_h4_h5 1
 x_h4 degree_h4 -2
 x_h4 flow_h4 -1
 x_h4 waste_up_8_3 1
 x_h4 waste_down_8_3 1
 x_h4 waste_up_9_3 1
 x_h4 waste_down_7_4 1
 x_h4 waste_up_8_4 1
 x_h4 waste_down_8_4 1
 x_h4 identity 4
 x_h4 wedge_h4_h3_g4 -1
 x_h4 wedge_h4_h3_i3 -1
 x_h4 wedge_h4_i3_i4 -1
 x_h4 wedge_h4_g4_g5 -1
 x_h4 wedge_h4_g5_h5 -1
 x_h4 wedge_h4_i4_h5 -1
 x_i4 minus_stones -1
 x_i4 needs_i4_i3 -1
 x_i4 both_i3_i4 1
 x_i4 needs_i4_h4 -1
 x_i4 both_h4_i4 1
 x_i4 needs_i4_h5 -1
 x_i4 both_i4_h5 1
 x_i4 needs_i4_i5 -1
 x_i4 both_i4_i5 1
 x_i4 degree_i4 -2
 x_i4 flow_i4 -1
 x_i4 waste_up_9_3 1
 x_i4 waste_down_9_3 1
 x_i4 waste_up_10_3 1
 x_i4 waste_down_8_4 1
 x_i4 waste_up_9_4 1
 x_i4 waste_down_9_4 1
 x_i4 identity 4
 x_i4 wedge_i4_i3_h4 -1
 x_i4 wedge_i4_h4_h5 -1
 x_i4 wedge_i4_h5_i5 -1
 x_a5 minus_stones -1
 x_a5 needs_a5_a4 -1
 x_a5 both_a4_a5 1
 x_a5 needs_a5_b4 -1
 x_a5 both_b4_a5 1
 x_a5 needs_a5_b5 -1
 x_a5 both_a5_b5 1
 x_a5 needs_a5_a6 -1
 x_a5 both_a5_a6 1
 x_a5 degree_a5 -2
 x_a5 flow_a5 -1
 x_a5 waste_up_1_4 1
 x_a5 waste_down_1_4 1
 x_a5 waste_up_2_4 1
 x_a5 waste_down_0_5 1
 x_a5 waste_up_1_5 1
 x_a5 waste_down_1_5 1
 x_a5 identity 4
 x_a5 wedge_a5_a4_b4 -1
 x_a5 wedge_a5_b4_b5 -1
 x_a5 wedge_a5_b5_a6 -1
 x_b5 minus_stones -1
 x_b5 needs_b5_b4 -1
 x_b5 both_b4_b5 1
 x_b5 needs_b5_c4 -1
 x_b5 both_c4_b5 1
 x_b5 needs_b5_a5 -1
 x_b5 both_a5_b5 1
 x_b5 needs_b5_c5 -1
 x_b5 both_b5_c5 1
 x_b5 needs_b5_a6 -1
 x_b5 both_b5_a6 1
 x_b5 needs_b5_b6 -1
 x_b5 both_b5_b6 1
 x_b5 degree_b5 -2
 x_b5 flow_b5 -1
 x_b5 waste_up_2_4 1
 x_b5 waste_down_2_4 1
 x_b5 waste_up_3_4 1
 x_b5 waste_down_1_5 1
 x_b5 waste_up_2_5 1
 x_b5 waste_down_2_5 1
 x_b5 identity 4
 x_b5 wedge_b5_b4_a5 -1
 x_b5 wedge_b5_b4_c4 -1
 x_b5 wedge_b5_c4_c5 -1
 x_b5 wedge_b5_a5_a6 -1
 x_b5 wedge_b5_a6_b6 -1
 x_b5 wedge_b5_c5_b6 -1
 x_c5 minus_stones -1
 x_c5 needs_c5_c4 -1
 x_c5 both_c4_c5 1
 x_c5 needs_c5_d4 -1
 x_c5 both_d4_c5 1
 x_c5 needs_c5_b5 -1
 x_c5 both_b5_c5 1
 x_c5 needs_c5_d5 -1
 x_c5 both_c5_d5 1
 x_c5 needs_c5_b6 -1
 x_c5 both_c5_b6 1
 x_c5 needs_c5_c6 -1
 x_c5 both_c5_c6 1
 x_c5 degree_c5 -2
 x_c5 flow_c5 -1
 x_c5 waste_up_3_4 1
 x_c5 waste_down_3_4 1
 x_c5 waste_up_4_4 1
 x_c5 waste_down_2_5 1
 x_c5 waste_up_3_5 1
 x_c5 waste_down_3_5 1
 x_c5 identity 4
 x_c5 wedge_c5_c4_b5 -1
 x_c5 wedge_c5_c4_d4 -1
 x_c5 wedge_c5_d4_d5 -1
 x_c5 wedge_c5_b5_b6 -1
 x_c5 wedge_c5_b6_c6 -1
 x_c5 wedge_c5_d5_c6 -1
 x_d5 minus_stones -1
 x_d5 needs_d5_d4 -1
 x_d5 both_d4_d5 1
 x_d5 needs_d5_e4 -1
 x_d5 both_e4_d5 1
 x_d5 needs_d5_c5 -1
 x_d5 both_c5_d5 1
 x_d5 needs_d5_e5 -1
 x_d5 both_d5_e5 1
 x_d5 needs_d5_c6 -1
 x_d5 both_d5_c6 1
 x_d5 needs_d5_d6 -1
 x_d5 both_d5_d6 1
 x_d5 degree_d5 -2
 x_d5 flow_d5 -1
 x_d5 waste_up_4_4 1
 x_d5 waste_down_4_4 1
 x_d5 waste_up_5_4 1
 x_d5 waste_down_3_5 1
 x_d5 waste_up_4_5 1
 x_d5 waste_down_4_5 1
 x_d5 identity 4
 x_d5 wedge_d5_d4_c5 -1
 x_d5 wedge_d5_d4_e4 -1
 x_d5 wedge_d5_e4_e5 -1
 x_d5 wedge_d5_c5_c6 -1
 x_d5 wedge_d5_c6_d6 -1
 x_d5 wedge_d5_e5_d6 -1
 x_e5 minus_stones -1
 x_e5 needs_e5_e4 -1
 x_e5 both_e4_e5 1
 x_e5 needs_e5_f4 -1
 x_e5 both_f4_e5 1
 x_e5 needs_e5_d5 -1
 x_e5 both_d5_e5 1
 x_e5 needs_e5_f5 -1
 x_e5 both_e5_f5 1
 x_e5 needs_e5_d6 -1
 x_e5 both_e5_d6 1
 x_e5 needs_e5_e6 -1
 x_e5 both_e5_e6 1
 x_e5 degree_e5 -2
 x_e5 flow_e5 -1
 x_e5 waste_up_5_4 1
 x_e5 waste_down_5_4 1
 x_e5 waste_up_6_4 1
 x_e5 waste_down_4_5 1
 x_e5 waste_up_5_5 1
 x_e5 waste_down_5_5 1
 x_e5 identity 4
 x_e5 wedge_e5_e4_d5 -1
 x_e5 wedge_e5_e4_f4 -1
 x_e5 wedge_e5_f4_f5 -1
 x_e5 wedge_e5_d5_d6 -1
 x_e5 wedge_e5_d6_e6 -1
 x_e5 wedge_e5_f5_e6 -1
 x_f5 minus_stones -1
 x_f5 needs_f5_f4 -1
 x_f5 both_f4_f5 1
 x_f5 needs_f5_g4 -1
 x_f5 both_g4_f5 1
 x_f5 needs_f5_e5 -1
 x_f5 both_e5_f5 1
 x_f5 needs_f5_g5 -1
 x_f5 both_f5_g5 1
 x_f5 needs_f5_e6 -1
 x_f5 both_f5_e6 1
 x_f5 needs_f5_f6 -1
 x_f5 both_f5_f6 1
 x_f5 degree_f5 -2
 x_f5 flow_f5 -1
 x_f5 waste_up_6_4 1
 x_f5 waste_down_6_4 1
 x_f5 waste_up_7_4 1
 x_f5 waste_down_5_5 1
 x_f5 waste_up_6_5 1
 x_f5 waste_down_6_5 1
 x_f5 identity 4
 x_f5 wedge_f5_f4_e5 -1
 x_f5 wedge_f5_f4_g4 -1
 x_f5 wedge_f5_g4_g5 -1
 x_f5 wedge_f5_e5_e6 -1
 x_f5 wedge_f5_e6_f6 -1
 x_f5 wedge_f5_g5_f6 -1
 x_g5 minus_stones -1
 x_g5 needs_g5_g4 -1
 x_g5 both_g4_g5 1
 x_g5 needs_g5_h4 -1
 x_g5 both_h4_g5 1
 x_g5 needs_g5_f5 -1
 x_g5 both_f5_g5 1
 x_g5 needs_g5_h5 -1
 x_g5 both_g5_h5 1
 x_g5 needs_g5_f6 -1
 x_g5 both_g5_f6 1
 x_g5 needs_g5_g6 -1
 x_g5 both_g5_g6 1
 x_g5 degree_g5 -2
 x_g5 flow_g5 -1
 x_g5 waste_up_7_4 1
 x_g5 waste_down_7_4 1
 x_g5 waste_up_8_4 1
 x_g5 waste_down_6_5 1
 x_g5 waste_up_7_5 1
 x_g5 waste_down_7_5 1
 x_g5 identity 4
 x_g5 wedge_g5_g4_f5 -1
 x_g5 wedge_g5_g4_h4 -1
 x_g5 wedge_g5_h4_h5 -1
 x_g5 wedge_g5_f5_f6 -1
 x_g5 wedge_g5_f6_g6 -1
 x_g5 wedge_g5_h5_g6 -1
 x_h5 minus_stones -1
 x_h5 needs_h5_h4 -1
 x_h5 both_h4_h5 1
 x_h5 needs_h5_i4 -1
 x_h5 both_i4_h5 1
 x_h5 needs_h5_g5 -1
 x_h5 both_g5_h5 1
 x_h5 needs_h5_i5 -1
 x_h5 both_h5_i5 1
 x_h5 needs_h5_g6 -1
 x_h5 both_h5_g6 1
 x_h5 needs_h5_h6 -1
 x_h5 both_h5_h6 1
 x_h5 degree_h5 -2
 x_h5 flow_h5 -1
 x_h5 waste_up_8_4 1
 x_h5 waste_down_8_4 1
 x_h5 waste_up_9_4 1
 x_h5 waste_down_7_5 1
 x_h5 waste_up_8_5 1
 x_h5 waste_down_8_5 1
 x_h5 identity 4
 x_h5 wedge_h5_h4_g5 -1
 x_h5 wedge_h5_h4_i4 -1
 x_h5 wedge_h5_i4_i5 -1
 x_h5 wedge_h5_g5_g6 -1
 x_h5 wedge_h5_g6_h6 -1
 x_h5 wedge_h5_i5_h6 -1
 x_i5 minus_stones -1
 x_i5 needs_i5_i4 -1
 x_i5 both_i4_i5 1
 x_i5 needs_i5_h5 -1
 x_i5 both_h5_i5 1
 x_i5 needs_i5_h6 -1
 x_i5 both_i5_h6 1
 x_i5 needs_i5_i6 -1
 x_i5 both_i5_i6 1
 x_i5 degree_i5 -2
 x_i5 flow_i5 -1
 x_i5 waste_up_9_4 1
 x_i5 waste_down_9_4 1
 x_i5 waste_up_10_4 1
 x_i5 waste_down_8_5 1
 x_i5 waste_up_9_5 1
 x_i5 waste_down_9_5 1
 x_i5 identity 4
 x_i5 wedge_i5_i4_h5 -1
 x_i5 wedge_i5_h5_h6 -1
 x_i5 wedge_i5_h6_i6 -1
 x_a6 minus_stones -1
 x_a6 needs_a6_a5 -1
 x_a6 both_a5_a6 1
 x_a6 needs_a6_b5 -1
 x_a6 both_b5_a6 1
 x_a6 needs_a6_b6 -1
 x_a6 both_a6_b6 1
 x_a6 needs_a6_a7 -1
 x_a6 both_a6_a7 1
 x_a6 degree_a6 -2
 x_a6 flow_a6 -1
 x_a6 waste_up_1_5 1
 x_a6 waste_down_1_5 1
 x_a6 waste_up_2_5 1
 x_a6 waste_down_0_6 1
 x_a6 waste_up_1_6 1
 x_a6 waste_down_1_6 1
 x_a6 identity 4
 x_a6 wedge_a6_a5_b5 -1
 x_a6 wedge_a6_b5_b6 -1
 x_a6 wedge_a6_b6_a7 -1
 x_b6 minus_stones -1
 x_b6 needs_b6_b5 -1
 x_b6 both_b5_b6 1
 x_b6 needs_b6_c5 -1
 x_b6 both_c5_b6 1
 x_b6 needs_b6_a6 -1
 x_b6 both_a6_b6 1
 x_b6 needs_b6_c6 -1
 x_b6 both_b6_c6 1
 x_b6 needs_b6_a7 -1
 x_b6 both_b6_a7 1
 x_b6 needs_b6_b7 -1
 x_b6 both_b6_b7 1
 x_b6 degree_b6 -2
 x_b6 flow_b6 -1
 x_b6 waste_up_2_5 1
 x_b6 waste_down_2_5 1
 x_b6 waste_up_3_5 1
 x_b6 waste_down_1_6 1
 x_b6 waste_up_2_6 1
 x_b6 waste_down_2_6 1
 x_b6 identity 4
 x_b6 wedge_b6_b5_a6 -1
 x_b6 wedge_b6_b5_c5 -1
 x_b6 wedge_b6_c5_c6 -1
 x_b6 wedge_b6_a6_a7 -1
 x_b6 wedge_b6_a7_b7 -1
 x_b6 wedge_b6_c6_b7 -1
 x_c6 minus_stones -1
 x_c6 needs_c6_c5 -1
 x_c6 both_c5_c6 1
 x_c6 needs_c6_d5 -1
 x_c6 both_d5_c6 1
 x_c6 needs_c6_b6 -1
 x_c6 both_b6_c6 1
 x_c6 needs_c6_d6 -1
 x_c6 both_c6_d6 1
 x_c6 needs_c6_b7 -1
 x_c6 both_c6_b7 1
 x_c6 needs_c6_c7 -1
 x_c6 both_c6_c7 1
 x_c6 degree_c6 -2
 x_c6 flow_c6 -1
 x_c6 waste_up_3_5 1
 x_c6 waste_down_3_5 1
 x_c6 waste_up_4_5 1
 x_c6 waste_down_2_6 1
 x_c6 waste_up_3_6 1
 x_c6 waste_down_3_6 1
 x_c6 identity 4
 x_c6 wedge_c6_c5_b6 -1
 x_c6 wedge_c6_c5_d5 -1
 x_c6 wedge_c6_d5_d6 -1
 x_c6 wedge_c6_b6_b7 -1
 x_c6 wedge_c6_b7_c7 -1
 x_c6 wedge_c6_d6_c7 -1
 x_d6 minus_stones -1
 x_d6 needs_d6_d5 -1
 x_d6 both_d5_d6 1
 x_d6 needs_d6_e5 -1
 x_d6 both_e5_d6 1
 x_d6 needs_d6_c6 -1
 x_d6 both_c6_d6 1
 x_d6 needs_d6_e6 -1
 x_d6 both_d6_e6 1
 x_d6 needs_d6_c7 -1
 x_d6 both_d6_c7 1
 x_d6 needs_d6_d7 -1
 x_d6 both_d6_d7 1
 x_d6 degree_d6 -2
 x_d6 flow_d6 -1
 x_d6 waste_up_4_5 1
 x_d6 waste_down_4_5 1
 x_d6 waste_up_5_5 1
 x_d6 waste_down_3_6 1
 x_d6 waste_up_4_6 1
 x_d6 waste_down_4_6 1
 x_d6 identity 4
 x_d6 wedge_d6_d5_c6 -1
 x_d6 wedge_d6_d5_e5 -1
 x_d6 wedge_d6_e5_e6 -1
 x_d6 wedge_d6_c6_c7 -1
 x_d6 wedge_d6_c7_d7 -1
 x_d6 wedge_d6_e6_d7 -1
 x_e6 minus_stones -1
 x_e6 needs_e6_e5 -1
 x_e6 both_e5_e6 1
 x_e6 needs_e6_f5 -1
 x_e6 both_f5_e6 1
 x_e6 needs_e6_d6 -1
 x_e6 both_d6_e6 1
 x_e6 needs_e6_f6 -1
 x_e6 both_e6_f6 1
 x_e6 needs_e6_d7 -1
 x_e6 both_e6_d7 1
 x_e6 needs_e6_e7 -1
 x_e6 both_e6_e7 1
 x_e6 degree_e6 -2
 x_e6 flow_e6 -1
 x_e6 waste_up_5_5 1
 x_e6 waste_down_5_5 1
 x_e6 waste_up_6_5 1
 x_e6 waste_down_4_6 1
 x_e6 waste_up_5_6 1
 x_e6 waste_down_5_6 1
 x_e6 identity 4
 x_e6 wedge_e6_e5_d6 -1
 x_e6 wedge_e6_e5_f5 -1
 x_e6 wedge_e6_f5_f6 -1
 x_e6 wedge_e6_d6_d7 -1
 x_e6 wedge_e6_d7_e7 -1
 x_e6 wedge_e6_f6_e7 -1
 x_f6 minus_stones -1
 x_f6 needs_f6_f5 -1
 x_f6 both_f5_f6 1
 x_f6 needs_f6_g5 -1
 x_f6 both_g5_f6 1
 x_f6 needs_f6_e6 -1
 x_f6 both_e6_f6 1
 x_f6 needs_f6_g6 -1
 x_f6 both_f6_g6 1
 x_f6 needs_f6_e7 -1
 x_f6 both_f6_e7 1
 x_f6 needs_f6_f7 -1
 x_f6 both_f6_f7 1
 x_f6 degree_f6 -2
 x_f6 flow_f6 -1
 x_f6 waste_up_6_5 1
 x_f6 waste_down_6_5 1
 x_f6 waste_up_7_5 1
 x_f6 waste_down_5_6 1
 x_f6 waste_up_6_6 1
 x_f6 waste_down_6_6 1
 x_f6 identity 4
 x_f6 wedge_f6_f5_e6 -1
 x_f6 wedge_f6_f5_g5 -1
 x_f6 wedge_f6_g5_g6 -1
 x_f6 wedge_f6_e6_e7 -1
 x_f6 wedge_f6_e7_f7 -1
 x_f6 wedge_f6_g6_f7 -1
 x_g6 minus_stones -1
 x_g6 needs_g6_g5 -1
 x_g6 both_g5_g6 1
 x_g6 needs_g6_h5 -1
 x_g6 both_h5_g6 1
 x_g6 needs_g6_f6 -1
 x_g6 both_f6_g6 1
 x_g6 needs_g6_h6 -1
 x_g6 both_g6_h6 1
 x_g6 needs_g6_f7 -1
 x_g6 both_g6_f7 1
 x_g6 needs_g6_g7 -1
 x_g6 both_g6_g7 1
 x_g6 degree_g6 -2
 x_g6 flow_g6 -1
 x_g6 waste_up_7_5 1
 x_g6 waste_down_7_5 1
 x_g6 waste_up_8_5 1
 x_g6 waste_down_6_6 1
 x_g6 waste_up_7_6 1
 x_g6 waste_down_7_6 1
 x_g6 identity 4
 x_g6 wedge_g6_g5_f6 -1
 x_g6 wedge_g6_g5_h5 -1
 x_g6 wedge_g6_h5_h6 -1
 x_g6 wedge_g6_f6_f7 -1
 x_g6 wedge_g6_f7_g7 -1
 x_g6 wedge_g6_h6_g7 -1
 x_h6 minus_stones -1
 x_h6 needs_h6_h5 -1
 x_h6 both_h5_h6 1
 x_h6 needs_h6_i5 -1
 x_h6 both_i5_h6 1
 x_h6 needs_h6_g6 -1
 x_h6 both_g6_h6 1
 x_h6 needs_h6_i6 -1
 x_h6 both_h6_i6 1
 x_h6 needs_h6_g7 -1
 x_h6 both_h6_g7 1
 x_h6 needs_h6_h7 -1
 x_h6 both_h6_h7 1
 x_h6 degree_h6 -2
 x_h6 flow_h6 -1
 x_h6 waste_up_8_5 1
 x_h6 waste_down_8_5 1
 x_h6 waste_up_9_5 1
 x_h6 waste_down_7_6 1
 x_h6 waste_up_8_6 1
 x_h6 waste_down_8_6 1
 x_h6 identity 4
 x_h6 wedge_h6_h5_g6 -1
 x_h6 wedge_h6_h5_i5 -1
 x_h6 wedge_h6_i5_i6 -1
 x_h6 wedge_h6_g6_g7 -1
 x_h6 wedge_h6_g7_h7 -1
 x_h6 wedge_h6_i6_h7 -1
 x_i6 minus_stones -1
 x_i6 needs_i6_i5 -1
 x_i6 both_i5_i6 1
 x_i6 needs_i6_h6 -1
 x_i6 both_h6_i6 1
 x_i6 needs_i6_h7 -1
 x_i6 both_i6_h7 1
 x_i6 needs_i6_i7 -1
 x_i6 both_i6_i7 1
 x_i6 degree_i6 -2
 x_i6 flow_i6 -1
 x_i6 waste_up_9_5 1
 x_i6 waste_down_9_5 1
 x_i6 waste_up_10_5 1
 x_i6 waste_down_8_6 1
 x_i6 waste_up_9_6 1
 x_i6 waste_down_9_6 1
 x_i6 identity 4
 x_i6 wedge_i6_i5_h6 -1
 x_i6 wedge_i6_h6_h7 -1
 x_i6 wedge_i6_h7_i7 -1
 x_a7 minus_stones -1
 x_a7 needs_a7_a6 -1
 x_a7 both_a6_a7 1
 x_a7 needs_a7_b6 -1
 x_a7 both_b6_a7 1
 x_a7 needs_a7_b7 -1
 x_a7 both_a7_b7 1
 x_a7 needs_a7_a8 -1
 x_a7 both_a7_a8 1
 x_a7 degree_a7 -2
 x_a7 flow_a7 -1
 x_a7 waste_up_1_6 1
 x_a7 waste_down_1_6 1
 x_a7 waste_up_2_6 1
 x_a7 waste_down_0_7 1
 x_a7 waste_up_1_7 1
 x_a7 waste_down_1_7 1
 x_a7 identity 4
 x_a7 wedge_a7_a6_b6 -1
 x_a7 wedge_a7_b6_b7 -1
 x_a7 wedge_a7_b7_a8 -1
 x_b7 minus_stones -1
 x_b7 needs_b7_b6 -1
 x_b7 both_b6_b7 1
 x_b7 needs_b7_c6 -1
 x_b7 both_c6_b7 1
 x_b7 needs_b7_a7 -1
 x_b7 both_a7_b7 1
 x_b7 needs_b7_c7 -1
 x_b7 both_b7_c7 1
 x_b7 needs_b7_a8 -1
 x_b7 both_b7_a8 1
 x_b7 needs_b7_b8 -1
 x_b7 both_b7_b8 1
 x_b7 degree_b7 -2
 x_b7 flow_b7 -1
 x_b7 waste_up_2_6 1
 x_b7 waste_down_2_6 1
 x_b7 waste_up_3_6 1
 x_b7 waste_down_1_7 1
 x_b7 waste_up_2_7 1
 x_b7 waste_down_2_7 1
 x_b7 identity 4
 x_b7 wedge_b7_b6_a7 -1
 x_b7 wedge_b7_b6_c6 -1
 x_b7 wedge_b7_c6_c7 -1
 x_b7 wedge_b7_a7_a8 -1
 x_b7 wedge_b7_a8_b8 -1
 x_b7 wedge_b7_c7_b8 -1
 x_c7 minus_stones -1
 x_c7 needs_c7_c6 -1
 x_c7 both_c6_c7 1
 x_c7 needs_c7_d6 -1
 x_c7 both_d6_c7 1
 x_c7 needs_c7_b7 -1
 x_c7 both_b7_c7 1
 x_c7 needs_c7_d7 -1
 x_c7 both_c7_d7 1
 x_c7 needs_c7_b8 -1
 x_c7 both_c7_b8 1
 x_c7 needs_c7_c8 -1
 x_c7 both_c7_c8 1
 x_c7 degree_c7 -2
 x_c7 flow_c7 -1
 x_c7 waste_up_3_6 1
 x_c7 waste_down_3_6 1
 x_c7 waste_up_4_6 1
 x_c7 waste_down_2_7 1
 x_c7 waste_up_3_7 1
 x_c7 waste_down_3_7 1
 x_c7 identity 4
 x_c7 wedge_c7_c6_b7 -1
 x_c7 wedge_c7_c6_d6 -1
 x_c7 wedge_c7_d6_d7 -1
 x_c7 wedge_c7_b7_b8 -1
 x_c7 wedge_c7_b8_c8 -1
 x_c7 wedge_c7_d7_c8 -1
 x_d7 minus_stones -1
 x_d7 needs_d7_d6 -1
 x_d7 both_d6_d7 1
 x_d7 needs_d7_e6 -1
 x_d7 both_e6_d7 1
 x_d7 needs_d7_c7 -1
 x_d7 both_c7_d7 1
 x_d7 needs_d7_e7 -1
 x_d7 both_d7_e7 1
 x_d7 needs_d7_c8 -1
 x_d7 both_d7_c8 1
 x_d7 needs_d7_d8 -1
 x_d7 both_d7_d8 1
 x_d7 degree_d7 -2
 x_d7 flow_d7 -1
 x_d7 waste_up_4_6 1
 x_d7 waste_down_4_6 1
 x_d7 waste_up_5_6 1
 x_d7 waste_down_3_7 1
 x_d7 waste_up_4_7 1
 x_d7 waste_down_4_7 1
 x_d7 identity 4
 x_d7 wedge_d7_d6_c7 -1
 x_d7 wedge_d7_d6_e6 -1
 x_d7 wedge_d7_e6_e7 -1
 x_d7 wedge_d7_c7_c8 -1
 x_d7 wedge_d7_c8_d8 -1
 x_d7 wedge_d7_e7_d8 -1
 x_e7 minus_stones -1
 x_e7 needs_e7_e6 -1
 x_e7 both_e6_e7 1
 x_e7 needs_e7_f6 -1
 x_e7 both_f6_e7 1
 x_e7 needs_e7_d7 -1
 x_e7 both_d7_e7 1
 x_e7 needs_e7_f7 -1
 x_e7 both_e7_f7 1
 x_e7 needs_e7_d8 -1
 x_e7 both_e7_d8 1
 x_e7 needs_e7_e8 -1
 x_e7 both_e7_e8 1
 x_e7 degree_e7 -2
 x_e7 flow_e7 -1
 x_e7 waste_up_5_6 1
 x_e7 waste_down_5_6 1
 x_e7 waste_up_6_6 1
 x_e7 waste_down_4_7 1
 x_e7 waste_up_5_7 1
 x_e7 waste_down_5_7 1
 x_e7 identity 4
 x_e7 wedge_e7_e6_d7 -1
 x_e7 wedge_e7_e6_f6 -1
 x_e7 wedge_e7_f6_f7 -1
 x_e7 wedge_e7_d7_d8 -1
 x_e7 wedge_e7_d8_e8 -1
 x_e7 wedge_e7_f7_e8 -1
 x_f7 minus_stones -1
 x_f7 needs_f7_f6 -1
 x_f7 both_f6_f7 1
 x_f7 needs_f7_g6 -1
 x_f7 both_g6_f7 1
 x_f7 needs_f7_e7 -1
 x_f7 both_e7_f7 1
 x_f7 needs_f7_g7 -1
 x_f7 both_f7_g7 1
 x_f7 needs_f7_e8 -1
 x_f7 both_f7_e8 1
 x_f7 needs_f7_f8 -1
 x_f7 both_f7_f8 1
 x_f7 degree_f7 -2
 x_f7 flow_f7 -1
 x_f7 waste_up_6_6 1
 x_f7 waste_down_6_6 1
 x_f7 waste_up_7_6 1
 x_f7 waste_down_5_7 1
 x_f7 waste_up_6_7 1
 x_f7 waste_down_6_7 1
 x_f7 identity 4
 x_f7 wedge_f7_f6_e7 -1
 x_f7 wedge_f7_f6_g6 -1
 x_f7 wedge_f7_g6_g7 -1
 x_f7 wedge_f7_e7_e8 -1
 x_f7 wedge_f7_e8_f8 -1
 x_f7 wedge_f7_g7_f8 -1
 x_g7 minus_stones -1
 x_g7 needs_g7_g6 -1
 x_g7 both_g6_g7 1
 x_g7 needs_g7_h6 -1
 x_g7 both_h6_g7 1
 x_g7 needs_g7_f7 -1
 x_g7 both_f7_g7 1
 x_g7 needs_g7_h7 -1
 x_g7 both_g7_h7 1
 x_g7 needs_g7_f8 -1
 x_g7 both_g7_f8 1
 x_g7 needs_g7_g8 -1
 x_g7 both_g7_g8 1
 x_g7 degree_g7 -2
 x_g7 flow_g7 -1
 x_g7 waste_up_7_6 1
 x_g7 waste_down_7_6 1
 x_g7 waste_up_8_6 1
 x_g7 waste_down_6_7 1
 x_g7 waste_up_7_7 1
 x_g7 waste_down_7_7 1
 x_g7 identity 4
 x_g7 wedge_g7_g6_f7 -1
 x_g7 wedge_g7_g6_h6 -1
 x_g7 wedge_g7_h6_h7 -1
 x_g7 wedge_g7_f7_f8 -1
 x_g7 wedge_g7_f8_g8 -1
 x_g7 wedge_g7_h7_g8 -1
 x_h7 minus_stones -1
 x_h7 needs_h7_h6 -1
 x_h7 both_h6_h7 1
 x_h7 needs_h7_i6 -1
 x_h7 both_i6_h7 1
 x_h7 needs_h7_g7 -1
 x_h7 both_g7_h7 1
 x_h7 needs_h7_i7 -1
 x_h7 both_h7_i7 1
 x_h7 needs_h7_g8 -1
 x_h7 both_h7_g8 1
 x_h7 needs_h7_h8 -1
 x_h7 both_h7_h8 1
 x_h7 degree_h7 -2
 x_h7 flow_h7 -1
 x_h7 waste_up_8_6 1
 x_h7 waste_down_8_6 1
 x_h7 waste_up_9_6 1
 x_h7 waste_down_7_7 1
 x_h7 waste_up_8_7 1
 x_h7 waste_down_8_7 1
 x_h7 identity 4
 x_h7 wedge_h7_h6_g7 -1
 x_h7 wedge_h7_h6_i6 -1
 x_h7 wedge_h7_i6_i7 -1
 x_h7 wedge_h7_g7_g8 -1
 x_h7 wedge_h7_g8_h8 -1
 x_h7 wedge_h7_i7_h8 -1
 x_i7 minus_stones -1
 x_i7 needs_i7_i6 -1
 x_i7 both_i6_i7 1
 x_i7 needs_i7_h7 -1
 x_i7 both_h7_i7 1
 x_i7 needs_i7_h8 -1
 x_i7 both_i7_h8 1
 x_i7 needs_i7_i8 -1
 x_i7 both_i7_i8 1
 x_i7 degree_i7 -2
 x_i7 flow_i7 -1
 x_i7 waste_up_9_6 1
 x_i7 waste_down_9_6 1
 x_i7 waste_up_10_6 1
 x_i7 waste_down_8_7 1
 x_i7 waste_up_9_7 1
 x_i7 waste_down_9_7 1
 x_i7 identity 4
 x_i7 wedge_i7_i6_h7 -1
 x_i7 wedge_i7_h7_h8 -1
 x_i7 wedge_i7_h8_i8 -1
 x_a8 minus_stones -1
 x_a8 needs_a8_a7 -1
 x_a8 both_a7_a8 1
 x_a8 needs_a8_b7 -1
 x_a8 both_b7_a8 1
 x_a8 needs_a8_b8 -1
 x_a8 both_a8_b8 1
 x_a8 needs_a8_a9 -1
 x_a8 both_a8_a9 1
 x_a8 degree_a8 -2
 x_a8 flow_a8 -1
 x_a8 waste_up_1_7 1
 x_a8 waste_down_1_7 1
 x_a8 waste_up_2_7 1
 x_a8 waste_down_0_8 1
 x_a8 waste_up_1_8 1
 x_a8 waste_down_1_8 1
 x_a8 identity 4
 x_a8 wedge_a8_a7_b7 -1
 x_a8 wedge_a8_b7_b8 -1
 x_a8 wedge_a8_b8_a9 -1
 x_b8 minus_stones -1
 x_b8 needs_b8_b7 -1
 x_b8 both_b7_b8 1
 x_b8 needs_b8_c7 -1
 x_b8 both_c7_b8 1
 x_b8 needs_b8_a8 -1
 x_b8 both_a8_b8 1
 x_b8 needs_b8_c8 -1
 x_b8 both_b8_c8 1
 x_b8 needs_b8_a9 -1
 x_b8 both_b8_a9 1
 x_b8 needs_b8_b9 -1
 x_b8 both_b8_b9 1
 x_b8 degree_b8 -2
 x_b8 flow_b8 -1
 x_b8 waste_up_2_7 1
 x_b8 waste_down_2_7 1
 x_b8 waste_up_3_7 1
 x_b8 waste_down_1_8 1
 x_b8 waste_up_2_8 1
 x_b8 waste_down_2_8 1
 x_b8 identity 4
 x_b8 wedge_b8_b7_a8 -1
 x_b8 wedge_b8_b7_c7 -1
 x_b8 wedge_b8_c7_c8 -1
 x_b8 wedge_b8_a8_a9 -1
 x_b8 wedge_b8_a9_b9 -1
 x_b8 wedge_b8_c8_b9 -1
 x_c8 minus_stones -1
 x_c8 needs_c8_c7 -1
 x_c8 both_c7_c8 1
 x_c8 needs_c8_d7 -1
 x_c8 both_d7_c8 1
 x_c8 needs_c8_b8 -1
 x_c8 both_b8_c8 1
 x_c8 needs_c8_d8 -1
 x_c8 both_c8_d8 1
 x_c8 needs_c8_b9 -1
 x_c8 both_c8_b9 1
 x_c8 needs_c8_c9 -1
 x_c8 both_c8_c9 1
 x_c8 degree_c8 -2
 x_c8 flow_c8 -1
 x_c8 waste_up_3_7 1
 x_c8 waste_down_3_7 1
 x_c8 waste_up_4_7 1
 x_c8 waste_down_2_8 1
 x_c8 waste_up_3_8 1
 x_c8 waste_down_3_8 1
 x_c8 identity 4
 x_c8 wedge_c8_c7_b8 -1
 x_c8 wedge_c8_c7_d7 -1
 x_c8 wedge_c8_d7_d8 -1
 x_c8 wedge_c8_b8_b9 -1
 x_c8 wedge_c8_b9_c9 -1
 x_c8 wedge_c8_d8_c9 -1
 x_d8 minus_stones -1
 x_d8 needs_d8_d7 -1
 x_d8 both_d7_d8 1
 x_d8 needs_d8_e7 -1
 x_d8 both_e7_d8 1
 x_d8 needs_d8_c8 -1
 x_d8 both_c8_d8 1
 x_d8 needs_d8_e8 -1
 x_d8 both_d8_e8 1
 x_d8 needs_d8_c9 -1
 x_d8 both_d8_c9 1
 x_d8 needs_d8_d9 -1
 x_d8 both_d8_d9 1
 x_d8 degree_d8 -2
 x_d8 flow_d8 -1
 x_d8 waste_up_4_7 1
 x_d8 waste_down_4_7 1
 x_d8 waste_up_5_7 1
 x_d8 waste_down_3_8 1
 x_d8 waste_up_4_8 1
 x_d8 waste_down_4_8 1
 x_d8 identity 4
 x_d8 wedge_d8_d7_c8 -1
 x_d8 wedge_d8_d7_e7 -1
 x_d8 wedge_d8_e7_e8 -1
 x_d8 wedge_d8_c8_c9 -1
 x_d8 wedge_d8_c9_d9 -1
 x_d8 wedge_d8_e8_d9 -1
 x_e8 minus_stones -1
 x_e8 needs_e8_e7 -1
 x_e8 both_e7_e8 1
 x_e8 needs_e8_f7 -1
 x_e8 both_f7_e8 1
 x_e8 needs_e8_d8 -1
 x_e8 both_d8_e8 1
 x_e8 needs_e8_f8 -1
 x_e8 both_e8_f8 1
 x_e8 needs_e8_d9 -1
 x_e8 both_e8_d9 1
 x_e8 needs_e8_e9 -1
 x_e8 both_e8_e9 1
 x_e8 degree_e8 -2
 x_e8 flow_e8 -1
 x_e8 waste_up_5_7 1
 x_e8 waste_down_5_7 1
 x_e8 waste_up_6_7 1
 x_e8 waste_down_4_8 1
 x_e8 waste_up_5_8 1
 x_e8 waste_down_5_8 1
 x_e8 identity 4
 x_e8 wedge_e8_e7_d8 -1
 x_e8 wedge_e8_e7_f7 -1
 x_e8 wedge_e8_f7_f8 -1
 x_e8 wedge_e8_d8_d9 -1
 x_e8 wedge_e8_d9_e9 -1
 x_e8 wedge_e8_f8_e9 -1
 x_f8 minus_stones -1
 x_f8 needs_f8_f7 -1
 x_f8 both_f7_f8 1
 x_f8 needs_f8_g7 -1
 x_f8 both_g7_f8 1
 x_f8 needs_f8_e8 -1
 x_f8 both_e8_f8 1
 x_f8 needs_f8_g8 -1
 x_f8 both_f8_g8 1
 x_f8 needs_f8_e9 -1
 x_f8 both_f8_e9 1
 x_f8 needs_f8_f9 -1
 x_f8 both_f8_f9 1
 x_f8 degree_f8 -2
 x_f8 flow_f8 -1
 x_f8 waste_up_6_7 1
 x_f8 waste_down_6_7 1
 x_f8 waste_up_7_7 1
 x_f8 waste_down_5_8 1
 x_f8 waste_up_6_8 1
 x_f8 waste_down_6_8 1
 x_f8 identity 4
 x_f8 wedge_f8_f7_e8 -1
 x_f8 wedge_f8_f7_g7 -1
 x_f8 wedge_f8_g7_g8 -1
 x_f8 wedge_f8_e8_e9 -1
 x_f8 wedge_f8_e9_f9 -1
 x_f8 wedge_f8_g8_f9 -1
 x_g8 minus_stones -1
 x_g8 needs_g8_g7 -1
 x_g8 both_g7_g8 1
 x_g8 needs_g8_h7 -1
 x_g8 both_h7_g8 1
 x_g8 needs_g8_f8 -1
 x_g8 both_f8_g8 1
 x_g8 needs_g8_h8 -1
 x_g8 both_g8_h8 1
 x_g8 needs_g8_f9 -1
 x_g8 both_g8_f9 1
 x_g8 needs_g8_g9 -1
 x_g8 both_g8_g9 1
 x_g8 degree_g8 -2
 x_g8 flow_g8 -1
 x_g8 waste_up_7_7 1
 x_g8 waste_down_7_7 1
 x_g8 waste_up_8_7 1
 x_g8 waste_down_6_8 1
 x_g8 waste_up_7_8 1
 x_g8 waste_down_7_8 1
 x_g8 identity 4
 x_g8 wedge_g8_g7_f8 -1
 x_g8 wedge_g8_g7_h7 -1
 x_g8 wedge_g8_h7_h8 -1
 x_g8 wedge_g8_f8_f9 -1
 x_g8 wedge_g8_f9_g9 -1
 x_g8 wedge_g8_h8_g9 -1
 x_h8 minus_stones -1
 x_h8 needs_h8_h7 -1
 x_h8 both_h7_h8 1
 x_h8 needs_h8_i7 -1
 x_h8 both_i7_h8 1
 x_h8 needs_h8_g8 -1
 x_h8 both_g8_h8 1
 x_h8 needs_h8_i8 -1
 x_h8 both_h8_i8 1
 x_h8 needs_h8_g9 -1
 x_h8 both_h8_g9 1
 x_h8 needs_h8_h9 -1
 x_h8 both_h8_h9 1
 x_h8 degree_h8 -2
 x_h8 flow_h8 -1
 x_h8 waste_up_8_7 1
 x_h8 waste_down_8_7 1
 x_h8 waste_up_9_7 1
 x_h8 waste_down_7_8 1
 x_h8 waste_up_8_8 1
 x_h8 waste_down_8_8 1
 x_h8 identity 4
 x_h8 wedge_h8_h7_g8 -1
 x_h8 wedge_h8_h7_i7 -1
 x_h8 wedge_h8_i7_i8 -1
 x_h8 wedge_h8_g8_g9 -1
 x_h8 wedge_h8_g9_h9 -1
 x_h8 wedge_h8_i8_h9 -1
 x_i8 minus_stones -1
 x_i8 needs_i8_i7 -1
 x_i8 both_i7_i8 1
 x_i8 needs_i8_h8 -1
 x_i8 both_h8_i8 1
 x_i8 needs_i8_h9 -1
 x_i8 both_i8_h9 1
 x_i8 needs_i8_i9 -1
 x_i8 both_i8_i9 1
 x_i8 degree_i8 -2
 x_i8 flow_i8 -1
 x_i8 waste_up_9_7 1
 x_i8 waste_down_9_7 1
 x_i8 waste_up_10_7 1
 x_i8 waste_down_8_8 1
 x_i8 waste_up_9_8 1
 x_i8 waste_down_9_8 1
 x_i8 identity 4
 x_i8 wedge_i8_i7_h8 -1
 x_i8 wedge_i8_h8_h9 -1
 x_i8 wedge_i8_h9_i9 -1
 x_a9 minus_stones -1
 x_a9 needs_a9_a8 -1
 x_a9 both_a8_a9 1
 x_a9 needs_a9_b8 -1
 x_a9 both_b8_a9 1
 x_a9 needs_a9_b9 -1
 x_a9 both_a9_b9 1
 x_a9 degree_a9 -1
 x_a9 bottom 1
 x_a9 flow_a9 -1
 x_a9 waste_up_1_8 1
 x_a9 waste_down_1_8 1
 x_a9 waste_up_2_8 1
 x_a9 identity 4
 x_a9 wedge_a9_a8_b8 -1
 x_a9 wedge_a9_b8_b9 -1
 x_b9 minus_stones -1
 x_b9 needs_b9_b8 -1
 x_b9 both_b8_b9 1
 x_b9 needs_b9_c8 -1
 x_b9 both_c8_b9 1
 x_b9 needs_b9_a9 -1
 x_b9 both_a9_b9 1
 x_b9 needs_b9_c9 -1
 x_b9 both_b9_c9 1
 x_b9 degree_b9 -1
 x_b9 bottom 1
 x_b9 flow_b9 -1
 x_b9 waste_up_2_8 1
 x_b9 waste_down_2_8 1
 x_b9 waste_up_3_8 1
 x_b9 identity 4
 x_b9 wedge_b9_b8_a9 -1
 x_b9 wedge_b9_b8_c8 -1
 x_b9 wedge_b9_c8_c9 -1
 x_c9 minus_stones -1
 x_c9 needs_c9_c8 -1
 x_c9 both_c8_c9 1
 x_c9 needs_c9_d8 -1
 x_c9 both_d8_c9 1
 x_c9 needs_c9_b9 -1
 x_c9 both_b9_c9 1
 x_c9 needs_c9_d9 -1
 x_c9 both_c9_d9 1
 x_c9 degree_c9 -1
 x_c9 bottom 1
 x_c9 flow_c9 -1
 x_c9 waste_up_3_8 1
 x_c9 waste_down_3_8 1
 x_c9 waste_up_4_8 1
 x_c9 identity 4
 x_c9 wedge_c9_c8_b9 -1
 x_c9 wedge_c9_c8_d8 -1
 x_c9 wedge_c9_d8_d9 -1
 x_d9 minus_stones -1
 x_d9 needs_d9_d8 -1
 x_d9 both_d8_d9 1
 x_d9 needs_d9_e8 -1
 x_d9 both_e8_d9 1
 x_d9 needs_d9_c9 -1
 x_d9 both_c9_d9 1
 x_d9 needs_d9_e9 -1
 x_d9 both_d9_e9 1
 x_d9 degree_d9 -1
 x_d9 bottom 1
 x_d9 flow_d9 -1
 x_d9 waste_up_4_8 1
 x_d9 waste_down_4_8 1
 x_d9 waste_up_5_8 1
 x_d9 identity 4
 x_d9 wedge_d9_d8_c9 -1
 x_d9 wedge_d9_d8_e8 -1
 x_d9 wedge_d9_e8_e9 -1
 x_e9 minus_stones -1
 x_e9 needs_e9_e8 -1
 x_e9 both_e8_e9 1
 x_e9 needs_e9_f8 -1
 x_e9 both_f8_e9 1
 x_e9 needs_e9_d9 -1
 x_e9 both_d9_e9 1
 x_e9 needs_e9_f9 -1
 x_e9 both_e9_f9 1
 x_e9 degree_e9 -1
 x_e9 bottom 1
 x_e9 flow_e9 -1
 x_e9 waste_up_5_8 1
 x_e9 waste_down_5_8 1
 x_e9 waste_up_6_8 1
 x_e9 identity 4
 x_e9 wedge_e9_e8_d9 -1
 x_e9 wedge_e9_e8_f8 -1
 x_e9 wedge_e9_f8_f9 -1
 x_f9 minus_stones -1
 x_f9 needs_f9_f8 -1
 x_f9 both_f8_f9 1
 x_f9 needs_f9_g8 -1
 x_f9 both_g8_f9 1
 x_f9 needs_f9_e9 -1
 x_f9 both_e9_f9 1
 x_f9 needs_f9_g9 -1
 x_f9 both_f9_g9 1
 x_f9 degree_f9 -1
 x_f9 bottom 1
 x_f9 flow_f9 -1
 x_f9 waste_up_6_8 1
 x_f9 waste_down_6_8 1
 x_f9 waste_up_7_8 1
 x_f9 identity 4
 x_f9 wedge_f9_f8_e9 -1
 x_f9 wedge_f9_f8_g8 -1
 x_f9 wedge_f9_g8_g9 -1
 x_g9 minus_stones -1
 x_g9 needs_g9_g8 -1
 x_g9 both_g8_g9 1
 x_g9 needs_g9_h8 -1
 x_g9 both_h8_g9 1
 x_g9 needs_g9_f9 -1
 x_g9 both_f9_g9 1
 x_g9 needs_g9_h9 -1
 x_g9 both_g9_h9 1
 x_g9 degree_g9 -1
 x_g9 bottom 1
 x_g9 flow_g9 -1
 x_g9 waste_up_7_8 1
 x_g9 waste_down_7_8 1
 x_g9 waste_up_8_8 1
 x_g9 identity 4
 x_g9 wedge_g9_g8_f9 -1
 x_g9 wedge_g9_g8_h8 -1
 x_g9 wedge_g9_h8_h9 -1
 x_h9 minus_stones -1
 x_h9 needs_h9_h8 -1
 x_h9 both_h8_h9 1
 x_h9 needs_h9_i8 -1
 x_h9 both_i8_h9 1
 x_h9 needs_h9_g9 -1
 x_h9 both_g9_h9 1
 x_h9 needs_h9_i9 -1
 x_h9 both_h9_i9 1
 x_h9 degree_h9 -1
 x_h9 bottom 1
 x_h9 flow_h9 -1
 x_h9 waste_up_8_8 1
 x_h9 waste_down_8_8 1
 x_h9 waste_up_9_8 1
 x_h9 identity 4
 x_h9 wedge_h9_h8_g9 -1
 x_h9 wedge_h9_h8_i8 -1
 x_h9 wedge_h9_i8_i9 -1
 x_i9 minus_stones -1
 x_i9 needs_i9_i8 -1
 x_i9 both_i8_i9 1
 x_i9 needs_i9_h9 -1
 x_i9 both_h9_i9 1
 x_i9 degree_i9 -1
 x_i9 bottom 1
 x_i9 flow_i9 -1
 x_i9 waste_up_9_8 1
 x_i9 waste_down_9_8 1
 x_i9 waste_up_10_8 1
 x_i9 identity 4
 x_i9 wedge_i9_i8_h9 -1
 MARKER 'MARKER' 'INTEND'
 y_a1_b1 needs_a1_b1 1
 y_a1_b1 needs_b1_a1 1
 y_a1_b1 both_a1_b1 -1
 y_a1_b1 degree_a1 1
 y_a1_b1 degree_b1 1
 y_a1_b1 capacity_a1_b1 -81
 y_a1_b1 waste_down_1_1 -1
 y_a1_b1 wedge_a1_b1_a2 1
 y_a1_b1 wedge_b1_a1_a2 1
 y_a1_a2 needs_a1_a2 1
 y_a1_a2 needs_a2_a1 1
 y_a1_a2 both_a1_a2 -1
 y_a1_a2 degree_a1 1
 y_a1_a2 degree_a2 1
 y_a1_a2 capacity_a1_a2 -81
 y_a1_a2 waste_up_1_1 -1
 y_a1_a2 waste_down_1_1 -1
 y_a1_a2 wedge_a1_b1_a2 1
 y_a1_a2 wedge_a2_a1_b1 1
 y_b1_c1 needs_b1_c1 1
 y_b1_c1 needs_c1_b1 1
 y_b1_c1 both_b1_c1 -1
 y_b1_c1 degree_b1 1
 y_b1_c1 degree_c1 1
 y_b1_c1 capacity_b1_c1 -81
 y_b1_c1 waste_down_2_1 -1
 y_b1_c1 wedge_b1_c1_b2 1
 y_b1_c1 wedge_c1_b1_b2 1
 y_b1_a2 needs_b1_a2 1
 y_b1_a2 needs_a2_b1 1
 y_b1_a2 both_b1_a2 -1
 y_b1_a2 degree_b1 1
 y_b1_a2 degree_a2 1
 y_b1_a2 capacity_b1_a2 -81
 y_b1_a2 waste_down_1_1 -1
 y_b1_a2 waste_up_2_1 -1
 y_b1_a2 wedge_b1_a1_a2 1
 y_b1_a2 wedge_a2_a1_b1 1
 y_b1_a2 wedge_b1_a2_b2 1
 y_b1_a2 wedge_a2_b1_b2 1
 y_b1_b2 needs_b1_b2 1
 y_b1_b2 needs_b2_b1 1
 y_b1_b2 both_b1_b2 -1
 y_b1_b2 degree_b1 1
 y_b1_b2 degree_b2 1
 y_b1_b2 capacity_b1_b2 -81
 y_b1_b2 waste_up_2_1 -1
 y_b1_b2 waste_down_2_1 -1
 y_b1_b2 wedge_b1_a2_b2 1
 y_b1_b2 wedge_b2_b1_a2 1
 y_b1_b2 wedge_b1_c1_b2 1
 y_b1_b2 wedge_b2_b1_c1 1
 y_c1_d1 needs_c1_d1 1
 y_c1_d1 needs_d1_c1 1
 y_c1_d1 both_c1_d1 -1
 y_c1_d1 degree_c1 1
 y_c1_d1 degree_d1 1
 y_c1_d1 capacity_c1_d1 -81
 y_c1_d1 waste_down_3_1 -1
 y_c1_d1 wedge_c1_d1_c2 1
 y_c1_d1 wedge_d1_c1_c2 1
 y_c1_b2 needs_c1_b2 1
 y_c1_b2 needs_b2_c1 1
 y_c1_b2 both_c1_b2 -1
 y_c1_b2 degree_c1 1
 y_c1_b2 degree_b2 1
 y_c1_b2 capacity_c1_b2 -81
 y_c1_b2 waste_down_2_1 -1
 y_c1_b2 waste_up_3_1 -1
 y_c1_b2 wedge_c1_b1_b2 1
 y_c1_b2 wedge_b2_b1_c1 1
 y_c1_b2 wedge_c1_b2_c2 1
 y_c1_b2 wedge_b2_c1_c2 1
 y_c1_c2 needs_c1_c2 1
 y_c1_c2 needs_c2_c1 1
 y_c1_c2 both_c1_c2 -1
 y_c1_c2 degree_c1 1
 y_c1_c2 degree_c2 1
 y_c1_c2 capacity_c1_c2 -81
 y_c1_c2 waste_up_3_1 -1
 y_c1_c2 waste_down_3_1 -1
 y_c1_c2 wedge_c1_b2_c2 1
 y_c1_c2 wedge_c2_c1_b2 1
 y_c1_c2 wedge_c1_d1_c2 1
 y_c1_c2 wedge_c2_c1_d1 1
 y_d1_e1 needs_d1_e1 1
 y_d1_e1 needs_e1_d1 1
 y_d1_e1 both_d1_e1 -1
 y_d1_e1 degree_d1 1
 y_d1_e1 degree_e1 1
 y_d1_e1 capacity_d1_e1 -81
 y_d1_e1 waste_down_4_1 -1
 y_d1_e1 wedge_d1_e1_d2 1
 y_d1_e1 wedge_e1_d1_d2 1
 y_d1_c2 needs_d1_c2 1
 y_d1_c2 needs_c2_d1 1
 y_d1_c2 both_d1_c2 -1
 y_d1_c2 degree_d1 1
 y_d1_c2 degree_c2 1
 y_d1_c2 capacity_d1_c2 -81
 y_d1_c2 waste_down_3_1 -1
 y_d1_c2 waste_up_4_1 -1
 y_d1_c2 wedge_d1_c1_c2 1
 y_d1_c2 wedge_c2_c1_d1 1
 y_d1_c2 wedge_d1_c2_d2 1
 y_d1_c2 wedge_c2_d1_d2 1
 y_d1_d2 needs_d1_d2 1
 y_d1_d2 needs_d2_d1 1
 y_d1_d2 both_d1_d2 -1
 y_d1_d2 degree_d1 1
 y_d1_d2 degree_d2 1
 y_d1_d2 capacity_d1_d2 -81
 y_d1_d2 waste_up_4_1 -1
 y_d1_d2 waste_down_4_1 -1
 y_d1_d2 wedge_d1_c2_d2 1
 y_d1_d2 wedge_d2_d1_c2 1
 y_d1_d2 wedge_d1_e1_d2 1
 y_d1_d2 wedge_d2_d1_e1 1
 y_e1_f1 needs_e1_f1 1
 y_e1_f1 needs_f1_e1 1
 y_e1_f1 both_e1_f1 -1
 y_e1_f1 degree_e1 1
 y_e1_f1 degree_f1 1
 y_e1_f1 capacity_e1_f1 -81
 y_e1_f1 waste_down_5_1 -1
 y_e1_f1 wedge_e1_f1_e2 1
 y_e1_f1 wedge_f1_e1_e2 1
 y_e1_d2 needs_e1_d2 1
 y_e1_d2 needs_d2_e1 1
 y_e1_d2 both_e1_d2 -1
 y_e1_d2 degree_e1 1
 y_e1_d2 degree_d2 1
 y_e1_d2 capacity_e1_d2 -81
 y_e1_d2 waste_down_4_1 -1
 y_e1_d2 waste_up_5_1 -1
 y_e1_d2 wedge_e1_d1_d2 1
 y_e1_d2 wedge_d2_d1_e1 1
 y_e1_d2 wedge_e1_d2_e2 1
 y_e1_d2 wedge_d2_e1_e2 1
 y_e1_e2 needs_e1_e2 1
 y_e1_e2 needs_e2_e1 1
 y_e1_e2 both_e1_e2 -1
 y_e1_e2 degree_e1 1
 y_e1_e2 degree_e2 1
 y_e1_e2 capacity_e1_e2 -81
 y_e1_e2 waste_up_5_1 -1
 y_e1_e2 waste_down_5_1 -1
 y_e1_e2 wedge_e1_d2_e2 1
 y_e1_e2 wedge_e2_e1_d2 1
 y_e1_e2 wedge_e1_f1_e2 1
 y_e1_e2 wedge_e2_e1_f1 1
 y_f1_g1 needs_f1_g1 1
 y_f1_g1 needs_g1_f1 1
 y_f1_g1 both_f1_g1 -1
 y_f1_g1 degree_f1 1
 y_f1_g1 degree_g1 1
 y_f1_g1 capacity_f1_g1 -81
 y_f1_g1 waste_down_6_1 -1
 y_f1_g1 wedge_f1_g1_f2 1
 y_f1_g1 wedge_g1_f1_f2 1
 y_f1_e2 needs_f1_e2 1
 y_f1_e2 needs_e2_f1 1
 y_f1_e2 both_f1_e2 -1
 y_f1_e2 degree_f1 1
 y_f1_e2 degree_e2 1
 y_f1_e2 capacity_f1_e2 -81
 y_f1_e2 waste_down_5_1 -1
 y_f1_e2 waste_up_6_1 -1
 y_f1_e2 wedge_f1_e1_e2 1
 y_f1_e2 wedge_e2_e1_f1 1
 y_f1_e2 wedge_f1_e2_f2 1
 y_f1_e2 wedge_e2_f1_f2 1
 y_f1_f2 needs_f1_f2 1
 y_f1_f2 needs_f2_f1 1
 y_f1_f2 both_f1_f2 -1
 y_f1_f2 degree_f1 1
 y_f1_f2 degree_f2 1
 y_f1_f2 capacity_f1_f2 -81
 y_f1_f2 waste_up_6_1 -1
 y_f1_f2 waste_down_6_1 -1
 y_f1_f2 wedge_f1_e2_f2 1
 y_f1_f2 wedge_f2_f1_e2 1
 y_f1_f2 wedge_f1_g1_f2 1
 y_f1_f2 wedge_f2_f1_g1 1
 y_g1_h1 needs_g1_h1 1
 y_g1_h1 needs_h1_g1 1
 y_g1_h1 both_g1_h1 -1
 y_g1_h1 degree_g1 1
 y_g1_h1 degree_h1 1
 y_g1_h1 capacity_g1_h1 -81
 y_g1_h1 waste_down_7_1 -1
 y_g1_h1 wedge_g1_h1_g2 1
 y_g1_h1 wedge_h1_g1_g2 1
 y_g1_f2 needs_g1_f2 1
 y_g1_f2 needs_f2_g1 1
 y_g1_f2 both_g1_f2 -1
 y_g1_f2 degree_g1 1
 y_g1_f2 degree_f2 1
 y_g1_f2 capacity_g1_f2 -81
 y_g1_f2 waste_down_6_1 -1
 y_g1_f2 waste_up_7_1 -1
 y_g1_f2 wedge_g1_f1_f2 1
 y_g1_f2 wedge_f2_f1_g1 1
 y_g1_f2 wedge_g1_f2_g2 1
 y_g1_f2 wedge_f2_g1_g2 1
 y_g1_g2 needs_g1_g2 1
 y_g1_g2 needs_g2_g1 1
 y_g1_g2 both_g1_g2 -1
 y_g1_g2 degree_g1 1
 y_g1_g2 degree_g2 1
 y_g1_g2 capacity_g1_g2 -81
 y_g1_g2 waste_up_7_1 -1
 y_g1_g2 waste_down_7_1 -1
 y_g1_g2 wedge_g1_f2_g2 1
 y_g1_g2 wedge_g2_g1_f2 1
 y_g1_g2 wedge_g1_h1_g2 1
 y_g1_g2 wedge_g2_g1_h1 1
 y_h1_i1 needs_h1_i1 1
 y_h1_i1 needs_i1_h1 1
 y_h1_i1 both_h1_i1 -1
 y_h1_i1 degree_h1 1
 y_h1_i1 degree_i1 1
 y_h1_i1 capacity_h1_i1 -81
 y_h1_i1 waste_down_8_1 -1
 y_h1_i1 wedge_h1_i1_h2 1
 y_h1_i1 wedge_i1_h1_h2 1
 y_h1_g2 needs_h1_g2 1
 y_h1_g2 needs_g2_h1 1
 y_h1_g2 both_h1_g2 -1
 y_h1_g2 degree_h1 1
 y_h1_g2 degree_g2 1
 y_h1_g2 capacity_h1_g2 -81
 y_h1_g2 waste_down_7_1 -1
 y_h1_g2 waste_up_8_1 -1
 y_h1_g2 wedge_h1_g1_g2 1
 y_h1_g2 wedge_g2_g1_h1 1
 y_h1_g2 wedge_h1_g2_h2 1
 y_h1_g2 wedge_g2_h1_h2 1
 y_h1_h2 needs_h1_h2 1
 y_h1_h2 needs_h2_h1 1
 y_h1_h2 both_h1_h2 -1
 y_h1_h2 degree_h1 1
 y_h1_h2 degree_h2 1
 y_h1_h2 capacity_h1_h2 -81
 y_h1_h2 waste_up_8_1 -1
 y_h1_h2 waste_down_8_1 -1
 y_h1_h2 wedge_h1_g2_h2 1
 y_h1_h2 wedge_h2_h1_g2 1
 y_h1_h2 wedge_h1_i1_h2 1
 y_h1_h2 wedge_h2_h1_i1 1
 y_i1_h2 needs_i1_h2 1
 y_i1_h2 needs_h2_i1 1
 y_i1_h2 both_i1_h2 -1
 y_i1_h2 degree_i1 1
 y_i1_h2 degree_h2 1
 y_i1_h2 capacity_i1_h2 -81
 y_i1_h2 waste_down_8_1 -1
 y_i1_h2 waste_up_9_1 -1
 y_i1_h2 wedge_i1_h1_h2 1
 y_i1_h2 wedge_h2_h1_i1 1
 y_i1_h2 wedge_i1_h2_i2 1
 y_i1_h2 wedge_h2_i1_i2 1
 y_i1_i2 needs_i1_i2 1
 y_i1_i2 needs_i2_i1 1
 y_i1_i2 both_i1_i2 -1
 y_i1_i2 degree_i1 1
 y_i1_i2 degree_i2 1
 y_i1_i2 capacity_i1_i2 -81
 y_i1_i2 waste_up_9_1 -1
 y_i1_i2 waste_down_9_1 -1
 y_i1_i2 wedge_i1_h2_i2 1
 y_i1_i2 wedge_i2_i1_h2 1
 y_a2_b2 needs_a2_b2 1
 y_a2_b2 needs_b2_a2 1
 y_a2_b2 both_a2_b2 -1
 y_a2_b2 degree_a2 1
 y_a2_b2 degree_b2 1
 y_a2_b2 capacity_a2_b2 -81
 y_a2_b2 waste_up_2_1 -1
 y_a2_b2 waste_down_1_2 -1
 y_a2_b2 wedge_a2_b1_b2 1
 y_a2_b2 wedge_b2_b1_a2 1
 y_a2_b2 wedge_a2_b2_a3 1
 y_a2_b2 wedge_b2_a2_a3 1
 y_a2_a3 needs_a2_a3 1
 y_a2_a3 needs_a3_a2 1
 y_a2_a3 both_a2_a3 -1
 y_a2_a3 degree_a2 1
 y_a2_a3 degree_a3 1
 y_a2_a3 capacity_a2_a3 -81
 y_a2_a3 waste_up_1_2 -1
 y_a2_a3 waste_down_1_2 -1
 y_a2_a3 wedge_a2_b2_a3 1
 y_a2_a3 wedge_a3_a2_b2 1
 y_b2_c2 needs_b2_c2 1
 y_b2_c2 needs_c2_b2 1
 y_b2_c2 both_b2_c2 -1
 y_b2_c2 degree_b2 1
 y_b2_c2 degree_c2 1
 y_b2_c2 capacity_b2_c2 -81
 y_b2_c2 waste_up_3_1 -1
 y_b2_c2 waste_down_2_2 -1
 y_b2_c2 wedge_b2_c1_c2 1
 y_b2_c2 wedge_c2_c1_b2 1
 y_b2_c2 wedge_b2_c2_b3 1
 y_b2_c2 wedge_c2_b2_b3 1
 y_b2_a3 needs_b2_a3 1
 y_b2_a3 needs_a3_b2 1
 y_b2_a3 both_b2_a3 -1
 y_b2_a3 degree_b2 1
 y_b2_a3 degree_a3 1
 y_b2_a3 capacity_b2_a3 -81
 y_b2_a3 waste_down_1_2 -1
 y_b2_a3 waste_up_2_2 -1
 y_b2_a3 wedge_b2_a2_a3 1
 y_b2_a3 wedge_a3_a2_b2 1
 y_b2_a3 wedge_b2_a3_b3 1
 y_b2_a3 wedge_a3_b2_b3 1
 y_b2_b3 needs_b2_b3 1
 y_b2_b3 needs_b3_b2 1
 y_b2_b3 both_b2_b3 -1
 y_b2_b3 degree_b2 1
 y_b2_b3 degree_b3 1
 y_b2_b3 capacity_b2_b3 -81
 y_b2_b3 waste_up_2_2 -1
 y_b2_b3 waste_down_2_2 -1
 y_b2_b3 wedge_b2_a3_b3 1
 y_b2_b3 wedge_b3_b2_a3 1
 y_b2_b3 wedge_b2_c2_b3 1
 y_b2_b3 wedge_b3_b2_c2 1
 y_c2_d2 needs_c2_d2 1
 y_c2_d2 needs_d2_c2 1
 y_c2_d2 both_c2_d2 -1
 y_c2_d2 degree_c2 1
 y_c2_d2 degree_d2 1
 y_c2_d2 capacity_c2_d2 -81
 y_c2_d2 waste_up_4_1 -1
 y_c2_d2 waste_down_3_2 -1
 y_c2_d2 wedge_c2_d1_d2 1
 y_c2_d2 wedge_d2_d1_c2 1
 y_c2_d2 wedge_c2_d2_c3 1
 y_c2_d2 wedge_d2_c2_c3 1
 y_c2_b3 needs_c2_b3 1
 y_c2_b3 needs_b3_c2 1
 y_c2_b3 both_c2_b3 -1
 y_c2_b3 degree_c2 1
 y_c2_b3 degree_b3 1
 y_c2_b3 capacity_c2_b3 -81
 y_c2_b3 waste_down_2_2 -1
 y_c2_b3 waste_up_3_2 -1
 y_c2_b3 wedge_c2_b2_b3 1
 y_c2_b3 wedge_b3_b2_c2 1
 y_c2_b3 wedge_c2_b3_c3 1
 y_c2_b3 wedge_b3_c2_c3 1
 y_c2_c3 needs_c2_c3 1
 y_c2_c3 needs_c3_c2 1
 y_c2_c3 both_c2_c3 -1
 y_c2_c3 degree_c2 1
 y_c2_c3 degree_c3 1
 y_c2_c3 capacity_c2_c3 -81
 y_c2_c3 waste_up_3_2 -1
 y_c2_c3 waste_down_3_2 -1
 y_c2_c3 wedge_c2_b3_c3 1
 y_c2_c3 wedge_c3_c2_b3 1
 y_c2_c3 wedge_c2_d2_c3 1
 y_c2_c3 wedge_c3_c2_d2 1
 y_d2_e2 needs_d2_e2 1
 y_d2_e2 needs_e2_d2 1
 y_d2_e2 both_d2_e2 -1
 y_d2_e2 degree_d2 1
 y_d2_e2 degree_e2 1
 y_d2_e2 capacity_d2_e2 -81
 y_d2_e2 waste_up_5_1 -1
 y_d2_e2 waste_down_4_2 -1
 y_d2_e2 wedge_d2_e1_e2 1
 y_d2_e2 wedge_e2_e1_d2 1
 y_d2_e2 wedge_d2_e2_d3 1
 y_d2_e2 wedge_e2_d2_d3 1
 y_d2_c3 needs_d2_c3 1
 y_d2_c3 needs_c3_d2 1
 y_d2_c3 both_d2_c3 -1
 y_d2_c3 degree_d2 1
 y_d2_c3 degree_c3 1
 y_d2_c3 capacity_d2_c3 -81
 y_d2_c3 waste_down_3_2 -1
 y_d2_c3 waste_up_4_2 -1
 y_d2_c3 wedge_d2_c2_c3 1
 y_d2_c3 wedge_c3_c2_d2 1
 y_d2_c3 wedge_d2_c3_d3 1
 y_d2_c3 wedge_c3_d2_d3 1
 y_d2_d3 needs_d2_d3 1
 y_d2_d3 needs_d3_d2 1
 y_d2_d3 both_d2_d3 -1
 y_d2_d3 degree_d2 1
 y_d2_d3 degree_d3 1
 y_d2_d3 capacity_d2_d3 -81
 y_d2_d3 waste_up_4_2 -1
 y_d2_d3 waste_down_4_2 -1
 y_d2_d3 wedge_d2_c3_d3 1
 y_d2_d3 wedge_d3_d2_c3 1
 y_d2_d3 wedge_d2_e2_d3 1
 y_d2_d3 wedge_d3_d2_e2 1
 y_e2_f2 needs_e2_f2 1
 y_e2_f2 needs_f2_e2 1
 y_e2_f2 both_e2_f2 -1
 y_e2_f2 degree_e2 1
 y_e2_f2 degree_f2 1
 y_e2_f2 capacity_e2_f2 -81
 y_e2_f2 waste_up_6_1 -1
 y_e2_f2 waste_down_5_2 -1
 y_e2_f2 wedge_e2_f1_f2 1
 y_e2_f2 wedge_f2_f1_e2 1
 y_e2_f2 wedge_e2_f2_e3 1
 y_e2_f2 wedge_f2_e2_e3 1
 y_e2_d3 needs_e2_d3 1
 y_e2_d3 needs_d3_e2 1
 y_e2_d3 both_e2_d3 -1
 y_e2_d3 degree_e2 1
 y_e2_d3 degree_d3 1
 y_e2_d3 capacity_e2_d3 -81
 y_e2_d3 waste_down_4_2 -1
 y_e2_d3 waste_up_5_2 -1
 y_e2_d3 wedge_e2_d2_d3 1
 y_e2_d3 wedge_d3_d2_e2 1
 y_e2_d3 wedge_e2_d3_e3 1
 y_e2_d3 wedge_d3_e2_e3 1
 y_e2_e3 needs_e2_e3 1
 y_e2_e3 needs_e3_e2 1
 y_e2_e3 both_e2_e3 -1
 y_e2_e3 degree_e2 1
 y_e2_e3 degree_e3 1
 y_e2_e3 capacity_e2_e3 -81
 y_e2_e3 waste_up_5_2 -1
 y_e2_e3 waste_down_5_2 -1
 y_e2_e3 wedge_e2_d3_e3 1
 y_e2_e3 wedge_e3_e2_d3 1
 y_e2_e3 wedge_e2_f2_e3 1
 y_e2_e3 wedge_e3_e2_f2 1
 y_f2_g2 needs_f2_g2 1
 y_f2_g2 needs_g2_f2 1
 y_f2_g2 both_f2_g2 -1
 y_f2_g2 degree_f2 1
 y_f2_g2 degree_g2 1
 y_f2_g2 capacity_f2_g2 -81
 y_f2_g2 waste_up_7_1 -1
 y_f2_g2 waste_down_6_2 -1
 y_f2_g2 wedge_f2_g1_g2 1
 y_f2_g2 wedge_g2_g1_f2 1
 y_f2_g2 wedge_f2_g2_f3 1
 y_f2_g2 wedge_g2_f2_f3 1
 y_f2_e3 needs_f2_e3 1
 y_f2_e3 needs_e3_f2 1
 y_f2_e3 both_f2_e3 -1
 y_f2_e3 degree_f2 1
 y_f2_e3 degree_e3 1
 y_f2_e3 capacity_f2_e3 -81
 y_f2_e3 waste_down_5_2 -1
 y_f2_e3 waste_up_6_2 -1
 y_f2_e3 wedge_f2_e2_e3 1
 y_f2_e3 wedge_e3_e2_f2 1
 y_f2_e3 wedge_f2_e3_f3 1
 y_f2_e3 wedge_e3_f2_f3 1
 y_f2_f3 needs_f2_f3 1
 y_f2_f3 needs_f3_f2 1
 y_f2_f3 both_f2_f3 -1
 y_f2_f3 degree_f2 1
 y_f2_f3 degree_f3 1
 y_f2_f3 capacity_f2_f3 -81
 y_f2_f3 waste_up_6_2 -1
 y_f2_f3 waste_down_6_2 -1
 y_f2_f3 wedge_f2_e3_f3 1
 y_f2_f3 wedge_f3_f2_e3 1
 y_f2_f3 wedge_f2_g2_f3 1
 y_f2_f3 wedge_f3_f2_g2 1
 y_g2_h2 needs_g2_h2 1
 y_g2_h2 needs_h2_g2 1
 y_g2_h2 both_g2_h2 -1
 y_g2_h2 degree_g2 1
 y_g2_h2 degree_h2 1
 y_g2_h2 capacity_g2_h2 -81
 y_g2_h2 waste_up_8_1 -1
 y_g2_h2 waste_down_7_2 -1
 y_g2_h2 wedge_g2_h1_h2 1
 y_g2_h2 wedge_h2_h1_g2 1
 y_g2_h2 wedge_g2_h2_g3 1
 y_g2_h2 wedge_h2_g2_g3 1
 y_g2_f3 needs_g2_f3 1
 y_g2_f3 needs_f3_g2 1
 y_g2_f3 both_g2_f3 -1
 y_g2_f3 degree_g2 1
 y_g2_f3 degree_f3 1
 y_g2_f3 capacity_g2_f3 -81
 y_g2_f3 waste_down_6_2 -1
 y_g2_f3 waste_up_7_2 -1
 y_g2_f3 wedge_g2_f2_f3 1
 y_g2_f3 wedge_f3_f2_g2 1
 y_g2_f3 wedge_g2_f3_g3 1
 y_g2_f3 wedge_f3_g2_g3 1
 y_g2_g3 needs_g2_g3 1
 y_g2_g3 needs_g3_g2 1
 y_g2_g3 both_g2_g3 -1
 y_g2_g3 degree_g2 1
 y_g2_g3 degree_g3 1
 y_g2_g3 capacity_g2_g3 -81
 y_g2_g3 waste_up_7_2 -1
 y_g2_g3 waste_down_7_2 -1
 y_g2_g3 wedge_g2_f3_g3 1
 y_g2_g3 wedge_g3_g2_f3 1
 y_g2_g3 wedge_g2_h2_g3 1
 y_g2_g3 wedge_g3_g2_h2 1
 y_h2_i2 needs_h2_i2 1
 y_h2_i2 needs_i2_h2 1
 y_h2_i2 both_h2_i2 -1
 y_h2_i2 degree_h2 1
 y_h2_i2 degree_i2 1
 y_h2_i2 capacity_h2_i2 -81
 y_h2_i2 waste_up_9_1 -1
 y_h2_i2 waste_down_8_2 -1
 y_h2_i2 wedge_h2_i1_i2 1
 y_h2_i2 wedge_i2_i1_h2 1
 y_h2_i2 wedge_h2_i2_h3 1
 y_h2_i2 wedge_i2_h2_h3 1
 y_h2_g3 needs_h2_g3 1
 y_h2_g3 needs_g3_h2 1
 y_h2_g3 both_h2_g3 -1
 y_h2_g3 degree_h2 1
 y_h2_g3 degree_g3 1
 y_h2_g3 capacity_h2_g3 -81
 y_h2_g3 waste_down_7_2 -1
 y_h2_g3 waste_up_8_2 -1
 y_h2_g3 wedge_h2_g2_g3 1
 y_h2_g3 wedge_g3_g2_h2 1
 y_h2_g3 wedge_h2_g3_h3 1
 y_h2_g3 wedge_g3_h2_h3 1
 y_h2_h3 needs_h2_h3 1
 y_h2_h3 needs_h3_h2 1
 y_h2_h3 both_h2_h3 -1
 y_h2_h3 degree_h2 1
 y_h2_h3 degree_h3 1
 y_h2_h3 capacity_h2_h3 -81
 y_h2_h3 waste_up_8_2 -1
 y_h2_h3 waste_down_8_2 -1
 y_h2_h3 wedge_h2_g3_h3 1
 y_h2_h3 wedge_h3_h2_g3 1
 y_h2_h3 wedge_h2_i2_h3 1
 y_h2_h3 wedge_h3_h2_i2 1
 y_i2_h3 needs_i2_h3 1
 y_i2_h3 needs_h3_i2 1
 y_i2_h3 both_i2_h3 -1
 y_i2_h3 degree_i2 1
 y_i2_h3 degree_h3 1
 y_i2_h3 capacity_i2_h3 -81
 y_i2_h3 waste_down_8_2 -1
 y_i2_h3 waste_up_9_2 -1
 y_i2_h3 wedge_i2_h2_h3 1
 y_i2_h3 wedge_h3_h2_i2 1
 y_i2_h3 wedge_i2_h3_i3 1
 y_i2_h3 wedge_h3_i2_i3 1
 y_i2_i3 needs_i2_i3 1
 y_i2_i3 needs_i3_i2 1
 y_i2_i3 both_i2_i3 -1
 y_i2_i3 degree_i2 1
 y_i2_i3 degree_i3 1
 y_i2_i3 capacity_i2_i3 -81
 y_i2_i3 waste_up_9_2 -1
 y_i2_i3 waste_down_9_2 -1
 y_i2_i3 wedge_i2_h3_i3 1
 y_i2_i3 wedge_i3_i2_h3 1
 y_a3_b3 needs_a3_b3 1
 y_a3_b3 needs_b3_a3 1
 y_a3_b3 both_a3_b3 -1
 y_a3_b3 degree_a3 1
 y_a3_b3 degree_b3 1
 y_a3_b3 capacity_a3_b3 -81
 y_a3_b3 waste_up_2_2 -1
 y_a3_b3 waste_down_1_3 -1
 y_a3_b3 wedge_a3_b2_b3 1
 y_a3_b3 wedge_b3_b2_a3 1
 y_a3_b3 wedge_a3_b3_a4 1
 y_a3_b3 wedge_b3_a3_a4 1
 y_a3_a4 needs_a3_a4 1
 y_a3_a4 needs_a4_a3 1
 y_a3_a4 both_a3_a4 -1
 y_a3_a4 degree_a3 1
 y_a3_a4 degree_a4 1
 y_a3_a4 capacity_a3_a4 -81
 y_a3_a4 waste_up_1_3 -1
 y_a3_a4 waste_down_1_3 -1
 y_a3_a4 wedge_a3_b3_a4 1
 y_a3_a4 wedge_a4_a3_b3 1
 y_b3_c3 needs_b3_c3 1
 y_b3_c3 needs_c3_b3 1
 y_b3_c3 both_b3_c3 -1
 y_b3_c3 degree_b3 1
 y_b3_c3 degree_c3 1
 y_b3_c3 capacity_b3_c3 -81
 y_b3_c3 waste_up_3_2 -1
 y_b3_c3 waste_down_2_3 -1
 y_b3_c3 wedge_b3_c2_c3 1
 y_b3_c3 wedge_c3_c2_b3 1
 y_b3_c3 wedge_b3_c3_b4 1
 y_b3_c3 wedge_c3_b3_b4 1
 y_b3_a4 needs_b3_a4 1
 y_b3_a4 needs_a4_b3 1
 y_b3_a4 both_b3_a4 -1
 y_b3_a4 degree_b3 1
 y_b3_a4 degree_a4 1
 y_b3_a4 capacity_b3_a4 -81
 y_b3_a4 waste_down_1_3 -1
 y_b3_a4 waste_up_2_3 -1
 y_b3_a4 wedge_b3_a3_a4 1
 y_b3_a4 wedge_a4_a3_b3 1
 y_b3_a4 wedge_b3_a4_b4 1
 y_b3_a4 wedge_a4_b3_b4 1
 y_b3_b4 needs_b3_b4 1
 y_b3_b4 needs_b4_b3 1
 y_b3_b4 both_b3_b4 -1
 y_b3_b4 degree_b3 1
 y_b3_b4 degree_b4 1
 y_b3_b4 capacity_b3_b4 -81
 y_b3_b4 waste_up_2_3 -1
 y_b3_b4 waste_down_2_3 -1
 y_b3_b4 wedge_b3_a4_b4 1
 y_b3_b4 wedge_b4_b3_a4 1
 y_b3_b4 wedge_b3_c3_b4 1
 y_b3_b4 wedge_b4_b3_c3 1
 y_c3_d3 needs_c3_d3 1
 y_c3_d3 needs_d3_c3 1
 y_c3_d3 both_c3_d3 -1
 y_c3_d3 degree_c3 1
 y_c3_d3 degree_d3 1
 y_c3_d3 capacity_c3_d3 -81
 y_c3_d3 waste_up_4_2 -1
 y_c3_d3 waste_down_3_3 -1
 y_c3_d3 wedge_c3_d2_d3 1
 y_c3_d3 wedge_d3_d2_c3 1
 y_c3_d3 wedge_c3_d3_c4 1
 y_c3_d3 wedge_d3_c3_c4 1
 y_c3_b4 needs_c3_b4 1
 y_c3_b4 needs_b4_c3 1
 y_c3_b4 both_c3_b4 -1
 y_c3_b4 degree_c3 1
 y_c3_b4 degree_b4 1
 y_c3_b4 capacity_c3_b4 -81
 y_c3_b4 waste_down_2_3 -1
 y_c3_b4 waste_up_3_3 -1
 y_c3_b4 wedge_c3_b3_b4 1
 y_c3_b4 wedge_b4_b3_c3 1
 y_c3_b4 wedge_c3_b4_c4 1
 y_c3_b4 wedge_b4_c3_c4 1
 y_c3_c4 needs_c3_c4 1
 y_c3_c4 needs_c4_c3 1
 y_c3_c4 both_c3_c4 -1
 y_c3_c4 degree_c3 1
 y_c3_c4 degree_c4 1
 y_c3_c4 capacity_c3_c4 -81
 y_c3_c4 waste_up_3_3 -1
 y_c3_c4 waste_down_3_3 -1
 y_c3_c4 wedge_c3_b4_c4 1
 y_c3_c4 wedge_c4_c3_b4 1
 y_c3_c4 wedge_c3_d3_c4 1
 y_c3_c4 wedge_c4_c3_d3 1
 y_d3_e3 needs_d3_e3 1
 y_d3_e3 needs_e3_d3 1
 y_d3_e3 both_d3_e3 -1
 y_d3_e3 degree_d3 1
 y_d3_e3 degree_e3 1
 y_d3_e3 capacity_d3_e3 -81
 y_d3_e3 waste_up_5_2 -1
 y_d3_e3 waste_down_4_3 -1
 y_d3_e3 wedge_d3_e2_e3 1
 y_d3_e3 wedge_e3_e2_d3 1
 y_d3_e3 wedge_d3_e3_d4 1
 y_d3_e3 wedge_e3_d3_d4 1
 y_d3_c4 needs_d3_c4 1
 y_d3_c4 needs_c4_d3 1
 y_d3_c4 both_d3_c4 -1
 y_d3_c4 degree_d3 1
 y_d3_c4 degree_c4 1
 y_d3_c4 capacity_d3_c4 -81
 y_d3_c4 waste_down_3_3 -1
 y_d3_c4 waste_up_4_3 -1
 y_d3_c4 wedge_d3_c3_c4 1
 y_d3_c4 wedge_c4_c3_d3 1
 y_d3_c4 wedge_d3_c4_d4 1
 y_d3_c4 wedge_c4_d3_d4 1
 y_d3_d4 needs_d3_d4 1
 y_d3_d4 needs_d4_d3 1
 y_d3_d4 both_d3_d4 -1
 y_d3_d4 degree_d3 1
 y_d3_d4 degree_d4 1
 y_d3_d4 capacity_d3_d4 -81
 y_d3_d4 waste_up_4_3 -1
 y_d3_d4 waste_down_4_3 -1
 y_d3_d4 wedge_d3_c4_d4 1
 y_d3_d4 wedge_d4_d3_c4 1
 y_d3_d4 wedge_d3_e3_d4 1
 y_d3_d4 wedge_d4_d3_e3 1
 y_e3_f3 needs_e3_f3 1
 y_e3_f3 needs_f3_e3 1
 y_e3_f3 both_e3_f3 -1
 y_e3_f3 degree_e3 1
 y_e3_f3 degree_f3 1
 y_e3_f3 capacity_e3_f3 -81
 y_e3_f3 waste_up_6_2 -1
 y_e3_f3 waste_down_5_3 -1
 y_e3_f3 wedge_e3_f2_f3 1
 y_e3_f3 wedge_f3_f2_e3 1
 y_e3_f3 wedge_e3_f3_e4 1
 y_e3_f3 wedge_f3_e3_e4 1
 y_e3_d4 needs_e3_d4 1
 y_e3_d4 needs_d4_e3 1
 y_e3_d4 both_e3_d4 -1
 y_e3_d4 degree_e3 1
 y_e3_d4 degree_d4 1
 y_e3_d4 capacity_e3_d4 -81
 y_e3_d4 waste_down_4_3 -1
 y_e3_d4 waste_up_5_3 -1
 y_e3_d4 wedge_e3_d3_d4 1
 y_e3_d4 wedge_d4_d3_e3 1
 y_e3_d4 wedge_e3_d4_e4 1
 y_e3_d4 wedge_d4_e3_e4 1
 y_e3_e4 needs_e3_e4 1
 y_e3_e4 needs_e4_e3 1
 y_e3_e4 both_e3_e4 -1
 y_e3_e4 degree_e3 1
 y_e3_e4 degree_e4 1
 y_e3_e4 capacity_e3_e4 -81
 y_e3_e4 waste_up_5_3 -1
 y_e3_e4 waste_down_5_3 -1
 y_e3_e4 wedge_e3_d4_e4 1
 y_e3_e4 wedge_e4_e3_d4 1
 y_e3_e4 wedge_e3_f3_e4 1
 y_e3_e4 wedge_e4_e3_f3 1
 y_f3_g3 needs_f3_g3 1
 y_f3_g3 needs_g3_f3 1
 y_f3_g3 both_f3_g3 -1
 y_f3_g3 degree_f3 1
 y_f3_g3 degree_g3 1
 y_f3_g3 capacity_f3_g3 -81
 y_f3_g3 waste_up_7_2 -1
 y_f3_g3 waste_down_6_3 -1
 y_f3_g3 wedge_f3_g2_g3 1
 y_f3_g3 wedge_g3_g2_f3 1
 y_f3_g3 wedge_f3_g3_f4 1
 y_f3_g3 wedge_g3_f3_f4 1
 y_f3_e4 needs_f3_e4 1
 y_f3_e4 needs_e4_f3 1
 y_f3_e4 both_f3_e4 -1
 y_f3_e4 degree_f3 1
 y_f3_e4 degree_e4 1
 y_f3_e4 capacity_f3_e4 -81
 y_f3_e4 waste_down_5_3 -1
 y_f3_e4 waste_up_6_3 -1
 y_f3_e4 wedge_f3_e3_e4 1
 y_f3_e4 wedge_e4_e3_f3 1
 y_f3_e4 wedge_f3_e4_f4 1
 y_f3_e4 wedge_e4_f3_f4 1
 y_f3_f4 needs_f3_f4 1
 y_f3_f4 needs_f4_f3 1
 y_f3_f4 both_f3_f4 -1
 y_f3_f4 degree_f3 1
 y_f3_f4 degree_f4 1
 y_f3_f4 capacity_f3_f4 -81
 y_f3_f4 waste_up_6_3 -1
 y_f3_f4 waste_down_6_3 -1
 y_f3_f4 wedge_f3_e4_f4 1
 y_f3_f4 wedge_f4_f3_e4 1
 y_f3_f4 wedge_f3_g3_f4 1
 y_f3_f4 wedge_f4_f3_g3 1
 y_g3_h3 needs_g3_h3 1
 y_g3_h3 needs_h3_g3 1
 y_g3_h3 both_g3_h3 -1
 y_g3_h3 degree_g3 1
 y_g3_h3 degree_h3 1
 y_g3_h3 capacity_g3_h3 -81
 y_g3_h3 waste_up_8_2 -1
 y_g3_h3 waste_down_7_3 -1
 y_g3_h3 wedge_g3_h2_h3 1
 y_g3_h3 wedge_h3_h2_g3 1
 y_g3_h3 wedge_g3_h3_g4 1
 y_g3_h3 wedge_h3_g3_g4 1
 y_g3_f4 needs_g3_f4 1
 y_g3_f4 needs_f4_g3 1
 y_g3_f4 both_g3_f4 -1
 y_g3_f4 degree_g3 1
 y_g3_f4 degree_f4 1
 y_g3_f4 capacity_g3_f4 -81
 y_g3_f4 waste_down_6_3 -1
 y_g3_f4 waste_up_7_3 -1
 y_g3_f4 wedge_g3_f3_f4 1
 y_g3_f4 wedge_f4_f3_g3 1
 y_g3_f4 wedge_g3_f4_g4 1
 y_g3_f4 wedge_f4_g3_g4 1
 y_g3_g4 needs_g3_g4 1
 y_g3_g4 needs_g4_g3 1
 y_g3_g4 both_g3_g4 -1
 y_g3_g4 degree_g3 1
 y_g3_g4 degree_g4 1
 y_g3_g4 capacity_g3_g4 -81
 y_g3_g4 waste_up_7_3 -1
 y_g3_g4 waste_down_7_3 -1
 y_g3_g4 wedge_g3_f4_g4 1
 y_g3_g4 wedge_g4_g3_f4 1
 y_g3_g4 wedge_g3_h3_g4 1
 y_g3_g4 wedge_g4_g3_h3 1
 y_h3_i3 needs_h3_i3 1
 y_h3_i3 needs_i3_h3 1
 y_h3_i3 both_h3_i3 -1
 y_h3_i3 degree_h3 1
 y_h3_i3 degree_i3 1
 y_h3_i3 capacity_h3_i3 -81
 y_h3_i3 waste_up_9_2 -1
 y_h3_i3 waste_down_8_3 -1
 y_h3_i3 wedge_h3_i2_i3 1
 y_h3_i3 wedge_i3_i2_h3 1
 y_h3_i3 wedge_h3_i3_h4 1
 y_h3_i3 wedge_i3_h3_h4 1
 y_h3_g4 needs_h3_g4 1
 y_h3_g4 needs_g4_h3 1
 y_h3_g4 both_h3_g4 -1
 y_h3_g4 degree_h3 1
 y_h3_g4 degree_g4 1
 y_h3_g4 capacity_h3_g4 -81
 y_h3_g4 waste_down_7_3 -1
 y_h3_g4 waste_up_8_3 -1
 y_h3_g4 wedge_h3_g3_g4 1
 y_h3_g4 wedge_g4_g3_h3 1
 y_h3_g4 wedge_h3_g4_h4 1
 y_h3_g4 wedge_g4_h3_h4 1
 y_h3_h4 needs_h3_h4 1
 y_h3_h4 needs_h4_h3 1
 y_h3_h4 both_h3_h4 -1
 y_h3_h4 degree_h3 1
 y_h3_h4 degree_h4 1
 y_h3_h4 capacity_h3_h4 -81
 y_h3_h4 waste_up_8_3 -1
 y_h3_h4 waste_down_8_3 -1
 y_h3_h4 wedge_h3_g4_h4 1
 y_h3_h4 wedge_h4_h3_g4 1
 y_h3_h4 wedge_h3_i3_h4 1
 y_h3_h4 wedge_h4_h3_i3 1
 y_i3_h4 needs_i3_h4 1
 y_i3_h4 needs_h4_i3 1
 y_i3_h4 both_i3_h4 -1
 y_i3_h4 degree_i3 1
 y_i3_h4 degree_h4 1
 y_i3_h4 capacity_i3_h4 -81
 y_i3_h4 waste_down_8_3 -1
 y_i3_h4 waste_up_9_3 -1
 y_i3_h4 wedge_i3_h3_h4 1
 y_i3_h4 wedge_h4_h3_i3 1
 y_i3_h4 wedge_i3_h4_i4 1
 y_i3_h4 wedge_h4_i3_i4 1
 y_i3_i4 needs_i3_i4 1
 y_i3_i4 needs_i4_i3 1
 y_i3_i4 both_i3_i4 -1
 y_i3_i4 degree_i3 1
 y_i3_i4 degree_i4 1
 y_i3_i4 capacity_i3_i4 -81
 y_i3_i4 waste_up_9_3 -1
 y_i3_i4 waste_down_9_3 -1
 y_i3_i4 wedge_i3_h4_i4 1
 y_i3_i4 wedge_i4_i3_h4 1
 y_a4_b4 needs_a4_b4 1
 y_a4_b4 needs_b4_a4 1
 y_a4_b4 both_a4_b4 -1
 y_a4_b4 degree_a4 1
 y_a4_b4 degree_b4 1
 y_a4_b4 capacity_a4_b4 -81
 y_a4_b4 waste_up_2_3 -1
 y_a4_b4 waste_down_1_4 -1
 y_a4_b4 wedge_a4_b3_b4 1
 y_a4_b4 wedge_b4_b3_a4 1
 y_a4_b4 wedge_a4_b4_a5 1
 y_a4_b4 wedge_b4_a4_a5 1
 y_a4_a5 needs_a4_a5 1
 y_a4_a5 needs_a5_a4 1
 y_a4_a5 both_a4_a5 -1
 y_a4_a5 degree_a4 1
 y_a4_a5 degree_a5 1
 y_a4_a5 capacity_a4_a5 -81
 y_a4_a5 waste_up_1_4 -1
 y_a4_a5 waste_down_1_4 -1
 y_a4_a5 wedge_a4_b4_a5 1
 y_a4_a5 wedge_a5_a4_b4 1
 y_b4_c4 needs_b4_c4 1
 y_b4_c4 needs_c4_b4 1
 y_b4_c4 both_b4_c4 -1
 y_b4_c4 degree_b4 1
 y_b4_c4 degree_c4 1
 y_b4_c4 capacity_b4_c4 -81
 y_b4_c4 waste_up_3_3 -1
 y_b4_c4 waste_down_2_4 -1
 y_b4_c4 wedge_b4_c3_c4 1
 y_b4_c4 wedge_c4_c3_b4 1
 y_b4_c4 wedge_b4_c4_b5 1
 y_b4_c4 wedge_c4_b4_b5 1
 y_b4_a5 needs_b4_a5 1
 y_b4_a5 needs_a5_b4 1
 y_b4_a5 both_b4_a5 -1
 y_b4_a5 degree_b4 1
 y_b4_a5 degree_a5 1
 y_b4_a5 capacity_b4_a5 -81
 y_b4_a5 waste_down_1_4 -1
 y_b4_a5 waste_up_2_4 -1
 y_b4_a5 wedge_b4_a4_a5 1
 y_b4_a5 wedge_a5_a4_b4 1
 y_b4_a5 wedge_b4_a5_b5 1
 y_b4_a5 wedge_a5_b4_b5 1
 y_b4_b5 needs_b4_b5 1
 y_b4_b5 needs_b5_b4 1
 y_b4_b5 both_b4_b5 -1
 y_b4_b5 degree_b4 1
 y_b4_b5 degree_b5 1
 y_b4_b5 capacity_b4_b5 -81
 y_b4_b5 waste_up_2_4 -1
 y_b4_b5 waste_down_2_4 -1
 y_b4_b5 wedge_b4_a5_b5 1
 y_b4_b5 wedge_b5_b4_a5 1
 y_b4_b5 wedge_b4_c4_b5 1
 y_b4_b5 wedge_b5_b4_c4 1
 y_c4_d4 needs_c4_d4 1
 y_c4_d4 needs_d4_c4 1
 y_c4_d4 both_c4_d4 -1
 y_c4_d4 degree_c4 1
 y_c4_d4 degree_d4 1
 y_c4_d4 capacity_c4_d4 -81
 y_c4_d4 waste_up_4_3 -1
 y_c4_d4 waste_down_3_4 -1
 y_c4_d4 wedge_c4_d3_d4 1
 y_c4_d4 wedge_d4_d3_c4 1
 y_c4_d4 wedge_c4_d4_c5 1
 y_c4_d4 wedge_d4_c4_c5 1
 y_c4_b5 needs_c4_b5 1
 y_c4_b5 needs_b5_c4 1
 y_c4_b5 both_c4_b5 -1
 y_c4_b5 degree_c4 1
 y_c4_b5 degree_b5 1
 y_c4_b5 capacity_c4_b5 -81
 y_c4_b5 waste_down_2_4 -1
 y_c4_b5 waste_up_3_4 -1
 y_c4_b5 wedge_c4_b4_b5 1
 y_c4_b5 wedge_b5_b4_c4 1
 y_c4_b5 wedge_c4_b5_c5 1
 y_c4_b5 wedge_b5_c4_c5 1
 y_c4_c5 needs_c4_c5 1
 y_c4_c5 needs_c5_c4 1
 y_c4_c5 both_c4_c5 -1
 y_c4_c5 degree_c4 1
 y_c4_c5 degree_c5 1
 y_c4_c5 capacity_c4_c5 -81
 y_c4_c5 waste_up_3_4 -1
 y_c4_c5 waste_down_3_4 -1
 y_c4_c5 wedge_c4_b5_c5 1
 y_c4_c5 wedge_c5_c4_b5 1
 y_c4_c5 wedge_c4_d4_c5 1
 y_c4_c5 wedge_c5_c4_d4 1
 y_d4_e4 needs_d4_e4 1
 y_d4_e4 needs_e4_d4 1
 y_d4_e4 both_d4_e4 -1
 y_d4_e4 degree_d4 1
 y_d4_e4 degree_e4 1
 y_d4_e4 capacity_d4_e4 -81
 y_d4_e4 waste_up_5_3 -1
 y_d4_e4 waste_down_4_4 -1
 y_d4_e4 wedge_d4_e3_e4 1
 y_d4_e4 wedge_e4_e3_d4 1
 y_d4_e4 wedge_d4_e4_d5 1
 y_d4_e4 wedge_e4_d4_d5 1
 y_d4_c5 needs_d4_c5 1
 y_d4_c5 needs_c5_d4 1
 y_d4_c5 both_d4_c5 -1
 y_d4_c5 degree_d4 1
 y_d4_c5 degree_c5 1
 y_d4_c5 capacity_d4_c5 -81
 y_d4_c5 waste_down_3_4 -1
 y_d4_c5 waste_up_4_4 -1
 y_d4_c5 wedge_d4_c4_c5 1
 y_d4_c5 wedge_c5_c4_d4 1
 y_d4_c5 wedge_d4_c5_d5 1
 y_d4_c5 wedge_c5_d4_d5 1
 y_d4_d5 needs_d4_d5 1
 y_d4_d5 needs_d5_d4 1
 y_d4_d5 both_d4_d5 -1
 y_d4_d5 degree_d4 1
 y_d4_d5 degree_d5 1
 y_d4_d5 capacity_d4_d5 -81
 y_d4_d5 waste_up_4_4 -1
 y_d4_d5 waste_down_4_4 -1
 y_d4_d5 wedge_d4_c5_d5 1
 y_d4_d5 wedge_d5_d4_c5 1
 y_d4_d5 wedge_d4_e4_d5 1
 y_d4_d5 wedge_d5_d4_e4 1
 y_e4_f4 needs_e4_f4 1
 y_e4_f4 needs_f4_e4 1
 y_e4_f4 both_e4_f4 -1
 y_e4_f4 degree_e4 1
 y_e4_f4 degree_f4 1
 y_e4_f4 capacity_e4_f4 -81
 y_e4_f4 waste_up_6_3 -1
 y_e4_f4 waste_down_5_4 -1
 y_e4_f4 wedge_e4_f3_f4 1
 y_e4_f4 wedge_f4_f3_e4 1
 y_e4_f4 wedge_e4_f4_e5 1
 y_e4_f4 wedge_f4_e4_e5 1
 y_e4_d5 needs_e4_d5 1
 y_e4_d5 needs_d5_e4 1
 y_e4_d5 both_e4_d5 -1
 y_e4_d5 degree_e4 1
 y_e4_d5 degree_d5 1
 y_e4_d5 capacity_e4_d5 -81
 y_e4_d5 waste_down_4_4 -1
 y_e4_d5 waste_up_5_4 -1
 y_e4_d5 wedge_e4_d4_d5 1
 y_e4_d5 wedge_d5_d4_e4 1
 y_e4_d5 wedge_e4_d5_e5 1
 y_e4_d5 wedge_d5_e4_e5 1
 y_e4_e5 needs_e4_e5 1
 y_e4_e5 needs_e5_e4 1
 y_e4_e5 both_e4_e5 -1
 y_e4_e5 degree_e4 1
 y_e4_e5 degree_e5 1
 y_e4_e5 capacity_e4_e5 -81
 y_e4_e5 waste_up_5_4 -1
 y_e4_e5 waste_down_5_4 -1
 y_e4_e5 wedge_e4_d5_e5 1
 y_e4_e5 wedge_e5_e4_d5 1
 y_e4_e5 wedge_e4_f4_e5 1
 y_e4_e5 wedge_e5_e4_f4 1
 y_f4_g4 needs_f4_g4 1
 y_f4_g4 needs_g4_f4 1
 y_f4_g4 both_f4_g4 -1
 y_f4_g4 degree_f4 1
 y_f4_g4 degree_g4 1
 y_f4_g4 capacity_f4_g4 -81
 y_f4_g4 waste_up_7_3 -1
 y_f4_g4 waste_down_6_4 -1
 y_f4_g4 wedge_f4_g3_g4 1
 y_f4_g4 wedge_g4_g3_f4 1
 y_f4_g4 wedge_f4_g4_f5 1
 y_f4_g4 wedge_g4_f4_f5 1
 y_f4_e5 needs_f4_e5 1
 y_f4_e5 needs_e5_f4 1
 y_f4_e5 both_f4_e5 -1
 y_f4_e5 degree_f4 1
 y_f4_e5 degree_e5 1
 y_f4_e5 capacity_f4_e5 -81
 y_f4_e5 waste_down_5_4 -1
 y_f4_e5 waste_up_6_4 -1
 y_f4_e5 wedge_f4_e4_e5 1
 y_f4_e5 wedge_e5_e4_f4 1
 y_f4_e5 wedge_f4_e5_f5 1
 y_f4_e5 wedge_e5_f4_f5 1
 y_f4_f5 needs_f4_f5 1
 y_f4_f5 needs_f5_f4 1
 y_f4_f5 both_f4_f5 -1
 y_f4_f5 degree_f4 1
 y_f4_f5 degree_f5 1
 y_f4_f5 capacity_f4_f5 -81
 y_f4_f5 waste_up_6_4 -1
 y_f4_f5 waste_down_6_4 -1
 y_f4_f5 wedge_f4_e5_f5 1
 y_f4_f5 wedge_f5_f4_e5 1
 y_f4_f5 wedge_f4_g4_f5 1
 y_f4_f5 wedge_f5_f4_g4 1
 y_g4_h4 needs_g4_h4 1
 y_g4_h4 needs_h4_g4 1
 y_g4_h4 both_g4_h4 -1
 y_g4_h4 degree_g4 1
 y_g4_h4 degree_h4 1
 y_g4_h4 capacity_g4_h4 -81
 y_g4_h4 waste_up_8_3 -1
 y_g4_h4 waste_down_7_4 -1
 y_g4_h4 wedge_g4_h3_h4 1
 y_g4_h4 wedge_h4_h3_g4 1
 y_g4_h4 wedge_g4_h4_g5 1
 y_g4_h4 wedge_h4_g4_g5 1
 y_g4_f5 needs_g4_f5 1
 y_g4_f5 needs_f5_g4 1
 y_g4_f5 both_g4_f5 -1
 y_g4_f5 degree_g4 1
 y_g4_f5 degree_f5 1
 y_g4_f5 capacity_g4_f5 -81
 y_g4_f5 waste_down_6_4 -1
 y_g4_f5 waste_up_7_4 -1
 y_g4_f5 wedge_g4_f4_f5 1
 y_g4_f5 wedge_f5_f4_g4 1
 y_g4_f5 wedge_g4_f5_g5 1
 y_g4_f5 wedge_f5_g4_g5 1
 y_g4_g5 needs_g4_g5 1
 y_g4_g5 needs_g5_g4 1
 y_g4_g5 both_g4_g5 -1
 y_g4_g5 degree_g4 1
 y_g4_g5 degree_g5 1
 y_g4_g5 capacity_g4_g5 -81
 y_g4_g5 waste_up_7_4 -1
 y_g4_g5 waste_down_7_4 -1
 y_g4_g5 wedge_g4_f5_g5 1
 y_g4_g5 wedge_g5_g4_f5 1
 y_g4_g5 wedge_g4_h4_g5 1
 y_g4_g5 wedge_g5_g4_h4 1
 y_h4_i4 needs_h4_i4 1
 y_h4_i4 needs_i4_h4 1
 y_h4_i4 both_h4_i4 -1
 y_h4_i4 degree_h4 1
 y_h4_i4 degree_i4 1
 y_h4_i4 capacity_h4_i4 -81
 y_h4_i4 waste_up_9_3 -1
 y_h4_i4 waste_down_8_4 -1
 y_h4_i4 wedge_h4_i3_i4 1
 y_h4_i4 wedge_i4_i3_h4 1
 y_h4_i4 wedge_h4_i4_h5 1
 y_h4_i4 wedge_i4_h4_h5 1
 y_h4_g5 needs_h4_g5 1
 y_h4_g5 needs_g5_h4 1
 y_h4_g5 both_h4_g5 -1
 y_h4_g5 degree_h4 1
 y_h4_g5 degree_g5 1
 y_h4_g5 capacity_h4_g5 -81
 y_h4_g5 waste_down_7_4 -1
 y_h4_g5 waste_up_8_4 -1
 y_h4_g5 wedge_h4_g4_g5 1
 y_h4_g5 wedge_g5_g4_h4 1
 y_h4_g5 wedge_h4_g5_h5 1
 y_h4_g5 wedge_g5_h4_h5 1
 y_h4_h5 needs_h4_h5 1
 y_h4_h5 needs_h5_h4 1
 y_h4_h5 both_h4_h5 -1
 y_h4_h5 degree_h4 1
 y_h4_h5 degree_h5 1
 y_h4_h5 capacity_h4_h5 -81
 y_h4_h5 waste_up_8_4 -1
 y_h4_h5 waste_down_8_4 -1
 y_h4_h5 wedge_h4_g5_h5 1
 y_h4_h5 wedge_h5_h4_g5 1
 y_h4_h5 wedge_h4_i4_h5 1
 y_h4_h5 wedge_h5_h4_i4 1
 y_i4_h5 needs_i4_h5 1
 y_i4_h5 needs_h5_i4 1
 y_i4_h5 both_i4_h5 -1
 y_i4_h5 degree_i4 1
 y_i4_h5 degree_h5 1
 y_i4_h5 capacity_i4_h5 -81
 y_i4_h5 waste_down_8_4 -1
 y_i4_h5 waste_up_9_4 -1
 y_i4_h5 wedge_i4_h4_h5 1
 y_i4_h5 wedge_h5_h4_i4 1
 y_i4_h5 wedge_i4_h5_i5 1
 y_i4_h5 wedge_h5_i4_i5 1
 y_i4_i5 needs_i4_i5 1
 y_i4_i5 needs_i5_i4 1
 y_i4_i5 both_i4_i5 -1
 y_i4_i5 degree_i4 1
 y_i4_i5 degree_i5 1
 y_i4_i5 capacity_i4_i5 -81
 y_i4_i5 waste_up_9_4 -1
 y_i4_i5 waste_down_9_4 -1
 y_i4_i5 wedge_i4_h5_i5 1
 y_i4_i5 wedge_i5_i4_h5 1
 y_a5_b5 needs_a5_b5 1
 y_a5_b5 needs_b5_a5 1
 y_a5_b5 both_a5_b5 -1
 y_a5_b5 degree_a5 1
 y_a5_b5 degree_b5 1
 y_a5_b5 capacity_a5_b5 -81
 y_a5_b5 waste_up_2_4 -1
 y_a5_b5 waste_down_1_5 -1
 y_a5_b5 wedge_a5_b4_b5 1
 y_a5_b5 wedge_b5_b4_a5 1
 y_a5_b5 wedge_a5_b5_a6 1
 y_a5_b5 wedge_b5_a5_a6 1
 y_a5_a6 needs_a5_a6 1
 y_a5_a6 needs_a6_a5 1
 y_a5_a6 both_a5_a6 -1
 y_a5_a6 degree_a5 1
 y_a5_a6 degree_a6 1
 y_a5_a6 capacity_a5_a6 -81
 y_a5_a6 waste_up_1_5 -1
 y_a5_a6 waste_down_1_5 -1
 y_a5_a6 wedge_a5_b5_a6 1
 y_a5_a6 wedge_a6_a5_b5 1
 y_b5_c5 needs_b5_c5 1
 y_b5_c5 needs_c5_b5 1
 y_b5_c5 both_b5_c5 -1
 y_b5_c5 degree_b5 1
 y_b5_c5 degree_c5 1
 y_b5_c5 capacity_b5_c5 -81
 y_b5_c5 waste_up_3_4 -1
 y_b5_c5 waste_down_2_5 -1
 y_b5_c5 wedge_b5_c4_c5 1
 y_b5_c5 wedge_c5_c4_b5 1
 y_b5_c5 wedge_b5_c5_b6 1
 y_b5_c5 wedge_c5_b5_b6 1
 y_b5_a6 needs_b5_a6 1
 y_b5_a6 needs_a6_b5 1
 y_b5_a6 both_b5_a6 -1
 y_b5_a6 degree_b5 1
 y_b5_a6 degree_a6 1
 y_b5_a6 capacity_b5_a6 -81
 y_b5_a6 waste_down_1_5 -1
 y_b5_a6 waste_up_2_5 -1
 y_b5_a6 wedge_b5_a5_a6 1
 y_b5_a6 wedge_a6_a5_b5 1
 y_b5_a6 wedge_b5_a6_b6 1
 y_b5_a6 wedge_a6_b5_b6 1
 y_b5_b6 needs_b5_b6 1
 y_b5_b6 needs_b6_b5 1
 y_b5_b6 both_b5_b6 -1
 y_b5_b6 degree_b5 1
 y_b5_b6 degree_b6 1
 y_b5_b6 capacity_b5_b6 -81
 y_b5_b6 waste_up_2_5 -1
 y_b5_b6 waste_down_2_5 -1
 y_b5_b6 wedge_b5_a6_b6 1
 y_b5_b6 wedge_b6_b5_a6 1
 y_b5_b6 wedge_b5_c5_b6 1
 y_b5_b6 wedge_b6_b5_c5 1
 y_c5_d5 needs_c5_d5 1
 y_c5_d5 needs_d5_c5 1
 y_c5_d5 both_c5_d5 -1
 y_c5_d5 degree_c5 1
 y_c5_d5 degree_d5 1
 y_c5_d5 capacity_c5_d5 -81
 y_c5_d5 waste_up_4_4 -1
 y_c5_d5 waste_down_3_5 -1
 y_c5_d5 wedge_c5_d4_d5 1
 y_c5_d5 wedge_d5_d4_c5 1
 y_c5_d5 wedge_c5_d5_c6 1
 y_c5_d5 wedge_d5_c5_c6 1
 y_c5_b6 needs_c5_b6 1
 y_c5_b6 needs_b6_c5 1
 y_c5_b6 both_c5_b6 -1
 y_c5_b6 degree_c5 1
 y_c5_b6 degree_b6 1
 y_c5_b6 capacity_c5_b6 -81
 y_c5_b6 waste_down_2_5 -1
 y_c5_b6 waste_up_3_5 -1
 y_c5_b6 wedge_c5_b5_b6 1
 y_c5_b6 wedge_b6_b5_c5 1
 y_c5_b6 wedge_c5_b6_c6 1
 y_c5_b6 wedge_b6_c5_c6 1
 y_c5_c6 needs_c5_c6 1
 y_c5_c6 needs_c6_c5 1
 y_c5_c6 both_c5_c6 -1
 y_c5_c6 degree_c5 1
 y_c5_c6 degree_c6 1
 y_c5_c6 capacity_c5_c6 -81
 y_c5_c6 waste_up_3_5 -1
 y_c5_c6 waste_down_3_5 -1
 y_c5_c6 wedge_c5_b6_c6 1
 y_c5_c6 wedge_c6_c5_b6 1
 y_c5_c6 wedge_c5_d5_c6 1
 y_c5_c6 wedge_c6_c5_d5 1
 y_d5_e5 needs_d5_e5 1
 y_d5_e5 needs_e5_d5 1
 y_d5_e5 both_d5_e5 -1
 y_d5_e5 degree_d5 1
 y_d5_e5 degree_e5 1
 y_d5_e5 capacity_d5_e5 -81
 y_d5_e5 waste_up_5_4 -1
 y_d5_e5 waste_down_4_5 -1
 y_d5_e5 wedge_d5_e4_e5 1
 y_d5_e5 wedge_e5_e4_d5 1
 y_d5_e5 wedge_d5_e5_d6 1
 y_d5_e5 wedge_e5_d5_d6 1
 y_d5_c6 needs_d5_c6 1
 y_d5_c6 needs_c6_d5 1
 y_d5_c6 both_d5_c6 -1
 y_d5_c6 degree_d5 1
 y_d5_c6 degree_c6 1
 y_d5_c6 capacity_d5_c6 -81
 y_d5_c6 waste_down_3_5 -1
 y_d5_c6 waste_up_4_5 -1
 y_d5_c6 wedge_d5_c5_c6 1
 y_d5_c6 wedge_c6_c5_d5 1
 y_d5_c6 wedge_d5_c6_d6 1
 y_d5_c6 wedge_c6_d5_d6 1
 y_d5_d6 needs_d5_d6 1
 y_d5_d6 needs_d6_d5 1
 y_d5_d6 both_d5_d6 -1
 y_d5_d6 degree_d5 1
 y_d5_d6 degree_d6 1
 y_d5_d6 capacity_d5_d6 -81
 y_d5_d6 waste_up_4_5 -1
 y_d5_d6 waste_down_4_5 -1
 y_d5_d6 wedge_d5_c6_d6 1
 y_d5_d6 wedge_d6_d5_c6 1
 y_d5_d6 wedge_d5_e5_d6 1
 y_d5_d6 wedge_d6_d5_e5 1
 y_e5_f5 needs_e5_f5 1
 y_e5_f5 needs_f5_e5 1
 y_e5_f5 both_e5_f5 -1
 y_e5_f5 degree_e5 1
 y_e5_f5 degree_f5 1
 y_e5_f5 capacity_e5_f5 -81
 y_e5_f5 waste_up_6_4 -1
 y_e5_f5 waste_down_5_5 -1
 y_e5_f5 wedge_e5_f4_f5 1
 y_e5_f5 wedge_f5_f4_e5 1
 y_e5_f5 wedge_e5_f5_e6 1
 y_e5_f5 wedge_f5_e5_e6 1
 y_e5_d6 needs_e5_d6 1
 y_e5_d6 needs_d6_e5 1
 y_e5_d6 both_e5_d6 -1
 y_e5_d6 degree_e5 1
 y_e5_d6 degree_d6 1
 y_e5_d6 capacity_e5_d6 -81
 y_e5_d6 waste_down_4_5 -1
 y_e5_d6 waste_up_5_5 -1
 y_e5_d6 wedge_e5_d5_d6 1
 y_e5_d6 wedge_d6_d5_e5 1
 y_e5_d6 wedge_e5_d6_e6 1
 y_e5_d6 wedge_d6_e5_e6 1
 y_e5_e6 needs_e5_e6 1
 y_e5_e6 needs_e6_e5 1
 y_e5_e6 both_e5_e6 -1
 y_e5_e6 degree_e5 1
 y_e5_e6 degree_e6 1
 y_e5_e6 capacity_e5_e6 -81
 y_e5_e6 waste_up_5_5 -1
 y_e5_e6 waste_down_5_5 -1
 y_e5_e6 wedge_e5_d6_e6 1
 y_e5_e6 wedge_e6_e5_d6 1
 y_e5_e6 wedge_e5_f5_e6 1
 y_e5_e6 wedge_e6_e5_f5 1
 y_f5_g5 needs_f5_g5 1
 y_f5_g5 needs_g5_f5 1
 y_f5_g5 both_f5_g5 -1
 y_f5_g5 degree_f5 1
 y_f5_g5 degree_g5 1
 y_f5_g5 capacity_f5_g5 -81
 y_f5_g5 waste_up_7_4 -1
 y_f5_g5 waste_down_6_5 -1
 y_f5_g5 wedge_f5_g4_g5 1
 y_f5_g5 wedge_g5_g4_f5 1
 y_f5_g5 wedge_f5_g5_f6 1
 y_f5_g5 wedge_g5_f5_f6 1
 y_f5_e6 needs_f5_e6 1
 y_f5_e6 needs_e6_f5 1
 y_f5_e6 both_f5_e6 -1
 y_f5_e6 degree_f5 1
 y_f5_e6 degree_e6 1
 y_f5_e6 capacity_f5_e6 -81
 y_f5_e6 waste_down_5_5 -1
 y_f5_e6 waste_up_6_5 -1
 y_f5_e6 wedge_f5_e5_e6 1
 y_f5_e6 wedge_e6_e5_f5 1
 y_f5_e6 wedge_f5_e6_f6 1
 y_f5_e6 wedge_e6_f5_f6 1
 y_f5_f6 needs_f5_f6 1
 y_f5_f6 needs_f6_f5 1
 y_f5_f6 both_f5_f6 -1
 y_f5_f6 degree_f5 1
 y_f5_f6 degree_f6 1
 y_f5_f6 capacity_f5_f6 -81
 y_f5_f6 waste_up_6_5 -1
 y_f5_f6 waste_down_6_5 -1
 y_f5_f6 wedge_f5_e6_f6 1
 y_f5_f6 wedge_f6_f5_e6 1
 y_f5_f6 wedge_f5_g5_f6 1
 y_f5_f6 wedge_f6_f5_g5 1
 y_g5_h5 needs_g5_h5 1
 y_g5_h5 needs_h5_g5 1
 y_g5_h5 both_g5_h5 -1
 y_g5_h5 degree_g5 1
 y_g5_h5 degree_h5 1
 y_g5_h5 capacity_g5_h5 -81
 y_g5_h5 waste_up_8_4 -1
 y_g5_h5 waste_down_7_5 -1
 y_g5_h5 wedge_g5_h4_h5 1
 y_g5_h5 wedge_h5_h4_g5 1
 y_g5_h5 wedge_g5_h5_g6 1
 y_g5_h5 wedge_h5_g5_g6 1
 y_g5_f6 needs_g5_f6 1
 y_g5_f6 needs_f6_g5 1
 y_g5_f6 both_g5_f6 -1
 y_g5_f6 degree_g5 1
 y_g5_f6 degree_f6 1
 y_g5_f6 capacity_g5_f6 -81
 y_g5_f6 waste_down_6_5 -1
 y_g5_f6 waste_up_7_5 -1
 y_g5_f6 wedge_g5_f5_f6 1
 y_g5_f6 wedge_f6_f5_g5 1
 y_g5_f6 wedge_g5_f6_g6 1
 y_g5_f6 wedge_f6_g5_g6 1
 y_g5_g6 needs_g5_g6 1
 y_g5_g6 needs_g6_g5 1
 y_g5_g6 both_g5_g6 -1
 y_g5_g6 degree_g5 1
 y_g5_g6 degree_g6 1
 y_g5_g6 capacity_g5_g6 -81
 y_g5_g6 waste_up_7_5 -1
 y_g5_g6 waste_down_7_5 -1
 y_g5_g6 wedge_g5_f6_g6 1
 y_g5_g6 wedge_g6_g5_f6 1
 y_g5_g6 wedge_g5_h5_g6 1
 y_g5_g6 wedge_g6_g5_h5 1
 y_h5_i5 needs_h5_i5 1
 y_h5_i5 needs_i5_h5 1
 y_h5_i5 both_h5_i5 -1
 y_h5_i5 degree_h5 1
 y_h5_i5 degree_i5 1
 y_h5_i5 capacity_h5_i5 -81
 y_h5_i5 waste_up_9_4 -1
 y_h5_i5 waste_down_8_5 -1
 y_h5_i5 wedge_h5_i4_i5 1
 y_h5_i5 wedge_i5_i4_h5 1
 y_h5_i5 wedge_h5_i5_h6 1
 y_h5_i5 wedge_i5_h5_h6 1
 y_h5_g6 needs_h5_g6 1
 y_h5_g6 needs_g6_h5 1
 y_h5_g6 both_h5_g6 -1
 y_h5_g6 degree_h5 1
 y_h5_g6 degree_g6 1
 y_h5_g6 capacity_h5_g6 -81
 y_h5_g6 waste_down_7_5 -1
 y_h5_g6 waste_up_8_5 -1
 y_h5_g6 wedge_h5_g5_g6 1
 y_h5_g6 wedge_g6_g5_h5 1
 y_h5_g6 wedge_h5_g6_h6 1
 y_h5_g6 wedge_g6_h5_h6 1
 y_h5_h6 needs_h5_h6 1
 y_h5_h6 needs_h6_h5 1
 y_h5_h6 both_h5_h6 -1
 y_h5_h6 degree_h5 1
 y_h5_h6 degree_h6 1
 y_h5_h6 capacity_h5_h6 -81
 y_h5_h6 waste_up_8_5 -1
 y_h5_h6 waste_down_8_5 -1
 y_h5_h6 wedge_h5_g6_h6 1
 y_h5_h6 wedge_h6_h5_g6 1
 y_h5_h6 wedge_h5_i5_h6 1
 y_h5_h6 wedge_h6_h5_i5 1
 y_i5_h6 needs_i5_h6 1
 y_i5_h6 needs_h6_i5 1
 y_i5_h6 both_i5_h6 -1
 y_i5_h6 degree_i5 1
 y_i5_h6 degree_h6 1
 y_i5_h6 capacity_i5_h6 -81
 y_i5_h6 waste_down_8_5 -1
 y_i5_h6 waste_up_9_5 -1
 y_i5_h6 wedge_i5_h5_h6 1
 y_i5_h6 wedge_h6_h5_i5 1
 y_i5_h6 wedge_i5_h6_i6 1
 y_i5_h6 wedge_h6_i5_i6 1
 y_i5_i6 needs_i5_i6 1
 y_i5_i6 needs_i6_i5 1
 y_i5_i6 both_i5_i6 -1
 y_i5_i6 degree_i5 1
 y_i5_i6 degree_i6 1
 y_i5_i6 capacity_i5_i6 -81
 y_i5_i6 waste_up_9_5 -1
 y_i5_i6 waste_down_9_5 -1
 y_i5_i6 wedge_i5_h6_i6 1
 y_i5_i6 wedge_i6_i5_h6 1
 y_a6_b6 needs_a6_b6 1
 y_a6_b6 needs_b6_a6 1
 y_a6_b6 both_a6_b6 -1
 y_a6_b6 degree_a6 1
 y_a6_b6 degree_b6 1
 y_a6_b6 capacity_a6_b6 -81
 y_a6_b6 waste_up_2_5 -1
 y_a6_b6 waste_down_1_6 -1
 y_a6_b6 wedge_a6_b5_b6 1
 y_a6_b6 wedge_b6_b5_a6 1
 y_a6_b6 wedge_a6_b6_a7 1
 y_a6_b6 wedge_b6_a6_a7 1
 y_a6_a7 needs_a6_a7 1
 y_a6_a7 needs_a7_a6 1
 y_a6_a7 both_a6_a7 -1
 y_a6_a7 degree_a6 1
 y_a6_a7 degree_a7 1
 y_a6_a7 capacity_a6_a7 -81
 y_a6_a7 waste_up_1_6 -1
 y_a6_a7 waste_down_1_6 -1
 y_a6_a7 wedge_a6_b6_a7 1
 y_a6_a7 wedge_a7_a6_b6 1
 y_b6_c6 needs_b6_c6 1
 y_b6_c6 needs_c6_b6 1
 y_b6_c6 both_b6_c6 -1
 y_b6_c6 degree_b6 1
 y_b6_c6 degree_c6 1
 y_b6_c6 capacity_b6_c6 -81
 y_b6_c6 waste_up_3_5 -1
 y_b6_c6 waste_down_2_6 -1
 y_b6_c6 wedge_b6_c5_c6 1
 y_b6_c6 wedge_c6_c5_b6 1
 y_b6_c6 wedge_b6_c6_b7 1
 y_b6_c6 wedge_c6_b6_b7 1
 y_b6_a7 needs_b6_a7 1
 y_b6_a7 needs_a7_b6 1
 y_b6_a7 both_b6_a7 -1
 y_b6_a7 degree_b6 1
 y_b6_a7 degree_a7 1
 y_b6_a7 capacity_b6_a7 -81
 y_b6_a7 waste_down_1_6 -1
 y_b6_a7 waste_up_2_6 -1
 y_b6_a7 wedge_b6_a6_a7 1
 y_b6_a7 wedge_a7_a6_b6 1
 y_b6_a7 wedge_b6_a7_b7 1
 y_b6_a7 wedge_a7_b6_b7 1
 y_b6_b7 needs_b6_b7 1
 y_b6_b7 needs_b7_b6 1
 y_b6_b7 both_b6_b7 -1
 y_b6_b7 degree_b6 1
 y_b6_b7 degree_b7 1
 y_b6_b7 capacity_b6_b7 -81
 y_b6_b7 waste_up_2_6 -1
 y_b6_b7 waste_down_2_6 -1
 y_b6_b7 wedge_b6_a7_b7 1
 y_b6_b7 wedge_b7_b6_a7 1
 y_b6_b7 wedge_b6_c6_b7 1
 y_b6_b7 wedge_b7_b6_c6 1
 y_c6_d6 needs_c6_d6 1
 y_c6_d6 needs_d6_c6 1
 y_c6_d6 both_c6_d6 -1
 y_c6_d6 degree_c6 1
 y_c6_d6 degree_d6 1
 y_c6_d6 capacity_c6_d6 -81
 y_c6_d6 waste_up_4_5 -1
 y_c6_d6 waste_down_3_6 -1
 y_c6_d6 wedge_c6_d5_d6 1
 y_c6_d6 wedge_d6_d5_c6 1
 y_c6_d6 wedge_c6_d6_c7 1
 y_c6_d6 wedge_d6_c6_c7 1
 y_c6_b7 needs_c6_b7 1
 y_c6_b7 needs_b7_c6 1
 y_c6_b7 both_c6_b7 -1
 y_c6_b7 degree_c6 1
 y_c6_b7 degree_b7 1
 y_c6_b7 capacity_c6_b7 -81
 y_c6_b7 waste_down_2_6 -1
 y_c6_b7 waste_up_3_6 -1
 y_c6_b7 wedge_c6_b6_b7 1
 y_c6_b7 wedge_b7_b6_c6 1
 y_c6_b7 wedge_c6_b7_c7 1
 y_c6_b7 wedge_b7_c6_c7 1
 y_c6_c7 needs_c6_c7 1
 y_c6_c7 needs_c7_c6 1
 y_c6_c7 both_c6_c7 -1
 y_c6_c7 degree_c6 1
 y_c6_c7 degree_c7 1
 y_c6_c7 capacity_c6_c7 -81
 y_c6_c7 waste_up_3_6 -1
 y_c6_c7 waste_down_3_6 -1
 y_c6_c7 wedge_c6_b7_c7 1
 y_c6_c7 wedge_c7_c6_b7 1
 y_c6_c7 wedge_c6_d6_c7 1
 y_c6_c7 wedge_c7_c6_d6 1
 y_d6_e6 needs_d6_e6 1
 y_d6_e6 needs_e6_d6 1
 y_d6_e6 both_d6_e6 -1
 y_d6_e6 degree_d6 1
 y_d6_e6 degree_e6 1
 y_d6_e6 capacity_d6_e6 -81
 y_d6_e6 waste_up_5_5 -1
 y_d6_e6 waste_down_4_6 -1
 y_d6_e6 wedge_d6_e5_e6 1
 y_d6_e6 wedge_e6_e5_d6 1
 y_d6_e6 wedge_d6_e6_d7 1
 y_d6_e6 wedge_e6_d6_d7 1
 y_d6_c7 needs_d6_c7 1
 y_d6_c7 needs_c7_d6 1
 y_d6_c7 both_d6_c7 -1
 y_d6_c7 degree_d6 1
 y_d6_c7 degree_c7 1
 y_d6_c7 capacity_d6_c7 -81
 y_d6_c7 waste_down_3_6 -1
 y_d6_c7 waste_up_4_6 -1
 y_d6_c7 wedge_d6_c6_c7 1
 y_d6_c7 wedge_c7_c6_d6 1
 y_d6_c7 wedge_d6_c7_d7 1
 y_d6_c7 wedge_c7_d6_d7 1
 y_d6_d7 needs_d6_d7 1
 y_d6_d7 needs_d7_d6 1
 y_d6_d7 both_d6_d7 -1
 y_d6_d7 degree_d6 1
 y_d6_d7 degree_d7 1
 y_d6_d7 capacity_d6_d7 -81
 y_d6_d7 waste_up_4_6 -1
 y_d6_d7 waste_down_4_6 -1
 y_d6_d7 wedge_d6_c7_d7 1
 y_d6_d7 wedge_d7_d6_c7 1
 y_d6_d7 wedge_d6_e6_d7 1
 y_d6_d7 wedge_d7_d6_e6 1
 y_e6_f6 needs_e6_f6 1
 y_e6_f6 needs_f6_e6 1
 y_e6_f6 both_e6_f6 -1
 y_e6_f6 degree_e6 1
 y_e6_f6 degree_f6 1
 y_e6_f6 capacity_e6_f6 -81
 y_e6_f6 waste_up_6_5 -1
 y_e6_f6 waste_down_5_6 -1
 y_e6_f6 wedge_e6_f5_f6 1
 y_e6_f6 wedge_f6_f5_e6 1
 y_e6_f6 wedge_e6_f6_e7 1
 y_e6_f6 wedge_f6_e6_e7 1
 y_e6_d7 needs_e6_d7 1
 y_e6_d7 needs_d7_e6 1
 y_e6_d7 both_e6_d7 -1
 y_e6_d7 degree_e6 1
 y_e6_d7 degree_d7 1
 y_e6_d7 capacity_e6_d7 -81
 y_e6_d7 waste_down_4_6 -1
 y_e6_d7 waste_up_5_6 -1
 y_e6_d7 wedge_e6_d6_d7 1
 y_e6_d7 wedge_d7_d6_e6 1
 y_e6_d7 wedge_e6_d7_e7 1
 y_e6_d7 wedge_d7_e6_e7 1
 y_e6_e7 needs_e6_e7 1
 y_e6_e7 needs_e7_e6 1
 y_e6_e7 both_e6_e7 -1
 y_e6_e7 degree_e6 1
 y_e6_e7 degree_e7 1
 y_e6_e7 capacity_e6_e7 -81
 y_e6_e7 waste_up_5_6 -1
 y_e6_e7 waste_down_5_6 -1
 y_e6_e7 wedge_e6_d7_e7 1
 y_e6_e7 wedge_e7_e6_d7 1
 y_e6_e7 wedge_e6_f6_e7 1
 y_e6_e7 wedge_e7_e6_f6 1
 y_f6_g6 needs_f6_g6 1
 y_f6_g6 needs_g6_f6 1
 y_f6_g6 both_f6_g6 -1
 y_f6_g6 degree_f6 1
 y_f6_g6 degree_g6 1
 y_f6_g6 capacity_f6_g6 -81
 y_f6_g6 waste_up_7_5 -1
 y_f6_g6 waste_down_6_6 -1
 y_f6_g6 wedge_f6_g5_g6 1
 y_f6_g6 wedge_g6_g5_f6 1
 y_f6_g6 wedge_f6_g6_f7 1
 y_f6_g6 wedge_g6_f6_f7 1
 y_f6_e7 needs_f6_e7 1
 y_f6_e7 needs_e7_f6 1
 y_f6_e7 both_f6_e7 -1
 y_f6_e7 degree_f6 1
 y_f6_e7 degree_e7 1
 y_f6_e7 capacity_f6_e7 -81
 y_f6_e7 waste_down_5_6 -1
 y_f6_e7 waste_up_6_6 -1
 y_f6_e7 wedge_f6_e6_e7 1
 y_f6_e7 wedge_e7_e6_f6 1
 y_f6_e7 wedge_f6_e7_f7 1
 y_f6_e7 wedge_e7_f6_f7 1
 y_f6_f7 needs_f6_f7 1
 y_f6_f7 needs_f7_f6 1
 y_f6_f7 both_f6_f7 -1
 y_f6_f7 degree_f6 1
 y_f6_f7 degree_f7 1
 y_f6_f7 capacity_f6_f7 -81
 y_f6_f7 waste_up_6_6 -1
 y_f6_f7 waste_down_6_6 -1
 y_f6_f7 wedge_f6_e7_f7 1
 y_f6_f7 wedge_f7_f6_e7 1
 y_f6_f7 wedge_f6_g6_f7 1
 y_f6_f7 wedge_f7_f6_g6 1
 y_g6_h6 needs_g6_h6 1
 y_g6_h6 needs_h6_g6 1
 y_g6_h6 both_g6_h6 -1
 y_g6_h6 degree_g6 1
 y_g6_h6 degree_h6 1
 y_g6_h6 capacity_g6_h6 -81
 y_g6_h6 waste_up_8_5 -1
 y_g6_h6 waste_down_7_6 -1
 y_g6_h6 wedge_g6_h5_h6 1
 y_g6_h6 wedge_h6_h5_g6 1
 y_g6_h6 wedge_g6_h6_g7 1
 y_g6_h6 wedge_h6_g6_g7 1
 y_g6_f7 needs_g6_f7 1
 y_g6_f7 needs_f7_g6 1
 y_g6_f7 both_g6_f7 -1
 y_g6_f7 degree_g6 1
 y_g6_f7 degree_f7 1
 y_g6_f7 capacity_g6_f7 -81
 y_g6_f7 waste_down_6_6 -1
 y_g6_f7 waste_up_7_6 -1
 y_g6_f7 wedge_g6_f6_f7 1
 y_g6_f7 wedge_f7_f6_g6 1
 y_g6_f7 wedge_g6_f7_g7 1
 y_g6_f7 wedge_f7_g6_g7 1
 y_g6_g7 needs_g6_g7 1
 y_g6_g7 needs_g7_g6 1
 y_g6_g7 both_g6_g7 -1
 y_g6_g7 degree_g6 1
 y_g6_g7 degree_g7 1
 y_g6_g7 capacity_g6_g7 -81
 y_g6_g7 waste_up_7_6 -1
 y_g6_g7 waste_down_7_6 -1
 y_g6_g7 wedge_g6_f7_g7 1
 y_g6_g7 wedge_g7_g6_f7 1
 y_g6_g7 wedge_g6_h6_g7 1
 y_g6_g7 wedge_g7_g6_h6 1
 y_h6_i6 needs_h6_i6 1
 y_h6_i6 needs_i6_h6 1
 y_h6_i6 both_h6_i6 -1
 y_h6_i6 degree_h6 1
 y_h6_i6 degree_i6 1
 y_h6_i6 capacity_h6_i6 -81
 y_h6_i6 waste_up_9_5 -1
 y_h6_i6 waste_down_8_6 -1
 y_h6_i6 wedge_h6_i5_i6 1
 y_h6_i6 wedge_i6_i5_h6 1
 y_h6_i6 wedge_h6_i6_h7 1
 y_h6_i6 wedge_i6_h6_h7 1
 y_h6_g7 needs_h6_g7 1
 y_h6_g7 needs_g7_h6 1
 y_h6_g7 both_h6_g7 -1
 y_h6_g7 degree_h6 1
 y_h6_g7 degree_g7 1
 y_h6_g7 capacity_h6_g7 -81
 y_h6_g7 waste_down_7_6 -1
 y_h6_g7 waste_up_8_6 -1
 y_h6_g7 wedge_h6_g6_g7 1
 y_h6_g7 wedge_g7_g6_h6 1
 y_h6_g7 wedge_h6_g7_h7 1
 y_h6_g7 wedge_g7_h6_h7 1
 y_h6_h7 needs_h6_h7 1
 y_h6_h7 needs_h7_h6 1
 y_h6_h7 both_h6_h7 -1
 y_h6_h7 degree_h6 1
 y_h6_h7 degree_h7 1
 y_h6_h7 capacity_h6_h7 -81
 y_h6_h7 waste_up_8_6 -1
 y_h6_h7 waste_down_8_6 -1
 y_h6_h7 wedge_h6_g7_h7 1
 y_h6_h7 wedge_h7_h6_g7 1
 y_h6_h7 wedge_h6_i6_h7 1
 y_h6_h7 wedge_h7_h6_i6 1
 y_i6_h7 needs_i6_h7 1
 y_i6_h7 needs_h7_i6 1
 y_i6_h7 both_i6_h7 -1
 y_i6_h7 degree_i6 1
 y_i6_h7 degree_h7 1
 y_i6_h7 capacity_i6_h7 -81
 y_i6_h7 waste_down_8_6 -1
 y_i6_h7 waste_up_9_6 -1
 y_i6_h7 wedge_i6_h6_h7 1
 y_i6_h7 wedge_h7_h6_i6 1
 y_i6_h7 wedge_i6_h7_i7 1
 y_i6_h7 wedge_h7_i6_i7 1
 y_i6_i7 needs_i6_i7 1
 y_i6_i7 needs_i7_i6 1
 y_i6_i7 both_i6_i7 -1
 y_i6_i7 degree_i6 1
 y_i6_i7 degree_i7 1
 y_i6_i7 capacity_i6_i7 -81
 y_i6_i7 waste_up_9_6 -1
 y_i6_i7 waste_down_9_6 -1
 y_i6_i7 wedge_i6_h7_i7 1
 y_i6_i7 wedge_i7_i6_h7 1
 y_a7_b7 needs_a7_b7 1
 y_a7_b7 needs_b7_a7 1
 y_a7_b7 both_a7_b7 -1
 y_a7_b7 degree_a7 1
 y_a7_b7 degree_b7 1
 y_a7_b7 capacity_a7_b7 -81
 y_a7_b7 waste_up_2_6 -1
 y_a7_b7 waste_down_1_7 -1
 y_a7_b7 wedge_a7_b6_b7 1
 y_a7_b7 wedge_b7_b6_a7 1
 y_a7_b7 wedge_a7_b7_a8 1
 y_a7_b7 wedge_b7_a7_a8 1
 y_a7_a8 needs_a7_a8 1
 y_a7_a8 needs_a8_a7 1
 y_a7_a8 both_a7_a8 -1
 y_a7_a8 degree_a7 1
 y_a7_a8 degree_a8 1
 y_a7_a8 capacity_a7_a8 -81
 y_a7_a8 waste_up_1_7 -1
 y_a7_a8 waste_down_1_7 -1
 y_a7_a8 wedge_a7_b7_a8 1
 y_a7_a8 wedge_a8_a7_b7 1
 y_b7_c7 needs_b7_c7 1
 y_b7_c7 needs_c7_b7 1
 y_b7_c7 both_b7_c7 -1
 y_b7_c7 degree_b7 1
 y_b7_c7 degree_c7 1
 y_b7_c7 capacity_b7_c7 -81
 y_b7_c7 waste_up_3_6 -1
 y_b7_c7 waste_down_2_7 -1
 y_b7_c7 wedge_b7_c6_c7 1
 y_b7_c7 wedge_c7_c6_b7 1
 y_b7_c7 wedge_b7_c7_b8 1
 y_b7_c7 wedge_c7_b7_b8 1
 y_b7_a8 needs_b7_a8 1
 y_b7_a8 needs_a8_b7 1
 y_b7_a8 both_b7_a8 -1
 y_b7_a8 degree_b7 1
 y_b7_a8 degree_a8 1
 y_b7_a8 capacity_b7_a8 -81
 y_b7_a8 waste_down_1_7 -1
 y_b7_a8 waste_up_2_7 -1
 y_b7_a8 wedge_b7_a7_a8 1
 y_b7_a8 wedge_a8_a7_b7 1
 y_b7_a8 wedge_b7_a8_b8 1
 y_b7_a8 wedge_a8_b7_b8 1
 y_b7_b8 needs_b7_b8 1
 y_b7_b8 needs_b8_b7 1
 y_b7_b8 both_b7_b8 -1
 y_b7_b8 degree_b7 1
 y_b7_b8 degree_b8 1
 y_b7_b8 capacity_b7_b8 -81
 y_b7_b8 waste_up_2_7 -1
 y_b7_b8 waste_down_2_7 -1
 y_b7_b8 wedge_b7_a8_b8 1
 y_b7_b8 wedge_b8_b7_a8 1
 y_b7_b8 wedge_b7_c7_b8 1
 y_b7_b8 wedge_b8_b7_c7 1
 y_c7_d7 needs_c7_d7 1
 y_c7_d7 needs_d7_c7 1
 y_c7_d7 both_c7_d7 -1
 y_c7_d7 degree_c7 1
 y_c7_d7 degree_d7 1
 y_c7_d7 capacity_c7_d7 -81
 y_c7_d7 waste_up_4_6 -1
 y_c7_d7 waste_down_3_7 -1
 y_c7_d7 wedge_c7_d6_d7 1
 y_c7_d7 wedge_d7_d6_c7 1
 y_c7_d7 wedge_c7_d7_c8 1
 y_c7_d7 wedge_d7_c7_c8 1
 y_c7_b8 needs_c7_b8 1
 y_c7_b8 needs_b8_c7 1
 y_c7_b8 both_c7_b8 -1
 y_c7_b8 degree_c7 1
 y_c7_b8 degree_b8 1
 y_c7_b8 capacity_c7_b8 -81
 y_c7_b8 waste_down_2_7 -1
 y_c7_b8 waste_up_3_7 -1
 y_c7_b8 wedge_c7_b7_b8 1
 y_c7_b8 wedge_b8_b7_c7 1
 y_c7_b8 wedge_c7_b8_c8 1
 y_c7_b8 wedge_b8_c7_c8 1
 y_c7_c8 needs_c7_c8 1
 y_c7_c8 needs_c8_c7 1
 y_c7_c8 both_c7_c8 -1
 y_c7_c8 degree_c7 1
 y_c7_c8 degree_c8 1
 y_c7_c8 capacity_c7_c8 -81
 y_c7_c8 waste_up_3_7 -1
 y_c7_c8 waste_down_3_7 -1
 y_c7_c8 wedge_c7_b8_c8 1
 y_c7_c8 wedge_c8_c7_b8 1
 y_c7_c8 wedge_c7_d7_c8 1
 y_c7_c8 wedge_c8_c7_d7 1
 y_d7_e7 needs_d7_e7 1
 y_d7_e7 needs_e7_d7 1
 y_d7_e7 both_d7_e7 -1
 y_d7_e7 degree_d7 1
 y_d7_e7 degree_e7 1
 y_d7_e7 capacity_d7_e7 -81
 y_d7_e7 waste_up_5_6 -1
 y_d7_e7 waste_down_4_7 -1
 y_d7_e7 wedge_d7_e6_e7 1
 y_d7_e7 wedge_e7_e6_d7 1
 y_d7_e7 wedge_d7_e7_d8 1
 y_d7_e7 wedge_e7_d7_d8 1
 y_d7_c8 needs_d7_c8 1
 y_d7_c8 needs_c8_d7 1
 y_d7_c8 both_d7_c8 -1
 y_d7_c8 degree_d7 1
 y_d7_c8 degree_c8 1
 y_d7_c8 capacity_d7_c8 -81
 y_d7_c8 waste_down_3_7 -1
 y_d7_c8 waste_up_4_7 -1
 y_d7_c8 wedge_d7_c7_c8 1
 y_d7_c8 wedge_c8_c7_d7 1
 y_d7_c8 wedge_d7_c8_d8 1
 y_d7_c8 wedge_c8_d7_d8 1
 y_d7_d8 needs_d7_d8 1
 y_d7_d8 needs_d8_d7 1
 y_d7_d8 both_d7_d8 -1
 y_d7_d8 degree_d7 1
 y_d7_d8 degree_d8 1
 y_d7_d8 capacity_d7_d8 -81
 y_d7_d8 waste_up_4_7 -1
 y_d7_d8 waste_down_4_7 -1
 y_d7_d8 wedge_d7_c8_d8 1
 y_d7_d8 wedge_d8_d7_c8 1
 y_d7_d8 wedge_d7_e7_d8 1
 y_d7_d8 wedge_d8_d7_e7 1
 y_e7_f7 needs_e7_f7 1
 y_e7_f7 needs_f7_e7 1
 y_e7_f7 both_e7_f7 -1
 y_e7_f7 degree_e7 1
 y_e7_f7 degree_f7 1
 y_e7_f7 capacity_e7_f7 -81
 y_e7_f7 waste_up_6_6 -1
 y_e7_f7 waste_down_5_7 -1
 y_e7_f7 wedge_e7_f6_f7 1
 y_e7_f7 wedge_f7_f6_e7 1
 y_e7_f7 wedge_e7_f7_e8 1
 y_e7_f7 wedge_f7_e7_e8 1
 y_e7_d8 needs_e7_d8 1
 y_e7_d8 needs_d8_e7 1
 y_e7_d8 both_e7_d8 -1
 y_e7_d8 degree_e7 1
 y_e7_d8 degree_d8 1
 y_e7_d8 capacity_e7_d8 -81
 y_e7_d8 waste_down_4_7 -1
 y_e7_d8 waste_up_5_7 -1
 y_e7_d8 wedge_e7_d7_d8 1
 y_e7_d8 wedge_d8_d7_e7 1
 y_e7_d8 wedge_e7_d8_e8 1
 y_e7_d8 wedge_d8_e7_e8 1
 y_e7_e8 needs_e7_e8 1
 y_e7_e8 needs_e8_e7 1
 y_e7_e8 both_e7_e8 -1
 y_e7_e8 degree_e7 1
 y_e7_e8 degree_e8 1
 y_e7_e8 capacity_e7_e8 -81
 y_e7_e8 waste_up_5_7 -1
 y_e7_e8 waste_down_5_7 -1
 y_e7_e8 wedge_e7_d8_e8 1
 y_e7_e8 wedge_e8_e7_d8 1
 y_e7_e8 wedge_e7_f7_e8 1
 y_e7_e8 wedge_e8_e7_f7 1
 y_f7_g7 needs_f7_g7 1
 y_f7_g7 needs_g7_f7 1
 y_f7_g7 both_f7_g7 -1
 y_f7_g7 degree_f7 1
 y_f7_g7 degree_g7 1
 y_f7_g7 capacity_f7_g7 -81
 y_f7_g7 waste_up_7_6 -1
 y_f7_g7 waste_down_6_7 -1
 y_f7_g7 wedge_f7_g6_g7 1
 y_f7_g7 wedge_g7_g6_f7 1
 y_f7_g7 wedge_f7_g7_f8 1
 y_f7_g7 wedge_g7_f7_f8 1
 y_f7_e8 needs_f7_e8 1
 y_f7_e8 needs_e8_f7 1
 y_f7_e8 both_f7_e8 -1
 y_f7_e8 degree_f7 1
 y_f7_e8 degree_e8 1
 y_f7_e8 capacity_f7_e8 -81
 y_f7_e8 waste_down_5_7 -1
 y_f7_e8 waste_up_6_7 -1
 y_f7_e8 wedge_f7_e7_e8 1
 y_f7_e8 wedge_e8_e7_f7 1
 y_f7_e8 wedge_f7_e8_f8 1
 y_f7_e8 wedge_e8_f7_f8 1
 y_f7_f8 needs_f7_f8 1
 y_f7_f8 needs_f8_f7 1
 y_f7_f8 both_f7_f8 -1
 y_f7_f8 degree_f7 1
 y_f7_f8 degree_f8 1
 y_f7_f8 capacity_f7_f8 -81
 y_f7_f8 waste_up_6_7 -1
 y_f7_f8 waste_down_6_7 -1
 y_f7_f8 wedge_f7_e8_f8 1
 y_f7_f8 wedge_f8_f7_e8 1
 y_f7_f8 wedge_f7_g7_f8 1
 y_f7_f8 wedge_f8_f7_g7 1
 y_g7_h7 needs_g7_h7 1
 y_g7_h7 needs_h7_g7 1
 y_g7_h7 both_g7_h7 -1
 y_g7_h7 degree_g7 1
 y_g7_h7 degree_h7 1
 y_g7_h7 capacity_g7_h7 -81
 y_g7_h7 waste_up_8_6 -1
 y_g7_h7 waste_down_7_7 -1
 y_g7_h7 wedge_g7_h6_h7 1
 y_g7_h7 wedge_h7_h6_g7 1
 y_g7_h7 wedge_g7_h7_g8 1
 y_g7_h7 wedge_h7_g7_g8 1
 y_g7_f8 needs_g7_f8 1
 y_g7_f8 needs_f8_g7 1
 y_g7_f8 both_g7_f8 -1
 y_g7_f8 degree_g7 1
 y_g7_f8 degree_f8 1
 y_g7_f8 capacity_g7_f8 -81
 y_g7_f8 waste_down_6_7 -1
 y_g7_f8 waste_up_7_7 -1
 y_g7_f8 wedge_g7_f7_f8 1
 y_g7_f8 wedge_f8_f7_g7 1
 y_g7_f8 wedge_g7_f8_g8 1
 y_g7_f8 wedge_f8_g7_g8 1
 y_g7_g8 needs_g7_g8 1
 y_g7_g8 needs_g8_g7 1
 y_g7_g8 both_g7_g8 -1
 y_g7_g8 degree_g7 1
 y_g7_g8 degree_g8 1
 y_g7_g8 capacity_g7_g8 -81
 y_g7_g8 waste_up_7_7 -1
 y_g7_g8 waste_down_7_7 -1
 y_g7_g8 wedge_g7_f8_g8 1
 y_g7_g8 wedge_g8_g7_f8 1
 y_g7_g8 wedge_g7_h7_g8 1
 y_g7_g8 wedge_g8_g7_h7 1
 y_h7_i7 needs_h7_i7 1
 y_h7_i7 needs_i7_h7 1
 y_h7_i7 both_h7_i7 -1
 y_h7_i7 degree_h7 1
 y_h7_i7 degree_i7 1
 y_h7_i7 capacity_h7_i7 -81
 y_h7_i7 waste_up_9_6 -1
 y_h7_i7 waste_down_8_7 -1
 y_h7_i7 wedge_h7_i6_i7 1
 y_h7_i7 wedge_i7_i6_h7 1
 y_h7_i7 wedge_h7_i7_h8 1
 y_h7_i7 wedge_i7_h7_h8 1
 y_h7_g8 needs_h7_g8 1
 y_h7_g8 needs_g8_h7 1
 y_h7_g8 both_h7_g8 -1
 y_h7_g8 degree_h7 1
 y_h7_g8 degree_g8 1
 y_h7_g8 capacity_h7_g8 -81
 y_h7_g8 waste_down_7_7 -1
 y_h7_g8 waste_up_8_7 -1
 y_h7_g8 wedge_h7_g7_g8 1
 y_h7_g8 wedge_g8_g7_h7 1
 y_h7_g8 wedge_h7_g8_h8 1
 y_h7_g8 wedge_g8_h7_h8 1
 y_h7_h8 needs_h7_h8 1
 y_h7_h8 needs_h8_h7 1
 y_h7_h8 both_h7_h8 -1
 y_h7_h8 degree_h7 1
 y_h7_h8 degree_h8 1
 y_h7_h8 capacity_h7_h8 -81
 y_h7_h8 waste_up_8_7 -1
 y_h7_h8 waste_down_8_7 -1
 y_h7_h8 wedge_h7_g8_h8 1
 y_h7_h8 wedge_h8_h7_g8 1
 y_h7_h8 wedge_h7_i7_h8 1
 y_h7_h8 wedge_h8_h7_i7 1
 y_i7_h8 needs_i7_h8 1
 y_i7_h8 needs_h8_i7 1
 y_i7_h8 both_i7_h8 -1
 y_i7_h8 degree_i7 1
 y_i7_h8 degree_h8 1
 y_i7_h8 capacity_i7_h8 -81
 y_i7_h8 waste_down_8_7 -1
 y_i7_h8 waste_up_9_7 -1
 y_i7_h8 wedge_i7_h7_h8 1
 y_i7_h8 wedge_h8_h7_i7 1
 y_i7_h8 wedge_i7_h8_i8 1
 y_i7_h8 wedge_h8_i7_i8 1
 y_i7_i8 needs_i7_i8 1
 y_i7_i8 needs_i8_i7 1
 y_i7_i8 both_i7_i8 -1
 y_i7_i8 degree_i7 1
 y_i7_i8 degree_i8 1
 y_i7_i8 capacity_i7_i8 -81
 y_i7_i8 waste_up_9_7 -1
 y_i7_i8 waste_down_9_7 -1
 y_i7_i8 wedge_i7_h8_i8 1
 y_i7_i8 wedge_i8_i7_h8 1
 y_a8_b8 needs_a8_b8 1
 y_a8_b8 needs_b8_a8 1
 y_a8_b8 both_a8_b8 -1
 y_a8_b8 degree_a8 1
 y_a8_b8 degree_b8 1
 y_a8_b8 capacity_a8_b8 -81
 y_a8_b8 waste_up_2_7 -1
 y_a8_b8 waste_down_1_8 -1
 y_a8_b8 wedge_a8_b7_b8 1
 y_a8_b8 wedge_b8_b7_a8 1
 y_a8_b8 wedge_a8_b8_a9 1
 y_a8_b8 wedge_b8_a8_a9 1
 y_a8_a9 needs_a8_a9 1
 y_a8_a9 needs_a9_a8 1
 y_a8_a9 both_a8_a9 -1
 y_a8_a9 degree_a8 1
 y_a8_a9 degree_a9 1
 y_a8_a9 capacity_a8_a9 -81
 y_a8_a9 waste_up_1_8 -1
 y_a8_a9 waste_down_1_8 -1
 y_a8_a9 wedge_a8_b8_a9 1
 y_a8_a9 wedge_a9_a8_b8 1
 y_b8_c8 needs_b8_c8 1
 y_b8_c8 needs_c8_b8 1
 y_b8_c8 both_b8_c8 -1
 y_b8_c8 degree_b8 1
 y_b8_c8 degree_c8 1
 y_b8_c8 capacity_b8_c8 -81
 y_b8_c8 waste_up_3_7 -1
 y_b8_c8 waste_down_2_8 -1
 y_b8_c8 wedge_b8_c7_c8 1
 y_b8_c8 wedge_c8_c7_b8 1
 y_b8_c8 wedge_b8_c8_b9 1
 y_b8_c8 wedge_c8_b8_b9 1
 y_b8_a9 needs_b8_a9 1
 y_b8_a9 needs_a9_b8 1
 y_b8_a9 both_b8_a9 -1
 y_b8_a9 degree_b8 1
 y_b8_a9 degree_a9 1
 y_b8_a9 capacity_b8_a9 -81
 y_b8_a9 waste_down_1_8 -1
 y_b8_a9 waste_up_2_8 -1
 y_b8_a9 wedge_b8_a8_a9 1
 y_b8_a9 wedge_a9_a8_b8 1
 y_b8_a9 wedge_b8_a9_b9 1
 y_b8_a9 wedge_a9_b8_b9 1
 y_b8_b9 needs_b8_b9 1
 y_b8_b9 needs_b9_b8 1
 y_b8_b9 both_b8_b9 -1
 y_b8_b9 degree_b8 1
 y_b8_b9 degree_b9 1
 y_b8_b9 capacity_b8_b9 -81
 y_b8_b9 waste_up_2_8 -1
 y_b8_b9 waste_down_2_8 -1
 y_b8_b9 wedge_b8_a9_b9 1
 y_b8_b9 wedge_b9_b8_a9 1
 y_b8_b9 wedge_b8_c8_b9 1
 y_b8_b9 wedge_b9_b8_c8 1
 y_c8_d8 needs_c8_d8 1
 y_c8_d8 needs_d8_c8 1
 y_c8_d8 both_c8_d8 -1
 y_c8_d8 degree_c8 1
 y_c8_d8 degree_d8 1
 y_c8_d8 capacity_c8_d8 -81
 y_c8_d8 waste_up_4_7 -1
 y_c8_d8 waste_down_3_8 -1
 y_c8_d8 wedge_c8_d7_d8 1
 y_c8_d8 wedge_d8_d7_c8 1
 y_c8_d8 wedge_c8_d8_c9 1
 y_c8_d8 wedge_d8_c8_c9 1
 y_c8_b9 needs_c8_b9 1
 y_c8_b9 needs_b9_c8 1
 y_c8_b9 both_c8_b9 -1
 y_c8_b9 degree_c8 1
 y_c8_b9 degree_b9 1
 y_c8_b9 capacity_c8_b9 -81
 y_c8_b9 waste_down_2_8 -1
 y_c8_b9 waste_up_3_8 -1
 y_c8_b9 wedge_c8_b8_b9 1
 y_c8_b9 wedge_b9_b8_c8 1
 y_c8_b9 wedge_c8_b9_c9 1
 y_c8_b9 wedge_b9_c8_c9 1
 y_c8_c9 needs_c8_c9 1
 y_c8_c9 needs_c9_c8 1
 y_c8_c9 both_c8_c9 -1
 y_c8_c9 degree_c8 1
 y_c8_c9 degree_c9 1
 y_c8_c9 capacity_c8_c9 -81
 y_c8_c9 waste_up_3_8 -1
 y_c8_c9 waste_down_3_8 -1
 y_c8_c9 wedge_c8_b9_c9 1
 y_c8_c9 wedge_c9_c8_b9 1
 y_c8_c9 wedge_c8_d8_c9 1
 y_c8_c9 wedge_c9_c8_d8 1
 y_d8_e8 needs_d8_e8 1
 y_d8_e8 needs_e8_d8 1
 y_d8_e8 both_d8_e8 -1
 y_d8_e8 degree_d8 1
 y_d8_e8 degree_e8 1
 y_d8_e8 capacity_d8_e8 -81
 y_d8_e8 waste_up_5_7 -1
 y_d8_e8 waste_down_4_8 -1
 y_d8_e8 wedge_d8_e7_e8 1
 y_d8_e8 wedge_e8_e7_d8 1
 y_d8_e8 wedge_d8_e8_d9 1
 y_d8_e8 wedge_e8_d8_d9 1
 y_d8_c9 needs_d8_c9 1
 y_d8_c9 needs_c9_d8 1
 y_d8_c9 both_d8_c9 -1
 y_d8_c9 degree_d8 1
 y_d8_c9 degree_c9 1
 y_d8_c9 capacity_d8_c9 -81
 y_d8_c9 waste_down_3_8 -1
 y_d8_c9 waste_up_4_8 -1
 y_d8_c9 wedge_d8_c8_c9 1
 y_d8_c9 wedge_c9_c8_d8 1
 y_d8_c9 wedge_d8_c9_d9 1
 y_d8_c9 wedge_c9_d8_d9 1
 y_d8_d9 needs_d8_d9 1
 y_d8_d9 needs_d9_d8 1
 y_d8_d9 both_d8_d9 -1
 y_d8_d9 degree_d8 1
 y_d8_d9 degree_d9 1
 y_d8_d9 capacity_d8_d9 -81
 y_d8_d9 waste_up_4_8 -1
 y_d8_d9 waste_down_4_8 -1
 y_d8_d9 wedge_d8_c9_d9 1
 y_d8_d9 wedge_d9_d8_c9 1
 y_d8_d9 wedge_d8_e8_d9 1
 y_d8_d9 wedge_d9_d8_e8 1
 y_e8_f8 needs_e8_f8 1
 y_e8_f8 needs_f8_e8 1
 y_e8_f8 both_e8_f8 -1
 y_e8_f8 degree_e8 1
 y_e8_f8 degree_f8 1
 y_e8_f8 capacity_e8_f8 -81
 y_e8_f8 waste_up_6_7 -1
 y_e8_f8 waste_down_5_8 -1
 y_e8_f8 wedge_e8_f7_f8 1
 y_e8_f8 wedge_f8_f7_e8 1
 y_e8_f8 wedge_e8_f8_e9 1
 y_e8_f8 wedge_f8_e8_e9 1
 y_e8_d9 needs_e8_d9 1
 y_e8_d9 needs_d9_e8 1
 y_e8_d9 both_e8_d9 -1
 y_e8_d9 degree_e8 1
 y_e8_d9 degree_d9 1
 y_e8_d9 capacity_e8_d9 -81
 y_e8_d9 waste_down_4_8 -1
 y_e8_d9 waste_up_5_8 -1
 y_e8_d9 wedge_e8_d8_d9 1
 y_e8_d9 wedge_d9_d8_e8 1
 y_e8_d9 wedge_e8_d9_e9 1
 y_e8_d9 wedge_d9_e8_e9 1
 y_e8_e9 needs_e8_e9 1
 y_e8_e9 needs_e9_e8 1
 y_e8_e9 both_e8_e9 -1
 y_e8_e9 degree_e8 1
 y_e8_e9 degree_e9 1
 y_e8_e9 capacity_e8_e9 -81
 y_e8_e9 waste_up_5_8 -1
 y_e8_e9 waste_down_5_8 -1
 y_e8_e9 wedge_e8_d9_e9 1
 y_e8_e9 wedge_e9_e8_d9 1
 y_e8_e9 wedge_e8_f8_e9 1
 y_e8_e9 wedge_e9_e8_f8 1
 y_f8_g8 needs_f8_g8 1
 y_f8_g8 needs_g8_f8 1
 y_f8_g8 both_f8_g8 -1
 y_f8_g8 degree_f8 1
 y_f8_g8 degree_g8 1
 y_f8_g8 capacity_f8_g8 -81
 y_f8_g8 waste_up_7_7 -1
 y_f8_g8 waste_down_6_8 -1
 y_f8_g8 wedge_f8_g7_g8 1
 y_f8_g8 wedge_g8_g7_f8 1
 y_f8_g8 wedge_f8_g8_f9 1
 y_f8_g8 wedge_g8_f8_f9 1
 y_f8_e9 needs_f8_e9 1
 y_f8_e9 needs_e9_f8 1
 y_f8_e9 both_f8_e9 -1
 y_f8_e9 degree_f8 1
 y_f8_e9 degree_e9 1
 y_f8_e9 capacity_f8_e9 -81
 y_f8_e9 waste_down_5_8 -1
 y_f8_e9 waste_up_6_8 -1
 y_f8_e9 wedge_f8_e8_e9 1
 y_f8_e9 wedge_e9_e8_f8 1
 y_f8_e9 wedge_f8_e9_f9 1
 y_f8_e9 wedge_e9_f8_f9 1
 y_f8_f9 needs_f8_f9 1
 y_f8_f9 needs_f9_f8 1
 y_f8_f9 both_f8_f9 -1
 y_f8_f9 degree_f8 1
 y_f8_f9 degree_f9 1
 y_f8_f9 capacity_f8_f9 -81
 y_f8_f9 waste_up_6_8 -1
 y_f8_f9 waste_down_6_8 -1
 y_f8_f9 wedge_f8_e9_f9 1
 y_f8_f9 wedge_f9_f8_e9 1
 y_f8_f9 wedge_f8_g8_f9 1
 y_f8_f9 wedge_f9_f8_g8 1
 y_g8_h8 needs_g8_h8 1
 y_g8_h8 needs_h8_g8 1
 y_g8_h8 both_g8_h8 -1
 y_g8_h8 degree_g8 1
 y_g8_h8 degree_h8 1
 y_g8_h8 capacity_g8_h8 -81
 y_g8_h8 waste_up_8_7 -1
 y_g8_h8 waste_down_7_8 -1
 y_g8_h8 wedge_g8_h7_h8 1
 y_g8_h8 wedge_h8_h7_g8 1
 y_g8_h8 wedge_g8_h8_g9 1
 y_g8_h8 wedge_h8_g8_g9 1
 y_g8_f9 needs_g8_f9 1
 y_g8_f9 needs_f9_g8 1
 y_g8_f9 both_g8_f9 -1
 y_g8_f9 degree_g8 1
 y_g8_f9 degree_f9 1
 y_g8_f9 capacity_g8_f9 -81
 y_g8_f9 waste_down_6_8 -1
 y_g8_f9 waste_up_7_8 -1
 y_g8_f9 wedge_g8_f8_f9 1
 y_g8_f9 wedge_f9_f8_g8 1
 y_g8_f9 wedge_g8_f9_g9 1
 y_g8_f9 wedge_f9_g8_g9 1
 y_g8_g9 needs_g8_g9 1
 y_g8_g9 needs_g9_g8 1
 y_g8_g9 both_g8_g9 -1
 y_g8_g9 degree_g8 1
 y_g8_g9 degree_g9 1
 y_g8_g9 capacity_g8_g9 -81
 y_g8_g9 waste_up_7_8 -1
 y_g8_g9 waste_down_7_8 -1
 y_g8_g9 wedge_g8_f9_g9 1
 y_g8_g9 wedge_g9_g8_f9 1
 y_g8_g9 wedge_g8_h8_g9 1
 y_g8_g9 wedge_g9_g8_h8 1
 y_h8_i8 needs_h8_i8 1
 y_h8_i8 needs_i8_h8 1
 y_h8_i8 both_h8_i8 -1
 y_h8_i8 degree_h8 1
 y_h8_i8 degree_i8 1
 y_h8_i8 capacity_h8_i8 -81
 y_h8_i8 waste_up_9_7 -1
 y_h8_i8 waste_down_8_8 -1
 y_h8_i8 wedge_h8_i7_i8 1
 y_h8_i8 wedge_i8_i7_h8 1
 y_h8_i8 wedge_h8_i8_h9 1
 y_h8_i8 wedge_i8_h8_h9 1
 y_h8_g9 needs_h8_g9 1
 y_h8_g9 needs_g9_h8 1
 y_h8_g9 both_h8_g9 -1
 y_h8_g9 degree_h8 1
 y_h8_g9 degree_g9 1
 y_h8_g9 capacity_h8_g9 -81
 y_h8_g9 waste_down_7_8 -1
 y_h8_g9 waste_up_8_8 -1
 y_h8_g9 wedge_h8_g8_g9 1
 y_h8_g9 wedge_g9_g8_h8 1
 y_h8_g9 wedge_h8_g9_h9 1
 y_h8_g9 wedge_g9_h8_h9 1
 y_h8_h9 needs_h8_h9 1
 y_h8_h9 needs_h9_h8 1
 y_h8_h9 both_h8_h9 -1
 y_h8_h9 degree_h8 1
 y_h8_h9 degree_h9 1
 y_h8_h9 capacity_h8_h9 -81
 y_h8_h9 waste_up_8_8 -1
 y_h8_h9 waste_down_8_8 -1
 y_h8_h9 wedge_h8_g9_h9 1
 y_h8_h9 wedge_h9_h8_g9 1
 y_h8_h9 wedge_h8_i8_h9 1
 y_h8_h9 wedge_h9_h8_i8 1
 y_i8_h9 needs_i8_h9 1
 y_i8_h9 needs_h9_i8 1
 y_i8_h9 both_i8_h9 -1
 y_i8_h9 degree_i8 1
 y_i8_h9 degree_h9 1
 y_i8_h9 capacity_i8_h9 -81
 y_i8_h9 waste_down_8_8 -1
 y_i8_h9 waste_up_9_8 -1
 y_i8_h9 wedge_i8_h8_h9 1
 y_i8_h9 wedge_h9_h8_i8 1
 y_i8_h9 wedge_i8_h9_i9 1
 y_i8_h9 wedge_h9_i8_i9 1
 y_i8_i9 needs_i8_i9 1
 y_i8_i9 needs_i9_i8 1
 y_i8_i9 both_i8_i9 -1
 y_i8_i9 degree_i8 1
 y_i8_i9 degree_i9 1
 y_i8_i9 capacity_i8_i9 -81
 y_i8_i9 waste_up_9_8 -1
 y_i8_i9 waste_down_9_8 -1
 y_i8_i9 wedge_i8_h9_i9 1
 y_i8_i9 wedge_i9_i8_h9 1
 y_a9_b9 needs_a9_b9 1
 y_a9_b9 needs_b9_a9 1
 y_a9_b9 both_a9_b9 -1
 y_a9_b9 degree_a9 1
 y_a9_b9 degree_b9 1
 y_a9_b9 capacity_a9_b9 -81
 y_a9_b9 waste_up_2_8 -1
 y_a9_b9 wedge_a9_b8_b9 1
 y_a9_b9 wedge_b9_b8_a9 1
 y_b9_c9 needs_b9_c9 1
 y_b9_c9 needs_c9_b9 1
 y_b9_c9 both_b9_c9 -1
 y_b9_c9 degree_b9 1
 y_b9_c9 degree_c9 1
 y_b9_c9 capacity_b9_c9 -81
 y_b9_c9 waste_up_3_8 -1
 y_b9_c9 wedge_b9_c8_c9 1
 y_b9_c9 wedge_c9_c8_b9 1
 y_c9_d9 needs_c9_d9 1
 y_c9_d9 needs_d9_c9 1
 y_c9_d9 both_c9_d9 -1
 y_c9_d9 degree_c9 1
 y_c9_d9 degree_d9 1
 y_c9_d9 capacity_c9_d9 -81
 y_c9_d9 waste_up_4_8 -1
 y_c9_d9 wedge_c9_d8_d9 1
 y_c9_d9 wedge_d9_d8_c9 1
 y_d9_e9 needs_d9_e9 1
 y_d9_e9 needs_e9_d9 1
 y_d9_e9 both_d9_e9 -1
 y_d9_e9 degree_d9 1
 y_d9_e9 degree_e9 1
 y_d9_e9 capacity_d9_e9 -81
 y_d9_e9 waste_up_5_8 -1
 y_d9_e9 wedge_d9_e8_e9 1
 y_d9_e9 wedge_e9_e8_d9 1
 y_e9_f9 needs_e9_f9 1
 y_e9_f9 needs_f9_e9 1
 y_e9_f9 both_e9_f9 -1
 y_e9_f9 degree_e9 1
 y_e9_f9 degree_f9 1
 y_e9_f9 capacity_e9_f9 -81
 y_e9_f9 waste_up_6_8 -1
 y_e9_f9 wedge_e9_f8_f9 1
 y_e9_f9 wedge_f9_f8_e9 1
 y_f9_g9 needs_f9_g9 1
 y_f9_g9 needs_g9_f9 1
 y_f9_g9 both_f9_g9 -1
 y_f9_g9 degree_f9 1
 y_f9_g9 degree_g9 1
 y_f9_g9 capacity_f9_g9 -81
 y_f9_g9 waste_up_7_8 -1
 y_f9_g9 wedge_f9_g8_g9 1
 y_f9_g9 wedge_g9_g8_f9 1
 y_g9_h9 needs_g9_h9 1
 y_g9_h9 needs_h9_g9 1
 y_g9_h9 both_g9_h9 -1
 y_g9_h9 degree_g9 1
 y_g9_h9 degree_h9 1
 y_g9_h9 capacity_g9_h9 -81
 y_g9_h9 waste_up_8_8 -1
 y_g9_h9 wedge_g9_h8_h9 1
 y_g9_h9 wedge_h9_h8_g9 1
 y_h9_i9 needs_h9_i9 1
 y_h9_i9 needs_i9_h9 1
 y_h9_i9 both_h9_i9 -1
 y_h9_i9 degree_h9 1
 y_h9_i9 degree_i9 1
 y_h9_i9 capacity_h9_i9 -81
 y_h9_i9 waste_up_9_8 -1
 y_h9_i9 wedge_h9_i8_i9 1
 y_h9_i9 wedge_i9_i8_h9 1
 f_a1_b1 capacity_a1_b1 1
 f_b1_a1 capacity_a1_b1 1
 f_a1_a2 capacity_a1_a2 1
 f_a1_a2 flow_a2 1
 f_a2_a1 capacity_a1_a2 1
 f_a2_a1 flow_a2 -1
 f_b1_c1 capacity_b1_c1 1
 f_c1_b1 capacity_b1_c1 1
 f_b1_a2 capacity_b1_a2 1
 f_b1_a2 flow_a2 1
 f_a2_b1 capacity_b1_a2 1
 f_a2_b1 flow_a2 -1
 f_b1_b2 capacity_b1_b2 1
 f_b1_b2 flow_b2 1
 f_b2_b1 capacity_b1_b2 1
 f_b2_b1 flow_b2 -1
 f_c1_d1 capacity_c1_d1 1
 f_d1_c1 capacity_c1_d1 1
 f_c1_b2 capacity_c1_b2 1
 f_c1_b2 flow_b2 1
 f_b2_c1 capacity_c1_b2 1
 f_b2_c1 flow_b2 -1
 f_c1_c2 capacity_c1_c2 1
 f_c1_c2 flow_c2 1
 f_c2_c1 capacity_c1_c2 1
 f_c2_c1 flow_c2 -1
 f_d1_e1 capacity_d1_e1 1
 f_e1_d1 capacity_d1_e1 1
 f_d1_c2 capacity_d1_c2 1
 f_d1_c2 flow_c2 1
 f_c2_d1 capacity_d1_c2 1
 f_c2_d1 flow_c2 -1
 f_d1_d2 capacity_d1_d2 1
 f_d1_d2 flow_d2 1
 f_d2_d1 capacity_d1_d2 1
 f_d2_d1 flow_d2 -1
 f_e1_f1 capacity_e1_f1 1
 f_f1_e1 capacity_e1_f1 1
 f_e1_d2 capacity_e1_d2 1
 f_e1_d2 flow_d2 1
 f_d2_e1 capacity_e1_d2 1
 f_d2_e1 flow_d2 -1
 f_e1_e2 capacity_e1_e2 1
 f_e1_e2 flow_e2 1
 f_e2_e1 capacity_e1_e2 1
 f_e2_e1 flow_e2 -1
 f_f1_g1 capacity_f1_g1 1
 f_g1_f1 capacity_f1_g1 1
 f_f1_e2 capacity_f1_e2 1
 f_f1_e2 flow_e2 1
 f_e2_f1 capacity_f1_e2 1
 f_e2_f1 flow_e2 -1
 f_f1_f2 capacity_f1_f2 1
 f_f1_f2 flow_f2 1
 f_f2_f1 capacity_f1_f2 1
 f_f2_f1 flow_f2 -1
 f_g1_h1 capacity_g1_h1 1
 f_h1_g1 capacity_g1_h1 1
 f_g1_f2 capacity_g1_f2 1
 f_g1_f2 flow_f2 1
 f_f2_g1 capacity_g1_f2 1
 f_f2_g1 flow_f2 -1
 f_g1_g2 capacity_g1_g2 1
 f_g1_g2 flow_g2 1
 f_g2_g1 capacity_g1_g2 1
 f_g2_g1 flow_g2 -1
 f_h1_i1 capacity_h1_i1 1
 f_i1_h1 capacity_h1_i1 1
 f_h1_g2 capacity_h1_g2 1
 f_h1_g2 flow_g2 1
 f_g2_h1 capacity_h1_g2 1
 f_g2_h1 flow_g2 -1
 f_h1_h2 capacity_h1_h2 1
 f_h1_h2 flow_h2 1
 f_h2_h1 capacity_h1_h2 1
 f_h2_h1 flow_h2 -1
 f_i1_h2 capacity_i1_h2 1
 f_i1_h2 flow_h2 1
 f_h2_i1 capacity_i1_h2 1
 f_h2_i1 flow_h2 -1
 f_i1_i2 capacity_i1_i2 1
 f_i1_i2 flow_i2 1
 f_i2_i1 capacity_i1_i2 1
 f_i2_i1 flow_i2 -1
 f_a2_b2 capacity_a2_b2 1
 f_a2_b2 flow_a2 -1
 f_a2_b2 flow_b2 1
 f_b2_a2 capacity_a2_b2 1
 f_b2_a2 flow_a2 1
 f_b2_a2 flow_b2 -1
 f_a2_a3 capacity_a2_a3 1
 f_a2_a3 flow_a2 -1
 f_a2_a3 flow_a3 1
 f_a3_a2 capacity_a2_a3 1
 f_a3_a2 flow_a2 1
 f_a3_a2 flow_a3 -1
 f_b2_c2 capacity_b2_c2 1
 f_b2_c2 flow_b2 -1
 f_b2_c2 flow_c2 1
 f_c2_b2 capacity_b2_c2 1
 f_c2_b2 flow_b2 1
 f_c2_b2 flow_c2 -1
 f_b2_a3 capacity_b2_a3 1
 f_b2_a3 flow_b2 -1
 f_b2_a3 flow_a3 1
 f_a3_b2 capacity_b2_a3 1
 f_a3_b2 flow_b2 1
 f_a3_b2 flow_a3 -1
 f_b2_b3 capacity_b2_b3 1
 f_b2_b3 flow_b2 -1
 f_b2_b3 flow_b3 1
 f_b3_b2 capacity_b2_b3 1
 f_b3_b2 flow_b2 1
 f_b3_b2 flow_b3 -1
 f_c2_d2 capacity_c2_d2 1
 f_c2_d2 flow_c2 -1
 f_c2_d2 flow_d2 1
 f_d2_c2 capacity_c2_d2 1
 f_d2_c2 flow_c2 1
 f_d2_c2 flow_d2 -1
 f_c2_b3 capacity_c2_b3 1
 f_c2_b3 flow_c2 -1
 f_c2_b3 flow_b3 1
 f_b3_c2 capacity_c2_b3 1
 f_b3_c2 flow_c2 1
 f_b3_c2 flow_b3 -1
 f_c2_c3 capacity_c2_c3 1
 f_c2_c3 flow_c2 -1
 f_c2_c3 flow_c3 1
 f_c3_c2 capacity_c2_c3 1
 f_c3_c2 flow_c2 1
 f_c3_c2 flow_c3 -1
 f_d2_e2 capacity_d2_e2 1
 f_d2_e2 flow_d2 -1
 f_d2_e2 flow_e2 1
 f_e2_d2 capacity_d2_e2 1
 f_e2_d2 flow_d2 1
 f_e2_d2 flow_e2 -1
 f_d2_c3 capacity_d2_c3 1
 f_d2_c3 flow_d2 -1
 f_d2_c3 flow_c3 1
 f_c3_d2 capacity_d2_c3 1
 f_c3_d2 flow_d2 1
 f_c3_d2 flow_c3 -1
 f_d2_d3 capacity_d2_d3 1
 f_d2_d3 flow_d2 -1
 f_d2_d3 flow_d3 1
 f_d3_d2 capacity_d2_d3 1
 f_d3_d2 flow_d2 1
 f_d3_d2 flow_d3 -1
 f_e2_f2 capacity_e2_f2 1
 f_e2_f2 flow_e2 -1
 f_e2_f2 flow_f2 1
 f_f2_e2 capacity_e2_f2 1
 f_f2_e2 flow_e2 1
 f_f2_e2 flow_f2 -1
 f_e2_d3 capacity_e2_d3 1
 f_e2_d3 flow_e2 -1
 f_e2_d3 flow_d3 1
 f_d3_e2 capacity_e2_d3 1
 f_d3_e2 flow_e2 1
 f_d3_e2 flow_d3 -1
 f_e2_e3 capacity_e2_e3 1
 f_e2_e3 flow_e2 -1
 f_e2_e3 flow_e3 1
 f_e3_e2 capacity_e2_e3 1
 f_e3_e2 flow_e2 1
 f_e3_e2 flow_e3 -1
 f_f2_g2 capacity_f2_g2 1
 f_f2_g2 flow_f2 -1
 f_f2_g2 flow_g2 1
 f_g2_f2 capacity_f2_g2 1
 f_g2_f2 flow_f2 1
 f_g2_f2 flow_g2 -1
 f_f2_e3 capacity_f2_e3 1
 f_f2_e3 flow_f2 -1
 f_f2_e3 flow_e3 1
 f_e3_f2 capacity_f2_e3 1
 f_e3_f2 flow_f2 1
 f_e3_f2 flow_e3 -1
 f_f2_f3 capacity_f2_f3 1
 f_f2_f3 flow_f2 -1
 f_f2_f3 flow_f3 1
 f_f3_f2 capacity_f2_f3 1
 f_f3_f2 flow_f2 1
 f_f3_f2 flow_f3 -1
 f_g2_h2 capacity_g2_h2 1
 f_g2_h2 flow_g2 -1
 f_g2_h2 flow_h2 1
 f_h2_g2 capacity_g2_h2 1
 f_h2_g2 flow_g2 1
 f_h2_g2 flow_h2 -1
 f_g2_f3 capacity_g2_f3 1
 f_g2_f3 flow_g2 -1
 f_g2_f3 flow_f3 1
 f_f3_g2 capacity_g2_f3 1
 f_f3_g2 flow_g2 1
 f_f3_g2 flow_f3 -1
 f_g2_g3 capacity_g2_g3 1
 f_g2_g3 flow_g2 -1
 f_g2_g3 flow_g3 1
 f_g3_g2 capacity_g2_g3 1
 f_g3_g2 flow_g2 1
 f_g3_g2 flow_g3 -1
 f_h2_i2 capacity_h2_i2 1
 f_h2_i2 flow_h2 -1
 f_h2_i2 flow_i2 1
 f_i2_h2 capacity_h2_i2 1
 f_i2_h2 flow_h2 1
 f_i2_h2 flow_i2 -1
 f_h2_g3 capacity_h2_g3 1
 f_h2_g3 flow_h2 -1
 f_h2_g3 flow_g3 1
 f_g3_h2 capacity_h2_g3 1
 f_g3_h2 flow_h2 1
 f_g3_h2 flow_g3 -1
 f_h2_h3 capacity_h2_h3 1
 f_h2_h3 flow_h2 -1
 f_h2_h3 flow_h3 1
 f_h3_h2 capacity_h2_h3 1
 f_h3_h2 flow_h2 1
 f_h3_h2 flow_h3 -1
 f_i2_h3 capacity_i2_h3 1
 f_i2_h3 flow_i2 -1
 f_i2_h3 flow_h3 1
 f_h3_i2 capacity_i2_h3 1
 f_h3_i2 flow_i2 1
 f_h3_i2 flow_h3 -1
 f_i2_i3 capacity_i2_i3 1
 f_i2_i3 flow_i2 -1
 f_i2_i3 flow_i3 1
 f_i3_i2 capacity_i2_i3 1
 f_i3_i2 flow_i2 1
 f_i3_i2 flow_i3 -1
 f_a3_b3 capacity_a3_b3 1
 f_a3_b3 flow_a3 -1
 f_a3_b3 flow_b3 1
 f_b3_a3 capacity_a3_b3 1
 f_b3_a3 flow_a3 1
 f_b3_a3 flow_b3 -1
 f_a3_a4 capacity_a3_a4 1
 f_a3_a4 flow_a3 -1
 f_a3_a4 flow_a4 1
 f_a4_a3 capacity_a3_a4 1
 f_a4_a3 flow_a3 1
 f_a4_a3 flow_a4 -1
 f_b3_c3 capacity_b3_c3 1
 f_b3_c3 flow_b3 -1
 f_b3_c3 flow_c3 1
 f_c3_b3 capacity_b3_c3 1
 f_c3_b3 flow_b3 1
 f_c3_b3 flow_c3 -1
 f_b3_a4 capacity_b3_a4 1
 f_b3_a4 flow_b3 -1
 f_b3_a4 flow_a4 1
 f_a4_b3 capacity_b3_a4 1
 f_a4_b3 flow_b3 1
 f_a4_b3 flow_a4 -1
 f_b3_b4 capacity_b3_b4 1
 f_b3_b4 flow_b3 -1
 f_b3_b4 flow_b4 1
 f_b4_b3 capacity_b3_b4 1
 f_b4_b3 flow_b3 1
 f_b4_b3 flow_b4 -1
 f_c3_d3 capacity_c3_d3 1
 f_c3_d3 flow_c3 -1
 f_c3_d3 flow_d3 1
 f_d3_c3 capacity_c3_d3 1
 f_d3_c3 flow_c3 1
 f_d3_c3 flow_d3 -1
 f_c3_b4 capacity_c3_b4 1
 f_c3_b4 flow_c3 -1
 f_c3_b4 flow_b4 1
 f_b4_c3 capacity_c3_b4 1
 f_b4_c3 flow_c3 1
 f_b4_c3 flow_b4 -1
 f_c3_c4 capacity_c3_c4 1
 f_c3_c4 flow_c3 -1
 f_c3_c4 flow_c4 1
 f_c4_c3 capacity_c3_c4 1
 f_c4_c3 flow_c3 1
 f_c4_c3 flow_c4 -1
 f_d3_e3 capacity_d3_e3 1
 f_d3_e3 flow_d3 -1
 f_d3_e3 flow_e3 1
 f_e3_d3 capacity_d3_e3 1
 f_e3_d3 flow_d3 1
 f_e3_d3 flow_e3 -1
 f_d3_c4 capacity_d3_c4 1
 f_d3_c4 flow_d3 -1
 f_d3_c4 flow_c4 1
 f_c4_d3 capacity_d3_c4 1
 f_c4_d3 flow_d3 1
 f_c4_d3 flow_c4 -1
 f_d3_d4 capacity_d3_d4 1
 f_d3_d4 flow_d3 -1
 f_d3_d4 flow_d4 1
 f_d4_d3 capacity_d3_d4 1
 f_d4_d3 flow_d3 1
 f_d4_d3 flow_d4 -1
 f_e3_f3 capacity_e3_f3 1
 f_e3_f3 flow_e3 -1
 f_e3_f3 flow_f3 1
 f_f3_e3 capacity_e3_f3 1
 f_f3_e3 flow_e3 1
 f_f3_e3 flow_f3 -1
 f_e3_d4 capacity_e3_d4 1
 f_e3_d4 flow_e3 -1
 f_e3_d4 flow_d4 1
 f_d4_e3 capacity_e3_d4 1
 f_d4_e3 flow_e3 1
 f_d4_e3 flow_d4 -1
 f_e3_e4 capacity_e3_e4 1
 f_e3_e4 flow_e3 -1
 f_e3_e4 flow_e4 1
 f_e4_e3 capacity_e3_e4 1
 f_e4_e3 flow_e3 1
 f_e4_e3 flow_e4 -1
 f_f3_g3 capacity_f3_g3 1
 f_f3_g3 flow_f3 -1
 f_f3_g3 flow_g3 1
 f_g3_f3 capacity_f3_g3 1
 f_g3_f3 flow_f3 1
 f_g3_f3 flow_g3 -1
 f_f3_e4 capacity_f3_e4 1
 f_f3_e4 flow_f3 -1
 f_f3_e4 flow_e4 1
 f_e4_f3 capacity_f3_e4 1
 f_e4_f3 flow_f3 1
 f_e4_f3 flow_e4 -1
 f_f3_f4 capacity_f3_f4 1
 f_f3_f4 flow_f3 -1
 f_f3_f4 flow_f4 1
 f_f4_f3 capacity_f3_f4 1
 f_f4_f3 flow_f3 1
 f_f4_f3 flow_f4 -1
 f_g3_h3 capacity_g3_h3 1
 f_g3_h3 flow_g3 -1
 f_g3_h3 flow_h3 1
 f_h3_g3 capacity_g3_h3 1
 f_h3_g3 flow_g3 1
 f_h3_g3 flow_h3 -1
 f_g3_f4 capacity_g3_f4 1
 f_g3_f4 flow_g3 -1
 f_g3_f4 flow_f4 1
 f_f4_g3 capacity_g3_f4 1
 f_f4_g3 flow_g3 1
 f_f4_g3 flow_f4 -1
 f_g3_g4 capacity_g3_g4 1
 f_g3_g4 flow_g3 -1
 f_g3_g4 flow_g4 1
 f_g4_g3 capacity_g3_g4 1
 f_g4_g3 flow_g3 1
 f_g4_g3 flow_g4 -1
 f_h3_i3 capacity_h3_i3 1
 f_h3_i3 flow_h3 -1
 f_h3_i3 flow_i3 1
 f_i3_h3 capacity_h3_i3 1
 f_i3_h3 flow_h3 1
 f_i3_h3 flow_i3 -1
 f_h3_g4 capacity_h3_g4 1
 f_h3_g4 flow_h3 -1
 f_h3_g4 flow_g4 1
 f_g4_h3 capacity_h3_g4 1
 f_g4_h3 flow_h3 1
 f_g4_h3 flow_g4 -1
 f_h3_h4 capacity_h3_h4 1
 f_h3_h4 flow_h3 -1
 f_h3_h4 flow_h4 1
 f_h4_h3 capacity_h3_h4 1
 f_h4_h3 flow_h3 1
 f_h4_h3 flow_h4 -1
 f_i3_h4 capacity_i3_h4 1
 f_i3_h4 flow_i3 -1
 f_i3_h4 flow_h4 1
 f_h4_i3 capacity_i3_h4 1
 f_h4_i3 flow_i3 1
 f_h4_i3 flow_h4 -1
 f_i3_i4 capacity_i3_i4 1
 f_i3_i4 flow_i3 -1
 f_i3_i4 flow_i4 1
 f_i4_i3 capacity_i3_i4 1
 f_i4_i3 flow_i3 1
 f_i4_i3 flow_i4 -1
 f_a4_b4 capacity_a4_b4 1
 f_a4_b4 flow_a4 -1
 f_a4_b4 flow_b4 1
 f_b4_a4 capacity_a4_b4 1
 f_b4_a4 flow_a4 1
 f_b4_a4 flow_b4 -1
 f_a4_a5 capacity_a4_a5 1
 f_a4_a5 flow_a4 -1
 f_a4_a5 flow_a5 1
 f_a5_a4 capacity_a4_a5 1
 f_a5_a4 flow_a4 1
 f_a5_a4 flow_a5 -1
 f_b4_c4 capacity_b4_c4 1
 f_b4_c4 flow_b4 -1
 f_b4_c4 flow_c4 1
 f_c4_b4 capacity_b4_c4 1
 f_c4_b4 flow_b4 1
 f_c4_b4 flow_c4 -1
 f_b4_a5 capacity_b4_a5 1
 f_b4_a5 flow_b4 -1
 f_b4_a5 flow_a5 1
 f_a5_b4 capacity_b4_a5 1
 f_a5_b4 flow_b4 1
 f_a5_b4 flow_a5 -1
 f_b4_b5 capacity_b4_b5 1
 f_b4_b5 flow_b4 -1
 f_b4_b5 flow_b5 1
 f_b5_b4 capacity_b4_b5 1
 f_b5_b4 flow_b4 1
 f_b5_b4 flow_b5 -1
 f_c4_d4 capacity_c4_d4 1
 f_c4_d4 flow_c4 -1
 f_c4_d4 flow_d4 1
 f_d4_c4 capacity_c4_d4 1
 f_d4_c4 flow_c4 1
 f_d4_c4 flow_d4 -1
 f_c4_b5 capacity_c4_b5 1
 f_c4_b5 flow_c4 -1
 f_c4_b5 flow_b5 1
 f_b5_c4 capacity_c4_b5 1
 f_b5_c4 flow_c4 1
 f_b5_c4 flow_b5 -1
 f_c4_c5 capacity_c4_c5 1
 f_c4_c5 flow_c4 -1
 f_c4_c5 flow_c5 1
 f_c5_c4 capacity_c4_c5 1
 f_c5_c4 flow_c4 1
 f_c5_c4 flow_c5 -1
 f_d4_e4 capacity_d4_e4 1
 f_d4_e4 flow_d4 -1
 f_d4_e4 flow_e4 1
 f_e4_d4 capacity_d4_e4 1
 f_e4_d4 flow_d4 1
 f_e4_d4 flow_e4 -1
 f_d4_c5 capacity_d4_c5 1
 f_d4_c5 flow_d4 -1
 f_d4_c5 flow_c5 1
 f_c5_d4 capacity_d4_c5 1
 f_c5_d4 flow_d4 1
 f_c5_d4 flow_c5 -1
 f_d4_d5 capacity_d4_d5 1
 f_d4_d5 flow_d4 -1
 f_d4_d5 flow_d5 1
 f_d5_d4 capacity_d4_d5 1
 f_d5_d4 flow_d4 1
 f_d5_d4 flow_d5 -1
 f_e4_f4 capacity_e4_f4 1
 f_e4_f4 flow_e4 -1
 f_e4_f4 flow_f4 1
 f_f4_e4 capacity_e4_f4 1
 f_f4_e4 flow_e4 1
 f_f4_e4 flow_f4 -1
 f_e4_d5 capacity_e4_d5 1
 f_e4_d5 flow_e4 -1
 f_e4_d5 flow_d5 1
 f_d5_e4 capacity_e4_d5 1
 f_d5_e4 flow_e4 1
 f_d5_e4 flow_d5 -1
 f_e4_e5 capacity_e4_e5 1
 f_e4_e5 flow_e4 -1
 f_e4_e5 flow_e5 1
 f_e5_e4 capacity_e4_e5 1
 f_e5_e4 flow_e4 1
 f_e5_e4 flow_e5 -1
 f_f4_g4 capacity_f4_g4 1
 f_f4_g4 flow_f4 -1
 f_f4_g4 flow_g4 1
 f_g4_f4 capacity_f4_g4 1
 f_g4_f4 flow_f4 1
 f_g4_f4 flow_g4 -1
 f_f4_e5 capacity_f4_e5 1
 f_f4_e5 flow_f4 -1
 f_f4_e5 flow_e5 1
 f_e5_f4 capacity_f4_e5 1
 f_e5_f4 flow_f4 1
 f_e5_f4 flow_e5 -1
 f_f4_f5 capacity_f4_f5 1
 f_f4_f5 flow_f4 -1
 f_f4_f5 flow_f5 1
 f_f5_f4 capacity_f4_f5 1
 f_f5_f4 flow_f4 1
 f_f5_f4 flow_f5 -1
 f_g4_h4 capacity_g4_h4 1
 f_g4_h4 flow_g4 -1
 f_g4_h4 flow_h4 1
 f_h4_g4 capacity_g4_h4 1
 f_h4_g4 flow_g4 1
 f_h4_g4 flow_h4 -1
 f_g4_f5 capacity_g4_f5 1
 f_g4_f5 flow_g4 -1
 f_g4_f5 flow_f5 1
 f_f5_g4 capacity_g4_f5 1
 f_f5_g4 flow_g4 1
 f_f5_g4 flow_f5 -1
 f_g4_g5 capacity_g4_g5 1
 f_g4_g5 flow_g4 -1
 f_g4_g5 flow_g5 1
 f_g5_g4 capacity_g4_g5 1
 f_g5_g4 flow_g4 1
 f_g5_g4 flow_g5 -1
 f_h4_i4 capacity_h4_i4 1
 f_h4_i4 flow_h4 -1
 f_h4_i4 flow_i4 1
 f_i4_h4 capacity_h4_i4 1
 f_i4_h4 flow_h4 1
 f_i4_h4 flow_i4 -1
 f_h4_g5 capacity_h4_g5 1
 f_h4_g5 flow_h4 -1
 f_h4_g5 flow_g5 1
 f_g5_h4 capacity_h4_g5 1
 f_g5_h4 flow_h4 1
 f_g5_h4 flow_g5 -1
 f_h4_h5 capacity_h4_h5 1
 f_h4_h5 flow_h4 -1
 f_h4_h5 flow_h5 1
 f_h5_h4 capacity_h4_h5 1
 f_h5_h4 flow_h4 1
 f_h5_h4 flow_h5 -1
 f_i4_h5 capacity_i4_h5 1
 f_i4_h5 flow_i4 -1
 f_i4_h5 flow_h5 1
 f_h5_i4 capacity_i4_h5 1
 f_h5_i4 flow_i4 1
 f_h5_i4 flow_h5 -1
 f_i4_i5 capacity_i4_i5 1
 f_i4_i5 flow_i4 -1
 f_i4_i5 flow_i5 1
 f_i5_i4 capacity_i4_i5 1
 f_i5_i4 flow_i4 1
 f_i5_i4 flow_i5 -1
 f_a5_b5 capacity_a5_b5 1
 f_a5_b5 flow_a5 -1
 f_a5_b5 flow_b5 1
 f_b5_a5 capacity_a5_b5 1
 f_b5_a5 flow_a5 1
 f_b5_a5 flow_b5 -1
 f_a5_a6 capacity_a5_a6 1
 f_a5_a6 flow_a5 -1
 f_a5_a6 flow_a6 1
 f_a6_a5 capacity_a5_a6 1
 f_a6_a5 flow_a5 1
 f_a6_a5 flow_a6 -1
 f_b5_c5 capacity_b5_c5 1
 f_b5_c5 flow_b5 -1
 f_b5_c5 flow_c5 1
 f_c5_b5 capacity_b5_c5 1
 f_c5_b5 flow_b5 1
 f_c5_b5 flow_c5 -1
 f_b5_a6 capacity_b5_a6 1
 f_b5_a6 flow_b5 -1
 f_b5_a6 flow_a6 1
 f_a6_b5 capacity_b5_a6 1
 f_a6_b5 flow_b5 1
 f_a6_b5 flow_a6 -1
 f_b5_b6 capacity_b5_b6 1
 f_b5_b6 flow_b5 -1
 f_b5_b6 flow_b6 1
 f_b6_b5 capacity_b5_b6 1
 f_b6_b5 flow_b5 1
 f_b6_b5 flow_b6 -1
 f_c5_d5 capacity_c5_d5 1
 f_c5_d5 flow_c5 -1
 f_c5_d5 flow_d5 1
 f_d5_c5 capacity_c5_d5 1
 f_d5_c5 flow_c5 1
 f_d5_c5 flow_d5 -1
 f_c5_b6 capacity_c5_b6 1
 f_c5_b6 flow_c5 -1
 f_c5_b6 flow_b6 1
 f_b6_c5 capacity_c5_b6 1
 f_b6_c5 flow_c5 1
 f_b6_c5 flow_b6 -1
 f_c5_c6 capacity_c5_c6 1
 f_c5_c6 flow_c5 -1
 f_c5_c6 flow_c6 1
 f_c6_c5 capacity_c5_c6 1
 f_c6_c5 flow_c5 1
 f_c6_c5 flow_c6 -1
 f_d5_e5 capacity_d5_e5 1
 f_d5_e5 flow_d5 -1
 f_d5_e5 flow_e5 1
 f_e5_d5 capacity_d5_e5 1
 f_e5_d5 flow_d5 1
 f_e5_d5 flow_e5 -1
 f_d5_c6 capacity_d5_c6 1
 f_d5_c6 flow_d5 -1
 f_d5_c6 flow_c6 1
 f_c6_d5 capacity_d5_c6 1
 f_c6_d5 flow_d5 1
 f_c6_d5 flow_c6 -1
 f_d5_d6 capacity_d5_d6 1
 f_d5_d6 flow_d5 -1
 f_d5_d6 flow_d6 1
 f_d6_d5 capacity_d5_d6 1
 f_d6_d5 flow_d5 1
 f_d6_d5 flow_d6 -1
 f_e5_f5 capacity_e5_f5 1
 f_e5_f5 flow_e5 -1
 f_e5_f5 flow_f5 1
 f_f5_e5 capacity_e5_f5 1
 f_f5_e5 flow_e5 1
 f_f5_e5 flow_f5 -1
 f_e5_d6 capacity_e5_d6 1
 f_e5_d6 flow_e5 -1
 f_e5_d6 flow_d6 1
 f_d6_e5 capacity_e5_d6 1
 f_d6_e5 flow_e5 1
 f_d6_e5 flow_d6 -1
 f_e5_e6 capacity_e5_e6 1
 f_e5_e6 flow_e5 -1
 f_e5_e6 flow_e6 1
 f_e6_e5 capacity_e5_e6 1
 f_e6_e5 flow_e5 1
 f_e6_e5 flow_e6 -1
 f_f5_g5 capacity_f5_g5 1
 f_f5_g5 flow_f5 -1
 f_f5_g5 flow_g5 1
 f_g5_f5 capacity_f5_g5 1
 f_g5_f5 flow_f5 1
 f_g5_f5 flow_g5 -1
 f_f5_e6 capacity_f5_e6 1
 f_f5_e6 flow_f5 -1
 f_f5_e6 flow_e6 1
 f_e6_f5 capacity_f5_e6 1
 f_e6_f5 flow_f5 1
 f_e6_f5 flow_e6 -1
 f_f5_f6 capacity_f5_f6 1
 f_f5_f6 flow_f5 -1
 f_f5_f6 flow_f6 1
 f_f6_f5 capacity_f5_f6 1
 f_f6_f5 flow_f5 1
 f_f6_f5 flow_f6 -1
 f_g5_h5 capacity_g5_h5 1
 f_g5_h5 flow_g5 -1
 f_g5_h5 flow_h5 1
 f_h5_g5 capacity_g5_h5 1
 f_h5_g5 flow_g5 1
 f_h5_g5 flow_h5 -1
 f_g5_f6 capacity_g5_f6 1
 f_g5_f6 flow_g5 -1
 f_g5_f6 flow_f6 1
 f_f6_g5 capacity_g5_f6 1
 f_f6_g5 flow_g5 1
 f_f6_g5 flow_f6 -1
 f_g5_g6 capacity_g5_g6 1
 f_g5_g6 flow_g5 -1
 f_g5_g6 flow_g6 1
 f_g6_g5 capacity_g5_g6 1
 f_g6_g5 flow_g5 1
 f_g6_g5 flow_g6 -1
 f_h5_i5 capacity_h5_i5 1
 f_h5_i5 flow_h5 -1
 f_h5_i5 flow_i5 1
 f_i5_h5 capacity_h5_i5 1
 f_i5_h5 flow_h5 1
 f_i5_h5 flow_i5 -1
 f_h5_g6 capacity_h5_g6 1
 f_h5_g6 flow_h5 -1
 f_h5_g6 flow_g6 1
 f_g6_h5 capacity_h5_g6 1
 f_g6_h5 flow_h5 1
 f_g6_h5 flow_g6 -1
 f_h5_h6 capacity_h5_h6 1
 f_h5_h6 flow_h5 -1
 f_h5_h6 flow_h6 1
 f_h6_h5 capacity_h5_h6 1
 f_h6_h5 flow_h5 1
 f_h6_h5 flow_h6 -1
 f_i5_h6 capacity_i5_h6 1
 f_i5_h6 flow_i5 -1
 f_i5_h6 flow_h6 1
 f_h6_i5 capacity_i5_h6 1
 f_h6_i5 flow_i5 1
 f_h6_i5 flow_h6 -1
 f_i5_i6 capacity_i5_i6 1
 f_i5_i6 flow_i5 -1
 f_i5_i6 flow_i6 1
 f_i6_i5 capacity_i5_i6 1
 f_i6_i5 flow_i5 1
 f_i6_i5 flow_i6 -1
 f_a6_b6 capacity_a6_b6 1
 f_a6_b6 flow_a6 -1
 f_a6_b6 flow_b6 1
 f_b6_a6 capacity_a6_b6 1
 f_b6_a6 flow_a6 1
 f_b6_a6 flow_b6 -1
 f_a6_a7 capacity_a6_a7 1
 f_a6_a7 flow_a6 -1
 f_a6_a7 flow_a7 1
 f_a7_a6 capacity_a6_a7 1
 f_a7_a6 flow_a6 1
 f_a7_a6 flow_a7 -1
 f_b6_c6 capacity_b6_c6 1
 f_b6_c6 flow_b6 -1
 f_b6_c6 flow_c6 1
 f_c6_b6 capacity_b6_c6 1
 f_c6_b6 flow_b6 1
 f_c6_b6 flow_c6 -1
 f_b6_a7 capacity_b6_a7 1
 f_b6_a7 flow_b6 -1
 f_b6_a7 flow_a7 1
 f_a7_b6 capacity_b6_a7 1
 f_a7_b6 flow_b6 1
 f_a7_b6 flow_a7 -1
 f_b6_b7 capacity_b6_b7 1
 f_b6_b7 flow_b6 -1
 f_b6_b7 flow_b7 1
 f_b7_b6 capacity_b6_b7 1
 f_b7_b6 flow_b6 1
 f_b7_b6 flow_b7 -1
 f_c6_d6 capacity_c6_d6 1
 f_c6_d6 flow_c6 -1
 f_c6_d6 flow_d6 1
 f_d6_c6 capacity_c6_d6 1
 f_d6_c6 flow_c6 1
 f_d6_c6 flow_d6 -1
 f_c6_b7 capacity_c6_b7 1
 f_c6_b7 flow_c6 -1
 f_c6_b7 flow_b7 1
 f_b7_c6 capacity_c6_b7 1
 f_b7_c6 flow_c6 1
 f_b7_c6 flow_b7 -1
 f_c6_c7 capacity_c6_c7 1
 f_c6_c7 flow_c6 -1
 f_c6_c7 flow_c7 1
 f_c7_c6 capacity_c6_c7 1
 f_c7_c6 flow_c6 1
 f_c7_c6 flow_c7 -1
 f_d6_e6 capacity_d6_e6 1
 f_d6_e6 flow_d6 -1
 f_d6_e6 flow_e6 1
 f_e6_d6 capacity_d6_e6 1
 f_e6_d6 flow_d6 1
 f_e6_d6 flow_e6 -1
 f_d6_c7 capacity_d6_c7 1
 f_d6_c7 flow_d6 -1
 f_d6_c7 flow_c7 1
 f_c7_d6 capacity_d6_c7 1
 f_c7_d6 flow_d6 1
 f_c7_d6 flow_c7 -1
 f_d6_d7 capacity_d6_d7 1
 f_d6_d7 flow_d6 -1
 f_d6_d7 flow_d7 1
 f_d7_d6 capacity_d6_d7 1
 f_d7_d6 flow_d6 1
 f_d7_d6 flow_d7 -1
 f_e6_f6 capacity_e6_f6 1
 f_e6_f6 flow_e6 -1
 f_e6_f6 flow_f6 1
 f_f6_e6 capacity_e6_f6 1
 f_f6_e6 flow_e6 1
 f_f6_e6 flow_f6 -1
 f_e6_d7 capacity_e6_d7 1
 f_e6_d7 flow_e6 -1
 f_e6_d7 flow_d7 1
 f_d7_e6 capacity_e6_d7 1
 f_d7_e6 flow_e6 1
 f_d7_e6 flow_d7 -1
 f_e6_e7 capacity_e6_e7 1
 f_e6_e7 flow_e6 -1
 f_e6_e7 flow_e7 1
 f_e7_e6 capacity_e6_e7 1
 f_e7_e6 flow_e6 1
 f_e7_e6 flow_e7 -1
 f_f6_g6 capacity_f6_g6 1
 f_f6_g6 flow_f6 -1
 f_f6_g6 flow_g6 1
 f_g6_f6 capacity_f6_g6 1
 f_g6_f6 flow_f6 1
 f_g6_f6 flow_g6 -1
 f_f6_e7 capacity_f6_e7 1
 f_f6_e7 flow_f6 -1
 f_f6_e7 flow_e7 1
 f_e7_f6 capacity_f6_e7 1
 f_e7_f6 flow_f6 1
 f_e7_f6 flow_e7 -1
 f_f6_f7 capacity_f6_f7 1
 f_f6_f7 flow_f6 -1
 f_f6_f7 flow_f7 1
 f_f7_f6 capacity_f6_f7 1
 f_f7_f6 flow_f6 1
 f_f7_f6 flow_f7 -1
 f_g6_h6 capacity_g6_h6 1
 f_g6_h6 flow_g6 -1
 f_g6_h6 flow_h6 1
 f_h6_g6 capacity_g6_h6 1
 f_h6_g6 flow_g6 1
 f_h6_g6 flow_h6 -1
 f_g6_f7 capacity_g6_f7 1
 f_g6_f7 flow_g6 -1
 f_g6_f7 flow_f7 1
 f_f7_g6 capacity_g6_f7 1
 f_f7_g6 flow_g6 1
 f_f7_g6 flow_f7 -1
 f_g6_g7 capacity_g6_g7 1
 f_g6_g7 flow_g6 -1
 f_g6_g7 flow_g7 1
 f_g7_g6 capacity_g6_g7 1
 f_g7_g6 flow_g6 1
 f_g7_g6 flow_g7 -1
 f_h6_i6 capacity_h6_i6 1
 f_h6_i6 flow_h6 -1
 f_h6_i6 flow_i6 1
 f_i6_h6 capacity_h6_i6 1
 f_i6_h6 flow_h6 1
 f_i6_h6 flow_i6 -1
 f_h6_g7 capacity_h6_g7 1
 f_h6_g7 flow_h6 -1
 f_h6_g7 flow_g7 1
 f_g7_h6 capacity_h6_g7 1
 f_g7_h6 flow_h6 1
 f_g7_h6 flow_g7 -1
 f_h6_h7 capacity_h6_h7 1
 f_h6_h7 flow_h6 -1
 f_h6_h7 flow_h7 1
 f_h7_h6 capacity_h6_h7 1
 f_h7_h6 flow_h6 1
 f_h7_h6 flow_h7 -1
 f_i6_h7 capacity_i6_h7 1
 f_i6_h7 flow_i6 -1
 f_i6_h7 flow_h7 1
 f_h7_i6 capacity_i6_h7 1
 f_h7_i6 flow_i6 1
 f_h7_i6 flow_h7 -1
 f_i6_i7 capacity_i6_i7 1
 f_i6_i7 flow_i6 -1
 f_i6_i7 flow_i7 1
 f_i7_i6 capacity_i6_i7 1
 f_i7_i6 flow_i6 1
 f_i7_i6 flow_i7 -1
 f_a7_b7 capacity_a7_b7 1
 f_a7_b7 flow_a7 -1
 f_a7_b7 flow_b7 1
 f_b7_a7 capacity_a7_b7 1
 f_b7_a7 flow_a7 1
 f_b7_a7 flow_b7 -1
 f_a7_a8 capacity_a7_a8 1
 f_a7_a8 flow_a7 -1
 f_a7_a8 flow_a8 1
 f_a8_a7 capacity_a7_a8 1
 f_a8_a7 flow_a7 1
 f_a8_a7 flow_a8 -1
 f_b7_c7 capacity_b7_c7 1
 f_b7_c7 flow_b7 -1
 f_b7_c7 flow_c7 1
 f_c7_b7 capacity_b7_c7 1
 f_c7_b7 flow_b7 1
 f_c7_b7 flow_c7 -1
 f_b7_a8 capacity_b7_a8 1
 f_b7_a8 flow_b7 -1
 f_b7_a8 flow_a8 1
 f_a8_b7 capacity_b7_a8 1
 f_a8_b7 flow_b7 1
 f_a8_b7 flow_a8 -1
 f_b7_b8 capacity_b7_b8 1
 f_b7_b8 flow_b7 -1
 f_b7_b8 flow_b8 1
 f_b8_b7 capacity_b7_b8 1
 f_b8_b7 flow_b7 1
 f_b8_b7 flow_b8 -1
 f_c7_d7 capacity_c7_d7 1
 f_c7_d7 flow_c7 -1
 f_c7_d7 flow_d7 1
 f_d7_c7 capacity_c7_d7 1
 f_d7_c7 flow_c7 1
 f_d7_c7 flow_d7 -1
 f_c7_b8 capacity_c7_b8 1
 f_c7_b8 flow_c7 -1
 f_c7_b8 flow_b8 1
 f_b8_c7 capacity_c7_b8 1
 f_b8_c7 flow_c7 1
 f_b8_c7 flow_b8 -1
 f_c7_c8 capacity_c7_c8 1
 f_c7_c8 flow_c7 -1
 f_c7_c8 flow_c8 1
 f_c8_c7 capacity_c7_c8 1
 f_c8_c7 flow_c7 1
 f_c8_c7 flow_c8 -1
 f_d7_e7 capacity_d7_e7 1
 f_d7_e7 flow_d7 -1
 f_d7_e7 flow_e7 1
 f_e7_d7 capacity_d7_e7 1
 f_e7_d7 flow_d7 1
 f_e7_d7 flow_e7 -1
 f_d7_c8 capacity_d7_c8 1
 f_d7_c8 flow_d7 -1
 f_d7_c8 flow_c8 1
 f_c8_d7 capacity_d7_c8 1
 f_c8_d7 flow_d7 1
 f_c8_d7 flow_c8 -1
 f_d7_d8 capacity_d7_d8 1
 f_d7_d8 flow_d7 -1
 f_d7_d8 flow_d8 1
 f_d8_d7 capacity_d7_d8 1
 f_d8_d7 flow_d7 1
 f_d8_d7 flow_d8 -1
 f_e7_f7 capacity_e7_f7 1
 f_e7_f7 flow_e7 -1
 f_e7_f7 flow_f7 1
 f_f7_e7 capacity_e7_f7 1
 f_f7_e7 flow_e7 1
 f_f7_e7 flow_f7 -1
 f_e7_d8 capacity_e7_d8 1
 f_e7_d8 flow_e7 -1
 f_e7_d8 flow_d8 1
 f_d8_e7 capacity_e7_d8 1
 f_d8_e7 flow_e7 1
 f_d8_e7 flow_d8 -1
 f_e7_e8 capacity_e7_e8 1
 f_e7_e8 flow_e7 -1
 f_e7_e8 flow_e8 1
 f_e8_e7 capacity_e7_e8 1
 f_e8_e7 flow_e7 1
 f_e8_e7 flow_e8 -1
 f_f7_g7 capacity_f7_g7 1
 f_f7_g7 flow_f7 -1
 f_f7_g7 flow_g7 1
 f_g7_f7 capacity_f7_g7 1
 f_g7_f7 flow_f7 1
 f_g7_f7 flow_g7 -1
 f_f7_e8 capacity_f7_e8 1
 f_f7_e8 flow_f7 -1
 f_f7_e8 flow_e8 1
 f_e8_f7 capacity_f7_e8 1
 f_e8_f7 flow_f7 1
 f_e8_f7 flow_e8 -1
 f_f7_f8 capacity_f7_f8 1
 f_f7_f8 flow_f7 -1
 f_f7_f8 flow_f8 1
 f_f8_f7 capacity_f7_f8 1
 f_f8_f7 flow_f7 1
 f_f8_f7 flow_f8 -1
 f_g7_h7 capacity_g7_h7 1
 f_g7_h7 flow_g7 -1
 f_g7_h7 flow_h7 1
 f_h7_g7 capacity_g7_h7 1
 f_h7_g7 flow_g7 1
 f_h7_g7 flow_h7 -1
 f_g7_f8 capacity_g7_f8 1
 f_g7_f8 flow_g7 -1
 f_g7_f8 flow_f8 1
 f_f8_g7 capacity_g7_f8 1
 f_f8_g7 flow_g7 1
 f_f8_g7 flow_f8 -1
 f_g7_g8 capacity_g7_g8 1
 f_g7_g8 flow_g7 -1
 f_g7_g8 flow_g8 1
 f_g8_g7 capacity_g7_g8 1
 f_g8_g7 flow_g7 1
 f_g8_g7 flow_g8 -1
 f_h7_i7 capacity_h7_i7 1
 f_h7_i7 flow_h7 -1
 f_h7_i7 flow_i7 1
 f_i7_h7 capacity_h7_i7 1
 f_i7_h7 flow_h7 1
 f_i7_h7 flow_i7 -1
 f_h7_g8 capacity_h7_g8 1
 f_h7_g8 flow_h7 -1
 f_h7_g8 flow_g8 1
 f_g8_h7 capacity_h7_g8 1
 f_g8_h7 flow_h7 1
 f_g8_h7 flow_g8 -1
 f_h7_h8 capacity_h7_h8 1
 f_h7_h8 flow_h7 -1
 f_h7_h8 flow_h8 1
 f_h8_h7 capacity_h7_h8 1
 f_h8_h7 flow_h7 1
 f_h8_h7 flow_h8 -1
 f_i7_h8 capacity_i7_h8 1
 f_i7_h8 flow_i7 -1
 f_i7_h8 flow_h8 1
 f_h8_i7 capacity_i7_h8 1
 f_h8_i7 flow_i7 1
 f_h8_i7 flow_h8 -1
 f_i7_i8 capacity_i7_i8 1
 f_i7_i8 flow_i7 -1
 f_i7_i8 flow_i8 1
 f_i8_i7 capacity_i7_i8 1
 f_i8_i7 flow_i7 1
 f_i8_i7 flow_i8 -1
 f_a8_b8 capacity_a8_b8 1
 f_a8_b8 flow_a8 -1
 f_a8_b8 flow_b8 1
 f_b8_a8 capacity_a8_b8 1
 f_b8_a8 flow_a8 1
 f_b8_a8 flow_b8 -1
 f_a8_a9 capacity_a8_a9 1
 f_a8_a9 flow_a8 -1
 f_a8_a9 flow_a9 1
 f_a9_a8 capacity_a8_a9 1
 f_a9_a8 flow_a8 1
 f_a9_a8 flow_a9 -1
 f_b8_c8 capacity_b8_c8 1
 f_b8_c8 flow_b8 -1
 f_b8_c8 flow_c8 1
 f_c8_b8 capacity_b8_c8 1
 f_c8_b8 flow_b8 1
 f_c8_b8 flow_c8 -1
 f_b8_a9 capacity_b8_a9 1
 f_b8_a9 flow_b8 -1
 f_b8_a9 flow_a9 1
 f_a9_b8 capacity_b8_a9 1
 f_a9_b8 flow_b8 1
 f_a9_b8 flow_a9 -1
 f_b8_b9 capacity_b8_b9 1
 f_b8_b9 flow_b8 -1
 f_b8_b9 flow_b9 1
 f_b9_b8 capacity_b8_b9 1
 f_b9_b8 flow_b8 1
 f_b9_b8 flow_b9 -1
 f_c8_d8 capacity_c8_d8 1
 f_c8_d8 flow_c8 -1
 f_c8_d8 flow_d8 1
 f_d8_c8 capacity_c8_d8 1
 f_d8_c8 flow_c8 1
 f_d8_c8 flow_d8 -1
 f_c8_b9 capacity_c8_b9 1
 f_c8_b9 flow_c8 -1
 f_c8_b9 flow_b9 1
 f_b9_c8 capacity_c8_b9 1
 f_b9_c8 flow_c8 1
 f_b9_c8 flow_b9 -1
 f_c8_c9 capacity_c8_c9 1
 f_c8_c9 flow_c8 -1
 f_c8_c9 flow_c9 1
 f_c9_c8 capacity_c8_c9 1
 f_c9_c8 flow_c8 1
 f_c9_c8 flow_c9 -1
 f_d8_e8 capacity_d8_e8 1
 f_d8_e8 flow_d8 -1
 f_d8_e8 flow_e8 1
 f_e8_d8 capacity_d8_e8 1
 f_e8_d8 flow_d8 1
 f_e8_d8 flow_e8 -1
 f_d8_c9 capacity_d8_c9 1
 f_d8_c9 flow_d8 -1
 f_d8_c9 flow_c9 1
 f_c9_d8 capacity_d8_c9 1
 f_c9_d8 flow_d8 1
 f_c9_d8 flow_c9 -1
 f_d8_d9 capacity_d8_d9 1
 f_d8_d9 flow_d8 -1
 f_d8_d9 flow_d9 1
 f_d9_d8 capacity_d8_d9 1
 f_d9_d8 flow_d8 1
 f_d9_d8 flow_d9 -1
 f_e8_f8 capacity_e8_f8 1
 f_e8_f8 flow_e8 -1
 f_e8_f8 flow_f8 1
 f_f8_e8 capacity_e8_f8 1
 f_f8_e8 flow_e8 1
 f_f8_e8 flow_f8 -1
 f_e8_d9 capacity_e8_d9 1
 f_e8_d9 flow_e8 -1
 f_e8_d9 flow_d9 1
 f_d9_e8 capacity_e8_d9 1
 f_d9_e8 flow_e8 1
 f_d9_e8 flow_d9 -1
 f_e8_e9 capacity_e8_e9 1
 f_e8_e9 flow_e8 -1
 f_e8_e9 flow_e9 1
 f_e9_e8 capacity_e8_e9 1
 f_e9_e8 flow_e8 1
 f_e9_e8 flow_e9 -1
 f_f8_g8 capacity_f8_g8 1
 f_f8_g8 flow_f8 -1
 f_f8_g8 flow_g8 1
 f_g8_f8 capacity_f8_g8 1
 f_g8_f8 flow_f8 1
 f_g8_f8 flow_g8 -1
 f_f8_e9 capacity_f8_e9 1
 f_f8_e9 flow_f8 -1
 f_f8_e9 flow_e9 1
 f_e9_f8 capacity_f8_e9 1
 f_e9_f8 flow_f8 1
 f_e9_f8 flow_e9 -1
 f_f8_f9 capacity_f8_f9 1
 f_f8_f9 flow_f8 -1
 f_f8_f9 flow_f9 1
 f_f9_f8 capacity_f8_f9 1
 f_f9_f8 flow_f8 1
 f_f9_f8 flow_f9 -1
 f_g8_h8 capacity_g8_h8 1
 f_g8_h8 flow_g8 -1
 f_g8_h8 flow_h8 1
 f_h8_g8 capacity_g8_h8 1
 f_h8_g8 flow_g8 1
 f_h8_g8 flow_h8 -1
 f_g8_f9 capacity_g8_f9 1
 f_g8_f9 flow_g8 -1
 f_g8_f9 flow_f9 1
 f_f9_g8 capacity_g8_f9 1
 f_f9_g8 flow_g8 1
 f_f9_g8 flow_f9 -1
 f_g8_g9 capacity_g8_g9 1
 f_g8_g9 flow_g8 -1
 f_g8_g9 flow_g9 1
 f_g9_g8 capacity_g8_g9 1
 f_g9_g8 flow_g8 1
 f_g9_g8 flow_g9 -1
 f_h8_i8 capacity_h8_i8 1
 f_h8_i8 flow_h8 -1
 f_h8_i8 flow_i8 1
 f_i8_h8 capacity_h8_i8 1
 f_i8_h8 flow_h8 1
 f_i8_h8 flow_i8 -1
 f_h8_g9 capacity_h8_g9 1
 f_h8_g9 flow_h8 -1
 f_h8_g9 flow_g9 1
 f_g9_h8 capacity_h8_g9 1
 f_g9_h8 flow_h8 1
 f_g9_h8 flow_g9 -1
 f_h8_h9 capacity_h8_h9 1
 f_h8_h9 flow_h8 -1
 f_h8_h9 flow_h9 1
 f_h9_h8 capacity_h8_h9 1
 f_h9_h8 flow_h8 1
 f_h9_h8 flow_h9 -1
 f_i8_h9 capacity_i8_h9 1
 f_i8_h9 flow_i8 -1
 f_i8_h9 flow_h9 1
 f_h9_i8 capacity_i8_h9 1
 f_h9_i8 flow_i8 1
 f_h9_i8 flow_h9 -1
 f_i8_i9 capacity_i8_i9 1
 f_i8_i9 flow_i8 -1
 f_i8_i9 flow_i9 1
 f_i9_i8 capacity_i8_i9 1
 f_i9_i8 flow_i8 1
 f_i9_i8 flow_i9 -1
 f_a9_b9 capacity_a9_b9 1
 f_a9_b9 flow_a9 -1
 f_a9_b9 flow_b9 1
 f_b9_a9 capacity_a9_b9 1
 f_b9_a9 flow_a9 1
 f_b9_a9 flow_b9 -1
 f_b9_c9 capacity_b9_c9 1
 f_b9_c9 flow_b9 -1
 f_b9_c9 flow_c9 1
 f_c9_b9 capacity_b9_c9 1
 f_c9_b9 flow_b9 1
 f_c9_b9 flow_c9 -1
 f_c9_d9 capacity_c9_d9 1
 f_c9_d9 flow_c9 -1
 f_c9_d9 flow_d9 1
 f_d9_c9 capacity_c9_d9 1
 f_d9_c9 flow_c9 1
 f_d9_c9 flow_d9 -1
 f_d9_e9 capacity_d9_e9 1
 f_d9_e9 flow_d9 -1
 f_d9_e9 flow_e9 1
 f_e9_d9 capacity_d9_e9 1
 f_e9_d9 flow_d9 1
 f_e9_d9 flow_e9 -1
 f_e9_f9 capacity_e9_f9 1
 f_e9_f9 flow_e9 -1
 f_e9_f9 flow_f9 1
 f_f9_e9 capacity_e9_f9 1
 f_f9_e9 flow_e9 1
 f_f9_e9 flow_f9 -1
 f_f9_g9 capacity_f9_g9 1
 f_f9_g9 flow_f9 -1
 f_f9_g9 flow_g9 1
 f_g9_f9 capacity_f9_g9 1
 f_g9_f9 flow_f9 1
 f_g9_f9 flow_g9 -1
 f_g9_h9 capacity_g9_h9 1
 f_g9_h9 flow_g9 -1
 f_g9_h9 flow_h9 1
 f_h9_g9 capacity_g9_h9 1
 f_h9_g9 flow_g9 1
 f_h9_g9 flow_h9 -1
 f_h9_i9 capacity_h9_i9 1
 f_h9_i9 flow_h9 -1
 f_h9_i9 flow_i9 1
 f_i9_h9 capacity_h9_i9 1
 f_i9_h9 flow_h9 1
 f_i9_h9 flow_i9 -1
 w_down_0_1 waste_down_0_1 1
 w_down_0_1 identity 1
 w_up_1_1 waste_up_1_1 1
 w_up_1_1 identity 1
 w_up_1_1 corner_A 1
 w_down_1_1 waste_down_1_1 1
 w_down_1_1 identity 1
 w_up_2_1 waste_up_2_1 1
 w_up_2_1 identity 1
 w_up_2_1 corner_A 1
 w_down_2_1 waste_down_2_1 1
 w_down_2_1 identity 1
 w_up_3_1 waste_up_3_1 1
 w_up_3_1 identity 1
 w_up_3_1 corner_A 1
 w_down_3_1 waste_down_3_1 1
 w_down_3_1 identity 1
 w_up_4_1 waste_up_4_1 1
 w_up_4_1 identity 1
 w_up_4_1 corner_A 1
 w_down_4_1 waste_down_4_1 1
 w_down_4_1 identity 1
 w_up_5_1 waste_up_5_1 1
 w_up_5_1 identity 1
 w_down_5_1 waste_down_5_1 1
 w_down_5_1 identity 1
 w_up_6_1 waste_up_6_1 1
 w_up_6_1 identity 1
 w_down_6_1 waste_down_6_1 1
 w_down_6_1 identity 1
 w_up_7_1 waste_up_7_1 1
 w_up_7_1 identity 1
 w_down_7_1 waste_down_7_1 1
 w_down_7_1 identity 1
 w_up_8_1 waste_up_8_1 1
 w_up_8_1 identity 1
 w_down_8_1 waste_down_8_1 1
 w_down_8_1 identity 1
 w_up_9_1 waste_up_9_1 1
 w_up_9_1 identity 1
 w_down_9_1 waste_down_9_1 1
 w_down_9_1 identity 1
 w_up_10_1 waste_up_10_1 1
 w_up_10_1 identity 1
 w_down_0_2 waste_down_0_2 1
 w_down_0_2 identity 1
 w_up_1_2 waste_up_1_2 1
 w_up_1_2 identity 1
 w_up_1_2 corner_A 1
 w_down_1_2 waste_down_1_2 1
 w_down_1_2 identity 1
 w_up_2_2 waste_up_2_2 1
 w_up_2_2 identity 1
 w_up_2_2 corner_A 1
 w_down_2_2 waste_down_2_2 1
 w_down_2_2 identity 1
 w_up_3_2 waste_up_3_2 1
 w_up_3_2 identity 1
 w_up_3_2 corner_A 1
 w_down_3_2 waste_down_3_2 1
 w_down_3_2 identity 1
 w_up_4_2 waste_up_4_2 1
 w_up_4_2 identity 1
 w_down_4_2 waste_down_4_2 1
 w_down_4_2 identity 1
 w_up_5_2 waste_up_5_2 1
 w_up_5_2 identity 1
 w_down_5_2 waste_down_5_2 1
 w_down_5_2 identity 1
 w_up_6_2 waste_up_6_2 1
 w_up_6_2 identity 1
 w_down_6_2 waste_down_6_2 1
 w_down_6_2 identity 1
 w_up_7_2 waste_up_7_2 1
 w_up_7_2 identity 1
 w_down_7_2 waste_down_7_2 1
 w_down_7_2 identity 1
 w_up_8_2 waste_up_8_2 1
 w_up_8_2 identity 1
 w_down_8_2 waste_down_8_2 1
 w_down_8_2 identity 1
 w_up_9_2 waste_up_9_2 1
 w_up_9_2 identity 1
 w_down_9_2 waste_down_9_2 1
 w_down_9_2 identity 1
 w_up_10_2 waste_up_10_2 1
 w_up_10_2 identity 1
 w_down_0_3 waste_down_0_3 1
 w_down_0_3 identity 1
 w_up_1_3 waste_up_1_3 1
 w_up_1_3 identity 1
 w_up_1_3 corner_A 1
 w_down_1_3 waste_down_1_3 1
 w_down_1_3 identity 1
 w_up_2_3 waste_up_2_3 1
 w_up_2_3 identity 1
 w_up_2_3 corner_A 1
 w_down_2_3 waste_down_2_3 1
 w_down_2_3 identity 1
 w_up_3_3 waste_up_3_3 1
 w_up_3_3 identity 1
 w_down_3_3 waste_down_3_3 1
 w_down_3_3 identity 1
 w_up_4_3 waste_up_4_3 1
 w_up_4_3 identity 1
 w_down_4_3 waste_down_4_3 1
 w_down_4_3 identity 1
 w_up_5_3 waste_up_5_3 1
 w_up_5_3 identity 1
 w_down_5_3 waste_down_5_3 1
 w_down_5_3 identity 1
 w_up_6_3 waste_up_6_3 1
 w_up_6_3 identity 1
 w_down_6_3 waste_down_6_3 1
 w_down_6_3 identity 1
 w_up_7_3 waste_up_7_3 1
 w_up_7_3 identity 1
 w_down_7_3 waste_down_7_3 1
 w_down_7_3 identity 1
 w_up_8_3 waste_up_8_3 1
 w_up_8_3 identity 1
 w_down_8_3 waste_down_8_3 1
 w_down_8_3 identity 1
 w_up_9_3 waste_up_9_3 1
 w_up_9_3 identity 1
 w_down_9_3 waste_down_9_3 1
 w_down_9_3 identity 1
 w_up_10_3 waste_up_10_3 1
 w_up_10_3 identity 1
 w_down_0_4 waste_down_0_4 1
 w_down_0_4 identity 1
 w_up_1_4 waste_up_1_4 1
 w_up_1_4 identity 1
 w_up_1_4 corner_A 1
 w_down_1_4 waste_down_1_4 1
 w_down_1_4 identity 1
 w_up_2_4 waste_up_2_4 1
 w_up_2_4 identity 1
 w_down_2_4 waste_down_2_4 1
 w_down_2_4 identity 1
 w_up_3_4 waste_up_3_4 1
 w_up_3_4 identity 1
 w_down_3_4 waste_down_3_4 1
 w_down_3_4 identity 1
 w_up_4_4 waste_up_4_4 1
 w_up_4_4 identity 1
 w_down_4_4 waste_down_4_4 1
 w_down_4_4 identity 1
 w_up_5_4 waste_up_5_4 1
 w_up_5_4 identity 1
 w_down_5_4 waste_down_5_4 1
 w_down_5_4 identity 1
 w_up_6_4 waste_up_6_4 1
 w_up_6_4 identity 1
 w_down_6_4 waste_down_6_4 1
 w_down_6_4 identity 1
 w_up_7_4 waste_up_7_4 1
 w_up_7_4 identity 1
 w_down_7_4 waste_down_7_4 1
 w_down_7_4 identity 1
 w_up_8_4 waste_up_8_4 1
 w_up_8_4 identity 1
 w_down_8_4 waste_down_8_4 1
 w_down_8_4 identity 1
 w_up_9_4 waste_up_9_4 1
 w_up_9_4 identity 1
 w_down_9_4 waste_down_9_4 1
 w_down_9_4 identity 1
 w_up_10_4 waste_up_10_4 1
 w_up_10_4 identity 1
 w_down_0_5 waste_down_0_5 1
 w_down_0_5 identity 1
 w_up_1_5 waste_up_1_5 1
 w_up_1_5 identity 1
 w_down_1_5 waste_down_1_5 1
 w_down_1_5 identity 1
 w_up_2_5 waste_up_2_5 1
 w_up_2_5 identity 1
 w_down_2_5 waste_down_2_5 1
 w_down_2_5 identity 1
 w_up_3_5 waste_up_3_5 1
 w_up_3_5 identity 1
 w_down_3_5 waste_down_3_5 1
 w_down_3_5 identity 1
 w_up_4_5 waste_up_4_5 1
 w_up_4_5 identity 1
 w_down_4_5 waste_down_4_5 1
 w_down_4_5 identity 1
 w_up_5_5 waste_up_5_5 1
 w_up_5_5 identity 1
 w_down_5_5 waste_down_5_5 1
 w_down_5_5 identity 1
 w_up_6_5 waste_up_6_5 1
 w_up_6_5 identity 1
 w_down_6_5 waste_down_6_5 1
 w_down_6_5 identity 1
 w_up_7_5 waste_up_7_5 1
 w_up_7_5 identity 1
 w_down_7_5 waste_down_7_5 1
 w_down_7_5 identity 1
 w_up_8_5 waste_up_8_5 1
 w_up_8_5 identity 1
 w_down_8_5 waste_down_8_5 1
 w_down_8_5 identity 1
 w_up_9_5 waste_up_9_5 1
 w_up_9_5 identity 1
 w_down_9_5 waste_down_9_5 1
 w_down_9_5 identity 1
 w_down_9_5 corner_B 1
 w_up_10_5 waste_up_10_5 1
 w_up_10_5 identity 1
 w_down_0_6 waste_down_0_6 1
 w_down_0_6 identity 1
 w_up_1_6 waste_up_1_6 1
 w_up_1_6 identity 1
 w_down_1_6 waste_down_1_6 1
 w_down_1_6 identity 1
 w_up_2_6 waste_up_2_6 1
 w_up_2_6 identity 1
 w_down_2_6 waste_down_2_6 1
 w_down_2_6 identity 1
 w_up_3_6 waste_up_3_6 1
 w_up_3_6 identity 1
 w_down_3_6 waste_down_3_6 1
 w_down_3_6 identity 1
 w_up_4_6 waste_up_4_6 1
 w_up_4_6 identity 1
 w_down_4_6 waste_down_4_6 1
 w_down_4_6 identity 1
 w_up_5_6 waste_up_5_6 1
 w_up_5_6 identity 1
 w_down_5_6 waste_down_5_6 1
 w_down_5_6 identity 1
 w_up_6_6 waste_up_6_6 1
 w_up_6_6 identity 1
 w_down_6_6 waste_down_6_6 1
 w_down_6_6 identity 1
 w_up_7_6 waste_up_7_6 1
 w_up_7_6 identity 1
 w_down_7_6 waste_down_7_6 1
 w_down_7_6 identity 1
 w_up_8_6 waste_up_8_6 1
 w_up_8_6 identity 1
 w_down_8_6 waste_down_8_6 1
 w_down_8_6 identity 1
 w_down_8_6 corner_B 1
 w_up_9_6 waste_up_9_6 1
 w_up_9_6 identity 1
 w_down_9_6 waste_down_9_6 1
 w_down_9_6 identity 1
 w_down_9_6 corner_B 1
 w_up_10_6 waste_up_10_6 1
 w_up_10_6 identity 1
 w_down_0_7 waste_down_0_7 1
 w_down_0_7 identity 1
 w_up_1_7 waste_up_1_7 1
 w_up_1_7 identity 1
 w_down_1_7 waste_down_1_7 1
 w_down_1_7 identity 1
 w_up_2_7 waste_up_2_7 1
 w_up_2_7 identity 1
 w_down_2_7 waste_down_2_7 1
 w_down_2_7 identity 1
 w_up_3_7 waste_up_3_7 1
 w_up_3_7 identity 1
 w_down_3_7 waste_down_3_7 1
 w_down_3_7 identity 1
 w_up_4_7 waste_up_4_7 1
 w_up_4_7 identity 1
 w_down_4_7 waste_down_4_7 1
 w_down_4_7 identity 1
 w_up_5_7 waste_up_5_7 1
 w_up_5_7 identity 1
 w_down_5_7 waste_down_5_7 1
 w_down_5_7 identity 1
 w_up_6_7 waste_up_6_7 1
 w_up_6_7 identity 1
 w_down_6_7 waste_down_6_7 1
 w_down_6_7 identity 1
 w_up_7_7 waste_up_7_7 1
 w_up_7_7 identity 1
 w_down_7_7 waste_down_7_7 1
 w_down_7_7 identity 1
 w_down_7_7 corner_B 1
 w_up_8_7 waste_up_8_7 1
 w_up_8_7 identity 1
 w_down_8_7 waste_down_8_7 1
 w_down_8_7 identity 1
 w_down_8_7 corner_B 1
 w_up_9_7 waste_up_9_7 1
 w_up_9_7 identity 1
 w_down_9_7 waste_down_9_7 1
 w_down_9_7 identity 1
 w_down_9_7 corner_B 1
 w_up_10_7 waste_up_10_7 1
 w_up_10_7 identity 1
 w_down_0_8 waste_down_0_8 1
 w_down_0_8 identity 1
 w_up_1_8 waste_up_1_8 1
 w_up_1_8 identity 1
 w_down_1_8 waste_down_1_8 1
 w_down_1_8 identity 1
 w_up_2_8 waste_up_2_8 1
 w_up_2_8 identity 1
 w_down_2_8 waste_down_2_8 1
 w_down_2_8 identity 1
 w_up_3_8 waste_up_3_8 1
 w_up_3_8 identity 1
 w_down_3_8 waste_down_3_8 1
 w_down_3_8 identity 1
 w_up_4_8 waste_up_4_8 1
 w_up_4_8 identity 1
 w_down_4_8 waste_down_4_8 1
 w_down_4_8 identity 1
 w_up_5_8 waste_up_5_8 1
 w_up_5_8 identity 1
 w_down_5_8 waste_down_5_8 1
 w_down_5_8 identity 1
 w_up_6_8 waste_up_6_8 1
 w_up_6_8 identity 1
 w_down_6_8 waste_down_6_8 1
 w_down_6_8 identity 1
 w_down_6_8 corner_B 1
 w_up_7_8 waste_up_7_8 1
 w_up_7_8 identity 1
 w_down_7_8 waste_down_7_8 1
 w_down_7_8 identity 1
 w_down_7_8 corner_B 1
 w_up_8_8 waste_up_8_8 1
 w_up_8_8 identity 1
 w_down_8_8 waste_down_8_8 1
 w_down_8_8 identity 1
 w_down_8_8 corner_B 1
 w_up_9_8 waste_up_9_8 1
 w_up_9_8 identity 1
 w_down_9_8 waste_down_9_8 1
 w_down_9_8 identity 1
 w_down_9_8 corner_B 1
 w_up_10_8 waste_up_10_8 1
 w_up_10_8 identity 1
 board_9x9 size 1
RHS
 RHS both_a1_b1 1
 RHS both_a1_a2 1
 RHS both_b1_c1 1
 RHS both_b1_a2 1
 RHS both_b1_b2 1
 RHS both_c1_d1 1
 RHS both_c1_b2 1
 RHS both_c1_c2 1
 RHS both_d1_e1 1
 RHS both_d1_c2 1
 RHS both_d1_d2 1
 RHS both_e1_f1 1
 RHS both_e1_d2 1
 RHS both_e1_e2 1
 RHS both_f1_g1 1
 RHS both_f1_e2 1
 RHS both_f1_f2 1
 RHS both_g1_h1 1
 RHS both_g1_f2 1
 RHS both_g1_g2 1
 RHS both_h1_i1 1
 RHS both_h1_g2 1
 RHS both_h1_h2 1
 RHS both_i1_h2 1
 RHS both_i1_i2 1
 RHS both_a2_b2 1
 RHS both_a2_a3 1
 RHS both_b2_c2 1
 RHS both_b2_a3 1
 RHS both_b2_b3 1
 RHS both_c2_d2 1
 RHS both_c2_b3 1
 RHS both_c2_c3 1
 RHS both_d2_e2 1
 RHS both_d2_c3 1
 RHS both_d2_d3 1
 RHS both_e2_f2 1
 RHS both_e2_d3 1
 RHS both_e2_e3 1
 RHS both_f2_g2 1
 RHS both_f2_e3 1
 RHS both_f2_f3 1
 RHS both_g2_h2 1
 RHS both_g2_f3 1
 RHS both_g2_g3 1
 RHS both_h2_i2 1
 RHS both_h2_g3 1
 RHS both_h2_h3 1
 RHS both_i2_h3 1
 RHS both_i2_i3 1
 RHS both_a3_b3 1
 RHS both_a3_a4 1
 RHS both_b3_c3 1
 RHS both_b3_a4 1
 RHS both_b3_b4 1
 RHS both_c3_d3 1
 RHS both_c3_b4 1
 RHS both_c3_c4 1
 RHS both_d3_e3 1
 RHS both_d3_c4 1
 RHS both_d3_d4 1
 RHS both_e3_f3 1
 RHS both_e3_d4 1
 RHS both_e3_e4 1
 RHS both_f3_g3 1
 RHS both_f3_e4 1
 RHS both_f3_f4 1
 RHS both_g3_h3 1
 RHS both_g3_f4 1
 RHS both_g3_g4 1
 RHS both_h3_i3 1
 RHS both_h3_g4 1
 RHS both_h3_h4 1
 RHS both_i3_h4 1
 RHS both_i3_i4 1
 RHS both_a4_b4 1
 RHS both_a4_a5 1
 RHS both_b4_c4 1
 RHS both_b4_a5 1
 RHS both_b4_b5 1
 RHS both_c4_d4 1
 RHS both_c4_b5 1
 RHS both_c4_c5 1
 RHS both_d4_e4 1
 RHS both_d4_c5 1
 RHS both_d4_d5 1
 RHS both_e4_f4 1
 RHS both_e4_d5 1
 RHS both_e4_e5 1
 RHS both_f4_g4 1
 RHS both_f4_e5 1
 RHS both_f4_f5 1
 RHS both_g4_h4 1
 RHS both_g4_f5 1
 RHS both_g4_g5 1
 RHS both_h4_i4 1
 RHS both_h4_g5 1
 RHS both_h4_h5 1
 RHS both_i4_h5 1
 RHS both_i4_i5 1
 RHS both_a5_b5 1
 RHS both_a5_a6 1
 RHS both_b5_c5 1
 RHS both_b5_a6 1
 RHS both_b5_b6 1
 RHS both_c5_d5 1
 RHS both_c5_b6 1
 RHS both_c5_c6 1
 RHS both_d5_e5 1
 RHS both_d5_c6 1
 RHS both_d5_d6 1
 RHS both_e5_f5 1
 RHS both_e5_d6 1
 RHS both_e5_e6 1
 RHS both_f5_g5 1
 RHS both_f5_e6 1
 RHS both_f5_f6 1
 RHS both_g5_h5 1
 RHS both_g5_f6 1
 RHS both_g5_g6 1
 RHS both_h5_i5 1
 RHS both_h5_g6 1
 RHS both_h5_h6 1
 RHS both_i5_h6 1
 RHS both_i5_i6 1
 RHS both_a6_b6 1
 RHS both_a6_a7 1
 RHS both_b6_c6 1
 RHS both_b6_a7 1
 RHS both_b6_b7 1
 RHS both_c6_d6 1
 RHS both_c6_b7 1
 RHS both_c6_c7 1
 RHS both_d6_e6 1
 RHS both_d6_c7 1
 RHS both_d6_d7 1
 RHS both_e6_f6 1
 RHS both_e6_d7 1
 RHS both_e6_e7 1
 RHS both_f6_g6 1
 RHS both_f6_e7 1
 RHS both_f6_f7 1
 RHS both_g6_h6 1
 RHS both_g6_f7 1
 RHS both_g6_g7 1
 RHS both_h6_i6 1
 RHS both_h6_g7 1
 RHS both_h6_h7 1
 RHS both_i6_h7 1
 RHS both_i6_i7 1
 RHS both_a7_b7 1
 RHS both_a7_a8 1
 RHS both_b7_c7 1
 RHS both_b7_a8 1
 RHS both_b7_b8 1
 RHS both_c7_d7 1
 RHS both_c7_b8 1
 RHS both_c7_c8 1
 RHS both_d7_e7 1
 RHS both_d7_c8 1
 RHS both_d7_d8 1
 RHS both_e7_f7 1
 RHS both_e7_d8 1
 RHS both_e7_e8 1
 RHS both_f7_g7 1
 RHS both_f7_e8 1
 RHS both_f7_f8 1
 RHS both_g7_h7 1
 RHS both_g7_f8 1
 RHS both_g7_g8 1
 RHS both_h7_i7 1
 RHS both_h7_g8 1
 RHS both_h7_h8 1
 RHS both_i7_h8 1
 RHS both_i7_i8 1
 RHS both_a8_b8 1
 RHS both_a8_a9 1
 RHS both_b8_c8 1
 RHS both_b8_a9 1
 RHS both_b8_b9 1
 RHS both_c8_d8 1
 RHS both_c8_b9 1
 RHS both_c8_c9 1
 RHS both_d8_e8 1
 RHS both_d8_c9 1
 RHS both_d8_d9 1
 RHS both_e8_f8 1
 RHS both_e8_d9 1
 RHS both_e8_e9 1
 RHS both_f8_g8 1
 RHS both_f8_e9 1
 RHS both_f8_f9 1
 RHS both_g8_h8 1
 RHS both_g8_f9 1
 RHS both_g8_g9 1
 RHS both_h8_i8 1
 RHS both_h8_g9 1
 RHS both_h8_h9 1
 RHS both_i8_h9 1
 RHS both_i8_i9 1
 RHS both_a9_b9 1
 RHS both_b9_c9 1
 RHS both_c9_d9 1
 RHS both_d9_e9 1
 RHS both_e9_f9 1
 RHS both_f9_g9 1
 RHS both_g9_h9 1
 RHS both_h9_i9 1
 RHS top 1
 RHS bottom 1
 RHS waste_down_0_1 1
 RHS waste_up_1_1 1
 RHS waste_down_1_1 1
 RHS waste_up_2_1 1
 RHS waste_down_2_1 1
 RHS waste_up_3_1 1
 RHS waste_down_3_1 1
 RHS waste_up_4_1 1
 RHS waste_down_4_1 1
 RHS waste_up_5_1 1
 RHS waste_down_5_1 1
 RHS waste_up_6_1 1
 RHS waste_down_6_1 1
 RHS waste_up_7_1 1
 RHS waste_down_7_1 1
 RHS waste_up_8_1 1
 RHS waste_down_8_1 1
 RHS waste_up_9_1 1
 RHS waste_down_9_1 1
 RHS waste_up_10_1 1
 RHS waste_down_0_2 1
 RHS waste_up_1_2 1
 RHS waste_down_1_2 1
 RHS waste_up_2_2 1
 RHS waste_down_2_2 1
 RHS waste_up_3_2 1
 RHS waste_down_3_2 1
 RHS waste_up_4_2 1
 RHS waste_down_4_2 1
 RHS waste_up_5_2 1
 RHS waste_down_5_2 1
 RHS waste_up_6_2 1
 RHS waste_down_6_2 1
 RHS waste_up_7_2 1
 RHS waste_down_7_2 1
 RHS waste_up_8_2 1
 RHS waste_down_8_2 1
 RHS waste_up_9_2 1
 RHS waste_down_9_2 1
 RHS waste_up_10_2 1
 RHS waste_down_0_3 1
 RHS waste_up_1_3 1
 RHS waste_down_1_3 1
 RHS waste_up_2_3 1
 RHS waste_down_2_3 1
 RHS waste_up_3_3 1
 RHS waste_down_3_3 1
 RHS waste_up_4_3 1
 RHS waste_down_4_3 1
 RHS waste_up_5_3 1
 RHS waste_down_5_3 1
 RHS waste_up_6_3 1
 RHS waste_down_6_3 1
 RHS waste_up_7_3 1
 RHS waste_down_7_3 1
 RHS waste_up_8_3 1
 RHS waste_down_8_3 1
 RHS waste_up_9_3 1
 RHS waste_down_9_3 1
 RHS waste_up_10_3 1
 RHS waste_down_0_4 1
 RHS waste_up_1_4 1
 RHS waste_down_1_4 1
 RHS waste_up_2_4 1
 RHS waste_down_2_4 1
 RHS waste_up_3_4 1
 RHS waste_down_3_4 1
 RHS waste_up_4_4 1
 RHS waste_down_4_4 1
 RHS waste_up_5_4 1
 RHS waste_down_5_4 1
 RHS waste_up_6_4 1
 RHS waste_down_6_4 1
 RHS waste_up_7_4 1
 RHS waste_down_7_4 1
 RHS waste_up_8_4 1
 RHS waste_down_8_4 1
 RHS waste_up_9_4 1
 RHS waste_down_9_4 1
 RHS waste_up_10_4 1
 RHS waste_down_0_5 1
 RHS waste_up_1_5 1
 RHS waste_down_1_5 1
 RHS waste_up_2_5 1
 RHS waste_down_2_5 1
 RHS waste_up_3_5 1
 RHS waste_down_3_5 1
 RHS waste_up_4_5 1
 RHS waste_down_4_5 1
 RHS waste_up_5_5 1
 RHS waste_down_5_5 1
 RHS waste_up_6_5 1
 RHS waste_down_6_5 1
 RHS waste_up_7_5 1
 RHS waste_down_7_5 1
 RHS waste_up_8_5 1
 RHS waste_down_8_5 1
 RHS waste_up_9_5 1
 RHS waste_down_9_5 1
 RHS waste_up_10_5 1
 RHS waste_down_0_6 1
 RHS waste_up_1_6 1
 RHS waste_down_1_6 1
 RHS waste_up_2_6 1
 RHS waste_down_2_6 1
 RHS waste_up_3_6 1
 RHS waste_down_3_6 1
 RHS waste_up_4_6 1
 RHS waste_down_4_6 1
 RHS waste_up_5_6 1
 RHS waste_down_5_6 1
 RHS waste_up_6_6 1
 RHS waste_down_6_6 1
 RHS waste_up_7_6 1
 RHS waste_down_7_6 1
 RHS waste_up_8_6 1
 RHS waste_down_8_6 1
 RHS waste_up_9_6 1
 RHS waste_down_9_6 1
 RHS waste_up_10_6 1
 RHS waste_down_0_7 1
 RHS waste_up_1_7 1
 RHS waste_down_1_7 1
 RHS waste_up_2_7 1
 RHS waste_down_2_7 1
 RHS waste_up_3_7 1
 RHS waste_down_3_7 1
 RHS waste_up_4_7 1
 RHS waste_down_4_7 1
 RHS waste_up_5_7 1
 RHS waste_down_5_7 1
 RHS waste_up_6_7 1
 RHS waste_down_6_7 1
 RHS waste_up_7_7 1
 RHS waste_down_7_7 1
 RHS waste_up_8_7 1
 RHS waste_down_8_7 1
 RHS waste_up_9_7 1
 RHS waste_down_9_7 1
 RHS waste_up_10_7 1
 RHS waste_down_0_8 1
 RHS waste_up_1_8 1
 RHS waste_down_1_8 1
 RHS waste_up_2_8 1
 RHS waste_down_2_8 1
 RHS waste_up_3_8 1
 RHS waste_down_3_8 1
 RHS waste_up_4_8 1
 RHS waste_down_4_8 1
 RHS waste_up_5_8 1
 RHS waste_down_5_8 1
 RHS waste_up_6_8 1
 RHS waste_down_6_8 1
 RHS waste_up_7_8 1
 RHS waste_down_7_8 1
 RHS waste_up_8_8 1
 RHS waste_down_8_8 1
 RHS waste_up_9_8 1
 RHS waste_down_9_8 1
 RHS waste_up_10_8 1
 RHS identity 164
 RHS corner_A 1
 RHS corner_B 1
 RHS size 1
BOUNDS
 UP BOUND x_a1 1
 UP BOUND x_b1 1
 UP BOUND x_c1 1
 UP BOUND x_d1 1
 UP BOUND x_e1 1
 UP BOUND x_f1 1
 UP BOUND x_g1 1
 UP BOUND x_h1 1
 UP BOUND x_i1 1
 UP BOUND x_a2 1
 UP BOUND x_b2 1
 UP BOUND x_c2 1
 UP BOUND x_d2 1
 UP BOUND x_e2 1
 UP BOUND x_f2 1
 UP BOUND x_g2 1
 UP BOUND x_h2 1
 UP BOUND x_i2 1
 UP BOUND x_a3 1
 UP BOUND x_b3 1
 UP BOUND x_c3 1
 UP BOUND x_d3 1
 UP BOUND x_e3 1
 UP BOUND x_f3 1
 UP BOUND x_g3 1
 UP BOUND x_h3 1
 UP BOUND x_i3 1
 UP BOUND x_a4 1
 UP BOUND x_b4 1
 UP BOUND x_c4 1
 UP BOUND x_d4 1
 UP BOUND x_e4 1
 UP BOUND x_f4 1
 UP BOUND x_g4 1
 UP BOUND x_h4 1
 UP BOUND x_i4 1
 UP BOUND x_a5 1
 UP BOUND x_b5 1
 UP BOUND x_c5 1
 UP BOUND x_d5 1
 UP BOUND x_e5 1
 UP BOUND x_f5 1
 UP BOUND x_g5 1
 UP BOUND x_h5 1
 UP BOUND x_i5 1
 UP BOUND x_a6 1
 UP BOUND x_b6 1
 UP BOUND x_c6 1
 UP BOUND x_d6 1
 UP BOUND x_e6 1
 UP BOUND x_f6 1
 UP BOUND x_g6 1
 UP BOUND x_h6 1
 UP BOUND x_i6 1
 UP BOUND x_a7 1
 UP BOUND x_b7 1
 UP BOUND x_c7 1
 UP BOUND x_d7 1
 UP BOUND x_e7 1
 UP BOUND x_f7 1
 UP BOUND x_g7 1
 UP BOUND x_h7 1
 UP BOUND x_i7 1
 UP BOUND x_a8 1
 UP BOUND x_b8 1
 UP BOUND x_c8 1
 UP BOUND x_d8 1
 UP BOUND x_e8 1
 UP BOUND x_f8 1
 UP BOUND x_g8 1
 UP BOUND x_h8 1
 UP BOUND x_i8 1
 UP BOUND x_a9 1
 UP BOUND x_b9 1
 UP BOUND x_c9 1
 UP BOUND x_d9 1
 UP BOUND x_e9 1
 UP BOUND x_f9 1
 UP BOUND x_g9 1
 UP BOUND x_h9 1
 UP BOUND x_i9 1
 UP BOUND y_a1_b1 1
 UP BOUND y_a1_a2 1
 UP BOUND y_b1_c1 1
 UP BOUND y_b1_a2 1
 UP BOUND y_b1_b2 1
 UP BOUND y_c1_d1 1
 UP BOUND y_c1_b2 1
 UP BOUND y_c1_c2 1
 UP BOUND y_d1_e1 1
 UP BOUND y_d1_c2 1
 UP BOUND y_d1_d2 1
 UP BOUND y_e1_f1 1
 UP BOUND y_e1_d2 1
 UP BOUND y_e1_e2 1
 UP BOUND y_f1_g1 1
 UP BOUND y_f1_e2 1
 UP BOUND y_f1_f2 1
 UP BOUND y_g1_h1 1
 UP BOUND y_g1_f2 1
 UP BOUND y_g1_g2 1
 UP BOUND y_h1_i1 1
 UP BOUND y_h1_g2 1
 UP BOUND y_h1_h2 1
 UP BOUND y_i1_h2 1
 UP BOUND y_i1_i2 1
 UP BOUND y_a2_b2 1
 UP BOUND y_a2_a3 1
 UP BOUND y_b2_c2 1
 UP BOUND y_b2_a3 1
 UP BOUND y_b2_b3 1
 UP BOUND y_c2_d2 1
 UP BOUND y_c2_b3 1
 UP BOUND y_c2_c3 1
 UP BOUND y_d2_e2 1
 UP BOUND y_d2_c3 1
 UP BOUND y_d2_d3 1
 UP BOUND y_e2_f2 1
 UP BOUND y_e2_d3 1
 UP BOUND y_e2_e3 1
 UP BOUND y_f2_g2 1
 UP BOUND y_f2_e3 1
 UP BOUND y_f2_f3 1
 UP BOUND y_g2_h2 1
 UP BOUND y_g2_f3 1
 UP BOUND y_g2_g3 1
 UP BOUND y_h2_i2 1
 UP BOUND y_h2_g3 1
 UP BOUND y_h2_h3 1
 UP BOUND y_i2_h3 1
 UP BOUND y_i2_i3 1
 UP BOUND y_a3_b3 1
 UP BOUND y_a3_a4 1
 UP BOUND y_b3_c3 1
 UP BOUND y_b3_a4 1
 UP BOUND y_b3_b4 1
 UP BOUND y_c3_d3 1
 UP BOUND y_c3_b4 1
 UP BOUND y_c3_c4 1
 UP BOUND y_d3_e3 1
 UP BOUND y_d3_c4 1
 UP BOUND y_d3_d4 1
 UP BOUND y_e3_f3 1
 UP BOUND y_e3_d4 1
 UP BOUND y_e3_e4 1
 UP BOUND y_f3_g3 1
 UP BOUND y_f3_e4 1
 UP BOUND y_f3_f4 1
 UP BOUND y_g3_h3 1
 UP BOUND y_g3_f4 1
 UP BOUND y_g3_g4 1
 UP BOUND y_h3_i3 1
 UP BOUND y_h3_g4 1
 UP BOUND y_h3_h4 1
 UP BOUND y_i3_h4 1
 UP BOUND y_i3_i4 1
 UP BOUND y_a4_b4 1
 UP BOUND y_a4_a5 1
 UP BOUND y_b4_c4 1
 UP BOUND y_b4_a5 1
 UP BOUND y_b4_b5 1
 UP BOUND y_c4_d4 1
 UP BOUND y_c4_b5 1
 UP BOUND y_c4_c5 1
 UP BOUND y_d4_e4 1
 UP BOUND y_d4_c5 1
 UP BOUND y_d4_d5 1
 UP BOUND y_e4_f4 1
 UP BOUND y_e4_d5 1
 UP BOUND y_e4_e5 1
 UP BOUND y_f4_g4 1
 UP BOUND y_f4_e5 1
 UP BOUND y_f4_f5 1
 UP BOUND y_g4_h4 1
 UP BOUND y_g4_f5 1
 UP BOUND y_g4_g5 1
 UP BOUND y_h4_i4 1
 UP BOUND y_h4_g5 1
 UP BOUND y_h4_h5 1
 UP BOUND y_i4_h5 1
 UP BOUND y_i4_i5 1
 UP BOUND y_a5_b5 1
 UP BOUND y_a5_a6 1
 UP BOUND y_b5_c5 1
 UP BOUND y_b5_a6 1
 UP BOUND y_b5_b6 1
 UP BOUND y_c5_d5 1
 UP BOUND y_c5_b6 1
 UP BOUND y_c5_c6 1
 UP BOUND y_d5_e5 1
 UP BOUND y_d5_c6 1
 UP BOUND y_d5_d6 1
 UP BOUND y_e5_f5 1
 UP BOUND y_e5_d6 1
 UP BOUND y_e5_e6 1
 UP BOUND y_f5_g5 1
 UP BOUND y_f5_e6 1
 UP BOUND y_f5_f6 1
 UP BOUND y_g5_h5 1
 UP BOUND y_g5_f6 1
 UP BOUND y_g5_g6 1
 UP BOUND y_h5_i5 1
 UP BOUND y_h5_g6 1
 UP BOUND y_h5_h6 1
 UP BOUND y_i5_h6 1
 UP BOUND y_i5_i6 1
 UP BOUND y_a6_b6 1
 UP BOUND y_a6_a7 1
 UP BOUND y_b6_c6 1
 UP BOUND y_b6_a7 1
 UP BOUND y_b6_b7 1
 UP BOUND y_c6_d6 1
 UP BOUND y_c6_b7 1
 UP BOUND y_c6_c7 1
 UP BOUND y_d6_e6 1
 UP BOUND y_d6_c7 1
 UP BOUND y_d6_d7 1
 UP BOUND y_e6_f6 1
 UP BOUND y_e6_d7 1
 UP BOUND y_e6_e7 1
 UP BOUND y_f6_g6 1
 UP BOUND y_f6_e7 1
 UP BOUND y_f6_f7 1
 UP BOUND y_g6_h6 1
 UP BOUND y_g6_f7 1
 UP BOUND y_g6_g7 1
 UP BOUND y_h6_i6 1
 UP BOUND y_h6_g7 1
 UP BOUND y_h6_h7 1
 UP BOUND y_i6_h7 1
 UP BOUND y_i6_i7 1
 UP BOUND y_a7_b7 1
 UP BOUND y_a7_a8 1
 UP BOUND y_b7_c7 1
 UP BOUND y_b7_a8 1
 UP BOUND y_b7_b8 1
 UP BOUND y_c7_d7 1
 UP BOUND y_c7_b8 1
 UP BOUND y_c7_c8 1
 UP BOUND y_d7_e7 1
 UP BOUND y_d7_c8 1
 UP BOUND y_d7_d8 1
 UP BOUND y_e7_f7 1
 UP BOUND y_e7_d8 1
 UP BOUND y_e7_e8 1
 UP BOUND y_f7_g7 1
 UP BOUND y_f7_e8 1
 UP BOUND y_f7_f8 1
 UP BOUND y_g7_h7 1
 UP BOUND y_g7_f8 1
 UP BOUND y_g7_g8 1
 UP BOUND y_h7_i7 1
 UP BOUND y_h7_g8 1
 UP BOUND y_h7_h8 1
 UP BOUND y_i7_h8 1
 UP BOUND y_i7_i8 1
 UP BOUND y_a8_b8 1
 UP BOUND y_a8_a9 1
 UP BOUND y_b8_c8 1
 UP BOUND y_b8_a9 1
 UP BOUND y_b8_b9 1
 UP BOUND y_c8_d8 1
 UP BOUND y_c8_b9 1
 UP BOUND y_c8_c9 1
 UP BOUND y_d8_e8 1
 UP BOUND y_d8_c9 1
 UP BOUND y_d8_d9 1
 UP BOUND y_e8_f8 1
 UP BOUND y_e8_d9 1
 UP BOUND y_e8_e9 1
 UP BOUND y_f8_g8 1
 UP BOUND y_f8_e9 1
 UP BOUND y_f8_f9 1
 UP BOUND y_g8_h8 1
 UP BOUND y_g8_f9 1
 UP BOUND y_g8_g9 1
 UP BOUND y_h8_i8 1
 UP BOUND y_h8_g9 1
 UP BOUND y_h8_h9 1
 UP BOUND y_i8_h9 1
 UP BOUND y_i8_i9 1
 UP BOUND y_a9_b9 1
 UP BOUND y_b9_c9 1
 UP BOUND y_c9_d9 1
 UP BOUND y_d9_e9 1
 UP BOUND y_e9_f9 1
 UP BOUND y_f9_g9 1
 UP BOUND y_g9_h9 1
 UP BOUND y_h9_i9 1
 UP BOUND f_a1_b1 81
 UP BOUND f_b1_a1 81
 UP BOUND f_a1_a2 81
 UP BOUND f_a2_a1 81
 UP BOUND f_b1_c1 81
 UP BOUND f_c1_b1 81
 UP BOUND f_b1_a2 81
 UP BOUND f_a2_b1 81
 UP BOUND f_b1_b2 81
 UP BOUND f_b2_b1 81
 UP BOUND f_c1_d1 81
 UP BOUND f_d1_c1 81
 UP BOUND f_c1_b2 81
 UP BOUND f_b2_c1 81
 UP BOUND f_c1_c2 81
 UP BOUND f_c2_c1 81
 UP BOUND f_d1_e1 81
 UP BOUND f_e1_d1 81
 UP BOUND f_d1_c2 81
 UP BOUND f_c2_d1 81
 UP BOUND f_d1_d2 81
 UP BOUND f_d2_d1 81
 UP BOUND f_e1_f1 81
 UP BOUND f_f1_e1 81
 UP BOUND f_e1_d2 81
 UP BOUND f_d2_e1 81
 UP BOUND f_e1_e2 81
 UP BOUND f_e2_e1 81
 UP BOUND f_f1_g1 81
 UP BOUND f_g1_f1 81
 UP BOUND f_f1_e2 81
 UP BOUND f_e2_f1 81
 UP BOUND f_f1_f2 81
 UP BOUND f_f2_f1 81
 UP BOUND f_g1_h1 81
 UP BOUND f_h1_g1 81
 UP BOUND f_g1_f2 81
 UP BOUND f_f2_g1 81
 UP BOUND f_g1_g2 81
 UP BOUND f_g2_g1 81
 UP BOUND f_h1_i1 81
 UP BOUND f_i1_h1 81
 UP BOUND f_h1_g2 81
 UP BOUND f_g2_h1 81
 UP BOUND f_h1_h2 81
 UP BOUND f_h2_h1 81
 UP BOUND f_i1_h2 81
 UP BOUND f_h2_i1 81
 UP BOUND f_i1_i2 81
 UP BOUND f_i2_i1 81
 UP BOUND f_a2_b2 81
 UP BOUND f_b2_a2 81
 UP BOUND f_a2_a3 81
 UP BOUND f_a3_a2 81
 UP BOUND f_b2_c2 81
 UP BOUND f_c2_b2 81
 UP BOUND f_b2_a3 81
 UP BOUND f_a3_b2 81
 UP BOUND f_b2_b3 81
 UP BOUND f_b3_b2 81
 UP BOUND f_c2_d2 81
 UP BOUND f_d2_c2 81
 UP BOUND f_c2_b3 81
 UP BOUND f_b3_c2 81
 UP BOUND f_c2_c3 81
 UP BOUND f_c3_c2 81
 UP BOUND f_d2_e2 81
 UP BOUND f_e2_d2 81
 UP BOUND f_d2_c3 81
 UP BOUND f_c3_d2 81
 UP BOUND f_d2_d3 81
 UP BOUND f_d3_d2 81
 UP BOUND f_e2_f2 81
 UP BOUND f_f2_e2 81
 UP BOUND f_e2_d3 81
 UP BOUND f_d3_e2 81
 UP BOUND f_e2_e3 81
 UP BOUND f_e3_e2 81
 UP BOUND f_f2_g2 81
 UP BOUND f_g2_f2 81
 UP BOUND f_f2_e3 81
 UP BOUND f_e3_f2 81
 UP BOUND f_f2_f3 81
 UP BOUND f_f3_f2 81
 UP BOUND f_g2_h2 81
 UP BOUND f_h2_g2 81
 UP BOUND f_g2_f3 81
 UP BOUND f_f3_g2 81
 UP BOUND f_g2_g3 81
 UP BOUND f_g3_g2 81
 UP BOUND f_h2_i2 81
 UP BOUND f_i2_h2 81
 UP BOUND f_h2_g3 81
 UP BOUND f_g3_h2 81
 UP BOUND f_h2_h3 81
 UP BOUND f_h3_h2 81
 UP BOUND f_i2_h3 81
 UP BOUND f_h3_i2 81
 UP BOUND f_i2_i3 81
 UP BOUND f_i3_i2 81
 UP BOUND f_a3_b3 81
 UP BOUND f_b3_a3 81
 UP BOUND f_a3_a4 81
 UP BOUND f_a4_a3 81
 UP BOUND f_b3_c3 81
 UP BOUND f_c3_b3 81
 UP BOUND f_b3_a4 81
 UP BOUND f_a4_b3 81
 UP BOUND f_b3_b4 81
 UP BOUND f_b4_b3 81
 UP BOUND f_c3_d3 81
 UP BOUND f_d3_c3 81
 UP BOUND f_c3_b4 81
 UP BOUND f_b4_c3 81
 UP BOUND f_c3_c4 81
 UP BOUND f_c4_c3 81
 UP BOUND f_d3_e3 81
 UP BOUND f_e3_d3 81
 UP BOUND f_d3_c4 81
 UP BOUND f_c4_d3 81
 UP BOUND f_d3_d4 81
 UP BOUND f_d4_d3 81
 UP BOUND f_e3_f3 81
 UP BOUND f_f3_e3 81
 UP BOUND f_e3_d4 81
 UP BOUND f_d4_e3 81
 UP BOUND f_e3_e4 81
 UP BOUND f_e4_e3 81
 UP BOUND f_f3_g3 81
 UP BOUND f_g3_f3 81
 UP BOUND f_f3_e4 81
 UP BOUND f_e4_f3 81
 UP BOUND f_f3_f4 81
 UP BOUND f_f4_f3 81
 UP BOUND f_g3_h3 81
 UP BOUND f_h3_g3 81
 UP BOUND f_g3_f4 81
 UP BOUND f_f4_g3 81
 UP BOUND f_g3_g4 81
 UP BOUND f_g4_g3 81
 UP BOUND f_h3_i3 81
 UP BOUND f_i3_h3 81
 UP BOUND f_h3_g4 81
 UP BOUND f_g4_h3 81
 UP BOUND f_h3_h4 81
 UP BOUND f_h4_h3 81
 UP BOUND f_i3_h4 81
 UP BOUND f_h4_i3 81
 UP BOUND f_i3_i4 81
 UP BOUND f_i4_i3 81
 UP BOUND f_a4_b4 81
 UP BOUND f_b4_a4 81
 UP BOUND f_a4_a5 81
 UP BOUND f_a5_a4 81
 UP BOUND f_b4_c4 81
 UP BOUND f_c4_b4 81
 UP BOUND f_b4_a5 81
 UP BOUND f_a5_b4 81
 UP BOUND f_b4_b5 81
 UP BOUND f_b5_b4 81
 UP BOUND f_c4_d4 81
 UP BOUND f_d4_c4 81
 UP BOUND f_c4_b5 81
 UP BOUND f_b5_c4 81
 UP BOUND f_c4_c5 81
 UP BOUND f_c5_c4 81
 UP BOUND f_d4_e4 81
 UP BOUND f_e4_d4 81
 UP BOUND f_d4_c5 81
 UP BOUND f_c5_d4 81
 UP BOUND f_d4_d5 81
 UP BOUND f_d5_d4 81
 UP BOUND f_e4_f4 81
 UP BOUND f_f4_e4 81
 UP BOUND f_e4_d5 81
 UP BOUND f_d5_e4 81
 UP BOUND f_e4_e5 81
 UP BOUND f_e5_e4 81
 UP BOUND f_f4_g4 81
 UP BOUND f_g4_f4 81
 UP BOUND f_f4_e5 81
 UP BOUND f_e5_f4 81
 UP BOUND f_f4_f5 81
 UP BOUND f_f5_f4 81
 UP BOUND f_g4_h4 81
 UP BOUND f_h4_g4 81
 UP BOUND f_g4_f5 81
 UP BOUND f_f5_g4 81
 UP BOUND f_g4_g5 81
 UP BOUND f_g5_g4 81
 UP BOUND f_h4_i4 81
 UP BOUND f_i4_h4 81
 UP BOUND f_h4_g5 81
 UP BOUND f_g5_h4 81
 UP BOUND f_h4_h5 81
 UP BOUND f_h5_h4 81
 UP BOUND f_i4_h5 81
 UP BOUND f_h5_i4 81
 UP BOUND f_i4_i5 81
 UP BOUND f_i5_i4 81
 UP BOUND f_a5_b5 81
 UP BOUND f_b5_a5 81
 UP BOUND f_a5_a6 81
 UP BOUND f_a6_a5 81
 UP BOUND f_b5_c5 81
 UP BOUND f_c5_b5 81
 UP BOUND f_b5_a6 81
 UP BOUND f_a6_b5 81
 UP BOUND f_b5_b6 81
 UP BOUND f_b6_b5 81
 UP BOUND f_c5_d5 81
 UP BOUND f_d5_c5 81
 UP BOUND f_c5_b6 81
 UP BOUND f_b6_c5 81
 UP BOUND f_c5_c6 81
 UP BOUND f_c6_c5 81
 UP BOUND f_d5_e5 81
 UP BOUND f_e5_d5 81
 UP BOUND f_d5_c6 81
 UP BOUND f_c6_d5 81
 UP BOUND f_d5_d6 81
 UP BOUND f_d6_d5 81
 UP BOUND f_e5_f5 81
 UP BOUND f_f5_e5 81
 UP BOUND f_e5_d6 81
 UP BOUND f_d6_e5 81
 UP BOUND f_e5_e6 81
 UP BOUND f_e6_e5 81
 UP BOUND f_f5_g5 81
 UP BOUND f_g5_f5 81
 UP BOUND f_f5_e6 81
 UP BOUND f_e6_f5 81
 UP BOUND f_f5_f6 81
 UP BOUND f_f6_f5 81
 UP BOUND f_g5_h5 81
 UP BOUND f_h5_g5 81
 UP BOUND f_g5_f6 81
 UP BOUND f_f6_g5 81
 UP BOUND f_g5_g6 81
 UP BOUND f_g6_g5 81
 UP BOUND f_h5_i5 81
 UP BOUND f_i5_h5 81
 UP BOUND f_h5_g6 81
 UP BOUND f_g6_h5 81
 UP BOUND f_h5_h6 81
 UP BOUND f_h6_h5 81
 UP BOUND f_i5_h6 81
 UP BOUND f_h6_i5 81
 UP BOUND f_i5_i6 81
 UP BOUND f_i6_i5 81
 UP BOUND f_a6_b6 81
 UP BOUND f_b6_a6 81
 UP BOUND f_a6_a7 81
 UP BOUND f_a7_a6 81
 UP BOUND f_b6_c6 81
 UP BOUND f_c6_b6 81
 UP BOUND f_b6_a7 81
 UP BOUND f_a7_b6 81
 UP BOUND f_b6_b7 81
 UP BOUND f_b7_b6 81
 UP BOUND f_c6_d6 81
 UP BOUND f_d6_c6 81
 UP BOUND f_c6_b7 81
 UP BOUND f_b7_c6 81
 UP BOUND f_c6_c7 81
 UP BOUND f_c7_c6 81
 UP BOUND f_d6_e6 81
 UP BOUND f_e6_d6 81
 UP BOUND f_d6_c7 81
 UP BOUND f_c7_d6 81
 UP BOUND f_d6_d7 81
 UP BOUND f_d7_d6 81
 UP BOUND f_e6_f6 81
 UP BOUND f_f6_e6 81
 UP BOUND f_e6_d7 81
 UP BOUND f_d7_e6 81
 UP BOUND f_e6_e7 81
 UP BOUND f_e7_e6 81
 UP BOUND f_f6_g6 81
 UP BOUND f_g6_f6 81
 UP BOUND f_f6_e7 81
 UP BOUND f_e7_f6 81
 UP BOUND f_f6_f7 81
 UP BOUND f_f7_f6 81
 UP BOUND f_g6_h6 81
 UP BOUND f_h6_g6 81
 UP BOUND f_g6_f7 81
 UP BOUND f_f7_g6 81
 UP BOUND f_g6_g7 81
 UP BOUND f_g7_g6 81
 UP BOUND f_h6_i6 81
 UP BOUND f_i6_h6 81
 UP BOUND f_h6_g7 81
 UP BOUND f_g7_h6 81
 UP BOUND f_h6_h7 81
 UP BOUND f_h7_h6 81
 UP BOUND f_i6_h7 81
 UP BOUND f_h7_i6 81
 UP BOUND f_i6_i7 81
 UP BOUND f_i7_i6 81
 UP BOUND f_a7_b7 81
 UP BOUND f_b7_a7 81
 UP BOUND f_a7_a8 81
 UP BOUND f_a8_a7 81
 UP BOUND f_b7_c7 81
 UP BOUND f_c7_b7 81
 UP BOUND f_b7_a8 81
 UP BOUND f_a8_b7 81
 UP BOUND f_b7_b8 81
 UP BOUND f_b8_b7 81
 UP BOUND f_c7_d7 81
 UP BOUND f_d7_c7 81
 UP BOUND f_c7_b8 81
 UP BOUND f_b8_c7 81
 UP BOUND f_c7_c8 81
 UP BOUND f_c8_c7 81
 UP BOUND f_d7_e7 81
 UP BOUND f_e7_d7 81
 UP BOUND f_d7_c8 81
 UP BOUND f_c8_d7 81
 UP BOUND f_d7_d8 81
 UP BOUND f_d8_d7 81
 UP BOUND f_e7_f7 81
 UP BOUND f_f7_e7 81
 UP BOUND f_e7_d8 81
 UP BOUND f_d8_e7 81
 UP BOUND f_e7_e8 81
 UP BOUND f_e8_e7 81
 UP BOUND f_f7_g7 81
 UP BOUND f_g7_f7 81
 UP BOUND f_f7_e8 81
 UP BOUND f_e8_f7 81
 UP BOUND f_f7_f8 81
 UP BOUND f_f8_f7 81
 UP BOUND f_g7_h7 81
 UP BOUND f_h7_g7 81
 UP BOUND f_g7_f8 81
 UP BOUND f_f8_g7 81
 UP BOUND f_g7_g8 81
 UP BOUND f_g8_g7 81
 UP BOUND f_h7_i7 81
 UP BOUND f_i7_h7 81
 UP BOUND f_h7_g8 81
 UP BOUND f_g8_h7 81
 UP BOUND f_h7_h8 81
 UP BOUND f_h8_h7 81
 UP BOUND f_i7_h8 81
 UP BOUND f_h8_i7 81
 UP BOUND f_i7_i8 81
 UP BOUND f_i8_i7 81
 UP BOUND f_a8_b8 81
 UP BOUND f_b8_a8 81
 UP BOUND f_a8_a9 81
 UP BOUND f_a9_a8 81
 UP BOUND f_b8_c8 81
 UP BOUND f_c8_b8 81
 UP BOUND f_b8_a9 81
 UP BOUND f_a9_b8 81
 UP BOUND f_b8_b9 81
 UP BOUND f_b9_b8 81
 UP BOUND f_c8_d8 81
 UP BOUND f_d8_c8 81
 UP BOUND f_c8_b9 81
 UP BOUND f_b9_c8 81
 UP BOUND f_c8_c9 81
 UP BOUND f_c9_c8 81
 UP BOUND f_d8_e8 81
 UP BOUND f_e8_d8 81
 UP BOUND f_d8_c9 81
 UP BOUND f_c9_d8 81
 UP BOUND f_d8_d9 81
 UP BOUND f_d9_d8 81
 UP BOUND f_e8_f8 81
 UP BOUND f_f8_e8 81
 UP BOUND f_e8_d9 81
 UP BOUND f_d9_e8 81
 UP BOUND f_e8_e9 81
 UP BOUND f_e9_e8 81
 UP BOUND f_f8_g8 81
 UP BOUND f_g8_f8 81
 UP BOUND f_f8_e9 81
 UP BOUND f_e9_f8 81
 UP BOUND f_f8_f9 81
 UP BOUND f_f9_f8 81
 UP BOUND f_g8_h8 81
 UP BOUND f_h8_g8 81
 UP BOUND f_g8_f9 81
 UP BOUND f_f9_g8 81
 UP BOUND f_g8_g9 81
 UP BOUND f_g9_g8 81
 UP BOUND f_h8_i8 81
 UP BOUND f_i8_h8 81
 UP BOUND f_h8_g9 81
 UP BOUND f_g9_h8 81
 UP BOUND f_h8_h9 81
 UP BOUND f_h9_h8 81
 UP BOUND f_i8_h9 81
 UP BOUND f_h9_i8 81
 UP BOUND f_i8_i9 81
 UP BOUND f_i9_i8 81
 UP BOUND f_a9_b9 81
 UP BOUND f_b9_a9 81
 UP BOUND f_b9_c9 81
 UP BOUND f_c9_b9 81
 UP BOUND f_c9_d9 81
 UP BOUND f_d9_c9 81
 UP BOUND f_d9_e9 81
 UP BOUND f_e9_d9 81
 UP BOUND f_e9_f9 81
 UP BOUND f_f9_e9 81
 UP BOUND f_f9_g9 81
 UP BOUND f_g9_f9 81
 UP BOUND f_g9_h9 81
 UP BOUND f_h9_g9 81
 UP BOUND f_h9_i9 81
 UP BOUND f_i9_h9 81
 UP BOUND w_down_0_1 1
 UP BOUND w_up_1_1 1
 UP BOUND w_down_1_1 1
 UP BOUND w_up_2_1 1
 UP BOUND w_down_2_1 1
 UP BOUND w_up_3_1 1
 UP BOUND w_down_3_1 1
 UP BOUND w_up_4_1 1
 UP BOUND w_down_4_1 1
 UP BOUND w_up_5_1 1
 UP BOUND w_down_5_1 1
 UP BOUND w_up_6_1 1
 UP BOUND w_down_6_1 1
 UP BOUND w_up_7_1 1
 UP BOUND w_down_7_1 1
 UP BOUND w_up_8_1 1
 UP BOUND w_down_8_1 1
 UP BOUND w_up_9_1 1
 UP BOUND w_down_9_1 1
 UP BOUND w_up_10_1 1
 UP BOUND w_down_0_2 1
 UP BOUND w_up_1_2 1
 UP BOUND w_down_1_2 1
 UP BOUND w_up_2_2 1
 UP BOUND w_down_2_2 1
 UP BOUND w_up_3_2 1
 UP BOUND w_down_3_2 1
 UP BOUND w_up_4_2 1
 UP BOUND w_down_4_2 1
 UP BOUND w_up_5_2 1
 UP BOUND w_down_5_2 1
 UP BOUND w_up_6_2 1
 UP BOUND w_down_6_2 1
 UP BOUND w_up_7_2 1
 UP BOUND w_down_7_2 1
 UP BOUND w_up_8_2 1
 UP BOUND w_down_8_2 1
 UP BOUND w_up_9_2 1
 UP BOUND w_down_9_2 1
 UP BOUND w_up_10_2 1
 UP BOUND w_down_0_3 1
 UP BOUND w_up_1_3 1
 UP BOUND w_down_1_3 1
 UP BOUND w_up_2_3 1
 UP BOUND w_down_2_3 1
 UP BOUND w_up_3_3 1
 UP BOUND w_down_3_3 1
 UP BOUND w_up_4_3 1
 UP BOUND w_down_4_3 1
 UP BOUND w_up_5_3 1
 UP BOUND w_down_5_3 1
 UP BOUND w_up_6_3 1
 UP BOUND w_down_6_3 1
 UP BOUND w_up_7_3 1
 UP BOUND w_down_7_3 1
 UP BOUND w_up_8_3 1
 UP BOUND w_down_8_3 1
 UP BOUND w_up_9_3 1
 UP BOUND w_down_9_3 1
 UP BOUND w_up_10_3 1
 UP BOUND w_down_0_4 1
 UP BOUND w_up_1_4 1
 UP BOUND w_down_1_4 1
 UP BOUND w_up_2_4 1
 UP BOUND w_down_2_4 1
 UP BOUND w_up_3_4 1
 UP BOUND w_down_3_4 1
 UP BOUND w_up_4_4 1
 UP BOUND w_down_4_4 1
 UP BOUND w_up_5_4 1
 UP BOUND w_down_5_4 1
 UP BOUND w_up_6_4 1
 UP BOUND w_down_6_4 1
 UP BOUND w_up_7_4 1
 UP BOUND w_down_7_4 1
 UP BOUND w_up_8_4 1
 UP BOUND w_down_8_4 1
 UP BOUND w_up_9_4 1
 UP BOUND w_down_9_4 1
 UP BOUND w_up_10_4 1
 UP BOUND w_down_0_5 1
 UP BOUND w_up_1_5 1
 UP BOUND w_down_1_5 1
 UP BOUND w_up_2_5 1
 UP BOUND w_down_2_5 1
 UP BOUND w_up_3_5 1
 UP BOUND w_down_3_5 1
 UP BOUND w_up_4_5 1
 UP BOUND w_down_4_5 1
 UP BOUND w_up_5_5 1
 UP BOUND w_down_5_5 1
 UP BOUND w_up_6_5 1
 UP BOUND w_down_6_5 1
 UP BOUND w_up_7_5 1
 UP BOUND w_down_7_5 1
 UP BOUND w_up_8_5 1
 UP BOUND w_down_8_5 1
 UP BOUND w_up_9_5 1
 UP BOUND w_down_9_5 1
 UP BOUND w_up_10_5 1
 UP BOUND w_down_0_6 1
 UP BOUND w_up_1_6 1
 UP BOUND w_down_1_6 1
 UP BOUND w_up_2_6 1
 UP BOUND w_down_2_6 1
 UP BOUND w_up_3_6 1
 UP BOUND w_down_3_6 1
 UP BOUND w_up_4_6 1
 UP BOUND w_down_4_6 1
 UP BOUND w_up_5_6 1
 UP BOUND w_down_5_6 1
 UP BOUND w_up_6_6 1
 UP BOUND w_down_6_6 1
 UP BOUND w_up_7_6 1
 UP BOUND w_down_7_6 1
 UP BOUND w_up_8_6 1
 UP BOUND w_down_8_6 1
 UP BOUND w_up_9_6 1
 UP BOUND w_down_9_6 1
 UP BOUND w_up_10_6 1
 UP BOUND w_down_0_7 1
 UP BOUND w_up_1_7 1
 UP BOUND w_down_1_7 1
 UP BOUND w_up_2_7 1
 UP BOUND w_down_2_7 1
 UP BOUND w_up_3_7 1
 UP BOUND w_down_3_7 1
 UP BOUND w_up_4_7 1
 UP BOUND w_down_4_7 1
 UP BOUND w_up_5_7 1
 UP BOUND w_down_5_7 1
 UP BOUND w_up_6_7 1
 UP BOUND w_down_6_7 1
 UP BOUND w_up_7_7 1
 UP BOUND w_down_7_7 1
 UP BOUND w_up_8_7 1
 UP BOUND w_down_8_7 1
 UP BOUND w_up_9_7 1
 UP BOUND w_down_9_7 1
 UP BOUND w_up_10_7 1
 UP BOUND w_down_0_8 1
 UP BOUND w_up_1_8 1
 UP BOUND w_down_1_8 1
 UP BOUND w_up_2_8 1
 UP BOUND w_down_2_8 1
 UP BOUND w_up_3_8 1
 UP BOUND w_down_3_8 1
 UP BOUND w_up_4_8 1
 UP BOUND w_down_4_8 1
 UP BOUND w_up_5_8 1
 UP BOUND w_down_5_8 1
 UP BOUND w_up_6_8 1
 UP BOUND w_down_6_8 1
 UP BOUND w_up_7_8 1
 UP BOUND w_down_7_8 1
 UP BOUND w_up_8_8 1
 UP BOUND w_down_8_8 1
 UP BOUND w_up_9_8 1
 UP BOUND w_down_9_8 1
 UP BOUND w_up_10_8 1
ENDATA
