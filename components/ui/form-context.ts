"use client";

import { createContext } from "react";

interface FormStatus {
  /** What is wrong with each field, by its name. */
  errors: Readonly<Record<string, string>>;
  pending: boolean;
}

export const FormContext = createContext<FormStatus>({ errors: {}, pending: false });
