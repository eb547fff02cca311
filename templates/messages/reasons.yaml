# Why there is no value, and why readings were set aside.
no-readings: [there are no readings, 測定値なし]
no-probe-size: [the probe's size is not given, プローブの寸法が不明]
too-few-points: [there are too few points, 測定点の不足]
not-finite: [a reading is not a finite number, 数値として扱えない測定値あり]
short-loading:
  - too few readings were taken while the pressure rose against the wall
  - 孔壁に密着してから最大圧力までの測定点の不足
no-loading: [the pressure never rose to load the wall, 孔壁への載荷なし]
no-movement: [the wall did not move outward by more than the noise, 孔壁の変位がばらつき以下]
radius-not-positive: [the readings give a radius of zero or less, 計算上の半径が 0 以下]
no-straight-part: [first loading has no straight part, 新規載荷部に直線部なし]
no-yield: [the slope does not fall, 勾配の低下なし]
no-plastic-part: [too little plastic expansion, 塑性域の不足]
outside-method: [the input is outside the method's range, 手法の適用範囲外]
no-pore-pressure-hold: [no timed hold has pore-pressure readings, 間隙水圧を測定した保持区間なし]
no-excess-pore-pressure: [there is no excess pore pressure, 過剰間隙水圧の発生なし]
decay-too-short: [the excess pore pressure did not halve during the hold, 保持中の過剰間隙水圧の消散が半分未満]
too-few-directions: [fewer than three directions were measured, 測定方向が 3 方向未満]
impossible-geometry: [the sizes given are impossible, 寸法の矛盾]
poor-fit: [the points scatter too widely for the method, ばらつきが大きく適用不可]
no-confinement: [the density and Poisson's ratio give no confining stress, 密度とポアソン比から拘束圧を算定不可]
gradient-too-low:
  - yield pressure rises no faster with depth than the confining stress
  - 降伏圧力の深度勾配が拘束圧の勾配以下
negative-cohesion: [the line gives a negative cohesion, 計算上の粘着力が負]
test-not-found: ["a named test is not in the record, or is in several holes", 指定された試験が記録にないか、複数の孔に該当]
test-without-yield: [a named test has no depth or no yield pressure, 指定された試験に深度または降伏圧力の記載なし]
strength-falls: [the peak shear stress falls as the normal stress rises, 垂直応力の増加に対してピークせん断応力が低下]
tensile-too-high: [the tensile strength is not below the compressive, 引張強さが圧縮強さ以上]
field-faster-than-core: [the velocity in the ground is above the core's, 地山の速度が供試体の速度を超過]
factor-above-one: [a reduction factor is above 1, 低減係数が 1 を超過]
input-missing: [an input is missing, 入力値の不足]
spike: [a spike, 異常値]
leak: [a loss of pressure, 漏れによる圧力の低下]
burst: [a burst or sudden loss of pressure, 破裂または急激な圧力低下]
end-of-travel: [the end of the arms' travel, 変位計の測定限界]
aborted-start: [an aborted start, 載荷のやり直し]
after-final-unload: [reloading after the final unloading, 最終除荷後の再載荷]
too-uncertain: [the readings are too coarse or scattered for a meaningful figure, 測定値の分解能不足、または過大なばらつき]
limit-below-yield:
  - the pressure fell below the yield pressure before the volume doubled
  - 容積が 2 倍になる前に圧力が降伏圧力未満に低下
negative-stress:
  - a stress comes out negative, so check the pore pressure and the units
  - 計算上の応力が負のため、間隙水圧と単位を要確認
stiffer-than-steel: [a modulus comes out above steel's, 計算上の弾性係数が鋼材の値を超過]
velocity-unit: ["a velocity is not within 100 to 9,000 m/s", "速度が 100～9,000 m/s の範囲外"]
