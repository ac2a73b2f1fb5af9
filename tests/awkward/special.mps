NAME t
ROWS
 N obj
 E a
 G r
 L q
COLUMNS
 x obj -3 a 1
 x q 1
 y obj -1 a 1
 y r -1
 b obj -1
 z obj 2 r 1
RHS
 R a 1 q 4
 R r -0.5
BOUNDS
 BV B b
 LO B z 2
 SC B z 5
SOS
 S2 s 1
    x 1
    y 2
    z 3
QUADOBJ
 x x 2
 x y 0.5
 y y 1
QCMATRIX q
 y y 1
INDICATORS
 IF a b 1
ENDATA
