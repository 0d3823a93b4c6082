export { BoardLink, BoardUndo } from "./board-actions.tsx";
export { BoardPage } from "./board-page.tsx";
export { JobBar } from "./job-bar.tsx";
