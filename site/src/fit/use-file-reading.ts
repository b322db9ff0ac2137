import { useEffect, useRef, useState } from "preact/hooks";
import { LIMITS } from "../../../engine/contract/limits.ts";
import { pageFault } from "../lib/page-fault.ts";
import { inPageWords } from "./message-words.ts";
import { isQuestion, optionsOf, type Question, withFaults } from "./questions.ts";
import type { ReadRequest, ReadResult } from "./read.worker.ts";
import type { Roles } from "./roles.ts";

interface State extends Omit<ReadResult, "faults"> {
  file?: File;
  questions: Question[];
  roles: Roles;
  /** Faults that no choice can settle. */
  problems: string[];
  isReading: boolean;
}

export interface FileReading extends State {
  choose(file: File): void;
  answer(id: string, answer: string): void;
  /** Gives a header or a label a role. An empty one takes it back. */
  giveRole(text: string, role: string): void;
}

const TOO_LARGE = `It is larger than the limit of ${LIMITS.datasetBytes / 1e6} MB. Save only the rows for your place, and try again.`;
const NOT_LOADED = "The reader could not be loaded. Check your connection and reload the page.";

/** Reads a file off the main thread, and again at each answer. The file never leaves the browser. */
export function useFileReading(): FileReading {
  const [state, setState] = useState<State>({ questions: [], roles: new Map(), problems: [], isReading: false });
  const worker = useRef<Worker | undefined>(undefined);
  useEffect(() => () => worker.current?.terminate(), []);

  function read(file: File, questions: Question[], roles: Roles): void {
    const show = ({ content, outline, faults }: ReadResult): void =>
      setState({
        file,
        questions: withFaults(questions, faults),
        roles,
        content,
        outline,
        problems: faults.filter((fault) => !isQuestion(fault)).map(inPageWords),
        isReading: false,
      });
    const refuse = (detail: string): void => show({ faults: [pageFault(detail)] });

    worker.current?.terminate();
    if (file.size > LIMITS.datasetBytes) {
      refuse(TOO_LARGE);
      return;
    }
    // The menus of roles stay while the file is read again, so that the one in use keeps the focus.
    const outline = file === state.file ? state.outline : undefined;
    setState({ file, questions, roles, outline, problems: [], isReading: true });
    worker.current = new Worker(new URL("./read.worker.ts", import.meta.url), { type: "module" });
    worker.current.onmessage = ({ data }: MessageEvent<ReadResult>) => show(data);
    worker.current.onerror = () => refuse(NOT_LOADED);
    worker.current.postMessage({ file, options: optionsOf(questions, roles) } satisfies ReadRequest);
  }

  return {
    ...state,
    choose: (file) => read(file, [], new Map()),
    answer(id, answer) {
      const questions = state.questions.map((question) => (question.id === id ? { ...question, answer } : question));
      if (state.file) read(state.file, questions, state.roles);
    },
    giveRole(text, role) {
      const roles = new Map(state.roles);
      if (role) roles.set(text, role);
      else roles.delete(text);
      if (state.file) read(state.file, state.questions, roles);
    },
  };
}
