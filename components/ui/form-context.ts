"use client";

import { createContext } from "react";

/** What a server action answers to an `ActionForm`. */
export interface FormState {
  error?: string;
  /** By the field's name. */
  fieldErrors?: Record<string, string>;
  success?: string;
  /** A value that is shown once, such as a token or an invitation link. */
  copy?: string;
}

export const FormContext = createContext<{ state: FormState; pending: boolean }>({ state: {}, pending: false });
