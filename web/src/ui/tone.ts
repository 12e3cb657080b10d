export const TONE_COLORS = {
  neutral: "gray",
  info: "brand",
  success: "green",
  warning: "yellow",
  danger: "red",
} as const;

export type Tone = keyof typeof TONE_COLORS;
