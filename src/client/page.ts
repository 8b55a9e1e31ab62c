// The script of every page. It has a size budget, so anything heavy is imported when it is first used.
import { startOffline } from "../offline/page-side.ts";
import { startExamples } from "../runner/start-examples.ts";
import { startSearchShortcuts } from "../search/ui/open-search.ts";
import { startCopyButtons } from "./copy-buttons.ts";
import { startLineLinks } from "./line-links.ts";
import { startTabs } from "./tabs.ts";
import { startThemeToggle } from "./theme-toggle.ts";

startThemeToggle();
startTabs();
startLineLinks();
startCopyButtons();
startExamples();
startSearchShortcuts();
startOffline();
