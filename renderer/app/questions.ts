export interface Confirmation {
  title: string;
  text: string;
  /** The button that says yes, named for what it does: "Remove folder". */
  action: string;
  danger?: boolean;
}

/** Asks for one line of text. */
export interface Question {
  title: string;
  label: string;
  action: string;
  value?: string;
  hint?: string;
  placeholder?: string;
}
