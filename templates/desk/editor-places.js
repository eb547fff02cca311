// A person's places on one test, and their undoing. No modulus is worked out here: the server does the arithmetic.

export const INITIAL = "initial-tangent";
export const PRESSURES = ["p0_mpa", "yield_pressure_mpa", "limit_pressure_mpa"];
const HOLD_SAG = 0.03; // the share of a loop's swing by which a held pressure may wander

export const least = (items, cost) => items.reduce((best, each) => { const own = cost(each); return own < best[1] ? [each, own] : best; }, [undefined, Infinity])[0];

// Not every format tells a small loop from a large one's secant, so the two share a row.
export const keyOf = ({ kind, loop }) => (kind === INITIAL ? INITIAL : `${kind.replace(/-secant$/, "")} ${loop ?? 1}`);
const placeOf = ({ kind, loop, readings, construction }) => ({ kind, loop, readings, construction: ["chord", "line"].includes(construction) ? construction : null });
const onePerKey = (moduli) => moduli.filter((each, at) => moduli.findIndex((other) => keyOf(other) === keyOf(each)) === at);

export class Places {
  digits = 6; // of a dragged pressure
  #before = [];

  // With nothing saved, they start as the program's.
  constructor(view, saved) {
    this.view = view;
    this.now = saved ? { ...this.of(saved.picks, saved.picks.moduli), excluded: saved.excluded } : this.#ofAuthor("program");
  }

  of(pressures, moduli) {
    const picks = Object.fromEntries(PRESSURES.map((name) => [name, pressures[name]]));
    return { ...picks, moduli: onePerKey(moduli.filter((each) => each.readings)).map(placeOf), excluded: this.now?.excluded ?? [] };
  }

  // Without pressures that the record cannot support, or a limit that the program has only extrapolated.
  #ofAuthor(author) {
    const offered = this.view.pickable.filter((name) => author !== "program" || name !== "limit_pressure_mpa");
    return this.of(Object.fromEntries(PRESSURES.map((name) => [name, offered.includes(name) ? this.view[author][name] : null])), this.view[author].slopes);
  }

  get canUndo() { return this.#before.length > 0; }
  get request() { const { excluded, ...picks } = this.now; return { picks, excluded }; }

  // Once before each gesture, however many steps it has.
  remember() { this.#before.push(structuredClone(this.now)); }
  undo() { this.now = this.#before.pop() ?? this.now; }
  startFrom(author) { this.now = this.#ofAuthor(author); }

  modulus(key) { return this.now.moduli.find((each) => keyOf(each) === key); }

  // It takes the kind that the contractor or the program gave that row, so that it is constructed as theirs was.
  place(key, readings) {
    if (this.modulus(key)) return Object.assign(this.modulus(key), { readings });
    const [kind, loop] = key.split(" "), known = [...this.view.contractor.slopes, ...this.view.program.slopes].find((each) => keyOf(each) === key);
    this.now.moduli.push({ kind: known?.kind ?? kind, loop: loop ? Number(loop) : null, readings, construction: null });
  }

  // One cycle is one loop, so a loop that is placed takes it from any other number.
  take(key, readings) {
    const [kind] = key.split(" "), middle = (readings[0] + readings[1]) / 2;
    const isRival = (each) => each.loop && keyOf(each) !== key && keyOf(each).startsWith(`${kind} `) && each.readings[0] < middle && middle < each.readings[1];
    this.now.moduli = this.now.moduli.filter((each) => !isRival(each));
    this.place(key, readings);
  }

  remove(key) {
    if (PRESSURES.includes(key)) this.now[key] = null;
    this.now.moduli = this.now.moduli.filter((each) => keyOf(each) !== key);
  }

  // The first number that has no place yet.
  get freeLoop() {
    for (let loop = 1; ; loop++) if (!this.modulus(`unload-reload ${loop}`)) return `unload-reload ${loop}`;
  }

  get excludedReadings() {
    const own = this.now.excluded.flatMap(({ readings }) => (readings ? Array.from({ length: readings[1] - readings[0] + 1 }, (_, at) => readings[0] + at) : []));
    return new Set([...this.view.excluded, ...own]);
  }

  // p0 is stated as a wall pressure, and the other two as effective ones.
  #water(name) { return name === "p0_mpa" ? 0 : (this.view.water_mpa ?? 0); }
  wall(name, picks = this.now) { return picks[name] === null ? null : picks[name] + this.#water(name); }
  pick(name, reading) { this.now[name] = Number((this.view.wall_mpa[reading - 1] - this.#water(name)).toPrecision(this.digits)); }

  // From where the pressure leaves its peak to where it is back there, or else as high as it gets.
  loopAround(reading) {
    const excluded = this.excludedReadings, wall = (each) => this.view.wall_mpa[each - 1];
    const readings = this.view.wall_mpa.map((_, at) => at + 1).filter((each) => !excluded.has(each));
    const peak = least(readings.filter((each) => each <= reading), (each) => -wall(each));
    const regained = readings.find((each) => each > reading && wall(each) >= wall(peak)) ?? Infinity;
    const below = readings.filter((each) => each > peak && each < regained), foot = least(below, wall);
    if (peak === reading || !foot) return null;
    const isAtTop = (each) => wall(peak) - wall(each) <= HOLD_SAG * (wall(peak) - wall(foot)), reloading = below.filter((each) => each >= foot);
    return [below.findLast((each) => each < foot && isAtTop(each)) ?? peak, reloading.find(isAtTop) ?? least(reloading, (each) => -wall(each))];
  }
}
