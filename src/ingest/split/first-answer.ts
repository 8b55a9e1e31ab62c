import type { Piece } from "../document.ts";
import { voiceOf } from "./voice.ts";

const CLOSES_QUESTION = /\?\W{0,2}$|\?[^?]{0,160}$|\b(thanks|thank you|appreciated?|any help)\b/i;
/** The lead that the best place needs over every other before it is believed. */
const MARGIN = 0.75;

/**
 * Finds where the voice turns from asking to answering, in a thread with no separators.
 * @returns an index into `pieces`, or undefined where the text leaves it in doubt
 */
export function firstAnswer(pieces: Piece[]): number | undefined {
  const prose = pieces.flatMap((piece, at) =>
    piece.kind === "prose" ? [{ text: piece.text.trim(), at, voice: voiceOf(piece) }] : [],
  );
  const places: { at: number; score: number; isClear: boolean }[] = [];
  let asked = 0;
  prose.forEach(({ text, at, voice }, index) => {
    const before = prose[index - 1];
    if (before && asked > 0) {
      const adjacent = before.at === at - 1;
      const afterQuestion = CLOSES_QUESTION.test(before.text.slice(-200));
      const ahead = prose.slice(index, index + 5).reduce((sum, next) => sum + next.voice, 0);
      const carriesOn =
        /^(Edit|EDIT|Update|UPDATE|P\.?S|Also|And|But|Or|So|However|Thank|For example|I\b(?! (would|think|found|agree))|My|[a-z]+ [a-z]+ )/.test(
          text,
        );
      const isIntroduced = adjacent && /[:,]$/.test(before.text);
      const score =
        asked +
        (afterQuestion ? 2 : 0) +
        (voice < 0 ? 1 : 0) -
        (carriesOn ? 2 : 0) -
        (text.length < 30 && voice >= 0 ? 1.5 : 0);
      if (!isIntroduced && voice <= 0.5 && ahead <= 0)
        places.push({
          at,
          score,
          isClear:
            (afterQuestion && adjacent && !carriesOn && (ahead < 0 || text.length > 60)) ||
            (voice < 0 && (afterQuestion || before.voice > 0)),
        });
    }
    // Each line of plain explanation makes a later place less likely.
    asked += voice === 0 ? -0.3 : voice;
    if (index === 0) asked = Math.max(asked, 1);
  });
  const [best, second] = places.sort((a, b) => b.score - a.score);
  return best?.isClear && best.score - (second?.score ?? 0) >= MARGIN ? best.at : undefined;
}
