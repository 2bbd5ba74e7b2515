/**
 * A test for a pattern in which `*` is any run of characters and, with `single`, `?` is one code point. Only the last
 * star that was passed is ever tried again, so no pattern takes exponential time.
 */
export function glob(pattern: string, single: boolean): (text: string) => boolean {
  const any = single && pattern.includes("?") && "?";
  const parts = any ? [...pattern] : pattern;
  return (whole) => {
    const text = any ? [...whole] : whole;
    let [place, star, from] = [0, 0, 0];
    for (let i = 0; i < text.length || place < parts.length; ) {
      const part = parts[place++];
      if (part === "*") {
        if (place === parts.length) break;
        star = place;
        from = i;
      } else if (i < text.length && (part === text[i] || part === any)) i++;
      else if (star && from < text.length) {
        place = star;
        i = ++from;
      } else return false;
    }
    return true;
  };
}
