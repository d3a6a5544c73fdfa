/** The least sample that `percent` in a hundred samples do not exceed. */
export function percentile(samples: readonly number[], percent: number): number {
  const rank = Math.ceil((samples.length * percent) / 100);
  return samples.toSorted((a, b) => a - b)[rank - 1] ?? NaN;
}

export function median(samples: readonly number[]): number {
  return percentile(samples, 50);
}

export function geometricMean(ratios: readonly number[]): number {
  return Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
}
