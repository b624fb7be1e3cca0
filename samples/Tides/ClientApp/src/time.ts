/** @overridable */
export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** Tries again after a pause, up to a number of attempts in all. */
export async function retry<T>(attempts: number, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (error) {
    if (attempts === 1) {
      throw error;
    }

    await sleep(2000);
    return retry(attempts - 1, load);
  }
}
