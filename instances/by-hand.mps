* SCIP STATISTICS
*   Problem name     : by-hand
*   Variables        : 2 (0 binary, 0 integer, 0 implicit integer, 2 continuous)
*   Constraints      : 3
NAME          by-hand
OBJSENSE
  MIN
ROWS
 N  Obj 
 G  a 
 G  b 
 G  c 
COLUMNS
    x         Obj                              1  c                               -1 
    x         a                                1  b                             0.25 
    y         a                                1  b                                1 
    y         Obj                              3  c                                1 
RHS
    RHS       a                                6  b                                3 
    RHS       c                               -7 
BOUNDS
 UP Bound     x                               10 
 PL Bound     y                                  
ENDATA