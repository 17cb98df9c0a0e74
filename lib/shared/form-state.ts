/** What a server action tells its form. */
export interface FormState {
  error?: string;
  /** What is wrong with each field, by its name. */
  fieldErrors?: Readonly<Record<string, string>>;
  success?: string;
  /** A one-time link or token, shown for copying. */
  copy?: string;
}

/** A form's text fields. A name that ends in [] gives a list, under the name without the brackets. */
export type FormFields = Record<string, string | string[]>;

export type FormAction = (previous: FormState, data: FormData) => Promise<FormState>;

/** The server actions that a page hands to a component, since components do not import from app. */
export type FormActions<Name extends string> = Readonly<Record<Name, FormAction>>;
