Minimize
 cost: 2 on + [ 2 y ^2 + 2 z ^2 ] / 2
Subject To
 need: y + z >= 3
 switch: y - 5 on <= 0
 disc: [ z ^2 ] <= 16
Binaries
 on
End
