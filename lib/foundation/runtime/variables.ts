/** An environment variable. One that is empty, or that Deno does not let us read, counts as unset. */
export function variable(name: string): string | undefined {
  try {
    const value = process.env[name];
    return value === '' ? undefined : value;
  } catch {
    return undefined;
  }
}
