// Source text, files and default characters are all held as strings of one character to a byte.

/** A call takes only so many arguments. */
const CHUNK = 8192;

export function textOf(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

export const toUtf8 = (characters: string): string => textOf(new TextEncoder().encode(characters));
export const fromUtf8 = (text: string): string => new TextDecoder().decode(bytesOf(text));

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** A program's source or output, as text. A line that is not UTF-8 is taken for Latin-1, so that no byte is lost. */
export function decodeText(output: string): string {
  if (!/[\x80-\xff]/.test(output)) return output;
  return output.replace(/[^\n]+/g, (line) => {
    try {
      return strictUtf8.decode(bytesOf(line));
    } catch {
      return line;
    }
  });
}
