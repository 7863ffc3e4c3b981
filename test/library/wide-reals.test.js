// The wide kinds' arithmetic takes its format as a parameter, so the hardware can check it in the format of a double.
import fc from 'fast-check';
import t from 'tap';
import { bitsOfReal, realOfBits } from '../../dist/reference/library/wide/encoding.js';
import { arithmeticIn, fromNumeral, REAL_MODELS } from '../../dist/reference/library/wide/reals.js';

const holds = (t, ...property) => t.doesNotThrow(() => fc.assert(fc.property(...property), { seed: 1, numRuns: 2000 }));

t.test('operations round as the hardware does', async (t) => {
  const { add, subtract, multiply, divide, sqrt } = arithmeticIn(REAL_MODELS[8]);
  const number = fc.oneof(fc.double(), fc.double({ min: 0.25, max: 4 }), fc.integer());
  holds(t, number, number, (a, b) => {
    const found = [add(a, b), subtract(a, b), multiply(a, b), divide(a, b), sqrt(a)];
    return [a + b, a - b, a * b, a / b, Math.sqrt(a)].every((expected, at) => Object.is(expected, found[at]));
  });
});

t.test('numerals are read as JavaScript reads them', async (t) => {
  holds(t, fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.integer({ min: -360, max: 320 }), (digits, power) =>
    Object.is(fromNumeral(REAL_MODELS[8], `${digits}e${power}`), Number(`${digits}e${power}`)),
  );
});

t.test('every pattern of binary128 but a NaN comes back from its value', async (t) => {
  const head = fc.oneof(fc.bigInt(0n, 0xffffn), fc.constantFrom(0n, 1n, 0x3fffn));
  holds(t, head, fc.bigInt(0n, 2n ** 112n - 1n), (high, fraction) => {
    const bits = (high << 112n) | fraction;
    return (high & 0x7fffn) === 0x7fffn || bitsOfReal(realOfBits(bits, 16), 16) === bits;
  });
});
