// The messages of ../request.hpp.

export interface Request {
  topic: string;
  values: Record<string, string>;
  widths: Record<string, number>;
  draft: boolean;
}

/** Where a pane's pointer coordinates are drawn: their origin, and the pixels in one unit. */
export interface Frame {
  x: number;
  y: number;
  scale: number;
}

export interface Answer {
  panes: Record<string, string>;
  numbers: Record<string, { value: number; text: string }>;
  words: Record<string, string>;
  notes: string[];
  frame?: Frame;
  lines?: [number, number][][];
}

export type Reply = Answer | { error: string };
