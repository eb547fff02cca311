# The curve editor. Its script fills in $0, $1 and so on.
open: [Open the curve editor, 曲線エディタを開く]
close: [Close, 閉じる]
undo: [Undo, 元に戻す]
whole: [Whole curve, 全体表示]
zoom-in: [Zoom in, 拡大]
zoom-out: [Zoom out, 縮小]
tools: [What a drag does, ドラッグの操作]
tool.move: [Move, 移動]
tool.loop: [Place a loop, ループを指定]
tool.exclude: [Exclude, 除外]
tool.zoom: [Zoom, 範囲を拡大]
hint.move:
  - Drag a handle. A row with no place yet takes the stretch that you drag along.
  - ハンドルをドラッグします。区間が未指定の行は、曲線をなぞって指定します。
hint.loop:
  - Click a loop, or drag from its top to its end on either plot.
  - ループをクリックするか、どちらかの図で始点から終点までドラッグします。
hint.exclude: ["Click a reading, or drag along several.", 除外する測定値をクリックするか、なぞります。]
hint.zoom: [Drag a box on either plot., どちらかの図で範囲をドラッグします。]
hint.mark:
  - The contractor's value stays, and is checked again at your place.
  - 報告値はそのままとし、指定した区間で照合し直します。
hint.adopt:
  - Your values go to the designer in place of the contractor's.
  - 報告値に代えて、照査者の値を設計に渡します。
keys:
  - "Keys: Enter on a row goes to its handles. Arrows move one by a reading, or by ten with Shift. + − 0 zoom."
  - キー操作：行で Enter を押すとハンドルへ。矢印で 1 点、Shift 併用で 10 点移動。＋ − 0 で拡大・縮小。
contractor: [Contractor, 試験者]
program: [Program, 自動判読]
reviewer: [Yours, 照査者]
history: [Loading history, 載荷履歴]
strain: [Cavity strain (%), 孔壁ひずみ (%)]
wall: [Wall pressure (MPa), 孔壁圧力 (MPa)]
time: [Time (min), 経過時間 (分)]
reading: [Reading no., 測定値 No.]
readings: [Readings, 測定値 No.]
construction: [Construction, 求め方]
usual: [usual construction, 標準の求め方]
remove: [Clear this row, この行を消去]
add-loop: [Add a loop, ループを追加]
from-contractor: [Start from the contractor's, 試験者の区間から始める]
from-program: [Start from the program's, 自動判読から始める]
exclusions: [Left out of your reading, 照査者の判読から除外]
arm: [Arm $0, 変位計 $0]
restore: [Put back $0–$1, No. $0～$1 を戻す]
p0_mpa: ["p0, wall", 初期圧力（孔壁）]
yield_pressure_mpa: ["Yield, effective", 降伏圧力（有効）]
limit_pressure_mpa: ["Limit, effective", 極限圧力（有効）]
young_modulus_mpa: [E, 変形係数 E]
initial-tangent: [First loading G, 新規載荷部 G]
unload-reload: [Loop $0 G, 第 $0 ループ G]
unload-reload-tangent: [Loop $0 tangent G, 第 $0 ループ接線 G]
fault: ["Your reading cannot be adopted yet ($0).", "このままでは採用できません（$0）。"]
no-such-readings: [Give two different readings from 1 to $0., 1～$0 の異なる 2 つの番号を入力してください。]
reason: [Reason, 理由]
mark: [Check their $0 here, この区間で $0 を照合]
unmark: [Take back the mark, 区間の指定を取り消す]
adopt: [Adopt my reading, 照査者の値を採用]
unadopt: [Take back, 採否を取り消す]
marked: ["$0 is marked at readings $1–$2 ($3).", "$0 は測定値 No. $1～$2 で照合しています（$3）。"]
adopted: ["The reading of $0 is adopted: $1", "$0 の判読値を採用しています：$1"]
set-aside: ["Set aside by $0: $1", "$0 が不採用としています：$1"]
