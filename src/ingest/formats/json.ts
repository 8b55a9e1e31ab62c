import { ZodError } from "zod";
import type { ParsedDocument } from "../document.ts";
import { describeIssue, Refusal } from "../read/refusal.ts";
import { discourseThreads } from "./discourse.ts";
import { parseLocated } from "./located-json.ts";
import { documentOf } from "./marked-thread.ts";
import { isStackExchange, stackExchangeThreads } from "./stack-exchange.ts";

export function parse(text: string): ParsedDocument {
  const data = parseLocated(text);
  try {
    if (data instanceof Object && "post_stream" in data) return documentOf(discourseThreads(data));
    if (isStackExchange(data)) return documentOf(stackExchangeThreads(data));
  } catch (error) {
    throw error instanceof ZodError ? new Refusal("failed", describeIssue(error)) : error;
  }
  throw new Refusal("skipped", "JSON, but neither a Discourse topic nor a Stack Exchange API response");
}
