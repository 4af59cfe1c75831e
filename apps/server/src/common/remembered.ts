/** Works something out once for each object, and forgets it when the object goes. */
export function remembered<Subject extends object, Rest extends unknown[], Value>(
  compute: (subject: Subject, ...rest: Rest) => Value,
): (subject: Subject, ...rest: Rest) => Value {
  const known = new WeakMap<Subject, Value>();
  return (subject, ...rest) => {
    if (!known.has(subject)) known.set(subject, compute(subject, ...rest));
    return known.get(subject) as Value;
  };
}
