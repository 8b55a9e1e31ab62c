import type { Piece } from "../document.ts";

type Cues = [pattern: RegExp, weight: number][];

const ASKING: Cues = [
  [
    /\bI('m| am| was|'ve been| have been) (currently |still |now |just )?(try|attempt|writ|work|us|build|learn|look|wonder|implement|creat|gett|hav|runn|struggl|mak|port|develop|com)\w*ing\b/i,
    2,
  ],
  [
    /\bI('d like|( would| really| just| also)? (want|need|like to|tried|get|got|expect|have (an?|the|this|two|some|tried)\b))/i,
    1.5,
  ],
  [
    /\bI('ve)? (can't|cannot|can not|don't (know|understand|see)|couldn't|tried|thought|came up|come up)|\bnew to\b/i,
    1.2,
  ],
  [
    /\bmy (code|question|problem|goal|use case|attempt|current|program|project|app\w*|first|real|actual|understanding)\b/i,
    1.5,
  ],
  [
    /\b(how (do|can|could|should|would) (I|we|one)|is (there|it possible)|what am I|am I|any (ideas?|help|suggestions?|advice)|(can|could) (some|any)(one|body))\b/i,
    2,
  ],
  [/^(edit|update)\b|\b(thanks|thank you|appreciated?)\b/i, 1],
  [/\b(following|this) (error|code)\b|\bcompiler (complains|says|tells)/i, 0.7],
];

const ANSWERING: Cues = [
  [
    /\byou('re|'ll|'d| can| could| should| need| want| are| have| may| might| must| will| would| don't| cannot| probably| just| seem)\b/i,
    1.5,
  ],
  [/\byour\b/i, 1.5],
  [
    /\bI('d| would)? (also )?(suggest|recommend|advise)|\bI (found|figured out|solved|ended up)\b.{0,20}\b(answer|solution|issue|it)\b/i,
    1.5,
  ],
  [
    /^(yes|no|use|put|try|just|instead|as (mentioned|of|others|pointed)|the (problem|issue|reason|error|simplest|easiest|solution|short answer|trick)|there (is|are)( currently)? (no|nothing|two|several|a few)|that's|this is because|it (looks|sounds|depends)|short answer|tl;?dr)\b/i,
    1,
  ],
];

/** How a question begins, where no title announces it. */
const OPENING: Cues = [
  [/^(So,? |Hi,? |Hello,? )?I('m| am| was|'ve| have| had| want| need| would like|'d like| wrote| got)\b/, 1.5],
  [
    /^(I('m| am) (\w+ )?(trying|writing|working|new|learning|building|using|attempting|coming|implementing)|I have (an?|the following|two|some|this)\b)/,
    1.5,
  ],
  [
    /^(Suppose|Consider|Given|Let's say|Say|Assume|Imagine|Hello|Hi|Background|Context|Editor's note|In my|My (goal|program|code)|(How|What|Why|Is|Can|Does) .*\?|This question|The following)/,
    1.5,
  ],
  [/\b(let me (start|explain)|my use case|new to|beginner|newbie)\b/i, 1],
  [
    /^(However|But|And|Also|Then|Now|Or|Note|Edit|Update|Alternatively|That|Which|If you|You|Here|Thanks|I('ve| have)? (also|then|tried|found|think|agree|get|know|had the same))\b|^[a-z]/,
    -2.5,
  ],
];

function strength(cues: Cues, { kind, text }: Piece): number {
  if (kind !== "prose") return 0;
  const opening = text.slice(0, 600).replaceAll("’", "'").trim();
  return cues.reduce((sum, [pattern, weight]) => (pattern.test(opening) ? sum + weight : sum), 0);
}

/** Above zero where the writer asks for help, and below where the writer gives it. */
export function voiceOf(piece: Piece): number {
  const asks = piece.kind === "prose" && piece.text.endsWith("?") ? 1 : 0;
  return strength(ASKING, piece) + asks - strength(ANSWERING, piece);
}

export function opensQuestion(piece: Piece): number {
  return strength(OPENING, piece);
}
