* SCIP STATISTICS
*   Problem name     : network
*   Variables        : 180 (30 binary, 0 integer, 0 implicit integer, 150 continuous)
*   Constraints      : 70
NAME          network
OBJSENSE
  MIN
ROWS
 N  Obj 
 E  r0@0 
 E  r1@0 
 E  r2@0 
 E  r3@0 
 E  r4@0 
 E  r5@0 
 E  r6@0 
 E  r7@0 
 E  r8@0 
 E  r9@0 
 E  r10@0 
 E  r11@0 
 E  r12@0 
 E  r13@0 
 E  r14@0 
 E  r15@0 
 E  r16@0 
 E  r17@0 
 E  r18@0 
 E  r19@0 
 E  r20@0 
 E  r21@0 
 E  r22@0 
 E  r23@0 
 E  r24@0 
 E  r25@0 
 E  r26@0 
 E  r27@0 
 E  r28@0 
 E  r29@0 
 E  r30@0 
 E  r31@0 
 E  r32@0 
 E  r33@0 
 E  r34@0 
 E  r35@0 
 E  r36@0 
 E  r37@0 
 E  r38@0 
 E  r39@0 
 L  r40@0 
 L  r41@0 
 L  r42@0 
 L  r43@0 
 L  r44@0 
 L  r45@0 
 L  r46@0 
 L  r47@0 
 L  r48@0 
 L  r49@0 
 L  r50@0 
 L  r51@0 
 L  r52@0 
 L  r53@0 
 L  r54@0 
 L  r55@0 
 L  r56@0 
 L  r57@0 
 L  r58@0 
 L  r59@0 
 L  r60@0 
 L  r61@0 
 L  r62@0 
 L  r63@0 
 L  r64@0 
 L  r65@0 
 L  r66@0 
 L  r67@0 
 L  r68@0 
 L  r69@0 
COLUMNS
    INTSTART  'MARKER'                            'INTORG'                           
    x0        Obj                            947  r40@0                         -309 
    x1        r41@0                         -309  Obj                           1953 
    x2        r42@0                         -309  Obj                           1171 
    x3        r43@0                         -309  Obj                            820 
    x4        r44@0                         -309  Obj                           1529 
    x5        Obj                           1932  r45@0                         -309 
    x6        r46@0                         -309  Obj                           1273 
    x7        Obj                           1969  r47@0                         -309 
    x8        Obj                            751  r48@0                          -95 
    x9        r49@0                          -98  Obj                            705 
    x10       Obj                            742  r50@0                          -74 
    x11       Obj                            838  r51@0                          -53 
    x12       Obj                           1122  r52@0                         -101 
    x13       Obj                            682  r53@0                          -85 
    x14       r54@0                          -67  Obj                            793 
    x15       Obj                            696  r55@0                          -82 
    x16       Obj                            850  r56@0                         -115 
    x17       Obj                           1080  r57@0                         -119 
    x18       r58@0                          -71  Obj                            594 
    x19       r59@0                          -89  Obj                            897 
    x20       r60@0                          -68  Obj                            769 
    x21       Obj                           1052  r61@0                          -91 
    x22       Obj                            396  r62@0                          -70 
    x23       Obj                            814  r63@0                          -74 
    x24       r64@0                         -115  Obj                           1179 
    x25       r65@0                          -60  Obj                            876 
    x26       r66@0                          -93  Obj                            382 
    x27       Obj                            735  r67@0                          -49 
    x28       Obj                           1197  r68@0                         -110 
    x29       r69@0                         -107  Obj                           1161 
    INTEND    'MARKER'                            'INTEND'                           
    y0@0      r40@0                            1  r0@0                             1 
    y0@0      r1@0                            -1  Obj                             10 
    y1@0      r2@0                            -1  Obj                              8 
    y1@0      r1@0                             1  r41@0                            1 
    y2@0      r2@0                             1  r3@0                            -1 
    y2@0      Obj                             17  r42@0                            1 
    y3@0      r3@0                             1  r4@0                            -1 
    y3@0      Obj                             19  r43@0                            1 
    y4@0      r44@0                            1  Obj                              6 
    y4@0      r4@0                             1  r5@0                            -1 
    y5@0      r5@0                             1  Obj                              5 
    y5@0      r45@0                            1  r6@0                            -1 
    y6@0      Obj                             15  r7@0                            -1 
    y6@0      r6@0                             1  r46@0                            1 
    y7@0      Obj                             10  r47@0                            1 
    y7@0      r7@0                             1  r0@0                            -1 
    y8@0      r48@0                            1  r3@0                            -1 
    y8@0      Obj                             14  r0@0                             1 
    y9@0      r0@0                            -1  Obj                              7 
    y9@0      r6@0                             1  r49@0                            1 
    y10@0     Obj                             18  r2@0                            -1 
    y10@0     r3@0                             1  r50@0                            1 
    y11@0     Obj                             12  r5@0                            -1 
    y11@0     r7@0                             1  r51@0                            1 
    y12@0     r3@0                            -1  r52@0                            1 
    y12@0     Obj                             19  r1@0                             1 
    y13@0     r4@0                            -1  Obj                             17 
    y13@0     r2@0                             1  r53@0                            1 
    y14@0     r6@0                             1  Obj                             16 
    y14@0     r54@0                            1  r3@0                            -1 
    y15@0     Obj                              8  r55@0                            1 
    y15@0     r7@0                             1  r6@0                            -1 
    y16@0     r1@0                             1  Obj                             17 
    y16@0     r56@0                            1  r4@0                            -1 
    y17@0     Obj                              5  r6@0                            -1 
    y17@0     r1@0                             1  r57@0                            1 
    y18@0     Obj                             14  r7@0                             1 
    y18@0     r3@0                            -1  r58@0                            1 
    y19@0     r5@0                            -1  r59@0                            1 
    y19@0     r1@0                             1  Obj                             11 
    y20@0     r6@0                             1  Obj                             20 
    y20@0     r1@0                            -1  r60@0                            1 
    y21@0     r61@0                            1  r2@0                             1 
    y21@0     r0@0                            -1  Obj                              8 
    y22@0     r5@0                            -1  r62@0                            1 
    y22@0     Obj                             20  r0@0                             1 
    y23@0     r3@0                             1  Obj                              6 
    y23@0     r63@0                            1  r7@0                            -1 
    y24@0     Obj                             14  r0@0                            -1 
    y24@0     r5@0                             1  r64@0                            1 
    y25@0     r65@0                            1  r2@0                            -1 
    y25@0     r5@0                             1  Obj                             14 
    y26@0     r0@0                            -1  Obj                             19 
    y26@0     r66@0                            1  r3@0                             1 
    y27@0     r67@0                            1  r2@0                            -1 
    y27@0     Obj                              9  r0@0                             1 
    y28@0     Obj                             19  r2@0                            -1 
    y28@0     r6@0                             1  r68@0                            1 
    y29@0     r7@0                            -1  r69@0                            1 
    y29@0     Obj                             15  r0@0                             1 
    y30@0     Obj                             10  r9@0                            -1 
    y30@0     r40@0                            1  r8@0                             1 
    y31@0     r10@0                           -1  Obj                              8 
    y31@0     r9@0                             1  r41@0                            1 
    y32@0     r10@0                            1  Obj                             17 
    y32@0     r11@0                           -1  r42@0                            1 
    y33@0     r12@0                           -1  r11@0                            1 
    y33@0     r43@0                            1  Obj                             19 
    y34@0     r13@0                           -1  r44@0                            1 
    y34@0     Obj                              6  r12@0                            1 
    y35@0     r13@0                            1  r45@0                            1 
    y35@0     Obj                              5  r14@0                           -1 
    y36@0     Obj                             15  r14@0                            1 
    y36@0     r15@0                           -1  r46@0                            1 
    y37@0     r47@0                            1  Obj                             10 
    y37@0     r8@0                            -1  r15@0                            1 
    y38@0     r8@0                             1  Obj                             14 
    y38@0     r48@0                            1  r11@0                           -1 
    y39@0     r49@0                            1  Obj                              7 
    y39@0     r8@0                            -1  r14@0                            1 
    y40@0     r10@0                           -1  r50@0                            1 
    y40@0     Obj                             18  r11@0                            1 
    y41@0     r51@0                            1  r13@0                           -1 
    y41@0     Obj                             12  r15@0                            1 
    y42@0     r11@0                           -1  r9@0                             1 
    y42@0     r52@0                            1  Obj                             19 
    y43@0     r12@0                           -1  Obj                             17 
    y43@0     r10@0                            1  r53@0                            1 
    y44@0     r11@0                           -1  r54@0                            1 
    y44@0     Obj                             16  r14@0                            1 
    y45@0     r14@0                           -1  r55@0                            1 
    y45@0     r15@0                            1  Obj                              8 
    y46@0     r56@0                            1  Obj                             17 
    y46@0     r12@0                           -1  r9@0                             1 
    y47@0     r14@0                           -1  r9@0                             1 
    y47@0     r57@0                            1  Obj                              5 
    y48@0     Obj                             14  r15@0                            1 
    y48@0     r58@0                            1  r11@0                           -1 
    y49@0     r59@0                            1  r13@0                           -1 
    y49@0     Obj                             11  r9@0                             1 
    y50@0     r9@0                            -1  r60@0                            1 
    y50@0     Obj                             20  r14@0                            1 
    y51@0     Obj                              8  r8@0                            -1 
    y51@0     r61@0                            1  r10@0                            1 
    y52@0     r13@0                           -1  Obj                             20 
    y52@0     r62@0                            1  r8@0                             1 
    y53@0     r15@0                           -1  r11@0                            1 
    y53@0     Obj                              6  r63@0                            1 
    y54@0     r64@0                            1  r8@0                            -1 
    y54@0     r13@0                            1  Obj                             14 
    y55@0     r10@0                           -1  r65@0                            1 
    y55@0     Obj                             14  r13@0                            1 
    y56@0     r11@0                            1  r66@0                            1 
    y56@0     r8@0                            -1  Obj                             19 
    y57@0     r10@0                           -1  r67@0                            1 
    y57@0     r8@0                             1  Obj                              9 
    y58@0     Obj                             19  r14@0                            1 
    y58@0     r10@0                           -1  r68@0                            1 
    y59@0     r69@0                            1  r8@0                             1 
    y59@0     Obj                             15  r15@0                           -1 
    y60@0     r16@0                            1  Obj                             10 
    y60@0     r40@0                            1  r17@0                           -1 
    y61@0     Obj                              8  r18@0                           -1 
    y61@0     r41@0                            1  r17@0                            1 
    y62@0     r18@0                            1  r42@0                            1 
    y62@0     r19@0                           -1  Obj                             17 
    y63@0     r20@0                           -1  r43@0                            1 
    y63@0     r19@0                            1  Obj                             19 
    y64@0     r20@0                            1  r44@0                            1 
    y64@0     Obj                              6  r21@0                           -1 
    y65@0     r21@0                            1  Obj                              5 
    y65@0     r45@0                            1  r22@0                           -1 
    y66@0     r23@0                           -1  r46@0                            1 
    y66@0     r22@0                            1  Obj                             15 
    y67@0     r23@0                            1  r16@0                           -1 
    y67@0     Obj                             10  r47@0                            1 
    y68@0     Obj                             14  r48@0                            1 
    y68@0     r16@0                            1  r19@0                           -1 
    y69@0     r22@0                            1  Obj                              7 
    y69@0     r49@0                            1  r16@0                           -1 
    y70@0     r50@0                            1  r19@0                            1 
    y70@0     r18@0                           -1  Obj                             18 
    y71@0     Obj                             12  r21@0                           -1 
    y71@0     r51@0                            1  r23@0                            1 
    y72@0     r52@0                            1  r17@0                            1 
    y72@0     r19@0                           -1  Obj                             19 
    y73@0     r53@0                            1  r18@0                            1 
    y73@0     r20@0                           -1  Obj                             17 
    y74@0     r19@0                           -1  r22@0                            1 
    y74@0     Obj                             16  r54@0                            1 
    y75@0     r55@0                            1  r23@0                            1 
    y75@0     Obj                              8  r22@0                           -1 
    y76@0     r20@0                           -1  r56@0                            1 
    y76@0     r17@0                            1  Obj                             17 
    y77@0     r17@0                            1  Obj                              5 
    y77@0     r22@0                           -1  r57@0                            1 
    y78@0     r58@0                            1  Obj                             14 
    y78@0     r23@0                            1  r19@0                           -1 
    y79@0     Obj                             11  r17@0                            1 
    y79@0     r21@0                           -1  r59@0                            1 
    y80@0     r60@0                            1  Obj                             20 
    y80@0     r22@0                            1  r17@0                           -1 
    y81@0     Obj                              8  r18@0                            1 
    y81@0     r61@0                            1  r16@0                           -1 
    y82@0     Obj                             20  r62@0                            1 
    y82@0     r16@0                            1  r21@0                           -1 
    y83@0     r63@0                            1  r19@0                            1 
    y83@0     Obj                              6  r23@0                           -1 
    y84@0     Obj                             14  r21@0                            1 
    y84@0     r64@0                            1  r16@0                           -1 
    y85@0     Obj                             14  r18@0                           -1 
    y85@0     r65@0                            1  r21@0                            1 
    y86@0     r19@0                            1  r16@0                           -1 
    y86@0     Obj                             19  r66@0                            1 
    y87@0     r16@0                            1  r18@0                           -1 
    y87@0     r67@0                            1  Obj                              9 
    y88@0     Obj                             19  r22@0                            1 
    y88@0     r18@0                           -1  r68@0                            1 
    y89@0     Obj                             15  r16@0                            1 
    y89@0     r23@0                           -1  r69@0                            1 
    y90@0     r24@0                            1  r25@0                           -1 
    y90@0     r40@0                            1  Obj                             10 
    y91@0     Obj                              8  r41@0                            1 
    y91@0     r26@0                           -1  r25@0                            1 
    y92@0     r27@0                           -1  r26@0                            1 
    y92@0     Obj                             17  r42@0                            1 
    y93@0     Obj                             19  r43@0                            1 
    y93@0     r27@0                            1  r28@0                           -1 
    y94@0     r44@0                            1  r28@0                            1 
    y94@0     Obj                              6  r29@0                           -1 
    y95@0     r30@0                           -1  r45@0                            1 
    y95@0     Obj                              5  r29@0                            1 
    y96@0     r30@0                            1  Obj                             15 
    y96@0     r46@0                            1  r31@0                           -1 
    y97@0     r31@0                            1  r47@0                            1 
    y97@0     r24@0                           -1  Obj                             10 
    y98@0     Obj                             14  r24@0                            1 
    y98@0     r27@0                           -1  r48@0                            1 
    y99@0     Obj                              7  r30@0                            1 
    y99@0     r49@0                            1  r24@0                           -1 
    y100@0    r50@0                            1  r26@0                           -1 
    y100@0    r27@0                            1  Obj                             18 
    y101@0    r31@0                            1  r51@0                            1 
    y101@0    r29@0                           -1  Obj                             12 
    y102@0    r27@0                           -1  r52@0                            1 
    y102@0    Obj                             19  r25@0                            1 
    y103@0    r28@0                           -1  r53@0                            1 
    y103@0    r26@0                            1  Obj                             17 
    y104@0    r30@0                            1  r54@0                            1 
    y104@0    Obj                             16  r27@0                           -1 
    y105@0    r30@0                           -1  r55@0                            1 
    y105@0    r31@0                            1  Obj                              8 
    y106@0    Obj                             17  r28@0                           -1 
    y106@0    r25@0                            1  r56@0                            1 
    y107@0    r25@0                            1  r57@0                            1 
    y107@0    r30@0                           -1  Obj                              5 
    y108@0    r27@0                           -1  r31@0                            1 
    y108@0    Obj                             14  r58@0                            1 
    y109@0    r29@0                           -1  r59@0                            1 
    y109@0    r25@0                            1  Obj                             11 
    y110@0    r30@0                            1  Obj                             20 
    y110@0    r25@0                           -1  r60@0                            1 
    y111@0    Obj                              8  r61@0                            1 
    y111@0    r24@0                           -1  r26@0                            1 
    y112@0    r29@0                           -1  r24@0                            1 
    y112@0    Obj                             20  r62@0                            1 
    y113@0    r27@0                            1  Obj                              6 
    y113@0    r63@0                            1  r31@0                           -1 
    y114@0    r24@0                           -1  r64@0                            1 
    y114@0    r29@0                            1  Obj                             14 
    y115@0    r29@0                            1  r26@0                           -1 
    y115@0    Obj                             14  r65@0                            1 
    y116@0    r24@0                           -1  r27@0                            1 
    y116@0    Obj                             19  r66@0                            1 
    y117@0    r26@0                           -1  r24@0                            1 
    y117@0    r67@0                            1  Obj                              9 
    y118@0    r30@0                            1  Obj                             19 
    y118@0    r68@0                            1  r26@0                           -1 
    y119@0    Obj                             15  r69@0                            1 
    y119@0    r24@0                            1  r31@0                           -1 
    y120@0    r32@0                            1  Obj                             10 
    y120@0    r33@0                           -1  r40@0                            1 
    y121@0    r33@0                            1  r34@0                           -1 
    y121@0    Obj                              8  r41@0                            1 
    y122@0    r35@0                           -1  r42@0                            1 
    y122@0    r34@0                            1  Obj                             17 
    y123@0    r36@0                           -1  r35@0                            1 
    y123@0    Obj                             19  r43@0                            1 
    y124@0    Obj                              6  r36@0                            1 
    y124@0    r44@0                            1  r37@0                           -1 
    y125@0    r45@0                            1  r38@0                           -1 
    y125@0    Obj                              5  r37@0                            1 
    y126@0    r38@0                            1  r39@0                           -1 
    y126@0    Obj                             15  r46@0                            1 
    y127@0    r39@0                            1  Obj                             10 
    y127@0    r47@0                            1  r32@0                           -1 
    y128@0    r35@0                           -1  Obj                             14 
    y128@0    r48@0                            1  r32@0                            1 
    y129@0    r32@0                           -1  r49@0                            1 
    y129@0    Obj                              7  r38@0                            1 
    y130@0    Obj                             18  r35@0                            1 
    y130@0    r34@0                           -1  r50@0                            1 
    y131@0    r37@0                           -1  r39@0                            1 
    y131@0    r51@0                            1  Obj                             12 
    y132@0    Obj                             19  r52@0                            1 
    y132@0    r33@0                            1  r35@0                           -1 
    y133@0    r34@0                            1  r53@0                            1 
    y133@0    Obj                             17  r36@0                           -1 
    y134@0    Obj                             16  r35@0                           -1 
    y134@0    r54@0                            1  r38@0                            1 
    y135@0    Obj                              8  r38@0                           -1 
    y135@0    r55@0                            1  r39@0                            1 
    y136@0    r36@0                           -1  r33@0                            1 
    y136@0    r56@0                            1  Obj                             17 
    y137@0    r33@0                            1  r38@0                           -1 
    y137@0    Obj                              5  r57@0                            1 
    y138@0    r35@0                           -1  r39@0                            1 
    y138@0    r58@0                            1  Obj                             14 
    y139@0    r59@0                            1  r33@0                            1 
    y139@0    Obj                             11  r37@0                           -1 
    y140@0    r38@0                            1  Obj                             20 
    y140@0    r33@0                           -1  r60@0                            1 
    y141@0    r61@0                            1  Obj                              8 
    y141@0    r34@0                            1  r32@0                           -1 
    y142@0    r32@0                            1  Obj                             20 
    y142@0    r37@0                           -1  r62@0                            1 
    y143@0    r39@0                           -1  r63@0                            1 
    y143@0    r35@0                            1  Obj                              6 
    y144@0    r37@0                            1  r32@0                           -1 
    y144@0    Obj                             14  r64@0                            1 
    y145@0    Obj                             14  r34@0                           -1 
    y145@0    r65@0                            1  r37@0                            1 
    y146@0    r35@0                            1  Obj                             19 
    y146@0    r66@0                            1  r32@0                           -1 
    y147@0    Obj                              9  r34@0                           -1 
    y147@0    r67@0                            1  r32@0                            1 
    y148@0    r38@0                            1  r34@0                           -1 
    y148@0    r68@0                            1  Obj                             19 
    y149@0    r32@0                            1  Obj                             15 
    y149@0    r39@0                           -1  r69@0                            1 
RHS
    RHS       r0@0                            50  r1@0                             0 
    RHS       r2@0                           -50  r3@0                             0 
    RHS       r4@0                             0  r5@0                             0 
    RHS       r6@0                             0  r7@0                             0 
    RHS       r8@0                            43  r9@0                             0 
    RHS       r10@0                            0  r11@0                            0 
    RHS       r12@0                            0  r13@0                          -43 
    RHS       r14@0                            0  r15@0                            0 
    RHS       r16@0                            0  r17@0                            0 
    RHS       r18@0                            0  r19@0                          -50 
    RHS       r20@0                            0  r21@0                           50 
    RHS       r22@0                            0  r23@0                            0 
    RHS       r24@0                            0  r25@0                            0 
    RHS       r26@0                            0  r27@0                            0 
    RHS       r28@0                           25  r29@0                            0 
    RHS       r30@0                            0  r31@0                          -25 
    RHS       r32@0                            0  r33@0                          -38 
    RHS       r34@0                            0  r35@0                            0 
    RHS       r36@0                            0  r37@0                           38 
    RHS       r38@0                            0  r39@0                            0 
    RHS       r40@0                            0  r41@0                            0 
    RHS       r42@0                            0  r43@0                            0 
    RHS       r44@0                            0  r45@0                            0 
    RHS       r46@0                            0  r47@0                            0 
    RHS       r48@0                            0  r49@0                            0 
    RHS       r50@0                            0  r51@0                            0 
    RHS       r52@0                            0  r53@0                            0 
    RHS       r54@0                            0  r55@0                            0 
    RHS       r56@0                            0  r57@0                            0 
    RHS       r58@0                            0  r59@0                            0 
    RHS       r60@0                            0  r61@0                            0 
    RHS       r62@0                            0  r63@0                            0 
    RHS       r64@0                            0  r65@0                            0 
    RHS       r66@0                            0  r67@0                            0 
    RHS       r68@0                            0  r69@0                            0 
BOUNDS
 BV Bound     x0                                 
 BV Bound     x1                                 
 BV Bound     x2                                 
 BV Bound     x3                                 
 BV Bound     x4                                 
 BV Bound     x5                                 
 BV Bound     x6                                 
 BV Bound     x7                                 
 BV Bound     x8                                 
 BV Bound     x9                                 
 BV Bound     x10                                
 BV Bound     x11                                
 BV Bound     x12                                
 BV Bound     x13                                
 BV Bound     x14                                
 BV Bound     x15                                
 BV Bound     x16                                
 BV Bound     x17                                
 BV Bound     x18                                
 BV Bound     x19                                
 BV Bound     x20                                
 BV Bound     x21                                
 BV Bound     x22                                
 BV Bound     x23                                
 BV Bound     x24                                
 BV Bound     x25                                
 BV Bound     x26                                
 BV Bound     x27                                
 BV Bound     x28                                
 BV Bound     x29                                
 PL Bound     y0@0                               
 PL Bound     y1@0                               
 PL Bound     y2@0                               
 PL Bound     y3@0                               
 PL Bound     y4@0                               
 PL Bound     y5@0                               
 PL Bound     y6@0                               
 PL Bound     y7@0                               
 PL Bound     y8@0                               
 PL Bound     y9@0                               
 PL Bound     y10@0                              
 PL Bound     y11@0                              
 PL Bound     y12@0                              
 PL Bound     y13@0                              
 PL Bound     y14@0                              
 PL Bound     y15@0                              
 PL Bound     y16@0                              
 PL Bound     y17@0                              
 PL Bound     y18@0                              
 PL Bound     y19@0                              
 PL Bound     y20@0                              
 PL Bound     y21@0                              
 PL Bound     y22@0                              
 PL Bound     y23@0                              
 PL Bound     y24@0                              
 PL Bound     y25@0                              
 PL Bound     y26@0                              
 PL Bound     y27@0                              
 PL Bound     y28@0                              
 PL Bound     y29@0                              
 PL Bound     y30@0                              
 PL Bound     y31@0                              
 PL Bound     y32@0                              
 PL Bound     y33@0                              
 PL Bound     y34@0                              
 PL Bound     y35@0                              
 PL Bound     y36@0                              
 PL Bound     y37@0                              
 PL Bound     y38@0                              
 PL Bound     y39@0                              
 PL Bound     y40@0                              
 PL Bound     y41@0                              
 PL Bound     y42@0                              
 PL Bound     y43@0                              
 PL Bound     y44@0                              
 PL Bound     y45@0                              
 PL Bound     y46@0                              
 PL Bound     y47@0                              
 PL Bound     y48@0                              
 PL Bound     y49@0                              
 PL Bound     y50@0                              
 PL Bound     y51@0                              
 PL Bound     y52@0                              
 PL Bound     y53@0                              
 PL Bound     y54@0                              
 PL Bound     y55@0                              
 PL Bound     y56@0                              
 PL Bound     y57@0                              
 PL Bound     y58@0                              
 PL Bound     y59@0                              
 PL Bound     y60@0                              
 PL Bound     y61@0                              
 PL Bound     y62@0                              
 PL Bound     y63@0                              
 PL Bound     y64@0                              
 PL Bound     y65@0                              
 PL Bound     y66@0                              
 PL Bound     y67@0                              
 PL Bound     y68@0                              
 PL Bound     y69@0                              
 PL Bound     y70@0                              
 PL Bound     y71@0                              
 PL Bound     y72@0                              
 PL Bound     y73@0                              
 PL Bound     y74@0                              
 PL Bound     y75@0                              
 PL Bound     y76@0                              
 PL Bound     y77@0                              
 PL Bound     y78@0                              
 PL Bound     y79@0                              
 PL Bound     y80@0                              
 PL Bound     y81@0                              
 PL Bound     y82@0                              
 PL Bound     y83@0                              
 PL Bound     y84@0                              
 PL Bound     y85@0                              
 PL Bound     y86@0                              
 PL Bound     y87@0                              
 PL Bound     y88@0                              
 PL Bound     y89@0                              
 PL Bound     y90@0                              
 PL Bound     y91@0                              
 PL Bound     y92@0                              
 PL Bound     y93@0                              
 PL Bound     y94@0                              
 PL Bound     y95@0                              
 PL Bound     y96@0                              
 PL Bound     y97@0                              
 PL Bound     y98@0                              
 PL Bound     y99@0                              
 PL Bound     y100@0                             
 PL Bound     y101@0                             
 PL Bound     y102@0                             
 PL Bound     y103@0                             
 PL Bound     y104@0                             
 PL Bound     y105@0                             
 PL Bound     y106@0                             
 PL Bound     y107@0                             
 PL Bound     y108@0                             
 PL Bound     y109@0                             
 PL Bound     y110@0                             
 PL Bound     y111@0                             
 PL Bound     y112@0                             
 PL Bound     y113@0                             
 PL Bound     y114@0                             
 PL Bound     y115@0                             
 PL Bound     y116@0                             
 PL Bound     y117@0                             
 PL Bound     y118@0                             
 PL Bound     y119@0                             
 PL Bound     y120@0                             
 PL Bound     y121@0                             
 PL Bound     y122@0                             
 PL Bound     y123@0                             
 PL Bound     y124@0                             
 PL Bound     y125@0                             
 PL Bound     y126@0                             
 PL Bound     y127@0                             
 PL Bound     y128@0                             
 PL Bound     y129@0                             
 PL Bound     y130@0                             
 PL Bound     y131@0                             
 PL Bound     y132@0                             
 PL Bound     y133@0                             
 PL Bound     y134@0                             
 PL Bound     y135@0                             
 PL Bound     y136@0                             
 PL Bound     y137@0                             
 PL Bound     y138@0                             
 PL Bound     y139@0                             
 PL Bound     y140@0                             
 PL Bound     y141@0                             
 PL Bound     y142@0                             
 PL Bound     y143@0                             
 PL Bound     y144@0                             
 PL Bound     y145@0                             
 PL Bound     y146@0                             
 PL Bound     y147@0                             
 PL Bound     y148@0                             
 PL Bound     y149@0                             
ENDATA