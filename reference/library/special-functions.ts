// The error, gamma and Bessel functions, to within a few units in the last place of a double, except near their zeros.

const ROOT_PI = Math.sqrt(Math.PI);
const EULER_GAMMA = 0.5772156649015329;

/** Splits the argument, so that the rounding of its square is not magnified. */
function expOfSquare(x: number, sign: number): number {
  const head = Math.fround(x);
  return Math.abs(x) > 28
    ? Math.exp(sign * Infinity)
    : Math.exp(sign * head * head) * Math.exp(sign * (x - head) * (x + head));
}

/** A continued fraction, which converges slowly near zero. */
export function erfcScaled(x: number): number {
  if (x < 0.5) return expOfSquare(x, 1) * erfc(x);
  let fraction = x;
  for (let term = Math.ceil(20 + 250 / (x * x)); term > 0; term--) fraction = x + term / 2 / fraction;
  return 1 / ROOT_PI / fraction;
}

export function erfc(x: number): number {
  return x < 0.5 ? 1 - erf(x) : expOfSquare(x, -1) * erfcScaled(x);
}

export function erf(x: number): number {
  if (Math.abs(x) >= 1) return Math.sign(x) * (1 - erfc(Math.abs(x)));
  let sum = 1;
  for (let n = 25; n > 0; n--) sum = 1 + (sum * 2 * x * x) / (2 * n + 1);
  return (2 / ROOT_PI) * Math.exp(-x * x) * x * sum;
}

/** Exact at whole and half numbers. */
export function sinPi(x: number): number {
  const nearest = Math.round(x);
  return x === nearest ? 0 * x : (nearest % 2 === 0 ? 1 : -1) * Math.sin(Math.PI * (x - nearest));
}

const STIRLING_FROM = 12;
const stirlingCoefficients = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156];
const stirlingSeries = (x: number): number => stirlingCoefficients.reduceRight((sum, c) => c + sum / (x * x), 0) / x;

export function gamma(x: number): number {
  if (x > 172) return Infinity;
  if (x < 0) return Number.isInteger(x) ? NaN : -Math.PI / (x * sinPi(x) * gamma(-x));
  if (Number.isInteger(x) && x > 0 && x < 24) return x === 1 ? 1 : (x - 1) * gamma(x - 1);
  if (x < STIRLING_FROM) return gamma(x + 1) / x;
  // In two halves, so that the power does not overflow before the result does.
  const half = x ** (x / 2 - 0.25);
  return half * Math.exp(-x) * half * Math.sqrt(2 * Math.PI) * Math.exp(stirlingSeries(x));
}

export function logGamma(x: number): number {
  if (x <= -STIRLING_FROM) return Math.log(Math.PI / Math.abs(x * sinPi(x))) - logGamma(-x);
  if (x < STIRLING_FROM) return x < 0 && Number.isInteger(x) ? Infinity : Math.log(Math.abs(gamma(x)));
  return (x - 0.5) * (Math.log(x) - 1) + (Math.log(2 * Math.PI) - 1) / 2 + stirlingSeries(x);
}

const HANKEL_FROM = 25;

/** The asymptotic expansion of J and Y, for order 0 or 1. */
function hankel(order: number, x: number): { j: number; y: number } {
  const sums = [1, 0];
  for (let k = 1, term = 1; k < 30; k++) {
    term *= ((k % 2 === 0 ? -1 : 1) * (4 * order * order - (2 * k - 1) ** 2)) / (8 * k * x);
    sums[k % 2] += term;
  }
  const [[p, q], plus, minus] = [sums, Math.sin(x) + Math.cos(x), Math.sin(x) - Math.cos(x)];
  const [cosine, sine] = order === 0 ? [plus, minus] : [minus, -plus];
  const scale = 1 / ROOT_PI / Math.sqrt(x);
  return { j: scale * (p * cosine - q * sine), y: scale * (p * sine + q * cosine) };
}

/** J of every order up to well past `order`: Miller's downward recurrence, on the ratios so that nothing overflows. */
function allJ(order: number, x: number): number[] {
  const top = Math.ceil(Math.max(order, x) + 30 + 5 * Math.sqrt(x));
  const values = new Array<number>(top + 1).fill(0);
  for (let n = top - 1; n > 0; n--) values[n] = x / (2 * n - x * values[n + 1] || Number.EPSILON);
  values[0] = 1;
  for (let n = 1; n < top; n++) values[n] *= values[n - 1];
  const norm = values.reduceRight((sum, value, n) => sum + (n % 2 === 0 ? value : 0) * (n === 0 ? 1 : 2), 0);
  return values.map((value) => value / norm);
}

function upwards(order: number, x: number, zeroth: number, first: number): number {
  let [previous, current] = [zeroth, first];
  for (let n = 1; n < order && Number.isFinite(current); n++)
    [previous, current] = [current, ((2 * n) / x) * current - previous];
  return order === 0 ? zeroth : current;
}

export function besselJ(order: number, x: number): number {
  if (!Number.isFinite(x)) return 1 / Math.abs(x);
  if (x < 0) return (order % 2 === 0 ? 1 : -1) * besselJ(order, -x);
  return x < Math.max(HANKEL_FROM, order) ? allJ(order, x)[order] : upwards(order, x, hankel(0, x).j, hankel(1, x).j);
}

export function besselY(order: number, x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? 0 : NaN;
  if (x >= HANKEL_FROM) return upwards(order, x, hankel(0, x).y, hankel(1, x).y);
  // Neumann's series.
  const j = allJ(1, x);
  const logarithm = Math.log(x / 2) + EULER_GAMMA;
  let [zeroth, first] = [logarithm * j[0], (logarithm - 1) * j[1] - j[0] / x];
  for (let k = 1, sign = 1; 2 * k + 1 < j.length; k++, sign = -sign) {
    zeroth += (sign * 2 * j[2 * k]) / k;
    first += (sign * (2 * k + 1) * j[2 * k + 1]) / (k * (k + 1));
  }
  return upwards(order, x, (2 / Math.PI) * zeroth, (2 / Math.PI) * first);
}
