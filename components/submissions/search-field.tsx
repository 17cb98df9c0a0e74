"use client";

import { useEffect, useRef, type ReactElement } from "react";
import { TextField } from "@/components/ui";
import { shortenIdentifiers } from "@/lib/features/results/queries/search-text";

/** A search goes into the address and so into the browser's history, where a full id must not stand. */
export function SearchField({
  defaultValue,
  placeholder,
}: {
  defaultValue?: string;
  placeholder: string;
}): ReactElement {
  const input = useRef<HTMLInputElement>(null);

  useEffect(() => {
    const form = input.current?.form;
    const shorten = ({ formData }: FormDataEvent): void =>
      formData.set("q", shortenIdentifiers(input.current?.value ?? ""));
    form?.addEventListener("formdata", shorten);
    return () => form?.removeEventListener("formdata", shorten);
  }, []);

  return (
    <TextField
      ref={input}
      type="search"
      name="q"
      label="Search"
      maxLength={200}
      autoComplete="off"
      defaultValue={defaultValue}
      placeholder={placeholder}
      className="basis-64!"
    />
  );
}
