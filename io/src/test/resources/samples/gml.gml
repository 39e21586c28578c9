Creator "a test"
# The direction comes last.
graph [
  edge [ source 1 target 2 weight 15E-1 ]
  node [ label "a" id 1 graphics [ x 1 y 2 ] ]
  node [ id 2 label "b" other [ deep [ k "]" ] ] ]
  node [ id 3 label "&#99;" x 3 y 4 ]
  node [ id 4 label "d" ]
  edge [ source 2 target 3 value 2.5 directed 0 ]
  directed 1
]
