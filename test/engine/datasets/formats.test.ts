import fc from "fast-check";
import { strToU8 } from "fflate";
import { expect, test } from "vitest";
import { LIMITS } from "../../../engine/contract/limits.ts";
import { datasetContentSchema } from "../../../engine/datasets/schemas.ts";
import { InvalidInput } from "../../../engine/faults.ts";
import { faultsOf, figures, inLines, read, STYLE, workbook, workbookParts, zipped } from "./files.ts";

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16LE with no mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
};

const years = fc.uniqueArray(
  fc.record({
    year: fc.integer({ min: 1985, max: 2030 }),
    count: fc.integer({ min: 0, max: 3_000_000 }).filter((count) => !/^9{4,}$/.test(String(count))),
    perMille: fc.integer({ min: 60, max: 999 }),
  }),
  { selector: ({ year }) => year, minLength: 1, maxLength: 6 },
);

const saving = fc.record({
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  lineEnd: fc.constantFrom("\n", "\r\n", "\r"),
  marks: fc.constantFrom([".", ""], [".", ","], [",", "."], [",", "\u00a0"], [".", "'"]),
  headers: fc.constantFrom(["Year", "HIV diagnoses", "Prevalence (%)"], ["AÑO", "diagnósticos", " Prevalencia "]),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  above: fc.constantFrom([], ["Surveillance report"], ["Table 2. HIV, by year", ""]),
  below: fc.constantFrom([], [""], ["", "Source: our registry"]),
  quotesAll: fc.boolean(),
});

test("however a table is saved as text, it gives the same observations", async () => {
  await fc.assert(
    fc.asyncProperty(years, saving, async (rows, style) => {
      const [decimal, thousands] = style.marks;
      const cells = rows.map(({ year, count, perMille }) => [
        String(year),
        String(count).replace(/\B(?=(\d{3})+$)/g, thousands),
        (perMille / 10).toFixed(1).replace(".", decimal),
      ]);
      const quote = (cell) => (style.quotesAll || cell.includes(style.delimiter) ? `"${cell}"` : cell);
      const lines = [style.headers, ...cells].map((row) =>
        style.order.map((at) => quote(row[at])).join(style.delimiter),
      );
      const file = ENCODINGS[style.encoding]([...style.above, ...lines, ...style.below].join(style.lineEnd));
      const sorted = rows.toSorted((a, b) => a.year - b.year);
      expect(await figures(file)).toEqual([
        ...sorted.map(({ year, count }) => `${year} diagnoses ${count}`),
        ...sorted.map(({ year, perMille }) => `${year} prevalence ${perMille / 1000}`),
      ]);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("a workbook gives the numbers that its cells hold", async () => {
  await fc.assert(
    fc.asyncProperty(years, fc.boolean(), async (rows, isFormatted) => {
      const sorted = rows.toSorted((a, b) => a.year - b.year);
      const share = (perMille) => (isFormatted ? { value: perMille / 1000, style: STYLE.percent } : perMille / 1000);
      const Data = [
        ["year", "deaths", "treatedShare"],
        ...rows.map((row) => [row.year, row.count, share(row.perMille)]),
      ];
      expect(await figures(workbook({ Data }))).toEqual([
        ...sorted.map(({ year, count }) => `${year} deaths ${count}`),
        ...sorted.map(({ year, perMille }) => `${year} treatedShare ${perMille / 1000}`),
      ]);
    }),
    { seed: 2, numRuns: 50 },
  );
});

test("a workbook's cells are read as they are shown", async () => {
  const raised = 't="inlineStr"><is><r><t>2511</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>1</t></r></is>';
  const content = await read(
    workbook({
      "Read me": [["The figures are on the next sheet"]],
      Data: [
        [null, "Figures & notes"],
        [],
        [null, "Date", "Diagnoses", "Prevalence"],
        [
          null,
          { value: 43646, style: STYLE.date },
          { xml: "><f>SUM(1,2)</f><v>3</v>" },
          { value: 0.4, style: STYLE.percentSign },
        ],
        [null, 2020, { xml: raised }, { xml: 't="e"><v>#DIV/0!</v>' }],
      ],
    }),
  );
  expect(inLines(content)).toEqual(["2019 diagnoses 3", "2020 diagnoses 2511", "2019 prevalence 0.004"]);
  expect(content.skipped.map(({ row }) => row)).toEqual([1, 5]);
  expect(content.notes).toContainEqual(expect.stringMatching(/The sheet "Data" was read/));
});

test.each(Object.keys(ENCODINGS))("a long file in %s loses nothing where it is read in pieces", async (encoding) => {
  const note = (at) => `"${"é".repeat(at % 97)}\r\nsecond line, with ""quotes"""`;
  const rows = Array.from({ length: 1500 }, (_, at) => `2020,Área ${1000 + at},${at},${note(at)}`);
  const content = await read(ENCODINGS[encoding](["Año,Grupo,Diagnósticos,Nota", ...rows].join("\r\n")));
  expect(inLines(content)).toEqual(rows.map((_, at) => `2020 diagnoses Área ${1000 + at} ${at}`));
});

const SMALL = {
  Data: [
    ["Year", "Diagnoses"],
    [2019, 120],
  ],
};

/** A workbook whose directory states this size for its sheet. */
function stating(bytes, zip) {
  const file = Buffer.from(zip);
  // In the directory at the end, an entry's unpacked size is 22 bytes before its name.
  file.writeUInt32LE(bytes, file.lastIndexOf("xl/sheet0.xml") - 22);
  return file;
}

const manyFigures = Array.from({ length: LIMITS.observations + 1 }, (_, at) => `2020,group ${at},1`);

test.each([
  ["nothing", new Uint8Array(), /empty/],
  ["blank lines", "\ufeff \r\n,,\r\n", /empty/],
  ["headers alone", "year,measure,value\n", /no rows below them/],
  ["a letter", "Dear colleague,\nhere are the figures.\nBest wishes", /No table was found/],
  ["a PDF", "%PDF-1.7\n1 0 obj", /a PDF/],
  ["a PNG", Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10), /a picture/],
  ["a JPEG", Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), /a picture/],
  ["an XLS", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), /older Office file/],
  ["other bytes", Uint8Array.from({ length: 300 }, (_, at) => (at * 7) % 32), /not text/],
  ["a web page", "<!doctype html><table>", /a web page/],
  ["JSON", '[{"year": 2019}]', /JSON/],
  ["a Word file", zipped({ "word/document.xml": "<document/>" }), /not an XLSX workbook/],
  ["half a workbook", workbook(SMALL).subarray(0, 400), /damaged or cut short/],
  ["an open quotation", 'Year,Diagnoses\n2019,120\n2020,"130\n2021,140', /Row 3 has a quotation mark/],
  ["a byte over the limit", new Uint8Array(LIMITS.datasetBytes + 1).fill(48), /larger than 20 MB/],
  [
    "a workbook that states a gigabyte",
    stating(1e9, zipped(workbookParts(SMALL), { level: 0 })),
    /unpacks to more than 80 MB/,
  ],
  [
    "a workbook that hides its size",
    stating(500, zipped({ ...workbookParts(SMALL), "xl/sheet0.xml": "<row/>".repeat(300_000) })),
    /unpacks to more than it states/,
  ],
  ["too many figures", ["year,group,deaths", ...manyFigures].join("\n"), /more than 2000 figures/],
])("%s is refused, with the cause", async (_, file, detail) => {
  expect(await faultsOf(file)).toMatchObject([
    { pointer: "", code: expect.any(String), detail: expect.stringMatching(detail) },
  ]);
});

/** Anything but valid observations or a refusal fails. */
async function expectReadOrRefused(file) {
  await read(file).then(datasetContentSchema.parse, (error) => expect(error).toBeInstanceOf(InvalidInput));
}

test("a table of any cells is read into valid observations or refused", async () => {
  const header = fc.constantFrom(
    ..."year|measure|group|value|n|N|low|high|95% CI|unit|Rate|City|2019|Prevalence (%)|Incidence|Deaths|Positives|".split(
      "|",
    ),
  );
  const cell = fc.oneof(
    fc.constantFrom(
      ..."2019|2020|prevalence|deaths|All|0|0.5|1.234|15%|1e400|3/0|5 (1 - 1e12)|9-1|__proto__|".split("|"),
    ),
    fc.string({ unit: "grapheme", maxLength: 4 }),
  );
  const table = fc.integer({ min: 2, max: 5 }).chain((width) => {
    const row = (of) => fc.array(of, { minLength: width, maxLength: width });
    return fc.tuple(row(header), fc.array(row(cell), { minLength: 1, maxLength: 4 }));
  });
  await fc.assert(
    fc.asyncProperty(table, ([headers, rows]) => {
      const dated = [["Year", ...headers], ...rows.map((row) => ["2019", ...row])];
      return expectReadOrRefused(dated.map((row) => row.join(",")).join("\n"));
    }),
    { seed: 3, numRuns: 400 },
  );
});

test("a file with damaged bytes is read into valid observations or refused", async () => {
  const files = fc.constantFrom(workbook(SMALL), strToU8('Year,Prevalence,N\n2019,"26.1 (23.7 - 28.4)",300\n'));
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(files, damage, (file, changes) => {
      const damaged = file.slice();
      for (const [at, byte] of changes) damaged[at % file.length] = byte;
      return expectReadOrRefused(damaged);
    }),
    { seed: 4, numRuns: 500 },
  );
});
