import Papa from "papaparse";
import { fileFaults } from "../messages/faults/files.ts";
import { decode } from "./decode.ts";
import { notATable } from "./file-kind.ts";
import { type FileFindings, refusal } from "./findings.ts";
import { isBlank, MAX_COLUMNS, MAX_ROW_LENGTH, type Row, type Sheet } from "./sheet.ts";

const DELIMITERS = [",", ";", "\t", "|"];

/** The file as each delimiter that it contains would split it. */
export function delimitedSheets(bytes: Uint8Array, encoding: string | undefined, findings: FileFindings): Sheet[] {
  const [start] = decode(bytes, encoding, findings);
  const controls = start.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  if (controls > 4 + start.length / 20) throw notATable("not text");
  if (/^\s*(<[!?a-z]|\{\s*"|\[\s*[[{])/i.test(start)) {
    throw notATable("a web page, XML or JSON, not a table");
  }
  const present = DELIMITERS.filter((delimiter) => start.includes(delimiter));
  return (present.length > 0 ? present : [","]).map((delimiter) => ({
    name: "",
    delimiter,
    rows: () => splitRows(decode(bytes, encoding, findings), delimiter),
  }));
}

function* splitRows(chunks: Generator<string>, delimiter: string): Generator<Row> {
  const spacedQuote = new RegExp(`([${delimiter}]) +"`, "g");
  let number = 0;
  let rest = "";
  for (let done = false; !done; ) {
    const chunk = chunks.next();
    done = chunk.done === true;
    // A carriage return at the end of a piece may be half of a line end.
    const text = (rest + (chunk.value ?? "\n")).replace(/\r\n|\r(?!$)/g, "\n").replace(spacedQuote, '$1"');
    const parsed: Papa.ParseResult<string[]> = new Papa.Parser({ delimiter, newline: "\n" }).parse(text, 0, !done);
    rest = text.slice(parsed.meta.cursor);
    const broken = parsed.errors.find((error) => (error.row ?? 0) < parsed.data.length);
    for (const [index, cells] of parsed.data.entries()) {
      number++;
      if (index === broken?.row) throw refusal(fileFaults["stray-quotation-mark"]({ row: number }));
      if (!cells.every(isBlank))
        yield { number, cells: cells.length > MAX_COLUMNS ? cells.slice(0, MAX_COLUMNS) : cells };
    }
    if (rest.length > MAX_ROW_LENGTH) {
      throw refusal(fileFaults["row-does-not-end"]({ row: number + 1 }));
    }
  }
}
