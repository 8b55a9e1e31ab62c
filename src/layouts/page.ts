// The script of every page. It has a size budget, so anything heavy is imported when it is first used.

import { startCopyButtons } from "../client/copy-buttons.ts";
import { startLineLinks } from "../client/line-links.ts";
import { startTabs } from "../client/tabs.ts";
import { startThemeToggle } from "../client/theme-toggle.ts";
import { startOffline } from "../offline/page-side.ts";
import { startExamples } from "../runner/start-examples.ts";
import { startSearchShortcuts } from "../search/ui/open-search.ts";

startThemeToggle();
startTabs();
startLineLinks();
startCopyButtons();
startExamples();
startSearchShortcuts();
startOffline();
