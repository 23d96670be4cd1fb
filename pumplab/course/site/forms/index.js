// What a page has as pumplabExercises.

export { Backend } from "./backend.js";
export { marker } from "./checker.js";
export { deliver, load } from "./loading.js";
