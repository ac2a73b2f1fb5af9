* SCIP STATISTICS
*   Problem name     : energy
*   Variables        : 729 (0 binary, 0 integer, 0 implicit integer, 729 continuous)
*   Constraints      : 673
NAME          energy
OBJSENSE
  MIN
ROWS
 N  Obj 
 E  balance_0_0_0 
 E  balance_0_0_1 
 E  balance_0_1_0 
 E  balance_0_1_1 
 E  balance_0_2_0 
 E  balance_0_2_1 
 E  balance_0_3_0 
 E  balance_0_3_1 
 E  balance_0_4_0 
 E  balance_0_4_1 
 E  balance_0_5_0 
 E  balance_0_5_1 
 E  balance_0_6_0 
 E  balance_0_6_1 
 E  balance_0_7_0 
 E  balance_0_7_1 
 E  balance_0_8_0 
 E  balance_0_8_1 
 E  balance_0_9_0 
 E  balance_0_9_1 
 E  balance_0_10_0 
 E  balance_0_10_1 
 E  balance_0_11_0 
 E  balance_0_11_1 
 E  balance_1_0_0 
 E  balance_1_0_1 
 E  balance_1_1_0 
 E  balance_1_1_1 
 E  balance_1_2_0 
 E  balance_1_2_1 
 E  balance_1_3_0 
 E  balance_1_3_1 
 E  balance_1_4_0 
 E  balance_1_4_1 
 E  balance_1_5_0 
 E  balance_1_5_1 
 E  balance_1_6_0 
 E  balance_1_6_1 
 E  balance_1_7_0 
 E  balance_1_7_1 
 E  balance_1_8_0 
 E  balance_1_8_1 
 E  balance_1_9_0 
 E  balance_1_9_1 
 E  balance_1_10_0 
 E  balance_1_10_1 
 E  balance_1_11_0 
 E  balance_1_11_1 
 E  balance_2_0_0 
 E  balance_2_0_1 
 E  balance_2_1_0 
 E  balance_2_1_1 
 E  balance_2_2_0 
 E  balance_2_2_1 
 E  balance_2_3_0 
 E  balance_2_3_1 
 E  balance_2_4_0 
 E  balance_2_4_1 
 E  balance_2_5_0 
 E  balance_2_5_1 
 E  balance_2_6_0 
 E  balance_2_6_1 
 E  balance_2_7_0 
 E  balance_2_7_1 
 E  balance_2_8_0 
 E  balance_2_8_1 
 E  balance_2_9_0 
 E  balance_2_9_1 
 E  balance_2_10_0 
 E  balance_2_10_1 
 E  balance_2_11_0 
 E  balance_2_11_1 
 E  balance_3_0_0 
 E  balance_3_0_1 
 E  balance_3_1_0 
 E  balance_3_1_1 
 E  balance_3_2_0 
 E  balance_3_2_1 
 E  balance_3_3_0 
 E  balance_3_3_1 
 E  balance_3_4_0 
 E  balance_3_4_1 
 E  balance_3_5_0 
 E  balance_3_5_1 
 E  balance_3_6_0 
 E  balance_3_6_1 
 E  balance_3_7_0 
 E  balance_3_7_1 
 E  balance_3_8_0 
 E  balance_3_8_1 
 E  balance_3_9_0 
 E  balance_3_9_1 
 E  balance_3_10_0 
 E  balance_3_10_1 
 E  balance_3_11_0 
 E  balance_3_11_1 
 L  limit_wind_0_0_0 
 L  limit_wind_0_0_1 
 L  limit_wind_0_1_0 
 L  limit_wind_0_1_1 
 L  limit_wind_0_2_0 
 L  limit_wind_0_2_1 
 L  limit_wind_0_3_0 
 L  limit_wind_0_3_1 
 L  limit_wind_0_4_0 
 L  limit_wind_0_4_1 
 L  limit_wind_0_5_0 
 L  limit_wind_0_5_1 
 L  limit_wind_0_6_0 
 L  limit_wind_0_6_1 
 L  limit_wind_0_7_0 
 L  limit_wind_0_7_1 
 L  limit_wind_0_8_0 
 L  limit_wind_0_8_1 
 L  limit_wind_0_9_0 
 L  limit_wind_0_9_1 
 L  limit_wind_0_10_0 
 L  limit_wind_0_10_1 
 L  limit_wind_0_11_0 
 L  limit_wind_0_11_1 
 L  limit_wind_1_0_0 
 L  limit_wind_1_0_1 
 L  limit_wind_1_1_0 
 L  limit_wind_1_1_1 
 L  limit_wind_1_2_0 
 L  limit_wind_1_2_1 
 L  limit_wind_1_3_0 
 L  limit_wind_1_3_1 
 L  limit_wind_1_4_0 
 L  limit_wind_1_4_1 
 L  limit_wind_1_5_0 
 L  limit_wind_1_5_1 
 L  limit_wind_1_6_0 
 L  limit_wind_1_6_1 
 L  limit_wind_1_7_0 
 L  limit_wind_1_7_1 
 L  limit_wind_1_8_0 
 L  limit_wind_1_8_1 
 L  limit_wind_1_9_0 
 L  limit_wind_1_9_1 
 L  limit_wind_1_10_0 
 L  limit_wind_1_10_1 
 L  limit_wind_1_11_0 
 L  limit_wind_1_11_1 
 L  limit_wind_2_0_0 
 L  limit_wind_2_0_1 
 L  limit_wind_2_1_0 
 L  limit_wind_2_1_1 
 L  limit_wind_2_2_0 
 L  limit_wind_2_2_1 
 L  limit_wind_2_3_0 
 L  limit_wind_2_3_1 
 L  limit_wind_2_4_0 
 L  limit_wind_2_4_1 
 L  limit_wind_2_5_0 
 L  limit_wind_2_5_1 
 L  limit_wind_2_6_0 
 L  limit_wind_2_6_1 
 L  limit_wind_2_7_0 
 L  limit_wind_2_7_1 
 L  limit_wind_2_8_0 
 L  limit_wind_2_8_1 
 L  limit_wind_2_9_0 
 L  limit_wind_2_9_1 
 L  limit_wind_2_10_0 
 L  limit_wind_2_10_1 
 L  limit_wind_2_11_0 
 L  limit_wind_2_11_1 
 L  limit_wind_3_0_0 
 L  limit_wind_3_0_1 
 L  limit_wind_3_1_0 
 L  limit_wind_3_1_1 
 L  limit_wind_3_2_0 
 L  limit_wind_3_2_1 
 L  limit_wind_3_3_0 
 L  limit_wind_3_3_1 
 L  limit_wind_3_4_0 
 L  limit_wind_3_4_1 
 L  limit_wind_3_5_0 
 L  limit_wind_3_5_1 
 L  limit_wind_3_6_0 
 L  limit_wind_3_6_1 
 L  limit_wind_3_7_0 
 L  limit_wind_3_7_1 
 L  limit_wind_3_8_0 
 L  limit_wind_3_8_1 
 L  limit_wind_3_9_0 
 L  limit_wind_3_9_1 
 L  limit_wind_3_10_0 
 L  limit_wind_3_10_1 
 L  limit_wind_3_11_0 
 L  limit_wind_3_11_1 
 L  limit_solar_0_0_0 
 L  limit_solar_0_0_1 
 L  limit_solar_0_1_0 
 L  limit_solar_0_1_1 
 L  limit_solar_0_2_0 
 L  limit_solar_0_2_1 
 L  limit_solar_0_3_0 
 L  limit_solar_0_3_1 
 L  limit_solar_0_4_0 
 L  limit_solar_0_4_1 
 L  limit_solar_0_5_0 
 L  limit_solar_0_5_1 
 L  limit_solar_0_6_0 
 L  limit_solar_0_6_1 
 L  limit_solar_0_7_0 
 L  limit_solar_0_7_1 
 L  limit_solar_0_8_0 
 L  limit_solar_0_8_1 
 L  limit_solar_0_9_0 
 L  limit_solar_0_9_1 
 L  limit_solar_0_10_0 
 L  limit_solar_0_10_1 
 L  limit_solar_0_11_0 
 L  limit_solar_0_11_1 
 L  limit_solar_1_0_0 
 L  limit_solar_1_0_1 
 L  limit_solar_1_1_0 
 L  limit_solar_1_1_1 
 L  limit_solar_1_2_0 
 L  limit_solar_1_2_1 
 L  limit_solar_1_3_0 
 L  limit_solar_1_3_1 
 L  limit_solar_1_4_0 
 L  limit_solar_1_4_1 
 L  limit_solar_1_5_0 
 L  limit_solar_1_5_1 
 L  limit_solar_1_6_0 
 L  limit_solar_1_6_1 
 L  limit_solar_1_7_0 
 L  limit_solar_1_7_1 
 L  limit_solar_1_8_0 
 L  limit_solar_1_8_1 
 L  limit_solar_1_9_0 
 L  limit_solar_1_9_1 
 L  limit_solar_1_10_0 
 L  limit_solar_1_10_1 
 L  limit_solar_1_11_0 
 L  limit_solar_1_11_1 
 L  limit_solar_2_0_0 
 L  limit_solar_2_0_1 
 L  limit_solar_2_1_0 
 L  limit_solar_2_1_1 
 L  limit_solar_2_2_0 
 L  limit_solar_2_2_1 
 L  limit_solar_2_3_0 
 L  limit_solar_2_3_1 
 L  limit_solar_2_4_0 
 L  limit_solar_2_4_1 
 L  limit_solar_2_5_0 
 L  limit_solar_2_5_1 
 L  limit_solar_2_6_0 
 L  limit_solar_2_6_1 
 L  limit_solar_2_7_0 
 L  limit_solar_2_7_1 
 L  limit_solar_2_8_0 
 L  limit_solar_2_8_1 
 L  limit_solar_2_9_0 
 L  limit_solar_2_9_1 
 L  limit_solar_2_10_0 
 L  limit_solar_2_10_1 
 L  limit_solar_2_11_0 
 L  limit_solar_2_11_1 
 L  limit_solar_3_0_0 
 L  limit_solar_3_0_1 
 L  limit_solar_3_1_0 
 L  limit_solar_3_1_1 
 L  limit_solar_3_2_0 
 L  limit_solar_3_2_1 
 L  limit_solar_3_3_0 
 L  limit_solar_3_3_1 
 L  limit_solar_3_4_0 
 L  limit_solar_3_4_1 
 L  limit_solar_3_5_0 
 L  limit_solar_3_5_1 
 L  limit_solar_3_6_0 
 L  limit_solar_3_6_1 
 L  limit_solar_3_7_0 
 L  limit_solar_3_7_1 
 L  limit_solar_3_8_0 
 L  limit_solar_3_8_1 
 L  limit_solar_3_9_0 
 L  limit_solar_3_9_1 
 L  limit_solar_3_10_0 
 L  limit_solar_3_10_1 
 L  limit_solar_3_11_0 
 L  limit_solar_3_11_1 
 L  limit_gas_0_0_0 
 L  limit_gas_0_0_1 
 L  limit_gas_0_1_0 
 L  limit_gas_0_1_1 
 L  limit_gas_0_2_0 
 L  limit_gas_0_2_1 
 L  limit_gas_0_3_0 
 L  limit_gas_0_3_1 
 L  limit_gas_0_4_0 
 L  limit_gas_0_4_1 
 L  limit_gas_0_5_0 
 L  limit_gas_0_5_1 
 L  limit_gas_0_6_0 
 L  limit_gas_0_6_1 
 L  limit_gas_0_7_0 
 L  limit_gas_0_7_1 
 L  limit_gas_0_8_0 
 L  limit_gas_0_8_1 
 L  limit_gas_0_9_0 
 L  limit_gas_0_9_1 
 L  limit_gas_0_10_0 
 L  limit_gas_0_10_1 
 L  limit_gas_0_11_0 
 L  limit_gas_0_11_1 
 L  limit_gas_1_0_0 
 L  limit_gas_1_0_1 
 L  limit_gas_1_1_0 
 L  limit_gas_1_1_1 
 L  limit_gas_1_2_0 
 L  limit_gas_1_2_1 
 L  limit_gas_1_3_0 
 L  limit_gas_1_3_1 
 L  limit_gas_1_4_0 
 L  limit_gas_1_4_1 
 L  limit_gas_1_5_0 
 L  limit_gas_1_5_1 
 L  limit_gas_1_6_0 
 L  limit_gas_1_6_1 
 L  limit_gas_1_7_0 
 L  limit_gas_1_7_1 
 L  limit_gas_1_8_0 
 L  limit_gas_1_8_1 
 L  limit_gas_1_9_0 
 L  limit_gas_1_9_1 
 L  limit_gas_1_10_0 
 L  limit_gas_1_10_1 
 L  limit_gas_1_11_0 
 L  limit_gas_1_11_1 
 L  limit_gas_2_0_0 
 L  limit_gas_2_0_1 
 L  limit_gas_2_1_0 
 L  limit_gas_2_1_1 
 L  limit_gas_2_2_0 
 L  limit_gas_2_2_1 
 L  limit_gas_2_3_0 
 L  limit_gas_2_3_1 
 L  limit_gas_2_4_0 
 L  limit_gas_2_4_1 
 L  limit_gas_2_5_0 
 L  limit_gas_2_5_1 
 L  limit_gas_2_6_0 
 L  limit_gas_2_6_1 
 L  limit_gas_2_7_0 
 L  limit_gas_2_7_1 
 L  limit_gas_2_8_0 
 L  limit_gas_2_8_1 
 L  limit_gas_2_9_0 
 L  limit_gas_2_9_1 
 L  limit_gas_2_10_0 
 L  limit_gas_2_10_1 
 L  limit_gas_2_11_0 
 L  limit_gas_2_11_1 
 L  limit_gas_3_0_0 
 L  limit_gas_3_0_1 
 L  limit_gas_3_1_0 
 L  limit_gas_3_1_1 
 L  limit_gas_3_2_0 
 L  limit_gas_3_2_1 
 L  limit_gas_3_3_0 
 L  limit_gas_3_3_1 
 L  limit_gas_3_4_0 
 L  limit_gas_3_4_1 
 L  limit_gas_3_5_0 
 L  limit_gas_3_5_1 
 L  limit_gas_3_6_0 
 L  limit_gas_3_6_1 
 L  limit_gas_3_7_0 
 L  limit_gas_3_7_1 
 L  limit_gas_3_8_0 
 L  limit_gas_3_8_1 
 L  limit_gas_3_9_0 
 L  limit_gas_3_9_1 
 L  limit_gas_3_10_0 
 L  limit_gas_3_10_1 
 L  limit_gas_3_11_0 
 L  limit_gas_3_11_1 
 L  emissions 
 E  storage_0_0_0 
 E  storage_0_0_1 
 E  storage_0_1_0 
 E  storage_0_1_1 
 E  storage_0_2_0 
 E  storage_0_2_1 
 E  storage_0_3_0 
 E  storage_0_3_1 
 E  storage_0_4_0 
 E  storage_0_4_1 
 E  storage_0_5_0 
 E  storage_0_5_1 
 E  storage_0_6_0 
 E  storage_0_6_1 
 E  storage_0_7_0 
 E  storage_0_7_1 
 E  storage_0_8_0 
 E  storage_0_8_1 
 E  storage_0_9_0 
 E  storage_0_9_1 
 E  storage_0_10_0 
 E  storage_0_10_1 
 E  storage_0_11_0 
 E  storage_0_11_1 
 E  storage_1_0_0 
 E  storage_1_0_1 
 E  storage_1_1_0 
 E  storage_1_1_1 
 E  storage_1_2_0 
 E  storage_1_2_1 
 E  storage_1_3_0 
 E  storage_1_3_1 
 E  storage_1_4_0 
 E  storage_1_4_1 
 E  storage_1_5_0 
 E  storage_1_5_1 
 E  storage_1_6_0 
 E  storage_1_6_1 
 E  storage_1_7_0 
 E  storage_1_7_1 
 E  storage_1_8_0 
 E  storage_1_8_1 
 E  storage_1_9_0 
 E  storage_1_9_1 
 E  storage_1_10_0 
 E  storage_1_10_1 
 E  storage_1_11_0 
 E  storage_1_11_1 
 E  storage_2_0_0 
 E  storage_2_0_1 
 E  storage_2_1_0 
 E  storage_2_1_1 
 E  storage_2_2_0 
 E  storage_2_2_1 
 E  storage_2_3_0 
 E  storage_2_3_1 
 E  storage_2_4_0 
 E  storage_2_4_1 
 E  storage_2_5_0 
 E  storage_2_5_1 
 E  storage_2_6_0 
 E  storage_2_6_1 
 E  storage_2_7_0 
 E  storage_2_7_1 
 E  storage_2_8_0 
 E  storage_2_8_1 
 E  storage_2_9_0 
 E  storage_2_9_1 
 E  storage_2_10_0 
 E  storage_2_10_1 
 E  storage_2_11_0 
 E  storage_2_11_1 
 E  storage_3_0_0 
 E  storage_3_0_1 
 E  storage_3_1_0 
 E  storage_3_1_1 
 E  storage_3_2_0 
 E  storage_3_2_1 
 E  storage_3_3_0 
 E  storage_3_3_1 
 E  storage_3_4_0 
 E  storage_3_4_1 
 E  storage_3_5_0 
 E  storage_3_5_1 
 E  storage_3_6_0 
 E  storage_3_6_1 
 E  storage_3_7_0 
 E  storage_3_7_1 
 E  storage_3_8_0 
 E  storage_3_8_1 
 E  storage_3_9_0 
 E  storage_3_9_1 
 E  storage_3_10_0 
 E  storage_3_10_1 
 E  storage_3_11_0 
 E  storage_3_11_1 
 L  limit_level_0_0_0 
 L  limit_level_0_0_1 
 L  limit_level_0_1_0 
 L  limit_level_0_1_1 
 L  limit_level_0_2_0 
 L  limit_level_0_2_1 
 L  limit_level_0_3_0 
 L  limit_level_0_3_1 
 L  limit_level_0_4_0 
 L  limit_level_0_4_1 
 L  limit_level_0_5_0 
 L  limit_level_0_5_1 
 L  limit_level_0_6_0 
 L  limit_level_0_6_1 
 L  limit_level_0_7_0 
 L  limit_level_0_7_1 
 L  limit_level_0_8_0 
 L  limit_level_0_8_1 
 L  limit_level_0_9_0 
 L  limit_level_0_9_1 
 L  limit_level_0_10_0 
 L  limit_level_0_10_1 
 L  limit_level_0_11_0 
 L  limit_level_0_11_1 
 L  limit_level_1_0_0 
 L  limit_level_1_0_1 
 L  limit_level_1_1_0 
 L  limit_level_1_1_1 
 L  limit_level_1_2_0 
 L  limit_level_1_2_1 
 L  limit_level_1_3_0 
 L  limit_level_1_3_1 
 L  limit_level_1_4_0 
 L  limit_level_1_4_1 
 L  limit_level_1_5_0 
 L  limit_level_1_5_1 
 L  limit_level_1_6_0 
 L  limit_level_1_6_1 
 L  limit_level_1_7_0 
 L  limit_level_1_7_1 
 L  limit_level_1_8_0 
 L  limit_level_1_8_1 
 L  limit_level_1_9_0 
 L  limit_level_1_9_1 
 L  limit_level_1_10_0 
 L  limit_level_1_10_1 
 L  limit_level_1_11_0 
 L  limit_level_1_11_1 
 L  limit_level_2_0_0 
 L  limit_level_2_0_1 
 L  limit_level_2_1_0 
 L  limit_level_2_1_1 
 L  limit_level_2_2_0 
 L  limit_level_2_2_1 
 L  limit_level_2_3_0 
 L  limit_level_2_3_1 
 L  limit_level_2_4_0 
 L  limit_level_2_4_1 
 L  limit_level_2_5_0 
 L  limit_level_2_5_1 
 L  limit_level_2_6_0 
 L  limit_level_2_6_1 
 L  limit_level_2_7_0 
 L  limit_level_2_7_1 
 L  limit_level_2_8_0 
 L  limit_level_2_8_1 
 L  limit_level_2_9_0 
 L  limit_level_2_9_1 
 L  limit_level_2_10_0 
 L  limit_level_2_10_1 
 L  limit_level_2_11_0 
 L  limit_level_2_11_1 
 L  limit_level_3_0_0 
 L  limit_level_3_0_1 
 L  limit_level_3_1_0 
 L  limit_level_3_1_1 
 L  limit_level_3_2_0 
 L  limit_level_3_2_1 
 L  limit_level_3_3_0 
 L  limit_level_3_3_1 
 L  limit_level_3_4_0 
 L  limit_level_3_4_1 
 L  limit_level_3_5_0 
 L  limit_level_3_5_1 
 L  limit_level_3_6_0 
 L  limit_level_3_6_1 
 L  limit_level_3_7_0 
 L  limit_level_3_7_1 
 L  limit_level_3_8_0 
 L  limit_level_3_8_1 
 L  limit_level_3_9_0 
 L  limit_level_3_9_1 
 L  limit_level_3_10_0 
 L  limit_level_3_10_1 
 L  limit_level_3_11_0 
 L  limit_level_3_11_1 
 L  limit_east_0_0_0 
 L  limit_east_0_1_0 
 L  limit_east_0_2_0 
 L  limit_east_0_3_0 
 L  limit_east_0_4_0 
 L  limit_east_0_5_0 
 L  limit_east_0_6_0 
 L  limit_east_0_7_0 
 L  limit_east_0_8_0 
 L  limit_east_0_9_0 
 L  limit_east_0_10_0 
 L  limit_east_0_11_0 
 L  limit_east_1_0_0 
 L  limit_east_1_1_0 
 L  limit_east_1_2_0 
 L  limit_east_1_3_0 
 L  limit_east_1_4_0 
 L  limit_east_1_5_0 
 L  limit_east_1_6_0 
 L  limit_east_1_7_0 
 L  limit_east_1_8_0 
 L  limit_east_1_9_0 
 L  limit_east_1_10_0 
 L  limit_east_1_11_0 
 L  limit_east_2_0_0 
 L  limit_east_2_1_0 
 L  limit_east_2_2_0 
 L  limit_east_2_3_0 
 L  limit_east_2_4_0 
 L  limit_east_2_5_0 
 L  limit_east_2_6_0 
 L  limit_east_2_7_0 
 L  limit_east_2_8_0 
 L  limit_east_2_9_0 
 L  limit_east_2_10_0 
 L  limit_east_2_11_0 
 L  limit_east_3_0_0 
 L  limit_east_3_1_0 
 L  limit_east_3_2_0 
 L  limit_east_3_3_0 
 L  limit_east_3_4_0 
 L  limit_east_3_5_0 
 L  limit_east_3_6_0 
 L  limit_east_3_7_0 
 L  limit_east_3_8_0 
 L  limit_east_3_9_0 
 L  limit_east_3_10_0 
 L  limit_east_3_11_0 
 L  limit_west_0_0_0 
 L  limit_west_0_1_0 
 L  limit_west_0_2_0 
 L  limit_west_0_3_0 
 L  limit_west_0_4_0 
 L  limit_west_0_5_0 
 L  limit_west_0_6_0 
 L  limit_west_0_7_0 
 L  limit_west_0_8_0 
 L  limit_west_0_9_0 
 L  limit_west_0_10_0 
 L  limit_west_0_11_0 
 L  limit_west_1_0_0 
 L  limit_west_1_1_0 
 L  limit_west_1_2_0 
 L  limit_west_1_3_0 
 L  limit_west_1_4_0 
 L  limit_west_1_5_0 
 L  limit_west_1_6_0 
 L  limit_west_1_7_0 
 L  limit_west_1_8_0 
 L  limit_west_1_9_0 
 L  limit_west_1_10_0 
 L  limit_west_1_11_0 
 L  limit_west_2_0_0 
 L  limit_west_2_1_0 
 L  limit_west_2_2_0 
 L  limit_west_2_3_0 
 L  limit_west_2_4_0 
 L  limit_west_2_5_0 
 L  limit_west_2_6_0 
 L  limit_west_2_7_0 
 L  limit_west_2_8_0 
 L  limit_west_2_9_0 
 L  limit_west_2_10_0 
 L  limit_west_2_11_0 
 L  limit_west_3_0_0 
 L  limit_west_3_1_0 
 L  limit_west_3_2_0 
 L  limit_west_3_3_0 
 L  limit_west_3_4_0 
 L  limit_west_3_5_0 
 L  limit_west_3_6_0 
 L  limit_west_3_7_0 
 L  limit_west_3_8_0 
 L  limit_west_3_9_0 
 L  limit_west_3_10_0 
 L  limit_west_3_11_0 
COLUMNS
    shed_0_0_0          Obj                                     3000  balance_0_0_0                              1 
    shed_0_0_1          Obj                                     3000  balance_0_0_1                              1 
    shed_0_1_0          Obj                                     3000  balance_0_1_0                              1 
    shed_0_1_1          Obj                                     3000  balance_0_1_1                              1 
    shed_0_2_0          Obj                                     3000  balance_0_2_0                              1 
    shed_0_2_1          Obj                                     3000  balance_0_2_1                              1 
    shed_0_3_0          Obj                                     3000  balance_0_3_0                              1 
    shed_0_3_1          Obj                                     3000  balance_0_3_1                              1 
    shed_0_4_0          Obj                                     3000  balance_0_4_0                              1 
    shed_0_4_1          Obj                                     3000  balance_0_4_1                              1 
    shed_0_5_0          Obj                                     3000  balance_0_5_0                              1 
    shed_0_5_1          balance_0_5_1                              1  Obj                                     3000 
    shed_0_6_0          balance_0_6_0                              1  Obj                                     3000 
    shed_0_6_1          balance_0_6_1                              1  Obj                                     3000 
    shed_0_7_0          balance_0_7_0                              1  Obj                                     3000 
    shed_0_7_1          Obj                                     3000  balance_0_7_1                              1 
    shed_0_8_0          balance_0_8_0                              1  Obj                                     3000 
    shed_0_8_1          balance_0_8_1                              1  Obj                                     3000 
    shed_0_9_0          balance_0_9_0                              1  Obj                                     3000 
    shed_0_9_1          balance_0_9_1                              1  Obj                                     3000 
    shed_0_10_0         Obj                                     3000  balance_0_10_0                             1 
    shed_0_10_1         balance_0_10_1                             1  Obj                                     3000 
    shed_0_11_0         Obj                                     3000  balance_0_11_0                             1 
    shed_0_11_1         balance_0_11_1                             1  Obj                                     3000 
    shed_1_0_0          Obj                                     3000  balance_1_0_0                              1 
    shed_1_0_1          Obj                                     3000  balance_1_0_1                              1 
    shed_1_1_0          Obj                                     3000  balance_1_1_0                              1 
    shed_1_1_1          balance_1_1_1                              1  Obj                                     3000 
    shed_1_2_0          Obj                                     3000  balance_1_2_0                              1 
    shed_1_2_1          Obj                                     3000  balance_1_2_1                              1 
    shed_1_3_0          balance_1_3_0                              1  Obj                                     3000 
    shed_1_3_1          balance_1_3_1                              1  Obj                                     3000 
    shed_1_4_0          balance_1_4_0                              1  Obj                                     3000 
    shed_1_4_1          Obj                                     3000  balance_1_4_1                              1 
    shed_1_5_0          Obj                                     3000  balance_1_5_0                              1 
    shed_1_5_1          balance_1_5_1                              1  Obj                                     3000 
    shed_1_6_0          balance_1_6_0                              1  Obj                                     3000 
    shed_1_6_1          balance_1_6_1                              1  Obj                                     3000 
    shed_1_7_0          balance_1_7_0                              1  Obj                                     3000 
    shed_1_7_1          Obj                                     3000  balance_1_7_1                              1 
    shed_1_8_0          balance_1_8_0                              1  Obj                                     3000 
    shed_1_8_1          balance_1_8_1                              1  Obj                                     3000 
    shed_1_9_0          balance_1_9_0                              1  Obj                                     3000 
    shed_1_9_1          balance_1_9_1                              1  Obj                                     3000 
    shed_1_10_0         Obj                                     3000  balance_1_10_0                             1 
    shed_1_10_1         balance_1_10_1                             1  Obj                                     3000 
    shed_1_11_0         Obj                                     3000  balance_1_11_0                             1 
    shed_1_11_1         Obj                                     3000  balance_1_11_1                             1 
    shed_2_0_0          Obj                                     3000  balance_2_0_0                              1 
    shed_2_0_1          Obj                                     3000  balance_2_0_1                              1 
    shed_2_1_0          Obj                                     3000  balance_2_1_0                              1 
    shed_2_1_1          Obj                                     3000  balance_2_1_1                              1 
    shed_2_2_0          balance_2_2_0                              1  Obj                                     3000 
    shed_2_2_1          balance_2_2_1                              1  Obj                                     3000 
    shed_2_3_0          balance_2_3_0                              1  Obj                                     3000 
    shed_2_3_1          balance_2_3_1                              1  Obj                                     3000 
    shed_2_4_0          balance_2_4_0                              1  Obj                                     3000 
    shed_2_4_1          balance_2_4_1                              1  Obj                                     3000 
    shed_2_5_0          balance_2_5_0                              1  Obj                                     3000 
    shed_2_5_1          balance_2_5_1                              1  Obj                                     3000 
    shed_2_6_0          Obj                                     3000  balance_2_6_0                              1 
    shed_2_6_1          balance_2_6_1                              1  Obj                                     3000 
    shed_2_7_0          Obj                                     3000  balance_2_7_0                              1 
    shed_2_7_1          Obj                                     3000  balance_2_7_1                              1 
    shed_2_8_0          Obj                                     3000  balance_2_8_0                              1 
    shed_2_8_1          balance_2_8_1                              1  Obj                                     3000 
    shed_2_9_0          balance_2_9_0                              1  Obj                                     3000 
    shed_2_9_1          balance_2_9_1                              1  Obj                                     3000 
    shed_2_10_0         balance_2_10_0                             1  Obj                                     3000 
    shed_2_10_1         Obj                                     3000  balance_2_10_1                             1 
    shed_2_11_0         balance_2_11_0                             1  Obj                                     3000 
    shed_2_11_1         balance_2_11_1                             1  Obj                                     3000 
    shed_3_0_0          balance_3_0_0                              1  Obj                                     3000 
    shed_3_0_1          Obj                                     3000  balance_3_0_1                              1 
    shed_3_1_0          Obj                                     3000  balance_3_1_0                              1 
    shed_3_1_1          balance_3_1_1                              1  Obj                                     3000 
    shed_3_2_0          Obj                                     3000  balance_3_2_0                              1 
    shed_3_2_1          balance_3_2_1                              1  Obj                                     3000 
    shed_3_3_0          balance_3_3_0                              1  Obj                                     3000 
    shed_3_3_1          balance_3_3_1                              1  Obj                                     3000 
    shed_3_4_0          balance_3_4_0                              1  Obj                                     3000 
    shed_3_4_1          balance_3_4_1                              1  Obj                                     3000 
    shed_3_5_0          Obj                                     3000  balance_3_5_0                              1 
    shed_3_5_1          balance_3_5_1                              1  Obj                                     3000 
    shed_3_6_0          balance_3_6_0                              1  Obj                                     3000 
    shed_3_6_1          Obj                                     3000  balance_3_6_1                              1 
    shed_3_7_0          balance_3_7_0                              1  Obj                                     3000 
    shed_3_7_1          balance_3_7_1                              1  Obj                                     3000 
    shed_3_8_0          Obj                                     3000  balance_3_8_0                              1 
    shed_3_8_1          Obj                                     3000  balance_3_8_1                              1 
    shed_3_9_0          balance_3_9_0                              1  Obj                                     3000 
    shed_3_9_1          balance_3_9_1                              1  Obj                                     3000 
    shed_3_10_0         Obj                                     3000  balance_3_10_0                             1 
    shed_3_10_1         Obj                                     3000  balance_3_10_1                             1 
    shed_3_11_0         balance_3_11_0                             1  Obj                                     3000 
    shed_3_11_1         balance_3_11_1                             1  Obj                                     3000 
    build_wind_0        limit_wind_2_0_0                       -0.73  limit_wind_1_11_0                      -0.09 
    build_wind_0        limit_wind_2_8_0                       -0.61  limit_wind_1_10_0                      -0.06 
    build_wind_0        Obj                                    724.2  limit_wind_1_9_0                       -0.05 
    build_wind_0        limit_wind_2_9_0                       -0.56  limit_wind_1_8_0                       -0.04 
    build_wind_0        limit_wind_2_7_0                       -0.66  limit_wind_1_7_0                       -0.04 
    build_wind_0        limit_wind_2_10_0                      -0.52  limit_wind_1_6_0                       -0.03 
    build_wind_0        limit_wind_2_11_0                      -0.61  limit_wind_1_5_0                       -0.03 
    build_wind_0        limit_wind_2_1_0                       -0.73  limit_wind_1_4_0                       -0.03 
    build_wind_0        limit_wind_2_6_0                       -0.71  limit_wind_1_3_0                       -0.07 
    build_wind_0        limit_wind_3_0_0                       -0.62  limit_wind_1_2_0                       -0.04 
    build_wind_0        limit_wind_2_2_0                       -0.73  limit_wind_1_1_0                       -0.04 
    build_wind_0        limit_wind_3_1_0                       -0.63  limit_wind_1_0_0                       -0.03 
    build_wind_0        limit_wind_3_2_0                        -0.6  limit_wind_0_11_0                      -0.55 
    build_wind_0        limit_wind_0_0_0                       -0.47  limit_wind_0_10_0                      -0.52 
    build_wind_0        limit_wind_2_5_0                       -0.72  limit_wind_0_9_0                       -0.42 
    build_wind_0        limit_wind_3_3_0                       -0.62  limit_wind_3_4_0                       -0.64 
    build_wind_0        limit_wind_0_8_0                       -0.41  limit_wind_3_5_0                       -0.63 
    build_wind_0        limit_wind_0_1_0                       -0.61  limit_wind_0_7_0                       -0.42 
    build_wind_0        limit_wind_3_6_0                        -0.7  limit_wind_2_3_0                       -0.73 
    build_wind_0        limit_wind_3_7_0                       -0.66  limit_wind_0_6_0                       -0.47 
    build_wind_0        limit_wind_0_2_0                       -0.64  limit_wind_3_8_0                       -0.68 
    build_wind_0        limit_wind_0_5_0                       -0.52  limit_wind_3_9_0                       -0.71 
    build_wind_0        limit_wind_2_4_0                       -0.73  limit_wind_0_4_0                       -0.61 
    build_wind_0        limit_wind_3_10_0                      -0.72  limit_wind_0_3_0                       -0.64 
    build_wind_0        limit_wind_3_11_0                      -0.73 
    build_wind_1        limit_wind_0_3_1                       -0.73  limit_wind_0_2_1                       -0.73 
    build_wind_1        limit_wind_0_4_1                       -0.73  limit_wind_0_5_1                       -0.73 
    build_wind_1        limit_wind_0_6_1                       -0.71  limit_wind_0_1_1                       -0.73 
    build_wind_1        limit_wind_0_7_1                       -0.68  limit_wind_0_8_1                       -0.72 
    build_wind_1        limit_wind_0_0_1                       -0.73  limit_wind_0_9_1                       -0.73 
    build_wind_1        limit_wind_0_10_1                      -0.73  limit_wind_0_11_1                      -0.73 
    build_wind_1        limit_wind_1_0_1                       -0.24  limit_wind_1_1_1                       -0.32 
    build_wind_1        limit_wind_1_2_1                        -0.4  limit_wind_1_3_1                       -0.48 
    build_wind_1        limit_wind_1_4_1                       -0.55  limit_wind_1_5_1                       -0.58 
    build_wind_1        limit_wind_1_6_1                        -0.6  limit_wind_1_7_1                       -0.58 
    build_wind_1        limit_wind_1_8_1                       -0.57  limit_wind_1_9_1                       -0.63 
    build_wind_1        limit_wind_1_10_1                      -0.64  limit_wind_1_11_1                      -0.61 
    build_wind_1        limit_wind_2_0_1                        -0.4  limit_wind_2_1_1                       -0.41 
    build_wind_1        limit_wind_2_2_1                       -0.56  limit_wind_2_3_1                       -0.58 
    build_wind_1        limit_wind_2_4_1                       -0.59  Obj                                   646.83 
    build_wind_1        limit_wind_2_5_1                        -0.6  limit_wind_2_6_1                       -0.67 
    build_wind_1        limit_wind_2_7_1                       -0.63  limit_wind_2_8_1                       -0.62 
    build_wind_1        limit_wind_2_9_1                       -0.61  limit_wind_2_10_1                      -0.61 
    build_wind_1        limit_wind_2_11_1                      -0.56  limit_wind_3_0_1                       -0.22 
    build_wind_1        limit_wind_3_1_1                       -0.16  limit_wind_3_2_1                       -0.15 
    build_wind_1        limit_wind_3_3_1                       -0.17  limit_wind_3_4_1                       -0.26 
    build_wind_1        limit_wind_3_5_1                       -0.23  limit_wind_3_6_1                       -0.15 
    build_wind_1        limit_wind_3_7_1                       -0.15  limit_wind_3_8_1                       -0.25 
    build_wind_1        limit_wind_3_9_1                       -0.21  limit_wind_3_10_1                      -0.25 
    build_wind_1        limit_wind_3_11_1                      -0.21 
    wind_0_0_0          Obj                                        0  limit_wind_0_0_0                           1 
    wind_0_0_0          balance_0_0_0                              1 
    wind_0_0_1          limit_wind_0_0_1                           1  balance_0_0_1                              1 
    wind_0_0_1          Obj                                        0 
    wind_0_1_0          balance_0_1_0                              1  limit_wind_0_1_0                           1 
    wind_0_1_0          Obj                                        0 
    wind_0_1_1          limit_wind_0_1_1                           1  Obj                                        0 
    wind_0_1_1          balance_0_1_1                              1 
    wind_0_2_0          balance_0_2_0                              1  Obj                                        0 
    wind_0_2_0          limit_wind_0_2_0                           1 
    wind_0_2_1          Obj                                        0  limit_wind_0_2_1                           1 
    wind_0_2_1          balance_0_2_1                              1 
    wind_0_3_0          Obj                                        0  limit_wind_0_3_0                           1 
    wind_0_3_0          balance_0_3_0                              1 
    wind_0_3_1          limit_wind_0_3_1                           1  balance_0_3_1                              1 
    wind_0_3_1          Obj                                        0 
    wind_0_4_0          balance_0_4_0                              1  Obj                                        0 
    wind_0_4_0          limit_wind_0_4_0                           1 
    wind_0_4_1          Obj                                        0  balance_0_4_1                              1 
    wind_0_4_1          limit_wind_0_4_1                           1 
    wind_0_5_0          balance_0_5_0                              1  limit_wind_0_5_0                           1 
    wind_0_5_0          Obj                                        0 
    wind_0_5_1          balance_0_5_1                              1  Obj                                        0 
    wind_0_5_1          limit_wind_0_5_1                           1 
    wind_0_6_0          balance_0_6_0                              1  limit_wind_0_6_0                           1 
    wind_0_6_0          Obj                                        0 
    wind_0_6_1          balance_0_6_1                              1  limit_wind_0_6_1                           1 
    wind_0_6_1          Obj                                        0 
    wind_0_7_0          Obj                                        0  limit_wind_0_7_0                           1 
    wind_0_7_0          balance_0_7_0                              1 
    wind_0_7_1          balance_0_7_1                              1  Obj                                        0 
    wind_0_7_1          limit_wind_0_7_1                           1 
    wind_0_8_0          limit_wind_0_8_0                           1  balance_0_8_0                              1 
    wind_0_8_0          Obj                                        0 
    wind_0_8_1          balance_0_8_1                              1  limit_wind_0_8_1                           1 
    wind_0_8_1          Obj                                        0 
    wind_0_9_0          Obj                                        0  balance_0_9_0                              1 
    wind_0_9_0          limit_wind_0_9_0                           1 
    wind_0_9_1          limit_wind_0_9_1                           1  balance_0_9_1                              1 
    wind_0_9_1          Obj                                        0 
    wind_0_10_0         balance_0_10_0                             1  Obj                                        0 
    wind_0_10_0         limit_wind_0_10_0                          1 
    wind_0_10_1         limit_wind_0_10_1                          1  balance_0_10_1                             1 
    wind_0_10_1         Obj                                        0 
    wind_0_11_0         limit_wind_0_11_0                          1  Obj                                        0 
    wind_0_11_0         balance_0_11_0                             1 
    wind_0_11_1         Obj                                        0  balance_0_11_1                             1 
    wind_0_11_1         limit_wind_0_11_1                          1 
    wind_1_0_0          Obj                                        0  balance_1_0_0                              1 
    wind_1_0_0          limit_wind_1_0_0                           1 
    wind_1_0_1          balance_1_0_1                              1  limit_wind_1_0_1                           1 
    wind_1_0_1          Obj                                        0 
    wind_1_1_0          Obj                                        0  balance_1_1_0                              1 
    wind_1_1_0          limit_wind_1_1_0                           1 
    wind_1_1_1          balance_1_1_1                              1  limit_wind_1_1_1                           1 
    wind_1_1_1          Obj                                        0 
    wind_1_2_0          Obj                                        0  balance_1_2_0                              1 
    wind_1_2_0          limit_wind_1_2_0                           1 
    wind_1_2_1          balance_1_2_1                              1  limit_wind_1_2_1                           1 
    wind_1_2_1          Obj                                        0 
    wind_1_3_0          Obj                                        0  limit_wind_1_3_0                           1 
    wind_1_3_0          balance_1_3_0                              1 
    wind_1_3_1          Obj                                        0  limit_wind_1_3_1                           1 
    wind_1_3_1          balance_1_3_1                              1 
    wind_1_4_0          Obj                                        0  limit_wind_1_4_0                           1 
    wind_1_4_0          balance_1_4_0                              1 
    wind_1_4_1          Obj                                        0  limit_wind_1_4_1                           1 
    wind_1_4_1          balance_1_4_1                              1 
    wind_1_5_0          Obj                                        0  balance_1_5_0                              1 
    wind_1_5_0          limit_wind_1_5_0                           1 
    wind_1_5_1          balance_1_5_1                              1  limit_wind_1_5_1                           1 
    wind_1_5_1          Obj                                        0 
    wind_1_6_0          balance_1_6_0                              1  Obj                                        0 
    wind_1_6_0          limit_wind_1_6_0                           1 
    wind_1_6_1          balance_1_6_1                              1  limit_wind_1_6_1                           1 
    wind_1_6_1          Obj                                        0 
    wind_1_7_0          limit_wind_1_7_0                           1  balance_1_7_0                              1 
    wind_1_7_0          Obj                                        0 
    wind_1_7_1          limit_wind_1_7_1                           1  balance_1_7_1                              1 
    wind_1_7_1          Obj                                        0 
    wind_1_8_0          balance_1_8_0                              1  Obj                                        0 
    wind_1_8_0          limit_wind_1_8_0                           1 
    wind_1_8_1          limit_wind_1_8_1                           1  Obj                                        0 
    wind_1_8_1          balance_1_8_1                              1 
    wind_1_9_0          limit_wind_1_9_0                           1  Obj                                        0 
    wind_1_9_0          balance_1_9_0                              1 
    wind_1_9_1          limit_wind_1_9_1                           1  Obj                                        0 
    wind_1_9_1          balance_1_9_1                              1 
    wind_1_10_0         Obj                                        0  limit_wind_1_10_0                          1 
    wind_1_10_0         balance_1_10_0                             1 
    wind_1_10_1         balance_1_10_1                             1  Obj                                        0 
    wind_1_10_1         limit_wind_1_10_1                          1 
    wind_1_11_0         limit_wind_1_11_0                          1  balance_1_11_0                             1 
    wind_1_11_0         Obj                                        0 
    wind_1_11_1         Obj                                        0  balance_1_11_1                             1 
    wind_1_11_1         limit_wind_1_11_1                          1 
    wind_2_0_0          limit_wind_2_0_0                           1  Obj                                        0 
    wind_2_0_0          balance_2_0_0                              1 
    wind_2_0_1          Obj                                        0  balance_2_0_1                              1 
    wind_2_0_1          limit_wind_2_0_1                           1 
    wind_2_1_0          balance_2_1_0                              1  Obj                                        0 
    wind_2_1_0          limit_wind_2_1_0                           1 
    wind_2_1_1          balance_2_1_1                              1  Obj                                        0 
    wind_2_1_1          limit_wind_2_1_1                           1 
    wind_2_2_0          limit_wind_2_2_0                           1  Obj                                        0 
    wind_2_2_0          balance_2_2_0                              1 
    wind_2_2_1          balance_2_2_1                              1  Obj                                        0 
    wind_2_2_1          limit_wind_2_2_1                           1 
    wind_2_3_0          limit_wind_2_3_0                           1  balance_2_3_0                              1 
    wind_2_3_0          Obj                                        0 
    wind_2_3_1          Obj                                        0  balance_2_3_1                              1 
    wind_2_3_1          limit_wind_2_3_1                           1 
    wind_2_4_0          balance_2_4_0                              1  Obj                                        0 
    wind_2_4_0          limit_wind_2_4_0                           1 
    wind_2_4_1          Obj                                        0  balance_2_4_1                              1 
    wind_2_4_1          limit_wind_2_4_1                           1 
    wind_2_5_0          limit_wind_2_5_0                           1  balance_2_5_0                              1 
    wind_2_5_0          Obj                                        0 
    wind_2_5_1          balance_2_5_1                              1  Obj                                        0 
    wind_2_5_1          limit_wind_2_5_1                           1 
    wind_2_6_0          balance_2_6_0                              1  Obj                                        0 
    wind_2_6_0          limit_wind_2_6_0                           1 
    wind_2_6_1          Obj                                        0  balance_2_6_1                              1 
    wind_2_6_1          limit_wind_2_6_1                           1 
    wind_2_7_0          limit_wind_2_7_0                           1  balance_2_7_0                              1 
    wind_2_7_0          Obj                                        0 
    wind_2_7_1          limit_wind_2_7_1                           1  Obj                                        0 
    wind_2_7_1          balance_2_7_1                              1 
    wind_2_8_0          Obj                                        0  balance_2_8_0                              1 
    wind_2_8_0          limit_wind_2_8_0                           1 
    wind_2_8_1          limit_wind_2_8_1                           1  Obj                                        0 
    wind_2_8_1          balance_2_8_1                              1 
    wind_2_9_0          balance_2_9_0                              1  Obj                                        0 
    wind_2_9_0          limit_wind_2_9_0                           1 
    wind_2_9_1          balance_2_9_1                              1  Obj                                        0 
    wind_2_9_1          limit_wind_2_9_1                           1 
    wind_2_10_0         balance_2_10_0                             1  limit_wind_2_10_0                          1 
    wind_2_10_0         Obj                                        0 
    wind_2_10_1         Obj                                        0  balance_2_10_1                             1 
    wind_2_10_1         limit_wind_2_10_1                          1 
    wind_2_11_0         balance_2_11_0                             1  limit_wind_2_11_0                          1 
    wind_2_11_0         Obj                                        0 
    wind_2_11_1         Obj                                        0  limit_wind_2_11_1                          1 
    wind_2_11_1         balance_2_11_1                             1 
    wind_3_0_0          Obj                                        0  limit_wind_3_0_0                           1 
    wind_3_0_0          balance_3_0_0                              1 
    wind_3_0_1          balance_3_0_1                              1  Obj                                        0 
    wind_3_0_1          limit_wind_3_0_1                           1 
    wind_3_1_0          Obj                                        0  limit_wind_3_1_0                           1 
    wind_3_1_0          balance_3_1_0                              1 
    wind_3_1_1          Obj                                        0  limit_wind_3_1_1                           1 
    wind_3_1_1          balance_3_1_1                              1 
    wind_3_2_0          Obj                                        0  limit_wind_3_2_0                           1 
    wind_3_2_0          balance_3_2_0                              1 
    wind_3_2_1          Obj                                        0  limit_wind_3_2_1                           1 
    wind_3_2_1          balance_3_2_1                              1 
    wind_3_3_0          balance_3_3_0                              1  Obj                                        0 
    wind_3_3_0          limit_wind_3_3_0                           1 
    wind_3_3_1          Obj                                        0  balance_3_3_1                              1 
    wind_3_3_1          limit_wind_3_3_1                           1 
    wind_3_4_0          balance_3_4_0                              1  Obj                                        0 
    wind_3_4_0          limit_wind_3_4_0                           1 
    wind_3_4_1          limit_wind_3_4_1                           1  Obj                                        0 
    wind_3_4_1          balance_3_4_1                              1 
    wind_3_5_0          limit_wind_3_5_0                           1  Obj                                        0 
    wind_3_5_0          balance_3_5_0                              1 
    wind_3_5_1          limit_wind_3_5_1                           1  Obj                                        0 
    wind_3_5_1          balance_3_5_1                              1 
    wind_3_6_0          limit_wind_3_6_0                           1  Obj                                        0 
    wind_3_6_0          balance_3_6_0                              1 
    wind_3_6_1          Obj                                        0  balance_3_6_1                              1 
    wind_3_6_1          limit_wind_3_6_1                           1 
    wind_3_7_0          Obj                                        0  limit_wind_3_7_0                           1 
    wind_3_7_0          balance_3_7_0                              1 
    wind_3_7_1          Obj                                        0  limit_wind_3_7_1                           1 
    wind_3_7_1          balance_3_7_1                              1 
    wind_3_8_0          limit_wind_3_8_0                           1  balance_3_8_0                              1 
    wind_3_8_0          Obj                                        0 
    wind_3_8_1          Obj                                        0  balance_3_8_1                              1 
    wind_3_8_1          limit_wind_3_8_1                           1 
    wind_3_9_0          Obj                                        0  balance_3_9_0                              1 
    wind_3_9_0          limit_wind_3_9_0                           1 
    wind_3_9_1          Obj                                        0  limit_wind_3_9_1                           1 
    wind_3_9_1          balance_3_9_1                              1 
    wind_3_10_0         balance_3_10_0                             1  limit_wind_3_10_0                          1 
    wind_3_10_0         Obj                                        0 
    wind_3_10_1         limit_wind_3_10_1                          1  Obj                                        0 
    wind_3_10_1         balance_3_10_1                             1 
    wind_3_11_0         limit_wind_3_11_0                          1  balance_3_11_0                             1 
    wind_3_11_0         Obj                                        0 
    wind_3_11_1         limit_wind_3_11_1                          1  balance_3_11_1                             1 
    wind_3_11_1         Obj                                        0 
    build_solar_0       Obj                                   314.12  limit_solar_3_3_0                      -0.64 
    build_solar_0       limit_solar_0_1_0                      -0.22  limit_solar_2_5_0                      -0.26 
    build_solar_0       limit_solar_2_1_0                      -0.31  limit_solar_3_4_0                      -0.65 
    build_solar_0       limit_solar_1_1_0                      -0.32  limit_solar_0_2_0                      -0.67 
    build_solar_0       limit_solar_3_5_0                      -0.39  limit_solar_3_1_0                      -0.44 
    build_solar_0       limit_solar_1_2_0                      -0.69  limit_solar_2_4_0                      -0.49 
    build_solar_0       limit_solar_2_2_0                      -0.38  limit_solar_0_3_0                      -0.59 
    build_solar_0       limit_solar_1_3_0                      -0.69  limit_solar_0_5_0                       -0.3 
    build_solar_0       limit_solar_1_4_0                       -0.7  limit_solar_1_5_0                      -0.45 
    build_solar_0       limit_solar_0_4_0                      -0.66  limit_solar_3_2_0                      -0.67 
    build_solar_0       limit_solar_2_3_0                      -0.79 
    build_solar_1       limit_solar_1_4_1                      -0.56  limit_solar_2_2_1                      -0.65 
    build_solar_1       limit_solar_0_3_1                      -0.43  limit_solar_2_3_1                       -0.8 
    build_solar_1       limit_solar_1_3_1                       -0.5  limit_solar_0_5_1                      -0.42 
    build_solar_1       limit_solar_1_5_1                      -0.25  limit_solar_3_1_1                      -0.33 
    build_solar_1       limit_solar_1_2_1                      -0.39  limit_solar_0_2_1                      -0.42 
    build_solar_1       limit_solar_3_5_1                      -0.34  limit_solar_2_4_1                      -0.69 
    build_solar_1       limit_solar_2_1_1                      -0.42  limit_solar_3_4_1                      -0.47 
    build_solar_1       limit_solar_0_1_1                      -0.32  Obj                                   305.53 
    build_solar_1       limit_solar_3_3_1                      -0.83  limit_solar_1_1_1                      -0.33 
    build_solar_1       limit_solar_3_2_1                      -0.74  limit_solar_2_5_1                      -0.29 
    build_solar_1       limit_solar_0_4_1                      -0.38 
    solar_0_0_0         balance_0_0_0                              1  limit_solar_0_0_0                          1 
    solar_0_0_0         Obj                                        0 
    solar_0_0_1         balance_0_0_1                              1  limit_solar_0_0_1                          1 
    solar_0_0_1         Obj                                        0 
    solar_0_1_0         Obj                                        0  balance_0_1_0                              1 
    solar_0_1_0         limit_solar_0_1_0                          1 
    solar_0_1_1         limit_solar_0_1_1                          1  balance_0_1_1                              1 
    solar_0_1_1         Obj                                        0 
    solar_0_2_0         limit_solar_0_2_0                          1  Obj                                        0 
    solar_0_2_0         balance_0_2_0                              1 
    solar_0_2_1         limit_solar_0_2_1                          1  Obj                                        0 
    solar_0_2_1         balance_0_2_1                              1 
    solar_0_3_0         limit_solar_0_3_0                          1  Obj                                        0 
    solar_0_3_0         balance_0_3_0                              1 
    solar_0_3_1         balance_0_3_1                              1  Obj                                        0 
    solar_0_3_1         limit_solar_0_3_1                          1 
    solar_0_4_0         balance_0_4_0                              1  limit_solar_0_4_0                          1 
    solar_0_4_0         Obj                                        0 
    solar_0_4_1         limit_solar_0_4_1                          1  Obj                                        0 
    solar_0_4_1         balance_0_4_1                              1 
    solar_0_5_0         balance_0_5_0                              1  limit_solar_0_5_0                          1 
    solar_0_5_0         Obj                                        0 
    solar_0_5_1         limit_solar_0_5_1                          1  balance_0_5_1                              1 
    solar_0_5_1         Obj                                        0 
    solar_0_6_0         Obj                                        0  limit_solar_0_6_0                          1 
    solar_0_6_0         balance_0_6_0                              1 
    solar_0_6_1         Obj                                        0  limit_solar_0_6_1                          1 
    solar_0_6_1         balance_0_6_1                              1 
    solar_0_7_0         limit_solar_0_7_0                          1  Obj                                        0 
    solar_0_7_0         balance_0_7_0                              1 
    solar_0_7_1         balance_0_7_1                              1  Obj                                        0 
    solar_0_7_1         limit_solar_0_7_1                          1 
    solar_0_8_0         limit_solar_0_8_0                          1  balance_0_8_0                              1 
    solar_0_8_0         Obj                                        0 
    solar_0_8_1         Obj                                        0  balance_0_8_1                              1 
    solar_0_8_1         limit_solar_0_8_1                          1 
    solar_0_9_0         Obj                                        0  balance_0_9_0                              1 
    solar_0_9_0         limit_solar_0_9_0                          1 
    solar_0_9_1         Obj                                        0  balance_0_9_1                              1 
    solar_0_9_1         limit_solar_0_9_1                          1 
    solar_0_10_0        limit_solar_0_10_0                         1  Obj                                        0 
    solar_0_10_0        balance_0_10_0                             1 
    solar_0_10_1        Obj                                        0  balance_0_10_1                             1 
    solar_0_10_1        limit_solar_0_10_1                         1 
    solar_0_11_0        limit_solar_0_11_0                         1  Obj                                        0 
    solar_0_11_0        balance_0_11_0                             1 
    solar_0_11_1        Obj                                        0  limit_solar_0_11_1                         1 
    solar_0_11_1        balance_0_11_1                             1 
    solar_1_0_0         limit_solar_1_0_0                          1  balance_1_0_0                              1 
    solar_1_0_0         Obj                                        0 
    solar_1_0_1         Obj                                        0  limit_solar_1_0_1                          1 
    solar_1_0_1         balance_1_0_1                              1 
    solar_1_1_0         limit_solar_1_1_0                          1  balance_1_1_0                              1 
    solar_1_1_0         Obj                                        0 
    solar_1_1_1         limit_solar_1_1_1                          1  Obj                                        0 
    solar_1_1_1         balance_1_1_1                              1 
    solar_1_2_0         Obj                                        0  balance_1_2_0                              1 
    solar_1_2_0         limit_solar_1_2_0                          1 
    solar_1_2_1         balance_1_2_1                              1  limit_solar_1_2_1                          1 
    solar_1_2_1         Obj                                        0 
    solar_1_3_0         limit_solar_1_3_0                          1  balance_1_3_0                              1 
    solar_1_3_0         Obj                                        0 
    solar_1_3_1         limit_solar_1_3_1                          1  balance_1_3_1                              1 
    solar_1_3_1         Obj                                        0 
    solar_1_4_0         balance_1_4_0                              1  Obj                                        0 
    solar_1_4_0         limit_solar_1_4_0                          1 
    solar_1_4_1         limit_solar_1_4_1                          1  balance_1_4_1                              1 
    solar_1_4_1         Obj                                        0 
    solar_1_5_0         limit_solar_1_5_0                          1  balance_1_5_0                              1 
    solar_1_5_0         Obj                                        0 
    solar_1_5_1         Obj                                        0  balance_1_5_1                              1 
    solar_1_5_1         limit_solar_1_5_1                          1 
    solar_1_6_0         limit_solar_1_6_0                          1  Obj                                        0 
    solar_1_6_0         balance_1_6_0                              1 
    solar_1_6_1         limit_solar_1_6_1                          1  Obj                                        0 
    solar_1_6_1         balance_1_6_1                              1 
    solar_1_7_0         limit_solar_1_7_0                          1  Obj                                        0 
    solar_1_7_0         balance_1_7_0                              1 
    solar_1_7_1         limit_solar_1_7_1                          1  Obj                                        0 
    solar_1_7_1         balance_1_7_1                              1 
    solar_1_8_0         limit_solar_1_8_0                          1  balance_1_8_0                              1 
    solar_1_8_0         Obj                                        0 
    solar_1_8_1         balance_1_8_1                              1  limit_solar_1_8_1                          1 
    solar_1_8_1         Obj                                        0 
    solar_1_9_0         limit_solar_1_9_0                          1  Obj                                        0 
    solar_1_9_0         balance_1_9_0                              1 
    solar_1_9_1         limit_solar_1_9_1                          1  Obj                                        0 
    solar_1_9_1         balance_1_9_1                              1 
    solar_1_10_0        limit_solar_1_10_0                         1  balance_1_10_0                             1 
    solar_1_10_0        Obj                                        0 
    solar_1_10_1        Obj                                        0  balance_1_10_1                             1 
    solar_1_10_1        limit_solar_1_10_1                         1 
    solar_1_11_0        Obj                                        0  balance_1_11_0                             1 
    solar_1_11_0        limit_solar_1_11_0                         1 
    solar_1_11_1        Obj                                        0  limit_solar_1_11_1                         1 
    solar_1_11_1        balance_1_11_1                             1 
    solar_2_0_0         Obj                                        0  limit_solar_2_0_0                          1 
    solar_2_0_0         balance_2_0_0                              1 
    solar_2_0_1         balance_2_0_1                              1  limit_solar_2_0_1                          1 
    solar_2_0_1         Obj                                        0 
    solar_2_1_0         limit_solar_2_1_0                          1  Obj                                        0 
    solar_2_1_0         balance_2_1_0                              1 
    solar_2_1_1         limit_solar_2_1_1                          1  Obj                                        0 
    solar_2_1_1         balance_2_1_1                              1 
    solar_2_2_0         limit_solar_2_2_0                          1  Obj                                        0 
    solar_2_2_0         balance_2_2_0                              1 
    solar_2_2_1         balance_2_2_1                              1  Obj                                        0 
    solar_2_2_1         limit_solar_2_2_1                          1 
    solar_2_3_0         Obj                                        0  balance_2_3_0                              1 
    solar_2_3_0         limit_solar_2_3_0                          1 
    solar_2_3_1         Obj                                        0  limit_solar_2_3_1                          1 
    solar_2_3_1         balance_2_3_1                              1 
    solar_2_4_0         Obj                                        0  balance_2_4_0                              1 
    solar_2_4_0         limit_solar_2_4_0                          1 
    solar_2_4_1         balance_2_4_1                              1  limit_solar_2_4_1                          1 
    solar_2_4_1         Obj                                        0 
    solar_2_5_0         limit_solar_2_5_0                          1  Obj                                        0 
    solar_2_5_0         balance_2_5_0                              1 
    solar_2_5_1         limit_solar_2_5_1                          1  Obj                                        0 
    solar_2_5_1         balance_2_5_1                              1 
    solar_2_6_0         balance_2_6_0                              1  limit_solar_2_6_0                          1 
    solar_2_6_0         Obj                                        0 
    solar_2_6_1         balance_2_6_1                              1  Obj                                        0 
    solar_2_6_1         limit_solar_2_6_1                          1 
    solar_2_7_0         Obj                                        0  balance_2_7_0                              1 
    solar_2_7_0         limit_solar_2_7_0                          1 
    solar_2_7_1         balance_2_7_1                              1  Obj                                        0 
    solar_2_7_1         limit_solar_2_7_1                          1 
    solar_2_8_0         Obj                                        0  limit_solar_2_8_0                          1 
    solar_2_8_0         balance_2_8_0                              1 
    solar_2_8_1         limit_solar_2_8_1                          1  Obj                                        0 
    solar_2_8_1         balance_2_8_1                              1 
    solar_2_9_0         Obj                                        0  balance_2_9_0                              1 
    solar_2_9_0         limit_solar_2_9_0                          1 
    solar_2_9_1         Obj                                        0  limit_solar_2_9_1                          1 
    solar_2_9_1         balance_2_9_1                              1 
    solar_2_10_0        balance_2_10_0                             1  Obj                                        0 
    solar_2_10_0        limit_solar_2_10_0                         1 
    solar_2_10_1        limit_solar_2_10_1                         1  Obj                                        0 
    solar_2_10_1        balance_2_10_1                             1 
    solar_2_11_0        limit_solar_2_11_0                         1  balance_2_11_0                             1 
    solar_2_11_0        Obj                                        0 
    solar_2_11_1        balance_2_11_1                             1  Obj                                        0 
    solar_2_11_1        limit_solar_2_11_1                         1 
    solar_3_0_0         Obj                                        0  limit_solar_3_0_0                          1 
    solar_3_0_0         balance_3_0_0                              1 
    solar_3_0_1         limit_solar_3_0_1                          1  Obj                                        0 
    solar_3_0_1         balance_3_0_1                              1 
    solar_3_1_0         limit_solar_3_1_0                          1  Obj                                        0 
    solar_3_1_0         balance_3_1_0                              1 
    solar_3_1_1         Obj                                        0  balance_3_1_1                              1 
    solar_3_1_1         limit_solar_3_1_1                          1 
    solar_3_2_0         balance_3_2_0                              1  Obj                                        0 
    solar_3_2_0         limit_solar_3_2_0                          1 
    solar_3_2_1         limit_solar_3_2_1                          1  Obj                                        0 
    solar_3_2_1         balance_3_2_1                              1 
    solar_3_3_0         limit_solar_3_3_0                          1  balance_3_3_0                              1 
    solar_3_3_0         Obj                                        0 
    solar_3_3_1         limit_solar_3_3_1                          1  Obj                                        0 
    solar_3_3_1         balance_3_3_1                              1 
    solar_3_4_0         limit_solar_3_4_0                          1  balance_3_4_0                              1 
    solar_3_4_0         Obj                                        0 
    solar_3_4_1         limit_solar_3_4_1                          1  Obj                                        0 
    solar_3_4_1         balance_3_4_1                              1 
    solar_3_5_0         Obj                                        0  balance_3_5_0                              1 
    solar_3_5_0         limit_solar_3_5_0                          1 
    solar_3_5_1         Obj                                        0  balance_3_5_1                              1 
    solar_3_5_1         limit_solar_3_5_1                          1 
    solar_3_6_0         Obj                                        0  limit_solar_3_6_0                          1 
    solar_3_6_0         balance_3_6_0                              1 
    solar_3_6_1         limit_solar_3_6_1                          1  Obj                                        0 
    solar_3_6_1         balance_3_6_1                              1 
    solar_3_7_0         limit_solar_3_7_0                          1  Obj                                        0 
    solar_3_7_0         balance_3_7_0                              1 
    solar_3_7_1         limit_solar_3_7_1                          1  Obj                                        0 
    solar_3_7_1         balance_3_7_1                              1 
    solar_3_8_0         limit_solar_3_8_0                          1  balance_3_8_0                              1 
    solar_3_8_0         Obj                                        0 
    solar_3_8_1         limit_solar_3_8_1                          1  balance_3_8_1                              1 
    solar_3_8_1         Obj                                        0 
    solar_3_9_0         limit_solar_3_9_0                          1  Obj                                        0 
    solar_3_9_0         balance_3_9_0                              1 
    solar_3_9_1         limit_solar_3_9_1                          1  Obj                                        0 
    solar_3_9_1         balance_3_9_1                              1 
    solar_3_10_0        limit_solar_3_10_0                         1  Obj                                        0 
    solar_3_10_0        balance_3_10_0                             1 
    solar_3_10_1        limit_solar_3_10_1                         1  Obj                                        0 
    solar_3_10_1        balance_3_10_1                             1 
    solar_3_11_0        Obj                                        0  limit_solar_3_11_0                         1 
    solar_3_11_0        balance_3_11_0                             1 
    solar_3_11_1        balance_3_11_1                             1  limit_solar_3_11_1                         1 
    solar_3_11_1        Obj                                        0 
    build_gas_0         limit_gas_1_2_0                           -1  limit_gas_0_5_0                           -1 
    build_gas_0         limit_gas_1_3_0                           -1  limit_gas_1_4_0                           -1 
    build_gas_0         limit_gas_0_4_0                           -1  limit_gas_1_1_0                           -1 
    build_gas_0         limit_gas_0_6_0                           -1  limit_gas_1_5_0                           -1 
    build_gas_0         limit_gas_1_6_0                           -1  limit_gas_1_0_0                           -1 
    build_gas_0         limit_gas_0_3_0                           -1  limit_gas_1_7_0                           -1 
    build_gas_0         limit_gas_1_8_0                           -1  limit_gas_0_2_0                           -1 
    build_gas_0         limit_gas_1_9_0                           -1  limit_gas_0_11_0                          -1 
    build_gas_0         limit_gas_0_1_0                           -1  Obj                                   408.57 
    build_gas_0         limit_gas_1_10_0                          -1  limit_gas_0_7_0                           -1 
    build_gas_0         limit_gas_0_0_0                           -1  limit_gas_0_10_0                          -1 
    build_gas_0         limit_gas_1_11_0                          -1  limit_gas_2_0_0                           -1 
    build_gas_0         limit_gas_2_1_0                           -1  limit_gas_2_2_0                           -1 
    build_gas_0         limit_gas_2_3_0                           -1  limit_gas_0_9_0                           -1 
    build_gas_0         limit_gas_2_4_0                           -1  limit_gas_2_5_0                           -1 
    build_gas_0         limit_gas_3_11_0                          -1  limit_gas_3_10_0                          -1 
    build_gas_0         limit_gas_3_9_0                           -1  limit_gas_0_8_0                           -1 
    build_gas_0         limit_gas_3_8_0                           -1  limit_gas_3_7_0                           -1 
    build_gas_0         limit_gas_2_6_0                           -1  limit_gas_3_6_0                           -1 
    build_gas_0         limit_gas_3_5_0                           -1  limit_gas_3_4_0                           -1 
    build_gas_0         limit_gas_3_3_0                           -1  limit_gas_3_2_0                           -1 
    build_gas_0         limit_gas_2_7_0                           -1  limit_gas_3_1_0                           -1 
    build_gas_0         limit_gas_3_0_0                           -1  limit_gas_2_11_0                          -1 
    build_gas_0         limit_gas_2_10_0                          -1  limit_gas_2_9_0                           -1 
    build_gas_0         limit_gas_2_8_0                           -1 
    build_gas_1         limit_gas_2_4_1                           -1  limit_gas_0_7_1                           -1 
    build_gas_1         limit_gas_0_8_1                           -1  limit_gas_0_9_1                           -1 
    build_gas_1         limit_gas_0_10_1                          -1  limit_gas_2_8_1                           -1 
    build_gas_1         limit_gas_0_6_1                           -1  limit_gas_0_11_1                          -1 
    build_gas_1         limit_gas_2_9_1                           -1  limit_gas_1_0_1                           -1 
    build_gas_1         limit_gas_2_10_1                          -1  limit_gas_0_5_1                           -1 
    build_gas_1         limit_gas_3_6_1                           -1  limit_gas_1_1_1                           -1 
    build_gas_1         limit_gas_1_2_1                           -1  limit_gas_3_7_1                           -1 
    build_gas_1         limit_gas_1_3_1                           -1  limit_gas_0_4_1                           -1 
    build_gas_1         limit_gas_3_8_1                           -1  limit_gas_1_4_1                           -1 
    build_gas_1         limit_gas_3_5_1                           -1  limit_gas_0_3_1                           -1 
    build_gas_1         limit_gas_1_5_1                           -1  limit_gas_3_9_1                           -1 
    build_gas_1         limit_gas_1_6_1                           -1  limit_gas_3_4_1                           -1 
    build_gas_1         limit_gas_0_2_1                           -1  limit_gas_2_3_1                           -1 
    build_gas_1         limit_gas_1_7_1                           -1  limit_gas_1_8_1                           -1 
    build_gas_1         limit_gas_2_6_1                           -1  limit_gas_0_1_1                           -1 
    build_gas_1         limit_gas_3_3_1                           -1  limit_gas_1_9_1                           -1 
    build_gas_1         Obj                                   386.03  limit_gas_3_2_1                           -1 
    build_gas_1         limit_gas_0_0_1                           -1  limit_gas_2_1_1                           -1 
    build_gas_1         limit_gas_3_11_1                          -1  limit_gas_1_10_1                          -1 
    build_gas_1         limit_gas_3_1_1                           -1  limit_gas_1_11_1                          -1 
    build_gas_1         limit_gas_2_2_1                           -1  limit_gas_3_0_1                           -1 
    build_gas_1         limit_gas_2_11_1                          -1  limit_gas_2_0_1                           -1 
    build_gas_1         limit_gas_2_7_1                           -1  limit_gas_3_10_1                          -1 
    build_gas_1         limit_gas_2_5_1                           -1 
    gas_0_0_0           balance_0_0_0                              1  limit_gas_0_0_0                            1 
    gas_0_0_0           emissions                                  1  Obj                                       45 
    gas_0_0_1           emissions                                  1  Obj                                       45 
    gas_0_0_1           limit_gas_0_0_1                            1  balance_0_0_1                              1 
    gas_0_1_0           limit_gas_0_1_0                            1  emissions                                  1 
    gas_0_1_0           Obj                                       45  balance_0_1_0                              1 
    gas_0_1_1           limit_gas_0_1_1                            1  balance_0_1_1                              1 
    gas_0_1_1           Obj                                       45  emissions                                  1 
    gas_0_2_0           emissions                                  1  Obj                                       45 
    gas_0_2_0           balance_0_2_0                              1  limit_gas_0_2_0                            1 
    gas_0_2_1           Obj                                       45  limit_gas_0_2_1                            1 
    gas_0_2_1           balance_0_2_1                              1  emissions                                  1 
    gas_0_3_0           emissions                                  1  Obj                                       45 
    gas_0_3_0           limit_gas_0_3_0                            1  balance_0_3_0                              1 
    gas_0_3_1           emissions                                  1  balance_0_3_1                              1 
    gas_0_3_1           limit_gas_0_3_1                            1  Obj                                       45 
    gas_0_4_0           emissions                                  1  Obj                                       45 
    gas_0_4_0           balance_0_4_0                              1  limit_gas_0_4_0                            1 
    gas_0_4_1           emissions                                  1  balance_0_4_1                              1 
    gas_0_4_1           limit_gas_0_4_1                            1  Obj                                       45 
    gas_0_5_0           emissions                                  1  Obj                                       45 
    gas_0_5_0           limit_gas_0_5_0                            1  balance_0_5_0                              1 
    gas_0_5_1           balance_0_5_1                              1  emissions                                  1 
    gas_0_5_1           limit_gas_0_5_1                            1  Obj                                       45 
    gas_0_6_0           emissions                                  1  Obj                                       45 
    gas_0_6_0           balance_0_6_0                              1  limit_gas_0_6_0                            1 
    gas_0_6_1           emissions                                  1  balance_0_6_1                              1 
    gas_0_6_1           Obj                                       45  limit_gas_0_6_1                            1 
    gas_0_7_0           emissions                                  1  balance_0_7_0                              1 
    gas_0_7_0           Obj                                       45  limit_gas_0_7_0                            1 
    gas_0_7_1           limit_gas_0_7_1                            1  Obj                                       45 
    gas_0_7_1           balance_0_7_1                              1  emissions                                  1 
    gas_0_8_0           emissions                                  1  balance_0_8_0                              1 
    gas_0_8_0           Obj                                       45  limit_gas_0_8_0                            1 
    gas_0_8_1           emissions                                  1  balance_0_8_1                              1 
    gas_0_8_1           Obj                                       45  limit_gas_0_8_1                            1 
    gas_0_9_0           emissions                                  1  balance_0_9_0                              1 
    gas_0_9_0           Obj                                       45  limit_gas_0_9_0                            1 
    gas_0_9_1           emissions                                  1  limit_gas_0_9_1                            1 
    gas_0_9_1           Obj                                       45  balance_0_9_1                              1 
    gas_0_10_0          Obj                                       45  balance_0_10_0                             1 
    gas_0_10_0          emissions                                  1  limit_gas_0_10_0                           1 
    gas_0_10_1          emissions                                  1  limit_gas_0_10_1                           1 
    gas_0_10_1          balance_0_10_1                             1  Obj                                       45 
    gas_0_11_0          balance_0_11_0                             1  limit_gas_0_11_0                           1 
    gas_0_11_0          emissions                                  1  Obj                                       45 
    gas_0_11_1          balance_0_11_1                             1  Obj                                       45 
    gas_0_11_1          emissions                                  1  limit_gas_0_11_1                           1 
    gas_1_0_0           limit_gas_1_0_0                            1  balance_1_0_0                              1 
    gas_1_0_0           emissions                                  1  Obj                                       45 
    gas_1_0_1           Obj                                       45  emissions                                  1 
    gas_1_0_1           limit_gas_1_0_1                            1  balance_1_0_1                              1 
    gas_1_1_0           Obj                                       45  balance_1_1_0                              1 
    gas_1_1_0           limit_gas_1_1_0                            1  emissions                                  1 
    gas_1_1_1           limit_gas_1_1_1                            1  Obj                                       45 
    gas_1_1_1           balance_1_1_1                              1  emissions                                  1 
    gas_1_2_0           limit_gas_1_2_0                            1  emissions                                  1 
    gas_1_2_0           balance_1_2_0                              1  Obj                                       45 
    gas_1_2_1           emissions                                  1  limit_gas_1_2_1                            1 
    gas_1_2_1           Obj                                       45  balance_1_2_1                              1 
    gas_1_3_0           limit_gas_1_3_0                            1  Obj                                       45 
    gas_1_3_0           emissions                                  1  balance_1_3_0                              1 
    gas_1_3_1           emissions                                  1  balance_1_3_1                              1 
    gas_1_3_1           limit_gas_1_3_1                            1  Obj                                       45 
    gas_1_4_0           balance_1_4_0                              1  limit_gas_1_4_0                            1 
    gas_1_4_0           emissions                                  1  Obj                                       45 
    gas_1_4_1           emissions                                  1  limit_gas_1_4_1                            1 
    gas_1_4_1           Obj                                       45  balance_1_4_1                              1 
    gas_1_5_0           Obj                                       45  balance_1_5_0                              1 
    gas_1_5_0           limit_gas_1_5_0                            1  emissions                                  1 
    gas_1_5_1           emissions                                  1  limit_gas_1_5_1                            1 
    gas_1_5_1           balance_1_5_1                              1  Obj                                       45 
    gas_1_6_0           limit_gas_1_6_0                            1  emissions                                  1 
    gas_1_6_0           balance_1_6_0                              1  Obj                                       45 
    gas_1_6_1           balance_1_6_1                              1  Obj                                       45 
    gas_1_6_1           limit_gas_1_6_1                            1  emissions                                  1 
    gas_1_7_0           limit_gas_1_7_0                            1  balance_1_7_0                              1 
    gas_1_7_0           Obj                                       45  emissions                                  1 
    gas_1_7_1           Obj                                       45  balance_1_7_1                              1 
    gas_1_7_1           limit_gas_1_7_1                            1  emissions                                  1 
    gas_1_8_0           Obj                                       45  limit_gas_1_8_0                            1 
    gas_1_8_0           emissions                                  1  balance_1_8_0                              1 
    gas_1_8_1           balance_1_8_1                              1  Obj                                       45 
    gas_1_8_1           limit_gas_1_8_1                            1  emissions                                  1 
    gas_1_9_0           balance_1_9_0                              1  emissions                                  1 
    gas_1_9_0           limit_gas_1_9_0                            1  Obj                                       45 
    gas_1_9_1           emissions                                  1  Obj                                       45 
    gas_1_9_1           limit_gas_1_9_1                            1  balance_1_9_1                              1 
    gas_1_10_0          balance_1_10_0                             1  Obj                                       45 
    gas_1_10_0          limit_gas_1_10_0                           1  emissions                                  1 
    gas_1_10_1          limit_gas_1_10_1                           1  balance_1_10_1                             1 
    gas_1_10_1          Obj                                       45  emissions                                  1 
    gas_1_11_0          balance_1_11_0                             1  Obj                                       45 
    gas_1_11_0          limit_gas_1_11_0                           1  emissions                                  1 
    gas_1_11_1          balance_1_11_1                             1  Obj                                       45 
    gas_1_11_1          emissions                                  1  limit_gas_1_11_1                           1 
    gas_2_0_0           Obj                                       45  emissions                                  1 
    gas_2_0_0           limit_gas_2_0_0                            1  balance_2_0_0                              1 
    gas_2_0_1           Obj                                       45  balance_2_0_1                              1 
    gas_2_0_1           limit_gas_2_0_1                            1  emissions                                  1 
    gas_2_1_0           limit_gas_2_1_0                            1  Obj                                       45 
    gas_2_1_0           balance_2_1_0                              1  emissions                                  1 
    gas_2_1_1           limit_gas_2_1_1                            1  Obj                                       45 
    gas_2_1_1           balance_2_1_1                              1  emissions                                  1 
    gas_2_2_0           Obj                                       45  balance_2_2_0                              1 
    gas_2_2_0           limit_gas_2_2_0                            1  emissions                                  1 
    gas_2_2_1           limit_gas_2_2_1                            1  emissions                                  1 
    gas_2_2_1           balance_2_2_1                              1  Obj                                       45 
    gas_2_3_0           balance_2_3_0                              1  limit_gas_2_3_0                            1 
    gas_2_3_0           Obj                                       45  emissions                                  1 
    gas_2_3_1           Obj                                       45  limit_gas_2_3_1                            1 
    gas_2_3_1           emissions                                  1  balance_2_3_1                              1 
    gas_2_4_0           limit_gas_2_4_0                            1  emissions                                  1 
    gas_2_4_0           Obj                                       45  balance_2_4_0                              1 
    gas_2_4_1           Obj                                       45  balance_2_4_1                              1 
    gas_2_4_1           limit_gas_2_4_1                            1  emissions                                  1 
    gas_2_5_0           Obj                                       45  balance_2_5_0                              1 
    gas_2_5_0           emissions                                  1  limit_gas_2_5_0                            1 
    gas_2_5_1           balance_2_5_1                              1  emissions                                  1 
    gas_2_5_1           limit_gas_2_5_1                            1  Obj                                       45 
    gas_2_6_0           balance_2_6_0                              1  emissions                                  1 
    gas_2_6_0           Obj                                       45  limit_gas_2_6_0                            1 
    gas_2_6_1           balance_2_6_1                              1  emissions                                  1 
    gas_2_6_1           limit_gas_2_6_1                            1  Obj                                       45 
    gas_2_7_0           balance_2_7_0                              1  Obj                                       45 
    gas_2_7_0           emissions                                  1  limit_gas_2_7_0                            1 
    gas_2_7_1           limit_gas_2_7_1                            1  emissions                                  1 
    gas_2_7_1           balance_2_7_1                              1  Obj                                       45 
    gas_2_8_0           Obj                                       45  limit_gas_2_8_0                            1 
    gas_2_8_0           emissions                                  1  balance_2_8_0                              1 
    gas_2_8_1           emissions                                  1  Obj                                       45 
    gas_2_8_1           limit_gas_2_8_1                            1  balance_2_8_1                              1 
    gas_2_9_0           limit_gas_2_9_0                            1  Obj                                       45 
    gas_2_9_0           balance_2_9_0                              1  emissions                                  1 
    gas_2_9_1           emissions                                  1  limit_gas_2_9_1                            1 
    gas_2_9_1           Obj                                       45  balance_2_9_1                              1 
    gas_2_10_0          Obj                                       45  emissions                                  1 
    gas_2_10_0          limit_gas_2_10_0                           1  balance_2_10_0                             1 
    gas_2_10_1          limit_gas_2_10_1                           1  balance_2_10_1                             1 
    gas_2_10_1          emissions                                  1  Obj                                       45 
    gas_2_11_0          Obj                                       45  limit_gas_2_11_0                           1 
    gas_2_11_0          emissions                                  1  balance_2_11_0                             1 
    gas_2_11_1          Obj                                       45  emissions                                  1 
    gas_2_11_1          limit_gas_2_11_1                           1  balance_2_11_1                             1 
    gas_3_0_0           balance_3_0_0                              1  limit_gas_3_0_0                            1 
    gas_3_0_0           Obj                                       45  emissions                                  1 
    gas_3_0_1           balance_3_0_1                              1  Obj                                       45 
    gas_3_0_1           emissions                                  1  limit_gas_3_0_1                            1 
    gas_3_1_0           Obj                                       45  balance_3_1_0                              1 
    gas_3_1_0           emissions                                  1  limit_gas_3_1_0                            1 
    gas_3_1_1           Obj                                       45  balance_3_1_1                              1 
    gas_3_1_1           limit_gas_3_1_1                            1  emissions                                  1 
    gas_3_2_0           limit_gas_3_2_0                            1  emissions                                  1 
    gas_3_2_0           Obj                                       45  balance_3_2_0                              1 
    gas_3_2_1           limit_gas_3_2_1                            1  balance_3_2_1                              1 
    gas_3_2_1           emissions                                  1  Obj                                       45 
    gas_3_3_0           balance_3_3_0                              1  Obj                                       45 
    gas_3_3_0           limit_gas_3_3_0                            1  emissions                                  1 
    gas_3_3_1           Obj                                       45  limit_gas_3_3_1                            1 
    gas_3_3_1           balance_3_3_1                              1  emissions                                  1 
    gas_3_4_0           emissions                                  1  limit_gas_3_4_0                            1 
    gas_3_4_0           Obj                                       45  balance_3_4_0                              1 
    gas_3_4_1           Obj                                       45  balance_3_4_1                              1 
    gas_3_4_1           emissions                                  1  limit_gas_3_4_1                            1 
    gas_3_5_0           emissions                                  1  Obj                                       45 
    gas_3_5_0           limit_gas_3_5_0                            1  balance_3_5_0                              1 
    gas_3_5_1           limit_gas_3_5_1                            1  balance_3_5_1                              1 
    gas_3_5_1           Obj                                       45  emissions                                  1 
    gas_3_6_0           emissions                                  1  Obj                                       45 
    gas_3_6_0           limit_gas_3_6_0                            1  balance_3_6_0                              1 
    gas_3_6_1           limit_gas_3_6_1                            1  Obj                                       45 
    gas_3_6_1           emissions                                  1  balance_3_6_1                              1 
    gas_3_7_0           limit_gas_3_7_0                            1  Obj                                       45 
    gas_3_7_0           emissions                                  1  balance_3_7_0                              1 
    gas_3_7_1           limit_gas_3_7_1                            1  emissions                                  1 
    gas_3_7_1           Obj                                       45  balance_3_7_1                              1 
    gas_3_8_0           balance_3_8_0                              1  Obj                                       45 
    gas_3_8_0           limit_gas_3_8_0                            1  emissions                                  1 
    gas_3_8_1           Obj                                       45  emissions                                  1 
    gas_3_8_1           limit_gas_3_8_1                            1  balance_3_8_1                              1 
    gas_3_9_0           emissions                                  1  balance_3_9_0                              1 
    gas_3_9_0           Obj                                       45  limit_gas_3_9_0                            1 
    gas_3_9_1           balance_3_9_1                              1  Obj                                       45 
    gas_3_9_1           emissions                                  1  limit_gas_3_9_1                            1 
    gas_3_10_0          limit_gas_3_10_0                           1  Obj                                       45 
    gas_3_10_0          balance_3_10_0                             1  emissions                                  1 
    gas_3_10_1          balance_3_10_1                             1  limit_gas_3_10_1                           1 
    gas_3_10_1          Obj                                       45  emissions                                  1 
    gas_3_11_0          limit_gas_3_11_0                           1  balance_3_11_0                             1 
    gas_3_11_0          emissions                                  1  Obj                                       45 
    gas_3_11_1          limit_gas_3_11_1                           1  balance_3_11_1                             1 
    gas_3_11_1          emissions                                  1  Obj                                       45 
    build_store_0       limit_level_3_4_0                         -1  limit_level_3_2_0                         -1 
    build_store_0       limit_level_1_4_0                         -1  limit_level_2_10_0                        -1 
    build_store_0       limit_level_1_8_0                         -1  limit_level_3_9_0                         -1 
    build_store_0       limit_level_0_0_0                         -1  limit_level_2_8_0                         -1 
    build_store_0       limit_level_0_1_0                         -1  limit_level_2_1_0                         -1 
    build_store_0       limit_level_1_3_0                         -1  Obj                                   164.38 
    build_store_0       limit_level_0_2_0                         -1  limit_level_0_3_0                         -1 
    build_store_0       limit_level_3_8_0                         -1  limit_level_0_4_0                         -1 
    build_store_0       limit_level_0_5_0                         -1  limit_level_2_4_0                         -1 
    build_store_0       limit_level_1_7_0                         -1  limit_level_2_7_0                         -1 
    build_store_0       limit_level_3_11_0                        -1  limit_level_1_2_0                         -1 
    build_store_0       limit_level_2_0_0                         -1  limit_level_3_7_0                         -1 
    build_store_0       limit_level_0_6_0                         -1  limit_level_3_0_0                         -1 
    build_store_0       limit_level_1_6_0                         -1  limit_level_0_7_0                         -1 
    build_store_0       limit_level_1_5_0                         -1  limit_level_2_5_0                         -1 
    build_store_0       limit_level_2_2_0                         -1  limit_level_1_9_0                         -1 
    build_store_0       limit_level_3_5_0                         -1  limit_level_1_1_0                         -1 
    build_store_0       limit_level_0_8_0                         -1  limit_level_2_3_0                         -1 
    build_store_0       limit_level_3_1_0                         -1  limit_level_2_11_0                        -1 
    build_store_0       limit_level_2_6_0                         -1  limit_level_0_9_0                         -1 
    build_store_0       limit_level_3_3_0                         -1  limit_level_3_10_0                        -1 
    build_store_0       limit_level_1_10_0                        -1  limit_level_3_6_0                         -1 
    build_store_0       limit_level_2_9_0                         -1  limit_level_1_0_0                         -1 
    build_store_0       limit_level_0_10_0                        -1  limit_level_0_11_0                        -1 
    build_store_0       limit_level_1_11_0                        -1 
    build_store_1       limit_level_0_11_1                        -1  limit_level_3_2_1                         -1 
    build_store_1       limit_level_0_10_1                        -1  limit_level_2_9_1                         -1 
    build_store_1       limit_level_1_10_1                        -1  limit_level_3_4_1                         -1 
    build_store_1       limit_level_0_9_1                         -1  limit_level_1_6_1                         -1 
    build_store_1       limit_level_1_0_1                         -1  limit_level_2_5_1                         -1 
    build_store_1       limit_level_0_8_1                         -1  limit_level_1_11_1                        -1 
    build_store_1       limit_level_3_11_1                        -1  limit_level_1_9_1                         -1 
    build_store_1       limit_level_0_7_1                         -1  limit_level_3_6_1                         -1 
    build_store_1       limit_level_1_1_1                         -1  limit_level_3_1_1                         -1 
    build_store_1       limit_level_0_6_1                         -1  limit_level_2_2_1                         -1 
    build_store_1       limit_level_3_3_1                         -1  limit_level_2_7_1                         -1 
    build_store_1       limit_level_0_5_1                         -1  limit_level_2_4_1                         -1 
    build_store_1       limit_level_1_8_1                         -1  limit_level_1_5_1                         -1 
    build_store_1       limit_level_0_4_1                         -1  limit_level_2_0_1                         -1 
    build_store_1       limit_level_1_2_1                         -1  limit_level_2_10_1                        -1 
    build_store_1       limit_level_0_3_1                         -1  limit_level_2_8_1                         -1 
    build_store_1       Obj                                   164.38  limit_level_3_8_1                         -1 
    build_store_1       limit_level_0_2_1                         -1  limit_level_3_9_1                         -1 
    build_store_1       limit_level_2_11_1                        -1  limit_level_3_5_1                         -1 
    build_store_1       limit_level_0_1_1                         -1  limit_level_2_3_1                         -1 
    build_store_1       limit_level_1_4_1                         -1  limit_level_3_0_1                         -1 
    build_store_1       limit_level_0_0_1                         -1  limit_level_2_1_1                         -1 
    build_store_1       limit_level_3_7_1                         -1  limit_level_1_3_1                         -1 
    build_store_1       limit_level_3_10_1                        -1  limit_level_1_7_1                         -1 
    build_store_1       limit_level_2_6_1                         -1 
    level_0_0_0         limit_level_0_0_0                          1  Obj                                        0 
    level_0_0_0         storage_0_0_0                              1  storage_0_1_0                             -1 
    level_0_0_1         limit_level_0_0_1                          1  storage_0_1_1                             -1 
    level_0_0_1         Obj                                        0  storage_0_0_1                              1 
    level_0_1_0         limit_level_0_1_0                          1  Obj                                        0 
    level_0_1_0         storage_0_2_0                             -1  storage_0_1_0                              1 
    level_0_1_1         storage_0_1_1                              1  limit_level_0_1_1                          1 
    level_0_1_1         storage_0_2_1                             -1  Obj                                        0 
    level_0_2_0         Obj                                        0  storage_0_2_0                              1 
    level_0_2_0         limit_level_0_2_0                          1  storage_0_3_0                             -1 
    level_0_2_1         storage_0_2_1                              1  limit_level_0_2_1                          1 
    level_0_2_1         Obj                                        0  storage_0_3_1                             -1 
    level_0_3_0         Obj                                        0  limit_level_0_3_0                          1 
    level_0_3_0         storage_0_3_0                              1  storage_0_4_0                             -1 
    level_0_3_1         storage_0_3_1                              1  Obj                                        0 
    level_0_3_1         storage_0_4_1                             -1  limit_level_0_3_1                          1 
    level_0_4_0         Obj                                        0  storage_0_4_0                              1 
    level_0_4_0         limit_level_0_4_0                          1  storage_0_5_0                             -1 
    level_0_4_1         storage_0_5_1                             -1  storage_0_4_1                              1 
    level_0_4_1         limit_level_0_4_1                          1  Obj                                        0 
    level_0_5_0         storage_0_5_0                              1  limit_level_0_5_0                          1 
    level_0_5_0         Obj                                        0  storage_0_6_0                             -1 
    level_0_5_1         storage_0_6_1                             -1  storage_0_5_1                              1 
    level_0_5_1         Obj                                        0  limit_level_0_5_1                          1 
    level_0_6_0         Obj                                        0  storage_0_7_0                             -1 
    level_0_6_0         storage_0_6_0                              1  limit_level_0_6_0                          1 
    level_0_6_1         limit_level_0_6_1                          1  Obj                                        0 
    level_0_6_1         storage_0_6_1                              1  storage_0_7_1                             -1 
    level_0_7_0         storage_0_7_0                              1  limit_level_0_7_0                          1 
    level_0_7_0         Obj                                        0  storage_0_8_0                             -1 
    level_0_7_1         storage_0_7_1                              1  Obj                                        0 
    level_0_7_1         limit_level_0_7_1                          1  storage_0_8_1                             -1 
    level_0_8_0         limit_level_0_8_0                          1  Obj                                        0 
    level_0_8_0         storage_0_9_0                             -1  storage_0_8_0                              1 
    level_0_8_1         storage_0_9_1                             -1  limit_level_0_8_1                          1 
    level_0_8_1         storage_0_8_1                              1  Obj                                        0 
    level_0_9_0         limit_level_0_9_0                          1  Obj                                        0 
    level_0_9_0         storage_0_9_0                              1  storage_0_10_0                            -1 
    level_0_9_1         storage_0_9_1                              1  storage_0_10_1                            -1 
    level_0_9_1         limit_level_0_9_1                          1  Obj                                        0 
    level_0_10_0        limit_level_0_10_0                         1  Obj                                        0 
    level_0_10_0        storage_0_11_0                            -1  storage_0_10_0                             1 
    level_0_10_1        limit_level_0_10_1                         1  storage_0_11_1                            -1 
    level_0_10_1        Obj                                        0  storage_0_10_1                             1 
    level_0_11_0        storage_0_11_0                             1  Obj                                        0 
    level_0_11_0        limit_level_0_11_0                         1  storage_0_0_0                             -1 
    level_0_11_1        storage_0_0_1                             -1  limit_level_0_11_1                         1 
    level_0_11_1        Obj                                        0  storage_0_11_1                             1 
    level_1_0_0         Obj                                        0  limit_level_1_0_0                          1 
    level_1_0_0         storage_1_1_0                             -1  storage_1_0_0                              1 
    level_1_0_1         Obj                                        0  limit_level_1_0_1                          1 
    level_1_0_1         storage_1_0_1                              1  storage_1_1_1                             -1 
    level_1_1_0         Obj                                        0  storage_1_1_0                              1 
    level_1_1_0         limit_level_1_1_0                          1  storage_1_2_0                             -1 
    level_1_1_1         Obj                                        0  storage_1_1_1                              1 
    level_1_1_1         limit_level_1_1_1                          1  storage_1_2_1                             -1 
    level_1_2_0         storage_1_3_0                             -1  limit_level_1_2_0                          1 
    level_1_2_0         Obj                                        0  storage_1_2_0                              1 
    level_1_2_1         limit_level_1_2_1                          1  storage_1_3_1                             -1 
    level_1_2_1         storage_1_2_1                              1  Obj                                        0 
    level_1_3_0         limit_level_1_3_0                          1  storage_1_4_0                             -1 
    level_1_3_0         Obj                                        0  storage_1_3_0                              1 
    level_1_3_1         storage_1_4_1                             -1  Obj                                        0 
    level_1_3_1         limit_level_1_3_1                          1  storage_1_3_1                              1 
    level_1_4_0         limit_level_1_4_0                          1  storage_1_5_0                             -1 
    level_1_4_0         storage_1_4_0                              1  Obj                                        0 
    level_1_4_1         limit_level_1_4_1                          1  storage_1_4_1                              1 
    level_1_4_1         Obj                                        0  storage_1_5_1                             -1 
    level_1_5_0         storage_1_5_0                              1  Obj                                        0 
    level_1_5_0         storage_1_6_0                             -1  limit_level_1_5_0                          1 
    level_1_5_1         Obj                                        0  storage_1_5_1                              1 
    level_1_5_1         limit_level_1_5_1                          1  storage_1_6_1                             -1 
    level_1_6_0         limit_level_1_6_0                          1  Obj                                        0 
    level_1_6_0         storage_1_6_0                              1  storage_1_7_0                             -1 
    level_1_6_1         limit_level_1_6_1                          1  storage_1_7_1                             -1 
    level_1_6_1         Obj                                        0  storage_1_6_1                              1 
    level_1_7_0         Obj                                        0  limit_level_1_7_0                          1 
    level_1_7_0         storage_1_7_0                              1  storage_1_8_0                             -1 
    level_1_7_1         storage_1_7_1                              1  limit_level_1_7_1                          1 
    level_1_7_1         Obj                                        0  storage_1_8_1                             -1 
    level_1_8_0         Obj                                        0  storage_1_9_0                             -1 
    level_1_8_0         storage_1_8_0                              1  limit_level_1_8_0                          1 
    level_1_8_1         storage_1_8_1                              1  storage_1_9_1                             -1 
    level_1_8_1         Obj                                        0  limit_level_1_8_1                          1 
    level_1_9_0         storage_1_9_0                              1  Obj                                        0 
    level_1_9_0         storage_1_10_0                            -1  limit_level_1_9_0                          1 
    level_1_9_1         storage_1_10_1                            -1  storage_1_9_1                              1 
    level_1_9_1         limit_level_1_9_1                          1  Obj                                        0 
    level_1_10_0        limit_level_1_10_0                         1  Obj                                        0 
    level_1_10_0        storage_1_11_0                            -1  storage_1_10_0                             1 
    level_1_10_1        storage_1_11_1                            -1  storage_1_10_1                             1 
    level_1_10_1        Obj                                        0  limit_level_1_10_1                         1 
    level_1_11_0        storage_1_11_0                             1  Obj                                        0 
    level_1_11_0        limit_level_1_11_0                         1  storage_1_0_0                             -1 
    level_1_11_1        Obj                                        0  limit_level_1_11_1                         1 
    level_1_11_1        storage_1_0_1                             -1  storage_1_11_1                             1 
    level_2_0_0         storage_2_1_0                             -1  Obj                                        0 
    level_2_0_0         storage_2_0_0                              1  limit_level_2_0_0                          1 
    level_2_0_1         storage_2_0_1                              1  Obj                                        0 
    level_2_0_1         storage_2_1_1                             -1  limit_level_2_0_1                          1 
    level_2_1_0         Obj                                        0  storage_2_1_0                              1 
    level_2_1_0         storage_2_2_0                             -1  limit_level_2_1_0                          1 
    level_2_1_1         limit_level_2_1_1                          1  storage_2_2_1                             -1 
    level_2_1_1         storage_2_1_1                              1  Obj                                        0 
    level_2_2_0         limit_level_2_2_0                          1  storage_2_2_0                              1 
    level_2_2_0         storage_2_3_0                             -1  Obj                                        0 
    level_2_2_1         storage_2_2_1                              1  limit_level_2_2_1                          1 
    level_2_2_1         storage_2_3_1                             -1  Obj                                        0 
    level_2_3_0         Obj                                        0  storage_2_3_0                              1 
    level_2_3_0         limit_level_2_3_0                          1  storage_2_4_0                             -1 
    level_2_3_1         storage_2_4_1                             -1  storage_2_3_1                              1 
    level_2_3_1         Obj                                        0  limit_level_2_3_1                          1 
    level_2_4_0         storage_2_4_0                              1  limit_level_2_4_0                          1 
    level_2_4_0         Obj                                        0  storage_2_5_0                             -1 
    level_2_4_1         limit_level_2_4_1                          1  storage_2_4_1                              1 
    level_2_4_1         Obj                                        0  storage_2_5_1                             -1 
    level_2_5_0         limit_level_2_5_0                          1  Obj                                        0 
    level_2_5_0         storage_2_5_0                              1  storage_2_6_0                             -1 
    level_2_5_1         storage_2_5_1                              1  storage_2_6_1                             -1 
    level_2_5_1         limit_level_2_5_1                          1  Obj                                        0 
    level_2_6_0         storage_2_7_0                             -1  limit_level_2_6_0                          1 
    level_2_6_0         storage_2_6_0                              1  Obj                                        0 
    level_2_6_1         Obj                                        0  storage_2_6_1                              1 
    level_2_6_1         limit_level_2_6_1                          1  storage_2_7_1                             -1 
    level_2_7_0         storage_2_7_0                              1  Obj                                        0 
    level_2_7_0         limit_level_2_7_0                          1  storage_2_8_0                             -1 
    level_2_7_1         storage_2_7_1                              1  Obj                                        0 
    level_2_7_1         limit_level_2_7_1                          1  storage_2_8_1                             -1 
    level_2_8_0         Obj                                        0  limit_level_2_8_0                          1 
    level_2_8_0         storage_2_9_0                             -1  storage_2_8_0                              1 
    level_2_8_1         storage_2_8_1                              1  storage_2_9_1                             -1 
    level_2_8_1         Obj                                        0  limit_level_2_8_1                          1 
    level_2_9_0         limit_level_2_9_0                          1  Obj                                        0 
    level_2_9_0         storage_2_9_0                              1  storage_2_10_0                            -1 
    level_2_9_1         storage_2_9_1                              1  Obj                                        0 
    level_2_9_1         storage_2_10_1                            -1  limit_level_2_9_1                          1 
    level_2_10_0        limit_level_2_10_0                         1  storage_2_10_0                             1 
    level_2_10_0        Obj                                        0  storage_2_11_0                            -1 
    level_2_10_1        limit_level_2_10_1                         1  storage_2_10_1                             1 
    level_2_10_1        Obj                                        0  storage_2_11_1                            -1 
    level_2_11_0        limit_level_2_11_0                         1  storage_2_0_0                             -1 
    level_2_11_0        Obj                                        0  storage_2_11_0                             1 
    level_2_11_1        limit_level_2_11_1                         1  storage_2_11_1                             1 
    level_2_11_1        Obj                                        0  storage_2_0_1                             -1 
    level_3_0_0         limit_level_3_0_0                          1  storage_3_1_0                             -1 
    level_3_0_0         storage_3_0_0                              1  Obj                                        0 
    level_3_0_1         Obj                                        0  storage_3_0_1                              1 
    level_3_0_1         limit_level_3_0_1                          1  storage_3_1_1                             -1 
    level_3_1_0         storage_3_1_0                              1  storage_3_2_0                             -1 
    level_3_1_0         Obj                                        0  limit_level_3_1_0                          1 
    level_3_1_1         storage_3_2_1                             -1  Obj                                        0 
    level_3_1_1         storage_3_1_1                              1  limit_level_3_1_1                          1 
    level_3_2_0         Obj                                        0  storage_3_2_0                              1 
    level_3_2_0         storage_3_3_0                             -1  limit_level_3_2_0                          1 
    level_3_2_1         storage_3_2_1                              1  limit_level_3_2_1                          1 
    level_3_2_1         storage_3_3_1                             -1  Obj                                        0 
    level_3_3_0         Obj                                        0  limit_level_3_3_0                          1 
    level_3_3_0         storage_3_3_0                              1  storage_3_4_0                             -1 
    level_3_3_1         storage_3_3_1                              1  Obj                                        0 
    level_3_3_1         storage_3_4_1                             -1  limit_level_3_3_1                          1 
    level_3_4_0         storage_3_4_0                              1  storage_3_5_0                             -1 
    level_3_4_0         Obj                                        0  limit_level_3_4_0                          1 
    level_3_4_1         storage_3_5_1                             -1  storage_3_4_1                              1 
    level_3_4_1         Obj                                        0  limit_level_3_4_1                          1 
    level_3_5_0         storage_3_5_0                              1  limit_level_3_5_0                          1 
    level_3_5_0         Obj                                        0  storage_3_6_0                             -1 
    level_3_5_1         storage_3_5_1                              1  limit_level_3_5_1                          1 
    level_3_5_1         Obj                                        0  storage_3_6_1                             -1 
    level_3_6_0         storage_3_7_0                             -1  storage_3_6_0                              1 
    level_3_6_0         Obj                                        0  limit_level_3_6_0                          1 
    level_3_6_1         Obj                                        0  storage_3_6_1                              1 
    level_3_6_1         storage_3_7_1                             -1  limit_level_3_6_1                          1 
    level_3_7_0         Obj                                        0  storage_3_7_0                              1 
    level_3_7_0         limit_level_3_7_0                          1  storage_3_8_0                             -1 
    level_3_7_1         storage_3_7_1                              1  Obj                                        0 
    level_3_7_1         storage_3_8_1                             -1  limit_level_3_7_1                          1 
    level_3_8_0         storage_3_9_0                             -1  limit_level_3_8_0                          1 
    level_3_8_0         storage_3_8_0                              1  Obj                                        0 
    level_3_8_1         Obj                                        0  storage_3_9_1                             -1 
    level_3_8_1         limit_level_3_8_1                          1  storage_3_8_1                              1 
    level_3_9_0         storage_3_10_0                            -1  limit_level_3_9_0                          1 
    level_3_9_0         Obj                                        0  storage_3_9_0                              1 
    level_3_9_1         Obj                                        0  limit_level_3_9_1                          1 
    level_3_9_1         storage_3_9_1                              1  storage_3_10_1                            -1 
    level_3_10_0        storage_3_11_0                            -1  limit_level_3_10_0                         1 
    level_3_10_0        storage_3_10_0                             1  Obj                                        0 
    level_3_10_1        storage_3_11_1                            -1  limit_level_3_10_1                         1 
    level_3_10_1        storage_3_10_1                             1  Obj                                        0 
    level_3_11_0        limit_level_3_11_0                         1  storage_3_11_0                             1 
    level_3_11_0        Obj                                        0  storage_3_0_0                             -1 
    level_3_11_1        storage_3_0_1                             -1  limit_level_3_11_1                         1 
    level_3_11_1        storage_3_11_1                             1  Obj                                        0 
    charge_0_0_0        storage_0_0_0                          -0.85  Obj                                        0 
    charge_0_0_0        balance_0_0_0                             -1 
    charge_0_0_1        Obj                                        0  balance_0_0_1                             -1 
    charge_0_0_1        storage_0_0_1                          -0.85 
    charge_0_1_0        Obj                                        0  storage_0_1_0                          -0.85 
    charge_0_1_0        balance_0_1_0                             -1 
    charge_0_1_1        storage_0_1_1                          -0.85  Obj                                        0 
    charge_0_1_1        balance_0_1_1                             -1 
    charge_0_2_0        balance_0_2_0                             -1  Obj                                        0 
    charge_0_2_0        storage_0_2_0                          -0.85 
    charge_0_2_1        Obj                                        0  storage_0_2_1                          -0.85 
    charge_0_2_1        balance_0_2_1                             -1 
    charge_0_3_0        balance_0_3_0                             -1  storage_0_3_0                          -0.85 
    charge_0_3_0        Obj                                        0 
    charge_0_3_1        balance_0_3_1                             -1  Obj                                        0 
    charge_0_3_1        storage_0_3_1                          -0.85 
    charge_0_4_0        storage_0_4_0                          -0.85  balance_0_4_0                             -1 
    charge_0_4_0        Obj                                        0 
    charge_0_4_1        Obj                                        0  balance_0_4_1                             -1 
    charge_0_4_1        storage_0_4_1                          -0.85 
    charge_0_5_0        balance_0_5_0                             -1  storage_0_5_0                          -0.85 
    charge_0_5_0        Obj                                        0 
    charge_0_5_1        balance_0_5_1                             -1  Obj                                        0 
    charge_0_5_1        storage_0_5_1                          -0.85 
    charge_0_6_0        balance_0_6_0                             -1  storage_0_6_0                          -0.85 
    charge_0_6_0        Obj                                        0 
    charge_0_6_1        Obj                                        0  balance_0_6_1                             -1 
    charge_0_6_1        storage_0_6_1                          -0.85 
    charge_0_7_0        balance_0_7_0                             -1  Obj                                        0 
    charge_0_7_0        storage_0_7_0                          -0.85 
    charge_0_7_1        Obj                                        0  storage_0_7_1                          -0.85 
    charge_0_7_1        balance_0_7_1                             -1 
    charge_0_8_0        Obj                                        0  storage_0_8_0                          -0.85 
    charge_0_8_0        balance_0_8_0                             -1 
    charge_0_8_1        Obj                                        0  balance_0_8_1                             -1 
    charge_0_8_1        storage_0_8_1                          -0.85 
    charge_0_9_0        Obj                                        0  balance_0_9_0                             -1 
    charge_0_9_0        storage_0_9_0                          -0.85 
    charge_0_9_1        storage_0_9_1                          -0.85  Obj                                        0 
    charge_0_9_1        balance_0_9_1                             -1 
    charge_0_10_0       storage_0_10_0                         -0.85  balance_0_10_0                            -1 
    charge_0_10_0       Obj                                        0 
    charge_0_10_1       storage_0_10_1                         -0.85  Obj                                        0 
    charge_0_10_1       balance_0_10_1                            -1 
    charge_0_11_0       Obj                                        0  balance_0_11_0                            -1 
    charge_0_11_0       storage_0_11_0                         -0.85 
    charge_0_11_1       storage_0_11_1                         -0.85  Obj                                        0 
    charge_0_11_1       balance_0_11_1                            -1 
    charge_1_0_0        Obj                                        0  balance_1_0_0                             -1 
    charge_1_0_0        storage_1_0_0                          -0.85 
    charge_1_0_1        storage_1_0_1                          -0.85  balance_1_0_1                             -1 
    charge_1_0_1        Obj                                        0 
    charge_1_1_0        Obj                                        0  balance_1_1_0                             -1 
    charge_1_1_0        storage_1_1_0                          -0.85 
    charge_1_1_1        balance_1_1_1                             -1  Obj                                        0 
    charge_1_1_1        storage_1_1_1                          -0.85 
    charge_1_2_0        Obj                                        0  storage_1_2_0                          -0.85 
    charge_1_2_0        balance_1_2_0                             -1 
    charge_1_2_1        storage_1_2_1                          -0.85  Obj                                        0 
    charge_1_2_1        balance_1_2_1                             -1 
    charge_1_3_0        balance_1_3_0                             -1  storage_1_3_0                          -0.85 
    charge_1_3_0        Obj                                        0 
    charge_1_3_1        balance_1_3_1                             -1  Obj                                        0 
    charge_1_3_1        storage_1_3_1                          -0.85 
    charge_1_4_0        Obj                                        0  balance_1_4_0                             -1 
    charge_1_4_0        storage_1_4_0                          -0.85 
    charge_1_4_1        Obj                                        0  storage_1_4_1                          -0.85 
    charge_1_4_1        balance_1_4_1                             -1 
    charge_1_5_0        storage_1_5_0                          -0.85  Obj                                        0 
    charge_1_5_0        balance_1_5_0                             -1 
    charge_1_5_1        Obj                                        0  balance_1_5_1                             -1 
    charge_1_5_1        storage_1_5_1                          -0.85 
    charge_1_6_0        Obj                                        0  storage_1_6_0                          -0.85 
    charge_1_6_0        balance_1_6_0                             -1 
    charge_1_6_1        balance_1_6_1                             -1  Obj                                        0 
    charge_1_6_1        storage_1_6_1                          -0.85 
    charge_1_7_0        Obj                                        0  balance_1_7_0                             -1 
    charge_1_7_0        storage_1_7_0                          -0.85 
    charge_1_7_1        balance_1_7_1                             -1  Obj                                        0 
    charge_1_7_1        storage_1_7_1                          -0.85 
    charge_1_8_0        Obj                                        0  storage_1_8_0                          -0.85 
    charge_1_8_0        balance_1_8_0                             -1 
    charge_1_8_1        balance_1_8_1                             -1  Obj                                        0 
    charge_1_8_1        storage_1_8_1                          -0.85 
    charge_1_9_0        Obj                                        0  storage_1_9_0                          -0.85 
    charge_1_9_0        balance_1_9_0                             -1 
    charge_1_9_1        balance_1_9_1                             -1  Obj                                        0 
    charge_1_9_1        storage_1_9_1                          -0.85 
    charge_1_10_0       Obj                                        0  balance_1_10_0                            -1 
    charge_1_10_0       storage_1_10_0                         -0.85 
    charge_1_10_1       storage_1_10_1                         -0.85  Obj                                        0 
    charge_1_10_1       balance_1_10_1                            -1 
    charge_1_11_0       Obj                                        0  balance_1_11_0                            -1 
    charge_1_11_0       storage_1_11_0                         -0.85 
    charge_1_11_1       Obj                                        0  balance_1_11_1                            -1 
    charge_1_11_1       storage_1_11_1                         -0.85 
    charge_2_0_0        storage_2_0_0                          -0.85  Obj                                        0 
    charge_2_0_0        balance_2_0_0                             -1 
    charge_2_0_1        Obj                                        0  storage_2_0_1                          -0.85 
    charge_2_0_1        balance_2_0_1                             -1 
    charge_2_1_0        storage_2_1_0                          -0.85  balance_2_1_0                             -1 
    charge_2_1_0        Obj                                        0 
    charge_2_1_1        balance_2_1_1                             -1  Obj                                        0 
    charge_2_1_1        storage_2_1_1                          -0.85 
    charge_2_2_0        storage_2_2_0                          -0.85  Obj                                        0 
    charge_2_2_0        balance_2_2_0                             -1 
    charge_2_2_1        Obj                                        0  balance_2_2_1                             -1 
    charge_2_2_1        storage_2_2_1                          -0.85 
    charge_2_3_0        Obj                                        0  balance_2_3_0                             -1 
    charge_2_3_0        storage_2_3_0                          -0.85 
    charge_2_3_1        storage_2_3_1                          -0.85  balance_2_3_1                             -1 
    charge_2_3_1        Obj                                        0 
    charge_2_4_0        Obj                                        0  balance_2_4_0                             -1 
    charge_2_4_0        storage_2_4_0                          -0.85 
    charge_2_4_1        balance_2_4_1                             -1  Obj                                        0 
    charge_2_4_1        storage_2_4_1                          -0.85 
    charge_2_5_0        Obj                                        0  balance_2_5_0                             -1 
    charge_2_5_0        storage_2_5_0                          -0.85 
    charge_2_5_1        Obj                                        0  balance_2_5_1                             -1 
    charge_2_5_1        storage_2_5_1                          -0.85 
    charge_2_6_0        balance_2_6_0                             -1  storage_2_6_0                          -0.85 
    charge_2_6_0        Obj                                        0 
    charge_2_6_1        balance_2_6_1                             -1  Obj                                        0 
    charge_2_6_1        storage_2_6_1                          -0.85 
    charge_2_7_0        balance_2_7_0                             -1  storage_2_7_0                          -0.85 
    charge_2_7_0        Obj                                        0 
    charge_2_7_1        balance_2_7_1                             -1  storage_2_7_1                          -0.85 
    charge_2_7_1        Obj                                        0 
    charge_2_8_0        balance_2_8_0                             -1  Obj                                        0 
    charge_2_8_0        storage_2_8_0                          -0.85 
    charge_2_8_1        storage_2_8_1                          -0.85  balance_2_8_1                             -1 
    charge_2_8_1        Obj                                        0 
    charge_2_9_0        Obj                                        0  storage_2_9_0                          -0.85 
    charge_2_9_0        balance_2_9_0                             -1 
    charge_2_9_1        balance_2_9_1                             -1  Obj                                        0 
    charge_2_9_1        storage_2_9_1                          -0.85 
    charge_2_10_0       balance_2_10_0                            -1  Obj                                        0 
    charge_2_10_0       storage_2_10_0                         -0.85 
    charge_2_10_1       storage_2_10_1                         -0.85  Obj                                        0 
    charge_2_10_1       balance_2_10_1                            -1 
    charge_2_11_0       storage_2_11_0                         -0.85  Obj                                        0 
    charge_2_11_0       balance_2_11_0                            -1 
    charge_2_11_1       storage_2_11_1                         -0.85  Obj                                        0 
    charge_2_11_1       balance_2_11_1                            -1 
    charge_3_0_0        balance_3_0_0                             -1  storage_3_0_0                          -0.85 
    charge_3_0_0        Obj                                        0 
    charge_3_0_1        storage_3_0_1                          -0.85  balance_3_0_1                             -1 
    charge_3_0_1        Obj                                        0 
    charge_3_1_0        storage_3_1_0                          -0.85  balance_3_1_0                             -1 
    charge_3_1_0        Obj                                        0 
    charge_3_1_1        storage_3_1_1                          -0.85  balance_3_1_1                             -1 
    charge_3_1_1        Obj                                        0 
    charge_3_2_0        balance_3_2_0                             -1  Obj                                        0 
    charge_3_2_0        storage_3_2_0                          -0.85 
    charge_3_2_1        storage_3_2_1                          -0.85  balance_3_2_1                             -1 
    charge_3_2_1        Obj                                        0 
    charge_3_3_0        balance_3_3_0                             -1  storage_3_3_0                          -0.85 
    charge_3_3_0        Obj                                        0 
    charge_3_3_1        storage_3_3_1                          -0.85  balance_3_3_1                             -1 
    charge_3_3_1        Obj                                        0 
    charge_3_4_0        balance_3_4_0                             -1  storage_3_4_0                          -0.85 
    charge_3_4_0        Obj                                        0 
    charge_3_4_1        storage_3_4_1                          -0.85  balance_3_4_1                             -1 
    charge_3_4_1        Obj                                        0 
    charge_3_5_0        storage_3_5_0                          -0.85  balance_3_5_0                             -1 
    charge_3_5_0        Obj                                        0 
    charge_3_5_1        Obj                                        0  storage_3_5_1                          -0.85 
    charge_3_5_1        balance_3_5_1                             -1 
    charge_3_6_0        Obj                                        0  storage_3_6_0                          -0.85 
    charge_3_6_0        balance_3_6_0                             -1 
    charge_3_6_1        Obj                                        0  balance_3_6_1                             -1 
    charge_3_6_1        storage_3_6_1                          -0.85 
    charge_3_7_0        Obj                                        0  balance_3_7_0                             -1 
    charge_3_7_0        storage_3_7_0                          -0.85 
    charge_3_7_1        Obj                                        0  storage_3_7_1                          -0.85 
    charge_3_7_1        balance_3_7_1                             -1 
    charge_3_8_0        storage_3_8_0                          -0.85  balance_3_8_0                             -1 
    charge_3_8_0        Obj                                        0 
    charge_3_8_1        storage_3_8_1                          -0.85  balance_3_8_1                             -1 
    charge_3_8_1        Obj                                        0 
    charge_3_9_0        storage_3_9_0                          -0.85  balance_3_9_0                             -1 
    charge_3_9_0        Obj                                        0 
    charge_3_9_1        storage_3_9_1                          -0.85  balance_3_9_1                             -1 
    charge_3_9_1        Obj                                        0 
    charge_3_10_0       storage_3_10_0                         -0.85  Obj                                        0 
    charge_3_10_0       balance_3_10_0                            -1 
    charge_3_10_1       storage_3_10_1                         -0.85  balance_3_10_1                            -1 
    charge_3_10_1       Obj                                        0 
    charge_3_11_0       storage_3_11_0                         -0.85  Obj                                        0 
    charge_3_11_0       balance_3_11_0                            -1 
    charge_3_11_1       balance_3_11_1                            -1  Obj                                        0 
    charge_3_11_1       storage_3_11_1                         -0.85 
    release_0_0_0       Obj                                        0  storage_0_0_0                              1 
    release_0_0_0       balance_0_0_0                              1 
    release_0_0_1       balance_0_0_1                              1  Obj                                        0 
    release_0_0_1       storage_0_0_1                              1 
    release_0_1_0       balance_0_1_0                              1  Obj                                        0 
    release_0_1_0       storage_0_1_0                              1 
    release_0_1_1       storage_0_1_1                              1  balance_0_1_1                              1 
    release_0_1_1       Obj                                        0 
    release_0_2_0       storage_0_2_0                              1  balance_0_2_0                              1 
    release_0_2_0       Obj                                        0 
    release_0_2_1       storage_0_2_1                              1  balance_0_2_1                              1 
    release_0_2_1       Obj                                        0 
    release_0_3_0       Obj                                        0  storage_0_3_0                              1 
    release_0_3_0       balance_0_3_0                              1 
    release_0_3_1       Obj                                        0  balance_0_3_1                              1 
    release_0_3_1       storage_0_3_1                              1 
    release_0_4_0       Obj                                        0  storage_0_4_0                              1 
    release_0_4_0       balance_0_4_0                              1 
    release_0_4_1       Obj                                        0  balance_0_4_1                              1 
    release_0_4_1       storage_0_4_1                              1 
    release_0_5_0       storage_0_5_0                              1  Obj                                        0 
    release_0_5_0       balance_0_5_0                              1 
    release_0_5_1       balance_0_5_1                              1  storage_0_5_1                              1 
    release_0_5_1       Obj                                        0 
    release_0_6_0       Obj                                        0  storage_0_6_0                              1 
    release_0_6_0       balance_0_6_0                              1 
    release_0_6_1       storage_0_6_1                              1  Obj                                        0 
    release_0_6_1       balance_0_6_1                              1 
    release_0_7_0       Obj                                        0  balance_0_7_0                              1 
    release_0_7_0       storage_0_7_0                              1 
    release_0_7_1       Obj                                        0  storage_0_7_1                              1 
    release_0_7_1       balance_0_7_1                              1 
    release_0_8_0       balance_0_8_0                              1  Obj                                        0 
    release_0_8_0       storage_0_8_0                              1 
    release_0_8_1       balance_0_8_1                              1  storage_0_8_1                              1 
    release_0_8_1       Obj                                        0 
    release_0_9_0       Obj                                        0  storage_0_9_0                              1 
    release_0_9_0       balance_0_9_0                              1 
    release_0_9_1       storage_0_9_1                              1  balance_0_9_1                              1 
    release_0_9_1       Obj                                        0 
    release_0_10_0      Obj                                        0  balance_0_10_0                             1 
    release_0_10_0      storage_0_10_0                             1 
    release_0_10_1      Obj                                        0  balance_0_10_1                             1 
    release_0_10_1      storage_0_10_1                             1 
    release_0_11_0      Obj                                        0  balance_0_11_0                             1 
    release_0_11_0      storage_0_11_0                             1 
    release_0_11_1      balance_0_11_1                             1  Obj                                        0 
    release_0_11_1      storage_0_11_1                             1 
    release_1_0_0       storage_1_0_0                              1  balance_1_0_0                              1 
    release_1_0_0       Obj                                        0 
    release_1_0_1       Obj                                        0  storage_1_0_1                              1 
    release_1_0_1       balance_1_0_1                              1 
    release_1_1_0       storage_1_1_0                              1  balance_1_1_0                              1 
    release_1_1_0       Obj                                        0 
    release_1_1_1       storage_1_1_1                              1  balance_1_1_1                              1 
    release_1_1_1       Obj                                        0 
    release_1_2_0       Obj                                        0  balance_1_2_0                              1 
    release_1_2_0       storage_1_2_0                              1 
    release_1_2_1       Obj                                        0  balance_1_2_1                              1 
    release_1_2_1       storage_1_2_1                              1 
    release_1_3_0       balance_1_3_0                              1  Obj                                        0 
    release_1_3_0       storage_1_3_0                              1 
    release_1_3_1       Obj                                        0  storage_1_3_1                              1 
    release_1_3_1       balance_1_3_1                              1 
    release_1_4_0       storage_1_4_0                              1  Obj                                        0 
    release_1_4_0       balance_1_4_0                              1 
    release_1_4_1       storage_1_4_1                              1  Obj                                        0 
    release_1_4_1       balance_1_4_1                              1 
    release_1_5_0       Obj                                        0  storage_1_5_0                              1 
    release_1_5_0       balance_1_5_0                              1 
    release_1_5_1       Obj                                        0  storage_1_5_1                              1 
    release_1_5_1       balance_1_5_1                              1 
    release_1_6_0       Obj                                        0  storage_1_6_0                              1 
    release_1_6_0       balance_1_6_0                              1 
    release_1_6_1       storage_1_6_1                              1  balance_1_6_1                              1 
    release_1_6_1       Obj                                        0 
    release_1_7_0       storage_1_7_0                              1  balance_1_7_0                              1 
    release_1_7_0       Obj                                        0 
    release_1_7_1       storage_1_7_1                              1  Obj                                        0 
    release_1_7_1       balance_1_7_1                              1 
    release_1_8_0       Obj                                        0  storage_1_8_0                              1 
    release_1_8_0       balance_1_8_0                              1 
    release_1_8_1       Obj                                        0  balance_1_8_1                              1 
    release_1_8_1       storage_1_8_1                              1 
    release_1_9_0       storage_1_9_0                              1  Obj                                        0 
    release_1_9_0       balance_1_9_0                              1 
    release_1_9_1       balance_1_9_1                              1  Obj                                        0 
    release_1_9_1       storage_1_9_1                              1 
    release_1_10_0      balance_1_10_0                             1  Obj                                        0 
    release_1_10_0      storage_1_10_0                             1 
    release_1_10_1      storage_1_10_1                             1  balance_1_10_1                             1 
    release_1_10_1      Obj                                        0 
    release_1_11_0      storage_1_11_0                             1  balance_1_11_0                             1 
    release_1_11_0      Obj                                        0 
    release_1_11_1      storage_1_11_1                             1  Obj                                        0 
    release_1_11_1      balance_1_11_1                             1 
    release_2_0_0       storage_2_0_0                              1  Obj                                        0 
    release_2_0_0       balance_2_0_0                              1 
    release_2_0_1       balance_2_0_1                              1  Obj                                        0 
    release_2_0_1       storage_2_0_1                              1 
    release_2_1_0       balance_2_1_0                              1  Obj                                        0 
    release_2_1_0       storage_2_1_0                              1 
    release_2_1_1       storage_2_1_1                              1  balance_2_1_1                              1 
    release_2_1_1       Obj                                        0 
    release_2_2_0       storage_2_2_0                              1  balance_2_2_0                              1 
    release_2_2_0       Obj                                        0 
    release_2_2_1       Obj                                        0  balance_2_2_1                              1 
    release_2_2_1       storage_2_2_1                              1 
    release_2_3_0       Obj                                        0  balance_2_3_0                              1 
    release_2_3_0       storage_2_3_0                              1 
    release_2_3_1       balance_2_3_1                              1  Obj                                        0 
    release_2_3_1       storage_2_3_1                              1 
    release_2_4_0       balance_2_4_0                              1  storage_2_4_0                              1 
    release_2_4_0       Obj                                        0 
    release_2_4_1       Obj                                        0  storage_2_4_1                              1 
    release_2_4_1       balance_2_4_1                              1 
    release_2_5_0       Obj                                        0  balance_2_5_0                              1 
    release_2_5_0       storage_2_5_0                              1 
    release_2_5_1       balance_2_5_1                              1  storage_2_5_1                              1 
    release_2_5_1       Obj                                        0 
    release_2_6_0       Obj                                        0  balance_2_6_0                              1 
    release_2_6_0       storage_2_6_0                              1 
    release_2_6_1       Obj                                        0  storage_2_6_1                              1 
    release_2_6_1       balance_2_6_1                              1 
    release_2_7_0       balance_2_7_0                              1  storage_2_7_0                              1 
    release_2_7_0       Obj                                        0 
    release_2_7_1       storage_2_7_1                              1  Obj                                        0 
    release_2_7_1       balance_2_7_1                              1 
    release_2_8_0       balance_2_8_0                              1  storage_2_8_0                              1 
    release_2_8_0       Obj                                        0 
    release_2_8_1       balance_2_8_1                              1  storage_2_8_1                              1 
    release_2_8_1       Obj                                        0 
    release_2_9_0       Obj                                        0  storage_2_9_0                              1 
    release_2_9_0       balance_2_9_0                              1 
    release_2_9_1       Obj                                        0  storage_2_9_1                              1 
    release_2_9_1       balance_2_9_1                              1 
    release_2_10_0      balance_2_10_0                             1  storage_2_10_0                             1 
    release_2_10_0      Obj                                        0 
    release_2_10_1      balance_2_10_1                             1  storage_2_10_1                             1 
    release_2_10_1      Obj                                        0 
    release_2_11_0      storage_2_11_0                             1  Obj                                        0 
    release_2_11_0      balance_2_11_0                             1 
    release_2_11_1      balance_2_11_1                             1  storage_2_11_1                             1 
    release_2_11_1      Obj                                        0 
    release_3_0_0       storage_3_0_0                              1  Obj                                        0 
    release_3_0_0       balance_3_0_0                              1 
    release_3_0_1       storage_3_0_1                              1  Obj                                        0 
    release_3_0_1       balance_3_0_1                              1 
    release_3_1_0       storage_3_1_0                              1  Obj                                        0 
    release_3_1_0       balance_3_1_0                              1 
    release_3_1_1       Obj                                        0  storage_3_1_1                              1 
    release_3_1_1       balance_3_1_1                              1 
    release_3_2_0       Obj                                        0  balance_3_2_0                              1 
    release_3_2_0       storage_3_2_0                              1 
    release_3_2_1       balance_3_2_1                              1  storage_3_2_1                              1 
    release_3_2_1       Obj                                        0 
    release_3_3_0       Obj                                        0  balance_3_3_0                              1 
    release_3_3_0       storage_3_3_0                              1 
    release_3_3_1       Obj                                        0  balance_3_3_1                              1 
    release_3_3_1       storage_3_3_1                              1 
    release_3_4_0       balance_3_4_0                              1  Obj                                        0 
    release_3_4_0       storage_3_4_0                              1 
    release_3_4_1       Obj                                        0  storage_3_4_1                              1 
    release_3_4_1       balance_3_4_1                              1 
    release_3_5_0       Obj                                        0  storage_3_5_0                              1 
    release_3_5_0       balance_3_5_0                              1 
    release_3_5_1       Obj                                        0  storage_3_5_1                              1 
    release_3_5_1       balance_3_5_1                              1 
    release_3_6_0       balance_3_6_0                              1  Obj                                        0 
    release_3_6_0       storage_3_6_0                              1 
    release_3_6_1       balance_3_6_1                              1  Obj                                        0 
    release_3_6_1       storage_3_6_1                              1 
    release_3_7_0       storage_3_7_0                              1  balance_3_7_0                              1 
    release_3_7_0       Obj                                        0 
    release_3_7_1       storage_3_7_1                              1  balance_3_7_1                              1 
    release_3_7_1       Obj                                        0 
    release_3_8_0       balance_3_8_0                              1  storage_3_8_0                              1 
    release_3_8_0       Obj                                        0 
    release_3_8_1       storage_3_8_1                              1  Obj                                        0 
    release_3_8_1       balance_3_8_1                              1 
    release_3_9_0       Obj                                        0  storage_3_9_0                              1 
    release_3_9_0       balance_3_9_0                              1 
    release_3_9_1       Obj                                        0  storage_3_9_1                              1 
    release_3_9_1       balance_3_9_1                              1 
    release_3_10_0      Obj                                        0  storage_3_10_0                             1 
    release_3_10_0      balance_3_10_0                             1 
    release_3_10_1      storage_3_10_1                             1  balance_3_10_1                             1 
    release_3_10_1      Obj                                        0 
    release_3_11_0      balance_3_11_0                             1  storage_3_11_0                             1 
    release_3_11_0      Obj                                        0 
    release_3_11_1      storage_3_11_1                             1  Obj                                        0 
    release_3_11_1      balance_3_11_1                             1 
    build_line_0        limit_west_2_2_0                          -1  limit_west_2_1_0                          -1 
    build_line_0        limit_east_2_0_0                          -1  limit_east_1_11_0                         -1 
    build_line_0        limit_east_1_10_0                         -1  limit_east_1_9_0                          -1 
    build_line_0        limit_east_1_8_0                          -1  limit_east_1_7_0                          -1 
    build_line_0        limit_east_1_6_0                          -1  limit_east_1_5_0                          -1 
    build_line_0        limit_east_1_4_0                          -1  limit_east_1_3_0                          -1 
    build_line_0        limit_east_1_2_0                          -1  limit_east_1_1_0                          -1 
    build_line_0        limit_west_2_3_0                          -1  limit_east_1_0_0                          -1 
    build_line_0        limit_west_2_0_0                          -1  limit_west_2_4_0                          -1 
    build_line_0        limit_east_0_11_0                         -1  limit_east_0_10_0                         -1 
    build_line_0        limit_west_2_5_0                          -1  limit_east_0_9_0                          -1 
    build_line_0        limit_west_1_11_0                         -1  limit_west_2_6_0                          -1 
    build_line_0        limit_east_0_8_0                          -1  limit_east_0_7_0                          -1 
    build_line_0        limit_west_3_3_0                          -1  limit_east_0_6_0                          -1 
    build_line_0        limit_west_1_10_0                         -1  limit_west_3_4_0                          -1 
    build_line_0        limit_east_0_5_0                          -1  limit_west_3_5_0                          -1 
    build_line_0        limit_east_0_4_0                          -1  limit_west_1_9_0                          -1 
    build_line_0        limit_west_3_6_0                          -1  limit_east_0_3_0                          -1 
    build_line_0        limit_east_0_2_0                          -1  limit_west_3_7_0                          -1 
    build_line_0        limit_east_0_1_0                          -1  limit_west_1_8_0                          -1 
    build_line_0        limit_west_3_8_0                          -1  limit_east_0_0_0                          -1 
    build_line_0        limit_west_2_7_0                          -1  limit_west_3_10_0                         -1 
    build_line_0        limit_west_1_7_0                          -1  limit_west_3_11_0                         -1 
    build_line_0        limit_east_2_1_0                          -1  limit_west_0_2_0                          -1 
    build_line_0        limit_east_2_2_0                          -1  limit_west_0_1_0                          -1 
    build_line_0        limit_west_1_6_0                          -1  limit_east_2_3_0                          -1 
    build_line_0        limit_east_2_4_0                          -1  limit_west_0_0_0                          -1 
    build_line_0        limit_west_0_3_0                          -1  limit_west_1_5_0                          -1 
    build_line_0        limit_east_2_5_0                          -1  limit_east_3_11_0                         -1 
    build_line_0        limit_east_2_6_0                          -1  limit_east_3_10_0                         -1 
    build_line_0        limit_west_0_4_0                          -1  limit_west_1_4_0                          -1 
    build_line_0        limit_east_2_7_0                          -1  limit_east_3_9_0                          -1 
    build_line_0        limit_east_2_8_0                          -1  limit_east_3_8_0                          -1 
    build_line_0        limit_west_1_3_0                          -1  limit_east_2_9_0                          -1 
    build_line_0        limit_west_0_5_0                          -1  limit_east_3_7_0                          -1 
    build_line_0        limit_east_2_10_0                         -1  limit_east_3_6_0                          -1 
    build_line_0        limit_west_1_2_0                          -1  limit_east_2_11_0                         -1 
    build_line_0        limit_west_0_6_0                          -1  limit_east_3_5_0                          -1 
    build_line_0        limit_east_3_0_0                          -1  limit_west_1_1_0                          -1 
    build_line_0        limit_east_3_4_0                          -1  limit_east_3_1_0                          -1 
    build_line_0        limit_west_0_7_0                          -1  limit_east_3_3_0                          -1 
    build_line_0        limit_east_3_2_0                          -1  limit_west_1_0_0                          -1 
    build_line_0        Obj                                   136.99  limit_west_2_8_0                          -1 
    build_line_0        limit_west_2_9_0                          -1  limit_west_0_8_0                          -1 
    build_line_0        limit_west_0_11_0                         -1  limit_west_2_10_0                         -1 
    build_line_0        limit_west_2_11_0                         -1  limit_west_3_0_0                          -1 
    build_line_0        limit_west_3_1_0                          -1  limit_west_0_9_0                          -1 
    build_line_0        limit_west_0_10_0                         -1  limit_west_3_2_0                          -1 
    build_line_0        limit_west_3_9_0                          -1 
    flow_0_0_0          Obj                                        0  limit_east_0_0_0                           1 
    flow_0_0_0          balance_0_0_1                              1  balance_0_0_0                             -1 
    flow_0_0_0          limit_west_0_0_0                          -1 
    flow_0_1_0          Obj                                        0  limit_east_0_1_0                           1 
    flow_0_1_0          limit_west_0_1_0                          -1  balance_0_1_0                             -1 
    flow_0_1_0          balance_0_1_1                              1 
    flow_0_2_0          balance_0_2_0                             -1  limit_west_0_2_0                          -1 
    flow_0_2_0          Obj                                        0  limit_east_0_2_0                           1 
    flow_0_2_0          balance_0_2_1                              1 
    flow_0_3_0          balance_0_3_1                              1  limit_east_0_3_0                           1 
    flow_0_3_0          limit_west_0_3_0                          -1  balance_0_3_0                             -1 
    flow_0_3_0          Obj                                        0 
    flow_0_4_0          Obj                                        0  balance_0_4_0                             -1 
    flow_0_4_0          balance_0_4_1                              1  limit_west_0_4_0                          -1 
    flow_0_4_0          limit_east_0_4_0                           1 
    flow_0_5_0          balance_0_5_0                             -1  limit_west_0_5_0                          -1 
    flow_0_5_0          balance_0_5_1                              1  Obj                                        0 
    flow_0_5_0          limit_east_0_5_0                           1 
    flow_0_6_0          limit_west_0_6_0                          -1  balance_0_6_1                              1 
    flow_0_6_0          balance_0_6_0                             -1  limit_east_0_6_0                           1 
    flow_0_6_0          Obj                                        0 
    flow_0_7_0          balance_0_7_1                              1  Obj                                        0 
    flow_0_7_0          balance_0_7_0                             -1  limit_east_0_7_0                           1 
    flow_0_7_0          limit_west_0_7_0                          -1 
    flow_0_8_0          balance_0_8_0                             -1  limit_east_0_8_0                           1 
    flow_0_8_0          balance_0_8_1                              1  Obj                                        0 
    flow_0_8_0          limit_west_0_8_0                          -1 
    flow_0_9_0          limit_west_0_9_0                          -1  limit_east_0_9_0                           1 
    flow_0_9_0          Obj                                        0  balance_0_9_1                              1 
    flow_0_9_0          balance_0_9_0                             -1 
    flow_0_10_0         limit_west_0_10_0                         -1  Obj                                        0 
    flow_0_10_0         balance_0_10_0                            -1  limit_east_0_10_0                          1 
    flow_0_10_0         balance_0_10_1                             1 
    flow_0_11_0         limit_west_0_11_0                         -1  balance_0_11_0                            -1 
    flow_0_11_0         Obj                                        0  balance_0_11_1                             1 
    flow_0_11_0         limit_east_0_11_0                          1 
    flow_1_0_0          Obj                                        0  balance_1_0_0                             -1 
    flow_1_0_0          limit_east_1_0_0                           1  limit_west_1_0_0                          -1 
    flow_1_0_0          balance_1_0_1                              1 
    flow_1_1_0          balance_1_1_1                              1  Obj                                        0 
    flow_1_1_0          balance_1_1_0                             -1  limit_west_1_1_0                          -1 
    flow_1_1_0          limit_east_1_1_0                           1 
    flow_1_2_0          Obj                                        0  limit_east_1_2_0                           1 
    flow_1_2_0          balance_1_2_1                              1  balance_1_2_0                             -1 
    flow_1_2_0          limit_west_1_2_0                          -1 
    flow_1_3_0          limit_west_1_3_0                          -1  Obj                                        0 
    flow_1_3_0          limit_east_1_3_0                           1  balance_1_3_1                              1 
    flow_1_3_0          balance_1_3_0                             -1 
    flow_1_4_0          limit_west_1_4_0                          -1  balance_1_4_0                             -1 
    flow_1_4_0          Obj                                        0  limit_east_1_4_0                           1 
    flow_1_4_0          balance_1_4_1                              1 
    flow_1_5_0          limit_west_1_5_0                          -1  Obj                                        0 
    flow_1_5_0          balance_1_5_0                             -1  limit_east_1_5_0                           1 
    flow_1_5_0          balance_1_5_1                              1 
    flow_1_6_0          Obj                                        0  balance_1_6_0                             -1 
    flow_1_6_0          limit_west_1_6_0                          -1  limit_east_1_6_0                           1 
    flow_1_6_0          balance_1_6_1                              1 
    flow_1_7_0          Obj                                        0  limit_east_1_7_0                           1 
    flow_1_7_0          limit_west_1_7_0                          -1  balance_1_7_0                             -1 
    flow_1_7_0          balance_1_7_1                              1 
    flow_1_8_0          limit_east_1_8_0                           1  balance_1_8_0                             -1 
    flow_1_8_0          Obj                                        0  limit_west_1_8_0                          -1 
    flow_1_8_0          balance_1_8_1                              1 
    flow_1_9_0          limit_east_1_9_0                           1  Obj                                        0 
    flow_1_9_0          limit_west_1_9_0                          -1  balance_1_9_0                             -1 
    flow_1_9_0          balance_1_9_1                              1 
    flow_1_10_0         balance_1_10_0                            -1  Obj                                        0 
    flow_1_10_0         limit_west_1_10_0                         -1  balance_1_10_1                             1 
    flow_1_10_0         limit_east_1_10_0                          1 
    flow_1_11_0         limit_east_1_11_0                          1  balance_1_11_1                             1 
    flow_1_11_0         Obj                                        0  limit_west_1_11_0                         -1 
    flow_1_11_0         balance_1_11_0                            -1 
    flow_2_0_0          balance_2_0_1                              1  balance_2_0_0                             -1 
    flow_2_0_0          limit_west_2_0_0                          -1  Obj                                        0 
    flow_2_0_0          limit_east_2_0_0                           1 
    flow_2_1_0          Obj                                        0  limit_west_2_1_0                          -1 
    flow_2_1_0          balance_2_1_1                              1  balance_2_1_0                             -1 
    flow_2_1_0          limit_east_2_1_0                           1 
    flow_2_2_0          balance_2_2_1                              1  balance_2_2_0                             -1 
    flow_2_2_0          limit_west_2_2_0                          -1  limit_east_2_2_0                           1 
    flow_2_2_0          Obj                                        0 
    flow_2_3_0          limit_west_2_3_0                          -1  balance_2_3_0                             -1 
    flow_2_3_0          balance_2_3_1                              1  limit_east_2_3_0                           1 
    flow_2_3_0          Obj                                        0 
    flow_2_4_0          balance_2_4_1                              1  Obj                                        0 
    flow_2_4_0          limit_west_2_4_0                          -1  limit_east_2_4_0                           1 
    flow_2_4_0          balance_2_4_0                             -1 
    flow_2_5_0          Obj                                        0  balance_2_5_0                             -1 
    flow_2_5_0          limit_east_2_5_0                           1  limit_west_2_5_0                          -1 
    flow_2_5_0          balance_2_5_1                              1 
    flow_2_6_0          limit_east_2_6_0                           1  limit_west_2_6_0                          -1 
    flow_2_6_0          balance_2_6_1                              1  Obj                                        0 
    flow_2_6_0          balance_2_6_0                             -1 
    flow_2_7_0          limit_east_2_7_0                           1  balance_2_7_1                              1 
    flow_2_7_0          Obj                                        0  limit_west_2_7_0                          -1 
    flow_2_7_0          balance_2_7_0                             -1 
    flow_2_8_0          balance_2_8_0                             -1  limit_east_2_8_0                           1 
    flow_2_8_0          balance_2_8_1                              1  Obj                                        0 
    flow_2_8_0          limit_west_2_8_0                          -1 
    flow_2_9_0          limit_east_2_9_0                           1  balance_2_9_1                              1 
    flow_2_9_0          Obj                                        0  limit_west_2_9_0                          -1 
    flow_2_9_0          balance_2_9_0                             -1 
    flow_2_10_0         Obj                                        0  balance_2_10_0                            -1 
    flow_2_10_0         limit_east_2_10_0                          1  balance_2_10_1                             1 
    flow_2_10_0         limit_west_2_10_0                         -1 
    flow_2_11_0         limit_west_2_11_0                         -1  balance_2_11_0                            -1 
    flow_2_11_0         balance_2_11_1                             1  limit_east_2_11_0                          1 
    flow_2_11_0         Obj                                        0 
    flow_3_0_0          balance_3_0_0                             -1  balance_3_0_1                              1 
    flow_3_0_0          limit_east_3_0_0                           1  limit_west_3_0_0                          -1 
    flow_3_0_0          Obj                                        0 
    flow_3_1_0          Obj                                        0  limit_east_3_1_0                           1 
    flow_3_1_0          balance_3_1_0                             -1  balance_3_1_1                              1 
    flow_3_1_0          limit_west_3_1_0                          -1 
    flow_3_2_0          limit_east_3_2_0                           1  Obj                                        0 
    flow_3_2_0          balance_3_2_0                             -1  limit_west_3_2_0                          -1 
    flow_3_2_0          balance_3_2_1                              1 
    flow_3_3_0          Obj                                        0  limit_west_3_3_0                          -1 
    flow_3_3_0          balance_3_3_1                              1  balance_3_3_0                             -1 
    flow_3_3_0          limit_east_3_3_0                           1 
    flow_3_4_0          balance_3_4_1                              1  balance_3_4_0                             -1 
    flow_3_4_0          limit_east_3_4_0                           1  Obj                                        0 
    flow_3_4_0          limit_west_3_4_0                          -1 
    flow_3_5_0          balance_3_5_0                             -1  balance_3_5_1                              1 
    flow_3_5_0          limit_west_3_5_0                          -1  limit_east_3_5_0                           1 
    flow_3_5_0          Obj                                        0 
    flow_3_6_0          balance_3_6_0                             -1  Obj                                        0 
    flow_3_6_0          balance_3_6_1                              1  limit_east_3_6_0                           1 
    flow_3_6_0          limit_west_3_6_0                          -1 
    flow_3_7_0          Obj                                        0  limit_west_3_7_0                          -1 
    flow_3_7_0          balance_3_7_1                              1  limit_east_3_7_0                           1 
    flow_3_7_0          balance_3_7_0                             -1 
    flow_3_8_0          limit_east_3_8_0                           1  Obj                                        0 
    flow_3_8_0          balance_3_8_0                             -1  limit_west_3_8_0                          -1 
    flow_3_8_0          balance_3_8_1                              1 
    flow_3_9_0          balance_3_9_0                             -1  limit_west_3_9_0                          -1 
    flow_3_9_0          balance_3_9_1                              1  Obj                                        0 
    flow_3_9_0          limit_east_3_9_0                           1 
    flow_3_10_0         balance_3_10_1                             1  Obj                                        0 
    flow_3_10_0         limit_east_3_10_0                          1  balance_3_10_0                            -1 
    flow_3_10_0         limit_west_3_10_0                         -1 
    flow_3_11_0         balance_3_11_1                             1  limit_east_3_11_0                          1 
    flow_3_11_0         balance_3_11_0                            -1  Obj                                        0 
    flow_3_11_0         limit_west_3_11_0                         -1 
RHS
    RHS                 balance_0_0_0                           1129  balance_0_0_1                            700 
    RHS                 balance_0_1_0                           1215  balance_0_1_1                            794 
    RHS                 balance_0_2_0                           1396  balance_0_2_1                            874 
    RHS                 balance_0_3_0                           1345  balance_0_3_1                            836 
    RHS                 balance_0_4_0                           1312  balance_0_4_1                            849 
    RHS                 balance_0_5_0                           1136  balance_0_5_1                            778 
    RHS                 balance_0_6_0                           1046  balance_0_6_1                            676 
    RHS                 balance_0_7_0                            939  balance_0_7_1                            601 
    RHS                 balance_0_8_0                            880  balance_0_8_1                            575 
    RHS                 balance_0_9_0                            820  balance_0_9_1                            561 
    RHS                 balance_0_10_0                           833  balance_0_10_1                           556 
    RHS                 balance_0_11_0                          1003  balance_0_11_1                           612 
    RHS                 balance_1_0_0                           1068  balance_1_0_1                            671 
    RHS                 balance_1_1_0                           1218  balance_1_1_1                            790 
    RHS                 balance_1_2_0                           1295  balance_1_2_1                            842 
    RHS                 balance_1_3_0                           1369  balance_1_3_1                            886 
    RHS                 balance_1_4_0                           1348  balance_1_4_1                            858 
    RHS                 balance_1_5_0                           1209  balance_1_5_1                            780 
    RHS                 balance_1_6_0                           1135  balance_1_6_1                            738 
    RHS                 balance_1_7_0                            908  balance_1_7_1                            652 
    RHS                 balance_1_8_0                            922  balance_1_8_1                            568 
    RHS                 balance_1_9_0                            837  balance_1_9_1                            514 
    RHS                 balance_1_10_0                           927  balance_1_10_1                           601 
    RHS                 balance_1_11_0                          1042  balance_1_11_1                           646 
    RHS                 balance_2_0_0                           1116  balance_2_0_1                            663 
    RHS                 balance_2_1_0                           1238  balance_2_1_1                            802 
    RHS                 balance_2_2_0                           1282  balance_2_2_1                            859 
    RHS                 balance_2_3_0                           1395  balance_2_3_1                            890 
    RHS                 balance_2_4_0                           1287  balance_2_4_1                            829 
    RHS                 balance_2_5_0                           1219  balance_2_5_1                            751 
    RHS                 balance_2_6_0                           1177  balance_2_6_1                            683 
    RHS                 balance_2_7_0                            978  balance_2_7_1                            602 
    RHS                 balance_2_8_0                            932  balance_2_8_1                            583 
    RHS                 balance_2_9_0                            853  balance_2_9_1                            461 
    RHS                 balance_2_10_0                           865  balance_2_10_1                           565 
    RHS                 balance_2_11_0                          1007  balance_2_11_1                           592 
    RHS                 balance_3_0_0                           1181  balance_3_0_1                            660 
    RHS                 balance_3_1_0                           1209  balance_3_1_1                            810 
    RHS                 balance_3_2_0                           1341  balance_3_2_1                            903 
    RHS                 balance_3_3_0                           1384  balance_3_3_1                            853 
    RHS                 balance_3_4_0                           1322  balance_3_4_1                            817 
    RHS                 balance_3_5_0                           1182  balance_3_5_1                            801 
    RHS                 balance_3_6_0                           1126  balance_3_6_1                            733 
    RHS                 balance_3_7_0                            930  balance_3_7_1                            657 
    RHS                 balance_3_8_0                            850  balance_3_8_1                            590 
    RHS                 balance_3_9_0                            806  balance_3_9_1                            502 
    RHS                 balance_3_10_0                           873  balance_3_10_1                           575 
    RHS                 balance_3_11_0                           970  balance_3_11_1                           593 
    RHS                 limit_wind_0_0_0                           0  limit_wind_0_0_1                           0 
    RHS                 limit_wind_0_1_0                           0  limit_wind_0_1_1                           0 
    RHS                 limit_wind_0_2_0                           0  limit_wind_0_2_1                           0 
    RHS                 limit_wind_0_3_0                           0  limit_wind_0_3_1                           0 
    RHS                 limit_wind_0_4_0                           0  limit_wind_0_4_1                           0 
    RHS                 limit_wind_0_5_0                           0  limit_wind_0_5_1                           0 
    RHS                 limit_wind_0_6_0                           0  limit_wind_0_6_1                           0 
    RHS                 limit_wind_0_7_0                           0  limit_wind_0_7_1                           0 
    RHS                 limit_wind_0_8_0                           0  limit_wind_0_8_1                           0 
    RHS                 limit_wind_0_9_0                           0  limit_wind_0_9_1                           0 
    RHS                 limit_wind_0_10_0                          0  limit_wind_0_10_1                          0 
    RHS                 limit_wind_0_11_0                          0  limit_wind_0_11_1                          0 
    RHS                 limit_wind_1_0_0                           0  limit_wind_1_0_1                           0 
    RHS                 limit_wind_1_1_0                           0  limit_wind_1_1_1                           0 
    RHS                 limit_wind_1_2_0                           0  limit_wind_1_2_1                           0 
    RHS                 limit_wind_1_3_0                           0  limit_wind_1_3_1                           0 
    RHS                 limit_wind_1_4_0                           0  limit_wind_1_4_1                           0 
    RHS                 limit_wind_1_5_0                           0  limit_wind_1_5_1                           0 
    RHS                 limit_wind_1_6_0                           0  limit_wind_1_6_1                           0 
    RHS                 limit_wind_1_7_0                           0  limit_wind_1_7_1                           0 
    RHS                 limit_wind_1_8_0                           0  limit_wind_1_8_1                           0 
    RHS                 limit_wind_1_9_0                           0  limit_wind_1_9_1                           0 
    RHS                 limit_wind_1_10_0                          0  limit_wind_1_10_1                          0 
    RHS                 limit_wind_1_11_0                          0  limit_wind_1_11_1                          0 
    RHS                 limit_wind_2_0_0                           0  limit_wind_2_0_1                           0 
    RHS                 limit_wind_2_1_0                           0  limit_wind_2_1_1                           0 
    RHS                 limit_wind_2_2_0                           0  limit_wind_2_2_1                           0 
    RHS                 limit_wind_2_3_0                           0  limit_wind_2_3_1                           0 
    RHS                 limit_wind_2_4_0                           0  limit_wind_2_4_1                           0 
    RHS                 limit_wind_2_5_0                           0  limit_wind_2_5_1                           0 
    RHS                 limit_wind_2_6_0                           0  limit_wind_2_6_1                           0 
    RHS                 limit_wind_2_7_0                           0  limit_wind_2_7_1                           0 
    RHS                 limit_wind_2_8_0                           0  limit_wind_2_8_1                           0 
    RHS                 limit_wind_2_9_0                           0  limit_wind_2_9_1                           0 
    RHS                 limit_wind_2_10_0                          0  limit_wind_2_10_1                          0 
    RHS                 limit_wind_2_11_0                          0  limit_wind_2_11_1                          0 
    RHS                 limit_wind_3_0_0                           0  limit_wind_3_0_1                           0 
    RHS                 limit_wind_3_1_0                           0  limit_wind_3_1_1                           0 
    RHS                 limit_wind_3_2_0                           0  limit_wind_3_2_1                           0 
    RHS                 limit_wind_3_3_0                           0  limit_wind_3_3_1                           0 
    RHS                 limit_wind_3_4_0                           0  limit_wind_3_4_1                           0 
    RHS                 limit_wind_3_5_0                           0  limit_wind_3_5_1                           0 
    RHS                 limit_wind_3_6_0                           0  limit_wind_3_6_1                           0 
    RHS                 limit_wind_3_7_0                           0  limit_wind_3_7_1                           0 
    RHS                 limit_wind_3_8_0                           0  limit_wind_3_8_1                           0 
    RHS                 limit_wind_3_9_0                           0  limit_wind_3_9_1                           0 
    RHS                 limit_wind_3_10_0                          0  limit_wind_3_10_1                          0 
    RHS                 limit_wind_3_11_0                          0  limit_wind_3_11_1                          0 
    RHS                 limit_solar_0_0_0                          0  limit_solar_0_0_1                          0 
    RHS                 limit_solar_0_1_0                          0  limit_solar_0_1_1                          0 
    RHS                 limit_solar_0_2_0                          0  limit_solar_0_2_1                          0 
    RHS                 limit_solar_0_3_0                          0  limit_solar_0_3_1                          0 
    RHS                 limit_solar_0_4_0                          0  limit_solar_0_4_1                          0 
    RHS                 limit_solar_0_5_0                          0  limit_solar_0_5_1                          0 
    RHS                 limit_solar_0_6_0                          0  limit_solar_0_6_1                          0 
    RHS                 limit_solar_0_7_0                          0  limit_solar_0_7_1                          0 
    RHS                 limit_solar_0_8_0                          0  limit_solar_0_8_1                          0 
    RHS                 limit_solar_0_9_0                          0  limit_solar_0_9_1                          0 
    RHS                 limit_solar_0_10_0                         0  limit_solar_0_10_1                         0 
    RHS                 limit_solar_0_11_0                         0  limit_solar_0_11_1                         0 
    RHS                 limit_solar_1_0_0                          0  limit_solar_1_0_1                          0 
    RHS                 limit_solar_1_1_0                          0  limit_solar_1_1_1                          0 
    RHS                 limit_solar_1_2_0                          0  limit_solar_1_2_1                          0 
    RHS                 limit_solar_1_3_0                          0  limit_solar_1_3_1                          0 
    RHS                 limit_solar_1_4_0                          0  limit_solar_1_4_1                          0 
    RHS                 limit_solar_1_5_0                          0  limit_solar_1_5_1                          0 
    RHS                 limit_solar_1_6_0                          0  limit_solar_1_6_1                          0 
    RHS                 limit_solar_1_7_0                          0  limit_solar_1_7_1                          0 
    RHS                 limit_solar_1_8_0                          0  limit_solar_1_8_1                          0 
    RHS                 limit_solar_1_9_0                          0  limit_solar_1_9_1                          0 
    RHS                 limit_solar_1_10_0                         0  limit_solar_1_10_1                         0 
    RHS                 limit_solar_1_11_0                         0  limit_solar_1_11_1                         0 
    RHS                 limit_solar_2_0_0                          0  limit_solar_2_0_1                          0 
    RHS                 limit_solar_2_1_0                          0  limit_solar_2_1_1                          0 
    RHS                 limit_solar_2_2_0                          0  limit_solar_2_2_1                          0 
    RHS                 limit_solar_2_3_0                          0  limit_solar_2_3_1                          0 
    RHS                 limit_solar_2_4_0                          0  limit_solar_2_4_1                          0 
    RHS                 limit_solar_2_5_0                          0  limit_solar_2_5_1                          0 
    RHS                 limit_solar_2_6_0                          0  limit_solar_2_6_1                          0 
    RHS                 limit_solar_2_7_0                          0  limit_solar_2_7_1                          0 
    RHS                 limit_solar_2_8_0                          0  limit_solar_2_8_1                          0 
    RHS                 limit_solar_2_9_0                          0  limit_solar_2_9_1                          0 
    RHS                 limit_solar_2_10_0                         0  limit_solar_2_10_1                         0 
    RHS                 limit_solar_2_11_0                         0  limit_solar_2_11_1                         0 
    RHS                 limit_solar_3_0_0                          0  limit_solar_3_0_1                          0 
    RHS                 limit_solar_3_1_0                          0  limit_solar_3_1_1                          0 
    RHS                 limit_solar_3_2_0                          0  limit_solar_3_2_1                          0 
    RHS                 limit_solar_3_3_0                          0  limit_solar_3_3_1                          0 
    RHS                 limit_solar_3_4_0                          0  limit_solar_3_4_1                          0 
    RHS                 limit_solar_3_5_0                          0  limit_solar_3_5_1                          0 
    RHS                 limit_solar_3_6_0                          0  limit_solar_3_6_1                          0 
    RHS                 limit_solar_3_7_0                          0  limit_solar_3_7_1                          0 
    RHS                 limit_solar_3_8_0                          0  limit_solar_3_8_1                          0 
    RHS                 limit_solar_3_9_0                          0  limit_solar_3_9_1                          0 
    RHS                 limit_solar_3_10_0                         0  limit_solar_3_10_1                         0 
    RHS                 limit_solar_3_11_0                         0  limit_solar_3_11_1                         0 
    RHS                 limit_gas_0_0_0                            0  limit_gas_0_0_1                            0 
    RHS                 limit_gas_0_1_0                            0  limit_gas_0_1_1                            0 
    RHS                 limit_gas_0_2_0                            0  limit_gas_0_2_1                            0 
    RHS                 limit_gas_0_3_0                            0  limit_gas_0_3_1                            0 
    RHS                 limit_gas_0_4_0                            0  limit_gas_0_4_1                            0 
    RHS                 limit_gas_0_5_0                            0  limit_gas_0_5_1                            0 
    RHS                 limit_gas_0_6_0                            0  limit_gas_0_6_1                            0 
    RHS                 limit_gas_0_7_0                            0  limit_gas_0_7_1                            0 
    RHS                 limit_gas_0_8_0                            0  limit_gas_0_8_1                            0 
    RHS                 limit_gas_0_9_0                            0  limit_gas_0_9_1                            0 
    RHS                 limit_gas_0_10_0                           0  limit_gas_0_10_1                           0 
    RHS                 limit_gas_0_11_0                           0  limit_gas_0_11_1                           0 
    RHS                 limit_gas_1_0_0                            0  limit_gas_1_0_1                            0 
    RHS                 limit_gas_1_1_0                            0  limit_gas_1_1_1                            0 
    RHS                 limit_gas_1_2_0                            0  limit_gas_1_2_1                            0 
    RHS                 limit_gas_1_3_0                            0  limit_gas_1_3_1                            0 
    RHS                 limit_gas_1_4_0                            0  limit_gas_1_4_1                            0 
    RHS                 limit_gas_1_5_0                            0  limit_gas_1_5_1                            0 
    RHS                 limit_gas_1_6_0                            0  limit_gas_1_6_1                            0 
    RHS                 limit_gas_1_7_0                            0  limit_gas_1_7_1                            0 
    RHS                 limit_gas_1_8_0                            0  limit_gas_1_8_1                            0 
    RHS                 limit_gas_1_9_0                            0  limit_gas_1_9_1                            0 
    RHS                 limit_gas_1_10_0                           0  limit_gas_1_10_1                           0 
    RHS                 limit_gas_1_11_0                           0  limit_gas_1_11_1                           0 
    RHS                 limit_gas_2_0_0                            0  limit_gas_2_0_1                            0 
    RHS                 limit_gas_2_1_0                            0  limit_gas_2_1_1                            0 
    RHS                 limit_gas_2_2_0                            0  limit_gas_2_2_1                            0 
    RHS                 limit_gas_2_3_0                            0  limit_gas_2_3_1                            0 
    RHS                 limit_gas_2_4_0                            0  limit_gas_2_4_1                            0 
    RHS                 limit_gas_2_5_0                            0  limit_gas_2_5_1                            0 
    RHS                 limit_gas_2_6_0                            0  limit_gas_2_6_1                            0 
    RHS                 limit_gas_2_7_0                            0  limit_gas_2_7_1                            0 
    RHS                 limit_gas_2_8_0                            0  limit_gas_2_8_1                            0 
    RHS                 limit_gas_2_9_0                            0  limit_gas_2_9_1                            0 
    RHS                 limit_gas_2_10_0                           0  limit_gas_2_10_1                           0 
    RHS                 limit_gas_2_11_0                           0  limit_gas_2_11_1                           0 
    RHS                 limit_gas_3_0_0                            0  limit_gas_3_0_1                            0 
    RHS                 limit_gas_3_1_0                            0  limit_gas_3_1_1                            0 
    RHS                 limit_gas_3_2_0                            0  limit_gas_3_2_1                            0 
    RHS                 limit_gas_3_3_0                            0  limit_gas_3_3_1                            0 
    RHS                 limit_gas_3_4_0                            0  limit_gas_3_4_1                            0 
    RHS                 limit_gas_3_5_0                            0  limit_gas_3_5_1                            0 
    RHS                 limit_gas_3_6_0                            0  limit_gas_3_6_1                            0 
    RHS                 limit_gas_3_7_0                            0  limit_gas_3_7_1                            0 
    RHS                 limit_gas_3_8_0                            0  limit_gas_3_8_1                            0 
    RHS                 limit_gas_3_9_0                            0  limit_gas_3_9_1                            0 
    RHS                 limit_gas_3_10_0                           0  limit_gas_3_10_1                           0 
    RHS                 limit_gas_3_11_0                           0  limit_gas_3_11_1                           0 
    RHS                 emissions                               4329  storage_0_0_0                              0 
    RHS                 storage_0_0_1                              0  storage_0_1_0                              0 
    RHS                 storage_0_1_1                              0  storage_0_2_0                              0 
    RHS                 storage_0_2_1                              0  storage_0_3_0                              0 
    RHS                 storage_0_3_1                              0  storage_0_4_0                              0 
    RHS                 storage_0_4_1                              0  storage_0_5_0                              0 
    RHS                 storage_0_5_1                              0  storage_0_6_0                              0 
    RHS                 storage_0_6_1                              0  storage_0_7_0                              0 
    RHS                 storage_0_7_1                              0  storage_0_8_0                              0 
    RHS                 storage_0_8_1                              0  storage_0_9_0                              0 
    RHS                 storage_0_9_1                              0  storage_0_10_0                             0 
    RHS                 storage_0_10_1                             0  storage_0_11_0                             0 
    RHS                 storage_0_11_1                             0  storage_1_0_0                              0 
    RHS                 storage_1_0_1                              0  storage_1_1_0                              0 
    RHS                 storage_1_1_1                              0  storage_1_2_0                              0 
    RHS                 storage_1_2_1                              0  storage_1_3_0                              0 
    RHS                 storage_1_3_1                              0  storage_1_4_0                              0 
    RHS                 storage_1_4_1                              0  storage_1_5_0                              0 
    RHS                 storage_1_5_1                              0  storage_1_6_0                              0 
    RHS                 storage_1_6_1                              0  storage_1_7_0                              0 
    RHS                 storage_1_7_1                              0  storage_1_8_0                              0 
    RHS                 storage_1_8_1                              0  storage_1_9_0                              0 
    RHS                 storage_1_9_1                              0  storage_1_10_0                             0 
    RHS                 storage_1_10_1                             0  storage_1_11_0                             0 
    RHS                 storage_1_11_1                             0  storage_2_0_0                              0 
    RHS                 storage_2_0_1                              0  storage_2_1_0                              0 
    RHS                 storage_2_1_1                              0  storage_2_2_0                              0 
    RHS                 storage_2_2_1                              0  storage_2_3_0                              0 
    RHS                 storage_2_3_1                              0  storage_2_4_0                              0 
    RHS                 storage_2_4_1                              0  storage_2_5_0                              0 
    RHS                 storage_2_5_1                              0  storage_2_6_0                              0 
    RHS                 storage_2_6_1                              0  storage_2_7_0                              0 
    RHS                 storage_2_7_1                              0  storage_2_8_0                              0 
    RHS                 storage_2_8_1                              0  storage_2_9_0                              0 
    RHS                 storage_2_9_1                              0  storage_2_10_0                             0 
    RHS                 storage_2_10_1                             0  storage_2_11_0                             0 
    RHS                 storage_2_11_1                             0  storage_3_0_0                              0 
    RHS                 storage_3_0_1                              0  storage_3_1_0                              0 
    RHS                 storage_3_1_1                              0  storage_3_2_0                              0 
    RHS                 storage_3_2_1                              0  storage_3_3_0                              0 
    RHS                 storage_3_3_1                              0  storage_3_4_0                              0 
    RHS                 storage_3_4_1                              0  storage_3_5_0                              0 
    RHS                 storage_3_5_1                              0  storage_3_6_0                              0 
    RHS                 storage_3_6_1                              0  storage_3_7_0                              0 
    RHS                 storage_3_7_1                              0  storage_3_8_0                              0 
    RHS                 storage_3_8_1                              0  storage_3_9_0                              0 
    RHS                 storage_3_9_1                              0  storage_3_10_0                             0 
    RHS                 storage_3_10_1                             0  storage_3_11_0                             0 
    RHS                 storage_3_11_1                             0  limit_level_0_0_0                          0 
    RHS                 limit_level_0_0_1                          0  limit_level_0_1_0                          0 
    RHS                 limit_level_0_1_1                          0  limit_level_0_2_0                          0 
    RHS                 limit_level_0_2_1                          0  limit_level_0_3_0                          0 
    RHS                 limit_level_0_3_1                          0  limit_level_0_4_0                          0 
    RHS                 limit_level_0_4_1                          0  limit_level_0_5_0                          0 
    RHS                 limit_level_0_5_1                          0  limit_level_0_6_0                          0 
    RHS                 limit_level_0_6_1                          0  limit_level_0_7_0                          0 
    RHS                 limit_level_0_7_1                          0  limit_level_0_8_0                          0 
    RHS                 limit_level_0_8_1                          0  limit_level_0_9_0                          0 
    RHS                 limit_level_0_9_1                          0  limit_level_0_10_0                         0 
    RHS                 limit_level_0_10_1                         0  limit_level_0_11_0                         0 
    RHS                 limit_level_0_11_1                         0  limit_level_1_0_0                          0 
    RHS                 limit_level_1_0_1                          0  limit_level_1_1_0                          0 
    RHS                 limit_level_1_1_1                          0  limit_level_1_2_0                          0 
    RHS                 limit_level_1_2_1                          0  limit_level_1_3_0                          0 
    RHS                 limit_level_1_3_1                          0  limit_level_1_4_0                          0 
    RHS                 limit_level_1_4_1                          0  limit_level_1_5_0                          0 
    RHS                 limit_level_1_5_1                          0  limit_level_1_6_0                          0 
    RHS                 limit_level_1_6_1                          0  limit_level_1_7_0                          0 
    RHS                 limit_level_1_7_1                          0  limit_level_1_8_0                          0 
    RHS                 limit_level_1_8_1                          0  limit_level_1_9_0                          0 
    RHS                 limit_level_1_9_1                          0  limit_level_1_10_0                         0 
    RHS                 limit_level_1_10_1                         0  limit_level_1_11_0                         0 
    RHS                 limit_level_1_11_1                         0  limit_level_2_0_0                          0 
    RHS                 limit_level_2_0_1                          0  limit_level_2_1_0                          0 
    RHS                 limit_level_2_1_1                          0  limit_level_2_2_0                          0 
    RHS                 limit_level_2_2_1                          0  limit_level_2_3_0                          0 
    RHS                 limit_level_2_3_1                          0  limit_level_2_4_0                          0 
    RHS                 limit_level_2_4_1                          0  limit_level_2_5_0                          0 
    RHS                 limit_level_2_5_1                          0  limit_level_2_6_0                          0 
    RHS                 limit_level_2_6_1                          0  limit_level_2_7_0                          0 
    RHS                 limit_level_2_7_1                          0  limit_level_2_8_0                          0 
    RHS                 limit_level_2_8_1                          0  limit_level_2_9_0                          0 
    RHS                 limit_level_2_9_1                          0  limit_level_2_10_0                         0 
    RHS                 limit_level_2_10_1                         0  limit_level_2_11_0                         0 
    RHS                 limit_level_2_11_1                         0  limit_level_3_0_0                          0 
    RHS                 limit_level_3_0_1                          0  limit_level_3_1_0                          0 
    RHS                 limit_level_3_1_1                          0  limit_level_3_2_0                          0 
    RHS                 limit_level_3_2_1                          0  limit_level_3_3_0                          0 
    RHS                 limit_level_3_3_1                          0  limit_level_3_4_0                          0 
    RHS                 limit_level_3_4_1                          0  limit_level_3_5_0                          0 
    RHS                 limit_level_3_5_1                          0  limit_level_3_6_0                          0 
    RHS                 limit_level_3_6_1                          0  limit_level_3_7_0                          0 
    RHS                 limit_level_3_7_1                          0  limit_level_3_8_0                          0 
    RHS                 limit_level_3_8_1                          0  limit_level_3_9_0                          0 
    RHS                 limit_level_3_9_1                          0  limit_level_3_10_0                         0 
    RHS                 limit_level_3_10_1                         0  limit_level_3_11_0                         0 
    RHS                 limit_level_3_11_1                         0  limit_east_0_0_0                           0 
    RHS                 limit_east_0_1_0                           0  limit_east_0_2_0                           0 
    RHS                 limit_east_0_3_0                           0  limit_east_0_4_0                           0 
    RHS                 limit_east_0_5_0                           0  limit_east_0_6_0                           0 
    RHS                 limit_east_0_7_0                           0  limit_east_0_8_0                           0 
    RHS                 limit_east_0_9_0                           0  limit_east_0_10_0                          0 
    RHS                 limit_east_0_11_0                          0  limit_east_1_0_0                           0 
    RHS                 limit_east_1_1_0                           0  limit_east_1_2_0                           0 
    RHS                 limit_east_1_3_0                           0  limit_east_1_4_0                           0 
    RHS                 limit_east_1_5_0                           0  limit_east_1_6_0                           0 
    RHS                 limit_east_1_7_0                           0  limit_east_1_8_0                           0 
    RHS                 limit_east_1_9_0                           0  limit_east_1_10_0                          0 
    RHS                 limit_east_1_11_0                          0  limit_east_2_0_0                           0 
    RHS                 limit_east_2_1_0                           0  limit_east_2_2_0                           0 
    RHS                 limit_east_2_3_0                           0  limit_east_2_4_0                           0 
    RHS                 limit_east_2_5_0                           0  limit_east_2_6_0                           0 
    RHS                 limit_east_2_7_0                           0  limit_east_2_8_0                           0 
    RHS                 limit_east_2_9_0                           0  limit_east_2_10_0                          0 
    RHS                 limit_east_2_11_0                          0  limit_east_3_0_0                           0 
    RHS                 limit_east_3_1_0                           0  limit_east_3_2_0                           0 
    RHS                 limit_east_3_3_0                           0  limit_east_3_4_0                           0 
    RHS                 limit_east_3_5_0                           0  limit_east_3_6_0                           0 
    RHS                 limit_east_3_7_0                           0  limit_east_3_8_0                           0 
    RHS                 limit_east_3_9_0                           0  limit_east_3_10_0                          0 
    RHS                 limit_east_3_11_0                          0  limit_west_0_0_0                           0 
    RHS                 limit_west_0_1_0                           0  limit_west_0_2_0                           0 
    RHS                 limit_west_0_3_0                           0  limit_west_0_4_0                           0 
    RHS                 limit_west_0_5_0                           0  limit_west_0_6_0                           0 
    RHS                 limit_west_0_7_0                           0  limit_west_0_8_0                           0 
    RHS                 limit_west_0_9_0                           0  limit_west_0_10_0                          0 
    RHS                 limit_west_0_11_0                          0  limit_west_1_0_0                           0 
    RHS                 limit_west_1_1_0                           0  limit_west_1_2_0                           0 
    RHS                 limit_west_1_3_0                           0  limit_west_1_4_0                           0 
    RHS                 limit_west_1_5_0                           0  limit_west_1_6_0                           0 
    RHS                 limit_west_1_7_0                           0  limit_west_1_8_0                           0 
    RHS                 limit_west_1_9_0                           0  limit_west_1_10_0                          0 
    RHS                 limit_west_1_11_0                          0  limit_west_2_0_0                           0 
    RHS                 limit_west_2_1_0                           0  limit_west_2_2_0                           0 
    RHS                 limit_west_2_3_0                           0  limit_west_2_4_0                           0 
    RHS                 limit_west_2_5_0                           0  limit_west_2_6_0                           0 
    RHS                 limit_west_2_7_0                           0  limit_west_2_8_0                           0 
    RHS                 limit_west_2_9_0                           0  limit_west_2_10_0                          0 
    RHS                 limit_west_2_11_0                          0  limit_west_3_0_0                           0 
    RHS                 limit_west_3_1_0                           0  limit_west_3_2_0                           0 
    RHS                 limit_west_3_3_0                           0  limit_west_3_4_0                           0 
    RHS                 limit_west_3_5_0                           0  limit_west_3_6_0                           0 
    RHS                 limit_west_3_7_0                           0  limit_west_3_8_0                           0 
    RHS                 limit_west_3_9_0                           0  limit_west_3_10_0                          0 
    RHS                 limit_west_3_11_0                          0 
BOUNDS
 PL Bound               shed_0_0_0                                   
 PL Bound               shed_0_0_1                                   
 PL Bound               shed_0_1_0                                   
 PL Bound               shed_0_1_1                                   
 PL Bound               shed_0_2_0                                   
 PL Bound               shed_0_2_1                                   
 PL Bound               shed_0_3_0                                   
 PL Bound               shed_0_3_1                                   
 PL Bound               shed_0_4_0                                   
 PL Bound               shed_0_4_1                                   
 PL Bound               shed_0_5_0                                   
 PL Bound               shed_0_5_1                                   
 PL Bound               shed_0_6_0                                   
 PL Bound               shed_0_6_1                                   
 PL Bound               shed_0_7_0                                   
 PL Bound               shed_0_7_1                                   
 PL Bound               shed_0_8_0                                   
 PL Bound               shed_0_8_1                                   
 PL Bound               shed_0_9_0                                   
 PL Bound               shed_0_9_1                                   
 PL Bound               shed_0_10_0                                  
 PL Bound               shed_0_10_1                                  
 PL Bound               shed_0_11_0                                  
 PL Bound               shed_0_11_1                                  
 PL Bound               shed_1_0_0                                   
 PL Bound               shed_1_0_1                                   
 PL Bound               shed_1_1_0                                   
 PL Bound               shed_1_1_1                                   
 PL Bound               shed_1_2_0                                   
 PL Bound               shed_1_2_1                                   
 PL Bound               shed_1_3_0                                   
 PL Bound               shed_1_3_1                                   
 PL Bound               shed_1_4_0                                   
 PL Bound               shed_1_4_1                                   
 PL Bound               shed_1_5_0                                   
 PL Bound               shed_1_5_1                                   
 PL Bound               shed_1_6_0                                   
 PL Bound               shed_1_6_1                                   
 PL Bound               shed_1_7_0                                   
 PL Bound               shed_1_7_1                                   
 PL Bound               shed_1_8_0                                   
 PL Bound               shed_1_8_1                                   
 PL Bound               shed_1_9_0                                   
 PL Bound               shed_1_9_1                                   
 PL Bound               shed_1_10_0                                  
 PL Bound               shed_1_10_1                                  
 PL Bound               shed_1_11_0                                  
 PL Bound               shed_1_11_1                                  
 PL Bound               shed_2_0_0                                   
 PL Bound               shed_2_0_1                                   
 PL Bound               shed_2_1_0                                   
 PL Bound               shed_2_1_1                                   
 PL Bound               shed_2_2_0                                   
 PL Bound               shed_2_2_1                                   
 PL Bound               shed_2_3_0                                   
 PL Bound               shed_2_3_1                                   
 PL Bound               shed_2_4_0                                   
 PL Bound               shed_2_4_1                                   
 PL Bound               shed_2_5_0                                   
 PL Bound               shed_2_5_1                                   
 PL Bound               shed_2_6_0                                   
 PL Bound               shed_2_6_1                                   
 PL Bound               shed_2_7_0                                   
 PL Bound               shed_2_7_1                                   
 PL Bound               shed_2_8_0                                   
 PL Bound               shed_2_8_1                                   
 PL Bound               shed_2_9_0                                   
 PL Bound               shed_2_9_1                                   
 PL Bound               shed_2_10_0                                  
 PL Bound               shed_2_10_1                                  
 PL Bound               shed_2_11_0                                  
 PL Bound               shed_2_11_1                                  
 PL Bound               shed_3_0_0                                   
 PL Bound               shed_3_0_1                                   
 PL Bound               shed_3_1_0                                   
 PL Bound               shed_3_1_1                                   
 PL Bound               shed_3_2_0                                   
 PL Bound               shed_3_2_1                                   
 PL Bound               shed_3_3_0                                   
 PL Bound               shed_3_3_1                                   
 PL Bound               shed_3_4_0                                   
 PL Bound               shed_3_4_1                                   
 PL Bound               shed_3_5_0                                   
 PL Bound               shed_3_5_1                                   
 PL Bound               shed_3_6_0                                   
 PL Bound               shed_3_6_1                                   
 PL Bound               shed_3_7_0                                   
 PL Bound               shed_3_7_1                                   
 PL Bound               shed_3_8_0                                   
 PL Bound               shed_3_8_1                                   
 PL Bound               shed_3_9_0                                   
 PL Bound               shed_3_9_1                                   
 PL Bound               shed_3_10_0                                  
 PL Bound               shed_3_10_1                                  
 PL Bound               shed_3_11_0                                  
 PL Bound               shed_3_11_1                                  
 PL Bound               build_wind_0                                 
 PL Bound               build_wind_1                                 
 PL Bound               wind_0_0_0                                   
 PL Bound               wind_0_0_1                                   
 PL Bound               wind_0_1_0                                   
 PL Bound               wind_0_1_1                                   
 PL Bound               wind_0_2_0                                   
 PL Bound               wind_0_2_1                                   
 PL Bound               wind_0_3_0                                   
 PL Bound               wind_0_3_1                                   
 PL Bound               wind_0_4_0                                   
 PL Bound               wind_0_4_1                                   
 PL Bound               wind_0_5_0                                   
 PL Bound               wind_0_5_1                                   
 PL Bound               wind_0_6_0                                   
 PL Bound               wind_0_6_1                                   
 PL Bound               wind_0_7_0                                   
 PL Bound               wind_0_7_1                                   
 PL Bound               wind_0_8_0                                   
 PL Bound               wind_0_8_1                                   
 PL Bound               wind_0_9_0                                   
 PL Bound               wind_0_9_1                                   
 PL Bound               wind_0_10_0                                  
 PL Bound               wind_0_10_1                                  
 PL Bound               wind_0_11_0                                  
 PL Bound               wind_0_11_1                                  
 PL Bound               wind_1_0_0                                   
 PL Bound               wind_1_0_1                                   
 PL Bound               wind_1_1_0                                   
 PL Bound               wind_1_1_1                                   
 PL Bound               wind_1_2_0                                   
 PL Bound               wind_1_2_1                                   
 PL Bound               wind_1_3_0                                   
 PL Bound               wind_1_3_1                                   
 PL Bound               wind_1_4_0                                   
 PL Bound               wind_1_4_1                                   
 PL Bound               wind_1_5_0                                   
 PL Bound               wind_1_5_1                                   
 PL Bound               wind_1_6_0                                   
 PL Bound               wind_1_6_1                                   
 PL Bound               wind_1_7_0                                   
 PL Bound               wind_1_7_1                                   
 PL Bound               wind_1_8_0                                   
 PL Bound               wind_1_8_1                                   
 PL Bound               wind_1_9_0                                   
 PL Bound               wind_1_9_1                                   
 PL Bound               wind_1_10_0                                  
 PL Bound               wind_1_10_1                                  
 PL Bound               wind_1_11_0                                  
 PL Bound               wind_1_11_1                                  
 PL Bound               wind_2_0_0                                   
 PL Bound               wind_2_0_1                                   
 PL Bound               wind_2_1_0                                   
 PL Bound               wind_2_1_1                                   
 PL Bound               wind_2_2_0                                   
 PL Bound               wind_2_2_1                                   
 PL Bound               wind_2_3_0                                   
 PL Bound               wind_2_3_1                                   
 PL Bound               wind_2_4_0                                   
 PL Bound               wind_2_4_1                                   
 PL Bound               wind_2_5_0                                   
 PL Bound               wind_2_5_1                                   
 PL Bound               wind_2_6_0                                   
 PL Bound               wind_2_6_1                                   
 PL Bound               wind_2_7_0                                   
 PL Bound               wind_2_7_1                                   
 PL Bound               wind_2_8_0                                   
 PL Bound               wind_2_8_1                                   
 PL Bound               wind_2_9_0                                   
 PL Bound               wind_2_9_1                                   
 PL Bound               wind_2_10_0                                  
 PL Bound               wind_2_10_1                                  
 PL Bound               wind_2_11_0                                  
 PL Bound               wind_2_11_1                                  
 PL Bound               wind_3_0_0                                   
 PL Bound               wind_3_0_1                                   
 PL Bound               wind_3_1_0                                   
 PL Bound               wind_3_1_1                                   
 PL Bound               wind_3_2_0                                   
 PL Bound               wind_3_2_1                                   
 PL Bound               wind_3_3_0                                   
 PL Bound               wind_3_3_1                                   
 PL Bound               wind_3_4_0                                   
 PL Bound               wind_3_4_1                                   
 PL Bound               wind_3_5_0                                   
 PL Bound               wind_3_5_1                                   
 PL Bound               wind_3_6_0                                   
 PL Bound               wind_3_6_1                                   
 PL Bound               wind_3_7_0                                   
 PL Bound               wind_3_7_1                                   
 PL Bound               wind_3_8_0                                   
 PL Bound               wind_3_8_1                                   
 PL Bound               wind_3_9_0                                   
 PL Bound               wind_3_9_1                                   
 PL Bound               wind_3_10_0                                  
 PL Bound               wind_3_10_1                                  
 PL Bound               wind_3_11_0                                  
 PL Bound               wind_3_11_1                                  
 PL Bound               build_solar_0                                
 PL Bound               build_solar_1                                
 PL Bound               solar_0_0_0                                  
 PL Bound               solar_0_0_1                                  
 PL Bound               solar_0_1_0                                  
 PL Bound               solar_0_1_1                                  
 PL Bound               solar_0_2_0                                  
 PL Bound               solar_0_2_1                                  
 PL Bound               solar_0_3_0                                  
 PL Bound               solar_0_3_1                                  
 PL Bound               solar_0_4_0                                  
 PL Bound               solar_0_4_1                                  
 PL Bound               solar_0_5_0                                  
 PL Bound               solar_0_5_1                                  
 PL Bound               solar_0_6_0                                  
 PL Bound               solar_0_6_1                                  
 PL Bound               solar_0_7_0                                  
 PL Bound               solar_0_7_1                                  
 PL Bound               solar_0_8_0                                  
 PL Bound               solar_0_8_1                                  
 PL Bound               solar_0_9_0                                  
 PL Bound               solar_0_9_1                                  
 PL Bound               solar_0_10_0                                 
 PL Bound               solar_0_10_1                                 
 PL Bound               solar_0_11_0                                 
 PL Bound               solar_0_11_1                                 
 PL Bound               solar_1_0_0                                  
 PL Bound               solar_1_0_1                                  
 PL Bound               solar_1_1_0                                  
 PL Bound               solar_1_1_1                                  
 PL Bound               solar_1_2_0                                  
 PL Bound               solar_1_2_1                                  
 PL Bound               solar_1_3_0                                  
 PL Bound               solar_1_3_1                                  
 PL Bound               solar_1_4_0                                  
 PL Bound               solar_1_4_1                                  
 PL Bound               solar_1_5_0                                  
 PL Bound               solar_1_5_1                                  
 PL Bound               solar_1_6_0                                  
 PL Bound               solar_1_6_1                                  
 PL Bound               solar_1_7_0                                  
 PL Bound               solar_1_7_1                                  
 PL Bound               solar_1_8_0                                  
 PL Bound               solar_1_8_1                                  
 PL Bound               solar_1_9_0                                  
 PL Bound               solar_1_9_1                                  
 PL Bound               solar_1_10_0                                 
 PL Bound               solar_1_10_1                                 
 PL Bound               solar_1_11_0                                 
 PL Bound               solar_1_11_1                                 
 PL Bound               solar_2_0_0                                  
 PL Bound               solar_2_0_1                                  
 PL Bound               solar_2_1_0                                  
 PL Bound               solar_2_1_1                                  
 PL Bound               solar_2_2_0                                  
 PL Bound               solar_2_2_1                                  
 PL Bound               solar_2_3_0                                  
 PL Bound               solar_2_3_1                                  
 PL Bound               solar_2_4_0                                  
 PL Bound               solar_2_4_1                                  
 PL Bound               solar_2_5_0                                  
 PL Bound               solar_2_5_1                                  
 PL Bound               solar_2_6_0                                  
 PL Bound               solar_2_6_1                                  
 PL Bound               solar_2_7_0                                  
 PL Bound               solar_2_7_1                                  
 PL Bound               solar_2_8_0                                  
 PL Bound               solar_2_8_1                                  
 PL Bound               solar_2_9_0                                  
 PL Bound               solar_2_9_1                                  
 PL Bound               solar_2_10_0                                 
 PL Bound               solar_2_10_1                                 
 PL Bound               solar_2_11_0                                 
 PL Bound               solar_2_11_1                                 
 PL Bound               solar_3_0_0                                  
 PL Bound               solar_3_0_1                                  
 PL Bound               solar_3_1_0                                  
 PL Bound               solar_3_1_1                                  
 PL Bound               solar_3_2_0                                  
 PL Bound               solar_3_2_1                                  
 PL Bound               solar_3_3_0                                  
 PL Bound               solar_3_3_1                                  
 PL Bound               solar_3_4_0                                  
 PL Bound               solar_3_4_1                                  
 PL Bound               solar_3_5_0                                  
 PL Bound               solar_3_5_1                                  
 PL Bound               solar_3_6_0                                  
 PL Bound               solar_3_6_1                                  
 PL Bound               solar_3_7_0                                  
 PL Bound               solar_3_7_1                                  
 PL Bound               solar_3_8_0                                  
 PL Bound               solar_3_8_1                                  
 PL Bound               solar_3_9_0                                  
 PL Bound               solar_3_9_1                                  
 PL Bound               solar_3_10_0                                 
 PL Bound               solar_3_10_1                                 
 PL Bound               solar_3_11_0                                 
 PL Bound               solar_3_11_1                                 
 PL Bound               build_gas_0                                  
 PL Bound               build_gas_1                                  
 PL Bound               gas_0_0_0                                    
 PL Bound               gas_0_0_1                                    
 PL Bound               gas_0_1_0                                    
 PL Bound               gas_0_1_1                                    
 PL Bound               gas_0_2_0                                    
 PL Bound               gas_0_2_1                                    
 PL Bound               gas_0_3_0                                    
 PL Bound               gas_0_3_1                                    
 PL Bound               gas_0_4_0                                    
 PL Bound               gas_0_4_1                                    
 PL Bound               gas_0_5_0                                    
 PL Bound               gas_0_5_1                                    
 PL Bound               gas_0_6_0                                    
 PL Bound               gas_0_6_1                                    
 PL Bound               gas_0_7_0                                    
 PL Bound               gas_0_7_1                                    
 PL Bound               gas_0_8_0                                    
 PL Bound               gas_0_8_1                                    
 PL Bound               gas_0_9_0                                    
 PL Bound               gas_0_9_1                                    
 PL Bound               gas_0_10_0                                   
 PL Bound               gas_0_10_1                                   
 PL Bound               gas_0_11_0                                   
 PL Bound               gas_0_11_1                                   
 PL Bound               gas_1_0_0                                    
 PL Bound               gas_1_0_1                                    
 PL Bound               gas_1_1_0                                    
 PL Bound               gas_1_1_1                                    
 PL Bound               gas_1_2_0                                    
 PL Bound               gas_1_2_1                                    
 PL Bound               gas_1_3_0                                    
 PL Bound               gas_1_3_1                                    
 PL Bound               gas_1_4_0                                    
 PL Bound               gas_1_4_1                                    
 PL Bound               gas_1_5_0                                    
 PL Bound               gas_1_5_1                                    
 PL Bound               gas_1_6_0                                    
 PL Bound               gas_1_6_1                                    
 PL Bound               gas_1_7_0                                    
 PL Bound               gas_1_7_1                                    
 PL Bound               gas_1_8_0                                    
 PL Bound               gas_1_8_1                                    
 PL Bound               gas_1_9_0                                    
 PL Bound               gas_1_9_1                                    
 PL Bound               gas_1_10_0                                   
 PL Bound               gas_1_10_1                                   
 PL Bound               gas_1_11_0                                   
 PL Bound               gas_1_11_1                                   
 PL Bound               gas_2_0_0                                    
 PL Bound               gas_2_0_1                                    
 PL Bound               gas_2_1_0                                    
 PL Bound               gas_2_1_1                                    
 PL Bound               gas_2_2_0                                    
 PL Bound               gas_2_2_1                                    
 PL Bound               gas_2_3_0                                    
 PL Bound               gas_2_3_1                                    
 PL Bound               gas_2_4_0                                    
 PL Bound               gas_2_4_1                                    
 PL Bound               gas_2_5_0                                    
 PL Bound               gas_2_5_1                                    
 PL Bound               gas_2_6_0                                    
 PL Bound               gas_2_6_1                                    
 PL Bound               gas_2_7_0                                    
 PL Bound               gas_2_7_1                                    
 PL Bound               gas_2_8_0                                    
 PL Bound               gas_2_8_1                                    
 PL Bound               gas_2_9_0                                    
 PL Bound               gas_2_9_1                                    
 PL Bound               gas_2_10_0                                   
 PL Bound               gas_2_10_1                                   
 PL Bound               gas_2_11_0                                   
 PL Bound               gas_2_11_1                                   
 PL Bound               gas_3_0_0                                    
 PL Bound               gas_3_0_1                                    
 PL Bound               gas_3_1_0                                    
 PL Bound               gas_3_1_1                                    
 PL Bound               gas_3_2_0                                    
 PL Bound               gas_3_2_1                                    
 PL Bound               gas_3_3_0                                    
 PL Bound               gas_3_3_1                                    
 PL Bound               gas_3_4_0                                    
 PL Bound               gas_3_4_1                                    
 PL Bound               gas_3_5_0                                    
 PL Bound               gas_3_5_1                                    
 PL Bound               gas_3_6_0                                    
 PL Bound               gas_3_6_1                                    
 PL Bound               gas_3_7_0                                    
 PL Bound               gas_3_7_1                                    
 PL Bound               gas_3_8_0                                    
 PL Bound               gas_3_8_1                                    
 PL Bound               gas_3_9_0                                    
 PL Bound               gas_3_9_1                                    
 PL Bound               gas_3_10_0                                   
 PL Bound               gas_3_10_1                                   
 PL Bound               gas_3_11_0                                   
 PL Bound               gas_3_11_1                                   
 PL Bound               build_store_0                                
 PL Bound               build_store_1                                
 PL Bound               level_0_0_0                                  
 PL Bound               level_0_0_1                                  
 PL Bound               level_0_1_0                                  
 PL Bound               level_0_1_1                                  
 PL Bound               level_0_2_0                                  
 PL Bound               level_0_2_1                                  
 PL Bound               level_0_3_0                                  
 PL Bound               level_0_3_1                                  
 PL Bound               level_0_4_0                                  
 PL Bound               level_0_4_1                                  
 PL Bound               level_0_5_0                                  
 PL Bound               level_0_5_1                                  
 PL Bound               level_0_6_0                                  
 PL Bound               level_0_6_1                                  
 PL Bound               level_0_7_0                                  
 PL Bound               level_0_7_1                                  
 PL Bound               level_0_8_0                                  
 PL Bound               level_0_8_1                                  
 PL Bound               level_0_9_0                                  
 PL Bound               level_0_9_1                                  
 PL Bound               level_0_10_0                                 
 PL Bound               level_0_10_1                                 
 PL Bound               level_0_11_0                                 
 PL Bound               level_0_11_1                                 
 PL Bound               level_1_0_0                                  
 PL Bound               level_1_0_1                                  
 PL Bound               level_1_1_0                                  
 PL Bound               level_1_1_1                                  
 PL Bound               level_1_2_0                                  
 PL Bound               level_1_2_1                                  
 PL Bound               level_1_3_0                                  
 PL Bound               level_1_3_1                                  
 PL Bound               level_1_4_0                                  
 PL Bound               level_1_4_1                                  
 PL Bound               level_1_5_0                                  
 PL Bound               level_1_5_1                                  
 PL Bound               level_1_6_0                                  
 PL Bound               level_1_6_1                                  
 PL Bound               level_1_7_0                                  
 PL Bound               level_1_7_1                                  
 PL Bound               level_1_8_0                                  
 PL Bound               level_1_8_1                                  
 PL Bound               level_1_9_0                                  
 PL Bound               level_1_9_1                                  
 PL Bound               level_1_10_0                                 
 PL Bound               level_1_10_1                                 
 PL Bound               level_1_11_0                                 
 PL Bound               level_1_11_1                                 
 PL Bound               level_2_0_0                                  
 PL Bound               level_2_0_1                                  
 PL Bound               level_2_1_0                                  
 PL Bound               level_2_1_1                                  
 PL Bound               level_2_2_0                                  
 PL Bound               level_2_2_1                                  
 PL Bound               level_2_3_0                                  
 PL Bound               level_2_3_1                                  
 PL Bound               level_2_4_0                                  
 PL Bound               level_2_4_1                                  
 PL Bound               level_2_5_0                                  
 PL Bound               level_2_5_1                                  
 PL Bound               level_2_6_0                                  
 PL Bound               level_2_6_1                                  
 PL Bound               level_2_7_0                                  
 PL Bound               level_2_7_1                                  
 PL Bound               level_2_8_0                                  
 PL Bound               level_2_8_1                                  
 PL Bound               level_2_9_0                                  
 PL Bound               level_2_9_1                                  
 PL Bound               level_2_10_0                                 
 PL Bound               level_2_10_1                                 
 PL Bound               level_2_11_0                                 
 PL Bound               level_2_11_1                                 
 PL Bound               level_3_0_0                                  
 PL Bound               level_3_0_1                                  
 PL Bound               level_3_1_0                                  
 PL Bound               level_3_1_1                                  
 PL Bound               level_3_2_0                                  
 PL Bound               level_3_2_1                                  
 PL Bound               level_3_3_0                                  
 PL Bound               level_3_3_1                                  
 PL Bound               level_3_4_0                                  
 PL Bound               level_3_4_1                                  
 PL Bound               level_3_5_0                                  
 PL Bound               level_3_5_1                                  
 PL Bound               level_3_6_0                                  
 PL Bound               level_3_6_1                                  
 PL Bound               level_3_7_0                                  
 PL Bound               level_3_7_1                                  
 PL Bound               level_3_8_0                                  
 PL Bound               level_3_8_1                                  
 PL Bound               level_3_9_0                                  
 PL Bound               level_3_9_1                                  
 PL Bound               level_3_10_0                                 
 PL Bound               level_3_10_1                                 
 PL Bound               level_3_11_0                                 
 PL Bound               level_3_11_1                                 
 PL Bound               charge_0_0_0                                 
 PL Bound               charge_0_0_1                                 
 PL Bound               charge_0_1_0                                 
 PL Bound               charge_0_1_1                                 
 PL Bound               charge_0_2_0                                 
 PL Bound               charge_0_2_1                                 
 PL Bound               charge_0_3_0                                 
 PL Bound               charge_0_3_1                                 
 PL Bound               charge_0_4_0                                 
 PL Bound               charge_0_4_1                                 
 PL Bound               charge_0_5_0                                 
 PL Bound               charge_0_5_1                                 
 PL Bound               charge_0_6_0                                 
 PL Bound               charge_0_6_1                                 
 PL Bound               charge_0_7_0                                 
 PL Bound               charge_0_7_1                                 
 PL Bound               charge_0_8_0                                 
 PL Bound               charge_0_8_1                                 
 PL Bound               charge_0_9_0                                 
 PL Bound               charge_0_9_1                                 
 PL Bound               charge_0_10_0                                
 PL Bound               charge_0_10_1                                
 PL Bound               charge_0_11_0                                
 PL Bound               charge_0_11_1                                
 PL Bound               charge_1_0_0                                 
 PL Bound               charge_1_0_1                                 
 PL Bound               charge_1_1_0                                 
 PL Bound               charge_1_1_1                                 
 PL Bound               charge_1_2_0                                 
 PL Bound               charge_1_2_1                                 
 PL Bound               charge_1_3_0                                 
 PL Bound               charge_1_3_1                                 
 PL Bound               charge_1_4_0                                 
 PL Bound               charge_1_4_1                                 
 PL Bound               charge_1_5_0                                 
 PL Bound               charge_1_5_1                                 
 PL Bound               charge_1_6_0                                 
 PL Bound               charge_1_6_1                                 
 PL Bound               charge_1_7_0                                 
 PL Bound               charge_1_7_1                                 
 PL Bound               charge_1_8_0                                 
 PL Bound               charge_1_8_1                                 
 PL Bound               charge_1_9_0                                 
 PL Bound               charge_1_9_1                                 
 PL Bound               charge_1_10_0                                
 PL Bound               charge_1_10_1                                
 PL Bound               charge_1_11_0                                
 PL Bound               charge_1_11_1                                
 PL Bound               charge_2_0_0                                 
 PL Bound               charge_2_0_1                                 
 PL Bound               charge_2_1_0                                 
 PL Bound               charge_2_1_1                                 
 PL Bound               charge_2_2_0                                 
 PL Bound               charge_2_2_1                                 
 PL Bound               charge_2_3_0                                 
 PL Bound               charge_2_3_1                                 
 PL Bound               charge_2_4_0                                 
 PL Bound               charge_2_4_1                                 
 PL Bound               charge_2_5_0                                 
 PL Bound               charge_2_5_1                                 
 PL Bound               charge_2_6_0                                 
 PL Bound               charge_2_6_1                                 
 PL Bound               charge_2_7_0                                 
 PL Bound               charge_2_7_1                                 
 PL Bound               charge_2_8_0                                 
 PL Bound               charge_2_8_1                                 
 PL Bound               charge_2_9_0                                 
 PL Bound               charge_2_9_1                                 
 PL Bound               charge_2_10_0                                
 PL Bound               charge_2_10_1                                
 PL Bound               charge_2_11_0                                
 PL Bound               charge_2_11_1                                
 PL Bound               charge_3_0_0                                 
 PL Bound               charge_3_0_1                                 
 PL Bound               charge_3_1_0                                 
 PL Bound               charge_3_1_1                                 
 PL Bound               charge_3_2_0                                 
 PL Bound               charge_3_2_1                                 
 PL Bound               charge_3_3_0                                 
 PL Bound               charge_3_3_1                                 
 PL Bound               charge_3_4_0                                 
 PL Bound               charge_3_4_1                                 
 PL Bound               charge_3_5_0                                 
 PL Bound               charge_3_5_1                                 
 PL Bound               charge_3_6_0                                 
 PL Bound               charge_3_6_1                                 
 PL Bound               charge_3_7_0                                 
 PL Bound               charge_3_7_1                                 
 PL Bound               charge_3_8_0                                 
 PL Bound               charge_3_8_1                                 
 PL Bound               charge_3_9_0                                 
 PL Bound               charge_3_9_1                                 
 PL Bound               charge_3_10_0                                
 PL Bound               charge_3_10_1                                
 PL Bound               charge_3_11_0                                
 PL Bound               charge_3_11_1                                
 PL Bound               release_0_0_0                                
 PL Bound               release_0_0_1                                
 PL Bound               release_0_1_0                                
 PL Bound               release_0_1_1                                
 PL Bound               release_0_2_0                                
 PL Bound               release_0_2_1                                
 PL Bound               release_0_3_0                                
 PL Bound               release_0_3_1                                
 PL Bound               release_0_4_0                                
 PL Bound               release_0_4_1                                
 PL Bound               release_0_5_0                                
 PL Bound               release_0_5_1                                
 PL Bound               release_0_6_0                                
 PL Bound               release_0_6_1                                
 PL Bound               release_0_7_0                                
 PL Bound               release_0_7_1                                
 PL Bound               release_0_8_0                                
 PL Bound               release_0_8_1                                
 PL Bound               release_0_9_0                                
 PL Bound               release_0_9_1                                
 PL Bound               release_0_10_0                               
 PL Bound               release_0_10_1                               
 PL Bound               release_0_11_0                               
 PL Bound               release_0_11_1                               
 PL Bound               release_1_0_0                                
 PL Bound               release_1_0_1                                
 PL Bound               release_1_1_0                                
 PL Bound               release_1_1_1                                
 PL Bound               release_1_2_0                                
 PL Bound               release_1_2_1                                
 PL Bound               release_1_3_0                                
 PL Bound               release_1_3_1                                
 PL Bound               release_1_4_0                                
 PL Bound               release_1_4_1                                
 PL Bound               release_1_5_0                                
 PL Bound               release_1_5_1                                
 PL Bound               release_1_6_0                                
 PL Bound               release_1_6_1                                
 PL Bound               release_1_7_0                                
 PL Bound               release_1_7_1                                
 PL Bound               release_1_8_0                                
 PL Bound               release_1_8_1                                
 PL Bound               release_1_9_0                                
 PL Bound               release_1_9_1                                
 PL Bound               release_1_10_0                               
 PL Bound               release_1_10_1                               
 PL Bound               release_1_11_0                               
 PL Bound               release_1_11_1                               
 PL Bound               release_2_0_0                                
 PL Bound               release_2_0_1                                
 PL Bound               release_2_1_0                                
 PL Bound               release_2_1_1                                
 PL Bound               release_2_2_0                                
 PL Bound               release_2_2_1                                
 PL Bound               release_2_3_0                                
 PL Bound               release_2_3_1                                
 PL Bound               release_2_4_0                                
 PL Bound               release_2_4_1                                
 PL Bound               release_2_5_0                                
 PL Bound               release_2_5_1                                
 PL Bound               release_2_6_0                                
 PL Bound               release_2_6_1                                
 PL Bound               release_2_7_0                                
 PL Bound               release_2_7_1                                
 PL Bound               release_2_8_0                                
 PL Bound               release_2_8_1                                
 PL Bound               release_2_9_0                                
 PL Bound               release_2_9_1                                
 PL Bound               release_2_10_0                               
 PL Bound               release_2_10_1                               
 PL Bound               release_2_11_0                               
 PL Bound               release_2_11_1                               
 PL Bound               release_3_0_0                                
 PL Bound               release_3_0_1                                
 PL Bound               release_3_1_0                                
 PL Bound               release_3_1_1                                
 PL Bound               release_3_2_0                                
 PL Bound               release_3_2_1                                
 PL Bound               release_3_3_0                                
 PL Bound               release_3_3_1                                
 PL Bound               release_3_4_0                                
 PL Bound               release_3_4_1                                
 PL Bound               release_3_5_0                                
 PL Bound               release_3_5_1                                
 PL Bound               release_3_6_0                                
 PL Bound               release_3_6_1                                
 PL Bound               release_3_7_0                                
 PL Bound               release_3_7_1                                
 PL Bound               release_3_8_0                                
 PL Bound               release_3_8_1                                
 PL Bound               release_3_9_0                                
 PL Bound               release_3_9_1                                
 PL Bound               release_3_10_0                               
 PL Bound               release_3_10_1                               
 PL Bound               release_3_11_0                               
 PL Bound               release_3_11_1                               
 PL Bound               build_line_0                                 
 FR Bound               flow_0_0_0                                   
 FR Bound               flow_0_1_0                                   
 FR Bound               flow_0_2_0                                   
 FR Bound               flow_0_3_0                                   
 FR Bound               flow_0_4_0                                   
 FR Bound               flow_0_5_0                                   
 FR Bound               flow_0_6_0                                   
 FR Bound               flow_0_7_0                                   
 FR Bound               flow_0_8_0                                   
 FR Bound               flow_0_9_0                                   
 FR Bound               flow_0_10_0                                  
 FR Bound               flow_0_11_0                                  
 FR Bound               flow_1_0_0                                   
 FR Bound               flow_1_1_0                                   
 FR Bound               flow_1_2_0                                   
 FR Bound               flow_1_3_0                                   
 FR Bound               flow_1_4_0                                   
 FR Bound               flow_1_5_0                                   
 FR Bound               flow_1_6_0                                   
 FR Bound               flow_1_7_0                                   
 FR Bound               flow_1_8_0                                   
 FR Bound               flow_1_9_0                                   
 FR Bound               flow_1_10_0                                  
 FR Bound               flow_1_11_0                                  
 FR Bound               flow_2_0_0                                   
 FR Bound               flow_2_1_0                                   
 FR Bound               flow_2_2_0                                   
 FR Bound               flow_2_3_0                                   
 FR Bound               flow_2_4_0                                   
 FR Bound               flow_2_5_0                                   
 FR Bound               flow_2_6_0                                   
 FR Bound               flow_2_7_0                                   
 FR Bound               flow_2_8_0                                   
 FR Bound               flow_2_9_0                                   
 FR Bound               flow_2_10_0                                  
 FR Bound               flow_2_11_0                                  
 FR Bound               flow_3_0_0                                   
 FR Bound               flow_3_1_0                                   
 FR Bound               flow_3_2_0                                   
 FR Bound               flow_3_3_0                                   
 FR Bound               flow_3_4_0                                   
 FR Bound               flow_3_5_0                                   
 FR Bound               flow_3_6_0                                   
 FR Bound               flow_3_7_0                                   
 FR Bound               flow_3_8_0                                   
 FR Bound               flow_3_9_0                                   
 FR Bound               flow_3_10_0                                  
 FR Bound               flow_3_11_0                                  
ENDATA