* SCIP STATISTICS
*   Problem name     : facility
*   Variables        : 310 (10 binary, 0 integer, 0 implicit integer, 300 continuous)
*   Constraints      : 341
NAME          facility
OBJSENSE
  MIN
ROWS
 N  Obj 
 E  r0 
 E  r1 
 E  r2 
 E  r3 
 E  r4 
 E  r5 
 E  r6 
 E  r7 
 E  r8 
 E  r9 
 E  r10 
 E  r11 
 E  r12 
 E  r13 
 E  r14 
 E  r15 
 E  r16 
 E  r17 
 E  r18 
 E  r19 
 E  r20 
 E  r21 
 E  r22 
 E  r23 
 E  r24 
 E  r25 
 E  r26 
 E  r27 
 E  r28 
 E  r29 
 L  r30 
 L  r31 
 L  r32 
 L  r33 
 L  r34 
 L  r35 
 L  r36 
 L  r37 
 L  r38 
 L  r39 
 L  r40 
 L  r41 
 L  r42 
 L  r43 
 L  r44 
 L  r45 
 L  r46 
 L  r47 
 L  r48 
 L  r49 
 L  r50 
 L  r51 
 L  r52 
 L  r53 
 L  r54 
 L  r55 
 L  r56 
 L  r57 
 L  r58 
 L  r59 
 L  r60 
 L  r61 
 L  r62 
 L  r63 
 L  r64 
 L  r65 
 L  r66 
 L  r67 
 L  r68 
 L  r69 
 L  r70 
 L  r71 
 L  r72 
 L  r73 
 L  r74 
 L  r75 
 L  r76 
 L  r77 
 L  r78 
 L  r79 
 L  r80 
 L  r81 
 L  r82 
 L  r83 
 L  r84 
 L  r85 
 L  r86 
 L  r87 
 L  r88 
 L  r89 
 L  r90 
 L  r91 
 L  r92 
 L  r93 
 L  r94 
 L  r95 
 L  r96 
 L  r97 
 L  r98 
 L  r99 
 L  r100 
 L  r101 
 L  r102 
 L  r103 
 L  r104 
 L  r105 
 L  r106 
 L  r107 
 L  r108 
 L  r109 
 L  r110 
 L  r111 
 L  r112 
 L  r113 
 L  r114 
 L  r115 
 L  r116 
 L  r117 
 L  r118 
 L  r119 
 L  r120 
 L  r121 
 L  r122 
 L  r123 
 L  r124 
 L  r125 
 L  r126 
 L  r127 
 L  r128 
 L  r129 
 L  r130 
 L  r131 
 L  r132 
 L  r133 
 L  r134 
 L  r135 
 L  r136 
 L  r137 
 L  r138 
 L  r139 
 L  r140 
 L  r141 
 L  r142 
 L  r143 
 L  r144 
 L  r145 
 L  r146 
 L  r147 
 L  r148 
 L  r149 
 L  r150 
 L  r151 
 L  r152 
 L  r153 
 L  r154 
 L  r155 
 L  r156 
 L  r157 
 L  r158 
 L  r159 
 L  r160 
 L  r161 
 L  r162 
 L  r163 
 L  r164 
 L  r165 
 L  r166 
 L  r167 
 L  r168 
 L  r169 
 L  r170 
 L  r171 
 L  r172 
 L  r173 
 L  r174 
 L  r175 
 L  r176 
 L  r177 
 L  r178 
 L  r179 
 L  r180 
 L  r181 
 L  r182 
 L  r183 
 L  r184 
 L  r185 
 L  r186 
 L  r187 
 L  r188 
 L  r189 
 L  r190 
 L  r191 
 L  r192 
 L  r193 
 L  r194 
 L  r195 
 L  r196 
 L  r197 
 L  r198 
 L  r199 
 L  r200 
 L  r201 
 L  r202 
 L  r203 
 L  r204 
 L  r205 
 L  r206 
 L  r207 
 L  r208 
 L  r209 
 L  r210 
 L  r211 
 L  r212 
 L  r213 
 L  r214 
 L  r215 
 L  r216 
 L  r217 
 L  r218 
 L  r219 
 L  r220 
 L  r221 
 L  r222 
 L  r223 
 L  r224 
 L  r225 
 L  r226 
 L  r227 
 L  r228 
 L  r229 
 L  r230 
 L  r231 
 L  r232 
 L  r233 
 L  r234 
 L  r235 
 L  r236 
 L  r237 
 L  r238 
 L  r239 
 L  r240 
 L  r241 
 L  r242 
 L  r243 
 L  r244 
 L  r245 
 L  r246 
 L  r247 
 L  r248 
 L  r249 
 L  r250 
 L  r251 
 L  r252 
 L  r253 
 L  r254 
 L  r255 
 L  r256 
 L  r257 
 L  r258 
 L  r259 
 L  r260 
 L  r261 
 L  r262 
 L  r263 
 L  r264 
 L  r265 
 L  r266 
 L  r267 
 L  r268 
 L  r269 
 L  r270 
 L  r271 
 L  r272 
 L  r273 
 L  r274 
 L  r275 
 L  r276 
 L  r277 
 L  r278 
 L  r279 
 L  r280 
 L  r281 
 L  r282 
 L  r283 
 L  r284 
 L  r285 
 L  r286 
 L  r287 
 L  r288 
 L  r289 
 L  r290 
 L  r291 
 L  r292 
 L  r293 
 L  r294 
 L  r295 
 L  r296 
 L  r297 
 L  r298 
 L  r299 
 L  r300 
 L  r301 
 L  r302 
 L  r303 
 L  r304 
 L  r305 
 L  r306 
 L  r307 
 L  r308 
 L  r309 
 L  r310 
 L  r311 
 L  r312 
 L  r313 
 L  r314 
 L  r315 
 L  r316 
 L  r317 
 L  r318 
 L  r319 
 L  r320 
 L  r321 
 L  r322 
 L  r323 
 L  r324 
 L  r325 
 L  r326 
 L  r327 
 L  r328 
 L  r329 
 L  r330 
 L  r331 
 L  r332 
 L  r333 
 L  r334 
 L  r335 
 L  r336 
 L  r337 
 L  r338 
 L  r339 
 G  r340 
COLUMNS
    INTSTART  'MARKER'                            'INTORG'                           
    x0        Obj                            656  r30                             -1 
    x0        r40                             -1  r50                             -1 
    x0        r60                             -1  r70                             -1 
    x0        r80                             -1  r90                             -1 
    x0        r100                            -1  r340                            91 
    x0        r110                            -1  r120                            -1 
    x0        r130                            -1  r140                            -1 
    x0        r330                           -91  r150                            -1 
    x0        r160                            -1  r170                            -1 
    x0        r180                            -1  r320                            -1 
    x0        r190                            -1  r200                            -1 
    x0        r210                            -1  r220                            -1 
    x0        r310                            -1  r230                            -1 
    x0        r240                            -1  r250                            -1 
    x0        r260                            -1  r300                            -1 
    x0        r270                            -1  r280                            -1 
    x0        r290                            -1 
    x1        r291                            -1  r340                           346 
    x1        Obj                           1328  r31                             -1 
    x1        r161                            -1  r281                            -1 
    x1        r151                            -1  r171                            -1 
    x1        r41                             -1  r141                            -1 
    x1        r271                            -1  r321                            -1 
    x1        r51                             -1  r181                            -1 
    x1        r331                          -346  r261                            -1 
    x1        r301                            -1  r61                             -1 
    x1        r131                            -1  r191                            -1 
    x1        r251                            -1  r121                            -1 
    x1        r71                             -1  r201                            -1 
    x1        r111                            -1  r241                            -1 
    x1        r81                             -1  r211                            -1 
    x1        r101                            -1  r311                            -1 
    x1        r231                            -1  r91                             -1 
    x1        r221                            -1 
    x2        r292                            -1  r222                            -1 
    x2        r92                             -1  r232                            -1 
    x2        r340                           227  r102                            -1 
    x2        r212                            -1  r82                             -1 
    x2        r312                            -1  r242                            -1 
    x2        r112                            -1  r202                            -1 
    x2        r72                             -1  r302                            -1 
    x2        r122                            -1  r332                          -227 
    x2        r192                            -1  r252                            -1 
    x2        r62                             -1  r132                            -1 
    x2        r262                            -1  r182                            -1 
    x2        r52                             -1  r42                             -1 
    x2        r272                            -1  r142                            -1 
    x2        r172                            -1  Obj                           1128 
    x2        r322                            -1  r32                             -1 
    x2        r152                            -1  r162                            -1 
    x2        r282                            -1 
    x3        r323                            -1  r93                             -1 
    x3        r153                            -1  r163                            -1 
    x3        r283                            -1  r293                            -1 
    x3        r33                             -1  r143                            -1 
    x3        r173                            -1  r273                            -1 
    x3        r183                            -1  r43                             -1 
    x3        r133                            -1  Obj                            872 
    x3        r263                            -1  r193                            -1 
    x3        r53                             -1  r123                            -1 
    x3        r253                            -1  r313                            -1 
    x3        r333                          -137  r63                             -1 
    x3        r113                            -1  r203                            -1 
    x3        r243                            -1  r73                             -1 
    x3        r340                           137  r103                            -1 
    x3        r213                            -1  r303                            -1 
    x3        r223                            -1  r83                             -1 
    x3        r233                            -1 
    x4        r224                            -1  r304                            -1 
    x4        r154                            -1  r84                             -1 
    x4        r94                             -1  r234                            -1 
    x4        r214                            -1  r104                            -1 
    x4        r74                             -1  r334                          -183 
    x4        r204                            -1  r244                            -1 
    x4        r340                           183  r64                             -1 
    x4        r114                            -1  r194                            -1 
    x4        r254                            -1  Obj                            946 
    x4        r54                             -1  r124                            -1 
    x4        r314                            -1  r264                            -1 
    x4        r184                            -1  r44                             -1 
    x4        r134                            -1  r294                            -1 
    x4        r174                            -1  r274                            -1 
    x4        r34                             -1  r144                            -1 
    x4        r324                            -1  r164                            -1 
    x4        r284                            -1 
    x5        r175                            -1  r325                            -1 
    x5        r165                            -1  r335                           -36 
    x5        r340                            36  Obj                            461 
    x5        r155                            -1  r315                            -1 
    x5        r185                            -1  r305                            -1 
    x5        r145                            -1  r105                            -1 
    x5        r115                            -1  r195                            -1 
    x5        r135                            -1  r295                            -1 
    x5        r35                             -1  r95                             -1 
    x5        r205                            -1  r285                            -1 
    x5        r215                            -1  r275                            -1 
    x5        r45                             -1  r85                             -1 
    x5        r225                            -1  r265                            -1 
    x5        r235                            -1  r75                             -1 
    x5        r55                             -1  r255                            -1 
    x5        r245                            -1  r65                             -1 
    x5        r125                            -1 
    x6        r246                            -1  r126                            -1 
    x6        r66                             -1  r236                            -1 
    x6        r56                             -1  r256                            -1 
    x6        r76                             -1  r226                            -1 
    x6        r266                            -1  r216                            -1 
    x6        r46                             -1  r86                             -1 
    x6        r276                            -1  r206                            -1 
    x6        r286                            -1  r36                             -1 
    x6        r96                             -1  r296                            -1 
    x6        r136                            -1  r196                            -1 
    x6        r116                            -1  r106                            -1 
    x6        r146                            -1  r186                            -1 
    x6        r336                           -72  r306                            -1 
    x6        Obj                            587  r156                            -1 
    x6        r340                            72  r176                            -1 
    x6        r316                            -1  r166                            -1 
    x6        r326                            -1 
    x7        r327                            -1  r167                            -1 
    x7        r317                            -1  r157                            -1 
    x7        r177                            -1  r340                           275 
    x7        Obj                           1126  r147                            -1 
    x7        r187                            -1  r307                            -1 
    x7        r107                            -1  r137                            -1 
    x7        r197                            -1  r297                            -1 
    x7        r37                             -1  r97                             -1 
    x7        r207                            -1  r287                            -1 
    x7        r337                          -275  r47                             -1 
    x7        r217                            -1  r117                            -1 
    x7        r277                            -1  r87                             -1 
    x7        r227                            -1  r267                            -1 
    x7        r127                            -1  r57                             -1 
    x7        r237                            -1  r77                             -1 
    x7        r257                            -1  r67                             -1 
    x7        r247                            -1 
    x8        r248                            -1  r338                          -266 
    x8        r68                             -1  r58                             -1 
    x8        r258                            -1  r238                            -1 
    x8        r78                             -1  r228                            -1 
    x8        r268                            -1  r128                            -1 
    x8        r88                             -1  r48                             -1 
    x8        r278                            -1  r118                            -1 
    x8        r218                            -1  r208                            -1 
    x8        r288                            -1  r38                             -1 
    x8        r98                             -1  r198                            -1 
    x8        r298                            -1  r138                            -1 
    x8        Obj                           1135  r188                            -1 
    x8        r308                            -1  r148                            -1 
    x8        r178                            -1  r158                            -1 
    x8        r318                            -1  r340                           266 
    x8        r108                            -1  r168                            -1 
    x8        r328                            -1 
    x9        r329                            -1  r139                            -1 
    x9        r39                             -1  r239                            -1 
    x9        r149                            -1  r249                            -1 
    x9        r129                            -1  r229                            -1 
    x9        r259                            -1  r319                            -1 
    x9        r159                            -1  r109                            -1 
    x9        r269                            -1  r340                           254 
    x9        Obj                           1098  r99                             -1 
    x9        r169                            -1  r49                             -1 
    x9        r219                            -1  r279                            -1 
    x9        r209                            -1  r289                            -1 
    x9        r89                             -1  r179                            -1 
    x9        r69                             -1  r299                            -1 
    x9        r339                          -254  r309                            -1 
    x9        r119                            -1  r199                            -1 
    x9        r59                             -1  r79                             -1 
    x9        r189                            -1 
    INTEND    'MARKER'                            'INTEND'                           
    y0        r30                              1  Obj                         127.79 
    y0        r0                               1  r330                            31 
    y1        r0                               1  Obj                          59.22 
    y1        r331                            31  r31                              1 
    y2        Obj                         129.68  r332                            31 
    y2        r0                               1  r32                              1 
    y3        r0                               1  Obj                         307.67 
    y3        r33                              1  r333                            31 
    y4        r0                               1  r34                              1 
    y4        Obj                         317.07  r334                            31 
    y5        r335                            31  Obj                         247.08 
    y5        r0                               1  r35                              1 
    y6        r36                              1  Obj                         318.63 
    y6        r0                               1  r336                            31 
    y7        r37                              1  r0                               1 
    y7        Obj                         257.88  r337                            31 
    y8        r38                              1  r0                               1 
    y8        r338                            31  Obj                         269.82 
    y9        r339                            31  r0                               1 
    y9        Obj                         102.17  r39                              1 
    y10       r330                            24  r1                               1 
    y10       Obj                          88.44  r40                              1 
    y11       r41                              1  Obj                          74.61 
    y11       r331                            24  r1                               1 
    y12       r1                               1  Obj                         129.94 
    y12       r42                              1  r332                            24 
    y13       r43                              1  r333                            24 
    y13       r1                               1  Obj                         208.85 
    y14       Obj                         217.71  r1                               1 
    y14       r334                            24  r44                              1 
    y15       r45                              1  Obj                         204.55 
    y15       r1                               1  r335                            24 
    y16       r336                            24  r46                              1 
    y16       Obj                         225.63  r1                               1 
    y17       r337                            24  r47                              1 
    y17       Obj                         147.45  r1                               1 
    y18       Obj                         216.69  r338                            24 
    y18       r48                              1  r1                               1 
    y19       r339                            24  r49                              1 
    y19       Obj                          44.44  r1                               1 
    y20       r50                              1  r2                               1 
    y20       Obj                          90.52  r330                            20 
    y21       r331                            20  r2                               1 
    y21       Obj                         150.61  r51                              1 
    y22       r332                            20  r2                               1 
    y22       Obj                          39.98  r52                              1 
    y23       Obj                         161.43  r53                              1 
    y23       r333                            20  r2                               1 
    y24       r334                            20  r2                               1 
    y24       Obj                         163.43  r54                              1 
    y25       r335                            20  r2                               1 
    y25       r55                              1  Obj                             70 
    y26       r2                               1  Obj                          153.7 
    y26       r56                              1  r336                            20 
    y27       r57                              1  r2                               1 
    y27       r337                            20  Obj                         176.95 
    y28       r2                               1  r58                              1 
    y28       r338                            20  Obj                          88.07 
    y29       r339                            20  r2                               1 
    y29       r59                              1  Obj                         118.69 
    y30       r330                            13  Obj                          68.53 
    y30       r3                               1  r60                              1 
    y31       r331                            13  r3                               1 
    y31       Obj                         141.05  r61                              1 
    y32       Obj                          72.54  r3                               1 
    y32       r62                              1  r332                            13 
    y33       r3                               1  Obj                          34.21 
    y33       r333                            13  r63                              1 
    y34       r334                            13  r64                              1 
    y34       Obj                          32.87  r3                               1 
    y35       r3                               1  r65                              1 
    y35       r335                            13  Obj                          36.19 
    y36       r3                               1  r66                              1 
    y36       Obj                          22.99  r336                            13 
    y37       Obj                          72.73  r3                               1 
    y37       r67                              1  r337                            13 
    y38       r3                               1  r338                            13 
    y38       Obj                          27.42  r68                              1 
    y39       Obj                           90.6  r69                              1 
    y39       r339                            13  r3                               1 
    y40       r330                            14  r70                              1 
    y40       Obj                          68.89  r4                               1 
    y41       r71                              1  r331                            14 
    y41       r4                               1  Obj                         128.96 
    y42       r4                               1  r72                              1 
    y42       r332                            14  Obj                         102.01 
    y43       r333                            14  r73                              1 
    y43       Obj                           53.8  r4                               1 
    y44       r4                               1  r74                              1 
    y44       Obj                          59.36  r334                            14 
    y45       r75                              1  r4                               1 
    y45       r335                            14  Obj                         104.57 
    y46       r4                               1  r336                            14 
    y46       r76                              1  Obj                          70.74 
    y47       r337                            14  r4                               1 
    y47       r77                              1  Obj                           1.62 
    y48       Obj                          102.4  r78                              1 
    y48       r338                            14  r4                               1 
    y49       r4                               1  r339                            14 
    y49       r79                              1  Obj                          71.34 
    y50       r80                              1  r5                               1 
    y50       r330                             6  Obj                          23.32 
    y51       r81                              1  r5                               1 
    y51       Obj                          52.91  r331                             6 
    y52       r82                              1  Obj                          36.26 
    y52       r332                             6  r5                               1 
    y53       Obj                          17.71  r5                               1 
    y53       r333                             6  r83                              1 
    y54       r334                             6  r5                               1 
    y54       r84                              1  Obj                          20.14 
    y55       r5                               1  r335                             6 
    y55       Obj                          36.03  r85                              1 
    y56       r336                             6  Obj                             24 
    y56       r86                              1  r5                               1 
    y57       Obj                            8.1  r87                              1 
    y57       r337                             6  r5                               1 
    y58       Obj                          35.21  r338                             6 
    y58       r88                              1  r5                               1 
    y59       r89                              1  Obj                          27.26 
    y59       r5                               1  r339                             6 
    y60       r90                              1  r330                             7 
    y60       r6                               1  Obj                          23.35 
    y61       r91                              1  Obj                          16.31 
    y61       r331                             7  r6                               1 
    y62       r332                             7  r92                              1 
    y62       r6                               1  Obj                          27.24 
    y63       r6                               1  r333                             7 
    y63       r93                              1  Obj                          63.71 
    y64       r334                             7  r94                              1 
    y64       r6                               1  Obj                          65.93 
    y65       r6                               1  r335                             7 
    y65       Obj                          52.77  r95                              1 
    y66       Obj                          66.64  r6                               1 
    y66       r96                              1  r336                             7 
    y67       r337                             7  Obj                          51.69 
    y67       r6                               1  r97                              1 
    y68       Obj                           57.5  r98                              1 
    y68       r6                               1  r338                             7 
    y69       r99                              1  r339                             7 
    y69       Obj                          16.51  r6                               1 
    y70       r330                             5  r100                             1 
    y70       r7                               1  Obj                          24.42 
    y71       r101                             1  r7                               1 
    y71       Obj                          47.57  r331                             5 
    y72       r332                             5  Obj                          35.58 
    y72       r7                               1  r102                             1 
    y73       r7                               1  r333                             5 
    y73       Obj                          15.78  r103                             1 
    y74       r7                               1  Obj                          17.76 
    y74       r334                             5  r104                             1 
    y75       r7                               1  Obj                          34.91 
    y75       r335                             5  r105                             1 
    y76       r7                               1  r336                             5 
    y76       r106                             1  Obj                          21.85 
    y77       Obj                            3.1  r107                             1 
    y77       r7                               1  r337                             5 
    y78       r7                               1  r338                             5 
    y78       r108                             1  Obj                          33.85 
    y79       r339                             5  r109                             1 
    y79       r7                               1  Obj                          26.53 
    y80       r8                               1  r110                             1 
    y80       r330                            10  Obj                          48.97 
    y81       Obj                          73.42  r8                               1 
    y81       r111                             1  r331                            10 
    y82       Obj                          74.75  r112                             1 
    y82       r8                               1  r332                            10 
    y83       r8                               1  r333                            10 
    y83       Obj                          65.11  r113                             1 
    y84       r8                               1  r114                             1 
    y84       r334                            10  Obj                          69.17 
    y85       r335                            10  Obj                          89.53 
    y85       r115                             1  r8                               1 
    y86       Obj                          76.22  r116                             1 
    y86       r8                               1  r336                            10 
    y87       r8                               1  r117                             1 
    y87       r337                            10  Obj                          28.58 
    y88       r8                               1  r118                             1 
    y88       r338                            10  Obj                          90.55 
    y89       Obj                          40.07  r339                            10 
    y89       r8                               1  r119                             1 
    y90       r120                             1  Obj                          44.97 
    y90       r9                               1  r330                            30 
    y91       r331                            30  Obj                         130.64 
    y91       r9                               1  r121                             1 
    y92       r9                               1  r332                            30 
    y92       Obj                         105.07  r122                             1 
    y93       Obj                         208.17  r123                             1 
    y93       r333                            30  r9                               1 
    y94       Obj                         218.28  r9                               1 
    y94       r334                            30  r124                             1 
    y95       r125                             1  Obj                         190.21 
    y95       r9                               1  r335                            30 
    y96       r336                            30  r9                               1 
    y96       r126                             1  Obj                         224.28 
    y97       r9                               1  r127                             1 
    y97       r337                            30  Obj                          154.7 
    y98       r9                               1  Obj                         205.21 
    y98       r338                            30  r128                             1 
    y99       r9                               1  r339                            30 
    y99       r129                             1  Obj                          13.13 
    y100      r330                            25  r10                              1 
    y100      Obj                          69.31  r130                             1 
    y101      Obj                          75.98  r10                              1 
    y101      r131                             1  r331                            25 
    y102      r332                            25  r132                             1 
    y102      r10                              1  Obj                         104.79 
    y103      r133                             1  r10                              1 
    y103      Obj                         206.81  r333                            25 
    y104      r10                              1  r334                            25 
    y104      r134                             1  Obj                         215.38 
    y105      r335                            25  r135                             1 
    y105      Obj                         186.69  r10                              1 
    y106      r336                            25  Obj                         220.66 
    y106      r136                             1  r10                              1 
    y107      r137                             1  Obj                          155.6 
    y107      r337                            25  r10                              1 
    y108      r10                              1  Obj                         200.94 
    y108      r138                             1  r338                            25 
    y109      Obj                           31.2  r10                              1 
    y109      r139                             1  r339                            25 
    y110      r330                            33  r140                             1 
    y110      r11                              1  Obj                         135.49 
    y111      r331                            33  Obj                         107.18 
    y111      r11                              1  r141                             1 
    y112      Obj                         107.58  r332                            33 
    y112      r11                              1  r142                             1 
    y113      Obj                         323.39  r11                              1 
    y113      r333                            33  r143                             1 
    y114      r334                            33  r144                             1 
    y114      r11                              1  Obj                         331.98 
    y115      Obj                         233.91  r11                              1 
    y115      r145                             1  r335                            33 
    y116      Obj                         329.04  r336                            33 
    y116      r11                              1  r146                             1 
    y117      r11                              1  r147                             1 
    y117      r337                            33  Obj                         288.97 
    y118      r11                              1  r338                            33 
    y118      r148                             1  Obj                         260.49 
    y119      r149                             1  Obj                         130.17 
    y119      r339                            33  r11                              1 
    y120      r150                             1  Obj                          94.36 
    y120      r330                            20  r12                              1 
    y121      r331                            20  r12                              1 
    y121      r151                             1  Obj                         202.77 
    y122      r332                            20  r12                              1 
    y122      Obj                         125.34  r152                             1 
    y123      r333                            20  r12                              1 
    y123      Obj                          23.72  r153                             1 
    y124      r12                              1  Obj                          31.38 
    y124      r334                            20  r154                             1 
    y125      Obj                         101.17  r12                              1 
    y125      r155                             1  r335                            20 
    y126      Obj                          43.17  r336                            20 
    y126      r12                              1  r156                             1 
    y127      r157                             1  Obj                          57.49 
    y127      r337                            20  r12                              1 
    y128      r12                              1  r338                            20 
    y128      Obj                           93.6  r158                             1 
    y129      r159                             1  r339                            20 
    y129      r12                              1  Obj                         117.59 
    y130      Obj                          89.29  r330                            23 
    y130      r13                              1  r160                             1 
    y131      r331                            23  r161                             1 
    y131      Obj                          91.97  r13                              1 
    y132      r162                             1  r332                            23 
    y132      Obj                          60.13  r13                              1 
    y133      r13                              1  r333                            23 
    y133      r163                             1  Obj                         216.44 
    y134      r13                              1  Obj                         221.93 
    y134      r164                             1  r334                            23 
    y135      Obj                         147.38  r335                            23 
    y135      r165                             1  r13                              1 
    y136      Obj                         218.46  r166                             1 
    y136      r13                              1  r336                            23 
    y137      Obj                         199.14  r167                             1 
    y137      r13                              1  r337                            23 
    y138      r13                              1  Obj                         166.37 
    y138      r168                             1  r338                            23 
    y139      Obj                          93.74  r339                            23 
    y139      r13                              1  r169                             1 
    y140      r14                              1  r170                             1 
    y140      Obj                         146.85  r330                            35 
    y141      Obj                            161  r171                             1 
    y141      r331                            35  r14                              1 
    y142      Obj                           87.6  r332                            35 
    y142      r172                             1  r14                              1 
    y143      r333                            35  r173                             1 
    y143      Obj                         333.14  r14                              1 
    y144      Obj                          340.7  r174                             1 
    y144      r334                            35  r14                              1 
    y145      r14                              1  Obj                         215.59 
    y145      r175                             1  r335                            35 
    y146      r336                            35  Obj                         333.15 
    y146      r176                             1  r14                              1 
    y147      Obj                          315.5  r14                              1 
    y147      r177                             1  r337                            35 
    y148      r178                             1  r14                              1 
    y148      Obj                         245.55  r338                            35 
    y149      r339                            35  r179                             1 
    y149      r14                              1  Obj                         161.17 
    y150      Obj                          56.91  r180                             1 
    y150      r330                            27  r15                              1 
    y151      r331                            27  Obj                         207.72 
    y151      r181                             1  r15                              1 
    y152      r182                             1  r15                              1 
    y152      Obj                          82.84  r332                            27 
    y153      r183                             1  Obj                         110.44 
    y153      r333                            27  r15                              1 
    y154      r334                            27  Obj                         116.58 
    y154      r15                              1  r184                             1 
    y155      r15                              1  r185                             1 
    y155      r335                            27  Obj                          86.68 
    y156      r186                             1  r15                              1 
    y156      r336                            27  Obj                         113.87 
    y157      r15                              1  Obj                         122.15 
    y157      r337                            27  r187                             1 
    y158      Obj                          93.39  r188                             1 
    y158      r15                              1  r338                            27 
    y159      r339                            27  r15                              1 
    y159      r189                             1  Obj                         104.34 
    y160      r190                             1  Obj                         163.54 
    y160      r16                              1  r330                            24 
    y161      r331                            24  Obj                         218.57 
    y161      r191                             1  r16                              1 
    y162      Obj                         102.15  r192                             1 
    y162      r332                            24  r16                              1 
    y163      r193                             1  r16                              1 
    y163      r333                            24  Obj                         238.48 
    y164      Obj                         239.41  r334                            24 
    y164      r16                              1  r194                             1 
    y165      Obj                         115.86  r335                            24 
    y165      r195                             1  r16                              1 
    y166      r336                            24  r196                             1 
    y166      Obj                         224.45  r16                              1 
    y167      r16                              1  Obj                          265.9 
    y167      r197                             1  r337                            24 
    y168      r16                              1  Obj                         135.61 
    y168      r338                            24  r198                             1 
    y169      Obj                         195.51  r199                             1 
    y169      r16                              1  r339                            24 
    y170      Obj                          68.19  r200                             1 
    y170      r330                            21  r17                              1 
    y171      r331                            21  r17                              1 
    y171      Obj                         180.19  r201                             1 
    y172      r17                              1  r332                            21 
    y172      r202                             1  Obj                          64.56 
    y173      r17                              1  Obj                          91.01 
    y173      r203                             1  r333                            21 
    y174      r204                             1  r17                              1 
    y174      Obj                          93.25  r334                            21 
    y175      r205                             1  r335                            21 
    y175      r17                              1  Obj                          37.65 
    y176      r206                             1  r17                              1 
    y176      r336                            21  Obj                          84.57 
    y177      r337                            21  Obj                         119.84 
    y177      r207                             1  r17                              1 
    y178      r338                            21  r17                              1 
    y178      Obj                          44.19  r208                             1 
    y179      r17                              1  r339                            21 
    y179      r209                             1  Obj                         106.94 
    y180      r210                             1  r18                              1 
    y180      Obj                          21.12  r330                            22 
    y181      r331                            22  r18                              1 
    y181      r211                             1  Obj                         143.75 
    y182      Obj                           54.9  r332                            22 
    y182      r212                             1  r18                              1 
    y183      r333                            22  Obj                         111.33 
    y183      r213                             1  r18                              1 
    y184      Obj                         117.25  r214                             1 
    y184      r18                              1  r334                            22 
    y185      r18                              1  Obj                          88.02 
    y185      r215                             1  r335                            22 
    y186      r18                              1  r216                             1 
    y186      Obj                         117.12  r336                            22 
    y187      r217                             1  r18                              1 
    y187      r337                            22  Obj                         103.13 
    y188      r18                              1  Obj                          97.21 
    y188      r338                            22  r218                             1 
    y189      Obj                          61.18  r339                            22 
    y189      r18                              1  r219                             1 
    y190      r19                              1  Obj                          81.99 
    y190      r330                            33  r220                             1 
    y191      r221                             1  r331                            33 
    y191      r19                              1  Obj                         132.44 
    y192      Obj                          68.25  r19                              1 
    y192      r222                             1  r332                            33 
    y193      r333                            33  Obj                          269.4 
    y193      r19                              1  r223                             1 
    y194      Obj                         278.15  r334                            33 
    y194      r19                              1  r224                             1 
    y195      r19                              1  r335                            33 
    y195      r225                             1  Obj                          192.2 
    y196      r336                            33  r19                              1 
    y196      r226                             1  Obj                          276.1 
    y197      r227                             1  Obj                         238.43 
    y197      r19                              1  r337                            33 
    y198      Obj                          216.5  r338                            33 
    y198      r19                              1  r228                             1 
    y199      r339                            33  r229                             1 
    y199      r19                              1  Obj                          89.92 
    y200      r330                            13  Obj                          43.17 
    y200      r230                             1  r20                              1 
    y201      r331                            13  r20                              1 
    y201      Obj                          90.85  r231                             1 
    y202      r332                            13  Obj                          12.58 
    y202      r232                             1  r20                              1 
    y203      r20                              1  r233                             1 
    y203      Obj                           91.8  r333                            13 
    y204      r334                            13  r234                             1 
    y204      Obj                           93.6  r20                              1 
    y205      r235                             1  r335                            13 
    y205      Obj                          40.42  r20                              1 
    y206      Obj                          88.52  r20                              1 
    y206      r236                             1  r336                            13 
    y207      Obj                          99.05  r237                             1 
    y207      r20                              1  r337                            13 
    y208      r238                             1  Obj                          51.59 
    y208      r338                            13  r20                              1 
    y209      r20                              1  r239                             1 
    y209      Obj                          62.92  r339                            13 
    y210      r330                            30  r240                             1 
    y210      r21                              1  Obj                         153.56 
    y211      r241                             1  r21                              1 
    y211      Obj                          22.33  r331                            30 
    y212      r242                             1  Obj                         161.41 
    y212      r21                              1  r332                            30 
    y213      r21                              1  r243                             1 
    y213      r333                            30  Obj                         326.14 
    y214      r21                              1  r244                             1 
    y214      r334                            30  Obj                         335.77 
    y215      r21                              1  r245                             1 
    y215      Obj                         274.74  r335                            30 
    y216      Obj                         339.09  r21                              1 
    y216      r246                             1  r336                            30 
    y217      r337                            30  r21                              1 
    y217      r247                             1  Obj                         268.58 
    y218      r248                             1  Obj                         296.41 
    y218      r21                              1  r338                            30 
    y219      r249                             1  r21                              1 
    y219      Obj                         119.05  r339                            30 
    y220      r250                             1  r330                            25 
    y220      r22                              1  Obj                         130.15 
    y221      Obj                         227.41  r331                            25 
    y221      r22                              1  r251                             1 
    y222      r252                             1  r332                            25 
    y222      r22                              1  Obj                          78.27 
    y223      r253                             1  Obj                         182.73 
    y223      r22                              1  r333                            25 
    y224      Obj                         183.22  r22                              1 
    y224      r254                             1  r334                            25 
    y225      r255                             1  r335                            25 
    y225      Obj                          54.07  r22                              1 
    y226      r336                            25  Obj                         167.13 
    y226      r22                              1  r256                             1 
    y227      r22                              1  r257                             1 
    y227      r337                            25  Obj                         220.61 
    y228      r258                             1  r22                              1 
    y228      r338                            25  Obj                           75.3 
    y229      r22                              1  r339                            25 
    y229      Obj                         172.26  r259                             1 
    y230      r330                             5  r260                             1 
    y230      Obj                           30.3  r23                              1 
    y231      Obj                           2.25  r23                              1 
    y231      r331                             5  r261                             1 
    y232      r262                             1  r23                              1 
    y232      r332                             5  Obj                          32.22 
    y233      r23                              1  r263                             1 
    y233      r333                             5  Obj                          58.72 
    y234      r334                             5  r264                             1 
    y234      Obj                          60.39  r23                              1 
    y235      Obj                          51.07  r335                             5 
    y235      r23                              1  r265                             1 
    y236      r336                             5  Obj                          61.17 
    y236      r23                              1  r266                             1 
    y237      Obj                          47.98  r23                              1 
    y237      r267                             1  r337                             5 
    y238      r338                             5  Obj                          54.64 
    y238      r23                              1  r268                             1 
    y239      Obj                          23.67  r339                             5 
    y239      r23                              1  r269                             1 
    y240      r270                             1  r24                              1 
    y240      Obj                         106.89  r330                            17 
    y241      r331                            17  Obj                         160.33 
    y241      r24                              1  r271                             1 
    y242      r24                              1  r332                            17 
    y242      Obj                          66.25  r272                             1 
    y243      r273                             1  r24                              1 
    y243      Obj                         148.82  r333                            17 
    y244      r24                              1  Obj                         149.01 
    y244      r334                            17  r274                             1 
    y245      Obj                           60.3  r335                            17 
    y245      r24                              1  r275                             1 
    y246      Obj                         137.65  r336                            17 
    y246      r24                              1  r276                             1 
    y247      r337                            17  Obj                         173.43 
    y247      r24                              1  r277                             1 
    y248      r24                              1  r278                             1 
    y248      Obj                          73.71  r338                            17 
    y249      r339                            17  r24                              1 
    y249      r279                             1  Obj                         133.06 
    y250      Obj                         158.49  r330                            31 
    y250      r280                             1  r25                              1 
    y251      r281                             1  r331                            31 
    y251      Obj                          34.53  r25                              1 
    y252      r282                             1  r332                            31 
    y252      Obj                         160.34  r25                              1 
    y253      r333                            31  Obj                         337.91 
    y253      r283                             1  r25                              1 
    y254      r334                            31  r25                              1 
    y254      Obj                         347.56  r284                             1 
    y255      r285                             1  Obj                         278.39 
    y255      r335                            31  r25                              1 
    y256      r286                             1  r25                              1 
    y256      r336                            31  Obj                         349.87 
    y257      r337                            31  r25                              1 
    y257      Obj                         282.64  r287                             1 
    y258      r288                             1  Obj                         301.45 
    y258      r338                            31  r25                              1 
    y259      r339                            31  Obj                         127.11 
    y259      r289                             1  r25                              1 
    y260      Obj                         137.05  r290                             1 
    y260      r26                              1  r330                            22 
    y261      r331                            22  r291                             1 
    y261      r26                              1  Obj                          187.1 
    y262      r26                              1  r332                            22 
    y262      r292                             1  Obj                          80.48 
    y263      r26                              1  r293                             1 
    y263      r333                            22  Obj                         211.11 
    y264      Obj                         212.45  r294                             1 
    y264      r334                            22  r26                              1 
    y265      r26                              1  r295                             1 
    y265      r335                            22  Obj                         101.54 
    y266      r296                             1  Obj                         199.73 
    y266      r26                              1  r336                            22 
    y267      r337                            22  r297                             1 
    y267      r26                              1  Obj                         232.66 
    y268      r298                             1  Obj                         120.48 
    y268      r338                            22  r26                              1 
    y269      r26                              1  Obj                         165.61 
    y269      r299                             1  r339                            22 
    y270      r330                             6  r300                             1 
    y270      Obj                          17.15  r27                              1 
    y271      r331                             6  Obj                          27.16 
    y271      r301                             1  r27                              1 
    y272      r302                             1  r27                              1 
    y272      Obj                           9.72  r332                             6 
    y273      r333                             6  r27                              1 
    y273      Obj                          49.76  r303                             1 
    y274      r334                             6  r27                              1 
    y274      Obj                          51.18  r304                             1 
    y275      r27                              1  Obj                          32.73 
    y275      r305                             1  r335                             6 
    y276      r27                              1  r336                             6 
    y276      Obj                          50.29  r306                             1 
    y277      r337                             6  Obj                          46.07 
    y277      r27                              1  r307                             1 
    y278      r27                              1  r308                             1 
    y278      r338                             6  Obj                          37.47 
    y279      Obj                          20.49  r27                              1 
    y279      r309                             1  r339                             6 
    y280      r310                             1  r330                            28 
    y280      Obj                         132.21  r28                              1 
    y281      r28                              1  Obj                         289.33 
    y281      r331                            28  r311                             1 
    y282      r332                            28  r312                             1 
    y282      Obj                         149.42  r28                              1 
    y283      r313                             1  r333                            28 
    y283      r28                              1  Obj                          61.63 
    y284      r28                              1  r334                            28 
    y284      Obj                          61.82  r314                             1 
    y285      r335                            28  Obj                          86.21 
    y285      r315                             1  r28                              1 
    y286      Obj                          47.85  r28                              1 
    y286      r316                             1  r336                            28 
    y287      r317                             1  r28                              1 
    y287      Obj                         136.26  r337                            28 
    y288      Obj                             72  r28                              1 
    y288      r338                            28  r318                             1 
    y289      Obj                          177.9  r339                            28 
    y289      r319                             1  r28                              1 
    y290      r29                              1  r320                             1 
    y290      r330                            27  Obj                         114.27 
    y291      r331                            27  r321                             1 
    y291      r29                              1  Obj                          60.95 
    y292      r332                            27  r29                              1 
    y292      r322                             1  Obj                         107.31 
    y293      r323                             1  Obj                         270.89 
    y293      r29                              1  r333                            27 
    y294      r324                             1  r334                            27 
    y294      Obj                          278.7  r29                              1 
    y295      Obj                         210.58  r29                              1 
    y295      r325                             1  r335                            27 
    y296      r326                             1  r29                              1 
    y296      Obj                         278.78  r336                            27 
    y297      r327                             1  Obj                         232.31 
    y297      r337                            27  r29                              1 
    y298      r338                            27  Obj                         231.19 
    y298      r328                             1  r29                              1 
    y299      r329                             1  r339                            27 
    y299      Obj                          97.57  r29                              1 
RHS
    RHS       r0                               1  r1                               1 
    RHS       r2                               1  r3                               1 
    RHS       r4                               1  r5                               1 
    RHS       r6                               1  r7                               1 
    RHS       r8                               1  r9                               1 
    RHS       r10                              1  r11                              1 
    RHS       r12                              1  r13                              1 
    RHS       r14                              1  r15                              1 
    RHS       r16                              1  r17                              1 
    RHS       r18                              1  r19                              1 
    RHS       r20                              1  r21                              1 
    RHS       r22                              1  r23                              1 
    RHS       r24                              1  r25                              1 
    RHS       r26                              1  r27                              1 
    RHS       r28                              1  r29                              1 
    RHS       r30                              0  r31                              0 
    RHS       r32                              0  r33                              0 
    RHS       r34                              0  r35                              0 
    RHS       r36                              0  r37                              0 
    RHS       r38                              0  r39                              0 
    RHS       r40                              0  r41                              0 
    RHS       r42                              0  r43                              0 
    RHS       r44                              0  r45                              0 
    RHS       r46                              0  r47                              0 
    RHS       r48                              0  r49                              0 
    RHS       r50                              0  r51                              0 
    RHS       r52                              0  r53                              0 
    RHS       r54                              0  r55                              0 
    RHS       r56                              0  r57                              0 
    RHS       r58                              0  r59                              0 
    RHS       r60                              0  r61                              0 
    RHS       r62                              0  r63                              0 
    RHS       r64                              0  r65                              0 
    RHS       r66                              0  r67                              0 
    RHS       r68                              0  r69                              0 
    RHS       r70                              0  r71                              0 
    RHS       r72                              0  r73                              0 
    RHS       r74                              0  r75                              0 
    RHS       r76                              0  r77                              0 
    RHS       r78                              0  r79                              0 
    RHS       r80                              0  r81                              0 
    RHS       r82                              0  r83                              0 
    RHS       r84                              0  r85                              0 
    RHS       r86                              0  r87                              0 
    RHS       r88                              0  r89                              0 
    RHS       r90                              0  r91                              0 
    RHS       r92                              0  r93                              0 
    RHS       r94                              0  r95                              0 
    RHS       r96                              0  r97                              0 
    RHS       r98                              0  r99                              0 
    RHS       r100                             0  r101                             0 
    RHS       r102                             0  r103                             0 
    RHS       r104                             0  r105                             0 
    RHS       r106                             0  r107                             0 
    RHS       r108                             0  r109                             0 
    RHS       r110                             0  r111                             0 
    RHS       r112                             0  r113                             0 
    RHS       r114                             0  r115                             0 
    RHS       r116                             0  r117                             0 
    RHS       r118                             0  r119                             0 
    RHS       r120                             0  r121                             0 
    RHS       r122                             0  r123                             0 
    RHS       r124                             0  r125                             0 
    RHS       r126                             0  r127                             0 
    RHS       r128                             0  r129                             0 
    RHS       r130                             0  r131                             0 
    RHS       r132                             0  r133                             0 
    RHS       r134                             0  r135                             0 
    RHS       r136                             0  r137                             0 
    RHS       r138                             0  r139                             0 
    RHS       r140                             0  r141                             0 
    RHS       r142                             0  r143                             0 
    RHS       r144                             0  r145                             0 
    RHS       r146                             0  r147                             0 
    RHS       r148                             0  r149                             0 
    RHS       r150                             0  r151                             0 
    RHS       r152                             0  r153                             0 
    RHS       r154                             0  r155                             0 
    RHS       r156                             0  r157                             0 
    RHS       r158                             0  r159                             0 
    RHS       r160                             0  r161                             0 
    RHS       r162                             0  r163                             0 
    RHS       r164                             0  r165                             0 
    RHS       r166                             0  r167                             0 
    RHS       r168                             0  r169                             0 
    RHS       r170                             0  r171                             0 
    RHS       r172                             0  r173                             0 
    RHS       r174                             0  r175                             0 
    RHS       r176                             0  r177                             0 
    RHS       r178                             0  r179                             0 
    RHS       r180                             0  r181                             0 
    RHS       r182                             0  r183                             0 
    RHS       r184                             0  r185                             0 
    RHS       r186                             0  r187                             0 
    RHS       r188                             0  r189                             0 
    RHS       r190                             0  r191                             0 
    RHS       r192                             0  r193                             0 
    RHS       r194                             0  r195                             0 
    RHS       r196                             0  r197                             0 
    RHS       r198                             0  r199                             0 
    RHS       r200                             0  r201                             0 
    RHS       r202                             0  r203                             0 
    RHS       r204                             0  r205                             0 
    RHS       r206                             0  r207                             0 
    RHS       r208                             0  r209                             0 
    RHS       r210                             0  r211                             0 
    RHS       r212                             0  r213                             0 
    RHS       r214                             0  r215                             0 
    RHS       r216                             0  r217                             0 
    RHS       r218                             0  r219                             0 
    RHS       r220                             0  r221                             0 
    RHS       r222                             0  r223                             0 
    RHS       r224                             0  r225                             0 
    RHS       r226                             0  r227                             0 
    RHS       r228                             0  r229                             0 
    RHS       r230                             0  r231                             0 
    RHS       r232                             0  r233                             0 
    RHS       r234                             0  r235                             0 
    RHS       r236                             0  r237                             0 
    RHS       r238                             0  r239                             0 
    RHS       r240                             0  r241                             0 
    RHS       r242                             0  r243                             0 
    RHS       r244                             0  r245                             0 
    RHS       r246                             0  r247                             0 
    RHS       r248                             0  r249                             0 
    RHS       r250                             0  r251                             0 
    RHS       r252                             0  r253                             0 
    RHS       r254                             0  r255                             0 
    RHS       r256                             0  r257                             0 
    RHS       r258                             0  r259                             0 
    RHS       r260                             0  r261                             0 
    RHS       r262                             0  r263                             0 
    RHS       r264                             0  r265                             0 
    RHS       r266                             0  r267                             0 
    RHS       r268                             0  r269                             0 
    RHS       r270                             0  r271                             0 
    RHS       r272                             0  r273                             0 
    RHS       r274                             0  r275                             0 
    RHS       r276                             0  r277                             0 
    RHS       r278                             0  r279                             0 
    RHS       r280                             0  r281                             0 
    RHS       r282                             0  r283                             0 
    RHS       r284                             0  r285                             0 
    RHS       r286                             0  r287                             0 
    RHS       r288                             0  r289                             0 
    RHS       r290                             0  r291                             0 
    RHS       r292                             0  r293                             0 
    RHS       r294                             0  r295                             0 
    RHS       r296                             0  r297                             0 
    RHS       r298                             0  r299                             0 
    RHS       r300                             0  r301                             0 
    RHS       r302                             0  r303                             0 
    RHS       r304                             0  r305                             0 
    RHS       r306                             0  r307                             0 
    RHS       r308                             0  r309                             0 
    RHS       r310                             0  r311                             0 
    RHS       r312                             0  r313                             0 
    RHS       r314                             0  r315                             0 
    RHS       r316                             0  r317                             0 
    RHS       r318                             0  r319                             0 
    RHS       r320                             0  r321                             0 
    RHS       r322                             0  r323                             0 
    RHS       r324                             0  r325                             0 
    RHS       r326                             0  r327                             0 
    RHS       r328                             0  r329                             0 
    RHS       r330                             0  r331                             0 
    RHS       r332                             0  r333                             0 
    RHS       r334                             0  r335                             0 
    RHS       r336                             0  r337                             0 
    RHS       r338                             0  r339                             0 
    RHS       r340                           627 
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
 PL Bound     y0                                 
 PL Bound     y1                                 
 PL Bound     y2                                 
 PL Bound     y3                                 
 PL Bound     y4                                 
 PL Bound     y5                                 
 PL Bound     y6                                 
 PL Bound     y7                                 
 PL Bound     y8                                 
 PL Bound     y9                                 
 PL Bound     y10                                
 PL Bound     y11                                
 PL Bound     y12                                
 PL Bound     y13                                
 PL Bound     y14                                
 PL Bound     y15                                
 PL Bound     y16                                
 PL Bound     y17                                
 PL Bound     y18                                
 PL Bound     y19                                
 PL Bound     y20                                
 PL Bound     y21                                
 PL Bound     y22                                
 PL Bound     y23                                
 PL Bound     y24                                
 PL Bound     y25                                
 PL Bound     y26                                
 PL Bound     y27                                
 PL Bound     y28                                
 PL Bound     y29                                
 PL Bound     y30                                
 PL Bound     y31                                
 PL Bound     y32                                
 PL Bound     y33                                
 PL Bound     y34                                
 PL Bound     y35                                
 PL Bound     y36                                
 PL Bound     y37                                
 PL Bound     y38                                
 PL Bound     y39                                
 PL Bound     y40                                
 PL Bound     y41                                
 PL Bound     y42                                
 PL Bound     y43                                
 PL Bound     y44                                
 PL Bound     y45                                
 PL Bound     y46                                
 PL Bound     y47                                
 PL Bound     y48                                
 PL Bound     y49                                
 PL Bound     y50                                
 PL Bound     y51                                
 PL Bound     y52                                
 PL Bound     y53                                
 PL Bound     y54                                
 PL Bound     y55                                
 PL Bound     y56                                
 PL Bound     y57                                
 PL Bound     y58                                
 PL Bound     y59                                
 PL Bound     y60                                
 PL Bound     y61                                
 PL Bound     y62                                
 PL Bound     y63                                
 PL Bound     y64                                
 PL Bound     y65                                
 PL Bound     y66                                
 PL Bound     y67                                
 PL Bound     y68                                
 PL Bound     y69                                
 PL Bound     y70                                
 PL Bound     y71                                
 PL Bound     y72                                
 PL Bound     y73                                
 PL Bound     y74                                
 PL Bound     y75                                
 PL Bound     y76                                
 PL Bound     y77                                
 PL Bound     y78                                
 PL Bound     y79                                
 PL Bound     y80                                
 PL Bound     y81                                
 PL Bound     y82                                
 PL Bound     y83                                
 PL Bound     y84                                
 PL Bound     y85                                
 PL Bound     y86                                
 PL Bound     y87                                
 PL Bound     y88                                
 PL Bound     y89                                
 PL Bound     y90                                
 PL Bound     y91                                
 PL Bound     y92                                
 PL Bound     y93                                
 PL Bound     y94                                
 PL Bound     y95                                
 PL Bound     y96                                
 PL Bound     y97                                
 PL Bound     y98                                
 PL Bound     y99                                
 PL Bound     y100                               
 PL Bound     y101                               
 PL Bound     y102                               
 PL Bound     y103                               
 PL Bound     y104                               
 PL Bound     y105                               
 PL Bound     y106                               
 PL Bound     y107                               
 PL Bound     y108                               
 PL Bound     y109                               
 PL Bound     y110                               
 PL Bound     y111                               
 PL Bound     y112                               
 PL Bound     y113                               
 PL Bound     y114                               
 PL Bound     y115                               
 PL Bound     y116                               
 PL Bound     y117                               
 PL Bound     y118                               
 PL Bound     y119                               
 PL Bound     y120                               
 PL Bound     y121                               
 PL Bound     y122                               
 PL Bound     y123                               
 PL Bound     y124                               
 PL Bound     y125                               
 PL Bound     y126                               
 PL Bound     y127                               
 PL Bound     y128                               
 PL Bound     y129                               
 PL Bound     y130                               
 PL Bound     y131                               
 PL Bound     y132                               
 PL Bound     y133                               
 PL Bound     y134                               
 PL Bound     y135                               
 PL Bound     y136                               
 PL Bound     y137                               
 PL Bound     y138                               
 PL Bound     y139                               
 PL Bound     y140                               
 PL Bound     y141                               
 PL Bound     y142                               
 PL Bound     y143                               
 PL Bound     y144                               
 PL Bound     y145                               
 PL Bound     y146                               
 PL Bound     y147                               
 PL Bound     y148                               
 PL Bound     y149                               
 PL Bound     y150                               
 PL Bound     y151                               
 PL Bound     y152                               
 PL Bound     y153                               
 PL Bound     y154                               
 PL Bound     y155                               
 PL Bound     y156                               
 PL Bound     y157                               
 PL Bound     y158                               
 PL Bound     y159                               
 PL Bound     y160                               
 PL Bound     y161                               
 PL Bound     y162                               
 PL Bound     y163                               
 PL Bound     y164                               
 PL Bound     y165                               
 PL Bound     y166                               
 PL Bound     y167                               
 PL Bound     y168                               
 PL Bound     y169                               
 PL Bound     y170                               
 PL Bound     y171                               
 PL Bound     y172                               
 PL Bound     y173                               
 PL Bound     y174                               
 PL Bound     y175                               
 PL Bound     y176                               
 PL Bound     y177                               
 PL Bound     y178                               
 PL Bound     y179                               
 PL Bound     y180                               
 PL Bound     y181                               
 PL Bound     y182                               
 PL Bound     y183                               
 PL Bound     y184                               
 PL Bound     y185                               
 PL Bound     y186                               
 PL Bound     y187                               
 PL Bound     y188                               
 PL Bound     y189                               
 PL Bound     y190                               
 PL Bound     y191                               
 PL Bound     y192                               
 PL Bound     y193                               
 PL Bound     y194                               
 PL Bound     y195                               
 PL Bound     y196                               
 PL Bound     y197                               
 PL Bound     y198                               
 PL Bound     y199                               
 PL Bound     y200                               
 PL Bound     y201                               
 PL Bound     y202                               
 PL Bound     y203                               
 PL Bound     y204                               
 PL Bound     y205                               
 PL Bound     y206                               
 PL Bound     y207                               
 PL Bound     y208                               
 PL Bound     y209                               
 PL Bound     y210                               
 PL Bound     y211                               
 PL Bound     y212                               
 PL Bound     y213                               
 PL Bound     y214                               
 PL Bound     y215                               
 PL Bound     y216                               
 PL Bound     y217                               
 PL Bound     y218                               
 PL Bound     y219                               
 PL Bound     y220                               
 PL Bound     y221                               
 PL Bound     y222                               
 PL Bound     y223                               
 PL Bound     y224                               
 PL Bound     y225                               
 PL Bound     y226                               
 PL Bound     y227                               
 PL Bound     y228                               
 PL Bound     y229                               
 PL Bound     y230                               
 PL Bound     y231                               
 PL Bound     y232                               
 PL Bound     y233                               
 PL Bound     y234                               
 PL Bound     y235                               
 PL Bound     y236                               
 PL Bound     y237                               
 PL Bound     y238                               
 PL Bound     y239                               
 PL Bound     y240                               
 PL Bound     y241                               
 PL Bound     y242                               
 PL Bound     y243                               
 PL Bound     y244                               
 PL Bound     y245                               
 PL Bound     y246                               
 PL Bound     y247                               
 PL Bound     y248                               
 PL Bound     y249                               
 PL Bound     y250                               
 PL Bound     y251                               
 PL Bound     y252                               
 PL Bound     y253                               
 PL Bound     y254                               
 PL Bound     y255                               
 PL Bound     y256                               
 PL Bound     y257                               
 PL Bound     y258                               
 PL Bound     y259                               
 PL Bound     y260                               
 PL Bound     y261                               
 PL Bound     y262                               
 PL Bound     y263                               
 PL Bound     y264                               
 PL Bound     y265                               
 PL Bound     y266                               
 PL Bound     y267                               
 PL Bound     y268                               
 PL Bound     y269                               
 PL Bound     y270                               
 PL Bound     y271                               
 PL Bound     y272                               
 PL Bound     y273                               
 PL Bound     y274                               
 PL Bound     y275                               
 PL Bound     y276                               
 PL Bound     y277                               
 PL Bound     y278                               
 PL Bound     y279                               
 PL Bound     y280                               
 PL Bound     y281                               
 PL Bound     y282                               
 PL Bound     y283                               
 PL Bound     y284                               
 PL Bound     y285                               
 PL Bound     y286                               
 PL Bound     y287                               
 PL Bound     y288                               
 PL Bound     y289                               
 PL Bound     y290                               
 PL Bound     y291                               
 PL Bound     y292                               
 PL Bound     y293                               
 PL Bound     y294                               
 PL Bound     y295                               
 PL Bound     y296                               
 PL Bound     y297                               
 PL Bound     y298                               
 PL Bound     y299                               
ENDATA