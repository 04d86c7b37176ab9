/** A figure for a phone. `content` is its JSON, and `svg` stands in until Plotly has come. */
interface PhonePicture {
  content: string;
  svg: string | null;
  description: string;
}

/** As room/server/places.py makes it. `link` is missing while it would give an answer away. */
interface PhoneSlide {
  title?: string;
  words: string;
  pictures?: PhonePicture[];
  link?: string;
}

/** `RoomQuestion.form` of room/question.py. The prompt and the options are safe HTML. */
interface QuestionForm {
  kind: "quiz" | "puzzle";
  prompt: string;
  fields: { label: string; options: string[] }[];
  words?: string;
  pictures?: PhonePicture[];
  pieces?: import("../../document/browser/drag_view.js").DragData & PhonePicture;
  /** The position of the field that the marks' times are added to. */
  listedIn?: number;
  /** What a puzzle's score is, and what it must reach to be right. */
  noun?: string;
  goal?: string;
  typed?: boolean;
}

type Spots = import("../../document/browser/drag_plane.js").Spot[];

/** `Poll.for_phones` of room/poll.py. */
interface Poll {
  name: string;
  round: string;
  number: number;
  phase: "open" | "closed" | "revealed";
  form: QuestionForm;
  solution: { words: string; reason?: string; spots?: Spots } | null;
}

/** `Poll.receipt`. */
interface Receipt {
  round: string;
  serial: number;
  label: string;
  score: number;
  texts: string[];
  spots: Spots;
  right?: boolean;
  better?: number;
  of?: number;
}

/** What `Poll.for_the_projector` adds. Each list of numbers has one for each round on show. */
interface Results {
  rows: { html: string; counts: number[]; right: boolean | null }[];
  /** Whether the rows are the options, in their order. */
  lettered: boolean;
  totals: number[];
  right: number[] | null;
  examples: { name: "best" | "commonest"; score: string; count: number; spots: Spots }[];
}

interface CountedPoll extends Poll {
  answered: number;
  /** Where a schedule goes, to be opened on the slide, and the spots on which the phones began. */
  board: { view: string; identity: string; spots: Spots } | null;
  results: Results | null;
}

/** `ways_in` of room/server/reach.py, for one room. */
interface Reach {
  code: string;
  /** The code and the ticket. */
  invitation: string;
  ways: { address: string; link: string; picture: string }[];
  why?: string;
  command?: string;
}
