import { type Fault, InvalidInput } from "../faults.ts";
import type { Message, Notice } from "../messages/declare.ts";
import { datasetNotes } from "../messages/notices/datasets.ts";
import type { DatasetContent, DatasetOptions } from "./schemas.ts";

const MAX_SKIPPED = 2_000;
const MAX_NOTES = 50;
const MAX_OFFERS = 40;

/** A refusal of the file as a whole. */
export const refusal = (message: Message): InvalidInput => new InvalidInput([{ pointer: "", ...message }]);

/** A fault that an option settles. Each choice is that option as a query spells it, before percent-encoding. */
export function question(option: keyof DatasetOptions, message: Message, values: readonly (string | number)[]): Fault {
  return { pointer: `/${option}`, ...message, choices: values.map((value) => `${option}=${value}`) };
}

/** What reading a file has to say besides its observations. */
export class FileFindings {
  readonly faults: Fault[] = [];
  /** Choices that would let a skipped figure be read. They are asked about if nothing else was. */
  readonly offers = new Set<string>();
  /** How many observations the rows would give if every open question were settled. Null until they are read. */
  figureCount: number | null = null;
  private readonly notices = new Map<string, Notice>();
  private readonly skipped: DatasetContent["skipped"] = [];
  private unlisted = 0;

  note(notice: Notice): void {
    if (this.notices.size < MAX_NOTES || notice.severity === "caution") this.notices.set(notice.detail, notice);
  }

  skip(row: number, reason: string, offers: readonly string[] = []): void {
    if (this.skipped.length < MAX_SKIPPED) this.skipped.push({ row, reason });
    else this.unlisted++;
    for (const offer of offers) if (this.offers.size < MAX_OFFERS) this.offers.add(offer);
  }

  /** Keeps one fault of each kind, since one answer settles all of them. */
  ask(fault: Fault): void {
    if (!this.faults.some((known) => String(known.choices) === String(fault.choices))) this.faults.push(fault);
  }

  throwFaults(): void {
    if (this.faults.length > 0) throw new InvalidInput(this.faults);
  }

  report(): Required<Omit<DatasetContent, "observations">> {
    const more = this.unlisted > 0 ? [datasetNotes["more-skipped"]({ count: this.unlisted })] : [];
    const notices = [...this.notices.values(), ...more];
    const skipped = this.skipped.toSorted((a, b) => a.row - b.row);
    return { skipped, notes: notices.map(({ detail }) => detail), notices };
  }
}
