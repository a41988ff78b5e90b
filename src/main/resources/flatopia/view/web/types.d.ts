// The data that Java sends. Each shape is the record of the same name in flatopia.view.

/** An item, the time that it comes and the time that it goes. */
type Span = [item: number, from: number, until: number];
/** A set of towns, as the bytes of a bit set in Base64. */
type Bits = string;
type Point = { x: number; y: number };

type Parcel<T> = { theme: string; css: string; html: string; pens: Pen[]; data: T };
type Pen = { name: string; colour: string; width: number; dash: number[] };

type Data = { runs: Run[]; predict: boolean };
type Run = {
  algorithm: string;
  place: string;
  code: Line[];
  map: Sheet;
  layers: Roads[];
  forest: Span[];
  frames: Frame[];
  quiz: Paper;
};
type Line = { text: string; used: boolean };
type Roads = { ink: string; label: string; fixed: boolean; spans: Span[] };
type Marking = { ink: string; label: string; towns: Bits; roads: number[] };
type Frame = {
  step: number;
  tone: string;
  text: string;
  lines: number[];
  road: number;
  towns: number[];
  marks: Marking[];
  cost: string;
  roads: number;
  groups: number;
  list: Listing;
  folded: boolean;
  fold: Fold | null;
};
type Fold = { first: number; text: string };
type Listing = { title: string; size: string; rows: Row[] };
type Row = { name: string; cost: string; note: string; tone: string };

type Sheet = {
  width: number;
  height: number;
  svg: string;
  radius: number;
  badges: boolean;
  weight: number;
  towns: Spot[];
  names: Inscription[];
  costs: Inscription[];
  roads: Course[];
};
type Spot = Point & { number: number; label: string };
type Inscription = Point & { text: string; size: number };
type Course = { from: number; to: number; cost: string; path: string };

type Paper = { questions: Question[]; right: Span[]; quotes: Quote[] };
type Question = {
  asked: number;
  answered: number;
  rule: "join" | "grow" | "pick" | "delete";
  road: number;
  inside: Bits;
  groups: number[];
  full: Bits;
};
type Quote = { pair: number; cost: string; rank: number; refusal: string };

type Sketch = {
  towns: Town[];
  roads: Link[];
  barriers: Barrier[];
  maxLength: string;
  networks: string;
  maxDegree: string;
};
type Town = Point & { name: string };
type Link = { kind: string; from: number; to: number };
type Barrier = { name: string; points: Point[]; filled: boolean };
