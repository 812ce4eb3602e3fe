Creator "hexcert"
graph [
  node [ id 0 label "a" graphics [ x 1.5 ] ]
  node [ id 1 label "b" graphics [ x 1.5 ] ]
  node [ id 2 label "c" graphics [ x 1.5 ] ]
  node [ id 3 label "d" graphics [ x 1.5 ] ]
  node [ id 4 label "e" graphics [ x 1.5 ] ]
  node [ id 5 label "f" graphics [ x 1.5 ] ]
  edge [ source 0 target 1 ]
  edge [ source 1 target 2 ]
  edge [ source 2 target 3 ]
  edge [ source 3 target 0 ]
  edge [ source 3 target 4 ]
]
