min
 obj: -3 x - y + 2 z - b + [ 2 x^2 + x * y + y^2 ]/2
st
 a: b = 1 -> x + y = 1
 r: z - y >= -0.5
 q: x + [ y^2 ] <= 4
bounds
 2 <= z <= 5
binaries
 b
semi-continuous
 z
sos
 s: S2:: x:1 y:2 z:3
end
