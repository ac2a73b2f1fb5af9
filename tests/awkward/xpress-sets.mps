NAME          noname
OBJSENSE  MAXIMIZE
ROWS
 N  __OBJ___        
 G  R1              
 G  R2              
 G  R3              
 G  R4              
 L  R5              
 L  R6              
 L  R7              
 L  R8              
 L  R9              
COLUMNS
    open(0)           __OBJ___          -30
    open(0)           R5                -12
    open(1)           __OBJ___          -45
    open(1)           R6                -15
    open(2)           __OBJ___          -28
    open(2)           R7                -11
    ship(0,0)         __OBJ___          -4
    ship(0,0)         R1                1
    ship(0,0)         R5                1
    ship(0,0)         R8                1
    ship(0,1)         __OBJ___          -6
    ship(0,1)         R2                1
    ship(0,1)         R5                1
    ship(0,2)         __OBJ___          -9
    ship(0,2)         R3                1
    ship(0,2)         R5                1
    ship(0,3)         __OBJ___          -3
    ship(0,3)         R4                1
    ship(0,3)         R5                1
    ship(1,0)         __OBJ___          -1
    ship(1,0)         R1                1
    ship(1,0)         R6                1
    ship(1,1)         __OBJ___          -2
    ship(1,1)         R2                1
    ship(1,1)         R6                1
    ship(1,1)         R9                1
    ship(1,2)         __OBJ___          -5
    ship(1,2)         R3                1
    ship(1,2)         R6                1
    ship(1,3)         __OBJ___          -7
    ship(1,3)         R4                1
    ship(1,3)         R6                1
    ship(2,0)         __OBJ___          -8
    ship(2,0)         R1                1
    ship(2,0)         R7                1
    ship(2,1)         __OBJ___          -3
    ship(2,1)         R2                1
    ship(2,1)         R7                1
    ship(2,2)         __OBJ___          -2
    ship(2,2)         R3                1
    ship(2,2)         R7                1
    ship(2,3)         __OBJ___          -4
    ship(2,3)         R4                1
    ship(2,3)         R7                1
    s                 __OBJ___          -2
    s                 R8                1
    n                 __OBJ___          -3
    n                 R8                1
SETS
 S1 SOS1            
    SOS1              ship(0,3)         1
    SOS1              ship(2,3)         2
RHS
    RHS00001          __OBJ___          -500
    RHS00001          R1                5
    RHS00001          R2                7
    RHS00001          R3                4
    RHS00001          R4                6
    RHS00001          R8                6
    RHS00001          R9                3
RANGES
    RNG00001          R8                3
BOUNDS
 BV BND00001          open(0)         
 BV BND00001          open(1)         
 BV BND00001          open(2)         
 SC BND00001          s                 9
 LO BND00001          s                 2
 UI BND00001          n                 8
 LO BND00001          n                 -3
INDICATORS
 IF R9                open(0)           1
ENDATA
