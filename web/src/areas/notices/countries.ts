const NAMES = new Intl.DisplayNames("en", { type: "region", fallback: "none" });

/** Regions that have a name and a code, but no phone numbers of their own. */
const NOT_COUNTRIES = /^(AQ|BV|CP|CQ|DG|EA|EU|EZ|GS|HM|IC|PN|QO|TF|UM|UN|XA|XB|ZZ)$/;

export const BROWSER_COUNTRY = new Intl.Locale(navigator.language).maximize().region ?? "";

export function countryName(code: string): string {
  return NAMES.of(code) ?? code;
}

/** For a select, in order of name. */
export function countryOptions(codes: string[]) {
  return codes
    .map((code) => ({ value: code, label: countryName(code) }))
    .sort((a, b) => a.label.localeCompare(b.label));
}

/** Browsers have no list of countries, but they can tell whether a code is a current one. */
export function allCountries(): string[] {
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  return letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => NAMES.of(code) && !NOT_COUNTRIES.test(code))
    .filter((code) => new Intl.Locale(`und-${code}`).region === code);
}
