const SAMPLE_BYTES = 4096;
const DECLARED = /^<\?xml[^>]{0,100}encoding=["']([\w-]+)|^#.{0,80}coding[:=] ?([\w-]+)/m;

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero byte of each ASCII character.
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2]! += byte === 0 ? 1 : 0));
  if (Math.abs(zeros[0]! - zeros[1]!) <= sample.length / 10) return undefined;
  return zeros[1]! > zeros[0]! ? "utf-16le" : "utf-16be";
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

// Node 20 decodes Windows-1252 as Latin-1, which turns quotes and dashes into control characters.
const WINDOWS_PUNCTUATION = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeWestern(bytes: Uint8Array): string {
  const text = new TextDecoder("windows-1252").decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_PUNCTUATION[char.charCodeAt(0) - 0x80]!);
}

/** Western text has its accents among plain letters; other scripts have whole words of them. */
function decodeCodePage(bytes: Uint8Array): string {
  const western = decodeWestern(bytes);
  const head = western.slice(0, SAMPLE_BYTES);
  const [, inXml, inComment] = DECLARED.exec(head) ?? [];
  const declared = inXml ?? inComment;
  const isWestern = /1252|8859-1$|latin-?1/i.test(declared ?? "");
  const asDeclared = declared && !isWestern ? decodeStrictly(bytes, declared) : undefined;
  if (asDeclared !== undefined || isWestern) return asDeclared ?? western;
  if (/(?:‚[^ -~]){2}|(?:ƒ[^ ]){2}/.test(head))
    return decodeStrictly(bytes, "shift_jis") ?? western;
  if (/[à-ÿ]{4}/.test(head)) return decodeStrictly(bytes, "windows-1251") ?? western;
  return western;
}

/** A file's text, whether it was saved as UTF-8, UTF-16 or in a Windows code page. */
export function decodeFile(content: Uint8Array | ArrayBuffer): string {
  const bytes = content instanceof Uint8Array ? content : new Uint8Array(content);
  const marked = markedEncoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  if (hasMark) return new TextDecoder().decode(bytes);
  return decodeStrictly(bytes, "utf-8") ?? decodeCodePage(bytes);
}
