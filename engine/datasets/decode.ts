import { InvalidInput } from "../faults.ts";
import { fileFaults } from "../messages/faults/files.ts";
import { datasetNotes } from "../messages/notices/datasets.ts";
import { type FileFindings, question } from "./findings.ts";
import { tidy } from "./text.ts";

const CHUNK_BYTES = 65_536;
const ENCODINGS = [
  "utf-8",
  "utf-16le",
  "windows-1252",
  "windows-1250",
  "windows-1251",
  "macintosh",
  "gbk",
  "shift_jis",
  "euc-kr",
];
/** No Western word has five accented letters or signs in a row. A line of one sign may. */
const OTHER_SCRIPT = /(\P{ASCII})(?!\1)(\P{ASCII})(?!\1|\2)\P{ASCII}{3}/u;

/** A text file in pieces. Unless it is marked or named otherwise, it is UTF-8, and Windows-1252 wherever it is not. */
export function* decode(bytes: Uint8Array, encoding: string | undefined, findings: FileFindings): Generator<string> {
  const label = markedEncoding(bytes) ?? encoding;
  const decoder = label === undefined ? null : decoderFor(label);
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    end = Math.min(bytes.length, start + CHUNK_BYTES);
    // A piece ends between characters, of which UTF-8's longest has three bytes that carry on.
    for (let more = 0; more < 3 && (bytes[end] & 0xc0) === 0x80; more++) end++;
    const chunk = bytes.subarray(start, end);
    yield decoder ? decoder.decode(chunk, { stream: end < bytes.length }) : decodeUnmarked(chunk, findings);
  }
}

function markedEncoding([first, second, third, fourth]: Uint8Array): string | null {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && third > 0 && fourth === 0))
    return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0 && fourth > 0))
    return "utf-16be";
  return null;
}

function decoderFor(label: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(label);
  } catch {
    throw new InvalidInput([
      question("encoding", fileFaults["unknown-encoding"]({ encoding: tidy(label) }), ENCODINGS),
    ]);
  }
}

function decodeUnmarked(chunk: Uint8Array, findings: FileFindings): string {
  const utf8 = new TextDecoder();
  const text = utf8.decode(chunk);
  if (!text.includes("\ufffd")) return text;
  findings.note(datasetNotes["read-as-windows-1252"]());
  // Windows-1252 has one character a byte, so positions in the text are positions in the chunk.
  return new TextDecoder("windows-1252").decode(chunk).replace(/\P{ASCII}{2,}/gu, (run, at: number) => {
    const again = utf8.decode(chunk.subarray(at, at + run.length));
    if (!again.includes("\ufffd")) return again;
    if (!OTHER_SCRIPT.test(run)) return run;
    const message = fileFaults["which-encoding"]({ text: tidy(run) });
    throw new InvalidInput([question("encoding", message, ENCODINGS.slice(2))]);
  });
}
