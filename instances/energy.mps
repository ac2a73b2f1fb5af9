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
    shed_0_2_0          balance_0_2_0                              1  Obj                                     3000 
    shed_0_2_1          Obj                                     3000  balance_0_2_1                              1 
    shed_0_3_0          Obj                                     3000  balance_0_3_0                              1 
    shed_0_3_1          Obj                                     3000  balance_0_3_1                              1 
    shed_0_4_0          Obj                                     3000  balance_0_4_0                              1 
    shed_0_4_1          Obj                                     3000  balance_0_4_1                              1 
    shed_0_5_0          Obj                                     3000  balance_0_5_0                              1 
    shed_0_5_1          Obj                                     3000  balance_0_5_1                              1 
    shed_0_6_0          Obj                                     3000  balance_0_6_0                              1 
    shed_0_6_1          balance_0_6_1                              1  Obj                                     3000 
    shed_0_7_0          Obj                                     3000  balance_0_7_0                              1 
    shed_0_7_1          Obj                                     3000  balance_0_7_1                              1 
    shed_0_8_0          Obj                                     3000  balance_0_8_0                              1 
    shed_0_8_1          Obj                                     3000  balance_0_8_1                              1 
    shed_0_9_0          Obj                                     3000  balance_0_9_0                              1 
    shed_0_9_1          Obj                                     3000  balance_0_9_1                              1 
    shed_0_10_0         balance_0_10_0                             1  Obj                                     3000 
    shed_0_10_1         balance_0_10_1                             1  Obj                                     3000 
    shed_0_11_0         balance_0_11_0                             1  Obj                                     3000 
    shed_0_11_1         Obj                                     3000  balance_0_11_1                             1 
    shed_1_0_0          Obj                                     3000  balance_1_0_0                              1 
    shed_1_0_1          Obj                                     3000  balance_1_0_1                              1 
    shed_1_1_0          Obj                                     3000  balance_1_1_0                              1 
    shed_1_1_1          balance_1_1_1                              1  Obj                                     3000 
    shed_1_2_0          balance_1_2_0                              1  Obj                                     3000 
    shed_1_2_1          balance_1_2_1                              1  Obj                                     3000 
    shed_1_3_0          Obj                                     3000  balance_1_3_0                              1 
    shed_1_3_1          Obj                                     3000  balance_1_3_1                              1 
    shed_1_4_0          Obj                                     3000  balance_1_4_0                              1 
    shed_1_4_1          balance_1_4_1                              1  Obj                                     3000 
    shed_1_5_0          Obj                                     3000  balance_1_5_0                              1 
    shed_1_5_1          Obj                                     3000  balance_1_5_1                              1 
    shed_1_6_0          Obj                                     3000  balance_1_6_0                              1 
    shed_1_6_1          Obj                                     3000  balance_1_6_1                              1 
    shed_1_7_0          Obj                                     3000  balance_1_7_0                              1 
    shed_1_7_1          balance_1_7_1                              1  Obj                                     3000 
    shed_1_8_0          Obj                                     3000  balance_1_8_0                              1 
    shed_1_8_1          balance_1_8_1                              1  Obj                                     3000 
    shed_1_9_0          Obj                                     3000  balance_1_9_0                              1 
    shed_1_9_1          Obj                                     3000  balance_1_9_1                              1 
    shed_1_10_0         balance_1_10_0                             1  Obj                                     3000 
    shed_1_10_1         balance_1_10_1                             1  Obj                                     3000 
    shed_1_11_0         Obj                                     3000  balance_1_11_0                             1 
    shed_1_11_1         Obj                                     3000  balance_1_11_1                             1 
    shed_2_0_0          balance_2_0_0                              1  Obj                                     3000 
    shed_2_0_1          balance_2_0_1                              1  Obj                                     3000 
    shed_2_1_0          balance_2_1_0                              1  Obj                                     3000 
    shed_2_1_1          Obj                                     3000  balance_2_1_1                              1 
    shed_2_2_0          Obj                                     3000  balance_2_2_0                              1 
    shed_2_2_1          balance_2_2_1                              1  Obj                                     3000 
    shed_2_3_0          balance_2_3_0                              1  Obj                                     3000 
    shed_2_3_1          balance_2_3_1                              1  Obj                                     3000 
    shed_2_4_0          balance_2_4_0                              1  Obj                                     3000 
    shed_2_4_1          balance_2_4_1                              1  Obj                                     3000 
    shed_2_5_0          Obj                                     3000  balance_2_5_0                              1 
    shed_2_5_1          balance_2_5_1                              1  Obj                                     3000 
    shed_2_6_0          balance_2_6_0                              1  Obj                                     3000 
    shed_2_6_1          balance_2_6_1                              1  Obj                                     3000 
    shed_2_7_0          Obj                                     3000  balance_2_7_0                              1 
    shed_2_7_1          Obj                                     3000  balance_2_7_1                              1 
    shed_2_8_0          Obj                                     3000  balance_2_8_0                              1 
    shed_2_8_1          balance_2_8_1                              1  Obj                                     3000 
    shed_2_9_0          balance_2_9_0                              1  Obj                                     3000 
    shed_2_9_1          Obj                                     3000  balance_2_9_1                              1 
    shed_2_10_0         balance_2_10_0                             1  Obj                                     3000 
    shed_2_10_1         balance_2_10_1                             1  Obj                                     3000 
    shed_2_11_0         balance_2_11_0                             1  Obj                                     3000 
    shed_2_11_1         Obj                                     3000  balance_2_11_1                             1 
    shed_3_0_0          balance_3_0_0                              1  Obj                                     3000 
    shed_3_0_1          Obj                                     3000  balance_3_0_1                              1 
    shed_3_1_0          Obj                                     3000  balance_3_1_0                              1 
    shed_3_1_1          balance_3_1_1                              1  Obj                                     3000 
    shed_3_2_0          balance_3_2_0                              1  Obj                                     3000 
    shed_3_2_1          balance_3_2_1                              1  Obj                                     3000 
    shed_3_3_0          Obj                                     3000  balance_3_3_0                              1 
    shed_3_3_1          Obj                                     3000  balance_3_3_1                              1 
    shed_3_4_0          balance_3_4_0                              1  Obj                                     3000 
    shed_3_4_1          balance_3_4_1                              1  Obj                                     3000 
    shed_3_5_0          Obj                                     3000  balance_3_5_0                              1 
    shed_3_5_1          Obj                                     3000  balance_3_5_1                              1 
    shed_3_6_0          balance_3_6_0                              1  Obj                                     3000 
    shed_3_6_1          balance_3_6_1                              1  Obj                                     3000 
    shed_3_7_0          Obj                                     3000  balance_3_7_0                              1 
    shed_3_7_1          Obj                                     3000  balance_3_7_1                              1 
    shed_3_8_0          balance_3_8_0                              1  Obj                                     3000 
    shed_3_8_1          balance_3_8_1                              1  Obj                                     3000 
    shed_3_9_0          balance_3_9_0                              1  Obj                                     3000 
    shed_3_9_1          Obj                                     3000  balance_3_9_1                              1 
    shed_3_10_0         Obj                                     3000  balance_3_10_0                             1 
    shed_3_10_1         Obj                                     3000  balance_3_10_1                             1 
    shed_3_11_0         balance_3_11_0                             1  Obj                                     3000 
    shed_3_11_1         balance_3_11_1                             1  Obj                                     3000 
    build_wind_0        limit_wind_1_8_0                       -0.04  limit_wind_3_6_0                        -0.7 
    build_wind_0        limit_wind_1_2_0                       -0.04  limit_wind_3_5_0                       -0.63 
    build_wind_0        Obj                                    724.2  limit_wind_3_4_0                       -0.64 
    build_wind_0        limit_wind_1_1_0                       -0.04  limit_wind_3_3_0                       -0.62 
    build_wind_0        limit_wind_1_9_0                       -0.05  limit_wind_3_2_0                        -0.6 
    build_wind_0        limit_wind_3_7_0                       -0.66  limit_wind_3_1_0                       -0.63 
    build_wind_0        limit_wind_1_0_0                       -0.03  limit_wind_3_0_0                       -0.62 
    build_wind_0        limit_wind_1_3_0                       -0.07  limit_wind_2_11_0                      -0.61 
    build_wind_0        limit_wind_0_11_0                      -0.55  limit_wind_3_8_0                       -0.68 
    build_wind_0        limit_wind_1_4_0                       -0.03  limit_wind_2_10_0                      -0.52 
    build_wind_0        limit_wind_1_10_0                      -0.06  limit_wind_3_9_0                       -0.71 
    build_wind_0        limit_wind_2_9_0                       -0.56  limit_wind_0_10_0                      -0.52 
    build_wind_0        limit_wind_1_7_0                       -0.04  limit_wind_2_8_0                       -0.61 
    build_wind_0        limit_wind_3_10_0                      -0.72  limit_wind_1_5_0                       -0.03 
    build_wind_0        limit_wind_0_0_0                       -0.47  limit_wind_2_7_0                       -0.66 
    build_wind_0        limit_wind_1_11_0                      -0.09  limit_wind_3_11_0                      -0.73 
    build_wind_0        limit_wind_0_9_0                       -0.42  limit_wind_2_0_0                       -0.73 
    build_wind_0        limit_wind_0_1_0                       -0.61  limit_wind_2_6_0                       -0.71 
    build_wind_0        limit_wind_0_8_0                       -0.41  limit_wind_1_6_0                       -0.03 
    build_wind_0        limit_wind_0_7_0                       -0.42  limit_wind_2_1_0                       -0.73 
    build_wind_0        limit_wind_0_2_0                       -0.64  limit_wind_2_5_0                       -0.72 
    build_wind_0        limit_wind_0_6_0                       -0.47  limit_wind_2_2_0                       -0.73 
    build_wind_0        limit_wind_0_5_0                       -0.52  limit_wind_2_3_0                       -0.73 
    build_wind_0        limit_wind_0_3_0                       -0.64  limit_wind_2_4_0                       -0.73 
    build_wind_0        limit_wind_0_4_0                       -0.61 
    build_wind_1        limit_wind_1_6_1                        -0.6  limit_wind_0_3_1                       -0.73 
    build_wind_1        limit_wind_3_11_1                      -0.21  limit_wind_2_3_1                       -0.58 
    build_wind_1        limit_wind_1_5_1                       -0.58  limit_wind_2_2_1                       -0.56 
    build_wind_1        limit_wind_3_10_1                      -0.25  limit_wind_0_4_1                       -0.73 
    build_wind_1        limit_wind_3_9_1                       -0.21  limit_wind_0_2_1                       -0.73 
    build_wind_1        limit_wind_1_4_1                       -0.55  limit_wind_2_1_1                       -0.41 
    build_wind_1        limit_wind_1_7_1                       -0.58  limit_wind_0_5_1                       -0.73 
    build_wind_1        limit_wind_3_8_1                       -0.25  limit_wind_2_4_1                       -0.59 
    build_wind_1        limit_wind_1_3_1                       -0.48  limit_wind_2_0_1                        -0.4 
    build_wind_1        Obj                                   646.83  limit_wind_0_6_1                       -0.71 
    build_wind_1        limit_wind_3_7_1                       -0.15  limit_wind_0_1_1                       -0.73 
    build_wind_1        limit_wind_3_6_1                       -0.15  limit_wind_1_2_1                        -0.4 
    build_wind_1        limit_wind_3_5_1                       -0.23  limit_wind_0_7_1                       -0.68 
    build_wind_1        limit_wind_3_4_1                       -0.26  limit_wind_2_5_1                        -0.6 
    build_wind_1        limit_wind_1_1_1                       -0.32  limit_wind_1_8_1                       -0.57 
    build_wind_1        limit_wind_3_3_1                       -0.17  limit_wind_0_8_1                       -0.72 
    build_wind_1        limit_wind_1_11_1                      -0.61  limit_wind_0_0_1                       -0.73 
    build_wind_1        limit_wind_3_2_1                       -0.15  limit_wind_1_0_1                       -0.24 
    build_wind_1        limit_wind_3_1_1                       -0.16  limit_wind_0_9_1                       -0.73 
    build_wind_1        limit_wind_2_6_1                       -0.67  limit_wind_2_7_1                       -0.63 
    build_wind_1        limit_wind_3_0_1                       -0.22  limit_wind_2_8_1                       -0.62 
    build_wind_1        limit_wind_1_9_1                       -0.63  limit_wind_0_10_1                      -0.73 
    build_wind_1        limit_wind_1_10_1                      -0.64  limit_wind_0_11_1                      -0.73 
    build_wind_1        limit_wind_2_9_1                       -0.61  limit_wind_2_10_1                      -0.61 
    build_wind_1        limit_wind_2_11_1                      -0.56 
    wind_0_0_0          balance_0_0_0                              1  Obj                                        0 
    wind_0_0_0          limit_wind_0_0_0                           1 
    wind_0_0_1          Obj                                        0  balance_0_0_1                              1 
    wind_0_0_1          limit_wind_0_0_1                           1 
    wind_0_1_0          limit_wind_0_1_0                           1  Obj                                        0 
    wind_0_1_0          balance_0_1_0                              1 
    wind_0_1_1          balance_0_1_1                              1  limit_wind_0_1_1                           1 
    wind_0_1_1          Obj                                        0 
    wind_0_2_0          limit_wind_0_2_0                           1  Obj                                        0 
    wind_0_2_0          balance_0_2_0                              1 
    wind_0_2_1          limit_wind_0_2_1                           1  balance_0_2_1                              1 
    wind_0_2_1          Obj                                        0 
    wind_0_3_0          balance_0_3_0                              1  limit_wind_0_3_0                           1 
    wind_0_3_0          Obj                                        0 
    wind_0_3_1          limit_wind_0_3_1                           1  balance_0_3_1                              1 
    wind_0_3_1          Obj                                        0 
    wind_0_4_0          balance_0_4_0                              1  limit_wind_0_4_0                           1 
    wind_0_4_0          Obj                                        0 
    wind_0_4_1          limit_wind_0_4_1                           1  balance_0_4_1                              1 
    wind_0_4_1          Obj                                        0 
    wind_0_5_0          balance_0_5_0                              1  Obj                                        0 
    wind_0_5_0          limit_wind_0_5_0                           1 
    wind_0_5_1          balance_0_5_1                              1  limit_wind_0_5_1                           1 
    wind_0_5_1          Obj                                        0 
    wind_0_6_0          balance_0_6_0                              1  limit_wind_0_6_0                           1 
    wind_0_6_0          Obj                                        0 
    wind_0_6_1          balance_0_6_1                              1  Obj                                        0 
    wind_0_6_1          limit_wind_0_6_1                           1 
    wind_0_7_0          Obj                                        0  balance_0_7_0                              1 
    wind_0_7_0          limit_wind_0_7_0                           1 
    wind_0_7_1          limit_wind_0_7_1                           1  Obj                                        0 
    wind_0_7_1          balance_0_7_1                              1 
    wind_0_8_0          Obj                                        0  limit_wind_0_8_0                           1 
    wind_0_8_0          balance_0_8_0                              1 
    wind_0_8_1          Obj                                        0  limit_wind_0_8_1                           1 
    wind_0_8_1          balance_0_8_1                              1 
    wind_0_9_0          balance_0_9_0                              1  Obj                                        0 
    wind_0_9_0          limit_wind_0_9_0                           1 
    wind_0_9_1          limit_wind_0_9_1                           1  balance_0_9_1                              1 
    wind_0_9_1          Obj                                        0 
    wind_0_10_0         Obj                                        0  limit_wind_0_10_0                          1 
    wind_0_10_0         balance_0_10_0                             1 
    wind_0_10_1         balance_0_10_1                             1  limit_wind_0_10_1                          1 
    wind_0_10_1         Obj                                        0 
    wind_0_11_0         balance_0_11_0                             1  limit_wind_0_11_0                          1 
    wind_0_11_0         Obj                                        0 
    wind_0_11_1         Obj                                        0  balance_0_11_1                             1 
    wind_0_11_1         limit_wind_0_11_1                          1 
    wind_1_0_0          limit_wind_1_0_0                           1  balance_1_0_0                              1 
    wind_1_0_0          Obj                                        0 
    wind_1_0_1          limit_wind_1_0_1                           1  Obj                                        0 
    wind_1_0_1          balance_1_0_1                              1 
    wind_1_1_0          limit_wind_1_1_0                           1  Obj                                        0 
    wind_1_1_0          balance_1_1_0                              1 
    wind_1_1_1          balance_1_1_1                              1  Obj                                        0 
    wind_1_1_1          limit_wind_1_1_1                           1 
    wind_1_2_0          Obj                                        0  balance_1_2_0                              1 
    wind_1_2_0          limit_wind_1_2_0                           1 
    wind_1_2_1          limit_wind_1_2_1                           1  Obj                                        0 
    wind_1_2_1          balance_1_2_1                              1 
    wind_1_3_0          Obj                                        0  balance_1_3_0                              1 
    wind_1_3_0          limit_wind_1_3_0                           1 
    wind_1_3_1          limit_wind_1_3_1                           1  Obj                                        0 
    wind_1_3_1          balance_1_3_1                              1 
    wind_1_4_0          limit_wind_1_4_0                           1  Obj                                        0 
    wind_1_4_0          balance_1_4_0                              1 
    wind_1_4_1          Obj                                        0  limit_wind_1_4_1                           1 
    wind_1_4_1          balance_1_4_1                              1 
    wind_1_5_0          balance_1_5_0                              1  limit_wind_1_5_0                           1 
    wind_1_5_0          Obj                                        0 
    wind_1_5_1          limit_wind_1_5_1                           1  balance_1_5_1                              1 
    wind_1_5_1          Obj                                        0 
    wind_1_6_0          balance_1_6_0                              1  limit_wind_1_6_0                           1 
    wind_1_6_0          Obj                                        0 
    wind_1_6_1          limit_wind_1_6_1                           1  balance_1_6_1                              1 
    wind_1_6_1          Obj                                        0 
    wind_1_7_0          balance_1_7_0                              1  Obj                                        0 
    wind_1_7_0          limit_wind_1_7_0                           1 
    wind_1_7_1          limit_wind_1_7_1                           1  balance_1_7_1                              1 
    wind_1_7_1          Obj                                        0 
    wind_1_8_0          limit_wind_1_8_0                           1  Obj                                        0 
    wind_1_8_0          balance_1_8_0                              1 
    wind_1_8_1          limit_wind_1_8_1                           1  balance_1_8_1                              1 
    wind_1_8_1          Obj                                        0 
    wind_1_9_0          Obj                                        0  balance_1_9_0                              1 
    wind_1_9_0          limit_wind_1_9_0                           1 
    wind_1_9_1          Obj                                        0  balance_1_9_1                              1 
    wind_1_9_1          limit_wind_1_9_1                           1 
    wind_1_10_0         Obj                                        0  balance_1_10_0                             1 
    wind_1_10_0         limit_wind_1_10_0                          1 
    wind_1_10_1         Obj                                        0  balance_1_10_1                             1 
    wind_1_10_1         limit_wind_1_10_1                          1 
    wind_1_11_0         balance_1_11_0                             1  Obj                                        0 
    wind_1_11_0         limit_wind_1_11_0                          1 
    wind_1_11_1         Obj                                        0  limit_wind_1_11_1                          1 
    wind_1_11_1         balance_1_11_1                             1 
    wind_2_0_0          Obj                                        0  balance_2_0_0                              1 
    wind_2_0_0          limit_wind_2_0_0                           1 
    wind_2_0_1          balance_2_0_1                              1  Obj                                        0 
    wind_2_0_1          limit_wind_2_0_1                           1 
    wind_2_1_0          Obj                                        0  balance_2_1_0                              1 
    wind_2_1_0          limit_wind_2_1_0                           1 
    wind_2_1_1          limit_wind_2_1_1                           1  balance_2_1_1                              1 
    wind_2_1_1          Obj                                        0 
    wind_2_2_0          Obj                                        0  balance_2_2_0                              1 
    wind_2_2_0          limit_wind_2_2_0                           1 
    wind_2_2_1          balance_2_2_1                              1  Obj                                        0 
    wind_2_2_1          limit_wind_2_2_1                           1 
    wind_2_3_0          Obj                                        0  balance_2_3_0                              1 
    wind_2_3_0          limit_wind_2_3_0                           1 
    wind_2_3_1          balance_2_3_1                              1  limit_wind_2_3_1                           1 
    wind_2_3_1          Obj                                        0 
    wind_2_4_0          Obj                                        0  limit_wind_2_4_0                           1 
    wind_2_4_0          balance_2_4_0                              1 
    wind_2_4_1          limit_wind_2_4_1                           1  balance_2_4_1                              1 
    wind_2_4_1          Obj                                        0 
    wind_2_5_0          Obj                                        0  limit_wind_2_5_0                           1 
    wind_2_5_0          balance_2_5_0                              1 
    wind_2_5_1          balance_2_5_1                              1  limit_wind_2_5_1                           1 
    wind_2_5_1          Obj                                        0 
    wind_2_6_0          limit_wind_2_6_0                           1  Obj                                        0 
    wind_2_6_0          balance_2_6_0                              1 
    wind_2_6_1          Obj                                        0  limit_wind_2_6_1                           1 
    wind_2_6_1          balance_2_6_1                              1 
    wind_2_7_0          limit_wind_2_7_0                           1  Obj                                        0 
    wind_2_7_0          balance_2_7_0                              1 
    wind_2_7_1          limit_wind_2_7_1                           1  Obj                                        0 
    wind_2_7_1          balance_2_7_1                              1 
    wind_2_8_0          Obj                                        0  balance_2_8_0                              1 
    wind_2_8_0          limit_wind_2_8_0                           1 
    wind_2_8_1          balance_2_8_1                              1  limit_wind_2_8_1                           1 
    wind_2_8_1          Obj                                        0 
    wind_2_9_0          limit_wind_2_9_0                           1  Obj                                        0 
    wind_2_9_0          balance_2_9_0                              1 
    wind_2_9_1          limit_wind_2_9_1                           1  Obj                                        0 
    wind_2_9_1          balance_2_9_1                              1 
    wind_2_10_0         Obj                                        0  balance_2_10_0                             1 
    wind_2_10_0         limit_wind_2_10_0                          1 
    wind_2_10_1         limit_wind_2_10_1                          1  balance_2_10_1                             1 
    wind_2_10_1         Obj                                        0 
    wind_2_11_0         limit_wind_2_11_0                          1  balance_2_11_0                             1 
    wind_2_11_0         Obj                                        0 
    wind_2_11_1         balance_2_11_1                             1  Obj                                        0 
    wind_2_11_1         limit_wind_2_11_1                          1 
    wind_3_0_0          limit_wind_3_0_0                           1  balance_3_0_0                              1 
    wind_3_0_0          Obj                                        0 
    wind_3_0_1          Obj                                        0  limit_wind_3_0_1                           1 
    wind_3_0_1          balance_3_0_1                              1 
    wind_3_1_0          limit_wind_3_1_0                           1  balance_3_1_0                              1 
    wind_3_1_0          Obj                                        0 
    wind_3_1_1          Obj                                        0  balance_3_1_1                              1 
    wind_3_1_1          limit_wind_3_1_1                           1 
    wind_3_2_0          Obj                                        0  limit_wind_3_2_0                           1 
    wind_3_2_0          balance_3_2_0                              1 
    wind_3_2_1          balance_3_2_1                              1  limit_wind_3_2_1                           1 
    wind_3_2_1          Obj                                        0 
    wind_3_3_0          Obj                                        0  balance_3_3_0                              1 
    wind_3_3_0          limit_wind_3_3_0                           1 
    wind_3_3_1          Obj                                        0  balance_3_3_1                              1 
    wind_3_3_1          limit_wind_3_3_1                           1 
    wind_3_4_0          limit_wind_3_4_0                           1  balance_3_4_0                              1 
    wind_3_4_0          Obj                                        0 
    wind_3_4_1          Obj                                        0  balance_3_4_1                              1 
    wind_3_4_1          limit_wind_3_4_1                           1 
    wind_3_5_0          Obj                                        0  balance_3_5_0                              1 
    wind_3_5_0          limit_wind_3_5_0                           1 
    wind_3_5_1          Obj                                        0  limit_wind_3_5_1                           1 
    wind_3_5_1          balance_3_5_1                              1 
    wind_3_6_0          limit_wind_3_6_0                           1  Obj                                        0 
    wind_3_6_0          balance_3_6_0                              1 
    wind_3_6_1          limit_wind_3_6_1                           1  Obj                                        0 
    wind_3_6_1          balance_3_6_1                              1 
    wind_3_7_0          limit_wind_3_7_0                           1  balance_3_7_0                              1 
    wind_3_7_0          Obj                                        0 
    wind_3_7_1          Obj                                        0  balance_3_7_1                              1 
    wind_3_7_1          limit_wind_3_7_1                           1 
    wind_3_8_0          Obj                                        0  balance_3_8_0                              1 
    wind_3_8_0          limit_wind_3_8_0                           1 
    wind_3_8_1          balance_3_8_1                              1  Obj                                        0 
    wind_3_8_1          limit_wind_3_8_1                           1 
    wind_3_9_0          limit_wind_3_9_0                           1  balance_3_9_0                              1 
    wind_3_9_0          Obj                                        0 
    wind_3_9_1          balance_3_9_1                              1  Obj                                        0 
    wind_3_9_1          limit_wind_3_9_1                           1 
    wind_3_10_0         Obj                                        0  limit_wind_3_10_0                          1 
    wind_3_10_0         balance_3_10_0                             1 
    wind_3_10_1         limit_wind_3_10_1                          1  balance_3_10_1                             1 
    wind_3_10_1         Obj                                        0 
    wind_3_11_0         limit_wind_3_11_0                          1  Obj                                        0 
    wind_3_11_0         balance_3_11_0                             1 
    wind_3_11_1         balance_3_11_1                             1  Obj                                        0 
    wind_3_11_1         limit_wind_3_11_1                          1 
    build_solar_0       limit_solar_1_11_0                     -0.15  limit_solar_2_1_0                      -0.16 
    build_solar_0       limit_solar_2_2_0                      -0.22  limit_solar_1_2_0                       -0.4 
    build_solar_0       limit_solar_2_3_0                      -0.56  limit_solar_3_7_0                      -0.42 
    build_solar_0       limit_solar_2_4_0                      -0.49  limit_solar_1_1_0                      -0.16 
    build_solar_0       limit_solar_2_5_0                       -0.5  limit_solar_2_6_0                      -0.61 
    build_solar_0       limit_solar_2_7_0                      -0.44  limit_solar_2_8_0                      -0.35 
    build_solar_0       limit_solar_2_9_0                      -0.58  limit_solar_0_11_0                     -0.12 
    build_solar_0       limit_solar_1_3_0                      -0.49  limit_solar_1_10_0                     -0.41 
    build_solar_0       limit_solar_2_11_0                     -0.23  limit_solar_0_10_0                     -0.36 
    build_solar_0       limit_solar_3_11_0                     -0.21  limit_solar_1_9_0                      -0.61 
    build_solar_0       limit_solar_3_6_0                      -0.45  limit_solar_0_9_0                      -0.31 
    build_solar_0       limit_solar_1_4_0                       -0.7  limit_solar_3_1_0                      -0.23 
    build_solar_0       Obj                                   314.12  limit_solar_0_8_0                       -0.4 
    build_solar_0       limit_solar_3_2_0                      -0.39  limit_solar_3_3_0                      -0.45 
    build_solar_0       limit_solar_3_10_0                     -0.43  limit_solar_0_7_0                      -0.76 
    build_solar_0       limit_solar_1_8_0                      -0.61  limit_solar_3_4_0                      -0.65 
    build_solar_0       limit_solar_3_9_0                      -0.49  limit_solar_0_6_0                      -0.64 
    build_solar_0       limit_solar_1_5_0                      -0.86  limit_solar_1_7_0                      -0.62 
    build_solar_0       limit_solar_3_5_0                      -0.76  limit_solar_0_5_0                      -0.58 
    build_solar_0       limit_solar_3_8_0                      -0.53  limit_solar_1_6_0                      -0.88 
    build_solar_0       limit_solar_2_10_0                     -0.38  limit_solar_0_4_0                      -0.66 
    build_solar_0       limit_solar_0_1_0                      -0.11  limit_solar_0_2_0                      -0.39 
    build_solar_0       limit_solar_0_3_0                      -0.42 
    build_solar_1       limit_solar_2_7_1                      -0.58  limit_solar_1_4_1                      -0.56 
    build_solar_1       limit_solar_0_2_1                      -0.24  limit_solar_1_5_1                      -0.47 
    build_solar_1       limit_solar_0_3_1                      -0.31  limit_solar_1_6_1                       -0.8 
    build_solar_1       limit_solar_0_1_1                      -0.17  limit_solar_1_7_1                      -0.78 
    build_solar_1       limit_solar_3_4_1                      -0.47  limit_solar_1_3_1                      -0.35 
    build_solar_1       limit_solar_3_8_1                      -0.53  limit_solar_3_3_1                      -0.59 
    build_solar_1       limit_solar_3_2_1                      -0.43  limit_solar_0_4_1                      -0.38 
    build_solar_1       limit_solar_3_9_1                      -0.33  limit_solar_3_7_1                      -0.62 
    build_solar_1       limit_solar_1_2_1                      -0.22  limit_solar_0_5_1                      -0.81 
    build_solar_1       limit_solar_1_8_1                      -0.63  limit_solar_3_10_1                     -0.37 
    build_solar_1       limit_solar_1_9_1                      -0.31  limit_solar_0_6_1                      -0.86 
    build_solar_1       limit_solar_3_1_1                      -0.17  limit_solar_3_11_1                     -0.22 
    build_solar_1       Obj                                   305.53  limit_solar_0_7_1                      -0.83 
    build_solar_1       limit_solar_2_11_1                     -0.21  limit_solar_2_10_1                     -0.41 
    build_solar_1       limit_solar_3_5_1                      -0.66  limit_solar_2_9_1                      -0.33 
    build_solar_1       limit_solar_2_8_1                      -0.67  limit_solar_0_8_1                      -0.38 
    build_solar_1       limit_solar_1_1_1                      -0.17  limit_solar_2_6_1                      -0.67 
    build_solar_1       limit_solar_2_5_1                      -0.56  limit_solar_0_9_1                      -0.59 
    build_solar_1       limit_solar_1_10_1                      -0.3  limit_solar_2_4_1                      -0.69 
    build_solar_1       limit_solar_1_11_1                     -0.23  limit_solar_0_10_1                     -0.32 
    build_solar_1       limit_solar_2_3_1                      -0.57  limit_solar_2_1_1                      -0.22 
    build_solar_1       limit_solar_2_2_1                      -0.38  limit_solar_0_11_1                     -0.19 
    build_solar_1       limit_solar_3_6_1                       -0.6 
    solar_0_0_0         limit_solar_0_0_0                          1  Obj                                        0 
    solar_0_0_0         balance_0_0_0                              1 
    solar_0_0_1         limit_solar_0_0_1                          1  balance_0_0_1                              1 
    solar_0_0_1         Obj                                        0 
    solar_0_1_0         balance_0_1_0                              1  Obj                                        0 
    solar_0_1_0         limit_solar_0_1_0                          1 
    solar_0_1_1         Obj                                        0  balance_0_1_1                              1 
    solar_0_1_1         limit_solar_0_1_1                          1 
    solar_0_2_0         balance_0_2_0                              1  Obj                                        0 
    solar_0_2_0         limit_solar_0_2_0                          1 
    solar_0_2_1         balance_0_2_1                              1  Obj                                        0 
    solar_0_2_1         limit_solar_0_2_1                          1 
    solar_0_3_0         balance_0_3_0                              1  limit_solar_0_3_0                          1 
    solar_0_3_0         Obj                                        0 
    solar_0_3_1         balance_0_3_1                              1  limit_solar_0_3_1                          1 
    solar_0_3_1         Obj                                        0 
    solar_0_4_0         Obj                                        0  limit_solar_0_4_0                          1 
    solar_0_4_0         balance_0_4_0                              1 
    solar_0_4_1         Obj                                        0  limit_solar_0_4_1                          1 
    solar_0_4_1         balance_0_4_1                              1 
    solar_0_5_0         Obj                                        0  limit_solar_0_5_0                          1 
    solar_0_5_0         balance_0_5_0                              1 
    solar_0_5_1         balance_0_5_1                              1  Obj                                        0 
    solar_0_5_1         limit_solar_0_5_1                          1 
    solar_0_6_0         balance_0_6_0                              1  Obj                                        0 
    solar_0_6_0         limit_solar_0_6_0                          1 
    solar_0_6_1         balance_0_6_1                              1  Obj                                        0 
    solar_0_6_1         limit_solar_0_6_1                          1 
    solar_0_7_0         Obj                                        0  balance_0_7_0                              1 
    solar_0_7_0         limit_solar_0_7_0                          1 
    solar_0_7_1         limit_solar_0_7_1                          1  Obj                                        0 
    solar_0_7_1         balance_0_7_1                              1 
    solar_0_8_0         Obj                                        0  balance_0_8_0                              1 
    solar_0_8_0         limit_solar_0_8_0                          1 
    solar_0_8_1         Obj                                        0  balance_0_8_1                              1 
    solar_0_8_1         limit_solar_0_8_1                          1 
    solar_0_9_0         limit_solar_0_9_0                          1  balance_0_9_0                              1 
    solar_0_9_0         Obj                                        0 
    solar_0_9_1         balance_0_9_1                              1  Obj                                        0 
    solar_0_9_1         limit_solar_0_9_1                          1 
    solar_0_10_0        limit_solar_0_10_0                         1  Obj                                        0 
    solar_0_10_0        balance_0_10_0                             1 
    solar_0_10_1        Obj                                        0  balance_0_10_1                             1 
    solar_0_10_1        limit_solar_0_10_1                         1 
    solar_0_11_0        limit_solar_0_11_0                         1  Obj                                        0 
    solar_0_11_0        balance_0_11_0                             1 
    solar_0_11_1        Obj                                        0  limit_solar_0_11_1                         1 
    solar_0_11_1        balance_0_11_1                             1 
    solar_1_0_0         limit_solar_1_0_0                          1  Obj                                        0 
    solar_1_0_0         balance_1_0_0                              1 
    solar_1_0_1         limit_solar_1_0_1                          1  Obj                                        0 
    solar_1_0_1         balance_1_0_1                              1 
    solar_1_1_0         Obj                                        0  limit_solar_1_1_0                          1 
    solar_1_1_0         balance_1_1_0                              1 
    solar_1_1_1         limit_solar_1_1_1                          1  Obj                                        0 
    solar_1_1_1         balance_1_1_1                              1 
    solar_1_2_0         Obj                                        0  balance_1_2_0                              1 
    solar_1_2_0         limit_solar_1_2_0                          1 
    solar_1_2_1         limit_solar_1_2_1                          1  Obj                                        0 
    solar_1_2_1         balance_1_2_1                              1 
    solar_1_3_0         limit_solar_1_3_0                          1  Obj                                        0 
    solar_1_3_0         balance_1_3_0                              1 
    solar_1_3_1         limit_solar_1_3_1                          1  balance_1_3_1                              1 
    solar_1_3_1         Obj                                        0 
    solar_1_4_0         Obj                                        0  balance_1_4_0                              1 
    solar_1_4_0         limit_solar_1_4_0                          1 
    solar_1_4_1         limit_solar_1_4_1                          1  balance_1_4_1                              1 
    solar_1_4_1         Obj                                        0 
    solar_1_5_0         balance_1_5_0                              1  Obj                                        0 
    solar_1_5_0         limit_solar_1_5_0                          1 
    solar_1_5_1         limit_solar_1_5_1                          1  balance_1_5_1                              1 
    solar_1_5_1         Obj                                        0 
    solar_1_6_0         limit_solar_1_6_0                          1  Obj                                        0 
    solar_1_6_0         balance_1_6_0                              1 
    solar_1_6_1         limit_solar_1_6_1                          1  balance_1_6_1                              1 
    solar_1_6_1         Obj                                        0 
    solar_1_7_0         limit_solar_1_7_0                          1  balance_1_7_0                              1 
    solar_1_7_0         Obj                                        0 
    solar_1_7_1         balance_1_7_1                              1  Obj                                        0 
    solar_1_7_1         limit_solar_1_7_1                          1 
    solar_1_8_0         balance_1_8_0                              1  limit_solar_1_8_0                          1 
    solar_1_8_0         Obj                                        0 
    solar_1_8_1         balance_1_8_1                              1  limit_solar_1_8_1                          1 
    solar_1_8_1         Obj                                        0 
    solar_1_9_0         limit_solar_1_9_0                          1  Obj                                        0 
    solar_1_9_0         balance_1_9_0                              1 
    solar_1_9_1         limit_solar_1_9_1                          1  balance_1_9_1                              1 
    solar_1_9_1         Obj                                        0 
    solar_1_10_0        Obj                                        0  balance_1_10_0                             1 
    solar_1_10_0        limit_solar_1_10_0                         1 
    solar_1_10_1        Obj                                        0  balance_1_10_1                             1 
    solar_1_10_1        limit_solar_1_10_1                         1 
    solar_1_11_0        limit_solar_1_11_0                         1  Obj                                        0 
    solar_1_11_0        balance_1_11_0                             1 
    solar_1_11_1        Obj                                        0  limit_solar_1_11_1                         1 
    solar_1_11_1        balance_1_11_1                             1 
    solar_2_0_0         limit_solar_2_0_0                          1  balance_2_0_0                              1 
    solar_2_0_0         Obj                                        0 
    solar_2_0_1         limit_solar_2_0_1                          1  balance_2_0_1                              1 
    solar_2_0_1         Obj                                        0 
    solar_2_1_0         Obj                                        0  limit_solar_2_1_0                          1 
    solar_2_1_0         balance_2_1_0                              1 
    solar_2_1_1         limit_solar_2_1_1                          1  balance_2_1_1                              1 
    solar_2_1_1         Obj                                        0 
    solar_2_2_0         Obj                                        0  limit_solar_2_2_0                          1 
    solar_2_2_0         balance_2_2_0                              1 
    solar_2_2_1         balance_2_2_1                              1  Obj                                        0 
    solar_2_2_1         limit_solar_2_2_1                          1 
    solar_2_3_0         Obj                                        0  balance_2_3_0                              1 
    solar_2_3_0         limit_solar_2_3_0                          1 
    solar_2_3_1         balance_2_3_1                              1  Obj                                        0 
    solar_2_3_1         limit_solar_2_3_1                          1 
    solar_2_4_0         limit_solar_2_4_0                          1  balance_2_4_0                              1 
    solar_2_4_0         Obj                                        0 
    solar_2_4_1         balance_2_4_1                              1  limit_solar_2_4_1                          1 
    solar_2_4_1         Obj                                        0 
    solar_2_5_0         balance_2_5_0                              1  limit_solar_2_5_0                          1 
    solar_2_5_0         Obj                                        0 
    solar_2_5_1         balance_2_5_1                              1  limit_solar_2_5_1                          1 
    solar_2_5_1         Obj                                        0 
    solar_2_6_0         limit_solar_2_6_0                          1  Obj                                        0 
    solar_2_6_0         balance_2_6_0                              1 
    solar_2_6_1         limit_solar_2_6_1                          1  balance_2_6_1                              1 
    solar_2_6_1         Obj                                        0 
    solar_2_7_0         Obj                                        0  limit_solar_2_7_0                          1 
    solar_2_7_0         balance_2_7_0                              1 
    solar_2_7_1         Obj                                        0  limit_solar_2_7_1                          1 
    solar_2_7_1         balance_2_7_1                              1 
    solar_2_8_0         balance_2_8_0                              1  Obj                                        0 
    solar_2_8_0         limit_solar_2_8_0                          1 
    solar_2_8_1         limit_solar_2_8_1                          1  balance_2_8_1                              1 
    solar_2_8_1         Obj                                        0 
    solar_2_9_0         Obj                                        0  limit_solar_2_9_0                          1 
    solar_2_9_0         balance_2_9_0                              1 
    solar_2_9_1         Obj                                        0  limit_solar_2_9_1                          1 
    solar_2_9_1         balance_2_9_1                              1 
    solar_2_10_0        balance_2_10_0                             1  limit_solar_2_10_0                         1 
    solar_2_10_0        Obj                                        0 
    solar_2_10_1        limit_solar_2_10_1                         1  balance_2_10_1                             1 
    solar_2_10_1        Obj                                        0 
    solar_2_11_0        limit_solar_2_11_0                         1  Obj                                        0 
    solar_2_11_0        balance_2_11_0                             1 
    solar_2_11_1        Obj                                        0  balance_2_11_1                             1 
    solar_2_11_1        limit_solar_2_11_1                         1 
    solar_3_0_0         Obj                                        0  balance_3_0_0                              1 
    solar_3_0_0         limit_solar_3_0_0                          1 
    solar_3_0_1         balance_3_0_1                              1  Obj                                        0 
    solar_3_0_1         limit_solar_3_0_1                          1 
    solar_3_1_0         balance_3_1_0                              1  Obj                                        0 
    solar_3_1_0         limit_solar_3_1_0                          1 
    solar_3_1_1         Obj                                        0  balance_3_1_1                              1 
    solar_3_1_1         limit_solar_3_1_1                          1 
    solar_3_2_0         Obj                                        0  limit_solar_3_2_0                          1 
    solar_3_2_0         balance_3_2_0                              1 
    solar_3_2_1         Obj                                        0  limit_solar_3_2_1                          1 
    solar_3_2_1         balance_3_2_1                              1 
    solar_3_3_0         limit_solar_3_3_0                          1  Obj                                        0 
    solar_3_3_0         balance_3_3_0                              1 
    solar_3_3_1         balance_3_3_1                              1  limit_solar_3_3_1                          1 
    solar_3_3_1         Obj                                        0 
    solar_3_4_0         limit_solar_3_4_0                          1  Obj                                        0 
    solar_3_4_0         balance_3_4_0                              1 
    solar_3_4_1         balance_3_4_1                              1  limit_solar_3_4_1                          1 
    solar_3_4_1         Obj                                        0 
    solar_3_5_0         Obj                                        0  balance_3_5_0                              1 
    solar_3_5_0         limit_solar_3_5_0                          1 
    solar_3_5_1         Obj                                        0  limit_solar_3_5_1                          1 
    solar_3_5_1         balance_3_5_1                              1 
    solar_3_6_0         limit_solar_3_6_0                          1  Obj                                        0 
    solar_3_6_0         balance_3_6_0                              1 
    solar_3_6_1         balance_3_6_1                              1  limit_solar_3_6_1                          1 
    solar_3_6_1         Obj                                        0 
    solar_3_7_0         balance_3_7_0                              1  limit_solar_3_7_0                          1 
    solar_3_7_0         Obj                                        0 
    solar_3_7_1         balance_3_7_1                              1  limit_solar_3_7_1                          1 
    solar_3_7_1         Obj                                        0 
    solar_3_8_0         balance_3_8_0                              1  limit_solar_3_8_0                          1 
    solar_3_8_0         Obj                                        0 
    solar_3_8_1         limit_solar_3_8_1                          1  Obj                                        0 
    solar_3_8_1         balance_3_8_1                              1 
    solar_3_9_0         limit_solar_3_9_0                          1  Obj                                        0 
    solar_3_9_0         balance_3_9_0                              1 
    solar_3_9_1         balance_3_9_1                              1  limit_solar_3_9_1                          1 
    solar_3_9_1         Obj                                        0 
    solar_3_10_0        limit_solar_3_10_0                         1  balance_3_10_0                             1 
    solar_3_10_0        Obj                                        0 
    solar_3_10_1        balance_3_10_1                             1  limit_solar_3_10_1                         1 
    solar_3_10_1        Obj                                        0 
    solar_3_11_0        limit_solar_3_11_0                         1  balance_3_11_0                             1 
    solar_3_11_0        Obj                                        0 
    solar_3_11_1        Obj                                        0  balance_3_11_1                             1 
    solar_3_11_1        limit_solar_3_11_1                         1 
    build_gas_0         limit_gas_1_9_0                           -1  limit_gas_0_7_0                           -1 
    build_gas_0         limit_gas_2_0_0                           -1  Obj                                   408.57 
    build_gas_0         limit_gas_2_1_0                           -1  limit_gas_2_2_0                           -1 
    build_gas_0         limit_gas_0_6_0                           -1  limit_gas_2_3_0                           -1 
    build_gas_0         limit_gas_2_4_0                           -1  limit_gas_2_5_0                           -1 
    build_gas_0         limit_gas_0_5_0                           -1  limit_gas_2_6_0                           -1 
    build_gas_0         limit_gas_0_4_0                           -1  limit_gas_2_7_0                           -1 
    build_gas_0         limit_gas_0_3_0                           -1  limit_gas_2_8_0                           -1 
    build_gas_0         limit_gas_0_2_0                           -1  limit_gas_2_9_0                           -1 
    build_gas_0         limit_gas_2_10_0                          -1  limit_gas_0_1_0                           -1 
    build_gas_0         limit_gas_2_11_0                          -1  limit_gas_3_0_0                           -1 
    build_gas_0         limit_gas_3_1_0                           -1  limit_gas_0_0_0                           -1 
    build_gas_0         limit_gas_0_8_0                           -1  limit_gas_1_11_0                          -1 
    build_gas_0         limit_gas_0_9_0                           -1  limit_gas_3_2_0                           -1 
    build_gas_0         limit_gas_0_10_0                          -1  limit_gas_3_3_0                           -1 
    build_gas_0         limit_gas_0_11_0                          -1  limit_gas_3_4_0                           -1 
    build_gas_0         limit_gas_1_0_0                           -1  limit_gas_3_5_0                           -1 
    build_gas_0         limit_gas_1_1_0                           -1  limit_gas_3_6_0                           -1 
    build_gas_0         limit_gas_1_2_0                           -1  limit_gas_1_10_0                          -1 
    build_gas_0         limit_gas_1_3_0                           -1  limit_gas_3_7_0                           -1 
    build_gas_0         limit_gas_1_4_0                           -1  limit_gas_3_8_0                           -1 
    build_gas_0         limit_gas_1_5_0                           -1  limit_gas_3_9_0                           -1 
    build_gas_0         limit_gas_1_6_0                           -1  limit_gas_3_10_0                          -1 
    build_gas_0         limit_gas_1_7_0                           -1  limit_gas_3_11_0                          -1 
    build_gas_0         limit_gas_1_8_0                           -1 
    build_gas_1         limit_gas_1_8_1                           -1  limit_gas_0_6_1                           -1 
    build_gas_1         limit_gas_2_0_1                           -1  limit_gas_2_3_1                           -1 
    build_gas_1         limit_gas_3_11_1                          -1  limit_gas_0_7_1                           -1 
    build_gas_1         limit_gas_1_7_1                           -1  limit_gas_3_10_1                          -1 
    build_gas_1         limit_gas_1_6_1                           -1  limit_gas_3_9_1                           -1 
    build_gas_1         limit_gas_1_5_1                           -1  limit_gas_1_9_1                           -1 
    build_gas_1         limit_gas_3_8_1                           -1  limit_gas_1_4_1                           -1 
    build_gas_1         limit_gas_3_7_1                           -1  limit_gas_1_3_1                           -1 
    build_gas_1         limit_gas_3_6_1                           -1  limit_gas_1_2_1                           -1 
    build_gas_1         limit_gas_1_1_1                           -1  limit_gas_3_5_1                           -1 
    build_gas_1         limit_gas_1_0_1                           -1  limit_gas_3_4_1                           -1 
    build_gas_1         limit_gas_0_11_1                          -1  limit_gas_1_10_1                          -1 
    build_gas_1         limit_gas_3_3_1                           -1  limit_gas_0_10_1                          -1 
    build_gas_1         limit_gas_3_2_1                           -1  limit_gas_0_9_1                           -1 
    build_gas_1         limit_gas_3_1_1                           -1  limit_gas_0_8_1                           -1 
    build_gas_1         limit_gas_2_4_1                           -1  limit_gas_3_0_1                           -1 
    build_gas_1         limit_gas_0_0_1                           -1  limit_gas_2_11_1                          -1 
    build_gas_1         limit_gas_1_11_1                          -1  Obj                                   386.03 
    build_gas_1         limit_gas_2_10_1                          -1  limit_gas_2_1_1                           -1 
    build_gas_1         limit_gas_2_9_1                           -1  limit_gas_0_5_1                           -1 
    build_gas_1         limit_gas_0_1_1                           -1  limit_gas_2_8_1                           -1 
    build_gas_1         limit_gas_0_2_1                           -1  limit_gas_2_2_1                           -1 
    build_gas_1         limit_gas_2_7_1                           -1  limit_gas_0_3_1                           -1 
    build_gas_1         limit_gas_2_6_1                           -1  limit_gas_0_4_1                           -1 
    build_gas_1         limit_gas_2_5_1                           -1 
    gas_0_0_0           balance_0_0_0                              1  Obj                                       80 
    gas_0_0_0           limit_gas_0_0_0                            1  emissions                                  1 
    gas_0_0_1           limit_gas_0_0_1                            1  Obj                                       80 
    gas_0_0_1           balance_0_0_1                              1  emissions                                  1 
    gas_0_1_0           balance_0_1_0                              1  limit_gas_0_1_0                            1 
    gas_0_1_0           Obj                                       80  emissions                                  1 
    gas_0_1_1           balance_0_1_1                              1  emissions                                  1 
    gas_0_1_1           limit_gas_0_1_1                            1  Obj                                       80 
    gas_0_2_0           emissions                                  1  Obj                                       80 
    gas_0_2_0           balance_0_2_0                              1  limit_gas_0_2_0                            1 
    gas_0_2_1           balance_0_2_1                              1  Obj                                       80 
    gas_0_2_1           emissions                                  1  limit_gas_0_2_1                            1 
    gas_0_3_0           limit_gas_0_3_0                            1  balance_0_3_0                              1 
    gas_0_3_0           Obj                                       80  emissions                                  1 
    gas_0_3_1           balance_0_3_1                              1  Obj                                       80 
    gas_0_3_1           limit_gas_0_3_1                            1  emissions                                  1 
    gas_0_4_0           balance_0_4_0                              1  emissions                                  1 
    gas_0_4_0           Obj                                       80  limit_gas_0_4_0                            1 
    gas_0_4_1           balance_0_4_1                              1  Obj                                       80 
    gas_0_4_1           emissions                                  1  limit_gas_0_4_1                            1 
    gas_0_5_0           emissions                                  1  limit_gas_0_5_0                            1 
    gas_0_5_0           Obj                                       80  balance_0_5_0                              1 
    gas_0_5_1           limit_gas_0_5_1                            1  balance_0_5_1                              1 
    gas_0_5_1           Obj                                       80  emissions                                  1 
    gas_0_6_0           balance_0_6_0                              1  Obj                                       80 
    gas_0_6_0           limit_gas_0_6_0                            1  emissions                                  1 
    gas_0_6_1           Obj                                       80  limit_gas_0_6_1                            1 
    gas_0_6_1           balance_0_6_1                              1  emissions                                  1 
    gas_0_7_0           balance_0_7_0                              1  emissions                                  1 
    gas_0_7_0           Obj                                       80  limit_gas_0_7_0                            1 
    gas_0_7_1           limit_gas_0_7_1                            1  Obj                                       80 
    gas_0_7_1           balance_0_7_1                              1  emissions                                  1 
    gas_0_8_0           limit_gas_0_8_0                            1  Obj                                       80 
    gas_0_8_0           balance_0_8_0                              1  emissions                                  1 
    gas_0_8_1           limit_gas_0_8_1                            1  Obj                                       80 
    gas_0_8_1           balance_0_8_1                              1  emissions                                  1 
    gas_0_9_0           Obj                                       80  balance_0_9_0                              1 
    gas_0_9_0           emissions                                  1  limit_gas_0_9_0                            1 
    gas_0_9_1           limit_gas_0_9_1                            1  Obj                                       80 
    gas_0_9_1           emissions                                  1  balance_0_9_1                              1 
    gas_0_10_0          balance_0_10_0                             1  Obj                                       80 
    gas_0_10_0          limit_gas_0_10_0                           1  emissions                                  1 
    gas_0_10_1          limit_gas_0_10_1                           1  balance_0_10_1                             1 
    gas_0_10_1          Obj                                       80  emissions                                  1 
    gas_0_11_0          Obj                                       80  balance_0_11_0                             1 
    gas_0_11_0          limit_gas_0_11_0                           1  emissions                                  1 
    gas_0_11_1          limit_gas_0_11_1                           1  emissions                                  1 
    gas_0_11_1          balance_0_11_1                             1  Obj                                       80 
    gas_1_0_0           limit_gas_1_0_0                            1  emissions                                  1 
    gas_1_0_0           Obj                                       80  balance_1_0_0                              1 
    gas_1_0_1           balance_1_0_1                              1  Obj                                       80 
    gas_1_0_1           emissions                                  1  limit_gas_1_0_1                            1 
    gas_1_1_0           emissions                                  1  balance_1_1_0                              1 
    gas_1_1_0           limit_gas_1_1_0                            1  Obj                                       80 
    gas_1_1_1           balance_1_1_1                              1  limit_gas_1_1_1                            1 
    gas_1_1_1           emissions                                  1  Obj                                       80 
    gas_1_2_0           emissions                                  1  balance_1_2_0                              1 
    gas_1_2_0           Obj                                       80  limit_gas_1_2_0                            1 
    gas_1_2_1           limit_gas_1_2_1                            1  emissions                                  1 
    gas_1_2_1           balance_1_2_1                              1  Obj                                       80 
    gas_1_3_0           Obj                                       80  limit_gas_1_3_0                            1 
    gas_1_3_0           balance_1_3_0                              1  emissions                                  1 
    gas_1_3_1           Obj                                       80  limit_gas_1_3_1                            1 
    gas_1_3_1           emissions                                  1  balance_1_3_1                              1 
    gas_1_4_0           balance_1_4_0                              1  limit_gas_1_4_0                            1 
    gas_1_4_0           emissions                                  1  Obj                                       80 
    gas_1_4_1           limit_gas_1_4_1                            1  emissions                                  1 
    gas_1_4_1           Obj                                       80  balance_1_4_1                              1 
    gas_1_5_0           balance_1_5_0                              1  emissions                                  1 
    gas_1_5_0           Obj                                       80  limit_gas_1_5_0                            1 
    gas_1_5_1           balance_1_5_1                              1  limit_gas_1_5_1                            1 
    gas_1_5_1           Obj                                       80  emissions                                  1 
    gas_1_6_0           Obj                                       80  balance_1_6_0                              1 
    gas_1_6_0           limit_gas_1_6_0                            1  emissions                                  1 
    gas_1_6_1           balance_1_6_1                              1  limit_gas_1_6_1                            1 
    gas_1_6_1           emissions                                  1  Obj                                       80 
    gas_1_7_0           Obj                                       80  balance_1_7_0                              1 
    gas_1_7_0           limit_gas_1_7_0                            1  emissions                                  1 
    gas_1_7_1           emissions                                  1  limit_gas_1_7_1                            1 
    gas_1_7_1           Obj                                       80  balance_1_7_1                              1 
    gas_1_8_0           balance_1_8_0                              1  emissions                                  1 
    gas_1_8_0           limit_gas_1_8_0                            1  Obj                                       80 
    gas_1_8_1           balance_1_8_1                              1  limit_gas_1_8_1                            1 
    gas_1_8_1           emissions                                  1  Obj                                       80 
    gas_1_9_0           limit_gas_1_9_0                            1  emissions                                  1 
    gas_1_9_0           balance_1_9_0                              1  Obj                                       80 
    gas_1_9_1           Obj                                       80  emissions                                  1 
    gas_1_9_1           balance_1_9_1                              1  limit_gas_1_9_1                            1 
    gas_1_10_0          Obj                                       80  emissions                                  1 
    gas_1_10_0          limit_gas_1_10_0                           1  balance_1_10_0                             1 
    gas_1_10_1          emissions                                  1  limit_gas_1_10_1                           1 
    gas_1_10_1          balance_1_10_1                             1  Obj                                       80 
    gas_1_11_0          emissions                                  1  balance_1_11_0                             1 
    gas_1_11_0          Obj                                       80  limit_gas_1_11_0                           1 
    gas_1_11_1          emissions                                  1  limit_gas_1_11_1                           1 
    gas_1_11_1          Obj                                       80  balance_1_11_1                             1 
    gas_2_0_0           emissions                                  1  Obj                                       80 
    gas_2_0_0           balance_2_0_0                              1  limit_gas_2_0_0                            1 
    gas_2_0_1           balance_2_0_1                              1  emissions                                  1 
    gas_2_0_1           Obj                                       80  limit_gas_2_0_1                            1 
    gas_2_1_0           balance_2_1_0                              1  emissions                                  1 
    gas_2_1_0           Obj                                       80  limit_gas_2_1_0                            1 
    gas_2_1_1           Obj                                       80  balance_2_1_1                              1 
    gas_2_1_1           limit_gas_2_1_1                            1  emissions                                  1 
    gas_2_2_0           Obj                                       80  limit_gas_2_2_0                            1 
    gas_2_2_0           emissions                                  1  balance_2_2_0                              1 
    gas_2_2_1           Obj                                       80  limit_gas_2_2_1                            1 
    gas_2_2_1           balance_2_2_1                              1  emissions                                  1 
    gas_2_3_0           balance_2_3_0                              1  Obj                                       80 
    gas_2_3_0           emissions                                  1  limit_gas_2_3_0                            1 
    gas_2_3_1           limit_gas_2_3_1                            1  emissions                                  1 
    gas_2_3_1           balance_2_3_1                              1  Obj                                       80 
    gas_2_4_0           limit_gas_2_4_0                            1  emissions                                  1 
    gas_2_4_0           balance_2_4_0                              1  Obj                                       80 
    gas_2_4_1           emissions                                  1  balance_2_4_1                              1 
    gas_2_4_1           limit_gas_2_4_1                            1  Obj                                       80 
    gas_2_5_0           balance_2_5_0                              1  Obj                                       80 
    gas_2_5_0           emissions                                  1  limit_gas_2_5_0                            1 
    gas_2_5_1           emissions                                  1  Obj                                       80 
    gas_2_5_1           limit_gas_2_5_1                            1  balance_2_5_1                              1 
    gas_2_6_0           limit_gas_2_6_0                            1  Obj                                       80 
    gas_2_6_0           balance_2_6_0                              1  emissions                                  1 
    gas_2_6_1           emissions                                  1  balance_2_6_1                              1 
    gas_2_6_1           limit_gas_2_6_1                            1  Obj                                       80 
    gas_2_7_0           emissions                                  1  balance_2_7_0                              1 
    gas_2_7_0           Obj                                       80  limit_gas_2_7_0                            1 
    gas_2_7_1           Obj                                       80  limit_gas_2_7_1                            1 
    gas_2_7_1           balance_2_7_1                              1  emissions                                  1 
    gas_2_8_0           Obj                                       80  balance_2_8_0                              1 
    gas_2_8_0           limit_gas_2_8_0                            1  emissions                                  1 
    gas_2_8_1           limit_gas_2_8_1                            1  Obj                                       80 
    gas_2_8_1           balance_2_8_1                              1  emissions                                  1 
    gas_2_9_0           balance_2_9_0                              1  Obj                                       80 
    gas_2_9_0           emissions                                  1  limit_gas_2_9_0                            1 
    gas_2_9_1           emissions                                  1  Obj                                       80 
    gas_2_9_1           limit_gas_2_9_1                            1  balance_2_9_1                              1 
    gas_2_10_0          emissions                                  1  limit_gas_2_10_0                           1 
    gas_2_10_0          Obj                                       80  balance_2_10_0                             1 
    gas_2_10_1          limit_gas_2_10_1                           1  Obj                                       80 
    gas_2_10_1          balance_2_10_1                             1  emissions                                  1 
    gas_2_11_0          balance_2_11_0                             1  Obj                                       80 
    gas_2_11_0          emissions                                  1  limit_gas_2_11_0                           1 
    gas_2_11_1          emissions                                  1  limit_gas_2_11_1                           1 
    gas_2_11_1          Obj                                       80  balance_2_11_1                             1 
    gas_3_0_0           emissions                                  1  balance_3_0_0                              1 
    gas_3_0_0           Obj                                       80  limit_gas_3_0_0                            1 
    gas_3_0_1           limit_gas_3_0_1                            1  balance_3_0_1                              1 
    gas_3_0_1           emissions                                  1  Obj                                       80 
    gas_3_1_0           limit_gas_3_1_0                            1  Obj                                       80 
    gas_3_1_0           balance_3_1_0                              1  emissions                                  1 
    gas_3_1_1           emissions                                  1  limit_gas_3_1_1                            1 
    gas_3_1_1           balance_3_1_1                              1  Obj                                       80 
    gas_3_2_0           limit_gas_3_2_0                            1  emissions                                  1 
    gas_3_2_0           balance_3_2_0                              1  Obj                                       80 
    gas_3_2_1           limit_gas_3_2_1                            1  emissions                                  1 
    gas_3_2_1           balance_3_2_1                              1  Obj                                       80 
    gas_3_3_0           limit_gas_3_3_0                            1  emissions                                  1 
    gas_3_3_0           Obj                                       80  balance_3_3_0                              1 
    gas_3_3_1           limit_gas_3_3_1                            1  emissions                                  1 
    gas_3_3_1           balance_3_3_1                              1  Obj                                       80 
    gas_3_4_0           Obj                                       80  balance_3_4_0                              1 
    gas_3_4_0           emissions                                  1  limit_gas_3_4_0                            1 
    gas_3_4_1           emissions                                  1  Obj                                       80 
    gas_3_4_1           balance_3_4_1                              1  limit_gas_3_4_1                            1 
    gas_3_5_0           emissions                                  1  balance_3_5_0                              1 
    gas_3_5_0           limit_gas_3_5_0                            1  Obj                                       80 
    gas_3_5_1           Obj                                       80  balance_3_5_1                              1 
    gas_3_5_1           emissions                                  1  limit_gas_3_5_1                            1 
    gas_3_6_0           balance_3_6_0                              1  limit_gas_3_6_0                            1 
    gas_3_6_0           emissions                                  1  Obj                                       80 
    gas_3_6_1           Obj                                       80  emissions                                  1 
    gas_3_6_1           limit_gas_3_6_1                            1  balance_3_6_1                              1 
    gas_3_7_0           Obj                                       80  limit_gas_3_7_0                            1 
    gas_3_7_0           balance_3_7_0                              1  emissions                                  1 
    gas_3_7_1           Obj                                       80  limit_gas_3_7_1                            1 
    gas_3_7_1           emissions                                  1  balance_3_7_1                              1 
    gas_3_8_0           balance_3_8_0                              1  Obj                                       80 
    gas_3_8_0           limit_gas_3_8_0                            1  emissions                                  1 
    gas_3_8_1           emissions                                  1  balance_3_8_1                              1 
    gas_3_8_1           Obj                                       80  limit_gas_3_8_1                            1 
    gas_3_9_0           emissions                                  1  limit_gas_3_9_0                            1 
    gas_3_9_0           balance_3_9_0                              1  Obj                                       80 
    gas_3_9_1           limit_gas_3_9_1                            1  emissions                                  1 
    gas_3_9_1           balance_3_9_1                              1  Obj                                       80 
    gas_3_10_0          Obj                                       80  balance_3_10_0                             1 
    gas_3_10_0          emissions                                  1  limit_gas_3_10_0                           1 
    gas_3_10_1          balance_3_10_1                             1  emissions                                  1 
    gas_3_10_1          Obj                                       80  limit_gas_3_10_1                           1 
    gas_3_11_0          balance_3_11_0                             1  emissions                                  1 
    gas_3_11_0          limit_gas_3_11_0                           1  Obj                                       80 
    gas_3_11_1          balance_3_11_1                             1  emissions                                  1 
    gas_3_11_1          limit_gas_3_11_1                           1  Obj                                       80 
    build_store_0       limit_level_3_0_0                         -1  limit_level_0_4_0                         -1 
    build_store_0       limit_level_2_11_0                        -1  limit_level_2_10_0                        -1 
    build_store_0       limit_level_2_9_0                         -1  limit_level_0_5_0                         -1 
    build_store_0       limit_level_2_8_0                         -1  limit_level_2_7_0                         -1 
    build_store_0       limit_level_2_6_0                         -1  limit_level_0_6_0                         -1 
    build_store_0       limit_level_2_5_0                         -1  limit_level_2_4_0                         -1 
    build_store_0       limit_level_2_3_0                         -1  limit_level_0_7_0                         -1 
    build_store_0       limit_level_2_2_0                         -1  limit_level_0_8_0                         -1 
    build_store_0       limit_level_2_1_0                         -1  limit_level_0_9_0                         -1 
    build_store_0       limit_level_2_0_0                         -1  limit_level_0_10_0                        -1 
    build_store_0       limit_level_3_1_0                         -1  limit_level_3_4_0                         -1 
    build_store_0       limit_level_0_11_0                        -1  limit_level_3_5_0                         -1 
    build_store_0       limit_level_1_10_0                        -1  limit_level_0_2_0                         -1 
    build_store_0       limit_level_1_0_0                         -1  limit_level_3_6_0                         -1 
    build_store_0       limit_level_3_7_0                         -1  limit_level_3_2_0                         -1 
    build_store_0       limit_level_1_1_0                         -1  limit_level_3_8_0                         -1 
    build_store_0       limit_level_0_1_0                         -1  limit_level_1_2_0                         -1 
    build_store_0       limit_level_3_9_0                         -1  limit_level_3_10_0                        -1 
    build_store_0       limit_level_1_3_0                         -1  limit_level_3_11_0                        -1 
    build_store_0       limit_level_0_0_0                         -1  limit_level_1_4_0                         -1 
    build_store_0       limit_level_0_3_0                         -1  limit_level_3_3_0                         -1 
    build_store_0       limit_level_1_5_0                         -1  limit_level_1_9_0                         -1 
    build_store_0       limit_level_1_11_0                        -1  limit_level_1_6_0                         -1 
    build_store_0       limit_level_1_8_0                         -1  Obj                                    82.19 
    build_store_0       limit_level_1_7_0                         -1 
    build_store_1       limit_level_1_7_1                         -1  Obj                                    82.19 
    build_store_1       limit_level_1_6_1                         -1  limit_level_1_8_1                         -1 
    build_store_1       limit_level_3_11_1                        -1  limit_level_3_10_1                        -1 
    build_store_1       limit_level_0_0_1                         -1  limit_level_3_9_1                         -1 
    build_store_1       limit_level_3_8_1                         -1  limit_level_3_7_1                         -1 
    build_store_1       limit_level_0_1_1                         -1  limit_level_3_6_1                         -1 
    build_store_1       limit_level_3_5_1                         -1  limit_level_3_4_1                         -1 
    build_store_1       limit_level_0_2_1                         -1  limit_level_3_3_1                         -1 
    build_store_1       limit_level_3_2_1                         -1  limit_level_3_1_1                         -1 
    build_store_1       limit_level_0_3_1                         -1  limit_level_3_0_1                         -1 
    build_store_1       limit_level_2_11_1                        -1  limit_level_2_10_1                        -1 
    build_store_1       limit_level_0_4_1                         -1  limit_level_2_9_1                         -1 
    build_store_1       limit_level_2_8_1                         -1  limit_level_2_7_1                         -1 
    build_store_1       limit_level_0_5_1                         -1  limit_level_2_6_1                         -1 
    build_store_1       limit_level_2_5_1                         -1  limit_level_2_4_1                         -1 
    build_store_1       limit_level_0_6_1                         -1  limit_level_1_5_1                         -1 
    build_store_1       limit_level_2_3_1                         -1  limit_level_1_9_1                         -1 
    build_store_1       limit_level_2_2_1                         -1  limit_level_1_4_1                         -1 
    build_store_1       limit_level_1_3_1                         -1  limit_level_1_2_1                         -1 
    build_store_1       limit_level_1_1_1                         -1  limit_level_1_0_1                         -1 
    build_store_1       limit_level_0_7_1                         -1  limit_level_0_11_1                        -1 
    build_store_1       limit_level_1_10_1                        -1  limit_level_2_1_1                         -1 
    build_store_1       limit_level_0_10_1                        -1  limit_level_1_11_1                        -1 
    build_store_1       limit_level_0_8_1                         -1  limit_level_0_9_1                         -1 
    build_store_1       limit_level_2_0_1                         -1 
    level_0_0_0         Obj                                        0  limit_level_0_0_0                          1 
    level_0_0_0         storage_0_0_0                              1  storage_0_1_0                             -1 
    level_0_0_1         storage_0_0_1                              1  Obj                                        0 
    level_0_0_1         limit_level_0_0_1                          1  storage_0_1_1                             -1 
    level_0_1_0         storage_0_2_0                             -1  storage_0_1_0                              1 
    level_0_1_0         Obj                                        0  limit_level_0_1_0                          1 
    level_0_1_1         Obj                                        0  storage_0_1_1                              1 
    level_0_1_1         storage_0_2_1                             -1  limit_level_0_1_1                          1 
    level_0_2_0         limit_level_0_2_0                          1  storage_0_3_0                             -1 
    level_0_2_0         storage_0_2_0                              1  Obj                                        0 
    level_0_2_1         storage_0_2_1                              1  limit_level_0_2_1                          1 
    level_0_2_1         storage_0_3_1                             -1  Obj                                        0 
    level_0_3_0         storage_0_3_0                              1  limit_level_0_3_0                          1 
    level_0_3_0         Obj                                        0  storage_0_4_0                             -1 
    level_0_3_1         limit_level_0_3_1                          1  Obj                                        0 
    level_0_3_1         storage_0_4_1                             -1  storage_0_3_1                              1 
    level_0_4_0         limit_level_0_4_0                          1  storage_0_4_0                              1 
    level_0_4_0         Obj                                        0  storage_0_5_0                             -1 
    level_0_4_1         limit_level_0_4_1                          1  Obj                                        0 
    level_0_4_1         storage_0_5_1                             -1  storage_0_4_1                              1 
    level_0_5_0         storage_0_5_0                              1  limit_level_0_5_0                          1 
    level_0_5_0         Obj                                        0  storage_0_6_0                             -1 
    level_0_5_1         storage_0_5_1                              1  Obj                                        0 
    level_0_5_1         limit_level_0_5_1                          1  storage_0_6_1                             -1 
    level_0_6_0         Obj                                        0  storage_0_6_0                              1 
    level_0_6_0         limit_level_0_6_0                          1  storage_0_7_0                             -1 
    level_0_6_1         storage_0_6_1                              1  Obj                                        0 
    level_0_6_1         limit_level_0_6_1                          1  storage_0_7_1                             -1 
    level_0_7_0         limit_level_0_7_0                          1  Obj                                        0 
    level_0_7_0         storage_0_7_0                              1  storage_0_8_0                             -1 
    level_0_7_1         storage_0_7_1                              1  storage_0_8_1                             -1 
    level_0_7_1         limit_level_0_7_1                          1  Obj                                        0 
    level_0_8_0         storage_0_8_0                              1  storage_0_9_0                             -1 
    level_0_8_0         Obj                                        0  limit_level_0_8_0                          1 
    level_0_8_1         storage_0_9_1                             -1  Obj                                        0 
    level_0_8_1         storage_0_8_1                              1  limit_level_0_8_1                          1 
    level_0_9_0         Obj                                        0  limit_level_0_9_0                          1 
    level_0_9_0         storage_0_10_0                            -1  storage_0_9_0                              1 
    level_0_9_1         limit_level_0_9_1                          1  storage_0_10_1                            -1 
    level_0_9_1         Obj                                        0  storage_0_9_1                              1 
    level_0_10_0        storage_0_10_0                             1  Obj                                        0 
    level_0_10_0        limit_level_0_10_0                         1  storage_0_11_0                            -1 
    level_0_10_1        storage_0_11_1                            -1  storage_0_10_1                             1 
    level_0_10_1        limit_level_0_10_1                         1  Obj                                        0 
    level_0_11_0        limit_level_0_11_0                         1  Obj                                        0 
    level_0_11_0        storage_0_11_0                             1  storage_0_0_0                             -1 
    level_0_11_1        storage_0_0_1                             -1  storage_0_11_1                             1 
    level_0_11_1        Obj                                        0  limit_level_0_11_1                         1 
    level_1_0_0         Obj                                        0  storage_1_1_0                             -1 
    level_1_0_0         storage_1_0_0                              1  limit_level_1_0_0                          1 
    level_1_0_1         storage_1_1_1                             -1  storage_1_0_1                              1 
    level_1_0_1         limit_level_1_0_1                          1  Obj                                        0 
    level_1_1_0         storage_1_1_0                              1  limit_level_1_1_0                          1 
    level_1_1_0         Obj                                        0  storage_1_2_0                             -1 
    level_1_1_1         Obj                                        0  limit_level_1_1_1                          1 
    level_1_1_1         storage_1_2_1                             -1  storage_1_1_1                              1 
    level_1_2_0         limit_level_1_2_0                          1  storage_1_3_0                             -1 
    level_1_2_0         storage_1_2_0                              1  Obj                                        0 
    level_1_2_1         Obj                                        0  storage_1_2_1                              1 
    level_1_2_1         limit_level_1_2_1                          1  storage_1_3_1                             -1 
    level_1_3_0         Obj                                        0  storage_1_4_0                             -1 
    level_1_3_0         limit_level_1_3_0                          1  storage_1_3_0                              1 
    level_1_3_1         limit_level_1_3_1                          1  Obj                                        0 
    level_1_3_1         storage_1_4_1                             -1  storage_1_3_1                              1 
    level_1_4_0         storage_1_5_0                             -1  limit_level_1_4_0                          1 
    level_1_4_0         storage_1_4_0                              1  Obj                                        0 
    level_1_4_1         Obj                                        0  storage_1_5_1                             -1 
    level_1_4_1         storage_1_4_1                              1  limit_level_1_4_1                          1 
    level_1_5_0         Obj                                        0  storage_1_6_0                             -1 
    level_1_5_0         limit_level_1_5_0                          1  storage_1_5_0                              1 
    level_1_5_1         limit_level_1_5_1                          1  Obj                                        0 
    level_1_5_1         storage_1_6_1                             -1  storage_1_5_1                              1 
    level_1_6_0         storage_1_6_0                              1  Obj                                        0 
    level_1_6_0         storage_1_7_0                             -1  limit_level_1_6_0                          1 
    level_1_6_1         Obj                                        0  storage_1_7_1                             -1 
    level_1_6_1         storage_1_6_1                              1  limit_level_1_6_1                          1 
    level_1_7_0         storage_1_7_0                              1  storage_1_8_0                             -1 
    level_1_7_0         limit_level_1_7_0                          1  Obj                                        0 
    level_1_7_1         Obj                                        0  limit_level_1_7_1                          1 
    level_1_7_1         storage_1_7_1                              1  storage_1_8_1                             -1 
    level_1_8_0         limit_level_1_8_0                          1  storage_1_9_0                             -1 
    level_1_8_0         Obj                                        0  storage_1_8_0                              1 
    level_1_8_1         storage_1_9_1                             -1  storage_1_8_1                              1 
    level_1_8_1         limit_level_1_8_1                          1  Obj                                        0 
    level_1_9_0         limit_level_1_9_0                          1  storage_1_10_0                            -1 
    level_1_9_0         storage_1_9_0                              1  Obj                                        0 
    level_1_9_1         limit_level_1_9_1                          1  storage_1_9_1                              1 
    level_1_9_1         Obj                                        0  storage_1_10_1                            -1 
    level_1_10_0        storage_1_10_0                             1  limit_level_1_10_0                         1 
    level_1_10_0        Obj                                        0  storage_1_11_0                            -1 
    level_1_10_1        storage_1_10_1                             1  storage_1_11_1                            -1 
    level_1_10_1        Obj                                        0  limit_level_1_10_1                         1 
    level_1_11_0        storage_1_11_0                             1  storage_1_0_0                             -1 
    level_1_11_0        Obj                                        0  limit_level_1_11_0                         1 
    level_1_11_1        storage_1_11_1                             1  storage_1_0_1                             -1 
    level_1_11_1        limit_level_1_11_1                         1  Obj                                        0 
    level_2_0_0         storage_2_0_0                              1  Obj                                        0 
    level_2_0_0         limit_level_2_0_0                          1  storage_2_1_0                             -1 
    level_2_0_1         limit_level_2_0_1                          1  storage_2_1_1                             -1 
    level_2_0_1         Obj                                        0  storage_2_0_1                              1 
    level_2_1_0         storage_2_2_0                             -1  storage_2_1_0                              1 
    level_2_1_0         limit_level_2_1_0                          1  Obj                                        0 
    level_2_1_1         storage_2_1_1                              1  Obj                                        0 
    level_2_1_1         storage_2_2_1                             -1  limit_level_2_1_1                          1 
    level_2_2_0         Obj                                        0  storage_2_3_0                             -1 
    level_2_2_0         limit_level_2_2_0                          1  storage_2_2_0                              1 
    level_2_2_1         limit_level_2_2_1                          1  storage_2_3_1                             -1 
    level_2_2_1         Obj                                        0  storage_2_2_1                              1 
    level_2_3_0         storage_2_3_0                              1  storage_2_4_0                             -1 
    level_2_3_0         limit_level_2_3_0                          1  Obj                                        0 
    level_2_3_1         storage_2_3_1                              1  storage_2_4_1                             -1 
    level_2_3_1         Obj                                        0  limit_level_2_3_1                          1 
    level_2_4_0         storage_2_5_0                             -1  storage_2_4_0                              1 
    level_2_4_0         Obj                                        0  limit_level_2_4_0                          1 
    level_2_4_1         storage_2_5_1                             -1  Obj                                        0 
    level_2_4_1         limit_level_2_4_1                          1  storage_2_4_1                              1 
    level_2_5_0         storage_2_5_0                              1  limit_level_2_5_0                          1 
    level_2_5_0         Obj                                        0  storage_2_6_0                             -1 
    level_2_5_1         limit_level_2_5_1                          1  storage_2_5_1                              1 
    level_2_5_1         storage_2_6_1                             -1  Obj                                        0 
    level_2_6_0         limit_level_2_6_0                          1  storage_2_7_0                             -1 
    level_2_6_0         Obj                                        0  storage_2_6_0                              1 
    level_2_6_1         limit_level_2_6_1                          1  Obj                                        0 
    level_2_6_1         storage_2_6_1                              1  storage_2_7_1                             -1 
    level_2_7_0         storage_2_8_0                             -1  storage_2_7_0                              1 
    level_2_7_0         Obj                                        0  limit_level_2_7_0                          1 
    level_2_7_1         limit_level_2_7_1                          1  storage_2_8_1                             -1 
    level_2_7_1         Obj                                        0  storage_2_7_1                              1 
    level_2_8_0         storage_2_8_0                              1  Obj                                        0 
    level_2_8_0         limit_level_2_8_0                          1  storage_2_9_0                             -1 
    level_2_8_1         Obj                                        0  storage_2_9_1                             -1 
    level_2_8_1         storage_2_8_1                              1  limit_level_2_8_1                          1 
    level_2_9_0         storage_2_10_0                            -1  limit_level_2_9_0                          1 
    level_2_9_0         Obj                                        0  storage_2_9_0                              1 
    level_2_9_1         storage_2_10_1                            -1  storage_2_9_1                              1 
    level_2_9_1         Obj                                        0  limit_level_2_9_1                          1 
    level_2_10_0        storage_2_11_0                            -1  limit_level_2_10_0                         1 
    level_2_10_0        Obj                                        0  storage_2_10_0                             1 
    level_2_10_1        storage_2_11_1                            -1  Obj                                        0 
    level_2_10_1        storage_2_10_1                             1  limit_level_2_10_1                         1 
    level_2_11_0        limit_level_2_11_0                         1  Obj                                        0 
    level_2_11_0        storage_2_0_0                             -1  storage_2_11_0                             1 
    level_2_11_1        storage_2_0_1                             -1  Obj                                        0 
    level_2_11_1        storage_2_11_1                             1  limit_level_2_11_1                         1 
    level_3_0_0         Obj                                        0  storage_3_1_0                             -1 
    level_3_0_0         storage_3_0_0                              1  limit_level_3_0_0                          1 
    level_3_0_1         Obj                                        0  storage_3_0_1                              1 
    level_3_0_1         storage_3_1_1                             -1  limit_level_3_0_1                          1 
    level_3_1_0         storage_3_1_0                              1  Obj                                        0 
    level_3_1_0         limit_level_3_1_0                          1  storage_3_2_0                             -1 
    level_3_1_1         storage_3_2_1                             -1  Obj                                        0 
    level_3_1_1         storage_3_1_1                              1  limit_level_3_1_1                          1 
    level_3_2_0         Obj                                        0  limit_level_3_2_0                          1 
    level_3_2_0         storage_3_3_0                             -1  storage_3_2_0                              1 
    level_3_2_1         storage_3_2_1                              1  Obj                                        0 
    level_3_2_1         limit_level_3_2_1                          1  storage_3_3_1                             -1 
    level_3_3_0         limit_level_3_3_0                          1  storage_3_3_0                              1 
    level_3_3_0         storage_3_4_0                             -1  Obj                                        0 
    level_3_3_1         Obj                                        0  storage_3_3_1                              1 
    level_3_3_1         limit_level_3_3_1                          1  storage_3_4_1                             -1 
    level_3_4_0         storage_3_4_0                              1  limit_level_3_4_0                          1 
    level_3_4_0         storage_3_5_0                             -1  Obj                                        0 
    level_3_4_1         Obj                                        0  storage_3_4_1                              1 
    level_3_4_1         storage_3_5_1                             -1  limit_level_3_4_1                          1 
    level_3_5_0         limit_level_3_5_0                          1  storage_3_5_0                              1 
    level_3_5_0         Obj                                        0  storage_3_6_0                             -1 
    level_3_5_1         Obj                                        0  storage_3_5_1                              1 
    level_3_5_1         storage_3_6_1                             -1  limit_level_3_5_1                          1 
    level_3_6_0         storage_3_7_0                             -1  storage_3_6_0                              1 
    level_3_6_0         Obj                                        0  limit_level_3_6_0                          1 
    level_3_6_1         storage_3_6_1                              1  Obj                                        0 
    level_3_6_1         storage_3_7_1                             -1  limit_level_3_6_1                          1 
    level_3_7_0         storage_3_7_0                              1  storage_3_8_0                             -1 
    level_3_7_0         Obj                                        0  limit_level_3_7_0                          1 
    level_3_7_1         Obj                                        0  limit_level_3_7_1                          1 
    level_3_7_1         storage_3_8_1                             -1  storage_3_7_1                              1 
    level_3_8_0         storage_3_8_0                              1  Obj                                        0 
    level_3_8_0         storage_3_9_0                             -1  limit_level_3_8_0                          1 
    level_3_8_1         Obj                                        0  limit_level_3_8_1                          1 
    level_3_8_1         storage_3_9_1                             -1  storage_3_8_1                              1 
    level_3_9_0         Obj                                        0  storage_3_9_0                              1 
    level_3_9_0         storage_3_10_0                            -1  limit_level_3_9_0                          1 
    level_3_9_1         Obj                                        0  storage_3_9_1                              1 
    level_3_9_1         limit_level_3_9_1                          1  storage_3_10_1                            -1 
    level_3_10_0        limit_level_3_10_0                         1  storage_3_10_0                             1 
    level_3_10_0        storage_3_11_0                            -1  Obj                                        0 
    level_3_10_1        storage_3_11_1                            -1  storage_3_10_1                             1 
    level_3_10_1        limit_level_3_10_1                         1  Obj                                        0 
    level_3_11_0        limit_level_3_11_0                         1  storage_3_0_0                             -1 
    level_3_11_0        Obj                                        0  storage_3_11_0                             1 
    level_3_11_1        storage_3_11_1                             1  storage_3_0_1                             -1 
    level_3_11_1        limit_level_3_11_1                         1  Obj                                        0 
    charge_0_0_0        Obj                                        0  storage_0_0_0                          -0.85 
    charge_0_0_0        balance_0_0_0                             -1 
    charge_0_0_1        balance_0_0_1                             -1  storage_0_0_1                          -0.85 
    charge_0_0_1        Obj                                        0 
    charge_0_1_0        Obj                                        0  storage_0_1_0                          -0.85 
    charge_0_1_0        balance_0_1_0                             -1 
    charge_0_1_1        Obj                                        0  storage_0_1_1                          -0.85 
    charge_0_1_1        balance_0_1_1                             -1 
    charge_0_2_0        Obj                                        0  balance_0_2_0                             -1 
    charge_0_2_0        storage_0_2_0                          -0.85 
    charge_0_2_1        balance_0_2_1                             -1  Obj                                        0 
    charge_0_2_1        storage_0_2_1                          -0.85 
    charge_0_3_0        storage_0_3_0                          -0.85  Obj                                        0 
    charge_0_3_0        balance_0_3_0                             -1 
    charge_0_3_1        storage_0_3_1                          -0.85  Obj                                        0 
    charge_0_3_1        balance_0_3_1                             -1 
    charge_0_4_0        storage_0_4_0                          -0.85  balance_0_4_0                             -1 
    charge_0_4_0        Obj                                        0 
    charge_0_4_1        balance_0_4_1                             -1  Obj                                        0 
    charge_0_4_1        storage_0_4_1                          -0.85 
    charge_0_5_0        Obj                                        0  storage_0_5_0                          -0.85 
    charge_0_5_0        balance_0_5_0                             -1 
    charge_0_5_1        storage_0_5_1                          -0.85  Obj                                        0 
    charge_0_5_1        balance_0_5_1                             -1 
    charge_0_6_0        storage_0_6_0                          -0.85  balance_0_6_0                             -1 
    charge_0_6_0        Obj                                        0 
    charge_0_6_1        Obj                                        0  balance_0_6_1                             -1 
    charge_0_6_1        storage_0_6_1                          -0.85 
    charge_0_7_0        balance_0_7_0                             -1  storage_0_7_0                          -0.85 
    charge_0_7_0        Obj                                        0 
    charge_0_7_1        balance_0_7_1                             -1  storage_0_7_1                          -0.85 
    charge_0_7_1        Obj                                        0 
    charge_0_8_0        storage_0_8_0                          -0.85  Obj                                        0 
    charge_0_8_0        balance_0_8_0                             -1 
    charge_0_8_1        Obj                                        0  storage_0_8_1                          -0.85 
    charge_0_8_1        balance_0_8_1                             -1 
    charge_0_9_0        Obj                                        0  balance_0_9_0                             -1 
    charge_0_9_0        storage_0_9_0                          -0.85 
    charge_0_9_1        Obj                                        0  storage_0_9_1                          -0.85 
    charge_0_9_1        balance_0_9_1                             -1 
    charge_0_10_0       balance_0_10_0                            -1  storage_0_10_0                         -0.85 
    charge_0_10_0       Obj                                        0 
    charge_0_10_1       Obj                                        0  balance_0_10_1                            -1 
    charge_0_10_1       storage_0_10_1                         -0.85 
    charge_0_11_0       storage_0_11_0                         -0.85  Obj                                        0 
    charge_0_11_0       balance_0_11_0                            -1 
    charge_0_11_1       storage_0_11_1                         -0.85  Obj                                        0 
    charge_0_11_1       balance_0_11_1                            -1 
    charge_1_0_0        Obj                                        0  storage_1_0_0                          -0.85 
    charge_1_0_0        balance_1_0_0                             -1 
    charge_1_0_1        balance_1_0_1                             -1  Obj                                        0 
    charge_1_0_1        storage_1_0_1                          -0.85 
    charge_1_1_0        storage_1_1_0                          -0.85  balance_1_1_0                             -1 
    charge_1_1_0        Obj                                        0 
    charge_1_1_1        storage_1_1_1                          -0.85  balance_1_1_1                             -1 
    charge_1_1_1        Obj                                        0 
    charge_1_2_0        Obj                                        0  storage_1_2_0                          -0.85 
    charge_1_2_0        balance_1_2_0                             -1 
    charge_1_2_1        Obj                                        0  storage_1_2_1                          -0.85 
    charge_1_2_1        balance_1_2_1                             -1 
    charge_1_3_0        storage_1_3_0                          -0.85  balance_1_3_0                             -1 
    charge_1_3_0        Obj                                        0 
    charge_1_3_1        storage_1_3_1                          -0.85  balance_1_3_1                             -1 
    charge_1_3_1        Obj                                        0 
    charge_1_4_0        balance_1_4_0                             -1  storage_1_4_0                          -0.85 
    charge_1_4_0        Obj                                        0 
    charge_1_4_1        storage_1_4_1                          -0.85  balance_1_4_1                             -1 
    charge_1_4_1        Obj                                        0 
    charge_1_5_0        Obj                                        0  balance_1_5_0                             -1 
    charge_1_5_0        storage_1_5_0                          -0.85 
    charge_1_5_1        storage_1_5_1                          -0.85  Obj                                        0 
    charge_1_5_1        balance_1_5_1                             -1 
    charge_1_6_0        storage_1_6_0                          -0.85  balance_1_6_0                             -1 
    charge_1_6_0        Obj                                        0 
    charge_1_6_1        Obj                                        0  storage_1_6_1                          -0.85 
    charge_1_6_1        balance_1_6_1                             -1 
    charge_1_7_0        storage_1_7_0                          -0.85  Obj                                        0 
    charge_1_7_0        balance_1_7_0                             -1 
    charge_1_7_1        Obj                                        0  storage_1_7_1                          -0.85 
    charge_1_7_1        balance_1_7_1                             -1 
    charge_1_8_0        Obj                                        0  storage_1_8_0                          -0.85 
    charge_1_8_0        balance_1_8_0                             -1 
    charge_1_8_1        storage_1_8_1                          -0.85  balance_1_8_1                             -1 
    charge_1_8_1        Obj                                        0 
    charge_1_9_0        storage_1_9_0                          -0.85  Obj                                        0 
    charge_1_9_0        balance_1_9_0                             -1 
    charge_1_9_1        storage_1_9_1                          -0.85  Obj                                        0 
    charge_1_9_1        balance_1_9_1                             -1 
    charge_1_10_0       Obj                                        0  storage_1_10_0                         -0.85 
    charge_1_10_0       balance_1_10_0                            -1 
    charge_1_10_1       balance_1_10_1                            -1  storage_1_10_1                         -0.85 
    charge_1_10_1       Obj                                        0 
    charge_1_11_0       storage_1_11_0                         -0.85  Obj                                        0 
    charge_1_11_0       balance_1_11_0                            -1 
    charge_1_11_1       storage_1_11_1                         -0.85  balance_1_11_1                            -1 
    charge_1_11_1       Obj                                        0 
    charge_2_0_0        storage_2_0_0                          -0.85  balance_2_0_0                             -1 
    charge_2_0_0        Obj                                        0 
    charge_2_0_1        balance_2_0_1                             -1  storage_2_0_1                          -0.85 
    charge_2_0_1        Obj                                        0 
    charge_2_1_0        balance_2_1_0                             -1  storage_2_1_0                          -0.85 
    charge_2_1_0        Obj                                        0 
    charge_2_1_1        balance_2_1_1                             -1  Obj                                        0 
    charge_2_1_1        storage_2_1_1                          -0.85 
    charge_2_2_0        balance_2_2_0                             -1  storage_2_2_0                          -0.85 
    charge_2_2_0        Obj                                        0 
    charge_2_2_1        Obj                                        0  storage_2_2_1                          -0.85 
    charge_2_2_1        balance_2_2_1                             -1 
    charge_2_3_0        balance_2_3_0                             -1  storage_2_3_0                          -0.85 
    charge_2_3_0        Obj                                        0 
    charge_2_3_1        storage_2_3_1                          -0.85  balance_2_3_1                             -1 
    charge_2_3_1        Obj                                        0 
    charge_2_4_0        Obj                                        0  balance_2_4_0                             -1 
    charge_2_4_0        storage_2_4_0                          -0.85 
    charge_2_4_1        Obj                                        0  storage_2_4_1                          -0.85 
    charge_2_4_1        balance_2_4_1                             -1 
    charge_2_5_0        balance_2_5_0                             -1  Obj                                        0 
    charge_2_5_0        storage_2_5_0                          -0.85 
    charge_2_5_1        Obj                                        0  balance_2_5_1                             -1 
    charge_2_5_1        storage_2_5_1                          -0.85 
    charge_2_6_0        Obj                                        0  storage_2_6_0                          -0.85 
    charge_2_6_0        balance_2_6_0                             -1 
    charge_2_6_1        balance_2_6_1                             -1  storage_2_6_1                          -0.85 
    charge_2_6_1        Obj                                        0 
    charge_2_7_0        Obj                                        0  storage_2_7_0                          -0.85 
    charge_2_7_0        balance_2_7_0                             -1 
    charge_2_7_1        Obj                                        0  storage_2_7_1                          -0.85 
    charge_2_7_1        balance_2_7_1                             -1 
    charge_2_8_0        balance_2_8_0                             -1  Obj                                        0 
    charge_2_8_0        storage_2_8_0                          -0.85 
    charge_2_8_1        balance_2_8_1                             -1  storage_2_8_1                          -0.85 
    charge_2_8_1        Obj                                        0 
    charge_2_9_0        balance_2_9_0                             -1  storage_2_9_0                          -0.85 
    charge_2_9_0        Obj                                        0 
    charge_2_9_1        storage_2_9_1                          -0.85  Obj                                        0 
    charge_2_9_1        balance_2_9_1                             -1 
    charge_2_10_0       Obj                                        0  balance_2_10_0                            -1 
    charge_2_10_0       storage_2_10_0                         -0.85 
    charge_2_10_1       storage_2_10_1                         -0.85  balance_2_10_1                            -1 
    charge_2_10_1       Obj                                        0 
    charge_2_11_0       Obj                                        0  balance_2_11_0                            -1 
    charge_2_11_0       storage_2_11_0                         -0.85 
    charge_2_11_1       balance_2_11_1                            -1  Obj                                        0 
    charge_2_11_1       storage_2_11_1                         -0.85 
    charge_3_0_0        storage_3_0_0                          -0.85  Obj                                        0 
    charge_3_0_0        balance_3_0_0                             -1 
    charge_3_0_1        Obj                                        0  storage_3_0_1                          -0.85 
    charge_3_0_1        balance_3_0_1                             -1 
    charge_3_1_0        balance_3_1_0                             -1  Obj                                        0 
    charge_3_1_0        storage_3_1_0                          -0.85 
    charge_3_1_1        storage_3_1_1                          -0.85  Obj                                        0 
    charge_3_1_1        balance_3_1_1                             -1 
    charge_3_2_0        balance_3_2_0                             -1  Obj                                        0 
    charge_3_2_0        storage_3_2_0                          -0.85 
    charge_3_2_1        Obj                                        0  storage_3_2_1                          -0.85 
    charge_3_2_1        balance_3_2_1                             -1 
    charge_3_3_0        balance_3_3_0                             -1  Obj                                        0 
    charge_3_3_0        storage_3_3_0                          -0.85 
    charge_3_3_1        Obj                                        0  balance_3_3_1                             -1 
    charge_3_3_1        storage_3_3_1                          -0.85 
    charge_3_4_0        balance_3_4_0                             -1  storage_3_4_0                          -0.85 
    charge_3_4_0        Obj                                        0 
    charge_3_4_1        storage_3_4_1                          -0.85  balance_3_4_1                             -1 
    charge_3_4_1        Obj                                        0 
    charge_3_5_0        storage_3_5_0                          -0.85  balance_3_5_0                             -1 
    charge_3_5_0        Obj                                        0 
    charge_3_5_1        Obj                                        0  balance_3_5_1                             -1 
    charge_3_5_1        storage_3_5_1                          -0.85 
    charge_3_6_0        balance_3_6_0                             -1  storage_3_6_0                          -0.85 
    charge_3_6_0        Obj                                        0 
    charge_3_6_1        balance_3_6_1                             -1  Obj                                        0 
    charge_3_6_1        storage_3_6_1                          -0.85 
    charge_3_7_0        storage_3_7_0                          -0.85  Obj                                        0 
    charge_3_7_0        balance_3_7_0                             -1 
    charge_3_7_1        storage_3_7_1                          -0.85  Obj                                        0 
    charge_3_7_1        balance_3_7_1                             -1 
    charge_3_8_0        balance_3_8_0                             -1  Obj                                        0 
    charge_3_8_0        storage_3_8_0                          -0.85 
    charge_3_8_1        balance_3_8_1                             -1  Obj                                        0 
    charge_3_8_1        storage_3_8_1                          -0.85 
    charge_3_9_0        balance_3_9_0                             -1  Obj                                        0 
    charge_3_9_0        storage_3_9_0                          -0.85 
    charge_3_9_1        balance_3_9_1                             -1  Obj                                        0 
    charge_3_9_1        storage_3_9_1                          -0.85 
    charge_3_10_0       Obj                                        0  balance_3_10_0                            -1 
    charge_3_10_0       storage_3_10_0                         -0.85 
    charge_3_10_1       storage_3_10_1                         -0.85  Obj                                        0 
    charge_3_10_1       balance_3_10_1                            -1 
    charge_3_11_0       storage_3_11_0                         -0.85  balance_3_11_0                            -1 
    charge_3_11_0       Obj                                        0 
    charge_3_11_1       balance_3_11_1                            -1  storage_3_11_1                         -0.85 
    charge_3_11_1       Obj                                        0 
    release_0_0_0       balance_0_0_0                              1  storage_0_0_0                              1 
    release_0_0_0       Obj                                        0 
    release_0_0_1       Obj                                        0  storage_0_0_1                              1 
    release_0_0_1       balance_0_0_1                              1 
    release_0_1_0       Obj                                        0  storage_0_1_0                              1 
    release_0_1_0       balance_0_1_0                              1 
    release_0_1_1       balance_0_1_1                              1  storage_0_1_1                              1 
    release_0_1_1       Obj                                        0 
    release_0_2_0       Obj                                        0  balance_0_2_0                              1 
    release_0_2_0       storage_0_2_0                              1 
    release_0_2_1       balance_0_2_1                              1  Obj                                        0 
    release_0_2_1       storage_0_2_1                              1 
    release_0_3_0       storage_0_3_0                              1  balance_0_3_0                              1 
    release_0_3_0       Obj                                        0 
    release_0_3_1       Obj                                        0  storage_0_3_1                              1 
    release_0_3_1       balance_0_3_1                              1 
    release_0_4_0       storage_0_4_0                              1  Obj                                        0 
    release_0_4_0       balance_0_4_0                              1 
    release_0_4_1       storage_0_4_1                              1  balance_0_4_1                              1 
    release_0_4_1       Obj                                        0 
    release_0_5_0       Obj                                        0  storage_0_5_0                              1 
    release_0_5_0       balance_0_5_0                              1 
    release_0_5_1       balance_0_5_1                              1  storage_0_5_1                              1 
    release_0_5_1       Obj                                        0 
    release_0_6_0       balance_0_6_0                              1  Obj                                        0 
    release_0_6_0       storage_0_6_0                              1 
    release_0_6_1       storage_0_6_1                              1  balance_0_6_1                              1 
    release_0_6_1       Obj                                        0 
    release_0_7_0       balance_0_7_0                              1  Obj                                        0 
    release_0_7_0       storage_0_7_0                              1 
    release_0_7_1       Obj                                        0  storage_0_7_1                              1 
    release_0_7_1       balance_0_7_1                              1 
    release_0_8_0       balance_0_8_0                              1  Obj                                        0 
    release_0_8_0       storage_0_8_0                              1 
    release_0_8_1       Obj                                        0  storage_0_8_1                              1 
    release_0_8_1       balance_0_8_1                              1 
    release_0_9_0       storage_0_9_0                              1  Obj                                        0 
    release_0_9_0       balance_0_9_0                              1 
    release_0_9_1       storage_0_9_1                              1  balance_0_9_1                              1 
    release_0_9_1       Obj                                        0 
    release_0_10_0      storage_0_10_0                             1  balance_0_10_0                             1 
    release_0_10_0      Obj                                        0 
    release_0_10_1      Obj                                        0  storage_0_10_1                             1 
    release_0_10_1      balance_0_10_1                             1 
    release_0_11_0      storage_0_11_0                             1  Obj                                        0 
    release_0_11_0      balance_0_11_0                             1 
    release_0_11_1      Obj                                        0  storage_0_11_1                             1 
    release_0_11_1      balance_0_11_1                             1 
    release_1_0_0       Obj                                        0  storage_1_0_0                              1 
    release_1_0_0       balance_1_0_0                              1 
    release_1_0_1       balance_1_0_1                              1  Obj                                        0 
    release_1_0_1       storage_1_0_1                              1 
    release_1_1_0       storage_1_1_0                              1  Obj                                        0 
    release_1_1_0       balance_1_1_0                              1 
    release_1_1_1       Obj                                        0  storage_1_1_1                              1 
    release_1_1_1       balance_1_1_1                              1 
    release_1_2_0       balance_1_2_0                              1  storage_1_2_0                              1 
    release_1_2_0       Obj                                        0 
    release_1_2_1       Obj                                        0  storage_1_2_1                              1 
    release_1_2_1       balance_1_2_1                              1 
    release_1_3_0       storage_1_3_0                              1  balance_1_3_0                              1 
    release_1_3_0       Obj                                        0 
    release_1_3_1       balance_1_3_1                              1  storage_1_3_1                              1 
    release_1_3_1       Obj                                        0 
    release_1_4_0       Obj                                        0  balance_1_4_0                              1 
    release_1_4_0       storage_1_4_0                              1 
    release_1_4_1       storage_1_4_1                              1  balance_1_4_1                              1 
    release_1_4_1       Obj                                        0 
    release_1_5_0       storage_1_5_0                              1  Obj                                        0 
    release_1_5_0       balance_1_5_0                              1 
    release_1_5_1       storage_1_5_1                              1  balance_1_5_1                              1 
    release_1_5_1       Obj                                        0 
    release_1_6_0       storage_1_6_0                              1  balance_1_6_0                              1 
    release_1_6_0       Obj                                        0 
    release_1_6_1       Obj                                        0  storage_1_6_1                              1 
    release_1_6_1       balance_1_6_1                              1 
    release_1_7_0       Obj                                        0  storage_1_7_0                              1 
    release_1_7_0       balance_1_7_0                              1 
    release_1_7_1       storage_1_7_1                              1  balance_1_7_1                              1 
    release_1_7_1       Obj                                        0 
    release_1_8_0       Obj                                        0  balance_1_8_0                              1 
    release_1_8_0       storage_1_8_0                              1 
    release_1_8_1       balance_1_8_1                              1  Obj                                        0 
    release_1_8_1       storage_1_8_1                              1 
    release_1_9_0       Obj                                        0  balance_1_9_0                              1 
    release_1_9_0       storage_1_9_0                              1 
    release_1_9_1       Obj                                        0  storage_1_9_1                              1 
    release_1_9_1       balance_1_9_1                              1 
    release_1_10_0      Obj                                        0  storage_1_10_0                             1 
    release_1_10_0      balance_1_10_0                             1 
    release_1_10_1      Obj                                        0  storage_1_10_1                             1 
    release_1_10_1      balance_1_10_1                             1 
    release_1_11_0      Obj                                        0  storage_1_11_0                             1 
    release_1_11_0      balance_1_11_0                             1 
    release_1_11_1      balance_1_11_1                             1  storage_1_11_1                             1 
    release_1_11_1      Obj                                        0 
    release_2_0_0       storage_2_0_0                              1  balance_2_0_0                              1 
    release_2_0_0       Obj                                        0 
    release_2_0_1       balance_2_0_1                              1  Obj                                        0 
    release_2_0_1       storage_2_0_1                              1 
    release_2_1_0       storage_2_1_0                              1  Obj                                        0 
    release_2_1_0       balance_2_1_0                              1 
    release_2_1_1       storage_2_1_1                              1  Obj                                        0 
    release_2_1_1       balance_2_1_1                              1 
    release_2_2_0       storage_2_2_0                              1  balance_2_2_0                              1 
    release_2_2_0       Obj                                        0 
    release_2_2_1       balance_2_2_1                              1  storage_2_2_1                              1 
    release_2_2_1       Obj                                        0 
    release_2_3_0       balance_2_3_0                              1  Obj                                        0 
    release_2_3_0       storage_2_3_0                              1 
    release_2_3_1       storage_2_3_1                              1  balance_2_3_1                              1 
    release_2_3_1       Obj                                        0 
    release_2_4_0       balance_2_4_0                              1  Obj                                        0 
    release_2_4_0       storage_2_4_0                              1 
    release_2_4_1       storage_2_4_1                              1  Obj                                        0 
    release_2_4_1       balance_2_4_1                              1 
    release_2_5_0       storage_2_5_0                              1  balance_2_5_0                              1 
    release_2_5_0       Obj                                        0 
    release_2_5_1       storage_2_5_1                              1  Obj                                        0 
    release_2_5_1       balance_2_5_1                              1 
    release_2_6_0       storage_2_6_0                              1  Obj                                        0 
    release_2_6_0       balance_2_6_0                              1 
    release_2_6_1       storage_2_6_1                              1  Obj                                        0 
    release_2_6_1       balance_2_6_1                              1 
    release_2_7_0       balance_2_7_0                              1  storage_2_7_0                              1 
    release_2_7_0       Obj                                        0 
    release_2_7_1       Obj                                        0  storage_2_7_1                              1 
    release_2_7_1       balance_2_7_1                              1 
    release_2_8_0       balance_2_8_0                              1  Obj                                        0 
    release_2_8_0       storage_2_8_0                              1 
    release_2_8_1       Obj                                        0  storage_2_8_1                              1 
    release_2_8_1       balance_2_8_1                              1 
    release_2_9_0       Obj                                        0  balance_2_9_0                              1 
    release_2_9_0       storage_2_9_0                              1 
    release_2_9_1       Obj                                        0  storage_2_9_1                              1 
    release_2_9_1       balance_2_9_1                              1 
    release_2_10_0      balance_2_10_0                             1  Obj                                        0 
    release_2_10_0      storage_2_10_0                             1 
    release_2_10_1      Obj                                        0  storage_2_10_1                             1 
    release_2_10_1      balance_2_10_1                             1 
    release_2_11_0      Obj                                        0  balance_2_11_0                             1 
    release_2_11_0      storage_2_11_0                             1 
    release_2_11_1      storage_2_11_1                             1  balance_2_11_1                             1 
    release_2_11_1      Obj                                        0 
    release_3_0_0       Obj                                        0  storage_3_0_0                              1 
    release_3_0_0       balance_3_0_0                              1 
    release_3_0_1       storage_3_0_1                              1  balance_3_0_1                              1 
    release_3_0_1       Obj                                        0 
    release_3_1_0       storage_3_1_0                              1  Obj                                        0 
    release_3_1_0       balance_3_1_0                              1 
    release_3_1_1       storage_3_1_1                              1  Obj                                        0 
    release_3_1_1       balance_3_1_1                              1 
    release_3_2_0       Obj                                        0  balance_3_2_0                              1 
    release_3_2_0       storage_3_2_0                              1 
    release_3_2_1       balance_3_2_1                              1  Obj                                        0 
    release_3_2_1       storage_3_2_1                              1 
    release_3_3_0       storage_3_3_0                              1  Obj                                        0 
    release_3_3_0       balance_3_3_0                              1 
    release_3_3_1       storage_3_3_1                              1  Obj                                        0 
    release_3_3_1       balance_3_3_1                              1 
    release_3_4_0       storage_3_4_0                              1  Obj                                        0 
    release_3_4_0       balance_3_4_0                              1 
    release_3_4_1       Obj                                        0  storage_3_4_1                              1 
    release_3_4_1       balance_3_4_1                              1 
    release_3_5_0       Obj                                        0  balance_3_5_0                              1 
    release_3_5_0       storage_3_5_0                              1 
    release_3_5_1       Obj                                        0  storage_3_5_1                              1 
    release_3_5_1       balance_3_5_1                              1 
    release_3_6_0       Obj                                        0  balance_3_6_0                              1 
    release_3_6_0       storage_3_6_0                              1 
    release_3_6_1       Obj                                        0  balance_3_6_1                              1 
    release_3_6_1       storage_3_6_1                              1 
    release_3_7_0       balance_3_7_0                              1  storage_3_7_0                              1 
    release_3_7_0       Obj                                        0 
    release_3_7_1       balance_3_7_1                              1  Obj                                        0 
    release_3_7_1       storage_3_7_1                              1 
    release_3_8_0       Obj                                        0  storage_3_8_0                              1 
    release_3_8_0       balance_3_8_0                              1 
    release_3_8_1       storage_3_8_1                              1  balance_3_8_1                              1 
    release_3_8_1       Obj                                        0 
    release_3_9_0       balance_3_9_0                              1  storage_3_9_0                              1 
    release_3_9_0       Obj                                        0 
    release_3_9_1       storage_3_9_1                              1  Obj                                        0 
    release_3_9_1       balance_3_9_1                              1 
    release_3_10_0      balance_3_10_0                             1  Obj                                        0 
    release_3_10_0      storage_3_10_0                             1 
    release_3_10_1      storage_3_10_1                             1  balance_3_10_1                             1 
    release_3_10_1      Obj                                        0 
    release_3_11_0      balance_3_11_0                             1  Obj                                        0 
    release_3_11_0      storage_3_11_0                             1 
    release_3_11_1      balance_3_11_1                             1  Obj                                        0 
    release_3_11_1      storage_3_11_1                             1 
    build_line_0        limit_east_0_11_0                         -1  limit_west_1_2_0                          -1 
    build_line_0        limit_east_0_10_0                         -1  limit_west_1_1_0                          -1 
    build_line_0        limit_east_0_9_0                          -1  limit_east_1_0_0                          -1 
    build_line_0        limit_west_1_0_0                          -1  limit_east_0_8_0                          -1 
    build_line_0        limit_west_0_11_0                         -1  limit_east_0_7_0                          -1 
    build_line_0        limit_west_0_10_0                         -1  limit_west_1_3_0                          -1 
    build_line_0        limit_east_0_6_0                          -1  limit_west_0_9_0                          -1 
    build_line_0        limit_east_0_5_0                          -1  limit_west_0_8_0                          -1 
    build_line_0        limit_east_0_4_0                          -1  limit_east_0_3_0                          -1 
    build_line_0        limit_west_0_7_0                          -1  limit_east_0_2_0                          -1 
    build_line_0        limit_west_0_6_0                          -1  limit_east_0_1_0                          -1 
    build_line_0        limit_east_0_0_0                          -1  limit_west_0_5_0                          -1 
    build_line_0        limit_east_1_4_0                          -1  limit_west_0_4_0                          -1 
    build_line_0        limit_east_1_5_0                          -1  limit_east_1_1_0                          -1 
    build_line_0        limit_east_1_6_0                          -1  limit_east_1_7_0                          -1 
    build_line_0        limit_west_0_3_0                          -1  limit_west_1_4_0                          -1 
    build_line_0        limit_west_1_5_0                          -1  limit_east_1_8_0                          -1 
    build_line_0        limit_west_1_6_0                          -1  limit_east_1_9_0                          -1 
    build_line_0        limit_west_0_2_0                          -1  limit_east_1_10_0                         -1 
    build_line_0        limit_west_1_7_0                          -1  limit_east_1_11_0                         -1 
    build_line_0        limit_west_1_8_0                          -1  limit_west_0_1_0                          -1 
    build_line_0        limit_east_2_0_0                          -1  limit_west_1_9_0                          -1 
    build_line_0        limit_west_1_10_0                         -1  limit_east_2_1_0                          -1 
    build_line_0        limit_west_0_0_0                          -1  limit_west_1_11_0                         -1 
    build_line_0        limit_west_2_0_0                          -1  limit_west_2_1_0                          -1 
    build_line_0        limit_east_2_2_0                          -1  limit_east_3_11_0                         -1 
    build_line_0        limit_east_3_10_0                         -1  limit_west_2_2_0                          -1 
    build_line_0        limit_east_2_3_0                          -1  limit_east_2_4_0                          -1 
    build_line_0        limit_west_2_3_0                          -1  limit_east_3_9_0                          -1 
    build_line_0        limit_west_2_4_0                          -1  limit_west_2_5_0                          -1 
    build_line_0        limit_east_3_8_0                          -1  Obj                                   136.99 
    build_line_0        limit_east_3_7_0                          -1  limit_east_2_5_0                          -1 
    build_line_0        limit_west_2_6_0                          -1  limit_west_2_7_0                          -1 
    build_line_0        limit_east_3_6_0                          -1  limit_east_3_5_0                          -1 
    build_line_0        limit_west_2_8_0                          -1  limit_west_2_9_0                          -1 
    build_line_0        limit_west_2_10_0                         -1  limit_west_2_11_0                         -1 
    build_line_0        limit_east_3_4_0                          -1  limit_east_3_3_0                          -1 
    build_line_0        limit_west_3_0_0                          -1  limit_west_3_1_0                          -1 
    build_line_0        limit_west_3_2_0                          -1  limit_east_2_6_0                          -1 
    build_line_0        limit_east_3_2_0                          -1  limit_west_3_3_0                          -1 
    build_line_0        limit_west_3_4_0                          -1  limit_east_3_1_0                          -1 
    build_line_0        limit_west_3_5_0                          -1  limit_east_3_0_0                          -1 
    build_line_0        limit_east_2_7_0                          -1  limit_west_3_6_0                          -1 
    build_line_0        limit_west_3_7_0                          -1  limit_east_2_11_0                         -1 
    build_line_0        limit_east_2_10_0                         -1  limit_west_3_8_0                          -1 
    build_line_0        limit_west_3_9_0                          -1  limit_east_1_2_0                          -1 
    build_line_0        limit_west_3_10_0                         -1  limit_east_2_9_0                          -1 
    build_line_0        limit_east_2_8_0                          -1  limit_east_1_3_0                          -1 
    build_line_0        limit_west_3_11_0                         -1 
    flow_0_0_0          limit_west_0_0_0                          -1  Obj                                        0 
    flow_0_0_0          limit_east_0_0_0                           1  balance_0_0_1                              1 
    flow_0_0_0          balance_0_0_0                             -1 
    flow_0_1_0          limit_west_0_1_0                          -1  Obj                                        0 
    flow_0_1_0          balance_0_1_1                              1  balance_0_1_0                             -1 
    flow_0_1_0          limit_east_0_1_0                           1 
    flow_0_2_0          limit_east_0_2_0                           1  balance_0_2_0                             -1 
    flow_0_2_0          limit_west_0_2_0                          -1  Obj                                        0 
    flow_0_2_0          balance_0_2_1                              1 
    flow_0_3_0          balance_0_3_0                             -1  balance_0_3_1                              1 
    flow_0_3_0          Obj                                        0  limit_west_0_3_0                          -1 
    flow_0_3_0          limit_east_0_3_0                           1 
    flow_0_4_0          limit_west_0_4_0                          -1  balance_0_4_1                              1 
    flow_0_4_0          limit_east_0_4_0                           1  balance_0_4_0                             -1 
    flow_0_4_0          Obj                                        0 
    flow_0_5_0          Obj                                        0  balance_0_5_0                             -1 
    flow_0_5_0          balance_0_5_1                              1  limit_west_0_5_0                          -1 
    flow_0_5_0          limit_east_0_5_0                           1 
    flow_0_6_0          limit_west_0_6_0                          -1  balance_0_6_1                              1 
    flow_0_6_0          balance_0_6_0                             -1  limit_east_0_6_0                           1 
    flow_0_6_0          Obj                                        0 
    flow_0_7_0          Obj                                        0  balance_0_7_1                              1 
    flow_0_7_0          limit_west_0_7_0                          -1  balance_0_7_0                             -1 
    flow_0_7_0          limit_east_0_7_0                           1 
    flow_0_8_0          balance_0_8_1                              1  limit_east_0_8_0                           1 
    flow_0_8_0          balance_0_8_0                             -1  limit_west_0_8_0                          -1 
    flow_0_8_0          Obj                                        0 
    flow_0_9_0          limit_west_0_9_0                          -1  balance_0_9_0                             -1 
    flow_0_9_0          Obj                                        0  limit_east_0_9_0                           1 
    flow_0_9_0          balance_0_9_1                              1 
    flow_0_10_0         Obj                                        0  balance_0_10_0                            -1 
    flow_0_10_0         balance_0_10_1                             1  limit_east_0_10_0                          1 
    flow_0_10_0         limit_west_0_10_0                         -1 
    flow_0_11_0         limit_east_0_11_0                          1  balance_0_11_1                             1 
    flow_0_11_0         balance_0_11_0                            -1  Obj                                        0 
    flow_0_11_0         limit_west_0_11_0                         -1 
    flow_1_0_0          limit_west_1_0_0                          -1  limit_east_1_0_0                           1 
    flow_1_0_0          Obj                                        0  balance_1_0_1                              1 
    flow_1_0_0          balance_1_0_0                             -1 
    flow_1_1_0          balance_1_1_1                              1  Obj                                        0 
    flow_1_1_0          limit_east_1_1_0                           1  balance_1_1_0                             -1 
    flow_1_1_0          limit_west_1_1_0                          -1 
    flow_1_2_0          balance_1_2_1                              1  balance_1_2_0                             -1 
    flow_1_2_0          limit_west_1_2_0                          -1  Obj                                        0 
    flow_1_2_0          limit_east_1_2_0                           1 
    flow_1_3_0          Obj                                        0  limit_west_1_3_0                          -1 
    flow_1_3_0          balance_1_3_0                             -1  balance_1_3_1                              1 
    flow_1_3_0          limit_east_1_3_0                           1 
    flow_1_4_0          Obj                                        0  limit_east_1_4_0                           1 
    flow_1_4_0          limit_west_1_4_0                          -1  balance_1_4_0                             -1 
    flow_1_4_0          balance_1_4_1                              1 
    flow_1_5_0          limit_east_1_5_0                           1  Obj                                        0 
    flow_1_5_0          balance_1_5_1                              1  limit_west_1_5_0                          -1 
    flow_1_5_0          balance_1_5_0                             -1 
    flow_1_6_0          limit_east_1_6_0                           1  Obj                                        0 
    flow_1_6_0          balance_1_6_0                             -1  balance_1_6_1                              1 
    flow_1_6_0          limit_west_1_6_0                          -1 
    flow_1_7_0          limit_east_1_7_0                           1  balance_1_7_0                             -1 
    flow_1_7_0          limit_west_1_7_0                          -1  Obj                                        0 
    flow_1_7_0          balance_1_7_1                              1 
    flow_1_8_0          balance_1_8_0                             -1  limit_east_1_8_0                           1 
    flow_1_8_0          limit_west_1_8_0                          -1  Obj                                        0 
    flow_1_8_0          balance_1_8_1                              1 
    flow_1_9_0          balance_1_9_1                              1  balance_1_9_0                             -1 
    flow_1_9_0          limit_west_1_9_0                          -1  limit_east_1_9_0                           1 
    flow_1_9_0          Obj                                        0 
    flow_1_10_0         limit_west_1_10_0                         -1  Obj                                        0 
    flow_1_10_0         limit_east_1_10_0                          1  balance_1_10_1                             1 
    flow_1_10_0         balance_1_10_0                            -1 
    flow_1_11_0         limit_east_1_11_0                          1  balance_1_11_1                             1 
    flow_1_11_0         limit_west_1_11_0                         -1  Obj                                        0 
    flow_1_11_0         balance_1_11_0                            -1 
    flow_2_0_0          balance_2_0_0                             -1  limit_west_2_0_0                          -1 
    flow_2_0_0          limit_east_2_0_0                           1  balance_2_0_1                              1 
    flow_2_0_0          Obj                                        0 
    flow_2_1_0          limit_west_2_1_0                          -1  Obj                                        0 
    flow_2_1_0          balance_2_1_1                              1  balance_2_1_0                             -1 
    flow_2_1_0          limit_east_2_1_0                           1 
    flow_2_2_0          balance_2_2_1                              1  Obj                                        0 
    flow_2_2_0          balance_2_2_0                             -1  limit_east_2_2_0                           1 
    flow_2_2_0          limit_west_2_2_0                          -1 
    flow_2_3_0          balance_2_3_1                              1  limit_east_2_3_0                           1 
    flow_2_3_0          Obj                                        0  limit_west_2_3_0                          -1 
    flow_2_3_0          balance_2_3_0                             -1 
    flow_2_4_0          Obj                                        0  limit_east_2_4_0                           1 
    flow_2_4_0          limit_west_2_4_0                          -1  balance_2_4_1                              1 
    flow_2_4_0          balance_2_4_0                             -1 
    flow_2_5_0          balance_2_5_0                             -1  limit_west_2_5_0                          -1 
    flow_2_5_0          Obj                                        0  balance_2_5_1                              1 
    flow_2_5_0          limit_east_2_5_0                           1 
    flow_2_6_0          limit_west_2_6_0                          -1  balance_2_6_1                              1 
    flow_2_6_0          balance_2_6_0                             -1  Obj                                        0 
    flow_2_6_0          limit_east_2_6_0                           1 
    flow_2_7_0          balance_2_7_1                              1  Obj                                        0 
    flow_2_7_0          limit_east_2_7_0                           1  balance_2_7_0                             -1 
    flow_2_7_0          limit_west_2_7_0                          -1 
    flow_2_8_0          balance_2_8_1                              1  limit_east_2_8_0                           1 
    flow_2_8_0          balance_2_8_0                             -1  limit_west_2_8_0                          -1 
    flow_2_8_0          Obj                                        0 
    flow_2_9_0          limit_east_2_9_0                           1  limit_west_2_9_0                          -1 
    flow_2_9_0          Obj                                        0  balance_2_9_1                              1 
    flow_2_9_0          balance_2_9_0                             -1 
    flow_2_10_0         limit_west_2_10_0                         -1  balance_2_10_1                             1 
    flow_2_10_0         limit_east_2_10_0                          1  Obj                                        0 
    flow_2_10_0         balance_2_10_0                            -1 
    flow_2_11_0         balance_2_11_1                             1  balance_2_11_0                            -1 
    flow_2_11_0         limit_west_2_11_0                         -1  limit_east_2_11_0                          1 
    flow_2_11_0         Obj                                        0 
    flow_3_0_0          limit_east_3_0_0                           1  balance_3_0_0                             -1 
    flow_3_0_0          balance_3_0_1                              1  limit_west_3_0_0                          -1 
    flow_3_0_0          Obj                                        0 
    flow_3_1_0          Obj                                        0  limit_east_3_1_0                           1 
    flow_3_1_0          balance_3_1_1                              1  balance_3_1_0                             -1 
    flow_3_1_0          limit_west_3_1_0                          -1 
    flow_3_2_0          balance_3_2_1                              1  balance_3_2_0                             -1 
    flow_3_2_0          limit_east_3_2_0                           1  limit_west_3_2_0                          -1 
    flow_3_2_0          Obj                                        0 
    flow_3_3_0          balance_3_3_0                             -1  Obj                                        0 
    flow_3_3_0          limit_west_3_3_0                          -1  balance_3_3_1                              1 
    flow_3_3_0          limit_east_3_3_0                           1 
    flow_3_4_0          balance_3_4_1                              1  limit_west_3_4_0                          -1 
    flow_3_4_0          limit_east_3_4_0                           1  balance_3_4_0                             -1 
    flow_3_4_0          Obj                                        0 
    flow_3_5_0          Obj                                        0  balance_3_5_0                             -1 
    flow_3_5_0          balance_3_5_1                              1  limit_west_3_5_0                          -1 
    flow_3_5_0          limit_east_3_5_0                           1 
    flow_3_6_0          limit_east_3_6_0                           1  Obj                                        0 
    flow_3_6_0          balance_3_6_1                              1  limit_west_3_6_0                          -1 
    flow_3_6_0          balance_3_6_0                             -1 
    flow_3_7_0          balance_3_7_1                              1  limit_east_3_7_0                           1 
    flow_3_7_0          limit_west_3_7_0                          -1  Obj                                        0 
    flow_3_7_0          balance_3_7_0                             -1 
    flow_3_8_0          limit_west_3_8_0                          -1  balance_3_8_0                             -1 
    flow_3_8_0          balance_3_8_1                              1  limit_east_3_8_0                           1 
    flow_3_8_0          Obj                                        0 
    flow_3_9_0          limit_west_3_9_0                          -1  Obj                                        0 
    flow_3_9_0          balance_3_9_0                             -1  limit_east_3_9_0                           1 
    flow_3_9_0          balance_3_9_1                              1 
    flow_3_10_0         limit_east_3_10_0                          1  balance_3_10_1                             1 
    flow_3_10_0         Obj                                        0  limit_west_3_10_0                         -1 
    flow_3_10_0         balance_3_10_0                            -1 
    flow_3_11_0         limit_east_3_11_0                          1  Obj                                        0 
    flow_3_11_0         balance_3_11_1                             1  balance_3_11_0                            -1 
    flow_3_11_0         limit_west_3_11_0                         -1 
RHS
    RHS                 balance_0_0_0                           1129  balance_0_0_1                            700 
    RHS                 balance_0_1_0                           1148  balance_0_1_1                            752 
    RHS                 balance_0_2_0                           1296  balance_0_2_1                            810 
    RHS                 balance_0_3_0                           1264  balance_0_3_1                            785 
    RHS                 balance_0_4_0                           1312  balance_0_4_1                            849 
    RHS                 balance_0_5_0                           1264  balance_0_5_1                            859 
    RHS                 balance_0_6_0                           1321  balance_0_6_1                            851 
    RHS                 balance_0_7_0                           1342  balance_0_7_1                            856 
    RHS                 balance_0_8_0                           1357  balance_0_8_1                            877 
    RHS                 balance_0_9_0                           1290  balance_0_9_1                            858 
    RHS                 balance_0_10_0                          1209  balance_0_10_1                           794 
    RHS                 balance_0_11_0                          1212  balance_0_11_1                           744 
    RHS                 balance_1_0_0                           1068  balance_1_0_1                            671 
    RHS                 balance_1_1_0                           1152  balance_1_1_1                            748 
    RHS                 balance_1_2_0                           1194  balance_1_2_1                            778 
    RHS                 balance_1_3_0                           1288  balance_1_3_1                            835 
    RHS                 balance_1_4_0                           1348  balance_1_4_1                            858 
    RHS                 balance_1_5_0                           1338  balance_1_5_1                            861 
    RHS                 balance_1_6_0                           1410  balance_1_6_1                            913 
    RHS                 balance_1_7_0                           1311  balance_1_7_1                            907 
    RHS                 balance_1_8_0                           1398  balance_1_8_1                            869 
    RHS                 balance_1_9_0                           1307  balance_1_9_1                            811 
    RHS                 balance_1_10_0                          1302  balance_1_10_1                           838 
    RHS                 balance_1_11_0                          1251  balance_1_11_1                           779 
    RHS                 balance_2_0_0                           1116  balance_2_0_1                            663 
    RHS                 balance_2_1_0                           1172  balance_2_1_1                            760 
    RHS                 balance_2_2_0                           1182  balance_2_2_1                            795 
    RHS                 balance_2_3_0                           1314  balance_2_3_1                            839 
    RHS                 balance_2_4_0                           1287  balance_2_4_1                            829 
    RHS                 balance_2_5_0                           1347  balance_2_5_1                            832 
    RHS                 balance_2_6_0                           1452  balance_2_6_1                            857 
    RHS                 balance_2_7_0                           1381  balance_2_7_1                            858 
    RHS                 balance_2_8_0                           1409  balance_2_8_1                            884 
    RHS                 balance_2_9_0                           1323  balance_2_9_1                            759 
    RHS                 balance_2_10_0                          1241  balance_2_10_1                           803 
    RHS                 balance_2_11_0                          1216  balance_2_11_1                           725 
    RHS                 balance_3_0_0                           1181  balance_3_0_1                            660 
    RHS                 balance_3_1_0                           1143  balance_3_1_1                            768 
    RHS                 balance_3_2_0                           1240  balance_3_2_1                            840 
    RHS                 balance_3_3_0                           1304  balance_3_3_1                            802 
    RHS                 balance_3_4_0                           1322  balance_3_4_1                            817 
    RHS                 balance_3_5_0                           1310  balance_3_5_1                            883 
    RHS                 balance_3_6_0                           1401  balance_3_6_1                            907 
    RHS                 balance_3_7_0                           1333  balance_3_7_1                            912 
    RHS                 balance_3_8_0                           1326  balance_3_8_1                            891 
    RHS                 balance_3_9_0                           1276  balance_3_9_1                            799 
    RHS                 balance_3_10_0                          1249  balance_3_10_1                           813 
    RHS                 balance_3_11_0                          1179  balance_3_11_1                           726 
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
    RHS                 emissions                              15036  storage_0_0_0                              0 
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