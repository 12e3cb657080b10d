let offset = 0;

/** The server's time. A device whose clock is wrong would otherwise end a login early, or late. */
export function serverNow(): number {
  return Date.now() + offset;
}

export function setClockBy(response: Response) {
  const sentAt = Date.parse(response.headers.get("Date") ?? "");
  if (!Number.isNaN(sentAt)) offset = sentAt - Date.now();
}
