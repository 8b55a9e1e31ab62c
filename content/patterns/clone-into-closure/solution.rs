use std::rc::Rc;

type Job = Box<dyn Fn()>;

fn reminders(template: Rc<str>, teams: &[&str]) -> Vec<Job> {
    let mut jobs: Vec<Job> = Vec::new();
    for team in teams {
        // One more handle to the same text, for this closure.
        let template = Rc::clone(&template);
        let to = team.to_string();
        jobs.push(Box::new(move || {
            println!("{}", template.replace("TEAM", &to));
        }));
    }
    jobs
}

fn main() {
    let template = Rc::from("TEAM: your report is due");
    for job in reminders(template, &["design", "support"]) {
        job();
    }
}
