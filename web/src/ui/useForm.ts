import { useMutation } from "@tanstack/react-query";
import { useState, type ChangeEvent } from "react";
import { ApiError } from "@/api/problem";

/** Keyed as the API names its fields, such as `checks.grace_hours`, so that errors find theirs. */
type Fields = Record<string, string>;

type Change = string | null | ChangeEvent<{ value: string }>;

interface Options<Values, Result> {
  initial: Values;
  send: (values: Values) => Promise<Result>;
  onSuccess?: (result: Result, values: Values) => unknown;
}

export interface FormState {
  submit: () => void;
  pending: boolean;
  /** True from a success until the next edit. */
  succeeded: boolean;
  fieldError: ApiError | null;
  /** A failure that belongs to none of the fields. */
  formError: Error | null;
}

export function useForm<Values extends Fields, Result>({
  initial,
  send,
  onSuccess,
}: Options<Values, Result>) {
  const [values, setValues] = useState(initial);
  const { mutate, reset, error, isPending, isSuccess } = useMutation({
    mutationFn: send,
    onSuccess,
  });
  const fieldError =
    error instanceof ApiError && error.field && error.field in values ? error : null;

  /** The props that bind an input to a value. */
  function field(name: keyof Values & string) {
    return {
      name,
      value: values[name],
      error: fieldError?.field === name ? fieldError.message : undefined,
      onChange(change: Change) {
        const value = typeof change === "string" ? change : (change?.target.value ?? "");
        setValues((others) => ({ ...others, [name]: value }));
        if (isSuccess || fieldError?.field === name) reset();
      },
    };
  }

  const state: FormState = {
    submit: () => mutate(values),
    pending: isPending,
    succeeded: isSuccess,
    fieldError,
    formError: fieldError ? null : error,
  };
  return { ...state, values, field };
}
