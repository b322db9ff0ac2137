import { Inflate, strFromU8, type UnzipFileInfo, unzipSync } from "fflate";
import { Parser } from "htmlparser2";
import { LIMITS } from "../contract/limits.ts";
import { InvalidInput } from "../faults.ts";
import { fileFaults } from "../messages/faults/files.ts";
import { refusal } from "./findings.ts";
import { MAX_ROW_LENGTH } from "./sheet.ts";

const MAX_PARTS = 2_000;
const MAX_DEPTH = 64;
/** Deflate packs up to a thousand bytes in one, so a slice unpacks to 4 MB at most. */
const SLICE_BYTES = 4_096;
/** Decoded at a time. V8 frees short strings at once, and lets long ones pile up. */
const TEXT_BYTES = 16_384;
const HEADER_SIGNATURE = 0x04034b50;
const HEADER_BYTES = 30;
const STORED = 0;

const damaged = (): InvalidInput => refusal(fileFaults["workbook-damaged"]());

export const tooLarge = (part: string, limitBytes: number): InvalidInput =>
  refusal(fileFaults["workbook-too-large"]({ part, limitMb: limitBytes / 1e6 }));

/** Names come without their namespace prefix. */
export interface XmlHandlers {
  open(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** As the archive's directory states it. */
type Part = Pick<UnzipFileInfo, "size" | "originalSize" | "compression">;

/** A ZIP file of XML parts, which are unpacked a little at a time. */
export class Archive {
  private readonly parts = new Map<string, Part>();
  private readonly packed: ReadonlyMap<string, Uint8Array>;

  constructor(bytes: Uint8Array) {
    let count = 0;
    let total = 0;
    const filter = (part: UnzipFileInfo): boolean => {
      this.parts.set(part.name, part);
      total += part.originalSize;
      if (total > LIMITS.workbookBytes) throw tooLarge("workbook", LIMITS.workbookBytes);
      if (++count > MAX_PARTS)
        throw refusal(fileFaults["workbook-too-many-parts"]({ parts: "parts", limit: MAX_PARTS }));
      return false;
    };
    orDamaged(() => unzipSync(bytes, { filter }));
    this.packed = packedParts(bytes, this.parts);
  }

  has(path: string): boolean {
    return this.parts.has(path);
  }

  unpackedBytes(path: string): number {
    return this.parts.get(path)?.originalSize ?? 0;
  }

  /** Reads a whole part. */
  read(path: string, handlers: XmlHandlers): void {
    Array.from(this.stream(path, handlers));
  }

  /** Reads a part, and pauses after each slice. */
  *stream(path: string, handlers: XmlHandlers): Generator<void> {
    const packed = this.packed.get(path);
    if (!packed) throw damaged();
    const write = xmlWriter(handlers);
    const decoder = new TextDecoder();
    let left = this.unpackedBytes(path);
    const take = (data: Uint8Array, final: boolean): void => {
      left -= data.length;
      if (left < 0) throw refusal(fileFaults["workbook-size-misstated"]());
      for (let start = 0; start < data.length; start += TEXT_BYTES) {
        const end = start + TEXT_BYTES;
        write(decoder.decode(data.subarray(start, end), { stream: !final || end < data.length }));
      }
    };
    const source = this.parts.get(path)?.compression === STORED ? { push: take } : new Inflate(take);
    for (let start = 0; start < packed.length; start += SLICE_BYTES) {
      const end = start + SLICE_BYTES;
      orDamaged(() => source.push(packed.subarray(start, end), end >= packed.length));
      yield;
    }
    if (left > 0) throw damaged();
  }
}

/**
 * Each part's bytes, found in one pass over the local headers (APPNOTE 4.3.7). The library can stream an archive only
 * from its start, which would read it once for every sheet.
 */
function packedParts(bytes: Uint8Array, parts: ReadonlyMap<string, Part>): Map<string, Uint8Array> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const packed = new Map<string, Uint8Array>();
  for (let at = 0, headers = 0; at + HEADER_BYTES <= bytes.length && headers < MAX_PARTS; at++) {
    if (view.getUint32(at, true) !== HEADER_SIGNATURE) continue;
    const nameEnd = at + HEADER_BYTES + view.getUint16(at + 26, true);
    const name = strFromU8(bytes.subarray(at + HEADER_BYTES, nameEnd));
    const start = nameEnd + view.getUint16(at + 28, true);
    const end = start + (parts.get(name)?.size ?? 0);
    packed.set(name, bytes.subarray(start, end));
    at = end - 1;
    headers++;
  }
  return packed;
}

function orDamaged(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    throw error instanceof InvalidInput ? error : damaged();
  }
}

const localName = (name: string): string => name.slice(name.indexOf(":") + 1);

function xmlWriter(handlers: XmlHandlers): (text: string) => void {
  let depth = 0;
  let sinceTag = 0;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        sinceTag = 0;
        if (++depth > MAX_DEPTH) throw damaged();
        handlers.open(localName(name), attributes);
      },
      ontext: (text) => handlers.text?.(text),
      onclosetag(name) {
        depth--;
        handlers.close?.(localName(name));
      },
    },
    { xmlMode: true },
  );
  return (text) => {
    sinceTag += text.length;
    parser.write(text);
    if (sinceTag > MAX_ROW_LENGTH) throw damaged();
  };
}
