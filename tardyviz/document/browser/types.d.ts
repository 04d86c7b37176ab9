/** What Streamlit hands to a component's default export, at every change of its data. */
interface Component<Data> {
  data: Data;
  parentElement: HTMLElement;
  setStateValue(name: string, value: unknown): void;
}

/** Plotly's dictionary form. The Python tests validate its contents. */
interface Figure {
  data: Record<string, any>[];
  layout: Record<string, any>;
}

interface Plotly {
  react(box: HTMLElement, data: Figure["data"], layout: Figure["layout"], options: object): Promise<unknown>;
  purge(box: HTMLElement): void;
  [name: string]: any;
}

/** A scene, as document/html.py writes it. Words are HTML that the server made safe. */
interface Scene {
  pictures: { key: string; figure: Figure; description: string; clickable: boolean }[];
  words: string;
  label: string | null;
  moves: { text: string; index: number; tip: string }[];
  jumps: [text: string, index: number][];
  jumpsLabel: string;
  /** `under` is a picture's key, or null. `html` is null unless the fold was asked for. */
  folds: { key: string; title: string; under: string | null; html: string | null }[];
  prediction: { question: string; answer: string; options: string[]; before: Scene } | null;
}

interface PlayerSettings {
  count: number;
  noun: string;
  keyboard: boolean;
  grid: string[][] | null;
  widths: number[] | null;
}

/** To document/conversation.py, whose `obey` lists the kinds. */
interface Message {
  kind: string;
  serial: number;
  topic?: string;
  view?: string;
  value?: unknown;
  address?: string;
  texts?: Record<string, string>;
  kept?: object;
}

/** The course, as `outline_of` in document/conversation.py writes it. `subjects` are by their noun. */
interface Outline {
  lessons: Record<
    string,
    { title: string; link: string; titles: Record<string, string>; stages: string[]; core: string[] }
  >;
  subjects: Record<string, { names: string[]; link: string }>;
  /** By their paths in the package. */
  deckModules: string[];
  /** Only a published site has these. `index` is the search's address. */
  site?: true;
  index?: string;
  pages?: import("../../publishing/browser/addresses.js").Listed[];
}

/** A player's step, with the fingerprint of its instance. The address leaves out the `usual` one. */
interface Step {
  route: string;
  name: string;
  mark: [text: string, scope: string];
  usual: boolean;
  serial: number;
}

/** The page on show. One that refuses a link has no address of its own. */
interface Drawn {
  greeting: string;
  seen: number;
  address?: string;
  title?: string;
  /** The address for a kept view, where that has more. */
  view?: string;
  progress?: Record<string, any>;
  entry?: { route: string; marks: Record<string, [string, string] | null> };
}

interface Window {
  Plotly: Plotly;
  /** For all modules, and for the deck, which reads that of its frame. */
  tardyviz?: {
    sync: import("./sync.js").TabSync;
    ask?(name: string, body: Blob | object): Promise<any>;
  };
}

/** A slide, as slides/deck.py writes it. `packed` has some of its scenes, by step. */
interface SlideData {
  name: string;
  title: string;
  count: number;
  index: number;
  parameter: string | null;
  noun: string;
  pieces: import("./drag_view.js").DragData | null;
  view: string | null;
  widths: number[];
  buttons: { label: string; buttons: { text: string; pressed: boolean | null; view: string }[] }[];
  packed: string;
}

/** The slides of a stage, or of a lecture's text, which has no address. `place` leaves the work out. */
interface SlideGroupData {
  address?: string;
  place?: string;
  longTexts?: Record<string, string>;
  neighbours?: [before: string | null, after: string | null];
  title: string;
  lesson: string;
  standIn?: string;
  /** The lecturer's remark as HTML, in a file. */
  remark?: string;
  named: { name: string; first: number; last: number }[];
  slides: SlideData[];
}
