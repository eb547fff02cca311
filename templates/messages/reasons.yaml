# Why there is no value, and why readings were set aside.
no-readings: [there are no readings, 測定値がない]
no-probe-size: [the probe's size is not given, プローブの寸法が不明]
too-few-points: [there are too few points, 点数が足りない]
not-finite: [a reading is not a finite number, 有限でない測定値がある]
short-loading: [too few readings were taken while the pressure rose against the wall, 孔壁に接してから最大圧力までの測定点が足りない]
no-loading: [the pressure never rose to load the wall, 孔壁に圧力が作用していない]
no-movement: [the wall did not move outward by more than the noise, 孔壁の変位がばらつき以下である]
radius-not-positive: [the readings give a radius of zero or less, 半径がゼロ以下になる]
no-straight-part: [first loading has no straight part, 新規載荷部に直線部がない]
no-yield: [the slope does not fall, 勾配の低下がない]
no-plastic-part: [too little plastic expansion, 塑性域が十分でない]
outside-method: [the input is outside the method's range, 手法の適用範囲外である]
no-pore-pressure-hold: [no timed hold has pore-pressure readings, 間隙水圧を測定した保持区間がない]
no-excess-pore-pressure: [there is no excess pore pressure, 過剰間隙水圧が生じていない]
decay-too-short: [the excess pore pressure did not halve during the hold, 保持中に過剰間隙水圧が半減していない]
too-few-directions: [fewer than three directions were measured, 測定方向が3方向未満である]
impossible-geometry: [the sizes given are impossible, 寸法の関係が成り立たない]
poor-fit: [the points scatter too widely for the method, ばらつきが大きく手法を適用できない]
no-confinement:
  - the density and Poisson's ratio give no confining stress
  - 密度とポアソン比から拘束圧が得られない
gradient-too-low:
  - yield pressure rises no faster with depth than the confining stress
  - 降伏圧力の深度勾配が拘束圧の勾配以下である
negative-cohesion: [the line gives a negative cohesion, 粘着力が負になる]
test-not-found:
  - a named test is not in the record, or is in several holes
  - 指定された試験がないか、複数の孔に存在する
test-without-yield: [a named test has no depth or no yield pressure, 指定された試験に深度または降伏圧力がない]
strength-falls:
  - the peak shear stress falls as the normal stress rises
  - 垂直応力の増加に対しピークせん断応力が低下している
tensile-too-high: [the tensile strength is not below the compressive, 引張強さが圧縮強さ以上である]
field-faster-than-core:
  - the velocity in the ground is above the core's
  - 地山の速度が供試体の速度を上回っている
factor-above-one: [a reduction factor is above 1, 低減係数が1を超えている]
input-missing: [an input is missing, 入力値が不足している]
spike: [a spike, 異常値]
leak: [a loss of pressure, 圧力の低下（漏れ）]
burst: [a burst or sudden loss of pressure, 破裂または急激な圧力低下]
end-of-travel: [the end of the arms' travel, 変位計の測定限界]
aborted-start: [an aborted start, 載荷のやり直し]
after-final-unload: [reloading after the final unloading, 最終除荷後の再載荷]
too-uncertain:
  - the readings are too coarse or scattered for a meaningful figure
  - 測定値が粗いかばらつきが大きく、意味のある値が求まらない
limit-below-yield:
  - the pressure fell below the yield pressure before the volume doubled
  - 容積が2倍になる前に圧力が降伏圧力を下回った
negative-stress:
  - a stress comes out negative, so check the pore pressure and the units
  - 応力が負になる。間隙水圧と単位の確認が必要
stiffer-than-steel: [a modulus comes out above steel's, 弾性係数が鋼材を上回る]
velocity-unit: ["a velocity is not within 100 to 9,000 m/s", "速度が 100～9,000 m/s の範囲にない"]
