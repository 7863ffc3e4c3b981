// A link's fragment, such as `#v=1&images=2&program=eJw…`. docs/playground.md has the format.
import { mostImages, type Work } from '../messages.js';

const version = '1';
const largestProgram = 2 ** 20;

/** Its message is for the user. */
export class BadLink extends Error {}

async function piped(bytes: Uint8Array<ArrayBuffer>, through: GenericTransformStream, most: number): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(through).getReader();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0, piece = await reader.read(); !piece.done; piece = await reader.read()) {
    size += piece.value.length;
    if (size > most) throw new BadLink('The program in this link is larger than 1 MB.');
    pieces.push(piece.value);
  }
  return new Blob(pieces);
}

export async function fragmentOf({ source, images, mayFail }: Work): Promise<string> {
  const packed = await piped(new TextEncoder().encode(source), new CompressionStream('deflate'), Infinity);
  const text = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) => String.fromCharCode(byte)).join('');
  const program = btoa(text).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#v=${version}&images=${images}${mayFail ? '&fail=1' : ''}&program=${program}`;
}

export async function workIn(fragment: string): Promise<Work> {
  const fields = new URLSearchParams(fragment.slice(1));
  const [given, images, program] = [fields.get('v'), Number(fields.get('images')), fields.get('program')];
  const damaged = new BadLink('This link is damaged; it may have been cut short when it was copied.');
  if (given !== null && given !== version)
    throw new BadLink(`This link has version ${given}, and this playground reads only version ${version}.`);
  if (given === null || !program || !Number.isInteger(images) || images < 1 || images > mostImages) throw damaged;
  try {
    const bytes = Uint8Array.from(atob(program.replaceAll('-', '+').replaceAll('_', '/')), (each) =>
      each.charCodeAt(0),
    );
    const source = await (await piped(bytes, new DecompressionStream('deflate'), largestProgram)).text();
    return { source, images, mayFail: fields.get('fail') === '1' };
  } catch (error) {
    throw error instanceof BadLink ? error : damaged;
  }
}
