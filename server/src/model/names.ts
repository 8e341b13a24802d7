/** Returns a function that hands out names unlike those taken: the wish itself, or `wish_2`, `wish_3`… */
export function freshNamer(taken: Iterable<string>): (wish: string) => string {
  const used = new Set(taken);
  const lastSuffix = new Map<string, number>();
  return (wish) => {
    let name = wish;
    let suffix = lastSuffix.get(wish) ?? 1;
    while (used.has(name)) name = `${wish}_${++suffix}`;
    if (suffix > 1) lastSuffix.set(wish, suffix);
    used.add(name);
    return name;
  };
}
