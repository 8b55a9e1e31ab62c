type Job = () => void;

function reminders(template: string, teams: string[]): Job[] {
  return teams.map((to) => () => {
    console.log(template.replaceAll("TEAM", to));
  });
}

const template = "TEAM: your report is due";
for (const job of reminders(template, ["design", "support"])) {
  job();
}
