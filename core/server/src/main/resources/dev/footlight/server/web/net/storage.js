// A browser may refuse storage. The page then works, and remembers nothing.

/** @param {string} key @param {"localStorage" | "sessionStorage"} [place] */
export function load(key, place = "localStorage") {
  try {
    return window[place].getItem(`footlight.${key}`) ?? "";
  } catch {
    return "";
  }
}

/** @param {string} key @param {string} value @param {"localStorage" | "sessionStorage"} [place] */
export function save(key, value, place = "localStorage") {
  try {
    window[place].setItem(`footlight.${key}`, value);
  } catch {
    // See above.
  }
}
