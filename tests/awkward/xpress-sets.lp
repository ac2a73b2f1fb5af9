\Problem name: noname                                                           

Maximize
__OBJ___: 500 - 30 open(0) - 45 open(1) - 28 open(2) - 4 ship(0,0) - 6 ship(0,1)
 - 9 ship(0,2) - 3 ship(0,3) - ship(1,0) - 2 ship(1,1) - 5 ship(1,2)
 - 7 ship(1,3) - 8 ship(2,0) - 3 ship(2,1) - 2 ship(2,2) - 4 ship(2,3) - 2 s
 - 3 n

Subject To
R1: ship(0,0) + ship(1,0) + ship(2,0) >= 5 
R2: ship(0,1) + ship(1,1) + ship(2,1) >= 7 
R3: ship(0,2) + ship(1,2) + ship(2,2) >= 4 
R4: ship(0,3) + ship(1,3) + ship(2,3) >= 6 
R5: - 12 open(0) + ship(0,0) + ship(0,1) + ship(0,2) + ship(0,3) <= 0 
R6: - 15 open(1) + ship(1,0) + ship(1,1) + ship(1,2) + ship(1,3) <= 0 
R7: - 11 open(2) + ship(2,0) + ship(2,1) + ship(2,2) + ship(2,3) <= 0 
R8: ship(0,0) + s + n <= 6 
          ship(0,0) + s + n >= 3 
R9: open(0)=1 ->  ship(1,1) <= 3 

\Special Ordered Sets
SOS1: ship(0,3) + 2 ship(2,3) = S1

Bounds
s <= 9 
-3 <= n <= 8 

Generals
n 

Binaries
open(0) open(1) open(2) 

Semi Continuous
s > 2 

End
